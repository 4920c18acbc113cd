section: geometry-materials
cases:
  - name: a list has the base and then each side
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, materials = ['t:0', 't:1', 't:2', 't:3', 't:4', 't:5', 't:6', 't:7']);
    expect:
      objects:
        - { material: "t:1", bounds: [[0, 0, 0], [10, 20, 30]], volume: 2176 }
        - { material: "t:2", bounds: [[2, 2, 30], [8, 18, 30]], volume: 960 }
        - { material: "t:3", bounds: [[2, 2, 0], [8, 18, 0]], volume: 0 }
        - { material: "t:4", bounds: [[2, 20, 2], [8, 20, 28]], volume: 1040 }
        - { material: "t:5", bounds: [[2, 0, 2], [8, 0, 28]], volume: 0 }
        - { material: "t:6", bounds: [[0, 2, 2], [0, 18, 28]], volume: 0 }
        - { material: "t:7", bounds: [[10, 2, 2], [10, 18, 28]], volume: 1386.667 }
  - name: a side beyond the list has the base
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, {1, 1}, 0, {0, 0}, 2, ['t:0', 't:1', 't:2']);
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [10, 20, 28]], volume: 2426.667 }
        - { material: "t:1", bounds: [[0, 0, 0], [10, 20, 30]], volume: 2176 }
        - { material: "t:2", bounds: [[2, 2, 30], [8, 18, 30]], volume: 960 }
  - name: keywords name the sides
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, material = 't:0', materialTop = 't:2', materialLeft = 't:6');
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [10, 20, 30]], volume: 4602.667 }
        - { material: "t:2", bounds: [[2, 2, 30], [8, 18, 30]], volume: 960 }
        - { material: "t:6", bounds: [[0, 2, 2], [0, 18, 28]], volume: 0 }
  - name: a side without a base is reported
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, materialTop = 't:2');
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [10, 20, 30]], volume: 4602.667 }
        - { material: "t:2", bounds: [[2, 2, 30], [8, 18, 30]], volume: 960 }
      diagnostics: [3102, 3103]
  - name: a list in its place leaves the keywords unread
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, {1, 1}, 0, {0, 0}, 2, ['t:0'], materialTop = 't:2');
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [10, 20, 30]], volume: 5562.667 }
    kernel-2.111: { objects: [{ material: "t:0", bounds: [[0.0, 0.0, 0.0], [10.0, 20.0, 30.0]], volume: 4602.667 }, { material: "t:2", bounds: [[2.0, 2.0, 30.0], [8.0, 18.0, 30.0]], volume: 960.0 }] }
  - name: a list goes before the keyword of the base
    source: observed
    geometry: true
    script: AddCube({10, 20, 30}, materials = ['t:0'], material = 't:x', materialTop = 't:2');
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [10, 20, 30]], volume: 4602.667 }
        - { material: "t:2", bounds: [[2, 2, 30], [8, 18, 30]], volume: 960 }
  - name: a list that is too long is reported
    source: observed
    geometry: true
    script: AddCylinder(10, 5, 30, 4, materials = ['t:0', 't:1', 't:2', 't:3', 't:4', 't:5', 't:6', 't:7']);
    expect:
      objects:
        - { material: "t:1", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 544 }
        - { material: "t:2", bounds: [[-3, -3, 30], [3, 3, 30]], volume: 180 }
        - { material: "t:3", bounds: [[-8, -8, 0], [8, 8, 0]], volume: 0 }
        - { material: "t:4", bounds: [[-10, -10, 2], [10, 10, 28]], volume: 2700 }
      diagnostics: [3104]
    kernel-2.111: { objects: [{ material: "t:1", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 30.0]], volume: 544.0 }, { material: "t:2", bounds: [[-3.0, -3.0, 30.0], [3.0, 3.0, 30.0]], volume: 184.344 }, { material: "t:3", bounds: [[-8.0, -8.0, 0.0], [8.0, 8.0, 0.0]], volume: 0.0 }, { material: "t:4", bounds: [[0.0, -10.0, 2.378], [10.0, 0.0, 28.378]], volume: 679.721 }, { material: "t:5", bounds: [[-10.0, -10.0, 2.378], [0.0, 0.0, 28.378]], volume: 679.721 }, { material: "t:6", bounds: [[-10.0, 0.0, 2.378], [0.0, 10.0, 28.378]], volume: 679.721 }, { material: "t:7", bounds: [[0.0, 0.0, 2.378], [10.0, 10.0, 28.378]], volume: 679.721 }] }
  - name: a list of numbers is no list of materials
    source: observed
    geometry: true
    script: AddPlainCube({10, 20, 30}, materials = [1, 2]);
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
      diagnostics: [1402, 3102]
  - name: a plain cube has no bevel to give a material
    source: observed
    geometry: true
    script: AddPlainCube({10, 20, 30}, materials = ['t:0', 't:1', 't:2', 't:3', 't:4', 't:5', 't:6', 't:7']);
    expect:
      objects:
        - { material: "t:2", bounds: [[0, 0, 30], [10, 20, 30]], volume: 2000 }
        - { material: "t:3", bounds: [[0, 0, 0], [10, 20, 0]], volume: 0 }
        - { material: "t:4", bounds: [[0, 20, 0], [10, 20, 30]], volume: 2000 }
        - { material: "t:5", bounds: [[0, 0, 0], [10, 0, 30]], volume: 0 }
        - { material: "t:6", bounds: [[0, 0, 0], [0, 20, 30]], volume: 0 }
        - { material: "t:7", bounds: [[10, 0, 0], [10, 20, 30]], volume: 2000 }
  - name: a prism with several materials has a real bevel
    source: observed
    geometry: true
    script: AddPrism(30, Vector2f[{0, 0}, {10, 0}, {0, 20}], materials = ['t:0', 't:1', 't:2']);
    expect:
      objects:
        - { material: "t:0", bounds: [[0, 0, 0], [10, 20, 28]], volume: 1733.333 }
        - { material: "t:1", bounds: [[0, 0, 0], [10, 20, 30]], volume: 866.829 }
        - { material: "t:2", bounds: [[2, 2, 30], [6.764, 11.528, 30]], volume: 226.95 }
  - name: a list of UV values builds a cone with upright bevels
    source: observed
    geometry: true
    script: AddCylinder(10, 5, 30, 4, uvRotation = [0, 90]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-10, -10, 0], [10, 10, 30]], volume: 3424 }
  - name: too many UV values are reported
    source: observed
    geometry: true
    script: AddRectangle({10, 10}, uvRotation = [0, 90]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -5, 0], [5, 5, 0]], volume: 0 }
      diagnostics: [3105]
  - name: a sphere with the material of a side is not drawn
    source: observed
    geometry: true
    script: AddSphere({10, 10, 10}, material = 't:0', materialTop = 't:2');
    expect:
      objects: []
    kernel-2.111: { objects: [{ material: "t:0", bounds: [[-5.0, -5.0, -5.0], [5.0, 5.0, 5.0]], volume: 453.463 }] }
  - name: SetObjSurface replaces the materials of all sides
    source: observed
    geometry: true
    script: |
      AddCube({10, 20, 30}, materials = ['t:0', 't:1', 't:2', 't:3', 't:4', 't:5', 't:6', 't:7']);
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 5562.667 }
  - name: a missing material is reported
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10});
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
      diagnostics: [3102]
  - name: an object with an attribute needs no material
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurfaceAttribute('color', '#ff0000');
    expect:
      objects:
        - { material: "", attributes: { color: "#ff0000" }, bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: objects of one material are handed on as one
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      AddPlainCube({20, 20, 20});
      MoveMatrixBy({50, 0, 0});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [70, 20, 20]], volume: 9000 }
  - name: a boundingGeometry reports a material without an object
    source: observed
    component: {"id": "t:a", "boundingGeometry": "SetObjSurface();"}
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1208] }
  - name: a boundingGeometry reports an attribute
    source: observed
    component: {"id": "t:a", "boundingGeometry": "AddPlainCube({1,1,1}); SetObjSurfaceAttribute('color', 1);"}
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1208] }
  - name: a boundingGeometry reports no material in an argument
    source: observed
    component: {"id": "t:a", "boundingGeometry": "AddPlainCube({1,1,1}, material = 'a');"}
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
