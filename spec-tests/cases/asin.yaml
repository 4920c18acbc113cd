section: asin
cases:
  - name: of one half
    source: documented
    eval: asin(0.5)
    expect: { float: 0.5235988, tolerance: 0.0000001 }
    misprint: "523598776"
  - name: converted to degrees
    source: documented
    eval: (asin(0.5) / M_PI) * 180
    expect: { float: 30, tolerance: 0.00001 }
  - name: outside its domain
    source: observed
    eval: asin(-2)
    expect: { float: .nan }
