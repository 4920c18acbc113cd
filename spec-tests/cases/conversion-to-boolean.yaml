section: conversion-to-boolean
cases:
  - name: a string with a whole number
    source: observed
    eval: "!!'5'"
    expect: { boolean: true }
  - name: a string with a leading space
    source: observed
    eval: "!!' 5'"
    expect: { boolean: true }
  - name: a string with a trailing space
    source: observed
    eval: "!!'5 '"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with a unit
    source: observed
    eval: "!!'5cm'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with a fraction
    source: observed
    eval: "!!'5.5'"
    expect: { boolean: true }
  - name: a string with a negative fraction
    source: observed
    eval: "!!'-2.5'"
    expect: { boolean: true }
  - name: a string with a decimal comma
    source: observed
    eval: "!!'5,5'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with a bare fraction
    source: observed
    eval: "!!'.5'"
    expect: { boolean: true }
  - name: a string with a plus sign
    source: observed
    eval: "!!'+5'"
    expect: { boolean: true }
  - name: a string with a detached sign
    source: observed
    eval: "!!'- 5'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with an exponent
    source: observed
    eval: "!!'1E2'"
    expect: { boolean: true }
  - name: a string with an unfinished exponent
    source: observed
    eval: "!!'1e'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with a fraction with a unit
    source: observed
    eval: "!!'1.5x'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with hexadecimal
    source: observed
    eval: "!!'0x10'"
    expect: { boolean: true }
  - name: a string with a hexadecimal fraction
    source: observed
    eval: "!!'0x1.8p1'"
    expect: { boolean: true }
  - name: a string with a bare hexadecimal prefix
    source: observed
    eval: "!!'0x'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with infinity
    source: observed
    eval: "!!'-Infinity'"
    expect: { boolean: true }
  - name: a string with half of infinity
    source: observed
    eval: "!!'infi'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: a string with nan
    source: observed
    eval: "!!'nan(x)'"
    expect: { boolean: true }
  - name: a string with the word true
    source: observed
    eval: "!!'TRUE'"
    expect: { boolean: true }
  - name: a string with the word false
    source: observed
    eval: "!!'False'"
    expect: { boolean: false }
  - name: a string with true after a space
    source: observed
    eval: "!!' true'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with zero
    source: observed
    eval: "!!'0.00'"
    expect: { boolean: false }
  - name: a string with a tiny number
    source: observed
    eval: "!!'0.00001'"
    expect: { boolean: true }
  - name: a string with the empty string
    source: observed
    eval: "!!''"
    expect: { boolean: false }
  - name: a string with a space
    source: observed
    eval: "!!' '"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with a word
    source: observed
    eval: "!!'oak'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with more than an integer holds
    source: observed
    eval: "!!'2147483648'"
    expect: { boolean: true }
  - name: a string with the smallest integer
    source: observed
    eval: "!!'-2147483648'"
    expect: { boolean: true }
  - name: a string with more digits than a float holds
    source: observed
    eval: "!!'16777217.0'"
    expect: { boolean: true }
  - name: a string with more than a float holds
    source: observed
    eval: "!!'1e40'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with a subnormal number
    source: observed
    eval: "!!'1e-40'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: a string with more than a double holds
    source: observed
    eval: "!!'1e400'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: "false"
    source: observed
    eval: "!!false"
    expect: { boolean: false }
  - name: integer zero
    source: observed
    eval: "!!0i"
    expect: { boolean: false }
  - name: a negative integer
    source: observed
    eval: "!!-3i"
    expect: { boolean: true }
  - name: an integer beyond 24 bits
    source: observed
    eval: "!!16777217i"
    expect: { boolean: true }
  - name: a fraction
    source: observed
    eval: "!!0.99"
    expect: { boolean: true }
  - name: a negative fraction
    source: observed
    eval: "!!-0.5"
    expect: { boolean: true }
  - name: a float inside the tolerance
    source: observed
    eval: "!!0.00009"
    expect: { boolean: false }
  - name: a float at the tolerance
    source: observed
    eval: "!!0.0001"
    expect: { boolean: true }
  - name: a float beyond 32 bits
    source: observed
    eval: "!!1e10"
    expect: { boolean: true }
  - name: infinity
    source: observed
    eval: "!!log(0)"
    expect: { boolean: true }
  - name: nan
    source: observed
    eval: "!!asin(2)"
    expect: { boolean: true }
  - name: an undeclared name
    source: observed
    eval: "!!missing"
    expect: { boolean: false, diagnostics: [1101] }
