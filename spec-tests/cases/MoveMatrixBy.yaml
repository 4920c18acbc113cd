section: MoveMatrixBy
cases:
  - name: it moves the last object
    source: documented
    geometry: true
    script: |
      AddCube(Vector3f{1000, 1000, 1000});
      MoveMatrixBy(Vector3f{0, 0, 1000});
      SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 1000], [1000, 1000, 2000]], volume: 1000000000 }
  - name: moves add up
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({1, 2, 3});
      MoveMatrixBy({10, 20, 30});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[11, 22, 33], [21, 32, 43]], volume: 1000 }
  - name: without an object it does nothing
    source: observed
    geometry: true
    script: MoveMatrixBy({5, 0, 0}); AddPlainCube({10, 10, 10}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a small cube far from the origin is flat
    source: observed
    geometry: true
    script: "AddPlainCube({50, 10, 50}); SetObjSurface('t:oak'); MoveMatrixBy({0, 0, -2147483647});"
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, -2147483648.0], [50.0, 10.0, -2147483648.0]], volume: 0.0 }] }
