section: ScaleUvMatrixBy
cases:
  - name: it leaves the shape as it is
    source: documented
    geometry: true
    script: |
      AddCube(Vector3f{1000, 1000, 1000});
      SetObjSurface('t:oak');
      ScaleUvMatrixBy(Vector2f{2, 1});
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [1000, 1000, 1000]], volume: 1000000000 }
  - name: it multiplies the texture coordinates
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      ScaleUvMatrixBy(Vector2f{2, 1});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[0, 0], [20, 20]] }
  - name: a later UV modifier is applied before an earlier one
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      MoveUvMatrixBy({5, 7});
      ScaleUvMatrixBy({2, 3});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[5, 7], [25, 67]] }
  - name: that of a group is applied after those of its members
    source: observed
    geometry: true
    script: |
      BeginObjGroup();
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      MoveUvMatrixBy({5, 7});
      EndObjGroup();
      ScaleUvMatrixBy({2, 3});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[10, 21], [30, 81]] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 10.0], [30.0, 30.0, 10.0]], volume: 1500.0, uvBounds: [[5.0, 7.0], [25.0, 67.0]] }] }
