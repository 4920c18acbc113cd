section: contexts
cases:
  - name: other reads the other side
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: other.width
    expect: { float: 600 }
  - name: both sides can be asked for a variable
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: width = 1; self.both = !isnull(self.width) && !isnull(other.width);
    expect: { variables: { both: { boolean: true } } }
  - name: other writes to the other side
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: other.depth = 300;
    expect: { variables: { "other.depth": { float: 300 } } }
  - name: a connection stores variables on each side
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: connection.i = xFromVector(other_connection.position) / 200; other_connection.j = 3;
    expect: { variables: { "connection.i": { float: 2 }, "other_connection.j": { float: 3 } } }
  - name: the two sides of a connection are apart
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: connection.i = 1;
    eval: isnull(other_connection.i)
    expect: { boolean: true }
  - name: for a child the parent is the other side
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: parent.width = 1;
    eval: other.width
    expect: { float: 1 }
  - name: a child cannot write to child
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: child.a = 1;
    expect: { variables: { "other.width": { float: 600 } }, complete: true, diagnostics: [3501] }
  - name: a connection cannot hide a parameter
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: setVisible('a', false);
    expect: { status: rejected }
  - name: other is unknown outside a connection
    source: observed
    component:
      id: "t:main"
      onUpdate: "other.a = 1; x = other.a;"
    expect: { variables: { x: { string: "other.a" } }, diagnostics: [3501] }
  - name: parameter keeps variables from one change to the next
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "before = parameter.last; parameter.last = a;" }]
    set: ["a=2", "a=3"]
    expect: { variables: { before: { float: 2 } } }
  - name: each parameter has its own
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, onValueChange: "parameter.x = 1;" }
        - { key: "b", type: "Decimal", defaultValue: 1, onValueChange: "seen = !isnull(parameter.x);" }
    expect: { variables: { seen: { boolean: false } } }
  - name: the onUpdate of a parameter has parameter too
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onUpdate: "known = !isnull(parameter.userTriggeredChange);" }]
    expect: { variables: { known: { boolean: true } } }
    erratum: parameter-context
    kernel: { variables: { known: { boolean: false } } }
  - name: subComponents share object
    source: observed
    component:
      id: "t:main"
      onUpdate: "object.height = 7;"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1 }]
    library:
      - { id: "t:leg", articleNr: "'' | object.height" }
    expect: { component: { parts: [{ articleNr: "7.00" }] } }
  - name: onValueChange has no object
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "object.x = 1;" }]
    expect: { diagnostics: [3501] }
    kernel-2.111: { status: ok }
  - name: a variable that the other component lacks is reported, and gives its name
    source: observed
    host: { dock: { other: { a: 1 } } }
    eval: other.b
    expect: { string: "other.b", diagnostics: [1104] }
  - name: that name converts to an integer without a fault
    source: observed
    host: { dock: { other: { a: 1 } } }
    script: name = other.b;
    eval: name % 2
    expect: { integer: 0, diagnostics: [1104] }
  - name: that name is no float
    source: observed
    host: { dock: { other: { a: 1 } } }
    eval: other.b + 1
    expect: { float: 1, diagnostics: [1104, 1103] }
    kernel-2.111: { float: 1, diagnostics: [1104] }
  - name: an argument that the other component lacks is not reported
    source: observed
    host: { dock: { other: { a: 1 } } }
    eval: sin(other.b)
    expect: { float: 0, diagnostics: [1103] }
  - name: a collisionCondition has the obstacle as its other component
    source: observed
    host: { collision: { point: [1, 2, 3], box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: child.b
    expect: { string: "child.b", diagnostics: [1104] }
  - name: a collisionCondition sees a preview at its own point
    source: observed
    host: { collision: { point: [1, 2, 3], box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    script: preview = connection.isPreview;
    eval: connection.position
    expect: { vector3f: [1, 2, 3], variables: { preview: { boolean: true } } }
  - name: each place reports a missing variable of the other component once
    source: observed
    host: { dock: {} }
    script: for (i = 0; i < 3; i++) { x = other.b; }
    expect: { variables: { i: { float: 3 }, x: { string: "other.b" } }, complete: true, diagnostics: [1104] }
  - name: a docking compares a variable with the first argument that had its name
    source: observed
    host: { dock: { parentPoint: [0, 0, 0], childPoint: [0, 0, 0] } }
    script: function f(b) { b = 2; } f('a'); b = 3i;
    expect: { variables: { b: { integer: 3 } }, diagnostics: [1102] }
  - name: a collision undoes both spellings of the other component's variable
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [2, 2, 2] }, colliding: [{ id: "t:shelf", box: { origin: [0, 0, 0], size: [2, 1, 1] } }] } }
    script: other.a = true; child.a = 'a';
    eval: "1"
    expect: { float: 1, diagnostics: [1101, 1101] }
  - name: a docking compares the other component's variable with its first value
    source: observed
    host: { dock: { other: { a: "oak" } } }
    script: other.a = 2; other.a = 3i;
    eval: "1"
    expect: { float: 1, diagnostics: [1102] }
  - name: it does not under the name parent
    source: observed
    host: { dock: { other: { a: "oak" } } }
    script: parent.a = 2; parent.a = 3i;
    eval: "1"
    expect: { float: 1 }
  - name: the other component's variables keep their types
    source: observed
    host: { dock: { other: { flag: true } } }
    eval: other.flag
    expect: { boolean: true }
  - name: each place in evaluated data reports its own missing variable once
    source: observed
    host: { dock: {} }
    data: { both: "other.a | other.b | other.a" }
    script: x = evaluateData('both'); y = evaluateData('both');
    expect: { variables: { x: { string: "other.aother.bother.a" }, "y": { string: "other.aother.bother.a" } }, complete: true, diagnostics: [1104, 1104, 1104] }
  - name: the name of a missing variable is zero without a fault as a lone operand
    source: observed
    host: { dock: {} }
    script: name = other.b; a = -name; b = name++; c = cos(name); d = sqrt(name); e = fabs(name); f = cosh(name);
    expect: { variables: { a: { float: -0.0 }, b: { float: 0 }, c: { float: 1 }, d: { float: 0 }, e: { float: 0 }, f: { float: 1 }, name: { string: "other.b" } }, complete: true, diagnostics: [1104] }
  - name: the name of a missing variable is no float among several arguments
    source: observed
    host: { dock: {} }
    script: name = other.b;
    eval: round(name, 0)
    expect: { float: 0, diagnostics: [1104, 1103] }
    kernel-2.111: { float: 0, diagnostics: [1104] }
  - name: a name that the other side lacks, in a condition that begins an array
    source: observed
    host: { collision: { point: [0.0, 100.0, 100.0], box: { origin: [-30.0, 0.0, 2.5], size: [1.0, 101.0, 3.5] }, measurementBox: { origin: [-30.0, 2.5, 2.5], size: [1.0, 31.0, 101.0] }, colliding: [{ id: "t:shelf", position: [2.5, 1.0, 100.0], box: { origin: [2.5, 1.0, 1.0], size: [2.0, 2.0, 2.0] } }] } }
    script: "x = [child.a || 0, 0];"
    expect: { variables: { x: { floats: [0, 0] } }, complete: true, diagnostics: [1104, 1101] }
    kernel-2.111: { variables: { x: { floats: [0, 0] } }, complete: true, diagnostics: [1101] }
  - name: the name of a local variable changes which spelling a label undoes last
    source: observed
    component: { id: "t:a", parameters: [{ key: "a", type: "Decimal" }], label: "_.zz = 1; a = 1; self.a = 0;" }
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: with another local variable, a label undoes the plain spelling last
    source: observed
    component: { id: "t:a", parameters: [{ key: "a", type: "Decimal" }], label: "_.x = 1; a = 1; self.a = 0;" }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
