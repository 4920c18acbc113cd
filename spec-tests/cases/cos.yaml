section: cos
cases:
  - name: of zero
    source: documented
    eval: cos(0)
    expect: { float: 1 }
  - name: takes radians
    source: documented
    eval: cos(M_PI)
    expect: { float: -1 }
  - name: of a right angle is not quite zero
    source: observed
    eval: cos(M_PI_2)
    expect: { float: -4.371139e-08 }
