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
  - name: to the last bit, for bases around one
    source: observed
    eval: "[pow(0.7407, 97.3), pow(0.7844, 97.3), pow(0.8282, 97.3), pow(0.8719, 97.3), pow(0.9157, 97.3), pow(0.9594, 97.3), pow(1.0032, 97.3), pow(1.0469, 97.3), pow(1.0907, 97.3), pow(1.1344, 97.3), pow(1.1782, 97.3), pow(1.2219, 97.3), pow(1.2657, 97.3), pow(1.3094, 97.3), pow(1.3532, 97.3), pow(1.3969, 97.3)]"
    expect: { floats: [2.0710954e-13, 5.4765362e-11, 1.0828202e-08, 1.6121618e-06, 0.00018992777, 0.01772442, 1.3646092, 86.45246, 4663.675, 213183.47, 8503759, 294150752, 9052835840, 2.4611466e+11, 6.046731e+12, 1.33225565e+14] }
  - name: to the last bit, for bases just below one
    source: observed
    eval: "[pow(0.702, 201.7), pow(0.732, 201.7), pow(0.762, 201.7), pow(0.792, 201.7), pow(0.822, 201.7), pow(0.852, 201.7), pow(0.882, 201.7), pow(0.912, 201.7), pow(0.942, 201.7), pow(0.972, 201.7)]"
    expect: { floats: [1.0143755e-31, 4.697693e-28, 1.5499614e-24, 3.739977e-21, 6.755363e-18, 9.3253745e-15, 1.0023437e-11, 8.530197e-09, 5.8353185e-06, 0.003253014] }
  - name: of a subnormal base
    source: observed
    script: tiny = pow(2, -140);
    eval: "[pow(tiny, 0.5), pow(3 * tiny, -0.25)]"
    expect: { floats: [8.4703295e-22, 2.6107754e+10] }
  - name: of a negative base
    source: observed
    eval: "[pow(-1.5, 3), pow(-1.5, 2), pow(-0.3, -5)]"
    expect: { floats: [-3.375, 2.25, -411.52255] }
  - name: at zero and infinity
    source: observed
    script: big = pow(10, 50);
    eval: "[pow(0, 2), pow(2, 0), pow(0, -1), pow(big, -1), pow(0.5, big), pow(10, -50), pow(1, big)]"
    expect: { floats: [0, 1, .inf, 0, 0, 0, 1] }
