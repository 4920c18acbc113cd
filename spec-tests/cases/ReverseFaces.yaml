section: ReverseFaces
cases:
  - name: it turns an object inside out
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); ReverseFaces();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: -1000 }
  - name: twice is not at all
    source: observed
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      ReverseFaces();
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      EndObjGroup();
      ReverseFaces();
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [20, 20, 20]], volume: -8000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: without an object it is reported
    source: observed
    geometry: true
    script: ReverseFaces();
    expect:
      objects: []
      diagnostics: [3301]
