section: set
setup: arr = [1, 2, 3];
cases:
  - name: replaces an element
    source: documented
    script: set(arr, 0, 5);
    eval: arr
    expect: { floats: [5, 2, 3] }
  - name: takes a value from the same array
    source: documented
    script: set(arr, 0, 5); set(arr, 1, get(arr, 2));
    eval: arr
    expect: { floats: [5, 3, 3] }
  - name: takes a computed value
    source: documented
    script: set(arr, 0, 5); set(arr, 1, 3); set(arr, 2, get(arr, 2) + 1);
    eval: arr
    expect: { floats: [5, 3, 4] }
  - name: rounds the index down
    source: documented
    script: set(arr, 1.9, 9);
    eval: arr
    expect: { floats: [1, 9, 3] }
  - name: an index past the end
    source: documented
    script: set(arr, 3, 9);
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1404] }
  - name: a negative index
    source: documented
    script: set(arr, -1, 9);
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1404] }
    erratum: negative-index
    kernel: { floats: [1, 2, 3], diagnostics: [1113] }
  - name: leaves a copy as it is
    source: observed
    script: copy = arr; set(arr, 0, 9);
    eval: copy
    expect: { floats: [1, 2, 3] }
  - name: converts a weaker value
    source: observed
    script: set(arr, 0, true);
    eval: arr
    expect: { floats: [1, 2, 3] }
  - name: refuses a numeric string
    source: observed
    script: set(arr, 0, '9');
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1103] }
    kernel-2.111: { floats: [9, 2, 3] }
  - name: refuses an array
    source: observed
    script: set(arr, 0, [9]);
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1103] }
    kernel-2.111: { floats: [0, 2, 3], diagnostics: [1103] }
  - name: stores an array's text among strings
    source: observed
    script: a = ['x']; set(a, 0, arr);
    eval: a
    expect: { strings: ["[1.00,2.00,3.00]"] }
  - name: checks the index before the value
    source: observed
    script: set(arr, 5, 'x');
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1404] }
  - name: evaluates the value before it converts the index
    source: observed
    script: set(arr, 'x', 1 / 0);
    eval: arr
    expect: { floats: [0, 2, 3], diagnostics: [1111, 1102] }
    kernel-2.111: { floats: [0, 2, 3], diagnostics: [1102, 1111] }
  - name: sees what the value did to the array
    source: observed
    script: set(arr, 2, popBack(arr));
    eval: arr
    expect: { floats: [1, 2], diagnostics: [1404] }
    kernel-2.111: { floats: [1, 2], diagnostics: [1103] }
  - name: an undeclared array
    source: observed
    script: set(missing, 0, 1 / 0);
    expect: { undeclared: [missing], diagnostics: [1403] }
  - name: does not work on vectors
    source: observed
    script: a = [{1, 2}]; set(a, 0, {3, 4});
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1402] }
    kernel-2.111: { type: array, element: vector2f, text: "[{3.00,4.00}]" }
  - name: does nothing to a literal
    source: observed
    script: set([1], 'x', 1 / 0);
    expect: { variables: { arr: { floats: [1, 2, 3] } }, complete: true }
  - name: a value that is missing
    source: observed
    script: set(arr, 0, setnull(other));
    eval: arr
    expect: { floats: [1, 2, 3], diagnostics: [1302] }
  - name: evaluates the value before the index
    source: observed
    script: set(arr, sqrt('x'), 1 / 0);
    eval: arr
    expect: { floats: [0, 2, 3], diagnostics: [1111, 1103] }
    kernel-2.111: { floats: [0, 2, 3], diagnostics: [1103, 1111] }
  - name: a list of three in an array of Vector2f
    source: observed
    script: a = [{0, 0}]; set(a, 0, [4, 5, 6]);
    eval: a
    expect: { type: array, element: vector2f, text: "[{0.00,0.00}]", diagnostics: [1402] }
    kernel-2.111: { type: array, element: vector2f, text: "[{4.00,5.00}]", diagnostics: [0, 0] }
  - name: the index is gone from an array of strings
    source: observed
    script: a = ['p', 'q']; set(a, 1i, removeAt(a, 0));
    eval: a
    expect: { strings: ["q"], diagnostics: [1404] }
    kernel-2.111: { strings: ["q"] }
  - name: is silent if its value shortens an array of vectors
    source: observed
    script: "b = Vector3f[{0, 0, 0}, {0, 1, 0}]; set(b, 1, popBack(b));"
    expect: { variables: { arr: { floats: [1, 2, 3] }, b: { type: array, element: vector3f, text: "[{0.00,0.00,0.00},{0.00,1.00,0.00}]" } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { arr: { floats: [1, 2, 3] }, b: { type: array, element: vector3f, text: "[{0.00,0.00,0.00}]" } }, complete: true }
