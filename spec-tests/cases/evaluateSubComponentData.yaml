section: evaluateSubComponentData
cases:
  - name: evaluates the subComponent's data in the caller
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentData('D', 'chair', 'width');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { float: 42 } } }
  - name: reads an element of an array
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentData('D', 'sizes', 1);"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { integer: 50 } } }
  - name: a missing entry is reported
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentData('D', 'sofa');"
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
      onUpdate: "w = 21; x = evaluateSubComponentData('E', 'chair');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { type: "null" } }, diagnostics: [1201] }
