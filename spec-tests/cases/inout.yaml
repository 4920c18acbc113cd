section: inout
cases:
  - name: it writes to the caller's variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 5;" }]
      onUpdate: "a = 1; F(a);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 5 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: it declares the caller's variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 5;" }]
      onUpdate: "F(a);"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 5 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: it changes an array in place
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "pushBack(x, 2);" }]
      onUpdate: "a = [1]; F(a);"
    expect: { variables: { a: { floats: [1] }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { floats: [1, 2] }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: both names are one variable
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 2; first = a; a = 3; second = x;" }]
      onUpdate: "a = 1; F(a);"
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, first: { float: 1 }, second: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 3 }, articleNr: { string: "" }, first: { float: 2 }, second: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: it reaches a local variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "_.a = 9; x = 5;" }]
      onUpdate: "_.a = 1; F(_.a); seen = _.a;"
    expect: { variables: { articleNr: { string: "" }, seen: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, seen: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: it reaches a parameter
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 5;" }]
      onUpdate: "F(w);"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 1 }]
    expect: { variables: { articleNr: { string: "" }, w: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "1.00", label: "w", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "5.00", label: "w", enabled: true, validValues: ["5.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: it can be passed on
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "G", arguments: [{ key: "y", direction: "inout" }], script: "y = 8;" }, { key: "F", arguments: [{ key: "x", direction: "inout" }], script: "G(x);" }]
      onUpdate: "a = 1; F(a);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 8 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a function that it calls does not see it
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "G", arguments: [], script: "seen = x;" }, { key: "F", arguments: [{ key: "x", direction: "inout" }], script: "G();" }]
      onUpdate: "a = 1; F(a);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, seen: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 1 }, articleNr: { string: "" }, seen: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: another parameter with the variable's name takes its place
    source: observed
    profile: kernels
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }, { key: "a" }], script: "seen = x; x = 2;" }]
      onUpdate: "a = 1; F(a, 7);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, seen: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
    kernel-2.111: { variables: { a: { float: 1 }, articleNr: { string: "" }, seen: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
  - name: it can undeclare the variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "setnull(x);" }]
      onUpdate: "a = 1; F(a);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, undeclared: [a], complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: its argument must be a variable
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "return 5;" }]
      onUpdate: "r = F(1);"
    expect: { variables: { articleNr: { string: "" }, r: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, r: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1337] }
  - name: a member stands for its object
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 5;" }]
      onUpdate: "a = 1; F(a.b);"
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 5 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a context that the script lacks
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "x = 5;" }]
      onUpdate: "F(parameter.a);"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
  - name: a loop sees both names
    source: observed
    component:
      id: "t:a"
      functions: [{ key: "F", arguments: [{ key: "x", direction: "inout" }], script: "for (_.i = 0; _.i < 50; _.i++) { x = x + 1; a = a + 1; }" }]
      onUpdate: "a = 0; F(a);"
    expect: { variables: { a: { float: 50 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 100 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a keyword cannot give the variable
    source: observed
    profile: kernel-2.111
    component:
      id: "t:a"
      functions: [{ key: "P", arguments: [{ key: "x" }, { key: "y", direction: "inout" }], script: "return 3;" }]
      onUpdate: "c = 1; r = P(1, y = c);"
    expect: { variables: { articleNr: { string: "" }, c: { float: 1 }, r: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1337] }
  - name: another parameter can still be given by keyword
    source: observed
    profile: kernel-2.111
    component:
      id: "t:a"
      functions: [{ key: "P", arguments: [{ key: "x", direction: "inout" }, { key: "y" }], script: "x = y; return 3;" }]
      onUpdate: "c = 1; r = P(c, y = 5);"
    expect: { variables: { articleNr: { string: "" }, c: { float: 5 }, r: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
