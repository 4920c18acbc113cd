section: MinusOperator
cases:
  - name: it takes a cube from a sphere
    source: documented
    geometry: true
    script: |
      AddSphere(Vector3f{500, 500, 500});
      SetObjSurface('t:oak');
      AddCube(Vector3f{400, 400, 400}, Vector2f{5, 5}, 0, Vector2f{0, 0}, 0);
      SetObjSurface('t:oak');
      MoveMatrixBy({-200, -200, -200});
      MinusOperator();
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-250, -250, -250], [250, 250, 250]] }
  - name: it takes the last object from the one before
    source: documented
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:oak');
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 7000 }
  - name: an object inside leaves a hollow
    source: documented
    geometry: true
    script: |
      AddPlainCube({30, 30, 30});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({5, 5, 5});
      SetObjSurface('t:oak');
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 26000 }
    erratum: csg-enclosed
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 27000 }
  - name: nothing is left of an object that is taken away whole
    source: documented
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); Copy(); MinusOperator();
    expect:
      objects: []
    erratum: csg-empty-difference
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a part that is not touched stays
    source: documented
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({20, 20, 20});
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({50, 0, 0});
      EndObjGroup();
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({15, 15, 15});
      SetObjSurface('t:oak');
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [60, 20, 20]], volume: 8875 }
    erratum: csg-loose-parts
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 7875 }
  - name: the cut has the material of the second
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:ash');
      MinusOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[10, 10, 10], [20, 20, 20]], volume: 1000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 6000 }
  - name: a cut without a material takes that of the first
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 7000 }
  - name: an object without a material takes that of the second
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:ash');
      MinusOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [20, 20, 20]], volume: 7000 }
  - name: a group without any material goes on lacking one
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({5, 5, 5});
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({5, 0, 0});
      EndObjGroup();
      MinusOperator();
    expect:
      objects:
        - { material: "", bounds: [[5, 5, 5], [15, 10, 10]], volume: -458.333 }
        - { material: "t:ash", bounds: [[5, 5, 5], [25, 25, 25]], volume: 8208.333 }
      diagnostics: [3102]
    kernel-2.111: { objects: [{ material: "t:ash", bounds: [[5.0, 5.0, 5.0], [25.0, 25.0, 25.0]], volume: 7750.0 }] }
  - name: modifiers go to the result
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:ash');
      MinusOperator();
      SetObjSurface('t:felt');
      MoveMatrixBy({100, 0, 0});
    expect:
      objects:
        - { material: "t:felt", bounds: [[100, 0, 0], [120, 20, 20]], volume: 7000 }
  - name: the members of a group are united first
    source: observed
    geometry: true
    script: |
      AddPlainCube({30, 30, 30});
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({-1, -1, -1});
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({5, 5, 5});
      EndObjGroup();
      SetObjSurface('t:oak');
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 25335 }
  - name: an object that only touches takes nothing
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({20, 0, 0});
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
  - name: an empty group takes nothing
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      BeginObjGroup();
      EndObjGroup();
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
  - name: a reversed object stands for all outside it
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      MoveMatrixBy({-5, -5, -5});
      ReverseFaces();
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [5, 5, 5]], volume: 125 }
  - name: a result with one material keeps the attributes of the first
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('alpha', 0.5);
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      MinusOperator();
    expect:
      objects:
        - { material: "t:oak", attributes: { alpha: "0.50" }, bounds: [[0, 0, 0], [20, 20, 20]], volume: 7000 }
  - name: a result with two materials loses the attributes
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('alpha', 0.5);
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 10, 10});
      MinusOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[10, 10, 10], [20, 20, 20]], volume: 1000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 6000 }
  - name: its operands must be in its group
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:ash');
      MinusOperator();
      EndObjGroup();
    expect:
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
      diagnostics: [3301]
  - name: a cube keeps the materials of its sides
    source: observed
    geometry: true
    script: |
      AddCube({20, 20, 20}, materials = ['t:0', 't:1', 't:2']);
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:ash');
      MoveMatrixBy({15, 15, 15});
      MinusOperator();
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [20, 20, 18]], volume: 3293.333 }
        - { material: "t:1", bounds: [[0, 0, 0], [20, 20, 20]], volume: 2177.333 }
        - { material: "t:2", bounds: [[2, 2, 20], [18, 18, 20]], volume: 1646.667 }
        - { material: "t:ash", bounds: [[15, 15, 15], [20, 20, 20]], volume: 345 }
  - name: an animated operand
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); AddPlainCube({10, 10, 30}); MoveMatrixBy({-1, -1, -1}); AnimationMatrixMoveBy('door:open', {0, 5, 0}); MinusOperator();
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 6380.0 }] }
    kernel-2.111: { objects: [], diagnostics: [3232] }
  - name: an empty first operand
    source: observed
    geometry: true
    script: BeginObjGroup(); EndObjGroup(); AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); MinusOperator();
    expect: { objects: [] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 8000.0 }] }
  - name: an empty operand beside a group
    source: observed
    geometry: true
    script: BeginObjGroup(); AddPlainCube({5, 5, 5}); AddPlainCube({5, 5, 5}); MoveMatrixBy({9, 0, 0}); EndObjGroup(); SetObjSurface('t:oak'); BeginObjGroup(); EndObjGroup(); MinusOperator();
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [14.0, 5.0, 5.0]], volume: 250.0 }] }
    kernel-2.111: { status: aborted }
  - name: two empty operands take the modifiers that follow
    source: observed
    geometry: true
    script: AddPlainCube({5, 5, 5}); SetObjSurface('t:oak'); BeginObjGroup(); EndObjGroup(); BeginObjGroup(); EndObjGroup(); MinusOperator(); MoveMatrixBy({9, 0, 0});
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [5.0, 5.0, 5.0]], volume: 125.0 }] }
  - name: attributes beside a group
    source: observed
    geometry: true
    script: AddPlainCube({20, 20, 20}); SetObjSurface('t:oak'); SetObjSurfaceAttribute('alpha', 0.5); BeginObjGroup(); AddPlainCube({5, 5, 30}); MoveMatrixBy({-1, -1, -1}); AddPlainCube({5, 5, 30}); MoveMatrixBy({16, -1, -1}); EndObjGroup(); SetObjSurface('t:oak'); MinusOperator();
    expect: { objects: [{ material: "t:oak", attributes: { alpha: "0.50" }, bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 7360.0 }] }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 7360.0 }] }
  - name: a cavity that is cut again
    source: observed
    profile: kernels
    geometry: true
    script: "AddPlainCube({30, 30, 30}); AddPlainCube({10, 10, 10}); MoveMatrixBy({10, 10, 10}); MinusOperator(); AddPlainCube({4, 4, 4}); MoveMatrixBy({13, 13, 13}); MinusOperator();"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [30.0, 30.0, 30.0]], volume: 27000.0 }], diagnostics: [3102] }
