section: geometry-scripts
cases:
  - name: it sees the parameters after the last change
    source: documented
    geometry: true
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 50 }]
      geometry: "AddPlainCube({w, 10, 10}); SetObjSurface('t:oak');"
    set: ["w=80"]
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [80, 10, 10]], volume: 8000 }
  - name: what it writes to a parameter lasts only for the script
    source: documented
    geometry: true
    component:
      id: "t:main"
      parameters: [{ key: "n", type: "Integer", defaultValue: 1 }]
      onUpdate: "function put(value) { self.n = value; } put(2);"
      geometry: "AddPlainCube({self.n * 10, 10, 10}); SetObjSurface('t:oak'); function put(value) { self.n = value; } put(5); AddPlainCube({self.n * 10, 10, 10}); MoveMatrixBy({0, 10, 0}); SetObjSurface('t:ash');"
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [20, 10, 10]], volume: 2000 }
        - { material: "t:ash", bounds: [[0, 10, 0], [50, 20, 10]], volume: 5000 }
  - name: a function of another script is unknown
    source: documented
    geometry: true
    component:
      id: "t:main"
      onUpdate: "function sum(p, q) { return p + q; }"
      geometry: "AddPlainCube({sum(2, 3), 10, 10});"
    expect: { status: rejected }
  - name: a component function draws, with defaults and keywords
    source: documented
    geometry: true
    component:
      id: "t:main"
      functions: [{ key: "AddBoard", type: "geometry", arguments: [{ key: "size" }, { key: "wood", defaultValue: "t:oak" }, { key: "hole", defaultValue: 100 }, { key: "lining", defaultValue: "t:felt" }], script: "AddCube({size, size / 2, 30}); SetObjSurface(wood); if (hole < size / 2) { AddCylinder(hole / 2, hole / 2, 60, 16); MoveMatrixBy({size / 2, size / 4, 0}); SetObjSurface(lining); MinusOperator(); }" }]
      geometry: "AddBoard(800, 't:ash', 200, 't:ash'); AddBoard(800, lining = 't:felt'); MoveMatrixBy({800, 0, 0});"
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [800, 400, 30]] }
        - { material: "t:felt", bounds: [[1150, 150, 0], [1250, 250, 30]] }
        - { material: "t:oak", bounds: [[800, 0, 0], [1600, 400, 30]] }
  - name: the function of an inactive subComponent draws in the caller
    source: documented
    geometry: true
    component:
      id: "t:main"
      subComponents: [{ internalId: "Tools", componentId: "t:tools", active: false }]
      geometry: "Tools.AddBoard(800, 't:ash', 200, 't:ash'); Tools.AddBoard(800, lining = 't:felt'); MoveMatrixBy({800, 0, 0});"
    library:
      - { id: "t:tools", functions: [{ key: "AddBoard", type: "geometry", arguments: [{ key: "size" }, { key: "wood", defaultValue: "t:oak" }, { key: "hole", defaultValue: 100 }, { key: "lining", defaultValue: "t:felt" }], script: "AddCube({size, size / 2, 30}); SetObjSurface(wood); if (hole < size / 2) { AddCylinder(hole / 2, hole / 2, 60, 16); MoveMatrixBy({size / 2, size / 4, 0}); SetObjSurface(lining); MinusOperator(); }" }] }
    expect:
      diagnostics: [1322]
      relativeTolerance: 0.02
      objects:
        - { material: "t:ash", bounds: [[0, 0, 0], [800, 400, 30]] }
        - { material: "t:felt", bounds: [[1150, 150, 0], [1250, 250, 30]] }
        - { material: "t:oak", bounds: [[800, 0, 0], [1600, 400, 30]] }
    kernel-2.111: { relativeTolerance: 0.02, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [800.0, 400.0, 30.0]] }, { material: "t:felt", bounds: [[1150.0, 150.0, 0.0], [1250.0, 250.0, 30.0]] }, { material: "t:oak", bounds: [[800.0, 0.0, 0.0], [1600.0, 400.0, 30.0]] }] }
  - name: it follows the group that the user has opened
    source: documented
    geometry: true
    host: { activeGroup: "inside" }
    component:
      id: "t:main"
      onUpdate: "isOpen = activeGroupInView() == 'inside';"
      geometry: "AddPlainCube({400, 20, 700}); SetObjSurface('t:oak'); if (isOpen) { RotateMatrixBy({0, 0, 1}, {0, 0, 0}, 90); }"
    expect:
      objects:
        - { material: "t:oak", bounds: [[-20, 0, 0], [0, 400, 700]], volume: 5600000 }
  - name: a size comes from the text of a Vector2f
    source: documented
    geometry: true
    component:
      id: "t:main"
      parameters: [{ key: "size", type: "String", defaultValue: "{600,300}" }]
      geometry: "_size = stringToVector2f(size); AddCube({xFromVector(_size), yFromVector(_size), 500}); SetObjSurface('t:oak');"
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [600, 300, 500]] }
  - name: a size comes from the text of a Vector3f
    source: documented
    geometry: true
    component:
      id: "t:main"
      parameters: [{ key: "size", type: "String", defaultValue: "{600,300,200}" }]
      geometry: "_size = stringToVector3f(size); AddCube({xFromVector(_size), yFromVector(_size), zFromVector(_size)}); SetObjSurface('t:oak');"
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [600, 300, 200]] }
  - name: only the script named geometry is drawn
    source: observed
    geometry: true
    component:
      id: "t:main"
      geometry: "AddPlainCube({10, 10, 10}); SetObjSurface('t:oak');"
      geometryHD: "AddPlainCube({20, 20, 20}); SetObjSurface('t:ash');"
      previewGeometry: "AddPlainCube({30, 30, 30});"
      environmentGeometry: "AddPlainCube({40, 40, 40});"
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a component without the script draws nothing
    source: observed
    geometry: true
    component:
      id: "t:main"
      onUpdate: "x = 1;"
    expect:
      objects: []
  - name: return ends it
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      return;
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: an increment of an undeclared name ends it in silence
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      x++;
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a bad Vector2f ends it in silence
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      {'a', 1};
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 9000.0 }], diagnostics: [1203] }
  - name: a remainder by zero traps
    source: observed
    geometry: true
    script: |
      AddPlainCube({10, 10, 10});
      SetObjSurface('t:oak');
      5 % 0;
      AddPlainCube({20, 20, 20});
      SetObjSurface('t:oak');
    expect: { status: aborted }
  - name: a fault before the first object aborts
    source: observed
    geometry: true
    script: x++; AddPlainCube({10, 10, 10}); SetObjSurface('t:oak');
    expect: { status: aborted }
  - name: a component is shown though a faulty Vector2f ends its geometry
    source: observed
    component: {"id": "t:a", "geometry": "AddCube(Vector3f{1,1,1}); AddPrism(1, Vector2f[{'a',0},{1,0},{0,1}]);"}
    geometry: true
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 0.167 }], diagnostics: [3102] }
    kernel-2.111: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 0.667 }], diagnostics: [1203, 3102] }
  - name: a component is shown though the increment of an undeclared name ends its geometry
    source: observed
    component: {"id": "t:a", "geometry": "AddCube(Vector3f{1,1,1}); y++;"}
    geometry: true
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 0.167 }], diagnostics: [3102] }
  - name: a component is shown though an error before the first object ends its geometry
    source: observed
    component: {"id": "t:a", "geometry": "y++; AddCube(Vector3f{1,1,1});"}
    geometry: true
    expect: { status: aborted }
  - name: a component is shown though a list of indices that is no array ends its geometry
    source: observed
    component: {"id": "t:a", "geometry": "AddCube(Vector3f{1,1,1}); AddMesh(Vector3f[{0,0,0},{1,0,0},{0,1,0}], 'a');"}
    geometry: true
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 0.167 }], diagnostics: [3102] }
    kernel-2.111: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 0.167 }], diagnostics: [1107, 1311, 3102] }
  - name: what a component's geometry reports before an error cuts it short counts
    source: observed
    geometry: true
    component: { id: "t:a", geometry: "AddPlainCube({1, 1, 1}); SetObjSurface('t:oak'); _.x = 1 + 'a'; u++;" }
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 1.0 }], diagnostics: [1103] }
  - name: a vector with a component that has no value
    source: observed
    geometry: true
    script: "AddPlainCube({3, 4, 5}); MoveMatrixBy({1, setnull(q), 2});"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [3.0, 4.0, 5.0]], volume: 60.0 }], diagnostics: [3102] }
    kernel-2.111: { objects: [{ material: "", bounds: [[1.0, 0.0, 2.0], [4.0, 4.0, 7.0]], volume: 60.0 }], diagnostics: [3102] }
  - name: an error after an external mesh is logged
    source: observed
    geometry: true
    script: "AddExternalMesh('t:mesh', {1, 1, 1}); q++;"
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 1.0 }], diagnostics: [0, 3102] }
  - name: an error in the drawing after a change ends the run
    source: observed
    component: { id: "t:r", geometry: "AddPlainCube({1, 1, 1}); q++;", parameters: [{ key: "z", type: "Integer" }] }
    geometry: true
    set: ["z=1"]
    expect: { status: aborted }
  - name: a change that draws nothing keeps the faults of the last drawing
    source: observed
    component: { id: "t:r", geometry: "AddPlainCube({1, w, 1}); q++;" }
    geometry: true
    set: ["z=1"]
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 0.0, 1.0]], volume: 0.0 }], diagnostics: [1203, 3102] }
  - name: only the drawing after a change counts
    source: observed
    component: { id: "t:r", parameters: [{ key: "s", type: "String", defaultValue: "M" }], subComponents: [{ internalId: "M", componentId: "t:p" }], geometry: "SubComponent(s);" }
    geometry: true
    set: ["s=x"]
    expect: { objects: [], diagnostics: [1201] }
  - name: a shape as a component of a Vector2f
    source: observed
    geometry: true
    script: x = {1, AddRectangle({10, 200})}; AddCube({1, 1, 1});
    expect: { status: aborted }
    kernel-2.111: { objects: [{ material: "", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 1.0]], volume: 0.167 }], diagnostics: [3102] }
  - name: a shape as a component of a Vector3f, after one that is no number
    source: observed
    geometry: true
    script: x = {'a', 1, AddRectangle({10, 200})}; AddCube({1, 1, 1});
    expect: { objects: [{ material: "", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 0.0]], volume: 0.0 }], diagnostics: [1203, 3102] }
    kernel-2.111: { objects: [{ material: "", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 1.0]], volume: 0.0 }], diagnostics: [1203, 3102] }
