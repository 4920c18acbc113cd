section: integers
cases:
  - name: the suffix makes an integer
    source: documented
    eval: "100i"
    expect: { integer: 100 }
  - name: a literal without the suffix is a float
    source: documented
    eval: "100"
    expect: { float: 100 }
  - name: an integer is shown without decimals
    source: documented
    eval: "'float ' | 100 | ' integer ' | 100i"
    expect: { string: "float 100.00 integer 100" }
  - name: a sum stays an integer
    source: documented
    eval: "1i + 1i"
    expect: { integer: 2 }
    erratum: integer-arithmetic
    kernel: { float: 2 }
  - name: a difference stays an integer
    source: documented
    eval: "5i - 7i"
    expect: { integer: -2 }
    erratum: integer-arithmetic
    kernel: { float: -2 }
  - name: a product stays an integer
    source: documented
    eval: "6i * 7i"
    expect: { integer: 42 }
    erratum: integer-arithmetic
    kernel: { float: 42 }
  - name: a large sum keeps its digits
    source: documented
    eval: "16777216i + 1i"
    expect: { integer: 16777217 }
    erratum: integer-arithmetic
    kernel: { float: 16777216 }
  - name: a negated variable stays an integer
    source: documented
    script: a = 3i;
    eval: "-a"
    expect: { integer: -3 }
    erratum: integer-negation
    kernel: { float: -3 }
    kernel-2.111: { integer: -3 }
  - name: large integers compare exactly
    source: documented
    eval: "16777217i > 16777216i"
    expect: { boolean: true }
    erratum: integer-arithmetic
    kernel: { boolean: false }
  - name: a float function converts an integer
    source: documented
    eval: fabs(-3i)
    expect: { float: 3 }
  - name: a quotient needs a float
    source: documented
    eval: "5i / 2i"
    expect: { float: 2.5 }
  - name: an integer and a float give a float
    source: documented
    eval: "1i + 0.5"
    expect: { float: 1.5 }
  - name: a sum that does not fit is a float
    source: observed
    eval: "2147483647i + 1i"
    expect: { float: 2147483648 }
  - name: a negated literal is an integer
    source: observed
    eval: "-5i"
    expect: { integer: -5 }
  - name: a negated integer function is an integer
    source: observed
    eval: "-size('abc')"
    expect: { integer: -3 }
  - name: the largest integer
    source: observed
    eval: "2147483647i"
    expect: { integer: 2147483647 }
  - name: a literal that does not fit is zero
    source: observed
    eval: "2147483648i"
    expect: { integer: 0, diagnostics: [1310] }
  - name: the smallest integer cannot be written
    source: observed
    eval: "-2147483648i"
    expect: { integer: 0, diagnostics: [1310] }
  - name: leading zeros are decimal
    source: observed
    eval: "010i"
    expect: { integer: 10 }
  - name: large integers are equal only when they are the same
    source: observed
    eval: "16777217i == 16777216i"
    expect: { boolean: false }
  - name: an integer meets a float as a float
    source: observed
    eval: "16777217i == 16777216"
    expect: { boolean: true }
  - name: small integers compare alike in both profiles
    source: observed
    eval: "2i < 3i"
    expect: { boolean: true }
