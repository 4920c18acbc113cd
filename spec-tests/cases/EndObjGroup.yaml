section: EndObjGroup
cases:
  - name: an object after it is outside the group
    source: documented
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      EndObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:ash');
      MoveMatrixBy({50, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
        - { material: "t:ash", bounds: [[50, 0, 0], [60, 10, 10]], volume: 1000 }
  - name: a stray one makes a group of all before it
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      EndObjGroup();
      MoveMatrixBy({50, 0, 0});
    expect:
      objects:
        - { material: "t:ash", bounds: [[50, 0, 0], [70, 20, 20]], volume: 8000 }
        - { material: "t:oak", bounds: [[50, 0, 0], [60, 10, 10]], volume: 1000 }
  - name: nothing after a stray one is drawn
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      EndObjGroup();
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: after a stray one an operator has no operands
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      EndObjGroup();
      AddPlainCube({20, 20, 20});
      AddPlainCube({30, 30, 30});
      OrOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [3301]
  - name: after a stray one a UV modifier counts twice
    source: observed
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 10}, {30, 0, 10}, {0, 30, 10}], [0, 1, 2], Vector2f[{10, 0}, {0, 20}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:oak');
      EndObjGroup();
      MoveUvMatrixBy({5, 7});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 10], [30, 30, 10]], volume: 1500, uvBounds: [[10, 14], [20, 34]] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 10.0], [30.0, 30.0, 10.0]], volume: 1500.0, uvBounds: [[5.0, 7.0], [15.0, 27.0]] }] }
  - name: nothing is drawn after one too many
    source: observed
    geometry: true
    script: "AddPlainCube({1, 1, 1}); EndObjGroup(); AddPlainCube({5, 5, 5});"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 1.0 }], diagnostics: [3102] }
  - name: a whole group after one too many
    source: observed
    geometry: true
    script: "AddPlainCube({1, 1, 1}); EndObjGroup(); BeginObjGroup(); AddPlainCube({5, 5, 5}); EndObjGroup(); AddPlainCube({7, 7, 7});"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 1.0 }], diagnostics: [3102] }
