section: Prism
cases:
  - name: its last argument is the outline
    source: observed
    geometry: true
    script: Prism(10, 1, 2, Vector2f[{0, 0}, {10, 0}, {0, 20}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 10]], volume: 1000 }
