section: corpus
source: generated
cases:
  - name: scene-0
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('T');\nAnimationMatrixMoveBy('door:open', {0, 0, -10});\nSetObjSurface('t:ash');\nSubComponent(ifnull(d, 'a b'));\nSetObjSurface('t:steel');\nSetObjSurface('t:ash');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nReverseFaces('name');\nRotateMatrixBy({0, 0, 1}, {-6.9, 48.8, 74.4}, 400);\nPrism(153.2, Vector2f[{0 * w, -1 * w}, {-1 * 265.9, -1 * 265.9}, {-1 * 71.5, 0 * 71.5}, {0 * 21.8, 1 * 21.8}, {1 * 0, 1 * 0}, {1 * 162.2, 0 * 162.2}]);\nSetObjDimensionPoint({5, 5, 48.8});\nSetObjSurface('t:oak');\nOrOperator('name');\nSetObjSurface(d | w - 0.872992 + 6.32443);\nSetObjSurface('t:ash');\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nCopy();\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:steel');\nSetObjSurface('t:oak');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [], diagnostics: [1201] }
  - name: scene-1
    geometry: true
    script: |
      BeginObjGroup();
      AddCube({20, 600, 20}, {1, 1.3}, 45, {100, 100}, 0);
      SetUvTransform({1, 1}, -90, {-50, 10});
      SetObjSurface('t:glass');
      SetUvTransform({-1, 1}, 90, {0, 10});
      Prism(10, Vector2f[{1 * 10, 0 * 10}, {0 * 600, 1 * 600}, {-1 * 600, 0 * 600}, {-1 * 600, -1 * 600}, {0 * 600, -1 * 600}, {1 * 100, -1 * 100}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      EndObjGroup();
      Sphere({10, 200, 600}, {1, 1}, -90, {0, -10}, ['t:felt', 't:felt']);
      SetUvTransform({0.5, 2}, 45, {50, 50});
      SetUvTransform({1, -1}, 400, {0, 0});
      SetObjSurface('t:ash');
      Mesh('name', Vector3f[{0, -50, 0}, {10, 50, -50}, {50, 0, -50}]);
      MoveMatrixBy({0, 0, 0});
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-600.0, -600.0, -300.0], [100.0, 600.0, 300.0]], volume: 6350944.477 }, { material: "t:felt", bounds: [[0.0, -50.0, -50.0], [50.0, 50.0, 0.0]], volume: 16666.667 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [20.0, 600.0, 20.0]], volume: 240000.0 }] }
  - name: scene-2
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddExternalMesh('t:mesh', {600, 10, 50}, {100, 0, 10}, {-1, 2}, 90, {-50, 0});
      SetObjSurface('t:steel');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({-50, -10, 50});
      MoveMatrixBy({10, 100, 50});
      Copy();
      SetObjSurface('t:oak');
      AnimationMatrixMoveBy('door:open', {-10, -50, -10});
      SetObjDimensionPoint({50, -50, 50});
      EndObjGroup('name');
      SetObjSurface('t:felt');
      SetObjDimensionPoint({10, 50, -50});
      AddPlainCube({50, 600, 10}, {0.5, 1.3}, 90, {10, 0}, ['t:steel', 't:felt']);
      SetObjSurface('t:glass');
      SetObjSurfaceAttribute('color', 0.5);
      AnimationMatrixMoveBy('door:open', {10, 0, 10});
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[60.0, 90.0, 110.0], [800.0, 100.0, 160.0]], volume: 1800000.0 }, { material: "t:glass", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [50.0, 600.0, 10.0]], volume: 300000.0 }] }
  - name: scene-3
    geometry: true
    script: |
      AddSphere({50, 100, 50}, {2, 2}, 400, {10, 50});
      MoveUvMatrixBy({100, 50});
      Cylinder(10, 100, 10, 6, 1, 1);
      AddCube({50, 100, 20}, material = 't:ash', materialBevel = 't:steel', materialTop = 't:glass', materialLeft = 't:oak');
      SetObjSurfaceAttribute('alpha', 0.5);
      MoveMatrixBy({-50, 50, 100});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {-50, 0, 0}, 30);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-84.881, -98.012, -25.0], [84.881, 98.012, 25.0]], volume: 221711.909 }, { material: "t:ash", attributes: { alpha: "0.50" }, bounds: [[-48.0, 50.0, 100.0], [0.0, 150.0, 118.0]], volume: -122666.667 }, { material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[-48.0, 52.0, 120.0], [-2.0, 148.0, 120.0]], volume: 176640.0 }, { material: "t:oak", attributes: { alpha: "0.50" }, bounds: [[-50.0, 52.0, 102.0], [-50.0, 148.0, 118.0]], volume: 25600.0 }, { material: "t:steel", attributes: { alpha: "0.50" }, bounds: [[-50.0, 50.0, 100.0], [0.0, 150.0, 120.0]], volume: 19109.333 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-86.603, -100.0, -25.0], [86.603, 100.0, 25.0]], volume: 287056.141 }, { material: "t:ash", attributes: { alpha: "0.50" }, bounds: [[-48.0, 50.0, 100.0], [0.0, 150.0, 118.0]], volume: -122666.667 }, { material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[-48.0, 52.0, 120.0], [-2.0, 148.0, 120.0]], volume: 176640.0 }, { material: "t:oak", attributes: { alpha: "0.50" }, bounds: [[-50.0, 52.0, 102.0], [-50.0, 148.0, 118.0]], volume: 25600.0 }, { material: "t:steel", attributes: { alpha: "0.50" }, bounds: [[-50.0, 50.0, 100.0], [0.0, 150.0, 120.0]], volume: 19109.333 }], diagnostics: [3102] }
  - name: scene-4
    geometry: true
    script: |
      AddPlainCube({200, 600, 600}, {1, 1}, -90, {50, -50});
      SetUvTransform({1, -1}, 400, {100, 10});
      Sphere({200, 10, 20});
      ReverseFaces();
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -5.0, -10.0], [200.0, 600.0, 600.0]], volume: 72020096.986 }], diagnostics: [3102] }
  - name: scene-5
    geometry: true
    script: |
      Cube({50, 100, 600}, {1.3, 0.5}, 7.5, {0, 50}, 2, ['t:ash', 't:glass', 't:glass']);
      MoveMatrixBy({10, -50, 10});
      Sphere({600, 10, 600});
      Cube({200, 600, 200});
      AnimationMatrixMoveBy('door:open', {10, -50, 0});
      MoveMatrixBy({0, 50, 0});
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-298.986, -50.0, -300.0], [298.986, 50.0, 610.0]], volume: 4855715.942 }, { material: "t:oak", bounds: [[0.0, 50.0, 0.0], [200.0, 650.0, 200.0]], volume: 23992042.667 }], diagnostics: [3102] }
  - name: scene-7
    geometry: true
    script: |
      AddRectangle({81.4, 267.5});
      SetObjSurface('t:glass');
      SetUvTransform({1.3, 1}, 45, {-19.6, 69.3});
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-40.7, -133.75, 0.0], [40.7, 133.75, 0.0]], volume: 0.0, uvBounds: [[-265.496, 69.3], [55.226, 316.01]] }] }
  - name: scene-8
    geometry: true
    script: |
      AddSphere({10, 200, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-5.0, -100.0, -50.0], [5.0, 100.0, 50.0]], volume: 102016.047 }], diagnostics: [3102] }
  - name: scene-9
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "AddCube({80.2, 206.8, 11.7});\nSetObjSurface('t:oak');\nAnimationMatrixScaleBy('door:open', {1, -1, 2});\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nAddExternalMesh('t:mesh', {208, w, 288}, {-20.6, 44.1, 80.2});\nMoveMatrixBy({42.5, 28.8, 67.7});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cube({w, w, 20}, {-1, 2}, -90, {0, -50}, 0);\nScaleMatrixBy({2, 2, 0.5});\nSetObjSurface('t:glass');\nAddMesh(Vector3f[{600, 0, 0}, {-20, 0, 0}, {0, 20, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);\nSetObjSurface('t:ash');\nSetObjSurface('t:glass');\nScaleMatrixBy({2, 2, 1}, {-50, 50, 50});\nMinusOperator();\nSetObjSurface('t:ash');\nMoveMatrixBy({0, -10, -50});\nAddSphere({200, w, 600}, materials = ['t:ash']);\nSetObjSurface('t:ash');\nSetUvTransform({1, 0.5}, 7.5, {10, 100});\nClipOperator({-50, 0, 100}, {1, 1, 0});\nAddExternalMesh('t:mesh', {10, w, 20}, {-50, 0, 50}, {0.5, 0.5}, 30, {0, 100});\nMoveMatrixBy({-10, 0, 0});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[21.9, 72.9, 147.9], [299.9, 152.9, 435.9]], volume: 9584640.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [80.2, 206.8, 11.7]], volume: 191701.771 }], diagnostics: [3102] }
  - name: scene-10
    geometry: true
    script: |
      Cube({50, 100, 10});
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 100.0, 10.0]], volume: 48762.667 }] }
  - name: scene-11
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Copy();\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 0; _.i0++) {\nAddCylinder(213.7, 213.7, w, 7.5, bevelWidth = 2, uvRotation = 90);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nIntersectWithWalls();\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nCopy();\nReverseFaces();\nScaleMatrixBy({0.5, 1, 1.3}, {-29.3, 32.6, 87.4});\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {-45.5, 64.1, 60.5}, 45);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddExternalMesh('t:mesh', {w, 241.6, 189.6}, {55.8, 83.2, 28});\nSetObjDimensionPoint({8.8, 79, 5.6});\nSetUvTransform({1.3, 1}, 90, {48.9, -41.8});\nMoveMatrixBy({26.4, 53, -44.3});\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [] }
  - name: scene-12
    geometry: true
    script: |
      AddPrism(298.2, Vector2f[{0 * 50.5, -1 * 50.5}, {-1 * 281.9, -1 * 281.9}, {-1 * 272.7, 0 * 272.7}, {0 * 133.6, 1 * 133.6}, {1 * 214.1, 1 * 214.1}, {1 * 271.6, 0 * 271.6}], material = 't:oak', materialTop = 't:oak', materialFront = 't:steel');
      MoveMatrixBy({-42.7, 56.6, -35.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-324.6, -225.3, -35.9], [228.9, 270.7, 262.3]], volume: 11629526.585 }, { material: "t:steel", bounds: [[-324.6, -225.3, -33.9], [228.9, 270.7, 260.3]], volume: 22360371.267 }] }
  - name: scene-13
    geometry: true
    script: |
      AddPlainCube({100, 10, 20}, {-1, 0.5}, 90, {10, -50});
      SetObjDimensionPoint({100, 0, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 10.0, 20.0]], volume: 20000.0 }], diagnostics: [3102] }
  - name: scene-14
    geometry: true
    script: |
      AddCylinder(65.9, 199.9, 75.5, 32, {-1, 0.5}, 7.5, {-41.7, 16.3}, 2);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-198.158, -198.158, 0.0], [198.158, 198.158, 75.5]], volume: 4513502.757 }], diagnostics: [3102] }
  - name: scene-15
    geometry: true
    script: |
      Rectangle({121.3, 107.5});
      Copy();
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      SetObjSurface('t:oak');
      Prism(280.3, Vector2f[{1 * 240.4, -1 * 240.4}, {0 * 176.4, -1 * 176.4}, {-1 * 19.2, -1 * 19.2}, {-1 * 218, 0 * 218}, {0 * 149.8, 1 * 149.8}, {1 * 254.6, 1 * 254.6}, {1 * 51.5, 0 * 51.5}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-218.0, -240.4, 0.0], [254.6, 254.6, 280.3]], volume: 20499321.96 }, { material: "t:oak", bounds: [[-60.65, -53.75, 0.0], [60.65, 53.75, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-16
    geometry: true
    script: |
      Cylinder(20, 600, 100, 16, 1, 1);
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      Cylinder(10, 10, 50, 4, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 50.0]], volume: 9850.667 }, { material: "t:oak", bounds: [[-598.029, -598.029, 0.0], [598.029, 598.029, 100.0]], volume: 38001725.83 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 50.0]], volume: 9850.667 }, { material: "t:oak", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 100.0]], volume: 40859468.828 }], diagnostics: [3102] }
  - name: scene-17
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('R');\nIntersectWithWalls('name');\nSetObjSurface('t:felt');\nSetUvTransform({0.5, 1}, 7.5, {13.1, -7.5});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddMesh(Vector3f[{-33.4, 35.5, 11.9}, {97.5, 72, 82.4}, {27.6, 41.6, -4.5}, {-30.9, 85.4, -4.8}, {-24.4, 7.3, 83.9}, {24.6, 58.7, -14.6}]);\nAnimationMatrixMoveBy('door:open', {35.5, 12.1, 20.4});\nAnimationMatrixMoveBy('door:open', {71.4, -3.5, 18.4});\nSetObjSurface('t:glass');\nBeginObjGroup();\nBeginObjGroup();\nCube({11.5, 233.3, 49.6});\nEndObjGroup();\nScaleUvMatrixBy({-1, 2});\nMoveMatrixBy({88.1, -35, 48.1});\nMoveMatrixBy({94.9, 49.8, -47.6});\nEndObjGroup('name');\nMoveMatrixBy({64.1, 2, -0.7});\nSetObjSurface('t:oak');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-33.4, 7.3, -14.6], [258.6, 250.1, 83.9]], volume: 223310.035 }] }
  - name: scene-18
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [] }
  - name: scene-19
    geometry: true
    script: |
      AddCube({20, 600, 100}, materialFront = 't:steel', materialLeft = 't:ash');
      AddPrism(600, Vector2f[{1 * 100, 0 * 100}, {0 * 50, 1 * 50}, {-1 * 100, 1 * 100}, {-1 * 50, 0 * 50}, {0 * 10, -1 * 10}], {2, -1}, 180, {-10, 50}, 0);
      AnimationMatrixMoveBy('door:open', {-50, -50, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -10.0, 0.0], [100.0, 600.0, 600.0]], volume: 5837082.667 }, { material: "t:ash", bounds: [[0.0, 2.0, 2.0], [0.0, 598.0, 98.0]], volume: 0.0 }, { material: "t:steel", bounds: [[2.0, 600.0, 2.0], [18.0, 600.0, 98.0]], volume: 307200.0 }], diagnostics: [3102, 3103] }
  - name: scene-20
    geometry: true
    script: |
      BeginObjGroup();
      Prism(103.3, Vector2f[{1 * 24.5, 0 * 24.5}, {1 * 205.1, 1 * 205.1}, {0 * 203, 1 * 203}, {-1 * 217.7, 0 * 217.7}, {-1 * 244.4, -1 * 244.4}, {0 * 173.8, -1 * 173.8}]);
      SetUvTransform({1, 1.3}, 30, {8.7, 90.8});
      AddPrism(156.8, Vector2f[{1 * 48.1, 0 * 48.1}, {1 * 163.8, 1 * 163.8}, {0 * 77.1, 1 * 77.1}, {-1 * 266, 1 * 266}, {-1 * 21.9, 0 * 21.9}, {0 * 6.6, -1 * 6.6}]);
      SetObjSurfaceAttribute('alpha', 1i);
      SetObjSurface('t:glass');
      MoveMatrixBy({-3.9, 80.1, 33.1});
      EndObjGroup();
      RotateMatrixBy({1, 1, 0}, {17, -33.2, 99.7}, 400);
      SetUvTransform({-1, 1}, 180, {-4.9, -22.8});
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddSphere({86.8, 245.2, 46.9}, {1.3, 2}, 90, {25, 58.3});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      MoveMatrixBy({65.6, 65.3, 27.7});
      Prism(154.2, Vector2f[{1 * 141.6, -1 * 141.6}, {0 * 85.8, -1 * 85.8}, {-1 * 126.6, -1 * 126.6}, {-1 * 89.1, 0 * 89.1}, {-1 * 170.4, 1 * 170.4}, {0 * 181.8, 1 * 181.8}, {1 * 208.6, 0 * 208.6}]);
      RotateMatrixBy({1, 1, 0}, {-48.6, 84.4, -48.2}, 90);
      SetUvTransform({1, 1}, 7.5, {-49.1, -2.1});
      SetObjSurface('t:ash');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-283.843, -251.909, -32.853], [212.609, 244.543, 224.224]], volume: 9854513.757 }, { material: "t:ash", bounds: [[-159.017, -203.218, -342.498], [250.918, 136.717, 98.737]], volume: 22808370.007 }, { material: "t:glass", attributes: { alpha: "1" }, bounds: [[-222.24, 17.576, 87.816], [216.596, 298.44, 471.598]], volume: 3708614.703 }, { material: "t:oak", bounds: [[22.637, -56.406, 4.25], [108.563, 185.647, 51.15]], volume: 1014813.785 }], diagnostics: [3102] }
  - name: scene-21
    geometry: true
    script: |
      Rectangle({200, 600}, uvRotation = 90);
      Sphere({100, 100, 600}, {2, 1}, -90, {10, -10});
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
      AddCube({20, 200, 200});
      MoveMatrixBy({50, -10, -50});
      AnimationMatrixRotateBy('door:open', 'a:b:c' | false, {-10, -50, -50}, 90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -300.0, -50.0], [100.0, 300.0, 150.0]], volume: 796682.667 }, { material: "t:ash", bounds: [[-49.915, -49.915, -300.0], [49.915, 49.915, 300.0]], volume: 3051117.179 }], diagnostics: [1304, 3102] }
  - name: scene-22
    geometry: true
    script: |
      AddCylinder(282, 282, 253.7, 3, {2, 2}, 400, {-38.5, -43.5}, 2, ['t:oak', 't:steel', 't:glass', 't:steel']);
      AnimationMatrixScaleBy('door:open', {-1, 2, 1.3});
      AnimationMatrixMoveBy('door:open', {-13.4, 69.9, -2.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-242.487, -280.0, 253.7], [242.487, 140.0, 253.7]], volume: 8612657.168 }, { material: "t:oak", bounds: [[-244.219, -282.0, 2.0], [244.219, 141.0, 251.7]], volume: 17196790.223 }, { material: "t:steel", bounds: [[-244.219, -282.0, 0.0], [244.219, 141.0, 253.7]], volume: 396033.071 }] }
  - name: scene-23
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "AddPrism(194.2, Vector2f[{1 * w, 0 * w}, {1 * 7.1, 1 * 7.1}, {0 * 128.9, 1 * 128.9}, {-1 * 232.9, 1 * 232.9}, {-1 * 20, 0 * 20}, {0 * 202.3, -1 * 202.3}, {1 * 47.6, -1 * 47.6}], {1, -1}, 400, {-12.2, 36.1}, 5, ['t:steel', 't:ash', 't:oak']);\nMoveMatrixBy({47.6, 8.4, 38.2});\nSetObjSurface('t:oak');\nMoveMatrixBy({76.9, 15.5, 57});\nCube({284.8, 144.9, 34.9});\nMoveMatrixBy({-29.1, 99.3, -4.6});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Mesh('name', Vector3f[{50, -50, 100}, {0, 0, -50}, {100, 0, -10}, {100, 0, 100}, {50, -10, 50}, {0, 10, -50}]);\nAddPlainCube({w, 600, 200});\nSetObjSurface('t:steel');\nScaleMatrixBy({1, 1.3, 1});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-29.1, 99.3, -4.6], [255.7, 244.2, 30.3]], volume: 1436562.255 }, { material: "t:oak", bounds: [[-108.4, -178.4, 95.2], [244.5, 256.8, 289.4]], volume: 5390976.036 }], diagnostics: [3102] }
  - name: scene-24
    geometry: true
    script: |
      Rectangle({50, 20});
      SetUvTransform({0.5, 1}, 90, {-50, 0});
      SetObjSurface('t:glass');
      AddSphere({600, 10, 600}, {1.3, 1}, 30, {50, 10});
      Mesh('name', Vector3f[{100, 50, 100}, {-10, -10, -50}, {50, 10, 0}]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-298.986, -10.0, -300.0], [298.986, 50.0, 300.0]], volume: 1855839.864 }, { material: "t:glass", bounds: [[-25.0, -10.0, 0.0], [25.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[-50.5, 0.0], [-50.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-26
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('R');\nMoveMatrixBy({0, 100, -50});\nSetObjSurface('t:felt');\nAnimationMatrixScaleBy('door:open', {-1, 1, 1.3}, {10, 50, 10});\nSubComponent('S');\nSetObjSurface('t:glass');\nSetUvTransform({1, -1}, 180, {10, 0});\nAddCylinder(50, 50, 10, 4, {0.5, 1}, 30, {10, 50}, 5);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddSphere({33.7, 75.3, 298.7}, {2, 1}, 400, {59.4, 71.6}, ['t:felt', 't:steel', 't:steel', 't:ash']);\nRotateMatrixBy({0, 0, 1}, {-49, 94.4, 34.5}, 7.5);\nCylinder(221.3, 221.3, 234.2, 6, 1, 1);\nMoveUvMatrixBy({-36.8, 16});\nBeginObjGroup();\nAddSphere({290.2, w, 10.9}, materials = ['t:oak']);\nPrism(201.2, Vector2f[{0 * 259.6, -1 * 259.6}, {-1 * 49.2, 0 * 49.2}, {-1 * 281.9, 1 * 281.9}, {0 * w, 1 * w}, {1 * 241.8, 1 * 241.8}, {1 * 181.8, 0 * 181.8}]);\nRotateMatrixBy({1, 1, 0}, {-18.5, 74.1, 76.7}, 400);\nEndObjGroup();\nSetUvTransform({1.3, 1}, 180, {54.6, -38});\nSetObjSurfaceAttribute('alpha', '#ff8000');\nMoveMatrixBy({-0.3, 52.3, 59.5});\nAddCube({25.8, 21.3, 193.6}, materialBevel = 't:felt', materialTop = 't:oak', materialFront = 't:ash');\nRotateMatrixBy({1, -2, 3}, {99.6, 79.3, -25.9}, 180);\nMinusOperator();\nAnimationMatrixRotateBy('door:open', {0, 0, 1}, {-31.8, 88.2, 15.3}, 7.5);\nSetUvTransform({2, -1}, 400, {15.5, 9.4});\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-50.0, -50.0, 0.0], [50.0, 50.0, 10.0]], volume: 45166.667 }, { material: "t:felt", attributes: { alpha: "#ff8000" }, bounds: [[-261.942, -122.688, -132.637], [287.256, 439.794, 395.742]], volume: 18198911.005 }, { material: "t:felt", bounds: [[-191.651, -121.3, -199.35], [191.651, 321.3, 184.2]], volume: 30177820.985 }, { material: "t:glass", attributes: { alpha: "#ff8000" }, bounds: [[-261.942, -222.688, -82.637], [287.256, 339.794, 445.742]], volume: 13701862.702 }, { material: "t:glass", bounds: [[-191.651, -221.3, -149.35], [191.651, 221.3, 234.2]], volume: 30177821.245 }], diagnostics: [3102, 3103, 3104] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-50.0, -50.0, 0.0], [50.0, 50.0, 10.0]], volume: 45166.667 }, { material: "t:felt", bounds: [[-261.942, -122.688, -199.35], [287.256, 439.794, 395.742]], volume: 48376734.034 }, { material: "t:glass", bounds: [[-261.942, -222.688, -149.35], [287.256, 339.794, 445.742]], volume: 43879684.903 }], diagnostics: [3102, 3103, 3104] }
  - name: scene-27
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {43.5, 0, 0}, {0, 197.3, 0}, {0, 0, 149.1}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      AddExternalMesh('t:mesh', {296.4, 39, 133.9}, {-39.4, 71.6, 9.5});
      MoveMatrixBy({-16.6, 20, 77.1});
      OrOperator();
      AnimationMatrixScaleBy('door:open', {2, 1, -1}, {19.8, 67.4, 64.4});
      MoveMatrixBy({47.6, -6.7, -30.9});
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-8.4, -6.7, -30.9], [288.0, 190.6, 189.6]], volume: 1761107.182 }] }
  - name: scene-28
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      BeginObjGroup();
      AddExternalMesh('t:mesh', {10, 200, 100}, {0, 100, 0});
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:glass');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      SetObjSurface('t:ash');
      Prism(10, Vector2f[{1 * 600, 0 * 600}, {1 * 600, 1 * 600}, {0 * 20, 1 * 20}, {-1 * 20, 0 * 20}, {-1 * 50, -1 * 50}, {0 * 100, -1 * 100}, {1 * 600, -1 * 600}]);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      AddCube({600, 50, 600}, bevelWidth = 0, uvRotation = 90);
      MoveMatrixBy({0, -50, 100});
      SetUvTransform({1, 0.5}, 90, {0, 0});
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 100.0, 0.0], [150.0, 300.0, 100.0]], volume: 600000.0 }, { material: "t:felt", bounds: [[-50.0, -600.0, 0.0], [600.0, 600.0, 700.0]], volume: 21992000.0 }] }
  - name: scene-29
    geometry: true
    script: |
      AddCylinder(20.1, 20.1, 146.1, 32);
      SetObjSurface('t:felt');
      MoveMatrixBy({12.1, 87.1, -22.9});
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-8.0, 67.0, -22.9], [32.2, 107.2, 123.2]], volume: 183760.71 }] }
  - name: scene-30
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "AddSphere({200, 10, w});\nSetObjSurfaceAttribute('color', '#ff8000');\nAnimationMatrixScaleBy('door:open', {0.5, 2, -1}, {100, 50, 0});\nSetObjDimensionPoint({100, 50, -10});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Sphere({12.3, 287.6, 204.7}, uvRotation = 90);\nScaleUvMatrixBy({2, 1});\nMoveMatrixBy({48.1, 38.5, 49.5});\nMoveMatrixBy({6.3, 65, 60});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", attributes: { color: "#ff8000" }, bounds: [[-99.452, -4.973, -40.0], [99.452, 4.973, 40.0]], volume: 81504.165 }] }
  - name: scene-31
    geometry: true
    script: |
      Cylinder(20, 20, 200, 3, 1, 1);
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 50, 0}, {0, -20, 0}, {0, 0, 100}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {1.3, 2}, 45, {0, 10});
      MoveUvMatrixBy({100, 10});
      MoveMatrixBy({10, 0, 0});
      ScaleMatrixBy({2, -1, 1.3}, {-10, 10, 50});
      ClipOperator({0, 100, 0}, {0, 0, -2});
      MoveUvMatrixBy({0, 50});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      Cylinder(200, 100, 20, 16, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-198.039, -198.039, 0.0], [198.039, 198.039, 200.0]], volume: 1531689.62 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-200.0, -200.0, 0.0], [200.0, 200.0, 200.0]], volume: 1733426.94 }], diagnostics: [3102] }
  - name: scene-32
    geometry: true
    script: |
      Sphere({6.5, 55, 105}, uvRotation = [0, 90]);
      MoveMatrixBy({27.3, -30, -21.2});
      Rectangle({146.7, 103.2}, {1, 1}, 45, {-24.7, 46.2});
      ScaleUvMatrixBy({2, 2});
      SetObjSurface('t:ash');
      BeginObjGroup();
      AddPlainCube({193, 100.5, 24.7});
      RotateMatrixBy({1, -2, 3}, {-10, -24.9, 98.7}, -90);
      SetObjSurface('t:steel');
      EndObjGroup();
      SetObjSurfaceAttribute('color', '#ff8000');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[24.074, -57.5, -73.7], [30.526, -3.299, 31.3]], volume: 18716.696 }, { material: "t:ash", bounds: [[-73.35, -51.6, 0.0], [73.35, 51.6, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [2.0, 2.0]] }, { material: "t:steel", attributes: { color: "#ff8000" }, bounds: [[-66.786, -197.611, -117.015], [31.718, 17.403, 30.6]], volume: 479093.519 }], diagnostics: [3102] }
  - name: scene-33
    geometry: true
    script: |
      SubComponent('S');
      ScaleUvMatrixBy({-1, 1});
    expect: { complete: true, objects: [], diagnostics: [1201] }
  - name: scene-34
    geometry: true
    script: |
      AddSphere({50, 20, 600});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-24.776, -9.983, -300.0], [24.776, 9.693, 300.0]], volume: 301048.822 }], diagnostics: [3102] }
  - name: scene-35
    geometry: true
    script: |
      AddCube({130.5, 15.5, 172}, bevelWidth = 2, uvRotation = 90);
      SetUvTransform({2, 1}, -90, {97.3, 29.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [130.5, 15.5, 172.0]], volume: 345411.667 }], diagnostics: [3102] }
  - name: scene-36
    geometry: true
    script: |
      Cube({277, 250.8, 189.2}, {-1, 0.5}, 90, {62.9, 51.4}, 2);
      Cube({157.8, 114.1, 80.3});
      ScaleUvMatrixBy({1, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [277.0, 250.8, 189.2]], volume: 14581358.359 }], diagnostics: [3102] }
  - name: scene-37
    geometry: true
    script: |
      Sphere({234.4, 99.8, 108.1});
      MoveMatrixBy({81.5, 59.4, 33.6});
      SetObjSurface('t:steel');
      Cylinder(165, 191.2, 287.3, 7.5, 1, 1);
      SetUvTransform({2, 0.5}, 45, {19.4, 88.7});
      MoveMatrixBy({58.8, 16.2, -8.2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-127.429, -174.818, -8.2], [245.029, 188.302, 279.1]], volume: 24978126.739 }, { material: "t:steel", bounds: [[-35.372, 9.5, -20.45], [198.372, 108.743, 87.65]], volume: 1291875.637 }], diagnostics: [3102] }
  - name: scene-38
    geometry: true
    script: |
      Sphere({50, 100, 200}, {1.3, 1.3}, 7.5, {0, 100}, ['t:glass']);
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-25.0, -50.0, -100.0], [25.0, 50.0, 100.0]], volume: 507103.63 }] }
  - name: scene-39
    geometry: true
    script: |
      AddSphere({50, 20, 50});
      AnimationMatrixMoveBy('door:open', {0, 0, 100});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {0, -10, 100}, 180);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-24.637, -9.927, -25.0], [24.637, 9.639, 25.0]], volume: 24806.771 }] }
  - name: scene-40
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {10, 0, 0}, {0, 100, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{0, 100}, {0, 50}, {10, 10}, {100, -10}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjDimensionPoint(true);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 10.0]], volume: 1666.667, uvBounds: [[0.0, -10.0], [100.0, 100.0]] }], diagnostics: [3102] }
  - name: scene-41
    geometry: true
    script: |
      Copy();
    expect: { complete: true, objects: [] }
  - name: scene-42
    geometry: true
    script: |
      AddCylinder(100, 100, 20, 32);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 20.0]], volume: 621808.501 }], diagnostics: [3102] }
  - name: scene-43
    geometry: true
    script: |
      Prism(5.2, Vector2f[{1 * 38.6, 0 * 38.6}, {0 * 294.8, 1 * 294.8}, {-1 * 138.4, 1 * 138.4}, {-1 * 107.3, 0 * 107.3}, {-1 * 53.9, -1 * 53.9}, {0 * 18.6, -1 * 18.6}, {1 * 123.2, -1 * 123.2}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-138.4, -123.2, 0.0], [123.2, 294.8, 5.2]], volume: 210243.7 }], diagnostics: [3102] }
  - name: scene-44
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "Sphere({207, 69.4, 119.8}, materials = ['t:felt']);\nAnimationMatrixScaleBy('door:open', {-1, 2, 2}, {34.1, 11, -42.7});\nRotateMatrixBy({0, 0, -2}, {-24.5, 91, 21.2}, -90);\nSetObjSurfaceAttribute('alpha', 0.5);\nPrism(277.4, Vector2f[{1 * w, 0 * w}, {1 * w, 1 * w}, {0 * 191.4, 1 * 191.4}, {-1 * 53.1, 1 * 53.1}, {-1 * 225.7, 0 * 225.7}, {-1 * 148.1, -1 * 148.1}, {0 * 8.1, -1 * 8.1}, {1 * w, -1 * w}]);\nMoveUvMatrixBy({27.4, 39.3});\nBeginObjGroup();\nAddExternalMesh('t:mesh', {7.8, 11.7, 267.3}, {34.3, 19.4, 90.3});\nSetObjSurface('t:ash');\nAddExternalMesh('t:mesh', {120.4, 130.7, w}, {-41.6, -27.2, -3.6});\nSetObjSurface('t:oak');\nEndObjGroup();\nOrOperator('name');\nSphere({293.8, 73.7, 29.3});\nSetObjSurface('t:steel');\nAnimationMatrixRotateBy('door:open', {0, 1, 0}, {-0.9, 29.9, 3.6}, 45);\nSetObjSurface('t:oak');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nSphere({211.5, w, 174.9}, {0.5, 0.5}, 7.5, {16.7, 12.3});\nSetObjSurface('t:glass');\nEndObjGroup();\nSetObjSurface('t:steel');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[31.948, 12.442, -59.9], [101.052, 218.558, 59.9]], volume: 878829.461 }, { material: "t:ash", bounds: [[-225.7, -148.1, 0.0], [80.0, 191.4, 357.6]], volume: 11756064.179 }, { material: "t:oak", bounds: [[-143.925, -36.475, -14.65], [143.925, 103.5, 76.4]], volume: 550387.684 }] }
  - name: scene-45
    geometry: true
    script: |
      Rectangle({100, 600});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -300.0, 0.0], [50.0, 300.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-46
    geometry: true
    script: |
      Copy('name');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1304] }
  - name: scene-47
    geometry: true
    script: |
      AddCylinder(31.5, 31.5, 170.3, 32, {0.5, 1.3}, 90, {-21.9, -42.9}, 5);
      RotateUvMatrixBy(-90);
      Copy();
      AddExternalMesh('t:mesh', {83.4, 5.5, 208.3}, {27.7, 91.9, 21.1}, {1, 1}, 90, {4, 20.7});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {79.9, -48.4, -35.4}, 180);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-31.5, -31.5, 0.0], [31.5, 31.5, 170.3]], volume: 1045612.405 }, { material: "t:felt", bounds: [[27.7, 91.9, 21.1], [111.1, 97.4, 229.4]], volume: 95547.214 }], diagnostics: [3102] }
  - name: scene-48
    geometry: true
    script: |
      AddCube({120, 187, 264.6}, bevelWidth = 0, uvRotation = [0, 90]);
      AnimationMatrixMoveBy('door:open', {-11, -41.4, -0.2});
      ReverseFaces();
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [120.0, 187.0, 264.6]], volume: -5937624.137 }] }
  - name: scene-49
    geometry: true
    script: |
      AddRectangle({200, 600});
      RotateMatrixBy({0, 0, 1}, {-10, -50, 10}, 180);
      SetObjSurface('t:ash');
      MoveMatrixBy({50, -50, 10});
      Prism(100, Vector2f[{1 * 10, 0 * 10}, {0 * 600, 1 * 600}, {-1 * 600, 1 * 600}, {-1 * 20, 0 * 20}, {-1 * 10, -1 * 10}, {0 * 50, -1 * 50}, {1 * 600, -1 * 600}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 100.0]], volume: 20735000.0 }, { material: "t:ash", bounds: [[-70.0, -450.0, 10.0], [130.0, 150.0, 10.0]], volume: 400000.0, uvBounds: [[0.0, 0.0], [200.0, 600.0]] }], diagnostics: [3102] }
  - name: scene-50
    geometry: true
    script: |
      Rectangle({293.7, 89.3}, {0.5, 2}, 90, {96.4, -37.7});
      MoveMatrixBy({7.6, 43.1, 72.9});
      ScaleUvMatrixBy({-1, 1.3});
      MoveMatrixBy({88.2, 75.8, 45.1});
      Sphere({103.5, 29.3, 214.5}, materials = ['t:oak', 't:steel', 't:steel', 't:glass']);
      SetObjSurface('t:oak');
      Cube({283.4, 140.8, 38.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-51.05, 0.0, 0.0], [283.4, 163.55, 118.0]], volume: 2564207.325 }, { material: "t:oak", bounds: [[-51.75, -14.65, -107.25], [51.75, 14.65, 107.25]], volume: 329861.752 }], diagnostics: [3102] }
  - name: scene-51
    geometry: true
    script: |
      Rectangle({294.3, 166.6});
    expect: { complete: true, objects: [{ material: "", bounds: [[-147.15, -83.3, 0.0], [147.15, 83.3, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-52
    geometry: true
    script: |
      AddRectangle({204.6, 148.1});
      SetObjSurface();
      SetUvTransform(M_LOG2E, 90, {-43.4, 57.9});
      AddRectangle({54, 174.4}, {1, 1.3}, 180, {29.1, 30.7});
      MoveMatrixBy({-29.4, 45, 88.3});
      ClipOperator({85.3, 68.9, 56.2}, {0, 1, 0});
      SetObjDimensionPoint({94.3, 16, 87.6});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      AddPrism(3, Vector2f[{1 * 182.1, 0 * 182.1}, {0 * 214.5, 1 * 214.5}, {-1 * 204.8, 1 * 204.8}, {-1 * 0, 0 * 0}, {-1 * 26.2, -1 * 26.2}, {0 * 196.9, -1 * 196.9}, {1 * 54.3, -1 * 54.3}]);
      AnimationMatrixMoveBy('door:open', {48, 11.9, -31.9});
    expect: { complete: true, objects: [{ material: "", bounds: [[-204.8, -196.9, 0.0], [182.1, 214.5, 3.0]], volume: 163092.802 }], diagnostics: [1304, 3102] }
  - name: scene-53
    geometry: true
    script: |
      AddCube({200, 100, 100});
      ReverseFaces();
      AddPlainCube({50, 20, 20}, {2, -1}, -90, {100, 0});
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      MoveMatrixBy({50, 100, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 100.0, 100.0]], volume: -1996842.667 }, { material: "t:steel", bounds: [[50.0, 100.0, 0.0], [100.0, 120.0, 20.0]], volume: 20000.0 }], diagnostics: [3102] }
  - name: scene-54
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {24.3, 297.8, 122.1}, {33.6, -20.4, 10.8});
      SetObjDimensionPoint({22.7, -38.9, -10.8});
      MoveMatrixBy({98.5, 95.9, 43.1});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {-38.5, -17.1, 31.8}, 30);
      AddPlainCube({127.6, 161.3, 243});
      MoveMatrixBy({-43.2, -8, 94.5});
      MoveMatrixBy({12.1, -45.8, 88.5});
      SetObjSurface('t:ash');
      AddPlainCube({31.8, 235.6, 12.8}, {0.5, -1}, 180, {-19.4, 45.5}, ['t:glass']);
      MoveMatrixBy({10.4, 50.2, 21.8});
      MoveMatrixBy({-26.6, 39.1, 45.5});
      OrOperator();
      ClipOperator({50.3, 6.4, 97.8}, {1, -2, 3});
      Cube({196.7, 180.5, 5.1}, {-1, 1.3}, 45, {-22, -36.3}, 2, ['t:glass']);
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[132.1, 75.5, 53.9], [156.4, 373.3, 176.0]], volume: 883581.07 }, { material: "t:ash", bounds: [[-31.1, -53.8, 183.0], [96.5, 107.5, 426.0]], volume: 5001397.024 }, { material: "t:glass", bounds: [[-16.2, 89.3, 67.3], [15.6, 324.9, 80.1]], volume: 95898.653 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [196.7, 180.5, 5.1]], volume: 178056.445 }] }
  - name: scene-55
    geometry: true
    script: |
      Prism(20, Vector2f[{0 * 600, -1 * 600}, {-1 * 600, 0 * 600}, {0 * 200, 1 * 200}, {1 * 200, 1 * 200}, {1 * 600, 0 * 600}]);
      SetObjSurface(sinh(7));
      AnimationMatrixMoveBy('door:open', {0, 50, -10});
      SetObjSurface('t:glass');
      Mesh('name', Vector3f[{-50, -10, 0}, {-10, 10, -10}, {0, -50, -50}]);
      SetObjSurface('t:felt');
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}]);
      SetObjSurface('t:ash');
      MoveMatrixBy({50, 0, 0});
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-50.0, -50.0, -50.0], [0.0, 10.0, 0.0]], volume: 9166.667 }, { material: "t:glass", bounds: [[-600.0, -600.0, -20.0], [600.0, 200.0, 200.0]], volume: 9963333.333 }], diagnostics: [1311] }
  - name: scene-56
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('R');\nAnimationMatrixMoveBy('door:open', {-10, 0, 50});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPlainCube({242.8, 247, w}, uvRotation = 90);\nBeginObjGroup();\nSphere({w, 219.6, w});\nSetObjSurface('t:oak');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nAddCylinder(w, w, 108.7, 4, {1, 1}, 90, {-26.7, 4.1}, 0);\nSetObjSurface('t:ash');\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nEndObjGroup('name');\nSetObjSurfaceAttribute('alpha', '#ff8000');\nReverseFaces();\nScaleMatrixBy({2, 1.3, 1.3}, {65.8, -44.9, -45.1});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [242.8, 247.0, 35.0]], volume: 2099006.026 }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[-135.8, -32.03, 13.53], [144.2, 58.97, 154.84]], volume: -1800289.369 }, { material: "t:oak", attributes: { alpha: "#ff8000" }, bounds: [[-100.8, -129.27, -9.22], [-30.8, 156.21, 36.28]], volume: -460313.109 }] }
  - name: scene-57
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {200, 600, 100}, {0, 10, 0});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 10.0, 0.0], [200.0, 610.0, 100.0]], volume: 12000000.0 }], diagnostics: [3102] }
  - name: scene-59
    geometry: true
    script: |
      Cube({20, 200, 10}, bevelWidth = 0, uvRotation = [0, 90]);
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {50, -50, -50}, 45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [20.0, 200.0, 10.0]], volume: 38202.667 }] }
  - name: scene-60
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "BeginObjGroup('name');\nfor (_.i1 = 0; _.i1 < 0; _.i1++) {\nSphere({w, 293.6, 145.9}, {0.5, 1.3}, 45, {90.3, 24.2});\nSetObjSurface('t:felt');\nAnimationMatrixRotateBy('door:open', {0, 1, 0}, {81.9, -25.1, -30.9}, 90);\nSetObjSurface('t:felt');\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup('name');\nAddPlainCube({48.9, 54.1, 33.7});\nAnimationMatrixMoveBy('door:open', {-36.8, -11.6, 58.6});\nAddPlainCube({w, w, 11.7}, {-1, -1}, 45, {25.5, -44.4});\nSetObjSurface('t:ash');\nMoveMatrixBy({-45.1, -26.5, -24.7});\nSetObjSurface('t:steel');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Rectangle({272.6, 60.2});\nAddSphere({29.1, w, 234.8});\nSetObjSurface('t:felt');\nMesh('name', Vector3f[{79.6, 73, 42.2}, {-25.8, 65.7, 5.3}, {53.2, -48.8, 61.7}, {19.4, -49.8, -48.7}, {62.5, 86.3, 58.8}, {49.3, 29.6, 16}]);\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [48.9, 54.1, 33.7]], volume: 89153.015 }, { material: "t:steel", bounds: [[-45.1, -26.5, -24.7], [74.9, 93.5, -13.0]], volume: 168480.011 }] }
  - name: scene-61
    geometry: true
    script: |
      Rectangle({20, 10}, materials = ['t:oak', 't:ash', 't:ash']);
      ScaleMatrixBy({2, 1, 1}, {100, 0, -50});
      SetObjSurface('t:steel');
      ScaleMatrixBy({1.3, 0.5, 1.3});
      BeginObjGroup();
      Mesh('name', Vector3f[{0, -10, 0}, {100, -10, 50}, {50, 0, 0}]);
      RotateMatrixBy({1, -2, 3}, {50, 0, -10}, 180);
      ReverseFaces('name');
      EndObjGroup();
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[35.714, -61.429, -20.0], [100.0, 10.0, 37.143]], volume: -6309.524 }, { material: "t:steel", bounds: [[-156.0, -2.5, 0.0], [-104.0, 2.5, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-62
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      AddCube({200, 100, 600});
      SetObjSurface('t:felt');
      MoveMatrixBy({-10, 0, 0});
      SetObjSurface('t:ash');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:glass');
      MoveMatrixBy({10, -10, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[0.0, -10.0, -10.0], [340.0, 90.0, 590.0]], volume: 35978528.0 }] }
  - name: scene-63
    geometry: true
    script: |
      AddCylinder(9.6, 9.6, 294.9, 7.5);
      AddExternalMesh('t:mesh', {278, 192.7, 232.4}, {72, -17.4, -5.1}, {1, 1}, 90, {29.8, 59.3});
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      MinusOperator();
      Cylinder(120.6, 171.4, 91.5, 32, 1, 1);
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      AddCube({14.5, 77.6, 134.4});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [14.5, 77.6, 134.4]], volume: 149457.537 }, { material: "t:oak", bounds: [[-170.429, -170.429, 0.0], [170.429, 170.429, 91.5]], volume: 6146359.024 }, { material: "t:steel", bounds: [[-9.359, -9.6, 0.0], [9.359, 8.649, 294.9]], volume: 74174.557 }] }
  - name: scene-64
    geometry: true
    script: |
      AddSphere({272.7, 62.3, 263.7}, uvRotation = [90]);
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
      Copy();
      MoveUvMatrixBy({72.9, -29});
      AndOperator();
      AddSphere({108, 93.3, 281.8}, uvRotation = [90]);
      MoveMatrixBy({-38.2, 94.1, -9.8});
      SetObjSurface('t:ash');
      MoveMatrixBy({83.6, 57.8, 30.1});
      Cube({244.6, 87.6, 13.6});
      AndOperator();
      SetObjSurface('t:steel');
      AndOperator();
    expect: { complete: true, objects: [] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-134.585, -31.063, -131.85], [134.585, 31.063, 131.85]], volume: 2301069.164 }] }
  - name: scene-65
    geometry: true
    script: |
      AddCylinder(20, 20, 200, 32);
      ReverseFaces();
      ScaleUvMatrixBy({2, 0.5});
      AddMesh(Vector3f[{0, 0, 0}, {50, 0, 0}, {0, 10, 0}, {0, 0, 200}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, 0.0], [20.0, 20.0, 200.0]], volume: -249232.827 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [50.0, 10.0, 200.0]], volume: 16666.667 }], diagnostics: [3102] }
  - name: scene-66
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:steel');
      ReverseFaces('name');
      ReverseFaces('name');
      Copy();
      MoveMatrixBy({-4.5, 7, -5.5});
      Cylinder(7.4, 271.6, 153.1, 6, 1, 1);
      RotateMatrixBy({1, 0, 0}, {-23.7, 32.1, 90.1}, 180);
      MoveMatrixBy({-39.6, 47, 22.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-273.314, -158.67, 50.0], [194.114, 381.07, 203.1]], volume: 10052894.471 }], diagnostics: [3102, 3301] }
  - name: scene-67
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "Cylinder(w, w, 186, 16, 1, 1);\nSetObjSurface('t:steel');\nMoveMatrixBy({18.5, -29.4, 73.9});\nSetObjSurface('t:felt');\nBeginObjGroup('name');\nSubComponent('S');\nScaleMatrixBy({1, 2, 1});\nSetObjSurface('t:ash');\nSetObjSurface('t:glass');\nEndObjGroup('name');\nAddRectangle({130.3, w}, materials = ['t:felt']);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddCylinder(w, w, 600, 6);\nIntersectWithWalls();\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-101.5, -149.4, 0.0], [138.5, 90.6, 259.9]], volume: 8196911.301 }, { material: "t:glass", bounds: [[-30.311, -70.0, 0.0], [30.311, 70.0, 600.0]], volume: 3817744.756 }] }
  - name: scene-68
    geometry: true
    script: |
      AddPrism(96, Vector2f[{0 * 87.6, -1 * 87.6}, {-1 * 225.4, -1 * 225.4}, {-1 * 196.9, 0 * 196.9}, {0 * 82.5, 1 * 82.5}, {1 * 233.6, 0 * 233.6}]);
      SetObjSurfaceAttribute('alpha', '#ff8000');
      Cylinder(267.7, 267.7, 282.3, 7.5, 1, 1);
      MoveMatrixBy({67, 50.1, 91.5});
      ClipOperator({-45, -48.7, -20.5}, {1, 0, 0}, 't:oak');
      SetObjDimensionPoint({-31.2, 20.9, 33.8});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[-225.4, -225.4, 0.0], [233.6, 82.5, 96.0]], volume: 5765083.523 }, { material: "", bounds: [[-45.0, -217.6, 91.5], [327.988, 291.289, 373.8]], volume: 40986572.231 }, { material: "t:oak", bounds: [[-45.0, -163.664, 91.5], [-45.0, 291.289, 373.8]], volume: 1926384.407 }], diagnostics: [3102] }
  - name: scene-69
    geometry: true
    script: |
      AddPrism(200, Vector2f[{1 * 10, 0 * 10}, {0 * 20, 1 * 20}, {-1 * 600, 0 * 600}, {0 * 100, -1 * 100}]);
      ClipOperator({100, -50, 50}, {1, 0, 0});
      SetObjSurface('t:felt');
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      Cube({600, 600, 20});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      SetUvTransform({1, 0.5}, 400, {50, 100});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      Cube({100, 100, 50}, {2, 2}, 400, {-10, 50}, -1);
      BeginObjGroup();
      Mesh('name', Vector3f[{100, -50, -50}, {0, -50, 50}, {10, 10, 0}, {100, 100, 10}, {0, 50, 0}, {-50, 0, 50}]);
      SetObjSurface('t:ash');
      MoveMatrixBy({100, 0, -10});
      AddRectangle({100, 10});
      AnimationMatrixMoveBy('door:open', {50, -10, 10});
      EndObjGroup('name');
      SetUvTransform({1.3, -1}, 400, {-10, -50});
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      ScaleMatrixBy({1, 1.3, 1}, {0, 100, 10});
      MoveMatrixBy({0, -50, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -80.0, 0.0], [100.0, 50.0, 50.0]], volume: 1942366.393 }, { material: "t:steel", bounds: [[-50.0, -145.0, -60.0], [340.0, 50.0, 40.0]], volume: -918000.0 }], diagnostics: [3102] }
  - name: scene-70
    geometry: true
    script: |
      Copy();
      IntersectWithWalls();
      SetObjSurface('t:felt');
      Cylinder(600, 600, 100, 3, 1, 1);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {50, 50, 0}, -90);
      Cylinder(20, 50, 600, 7.5, 1, 1);
      MoveMatrixBy({0, 0, 100});
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {10, 50, -10}, 7.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-519.615, -600.0, 0.0], [519.615, 300.0, 100.0]], volume: 46759141.045 }, { material: "t:ash", bounds: [[-48.649, -49.9, 100.0], [48.649, 44.958, 700.0]], volume: 2133649.303 }], diagnostics: [3311] }
  - name: scene-72
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({123.3, 20.4, 261.3});
      EndObjGroup();
      SetObjSurface('t:steel');
      SetObjSurfaceAttribute('color', 1i);
      RotateMatrixBy({0, 1, 0}, {-48.2, 81.8, 93.5}, 45);
      Mesh('name', Vector3f[{-47.8, 44.4, 73.1}, {-24.9, -14.7, 27}, {57.5, 44.4, 54.9}]);
      SetObjDimensionPoint({58.7, -15.9, -30.4});
      MoveMatrixBy({-5.7, 11.6, 63});
      Copy();
      SetObjSurfaceAttribute('color', 1i);
      SetUvTransform({1.3, -1}, -90, {17.3, 11.3});
      SetObjSurfaceAttribute('color', 0.5);
    expect: { complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-53.5, -3.1, 90.0], [51.8, 56.0, 136.1]], volume: 90155.521 }, { material: "", bounds: [[-53.5, -3.1, 90.0], [51.8, 56.0, 136.1]], volume: 90155.521 }, { material: "t:steel", attributes: { color: "1" }, bounds: [[-80.232, 0.0, -93.883], [191.721, 20.4, 178.07]], volume: 657253.021 }], diagnostics: [3102] }
  - name: scene-74
    geometry: true
    script: |
      Cylinder(200, 200, 200, 3, 1, 1);
      SetObjSurface('t:steel');
      RotateMatrixBy({0, 1, 0}, {100, 0, 0}, 180);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[26.795, -200.0, -200.0], [373.205, 100.0, 0.0]], volume: 10390233.323 }] }
  - name: scene-75
    geometry: true
    script: |
      BeginObjGroup('name');
      AddMesh(Vector3f[{292.9, 0, 0}, {-20, 0, 0}, {0, 165, 0}, {0, -20, 0}, {0, 0, 56.3}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{97.3, 86.5}, {31, 99.8}, {47.8, 8.9}, {7.6, 85.4}, {-3, 35.6}, {43.2, -38.6}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {43, -40.7, -25.5});
      SetObjSurface('t:glass');
      SetObjSurface('t:glass');
      AddPrism(79.5, Vector2f[{1 * 222.2, 0 * 222.2}, {1 * 129.3, 1 * 129.3}, {0 * 270.4, 1 * 270.4}, {-1 * 68, 1 * 68}, {-1 * 114.4, 0 * 114.4}, {-1 * 269.3, -1 * 269.3}, {0 * 209.9, -1 * 209.9}]);
      SetObjSurface('t:oak');
      AddPlainCube({213.6, 31, 37.4});
      IntersectWithWalls('name');
      SetObjSurface('t:felt');
      MoveMatrixBy({-41.1, 64.1, 36});
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-41.1, 64.1, 36.0], [172.5, 95.1, 73.4]], volume: 247647.848 }, { material: "t:glass", bounds: [[-20.0, -20.0, -20.0], [292.9, 165.0, 56.3]], volume: 736123.34, uvBounds: [[-3.0, -38.6], [97.3, 99.8]] }, { material: "t:oak", bounds: [[-269.3, -269.3, 0.0], [222.2, 270.4, 79.5]], volume: 8897375.437 }] }
  - name: scene-76
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "BeginObjGroup();\nBeginObjGroup();\nAddCylinder(0.01, 0.01, 600, 16, materials = ['t:felt', 't:felt', 't:ash', 't:oak', 't:oak', 't:glass', 't:felt']);\nPrism(100, Vector2f[{1 * 1, 0 * 1}, {0 * 200, 1 * 200}, {-1 * 10, 1 * 10}, {-1 * 50, 0 * 50}, {-1 * w, -1 * w}, {0 * 10, -1 * 10}, {1 * w, -1 * w}]);\nScaleUvMatrixBy({2, 1});\nEndObjGroup();\nSetObjSurface('t:oak');\nMoveMatrixBy({10, 10, 50});\nMoveMatrixBy({0, -10, 100});\nSubComponent('T');\nSetObjSurface('t:oak');\nSetObjSurface('t:ash');\nEndObjGroup();\nScaleUvMatrixBy({0.5, 1.3});\nSetObjSurface('t:oak');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nSetObjSurface('t:oak');\nMoveMatrixBy(3i);\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:oak", bounds: [[-70.0, -80.0, 150.0], [90.0, 200.0, 750.0]], volume: 419016.267 }], diagnostics: [1201, 3104] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:oak", bounds: [[-70.0, -80.0, 150.0], [90.0, 200.0, 750.0]], volume: 419000.184 }], diagnostics: [1201] }
  - name: scene-77
    geometry: true
    script: |
      Rectangle({600, 600});
      Rectangle({200, 100}, uvRotation = [0, 90]);
      SetObjSurfaceAttribute('color', 0.5);
      MoveMatrixBy({-50, 100, 50});
      MoveUvMatrixBy({10, 0});
    expect: { complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-150.0, 50.0, 50.0], [50.0, 150.0, 50.0]], volume: 333333.333, uvBounds: [[10.0, 0.0], [11.0, 1.0]] }, { material: "", bounds: [[-300.0, -300.0, 0.0], [300.0, 300.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-78
    geometry: true
    script: |
      AddCube({600, 100, 20}, {1.3, -1}, 45, {0, 10}, 2);
      AddSphere({200, 50, 10});
      SetObjSurface('t:felt');
      MoveMatrixBy({-50, -10, 100});
      AddPlainCube({10, 100, 100}, {-1, 1.3}, 45, {-50, 100}, ['t:glass', 't:oak', 't:steel']);
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      RotateMatrixBy({0, 0, 1}, {100, 0, -10}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [600.0, 100.0, 20.0]], volume: 1194282.667 }, { material: "t:felt", bounds: [[-150.0, -35.0, 95.0], [50.0, 15.0, 105.0]], volume: 49542.639 }, { material: "t:steel", bounds: [[100.0, 90.0, 0.0], [200.0, 100.0, 100.0]], volume: 100000.0 }], diagnostics: [3102] }
  - name: scene-79
    geometry: true
    script: |
      AddCube({200, 10, 200}, bevelWidth = 2, uvRotation = [0, 90]);
      MoveMatrixBy({0, -10, 0});
      AnimationMatrixScaleBy('door:open', {-1, 1, -1}, {10, 0, 100});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {0, -10, 100}, 7.5);
      Copy();
      MoveMatrixBy({50, 0, 0});
      BeginObjGroup();
      AddMesh(Vector3f[{0, 0, 0}, {600, 0, 0}, {0, 20, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {1, -1}, 30, {50, 50});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {100, 50, -10}, 400);
      SetObjSurface('t:glass');
      IntersectWithWalls('name');
      EndObjGroup();
      MoveMatrixBy({-10, 0, 10});
      MoveMatrixBy({100, -50, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -10.0, 0.0], [250.0, 0.0, 200.0]], volume: 793525.333 }, { material: "t:glass", bounds: [[90.0, -50.0, 10.0], [690.0, -30.0, 20.0]], volume: 20000.0 }], diagnostics: [3102] }
  - name: scene-80
    geometry: true
    script: |
      Sphere({20, 10, 20}, uvRotation = [0, 90]);
      SetObjSurface('t:felt');
      AddCylinder(10, 600, 20, 32);
      SetObjSurface('t:glass');
      Prism(600, Vector2f[{1 * 200, 0 * 200}, {0 * 10, 1 * 10}, {-1 * 20, 0 * 20}, {0 * 50, -1 * 50}]);
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 100, 10});
      ClipOperator({-50, 100, -10}, {1, 1, 0});
      MoveMatrixBy({0, 0, 0});
      MoveMatrixBy({0, 50, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[130.0, 130.0, 20.0], [210.0, 152.857, 620.0]], volume: 411429.18 }, { material: "t:felt", bounds: [[-9.511, -5.0, -10.0], [9.511, 5.0, 10.0]], volume: 1911.337 }, { material: "t:glass", bounds: [[-598.001, -598.001, 0.0], [598.001, 598.001, 20.0]], volume: 7618150.342 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[130.0, 130.0, 20.0], [210.0, 152.857, 620.0]], volume: 411429.035 }, { material: "t:felt", bounds: [[-9.511, -5.0, -10.0], [9.511, 5.0, 10.0]], volume: 1911.337 }, { material: "t:glass", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 20.0]], volume: 10588375.294 }] }
  - name: scene-81
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({146.7, 22.2, 37});
      RotateUvMatrixBy(90);
      MoveMatrixBy({75, 98.1, -25.4});
      MoveMatrixBy({-28.7, 33, -19.3});
      AddExternalMesh('t:mesh', {256.2, 170.3, 204.8}, {42.4, -10.4, -4.2});
      SetObjSurface('t:steel');
      SetObjSurfaceAttribute('color', 1i);
      ScaleUvMatrixBy({0.5, 2});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-24.8, 32.6, 35}, 180);
    expect: { complete: true, objects: [{ material: "", bounds: [[46.3, 131.1, -44.7], [193.0, 153.3, -7.7]], volume: 120499.431 }, { material: "t:steel", attributes: { color: "1" }, bounds: [[42.4, -10.4, -4.2], [298.6, 159.9, 200.6]], volume: 8935600.447 }] }
  - name: scene-82
    geometry: true
    script: |
      AddCube({267.3, 139, 187.7}, materials = ['t:oak', 't:felt']);
      Prism(118.4, Vector2f[{0 * 153.1, -1 * 153.1}, {-1 * 104.1, -1 * 104.1}, {-1 * 194.5, 0 * 194.5}, {0 * 279.7, 1 * 279.7}, {1 * 229.6, 0 * 229.6}]);
      MoveUvMatrixBy({-11.5, 51.5});
      MoveUvMatrixBy({90.1, -11});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-194.5, -153.1, 0.0], [229.6, 279.7, 118.4]], volume: 11245495.857 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [267.3, 139.0, 187.7]], volume: 294568.546 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [267.3, 139.0, 187.7]], volume: 6674658.879 }], diagnostics: [3102] }
  - name: scene-84
    geometry: true
    script: |
      Prism(100.8, Vector2f[{1 * 203.9, 0 * 203.9}, {1 * 259.9, 1 * 259.9}, {0 * 290.8, 1 * 290.8}, {-1 * 258.5, 1 * 258.5}, {-1 * 235.6, 0 * 235.6}, {0 * 265.6, -1 * 265.6}]);
      SetObjSurface('t:oak');
      MoveMatrixBy({43.6, 32.7, 33.3});
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, 1}, {21.8, -6.3, 89});
      Mesh('name', Vector3f[{93.2, 32.2, 61.6}, {66.4, 59.3, -19.7}, {-11.1, -2.7, 65.8}, {10.2, -19.4, -29.7}, {30.8, -23.3, 68.2}, {25.1, 45, -38.5}]);
      AnimationMatrixScaleBy('door:open', {1, 0.5, -1});
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      Prism(14.8, Vector2f[{1 * 196.6, 0 * 196.6}, {1 * 18.3, 1 * 18.3}, {0 * 246.2, 1 * 246.2}, {-1 * 240.2, 0 * 240.2}, {0 * 23, -1 * 23}]);
      SetObjSurface('t:glass');
      SetUvTransform({1, 2}, 30, {-17.1, 37.2});
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[-240.2, -23.3, -38.5], [196.6, 246.2, 68.2]], volume: 591533.081 }, { material: "t:oak", bounds: [[-214.9, -232.9, 33.3], [303.5, 323.5, 134.1]], volume: 19221460.347 }] }
  - name: scene-85
    geometry: true
    script: |
      AddSphere({139.7, 11.2, 41.5}, {0.5, 1.3}, 180, {30.7, 15.5});
      AddSphere({119.7, 274.5, 40.3});
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-68.789, -137.25, -20.75], [68.789, 137.25, 20.75]], volume: -639545.944 }], diagnostics: [3102] }
  - name: scene-86
    geometry: true
    script: |
      AddPrism(260.7, Vector2f[{0 * 51.2, -1 * 51.2}, {-1 * 219.5, -1 * 219.5}, {-1 * 224.4, 0 * 224.4}, {-1 * 56, 1 * 56}, {0 * 253.9, 1 * 253.9}, {1 * 287, 1 * 287}, {1 * 76, 0 * 76}], material = 't:oak');
      MoveMatrixBy({65.6, 59, 92.6});
      Sphere({237.4, 268.8, 64.1}, {0.5, 2}, 7.5, {96.8, 27.3}, ['t:felt', 't:oak', 't:felt']);
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-158.8, -160.5, 92.6], [352.6, 346.0, 353.3]], volume: 24225743.814 }, { material: "t:steel", bounds: [[-117.492, -134.4, -32.05], [117.492, 134.4, 32.05]], volume: 2086256.448 }] }
  - name: scene-87
    geometry: true
    script: |
      Prism(600, Vector2f[{0 * 100, -1 * 100}, {-1 * 50, 0 * 50}, {0 * 10, 1 * 10}, {1 * 100, 0 * 100}]);
      ScaleUvMatrixBy({0.5, 0.5});
      Mesh('name', Vector3f[{0, 50, 0}, {0, 0, 0}, {100, 50, 10}, {10, 100, 10}, {0, 10, 0}, {0, 0, 100}]);
      BeginObjGroup('name');
      AddCylinder(600, 600, 10, 3);
      AddRectangle({100, 100}, {2, -1}, -90, {100, -10});
      RotateMatrixBy({0, 1, 0}, {0, 50, 0}, 7.5);
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-519.615, -600.0, -6.526], [519.615, 300.0, 600.0]], volume: 9621975.154 }], diagnostics: [3102] }
  - name: scene-88
    geometry: true
    script: |
      AddRectangle({282.5, 140.9}, materials = ['t:felt', 't:oak', 't:oak', 't:oak']);
      SetObjSurface('t:oak');
      MoveMatrixBy({80, 5.2, -32.2});
      AddPlainCube({214.3, 109.8, 111.8}, uvRotation = 90);
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      AddPlainCube({155.5, 124.2, 80.3});
      MoveUvMatrixBy({0.7, 33.5});
      MoveMatrixBy({-20.5, -29.7, 72.2});
      AnimationMatrixMoveBy('door:open', {51.8, 44.7, -4.5});
    expect: { complete: true, objects: [{ material: "", bounds: [[-20.5, -29.7, 72.2], [135.0, 94.5, 152.5]], volume: 1550841.998 }, { material: "t:oak", bounds: [[-61.25, -65.25, -32.2], [221.25, 75.65, -32.2]], volume: -427232.275, uvBounds: [[0.0, 0.0], [282.5, 140.9]] }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [214.3, 109.8, 111.8]], volume: 2630669.834 }], diagnostics: [3104] }
  - name: scene-89
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(299.9, 105.5, 284.8, 7.5, 1, 1);
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-291.282, -298.772, 0.0], [291.282, 269.185, 284.8]], volume: 34471216.23 }] }
  - name: scene-90
    geometry: true
    script: |
      AddPrism(200, Vector2f[{1 * 600, 0 * 600}, {1 * 50, 1 * 50}, {0 * 50, 1 * 50}, {-1 * 600, 1 * 600}, {-1 * 100, 0 * 100}, {-1 * 600, -1 * 600}, {0 * 50, -1 * 50}, {1 * 200, -1 * 200}], materialLeft = 't:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 200.0]], volume: 34232212.519 }], diagnostics: [3102, 3103] }
  - name: scene-92
    geometry: true
    script: |
      BeginObjGroup();
      Prism(162.1, Vector2f[{1 * 110.6, -1 * 110.6}, {0 * 44.7, -1 * 44.7}, {-1 * 61.5, 0 * 61.5}, {0 * 1, 1 * 1}, {1 * 16, 1 * 16}, {1 * 242.2, 0 * 242.2}]);
      MoveMatrixBy({94.3, 70.9, 85.6});
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[32.8, -39.7, 85.6], [336.5, 86.9, 247.7]], volume: 3114985.915 }], diagnostics: [3102] }
  - name: scene-93
    geometry: true
    script: |
      Prism(205.4, Vector2f[{1 * 58.8, 0 * 58.8}, {0 * 39.9, 1 * 39.9}, {-1 * 273.9, 1 * 273.9}, {-1 * 293.4, 0 * 293.4}, {0 * 234.4, -1 * 234.4}, {1 * 273.6, -1 * 273.6}]);
      AddPlainCube({248.2, 132.6, 73.3});
      ScaleUvMatrixBy({1, 1});
      MoveMatrixBy({6.2, -1.2, -21.3});
      MoveMatrixBy({-42.7, 93.5, 65.5});
      Mesh('name', Vector3f[{22.7, 85.9, 77.3}, {88.7, 29.7, 2}, {74.3, -43.9, -27.9}]);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "", bounds: [[-293.4, -273.6, 0.0], [273.6, 273.9, 205.4]], volume: 27330445.292 }, { material: "t:glass", bounds: [[22.7, -43.9, -27.9], [88.7, 85.9, 77.3]], volume: -43842.053 }], diagnostics: [3102] }
  - name: scene-94
    geometry: true
    script: |
      Cylinder(285.1, 285.1, 177, 16, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-285.1, -285.1, 0.0], [285.1, 285.1, 177.0]], volume: 44038108.93 }], diagnostics: [3102] }
  - name: scene-95
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {188.9, 222.9, 110.1}, {66.3, 35.5, 52.4});
      BeginObjGroup();
      Prism(6.8, Vector2f[{1 * 37, 0 * 37}, {1 * 274.5, 1 * 274.5}, {0 * 278.1, 1 * 278.1}, {-1 * 78.9, 1 * 78.9}, {-1 * 275.6, 0 * 275.6}, {0 * 203.4, -1 * 203.4}]);
      MoveMatrixBy({-15.6, 73, 43.4});
      AnimationMatrixScaleBy('door:open', {2, 1, 1});
      MoveMatrixBy({5, 63, 10.4});
      Copy();
      AnimationMatrixScaleBy('door:open', {1, 1, 0.5}, {68.9, 36.2, 88.1});
      SetObjSurface('t:glass');
      MoveMatrixBy({50.1, -35, 93.5});
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {-1, 1, 1}, {47.6, -43, -38});
      SetObjDimensionPoint({38.5, -37.9, -42.3});
      SetObjSurface('t:felt');
      AddPlainCube({29.3, 131.5, 106}, {1.3, 1.3}, 90, {86, -23.7});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1}, {96.8, -40.5, 24.9});
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "", bounds: [[66.3, 35.5, 52.4], [255.2, 258.4, 162.5]], volume: 4635849.501 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [29.3, 131.5, 106.0]], volume: 408412.689 }, { material: "t:felt", bounds: [[-286.2, -102.4, 53.8], [314.0, 414.1, 154.1]], volume: 1317600.266 }], diagnostics: [3102] }
  - name: scene-96
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "BeginObjGroup();\nSubComponent('R');\nSetObjSurface('t:felt');\nReverseFaces();\nSetObjSurface('t:oak');\nAddExternalMesh('t:mesh', {46, w, 120}, {43.7, 39.6, 99.2});\nSetUvTransform({2, -1}, 30, {89.7, -27.4});\nSetObjSurface('t:glass');\nEndObjGroup();\nMoveMatrixBy({78.7, -2, 61.4});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nfor (_.i0 = 0; _.i0 < 0; _.i0++) {\nCylinder(158.1, 158.1, 46.7, 32, 1, 1);\nMoveMatrixBy({0.5, -29.3, 58.9});\nSetObjSurface('t:steel');\nCylinder(120.4, 120.4, w, 6, 1, 1);\nMoveMatrixBy({18.2, 91, 41.2});\nMoveMatrixBy({-19.7, -0.4, 95.4});\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nAnimationMatrixScaleBy('door:open', {2, 1, -1}, {-28.7, -14.6, 30.5});\nMoveMatrixBy({67.5, 77, 44.5});\nAddSphere({w, 84.9, 181.4}, uvRotation = 90);\nMoveMatrixBy({3.6, 41.2, -6.8});\nMinusOperator('name');\nAnimationMatrixMoveBy('door:open', {-28.9, 11, 4.8});\nSetObjSurface('t:glass');\nMoveMatrixBy({-43.5, -10, 47.3});\nBeginObjGroup();\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 0; _.i0++) {\nAddPrism(w, Vector2f[{1 * w, -1 * w}, {0 * 52.7, -1 * 52.7}, {-1 * w, -1 * w}, {-1 * w, 0 * w}, {-1 * 210.8, 1 * 210.8}, {0 * w, 1 * w}, {1 * w, 0 * w}], {-1, 1.3}, 400, {-21.7, 74.8}, -1);\nMoveMatrixBy({-8.1, 61.4, 35.6});\nAnimationMatrixMoveBy('door:open', {39.4, 91.4, -29.5});\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nMoveMatrixBy({-26.4, 55.3, 4.4});\nScaleMatrixBy({1, 2, 0.5});\nEndObjGroup('name');\nCylinder(w, w, 158.1, 3, 1, 1);\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[122.4, 37.6, 160.6], [168.4, 117.6, 280.6]], volume: 441600.0 }, { material: "t:oak", bounds: [[48.389, -37.0, 61.4], [109.011, 15.5, 219.5]], volume: -251231.152 }] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[122.4, 37.6, 160.6], [168.4, 117.6, 280.6]], volume: 441600.0 }, { material: "t:oak", bounds: [[21.455, -37.0, 11.2], [109.011, 70.581, 219.5]], volume: -523416.408 }] }
  - name: scene-97
    geometry: true
    script: |
      AddCube({100, 20, 20});
      SetObjSurface('t:felt');
      Sphere({200, 100, 100}, materials = ['t:felt']);
      SetObjSurface('t:felt');
      Prism(20, Vector2f[{1 * 20, 0 * 20}, {1 * 200, 1 * 200}, {0 * 200, 1 * 200}, {-1 * 100, 1 * 100}, {-1 * 100, 0 * 100}, {0 * 100, -1 * 100}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      MinusOperator('name');
      MoveMatrixBy({-50, 50, 10});
      SetObjSurface('t:felt');
      MoveMatrixBy({0, -10, 0});
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      Rectangle({600, 10}, uvRotation = [0, 90]);
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:glass');
      RotateMatrixBy({0, 1, 0}, {50, 100, -50}, 30);
      ReverseFaces('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-150.0, -10.0, -40.0], [100.0, 90.0, 60.0]], volume: 866281.242 }, { material: "t:glass", bounds: [[-228.109, -5.0, -201.699], [412.75, 5.0, 168.301]], volume: -190192.387, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-98
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddPrism(139.9, Vector2f[{1 * w, 0 * w}, {0 * w, 1 * w}, {-1 * 243.1, 0 * 243.1}, {-1 * 210.2, -1 * 210.2}, {0 * 262.5, -1 * 262.5}, {1 * w, -1 * w}], bevelWidth = -1, uvRotation = [0, 90]);\nCopy();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cube({200, 10, 10});\nMoveMatrixBy({0, 0, 50});\nMoveMatrixBy({-50, -50, 10});\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-243.1, -262.5, 0.0], [80.0, 80.0, 139.9]], volume: 22317563.346 }], diagnostics: [3102] }
  - name: scene-99
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "SubComponent('S');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nSubComponent('R');\nMoveMatrixBy({52.2, -36.7, -25.4});\nMoveMatrixBy({69, -18.6, -14});\nRotateUvMatrixBy(7.5);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:glass');\nPrism(103.6, Vector2f[{1 * 174.8, -1 * 174.8}, {0 * w, -1 * w}, {-1 * 46.7, 0 * 46.7}, {0 * w, 1 * w}, {1 * 296.7, 1 * 296.7}, {1 * 25.1, 0 * 25.1}]);\nRotateMatrixBy({0, 0, 1}, {58.1, 37.9, -18.3}, 400);\nAnimationMatrixScaleBy('door:open', {1, 1.3, -1}, {82.1, -16.3, 63.1});\nEndObjGroup();\nSetObjSurface('t:glass');\nOrOperator();\nSetObjDimensionPoint({53.3, 53.8, 43.8});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nAddPlainCube({50, w, w}, {1, 1}, 7.5, {0, -50});\nSetObjSurface('t:oak');\nSetObjSurface(w * w);\nEndObjGroup();\nAnimationMatrixRotateBy('door:open', {1, 0, 0}, {10, 0, 10}, 180);\nPrism(w, Vector2f[{1 * 200, 0 * 200}, {1 * 50, 1 * 50}, {0 * 10, 1 * 10}, {-1 * 20, 1 * 20}, {-1 * 50, 0 * 50}, {0 * w, -1 * w}]);\nMoveMatrixBy({10, -10, 0});\nAnimationMatrixMoveBy('door:open', {0, 0, 0});\nMoveMatrixBy({10, 0, 0});\nBeginObjGroup('name');\nAddPrism(20, Vector2f[{1 * 20, -1 * 20}, {0 * w, -1 * w}, {-1 * w, 0 * w}, {0 * w, 1 * w}, {1 * 100, 1 * 100}, {1 * 20, 0 * 20}], {1, 0}, 45, {0, 50}, 5);\nSetObjSurface('t:oak');\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-30.0, -70.0, 0.0], [220.0, 40.0, 60.0]], volume: 801000.0 }, { material: "3600.00", bounds: [[0.0, 0.0, 0.0], [50.0, 60.0, 60.0]], volume: 180000.0 }, { material: "t:glass", bounds: [[-60.0, -175.3, -39.4], [291.2, 389.521, 120.0]], volume: 11648453.418 }], diagnostics: [1311, 3301] }
  - name: scene-100
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Rectangle({w, w});\nSetObjSurface('t:glass');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Prism(100, Vector2f[{1 * 200, -1 * 200}, {0 * 50, -1 * 50}, {-1 * 600, -1 * 600}, {-1 * 20, 0 * 20}, {-1 * 20, 1 * 20}, {0 * 200, 1 * 200}, {1 * 100, 0 * 100}]);\nSetObjSurface('t:oak');\nSetObjSurface('t:glass');\nSetObjSurface('t:oak');\nCylinder(200, w, 600, 4, 1, 1);\nOrOperator('name');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[-60.0, -60.0, 0.0], [60.0, 60.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-101
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      AddSphere({225.8, 21.6, 287.5});
      SetObjSurface('t:oak');
      AddRectangle({256.6, 116.2}, {-1, 1}, 30, {-29, 57.3});
      SetObjSurfaceAttribute('alpha', 1i);
      AnimationMatrixScaleBy('door:open', {-1, 1, 0.5}, {-5.3, -29.4, 4.8});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurfaceAttribute('color', 1i);
      AddPrism(60.3, Vector2f[{1 * 74.1, 0 * 74.1}, {1 * 89.4, 1 * 89.4}, {0 * 84, 1 * 84}, {-1 * 98.3, 1 * 98.3}, {-1 * 76, 0 * 76}, {-1 * 215.9, -1 * 215.9}, {0 * 97.6, -1 * 97.6}], {1, 0.5}, 7.5, {-44.5, -27.9}, 0);
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      Sphere({255, 212.5, 70.5});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      ClipOperator({24.6, -32.1, 27.2}, {1, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-215.9, -215.9, -35.25], [267.143, 105.063, 60.3]], volume: 4611003.513 }, { material: "t:felt", attributes: { alpha: "1", color: "1" }, bounds: [[-128.3, -58.1, 0.0], [268.3, 58.1, 0.0]], volume: 0.0, uvBounds: [[-168.457, 35.123], [111.865, 264.055]] }, { material: "t:felt", attributes: { color: "1" }, bounds: [[-112.9, -10.8, -143.75], [112.9, 10.8, 143.75]], volume: 2155519.838 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-215.9, -215.9, -35.25], [267.143, 105.063, 60.3]], volume: 6540988.8 }, { material: "t:felt", attributes: { alpha: "1", color: "1" }, bounds: [[-128.3, -58.1, 0.0], [268.3, 58.1, 0.0]], volume: 0.0, uvBounds: [[-168.457, 35.123], [111.865, 264.055]] }, { material: "t:felt", attributes: { color: "1" }, bounds: [[-112.9, -10.8, -143.75], [112.9, 10.8, 143.75]], volume: 2155519.838 }], diagnostics: [3102] }
  - name: scene-102
    geometry: true
    script: |
      Cylinder(102.3, 102.3, 114.9, 16, 1, 1);
      SetUvTransform({-1, 0.5}, -90, {56.4, 65.5});
      AnimationMatrixScaleBy('door:open', {-1, 2, -1});
      AddRectangle({44.3, 214.7});
      AddSphere({50.3, 133.1, 261.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-102.3, -107.35, -130.95], [102.3, 107.35, 130.95]], volume: 4571116.99 }], diagnostics: [3102] }
  - name: scene-103
    geometry: true
    script: |
      AddCube({202.6, 167.6, 78.8}, {0.5, 1}, 90, {-48.8, 86.8}, 5);
      IntersectWithWalls();
      Rectangle({132.6, 275.3});
      IntersectWithWalls();
      MoveMatrixBy(1i);
      MoveMatrixBy({29.6, 26.2, 30.3});
      EndObjGroup();
      EndObjGroup();
      SetObjSurfaceAttribute('alpha', '#ff8000');
      ScaleMatrixBy({1.3, 1, 2});
      MoveMatrixBy({-23.6, 48.1, 45.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[-71.31, -63.35, 45.5], [239.78, 215.7, 203.1]], volume: 8578588.017 }], diagnostics: [1304] }
  - name: scene-104
    geometry: true
    script: |
      AddPrism(600, Vector2f[{0 * 600, -1 * 600}, {-1 * 200, -1 * 200}, {-1 * 50, 0 * 50}, {-1 * 50, 1 * 50}, {0 * 50, 1 * 50}, {1 * 600, 1 * 600}, {1 * 600, 0 * 600}], {1, -1}, 180, {0, 0}, 2);
      MoveMatrixBy({50, -50, -50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-150.0, -650.0, -50.0], [650.0, 550.0, 550.0]], volume: 265500000.0 }], diagnostics: [3102] }
  - name: scene-105
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      Sphere({10, 50, 200});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {100, 10, 0}, 7.5);
      SetObjSurface('t:oak');
      RotateMatrixBy({0, 0, -2}, {100, 100, 0}, 30);
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      BeginObjGroup();
      Rectangle({10, 20});
      SetObjSurface('t:oak');
      MoveMatrixBy({-10, 0, -50});
      SetObjDimensionPoint({0, -50, 100});
      AddCylinder(20, 20, 50, 4, bevelWidth = 0, uvRotation = 90);
      RotateUvMatrixBy(30);
      EndObjGroup('name');
      SetObjSurface('t:steel');
      MoveMatrixBy({50, 100, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-49.683, 41.747, -100.0], [116.571, 85.017, 100.0]], volume: 150105.298 }, { material: "t:steel", bounds: [[30.0, 80.0, 0.0], [70.0, 120.0, 100.0]], volume: 40000.0 }] }
  - name: scene-106
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddSphere({90.2, 87.4, 292.7}, uvRotation = [0, 90]);
      AnimationMatrixScaleBy('door:open', {1, 1, -1}, {-3.1, 9.1, 41.2});
      ScaleMatrixBy({1.3, 1.3, -1}, {-23.8, 16.5, 9.9});
      SetObjDimensionPoint({-23.2, -34.6, -32.2});
      AddPlainCube({37.7, 236.3, 283.6});
      MoveMatrixBy({62.1, -40.6, 19.6});
      ScaleMatrixBy({2, -1, 2}, {15.5, 46.5, 39.7});
      MoveMatrixBy({29.6, -40.4, -20.7});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      BeginObjGroup('name');
      AddPlainCube({108.9, 230.4, 148.6}, {1, 2}, 180, {73.7, -4.5});
      EndObjGroup();
      AddMesh(Vector3f[{0, 0, 0}, {298.5, 0, 0}, {0, 228, 0}, {0, 0, 140.1}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MinusOperator('name');
      SetObjSurface('t:oak');
      AddPlainCube({158.3, 148.7, 173.7});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [158.3, 148.7, 173.7]], volume: 4088760.7 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [108.9, 230.4, 148.6]], volume: 2546540.742 }], diagnostics: [3102] }
  - name: scene-107
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:glass');
      MoveUvMatrixBy({48.2, -30.2});
      AddPlainCube({41.6, 226.2, 76.6}, materials = ['t:glass', 't:glass']);
      BeginObjGroup();
      AddMesh(Vector3f[{0, 0, 0}, {7.2, 0, 0}, {0, 93.6, 0}, {0, 0, 294.1}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      RotateMatrixBy({0, 0, 1}, {-10.4, -11.8, -16.2}, 45);
      MoveMatrixBy({15.5, -3.6, 38.6});
      MoveMatrixBy({57.6, 4.8, 83.8});
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-4.475, 5.098, 122.4], [66.801, 71.283, 416.5]], volume: 33033.311 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [41.6, 226.2, 76.6]], volume: 720799.821 }], diagnostics: [3102] }
  - name: scene-110
    geometry: true
    script: |
      Rectangle({51.8, 24.1}, {0.5, 1}, -90, {71.9, 1.4});
      BeginObjGroup();
      Rectangle({24.6, 217.8});
      MoveMatrixBy({14.3, 81, 88.4});
      MoveMatrixBy({11.6, 56.5, 43.6});
      Sphere({82.2, 106.3, 112});
      RotateMatrixBy({0, 0, -2}, {94.2, 51.1, 94.1}, -90);
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-25.9, -12.05, 0.0], [25.9, 12.05, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:oak", bounds: [[13.6, -84.025, -56.0], [198.223, 246.4, 132.0]], volume: 730841.485 }], diagnostics: [3102] }
  - name: scene-111
    geometry: true
    script: |
      AddRectangle({50, 200});
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      BeginObjGroup('name');
      AddMesh(Vector3f[{0, 0, 0}, {600, 0, 0}, {0, 20, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{0, -10}, {10, 0}, {10, 100}, {-50, 50}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurface('t:ash');
      Copy();
      SetObjSurface('t:steel');
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {10, -10, 0}, -90);
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [600.0, 20.0, 10.0]], volume: 20000.0, uvBounds: [[-50.0, -10.0], [10.0, 100.0]] }, { material: "t:glass", bounds: [[-25.0, -100.0, 0.0], [25.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [50.0, 200.0]] }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [600.0, 20.0, 10.0]], volume: 20000.0, uvBounds: [[-50.0, -10.0], [10.0, 100.0]] }] }
  - name: scene-112
    geometry: true
    script: |
      AddRectangle({100, 50}, {2, 1}, 180, {10, 50}, ['t:ash']);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {50, 10, -50}, 45);
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-50.0, -25.0, 0.0], [50.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[-220.0, -100.0], [-20.0, -50.0]] }] }
  - name: scene-113
    geometry: true
    script: |
      AddSphere({50, 50, 600}, {-1, 1}, -90, {0, 0});
      MoveMatrixBy({0, 100, 0});
      BeginObjGroup();
      AddSphere({600, 200, 20});
      ReverseFaces('name');
      ReverseFaces();
      SetUvTransform({1, 0.5}, 30, {-10, -10});
      EndObjGroup();
      ScaleUvMatrixBy({1.3, 1.3});
      MoveMatrixBy({10, -10, 0});
      IntersectWithWalls('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-289.492, -110.0, -300.0], [309.492, 124.232, 300.0]], volume: 1967472.448 }], diagnostics: [3102] }
  - name: scene-114
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      Rectangle({20, 20});
      SetObjSurfaceAttribute('color', 0.5);
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      AddPlainCube({20, 100, 100}, uvRotation = [90]);
      ScaleUvMatrixBy({1, 0.5});
      SetObjSurface('t:glass');
      MoveMatrixBy({0, 0, -50});
      AddCube({10, 20, 600}, {1, -1}, 30, {10, 0}, 1);
      SetObjSurfaceAttribute('alpha', '#ff8000');
      RotateMatrixBy({1, 1, 0}, {0, 10, 0}, 90);
      SetObjSurface('t:glass');
      MinusOperator();
      SetObjSurface('t:felt');
      MoveMatrixBy({50, 100, 0});
      SetUvTransform({1, 1}, 30, {-10, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-10.0, -10.0, 0.0], [80.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:felt", bounds: [[50.0, 100.0, -50.0], [70.0, 200.0, 50.0]], volume: 196862.163 }] }
  - name: scene-115
    geometry: true
    script: |
      AddCube({153.7, 219.2, 213.9}, materials = ['t:felt', 't:oak', 't:glass']);
      SetObjSurface('t:felt');
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {26.5, 53.7, 44.6}, 180);
      BeginObjGroup('name');
      AddPlainCube({158.2, 212.3, 25.3}, {1.3, 1}, 400, {82, 37.7});
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      AddPlainCube({53.2, 200.1, 106.2});
      MoveMatrixBy({-43.1, 60, -1.5});
      EndObjGroup();
      ScaleMatrixBy({1.3, 1, 1}, {65, 34.3, 52.1});
      MoveMatrixBy({-37, -29.7, 91.6});
      SetObjSurface('t:steel');
      AddPlainCube({263.3, 15.5, 271.6});
      MoveMatrixBy({-39.7, 49.8, -23.9});
      MinusOperator('name');
      RotateUvMatrixBy(90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [153.7, 219.2, 213.9]], volume: 7201861.274 }, { material: "t:steel", bounds: [[-112.53, -29.7, 90.1], [149.16, 230.4, 196.3]], volume: 2449677.833 }] }
  - name: scene-116
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "SubComponent('R');\nMoveMatrixBy({50.9, -2.8, -20.4});\nSetObjDimensionPoint({37.8, 63, -33.7});\nSubComponent('S');\nRotateMatrixBy({0, 0, -2}, {80.1, -34.4, -25.1}, 180);\nSetObjSurface('t:oak');\nSetObjSurfaceAttribute('alpha', 1i);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Sphere({600, 20, w}, materials = ['t:felt', 't:oak']);\nRotateUvMatrixBy(7.5);\nCylinder(600, 600, 600, 4, 1, 1);\nAddPlainCube({w, 50, w});\nSetObjSurface('t:steel');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-549.1, -602.8, -50.4], [650.9, 597.2, 579.6]], volume: 432359302.963 }, { material: "t:oak", attributes: { alpha: "1" }, bounds: [[-439.8, -668.8, -30.0], [760.2, 531.2, 600.0]], volume: 432539324.886 }, { material: "t:steel", bounds: [[50.9, -2.8, -20.4], [110.9, 47.2, 39.6]], volume: 180000.0 }], diagnostics: [3102] }
  - name: scene-117
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "AddExternalMesh('t:mesh', {w, w, 20}, {100, -10, -50});\nSetObjSurface('t:steel');\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {100, -10, 100}, 7.5);\nMoveMatrixBy({50, -10, -50});\nSphere({10, w, 10}, {0.5, 1}, -90, {0, -10});\nScaleUvMatrixBy({1, -1});\nSetUvTransform({-1, -1}, 400, {0, 10});\nMoveMatrixBy({100, 0, 10});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nAddCylinder(10, 10, 10, 7.5, {-1, 1}, -90, {-50, 50}, 0, ['t:glass', 't:felt', 't:oak']);\nEndObjGroup();\nMoveMatrixBy({-50, -50, -10});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[95.027, -40.0, 5.0], [104.973, 39.126, 15.0]], volume: 3912.562 }, { material: "t:steel", bounds: [[150.0, -20.0, -100.0], [230.0, 60.0, -80.0]], volume: 128000.0 }], diagnostics: [3102] }
  - name: scene-118
    geometry: true
    script: |
      Mesh('name', Vector3f[{100, -50, -50}, {0, 0, -50}, {50, -10, -10}, {0, 0, 0}, {0, -10, 100}, {-50, -50, -10}]);
      RotateUvMatrixBy(7.5);
      SetObjSurface('t:oak');
      SetObjDimensionPoint({-10, -10, 0});
      AddExternalMesh('t:mesh', {10, 50, 600}, {50, 50, 10});
      MoveMatrixBy({-50, 50, -50});
      MoveMatrixBy({0, -50, 0});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 50.0, -40.0], [10.0, 100.0, 560.0]], volume: 300000.0 }, { material: "t:oak", bounds: [[-50.0, -50.0, -50.0], [100.0, 0.0, 100.0]], volume: 12500.0 }], diagnostics: [3102] }
  - name: scene-119
    geometry: true
    script: |
      AddPlainCube({152.2, 236.3, 50});
      SetUvTransform({1.3, 1}, 90, {-32, 76.2});
      AddPlainCube({12.3, 253.1, 277.8});
      SetObjSurfaceAttribute('color', 0.5);
    expect: { complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [12.3, 253.1, 277.8]], volume: 864827.51 }, { material: "", bounds: [[0.0, 0.0, 0.0], [152.2, 236.3, 50.0]], volume: 1798242.987 }], diagnostics: [3102] }
  - name: scene-120
    geometry: true
    script: |
      AddRectangle({100, 600}, materials = ['t:glass']);
      SetObjSurface('t:oak');
      MoveMatrixBy({-10, -10, 50});
      AddRectangle({10, 20}, uvRotation = [0, 90]);
      BeginObjGroup();
      Cube({10, 10, 100}, {0.5, -1}, 7.5, {-10, -50}, -1);
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{10, 0}, {50, 100}, {-10, 0}, {0, -50}, {10, 10}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      Cube({20, 200, 20}, material = 't:glass', materialTop = 't:steel', materialFront = 't:ash');
      MoveMatrixBy({-10, 0, 10});
      MinusOperator();
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [10.0, 200.0, 200.0]], volume: 209336.51 }, { material: "t:oak", bounds: [[-60.0, -310.0, 50.0], [40.0, 290.0, 50.0]], volume: 1000000.0, uvBounds: [[0.0, 0.0], [100.0, 600.0]] }], diagnostics: [3102, 3105] }
  - name: scene-122
    geometry: true
    script: |
      BeginObjGroup();
      Prism(35.6, Vector2f[{1 * 197.4, -1 * 197.4}, {0 * 147.6, -1 * 147.6}, {-1 * 274.4, 0 * 274.4}, {-1 * 193.8, 1 * 193.8}, {0 * 159.5, 1 * 159.5}, {1 * 0.01, 0 * 0.01}]);
      SetObjSurface([]);
      SetObjSurface('t:glass');
      ScaleMatrixBy(0i == true, {78.6, 39.8, 76.1});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {-2.3, -27.2, -14.6}, 400);
      SetObjSurface(0i);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[78.6, 39.8, 76.1], [78.6, 39.8, 76.1]], volume: 0.0 }], diagnostics: [1304, 1311] }
  - name: scene-123
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 20}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      MoveMatrixBy({0, 0, 100});
      SetUvTransform({1.3, 2}, -90, {-50, 100});
      SetObjSurface('t:steel');
      AddSphere({10, 100, 50});
      MoveUvMatrixBy({-10, 0});
      SetObjSurface('t:ash');
      MoveMatrixBy({0, 100, 10});
      MinusOperator();
      MoveUvMatrixBy({0, 100});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {50, 0, -50}, 90);
      RotateMatrixBy({1, 1, 0}, {10, 50, 0}, -90);
      AddCylinder(50, 50, 600, 32);
      RotateMatrixBy({1, -2, 3}, {100, 0, 10}, 180);
      SetObjSurface('t:glass');
      Sphere({10, 20, 10});
      SetObjSurface('t:glass');
      SetUvTransform({1, 1}, 45, {0, 0});
      MoveMatrixBy({100, -10, 0});
      MinusOperator('name');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {0, 0, 100}, 90);
      SetUvTransform({1.3, 1.3}, 180, {0, 100});
      Mesh('name', Vector3f[{0, 100, -50}, {0, -10, 50}, {0, 10, -50}, {0, -50, -50}, {100, -50, 0}, {10, -10, 50}]);
      SetUvTransform({1.3, 1}, 45, {10, 0});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[0.0, -50.0, -50.0], [100.0, 100.0, 50.0]], volume: 45833.333 }] }
  - name: scene-124
    geometry: true
    script: |
      Copy();
      MoveMatrixBy({0, -50, 50});
      MoveMatrixBy({-10, -50, 0});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [] }
  - name: scene-125
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "Cylinder(w, w, 100, 6, 1, 1);\nSetObjSurface('t:felt');\nSetObjSurface('t:felt');\nSetObjSurfaceAttribute('color', '#ff8000');\nCopy('name');\nAndOperator();\nSetObjSurface('t:felt');\nMoveMatrixBy({-10, 0, 100});\nCube({w, 20, w});\nSetObjSurface('t:steel');\nSetObjSurfaceAttribute('color', 0.5);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddExternalMesh('t:mesh', {100, 200, 50}, {0, 100, 0}, {1, 1.3}, 180, {0, 0});\nSetObjSurface('t:ash');\nMoveMatrixBy({-10, -50, 0});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", attributes: { color: "#ff8000" }, bounds: [[-113.923, -120.0, 100.0], [93.923, 120.0, 200.0]], volume: 3738749.403 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [120.0, 20.0, 120.0]], volume: 285962.667 }] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", attributes: { color: "#ff8000" }, bounds: [[-113.923, -120.0, 100.0], [93.923, 120.0, 200.0]], volume: 3738749.472 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [120.0, 20.0, 120.0]], volume: 285962.667 }], diagnostics: [1304] }
  - name: scene-126
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {600, 0, 0}, {0, 200, 0}, {0, 0, 50}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {1, 1.3}, 90, {100, 50});
      RotateUvMatrixBy(30);
      MoveMatrixBy({-10, -10, -50});
      RotateUvMatrixBy(45);
    expect: { complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, -50.0], [590.0, 190.0, 0.0]], volume: 1000000.0 }], diagnostics: [3102] }
  - name: scene-127
    geometry: true
    script: |
      AddCube({241.2, 91, 296.9});
      SetObjSurface('t:oak');
      Cube({61.3, 292.8, 136.8}, materials = ['t:glass', 't:felt', 't:felt', 't:glass']);
      MoveMatrixBy({-1.9, 35.8, 76.5});
      BeginObjGroup();
      Cube({159.1, 100.6, 242.8}, materials = ['t:ash', 't:felt']);
      Prism(110, Vector2f[{1 * 6.3, -1 * 6.3}, {0 * 71.3, -1 * 71.3}, {-1 * 253, 0 * 253}, {0 * 266.3, 1 * 266.3}, {1 * 241.9, 1 * 241.9}, {1 * 107.1, 0 * 107.1}]);
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-253.0, -71.3, 0.0], [241.9, 328.6, 242.8]], volume: 16061057.13 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [241.2, 91.0, 296.9]], volume: 6511727.13 }], diagnostics: [3102] }
  - name: scene-128
    geometry: true
    script: |
      Cube({100, 600, 10}, materials = ['t:ash', 't:felt']);
      BeginObjGroup();
      Cylinder(20, 20, 200, 32, 1, 1);
      MoveMatrixBy({-50, -10, -50});
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {0.5, 1, 1.3}, {0, 0, 100});
      SetObjSurface('t:felt');
      AddCylinder(200, 200, 600, 7.5, {-1, 1}, 90, {100, 10}, 5);
      AnimationMatrixScaleBy('door:open', {2, 0.5, 2});
      ScaleUvMatrixBy({2, 1});
      SetObjSurfaceAttribute('alpha', 0.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-194.986, -200.0, 0.0], [194.986, 180.194, 600.0]], volume: 65646711.322 }, { material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 600.0, 10.0]], volume: 594362.667 }, { material: "t:felt", bounds: [[-70.0, -30.0, -50.0], [-30.0, 10.0, 150.0]], volume: 249232.827 }], diagnostics: [3102] }
  - name: scene-129
    geometry: true
    script: |
      Sphere({132.9, 227.7, 267.2}, {2, 2}, 45, {-49.5, -5.4});
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-66.45, -113.85, -133.6], [66.45, 113.85, 133.6]], volume: 4143236.198 }] }
  - name: scene-130
    geometry: true
    script: |
      Prism(105, Vector2f[{1 * 219.6, -1 * 219.6}, {0 * 232.8, -1 * 232.8}, {-1 * 121.7, -1 * 121.7}, {-1 * 137.4, 0 * 137.4}, {-1 * 33.9, 1 * 33.9}, {0 * 245.6, 1 * 245.6}, {1 * 181.7, 0 * 181.7}]);
      AddSphere({99.7, 102.7, 204.2}, {0.5, -1}, -90, {81, -41}, ['t:felt', 't:steel', 't:steel', 't:ash', 't:steel', 't:felt', 't:steel']);
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurfaceAttribute('color', 0.5);
      AddExternalMesh('t:mesh', {177.1, 83.3, 247.3}, {1.9, 46, 97.1});
      AnimationMatrixMoveBy('door:open', 3 - b);
      AddSphere({289.5, 270, 267.3}, {2, -1}, 90, {50.3, 73.8});
      MoveUvMatrixBy({-4.9, 57.4});
      RotateMatrixBy({0, 1, 0}, {13.3, -28.4, 6.4}, 400);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", attributes: { color: "0.50" }, bounds: [[-137.4, -232.8, -102.1], [219.6, 245.6, 105.0]], volume: 11228829.316 }], diagnostics: [1103, 1304, 3104] }
  - name: scene-131
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      AddPrism(295.4, Vector2f[{0 * 83.5, -1 * 83.5}, {-1 * 75.1, 0 * 75.1}, {-1 * 106.9, 1 * 106.9}, {0 * 156.8, 1 * 156.8}, {1 * 56.4, 1 * 56.4}, {1 * 146.2, 0 * 146.2}], {2, 2}, 45, {1.2, -29.7}, -1, ['t:ash', 't:oak', 't:ash']);
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:felt');
      ReverseFaces('name');
      EndObjGroup();
      ReverseFaces('name');
      Prism(173.8, Vector2f[{1 * 56.9, -1 * 56.9}, {0 * 52.5, -1 * 52.5}, {-1 * 196.7, -1 * 196.7}, {-1 * 217.8, 0 * 217.8}, {0 * 33.4, 1 * 33.4}, {1 * 97.2, 1 * 97.2}, {1 * 6.9, 0 * 6.9}]);
      RotateMatrixBy({1, 0, 0}, {-26.4, 42, -10.1}, 45);
      SetObjSurface('t:oak');
      RotateMatrixBy({1, 0, 0}, {36.6, 40.2, -12.5}, 30);
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-106.9, -83.5, 0.0], [146.2, 156.8, 295.4]], volume: 8914856.1 }, { material: "t:oak", bounds: [[-217.8, -198.855, -237.474], [97.2, 45.09, 91.394]], volume: 5886566.9 }] }
  - name: scene-132
    geometry: true
    script: |
      Cube({86.2, 234.1, 206.4}, bevelWidth = 0, uvRotation = 90);
      RotateUvMatrixBy(180);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [86.2, 234.1, 206.4]], volume: 4160861.193 }], diagnostics: [3102] }
  - name: scene-133
    geometry: true
    script: |
      AddPlainCube({10, 100, 100}, {1.3, 0.5}, 180, {100, 0}, ['t:ash', 't:oak', 't:oak', 't:steel']);
      Mesh('name', Vector3f[{10, 100, 0}, {0, 50, 50}, {0, -50, 10}, {-10, 0, -10}, {100, 0, -10}, {-10, -50, -50}]);
      SetObjSurface('t:felt');
      RotateUvMatrixBy(45);
      BeginObjGroup();
      AddSphere({600, 200, 10});
      AddPlainCube({10, 10, 100});
      MoveMatrixBy({0, 0, 10});
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-299.492, -100.0, -5.0], [299.492, 99.324, 110.0]], volume: 608964.117 }, { material: "t:ash", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 100.0]], volume: 66666.667 }, { material: "t:felt", bounds: [[-10.0, -50.0, -50.0], [100.0, 100.0, 50.0]], volume: 14166.667 }, { material: "t:oak", bounds: [[0.0, 0.0, 100.0], [10.0, 100.0, 100.0]], volume: 33333.333 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 0.0]], volume: 0.0 }], diagnostics: [3102] }
  - name: scene-134
    geometry: true
    script: |
      Sphere({269.9, 17.2, 135.2}, uvRotation = 90);
      MoveMatrixBy({28, -6.8, -22.6});
      ScaleUvMatrixBy({1, 1.3});
      MoveUvMatrixBy({-20.5, -37.3});
      Cylinder(25.9, 25.9, 216.5, 4, 1, 1);
      MoveMatrixBy({-5.2, 33.5, -39.9});
      MoveMatrixBy({11.4, 87.2, 10.3});
      SetObjSurface('t:felt');
      AddPlainCube({193.9, 185.4, 265.7});
      MoveMatrixBy({51.1, 9.5, 73.9});
      RotateMatrixBy({0, 1, 0}, {35.5, 5.9, 76.7}, 400);
      RotateMatrixBy({1, 0, 0}, {86.3, -44.3, 78.6}, 7.5);
      MinusOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-105.576, -15.4, -90.2], [161.576, 1.8, 45.0]], volume: 321717.704 }, { material: "t:felt", bounds: [[-19.7, 94.8, -29.6], [32.1, 146.6, 186.9]], volume: 290056.967 }], diagnostics: [3102] }
  - name: scene-136
    geometry: true
    script: |
      BeginObjGroup();
      AddPlainCube({161, 202.6, 208.7}, uvRotation = 90);
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:ash');
      EndObjGroup();
      MoveMatrixBy({43.8, 66.3, 70.2});
      SetObjSurface('t:felt');
      AddPlainCube({54.9, 168.2, 121.4}, materials = ['t:felt', 't:ash', 't:felt', 't:glass', 't:oak', 't:felt', 't:ash', 't:ash', 't:steel']);
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[43.8, 66.3, 70.2], [204.8, 268.9, 278.9]], volume: 6807502.687 }], diagnostics: [3104] }
  - name: scene-138
    geometry: true
    script: |
      Sphere({262.1, 44.3, 6.2});
      SetObjSurfaceAttribute('alpha', 0.5);
      AddRectangle({112.8, 179.7});
      AddCube({253.9, 113.8, 98.3}, bevelWidth = 0, uvRotation = [0, 90]);
      MoveMatrixBy({52.8, 2.6, 87.3});
      MoveMatrixBy({18.9, 94.8, 42.8});
      ClipOperator({-26.7, 79.5, -31.7}, {1, 1, 0});
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-127.407, -21.595, -3.1], [127.407, 21.353, 3.1]], volume: 35294.491 }, { material: "", bounds: [[-56.4, -89.85, 0.0], [56.4, 89.85, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [112.8, 179.7]] }, { material: "t:steel", bounds: [[150.2, 97.4, 130.1], [325.6, 211.2, 228.4]], volume: 1522488.212 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-127.407, -21.595, -3.1], [127.407, 21.353, 3.1]], volume: 35294.491 }, { material: "", bounds: [[-56.4, -89.85, 0.0], [325.6, 211.2, 228.4]], volume: 308375.58 }, { material: "t:steel", bounds: [[325.6, 97.4, 130.1], [325.6, 211.2, 228.4]], volume: 1214112.724 }], diagnostics: [3102] }
  - name: scene-139
    geometry: true
    script: |
      BeginObjGroup();
      AddCylinder(217.1, 102.7, 29.4, 32, {1, 1}, -90, {31.7, -5.1}, 0);
      EndObjGroup();
      Copy('name');
      SetObjSurface('t:felt');
      MoveMatrixBy({52.3, 65.1, 28});
      MoveUvMatrixBy({-48, 70.1});
      Copy('name');
      SetObjSurface('t:steel');
      MoveMatrixBy({68.8, 57.8, -35});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-217.1, -217.1, 0.0], [217.1, 217.1, 29.4]], volume: 2446474.864 }, { material: "t:felt", bounds: [[-164.8, -152.0, 28.0], [269.4, 282.2, 57.4]], volume: 2446475.037 }, { material: "t:steel", bounds: [[-96.0, -94.2, -7.0], [338.2, 340.0, 22.4]], volume: 2446474.887 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-217.1, -217.1, 0.0], [217.1, 217.1, 29.4]], volume: 2446474.864 }, { material: "t:felt", bounds: [[-164.8, -152.0, 28.0], [269.4, 282.2, 57.4]], volume: 2446475.006 }, { material: "t:steel", bounds: [[-96.0, -94.2, -7.0], [338.2, 340.0, 22.4]], volume: 2446474.896 }], diagnostics: [1304, 3102] }
  - name: scene-140
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {5.7, 200.8, 289.9}, {39.8, -37.5, 18.4}, {1, -1}, 400, {-13, -29.4});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[39.8, -37.5, 18.4], [45.5, 163.3, 308.3]], volume: 331807.764 }] }
  - name: scene-141
    geometry: true
    script: |
      BeginObjGroup('name');
      AddSphere({34, 227.8, 217.2});
      SetObjSurface('t:glass');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      Cube({123.7, 281, 67.9}, materials = ['t:steel', 't:ash', 't:oak', 't:ash']);
      SetUvTransform({1, 1}, 180, {54.2, -23.8});
      SetObjSurfaceAttribute('color', 0.5);
      AnimationMatrixScaleBy('door:open', {1, 2, 1}, {25.5, 39.2, -11.1});
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {70.1, -41.8, 32});
      AnimationMatrixMoveBy('door:open', {22.4, 69.9, -2.6});
      BeginObjGroup();
      AddCube({140.3, 118.4, 171.7});
      SetObjSurface('t:felt');
      EndObjGroup('name');
      AndOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [123.7, 118.4, 108.452]], volume: 330612.478 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [123.7, 118.4, 108.452]], volume: 681643.366 }] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [3232] }
  - name: scene-142
    geometry: true
    script: |
      AddPrism(113.7, Vector2f[{1 * 296.9, 0 * 296.9}, {1 * 14.1, 1 * 14.1}, {0 * 101.1, 1 * 101.1}, {-1 * 20.4, 0 * 20.4}, {0 * 33.3, -1 * 33.3}]);
      IntersectWithWalls('name');
      ScaleUvMatrixBy({-1, 1});
      BeginObjGroup();
      BeginObjGroup();
      AddCube({213.2, 92.4, 293.9}, bevelWidth = 0, uvRotation = 90);
      ScaleMatrixBy({1, 2, 1});
      Rectangle({120.4, 151.6}, uvRotation = [0, 90]);
      MoveMatrixBy({55.7, 83.3, 6.9});
      MoveMatrixBy({0.4, 33.6, 7.5});
      EndObjGroup();
      SetObjSurface('t:felt');
      AnimationMatrixScaleBy('door:open', {1.3, 0.5, -1}, {80.9, 24.7, 73.5});
      ScaleUvMatrixBy({-1, 1});
      BeginObjGroup();
      Rectangle({128, 37.5});
      MoveMatrixBy({96.9, 93.7, 56.4});
      IntersectWithWalls();
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {1, 1, 1});
      ScaleUvMatrixBy({2, 1.3});
      EndObjGroup('name');
      ScaleMatrixBy({1, -1, -1});
      SetObjSurface('t:ash');
      BeginObjGroup('name');
      AddPlainCube({176.2, 231.3, 26.7}, {1, 1}, 90, {77.6, -33.9});
      IntersectWithWalls();
      Prism(185.4, Vector2f[{1 * 297.7, 0 * 297.7}, {1 * 256.6, 1 * 256.6}, {0 * 281.7, 1 * 281.7}, {-1 * 5.3, 1 * 5.3}, {-1 * 151.7, 0 * 151.7}, {-1 * 298, -1 * 298}, {0 * 129.8, -1 * 129.8}]);
      IntersectWithWalls();
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-298.0, -298.0, 0.0], [297.7, 281.7, 185.4]], volume: 27478528.499 }, { material: "t:ash", bounds: [[-4.1, -192.7, -293.9], [213.2, 0.0, 0.0]], volume: 11757324.365 }] }
  - name: scene-143
    geometry: true
    script: |
      Cube({22.2, 38.9, 77.7});
      RotateUvMatrixBy(30);
      AddCube({206.4, 167.1, 14.1}, {1, 0.5}, 30, {52.7, 35.5}, 0);
      SetObjSurface('t:steel');
      SetObjDimensionPoint({28.2, 80.3, 23.5});
      AnimationMatrixScaleBy('door:open', {1, -1, 1}, {58.7, 13.2, 94.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [22.2, 38.9, 77.7]], volume: 66032.435 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [206.4, 167.1, 14.1]], volume: 486301.121 }], diagnostics: [3102] }
  - name: scene-144
    geometry: true
    script: |
      AddMesh(Vector3f[{222, 0, 0}, {-20, 0, 0}, {0, 141.6, 0}, {0, -20, 0}, {0, 0, 116.7}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {0.5, -1}, 30, {-32.6, -31.6});
      AddExternalMesh('t:mesh', {231.6, 223.6, 128.1}, {31.2, 63.1, 2.4});
      AddRectangle({172.9, 168});
      SetObjSurfaceAttribute('alpha', 1i);
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-86.45, -84.0, 0.0], [86.45, 84.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [172.9, 168.0]] }, { material: "", bounds: [[-20.0, -20.0, -20.0], [262.8, 286.7, 130.5]], volume: 7524748.536 }], diagnostics: [3102] }
  - name: scene-145
    geometry: true
    script: |
      Rectangle({224.2, 23.4}, {-1, 1.3}, 7.5, {-22.1, 30.3});
      SetObjSurface('t:steel');
      MoveMatrixBy({50, 59.1, 28.9});
      SetObjSurface('t:oak');
      AddMesh(Vector3f[{0, 0, 0}, {52.4, 0, 0}, {0, 186.2, 0}, {0, 0, 279.8}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MoveMatrixBy({44.6, 53.7, 35.7});
      SetObjSurface('t:felt');
      AddExternalMesh('t:mesh', {108.2, 102.1, 285.8}, {80.1, 92.9, 24}, {0.5, 2}, 30, {-28.7, 8.3});
      AndOperator('name');
      AnimationMatrixScaleBy('door:open', {1, 1.3, -1});
      IntersectWithWalls();
      Copy();
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[80.1, 92.9, 35.7], [85.968, 113.753, 67.036]], volume: 1278.226 }, { material: "t:oak", bounds: [[-62.1, 47.4, 28.9], [162.1, 70.8, 28.9]], volume: 50539.161, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-146
    geometry: true
    script: |
      Prism(57.1, Vector2f[{1 * 82.5, 0 * 82.5}, {0 * 72.1, 1 * 72.1}, {-1 * 47.3, 1 * 47.3}, {-1 * 76.2, 0 * 76.2}, {0 * 188.6, -1 * 188.6}, {1 * 156.1, -1 * 156.1}]);
      SetObjSurface('t:oak');
      AddPlainCube({148.4, 133.3, 63.6});
      RotateUvMatrixBy(180);
      AnimationMatrixMoveBy('door:open', {-35.2, -17.8, -22.6});
      AddCube({12.5, 164.4, 84.7}, bevelWidth = -1, uvRotation = 90);
      IntersectWithWalls();
      RotateUvMatrixBy(180);
      RotateMatrixBy({0, 0, -2}, {61.1, 98.9, -40.2}, 180);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [148.4, 197.8, 84.7]], volume: 1432175.826 }, { material: "t:oak", bounds: [[-76.2, -188.6, 0.0], [156.1, 72.1, 57.1]], volume: 1988589.484 }] }
  - name: scene-147
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "BeginObjGroup();\nAddRectangle({100, 0}, uvRotation = [0, 90]);\nScaleUvMatrixBy({1.3, -1});\nEndObjGroup(w);\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {-10, 50, 50}, 90);\nScaleMatrixBy({1, 0, -1});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddSphere({w, w, 600});\nReverseFaces();\nAddCylinder(100, 100, w, 6);\nRotateMatrixBy({0, 0, 1}, {-10, -10, -50}, 30);\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-50.0, 0.0, 0.0], [50.0, 0.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [130.0, 0.0]] }], diagnostics: [3105] }
  - name: scene-148
    profile: kernels
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddSphere({100, 600, 50});
      SetObjSurfaceAttribute('color', '#ff8000');
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      Copy('name');
      AnimationMatrixScaleBy('door:open', {1.3, 1, 1}, {50, 100, 0});
      MoveMatrixBy({50, -10, 10});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({0, -50, -50});
      AddCube({600, 200, 200}, materials = ['t:ash']);
      Cube({600, 10, 200}, {0.5, 1}, -90, {10, -10}, 0);
      OrOperator('name');
      MoveUvMatrixBy({50, 0});
      SetObjSurface('t:glass');
      Sphere({20, 200, 200}, {2, 1}, 90, {0, 50});
      SetObjSurface('t:ash');
      MoveMatrixBy({-10, -50, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-20.0, -150.0, -90.0], [0.0, 50.0, 110.0]], volume: 409486.349 }, { material: "t:glass", attributes: { color: "#ff8000" }, bounds: [[-49.551, -347.813, -75.0], [49.551, 245.799, -25.0]], volume: 3068080.491 }, { material: "t:glass", bounds: [[0.0, -357.813, -65.0], [600.0, 235.799, 200.0]], volume: 27060123.264 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-20.0, -150.0, -90.0], [0.0, 50.0, 110.0]], volume: 409486.346 }, { material: "t:glass", attributes: { color: "#ff8000" }, bounds: [[-49.551, -357.813, -75.0], [169.551, 245.799, -15.0]], volume: 6136161.118 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [600.0, 200.0, 200.0]], volume: 23992042.661 }], diagnostics: [1304] }
  - name: scene-149
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {158.5, 113.5, 210.4}, {18.8, 40, 81.8});
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[18.8, 40.0, 81.8], [177.3, 153.5, 292.2]], volume: 3785043.565 }] }
  - name: scene-150
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      Mesh('name', Vector3f[{-18, 68.7, -38.9}, {65, -7.6, 52.8}, {-19.4, 0.7, 59}]);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      EndObjGroup();
      EndObjGroup('name');
      MoveUvMatrixBy({-6.4, 25.4});
      RotateUvMatrixBy(7.5);
      MoveUvMatrixBy({-22.2, 47.8});
      BeginObjGroup();
      Mesh('name', Vector3f[{3, 95.4, -26.2}, {58.7, -15.2, 78.8}, {98.7, 30.4, 12.7}, {54.2, -39.1, 58.5}, {-47.5, 68.9, 5.5}, {10.5, -27.9, 48.4}]);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      BeginObjGroup('name');
      AddRectangle({242.9, 230.6});
      EndObjGroup();
      MoveUvMatrixBy({77.2, 30.8});
      MoveMatrixBy({-4, 18.1, -35.5});
      EndObjGroup('name');
      SetObjSurface('t:oak');
      AddSphere({269.6, 184.2, 161.2}, {1, 1}, 400, {-48.2, 21.2});
      MoveMatrixBy({77.7, 22.3, -2.7});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-55.728, -69.8, -83.3], [211.128, 114.4, 77.9]], volume: 4103377.495 }, { material: "t:felt", bounds: [[-19.4, -7.6, -38.9], [65.0, 68.7, 59.0]], volume: -53522.22 }, { material: "t:oak", bounds: [[-125.45, -97.2, -35.5], [117.45, 133.4, 78.8]], volume: -544625.502 }] }
  - name: scene-151
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "Copy();\nSetObjSurface(d - 0.125 - parent.a);\nSubComponent('S');\nRectangle({226.1, 298.1});\nSetObjSurface('t:felt');\nAnimationMatrixRotateBy(-2, {0, 0, 1}, {-10, 49.1, 73.8}, 90);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddRectangle({w, 92.7}, {1.3, 2}, 30, {-19.8, 84.6}, ['t:felt', 't:felt', 't:glass', 't:steel', 't:steel', 't:glass', 't:steel', 't:ash']);\nSetObjSurface('t:felt');\nScaleUvMatrixBy({1, 1});\nAddExternalMesh('t:mesh', {148.5, 258.4, 244.1}, {83.8, 72.6, 54.7});\nScaleUvMatrixBy({1, -1});\nSetObjSurface('t:oak');\nScaleUvMatrixBy({1.3, 1.3});\nClipOperator();\nSetObjSurface('t:ash');\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:ash", bounds: [[83.8, 72.6, 54.7], [232.3, 331.0, 298.8]], volume: 9366702.821 }, { material: "t:felt", bounds: [[-113.05, -149.05, 0.0], [113.05, 149.05, 0.0]], volume: 0.0, uvBounds: [[-137.536, 0.0], [12.785, 367.293]] }], diagnostics: [1103, 1202, 1311, 3104] }
  - name: scene-152
    profile: kernels
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 2; _.i0++) {
      AddExternalMesh('t:mesh', {50, 600, 50}, {-50, 10, 0});
      AddSphere({200, 20, 600}, {1, -1}, 90, {50, 100}, ['t:felt', 't:glass', 't:glass', 't:felt', 't:ash', 't:oak', 't:ash', 't:felt']);
      RotateUvMatrixBy(-0);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      SetObjSurface(7i);
      AddCylinder(20, 50, 600, 32, {1.3, 1}, 90, {100, 100}, 1);
      SetObjSurface('t:ash');
      AndOperator('name');
      BeginObjGroup('name');
      AddSphere({200, 20, 100}, {1, 2}, 7.5, {100, -50}, ['t:steel', 't:oak', 't:oak', 't:steel', 't:glass', 't:glass']);
      AnimationMatrixMoveBy('door:open', {0, -10, 0});
      MoveMatrixBy({0, -50, -10});
      EndObjGroup();
      SetUvTransform({1, 1}, 45, {100, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "7", bounds: [[-24.739, -8.469, 0.0], [33.978, 22.5, 279.552]], volume: 81981.204 }, { material: "t:ash", bounds: [[-24.739, -8.469, 0.0], [33.978, 22.5, 279.552]], volume: 37005.092 }, { material: "t:steel", bounds: [[-100.0, -60.0, -60.0], [100.0, -40.0, 40.0]], volume: 204032.113 }], diagnostics: [1311, 3104] }
  - name: scene-153
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      BeginObjGroup();
      AddRectangle({100, 50});
      SetObjSurfaceAttribute('color', 0.5);
      EndObjGroup();
      SetObjSurface('t:felt');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      Prism(600, Vector2f[{1 * 200, 0 * 200}, {0 * 50, 1 * 50}, {-1 * 600, 0 * 600}, {-1 * 200, -1 * 200}, {0 * 600, -1 * 600}, {1 * 600, -1 * 600}]);
      ReverseFaces('name');
    expect: { complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 50.0, 600.0]], volume: -228000000.0 }, { material: "t:felt", attributes: { color: "0.50" }, bounds: [[-50.0, -25.0, 0.0], [120.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [100.0, 50.0]] }], diagnostics: [3102] }
  - name: scene-154
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      Cube({198.9, 28, 8.8}, {-1, 1}, 90, {4, 40.4}, 2);
      MoveMatrixBy({-24.7, 95.4, 75.3});
      IntersectWithWalls();
      MoveMatrixBy({66.3, 72.8, 70.2});
      EndObjGroup('name');
      Cube({142.7, 215.4, 26.6});
      IntersectWithWalls();
      IntersectWithWalls();
      AnimationMatrixScaleBy('door:open', {1.3, 2, 1}, {28.5, 54.5, 94.7});
      EndObjGroup();
      IntersectWithWalls();
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddExternalMesh('t:mesh', {55.4, 131.7, 109.9}, {37.5, 79.7, 32.1});
      AnimationMatrixScaleBy('door:open', {1, 0.5, 0.5}, {81.5, -44.5, 43.4});
      AddRectangle({152.5, 154.5});
      AnimationMatrixScaleBy('door:open', {-1, 0.5, 2});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {-4.5, 14.5, 42.9}, 45);
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
      MoveMatrixBy({61.1, 49.1, 20.5});
      AddPrism(294, Vector2f[{1 * 272.1, -1 * 272.1}, {0 * 25, -1 * 25}, {-1 * 125.7, 0 * 125.7}, {0 * 163.1, 1 * 163.1}, {1 * 172.7, 0 * 172.7}]);
      SetUvTransform({-1, -1}, 400, {-10.8, 31.2});
      RotateUvMatrixBy(180);
      SetObjDimensionPoint({35.4, 76.8, -30.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-125.7, -272.1, 0.0], [272.1, 163.1, 294.0]], volume: 15524039.296 }, { material: "t:glass", bounds: [[-15.15, -28.15, 20.5], [154.0, 260.5, 162.5]], volume: 962852.247 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [240.5, 215.4, 154.3]], volume: 861750.623 }], diagnostics: [3102] }
  - name: scene-155
    geometry: true
    script: |
      Sphere({174.2, 68.1, 205.5}, uvRotation = 90);
      MoveMatrixBy({67.3, 98.8, -31.4});
      ReverseFaces('name');
      AddRectangle({113.2, 291.6});
      SetObjSurface('t:steel');
      AddCylinder(178.7, 178.7, 0.01, 16, materials = ['t:ash']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-19.503, 64.75, -134.15], [154.103, 132.386, 71.35]], volume: -1245601.967 }, { material: "t:ash", bounds: [[-178.7, -178.7, 0.0], [178.7, 178.7, 0.01]], volume: 977.612 }, { material: "t:steel", bounds: [[-56.6, -145.8, 0.0], [56.6, 145.8, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [113.2, 291.6]] }], diagnostics: [3102] }
  - name: scene-156
    geometry: true
    script: |
      AddSphere({200, 50, 50}, {1, -1}, 400, {100, 50}, ['t:ash', 't:steel']);
      ScaleUvMatrixBy({-1, -1});
      ScaleUvMatrixBy({0.5, 0.5});
      MoveMatrixBy({100, 0, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.729, -24.818, 75.0], [199.271, 24.818, 125.0]], volume: 253772.691 }], diagnostics: [3104] }
  - name: scene-157
    geometry: true
    script: |
      Cube({280.9, 97.9, 116.9}, materials = ['t:ash', 't:steel']);
      RotateUvMatrixBy(30);
      AnimationMatrixMoveBy('door:open', {-21.1, -17.9, 16.2});
      Cube({67, 282.6, 22});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {23.1, 7.1, 66.6}, 30);
      SetUvTransform({1, -1}, 45, {75.1, -16});
      ScaleUvMatrixBy({1.3, 1.3});
      AddCube({86.4, 38.9, 261.8});
      MoveMatrixBy({87.6, 13.6, 40.6});
      MinusOperator();
      MoveMatrixBy({40.5, 42.7, -2.9});
      ScaleUvMatrixBy({-1, 1.3});
      AddCube({296.5, 29.2, 186.5});
      AnimationMatrixMoveBy('door:open', {34.9, 28.2, 3.2});
      SetObjSurface('t:steel');
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {16.9, -3.4, -22}, 90);
      OrOperator();
      MoveMatrixBy({-1.7, -9.4, 52.1});
      IntersectWithWalls();
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [280.9, 97.9, 116.9]], volume: 3210839.948 }, { material: "t:oak", bounds: [[-1.7, -9.4, 49.2], [294.8, 315.9, 238.6]], volume: 2024246.879 }] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [3232] }
  - name: scene-158
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      Prism(82.3, Vector2f[{1 * 12.4, -1 * 12.4}, {0 * 152.7, -1 * 152.7}, {-1 * 220.2, -1 * 220.2}, {-1 * 138.8, 0 * 138.8}, {0 * 19.7, 1 * 19.7}, {1 * 125.1, 0 * 125.1}]);
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-44.7, 85.5, 2.5}, 30);
      Cube({238.2, 266.7, 264.3}, bevelWidth = -1, uvRotation = 90);
      AnimationMatrixMoveBy('door:open', {-15.3, -5.9, 63.1});
      SetObjSurface('t:glass');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({92.7, 58.3, 14.9});
      Copy();
      Cube({69.1, 261.2, 197.9});
      SetObjSurface('t:glass');
      RotateUvMatrixBy(400);
      RotateUvMatrixBy(45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-127.5, -161.9, 14.9], [217.8, 78.0, 97.2]], volume: 17982184.051 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [470.9, 325.0, 279.2]], volume: 104273637.314 }] }
  - name: scene-159
    geometry: true
    script: |
      Cube({200, 6.7, 139.2});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-18.1, 29.4, 96.8}, 7.5);
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddSphere({10, 148.9, 68.9});
      EndObjGroup();
      SetObjSurface('t:glass');
      Cube({33.8, 261.7, 55.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [33.8, 261.7, 55.5]], volume: 488157.708 }, { material: "t:glass", bounds: [[-4.924, -74.45, -34.45], [4.924, 74.45, 34.45]], volume: 51973.038 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [200.0, 6.7, 139.2]], volume: 183803.457 }], diagnostics: [3102] }
  - name: scene-160
    geometry: true
    script: |
      BeginObjGroup();
      Sphere({600, 600, 10});
      SetObjSurface('t:glass');
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:ash');
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      AddExternalMesh('t:mesh', {20, 20, 100}, {10, 0, 0});
      SetObjSurface('t:ash');
      Copy();
      RotateMatrixBy({1, -2, 3}, {-50, 10, 100}, 180);
      ScaleUvMatrixBy({1, 0.5});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-164.286, -17.143, 0.0], [30.0, 82.857, 142.857]], volume: 79999.994 }, { material: "t:steel", bounds: [[-299.492, -300.0, -5.0], [299.492, 297.972, 5.0]], volume: 1796892.512 }] }
  - name: scene-161
    geometry: true
    script: |
      AddPrism(10, Vector2f[{1 * 600, 0 * 600}, {0 * 200, 1 * 200}, {-1 * 200, 0 * 200}, {-1 * 600, -1 * 600}, {0 * 600, -1 * 600}], bevelWidth = 0, uvRotation = [90]);
      MoveMatrixBy({-10, -50, 100});
      ClipOperator({-10, 0, -10}, {1, -2, 3});
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[-225.0, -336.667, 100.0], [590.0, 150.0, 110.0]], volume: 1950923.019 }] }
  - name: scene-162
    geometry: true
    script: |
      AddCylinder(100, 100, 50, 16, {1, 0}, 45, {0, 50}, -1);
      SetObjSurface('t:felt');
      ScaleUvMatrixBy({-1, 2});
      Copy();
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 50.0]], volume: 1530733.679 }, { material: "t:felt", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 50.0]], volume: 1530733.679 }] }
  - name: scene-163
    geometry: true
    script: |
      Prism(126.9, Vector2f[{1 * 38.9, 0 * 38.9}, {0 * 19.5, 1 * 19.5}, {-1 * 64.5, 0 * 64.5}, {-1 * 148.8, -1 * 148.8}, {0 * 117.5, -1 * 117.5}, {1 * 17.9, -1 * 17.9}]);
      SetObjSurface('t:oak');
      ReverseFaces();
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-148.8, -148.8, 0.0], [38.9, 19.5, 126.9]], volume: -2023893.924 }] }
  - name: scene-164
    geometry: true
    script: |
      AddPrism(10, Vector2f[{0 * 20, -1 * 20}, {-1 * 200, -1 * 200}, {-1 * 600, 0 * 600}, {-1 * 10, 1 * 10}, {0 * 20, 1 * 20}, {1 * 50, 1 * 50}, {1 * 20, 0 * 20}]);
      MoveMatrixBy({100, 100, -10});
      SetObjSurface('t:glass');
      Cylinder(20, 50, 600, 32, 1, 1);
      MoveMatrixBy({-10, 0, 0});
      SetObjSurface('t:felt');
      AddCylinder(100, 100, 200, 32, {1, 1.3}, 45, {-10, 0}, 0);
      SetObjSurface('t:steel');
      BeginObjGroup();
      AddPrism(20, Vector2f[{1 * 600, 0 * 600}, {1 * 50, 1 * 50}, {0 * 20, 1 * 20}, {-1 * 200, 1 * 200}, {-1 * 600, 0 * 600}, {0 * 200, -1 * 200}, {1 * 100, -1 * 100}]);
      SetObjSurface('t:steel');
      Sphere({10, 10, 20});
      MoveMatrixBy({10, 100, 0});
      EndObjGroup();
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {100, 0, 0}, 90);
      MoveMatrixBy({10, -10, 0});
      MinusOperator();
      SetObjDimensionPoint({10, -10, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-100.0, -100.0, 0.0], [100.0, 95.0, 20.0]], volume: -176980.441 }, { material: "t:felt", bounds: [[-59.9, -49.9, 0.0], [39.9, 49.9, 600.0]], volume: 2433870.806 }, { material: "t:glass", bounds: [[-500.0, -100.0, -10.0], [150.0, 150.0, 0.0]], volume: 663000.0 }, { material: "t:steel", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 200.0]], volume: 5951672.08 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-60.0, -50.0, 0.0], [40.0, 50.0, 600.0]], volume: 2436383.982 }, { material: "t:glass", bounds: [[-500.0, -100.0, -10.0], [150.0, 150.0, 0.0]], volume: 663000.0 }], diagnostics: [3232] }
  - name: scene-165
    geometry: true
    script: |
      AddCube({157.4, 14.1, 153.2}, {0.5, 2}, 400, {-13.1, -3.1}, 0);
      ScaleUvMatrixBy({2, 1.3});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [157.4, 14.1, 153.2]], volume: 340002.877 }], diagnostics: [3102] }
  - name: scene-166
    geometry: true
    script: |
      AddRectangle({216.2, 68.8}, {-1, 2}, 90, {-6.6, -14.2});
      RotateUvMatrixBy(45);
      BeginObjGroup('name');
      AddCylinder(292.9, 27.2, 64, 7.5, {1, 1.3}, 45, {-31.4, 41.9}, 0);
      AnimationMatrixMoveBy('door:open', {3, 65.3, 15.2});
      EndObjGroup('name');
      AddCylinder(178.1, 260, 139.8, 32, materials = ['t:felt', 't:ash']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-285.556, -292.9, 0.0], [285.556, 263.894, 64.0]], volume: 5516435.144 }, { material: "t:ash", bounds: [[-260.0, -260.0, 0.0], [260.0, 260.0, 139.8]], volume: 558603.371 }, { material: "t:felt", bounds: [[-260.0, -260.0, 0.0], [260.0, 260.0, 139.8]], volume: 20632507.861 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-285.556, -292.9, 0.0], [285.556, 263.894, 64.0]], volume: 5516435.305 }, { material: "t:ash", bounds: [[-260.0, -260.0, 0.0], [260.0, 260.0, 139.8]], volume: 614473.67 }, { material: "t:felt", bounds: [[-260.0, -260.0, 0.0], [260.0, 260.0, 139.8]], volume: 20692648.515 }], diagnostics: [3102] }
  - name: scene-167
    geometry: true
    script: |
      AddCube({88.9, 68.6, 248.6});
      SetObjSurface('t:steel');
      ReverseFaces();
      MoveMatrixBy({99.6, 13.8, 20.5});
      Mesh('name', Vector3f[{8.7, 69.9, -33.4}, {-38.8, 45.1, -30.6}, {57.1, 13.6, -39.8}, {26.7, 81.6, -46.9}, {41.5, -21.9, -25}, {-36.2, -3.5, 9.9}]);
      SetObjDimensionPoint({45.7, 88.8, 49.3});
      SetObjSurfaceAttribute('color', 0.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-38.8, -21.9, -46.9], [57.1, 81.6, 9.9]], volume: -10373.98 }, { material: "t:steel", bounds: [[99.6, 13.8, 20.5], [188.5, 82.4, 269.1]], volume: -1512890.726 }] }
  - name: scene-168
    geometry: true
    script: |
      Sphere({20, 600, 20}, {1, -1}, 180, {0, 100});
      RotateMatrixBy({1, 0, 0}, {-10, -50, 100}, 7.5);
      ClipOperator({-10, 100, 100}, {0, 1, 0});
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 50, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-9.234, -284.809, -32.923], [9.234, -100.0, 1.81]], volume: 36339.573 }, { material: "t:ash", bounds: [[-20.0, -20.0, -20.0], [10.0, 50.0, 600.0]], volume: 217000.0 }], diagnostics: [3102] }
  - name: scene-169
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {42.2, 61.8, 233.4}, {67.8, -18.4, -6.3});
      SetObjSurface('t:oak');
      MoveMatrixBy({25.4, 63.3, 63});
      AnimationMatrixScaleBy('door:open', {1.3, -1, 1}, {15.6, 40.2, -40.2});
      BeginObjGroup();
      Cube({238, 183.8, 223.2});
      MoveMatrixBy({45.1, -47.7, 16.9});
      AnimationMatrixMoveBy('door:open', {84.8, 88, -46.2});
      SetUvTransform({2, 1}, 180, {52.2, -38.2});
      AddCylinder(242.2, 242.2, 61.8, 32, {0.5, 1}, 7.5, {76.8, -23.5}, 0);
      SetObjSurface('t:glass');
      MoveMatrixBy({27.6, -11.5, -46.8});
      EndObjGroup();
      MoveMatrixBy({54.3, 64.8, 27.5});
      MoveMatrixBy({35.8, 84.7, -42.7});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {25, -22, 86.3}, 400);
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-9.5, 82.2, 12.9}, 30);
      MoveMatrixBy({28.1, -50, -8.4});
      SetObjSurface('t:steel');
      Cube({269.1, 65.4, 101.1});
      MoveMatrixBy({-33.4, 39.3, 98.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-33.4, 39.3, 98.9], [235.7, 104.7, 200.0]], volume: 1775831.107 }, { material: "t:steel", bounds: [[-96.4, -154.2, -70.4], [401.3, 330.2, 281.7]], volume: 21683318.444 }], diagnostics: [3102] }
  - name: scene-170
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {130.4, 108.7, 129.6}, {18.5, 26, -9.3}, {2, 1}, 90, {81.7, 30.1});
      Sphere({46.3, 219.5, 16.7});
      SetObjSurface('t:steel');
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {1.3, 1, 2});
      AnimationMatrixScaleBy('door:open', {1, 0.5, 1.3}, {54.2, 95.4, 44.4});
      AddCylinder(168.3, 250.1, 82.5, 32);
      SetObjSurface('t:steel');
      MoveMatrixBy({4.1, 19.6, 79});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[18.5, 26.0, -9.3], [148.9, 134.7, 120.3]], volume: 1837012.557 }, { material: "t:steel", bounds: [[-244.592, -229.092, -8.35], [252.792, 268.292, 161.5]], volume: 11494907.239 }] }
  - name: scene-171
    geometry: true
    script: |
      Sphere({108.4, 295.9, 129});
      MoveMatrixBy({54, 50, 64});
      RotateMatrixBy({0, 1, 0}, {18.8, -5.8, 27.1}, -90);
      MoveMatrixBy({20.1, -24.3, 3.2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-62.5, -121.619, 12.081], [66.5, 173.019, 118.919]], volume: 2118991.676 }], diagnostics: [3102] }
  - name: scene-172
    geometry: true
    script: |
      Cube({200, 10, 20}, bevelWidth = 0, uvRotation = 90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 10.0, 20.0]], volume: 38202.667 }], diagnostics: [3102] }
  - name: scene-173
    geometry: true
    script: |
      AddCylinder(211.5, 235.9, 62.5, 32);
      RotateMatrixBy({0, 0, 1}, {-34.3, 61.4, 64.5}, 180);
      MoveMatrixBy({81.5, 16.6, 87.6});
      SetObjSurface('t:glass');
      BeginObjGroup();
      Copy('name');
      AddExternalMesh('t:mesh', {276.8, 86.3, 15.5}, {25.3, 83.4, 93.2}, {0.5, 2}, 400, {53.3, -6.9});
      AnimationMatrixMoveBy('door:open', {32.5, -36.7, 12.8});
      MoveMatrixBy({-15.6, 59.3, 71.2});
      AddSphere({48.5, 35.6, 95.9}, uvRotation = [90]);
      SetObjSurface('t:steel');
      ScaleMatrixBy({1, 1, 1}, {34.5, 34.1, -26.8});
      AndOperator('name');
      EndObjGroup();
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-222.273, -95.773, 87.6], [248.073, 374.573, 150.1]], volume: 9767141.49 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-223.0, -96.5, 87.6], [248.8, 375.3, 150.1]], volume: 9794553.731 }], diagnostics: [1304, 3232] }
  - name: scene-174
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      Cylinder(264.1, 264.1, 180.9, 3, 1, 1);
      SetUvTransform({0.5, 1.3}, 400, {72.5, 48.9});
      SetObjSurface('t:oak');
      ScaleMatrixBy({-1, 1.3, 0.5});
      Sphere({78.4, 12.6, 92.6});
      ScaleUvMatrixBy({-1, -1});
      MoveMatrixBy({63.8, 43.5, 48.6});
      MoveUvMatrixBy({34.4, -6.1});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      Cylinder(134.9, 134.9, 162.8, 32, 1, 1);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-13.7, -27.2, 47.7}, 90);
      OrOperator();
      SetObjSurface('t:oak');
      SetUvTransform({-1, 2}, -90, {-12.5, -29.5});
      MoveMatrixBy({28, 26.6, 95.6});
      BeginObjGroup();
      Cube({201.2, 185.9, 283.4}, materials = ['t:steel', 't:steel', 't:felt', 't:ash']);
      ScaleUvMatrixBy({-1, 1});
      SetObjDimensionPoint({22.9, 78.1, 0.4});
      AnimationMatrixMoveBy('door:open', {58, 67.7, -22.7});
      BeginObjGroup();
      AddCylinder(87.9, 87.9, 277.3, 6, materials = ['t:ash', 't:steel', 't:steel']);
      AddPlainCube({133.3, 103.6, 91.3}, uvRotation = [0, 90]);
      EndObjGroup();
      MoveMatrixBy({-20.5, 51.3, 78.3});
      MoveMatrixBy({-6.2, 83.9, 73.6});
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-26.7, 0.0, 0.0], [201.2, 238.8, 283.4]], volume: 11855552.852 }, { material: "t:ash", bounds: [[-102.824, 47.3, 151.9], [49.424, 223.1, 427.2]], volume: 2686769.825 }, { material: "t:oak", bounds: [[-106.9, -108.3, 95.6], [162.9, 161.5, 258.4]], volume: 9244352.882 }, { material: "t:steel", bounds: [[-102.824, 47.3, 151.9], [49.424, 223.1, 429.2]], volume: 2877882.736 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-26.7, 0.0, 0.0], [201.2, 238.8, 283.4]], volume: 11855552.852 }, { material: "t:ash", bounds: [[-102.824, 47.3, 151.9], [49.424, 223.1, 427.2]], volume: 2686769.995 }, { material: "t:steel", bounds: [[-102.824, 47.3, 151.9], [49.424, 223.1, 429.2]], volume: 2877882.604 }], diagnostics: [3102, 3232] }
  - name: scene-175
    geometry: true
    script: |
      AddCylinder(20, 600, 100, 3);
      SetObjSurface('t:steel');
      AddCube({20, 10, 50}, material = 't:steel', materialTop = 't:oak');
      SetObjSurface('t:steel');
      AnimationMatrixScaleBy('door:open', {1.3, -1, 1});
      BeginObjGroup();
      AddCube({10, 10, 200}, bevelWidth = -1, uvRotation = 90);
      SetObjSurfaceAttribute('color', 0.5);
      SetObjSurface('t:steel');
      AddPlainCube({200, 600, 20});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [200.0, 600.0, 20.0]], volume: 2400000.0 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 200.0]], volume: 20000.0 }, { material: "t:steel", bounds: [[-517.908, -598.029, 0.0], [517.908, 299.015, 100.0]], volume: 16134250.323 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [200.0, 600.0, 20.0]], volume: 2400000.0 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 200.0]], volume: 20000.0 }, { material: "t:steel", bounds: [[-519.615, -600.0, 0.0], [519.615, 300.0, 100.0]], volume: 17346841.694 }] }
  - name: scene-176
    geometry: true
    script: |
      AddCube({10, 50, 600});
      SetObjSurface('t:ash');
      MoveMatrixBy(':a::');
      SetObjSurface('t:steel');
      BeginObjGroup('name');
      Rectangle({20, 200});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      MoveUvMatrixBy({0, 50});
      Prism(50, Vector2f[{0 * 20, -1 * 20}, {-1 * 600, 0 * 600}, {-1 * 100, 1 * 100}, {0 * 20, 1 * 20}, {1 * 200, 1 * 200}, {1 * 20, 0 * 20}]);
      ScaleMatrixBy({-1, 0, -1}, {0, 0, 100});
      EndObjGroup();
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      AddRectangle({600, 600}, uvRotation = [0, 90]);
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-300.0, -300.0, 0.0], [300.0, 300.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [600.0, 600.0]] }, { material: "t:steel", bounds: [[-200.0, -100.0, 0.0], [600.0, 100.0, 600.0]], volume: 294762.667 }], diagnostics: [1304, 3105] }
  - name: scene-177
    geometry: true
    script: |
      AddCylinder(166.9, 166.9, 92.7, 4);
      MoveUvMatrixBy({1.6, -27.2});
      AddExternalMesh('t:mesh', {276.6, 53.4, 175.8}, {88.9, 65.3, 78.6});
      SetObjSurface('t:ash');
      AddCylinder(261.7, 261.7, 126.5, 16, materials = ['t:glass', 't:glass', 't:felt']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-166.9, -166.9, 0.0], [166.9, 166.9, 92.7]], volume: 5161769.813 }, { material: "t:ash", bounds: [[88.9, 65.3, 78.6], [365.5, 118.7, 254.4]], volume: 2596642.902 }, { material: "t:felt", bounds: [[-259.7, -259.7, 126.5], [259.7, 259.7, 126.5]], volume: 8706484.906 }, { material: "t:glass", bounds: [[-261.7, -261.7, 0.0], [261.7, 261.7, 126.5]], volume: 17810428.125 }], diagnostics: [3102] }
  - name: scene-178
    geometry: true
    script: |
      BeginObjGroup();
      AddCube({600, 600, 20}, material = 't:ash', materialTop = 't:ash', materialLeft = 't:ash');
      AddCube({10, 50, 20});
      AddPlainCube({600, 200, 600});
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, 1});
      RotateMatrixBy({1, -2, 3}, {-10, 0, 50}, 7.5);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 50.0, 20.0]], volume: 9402.667 }, { material: "t:ash", bounds: [[-58.619, -20.169, 0.0], [600.0, 600.0, 648.241]], volume: 79190281.296 }], diagnostics: [3102] }
  - name: scene-179
    geometry: true
    script: |
      BeginObjGroup();
      Sphere({215.9, 255.5, 44.4}, {2, -1}, 30, {14.2, -26.3}, ['t:steel', 't:steel', 't:ash']);
      Sphere({268.9, 99.4, 5.4});
      AnimationMatrixScaleBy('door:open', {-1, 1, 1.3}, {-6.5, 68.9, 13.5});
      ScaleMatrixBy({1.3, 2, 1}, {-22.4, 49, -21.5});
      SetUvTransform({1, -1}, -90, {64.7, 38.6});
      EndObjGroup();
      SetUvTransform({1, -1}, 400, {17.8, 30.1});
      AddCylinder(116.5, 116.5, 27, 32, {-1, 2}, -90, {20.9, -32.1}, -1);
      AnimationMatrixMoveBy('door:open', {-8, 46.3, 49.2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-161.948, -145.908, -22.2], [175.388, 125.402, 27.0]], volume: 2573090.396 }], diagnostics: [3102] }
  - name: scene-180
    geometry: true
    script: |
      AddCube({50, 50, 200});
      MoveMatrixBy({50, -50, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[50.0, -50.0, -10.0], [100.0, 0.0, 190.0]], volume: 497642.667 }], diagnostics: [3102] }
  - name: scene-181
    geometry: true
    script: |
      AddCylinder(100, 100, 200, 7.5, {-1, 2}, 30, {0, 100}, 2);
      SetObjSurfaceAttribute('color', 0.5);
      MoveMatrixBy({0, 100, -10});
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[-97.493, 0.0, -10.0], [97.493, 190.097, 190.0]], volume: 5470646.112 }] }
  - name: scene-182
    geometry: true
    script: |
      AddPrism(279.2, Vector2f[{1 * 0, 0 * 0}, {0 * 104, 1 * 104}, {-1 * 30.9, 0 * 30.9}, {-1 * 8.9, -1 * 8.9}, {0 * 104, 1 * 104}, {1 * 209.6, -1 * 209.6}], {0.5, 1.3}, 7.5, {-46.6, -45}, 0);
      RotateUvMatrixBy(90);
      SetObjDimensionPoint(0.015);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [3101, 3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-30.9, -209.6, 0.0], [209.6, 104.0, 279.2]], volume: 1790173.761 }], diagnostics: [3101, 3102] }
  - name: scene-183
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Mesh('name', Vector3f[{-10, 50, 10}, {0, 0, 10}, {50, -10, 50}, {100, -10, 100}, {-10, 50, 0}, {10, -10, 10}]);\nRotateUvMatrixBy(7.5);\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {0, -10, 0}, 7.5);\nScaleMatrixBy({-1, 1, 2});\nBeginObjGroup('name');\nMesh('name', Vector3f[{100, 100, -50}, {100, 0, -10}, {-50, 10, 100}, {-50, 10, 10}, {0, -50, 10}, {100, 0, 10}]);\nAddCube({50, 50, 50}, material = 't:oak', materialBevel = 't:oak', materialTop = 't:glass', materialFront = 't:oak', materialLeft = 't:felt');\nSetObjSurface('t:felt');\nAnimationMatrixMoveBy('door:open', {100, 50, 50});\nScaleMatrixBy({1, 2, 0.5});\nEndObjGroup('name');\nRotateUvMatrixBy(400);\nMoveMatrixBy({0, 50, -10});\nRotateUvMatrixBy(w);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nAddCube({w, 50, 50}, bevelWidth = -1, uvRotation = 90);\nSetObjSurface('t:steel');\nMoveMatrixBy({50, 50, 0});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nSetObjSurface('t:felt');\nRotateMatrixBy({1, -2, 3}, {100, 10, 10}, -90);\nRotateMatrixBy();\nBeginObjGroup();\nSphere({600, 200, 20}, uvRotation = 90);\nAnimationMatrixRotateBy('door:open', {1, 1, 0}, {-50, 10, 10}, 7.5);\nMoveMatrixBy({50, 0, -50});\nEndObjGroup();\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-100.0, -10.0, -60.0], [100.0, 150.0, 200.0]], volume: -179000.0 }, { material: "t:felt", bounds: [[0.0, 50.0, -10.0], [50.0, 150.0, 15.0]], volume: 123842.667 }], diagnostics: [3102] }
  - name: scene-184
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      Rectangle({200, 200}, materials = ['t:felt', 't:steel', 't:felt', 't:felt']);
      SetObjSurface('t:felt');
      SetObjSurface('t:steel');
      AnimationMatrixScaleBy('door:open', {0.5, 1.3, 1});
      BeginObjGroup();
      AddCylinder(100, 100, 10, 3, material = 't:oak', materialBevel = 't:ash', materialFront = 't:felt', materialLeft = 't:glass');
      SetObjSurface('t:oak');
      MoveMatrixBy({10, 50, -50});
      AnimationMatrixMoveBy('door:open', {0, -10, 0});
      EndObjGroup();
      SetObjSurface('t:glass');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      SetObjSurface('t:oak');
      SetObjSurface('t:felt');
      MoveMatrixBy({10, 100, -10});
      Mesh('name', Vector3f[{0, 50, -50}, {-10, 10, 0}, {50, 0, 100}, {100, 50, 0}, {-10, 100, 0}, {0, 10, 50}]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, 0.0, -50.0], [100.0, 100.0, 100.0]], volume: 100000.0 }, { material: "t:felt", bounds: [[-90.0, 0.0, -60.0], [246.603, 200.0, -10.0]], volume: -13385.468 }], diagnostics: [3102] }
  - name: scene-185
    geometry: true
    script: |
      Prism(163, Vector2f[{0 * 51.3, -1 * 51.3}, {-1 * 253, 0 * 253}, {-1 * 113.1, 1 * 113.1}, {0 * 146.6, 1 * 146.6}, {1 * 243.7, 1 * 243.7}, {1 * 286, 0 * 286}]);
      SetObjSurface('t:steel');
      IntersectWithWalls();
      AddMesh(Vector3f[{55.7, 0, 0}, {-20, 0, 0}, {0, 228.8, 0}, {0, -20, 0}, {0, 0, 191.7}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{-40, 23.9}, {48.9, 85.9}, {47.3, -9.3}, {-8.8, 75.7}, {98, 73}, {-17.3, 38.6}]);
      MoveMatrixBy({0.4, 85.4, -30.3});
    expect: { complete: true, objects: [{ material: "", bounds: [[-19.6, 65.4, -50.3], [56.1, 314.2, 161.4]], volume: 664531.947, uvBounds: [[-40.0, -9.3], [98.0, 85.9]] }, { material: "t:steel", bounds: [[-253.0, -51.3, 0.0], [286.0, 243.7, 163.0]], volume: 14529011.765 }], diagnostics: [3102] }
  - name: scene-186
    geometry: true
    script: |
      Cube({600, 10, 50}, {0.5, 1}, 400, {100, 100}, 0);
      ReverseFaces('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [600.0, 10.0, 50.0]], volume: -294762.667 }], diagnostics: [3102] }
  - name: scene-187
    geometry: true
    script: |
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {20, 50, 100}, {0, 100, 0});
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      Sphere({10, 200, 600});
      SetObjSurface('t:glass');
      SetObjDimensionPoint({-10, -50, 100});
      Cube({50, 10, 100}, bevelWidth = 0, uvRotation = 90);
      RotateUvMatrixBy(180);
      SetObjSurface('t:glass');
      MinusOperator();
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      EndObjGroup('name');
      SetObjSurface('t:felt');
      ReverseFaces();
      MoveMatrixBy({0, 50, -10});
      Rectangle({50, 200});
      AnimationMatrixMoveBy('door:open', {-10, 10, 10});
      AnimationMatrixMoveBy('door:open', {100, -50, -10});
      SetObjSurface('t:ash');
      Sphere({10, 20, 10});
      SetObjSurface('t:felt');
      SetObjDimensionPoint({-50, 100, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-25.0, -100.0, 0.0], [25.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:felt", bounds: [[-4.992, -49.831, -310.0], [20.0, 200.0, 290.0]], volume: -710598.789 }] }
  - name: scene-188
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      Cylinder(10, 10, 100, 16, 1, 1);
      MoveMatrixBy({50, 100, -10});
      AddSphere({50, 100, 3});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup(size('aaa'));
      MoveMatrixBy({10, 10, -50});
      EndObjGroup();
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
      MoveMatrixBy({0, 0, 0});
      SubComponent('T');
      SetObjSurface('t:ash');
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {50, 600, 200}, {100, 10, 0});
      Cylinder(200, 200, 600, 4, 1, 1);
      MoveMatrixBy({-50, 50, 50});
      MoveMatrixBy({100, -50, 0});
      AnimationMatrixRotateBy('door:open', 4294967296, {0, 100, 100}, 90);
      EndObjGroup();
      SetObjSurface('t:ash');
      MoveUvMatrixBy({-10, -10});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-150.0, -200.0, 0.0], [250.0, 610.0, 650.0]], volume: 53996810.667 }], diagnostics: [1201, 1304] }
  - name: scene-189
    geometry: true
    script: |
      AddPlainCube({20, 100, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 100.0, 10.0]], volume: 20000.0 }], diagnostics: [3102] }
  - name: scene-190
    geometry: true
    script: |
      BeginObjGroup();
      Rectangle({268.5, 14.1});
      EndObjGroup('name');
      BeginObjGroup();
      AddPlainCube({281.3, 124.7, 41.7}, materials = ['t:glass', 't:felt', 't:glass']);
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {47.2, 20.6, 40}, 90);
      EndObjGroup();
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      SetObjSurface('t:glass');
      BeginObjGroup('name');
      AddPrism(44.1, Vector2f[{0 * 199.3, -1 * 199.3}, {-1 * 183.9, -1 * 183.9}, {-1 * 107.9, 0 * 107.9}, {0 * 122.3, 1 * 122.3}, {1 * 101.1, 0 * 101.1}], bevelWidth = 5, uvRotation = 90);
      SetUvTransform({0.5, 1}, 180, {-13.2, -49.8});
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-183.9, -199.3, 0.0], [134.25, 122.3, 44.1]], volume: 2253598.334 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [281.3, 124.7, 41.7]], volume: 1462757.114 }], diagnostics: [3102] }
  - name: scene-191
    geometry: true
    script: |
      Prism(88.9, Vector2f[{0 * 152.6, -1 * 152.6}, {-1 * 47.9, 0 * 47.9}, {0 * 198.6, 1 * 198.6}, {1 * 10.5, 0 * 10.5}]);
      Prism(186.7, Vector2f[{1 * 229.2, 0 * 229.2}, {0 * 139.9, 1 * 139.9}, {-1 * 271.6, 0 * 271.6}, {0 * 6.7, -1 * 6.7}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:oak');
      Sphere({206.2, 96.8, 202.5}, {1.3, 2}, 90, {91.6, 98.3});
      MoveUvMatrixBy({-25.3, -3.4});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-103.1, -152.6, -101.25], [103.1, 198.6, 101.25]], volume: 2980568.217 }, { material: "t:oak", bounds: [[-271.6, -6.7, 0.0], [229.2, 139.9, 186.7]], volume: 6853502.381 }], diagnostics: [3102] }
  - name: scene-193
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddSphere({20, w, 200});\nMoveMatrixBy({-10, -10, 0});\nMoveMatrixBy({0, -10, 0});\nCube({20, w, w});\nOrOperator();\nRotateUvMatrixBy(7.5);\nMoveMatrixBy({10, -50, -10});\nSetObjSurface('t:felt');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nCube({299, 164.8, 197.3});\nReverseFaces();\nSetObjSurface('t:steel');\nScaleMatrixBy({-1, 0.5, -1});\nAddPlainCube({164.5, w, 116.2}, uvRotation = 90);\nMoveMatrixBy({54.8, -18.3, 6.8});\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:steel');\nAnimationMatrixRotateBy('door:open', {1, 0, 0}, {-26.9, 93.2, -18.1}, 400);\nCube({134.4, w, 135.7});\nSetObjSurface('t:ash');\nMoveMatrixBy({90.5, -49.7, -18});\nEndObjGroup('name');\nAddExternalMesh('t:mesh', {183, 289.3, w}, {96.7, 46.3, 47.7});\nAnimationMatrixRotateBy('door:open', {1, 1, 0}, {39.5, 54.5, 50.2}, -90);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-9.957, -130.0, -110.0], [30.0, 70.0, 110.0]], volume: 530094.876 }] }
  - name: scene-194
    geometry: true
    script: |
      Sphere({92.7, 262, 150.7}, {1.3, 0.5}, -90, {-12.9, -22.7}, ['t:glass']);
      SetObjSurface('t:glass');
      MoveMatrixBy({95.2, 51.8, -6.8});
      RotateUvMatrixBy(7.5);
      Sphere({193.2, 167.8, 229.5}, {2, 1.3}, 400, {9, -35.6});
      AddCylinder(53.2, 215.6, 257.4, 32);
      RotateMatrixBy({1, 0, 0}, {67.3, 36.7, 6.5}, 30);
      AndOperator('name');
      AddCylinder(195.2, 272.7, 176, 6);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-235.467, -271.894, -43.148], [235.467, 271.894, 176.0]], volume: 27096137.865 }, { material: "t:glass", bounds: [[48.98, -79.2, -82.15], [141.42, 181.337, 68.55]], volume: 1873622.979 }], diagnostics: [3102] }
  - name: scene-195
    geometry: true
    script: |
      AddPlainCube({284.7, 69.2, 135.5}, {0.5, 1.3}, 90, {18.4, 97.3});
      SetObjSurface('t:steel');
      RotateUvMatrixBy(180);
      SetObjSurface('t:oak');
      AddPrism(230.5, Vector2f[{1 * 143.9, 0 * 143.9}, {1 * 284.1, 1 * 284.1}, {0 * 118.7, 1 * 118.7}, {-1 * 222.2, 0 * 222.2}, {-1 * 42.4, -1 * 42.4}, {0 * 125.5, -1 * 125.5}, {1 * 230, -1 * 230}], bevelWidth = 2, uvRotation = [0, 90]);
      IntersectWithWalls();
      MoveMatrixBy({-7, 29.5, 29.1});
      SetObjSurface('t:steel');
      BeginObjGroup();
      AddPlainCube({245.7, 112.4, 69.1});
      MoveMatrixBy({46.6, 50.9, -11.5});
      SetUvTransform({2, 1.3}, 90, {62.9, -22.1});
      RotateUvMatrixBy(30);
      EndObjGroup();
      ScaleMatrixBy({1, 1, 0.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[46.6, 50.9, -5.75], [292.3, 163.3, 28.8]], volume: 954156.212 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [284.7, 69.2, 135.5]], volume: 2669518.017 }, { material: "t:steel", bounds: [[-229.2, -200.5, 29.1], [277.1, 313.6, 259.6]], volume: 20471459.595 }], diagnostics: [3102] }
  - name: scene-196
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddMesh(Vector3f[{128.7, 0, 0}, {-20, 0, 0}, {0, 137.7, 0}, {0, -20, 0}, {0, 0, 107.6}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjDimensionPoint({65.3, 42.2, 51.6});
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      AddRectangle({186.2, 135.1});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({24.5, -1.1, 49.3});
    expect: { complete: true, objects: [{ material: "", bounds: [[-68.6, -68.65, 49.3], [187.6, 66.45, 49.3]], volume: 826781.422, uvBounds: [[0.0, 0.0], [186.2, 135.1]] }, { material: "t:oak", bounds: [[4.5, -21.1, 29.3], [153.2, 136.6, 156.9]], volume: 997406.112 }], diagnostics: [3102] }
  - name: scene-197
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddPlainCube({w, 82.4, w});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddRectangle({w, 295.6}, {1.3, -1}, 180, {-41.6, 41.3});\nMoveMatrixBy({9, -23.6, -33});\nMoveMatrixBy({-49.5, 33.1, -36});\nCube({181.8, w, w});\nScaleMatrixBy({0.5, -1, 1});\nSetObjSurface('t:felt');\nBeginObjGroup();\nPrism(19.8, Vector2f[{1 * 10.8, 0 * 10.8}, {0 * 206.6, 1 * 206.6}, {-1 * 37.9, 1 * 37.9}, {-1 * 137.4, 0 * 137.4}, {-1 * 260, -1 * 260}, {0 * 257.6, -1 * 257.6}]);\nSetObjSurface('t:steel');\nEndObjGroup();\nSetObjSurface('t:steel');\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [80.0, 82.4, 80.0]], volume: 527360.01 }], diagnostics: [3102] }
  - name: scene-198
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('S');\nSetObjSurface('t:oak');\nSetObjSurface('t:glass');\nMoveMatrixBy({0, -10, 0});\nSubComponent('S');\nSetObjSurface('t:steel');\nAnimationMatrixMoveBy('door:open', {10, 50, 50});\nBeginObjGroup();\nPrism(w, Vector2f[{1 * 100, 0 * 100}, {1 * w, 1 * w}, {0 * 50, 1 * 50}, {-1 * w, 0 * w}, {-1 * 50, -1 * 50}, {0 * w, -1 * w}, {1 * 600, -1 * 600}]);\nScaleUvMatrixBy({1.3, 1.3});\nScaleMatrixBy({1, 1, 1});\nMesh('name', Vector3f[{0, -50, 50}, {-10, 50, 0}, {-50, 10, 50}, {50, -50, -10}, {0, 50, -10}, {10, -50, 0}]);\nScaleUvMatrixBy({0.5, 1});\nSetObjSurface('t:steel');\nSetObjSurface('t:ash');\nEndObjGroup();\nSetObjSurface('t:felt');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nAddCube({35.7, w, w});\nMoveUvMatrixBy({20.6, 35.7});\nMesh('name', Vector3f[{17.3, 90.9, -27.8}, {-46.6, -4.8, 42.8}, {33.2, 17.5, -29.3}, {67.3, 93.8, 2.3}, {46.6, -24.3, -29.3}, {96, -38.4, 10.4}]);\nEndObjGroup();\nMoveUvMatrixBy({-24.9, 76.6});\nSetObjSurface('t:glass');\nSetObjSurface('t:ash');\nAddSphere({181.9, 134.4, w}, materials = ['t:felt', 't:felt', 't:steel', 't:steel']);\nAddCube({264.4, 54.3, 42.8}, {-1, 2}, 30, {42.5, -42.4}, 0, ['t:felt', 't:felt', 't:steel', 't:glass']);\nSetObjDimensionPoint({50.3, -11.8, 39.8});\nAddCube({162.9, w, 130.5});\nAnimationMatrixMoveBy('door:open', {70, 98.2, 12.7});\nSetObjSurface('t:steel');\nMinusOperator();\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-120.0, -600.0, -10.0], [600.0, 120.0, 120.0]], volume: 10093333.333 }, { material: "t:glass", bounds: [[-90.253, -76.913, -60.0], [264.4, 110.0, 120.0]], volume: 2178751.449 }, { material: "t:steel", bounds: [[-90.253, -66.913, -60.0], [264.4, 120.0, 120.0]], volume: 2179230.511 }], diagnostics: [3104] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-120.0, -600.0, -10.0], [600.0, 120.0, 120.0]], volume: 10093333.333 }, { material: "t:glass", bounds: [[-90.253, -76.913, -60.0], [96.0, 110.0, 120.0]], volume: 1942157.819 }, { material: "t:steel", bounds: [[-90.253, -66.913, -60.0], [96.0, 120.0, 120.0]], volume: 1942636.881 }], diagnostics: [3104, 3232] }
  - name: scene-199
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      Cylinder(70.4, 70.4, 280.9, 3, 1, 1);
      IntersectWithWalls();
      ScaleUvMatrixBy({1, 1});
      EndObjGroup();
      MoveMatrixBy({73.3, -46.7, -26.8});
      BeginObjGroup();
      AddCube({12.8, 62.8, 261.3}, materialBevel = 't:glass', materialFront = 't:ash', materialLeft = 't:ash');
      SetObjSurface('t:glass');
      ReverseFaces('name');
      MoveMatrixBy({21.2, -29, 76.9});
      EndObjGroup();
      SetObjSurface('t:ash');
      EndObjGroup();
      RotateMatrixBy({0, 0, 1}, {6.9, -1.8, -49.9}, 45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[17.6, -36.378, -26.8], [135.381, 81.404, 254.1]], volume: 1807777.167 }, { material: "t:ash", bounds: [[-6.747, -9.507, 76.9], [43.882, 41.121, 338.2]], volume: -207390.865 }], diagnostics: [3103] }
  - name: scene-200
    geometry: true
    script: |
      Prism(200, Vector2f[{1 * 600, 0 * 600}, {1 * 100, 1 * 100}, {0 * 10, 1 * 10}, {-1 * 100, 0 * 100}, {-1 * 10, -1 * 10}, {0 * 100, -1 * 100}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      Prism(20, Vector2f[{1 * 10, 0 * 10}, {1 * 600, 1 * 600}, {0 * 50, 1 * 50}, {-1 * 200, 0 * 200}, {-1 * 100, -1 * 100}, {0 * 50, -1 * 50}]);
      MoveMatrixBy({0, 0, -50});
      SetObjSurfaceAttribute('alpha', 1i);
      AddPrism(600, Vector2f[{1 * 50, 0 * 50}, {1 * 100, 1 * 100}, {0 * 50, 1 * 50}, {-1 * 600, 0 * 600}, {-1 * 50, -1 * 50}, {0 * 600, -1 * 600}, {1 * 50, -1 * 50}]);
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-200.0, -100.0, -50.0], [600.0, 600.0, -30.0]], volume: 715000.0 }, { material: "", bounds: [[-600.0, -600.0, 0.0], [100.0, 100.0, 600.0]], volume: 39750000.0 }, { material: "t:steel", bounds: [[-100.0, -100.0, 0.0], [600.0, 100.0, 200.0]], volume: 12400000.0 }], diagnostics: [3102] }
  - name: scene-201
    geometry: true
    script: |
      Cube({40.3, 73.7, 100.5}, bevelWidth = 0, uvRotation = [0, 90]);
      BeginObjGroup();
      AddSphere({292.4, 10.3, 275.5});
      EndObjGroup();
      MoveMatrixBy({-43.1, 74.6, -37.6});
      AndOperator('name');
      MoveMatrixBy({91.9, -48.8, 64.4});
      MoveMatrixBy({92.4, 0.1, -25.9});
      BeginObjGroup('name');
      Mesh('name', Vector3f[{22.6, 9.3, 74.2}, {42, -44.7, 72.2}, {32.7, 46.6, -32.6}]);
      MoveMatrixBy({20.7, -32.2, 99.7});
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      BeginObjGroup();
      Cube({209.6, 147.8, 213.2}, material = 't:ash', materialTop = 't:felt');
      Mesh('name', Vector3f[{11.8, -1.1, 58.4}, {34.3, -25, -5.1}, {89.8, 31.4, 20.5}]);
      EndObjGroup();
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -25.0, -5.1], [224.6, 147.8, 213.2]], volume: 6639599.579 }, { material: "t:steel", bounds: [[43.3, -76.9, 67.1], [62.7, 14.4, 173.9]], volume: 71108.02 }], diagnostics: [3102] }
  - name: scene-203
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "BeginObjGroup();\nSubComponent('S');\nSetObjSurface('t:felt');\nSubComponent('R');\nSetObjSurface('t:steel');\nEndObjGroup();\nIntersectWithWalls();\nSetObjSurface('t:oak');\nMoveMatrixBy({10, 50, -50});\nAddPrism(w, Vector2f[{1 * w, 0 * w}, {1 * w, 1 * w}, {0 * 200, 1 * 200}, {-1 * 600, 1 * 600}, {-1 * w, 0 * w}, {0 * w, -1 * w}]);\nMoveMatrixBy({10, 0, 10});\nRotateUvMatrixBy(7.5);\nIntersectWithWalls();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cylinder(w, w, w, 32, 1, 1);\nSetObjSurface('t:ash');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-590.0, -80.0, 10.0], [90.0, 600.0, 90.0]], volume: 8128000.0 }, { material: "t:oak", bounds: [[-70.0, -30.0, -50.0], [90.0, 130.0, 30.0]], volume: 3192397.687 }] }
  - name: scene-204
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {600, 0, 0}, {0, 100, 0}, {0, 0, 50}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{50, 50}, {-10, -10}, {0, 100}, {100, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetUvTransform({1, 1.3}, 180, {-50, -10});
      SetObjSurface('t:oak');
      ScaleUvMatrixBy({2, 1});
      AddCube({200, 50, 10}, bevelWidth = -1, uvRotation = [0, 90]);
      MoveUvMatrixBy({-10, 50});
      Mesh('name', Vector3f[{100, -50, 50}, {0, 10, -10}, {0, -50, 50}, {100, 0, 0}, {0, -10, 0}, {100, 0, 50}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, -50.0, -10.0], [200.0, 50.0, 50.0]], volume: 91666.667 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [600.0, 100.0, 50.0]], volume: 500000.0, uvBounds: [[-250.0, -140.0], [-30.0, 3.0]] }], diagnostics: [3102] }
  - name: scene-205
    geometry: true
    script: |
      AddCylinder(52.6, 235.6, 22.7, 4, {2, 2}, 45, {-43.5, 86.1}, -1);
      MoveMatrixBy({-12.6, -47, 92.6});
      SetObjSurface('t:glass');
      AddCube({27.6, 33.3, 111.1}, bevelWidth = 5, uvRotation = [0, 90]);
      SetObjSurface('t:felt');
      SetObjDimensionPoint({44.2, -35.8, 22.3});
      Prism(60.4, Vector2f[{1 * 294.3, 0 * 294.3}, {1 * 8.8, 1 * 8.8}, {0 * 107.9, 1 * 107.9}, {-1 * 99.2, 0 * 99.2}, {0 * 89.8, -1 * 89.8}]);
      SetObjDimensionPoint({8.3, 50, 7});
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-99.2, -89.8, 0.0], [294.3, 107.9, 111.1]], volume: 1591472.676 }, { material: "t:glass", bounds: [[-248.2, -282.6, 92.6], [223.0, 188.6, 115.3]], volume: 1069422.68 }] }
  - name: scene-206
    geometry: true
    script: |
      AddCylinder(124.2, 124.2, 69.6, 6);
      MoveMatrixBy({28, -14.3, 24.1});
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-79.56, -138.5, 24.1], [135.56, 109.9, 93.7]], volume: 2786790.565 }] }
  - name: scene-207
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('R');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cylinder(51.4, 36.7, 239.6, 32, 1, 1);\nRotateUvMatrixBy(45);\nSetObjSurface('t:felt');\nAddCylinder(w, w, 242.1, 16);\nIntersectWithWalls();\nSetObjSurfaceAttribute('color', '#ff8000');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", attributes: { color: "#ff8000" }, bounds: [[-35.0, -35.0, 0.0], [35.0, 35.0, 242.1]], volume: 907106.174 }, { material: "t:felt", bounds: [[-51.278, -51.278, 0.0], [51.278, 51.278, 239.6]], volume: 1463610.225 }] }
  - name: scene-208
    geometry: true
    script: |
      Rectangle({90, 71}, {2, -1}, 180, {-49.7, 65.6}, ['t:steel']);
      MoveMatrixBy({98.5, 24.8, 25.6});
      MoveMatrixBy({1.7, 7.2, 42.3});
      SetObjSurface('t:ash');
      AddMesh(Vector3f[{0, 0, 0}, {216.6, 0, 0}, {0, 97.2, 0}, {0, 0, 84}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      SetObjDimensionPoint({-32.7, 26.9, -21.3});
      MoveMatrixBy({56.5, -48.2, 3.2});
      SetObjSurface(100i | 0i);
    expect: { complete: true, objects: [{ material: "1000", bounds: [[56.5, -48.2, 3.2], [273.1, 49.0, 87.2]], volume: 294749.266 }, { material: "t:ash", bounds: [[55.2, -3.5, 67.9], [145.2, 67.5, 67.9]], volume: 144627.003, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-209
    geometry: true
    script: |
      Cube({129.4, 194.6, 269.6});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [129.4, 194.6, 269.6]], volume: 6784156.217 }], diagnostics: [3102] }
  - name: scene-210
    geometry: true
    script: |
      Prism(10, Vector2f[{1 * 127.6, -1 * 127.6}, {0 * 101, -1 * 101}, {-1 * 187.7, 0 * 187.7}, {0 * 252, 1 * 252}, {1 * 258.6, 1 * 258.6}, {1 * 248.1, 0 * 248.1}]);
      Sphere({157.7, 185.5, 100.4}, {0.5, 1}, 180, {-25.4, -6.9});
      ScaleMatrixBy({1.3, 1.3, 1.3}, {-29.9, 3.3, 24.9});
      SetObjSurface('t:ash');
      SetObjSurfaceAttribute('alpha', 0.5);
      OrOperator('name');
      MoveMatrixBy({93, 48.7, 80.1});
      ReverseFaces();
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:steel", bounds: [[-94.7, -78.9, 7.37], [351.6, 307.3, 137.89]], volume: -4140590.739 }] }
  - name: scene-211
    geometry: true
    script: |
      Sphere({10, 50, 20}, uvRotation = [90]);
      AnimationMatrixMoveBy('door:open', {-10, 10, -10});
      AddPrism(100, Vector2f[{1 * 600, 0 * 600}, {1 * 20, 1 * 20}, {0 * 50, 1 * 50}, {-1 * 50, 1 * 50}, {-1 * 50, 0 * 50}, {0 * 50, -1 * 50}, {1 * 100, -1 * 100}], {-1, 1.3}, 30, {0, 0}, 2);
      MoveUvMatrixBy({0, -50});
      SetObjSurface('t:oak');
      MinusOperator();
      AnimationMatrixMoveBy('door:open', {0, 10, 10});
      SetObjSurface('t:glass');
      AddPrism(20, Vector2f[{1 * 200, 0 * 200}, {0 * 10, 1 * 10}, {-1 * 20, 0 * 20}, {-1 * 20, -1 * 20}, {0 * 200, -1 * 200}, {1 * 600, -1 * 600}], materials = ['t:glass']);
      AndOperator('name');
      AnimationMatrixScaleBy('door:open', {1, -1, -1});
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [{ material: "t:glass", bounds: [[-20.0, -600.0, 0.0], [600.0, 10.0, 20.0]], volume: 2466000.0 }], diagnostics: [3232, 3301] }
  - name: scene-212
    geometry: true
    script: |
      Cylinder(196, 169.5, 171, 32, 1, 1);
      Cylinder(28.6, 28.6, 75.3, 6, 1, 1);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-42.3, 37, 79.3}, 7.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-195.694, -195.694, 0.0], [195.694, 195.694, 171.0]], volume: 18012704.798 }], diagnostics: [3102] }
  - name: scene-213
    geometry: true
    script: |
      AddSphere({250.8, 27.2, 88.1});
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-124.364, -13.525, -44.05], [124.364, 13.374, 44.05]], volume: 306620.06 }] }
  - name: scene-214
    geometry: true
    script: |
      AddMesh(Vector3f[{54.4, 0, 0}, {-20, 0, 0}, {0, 72.8, 0}, {0, -20, 0}, {0, 0, 192.3}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:oak');
      RotateUvMatrixBy(30);
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-20.0, -20.0, -20.0], [54.4, 72.8, 192.3]], volume: 244297.873 }] }
  - name: scene-215
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:glass');
      IntersectWithWalls('name');
      SetObjDimensionPoint({-50, -10, 10});
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      Copy();
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      Sphere({600, 50, 20});
      RotateUvMatrixBy(7.5);
      MoveMatrixBy({-10, 50, 0});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
      BeginObjGroup();
      Mesh('name', Vector3f[{-50, 0, 50}, {50, 10, 10}, {0, 50, 0}]);
      SetObjSurface('t:oak');
      SetObjDimensionPoint({100, 10, 50});
      AddMesh(Vector3f[{50, 0, -10}, {-50, 50, 0}, {0, 0, -50}, {10, 100, -10}, {-10, -50, 10}, {100, 0, 0}]);
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      SetObjSurface('t:felt');
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-50.0, -50.0, -50.0], [100.0, 100.0, 10.0]], volume: -12500.0 }, { material: "t:oak", bounds: [[-50.0, 0.0, 0.0], [50.0, 50.0, 50.0]], volume: 25000.0 }], diagnostics: [3311] }
  - name: scene-216
    geometry: true
    script: |
      Prism(210.8, Vector2f[{1 * 156.8, 0 * 156.8}, {1 * 22.2, 1 * 22.2}, {0 * 217.1, 1 * 217.1}, {-1 * 90.1, 1 * 90.1}, {-1 * 74.2, 0 * 74.2}, {-1 * 5.8, -1 * 5.8}, {0 * 237.4, -1 * 237.4}]);
      ReverseFaces();
      MoveMatrixBy({-13.7, 38.3, 65.1});
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-103.8, -199.1, 65.1], [143.1, 255.4, 275.9]], volume: -7755153.481 }] }
  - name: scene-217
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "AddCube({w, w, w}, bevelWidth = 0, uvRotation = 90);\nMoveMatrixBy({-10, 100, -10});\nMoveMatrixBy({50, -50, 0});\nRectangle({20, 50});\nMoveMatrixBy({0, 0, 0});\nSetObjSurface('t:felt');\nScaleUvMatrixBy({1, 2});\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nAddSphere({w, w, 50});\nSetObjSurface('t:glass');\nSetObjSurface('t:ash');\nSetObjSurface('t:steel');\nBeginObjGroup();\nSubComponent('S');\nSetObjSurface('t:oak');\nMoveMatrixBy({-50, -50, 0});\nEndObjGroup();\nScaleUvMatrixBy({1, 1.3});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:ash');\nRotateUvMatrixBy(45);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cylinder(261.5, 261.5, w, 32, 1, 1);\nMoveMatrixBy({70.1, -43.7, 22.3});\nMoveMatrixBy({-28.8, 33.2, 23});\nSetObjSurfaceAttribute('color', 0.5);\nClipOperator({-31.2, 72.5, -22.3}, {1, 1, 0});\nSetObjSurface('t:steel');\nRotateMatrixBy({1, 1, 0}, {40.9, -20.2, -24.5}, 90);\nSetObjSurface('t:oak');\nBeginObjGroup();\nMesh('name', Vector3f[{-35.4, 22.9, -47.1}, {9.8, 86.9, 74.7}, {91.9, -29.6, 20.1}]);\nMoveMatrixBy({34.7, 29.4, 5.3});\nCylinder(168.7, 168.7, 221.6, 16, 1, 1);\nSetObjSurface('t:oak');\nMoveMatrixBy({63.2, -16.3, 43});\nEndObjGroup();\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[40.0, 50.0, -10.0], [160.0, 170.0, 110.0]], volume: 1728000.0 }, { material: "t:ash", attributes: { color: "0.50" }, bounds: [[-138.188, -340.427, -279.424], [411.227, 68.988, -10.499]], volume: 20227118.013 }, { material: "t:ash", bounds: [[-155.5, -235.0, -41.8], [321.9, 102.4, 264.6]], volume: 59337383.98 }, { material: "t:felt", bounds: [[-10.0, -25.0, 0.0], [10.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 2.0]] }], diagnostics: [3102] }
  - name: scene-218
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddPlainCube({50, 10, 200});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPlainCube({78.1, w, 193.7}, uvRotation = 90);\nSetObjSurfaceAttribute('alpha', '#ff8000');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 10.0, 200.0]], volume: 100000.0 }], diagnostics: [3102] }
  - name: scene-220
    geometry: true
    script: |
      Prism(600, Vector2f[{1 * 100, -1 * 100}, {0 * 200, -1 * 200}, {-1 * 600, 0 * 600}, {0 * 10, 1 * 10}, {1 * 20, 0 * 20}]);
      AddCube({10, 20, 50});
      SetObjSurface('t:oak');
      MoveMatrixBy({0, -50, -10});
      MoveMatrixBy({0, 50, -10});
      AndOperator();
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      RotateMatrixBy({0, 1, 0}, {10, 0, 0}, -90);
      AddSphere({20, 600, 50}, {0.5, 1}, 7.5, {0, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-9.91, -297.813, -25.0], [9.91, 295.799, 25.0]], volume: 306808.061 }, { material: "t:steel", bounds: [[-20.0, 0.0, -10.0], [10.0, 10.0, 0.0]], volume: 2090.667 }], diagnostics: [3102] }
  - name: scene-221
    geometry: true
    script: |
      AddRectangle({100, 50});
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-50.0, -25.0, 0.0], [50.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [100.0, 50.0]] }] }
  - name: scene-222
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "AddExternalMesh('t:mesh', {95.2, 40, w}, {-38.4, -24.3, 84.3}, {1.3, 2}, 400, {26.4, -44.8});\nCube({140.3, 201.4, 62.3});\nAnimationMatrixRotateBy('door:open', {1, 0, 0}, {-15, 10.4, 89.5}, 7.5);\nSetObjSurface('t:felt');\nMinusOperator();\nBeginObjGroup();\nAddCube({w, 111, w}, {-1, 1}, -90, {98.4, -13.2}, 0, ['t:ash', 't:glass']);\nSetObjSurface('t:oak');\nMoveMatrixBy({-10.7, 12.6, 39.8});\nSetObjSurfaceAttribute('color', 1i);\nEndObjGroup();\nMoveMatrixBy({71.7, 83, -1.6});\nMoveMatrixBy({17, 1.2, 86.7});\nSetUvTransform({2, 1}, 180, {88.3, 61.3});\nCylinder(76.5, 7.4, 297.6, 32, 1, 1);\nSetObjSurfaceAttribute('alpha', '#ff8000');\nSetObjSurface('t:glass');\nMinusOperator();\nSetObjSurface('t:oak');\nAddMesh(Vector3f[{18.8, 47.6, 98.9}, {-2.4, 85.5, -40.6}, {96.5, 65.3, 0.7}, {-4, 56.6, -25.2}, {79.2, 64.1, 57.3}, {-43.5, 15.1, 66.5}]);\nMoveMatrixBy({64.1, 62.2, -6.7});\nMoveMatrixBy({77, 97.1, -5.4});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddCylinder(87.7, 87.7, 179.7, 3, {0.5, 2}, 90, {53, 15.2}, 2);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[97.6, 174.4, -52.7], [237.6, 244.8, 86.8]], volume: -805194.104 }, { material: "t:felt", bounds: [[-38.4, -24.3, 84.3], [56.8, 15.7, 204.3]], volume: 456959.985 }, { material: "t:oak", bounds: [[78.0, 96.8, 124.9], [198.0, 207.8, 244.9]], volume: 1598399.789 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[97.6, 174.4, -52.7], [237.6, 244.8, 86.8]], volume: -805194.104 }, { material: "t:oak", bounds: [[78.0, 96.8, 124.9], [198.0, 207.8, 244.9]], volume: 1598400.0 }], diagnostics: [3102, 3232] }
  - name: scene-223
    geometry: true
    script: |
      AddRectangle({50, 50}, {0.5, 1.3}, 45, {-10, 50}, ['t:ash', 't:oak', 't:ash']);
      SetObjSurface('t:steel');
      SetUvTransform({-1, 1}, 7.5, {10, 0});
      SetObjSurface('t:steel');
      BeginObjGroup('name');
      BeginObjGroup();
      Mesh('name', Vector3f[{-50, -10, -50}, {10, -50, 10}, {100, 10, 50}]);
      EndObjGroup();
      MoveMatrixBy({50, 0, -50});
      AnimationMatrixScaleBy('door:open', {2, 0.5, 1}, {100, 10, 0});
      AddPlainCube({100, 20, 100}, uvRotation = 90);
      EndObjGroup('name');
      ReverseFaces();
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, -50.0, -100.0], [150.0, 20.0, 100.0]], volume: -75000.0 }, { material: "t:steel", bounds: [[-25.0, -25.0, 0.0], [25.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[24.304, 33.686], [59.357, 124.824]] }], diagnostics: [3102, 3104] }
  - name: scene-224
    profile: kernels
    geometry: true
    script: "Mesh('name', Vector3f[{-10, 10, 0}, {0, 0, 0}, {50, -50, 10}]);\nMoveMatrixBy({-10, 100, 100});\nBeginObjGroup('name');\nBeginObjGroup('name');\nAddCube(getDockPositionRelativeToParentDock());\nSetObjSurface('t:glass');\nAddCylinder(200, 600, !'a\u000db', 6);\nEndObjGroup();\nSetObjSurface('t:steel');\nEndObjGroup();\nSetObjSurface('t:ash');\nScaleMatrixBy({-1, 0.5, 1}, {50, 0, 50});\nMoveUvMatrixBy(1234.5678 + 1);\n"
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, 50.0, 100.0], [40.0, 110.0, 110.0]], volume: -1500.0 }, { material: "t:ash", bounds: [[-419.182, -299.75, 0.0], [619.182, 299.75, 1.0]], volume: 225165.969 }], diagnostics: [1101, 1304, 3102] }
  - name: scene-226
    geometry: true
    script: |
      Rectangle({184.7, 174});
      RotateUvMatrixBy(-90);
      MoveMatrixBy({35.7, 60.1, 32.6});
      AnimationMatrixScaleBy('door:open', {-1, 2, 1});
      AddExternalMesh('t:mesh', {36.1, 297.8, 19}, {32, 11.1, -42.4});
      AddCube({112.4, 265.8, 284.6}, {1, 1}, 180, {-11.8, -15.7}, 0, ['t:oak', 't:oak', 't:ash']);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-45.8, 29.1, -22.3}, 400);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", bounds: [[-56.65, -26.9, -42.4], [128.05, 308.9, 32.6]], volume: 553491.755 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [112.4, 265.8, 284.6]], volume: 8502686.739 }], diagnostics: [3102] }
  - name: scene-227
    geometry: true
    script: |
      Rectangle({20, 10}, {1, 1}, 90, {0, 0}, ['t:felt']);
      SetObjSurface('t:glass');
      BeginObjGroup();
      Rectangle({10, 10}, materials = ['t:steel', 't:felt', 't:steel']);
      SetObjSurface('t:felt');
      Mesh('name', Vector3f[{0, -10, 100}, {-10, -50, 0}, {0, 100, -10}, {-10, 0, 0}, {-50, 0, 100}, {-10, 0, 50}]);
      SetObjDimensionPoint({50, 0, 0});
      ReverseFaces();
      EndObjGroup();
      SetObjSurfaceAttribute('alpha', 1i);
      SetObjSurfaceAttribute('color', 0.5);
      SetObjSurface('t:steel');
      AddRectangle({100, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -5.0, 0.0], [50.0, 5.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [100.0, 10.0]] }, { material: "t:glass", bounds: [[-10.0, -5.0, 0.0], [10.0, 5.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", attributes: { alpha: "1", color: "0.50" }, bounds: [[-50.0, -50.0, -10.0], [5.0, 100.0, 100.0]], volume: 16500.0 }], diagnostics: [3102] }
  - name: scene-228
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddRectangle({188.1, 17.4});
      MoveMatrixBy({57.8, 46.4, -15.9});
      RotateUvMatrixBy(7.5);
      AnimationMatrixMoveBy('door:open', {92.7, 26.9, -3.3});
      AddExternalMesh('t:mesh', {101.8, 58.9, 289.9}, {28, -35.4, 21.5});
      MoveUvMatrixBy({-34.2, -25.3});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {30, -49.4, 40.2});
      AddPrism(50.1, Vector2f[{1 * 103.7, -1 * 103.7}, {0 * 193.4, -1 * 193.4}, {-1 * 181.3, 0 * 181.3}, {0 * 177.3, 1 * 177.3}, {1 * 39.2, 0 * 39.2}]);
      AddRectangle({174.3, 280.6}, materials = ['t:glass']);
      MoveUvMatrixBy({-5.5, -4.5});
      MoveMatrixBy({52.8, 19.6, 40.5});
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "", bounds: [[-181.3, -193.4, -15.9], [199.8, 177.3, 311.4]], volume: 5903680.388 }, { material: "t:glass", bounds: [[-34.35, -120.7, 40.5], [139.95, 159.9, 40.5]], volume: 660265.827, uvBounds: [[-5.5, -4.5], [168.8, 276.1]] }], diagnostics: [3102] }
  - name: scene-229
    geometry: true
    script: |
      AddPlainCube({10, 50, 200});
      AddPlainCube({100, 50, 20});
      ScaleUvMatrixBy({2, 2});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 50.0, 200.0]], volume: 200000.0 }], diagnostics: [3102] }
  - name: scene-230
    geometry: true
    script: |
      Copy();
      Cylinder(600, 100, 600, 32, 1, 1);
      SetObjDimensionPoint({-50, 50, -50});
      RotateMatrixBy({0, 0, 1}, {-50, 0, -50}, 45);
      BeginObjGroup();
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 20, 0}, {0, -20, 0}, {0, 0, 100}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:glass');
      AddCylinder(50, 50, 600, 4);
      EndObjGroup();
      OrOperator('name');
      AddPlainCube({50, 100, 10});
      SetObjSurface('t:ash');
      SetObjDimensionPoint({50, 100, 0});
      AnimationMatrixScaleBy('door:open', {1, -1, 2});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [50.0, 100.0, 10.0]], volume: 50000.0 }, { material: "t:glass", bounds: [[-613.364, -563.364, -20.0], [584.075, 634.075, 600.0]], volume: 268466897.16 }] }
  - name: scene-231
    geometry: true
    script: |
      BeginObjGroup();
      AddCylinder(31.1, 52.1, 299.7, 7.5, materials = ['t:steel', 't:felt', 't:oak', 't:glass']);
      RotateUvMatrixBy(90);
      MoveMatrixBy({-16.8, 95.3, 5.5});
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {2, 2, 1}, {-32.6, 95.4, -10.9});
      AddPlainCube({46.7, 141.5, 269.2});
      AddExternalMesh('t:mesh', {185.8, 251.5, 9.4}, {39.2, 77, 92.2});
      SetObjSurfaceAttribute('color', 1i);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "1" }, bounds: [[39.2, 77.0, 92.2], [225.0, 328.5, 101.6]], volume: 439249.484 }, { material: "", bounds: [[0.0, 0.0, 0.0], [46.7, 141.5, 269.2]], volume: 1778887.17 }, { material: "t:felt", bounds: [[-67.594, 43.2, 5.5], [33.994, 142.24, 305.2]], volume: 68834.186 }, { material: "t:glass", bounds: [[-45.17, 66.2, 5.5], [11.57, 121.518, 5.5]], volume: -4248.236 }, { material: "t:oak", bounds: [[-65.644, 45.2, 305.2], [32.044, 140.439, 305.2]], volume: 698746.941 }, { material: "t:steel", bounds: [[-67.594, 43.2, 7.5], [33.994, 142.24, 303.2]], volume: 685950.29 }], diagnostics: [3102] }
  - name: scene-232
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {600, 50, 100}, {-50, 100, 0}, {1, 1}, -90, {100, 100});
      SetObjSurface('t:oak');
      MoveMatrixBy({50, -50, 0});
      AddCylinder(600, 600, 600, 16);
      MoveUvMatrixBy({100, 0});
      Rectangle({600, 100});
      AnimationMatrixMoveBy('door:open', {100, 100, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 600.0]], volume: 661262286.302 }, { material: "t:oak", bounds: [[0.0, 50.0, 0.0], [600.0, 100.0, 100.0]], volume: 3000000.0 }], diagnostics: [3102] }
  - name: scene-233
    geometry: true
    script: |
      BeginObjGroup();
      Rectangle({50, 20}, {1.3, -1}, 180, {0, 0});
      SetObjSurfaceAttribute('alpha', '#ff8000');
      SetUvTransform({1, 1}, 90, {0, 100});
      Cylinder(10, 10, 50, 4, 1, 1);
      MoveMatrixBy({-10, 100, 0});
      SetObjSurface('t:ash');
      EndObjGroup();
      MoveMatrixBy({-10, 0, -50});
      AnimationMatrixMoveBy('door:open', {50, -50, 100});
      SetObjSurfaceAttribute('alpha', 1i);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-35.0, -10.0, -50.0], [15.0, 10.0, -50.0]], volume: -16666.667, uvBounds: [[-1.0, 100.0], [0.0, 101.0]] }, { material: "t:ash", attributes: { alpha: "1" }, bounds: [[-30.0, 90.0, -50.0], [-10.0, 110.0, 0.0]], volume: 9850.667 }] }
  - name: scene-234
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {231, 41.6, 202.7}, {23.3, -31.8, 10.3});
      MoveMatrixBy({67.4, 64.9, -2.8});
      SetObjSurfaceAttribute('alpha', 0.5);
      ScaleUvMatrixBy({1, 2});
      AddExternalMesh('t:mesh', {207.2, 207, 99.4}, {31.3, 34.8, 33.9});
      SetObjSurface('t:felt');
      MoveUvMatrixBy({-3.7, 0.9});
      Cylinder(161.9, 161.9, 228.4, 16, 1, 1);
      MoveUvMatrixBy({-32.1, 92.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[90.7, 33.1, 7.5], [321.7, 74.7, 210.2]], volume: 1947865.641 }, { material: "", bounds: [[-161.9, -161.9, 0.0], [161.9, 161.9, 228.4]], volume: 18324233.091 }, { material: "t:felt", bounds: [[31.3, 34.8, 33.9], [238.5, 241.8, 133.3]], volume: 4263305.756 }], diagnostics: [3102] }
  - name: scene-235
    geometry: true
    script: |
      BeginObjGroup('name');
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 200}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {2, 1.3}, 400, {-10, 0});
      RotateMatrixBy({0, 0, 1}, {0, 100, 0}, 45);
      AnimationMatrixScaleBy('door:open', {-1, 2, 1.3}, {0, -10, 10});
      SetUvTransform({2, 1}, -90, {100, -10});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {0, 0, 100}, -90);
      SetUvTransform({2, 0.5}, 30, {-10, 10});
      SetObjSurface('t:glass');
      BeginObjGroup();
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 50, 0}, {0, -20, 0}, {0, 0, 20}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      Cube({50, 100, 50}, {-1, 1}, 180, {0, 100}, 5);
      EndObjGroup();
      Prism(600, Vector2f[{1 * 50, 0 * 50}, {0 * 100, 1 * 100}, {-1 * 200, 1 * 200}, {-1 * 20, 0 * 20}, {0 * 10, -1 * 10}]);
      SetObjSurface('t:felt');
      SetObjSurface('t:glass');
      AddSphere({100, 100, 600});
      RotateMatrixBy({1, -2, 3}, {-50, 0, 100}, 30);
      SetObjSurface('t:oak');
      MinusOperator();
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
      MoveMatrixBy({-50, 0, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 100.0, 50.0]], volume: 248442.667 }, { material: "t:ash", bounds: [[-20.0, -20.0, -20.0], [100.0, 50.0, 20.0]], volume: 56000.0 }, { material: "t:felt", bounds: [[-250.0, -10.0, 100.0], [0.0, 200.0, 700.0]], volume: 7964315.464 }, { material: "t:glass", bounds: [[-70.711, 15.147, -20.0], [212.132, 170.711, 200.0]], volume: 1774666.666 }], diagnostics: [3102] }
  - name: scene-236
    geometry: true
    script: |
      Cube({200, 100, 200});
      RotateUvMatrixBy(180);
      AddPrism(100, Vector2f[{1 * 10, 0 * 10}, {1 * 200, 1 * 200}, {0 * 20, 1 * 20}, {-1 * 200, 1 * 200}, {-1 * 10, 0 * 10}, {-1 * 200, -1 * 200}, {0 * 100, -1 * 100}]);
      SetObjDimensionPoint({-10, 100, 50});
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      Copy();
      IntersectWithWalls();
      MoveMatrixBy({50, -50, -50});
      MoveMatrixBy({-50, 0, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [200.0, 100.0, 200.0]], volume: 3996042.667 }, { material: "t:felt", bounds: [[-200.0, -250.0, -40.0], [200.0, 200.0, 100.0]], volume: 3500000.0 }], diagnostics: [3102] }
  - name: scene-237
    geometry: true
    script: |
      Rectangle({600, 20});
      IntersectWithWalls();
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-300.0, -10.0, 0.0], [300.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-238
    geometry: true
    script: |
      Mesh('name', Vector3f[{50, 0, 0}, {10, 10, 0}, {100, -10, 0}, {0, 50, -10}, {100, -10, -50}, {0, 100, -10}]);
      SetObjSurface('t:ash');
      SetObjDimensionPoint({100, 50, 100});
      MoveMatrixBy({-10, -50, -50});
      BeginObjGroup('name');
      BeginObjGroup();
      AddPlainCube({200, 600, 100}, {0.5, 1}, 7.5, {-50, 100});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {0, 50, 0}, 45);
      IntersectWithWalls('name');
      SetObjDimensionPoint({50, 10, -50});
      EndObjGroup();
      SetUvTransform({0.5, -1}, 7.5, {10, 100});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, 50, 0}, 45);
      MoveMatrixBy({-10, 10, 10});
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddPlainCube({20, 10, 200}, materials = ['t:oak', 't:oak', 't:oak']);
      SetObjSurface('t:glass');
      MoveMatrixBy({50, 0, 0});
      RotateUvMatrixBy(400);
      AddRectangle({200, 50});
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetUvTransform({1.3, -1}, 45, {0, 100});
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-100.0, -25.0, 0.0], [240.0, 610.0, 110.0]], volume: 12000000.0 }, { material: "t:ash", bounds: [[-10.0, -60.0, -100.0], [90.0, 50.0, -50.0]], volume: -52500.0 }, { material: "t:glass", bounds: [[50.0, 0.0, 0.0], [70.0, 10.0, 200.0]], volume: 120000.0 }], diagnostics: [3102] }
  - name: scene-239
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(20, Vector2f[{1 * 100, -1 * 100}, {0 * 100, -1 * 100}, {-1 * 600, -1 * 600}, {-1 * 600, 0 * 600}, {-1 * 20, 1 * 20}, {0 * 20, 1 * 20}, {1 * 200, 1 * 200}, {1 * 50, 0 * 50}], {1, 2}, 90, {0, 50}, 0);
      SetUvTransform({1, 0.5}, 400, {0, 0});
      SetObjSurface('t:ash');
      ScaleMatrixBy({-1, 0.5, 1.3});
      EndObjGroup();
      Cube({100, 600, 50}, {1, 1.3}, 7.5, {0, -10}, 0);
      IntersectWithWalls();
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {-10, -10, 100}, 400);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 600.0, 50.0]], volume: 2994042.667 }, { material: "t:ash", bounds: [[-200.0, -300.0, 0.0], [600.0, 100.0, 26.0]], volume: 2999100.0 }] }
  - name: scene-240
    geometry: true
    script: |
      Rectangle({237.8, 42.9}, materials = ['t:glass', 't:glass', 't:felt', 't:steel']);
      ScaleUvMatrixBy({1, 2});
      SetObjDimensionPoint({-37.4, -33.2, 34.3});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-118.9, -21.45, 0.0], [118.9, 21.45, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 2.0]] }] }
  - name: scene-241
    geometry: true
    script: |
      Rectangle({10, 200}, materials = ['t:oak', 't:ash', 't:glass', 't:steel']);
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      Copy();
      MoveMatrixBy({50, 10, 0});
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[45.0, -90.0, 0.0], [55.0, 110.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", bounds: [[-5.0, -100.0, 0.0], [5.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-242
    geometry: true
    script: |
      AddMesh(Vector3f[{186.3, 0, 0}, {-20, 0, 0}, {0, 63, 0}, {0, -20, 0}, {0, 0, 20.4}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{90, -41.7}, {-6, -32.6}, {88.4, -40}, {81.7, 14.2}, {97.1, 48.7}, {24.5, 11}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      MoveMatrixBy({43.3, 68.8, -46.1});
      SetObjSurface('t:oak');
      ScaleMatrixBy({2, 1, 1}, {-30.6, 14.1, 28.5});
      ClipOperator({37.9, 88.1, 86.6}, {1, -2, 3});
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[88.043, 50.981, -63.095], [489.8, 131.8, -25.7]], volume: 234781.242 }] }
  - name: scene-243
    geometry: true
    script: |
      AddPlainCube({20, 100, 10});
      AnimationMatrixScaleBy('door:open', {2, 0.5, -1});
      SetObjDimensionPoint({-10, 10, 100});
      SetObjSurface('t:oak');
      Cylinder(20, 10, 50, 3, 1, 1);
      SetObjSurface('t:ash');
      MoveMatrixBy({-10, 10, 50});
      AddPrism(600, Vector2f[{1 * 20, 0 * 20}, {1 * 50, 1 * 50}, {0 * 10, 1 * 10}, {-1 * 50, 0 * 50}, {-1 * 20, -1 * 20}, {0 * 100, -1 * 100}], {2, -1}, 30, {0, 50}, 2);
      SetObjSurface('t:steel');
      MoveMatrixBy({10, 100, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-26.981, -9.608, 50.0], [6.981, 19.804, 100.0]], volume: 15009.379 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 100.0, 10.0]], volume: 20000.0 }, { material: "t:steel", bounds: [[-40.0, 0.0, 0.0], [60.0, 150.0, 600.0]], volume: 2100000.0 }] }
  - name: scene-244
    geometry: true
    script: |
      AddPlainCube({200, 600, 50});
      ClipOperator({100, 0, 50}, {1, -2, 3});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {10, -50, 0}, 30);
      ScaleUvMatrixBy({2, 1});
      AddMesh(Vector3f[{600, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 20}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {2, 0.5}, -90, {50, 10});
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {10, 0, 0}, -90);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, 10, -10}, 45);
      AddMesh(Vector3f[{0, 0, 0}, {100, 0, 0}, {0, 600, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{50, 0}, {0, 10}, {0, 0}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {10, 50, 0}, 400);
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [600.0, 600.0, 50.0]], volume: 6853777.82 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [100.0, 600.0, 100.0]], volume: 1000000.0, uvBounds: [[0.0, 0.0], [50.0, 10.0]] }] }
  - name: scene-245
    geometry: true
    script: |
      AddCube({188.9, 23.7, 19.4}, {1, 1}, 30, {34.8, 18.7}, 0, ['t:ash']);
      MoveMatrixBy({8.5, -39.9, -2.5});
      MoveMatrixBy({-49.1, 49.1, 10.5});
      AddCube({147.6, 155, 102.9});
      SetObjSurface('t:ash');
      MoveMatrixBy({-11.1, -40.7, 60.5});
      MoveMatrixBy({-28.4, -25, 43.9});
      Prism(45.3, Vector2f[{1 * 18.4, -1 * 18.4}, {0 * 53.2, -1 * 53.2}, {-1 * 127.3, 0 * 127.3}, {0 * 179.5, 1 * 179.5}, {1 * 294, 0 * 294}]);
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      MinusOperator();
      SetObjSurface('t:ash');
      MinusOperator('name');
      RotateUvMatrixBy(400);
      RotateUvMatrixBy(90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-40.6, 9.2, 8.0], [148.3, 32.9, 27.4]], volume: 86852.445 }] }
  - name: scene-246
    geometry: true
    script: |
      BeginObjGroup();
      AddMesh(Vector3f[{137, 0, 0}, {-20, 0, 0}, {0, 92.3, 0}, {0, -20, 0}, {0, 0, 16.6}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{51.2, -18.4}, {-18.6, 18.9}, {-25.6, -41}, {-1.5, 13.3}, {81.2, -2.7}, {6.3, 87.6}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      MoveUvMatrixBy({29.3, 64.3});
      EndObjGroup();
      MoveMatrixBy({10.2, -4.2, 71.3});
      BeginObjGroup('name');
      Cylinder(218.7, 218.7, 57.4, 6, 1, 1);
      SetObjSurface('t:ash');
      MoveMatrixBy({-20.5, 6.6, 79.9});
      MoveUvMatrixBy({49.8, -49.1});
      EndObjGroup();
      MoveUvMatrixBy({70.2, 97.2});
      MoveUvMatrixBy({62, -21.8});
      AddSphere({109.2, 127.8, 88.3}, materials = ['t:ash']);
      SetObjSurface('t:felt');
      MoveMatrixBy({17, -48.4, -0.5});
      OrOperator();
      MoveUvMatrixBy({65.6, -30.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-9.8, -24.2, 51.3], [147.2, 88.1, 87.9]], volume: 107549.708, uvBounds: [[3.7, 23.3], [110.5, 151.9]] }, { material: "t:ash", bounds: [[-209.9, -212.1, 79.9], [168.9, 225.3, 137.3]], volume: 7128289.661 }, { material: "t:felt", bounds: [[-37.069, -111.95, -44.65], [71.069, 14.068, 43.65]], volume: 623746.971 }], diagnostics: [3102] }
  - name: scene-248
    geometry: true
    script: |
      SubComponent('S');
      MoveUvMatrixBy({-50, 0});
      MoveUvMatrixBy({100, 100});
    expect: { complete: true, objects: [], diagnostics: [1201] }
  - name: scene-249
    geometry: true
    script: |
      Prism(50, Vector2f[{1 * 20, -1 * 20}, {0 * 10, -1 * 10}, {-1 * 200, 0 * 200}, {-1 * 50, 1 * 50}, {0 * 100, 1 * 100}, {1 * 20, 1 * 20}, {1 * 600, 0 * 600}]);
      SetObjSurface('t:ash');
      AnimationMatrixMoveBy('door:open', {0, 100, 0});
      MoveMatrixBy({50, -50, 100});
      Prism(200, Vector2f[{1 * 200, -1 * 200}, {0 * 600, -1 * 600}, {-1 * 20, 0 * 20}, {-1 * 50, 1 * 50}, {0 * 50, 1 * 50}, {1 * 100, 0 * 100}]);
      SetObjSurface('t:glass');
      MoveMatrixBy(-2.5);
      ReverseFaces('name');
      Prism(100, Vector2f[{0 * 50, -1 * 50}, {-1 * 50, -1 * 50}, {-1 * 200, 0 * 200}, {0 * 20, 1 * 20}, {0 * 20, 1 * 20}]);
      MoveMatrixBy({0, 0, -50});
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-150.0, -70.0, 100.0], [650.0, 50.0, 150.0]], volume: 1080000.0 }, { material: "t:glass", bounds: [[-200.0, -600.0, -50.0], [202.5, 50.0, 200.0]], volume: -15225000.0 }], diagnostics: [1304] }
