section: ClipOperator
cases:
  - name: it keeps the side that the direction points to
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); ClipOperator({5, 0, 0}, {1, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[5, 0, 0], [20, 20, 20]], volume: 6666.667 }
  - name: a material closes the cut
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      ClipOperator({0, 0, 5}, {0, 0, 1}, 't:ash');
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 5], [20, 20, 5]], volume: -666.667 }
        - { material: "t:oak", bounds: [[0, 0, 5], [20, 20, 20]], volume: 6666.667 }
  - name: its y axis points to the back
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); ClipOperator({0, -5, 0}, {0, 1, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 5, 20]], volume: 1333.333 }
  - name: modifiers go to the cap alone
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      ClipOperator({5, 0, 0}, {1, 0, 0}, 't:ash');
      MoveMatrixBy({1, 0, 0});
    expect:
      objects:
        - { material: "t:ash", bounds: [[6, 0, 0], [6, 20, 20]], volume: -800 }
        - { material: "t:oak", bounds: [[5, 0, 0], [20, 20, 20]], volume: 6666.667 }
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[6.0, 0.0, 0.0], [6.0, 20.0, 20.0]], volume: -800.0 }, { material: "t:oak", bounds: [[6.0, 0.0, 0.0], [21.0, 20.0, 20.0]], volume: 6800.0 }] }
  - name: a plane beyond the object leaves nothing
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); ClipOperator({50, 0, 0}, {1, 0, 0});
    expect:
      objects: []
  - name: without a direction it cuts nothing
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); ClipOperator({5, 5, 5}, {0, 0, 0});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
  - name: it unites a group of one material
    source: observed
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({20, 20, 20});
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 0});
      EndObjGroup();
      SetObjSurface('t:oak');
      ClipOperator({0, 0, 5}, {0, 0, 1});
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 5], [30, 30, 20]], volume: 11666.667 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 5.0], [30.0, 30.0, 20.0]], volume: 13333.333 }] }
  - name: a modifier after the cut of a shape with sides
    source: observed
    geometry: true
    script: AddCube({20, 20, 20}, bevelWidth = 0, material = 't:oak', materialTop = 't:ash'); ClipOperator({5, 0, 0}, {1, 0, 0}); MoveMatrixBy({0, 0, 100});
    expect: { objects: [{ material: "t:ash", bounds: [[5.0, 0.0, 120.0], [20.0, 20.0, 120.0]], volume: 12000.0 }, { material: "t:oak", bounds: [[5.0, 0.0, 100.0], [20.0, 20.0, 120.0]], volume: -5333.333 }] }
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[5.0, 0.0, 20.0], [20.0, 20.0, 20.0]], volume: 2000.0 }, { material: "t:oak", bounds: [[5.0, 0.0, 0.0], [20.0, 20.0, 120.0]], volume: 4666.667 }] }
  - name: a plane that is slanted in y
    source: observed
    profile: kernel-2.111
    geometry: true
    script: "AddPlainCube({10, 20, 30}); ClipOperator({5, 10, 15}, {1, 2, 0});"
    expect: { objects: [] }
  - name: the texture of the cap
    source: observed
    profile: kernel-2.111
    geometry: true
    script: "AddPlainCube({10, 20, 30}); ClipOperator({5, 10, 15}, {0, 0, 1}, 't:oak', {2, 3}, 90, {5, 7});"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 15.0], [10.0, 20.0, 30.0]], volume: 4000.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 15.0], [10.0, 20.0, 15.0]], volume: -1000.0 }], diagnostics: [3102] }
