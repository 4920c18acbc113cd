section: szs-parser.numbers
language: szs-parser
source: documented
cases:
  - name: abs of an integer
    eval: abs(-3)
    expect: { integer: 3 }
  - name: abs of a float
    eval: abs(-2.5)
    expect: { float: 2.5 }
  - name: abs of a vector
    eval: abs(v(-1, 2, -3))
    expect: { type: vector, value: [1, 2, 3] }
  - name: ceil of a float
    eval: ceil(1.2)
    expect: { float: 2 }
  - name: erratum, ceil of an integer is 0
    source: observed
    eval: ceil(-3)
    expect: { integer: 0 }
  - name: ceil of a vector
    eval: ceil(v(1.2, -1.8, 3))
    expect: { type: vector, value: [2, -1, 3] }
  - name: floor of a float
    eval: floor(-1.2)
    expect: { float: -2 }
  - name: erratum, floor of an integer is 0
    source: observed
    eval: floor(3)
    expect: { integer: 0 }
  - name: floor of a vector
    eval: floor(v(1.8, -1.2, 3))
    expect: { type: vector, value: [1, -2, 3] }
  - name: round of a float
    eval: round(1.6)
    expect: { float: 2 }
  - name: erratum, round of an integer is 0
    source: observed
    eval: round(3)
    expect: { integer: 0 }
  - name: round of a vector
    eval: round(v(1.4, -1.6, 3))
    expect: { type: vector, value: [1, -2, 3] }
  - name: a half is rounded away from zero
    source: observed
    eval: round(v(0.5, 2.5, -2.5))
    expect: { type: vector, value: [1, 3, -3] }
  - name: trunc of a float
    eval: trunc(-1.8)
    expect: { float: -1 }
  - name: erratum, trunc of an integer is 0
    source: observed
    eval: trunc(3)
    expect: { integer: 0 }
  - name: trunc of a vector
    eval: trunc(v(1.8, -1.8, 3))
    expect: { type: vector, value: [1, -1, 3] }
  - name: sign of an integer
    eval: sign(-7)
    expect: { integer: -1 }
  - name: sign of a float
    eval: sign(0.25)
    expect: { float: 1 }
  - name: sign of a vector
    eval: sign(v(-4, 0, 9))
    expect: { type: vector, value: [-1, 0, 1] }
  - name: sin
    eval: sin(30)
    expect: { float: 0.5 }
  - name: sin of a vector
    eval: sin(v(20, 90, 270))
    expect: { type: vector, value: [0.342020143326, 1, -1], tolerance: 1.0e-9 }
  - name: cos
    eval: cos(60)
    expect: { float: 0.5 }
  - name: cos of a vector
    eval: cos(v(20, 110, 200))
    expect: { type: vector, value: [0.939692620786, -0.342020143326, -0.939692620786], tolerance: 1.0e-9 }
  - name: quarter turns leave rounding
    source: observed
    eval: v(sin(180), cos(90), cos(-270))
    expect: { type: vector, value: [1.2246467991473532e-16, 6.123233995736766e-17, -1.8369701987210297e-16] }
  - name: tan
    eval: tan(60)
    expect: { float: 1.732050807569 }
  - name: tan of a vector
    eval: tan(v(0, 45, 135))
    expect: { type: vector, value: [0, 1, -1] }
  - name: asin
    eval: asin(0.5)
    expect: { float: 30 }
  - name: asin of a vector
    eval: asin(v(0, 1, -1))
    expect: { type: vector, value: [0, 90, -90] }
  - name: acos
    eval: acos(0.5)
    expect: { float: 60 }
  - name: acos of a vector
    eval: acos(v(0, 1, -1))
    expect: { type: vector, value: [90, 0, 180] }
  - name: atan
    eval: atan(1)
    expect: { float: 45 }
  - name: atan of a vector
    eval: atan(v(0, -1, 2))
    expect: { type: vector, value: [0, -45, 63.434948822922], tolerance: 1.0e-9 }
  - name: a number outside the domain gives nan
    source: observed
    eval: acos(2)
    expect: { float: .nan }
  - name: erratum, atan2 is the angle of x over z
    source: observed
    eval: atan2(2, 1)
    expect: { float: 63.434948 }
  - name: atan2 finds the quadrant
    eval: atan2(-1, -1)
    expect: { float: -135 }
  - name: erratum, atan2 of vectors
    source: observed
    eval: atan2(v(-1, 5, 7), v(9, 5, 1))
    expect: { float: -45 }
  - name: exp
    eval: exp(1)
    expect: { float: 2.718281828459 }
  - name: exp of a vector
    eval: exp(v(0, 1, 2))
    expect: { type: vector, value: [1, 2.718281828459, 7.389056098931], tolerance: 1.0e-9 }
  - name: sqrt
    eval: sqrt(16)
    expect: { float: 4 }
  - name: sqrt drops the sign
    eval: sqrt(-9)
    expect: { float: 3 }
  - name: sqrt of a vector
    eval: sqrt(v(1, -4, 9))
    expect: { type: vector, value: [1, 2, 3] }
  - name: pow gives a float
    eval: pow(2, 10)
    expect: { float: 1024 }
  - name: pow of a vector
    eval: pow(v(1, 2, 3), 2)
    expect: { type: vector, value: [1, 4, 9] }
  - name: log
    eval: log(10)
    expect: { float: 2.302585092994 }
  - name: log in a base
    eval: log(8, 2)
    expect: { float: 3 }
  - name: log of a vector
    eval: log(v(1, 10, 100), 10)
    expect: { type: vector, value: [0, 1, 2] }
  - name: erratum, log takes an invalid base
    source: observed
    eval: v(log(10, 1), log(10, 0), log(10, -2))
    expect: { type: vector, value: ["inf", 0.0, "nan"] }
  - name: min of integers
    eval: min(3, -1, 2)
    expect: { integer: -1 }
  - name: min with a float
    eval: min(3, 2.5)
    expect: { float: 2.5 }
  - name: min of vectors
    eval: min(v(1, 5, 3), v(4, 2, 6))
    expect: { type: vector, value: [1, 2, 3] }
  - name: max of integers
    eval: max(3, -1, 7)
    expect: { integer: 7 }
  - name: max with a float
    eval: max(3, 3.5)
    expect: { float: 3.5 }
  - name: max of vectors
    eval: max(v(1, 5, 3), v(4, 2, 6))
    expect: { type: vector, value: [4, 5, 6] }
  - name: a scalar stands for each component
    source: observed
    eval: max(v(1, 5, 3), 2)
    expect: { type: vector, value: [2, 5, 3] }
  - name: unset is left out
    source: observed
    eval: min($NONE, 4)
    expect: { integer: 4 }
  - name: mean is never an integer
    eval: mean(2, 4, 9)
    expect: { float: 5 }
  - name: mean of nothing that is set
    eval: mean($NONE)
    expect: { type: "null" }
  - name: mean of vectors is the mean of each component
    source: observed
    eval: mean(v(1, 2, 3), v(3, 6, 9))
    expect: { type: vector, value: [2, 4, 6] }
    misprint: "v(3, 6, 9)"
  - name: minMax keeps a value inside its limits
    source: observed
    eval: minMax(5, 1, 10)
    expect: { integer: 5 }
    misprint: "10"
  - name: minMax raises a low value
    source: observed
    eval: minMax(-5, 1, 10)
    expect: { integer: 1 }
    misprint: "10"
  - name: minMax lowers a high value
    eval: minMax(15, 1, 10)
    expect: { integer: 10 }
  - name: minMax keeps a float
    eval: minMax(15.5, 1, 10)
    expect: { float: 10 }
  - name: minMax rounds the bounds of an integer
    source: observed
    eval: minMax(15, 1, 10.5)
    expect: { integer: 11 }
  - name: minMax of a vector
    source: observed
    eval: minMax(v(-5, 5, 15), 1, v(10, 4, 12))
    expect: { type: vector, value: [1, 4, 12] }
  - name: pos
    eval: pos(0.25, 10, 30)
    expect: { float: 15 }
  - name: pos beyond the end
    eval: pos(2, 10, 30)
    expect: { float: 50 }
  - name: pos between vectors
    eval: pos(0.5, v(0, 2, 4), v(2, 6, 12))
    expect: { type: vector, value: [1, 4, 8] }
  - name: pos for each component
    eval: pos(v(0, 0.5, 1), v3(10), v3(20))
    expect: { type: vector, value: [10, 15, 20] }
  - name: a quadratic bezier curve
    eval: bezier(0.25, 0, 16, 32 + 16)
    expect: { float: 9 }
  - name: a cubic bezier curve
    eval: bezier(0.25, 1, 2, 4, 8)
    expect: { float: 1.953125 }
  - name: bezier starts at the first point
    eval: bezier(0, v(1, 2, 3), v3(9), v(4, 5, 6))
    expect: { type: vector, value: [1, 2, 3] }
  - name: bezier ends at the last point
    eval: bezier(1, v(1, 2, 3), v3(9), v3(7), v(4, 5, 6))
    expect: { type: vector, value: [4, 5, 6] }
  - name: bezier with a position for each component
    eval: bezier(v(0, 0.5, 1), v3(0), v3(10), v3(4))
    expect: { type: vector, value: [0, 6, 4] }
  - name: erratum, bezier takes a scalar for all components
    source: observed
    eval: bezier(0.5, 4, v3(10), 8)
    expect: { type: vector, value: [8.0, 8.0, 8.0] }
  - name: select
    eval: select(1, "a", "b", "c")
    expect: { string: "b" }
  - name: select below the first
    eval: select(-3, 10, 20)
    expect: { integer: 10 }
  - name: select beyond the last
    eval: select(9, 10, 20.5)
    expect: { float: 20.5 }
  - name: select rounds its selector
    source: observed
    eval: select(1.9, 10, 20, 30)
    expect: { integer: 30 }
  - name: '$ counts its arguments'
    eval: '$(1, "a", v())'
    expect: { integer: 3 }
  - name: '$ without arguments'
    eval: '$()'
    expect: { integer: 0 }
  - name: erratum, abs of a string is empty
    source: observed
    eval: abs("-5")
    expect: { string: "" }
  - name: sqrt of a string is unset
    source: observed
    eval: sqrt("4")
    expect: { type: "null" }
  - name: sin reads a string
    source: observed
    eval: sin("30")
    expect: { float: 0.5 }
  - name: sign of no number
    source: observed
    eval: sign(nan)
    expect: { float: 0 }
  - name: max is of the widest type
    source: observed
    eval: max(3, 2.5)
    expect: { float: 3 }
  - name: erratum, max of integers has 32 bits
    source: observed
    eval: max(4294967296, 1)
    expect: { integer: 1 }
  - name: erratum, a string counts in max only beside a float
    source: observed
    eval: v(max("5", 1), max("5", 1.5), max("5", v3(2)))
    expect: { type: vector, value: [1.0, 5.0, 2.0] }
  - name: min starts from the first of the widest type
    source: observed
    eval: v(min(1, nan), min(1.0, nan), min(nan, v3(2)))
    expect: { type: vector, value: ["nan", 1.0, 2.0] }
  - name: mean leaves out strings
    source: observed
    eval: mean(1, "5", 2)
    expect: { float: 1.5 }
  - name: minMax takes no string for a bound
    source: observed
    eval: minMax(5, "7", $NONE)
    expect: { integer: 5 }
  - name: the upper bound of minMax wins
    source: observed
    eval: minMax(2, 3, 1)
    expect: { integer: 1 }
  - name: the constants of truth
    source: observed
    eval: true + yes + on + enabled + false + no + off + disabled
    expect: { integer: 4 }
  - name: the constants of pi
    source: observed
    eval: v(M$PI, M$PI_2 + M$PI_4, M$C1_PI + M$2_PI + M$2_SQRTPI)
    expect: { type: vector, value: [3.141592653589793, 2.356194490192345, 2.083308825646885] }
  - name: the other constants of mathematics
    source: observed
    eval: v(M$E + M$LN2 + M$LN10, M$LOG2E + M$LOG10E, M$SQRT2 + M$1_SQRT1)
    expect: { type: vector, value: [5.714014102013037, 1.8769895227922153, 2.121320343559643] }
  - name: the limits as constants
    source: observed
    eval: v(INT$MIN, INT$MAX, M$INF)
    expect: { type: vector, value: [-2147483648.0, 2147483647.0, "inf"] }
