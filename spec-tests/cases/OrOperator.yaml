section: OrOperator
cases:
  - name: it unites a sphere and a cube
    source: documented
    geometry: true
    script: |
      AddSphere(Vector3f{500, 500, 500});
      SetObjSurface('t:oak');
      AddCube(Vector3f{400, 400, 400}, Vector2f{5, 5}, 0, Vector2f{0, 0}, 0);
      SetObjSurface('t:oak');
      MoveMatrixBy({-200, -200, -200});
      OrOperator();
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-250, -250, -250], [250, 250, 250]], volume: 74995574.288 }
    misprint: "the example calls MinusOperator"
  - name: the overlap counts once
    source: documented
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:oak');
      OrOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 15000 }
  - name: objects that lie apart both stay
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      MoveMatrixBy({50, 0, 0});
      OrOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [60, 10, 10]], volume: 2000 }
  - name: an object inside the other vanishes
    source: documented
    geometry: true
    script: |
      AddPlainCube({30, 30, 30});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({5, 5, 5});
      SetObjSurface('t:oak');
      OrOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 27000 }
    erratum: csg-enclosed
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [30, 30, 30]], volume: 28000 }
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
      OrOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [60, 25, 25]], volume: 9875 }
    erratum: csg-loose-parts
    kernel:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [25, 25, 25]], volume: 8875 }
  - name: a shared face has the material of the first
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 0, 0});
      OrOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[20, 0, 0], [30, 20, 20]], volume: 6666.667 }
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 5333.333 }
  - name: faces that touch vanish
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({20, 0, 0});
      OrOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[20, 0, 0], [40, 20, 20]], volume: 10666.667 }
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 20, 20]], volume: 5333.333 }
  - name: a solid inside another
    source: observed
    profile: kernels
    geometry: true
    script: "AddPlainCube({30, 30, 30}); AddPlainCube({10, 10, 10}); MoveMatrixBy({10, 10, 10}); OrOperator();"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [30.0, 30.0, 30.0]], volume: 28000.0 }], diagnostics: [3102] }
