section: visual-components.numbers
language: visual-components
source: documented
cases:
  - name: a sum
    eval: '1 + 3'
    expect: { integer: 4 }
  - name: a difference
    eval: '1 - 3.5'
    expect: { float: -2.5 }
  - name: a product
    eval: '2 * 5'
    expect: { integer: 10 }
  - name: a Real quotient
    eval: '10.0 / 3'
    expect: { float: 3.333333333333, text: "3.333333333333333" }
  - name: an Integer quotient
    eval: '10 / 3'
    expect: { integer: 3 }
  - name: a Real spreads from the left
    eval: '1.0 * 10 / 3'
    expect: { float: 3.333333333333, text: "3.333333333333333" }
  - name: minus
    eval: '-1'
    expect: { integer: -1 }
  - name: minus before brackets
    eval: '-( 3 - 5 )'
    expect: { integer: 2 }
  - name: plus
    eval: '+5'
    expect: { integer: 5 }
  - name: greater
    eval: '3 > 2'
    expect: { boolean: true }
  - name: greater of equals
    eval: '2 > 2'
    expect: { boolean: false }
  - name: less
    eval: '4 < 3'
    expect: { boolean: false }
  - name: less where it holds
    eval: '2.5 < 3'
    expect: { boolean: true }
  - name: less or equal
    eval: '5 <= 2 +3'
    expect: { boolean: true }
  - name: greater or equal
    eval: '5 >= 5.0'
    expect: { boolean: true }
  - name: greater or equal where it fails
    eval: '4 >= 5'
    expect: { boolean: false }
  - name: equal
    eval: '2 + 3 == 5'
    expect: { boolean: true }
  - name: unequal
    eval: '3 != 1 + 2'
    expect: { boolean: false }
  - name: a decimal Integer
    eval: '55'
    expect: { integer: 55 }
  - name: an octal Integer
    eval: '067'
    expect: { integer: 55 }
  - name: a hexadecimal Integer
    eval: '0x37'
    expect: { integer: 55 }
  - name: a hexadecimal Integer with a capital
    eval: '0X37'
    expect: { integer: 55 }
  - name: '8 is no octal digit'
    eval: '08'
    expect: { status: rejected }
  - name: a Real with both parts
    eval: '12.4'
    expect: { float: 12.4 }
  - name: a Real with only a fraction
    eval: '.63'
    expect: { float: 0.63 }
  - name: a Real with an exponent
    eval: '2.4e6'
    expect: { float: 2400000 }
  - name: a Real with a negative exponent
    eval: '.8e-3'
    expect: { float: 0.0008 }
  - name: the remainder
    eval: '10 % 3'
    expect: { integer: 1 }
  - name: a shift to the right
    eval: '2 >> 1'
    expect: { integer: 1 }
  - name: a shift to the left
    eval: '1 << 3'
    expect: { integer: 8 }
  - name: the complement
    eval: '~0x0000ffff'
    expect: { integer: -65536 }
  - name: the complement in hexadecimal
    eval: '~0x0000ffff == 0xffff0000'
    expect: { boolean: true }
  - name: choice, 1 and 2 share no bit
    eval: '1 & 2'
    expect: { integer: 0 }
    misprint: "1"
  - name: bitwise and
    eval: '12 & 10'
    expect: { integer: 8 }
  - name: bitwise or
    eval: '1 | 2'
    expect: { integer: 3 }
  - name: bitwise or of shared bits
    eval: '12 | 10'
    expect: { integer: 14 }
  - name: bitwise xor
    eval: '1 ^ 3'
    expect: { integer: 2 }
  - name: only Integers have a remainder
    eval: '5.5 % 2'
    expect: { status: aborted }
  - name: only Integers have bits
    eval: '1.0 & 1'
    expect: { status: aborted }
  - name: a cast to a Real
    eval: (double)10 / 4
    expect: { float: 2.5 }
  - name: choice, a cast to an Integer drops the fraction
    eval: (int)-2.9
    expect: { integer: -2 }
  - name: choice, a Real must fit the Integer
    eval: (int)3e9
    expect: { status: aborted }
  - name: choice, a quotient is cut towards zero
    eval: '-7 / 2'
    expect: { integer: -3 }
  - name: choice, a remainder has the sign of the dividend
    eval: '-7 % 2'
    expect: { integer: -1 }
  - name: choice, a shift keeps the sign
    eval: '-8 >> 1'
    expect: { integer: -4 }
  - name: choice, a shift stays below 32
    eval: '1 << 32'
    expect: { status: aborted }
  - name: choice, Integers wrap
    eval: '2147483647 + 1'
    expect: { integer: -2147483648 }
  - name: the least Integer
    eval: '-2147483648'
    expect: { integer: -2147483648 }
  - name: choice, a literal must fit
    eval: '2147483648'
    expect: { status: aborted }
  - name: choice, an Integer cannot be divided by zero
    eval: '1 / 0'
    expect: { status: aborted }
  - name: choice, a Real divided by zero is infinite
    eval: '1.0 / 0'
    expect: { float: .inf }
  - name: choice, the precedence is that of C
    eval: '1 | 6 ^ 3 & 1 << 1 + 2 * 0'
    expect: { integer: 5 }
  - name: choice, there is no conditional
    eval: '1 ? 2 : 3'
    expect: { status: rejected }
  - name: choice, there are no units
    eval: Rz(1 rad)
    expect: { status: rejected }
