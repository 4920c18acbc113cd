section: findSubComponentData
cases:
  - name: searches the data of a subComponent
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
      onUpdate: "function big(key, value) { return value > 400; } x = findSubComponentData('S', 'boards', big);"
    library:
      - { id: "t:b", data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] } }
    expect: { variables: { articleNr: { string: "" }, x: { type: array, element: object, text: "[{\"key\":1,\"value\":600},{\"key\":2,\"value\":900}]" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: an unknown subComponent
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
      onUpdate: "function big(key, value) { return value > 400; } x = findSubComponentData('T', 'boards', big);"
    library:
      - { id: "t:b", data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] } }
    expect: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
  - name: an entry that the subComponent lacks
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
      onUpdate: "function big(key, value) { return value > 400; } x = findSubComponentData('S', 'planks', big);"
    library:
      - { id: "t:b", data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] } }
    expect: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1308] }
  - name: a subComponent that is not loaded
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
      onUpdate: "function big(key, value) { return value > 400; } x = findSubComponentData('S', 'boards', big);"
    expect: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1308] }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
