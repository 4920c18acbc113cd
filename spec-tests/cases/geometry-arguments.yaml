section: geometry-arguments
cases:
  - name: the text of a vector is read with a warning
    source: observed
    geometry: true
    script: AddPlainCube('{10, 20, 30}'); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 6000 }
      diagnostics: [1311]
  - name: a number is no vector
    source: observed
    geometry: true
    script: AddPlainCube(5); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [0, 0, 0]], volume: 0 }
      diagnostics: [1304]
  - name: a Vector2f gives its two components
    source: observed
    geometry: true
    script: AddPlainCube({10, 20}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 0]], volume: 0 }
      diagnostics: [1304]
  - name: an empty text for a vector traps
    source: observed
    geometry: true
    script: AddPlainCube(''); SetObjSurface('t:oak');
    expect: { status: aborted }
  - name: a numeric text is read with a warning
    source: observed
    geometry: true
    script: AddPrism('30', Vector2f[{0, 0}, {10, 0}, {0, 20}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 3000 }
      diagnostics: [1311]
  - name: a text that only starts with a number is an error
    source: observed
    geometry: true
    script: AddPrism('30mm', Vector2f[{0, 0}, {10, 0}, {0, 20}]); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 20, 30]], volume: 3000 }
      diagnostics: [1304]
  - name: integers and booleans pass for floats
    source: observed
    geometry: true
    script: |
      AddCube({10, 10, 10}, {1, 1}, 0, {0, 0}, true);
      AddCube({10, 10, 10}, bevelWidth = 3i);
      SetObjSurface('t:oak');
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [10, 10, 10]], volume: 945.333 }
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 604 }
      diagnostics: [3102]
  - name: an unknown keyword is not evaluated
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}, colour = 1 / 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a keyword keeps its case
    source: observed
    geometry: true
    script: AddCube({10, 10, 10}, bevelwidth = 0); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 802.667 }
  - name: a keyword yields to its place
    source: observed
    geometry: true
    script: AddCube({10, 10, 10}, {1, 1}, 0, {0, 0}, 0, bevelWidth = 3); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: the first of two equal keywords counts
    source: observed
    geometry: true
    script: AddCube({10, 10, 10}, bevelWidth = 0, bevelWidth = 3); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 10.0]], volume: 604.0 }] }
  - name: a required argument has no keyword
    source: observed
    geometry: true
    script: AddPlainCube({10, 10, 10}, size = {5, 5, 5}); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: an argument without a value is zero
    source: observed
    geometry: true
    script: AddCube({10, 10, 10}, {1, 1}, 0, {0, 0}, setnull(x)); SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "t:oak", bounds: [[0, 0, 0], [10, 10, 10]], volume: 1000 }
  - name: a UV argument that is no list is evaluated twice
    source: observed
    geometry: true
    script: |
      n = 10;
      AddPlainCube({1, 1, 1}, uvRotation = n++);
      AddPlainCube({n, 1, 1});
      SetObjSurface('t:oak');
    expect:
      objects:
        - { material: "", bounds: [[0, 0, 0], [1, 1, 1]], volume: 1 }
        - { material: "t:oak", bounds: [[0, 0, 0], [12, 1, 1]], volume: 12 }
      diagnostics: [3102]
    kernel-2.111: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 1.0, 1.0]], volume: 1.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [11.0, 1.0, 1.0]], volume: 12.0 }], diagnostics: [3102] }
  - name: a name keeps its case
    source: observed
    geometry: true
    script: addcube({10, 10, 10}); SetObjSurface('t:oak');
    expect: { status: rejected }
  - name: a call gives no value
    source: observed
    geometry: true
    script: x = AddPlainCube({10, 10, 10}); SetObjSurface('t:oak');
    expect: { status: aborted }
  - name: an empty object counts as a vector of zeros
    source: observed
    geometry: true
    script: "AddPlainCube({1, 2, 3}); MoveMatrixBy(getData('a'));"
    data: { a: {} }
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 2.0, 3.0]], volume: 6.0 }], diagnostics: [3102] }
  - name: an object with members is no vector
    source: observed
    geometry: true
    script: "AddPlainCube({1, 2, 3}); MoveMatrixBy(getData('a'));"
    data: { a: { b: 1 } }
    expect: { objects: [{ material: "", bounds: [[0.0, 0.0, 0.0], [1.0, 2.0, 3.0]], volume: 6.0 }], diagnostics: [1304, 3102] }
