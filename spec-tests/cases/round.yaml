section: round
cases:
  - name: to a whole number
    source: documented
    eval: round(1.234567, 0)
    expect: { float: 1 }
  - name: to one decimal
    source: documented
    eval: round(1.234567, 1)
    expect: { float: 1.2 }
  - name: to two decimals
    source: documented
    eval: round(1.234567, 2)
    expect: { float: 1.23 }
  - name: to three decimals
    source: documented
    eval: round(1.234567, 3)
    expect: { float: 1.235 }
  - name: to four decimals
    source: documented
    eval: round(1.234567, 4)
    expect: { float: 1.2346 }
  - name: a tie goes away from zero
    source: observed
    eval: "[round(2.5, 0), round(-2.5, 0)]"
    expect: { floats: [3, -3] }
  - name: scales in single precision
    source: observed
    eval: round(1.005, 2)
    expect: { float: 1.01 }
  - name: to hundreds
    source: observed
    eval: round(1250, -2)
    expect: { float: 1300 }
  - name: the digits are rounded down
    source: observed
    eval: "[round(1.25, 1.9), round(1234, -0.5)]"
    expect: { floats: [1.3, 1230] }
  - name: too few digits give nan
    source: observed
    eval: round(1, -50)
    expect: { float: .nan }
  - name: digits that are no number count as zero
    source: observed
    eval: round(1.25, 'x')
    expect: { float: 1, diagnostics: [1102] }
  - name: converts the number before it evaluates the digits
    source: observed
    eval: round('x', 1 / 0)
    expect: { float: 0, diagnostics: [1103, 1111] }
  - name: an integer becomes a float
    source: observed
    eval: round(5i, 0)
    expect: { float: 5 }
