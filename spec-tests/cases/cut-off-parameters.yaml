section: cut-off-parameters
cases:
  - name: a hidden parameter ignores the user
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "width", type: "Decimal", defaultValue: 600, validValues: [600, 900] }]
      functions: [{ key: "half", arguments: [{ key: "width" }], script: "return width / 2;" }]
      label: "'half is ' | half(width)"
      articleNr: "'W' | width"
    set: ["width=900"]
    expect: { variables: { articleNr: { string: "W600.00" }, width: { float: 600 } }, complete: true, component: { label: "half is 300.00", valid: true, parameters: [{ key: "width", value: "600.00", label: "width", enabled: true, validValues: ["600.00", "900.00"] }], parts: [{ componentId: "t:a", articleNr: "W600.00", label: "half is 300.00", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: a local function hides it too
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }]
      onUpdate: "function f(w) { } f(0);"
    set: ["w=2"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "1.00", label: "w", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: a function that is not called hides nothing
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }]
      onUpdate: "function f(w) { }"
    set: ["w=2"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "2.00", label: "w", enabled: true, validValues: ["2.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a hidden parameter ignores scripts
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }]
      onUpdate: "function f(w) { } f(0); w = 1.5;"
    expect: { variables: { articleNr: { string: "" }, w: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "1.00", label: "w", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 3210] }
  - name: a hidden parameter ignores assignments
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1, assignments: { w: 2 } }]
    library:
      - { id: "t:b", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], onUpdate: "function f(w) { } f(0);", articleNr: "w" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "2.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: an undeclared parameter ignores the user
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1, onValueChange: "setnull(w);" }]
    set: ["w=2"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "1.00", label: "w", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: such a parameter is not enabled for scripts
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", onValueChange: "setnull(w);" }]
      articleNr: "isEnabled('w')"
    expect: { variables: { articleNr: { string: "0" }, w: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "0.00", label: "w", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "0", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: such a parameter supersedes nothing
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", supersedings: [{ type: "parameter", key: "w" }] }]
    library:
      - { id: "t:b", parameters: [{ key: "w", type: "Decimal", onValueChange: "setnull(w);" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: an inout parameter cuts nothing off
    source: observed
    profile: kernel-2.111
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }]
      functions: [{ key: "F", arguments: [{ key: "w", direction: "inout" }], script: "return;" }]
      onUpdate: "F(x);"
    set: ["w=2"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "2.00", label: "w", enabled: true, validValues: ["2.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: a variable that is hidden in a label comes back
    source: observed
    component:
      id: "t:a"
      onUpdate: "x = 1;"
      label: "function f(x) { return x; } return f(2) | x;"
    expect: { variables: { articleNr: { string: "" }, label: { float: 2 }, x: { float: 1 } }, complete: true, component: { label: "2.00", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "2.00", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
