section: AnimationMatrixMoveBy
cases:
  - name: the object at rest stays as it is
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AnimationMatrixMoveBy('door:open', {100, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: its arguments have types
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); AnimationMatrixMoveBy('door:open', 1, 1, 1);
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1304]
