section: evaluateData
cases:
  - name: a missing entry
    source: documented
    data: { a: "1" }
    eval: evaluateData('b')
    expect: { type: "null", diagnostics: [1308] }
  - name: may call functions
    source: documented
    data: { a: "round(w, 0)" }
    script: w = 2.4;
    eval: evaluateData('a')
    expect: { float: 2 }
  - name: may not call getData
    source: documented
    data: { a: "getData('b')", b: 1 }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [0, 1308] }
  - name: may not call evaluateData
    source: documented
    data: { a: "evaluateData('a')" }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [0, 1308] }
  - name: sees the script's local variables
    source: documented
    data: { a: "_.w" }
    script: _.w = 4;
    eval: evaluateData('a')
    expect: { float: 4 }
    erratum: data-local-variables
    kernel: { string: "_.w" }
  - name: uses the variables of the moment
    source: observed
    data: { a: "w * 10" }
    script: w = 1; first = evaluateData('a'); w = 2;
    eval: first | evaluateData('a')
    expect: { string: "10.0020.00" }
  - name: sees a function's parameter
    source: observed
    data: { a: "w" }
    script: function f(w) { return evaluateData('a'); }
    eval: f(3)
    expect: { float: 3 }
  - name: cannot call a local function
    source: observed
    data: { a: "f()" }
    script: function f() { return 1; }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [0, 1308] }
  - name: can change a variable
    source: observed
    data: { a: "n++" }
    script: n = 1; evaluateData('a');
    expect: { variables: { "n": { float: 2 } }, complete: true }
  - name: cannot assign
    source: observed
    data: { a: "n = 5" }
    script: n = 1;
    eval: evaluateData('a')
    expect: { float: 1, variables: { "n": { float: 1 } } }
  - name: an array literal
    source: observed
    data: { a: "[1, 2] + 3" }
    eval: evaluateData('a')
    expect: { floats: [1, 2] }
  - name: a vector literal
    source: observed
    data: { a: "Vector2f{1, 2}" }
    eval: evaluateData('a')
    expect: { vector2f: [1, 2] }
  - name: ignores what follows the expression
    source: observed
    data: { a: "1 + 2) + 3 $" }
    eval: evaluateData('a')
    expect: { float: 3 }
  - name: a number with a unit
    source: observed
    data: { a: "12cm" }
    eval: evaluateData('a')
    expect: { float: 12 }
  - name: fails on a bad character right after the expression
    source: observed
    data: { a: "1 $" }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [0, 1308] }
  - name: a syntax error is reported once
    source: observed
    data: { a: "1 +" }
    eval: evaluateData('a') | evaluateData('a')
    expect: { string: "nullnull", diagnostics: [0, 1308, 1308] }
  - name: an empty string is not found
    source: observed
    data: { a: "" }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [1308] }
  - name: a lone keyword is a name
    source: observed
    data: { a: "for" }
    eval: evaluateData('a')
    expect: { string: "for" }
  - name: a keyword with more after it is an error
    source: observed
    data: { a: "for sale" }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [0, 1308] }
  - name: a lone true ignores case
    source: observed
    data: { a: "TRUE" }
    eval: evaluateData('a')
    expect: { boolean: true }
  - name: a call without a value is not found
    source: observed
    data: { a: "pushBack(list, 2)" }
    script: list = [1];
    eval: evaluateData('a')
    expect: { type: "null", variables: { list: { floats: [1, 2] } }, diagnostics: [1308] }
  - name: keyword arguments are reported twice
    source: observed
    data: { a: "fabs(1, x = 2)" }
    eval: evaluateData('a')
    expect: { float: 1, diagnostics: [1322, 1322] }
  - name: evaluates every element of an array
    source: observed
    data: { a: ["1 + 1", 3] }
    eval: evaluateData('a')
    expect: { floats: [2, 3] }
  - name: keeps an element that fails as text
    source: observed
    data: { a: ["1 +", "2"] }
    eval: evaluateData('a')
    expect: { strings: ["1 +", "2.00"], diagnostics: [0] }
  - name: an element that is no scalar spoils the array
    source: observed
    data: { a: ["[1]", "2"] }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [1308] }
  - name: evaluates every member of an object
    source: observed
    data: { a: { sum: "1 + 1", bad: "1 +", inner: { word: "'x'" } } }
    eval: evaluateData('a')
    expect: { type: object, text: "{\"bad\":null,\"inner\":{\"word\":\"x\"},\"sum\":2.00}", diagnostics: [0] }
