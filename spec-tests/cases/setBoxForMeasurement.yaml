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
  - name: the size as a text with signed exponents
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1e+1,20e-1,3E1}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [10, 2, 30] } }, diagnostics: [1311] }
  - name: the size as a text with a second point
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1.5.2,2,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1.5, 2, 2] } }, diagnostics: [1304] }
  - name: the size as a text with a point after the exponent
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1e1.2,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [10, 2, 3] } }, diagnostics: [1311] }
  - name: the size as a text with a sign inside a number
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1-2-3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: the size as a text with hexadecimal numbers
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{0x1p+1,0x1e+2,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [2, 30, 2] } }, diagnostics: [1304] }
  - name: the size as a text with a hexadecimal fraction
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{0x1e.8,0x1p1.5,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [30.5, 2, 5] } }, diagnostics: [1304] }
  - name: the size as a text with a number out of range
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1,1e-50,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 0, 0] } }, diagnostics: [1304] }
  - name: the size as a text with no opening brace
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '[1,2,3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1304] }
  - name: the size as a text with no closing brace
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1,2,3]'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1304] }
  - name: the size as a text with a fourth number
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{1,2,3,4}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] } }, diagnostics: [1304] }
  - name: the size as a text with empty braces
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: null }, diagnostics: [1311] }
  - name: the size as a text with leading signs
    source: observed
    component:
      id: "t:main"
      onUpdate: "size = '{+1,-2,+3}'; setBoxForMeasurement(size);"
    expect: { component: { measurementBox: { origin: [0, -2, 0], size: [1, 2, 3] } }, diagnostics: [1311] }
  - name: a box far from the origin keeps its corners
    source: observed
    component:
      id: "t:main"
      onUpdate: "setBoxForMeasurement({2, 3, 5}, {70, 110, 130});"
    expect: { component: { measurementBox: { origin: [70, 110, 130], size: [2, 3, 5] } } }
  - name: a negative size on every axis
    source: observed
    component:
      id: "t:main"
      onUpdate: "setBoxForMeasurement({-2, -3, -5}, {70, 110, 130});"
    expect: { component: { measurementBox: { origin: [68, 107, 125], size: [2, 3, 5] } } }
  - name: a text with the letters of infinity
    source: observed
    component:
      id: "t:a"
      onUpdate: "s = '{1,2,3in}'; setBoxForMeasurement(s);"
    expect: { variables: { articleNr: { string: "" }, s: { string: "{1,2,3in}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [0, 0, 0], size: [1, 2, 0] }, dockRequests: [] }, diagnostics: [1304] }
    kernel-2.111: { variables: { articleNr: { string: "" }, s: { string: "{1,2,3in}" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] }, dockRequests: [] }, diagnostics: [1304] }
