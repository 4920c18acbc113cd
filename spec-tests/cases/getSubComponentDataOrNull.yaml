section: getSubComponentDataOrNull
cases:
  - name: reads the subComponent's data
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataOrNull('D', 'chair', 'width');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "w * 2" } } }
  - name: reads an element of an array
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataOrNull('D', 'sizes', 1);"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { integer: 50 } } }
  - name: a missing entry gives null
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataOrNull('D', 'sofa');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { type: "null" } } }
  - name: an unknown subComponent is reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = getSubComponentDataOrNull('E', 'chair');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { type: "null" } }, diagnostics: [1201] }
