section: configuration-loading
cases:
  - name: a saved child is docked
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: saved parameters are set
    source: observed
    configuration: { componentId: "t:a", parameters: { w: "1" }, children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}", parameters: { w: "2" } }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "2", label: "w", enabled: true, validValues: ["2"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: { w: "2" } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }] }
  - name: a saved key that is unknown
    source: observed
    configuration: { componentId: "t:a", parameters: { nothing: "1" } }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }] }
  - name: a saved value that is not offered
    source: observed
    configuration: { componentId: "t:a", parameters: { w: "5" } }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0, validValues: [0, 1] }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0, validValues: [0, 1] }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0", "1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }] }
  - name: saved parameters and onValueChange
    source: observed
    configuration: { componentId: "t:a", parameters: { w: "5" } }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0, onValueChange: "z = z + 1;" }, { key: "z", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0, onValueChange: "z = z + 1;" }, { key: "z", type: "Integer", defaultValue: 0 }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "5", label: "w", enabled: true, validValues: ["5"] }, { key: "z", value: "1", label: "z", enabled: true, validValues: ["1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "5", z: "1" } }, diagnostics: [] }] }
  - name: children keep their order
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{20,0,0}]", dockPosition: "{20,0,0}", dockChild: "{0,0,0}" }, { componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }, { position: "{20,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [20, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [1], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{20.00,0.00,0.00}]", dockPosition: "{20.00,0.00,0.00}", parameters: {  } }, { children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved place that no point has
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{13,0,0}]", dockPosition: "{13,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [13, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{13.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved child whose condition fails
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m", condition: "false" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [0] }] }
  - name: a saved child with another mask
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "n" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [0] }] }
  - name: two saved children at one point
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }, { componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [0] }] }
  - name: a saved child without a place
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved grandchild
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}", children: [{ componentId: "t:b", dockParent: "[{0,0,5}]", dockPosition: "{0,0,5}", dockChild: "{0,0,0}" }] }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parentDockings: { points: [{ position: "{0,0,5}", mask: "m" }] }, childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0, 0], componentId: "t:b", position: [0, 0, 5], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{0.00,0.00,5.00}]", dockPosition: "{0.00,0.00,5.00}", parameters: {  } }], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a variable is not saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], onUpdate: "if (ifnull(seen, 0) < w) { seen = w; }", label: "label = seen;" }
    steps:
      - { op: "set", path: [], key: "w", value: "5" }
      - { op: "set", path: [], key: "w", value: "1" }
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "seen", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "seen", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "5", parameters: [{ key: "w", value: "5", label: "w", enabled: true, validValues: ["5"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "5", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "5" } }, diagnostics: [1102] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "5", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "5", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "1", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "1", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }] }
  - name: an invisible parameter is saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 3, visible: false }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 3, visible: false }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "3" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "3" } }, diagnostics: [] }] }
  - name: a volatile parameter at a reload
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0, volatile: true }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0, volatile: true }], childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "3" }
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "3", label: "w", enabled: true, validValues: ["3"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: how a parameter of the type Decimal is saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Decimal", defaultValue: "1.23456" }] }
    steps:
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1.23456", label: "w", enabled: true, validValues: ["1.23456"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1.23" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1.23", label: "w", enabled: true, validValues: ["1.23"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1.23" } }, diagnostics: [] }] }
  - name: how a parameter of the type Boolean is saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Boolean", defaultValue: "1" }] }
    steps:
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }] }
  - name: how a parameter of the type String is saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "String", defaultValue: "text" }] }
    steps:
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "text", label: "w", enabled: true, validValues: ["text"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "text" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "text", label: "w", enabled: true, validValues: ["text"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "text" } }, diagnostics: [] }] }
  - name: how a parameter of the type Material is saved
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Material", defaultValue: "t:oak" }] }
    steps:
      - { op: "reload" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "t:oak", label: "w", enabled: true, validValues: ["t:oak"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "t:oak" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "t:oak", label: "w", enabled: true, validValues: ["t:oak"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "t:oak" } }, diagnostics: [] }] }
  - name: a child keeps its distance from a point that it was not saved at
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{13,0,0}]", dockPosition: "{13,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10 + w,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "5" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }, { path: [0], componentId: "t:b", position: [13, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{13.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "5", label: "w", enabled: true, validValues: ["5"] }] }, { path: [0], componentId: "t:b", position: [18, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{15.00,0.00,0.00}]", dockPosition: "{18.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "5" } }, diagnostics: [] }] }
  - name: a point that onDock moves at a load leaves its child behind
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10 + w,0,0}", mask: "m", selfAssignments: { onDock: { w: 5 } } }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "7" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "5", label: "w", enabled: true, validValues: ["5"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{15.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "5" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "7", label: "w", enabled: true, validValues: ["7"] }] }, { path: [0], componentId: "t:b", position: [12, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{17.00,0.00,0.00}]", dockPosition: "{12.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "7" } }, diagnostics: [] }] }
  - name: a point that the saved parameters move back finds its child
    source: observed
    configuration: { componentId: "t:a", parameters: { w: "5" }, children: [{ componentId: "t:b", dockParent: "[{15,0,0}]", dockPosition: "{15,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10 + w,0,0}", mask: "m" }] }, onUpdate: "if (isnull(started)) { started = 1; w = 0; }" }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "7" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "5", label: "w", enabled: true, validValues: ["5"] }] }, { path: [0], componentId: "t:b", position: [15, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{15.00,0.00,0.00}]", dockPosition: "{15.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "5" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "7", label: "w", enabled: true, validValues: ["7"] }] }, { path: [0], componentId: "t:b", position: [17, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{17.00,0.00,0.00}]", dockPosition: "{17.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "7" } }, diagnostics: [] }] }
  - name: a saved child finds a point within half a metre
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{509,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{509.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved child finds no point half a metre away
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{510,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [0] }] }
  - name: the search keeps the origin of a saved child
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{23,0,0}]", dockPosition: "{23,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }, { position: "{20,0,0}", mask: "m" }, { position: "{30,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }, { position: "{7,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [16, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{7.00,0.00,0.00}", dockParent: "[{30.00,0.00,0.00}]", dockPosition: "{23.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved child finds a point that is turned
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{14,0,0}", mask: "m", rotation: "{0, 0, 90}" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 90], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{14.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: of two points of the child at the saved place, the last is taken
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m", assignmentsOnDock: { w: 1 } }, { position: "{0,0,0}", mask: "m", assignmentsOnDock: { w: 2 } }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "2", label: "w", enabled: true, validValues: ["2"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "2" } }, diagnostics: [] }] }
  - name: a point takes a child that was saved on a line with that start
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0},{50,0,0}]", dockPosition: "{30,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }], lines: [{ position: "{10,0,0}", mask: "m", positionTo: "{50,0,0}" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [30, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{30.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: "a changed line is found if it passes by the parent's origin"
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,7,0},{50,7,0}]", dockPosition: "{30,7,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { lines: [{ position: "{-40,5,0}", mask: "m", positionTo: "{40,5,0}" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [30, 7, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{-40.00,5.00,0.00},{40.00,5.00,0.00}]", dockPosition: "{30.00,7.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: "a changed line is not found beside the parent's origin"
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0},{60,0,0}]", dockPosition: "{30,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { lines: [{ position: "{10,0,0}", mask: "m", positionTo: "{50,0,0}" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [0] }] }
  - name: a child that was found elsewhere is updated at its docking
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{20,0,0}]", dockPosition: "{20,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] }, onUpdate: "x = getPosition();", label: "'' | x" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [20, 0, 0], rotation: [0, 0, 0], label: "{10.00,0.00,0.00}", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "{10.00,0.00,0.00}", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{20.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a child gets its docking once a later child has made it
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }, { componentId: "t:c", dockParent: "[{900,0,0}]", dockPosition: "{900,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m", condition: "w == 1" }, { position: "{900,0,0}", mask: "n" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
      - { id: "t:c", childDockings: { points: [{ position: "{0,0,0}", mask: "n", assignmentsOnUpdateSilent: { w: 1 } }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [1], componentId: "t:c", position: [900, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }, { children: [], componentId: "t:c", dockChild: "{0.00,0.00,0.00}", dockParent: "[{900.00,0.00,0.00}]", dockPosition: "{900.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [] }] }
  - name: two children that cannot dock, one on the other
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }] }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{10,0,0}", mask: "n" }] } }
      - { id: "t:b", parentDockings: { points: [{ position: "{10,0,0}", mask: "n" }] }, childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: a saved value that is not offered is seen by a docking
    source: observed
    configuration: { componentId: "t:a", parameters: { w: "0" }, children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 1, validValues: [1, 2] }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m", maxConnections: "w" }] } }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "1", label: "w", enabled: true, validValues: ["1", "2"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "1" } }, diagnostics: [3201] }] }
  - name: saving evaluates the positions again
    source: observed
    profile: kernels
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parentDockings: { points: [{ position: "{x,0,0}", mask: "m" }] }, onUpdate: "if (isnull(x)) { x = 10; }", articleNr: "x++" }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "dock", configuration: { componentId: "t:b" } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "11.00", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }, { status: "ok", previews: [{ parent: [], position: [12, 0, 0], rotation: [0, 0, 0] }], components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }, { path: [0], componentId: "t:b", position: [12, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "11.00", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{12.00,0.00,0.00}]", dockPosition: "{12.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: {  } }, diagnostics: [] }] }
  - name: components that never settle at a load
    source: observed
    configuration: { componentId: "t:a", children: [{ componentId: "t:b", dockParent: "[{10,0,0}]", dockPosition: "{10,0,0}", dockChild: "{0,0,0}" }] }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m", assignmentsOnUpdate: { w: "w + 1" } }] } }
      - { id: "t:b", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], childDockings: { points: [{ position: "{0,0,0}", mask: "m", assignmentsOnUpdate: { w: "w + 1" } }] } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "44", label: "w", enabled: false, validValues: ["44"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "43", label: "w", enabled: false, validValues: ["43"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: { w: "43" } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "44" } }, diagnostics: [3210] }] }
