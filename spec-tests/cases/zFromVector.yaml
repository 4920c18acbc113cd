section: zFromVector
cases:
  - name: of a Vector2f
    source: documented
    script: v = Vector2f{10, 20};
    eval: zFromVector(v)
    expect: { float: 0 }
  - name: of a Vector3f
    source: documented
    script: v = Vector3f{100, 200, 300};
    eval: zFromVector(v)
    expect: { float: 300 }
  - name: of a literal
    source: observed
    eval: zFromVector({1, 2, 3})
    expect: { float: 3 }
