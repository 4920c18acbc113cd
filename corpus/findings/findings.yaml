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
    kernel-2.111: { variables: { x: { integer: 0 } }, complete: true, diagnostics: [1108, 1102] }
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
    kernel-2.111: { variables: { a: { boolean: false } }, complete: true }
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
    kernel-2.111: { variables: { x: { boolean: true } }, complete: true, diagnostics: [1403] }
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
    kernel-2.111: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1403] }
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
    kernel-2.111: { complete: true }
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
    kernel-2.111: { variables: { d: { float: 1.0e+19 } }, complete: true }
  - name: seed-1-program-61
    script: |
      x = {'', b, 0};
    expect: { variables: { x: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1203] }
  - name: seed-1-program-6100
    script: |
      _.b = [];
      x = removeAt(_.b, '1i');
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1404] }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1405] }
  - name: seed-1-program-646
    data: { "": 0 }
    script: |
      x = getData('');
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1308] }
    kernel-2.111: { variables: { x: { integer: 0 } }, complete: true }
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
    kernel-2.111: { variables: { x: { floats: [] } }, complete: true, diagnostics: [1403] }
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
    kernel-2.111: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1404] }
  - name: seed-1-program-970
    data: { "0": { "1": -3000000000 } }
    script: |
      x = evaluateDataWithDefault(0, 0);
    expect: { variables: { x: { float: 0 } }, complete: true }
  - name: seed-5-program-136931
    profile: kernels
    script: |
      {0, 'a', ceil(0, Vector3f[{0, 0, 0}])};
    expect: { complete: true, diagnostics: [1102] }
    kernel-2.111: { complete: true, diagnostics: [1102, 1203] }
  - name: seed-5-program-140758
    script: |
      x = string(0, removeAt(0, 0));
    expect: { variables: { x: { string: "0.00" } }, complete: true }
    kernel-2.111: { variables: { x: { string: "0" } }, complete: true, diagnostics: [1403] }
  - name: seed-5-program-144638
    script: |
      c = stringToArray(removeat(0, 0));
    expect: { status: aborted }
    kernel-2.111: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1403, 1301] }
  - name: seed-5-program-169406
    profile: kernels
    script: |
      b = string(a, get(0, 1));
    expect: { variables: { b: { string: "a" } }, complete: true }
    kernel-2.111: { variables: { b: { string: "a" } }, complete: true, diagnostics: [1402] }
  - name: seed-5-program-46816
    script: |
      stringToVector3f(removeAt(0, 0));
    expect: { status: aborted }
    kernel-2.111: { complete: true, diagnostics: [1403, 1301] }
  - name: seed-5-program-620
    profile: kernels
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
    kernel-2.111: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1403, 1404] }
  - name: seed-1-program-107
    component: { id: "t:root", parameters: [{ key: "a", onValueChange: "c = a" }, { key: "c", onUpdate: "self.a = 0" }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-114
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:root", assignments: { c: "" } }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205, 3216] }
  - name: seed-1-program-117
    component: { id: "t:root", articleNr: "getSubComponentData('S')", subComponents: [{ internalId: "S", componentId: "t:missing" }] }
    expect: { variables: { articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-122
    component: { id: "t:root", functions: [{ key: "Sum", arguments: [{ key: "x" }], script: ";" }], onUpdate: "Sum(2, x = 0)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-125
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", label: "01234.5678" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-1-program-137
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "b", valueObjects: [{ value: 0.125 }, { value: 0.125 }] }], label: "ä" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-1-program-143
    component: { id: "t:root", functions: [{ key: "Sum", arguments: [{ key: "x" }, { key: "y" }], script: "c " }], parameters: [{ key: "c", valueObjects: [{ condition: "Sum(c, '', x = a)" }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1320] }
  - name: seed-1-program-149
    component: { id: "t:root", parameters: [{ key: "b", valueObjects: [{ value: true, condition: false }, { value: true }, { condition: "b" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "true" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "true", label: "b", enabled: true, validValues: ["true"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207, 3210] }
  - name: seed-1-program-16
    component: { id: "t:root", label: "0" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "0.00", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "0.00", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-163
    component: { id: "t:root", parameters: [{ key: "a", onValueChange: "evaluateSubComponentData('S')" }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-206
    component: { id: "t:root", parameters: [{ key: "b", onValueChange: "setVisible('', getSubComponentDataOrNull)" }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1304] }
  - name: seed-1-program-240
    profile: kernels
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "evaluateSubComponentData('R')" }, { internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-1-program-254
    component: { id: "t:root", parameters: [{ key: "c", onValueChange: "object.a = 0" }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3501] }
    kernel-2.111: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-289
    component: { id: "t:root", parameters: [{ key: "a", visible: "evaluateSubComponentData('S')" }], subComponents: [{ internalId: "S", componentId: "t:missing" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-1-program-3
    component: { id: "t:root", parameters: [{ key: "a" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: false }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-300
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", script: "Sum(, y = 2)" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-1-program-307
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b" }] }, { id: "t:left", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "b" }] }] }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-309
    component: { id: "t:root", functions: [{ key: "Sum", arguments: [{ key: "x" }], script: "x " }], onUpdate: "x = Sum()" }
    expect: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-1-program-32
    component: { id: "t:root", parameters: [{ key: "a", validRange: {  } }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-341
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", defaultValue: 3 }, { key: "b", type: "Integer", defaultValue: 2 }], subComponents: [{ internalId: "S", componentId: "t:left", active: "getSubComponentData('S')", numberInPartList: 1 }] }
    library: [{ id: "t:left", parameters: [] }]
    set: ["a=-1", "a=3"]
    expect: { variables: { a: { integer: 3 }, articleNr: { string: "" }, b: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3", label: "a", enabled: true, validValues: ["3"] }, { key: "b", value: "2", label: "b", enabled: true, validValues: ["2"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-1-program-35
    component: { id: "t:root", functions: [{ key: "Sum", script: ";" }], parameters: [{ key: "a", onValueChange: "setnull(b, d = a)" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-369
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x", defaultValue: "ä" }, { key: "y", defaultValue: "2.5" }], script: "return 0;\n" }], parameters: [{ key: "a", type: "Decimal", defaultValue: 1, validRange: { valueFrom: 1.0, valueTo: 1000.0, step: "Sum(false, a)" }, onValueChange: "Sum(in(a, true, false, '\\'') | (a + -10 + b - -3i), d, y = []);\n" }, { key: "b", type: "Decimal", defaultValue: 0, valueObjects: [{ value: 100 }] }], label: "label = in(100i, true ? label : label);\n", articleNr: "return 'aaa';\n" }
    set: ["a=2"]
    expect: { variables: { a: { float: 2 }, articleNr: { string: "aaa" }, b: { float: 100 }, label: { boolean: false } }, complete: true, component: { label: "0", valid: true, parameters: [{ key: "a", value: "2.00", label: "a", enabled: true, validValues: [] }, { key: "b", value: "100.00", label: "b", enabled: true, validValues: ["100.00"] }], parts: [{ componentId: "t:root", articleNr: "aaa", label: "0", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1320] }
  - name: seed-1-program-38-2
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 100 }], onUpdate: "a = []" }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-1-program-390
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x", defaultValue: true }], script: "return evaluateData();\n" }, { key: "Pick", type: "onUpdate", arguments: [{ key: "x", defaultValue: false }, { key: "y", defaultValue: true }, { key: "a", defaultValue: 100 }], script: "return Sum(3);\n" }], parameters: [{ key: "a", type: "Boolean", defaultValue: true, label: "\"\\'\"", onValueChange: "setVisible('c', Sum(d));\n" }], label: "" }
    set: ["a=0", "d=0"]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "\\'", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "\\'", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1304, 1308] }
  - name: seed-1-program-394
    component: { id: "t:root", parameters: [], onUpdate: "object.a = true;\na = object.a;\n", label: "return (2i | 3) | label - cos(1i) | (label == '..e+');\n", subComponents: [{ internalId: "S", componentId: "t:missing", numberInPartList: 1 }, { internalId: "R", componentId: "t:right", active: "false || false", numberInPartList: "self.a = true;\nnumber = number;\n" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }, { key: "b", type: "Decimal", validRange: { valueFrom: -2.5, valueTo: 2.0, step: 0.0 }, visible: true, label: "object.a = true;\nlabel = cos(a / b);\n" }], onUpdate: "self.b = ':a::';\nb = true;\n", articleNr: "'nan1p'" }, { id: "t:left", parameters: [], onUpdate: "self.b = true;\n", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: "return !M_PI | 2i;\n", assignments: { c: "3i", a: "'0.00'" }, supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b", overrides: { key: "c" } }] }, { internalId: "R", componentId: "t:right", numberInPartList: 3 }] }]
    set: ["d=2", "d=2.5"]
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" }, label: { string: "22.460" } }, complete: true, component: { label: "22.460", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-1-program-43
    component: { id: "t:root", onUpdate: "S.Pick()", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-49
    component: { id: "t:root", valid: "return !valid;" }
    expect: { variables: { articleNr: { string: "" }, valid: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-55
    component: { id: "t:root", valid: "S.Sum()", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-1-program-77
    component: { id: "t:root", valid: "getComponentProperty(0, 0)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1-program-93
    component: { id: "t:root", functions: [{ key: "Sum", script: ";" }], onUpdate: "S.Sum(, y = 0)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
  - name: seed-10-program-1009
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    component: { id: "t:root", parameters: [{ key: "c", type: "Decimal" }], onUpdate: "c++" }
    expect: { variables: { articleNr: { string: "" }, c: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "3.00", label: "c", enabled: true, validValues: ["3.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-101
    host: { collision: { box: { origin: [2.5, 100.0, -30.0], size: [2.0, 3.5, 3.5] }, measurementBox: { origin: [0.0, 2.5, 2.5], size: [31.0, 31.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [0.0, -30.0, 1.0], size: [31.0, 31.0, 2.0] } }] } }
    script: ""
    expect: { complete: true }
  - name: seed-10-program-1077
    script: |
      d = evaluateSubComponentDataOrNull(0, {'a', 0, 0});
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201, 1203] }
    kernel-2.111: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: seed-10-program-1124
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], onUpdate: "b = 0", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "String" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "0.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-1139
    component: { id: "t:root", parameters: [{ key: "c" }], onUpdate: "c = true", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer", defaultValue: 2 }] }]
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" }, c: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "1", label: "c", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-1670
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;\nreturn 0;" }], valid: "Sum()" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-10-program-1754
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", assignments: { a: 1234.567 }, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { a: { float: 1234.567 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1234.56702", label: "a", enabled: true, validValues: ["1234.56702"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-1798
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", onValueChange: "a++" }] }
    expect: { variables: { a: { integer: 6 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "6", label: "a", enabled: true, validValues: ["6"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-10-program-1957
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean", defaultValue: true }], subComponents: [{ internalId: "R", componentId: "t:left", active: "b", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "String" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-2162
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { k: { k: "€" } }, label: "evaluateData('k');\nevaluatesubcomponentdatawithdefault()" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0, 1303] }
  - name: seed-10-program-2546
    profile: kernels
    component: { id: "t:root", data: { "0": ["Sum()"] }, functions: [{ key: "Sum", type: "default", script: "return d;" }], parameters: [{ key: "d", type: "Decimal", valueObjects: [{ condition: "x = evaluateDataWithDefault(0, d)" }] }] }
    expect: { variables: { articleNr: { string: "" }, condition: { boolean: true }, d: { float: 0 }, x: { floats: [0] } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-10-program-2552
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onUpdate: "requestDockItem('{1.00,2.00}', Sum)" }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0, 1304] }
  - name: seed-10-program-2967
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: 0.125 } }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", validValues: [0.125], validRange: { step: "x " } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-10-program-3326
    script: |
      requestDockItem('#', {0, 0, 7});
    expect: { complete: true, diagnostics: [0] }
    kernel-2.111: { complete: true }
  - name: seed-10-program-3395
    script: |
      x = getSubComponentDataOrNull(0, 0 * 'a');
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
    kernel-2.111: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: seed-10-program-775
    script: |
      b = evaluateSubComponentDataWithDefault(0, 'a' + 0, 0);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
    kernel-2.111: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201] }
  - name: seed-10-program-950
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { k: [";"] }, parameters: [{ key: "b", type: "Material", onValueChange: "evaluateDataWithDefault('k', 3)" }], onUpdate: "x = b.j" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0, 1108] }
  - name: seed-11-program-1428
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "a", label: "return false;" }], labels: { de: "de" }, label: "label = 3" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-11-program-1540
    component: { id: "t:root", parameters: [{ key: "c", type: "Decimal", defaultValue: 1.0, valueObjects: [{ condition: false }, {  }], validGroups: ["t:woods"], onValueChange: "c = ''" }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207] }
  - name: seed-11-program-2052
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:missing" }, { internalId: "S", componentId: "t:right", active: ")" }] }
    expect: { status: rejected }
  - name: seed-11-program-2082
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }, { internalId: "S", componentId: "t:right", assignments: { a: ";" } }] }
    expect: { status: rejected }
  - name: seed-11-program-3492
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }], onUpdate: "a = 1", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Integer", onUpdate: "b = 0" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-11-program-3708
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }], onUpdate: "self.a = c", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-11-program-788
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer", label: "getComponentProperty('catalogId', 0)" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-3574
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 3 }] }
    library: [{ id: "t:right" }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: "5.131618e15" }, { internalId: "R", componentId: "t:right", numberInPartList: 2 }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 15394853395365894 }], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-3636
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", assignments: { b: "c.k" } }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-3770
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "c", type: "Integer", enabled: "isVisible('a')" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", visible: "0" }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: false, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-5057
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: "a.b" } }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-5068
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean", onUpdate: "object.a = 0" }], onUpdate: "d = 0 | d" }
    expect: { variables: { articleNr: { string: "" }, b: { boolean: false }, d: { string: "0.000.000.00d" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-5547
    component: { id: "t:root", parameters: [{ key: "a", type: "String", validRange: { valueFrom: "acos(3)" } }] }
    expect: { variables: { a: { string: "nan" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "nan", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-100
    component: { id: "t:root", parameters: [{ key: "b", validRange: { step: "b.b" } }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-102
    component: { id: "t:root", articleNr: "function f(r, q) {}\nf('', 3)", subComponents: [{ internalId: "R", componentId: "t:right", active: "return 1;" }] }
    library: [{ id: "t:right" }]
    expect: { variables: { active: { float: 1 }, articleNr: { string: "1.00" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-112
    component: { id: "t:root", parameters: [{ key: "d", defaultValue: false }], onUpdate: "d = []" }
    expect: { variables: { articleNr: { string: "" }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3210] }
  - name: seed-2-program-119
    component: { id: "t:root", parameters: [{ key: "d", validRange: { valueTo: "x " } }] }
    expect: { variables: { articleNr: { string: "" }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "", label: "d", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-121
    component: { id: "t:root", parameters: [{ key: "b", validRange: { valueFrom: 1.0 } }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-132
    component: { id: "t:root", parameters: [{ key: "c", valueObjects: [{ label: "return 'a';" }, { condition: "return 3i;" }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" }, condition: { integer: 3 }, label: { string: "a" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: ["", ""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 3207] }
  - name: seed-2-program-137
    component: { id: "t:root", parameters: [{ key: "a", valueObjects: [{ value: 2, label: "label = label" }] }] }
    expect: { variables: { a: { string: "2" }, articleNr: { string: "" }, label: { string: "2" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2", label: "a", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-140
    profile: kernels
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", script: "return 0;" }], parameters: [{ key: "a", defaultValue: 100 }], onUpdate: "a = 'a'" }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", active: "x = S.Pick()" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-141
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", script: "return 0;" }], label: "c = Sum()" }
    expect: { variables: { articleNr: { string: "" }, c: { float: 0 }, label: { float: 0 } }, complete: true, component: { label: "0.00", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "0.00", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-15
    profile: kernels
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:right" }, { id: "t:left", label: "evaluateSubComponentData('S', 0)", subComponents: [{ internalId: "S", componentId: "t:right" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-28
    component: { id: "t:root", onUpdate: "S.Sum(c)", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", script: "x " }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1303] }
  - name: seed-2-program-37
    component: { id: "t:root", parameters: [{ key: "b", validRange: {  } }, { key: "c", onValueChange: "b = 2" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 2 }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "2.00", label: "b", enabled: true, validValues: [] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-54
    component: { id: "t:root", parameters: [{ key: "d", defaultValue: 2.5, valueObjects: [{ value: 2.5, condition: "0" }, {  }], validGroups: [""] }] }
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-2-program-57
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", assignments: { a: "7i" } }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: "x" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-2-program-59
    component: { id: "t:root", articleNr: "return 'a';", subComponents: [{ internalId: "S", componentId: "t:left", active: "return active;" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { active: { boolean: true }, articleNr: { string: "a" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-2-program-8
    component: { id: "t:root", onUpdate: "c = []" }
    library: [{ id: "t:left", onUpdate: "x = " }]
    set: ["="]
    expect: { variables: { articleNr: { string: "" }, c: { floats: [] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-21-program-13790
    host: { collision: { box: { origin: [100.0, 100.0, 1.0], size: [101.0, 2.0, 101.0] }, measurementBox: { origin: [1.0, -30.0, 0.0], size: [2.0, 3.5, 101.0] }, colliding: [{ id: "t:shelf", box: { origin: [0.0, 100.0, 100.0], size: [31.0, 3.5, 31.0] } }] } }
    script: |
      x = get(d, 2, b = 0);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1403] }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1403] }
  - name: seed-21-program-14023
    host: { dock: { parentPoint: [0.0, -30.0, 1.0], childPoint: [0.0, -30.0, 1.0], other: { a: 2.5 } } }
    script: |
      POPBACK(d, a = 0);
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true, diagnostics: [1322, 1403] }
    kernel-2.111: { variables: { "other.a": { float: 2.5 } }, complete: true, diagnostics: [1403] }
  - name: seed-21-program-14034
    script: |
      x = evaluateSubComponentDataWithDefault(0);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1303, 1201] }
  - name: seed-21-program-14354
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    script: |
      x = 0++;
    expect: { status: aborted }
  - name: seed-21-program-1451
    data: { b: 3000000000 }
    script: "c = [\n0.096354 # c\n,  EVALUATESUBCOMPONENTDATAWITHDEFAULT\n( /* c */ 'R'\u000c,'b'\n, // c\n-\n0) , 3\u0009] // c\n;  d =\u000d\n- # c\n0.125  "
    expect: { variables: { c: { floats: [0.096354, -0.0, 3] }, d: { float: -0.125 } }, complete: true, diagnostics: [1201] }
  - name: seed-21-program-14994
    script: |
      x = getsubcomponentdatawithdefault(0);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1303, 1201] }
  - name: seed-21-program-3543
    host: { collision: { box: { origin: [1.0, -30.0, -30.0], size: [3.5, 31.0, 101.0] }, measurementBox: { origin: [-30.0, 0.0, 2.5], size: [31.0, 101.0, 31.0] }, colliding: [{ id: "t:shelf", box: { origin: [1.0, 0.0, 1.0], size: [2.0, 3.5, 3.5] } }] } }
    script: |
      self.a = 1;
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: seed-21-program-560
    script: |
      a = getComponentProperty(0, 1);
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { type: "null" } }, complete: true }
  - name: seed-21-program-668
    host: { collision: { box: { origin: [100.0, 2.5, 0.0], size: [3.5, 1.0, 2.0] }, measurementBox: { origin: [100.0, 1.0, 1.0], size: [101.0, 2.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [0.0, 1.0, -30.0], size: [3.5, 101.0, 2.0] } }] } }
    script: |
      evaluateData(, b = 0);
    expect: { complete: true, diagnostics: [1322, 1322, 1308] }
    kernel-2.111: { complete: true, diagnostics: [1308] }
  - name: seed-21-program-8366
    host: { dock: { parentPoint: [2.5, -30.0, 0.0], childPoint: [-30.0, 100.0, 100.0], other: { a: 7.0 } } }
    script: |
      x = getMaterialProperty(0, 0, 0, parent.a = 0);
    expect: { variables: { "other.a": { float: 7 }, x: { string: "0.00" } }, complete: true, diagnostics: [1322] }
    kernel-2.111: { variables: { "other.a": { float: 7 }, x: { string: "0.00" } }, complete: true }
  - name: seed-21-program-95
    host: { collision: { box: { origin: [100.0, 2.5, -30.0], size: [3.5, 31.0, 1.0] }, measurementBox: { origin: [2.5, 2.5, 0.0], size: [101.0, 1.0, 3.5] }, colliding: [{ id: "t:shelf", box: { origin: [2.5, 100.0, 2.5], size: [3.5, 31.0, 3.5] } }] } }
    script: |
      other.a = 0;
    expect: { variables: { "other.a": { float: 0 } }, complete: true }
  - name: seed-22-program-100
    host: { collision: { box: { origin: [2.5, 0.0, 2.5], size: [2.0, 2.0, 3.5] }, measurementBox: { origin: [2.5, 2.5, -30.0], size: [1.0, 1.0, 1.0] }, colliding: [{ id: "t:shelf", box: { origin: [2.5, 2.5, 1.0], size: [31.0, 31.0, 31.0] } }] } }
    script: |
      self.a = 0;
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: seed-22-program-110
    script: |
      x = getComponentProperty(0, 1);
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-22-program-12927
    script: |
      REQUESTDOCKITEM('', Vector3f{0, 7, 1});
      requestDockItem('x,y', Vector3f{0, 0, 0});
    expect: { complete: true }
  - name: seed-22-program-13666
    script: |
      c = [!false, 10 >= -57.1171 <= 2, true, in(0, 2, 3i)];
      a = 1;
      c = ':a::';
      continue;
    expect: { variables: { a: { float: 1 }, c: { string: ":a::" } }, complete: true }
  - name: seed-22-program-1670
    host: { collision: { box: { origin: [-30.0, -30.0, 1.0], size: [2.0, 31.0, 101.0] }, measurementBox: { origin: [-30.0, -30.0, -30.0], size: [3.5, 1.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [-30.0, 2.5, 2.5], size: [3.5, 2.0, 2.0] } }] } }
    script: |
      other.a = 0;
    expect: { variables: { "other.a": { float: 0 } }, complete: true }
  - name: seed-22-program-16787
    host: { dock: { parentPoint: [2.5, 100.0, 1.0], childPoint: [-30.0, 0.0, 2.5], other: { a: 2.5 } } }
    script: |
      x = getAbsolutePosition(, connection.index = 0);
    expect: { variables: { "other.a": { float: 2.5 }, x: { vector3f: [32.5, 100, -1.5] } }, complete: true, diagnostics: [1322] }
    kernel-2.111: { variables: { "other.a": { float: 2.5 }, x: { vector3f: [32.5, 100, -1.5] } }, complete: true }
  - name: seed-22-program-17338
    data: { k: { "": "😀ä" }, "0": { j: { k: false } } }
    script: |
      d = getSubComponentDataWithDefault('R', 'k', _.a.k);
      d.k = '€';
    expect: { variables: { d: { string: "_.a.k" } }, complete: true, diagnostics: [1201, 3501] }
  - name: seed-22-program-17806
    host: { dock: { parentPoint: [100.0, 2.5, 1.0], childPoint: [2.5, 100.0, 0.0], other: { a: 2.5 } } }
    script: |
      x = yFromVector(0, d = b);
    expect: { variables: { "other.a": { float: 2.5 }, x: { float: 0 } }, complete: true, diagnostics: [1322] }
    kernel-2.111: { variables: { "other.a": { float: 2.5 }, x: { float: 0 } }, complete: true }
  - name: seed-22-program-21153
    script: |
      requestDockItem('a b', b);
      requestDockItem('', a);
    expect: { complete: true, diagnostics: [1304, 1304, 0] }
    kernel-2.111: { complete: true, diagnostics: [1304, 1304] }
  - name: seed-22-program-22263
    script: |
      x = getcomponentproperty(_.a.b);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1108] }
  - name: seed-22-program-22648
    script: |
      _.c = [M_SQRT1_2, -0e0, M_PI_2];
      self.b = +2147483520 - false;
    expect: { variables: { b: { float: 2147483500 } }, complete: true }
  - name: seed-22-program-24098
    host: { collision: { box: { origin: [100.0, -30.0, 2.5], size: [3.5, 101.0, 101.0] }, measurementBox: { origin: [0.0, 0.0, 1.0], size: [1.0, 1.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [100.0, 0.0, 0.0], size: [101.0, 31.0, 31.0] } }] } }
    script: |
      x = getDataOrNull(, self.a = 0);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1322, 1322] }
    kernel-2.111: { variables: { x: { type: "null" } }, complete: true }
  - name: seed-22-program-24876
    host: { dock: { parentPoint: [-30.0, 0.0, 1.0], childPoint: [100.0, 100.0, 0.0], other: { a: 7.0 } } }
    script: |
      a = evaluateSubComponentData(, connection.index = 0);
    expect: { variables: { a: { type: "null" }, "other.a": { float: 7 } }, complete: true, diagnostics: [1322, 1303] }
    kernel-2.111: { variables: { a: { type: "null" }, "other.a": { float: 7 } }, complete: true, diagnostics: [1303] }
  - name: seed-22-program-24967
    script: |
      _.a = evaluateDataWithDefault(true);
      'a.ba.b';
    expect: { complete: true }
  - name: seed-22-program-25133
    script: |
      x = evaluateSubComponentDataWithDefault(a);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1303, 1201] }
  - name: seed-22-program-26837
    script: "d // c\n= // c\nfalse /***/? /* c */ '0x10': 1234.5678  ?\n'aäb' /***/: /* c */ 1.5;break # c\n; "
    expect: { variables: { d: { string: "aäb" } }, complete: true }
  - name: seed-22-program-28256
    host: { dock: { parentPoint: [0.0, 1.0, 2.5], childPoint: [0.0, 1.0, -30.0], other: { a: 7.0 } } }
    script: |
      d = getData(, a = 0);
    expect: { variables: { d: { type: "null" }, "other.a": { float: 7 } }, complete: true, diagnostics: [1322, 1308] }
    kernel-2.111: { variables: { d: { type: "null" }, "other.a": { float: 7 } }, complete: true, diagnostics: [1308] }
  - name: seed-22-program-29263
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      x = Vector2f{3, 'R'};
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { vector2f: [3, 0] } }, complete: true, diagnostics: [1203] }
  - name: seed-22-program-29564
    data: { j: "EVALUATESUBCOMPONENTDATAORNULL('S')", "1": null, "0": { j: "evaluateSubComponentDataOrNull('T')" } }
    script: "A = ( true ) || true|| false ? 1i : 2i ; function f ( ){ A ++ ; cos ( 0.125 ) } connection.i if (a) true "
    expect: { status: rejected }
  - name: seed-22-program-8627
    script: |
      x = getSubComponentDataWithDefault(a);
    expect: { variables: { x: { type: "null" } }, complete: true, diagnostics: [1303, 1201] }
  - name: seed-22-program-9800
    host: { dock: { parentPoint: [2.5, 100.0, -30.0], childPoint: [1.0, 2.5, 0.0], other: { a: 7.0 } } }
    script: |
      x = evaluateDataWithDefault(, b = 0);
    expect: { variables: { "other.a": { float: 7 }, x: { type: "null" } }, complete: true, diagnostics: [1322, 1303] }
    kernel-2.111: { variables: { "other.a": { float: 7 }, x: { type: "null" } }, complete: true, diagnostics: [1303] }
  - name: seed-23-program-9276
    host: { collision: { box: { origin: [0.0, 1.0, 2.5], size: [1.0, 2.0, 101.0] }, measurementBox: { origin: [1.0, 2.5, 0.0], size: [31.0, 2.0, 101.0] }, colliding: [{ id: "t:shelf", box: { origin: [-30.0, 2.5, 0.0], size: [1.0, 3.5, 2.0] } }] } }
    script: |
      parent.a = 0;
    expect: { complete: true, diagnostics: [3501] }
  - name: seed-3-program-109
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", subComponents: [{ internalId: "S", componentId: "t:left", assignments: { c: ";" } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205, 3216] }
  - name: seed-3-program-114
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum" }], onUpdate: ")" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: seed-3-program-118
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 3, validValues: [0], validRange: { valueFrom: "3" } }], onUpdate: "a = ''" }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-13
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 0, validValues: [2, 0], valueObjects: [{ condition: "0" }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["2", "0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-137
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: "1", assignments: { a: 1 } }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: true }], label: "a" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "", label: "1", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-15
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }, { internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-150
    component: { id: "t:root", parameters: [{ key: "a" }, { key: "c", defaultValue: 1234.567, onValueChange: "c++" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a" }] }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, c: { float: 1240.57 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "c", value: "1240.56995", label: "c", enabled: true, validValues: ["1240.56995"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
    kernel-2.111: { variables: { a: { string: "" }, articleNr: { string: "" }, c: { float: 1240.57 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "c", value: "1240.56995", label: "c", enabled: true, validValues: ["1240.56995"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209, 3216] }
  - name: seed-3-program-154
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:root", assignments: { a: ";" } }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3205, 3216] }
  - name: seed-3-program-188
    component: { id: "t:root", parameters: [{ key: "b", enabled: "S.Sum()" }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", script: ";" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-189
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "b", defaultValue: 3, valueObjects: [{ value: 1 }], validRange: { valueFrom: 1.0, valueTo: "INDEXOF(b++, 0)" } }] }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1402] }
  - name: seed-3-program-19
    component: { id: "t:root", parameters: [{ key: "a", valueObjects: [{ value: "2", condition: "isEnabled(a)" }] }] }
    expect: { variables: { a: { string: "2" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2", label: "a", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-195
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 2.5 }, { key: "d", defaultValue: 1, valueObjects: [{ value: 2, condition: "c" }, {  }], validGroups: ["t:woods"] }], onUpdate: "d = a" }
    expect: { variables: { a: { float: 2.5 }, articleNr: { string: "" }, d: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2.50", label: "a", enabled: true, validValues: ["2.50"] }, { key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3210] }
  - name: seed-3-program-20
    component: { id: "t:root", parameters: [{ key: "a", onUpdate: "b = d" }, { key: "b", validValues: [""] }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-3-program-31
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer", validValues: [true], validRange: { step: "a.b" } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-3-program-36
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "b", onValueChange: "evaluateSubComponentData('S', 0)" }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: {  } }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-4
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", numberInPartList: "3" }] }
    library: [{ id: "t:right", label: "return label++;" }, { id: "t:left", subComponents: [{ internalId: "R", componentId: "t:right", numberInPartList: "1" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "1.00", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-48
    component: { id: "t:root", parameters: [{ key: "a", onValueChange: "self.b = c" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", defaultValue: false }] }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-3-program-54
    component: { id: "t:root", parameters: [{ key: "c", validRange: {  } }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-3-program-73
    component: { id: "t:root", parameters: [{ key: "b", onValueChange: "setBoxForMeasurement(b)" }] }
    expect: { status: aborted }
  - name: seed-3-program-86
    component: { id: "t:root", parameters: [{ key: "a", valueObjects: [{ value: ";" }] }], subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", defaultValue: 3 }] }]
    expect: { variables: { a: { integer: 3 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3", label: "a", enabled: true, validValues: ["3"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-4-program-109
    component: { id: "t:root", functions: [{ key: "Pick", script: "return;" }], parameters: [{ key: "c", valueObjects: [{ label: "return 0;" }], onValueChange: "x = Pick()" }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" }, label: { float: 0 }, x: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-4-program-12
    component: { id: "t:root", parameters: [{ key: "a", valueObjects: [{  }] }, { key: "c", defaultValue: 2, onUpdate: "self.a = c" }, { key: "d", label: "a" }] }
    expect: { variables: { a: { integer: 2 }, articleNr: { string: "" }, c: { integer: 2 }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2", label: "a", enabled: true, validValues: [""] }, { key: "c", value: "2", label: "c", enabled: true, validValues: ["2"] }, { key: "d", value: "", label: "2", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-4-program-124
    component: { id: "t:root", parameters: [{ key: "b", enabled: "S.Sum()" }], subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", script: ";" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-4-program-127
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", script: "a = 'a'" }, { key: "Pick", arguments: [{ key: "x" }], script: "'a'" }], parameters: [{ key: "a", defaultValue: 100 }], onUpdate: "Pick([{a, a}, {3.4028235e38, 2i}], x = 'a');", label: "Sum((3), Sum(3, [a], x = Vector2f{2147483520, 10}), [0.5 + a, 0.088721])" }
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { string: "a" }, articleNr: { string: "" } }, complete: true, component: { label: "null", valid: true, parameters: [{ key: "a", value: "100", label: "a", enabled: true, validValues: ["100"] }], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1203, 1303, 1320, 1321] }
  - name: seed-4-program-135
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", validValues: ["t:oak"], visible: 2, onValueChange: "setEnabled('catalogId', 1 | 1);\n" }], articleNr: "y", subComponents: [{ internalId: "S", componentId: "t:missing", active: "b = -5.3292706e-13;\nactive = isVisible('b');\n", numberInPartList: 3, assignments: { c: "7i ? !1e50 : 0.982497" }, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:right", numberInPartList: "c = (true ? 2.5 : 2.5 ? 0.23733 : 1i) % '7';\nreturn a;\n", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 2.5, enabled: "-7i" }], label: "if (true) {\n    c = true;\n    a = -xFromVector(Vector2f{86.6675, 5.00796});\n    label;\n} else {}\nreturn a - a;\n" }, { id: "t:left", parameters: [{ key: "a", type: "String", defaultValue: "x", enabled: "false" }, { key: "b", type: "Integer", defaultValue: 3, valueObjects: [{ value: 3 }], label: "'\\\"\\\"'" }], onUpdate: "d = 1234.5678 == false != -0i ? 0 : 1e-40 ? -0.125 : a;\nb = 'abc';\n", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: "return b;\n" }] }]
    expect: { variables: { a: { string: "t:oak" }, articleNr: { string: "y" }, c: { integer: 0 }, number: { string: "t:oak" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "t:oak", label: "a", enabled: true, validValues: ["t:oak"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1309] }
    kernel-2.111: { variables: { a: { string: "t:oak" }, articleNr: { string: "y" }, c: { integer: 0 }, number: { string: "t:oak" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "t:oak", label: "a", enabled: true, validValues: ["t:oak"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1304, 1309] }
  - name: seed-4-program-40
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", onValueChange: "a = 0" }], subComponents: [{ internalId: "S", componentId: "t:left", assignments: { a: "a++" } }] }
    library: [{ id: "t:left", parameters: [{ key: "a" }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-4-program-47
    component: { id: "t:root", data: { k: "getSubComponentDataWithDefault()" }, label: "evaluateData('k')" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "null", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303] }
  - name: seed-4-program-49
    component: { id: "t:root", functions: [{ key: "Sum", arguments: [{ key: "x" }], script: "x " }, { key: "Pick", script: ";" }], parameters: [{ key: "c", valueObjects: [{ condition: "Sum(Pick(), x = b)" }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-4-program-86
    component: { id: "t:root", parameters: [{ key: "b", onValueChange: "SETBOXFORMEASUREMENT({b, 0, 0})" }] }
    set: ["b=100"]
    expect: { variables: { articleNr: { string: "" }, b: { string: "100" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "100", label: "b", enabled: true, validValues: ["100"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-4-program-92
    component: { id: "t:root", data: { "": { k: "evaluateSubComponentDataOrNull()" } }, parameters: [{ key: "a", onValueChange: "evaluateDataOrNull('')" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303] }
  - name: seed-5-program-114
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "c", type: "Boolean", enabled: "evaluateSubComponentData('S', 0)" }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { "": 2 } }]
    expect: { variables: { articleNr: { string: "" }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: false, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-5-program-138
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }, { key: "c", valueObjects: [{ value: 2, condition: "d" }, { value: 2 }], onValueChange: "d = {0, b}" }, { key: "d", type: "Boolean" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { string: "2" }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "2", label: "c", enabled: true, validValues: ["2"] }, { key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207, 3210] }
  - name: seed-5-program-14
    component: { id: "t:root", onUpdate: "setBoxForMeasurement(-1)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [0, 0, 0], size: [1, 0, 0] }, dockRequests: [] }, diagnostics: [1304] }
  - name: seed-5-program-17
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "c" } }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 0 }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { integer: 0 }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-5-program-170
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "d", type: "Decimal", visibleInPartList: "S.Sum()" }], articleNr: "return 'a';", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "return a;" }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "a" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-5-program-177
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "c", type: "Material", valueObjects: [{  }], onValueChange: "c = a" }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-218
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }], onUpdate: "a = 0", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a" }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-5-program-238
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { step: "S.Sum()" } }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "onUpdate", script: ";" }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-250
    component: { id: "t:root", articleNr: "GETMATERIALPROPERTY(0, 0, a.k)" }
    expect: { variables: { articleNr: { string: "a.k" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "a.k", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1108] }
  - name: seed-5-program-254
    profile: kernels
    component: { id: "t:root", onUpdate: "getSubComponentData('S', 0)", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { k: [] } }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-278
    component: { id: "t:root", parameters: [{ key: "d", valueObjects: [{ value: "2" }], validRange: {  } }] }
    expect: { variables: { articleNr: { string: "" }, d: { string: "2" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "2", label: "d", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-297
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", defaultValue: 3, validRange: { step: "sinh(3.7707734e16)" } }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: .nan } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "-nan", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-5-program-34
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", onUpdate: "requestDockItem('a', a)" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: ["a"] }, diagnostics: [1304] }
  - name: seed-5-program-359
    component: { id: "t:root", onUpdate: "setVisible('', evaluateSubComponentDataOrNull())" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303, 1304] }
  - name: seed-5-program-362
    component: { id: "t:root", onUpdate: "x = S.Sum()", articleNr: "return 0;", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x " }] }]
    expect: { variables: { articleNr: { string: "0.00" }, x: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-5-program-396
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], subComponents: [{ internalId: "R", componentId: "t:left", active: "for (0; _.round3 < 3; _.round3 = _.round3 + 1) {\n    self.b = b | 2}" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { active: { boolean: true }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1103] }
  - name: seed-5-program-46
    component: { id: "t:root", parameters: [{ key: "d", type: "Boolean", onValueChange: "setVisible('', c ? d : 0)" }] }
    expect: { variables: { articleNr: { string: "" }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1311] }
  - name: seed-6-program-106
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "c", type: "Boolean", valueObjects: [{ condition: "getSubComponentData('S', 0)" }] }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { b: "" } }]
    expect: { variables: { articleNr: { string: "" }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-6-program-117
    component: { id: "t:root", onUpdate: "requestDockItem('', 0 * 0)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1304] }
  - name: seed-6-program-126
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", valueObjects: [{ value: 0.125 }, { value: 0.125, condition: "0" }], onValueChange: "b = []" }, { key: "b", type: "Decimal" }] }
    expect: { variables: { a: { float: 0.12 }, articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.12", label: "a", enabled: true, validValues: ["0.12"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3207, 3210] }
  - name: seed-6-program-131
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: "1 + b" } }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { float: 21 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "21.00", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-6-program-14
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "d", type: "Decimal", visibleInPartList: "evaluateSubComponentData('R', '')" }], subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", data: { j: 2 } }]
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-6-program-148
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onValueChange: "b = in('', c)" }, { key: "b", type: "Decimal", defaultValue: 2.5 }, { key: "c" }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { float: 1 }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-6-program-2
    component: { id: "t:root", parameters: [{ key: "c", type: "Material", defaultValue: ";", validRange: {  } }] }
    expect: { variables: { articleNr: { string: "" }, c: { string: "0.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0.00", label: "c", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-6-program-211
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "a" }], script: "return;" }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "Sum()" }], label: "return 0;" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, label: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "0.00", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { float: 0 }, label: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "0.00", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
  - name: seed-6-program-222
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: "continue" }] }
    library: [{ id: "t:right" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-6-program-265
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x" }], script: "return;" }], label: "Pick()", articleNr: "return 0;" }
    expect: { variables: { articleNr: { string: "0.00" } }, complete: true, component: { label: "0.00", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "0.00", label: "0.00", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "0.00" } }, complete: true, component: { label: "null", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "0.00", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-6-program-272
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "return x;" }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return condition;" }] }], onUpdate: "Sum()" }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-6-program-342
    profile: kernels
    component: { id: "t:root", articleNr: "evaluateSubComponentData('S', 1)", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { "0": "" } }]
    expect: { variables: { articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-6-program-348
    component: { id: "t:root", functions: [{ key: "Sum", type: "onUpdate", script: "x " }], subComponents: [{ internalId: "S", componentId: "t:root", active: "S.Sum(0)" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1303, 6305] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1303, 3216, 6305] }
  - name: seed-6-program-377
    component: { id: "t:root", parameters: [{ key: "b", type: "String", validRange: {  } }], onUpdate: "b = c" }
    expect: { variables: { articleNr: { string: "" }, b: { string: "0.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210] }
  - name: seed-6-program-421
    component: { id: "t:root", parameters: [{ key: "c", type: "Boolean", valueObjects: [{ condition: "0" }, {  }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207] }
  - name: seed-6-program-431
    component: { id: "t:root", onUpdate: "setBoxForMeasurement(M_2_PI)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [0, 0, 0], size: [0.6000000238418579, 0, 0] }, dockRequests: [] }, diagnostics: [1304] }
  - name: seed-6-program-472
    component: { id: "t:root", functions: [{ key: "Sum", type: "onUpdate", script: ";" }], parameters: [{ key: "a", type: "Boolean", visible: "S.Sum('')" }], subComponents: [{ internalId: "S", componentId: "t:root" }] }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201, 1303] }
    kernel-2.111: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1303, 3216] }
  - name: seed-6-program-481
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right", numberInPartList: 1 }] }
    library: [{ id: "t:right", articleNr: "activeGroupInView()" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "size", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-6-program-81
    component: { id: "t:root", parameters: [{ key: "b", type: "String", validValues: [""] }], onUpdate: "b = 0", subComponents: [{ internalId: "R", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-7-program-108
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validValues: [2.5], onValueChange: "b = true" }] }
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "2.50", label: "b", enabled: true, validValues: ["2.50"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-192
    component: { id: "t:root", parameters: [{ key: "a", type: "String" }, { key: "b", type: "Boolean", onValueChange: "a = b" }] }
    expect: { variables: { a: { string: "0" }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-216
    component: { id: "t:root", parameters: [{ key: "a", type: "String", onUpdate: "a = b" }, { key: "b", type: "Boolean" }] }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-27
    component: { id: "t:root", parameters: [{ key: "c", type: "Decimal", valueObjects: [{ value: 3 }, { value: 3, condition: "0" }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "3.00", label: "c", enabled: true, validValues: ["3.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207] }
  - name: seed-7-program-293
    component: { id: "t:root", parameters: [{ key: "c", type: "Boolean", validValues: [false], valueObjects: [{ condition: "c" }], onValueChange: "d = b" }, { key: "d", type: "Decimal" }] }
    expect: { variables: { articleNr: { string: "" }, c: { boolean: false }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210] }
  - name: seed-7-program-295
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", defaultValue: 1234.567, validRange: { valueFrom: 0.3, step: 0.0 }, onValueChange: "0 / a" }] }
    expect: { variables: { a: { float: 0.3 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.30", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: seed-7-program-301
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", defaultValue: 2.5, valueObjects: [{  }], validRange: { valueFrom: 0.3, step: 0.3 } }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-318
    component: { id: "t:root", parameters: [{ key: "a", type: "String", defaultValue: "y", valueObjects: [{  }], onValueChange: "a = isnull(parameter.a)" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-7-program-352
    component: { id: "t:root", onUpdate: "S.Pick()", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "default", script: ";" }, { key: "Pick", type: "default", script: "Sum()" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-382
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    component: { id: "t:root", parameters: [{ key: "b", type: "Material", label: "activeGroupInView()" }] }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "size", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-487
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: -2.5, step: "1e-45" } }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: .inf } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "inf", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-7-program-533
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 2, valueObjects: [{ condition: "0" }, {  }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3207] }
  - name: seed-7-program-619
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", validRange: { valueFrom: "-1", valueTo: "log(0)" } }], onUpdate: "a = 0" }
    expect: { variables: { a: { string: "-inf" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "-inf", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-7-program-647
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], onUpdate: "b = ''", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Integer", validRange: { valueFrom: 1.0 } }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-801
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", visibleInPartList: "EVALUATESUBCOMPONENTDATA(0, [a.k])" }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1108, 1201] }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201] }
  - name: seed-7-program-836
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { b: { k: "€" } }, parameters: [{ key: "b", type: "Integer", enabled: "evaluateDataWithDefault('b', a)" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [0, 1101] }
  - name: seed-7-program-838
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2 }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "b", type: "Boolean" }], onUpdate: "b = 1", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:right", numberInPartList: 2 }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 4 }, { componentId: "t:right", articleNr: "", label: "", count: 4 }], measurementBox: null, dockRequests: [] } }
  - name: seed-7-program-9710
    profile: kernels
    script: |
      a = [];
      c = get(a, get(0, 3));
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { floats: [] }, c: { float: 0 } }, complete: true, diagnostics: [1402, 1404] }
  - name: seed-8-program-209
    component: { id: "t:root", parameters: [{ key: "a", onValueChange: "a = 0" }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-8-program-26050
    script: |
      x = c * ('0x10' | 1.901365e35);
    expect: { variables: { x: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: seed-8-program-39
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", validValues: [""], onUpdate: "a = 0" }] }
    expect: { variables: { a: { string: "0.00" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-8-program-568
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 0, validValues: [1], onValueChange: "a++;\na = 'a'" }] }
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 3210] }
  - name: seed-8-program-688911
    data: { b: "01.inf" }
    script: |
      x = evaluateDataWithDefault('b', 0);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [0] }
  - name: seed-8-program-805
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer", validRange: { valueFrom: 1.0 }, onUpdate: "b = 0" }] }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-8-program-80769
    script: |
      01.5;
    expect: { status: rejected }
  - name: seed-8-program-836
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: "!0i" }, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", defaultValue: 2 }] }]
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2.00", label: "a", enabled: true, validValues: ["2.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-8-program-88
    component: { id: "t:root", parameters: [{ key: "a" }], onUpdate: "a = 1", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-8-program-931
    component: { id: "t:root", data: { "": {  } }, parameters: [{ key: "c", type: "Material" }], onUpdate: "c = EVALUATEDATAORNULL('')" }
    expect: { variables: { articleNr: { string: "" }, c: { string: "{}" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "{}", label: "c", enabled: true, validValues: ["{}"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-8-program-949
    component: { id: "t:root", parameters: [{ key: "b", valueObjects: [{  }] }], onUpdate: "b = 0" }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-8-program-969
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return false;" }, { label: "return 0;" }] }], articleNr: "return 'a';" }
    expect: { variables: { articleNr: { string: "a" }, b: { float: 0 }, condition: { boolean: false }, label: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "a", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-9-program-1429
    component: { id: "t:root", parameters: [{ key: "b", type: "String", onValueChange: ")" }], articleNr: "for (; 0; ) {}" }
    expect: { status: aborted }
  - name: seed-9-program-1718
    component: { id: "t:root", parameters: [{ key: "c", type: "Decimal", validRange: { valueFrom: 1.0 } }], onUpdate: "setBoxForMeasurement({'', 0.49999997, c}, {c, c, c})" }
    expect: { variables: { articleNr: { string: "" }, c: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "1.00", label: "c", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [1, 1, 1], size: [0, 0.5, 1] }, dockRequests: [] } }
  - name: seed-9-program-1931
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:root" }, { internalId: "R", componentId: "t:root", active: ")" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3203] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3203, 3216] }
  - name: seed-9-program-474
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    component: { id: "t:root", onUpdate: "null = activeGroupInView()" }
    expect: { variables: { articleNr: { string: "" }, "null": { string: "size" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-9-program-563
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: ";" }], onUpdate: "setBoxForMeasurement(Sum())" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-9-program-608
    component: { id: "t:root", parameters: [{ key: "a", type: "String", onUpdate: "self.a = 1" }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-11-program-3065
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "0" }], parameters: [{ key: "a", type: "Integer", valueObjects: [{ condition: "return 1 != Sum();" }], validRange: {  } }, { key: "b", type: "Decimal" }] }
    set: ["b=x"]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { float: 0 }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: [] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-1854
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", onUpdate: "S.Sum()" }], onUpdate: "a = 0", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "", script: "return b;" }] }]
    set: ["a=3"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-2015
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "x " }], parameters: [{ key: "a", type: "Material", label: "return 2;" }], onUpdate: "d = Sum()" }
    set: ["a=100"]
    expect: { variables: { a: { string: "100" }, articleNr: { string: "" }, d: { float: 2 }, label: { float: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100", label: "2.00", enabled: true, validValues: ["100"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-12-program-449
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }, { type: "parameter", key: "b", overrides: { key: "d" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 3, validValues: [3], validRange: { step: "'a'" } }, { key: "b" }] }]
    expect: { variables: { articleNr: { string: "" }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "", label: "d", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-12-program-5037
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 1.0 }, onValueChange: "a = 'a'" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1103] }
  - name: seed-5-program-197
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer", onValueChange: "b++" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 25 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "25", label: "b", enabled: true, validValues: ["25"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { integer: 25 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "25", label: "b", enabled: true, validValues: ["25"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209, 3216] }
  - name: seed-8-program-134
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 1.0 }, onValueChange: "a = 'a'" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103] }
  - name: seed-9-program-942
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "String", defaultValue: "x" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "x", label: "b", enabled: true, validValues: ["x"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "x", label: "b", enabled: true, validValues: ["x"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3216] }
  - name: seed-100-program-13067
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", valueObjects: [{ label: "get(0, 0)" }] }] }
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1402] }
  - name: seed-100-program-14523
    component: { id: "t:root", parameters: [{ key: "c", type: "Boolean", label: "insert(b, 3, '')" }] }
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1403] }
  - name: seed-100-program-17383
    component: { id: "t:root", parameters: [{ key: "c" }], onUpdate: "c = 0.635529" }
    expect: { variables: { articleNr: { string: "" }, c: { float: 0.635529 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0.64", label: "c", enabled: true, validValues: ["0.64"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-2277
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:right", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }]
    set: ["a=x"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-2458
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 1 }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Boolean" }, { key: "b" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:right", numberInPartList: 1 }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 1 }, { componentId: "t:right", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-28619
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return 7i;" }], parameters: [{ key: "d", type: "Boolean", onValueChange: "Sum()" }], label: "return 'a';" }
    set: ["d=2.5"]
    expect: { variables: { articleNr: { string: "" }, d: { boolean: true }, label: { string: "a" } }, complete: true, component: { label: "a", valid: true, parameters: [{ key: "d", value: "1", label: "d", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "a", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-100-program-32639
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", defaultValue: 0.125, validRange: { valueFrom: -2.5, valueTo: 7.7, step: "a" } }] }
    expect: { variables: { a: { float: 0.078125 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.07813", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-100-program-32894
    component: { id: "t:root", parameters: [{ key: "b" }, { key: "c", onValueChange: "b = 0" }] }
    set: ["b="]
    expect: { variables: { articleNr: { string: "" }, b: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-35281
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "String", defaultValue: "x" }] }, { id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { string: "x" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "x", label: "c", enabled: true, validValues: ["x"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-38822
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer", valueObjects: [{ value: 3 }] }, { key: "b", type: "Integer", valueObjects: [{  }], validRange: { valueFrom: "x " } }] }]
    expect: { variables: { articleNr: { string: "" }, b: { integer: 3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "3", label: "b", enabled: true, validValues: ["3"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-42082
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "c" } }, { type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", onValueChange: "a = 'a'" }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { string: "a" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "a", label: "c", enabled: true, validValues: ["a"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-43663
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "return true;" }], parameters: [{ key: "b", type: "String", onValueChange: "Sum()" }], label: "return 'a';" }
    set: ["b=0"]
    expect: { variables: { articleNr: { string: "" }, b: { string: "0" }, label: { string: "a" } }, complete: true, component: { label: "a", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "a", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-100-program-4469
    component: { id: "t:root", parameters: [{ key: "b", valueObjects: [{ value: "ä" }], label: "return b;" }, { key: "c", type: "Boolean" }], label: "return false;" }
    set: ["c=true"]
    expect: { variables: { articleNr: { string: "" }, b: { string: "ä" }, c: { boolean: true }, label: { string: "" } }, complete: true, component: { label: "0", valid: true, parameters: [{ key: "b", value: "ä", label: "ä", enabled: true, validValues: ["ä"] }, { key: "c", value: "1", label: "c", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "0", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-45320
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", validValues: [true], onValueChange: "a = c" }], subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1102] }
  - name: seed-100-program-45400
    component: { id: "t:root", parameters: [{ key: "a", type: "String", valueObjects: [{  }], onValueChange: "a = d" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-47154
    component: { id: "t:root", parameters: [{ key: "b", defaultValue: 3, validRange: { valueFrom: "1" }, onValueChange: "b = 'a'" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1103] }
  - name: seed-100-program-5004
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "GETOBJECTPROPERTY(a.j)" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1108] }
  - name: seed-100-program-50429
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", valueObjects: [{ value: true }], onValueChange: "if (parameter.userTriggeredChange == 0) a = d; else if (a.k) {}" }] }
    set: ["a=2.5"]
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1108, 3210] }
  - name: seed-100-program-52496
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "String", valueObjects: [{ value: "y" }] }] }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "y" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "y", label: "b", enabled: true, validValues: ["y"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-100-program-578
    component: { id: "t:root", data: { k: "S.Sum(, y = 0)" }, functions: [{ key: "Sum", type: "changeable", script: ";" }], onUpdate: "evaluateDataWithDefault('k', '')" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201, 1322] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
  - name: seed-100-program-60049
    component: { id: "t:root", data: { b: ["S.Pick(, x = a)"] }, functions: [{ key: "Pick", type: "changeable", script: ";" }], parameters: [{ key: "d", type: "Decimal", label: "evaluateDataOrNull('b')" }] }
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "null", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201, 1322] }
    kernel-2.111: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "null", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
  - name: seed-100-program-60076
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: "1" }, onValueChange: "a = []" }], subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103] }
  - name: seed-100-program-62081
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", onValueChange: "return 0;" }, { key: "c", type: "Integer" }, { key: "d", type: "String", valueObjects: [{ condition: "return false;" }] }], label: "return 'a';" }
    set: ["c=true"]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, c: { integer: 0 }, condition: { boolean: false }, d: { string: "" }, label: { string: "a" } }, complete: true, component: { label: "a", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }, { key: "d", value: "", label: "d", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "a", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-100-program-63482
    component: { id: "t:root", parameters: [{ key: "a", type: "String", label: "removeAt(c, b)" }] }
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "0.00", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1403] }
  - name: seed-100-program-646
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", label: "return a ? 'a' : 0;" }], valid: "return !0;" }
    set: ["a=1"]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, label: { float: 0 }, valid: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-65022
    component: { id: "t:root", parameters: [{ key: "b", type: "Material", onValueChange: "function f() {}\nreturn [f()];" }] }
    set: ["b=3"]
    expect: { variables: { articleNr: { string: "" }, b: { string: "3" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "3", label: "b", enabled: true, validValues: ["3"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { string: "3" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "3", label: "b", enabled: true, validValues: ["3"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-8136
    profile: kernels
    component: { id: "t:root", label: "self.b = 1;\nself.b++" }
    expect: { variables: { articleNr: { string: "" }, b: { float: 2 }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-9249
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", label: "get(1, 2)" }] }
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "0.00", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1402] }
  - name: seed-102-program-10385
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a" }] }] }
    expect: { variables: { a: { float: 25 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "25.00", label: "a", enabled: true, validValues: ["25.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
    kernel-2.111: { variables: { a: { float: 25 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "25.00", label: "a", enabled: true, validValues: ["25.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209, 3216] }
  - name: seed-102-program-1282
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", label: "removeAt(0, 3)" }]
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1403] }
  - name: seed-102-program-17274
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: 1.0 } }], subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2, assignments: { a: "b" }, supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }, { key: "b", value: "1.00", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-18761
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 0.125, validRange: { valueFrom: -2.5, valueTo: 2.0, step: "a" } }] }
    expect: { variables: { a: { float: 0.078125 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.07813", label: "a", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-102-program-19572
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", defaultValue: ";" }, { key: "b", type: "Decimal" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    expect: { variables: { a: { string: ";" }, articleNr: { string: "" }, b: { string: ";" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: ";", label: "a", enabled: true, validValues: [";"] }, { key: "b", value: ";", label: "b", enabled: true, validValues: [";"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { string: ";" }, articleNr: { string: "" }, b: { string: ";" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: ";", label: "a", enabled: true, validValues: [";"] }, { key: "b", value: ";", label: "b", enabled: true, validValues: [";"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3216] }
  - name: seed-102-program-19887
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean" }], subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2 }] }
    library: [{ id: "t:left", label: "ACTIVEGROUPINVIEW()" }]
    set: ["b=2.5"]
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:left", articleNr: "", label: "size", count: 2 }], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-3733
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2, assignments: { b: "1" }, supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 3, supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 5 }], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-378
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", validValues: [""], onValueChange: "a = 2" }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a" }] }]
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2.00", label: "a", enabled: true, validValues: ["2.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-5085
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "return x;" }], parameters: [{ key: "a", type: "Decimal" }, { key: "c", type: "Decimal", onUpdate: "Sum()" }], onUpdate: "a = ''" }
    set: ["a=3"]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-6050
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onUpdate: "d = 1" }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, d: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "d", value: "1", label: "d", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-8938
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", valueObjects: [{  }], onValueChange: "a = 1" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-9506
    component: { id: "t:root", parameters: [{ key: "a", type: "Material" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "d" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal", defaultValue: 2.5, onValueChange: "0 / b" }] }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "d", value: "", label: "d", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
    kernel-2.111: { variables: { a: { string: "" }, articleNr: { string: "" }, d: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "d", value: "", label: "d", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1111, 3216] }
  - name: seed-103-program-10685
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String" }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { a: { string: "0.00" }, articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-10853
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", defaultValue: 100 }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }] }, { internalId: "R", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "b", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-103-program-1349
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 3, supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 1 }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Material" }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 1 }, { componentId: "t:left", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-16272
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", valueObjects: [{ label: "0 % b" }] }, { key: "b", type: "Decimal", defaultValue: 2 }] }]
    expect: { status: aborted }
  - name: seed-103-program-20452
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "getObjectProperty(b.b)" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1108] }
  - name: seed-103-program-20676
    component: { id: "t:root", label: "getObjectProperty(label.j)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "null", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1108] }
  - name: seed-103-program-2242
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 1, assignments: { a: "1" } }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Material" }], articleNr: "b" }, { id: "t:left", parameters: [{ key: "a", type: "String", validValues: [""], onValueChange: "b = 0" }], subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "b" }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-3255
    component: { id: "t:root", articleNr: "getObjectProperty(articleNr.b)" }
    expect: { variables: { articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1108] }
  - name: seed-103-program-4262
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: ";" }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { a: { string: ";" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: ";", label: "a", enabled: true, validValues: [";"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-103-program-5213
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", defaultValue: 3 }, { key: "b", type: "Decimal" }], subComponents: [{ internalId: "S", componentId: "t:right", active: "a", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Integer" }] }]
    expect: { variables: { a: { integer: 3 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3", label: "a", enabled: true, validValues: ["3"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-5467
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onValueChange: "c = 3" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    set: ["a=100"]
    expect: { variables: { a: { float: 100 }, articleNr: { string: "" }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100.00", label: "a", enabled: true, validValues: ["100.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 100 }, articleNr: { string: "" }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100.00", label: "a", enabled: true, validValues: ["100.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-103-program-7
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }, { key: "c", type: "Integer", onValueChange: "d = c" }], onUpdate: "c++", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "d" } }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { integer: 15 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "15", label: "c", enabled: true, validValues: ["15"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { integer: 15 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "15", label: "c", enabled: true, validValues: ["15"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-104-program-1338
    component: { id: "t:root", data: { k: [true] }, onUpdate: "self.b = getDataWithDefault('k', 0, b)", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "String", valueObjects: [{ value: "y" }] }] }, { id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-104-program-1445
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }, { type: "parameter", key: "b", overrides: { key: "d" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a" }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-19045
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Integer" }, { key: "b", type: "String", valueObjects: [{ value: ";" }] }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }] }, { internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "d" } }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-104-program-5129
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "String", defaultValue: "y" }, { key: "b", type: "Integer" }] }, { id: "t:left", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }, { type: "parameter", key: "b", overrides: { key: "c" } }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-104-program-5951
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "a", defaultValue: false }, { key: "b", type: "String", defaultValue: "ä" }], subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3216] }
  - name: seed-104-program-8076
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", validValues: [3], valueObjects: [{ value: 1, condition: false }], onValueChange: "b = parameter.userTriggeredChange" }] }
    set: ["a=2"]
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-1160
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean" }], subComponents: [{ internalId: "S", componentId: "t:right", active: "c == a", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", valueObjects: [{ value: 1.0 }] }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-105-program-2045
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "a", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 100 }] }, { id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 100 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100", label: "a", enabled: true, validValues: ["100"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-105-program-9335
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: 1.0 } }], subComponents: [{ internalId: "S", componentId: "t:left", active: "b", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Material" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1.00", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-9842
    component: { id: "t:root", parameters: [{ key: "c", defaultValue: 0, onValueChange: "if (parameter.userTriggeredChange) {\n    size = d}\nc = 1" }], onUpdate: "c = a" }
    set: ["c=x"]
    expect: { variables: { articleNr: { string: "" }, c: { integer: 0 }, size: { string: "d" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-33-program-52870
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          requestDockItem("€😀", c);
      }
    expect: { complete: true, diagnostics: [1304, 1304, 1304, 0] }
    kernel-2.111: { complete: true, diagnostics: [1304, 1304, 1304] }
  - name: seed-12-program-3283
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String" }] }]
    set: ["a=true"]
    expect: { variables: { a: { string: "true" }, articleNr: { string: "" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "true", label: "a", enabled: true, validValues: ["true"] }, { key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-11-program-2972
    component: { id: "t:root", parameters: [{ key: "c", type: "Material", valueObjects: [{ condition: "return 0;" }, { condition: "return S.Sum();" }] }], subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x" }] }]
    expect: { variables: { articleNr: { string: "" }, c: { string: "" }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-12-program-1035
    component: { id: "t:root", parameters: [{ key: "b", type: "Integer" }], onUpdate: "b = 7", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { b: 2.5 }, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }, { key: "b", onValueChange: "a = 0" }] }]
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 2.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3.00", label: "a", enabled: true, validValues: ["3.00"] }, { key: "b", value: "2.50", label: "b", enabled: true, validValues: ["2.50"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-12-program-630
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", validValues: ["2", ";"] }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { a: "100 % '7'" } }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-21295
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", defaultValue: 3 }, { key: "b", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "a", type: "String", defaultValue: "y" }, { key: "b", type: "Material" }], onUpdate: "b = 1", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-25247
    component: { id: "t:root", parameters: [{ key: "a", type: "String" }, { key: "b", type: "String" }], onUpdate: "a = 1;\nb = 0i", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", validRange: { valueFrom: 0.3 } }] }]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { float: 0.3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0.30", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-30317
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Integer" }], onUpdate: "b = 'a'", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 3216] }
  - name: seed-100-program-31954
    component: { id: "t:root", parameters: [{ key: "b" }, { key: "a", type: "Integer" }], onUpdate: "a++;\nb = 1", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Decimal" }] }]
    expect: { variables: { a: { float: 11 }, articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "11.00", label: "a", enabled: true, validValues: ["11.00"] }, { key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-100-program-32365
    component: { id: "t:root", label: "return S.Sum();", articleNr: "return 0;", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "default", script: "x " }] }]
    expect: { variables: { articleNr: { string: "0.00" }, label: { float: 0 } }, complete: true, component: { label: "null", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-35125
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:right", data: { b: "{b, d + b, d}" }, parameters: [{ key: "a", type: "Decimal", visibleInPartList: "evaluateDataWithDefault('b', 0)" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1203] }
  - name: seed-100-program-42900
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Decimal", onUpdate: "x = ['']" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", assignments: { b: "a++ " } }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Decimal", defaultValue: 2 }] }]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, b: { float: 2 }, x: { strings: [""] } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "2.00", label: "b", enabled: true, validValues: ["2.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-100-program-51741
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "return;" }], articleNr: "return 0;", valid: "return Sum();" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-100-program-5189
    component: { id: "t:root", articleNr: "function f() {}\nreturn f();", subComponents: [{ internalId: "R", componentId: "t:left", numberInPartList: "return 1;" }] }
    library: [{ id: "t:left" }]
    expect: { variables: { articleNr: { string: "0.00" }, number: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-100-program-59153
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", data: { "0": [{ b: "{c, sin(d), d}" }] }, onUpdate: "c = 0", articleNr: "evaluateDataOrNull(0)" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1203] }
  - name: seed-100-program-62928
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "a" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "return 1;" }] }, { key: "b", type: "Integer", valueObjects: [{ condition: "return Sum();" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 0 }, condition: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-100-program-7305
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "b", type: "Integer", validValues: [1] }], onUpdate: "self.a = 0", subComponents: [{ internalId: "R", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-102-program-11311
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:right" }, { id: "t:left", data: { k: ["{a, a, - a}"] }, subComponents: [{ internalId: "S", componentId: "t:right", active: "evaluateDataOrNull('k')" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1203] }
  - name: seed-102-program-13219
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", script: "x" }], parameters: [{ key: "d", type: "Integer", valueObjects: [{ condition: "return a;" }] }], label: "return Pick();" }
    expect: { variables: { articleNr: { string: "" }, condition: { string: "a" }, d: { integer: 0 }, label: { string: "a" } }, complete: true, component: { label: "null", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-102-program-2628
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Pick", type: "", script: "c " }], parameters: [{ key: "c", type: "Material", valueObjects: [{ condition: "self.a = Pick();\nreturn 0 >= self.a;" }, { value: ";" }] }] }
    set: ["c="]
    expect: { variables: { a: { type: "null" }, articleNr: { string: "" }, c: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "", label: "c", enabled: true, validValues: ["", ";"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-102-program-2774
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean", valueObjects: [{ value: true }] }], subComponents: [{ internalId: "R", componentId: "t:left", active: "b", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Material", visible: "0" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-102-program-3288
    component: { id: "t:root", parameters: [{ key: "b" }, { key: "c", type: "Integer" }], onUpdate: "b = 0;\nc = 1", subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b", overrides: { key: "c" } }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { float: 1 }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1.00", label: "b", enabled: true, validValues: ["1.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-103-program-11792
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: "0" }, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", onValueChange: "a++" }] }]
    expect: { variables: { a: { float: 4 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "4.00", label: "a", enabled: true, validValues: ["4.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
  - name: seed-103-program-15326
    component: { id: "t:root", articleNr: "return S.Sum();", subComponents: [{ internalId: "S", componentId: "t:left", active: "return 0;" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "x " }] }]
    expect: { variables: { active: { float: 0 }, articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-16294
    component: { id: "t:root", parameters: [{ key: "a", defaultValue: 100 }, { key: "c", type: "Integer", onUpdate: "b = Library.f()" }], subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean", valueObjects: [{ value: true }] }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: true }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "100", label: "a", enabled: true, validValues: ["100"] }, { key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201, 3210] }
  - name: seed-103-program-18378
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "0" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "return 1;" }] }], articleNr: "if (Sum()) return 0;" }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "t:root" }, condition: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "t:root", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-19381
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return 0;" }, { condition: "return Sum();" }] }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-103-program-23624
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Boolean", valueObjects: [{ label: "getComponentProperty(a, 1)" }] }] }]
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-23829
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer" }, { key: "b", type: "Boolean" }], onUpdate: "b = 0;\na = 1", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Integer" }] }]
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1", label: "a", enabled: true, validValues: ["1"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-8801
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "a", type: "Boolean", label: "return 0;" }, { key: "d", type: "Integer", label: "x = Sum()" }], articleNr: "Sum()" }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "null" }, d: { integer: 0 }, label: { float: 0 }, x: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "0.00", enabled: true, validValues: ["0"] }, { key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-103-program-982
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "a", type: "String", validValues: [""] }, { key: "b", type: "Integer", visible: "Sum()" }, { key: "d", type: "Integer", defaultValue: 2 }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:root", numberInPartList: "return d;", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { integer: 0 }, d: { integer: 2 }, number: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "2", label: "d", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
    kernel-2.111: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { integer: 0 }, d: { integer: 2 }, number: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "2", label: "d", enabled: true, validValues: ["2"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3216] }
  - name: seed-104-program-13959
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left" }] }
    library: [{ id: "t:left", parameters: [{ key: "b", type: "Material", label: "insert(0, 0, a)" }] }]
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-15182
    component: { id: "t:root", parameters: [{ key: "a", type: "String" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "a", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", enabled: "0" }] }]
    set: ["a=2"]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: false, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-18184
    component: { id: "t:root", parameters: [{ key: "d", type: "Boolean", valueObjects: [{ condition: "return 1;" }] }], articleNr: "function f() {}\nreturn f();" }
    expect: { variables: { articleNr: { string: "0.00" }, condition: { float: 1 }, d: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "0.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-104-program-1955
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "b" }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String", onValueChange: "{d, 0}" }] }]
    set: ["b=2.5"]
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "1", label: "b", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1203] }
  - name: seed-104-program-5846
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", validRange: { valueTo: "b++" } }, { key: "b", type: "Integer" }, { key: "d", type: "Decimal", defaultValue: 100 }], subComponents: [{ internalId: "S", componentId: "t:root", active: "d", supersedings: [{ type: "parameter", key: "a" }] }] }
    set: ["d=0"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 1 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: [] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { integer: 1 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: [] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-104-program-6202
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "b", type: "String", label: "a = S.Sum()" }, { key: "d", enabled: "S.Pick()" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "return 0;" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "default", script: "c " }, { key: "Pick", type: "", script: "b = S.Sum()" }] }]
    expect: { variables: { a: { type: "null" }, active: { float: 0 }, articleNr: { string: "" }, b: { type: "null" }, d: { string: "" }, label: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }, { key: "d", value: "", label: "d", enabled: false, validValues: [""] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3210] }
  - name: seed-104-program-6529
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", visible: "a" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "!a", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean", defaultValue: true }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-11002
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", valueObjects: [{  }], validRange: { valueTo: "0++" } }] }
    set: ["a=100"]
    expect: { status: aborted }
  - name: seed-105-program-14761
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "default", script: "function f() {}" }], parameters: [{ key: "a", type: "String", label: "Pick()" }] }]
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-105-program-1541
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "a " }], parameters: [{ key: "b", type: "Decimal", valueObjects: [{ condition: "return Sum();" }], label: "return 1;" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, condition: { float: 1 }, label: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "1.00", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-105-program-3781
    component: { id: "t:root", parameters: [{ key: "b", type: "String", onUpdate: "b = a" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", valueObjects: [{ value: -1.5 }] }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-105-program-7024
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Decimal", validRange: { valueFrom: -2.5 } }], onUpdate: "a = 'a';\nb = 0i", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }] }]
    expect: { variables: { a: { string: "a" }, articleNr: { string: "" }, b: { float: -0.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "a", label: "a", enabled: true, validValues: ["a"] }, { key: "b", value: "-0.50", label: "b", enabled: true, validValues: [] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210] }
  - name: seed-105-program-8608
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }], onUpdate: "self.b = 0", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:right", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Integer", defaultValue: 3 }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-11038
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "c" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", defaultValue: 2 }], onUpdate: "a++" }]
    set: ["a=100"]
    expect: { variables: { a: { integer: 107 }, articleNr: { string: "" }, c: { integer: 108 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "107", label: "a", enabled: true, validValues: ["107"] }, { key: "c", value: "108", label: "c", enabled: true, validValues: ["108"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-12662
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "d " }], parameters: [{ key: "a", type: "String", valueObjects: [{ condition: "x = Sum()" }], label: "return Sum() | 2;" }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, condition: { boolean: true }, label: { string: "null2.00" }, x: { string: "null2.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "null2.00", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-12893
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 2, assignments: { b: "0" }, supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:left", numberInPartList: 2, supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "b" }] }]
    set: ["b=-1"]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 4 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-37
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", visible: "ä" }, { key: "c", type: "Material", onValueChange: "for (; 0; ) {}" }] }
    expect: { status: rejected }
  - name: seed-106-program-4000
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", validValues: [false], visible: "b" }, { key: "b", type: "Integer" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    set: ["b=1"]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-106-program-4028
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "String" }] }]
    set: ["a=1"]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-4043
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 3 }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "a " }], parameters: [{ key: "a", label: "return b;" }], articleNr: "return Sum();" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "null", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-5118
    component: { id: "t:root", articleNr: "return S.Pick();", subComponents: [{ internalId: "S", componentId: "t:right", active: "return 0;" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "", script: "x " }] }]
    expect: { variables: { active: { float: 0 }, articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-6366
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", parameters: [{ key: "a", valueObjects: [{ value: "2" }, { value: ";" }] }], onUpdate: "a = !0" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-6994
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", validRange: { valueFrom: 1.0 }, visible: false }], subComponents: [{ internalId: "R", componentId: "t:right", active: "b", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Integer" }] }]
    expect: { variables: { articleNr: { string: "" }, b: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-106-program-8285
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 1 }, { internalId: "R", componentId: "t:left", numberInPartList: 2, supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b", overrides: { key: "a" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean" }, { key: "b", type: "Material", valueObjects: [{  }] }] }]
    set: ["a=1"]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { string: "1" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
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
  - name: seed-33-program-89665
    host: { collision: { box: { origin: [0.0, 100.0, 100.0], size: [31.0, 2.0, 2.0] }, measurementBox: { origin: [1.0, 0.0, -30.0], size: [31.0, 101.0, 3.5] }, colliding: [{ id: "t:shelf", box: { origin: [100.0, 100.0, 1.0], size: [101.0, 1.0, 1.0] } }] } }
    script: |
      x = GETPOSITION(, c = 0);
    expect: { variables: { x: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1322] }
    kernel-2.111: { variables: { x: { vector3f: [0, 0, 0] } }, complete: true }
  - name: seed-1001-program-159297
    host: { collision: { box: { origin: [0.0, -30.0, 1.0], size: [3.5, 31.0, 31.0] }, measurementBox: { origin: [-30.0, -30.0, 2.5], size: [3.5, 101.0, 3.5] }, colliding: [{ id: "t:shelf", position: [-30.0, 0.0, 0.0], box: { origin: [100.0, 1.0, 1.0], size: [2.0, 31.0, 3.5] } }] } }
    script: |
      x = other.a;
    expect: { variables: { x: { string: "other.a" } }, complete: true, diagnostics: [1104] }
  - name: seed-300-program-16876
    component: { id: "t:root", onUpdate: "c = fmod(0, 0);\nsetBoxForMeasurement(c, {c, 0, a})" }
    expect: { variables: { articleNr: { string: "" }, c: { float: .nan } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: { origin: [null, 0, 0], size: [null, 0, 0] }, dockRequests: [] }, diagnostics: [1203, 1304] }
  - name: seed-300-program-19780
    component: { id: "t:root", parameters: [{ key: "a", type: "String", validValues: [""], onUpdate: "a = 0" }, { key: "c", type: "Integer", defaultValue: 100 }], subComponents: [{ internalId: "R", componentId: "t:left", active: "c", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }] }]
    set: ["c=true"]
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-300-program-23300
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", validValues: [3], visibleInPartList: "4.09785 <= c * false * a <= _.a <= getDataWithDefault(_.b)" }, { key: "b", type: "Integer", defaultValue: 100, visible: false }, { key: "c", type: "Decimal", defaultValue: -1.5, validRange: { valueFrom: -2.5, valueTo: 1000.0, step: 1.0 }, enabled: "inArray(c, evaluateData())", onValueChange: "parameter.a = 100i;\nother.a = false;\n" }], onUpdate: "null = inArray(1, [false ? 0.125 : M_2_SQRTPI, 1]);\n", articleNr: "set(['nan' | _.c, c ? 'nan 25E' : 'TRUE', 'x,y' | articleNr], a, false);\nreturn 'inf';\n", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 2 }, { internalId: "R", componentId: "t:right", numberInPartList: 1, assignments: { a: "c" } }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 3, validValues: [1234.567, 2.5], valueObjects: [{ value: false, condition: "false", label: "!d ? '#%' : '{1.00,2.00}'" }, { value: 1.0, condition: "return condition;\n" }, { value: 2, condition: "true", labels: { de: "in de" } }], enabled: "in(' 45' % 5i, evaluateSubComponentDataOrNull('S', _.a), b || b || true || 0)", onUpdate: "object.a = getDataWithDefault(false);\n" }], onUpdate: "set([getDataWithDefault('inf459p')], b, '€');\n", label: "evaluateDataOrNull()" }, { id: "t:left", parameters: [{ key: "a", type: "Decimal", defaultValue: 2, valueObjects: [{ value: 100, condition: "break;\nreturn evaluateSubComponentDataOrNull('R');\n" }] }], onUpdate: "requestDockItem('b', {a, a - true | A | 1.59468, evaluatedata()});\nc = a;\n", articleNr: "return (a) | false;\n", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 1, assignments: { b: "'2147483647'", c: "+ -3 % 3.5" } }] }]
    set: ["d=x"]
    expect: { variables: { a: { integer: 3 }, articleNr: { string: "inf" }, b: { integer: 100 }, c: { float: -1.5 }, "null": { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3", label: "a", enabled: true, validValues: ["3"] }, { key: "c", value: "-1.50", label: "c", enabled: false, validValues: [] }], parts: [{ componentId: "t:right", articleNr: "", label: "null", count: 3 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 1201, 1308, 1402, 3501] }
  - name: seed-301-program-18642
    profile: kernels
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "a", type: "String" }], onUpdate: "a++", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { a: "a++" }, supersedings: [{ type: "parameter", key: "a" }] }] }]
    expect: { variables: { a: { float: 91 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "91.00", label: "a", enabled: true, validValues: ["91.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-301-program-18778
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }] }, { id: "t:left", parameters: [{ key: "a", type: "String", defaultValue: "2" }], subComponents: [{ internalId: "S", componentId: "t:right", active: "a", supersedings: [{ type: "parameter", key: "a" }] }] }]
    expect: { variables: { a: { string: "0.00" }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-301-program-30353
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Material" }] }, { id: "t:left", parameters: [{ key: "a", type: "Decimal" }], onUpdate: "a = a | _", subComponents: [{ internalId: "R", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }, { type: "parameter", key: "b" }] }] }]
    expect: { variables: { articleNr: { string: "" }, b: { string: "______________" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "______________", label: "b", enabled: true, validValues: ["______________"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-301-program-679
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }, { key: "c" }], onUpdate: "c = -c" }
    set: ["b="]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "-0.00", label: "c", enabled: true, validValues: ["-0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-302-program-13359
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", onValueChange: "a++" }, { key: "c", type: "Decimal" }], subComponents: [{ internalId: "S", componentId: "t:root", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", assignments: { a: "c++" }, supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "a", overrides: { key: "c" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 43 }, articleNr: { string: "" }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "43", label: "a", enabled: true, validValues: ["43"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209] }
    kernel-2.111: { variables: { a: { integer: 43 }, articleNr: { string: "" }, c: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "43", label: "a", enabled: true, validValues: ["43"] }, { key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3209, 3216] }
  - name: seed-50-program-16917
    host: { collision: { point: [-30.0, 0.0, 1.0], box: { origin: [2.5, 2.5, -30.0], size: [31.0, 101.0, 3.5] }, measurementBox: { origin: [100.0, 100.0, 0.0], size: [31.0, 3.5, 2.0] }, colliding: [{ id: "t:shelf", position: [0.0, -30.0, 0.0], box: { origin: [100.0, 100.0, 0.0], size: [101.0, 3.5, 2.0] } }] } }
    script: |
      x = child.a == 3i;
    expect: { variables: { x: { boolean: false } }, complete: true, diagnostics: [1104] }
  - name: seed-400-program-26121
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: 3 }, { internalId: "R", componentId: "t:left", numberInPartList: 1, assignments: { b: "x " } }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "String", visibleInPartList: "b" }, { key: "b", type: "Boolean", defaultValue: true, visibleInPartList: false }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:left", articleNr: "", label: "", count: 1 }, { componentId: "t:left", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-400-program-28356
    profile: kernels
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:left", active: "x = b", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Integer" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", assignments: { b: 2 }, supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }]
    expect: { variables: { active: { boolean: true }, articleNr: { string: "" }, b: { float: 0 }, x: { string: "b" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-400-program-31299
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "a" }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Decimal", onUpdate: "a++" }] }, { id: "t:left", subComponents: [{ internalId: "S", componentId: "t:right", active: "isnull(b)", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "b", overrides: { key: "a" } }] }] }]
    expect: { variables: { a: { float: 84 }, articleNr: { string: "" }, b: { float: 78 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "84.00", label: "a", enabled: true, validValues: ["84.00"] }, { key: "b", value: "84.00", label: "b", enabled: true, validValues: ["84.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-400-program-34650
    component: { id: "t:root", parameters: [{ key: "a", type: "Material", onValueChange: "b = 7" }], subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }] }, { internalId: "R", componentId: "t:right", numberInPartList: "b = 'a'", supersedings: [{ type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Boolean" }] }, { id: "t:left", parameters: [{ key: "b", type: "String", defaultValue: "2.5" }] }]
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, b: { string: "2.5" }, number: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "b", value: "2.5", label: "b", enabled: true, validValues: ["2.5"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-400-program-42079
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal" }, { key: "c", type: "Decimal", onUpdate: "return 0;" }], onUpdate: "b = ''" }
    set: ["b=-1"]
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-400-program-44678
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    component: { id: "t:root", functions: [{ key: "Pick", type: "", script: "b " }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "Pick()" }, {  }] }, { key: "b", valueObjects: [{ condition: "return 1;" }] }], label: "activeGroupInView()" }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, b: { string: "" }, condition: { float: 1 } }, complete: true, component: { label: "size", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00", "0.00"] }, { key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "size", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3207] }
  - name: seed-400-program-63133
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", defaultValue: 2.5, validValues: [2, 1], valueObjects: [{ value: 2, condition: "connection.i" }, { value: true }, { value: 1.0 }] }, { key: "b", type: "String", defaultValue: "t:oak", validValues: ["y", "2"], onUpdate: "a = Vector2f[{0.828188, a}];\n" }], onUpdate: "c = true ? '' : _.a;\n", subComponents: [{ internalId: "S", componentId: "t:left" }, { internalId: "R", componentId: "t:left", active: "a = stringPart(true | 3, [b, object.a, -0.125], 100i);\nreturn active;\n", assignments: { a: "a", c: "a++ + -46341i" }, supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "a" }] }] }
    set: ["c=-1", "d=-1"]
    expect: { variables: { a: { type: array, element: vector2f, text: "[{0.83,0.00}]" }, articleNr: { string: "" }, b: { string: "y" }, c: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00", "1.00", "2.00", "1.00"] }, { key: "b", value: "y", label: "b", enabled: true, validValues: ["y", "2"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103, 3210] }
  - name: seed-400-program-63134
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", visible: "evaluateSubComponentDataWithDefault('R', [2i, M_PI])", enabled: "evaluateSubComponentDataWithDefault('T', !'a:b:c')" }], subComponents: [{ internalId: "S", componentId: "t:left", active: "true", numberInPartList: 2, assignments: { a: "0.00009999 * 1 * getDataWithDefault(-3)", b: "getDataWithDefault([])" } }, { internalId: "R", componentId: "t:missing", numberInPartList: 2 }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "Decimal", defaultValue: 100, validValues: [100, 1.0, 0], labels: {  } }], onUpdate: "if ((GETDATAWITHDEFAULT([a, a]))) {\n    a = 3;\n}\nd = false;\n", labels: { de: "in de", en: "in en" }, label: "true" }, { id: "t:left", parameters: [], onUpdate: "for (round1 = 0; round1 <= 2; round1 = round1 + 1) {\n    a = getDataWithDefault(1 | -3);\n    setEnabled('c', a && false);\n}\nd = [1i, M_LN10, 16777216];\n", labels: { de: "in de", en: "in en" }, articleNr: "false | 3", subComponents: [{ internalId: "S", componentId: "t:right", active: false, numberInPartList: "-1", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }, { internalId: "R", componentId: "t:right", numberInPartList: 1 }] }]
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "1", count: 2 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201] }
  - name: seed-400-program-67074
    profile: kernels
    component: { id: "t:root", onUpdate: "b = S.Pick()", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", script: "return 0;" }, { key: "Pick", type: "onUpdate", script: "b = Sum();\nreturn a;" }], parameters: [{ key: "a", type: "Integer" }] }]
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-400-program-7580
    component: { id: "t:root", onUpdate: "requestDockItem(getDockPosition(), string)", subComponents: [{ internalId: "S", componentId: "t:missing" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1304, 1311] }
  - name: seed-400-program-84271
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    component: { id: "t:root", articleNr: "activeGroupInView(, d = '')" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1322] }
    kernel-2.111: { variables: { articleNr: { string: "size" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "size", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-1004-program-12453
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          requestDockItem('😀ä', {1, 0, _.round1});
      }
    expect: { complete: true, diagnostics: [0, 0, 0] }
    kernel-2.111: { complete: true }
  - name: seed-1004-program-147627
    data: { "k.j": { b: [] } }
    script: |
      function f(b, r, b) {}
      b = f(evaluateDataOrNull('k.j'), 1, 0);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1331] }
    kernel-2.111: { variables: { b: { float: 0 } }, complete: true }
  - name: seed-1004-program-179406
    host: { collision: { point: [-30.0, -30.0, 0.0], box: { origin: [100.0, 1.0, 2.5], size: [101.0, 2.0, 31.0] }, measurementBox: { origin: [0.0, 100.0, 2.5], size: [1.0, 3.5, 101.0] }, colliding: [{ id: "t:shelf", position: [0.0, 100.0, 1.0], box: { origin: [2.5, 2.5, 2.5], size: [2.0, 101.0, 2.0] } }] } }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          d = child.a;
      }
    expect: { variables: { d: { string: "child.a" } }, complete: true, diagnostics: [1104] }
  - name: seed-1004-program-181436
    script: |
      x = ['', pow(acos(1.00001), 1)];
    expect: { variables: { x: { strings: ["", "nan"] } }, complete: true }
  - name: seed-1004-program-188980
    script: |
      c = [''];
      stringToVector2f(REMOVEAT(c, c));
    expect: { status: aborted }
    kernel-2.111: { variables: { c: { strings: [] } }, complete: true, diagnostics: [1102, 1301] }
  - name: seed-1004-program-211527
    host: { collision: { point: [-30.0, 0.0, 100.0], box: { origin: [0.0, 0.0, 2.5], size: [3.5, 3.5, 3.5] }, measurementBox: { origin: [100.0, -30.0, 2.5], size: [31.0, 1.0, 31.0] }, colliding: [{ id: "t:shelf", position: [2.5, 0.0, 100.0], box: { origin: [0.0, 2.5, 100.0], size: [101.0, 31.0, 101.0] } }] } }
    script: |
      x = intersection(getBoxSize(), 0);
    expect: { status: aborted }
  - name: seed-1004-program-34868
    host: { collision: { point: [0.0, -30.0, 1.0], box: { origin: [0.0, 100.0, 2.5], size: [3.5, 3.5, 101.0] }, measurementBox: { origin: [-30.0, 2.5, 100.0], size: [1.0, 2.0, 2.0] }, colliding: [{ id: "t:shelf", position: [1.0, 1.0, 0.0], box: { origin: [1.0, -30.0, 100.0], size: [101.0, 2.0, 1.0] } }] } }
    script: |
      a = intersection(GETBOXFORMEASUREMENTORIGIN(), 0);
    expect: { status: aborted }
  - name: seed-1004-program-67555
    data: { "0": "00." }
    script: |
      c = evaluateDataOrNull(0);
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: seed-1004-program-72827
    script: |
      x = '' | 16777216i == 16777217i;
    expect: { variables: { x: { boolean: true } }, complete: true }
  - name: seed-1004-program-91241
    profile: kernels
    host: { dock: { parentPoint: [1.0, 100.0, 2.5], childPoint: [100.0, 1.0, 100.0], other: { a: 7.0 } } }
    script: |
      d = [100i, other.b];
    expect: { variables: { d: { integers: [100, 0] }, "other.a": { float: 7 } }, complete: true, diagnostics: [1104, 1102] }
    kernel-2.111: { variables: { d: { integers: [100, 0] }, "other.a": { float: 7 } }, complete: true, diagnostics: [1104] }
  - name: seed-1010-program-192241
    host: { dock: { parentPoint: [0.0, 2.5, -30.0], childPoint: [1.0, 100.0, 2.5], other: { a: 7.0 } } }
    script: |
      x = ceil(0, other.b);
    expect: { variables: { "other.a": { float: 7 }, x: { float: 0 } }, complete: true, diagnostics: [1104, 1102] }
    kernel-2.111: { variables: { "other.a": { float: 7 }, x: { float: 0 } }, complete: true, diagnostics: [1104] }
  - name: seed-1010-program-192960
    host: { collision: { point: [-30.0, 2.5, -30.0], box: { origin: [-30.0, 0.0, 0.0], size: [1.0, 3.5, 1.0] }, measurementBox: { origin: [0.0, 2.5, 100.0], size: [31.0, 101.0, 3.5] }, colliding: [{ id: "t:shelf", position: [1.0, 0.0, 2.5], box: { origin: [100.0, -30.0, -30.0], size: [2.0, 2.0, 3.5] } }] } }
    script: |
      x = round(0, other.a);
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1104, 1102] }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1104] }
  - name: seed-1010-program-83622
    data: { b: "parent.a" }
    host: { collision: { point: [1.0, 0.0, 1.0], box: { origin: [-30.0, 100.0, -30.0], size: [1.0, 3.5, 101.0] }, measurementBox: { origin: [2.5, 0.0, 1.0], size: [1.0, 101.0, 2.0] }, colliding: [{ id: "t:shelf", position: [100.0, 100.0, -30.0], box: { origin: [100.0, 100.0, -30.0], size: [3.5, 2.0, 2.0] } }] } }
    script: |
      c = evaluateData('b');
    expect: { variables: { c: { string: "parent.a" } }, complete: true }
  - name: seed-1020-program-118011
    host: { dock: { parentPoint: [2.5, 2.5, -30.0], childPoint: [100.0, -30.0, 0.0], other: { a: 2.5 } } }
    script: |
      function f(r, a, b) {
          b = r;
          return r;
      }
      b = f(3i, 0, 'a');
    expect: { variables: { b: { integer: 3 }, "other.a": { float: 2.5 } }, complete: true, diagnostics: [1102, 1102] }
  - name: seed-1020-program-236541
    host: { collision: { point: [1.0, 2.5, -30.0], box: { origin: [2.5, -30.0, 0.0], size: [2.0, 1.0, 2.0] }, measurementBox: { origin: [0.0, -30.0, 0.0], size: [3.5, 31.0, 3.5] }, colliding: [{ id: "t:shelf", position: [0.0, 100.0, 100.0], box: { origin: [0.0, 1.0, 2.5], size: [2.0, 1.0, 1.0] } }] } }
    script: |
      x = popBack(getAbsolutePosition());
    expect: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true, diagnostics: [1403] }
  - name: seed-1020-program-42816
    host: { collision: { point: [1.0, 0.0, 1.0], box: { origin: [2.5, 2.5, 0.0], size: [31.0, 1.0, 3.5] }, measurementBox: { origin: [0.0, -30.0, 2.5], size: [101.0, 31.0, 1.0] }, colliding: [{ id: "t:shelf", position: [0.0, -30.0, -30.0], box: { origin: [-30.0, 100.0, 100.0], size: [3.5, 2.0, 1.0] } }] } }
    script: |
      other.a = 0 > 0;
      child.a = 'a';
    expect: { variables: { "other.a": { string: "a" } }, complete: true, diagnostics: [1101, 1101] }
  - name: seed-1030-program-24618
    data: { b: "012.5" }
    script: |
      a = evaluateData('b');
    expect: { variables: { a: { float: 12.5 } }, complete: true }
  - name: seed-1032-program-130777
    host: { dock: { parentPoint: [0.0, 1.0, -30.0], childPoint: [2.5, 0.0, 2.5], other: { a: 2.5 } } }
    script: |
      parent.a = 'a';
      other.a = false;
    expect: { variables: { "other.a": { boolean: false } }, complete: true, diagnostics: [1101, 1101] }
  - name: seed-500-program-8029
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", active: "a", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b", overrides: { key: "a" } }] }, { internalId: "R", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Boolean", defaultValue: true }, { key: "b", type: "Decimal", onUpdate: "b++" }] }]
    expect: { variables: { a: { float: 13 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "13.00", label: "a", enabled: true, validValues: ["13.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-500-program-94816
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", onValueChange: "d = 2i" }], onUpdate: "a = d", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a", overrides: { key: "b" } }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal" }, { key: "b", defaultValue: "", valueObjects: [{  }] }] }]
    set: ["a=3"]
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 0 }, d: { integer: 2 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "2.00", label: "a", enabled: true, validValues: ["2.00"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-501-program-73492
    component: { id: "t:root", parameters: [{ key: "a", type: "String", validRange: { valueFrom: -2.5, valueTo: "ceil(b, 0)", step: 0.0 } }, { key: "b", type: "Decimal", validRange: { valueFrom: -1.5 } }], onUpdate: "a = 'a'" }
    expect: { variables: { a: { string: "-0.00" }, articleNr: { string: "" }, b: { float: -0.5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "-0.00", label: "a", enabled: true, validValues: [] }, { key: "b", value: "-0.50", label: "b", enabled: true, validValues: [] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 3210] }
  - name: seed-501-program-74915
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Boolean", valueObjects: [{ condition: "intersection(EVALUATESUBCOMPONENTDATAWITHDEFAULT(0, get(1., 1)), 1)" }] }] }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1201, 1402] }
  - name: seed-501-program-98439
    component: { id: "t:root", data: { j: [{ b: "S.Sum()" }] }, parameters: [{ key: "c", type: "Decimal", onValueChange: "evaluateDataOrNull('j')" }], subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "changeable", script: "x " }] }]
    expect: { variables: { articleNr: { string: "" }, c: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [6305] }
  - name: seed-502-program-32825
    component: { id: "t:root", parameters: [{ key: "a", type: "String", onUpdate: "d = 0" }], subComponents: [{ internalId: "R", componentId: "t:root", supersedings: [{ type: "parameter", key: "a", overrides: { key: "d" } }] }] }
    expect: { variables: { a: { string: "" }, articleNr: { string: "" }, d: { string: "0.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { string: "" }, articleNr: { string: "" }, d: { string: "0.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "", label: "a", enabled: true, validValues: [""] }, { key: "d", value: "0.00", label: "d", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
  - name: seed-502-program-41923
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }], onUpdate: "a++", subComponents: [{ internalId: "S", componentId: "t:left", supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Decimal", onValueChange: "a = parameter.userTriggeredChange" }] }]
    set: ["a=true"]
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "1.00", label: "a", enabled: true, validValues: ["1.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-700-program-43201
    component: { id: "t:root", onUpdate: "requestDockItem('', b)", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", onUpdate: "requestDockItem('x,y', -3)" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1304] }
  - name: seed-700-program-52539
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal" }, { key: "b", type: "Integer", visible: "a++" }], subComponents: [{ internalId: "S", componentId: "t:right", active: "a", supersedings: [{ type: "parameter", key: "a" }, { type: "parameter", key: "b" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "a", type: "String", validValues: ["x"] }, { key: "b", type: "Decimal" }] }]
    expect: { variables: { a: { string: "x" }, articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "x", label: "a", enabled: true, validValues: ["x"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1103] }
  - name: seed-2001-program-222496
    data: { b: [{ k: "other.a | other.a" }] }
    host: { collision: { point: [100.0, 0.0, 0.0], box: { origin: [-30.0, 2.5, 2.5], size: [3.5, 101.0, 2.0] }, measurementBox: { origin: [0.0, 100.0, 2.5], size: [101.0, 2.0, 31.0] }, colliding: [{ id: "t:shelf", position: [-30.0, 1.0, 0.0], box: { origin: [1.0, 100.0, 1.0], size: [1.0, 31.0, 1.0] } }] } }
    script: |
      b = evaluateDataOrNull('b');
    expect: { variables: { b: { type: array, element: object, text: "[{\"k\":\"other.aother.a\"}]" } }, complete: true, diagnostics: [1104, 1104] }
  - name: seed-2002-program-137584
    script: |
      setnull(self.a++);
    expect: { complete: true, diagnostics: [3501] }
  - name: seed-701-program-33540
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", assignments: { b: "getSubComponentDataOrNull()" } }] }
    library: [{ id: "t:left", parameters: [{ key: "b", defaultValue: "", onValueChange: "a = 7i" }], onUpdate: "b = a;\nb = getSubComponentDataOrNull()" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1303] }
  - name: seed-3000-program-45658
    script: |
      x = size(0) == '0x1p2';
    expect: { variables: { x: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: seed-3001-program-56940
    host: { collision: { point: [0.0, 1.0, 1.0], box: { origin: [-30.0, 0.0, -30.0], size: [3.5, 2.0, 31.0] }, measurementBox: { origin: [2.5, 1.0, 2.5], size: [1.0, 31.0, 101.0] }, colliding: [{ id: "t:shelf", position: [-30.0, -30.0, 2.5], box: { origin: [0.0, 2.5, 0.0], size: [2.0, 3.5, 101.0] } }] } }
    script: |
      a = child.a;
      a++;
    expect: { variables: { a: { string: "child.a" } }, complete: true, diagnostics: [1104] }
  - name: seed-3002-program-230876
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      requestDockItem('/*€', string(0));
    expect: { complete: true, diagnostics: [1304] }
  - name: seed-702-program-16848
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean" }], subComponents: [{ internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }, { internalId: "R", componentId: "t:left", active: "a >= 0", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "a" }] }] }
    library: [{ id: "t:right", parameters: [{ key: "b", type: "Material" }] }, { id: "t:left", parameters: [{ key: "a", type: "Material" }] }]
    set: ["a=-1"]
    expect: { variables: { a: { string: "-1" }, articleNr: { string: "" }, b: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "-1", label: "a", enabled: true, validValues: ["-1"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-702-program-80672
    component: { id: "t:root", functions: [{ key: "Pick", type: "", script: "return a | 2;" }], subComponents: [{ internalId: "R", componentId: "t:left", assignments: { a: "Pick()" }, supersedings: [{ type: "parameter", key: "a" }] }] }
    library: [{ id: "t:left", parameters: [{ key: "a", type: "Integer" }], onUpdate: "a++" }]
    expect: { variables: { a: { integer: -2147483647 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "-2147483647", label: "a", enabled: true, validValues: ["-2147483647"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: seed-31-program-1004
    profile: kernel
    component: { id: "t:root", numberInPartList: "S.Sum()", subComponents: [{ internalId: "S", componentId: "t:root", numberInPartList: 2 }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-1244
    component: { id: "t:root", functions: [{ key: "Sum", type: "onUpdate", arguments: [{ key: "y" }], script: "0" }], onUpdate: "x = Sum()", articleNr: "return 0;" }
    expect: { variables: { articleNr: { string: "0.00" }, x: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "0.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "0.00" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "0.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-1419
    component: { id: "t:root", functions: [{ key: "Pick", type: "", arguments: [{ key: "y" }], script: "return;" }], articleNr: "Pick()", valid: "return b;" }
    expect: { variables: { articleNr: { string: "b" }, valid: { string: "b" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [{ componentId: "t:root", articleNr: "b", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "null" }, valid: { string: "b" } }, complete: true, component: { label: "", valid: false, parameters: [], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
  - name: seed-31-program-2177
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x", direction: "inout" }], script: "b = 0" }], articleNr: "Pick(b)" }
    expect: { variables: { articleNr: { string: "null" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-2394
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "return;" }], parameters: [{ key: "d", type: "Integer", valueObjects: [{ condition: "return 0;" }] }], label: "Sum()" }
    expect: { variables: { articleNr: { string: "" }, condition: { float: 0 }, d: { integer: 0 } }, complete: true, component: { label: "0.00", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "0.00", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, condition: { float: 0 }, d: { integer: 0 } }, complete: true, component: { label: "null", valid: true, parameters: [{ key: "d", value: "0", label: "d", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "null", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-2490
    profile: kernel
    component: { id: "t:root", numberInPartList: "evaluateSubComponentDataWithDefault('R')", subComponents: [{ internalId: "R", componentId: "t:root", numberInPartList: "0i" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-2511
    component: { id: "t:root", onUpdate: "[0 || c.j, 0]" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1108] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101] }
  - name: seed-31-program-2584
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right" }] }
    library: [{ id: "t:right", onUpdate: "x = a", sortInPartList: "a = 100i" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-2661
    component: { id: "t:root", numberInPartList: "S.Pick()", subComponents: [{ internalId: "S", componentId: "t:right", active: "return 0;" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x" }], script: "x " }] }]
    expect: { variables: { active: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { active: { float: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1334] }
  - name: seed-31-program-285
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 1 }] }
    library: [{ id: "t:right", onUpdate: "c = 0", numberInPartList: "c" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-31-program-288
    component: { id: "t:root", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "x" }], parameters: [{ key: "b", type: "Boolean", valueObjects: [{ condition: "return 0;" }], onUpdate: "d = Sum()" }] }
    expect: { variables: { articleNr: { string: "" }, b: { boolean: false }, condition: { float: 0 }, d: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { boolean: false }, condition: { float: 0 }, d: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-30
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:left", numberInPartList: 2 }] }
    library: [{ id: "t:right" }, { id: "t:left", numberInPartList: "a", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 1 }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-31-program-3423
    component: { id: "t:root", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "x " }], parameters: [{ key: "a", type: "Decimal", validValues: [3], visible: "Sum()" }, { key: "b", type: "Decimal", valueObjects: [{ condition: "return a;" }] }] }
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 0 }, condition: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "3.00", label: "a", enabled: true, validValues: ["3.00"] }, { key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
    kernel-2.111: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 0 }, condition: { float: 3 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
  - name: seed-31-program-3440
    profile: kernel
    component: { id: "t:root", sortInPartList: "S.Pick()", subComponents: [{ internalId: "S", componentId: "t:left" }, { internalId: "R", componentId: "t:root" }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-4104
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x" }], script: "return;" }], onUpdate: "x = Pick()" }
    expect: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-4393
    component: { id: "t:root", parameters: [{ key: "c", type: "Integer", valueObjects: [{ value: 1, condition: "return 0 == S.Sum();" }] }], subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", arguments: [{ key: "x" }], script: "x " }] }]
    expect: { variables: { articleNr: { string: "" }, c: { integer: 1 }, condition: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "1", label: "c", enabled: true, validValues: ["1"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, c: { integer: 0 }, condition: { boolean: false } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-4395
    profile: kernel
    component: { id: "t:root", numberInPartList: "getSubComponentDataWithDefault('S')", subComponents: [{ internalId: "S", componentId: "t:left" }, { internalId: "R", componentId: "t:root", numberInPartList: 1 }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-5143
    component: { id: "t:root", functions: [{ key: "Sum", type: "changeable", arguments: [{ key: "y" }], script: "a " }], parameters: [{ key: "a", type: "Decimal", onValueChange: "x = Sum()" }, { key: "c", type: "Decimal", valueObjects: [{ condition: "return 1;" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, c: { float: 0 }, condition: { float: 1 }, x: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { a: { float: 0 }, articleNr: { string: "" }, c: { float: 0 }, condition: { float: 1 }, x: { type: "null" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }, { key: "c", value: "0.00", label: "c", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-5172
    component: { id: "t:root", functions: [{ key: "Sum", type: "onUpdate", arguments: [{ key: "x" }], script: "S.Sum()" }], onUpdate: "Sum(2)", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "onUpdate", arguments: [{ key: "x" }], script: "x " }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1331, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-5253
    component: { id: "t:root", onUpdate: "S.Sum(parameter.a)", subComponents: [{ internalId: "S", componentId: "t:left" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "", arguments: [{ key: "x", direction: "inout" }], script: "return;" }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-6283
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "x" }], script: "return;" }], parameters: [{ key: "a", type: "Boolean", enabled: "Pick()", label: "return 1;" }] }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, label: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "1.00", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
    kernel-2.111: { variables: { a: { boolean: false }, articleNr: { string: "" }, label: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "1.00", enabled: false, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
  - name: seed-31-program-6339
    component: { id: "t:root", functions: [{ key: "Pick", type: "default", arguments: [{ key: "y", direction: "inout" }], script: "a++" }], parameters: [{ key: "a", type: "Integer" }], numberInPartList: "Pick(a.b)" }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { integer: 1 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: seed-31-program-679
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: ";" }] }
    library: [{ id: "t:left", numberInPartList: "b" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-31-program-7831
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "d " }], parameters: [{ key: "b", valueObjects: [{ condition: "condition = Sum() != condition" }] }], label: "return 'a';" }
    expect: { variables: { articleNr: { string: "" }, b: { string: "" }, condition: { boolean: true }, label: { string: "a" } }, complete: true, component: { label: "a", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "a", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 1334] }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { string: "" }, condition: { boolean: true }, label: { string: "a" } }, complete: true, component: { label: "a", valid: true, parameters: [{ key: "b", value: "", label: "b", enabled: true, validValues: [""] }], parts: [{ componentId: "t:root", articleNr: "", label: "a", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1334] }
  - name: seed-31-program-7860
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", arguments: [{ key: "x" }], script: "a " }], parameters: [{ key: "b", type: "Integer", valueObjects: [{ condition: "return 0;" }] }], sortInPartList: "Sum()" }
    expect: { variables: { articleNr: { string: "" }, b: { integer: 0 }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { integer: 0 }, condition: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102, 1334] }
  - name: seed-32-program-2119
    profile: kernel
    component: { id: "t:root", data: { b: "" }, functions: [{ key: "Sum", type: "" }, { key: "Pick", type: "export", script: "" }], labels: {  }, articleNr: ";", subComponents: [{ internalId: "S", componentId: "t:right", numberInPartList: 3, assignments: { c: "" } }, { internalId: "R", componentId: "t:left", assignments: {  } }] }
    library: [{ id: "t:right", data: { k: 1e+50 }, numberInPartList: "a / getDataWithDefault('k', 0)" }, { id: "t:left", functions: [{ key: "Sum", type: "changeable", arguments: [{ key: "x" }] }], subComponents: [{ internalId: "S", componentId: "t:missing", active: "", supersedings: [{ type: "parameter", key: "b" }, { type: "parameter", key: "a" }] }] }]
    expect: { variables: { articleNr: { string: "t:root" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:right", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] }, diagnostics: [1336, 6304] }
  - name: seed-32-program-2378
    profile: kernel
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: "0" }] }
    library: [{ id: "t:left", numberInPartList: "S.Sum()" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-3070
    profile: kernels
    component: { id: "t:root", parameters: [{ key: "a", type: "Integer", valueObjects: [{ condition: "NULL_VALUE = EVALUATEDATAORNULL()" }] }] }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-3363
    profile: kernel
    component: { id: "t:root", data: { "0": {  } }, onUpdate: "return;\ncontinue;\n", labels: { de: "in de", en: "in en", fr: "in fr" }, numberInPartList: "3i", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: "d = 0;\nx = 1" }] }
    library: [{ id: "t:left", data: { k: 1e+19 }, parameters: [{ key: "a", type: "Decimal" }], numberInPartList: "getDataOrNull('k')" }]
    expect: { variables: { articleNr: { string: "" }, d: { float: 0 }, number: { float: 0 }, x: { float: 1 } }, complete: true, component: { label: "in de", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-3714
    component: { id: "t:root", onUpdate: "requestDockItem('{100,1)}', Library.f)" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0, 1304] }
  - name: seed-32-program-4789
    component: { id: "t:root", parameters: [{ key: "b", type: "Decimal", onValueChange: "NULL_VALUE = getDataOrNull()" }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0.00", label: "b", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-5387
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "S.Sum(0, x)" }, { key: "Pick", type: "default", script: "return 2i;" }], onUpdate: "Sum()", subComponents: [{ internalId: "S", componentId: "t:left", active: "return Pick();" }] }
    library: [{ id: "t:left", functions: [{ key: "Sum", type: "onUpdate", arguments: [{ key: "x" }, { key: "y", direction: "inout" }], script: "return y;" }] }]
    expect: { variables: { active: { integer: 2 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-7063
    profile: kernels
    component: { id: "t:root", functions: [{ key: "Sum", type: "default", script: "return;" }], parameters: [{ key: "a", type: "Decimal", valueObjects: [{ condition: "NULL_VALUE = Sum()" }] }] }
    expect: { variables: { a: { float: 0 }, articleNr: { string: "" }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0.00", label: "a", enabled: true, validValues: ["0.00"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: seed-32-program-7246
    component: { id: "t:root", data: { k: { k: "" } }, parameters: [{ key: "c", type: "Boolean", valueObjects: [{ condition: "c = evaluateDataWithDefault('k', c);\nc.k = 0" }] }] }
    expect: { variables: { articleNr: { string: "" }, c: { boolean: false }, condition: { boolean: true } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "c", value: "0", label: "c", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3210] }
  - name: seed-32-program-7829
    profile: kernel
    component: { id: "t:root", subComponents: [{ internalId: "S", componentId: "t:left", numberInPartList: "b" }] }
    library: [{ id: "t:right", data: { j: 2 }, onUpdate: "c = 0", label: "", numberInPartList: "x = getDataWithDefault('j', 'a')" }, { id: "t:left", data: {  }, parameters: [{ key: "b", type: "Material" }], onUpdate: "b = 1 + 1.5;", subComponents: [{ internalId: "R", componentId: "t:right", active: "b = getData()", numberInPartList: 2 }] }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103, 1308] }
  - name: seed-32-program-805
    component: { id: "t:root", onUpdate: "NULL_VALUE = S.Sum()" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
  - name: seed-32-program-8157
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Sum", type: "onUpdate", arguments: [{ key: "x" }], script: "x " }, { key: "Pick", type: "default", arguments: [{ key: "x", direction: "inout" }], script: "Sum(b)" }], onUpdate: "a = Pick(a)" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1331] }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: seed-33-program-2974
    component: { id: "t:root", subComponents: [{ internalId: "R", componentId: "t:right" }] }
    library: [{ id: "t:right", functions: [{ key: "Pick", type: "changeable", script: "function f() {}" }], onUpdate: "string(Pick(), 0)" }]
    expect: { status: aborted }
  - name: seed-33-program-6061
    component: { id: "t:root", functions: [{ key: "Sum", type: "", script: "continue" }], articleNr: "Sum(, y = b)" }
    expect: { variables: { articleNr: { string: "null" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:root", articleNr: "null", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1303, 1321] }
  - name: seed-33-program-8732
    component: { id: "t:root", parameters: [{ key: "a", type: "Decimal", valueObjects: [{ label: "string(insert('', 2, 1i), 0)" }] }] }
    expect: { status: aborted }
  - name: seed-34-program-7267
    component: { id: "t:root", parameters: [{ key: "b", type: "Boolean", onUpdate: "b = getPointlistFromSvg('<svg width=\"200\" height=\"100\"><g transform=\"rotate(30)\"><path d=\"M20 20 s35 50 10 100 A40 25 0 1 0 50 50 A30 30 0 0 1 20 20\"/></g></svg>')" }] }
    expect: { status: rejected }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { type: array, element: vector2f, text: "[{7.32,27.32},{7.48,30.78},{7.29,40.09},{5.74,53.68},{1.84,69.94},{-5.42,87.29},{-17.04,104.15},{-34.02,118.92},{-26.86,123.68},{-19.38,127.70},{-11.70,130.94},{-3.95,133.34},{3.73,134.89},{11.21,135.53},{18.36,135.22},{24.92,133.95},{30.64,131.80},{35.47,128.82},{39.34,125.07},{42.18,120.63},{43.94,115.55},{44.53,109.90},{43.92,103.88},{42.16,97.71},{39.31,91.49},{35.43,85.34},{30.59,79.36},{24.86,73.64},{18.31,68.30},{15.47,66.44},{12.88,64.30},{10.56,61.88},{8.52,59.23},{6.79,56.36},{5.38,53.31},{4.32,50.09},{3.63,46.77},{3.32,43.42},{3.39,40.07},{3.82,36.75},{4.63,33.50},{5.79,30.35},{7.32,27.32}]" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [{ componentId: "t:root", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1101, 3210] }
  - name: seed-35-program-26282
    script: |
      x = Vector2f{'j', pushBack(3, 0)};
    expect: { status: aborted }
  - name: seed-35-program-29412
    data: { b: { "k.j": [null] } }
    script: |
      _.c = getData('b');
    expect: { status: aborted }
    kernel-2.111: { complete: true }
  - name: seed-35-program-39137
    data: { "1": { j: [null] } }
    script: |
      c = evaluateDataOrNull(1);
      c = 1;
    expect: { status: aborted }
    kernel-2.111: { variables: { c: { float: 1 } }, complete: true }
  - name: seed-35-program-40165
    script: |
      a = {'a', requestDockItem('', {0, 0, 0})};
    expect: { status: aborted }
  - name: seed-35-program-4103
    script: |
      c = getPointlistFromSvg('<svg width="2in" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid meet"><g transform="matrix(1 0 0.5 1 2 3)"><path d="M20 7.5 L20 7.5 v35 t35 20" transform="scale(2)"/><path d="M20 10 a70 70 0 0 0 10 35 A40 25 0 1 0 50 -10"/></g></svg>', 1);
    expect: { status: rejected }
    kernel-2.111: { variables: { c: { type: array, element: vector2f, text: "[{73.00,13.00},{75.91,18.27},{79.20,23.49},{82.83,28.63},{86.79,33.67},{91.07,38.59},{95.64,43.38},{100.50,48.00},{107.58,48.63},{114.31,48.62},{120.61,47.98},{126.37,46.75},{131.49,44.94},{135.88,42.57},{139.44,39.66},{142.02,36.32},{143.54,32.66},{144.02,28.77},{143.47,24.70},{141.89,20.53},{139.29,16.33},{135.69,12.16},{131.19,8.19},{125.98,4.55},{120.17,1.28},{113.85,-1.55},{107.15,-3.91},{100.16,-5.74},{93.00,-7.00}]" } }, complete: true }
  - name: seed-35-program-80323
    script: |
      c = [0, '', d];
      set(c, 2i, removeAt(c, 0));
    expect: { variables: { c: { strings: ["", "d"] } }, complete: true, diagnostics: [1404] }
    kernel-2.111: { variables: { c: { strings: ["", "d"] } }, complete: true }
  - name: seed-41-program-148902
    data: { "0": { k: [null] } }
    script: |
      _.c = getDataWithDefault(0, 0);
      x = _.c.k;
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { string: "_.c.k" } }, complete: true, diagnostics: [1108] }
  - name: seed-41-program-149541
    script: |
      x = LENGTH([stringsplit(c, 0), setnull(c)]);
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { integer: 2 } }, complete: true }
  - name: seed-41-program-196382
    script: |
      a = [{0, 0}];
      set(a, 0, [0, a, 1]);
    expect: { variables: { a: { type: array, element: vector2f, text: "[{0.00,0.00}]" } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { a: { type: array, element: vector2f, text: "[{0.00,0.00}]" } }, complete: true, diagnostics: [1103, 0, 0] }
  - name: seed-41-program-72592
    script: |
      b = getPointlistFromSvg('<svg><g transform="scale(1 -1) translate(4)"><path d="M7.5 50 H0"/><rect x="-10mm" width="10" rx="10" ry="20"/></g></svg>');
    expect: { status: rejected }
    kernel-2.111: { variables: { b: { type: array, element: vector2f, text: "[{11.50,-0.00},{4.00,-0.00}]" } }, complete: true }
