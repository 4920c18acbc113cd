section: vectors
cases:
  - name: a Vector2f
    source: documented
    eval: Vector2f{100, 200}
    expect: { vector2f: [100, 200] }
  - name: a Vector3f
    source: documented
    eval: Vector3f{100, 200, 300}
    expect: { vector3f: [100, 200, 300] }
  - name: the type's name may be left out
    source: documented
    script: n = 2;
    eval: "{n * 1000, 1000, 1000}"
    expect: { vector3f: [2000, 1000, 1000] }
  - name: components are expressions
    source: documented
    script: p = Vector3f{1, 2, 3};
    eval: Vector3f{ - xFromVector(p), - yFromVector(p), - zFromVector(p) }
    expect: { vector3f: [-1, -2, -3] }
  - name: the type is spelled Vector3f
    source: documented
    eval: Vectorf3{1, 2, 3}
    expect: { status: rejected }
    misprint: "Vectorf3{…} as a vector"
  - name: two components make a Vector2f
    source: observed
    eval: "{1, 2}"
    expect: { vector2f: [1, 2] }
  - name: components become floats
    source: observed
    eval: "{1i, true, '2.5'}"
    expect: { vector3f: [1, 1, 2.5] }
  - name: an empty string is zero
    source: observed
    eval: "{'', 1}"
    expect: { vector2f: [0, 1] }
  - name: a fourth component is ignored
    source: observed
    eval: Vector3f{1, 2, 3, 4}
    expect: { vector3f: [1, 2, 3], diagnostics: [3601] }
  - name: extra components are never looked at
    source: observed
    eval: "{1, 2, 3, unknown(), 1e50}"
    expect: { vector3f: [1, 2, 3], diagnostics: [3601] }
  - name: a Vector3f reports a component that is no number
    source: observed
    eval: "{'a', 1, 2}"
    expect: { vector3f: [0, 1, 2], diagnostics: [1203] }
  - name: a Vector3f keeps the number at the start of a text
    source: observed
    eval: "{'7x', 1, 2}"
    expect: { vector3f: [7, 1, 2], diagnostics: [1203] }
  - name: a Vector3f evaluates all components first
    source: observed
    eval: "{missing, 1 / 0, 2}"
    expect: { vector3f: [0, 0, 2], diagnostics: [1111, 1203] }
  - name: a Vector2f traps on a component that is no number
    source: observed
    eval: "{'a', 1}"
    expect: { status: aborted }
    kernel-2.111: { vector2f: [0, 1], diagnostics: [1203] }
  - name: vectors are compared by their text
    source: observed
    script: a = {1, 2}; b = {1.001, 2}; c = {1.01, 2};
    eval: (a == b) | (a == c)
    expect: { string: "10" }
  - name: vectors of different sizes differ
    source: observed
    script: a = {1, 2}; b = {1, 2, 0};
    eval: a == b
    expect: { boolean: false }
  - name: vectors cannot be added
    source: observed
    script: a = {1, 2};
    eval: a + a
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: a function that makes a vector can give a component
    source: documented
    script: function half() { _.v = Vector3f{7, 8, 9}; return 5; }
    eval: Vector3f{1, 2, half()}
    expect: { vector3f: [1, 2, 5] }
    erratum: nested-vector
    kernel: { vector3f: [7, 8, 5] }
    kernel-2.111: { vector3f: [1, 2, 5] }
  - name: a Vector2f can be made while another is
    source: documented
    script: function half() { _.v = {7, 8}; return 5; }
    eval: "{1, half()}"
    expect: { vector2f: [1, 5] }
    erratum: nested-vector
    kernel: { vector2f: [7, 5] }
    kernel-2.111: { vector2f: [1, 5] }
  - name: an array of vectors can be made while another is
    source: documented
    eval: "[{1, size([{7, 8}])}]"
    expect: { type: array, element: vector2f, text: "[{1.00,13.00}]" }
    erratum: nested-vector
    kernel: { type: array, element: vector2f, text: "[{7.00,13.00}]" }
    kernel-2.111: { type: array, element: vector2f, text: "[{1.00,13.00}]" }
  - name: an inner vector of another size does no harm
    source: observed
    script: function half() { _.v = {7, 8}; return 5; }
    eval: "{1, 2, half()}"
    expect: { vector3f: [1, 2, 5] }
  - name: an inner vector in the first component does no harm
    source: observed
    script: function half() { _.v = {7, 8}; return 5; }
    eval: "{half(), 2}"
    expect: { vector2f: [5, 2] }
  - name: an inner vector in an argument does no harm to an assigned one
    source: observed
    eval: "{1, 2, xFromVector({7, 8, 9})}"
    expect: { vector3f: [1, 2, 7] }
  - name: a failure is reported again for the strings after it
    source: observed
    eval: "{'a', '5', ''}"
    expect: { vector3f: [0, 5, 0], diagnostics: [1203, 1203, 1203] }
  - name: a number ends the repeated reports
    source: observed
    eval: "{'a', 1, '5'}"
    expect: { vector3f: [0, 1, 5], diagnostics: [1203] }
  - name: a component without a value after a word
    source: observed
    eval: "{'a', setnull(b), 1}"
    expect: { status: aborted }
