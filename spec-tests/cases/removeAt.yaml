section: removeAt
setup: arr = [10, 20, 30, 40, 50];
cases:
  - name: gives the next element
    source: documented
    eval: removeAt(arr, 2)
    expect: { float: 40, variables: { arr: { floats: [10, 20, 40, 50] } } }
    erratum: remove-at-result
    kernel-2.111: { float: 30, variables: { arr: { floats: [10, 20, 40, 50] } } }
  - name: gives zero after the last element
    source: documented
    script: removeAt(arr, 2);
    eval: removeAt(arr, 3)
    expect: { float: 0, variables: { arr: { floats: [10, 20, 40] } } }
    erratum: remove-at-result
    kernel-2.111: { float: 50, variables: { arr: { floats: [10, 20, 40] } } }
  - name: an index past the end
    source: documented
    script: arr = [10, 20, 40];
    eval: removeAt(arr, 3)
    expect: { float: 0, variables: { arr: { floats: [10, 20, 40] } }, diagnostics: [1404] }
  - name: a negative index yields zero
    source: documented
    eval: removeAt(arr, -1)
    expect: { float: 0, variables: { arr: { floats: [10, 20, 30, 40, 50] } }, diagnostics: [1404] }
    erratum: remove-at-negative-index
    kernel: { status: aborted }
    kernel-2.111: { float: 0, diagnostics: [1113] }
  - name: a negative index whose result is not used
    source: documented
    script: removeAt(arr, -1);
    eval: length(arr)
    expect: { integer: 5, diagnostics: [1404] }
    erratum: negative-index
    kernel: { integer: 5, diagnostics: [1113] }
  - name: the zero after the last integer is an integer
    source: observed
    script: a = [1i];
    eval: removeAt(a, 0)
    expect: { integer: 0 }
    kernel-2.111: { integer: 1 }
  - name: the zero after the last boolean is false
    source: observed
    script: a = [true];
    eval: removeAt(a, 0)
    expect: { boolean: false }
    kernel-2.111: { boolean: true }
  - name: the zero after the last string is empty
    source: observed
    script: a = ['x'];
    eval: removeAt(a, 0)
    expect: { string: "" }
    kernel-2.111: { string: "x" }
  - name: removes a range without its end
    source: observed
    eval: removeAt(arr, 1, 3)
    expect: { float: 40, variables: { arr: { floats: [10, 40, 50] } } }
    kernel-2.111: { floats: [20, 30], variables: { arr: { floats: [10, 40, 50] } } }
  - name: a range cannot reach the last element
    source: observed
    eval: removeAt(arr, 1, 5)
    expect: { float: 0, variables: { arr: { floats: [10, 20, 30, 40, 50] } }, diagnostics: [1404] }
    kernel-2.111: { floats: [20, 30, 40, 50], variables: { arr: { floats: [10] } } }
  - name: an empty range
    source: observed
    eval: removeAt(arr, 2, 2)
    expect: { float: 30, variables: { arr: { floats: [10, 20, 30, 40, 50] } } }
    kernel-2.111: { float: 0, variables: { arr: { floats: [10, 20, 30, 40, 50] } } }
  - name: an end of zero counts as absent
    source: observed
    eval: removeAt(arr, 1, 0)
    expect: { float: 30, variables: { arr: { floats: [10, 30, 40, 50] } } }
    kernel-2.111: { float: 0, variables: { arr: { floats: [10, 20, 30, 40, 50] } } }
  - name: an undeclared array is reported
    source: observed
    script: removeAt(missing, 0);
    expect: { undeclared: [missing], diagnostics: [1403] }
  - name: an undeclared array gives no value
    source: observed
    eval: removeAt(missing, 0)
    expect: { status: aborted }
    kernel-2.111: { float: 0, diagnostics: [1403] }
  - name: a literal gives no value
    source: observed
    eval: removeAt([1, 2], 0)
    expect: { status: aborted }
    kernel-2.111: { float: 0, diagnostics: [1403] }
  - name: a bad index into strings yields the empty string
    source: observed
    script: a = ['x'];
    eval: removeAt(a, 1)
    expect: { string: "", diagnostics: [1404] }
    kernel-2.111: { float: 0, diagnostics: [1404] }
  - name: of the own box in a collision
    source: observed
    script: "removeAt(getBoxForMeasurementSize(), 0); y = 1;"
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    expect: { variables: { arr: { floats: [10, 20, 30, 40, 50] }, "y": { float: 1 } }, complete: true }
    kernel-2.111: { status: aborted }
