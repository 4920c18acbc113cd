section: ScaleMatrixBy
cases:
  - name: the pivot stays in place
    source: documented
    geometry: true
    script: |
      AddCube(Vector3f{1000, 1000, 1000});
      ScaleMatrixBy(Vector3f{1, 1, 0.001}, Vector3f{0, 0, 1000});
      SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 999], [1000, 1000, 1000]], volume: 1000000 }
  - name: the pivot is the origin unless it is given
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({10, 0, 0});
      ScaleMatrixBy({2, 3, 4});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[20, 0, 0], [40, 30, 40]], volume: 24000 }
  - name: a mirror keeps the outside outside
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); ScaleMatrixBy({-1, 1, 1}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, 0, 0], [0, 10, 10]], volume: 1000 }
  - name: a factor of 0 flattens
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); ScaleMatrixBy({0, 1, 1}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 10, 10]], volume: 0 }
