section: Cube
cases:
  - name: it takes only a size
    source: observed
    geometry: true
    script: Cube({10, 10, 10}, {1, 1}, 0, {0, 0}, 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 802.667 }
