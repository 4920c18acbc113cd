section: AddRectangle
cases:
  - name: it lies flat around the origin and faces up
    source: documented
    geometry: true
    script: AddRectangle(Vector2f{100, 60}); MoveMatrixBy({0, 0, 30}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-50, -30, 30], [50, 30, 30]], volume: 60000 }
  - name: its texture coordinates are millimetres
    source: observed
    geometry: true
    script: AddRectangle({10, 20}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -10, 0], [5, 10, 0]], volume: 0, uvBounds: [[0, 0], [10, 20]] }
  - name: the UV offset comes first, then the rotation, then the scale
    source: observed
    geometry: true
    script: AddRectangle({10, 20}, {2, 3}, 90, {5, 7}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -10, 0], [5, 10, 0]], volume: 0, uvBounds: [[-54, 15], [-14, 45]] }
  - name: the UV arguments have keywords
    source: observed
    geometry: true
    script: AddRectangle({10, 20}, uvScale = {2, 3}, uvOffset = {5, 7}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[-5, -10, 0], [5, 10, 0]], volume: 0, uvBounds: [[10, 21], [30, 81]] }
