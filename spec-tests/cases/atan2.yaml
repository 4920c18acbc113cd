section: atan2
cases:
  - name: the opposite side comes first
    source: documented
    eval: atan2(1, 0)
    expect: { float: 1.5707964, tolerance: 0.0000001 }
  - name: in the third quadrant
    source: observed
    eval: atan2(-1, -2)
    expect: { float: -2.6779451 }
  - name: of two zeros
    source: observed
    eval: atan2(0, 0)
    expect: { float: 0 }
  - name: of zero and negative zero
    source: observed
    eval: atan2(0, -0)
    expect: { float: 3.1415927 }
  - name: evaluates both arguments before it converts them
    source: observed
    eval: atan2('x', 1 / 0)
    expect: { float: 0, diagnostics: [1111, 1103] }
