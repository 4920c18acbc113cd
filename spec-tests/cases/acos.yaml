section: acos
cases:
  - name: of one half
    source: documented
    eval: acos(0.5)
    expect: { float: 1.04719755, tolerance: 0.0000001 }
  - name: converted to degrees
    source: documented
    eval: (acos(0.5) / M_PI) * 180
    expect: { float: 60, tolerance: 0.00001 }
  - name: of minus one
    source: observed
    eval: acos(-1)
    expect: { float: 3.1415927 }
  - name: outside its domain
    source: observed
    eval: acos(2)
    expect: { float: .nan }
