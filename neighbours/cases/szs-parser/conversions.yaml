section: szs-parser.conversions
language: szs-parser
source: documented
cases:
  - name: int of a string
    eval: int("42")
    expect: { integer: 42 }
  - name: choice, int drops the fraction
    eval: int(-2.9)
    expect: { integer: -2 }
  - name: choice, a string is scanned as far as it is a number
    eval: int(" -0x1f!")
    expect: { integer: -31 }
  - name: choice, a string without a number is 0
    eval: int("oak")
    expect: { integer: 0 }
  - name: float of an integer
    eval: float(3)
    expect: { float: 3 }
  - name: float of a string
    eval: float("2.5e1")
    expect: { float: 25 }
  - name: scalar of an integer
    eval: scalar(3)
    expect: { integer: 3 }
  - name: scalar of a float
    eval: scalar(3.0)
    expect: { float: 3 }
  - name: choice, scalar of a vector is its x
    eval: scalar(v(1, 2, 3))
    expect: { float: 1 }
  - name: scalar of a whole number in a string
    eval: scalar("12")
    expect: { integer: 12 }
  - name: scalar of a fraction in a string
    eval: scalar("1.5")
    expect: { float: 1.5 }
  - name: scalar of $NONE
    eval: scalar($NONE)
    expect: { integer: 0 }
  - name: str of an integer
    eval: str(42)
    expect: { string: "42" }
  - name: str of a string
    eval: str("a")
    expect: { string: "a" }
  - name: choice, str of a float
    eval: str(1.5)
    expect: { string: "1.5" }
  - name: choice, str of a vector
    eval: str(v(1, 2.5, 3))
    expect: { string: "v(1, 2.5, 3)" }
  - name: be keeps the low bytes
    eval: be(0x123456, 2)
    expect: { integer: 13398 }
  - name: le keeps the low bytes
    eval: le(0x123456, 1)
    expect: { integer: 86 }
  - name: be converts to an integer
    eval: be(258.7, 1)
    expect: { integer: 2 }
  - name: choice, the bytes that are kept have no sign
    eval: le(-1, 2)
    expect: { integer: 65535 }
  - name: eight bytes are the whole integer
    eval: be(-2, 8)
    expect: { integer: -2 }
  - name: choice, nine bytes are too many
    eval: le(1, 9)
    expect: { status: aborted }
  - name: scanExpr
    eval: scanExpr("1 + 2 * 3")
    expect: { integer: 7 }
  - name: scanExpr keeps what is no string
    eval: scanExpr(1.5)
    expect: { float: 1.5 }
  - name: choice, scanExpr needs an expression
    eval: scanExpr("1 +")
    expect: { status: aborted }
  - name: scanVal
    eval: scanVal("2.5")
    expect: { float: 2.5 }
  - name: scanVal keeps what is no string
    eval: scanVal(v3(1))
    expect: { type: vector, value: [1, 1, 1] }
  - name: choice, scanVal reads one operand
    eval: scanVal("-2 + 3")
    expect: { integer: -2 }
