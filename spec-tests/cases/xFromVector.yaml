section: xFromVector
cases:
  - name: of a Vector2f
    source: documented
    script: v = Vector2f{10, 20};
    eval: xFromVector(v)
    expect: { float: 10 }
  - name: of a Vector3f
    source: documented
    script: v = Vector3f{100, 200, 300};
    eval: xFromVector(v)
    expect: { float: 100 }
  - name: fails to zero
    source: documented
    eval: xFromVector(5)
    expect: { float: 0 }
  - name: does not read a string
    source: observed
    eval: xFromVector('{1,2}')
    expect: { float: 0 }
  - name: does not read an array
    source: observed
    eval: xFromVector([1, 2])
    expect: { float: 0 }
  - name: of an undeclared name
    source: observed
    eval: xFromVector(missing)
    expect: { float: 0 }
  - name: does not report a missing member
    source: observed
    eval: xFromVector(missing.part)
    expect: { float: 0 }
  - name: its type is not known before the script runs
    source: observed
    profile: kernels
    script: v = {1.5, 2};
    eval: "[xFromVector(v), 1i]"
    expect: { integers: [1, 1] }
