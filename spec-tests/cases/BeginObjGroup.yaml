section: BeginObjGroup
cases:
  - name: modifiers after a group go to all its members
    source: documented
    geometry: true
    script: |
      BeginObjGroup();
      AddCube(Vector3f{1000, 1000, 1000});
      SetObjSurface('t:ash');
      MoveMatrixBy({-1000, 0, 0});
      AddSphere(Vector3f{1000, 1000, 1000});
      MoveMatrixBy({0, 0, 500});
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:oak');
      MoveMatrixBy({0, 500, 0});
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-1000, 0, 0], [500, 1500, 1000]], volume: 1523598775.598 }
  - name: groups nest
    source: documented
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:ash');
      EndObjGroup();
      MoveMatrixBy({20, 0, 0});
      EndObjGroup();
      MoveMatrixBy({0, 0, 5});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 5], [10, 10, 15]], volume: 1000 }
        - { material: "t:ash", bounds: [[20, 0, 5], [30, 10, 15]], volume: 1000 }
  - name: a name is ignored
    source: documented
    geometry: true
    script: |
      BeginObjGroup('first');
      AddPlainCube({10, 10, 10});
      EndObjGroup('other');
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a name that is no string is converted with a warning
    source: observed
    geometry: true
    script: BeginObjGroup(1); AddPlainCube({10, 10, 10}); EndObjGroup(); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [1311]
  - name: a group that never ends is drawn
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a modifier does not reach out of its group
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      BeginObjGroup();
      MoveMatrixBy({50, 0, 0});
      EndObjGroup();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: an empty group takes the modifiers
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      BeginObjGroup();
      EndObjGroup();
      MoveMatrixBy({50, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
