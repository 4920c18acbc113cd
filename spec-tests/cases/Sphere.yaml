section: Sphere
cases:
  - name: it takes no keywords
    source: observed
    geometry: true
    script: Sphere({300, 300, 300}, material = 't:ash'); Copy(); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "", bounds: [[-148.473, -150, -150], [148.473, 150, 150]], volume: 13874787.98 }
        - { material: "t:oak", bounds: [[-148.473, -150, -150], [148.473, 150, 150]], volume: 13874787.98 }
      diagnostics: [3102]
