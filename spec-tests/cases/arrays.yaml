section: arrays
cases:
  - name: an empty array
    source: documented
    eval: length([])
    expect: { integer: 0 }
  - name: an array of constants
    source: documented
    eval: "[10, 20]"
    expect: { floats: [10, 20] }
  - name: elements are copied from variables
    source: documented
    script: a = 100; b = 150; list = [a, b]; a = 200;
    eval: list
    expect: { floats: [100, 150] }
  - name: a comma may follow the last element
    source: documented
    script: a = 100; b = 150;
    eval: "[a, b,]"
    expect: { floats: [100, 150] }
    erratum: trailing-comma
    kernel: { status: rejected }
  - name: booleans alone
    source: documented
    eval: "[true, false]"
    expect: { booleans: [true, false] }
  - name: an integer is stronger than a boolean
    source: documented
    eval: "[true, 2i]"
    expect: { integers: [1, 2] }
  - name: a float is stronger than an integer
    source: documented
    eval: "[1i, 2.5, false]"
    expect: { floats: [1, 2.5, 0] }
  - name: a string is stronger than all
    source: documented
    eval: "[true, 2i, 2.5, 'a']"
    expect: { strings: ["1", "2", "2.50", "a"] }
  - name: a string in a variable makes an array of strings
    source: documented
    script: s = 'oak';
    eval: "[s]"
    expect: { strings: ["oak"] }
    erratum: array-element-type
    kernel: { floats: [0], diagnostics: [1103] }
  - name: integers in variables make an array of integers
    source: documented
    script: a = 1i; b = 2i;
    eval: "[a, b]"
    expect: { integers: [1, 2] }
    erratum: array-element-type
    kernel: { floats: [1, 2] }
  - name: a float in a variable is stronger than an integer literal
    source: documented
    script: f = 1.5;
    eval: "[f, 2i]"
    expect: { floats: [1.5, 2] }
    erratum: array-element-type
    kernel: { integers: [1, 2] }
  - name: a string from a conditional makes an array of strings
    source: documented
    eval: "[true ? 'a' : 'b']"
    expect: { strings: ["a"] }
    erratum: array-element-type
    kernel: { floats: [0], diagnostics: [1103] }
  - name: a weaker value can be added
    source: documented
    script: a = [1.5]; pushBack(a, 2i); pushBack(a, true);
    eval: a
    expect: { floats: [1.5, 2, 1] }
  - name: a stronger value cannot be added
    source: documented
    script: a = [1i]; pushBack(a, 2.5);
    eval: a
    expect: { integers: [1], diagnostics: [1102] }
    erratum: stronger-element
    kernel-2.111: { integers: [1, 2] }
  - name: an empty array holds floats
    source: observed
    eval: "[]"
    expect: { floats: [] }
  - name: a literal beside a variable decides the type
    source: observed
    script: s = 'oak';
    eval: "[s, 'ash']"
    expect: { strings: ["oak", "ash"] }
  - name: comparisons make booleans
    source: observed
    eval: "[1 < 2, !1]"
    expect: { booleans: [true, false] }
  - name: remainders make integers
    source: observed
    eval: "[7 % 2]"
    expect: { integers: [1] }
  - name: concatenations make strings
    source: observed
    eval: "[1 | 2]"
    expect: { strings: ["1.002.00"] }
  - name: an array in a variable is no element
    source: observed
    script: a = [1];
    eval: "[a]"
    expect: { floats: [0], diagnostics: [1103] }
    kernel-2.111: { type: array, element: mixed, text: "[[1.00]]" }
  - name: a vector in a variable is no element
    source: observed
    script: v = {1, 2};
    eval: "[v, v]"
    expect: { floats: [0, 0], diagnostics: [1103, 1103] }
  - name: a vector becomes text among strings
    source: observed
    script: v = {1, 2};
    eval: "['a', v]"
    expect: { strings: ["a", "{1.00,2.00}"] }
  - name: each element is converted before the next is evaluated
    source: observed
    script: v = {1, 2};
    eval: "[v, 1 / 0, v]"
    expect: { floats: [0, 0, 0], diagnostics: [1103, 1111, 1103] }
  - name: an array of Vector2f
    source: observed
    eval: "[{1, 2}, {3, 4}]"
    expect: { type: array, element: vector2f, text: "[{1.00,2.00},{3.00,4.00}]" }
  - name: an array of Vector3f
    source: observed
    eval: Vector3f[{1, 2, 3}]
    expect: { type: array, element: vector3f, text: "[{1.00,2.00,3.00}]" }
  - name: an empty array of Vector2f
    source: observed
    eval: Vector2f[]
    expect: { type: array, element: vector2f, text: "[]" }
  - name: an empty array of Vector3f
    source: observed
    eval: Vector3f[]
    expect: { type: array, element: vector3f, text: "[]" }
  - name: float arrays are equal within the tolerance
    source: observed
    script: a = [1]; b = [1.00001];
    eval: a == b
    expect: { boolean: true }
  - name: float arrays are not compared by text
    source: observed
    script: a = [1]; b = [1.001];
    eval: a == b
    expect: { boolean: false }
  - name: float arrays of different lengths differ
    source: observed
    script: a = [1]; b = [1, 1];
    eval: a == b
    expect: { boolean: false }
  - name: arrays of different types are compared by text
    source: observed
    script: a = [1i]; b = ['1']; c = [1];
    eval: (a == b) | (a == c)
    expect: { string: "10" }
  - name: an array equals its text
    source: observed
    script: a = [1];
    eval: a == '[1.00]'
    expect: { boolean: true }
  - name: arrays of strings are unequal when they are the same
    source: observed
    script: a = ['x'];
    eval: a == a
    expect: { boolean: false }
  - name: arrays of strings are equal when they differ everywhere
    source: observed
    script: a = ['x', 'y']; b = ['p', 'q']; c = ['p', 'y']; d = ['p'];
    eval: "[a == b, a == c, a == d]"
    expect: { booleans: [true, false, false] }
  - name: a negated integer beside a boolean
    source: observed
    eval: "[-2i, true]"
    expect: { integers: [-2, 1] }
    kernel-2.111: { booleans: [true, true] }
  - name: a property beside a number
    source: observed
    profile: kernels
    eval: "[getComponentProperty('externalId'), 1]"
    expect: { floats: [0, 1], diagnostics: [1103] }
    kernel-2.111: { strings: ["script", "1.00"] }
  - name: a missing member at the start
    source: observed
    profile: kernels
    eval: "[box.lid, 1]"
    expect: { floats: [0, 1], diagnostics: [1108, 1103] }
    kernel-2.111: { floats: [0, 1], diagnostics: [1103] }
  - name: a missing member in a condition at the start
    source: observed
    eval: "[0 || box.lid, 1]"
    expect: { floats: [0, 1], diagnostics: [1108, 1101] }
    kernel-2.111: { floats: [0, 1], diagnostics: [1101] }
  - name: an element without a value after an array
    source: observed
    script: a = [1];
    eval: length([a, setnull(b)])
    expect: { status: aborted }
    kernel-2.111: { integer: 2 }
  - name: an element without a value after an array, as an argument
    source: observed
    script: "a = [];\nd = atan([a, pushBack(0, 0)]);\n"
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { floats: [] }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: a missing member within nested logic in an element
    source: observed
    script: "b = [value.b && 0 || 0, 0];\n"
    expect: { variables: { b: { floats: [0, 0] } }, complete: true, diagnostics: [1108, 1101] }
    kernel-2.111: { variables: { b: { floats: [0, 0] } }, complete: true, diagnostics: [1101] }
  - name: a mixed array cannot hold what gives no value
    source: observed
    script: "c = []; a = [c, setnull(q)];"
    expect: { status: aborted }
