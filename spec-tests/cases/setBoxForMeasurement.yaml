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
  - name: any one character separates the numbers of a text
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1;2;3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: a text is read up to its first fault
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1,a,3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 0, 0] } }, diagnostics: [1304] }
  - name: a numeral with a letter after it is a fault
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1,2,3x}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 0] } }, diagnostics: [1304] }
  - name: a text may not name its type
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = 'Vector3f{1,2,3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: null }, diagnostics: [1304] }
  - name: a text may not end in a comma
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1,2,3,}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1304] }
  - name: a text may have spaces before each part
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{ 1 , 2 , 3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: a text may not have a space before its end
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1,2,3 }'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1304] }
  - name: the text of an empty vector is sound
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: null }, diagnostics: [1311] }
  - name: signs, exponents and hexadecimal numerals are read
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{+1e+2,0x1p-1,3.}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [100, 0.5, 3] } }, diagnostics: [1311] }
  - name: a second point ends a numeral
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1.5.2,3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1.5, 2, 3] } }, diagnostics: [1311] }
  - name: a sign after a digit separates
    source: observed
    component:
      id: "t:main"
      onUpdate: "s = '{1-2+3}'; setBoxForMeasurement(s);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: an empty object passes for a vector
    source: observed
    component:
      id: "t:main"
      data: { e: {} }
      onUpdate: "setBoxForMeasurement(getData('e'));"
    expect: { component: { measurementBox: null } }
