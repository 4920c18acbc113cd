section: AndOperator
cases:
  - name: it keeps what a sphere and a cube have in common
    source: documented
    geometry: true
    script: |
      AddSphere(Vector3f{500, 500, 500});
      SetObjSurface('t:oak');
      AddCube(Vector3f{400, 400, 400}, Vector2f{5, 5}, 0, Vector2f{0, 0}, 0);
      SetObjSurface('t:oak');
      MoveMatrixBy({-200, -200, -200});
      AndOperator();
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-200, -200, -200], [200, 200, 200]], volume: 54454272.662 }
  - name: two cubes have a cube in common
    source: documented
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:oak');
      AndOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[10, 10, 10], [20, 20, 20]], volume: 1000 }
  - name: objects that lie apart have nothing in common
    source: documented
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      MoveMatrixBy({50, 0, 0});
      AndOperator();
    expect:
      objects: []
  - name: an object inside the other is all that is left
    source: documented
    geometry: true
    script: |
      AddPlainCube({30, 30, 30});
      SetObjSurface('t:oak');
      AddPlainCube({10, 10, 10});
      MoveMatrixBy({5, 5, 5});
      SetObjSurface('t:oak');
      AndOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[5, 5, 5], [15, 15, 15]], volume: 1000 }
    erratum: csg-enclosed
    kernel:
      objects: []
  - name: each face keeps its material
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({10, 10, 10});
      SetObjSurface('t:ash');
      AndOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[10, 10, 10], [20, 20, 20]], volume: -1000 }
        - { material: "t:oak", bounds: [[10, 10, 10], [20, 20, 20]], volume: 2000 }
  - name: a shared face has the material of the first
    source: observed
    geometry: true
    script: |
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 0, 0});
      AndOperator();
    expect:
      objects:
        - { material: "t:ash", bounds: [[10, 0, 0], [10, 20, 20]], volume: -1333.333 }
        - { material: "t:oak", bounds: [[10, 0, 0], [20, 20, 20]], volume: 5333.333 }
  - name: with one object it is reported
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); AndOperator();
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [3301]
