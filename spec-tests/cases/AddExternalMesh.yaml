section: AddExternalMesh
cases:
  - name: it has its stated box
    source: documented
    geometry: true
    script: |
      AddExternalMesh('t:leg', Vector3f{10, 20, 30}, Vector3f{1, 2, 3});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[1, 2, 3], [11, 22, 33]], volume: 6000 }
  - name: it takes UV arguments
    source: documented
    geometry: true
    script: |
      AddExternalMesh('t:leg', {10, 20, 30}, {0, 0, 0}, {2, 2}, 90, {5, 5});
      MoveMatrixBy({100, 0, 0});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[100, 0, 0], [110, 20, 30]], volume: 6000 }
  - name: the offset may be left out
    source: observed
    geometry: true
    script: AddExternalMesh('t:leg', {10, 20, 30}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
  - name: it takes no keywords
    source: observed
    geometry: true
    script: AddExternalMesh('t:leg', {10, 20, 30}, offset = {5, 5, 5}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
  - name: the offset of its texture
    source: observed
    geometry: true
    script: "AddExternalMesh('t:mesh', {10, 20, 30}, {0, 0, 0}, {1, 1}, 0, {5, 7});"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 20.0, 30.0]], volume: 6000.0 }], diagnostics: [3102] }
