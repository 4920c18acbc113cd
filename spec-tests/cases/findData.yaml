section: findData
cases:
  - name: gives the accepted elements with their indices
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData('boards', big);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true }
  - name: gives the accepted members in the order of their keys
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function some(key, value) { return value > 1; } x = findData('woods', some);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":\"elm\",\"value\":2},{\"key\":\"oak\",\"value\":3}]" } }, complete: true }
  - name: nothing accepted is an empty array
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData('woods', big);"
    expect: { variables: { x: { type: array, element: object, text: "[]" } }, complete: true }
  - name: objects push other elements out, and keep their indices
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function all(key, value) { return true; } x = findData('rows', all);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":0,\"value\":{\"w\":1}},{\"key\":2,\"value\":{\"w\":5}}]" } }, complete: true }
  - name: the function can read a member of the value
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function wide(key, value) { return value.w > 2; } x = findData('rows', wide);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":2,\"value\":{\"w\":5}}]" } }, complete: true }
  - name: a scalar is given as it is
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData('one', big);"
    expect: { variables: { x: { integer: 4 } }, complete: true }
  - name: an empty array
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function all(key, value) { return true; } x = findData('none', all);"
    expect: { variables: { x: { type: array, element: object, text: "[]" } }, complete: true }
    kernel-2.111: { variables: { x: { type: array, element: mixed, text: "[]" } }, complete: true }
  - name: a path that leads nowhere
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData('planks', big);"
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: no path at all
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData(big);"
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: no arguments
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "x = findData();"
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1303, 1308] }
  - name: strings are not evaluated
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function all(key, value) { return true; } x = findData('sums', all);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":0,\"value\":\"100 * 3\"},{\"key\":1,\"value\":\"100 * 6\"}]" } }, complete: true }
  - name: an unknown function rejects the script
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "x = findData('boards', big);"
    expect: { status: rejected }
  - name: a function that is declared later rejects the script
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "x = findData('boards', big); function big(key, value) { return value > 400; } "
    expect: { status: rejected }
  - name: a built-in is no filter
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "x = findData('boards', pow);"
    expect: { status: rejected }
  - name: the function may be named by a string
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findData('boards', 'big');"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true }
  - name: a function that returns nothing accepts nothing
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function quiet(key, value) { } x = findData('boards', quiet);"
    expect: { variables: { x: { type: array, element: object, text: "[]" } }, complete: true }
  - name: a function with one parameter gets the key
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function odd(key) { return key == 1; } x = findData('boards', odd);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":1,\"value\":600}]" } }, complete: true, diagnostics: [1313] }
  - name: a function without parameters
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function all() { return true; } x = findData('boards', all);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":0,\"value\":300},{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true, diagnostics: [1313] }
    kernel-2.111: { variables: { x: { type: array, element: object, text: "[]" } }, complete: true, diagnostics: [1313] }
  - name: a component function is a filter too
    source: observed
    component:
      id: "t:a"
      data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
      functions: [{ key: "Big", arguments: [{ key: "k" }, { key: "v" }], script: "return v > 400;" }]
      onUpdate: "x = findData('boards', Big);"
    expect: { variables: { articleNr: { string: "" }, x: { type: array, element: object, text: "[{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: "a return in the filter is not the script's result"
    source: observed
    component:
      id: "t:a"
      data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
      functions: [{ key: "Big", arguments: [{ key: "k" }, { key: "v" }], script: "return v > 400;" }]
      articleNr: "_.x = findData('boards', Big);"
    expect: { variables: { articleNr: { string: "t:a" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "t:a", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: popBack on a search that found nothing
    source: observed
    data: { k: [{ a: 1 }] }
    script: "function none(entry) { return false; } d = findData('k', none); x = popBack(d);"
    expect: { variables: { d: { type: array, element: object, text: "[]" }, x: { float: 0 } }, complete: true, diagnostics: [1313, 1407] }
    kernel-2.111: { variables: { d: { type: array, element: object, text: "[]" }, x: { float: 0 } }, complete: true, diagnostics: [1313, 1405] }
  - name: a read-only script whose search changes the value of an entry
    source: observed
    profile: kernels
    component:
      id: "t:a"
      data: { j: [1] }
      label: "function F(x, y) { y = 5; } findData('j', F); 0;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, "y": { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
    kernel-2.111: { variables: { articleNr: { string: "" }, label: { string: "" } }, undeclared: ["y"], complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
