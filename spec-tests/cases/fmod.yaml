section: fmod
cases:
  - name: with a remainder
    source: documented
    eval: fmod(13, 4)
    expect: { float: 1 }
  - name: without a remainder
    source: documented
    eval: fmod(12, 4)
    expect: { float: 0 }
  - name: large numbers lose digits first
    source: observed
    eval: fmod(123456789, 1234567)
    expect: { float: 92 }
  - name: keeps fractions
    source: observed
    eval: fmod(7.5, 2)
    expect: { float: 1.5 }
  - name: has the sign of the dividend
    source: observed
    eval: fmod(-7, 2)
    expect: { float: -1 }
  - name: by zero is nan
    source: observed
    eval: fmod(1, 0)
    expect: { float: .nan }
  - name: passes on the sign of a nan
    source: observed
    script: n = log(-1); p = fabs(n);
    eval: "'' | fmod(n, 2) | fmod(p, -2) | fmod(2, p) | fmod(p, p)"
    expect: { string: "-nannannannan" }
