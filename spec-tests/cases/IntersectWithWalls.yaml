section: IntersectWithWalls
cases:
  - name: the object at rest stays as it is
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); IntersectWithWalls();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: without an object it is reported
    source: observed
    geometry: true
    script: IntersectWithWalls();
    expect:
      objects: []
      diagnostics: [3311]
  - name: before an operator it is reported
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      IntersectWithWalls();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 7000 }
      diagnostics: [3312]
  - name: before an operator on two materials
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); IntersectWithWalls(); AddPlainCube({10, 10, 30}); MoveMatrixBy({-1, -1, -1}); SetObjSurface('t:ash'); MinusOperator();
    expect: { objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [9.0, 9.0, 20.0]], volume: -1080.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 7460.0 }] }
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [9.0, 9.0, 20.0]], volume: -1080.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 7460.0 }], diagnostics: [3312] }
  - name: sides without a material are not missed
    source: observed
    geometry: true
    script: "AddCube({100, 100, 100}, materialFront = 'a'); IntersectWithWalls();"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 100.0, 100.0]], volume: 690442.667 }, { material: "a", bounds: [[2.0, 100.0, 2.0], [98.0, 100.0, 98.0]], volume: 307200.0 }], diagnostics: [3102, 3103] }
    kernel-2.111: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 100.0, 100.0]], volume: 690442.667 }, { material: "a", bounds: [[2.0, 100.0, 2.0], [98.0, 100.0, 98.0]], volume: 307200.0 }], diagnostics: [3103] }
