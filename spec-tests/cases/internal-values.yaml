section: internal-values
cases:
  - name: articleNr sets the article number
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Integer", defaultValue: 800 }]
      articleNr: "articleNr = 'SH-' | w;"
    expect: { component: { parts: [{ articleNr: "SH-800" }] } }
  - name: articleNr starts as the id
    source: observed
    component:
      id: "t:main"
      articleNr: "articleNr = articleNr | '!';"
    expect: { component: { parts: [{ articleNr: "t:main!" }] } }
  - name: label starts as the text in the language
    source: documented
    host: { language: "de" }
    component:
      id: "t:main"
      labels: { de: "Regal", en: "Shelf" }
      label: "label = label | ' 2';"
    expect: { component: { label: "Regal 2" } }
  - name: language is the code of the language
    source: documented
    host: { language: "fr" }
    component:
      id: "t:main"
      label: "label = language;"
    expect: { component: { label: "fr" } }
  - name: the language is German unless it is set
    source: observed
    component:
      id: "t:main"
      labels: { de: "Regal", en: "Shelf" }
    expect: { component: { label: "Regal" } }
  - name: language is known only in labels
    source: observed
    component:
      id: "t:main"
      articleNr: "articleNr = language;"
    expect: { component: { parts: [{ articleNr: "language" }] } }
  - name: the label of a value starts as the value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 2, valueObjects: [{ value: 2, label: "label = label;" }] }]
    expect: { variables: { label: { string: "2.00" } } }
  - name: condition decides on a value
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 1, condition: "condition = false;" }, { value: 2 }] }]
    expect: { variables: { a: { float: 2 } } }
  - name: return assigns to condition and ends the script
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 1, condition: "if (a > 0) { return false; } condition = true;" }, { value: 2 }] }]
    expect: { variables: { a: { float: 2 } } }
  - name: condition starts as true
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 1, condition: "_.unused = 0;" }, { value: 2 }] }]
    expect: { variables: { a: { float: 1 } } }
  - name: number sets the count in the part list
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: "number = 4;" }]
    library:
      - { id: "t:leg" }
    expect: { component: { parts: [{ count: 4 }] } }
  - name: return assigns to number
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: "if (true) { return 3; } number = 9;" }]
    library:
      - { id: "t:leg" }
    expect: { component: { parts: [{ count: 3 }] } }
  - name: a bare return keeps number
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: "number = 2; return; number = 9;" }]
    library:
      - { id: "t:leg" }
    expect: { component: { parts: [{ count: 2 }] } }
  - name: a script that is one expression has its value
    source: observed
    component:
      id: "t:main"
      label: "'a' | 1i"
      valid: "1 > 2"
    expect: { component: { label: "a1", valid: false } }
  - name: two expressions leave the result alone
    source: observed
    component:
      id: "t:main"
      labels: { de: "Regal" }
      label: "'a'; 'b';"
    expect: { component: { label: "Regal" } }
  - name: valid starts as it last ended
    source: observed
    component:
      id: "t:main"
      valid: "return !valid;"
    expect: { component: { valid: true } }
  - name: return evaluates its value twice
    source: observed
    component:
      id: "t:main"
      label: "_.n = 0; return _.n++ | ' ' | f();"
      functions: [{ key: "f", script: "return 'x';" }]
    expect: { component: { label: "x" } }
  - name: a return in a function also assigns the result
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", script: "return 'inner';" }]
      label: "label = 'outer'; _.x = f();"
    expect: { component: { label: "inner" } }
  - name: a function without return gives what a script last returned
    source: observed
    component:
      id: "t:main"
      onUpdate: "function f() { } x = f(); return 5;"
    expect: { variables: { x: { float: 5 } } }
  - name: userTriggeredChange is true for a change by the user
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "byUser = parameter.userTriggeredChange;" }]
    set: ["a=2"]
    expect: { variables: { byUser: { boolean: true } } }
  - name: userTriggeredChange is false for a change by a script
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, onValueChange: "byUser = parameter.userTriggeredChange;" }
        - { key: "b", type: "Decimal", defaultValue: 1, onValueChange: "a = b;" }
    set: ["b=2"]
    expect: { variables: { byUser: { boolean: false } } }
  - name: isPreview is false once docked
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: connection.isPreview
    expect: { boolean: false }
  - name: a single point has the index 0
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: connection.index
    expect: { integer: 0 }
  - name: each side of a connection has its position
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: mine = connection.position; theirs = other_connection.position;
    expect: { variables: { mine: { vector3f: [-50, 0, 10] }, theirs: { vector3f: [400, 0, 0] }, "other.width": { float: 600 } }, complete: true }
  - name: an expression without a value
    source: observed
    component:
      id: "t:a"
      articleNr: "setnull(b)"
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "t:a" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "t:a", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
