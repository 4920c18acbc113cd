section: Cylinder
cases:
  - name: it needs two more numbers, and ignores them
    source: observed
    geometry: true
    script: Cylinder(10, 10, 30, 4, 5, 5); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 5850.667 }
  - name: an ignored argument is evaluated before the shape is added
    source: observed
    geometry: true
    script: "Cylinder(100, 100, 20, 4, 1, (BeginObjGroup()));"
    expect: { objects: [{ material: "", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 20.0]], volume: 398410.667 }], diagnostics: [3102] }
  - name: a negative height widens it
    source: observed
    geometry: true
    script: Cylinder(100, 50, -40, 4, 1, 1); SetObjSurface('t:oak');
    expect: { objects: [{ material: "t:oak", bounds: [[-120.0, -120.0, -40.0], [120.0, 120.0, 0.0]], volume: -738666.667 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[-120.0, -120.0, -40.0], [120.0, 120.0, 0.0]], volume: -630666.667 }] }
