section: pushBack
cases:
  - name: appends
    source: documented
    script: arr = []; for (_.i = 0; _.i < 5; _.i = _.i + 1) { pushBack(arr, 0); }
    eval: arr
    expect: { floats: [0, 0, 0, 0, 0] }
  - name: takes several values and arrays
    source: observed
    script: a = [1]; pushBack(a, 2, [3, 4], 5);
    eval: a
    expect: { floats: [1, 2, 3, 4, 5] }
  - name: skips a value that does not fit
    source: observed
    script: a = [1]; pushBack(a, 'x', 2);
    eval: a
    expect: { floats: [1, 2], diagnostics: [1103] }
    kernel-2.111: { floats: [1, 0, 2], diagnostics: [1103] }
  - name: an empty array refuses a string
    source: observed
    script: a = []; pushBack(a, 'x');
    eval: a
    expect: { floats: [], diagnostics: [1103] }
    kernel-2.111: { floats: [0], diagnostics: [1103] }
  - name: takes the array itself
    source: observed
    script: a = [1]; pushBack(a, a, a);
    eval: a
    expect: { floats: [1, 1, 1, 1] }
  - name: does not declare an array
    source: observed
    script: pushBack(missing, 1 / 0);
    expect: { complete: true, diagnostics: [1403] }
  - name: a variable that is no array
    source: observed
    script: s = 'x'; pushBack(s, 1);
    expect: { variables: { s: { string: "x" } }, complete: true, diagnostics: [1402] }
  - name: does nothing to a literal
    source: observed
    script: pushBack([1], 1 / 0);
    expect: { complete: true }
  - name: a value that is missing
    source: observed
    script: a = [1]; pushBack(a, pushBack(a, 2));
    expect: { variables: { a: { floats: [1, 2] } }, complete: true, diagnostics: [1302] }
  - name: changes a local array
    source: observed
    script: _.a = [1]; pushBack(_.a, 2);
    eval: _.a
    expect: { floats: [1, 2] }
  - name: a boolean onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, true);
    eval: a
    expect: { booleans: [true, true] }
  - name: an integer onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, 7i);
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
    kernel-2.111: { booleans: [true, true] }
  - name: a float onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, 0.5);
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
    kernel-2.111: { booleans: [true, true] }
  - name: a numeric string onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, '7');
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
    kernel-2.111: { booleans: [true, true] }
  - name: null onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
  - name: a Vector2f onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, {3, 4});
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
    kernel-2.111: { booleans: [true, false], diagnostics: [1101] }
  - name: a Vector3f onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, {3, 4, 5});
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
    kernel-2.111: { booleans: [true, false], diagnostics: [1101] }
  - name: an array of integers onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, [7i]);
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
  - name: an array of Vector2f onto an array of booleans
    source: observed
    script: a = [true]; pushBack(a, [{3, 4}]);
    eval: a
    expect: { booleans: [true], diagnostics: [1101] }
  - name: a boolean onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, true);
    eval: a
    expect: { integers: [7, 1] }
  - name: an integer onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, 7i);
    eval: a
    expect: { integers: [7, 7] }
  - name: a float onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, 0.5);
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
    kernel-2.111: { integers: [7, 0] }
  - name: a numeric string onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, '7');
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
    kernel-2.111: { integers: [7, 7] }
  - name: null onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
  - name: a Vector2f onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, {3, 4});
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
    kernel-2.111: { integers: [7, 0], diagnostics: [1102] }
  - name: a Vector3f onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, {3, 4, 5});
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
    kernel-2.111: { integers: [7, 0], diagnostics: [1102] }
  - name: an array of integers onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, [7i]);
    eval: a
    expect: { integers: [7, 7] }
  - name: an array of Vector2f onto an array of integers
    source: observed
    script: a = [7i]; pushBack(a, [{3, 4}]);
    eval: a
    expect: { integers: [7], diagnostics: [1102] }
  - name: a boolean onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, true);
    eval: a
    expect: { floats: [0.5, 1] }
  - name: an integer onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, 7i);
    eval: a
    expect: { floats: [0.5, 7] }
  - name: a float onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, 0.5);
    eval: a
    expect: { floats: [0.5, 0.5] }
  - name: a numeric string onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, '7');
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
    kernel-2.111: { floats: [0.5, 7] }
  - name: null onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
  - name: a Vector2f onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, {3, 4});
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
    kernel-2.111: { floats: [0.5, 0], diagnostics: [1103] }
  - name: a Vector3f onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, {3, 4, 5});
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
    kernel-2.111: { floats: [0.5, 0], diagnostics: [1103] }
  - name: an array of integers onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, [7i]);
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
  - name: an array of Vector2f onto an array of floats
    source: observed
    script: a = [0.5]; pushBack(a, [{3, 4}]);
    eval: a
    expect: { floats: [0.5], diagnostics: [1103] }
  - name: a boolean onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, true);
    eval: a
    expect: { strings: ["s", "1"] }
  - name: an integer onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, 7i);
    eval: a
    expect: { strings: ["s", "7"] }
  - name: a float onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, 0.5);
    eval: a
    expect: { strings: ["s", "0.50"] }
  - name: a numeric string onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, '7');
    eval: a
    expect: { strings: ["s", "7"] }
  - name: null onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { strings: ["s", "null"] }
    kernel-2.111: { strings: ["s"] }
  - name: a Vector2f onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, {3, 4});
    eval: a
    expect: { strings: ["s", "{3.00,4.00}"] }
  - name: a Vector3f onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, {3, 4, 5});
    eval: a
    expect: { strings: ["s", "{3.00,4.00,5.00}"] }
  - name: an array of integers onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, [7i]);
    eval: a
    expect: { strings: ["s", "[7]"] }
    kernel-2.111: { strings: ["s"] }
  - name: an array of Vector2f onto an array of strings
    source: observed
    script: a = ['s']; pushBack(a, [{3, 4}]);
    eval: a
    expect: { strings: ["s", "[{3.00,4.00}]"] }
    kernel-2.111: { strings: ["s"] }
  - name: a boolean onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, true);
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00},{0.00,0.00}]", diagnostics: [0] }
  - name: an integer onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, 7i);
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00},{0.00,0.00}]", diagnostics: [0] }
  - name: a float onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, 0.5);
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00},{0.50,0.00}]", diagnostics: [0, 0] }
  - name: a numeric string onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, '7');
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00},{0.00,0.00}]", diagnostics: [0] }
  - name: null onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00}]" }
  - name: a Vector2f onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, {3, 4});
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00},{3.00,4.00}]" }
  - name: a Vector3f onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, {3, 4, 5});
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00},{3.00,4.00}]", diagnostics: [0] }
  - name: an array of integers onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, [7i]);
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1114] }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,2.00}]" }
  - name: an array of Vector2f onto an array of Vector2f
    source: observed
    script: a = [{1, 2}]; pushBack(a, [{3, 4}]);
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00},{3.00,4.00}]" }
  - name: a boolean onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, true);
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{0.00,0.00,0.00}]", diagnostics: [0] }
  - name: an integer onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, 7i);
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{0.00,0.00,0.00}]", diagnostics: [0] }
  - name: a float onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, 0.5);
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{0.50,0.00,0.00}]", diagnostics: [0, 0] }
  - name: a numeric string onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, '7');
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{0.00,0.00,0.00}]", diagnostics: [0] }
  - name: null onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, getDataOrNull('x'));
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]" }
  - name: a Vector2f onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, {3, 4});
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{3.00,4.00,0.00}]", diagnostics: [0] }
  - name: a Vector3f onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, {3, 4, 5});
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00},{3.00,4.00,5.00}]" }
  - name: an array of integers onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, [7i]);
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]" }
  - name: an array of Vector2f onto an array of Vector3f
    source: observed
    script: a = [{1, 2, 3}]; pushBack(a, [{3, 4}]);
    eval: a
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]", diagnostics: [1115] }
    kernel-2.111: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]" }
  - name: an empty array among integers
    source: observed
    script: a = [1i]; b = [1i]; popBack(b); pushBack(a, b);
    eval: a
    expect: { integers: [1] }
    kernel-2.111: { integers: [1], diagnostics: [1102] }
  - name: the arguments after one without a value
    source: observed
    script: a = [1]; pushBack(a, setnull(b), 2);
    eval: a
    expect: { floats: [1, 2], diagnostics: [1302] }
    kernel-2.111: { floats: [1], diagnostics: [1302] }
  - name: the arguments beside an array of objects
    source: observed
    data: { list: [{ k: 1 }] }
    script: a = getData('list'); pushBack(a, 1 / 0);
    eval: length(a)
    expect: { integer: 1, diagnostics: [1407] }
    kernel-2.111: { integer: 1, diagnostics: [1111, 1407] }
  - name: into an array that is a member
    source: observed
    script: "o = getData('a'); pushBack(o.b, 3); x = length(o.b);"
    data: { a: { b: [1, 2] } }
    expect: { variables: { o: { type: object, text: "{\"b\":[1,2]}" }, x: { integer: 2 } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { o: { type: object, text: "{\"b\":[1,2,3]}" }, x: { integer: 3 } }, complete: true }
  - name: into a mixed array
    source: observed
    script: "c = [1]; a = [c, 2]; pushBack(a, c); x = length(a);"
    expect: { variables: { a: { floats: [0, 2, 1] }, c: { floats: [1] }, x: { integer: 3 } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { type: array, element: mixed, text: "[[1.00],2.00,[1.00]]" }, c: { floats: [1] }, x: { integer: 3 } }, complete: true }
