section: ceil
cases:
  - name: to a whole number
    source: documented
    eval: ceil(123.4567, 0)
    expect: { float: 124 }
  - name: to two decimals
    source: documented
    eval: ceil(123.4567, 2)
    expect: { float: 123.46 }
  - name: a small negative number gives negative zero
    source: observed
    eval: ceil(-0.5, 0)
    expect: { float: -0.0 }
  - name: has no tolerance
    source: observed
    eval: ceil(1.00001, 0)
    expect: { float: 2 }
  - name: to hundreds
    source: observed
    eval: ceil(1234, -2)
    expect: { float: 1300 }
  - name: needs its digits
    source: observed
    eval: ceil(1.5)
    expect: { status: rejected }
