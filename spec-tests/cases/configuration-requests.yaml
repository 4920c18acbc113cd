section: configuration-requests
cases:
  - name: a requested item is docked
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] }, onUpdate: "if (w == 1) { w = 2; requestDockItem('t:item', {10, 0, 0}, {0, 0, 0}); }" }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "1" }
    items: { "t:item": { componentId: "t:b" } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok" }] }
    erratum: requested-docking
    kernel: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "aborted" }] }
    kernel-2.111: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok" }] }
  - name: a requested configuration is docked
    source: observed
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] }, onUpdate: "if (w == 1) { w = 2; requestDockItem('{\"componentId\": \"t:b\"}', {10, 0, 0}, {0, 0, 0}); }" }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "preview", configuration: { componentId: "t:b" } }
      - { op: "set", path: [], key: "w", value: "1" }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok", previews: [{ parent: [], position: [10, 0, 0], rotation: [0, 0, 0] }], components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "2", label: "w", enabled: true, validValues: ["2"] }] }, { path: [0], componentId: "t:b", position: [10, 0, 0], rotation: [0, 0, 0], label: "", parameters: [] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [{ children: [], componentId: "t:b", dockChild: "{0.00,0.00,0.00}", dockParent: "[{10.00,0.00,0.00}]", dockPosition: "{10.00,0.00,0.00}", parameters: {  } }], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "2" } }, diagnostics: [] }] }
  - name: a request for a place without a point
    source: observed
    profile: kernels
    configuration: { componentId: "t:a" }
    library:
      - { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], parentDockings: { points: [{ position: "{10,0,0}", mask: "m" }] }, onUpdate: "if (w == 1) { w = 2; requestDockItem('t:item', {99, 0, 0}, {0, 0, 0}); }" }
      - { id: "t:b", childDockings: { points: [{ position: "{0,0,0}", mask: "m" }] } }
    steps:
      - { op: "set", path: [], key: "w", value: "1" }
    items: { "t:item": { componentId: "t:b" } }
    expect: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "aborted" }] }
    kernel-2.111: { complete: true, states: [{ status: "ok", components: [{ path: [], componentId: "t:a", position: [0, 0, 0], rotation: [0, 0, 0], label: "", parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], price: 0, configuration: { children: [], componentId: "t:a", dockChild: "", dockParent: "", dockPosition: "", parameters: { w: "0" } }, diagnostics: [] }, { status: "ok" }] }
