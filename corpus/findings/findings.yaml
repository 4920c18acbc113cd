section: finding
source: generated
cases:
  - name: seed-1-program-1011
    script: |
      x = -d.j;
    expect: { variables: { x: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-1045
    script: |
      x = evaluateDataOrNull(d.b);
    expect: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-1-program-1147
    data: { k: [{ k: "" }] }
    script: |
      x = evaluateData('k');
    expect: { variables: { x: { type: array, element: object, text: "[{\"k\":null}]" } }, complete: true }
  - name: seed-1-program-12
    script: |
      b.k;
    expect: { complete: true }
  - name: seed-1-program-1277
    script: |
      x = pow(0, e.b);
    expect: { variables: { x: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-1305
    script: |
      x = getDataOrNull(b.b);
    expect: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-1-program-1321
    script: |
      x = stringToVector2f(c.k);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: seed-1-program-1388
    script: |
      x = evaluateData(c.k);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-140
    script: |
      x = indexOf(c.k, c);
    expect: { variables: { x: { integer: -1 } }, complete: true, diagnostics: [1403] }
  - name: seed-1-program-1411
    script: |
      x = 1 ? a.b : a;
    expect: { variables: { x: { string: "a.b" } }, complete: true }
  - name: seed-1-program-146
    data: { "": "" }
    script: |
      x = evaluateDataWithDefault('', b);
    expect: { variables: { x: { string: "b" } }, complete: true }
  - name: seed-1-program-1523
    script: |
      c = inArray(0, 0);
      c = 'a';
    expect: { variables: { c: { string: "a" } }, complete: true, diagnostics: [1402, 1101] }
  - name: seed-1-program-1566
    script: |
      x = b.k % 1;
    expect: { variables: { x: { integer: 0 } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-1651
    script: |
      x = evaluateDataWithDefault(c.k);
    expect: { variables: { x: { string: "c.k" } }, complete: true }
  - name: seed-1-program-1727
    script: |
      c = 0 != e;
      c = 'a';
    expect: { variables: { c: { string: "a" } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-1843
    data: { "": false }
    script: |
      a = getDataWithDefault('', 0);
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: seed-1-program-1983
    script: |
      x = floor(0, '1i');
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-1-program-2091
    script: |
      _ = atan2(0, _.a.b);
    expect: { variables: { _: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-2102
    script: |
      function g(a, b) {}
      x = g(0, c.b);
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-1-program-2108
    script: |
      d = getData(b.j);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-2215
    script: |
      c = ifnull(b, _.a.k);
    expect: { variables: { c: { string: "_.a.k" } }, complete: true }
  - name: seed-1-program-2228
    data: { "0": [{ b: 1000000000000000.0 }] }
    script: |
      x = evaluateDataOrNull(0);
    expect: { variables: { x: { type: array, element: object, text: "[{\"b\":999999986991104.00}]" } }, complete: true }
  - name: seed-1-program-2527
    script: |
      c = 'a';
      c = 0 % 2;
    expect: { variables: { c: { integer: 0 } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-2615
    script: |
      x = acos(d.b);
    expect: { variables: { x: { float: 1.5707964 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-276
    script: |
      b = getDataWithDefault(b.k);
    expect: { variables: { b: { string: "b.k" } }, complete: true }
  - name: seed-1-program-28
    script: |
      x = in([3, 0, '', 0], [a, '', a, a]);
    expect: { variables: { x: { boolean: true } }, complete: true }
  - name: seed-1-program-2828
    script: |
      x = stringToVector3f(a.j);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: seed-1-program-293
    data: { "": "" }
    script: |
      b = evaluatedataornull('');
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: seed-1-program-2997
    script: |
      d = d;
      d = 1i;
    expect: { variables: { d: { integer: 1 } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-303
    data: { "1": "" }
    script: |
      c = evaluateData(1);
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-3038
    script: |
      x = tanh(a.b);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-3158
    script: |
      x = fmod(self.b.j, 0);
    expect: { variables: { x: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-3231
    script: |
      x = 0 == removeAt(b, 2);
    expect: { variables: { x: { boolean: false } }, complete: true, diagnostics: [1403] }
  - name: seed-1-program-3523
    script: |
      c = d;
      c = like(a, d);
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-3696
    data: { "k.j": false }
    script: |
      _.c = getData('k.j');
      _.c = 'a';
    expect: { complete: true, diagnostics: [1101] }
  - name: seed-1-program-3748
    script: |
      c = 'a';
      c = !0;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-38
    data: { "0": { "1": "" } }
    script: |
      x = getDataOrNull(0);
    expect: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-1-program-3925
    data: { b: -5 }
    script: |
      d = getDataOrNull('b');
      d = 'a';
    expect: { variables: { d: { string: "a" } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-3932
    script: |
      b = popBack(stringSplit('', 0));
    expect: { variables: { b: { string: "" } }, complete: true, diagnostics: [1405] }
  - name: seed-1-program-417
    script: |
      b = [];
      x = get(b, b.k);
    expect: { variables: { b: { floats: [] }, x: { float: 0 } }, complete: true, diagnostics: [1102, 1404] }
  - name: seed-1-program-4476
    data: { j: 100 }
    script: |
      c = getData('j');
      c = 'b';
    expect: { variables: { c: { string: "b" } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-4497
    script: |
      b = b;
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-4527
    data: { k: { "": [] } }
    script: |
      x = evaluateDataWithDefault('k', 0);
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-1-program-4675
    script: |
      function f(r, r) {}
      f(0, 0);
    expect: { variables: { r: { float: 0 } }, complete: true, diagnostics: [1331] }
  - name: seed-1-program-4820
    data: { b: 1000000000000000.0 }
    script: |
      b = evaluateData('b');
    expect: { variables: { b: { float: 1000000000000000 } }, complete: true }
  - name: seed-1-program-4832
    script: |
      x = log10(d.k);
    expect: { variables: { x: { float: -.inf } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-4972
    data: { "0": true }
    script: |
      a = getDataWithDefault(0, 1);
      a = 'a';
    expect: { variables: { a: { string: "a" } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-5028
    script: |
      x = stringPart(0, 0, length(0), getData());
    expect: { variables: { x: { string: "" } }, complete: true, diagnostics: [1308, 1402] }
  - name: seed-1-program-5057
    script: |
      object.a = 'a';
      function f(q) {
          object.a = q;
      }
      f(true);
    expect: { complete: true, diagnostics: [1101] }
  - name: seed-1-program-5060
    script: |
      x = '0.00001' == false;
    expect: { variables: { x: { boolean: false } }, complete: true }
  - name: seed-1-program-5075
    data: { b: false }
    script: |
      _.b = 'a';
      _.b = evaluateDataWithDefault('b', 0);
    expect: { complete: true, diagnostics: [1101] }
  - name: seed-1-program-5400
    script: |
      for (_.round1 = 0i; _.round1 < 2; _.round1++) {
          d = _.round1;
      }
      d = 'a';
    expect: { variables: { d: { string: "a" } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-5716
    script: |
      c = [''];
      x = c != c;
    expect: { variables: { c: { strings: [""] }, x: { boolean: true } }, complete: true }
  - name: seed-1-program-5903
    script: |
      removeAt(d++, 0);
    expect: { complete: true, diagnostics: [1403] }
  - name: seed-1-program-60
    data: { "": 1e+19 }
    script: |
      d = evaluateData('');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-61
    script: |
      x = {'', b, 0};
    expect: { variables: { x: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1203] }
  - name: seed-1-program-6100
    script: |
      _.b = [];
      x = removeAt(_.b, '1i');
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1404] }
  - name: seed-1-program-646
    data: { "": 0 }
    script: |
      x = getData('');
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-6467
    script: |
      b = in(0, a.b);
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: seed-1-program-6948
    data: { b: -3000000000 }
    script: |
      b = getDataWithDefault('b', 0);
      b = a;
    expect: { variables: { b: { string: "a" } }, complete: true, diagnostics: [1102] }
  - name: seed-1-program-7372
    script: |
      for (_.round1 = 0i; _.round1 <= 1; _.round1++) {
          d = _.round1;
          d = 'a';
      }
    expect: { variables: { d: { string: "a" } }, complete: true, diagnostics: [1102, 1102, 1102] }
  - name: seed-1-program-7460
    script: |
      x = intersection(0++, 0);
    expect: { variables: { x: { floats: [] } }, complete: true, diagnostics: [1403, 1402] }
  - name: seed-1-program-7566
    script: |
      x = SIN(d.b);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-7671
    data: { "0": { "1": [] } }
    script: |
      d = evaluateData(0);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: seed-1-program-8170
    data: { j: { "0": [] } }
    script: |
      x = getDataWithDefault('j', 0);
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-1-program-8178
    script: |
      x = exp(d.j);
    expect: { variables: { x: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: seed-1-program-8400
    script: |
      x = CEIL(0, '1i');
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-1-program-8767
    script: |
      length(a++);
    expect: { complete: true, diagnostics: [1403] }
  - name: seed-1-program-8918
    script: |
      _.a = b;
      _.a = ISNULL(0);
    expect: { complete: true, diagnostics: [1101] }
  - name: seed-1-program-9052
    data: { b: { "": [] } }
    script: |
      x = evaluateDataOrNull('b');
    expect: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-1-program-906
    script: |
      c = c;
      c = 0 == c;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: seed-1-program-922
    script: |
      c = [''];
      c = removeAt(c, 1);
    expect: { variables: { c: { string: "" } }, complete: true, diagnostics: [1404] }
  - name: seed-1-program-970
    data: { "0": { "1": -3000000000 } }
    script: |
      x = evaluateDataWithDefault(0, 0);
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-5-program-136931
    profile: kernel
    script: |
      {0, 'a', ceil(0, Vector3f[{0, 0, 0}])};
    expect: { complete: true, diagnostics: [1102] }
  - name: seed-5-program-140758
    script: |
      x = string(0, removeAt(0, 0));
    expect: { variables: { x: { string: "0.00" } }, complete: true }
  - name: seed-5-program-144638
    script: |
      c = stringToArray(removeat(0, 0));
    expect: { status: aborted }
  - name: seed-5-program-169406
    profile: kernel
    script: |
      b = string(a, get(0, 1));
    expect: { variables: { b: { string: "a" } }, complete: true }
  - name: seed-5-program-46816
    script: |
      stringToVector3f(removeAt(0, 0));
    expect: { status: aborted }
  - name: seed-5-program-620
    profile: kernel
    script: |
      function sinh(p, r) {
          c = p == getData();
      }
      sinh("null", 0);
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1332, 1308] }
  - name: seed-5-program-92187
    data: { b: "\ufeff continue " }
    script: |
      x = evaluateDataWithDefault('b', d);
    expect: { variables: { x: { string: "continue" } }, complete: true }
  - name: seed-5-program-9417
    script: |
      a = [];
      set(a, removeAt(0, 0), a);
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1401] }
