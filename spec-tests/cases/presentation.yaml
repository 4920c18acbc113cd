section: presentation
cases:
  - name: the scripts of a group run
    source: observed
    component:
      id: "t:a"
      parameterGroups: [{ key: "size", collapsed: "1 / 0", sort: "'first'" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1111] }
  - name: "a group's label starts as its key"
    source: observed
    profile: kernels
    component:
      id: "t:a"
      parameterGroups: [{ key: "size", label: "seen = label;" }]
    expect: { variables: { articleNr: { string: "" }, label: { string: "size" }, seen: { string: "size" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a group without a key is ignored
    source: observed
    component:
      id: "t:a"
      parameterGroups: [{ collapsed: "1 / 0" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: of two groups with one key the last counts
    source: observed
    component:
      id: "t:a"
      parameterGroups: [{ key: "size", collapsed: "1 / 0" }, { key: "size" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: "a parameter's group is looked up only at first"
    source: observed
    component:
      id: "t:a"
      parameterGroups: [{ key: "size" }]
      parameters: [{ key: "g", type: "String", defaultValue: "size", group: "g" }]
    set: ["g=look"]
    expect: { variables: { articleNr: { string: "" }, g: { string: "look" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "g", value: "look", label: "g", enabled: true, validValues: ["look"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the scripts of an animation run
    source: observed
    profile: kernels
    component:
      id: "t:a"
      animations: [{ key: "open", visible: "1 / 0", actions: [{ key: "close", type: "origin", label: "seen = label;" }] }]
    expect: { variables: { articleNr: { string: "" }, label: { string: "close" }, seen: { string: "close" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: an animation in an unknown group
    source: observed
    component:
      id: "t:a"
      animations: [{ key: "open", group: "doors" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3231] }
  - name: an animation in the planner that is not global
    source: observed
    component:
      id: "t:a"
      animations: [{ key: "open", visibleInPlanner: true }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3230] }
  - name: the scripts of a possible child run
    source: observed
    component:
      id: "t:a"
      possibleChildren: [{ componentId: "t:b", condition: "1 / 0", default: "'yes'" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1111] }
  - name: the level of a possible child is an integer
    source: observed
    component:
      id: "t:a"
      possibleChildren: [{ componentId: "t:b", level: "high" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: an empty validChildren is not reported
    source: observed
    component:
      id: "t:a"
      validChildren: []
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the scripts of an add-on spot run
    source: observed
    component:
      id: "t:a"
      addOnSpots: [{ position: "{1 / 0, 0, 0}", visible: "'yes'" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1111] }
  - name: the condition of an add-on spot is not read
    source: observed
    component:
      id: "t:a"
      addOnSpots: [{ position: "{0, 0, 0}", condition: "(" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the position of an add-on spot is a literal
    source: observed
    component:
      id: "t:a"
      addOnSpots: [{ position: "corner" }]
    expect: { status: rejected }
  - name: the scripts of a dimensioning run
    source: observed
    component:
      id: "t:a"
      dimensionings: [{ type: "x", from: "1 / 0", to: "'far'", level: 1 }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1111] }
  - name: the label of a dimensioning
    source: observed
    component:
      id: "t:a"
      dimensionings: [{ type: "x", from: 0, to: 1, label: "1 / 0" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: a dimensioning along an unknown axis
    source: observed
    component:
      id: "t:a"
      dimensionings: [{ type: "slope", from: 0, to: 1 }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: "a dimensioning along an axis of the component's"
    source: observed
    component:
      id: "t:a"
      dimensioningAxes: [{ key: "slope", direction: "{1, 0, 1}" }]
      dimensionings: [{ axis: "slope", from: 0, to: 1 }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a syntax error in a snap level
    source: observed
    component:
      id: "t:a"
      planInteraction: { snapLevels: [{ level: "(" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { status: rejected }
  - name: plugin data is not read
    source: observed
    component:
      id: "t:a"
      plugin-data: { imos: { rootzone: "(" } }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the bounding geometry runs
    source: observed
    component:
      id: "t:a"
      boundingGeometry: "AddPlainCube({1 / 0 + 1, 1, 1});"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: the bounding geometry has no material
    source: observed
    component:
      id: "t:a"
      boundingGeometry: "AddPlainCube({1, 1, 1}); SetObjSurface('t:oak');"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1208] }
  - name: a level hides nothing
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", level: 30 }, { key: "b", levelCondition: "false" }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a levelCondition sees the level
    source: observed
    profile: kernels
    component:
      id: "t:a"
      parameters: [{ key: "a", levelCondition: "seen = level; return 'high';" }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, seen: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: "a parameter's sort is an integer"
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", sort: "first" }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: highlighted is a boolean
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", highlighted: "very" }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: an unknown unitType
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "Decimal", unitType: "weight" }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3313] }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3213] }
  - name: "a value's label starts as a length"
    source: observed
    profile: kernels
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "Decimal", unitType: "length", valueObjects: [{ value: 1234, label: "seen = label;" }] }]
    expect: { variables: { a: { float: 1234 }, articleNr: { string: "" }, label: { string: "123.4 cm" }, seen: { string: "123.4 cm" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1234.00", label: "a", enabled: true, validValues: ["1234.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a long integer length has no decimals
    source: observed
    profile: kernels
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "Integer", unitType: "length", valueObjects: [{ value: 99, label: "short = label;" }, { value: 1235, label: "long = label;" }] }]
    expect: { variables: { a: { integer: 99 }, articleNr: { string: "" }, label: { string: "9.9 cm" }, long: { string: "124 cm" }, short: { string: "9.9 cm" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "99", label: "a", enabled: true, validValues: ["99", "1235"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: "a value's label starts as an area"
    source: observed
    profile: kernels
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "Decimal", unitType: "area", valueObjects: [{ value: 1234567, label: "seen = label;" }] }]
    expect: { variables: { a: { float: 1234567 }, articleNr: { string: "" }, label: { string: "1.23 m²" }, seen: { string: "1.23 m²" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1234567.00", label: "a", enabled: true, validValues: ["1234567.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a length that is no number
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "String", defaultValue: "wide", unitType: "length" }]
    expect: { variables: { a: { string: "wide" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "wide", label: "a", enabled: true, validValues: ["wide"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: an error after the first object of the bounding geometry ends the load
    source: observed
    component: { id: "t:a", boundingGeometry: "AddPlainCube({1, 1, 1}); q++;" }
    expect: { status: aborted }
