section: operator-unary
setup: nothing = getDataOrNull('x'); list = [1, 2]; point = {1, 2};
cases:
  - name: minus on boolean
    source: observed
    eval: "-true"
    expect: { float: -1 }
  - name: minus on integer
    source: observed
    eval: "-7i"
    expect: { integer: -7 }
  - name: minus on float
    source: observed
    eval: "-2.5"
    expect: { float: -2.5 }
  - name: minus on numeric string
    source: observed
    eval: "-'4'"
    expect: { float: -4 }
  - name: minus on word
    source: observed
    eval: "-'oak'"
    expect: { float: -0.0, diagnostics: [1103] }
  - name: minus on null
    source: observed
    eval: "-nothing"
    expect: { float: -0.0, diagnostics: [1103] }
  - name: minus on array
    source: observed
    eval: "-list"
    expect: { float: -0.0, diagnostics: [1103] }
  - name: minus on vector
    source: observed
    eval: "-point"
    expect: { float: -0.0, diagnostics: [1103] }
  - name: plus on boolean
    source: observed
    eval: "+true"
    expect: { boolean: true }
  - name: plus on integer
    source: observed
    eval: "+7i"
    expect: { integer: 7 }
  - name: plus on float
    source: observed
    eval: "+2.5"
    expect: { float: 2.5 }
  - name: plus on numeric string
    source: observed
    eval: "+'4'"
    expect: { string: "4" }
  - name: plus on word
    source: observed
    eval: "+'oak'"
    expect: { string: "oak" }
  - name: plus on null
    source: observed
    eval: "+nothing"
    expect: { type: "null" }
  - name: plus on array
    source: observed
    eval: "+list"
    expect: { floats: [1, 2] }
  - name: plus on vector
    source: observed
    eval: "+point"
    expect: { vector2f: [1, 2] }
  - name: not on boolean
    source: observed
    eval: "!true"
    expect: { boolean: false }
  - name: not on integer
    source: observed
    eval: "!7i"
    expect: { boolean: false }
  - name: not on float
    source: observed
    eval: "!2.5"
    expect: { boolean: false }
  - name: not on numeric string
    source: observed
    eval: "!'4'"
    expect: { boolean: false }
  - name: not on word
    source: observed
    eval: "!'oak'"
    expect: { boolean: true, diagnostics: [1101] }
  - name: not on null
    source: observed
    eval: "!nothing"
    expect: { boolean: true, diagnostics: [1101] }
  - name: not on array
    source: observed
    eval: "!list"
    expect: { boolean: true, diagnostics: [1101] }
  - name: not on vector
    source: observed
    eval: "!point"
    expect: { boolean: true, diagnostics: [1101] }
