section: partial-objects
cases:
  - name: an array of objects with a null in a list cannot be replaced by a number
    source: observed
    data: { k: { k: [null] } }
    script: "a = [getData('k')]; a = 0;"
    expect: { status: aborted }
  - name: an array of objects with a null in a list can be replaced by null
    source: observed
    data: { k: { k: [null] } }
    script: "a = [getData('k')]; a = NULL_VALUE;"
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { type: "null" } }, complete: true }
  - name: an array of objects with a null in a list cannot replace a number
    source: observed
    data: { k: { k: [null] } }
    script: "a = 0; a = [getData('k')]; setnull(a);"
    expect: { status: aborted }
  - name: an array of objects with a null in a list can be a new variable
    source: observed
    data: { k: { k: [null] } }
    script: "a = [getData('k')]; setnull(a); b = 1;"
    expect: { status: aborted }
    kernel-2.111: { variables: { b: { float: 1 } }, complete: true }
  - name: one such object can be replaced
    source: observed
    data: { k: { k: [null] } }
    script: "a = getData('k'); a = 0;"
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { float: 0 } }, complete: true }
