section: Rectangle
cases:
  - name: its texture coordinates run from 0 to 1
    source: observed
    geometry: true
    script: Rectangle({10, 20}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -10, 0], [5, 10, 0]], volume: 0, uvBounds: [[0, 0], [1, 1]] }
