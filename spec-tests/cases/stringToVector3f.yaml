section: stringToVector3f
cases:
  - name: without a type
    source: documented
    eval: stringToVector3f('{100,200,300}')
    expect: { vector3f: [100, 200, 300] }
  - name: with its type
    source: documented
    eval: stringToVector3f('Vector3f{1000,200,300}')
    expect: { vector3f: [1000, 200, 300] }
  - name: fails to null
    source: documented
    eval: stringToVector3f('{1,2}')
    expect: { type: "null", diagnostics: [1301] }
  - name: four components
    source: observed
    eval: stringToVector3f('{1,2,3,4}')
    expect: { type: "null", diagnostics: [1301] }
  - name: with the other type
    source: observed
    eval: stringToVector3f('Vector2f{1,2,3}')
    expect: { type: "null", diagnostics: [1301] }
  - name: spaces vanish everywhere
    source: observed
    eval: stringToVector3f(' Vector 3f { 1, - 2, 3 } ')
    expect: { vector3f: [1, -2, 3] }
  - name: a component beyond the floats
    source: observed
    script: "x = stringToVector3f('{1e50, 2, 3}'); y = stringToVector3f('1e50, 2');"
    expect: { variables: { x: { type: "null" }, "y": { type: "null" } }, complete: true, diagnostics: [1309, 1301] }
    kernel-2.111: { variables: { x: { type: "null" }, "y": { type: "null" } }, complete: true, diagnostics: [1309, 1301, 1301] }
