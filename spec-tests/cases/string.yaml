section: string
cases:
  - name: of a string
    source: documented
    eval: string('some string')
    expect: { string: "some string" }
  - name: of a string with decimals
    source: documented
    eval: string('some string', 4)
    expect: { string: "some string" }
  - name: has two decimals by default
    source: documented
    eval: string(M_PI)
    expect: { string: "3.14" }
  - name: no decimals
    source: documented
    eval: string(M_PI, 0)
    expect: { string: "3" }
  - name: two decimals
    source: documented
    eval: string(M_PI, 2)
    expect: { string: "3.14" }
  - name: five decimals
    source: documented
    eval: string(M_PI, 5)
    expect: { string: "3.14159" }
  - name: of an array
    source: documented
    eval: string([1, 2])
    expect: { string: "[1.00,2.00]" }
  - name: of an array with decimals
    source: documented
    eval: string([1, 2], 0)
    expect: { string: "[1.00,2.00]" }
  - name: of a vector
    source: documented
    eval: string(Vector2f{1, 2})
    expect: { string: "{1.00,2.00}" }
  - name: of a vector with decimals
    source: documented
    eval: string(Vector2f{1, 2}, 0)
    expect: { string: "{1.00,2.00}" }
  - name: of a Vector3f with decimals
    source: documented
    eval: string(Vector3f{1, 2, 3}, 4)
    expect: { string: "{1.00,2.00,3.00}" }
  - name: a numeric string keeps its decimals
    source: documented
    eval: string('1.00', 0)
    expect: { string: "1.00" }
  - name: a numeric string gains no decimals
    source: documented
    eval: string('1', 5)
    expect: { string: "1" }
  - name: decimals apply to an integer
    source: documented
    eval: string(5i, 2)
    expect: { string: "5.00" }
    erratum: integer-decimals
    kernel: { string: "5" }
  - name: an integer has two decimals by default
    source: documented
    eval: string(5i)
    expect: { string: "5.00" }
    erratum: integer-decimals
    kernel: { string: "5" }
  - name: an integer with no decimals
    source: documented
    eval: string(5i, 0)
    expect: { string: "5" }
  - name: a tie goes to even
    source: observed
    eval: string(1.5, 0) | string(2.5, 0)
    expect: { string: "22" }
  - name: shows a float's exact digits
    source: observed
    eval: string(0.1, 30)
    expect: { string: "0.100000001490116119384765625000" }
  - name: pads with zeros beyond them
    source: observed
    eval: size(string(1.5, 1000))
    expect: { integer: 1002 }
  - name: negative decimals round to tens
    source: observed
    eval: string(1235, -1)
    expect: { string: "1240" }
  - name: negative decimals round a tie away from zero
    source: observed
    eval: string(-1250, -2)
    expect: { string: "-1300" }
  - name: negative decimals leave an integer as it is
    source: observed
    eval: string(1234i, -2)
    expect: { string: "1234" }
  - name: absurd decimals give nan
    source: observed
    eval: string(1.5, 1e10)
    expect: { string: "-nan" }
    kernel-2.111: { status: aborted }
  - name: decimals are converted even when unused
    source: observed
    eval: string('a', 'x')
    expect: { string: "a", diagnostics: [1102] }
  - name: of a boolean
    source: observed
    eval: string(true, 3)
    expect: { string: "1" }
  - name: of null
    source: observed
    eval: string(getDataOrNull('x'))
    expect: { string: "null" }
  - name: of strings in an array
    source: observed
    eval: string(['a', 'b,c'])
    expect: { string: "[a,b,c]" }
  - name: of infinity
    source: observed
    eval: string(-log(0), 3)
    expect: { string: "inf" }
  - name: evaluates the decimals first and converts them last
    source: observed
    eval: string(length(1), popBack([]) | 'x')
    expect: { string: "0", diagnostics: [1405, 1402, 1102] }
    kernel-2.111: { string: "0", diagnostics: [1403, 1402, 1102] }
  - name: negative decimals divide before they multiply
    source: observed
    eval: string(9.80297735e+28, -27)
    expect: { string: "98000000000000009548517605376" }
  - name: no value with decimals
    source: observed
    eval: string(setnull(b), 0)
    expect: { status: aborted }
  - name: an integer with no decimals, and with one
    source: observed
    profile: kernels
    script: "x = string(7i, 0); y = string(7i, 1);"
    expect: { variables: { x: { string: "7" }, "y": { string: "7" } }, complete: true }
