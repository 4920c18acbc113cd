section: AddPlainCube
cases:
  - name: it has sharp edges
    source: documented
    geometry: true
    script: AddPlainCube(Vector3f{1000, 1000, 1000}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [1000, 1000, 1000]], volume: 1000000000 }
  - name: a negative size turns it inside out
    source: observed
    geometry: true
    script: AddPlainCube({-10, 20, 30}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, 0, 0], [0, 20, 30]], volume: -6000 }
  - name: it takes UV arguments and materials
    source: observed
    geometry: true
    script: AddPlainCube({10, 20, 30}, {1, 1}, 0, {0, 0}, ['t:oak']);
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
  - name: it ignores a bevel
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}, bevelWidth = 3); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
