section: setBoxForMeasurement
cases:
  - name: sets the size and the corner
    source: documented
    component:
      id: "t:main"
      onUpdate: "setBoxForMeasurement(Vector3f{1600, 800, 670}, Vector3f{-800, 0, 0});"
    expect: { component: { measurementBox: { origin: [-800, 0, 0], size: [1600, 800, 670] } } }
  - name: is not valid in geometry
    source: documented
    component:
      id: "t:main"
      geometry: "setBoxForMeasurement({1, 1, 1}, {0, 0, 0});"
    expect: { status: rejected }
  - name: the corner is optional
    source: observed
    component:
      id: "t:main"
      onUpdate: "setBoxForMeasurement({1, 2, 3});"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } } }
  - name: a negative size moves the corner
    source: observed
    component:
      id: "t:main"
      onUpdate: "setBoxForMeasurement({-1, -2, 3});"
    expect: { component: { measurementBox: { origin: [-1, -2, 0], size: [1, 2, 3] } } }
  - name: it lasts for one update
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      onUpdate: "if (a == 1) { setBoxForMeasurement({1, 2, 3}); }"
    set: ["a=2"]
    expect: { component: { measurementBox: null } }
  - name: a string is read as a vector
    source: observed
    component:
      id: "t:main"
      onUpdate: "text = '{1,2,3}'; setBoxForMeasurement(text);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: a Vector2f is reported and filled up
    source: observed
    component:
      id: "t:main"
      onUpdate: "flat = {7, 8}; setBoxForMeasurement(flat);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [7, 8, 0] } }, diagnostics: [1304] }
  - name: an empty string traps
    source: observed
    script: text = ''; setBoxForMeasurement(text);
    expect: { status: aborted }
