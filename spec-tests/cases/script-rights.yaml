section: script-rights
cases:
  - name: onUpdate writes to the component
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      onUpdate: "a = 5;"
    expect: { variables: { a: { float: 5 } } }
  - name: a label only shadows a parameter
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      label: "a = 5; label = '' | a;"
    expect: { variables: { a: { float: 1 } }, component: { label: "5.00" } }
  - name: self does not lift that
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      label: "self.a = 5; label = '' | self.a;"
    expect: { variables: { a: { float: 1 } }, component: { label: "5.00" } }
  - name: a function has the rights of its caller
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      label: "function put(n) { self.a = n; } put(5); label = a;"
    expect: { variables: { a: { float: 1 } } }
  - name: a change in place is undone too
    source: observed
    component:
      id: "t:main"
      onUpdate: "list = [1];"
      label: "pushBack(list, 2); label = '' | list;"
    expect: { variables: { list: { floats: [1] } }, component: { label: "[1.00,2.00]" } }
  - name: a new variable stays in a read-only script
    source: documented
    component:
      id: "t:main"
      label: "helper = 1; label = 'x';"
    expect: { undeclared: [helper] }
    erratum: read-only-write
    kernel: { variables: { helper: { float: 1 } } }
  - name: a single expression cannot write either
    source: documented
    component:
      id: "t:main"
      onUpdate: "a = 1;"
      articleNr: "a++"
    expect: { variables: { a: { float: 1 } } }
    erratum: read-only-write
    kernel: { variables: { a: { float: 2 } } }
  - name: a written argument stays in its function
    source: documented
    component:
      id: "t:main"
      functions: [{ key: "f", arguments: [{ key: "x" }], script: "x = 2;" }]
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "1" }]
      valid: "if (isnull(x)) { f(1); } valid = true;"
    expect: { undeclared: [x] }
    erratum: read-only-write
    kernel: { variables: { x: { float: 1 } } }
  - name: a local variable ends with its script
    source: documented
    component:
      id: "t:main"
      onUpdate: "_.a = 1;"
      label: "label = '' | isnull(_.a);"
    expect: { component: { label: "1" } }
  - name: a local function is unknown in another script
    source: documented
    component:
      id: "t:main"
      onUpdate: "function add(a, b) { return a + b; }"
      label: "add(1, 2)"
    expect: { status: rejected }
  - name: two scripts may declare the same function
    source: documented
    component:
      id: "t:main"
      onUpdate: "function f() { return 'a'; }"
      label: "function f() { return 'b'; } label = f();"
    expect: { component: { label: "b" } }
  - name: undoing a write in a collisionCondition compares the two values
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    script: a = true; self.a = 'x';
    eval: a
    expect: { string: "x", diagnostics: [1101, 1101] }
  - name: a label writes a variable under both names
    source: observed
    component:
      id: "t:a"
      onUpdate: "a = ifnull(a, 5); d = ifnull(d, 5); b = ifnull(b, 5); c = ifnull(c, 5);"
      label: "a = 1; self.a = 2; self.b = 1; b = 2; c = 1; self.c = 2; self.d = 1; d = 2;"
    expect: { variables: { a: { float: 5 }, articleNr: { string: "" }, b: { float: 5 }, c: { float: 5 }, d: { float: 1 }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a condition writes a parameter and then its member
    source: observed
    component:
      id: "t:a"
      data: { k: { k: 1 } }
      parameters: [{ key: "c", type: "Decimal", valueObjects: [{ condition: "c = getData('k'); c.k = 0;" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { float: 0 }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
