section: SetObjSurfaceAttribute
cases:
  - name: it sets the alpha and the colour
    source: documented
    geometry: true
    script: |
      AddSphere(Vector3f{1000, 1000, 1000});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('alpha', 0.5);
      SetObjSurfaceAttribute('color', '#00ff00');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", attributes: { alpha: "0.50", color: "#00ff00" }, bounds: [[-500, -500, -500], [500, 500, 500]] }
  - name: it takes any name and value
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurfaceAttribute('sheen', {1, 2});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", attributes: { sheen: "{1.00,2.00}" }, bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it outlasts a new material
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurfaceAttribute('alpha', 1i); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", attributes: { alpha: "1" }, bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it sets an object apart from others of its material
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('metallic', 1);
    expect:
      objects:
        - { material: "t:oak", attributes: { metallic: "1.00" }, bounds: [[0, 0, 0], [20, 20, 20]], volume: 8000 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: it needs two arguments
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); SetObjSurfaceAttribute('alpha');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: that of a group replaces that of a member
    source: observed
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({10, 10, 10});
      SetObjSurfaceAttribute('alpha', 0.5);
      SetObjSurfaceAttribute('metallic', 1);
      EndObjGroup();
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('alpha', 0.2);
    expect:
      objects:
        - { material: "t:oak", attributes: { alpha: "0.20", metallic: "1.00" }, bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
