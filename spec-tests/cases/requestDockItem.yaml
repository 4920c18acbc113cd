section: requestDockItem
cases:
  - name: asks for an item
    source: documented
    component:
      id: "t:main"
      onUpdate: "width = 600; if (width > 0) { requestDockItem('shop:drawer', Vector3f{width / 2, 0, 0}, Vector3f{-300, 0, 0}); }"
    expect: { component: { dockRequests: ["shop:drawer"] } }
  - name: is not valid in onValueChange
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "if (true) { requestDockItem('shop:drawer', {0, 0, 0}, {0, 0, 0}); }" }]
    expect: { status: rejected }
  - name: the child's point is optional
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('shop:drawer', {0, 0, 0});"
    expect: { component: { dockRequests: ["shop:drawer"] } }
  - name: a text that is neither id nor JSON is reported
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('a drawer', {0, 0, 0});"
    expect: { component: { dockRequests: [] }, diagnostics: [0] }
  - name: several items can be asked for at once
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('shop:a', {0, 0, 0}); requestDockItem('shop:b', {0, 0, 0});"
    expect: { component: { dockRequests: ["shop:a", "shop:b"] } }
  - name: a bad item is reported once for each point
    source: observed
    script: for (i = 0; i < 4; i++) { requestDockItem('a b', {floor(i / 2, 0), 0, 0}); }
    expect: { variables: { i: { float: 4 } }, complete: true, diagnostics: [0, 0] }
    kernel-2.111: { variables: { i: { float: 4 } }, complete: true }
  - name: a bad item is not reported while a subComponent is missing
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('a b', {0, 0, 0});"
      subComponents: [{ internalId: "S", componentId: "t:absent" }]
    expect: { component: { dockRequests: [] } }
  - name: a sound request holds up a subComponent's bad one
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('shop:a', {0, 0, 0});"
      subComponents: [{ internalId: "S", componentId: "t:inner" }]
    library: [{ id: "t:inner", onUpdate: "requestDockItem('a b', {0, 0, 0});" }]
    expect: { component: { dockRequests: ["shop:a"] } }
  - name: a subComponent's sound request comes too late to hold up a bad one
    source: observed
    component:
      id: "t:main"
      onUpdate: "requestDockItem('a b', {0, 0, 0});"
      subComponents: [{ internalId: "S", componentId: "t:inner" }]
    library: [{ id: "t:inner", onUpdate: "requestDockItem('shop:b', {0, 0, 0});" }]
    expect: { component: { dockRequests: ["shop:b"] }, diagnostics: [0] }
  - name: a bad item is not reported while a group opens
    source: observed
    host: { activeGroup: "size" }
    script: requestDockItem('a b', {0, 0, 0});
    expect: { complete: true }
  - name: a bad item from the opening of a group waits for the next update
    source: observed
    host: { activeGroup: "size" }
    component:
      id: "t:main"
      parameters: [{ key: "p", type: "Decimal", defaultValue: 1 }]
      onUpdate: "if (activeGroupInView() == 'size' && p == 1) { requestDockItem('a b', {0, 0, 0}); }"
    set: ["p=2"]
    expect: { variables: { articleNr: { string: "" }, p: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "p", value: "2.00", label: "p", enabled: true, validValues: ["2.00"] }], parts: [{ componentId: "t:main", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: a component's bad item from the opening of a group is not reported yet
    source: observed
    host: { activeGroup: "size" }
    component:
      id: "t:main"
      onUpdate: "if (activeGroupInView() == 'size') { requestDockItem('a b', {0, 0, 0}); }"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:main", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a change that is refused still gets a waiting bad item reported
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "d", type: "Decimal", enabled: false }]
      onUpdate: "requestDockItem('a b', {0, 0, 0});"
      subComponents: [{ internalId: "S", componentId: "t:absent" }]
    set: ["d=1"]
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "d", enabled: false, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: a request from the first update alone
    source: observed
    component:
      id: "t:a"
      onUpdate: "n = ifnull(n, 0) + 1; if (n == 1) { requestDockItem('t:shelf', {0, 0, 0}); }"
    expect: { variables: { articleNr: { string: "" }, "n": { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: ["t:shelf"] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, "n": { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a request from the last update alone
    source: observed
    component:
      id: "t:a"
      onUpdate: "n = ifnull(n, 0) + 1; if (n == 3) { requestDockItem('t:shelf', {0, 0, 0}); }"
    expect: { variables: { articleNr: { string: "" }, "n": { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: ["t:shelf"] } }
