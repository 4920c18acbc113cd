section: SetObjSurface
cases:
  - name: it gives the last object a material
    source: documented
    geometry: true
    script: AddCube(Vector3f{1000, 1000, 1000}); SetObjSurface('t:glass');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:glass", bounds: [[0, 0, 0], [1000, 1000, 1000]], volume: 1000000000 }
  - name: the last one counts
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); SetObjSurface('t:ash');
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: an undeclared name is its own text
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface(shop:black);
    expect:
      objects:
        - { material: "shop:black", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a number is converted with a warning
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface(5);
    expect:
      objects:
        - { material: "5.00", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1311]
  - name: without an argument it changes nothing
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); SetObjSurface();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
