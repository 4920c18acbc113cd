section: subcomponent-functions
cases:
  - name: an inactive subComponent lends its functions
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      onUpdate: "x = Tools.Add(1, 2);"
    library:
      - { id: "t:tools", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }, { key: "Width", script: "return self.w;" }, { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }] }
    expect: { variables: { x: { float: 3 } } }
  - name: they run in the caller
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      onUpdate: "w = 9; x = Tools.Width();"
    library:
      - { id: "t:tools", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }, { key: "Width", script: "return self.w;" }, { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }] }
    expect: { variables: { x: { float: 9 } } }
  - name: a nested call finds the function beside it
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return 0;" }]
      onUpdate: "x = Tools.Twice(2);"
    library:
      - { id: "t:tools", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }, { key: "Width", script: "return self.w;" }, { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }] }
    expect: { variables: { x: { float: 4 } } }
  - name: keywords work, though they are reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      onUpdate: "x = Tools.Add(1, b = 2);"
    library:
      - { id: "t:tools", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }, { key: "Width", script: "return self.w;" }, { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }] }
    expect: { variables: { x: { float: 3 } }, diagnostics: [1322] }
    kernel-2.111: { variables: { x: { float: 3 } } }
  - name: an unknown function is reported when it is called
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      onUpdate: "x = Tools.Cut();"
    library:
      - { id: "t:tools", parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }], functions: [{ key: "Add", arguments: [{ key: "a" }, { key: "b" }], script: "return a + b;" }, { key: "Width", script: "return self.w;" }, { key: "Twice", arguments: [{ key: "n" }], script: "return Add(n, n);" }] }
    expect: { variables: { x: { type: "null" } }, diagnostics: [6302] }
  - name: a call into a missing component gives null
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      onUpdate: "x = Tools.Add(1, 2);"
    expect: { variables: { x: { type: "null" } } }
