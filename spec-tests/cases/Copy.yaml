section: Copy
cases:
  - name: modifiers go to the copy
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      Copy();
      MoveMatrixBy({50, 0, 0});
      SetObjSurface('t:ash');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
        - { material: "t:ash", bounds: [[50, 0, 0], [60, 10, 10]], volume: 1000 }
  - name: copies of a group make a row of screws
    source: documented
    geometry: true
    script: |
      BeginObjGroup();
      AddCylinder(14, 14, 1, 32, {1, 1}, 0, {0, 0}, 0);
      MoveMatrixBy({0, 0, -1});
      Copy();
      MoveMatrixBy({0, 0, 11});
      AddCylinder(3, 3, 14, 32);
      MoveMatrixBy({0, 0, -2});
      EndObjGroup();
      SetObjSurface('t:oak');
      MoveMatrixBy({100, 20, 0});
      for (i = 1; i < 3; i = i + 1) { Copy();
      MoveMatrixBy({100, 0, 0});
      }
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[86, 6, -2], [314, 34, 12]] }
  - name: a copy has the attributes of its material
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('color', '#00ff00');
      Copy();
      MoveMatrixBy({20, 0, 0});
    expect:
      objects:
        - { material: "t:oak", attributes: { color: "#00ff00" }, bounds: [[0, 0, 0], [30, 10, 10]], volume: 2000 }
    erratum: copy-attributes
    kernel:
      objects:
        - { material: "t:oak", attributes: { color: "#00ff00" }, bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
        - { material: "t:oak", bounds: [[20, 0, 0], [30, 10, 10]], volume: 1000 }
    kernel-2.111: { objects: [{ material: "t:oak", attributes: { color: "#00ff00" }, bounds: [[0.0, 0.0, 0.0], [30.0, 10.0, 10.0]], volume: 2000.0 }] }
  - name: without an object it does nothing
    source: observed
    geometry: true
    script: Copy(); AddPlainCube({10, 10, 10}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it does not reach out of its group
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      BeginObjGroup();
      Copy();
      MoveMatrixBy({50, 0, 0});
      EndObjGroup();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a copy of reversed faces is reversed
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      ReverseFaces();
      Copy();
      SetObjSurface('t:ash');
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [10, 10, 10]], volume: -1000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: -1000 }
  - name: an argument that is no boolean
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); Copy('name'); MoveMatrixBy({10, 0, 0});
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 10.0, 10.0]], volume: 2000.0 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 10.0, 10.0]], volume: 2000.0 }], diagnostics: [1304] }
