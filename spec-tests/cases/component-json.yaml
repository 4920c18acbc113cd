section: component-json
cases:
  - name: raw line breaks and tabs may stand in a string
    source: observed
    component: "{ \"id\": \"t:main\", \"onUpdate\": \"\n\tx = 1;\r\n\" }"
    expect: { variables: { x: { float: 1 } } }
  - name: escapes are decoded
    source: observed
    component: "{ \"id\": \"t:main\", \"onUpdate\": \"x = '\\u00e4\\/\\ud83d\\ude00';\\n\" }"
    expect: { variables: { x: { string: "ä/😀" } } }
  - name: the first of two equal keys counts
    source: observed
    component: "{ \"id\": \"t:main\", \"onUpdate\": \"x = 1\", \"onUpdate\": \"x = 2\" }"
    expect: { variables: { x: { float: 1 } } }
  - name: unknown keys are ignored
    source: observed
    component: "{ \"id\": \"t:main\", \"colour\": \"(\", \"onUpdate\": \"x = 1\" }"
    expect: { variables: { x: { float: 1 } } }
  - name: a trailing comma is rejected
    source: observed
    component: "{ \"id\": \"t:main\", }"
    expect: { status: rejected }
  - name: a comment is rejected
    source: observed
    component: "{ \"id\": \"t:main\" /* c */ }"
    expect: { status: rejected }
  - name: an unknown escape is rejected
    source: observed
    component: "{ \"id\": \"t:main\", \"x\": \"\\q\" }"
    expect: { status: rejected }
  - name: half a surrogate pair is rejected
    source: observed
    component: "{ \"id\": \"t:main\", \"x\": \"\\ud83d\" }"
    expect: { status: rejected }
  - name: a leading zero is rejected
    source: observed
    component: "{ \"id\": \"t:main\", \"x\": 01 }"
    expect: { status: rejected }
  - name: a number beyond a double is rejected
    source: observed
    component: "{ \"id\": \"t:main\", \"x\": 1e999 }"
    expect: { status: rejected }
  - name: text after the object is rejected
    source: observed
    component: "{ \"id\": \"t:main\" } x"
    expect: { status: rejected }
  - name: single quotes are rejected
    source: observed
    component: "{ 'id': 't:main' }"
    expect: { status: rejected }
  - name: an array is no component
    source: observed
    component: "[]"
    expect: { status: rejected }
  - name: a component needs an id
    source: observed
    component: "{ \"label\": \"1\" }"
    expect: { status: rejected }
  - name: an empty file is rejected
    source: observed
    component: ""
    expect: { status: rejected }
  - name: an id without a colon is reported
    source: observed
    component:
      id: "main"
    expect: { diagnostics: [3404] }
  - name: an id with two colons is reported
    source: observed
    component:
      id: "t:a:b"
    expect: { diagnostics: [3405] }
  - name: an id with a space is reported
    source: observed
    component:
      id: "t:a b"
    expect: { diagnostics: [3403] }
  - name: validChildren is reported
    source: observed
    component:
      id: "t:main"
      validChildren: [{ componentId: "t:x" }]
    expect: { diagnostics: [3204] }
  - name: a list of the wrong type is ignored
    source: observed
    component:
      id: "t:main"
      parameters: { key: "a" }
      onUpdate: "x = a"
    expect: { variables: { x: { string: "a" } } }
  - name: a fault in geometry rejects the component
    source: observed
    component:
      id: "t:main"
      geometry: "AddCube("
    expect: { status: rejected }
  - name: a fault in previewGeometry rejects the component
    source: observed
    component:
      id: "t:main"
      previewGeometry: "nothing()"
    expect: { status: rejected }
  - name: a fault in a docking condition rejects the component
    source: observed
    component:
      id: "t:main"
      parentDockings: { points: [{ mask: "m", position: "{0, 0, 0}", condition: "a =" }] }
    expect: { status: rejected }
  - name: a fault in an assignment script rejects the component
    source: observed
    component:
      id: "t:main"
      childDockings: { points: [{ mask: "m", position: "{0, 0, 0}", assignmentScripts: { onDock: "a b" } }] }
    expect: { status: rejected }
  - name: a fault in a docking assignment rejects the component
    source: observed
    component:
      id: "t:main"
      parentDockings: { points: [{ mask: "m", position: "{0, 0, 0}", assignmentsOnDock: { a: "(" } }] }
    expect: { status: rejected }
  - name: a fault in a sibling point rejects the component
    source: observed
    component:
      id: "t:main"
      siblings: [{ mask: "m", position: "{0, 0, 0}", condition: "(" }]
    expect: { status: rejected }
  - name: a fault in a possible child rejects the component
    source: observed
    component:
      id: "t:main"
      possibleChildren: [{ componentId: "t:x", condition: "(" }]
    expect: { status: rejected }
  - name: a fault in a dimensioning rejects the component
    source: observed
    component:
      id: "t:main"
      dimensionings: [{ type: "x", from: "(", to: "1" }]
    expect: { status: rejected }
  - name: a fault in a function that is never called rejects the component
    source: observed
    component:
      id: "t:main"
      functions: [{ key: "f", script: "(" }]
    expect: { status: rejected }
  - name: a field that holds an expression ignores what follows it
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, enabled: "false and so on" }]
    expect: { component: { parameters: [{ enabled: false }] } }
  - name: geometry functions are known in a geometry script
    source: observed
    component:
      id: "t:main"
      geometry: "AddCube({1, 1, 1}, material = 't:oak'); Cube({1, 1, 1});"
    expect: { status: ok }
  - name: geometry functions are unknown elsewhere
    source: documented
    component:
      id: "t:main"
      onUpdate: "AddCube({1, 1, 1});"
    expect: { status: rejected }
  - name: geometry functions keep their case
    source: observed
    component:
      id: "t:main"
      geometry: "addcube({1, 1, 1});"
    expect: { status: rejected }
  - name: a syntax error in the first parameter comes before a trap in the second
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", visible: "(" }
        - { key: "b", type: "Decimal", onValueChange: "for (; 0;) {}" }
    expect: { status: rejected }
