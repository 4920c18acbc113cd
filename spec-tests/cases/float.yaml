section: float
cases:
  - name: a whole number
    source: documented
    eval: float('5')
    expect: { float: 5 }
  - name: the first of several numbers
    source: documented
    eval: float('5 hello 3432')
    expect: { float: 5 }
  - name: a decimal point
    source: documented
    eval: float('5.3')
    expect: { float: 5.3 }
  - name: a decimal comma ends the number
    source: documented
    eval: float('5,3')
    expect: { float: 5 }
  - name: a leading space
    source: documented
    eval: float(' 5')
    expect: { float: 5 }
  - name: a leading underscore
    source: documented
    eval: float('_5')
    expect: { float: 0 }
  - name: an array of five
    source: documented
    eval: float([5])
    expect: { float: 0 }
  - name: an array of one
    source: documented
    eval: float([1])
    expect: { float: 0 }
  - name: a vector
    source: documented
    eval: float(Vector3f{5,5,5})
    expect: { float: 0 }
  - name: an integer
    source: observed
    eval: float(7i)
    expect: { float: 7 }
  - name: a boolean
    source: observed
    eval: float(true)
    expect: { float: 1 }
  - name: the word true
    source: observed
    eval: float('true')
    expect: { float: 0 }
  - name: "null"
    source: observed
    eval: float(getDataOrNull('x'))
    expect: { float: 0 }
  - name: negative zero
    source: observed
    eval: float('-0')
    expect: { float: -0.0 }
  - name: nan has no sign
    source: observed
    eval: "'' | float('-nan')"
    expect: { string: "nan" }
  - name: traps on a missing value
    source: observed
    script: a = [1];
    eval: float(pushBack(a, 1))
    expect: { status: aborted }
