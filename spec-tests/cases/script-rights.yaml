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
