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
