section: AddMesh
cases:
  - name: each three vertices are a triangle
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {300, 0, 0}, {0, 300, 0}, {0, 0, 0}, {0, 0, 300}, {300, 0, 0}, {0, 0, 0}, {0, 300, 0}, {0, 0, 300}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [300, 300, 300]], volume: 0 }
  - name: indices pick the vertices
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {300, 0, 0}, {0, 300, 0}, {0, 0, 300}], [0, 1, 2, 0, 3, 1, 0, 2, 3]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [300, 300, 300]], volume: 0 }
  - name: it takes UV coordinates and normals
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {300, 0, 0}, {0, 300, 0}, {0, 0, 300}], [0, 1, 2, 0, 3, 1, 0, 2, 3], Vector2f[{0, 0}, {600, 0}, {600, -600}, {0, 600}], Vector3f[{1, 1, 1}, {0, 1, 1}, {1, 0, 1}, {1, 1, 0}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [300, 300, 300]], volume: 0, uvBounds: [[0, -600], [600, 600]] }
  - name: it takes a UV transform
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {300, 0, 0}, {0, 300, 0}, {0, 0, 300}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {2, 2}, 45, {0, 0});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [300, 300, 300]], volume: 4500000 }
  - name: there must be UV coordinates for each vertex
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [1306]
    erratum: mesh-list-lengths
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
  - name: there must be a normal for each vertex
    source: documented
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [1307]
    erratum: mesh-list-lengths
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
  - name: the number of indices must be divisible by three
    source: documented
    geometry: true
    profile: documented
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2, 0], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [1305]
  - name: the other order turns a triangle over
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 2, 1]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: -1500 }
  - name: no indices give triangles that face the other way
    source: observed
    geometry: true
    script: AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], []); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: -1500 }
  - name: an index rounds down
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1.6, 2.9]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
  - name: integer indices are read with a warning
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0i, 1i, 2i]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [1311]
  - name: a text of indices is read with a warning
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], '[0, 1, 2]');
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [1311]
  - name: a number is no list of indices
    source: observed
    geometry: true
    script: AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], 5); SetObjSurface('t:oak');
    expect: { status: aborted }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 10.0], [30.0, 30.0, 10.0]], volume: -1500.0 }], diagnostics: [1107, 1311] }
  - name: an index beyond the vertices is reported
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2, 0, 1, 3]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [3106, 5101]
  - name: a triangle without an area is reported
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2, 0, 0, 1]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
      diagnostics: [5101]
  - name: triangles back to back are reported
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2, 0, 2, 1]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 0 }
      diagnostics: [5101]
  - name: with normals a triangle needs no area
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2, 0, 0, 1], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500 }
  - name: an unused vertex is outside the bounds
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {300, 0, 0}, {0, 300, 0}, {0, 0, 300}], [0, 1, 2]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [300, 300, 0]], volume: 0 }
  - name: a lone argument without vertices traps
    source: observed
    geometry: true
    script: AddMesh([]);
    expect: { status: aborted }
  - name: without vertices the modifiers go to the object before
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); AddMesh([], []); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1304]
  - name: the indices before an unreadable one count
    source: observed
    geometry: true
    script: "AddMesh(Vector3f[{10,20,30},{300,20,30},{10,400,30},{300,400,90}], [0, 1, 2, 'b', 3, 1]);"
    profile: kernels
    expect: { status: aborted }
    kernel-2.111: { objects: [{ material: "", bounds: [[10.0, 20.0, 30.0], [300.0, 400.0, 30.0]], volume: 551000.0 }], diagnostics: [1107, 1311, 3102] }
  - name: texture coordinates for each vertex
    source: observed
    geometry: true
    script: "AddMesh(Vector3f[{0, 0, 0}, {10, 0, 0}, {0, 10, 0}], [0, 1, 2], Vector2f[{2, 3}, {7, 3}, {2, 9}]);"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 0.0]], volume: 0.0 }], diagnostics: [3102] }
  - name: an empty string among the indices
    source: observed
    profile: kernel
    geometry: true
    script: AddMesh(Vector3f[{0, 0, 0}, {4, 0, 0}, {0, 3, 0}, {0, 0, 2}], [0, 2, 1, 0, '', 3]);
    expect: { status: aborted }
