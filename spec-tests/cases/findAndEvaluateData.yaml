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
