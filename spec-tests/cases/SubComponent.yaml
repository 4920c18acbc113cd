section: SubComponent
cases:
  - name: it draws the subComponent with its values
    source: documented
    geometry: true
    component:
      id: "t:main"
      parameters: [{ key: "kind", type: "String", defaultValue: "sofa" }]
      subComponents: [{ internalId: "S", componentId: "t:part", active: "kind == 'sofa'", numberInPartList: 1, assignments: { w: "50" } }]
      geometry: "if (kind == 'sofa') { SubComponent('S'); }"
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [50, 10, 10]], volume: 5000 }
        - { material: "t:ash", bounds: [[0, 10, 0], [5, 15, 5]], volume: 125 }
  - name: modifiers go to all of it
    source: documented
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:part" }]
      geometry: "SubComponent('S'); MoveMatrixBy({100, 0, 0}); SetObjSurface('t:felt');"
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
    expect:
      objects:
        - { material: "t:felt", bounds: [[100, 0, 0], [110, 15, 10]], volume: 1125 }
  - name: it must be active
    source: documented
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:part", active: false, assignments: { w: "50" } }]
      geometry: "SubComponent('S');"
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
    expect:
      objects: []
      diagnostics: [1202]
    erratum: inactive-geometry
    kernel:
      objects:
        - { material: "t:ash", bounds: [[0, 10, 0], [5, 15, 5]], volume: 125 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1202]
  - name: an unknown one is reported, and takes the modifiers
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      SubComponent('S');
      MoveMatrixBy({50, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1201]
  - name: a missing one counts as inactive
    source: observed
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:absent" }]
      geometry: "SubComponent('S');"
    expect:
      objects: []
      diagnostics: [1202]
  - name: one that no script draws is not drawn
    source: observed
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:part", numberInPartList: 1 }]
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
    expect:
      objects: []
  - name: it sees only its own variables
    source: observed
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:part" }]
      geometry: "w = 99; SubComponent('S');"
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 10, 0], [5, 15, 5]], volume: 125 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it can draw its own subComponents
    source: observed
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:middle" }]
      geometry: "SubComponent('S'); MoveMatrixBy({0, 0, 7});"
    library:
      - { id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 10 }], geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak'); AddPlainCube({5, 5, 5}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');" }
      - { id: "t:middle", subComponents: [{ internalId: "S", componentId: "t:part", assignments: { w: "30" } }], geometry: "SubComponent('S'); MoveMatrixBy({100, 0, 0});" }
    expect:
      objects:
        - { material: "t:ash", bounds: [[100, 10, 7], [105, 15, 12]], volume: 125 }
        - { material: "t:oak", bounds: [[100, 0, 7], [130, 10, 17]], volume: 3000 }
  - name: a component that lists itself is drawn once more
    source: observed
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:main" }]
      geometry: "AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); SubComponent('S'); MoveMatrixBy({50, 0, 0});"
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [60, 10, 10]], volume: 2000 }
      diagnostics: [1201]
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [60.0, 10.0, 10.0]], volume: 2000.0 }], diagnostics: [1201, 3216] }
