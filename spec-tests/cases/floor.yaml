section: floor
cases:
  - name: to a whole number
    source: documented
    eval: floor(123.4567, 0)
    expect: { float: 123 }
  - name: to two decimals
    source: documented
    eval: floor(123.4567, 2)
    expect: { float: 123.45 }
  - name: a negative number
    source: observed
    eval: floor(-1.5, 0)
    expect: { float: -2 }
  - name: has no tolerance
    source: observed
    eval: floor(0.99999, 0)
    expect: { float: 0 }
  - name: to hundreds
    source: observed
    eval: floor(1299, -2)
    expect: { float: 1200 }
  - name: too many digits give nan
    source: observed
    eval: floor(1, 50)
    expect: { float: .nan }
