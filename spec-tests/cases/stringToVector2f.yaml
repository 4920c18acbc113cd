section: stringToVector2f
cases:
  - name: without a type
    source: documented
    eval: stringToVector2f('{100,200}')
    expect: { vector2f: [100, 200] }
  - name: with its type
    source: documented
    eval: stringToVector2f('Vector2f{100, 200}')
    expect: { vector2f: [100, 200] }
  - name: with the other type
    source: documented
    eval: stringToVector2f('Vector3f{1000,200}')
    expect: { vector2f: [1000, 200] }
    erratum: vector-prefix
    kernel: { type: "null", diagnostics: [1301] }
  - name: fails to null
    source: documented
    eval: stringToVector2f('wide')
    expect: { type: "null", diagnostics: [1301] }
  - name: three components
    source: observed
    eval: stringToVector2f('{1,2,3}')
    expect: { type: "null", diagnostics: [1301] }
  - name: three components with the other type
    source: observed
    eval: stringToVector2f('Vector3f{1,2,3}')
    expect: { type: "null", diagnostics: [1301] }
  - name: one component
    source: observed
    eval: stringToVector2f('{1,}')
    expect: { type: "null", diagnostics: [1301] }
  - name: a trailing comma
    source: observed
    eval: stringToVector2f('{1,2,}')
    expect: { vector2f: [1, 2] }
  - name: an empty component is zero
    source: observed
    eval: stringToVector2f('{,2}')
    expect: { vector2f: [0, 2] }
  - name: an integer suffix
    source: observed
    eval: stringToVector2f('{1i,2}')
    expect: { type: "null", diagnostics: [1103] }
    kernel-2.111: { type: "null", diagnostics: [1103, 1301] }
  - name: the type is case-sensitive
    source: observed
    eval: stringToVector2f('vector2f{1,2}')
    expect: { type: "null", diagnostics: [1301] }
  - name: a vector is no string
    source: observed
    eval: stringToVector2f({1, 2})
    expect: { type: "null", diagnostics: [1301] }
