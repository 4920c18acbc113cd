section: RotateMatrixBy
cases:
  - name: it lifts a cube by its left side
    source: documented
    geometry: true
    script: |
      AddCube(Vector3f{1000, 1000, 1000});
      RotateMatrixBy(Vector3f{0, 1, 0}, Vector3f{1000, 0, 0}, 5);
      SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[3.805, 0, 0], [1087.156, 1000, 1083.35]], volume: 1000000000 }
  - name: it turns x towards y around z
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 20, 30});
      RotateMatrixBy({0, 0, 1}, {0, 0, 0}, 90);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-20, 0, 0], [0, 10, 30]], volume: 6000 }
  - name: it turns y towards z around x
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 20, 30});
      RotateMatrixBy({1, 0, 0}, {0, 0, 0}, 90);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, -30, 0], [10, 0, 20]], volume: 6000 }
  - name: the axis may have any length and direction
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      RotateMatrixBy({1, 2, 3}, {1, 2, 3}, 30);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-3.818, -0.762, -2.386], [11.716, 13.243, 11.432]], volume: 1000 }
  - name: an axis of no length turns nothing
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      RotateMatrixBy({0, 0, 0}, {1, 2, 3}, 30);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it comes after an earlier move
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({100, 0, 0});
      RotateMatrixBy({0, 0, 1}, {0, 0, 0}, 90);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, 100, 0], [0, 110, 10]], volume: 1000 }
