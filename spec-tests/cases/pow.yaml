section: pow
cases:
  - name: raises to a power
    source: documented
    eval: pow(2, 10)
    expect: { float: 1024 }
  - name: a negative exponent
    source: observed
    eval: pow(2, -2)
    expect: { float: 0.25 }
  - name: a negative base
    source: observed
    eval: pow(-2, 3)
    expect: { float: -8 }
  - name: a root of a negative base
    source: observed
    eval: pow(-1, 0.5)
    expect: { float: .nan }
  - name: zero to the zero
    source: observed
    eval: pow(0, 0)
    expect: { float: 1 }
  - name: zero to a negative power
    source: observed
    eval: pow(0, -1)
    expect: { float: .inf }
  - name: integers give a float
    source: observed
    eval: pow(2i, 3i)
    expect: { float: 8 }
  - name: is not always correctly rounded, example 1
    source: observed
    eval: pow(27.8148136, -3.84390593)
    expect: { float: 2.8076201e-06 }
  - name: is not always correctly rounded, example 2
    source: observed
    eval: pow(1.8948406, -0.905600429)
    expect: { float: 0.5605703 }
  - name: is not always correctly rounded, example 3
    source: observed
    eval: pow(10.6935587, 1.91812599)
    expect: { float: 94.18596 }
  - name: a subnormal base
    source: observed
    eval: pow(1e-30 * 1e-10, 0.3)
    expect: { float: 9.999973e-13 }
  - name: an odd power of a negative NaN is a positive one
    source: observed
    eval: "'' | pow(acos(2), 3)"
    expect: { string: "nan" }
  - name: an even power keeps the sign of a NaN
    source: observed
    eval: "'' | pow(acos(2), 2)"
    expect: { string: "-nan" }
