section: szs-parser.host
language: szs-parser
source: documented
cases:
  - name: isKCL of course.kcl
    host: { fileKind: "kcl", fileName: "course.kcl" }
    eval: isKCL()
    expect: { integer: 2 }
  - name: isKCL of course.txt
    host: { fileKind: "kcl", fileName: "course.txt" }
    eval: isKCL()
    expect: { integer: 2 }
  - name: isKCL of course.txt.kcl
    host: { fileKind: "kcl", fileName: "course.txt.kcl" }
    eval: isKCL()
    expect: { integer: 2 }
  - name: isKCL of other.kcl
    host: { fileKind: "kcl", fileName: "other.kcl" }
    eval: isKCL()
    expect: { integer: 1 }
  - name: isKCL of another kind
    host: { fileKind: "mdl", fileName: "course.txt" }
    eval: isKCL()
    expect: { integer: 0 }
  - name: isKMP of course.kmp
    host: { fileKind: "kmp", fileName: "course.kmp" }
    eval: isKMP()
    expect: { integer: 2 }
  - name: isKMP of course.txt
    host: { fileKind: "kmp", fileName: "course.txt" }
    eval: isKMP()
    expect: { integer: 2 }
  - name: isKMP of course.txt.kmp
    host: { fileKind: "kmp", fileName: "course.txt.kmp" }
    eval: isKMP()
    expect: { integer: 2 }
  - name: isKMP of other.kmp
    host: { fileKind: "kmp", fileName: "other.kmp" }
    eval: isKMP()
    expect: { integer: 1 }
  - name: isKMP of another kind
    host: { fileKind: "mdl", fileName: "course.txt" }
    eval: isKMP()
    expect: { integer: 0 }
  - name: isLEX of course.lex
    host: { fileKind: "lex", fileName: "course.lex" }
    eval: isLEX()
    expect: { integer: 2 }
  - name: isLEX of course.txt
    host: { fileKind: "lex", fileName: "course.txt" }
    eval: isLEX()
    expect: { integer: 2 }
  - name: isLEX of course.txt.lex
    host: { fileKind: "lex", fileName: "course.txt.lex" }
    eval: isLEX()
    expect: { integer: 2 }
  - name: isLEX of other.lex
    host: { fileKind: "lex", fileName: "other.lex" }
    eval: isLEX()
    expect: { integer: 1 }
  - name: isLEX of another kind
    host: { fileKind: "mdl", fileName: "course.txt" }
    eval: isLEX()
    expect: { integer: 0 }
  - name: isKCL of an OBJ
    host: { fileKind: "obj", fileName: "track.obj" }
    eval: isKCL()
    expect: { integer: 1 }
  - name: isMDL
    host: { fileKind: "mdl" }
    eval: isMDL()
    expect: { integer: 1 }
  - name: isMDL of another kind
    host: { fileKind: "kmp" }
    eval: isMDL()
    expect: { integer: 0 }
  - name: line
    host: { line: 17 }
    eval: line()
    expect: { integer: 17 }
  - name: ifLevel
    host: { ifLevel: 2 }
    eval: ifLevel()
    expect: { integer: 2 }
  - name: sourceLevel
    host: { sourceLevel: 3 }
    eval: sourceLevel()
    expect: { integer: 3 }
  - name: loopLevel
    host: { loops: [4, 7] }
    eval: loopLevel()
    expect: { integer: 2 }
  - name: loopCount of the current loop
    host: { loops: [4, 7] }
    eval: loopCount()
    expect: { integer: 7 }
  - name: choice, loop levels count from 1, outermost first
    host: { loops: [4, 7] }
    eval: loopCount(1)
    expect: { integer: 4 }
  - name: loopCount outside a loop
    source: observed
    eval: loopCount()
    expect: { integer: -1 }
  - name: param
    host: { params: [10, "b"] }
    eval: param(2)
    expect: { string: "b" }
  - name: the variables behind param
    host: { params: [10, "b"] }
    eval: '$N + $1'
    expect: { integer: 12 }
  - name: choice, param beyond the last
    host: { params: [10, "b"] }
    eval: param(3)
    expect: { type: "null" }
  - name: result
    host: { result: 1.5 }
    eval: result()
    expect: { float: 1.5 }
  - name: result is usually $NONE
    eval: result()
    expect: { type: "null" }
  - name: sec
    host: { microseconds: 12345678 }
    eval: sec()
    expect: { integer: 12 }
  - name: mSec
    host: { microseconds: 12345678 }
    eval: mSec()
    expect: { integer: 12345 }
  - name: uSec
    host: { microseconds: 12345678 }
    eval: uSec()
    expect: { integer: 12345678 }
  - name: choice, uSec overflows as a 32-bit integer
    host: { microseconds: 2147483648 }
    eval: uSec()
    expect: { integer: -2147483648 }
  - name: random
    host: { random: [0.25] }
    eval: random()
    expect: { float: 0.25 }
  - name: random of a float
    host: { random: [0.25] }
    eval: random(10.0)
    expect: { float: 2.5 }
  - name: random of an integer stays below it
    host: { random: [0.999] }
    eval: random(10)
    expect: { integer: 9 }
  - name: random of a vector
    host: { random: [0.25, 0.5, 0.75] }
    eval: random(v(4, 8, 100))
    expect: { type: vector, value: [1, 4, 75] }
  - name: choice, without a host
    eval: v(line(), sourceLevel(), random())
    expect: { type: vector, value: [1, 1, 0.5] }
