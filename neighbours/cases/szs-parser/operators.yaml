section: szs-parser.operators
language: szs-parser
source: documented
cases:
  - name: '** keeps integers'
    eval: '2 ** 10'
    expect: { integer: 1024 }
  - name: '** of a float'
    eval: '2.25 ** 0.5'
    expect: { float: 1.5 }
  - name: '** of a vector'
    eval: v(1, 2, 3) ** 2
    expect: { type: vector, value: [1, 4, 9] }
  - name: choice, ** with a negative exponent gives a float
    eval: '2 ** -1'
    expect: { float: 0.5 }
  - name: choice, ** binds from the right, and tighter than a sign
    eval: '-2 ** 3 ** 2'
    expect: { integer: -512 }
  - name: choice, arithmetic has the usual precedence
    eval: '1 + 2 * 3 - +4'
    expect: { integer: 3 }
  - name: choice, integers divide as integers
    eval: '-7 / 2'
    expect: { integer: -3 }
  - name: choice, a float makes a float
    eval: '7 / 2.0'
    expect: { float: 3.5 }
  - name: choice, the remainder
    eval: '-7 % 3'
    expect: { integer: -1 }
  - name: choice, an integer cannot be divided by zero
    eval: '1 / 0'
    expect: { status: aborted }
  - name: choice, integers have 64 bits and wrap
    eval: '0x7fffffffffffffff + 1'
    expect: { text: "-9223372036854775808" }
  - name: choice, bits
    eval: v(12 & 10, 12 | 10, 12 ^ 10)
    expect: { type: vector, value: [8, 14, 6] }
  - name: choice, shifts and the complement
    eval: v(1 << 4, -16 >> 2, ~5)
    expect: { type: vector, value: [16, -4, -6] }
  - name: choice, less gives 1 or 0
    eval: v(1 < 2, 2 < 2, 2 <= 2)
    expect: { type: vector, value: [1, 0, 1] }
  - name: choice, greater gives 1 or 0
    eval: v(3 > 2, 2 > 2, 2 >= 2)
    expect: { type: vector, value: [1, 0, 1] }
  - name: choice, equality
    eval: v(1 == 1.0, "1" == 1, v3(1) != v3(1))
    expect: { type: vector, value: [1, 0, 0] }
  - name: choice, logic stops early
    eval: v(0 && 1 / 0, 2 || 1 / 0, !"")
    expect: { type: vector, value: [0, 1, 1] }
  - name: choice, the conditional
    eval: '0 ? 1 : "b"'
    expect: { string: "b" }
  - name: choice, strings are joined
    eval: '"a" + "b"'
    expect: { string: "ab" }
  - name: choice, a string is no number for an operator
    eval: '"1" + 1'
    expect: { status: aborted }
  - name: choice, vectors add by component
    eval: v(1, 2, 3) + v(10, 20, 30) - 1
    expect: { type: vector, value: [10, 22, 33] }
  - name: choice, a scalar scales each component
    eval: '2 * v(1, 2, 3) / v(1, 4, 2)'
    expect: { type: vector, value: [2, 1, 3] }
  - name: an unknown function
    eval: frobnicate(1)
    expect: { status: rejected }
  - name: too few arguments
    eval: pow(2)
    expect: { status: aborted }
  - name: a missing operand
    eval: '1 +'
    expect: { status: rejected }
