section: corpus
source: generated
cases:
  - name: scene-250
    geometry: true
    script: |
      BeginObjGroup();
      Prism(6.7, Vector2f[{1 * 63.9, 0 * 63.9}, {1 * 147.5, 1 * 147.5}, {0 * 244.4, 1 * 244.4}, {-1 * 139.2, 0 * 139.2}, {0 * 116, -1 * 116}]);
      SetObjSurface('t:steel');
      MoveMatrixBy({28.6, 8.3, 94.7});
      SetObjSurface('t:felt');
      ClipOperator({65.1, 66.7, 27.5}, {0, 0, 1}, 't:glass');
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
      EndObjGroup();
      SetObjSurface('t:felt');
      Copy();
      RotateUvMatrixBy(90);
      SetObjSurface('t:oak');
      AddPrism(277, Vector2f[{1 * 146.4, 0 * 146.4}, {1 * 121.8, 1 * 121.8}, {0 * 283.8, 1 * 283.8}, {-1 * 172.3, 1 * 172.3}, {-1 * 6.8, 0 * 6.8}, {0 * 258.6, -1 * 258.6}], {1, 1}, 45, {-12.9, 19.4}, 2);
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-172.3, -258.6, 0.0], [176.1, 283.8, 277.0]], volume: 20024180.137 }, { material: "t:oak", bounds: [[-110.6, -107.7, 94.7], [176.1, 252.7, 101.4]], volume: 345231.853 }] }
  - name: scene-251
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('S');\nSetObjSurface('t:glass');\nSetObjSurface('t:glass');\nMoveMatrixBy({100, 10, -10});\nSubComponent('S');\nReverseFaces();\nSubComponent('S');\nSetObjSurface('t:oak');\nSetObjSurface('t:ash');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nAddPrism(170.1, Vector2f[{1 * w, 0 * w}, {0 * w, 1 * w}, {-1 * w, 1 * w}, {-1 * 32.3, 0 * 32.3}, {0 * 5.1, -1 * 5.1}]);\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-60.0, -5.1, 0.0], [60.0, 60.0, 170.1]], volume: -817222.5 }, { material: "t:ash", bounds: [[-60.0, -5.1, 0.0], [60.0, 60.0, 170.1]], volume: 817222.5 }, { material: "t:glass", bounds: [[40.0, 4.9, -10.0], [160.0, 70.0, 160.1]], volume: 817222.521 }], diagnostics: [3102] }
  - name: scene-252
    geometry: true
    script: |
      AddSphere({20, 100, 20});
      MoveMatrixBy({10, 10, -10});
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      AddSphere({50, 600, 200});
      MoveMatrixBy({0, 10, 100});
      MoveMatrixBy();
      MinusOperator();
      SetObjSurface('t:ash');
      AnimationMatrixMoveBy('door:open', {-50, 10, -50});
      AnimationMatrixMoveBy('door:open', {-50, 0, 0});
      AddSphere({1, 20, 10}, {1, 1.3}, 30, {-10, -10});
      MoveMatrixBy({0, 0, 50});
      MoveMatrixBy({0, 0, 10});
      MoveMatrixBy({100, -10, -10});
      Cube({200, 200, 200});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -20.0, 0.0], [200.0, 200.0, 200.0]], volume: 7995336.902 }, { material: "t:ash", bounds: [[0.0, -40.0, -20.0], [20.0, 60.0, 0.0]], volume: 19910.321 }], diagnostics: [3102] }
  - name: scene-253
    geometry: true
    script: |
      Rectangle({200, 600});
      MoveMatrixBy(getAbsolutePosition());
      MoveMatrixBy({-50, 0, -10});
      SetObjDimensionPoint(1i);
      Copy();
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      AddPlainCube({20, 600, 20});
    expect: { complete: true, objects: [{ material: "", bounds: [[-150.0, -300.0, -10.0], [50.0, 600.0, 20.0]], volume: -160000.0 }, { material: "t:ash", bounds: [[-150.0, -300.0, -10.0], [50.0, 300.0, -10.0]], volume: -400000.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-254
    geometry: true
    script: "BeginObjGroup();\nCopy();\nRotateUvMatrixBy(-90);\nBeginObjGroup('name');\nRectangle({50, 50});\nSetObjDimensionPoint();\nCylinder(10, 10, 200, 16, 1, 1);\nSetObjSurface('t:steel');\nSetObjSurface();\nSetObjSurface('t:steel');\nEndObjGroup();\nEndObjGroup();\nIntersectWithWalls('name');\nSetObjSurface([')0x\u00090', getSubComponentDataOrNull('R')]);\n"
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "[)0x\u00090,null]", bounds: [[-25.0, -25.0, 0.0], [25.0, 25.0, 200.0]], volume: 61000.759 }], diagnostics: [1201, 1311] }
  - name: scene-255
    geometry: true
    script: |
      Prism(20, Vector2f[{0 * 50, -1 * 50}, {-1 * 100, 0 * 100}, {-1 * 200, 1 * 200}, {0 * 200, 1 * 200}, {1 * 600, 1 * 600}, {1 * 20, 0 * 20}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-200.0, -50.0, 0.0], [600.0, 600.0, 20.0]], volume: 1980000.0 }], diagnostics: [3102] }
  - name: scene-256
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [] }
  - name: scene-257
    geometry: true
    script: |
      Copy();
      ScaleMatrixBy({-1, -1, 0.5}, {0, 0, -50});
      Copy('name');
      IntersectWithWalls();
      MoveUvMatrixBy({-50, 0});
      BeginObjGroup();
      AddPlainCube({200, 600, 20}, uvRotation = 90);
      MoveMatrixBy({10, 10, 100});
      Copy();
      SetObjSurface('t:oak');
      EndObjGroup();
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[10.0, 10.0, 100.0], [210.0, 610.0, 120.0]], volume: 4800000.0 }], diagnostics: [3311] }
    kernel-2.111: { complete: true, objects: [{ material: "t:steel", bounds: [[10.0, 10.0, 100.0], [210.0, 610.0, 120.0]], volume: 4800000.0 }], diagnostics: [1304, 3311] }
  - name: scene-258
    geometry: true
    script: |
      Mesh('name', Vector3f[{32.4, 74.8, 5.5}, {65.3, 13.4, 81.8}, {42.4, 43, -9.9}, {8.7, -14.3, -46.9}, {-42.9, -18.3, -37.4}, {-8, 31.2, 14.8}]);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      MoveMatrixBy({60, 54.3, -34.1});
      AddExternalMesh('t:mesh', {289.2, 160, 105.8}, {87, -46.3, 32.9});
      RotateUvMatrixBy(-90);
      AnimationMatrixMoveBy('door:open', {68.4, 5.6, 49.3});
      AddRectangle({238.2, 257.9});
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "", bounds: [[87.0, -46.3, 32.9], [376.2, 113.7, 138.7]], volume: 4895578.301 }, { material: "t:oak", bounds: [[17.1, 36.0, -81.0], [125.3, 129.1, 47.7]], volume: 126295.486 }, { material: "t:steel", bounds: [[-119.1, -128.95, 0.0], [119.1, 128.95, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [238.2, 257.9]] }] }
  - name: scene-259
    geometry: true
    script: |
      AddPrism(289.5, Vector2f[{1 * 20.2, -1 * 20.2}, {0 * 247.8, -1 * 247.8}, {-1 * 285.4, 0 * 285.4}, {0 * 271.6, 1 * 271.6}, {1 * 274, 1 * 274}, {1 * 81.5, 0 * 81.5}]);
      Mesh('name', Vector3f[{-29.7, 99.7, 80.8}, {11.4, -6, 67.3}, {6.2, 75.8, 38.2}, {-42.1, -31.8, -27.9}, {53.3, -26.9, 24.4}, {-6.2, 18.7, 65.4}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-285.4, -247.8, -27.9], [274.0, 274.0, 289.5]], volume: 36493788.663 }], diagnostics: [3102] }
  - name: scene-260
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('R');\nAddCube({181.9, 130.3, 212.1}, material = 't:glass', materialBevel = 't:oak', materialTop = 't:steel', materialLeft = 't:ash');\nSetObjSurface('t:felt');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPrism(w, Vector2f[{1 * 200, 0 * 200}, {0 * w, 1 * w}, {-1 * w, 0 * w}, {0 * 50, -1 * 50}, {1 * w, -1 * w}]);\nAnimationMatrixScaleBy('door:open', {-1, 2, 0.5}, {100, 50, 50});\nMoveMatrixBy({-50, -50, 0});\nMesh('name', Vector3f[{-10, -50, -10}, {-10, -50, 100}, {50, 0, 100}, {-10, 100, -50}, {0, 0, 50}, {50, -10, -50}]);\nAddCube({20, w, w}, {1, 1}, 180, {-10, 0}, -1, ['t:ash', 't:ash', 't:steel', 't:glass']);\nMoveUvMatrixBy({50, 50});\nAnimationMatrixScaleBy('door:open', {2, 1, -1});\nAnimationMatrixScaleBy('door:open', {-1, 0.5, 1.3});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-170.0, -170.0, -50.0], [150.0, 100.0, 120.0]], volume: 4459000.0 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [20.0, 120.0, 120.0]], volume: 192000.0 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [181.9, 130.3, 212.1]], volume: 5022951.357 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [20.0, 120.0, 0.0]], volume: 0.0 }, { material: "t:steel", bounds: [[0.0, 0.0, 120.0], [20.0, 120.0, 120.0]], volume: 96000.0 }], diagnostics: [3102] }
  - name: scene-261
    geometry: true
    script: |
      Cylinder(10, 10, 100, 16, 1, 1);
      SetUvTransform({2, 0.5}, 180, {0, -50});
      IntersectWithWalls();
      SetUvTransform({1.3, 1}, 30, {-50, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 100.0]], volume: 30386.085 }] }
  - name: scene-262
    geometry: true
    script: |
      AddPrism(20, Vector2f[{1 * 600, 0 * 600}, {1 * 600, 1 * 600}, {0 * 100, 1 * 100}, {-1 * 20, 0 * 20}, {-1 * 10, -1 * 10}, {0 * 10, -1 * 10}]);
      SetObjSurfaceAttribute('color', 1i);
      ClipOperator({100, 50, 100}, {0, 1, 0}, 't:glass');
      MoveMatrixBy({-50, 0, -10});
      SetObjSurface('t:steel');
      SetObjDimensionPoint({100, -50, 0});
    expect: { complete: true, objects: [] }
  - name: scene-263
    geometry: true
    script: |
      Prism(278.7, Vector2f[{0 * 56.5, -1 * 56.5}, {-1 * 195.3, 0 * 195.3}, {0 * 105.3, 1 * 105.3}, {1 * 8.2, 1 * 8.2}, {1 * 62.4, 0 * 62.4}]);
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      AddSphere({196.6, 129.1, 110.1}, {0.5, 1.3}, -90, {68.1, 80.1});
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-98.3, -64.55, -55.05], [98.3, 64.55, 55.05]], volume: 1425396.212 }, { material: "t:steel", bounds: [[-195.3, -56.5, 0.0], [62.4, 105.3, 278.7]], volume: 5086314.441 }] }
  - name: scene-264
    geometry: true
    script: |
      Sphere({600, 10, 10});
      ScaleUvMatrixBy({1.3, 2});
      SetObjSurface('t:oak');
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {10, 0, 10}, 90);
      AddCube({10, 50, 200}, {1, 1}, 45, {100, 0}, 0);
      IntersectWithWalls();
      ReverseFaces('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 50.0, 200.0]], volume: -100000.0 }, { material: "t:oak", bounds: [[-299.492, -5.0, -5.0], [299.492, 4.966, 5.0]], volume: 29948.208 }] }
  - name: scene-265
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 2; _.i0++) {
      Copy();
      MoveMatrixBy({52.1, 5.8, 16.3});
      AddPlainCube({20, 185.5, 61.9});
      SetObjSurface('t:glass');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup('name');
      ScaleUvMatrixBy({2, 1.3});
      Cube({115.3, 43.8, 251.6}, materials = ['t:steel', 't:felt']);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      EndObjGroup('name');
      MoveMatrixBy({44.8, 64, 19.1});
      AnimationMatrixScaleBy('door:open', {1.3, -1, -1});
      Cube({292, 7, 205.1}, material = 't:oak', materialBevel = 't:ash');
      AddExternalMesh('t:mesh', {109.8, 150.7, 191.5}, {-21.9, 4.5, 72.7});
      SetObjSurface('t:oak');
      Cube({157.3, 118.5, 73});
      MoveMatrixBy({-4.5, 87, 95});
      RotateMatrixBy({0, 0, 1}, {77.1, 84.9, 17.5}, 180);
      OrOperator();
      SetObjSurface('t:ash');
      OrOperator();
      SetObjSurface('t:ash');
      ScaleUvMatrixBy({1, 1.3});
      SetObjSurface('t:oak');
      BeginObjGroup('name');
      AddRectangle({216.6, 90.8});
      ScaleUvMatrixBy({2, 0.5});
      SetObjSurface('t:felt');
      AddExternalMesh('t:mesh', {270.9, 52.6, 61}, {32.8, -1.3, 40.6});
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[32.8, -1.3, 40.6], [303.7, 51.3, 101.6]], volume: 869209.744 }, { material: "t:ash", bounds: [[44.8, 64.0, 19.1], [160.1, 107.8, 270.7]], volume: 1267372.528 }, { material: "t:felt", bounds: [[-108.3, -45.4, 0.0], [108.3, 45.4, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [433.2, 45.4]] }, { material: "t:glass", bounds: [[44.8, 64.0, 19.1], [134.8, 255.3, 97.3]], volume: 688947.047 }, { material: "t:oak", bounds: [[-21.9, -35.7, 0.0], [292.0, 155.2, 264.2]], volume: 4355113.336 }], diagnostics: [3102] }
  - name: scene-266
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "AddCylinder(w, w, w, 6, {-1, 1}, 180, {-25.5, 92.1}, 5, ['t:oak', 't:steel']);\nSetObjSurface('t:steel');\nMoveMatrixBy({63.3, 12.8, -12.3});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nBeginObjGroup('name');\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nRectangle({20, w});\nAddRectangle({50, 600}, uvRotation = 90);\nSetObjSurface('t:ash');\nSetObjSurfaceAttribute('color', '#ff8000');\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nSetUvTransform({0.5, 1}, 90, {0, 10});\nSetObjSurface('t:steel');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 0; _.i0++) {\nAddPrism(600, Vector2f[{0 * 10, -1 * 10}, {-1 * w, 0 * w}, {0 * 100, 1 * 100}, {1 * 50, 1 * 50}, {1 * w, 0 * w}]);\nSetObjSurface('t:oak');\nRotateMatrixBy({0, 1, 0}, {0, -50, 10}, 7.5);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:ash');\nSetObjSurface('t:steel');\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:ash');\nSetObjSurface('t:felt');\nAddPrism(10, Vector2f[{1 * 600, -1 * 600}, {0 * w, -1 * w}, {-1 * 200, -1 * 200}, {-1 * w, 0 * w}, {-1 * w, 1 * w}, {0 * w, 1 * w}, {1 * 600, 0 * 600}], {1, 1}, 30, {50, 0}, 0, ['t:steel']);\nSetUvTransform({1.3, 2}, 180, {-10, 50});\nMoveMatrixBy({10, 0, 50});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:steel", bounds: [[-40.623, -107.2, -12.3], [167.223, 132.8, 107.7]], volume: 4474103.574 }] }
  - name: scene-267
    geometry: true
    script: |
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{-10, 10}, {0, 100}, {50, 50}, {-10, 0}, {-50, 50}, {-50, 50}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-20.0, -20.0, -20.0], [200.0, 600.0, 50.0]], volume: 1591333.333, uvBounds: [[-50.0, 0.0], [50.0, 100.0]] }] }
  - name: scene-268
    geometry: true
    script: |
      Rectangle({106, 188});
      SetObjSurface('t:steel');
      MoveUvMatrixBy({54.5, -48});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-53.0, -94.0, 0.0], [53.0, 94.0, 0.0]], volume: 0.0, uvBounds: [[54.5, -48.0], [55.5, -47.0]] }] }
  - name: scene-269
    geometry: true
    script: |
      BeginObjGroup();
      Sphere({131.1, 29.3, 56}, {1, 2}, 7.5, {63.4, 66.7});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {-44.8, 43.9, -4.8}, -90);
      MoveMatrixBy({91.5, 37.6, -40.3});
      AddExternalMesh('t:mesh', {82.4, 218.3, 129.9}, {-22.5, -35.9, 41.8});
      OrOperator();
      SetObjSurface('t:steel');
      MoveMatrixBy({-7.2, -20.3, 37});
      EndObjGroup();
      MoveMatrixBy({86.6, 16.1, 90.3});
      SetObjSurface('t:glass');
      AddExternalMesh('t:mesh', {256.4, 30.3, 283.3}, {61.2, 59.6, 41.7});
      Sphere({243.9, 85.4, 176.3});
      SetObjDimensionPoint({83.3, -49.7, -9.8});
      SetObjSurfaceAttribute('alpha', 0.5);
      AndOperator();
      SetUvTransform({1.3, 0.5}, 30, {24.3, 37.8});
      AddCube({259.5, 298.3, 117.2}, {1, 1}, 7.5, {31.2, -41}, -1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [259.5, 298.3, 117.2]], volume: 9072316.613 }, { material: "t:glass", bounds: [[56.9, -40.1, 59.0], [235.694, 178.2, 299.0]], volume: 2445115.183 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [259.5, 298.3, 117.2]], volume: 9072316.613 }], diagnostics: [3102, 3232] }
  - name: scene-270
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "BeginObjGroup('name');\nAddPlainCube({w, w, w});\nEndObjGroup();\nMesh('name', Vector3f[{-50, 100, 100}, {-50, 100, 0}, {-50, 50, 100}, {100, 10, 100}, {10, 100, 0}, {100, 0, -10}]);\nSetObjSurface('t:steel');\nBeginObjGroup();\nAddPlainCube({100, w, 200}, uvRotation = 90);\nSetObjSurface('t:ash');\nAddExternalMesh('t:mesh', {200, 20, w}, {50, 0, -10});\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {-10, 0, 100}, -90);\nRotateUvMatrixBy(400);\nScaleUvMatrixBy({2, 1});\nEndObjGroup('name');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nCopy();\nCopy();\nScaleMatrixBy({-1, -1, 2}, {10, 0, 0});\nRotateUvMatrixBy(30);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup('name');\nSetObjSurface('t:felt');\nMinusOperator('name');\nSetObjSurface('t:ash');\nSetObjSurface('t:oak');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddMesh(Vector3f[{0, 0, 0}, {w, 0, 0}, {0, w, 0}, {0, 0, 117.7}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {1, 1}, 7.5, {94.9, 11.5});\nSetUvTransform({1.3, 1}, 30, {12, -3.2});\nPrism(57.5, Vector2f[{1 * 26.3, -1 * 26.3}, {0 * 234, -1 * 234}, {-1 * 138.9, 0 * 138.9}, {-1 * w, 1 * w}, {0 * 87.8, 1 * 87.8}, {1 * w, 0 * w}]);\nScaleUvMatrixBy({-1, 1.3});\nSetObjSurface('t:oak');\nMinusOperator();\nMoveMatrixBy({41.9, 94.8, 55.5});\nSetUvTransform({1, 2}, 180, {36.1, 28.8});\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [120.0, 120.0, 120.0]], volume: 1728000.0 }, { material: "t:oak", bounds: [[0.0, 0.0, -10.0], [250.0, 120.0, 200.0]], volume: 2770000.0 }, { material: "t:steel", bounds: [[-50.0, 0.0, -10.0], [100.0, 100.0, 100.0]], volume: -141500.0 }], diagnostics: [3102] }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [120.0, 120.0, 120.0]], volume: 1728000.0 }, { material: "t:steel", bounds: [[-50.0, 0.0, -10.0], [100.0, 100.0, 100.0]], volume: -141500.0 }], diagnostics: [3102, 3232] }
  - name: scene-271
    geometry: true
    script: |
      AddCube({282.2, 129.2, 63.2}, material = 't:felt', materialBevel = 't:steel', materialFront = 't:steel', materialLeft = 't:oak');
      ReverseFaces();
      ScaleUvMatrixBy({1.3, 2});
      Sphere({17.3, 273.3, 155.2});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {84, 46.6, 60.4}, 30);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-8.562, -136.65, -77.6], [8.562, 136.65, 77.6]], volume: 376135.512 }, { material: "t:felt", bounds: [[2.0, 0.0, 0.0], [282.2, 127.2, 63.2]], volume: -1430972.611 }, { material: "t:oak", bounds: [[0.0, 2.0, 2.0], [0.0, 127.2, 61.2]], volume: 0.0 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [282.2, 129.2, 63.2]], volume: -869560.497 }] }
  - name: scene-272
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddPlainCube({20.4, 60.1, 201.9});
      SetObjSurfaceAttribute('alpha', 0.5);
      SetObjSurface('t:ash');
      RotateUvMatrixBy(30);
      EndObjGroup();
      SetObjSurface('t:glass');
      ScaleUvMatrixBy({1.3, 1});
      MoveMatrixBy({-45.5, 81.4, 52.4});
      EndObjGroup('name');
      Sphere({192.2, 115.8, 84.9}, {1.3, 1}, 180, {-25.7, 30.6});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-95.247, -57.583, -42.45], [95.247, 56.797, 42.45]], volume: 960842.727 }, { material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[-45.5, 81.4, 52.4], [-25.1, 141.5, 254.3]], volume: 247537.512 }], diagnostics: [3102] }
  - name: scene-273
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:glass');
      AnimationMatrixScaleBy('door:open', {-1, 2, 0.5});
      SetObjSurface('t:felt');
      Cylinder(50, 20, 50, 7.5, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-47.743, -48.971, 0.0], [47.743, 44.121, 50.0]], volume: 177222.173 }], diagnostics: [3102] }
  - name: scene-274
    geometry: true
    script: |
      BeginObjGroup('name');
      AddPrism(50, Vector2f[{1 * 50, 0 * 50}, {1 * 20, 1 * 20}, {0 * 20, 1 * 20}, {-1 * 100, 0 * 100}, {-1 * 10, -1 * 10}, {0 * 50, -1 * 50}]);
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1});
      MoveMatrixBy({100, 50, 10});
      MoveMatrixBy({100, 100, 50});
      Sphere({200, 20, 100});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      EndObjGroup('name');
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-50, 0, 100}, 90);
      SetObjSurfaceAttribute('color', 1i);
      AddCube({100, 200, 10});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, -50, 50}, 180);
      RotateUvMatrixBy(-90);
      AndOperator();
      MoveMatrixBy({-10, 0, 0});
      SetObjSurface('t:felt');
      MoveUvMatrixBy({0, -50});
      AddCube({20, 10, 10});
      AddPrism(20, Vector2f[{1 * 600, 0 * 600}, {0 * 50, 1 * 50}, {-1 * 100, 0 * 100}, {-1 * 20, -1 * 20}, {0 * 600, -1 * 600}], materials = ['t:steel', 't:oak', 't:steel', 't:steel']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 10.0, 10.0]], volume: 1722.667 }, { material: "t:felt", attributes: { color: "1" }, bounds: [[-10.0, 0.0, 0.0], [88.622, 9.968, 10.0]], volume: 7131.822 }, { material: "t:oak", bounds: [[-100.0, -600.0, 0.0], [600.0, 50.0, 20.0]], volume: 565959.371 }, { material: "t:steel", bounds: [[-100.0, -600.0, 0.0], [600.0, 50.0, 20.0]], volume: 3515175.422 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 10.0, 10.0]], volume: 1722.667 }, { material: "t:oak", bounds: [[-100.0, -600.0, 0.0], [600.0, 50.0, 20.0]], volume: 565959.371 }, { material: "t:steel", bounds: [[-100.0, -600.0, 0.0], [600.0, 50.0, 20.0]], volume: 3515175.422 }], diagnostics: [3102, 3232] }
  - name: scene-276
    geometry: true
    script: |
      AddSphere({100, 200, 600});
      AnimationMatrixMoveBy('door:open', {0, -10, 0});
      AddPlainCube({10, 10, 600});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-49.915, -99.831, -300.0], [49.915, 99.831, 600.0]], volume: 6219445.276 }], diagnostics: [3102] }
  - name: scene-277
    geometry: true
    script: |
      Cube({217.7, 16.6, 194.7}, {-1, 2}, 400, {91.6, 91.4}, 0);
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      MoveMatrixBy({-16.3, -7.5, 61.6});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-16.3, -7.5, 61.6], [201.4, 9.1, 256.3]], volume: 700221.364 }] }
  - name: scene-278
    geometry: true
    script: |
      BeginObjGroup();
      Rectangle({100, 20});
      SetObjSurface('t:ash');
      MoveMatrixBy({100, -10, 100});
      SetObjSurfaceAttribute('alpha', '#ff8000');
      EndObjGroup();
      AddExternalMesh('t:mesh', {10, 20, 50}, {100, 0, -50}, {1.3, -1}, 90, {50, 0});
      RotateMatrixBy({1, -2, 3}, {10, 0, 0}, 30);
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {0, 0, -10}, -90);
      SetObjSurface('t:felt');
      Sphere({100, 600, 20}, {1, 1.3}, 7.5, {10, 50}, ['t:steel']);
      MoveMatrixBy({100, -50, 10});
      OrOperator();
      AddMesh(Vector3f[{0, 0, 0}, {20, 0, 0}, {0, 20, 0}, {0, 0, 200}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {-1, -1}, 180, {10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 200.0]], volume: 13333.333 }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[50.0, -20.0, 100.0], [150.0, 0.0, 100.0]], volume: 66666.667, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:felt", bounds: [[50.085, -350.0, -20.97], [149.915, 247.972, 31.121]], volume: 613547.113 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 200.0]], volume: 13333.333 }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[50.0, -20.0, 100.0], [150.0, 0.0, 100.0]], volume: 66666.667, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102, 3232] }
  - name: scene-279
    geometry: true
    script: |
      Prism(191.1, Vector2f[{1 * 215.1, 0 * 215.1}, {1 * 173.1, 1 * 173.1}, {0 * 87.4, 1 * 87.4}, {-1 * 297.3, 0 * 297.3}, {-1 * 140.5, -1 * 140.5}, {0 * 74.1, -1 * 74.1}]);
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-297.3, -140.5, 0.0], [215.1, 173.1, 191.1]], volume: 13994959.37 }] }
  - name: scene-280
    geometry: true
    script: |
      AddCylinder(600, 600, 100, 32, {0.5, 1.3}, 45, {-50, -50}, 0, ['t:steel', 't:glass', 't:ash', 't:ash']);
      Sphere({100, 600, 50});
      SetObjSurface('t:glass');
      ScaleMatrixBy({1, 1.3, 1}, {50, 10, 0});
      RotateMatrixBy({1, 1, 0}, {10, -50, 10}, 180);
      Sphere({50, 20, 100});
      MoveMatrixBy({0, 0, 10});
      IntersectWithWalls();
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 100.0]], volume: 37457341.065 }, { material: "t:glass", bounds: [[-600.0, -600.0, -5.0], [600.0, 600.0, 100.0]], volume: 1994251.969 }, { material: "t:oak", bounds: [[-24.818, -10.0, -40.0], [24.818, 9.709, 60.0]], volume: 49861.326 }, { material: "t:steel", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 100.0]], volume: 74914682.131 }] }
  - name: scene-281
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      AddCube({113.5, 22, 257.3});
      ReverseFaces('name');
      EndObjGroup('name');
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      EndObjGroup('name');
      BeginObjGroup('name');
      AddMesh(Vector3f[{0, 0, 0}, {260, 0, 0}, {0, 151.4, 0}, {0, 0, 134.1}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      AddPlainCube({22.1, 161, 101.3}, {1.3, 1.3}, -90, {83, 97.1});
      MoveUvMatrixBy({-23.3, -22.7});
      SetObjSurface('t:ash');
      EndObjGroup();
      AddMesh(Vector3f[{153, 0, 0}, {-20, 0, 0}, {0, 233, 0}, {0, -20, 0}, {0, 0, 142.3}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {0.5, -1}, 45, {-36.7, 24.7});
      ScaleMatrixBy({1, 1.3, -1}, {83, 96, -15.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -54.8, -172.5], [153.0, 274.1, -10.2]], volume: 1539136.884 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [22.1, 161.0, 101.3]], volume: 360435.547 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [113.5, 22.0, 257.3]], volume: -639378.336 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [260.0, 151.4, 134.1]], volume: 879785.405 }], diagnostics: [3102] }
  - name: scene-282
    geometry: true
    script: |
      Rectangle({50, 200}, uvRotation = 90);
      MoveUvMatrixBy({-10, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-25.0, -100.0, 0.0], [25.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[-10.0, 10.0], [-9.0, 11.0]] }], diagnostics: [3102] }
  - name: scene-283
    geometry: true
    script: |
      Cylinder(200, 200, 100, 32, 1, 1);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, 50, 10}, 30);
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-200.0, -200.0, 0.0], [200.0, 200.0, 100.0]], volume: 12480802.532 }] }
  - name: scene-284
    geometry: true
    script: |
      Cylinder(100, 100, 200, 7.5, 1, 1);
      MoveMatrixBy({0, 0, 100});
      ReverseFaces('name');
      Sphere({50, 600, 200}, uvRotation = [0, 90]);
      AddMesh(Vector3f[{0, 0, 0}, {50, 0, 0}, {0, 10, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {2, 0.5}, 90, {100, 100});
      MoveMatrixBy({10, 50, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-97.493, -300.0, -100.0], [97.493, 297.972, 300.0]], volume: -2375663.158 }], diagnostics: [3102] }
  - name: scene-285
    geometry: true
    script: |
      BeginObjGroup();
      Cube({50, 100, 600}, {1.3, 1.3}, 7.5, {50, 100}, 0, ['t:felt', 't:oak', 't:felt']);
      AddSphere({10, 200, 10});
      RotateUvMatrixBy(7.5);
      MoveMatrixBy({-50, 100, -50});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {-50, -10, 50}, 45);
      EndObjGroup('name');
      SetObjSurface('t:ash');
      ClipOperator({0, -10, 0}, {0, 0, -2});
      AddSphere({10, 600, 10});
      SetObjSurface('t:steel');
      IntersectWithWalls();
      IntersectWithWalls('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-55.0, 0.0, -55.0], [48.0, 200.0, 0.0]], volume: 9908.523 }, { material: "t:steel", bounds: [[-4.992, -300.0, -5.0], [4.992, 297.972, 5.0]], volume: 29948.209 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-4.992, -300.0, -5.0], [4.992, 297.972, 5.0]], volume: 29948.208 }], diagnostics: [3232] }
  - name: scene-286
    geometry: true
    script: |
      Prism(600, Vector2f[{1 * 200, 0 * 200}, {0 * 50, 1 * 50}, {-1 * 600, 1 * 600}, {-1 * 10, 0 * 10}, {0 * 10, -1 * 10}, {1 * 200, -1 * 200}]);
      MoveMatrixBy({100, 10, -10});
      SetObjSurface('t:steel');
      Cylinder(200, 200, 50, 4, 1, 1);
      AnimationMatrixScaleBy('door:open', {1, 1, -1}, {10, -10, 0});
      OrOperator('name');
      AddCylinder(10, 100, 100, 6, {0.5, 0.5}, 45, {50, -10}, 5);
      SetUvTransform({1.3, 1.3}, 400, {10, 0});
      Cylinder(50, 50, 200, 16, 1, 1);
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 100, 0}, {0, -20, 0}, {0, 0, 10}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      OrOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-83.706, -96.655, -20.0], [200.0, 100.0, 200.0]], volume: 2597376.048 }, { material: "t:steel", bounds: [[-500.0, -200.0, -10.0], [300.0, 610.0, 590.0]], volume: 29743362.966 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-86.603, -100.0, -20.0], [200.0, 100.0, 200.0]], volume: 2720670.602 }], diagnostics: [3102, 3232] }
  - name: scene-287
    geometry: true
    script: |
      AddSphere({55.1, 168.2, 236.4}, materials = ['t:steel', 't:oak', 't:felt', 't:ash']);
      Mesh('name', Vector3f[{39, -13.1, 47.9}, {-9.7, -16.7, 42.6}, {31, 12.1, 82.7}]);
      SetObjSurfaceAttribute('color', 1i);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "1" }, bounds: [[-9.7, -16.7, 42.6], [39.0, 12.1, 82.7]], volume: -13766.365 }, { material: "t:steel", bounds: [[-27.379, -83.865, -118.2], [27.379, 82.721, 118.2]], volume: 1120074.257 }], diagnostics: [3104] }
  - name: scene-288
    geometry: true
    script: |
      Copy('name');
      MoveMatrixBy({0, -10, 10});
      SetObjSurfaceAttribute('color', 1i);
      SetUvTransform({0.5, 1}, 7.5, {-50, 100});
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1304] }
  - name: scene-289
    geometry: true
    script: |
      AddSphere({36.2, 29.3, 29.2}, uvRotation = [0, 90]);
      BeginObjGroup('name');
      AddPlainCube({93.7, 131.5, 202.4});
      SetObjSurface('t:felt');
      EndObjGroup('name');
      SetObjSurface('t:glass');
      AddCube({79.6, 194.1, 117.9});
      SetObjSurface('t:oak');
      SetObjSurface('t:felt');
      AddSphere({202, 66.1, 69.7});
      SetObjSurface('t:steel');
      AndOperator();
      MoveMatrixBy({-0.6, 89.4, 79.7});
      MoveMatrixBy({-0.3, 16.3, 6});
      SetObjDimensionPoint({-17.4, 68, -11.1});
      MinusOperator();
      Copy();
      SetObjSurface('t:oak');
      ScaleMatrixBy({1, 1, 1});
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-17.916, -14.501, -14.6], [17.916, 14.501, 14.6]], volume: 15171.999 }, { material: "t:felt", bounds: [[0.0, 105.7, 85.7], [78.7, 131.5, 120.476]], volume: 132844.363 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [93.7, 131.5, 202.4]], volume: 2449688.584 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [93.7, 131.5, 202.4]], volume: 2442702.892 }, { material: "t:steel", bounds: [[0.0, 105.7, 85.7], [78.7, 131.5, 120.476]], volume: -139830.055 }], diagnostics: [3102, 3105] }
  - name: scene-290
    geometry: true
    script: |
      Copy();
      MoveMatrixBy({0, 10, 10});
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [] }
  - name: scene-291
    geometry: true
    script: |
      Cube({10, 200, 600});
      SetObjSurface('t:oak');
      AddRectangle({20, 600}, {-1, 1}, 30, {-10, -50});
      SetObjSurface('t:steel');
      MoveMatrixBy({10, 0, 10});
      ScaleMatrixBy({-1, 0.5, 2}, {50, 10, 10});
      BeginObjGroup();
      AddCylinder(200, 200, 100, 32);
      SetObjSurface('t:felt');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      ScaleMatrixBy({1, 1, 0.5}, {10, 50, 50});
      Sphere({20, 100, 50}, {1, 2}, 400, {100, 0});
      ScaleMatrixBy({1, -1, 0.5});
      EndObjGroup();
      SetUvTransform({0.5, 1}, -90, {10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-9.927, -49.635, -12.5], [9.927, 49.635, 12.5]], volume: 25141.559 }, { material: "t:felt", attributes: { alpha: "#ff8000" }, bounds: [[-200.0, -200.0, 25.0], [200.0, 200.0, 75.0]], volume: 6240401.266 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 200.0, 600.0]], volume: 1193562.667 }, { material: "t:steel", bounds: [[80.0, -145.0, 10.0], [100.0, 155.0, 10.0]], volume: 20000.0, uvBounds: [[-33.66, -48.301], [283.66, 481.314]] }], diagnostics: [3102] }
  - name: scene-292
    geometry: true
    script: |
      Mesh('name', Vector3f[{-37.7, 28.5, 91.6}, {-23.8, 68.6, -28.3}, {-0.8, 87, -45.9}]);
      SetObjSurface('t:steel');
      MoveMatrixBy({51.9, 98.1, 43.8});
      AddSphere({242.6, 6.7, 239}, {1, 1}, 90, {-42.8, 31.1});
      ReverseFaces();
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-120.623, -3.341, -119.5], [120.623, 3.303, 119.5]], volume: 199264.915 }, { material: "t:steel", bounds: [[14.2, 126.6, -2.1], [51.1, 185.1, 135.4]], volume: -64516.192 }], diagnostics: [3102] }
  - name: scene-293
    geometry: true
    script: |
      Prism(200, Vector2f[{1 * 600, 0 * 600}, {0 * 10, 1 * 10}, {-1 * 200, 1 * 200}, {-1 * 200, 0 * 200}, {-1 * 200, -1 * 200}, {0 * 10, -1 * 10}, {1 * 100, -1 * 100}]);
      SetObjSurface('t:ash');
      MoveUvMatrixBy({-10, 0});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [600.0, 200.0, 200.0]], volume: 15100000.0 }] }
  - name: scene-294
    geometry: true
    script: |
      AddPlainCube({258.5, 220, 109});
      MoveMatrixBy({-3.6, 81.9, 33.5});
      AddPlainCube({290.1, 140.8, 53.3});
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      SetObjSurface('t:ash');
      Copy();
    expect: { complete: true, objects: [{ material: "", bounds: [[-3.6, 81.9, 33.5], [254.9, 301.9, 142.5]], volume: 6198830.0 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [290.1, 140.8, 53.3]], volume: 4354192.252 }], diagnostics: [3102] }
  - name: scene-295
    geometry: true
    script: |
      Cube({190.4, 196.8, 76.8});
      AddCube({74.8, 96.2, 174.3});
      MoveMatrixBy({13.1, 24.5, 2.8});
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      AddPrism(10.2, Vector2f[{1 * 214.9, 0 * 214.9}, {0 * 75.6, 1 * 75.6}, {-1 * 276.5, 1 * 276.5}, {-1 * 10.3, 0 * 10.3}, {-1 * 67.9, -1 * 67.9}, {0 * 136.3, -1 * 136.3}], bevelWidth = 1, uvRotation = 90);
      MoveMatrixBy({73.5, 70.1, -11.4});
      MoveMatrixBy({62.3, 31, 5.2});
      MoveMatrixBy({64.1, 93.8, -28.8});
      OrOperator();
      IntersectWithWalls();
      MoveMatrixBy({72.9, -29.6, 62.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [190.4, 196.8, 76.8]], volume: 2874082.029 }, { material: "t:steel", bounds: [[-3.7, -5.1, 27.1], [487.7, 441.8, 239.2]], volume: 1655639.861 }], diagnostics: [3102] }
  - name: scene-296
    geometry: true
    script: |
      AddMesh(Vector3f[{42.5, 0, 0}, {-20, 0, 0}, {0, 139.3, 0}, {0, -20, 0}, {0, 0, 96.4}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[-20.0, -20.0, -20.0], [42.5, 139.3, 96.4]], volume: 193151.256 }] }
  - name: scene-297
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(50, 50, 10, 3, 1, 1);
      MoveMatrixBy({0, -50, 0});
      MoveMatrixBy({-10, -10, -50});
      MoveMatrixBy({0, 10, 0});
      ClipOperator({50, -50, 50}, {0, 0, -2});
      SetObjSurface('t:glass');
      MoveMatrixBy({0, -10, -10});
      EndObjGroup();
      MoveMatrixBy({100, 0, -10});
      MoveMatrixBy({100, 10, 50});
      Cylinder(20, 20, 100, 16, 1, 1);
      Cube({100, 200, 200});
      ScaleUvMatrixBy({2, -1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, 0.0], [100.0, 200.0, 200.0]], volume: 4118027.866 }, { material: "t:glass", bounds: [[146.699, -100.0, -20.0], [233.301, -25.0, -10.0]], volume: 31963.264 }], diagnostics: [3102] }
  - name: scene-298
    geometry: true
    script: |
      AddPrism(97.4, Vector2f[{1 * 166.1, 0 * 166.1}, {1 * 102.8, 1 * 102.8}, {0 * 198.9, 1 * 198.9}, {-1 * 210.1, 0 * 210.1}, {-1 * 217.8, -1 * 217.8}, {0 * 263.6, -1 * 263.6}, {1 * 128.9, -1 * 128.9}]);
      ScaleMatrixBy({2, 0.5, -1});
    expect: { complete: true, objects: [{ material: "", bounds: [[-435.6, -131.8, -97.4], [332.2, 99.45, 0.0]], volume: 11584322.03 }], diagnostics: [3102] }
  - name: scene-299
    geometry: true
    script: |
      AddPrism(600, Vector2f[{0 * 50, -1 * 50}, {-1 * 600, 0 * 600}, {-1 * 600, 1 * 600}, {0 * 100, 1 * 100}, {1 * 10, 1 * 10}, {1 * 200, 0 * 200}]);
      RotateMatrixBy({0, 1, 0}, {-50, 0, -10}, 30);
    expect: { complete: true, objects: [{ material: "", bounds: [[-521.314, -50.0, -126.34], [471.506, 600.0, 793.276]], volume: 138900002.477 }], diagnostics: [3102] }
  - name: scene-300
    geometry: true
    script: |
      AddRectangle({242, 262.7});
      ScaleUvMatrixBy({1, 1.3});
      MoveMatrixBy({-17, 76.9, 58.4});
      BeginObjGroup();
      AddRectangle({265.4, 106.5}, {2, 2}, 7.5, {-22, 44.5});
      Cylinder(154.4, 231.6, 41.1, 16, 1, 1);
      SetObjSurface('t:steel');
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-138.0, -54.45, 0.0], [132.7, 208.25, 58.4]], volume: 1237562.316, uvBounds: [[-83.042, 0.0], [471.018, 362.956]] }, { material: "t:steel", bounds: [[-229.835, -229.835, 0.0], [229.835, 229.835, 41.1]], volume: 4747182.571 }], diagnostics: [3102] }
  - name: scene-302
    geometry: true
    script: |
      Prism(249.3, Vector2f[{1 * 258.2, -1 * 258.2}, {0 * 134.5, -1 * 134.5}, {-1 * 116, -1 * 116}, {-1 * 285.7, 0 * 285.7}, {-1 * 119.4, 1 * 119.4}, {0 * 283.2, 1 * 283.2}, {1 * 85.1, 1 * 85.1}, {1 * 200.3, 0 * 200.3}]);
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, 0.5});
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-285.7, -258.2, 0.0], [258.2, 283.2, 249.3]], volume: 30447144.074 }] }
  - name: scene-303
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({20, 10, 20});
      EndObjGroup();
      Cube({100, 10, 600}, {1, 0.5}, 7.5, {10, -50}, 5);
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 10.0, 20.0]], volume: 4000.0 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [100.0, 10.0, 600.0]], volume: 594362.667 }], diagnostics: [3102] }
  - name: scene-304
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddExternalMesh('t:mesh', {120.5, 228.3, 296.3}, {-13.8, -4.4, -37.3});
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      Cylinder(224.5, 224.5, 241.3, 7.5, 1, 1);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {13.3, -2, 44.6}, 400);
      MoveUvMatrixBy({74.6, 62});
      SetObjSurface('t:oak');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:ash');
      AddExternalMesh('t:mesh', {292.3, 261.2, 28.7}, {94.8, 43.3, 51.9});
      MoveUvMatrixBy({16.5, -5.4});
      AnimationMatrixScaleBy('door:open', {1, 0.5, 2});
      MinusOperator();
      ReverseFaces('name');
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddCube({268.1, 261.8, 160.8}, {2, 1.3}, 180, {-21.4, -14.8}, 2);
      SetObjSurface('t:steel');
      MoveMatrixBy({12.1, 11.5, 1.2});
      AnimationMatrixScaleBy('door:open', {1, 2, 1});
      Cylinder(23.8, 249.1, 7.7, 7.5, 1, 1);
      ReverseFaces();
      MoveUvMatrixBy({-13.7, 85.1});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      ReverseFaces();
      SetObjSurface('t:glass');
      MoveMatrixBy({82.7, -15.6, -33.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-218.871, -224.5, -37.3], [358.871, 223.9, 259.0]], volume: -48601410.21 }, { material: "t:glass", bounds: [[-158.206, -262.701, -33.3], [393.606, 257.7, 128.7]], volume: -21599027.645 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-160.155, -264.7, -33.3], [395.555, 257.7, 128.7]], volume: -20740907.901 }], diagnostics: [3232] }
  - name: scene-305
    geometry: true
    script: |
      Cylinder(600, 600, 20, 3, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-519.615, -600.0, 0.0], [519.615, 300.0, 20.0]], volume: 9346845.438 }], diagnostics: [3102] }
  - name: scene-306
    geometry: true
    script: |
      Cube({194.8, 45.3, 255.7}, {1, -1}, 7.5, {-11, 87.3}, 2);
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1.3}, {-41, 30, -4.1});
      Mesh('name', Vector3f[{-25.5, -34.4, 70.7}, {-17.2, -24, 40}, {-48.1, 96.3, 83.1}]);
      SetUvTransform({1, 1.3}, 400, {-18.5, -47.6});
      SetUvTransform({0.5, 1}, 45, {-26.1, 29.3});
      AddRectangle({19.5, 163.4});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-48.1, -81.7, 0.0], [194.8, 96.3, 255.7]], volume: 2247048.789 }], diagnostics: [3102] }
  - name: scene-307
    geometry: true
    script: |
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      MoveMatrixBy({0, -50, -50});
      Mesh('name', Vector3f[{10, 0, 100}, {50, 100, -10}, {50, 50, 10}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", bounds: [[-20.0, -70.0, -70.0], [200.0, 550.0, 0.0]], volume: 1591333.333 }, { material: "t:oak", bounds: [[10.0, 0.0, -10.0], [50.0, 100.0, 100.0]], volume: -39166.667 }], diagnostics: [3102] }
  - name: scene-308
    geometry: true
    script: |
      AddSphere({600, 10, 20}, {1, 1.3}, 45, {50, 0});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {0, 0, 100}, 90);
      ClipOperator({-10, 50, -10}, {1, -2, 3}, 't:glass');
      AnimationMatrixScaleBy('door:open', {1.3, 0.5, -1});
      Mesh('name', Vector3f[{50, 0, -50}, {-10, -50, 0}, {0, -10, 50}, {0, 50, 0}, {0, -50, 0}, {0, 10, 0}]);
      AnimationMatrixScaleBy('door:open', {0.5, 2, 1.3});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-166.169, -5.0, -10.0], [299.492, 4.966, 10.0]], volume: 44638.019 }, { material: "t:glass", bounds: [[-166.169, -50.0, -50.0], [50.0, 50.0, 50.0]], volume: -16097.872 }], diagnostics: [3102, 5101] }
    kernel-2.111: { complete: true, objects: [{ material: "t:glass", bounds: [[-10.0, -50.0, -50.0], [50.0, 50.0, 50.0]], volume: -21666.667 }], diagnostics: [3232, 5101] }
  - name: scene-309
    geometry: true
    script: |
      BeginObjGroup();
      Cube({200, 0.01, 200}, material = 't:felt', materialTop = 't:oak', materialFront = 't:glass');
      EndObjGroup();
      RotateUvMatrixBy(7.5);
      AnimationMatrixScaleBy('door:open', {2, 2, 1.3});
      MoveMatrixBy({0, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 0.01, 200.0]], volume: 392.027 }] }
  - name: scene-310
    geometry: true
    script: |
      Prism(278, Vector2f[{1 * 275, 0 * 275}, {1 * 262.9, 1 * 262.9}, {0 * 77.4, 1 * 77.4}, {-1 * 259.5, 1 * 259.5}, {-1 * 84.2, 0 * 84.2}, {0 * 52.5, -1 * 52.5}, {1 * 122.7, -1 * 122.7}]);
      AnimationMatrixMoveBy('door:open', {-20.8, -2.7, 46.1});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-259.5, -122.7, 0.0], [275.0, 262.9, 278.0]], volume: 24906840.358 }] }
  - name: scene-311
    geometry: true
    script: |
      AddPlainCube({200, 200, 200}, materials = ['t:glass', 't:felt', 't:oak', 't:felt']);
      ScaleUvMatrixBy({0.5, 2});
      AddExternalMesh('t:mesh', {600, 200, 20}, {0, 0, 0});
      AnimationMatrixScaleBy('door:open', {1.3, 2, 2}, {100, 100, 50});
      MoveMatrixBy({50, -50, 10});
      MoveMatrixBy({-50, -10, -50});
      Copy('name');
      AndOperator('name');
      Cube({200, 100, 100});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -60.0, -40.0], [600.0, 140.0, -20.0]], volume: 2400000.0 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [200.0, 200.0, 0.0]], volume: 0.0 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [200.0, 200.0, 200.0]], volume: 7330176.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 200.0], [200.0, 200.0, 200.0]], volume: 2666666.667 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [200.0, 200.0, 0.0]], volume: 0.0 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [200.0, 200.0, 200.0]], volume: 7330176.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 200.0], [200.0, 200.0, 200.0]], volume: 2666666.667 }], diagnostics: [1304, 3232] }
  - name: scene-312
    geometry: true
    script: |
      AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 20, 0}, {0, -20, 0}, {0, 0, 100}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{-50, 10}, {-10, -50}, {0, 100}, {50, -50}, {100, 10}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:ash');
      Cylinder(10, 600, 100, 7.5, 1, 1);
      SetObjSurface('t:steel');
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {-10, 100, -50}, 7.5);
      SetObjSurface('t:glass');
      AddSphere({20, 600, 20}, uvRotation = 90);
      SetObjSurfaceAttribute('color', 0.5);
      RotateMatrixBy({1, 1, 0}, {50, 10, -50}, 400);
      ScaleUvMatrixBy({1.3, 0.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-8.779, -292.312, -129.873], [63.402, 235.846, 142.445]], volume: 121485.028 }, { material: "t:ash", bounds: [[-20.0, -20.0, -20.0], [50.0, 20.0, 100.0]], volume: 56000.0, uvBounds: [[-50.0, -50.0], [100.0, 100.0]] }, { material: "t:glass", bounds: [[-583.034, -598.028, 0.0], [583.034, 538.805, 100.0]], volume: 33392208.969 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-8.779, -292.312, -129.873], [63.402, 235.846, 142.445]], volume: 121485.034 }, { material: "t:ash", bounds: [[-20.0, -20.0, -20.0], [50.0, 20.0, 100.0]], volume: 56000.0, uvBounds: [[-50.0, -50.0], [100.0, 100.0]] }, { material: "t:glass", bounds: [[-584.957, -600.0, 0.0], [584.957, 540.581, 100.0]], volume: 35970360.358 }] }
  - name: scene-314
    geometry: true
    script: |
      AddCylinder(82.7, 82.7, 233.9, 4);
      RotateMatrixBy({0, 1, 0}, {-30.8, -34, 91.3}, 7.5);
      Cube({95.4, 84.3, 72.9}, {1, -1}, 30, {-1.4, 26.5}, 0, ['t:oak', 't:ash']);
      MoveMatrixBy({67.2, -40.3, 17.4});
      SetUvTransform({1.3, 1}, 45, {40.5, 98.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-93.912, -82.7, -13.773], [162.6, 82.7, 239.193]], volume: 3782406.948 }], diagnostics: [3102] }
  - name: scene-315
    geometry: true
    script: |
      AddCylinder(200, 200, 600, 4);
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-200.0, -200.0, 0.0], [200.0, 200.0, 600.0]], volume: 47996810.667 }] }
  - name: scene-316
    geometry: true
    script: |
      Sphere({129.7, 193.9, 179.7}, {1.3, 1}, 45, {-10.5, 38.9});
      SetObjSurface('t:oak');
      ClipOperator({-8.2, 12.6, 71.8}, {1, 0, 0});
      RotateMatrixBy({1, 1, 0}, {-38.9, 42.1, 94}, 90);
      SetObjSurface('t:oak');
      SetUvTransform({2, 1.3}, 90, {-24.6, 2.8});
      AddPlainCube({169.2, 14.9, 172.6}, materials = ['t:felt', 't:ash', 't:ash']);
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [169.2, 14.9, 172.6]], volume: 435138.404 }, { material: "t:oak", bounds: [[-190.008, 23.928, -45.409], [-21.037, 192.899, 109.47]], volume: 1074559.215 }] }
  - name: scene-317
    geometry: true
    script: |
      BeginObjGroup();
      Mesh('name', Vector3f[{21.5, 42.7, 83}, {-0.4, 53.6, -1.7}, {35.3, 52.8, -24.1}, {38.4, -19.6, -48.5}, {36.2, 54.3, 56.3}, {-27.1, -13.6, 30.6}]);
      SetObjSurface('t:ash');
      RotateMatrixBy({1, 1, 0}, {-18.3, -9.2, 23.1}, -90);
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {60.9, -38.3, 0}, 90);
      EndObjGroup('name');
      ScaleMatrixBy({1.3, 2, 0.5}, {89.7, 98.7, -0.9});
      SetObjSurface('t:ash');
      AddRectangle({14.6, 157.9}, {1, 1.3}, 45, {-42.1, -46}, ['t:ash', 't:oak', 't:glass', 't:oak']);
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-66.174, -172.058, -4.775], [67.828, 78.95, 34.823]], volume: 51298.65 }], diagnostics: [3104] }
  - name: scene-318
    geometry: true
    script: |
      BeginObjGroup();
      AddCylinder(190.1, 47.8, 290.9, 3, {0.5, 2}, 180, {63.4, -12.1}, 2, ['t:ash', 't:glass']);
      MoveMatrixBy({71.8, 78.4, -46.6});
      AnimationMatrixMoveBy('door:open', {48, 33.9, 9.7});
      ReverseFaces('name');
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {-7.5, -30.2, 94.9});
      AddCylinder(212.3, 212.3, 184.2, 7.5);
      SetObjDimensionPoint({51, 29.1, -22.9});
      SetObjSurface('t:ash');
      Cylinder(233.8, 233.8, 206.5, 3, 1, 1);
      SetObjDimensionPoint({25.1, -36.1, 73.1});
      AnimationMatrixMoveBy('door:open', {68.9, 24.3, 16.2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-202.477, -233.8, 0.0], [202.477, 116.9, 206.5]], volume: 14660851.879 }, { material: "t:ash", bounds: [[-206.977, -212.3, -46.6], [236.431, 191.276, 244.3]], volume: 16813011.034 }, { material: "t:glass", bounds: [[-92.831, -111.7, -46.6], [236.431, 173.45, 244.3]], volume: -100387.018 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-202.477, -233.8, 0.0], [202.477, 116.9, 206.5]], volume: 14660851.884 }, { material: "t:ash", bounds: [[-206.977, -212.3, -46.6], [236.431, 191.276, 244.3]], volume: 16796378.77 }, { material: "t:glass", bounds: [[-92.831, -111.7, -46.6], [236.431, 173.45, 244.3]], volume: -122669.003 }] }
  - name: scene-319
    geometry: true
    script: |
      SubComponent('R');
      SetObjSurface('t:steel');
      ScaleMatrixBy({1, 0.5, 1.3});
      MoveMatrixBy({77.9, 64.6, 50.2});
    expect: { complete: true, objects: [], diagnostics: [1201] }
  - name: scene-320
    geometry: true
    script: |
      BeginObjGroup();
      AddMesh(Vector3f[{235.1, 0, 0}, {-20, 0, 0}, {0, 106.2, 0}, {0, -20, 0}, {0, 0, 132.6}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:steel');
      MoveMatrixBy({-22.1, 34.1, -0.5});
      EndObjGroup();
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {71.8, 93.2, 59.3}, 7.5);
      AddRectangle({281.4, 167.9});
      MoveMatrixBy({91.4, -1.7, 44.5});
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-49.3, -85.65, 44.5], [232.1, 82.25, 44.5]], volume: 700831.387, uvBounds: [[0.0, 0.0], [281.4, 167.9]] }, { material: "t:felt", bounds: [[-42.1, 14.1, -20.5], [213.0, 140.3, 132.1]], volume: 818791.027 }] }
  - name: scene-321
    geometry: true
    script: |
      Prism(129.1, Vector2f[{1 * 26.6, 0 * 26.6}, {0 * 111.1, 1 * 111.1}, {-1 * 51.4, 1 * 51.4}, {-1 * 296.9, 0 * 296.9}, {0 * 137.4, -1 * 137.4}, {1 * 77.2, -1 * 77.2}]);
      Prism(189.1, Vector2f[{1 * 273.3, -1 * 273.3}, {0 * 231.1, -1 * 231.1}, {-1 * 36.7, 0 * 36.7}, {-1 * 172.7, 1 * 172.7}, {0 * 152.1, 1 * 152.1}, {1 * 58.4, 1 * 58.4}, {1 * 271.5, 0 * 271.5}]);
      SetObjSurfaceAttribute('alpha', '#ff8000');
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "", bounds: [[-296.9, -137.4, 0.0], [77.2, 111.1, 129.1]], volume: 4994964.232 }, { material: "t:glass", attributes: { alpha: "#ff8000" }, bounds: [[-172.7, -273.3, 0.0], [273.3, 172.7, 189.1]], volume: 19211232.901 }], diagnostics: [3102] }
  - name: scene-323
    geometry: true
    script: |
      AddSphere({200, 20, 50}, {2, 2}, 180, {10, 100});
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 0, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-89.271, -9.927, -35.0], [109.271, 9.927, 15.0]], volume: 101509.084 }] }
  - name: scene-324
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup();\nfor (_.i1 = 0; _.i1 < 0; _.i1++) {\nSubComponent('S');\nSetObjSurface('t:glass');\nScaleUvMatrixBy({1, 0.5});\nBeginObjGroup('name');\nAddRectangle({54.7, 286.8});\nCube({250.3, 165.4, 100.4}, materials = ['t:felt']);\nSetObjSurface('t:ash');\nEndObjGroup();\nMoveMatrixBy({29.2, 25.7, -14.3});\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {19.2, -35.3, 73.9}, -90);\nMoveMatrixBy({28.5, 16.7, -36});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:ash');\nMoveMatrixBy({60.5, -2, 33.8});\nSetObjSurface('t:felt');\nCylinder(146.1, 146.1, 263.4, 4, 1, 1);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Prism(w, Vector2f[{1 * w, 0 * w}, {1 * 94.9, 1 * 94.9}, {0 * 267.8, 1 * 267.8}, {-1 * w, 1 * w}, {-1 * 29.9, 0 * 29.9}, {0 * 34.2, -1 * 34.2}, {1 * 272.4, -1 * 272.4}]);\nMoveMatrixBy({-16.1, 26, -33.2});\nRotateUvMatrixBy(30);\nPrism(w, Vector2f[{1 * 284, 0 * 284}, {0 * w, 1 * w}, {-1 * 61.4, 1 * 61.4}, {-1 * 98.8, 0 * 98.8}, {-1 * w, -1 * w}, {0 * w, -1 * w}, {1 * w, -1 * w}]);\nScaleMatrixBy({1, 0.5, 1}, {-30.9, 52.6, 81.2});\nBeginObjGroup();\nAddRectangle({110.6, 146.9});\nSetObjSurfaceAttribute('color', 0.5);\nAddPlainCube({w, 186.7, 25.2});\nRotateUvMatrixBy(400);\nEndObjGroup();\nSetObjSurfaceAttribute('color', '#ff8000');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-146.1, -146.1, 0.0], [146.1, 146.1, 263.4]], volume: 11242330.374 }], diagnostics: [3102] }
  - name: scene-325
    geometry: true
    script: |
      Prism(231.2, Vector2f[{1 * 222, 0 * 222}, {1 * 163.6, 1 * 163.6}, {0 * 166.3, 1 * 166.3}, {-1 * 145.1, 1 * 145.1}, {-1 * 189.4, 0 * 189.4}, {-1 * 246.6, -1 * 246.6}, {0 * 135.7, -1 * 135.7}, {1 * 86.4, -1 * 86.4}]);
      ScaleUvMatrixBy({1.3, 2});
      RotateUvMatrixBy(30);
      AnimationMatrixMoveBy('door:open', {16.2, 76, 38});
    expect: { complete: true, objects: [{ material: "", bounds: [[-246.6, -246.6, 0.0], [222.0, 166.3, 231.2]], volume: 26150210.348 }] }
  - name: scene-326
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddPrism(50, Vector2f[{1 * 0.01, 0 * 0.01}, {0 * 600, 1 * 600}, {-1 * 50, 1 * 50}, {-1 * 20, 0 * 20}, {-1 * 50, -1 * 50}, {0 * 200, -1 * 200}, {1 * 100, -1 * 100}]);
      RotateMatrixBy({1, 0, 0}, {0, -50, 0}, 90);
      Cube({100, 50, 0.01}, bevelWidth = 5, uvRotation = 90);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({0, -50, -50});
      EndObjGroup();
      IntersectWithWalls();
      ScaleUvMatrixBy({-1, 1});
      Prism(600, Vector2f[{1 * 600, 0 * 600}, {1 * 10, 1 * 10}, {0 * 200, 1 * 200}, {-1 * 50, 0 * 50}, {-1 * 100, -1 * 100}, {0 * 10, -1 * 10}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:oak');
      MoveMatrixBy({100, 10, -50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -150.0, -200.0], [240.0, 0.0, 600.0]], volume: 4650666.704 }, { material: "t:oak", bounds: [[0.0, -90.0, -50.0], [700.0, 210.0, 550.0]], volume: 9000000.0 }], diagnostics: [3102] }
  - name: scene-327
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "Sphere({274.2, 267.7, 22.2}, {1.3, -1}, 7.5, {12.6, 32});\nSetObjSurface('t:ash');\nAnimationMatrixMoveBy('door:open', {97.4, 91.5, 90.7});\nCube({w, 10.7, 261.8}, {1.3, 0.5}, 400, {59, 53.5}, 2);\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {86, 95.1, 25.7}, 7.5);\nSetObjSurface('t:felt');\nBeginObjGroup();\nSubComponent('S');\nEndObjGroup('name');\nSetObjSurface('t:ash');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cylinder(w, w, 10, 32, 1, 1);\nSetUvTransform({2, -1}, 7.5, {100, 50});\nSetObjSurfaceAttribute('alpha', 0.5);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:ash", attributes: { alpha: "0.50" }, bounds: [[-60.0, -60.0, 0.0], [60.0, 60.0, 10.0]], volume: 110890.377 }, { material: "t:ash", bounds: [[-135.705, -133.85, -11.1], [135.705, 133.85, 11.1]], volume: 821083.261 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [120.0, 10.7, 261.8]], volume: 333053.845 }] }
  - name: scene-328
    geometry: true
    script: |
      Sphere({100, 200, 100});
      MoveMatrixBy({-10, 100, -50});
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-60.0, 0.0, -100.0], [40.0, 200.0, 0.0]], volume: 1020160.426 }] }
  - name: scene-329
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {262.5, 0, 0}, {0, 104.7, 0}, {0, 0, 267}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{59.7, 77.3}, {52.9, 36.6}, {30.7, -9.7}, {-5.3, 30}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurfaceAttribute('color', 0.5);
      SetObjSurfaceAttribute('alpha', 1i);
      AddPlainCube({270.4, 200.2, 183.8}, {0.5, 1.3}, 90, {65.8, -20.3});
      AnimationMatrixMoveBy('door:open', {67.8, 96.1, -49.7});
      AndOperator('name');
      MoveMatrixBy({6.6, 17.7, -12.6});
      SetObjSurface('t:oak');
      ReverseFaces();
    expect: { complete: true, objects: [{ material: "t:oak", attributes: { alpha: "1", color: "0.50" }, bounds: [[6.6, 17.7, -12.6], [269.1, 122.4, 171.2]], volume: -1186020.739 }] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [3232] }
  - name: scene-330
    geometry: true
    script: |
      Rectangle({198.3, 97.9}, uvRotation = [0, 90]);
      MoveMatrixBy({-23.3, -21.7, -30.9});
      RotateMatrixBy({1, -2, 3}, {-41, 39.9, 74.1}, 45);
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {200, 102.3, 242.6}, {27.6, -30.6, 86.4});
      SetUvTransform({1.3, 0.5}, 7.5, {84.7, 56.3});
      SetUvTransform({1.3, 2}, 90, {89, 33.8});
      MoveMatrixBy({56.9, 89.4, 3.3});
      AddPrism(273.5, Vector2f[{0 * 66.8, -1 * 66.8}, {-1 * 87.1, 0 * 87.1}, {0 * 152.7, 1 * 152.7}, {1 * 175.8, 1 * 175.8}, {1 * 147, 0 * 147}], bevelWidth = -1, uvRotation = 90);
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:glass');
      SetUvTransform({0.5, 1}, 30, {-30.7, -37.5});
      Sphere({273.2, 236, 145.3}, {2, 1.3}, 45, {22.6, -29.3});
      RotateUvMatrixBy(400);
      SetObjSurface('t:steel');
      SetUvTransform({0.5, 0.5}, 90, {65, -38.7});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      RotateUvMatrixBy(90);
      BeginObjGroup();
      BeginObjGroup();
      AddRectangle({179.5, 32.3});
      EndObjGroup();
      SetObjSurface('t:oak');
      AddPlainCube({46.3, 45.1, 250.1}, materials = ['t:ash', 't:felt', 't:felt']);
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-59.501, -57.268, -62.829], [144.468, 124.278, 30.78]], volume: -247696.449, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [46.3, 45.1, 250.1]], volume: 348160.866 }, { material: "t:felt", bounds: [[0.0, 0.0, 250.1], [46.3, 45.1, 250.1]], volume: 174080.433 }, { material: "t:glass", bounds: [[-87.1, -66.8, 0.0], [284.5, 175.8, 332.3]], volume: 48377571.761 }, { material: "t:oak", bounds: [[-89.75, -16.15, 0.0], [89.75, 16.15, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [179.5, 32.3]] }, { material: "t:steel", bounds: [[-135.21, -118.0, -72.65], [275.21, 118.0, 72.65]], volume: 14406103.069 }], diagnostics: [3102] }
  - name: scene-331
    geometry: true
    script: |
      AddCube({73.1, 288.8, 231.3}, {1, 2}, 7.5, {18.7, -42.6}, 0, ['t:oak', 't:ash']);
      ReverseFaces();
      ReverseFaces();
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [73.1, 288.8, 231.3]], volume: 4883038.82 }] }
  - name: scene-332
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('R');\nSetObjSurface('t:glass');\nSetUvTransform({1, 1}, 90, {74.6, -30.4});\nMoveMatrixBy({35.9, 20, 6.4});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nBeginObjGroup();\nCylinder(w, w, 600, 6, 1, 1);\nCopy();\nMoveMatrixBy({100, 0, 10});\nSetObjSurface('t:ash');\nSetObjSurface('t:steel');\nEndObjGroup();\nEndObjGroup();\nMoveMatrixBy({100, -10, -10});\nSphere({w, 50, w}, {-1, 2}, -90, {0, 100});\nScaleUvMatrixBy({2, 1.3});\nClipOperator({50, 0, 0}, {1, 1, 0});\nBeginObjGroup();\nCopy();\nEndObjGroup('name');\nRotateUvMatrixBy(30);\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[105.589, -25.0, -3.6], [266.211, 45.0, 606.4]], volume: 3817744.292 }] }
  - name: scene-333
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "AddCylinder(w, w, w, 6, {1.3, 1.3}, 45, {-50, 100}, 0);\nRotateMatrixBy({0, 0, -2}, {0, 0, 0}, 30);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Mesh('name', Vector3f[{-5.6, 98.5, 65.3}, {82, 44.9, 38.3}, {17, 83.7, -24.7}, {-28, 95.4, -18.8}, {-17.2, -11.6, -6.9}, {17.6, 66.7, -39.5}]);\nAddMesh(Vector3f[{142.8, 0, 0}, {-20, 0, 0}, {0, w, 0}, {0, -20, 0}, {0, 0, 157.4}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);\nSetObjDimensionPoint({-28.3, -15.8, -13.9});\nSetUvTransform({-1, 2}, 45, {50.5, -24.6});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-120.0, -103.923, 0.0], [120.0, 103.923, 120.0]], volume: 4489475.592 }], diagnostics: [3102] }
  - name: scene-334
    geometry: true
    script: |
      AddCube({41.7, 277, 264.9}, bevelWidth = 0, uvRotation = [0, 90]);
      MoveMatrixBy({-15.5, -30.4, 54.7});
      SetObjSurface('t:steel');
      IntersectWithWalls();
      AddCube({87.9, 276.2, 247.3});
      SetObjSurface('t:ash');
      AnimationMatrixScaleBy('door:open', {-1, 2, 0.5}, {22.9, -38, -6});
      RotateUvMatrixBy(180);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [87.9, 276.2, 247.3]], volume: 5999096.364 }, { material: "t:steel", bounds: [[-15.5, -30.4, 54.7], [26.2, 246.6, 319.6]], volume: 3059833.219 }] }
  - name: scene-335
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 600, 0}, {0, 0, 50}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{100, 0}, {0, 100}, {100, -10}, {100, 100}]);
      AddCube({10, 600, 50}, {0.5, -1}, 400, {100, 10}, 0, ['t:steel', 't:glass', 't:steel']);
      SetObjSurface('t:glass');
      ScaleMatrixBy({-1, 2, 0.5});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 600.0, 50.0]], volume: 1000000.0, uvBounds: [[0.0, -10.0], [100.0, 100.0]] }, { material: "t:glass", bounds: [[-10.0, 0.0, 0.0], [0.0, 1200.0, 25.0]], volume: 300000.0 }], diagnostics: [3102] }
  - name: scene-336
    geometry: true
    script: |
      AddPlainCube({22.4, 164.3, 197.9});
      SetObjSurface('t:felt');
      ScaleMatrixBy({1, 1, 1});
      BeginObjGroup('name');
      Rectangle({276.8, 246.4}, materials = ['t:felt', 't:ash', 't:steel']);
      Rectangle({21.7, 265.4});
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [22.4, 164.3, 197.9]], volume: 728335.307 }, { material: "t:steel", bounds: [[-138.4, -132.7, 0.0], [138.4, 132.7, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-337
    geometry: true
    script: |
      AddSphere({50, 200, 10});
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-25.0, -100.0, -5.0], [25.0, 100.0, 5.0]], volume: 49542.622 }] }
  - name: scene-338
    geometry: true
    script: |
      BeginObjGroup('name');
      Sphere({50, 600, 200});
      SetUvTransform({0.5, -1}, 7.5, {50, 100});
      IntersectWithWalls();
      SetObjSurface('t:felt');
      EndObjGroup();
      Mesh('name', Vector3f[{0, -10, 50}, {100, -10, -50}, {50, 0, 0}]);
      SetUvTransform({1, -1}, 180, {10, -50});
      SetObjSurfaceAttribute('alpha', 1i);
      SetUvTransform({2, 2}, -90, {-50, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[0.0, -10.0, -50.0], [100.0, 0.0, 50.0]], volume: 8333.333 }, { material: "t:felt", bounds: [[-24.958, -300.0, -100.0], [24.958, 297.972, 100.0]], volume: 3094149.441 }] }
  - name: scene-339
    geometry: true
    script: |
      Cylinder(151.5, 229.3, 43.8, 6, 1, 1);
      SetObjSurface('t:steel');
      RotateMatrixBy({1, 1, 0}, {72.1, 76.7, -8.3}, 90);
      MoveMatrixBy({-29, -43.4, 58.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-150.578, -233.189, -172.856], [160.789, 78.178, 266.751]], volume: 4180805.31 }] }
  - name: scene-340
    geometry: true
    script: |
      Rectangle({50, 20});
      AddPrism(10, Vector2f[{1 * 200, 0 * 200}, {0 * 100, 1 * 100}, {-1 * 600, 1 * 600}, {-1 * 600, 0 * 600}, {0 * 100, -1 * 100}], bevelWidth = 0, uvRotation = [0, 90]);
      SetObjSurface('t:oak');
      BeginObjGroup();
      Prism(20, Vector2f[{1 * 20, -1 * 20}, {0 * 50, -1 * 50}, {-1 * 20, -1 * 20}, {-1 * 10, 0 * 10}, {0 * 200, 1 * 200}, {1 * 600, 0 * 600}]);
      ScaleMatrixBy({1, 2, 1});
      MoveUvMatrixBy({-10, 50});
      EndObjGroup();
      SetObjSurface('t:ash');
      MoveUvMatrixBy({-10, 0});
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "", bounds: [[-25.0, -10.0, 0.0], [25.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:felt", bounds: [[-20.0, -100.0, 0.0], [600.0, 400.0, 20.0]], volume: 2724000.0 }, { material: "t:oak", bounds: [[-600.0, -100.0, 0.0], [200.0, 600.0, 10.0]], volume: 2600000.0 }], diagnostics: [3102] }
  - name: scene-341
    geometry: true
    script: |
      Sphere({295.2, 48.5, 92.6}, materials = ['t:felt', 't:steel', 't:glass', 't:steel']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-146.098, -24.25, -46.3], [146.098, 24.25, 46.3]], volume: 678195.571 }], diagnostics: [3102] }
  - name: scene-342
    geometry: true
    script: |
      AddCube({106.1, 166.9, 227.9}, bevelWidth = 2, uvRotation = [0, 90]);
      MoveMatrixBy({95.1, -36, 42.6});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[95.1, -36.0, 42.6], [201.2, 130.9, 270.5]], volume: 4031709.424 }] }
  - name: scene-343
    geometry: true
    script: |
      BeginObjGroup();
      AddRectangle({100, 200}, {2, 1.3}, 180, {0, 0});
      EndObjGroup();
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-50.0, -100.0, 0.0], [50.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[-200.0, -260.0], [0.0, 0.0]] }] }
  - name: scene-344
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      AddCylinder(101.7, 101.7, 266.2, 16, {-1, 1}, -90, {0.1, 29.8}, -1);
      SetObjDimensionPoint({28.2, 15.7, 48.4});
      SetObjSurfaceAttribute('alpha', 0.5);
      Sphere({36.2, 267.8, 188.1}, {1, 1}, 90, {25, 95});
      MoveMatrixBy({-40.2, 8.9, 98.9});
      SetObjSurface('t:glass');
      SetObjDimensionPoint({43.1, 59.8, 17.2});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {1.3, -1, 1});
      Cylinder(135.8, 135.8, 218.9, 32, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-101.7, -101.7, 0.0], [101.7, 101.7, 266.2]], volume: 25287206.086 }, { material: "", bounds: [[-135.8, -135.8, 0.0], [135.8, 135.8, 218.9]], volume: 12597509.413 }, { material: "t:glass", bounds: [[-58.055, -124.543, 4.85], [117.655, 142.343, 192.95]], volume: 2806311.802 }], diagnostics: [3102] }
  - name: scene-345
    geometry: true
    script: |
      AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 100, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      AddCylinder(100, 100, 20, 16, {1, 1.3}, 400, {50, 50}, 2);
      ReverseFaces('name');
      AddExternalMesh('t:mesh', {200, 50, 200}, {-10, 50, 50});
      MoveMatrixBy({10, 10, -10});
      RotateUvMatrixBy(7.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, -20.0], [200.0, 110.0, 240.0]], volume: 1698139.382 }], diagnostics: [3102] }
  - name: scene-346
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {40.6, 150.3, 52.4}, {15.9, 84.5, -42.7});
      MoveMatrixBy({31.2, 10.4, 45.3});
      Cylinder(263.5, 273.7, 46.9, 16, 1, 1);
      SetUvTransform({-1, 1}, 7.5, {52.2, 50.8});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-273.275, -273.275, 0.0], [273.275, 273.275, 55.0]], volume: 10673508.001 }], diagnostics: [3102] }
  - name: scene-347
    geometry: true
    script: |
      BeginObjGroup();
      Mesh('name', Vector3f[{-16, 42.1, 29.3}, {-5.6, -4.2, 28.6}, {-17.9, -4, 21.8}]);
      SetObjSurface(100);
      ScaleUvMatrixBy((2.878135e32));
      SubComponent('S');
      EndObjGroup();
      MoveMatrixBy(--0.282401);
      SubComponent('R');
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "100.00", bounds: [[-17.7, -4.2, 21.8], [-5.4, 42.1, 29.3]], volume: -3043.667 }], diagnostics: [1201, 1304, 1311] }
  - name: scene-348
    geometry: true
    script: |
      Rectangle({70.7, 220.2}, uvRotation = 90);
      SetObjSurfaceAttribute('color', 1i);
      MoveMatrixBy({30.1, 62.8, -24.3});
      AddMesh(Vector3f[{0, 0, 0}, {166.9, 0, 0}, {0, 199.6, 0}, {0, 0, 205.7}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurfaceAttribute('color', '#ff8000');
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", attributes: { color: "1" }, bounds: [[-5.25, -47.3, -24.3], [65.45, 172.9, -24.3]], volume: -126101.918, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:oak", attributes: { color: "#ff8000" }, bounds: [[0.0, 0.0, 0.0], [166.9, 199.6, 205.7]], volume: 1142088.888 }] }
  - name: scene-349
    geometry: true
    script: |
      Cylinder(261, 19.5, 295.4, 16, 1, 1);
      BeginObjGroup();
      AddRectangle({228.7, 54.7}, {1, 1}, 30, {19.2, -34.4});
      AnimationMatrixScaleBy('door:open', (-0i), {15.8, -9.9, -41.9});
      SetObjDimensionPoint({-39.3, 87.6, 84.9});
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {1, 1, 1}, {73.4, 12.2, 95.4});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-259.734, -259.734, 0.0], [259.734, 259.734, 295.4]], volume: 22181468.743 }], diagnostics: [1304, 3102] }
  - name: scene-350
    geometry: true
    script: |
      Cylinder(600, 600, 200, 16, 1, 1);
      SetObjSurface('t:steel');
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {-50, 100, 0}, 45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 200.0]], volume: 220410976.245 }] }
  - name: scene-351
    geometry: true
    script: |
      Mesh('name', Vector3f[{-50, -50, 0}, {-10, 0, 10}, {10, 10, 100}]);
      MoveMatrixBy({-10, -10, 100});
      MoveMatrixBy({50, 0, 50});
      AddExternalMesh('t:mesh', {50, 20, 100}, {0, 0, 100});
      MoveMatrixBy({50, 0, 0});
      MoveUvMatrixBy({0, -50});
      ScaleUvMatrixBy({1, -1});
    expect: { complete: true, objects: [{ material: "", bounds: [[-10.0, -60.0, 100.0], [100.0, 20.0, 250.0]], volume: 111666.667 }], diagnostics: [3102] }
  - name: scene-352
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('S');\nMoveMatrixBy({44.9, 86.1, 95.8});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cube({245.1, 47.2, 43.6}, {0.5, 2}, 7.5, {-18.8, 98.6}, 5);\nSetObjSurface('t:oak');\nSetObjSurface('t:steel');\nMesh('name', Vector3f[{59.6, -13.9, 21}, {-29, -10.4, 46.5}, {92.9, 11.9, 61.1}]);\nSetObjSurface(false && true && false && true);\nSetObjSurface('t:felt');\nSetObjSurface('t:glass');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[15.9, 72.2, 116.8], [137.8, 98.0, 156.9]], volume: -2810.466 }, { material: "t:steel", bounds: [[44.9, 86.1, 95.8], [290.0, 133.3, 139.4]], volume: 501751.759 }], diagnostics: [1311] }
  - name: scene-353
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "BeginObjGroup('name');\nAddCylinder(90.3, 90.3, 182.2, 7.5);\nSetObjSurface('t:ash');\nSetObjSurface('t:felt');\nAddCylinder(185.7, 185.7, w, 6, {1, -1}, 400, {46.9, -6.8}, 5);\nSetObjSurface('t:glass');\nMoveUvMatrixBy({5.7, 91.3});\nEndObjGroup();\nBeginObjGroup('name');\nCopy();\nMoveUvMatrixBy({24.8, -17.9});\nSetUvTransform({-1, 2}, 180, {84.6, 75.2});\nAddSphere({w, w, 163}, {2, 1}, 30, {-43.6, 4.7}, ['t:glass']);\nSetObjSurface('t:ash');\nEndObjGroup();\nMoveUvMatrixBy({33.3, -6.7});\nScaleUvMatrixBy({1, 1.3});\nSetObjSurface('t:steel');\nOrOperator();\nMoveMatrixBy({10.5, 49.7, 59.4});\nSetObjSurface('t:steel');\nAddCylinder(149.9, 149.9, 209.5, 16, {0.5, 1}, 30, {-22.1, -33.7}, 2);\nSetObjSurface('t:ash');\nSetObjSurface('t:ash');\nAddMesh(Vector3f[{58.4, 0, 0}, {-20, 0, 0}, {0, w, 0}, {0, -20, 0}, {0, 0, w}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);\nSetObjSurface('t:glass');\nAddMesh(Vector3f[{124.6, 0, 0}, {-20, 0, 0}, {0, 13.7, 0}, {0, -20, 0}, {0, 0, 150}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {-1, 1}, 45, {-47.1, 13.8});\nSetObjSurface('t:felt');\nOrOperator();\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 3; _.i0++) {\nAddCylinder(w, w, 66.5, 3, bevelWidth = 1, uvRotation = [90]);\nSetObjSurfaceAttribute('alpha', '#ff8000');\nSetObjSurface('t:felt');\nCopy('name');\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nMoveMatrixBy({-38.7, 99.7, -38.4});\nMoveMatrixBy({21.4, 9.9, -44.9});\nSetObjSurfaceAttribute('alpha', '#ff8000');\nAndOperator('name');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Rectangle({129, 60.5});\nAddPlainCube({95.7, 254.6, 9.5});\nAddMesh(Vector3f[{0, 0, 0}, {109.1, 0, 0}, {0, 233.7, 0}, {0, 0, w}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);\nAnimationMatrixRotateBy('door:open', {0, 1, 0}, {-43.1, 27, 77.7}, 400);\nRotateUvMatrixBy(-90);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:ash", bounds: [[-149.9, -149.9, 0.0], [149.9, 149.9, 209.5]], volume: 14408101.087 }, { material: "t:steel", bounds: [[-150.321, -136.0, -22.1], [171.321, 235.4, 241.6]], volume: 12710681.036 }] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:ash", bounds: [[-149.9, -149.9, 0.0], [149.9, 149.9, 209.5]], volume: 14408101.043 }, { material: "t:steel", bounds: [[-150.321, -136.0, -22.1], [171.321, 235.4, 241.6]], volume: 12710681.123 }], diagnostics: [1304] }
  - name: scene-355
    geometry: true
    script: |
      Copy();
      SetObjSurfaceAttribute('alpha', '#ff8000');
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      Cylinder(37.1, 37.1, 5.7, 16, 1, 1);
      IntersectWithWalls();
      SetObjSurface('t:oak');
      ScaleUvMatrixBy({1.3, 0.5});
      AddPlainCube({160.9, 151, 215.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [160.9, 151.0, 215.5]], volume: 5235766.251 }, { material: "t:oak", bounds: [[-37.1, -37.1, 0.0], [37.1, 37.1, 5.7]], volume: 23126.538 }], diagnostics: [3102] }
  - name: scene-356
    geometry: true
    script: |
      Prism(273.5, Vector2f[{1 * 196.2, 0 * 196.2}, {1 * 286, 1 * 286}, {0 * 87.6, 1 * 87.6}, {-1 * -40, 1 * -40}, {-1 * 80.9, 0 * 80.9}, {-1 * 233.1, -1 * 233.1}, {0 * 140.4, -1 * 140.4}, {1 * 38.5, -1 * 38.5}]);
      MoveMatrixBy({77.6, -39.5, -17.3});
      ScaleUvMatrixBy(3);
      SetObjSurface('t:felt');
      AddCylinder(285.7, 260.1, 197.3, 16, {1.3, 1}, 180, {-35.3, 50.8}, 0);
      SetObjSurface('t:oak');
      EndObjGroup();
      ReverseFaces();
      OrOperator();
      MoveMatrixBy({-34.5, 75, 91.8});
      Cylinder(41.7, 41.7, 236.7, 3, 1, 1);
      ScaleUvMatrixBy({1, 2});
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      ClipOperator({-24.3, 26.8, -11.7}, {0, 0, -2});
      Prism(104.5, Vector2f[{1 * 267.6, 0 * 267.6}, {0 * 249.7, 1 * 249.7}, {1 * 267.6, 0 * 267.6}, {0 * 86.9, -1 * 86.9}]);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[43.1, 35.5, 74.5], [43.1, 35.5, 74.5]], volume: 0.0 }, { material: "t:oak", bounds: [[-320.2, -210.7, 91.8], [251.2, 360.7, 289.1]], volume: -45017586.137 }], diagnostics: [1304, 3101, 3301] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-190.0, -197.6, 74.5], [329.1, 321.5, 348.0]], volume: -12669515.361 }, { material: "t:oak", bounds: [[-320.2, -210.7, 91.8], [251.2, 360.7, 289.1]], volume: -45017585.914 }], diagnostics: [1304, 3101, 3301] }
  - name: scene-357
    geometry: true
    script: |
      BeginObjGroup();
      AddSphere({279.8, 206.1, 55.9});
      Prism(256.7, Vector2f[{1 * 175.9, -1 * 175.9}, {0 * 291.7, -1 * 291.7}, {-1 * 101.9, -1 * 101.9}, {-1 * 164, 0 * 164}, {0 * 195.4, 1 * 195.4}, {1 * 9.6, 1 * 9.6}, {1 * 230.3, 0 * 230.3}]);
      MoveMatrixBy({23.8, -10.8, 1.6});
      SetObjSurface('t:ash');
      ScaleMatrixBy({1, 1, 1.3}, {54.9, 65, 81.5});
      EndObjGroup();
      MoveMatrixBy({17.6, 59.7, 25.8});
      MoveUvMatrixBy({19.4, 25.9});
      MoveUvMatrixBy({3.1, 56.2});
      AddMesh(Vector3f[{236.9, 0, 0}, {-20, 0, 0}, {0, 5.3, 0}, {0, -20, 0}, {0, 0, 108.2}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      MoveUvMatrixBy({-4.5, -25.6});
      ScaleMatrixBy({0.5, 2, 1});
      SetObjSurface('t:glass');
      AndOperator();
      AnimationMatrixScaleBy('door:open', {1, 2, 1.3}, {74.6, 56.7, 0.3});
      MoveUvMatrixBy({-46.8, 38.1});
      Rectangle({86, 271.4});
      AddMesh(Vector3f[{0, 0, 0}, {148.6, 0, 0}, {0, 126.5, 0}, {0, 0, 28.3}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurface('t:glass');
      SetObjSurface('t:glass');
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-43.0, -135.7, 0.0], [43.0, 135.7, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[-9.683, -38.732, 1.602], [114.695, 10.438, 3.43]], volume: -3450.422 }, { material: "t:glass", bounds: [[-9.683, -38.732, 0.0], [148.6, 126.5, 108.2]], volume: 198827.717 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-43.0, -135.7, 0.0], [43.0, 135.7, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[-9.683, -38.732, 3.43], [114.695, 5.553, 3.43]], volume: -3023.852 }, { material: "t:glass", bounds: [[-9.683, -38.732, 0.0], [148.6, 126.5, 108.2]], volume: 198401.149 }], diagnostics: [3102] }
  - name: scene-358
    geometry: true
    script: |
      AddPrism(100, Vector2f[{0 * 50, -1 * 50}, {-1 * 200, 0 * 200}, {-1 * 600, 1 * 600}, {0 * 100, 1 * 100}, {1 * 100, 0 * 100}]);
      SetObjSurface('t:glass');
      ScaleUvMatrixBy({0.5, 0.5});
      SetObjDimensionPoint(0.5);
      AddRectangle({200, 50}, uvRotation = [0, 90]);
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[-600.0, -50.0, 0.0], [100.0, 600.0, 100.0]], volume: 10250000.0 }, { material: "t:steel", bounds: [[-100.0, -25.0, 0.0], [100.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [200.0, 50.0]] }], diagnostics: [3105] }
  - name: scene-359
    geometry: true
    script: |
      AddCube({269.3, 260, 126.4}, materialBevel = 't:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [269.3, 260.0, 126.4]], volume: 8488647.929 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [269.3, 260.0, 126.4]], volume: 356424.043 }], diagnostics: [3102, 3103] }
  - name: scene-360
    geometry: true
    script: |
      BeginObjGroup();
      Mesh('name', Vector3f[{-7.2, 92.1, 23.4}, {31.8, 82.7, 51}, {-23.4, 16.7, 7.1}, {51.7, 84.8, 82.2}, {-33.5, -16.7, -6.4}, {3.6, -45.5, -3.3}]);
      AddPlainCube({53.8, 45.2, 263.5});
      IntersectWithWalls('name');
      SetObjDimensionPoint({86.3, 44.6, -8.7});
      EndObjGroup();
      MoveMatrixBy({68.2, 87.5, 26.1});
      Mesh('name', Vector3f[{1.9, 69.2, -44.2}, {51.4, 81.1, 15.2}, {-47.4, 90.4, 87}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-47.4, 42.0, -44.2], [122.0, 179.6, 289.6]], volume: 491151.783 }], diagnostics: [3102] }
  - name: scene-361
    geometry: true
    script: |
      AddPrism(600, Vector2f[{1 * 600, 0 * 600}, {1 * 10, 1 * 10}, {0 * 600, 1 * 600}, {-1 * 200, 0 * 200}, {0 * 600, -1 * 600}], {1, 1}, -90, {50, -10}, -1, ['t:felt']);
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-200.0, -600.0, 0.0], [600.0, 600.0, 600.0]], volume: 183600000.0 }] }
  - name: scene-362
    profile: kernels
    geometry: true
    script: |
      AddMesh(Vector3f[{20, 0, 0}, {-20, 0, 0}, {0, 50, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      RotateMatrixBy({1, 0, 0}, {50, -50, 0}, 90);
      SetObjSurfaceAttribute('color', '#ff8000');
      SetObjSurfaceAttribute('alpha', 1i);
      AddCube({50, 10, 200}, {0.5, 1.3}, 90, {-50, 50}, 0);
      SetUvTransform({1.3, 1.3}, 7.5, {100, -50});
      OrOperator();
      AddPrism(600, Vector2f[{1 * 600, 0 * 600}, {1 * 50, 1 * 50}, {0 * 100, 1 * 100}, {-1 * 200, 1 * 200}, {-1 * 10, 0 * 10}, {-1 * 10, -1 * 10}, {0 * 100, -1 * 100}, {1 * 200, -1 * 200}]);
      MoveMatrixBy({-50, 50, -50});
      SetUvTransform({1, 1}, 90, {-50, -50});
      SetObjSurface('t:oak');
      OrOperator();
    expect: { complete: true, objects: [{ material: "t:oak", attributes: { alpha: "1", color: "#ff8000" }, bounds: [[-250.0, -250.0, -50.0], [550.0, 250.0, 550.0]], volume: 59492682.76 }] }
  - name: scene-363
    geometry: true
    script: |
      Mesh('name', Vector3f[{-48.6, 94.1, -31.4}, {37.8, 79, 33.1}, {51.9, 61.8, 81.7}]);
      Rectangle({249.1, 75.1}, {1, 1.3}, -90, {36.6, -33.8});
      AddPrism(21, Vector2f[{1 * 186.4, -1 * 186.4}, {0 * 107.9, -1 * 107.9}, {-1 * 136.5, 0 * 136.5}, {0 * 160.2, 1 * 160.2}, {1 * 66.3, 1 * 66.3}, {1 * 293, 0 * 293}]);
      ScaleMatrixBy({1, 1.3, 2});
      ScaleMatrixBy({1, 2, 0.5}, {-14, 87.9, -27.7});
      IntersectWithWalls('name');
    expect: { complete: true, objects: [{ material: "", bounds: [[-136.5, -572.54, -31.4], [293.0, 328.62, 81.7]], volume: 3811445.837 }], diagnostics: [3102] }
  - name: scene-364
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      AddRectangle({221.8, 164.1}, {1, 1}, 400, {26.3, 20.8}, ['t:ash', 't:steel']);
      SetObjDimensionPoint({-3.8, 42.5, 58});
      AddPlainCube({196.7, 22.8, 36.6});
      SetObjSurface('t:oak');
      ClipOperator({23.9, -26.6, -9.1}, {0, 1, 0});
      MoveMatrixBy({-37.4, 71.3, -46.1});
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {-32.8, 18.1, 75.9}, 30);
      AddMesh(Vector3f[{78.7, 59.7, 56.1}, {76.2, 26.8, 7.6}, {-12.7, 75, -34.1}, {-8.1, 95.9, 93.4}, {9.3, 57.4, 35.5}, {38, 34, 43.4}]);
      AddPlainCube({18.9, 69.7, 21.8});
      MoveMatrixBy({5.1, -44, -45});
      MoveMatrixBy({2.1, 5, -26.4});
    expect: { complete: true, objects: [{ material: "", bounds: [[-12.7, -39.0, -71.4], [78.7, 95.9, 93.4]], volume: 75110.622 }, { material: "t:ash", bounds: [[-110.9, -82.05, -46.1], [299.3, 94.1, 0.0]], volume: 492426.673 }], diagnostics: [3102, 3104] }
  - name: scene-365
    geometry: true
    script: |
      AddPrism(10, Vector2f[{0 * 50, -1 * 50}, {-1 * 200, -1 * 200}, {-1 * 600, 0 * 600}, {-1 * 600, 1 * 600}, {0 * 20, 1 * 20}, {1 * 600, 1 * 600}, {1 * 10, 0 * 10}]);
      MoveMatrixBy();
      AddCylinder(0, 0, 100, 6, {-1, 2}, 30, {50, 50}, 5);
      MoveMatrixBy({50, -10, 10});
      Prism(0.597085 / 'x,y', Vector2f[{0 * 100, 1 * 100}, {-1 * 50, -1 * 50}, {-1 * 50, 0 * 50}, {0 * 100, 1 * 100}, {1 * -40, 1 * -40}, {1 * 20, 0 * 20}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -200.0, 0.0], [600.0, 600.0, 110.0]], volume: 2602716.506 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [1103, 1111, 3101, 3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -200.0, 0.0], [600.0, 600.0, 110.0]], volume: 2602500.0 }, { material: "t:ash", bounds: [[-50.0, -50.0, 0.0], [20.0, 100.0, 0.0]], volume: 0.0 }], diagnostics: [1103, 1111, 3101, 3102] }
  - name: scene-366
    geometry: true
    script: |
      AddCylinder(1, 1, 100, 32);
      SetObjSurface('t:ash');
      SetObjSurface(21.8371);
      SetObjDimensionPoint({-50, 100, 50});
      AddCylinder(10, 10, 600, 4, {1.3, 2}, 45, {100, -10}, 0);
      SetObjDimensionPoint();
      ScaleUvMatrixBy({2, -1});
      BeginObjGroup();
      AddRectangle({200, 100});
      SetObjDimensionPoint({-50, 50, 50});
      EndObjGroup();
      SetObjSurface('t:oak');
      MoveMatrixBy({-50, 10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 600.0]], volume: 120000.0 }, { material: "21.84", bounds: [[-1.0, -1.0, 0.0], [1.0, 1.0, 100.0]], volume: 303.821 }, { material: "t:oak", bounds: [[-150.0, -40.0, 10.0], [50.0, 60.0, 10.0]], volume: 66666.667, uvBounds: [[0.0, 0.0], [200.0, 100.0]] }], diagnostics: [1311, 3102] }
  - name: scene-367
    geometry: true
    script: |
      BeginObjGroup();
      Cube({200, 50, 100}, materialBevel = 't:ash', materialTop = 't:felt', materialLeft = 't:felt');
      MoveMatrixBy({10, 10, -50});
      AnimationMatrixMoveBy('door:open', {50, 0, -10});
      Cube({600, 10, 200}, bevelWidth = 5, uvRotation = [0, 90]);
      EndObjGroup('name');
      MoveMatrixBy({50, 50, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[50.0, 50.0, 50.0], [650.0, 110.0, 300.0]], volume: 2190805.333 }], diagnostics: [3102] }
  - name: scene-368
    geometry: true
    script: |
      Mesh('name', Vector3f[{50, 0, 0}, {50, -50, 0}, {-10, -10, 0}, {0, 0, 0}, {-10, -50, -10}, {-10, -10, -50}]);
      BeginObjGroup();
      Cylinder(20, 20, 10, 32, 1, 1);
      SetObjSurface('t:felt');
      Rectangle({200, 200});
      EndObjGroup();
      RotateUvMatrixBy(90);
      MoveMatrixBy({100, -50, -50});
      SetObjSurface('t:felt');
      AddCylinder(50, 200, 20, 3);
      SetObjSurface('t:oak');
      MoveMatrixBy({-10, 10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -50.0, -50.0], [50.0, 0.0, 0.0]], volume: 0.0 }, { material: "t:felt", bounds: [[0.0, -150.0, -50.0], [200.0, 50.0, -40.0]], volume: -654663.669 }, { material: "t:oak", bounds: [[-181.488, -188.018, 0.0], [161.488, 109.009, 20.0]], volume: 454492.595 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -50.0, -50.0], [50.0, 0.0, 0.0]], volume: 0.0 }, { material: "t:felt", bounds: [[0.0, -150.0, -50.0], [200.0, 50.0, -40.0]], volume: -654663.669 }, { material: "t:oak", bounds: [[-183.205, -190.0, 0.0], [163.205, 110.0, 20.0]], volume: 570807.235 }], diagnostics: [3102] }
  - name: scene-369
    geometry: true
    script: |
      Cube({10, 200, 20});
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      BeginObjGroup();
      Cube({600, 50, 100}, materialFront = 't:felt');
      MoveUvMatrixBy({-10, 0});
      EndObjGroup('name');
      IntersectWithWalls();
      SetObjSurface('t:steel');
      AddExternalMesh('t:mesh', {200, 10, 100}, {50, 100, 10});
      MoveUvMatrixBy({50, -50});
      SetObjSurface('t:felt');
      ScaleUvMatrixBy({1, 1});
      BeginObjGroup();
      Cube({200, 600, 10}, {0.5, 2}, 400, {100, -10}, 0);
      SetObjSurface('t:ash');
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, 2}, {10, 10, 50});
      AddExternalMesh('t:mesh', {600, 20, 600}, {10, -10, 0}, {2, 1}, 30, {0, 100});
      SetObjSurface('t:ash');
      EndObjGroup('name');
      SetObjSurface('t:steel');
      SetObjSurface('t:oak');
      AndOperator();
      IntersectWithWalls();
      MoveMatrixBy({-10, 0, 0});
      AnimationMatrixScaleBy('door:open', {1.3, 1, 0.5}, {-50, -10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [10.0, 200.0, 20.0]], volume: 38202.667 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [600.0, 50.0, 100.0]], volume: 2994042.667 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [10.0, 200.0, 20.0]], volume: 38202.667 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [600.0, 50.0, 100.0]], volume: 2994042.667 }], diagnostics: [3232] }
  - name: scene-370
    geometry: true
    script: |
      Cube({150.7, 168.8, 67.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [150.7, 168.8, 67.3]], volume: 1708936.509 }], diagnostics: [3102] }
  - name: scene-371
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      SetObjSurface('t:oak');
      MoveMatrixBy({-50, -50, 50});
      EndObjGroup('name');
      RotateUvMatrixBy(90);
      BeginObjGroup();
      AddSphere({100, 50, 10}, uvRotation = 90);
      AnimationMatrixScaleBy('door:open', {1, 1.3, 0.5});
      AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 50, 0}, {0, 0, 200}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -25.0, -5.0], [200.0, 50.0, 200.0]], volume: 357874.561 }], diagnostics: [3102] }
  - name: scene-372
    geometry: true
    script: |
      AddCube({200, 200, 10});
      Mesh('name', Vector3f[{100, -10, 10}, {50, 0, 10}, {10, 0, -50}, {-50, -50, 50}, {100, -10, 50}, {0, 10, -50}]);
      MoveMatrixBy({0, 0, -10});
      SetObjSurface('t:ash');
      AddCylinder(100, 100, 10, 4);
      RotateUvMatrixBy(45);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {50, 100, 10}, 45);
      MoveUvMatrixBy({-10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, 0.0], [200.0, 200.0, 10.0]], volume: 595173.333 }, { material: "t:ash", bounds: [[-50.0, -50.0, -60.0], [100.0, 10.0, 40.0]], volume: -50000.0 }], diagnostics: [3102] }
  - name: scene-373
    geometry: true
    script: |
      AddCylinder(100, 100, 20, 6);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {10, 50, 10}, 7.5);
      MoveMatrixBy();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-86.603, -100.0, 0.0], [86.603, 100.0, 20.0]], volume: 517550.656 }] }
  - name: scene-374
    geometry: true
    script: |
      AddPlainCube({600, 20, 200});
      Sphere({20, 50, 20}, materials = ['t:steel']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-9.927, -25.0, -10.0], [600.0, 24.274, 200.0]], volume: 2409822.711 }], diagnostics: [3102] }
  - name: scene-375
    geometry: true
    script: |
      AddSphere({10, 100, 10}, {0.5, 0.5}, 400, {-10, 100}, ['t:ash', 't:steel']);
      MoveUvMatrixBy({-50, 10});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {10, 100, -50}, 400);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-5.0, -50.0, -5.0], [5.0, 50.0, 5.0]], volume: 4908.246 }], diagnostics: [3104] }
  - name: scene-376
    geometry: true
    script: |
      Rectangle({24.3, 106.2});
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      AnimationMatrixScaleBy('door:open', {-1, 0.5, -1});
      BeginObjGroup();
      BeginObjGroup();
      Cylinder(295.7, 107.7, 298, 16, 1, 1);
      SetObjSurface('t:steel');
      ScaleUvMatrixBy(!'aaa');
      SetObjSurface('t:oak');
      EndObjGroup();
      MoveMatrixBy({90.6, 29.9, 75.3});
      EndObjGroup();
      SetObjDimensionPoint({26.5, 48.6, -33.8});
      ScaleUvMatrixBy(false);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-204.033, -264.733, 75.3], [385.233, 324.533, 373.3]], volume: 39798616.836 }, { material: "t:steel", bounds: [[-12.15, -53.1, 0.0], [12.15, 53.1, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [1101, 1304] }
  - name: scene-377
    geometry: true
    script: |
      Cube({600, 600, 200}, {1, 1.3}, 400, {-50, 100}, -1);
      SetObjSurface('t:ash');
      MoveMatrixBy({-50, -10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-50.0, -10.0, 10.0], [550.0, 590.0, 210.0]], volume: 71988842.667 }] }
  - name: scene-378
    geometry: true
    script: |
      AddRectangle({50, 20});
    expect: { complete: true, objects: [{ material: "", bounds: [[-25.0, -10.0, 0.0], [25.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [50.0, 20.0]] }], diagnostics: [3102] }
  - name: scene-379
    geometry: true
    script: |
      AddPlainCube({190.6, 262.1, 69});
      ScaleUvMatrixBy({1, 2});
      Cylinder(48.6, 48.6, 34.5, 7.5, 1, 1);
      SetObjSurface('t:oak');
      Sphere({79.7, 73.9, 38.1});
      ScaleUvMatrixBy({0.5, -1});
      SetObjSurface('t:oak');
      ScaleMatrixBy({1, 0.5, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [190.6, 262.1, 69.0]], volume: 3446982.131 }, { material: "t:oak", bounds: [[-47.381, -48.6, -19.05], [47.381, 43.787, 34.5]], volume: 278007.799 }], diagnostics: [3102] }
  - name: scene-380
    geometry: true
    script: |
      Sphere({20, 10, 10}, uvRotation = [0, 90]);
      SetObjSurface('t:steel');
      MoveMatrixBy({-50, 10, 50});
      MoveMatrixBy({-50, 10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-109.511, 15.0, 55.0], [-90.489, 25.0, 65.0]], volume: 942.357 }] }
  - name: scene-381
    geometry: true
    script: |
      Prism(11.5, Vector2f[{1 * 193.4, 0 * 193.4}, {1 * 50.6, 1 * 50.6}, {0 * 221.6, 1 * 221.6}, {-1 * 149.9, 0 * 149.9}, {0 * 218, -1 * 218}, {1 * 64.1, -1 * 64.1}]);
      Cube({142.8, 5.7, 37.3}, materials = ['t:glass']);
      ScaleMatrixBy({-1, 0.5, 0.5});
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-149.9, -218.0, 0.0], [193.4, 221.6, 11.5]], volume: 651278.215 }, { material: "t:oak", bounds: [[-142.8, 0.0, 0.0], [0.0, 2.85, 18.65]], volume: 7229.243 }], diagnostics: [3102] }
  - name: scene-382
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {20, 50, 100}, {-50, 10, -50});
      BeginObjGroup('name');
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      Cylinder(50, 50, 100, 16, 1, 1);
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      MoveMatrixBy({10, 0, 50});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup('name');
      EndObjGroup();
      Prism(600, Vector2f[{1 * 50, 0 * 50}, {0 * 10, 1 * 10}, {-1 * 10, 0 * 10}, {-1 * 200, -1 * 200}, {0 * 100, -1 * 100}, {1 * 20, -1 * 20}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      ClipOperator({100, 50, -50}, {0, 0, -2});
      AnimationMatrixMoveBy('door:open', {50, 0, -10});
      MoveMatrixBy({-10, -10, -50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, 10.0, -50.0], [-30.0, 60.0, 50.0]], volume: 100000.0 }], diagnostics: [3102] }
  - name: scene-383
    geometry: true
    script: |
      AddCylinder(242.5, 242.5, 231.2, 16);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-242.5, -242.5, 0.0], [242.5, 242.5, 231.2]], volume: 41617802.938 }] }
  - name: scene-384
    geometry: true
    script: |
      Copy();
      AddRectangle({184.6, 246.8}, uvRotation = [0, 90]);
      MoveMatrixBy({-23.9, -31.9, -0.7});
      AddExternalMesh('t:mesh', {265.1, 209.8, 280.1}, {28.4, 43.7, 94.6}, {1.3, 1}, 400, {12, -40.2});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {42.6, -8, 22.8}, -90);
      MoveMatrixBy();
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "", bounds: [[-116.2, -155.3, -0.7], [68.4, 91.5, -0.7]], volume: -10630.499, uvBounds: [[0.0, 0.0], [184.6, 246.8]] }, { material: "t:felt", bounds: [[28.4, 43.7, 94.6], [293.5, 253.5, 374.7]], volume: 15578597.405 }], diagnostics: [3102, 3105] }
  - name: scene-385
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Copy();\nPrism(200.8, Vector2f[{1 * w, 0 * w}, {0 * 123.6, 1 * 123.6}, {-1 * w, 1 * w}, {-1 * w, 0 * w}, {-1 * w, -1 * w}, {0 * 118.9, -1 * 118.9}, {1 * 241.9, -1 * 241.9}]);\nSetObjSurface('t:felt');\nBeginObjGroup();\nPrism(w, Vector2f[{1 * 22.1, 0 * 22.1}, {0 * 196.7, 1 * 196.7}, {-1 * w, 1 * w}, {-1 * 239.5, 0 * 239.5}, {-1 * 184.3, -1 * 184.3}, {0 * w, -1 * w}]);\nMoveMatrixBy({0, -20, 37.4});\nRotateUvMatrixBy(180);\nPrism(w, Vector2f[{1 * w, 0 * w}, {1 * w, 1 * w}, {0 * 183.5, 1 * 183.5}, {-1 * w, 0 * w}, {0 * 34.3, -1 * 34.3}]);\nSetObjSurface('t:oak');\nAndOperator();\nAnimationMatrixMoveBy('door:open', {-30.9, 38.2, -6.9});\nSetObjSurface('t:steel');\nMoveMatrixBy({-13.1, 67.7, -12.4});\nEndObjGroup('name');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddCylinder(296.5, 91.3, 25.5, 3);\nIntersectWithWalls('name');\nScaleUvMatrixBy({-1, 0.5});\nSetUvTransform({2, 1.3}, 30, {-8.3, 60.7});\nBeginObjGroup();\nCopy();\nBeginObjGroup('name');\nSphere({163.2, 270.7, 224.3});\nAnimationMatrixMoveBy('door:open', {-38.9, -31.3, -10.3});\nSphere({162.1, w, 15.7}, {2, 0.5}, 400, {-29.8, 24.3});\nSetObjSurface('t:glass');\nMoveMatrixBy({-45.5, -46, 25.1});\nEndObjGroup();\nSetObjSurface('t:glass');\nReverseFaces();\nEndObjGroup();\nSetUvTransform({-1, -1}, 30, {-43.8, 79.4});\nSetObjDimensionPoint({14.4, -46.7, -47.3});\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-120.0, -241.9, 0.0], [241.9, 123.6, 200.8]], volume: 13104399.927 }, { material: "t:steel", bounds: [[-133.1, 33.4, 25.0], [9.0, 244.4, 107.6]], volume: 1276631.823 }] }
  - name: scene-386
    geometry: true
    script: |
      AddRectangle({273.2, 191.7});
      RotateUvMatrixBy(90);
      SetObjSurface('t:ash');
      AddSphere({291.8, 157.7, 273.7});
      SetObjSurface('t:glass');
      AddMesh(Vector3f[{-23.8, 25.5, -13}, {-37.7, 6.6, 18.7}, {-10.8, 48.9, 8.7}]);
      SetObjDimensionPoint({66.4, -17.1, 20.5});
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-136.6, -95.85, 0.0], [136.6, 95.85, 0.0]], volume: 0.0, uvBounds: [[-191.7, 0.0], [0.0, 273.2]] }, { material: "t:glass", bounds: [[-144.415, -78.85, -136.85], [144.415, 78.85, 136.85]], volume: 6472236.277 }, { material: "t:oak", bounds: [[-37.7, 6.6, -13.0], [-10.8, 48.9, 18.7]], volume: 7774.976 }] }
  - name: scene-387
    geometry: true
    script: |
      AddPlainCube({600, 600, 600});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      SetObjDimensionPoint({0, 10, 50});
      AddPlainCube({600, 600, 20}, materials = ['t:steel', 't:steel', 't:ash', 't:glass']);
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 20.0], [600.0, 600.0, 20.0]], volume: 2400000.0 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [600.0, 600.0, 0.0]], volume: 0.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [600.0, 600.0, 600.0]], volume: 216000000.0 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [600.0, 600.0, 20.0]], volume: 4800000.0 }] }
  - name: scene-388
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {10, 0, 0}, {0, 50, 0}, {0, 0, 600}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MoveMatrixBy({0, -50, -10});
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[0.0, -50.0, -10.0], [10.0, 0.0, 590.0]], volume: 50000.0 }] }
  - name: scene-389
    geometry: true
    script: |
      AddSphere({171.6, 22.6, 159.9}, {0.5, 1.3}, -90, {5.2, 5.5});
      RotateMatrixBy({0, 0, 1}, {25.8, -29.1, 41.6}, 180);
      Sphere({63.5, 15.4, 220.9});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-33.907, -69.346, -79.95], [137.107, -46.9, 79.95]], volume: 316385.477 }, { material: "t:oak", bounds: [[-30.954, -7.7, -110.45], [30.954, 7.7, 110.45]], volume: 108674.74 }], diagnostics: [3102] }
  - name: scene-390
    geometry: true
    script: |
      AddPrism(39.1, Vector2f[{0 * 241.8, -1 * 241.8}, {-1 * 48.6, 0 * 48.6}, {-1 * 101.5, 1 * 101.5}, {0 * 236.2, 1 * 236.2}, {1 * 166, 0 * 166}]);
      SetObjSurface('t:steel');
      MoveMatrixBy({71.1, 9.3, -34.3});
      MoveMatrixBy({18.4, -37.5, -47});
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-12.0, -270.0, -81.3], [255.5, 208.0, -42.2]], volume: 2346130.497 }] }
  - name: scene-391
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "BeginObjGroup();\nBeginObjGroup();\nSubComponent('S');\nMoveMatrixBy({37.5, 47.5, -31.9});\nSetObjSurface('t:steel');\nAddExternalMesh('t:mesh', {26.6, w, 135.9}, {24.6, 95.5, 31.6}, {-1, 1}, 90, {16.4, 35.9});\nEndObjGroup();\nAddSphere({292.4, 123.5, 55.8}, {1, 2}, 180, {21.9, 5.2});\nSetObjSurface('t:oak');\nEndObjGroup('name');\nSetObjSurface('t:felt');\nBeginObjGroup('name');\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nMesh('name', Vector3f[{77.3, 33.7, 56.8}, {23.6, 72.5, -39.5}, {15.9, 65.8, 12}, {47.4, 90.2, -39.2}, {-45.9, 91.4, 52.1}, {48.2, -25, 21.3}]);\nSetObjSurface('t:glass');\nIntersectWithWalls('name');\nMoveMatrixBy({-20.3, -1.5, 32.2});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:glass');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cube({19.3, 135.7, w});\nRotateUvMatrixBy(90);\nMoveUvMatrixBy({-45.9, 80.9});\nCube({30.3, 206.5, w}, {1, 0.5}, 400, {4.9, 37.3}, 0, ['t:ash', 't:oak', 't:glass']);\nSetObjSurfaceAttribute('alpha', 0.5);\nMoveMatrixBy({1, -46.6, 61.8});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", attributes: { alpha: "0.50" }, bounds: [[38.5, 0.9, 29.9], [68.8, 207.4, 109.9]], volume: 498064.299 }, { material: "t:felt", bounds: [[-143.657, -61.3, -31.9], [143.657, 183.2, 167.5]], volume: 1522532.521 }, { material: "t:glass", bounds: [[-66.2, -26.5, -7.3], [197.0, 89.9, 89.0]], volume: 901810.402 }] }
  - name: scene-392
    geometry: true
    script: |
      AddCylinder(233.5, 233.5, 148.7, 4);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-233.5, -233.5, 0.0], [233.5, 233.5, 148.7]], volume: 16211191.484 }], diagnostics: [3102] }
  - name: scene-394
    geometry: true
    script: |
      Rectangle({46.3, 216.9}, {0.5, 1.3}, -90, {35.3, 69}, ['t:glass', 't:steel']);
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      Cylinder(123.9, 123.9, 245.8, 3, 1, 1);
      SetObjSurface('t:felt');
      ReverseFaces('name');
      MoveUvMatrixBy({76.1, 63.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-107.301, -123.9, 0.0], [107.301, 61.95, 245.8]], volume: -4900415.663 }, { material: "t:oak", bounds: [[-23.15, -108.45, 0.0], [23.15, 108.45, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-395
    geometry: true
    script: |
      Prism(50, Vector2f[{1 * 10, 0 * 10}, {1 * 50, 1 * 50}, {0 * 10, 1 * 10}, {-1 * 20, 0 * 20}, {-1 * 10, -1 * 10}, {0 * 200, -1 * 200}]);
      MoveMatrixBy({10, -50, 0});
      ScaleMatrixBy({0.5, 1, 2});
      SetObjSurface('t:felt');
      ClipOperator({0, 0, -50}, {1, 1, 0});
      SetObjSurface('t:glass');
      AddExternalMesh('t:mesh', {600, 10, 20}, {0, 10, -10});
      IntersectWithWalls('name');
      MoveMatrixBy({-50, 100, 0});
      RotateUvMatrixBy(400);
      Cube({10, 200, 50});
      MoveMatrixBy({-50, -10, 0});
      ClipOperator({0, -10, 0}, {1, 1, 0});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {10, -50, 50}, 400);
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, 110.0, -10.0], [550.0, 120.0, 10.0]], volume: 120000.0 }, { material: "t:glass", bounds: [[-5.0, -250.0, 0.0], [30.0, 0.0, 100.0]], volume: 135000.0 }] }
  - name: scene-396
    geometry: true
    script: |
      Sphere({232.4, 281.4, 254.2}, {1, 1}, -90, {98.7, -42});
      IntersectWithWalls();
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-114.696, -140.307, -127.1], [114.696, 140.307, 127.1]], volume: 8538509.526 }] }
  - name: scene-397
    geometry: true
    script: |
      AddCube({237.2, 226.8, 77.6}, material = 't:glass', materialTop = 't:glass', materialFront = 't:glass', materialLeft = 't:felt');
      AddCube({32.5, 59.6, 88.1}, material = 't:ash', materialBevel = 't:ash', materialTop = 't:oak', materialLeft = 't:glass');
      AnimationMatrixMoveBy('door:open', {62.6, 7, -3.2});
      MoveMatrixBy({-8.3, 10, 38.7});
      SetUvTransform({0.5, 1.3}, 400, {8.6, -22.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-8.3, 10.0, 38.7], [24.2, 69.6, 126.8]], volume: 89338.185 }, { material: "t:felt", bounds: [[0.0, 2.0, 2.0], [0.0, 224.8, 75.6]], volume: 0.0 }, { material: "t:glass", bounds: [[-8.3, 0.0, 0.0], [237.2, 226.8, 124.8]], volume: 4183290.706 }, { material: "t:oak", bounds: [[-6.3, 12.0, 126.8], [22.2, 67.6, 126.8]], volume: 66975.76 }] }
  - name: scene-398
    profile: kernels
    geometry: true
    script: |
      AddCylinder(20, 20, 200, 7.5, materialBevel = 't:steel', materialFront = 't:glass', materialLeft = 't:felt');
      SetObjSurfaceAttribute('color', 0.5);
      SetObjDimensionPoint({10, -50, -10});
      Copy();
      SetObjSurface('t:ash');
      MoveUvMatrixBy({-50, 100});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1}, {50, 100, 0});
      BeginObjGroup();
      Cylinder(600, 50, 50, 6, 1, 1);
      AddCube({50, 100, 10}, materials = ['t:steel']);
      MoveMatrixBy({100, 0, 0});
      MoveUvMatrixBy({50, 10});
      AndOperator();
      IntersectWithWalls();
      SetObjSurface('t:ash');
      EndObjGroup();
      RotateUvMatrixBy(400);
      MoveMatrixBy({100, -50, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-17.549, -18.0, 0.0], [17.549, 16.217, 200.0]], volume: 59106.459 }, { material: "t:ash", bounds: [[-19.499, -50.0, -10.0], [250.0, 50.0, 200.0]], volume: 267252.262 }, { material: "t:glass", attributes: { color: "0.50" }, bounds: [[-19.499, -20.0, 2.0], [19.499, 18.019, 198.0]], volume: 143023.047 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[-19.499, -20.0, 0.0], [19.499, 18.019, 200.0]], volume: 16360.084 }], diagnostics: [3103] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-17.549, -18.0, 0.0], [17.549, 16.217, 200.0]], volume: 59106.462 }, { material: "t:ash", attributes: { color: "0.50" }, bounds: [[-19.499, -20.0, 0.0], [19.499, 18.019, 200.0]], volume: 218489.589 }, { material: "t:ash", bounds: [[200.0, -50.0, -10.0], [250.0, 50.0, 0.0]], volume: 48762.667 }, { material: "t:glass", attributes: { color: "0.50" }, bounds: [[-19.499, -20.0, 2.0], [19.499, 18.019, 198.0]], volume: 143023.041 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[-19.499, -20.0, 0.0], [19.499, 18.019, 200.0]], volume: 16360.083 }], diagnostics: [3103] }
  - name: scene-399
    geometry: true
    script: |
      Prism(195.9, Vector2f[{0 * 244, -1 * 244}, {-1 * 282.7, 0 * 282.7}, {-1 * 121.3, 1 * 121.3}, {0 * 45.8, 1 * 45.8}, {1 * 227.1, 1 * 227.1}, {1 * 69.5, 0 * 69.5}]);
      Prism(30.7, Vector2f[{1 * 74, 0 * 74}, {1 * 20.7, 1 * 20.7}, {0 * 207.6, 1 * 207.6}, {-1 * 187.5, 0 * 187.5}, {0 * 158.6, -1 * 158.6}]);
      Mesh('name', Vector3f[{80.3, 68.9, 88.5}, {94.6, 49.5, 37}, {53.3, 49.5, 58.7}, {-9.1, -46.6, 6.7}, {67.4, 26.4, 17.5}, {-44.3, 99.2, -47.8}]);
      SetObjSurface('t:felt');
      ScaleMatrixBy({2, 1, 1.3}, {21.5, -23.5, 87.8});
    expect: { complete: true, objects: [{ material: "", bounds: [[-282.7, -244.0, 0.0], [227.1, 227.1, 195.9]], volume: 16208912.753 }, { material: "t:felt", bounds: [[-110.1, -46.6, -88.48], [167.7, 99.2, 88.71]], volume: -91536.229 }], diagnostics: [3102] }
  - name: scene-400
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {272.4, 86.8, 25.1}, {17.2, 2.1, 74.5});
      MoveMatrixBy({34.6, -3.6, -28.5});
      MoveMatrixBy({88.5, 36.4, 35.4});
      Sphere({248.8, 19.3, 72.8}, {-1, 1}, 7.5, {96, 42});
      SetObjSurfaceAttribute('color', 0.5);
      AddExternalMesh('t:mesh', {280.9, 158.1, 234.7}, {49.9, -33.8, 17.6});
      SetObjSurfaceAttribute('alpha', '#ff8000');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[49.9, -33.8, 17.6], [330.8, 124.3, 252.3]], volume: 10423094.198 }, { material: "", attributes: { color: "0.50" }, bounds: [[-123.373, -9.597, -36.4], [123.373, 9.49, 36.4]], volume: 178347.604 }, { material: "", bounds: [[140.3, 34.9, 81.4], [412.7, 121.7, 106.5]], volume: 593472.617 }], diagnostics: [3102] }
  - name: scene-401
    geometry: true
    script: |
      AddPrism(600, Vector2f[{1 * 10, 0 * 10}, {0 * 100, 1 * 100}, {-1 * 20, 1 * 20}, {-1 * 600, 0 * 600}, {0 * 200, -1 * 200}], {1, 0.5}, 90, {10, 100}, 5, ['t:steel', 't:oak', 't:felt', 't:glass', 't:steel']);
      SetObjDimensionPoint({-10, -10, -50});
      MoveMatrixBy({0, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-572.069, -193.175, 600.0], [4.988, 70.918, 600.0]], volume: 12163682.511 }, { material: "t:glass", bounds: [[-572.069, -193.175, 0.0], [4.988, 70.918, 0.0]], volume: 0.0 }, { material: "t:oak", bounds: [[-600.0, -200.0, 0.0], [10.0, 100.0, 600.0]], volume: 1954078.332 }, { material: "t:steel", bounds: [[-600.0, -200.0, 5.0], [10.0, 100.0, 595.0]], volume: 26943333.333 }] }
  - name: scene-402
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      BeginObjGroup('name');
      AddPrism(tan(-99999999999999999999i), Vector2f[{1 * 48.8, 0 * 48.8}, {0 * 115.9, 1 * 115.9}, {-1 * 244.8, 1 * 244.8}, {-1 * 130.1, 0 * 130.1}, {-1 * 274.2, -1 * 274.2}, {0 * 137.4, -1 * 137.4}], materialBevel = 't:steel', materialLeft = 't:glass');
      MoveUvMatrixBy({36.4, 13.9});
      EndObjGroup('name');
      ScaleUvMatrixBy({0, 2});
      MoveMatrixBy({77, 71.7, 76.2});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      Sphere({177.7, 3, 271.5}, materialBevel = 't:felt', materialFront = 't:glass', materialLeft = 't:oak');
      SetObjDimensionPoint({89, 64.5, 69.8});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-88.547, -1.5, -135.75], [88.547, 1.48, 135.75]], volume: 74031.502 }], diagnostics: [1310, 3102] }
  - name: scene-403
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      Mesh('name', Vector3f[{74.1, 39, 45.7}, {51.6, 22, -3.8}, {2.1, 76, 17.5}]);
      MoveMatrixBy({41.1, 70.7, 21.5});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      SetObjSurface('t:ash');
      MoveMatrixBy({-36.8, 1.6, -39.6});
      Cylinder(252.6, 252.6, 238.4, 3, 1, 1);
      MoveMatrixBy({9.9, 1, 73.5});
      SetObjSurface('t:ash');
      AddPrism(102.6, Vector2f[{0 * 175.7, -1 * 175.7}, {-1 * 294.8, 0 * 294.8}, {0 * 172.9, 1 * 172.9}, {1 * 8.9, 0 * 8.9}], {0.5, 0.5}, 45, {-15.3, 98.7}, -1);
      SetObjSurface('t:glass');
      IntersectWithWalls();
      MoveUvMatrixBy({91.9, 12.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-208.858, -251.6, 73.5], [228.658, 127.3, 311.9]], volume: 19757741.798 }, { material: "t:glass", bounds: [[-294.8, -175.7, 0.0], [8.9, 172.9, 102.6]], volume: 5431120.977 }] }
  - name: scene-404
    geometry: true
    script: |
      AddRectangle({69.8, 146.8}, {-1, 1}, 400, {77.6, -0.9});
      SetObjSurface('t:ash');
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      BeginObjGroup();
      AddExternalMesh('t:mesh', {187.4, 100.4, 283.7}, {-26.7, -28.6, 61.4}, {1, 1}, 7.5, {74.3, 24.9});
      EndObjGroup();
      SetObjSurface('t:steel');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      ReverseFaces();
      AnimationMatrixMoveBy('door:open', {36.9, -34.4, -4.9});
      SetObjSurface('t:ash');
      AddRectangle({129.7, 248});
      SetObjSurface('t:steel');
      MoveMatrixBy({78.5, 70.1, -22.4});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-34.9, -73.4, 0.0], [300.7, 73.4, 345.1]], volume: -16013413.91 }, { material: "t:steel", bounds: [[13.65, -53.9, -22.4], [143.35, 194.1, -22.4]], volume: -240169.825, uvBounds: [[0.0, 0.0], [129.7, 248.0]] }] }
  - name: scene-405
    geometry: true
    script: |
      AddPlainCube({20, 100, 20});
      MoveMatrixBy({-50, -50, 100});
      MoveUvMatrixBy({50, 100});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -50.0, 100.0], [-30.0, 50.0, 120.0]], volume: 40000.0 }], diagnostics: [3102] }
  - name: scene-406
    geometry: true
    script: |
      Rectangle({173.4, 213.2}, {0.5, 0.5}, 400, {87.6, -44.2});
      SetObjSurface('t:ash');
      MoveUvMatrixBy({-36.4, -19.2});
      BeginObjGroup();
      BeginObjGroup();
      Cylinder(262.6, 262.6, 54.8, 7.5, 1, 1);
      EndObjGroup('name');
      ScaleMatrixBy({0.5, 1.3, 2});
      EndObjGroup();
      SetObjSurfaceAttribute('alpha', '#ff8000');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[-128.008, -341.38, 0.0], [128.008, 307.573, 109.6]], volume: 13435495.415 }, { material: "t:ash", bounds: [[-86.7, -106.6, 0.0], [86.7, 106.6, 0.0]], volume: 0.0, uvBounds: [[-36.4, -19.2], [-35.4, -18.2]] }] }
  - name: scene-407
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:steel');
      Sphere({100, 50, 600}, {1.3, -1}, -90, {10, -50}, ['t:glass', 't:felt']);
      ScaleMatrixBy({1, 1.3, 0.5}, {0, 0, -50});
      MinusOperator();
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {100, -50, -10}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-49.915, -32.445, -175.0], [49.915, 32.445, 125.0]], volume: 991613.039 }], diagnostics: [3301] }
  - name: scene-408
    geometry: true
    script: |
      BeginObjGroup();
      Rectangle({147.7, 244.7});
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      SetUvTransform({-1, -1}, 400, {-31.8, 10.9});
      AddExternalMesh('t:mesh', {246.6, 6.2, 161.6}, {78.4, 81.7, -1.1});
      SetObjSurface('t:steel');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      ClipOperator({88.1, -40.7, 57.6}, {0, 0, -2});
      MoveMatrixBy({-28.8, 21.9, -13.2});
      SetObjSurface('t:ash');
      MoveMatrixBy({5.2, 6.7, -25.7});
      EndObjGroup();
      MoveMatrixBy({5, 78.9, 2.4});
      MoveUvMatrixBy({-23.8, -8.5});
      MoveMatrixBy({-14.7, 22.5, 67.2});
      BeginObjGroup();
      Rectangle({291.4, 154.5}, {1, 0.5}, 45, {76.1, 48.2});
      IntersectWithWalls();
      MoveMatrixBy({66.1, -3.1, 40.4});
      RotateMatrixBy({0, 0, 1}, {46.9, -16, 69.2}, 7.5);
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-90.285, -96.311, 40.4], [218.789, 94.903, 40.4]], volume: 606286.91, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[45.1, 211.7, 29.6], [291.7, 217.9, 88.3]], volume: 44746.369 }, { material: "t:oak", bounds: [[-83.55, -20.95, 69.6], [64.15, 223.75, 69.6]], volume: 838498.762, uvBounds: [[-56.366, 0.991], [-54.957, 2.4]] }] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-90.285, -96.311, 40.4], [218.789, 94.903, 40.4]], volume: 606286.91, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[45.1, 211.7, 29.6], [291.7, 217.9, 88.3]], volume: 44746.369 }, { material: "t:oak", bounds: [[-83.55, -20.95, 69.6], [64.15, 223.75, 69.6]], volume: 838498.762, uvBounds: [[-19.798, 31.301], [-18.389, 32.71]] }] }
  - name: scene-409
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(81.9, Vector2f[{0 * 255.7, -1 * 255.7}, {-1 * 96.5, 0 * 96.5}, {0 * 153.4, 1 * 153.4}, {1 * 49.9, 0 * 49.9}], bevelWidth = 5, uvRotation = [0, 90]);
      Cylinder(108.5, 70.8, 229.1, 4, 1, 1);
      MoveMatrixBy({63.4, -6.9, 69.8});
      ScaleMatrixBy({2, 1, -1});
      ClipOperator({-29.5, 76.3, 15.8}, {1, 0, 0});
      SetObjSurface('t:felt');
      ScaleMatrixBy({1.3, 0.5, 1}, {67.7, 53.9, 30.1});
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {-34, -11, 94.1});
      ReverseFaces('name');
      ReverseFaces();
      AddMesh(Vector3f[{0, 0, 0}, {11.6, 0, 0}, {0, 266.4, 0}, {0, 0, 8.6}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{-27.7, 12.7}, {16.6, -29.4}, {58, 86.6}, {-23.4, 11.3}]);
      ReverseFaces();
      BeginObjGroup();
      AddPrism(196.9, Vector2f[{1 * 271.1, -1 * 271.1}, {0 * 262.7, -1 * 262.7}, {-1 * 114, 0 * 114}, {-1 * 143.8, 1 * 143.8}, {0 * 115.1, 1 * 115.1}, {1 * 244.3, 0 * 244.3}]);
      ScaleMatrixBy({1, -1, -1});
      SetObjSurface('t:oak');
      AddRectangle({131.6, 201}, {-1, 1.3}, -90, {82.2, 11.5});
      MoveMatrixBy({2.4, 74.8, 44.8});
      ReverseFaces();
      EndObjGroup('name');
      MoveMatrixBy({21.1, -38.6, 83});
      SetObjSurface('t:felt');
      AnimationMatrixMoveBy('door:open', {-26.4, -15.9, 4.7});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-96.5, -255.7, 0.0], [49.9, 266.4, 81.9]], volume: 2426782.769 }, { material: "t:felt", bounds: [[-122.7, -182.4, -298.9], [425.786, 232.5, 127.8]], volume: 26092914.499 }], diagnostics: [3102] }
  - name: scene-410
    geometry: true
    script: |
      Prism(66.8, Vector2f[{0 * 273.9, -1 * 273.9}, {-1 * 248.3, -1 * 248.3}, {-1 * 176.6, 0 * 176.6}, {0 * 35.5, 1 * 35.5}, {1 * 74.7, 0 * 74.7}]);
      ScaleUvMatrixBy({2, -1});
      SetObjSurfaceAttribute('alpha', 1i);
      MoveMatrixBy({16.5, 69.5, 38.2});
      Mesh('name', Vector3f[{-35.5, -44.1, 50.5}, {15.1, 35.8, 96.3}, {5.5, -6.6, 5}, {38.7, -42.7, 29}, {13.9, -5.2, 71.5}, {33.1, 82.6, 47.7}]);
      SetObjSurface('t:oak');
      MoveMatrixBy({60, 8.1, 22.2});
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-231.8, -204.4, 38.2], [91.2, 105.0, 105.0]], volume: 4717436.995 }, { material: "t:oak", bounds: [[24.5, -36.0, 27.2], [98.7, 90.7, 118.5]], volume: -165731.577 }] }
  - name: scene-411
    geometry: true
    script: |
      BeginObjGroup('name');
      Prism(50, Vector2f[{1 * 20, 0 * 20}, {1 * 600, 1 * 600}, {0 * 10, 1 * 10}, {-1 * 50, 0 * 50}, {0 * 10, -1 * 10}, {1 * 50, -1 * 50}]);
      Prism(10, Vector2f[{1 * 600, 0 * 600}, {0 * 600, 1 * 600}, {-1 * 10, 0 * 10}, {-1 * 20, -1 * 20}, {0 * 100, -1 * 100}]);
      SetObjDimensionPoint({-10, 0, 50});
      EndObjGroup();
      RotateUvMatrixBy(90);
      BeginObjGroup();
      AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{0, 100}, {10, -10}, {-50, -10}, {-10, 50}, {-10, -10}, {0, -50}]);
      SetObjDimensionPoint({10, 10, -50});
      EndObjGroup();
      RotateUvMatrixBy(400);
      AnimationMatrixScaleBy('door:open', {1, 1, 2}, {0, 0, -10});
      AddPrism(50, Vector2f[{1 * 200, 0 * 200}, {1 * 10, 1 * 10}, {0 * 600, 1 * 600}, {-1 * 10, 0 * 10}, {-1 * 600, -1 * 600}, {0 * 20, -1 * 20}, {1 * 10, -1 * 10}]);
      MoveMatrixBy({-10, 0, 10});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {-50, 0, 0}, -90);
      AnimationMatrixScaleBy('door:open', {0.5, 2, 2}, {10, 100, -50});
      BeginObjGroup();
      AddMesh(Vector3f[{0, 0, 0}, {20, 0, 0}, {0, 200, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{0, 50}, {50, 100}, {-50, 100}, {0, -10}]);
      SetObjSurface('t:steel');
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      MoveMatrixBy({100, -50, -10});
      AndOperator();
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -100.0, -20.0], [600.0, 600.0, 600.0]], volume: 4244833.333 }, { material: "t:oak", bounds: [[100.0, -4.737, 10.0], [111.414, 4.737, 60.0]], volume: 2724.923 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-50.0, -100.0, -20.0], [600.0, 600.0, 600.0]], volume: 4244833.333 }], diagnostics: [3102, 3232] }
  - name: scene-412
    geometry: true
    script: |
      Cube({55.8, 267.7, 145.3}, {2, 2}, 7.5, {-13.8, 38}, 0);
      Cube({277.8, 297.1, 270}, {1.3, 2}, 180, {26.6, -46.7}, 0);
      SetObjSurface('t:glass');
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {26.5, -25.1, 52.6}, 180);
      SetObjSurface('t:felt');
      OrOperator();
      AddMesh(Vector3f[{0, 0, 0}, {21.8, 0, 0}, {0, 127.4, 0}, {0, 0, 78.4}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{-4.3, 22.5}, {-28.6, 53.7}, {29, 75.4}, {5.8, 37.7}]);
      OrOperator();
      BeginObjGroup();
      Cylinder(129.8, 129.8, 28.1, 4, 1, 1);
      MoveMatrixBy({-45.4, 66.7, 3.8});
      MoveMatrixBy({-23, -30.3, 75});
      EndObjGroup();
      MoveMatrixBy({-24.5, 11, -29.3});
      Cube({19, 30.1, 107.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-222.7, -82.4, 0.0], [36.9, 177.2, 107.9]], volume: 1005288.568 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [277.8, 297.1, 270.0]], volume: 22277999.239 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-222.7, -82.4, 0.0], [36.9, 177.2, 107.9]], volume: 1041578.889 }], diagnostics: [3102, 3232, 3301] }
  - name: scene-413
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      ScaleMatrixBy({2, -1, 2});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {50, 10, -50}, 30);
      MoveMatrixBy({100, 100, 100});
      EndObjGroup();
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      Prism(600, Vector2f[{1 * 20, -1 * 20}, {0 * 50, -1 * 50}, {-1 * 600, -1 * 600}, {-1 * 20, 0 * 20}, {-1 * 100, 1 * 100}, {0 * 200, 1 * 200}, {1 * 200, 0 * 200}]);
      RotateMatrixBy({1, -2, 3}, {50, 50, 10}, 400);
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-275.208, -965.163, -301.573], [197.788, 153.556, 606.184]], volume: 32699994.887 }] }
  - name: scene-414
    geometry: true
    script: |
      Rectangle({241.7, 166.2}, {1, 1.3}, 400, {-41.6, 91});
      SetObjSurface('t:steel');
      RotateUvMatrixBy(30);
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-120.85, -83.1, 0.0], [120.85, 83.1, 0.0]], volume: 0.0, uvBounds: [[-0.5, 0.0], [0.866, 1.366]] }] }
  - name: scene-415
    profile: kernels
    geometry: true
    script: |
      Mesh('name', Vector3f[{-30.8, 85.3, 91.1}, {-27.5, 3.5, -17.8}, {-47.4, 5, 22.5}]);
      RotateUvMatrixBy(30);
      RotateUvMatrixBy(7.5);
      SetObjSurfaceAttribute('alpha', 1i);
      Prism(136.1, Vector2f[{1 * 165.7, -1 * 165.7}, {0 * 290, -1 * 290}, {-1 * 79.8, 0 * 79.8}, {-1 * 175.3, 1 * 175.3}, {0 * 206.4, 1 * 206.4}, {1 * 287.1, 0 * 287.1}]);
      SetObjSurfaceAttribute('color', 1i);
      SetObjSurface('t:oak');
      Cube({98.8, 48.6, 50.2}, {1.3, 2}, -90, {79.7, -31.6}, 5);
      RotateMatrixBy({1, 0, 0}, {74, -25.5, 19.4}, 7.5);
      OrOperator();
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-47.4, 3.5, -17.8], [-27.5, 85.3, 91.1]], volume: 20361.539 }, { material: "t:ash", attributes: { color: "1" }, bounds: [[-175.3, -290.0, 0.0], [287.1, 206.4, 136.1]], volume: 15528723.361 }] }
  - name: scene-416
    geometry: true
    script: |
      AddPlainCube({53.6, 165.8, 223.6}, materials = ['t:steel']);
      SetObjSurface('t:glass');
      BeginObjGroup();
      AddPrism(188.6, Vector2f[{1 * 38.7, 0 * 38.7}, {1 * 126.6, 1 * 126.6}, {0 * 250.9, 1 * 250.9}, {-1 * 120.2, 0 * 120.2}, {-1 * 195.8, -1 * 195.8}, {0 * 13.1, -1 * 13.1}, {1 * 79, -1 * 79}], {1.3, 1}, 7.5, {4.2, 20.8}, 1, ['t:glass']);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {18.7, 29.9, 0.3}, 7.5);
      EndObjGroup();
      MoveMatrixBy({-6.6, 47.2, 27.2});
      AndOperator('name');
      ReverseFaces('name');
      Mesh('name', Vector3f[{-39.5, 85.1, -27.7}, {49.6, -41.9, 48}, {-33.7, -41.4, 64.6}, {-0.1, 76.5, -21.3}, {20.1, 63.8, 17.9}, {18, 98.3, -29.8}]);
      AddPlainCube({89.2, 34.7, 263.4}, {1.3, 1}, 7.5, {18.9, -14.8});
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      RotateUvMatrixBy(-90);
    expect: { complete: true, objects: [{ material: "", bounds: [[-39.5, -41.9, -29.8], [49.6, 98.3, 64.6]], volume: -38784.051 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [89.2, 165.8, 263.4]], volume: -620117.282 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-39.5, -41.9, -29.8], [49.6, 98.3, 64.6]], volume: -38784.051 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [89.2, 34.7, 263.4]], volume: 815286.187 }], diagnostics: [3102, 3232] }
  - name: scene-417
    geometry: true
    script: |
      Rectangle({200, 200}, {1.3, 1}, 7.5, {50, 10});
      RotateUvMatrixBy(30);
      MoveMatrixBy({50, -10, 50});
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 10, 0}, {0, -20, 0}, {0, 0, 10}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{0, 100}, {-50, 100}, {-10, 10}, {-10, 100}, {0, 0}, {10, 10}]);
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {0, 0, 0}, 400);
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -110.0, 50.0], [150.0, 90.0, 50.0]], volume: 666666.667, uvBounds: [[-0.5, 0.0], [0.866, 1.366]] }, { material: "t:ash", bounds: [[-20.0, -20.0, -20.0], [100.0, 10.0, 10.0]], volume: 18000.0, uvBounds: [[-50.0, 0.0], [10.0, 100.0]] }], diagnostics: [3102] }
  - name: scene-418
    geometry: true
    script: |
      AddPrism(100, Vector2f[{1 * 20, 0 * 20}, {0 * 200, 1 * 200}, {-1 * 100, 1 * 100}, {-1 * 600, 0 * 600}, {-1 * 200, -1 * 200}, {0 * 10, -1 * 10}, {1 * 10, -1 * 10}], bevelWidth = -1, uvRotation = [0, 90]);
      MoveMatrixBy({-50, 50, 0});
      BeginObjGroup();
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 100, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetUvTransform({2, 1}, 30, {0, -50});
      Sphere({200, 20, 20});
      SetObjSurface('t:steel');
      EndObjGroup();
      Mesh('name', Vector3f[{0, 0, 10}, {100, 50, 100}, {50, 100, 10}, {50, 100, 0}, {-10, 50, -50}, {50, -10, -10}]);
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-650.0, -150.0, -20.0], [10.0, 250.0, 200.0]], volume: 10447000.0 }, { material: "t:steel", bounds: [[-100.0, -10.0, -50.0], [100.0, 100.0, 100.0]], volume: 1027.315 }], diagnostics: [3102] }
  - name: scene-419
    geometry: true
    script: |
      AddCylinder(98.1, 98.1, 240.7, 7.5, materials = ['t:ash', 't:oak']);
      SetObjSurface('t:steel');
      Mesh('name', Vector3f[{19.8, -44.7, 96.5}, {-1.7, 0.8, -37.3}, {33.4, -36.7, 86.3}, {-46.4, 83.7, -2.7}, {48.1, 89.5, 83}, {66, -4.8, -36.9}]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-46.4, -44.7, -37.3], [66.0, 89.5, 96.5]], volume: 130871.106 }, { material: "t:steel", bounds: [[-95.64, -98.1, 0.0], [95.64, 88.385, 240.7]], volume: 6336495.577 }], diagnostics: [3102] }
  - name: scene-420
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, -10, 50}, {50, 0, 10}, {10, 100, 10}, {50, 10, -10}, {100, 100, 50}, {100, 0, 10}]);
      MoveMatrixBy({-50, 0, 100});
      ReverseFaces('name');
      BeginObjGroup('name');
      Sphere({50, 600, 50});
      SetUvTransform({0.5, 0.5}, 90, {50, 0});
      Sphere({100, 600, 100});
      MoveMatrixBy({0, -50, 10});
      AndOperator();
      EndObjGroup();
      SetObjSurface('t:ash');
      Copy('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -10.0, 90.0], [50.0, 100.0, 150.0]], volume: -27333.333 }, { material: "t:ash", bounds: [[-24.776, -297.813, -25.0], [24.776, 247.972, 25.0]], volume: 1482348.074 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -10.0, 90.0], [50.0, 100.0, 150.0]], volume: -27333.333 }, { material: "t:ash", bounds: [[-24.776, -297.813, -25.0], [24.776, 247.972, 25.0]], volume: 1482348.056 }], diagnostics: [1304, 3102] }
  - name: scene-421
    geometry: true
    script: |
      Sphere({600, 200, 100}, uvRotation = [0, 90]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-299.492, -100.0, -50.0], [299.492, 99.324, 50.0]], volume: 6166806.908 }], diagnostics: [3102] }
  - name: scene-422
    geometry: true
    script: |
      AddPrism(124.7, Vector2f[{0 * 180.3, -1 * 180.3}, {-1 * 251.4, -1 * 251.4}, {-1 * 157.8, 0 * 157.8}, {-1 * 256.8, 1 * 256.8}, {0 * 225.8, 1 * 225.8}, {1 * 150.3, 0 * 150.3}], {-1, 1}, -90, {19.8, -23.9}, 0);
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, -1}, {-11.4, -7.7, 56.8});
    expect: { complete: true, objects: [{ material: "", bounds: [[-256.8, -251.4, 0.0], [150.3, 256.8, 124.7]], volume: 15247295.725 }] }
  - name: scene-423
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, 10, -50}, {50, 50, 50}, {0, 10, 50}, {0, 100, 100}, {-50, 0, 0}, {-50, 10, 50}]);
      AnimationMatrixScaleBy('door:open', {2, 2, 1}, {0, 10, -10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, 0.0, -50.0], [50.0, 100.0, 100.0]], volume: 25000.0 }] }
  - name: scene-424
    geometry: true
    script: |
      BeginObjGroup();
      Prism(50, Vector2f[{1 * 100, -1 * 100}, {0 * 50, -1 * 50}, {-1 * 600, 0 * 600}, {0 * 20, 1 * 20}, {1 * 10, 1 * 10}, {1 * 600, 0 * 600}]);
      EndObjGroup('name');
      SetObjSurfaceAttribute(24.2185, 0.5);
      SetObjSurface('t:glass');
      MoveMatrixBy({50, 50, 0});
    expect: { complete: true, objects: [{ material: "t:glass", attributes: { "24.22": "0.50" }, bounds: [[-550.0, -50.0, 0.0], [650.0, 70.0, 50.0]], volume: 2830000.0 }], diagnostics: [1311] }
  - name: scene-425
    geometry: true
    script: |
      AddSphere({20, 20, 200}, {2, 2}, -90, {10, 50}, ['t:felt', 't:oak', 't:oak']);
      MoveUvMatrixBy({0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-9.511, -10.0, -100.0], [9.511, 10.0, 100.0]], volume: 38944.465 }], diagnostics: [3104] }
  - name: scene-426
    geometry: true
    script: |
      AddCube({50, 50, 200});
      SetObjSurface('t:oak');
      MoveMatrixBy({-50, 0, 100});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-50.0, 0.0, 100.0], [0.0, 50.0, 300.0]], volume: 497642.667 }] }
  - name: scene-427
    geometry: true
    script: |
      AddRectangle({600, 600});
      MoveMatrixBy({0, -10, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-300.0, -310.0, 50.0], [300.0, 290.0, 50.0]], volume: 6000000.0, uvBounds: [[0.0, 0.0], [600.0, 600.0]] }], diagnostics: [3102] }
  - name: scene-428
    geometry: true
    script: |
      Sphere({245.4, 216.2, 250.6});
      MoveMatrixBy({-48.1, 92.5, -43.5});
      SetObjSurface('t:oak');
      ScaleUvMatrixBy({2, 0.5});
      AddCylinder(63.3, 113.5, 285.7, 7.5, {1, 1}, 90, {44.6, 27.6}, 5);
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-170.115, -112.635, -168.8], [109.811, 199.094, 285.7]], volume: 13081765.034 }] }
  - name: scene-429
    geometry: true
    script: |
      AddPlainCube({200, 200, 600}, materials = ['t:oak']);
      ScaleMatrixBy({1, 1.3, 1});
      SetObjSurface('t:glass');
      ClipOperator({50, -10, -10}, {1, 0, 0});
      IntersectWithWalls('name');
      SetObjSurfaceAttribute('alpha', 1i);
      ScaleMatrixBy({2, 0.5, -1});
      AddRectangle({10, 50});
      SetUvTransform({1, 1.3}, 7.5, {0, 50});
      MoveMatrixBy({10, 0, 100});
    expect: { complete: true, objects: [{ material: "", bounds: [[5.0, -25.0, 100.0], [15.0, 25.0, 100.0]], volume: 16666.667, uvBounds: [[-6.526, 50.0], [9.914, 116.141]] }, { material: "t:glass", attributes: { alpha: "1" }, bounds: [[100.0, 0.0, -600.0], [400.0, 130.0, 0.0]], volume: 26000000.0 }], diagnostics: [3102] }
  - name: scene-430
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "Cube({28.8, 14.5, 103.5}, material = 't:oak', materialBevel = 't:felt', materialFront = 't:ash', materialLeft = 't:ash');\nSetObjSurface('t:steel');\nSetUvTransform({1, 1}, -90, {-5.2, 27.5});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nBeginObjGroup();\nAddRectangle({w, 50});\nCylinder(50, 50, w, 16, 1, 1);\nMoveMatrixBy({100, -10, 0});\nSetObjDimensionPoint({-10, 0, -50});\nEndObjGroup('name');\nIntersectWithWalls();\nMoveUvMatrixBy({0, 10});\nCylinder(20, 100, w, 32, 1, 1);\nSetObjSurface('t:felt');\nMoveMatrixBy({0, 100, -10});\nAnimationMatrixMoveBy('door:open', {100, -10, 0});\nEndObjGroup();\nReverseFaces();\nSetObjSurface('t:ash');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:steel", bounds: [[0.0, 0.0, 0.0], [28.8, 14.5, 103.5]], volume: 42089.866 }] }
  - name: scene-431
    geometry: true
    script: |
      AddCube({226, 154, 291.7}, {0.5, 1}, 90, {-41.3, -12.5}, 0);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [226.0, 154.0, 291.7]], volume: 10152327.225 }] }
  - name: scene-432
    geometry: true
    script: |
      BeginObjGroup();
      AddCylinder(39.9, 64.7, 221.1, 4, materialBevel = 't:glass');
      AnimationMatrixMoveBy('door:open', {-30.3, -34.7, 75.6});
      EndObjGroup('name');
      MoveMatrixBy({0.3, 70, 61.4});
      MoveMatrixBy({33.1, 23.8, 21.3});
      AddCylinder(299.3, 299.3, 272.3, 6, bevelWidth = -1, uvRotation = [0, 90]);
      Copy('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-259.201, -299.3, 0.0], [259.201, 299.3, 303.8]], volume: 127923119.317 }, { material: "t:glass", bounds: [[-31.3, 29.1, 82.7], [98.1, 158.5, 303.8]], volume: 57608.899 }], diagnostics: [3102, 3103] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-259.201, -299.3, 0.0], [259.201, 299.3, 303.8]], volume: 127923784.637 }, { material: "t:glass", bounds: [[-31.3, 29.1, 82.7], [98.1, 158.5, 303.8]], volume: 58102.629 }], diagnostics: [1304, 3102, 3103] }
  - name: scene-433
    geometry: true
    script: |
      AddCube({149.1, 18.4, 250.3});
      MoveMatrixBy({72.1, 90.3, -13.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[72.1, 90.3, -13.5], [221.2, 108.7, 236.8]], volume: 683383.107 }], diagnostics: [3102] }
  - name: scene-434
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddPrism(200, Vector2f[{1 * 200, -1 * 200}, {0 * 20, -1 * 20}, {-1 * 600, 0 * 600}, {0 * 600, 1 * 600}, {1 * 600, 1 * 600}, {1 * 20, 0 * 20}], {-1, 1}, 7.5, {0, -10}, 0, ['t:ash', 't:felt', 't:glass', 't:ash', 't:steel', 't:oak']);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      SetObjSurfaceAttribute('color', '#ff8000');
      AddExternalMesh('t:mesh', {50, 600, 200}, {10, 10, 0}, {-1, -1}, 7.5, {-10, 0});
      MoveMatrixBy({100, -10, 100});
      SetObjSurface('t:oak');
      EndObjGroup();
      SetObjSurface('t:glass');
      SetObjSurface();
      SetObjSurface('t:ash');
      EndObjGroup();
      ScaleMatrixBy({-1, 2, 2});
      SetObjSurface('t:steel');
      MoveMatrixBy({0, 0, 0});
    expect: { complete: true, objects: [{ material: "t:steel", attributes: { color: "#ff8000" }, bounds: [[-600.0, -400.0, 0.0], [600.0, 1200.0, 400.0]], volume: 300800000.0 }, { material: "t:steel", bounds: [[-160.0, 0.0, 200.0], [-110.0, 1200.0, 600.0]], volume: 24000000.0 }], diagnostics: [3104] }
    kernel-2.111: { complete: true, objects: [{ material: "t:steel", attributes: { color: "#ff8000" }, bounds: [[-600.0, -400.0, 0.0], [600.0, 1200.0, 400.0]], volume: 300800000.0 }, { material: "t:steel", bounds: [[-160.0, 0.0, 200.0], [-110.0, 1200.0, 600.0]], volume: 24000000.0 }] }
  - name: scene-436
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {221, 226.7, 207.4}, {-27.2, 55.9, 96.1});
      Prism(17.6, Vector2f[{0 * 182.3, -1 * 182.3}, {-1 * 102.6, -1 * 102.6}, {-1 * 58.8, 0 * 58.8}, {0 * 125.4, 1 * 125.4}, {1 * 166.9, 0 * 166.9}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      EndObjGroup();
      BeginObjGroup();
      Prism(153.6, Vector2f[{1 * 243.3, -1 * 243.3}, {0 * 223.3, -1 * 223.3}, {-1 * 83, -1 * 83}, {-1 * 261.3, 0 * 261.3}, {-1 * 43, 1 * 43}, {0 * 197.1, 1 * 197.1}, {1 * 120, 1 * 120}, {1 * 5.6, 0 * 5.6}]);
      SetObjSurface('t:steel');
      EndObjGroup();
      OrOperator();
      SetObjSurface(2.409764e21);
      Sphere(0.015 - 2, {1, 0.5}, 7.5, {-18.8, -46});
      MoveUvMatrixBy({16.2, 67.5});
      SetObjDimensionPoint({-43.7, 84.2, -28.1});
      BeginObjGroup();
      BeginObjGroup('name');
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      AddPlainCube({144.4, 199, 58.2});
      SetUvTransform({1.3, 1.3}, 7.5, {96.3, 50.9});
      SetObjSurface('t:oak');
      SubComponent('R');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      AddCube({129.4, 83.5, 153.4}, bevelWidth = 0, uvRotation = [0, 90]);
      SetObjDimensionPoint({12.5, 9, -7.7});
      EndObjGroup('name');
      SetObjSurface(0.125 % 3.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-0.823, 0.0, 0.0], [0.823, 0.0, 0.0]], volume: 0.0 }, { material: "0", bounds: [[0.0, 0.0, 0.0], [129.4, 83.5, 153.4]], volume: 1657471.516 }, { material: "2409764133565221568512.00", bounds: [[-261.3, -243.3, 0.0], [243.3, 282.6, 303.5]], volume: 20639911.104 }], diagnostics: [1304, 1311, 3102] }
  - name: scene-437
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      BeginObjGroup();
      AddRectangle({100, 600});
      SetObjSurface('t:steel');
      Copy();
      EndObjGroup();
      SetObjSurface('t:steel');
      AnimationMatrixMoveBy('door:open', {0, 0, 100});
      ReverseFaces();
      EndObjGroup();
      ReverseFaces();
      SetObjSurface('t:oak');
      BeginObjGroup();
      Rectangle({50, 50});
      AnimationMatrixScaleBy('door:open', {1, 1, 2});
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      EndObjGroup('name');
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      AnimationMatrixScaleBy('door:open', {0.5, -1, -1}, {10, 0, 50});
      Rectangle({50, 100});
      AnimationMatrixMoveBy('door:open', {0, 0, 50});
      AnimationMatrixScaleBy('door:open', {1, 2, 1});
    expect: { complete: true, objects: [{ material: "", bounds: [[-25.0, -50.0, 0.0], [25.0, 50.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:glass", bounds: [[-25.0, -25.0, 0.0], [25.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:oak", bounds: [[-50.0, -300.0, 0.0], [50.0, 300.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [100.0, 600.0]] }] }
  - name: scene-438
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      Sphere({85.9, 167.6, 199.4}, {-1, 0.5}, 45, {13.3, -6.5});
      AddMesh(Vector3f[{0, 0, 0}, {229.8, 0, 0}, {0, 73.4, 0}, {0, 0, 257.7}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {1.3, 1}, 7.5, {25.2, 75.8});
      SetObjSurfaceAttribute('color', '#ff8000');
      MoveMatrixBy({70.3, 31.3, 75.2});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      BeginObjGroup();
      AddPlainCube({243.4, 216, 239.9});
      AddMesh(Vector3f[{0, 0, 0}, {252.8, 0, 0}, {0, 215.6, 0}, {0, 0, 209.6}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjDimensionPoint({35.3, -37.2, -46.3});
      SetObjSurfaceAttribute('color', '#ff8000');
      EndObjGroup();
      SetObjSurface('t:ash');
      RotateMatrixBy({0, 0, -2}, {-46.8, 3.8, 71.1}, 90);
      MinusOperator();
    expect: { complete: true, objects: [] }
    kernel-2.111: { status: aborted }
  - name: scene-439
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 100}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{-50, 0}, {-50, 0}, {0, 50}, {50, 0}, {50, 0}, {0, 100}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);\nRotateMatrixBy({0, 0, 1}, {0, 10, 50}, 30);\nSetObjSurface('t:glass');\nAddPlainCube({w, w, 10}, {1, -1}, 90, {100, 0});\nAnimationMatrixScaleBy('door:open', {1, 1, -1});\nSetObjSurface('t:oak');\nMinusOperator();\nClipOperator({0, -50, 0}, {1, -2, 3});\nAddPlainCube({w, w, w});\nScaleMatrixBy({1, -1, 1.3});\nMoveMatrixBy({-10, 10, -10});\nSetObjSurface('t:glass');\nAddMesh(Vector3f[{0, 0, 0}, {w, 0, 0}, {0, 600, 0}, {0, 0, w}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{-50, 0}, {-50, 100}, {10, 0}, {10, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);\nSetObjSurface('t:steel');\nSetObjSurface('t:oak');\nSetObjSurface('t:steel');\nMinusOperator();\nSubComponent('R');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nMoveMatrixBy({-50, 50, 10});\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[-95.0, -70.0, -10.058], [70.0, 174.545, 100.0]], volume: 899991.166 }, { material: "t:oak", bounds: [[0.0, 16.071, 0.0], [48.301, 76.294, 10.0]], volume: -3197.869 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [70.0, 10.0, 80.0]], volume: -18666.667 }] }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[-10.0, -70.0, -10.0], [70.0, 10.0, 94.0]], volume: 653233.333 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [70.0, 10.0, 80.0]], volume: -18666.667 }], diagnostics: [3232] }
  - name: scene-441
    geometry: true
    script: |
      Prism(43.4, Vector2f[{0 * 193.6, -1 * 193.6}, {-1 * 137.4, -1 * 137.4}, {-1 * 48.1, 0 * 48.1}, {0 * 252.5, 1 * 252.5}, {1 * 205.9, 0 * 205.9}]);
      SetObjSurface('t:steel');
      Rectangle({12.3, 52.1});
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      Cube({229, 16.1, 35.6}, {0.5, 1.3}, 7.5, {16.8, 80.6}, 0);
      SetObjDimensionPoint({-20.6, 34.1, 16});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [229.0, 16.1, 35.6]], volume: 129050.704 }, { material: "t:glass", bounds: [[-6.15, -26.05, 0.0], [6.15, 26.05, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", bounds: [[-137.4, -193.6, 0.0], [205.9, 252.5, 43.4]], volume: 2977388.04 }] }
  - name: scene-442
    geometry: true
    script: |
      Cube({200, 200, 20}, {1.3, 1.3}, 7.5, {0, -10}, 0);
      SetObjSurface('t:felt');
      ScaleMatrixBy({2, 1, 2});
      SetObjDimensionPoint({10, 100, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [400.0, 200.0, 40.0]], volume: 3186730.667 }] }
  - name: scene-443
    geometry: true
    script: |
      AddPlainCube({39.9, 142.1, 61.1}, uvRotation = 90);
      BeginObjGroup();
      Cylinder(107.8, 108.7, 235.7, 7.5, 1, 1);
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      MoveUvMatrixBy({76.4, 14.2});
      AddCube({173, 251.6, 110.4});
      SetObjSurface('t:ash');
      MoveUvMatrixBy({21.1, 90.1});
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [39.9, 142.1, 61.1]], volume: 346424.188 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [173.0, 251.6, 110.4]], volume: 4801121.57 }, { material: "t:oak", bounds: [[-105.967, -108.692, 0.0], [105.967, 97.928, 235.7]], volume: 7555509.207 }], diagnostics: [3102] }
  - name: scene-444
    geometry: true
    script: |
      Prism(246.7, Vector2f[{1 * 178.9, -1 * 178.9}, {0 * 149.9, -1 * 149.9}, {-1 * 211.9, 0 * 211.9}, {0 * 190.1, 1 * 190.1}, {1 * 254.7, 1 * 254.7}, {1 * 246.8, 0 * 246.8}]);
      MoveMatrixBy({83, 25.7, 60});
      SetObjSurface('t:steel');
      MoveMatrixBy({-4.9, -42.2, 32.3});
      AddCube({199.7, 251.3, 116.1});
      RotateMatrixBy({1, -2, 3}, {10.2, -4.4, -3.3}, 90);
      RotateMatrixBy({0, 1, 0}, {63.1, -11.7, 99}, -90);
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-50.938, -91.057, -233.626], [210.555, 189.338, 53.639]], volume: 5821938.565 }, { material: "t:steel", bounds: [[-133.8, -195.4, 92.3], [332.8, 238.2, 339.0]], volume: 31367170.255 }] }
  - name: scene-445
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('S');\nScaleMatrixBy({1, 2, 1});\nMoveUvMatrixBy({-10, -50});\nSphere({50, 10, 20});\nSetObjSurface('t:steel');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nMesh('name', Vector3f[{44.1, 88.2, -38.9}, {-38.9, 27.3, 23.8}, {-20.7, 9.4, -25.8}]);\nSetObjSurface('t:ash');\nSetObjDimensionPoint({67.6, 84.6, 99.9});\nSetObjSurface('t:felt');\nAddPlainCube({w, 33, 106}, materials = ['t:steel', 't:ash']);\nAnimationMatrixScaleBy('door:open', {1, 1, 0.5});\nSetUvTransform({1, 1}, 180, {-48.3, -16.1});\nEndObjGroup('name');\nSetObjSurface('t:felt');\nBeginObjGroup();\nCylinder(104.8, 104.8, 30.2, 6, 1, 1);\nMoveMatrixBy({-21.8, -1.3, 95.9});\nMesh('name', Vector3f[{42.7, 16.8, 37}, {-27.4, -0.6, 50.1}, {85.1, -48.1, -49.3}]);\nSetObjDimensionPoint({-23.5, 90.1, -37.1});\nSetObjDimensionPoint({84.4, -15.4, -45.9});\nMoveMatrixBy({29.4, -40.4, -38.7});\nEndObjGroup();\nScaleUvMatrixBy({-1, 1});\nMoveMatrixBy({62, 23.2, -0.7});\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nAddPrism(279.9, Vector2f[{1 * 172.6, 0 * 172.6}, {1 * 24.7, 1 * 24.7}, {0 * w, 1 * w}, {-1 * w, 0 * w}, {0 * 87.6, -1 * 87.6}, {1 * 15.7, -1 * 15.7}]);\nAddPlainCube({23, w, w});\nScaleUvMatrixBy({0.5, 2});\nAnimationMatrixScaleBy('door:open', {1.3, -1, -1}, {58.6, 17.8, 3.2});\nMinusOperator();\nSetObjSurface('t:oak');\nScaleMatrixBy({-1, 1.3, 1.3}, {56.9, 84.3, -10.3});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup('name');\nSetObjSurface('t:ash');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-50.559, -165.8, -88.7], [176.5, 253.4, 125.4]], volume: 1820800.723 }, { material: "t:ash", bounds: [[-58.8, -278.34, 3.09], [288.8, 40.42, 366.96]], volume: 19042893.592 }, { material: "t:felt", bounds: [[-38.9, 0.0, -38.9], [44.1, 176.4, 106.0]], volume: 184640.686 }, { material: "t:steel", bounds: [[-24.818, -5.0, -10.0], [24.818, 4.855, 10.0]], volume: 4911.298 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-50.559, -165.8, -88.7], [176.5, 253.4, 125.4]], volume: 1820800.708 }, { material: "t:felt", bounds: [[-38.9, 0.0, -38.9], [44.1, 176.4, 106.0]], volume: 184640.686 }, { material: "t:steel", bounds: [[-24.818, -5.0, -10.0], [24.818, 4.855, 10.0]], volume: 4911.298 }], diagnostics: [3102, 3232] }
  - name: scene-446
    geometry: true
    script: |
      Cube({108.8, 63, 219.6});
      MoveUvMatrixBy({-44.5, -48.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [108.8, 63.0, 219.6]], volume: 1502137.791 }], diagnostics: [3102] }
  - name: scene-447
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      AddSphere({10, 10, 600});
      AnimationMatrixScaleBy('door:open', {1, 1.3, 1.3});
      SetObjSurfaceAttribute('alpha', '#ff8000');
      MoveMatrixBy({-10, -10, 0});
      Sphere({200, 20, 600}, {-1, 1}, 90, {100, -10});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('color', 0.5);
      EndObjGroup();
      ScaleMatrixBy({1.3, 2, 0.5}, {50, 100, 0});
      ScaleMatrixBy({2, 0.5, 1.3}, {-10, 50, 0});
      SetUvTransform({1, 1}, 400, {10, 100});
      EndObjGroup();
      BeginObjGroup();
      Prism(10, Vector2f[{1 * 50, -1 * 50}, {0 * 10, -1 * 10}, {-1 * 600, -1 * 600}, {-1 * 50, 0 * 50}, {-1 * 200, 1 * 200}, {0 * 20, 1 * 20}, {1 * 600, 0 * 600}]);
      SetObjSurfaceAttribute('alpha', 1i);
      ScaleMatrixBy({2, 1, 0.5});
      AddSphere({50, 200, 200}, materials = ['t:felt']);
      ScaleMatrixBy({1, 1.3, 1.3}, {-10, 50, 100});
      ScaleMatrixBy({1.3, -1, 1});
      MinusOperator();
      SetUvTransform({-1, 1}, 180, {0, -50});
      EndObjGroup();
      MoveMatrixBy({0, 100, 50});
      AnimationMatrixScaleBy('door:open', {-1, 1.3, 1.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[-58.978, -39.992, -195.0], [-33.022, -30.008, 195.0]], volume: 47638.809 }, { material: "t:felt", attributes: { alpha: "1" }, bounds: [[-1200.0, -500.0, 50.0], [1200.0, 300.0, 55.0]], volume: 450162.994 }, { material: "t:oak", attributes: { color: "0.50" }, bounds: [[-279.56, -34.983, -195.0], [239.56, -15.017, 195.0]], volume: 2081892.484 }] }
  - name: scene-448
    geometry: true
    script: |
      AddRectangle({600, 50});
      SetObjSurface('t:glass');
      AnimationMatrixMoveBy('door:open', {50, 100, 50});
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[-300.0, -25.0, 0.0], [300.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [600.0, 50.0]] }] }
  - name: scene-449
    geometry: true
    script: |
      BeginObjGroup();
      AddCube({20, 600, 200});
      MoveMatrixBy({50, 50, 50});
      EndObjGroup();
      AddSphere({200, 20, 600});
      SetObjDimensionPoint({0, -50, -10});
      MoveMatrixBy({100, 0, 10});
      MinusOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[50.0, 50.0, 50.0], [70.0, 650.0, 250.0]], volume: 2393482.667 }], diagnostics: [3102] }
  - name: scene-450
    geometry: true
    script: |
      Mesh(M_LOG10E % 1000, Vector3f[{0, 0, -10}, {50, -50, 0}, {10, 10, 0}, {50, 0, 0}, {0, -50, 100}, {0, 50, 0}]);
      SetObjSurface('t:felt');
      IntersectWithWalls();
      Cylinder(50, 50, 600, 3, 1, 1);
      Prism(10, Vector2f[{1 * 100, 0 * 100}, {0 * 50, 1 * 50}, {-1 * 10, 0 * 10}, {0 * 50, -1 * 50}]);
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-43.301, -50.0, 0.0], [43.301, 25.0, 600.0]], volume: 1948044.343 }, { material: "t:felt", bounds: [[0.0, -50.0, -10.0], [50.0, 50.0, 100.0]], volume: -43333.333 }, { material: "t:glass", bounds: [[-10.0, -50.0, 0.0], [100.0, 50.0, 10.0]], volume: 55000.0 }], diagnostics: [3102] }
  - name: scene-451
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "Prism(w, Vector2f[{1 * w, 0 * w}, {0 * w, 1 * w}, {-1 * w, 1 * w}, {-1 * 101.2, 0 * 101.2}, {0 * w, -1 * w}, {1 * 210.1, -1 * 210.1}]);\nSubComponent('S');\nSetObjSurface('t:felt');\nSetObjSurface('t:oak');\nSubComponent('S');\nMoveMatrixBy({-3.6, 20.8, 36.3});\nMoveMatrixBy({-17.3, 19.1, 34.4});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nAddCylinder(93.9, 33.8, 28, 32, {1.3, 2}, -90, {31.8, 22.1}, 2);\nSetObjSurface('t:steel');\nCylinder(123.8, 123.8, 231.4, 3, 1, 1);\nSetObjSurface('t:felt');\nEndObjGroup();\nSetObjSurfaceAttribute('alpha', 1i);\nCylinder(43.8, 31.1, w, 16, 1, 1);\nSetObjSurface('t:felt');\nCopy();\nSetObjSurface('t:oak');\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-120.0, -210.1, 0.0], [210.1, 120.0, 120.0]], volume: 6210720.044 }, { material: "t:felt", attributes: { alpha: "1" }, bounds: [[-128.114, -83.9, 70.7], [86.314, 101.8, 302.1]], volume: 4605808.179 }, { material: "t:felt", bounds: [[-64.018, -3.218, 70.7], [22.218, 83.018, 105.7]], volume: 150873.385 }, { material: "t:glass", bounds: [[-64.018, -3.218, 70.7], [22.218, 83.018, 105.7]], volume: 150873.385 }, { material: "t:oak", attributes: { alpha: "1" }, bounds: [[-107.214, -123.8, 0.0], [107.214, 92.087, 231.4]], volume: 4987765.962 }, { material: "t:oak", bounds: [[-43.118, -43.118, 0.0], [43.118, 43.118, 35.0]], volume: 301746.769 }, { material: "t:steel", attributes: { alpha: "1" }, bounds: [[-112.987, -52.187, 70.7], [71.187, 131.987, 98.7]], volume: 381957.479 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-120.0, -210.1, 0.0], [210.1, 120.0, 120.0]], volume: 6210720.044 }, { material: "t:felt", attributes: { alpha: "1" }, bounds: [[-128.114, -83.9, 70.7], [86.314, 101.8, 302.1]], volume: 4605808.178 }, { material: "t:felt", bounds: [[-64.7, -3.9, 70.7], [22.9, 83.7, 105.7]], volume: 153368.095 }, { material: "t:glass", bounds: [[-64.7, -3.9, 70.7], [22.9, 83.7, 105.7]], volume: 153368.095 }, { material: "t:oak", attributes: { alpha: "1" }, bounds: [[-107.214, -123.8, 0.0], [107.214, 93.9, 231.4]], volume: 5039597.369 }, { material: "t:oak", bounds: [[-43.8, -43.8, 0.0], [43.8, 43.8, 35.0]], volume: 306736.199 }, { material: "t:steel", attributes: { alpha: "1" }, bounds: [[-114.8, -54.0, 70.7], [73.0, 133.8, 98.7]], volume: 433788.784 }], diagnostics: [3102] }
  - name: scene-452
    geometry: true
    script: |
      Cylinder(600, 600, 100, 32, 1, 1);
      AddSphere({600, 100, 200}, {1, 1}, -90, {10, 50}, ['t:oak', 't:ash']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 100.0]], volume: 112357056.918 }, { material: "t:oak", bounds: [[-299.492, -50.0, -100.0], [299.492, 49.662, 100.0]], volume: 6188298.836 }], diagnostics: [3102, 3104] }
  - name: scene-453
    geometry: true
    script: |
      Sphere({199.2, 187.3, 112.6});
      SetObjSurface('t:steel');
      AnimationMatrixMoveBy('door:open', {14.2, 90.9, 92.6});
      AddCylinder(105.6, 105.6, 27.9, 7.5);
      SetUvTransform();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-102.952, -105.6, 0.0], [102.952, 95.142, 27.9]], volume: 849062.857 }, { material: "t:steel", bounds: [[-99.175, -93.251, -56.3], [99.175, 93.251, 56.3]], volume: 2145277.282 }], diagnostics: [3102] }
  - name: scene-454
    geometry: true
    script: |
      AddPrism(252.1, Vector2f[{1 * 38.6, 0 * 38.6}, {1 * 175.6, 1 * 175.6}, {0 * 51.5, 1 * 51.5}, {-1 * 132.7, 0 * 132.7}, {0 * 292.7, -1 * 292.7}, {1 * 41, -1 * 41}], material = 't:ash', materialBevel = 't:glass');
      MoveMatrixBy({92, -13.5, -34.7});
      SetObjSurface('t:felt');
      MoveMatrixBy({98.1, 39.8, -10.9});
      AddPrism(182.1, Vector2f[{0 * 206.9, -1 * 206.9}, {-1 * 125.1, -1 * 125.1}, {-1 * 248.1, 0 * 248.1}, {0 * 24.4, 1 * 24.4}, {1 * 99.1, 1 * 99.1}, {1 * 134.6, 0 * 134.6}]);
      SetObjSurface('t:ash');
      Copy();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-248.1, -206.9, 0.0], [134.6, 99.1, 182.1]], volume: 19408178.626 }, { material: "t:felt", bounds: [[57.4, -266.4, -45.6], [365.7, 201.9, 206.5]], volume: 9459127.268 }] }
  - name: scene-455
    geometry: true
    script: |
      BeginObjGroup();
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 100, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{10, 100}, {10, 10}, {-10, 100}, {0, 0}, {0, 10}, {-50, 50}]);
      SetObjSurface('t:felt');
      SetObjDimensionPoint({0, 100, 0});
      Prism(600, Vector2f[{0 * 100, -1 * 100}, {-1 * 600, 0 * 600}, {-1 * 100, 1 * 100}, {0 * 20, 1 * 20}, {1 * 600, 1 * 600}, {1 * 600, 0 * 600}]);
      SetObjSurface('t:oak');
      AndOperator();
      EndObjGroup('name');
      IntersectWithWalls('name');
      BeginObjGroup();
      Cylinder(50, 20, 200, 6, 1, 1);
      MoveMatrixBy({0, 10, -10});
      SetUvTransform({-1, -1}, 30, {0, 100});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 2});
      EndObjGroup();
      SetUvTransform({-1, -1}, 400, {10, -10});
      SetUvTransform({-1, 1}, 45, {10, -50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-43.044, -39.703, -10.0], [43.044, 59.703, 190.0]], volume: 674794.128 }, { material: "t:felt", bounds: [[-20.0, -20.0, 0.0], [200.0, 72.727, 600.0]], volume: 2093291.485 }, { material: "t:oak", bounds: [[-20.0, -20.0, 0.0], [200.0, 72.727, 480.0]], volume: 109341.693 }] }
  - name: scene-456
    geometry: true
    script: |
      AddCube({195.1, 57.9, 283.4}, {1, -1}, 400, {-28.2, -33.3}, 5);
      ScaleMatrixBy({1, 1.3, 1}, {63.7, 67.9, 94.4});
      SetObjSurface('t:oak');
      MoveMatrixBy({-49.3, 21.4, 40.8});
      BeginObjGroup();
      AddPlainCube({148.4, 16.2, 50.1});
      MoveUvMatrixBy({70.5, -15.3});
      EndObjGroup();
      SetObjSurface('t:ash');
      AnimationMatrixScaleBy('door:open', {-1, 1, 0.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [148.4, 16.2, 50.1]], volume: 120444.405 }, { material: "t:oak", bounds: [[-49.3, 1.03, 40.8], [145.8, 76.3, 324.2]], volume: 4127780.122 }] }
  - name: scene-457
    geometry: true
    script: |
      AddPlainCube({200, 200, 200});
      MoveMatrixBy({50, 100, 10});
      IntersectWithWalls();
      AddPlainCube({200, 20, 100}, {1, 1.3}, 30, {10, -50});
      MoveMatrixBy({0, -50, -10});
      SetUvTransform({0.5, 0.5}, 90, {-50, -50});
      ScaleUvMatrixBy({-1, 1});
      BeginObjGroup();
      AddPlainCube({50, 10, 10});
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, -50.0, -10.0], [250.0, 300.0, 210.0]], volume: 8405000.0 }], diagnostics: [3102] }
  - name: scene-458
    geometry: true
    script: |
      AddCylinder(100, 100, 100, 16);
      ScaleUvMatrixBy({1, 1});
      BeginObjGroup('name');
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddPrism(10, Vector2f[{1 * 10, -1 * 10}, {0 * 100, -1 * 100}, {-1 * 200, -1 * 200}, {-1 * 600, 0 * 600}, {0 * 200, 1 * 200}, {1 * 50, 1 * 50}, {1 * 50, 0 * 50}], {1.3, 1}, 180, {-10, -50}, 0, ['t:oak', 't:felt', 't:steel', 't:oak']);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:felt');
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-10, 10, 0}, 90);
      EndObjGroup('name');
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      SetObjSurfaceAttribute('color', 0.5);
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 10}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {0.5, 0.5}, 30, {0, 50});
      MoveMatrixBy({0, 50, 50});
      AddPrism(100, Vector2f[{1 * 200, 0 * 200}, {0 * 600, 1 * 600}, {-1 * 10, 1 * 10}, {-1 * 600, 0 * 600}, {-1 * 600, -1 * 600}, {0 * 600, -1 * 600}, {1 * 20, -1 * 20}], bevelWidth = 0, uvRotation = 90);
      ScaleMatrixBy({-1, 0.5, 0.5});
      SetObjSurfaceAttribute('alpha', '#ff8000');
      MinusOperator('name');
      SetObjSurface('t:ash');
      AddMesh(Vector3f[{0, 0, 0}, {10, 0, 0}, {0, 200, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjDimensionPoint({0, 10, -50});
      MinusOperator();
      MoveMatrixBy({-10, -50, -50});
      RotateUvMatrixBy(30);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 100.0]], volume: 3059034.515 }, { material: "t:ash", bounds: [[-30.0, -20.0, -18.305], [90.0, 600.0, 10.0]], volume: 319142.439 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[-600.0, -200.0, 0.0], [190.0, 200.0, 10.0]], volume: 4110000.0 }], diagnostics: [3102] }
  - name: scene-459
    geometry: true
    script: |
      BeginObjGroup('name');
      AddMesh(Vector3f[{0, 0, 0}, {295.7, 0, 0}, {0, 193.8, 0}, {0, 0, 137.5}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MoveMatrixBy({41.1, -40.8, -19.4});
      Rectangle({169.8, 106.6}, uvRotation = [0, 90]);
      MoveMatrixBy({-6.7, 16, 11.8});
      SetObjSurface('t:glass');
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {51.6, -43.5, -34.2}, 7.5);
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[41.1, -40.8, -19.4], [336.8, 153.0, 118.1]], volume: 1313277.648 }, { material: "t:glass", bounds: [[-91.6, -37.3, 11.8], [78.2, 69.3, 11.8]], volume: 71196.015, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-460
    geometry: true
    script: |
      SubComponent('R');
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      SubComponent('S');
      RotateUvMatrixBy(45);
      SetObjSurface(isnull(_.c));
      EndObjGroup();
    expect: { complete: true, objects: [], diagnostics: [1201, 1311] }
  - name: scene-461
    geometry: true
    script: |
      AddCylinder(100, 100, 100, 16, materialTop = 't:felt', materialFront = 't:oak');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      SetObjSurface(1.5 * 99999999999999999999i);
      Cube({600, 50, 600}, {1.3, 0.5}, 45, {10, 50}, -1, ['t:glass', 't:glass', 't:oak', 't:steel', 't:ash', 't:ash', 't:oak', 't:ash', 't:ash']);
      RotateMatrixBy({1, 1, 0}, {-10, -10, -50}, 90);
      SetObjSurface('t:glass');
      RotateMatrixBy({0, 0, -2}, {10, 50, 50}, 400);
      AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 600, 0}, {0, 0, 200}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {1, 1}, 30, {-50, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 600.0, 200.0]], volume: 4000000.0 }, { material: "0.00", attributes: { alpha: "#ff8000" }, bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 100.0]], volume: 3059034.515 }, { material: "t:glass", bounds: [[-23.859, -629.154, -472.85], [483.138, 8.128, -16.059]], volume: 17990047.247 }], diagnostics: [1310, 1311, 3102, 3103] }
  - name: scene-462
    geometry: true
    script: |
      BeginObjGroup('name');
      Prism(50, Vector2f[{1 * 50, -1 * 50}, {0 * 50, -1 * 50}, {-1 * 50, 0 * 50}, {0 * 200, 1 * 200}, {1 * 20, 1 * 20}, {1 * 100, 0 * 100}]);
      ScaleUvMatrixBy({2, 1});
      SetObjSurface('t:steel');
      Rectangle({600, 100}, {1, 1}, 30, {10, 100}, ['t:ash', 't:glass']);
      AnimationMatrixMoveBy('door:open', {10, 50, 50});
      SetObjSurface('t:ash');
      AnimationMatrixMoveBy('door:open', {-10, -10, -50});
      EndObjGroup();
      RotateMatrixBy({1, -2, 3}, {-10, -50, -10}, -90);
      RotateUvMatrixBy(7.5);
      AnimationMatrixMoveBy('door:open', {100, -50, -50});
      AddMesh(Vector3f[{0, 0, 0}, {100, 0, 0}, {0, 200, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 200.0, 100.0]], volume: 333333.333 }, { material: "t:ash", bounds: [[-23.226, -344.452, -172.428], [85.524, 250.904, 89.297]], volume: 82977.151, uvBounds: [[-0.131, 0.0], [0.991, 1.122]] }, { material: "t:steel", bounds: [[-1.798, -149.303, -180.732], [200.374, 10.369, 25.369]], volume: 649999.921 }], diagnostics: [3102] }
  - name: scene-463
    geometry: true
    script: |
      Cylinder(50, 50, 50, 32, 1, 1);
      RotateUvMatrixBy(-90);
      SetObjDimensionPoint({50, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -50.0, 0.0], [50.0, 50.0, 50.0]], volume: 388948.7 }], diagnostics: [3102] }
  - name: scene-464
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {10, 10, 20}, {10, 50, 0}, {2, 0.5}, 180, {50, -50});
      SetObjSurface('t:oak');
      SetObjSurface('t:felt');
      Cube({50, 200, 200});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 200.0, 200.0]], volume: 1996442.667 }, { material: "t:felt", bounds: [[10.0, 50.0, 0.0], [20.0, 60.0, 20.0]], volume: 2000.0 }], diagnostics: [3102] }
  - name: scene-465
    geometry: true
    script: |
      Mesh('name', Vector3f[{-5.1, -47.7, 76.6}, {-9.2, 94.9, -4.1}, {-0.5, -25, -48.1}]);
      MoveMatrixBy({-30.7, 3.1, 87.3});
      MoveMatrixBy({36.3, 29.5, -29.2});
      SetUvTransform({2, 1}, 180, {70.6, 74});
    expect: { complete: true, objects: [{ material: "", bounds: [[-3.6, -15.1, 10.0], [5.1, 127.5, 134.7]], volume: -15923.98 }], diagnostics: [3102] }
  - name: scene-466
    geometry: true
    script: |
      AddMesh(Vector3f[{53.8, -47.7, 47.7}, {-17.3, 67.1, 59.9}, {7.1, 35.4, -5.9}, {47.8, -48.8, 87.1}, {-28.7, -34.7, -14.8}, {23.6, 83.5, -37}]);
      RotateMatrixBy({1, -2, 3}, {70.7, -19, 27.3}, 90);
      IntersectWithWalls();
      MoveMatrixBy({12.8, 29.9, -21.3});
      AddPrism(18.6, Vector2f[{1 * 184.4, 0 * 184.4}, {0 * 69.2, 1 * 69.2}, {-1 * 248.6, 0 * 248.6}, {0 * 19, -1 * 19}, {1 * 63.7, -1 * 63.7}], materials = ['t:felt']);
      MoveMatrixBy({-20.4, -14.1, 59.3});
      AddSphere({240.5, 173.6, 34.5}, {1, 2}, 30, {43.8, 95.9});
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-14.559, -54.314, -92.963], [104.713, 53.892, 32.102]], volume: 143692.575 }, { material: "t:felt", bounds: [[-269.0, -77.8, 59.3], [164.0, 55.1, 77.9]], volume: 443085.322 }, { material: "t:glass", bounds: [[-119.914, -86.8, -17.25], [119.914, 85.831, 17.25]], volume: 730332.357 }] }
  - name: scene-467
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {127.5, 11.1, 238.6}, {-4.2, -11, 29.8}, {1, -1}, 30, {59.1, -10.5});
      MoveUvMatrixBy({38.1, 44.8});
      SetObjSurface('t:oak');
      AddPrism(112.2, Vector2f[{1 * 76.6, -1 * 76.6}, {0 * 220.5, -1 * 220.5}, {-1 * 238, -1 * 238}, {-1 * 104, 0 * 104}, {-1 * 239.4, 1 * 239.4}, {0 * 29.2, 1 * 29.2}, {1 * 104.4, 1 * 104.4}, {1 * 252.1, 0 * 252.1}], materialFront = 't:oak', materialLeft = 't:felt');
      SetObjSurface('t:steel');
      RotateUvMatrixBy(45);
      RotateUvMatrixBy(30);
      EndObjGroup();
      SetObjSurface('t:steel');
      AddMesh(Vector3f[{0, 0, 0}, {121.9, 0, 0}, {0, 290.6, 0}, {0, 0, 242.8}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MoveMatrixBy({96, 80.5, 15.8});
      Rectangle({148, 218.9});
      SetObjSurface('t:glass');
      SetUvTransform({1, -1}, 180, {-19.5, 97.3});
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[96.0, 80.5, 15.8], [217.9, 371.1, 258.6]], volume: 1433496.842 }, { material: "t:glass", bounds: [[-74.0, -109.45, 0.0], [74.0, 109.45, 0.0]], volume: 0.0, uvBounds: [[-20.5, 97.3], [-19.5, 98.3]] }, { material: "t:steel", bounds: [[-239.4, -238.0, 0.0], [252.1, 239.4, 268.4]], volume: 10130643.784 }], diagnostics: [3102, 3103] }
  - name: scene-468
    geometry: true
    script: |
      Prism(269, Vector2f[{1 * 74.1, 0 * 74.1}, {0 * 280.9, 1 * 280.9}, {-1 * 153.5, 1 * 153.5}, {-1 * 109, 0 * 109}, {-1 * 288.4, -1 * 288.4}, {0 * 90, -1 * 90}]);
      AddPrism(11.3, Vector2f[{1 * 281.4, -1 * 281.4}, {0 * 68.2, -1 * 68.2}, {-1 * 253.7, -1 * 253.7}, {-1 * 131.3, 0 * 131.3}, {0 * 256.2, 1 * 256.2}, {1 * 182.8, 1 * 182.8}, {1 * 292.3, 0 * 292.3}], {1, 1.3}, 7.5, {50.6, -15.2}, 0, ['t:ash']);
    expect: { complete: true, objects: [{ material: "", bounds: [[-288.4, -288.4, 0.0], [74.1, 280.9, 269.0]], volume: 19465504.384 }, { material: "t:ash", bounds: [[-253.7, -281.4, 0.0], [292.3, 256.2, 11.3]], volume: 1615689.306 }], diagnostics: [3102] }
  - name: scene-469
    geometry: true
    script: |
      BeginObjGroup();
      Prism(276.6, Vector2f[{1 * 75.1, -1 * 75.1}, {0 * 90.3, -1 * 90.3}, {-1 * 72.8, 0 * 72.8}, {-1 * 116.5, 1 * 116.5}, {0 * 233.3, 1 * 233.3}, {1 * 35.8, 1 * 35.8}, {1 * 134.4, 0 * 134.4}]);
      SetObjSurface('t:ash');
      BeginObjGroup();
      Cylinder(15, 964.43 * 37.2761, 183.1, 32, 1, 1);
      AddExternalMesh('t:mesh', {241, 292.1, 236.8}, {-8.2, 57.3, -20.3});
      EndObjGroup();
      MoveUvMatrixBy(true ? -82.8482 : '1a');
      EndObjGroup();
      RotateUvMatrixBy(30);
      ScaleMatrixBy({0, 1, 0}, {4.4, 20.9, 55.7});
      MoveUvMatrixBy({21, -15.1});
      SubComponent('R');
      SetObjSurface('t:glass');
      SubComponent('S');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[4.4, -35948.188, 55.7], [4.4, 35948.188, 55.7]], volume: 0.0 }, { material: "t:ash", bounds: [[4.4, -90.3, 55.7], [4.4, 233.3, 55.7]], volume: 0.0 }], diagnostics: [1201, 1304, 3102] }
  - name: scene-470
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Copy();\nSetObjSurface('t:glass');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nAddCylinder(124.6, 124.6, 151.9, 6);\nSetObjSurface();\nSetObjSurface('t:glass');\nEndObjGroup();\nMoveMatrixBy({31.3, 8.8, -39.9});\nMoveUvMatrixBy({89.7, -44.1});\nAddSphere({114.7, 264.9, w}, materials = ['t:oak', 't:glass', 't:felt']);\nRectangle({0.01, 71.8}, {0.5, 1}, 7.5, {-36.2, 8.5});\nScaleUvMatrixBy({1, -1});\nSetObjSurface('t:steel');\nScaleUvMatrixBy({1, -1});\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [] }
  - name: scene-471
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(20, 20, 200, 4, 1, 1);
      SetObjSurface('t:oak');
      MoveMatrixBy({50, 0, -50});
      Sphere({200, 600, 50});
      SetObjDimensionPoint({100, 100, 50});
      SetObjSurface('t:glass');
      SetObjSurfaceAttribute('color', '#ff8000');
      OrOperator();
      SetObjSurface('t:glass');
      AddCylinder(600, 600, 200, 6);
      EndObjGroup();
      AddMesh(Vector3f[{100, 0, -10}, {-50, -50, -10}, {0, 100, -50}, {100, -10, -10}, {-50, 50, -10}, {-50, 10, 100}]);
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-519.615, -600.0, 0.0], [519.615, 600.0, 200.0]], volume: 187049037.584 }, { material: "t:glass", bounds: [[-99.103, -297.813, -50.0], [100.0, 295.799, 150.0]], volume: 3332803.729 }], diagnostics: [3102] }
  - name: scene-472
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('S');\nIntersectWithWalls();\nSubComponent('R');\nIntersectWithWalls();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPlainCube({w, 288.5, 204.8}, material = 't:glass', materialTop = 't:felt', materialFront = 't:glass', materialLeft = 't:ash');\nMoveMatrixBy({48.1, -42.7, 12.4});\nMoveMatrixBy({-25.5, 73.9, -45.8});\nBeginObjGroup('name');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nCube({w, 105.4, w});\nMoveMatrixBy({-44.5, -14, 84.1});\nRectangle({29.8, w}, uvRotation = [0, 90]);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nEndObjGroup();\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-44.5, -40.0, 0.0], [84.9, 91.4, 164.1]], volume: 1679357.871 }, { material: "t:ash", bounds: [[22.6, 31.2, -33.4], [22.6, 319.7, 171.4]], volume: -890210.907 }, { material: "t:felt", bounds: [[22.6, 31.2, 171.4], [102.6, 319.7, 171.4]], volume: 1977955.93 }, { material: "t:glass", bounds: [[22.6, 31.2, -33.4], [102.6, 319.7, 171.4]], volume: 6002430.819 }], diagnostics: [3102] }
  - name: scene-473
    geometry: true
    script: |
      Sphere({50, 600, 10});
      MoveMatrixBy({10, 0, 0});
      ReverseFaces();
      AnimationMatrixScaleBy('door:open', {2, 0.5, -1}, {-50, 10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-14.958, -300.0, -5.0], [34.958, 297.972, 5.0]], volume: -149741.043 }] }
  - name: scene-474
    geometry: true
    script: |
      AddPrism(10, Vector2f[{1 * 50, -1 * 50}, {0 * 200, -1 * 200}, {-1 * 100, 0 * 100}, {0 * 50, 1 * 50}, {1 * 10, 0 * 10}], {2, -1}, 30, {0, 50}, 5);
      IntersectWithWalls();
      SetObjSurface('t:glass');
      AddCube({50, 50, 600}, {1, 1.3}, 30, {-50, -10}, 0);
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [50.0, 50.0, 600.0]], volume: 1500000.0 }, { material: "t:glass", bounds: [[-100.0, -200.0, 0.0], [50.0, 50.0, 10.0]], volume: 180000.0 }] }
  - name: scene-475
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {20.4, 33.9, 98.2}, {92.8, 51.8, 92.4});
      MoveMatrixBy({52.8, 7.8, 38});
    expect: { complete: true, objects: [{ material: "", bounds: [[145.6, 59.6, 130.4], [166.0, 93.5, 228.6]], volume: 67911.176 }], diagnostics: [3102] }
  - name: scene-476
    geometry: true
    script: |
      AddCylinder(292.5, 288.3, 186.7, 3);
      SetObjSurface('t:glass');
      AddCylinder(98.3, 98.3, 133.7, 32, materials = ['t:felt']);
      AnimationMatrixMoveBy('door:open', {21.5, 27, -13.4});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-98.3, -98.3, 0.0], [98.3, 98.3, 133.7]], volume: 4030245.766 }, { material: "t:glass", bounds: [[-253.273, -292.455, 0.0], [253.273, 146.228, 186.7]], volume: 20450458.998 }] }
  - name: scene-477
    geometry: true
    script: |
      AddRectangle({10, 200}, {-1, 1.3}, 90, {50, 50}, ['t:ash', 't:felt']);
      AddPlainCube({20, 50, 200}, {0.5, 1.3}, 30, {50, -10}, ['t:glass', 't:felt']);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-50, 0, 50}, 30);
      SetObjDimensionPoint({0, 100, -10});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[50.0, 65.0], [250.0, 78.0]] }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [20.0, 50.0, 200.0]], volume: 200000.0 }], diagnostics: [3104] }
  - name: scene-478
    geometry: true
    script: |
      AddSphere({201.5, 110.2, 28.1}, {0.5, 1}, 7.5, {51.1, 76}, ['t:steel']);
      MoveMatrixBy({18.2, -47.6, 47.6});
      ClipOperator({42.9, 46.9, 4.8}, {1, 0, 0});
      SetObjSurface('t:felt');
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      Copy();
      RotateUvMatrixBy(7.5);
      MoveUvMatrixBy({63.8, -10.4});
      BeginObjGroup();
      Cube({224.3, 187.4, 197.5}, {1, 1}, -90, {77.1, -16.7}, -1);
      MoveUvMatrixBy({70.6, 3.7});
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
      EndObjGroup();
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      MoveUvMatrixBy({36.2, -36.1});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {92.8, 29.6, 2.3}, -90);
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {76.2, 21, -14.1}, 90);
      Cube({189.4, 220.4, 118.6});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [189.4, 220.4, 118.6]], volume: 4946625.042 }, { material: "t:felt", bounds: [[0.0, -100.0, 0.0], [294.3, 187.4, 197.5]], volume: 25022460.76 }], diagnostics: [3102] }
  - name: scene-479
    geometry: true
    script: |
      AddCube({297.3, 144.9, 30.4}, {1.3, 1}, 400, {60.1, 76.9}, 2);
      SetObjSurface('t:steel');
      AnimationMatrixMoveBy('door:open', {47.6, 90.4, -27.2});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [297.3, 144.9, 30.4]], volume: 1305856.349 }] }
  - name: scene-480
    geometry: true
    script: |
      Rectangle({38.1, 209});
      BeginObjGroup();
      Prism(9.5, Vector2f[{1 * 123.7, -1 * 123.7}, {0 * 146.2, -1 * 146.2}, {-1 * 136.5, -1 * 136.5}, {-1 * 140.8, 0 * 140.8}, {0 * 58.8, 1 * 58.8}, {1 * 115.8, 0 * 115.8}]);
      Prism(234.3, Vector2f[{1 * 104, 0 * 104}, {0 * 204.4, 1 * 204.4}, {-1 * 76.6, 1 * 76.6}, {-1 * 26.6, 0 * 26.6}, {0 * 156.8, -1 * 156.8}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      MinusOperator();
      SetObjSurfaceAttribute('color', 1i);
      Prism(24, Vector2f[{1 * 100.2, 0 * 100.2}, {0 * 6.2, 1 * 6.2}, {-1 * 97.7, 0 * 97.7}, {0 * 96.8, -1 * 96.8}, {1 * 280.7, -1 * 280.7}]);
      EndObjGroup();
      SetObjSurface('t:steel');
      IntersectWithWalls();
      MoveMatrixBy({6.1, -15.2, 59.4});
    expect: { complete: true, objects: [{ material: "", bounds: [[-19.05, -104.5, 0.0], [19.05, 104.5, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", attributes: { color: "1" }, bounds: [[-134.7, -161.271, 59.4], [129.8, 22.276, 68.9]], volume: 264033.155 }, { material: "t:steel", bounds: [[-91.6, -295.9, 59.4], [286.8, -9.0, 83.4]], volume: 791786.938 }], diagnostics: [3102] }
  - name: scene-481
    geometry: true
    script: |
      Prism(50, Vector2f[{0 * 20, -1 * 20}, {-1 * 100, -1 * 100}, {-1 * 20, 0 * 20}, {0 * 600, 1 * 600}, {1 * 200, 0 * 200}]);
      Prism(20, Vector2f[{1 * 600, -1 * 600}, {0 * 100, -1 * 100}, {-1 * 600, -1 * 600}, {-1 * 200, 0 * 200}, {-1 * 50, 1 * 50}, {0 * 20, 1 * 20}, {1 * 200, 0 * 200}]);
      BeginObjGroup();
      AddRectangle({200, 10});
      AddRectangle({20, 10}, {2, -1}, 45, {0, 50});
      SetObjSurface('t:ash');
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 50.0]], volume: 7250000.0 }, { material: "t:ash", bounds: [[-10.0, -5.0, 0.0], [10.0, 5.0, 0.0]], volume: 0.0, uvBounds: [[-84.853, -56.569], [-42.426, -35.355]] }], diagnostics: [3102] }
  - name: scene-482
    geometry: true
    script: |
      Prism(151.8, Vector2f[{1 * 103.1, -1 * 103.1}, {0 * 175.1, -1 * 175.1}, {-1 * 187.9, 0 * 187.9}, {-1 * 40.8, 1 * 40.8}, {0 * 236.1, 1 * 236.1}, {1 * 142.1, 0 * 142.1}]);
      SetObjSurface('t:ash');
      AddSphere({43.5, 72.8, 224.7});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-187.9, -175.1, -112.35], [142.1, 236.1, 151.8]], volume: 9198385.034 }] }
  - name: scene-483
    geometry: true
    script: |
      Rectangle({298.6, 106.5}, {-1, -1}, 400, {7.5, 66.8});
      Cube({123.7, 152.7, 186.9});
      SetObjSurface('t:ash');
      AddPrism(224, Vector2f[{0 * 63, -1 * 63}, {-1 * 252.4, 0 * 252.4}, {-1 * 216.7, 1 * 216.7}, {0 * 293.9, 1 * 293.9}, {1 * 249.3, 0 * 249.3}]);
      MoveMatrixBy({26.8, 45.3, 18.1});
      MoveMatrixBy({88.5, 98.2, 75.8});
      ScaleUvMatrixBy({1, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-149.3, -53.25, 0.0], [364.6, 437.4, 317.9]], volume: 25005072.258 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [123.7, 152.7, 186.9]], volume: 3526688.225 }], diagnostics: [3102] }
  - name: scene-484
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {10, 100, 200}, {100, -10, 0});
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      BeginObjGroup();
      Rectangle({100, 100}, materials = ['t:felt', 't:glass', 't:steel']);
      EndObjGroup('name');
      SetObjSurface('t:oak');
      IntersectWithWalls();
      MoveMatrixBy({-10, 0, 50});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[100.0, -10.0, 0.0], [110.0, 90.0, 200.0]], volume: 200000.0 }, { material: "t:oak", bounds: [[-60.0, -50.0, 50.0], [40.0, 50.0, 50.0]], volume: 166666.667, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-485
    geometry: true
    script: |
      AddCube({22.4, 116.2, 182.5}, materialBevel = 't:steel', materialTop = 't:felt', materialLeft = 't:glass');
      AddCube({50.3, 191.6, 39});
      MoveMatrixBy({76.3, -20, -48.4});
      Sphere({246, 145.6, 117.3}, uvRotation = [0, 90]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-122.133, -72.489, -58.65], [126.6, 171.6, 180.5]], volume: 2799138.154 }, { material: "t:felt", bounds: [[2.0, 2.0, 182.5], [20.4, 114.2, 182.5]], volume: 125589.194 }, { material: "t:glass", bounds: [[0.0, 2.0, 2.0], [0.0, 114.2, 180.5]], volume: 0.0 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [22.4, 116.2, 182.5]], volume: 70154.345 }], diagnostics: [3102, 3103] }
  - name: scene-486
    geometry: true
    script: |
      BeginObjGroup();
      AddSphere({20, 20, 50}, {1, 1}, 30, {-50, 0});
      AnimationMatrixScaleBy('door:open', {1.3, -1, 1});
      SetObjDimensionPoint({100, 0, -50});
      ScaleMatrixBy({-1, 1, 1});
      EndObjGroup('name');
      MoveMatrixBy({-10, 50, 0});
      RotateMatrixBy({1, 0, 0}, {50, 0, 0}, 400);
      AnimationMatrixScaleBy('door:open', {-1, 0.5, 2}, {100, -10, 100});
      AddMesh(Vector3f[{0, 0, 0}, {600, 0, 0}, {0, 200, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      OrOperator();
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      ScaleMatrixBy({1, 2, 2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-19.441, 0.0, 0.0], [600.0, 400.0, 104.545]], volume: 838616.354 }] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [3232] }
  - name: scene-487
    geometry: true
    script: |
      BeginObjGroup();
      AddRectangle({20, 20});
      BeginObjGroup();
      AddExternalMesh('t:mesh', {10, 600, 600}, {50, 10, 100});
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {10, 0, 0}, 180);
      EndObjGroup();
      Prism(10, Vector2f[{1 * 100, -1 * 100}, {0 * 100, -1 * 100}, {-1 * 20, -1 * 20}, {-1 * 600, 0 * 600}, {-1 * 600, 1 * 600}, {0 * 50, 1 * 50}, {1 * 20, 0 * 20}]);
      AddCylinder(50, 100, 100, 4, material = 't:ash', materialBevel = 't:steel', materialTop = 't:steel');
      MoveMatrixBy({-50, -10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -100.0, 0.0], [100.0, 600.0, 10.0]], volume: 2085000.0 }, { material: "t:ash", bounds: [[-150.0, -110.0, 10.0], [60.0, 610.0, 700.0]], volume: 4004640.0 }, { material: "t:steel", bounds: [[-150.0, -110.0, 10.0], [50.0, 90.0, 110.0]], volume: 764170.667 }], diagnostics: [3102] }
  - name: scene-488
    geometry: true
    script: |
      AddPrism(32.5, Vector2f[{1 * 115.3, 0 * 115.3}, {0 * 162.9, 1 * 162.9}, {-1 * 29.6, 0 * 29.6}, {0 * 56.8, -1 * 56.8}, {1 * 5.6, -1 * 5.6}], materials = ['t:glass']);
      MoveMatrixBy({90, 32.5, 66.2});
      RotateUvMatrixBy(45);
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[60.4, -24.3, 66.2], [205.3, 195.4, 98.7]], volume: 426550.294 }] }
  - name: scene-489
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, -50, 0}, {0, -50, -10}, {0, 10, 0}]);
      MoveMatrixBy({0, -10, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, -60.0, 0.0], [0.0, 0.0, 10.0]], volume: 0.0 }], diagnostics: [3102] }
  - name: scene-490
    geometry: true
    script: |
      AddPlainCube({276.6, 11.2, 9.9});
      ReverseFaces('name');
      IntersectWithWalls();
      SetObjSurface('t:oak');
      AddPrism(46.8, Vector2f[{1 * 208.6, -1 * 208.6}, {0 * 50, -1 * 50}, {-1 * 23.5, -1 * 23.5}, {-1 * 72, 0 * 72}, {-1 * 70.3, 1 * 70.3}, {0 * 172.1, 1 * 172.1}, {1 * 229.8, 1 * 229.8}, {1 * 123, 0 * 123}]);
      RotateUvMatrixBy(400);
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {48.5, -13.4, -0.2}, -90);
    expect: { complete: true, objects: [{ material: "", bounds: [[-72.0, -208.6, 0.0], [229.8, 229.8, 46.8]], volume: 2899938.875 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [276.6, 11.2, 9.9]], volume: -30669.407 }] }
  - name: scene-492
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      SetObjSurface();
      BeginObjGroup();
      Cube({20, 1, -40}, materialFront = 't:felt', materialLeft = 't:oak');
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {50, 10, -50}, 90);
      Sphere({200, 100, 600}, {1, 0.5}, 90, {0, 100}, ['t:glass', 't:glass', 't:oak', 't:felt', 't:steel', 't:steel']);
      SetObjDimensionPoint({0, 0, 0});
      EndObjGroup('name');
      MoveMatrixBy({-50, 0, 100});
      MoveMatrixBy({50, 100, 0});
      SetObjSurface('t:oak');
      Copy();
      SetObjSurface('t:ash');
      BeginObjGroup();
      Sphere({10, 50, 10}, {0.5, 2}, 7.5, {50, 0});
      ReverseFaces('name');
      EndObjGroup();
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-4.964, -25.0, -5.0], [4.964, 24.274, 5.0]], volume: 2421.443 }, { material: "t:ash", bounds: [[-99.831, 50.085, -200.0], [99.831, 149.915, 400.0]], volume: 6159098.35 }, { material: "t:oak", bounds: [[-99.831, 50.085, -200.0], [99.831, 149.915, 400.0]], volume: 6159098.35 }], diagnostics: [3102] }
  - name: scene-493
    geometry: true
    script: |
      Rectangle({10, 200}, {0.5, 1}, 45, {10, 0}, ['t:felt', 't:oak', 't:oak', 't:steel', 't:ash', 't:felt', 't:steel']);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {-10, 0, -10}, -90);
      RotateUvMatrixBy(180);
    expect: { complete: true, objects: [{ material: "", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[-1.0, -1.0], [0.0, 0.0]] }] }
  - name: scene-495
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('S');\nAnimationMatrixMoveBy('door:open', {-14.1, -17.1, 7.3});\nSetObjSurface('t:oak');\nSubComponent('R');\nAnimationMatrixScaleBy('door:open', {1.3, 1.3, 1}, {92.6, -37.2, -40.4});\nBeginObjGroup('name');\nBeginObjGroup('name');\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nRectangle({164.2, 272.1}, {2, 2}, 180, {-43, 89.9});\nReverseFaces();\nCube({w, w, w});\nAnimationMatrixMoveBy('door:open', {-14.3, 17.1, 90.2});\nSetObjSurface('t:oak');\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nAnimationMatrixScaleBy('door:open', {2, 1, 0.5}, {-10.9, 25.8, 10.1});\nAddCylinder(116.5, w, w, 4, {2, 2}, 7.5, {21.1, -5}, 2);\nEndObjGroup();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPrism(100, Vector2f[{0 * 50, -1 * 50}, {-1 * w, 0 * w}, {0 * 100, 1 * 100}, {1 * 10, 1 * 10}, {1 * w, 0 * w}], bevelWidth = 0, uvRotation = [0, 90]);\nMoveMatrixBy({10, -50, 50});\nMoveMatrixBy({0, 10, -50});\nAddPrism(w, Vector2f[{1 * 200, 0 * 200}, {1 * 100, 1 * 100}, {0 * 20, 1 * 20}, {-1 * 200, 1 * 200}, {-1 * w, 0 * w}, {-1 * 100, -1 * 100}, {0 * 100, -1 * 100}, {1 * w, -1 * w}]);\nSetObjSurface('t:ash');\nBeginObjGroup();\nBeginObjGroup('name');\nAddCube({200, 10, 100});\nEndObjGroup();\nAnimationMatrixRotateBy('door:open', {0, 0, 1}, {0, 100, -10}, -90);\nMoveUvMatrixBy({10, -50});\nCube({w, 20, 50}, {1, 1}, 90, {0, 0}, 0, ['t:ash', 't:glass', 't:glass']);\nEndObjGroup('name');\nMoveMatrixBy({10, -10, -50});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-119.942, -136.05, -50.0], [210.0, 136.05, 120.0]], volume: 4003564.801 }, { material: "t:ash", bounds: [[-200.0, -100.0, 0.0], [200.0, 200.0, 35.0]], volume: 997500.0 }, { material: "t:oak", bounds: [[-200.0, -100.0, -50.0], [210.0, 200.0, 120.0]], volume: 5097090.667 }], diagnostics: [3102] }
  - name: scene-496
    geometry: true
    script: |
      AddRectangle({104.4, 35.8});
      AddPlainCube({114.2, 61.1, 152.4});
      SetObjSurface('t:ash');
      MoveMatrixBy({60.9, -36.8, 27.8});
      RotateMatrixBy({1, 0, 0}, {8.2, 3.8, 60.6}, 180);
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddMesh(Vector3f[{293.7, 0, 0}, {-20, 0, 0}, {0, 155.3, 0}, {0, -20, 0}, {0, 0, 193.8}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      MoveMatrixBy({-27.6, 39.8, 44.1});
      MoveMatrixBy({-8.7, 98.7, 87.2});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-56.3, -17.9, 0.0], [327.4, 293.8, 325.1]], volume: 3919068.586 }, { material: "t:ash", bounds: [[60.9, -16.7, -59.0], [175.1, 44.4, 93.4]], volume: 1063389.261 }], diagnostics: [3102] }
  - name: scene-497
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {200, 100, 10}, {-50, -10, 50}, {1, 1}, 30, {10, 10});
      Rectangle({600, 200});
      MoveUvMatrixBy({0, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-300.0, -100.0, 0.0], [300.0, 100.0, 60.0]], volume: 200000.0 }], diagnostics: [3102] }
  - name: scene-498
    geometry: true
    script: |
      Cylinder(89.6, 89.6, 293.4, 4, 1, 1);
      ScaleUvMatrixBy({-1, 1});
      SetObjSurface('t:oak');
      ClipOperator({82.9, -17, -49.2}, {1, -2, 3});
      AddExternalMesh('t:mesh', {124.7, 96.3, 281.7}, {95.6, -8.2, -49.1});
      Prism(149.2, Vector2f[{0 * 125.2, -1 * 125.2}, {-1 * 237.7, 0 * 237.7}, {0 * 294.4, 1 * 294.4}, {1 * 57.2, 0 * 57.2}]);
      MoveMatrixBy({78.3, 8.9, 91.4});
      SetObjDimensionPoint({26.9, -20.2, 23.6});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[95.6, -8.2, -49.1], [220.3, 88.1, 232.6]], volume: 3382825.535 }, { material: "t:ash", bounds: [[-159.4, -116.3, 91.4], [135.5, 303.3, 240.6]], volume: 9231006.539 }, { material: "t:oak", bounds: [[-89.6, -89.6, 0.0], [89.6, 89.6, 293.4]], volume: 4574977.899 }], diagnostics: [3102] }
  - name: scene-499
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Copy();\nMoveMatrixBy({17.6, 67.1, 54.9});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nAddPlainCube({211.5, w, w});\nAnimationMatrixMoveBy('door:open', {17.1, 81, -4.8});\nEndObjGroup();\nScaleMatrixBy({0.5, -1, 1}, {87.3, 95.1, 47.2});\nSetObjSurfaceAttribute('alpha', 0.5);\nScaleMatrixBy({2, 1, 2});\nAddPrism(272.6, Vector2f[{1 * 100.9, 0 * 100.9}, {1 * 42.5, 1 * 42.5}, {0 * w, 1 * w}, {-1 * w, 0 * w}, {0 * 233.9, -1 * 233.9}], {1, 1}, 400, {-42.8, -25.5}, 2);\nMoveMatrixBy({-10.6, 5.4, -33.5});\nScaleMatrixBy({2, 0.5, 1.3});\nSetObjSurface('t:oak');\nCopy();\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {98.2, 48.7, -13.3}, 90);\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [] }
