section: tan
cases:
  - name: takes radians
    source: documented
    eval: tan(M_PI_4)
    expect: { float: 1, tolerance: 0.000001 }
  - name: of a right angle is finite
    source: observed
    eval: tan(M_PI_2)
    expect: { float: -22877332 }
