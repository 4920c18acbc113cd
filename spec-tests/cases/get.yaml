section: get
setup: arr = [10, 20, 30, 40];
cases:
  - name: reads by index
    source: documented
    eval: get(arr, 2)
    expect: { float: 30 }
  - name: the first index is zero
    source: documented
    eval: get(arr, 0)
    expect: { float: 10 }
  - name: rounds the index down
    source: documented
    eval: get(arr, 2.9)
    expect: { float: 30 }
    misprint: "20"
  - name: six nines are still below three
    source: documented
    eval: get(arr, 2.999999)
    expect: { float: 30 }
    misprint: "20"
  - name: seven nines are three
    source: documented
    eval: get(arr, 2.9999999)
    expect: { float: 40 }
    misprint: "30"
  - name: an index past the end yields zero
    source: documented
    eval: get(arr, 5)
    expect: { float: 0, diagnostics: [1404] }
  - name: execution goes on after a bad index
    source: documented
    script: x = get(arr, 4); y = 1;
    expect: { variables: { x: { float: 0 }, "y": { float: 1 } }, diagnostics: [1404] }
  - name: a negative index yields zero
    source: documented
    eval: get(arr, -1)
    expect: { float: 0, diagnostics: [1404] }
    erratum: negative-index
    kernel: { float: 0, diagnostics: [1113] }
  - name: a small negative index is rounded down
    source: documented
    eval: get(arr, -0.5)
    expect: { float: 0, diagnostics: [1404] }
    erratum: negative-index
    kernel: { float: 0, diagnostics: [1113] }
  - name: reads from a literal
    source: documented
    eval: get([5, 6], 1)
    expect: { float: 6 }
    erratum: get-from-expression
    kernel: { status: aborted }
    kernel-2.111: { float: 6 }
  - name: reads from a function's result
    source: documented
    eval: get(stringToArray('[5,6]'), 1)
    expect: { float: 6 }
    erratum: get-from-expression
    kernel: { status: aborted }
    kernel-2.111: { float: 6 }
  - name: keeps the element's type
    source: observed
    script: a = ['x']; b = [2i]; c = [true]; p = get(a, 0); q = get(b, 0); r = get(c, 0);
    expect: { variables: { p: { string: "x" }, q: { integer: 2 }, r: { boolean: true } } }
  - name: a bad index into strings yields a float
    source: observed
    script: a = ['x'];
    eval: get(a, 1)
    expect: { float: 0, diagnostics: [1404] }
  - name: a numeric string is an index
    source: observed
    eval: get(arr, '1')
    expect: { float: 20 }
  - name: a word is index zero
    source: observed
    eval: get(arr, 'x')
    expect: { float: 10, diagnostics: [1102] }
  - name: a boolean is an index
    source: observed
    eval: get(arr, true)
    expect: { float: 20 }
  - name: sees through parentheses
    source: observed
    eval: get((arr), 1)
    expect: { float: 20 }
  - name: an undeclared array
    source: observed
    eval: get(missing, 1 / 0)
    expect: { float: 0, diagnostics: [1403] }
  - name: a variable that is no array
    source: observed
    script: s = '[1,2]';
    eval: get(s, 1 / 0)
    expect: { float: 0, diagnostics: [1402] }
  - name: does not work on vectors
    source: observed
    script: a = [{1, 2}];
    eval: get(a, 0)
    expect: { float: 0, diagnostics: [1402] }
    kernel-2.111: { vector2f: [1, 2] }
  - name: traps on a string literal
    source: observed
    eval: get('[1,2]', 0)
    expect: { status: aborted }
    kernel-2.111: { float: 0, diagnostics: [1402] }
  - name: sees what the index did to the array
    source: observed
    eval: get(arr, popBack(arr) / 10 - 1)
    expect: { float: 0, diagnostics: [1404] }
