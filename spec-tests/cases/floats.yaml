section: floats
cases:
  - name: a float has 32 bits
    source: documented
    eval: "16777217"
    expect: { float: 16777216 }
  - name: about seven digits survive
    source: documented
    eval: "0.123456789"
    expect: { float: 0.12345679 }
  - name: equal at three decimals
    source: documented
    eval: "1.122 * 2 == 2.244"
    expect: { boolean: true }
  - name: unequal at three decimals
    source: documented
    eval: "1.122 * 2 == 2.245"
    expect: { boolean: false }
  - name: equal at five decimals
    source: documented
    eval: "1.12233 * 2 == 2.24466"
    expect: { boolean: true }
  - name: the first comparison that is not guaranteed
    source: documented
    eval: "1.1224 * 2 == 2.2447"
    expect: { boolean: false }
    misprint: "true"
  - name: the second comparison that is not guaranteed
    source: documented
    eval: "1.1223 * 2 == 2.2447"
    expect: { boolean: true }
    misprint: "false"
  - name: just inside the tolerance
    source: observed
    eval: "0 == 0.00009999"
    expect: { boolean: true }
  - name: at the tolerance
    source: observed
    eval: "0 == 0.0001"
    expect: { boolean: false }
  - name: the tolerance is absolute
    source: observed
    eval: "1e7 == 1e7 + 1"
    expect: { boolean: false }
  - name: order ignores the tolerance
    source: observed
    eval: "0 < 0.00001"
    expect: { boolean: true }
  - name: at most ignores the tolerance
    source: observed
    eval: "0.00001 <= 0"
    expect: { boolean: false }
  - name: infinity is not equal to itself
    source: observed
    eval: log(0) == log(0)
    expect: { boolean: false }
  - name: infinity is at most itself
    source: observed
    eval: log(0) <= log(0)
    expect: { boolean: true }
  - name: nan is not equal to itself
    source: observed
    eval: asin(2) != asin(2)
    expect: { boolean: true }
  - name: nan is not ordered
    source: observed
    eval: (asin(2) < 1) | (asin(2) >= 1)
    expect: { string: "00" }
  - name: an invalid operation gives a negative nan
    source: observed
    eval: "'' | log(0) - log(0) | asin(2)"
    expect: { string: "-nan-nan" }
  - name: negating nan flips its sign
    source: observed
    eval: "'' | -asin(2)"
    expect: { string: "nan" }
  - name: text rounds a tie to even
    source: observed
    eval: "0.125 | ' ' | 0.375"
    expect: { string: "0.12 0.38" }
  - name: text keeps the sign of a tiny number
    source: observed
    eval: "'' | -0.001"
    expect: { string: "-0.00" }
  - name: text shows every digit of a large number
    source: observed
    eval: "'' | 1e30"
    expect: { string: "1000000015047466219876688855040.00" }
  - name: negative zero
    source: observed
    eval: "-0"
    expect: { float: -0.0 }
  - name: overflow gives infinity
    source: observed
    eval: "3e38 * 10"
    expect: { float: .inf }
  - name: arithmetic reaches subnormal numbers
    source: observed
    eval: "1e-30 * 1e-10"
    expect: { float: 1.0e-40 }
  - name: a point needs no digits after it
    source: observed
    eval: "1."
    expect: { float: 1 }
  - name: a point needs no digits before it
    source: observed
    eval: ".5"
    expect: { float: 0.5 }
  - name: an exponent
    source: observed
    eval: "1.5E+3"
    expect: { float: 1500 }
  - name: a negative exponent
    source: observed
    eval: "25e-2"
    expect: { float: 0.25 }
  - name: the largest float
    source: observed
    eval: "3.4028235e38"
    expect: { float: 3.4028235e+38 }
  - name: a literal that is too large is zero
    source: observed
    eval: "3.4028236e38"
    expect: { float: 0, diagnostics: [1309] }
  - name: the smallest normal float
    source: observed
    eval: "1.17549435e-38"
    expect: { float: 1.1754944e-38 }
  - name: a subnormal literal is zero
    source: observed
    eval: "1e-40"
    expect: { float: 0, diagnostics: [1309] }
  - name: a literal that rounds up to the smallest subnormal
    source: observed
    eval: "1e-45"
    expect: { float: 1.0e-45 }
  - name: a literal that is too small is zero
    source: observed
    eval: "1e-50"
    expect: { float: 0, diagnostics: [1309] }
  - name: a literal is reported even if it never runs
    source: observed
    script: if (false) { a = 1e50; }
    expect: { complete: true, diagnostics: [1309] }
  - name: sinh and cosh clear the sign of nan
    source: observed
    eval: sinh(asin(2)) | ' ' | cosh(asin(2)) | ' ' | tanh(asin(2))
    expect: { string: "nan nan -nan" }
  - name: leading zeros are allowed without a point
    source: observed
    eval: "012"
    expect: { float: 12 }
  - name: leading zeros are allowed before an exponent
    source: observed
    eval: "012e1"
    expect: { float: 120 }
  - name: leading zeros before a point are a syntax error
    source: observed
    eval: "012.5"
    expect: { status: rejected }
  - name: two zeros before a point are a syntax error
    source: observed
    eval: "00.5"
    expect: { status: rejected }
  - name: a hexadecimal text just beyond the largest float is infinite
    source: observed
    eval: "'0x1p177' * 1"
    expect: { float: .inf }
  - name: a hexadecimal text far beyond it is reported
    source: observed
    eval: "'0x1p178' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: zeros after the point move that limit
    source: observed
    eval: "'0x0.01p185' * 1"
    expect: { float: .inf }
