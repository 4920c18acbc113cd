section: conversion-to-integer
cases:
  - name: a string with a whole number
    source: observed
    eval: "'5' % 2147483647i"
    expect: { integer: 5 }
  - name: a string with a leading space
    source: observed
    eval: "' 5' % 2147483647i"
    expect: { integer: 5 }
  - name: a string with a trailing space
    source: observed
    eval: "'5 ' % 2147483647i"
    expect: { integer: 5, diagnostics: [1102] }
  - name: a string with a unit
    source: observed
    eval: "'5cm' % 2147483647i"
    expect: { integer: 5, diagnostics: [1102] }
  - name: a string with a fraction
    source: observed
    eval: "'5.5' % 2147483647i"
    expect: { integer: 5 }
  - name: a string with a negative fraction
    source: observed
    eval: "'-2.5' % 2147483647i"
    expect: { integer: -2 }
  - name: a string with a decimal comma
    source: observed
    eval: "'5,5' % 2147483647i"
    expect: { integer: 5, diagnostics: [1102] }
  - name: a string with a bare fraction
    source: observed
    eval: "'.5' % 2147483647i"
    expect: { integer: 0 }
  - name: a string with a plus sign
    source: observed
    eval: "'+5' % 2147483647i"
    expect: { integer: 5 }
  - name: a string with a detached sign
    source: observed
    eval: "'- 5' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with an exponent
    source: observed
    eval: "'1E2' % 2147483647i"
    expect: { integer: 100 }
  - name: a string with an unfinished exponent
    source: observed
    eval: "'1e' % 2147483647i"
    expect: { integer: 1, diagnostics: [1102] }
  - name: a string with a fraction with a unit
    source: observed
    eval: "'1.5x' % 2147483647i"
    expect: { integer: 1, diagnostics: [1102] }
  - name: a string with hexadecimal
    source: observed
    eval: "'0x10' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with a hexadecimal fraction
    source: observed
    eval: "'0x1.8p1' % 2147483647i"
    expect: { integer: 3 }
  - name: a string with a bare hexadecimal prefix
    source: observed
    eval: "'0x' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with infinity
    source: observed
    eval: "'-Infinity' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with half of infinity
    source: observed
    eval: "'infi' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with nan
    source: observed
    eval: "'nan(x)' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with the word true
    source: observed
    eval: "'TRUE' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with the word false
    source: observed
    eval: "'False' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with true after a space
    source: observed
    eval: "' true' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with zero
    source: observed
    eval: "'0.00' % 2147483647i"
    expect: { integer: 0 }
  - name: a string with a tiny number
    source: observed
    eval: "'0.00001' % 2147483647i"
    expect: { integer: 0 }
  - name: a string with the empty string
    source: observed
    eval: "'' % 2147483647i"
    expect: { integer: 0 }
  - name: a string with a space
    source: observed
    eval: "' ' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with a word
    source: observed
    eval: "'oak' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with more than an integer holds
    source: observed
    eval: "'2147483648' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with the smallest integer
    source: observed
    eval: "'-2147483648' % 2147483647i"
    expect: { integer: -1 }
  - name: a string with more digits than a float holds
    source: observed
    eval: "'16777217.0' % 2147483647i"
    expect: { integer: 16777217 }
  - name: a string with more than a float holds
    source: observed
    eval: "'1e40' % 2147483647i"
    expect: { integer: -1 }
    kernel-2.111: { integer: 0 }
  - name: a string with a subnormal number
    source: observed
    eval: "'1e-40' % 2147483647i"
    expect: { integer: 0 }
  - name: a string with more than a double holds
    source: observed
    eval: "'1e400' % 2147483647i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: "false"
    source: observed
    eval: false % 2147483647i
    expect: { integer: 0 }
  - name: integer zero
    source: observed
    eval: "0i % 2147483647i"
    expect: { integer: 0 }
  - name: a negative integer
    source: observed
    eval: "-3i % 2147483647i"
    expect: { integer: -3 }
  - name: an integer beyond 24 bits
    source: observed
    eval: "16777217i % 2147483647i"
    expect: { integer: 16777217 }
  - name: a fraction
    source: observed
    eval: "0.99 % 2147483647i"
    expect: { integer: 0 }
  - name: a negative fraction
    source: observed
    eval: "-0.5 % 2147483647i"
    expect: { integer: -1 }
  - name: a float inside the tolerance
    source: observed
    eval: "0.00009 % 2147483647i"
    expect: { integer: 0 }
  - name: a float at the tolerance
    source: observed
    eval: "0.0001 % 2147483647i"
    expect: { integer: 0 }
  - name: a float beyond 32 bits
    source: observed
    eval: "1e10 % 2147483647i"
    expect: { integer: -1 }
    kernel-2.111: { integer: 0 }
  - name: infinity
    source: observed
    eval: log(0) % 2147483647i
    expect: { integer: -1 }
  - name: nan
    source: observed
    eval: asin(2) % 2147483647i
    expect: { integer: -1 }
    kernel-2.111: { integer: 0 }
  - name: an undeclared name
    source: observed
    eval: missing % 2147483647i
    expect: { integer: 0, diagnostics: [1102] }
  - name: a string with the integer suffix
    source: observed
    eval: "'12i' % 100"
    expect: { integer: 12 }
  - name: a string with a fraction and more after the suffix
    source: observed
    eval: "'12.5ix' % 100"
    expect: { integer: 12 }
  - name: a string with an upper-case suffix
    source: observed
    eval: "'12I' % 100"
    expect: { integer: 12, diagnostics: [1102] }
  - name: the text of a negative hexadecimal fraction
    source: observed
    eval: "'-0x1e.8' % 1000000000i"
    expect: { integer: -30 }
  - name: the text of a double overflow
    source: observed
    eval: "'1e999' % 1000000000i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: the text of a double underflow
    source: observed
    eval: "'1e-999' % 1000000000i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: the text of a subnormal double
    source: observed
    eval: "'1e-310' % 1000000000i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: the text of a zero with an exponent
    source: observed
    eval: "'0e5' % 1000000000i"
    expect: { integer: 0 }
  - name: the text of the least integer
    source: observed
    eval: "'-2147483648' % 1000000000i"
    expect: { integer: -147483648 }
  - name: the text of one less than the least integer
    source: observed
    eval: "'-2147483649' % 1000000000i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: the text of a fraction below the least integer
    source: observed
    eval: "'-2147483647.5' % 1000000000i"
    expect: { integer: -147483647 }
  - name: the text of a fraction at the upper limit
    source: observed
    eval: "'2147483647.5' % 1000000000i"
    expect: { integer: 147483647 }
  - name: the text of a point at two to the 31st
    source: observed
    eval: "'2147483648.0' % 1000000000i"
    expect: { integer: -147483648 }
    kernel-2.111: { integer: 147483647 }
  - name: the text of thirty digits
    source: observed
    eval: "'123456789012345678901234567890' % 1000000000i"
    expect: { integer: 0, diagnostics: [1102] }
