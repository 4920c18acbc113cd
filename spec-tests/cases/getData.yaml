section: getData
data:
  size: 300
  ratio: 1.5
  colors: ["isdt:red", "isdt:green"]
  types: { box: { label: "Small Box" }, ball: { label: "Big Sphere" } }
  grid: [[1, 2], [3, 4]]
  "7": "seven"
  nothing: null
  empty: []
cases:
  - name: a number
    source: documented
    eval: getData('size')
    expect: { text: "300" }
  - name: an element of an array
    source: documented
    eval: getData('colors', 1)
    expect: { string: "isdt:green" }
  - name: a path with a variable
    source: documented
    script: kind = 'ball';
    eval: getData('types', kind, 'label')
    expect: { string: "Big Sphere" }
  - name: a missing entry
    source: documented
    eval: getData('weight')
    expect: { type: "null", diagnostics: [1308] }
  - name: a whole number is an integer
    source: observed
    eval: getData('size')
    expect: { integer: 300 }
  - name: a fraction is a float
    source: observed
    eval: getData('ratio')
    expect: { float: 1.5 }
  - name: an undeclared name is a key
    source: observed
    eval: getData(ratio)
    expect: { float: 1.5 }
  - name: a float key is rounded down
    source: observed
    eval: getData(7.9)
    expect: { string: "seven" }
  - name: a string is an index
    source: observed
    eval: getData('colors', '1')
    expect: { string: "isdt:green" }
  - name: an index must be spelled plainly
    source: observed
    eval: getData('colors', '01')
    expect: { type: "null", diagnostics: [1308] }
  - name: a boolean is an index
    source: observed
    eval: getData('colors', true)
    expect: { string: "isdt:green" }
  - name: a negative index
    source: observed
    eval: getData('colors', -1)
    expect: { type: "null", diagnostics: [1308] }
  - name: an index past the end
    source: observed
    eval: getData('colors', 2)
    expect: { type: "null", diagnostics: [1308] }
  - name: a path through a number
    source: observed
    eval: getData('size', 0)
    expect: { type: "null", diagnostics: [1308] }
  - name: a dot does not separate keys
    source: observed
    eval: getData('colors.1')
    expect: { type: "null", diagnostics: [1308] }
  - name: no path
    source: observed
    eval: getData()
    expect: { type: "null", diagnostics: [1308] }
  - name: all keys are evaluated
    source: observed
    eval: getData('weight', 1 / 0)
    expect: { type: "null", diagnostics: [1111, 1308] }
  - name: a key without a value gives null silently
    source: observed
    eval: getData(setnull(a))
    expect: { type: "null" }
    kernel-2.111: { type: "null", diagnostics: [1308] }
  - name: a whole array
    source: observed
    eval: getData('colors')
    expect: { strings: ["isdt:red", "isdt:green"] }
  - name: a row of a nested array
    source: observed
    eval: getData('grid', 1)
    expect: { integers: [3, 4] }
  - name: a nested array is not found
    source: observed
    eval: getData('grid')
    expect: { type: "null", diagnostics: [1308] }
  - name: an empty array is not found
    source: observed
    eval: getData('empty')
    expect: { type: "null", diagnostics: [1308] }
    kernel-2.111: { type: array, element: mixed, text: "[]" }
  - name: null is not found
    source: observed
    eval: getData('nothing')
    expect: { type: "null", diagnostics: [1308] }
    kernel-2.111: { type: "null" }
  - name: an array takes its strongest type
    source: observed
    data: { a: [true, 2], b: [1, 2.5], c: [1, 2.5, "x", true] }
    script: a = getData('a'); b = getData('b'); c = getData('c');
    expect: { variables: { a: { integers: [1, 2] }, b: { floats: [1, 2.5] }, c: { strings: ["1", "2.50", "x", "1"] } }, complete: true }
  - name: null is dropped from an array
    source: observed
    data: { a: [1, null, 2] }
    eval: getData('a')
    expect: { integers: [1, 2] }
    kernel-2.111: { type: "null", diagnostics: [1308] }
  - name: a whole number beyond 32 bits wraps
    source: observed
    data: { a: 3000000000 }
    eval: getData('a')
    expect: { integer: -1294967296 }
  - name: a whole number beyond 64 bits is a float
    source: observed
    data: { a: 1e+20 }
    eval: getData('a')
    expect: { float: 1.0e+20 }
  - name: a fraction in a string stays a string
    source: observed
    data: { a: "1.5" }
    eval: getData('a')
    expect: { string: "1.5" }
  - name: a number with a point is a float
    source: observed
    data: { a: 2.0 }
    eval: getData('a')
    expect: { float: 2 }
  - name: an object with a numeric key can only be entered
    source: observed
    data: { a: { "1": 5, b: 6 } }
    eval: getData('a') | getData('a', 1)
    expect: { string: "null5", diagnostics: [1308] }
  - name: a scalar under the empty key is dropped
    source: observed
    data: { a: { "": 5, b: 6 } }
    eval: getData('a')
    expect: { type: object, text: "{\"b\":6}" }
    kernel-2.111: { type: "null", text: "null", diagnostics: [1308] }
  - name: an array under the empty key can only be entered
    source: observed
    data: { a: { "": [5] } }
    eval: getData('a') | getData('a', '')
    expect: { string: "null[5]", diagnostics: [1308] }
  - name: an empty array in an array is an empty object
    source: observed
    data: { a: [[], 1] }
    eval: getData('a')
    expect: { type: array, element: object, text: "[{}]" }
  - name: an object with a member that no script can hold traps when it replaces a value
    source: observed
    data: { b: { b: { "0": 1 } } }
    script: "_.c = 0; _.c = getData('b');"
    expect: { status: aborted }
  - name: a key that is not ASCII
    source: observed
    script: "x = getData('ä'); y = getData('a');"
    data: { a: 1, "\u00e4": 2 }
    expect: { variables: { x: { integer: 2 }, "y": { integer: 1 } }, complete: true }
  - name: an array of nothing but null inside an object
    source: observed
    script: "x = getData('a');"
    data: { a: { b: [null, null] } }
    expect: { status: aborted }
