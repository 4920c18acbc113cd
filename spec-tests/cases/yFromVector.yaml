section: yFromVector
cases:
  - name: of a Vector2f
    source: documented
    script: v = Vector2f{10, 20};
    eval: yFromVector(v)
    expect: { float: 20 }
    misprint: "\"X component\" in the text"
  - name: of a Vector3f
    source: documented
    script: v = Vector3f{100, 200, 300};
    eval: yFromVector(v)
    expect: { float: 200 }
  - name: fails to zero
    source: documented
    eval: yFromVector('a')
    expect: { float: 0 }
