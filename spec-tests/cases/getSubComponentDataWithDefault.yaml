section: getSubComponentDataWithDefault
cases:
  - name: reads the subComponent's data
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataWithDefault('D', 'chair', 'width', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "w * 2" } } }
  - name: reads an element of an array
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataWithDefault('D', 'sizes', 1, 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { integer: 50 } } }
  - name: a missing entry gives the default
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataWithDefault('D', 'sofa', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "none" } } }
  - name: an unknown subComponent is reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataWithDefault('E', 'chair', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "none" } }, diagnostics: [1201] }
  - name: one that could not be loaded
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:gone" }]
      onUpdate: "x = getSubComponentDataWithDefault('S', 'k', 5);"
    expect: { variables: { articleNr: { string: "" }, x: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
