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
    kernel-2.111: { float: 1 }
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
  - name: the same text is reported once
    source: observed
    data: { a: "1 +", b: "1 +" }
    eval: evaluateData('a') | evaluateData('b')
    expect: { string: "nullnull", diagnostics: [0, 1308, 1308] }
  - name: a byte-order mark is skipped
    source: observed
    data: { a: "\ufeff1 + 1" }
    eval: evaluateData('a')
    expect: { float: 2 }
  - name: a forbidden call reports keyword arguments once
    source: observed
    data: { a: "getData(1, x = 2)" }
    eval: evaluateData('a')
    expect: { type: "null", diagnostics: [1322, 0, 1308] }
    kernel-2.111: { type: "null", diagnostics: [0, 1308] }
  - name: elements are evaluated in the order of a hash map
    source: observed
    data: { a: ["n++ + 0 * 0", "n++ + 0 * 1", "n++ + 0 * 2", "n++ + 0 * 3", "n++ + 0 * 4", "n++ + 0 * 5", "n++ + 0 * 6", "n++ + 0 * 7", "n++ + 0 * 8", "n++ + 0 * 9", "n++ + 0 * 10", "n++ + 0 * 11", "n++ + 0 * 12", "n++ + 0 * 13", "n++ + 0 * 14", "n++ + 0 * 15", "n++ + 0 * 16", "n++ + 0 * 17", "n++ + 0 * 18", "n++ + 0 * 19", "n++ + 0 * 20", "n++ + 0 * 21", "n++ + 0 * 22", "n++ + 0 * 23", "n++ + 0 * 24", "n++ + 0 * 25"] }
    script: n = 0;
    eval: evaluateData('a')
    expect: { floats: [23, 24, 13, 16, 19, 12, 25, 10, 17, 7, 6, 11, 5, 4, 9, 15, 22, 21, 3, 8, 2, 18, 14, 1, 0, 20] }
  - name: elements with the same text share the last result
    source: observed
    data: { a: ["n++", "n++", "n++", "n"] }
    script: n = 0;
    eval: evaluateData('a')
    expect: { floats: [2, 2, 2, 3] }
    kernel-2.111: { status: aborted }
  - name: members are evaluated in the order of a hash map
    source: observed
    data: { a: { width: "n++", box: { x: "n++" }, depth: "n++", material: "n++", list: ["n++"], z: "n++", height: "n++", id: "n++" } }
    script: n = 0;
    eval: evaluateData('a')
    expect: { type: object, text: "{\"box\":{\"x\":7.00},\"depth\":5.00,\"height\":1.00,\"id\":0.00,\"list\":[6.00],\"material\":4.00,\"width\":2.00,\"z\":3.00}" }
  - name: objects in an array are evaluated in order
    source: observed
    data: { a: [{ k: "n++" }, "n++", { k: "n++" }, { k: "n++" }] }
    script: n = 0;
    eval: evaluateData('a')
    expect: { type: array, element: object, text: "[{\"k\":0.00},{\"k\":1.00},{\"k\":2.00}]" }
  - name: evaluation stops at a numeric key
    source: observed
    data: { a: { "0": "n++", b: "n++", c: { d: "n++" } } }
    script: n = 0; evaluateDataOrNull('a');
    expect: { variables: { "n": { float: 1 } }, complete: true }
  - name: a lone number may have leading zeros before its point
    source: observed
    data: { lone: "012.5", sum: "012.5 + 1" }
    script: a = evaluateData('lone'); b = evaluateData('sum');
    expect: { variables: { a: { float: 12.5 }, b: { float: 12 } } }
