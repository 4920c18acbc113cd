section: findAndEvaluateData
cases:
  - name: evaluates before it filters
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findAndEvaluateData('sums', big);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":1,\"value\":600.00}]" } }, complete: true }
  - name: numbers stay as they are
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findAndEvaluateData('boards', big);"
    expect: { variables: { x: { type: array, element: object, text: "[{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true }
  - name: there is no such function for keys
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findAndEvaluateDataKey('sums', big);"
    expect: { status: rejected }
  - name: a member whose text gives no value is not offered to the function
    source: observed
    component:
      id: "t:a"
      data: { j: { k: "", l: "2" } }
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }, { key: "y" }], script: "z = z | x; return true;" }]
      onUpdate: "z = ''; d = findAndEvaluateData('j', F);"
    expect: { variables: { articleNr: { string: "" }, d: { type: array, element: object, text: "[{\"key\":\"l\",\"value\":2.00}]" }, z: { string: "l" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a filter that reads its repeated parameter
    source: observed
    data: {"j": [""]}
    script: "function f(value, value) {\n    x = value;\n}\nb = findAndEvaluateData('j', f);\n"
    profile: kernels
    expect: { variables: { b: { type: array, element: object, text: "[]" }, value: { integer: 0 }, x: { string: "" } }, complete: true, diagnostics: [1331] }
    kernel-2.111: { variables: { b: { type: array, element: object, text: "[]" }, x: { string: "" } }, undeclared: [value], complete: true, diagnostics: [1331] }
  - name: a filter that returns its repeated parameter
    source: observed
    data: {"j": [";"]}
    script: "function f(value, value) {\n    return value;\n}\nb = findAndEvaluateData('j', f);\n"
    expect: { variables: { b: { type: array, element: object, text: "[]" }, value: { integer: 0 } }, complete: true, diagnostics: [0, 1331, 1101] }
    kernel-2.111: { variables: { b: { type: array, element: object, text: "[]" } }, undeclared: [value], complete: true, diagnostics: [0, 1331, 1101] }
