section: visual-components.assignments
language: visual-components
source: documented
cases:
  - name: an assignment gives its value
    eval: a = 1
    expect: { integer: 1, variables: { a: { integer: 1 } } }
  - name: increment before
    eval: a = 3, b = ++a
    expect: { integer: 4, variables: { a: { integer: 4 }, b: { integer: 4 } } }
  - name: decrement after
    eval: a = 3, b = a--
    expect: { integer: 3, variables: { a: { integer: 2 }, b: { integer: 3 } } }
  - name: increment after
    eval: a = 1.5, b = a++
    expect: { float: 1.5, variables: { a: { float: 2.5 }, b: { float: 1.5 } } }
  - name: decrement before
    eval: a = 3, b = --a
    expect: { integer: 2, variables: { a: { integer: 2 }, b: { integer: 2 } } }
  - name: add
    eval: a = 2, a += 3
    expect: { integer: 5, variables: { a: { integer: 5 } } }
  - name: subtract
    eval: a = 2, a -= 3
    expect: { integer: -1, variables: { a: { integer: -1 } } }
  - name: multiply
    eval: a = 2, a *= 3
    expect: { integer: 6, variables: { a: { integer: 6 } } }
  - name: divide
    eval: a = 7, a /= 2
    expect: { integer: 3, variables: { a: { integer: 3 } } }
  - name: remainder
    eval: a = 7, a %= 4
    expect: { integer: 3, variables: { a: { integer: 3 } } }
  - name: shift left
    eval: a = 3, a <<= 2
    expect: { integer: 12, variables: { a: { integer: 12 } } }
  - name: shift right
    eval: a = 12, a >>= 2
    expect: { integer: 3, variables: { a: { integer: 3 } } }
  - name: and
    eval: a = 12, a &= 10
    expect: { integer: 8, variables: { a: { integer: 8 } } }
  - name: or
    eval: a = 12, a |= 10
    expect: { integer: 14, variables: { a: { integer: 14 } } }
  - name: xor
    eval: a = 12, a ^= 10
    expect: { integer: 6, variables: { a: { integer: 6 } } }
  - name: adding is assigning the sum
    eval: a = 1, a += 0.5
    expect: { float: 1.5, variables: { a: { float: 1.5 } } }
  - name: choice, assignments bind from the right
    eval: a = b = 2
    expect: { integer: 2, variables: { a: { integer: 2 }, b: { integer: 2 } } }
  - name: choice, a variable takes any type
    eval: a = 1, a = "x"
    expect: { string: "x", variables: { a: { string: "x" } } }
  - name: choice, the left side is read first
    eval: a = 1, a + ++a
    expect: { integer: 3, variables: { a: { integer: 2 } } }
  - name: names are case-sensitive
    eval: a = 1, A
    expect: { status: aborted }
  - name: only a variable can be assigned
    eval: '1 = 2'
    expect: { status: aborted }
  - name: only a variable can be incremented
    eval: '++1'
    expect: { status: aborted }
