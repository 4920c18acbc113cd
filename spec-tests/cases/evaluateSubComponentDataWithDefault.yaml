section: evaluateSubComponentDataWithDefault
cases:
  - name: evaluates the subComponent's data in the caller
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentDataWithDefault('D', 'chair', 'width', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { float: 42 } } }
  - name: reads an element of an array
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentDataWithDefault('D', 'sizes', 1, 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { integer: 50 } } }
  - name: a missing entry gives the default
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentDataWithDefault('D', 'sofa', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "none" } } }
  - name: an unknown subComponent is reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "D", componentId: "t:table", active: false }]
      onUpdate: "w = 21; x = evaluateSubComponentDataWithDefault('E', 'chair', 'none');"
    library:
      - { id: "t:table", data: { chair: { code: "C1", width: "w * 2" }, sizes: [40, 50] } }
    expect: { variables: { x: { string: "none" } }, diagnostics: [1201] }
