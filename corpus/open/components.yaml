# What the kernel does with these, the interpreter does not do yet. docs/fuzzing.md has more.
section: open
source: generated
cases:
  - name: seed-12-program-3283
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String" }] }]
    set: ["a=true"]
    expect: { variables: { a: { string: "true" }, articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "true", label: "a", enabled: true, validValues: ["true"] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-11-program-2972
    component: { id: "t:root", parameters: [{ key: "c", type: "Material", valueObjects: [{ condition: "return 0;" }, { condition: "return S.Sum();" }] }], subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { string: "" }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-12-program-1035
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], onUpdate: "b = 7", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { b: 2.5 }, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }, { key: "b", onValueChange: "a = 0" }] }]
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 2.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3.00", label: "a", enabled: true, validValues: ["3.00"] }, { key: "b", value: "2.50", label: "b", enabled: true, validValues: ["2.50"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-12-program-4151
    component: { id: "t:root", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "removeAt(x, 0)" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "for (_.round1 = 0; _.round1 <= 1; _.round1++) Sum([]);" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1404] }
  - name: seed-12-program-630
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", validValues: ["2", ";"] }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { a: "100 % '7'" } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-9-program-548
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "removeAt(x, x)" }], valid: "_.b = Sum([])" }
    expect: { variables: { articleNr: { string: "" }, valid: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1331, 1404] }
  - name: seed-100-program-21295
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", defaultValue: 3 }, { key: "b", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "a", type: "String", defaultValue: "y" }, { key: "b", type: "Material" }], onUpdate: "b = 1", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-22043
    profile: kernel
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 0, validRange: { valueFrom: "1" } }, { key: "b", type: "Decimal", label: "substring('äa\\nb', a, a)" }] }
    expect: { status: aborted }
  - name: seed-100-program-2240
    profile: kernel
    component: { id: "t:root", articleNr: "substring('aäb\u2028', 0, 2i)" }
    expect: { variables: { articleNr: { string: "a�" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "aÀ", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-25247
    component: { id: "t:root", parameters: [{ key: "a", type: "String" }, { key: "b", type: "String" }], onUpdate: "a = 1;\nb = 0i", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 0.3 } }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { float: 0.3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0.30", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-30317
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Integer" }], onUpdate: "b = 'a'", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-100-program-31954
    component: { id: "t:root", parameters: [{ key: "b" }, { key: "a", type: "Integer" }], onUpdate: "a++;\nb = 1", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Decimal" }] }]
    expect: { variables: { a: { float: 11 }, articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "11.00", label: "a", enabled: true, validValues: ["11.00"] }, { key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-100-program-32365
    component: { id: "t:root", label: "return S.Sum();", articleNr: "return 0;", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x " }] }]
    expect: { variables: { articleNr: { string: "0.00" }, label: { float: 0 } }, complete: true, component: { label: "null", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-35125
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:right", data: { b: "{b, d + b, d}" }, parameters: [{ key: "a", type: "Decimal", visibleInPartList: "evaluateDataWithDefault('b', 0)" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1203] }
  - name: seed-100-program-41124
    profile: kernel
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right", assignments: { b: "'a'" } }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "return;" }], parameters: [{ key: "b", type: "Decimal", onValueChange: "Sum()" }], label: "x = 0" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1331, 1334] }
  - name: seed-100-program-42900
    profile: kernel
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Decimal", onUpdate: "x = ['']" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", assignments: { b: "a++ " } }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal", defaultValue: 2 }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, b: { float: 2 }, x: { strings: [""] } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "2.00", label: "b", enabled: true, validValues: ["2.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-100-program-51741
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "return;" }], articleNr: "return 0;", valid: "return Sum();" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-100-program-5189
    component: { id: "t:root", articleNr: "function f() {}\nreturn f();", subComponents: [{ internalId: "R", componentId: "t:left", numberInPartList: "return 1;" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { articleNr: { string: "0.00" }, number: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-58250
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "S.Sum([0]);\n0" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "set(x, x, x)" }] }]
    expect: { variables: { active: { boolean: true }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1103, 1331] }
  - name: seed-100-program-59153
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { "0": [{ b: "{c, sin(d), d}" }] }, onUpdate: "c = 0", articleNr: "evaluateDataOrNull(0)" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1203] }
  - name: seed-100-program-61203
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "set(x, 2, y)" }], articleNr: "_.b = Sum([0, 2, 1i])" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1331] }
  - name: seed-100-program-62928
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "a" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "return 1;" }] }, { key: "b", type: "Integer", valueObjects: [{ condition: "return Sum();" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 0 }, condition: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-100-program-7305
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "b", type: "Integer", validValues: [1] }], onUpdate: "self.a = 0", subComponents: [{ internalId: "R", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-11311
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right" }, { id: "t:left", data: { k: ["{a, a, - a}"] }, subComponents: [{ internalId: "S", componentId: "t:right", active: "evaluateDataOrNull('k')" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1203] }
  - name: seed-102-program-13219
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", script: "x" }], parameters: [{ key: "d", type: "Integer", valueObjects: [{ condition: "return a;" }] }], label: "return Pick();" }
    expect: { variables: { articleNr: { string: "" }, condition: { string: "a" }, d: { integer: 0 }, label: { string: "a" } }, complete: true, component: { label: "null", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-102-program-18389
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x" }, { key: "y" }], script: "set(y, 0, '')" }], subComponents: [{ internalId: "S", componentId: "t:right", active: "active = Pick(1, [7])" }] }
    library: [{ id: "t:right" }]
    expect: { variables: { active: { type: "null" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1331] }
  - name: seed-102-program-2628
    profile: kernel
    component: { id: "t:root", functions: [{ key: "Pick", type: "", script: "c " }], parameters: [{ key: "c", type: "Material", valueObjects: [{ condition: "self.a = Pick();\nreturn 0 >= self.a;" }, { value: ";" }] }] }
    set: ["c="]
    expect: { variables: { a: { type: "null" }, articleNr: { string: "" }, c: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: ["", ";"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-102-program-2774
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean", valueObjects: [{ value: true }] }], subComponents: [{ internalId: "R", componentId: "t:left", active: "b", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Material", visible: "0" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-3288
    component: { id: "t:root", parameters: [{ key: "b" }, { key: "c", type: "Integer" }], onUpdate: "b = 0;\nc = 1", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "c" } }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-3318
    profile: kernel
    component: { id: "t:root", parameters: [{ key: "c", type: "Decimal", validRange: { valueFrom: 1.0 } }, { key: "d", label: "substring('€', 2, c)" }] }
    expect: { status: aborted }
  - name: seed-103-program-11792
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: "0" }, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }] }]
    expect: { variables: { a: { float: 4 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "4.00", label: "a", enabled: true, validValues: ["4.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-103-program-15326
    component: { id: "t:root", articleNr: "return S.Sum();", subComponents: [{ internalId: "S", componentId: "t:left", active: "return 0;" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "x " }] }]
    expect: { variables: { active: { float: 0 }, articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-16294
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 100 }, { key: "c", type: "Integer", onUpdate: "b = Library.f()" }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean", valueObjects: [{ value: true }] }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: true }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100", label: "a", enabled: true, validValues: ["100"] }, { key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201, 3210] }
  - name: seed-103-program-18378
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "0" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "return 1;" }] }], articleNr: "if (Sum()) return 0;" }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "t:root" }, condition: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "t:root", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-19381
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return 0;" }, { condition: "return Sum();" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-103-program-23624
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Boolean", valueObjects: [{ label: "getComponentProperty(a, 1)" }] }] }]
    expect: { status: aborted }
  - name: seed-103-program-23829
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "b", type: "Boolean" }], onUpdate: "b = 0;\na = 1", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Integer" }] }]
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-8801
    profile: kernel
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "a", type: "Boolean", label: "return 0;" }, { key: "d", type: "Integer", label: "x = Sum()" }], articleNr: "Sum()" }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "null" }, d: { integer: 0 }, label: { float: 0 }, x: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "0.00", enabled: true, validValues: ["0"] }, { key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-9603
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "active = S.Sum([0])" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "set(x, x, '')" }] }]
    expect: { variables: { active: { type: "null" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1102, 1103, 1331] }
  - name: seed-103-program-982
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "a", type: "String", validValues: [""] }, { key: "b", type: "Integer", visible: "Sum()" }, { key: "d", type: "Integer", defaultValue: 2 }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:root", numberInPartList: "return d;", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { integer: 0 }, d: { integer: 2 }, number: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "2", label: "d", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-104-program-13959
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Material", label: "insert(0, 0, a)" }] }]
    expect: { status: aborted }
  - name: seed-104-program-15182
    component: { id: "t:root", parameters: [{ key: "a", type: "String" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "a", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", enabled: "0" }] }]
    set: ["a=2"]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: false, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-18184
    component: { id: "t:root", parameters: [{ key: "d", type: "Boolean", valueObjects: [{ condition: "return 1;" }] }], articleNr: "function f() {}\nreturn f();" }
    expect: { variables: { articleNr: { string: "0.00" }, condition: { float: 1 }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "0.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-1955
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "b" }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String", onValueChange: "{d, 0}" }] }]
    set: ["b=2.5"]
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-104-program-5846
    profile: kernel
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueTo: "b++" } }, { key: "b", type: "Integer" }, { key: "d", type: "Decimal", defaultValue: 100 }], subComponents: [{ internalId: "S", componentId: "t:root", active: "d", supersedings: [{ type: "parameter", key: "a" }] }] }
    set: ["d=0"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 1 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: [] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-6202
    profile: kernel
    component: { id: "t:root", parameters: [{ key: "b", type: "String", label: "a = S.Sum()" }, { key: "d", enabled: "S.Pick()" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "return 0;" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "default", script: "c " }, { key: "Pick", type: "", script: "b = S.Sum()" }] }]
    expect: { variables: { a: { type: "null" }, active: { float: 0 }, articleNr: { string: "" }, b: { type: "null" }, d: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }, { key: "d", value: "", label: "d", enabled: false, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3210] }
  - name: seed-104-program-6529
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", visible: "a" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "!a", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean", defaultValue: true }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-11002
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", valueObjects: [{  }], validRange: { valueTo: "0++" } }] }
    set: ["a=100"]
    expect: { variables: { a: { float: 100 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-105-program-14761
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "default", script: "function f() {}" }], parameters: [{ key: "a", type: "String", label: "Pick()" }] }]
    expect: { status: aborted }
  - name: seed-105-program-1541
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "a " }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return Sum();" }], label: "return 1;" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, condition: { float: 1 }, label: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "1.00", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-105-program-3781
    component: { id: "t:root", parameters: [{ key: "b", type: "String", onUpdate: "b = a" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", valueObjects: [{ value: -1.5 }] }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-105-program-3836
    profile: kernel
    component: { id: "t:root", articleNr: "substring('\\\"äö', 3, 3)" }
    expect: { variables: { articleNr: { string: "�ö" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "􃶀", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-7024
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Decimal", validRange: { valueFrom: -2.5 } }], onUpdate: "a = 'a';\nb = 0i", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }]
    expect: { variables: { a: { string: "a" }, articleNr: { string: "" }, b: { float: -0.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "a", label: "a", enabled: true, validValues: ["a"] }, { key: "b", value: "-0.50", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210] }
  - name: seed-105-program-8608
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }], onUpdate: "self.b = 0", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:right", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Integer", defaultValue: 3 }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-11038
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: 2 }], onUpdate: "a++" }]
    set: ["a=100"]
    expect: { variables: { a: { integer: 107 }, articleNr: { string: "" }, c: { integer: 108 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "107", label: "a", enabled: true, validValues: ["107"] }, { key: "c", value: "108", label: "c", enabled: true, validValues: ["108"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-12662
    profile: kernel
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "d " }], parameters: [{ key: "a", type: "String", valueObjects: [{ condition: "x = Sum()" }], label: "return Sum() | 2;" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, condition: { boolean: true }, label: { string: "null2.00" }, x: { string: "null2.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "null2.00", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-12893
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2, assignments: { b: "0" }, supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 2, supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b" }] }]
    set: ["b=-1"]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 4 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-37
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", visible: "ä" }, { key: "c", type: "Material", onValueChange: "for (; 0; ) {}" }] }
    expect: { status: rejected }
  - name: seed-106-program-4000
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", validValues: [false], visible: "b" }, { key: "b", type: "Integer" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    set: ["b=1"]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-4028
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "String" }] }]
    set: ["a=1"]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-4043
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 3 }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "a " }], parameters: [{ key: "a", label: "return b;" }], articleNr: "return Sum();" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "null", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-5118
    component: { id: "t:root", articleNr: "return S.Pick();", subComponents: [{ internalId: "S", componentId: "t:right", active: "return 0;" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "", script: "x " }] }]
    expect: { variables: { active: { float: 0 }, articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-6366
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", valueObjects: [{ value: "2" }, { value: ";" }] }], onUpdate: "a = !0" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-6994
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: 1.0 }, visible: false }], subComponents: [{ internalId: "R", componentId: "t:right", active: "b", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Integer" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-8285
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 1 }, { internalId: "R", componentId: "t:left", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }, { key: "b", type: "Material", valueObjects: [{  }] }] }]
    set: ["a=1"]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { string: "1" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
