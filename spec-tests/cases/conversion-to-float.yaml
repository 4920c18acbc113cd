section: conversion-to-float
cases:
  - name: a string with a whole number
    source: observed
    eval: "'5' * 1"
    expect: { float: 5 }
  - name: a string with a leading space
    source: observed
    eval: "' 5' * 1"
    expect: { float: 5 }
  - name: a string with a trailing space
    source: observed
    eval: "'5 ' * 1"
    expect: { float: 5, diagnostics: [1103] }
  - name: a string with a unit
    source: observed
    eval: "'5cm' * 1"
    expect: { float: 5, diagnostics: [1103] }
  - name: a string with a fraction
    source: observed
    eval: "'5.5' * 1"
    expect: { float: 5.5 }
  - name: a string with a negative fraction
    source: observed
    eval: "'-2.5' * 1"
    expect: { float: -2.5 }
  - name: a string with a decimal comma
    source: observed
    eval: "'5,5' * 1"
    expect: { float: 5, diagnostics: [1103] }
  - name: a string with a bare fraction
    source: observed
    eval: "'.5' * 1"
    expect: { float: 0.5 }
  - name: a string with a plus sign
    source: observed
    eval: "'+5' * 1"
    expect: { float: 5 }
  - name: a string with a detached sign
    source: observed
    eval: "'- 5' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with an exponent
    source: observed
    eval: "'1E2' * 1"
    expect: { float: 100 }
  - name: a string with an unfinished exponent
    source: observed
    eval: "'1e' * 1"
    expect: { float: 1, diagnostics: [1103] }
  - name: a string with a fraction with a unit
    source: observed
    eval: "'1.5x' * 1"
    expect: { float: 1.5, diagnostics: [1103] }
  - name: a string with hexadecimal
    source: observed
    eval: "'0x10' * 1"
    expect: { float: 16 }
  - name: a string with a hexadecimal fraction
    source: observed
    eval: "'0x1.8p1' * 1"
    expect: { float: 3 }
  - name: a string with a bare hexadecimal prefix
    source: observed
    eval: "'0x' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with infinity
    source: observed
    eval: "'-Infinity' * 1"
    expect: { float: -.inf }
  - name: a string with half of infinity
    source: observed
    eval: "'infi' * 1"
    expect: { float: .inf, diagnostics: [1103] }
  - name: a string with nan
    source: observed
    eval: "'nan(x)' * 1"
    expect: { float: .nan }
  - name: a string with the word true
    source: observed
    eval: "'TRUE' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with the word false
    source: observed
    eval: "'False' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with true after a space
    source: observed
    eval: "' true' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with zero
    source: observed
    eval: "'0.00' * 1"
    expect: { float: 0 }
  - name: a string with a tiny number
    source: observed
    eval: "'0.00001' * 1"
    expect: { float: 1.0e-05 }
  - name: a string with the empty string
    source: observed
    eval: "'' * 1"
    expect: { float: 0 }
  - name: a string with a space
    source: observed
    eval: "' ' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with a word
    source: observed
    eval: "'oak' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with more than an integer holds
    source: observed
    eval: "'2147483648' * 1"
    expect: { float: 2147483648 }
  - name: a string with the smallest integer
    source: observed
    eval: "'-2147483648' * 1"
    expect: { float: -2147483648 }
  - name: a string with more digits than a float holds
    source: observed
    eval: "'16777217.0' * 1"
    expect: { float: 16777216 }
  - name: a string with more than a float holds
    source: observed
    eval: "'1e40' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with a subnormal number
    source: observed
    eval: "'1e-40' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with more than a double holds
    source: observed
    eval: "'1e400' * 1"
    expect: { float: 0, diagnostics: [1103] }
  - name: "false"
    source: observed
    eval: false * 1
    expect: { float: 0 }
  - name: integer zero
    source: observed
    eval: "0i * 1"
    expect: { float: 0 }
  - name: a negative integer
    source: observed
    eval: "-3i * 1"
    expect: { float: -3 }
  - name: an integer beyond 24 bits
    source: observed
    eval: "16777217i * 1"
    expect: { float: 16777216 }
  - name: a fraction
    source: observed
    eval: "0.99 * 1"
    expect: { float: 0.99 }
  - name: a negative fraction
    source: observed
    eval: "-0.5 * 1"
    expect: { float: -0.5 }
  - name: a float inside the tolerance
    source: observed
    eval: "0.00009 * 1"
    expect: { float: 9.0e-05 }
  - name: a float at the tolerance
    source: observed
    eval: "0.0001 * 1"
    expect: { float: 0.0001 }
  - name: a float beyond 32 bits
    source: observed
    eval: "1e10 * 1"
    expect: { float: 1.0e+10 }
  - name: infinity
    source: observed
    eval: log(0) * 1
    expect: { float: -.inf }
  - name: nan
    source: observed
    eval: asin(2) * 1
    expect: { float: .nan }
  - name: an undeclared name
    source: observed
    eval: missing * 1
    expect: { float: 0, diagnostics: [1103] }
  - name: a string with a hexadecimal exponent
    source: observed
    eval: float('0x1.8p3')
    expect: { float: 12 }
  - name: a string with a negative hexadecimal exponent
    source: observed
    eval: float('0x18p-3')
    expect: { float: 3 }
  - name: a string with a hexadecimal number just too large
    source: observed
    eval: float('0x1p128')
    expect: { float: .inf }
  - name: the text of the last hexadecimal overflow that goes unnoticed
    source: observed
    eval: float('0x1p177')
    expect: { float: .inf }
  - name: the text of the first hexadecimal overflow that is noticed
    source: observed
    eval: float('0x1p178')
    expect: { float: 0 }
  - name: the text of zeros before a large hexadecimal number
    source: observed
    eval: float('0x001p177')
    expect: { float: .inf }
  - name: the text of zeros before a hexadecimal overflow
    source: observed
    eval: float('0x001p178')
    expect: { float: 0 }
  - name: the text of several digits of a large hexadecimal number
    source: observed
    eval: float('0x100p169')
    expect: { float: .inf }
  - name: the text of several digits of a hexadecimal overflow
    source: observed
    eval: float('0x100p170')
    expect: { float: 0 }
  - name: a string with a hexadecimal underflow
    source: observed
    eval: float('0x1p-200')
    expect: { float: 0 }
  - name: a string with a hexadecimal zero with a large exponent
    source: observed
    eval: float('0x0p999')
    expect: { float: 0 }
  - name: a string with a subnormal hexadecimal number
    source: observed
    eval: string(float('0x1p-140'), 46) | ''
    expect: { string: "0.0000000000000000000000000000000000000000007175" }
  - name: the text of what rounds up to the smallest float
    source: observed
    eval: string(float('1e-45'), 46) | ''
    expect: { string: "0.0000000000000000000000000000000000000000000014" }
  - name: a string with a subnormal just above the smallest float
    source: observed
    eval: string(float('1.5e-45'), 46) | ''
    expect: { string: "0.0000000000000000000000000000000000000000000000" }
  - name: the text of the smallest float exactly
    source: observed
    eval: string(float('1.40129846432481707092372958328991613128026194187651577175706828388979108268586060148663818836212158203125e-45'), 46) | ''
    expect: { string: "0.0000000000000000000000000000000000000000000014" }
  - name: the text of nan with a payload
    source: observed
    eval: float('nan(a_1)')
    expect: { float: .nan }
  - name: the text of nan with an empty payload
    source: observed
    eval: float('nan()')
    expect: { float: .nan }
  - name: the text of nan with an unclosed payload
    source: observed
    eval: float('nan(ab')
    expect: { float: .nan }
  - name: the text of nan with a closing bracket alone
    source: observed
    eval: float('nanx)')
    expect: { float: .nan }
  - name: the text of nan with more after its payload
    source: observed
    eval: float('nan(ab)c')
    expect: { float: .nan }
  - name: the text of nan with a sign in its payload
    source: observed
    eval: float('nan(a-b)')
    expect: { float: .nan }
  - name: the text of negative nan
    source: observed
    eval: float('-nan')
    expect: { float: .nan }
  - name: the text of the long word for infinity
    source: observed
    eval: float('-Infinity')
    expect: { float: -.inf }
  - name: a hexadecimal text with a negative exponent
    source: observed
    script: "x = '0x8p-2' * 1; y = '25e-1' * 1;"
    expect: { variables: { x: { float: 2 }, "y": { float: 2.5 } }, complete: true }
