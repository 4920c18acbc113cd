section: lambda-formulas.numbers
language: lambda-formulas
source: documented
cases:
  - name: Abs
    eval: Abs(-2)
    expect: { float: 2 }
  - name: Abs keeps a positive number
    eval: Abs(2.5)
    expect: { float: 2.5 }
  - name: Min of two
    eval: Min(10, 3)
    expect: { float: 3 }
  - name: Min of an array
    eval: Min([10, -3, 2])
    expect: { float: -3 }
  - name: Max of two
    eval: Max(10, 3)
    expect: { float: 10 }
  - name: Max of an array
    eval: Max([10, -3, 2])
    expect: { float: 10 }
  - name: choice, Min of nothing fails
    eval: Min([])
    expect: { status: aborted }
  - name: Max needs an array or two numbers
    eval: Max(1)
    expect: { status: aborted }
  - name: Clamp inside
    eval: Clamp(4, -10, 10)
    expect: { float: 4 }
  - name: Clamp below
    eval: Clamp(-125, -10, 10)
    expect: { float: -10 }
  - name: Clamp above
    eval: Clamp(125, -10, 10)
    expect: { float: 10 }
  - name: choice, the upper bound wins where the bounds cross
    eval: Clamp(0, 5, 3)
    expect: { float: 3 }
  - name: Round down
    eval: Round(12.45)
    expect: { float: 12 }
  - name: Round up
    eval: Round(12.8)
    expect: { float: 13 }
  - name: choice, a half is rounded away from zero
    eval: '[Round(2.5), Round(-2.5), Round(0.5)]'
    expect: { type: array, value: [3, -3, 1] }
  - name: Ceiling of a low fraction
    eval: Ceiling(12.45)
    expect: { float: 13 }
  - name: Ceiling of a high fraction
    eval: Ceiling(12.8)
    expect: { float: 13 }
  - name: Ceiling of a negative number
    eval: Ceiling(-12.8)
    expect: { float: -12 }
  - name: Floor of a low fraction
    eval: Floor(12.45)
    expect: { float: 12 }
  - name: Floor of a high fraction
    eval: Floor(12.8)
    expect: { float: 12 }
  - name: Floor of a negative number
    eval: Floor(-12.45)
    expect: { float: -13 }
  - name: Fraction
    eval: Fraction(12.45)
    expect: { float: 0.45, text: "0.45" }
  - name: choice, Fraction keeps the sign
    eval: Fraction(-1.25)
    expect: { float: -0.25 }
  - name: Mod
    eval: Mod(10, 3)
    expect: { float: 1 }
  - name: Mod of fractions
    eval: Mod(5.5, 2)
    expect: { float: 1.5 }
  - name: choice, Mod has the sign of the dividend
    eval: '[Mod(-10, 3), Mod(10, -3)]'
    expect: { type: array, value: [-1, 1] }
  - name: Sign of a positive number
    eval: Sign(5)
    expect: { float: 1 }
  - name: Sign of zero
    eval: Sign(0)
    expect: { float: 0 }
  - name: Sign of a negative number
    eval: Sign(-12)
    expect: { float: -1 }
  - name: Sqrt
    eval: Sqrt(16)
    expect: { float: 4 }
  - name: choice, a number outside the domain gives nan
    eval: Sqrt(-1)
    expect: { float: .nan }
  - name: Exp
    eval: Exp(2)
    expect: { float: 7.389056098931 }
  - name: Pow
    eval: Pow(2, 5)
    expect: { float: 32 }
  - name: Pow with a negative fraction
    eval: Pow(4, -0.5)
    expect: { float: 0.5 }
  - name: Log
    eval: Log(10)
    expect: { float: 2.302585092994 }
  - name: Log in a base
    eval: Log(81, 3)
    expect: { float: 4 }
  - name: Log of a whole power is exact
    eval: Log(1000, 10) == 3
    expect: { boolean: true }
  - name: Log between two powers
    eval: Log(8, 4)
    expect: { float: 1.5 }
  - name: ToDegrees
    eval: ToDegrees(1)
    expect: { float: 57.295779513082 }
  - name: ToRadians
    eval: ToRadians(90)
    expect: { float: 1.570796326795 }
  - name: Sin
    eval: Sin(1)
    expect: { float: 0.841470984808 }
  - name: Cos
    eval: Cos(1)
    expect: { float: 0.540302305868 }
  - name: Tan
    eval: Tan(1)
    expect: { float: 1.557407724655 }
  - name: Asin
    eval: Asin(0.5)
    expect: { float: 0.523598775598 }
  - name: Acos
    eval: Acos(0.5)
    expect: { float: 1.047197551197 }
  - name: Atan
    eval: Atan(1)
    expect: { float: 0.785398163397 }
  - name: Sum
    eval: Sum([10, -3, 2, 5])
    expect: { float: 14 }
  - name: Sum of nothing
    eval: Sum([])
    expect: { float: 0 }
  - name: Sum needs numbers
    eval: Sum([1, "2"])
    expect: { status: aborted }
  - name: Average
    eval: Average([2, 4, 6])
    expect: { float: 4 }
  - name: Average of nothing fails
    eval: Average([])
    expect: { status: aborted }
  - name: Mix at the start
    eval: Mix(2, 10, 0.0)
    expect: { float: 2 }
  - name: Mix in the middle
    eval: Mix(2, 10, 0.5)
    expect: { float: 6 }
  - name: Mix at the end
    eval: Mix(2, 10, 1.0)
    expect: { float: 10 }
  - name: Mix beyond the end
    eval: Mix(2, 10, 1.5)
    expect: { float: 14 }
  - name: SmoothStep
    eval: SmoothStep(10, 14, 11)
    expect: { float: 0.15625 }
  - name: choice, SmoothStep is 0 before its range and 1 after it
    eval: '[SmoothStep(0, 1, -5), SmoothStep(0, 1, 5), SmoothStep(2, 2, 1), SmoothStep(2, 2, 2)]'
    expect: { type: array, value: [0, 1, 0, 1] }
  - name: a function needs its type
    eval: Abs("1")
    expect: { status: aborted }
  - name: a function needs its number of arguments
    eval: Abs(1, 2)
    expect: { status: aborted }
