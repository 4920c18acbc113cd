section: SetUvTransform
cases:
  - name: it replaces the earlier modifiers
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      MoveUvMatrixBy({100, 100});
      SetUvTransform({2, 3}, 0, {0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[0, 0], [20, 60]] }
  - name: it rotates, then scales, then moves
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      SetUvTransform({2, 3}, 90, {5, 7});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[-35, 7], [5, 37]] }
  - name: it comes on top of the UV arguments
    source: observed
    geometry: true
    script: |
      AddRectangle({10, 20}, {2, 3}, 0, {5, 7});
      SetUvTransform({2, 2}, 0, {0, 0});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -10, 0], [5, 10, 0]], volume: 0, uvBounds: [[20, 42], [60, 162]] }
