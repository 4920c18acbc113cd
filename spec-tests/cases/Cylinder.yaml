section: Cylinder
cases:
  - name: it needs two more numbers, and ignores them
    source: observed
    geometry: true
    script: Cylinder(10, 10, 30, 4, 5, 5); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 5850.667 }
