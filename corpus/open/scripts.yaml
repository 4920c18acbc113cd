# What the kernel does with these, the interpreter does not do yet. docs/fuzzing.md has more.
section: open
source: generated
cases:
  - name: seed-33-program-153143
    host: { collision: { box: { origin: [1.0, 2.5, 0.0], size: [101.0, 101.0, 1.0] }, measurementBox: { origin: [0.0, 0.0, 0.0], size: [2.0, 2.0, 1.0] }, colliding: [{ id: "t:shelf", box: { origin: [0.0, 2.5, -30.0], size: [2.0, 3.5, 3.5] } }] } }
    script: |
      self.b = a;
      b = 0i;
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1102, 1102] }
  - name: seed-33-program-159641
    data: { k: {  } }
    script: |
      setBoxForMeasurement(getDataWithDefault('k', a));
    expect: { complete: true }
  - name: seed-33-program-32535
    host: { collision: { box: { origin: [2.5, 0.0, 100.0], size: [101.0, 3.5, 31.0] }, measurementBox: { origin: [100.0, 0.0, 100.0], size: [31.0, 1.0, 101.0] }, colliding: [{ id: "t:shelf", box: { origin: [1.0, -30.0, 100.0], size: [31.0, 31.0, 2.0] } }] } }
    script: |
      a = true;
      self.a = 'a';
    expect: { variables: { a: { string: "a" } }, complete: true, diagnostics: [1101, 1101] }
  - name: seed-33-program-38785
    data: { k: { "k.j": { b: "false;", j: "" } } }
    script: |
      a = evaluateData('k');
      a = getdataornull('k');
    expect: { variables: { a: { type: object, text: "{\"k.j\":{\"b\":\"false;\",\"j\":\"\"}}" } }, complete: true }
  - name: seed-33-program-89665
    host: { collision: { box: { origin: [0.0, 100.0, 100.0], size: [31.0, 2.0, 2.0] }, measurementBox: { origin: [1.0, 0.0, -30.0], size: [31.0, 101.0, 3.5] }, colliding: [{ id: "t:shelf", box: { origin: [100.0, 100.0, 1.0], size: [101.0, 1.0, 1.0] } }] } }
    script: |
      x = GETPOSITION(, c = 0);
    expect: { variables: { x: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1322] }
