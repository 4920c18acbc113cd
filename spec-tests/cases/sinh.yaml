section: sinh
cases:
  - name: of zero
    source: documented
    eval: sinh(0)
    expect: { float: 0 }
  - name: of minus one
    source: observed
    eval: sinh(-1)
    expect: { float: -1.1752012 }
