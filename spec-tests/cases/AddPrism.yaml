section: AddPrism
cases:
  - name: a slice of a circle is drawn out upwards
    source: documented
    geometry: true
    script: |
      r = 100;
      AddPrism(100, Vector2f[{0, 0}, {r, 0}, {r * 0.8660254, r * 0.5}, {r * 0.5, r * 0.8660254}, {0, r}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [100, 100, 100]], volume: 750000 }
  - name: its bevel takes nothing away
    source: documented
    geometry: true
    script: |
      AddPrism(30, Vector2f[{0, 0}, {10, 0}, {0, 20}], {1, 1}, 0, {0, 0}, 4);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 3000 }
  - name: the outline may run either way
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}, {0, 20}, {10, 0}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 3000 }
  - name: the outline may be concave
    source: observed
    geometry: true
    script: |
      AddPrism(30, Vector2f[{0, 0}, {0, 20}, {10, 20}, {10, 10}, {30, 10}, {30, 0}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 20, 30]], volume: 12000 }
  - name: a corner may be repeated
    source: observed
    geometry: true
    script: |
      AddPrism(30, Vector2f[{0, 0}, {10, 0}, {10, 0}, {0, 20}, {0, 0}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 3000 }
  - name: a slit leads to a hole
    source: observed
    geometry: true
    script: |
      AddPrism(30, Vector2f[{0, 0}, {30, 0}, {30, 30}, {0, 30}, {0, 0}, {10, 10}, {10, 20}, {20, 20}, {20, 10}, {10, 10}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 24000 }
  - name: a negative height turns it inside out
    source: observed
    geometry: true
    script: AddPrism(-30, Vector2f[{0, 0}, {10, 0}, {0, 20}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, -30], [10, 20, 0]], volume: -3000 }
  - name: an outline that crosses itself is reported
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}, {20, 20}, {20, 0}, {0, 10}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 0, 0]], volume: 0 }
      diagnostics: [3101]
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 30.0]], volume: 2000.0 }], diagnostics: [3101] }
  - name: an outline that turns back is reported
    source: observed
    geometry: true
    script: |
      AddPrism(30, Vector2f[{0, 0}, {10, 0}, {10, 10}, {10, 30}, {10, 10}, {0, 10}]);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 0, 0]], volume: 0 }
      diagnostics: [3101]
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 30.0, 30.0]], volume: 2000.0 }], diagnostics: [3101] }
  - name: two corners are reported
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}, {10, 0}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 0, 0]], volume: 0 }
      diagnostics: [3101]
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 0.0, 30.0]], volume: 0.0 }], diagnostics: [3101] }
  - name: one corner draws nothing
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}]); SetObjSurface('t:oak');
    expect:
      objects: []
  - name: a straight outline gives a wall
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}, {10, 0}, {20, 0}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 0, 30]], volume: 0 }
  - name: an array of floats is no outline
    source: observed
    geometry: true
    script: AddPrism(30, [0, 0, 10, 0, 0, 20]); SetObjSurface('t:oak');
    expect:
      objects: []
      diagnostics: [1304]
  - name: a bevel of width zero with a material
    source: observed
    geometry: true
    script: AddPrism(10, Vector2f[{0, 0}, {20, 0}, {0, 20}], bevelWidth = 0, material = 't:oak', materialBevel = 't:ash');
    expect: { objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 10.0]], volume: 0.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 10.0]], volume: 2000.0 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 10.0]], volume: 2000.0 }] }
  - name: a corner that is repeated at once
    source: observed
    geometry: true
    script: AddPrism(10, Vector2f[{0, 0}, {20, 0}, {20, 0}, {20, 20}, {10, 5}, {10, 5}, {0, 20}, {0, 0}]); SetObjSurface('t:oak');
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 10.0]], volume: 2500.0 }] }
  - name: an outline that touches itself is filled
    source: observed
    geometry: true
    script: AddPrism(10, Vector2f[{0, 0}, {20, 0}, {10, 10}, {20, 20}, {0, 20}, {10, 10}]); SetObjSurface('t:oak');
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 10.0]], volume: 2000.0 }] }
  - name: a repeated corner decides whether a crossed outline is filled
    source: observed
    geometry: true
    script: AddPrism(10, Vector2f[{0, 20}, {30, 10}, {30, 10}, {20, 10}, {0, 30}, {20, 30}, {30, 0}]); SetObjSurface('t:oak');
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [3101] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [30.0, 30.0, 10.0]], volume: 4000.0 }] }
  - name: an outline of four equal corners
    source: observed
    geometry: true
    script: "AddPrism(5, Vector2f[{1, 1}, {1, 1}, {1, 1}, {1, 1}]); SetObjSurface('t:oak');"
    expect: { objects: [{ material: "t:oak", bounds: [[1.0, 1.0, 0.0], [1.0, 1.0, 5.0]], volume: 0.0 }] }
    kernel-2.111: { objects: [] }
  - name: an outline of five equal corners
    source: observed
    geometry: true
    script: "AddPrism(5, Vector2f[{1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}]); SetObjSurface('t:oak');"
    expect: { objects: [{ material: "t:oak", bounds: [[1.0, 1.0, 0.0], [1.0, 1.0, 5.0]], volume: 0.0 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[1.0, 1.0, 0.0], [1.0, 1.0, 5.0]], volume: 0.0 }], diagnostics: [3101] }
  - name: an outline of eight equal corners
    source: observed
    geometry: true
    script: "AddPrism(5, Vector2f[{1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}, {1, 1}]); SetObjSurface('t:oak');"
    expect: { objects: [{ material: "t:oak", bounds: [[1.0, 1.0, 0.0], [1.0, 1.0, 5.0]], volume: 0.0 }] }
  - name: the walls of a clockwise outline take their materials in order
    source: observed
    geometry: true
    script: "AddPrism(10, Vector2f[{0, 0}, {0, 20}, {30, 25}, {40, 0}], bevelWidth = 0, materials = ['t:o', 't:o', 't:o', 't:o', 't:o', 't:a', 't:b', 't:c', 't:d']);"
    expect: { objects: [{ material: "t:o", bounds: [[0.0, 0.0, 0.0], [40.0, 25.0, 10.0]], volume: 8000.0 }], diagnostics: [3104] }
    kernel-2.111: { objects: [{ material: "t:o", bounds: [[0.0, 0.0, 0.0], [40.0, 25.0, 10.0]], volume: 2666.667 }, { material: "t:a", bounds: [[0.0, 0.0, 0.0], [0.0, 20.0, 10.0]], volume: 0.0 }, { material: "t:b", bounds: [[0.0, 20.0, 0.0], [30.0, 25.0, 10.0]], volume: 2000.0 }, { material: "t:c", bounds: [[30.0, 0.0, 0.0], [40.0, 25.0, 10.0]], volume: 3333.333 }, { material: "t:d", bounds: [[0.0, 0.0, 0.0], [40.0, 0.0, 10.0]], volume: 0.0 }] }
  - name: materialSide is for all around, and outweighs materialFront
    source: observed
    geometry: true
    script: "AddPrism(10, Vector2f[{0, 0}, {0, 20}, {30, 25}], bevelWidth = 0, material = 't:oak', materialFront = 't:felt', materialSide = 't:ash');"
    expect: { objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [30.0, 25.0, 10.0]], volume: 2000.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [30.0, 25.0, 10.0]], volume: 1000.0 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [30.0, 25.0, 10.0]], volume: 1000.0 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [30.0, 25.0, 10.0]], volume: 2000.0 }] }
