section: szs-parser.conversions
language: szs-parser
source: documented
cases:
  - name: int of a string
    eval: int("42")
    expect: { integer: 42 }
  - name: int rounds
    source: observed
    eval: int(-2.9)
    expect: { integer: -3 }
  - name: a string is scanned as far as it is a number
    source: observed
    eval: int(" -0x1f!")
    expect: { integer: -31 }
  - name: a string without a number is 0
    source: observed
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
  - name: scalar of a vector is its x
    source: observed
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
  - name: str of a float
    source: observed
    eval: str(1.5)
    expect: { string: "1.500" }
  - name: str of a vector
    source: observed
    eval: str(v(1, 2.5, 3))
    expect: { string: "1.000,2.500,3.000" }
  - name: be keeps the low bytes
    eval: be(0x123456, 2)
    expect: { integer: 13398 }
  - name: le keeps the low bytes
    eval: le(0x123456, 1)
    expect: { integer: 86 }
  - name: be rounds to an integer
    source: observed
    eval: be(258.7, 1)
    expect: { integer: 3 }
  - name: the bytes that are kept have no sign
    source: observed
    eval: le(-1, 2)
    expect: { integer: 65535 }
  - name: eight bytes are the whole integer
    eval: be(-2, 8)
    expect: { integer: -2 }
  - name: nine bytes keep the value
    source: observed
    eval: le(1, 9)
    expect: { integer: 1 }
  - name: scanExpr
    eval: scanExpr("1 + 2 * 3")
    expect: { integer: 7 }
  - name: scanExpr keeps what is no string
    eval: scanExpr(1.5)
    expect: { float: 1.5 }
  - name: scanVal
    eval: scanVal("2.5")
    expect: { float: 2.5 }
  - name: scanVal keeps what is no string
    eval: scanVal(v3(1))
    expect: { type: vector, value: [1, 1, 1] }
  - name: scanVal reads one operand, and warns of the rest
    source: observed
    eval: scanVal("-2 + 3")
    expect: { integer: -2, diagnostics: [0] }
  - name: int rounds a half up
    source: observed
    eval: v(int(2.5), int(-2.5), int(2.9))
    expect: { type: vector, value: [3.0, -2.0, 3.0] }
  - name: int has 32 bits
    source: observed
    eval: int(4294967297)
    expect: { integer: 1 }
  - name: int stops at the largest
    source: observed
    eval: int(1e10)
    expect: { integer: 2147483647 }
  - name: int of no number
    source: observed
    eval: int(nan)
    expect: { integer: -2147483648 }
  - name: int reads a string without rounding
    source: observed
    eval: v(int("2.7"), int("- 5"), int("0x10"))
    expect: { type: vector, value: [2.0, -5.0, 16.0] }
  - name: float reads a decimal comma
    source: observed
    eval: float("1,5")
    expect: { float: 1.5 }
  - name: float reads what C does
    source: observed
    eval: v(float("0x1.8"), float("1e2x"), float("-inf"))
    expect: { type: vector, value: [1.5, 100.0, "-inf"] }
  - name: str has five places at least
    source: observed
    eval: str(inf)
    expect: { string: "  inf" }
  - name: str of unset
    source: observed
    eval: str($NONE)
    expect: { string: "" }
  - name: scalar warns of the rest
    source: observed
    eval: scalar("2.5mm")
    expect: { float: 2.5, diagnostics: [0] }
  - name: scanExpr of an empty string
    source: observed
    eval: scanExpr("")
    expect: { type: "null", diagnostics: [0] }
  - name: erratum, a scanned string knows no constants
    source: observed
    eval: scanExpr("true")
    expect: { type: "null", diagnostics: [0] }
  - name: a string of one value as a vector
    source: observed
    eval: rot("1 + 1", 0)
    expect: { type: vector, value: [2.0, 2.0, 2.0] }
  - name: a string of two values as a vector
    source: observed
    eval: rot("1,2", 0)
    expect: { type: vector, value: [1.0, 0.0, 2.0] }
  - name: a string of three values as a vector
    source: observed
    eval: rot("1 2, 3", 0)
    expect: { type: vector, value: [1.0, 2.0, 3.0] }
  - name: erratum, more than three bytes keep the sign
    source: observed
    eval: be(-1, 4)
    expect: { integer: -1 }
