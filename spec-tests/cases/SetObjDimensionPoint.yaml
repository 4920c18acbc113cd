section: SetObjDimensionPoint
cases:
  - name: the object at rest stays as it is
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); SetObjDimensionPoint(1 / 0);
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
