section: exp
cases:
  - name: of one
    source: documented
    eval: exp(1)
    expect: { float: 2.7182817, tolerance: 0.0000003 }
  - name: overflows
    source: observed
    eval: exp(89)
    expect: { float: .inf }
  - name: underflows gradually
    source: observed
    eval: exp(-100)
    expect: { float: 3.8e-44 }
