section: sqrt
cases:
  - name: of two
    source: documented
    eval: sqrt(2)
    expect: { float: 1.414, tolerance: 0.0005 }
  - name: of two is the constant
    source: documented
    eval: sqrt(2) == M_SQRT2
    expect: { boolean: true }
  - name: of zero
    source: documented
    eval: sqrt(0)
    expect: { float: 0 }
  - name: of a negative number
    source: documented
    eval: sqrt(-1)
    expect: { float: .nan, text: "nan" }
    erratum: sqrt-of-negative
    kernel: { float: 0, diagnostics: [1112] }
  - name: of negative zero
    source: observed
    eval: sqrt(-0)
    expect: { float: -0.0 }
  - name: of nan
    source: observed
    eval: sqrt(asin(2))
    expect: { float: .nan }
