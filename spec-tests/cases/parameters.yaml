section: parameters
cases:
  - name: a parameter is read like a variable
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "w", type: "Decimal", defaultValue: 3 }
        - { key: "h", type: "Decimal", defaultValue: 4 }
      onUpdate: "area = w * h;"
    expect: { variables: { area: { float: 12 } } }
  - name: each type has its own values
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "b", type: "Boolean", defaultValue: true }
        - { key: "i", type: "Integer", defaultValue: 2 }
        - { key: "d", type: "Decimal", defaultValue: 2 }
        - { key: "s", type: "String", defaultValue: 2 }
        - { key: "m", type: "Material", defaultValue: "t:oak" }
    expect: { variables: { b: { boolean: true }, i: { integer: 2 }, d: { float: 2 }, s: { string: "2" }, m: { string: "t:oak" } }, component: { parameters: [{ key: "b", value: "1" }, { key: "d", value: "2.00" }, { key: "i", value: "2" }, { key: "m", value: "t:oak" }, { key: "s", value: "2" }] } }
  - name: a missing default is zero or empty
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "b", type: "Boolean" }
        - { key: "i", type: "Integer" }
        - { key: "d", type: "Decimal" }
        - { key: "s", type: "String" }
    expect: { variables: { b: { boolean: false }, i: { integer: 0 }, d: { float: 0 }, s: { string: "" } } }
  - name: without a type the default decides
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "b", defaultValue: true }
        - { key: "i", defaultValue: 2 }
        - { key: "d", defaultValue: 2.5 }
        - { key: "s", defaultValue: "2" }
    expect: { variables: { b: { boolean: true }, i: { integer: 2 }, d: { float: 2.5 }, s: { string: "2" } } }
  - name: without type and default it takes any value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a" }]
      onUpdate: "a = [1, 2];"
    expect: { variables: { a: { floats: [1, 2] } }, component: { parameters: [{ key: "a", value: "[1.00,2.00]" }] } }
  - name: an unknown type is reported
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Float", defaultValue: 2.5 }]
    expect: { variables: { a: { float: 2.5 } }, diagnostics: [3313] }
    kernel-2.111: { variables: { a: { float: 2.5 } }, diagnostics: [3213] }
  - name: a visible object is reported
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Object" }]
      onUpdate: "a = {1, 2};"
    expect: { component: { parameters: [{ key: "a", value: "{1.00,2.00}" }] }, diagnostics: [3314] }
    kernel-2.111: { component: { parameters: [{ key: "a", value: "{1.00,2.00}" }] }, diagnostics: [3214] }
  - name: a JSON float keeps two decimals
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1.23456 }
        - { key: "b", type: "Decimal", defaultValue: "1.23456" }
    expect: { variables: { a: { float: 1.23 }, b: { float: 1.23456 } }, component: { parameters: [{ key: "a", value: "1.23" }, { key: "b", value: "1.23456" }] } }
  - name: a default of the wrong type is reported
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: true }
        - { key: "b", type: "Integer", defaultValue: "x" }
    expect: { variables: { a: { float: 0 }, b: { integer: 0 } }, diagnostics: [1102, 1103] }
  - name: the first of two with one key counts
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1 }
        - { key: "a", type: "Decimal", defaultValue: 2 }
    expect: { variables: { a: { float: 1 } }, diagnostics: [3211] }
  - name: a parameter in the planner must be global
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, visibleInPlanner: true }]
    expect: { diagnostics: [3212] }
  - name: an unknown group is reported
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, group: "size" }]
    expect: { diagnostics: [3315] }
    kernel-2.111: { diagnostics: [3215] }
  - name: a known group is not
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, group: "size" }]
      parameterGroups: [{ key: "size" }]
    expect: { status: ok }
  - name: labels of values override the unit
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, unitType: "length", valueObjects: [{ value: 1, labels: { en: "one" } }] }]
    expect: { diagnostics: [3206] }
  - name: a hidden parameter is not shown
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, visible: "b > 1" }
        - { key: "b", type: "Decimal", defaultValue: 1 }
    expect: { component: { parameters: [{ key: "b", value: "1.00" }] } }
  - name: visible follows a change
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, visible: "b > 1" }
        - { key: "b", type: "Decimal", defaultValue: 1 }
    set: ["b=2"]
    expect: { component: { parameters: [{ key: "a", value: "1.00" }, { key: "b", value: "2.00" }] } }
  - name: a user can set a hidden parameter
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, visible: false }]
    set: ["a=2"]
    expect: { variables: { a: { float: 2 } } }
  - name: a user cannot set a disabled parameter
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, enabled: false }]
    set: ["a=2"]
    expect: { variables: { a: { float: 1 } } }
  - name: setting an unknown key does nothing
    source: observed
    component:
      id: "t:main"
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    set: ["a=2"]
    expect: { variables: { runs: { float: 3 } }, undeclared: [a] }
  - name: the text that a user sets is converted
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "i", type: "Integer", defaultValue: 0 }
        - { key: "b", type: "Boolean", defaultValue: false }
        - { key: "d", type: "Decimal", defaultValue: 1 }
    set: ["i=-2.7", "b=true", "d=x"]
    expect: { variables: { i: { integer: -2 }, b: { boolean: true }, d: { float: 0 } }, diagnostics: [1103] }
  - name: a script that writes a parameter sets it
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "n", type: "Integer", defaultValue: 1 }]
      onUpdate: "n = 2.7;"
    expect: { variables: { "n": { integer: 2 } }, component: { parameters: [{ key: "n", value: "2" }] } }
  - name: an equal value keeps the type that the script gave it
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "n", type: "Integer", defaultValue: 2 }]
      onUpdate: "n = 2;"
    expect: { variables: { "n": { float: 2 } }, component: { parameters: [{ key: "n", value: "2" }] } }
  - name: a label falls back to English and then to the key
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, labels: { en: "Width" } }
        - { key: "b", type: "Decimal", defaultValue: 1, labels: { fr: "Hauteur" } }
    expect: { component: { parameters: [{ label: "Width" }, { label: "b" }] } }
  - name: after a set that changes nothing, a script's change counts as the user's
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 0, onValueChange: "byUser = parameter.userTriggeredChange;" }
        - { key: "b", type: "Decimal", defaultValue: 0, onUpdate: "if (n == 4) { a = 5; }" }
      onUpdate: "n = ifnull(n, 0) + 1;"
    set: ["a=0"]
    expect: { variables: { a: { float: 5 }, byUser: { boolean: true } } }
  - name: it does so in a later update too
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 0, onValueChange: "byUser = parameter.userTriggeredChange;" }
        - { key: "b", type: "Decimal", defaultValue: 0, onUpdate: "if (a != b) { a = b; }" }
    set: ["a=0", "b=1"]
    expect: { variables: { a: { float: 1 }, byUser: { boolean: true } } }
  - name: a vector that a user types is read as one if the parameter has no type
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a"}]}
    set: ["a={1,2,3}"]
    expect: { variables: { a: { vector3f: [1, 2, 3] }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "{1.00,2.00,3.00}", label: "a", enabled: true, validValues: ["{1.00,2.00,3.00}"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a list that a user types is read as one if the parameter has no type
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a"}]}
    set: ["a=[1,2]"]
    expect: { variables: { a: { floats: [1, 2] }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "[1.00,2.00]", label: "a", enabled: true, validValues: ["[1.00,2.00]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a broken list that a user types is read as one if the parameter has no type
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a"}]}
    set: ["a=[x]"]
    expect: { variables: { a: { string: "[x]" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "[x]", label: "a", enabled: true, validValues: ["[x]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1107] }
  - name: a list that a user types stays text in a String
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a", "type": "String"}]}
    set: ["a=[1,2]"]
    expect: { variables: { a: { string: "[1,2]" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "[1,2]", label: "a", enabled: true, validValues: ["[1,2]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a group without a name is still a group
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "m", "type": "Material", "validGroups": [""], "defaultValue": "z", "validValues": ["a"]}]}
    expect: { variables: { articleNr: { string: "" }, m: { string: "z" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "m", value: "z", label: "m", enabled: true, validValues: ["a"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a key with a dot never settles
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a.b", "type": "Decimal", "defaultValue": 1}]}
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a.b", value: "1.00", label: "a.b", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: an empty key never settles
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "", "type": "Decimal", "defaultValue": 1}]}
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "", value: "1.00", label: "", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a whole number keeps all its digits as a text
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a", "type": "String", "defaultValue": 12345678901}]}
    expect: { variables: { a: { string: "12345678901" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "12345678901", label: "a", enabled: true, validValues: ["12345678901"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a number as a label has six decimals
    source: observed
    component: {"id": "t:a", "parameters": [{"key": "a", "type": "Decimal", "labels": {"en": 1.5}}]}
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "1.500000", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the default of an Object stays an integer
    source: observed
    component: { id: "t:a", parameters: [{ key: "p", type: "Object", defaultValue: 2, visible: false }] }
    expect: { variables: { articleNr: { string: "" }, p: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the default of an Object stays a float
    source: observed
    component: { id: "t:a", parameters: [{ key: "p", type: "Object", defaultValue: 2.5, visible: false }] }
    expect: { variables: { articleNr: { string: "" }, p: { float: 2.5 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the default of an Object stays a boolean
    source: observed
    component: { id: "t:a", parameters: [{ key: "p", type: "Object", defaultValue: true, visible: false }] }
    expect: { variables: { articleNr: { string: "" }, p: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a default beyond the integers makes a parameter without a type a string
    source: observed
    component: { id: "t:r", parameters: [{ key: "c", defaultValue: 2147483648 }, { key: "d", defaultValue: -2147483648 }, { key: "e", type: "Object", defaultValue: -2147483649 }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "2147483648" }, d: { integer: -2147483648 }, e: { string: "-2147483649" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "2147483648", label: "c", enabled: true, validValues: ["2147483648"] }, { key: "d", value: "-2147483648", label: "d", enabled: true, validValues: ["-2147483648"] }, { key: "e", value: "-2147483649", label: "e", enabled: true, validValues: ["-2147483649"] }], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3314] }
    kernel-2.111: { variables: { articleNr: { string: "" }, c: { string: "2147483648" }, d: { integer: -2147483648 }, e: { string: "-2147483649" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "2147483648", label: "c", enabled: true, validValues: ["2147483648"] }, { key: "d", value: "-2147483648", label: "d", enabled: true, validValues: ["-2147483648"] }, { key: "e", value: "-2147483649", label: "e", enabled: true, validValues: ["-2147483649"] }], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3214] }
  - name: an Object with a number as its default is a number
    source: observed
    component: { id: "t:r", parameters: [{ key: "t", type: "Object", defaultValue: 2 }, { key: "u", type: "Object", defaultValue: 2.5 }], onUpdate: "t = 20.7; u = [1, 2];" }
    expect: { variables: { articleNr: { string: "" }, t: { integer: 20 }, u: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "t", value: "20", label: "t", enabled: true, validValues: ["20"] }, { key: "u", value: "0.00", label: "u", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210, 3314] }
    kernel-2.111: { variables: { articleNr: { string: "" }, t: { integer: 20 }, u: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "t", value: "20", label: "t", enabled: true, validValues: ["20"] }, { key: "u", value: "0.00", label: "u", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210, 3214] }
  - name: a text that only looks like the same number is a change
    source: observed
    component: { id: "t:a", parameters: [{ key: "s", type: "String", defaultValue: "1", onValueChange: "n = ifnull(n, 0) + 1;" }] }
    set: ["s=1.0"]
    expect: { variables: { articleNr: { string: "" }, "n": { float: 2 }, s: { string: "1.0" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "s", value: "1.0", label: "s", enabled: true, validValues: ["1.0"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a default beyond the floats makes a parameter without a type a string
    source: observed
    component: { id: "t:r", parameters: [{ key: "a", defaultValue: 1e+50 }] }
    expect: { variables: { a: { string: "inf" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "inf", label: "a", enabled: true, validValues: ["inf"] }], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a default that no type can hold leaves the parameter without a type, and so without its range
    source: observed
    component: { id: "t:a", parameters: [{ key: "a", defaultValue: 12345678901, validRange: { valueFrom: 1, valueTo: 5 } }], onUpdate: "a = 9;" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "9.00", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a default beyond the floats is not moved into the range
    source: observed
    component: { id: "t:a", parameters: [{ key: "a", defaultValue: 1.0e+50, validRange: { valueFrom: 1, valueTo: 5 } }] }
    expect: { variables: { a: { string: "inf" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "inf", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
