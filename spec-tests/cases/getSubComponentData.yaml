section: getSubComponentData
cases:
  - name: reads the subComponent's data
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentData('D', 'chair', 'width');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "w * 2" } } }
  - name: reads an element of an array
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentData('D', 'sizes', 1);"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { integer: 50 } } }
  - name: a missing entry is reported
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentData('D', 'sofa');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { type: "null" } }, diagnostics: [1308] }
    erratum: sub-component-data-missing
    kernel: { variables: { x: { type: "null" } } }
  - name: an unknown subComponent is reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentData('E', 'chair');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { type: "null" } }, diagnostics: [1201] }
  - name: the path into an unknown one
    source: observed
    eval: getSubComponentData('S', 1 / 0)
    expect: { type: "null", diagnostics: [1201, 1111] }
    kernel-2.111: { type: "null", diagnostics: [1201] }
