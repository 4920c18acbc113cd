section: atan
cases:
  - name: of one
    source: documented
    eval: atan(1)
    expect: { float: 0.7853982, tolerance: 0.0000001 }
  - name: beyond one
    source: observed
    eval: atan(1e10)
    expect: { float: 1.5707964 }
