section: insert
setup: arr = [10, 20];
cases:
  - name: goes in front of the index
    source: documented
    script: insert(arr, 1, 15);
    eval: arr
    expect: { floats: [10, 15, 20] }
  - name: takes an array
    source: documented
    script: insert(arr, 1, 15); insert(arr, 0, [0, 5]);
    eval: arr
    expect: { floats: [0, 5, 10, 15, 20] }
  - name: cannot append
    source: documented
    script: arr = [0, 5, 10, 15, 20]; insert(arr, 5, 25);
    eval: arr
    expect: { floats: [0, 5, 10, 15, 20], diagnostics: [1404] }
  - name: a negative index
    source: documented
    script: insert(arr, -1, 5);
    eval: arr
    expect: { floats: [10, 20], diagnostics: [1404] }
    erratum: negative-index
    kernel: { floats: [10, 20], diagnostics: [1113] }
  - name: cannot fill an empty array
    source: observed
    script: a = []; insert(a, 0, 1);
    eval: a
    expect: { floats: [], diagnostics: [1404] }
  - name: takes several values in order
    source: observed
    script: insert(arr, 1, 1, [2, 3], 'x', 4i);
    eval: arr
    expect: { floats: [10, 1, 2, 3, 4, 20], diagnostics: [1103] }
    kernel-2.111: { floats: [10, 1, 2, 3, 0, 4, 20], diagnostics: [1103] }
  - name: takes the array itself
    source: observed
    script: insert(arr, 1, arr);
    eval: arr
    expect: { floats: [10, 10, 20, 20] }
  - name: evaluates each value after the one before is in
    source: observed
    script: insert(arr, 0, length(arr), length(arr));
    eval: arr
    expect: { floats: [2, 3, 10, 20] }
  - name: evaluates no value after a bad index
    source: observed
    script: insert(arr, 9, 1 / 0);
    eval: arr
    expect: { floats: [10, 20], diagnostics: [1404] }
  - name: refuses an array of another type
    source: observed
    script: insert(arr, 0, [1i]);
    eval: arr
    expect: { floats: [10, 20], diagnostics: [1103] }
  - name: does not work on vectors
    source: observed
    script: a = [{1, 2}]; insert(a, 0, {3, 4});
    eval: a
    expect: { type: array, element: vector2f, text: "[{1.00,2.00}]", diagnostics: [1402] }
    kernel-2.111: { type: array, element: vector2f, text: "[{3.00,4.00},{1.00,2.00}]" }
  - name: an undeclared array
    source: observed
    script: insert(missing, 0, 1);
    expect: { undeclared: [missing], diagnostics: [1403] }
  - name: a mixed array takes nothing at an index that an argument has removed
    source: observed
    profile: kernel-2.111
    script: e = [1]; d = [e, 2, 3]; insert(d, 2, popBack(d), 8);
    eval: d
    expect: { type: array, element: mixed, text: "[[1.00],2.00]" }
  - name: a mixed array takes nothing far beyond its new end
    source: observed
    profile: kernel-2.111
    script: e = [1]; d = [e, 2, 3]; insert(d, 2, popBack(d) + popBack(d));
    eval: d
    expect: { type: array, element: mixed, text: "[[1.00]]" }
