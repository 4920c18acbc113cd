section: log10
cases:
  - name: of a hundred
    source: documented
    eval: log10(100)
    expect: { float: 2 }
  - name: of e
    source: documented
    eval: log10(M_E)
    expect: { float: 0.434, tolerance: 0.0005 }
  - name: of one
    source: documented
    eval: log10(1)
    expect: { float: 0 }
  - name: of zero
    source: documented
    eval: log10(0)
    expect: { float: -.inf }
  - name: of a negative number
    source: observed
    eval: log10(-1)
    expect: { float: .nan }
