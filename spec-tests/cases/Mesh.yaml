section: Mesh
cases:
  - name: it ignores its name and its indices
    source: observed
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 2, 1]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
