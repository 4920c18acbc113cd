section: missing-members
cases:
  - name: an assignment reports one
    source: observed
    script: a = box.lid;
    expect: { variables: { a: { string: "box.lid" } }, complete: true, diagnostics: [1108] }
  - name: a bare statement does not
    source: observed
    script: box.lid;
    expect: { complete: true }
  - name: a sum reports one anywhere
    source: observed
    script: box.lid + 1;
    expect: { complete: true, diagnostics: [1108, 1103] }
  - name: a remainder does not
    source: observed
    eval: box.lid % 2
    expect: { integer: 0, diagnostics: [1102] }
    kernel-2.111: { integer: 0, diagnostics: [1108, 1102] }
  - name: a minus does not
    source: observed
    eval: "-box.lid"
    expect: { float: -0.0, diagnostics: [1103] }
  - name: a not does
    source: observed
    script: "!box.lid;"
    expect: { complete: true, diagnostics: [1108, 1101] }
  - name: the sides of a conditional do not
    source: observed
    eval: "true ? box.lid : 0"
    expect: { string: "box.lid" }
  - name: a condition does
    source: observed
    script: if (box.lid) { }
    expect: { complete: true, diagnostics: [1108, 1101] }
  - name: and reports one in an assignment
    source: observed
    eval: box.lid && true
    expect: { boolean: false, diagnostics: [1108, 1101] }
  - name: and does not in a bare statement
    source: observed
    script: box.lid && true;
    expect: { complete: true, diagnostics: [1101] }
  - name: or does not in an argument
    source: observed
    eval: fabs(box.lid || true)
    expect: { float: 1, diagnostics: [1101] }
  - name: round reports one in an assignment
    source: observed
    eval: round(box.lid, box.digits)
    expect: { float: 0, diagnostics: [1108, 1103, 1108, 1102] }
  - name: round does not in a bare statement
    source: observed
    script: round(box.lid, 0);
    expect: { complete: true, diagnostics: [1103] }
    kernel-2.111: { complete: true, diagnostics: [1108, 1103] }
  - name: sin does not
    source: observed
    eval: sin(box.lid)
    expect: { float: 0, diagnostics: [1103] }
  - name: size does
    source: observed
    script: size(box.lid);
    expect: { complete: true, diagnostics: [1108] }
  - name: a function's argument does not
    source: observed
    script: function f(a) { return 1; }
    eval: f(box.lid)
    expect: { float: 1 }
  - name: a return does
    source: observed
    script: function f() { return box.lid; } f();
    expect: { complete: true, diagnostics: [1108] }
  - name: array and vector literals do
    source: observed
    script: "[box.lid, 'a']; {box.lid, 1, 2};"
    expect: { complete: true, diagnostics: [1108, 1108, 1203] }
  - name: evaluated data does
    source: observed
    data: { a: "box.lid" }
    script: evaluateData('a');
    expect: { complete: true, diagnostics: [1108] }
