section: stringToArray
cases:
  - name: parses numbers
    source: documented
    script: arr = stringToArray('[1,2,3]');
    eval: get(arr, 0)
    expect: { float: 1, variables: { arr: { floats: [1, 2, 3] } } }
  - name: fails to null
    source: documented
    eval: stringToArray('1,2')
    expect: { type: "null", diagnostics: [1301] }
  - name: supports only floats
    source: documented
    eval: stringToArray('[a,b]')
    expect: { type: "null", diagnostics: [1301] }
  - name: an empty array
    source: observed
    eval: stringToArray('[]')
    expect: { floats: [] }
  - name: every spelling of a number
    source: observed
    eval: stringToArray('[-1,+2,.5,1e2,1.,0x10,inf]')
    expect: { floats: [-1, 2, 0.5, 100, 1, 16, .inf] }
  - name: spaces vanish everywhere
    source: observed
    eval: stringToArray(' [ 1 2 , - 3 ] ')
    expect: { floats: [12, -3] }
  - name: a tab does not vanish
    source: observed
    eval: "stringToArray('[1\t]')"
    expect: { type: "null", diagnostics: [1103] }
    kernel-2.111: { type: "null", diagnostics: [1103, 1301] }
  - name: a trailing comma
    source: observed
    eval: stringToArray('[1,]')
    expect: { floats: [1] }
  - name: an empty element is zero
    source: observed
    eval: stringToArray('[,1,,2]')
    expect: { floats: [0, 1, 0, 2] }
  - name: an expression
    source: observed
    eval: stringToArray('[1+1]')
    expect: { type: "null", diagnostics: [1103] }
    kernel-2.111: { type: "null", diagnostics: [1103, 1301] }
  - name: a number out of range
    source: observed
    eval: stringToArray('[1e50]')
    expect: { type: "null", diagnostics: [1309] }
    kernel-2.111: { type: "null", diagnostics: [1309, 1301] }
  - name: a number out of range with more after it
    source: observed
    eval: stringToArray('[1e50x]')
    expect: { type: "null", diagnostics: [1103] }
    kernel-2.111: { type: "null", diagnostics: [1103, 1301] }
  - name: text after the bracket
    source: observed
    eval: stringToArray('[1];')
    expect: { type: "null", diagnostics: [1301] }
  - name: an array is no string
    source: observed
    eval: stringToArray([1])
    expect: { type: "null", diagnostics: [1301] }
