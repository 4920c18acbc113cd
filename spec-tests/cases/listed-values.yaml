section: listed-values
cases:
  - name: a text that looks like a list is read as one
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "holes", type: "String", defaultValue: "[1, 2]", valueObjects: [{ value: "[1, 2]" }, { value: "[3, 4]" }] }]
      articleNr: "'H' | holes"
    expect: { variables: { articleNr: { string: "H[1.00,2.00]" }, holes: { string: "[1.00,2.00]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "holes", value: "[1.00,2.00]", label: "holes", enabled: true, validValues: ["[1.00,2.00]", "[3.00,4.00]"] }], parts: [{ componentId: "t:a", articleNr: "H[1.00,2.00]", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: validValues keep their text
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "holes", type: "String", defaultValue: "[1, 2]", validValues: ["[1, 2]"] }]
    expect: { variables: { articleNr: { string: "" }, holes: { string: "[1, 2]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "holes", value: "[1, 2]", label: "holes", enabled: true, validValues: ["[1, 2]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: spaces part the numbers of a list too
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "holes", type: "String", valueObjects: [{ value: "[1 2.5]" }] }]
    expect: { variables: { articleNr: { string: "" }, holes: { string: "[1.00,2.50]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "holes", value: "[1.00,2.50]", label: "holes", enabled: true, validValues: ["[1.00,2.50]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a list of words is reported and kept
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "holes", type: "String", valueObjects: [{ value: "[a, b]" }] }]
    expect: { variables: { articleNr: { string: "" }, holes: { string: "[a, b]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "holes", value: "[a, b]", label: "holes", enabled: true, validValues: ["[a, b]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1107] }
  - name: a text that looks like a vector is read as one
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "at", type: "String", valueObjects: [{ value: "{1, 2}" }, { value: "{1,2,3}" }] }]
    expect: { variables: { articleNr: { string: "" }, at: { string: "{1.00,2.00}" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "at", value: "{1.00,2.00}", label: "at", enabled: true, validValues: ["{1.00,2.00}", "{1.00,2.00,3.00}"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a broken vector is reported
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "at", type: "String", valueObjects: [{ value: "{1,x}" }] }]
    expect: { variables: { articleNr: { string: "" }, at: { string: "{1.00,0.00}" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "at", value: "{1.00,0.00}", label: "at", enabled: true, validValues: ["{1.00,0.00}"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: two spellings of a list are one value
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "holes", type: "String", valueObjects: [{ value: "[1, 2]" }, { value: "[1,2]" }] }]
    expect: { variables: { articleNr: { string: "" }, holes: { string: "[1.00,2.00]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "holes", value: "[1.00,2.00]", label: "holes", enabled: true, validValues: ["[1.00,2.00]", "[1.00,2.00]"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207] }
  - name: a step relative to the unit counts in centimetres
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 27, validRange: { valueFrom: 13, valueTo: 77, step: 1, unitRelativeStep: true } }]
    expect: { variables: { articleNr: { string: "" }, w: { float: 30 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "30.00", label: "w", enabled: true, validValues: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: such a range is widened to whole centimetres
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 100, validRange: { valueFrom: 13, valueTo: 77, step: 3, unitRelativeStep: true } }]
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
