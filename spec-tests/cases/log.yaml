section: log
cases:
  - name: of a hundred
    source: documented
    eval: log(100)
    expect: { float: 4.605, tolerance: 0.0005 }
  - name: of e
    source: documented
    eval: log(M_E)
    expect: { float: 1, tolerance: 0.0000001 }
  - name: of one
    source: documented
    eval: log(1)
    expect: { float: 0 }
  - name: of zero
    source: documented
    eval: log(0)
    expect: { float: -.inf, text: "-inf" }
  - name: of e is not quite one
    source: observed
    eval: log(M_E)
    expect: { float: 0.99999994 }
  - name: of a negative number
    source: observed
    eval: log(-1)
    expect: { float: .nan }
