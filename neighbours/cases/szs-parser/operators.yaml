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
  - name: a power with a negative exponent gives a float
    source: observed
    eval: '2 ** -1'
    expect: { float: 0.5 }
  - name: a power binds from the left, and looser than a sign
    source: observed
    eval: '-2 ** 3 ** 2'
    expect: { integer: 64 }
  - name: arithmetic has the usual precedence
    source: observed
    eval: '1 + 2 * 3 - +4'
    expect: { integer: 3 }
  - name: integers divide as integers
    source: observed
    eval: '-7 / 2'
    expect: { integer: -3 }
  - name: a float makes a float
    source: observed
    eval: '7 / 2.0'
    expect: { float: 3.5 }
  - name: the remainder
    source: observed
    eval: '-7 % 3'
    expect: { integer: -1 }
  - name: an integer divided by zero stays, with a warning
    source: observed
    eval: '1 / 0'
    expect: { integer: 1, diagnostics: [0] }
  - name: integers have 64 bits and wrap
    source: observed
    eval: '0x7fffffffffffffff + 1'
    expect: { text: "-9223372036854775808" }
  - name: bits
    source: observed
    eval: v(12 & 10, 12 | 10, 12 ^ 10)
    expect: { type: vector, value: [8, 14, 6] }
  - name: shifts and the complement
    source: observed
    eval: v(1 << 4, -16 >> 2, ~5)
    expect: { type: vector, value: [16, -4, -6] }
  - name: less gives 1 or 0
    source: observed
    eval: v(1 < 2, 2 < 2, 2 <= 2)
    expect: { type: vector, value: [1, 0, 1] }
  - name: greater gives 1 or 0
    source: observed
    eval: v(3 > 2, 2 > 2, 2 >= 2)
    expect: { type: vector, value: [1, 0, 1] }
  - name: equality
    source: observed
    eval: v(1 == 1.0, "1" == 1, v3(1) != v3(1))
    expect: { type: vector, value: [1.0, 1.0, 1.0] }
  - name: logic stops early
    source: observed
    eval: v(0 && 1 / 0, 2 || 1 / 0, !"")
    expect: { type: vector, value: [0, 1, 1] }
  - name: the conditional
    source: observed
    eval: '0 ? 1 : "b"'
    expect: { string: "b" }
  - name: strings are joined
    source: observed
    eval: '"a" + "b"'
    expect: { string: "ab" }
  - name: a string and a number add to nothing
    source: observed
    eval: '"1" + 1'
    expect: { type: "null" }
  - name: vectors add by component
    source: observed
    eval: v(1, 2, 3) + v(10, 20, 30) - 1
    expect: { type: vector, value: [10.0, 21.0, 32.0] }
  - name: a scalar scales each component
    source: observed
    eval: '2 * v(1, 2, 3) / v(1, 4, 2)'
    expect: { type: vector, value: [2, 1, 3] }
  - name: an unknown function
    eval: frobnicate(1)
    expect: { status: rejected }
  - name: too few arguments give their number
    source: observed
    eval: pow(2)
    expect: { integer: 1, diagnostics: [0] }
  - name: a missing operand
    eval: '1 +'
    expect: { status: rejected }
  - name: powers bind from the left
    source: observed
    eval: '2 ** 3 ** 2'
    expect: { integer: 64 }
  - name: a sign binds tighter than a power
    source: observed
    eval: '-2 ** 2'
    expect: { integer: 4 }
  - name: a power of one is a float
    source: observed
    eval: '1 ** 5'
    expect: { float: 1 }
  - name: a power beyond 62 bits is a float
    source: observed
    eval: '2 ** 63'
    expect: { float: 9.223372e+18 }
  - name: erratum, a power may wrap
    source: observed
    eval: '10 ** 19 == -8446744073709551616'
    expect: { integer: 1 }
  - name: exclusive or of truths
    source: observed
    eval: v(1 ^^ 1, 1 ^^ 0, 0 ^^ 0.5)
    expect: { type: vector, value: [0.0, 1.0, 1.0] }
  - name: exclusive or binds between and and or
    source: observed
    eval: v(1 || 1 ^^ 1, 0 && 1 ^^ 1, 1 ^^ 1 && 0)
    expect: { type: vector, value: [1.0, 1.0, 1.0] }
  - name: identity needs one type
    source: observed
    eval: v(1 === 1.0, 1 === 1, 1 !== 1.0)
    expect: { type: vector, value: [0.0, 1.0, 1.0] }
  - name: a second way to write unequal
    source: observed
    eval: v(1 <> 2, 2 <> 2, nan <> nan)
    expect: { type: vector, value: [1.0, 0.0, 1.0] }
  - name: a tilde between numbers is exclusive or
    source: observed
    eval: '6 ~ 3'
    expect: { integer: 5 }
  - name: a caret before a number is the complement
    source: observed
    eval: '^5'
    expect: { integer: -6 }
  - name: the complement of a float rounds
    source: observed
    eval: '~2.5'
    expect: { integer: -4 }
  - name: the complement of a large float
    source: observed
    eval: '~1e10'
    expect: { integer: 2147483647 }
  - name: bits of a float are rounded
    source: observed
    eval: '2.5 | 4'
    expect: { integer: 7 }
  - name: beside a float, an integer has 32 bits
    source: observed
    eval: '4294967297 ~ 4.0'
    expect: { integer: 5 }
  - name: a vector has no bits
    source: observed
    eval: v(1, 2, 3) & 1
    expect: { type: "null" }
  - name: a remainder by zero stays, with a warning
    source: observed
    eval: '7 % 0'
    expect: { integer: 7, diagnostics: [0] }
  - name: a float divided by zero is infinite
    source: observed
    eval: '-1.0 / 0'
    expect: { float: -.inf }
  - name: erratum, the smallest integer divided by -1 crashes
    source: observed
    eval: '-9223372036854775808 / -1'
    expect: { status: aborted }
  - name: the remainder of a vector
    source: observed
    eval: v(5, -7, 2.5) % 2
    expect: { type: vector, value: [1.0, -1.0, 0.5] }
  - name: a scalar to the power of a vector
    source: observed
    eval: '2 ** v(1, 2, 3)'
    expect: { type: vector, value: [2.0, 4.0, 8.0] }
  - name: a negative shift goes the other way
    source: observed
    eval: v(3 >> -7, -7 << -2, 1 << 64)
    expect: { type: vector, value: [384.0, -2.0, 0.0] }
  - name: a shift of a float scales it
    source: observed
    eval: '2.5 << 2.5'
    expect: { float: 20 }
  - name: a shift by a vector drops its fractions
    source: observed
    eval: v3(1) << v(0.5, 1.5, -1.5)
    expect: { type: vector, value: [1.0, 2.0, 0.5] }
  - name: erratum, an integer shifted by a float is read as a float
    source: observed
    eval: '(1023 << 52.0) == 1'
    expect: { integer: 1 }
  - name: erratum, an integer shifted by a vector has the bits of a float
    source: observed
    eval: '(3 << v(1, 2, 3)) >> 48'
    expect: { integer: 16408 }
  - name: unset on the left gives the right
    source: observed
    eval: $NONE - 3
    expect: { integer: 3 }
  - name: unset on the right gives the left
    source: observed
    eval: '2.5 == $NONE'
    expect: { float: 2.5 }
  - name: unset in a conjunction
    source: observed
    eval: v($NONE && 5, 5 && $NONE, $NONE || 5)
    expect: { type: vector, value: [0.0, 5.0, 5.0] }
  - name: the negation of unset
    source: observed
    eval: v(!$NONE, !result(), !(1 + "a"))
    expect: { type: vector, value: [0.0, 1.0, 0.0] }
  - name: the negation of a missing variable
    source: observed
    eval: '!missing'
    expect: { integer: 1, diagnostics: [0] }
  - name: a string has no sign
    source: observed
    eval: '-"5"'
    expect: { type: "null" }
  - name: vectors are ordered by x, then y, then z
    source: observed
    eval: v(v(3, 1, 9) < v3(3), v(3, 4, 0) > v3(3), v3(3) <= v3(3))
    expect: { type: vector, value: [1.0, 1.0, 1.0] }
  - name: a vector is compared with a scalar by its x
    source: observed
    eval: v(3, 1, 9) == 3
    expect: { integer: 1 }
  - name: erratum, a number does not see a vector on its right
    source: observed
    eval: v(2.5 == v3(9), 100 < v3(1), -1 < v3(1))
    expect: { type: vector, value: [1.0, 1.0, 0.0] }
  - name: erratum, a string does not see a vector on its right in logic
    source: observed
    eval: '"" || v3(1)'
    expect: { integer: 0 }
  - name: beside a string, a number is compared as its text
    source: observed
    eval: v(10 < "9", 1.5 == "1.500", "a" > "B")
    expect: { type: vector, value: [1.0, 1.0, 1.0] }
  - name: a branch that is not taken does not warn
    source: observed
    eval: '0 ? 1 / 0 : 1 || missing'
    expect: { integer: 1 }
  - name: too many arguments are left out
    source: observed
    eval: abs(-1, 2)
    expect: { integer: 1, diagnostics: [0] }
  - name: a list of bits
    source: observed
    eval: '<1, 4:6>'
    expect: { integer: 114 }
  - name: an empty list of bits
    source: observed
    eval: '<>'
    expect: { integer: 0 }
  - name: a list has 32 bits
    source: observed
    eval: '<30:40>'
    expect: { integer: 3221225472 }
  - name: a negative bit is an open end
    source: observed
    eval: '<2:-1>'
    expect: { integer: 4294967292 }
  - name: a star is the largest integer of 32 bits
    source: observed
    eval: '*'
    expect: { integer: 2147483647 }
  - name: a leading zero is no octal
    source: observed
    eval: '010'
    expect: { integer: 10 }
  - name: a capital X makes a float
    source: observed
    eval: '0X1f'
    expect: { float: 31 }
  - name: too many digits give -1
    source: observed
    eval: '99999999999999999999'
    expect: { integer: -1 }
  - name: a decimal comma
    source: observed
    eval: '3,5 * 2 == 7'
    expect: { integer: 1 }
  - name: no decimal comma among arguments
    source: observed
    eval: max(3,5)
    expect: { integer: 5 }
  - name: a call has no components
    source: observed
    eval: v(1, 2, 3).x
    expect: { status: rejected }
  - name: erratum, vectors are unequal if their z is equal
    source: observed
    eval: v(v(1, 2, 3) != v(1, 2, 3), v(1, 2, 3) <> v(1, 2, 4), v(1, 2, 3) !== v(1, 5, 4))
    expect: { type: vector, value: [1.0, 0.0, 1.0] }
