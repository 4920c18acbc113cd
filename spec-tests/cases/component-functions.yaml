section: component-functions
cases:
  - name: a function returns a value
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "self.x = Add(100, 200);"
    expect: { variables: { x: { float: 300 } } }
    misprint: "the second argument has the key `h`, though the script reads `b`"
  - name: defaults fill missing arguments
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Total", arguments: [{ key: "a", defaultValue: 0 }, { key: "b", defaultValue: 0 }, { key: "c", defaultValue: 0 }], script: "return a + b + c;" }]
      onUpdate: "x = Total(1, 2); y = Total(1, 2, 3);"
    expect: { variables: { x: { float: 3 }, "y": { float: 6 } } }
  - name: a keyword skips a default
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Board", arguments: [{ key: "size" }, { key: "wood", defaultValue: "oak" }, { key: "edge", defaultValue: "ash" }], script: "return wood | '/' | edge;" }]
      onUpdate: "x = Board(1, edge = 'elm');"
    expect: { variables: { x: { string: "oak/elm" } } }
  - name: an array is passed and summed
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Total", arguments: [{ key: "list" }], script: "_.t = 0; for (_.i = 0; _.i < length(list); _.i++) { _.t = _.t + get(list, _.i); } return _.t;" }]
      onUpdate: "x = Total([100, 400, 500]);"
    expect: { variables: { x: { float: 1000 } } }
  - name: every script can call a default function
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      label: "Add(1, 2)"
      valid: "Add(1, 2) > 3"
    expect: { component: { label: "3.00", valid: false } }
  - name: functions call each other
    source: documented
    component:
      id: "t:main"
      functions:
        - { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }
        - { key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }
      onUpdate: "x = Twice(2);"
    expect: { variables: { x: { float: 4 } } }
  - name: a function cannot call itself
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Down", script: "self.n = self.n - 1; if (self.n > 0) { Down(); }" }]
      onUpdate: "n = 3; Down();"
    expect: { variables: { "n": { float: 2 } }, diagnostics: [1333] }
    erratum: recursion
    kernel: { variables: { "n": { float: 0 } } }
  - name: return ends the function
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "Pick", arguments: [{ key: "first" }], script: "if (first) { return 1; } return 2;" }]
      onUpdate: "x = Pick(true);"
    expect: { variables: { x: { float: 1 } } }
    erratum: function-return
    kernel: { variables: { x: { float: 2 } } }
    kernel-2.111: { variables: { x: { float: 1 } } }
  - name: a bare return ends it too
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", script: "return; self.after = 1;" }]
      onUpdate: "f();"
    expect: { undeclared: [after] }
    erratum: function-return
    kernel: { variables: { after: { float: 1 } } }
    kernel-2.111: { undeclared: [after] }
  - name: a new variable stays in the function
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", script: "n = 1;" }]
      onUpdate: "f();"
    expect: { undeclared: [n] }
    erratum: function-variable-scope
    kernel: { variables: { "n": { float: 1 } } }
  - name: an argument that shadows a parameter is reported
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      functions: [{ key: "f", arguments: [{ key: "a" }], script: "return a;" }]
      onUpdate: "x = f(5);"
    expect: { variables: { a: { float: 1 }, x: { float: 5 } }, diagnostics: [1331] }
  - name: without return the value is null
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", script: "_.a = 1;" }]
      onUpdate: "x = f();"
    expect: { variables: { x: { type: "null" } } }
  - name: a default keeps its JSON type
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", arguments: [{ key: "i", defaultValue: 2 }, { key: "d", defaultValue: 1.234 }, { key: "b", defaultValue: true }, { key: "s", defaultValue: "x + 1" }], script: "return i | ' ' | d | ' ' | b | ' ' | s;" }]
      onUpdate: "x = f();"
    expect: { variables: { x: { string: "2 1.23 1 x + 1" } } }
  - name: a missing argument stops the call
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = Add(1);"
    expect: { variables: { x: { type: "null" } }, diagnostics: [1334] }
  - name: extra arguments are reported and ignored
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = Add(1, 2, 3);"
    expect: { variables: { x: { float: 3 } }, diagnostics: [1303] }
  - name: an unknown keyword is reported
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = Add(1, 2, c = 3);"
    expect: { variables: { x: { float: 3 } }, diagnostics: [1321] }
  - name: a keyword for a given argument is ignored
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = Add(1, 2, a = 9);"
    expect: { variables: { x: { float: 3 } }, diagnostics: [1320] }
  - name: self may stand before the name
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = self.Add(1, 2);"
    expect: { variables: { x: { float: 3 } } }
  - name: names keep their case
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = add(1, 2);"
    expect: { status: rejected }
  - name: a function may hide a built-in
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "sin", arguments: [{ key: "a" }], script: "return 7;" }]
      onUpdate: "x = sin(0);"
    expect: { variables: { x: { float: 7 } }, diagnostics: [1332] }
  - name: a local function hides a component function
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "function Add(a, b) { return 0; } x = Add(1, 2);"
    expect: { variables: { x: { float: 0 } }, diagnostics: [1332] }
  - name: the first of two with one key counts
    source: observed
    component:
      id: "t:main"
      functions:
        - { key: "f", script: "return 1;" }
        - { key: "f", script: "return 2;" }
      onUpdate: "x = f();"
    expect: { variables: { x: { float: 1 } }, diagnostics: [1330] }
  - name: a function needs a key
    source: observed
    component:
      id: "t:main"
      functions: [{ script: "1" }]
    expect: { diagnostics: [1335] }
  - name: a function needs a script
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f" }]
    expect: { diagnostics: [1336] }
  - name: an unknown type is reported
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", type: "pricing", script: "1" }]
    expect: { diagnostics: [6304] }
  - name: geometry calls need the type geometry
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", script: "AddCube({1, 1, 1});" }]
    expect: { status: rejected }
  - name: the type geometry allows them
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", type: "geometry", script: "AddCube({1, 1, 1});" }]
      geometry: "f();"
    expect: { status: ok }
  - name: the type changeable allows setEnabled
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", type: "changeable", script: "setEnabled('a', false); setVisible('a', true); setBoxForMeasurement({1, 1, 1}, {0, 0, 0});" }]
    expect: { status: ok }
  - name: it does not allow requestDockItem
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", type: "changeable", script: "requestDockItem('t:x', {0, 0, 0}, {0, 0, 0});" }]
    expect: { status: rejected }
  - name: the type onUpdate allows both
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      functions: [{ key: "f", type: "onUpdate", script: "setVisible('a', false); requestDockItem('t:x', {0, 0, 0}, {0, 0, 0});" }]
      onUpdate: "if (true) { f(); }"
    expect: { component: { dockRequests: ["t:x"], parameters: [] } }
  - name: the type collisionCondition allows the boxes
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", type: "collisionCondition", script: "return getBoxSize();" }]
    expect: { status: ok }
  - name: a script of another type cannot call it
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", type: "changeable", script: "return 1;" }]
      onUpdate: "x = f();"
    expect: { variables: { x: { type: "null" } }, diagnostics: [6305] }
  - name: data can call a function
    source: observed
    component:
      id: "t:main"
      data: { k: "Add(1, 2)" }
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }]
      onUpdate: "x = evaluateData('k');"
    expect: { variables: { x: { float: 3 } } }
  - name: a call takes what an earlier script returned for good
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "Stale", script: "nothing;" }]
      onUpdate: "return 5;"
      articleNr: "articleNr = '' | Stale();"
      label: "label = '' | Stale();"
    expect: { variables: { articleNr: { string: "5.00" } }, component: { label: "null" } }
  - name: evaluated data may call only functions of the type default
    source: observed
    component:
      id: "t:main"
      data: { j: "Up()" }
      onUpdate: "x = evaluateData('j');"
      functions: [{ key: "Up", type: "onUpdate", script: "return 1;" }]
    expect: { variables: { x: { type: "null" } }, diagnostics: [6305] }
  - name: the type export
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", type: "export", script: "return 1;" }]
      onUpdate: "x = F();"
    expect: { variables: { articleNr: { string: "" }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [6304] }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [6305] }
  - name: the type of one without a script
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", type: "odd" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1336, 6304] }
  - name: a missing argument beside one that hides a variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x" }, { key: "y" }], script: "return x;" }]
      onUpdate: "x = 1; r = F(2);"
    expect: { variables: { articleNr: { string: "" }, r: { type: "null" }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, r: { type: "null" }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: a missing argument after a script has returned
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x" }], script: "return x;" }]
      onUpdate: "r = F();"
      articleNr: "return 7;"
    expect: { variables: { articleNr: { string: "7.00" }, r: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "7.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "7.00" }, r: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "7.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: more keywords than parameters
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x" }], script: "return x;" }]
      onUpdate: "r = F(, x = 1, z = 2);"
    expect: { variables: { articleNr: { string: "" }, r: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303, 1321] }
  - name: a read-only script that changes an array under its second name keeps the change
    source: observed
    profile: kernels
    component:
      id: "t:a"
      label: "self.b = [0]; popBack(self.b);"
    expect: { variables: { articleNr: { string: "" }, b: { floats: [] }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: undoing a write to a parameter of a function gives the hidden variable the argument
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }], script: "x = 3;" }]
      onUpdate: "x = 7;"
      label: "F(1); x = 4;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: a write before the call is undone instead of one to the parameter of a function
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }], script: "x = 3;" }]
      onUpdate: "x = 7;"
      label: "x = 4; F(1);"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, x: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: removing at a negative index is no write to the parameter of a function
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }], script: "removeAt(x, -1);" }]
      label: "F([1]); 0;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1113] }
  - name: whether removing beyond the end is a write to the parameter of a function
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }], script: "removeAt(x, 3);" }]
      label: "F([1]); 0;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, x: { floats: [1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1404] }
    kernel-2.111: { variables: { articleNr: { string: "" }, label: { string: "" } }, undeclared: [x], complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1404] }
  - name: whether popping from an empty array is a write to the parameter of a function
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", type: "default", arguments: [{ key: "x" }], script: "popBack(x);" }]
      label: "F([]); 0;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, x: { floats: [] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1405] }
    kernel-2.111: { variables: { articleNr: { string: "" }, label: { string: "" } }, undeclared: [x], complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1405] }
  - name: a read-only script leaves the incremented parameter of its own function behind
    source: observed
    profile: kernels
    component:
      id: "t:a"
      label: "function F(x, y) { y++; } F(1, 2); 0;"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" }, "y": { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: setnull under the second name of a variable is not undone
    source: observed
    component:
      id: "t:a"
      label: "self.b = 0; setnull(self.b);"
    expect: { variables: { articleNr: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the return of a levelCondition is evaluated twice
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", levelCondition: "return c++ && 'a';" }]
      onUpdate: "if (isnull(c)) { c = 0; }"
    expect: { variables: { articleNr: { string: "" }, b: { string: "" }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
