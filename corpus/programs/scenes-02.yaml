section: corpus
source: generated
cases:
  - name: scene-500
    geometry: true
    script: |
      Cube({184.4, 75.9, 178}, materials = ['t:steel', 't:felt', 't:felt']);
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      Sphere({134.2, 297.7, 283});
      Copy();
      RotateMatrixBy({1, 1, 0}, {59.6, 26.3, 77.7}, 30);
      SetObjSurface('t:ash');
      SetObjSurfaceAttribute('alpha', 0.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-66.417, -148.85, -141.5], [66.417, 148.85, 141.5]], volume: 5810057.129 }, { material: "t:ash", attributes: { alpha: "0.50" }, bounds: [[-105.906, -122.107, -113.038], [55.425, 172.588, 157.405]], volume: 5810056.662 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [184.4, 75.9, 178.0]], volume: 2487817.114 }], diagnostics: [3102] }
  - name: scene-501
    geometry: true
    script: |
      AddMesh(Vector3f[{20, 0, 0}, {-20, 0, 0}, {0, 20, 0}, {0, -20, 0}, {0, 0, 100}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{-10, -50}, {0, 0}, {0, -50}, {100, 0}, {-50, 100}, {0, 10}]);
      AnimationMatrixMoveBy('door:open', {0, 10, 100});
      RotateUvMatrixBy(-90);
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {0, 50, 0}, -90);
      Cylinder(20, 20, 200, 6, 1, 1);
      SetObjDimensionPoint({-50, -50, -10});
      BeginObjGroup();
      AddPrism(200, Vector2f[{1 * 200, 0 * 200}, {1 * 200, 1 * 200}, {0 * 200, 1 * 200}, {-1 * 20, 1 * 20}, {-1 * 100, 0 * 100}, {0 * 600, -1 * 600}], materials = ['t:felt', 't:steel', 't:ash', 't:oak']);
      EndObjGroup();
      MoveMatrixBy({0, -10, 50});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {0, 100, 0}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [20.0, 20.0, 200.0]], volume: 239444.259 }, { material: "t:ash", bounds: [[-97.724, -601.728, 250.0], [198.0, 188.0, 250.0]], volume: 10768053.399 }, { material: "t:felt", bounds: [[-100.0, -610.0, 52.0], [200.0, 190.0, 248.0]], volume: 17378666.667 }, { material: "t:oak", bounds: [[-97.724, -601.728, 50.0], [198.0, 188.0, 50.0]], volume: -2153610.68 }, { material: "t:steel", bounds: [[-100.0, -610.0, 50.0], [200.0, 190.0, 250.0]], volume: 599307.043 }], diagnostics: [3102] }
  - name: scene-502
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(600, Vector2f[{1 * 200, 0 * 200}, {0 * 50, 1 * 50}, {-1 * 600, 1 * 600}, {-1 * 20, 0 * 20}, {0 * 50, -1 * 50}], {1.3, 1}, 30, {50, 100}, 2, ['t:felt']);
      ScaleMatrixBy({1, -1, 1.3});
      EndObjGroup();
      ClipOperator({50, 10, 10}, {0, 0, -2});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-600.0, -600.0, 0.0], [200.0, 50.0, 10.0]], volume: 210000.007 }] }
  - name: scene-503
    geometry: true
    script: |
      Mesh('name', Vector3f[{23, -35, -0.5}, {65.3, 88.7, -5.7}, {-43.9, 75.3, 74.8}, {7.2, -32.5, -49.8}, {57.8, -35.3, 0.2}, {15.4, -38.9, 56.1}]);
      AnimationMatrixScaleBy('door:open', {-1, -1, 2}, {48.4, 3.8, 24.2});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      AddMesh(Vector3f[{217.6, 0, 0}, {-20, 0, 0}, {0, 101.8, 0}, {0, -20, 0}, {0, 0, 156.8}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      AddSphere({136.3, 233.3, 68.7}, {1, 1}, 90, {21, 41.5}, ['t:steel', 't:ash', 't:steel']);
      MoveMatrixBy({86.2, 75.7, 73.9});
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [217.6, 101.8, 156.8]], volume: 852755.962 }, { material: "t:oak", bounds: [[-43.9, -38.9, -49.8], [65.3, 88.7, 74.8]], volume: 82707.268 }, { material: "t:steel", bounds: [[18.241, -40.95, 39.55], [154.159, 191.047, 108.25]], volume: 1112725.608 }], diagnostics: [3102, 3104] }
  - name: scene-504
    geometry: true
    script: |
      AddPrism(263.9, Vector2f[{1 * 280.3, 0 * 280.3}, {1 * 181.2, 1 * 181.2}, {0 * 280, 1 * 280}, {-1 * 177.7, 1 * 177.7}, {-1 * 248.1, 0 * 248.1}, {0 * 299.2, -1 * 299.2}], {2, 1}, 7.5, {8.2, -45.2}, -1, ['t:oak', 't:steel']);
      ScaleMatrixBy({0.5, 2, 0.5}, {-38.4, 98, 68.6});
      MoveMatrixBy({17.7, 63, 95.4});
      ReverseFaces();
      BeginObjGroup();
      Mesh('name', Vector3f[{84, -2.6, -47.3}, {68, -9.1, 80.1}, {-1.7, -24.6, 22.4}, {-29.9, 18.1, -44.3}, {51.7, 76.9, -10.9}, {48.2, -45.9, 13.2}]);
      EndObjGroup('name');
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-29.9, -45.9, -47.3], [84.0, 76.9, 80.1]], volume: 77439.857 }, { material: "t:oak", bounds: [[-125.55, -633.4, 129.7], [138.65, 525.0, 261.65]], volume: -23319986.421 }] }
  - name: scene-505
    geometry: true
    script: |
      BeginObjGroup('name');
      AddRectangle({94.6, 84.1});
      EndObjGroup();
      AddRectangle({98.6, 139.2}, {1, 1.3}, 7.5, {3.9, 92.7}, ['t:oak', 't:felt', 't:glass', 't:glass']);
      SetUvTransform({1, 1.3}, -90, {53.4, 5.8});
    expect: { complete: true, objects: [{ material: "", bounds: [[-47.3, -42.05, 0.0], [47.3, 42.05, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [94.6, 84.1]] }, { material: "t:oak", bounds: [[-49.3, -69.6, 0.0], [49.3, 69.6, 0.0]], volume: 0.0, uvBounds: [[173.541, -110.58], [369.684, 40.123]] }], diagnostics: [3102, 3104] }
  - name: scene-507
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {23.9, 283.6, 24.8}, {35, 4.2, -8.3}, {1.3, 2}, 7.5, {75.8, 14.8});
      MoveMatrixBy({42.6, 74.1, 69});
      Mesh('name', Vector3f[{-38.6, 12.7, 16.9}, {91.5, 16.5, -30.3}, {50.9, -32.5, 60.2}, {51.9, 70.8, 13.1}, {29.1, 25.8, 7.8}, {22.8, -16.4, 91.6}]);
      MoveMatrixBy({58.2, -18.2, 88.7});
      EndObjGroup();
      SetObjSurface('t:oak');
      SetObjDimensionPoint({57, 41.2, 56.5});
      IntersectWithWalls();
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[19.6, -50.7, 58.4], [289.7, 361.9, 180.3]], volume: -159307.816 }] }
  - name: scene-508
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Copy();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Mesh('name', Vector3f[{50, 10, 0}, {0, 100, 0}, {0, 50, 10}]);\nMesh('name', evaluateData());\nSetObjDimensionPoint({0, 0, 10});\nMoveMatrixBy({10, -10, 50});\nMoveMatrixBy({10, -10, 50});\nCylinder(20, 20, 600, 16, 1, 1);\nMoveMatrixBy({-50, 50, 100});\nMoveMatrixBy({-10, -50, -50});\nSetObjSurface('t:oak');\nOrOperator();\nMoveMatrixBy({-10, 100, 0});\nCube({600, 200, w}, {1, 0.5}, 90, {0, -50}, 0, ['t:ash', 't:felt', 't:glass', 't:felt', 't:steel', 't:oak']);\nRotateUvMatrixBy(90);\nMinusOperator();\nSetObjSurface('t:felt');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [] }
  - name: scene-510
    geometry: true
    script: |
      AddDoorArch(101.9, 218.6);
      AnimationMatrixScaleBy('door:open', {1, 2, -1});
      RotateMatrixBy({0, 0, 1}, {-37, 28.3, -26.3}, -90);
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [] }
  - name: scene-511
    geometry: true
    script: |
      AddCylinder(101.5, 227.6, 226.1, 16);
      IntersectWithWalls();
      SetUvTransform({1, 0.5}, 400, {36.1, 19.8});
      SubComponent('T');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      OrOperator();
      ReverseFaces();
      OrOperator();
      MoveMatrixBy({44.8, 77.8, 57.8});
      SetObjSurface('t:glass');
      MoveMatrixBy({42.4, -5.4, 94.8});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-139.426, -154.226, 152.6], [313.826, 299.026, 378.7]], volume: -19656161.207 }], diagnostics: [1201, 3301, 3312] }
  - name: scene-512
    geometry: true
    script: |
      Copy();
      SetUvTransform({1, -1}, 30, {15.8, 32.9});
      MoveMatrixBy({-46, -14.6, -20.3});
      MoveMatrixBy({61.2, 58.1, 44.5});
      BeginObjGroup('name');
      AddCylinder(162.7, 162.7, 131.7, 7.5);
      MoveMatrixBy({-33.4, 86.4, 50});
      SetUvTransform({1, 1}, 400, {-45, 14.3});
      EndObjGroup();
      Mesh('name', Vector3f[{-7.5, 33.7, -13}, {64.2, 60.3, 55.4}, {72.8, -28.5, 83.7}]);
      SetObjSurface('t:steel');
      RotateMatrixBy({0, 0, 1}, {97.1, -46.9, 96}, 7.5);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-192.021, -76.3, 50.0], [125.221, 232.988, 181.7]], volume: 9536314.65 }, { material: "t:steel", bounds: [[-17.126, -31.829, -13.0], [70.606, 55.089, 83.7]], volume: -7298.574 }], diagnostics: [3102] }
  - name: scene-513
    geometry: true
    script: |
      Cylinder(212.2, 212.2, 186, 6, 1, 1);
      SetObjDimensionPoint({74.5, -14.9, -46.7});
      SetObjSurface('t:glass');
      MoveMatrixBy({54.1, 56.8, 68.6});
      AddPrism(25.3, Vector2f[{1 * 62.1, 0 * 62.1}, {0 * 167.5, 1 * 167.5}, {-1 * 136.1, 1 * 136.1}, {-1 * 148.6, 0 * 148.6}, {0 * 59, -1 * 59}]);
      SetUvTransform({1.3, -1}, 7.5, {21.3, 68.3});
      SetObjSurface('t:ash');
      Cylinder(110.7, 110.7, 299.6, 16, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-110.7, -110.7, 0.0], [110.7, 110.7, 299.6]], volume: 11237314.852 }, { material: "t:ash", bounds: [[-148.6, -59.0, 0.0], [62.1, 167.5, 25.3]], volume: 833056.427 }, { material: "t:glass", bounds: [[-129.671, -155.4, 68.6], [237.871, 269.0, 254.6]], volume: 21755438.132 }], diagnostics: [3102] }
  - name: scene-514
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {59.9, 0, 0}, {0, 259.3, 0}, {0, 0, 248.4}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{77.4, 29.6}, {32.6, -35.5}, {98.3, 60.9}, {-45.2, 27.6}]);
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      Cube({165.6, 253.4, 32.8}, material = 't:oak', materialFront = 't:glass');
      SetObjDimensionPoint({-19.1, 10.2, 49.6});
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [59.9, 259.3, 248.4]], volume: 643027.668, uvBounds: [[-45.2, -35.5], [98.3, 60.9]] }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [235.6, 253.4, 32.8]], volume: 2745631.928 }], diagnostics: [3102] }
  - name: scene-515
    geometry: true
    script: |
      AddSphere({0, 181, 30});
      AddCylinder(180.9, 180.9, 133.7, 6, {0, 1}, 400, {-14.9, -21.9}, 0);
      ScaleUvMatrixBy({2, 0.5});
      BeginObjGroup('name');
      Rectangle({64.4, 0}, uvRotation = [0, 90]);
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-156.664, -180.9, -15.0], [156.664, 180.9, 133.7]], volume: 11367380.476 }, { material: "t:ash", bounds: [[-32.2, 0.0, 0.0], [32.2, 0.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-516
    geometry: true
    script: |
      AddPlainCube({20, 50, 600});
      BeginObjGroup();
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {600, 50, 20}, {0, -10, 10}, {0.5, 1}, 180, {-50, 0});
      ReverseFaces();
      EndObjGroup();
      AddExternalMesh('t:mesh', {200, 10, 200}, {-10, -50, 50});
      RotateUvMatrixBy(-90);
      EndObjGroup();
      RotateMatrixBy({0, 0, -2}, {0, 10, -50}, 90);
      AnimationMatrixMoveBy('door:open', {10, 0, -10});
      AddCylinder(10, 10, 10, 16);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-60.0, -590.0, 0.0], [30.0, 50.0, 600.0]], volume: 402832.878 }], diagnostics: [3102] }
  - name: scene-517
    geometry: true
    script: |
      Rectangle({10, 100}, uvRotation = 90);
      ScaleUvMatrixBy({1, -1});
      MoveMatrixBy({0, -10, 50});
      SetObjSurface('t:steel');
      BeginObjGroup();
      Rectangle({10, 100});
      EndObjGroup();
      MoveMatrixBy({-10, 0, 0});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {-50, -10, 10}, 90);
    expect: { complete: true, objects: [{ material: "", bounds: [[-15.0, -50.0, 0.0], [-5.0, 50.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", bounds: [[-5.0, -60.0, 50.0], [5.0, 40.0, 50.0]], volume: 16666.667, uvBounds: [[0.0, -1.0], [1.0, 0.0]] }] }
  - name: scene-518
    geometry: true
    script: |
      AddRectangle({44.7, 178.8}, {2, 1}, 400, {13, 76.5});
      MoveMatrixBy({70.6, 98.4, 56.2});
      MoveMatrixBy({17.3, 54.5, 85.3});
      SetObjDimensionPoint({63.3, 81.8, -12});
      BeginObjGroup();
      AddRectangle({29.2, 126.5});
      BeginObjGroup('name');
      Cube({206.6, 130, 217.3});
      MoveMatrixBy({9.3, 78.8, 48.9});
      EndObjGroup();
      MoveMatrixBy({-32.9, -0.1, 5.7});
      SetObjSurface('t:oak');
      EndObjGroup();
      Cube({261.7, 246.2, 128});
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      ClipOperator({96.2, 36, 72.4}, {0, 1, 0});
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-14.6, -63.25, 0.0], [110.25, 242.3, 141.5]], volume: 376972.945, uvBounds: [[-308.29, 0.0], [29.2, 232.66]] }, { material: "t:oak", bounds: [[-23.6, 78.7, 54.6], [183.0, 208.7, 271.9]], volume: 5831854.701 }], diagnostics: [3102] }
  - name: scene-519
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(10, 10, 200, 7.5, 1, 1);
      SetObjSurface('t:felt');
      IntersectWithWalls();
      IntersectWithWalls('name');
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-9.749, -10.0, 0.0], [9.749, 9.01, 200.0]], volume: 54523.888 }] }
  - name: scene-520
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, 50, 0}, {10, 100, 0}, {100, 0, 0}, {-10, -50, 0}, {10, 50, -10}, {0, 10, 0}]);
      AddCylinder(200, 200, 200, 16, {1, -1}, -90, {0, -50}, 2);
      MoveMatrixBy({0, 0, 10});
      Mesh('name', Vector3f[{-10, 100, 10}, {10, -10, 0}, {100, -10, 50}]);
      AnimationMatrixScaleBy('door:open', {1.3, 1.3, 1.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-200.0, -200.0, -10.0], [200.0, 200.0, 210.0]], volume: 24480690.18 }], diagnostics: [3102] }
  - name: scene-521
    geometry: true
    script: |
      AddMesh(Vector3f[{0, 0, 0}, {20, 0, 0}, {0, 100, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      Prism(600, Vector2f[{1 * 600, -1 * 600}, {0 * 10, -1 * 10}, {-1 * 50, -1 * 50}, {-1 * 600, 0 * 600}, {0 * 50, 1 * 50}, {1 * 100, 0 * 100}]);
    expect: { complete: true, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 100.0, 600.0]], volume: 39453333.333 }], diagnostics: [3102] }
  - name: scene-522
    geometry: true
    script: |
      AddSphere({240.9, 87.3, 24});
      ScaleMatrixBy({-1, 1.3, -1});
      Mesh('name', Vector3f[{-17.7, 99.8, -12.5}, {-40.6, -31.2, 14.8}, {28.3, 63.1, 39.6}, {85.4, 76.4, 96.6}, {36.2, 70.9, 13.7}, {72, -6.3, 68.3}]);
      SetUvTransform({1, 1.3}, 180, {48.1, 17.3});
      SetObjSurface('t:ash');
      MoveMatrixBy({82.5, 59.7, 36.5});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-120.113, -56.745, -12.0], [120.113, 56.111, 12.0]], volume: 330175.609 }, { material: "t:ash", bounds: [[41.9, 28.5, 24.0], [167.9, 159.5, 133.1]], volume: -75578.304 }], diagnostics: [3102] }
  - name: scene-523
    geometry: true
    script: |
      BeginObjGroup();
      Prism(20, Vector2f[{1 * 200, 0 * 200}, {0 * 10, 1 * 10}, {-1 * 100, 1 * 100}, {-1 * 10, 0 * 10}, {-1 * 20, -1 * 20}, {0 * 10, -1 * 10}]);
      EndObjGroup();
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      AddExternalMesh('t:mesh', {50, 10, 200}, {0, 50, 0});
      ScaleUvMatrixBy({0.5, 2});
      SetObjSurface('t:oak');
      SetObjSurface('t:glass');
      OrOperator();
      SetObjDimensionPoint({10, 0, -10});
      MoveMatrixBy({-50, 10, 10});
      AddPlainCube({50, 100, 50});
      SetObjDimensionPoint({0, 0, 50});
      SetObjSurface('t:ash');
      ScaleMatrixBy({-1, 1, 1.3}, {100, -50, 10});
      Sphere({100, 10, 100}, materials = ['t:steel', 't:oak', 't:oak']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -5.0, -50.0], [50.0, 5.0, 50.0]], volume: 50534.245 }, { material: "t:ash", bounds: [[150.0, 0.0, -3.0], [200.0, 100.0, 62.0]], volume: 325000.0 }, { material: "t:glass", bounds: [[-50.0, 60.0, 10.0], [0.0, 70.0, 210.0]], volume: 100000.0 }, { material: "t:steel", bounds: [[-150.0, -10.0, 10.0], [150.0, 110.0, 30.0]], volume: 64000.0 }], diagnostics: [3102] }
  - name: scene-524
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup('name');\nCylinder(213.9, 213.9, 70.9, 32, 1, 1);\nSetObjSurface('t:ash');\nAndOperator();\nMoveMatrixBy({3.6, 96.5, 98.3});\nScaleUvMatrixBy({1.3, -1});\nAddPlainCube({w, 29.1, 152.4}, {1, 1.3}, 90, 2.5 | 0.714796 - 7, ['t:steel', 't:steel', 't:steel', 't:glass', 't:ash', 't:felt']);\nSetObjSurface('t:steel');\nEndObjGroup();\nSetObjSurface('t:felt');\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {-43, -49.5, 13}, 400);\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {-44.8, 63.1, -48.8}, 400);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Rectangle({190.7, 283.2}, materials = ['t:felt', 't:oak', 't:felt']);\nSetUvTransform({2, 1}, 180, {71.2, 22.4});\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nAddSphere({w, 174.3, w});\nMoveUvMatrixBy({-23.5, 24.9});\nAddSphere({214, 168.1, w}, {2, 1}, -90, {-41.2, 4.4});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup(+462.364);\nSetObjSurface('t:ash');\nMoveMatrixBy({-16.6, 75.9, -17.9});\nScaleMatrixBy({2, 1, -1});\nAddPlainCube({w, 3, 225}, materialBevel = 't:oak', materialTop = 't:felt', materialFront = 't:ash');\nMoveMatrixBy({-33.1, -38.1, -15.8});\nSetObjSurface('t:felt');\nSetUvTransform({1, 2}, 7.5, {87.1, 33});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-210.3, -117.4, 0.0], [217.5, 310.4, 169.2]], volume: 10475127.037 }], diagnostics: [1103, 1304, 3301] }
  - name: scene-525
    geometry: true
    script: |
      Copy();
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      Mesh('name', Vector3f[{50, 0, 0}, {-10, 0, 50}, {10, 10, 0}, {10, 100, 50}, {50, 100, 50}, {50, 0, -50}]);
      ScaleMatrixBy({-1, 0.5, 1}, {0, 0, 100});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, 0.0, -50.0], [10.0, 50.0, 50.0]], volume: 14583.333 }], diagnostics: [3102] }
  - name: scene-526
    geometry: true
    script: |
      AddCylinder(67.3, 67.3, 138, 4);
      IntersectWithWalls('name');
      MoveMatrixBy({-23.5, 92.5, 27.1});
      SetObjSurface('t:glass');
      Cylinder(127.6, 127.6, 22, 32, 1, 1);
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddExternalMesh('t:mesh', {103.9, 182.8, 124.8}, {1.3, -34.3, -10.1}, {-1, 1.3}, 45, {77.6, -4.2});
      SetObjSurface('t:ash');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup('name');
      OrOperator();
      MoveMatrixBy({22.7, 17.1, 88.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-104.9, -110.5, 78.0], [267.9, 165.6, 202.8]], volume: 6310343.113 }, { material: "t:glass", bounds: [[-90.8, 25.2, 27.1], [43.8, 159.8, 165.1]], volume: 1249018.089 }] }
  - name: scene-527
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('R');\nSubComponent('S');\nSphere({w, 200, 50}, materialTop = 't:felt');\nAnimationMatrixMoveBy('door:open', {100, -10, -50});\nMoveMatrixBy({0, -10, 50});\nClipOperator({0, 0, 0}, {0, 0, -2}, 't:steel');\nMoveMatrixBy({10, -50, -50});\nScaleUvMatrixBy({2, -1});\nSetObjSurface('t:ash');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPlainCube(getSubComponentData('R'), materials = ['t:steel', 't:glass', 't:ash', 't:glass', 't:steel', 't:oak', 't:steel', 't:felt']);\nRotateUvMatrixBy(getSubComponentDataOrNull('T'));\nSetObjSurface('t:steel');\nAddPlainCube({w, 600, w});\nMoveMatrixBy('');\nSetObjSurface('t:oak');\n" }]
    set: ["w=120"]
    expect: { status: aborted }
  - name: scene-528
    geometry: true
    script: |
      Rectangle({64.7, 140.8}, {2, -1}, 7.5, {73.7, 3.3});
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
      AddDoorArch(205.3, 254.3, LEFT_CLOCKWISE);
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "t:ash", bounds: [[-32.35, -70.4, 0.0], [32.35, 70.4, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }] }
  - name: scene-529
    geometry: true
    script: |
      AddPlainCube({600, 200, 100}, materials = ['t:ash', 't:oak', 't:felt', 't:oak', 't:glass', 't:steel', 't:felt']);
      SetObjSurface('t:felt');
      MoveMatrixBy({-10, 10, 0});
      MoveMatrixBy({0, 0, 50});
      ClipOperator({0, 100, 0}, {0, 0, -2});
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {50, 0, 50}, -90);
      SetObjSurface('t:oak');
      MoveMatrixBy({10, 50, 0});
      AnimationMatrixScaleBy('door:open', {1, 1, 1}, {100, -50, -10});
      SetObjSurface('t:glass');
      AddCube({20, 100, 10});
      AddPlainCube({600, 100, 600}, {1, 1}, 7.5, {-10, -50});
      OrOperator();
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddSphere({600, 50, 10}, uvRotation = 90);
      MoveMatrixBy({0, 50, 50});
      MoveMatrixBy({0, 0, 100});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [600.0, 100.0, 600.0]], volume: 36000000.0 }], diagnostics: [3102] }
  - name: scene-530
    geometry: true
    script: |
      Copy();
      MoveMatrixBy({-50, 10, 0});
      SetObjDimensionPoint();
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], sin(841.84), Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      MoveMatrixBy({-50, 0, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-70.0, -20.0, -10.0], [150.0, 600.0, 610.0]], volume: 14094666.667 }], diagnostics: [1304, 3102] }
  - name: scene-531
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(91.8, Vector2f[{1 * 47.2, -1 * 47.2}, {0 * 257.3, -1 * 257.3}, {-1 * 268.4, 0 * 268.4}, {-1 * 243.7, 1 * 243.7}, {0 * 275.2, 1 * 275.2}, {1 * 5.9, 0 * 5.9}]);
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      ReverseFaces();
      EndObjGroup('name');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-268.4, -257.3, 0.0], [47.2, 275.2, 91.8]], volume: -9895184.497 }] }
  - name: scene-532
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "AddCube({104.3, 182.8, w}, {1, 1}, 45, {-3.3, -29.5}, 5);\nAddCube({w, w, w}, materials = ['t:oak', 't:glass', 't:felt']);\nSetUvTransform({1.3, 1.3}, 180, {19.6, -3.6});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Mesh('name', Vector3f[{50, 0, -10}, {50, -50, -10}, {-50, 0, 100}, {50, 0, -50}, {-50, 100, 0}, {50, 100, -10}]);\nMesh('name', Vector3f[{10, 0, -10}, {50, 50, 10}, {100, 0, -10}, {-50, -50, 0}, {0, 100, 0}, {100, 0, 10}]);\nSetObjSurface('t:steel');\nMoveMatrixBy({-50, 50, 0});\nSetObjSurface('t:steel');\nAddCylinder(600, 600, 10, 16, materials = ['t:ash', 't:glass']);\nMoveUvMatrixBy({50, -10});\nReverseFaces();\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [104.3, 182.8, 120.0]], volume: 2268236.572 }, { material: "t:felt", bounds: [[2.0, 2.0, 120.0], [118.0, 118.0, 120.0]], volume: 538240.0 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [120.0, 120.0, 120.0]], volume: 110442.667 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [120.0, 120.0, 118.0]], volume: 1076480.0 }], diagnostics: [3102] }
  - name: scene-533
    geometry: true
    script: |
      Copy();
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {-10, 0, -10}, 7.5);
      Sphere({20, 50, 20}, {-1, 1}, 400, {-50, 50}, ['t:ash', 't:glass', 't:steel']);
      MoveMatrixBy({0, 10, 0});
      RotateMatrixBy({1, -2, 3}, {-50, 10, 0}, 400);
      SetObjSurfaceAttribute('alpha', 1i);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-26.473, 13.276, 9.655], [5.058, 55.468, 29.735]], volume: 9822.595 }] }
  - name: scene-534
    geometry: true
    script: |
      SubComponent(['ä\'']);
      Mesh('name', Vector3f[{0, 50, 10}, {100, 10, 0}, {-50, -50, 100}]);
      ReverseFaces();
      MoveUvMatrixBy({10, 50});
      MoveMatrixBy([false + true]);
      SubComponent('S');
      SetObjSurface('t:ash');
      RotateUvMatrixBy(180);
      AnimationMatrixMoveBy('door:open', {0, 0, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-49.0, -50.0, 0.0], [101.0, 50.0, 100.0]], volume: 91600.0 }], diagnostics: [1201, 1304, 1311, 3102] }
  - name: scene-535
    geometry: true
    script: |
      Sphere({172.9, 290, 55.7}, materials = ['t:felt', 't:oak']);
      SetUvTransform({0.5, -1}, 30, {-42.5, 33.4});
      MoveMatrixBy({32.2, 4.8, -16.1});
      AddPlainCube({57.5, 154.3, 78.8}, {1, 1}, 30, {55, -21.5});
      MoveMatrixBy({98, 74.9, -40.7});
      SetObjSurface('t:oak');
      AnimationMatrixScaleBy('door:open', {0.5, 2, -1}, {74.6, 3.6, 17});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-52.746, -139.143, -43.95], [117.146, 148.743, 11.75]], volume: 1421577.265 }, { material: "t:oak", bounds: [[98.0, 74.9, -40.7], [155.5, 229.2, 38.1]], volume: 699133.375 }], diagnostics: [3102] }
  - name: scene-536
    profile: kernels
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, 50, 10}, {100, 0, 50}, {10, -10, 50}]);
      SetObjSurface('t:glass');
      Prism(100, Vector2f[{1 * 20, -1 * 20}, {0 * 20, -1 * 20}, {-1 * 200, -1 * 200}, {-1 * 10, 0 * 10}, {-1 * 10, 1 * 10}, {0 * 20, 1 * 20}, {1 * 50, 0 * 50}]);
      BeginObjGroup();
      AddPrism(10, Vector2f[{1 * 600, -1 * 600}, {0 * 50, -1 * 50}, {-1 * 200, -1 * 200}, {-1 * 20, 0 * 20}, {-1 * 200, 1 * 200}, {0 * 600, 1 * 600}, {1 * 100, 1 * 100}, {1 * 20, 0 * 20}], bevelWidth = 2, uvRotation = 90);
      SetObjSurface('t:steel');
      MoveMatrixBy({-50, 100, 50});
      MoveMatrixBy({100, -50, 50});
      AddExternalMesh('t:mesh', {50, 100, 100}, {100, 50, -50}, {1, 1}, 30, {50, -50});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, 0, -10}, 180);
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      EndObjGroup();
      MoveMatrixBy({50, 0, 0});
      ScaleUvMatrixBy({2, 1});
      SetObjSurface('t:felt');
      AddPrism(100, Vector2f[{1 * 50, -1 * 50}, {0 * 100, -1 * 100}, {-1 * 50, -1 * 50}, {-1 * 600, 0 * 600}, {0 * 100, 1 * 100}, {1 * 50, 0 * 50}]);
      SetObjDimensionPoint({-50, 0, -50});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1});
      OrOperator('name');
      MoveMatrixBy({-50, 10, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-200.0, -200.0, 0.0], [50.0, 20.0, 100.0]], volume: 435000.0 }, { material: "t:felt", bounds: [[-650.0, -540.0, 50.0], [650.0, 660.0, 160.0]], volume: 6585000.02 }, { material: "t:glass", bounds: [[0.0, -10.0, 10.0], [100.0, 50.0, 50.0]], volume: -39166.667 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-200.0, -200.0, 0.0], [50.0, 20.0, 100.0]], volume: 435000.0 }, { material: "t:glass", bounds: [[0.0, -10.0, 10.0], [100.0, 50.0, 50.0]], volume: -39166.667 }], diagnostics: [3102, 3232] }
  - name: scene-537
    geometry: true
    script: |
      AddSphere({238.6, 98.1, 98.7}, materials = ['t:ash']);
      SetObjSurface('t:glass');
      RotateMatrixBy({1, -2, 3}, {15, 89.7, 65.4}, 30);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-51.532, -48.534, -66.933], [161.116, 79.464, 50.51]], volume: 1180221.259 }] }
  - name: scene-538
    geometry: true
    script: |
      AddPrism(68.5, Vector2f[{1 * 245.6, -1 * 245.6}, {0 * 192.5, -1 * 192.5}, {-1 * 130.1, -1 * 130.1}, {-1 * 224, 0 * 224}, {0 * 61.7, 1 * 61.7}, {1 * 199.1, 0 * 199.1}], materials = ['t:steel', 't:steel', 't:ash', 't:steel']);
      MoveMatrixBy({8.5, 23.3, 23.3});
      AddCube({220.9, 205.4, 169.1}, material = 't:glass', materialBevel = 't:glass', materialTop = 't:steel', materialLeft = 't:oak');
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-212.194, -219.708, 91.8], [251.574, 82.916, 91.8]], volume: 2624188.315 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [220.9, 205.4, 169.1]], volume: 7667829.93 }, { material: "t:steel", bounds: [[-215.5, -222.3, 23.3], [254.1, 85.0, 91.8]], volume: 3414906.649 }] }
  - name: scene-539
    geometry: true
    script: |
      Prism(88.1, Vector2f[{1 * 257.6, 0 * 257.6}, {1 * 263.1, 1 * 263.1}, {0 * 245.7, 1 * 245.7}, {-1 * 55.4, 1 * 55.4}, {-1 * 99.4, 0 * 99.4}, {0 * 135.7, -1 * 135.7}]);
      MoveMatrixBy({51.3, 90.1, -26});
      SetObjSurface('t:ash');
      SetObjSurface('t:steel');
      Copy();
      SetObjSurface('t:steel');
      Copy();
      IntersectWithWalls('name');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[-48.1, -45.6, -26.0], [314.4, 353.2, 62.1]], volume: 26427576.516 }] }
  - name: scene-540
    geometry: true
    script: |
      Sphere({89.3, 195.8, 126.6}, materials = ['t:glass', 't:glass']);
      IntersectWithWalls();
      AddMesh(Vector3f[{66.5, 0, 0}, {-20, 0, 0}, {0, 244.1, 0}, {0, -20, 0}, {0, 0, 5.9}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{40.1, 11.9}, {-32.8, 78.3}, {39.8, 50.8}, {-35.9, 27.5}, {-5.7, 97.7}, {36.2, -47.3}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      RotateMatrixBy({1, 0, 0}, {7.1, 37.2, -11.2}, 30);
      MoveMatrixBy({-7.7, 78.2, 0.8});
      AddPlainCube({54.7, 10.1, 85.9});
      MoveMatrixBy({70, -14.7, -25.5});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-44.46, -97.482, -63.3], [58.8, 288.981, 102.749]], volume: 1228970.183 }, { material: "t:glass", bounds: [[70.0, -14.7, -25.5], [124.7, -4.6, 60.4]], volume: 47457.173 }], diagnostics: [3102] }
  - name: scene-541
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('S');\nMoveMatrixBy({-10, 0, -50});\nSetObjSurface('t:glass');\nCopy();\nSetUvTransform({1.3, 2}, 90, {100, -10});\nMoveMatrixBy({-10, 10, 0});\nAddSphere({200, w, 600});\nSetObjSurface('t:oak');\nSetUvTransform({-1, 0.5}, 400, {0, -10});\nMoveMatrixBy({100, 10, 10});\nStretchOperator({0, 100, 50}, {0, 0, 1}, 10, 't:glass');\nScaleMatrixBy({0.5, -1, 1.3});\nMoveMatrixBy({50, 0, 50});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nSphere({w, 200, 50});\nSetObjSurface('t:glass');\nSetObjSurface('t:glass');\nEndObjGroup();\nMoveMatrixBy({-10, 100, -50});\nAddDoorArch(200, 200);\nAndOperator();\nSetUvTransform({1, 1}, 7.5, {-50, 50});\nMoveMatrixBy({0, -10, 0});\nIntersectWithWalls('name');\nBeginObjGroup();\nBeginObjGroup();\nCopy(true);\nScaleMatrixBy({-1, -1, 1});\nSetObjSurface('t:glass');\nEndObjGroup();\nMoveMatrixBy({0, 0, -50});\nPrism(600, Vector2f[{0 * 50, -1 * 50}, {-1 * 100, 0 * 100}, {-1 * w, 1 * w}, {0 * w, 1 * w}, {1 * w, 1 * w}, {1 * w, 0 * w}]);\nMoveMatrixBy({0, 100, 0});\nSetObjSurface('t:oak');\nEndObjGroup();\nSetObjSurface('t:glass');\nMoveMatrixBy({0, -50, 100});\nSphere({600, w, w});\nClipOperator({10, 100, -50}, {1, 0, 0});\n" }]
    set: []
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[-120.0, -49.581, -125.0], [287.852, 199.271, 650.0]], volume: 24439408.196 }, { material: "t:oak", bounds: [[50.085, -49.932, -327.0], [149.915, 29.932, 466.0]], volume: 3229134.505 }], diagnostics: [1202] }
  - name: scene-542
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "AddMesh(Vector3f[{0, 0, 0}, {168.8, 0, 0}, {0, 174.2, 0}, {0, 0, 171.3}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);\nAddDoorArch(281, w, LEFT_CLOCKWISE);\nSetObjSurface('t:ash');\nAnimationMatrixScaleBy('door:open', {0.5, -1, 0.5}, {-26.6, 98.4, -12.6});\nAndOperator();\nSetObjSurface('t:felt');\nAddMesh(Vector3f[{0, 0, 0}, {w, 0, 0}, {0, 190.4, 0}, {0, 0, 44.5}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{5.6, 77.5}, {8.2, -25.8}, {-13.1, -26}, {13.9, 42.1}]);\nOrOperator();\nIntersectWithWalls();\nSubComponent('S');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Prism(14.4, Vector2f[{1 * 225.7, -1 * 225.7}, {0 * w, -1 * w}, {-1 * w, 0 * w}, {-1 * 127.4, 1 * 127.4}, {0 * w, 1 * w}, {1 * 246.3, 1 * 246.3}, {1 * 77.7, 0 * 77.7}]);\nBeginObjGroup();\nAddRectangle({w, 59.9});\nSetObjSurfaceAttribute('alpha', 1i);\nRotateUvMatrixBy(-90);\nAnimationMatrixMoveBy('door:open', {-30.4, 69.1, 96.8});\nEndObjGroup();\nSetObjSurface('t:steel');\nAddRectangle({70.9, 63});\nRotateUvMatrixBy(-90);\n" }]
    set: []
    expect: { status: rejected }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-127.4, -225.7, 0.0], [246.3, 246.3, 14.4]], volume: 456029.257 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [168.8, 190.4, 171.3]], volume: 839672.777 }, { material: "t:steel", attributes: { alpha: "1" }, bounds: [[-17.5, -29.95, 0.0], [17.5, 29.95, 0.0]], volume: 0.0, uvBounds: [[0.0, -35.0], [59.9, 0.0]] }], diagnostics: [3102] }
  - name: scene-543
    geometry: true
    script: |
      AddRectangle({200, 600}, {1, 1}, 45, {100, 50});
      SetObjSurface('t:glass');
      SetObjSurfaceAttribute('color', 0.5);
      AddSphere({600, 50, 200});
      IntersectWithWalls('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-299.492, -25.0, -100.0], [299.492, 24.831, 100.0]], volume: 3094149.418 }, { material: "t:glass", attributes: { color: "0.50" }, bounds: [[-100.0, -300.0, 0.0], [100.0, 300.0, 0.0]], volume: 0.0, uvBounds: [[-388.909, 106.066], [176.777, 671.751]] }] }
  - name: scene-544
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      Sphere({264.6, 168.5, 290.5}, {1.3, 1}, 7.5, {59.8, 25.7});
      SetObjSurface('t:steel');
      SetObjSurface(2.5 % 1000 * 3);
      SetObjSurface('t:ash');
      AddCylinder(292, 278.9, 298.1, 6, {2, 0.5}, 400, {62.2, 39.7}, 2);
      MoveUvMatrixBy(M_E);
      IntersectWithWalls('name');
      RotateMatrixBy({1, 0, 0}, {16.3, -6.6, 81.7}, 7.5);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      EndObjGroup();
      Mesh(M_2_PI % '7' * 2.5, Vector3f[{81.1, -17.8, -20.7}, {73.4, -10.2, -40.1}, {56.8, -24.2, -14.3}, {31.5, 67.3, -42.8}, {56.3, 72.5, -36.9}, {0.4, 18.7, 94.8}]);
      RotateUvMatrixBy(30);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      Sphere({276.9, 178.9, 13.3});
      MoveMatrixBy({-27.3, -29.8, 1.2});
      RotateUvMatrixBy(45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-252.803, -304.643, -36.292], [392.803, 299.762, 333.253]], volume: 189664968.415 }, { material: "t:ash", bounds: [[-131.93, -84.25, -145.25], [131.93, 83.309, 145.25]], volume: 19940716.559 }, { material: "t:oak", bounds: [[0.4, -24.2, -42.8], [81.1, 72.5, 94.8]], volume: -31001.556 }], diagnostics: [1304, 1311, 3102] }
  - name: scene-545
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddRectangle({10, 100}, {-1, -1}, 180, {-10, 0}, ['t:oak', 't:felt']);
      AnimationMatrixMoveBy('door:open', {0, -10, 0});
      ScaleUvMatrixBy({1, 2});
      RotateUvMatrixBy(45);
      EndObjGroup('name');
      MoveMatrixBy({0, 100, 0});
      AnimationMatrixMoveBy('door:open', {-10, -10, -50});
      EndObjGroup();
      RotateUvMatrixBy(90);
      IntersectWithWalls('name');
      IntersectWithWalls();
      Cylinder(100, 600, 50, 6, 1, 1);
      SetObjSurface('t:ash');
      MoveMatrixBy({-10, 0, 0});
      IntersectWithWalls();
      Cube({600, 100, 100}, bevelWidth = 0, uvRotation = 90);
      BeginObjGroup();
      Cube({10, 20, 200}, materials = ['t:glass']);
      SetObjSurface('t:ash');
      AddCube({10, 600, 10});
      EndObjGroup();
      ScaleUvMatrixBy({1, -1});
      SetUvTransform({1, 1}, 90, {50, 50});
      SetObjSurface('t:felt');
      AndOperator('name');
      MoveMatrixBy({0, 10, -50});
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-527.892, -598.01, 0.0], [507.892, 598.01, 50.0]], volume: 18618826.264 }, { material: "t:felt", bounds: [[0.0, 10.0, -50.0], [10.0, 110.0, 50.0]], volume: 26426.667 }, { material: "t:oak", bounds: [[-5.0, 50.0, 0.0], [5.0, 150.0, 0.0]], volume: 0.0, uvBounds: [[-141.421, -77.782], [14.142, 0.0]] }], diagnostics: [3104] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-529.615, -600.0, 0.0], [509.615, 600.0, 50.0]], volume: 20862423.694 }, { material: "t:felt", bounds: [[0.0, 10.0, -50.0], [10.0, 110.0, 50.0]], volume: 26426.667 }, { material: "t:oak", bounds: [[-5.0, 50.0, 0.0], [5.0, 150.0, 0.0]], volume: 0.0, uvBounds: [[-70.711, -155.564], [7.071, 0.0]] }], diagnostics: [3104] }
  - name: scene-546
    geometry: true
    script: "BeginObjGroup();\nSphere({51.9, 88, 71}, materials = ['t:ash', 't:steel', 't:steel', 't:steel', 't:ash']);\nRotateUvMatrixBy(-90);\nAddPrism(216.4, Vector2f[{1 * 7.1, 0 * 7.1}, {1 * 125.1, 1 * 125.1}, {0 * 1, 1 * 1}, {-1 * 299.9, 0 * 299.9}, {0 * 210.6, -1 * 210.6}, {1 * 53.6, -1 * 53.6}]);\nMoveUvMatrixBy('b' | 1i | 'a:b:c' | 0);\nEndObjGroup(evaluateDataWithDefault(\"f\u00099+45\"));\nMesh('name', Vector3f[{72.9, 7, 7.2}, {46.9, 9.6, -5.8}, {-5.3, 16.7, -31.5}]);\n"
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-299.9, -210.6, -35.5], [125.1, 125.1, 216.4]], volume: 8401504.768 }], diagnostics: [1304, 3102] }
  - name: scene-547
    geometry: true
    script: |
      Rectangle({230.2, 161.8}, materialTop = 't:oak');
      AnimationMatrixMoveBy('door:open', {62, 99.6, -37.6});
      AddPlainCube({23.8, 166.3, 182.5});
      RotateMatrixBy({1, 0, 0}, {89.8, 29.4, -12.3}, 45);
      Copy(false);
      ScaleMatrixBy({-1, 0.5, 2});
      SetObjSurface('t:felt');
      MoveMatrixBy({23.7, 70.1, 12.4});
    expect: { complete: true, objects: [{ material: "", bounds: [[-115.1, -129.133, -24.392], [115.1, 117.506, 222.247]], volume: 722323.996 }, { material: "t:felt", bounds: [[-0.1, 5.533, -36.383], [23.7, 128.853, 456.895]], volume: 722324.016 }], diagnostics: [3102] }
  - name: scene-548
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      AddCube({289.3, 227.2, 145.3});
      MoveMatrixBy({0.6, 2, -48.8});
      MoveMatrixBy({-43.5, 30.8, -21.7});
      AddSphere({126.9, 58.9, 182.6});
      ScaleUvMatrixBy({0.5, 1.3});
      MoveMatrixBy({53.3, 29.2, -44.8});
      MoveMatrixBy({4.4, 57.7, -7.8});
      EndObjGroup('name');
      RotateMatrixBy({1, 1, 0}, {-1.2, 76.4, 73.8}, 30);
      MoveMatrixBy({11.6, 31.7, 96});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {26.1, 89.5, 6.4}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-81.604, 65.115, -56.708], [253.225, 346.164, 248.907]], volume: 10238864.166 }] }
  - name: scene-549
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "SubComponent('R');\nSetObjSurface('t:ash');\nSubComponent('S');\nRotateMatrixBy({0, 0, 1}, {29.1, 28.4, -34.5}, -90);\nRotateMatrixBy({0, 0, -2}, {65.7, -47.3, 8.5}, 180);\nRotateMatrixBy({0, 0, -2}, {-25.7, 4.1, 81.2}, 400);\nMesh('name', Vector3f[{63.3, -45.7, -22.9}, {46.4, 83.5, 84.6}, {85.4, 2.7, 96.7}, {87.8, -38.8, -21.9}, {97.6, 68.8, -3}, {-49.7, 22.1, -43}]);\nRotateMatrixBy({0, 0, 1}, {-45.6, -2.9, -20.1}, 30);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy(true);\nAnimationMatrixMoveBy('door:open', {-3.3, -23.7, -28.1});\nSetObjDimensionPoint({-48.6, 7.7, -42.4});\nMoveMatrixBy({71.2, 53.4, -48.6});\nAddDoorArch(261.9, w);\nSetObjSurface('t:ash');\nSetObjDimensionPoint({-26.2, 10.8, 84.8});\nMoveMatrixBy({77.7, -37.6, 30.3});\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-61.651, 14.484, -43.0], [87.878, 130.794, 96.7]], volume: 10932.562 }], diagnostics: [0, 1202, 3102] }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-61.651, 14.484, -43.0], [87.878, 130.794, 96.7]], volume: 10932.562 }], diagnostics: [3102] }
  - name: scene-550
    geometry: true
    script: |
      Copy('name');
      ScaleUvMatrixBy({-1, 1});
      MoveMatrixBy({50, -10, -10});
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1304] }
  - name: scene-551
    geometry: true
    script: |
      Sphere({229.9, 265.3, 122.3});
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-114.14, -132.084, -61.15], [114.14, 130.609, 61.15]], volume: 3814951.152 }] }
  - name: scene-552
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "SubComponent('T');\nAnimationMatrixScaleBy('door:open', {-1, -1, -1});\nAddPrism(w, Vector2f[{1 * 600, -1 * 600}, {0 * w, -1 * w}, {-1 * w, -1 * w}, {-1 * 50, 0 * 50}, {-1 * 20, 1 * 20}, {0 * 200, 1 * 200}, {1 * w, 1 * w}, {1 * 10, 0 * 10}], {1, 1}, 7.5, {0, 0}, 2, ['t:glass', 't:ash', 't:felt', 't:steel', 't:oak', 't:felt', 't:oak', 't:glass']);\nAddPrism(w, Vector2f[{1 * 20, 0 * 20}, {0 * 20, 1 * 20}, {-1 * 200, 1 * 200}, {-1 * w, 0 * w}, {-1 * 10, -1 * 10}, {0 * -40, -1 * -40}, {1 * 20, -1 * 20}], {2, -1}, 7.5, {-10, 50}, 5);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nBeginObjGroup('name');\nAddCube({0.01, -40, w}, materialBevel = 't:oak', materialFront = 't:oak');\nMoveMatrixBy({26.4, -22.6, 20.8});\nEndObjGroup();\nRotateMatrixBy({1, 0, 0}, {-31.7, 99, -36}, 45);\nAddMesh(Vector3f[{-7.4, 88.4, -27.7}, {9.5, 51.7, -32.9}, {-7.5, -22.5, 10}]);\nEndObjGroup('name');\nRotateMatrixBy({1, -2, 3}, {98.5, 72.5, 54.8}, 45);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }, { material: "t:ash", bounds: [[-120.0, -600.0, 0.0], [600.0, 200.0, 120.0]], volume: 350269.926 }, { material: "t:felt", bounds: [[-116.518, -577.476, 120.0], [575.046, 196.513, 120.0]], volume: 2383730.539 }, { material: "t:oak", bounds: [[-120.0, -600.0, 2.0], [600.0, 200.0, 118.0]], volume: 4972533.333 }, { material: "t:steel", bounds: [[-116.518, -577.476, 0.0], [575.046, 196.513, 0.0]], volume: 0.0 }], diagnostics: [1201, 3101, 3102, 3104] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-200.0, -20.0, 0.0], [20.0, 200.0, 120.0]], volume: 1152000.0 }, { material: "t:ash", bounds: [[-120.0, -600.0, 0.0], [600.0, 200.0, 120.0]], volume: 350270.928 }, { material: "t:felt", bounds: [[-116.518, -600.0, 2.0], [600.0, 196.513, 120.0]], volume: 5167729.423 }, { material: "t:glass", bounds: [[-120.0, -120.0, 2.0], [-50.0, 0.0, 118.0]], volume: 232000.0 }, { material: "t:oak", bounds: [[-120.0, -600.0, 2.0], [600.0, 200.0, 118.0]], volume: 1956533.333 }, { material: "t:steel", bounds: [[-116.518, -577.475, 0.0], [575.046, 196.513, 0.0]], volume: 0.0 }], diagnostics: [1201, 3101, 3102] }
  - name: scene-553
    geometry: true
    script: |
      AddPrism(149.3, Vector2f[{0 * 48.3, -1 * 48.3}, {-1 * 119.5, -1 * 119.5}, {-1 * 127.4, 0 * 127.4}, {-1 * 261.6, 1 * 261.6}, {0 * 171.5, 1 * 171.5}, {1 * 33.8, 0 * 33.8}], {0.5, 1}, -90, {23.1, -38.7}, 2);
      AddMesh(Vector3f[{0, 0, 0}, {143, 0, 0}, {0, 227.9, 0}, {0, 0, 137.2}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], {0.5, 2}, 90, {-20.5, -38.1});
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "", bounds: [[-261.6, -119.5, 0.0], [33.8, 261.6, 149.3]], volume: 7959006.479 }, { material: "t:felt", bounds: [[0.0, 0.0, 0.0], [143.0, 227.9, 137.2]], volume: 745217.77 }], diagnostics: [3102] }
  - name: scene-554
    geometry: true
    script: |
      AddPrism(50, Vector2f[{1 * 10, 0 * 10}, {1 * 20, 1 * 20}, {0 * 20, 1 * 20}, {-1 * 600, 0 * 600}, {0 * 20, -1 * 20}, {1 * 50, -1 * 50}]);
      SetObjSurface('t:oak');
      SetObjDimensionPoint({100, 10, 10});
      SetUvTransform({1, 1.3}, -90, {-50, -10});
      AddPlainCube({20, 200, 20});
      AndOperator();
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {-50, 0, -10}, 45);
      AddSphere({200, 50, 10});
      AddPlainCube({200, 600, 50});
      ClipOperator({0, 100, 50}, {0, 0, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -25.0, -5.0], [200.0, 600.0, 50.0]], volume: 2049542.643 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [20.0, 20.0, 20.0]], volume: 6000.0 }], diagnostics: [3102] }
  - name: scene-555
    profile: kernel
    geometry: true
    script: |
      Rectangle({200, 200}, {-1, 1}, getDataOrNull(), {10, 0}, ['t:oak', 't:glass']);
      MoveMatrixBy({0, 0, 0});
      SetObjSurface('t:glass');
      Sphere({10, 50, 50});
      MoveMatrixBy({-50, -50, 0});
      SetObjSurface('t:ash');
      IntersectWithWalls();
      AndOperator();
      StretchOperator({0, -10, 10});
    expect: { status: rejected }
  - name: scene-556
    geometry: true
    script: |
      AddDoorArch(136.7, 222.4);
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      Copy();
      MoveMatrixBy({57.1, -37.8, 36.7});
      MoveMatrixBy({15, -43.1, 62.1});
      SetObjSurface('t:steel');
      ClipOperator({-2.8, -46.6, 41.3}, {0, 1, 0});
      MoveMatrixBy({-38.2, 44.8, -33});
      MoveMatrixBy({52.5, -2.5, 15.6});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface({-4.34643, -10});
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1311] }
  - name: scene-557
    geometry: true
    script: |
      Mesh('name', Vector3f[{100, 50, 0}, {10, -10, 0}, {50, 10, 10}, {100, 100, -10}, {-50, 100, 0}, {0, 0, 50}]);
      SetObjSurface('t:felt');
      BeginObjGroup();
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddCube({100, 600, 20}, materials = ['t:glass', 't:ash', 't:oak', 't:felt']);
      MoveUvMatrixBy({10, 0});
      Mesh('name', Vector3f[{-10, 10, 100}, {50, 0, 100}, {10, 100, 100}, {0, 0, 50}, {0, 100, 100}, {-50, -10, -50}]);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:steel');
      MoveUvMatrixBy({0, 50});
      SetUvTransform({1, -1}, 45, {50, 50});
      EndObjGroup();
      ReverseFaces();
      SetObjSurface('t:felt');
      BeginObjGroup();
      AddCylinder(20, 20, 20, 3, {1, 2}, 30, {-10, 50}, 2);
      SetObjSurface('t:glass');
      Cylinder(600, 600, 50, 7.5, 1, 1);
      SetObjSurface('t:oak');
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-50.0, -10.0, -50.0], [190.0, 600.0, 100.0]], volume: -3532848.0 }, { material: "t:glass", bounds: [[-17.321, -20.0, 0.0], [17.321, 10.0, 20.0]], volume: 10191.386 }, { material: "t:oak", bounds: [[-584.957, -600.0, 0.0], [584.957, 540.581, 50.0]], volume: 49242262.962 }] }
  - name: scene-558
    geometry: true
    script: |
      Cube({600, 50, 10}, {1, 2}, 180, {100, 0}, 0);
      MoveMatrixBy({-10, 0, -50});
      Sphere({20, 50, 600}, {0.5, 1.3}, 180, {0, 0}, ['t:felt']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -24.958, -300.0], [590.0, 50.0, 300.0]], volume: 595811.391 }], diagnostics: [3102] }
  - name: scene-559
    geometry: true
    script: |
      Cube({299, 80.1, 128.9}, bevelWidth = 5, uvRotation = [0, 90]);
      ScaleMatrixBy({2, 0.5, 1.3});
      MoveMatrixBy({-33.7, -14.2, 82.2});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 2});
      AddDoorArch(280, 208.3);
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-33.7, -14.2, 82.2], [564.3, 25.85, 249.77]], volume: 4008056.917 }] }
  - name: scene-560
    geometry: true
    script: |
      AddSphere({158.5, 105.8, 136});
      Cylinder(268.2, 195.6, 239.1, 4, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-267.619, -267.619, -68.0], [267.619, 267.619, 239.1]], volume: 27084097.203 }], diagnostics: [3102] }
  - name: scene-561
    geometry: true
    script: |
      BeginObjGroup('name');
      Sphere({50, 600, 600}, {1.3, 1}, 400, {-10, 50});
      SetObjSurface('t:ash');
      Sphere({20, 600, 50}, materials = ['t:oak']);
      MoveMatrixBy({-10, 10, -50});
      EndObjGroup();
      SetObjSurface('t:ash');
      ScaleMatrixBy({1.3, -1, 1.3}, {10, 0, 0});
      Sphere({50, 600, 50}, materials = ['t:oak', 't:ash', 't:glass']);
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-35.39, -305.799, -390.0], [29.39, 299.492, 390.0]], volume: 16249643.557 }, { material: "t:glass", bounds: [[-24.776, -297.813, -25.0], [24.776, 295.799, 25.0]], volume: 767020.146 }] }
  - name: scene-562
    geometry: true
    script: |
      Cube({166.6, 172, 101.9}, materialFront = 't:steel', materialLeft = 't:glass');
      Copy();
      SetObjSurface('t:felt');
      ScaleMatrixBy({-1, 1.3, 2}, {-18.8, 46.8, 75.9});
      SetObjSurface(atan(0.0001));
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [166.6, 172.0, 101.9]], volume: 2916483.697 }, { material: "0.00", bounds: [[-204.2, -14.04, -75.9], [-37.6, 209.56, 127.9]], volume: 7582857.556 }], diagnostics: [1311, 3102] }
  - name: scene-563
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup('name');
      for (_.i0 = 0; _.i0 < 2; _.i0++) {
      AddDoorArch(200, 50);
      MoveMatrixBy({0, -10, -10});
      AddMesh(Vector3f[{50, 50, 0}, {-10, 0, 0}, {10, 100, 0}]);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      RotateUvMatrixBy(180);
      EndObjGroup();
      SetObjSurface('t:steel');
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "t:steel", bounds: [[-10.0, 0.0, 0.0], [120.0, 100.0, 0.0]], volume: 0.0 }] }
  - name: scene-564
    geometry: true
    script: |
      BeginObjGroup();
      Cube({20, 100, 50});
      SetObjSurface('t:oak');
      SetObjSurfaceAttribute('alpha', 0.5);
      SetObjSurface('t:felt');
      EndObjGroup();
      MoveMatrixBy({100, 10, 0});
      SetObjSurfaceAttribute('color', 1i);
      MoveMatrixBy({0, 0, 50});
      AddCylinder(10, 10, 600, 4, edgeStyle = 'fillet', bevelWidth = 1);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {10, 0, 0}, 400);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", attributes: { alpha: "0.50", color: "1" }, bounds: [[100.0, 10.0, 50.0], [120.0, 110.0, 100.0]], volume: 98682.667 }, { material: "t:oak", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 600.0]], volume: 119961.333 }] }
  - name: scene-565
    geometry: true
    script: |
      Cube({10, 200, 50}, edgeStyle = 'default');
      RotateUvMatrixBy(-90);
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [10.0, 200.0, 50.0]], volume: 97962.667 }] }
  - name: scene-566
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "Sphere({-40, w, w}, materialTop = 't:glass', materialLeft = 't:felt');\nSetObjSurface();\nCylinder(10, 50, 600, 32, 1, 1);\nSetObjSurface('t:glass');\nMoveMatrixBy({0, 0, 10});\nSphere({10, 600, w});\nSetObjSurface('t:glass');\nSetObjSurface('t:steel');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Prism(10, Vector2f[{1 * 100, -1 * 100}, {0 * 10, -1 * 10}, {-1 * w, 0 * w}, {0 * 50, 1 * 50}, {1 * w, 1 * w}, {1 * 10, 0 * 10}]);\nSetObjSurface('t:felt');\nPrism(w, Vector2f[{1 * w, 0 * w}, {0 * 100, 1 * 100}, {-1 * w, 1 * w}, {-1 * 50, 0 * 50}, {0 * 10, -1 * 10}, {1 * 600, -1 * 600}]);\nSetObjSurface('t:glass');\nAddPrism(w, Vector2f[{0 * 200, -1 * 200}, {-1 * 0.01, 0 * 0.01}, {0 * 10, 1 * 10}, {1 * 100, 0 * 100}], materials = ['t:steel', 't:oak', 't:glass']);\nSetObjDimensionPoint({-10, 50, 10});\nSetObjSurface('t:steel');\nScaleMatrixBy({-1, -1, 1.3}, {-50, -10, -50});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-19.83, -59.744, -60.0], [19.83, 58.727, 60.0]], volume: -292263.668 }, { material: "t:glass", bounds: [[-49.867, -49.867, 10.0], [49.867, 49.867, 610.0]], volume: 1934564.965 }, { material: "t:steel", bounds: [[-4.97, -298.72, -60.0], [4.97, 296.7, 60.0]], volume: 370417.112 }], diagnostics: [3102] }
  - name: scene-567
    geometry: true
    script: |
      Prism(149.4, Vector2f[{0 * 232.9, -1 * 232.9}, {-1 * 264.6, -1 * 264.6}, {-1 * 270.1, 0 * 270.1}, {-1 * 155.8, 1 * 155.8}, {0 * 166.4, 1 * 166.4}, {1 * 16.8, 0 * 16.8}]);
      ScaleUvMatrixBy({-1, 2});
      SetObjSurface('t:ash');
      ScaleMatrixBy({1.3, 1, 1}, {36.2, -32.2, -21.5});
      AddExternalMesh('t:mesh', {84.3, 263.6, 169.5}, {68.7, 96.1, -38.8});
      AnimationMatrixMoveBy('door:open', {37.3, -7.5, -45.5});
    expect: { complete: true, objects: [{ material: "", bounds: [[68.7, 96.1, -38.8], [153.0, 359.7, 130.7]], volume: 3766541.302 }, { material: "t:ash", bounds: [[-361.99, -264.6, 0.0], [10.98, 166.4, 149.4]], volume: 20180304.764 }] }
  - name: scene-568
    geometry: true
    script: |
      Copy();
      Copy(length([-M_PI_2, 0.5]));
      AddPlainCube(EVALUATEDATA());
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [1304, 1308, 3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [1304, 1308, 1311, 3102] }
  - name: scene-569
    geometry: true
    script: |
      Cube({232.2, 167.9, 190.6}, bevelWidth = 0, uvRotation = 90);
      AddCylinder(32.6, 104.5, 249.8, 4, {2, 2}, 7.5, {45.4, 32.7}, -1, ['t:oak', 't:ash', 't:oak']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [232.2, 167.9, 190.6]], volume: 7426120.965 }, { material: "t:oak", bounds: [[-104.5, -104.5, 0.0], [104.5, 104.5, 249.8]], volume: 2562899.694 }], diagnostics: [3102] }
  - name: scene-570
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "AddPrism(w, Vector2f[{1 * 50, 0 * 50}, {0 * 600, 1 * 600}, {-1 * 200, 1 * 200}, {-1 * 600, 0 * 600}, {0 * 100, -1 * 100}, {1 * 50, -1 * 50}], {1, -1}, 30, {100, 50}, 5, ['t:felt']);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Cylinder(w, w, 218.4, 16, 1, 1);\nBeginObjGroup('name');\nAddMesh(Vector3f[{50.6, -3, -39.4}, {81.6, 88.8, -48.7}, {-9.3, -11.5, 91}, {77.2, 66.8, 58.1}, {60.8, 40, 34}, {89.9, 92.9, 91.5}]);\nSetObjSurface('t:steel');\nEndObjGroup();\nMesh('name', Vector3f[{95.3, -32.6, -5.5}, {33.8, -43.1, -36}, {98.3, 20.6, -17.9}, {37.5, 79, 14.3}, {49.7, 8.6, 58.6}, {57.9, 3.1, -38.4}]);\nMoveMatrixBy({24.2, -29, 93.8});\nSetObjSurface('t:glass');\n" }]
    set: ["w=120"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:felt", bounds: [[-600.0, -100.0, 0.0], [50.0, 600.0, 120.0]], volume: 20250000.0 }] }
  - name: scene-571
    geometry: true
    script: |
      AddPrism(140, Vector2f[{1 * 285.9, 0 * 285.9}, {0 * 30.2, 1 * 30.2}, {-1 * 99, 1 * 99}, {-1 * 117.1, 0 * 117.1}, {0 * 56.5, -1 * 56.5}, {1 * 160.2, -1 * 160.2}]);
      ScaleUvMatrixBy({0.5, 0.5});
      AddCube({152.5, 194.6, 150.8}, materialBevel = 't:oak');
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-117.1, -160.2, 0.0], [285.9, 99.0, 140.0]], volume: 5927985.848 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [152.5, 194.6, 150.8]], volume: 4471275.898 }], diagnostics: [3102, 3103] }
  - name: scene-572
    geometry: true
    script: |
      AddPlainCube(getSubComponentDataWithDefault('T', true), {1.3, 0.5}, 400, {-30.1, 42.9});
      SetObjSurfaceAttribute('color', 1i);
      SetObjSurfaceAttribute('alpha', 0.5);
      SetObjSurface('t:ash');
      Rectangle({0, 0.01}, {1.3, 0.5}, 90, {63.6, 37.4});
      RotateUvMatrixBy(-90);
      EndObjGroup();
      SetObjSurfaceAttribute('color', 0i);
      RotateUvMatrixBy(30);
    expect: { complete: true, objects: [{ material: "", attributes: { color: "0" }, bounds: [[0.0, -0.005, 0.0], [0.0, 0.005, 0.0]], volume: 0.0, uvBounds: [[0.0, -0.5], [1.366, 0.866]] }, { material: "t:ash", attributes: { alpha: "0.50", color: "0" }, bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [1201, 1304] }
    kernel-2.111: { complete: true, objects: [{ material: "", attributes: { color: "0" }, bounds: [[0.0, -0.005, 0.0], [0.0, 0.005, 0.0]], volume: 0.0, uvBounds: [[0.0, -0.866], [1.366, 0.5]] }, { material: "t:ash", attributes: { alpha: "0.50", color: "0" }, bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }], diagnostics: [1201, 1304] }
  - name: scene-573
    geometry: true
    script: |
      AddPrism(10, Vector2f[{0 * 20, -1 * 20}, {-1 * 20, 0 * 20}, {0 * 10, 1 * 10}, {1 * 200, 1 * 200}, {1 * 50, 0 * 50}]);
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-20.0, -20.0, 0.0], [200.0, 200.0, 10.0]], volume: 68000.0 }] }
  - name: scene-574
    geometry: true
    script: |
      AddCube({29, 199.3, 51}, {-1, 2}, 30, {83.3, 34.4}, 2, ['t:steel', 't:oak', 't:felt']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[2.0, 2.0, 51.0], [27.0, 197.3, 51.0]], volume: 83002.501 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [29.0, 199.3, 51.0]], volume: 42780.001 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [29.0, 199.3, 49.0]], volume: 166790.469 }] }
  - name: scene-575
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddRectangle({101.3, 163.7});
      IntersectWithWalls();
      SetObjSurface('t:oak');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetUvTransform({1.3, 2}, 90, {-2.1, -16.6});
      BeginObjGroup();
      BeginObjGroup();
      for (_.i0 = 0; _.i0 < 3; _.i0++) {
      AddPrism(229.6, Vector2f[{0 * 260.4, -1 * 260.4}, {-1 * 204.1, 0 * 204.1}, {0 * 165.7, 1 * 165.7}, {1 * 7.7, 0 * 7.7}], materials = ['t:steel']);
      SetObjSurface('t:glass');
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      EndObjGroup('name');
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-204.1, -260.4, 0.0], [147.7, 165.7, 229.6]], volume: 31081403.245 }, { material: "t:oak", bounds: [[-50.65, -81.85, 0.0], [120.65, 81.85, 0.0]], volume: 0.0, uvBounds: [[-214.91, -16.6], [-2.1, 186.0]] }] }
  - name: scene-576
    geometry: true
    script: |
      AddPrism(113.1, Vector2f[{0 * 0.01, -1 * 0.01}, {-1 * 100.4, 0 * 100.4}, {-1 * 54.3, 1 * 54.3}, {0 * 205.4, 1 * 205.4}, {1 * 141.8, 0 * 141.8}], materials = ['t:oak']);
      ScaleMatrixBy({0.5, 1, 1.3});
    expect: { complete: true, objects: [{ material: "t:oak", bounds: [[-50.2, -0.01, 0.0], [70.9, 205.4, 147.03]], volume: 1681033.777 }] }
  - name: scene-577
    geometry: true
    script: |
      Mesh('name', Vector3f[{0, 50, 100}, {0, -50, 50}, {-50, 100, 50}]);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-50.0, -50.0, 50.0], [0.0, 100.0, 100.0]], volume: -62500.0 }] }
  - name: scene-578
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {20, 200, 20}, {50, 0, -10});
    expect: { complete: true, objects: [{ material: "", bounds: [[50.0, 0.0, -10.0], [70.0, 200.0, 10.0]], volume: 80000.0 }], diagnostics: [3102] }
  - name: scene-579
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {600, 10, 200}, {-50, 0, -50});
      MoveMatrixBy({-10, -10, -50});
      BeginObjGroup();
      Rectangle({20, 100});
      MoveMatrixBy({0, 10, 100});
      SetObjSurfaceAttribute('alpha', 1i);
      AddPlainCube({600, 200, 200}, {1, 0.5}, 45, {0, 0}, ['t:steel', 't:felt', 't:felt', 't:oak']);
      SetObjSurfaceAttribute('color', 0.5);
      EndObjGroup('name');
      MoveUvMatrixBy({50, 10});
      MoveMatrixBy({-50, 50, 10});
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-60.0, 10.0, 110.0], [-40.0, 110.0, 110.0]], volume: 73333.333, uvBounds: [[50.0, 10.0], [51.0, 11.0]] }, { material: "", bounds: [[-60.0, -10.0, -100.0], [540.0, 0.0, 100.0]], volume: 1200000.0 }, { material: "t:felt", attributes: { color: "0.50" }, bounds: [[-50.0, 50.0, 210.0], [550.0, 250.0, 210.0]], volume: 8400000.0 }, { material: "t:oak", attributes: { color: "0.50" }, bounds: [[-50.0, 50.0, 10.0], [550.0, 250.0, 10.0]], volume: -400000.0 }, { material: "t:steel", attributes: { color: "0.50" }, bounds: [[-50.0, 50.0, 10.0], [550.0, 250.0, 210.0]], volume: 16000000.0 }], diagnostics: [3102] }
  - name: scene-580
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      Rectangle({48, 6.6}, materials = ['t:steel', 't:ash']);
      MoveMatrixBy({24.9, 25, 79});
      MoveMatrixBy({80.7, 71.5, -40.3});
      EndObjGroup('name');
      AnimationMatrixMoveBy('door:open', {20.4, -9.5, -29.2});
      RotateMatrixBy({0, 0, -2}, {48.8, 28.5, 66.7}, 7.5);
      Copy('name');
      RotateUvMatrixBy(-90);
      SetObjSurface('t:glass');
      SetObjSurface('t:ash');
      EndObjGroup();
      MoveMatrixBy({48.8, -14.5, 56});
      Copy();
      SetObjSurface('t:steel');
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {16.6, -12.8, 14}, 7.5);
      SetObjSurface(!0);
    expect: { complete: true, objects: [{ material: "", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 10000.318, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "1", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 20000.635, uvBounds: [[0.0, -1.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 10000.318, uvBounds: [[0.0, -1.0], [1.0, 0.0]] }], diagnostics: [1311] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 10000.318, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "1", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 20000.635, uvBounds: [[0.0, -1.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[138.564, 67.6, 94.7], [187.015, 80.409, 94.7]], volume: 10000.318, uvBounds: [[0.0, -1.0], [1.0, 0.0]] }], diagnostics: [1304, 1311] }
  - name: scene-581
    geometry: true
    script: |
      BeginObjGroup('name');
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 1}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      SetObjSurface('t:felt');
      AddCube({100, 600, 600});
      SetObjDimensionPoint({-50, 50, 0});
      RotateMatrixBy({1, -2, 3}, {0, 0, 50}, 30);
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-20.0, -20.0, -20.0], [100.0, 200.0, 1.0]], volume: 92400.0 }, { material: "t:steel", bounds: [[-381.905, -103.931, 3.137], [98.17, 589.164, 648.264]], volume: 35989642.82 }] }
  - name: scene-582
    geometry: true
    script: |
      AddDoorArch(10, 200);
      BeginObjGroup();
      AddPrism(200, Vector2f[{1 * 10, 0 * 10}, {0 * 100, 1 * 100}, {-1 * 100, 0 * 100}, {-1 * 100, -1 * 100}, {0 * 200, -1 * 200}, {1 * 100, -1 * 100}]);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {0, 100, 10}, 30);
      MoveMatrixBy({50, -10, 50});
      StretchOperator({50, -50, -50}, {0, 0, 1}, 50);
      SetObjSurface('t:oak');
      ScaleUvMatrixBy({2, 1.3});
      BeginObjGroup();
      Mesh('name', Vector3f[{0, 100, -50}, {100, -50, 100}, {0, 50, 50}, {-50, 0, 0}, {10, 10, 10}, {-50, 100, 100}]);
      EndObjGroup();
      IntersectWithWalls();
      EndObjGroup();
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-50.0, -50.0, -50.0], [100.0, 100.0, 100.0]], volume: -125000.0 }], diagnostics: [3102, 3232] }
  - name: scene-583
    geometry: true
    script: |
      AddPrism(75.5, Vector2f[{1 * 150.9, -1 * 150.9}, {0 * 46.6, -1 * 46.6}, {-1 * 299.3, -1 * 299.3}, {-1 * 160.4, 0 * 160.4}, {0 * 70.7, 1 * 70.7}, {1 * 94, 1 * 94}, {1 * 120.4, 0 * 120.4}], bevelWidth = 0, uvRotation = 90);
    expect: { complete: true, objects: [{ material: "", bounds: [[-299.3, -299.3, 0.0], [150.9, 94.0, 75.5]], volume: 4396330.08 }], diagnostics: [3102] }
  - name: scene-584
    geometry: true
    script: |
      AddPrism(20, Vector2f[{1 * 10, 0 * 10}, {1 * 10, 1 * 10}, {0 * 600, 1 * 600}, {-1 * 600, 1 * 600}, {-1 * 20, 0 * 20}, {0 * 50, -1 * 50}, {1 * 10, -1 * 10}]);
      SetObjSurface('t:ash');
      AddPlainCube({100, 100, 50});
      MoveMatrixBy({50, -50, 10});
      RotateUvMatrixBy(45);
      AndOperator();
      RotateMatrixBy({1, 1, 0}, {-50, -50, 0}, 180);
      RotateUvMatrixBy(7.5);
      BeginObjGroup();
      Sphere({100, 100, 200}, uvRotation = [90]);
      SetObjDimensionPoint({50, 0, -50});
      RotateMatrixBy({1, 0, 0}, {-50, 10, -10}, 7.5);
      SetObjSurface('t:ash');
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {0.5, -1, 1.3});
      AnimationMatrixMoveBy('door:open', {10, -50, 100});
      RotateMatrixBy({1, 1, 0}, {0, -10, 100}, 7.5);
      AndOperator();
      SetObjDimensionPoint({100, 100, 0});
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [3232] }
  - name: scene-585
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "AddCylinder(152.5, 152.5, 173.8, 6);\nSubComponent('S');\nSetObjSurface('t:oak');\nSubComponent('S');\nSetObjSurface('t:oak');\nMoveUvMatrixBy({-9.1, -27.1});\nMoveMatrixBy({-40.1, 69.7, -39.2});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Sphere({w, w, 149.4}, uvRotation = 90);\nSetObjSurface('t:steel');\nRectangle({182.4, 27.2});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-132.069, -152.5, 0.0], [132.069, 152.5, 173.8]], volume: 10498102.778 }, { material: "t:oak", bounds: [[-131.3, -40.0, -113.9], [91.2, 108.826, 74.7]], volume: 900050.444 }], diagnostics: [1202, 3102] }
  - name: scene-586
    geometry: true
    script: |
      AddCube({10, 10, 200}, bevelWidth = 5, uvRotation = [0, 90]);
      AnimationMatrixScaleBy(M_2_SQRTPI + 185.184, {2, -1, 1});
      ScaleUvMatrixBy(30.6853 * 21.7181 * 0 % 3.5);
      RotateUvMatrixBy(0.1 + 3i | 0.1);
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      AddPrism(600, Vector2f[{0 * 100, -1 * 100}, {-1 * 20, 0 * 20}, {-1 * 50, 1 * 50}, {0 * 10, 1 * 10}, {1 * 50, 1 * 50}, {1 * 10, 0 * 10}]);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {0, -50, 10}, 30);
      AddSphere({50, 20, 20});
      MinusOperator();
      MoveMatrixBy({-10, -50, -50});
      SetObjSurface('t:ash');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurfaceAttribute('alpha', '#ff8000');
      RotateUvMatrixBy(400);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 200.0]], volume: 9666.667 }, { material: "t:ash", attributes: { alpha: "#ff8000" }, bounds: [[-60.0, -150.0, -50.0], [180.0, 0.0, 550.0]], volume: 4938246.276 }], diagnostics: [1304, 1311] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 200.0]], volume: 9666.667 }], diagnostics: [1304, 1311, 3232] }
  - name: scene-587
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddPlainCube({100, 600, 600}, {1, 2}, 30, {100, 50}, ['t:oak', 't:steel', 't:oak', 't:oak']);
      AnimationMatrixScaleBy('door:open', {1.3, 1, 1.3});
      ReverseFaces();
      AddSphere({10, 100, 200});
      AddSphere({100, 20, 50}, {-1, 2}, 7.5, {10, -10});
      OrOperator('name');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      Mesh('name', Vector3f[{100, 100, -50}, {0, 0, 0}, {0, 10, 10}, {50, 0, 100}, {-10, 0, -10}, {-50, 0, 0}]);
      SetObjSurface('t:ash');
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-49.635, -50.0, -100.0], [119.635, 50.0, 100.0]], volume: 288453.339 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [100.0, 600.0, 600.0]], volume: -72000000.0 }, { material: "t:steel", bounds: [[-50.0, 0.0, -50.0], [100.0, 100.0, 100.0]], volume: 0.0 }], diagnostics: [3102] }
  - name: scene-588
    geometry: true
    script: |
      Copy('name');
      MoveMatrixBy({100, 0, 0});
      AddCube({10, 100, 10}, {1.3, 0.5}, -90, {0, 0}, 0);
      SetObjSurface('t:oak');
      AddMesh(Vector3f[{0, 0, 0}, {10, 0, 0}, {0, 20, 0}, {0, 0, 200}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, -10, 0}, -90);
      MoveMatrixBy({0, 100, 0});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {100, 10, -50}, 45);
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 100.0, 0.0], [10.0, 120.0, 200.0]], volume: 6666.667 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 10.0]], volume: 10000.0 }] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[0.0, 100.0, 0.0], [10.0, 120.0, 200.0]], volume: 6666.667 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 10.0]], volume: 10000.0 }], diagnostics: [1304] }
  - name: scene-589
    geometry: true
    script: |
      BeginObjGroup();
      AddCube({50, 50, 200}, {2, 2}, 30, {50, 100}, 2);
      SetObjDimensionPoint({-10, -10, 10});
      ScaleMatrixBy({2, 0.5, -1});
      EndObjGroup();
      SetObjSurface('t:glass');
      MoveMatrixBy({50, 50, 100});
      MoveMatrixBy({0, 100, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[50.0, 150.0, -50.0], [150.0, 175.0, 150.0]], volume: 497642.667 }] }
  - name: scene-590
    geometry: true
    script: |
      AddSphere({269.7, 247.1, 0.01});
      SetObjSurface('t:steel');
      Rectangle({245.7, 269.7});
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      AddSphere({212.5, 204.2, 3});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {-48.4, 74.9, 59.8}, 400);
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-122.85, -134.85, 0.0], [122.85, 134.85, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:oak", bounds: [[-106.25, -102.1, -1.5], [106.25, 102.1, 1.5]], volume: 62553.93 }, { material: "t:steel", bounds: [[-133.477, -123.55, -0.005], [133.477, 123.55, 0.005]], volume: 321.159 }] }
  - name: scene-591
    geometry: true
    script: |
      AddRectangle({253.5, 286.7}, materials = ['t:felt']);
      RotateMatrixBy({1, 0, 0}, {47.5, 52.6, 92.7}, 7.5);
      ScaleUvMatrixBy({1, 1});
      RotateMatrixBy({0, 0, 1}, {-17.4, 90.6, -33.7}, 400);
      AddPrism(93.9, Vector2f[{0 * 245.5, -1 * 245.5}, {-1 * 158.1, 0 * 158.1}, {-1 * 284.3, 1 * 284.3}, {0 * 188.6, 1 * 188.6}, {1 * 79.8, 0 * 79.8}]);
      SetObjSurface('t:felt');
      AddRectangle({249.4, 259.3}, {1, -1}, 180, {57.9, 45.1}, ['t:steel', 't:steel', 't:oak', 't:steel']);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-284.3, -245.5, -24.784], [234.55, 284.3, 93.9]], volume: 7922528.867 }, { material: "t:glass", bounds: [[-124.7, -129.65, 0.0], [124.7, 129.65, 0.0]], volume: 0.0, uvBounds: [[-307.3, 45.1], [-57.9, 304.4]] }], diagnostics: [3104] }
  - name: scene-592
    geometry: true
    script: |
      AddPlainCube({177.6, 184.1, 120.3});
      ScaleUvMatrixBy({1.3, 2});
      SetObjDimensionPoint({92.7, -14.5, -8.9});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [177.6, 184.1, 120.3]], volume: 3933348.413 }], diagnostics: [3102] }
  - name: scene-593
    geometry: true
    script: |
      AddSphere({100, 200, 100});
      BeginObjGroup('name');
      AddPlainCube({600, 50, 20});
      AddExternalMesh('t:mesh', {200, 200, 200}, {-10, -50, 50}, {1, -1}, 30, {10, 0});
      SetObjSurfaceAttribute('alpha', '#ff8000');
      MoveMatrixBy({100, 0, 50});
      SetUvTransform({0.5, 1}, 400, {0, 100});
      EndObjGroup();
      SetObjSurface('t:ash');
      SetObjSurface([0i]);
      SetUvTransform({2, 1.3}, 90, {0, 100});
      Cylinder(200, 100, 600, 3, 1, 1);
      AnimationMatrixMoveBy('door:open', {50, 0, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-172.92, -199.671, -50.0], [172.92, 100.0, 600.0]], volume: 19205164.925 }, { material: "[0]", attributes: { alpha: "#ff8000" }, bounds: [[90.0, -50.0, 100.0], [290.0, 150.0, 300.0]], volume: 8000000.0 }, { material: "[0]", bounds: [[0.0, 0.0, 0.0], [600.0, 50.0, 20.0]], volume: 600000.0 }], diagnostics: [1311, 3102] }
  - name: scene-594
    geometry: true
    script: |
      AddPlainCube({100, 100, 100});
      MoveUvMatrixBy({10, 0});
      ScaleUvMatrixBy({1.3, 1});
      MoveMatrixBy({100, 0, 100});
      BeginObjGroup();
      Cube({200, 200, 10});
      SetObjDimensionPoint({50, 100, 10});
      Sphere({20, 10, 50});
      SetObjDimensionPoint({100, 0, -10});
      MoveMatrixBy({10, -10, 50});
      Cube({200, 50, 600}, materials = ['t:oak', 't:felt']);
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-10, 0, 50}, 180);
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {10, 50, -10}, 7.5);
      MoveMatrixBy({100, 0, 10});
      OrOperator();
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      MoveMatrixBy({-10, 0, 10});
      EndObjGroup();
      SetUvTransform({1.3, 1}, 7.5, {10, 100});
      MoveMatrixBy({-10, 50, -10});
      AddMesh(Vector3f[{0, 0, 0}, {50, 0, 0}, {0, 10, 0}, {0, 0, 20}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{10, 0}, {0, -50}, {50, 100}, {0, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {0, 100, 50}, 400);
      MoveMatrixBy({100, -10, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, -10.0], [200.0, 250.0, 200.0]], volume: 1398429.333 }, { material: "t:steel", bounds: [[-19.441, 35.036, 10.0], [280.0, 100.0, 610.0]], volume: 5998069.711 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, -10.0], [200.0, 250.0, 200.0]], volume: 1398429.333 }], diagnostics: [3102, 3232] }
  - name: scene-595
    geometry: true
    script: |
      Copy(true);
      SetUvTransform({-1, 2}, 90, {48.1, 34.7});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [] }
  - name: scene-596
    geometry: true
    script: |
      Cylinder(20, 10, 10, 3, 1, 1);
      AddDoorArch(100, -40);
      MoveMatrixBy({0, 0, 0});
      SetObjDimensionPoint({50, 10, -10});
      ScaleMatrixBy({-1, 1.3, 0});
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-17.321, -20.0, 0.0], [17.321, 10.0, 10.0]], volume: 3684.749 }], diagnostics: [3102] }
  - name: scene-597
    geometry: true
    script: |
      BeginObjGroup();
      AddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 10, 0}, {0, -20, 0}, {0, 0, 20}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      ScaleMatrixBy({1, 0.5, 2}, {0, 10, 50});
      BeginObjGroup();
      AddPlainCube({10, 100, 50});
      AddRectangle({100, 600});
      ReverseFaces();
      AnimationMatrixMoveBy('door:open', {0, 0, 50});
      EndObjGroup();
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {100, 0, -10});
      AddPrism(10, Vector2f[{1 * 100, 0 * 100}, {0 * 600, 1 * 600}, {-1 * 100, 0 * 100}, {0 * 200, -1 * 200}], {2, 2}, 45, {-50, -10}, 2);
      RotateUvMatrixBy(90);
      ReverseFaces();
      AnimationMatrixMoveBy('door:open', {50, 10, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-100.0, -300.0, -90.0], [100.0, 600.0, 50.0]], volume: -726000.0 }] }
  - name: scene-598
    geometry: true
    script: |
      AddCylinder(100, 100, 50, 6, materialBevel = 't:steel', materialTop = 't:felt', materialFront = 't:ash', materialLeft = 't:ash');
      SetObjSurfaceAttribute('alpha', '#ff8000');
      SetObjSurface('t:oak');
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", attributes: { alpha: "#ff8000" }, bounds: [[-86.603, -100.0, 0.0], [86.603, 100.0, 50.0]], volume: 1296973.544 }], diagnostics: [3103] }
  - name: scene-599
    geometry: true
    script: |
      AddCylinder(50, 20, 200, 32, bevelWidth = 2, uvRotation = [0, 90]);
      RotateUvMatrixBy(45);
      RotateMatrixBy({1, 0, 0}, {-10, 10, 0}, 90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -190.0, -60.0], [50.0, 10.0, 40.0]], volume: 812591.225 }], diagnostics: [3102] }
  - name: scene-600
    geometry: true
    script: |
      Mesh('name', Vector3f[{-50, -50, 10}, {-10, 50, 10}, {-50, 100, -50}, {-10, -50, 100}, {100, 0, -10}, {0, -50, -10}]);
      BeginObjGroup();
      Copy('name');
      EndObjGroup('name');
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      BeginObjGroup();
      AddPrism(50, Vector2f[{0 * 600, -1 * 600}, {-1 * 50, -1 * 50}, {-1 * 200, 0 * 200}, {0 * 200, 1 * 200}, {1 * 50, 0 * 50}], edgeStyle = 'default', bevelWidth = 4);
      MoveMatrixBy({-50, 100, 0});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {100, -10, 0}, 7.5);
      ClipOperator({-10, 0, 10}, {1, -2, 3});
      ScaleUvMatrixBy({-1, 2});
      AnimationMatrixMoveBy('door:open', {-50, 0, 100});
      EndObjGroup();
      SetObjSurface('t:glass');
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {10, 50, 10}, 45);
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -50.0, -50.0], [100.0, 100.0, 100.0]], volume: -50833.333 }, { material: "t:glass", bounds: [[-250.0, -58.4, 0.0], [0.0, 300.0, 50.0]], volume: 1910015.311 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-50.0, -50.0, -50.0], [100.0, 100.0, 100.0]], volume: -50833.333 }], diagnostics: [1304, 3102, 3232] }
  - name: scene-601
    geometry: true
    script: |
      Cylinder(144.6, 25.9, 117.7, 6, 1, 1);
      MoveMatrixBy({64.7, -25.5, -18.4});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-59.297, -168.68, -18.4], [188.697, 117.68, 99.3]], volume: 2580180.958 }] }
  - name: scene-602
    geometry: true
    script: |
      AddPrism(44.5, Vector2f[{1 * 201.3, 0 * 201.3}, {1 * 106.5, 1 * 106.5}, {0 * 73.1, 1 * 73.1}, {-1 * 213.2, 1 * 213.2}, {-1 * 194, 0 * 194}, {-1 * 96.6, -1 * 96.6}, {0 * 265.8, -1 * 265.8}, {1 * 177.7, -1 * 177.7}], {1, 1}, -90, {-7.1, 79.1}, 2, ['t:ash']);
      AddSphere({168.3, 172.9, 46.3}, {0.5, 1.3}, 7.5, {82.9, 88.8});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-83.251, -85.82, -23.15], [83.251, 84.649, 23.15]], volume: 682586.718 }, { material: "t:ash", bounds: [[-213.2, -265.8, 0.0], [201.3, 213.2, 44.5]], volume: 4752370.037 }], diagnostics: [3102] }
  - name: scene-603
    geometry: true
    script: |
      AddPrism(600, Vector2f[{0 * 600, -1 * 600}, {-1 * 600, 0 * 600}, {-1 * 10, 1 * 10}, {0 * 600, 1 * 600}, {1 * 10, 1 * 10}, {1 * 600, 0 * 600}], bevelWidth = 2, uvRotation = 90);
      StretchOperator({-50, -50, 10}, {1, -2, 3}, 200);
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
      MoveMatrixBy({10, 100, -10});
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "t:ash", bounds: [[-590.0, -500.0, -10.0], [663.452, 806.905, 750.357]], volume: 302833893.904 }] }
  - name: scene-604
    geometry: true
    script: |
      Sphere({0, 288.2, 169.9}, material = 't:oak', materialLeft = 't:oak');
      SetUvTransform({2, 1.3}, 400, {17.1, -43.7});
      SetUvTransform({0, -1}, 400, {11.4, 33.9});
      Mesh('name', Vector3f[{59.8, 51.9, -22.3}, {96.1, 82.9, -4.1}, {-34.5, 85.9, 69.7}, {61.7, -39.6, 46.2}, {11.4, 23.4, 30.3}, {-28.5, -36.5, -28.6}]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-34.5, -143.608, -84.95], [96.1, 143.608, 84.95]], volume: -26958.114 }], diagnostics: [3102] }
  - name: scene-605
    geometry: true
    script: |
      Copy('name');
      SetObjSurface('t:felt');
      RotateMatrixBy({0, 1, 0}, {1.4, 10.6, 7.7}, -90);
      BeginObjGroup();
      Prism(86.1, Vector2f[{1 * 251.4, 0 * 251.4}, {0 * 67.2, 1 * 67.2}, {-1 * 198.9, 1 * 198.9}, {-1 * 108.3, 0 * 108.3}, {0 * 38.5, -1 * 38.5}, {1 * 213.1, -1 * 213.1}]);
      AnimationMatrixScaleBy('door:open', {2, 1, 0.5}, {50.4, -6.1, 3.7});
      MoveMatrixBy({51.1, 75.9, 65.3});
      EndObjGroup('name');
      AnimationMatrixScaleBy('door:open', {-1, -1, 1}, {13.7, -32.2, 18.2});
      SetObjSurface('t:ash');
      AddDoorArch(193.2, 292.8);
      SetObjSurface('t:ash');
      MoveMatrixBy({55, -14.7, 12.7});
      AnimationMatrixScaleBy('door:open', {1, 1, 1});
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "t:ash", bounds: [[-147.8, -137.2, 65.3], [302.5, 274.8, 151.4]], volume: 5069062.768 }], diagnostics: [1304] }
  - name: scene-606
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup();\nBeginObjGroup();\nRectangle({w, 239.9});\nSubComponent('S');\nIntersectWithWalls();\nSetObjSurface('t:ash');\nSetObjSurface('t:steel');\nEndObjGroup();\nMoveMatrixBy(c);\nSubComponent('S');\nIntersectWithWalls();\nEndObjGroup('name');\nSetObjSurface('t:steel');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddCube({600, w, 100});\nSetObjSurface('t:oak');\nRotateUvMatrixBy(90);\nRotateUvMatrixBy(400);\nAddRectangle({200, 3});\nMoveMatrixBy({-50, 10, -50});\nReverseFaces();\nAddCube({1, 20, 50});\nReverseFaces();\nMoveMatrixBy({0, 0, -50});\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {-50, -10, 0}, 45);\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:steel", bounds: [[-150.0, -119.95, -50.0], [600.0, 119.95, 100.0]], volume: 7206200.0 }], diagnostics: [1304] }
  - name: scene-607
    profile: kernels
    geometry: true
    script: |
      BeginObjGroup('name');
      Rectangle({87.8, 159.2});
      RotateMatrixBy({0, 0, -2}, {47.2, -1, 60.7}, 45);
      SetObjSurface('t:felt');
      AddPlainCube({89.1, 79.1, 288});
      ScaleUvMatrixBy({1.3, 0.5});
      SetObjSurface('t:ash');
      SetObjSurfaceAttribute('alpha', 1i);
      EndObjGroup();
      MoveUvMatrixBy({55.5, 27.3});
      Copy();
      RotateMatrixBy({0, 0, 1}, {49.5, -14.9, -45.3}, 180);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:ash", attributes: { alpha: "1" }, bounds: [[0.0, 0.0, 0.0], [89.1, 79.1, 288.0]], volume: 2029769.206 }, { material: "t:felt", bounds: [[-72.796, -54.245, 0.0], [101.859, 120.41, 0.0]], volume: 0.0, uvBounds: [[55.5, 27.3], [56.5, 28.3]] }, { material: "t:glass", bounds: [[-2.859, -150.21, 0.0], [171.796, 24.445, 288.0]], volume: 2029769.206 }] }
    kernel-2.111: { complete: true, objects: [{ material: "t:ash", attributes: { alpha: "1" }, bounds: [[0.0, 0.0, 0.0], [89.1, 79.1, 288.0]], volume: 2029769.206 }, { material: "t:felt", bounds: [[-72.796, -54.245, 0.0], [101.859, 120.41, 0.0]], volume: 0.0, uvBounds: [[55.5, 27.3], [56.5, 28.3]] }, { material: "t:glass", attributes: { alpha: "1" }, bounds: [[9.9, -108.9, 0.0], [99.0, -29.8, 288.0]], volume: 2029769.206 }, { material: "t:glass", bounds: [[-2.859, -150.21, 0.0], [171.796, 24.445, 0.0]], volume: 0.0, uvBounds: [[55.5, 27.3], [56.5, 28.3]] }] }
  - name: scene-608
    geometry: true
    script: |
      Sphere({172.4, 292.3, 146.7}, {1, -1}, 30, {-5.7, 88.3});
      SetObjDimensionPoint({87.9, -41.4, 18.9});
      Sphere({290.3, 165.4, 48.7}, {1.3, 2}, 30, {23.2, 58.8});
      SetObjSurface();
      SetObjSurface('t:glass');
      SetObjDimensionPoint({85.1, 5, 62});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-85.323, -146.15, -73.35], [85.323, 146.15, 73.35]], volume: 3789335.644 }, { material: "t:glass", bounds: [[-142.625, -82.097, -24.35], [142.625, 82.097, 24.35]], volume: 1190237.871 }], diagnostics: [3102] }
  - name: scene-609
    geometry: true
    script: |
      AddRectangle({600, 50});
      MoveMatrixBy({50, 0, -10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-250.0, -25.0, -10.0], [350.0, 25.0, -10.0]], volume: -100000.0, uvBounds: [[0.0, 0.0], [600.0, 50.0]] }], diagnostics: [3102] }
  - name: scene-610
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      Rectangle({1, 79.9}, uvRotation = [0, 90]);
      RotateUvMatrixBy(7.5);
      MoveMatrixBy({-49.4, 6.4, -44.4});
      Mesh(1 | false | '1.5', Vector3f[{-41.1, -5.3, -21}, {71.7, 80.6, 32}, {1.7, 15.2, -17.6}, {10, 95.2, -45.2}, {24.7, -14.8, 76.3}, {6.1, 83.7, 44.6}]);
      RotateUvMatrixBy(7.5);
      SetObjSurface('t:felt');
      MoveMatrixBy({21.5, 92.3, 91.2});
      EndObjGroup();
      Rectangle({-40, 146.2});
      AnimationMatrixMoveBy('door:open', {46.1, -9, 99.3});
      MoveMatrixBy({71.3, -39.1, -26.3});
      RotateUvMatrixBy(90);
      Rectangle({225.8, 177.5}, uvRotation = 90);
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "", bounds: [[-49.9, -112.2, -44.4], [91.3, 46.35, -26.3]], volume: 50084.944, uvBounds: [[-1.0, 0.0], [0.991, 1.122]] }, { material: "t:felt", bounds: [[-19.6, 77.5, 46.0], [93.2, 187.5, 167.5]], volume: -91202.94 }, { material: "t:glass", bounds: [[-112.9, -88.75, 0.0], [112.9, 88.75, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-611
    geometry: true
    script: |
      AddSphere({277.9, 162.9, 94}, materials = ['t:glass', 't:ash', 't:ash']);
      AnimationMatrixMoveBy('door:open', {7.9, 46.9, 95.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[-137.536, -81.45, -47.0], [137.536, 81.45, 47.0]], volume: 2176824.025 }], diagnostics: [3104] }
  - name: scene-612
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Sphere({50, w, 20});\nSetUvTransform({2, 1}, -90, {50, 100});\nMoveMatrixBy({0, 50, -10});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 100, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{50, 50}, {10, 50}, {10, 0}, {50, 0}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);\nSetObjSurface('t:felt');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-24.893, -10.0, -20.0], [24.893, 108.978, 0.0]], volume: 59908.248 }], diagnostics: [3102] }
  - name: scene-613
    geometry: true
    script: |
      AddMesh(Vector3f[{200, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      IntersectWithWalls();
      AddCylinder(200, 200, 100, 16);
      SetObjSurface('t:oak');
      Sphere({20, 20, 10});
      RotateMatrixBy({1, -2, 3}, {10, 0, 100}, 45);
      AndOperator();
      SetObjSurface('t:steel');
      Sphere({600, 20, 200});
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {50, -10, 100}, 30);
      SetObjSurfaceAttribute('alpha', 0.5);
      AndOperator();
      ReverseFaces('name');
      SetObjSurface('t:steel');
      IntersectWithWalls();
      Mesh('name', Vector3f[{100, 50, 10}, {0, 0, 10}, {-50, 0, 10}]);
      SetObjSurface('t:glass');
      MoveMatrixBy({50, 100, -50});
      SetObjDimensionPoint({0, 50, -10});
    expect: { complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [200.0, 600.0, 600.0]], volume: 14094666.667 }, { material: "t:glass", bounds: [[0.0, 100.0, -40.0], [150.0, 150.0, -40.0]], volume: 16666.667 }] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [200.0, 600.0, 600.0]], volume: 14094666.667 }, { material: "t:glass", bounds: [[0.0, 100.0, -40.0], [150.0, 150.0, -40.0]], volume: 16666.667 }], diagnostics: [3232] }
  - name: scene-614
    geometry: true
    script: |
      BeginObjGroup();
      SubComponent('S');
      MoveUvMatrixBy({0, 10});
      MoveMatrixBy({10, 0, -10});
      MoveMatrixBy({50, 50, 0});
      Sphere({0, 50, 50}, {1.3, 1}, 7.5, {-50, 10}, ['t:ash', 't:ash', 't:oak', 't:steel', 't:felt']);
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {-50, 50, 100});
      AddPlainCube({50, 20, 600}, uvRotation = [0, 90]);
      SetObjSurface('t:oak');
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -24.818, -25.0], [0.0, 24.097, 25.0]], volume: 0.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [50.0, 20.0, 600.0]], volume: 600000.0 }], diagnostics: [1201] }
  - name: scene-615
    geometry: true
    script: |
      AddRectangle({20, 100});
      MoveMatrixBy({10, 10, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, -40.0, 10.0], [20.0, 60.0, 10.0]], volume: 6666.667, uvBounds: [[0.0, 0.0], [20.0, 100.0]] }], diagnostics: [3102] }
  - name: scene-616
    geometry: true
    script: |
      Sphere({276.5, 186.4, 42.1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-136.843, -93.2, -21.05], [136.843, 93.2, 21.05]], volume: 1101637.539 }], diagnostics: [3102] }
  - name: scene-617
    geometry: true
    script: |
      Cylinder(10, 10, 10, 6, 1, 1);
      RotateUvMatrixBy(30);
      MoveMatrixBy({0, 0, -50});
      RotateUvMatrixBy(45);
      Cylinder(200, 200, 100, 4, 1, 1);
      RotateMatrixBy({0, 1, 0}, {100, 100, 100}, 45);
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {100, -10, 100}, 45);
      SetObjSurface('t:steel');
      AddExternalMesh('t:mesh', {20, 10, 600}, {50, -10, 50});
      MinusOperator();
      ReverseFaces();
      RotateMatrixBy((7), {0, -10, 0}, 30);
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddRectangle({0.01, 200}, {2, 1}, -90, {100, 0});
      RotateMatrixBy({1, 0, 0}, {-10, 50, -10}, 45);
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      AddPrism(600, Vector2f[{1 * 10, 0 * 10}, {1 * 20, 1 * 20}, {0 * 600, 1 * 600}, {-1 * 50, 1 * 50}, {-1 * 200, 0 * 200}, {-1 * 10, -1 * 10}, {0 * 50, -1 * 50}, {1 * 200, -1 * 200}]);
      MoveMatrixBy({0, 100, 100});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-8.66, -10.0, -50.0], [8.66, 10.0, -40.0]], volume: 2404.086 }, { material: "t:steel", bounds: [[-181.429, -200.0, -40.007], [169.296, 200.0, 310.718]], volume: -7978811.048 }], diagnostics: [1304, 3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-8.66, -10.0, -50.0], [8.66, 10.0, -40.0]], volume: 2404.087 }], diagnostics: [1304, 3102, 3232] }
  - name: scene-618
    geometry: true
    script: |
      AddSphere({9.1, 251.8, 267.4}, uvRotation = [0, 90]);
      SetObjSurface('t:glass');
      SetObjSurface(evaluateData());
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "null", bounds: [[-4.537, -125.9, -133.7], [4.537, 124.494, 133.7]], volume: 314443.152 }], diagnostics: [1308, 1311, 3105] }
  - name: scene-619
    geometry: true
    script: |
      Mesh('name', Vector3f[{100, 0, 10}, {10, 100, -50}, {50, 0, -10}, {-10, -10, -10}, {10, 0, 100}, {0, 0, 0}]);
      MoveMatrixBy({10, 10, 50});
      AddMesh(Vector3f[{0, 0, 0}, {50, 0, 0}, {0, 600, 0}, {0, 0, 20}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      ClipOperator({-50, -50, 0}, {1, -2, 3});
      SetObjSurface('t:felt');
      SetObjSurface('t:ash');
      MoveMatrixBy({-50, -10, 0});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [110.0, 110.0, 150.0]], volume: 16000.0 }, { material: "t:ash", bounds: [[-50.0, -10.0, 0.0], [0.0, 590.0, 20.0]], volume: 95138.889 }], diagnostics: [3102] }
  - name: scene-620
    geometry: true
    script: |
      AddRectangle({33.1, 221.1});
      AnimationMatrixScaleBy('door:open', {1, 0.5, 2});
    expect: { complete: true, objects: [{ material: "", bounds: [[-16.55, -110.55, 0.0], [16.55, 110.55, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [33.1, 221.1]] }] }
  - name: scene-621
    geometry: true
    script: |
      AddCube({167.2, 7.3, 198.2});
      AddExternalMesh('t:mesh', {281.4, 243, 219.7}, {11.7, -41.6, 72.3});
      AnimationMatrixScaleBy('door:open', {2, -1, 2}, {-9, 94.1, 51.1});
      AnimationMatrixScaleBy('door:open', {0.5, 0.5, 1}, {64.6, 23.9, 71.4});
      Cube({277.8, 75.2, 40.5}, {1, 2}, 400, {65.5, 64.4}, -1);
      MoveMatrixBy({41.9, -24.3, -28.3});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -41.6, 0.0], [293.1, 201.4, 292.0]], volume: 15262104.698 }, { material: "t:glass", bounds: [[41.9, -24.3, -28.3], [319.7, 50.9, 12.2]], volume: 842962.275 }], diagnostics: [3102] }
  - name: scene-622
    geometry: true
    script: |
      Cylinder(600, 200, 10, 3, 1, 1);
      MoveUvMatrixBy({100, 10});
      ReverseFaces();
      AddCube({200, 600, 200});
      MoveMatrixBy({0, 0, -50});
      ReverseFaces();
      BeginObjGroup();
      Cylinder(50, 50, 50, 32, 1, 1);
      ClipOperator({10, -50, -50}, {0, 1, 0});
      ReverseFaces('name');
      RotateUvMatrixBy(45);
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-517.884, -598.001, -50.0], [517.884, 600.0, 150.0]], volume: -26632553.792 }], diagnostics: [3102] }
  - name: scene-623
    geometry: true
    script: |
      BeginObjGroup('name');
      AddCylinder(293.9, 293.9, 145.2, 32);
      SetObjSurface('t:felt');
      AnimationMatrixMoveBy();
      SetObjSurface();
      Sphere({229.3, 35.2, 58.5});
      SetObjSurface('t:ash');
      MoveMatrixBy({-9.8, 22.6, 19.9});
      MoveMatrixBy({38, 3.1, 19.8});
      EndObjGroup();
      SetObjDimensionPoint({56.8, 44.7, 66.8});
      MoveMatrixBy({35.7, 11.6, -38});
      AddPrism(53.4, Vector2f[{1 * 42.6, 0 * 42.6}, {1 * 283.9, 1 * 283.9}, {0 * 138.4, 1 * 138.4}, {-1 * 287.4, 0 * 287.4}, {-1 * 187.6, -1 * 187.6}, {0 * 99.1, -1 * 99.1}], {2, 1}, 90, {75.3, 48.6}, 5);
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-287.4, -187.6, 0.0], [283.9, 283.9, 53.4]], volume: 4482692.941 }, { material: "t:ash", bounds: [[-50.429, 19.7, -27.55], [178.229, 54.703, 30.95]], volume: 240504.558 }, { material: "t:felt", bounds: [[-258.2, -282.3, -38.0], [329.6, 305.5, 107.2]], volume: 39141749.987 }] }
  - name: scene-624
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {10, 600, 200}, {10, 10, 10});
      MoveMatrixBy({-50, -10, -50});
      IntersectWithWalls();
    expect: { complete: true, objects: [{ material: "", bounds: [[-40.0, 0.0, -40.0], [-30.0, 600.0, 160.0]], volume: 1200000.0 }] }
  - name: scene-625
    geometry: true
    script: |
      AddSphere({200, 20, 100});
      SetObjSurface('t:steel');
      RotateMatrixBy({1, 0, 0}, {0, 50, 0}, 180);
      Mesh('name', Vector3f[{50, -10, 0}, {0, 0, 50}, {10, -10, 10}]);
      RotateUvMatrixBy(7.5);
      MoveMatrixBy({100, 0, 0});
      ScaleUvMatrixBy({1, 1.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[100.0, -10.0, 0.0], [150.0, 0.0, 50.0]], volume: 5000.0 }, { material: "t:steel", bounds: [[-100.0, 90.0, -50.0], [100.0, 110.0, 50.0]], volume: 204032.15 }], diagnostics: [3102] }
  - name: scene-626
    geometry: true
    script: |
      Prism(600, Vector2f[{1 * 10, 0 * 10}, {1 * 100, 1 * 100}, {0 * 20, 1 * 20}, {-1 * 20, 0 * 20}, {0 * 20, -1 * 20}]);
      AddExternalMesh('t:mesh', {100, 20, 200}, {100, -10, 0});
      Rectangle({10, 10}, materials = ['t:ash']);
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, 0.0], [200.0, 100.0, 600.0]], volume: 1600000.0 }, { material: "t:oak", bounds: [[-5.0, -5.0, 0.0], [5.0, 5.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-627
    profile: kernels
    geometry: true
    script: |
      AddPlainCube({20, 50, 100});
      MoveUvMatrixBy({0, 0});
      SetObjSurfaceAttribute('color', '#ff8000');
      AddSphere({600, 200, 600}, {-1, 1}, 180, {10, 10});
      RotateUvMatrixBy(45);
      MoveMatrixBy({-50, 10, -50});
      MoveMatrixBy({50, 50, -10});
      MinusOperator();
      RotateUvMatrixBy(180);
      BeginObjGroup();
      AddCylinder(50, 100, 100, 3);
      SetObjSurface('t:oak');
      AddMesh(Vector3f[{20, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{50, 0}, {0, -50}, {0, 0}, {10, 0}, {-50, 10}, {50, 50}]);
      SetObjSurface('t:ash');
      SetObjDimensionPoint({-50, -10, 0});
      SetObjSurface('t:ash');
      EndObjGroup('name');
      MinusOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 24.0, 0.0], [19.2, 50.0, 46.939]], volume: -5944.171 }, { material: "t:oak", bounds: [[0.0, 24.0, 0.0], [20.0, 50.0, 100.0]], volume: 21771.071 }] }
  - name: scene-628
    geometry: true
    script: |
      Cylinder(200, 200, 100, 3, 1, 1);
      ReverseFaces();
      AddPlainCube({100, 100, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-173.205, -200.0, 0.0], [173.205, 100.0, 100.0]], volume: -4194080.468 }], diagnostics: [3102] }
  - name: scene-629
    geometry: true
    script: |
      Prism(100, Vector2f[{1 * 20, 0 * 20}, {1 * 10, 1 * 10}, {0 * 100, 1 * 100}, {-1 * 20, 1 * 20}, {-1 * 50, 0 * 50}, {-1 * 20, -1 * 20}, {0 * 200, -1 * 200}]);
      SetObjSurface('t:oak');
      AnimationMatrixScaleBy('door:open', {1, -1, 1}, {-50, 0, 50});
      AddPrism(50, Vector2f[{1 * 50, 0 * 50}, {0 * 20, 1 * 20}, {-1 * 50, 0 * 50}, {-1 * 50, -1 * 50}, {0 * 20, -1 * 20}, {1 * 600, -1 * 600}]);
      SetUvTransform({-1, 1}, 7.5, {100, 0});
      AddPlainCube({20, 600, 600});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      ClipOperator({50, 0, 0}, {1, 0, 0});
    expect: { complete: true, objects: [{ material: "", bounds: [[-50.0, -600.0, 0.0], [600.0, 20.0, 50.0]], volume: 1187500.0 }, { material: "t:oak", bounds: [[-50.0, -200.0, 0.0], [20.0, 100.0, 100.0]], volume: 660000.0 }], diagnostics: [3102] }
  - name: scene-630
    geometry: true
    script: |
      Sphere({50, 10, 600}, uvRotation = [0, 90]);
      SetObjSurface('t:oak');
      SetObjDimensionPoint({50, -10, 50});
      ReverseFaces();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-24.776, -4.992, -300.0], [24.776, 4.846, 300.0]], volume: -150524.411 }] }
  - name: scene-631
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Sphere({34.7, w, w});\nSetObjSurface('t:oak');\nAnimationMatrixScaleBy('door:open', {2, 1, 2}, {7, -36, 87.3});\nSetObjDimensionPoint({34.2, 21, 77.2});\nAddRectangle({w, 230.7});\nAddPrism(254.1, Vector2f[{0 * 138.9, -1 * 138.9}, {-1 * w, 0 * w}, {0 * 226.5, 1 * 226.5}, {1 * w, 0 * w}]);\nMoveMatrixBy({51.5, 47.4, 80.6});\nSetObjSurface('t:felt');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nSetUvTransform({1.3, -1}, 45, {-29.9, 89.3});\nAddCylinder(15.8, 15.8, 17, 32);\nAnimationMatrixRotateBy('door:open', {1, -2, 3}, {80.5, -30, 52.1}, 45);\nRotateUvMatrixBy(30);\nSetObjSurface('t:ash');\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nAddCylinder(w, w, w, 32);\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nRotateMatrixBy({0, 0, 1}, {39.2, 43.8, -38}, 90);\nRotateUvMatrixBy(7.5);\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-40.0, -115.35, 0.0], [40.0, 115.35, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [80.0, 230.7]] }, { material: "t:felt", bounds: [[-28.5, -91.5, 80.6], [131.5, 273.9, 334.7]], volume: 7427851.167 }, { material: "t:oak", bounds: [[-17.16, -39.781, -40.0], [17.16, 38.912, 40.0]], volume: 111676.424 }], diagnostics: [3102] }
  - name: scene-632
    geometry: true
    script: |
      AddRectangle({294.9, 128.4});
      MoveMatrixBy({72.7, 95.2, 52.4});
      SetObjSurface('t:ash');
      ScaleUvMatrixBy({-1, 1.3});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-74.75, 31.0, 52.4], [220.15, 159.4, 52.4]], volume: 661378.102, uvBounds: [[-294.9, 0.0], [0.0, 166.92]] }] }
  - name: scene-633
    geometry: true
    script: |
      Sphere({10, 200, 10}, materials = ['t:felt']);
      RotateUvMatrixBy(180);
      Cylinder(600, 600, 600, 32, 1, 1);
      SetObjSurface('t:glass');
      SetObjDimensionPoint({-10, -10, -10});
      MinusOperator();
      SetObjSurface('t:steel');
      SetObjSurface('t:steel');
      SetObjDimensionPoint({0, 100, -10});
      AddExternalMesh('t:mesh', {100, 600, 10}, {-50, -10, -10});
      RotateUvMatrixBy(400);
      RotateMatrixBy({1, -2, 3}, {-10, 100, -10}, 45);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-340.579, -11.136, -34.609], [100.648, 518.994, 56.491]], volume: 599999.637 }, { material: "t:steel", bounds: [[-5.0, -100.0, -5.0], [5.0, 100.0, 0.0]], volume: 4954.262 }], diagnostics: [3102] }
  - name: scene-635
    geometry: true
    script: |
      Sphere({200, 100, 100}, uvRotation = 90);
      MoveMatrixBy({0, -50, 100});
      SetObjSurface('t:felt');
      AddPrism(100, Vector2f[{0 * 50, -1 * 50}, {-1 * 20, -1 * 20}, {-1 * 200, 0 * 200}, {1 * 1, 1 * 1}, {1 * 1, 1 * 1}, {1 * 1, 0 * 1}]);
      EndObjGroup();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-200.0, -50.0, 0.0], [1.0, 1.0, 100.0]], volume: 262550.0 }, { material: "t:felt", bounds: [[-100.0, -100.0, 50.0], [100.0, 0.0, 150.0]], volume: 1020160.495 }], diagnostics: [3102] }
  - name: scene-636
    geometry: true
    script: |
      AddCylinder(84.8, 84.8, 174.5, 32, {2, 0.5}, 30, {5.7, 91.9}, 0);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-84.8, -84.8, 0.0], [84.8, 84.8, 174.5]], volume: 3916903.565 }], diagnostics: [3102] }
  - name: scene-637
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      SubComponent('S');
      SetObjSurface('t:steel');
      RotateUvMatrixBy(-1234.5678);
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup(2.6093665e-34);
      MoveUvMatrixBy({55.8, -32.5});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-18.6, 9.7, 80.6}, 7.5);
      AnimationMatrixScaleBy('door:open', {1.3, 2, 1});
    expect: { complete: true, objects: [], diagnostics: [1201] }
  - name: scene-638
    geometry: true
    script: |
      Cube({50, 100, 200});
      RotateMatrixBy({1, 0, 0}, {10, 0, -50}, -90);
      Cylinder(20, 20, 20, 6, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-17.321, -20.0, -150.0], [50.0, 250.0, 20.0]], volume: 1017625.442 }], diagnostics: [3102] }
  - name: scene-639
    geometry: true
    script: |
      Mesh('name', Vector3f[{-50, -10, 0}, {50, 0, -50}, {0, 50, 50}, {50, 10, 50}, {-10, -50, 0}, {0, -10, 0}]);
      BeginObjGroup();
      AddPlainCube({100, 20, 600}, materials = ['t:steel']);
      AddCylinder(100, 100, 10, 32);
      OrOperator();
      SetObjSurface('t:ash');
      EndObjGroup();
      AnimationMatrixMoveBy('door:open', {0, -10, 100});
      BeginObjGroup('name');
      AddPrism(600, Vector2f[{1 * 10, 0 * 10}, {1 * 10, 1 * 10}, {0 * 200, 1 * 200}, {-1 * 200, 0 * 200}, {0 * 200, -1 * 200}]);
      Cylinder(200, 200, 600, 7.5, 1, 1);
      EndObjGroup();
      AddCylinder(100, 100, 20, 6);
      MinusOperator();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-200.0, -200.0, -50.0], [194.986, 200.0, 600.0]], volume: 65405890.872 }, { material: "t:ash", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 600.0]], volume: 1489941.328 }], diagnostics: [3102] }
  - name: scene-640
    geometry: true
    script: |
      BeginObjGroup();
      AddSphere({600, 200, 50});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-10, -50, 50}, -90);
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {0, 0, 0}, -90);
      AddDoorArch(10, 600);
      IntersectWithWalls('name');
      MoveMatrixBy({100, 50, 100});
      RotateUvMatrixBy(-90);
      BeginObjGroup();
      Sphere({50, 200, 600}, materials = ['t:glass', 't:steel', 't:oak', 't:felt']);
      EndObjGroup('name');
      SetObjDimensionPoint({0, -10, -10});
      SetObjSurface('t:oak');
      IntersectWithWalls('name');
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-24.958, -99.831, -300.0], [24.958, 99.831, 300.0]], volume: 3079722.733 }, { material: "t:steel", bounds: [[-297.309, -99.271, -25.0], [297.309, 98.6, 25.0]], volume: 3068080.653 }] }
  - name: scene-641
    geometry: true
    script: |
      AddDoorArch(200, 50);
      Sphere({200, 50, 20});
      ClipOperator({10, -10, 10}, {0, 0, -2});
      MoveMatrixBy({-10, 0, 10});
      ScaleMatrixBy({1.3, 2, 1.3});
      AddRectangle({50, 200}, materials = ['t:glass', 't:glass', 't:ash']);
      SetObjSurface('t:glass');
      MoveUvMatrixBy({100, -50});
      SetObjDimensionPoint({50, 100, -50});
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-143.0, -50.0, 0.0], [117.0, 50.0, 26.0]], volume: 339639.078 }, { material: "t:glass", bounds: [[-25.0, -100.0, 0.0], [25.0, 100.0, 0.0]], volume: 0.0, uvBounds: [[100.0, -50.0], [150.0, 150.0]] }], diagnostics: [3102, 3104] }
  - name: scene-642
    geometry: true
    script: |
      AddCube({136.1, 187.3, 208.5}, materials = ['t:oak', 't:steel']);
      SetObjSurface('t:oak');
      AddSphere({254.8, 63.6, 242.4});
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {-39.6, 4.1, 46.8}, -90);
      AnimationMatrixMoveBy('door:open', {-37.1, 31.3, 15.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-126.689, -31.711, -121.2], [126.689, 31.357, 121.2]], volume: 2014913.844 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [136.1, 187.3, 208.5]], volume: 5310771.797 }] }
  - name: scene-643
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddPrism(194.8, Vector2f[{0 * 289, -1 * 289}, {-1 * 14.7, 0 * 14.7}, {-1 * 202.5, 1 * 202.5}, {0 * 67.5, 1 * 67.5}, {1 * 186.3, 1 * 186.3}, {1 * 297.6, 0 * 297.6}]);
      AnimationMatrixScaleBy('door:open', {1, -1, 1.3}, {16.6, -17.9, 67.2});
      SetObjSurfaceAttribute('alpha', 0.5);
      Cube({263, 122.4, 286}, {-1, 1.3}, -90, {-11, 61.7}, 5, ['t:oak', 't:oak', 't:steel', 't:glass']);
      MoveMatrixBy({-45.7, 23, 75.8});
      SetObjSurface('t:steel');
      EndObjGroup();
      SetObjSurface('t:steel');
      EndObjGroup();
      SetObjSurface('t:glass');
      ScaleUvMatrixBy({-1, 1});
      BeginObjGroup();
      AddPrism(102.8, Vector2f[{1 * 222.5, 0 * 222.5}, {1 * 185.9, 1 * 185.9}, {0 * 104.6, 1 * 104.6}, {-1 * 162.9, 1 * 162.9}, {-1 * 76.1, 0 * 76.1}, {0 * 191.8, -1 * 191.8}, {1 * 266.9, -1 * 266.9}], edgeStyle = 'default', materials = ['t:glass', 't:felt', 't:ash']);
      ScaleUvMatrixBy({1, 0.5});
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
      EndObjGroup();
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[-202.5, -289.0, 0.0], [297.6, 202.5, 194.8]], volume: 17037046.037 }, { material: "t:glass", bounds: [[-45.7, 23.0, 75.8], [217.3, 145.4, 361.8]], volume: 9201354.003 }, { material: "t:oak", bounds: [[-162.9, -266.9, 0.0], [266.9, 185.9, 102.8]], volume: 11066424.569 }] }
  - name: scene-644
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup('name');\nSubComponent('R');\nSetObjSurface('t:oak');\nAddSphere({w, 231.1, 21.4});\nMoveMatrixBy({51.1, -30.7, -8});\nCylinder(285.5, 117.1, w, 16, 1, 1);\nRotateMatrixBy({0, 0, -2}, {-4, 63.8, -18.7}, 45);\nSetObjSurface('t:ash');\nAndOperator('name');\nSetObjSurface('t:felt');\nSetObjSurface('t:felt');\nMoveMatrixBy({67.3, -39.3, 71.3});\nEndObjGroup();\nSubComponent('S');\nSetObjSurface('t:oak');\nScaleUvMatrixBy({1, 1});\nCube({117, 223.6, 252.3}, materials = ['t:felt', 't:felt']);\nMoveMatrixBy({-1.1, 9.5, 53.2});\nRotateUvMatrixBy(90);\nReverseFaces();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Mesh('name', Vector3f[{94.8, 52.9, -47}, {63.3, -25.8, 61.7}, {-23.5, 75, -11.2}]);\nSetObjSurface('t:steel');\nSetObjSurface('t:steel');\nAnimationMatrixScaleBy('door:open', {-1, 1, 1});\nAddCylinder(109.5, 109.5, 28.2, 7.5, {1.3, 1}, 30, {62.1, 69.4}, 0, ['t:steel', 't:felt', 't:steel']);\nSetObjSurface('t:steel');\nAnimationMatrixScaleBy('door:open', {-1, 1, 1}, {98, 23.8, -13.4});\nSetObjSurface('t:glass');\nAddSphere({w, 260, w}, {0.5, 0.5}, 7.5, {-45.3, 47.3});\nSetObjSurface('t:glass');\nAnimationMatrixRotateBy('door:open', {0, 0, -2}, {-14.8, 44.6, 76.1}, -90);\nScaleMatrixBy({0.5, 0.5, 2}, {82.9, 3.4, 65.1});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-1.1, 9.5, 53.2], [115.9, 233.1, 305.5]], volume: -6595770.287 }, { material: "t:felt", bounds: [[79.561, -145.008, 71.3], [157.239, 4.17, 74.0]], volume: 12518.075 }, { material: "t:oak", bounds: [[-106.755, -109.5, -125.1], [106.755, 98.656, 61.7]], volume: 1954578.357 }], diagnostics: [3102] }
  - name: scene-645
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(132.1, 122.2, 90.9, 3, 1, 1);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      SetObjSurface('t:glass');
      BeginObjGroup();
      Cylinder(103.6, 157.2, 253.2, 6, 1, 1);
      EndObjGroup('name');
      EndObjGroup();
      MoveMatrixBy({47.1, 5.8, -18.5});
      SetObjDimensionPoint({68.4, 33.5, -13.6});
      ReverseFaces();
      Prism(159.3, Vector2f[{1 * 202.3, -1 * 202.3}, {0 * 78.3, -1 * 78.3}, {-1 * 255.5, -1 * 255.5}, {-1 * 12.1, 0 * 12.1}, {0 * 293.9, 1 * 293.9}, {1 * 147.5, 1 * 147.5}, {1 * 99.6, 0 * 99.6}]);
      BeginObjGroup();
      AddRectangle({220.4, 140.3}, {1, 1}, -90, {4.4, 52.8});
      MoveMatrixBy({16.7, -28.6, 84.9});
      EndObjGroup();
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-255.5, -255.5, -18.5], [202.3, 293.9, 234.7]], volume: -1728285.863 }, { material: "t:glass", bounds: [[-67.114, -126.083, -18.5], [161.314, 71.742, 72.4]], volume: -1908713.096 }, { material: "t:oak", bounds: [[-93.5, -98.75, 84.9], [126.9, 41.55, 84.9]], volume: 875096.007, uvBounds: [[52.8, -224.8], [193.1, -4.4]] }], diagnostics: [3102] }
  - name: scene-646
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w / 2" } }], geometry: "Cylinder(600, 600, 50, 4, 1, 1);\nAnimationMatrixScaleBy('door:open', {-1, 0.5, 0.5});\nAddExternalMesh('t:mesh', {w, 100, 600}, {50, -10, 10}, {1, 1}, 400, {-50, 0});\nReverseFaces();\nRotateUvMatrixBy(400);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddCube({245.8, 155, 266}, edgeStyle = 'edge', materials = ['t:glass', 't:felt', 't:ash']);\nIntersectWithWalls('name');\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 610.0]], volume: 28790410.667 }], diagnostics: [3102] }
  - name: scene-647
    geometry: true
    script: |
      Sphere({183.4, 206.8, 200.4}, {0.5, 2}, 30, {1.9, 26.4});
      MoveMatrixBy({77.6, 93.1, 26.1});
      ScaleUvMatrixBy({1, 0.5});
      SetObjSurface('t:oak');
      Mesh('name', Vector3f[{47.3, -7.7, 95.7}, {87.4, 52.5, -45.3}, {-15.7, -34.5, 90.1}]);
      AddExternalMesh('t:mesh', {68.2, 78.8, 266}, {-39.6, 9.3, 14.3});
      AnimationMatrixScaleBy('door:open', {-1, 1, 1}, {35.7, -17.5, 46.7});
      SetObjSurface('t:oak');
      ClipOperator({-19.7, 26.2, 88.5}, {1, -2, 3}, 't:felt');
      ScaleUvMatrixBy({-1, 0.5});
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-15.7, -34.5, -45.3], [87.4, 52.5, 95.7]], volume: -784.38 }, { material: "t:glass", bounds: [[-39.6, 9.3, 14.3], [28.6, 88.1, 71.467]], volume: -99644.755 }, { material: "t:oak", bounds: [[-39.6, -10.3, -74.1], [169.3, 196.5, 280.3]], volume: 5310172.993 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-15.7, -34.5, -45.3], [87.4, 52.5, 95.7]], volume: -784.38 }, { material: "t:oak", bounds: [[-14.1, -10.3, -74.1], [169.3, 196.5, 126.3]], volume: 3890424.293 }], diagnostics: [3102, 3232] }
  - name: scene-648
    geometry: true
    script: |
      AddSphere({285.8, 130.4, 115.9}, uvRotation = 90);
      Cylinder(229.1, 124.7, 136.4, 3, 1, 1);
      SetObjSurface('t:glass');
      SetObjSurface('t:glass');
      SetObjSurfaceAttribute('alpha', 1i);
      AddRectangle({126.1, 61.4});
      SetObjSurface('t:steel');
      SetUvTransform({1.3, 1}, 7.5, {2.8, -12.9});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-140.842, -64.922, -57.95], [140.842, 64.922, 57.95]], volume: 2212017.267 }, { material: "t:glass", attributes: { alpha: "1" }, bounds: [[-197.354, -227.884, 0.0], [197.354, 113.942, 136.4]], volume: 5704359.846 }, { material: "t:steel", bounds: [[-63.05, -30.7, 0.0], [63.05, 30.7, 0.0]], volume: 0.0, uvBounds: [[-7.619, -12.9], [165.328, 64.434]] }], diagnostics: [3102] }
  - name: scene-649
    geometry: true
    script: |
      AddCylinder(264, 264, 159.9, 4, materials = ['t:ash', 't:felt', 't:felt', 't:oak', 't:steel']);
      MoveMatrixBy({-21.2, -27, -50});
      MoveMatrixBy({24.6, -2.6, 93.7});
      SubComponent('S');
      SetObjSurface('t:oak');
      AddPlainCube(-2 | true | "ab" | '_', material = 't:felt', materialBevel = 't:oak', materialTop = 't:ash', materialLeft = 't:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }, { material: "t:felt", bounds: [[-260.6, -293.6, 0.0], [267.4, 234.4, 203.6]], volume: 9796920.377 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0 }, { material: "t:oak", bounds: [[-258.6, -291.6, 43.7], [265.4, 232.4, 43.7]], volume: -1999828.394 }, { material: "t:steel", bounds: [[-260.6, -293.6, 45.7], [267.4, 234.4, 201.6]], volume: 14487474.633 }], diagnostics: [1201, 1304] }
  - name: scene-650
    profile: kernel-2.111
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }], geometry: "AddCube({600, 10, w}, bevelWidth = -1, uvRotation = 90);\nAnimationMatrixMoveBy('door:open', {50, 50, -10});\nRotateUvMatrixBy(45);\nBeginObjGroup();\nAddPrism(w, Vector2f[{1 * 600, 0 * 600}, {0 * w, 1 * w}, {-1 * 20, 0 * 20}, {0 * 50, -1 * 50}, {1 * w, -1 * w}]);\nAnimationMatrixMoveBy('door:open', {100, 0, 0});\nScaleMatrixBy({0.5, 1.3, 0.5});\nAddCube({w, 600, w}, bevelWidth = 2, uvRotation = [0, 90]);\nEndObjGroup();\nSetObjSurface('t:oak');\nBeginObjGroup();\nfor (_.i0 = 0; _.i0 < 0; _.i0++) {\nCylinder(50, 50, 20, 3, 1, 1);\nRotateUvMatrixBy(-90);\nMoveMatrixBy({10, 0, -50});\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nMoveMatrixBy({10, 0, 10});\nMinusOperator('name');\nRectangle({100, 10}, {1, 2}, 400, {-10, 10});\nReverseFaces();\nMoveMatrixBy({-10, 10, -50});\nReverseFaces('name');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy('name');\nMoveMatrixBy({49.9, -1.9, 11});\nSetObjSurface('t:steel');\nPrism(176, Vector2f[{1 * 19.1, 0 * 19.1}, {1 * w, 1 * w}, {0 * 183, 1 * 183}, {-1 * 24, 0 * 24}, {-1 * w, -1 * w}, {0 * 114.3, -1 * 114.3}, {1 * 283.7, -1 * 283.7}]);\nSetObjSurface('t:ash');\nRotateUvMatrixBy(400);\nAddPlainCube({278.9, w, w}, uvRotation = [0, 90]);\nScaleMatrixBy({1, 1, 2});\nSetObjSurface('t:felt');\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-60.0, 0.0, -50.0], [600.0, 15.0, 80.0]], volume: 463333.333 }], diagnostics: [3102, 3232] }
  - name: scene-651
    geometry: true
    script: |
      AddPlainCube({221.8, 155.9, 135.8});
      SetObjSurface('t:steel');
      Cube({22.6, 243.8, 120.8}, {0.5, -1}, 7.5, {-8.3, 27.1}, -1);
      RotateMatrixBy({0, 0, 1}, {-2.7, -4.6, 15.5}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[1.9, -29.9, 0.0], [245.7, -7.3, 120.8]], volume: 662538.628 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [221.8, 155.9, 135.8]], volume: 4695776.582 }], diagnostics: [3102] }
  - name: scene-652
    geometry: true
    script: |
      Copy('name');
      AnimationMatrixMoveBy('door:open', {57, 73.1, -45.1});
      ScaleMatrixBy({-1, 1.3, 2}, {-13.8, 63, 61.2});
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1304] }
  - name: scene-653
    geometry: true
    script: |
      SubComponent('S');
      AddExternalMesh('t:mesh', {208.4, 278.5, 128.5}, {50.5, 5, -18.9}, {2, -1}, -90, {48.3, -44.8});
      Cube({246.5, 54.5, 240.5}, edgeStyle = 'edge', bevelWidth = 2.4);
      IntersectWithWalls();
      MoveMatrixBy({79.4, -13.1, -43.7});
      MinusOperator('name');
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[50.5, 5.0, -18.9], [258.9, 283.5, 109.6]], volume: 6618726.346 }], diagnostics: [1201, 3312] }
  - name: scene-654
    geometry: true
    script: |
      Prism(50, Vector2f[{1 * 100, 0 * 100}, {1 * 200, 1 * 200}, {0 * 100, 1 * 100}, {-1 * 200, 1 * 200}, {-1 * 200, 0 * 200}, {0 * 200, -1 * 200}]);
      SetObjSurface('t:ash');
      MoveMatrixBy({100, 0, 0});
      AddCylinder(10, 10, 20, 16, materialTop = 't:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 20.0]], volume: 4588.119 }, { material: "t:ash", bounds: [[-100.0, -200.0, 0.0], [300.0, 200.0, 50.0]], volume: 4001306.226 }], diagnostics: [3102, 3103] }
  - name: scene-656
    geometry: true
    script: |
      AddRectangle({38, 236.6}, uvRotation = 90);
      SetObjSurface('t:felt');
      Mesh('name', Vector3f[{96.4, 6.3, 2.9}, {-17, 73.6, 16.3}, {-33.4, 45.2, 12.6}, {32.7, -10.1, 17.7}, {-5.8, 24.9, -42.7}, {38.4, 66.7, -42.1}]);
      ReverseFaces();
      AddPlainCube({124.5, 45.4, 118.4}, uvRotation = 90);
      ScaleMatrixBy({1, -1, 0.5}, {8.3, 93.1, 56.1});
      RotateMatrixBy({0, 0, 1}, {25.7, 85.5, 36.4}, -90);
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "", bounds: [[-33.4, -10.1, -42.7], [96.4, 73.6, 17.7]], volume: -12550.497 }, { material: "t:ash", bounds: [[81.0, -13.3, 28.05], [126.4, 111.2, 87.25]], volume: 334616.165 }, { material: "t:felt", bounds: [[-19.0, -118.3, 0.0], [19.0, 118.3, 0.0]], volume: 0.0, uvBounds: [[-236.6, 0.0], [0.0, 38.0]] }], diagnostics: [3102] }
  - name: scene-657
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddMesh(Vector3f[{0, 0, 0}, {185.7, 0, 0}, {0, 166.8, 0}, {0, 0, 137.3}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3], Vector2f[{97.9, 34.3}, {-31.7, -21.8}, {14.8, 99.1}, {35.7, 47.2}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      RotateMatrixBy({0, 0, 1}, {-39, 90, 2.4}, 90);
      Rectangle({197.1, 145.3}, {1.3, -1}, 7.5, {-20.4, -50});
      EndObjGroup();
      RotateMatrixBy({1, 1, 0}, {-28.1, 30.9, -23.3}, -90);
      BeginObjGroup();
      AddCylinder(262.8, 262.8, 168.1, 6, {2, 1}, -90, {45.8, -43}, 0, ['t:glass', 't:ash', 't:ash', 't:steel']);
      SetObjSurface('t:felt');
      Prism(43.6, Vector2f[{1 * 206.4, 0 * 206.4}, {0 * 8.1, 1 * 8.1}, {-1 * 145.9, 0 * 145.9}, {0 * 205.1, -1 * 205.1}, {1 * 290.2, -1 * 290.2}]);
      RotateMatrixBy({0, 1, 0}, {53.7, -42.6, 29.1}, 30);
      AnimationMatrixScaleBy('door:open', {1, 1, -1}, {-46.1, -14.6, 42.7});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-16, -35.4, 52}, -90);
      EndObjGroup();
      AnimationMatrixScaleBy('door:open', {0.5, 1.3, -1});
      AnimationMatrixScaleBy('door:open', {1.3, -1, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-133.709, -290.2, -168.045], [265.765, 233.061, 141.457]], volume: 4647345.575 }, { material: "t:felt", bounds: [[-227.591, -262.8, 0.0], [227.591, 262.8, 168.1]], volume: 30162705.497 }] }
  - name: scene-658
    geometry: true
    script: |
      Prism(7 * 16777217 * 3 * -1234.5678, Vector2f[{0 * 1, -1 * 1}, {-1 * 38.5, 0 * 38.5}, {-1 * 235.4, 1 * 235.4}, {0 * 296.3, 1 * 296.3}, {1 * 170.2, 1 * 170.2}, {1 * 256, 0 * 256}]);
      IntersectWithWalls();
    expect: { complete: true, objects: [{ material: "", bounds: [[-235.4, -1.0, -434964791296.0], [256.0, 296.3, 0.0]], volume: -3.764791456017437e+16 }] }
  - name: scene-659
    geometry: true
    script: |
      AddCylinder(200, 200, 10, 16, {-1, -1}, -90, {100, 10}, 1);
      AddCylinder(600, 600, 200, 4, {1.3, -1}, 30, {50, 0}, 1, ['t:ash']);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
      OrOperator();
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
      ScaleUvMatrixBy({1, 0.5});
      BeginObjGroup('name');
      AddPrism(50, Vector2f[{1 * 600, 0 * 600}, {1 * 20, 1 * 20}, {0 * 10, 1 * 10}, {-1 * 200, 0 * 200}, {0 * 600, -1 * 600}], {1.3, 1}, 400, {-10, 100}, 1);
      RotateUvMatrixBy(180);
      ScaleUvMatrixBy({1.3, 0.5});
      EndObjGroup();
      OrOperator();
      ReverseFaces();
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {0, -50, 0}, 90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-600.0, -600.0, 0.0], [600.0, 600.0, 200.0]], volume: -143997902.749 }] }
  - name: scene-660
    geometry: true
    script: |
      AddCylinder(200, 600, 200, 32);
      AnimationMatrixMoveBy('door:open', {0, 0, 100});
      MoveMatrixBy({-50, 50, 100});
      AddCylinder(20, 20, 600, 6, {1, 1}, 400, {0, 0}, 5);
      RotateMatrixBy({0, 0, -2}, {0, 100, 50}, 90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-648.211, -548.211, 0.0], [548.211, 648.211, 600.0]], volume: 108826782.492 }], diagnostics: [3102] }
  - name: scene-661
    geometry: true
    script: |
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 10, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {-1, -1}, 180, {0, -50});
      AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 100, 0}, {0, 0, 10}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MoveUvMatrixBy({-50, -50});
      SetObjSurface('t:glass');
      AnimationMatrixMoveBy('door:open', ('infinity'));
      Cylinder(600, 20, 600, 3, 1, 1);
      MoveUvMatrixBy({0, 0});
      MoveMatrixBy({-10, -50, 100});
      AnimationMatrixMoveBy('door:open', {-50, 100, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-528.412, -648.61, -20.0], [508.411, 249.305, 700.0]], volume: 96760565.67 }, { material: "t:glass", bounds: [[0.0, 0.0, 0.0], [200.0, 100.0, 10.0]], volume: 33333.333 }], diagnostics: [1304, 3102] }
  - name: scene-663
    geometry: true
    script: |
      Copy();
      IntersectWithWalls();
      RotateMatrixBy({1, 1, 0}, {100, 100, -10}, 45);
      SetObjSurface('t:ash');
      AddCylinder(50, 50, 600, 3);
      SetObjSurface('t:steel');
      MoveMatrixBy({10, -50, -50});
      AddRectangle({20, 10}, {1, 1}, -90, {10, 50});
      SetObjSurface('t:oak');
      ScaleUvMatrixBy({-1, -1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-10.0, -5.0, 0.0], [10.0, 5.0, 0.0]], volume: 0.0, uvBounds: [[-60.0, 10.0], [-50.0, 30.0]] }, { material: "t:steel", bounds: [[-33.301, -100.0, -50.0], [53.301, -25.0, 550.0]], volume: 1948044.442 }], diagnostics: [3311] }
  - name: scene-664
    geometry: true
    script: |
      AddCube({76.1, 49.2, 109.2}, {0.5, 1.3}, 45, {83.9, 79.2}, -1, ['t:glass', 't:ash', 't:oak', 't:ash']);
      MoveMatrixBy({68.6, 38.9, 44.2});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[68.6, 38.9, 44.2], [144.7, 88.1, 44.2]], volume: -55163.375 }, { material: "t:glass", bounds: [[68.6, 38.9, 44.2], [144.7, 88.1, 153.4]], volume: 272571.914 }, { material: "t:oak", bounds: [[68.6, 38.9, 153.4], [144.7, 88.1, 153.4]], volume: 191449.332 }] }
  - name: scene-665
    geometry: true
    script: |
      AddCube({10, 10, 200}, {1.3, 0.5}, 400, {100, 10}, 0);
      Cube({100, 600, 50}, material = 't:felt', materialTop = 't:steel', materialFront = 't:felt');
      SetObjDimensionPoint({10, 50, 0});
      AnimationMatrixMoveBy('door:open', {0, 50, -50});
      BeginObjGroup('name');
      AddCube({600, 100, 20}, edgeStyle = 'fillet', bevelWidth = 4, materials = ['t:oak']);
      EndObjGroup();
      SetObjSurface('t:steel');
      MoveMatrixBy({0, -50, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 600.0, 200.0]], volume: 3014042.667 }, { material: "t:steel", bounds: [[0.0, -50.0, 100.0], [600.0, 50.0, 120.0]], volume: 1177301.333 }], diagnostics: [3102] }
  - name: scene-666
    geometry: true
    script: |
      Cylinder(25.7, 25.7, 254.9, 6, 1, 1);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-22.257, -25.7, 0.0], [22.257, 25.7, 254.9]], volume: 436888.974 }], diagnostics: [3102] }
  - name: scene-667
    geometry: true
    script: |
      AddCube({50, 600, 50});
      RotateUvMatrixBy({M_SQRT2, 1234.5678});
      MoveMatrixBy({-50, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, 0.0, 0.0], [0.0, 600.0, 50.0]], volume: 1494442.667 }], diagnostics: [1304, 3102] }
  - name: scene-668
    geometry: true
    script: |
      AddMesh(Vector3f[{20, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 10}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{50, 0}, {-10, 100}, {100, -50}, {10, 0}, {-10, 10}, {100, 50}], Vector3f[{0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}, {0, 0, 1}]);
      SetObjSurfaceAttribute('alpha', 1i);
      Rectangle({50, 50});
      AnimationMatrixScaleBy('door:open', {0.5, -1, 0.5}, {10, -10, 10});
      ScaleUvMatrixBy({2, -1});
      SetObjSurface('t:oak');
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[-20.0, -20.0, -20.0], [20.0, 600.0, 10.0]], volume: 124000.0, uvBounds: [[-10.0, -50.0], [100.0, 100.0]] }, { material: "t:oak", bounds: [[-25.0, -25.0, 0.0], [25.0, 25.0, 0.0]], volume: 0.0, uvBounds: [[0.0, -1.0], [2.0, 0.0]] }] }
  - name: scene-669
    geometry: true
    script: |
      Cylinder(600, 600, 200, 3, 1, 1);
      AddPrism(50, Vector2f[{1 * 200, 0 * 200}, {1 * 10, 1 * 10}, {0 * 50, 1 * 50}, {-1 * 600, 1 * 600}, {-1 * 20, 0 * 20}, {-1 * 50, -1 * 50}, {0 * 100, -1 * 100}, {1 * 200, -1 * 200}]);
      RotateUvMatrixBy(180);
      AndOperator();
      SetObjSurfaceAttribute('color', '#ff8000');
      MoveMatrixBy({100, 100, -10});
      SetObjSurfaceAttribute('color', '#ff8000');
      Cylinder(50, 50, 100, 4, 1, 1);
      RotateUvMatrixBy(400);
      AddExternalMesh('t:mesh', {100, 600, 100}, {0, -50, 0});
      SetObjSurfaceAttribute('color', '#ff8000');
      SetObjSurface('t:felt');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "#ff8000" }, bounds: [[-210.0, -100.0, -10.0], [300.0, 400.0, 40.0]], volume: 2482917.198 }, { material: "", bounds: [[-50.0, -50.0, 0.0], [50.0, 50.0, 100.0]], volume: 499210.667 }, { material: "t:felt", attributes: { color: "#ff8000" }, bounds: [[0.0, -50.0, 0.0], [100.0, 550.0, 100.0]], volume: 6000000.0 }], diagnostics: [3102] }
  - name: scene-670
    geometry: true
    script: |
      Cylinder(10, 200, 10, 7.5, 1, 1);
      AnimationMatrixMoveBy('door:open', {50, 0, -10});
      AddRectangle('nan');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-193.038, -198.003, 0.0], [193.038, 178.394, 10.0]], volume: 383889.529 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [0.0, 0.0]] }], diagnostics: [1304] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-194.986, -200.0, 0.0], [194.986, 180.194, 10.0]], volume: 667984.438 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [0.0, 0.0]] }], diagnostics: [1304] }
  - name: scene-671
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup('name');
      Prism(55.6, Vector2f[{1 * 274.8, 0 * 274.8}, {0 * 37.5, 1 * 37.5}, {-1 * 30.5, 1 * 30.5}, {-1 * 49.5, 0 * 49.5}, {0 * 62.9, -1 * 62.9}, {1 * 92, -1 * 92}]);
      SetObjSurface('t:glass');
      EndObjGroup('name');
      AnimationMatrixMoveBy('door:open', {38.7, 24.5, 27.3});
      EndObjGroup('name');
      MoveMatrixBy({21.8, -6, 88.5});
      SetObjSurface('t:glass');
      SetObjSurface('t:oak');
      AddRectangle({227.7, 228.8}, uvRotation = [0, 90]);
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-113.85, -114.4, 0.0], [113.85, 114.4, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [227.7, 228.8]] }, { material: "t:oak", bounds: [[-27.7, -98.0, 88.5], [296.6, 31.5, 144.1]], volume: 1310504.561 }], diagnostics: [3105] }
  - name: scene-672
    geometry: true
    script: |
      AddCube({50, 100, 200});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 100.0, 200.0]], volume: 997242.667 }], diagnostics: [3102] }
  - name: scene-673
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "Rectangle({290.4, 291.8}, {-1, 1}, 45, {-28.9, 29.4});\nSetObjDimensionPoint({-16.8, 85.2, 4.1});\nRotateMatrixBy({1, 1, 0}, {-13.7, 72.8, 93.9}, 400);\nMoveMatrixBy({78.2, 71.3, 72.2});\nRectangle({295.6, 111}, materialBevel = 't:oak');\nSetObjSurface('t:glass');\nSetObjSurface('t:ash');\nMoveMatrixBy({23.7, 39.8, 37.8});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddDoorArch(230.9, 3 || false || false || 100i);\nSetObjSurface('t:oak');\nSetObjSurface('t:oak');\nAddDoorArch(267.3, w, LEFT_CLOCKWISE);\nSetObjDimensionPoint(true);\nReverseFaces();\nCopy();\nSetObjSurface('t:oak');\nSetObjDimensionPoint({13.6, 23.1, -36.9});\nReverseFaces();\nMinusOperator();\nMoveMatrixBy({33.2, 37.1, 30.5});\nMoveMatrixBy({69.2, -44.4, 82.7});\nSetObjSurface('t:steel');\nOrOperator();\nSetObjSurface('t:steel');\nCylinder(228.7, 228.7, 249.3, 1i - w, 1, 1);\nSetObjSurface('t:felt');\n" }]
    set: []
    expect: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-119.88, -21.72, -77.458], [170.684, 269.916, 187.163]], volume: -80215.181, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[-124.1, -15.7, 37.8], [171.5, 95.3, 37.8]], volume: 413426.174, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [0, 3102] }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-119.88, -21.72, -77.458], [170.684, 269.916, 187.163]], volume: -80215.181, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:ash", bounds: [[-124.1, -15.7, 37.8], [171.5, 95.3, 37.8]], volume: 413426.174, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-674
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(50, Vector2f[{1 * 10, -1 * 10}, {0 * 200, -1 * 200}, {-1 * 20, -1 * 20}, {-1 * 200, 0 * 200}, {-1 * 50, 1 * 50}, {0 * 10, 1 * 10}, {1 * 50, 0 * 50}], {0.5, 0.5}, 400, {0, 0}, -1);
      ReverseFaces();
      SetObjSurface('t:ash');
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {-50, 100, -50}, 400);
      AddCylinder(200, 200, 50, 6);
      IntersectWithWalls();
      SetObjSurface(cos(-1e50));
      EndObjGroup();
      AddCylinder(100, 100, 200, 32);
      SetObjSurface('t:steel');
      AnimationMatrixScaleBy('door:open', {1, 0.5, 1}, {0, -50, 0});
      AddPlainCube({600, 50, 20});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [600.0, 50.0, 20.0]], volume: 600000.0 }, { material: "1.00", bounds: [[-173.205, -200.0, 0.0], [173.205, 200.0, 50.0]], volume: 5192009.517 }, { material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [50.0, 50.0, 50.0]], volume: -537500.0 }, { material: "t:steel", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 200.0]], volume: 6240409.587 }], diagnostics: [1309, 1311, 3102] }
  - name: scene-675
    geometry: true
    script: |
      Rectangle({56.4, 130.1}, uvRotation = 90);
      ReverseFaces('name');
      SetObjSurface('t:steel');
      Rectangle({47.1, 17.9}, {2, -1}, -90, {21.4, -22.5}, ['t:steel', 't:ash', 't:glass', 't:glass']);
    expect: { complete: true, objects: [{ material: "", bounds: [[-23.55, -8.95, 0.0], [23.55, 8.95, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }, { material: "t:steel", bounds: [[-28.2, -65.05, 0.0], [28.2, 65.05, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-677
    geometry: true
    script: |
      BeginObjGroup();
      Cube({50, 20, 50}, {0.5, 1}, 180, {100, 0}, 5);
      MoveMatrixBy({-10, 0, 0});
      AnimationMatrixMoveBy('door:open', {-10, 0, 100});
      EndObjGroup('name');
      AnimationMatrixMoveBy('door:open', {50, -10, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-10.0, 0.0, 0.0], [40.0, 20.0, 50.0]], volume: 49082.667 }] }
  - name: scene-678
    geometry: true
    script: |
      BeginObjGroup();
      Copy();
      MoveUvMatrixBy({10, 10});
      SetObjSurface('t:glass');
      EndObjGroup('name');
      SetObjSurface('t:glass');
      Prism(200, Vector2f[{1 * 600, 0 * 600}, {0 * 600, 1 * 600}, {-1 * 50, 1 * 50}, {-1 * 50, 0 * 50}, {0 * 200, -1 * 200}, {1 * 100, -1 * 100}]);
      Copy('name');
      MoveMatrixBy({-10, 0, 0});
      SetObjSurface('t:steel');
      MinusOperator();
      MoveUvMatrixBy({-50, 0});
      AnimationMatrixRotateBy('door:open', {0, 0, -2}, {0, 100, 10}, 45);
      SetObjSurface('t:glass');
      AddSphere({200, 200, 10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, -5.0], [100.0, 100.0, 5.0]], volume: 198170.487 }, { material: "t:glass", bounds: [[-2.0, -200.0, 0.0], [600.0, 600.0, 200.0]], volume: 1582835.502 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, -5.0], [100.0, 100.0, 5.0]], volume: 198170.487 }, { material: "t:glass", bounds: [[-2.0, -200.0, 0.0], [600.0, 600.0, 200.0]], volume: 1582835.087 }], diagnostics: [1304, 3102] }
  - name: scene-679
    geometry: true
    script: |
      Cube({20, 50, 200});
      ReverseFaces();
      Cube({10, 600, 100});
      Sphere({10, 600, 20}, {0.5, 2}, 30, {50, 100});
      MoveUvMatrixBy({0, 0});
      SetObjDimensionPoint({0, 0, 0});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-4.992, -300.0, -10.0], [20.0, 600.0, 200.0]], volume: 457222.536 }], diagnostics: [3102] }
  - name: scene-680
    geometry: true
    script: |
      AddSphere({100, 100, 600}, {1.3, -1}, 7.5, {10, 0}, ['t:ash', 't:felt']);
      ScaleMatrixBy({0.5, 1, 1});
      SetObjSurface('t:oak');
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      BeginObjGroup();
      Cube({200, 600, 20}, materialBevel = 't:felt', materialFront = 't:glass');
      EndObjGroup();
      SetObjSurface('t:ash');
      RotateUvMatrixBy(90);
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      IntersectWithWalls();
      AddPlainCube({600, 20, 200}, {2, 1}, 7.5, {0, 0});
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[0.0, 0.0, 0.0], [600.0, 20.0, 200.0]], volume: 2400000.0 }, { material: "t:oak", bounds: [[-24.958, -49.915, -300.0], [24.958, 49.915, 300.0]], volume: 1525558.59 }], diagnostics: [3104] }
  - name: scene-681
    geometry: true
    script: |
      Sphere({200, 200, 200}, {1, -1}, 180, {100, 0}, ['t:ash', 't:oak', 't:ash']);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-100.0, -100.0, -100.0], [100.0, 100.0, 100.0]], volume: 4094863.417 }], diagnostics: [3102] }
  - name: scene-682
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddDoorArch(50, 200);
      SetObjDimensionPoint({-10, 100, -10});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      SetObjSurfaceAttribute('color', '#ff8000');
      SetObjDimensionPoint({0, 10, 0});
      AddCube({100, 50, 200});
      AnimationMatrixMoveBy('door:open', {-10, 0, 100});
      SetUvTransform({1, 0.5}, -90, {50, 0});
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [100.0, 50.0, 200.0]], volume: 997242.667 }] }
  - name: scene-683
    geometry: true
    script: |
      AddMesh(Vector3f[{600, 0, 0}, {-20, 0, 0}, {0, 200, 0}, {0, -20, 0}, {0, 0, 10}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      AddCylinder(10, 20, 50, 4);
      SetObjSurface('t:steel');
      MoveMatrixBy({100, 50, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -20.0, -20.0], [600.0, 200.0, 10.0]], volume: 682000.0 }, { material: "t:steel", bounds: [[80.392, 30.392, 100.0], [119.608, 69.608, 150.0]], volume: 23108.453 }], diagnostics: [3102] }
  - name: scene-684
    profile: kernel-2.111
    geometry: true
    script: |
      BeginObjGroup();
      AddPrism(60.3, Vector2f[{1 * 92.3, 0 * 92.3}, {0 * 250.9, 1 * 250.9}, {-1 * 145.8, 1 * 145.8}, {1 * 92.3, 0 * 92.3}, {-1 * 289.8, -1 * 289.8}, {0 * 280.6, -1 * 280.6}], bevelWidth = 0, uvRotation = 90);
      AnimationMatrixMoveBy('door:open', {41.3, -18.6, 25.7});
      MoveMatrixBy({68.6, 64.1, -40.8});
      RotateUvMatrixBy(45);
      EndObjGroup('name');
      MoveMatrixBy({-45.1, -12.8, -28.5});
      BeginObjGroup();
      Mesh('name', Vector3f[{59.5, 10.3, 97.3}, {77.2, 54.2, 65.4}, {-1.5, 63.6, -39.7}]);
      SetObjSurface('t:felt');
      AnimationMatrixMoveBy('door:open', {22.4, 57.1, 66.7});
      ScaleMatrixBy({1, 2, 1.3});
      AddPrism(88.3, Vector2f[{1 * 52.1, -1 * 52.1}, {0 * 133.5, -1 * 133.5}, {-1 * 291.1, 0 * 291.1}, {0 * 60, 1 * 60}, {1 * 260.3, 1 * 260.3}, {1 * 192.2, 0 * 192.2}]);
      MinusOperator();
      RotateMatrixBy({0, 0, 1}, {36.9, -32.2, 72.8}, 90);
      BeginObjGroup(log(606.386));
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      AddCylinder(60.6, 60.6, 202.6, 7.5, {0.5, 2}, 400, {94.8, -33.4}, 0);
      RotateUvMatrixBy(7.5);
      ScaleMatrixBy({2, 1, 1});
      SetObjSurface('t:glass');
      Mesh('name', Vector3f[{79.4, 45.7, -2.3}, {26.1, 10.4, 37.4}, {45.7, -0.2, 14.1}]);
      MoveMatrixBy({_.i0 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({48.9, 35.4, -8.6});
      SetObjSurface('t:glass');
      RotateMatrixBy({1, -2, 3}, {58.7, -6.7, 89}, 400);
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-266.3, -238.5, -69.3], [115.8, 302.2, -9.0]], volume: 2547688.213 }], diagnostics: [1311, 3101, 3232] }
  - name: scene-685
    geometry: true
    script: |
      AddDoorArch(10.1, 289.7);
      RotateUvMatrixBy(30);
      SetObjSurface('t:steel');
      BeginObjGroup();
      AddRectangle({77.3, 227.5});
      SetObjSurfaceAttribute('color', 1i);
      BeginObjGroup();
      AddRectangle({267.9, 230.3});
      MoveUvMatrixBy({9.2, 14.9});
      MoveUvMatrixBy({32.9, -1.5});
      AddDoorArch(126.5, 101.1);
      IntersectWithWalls();
      RotateUvMatrixBy(45);
      EndObjGroup('name');
      SetObjSurface('t:ash');
      EndObjGroup('name');
      RotateUvMatrixBy(-90);
      MoveMatrixBy({52.9, 92.7, -43});
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "", attributes: { color: "1" }, bounds: [[14.25, -21.05, -43.0], [91.55, 206.45, -43.0]], volume: -252062.427, uvBounds: [[0.0, -77.3], [227.5, 0.0]] }, { material: "t:ash", bounds: [[-81.05, -22.45, -43.0], [186.85, 207.85, -43.0]], volume: -884328.991, uvBounds: [[42.1, -254.5], [272.4, 13.4]] }] }
  - name: scene-686
    geometry: true
    script: |
      AddCylinder(206.3, 206.3, 296.2, 7.5, materials = ['t:felt', 't:glass', 't:glass', 't:steel', 't:ash', 't:felt', 't:ash', 't:steel']);
      IntersectWithWalls('name');
      AddCube({44, 217.2, 265.7});
      MoveMatrixBy({-17.9, 54.3, 69});
      StretchOperator({0.3, 22, 6.7}, {0, 1, 0}, 280.6, 't:felt');
      MoveMatrixBy({54.2, 61.9, -4.6});
      SetObjSurface(true);
      ReverseFaces();
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "1", bounds: [[36.3, 116.2, 64.4], [80.3, 333.4, 330.1]], volume: -2535069.308 }, { material: "t:ash", bounds: [[-201.128, -206.3, 2.0], [201.128, 185.87, 294.2]], volume: 16204685.691 }, { material: "t:felt", bounds: [[-161.292, -206.3, 2.0], [0.0, -128.626, 294.2]], volume: 3240937.117 }, { material: "t:glass", bounds: [[-201.128, -206.3, 0.0], [201.128, 185.87, 296.2]], volume: 11804621.285 }, { material: "t:steel", bounds: [[-201.128, -204.3, 0.0], [199.178, 185.87, 294.2]], volume: 3240936.731 }], diagnostics: [1311] }
  - name: scene-687
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup();\nBeginObjGroup();\nCopy('name');\nAnimationMatrixMoveBy('door:open', {87.5, -2.3, 27});\nMoveMatrixBy({47.9, 86.9, 52.5});\nMoveMatrixBy({63, 84, 75.7});\nPrism(130.2, Vector2f[{1 * 251.2, 0 * 251.2}, {1 * w, 1 * w}, {0 * w, 1 * w}, {-1 * 56.5, 0 * 56.5}, {-1 * 269.1, -1 * 269.1}, {0 * w, -1 * w}]);\nEndObjGroup();\nAnimationMatrixScaleBy('door:open', {1, 1.3, 1.3});\nAddRectangle({w, w});\nSetObjSurface('t:oak');\nMoveMatrixBy({-40.4, 17.5, -7.2});\nSetObjSurface('t:glass');\nEndObjGroup('name');\nSetObjSurfaceAttribute('alpha', 0.5);\nAddPrism(286.9, Vector2f[{1 * 160.5, 0 * 160.5}, {0 * 176.9, 1 * 176.9}, {-1 * 35.9, 0 * 35.9}, {0 * 116, -1 * 116}, {1 * w, -1 * w}], {-1, 0.5}, -90, {60.3, 25.3}, 0);\nRotateMatrixBy({0, 0, 1}, {-18.9, 4.9, 31.8}, 45);\nPrism(77.1, Vector2f[{1 * 96.4, 0 * 96.4}, {0 * 34.3, 1 * 34.3}, {-1 * w, 0 * w}, {0 * w, -1 * w}]);\nRotateMatrixBy({1, 1, 0}, {31.2, 47.4, -32.4}, 90);\nMoveMatrixBy({-45.4, 90.4, 16.2});\nMinusOperator();\nSetUvTransform({0.5, -1}, 7.5, {-28.6, -29});\nAddDoorArch(218.7, 218.2);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nAddSphere({20, 50, w}, uvRotation = [0, 90]);\nSetObjSurface('t:felt');\nRectangle({600, 200});\nEndObjGroup();\nSetObjSurfaceAttribute('alpha', 1i);\nMoveMatrixBy({0, 50, 0});\nSetObjSurface('t:ash');\nBeginObjGroup();\nRectangle({200, 20}, {0.5, -1}, 400, {10, 50});\nScaleMatrixBy({1, -1, -1}, {100, 50, 100});\nEndObjGroup();\nSetObjSurfaceAttribute('color', 0.5);\nPrism(200, Vector2f[{0 * w, -1 * w}, {-1 * 20, 0 * 20}, {-1 * 600, 1 * 600}, {0 * w, 1 * w}, {1 * 20, 0 * 20}]);\n" }]
    set: []
    expect: { status: rejected }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-269.1, -269.1, 0.0], [251.2, 80.0, 130.2]], volume: 5718653.934 }, { material: "", bounds: [[-127.158, -67.225, 0.0], [111.42, 139.887, 286.9]], volume: 8681721.101 }, { material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[-80.4, -22.5, -7.2], [-0.4, 57.5, -7.2]], volume: -15360.0, uvBounds: [[0.0, 0.0], [80.0, 80.0]] }], diagnostics: [1304, 3102] }
  - name: scene-688
    geometry: true
    script: |
      Prism(163.7, Vector2f[{1 * 166.8, -1 * 166.8}, {0 * 163.5, -1 * 163.5}, {-1 * 152.5, -1 * 152.5}, {-1 * 140.9, 0 * 140.9}, {0 * 159.7, 1 * 159.7}, {1 * 188, 0 * 188}]);
      SetObjSurface('t:oak');
      BeginObjGroup();
      AddPrism(189.6, Vector2f[{0 * 192.3, -1 * 192.3}, {-1 * 200.6, -1 * 200.6}, {-1 * 290.4, 0 * 290.4}, {0 * 40.2, 1 * 40.2}, {1 * 191, 0 * 191}], materials = ['t:oak', 't:oak', 't:oak']);
      SetUvTransform({0.5, -1}, 45, {11.3, -21.6});
      BeginObjGroup();
      Prism(110.8, Vector2f[{0 * 253.3, -1 * 253.3}, {-1 * 48.5, -1 * 48.5}, {-1 * 81.2, 0 * 81.2}, {0 * 70.7, 1 * 70.7}, {1 * 269.9, 0 * 269.9}]);
      Prism(124.7, Vector2f[{1 * 233.9, 0 * 233.9}, {0 * 89.8, 1 * 89.8}, {-1 * 243, 0 * 243}, {-1 * 212.7, -1 * 212.7}, {0 * 85.6, -1 * 85.6}]);
      EndObjGroup('name');
      MoveMatrixBy({48.7, 32.8, 59.4});
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurface('t:oak');
      AddPlainCube({167.3, 233.8, 285.1}, uvRotation = [0, 90]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [167.3, 233.8, 285.1]], volume: 11151612.962 }, { material: "t:oak", bounds: [[-290.4, -220.5, 0.0], [318.6, 159.7, 189.6]], volume: 41726715.33 }], diagnostics: [3102] }
  - name: scene-689
    profile: kernel-2.111
    geometry: true
    script: |
      Prism(235.3, Vector2f[{1 * 130.6, 0 * 130.6}, {0 * 266, 1 * 266}, {-1 * 205.2, 0 * 205.2}, {-1 * 28.2, -1 * 28.2}, {0 * 56.7, -1 * 56.7}]);
      SetObjSurface('t:steel');
      SetObjSurface('t:glass');
      SetObjSurface('t:steel');
      BeginObjGroup('name');
      Sphere({101, 163.2, 14}, uvRotation = [90]);
      SetObjSurface('t:ash');
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjDimensionPoint({73, 6.6, 36.2});
      ScaleUvMatrixBy({0.5, 1});
      Sphere({207.2, 40.3, 135.7});
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {-21.1, -25.2, -14.5}, 45);
      SetObjSurface('t:steel');
      AddSphere({99.6, 18.9, 123}, {1, 1.3}, -90, {-2.8, 18.2});
      OrOperator('name');
      OrOperator();
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-205.2, -80.36, -7.0], [130.6, 266.0, 235.3]], volume: 12314120.601 }], diagnostics: [3232] }
  - name: scene-690
    geometry: true
    script: |
      AddPlainCube({600, 100, 10}, uvRotation = [0, 90]);
      BeginObjGroup();
      AddPlainCube({100, 100, 600}, {1.3, 0.5}, 180, {-50, 100});
      Prism(600, Vector2f[{1 * 100, 0 * 100}, {0 * 20, 1 * 20}, {-1 * 100, 0 * 100}, {0 * 200, -1 * 200}, {1 * 100, -1 * 100}]);
      SetObjSurface('t:felt');
      IntersectWithWalls();
      AnimationMatrixMoveBy('door:open', {100, 0, 100});
      EndObjGroup('name');
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [600.0, 100.0, 600.0]], volume: 6600000.0 }, { material: "t:felt", bounds: [[-100.0, -200.0, 0.0], [100.0, 20.0, 600.0]], volume: 16200000.0 }], diagnostics: [3102] }
  - name: scene-691
    geometry: true
    script: |
      AddPlainCube({141.6, 76.1, 47.7}, materials = ['t:felt']);
      AnimationMatrixMoveBy('door:open', {-19.3, 96.7, 85.5});
      SetObjDimensionPoint({70, 65.7, 22.5});
      SetObjSurface('t:steel');
    expect: { complete: true, objects: [{ material: "t:steel", bounds: [[0.0, 0.0, 0.0], [141.6, 76.1, 47.7]], volume: 514003.772 }] }
  - name: scene-692
    geometry: true
    script: |
      Rectangle({10, 50});
      SetObjSurface('t:oak');
      AnimationMatrixRotateBy('door:open', {1, -2, 3}, {100, 0, 10}, 180);
      SetObjSurface('t:oak');
      BeginObjGroup('name');
      Cylinder(50, 20, 600, 32, 1, 1);
      ScaleMatrixBy({-1, 1.3, -1}, {100, 100, 10});
      SetObjSurface('t:oak');
      ClipOperator({0, -50, 50}, {0, 0, -2});
      EndObjGroup('name');
      ScaleMatrixBy({-1, -1, 2});
      AddPrism(200, Vector2f[{1 * 200, 0 * 200}, {0 * 50, 1 * 50}, {-1 * 10, 0 * 10}, {0 * 200, -1 * 200}, {1 * 200, -1 * 200}], material = 't:felt', materialLeft = 't:felt');
      AnimationMatrixScaleBy('door:open', {1.3, -1, 2}, {50, 0, 10});
      SetObjSurface('t:oak');
      IntersectWithWalls();
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-249.9, -200.0, -1160.0], [200.0, 94.87, 200.0]], volume: 15574654.405 }] }
  - name: scene-693
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      AddExternalMesh('t:mesh', {10, 100, 20}, {0, 10, -10}, {0.5, 0.5}, -90, {10, 0});
      BeginObjGroup();
      AddSphere({100, 600, 20}, uvRotation = [0, 90]);
      MoveUvMatrixBy({-10, 100});
      MoveUvMatrixBy({-50, 0});
      ScaleUvMatrixBy({2, 1.3});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup(7i);
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      AddCube({20, 200, 50}, {1, 0.5}, 30, {-10, 0}, 2);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-49.915, -300.0, -10.0], [49.915, 297.972, 50.0]], volume: 845307.911 }, { material: "t:felt", bounds: [[20.085, -300.0, -10.0], [119.915, 297.972, 10.0]], volume: 607425.222 }], diagnostics: [3102, 3105] }
  - name: scene-694
    geometry: true
    script: |
      BeginObjGroup();
      AddRectangle({100, 100});
      AnimationMatrixMoveBy('door:open', {10, 10, 50});
      SetObjSurface('t:ash');
      MoveMatrixBy({100, 0, 100});
      Cube({10, 200, 10});
      MoveMatrixBy({-50, 0, -50});
      IntersectWithWalls();
      MoveUvMatrixBy({10, -10});
      EndObjGroup();
      SetObjSurface('t:felt');
      RotateMatrixBy({1, 1, 0}, {100, 50, 0}, 180);
      AddCube({10, 100, 20}, material = 't:oak', materialFront = 't:oak', materialLeft = 't:felt');
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, -100.0, -100.0], [250.0, 100.0, 50.0]], volume: 351615.923 }, { material: "t:steel", bounds: [[0.0, 0.0, 0.0], [10.0, 100.0, 20.0]], volume: 19002.667 }] }
  - name: scene-695
    geometry: true
    script: |
      AddCube({290.9, 139.6, 37.4});
      RotateUvMatrixBy(45);
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [290.9, 139.6, 37.4]], volume: 1515100.099 }] }
  - name: scene-696
    geometry: true
    script: |
      Cube({48.5, 88.7, 73.4}, materials = ['t:felt']);
      SetObjSurface('t:oak');
      MoveMatrixBy({-45.9, -30.1, 75.5});
      BeginObjGroup('name');
      AddCube({214.1, 264.5, 189.3});
      MoveMatrixBy({70.5, -42.6, 92.8});
      MoveUvMatrixBy({-38.6, 75.9});
      AnimationMatrixRotateBy('door:open', {1, 1, 0}, {30.9, 94.8, 0.3}, 180);
      BeginObjGroup();
      AddExternalMesh('t:mesh', {31.4, 259.7, 225.9}, {40.4, 43.4, 24.8}, {0.5, 0.5}, 180, {15.4, -6});
      MoveMatrixBy({57.3, 42.2, -26.2});
      SetObjSurface('t:steel');
      MoveUvMatrixBy({44.9, -4.5});
      AddCylinder(238.6, 238.6, 183.8, 32, bevelWidth = 5, uvRotation = [0, 90]);
      MoveMatrixBy({-1, 9.4, 20.6});
      IntersectWithWalls();
      EndObjGroup();
      SetObjSurfaceAttribute('alpha', 1i);
      SetObjSurface('t:steel');
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:felt');
      SetObjSurfaceAttribute('color', '#ff8000');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", attributes: { alpha: "1", color: "#ff8000" }, bounds: [[-239.6, -229.2, -1.4], [237.6, 345.3, 224.5]], volume: 34467092.933 }, { material: "t:felt", attributes: { color: "#ff8000" }, bounds: [[70.5, -42.6, 92.8], [284.6, 221.9, 282.1]], volume: 10714654.398 }, { material: "t:oak", bounds: [[-45.9, -30.1, 75.5], [2.6, 58.6, 148.9]], volume: 314120.96 }] }
  - name: scene-697
    geometry: true
    script: |
      Sphere({50, 50, 600});
      SetObjSurface('t:felt');
      SetObjDimensionPoint({-50, 10, 50});
      AddPrism(50, Vector2f[{1 * 100, 0 * 100}, {0 * 200, 1 * 200}, {-1 * 10, 1 * 10}, {-1 * 20, 0 * 20}, {0 * 20, -1 * 20}, {1 * 20, -1 * 20}]);
      AddPrism(200, Vector2f[{1 * 50, -1 * 50}, {0 * 20, -1 * 20}, {-1 * 20, 0 * 20}, {0 * 10, 1 * 10}, {1 * 600, 0 * 600}]);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-20.0, -50.0, 0.0], [600.0, 200.0, 200.0]], volume: 4385000.0 }, { material: "t:felt", bounds: [[-24.776, -24.958, -300.0], [24.776, 24.232, 300.0]], volume: 752622.052 }], diagnostics: [3102] }
  - name: scene-698
    geometry: true
    script: |
      AddPlainCube({20, 20, 10});
      RotateMatrixBy({1, 1, 0}, {0, 10, -10}, -90);
      Copy();
      Mesh('name', Vector3f[{100, 0, 0}, {0, 0, 0}, {100, 50, -50}]);
      IntersectWithWalls();
    expect: { complete: true, objects: [{ material: "", bounds: [[-19.142, 0.0, -50.0], [100.0, 50.0, 11.213]], volume: 8000.0 }], diagnostics: [3102] }
  - name: scene-699
    geometry: true
    script: |
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      BeginObjGroup();
      AddCylinder(39.5, 39.5, 106.8, 3);
      MoveMatrixBy({51, 63.7, 36.5});
      Cube({152.6, 46.6, 57.6});
      MoveMatrixBy({59.5, -49, 34.5});
      IntersectWithWalls();
      SetObjSurfaceAttribute('color', '#ff8000');
      EndObjGroup();
      SetObjSurfaceAttribute('color', 0.5);
      SetObjSurfaceAttribute('color', '#ff8000');
      AnimationMatrixMoveBy('door:open', {-48.2, 65.7, 9});
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup('name');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { color: "#ff8000" }, bounds: [[16.792, -49.0, 34.5], [352.1, 83.45, 143.3]], volume: 1870957.043 }] }
  - name: scene-700
    geometry: true
    script: |
      AddPrism(50, Vector2f[{1 * 50, -1 * 50}, {0 * 50, -1 * 50}, {-1 * 100, 0 * 100}, {0 * 20, 1 * 20}, {1 * 600, 1 * 600}, {1 * 200, 0 * 200}], {1, 1.3}, 30, {0, 10}, -1);
      SetObjDimensionPoint();
      MoveUvMatrixBy({10, -50});
      SetObjSurfaceAttribute('alpha', '#ff8000');
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[-100.0, -50.0, 0.0], [600.0, 600.0, 50.0]], volume: 3787500.0 }] }
  - name: scene-701
    geometry: true
    script: |
      AddCube({200, 600, 200}, materialTop = 't:steel', materialFront = 't:steel', materialLeft = 't:glass');
      SetObjSurface('t:felt');
      Mesh('name', Vector3f[{-50, 0, 0}, {0, 100, 100}, {0, 0, 10}, {10, 0, 0}, {-50, -50, -50}, {100, 0, 10}]);
      MoveMatrixBy({0, 0, 50});
      AnimationMatrixRotateBy('door:open', {0, 0, 1}, {0, 10, 0}, 180);
      SetObjSurface('t:glass');
      BeginObjGroup('name');
      Mesh('name', Vector3f[{-50, 100, -10}, {0, 100, -50}, {-10, -10, 0}, {0, 10, 10}, {-50, 100, 0}, {-10, 100, 50}]);
      MoveMatrixBy({100, 50, 50});
      SetObjSurface('t:felt');
      EndObjGroup();
      MoveMatrixBy({100, 100, -50});
      ReverseFaces();
      SetObjSurface('t:glass');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[0.0, 0.0, 0.0], [200.0, 600.0, 200.0]], volume: 23992042.667 }, { material: "t:glass", bounds: [[-50.0, -50.0, -50.0], [200.0, 250.0, 150.0]], volume: -25000.0 }], diagnostics: [3103] }
  - name: scene-702
    geometry: true
    script: |
      Sphere({296.4, 239.2, 128.8});
      RotateUvMatrixBy(45);
      SetObjSurface('t:ash');
      AnimationMatrixMoveBy('door:open', {-39.5, -11.1, -48.9});
      Copy(true);
      AnimationMatrixMoveBy('door:open', {76, 66.3, 77.4});
      MoveMatrixBy({38.4, -5.5, 97});
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-146.066, -119.09, -64.4], [146.066, 119.09, 64.4]], volume: 4676495.684 }, { material: "t:steel", bounds: [[-107.666, -124.59, 32.6], [184.466, 113.59, 161.4]], volume: 4676495.696 }] }
  - name: scene-703
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      AddCylinder(200, 200, 50, 4, {1.3, 2}, 30, {50, 100}, 5, ['t:steel', 't:steel']);
      MoveMatrixBy({100, 0, -10});
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      AddCylinder(100, 100, 100, 16, {-1, -1}, 30, {-10, 100}, 2);
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      AddMesh(Vector3f[{0, 0, 0}, {200, 0, 0}, {0, 20, 0}, {0, 0, 100}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      MinusOperator('name');
      MoveUvMatrixBy({10, -50});
      SetObjSurface('t:oak');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
    expect: { complete: true, objects: [] }
  - name: scene-704
    geometry: true
    script: |
      BeginObjGroup('name');
      AddExternalMesh('t:mesh', {200, 100, 100}, {-50, 10, 100});
      MoveMatrixBy({-50, -10, -10});
      SetUvTransform({1, -1}, 30, {0, 0});
      SetUvTransform({-1, 1.3}, 30, {50, 0});
      Prism(200, Vector2f[{1 * 100, 0 * 100}, {0 * 10, 1 * 10}, {-1 * 200, 1 * 200}, {-1 * 10, 0 * 10}, {0 * 200, -1 * 200}, {1 * 20, -1 * 20}]);
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
      EndObjGroup();
      SetObjSurface('t:ash');
      AnimationMatrixScaleBy('door:open', {-1, 1.3, 1});
    expect: { complete: true, objects: [{ material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [100.0, 200.0, 200.0]], volume: 3300000.0 }] }
  - name: scene-705
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {20, 50, 600}, {0, 0, -50}, {1.3, -1}, 45, {-50, 0});
      Sphere({100, 10, 20});
      SetObjSurface('t:glass');
      RotateUvMatrixBy(30);
      SetObjSurface('t:steel');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, -50.0], [20.0, 50.0, 550.0]], volume: 600000.0 }, { material: "t:steel", bounds: [[-50.0, -5.0, -10.0], [50.0, 5.0, 10.0]], volume: 9955.16 }], diagnostics: [3102] }
  - name: scene-706
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Mesh('name', Vector3f[{36.8, -25.1, -31.3}, {6.8, -21.2, 5.8}, {23.3, 31.9, -6.5}]);\nMoveUvMatrixBy({50.6, 30.5});\nRotateUvMatrixBy(45);\nReverseFaces();\nSubComponent('S');\nAnimationMatrixScaleBy('door:open', {1, 1.3, 1});\nSubComponent('R');\nMoveMatrixBy({85.5, 72.8, -37.5});\nSetObjSurfaceAttribute('alpha', 0.5);\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy(true);\nSetObjSurface('t:felt');\nSetObjSurface('t:ash');\nAnimationMatrixScaleBy('door:open', {-1, -1, 1}, {-50, 100, -10});\nSphere({100, w, 600}, {2, -1}, 400, {10, -50}, ['t:oak', 't:felt']);\nSetObjSurface('t:glass');\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nRectangle({50, 200}, {1.3, 1}, 45, {10, 10}, ['t:oak', 't:steel']);\nSetObjDimensionPoint({-10, 0, 0});\nRotateUvMatrixBy(90);\nScaleUvMatrixBy({-1, 0.5});\nAddPlainCube({20, 200, 600});\nSetObjSurface('t:oak');\nAnimationMatrixScaleBy('door:open', {-1, 1, 1.3});\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nSetObjSurface('t:felt');\nScaleUvMatrixBy({1, -1});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[6.8, -25.1, -31.3], [36.8, 31.9, 5.8]], volume: 4748.279 }, { material: "t:felt", attributes: { alpha: "0.50" }, bounds: [[60.5, -27.2, -37.5], [245.5, 272.8, 562.5]], volume: 6824999.451 }, { material: "t:felt", bounds: [[-25.0, -100.0, 0.0], [160.0, 200.0, 600.0]], volume: 7200000.0 }, { material: "t:glass", attributes: { alpha: "0.50" }, bounds: [[35.585, 32.868, -337.5], [135.415, 112.732, 262.5]], volume: 2440893.631 }, { material: "t:glass", bounds: [[-49.915, -17.47, -300.0], [49.915, 17.47, 300.0]], volume: 1067891.02 }], diagnostics: [1202, 3102] }
  - name: scene-707
    geometry: true
    script: |
      Sphere({206.4, 293.7, 15.4}, materials = ['t:steel', 't:glass', 't:felt', 't:ash']);
      SetObjSurface('t:oak');
      AddSphere({90.8, 78.2, 77.4});
      AddDoorArch(48.3, 18);
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-45.151, -38.886, -38.7], [45.151, 38.886, 38.7]], volume: 277357.982 }, { material: "t:oak", bounds: [[-100.598, -144.619, -7.7], [100.598, 144.619, 7.7]], volume: 467644.415 }], diagnostics: [3102] }
  - name: scene-708
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "35" } }], geometry: "AddCylinder(282.7, w, 223.8, 3, {1, 1}, 7.5, {24.4, 7.3}, 0);\nMoveMatrixBy({20.6, 4.3, 17.4});\nSubComponent('S');\nSetObjSurface('t:oak');\nAnimationMatrixMoveBy('door:open', {21.2, -33, -2.7});\nSetUvTransform({2, 1}, 180, {60.5, -8.3});\nAddPlainCube({179.6, w, 41.9}, {2, 0.5}, 30, {3.7, 11.7});\nAnimationMatrixScaleBy('door:open', {2, 0.5, 0.5});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Copy();\nSetObjSurface('t:ash');\nBeginObjGroup();\nfor (_.i1 = 0; _.i1 < 3; _.i1++) {\nAddPrism(278.6, Vector2f[{1 * 137.4, 0 * 137.4}, {1 * 233.7, 1 * 233.7}, {0 * w, 1 * w}, {-1 * w, 0 * w}, {0 * 290.3, -1 * 290.3}]);\nAddPlainCube({246.2, 46.6, w});\nSetObjSurface('t:oak');\nRotateUvMatrixBy(400);\nAndOperator();\nMoveMatrixBy({98.3, 46.8, -32});\nSetObjSurface('t:oak');\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup();\nRotateUvMatrixBy(7.5);\nAddPlainCube({w, 76.6, 190.5});\nSetObjSurface('t:ash');\nIntersectWithWalls();\nSetObjSurfaceAttribute('color', '#ff8000');\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-224.225, -278.4, 0.0], [265.425, 145.65, 241.2]], volume: 11158747.485 }, { material: "t:oak", attributes: { color: "#ff8000" }, bounds: [[0.0, 0.0, 0.0], [80.0, 76.6, 190.5]], volume: 1167383.977 }, { material: "t:oak", bounds: [[98.3, 46.8, -32.0], [394.902, 93.4, 48.0]], volume: 1644060.734 }], diagnostics: [3102] }
  - name: scene-709
    geometry: true
    script: |
      BeginObjGroup();
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      Mesh('name', Vector3f[{-10, 0, 50}, {10, -10, -50}, {-50, 10, -50}, {0, 0, -10}, {-50, 0, 50}, {-50, 0, 50}]);
      ReverseFaces();
      MoveMatrixBy();
      Cube({200, 10, 20}, materials = ['t:steel', 't:oak', 't:felt', 't:ash']);
      IntersectWithWalls('name');
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      MoveMatrixBy({-10, 100, 0});
      MoveMatrixBy({50, 0, 0});
      SetObjSurface('t:steel');
      AddPlainCube({1, 200, 50}, {1, 0}, 90, {100, 50});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 200.0, 50.0]], volume: 10000.0 }], diagnostics: [3102] }
  - name: scene-710
    geometry: true
    script: |
      AddCylinder(10, 100, 100, 4, {2, 1.3}, 180, {-10, 100}, 0);
      MoveMatrixBy({10, -50, -10});
      ReverseFaces('name');
      SetObjSurface('t:steel');
      Cylinder(50, 50, 10, 3, 1, 1);
      ScaleUvMatrixBy({2, 1});
      MoveMatrixBy({-50, 0, -50});
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 600, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      ScaleUvMatrixBy({-1, 1.3});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-93.301, -50.0, -50.0], [10.0, 600.0, 50.0]], volume: 248963.265 }, { material: "t:steel", bounds: [[-90.0, -150.0, -10.0], [110.0, 50.0, 90.0]], volume: -740000.0 }], diagnostics: [3102] }
  - name: scene-712
    geometry: true
    script: |
      BeginObjGroup();
      BeginObjGroup();
      AddExternalMesh('t:mesh', {600, 600, 10}, {50, 100, 100});
      EndObjGroup();
      MoveMatrixBy({0, 50, 50});
      SetObjDimensionPoint({100, -50, 100});
      AddCube({50, 200, 20}, {1, 1.3}, 400, {100, -10}, 0);
      SetObjSurfaceAttribute('color', '#ff8000');
      EndObjGroup();
      Prism(200, Vector2f[{0 * 10, -1 * 10}, {-1 * 20, 0 * 20}, {0 * 600, 1 * 600}, {1 * 600, 0 * 600}]);
      AddExternalMesh('t:mesh', {10, 100, 600}, {50, 10, 50});
    expect: { complete: true, objects: [{ material: "", attributes: { color: "#ff8000" }, bounds: [[0.0, 0.0, 0.0], [50.0, 200.0, 20.0]], volume: 200000.0 }, { material: "", bounds: [[-20.0, -10.0, 0.0], [650.0, 750.0, 650.0]], volume: 42020000.0 }], diagnostics: [3102] }
  - name: scene-713
    geometry: true
    script: |
      AddDoorArch(39, 66.2);
      SetObjSurface('t:felt');
      AddMesh(Vector3f[{0, 0, 0}, {247, 0, 0}, {0, 73.9, 0}, {0, 0, 133.4}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
      RotateMatrixBy({1, -2, 3}, {88, -1.7, -4.5}, 7.5);
      AddMesh(Vector3f[{0, 0, 0}, {8.9, 0, 0}, {0, 168.2, 0}, {0, 0, 242.9}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-8.849, -14.429, -6.262], [245.251, 168.2, 242.9]], volume: 466434.466 }], diagnostics: [3102] }
  - name: scene-714
    profile: kernel-2.111
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddCube({w, 241.1, w}, {-1, 1}, 90, {73, 84}, 2, ['t:oak']);\nAnimationMatrixScaleBy('door:open', {1, 1.3, 1}, {-27.4, 10.6, 81.9});\nSetObjSurface('t:glass');\nSetObjSurface('t:oak');\nSubComponent('S');\nCylinder(w, 134.2, 13.9, 7.5, 1, 1);\nSetObjDimensionPoint();\nSetObjSurface('t:felt');\nSetObjSurface('t:felt');\nMinusOperator('name');\nRotateUvMatrixBy(400);\nReverseFaces();\nSubComponent('S');\nSetObjSurface('t:glass');\nSetObjDimensionPoint({95.8, 1, 10.2});\nMoveMatrixBy({-47, 14.1, 24.1});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup();\nAddRectangle({200.6, 83.5}, {0.5, 0}, 90, {10.4, -22.9});\nSetObjSurface('t:felt');\nMoveUvMatrixBy(evaluateDataWithDefault([w, w]));\nBeginObjGroup();\nCopy();\nCylinder(w, w, 26.5, 6, 1, 1);\nEndObjGroup();\nSetObjSurface('t:glass');\nReverseFaces();\nIntersectWithWalls();\nBeginObjGroup();\nSphere({w, w, 161.8});\nAddMesh(Vector3f[{0, 0, 0}, {129.8, 0, 0}, {0, 165.9, 0}, {0, 0, 17.1}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);\nSetObjSurface('t:steel');\nAndOperator();\nBeginObjGroup('name');\nRectangle({24.7, 187.3});\nRectangle(+2i);\nSetObjSurface('t:steel');\nScaleMatrixBy();\nSetObjSurface('t:ash');\nEndObjGroup();\nMoveUvMatrixBy({-3.2, 76});\nAnimationMatrixMoveBy('door:open', {29.6, 98.8, 86.7});\nMoveMatrixBy({8.5, 75, 77.3});\nEndObjGroup();\nReverseFaces();\nMoveMatrixBy({-27, 53.7, 58});\nMoveUvMatrixBy({75.9, 14});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "t:glass", bounds: [[-147.3, -27.65, 24.1], [53.3, 236.45, 159.4]], volume: -225073.539 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [80.0, 241.1, 80.0]], volume: 1539873.906 }], diagnostics: [1304, 3232] }
  - name: scene-715
    geometry: true
    script: |
      AddSphere({200, 100, 200});
      SetUvTransform({2, 1}, 7.5, {-50, 0});
      SetObjSurface('t:glass');
      AnimationMatrixScaleBy('door:open', {0.5, 2, 2});
      AddSphere({50, 600, 600}, {2, 0.5}, 180, {100, 50});
      SetObjSurface('t:felt');
      SetUvTransform({1, 0.5}, -90, {0, 50});
      SetObjSurface('t:glass');
      OrOperator('name');
      SetUvTransform({0.5, 1}, 7.5, {-50, -10});
      SetObjSurface('t:felt');
      AddPlainCube({100, 10, 50}, {2, 0.5}, 90, {50, 100});
      SetObjSurface('t:glass');
      MoveMatrixBy({-50, 10, -10});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:felt", bounds: [[-100.0, -299.492, -300.0], [100.0, 297.467, 300.0]], volume: 10613020.827 }, { material: "t:glass", bounds: [[-50.0, 10.0, -10.0], [50.0, 20.0, 40.0]], volume: 50000.0 }] }
    kernel-2.111: { complete: true, objects: [{ material: "t:glass", bounds: [[-50.0, 10.0, -10.0], [50.0, 20.0, 40.0]], volume: 50000.0 }], diagnostics: [3232] }
  - name: scene-716
    geometry: true
    script: |
      Sphere({231.2, 279.6, 254.8}, materials = ['t:oak', 't:steel', 't:ash', 't:steel']);
      AnimationMatrixScaleBy('door:open', {1, 0.5, 1.3}, {10.6, 12.3, 51.6});
      Cube({218.3, 236.6, 199.6});
      AddPlainCube({50, 62.4, 57.1}, materials = ['t:oak', 't:ash', 't:felt', 't:felt']);
      SetObjSurface('t:oak');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-114.103, -139.409, -127.4], [218.3, 236.6, 199.6]], volume: 18764111.203 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [50.0, 62.4, 57.1]], volume: 178152.0 }], diagnostics: [3102] }
  - name: scene-717
    geometry: true
    script: |
      AddRectangle({69.4, 135.7});
      IntersectWithWalls('name');
      SetUvTransform({1, 1.3}, 90, {45.5, 13.2});
      AddSphere({150.2, 11.5, 192}, {1.3, -1}, 400, {87.3, -4.6});
      SetObjSurface('t:oak');
      SetObjSurface('t:steel');
      Cube({174.3, 152.4, 120.6}, {1, 1.3}, 90, {4.5, 96.1}, -1);
      MoveUvMatrixBy({35.6, -35.2});
      SetObjSurface('t:ash');
      RotateMatrixBy({0, 1, 0}, {82, -46.5, -42.3}, -90);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-34.7, -67.85, 0.0], [34.7, 67.85, 0.0]], volume: 0.0, uvBounds: [[-90.2, 13.2], [45.5, 103.42]] }, { material: "t:ash", bounds: [[-80.9, 0.0, -124.3], [39.7, 152.4, 50.0]], volume: 3200000.546 }, { material: "t:steel", bounds: [[-73.706, -5.73, -96.0], [73.706, 5.73, 96.0]], volume: 168981.903 }] }
  - name: scene-718
    geometry: true
    script: |
      AddPlainCube({20, 600, 100}, {0, 1}, 400, {100, 50});
      SetObjSurface('t:glass');
    expect: { complete: true, objects: [{ material: "t:glass", bounds: [[0.0, 0.0, 0.0], [20.0, 600.0, 100.0]], volume: 1200000.0 }] }
  - name: scene-719
    geometry: true
    script: |
      Sphere({173.6, 269.8, 128.4}, uvRotation = 90);
      MoveMatrixBy(1.17549435e-38 - 7);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-78.55, -134.325, -64.2], [92.55, 134.325, 64.2]], volume: 3079796.098 }], diagnostics: [1304, 3102] }
  - name: scene-720
    geometry: true
    script: |
      AddRectangle({10, 200});
      SetObjSurface('t:glass');
      MoveMatrixBy({10, 0, 10});
      SetObjSurface('t:felt');
      AddRectangle({50, 20});
    expect: { complete: true, objects: [{ material: "", bounds: [[-25.0, -10.0, 0.0], [25.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [50.0, 20.0]] }, { material: "t:felt", bounds: [[5.0, -100.0, 10.0], [15.0, 100.0, 10.0]], volume: 6666.667, uvBounds: [[0.0, 0.0], [10.0, 200.0]] }], diagnostics: [3102] }
  - name: scene-721
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w" } }], geometry: "AddCube({50, w, 50});\nAddSphere({200, w, 200}, uvRotation = [0, 90]);\nSetObjSurface('t:steel');\nReverseFaces();\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "BeginObjGroup('name');\nfor (_.i0 = 0; _.i0 < 2; _.i0++) {\nAddMesh(Vector3f[{0, 0, 0}, {w, 0, 0}, {0, 207.8, 0}, {0, 0, 203.6}], [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]);\nMoveMatrixBy({_.i0 * 70, 0, 0});\n}\nEndObjGroup();\nRotateMatrixBy({0, 1, 0}, {99.8, 72.3, 17.7}, 90);\nAnimationMatrixMoveBy('door:open', {-35.4, -6.7, -10.4});\nMoveMatrixBy({68.3, -1.9, -29.5});\nAddExternalMesh('t:mesh', {w, 80.5, 130.4}, {6.6, 24.1, 45.8}, {2, 1}, 400, {53.4, 15.7});\nMoveMatrixBy({70.1, 12.8, 63.5});\nSetObjSurface('t:steel');\nAndOperator();\nAddExternalMesh('t:mesh', {18.2, 249.6, 270}, {-40.9, 28.6, 15.9}, {-1, 1}, 90, {-41.8, 6.2});\nRotateMatrixBy({1, 0, 0}, {54.6, 62.2, 19.8}, 7.5);\nRotateMatrixBy({1, -2, 3}, {-20.4, -28.3, -7.4}, 45);\nAddCube({212.3, 151.8, w}, bevelWidth = 0, uvRotation = [0, 90]);\nSetObjSurface('t:ash');\nMoveMatrixBy({64, 85.3, 18.6});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [50.0, 80.0, 50.0]], volume: 198602.667 }, { material: "t:steel", bounds: [[-100.0, -40.0, -100.0], [100.0, 40.0, 100.0]], volume: -1637945.362 }], diagnostics: [3102, 3105] }
  - name: scene-722
    geometry: true
    script: |
      Mesh('name', Vector3f[{-24.6, 53.7, 19.5}, {23.6, -40.2, 14.2}, {78.9, 55.4, 32.2}, {-12.7, 32.5, 53.5}, {-26, 50.7, -20}, {-3.3, -26.4, 45.3}]);
      SetObjSurfaceAttribute('alpha', 0.5);
    expect: { complete: true, objects: [{ material: "", attributes: { alpha: "0.50" }, bounds: [[-26.0, -40.2, -20.0], [78.9, 55.4, 53.5]], volume: 36921.904 }] }
  - name: scene-723
    geometry: true
    script: |
      AddPlainCube({20, 200, 20}, {1, 0.5}, -90, {0, 10});
    expect: { complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [20.0, 200.0, 20.0]], volume: 80000.0 }], diagnostics: [3102] }
  - name: scene-724
    geometry: true
    script: |
      Cylinder(10, 200, 20, 6, 1, 1);
      SetObjSurface('t:ash');
      Mesh('name', Vector3f[{10, 10, -50}, {0, 100, -50}, {0, 10, 0}, {0, 10, -50}, {10, 0, -50}, {10, 0, 100}]);
      AddPlainCube({200, 100, 20}, {1, 1.3}, 180, {100, 0});
      RotateMatrixBy({1, -2, 3}, {0, -10, -10}, 45);
      SetObjSurface('t:oak');
      MoveMatrixBy({-50, 10, 50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, -50.0], [10.0, 100.0, 100.0]], volume: -1666.667 }, { material: "t:ash", bounds: [[-171.483, -198.011, 0.0], [171.483, 198.011, 20.0]], volume: 728966.393 }, { material: "t:oak", bounds: [[-126.423, -1.527, 49.589], [86.366, 188.863, 161.988]], volume: 400000.074 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, 0.0, -50.0], [10.0, 100.0, 100.0]], volume: -1666.667 }, { material: "t:ash", bounds: [[-173.205, -200.0, 0.0], [173.205, 200.0, 20.0]], volume: 997967.574 }, { material: "t:oak", bounds: [[-126.423, -1.527, 49.589], [86.366, 188.863, 161.988]], volume: 400000.074 }], diagnostics: [3102] }
  - name: scene-725
    profile: kernels
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "true", assignments: { w: "w / 2" } }], geometry: "BeginObjGroup();\nfor (_.i1 = 0; _.i1 < 2; _.i1++) {\nAddCylinder(100, 100, w, 16, materials = ['t:glass']);\nRotateUvMatrixBy(7.5);\nSubComponent('S');\nMoveMatrixBy({_.i1 * 70, 0, 0});\n}\nEndObjGroup('name');\nBeginObjGroup();\nAddExternalMesh('t:mesh', {20, 600, 20}, {-50, 100, -50});\nCube({200, w, w}, materialTop = 't:glass');\nSetObjSurfaceAttribute('alpha', '#ff8000');\nAnimationMatrixScaleBy('door:open', {0.5, 1, 1.3}, {-10, 0, 0});\nEndObjGroup('name');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddPrism(55.6, Vector2f[{1 * 70.6, 0 * 70.6}, {0 * 298, 1 * 298}, {-1 * w, 1 * w}, {-1 * 41.2, 0 * 41.2}, {0 * 48.1, -1 * 48.1}, {1 * w, -1 * w}]);\nSetObjSurface('t:steel');\nSphere({278.5, w, w});\nMoveMatrixBy({-2.5, -22.8, 22});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", attributes: { alpha: "#ff8000" }, bounds: [[0.0, 0.0, 0.0], [200.0, 80.0, 80.0]], volume: 1277162.667 }, { material: "", bounds: [[-139.578, -62.581, -50.0], [204.578, 700.0, 62.0]], volume: 2061135.875 }, { material: "t:glass", bounds: [[-100.0, -100.0, 0.0], [100.0, 100.0, 80.0]], volume: 4893482.085 }, { material: "t:steel", bounds: [[-80.0, -80.0, 0.0], [150.0, 298.0, 55.6]], volume: 3316680.102 }], diagnostics: [1202, 3102] }
  - name: scene-726
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "w" } }], geometry: "BeginObjGroup();\nCylinder(w, w, 600, 32, 1, 1);\nAnimationMatrixScaleBy('door:open', {2, 1.3, 0.5}, {-10, 10, 100});\nEndObjGroup('name');\nMoveMatrixBy({10, 50, -50});\nSetObjDimensionPoint({0, 100, -10});\nSubComponent('S');\nSetObjSurface('t:felt');\nSubComponent('R');\nSetObjSurface('t:ash');\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "Prism(w, Vector2f[{1 * 200, -1 * 200}, {0 * 50, -1 * 50}, {-1 * 100, -1 * 100}, {-1 * 200, 0 * 200}, {-1 * w, 1 * w}, {0 * w, 1 * w}, {1 * 600, 0 * 600}]);\nCopy(true);\nAddPlainCube({50, 50, 100});\nMoveUvMatrixBy({100, 0});\nSetObjSurface('t:felt');\nSetObjSurface('t:ash');\nAddMesh(Vector3f[{100, 0, 0}, {-20, 0, 0}, {0, 100, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {1, 0.5}, 180, {50, 0});\nMoveMatrixBy({0, 0, 10});\nAnimationMatrixMoveBy('door:open', {10, 0, 0});\nAndOperator();\nSetObjSurface('t:steel');\nAddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 10, 0}, {0, -20, 0}, {0, 0, 600}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], Vector2f[{50, -50}, {100, 100}, {100, 100}, {-10, 0}, {100, 0}, {-50, 100}]);\nSetObjSurface('t:oak');\nSetObjSurface('t:steel');\nSetUvTransform({-1, 1}, 180, {0, 0});\nAndOperator();\nAnimationMatrixScaleBy('door:open', {0.5, 1, 0.5});\n" }]
    set: ["w=120"]
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-110.0, -70.0, -50.0], [130.0, 170.0, 550.0]], volume: 26966305.957 }, { material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [600.0, 120.0, 120.0]], volume: 31852212.963 }, { material: "t:felt", bounds: [[-200.0, -200.0, 0.0], [600.0, 35.0, 100.0]], volume: 6452087.963 }] }
    kernel-2.111: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 120 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "120.00", label: "w", enabled: true, validValues: ["120.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-110.0, -70.0, -50.0], [130.0, 170.0, 550.0]], volume: 26966306.035 }, { material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [600.0, 120.0, 120.0]], volume: 15967920.0 }, { material: "t:felt", bounds: [[-200.0, -200.0, 0.0], [600.0, 35.0, 35.0]], volume: 3238786.615 }], diagnostics: [3232] }
  - name: scene-727
    geometry: true
    script: |
      Copy('name');
      SetObjSurface('t:glass');
      SetUvTransform({1, 1.3}, 180, {53.4, -15.7});
      SetObjSurface('t:ash');
      Copy();
      SetObjSurface('t:oak');
      RotateUvMatrixBy(-90);
    expect: { complete: true, objects: [] }
    kernel-2.111: { complete: true, objects: [], diagnostics: [1304] }
  - name: scene-728
    geometry: true
    script: |
      Copy('name');
      Copy();
      SetObjSurface('t:ash');
      AddCube({600, 10, 100}, {0.5, 0.5}, 90, {-10, 50}, 2, ['t:felt', 't:oak', 't:ash', 't:glass', 't:felt', 't:felt', 't:oak', 't:felt']);
      MoveMatrixBy({50, 100, -50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[52.0, 102.0, 50.0], [648.0, 108.0, 50.0]], volume: 59600.0 }, { material: "t:felt", bounds: [[52.0, 100.0, -48.0], [650.0, 110.0, 48.0]], volume: 315520.0 }, { material: "t:glass", bounds: [[52.0, 102.0, -50.0], [648.0, 108.0, -50.0]], volume: 59600.0 }, { material: "t:oak", bounds: [[50.0, 100.0, -50.0], [650.0, 110.0, 50.0]], volume: 159642.667 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[52.0, 102.0, 50.0], [648.0, 108.0, 50.0]], volume: 59600.0 }, { material: "t:felt", bounds: [[52.0, 100.0, -48.0], [650.0, 110.0, 48.0]], volume: 315520.0 }, { material: "t:glass", bounds: [[52.0, 102.0, -50.0], [648.0, 108.0, -50.0]], volume: 59600.0 }, { material: "t:oak", bounds: [[50.0, 100.0, -50.0], [650.0, 110.0, 50.0]], volume: 159642.667 }], diagnostics: [1304] }
  - name: scene-729
    geometry: true
    script: |
      Mesh('name', Vector3f[{-21.7, 64.2, -32.9}, {64.3, -33.2, 47.6}, {47.2, 49.6, 81.8}, {58, 11.4, 60.8}, {-15.5, -37.8, -33.6}, {22.6, 77.5, 30.6}]);
      SetObjSurface('t:ash');
      SetObjSurface('t:felt');
      MoveMatrixBy({17, 25.1, 9.6});
      AddExternalMesh('t:mesh', {68, 246.5, 145.8}, {42.4, 88.2, 61.1}, {1, 1.3}, 45, {-35.1, 28.8});
      SetObjSurface('t:glass');
      SetObjDimensionPoint({98.4, 65.2, 50.1});
      MoveMatrixBy({6.7, -12.3, 4});
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[-4.7, -12.7, -24.0], [81.3, 102.6, 91.4]], volume: -51660.029 }, { material: "t:glass", bounds: [[49.1, 75.9, 65.1], [117.1, 322.4, 210.9]], volume: 2443899.523 }] }
  - name: scene-731
    geometry: true
    script: |
      Sphere({200, 600, 10});
      SetObjSurface('t:oak');
      RotateMatrixBy({0, 0, 1}, {-50, 0, 0}, 90);
      Sphere({10, 600, 20}, {0.5, 0.5}, 180, {-50, 100}, ['t:ash']);
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      AddCylinder(100, 20, 50, 6, {1, 1}, 45, {0, 0}, 2);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-85.134, -98.304, 0.0], [85.134, 98.304, 50.0]], volume: 536282.167 }, { material: "t:felt", bounds: [[-4.992, -300.0, -10.0], [4.992, 297.972, 10.0]], volume: 60742.523 }, { material: "t:oak", bounds: [[-347.972, -49.831, -5.0], [250.0, 149.831, 5.0]], volume: 598964.16 }], diagnostics: [3102] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-86.603, -100.0, 0.0], [86.603, 100.0, 50.0]], volume: 590287.395 }, { material: "t:felt", bounds: [[-4.992, -300.0, -10.0], [4.992, 297.972, 10.0]], volume: 60742.524 }, { material: "t:oak", bounds: [[-347.972, -49.831, -5.0], [250.0, 149.831, 5.0]], volume: 598964.16 }], diagnostics: [3102] }
  - name: scene-733
    geometry: true
    script: |
      AddCylinder(78.1, 78.1, 241.9, 16, edgeStyle = 'chamfer', materials = ['t:steel']);
      SetObjSurface('t:steel');
      MoveMatrixBy({-29, -6.1, -45.9});
      AnimationMatrixScaleBy('door:open', {1, 2, 1.3}, {-35.8, 71.9, 22.8});
      AddSphere({86.2, 189, 164.7});
      OrOperator();
      Cube({149.3, 201.1, 225.5}, bevelWidth = 5, uvRotation = [0, 90]);
      SetObjSurfaceAttribute('alpha', 1i);
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[0.0, 0.0, 0.0], [149.3, 201.1, 225.5]], volume: 6765899.675 }, { material: "t:steel", bounds: [[-107.1, -94.177, -82.35], [49.1, 92.893, 196.0]], volume: 4832935.616 }] }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { alpha: "1" }, bounds: [[0.0, 0.0, 0.0], [149.3, 201.1, 225.5]], volume: 6765899.675 }], diagnostics: [3232] }
  - name: scene-734
    geometry: true
    component: { id: "t:root", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], subComponents: [{ internalId: "S", componentId: "t:part", active: "true", assignments: { w: "w" } }, { internalId: "R", componentId: "t:part", active: "w > 90", assignments: { w: "35" } }], geometry: "Copy();\nRotateUvMatrixBy(-90);\nReverseFaces('name');\nSetObjSurface('t:ash');\nCylinder(w, w, 10, 16, 1, 1);\nBeginObjGroup('name');\nSubComponent('S');\nRotateUvMatrixBy(400);\nRotateUvMatrixBy(400);\nSetObjSurface('t:felt');\nAddRectangle({w, 50});\nSetObjSurface('t:glass');\nMoveUvMatrixBy({10, 0});\nSetObjSurface('t:ash');\nEndObjGroup('name');\nReverseFaces('name');\nMoveMatrixBy({-50, 0, 100});\n" }
    library: [{ id: "t:part", parameters: [{ key: "w", type: "Decimal", defaultValue: 80 }], geometry: "AddExternalMesh('t:mesh', {w, w, w}, {-50, -50, -10});\nAnimationMatrixMoveBy('door:open', {50, -50, -50});\n" }]
    set: []
    expect: { relativeTolerance: 0.02, variables: { articleNr: { string: "" }, w: { float: 80 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "80.00", label: "w", enabled: true, validValues: ["80.00"] }], parts: [], measurementBox: null, dockRequests: [] }, objects: [{ material: "", bounds: [[-80.0, -80.0, 0.0], [80.0, 80.0, 10.0]], volume: 193990.905 }, { material: "t:ash", bounds: [[-90.0, -25.0, 100.0], [-10.0, 25.0, 100.0]], volume: -133333.333, uvBounds: [[10.0, 0.0], [90.0, 50.0]] }, { material: "t:felt", bounds: [[-100.0, -50.0, 90.0], [-20.0, 30.0, 170.0]], volume: -512000.0 }], diagnostics: [3102, 3301] }
  - name: scene-735
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {215.9, 199.3, 214.6}, {57.1, 61.8, -10.7});
      MoveUvMatrixBy({85.9, 69.9});
      SetObjSurface('t:felt');
      SetObjSurface('t:felt');
    expect: { complete: true, objects: [{ material: "t:felt", bounds: [[57.1, 61.8, -10.7], [273.0, 261.1, 203.9]], volume: 9233996.651 }] }
  - name: scene-736
    geometry: true
    script: |
      Cylinder(200, 200, 200, 32, 1, 1);
      SetObjSurface('t:ash');
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:ash", bounds: [[-200.0, -200.0, 0.0], [200.0, 200.0, 200.0]], volume: 24966582.723 }] }
  - name: scene-737
    geometry: true
    script: |
      AddPlainCube({100, 10, 600}, {1.3, -1}, 30, {100, 50});
      SetObjSurfaceAttribute('color', 0.5);
      RotateMatrixBy({0, 0, -2}, {0, 0, 0}, 7.5);
    expect: { complete: true, objects: [{ material: "", attributes: { color: "0.50" }, bounds: [[0.0, -13.053, 0.0], [100.45, 9.914, 600.0]], volume: 599999.958 }] }
  - name: scene-738
    geometry: true
    script: |
      Cube({20, 100, 20}, materials = ['t:steel', 't:glass']);
      ScaleMatrixBy({0.5, 2, -1});
      SetObjSurfaceAttribute(('a b'), 1i);
      AnimationMatrixScaleBy('door:open', {1.3, 0.5, 2});
      BeginObjGroup('name');
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      SubComponent('T');
      SetObjSurface('t:glass');
      SetObjSurface('t:felt');
      MoveUvMatrixBy({0, 50});
      Sphere({600, 10, 20}, {2, 1}, 90, {-50, 10});
      MoveMatrixBy({100, 0, 0});
      SetObjSurface('t:ash');
      OrOperator();
      MoveMatrixBy({_.i1 * 70, 0, 0});
      }
      EndObjGroup();
      ScaleUvMatrixBy({-1, 0});
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {0, 50, 10}, 90);
      AddDoorArch(-40, 100, LEFT_CLOCKWISE);
      SetObjSurface('t:glass');
      AnimationMatrixRotateBy('door:open', {0, 1, 0}, {50, 100, 0}, 180);
      SetObjSurface('t:steel');
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", attributes: { "a b": "1" }, bounds: [[0.0, 0.0, -20.0], [10.0, 200.0, 0.0]], volume: 38922.667 }, { material: "t:ash", bounds: [[-199.492, -5.0, -10.0], [539.492, 4.966, 10.0]], volume: 182227.572 }], diagnostics: [1201] }
  - name: scene-739
    geometry: true
    script: |
      BeginObjGroup();
      Prism(96.5, Vector2f[{0 * 148.2, -1 * 148.2}, {-1 * 138.5, -1 * 138.5}, {-1 * 237.3, 0 * 237.3}, {-1 * 82.5, 1 * 82.5}, {0 * 15.2, 1 * 15.2}, {1 * 226.9, 0 * 226.9}]);
      MoveMatrixBy({91.9, 90.5, 57.7});
      SetObjSurface('t:ash');
      ScaleUvMatrixBy({0.5, 2});
      EndObjGroup();
      RotateUvMatrixBy(90);
      Prism(295, Vector2f[{1 * 116.8, 0 * 116.8}, {1 * 286.5, 1 * 286.5}, {0 * 203.9, 1 * 203.9}, {-1 * 241.8, 0 * 241.8}, {-1 * 118.6, -1 * 118.6}, {0 * 116.7, -1 * 116.7}, {1 * 129.8, -1 * 129.8}]);
      MoveMatrixBy({-32, 4.5, -33.8});
      RotateMatrixBy({0, 0, -2}, {45.5, -32.3, 43.9}, 30);
    expect: { complete: true, objects: [{ material: "", bounds: [[-212.622, -138.99, -33.8], [388.149, 214.902, 261.2]], volume: 31566466.309 }, { material: "t:ash", bounds: [[-145.4, -57.7, 57.7], [318.8, 173.0, 154.2]], volume: 5370150.172 }], diagnostics: [3102] }
  - name: scene-740
    geometry: true
    script: |
      Rectangle({600, 10}, evaluateData(), 7.5, {-10, 10});
      Rectangle({600, 20}, {1, 1}, 30, {-10, 50});
      RotateMatrixBy({1, -2, 3}, {50, 10, 50}, 180);
      MoveMatrixBy({10, 10, -50});
    expect: { complete: true, objects: [{ material: "", bounds: [[-300.0, -8.571, -164.286], [344.286, 171.429, 110.0]], volume: -165714.295, uvBounds: [[0.0, 0.0], [1.0, 1.0]] }], diagnostics: [3102] }
  - name: scene-741
    geometry: true
    script: |
      AddExternalMesh('t:mesh', {100, 600, 100}, {100, 100, -50}, {1, 2}, 7.5, {50, 10});
      MoveUvMatrixBy({0, 0});
      ScaleMatrixBy({0.5, 1, 1});
      Sphere({20, 200, 50}, materials = ['t:oak']);
      SetObjSurface('t:steel');
      MoveUvMatrixBy({50, -10});
      SetObjSurface('t:oak');
      MinusOperator();
      MoveMatrixBy({10, -10, 10});
      Cube({200, 600, 20}, {-1, 1.3}, 45, {-10, -10}, 5);
      SetObjSurface('t:oak');
      ScaleMatrixBy({1, 2, 1.3});
      Sphere({20, 10, 200});
      IntersectWithWalls();
      ReverseFaces('name');
      ScaleMatrixBy({1.3, 1, 1});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-12.364, -5.0, -100.0], [12.364, 5.0, 100.0]], volume: -25313.901 }, { material: "t:oak", bounds: [[0.0, 0.0, -40.0], [200.0, 1200.0, 60.0]], volume: 9223054.931 }] }
  - name: scene-742
    geometry: true
    script: |
      BeginObjGroup();
      AddExternalMesh('t:mesh', {183.7, 292.6, 271.1}, {-8.5, -13.1, 8.6}, {1.3, 2}, 90, {13.3, -15.1});
      SetObjSurface('t:glass');
      AnimationMatrixScaleBy('door:open', {1.3, 0.5, 0.5});
      ClipOperator({20.4, 62.9, -8.7}, {1, -2, 3});
      ScaleMatrixBy({2, 1.3, -1}, {84, 3.9, 94.9});
      Mesh('name', Vector3f[{57.8, 24.1, 11.9}, {-23.5, 20.6, 32.9}, {-17.6, -45.8, -46}]);
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-23.5, -45.8, -46.0], [57.8, 24.1, 32.9]], volume: 1573.064 }, { material: "t:glass", bounds: [[-101.0, -18.2, -89.9], [266.4, 362.18, 181.2]], volume: 37886659.683 }], diagnostics: [3102] }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-23.5, -45.8, -46.0], [57.8, 24.1, 32.9]], volume: 1573.064 }], diagnostics: [3102, 3232] }
  - name: scene-743
    geometry: true
    script: |
      BeginObjGroup('name');
      BeginObjGroup();
      AddMesh(Vector3f[{10, 0, 0}, {-20, 0, 0}, {0, 20, 0}, {0, -20, 0}, {0, 0, 50}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5], {1, 1}, -90, {-10, -50});
      SetObjSurface('t:oak');
      MoveMatrixBy({-10, 0, 100});
      AddMesh(Vector3f[{50, 0, 0}, {-20, 0, 0}, {0, 50, 0}, {0, -20, 0}, {0, 0, 20}, {0, 0, -20}], [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]);
      MoveMatrixBy({10, 10, 0});
      RotateMatrixBy({1, 1, 0}, {0, -50, 0}, 45);
      EndObjGroup();
      BeginObjGroup('name');
      Rectangle({100, 20});
      MoveMatrixBy({100, -50, 0});
      AddPlainCube({20, 20, 600}, uvRotation = [0, 90]);
      EndObjGroup();
      EndObjGroup();
      MoveMatrixBy({10, 50, 50});
      SetObjSurface('t:glass');
      BeginObjGroup('name');
      BeginObjGroup();
      Prism(600, Vector2f[{0 * 200, -1 * 200}, {-1 * 200, 0 * 200}, {-1 * 10, 1 * 10}, {0 * 200, 1 * 200}, {1 * 50, 1 * 50}, {1 * 50, 0 * 50}]);
      MoveMatrixBy({-50, -50, -10});
      ScaleUvMatrixBy({1, -1});
      Prism(50, Vector2f[{1 * 20, 0 * 20}, {0 * 200, 1 * 200}, {-1 * 200, 1 * 200}, {-1 * 20, 0 * 20}, {-1 * 600, -1 * 600}, {0 * 50, -1 * 50}, {1 * 600, -1 * 600}]);
      RotateMatrixBy({0, 0, -2}, {100, 0, -10}, 30);
      ScaleUvMatrixBy({1, 0.5});
      ScaleMatrixBy({1, 1.3, 0.5}, {50, -10, 50});
      EndObjGroup();
      AnimationMatrixRotateBy('door:open', {1, 0, 0}, {0, 100, 100}, 90);
      ScaleMatrixBy({1, -1, 2}, {10, 0, 50});
      ReverseFaces();
      EndObjGroup();
    expect: { complete: true, objects: [{ material: "", bounds: [[-806.218, -423.167, -70.0], [233.013, 997.5, 1130.0]], volume: -44189999.048 }, { material: "t:glass", bounds: [[-20.0, -10.0, 50.0], [160.0, 95.355, 650.0]], volume: 320000.018 }] }
  - name: scene-744
    geometry: true
    script: |
      AddSphere({10, 10, 200}, materials = ['t:oak']);
      SetObjSurface('t:oak');
      SetObjSurface('t:felt');
      ScaleMatrixBy({1, 1, 1}, {0, -10, 100});
      Cube({10, 600, 600}, materials = ['t:felt']);
      AnimationMatrixScaleBy('door:open', {1.3, 0.5, -1});
      SetUvTransform({0.5, 1}, 7.5, {-10, 50});
      MoveMatrixBy({0, -10, 0});
      AddExternalMesh('t:mesh', {20, 10, 200}, {10, -10, -50});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[0.0, -10.0, -50.0], [30.0, 590.0, 600.0]], volume: 3630362.667 }, { material: "t:felt", bounds: [[-5.0, -5.0, -100.0], [5.0, 5.0, 100.0]], volume: 9370.053 }], diagnostics: [3102] }
  - name: scene-746
    geometry: true
    script: |
      BeginObjGroup();
      Cylinder(600, 1 * 2.77494, 50, 4, 1, 1);
      SetObjSurface('t:glass');
      EndObjGroup();
      RotateUvMatrixBy(10);
      SetObjSurface('t:oak');
      StretchOperator({-10, 100, 0}, {1, 0, 0}, 10, 't:oak');
    expect: { status: rejected }
    kernel-2.111: { relativeTolerance: 0.02, complete: true, objects: [{ material: "t:oak", bounds: [[-600.0, -600.0, 0.0], [610.0, 600.0, 50.0]], volume: 13861226.42 }] }
  - name: scene-747
    geometry: true
    script: |
      Sphere({10, 600, 600}, materials = ['t:oak']);
      ClipOperator({100, 0, 50}, {0, 0, -2});
      MoveMatrixBy({0, 10, 10});
      Mesh('name', Vector3f[{0, 0, 100}, {0, -50, 0}, {100, -50, 0}, {50, 50, 100}, {10, 0, 0}, {-50, 10, 0}]);
      AddSphere({100, 600, 100});
      SetObjSurface('t:steel');
      SetUvTransform({1.3, 1}, 400, {-10, 0});
      MoveMatrixBy({0, 10, 100});
    expect: { relativeTolerance: 0.02, complete: true, objects: [{ material: "", bounds: [[-50.0, -289.492, -290.0], [100.0, 307.467, 100.0]], volume: 1155895.378 }, { material: "t:steel", bounds: [[-49.915, -290.0, 50.0], [49.915, 307.972, 150.0]], volume: 3083403.524 }], diagnostics: [3102] }
  - name: scene-748
    geometry: true
    script: |
      AddDoorArch(100, 10, LEFT_CLOCKWISE);
      SetObjSurface('t:oak');
      SetObjSurface('t:ash');
      MoveMatrixBy({-10, 100, -50});
      AddRectangle({20, 20}, uvRotation = [0, 90]);
    expect: { status: rejected }
    kernel-2.111: { complete: true, objects: [{ material: "", bounds: [[-10.0, -10.0, 0.0], [10.0, 10.0, 0.0]], volume: 0.0, uvBounds: [[0.0, 0.0], [20.0, 20.0]] }], diagnostics: [3102, 3105] }
  - name: scene-749
    geometry: true
    script: |
      Prism(0.1, Vector2f[{1 * 229.3, -1 * 229.3}, {0 * 205.9, -1 * 205.9}, {-1 * 233.9, 0 * 233.9}, {-1 * 233.9, 0 * 233.9}, {1 * 3, 0 * 3}]);
      AddPlainCube({219.9, 90.7, 250.7}, {2, 0.5}, 7.5, {12.3, 39.2});
    expect: { complete: true, objects: [{ material: "", bounds: [[-233.9, -229.3, 0.0], [229.3, 90.7, 250.7]], volume: 5004996.375 }], diagnostics: [3102] }
