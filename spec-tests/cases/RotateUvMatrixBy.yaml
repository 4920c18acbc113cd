section: RotateUvMatrixBy
cases:
  - name: it leaves the shape as it is
    source: documented
    geometry: true
    script: AddCube(Vector3f{1000, 1000, 1000}); SetObjSurface('t:oak'); RotateUvMatrixBy(45);
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [1000, 1000, 1000]], volume: 1000000000 }
  - name: it turns the texture coordinates
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      RotateUvMatrixBy(90);
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[-20, 0], [0, 10]] }
