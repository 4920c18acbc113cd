section: popBack
setup: arr = [10, 20];
cases:
  - name: removes and gives the last element
    source: documented
    eval: popBack(arr)
    expect: { float: 20, variables: { arr: { floats: [10] } } }
  - name: empties the array
    source: documented
    script: popBack(arr);
    eval: popBack(arr)
    expect: { float: 10, variables: { arr: { floats: [] } } }
  - name: an empty array yields zero
    source: documented
    script: popBack(arr); popBack(arr);
    eval: popBack(arr)
    expect: { float: 0, variables: { arr: { floats: [] } }, diagnostics: [1405] }
  - name: keeps the element's type
    source: observed
    script: a = ['x', 'y'];
    eval: popBack(a)
    expect: { string: "y" }
  - name: reads from a literal
    source: observed
    eval: popBack([1, 2])
    expect: { float: 2 }
    kernel-2.111: { float: 0, diagnostics: [1403] }
  - name: an empty literal
    source: observed
    eval: popBack([])
    expect: { float: 0, diagnostics: [1405] }
    kernel-2.111: { float: 0, diagnostics: [1403] }
  - name: takes from a copy behind a conditional
    source: observed
    eval: "popBack(true ? arr : arr)"
    expect: { float: 20, variables: { arr: { floats: [10, 20] } } }
    kernel-2.111: { float: 0, variables: { arr: { floats: [10, 20] } }, diagnostics: [1403] }
  - name: an undeclared array
    source: observed
    eval: popBack(missing)
    expect: { float: 0, diagnostics: [1403] }
  - name: a number
    source: observed
    eval: popBack(5)
    expect: { float: 0, diagnostics: [1402] }
    kernel-2.111: { float: 0, diagnostics: [1403] }
  - name: does not work on vectors
    source: observed
    script: a = [{1, 2}];
    eval: popBack(a)
    expect: { float: 0, diagnostics: [1402] }
    kernel-2.111: { vector2f: [1, 2] }
  - name: an empty array of strings yields the empty string
    source: observed
    script: a = ['x']; popBack(a);
    eval: popBack(a)
    expect: { string: "", diagnostics: [1405] }
    kernel-2.111: { float: 0, diagnostics: [1405] }
  - name: an empty array of integers yields an integer
    source: observed
    script: a = [1i]; popBack(a);
    eval: popBack(a)
    expect: { integer: 0, diagnostics: [1405] }
    kernel-2.111: { float: 0, diagnostics: [1405] }
  - name: of the own box in a collision
    source: observed
    script: "x = popBack(getBoxSize());"
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    expect: { status: aborted }
