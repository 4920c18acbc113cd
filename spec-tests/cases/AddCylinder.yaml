section: AddCylinder
cases:
  - name: it stands on the origin
    source: documented
    geometry: true
    script: AddCylinder(100, 100, 500, 64); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-100, -100, 0], [100, 100, 500]], volume: 15707963.268 }
  - name: two radii give a cone, whose bevel is measured along the mantle
    source: documented
    geometry: true
    script: |
      AddCylinder(1000, 300, 2000, 32, Vector2f{1, 1}, 0, Vector2f{0, 0}, 100);
      SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-967, -967, 0], [967, 967, 2000]], volume: 2911209192.327 }
  - name: four faces give a square prism
    source: documented
    geometry: true
    script: AddCylinder(10, 10, 30, 4, {1, 1}, 0, {0, 0}, 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 6000 }
  - name: the first corner points to the back
    source: observed
    geometry: true
    script: AddCylinder(100, 100, 30, 3, {1, 1}, 0, {0, 0}, 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-86.603, -100, 0], [86.603, 50, 30]], volume: 389711.406 }
  - name: the number of faces rounds down
    source: observed
    geometry: true
    script: AddCylinder(100, 100, 30, 4.7); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-100, -100, 0], [100, 100, 30]], volume: 598410.667 }
  - name: a bevel takes at most half of the height
    source: observed
    geometry: true
    script: AddCylinder(100, 100, 3, 6); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-86.603, -100, 0], [86.603, 100, 3]], volume: 76778.999 }
  - name: a bevel wider than the radius crosses the axis
    source: observed
    geometry: true
    script: AddCylinder(1, 1, 30, 3); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-0.866, -1, 0], [0.866, 1, 30]], volume: 35.507 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[-0.866, -1.0, 0.0], [0.866, 0.5, 30.0]], volume: 35.507 }] }
  - name: a pointed cone keeps its bevel
    source: observed
    geometry: true
    script: AddCylinder(10, 0, 30, 4); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-9.368, -9.368, 0], [9.368, 9.368, 30]], volume: 1934.224 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 30.0]], volume: 1934.224 }] }
  - name: a negative bevel is none
    source: observed
    geometry: true
    script: AddCylinder(10, 5, 30, 4, {1, 1}, 0, {0, 0}, -1); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 3500 }
  - name: without faces nothing is drawn
    source: observed
    geometry: true
    script: AddCylinder(10, 10, 30, 0); SetObjSurface('t:oak');
    expect:
      objects: []
  - name: a negative height turns the bevel outwards
    source: observed
    geometry: true
    script: AddCylinder(10, 10, -40, 4); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-30, -30, -40], [30, 30, 0]], volume: -34666.667 }
    kernel-2.111: { relativeTolerance: 0.02, objects: [{ material: "t:oak", bounds: [[-10.0, -10.0, -40.0], [10.0, 10.0, 0.0]], volume: -8000.0 }] }
  - name: without segments it lacks a material, even if a side has one
    source: observed
    geometry: true
    script: AddCylinder(50, 20, 50, 0, materialTop = 't:oak');
    expect: { objects: [], diagnostics: [3102, 3103] }
