section: constants
cases:
  - name: M_E
    source: documented
    eval: M_E
    expect: { float: 2.71828, tolerance: 0.000006 }
  - name: M_LOG2E
    source: documented
    eval: M_LOG2E
    expect: { float: 1.44270, tolerance: 0.000006 }
  - name: M_LOG10E
    source: documented
    eval: M_LOG10E
    expect: { float: 0.43429, tolerance: 0.000006 }
    misprint: "0.42429"
  - name: M_LN2
    source: documented
    eval: M_LN2
    expect: { float: 0.69315, tolerance: 0.000006 }
  - name: M_LN10
    source: documented
    eval: M_LN10
    expect: { float: 2.30259, tolerance: 0.000006 }
  - name: M_PI
    source: documented
    eval: M_PI
    expect: { float: 3.14159, tolerance: 0.000006 }
  - name: M_PI_2
    source: documented
    eval: M_PI_2
    expect: { float: 1.57080, tolerance: 0.000006 }
  - name: M_PI_4
    source: documented
    eval: M_PI_4
    expect: { float: 0.78540, tolerance: 0.000006 }
  - name: M_1_PI
    source: documented
    eval: M_1_PI
    expect: { float: 0.31831, tolerance: 0.000006 }
  - name: M_2_PI
    source: documented
    eval: M_2_PI
    expect: { float: 0.63662, tolerance: 0.000006 }
    misprint: "0.63622"
  - name: M_2_SQRTPI
    source: documented
    eval: M_2_SQRTPI
    expect: { float: 1.12838, tolerance: 0.000006 }
  - name: M_SQRT2
    source: documented
    eval: M_SQRT2
    expect: { float: 1.41421, tolerance: 0.000006 }
  - name: M_SQRT1_2
    source: documented
    eval: M_SQRT1_2
    expect: { float: 0.70711, tolerance: 0.000006 }
  - name: M_SQRT1_2 is the sine of 45 degrees
    source: documented
    eval: M_SQRT1_2 == sin(M_PI / 4)
    expect: { boolean: true }
    misprint: "sin(M_PI / 6), the sine of 30 degrees"
  - name: degrees to radians
    source: documented
    eval: "90 * M_PI / 180"
    expect: { float: 1.5707964, tolerance: 0.000001 }
  - name: radians to degrees
    source: documented
    eval: M_PI_4 * 180 / M_PI
    expect: { float: 45, tolerance: 0.00001 }
  - name: all bits of every constant
    source: observed
    eval: "[M_E, M_LOG2E, M_LOG10E, M_LN2, M_LN10, M_PI, M_PI_2, M_PI_4, M_1_PI, M_2_PI, M_2_SQRTPI, M_SQRT2, M_SQRT1_2]"
    expect: { floats: [2.7182817, 1.442695, 0.4342945, 0.6931472, 2.3025851, 3.1415927, 1.5707964, 0.7853982, 0.31830987, 0.63661975, 1.1283792, 1.4142135, 0.70710677] }
  - name: a constant can be assigned
    source: observed
    script: M_PI = 3;
    eval: M_PI
    expect: { float: 3 }
  - name: a constant comes back after setnull
    source: observed
    script: M_PI = 3; setnull(M_PI);
    eval: M_PI
    expect: { float: 3.1415927 }
  - name: a constant counts as undeclared
    source: observed
    eval: isnull(M_PI)
    expect: { boolean: true }
  - name: a constant has no prefix
    source: observed
    eval: self.M_PI
    expect: { string: "self.M_PI" }
  - name: a constant is case-sensitive
    source: observed
    eval: m_pi
    expect: { string: "m_pi" }
