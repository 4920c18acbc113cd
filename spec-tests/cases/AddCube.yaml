section: AddCube
cases:
  - name: the corner lies at the origin
    source: documented
    geometry: true
    script: AddCube(Vector3f{400, 200, 100}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [400, 200, 100]], volume: 8000000 }
  - name: a wide bevel takes edges and corners away
    source: documented
    geometry: true
    script: |
      AddCube(Vector3f{1000, 1000, 1000}, Vector2f{1, 1}, 0, Vector2f{0, 0}, 100);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [1000, 1000, 1000]], volume: 945333333.333 }
  - name: a bevel of 0 gives sharp edges
    source: documented
    geometry: true
    script: AddCube({10, 20, 30}, {1, 1}, 0, {0, 0}, 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
  - name: the default bevel is 2 wide
    source: documented
    geometry: true
    script: AddCube({10, 10, 10}, {1, 1}, 0, {0, 0}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 802.667 }
  - name: the UV arguments come all together
    source: documented
    geometry: true
    script: AddCube({100, 50, 20}, {1, 3}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [100, 50, 20]] }
      diagnostics: [1303]
    erratum: partial-uv-arguments
    kernel:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [100, 50, 20]], volume: 98682.667 }
  - name: a bevel takes at most half of each size
    source: observed
    geometry: true
    script: AddCube({10, 20, 3}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 3]], volume: 428 }
  - name: a wide bevel leaves an octahedron
    source: observed
    geometry: true
    script: AddCube({30, 30, 30}, bevelWidth = 50); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 4500 }
  - name: a negative bevel is none
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, {1, 1}, 0, {0, 0}, -1); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
  - name: a negative size turns it inside out
    source: observed
    geometry: true
    script: AddCube({-10, 20, 30}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, 0, 0], [0, 20, 30]], volume: -5026.667 }
  - name: without arguments it has no size
    source: observed
    geometry: true
    script: AddCube(); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 0, 0]], volume: 0 }
  - name: further arguments are not evaluated
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, {1, 1}, 0, {0, 0}, 0, ['t:x'], 1 / 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 20.0, 30.0]], volume: 6000.0 }], diagnostics: [1111, 1311, 1314] }
  - name: the bevel of a thin cube with several materials
    source: observed
    geometry: true
    script: AddCube({100, 100, 4}, bevelWidth = 10, material = 't:oak', materialTop = 't:ash');
    expect: { objects: [{ material: "t:ash", bounds: [[10.0, 10.0, 4.0], [90.0, 90.0, 4.0]], volume: 8533.333 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [100.0, 100.0, 4.0]], volume: 23733.333 }] }
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[2.0, 2.0, 4.0], [98.0, 98.0, 4.0]], volume: 12288.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [100.0, 100.0, 4.0]], volume: 25866.667 }] }
  - name: a bevel that is wider than half the least side, with sides
    source: observed
    geometry: true
    script: "AddCube({100, 80, 10}, bevelWidth = 8, material = 't:oak', materialTop = 't:ash');"
    expect: { objects: [{ material: "t:ash", bounds: [[8.0, 8.0, 10.0], [92.0, 72.0, 10.0]], volume: 17920.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [100.0, 80.0, 10.0]], volume: 48106.667 }] }
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[5.0, 5.0, 10.0], [95.0, 75.0, 10.0]], volume: 21000.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [100.0, 80.0, 10.0]], volume: 49906.667 }] }
  - name: the corners of a bevel
    source: observed
    geometry: true
    script: "AddCube({30, 20, 10}, {1, 1}, 0, {0, 0}, 4);"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [30.0, 20.0, 10.0]], volume: 4421.333 }], diagnostics: [3102] }
  - name: materialSide reaches no face, but needs a material
    source: observed
    geometry: true
    script: "AddCube({10, 10, 10}, materialSide = 't:ash');"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 10.0]], volume: 802.667 }], diagnostics: [3102] }
    kernel-2.111: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 10.0]], volume: 802.667 }], diagnostics: [3102, 3103] }
