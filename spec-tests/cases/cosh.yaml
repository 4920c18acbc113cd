section: cosh
cases:
  - name: of zero
    source: documented
    eval: cosh(0)
    expect: { float: 1 }
  - name: of one
    source: observed
    eval: cosh(1)
    expect: { float: 1.5430807 }
  - name: overflows
    source: observed
    eval: cosh(100)
    expect: { float: .inf }
