section: precedence
cases:
  - name: unary minus binds tighter than a product
    source: documented
    eval: "-2 * -3"
    expect: { float: 6 }
  - name: unary plus
    source: documented
    eval: "+4"
    expect: { float: 4 }
  - name: not binds tighter than a product
    source: documented
    eval: "!0 * 5"
    expect: { float: 5 }
  - name: not binds tighter than a comparison
    source: documented
    eval: "!1 == 2"
    expect: { boolean: false }
  - name: increment binds tighter than a product
    source: documented
    script: a = 2;
    eval: "3 * a++"
    expect: { float: 6, variables: { a: { float: 3 } } }
  - name: a product binds tighter than a sum
    source: documented
    eval: "1 + 2 * 3"
    expect: { float: 7 }
  - name: a quotient binds tighter than a difference
    source: documented
    eval: "7 - 6 / 2"
    expect: { float: 4 }
  - name: a remainder binds tighter than a sum
    source: documented
    eval: "1 + 7 % 4"
    expect: { float: 4 }
  - name: a product binds tighter than concatenation
    source: documented
    eval: "'a' | 2 * 3"
    expect: { string: "a6.00" }
  - name: a sum and concatenation share a level
    source: documented
    eval: "1 + 2 | 'a'"
    expect: { string: "3.00a" }
  - name: concatenation does not wait for a later sum
    source: documented
    eval: "1i | 2i + 3"
    expect: { float: 15 }
  - name: a sum binds tighter than order
    source: documented
    eval: "1 + 1 < 3"
    expect: { boolean: true }
  - name: order binds tighter than equality
    source: documented
    eval: "0 == 1 < 0"
    expect: { boolean: true }
  - name: equality binds tighter than and
    source: documented
    eval: "0 && 0 == 0"
    expect: { boolean: false }
  - name: and binds tighter than or
    source: documented
    eval: true || false && false
    expect: { boolean: true }
  - name: or binds tighter than the conditional
    source: documented
    eval: "false || true ? 2 : 3"
    expect: { float: 2 }
  - name: parentheses group
    source: documented
    eval: (1 + 2) * 3
    expect: { float: 9 }
  - name: three equals signs compare
    source: documented
    eval: "'inner' === 'inner'"
    expect: { boolean: true }
    erratum: strict-equality
    kernel: { status: rejected }
  - name: differences group to the left
    source: observed
    eval: "10 - 3 - 2"
    expect: { float: 5 }
  - name: quotients group to the left
    source: observed
    eval: "24 / 4 / 2"
    expect: { float: 3 }
  - name: comparisons group to the left
    source: observed
    eval: "3 > 2 > 1"
    expect: { boolean: false }
  - name: the conditional groups to the left
    source: observed
    eval: "1 ? 2 : 3 ? 4 : 5"
    expect: { float: 4 }
  - name: a conditional can be in the middle of another
    source: observed
    eval: "1 ? 0 ? 1 : 2 : 3"
    expect: { float: 2 }
  - name: two minus signs cancel
    source: observed
    eval: "1--1"
    expect: { float: 2 }
  - name: three plus signs start with an increment
    source: observed
    script: a = 1;
    eval: a+++a
    expect: { float: 3 }
