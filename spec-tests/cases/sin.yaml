section: sin
cases:
  - name: of zero
    source: documented
    eval: sin(0)
    expect: { float: 0 }
  - name: takes radians
    source: documented
    eval: sin(M_PI_2)
    expect: { float: 1 }
  - name: of a large angle
    source: observed
    eval: sin(1e20)
    expect: { float: 0.6565767 }
  - name: of infinity
    source: observed
    eval: sin(log(0))
    expect: { float: .nan }
  - name: of a numeric string
    source: observed
    eval: sin('1')
    expect: { float: 0.84147096 }
  - name: of a word
    source: observed
    eval: sin('x')
    expect: { float: 0, diagnostics: [1103] }
