# What the kernel does with these, the interpreter does not do yet. docs/fuzzing.md has more.
section: open
source: generated
cases:
  - name: seed-11-program-2972
    component: { id: "t:root", parameters: [{ key: "c", type: "Material", valueObjects: [{ condition: "return 0;" }, { condition: "return S.Sum();" }] }], subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { string: "" }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-11-program-3065
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "0" }], parameters: [{ key: "a", type: "Integer", valueObjects: [{ condition: "return 1 != Sum();" }], validRange: {  } }, { key: "b", type: "Decimal" }] }
    set: ["b=x"]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { float: 0 }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-1035
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], onUpdate: "b = 7", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { b: 2.5 }, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }, { key: "b", onValueChange: "a = 0" }] }]
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 2.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3.00", label: "a", enabled: true, validValues: ["3.00"] }, { key: "b", value: "2.50", label: "b", enabled: true, validValues: ["2.50"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-12-program-1854
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", onUpdate: "S.Sum()" }], onUpdate: "a = 0", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "", script: "return b;" }] }]
    set: ["a=3"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-2015
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "x " }], parameters: [{ key: "a", type: "Material", label: "return 2;" }], onUpdate: "d = Sum()" }
    set: ["a=100"]
    expect: { variables: { a: { string: "100" }, articleNr: { string: "" }, d: { type: "null" }, label: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100", label: "2.00", enabled: true, validValues: ["100"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-4151
    component: { id: "t:root", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "removeAt(x, 0)" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "for (_.round1 = 0; _.round1 <= 1; _.round1++) Sum([]);" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1404] }
  - name: seed-12-program-449
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }, { type: "parameter", key: "b", overrides: { key: "d" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 3, validValues: [3], validRange: { step: "'a'" } }, { key: "b" }] }]
    expect: { variables: { articleNr: { string: "" }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "", label: "d", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-5037
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 1.0 }, onValueChange: "a = 'a'" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1103] }
  - name: seed-12-program-630
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", validValues: ["2", ";"] }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { a: "100 % '7'" } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-197
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer", onValueChange: "b++" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 25 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "25", label: "b", enabled: true, validValues: ["25"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-8-program-134
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 1.0 }, onValueChange: "a = 'a'" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103] }
  - name: seed-9-program-548
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "removeAt(x, x)" }], valid: "_.b = Sum([])" }
    expect: { variables: { articleNr: { string: "" }, valid: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1331, 1404] }
  - name: seed-9-program-942
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "String", defaultValue: "x" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "x", label: "b", enabled: true, validValues: ["x"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
