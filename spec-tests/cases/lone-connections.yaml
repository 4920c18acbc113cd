section: lone-connections
cases:
  - name: a position reports its faults
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ mask: "m", position: "{1 / 0, 0, 0}" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: a condition is not evaluated without a child
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ mask: "m", position: "{0, 0, 0}", condition: "1 / 0" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: onUpdate sees the position
    source: observed
    component:
      id: "t:a"
      childDockings: { points: [{ mask: "m", position: "{1, 2, 3}", onUpdate: "x = connection.position;" }] }
    expect: { variables: { articleNr: { string: "" }, x: { vector3f: [1, 2, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a position that is no Vector3f is the origin
    source: observed
    component:
      id: "t:a"
      childDockings: { points: [{ mask: "m", position: "{1, 2}", onUpdate: "x = connection.position;" }] }
    expect: { variables: { articleNr: { string: "" }, x: { vector3f: [0, 0, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a connection keeps its variables
    source: observed
    component:
      id: "t:a"
      siblings: [{ mask: "m", onUpdate: "connection.runs = ifnull(connection.runs, 0) + 1; object.runs = connection.runs;" }]
      articleNr: "object.runs"
    expect: { variables: { articleNr: { string: "3.00" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "3.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: there is no other side
    source: observed
    component:
      id: "t:a"
      siblings: [{ mask: "m", onUpdate: "other.x = 1;" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
  - name: onUpdate changes a parameter
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal" }]
      siblings: [{ mask: "m", onUpdate: "w = 5;" }]
      articleNr: "w"
    expect: { variables: { articleNr: { string: "5.00" }, w: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "5.00", label: "w", enabled: true, validValues: ["5.00"] }], parts: [{ componentId: "t:a", articleNr: "5.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: an increment is no change
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal" }]
      siblings: [{ mask: "m", onUpdate: "w++;" }]
    expect: { variables: { articleNr: { string: "" }, w: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "0.00", label: "w", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a change that is taken back still counts
    source: observed
    component:
      id: "t:a"
      siblings: [{ mask: "m", onUpdate: "x = 0; x = 1;" }]
    expect: { variables: { articleNr: { string: "" }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: a function that returns counts as a change
    source: observed
    component:
      id: "t:a"
      siblings: [{ mask: "m", onUpdate: "function f() { return 1; } f();" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: data in the first pass
    source: observed
    component:
      id: "t:a"
      data: { w: 5 }
      parentDockings: { points: [{ mask: "m", position: "{getData('w'), 0, 0}" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1203] }
  - name: the object in the first pass
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ mask: "m", onUpdate: "object.x = 1;" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the context of the end of a line
    source: observed
    component:
      id: "t:a"
      parentDockings: { lines: [{ mask: "m", positionTo: "{connection.index, 0, 0}" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1203] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: "a subComponent's connections do not run"
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b" }]
    library:
      - { id: "t:b", siblings: [{ mask: "m", position: "{1 / 0, 0, 0}" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: "a fault in a subComponent's sibling point does not reject it"
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1 }]
    library:
      - { id: "t:b", siblings: [{ mask: "m", position: "(" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: a range is a grid in which x changes slowest
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: 1, stepZ: 2, stepEnd: "{1, 0, 2}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "{0.00,0.00,0.00}{0.00,0.00,2.00}{1.00,0.00,0.00}{1.00,0.00,2.00}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{0.00,0.00,0.00}{0.00,0.00,2.00}{1.00,0.00,0.00}{1.00,0.00,2.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a range can run backwards
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{2, 0, 0}", stepX: -1, stepEnd: "{0, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "{2.00,0.00,0.00}{1.00,0.00,0.00}{0.00,0.00,0.00}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{2.00,0.00,0.00}{1.00,0.00,0.00}{0.00,0.00,0.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a step that leads away from the end gives no point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: 1, stepEnd: "{-2, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "object.all" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "object.all", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a range without a step is one point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{1, 0, 0}", stepEnd: "{5, 5, 5}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "{1.00,0.00,0.00}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{1.00,0.00,0.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: step goes along all axes at once
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", step: "{1, 2, 3}", stepEnd: "{5, 5, 50}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "{0.00,0.00,0.00}{1.00,2.00,3.00}{2.00,4.00,6.00}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{0.00,0.00,0.00}{1.00,2.00,3.00}{2.00,4.00,6.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: positionTo replaces the end of a range
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: 1, stepEnd: "{5, 0, 0}", positionTo: "{1, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { variables: { articleNr: { string: "{0.00,0.00,0.00}{1.00,0.00,0.00}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{0.00,0.00,0.00}{1.00,0.00,0.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a range that starts at a variable
    source: observed
    component:
      id: "t:a"
      onUpdate: "corner = {0, 0, 0};"
      parentDockings: { ranges: [{ mask: "m", position: "corner", stepX: 1, stepEnd: "{1, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "{0.00,0.00,0.00}{1.00,0.00,0.00}" }, corner: { vector3f: [0, 0, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "{0.00,0.00,0.00}{1.00,0.00,0.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a step is no script
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: "1;", stepEnd: "{1, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { status: rejected }
  - name: a step cannot call a component function
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", script: "return 1;" }]
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: "F()", stepEnd: "{1, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    expect: { status: rejected }
  - name: points that a range loses are updated once more
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Integer", defaultValue: 2 }]
      parentDockings: { ranges: [{ mask: "m", position: "{0, 0, 0}", stepX: 1, stepEnd: "{w, 0, 0}", onUpdate: "if (connection.index == 0) { object.all = ''; } object.all = object.all | connection.position;" }] }
      articleNr: "object.all"
    set: ["w=0"]
    expect: { variables: { articleNr: { string: "{0.00,0.00,0.00}{1.00,0.00,0.00}{2.00,0.00,0.00}" }, w: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:a", articleNr: "{0.00,0.00,0.00}{1.00,0.00,0.00}{2.00,0.00,0.00}", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: two sibling points of one component meet
    source: observed
    component:
      id: "t:a"
      siblings: [{ position: "{0,0,0}", mask: "m", assignmentsOnDock: { a: 1 } }, { position: "{0,0,0}", mask: "m" }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a sibling point whose position is no vector lies at the origin
    source: observed
    component:
      id: "t:a"
      siblings: [{ position: "5", mask: "m", selfAssignments: { onDock: { a: 1 } } }, { position: "{0,0,0}", mask: "m" }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: setnull on the object is refused in the first pass
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ position: "{2, 2, 2}", onUpdate: "setnull(object.a);" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
  - name: a write to the object in the first pass cannot be read back
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ position: "{2, 2, 2}", onUpdate: "object.a = 2; if (isnull(z)) { z = object.a; }" }] }
    expect: { variables: { articleNr: { string: "" }, z: { string: "object.a" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
    kernel-2.111: { variables: { articleNr: { string: "" }, z: { string: "object.a" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the active group is an empty text in the first pass
    source: observed
    component:
      id: "t:a"
      parentDockings: { points: [{ position: "{2, 2, 2}", onUpdate: "if (isnull(z)) { z = 'x' | activeGroupInView(); }" }] }
    expect: { variables: { articleNr: { string: "" }, z: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the bounding geometry runs after the last change too
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "Integer" }]
      boundingGeometry: "x = 1 / (b - 2);"
    set: ["b=2"]
    expect: { variables: { articleNr: { string: "" }, b: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "2", label: "b", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: each point of a range evaluates a position that is no vector once
    source: observed
    profile: kernel-2.111
    component:
      id: "t:a"
      onUpdate: "if (isnull(c)) { c = 0; }"
      parentDockings: { ranges: [{ stepX: "1", stepEnd: "{1, 0, 0}", position: "c++" }] }
    expect: { variables: { articleNr: { string: "" }, c: { float: 6 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: a script that writes two values and leaves the old one does not loop between sibling points
    source: observed
    component:
      id: "t:a"
      siblings: [{ position: "{0, 0, 0}", mask: "m" }, { position: "{0, 0, 0}", mask: "m", assignmentScripts: { onUpdate: "b = 0; b = 1;" } }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the axes of dimensionings are evaluated after them
    source: observed
    profile: kernels
    component:
      id: "t:a"
      dimensionings: [{ type: "x", visible: "a = 0; visible = true;" }]
      dimensioningAxes: [{ key: "slope", direction: "{1, a, 0}" }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, visible: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: an error in the last update of a load ends it before a change
    source: observed
    component:
      id: "t:a"
      siblings: [{ position: "{0,0,0}", mask: "m" }, { position: "{0,0,0}", mask: "m", assignmentScripts: { onUpdate: "0++" } }]
    set: ["d=2"]
    expect: { status: aborted }
  - name: a tiny step away from the end gives no point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ position: "{1,0,0}", stepEnd: "{0,0,0}", onUpdate: "last = connection.index;", stepX: "0.00001" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a tiny step towards the end gives one point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ position: "{1,0,0}", stepEnd: "{2,0,0}", onUpdate: "last = connection.index;", stepX: "0.00001" }] }
    expect: { variables: { articleNr: { string: "" }, last: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a range that ends at NaN has one point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ position: "{1,0,0}", stepEnd: "{log(-1),0,0}", onUpdate: "last = connection.index;", stepX: "1" }] }
    expect: { variables: { articleNr: { string: "" }, last: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a range that starts at NaN has one point
    source: observed
    component:
      id: "t:a"
      parentDockings: { ranges: [{ position: "{log(-1),0,0}", stepEnd: "{2,0,0}", onUpdate: "last = connection.index;", stepX: "1" }] }
    expect: { variables: { articleNr: { string: "" }, last: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
