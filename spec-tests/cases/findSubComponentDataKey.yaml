section: findSubComponentDataKey
cases:
  - name: gives the keys in the data of a subComponent
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
      onUpdate: "function some(key, value) { return value > 1; } x = findSubComponentDataKey('S', 'woods', some);"
    library:
      - { id: "t:b", data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] } }
    expect: { variables: { articleNr: { string: "" }, x: { strings: ["elm", "oak"] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
