section: AddSphere
cases:
  - name: it lies around the origin
    source: documented
    geometry: true
    script: |
      AddSphere(Vector3f{1000, 1000, 1000}, Vector2f{1, 1}, 0, Vector2f{0, 0});
      SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-500, -500, -500], [500, 500, 500]], volume: 523598775.598 }
  - name: three sizes give an ellipsoid
    source: documented
    geometry: true
    script: AddSphere({2000, 1000, 500}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-1000, -500, -250], [1000, 500, 250]], volume: 523598775.598 }
  - name: a small one has six segments
    source: observed
    geometry: true
    script: AddSphere({5, 5, 5}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-2.165, -2.5, -2.5], [2.165, 2.5, 2.5]], volume: 50.501 }
  - name: the segments grow with the size
    source: observed
    geometry: true
    script: AddSphere({30, 30, 30}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-14.696, -14.847, -15], [14.696, 14.246, 15]], volume: 13109.851 }
  - name: the height has segments of its own
    source: observed
    geometry: true
    script: AddSphere({5, 5, 100}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-2.165, -2.5, -50], [2.165, 2.5, 50]], volume: 1072.131 }
  - name: scaling adds no segments
    source: observed
    geometry: true
    script: AddSphere({1, 1, 1}); ScaleMatrixBy({100, 100, 100}); SetObjSurface('t:oak');
    expect:
      relativeTolerance: 0.02
      objects:
        - { material: "t:oak", bounds: [[-43.301, -50, -50], [43.301, 50, 50]], volume: 404006.401 }
