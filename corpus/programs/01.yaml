section: corpus
source: generated
cases:
  - name: program-250
    script: |
      shop:black = inf;
      ;
    expect: { variables: { "shop:black": { string: "inf" } }, complete: true }
  - name: program-251
    script: |
      _.a = 2i % '7';
      requestDockItem('t:oak', Vector3f{_.a, (0i), _.a | _.a}, {true ? -2i : -1E+2, length(['Hello', 'a:b']), 2i});
      self.b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-252
    script: |
      setBoxForMeasurement(Vector3f{M_LOG10E, 0.5, 1.0549682e-1}, {1, 1.17549435e-38, '+'});
    expect: { complete: true, diagnostics: [1203] }
  - name: program-253
    script: |
      a = ['', evaluateSubComponentData('R'), ('b'), ':a::'];
      ':a::';
    expect: { variables: { a: { strings: ["", "null", "b", ":a::"] } }, complete: true, diagnostics: [1201] }
  - name: program-254
    script: "_.b =[ getComponentProperty ( '-2147483649' ) , ( 'aaa' ), evaluateSubComponentDataWithDefault ( 'T' 'Hello' , 'Hello' ) , 0.5 ] ; self.a = (1.5 % '7' ) % 3.5 ; b = _.b "
    expect: { status: rejected }
  - name: program-255
    script: "a /* c */ =\u000d\n[ /* c */ - 0.1\u000c,5.339466e-33 ] /* c */ ; // c\npushBack( /* c */ a /* c */ ,3i\u0009)"
    expect: { variables: { a: { floats: [-0.1, 5.339466e-33, 3] } }, complete: true }
  - name: program-256
    script: |
      self.b = [100, 514.732, !false];
      function f() {
          a = false;
          object.a = self.b;
          return 'Hello';
      }
    expect: { variables: { b: { floats: [100, 514.732, 1] } }, complete: true }
  - name: program-257
    script: |
      self.b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-258
    data: { "0": 100, "": { b: ["d / (shop:black | a)"], k: "a" }, b: true }
    script: "c=evaluateDataWithDefault\n(\u000d\n'b'\u000c, # c\nfalse\n); // c\n"
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-259
    script: "self.a = 7i ; function f ( q , q ) { function f ( a , p ) { return getSubComponentData [ ( 'R' ) ; } } self.a = true "
    expect: { status: rejected }
  - name: program-260
    script: |
      other.a = (false | 'inf' - 'a:b') / 2i;
    expect: { complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-261
    script: |
      function f(p, r) {
          d = -2;
          return false;
      }
    expect: { complete: true }
  - name: program-262
    data: { k: { "": "(c- // c\n>=915.255) // c\n", "1": ["0 != true"] }, "1": null }
    script: |
      b  = '//' # c
    expect: { variables: { b: { string: "//" } }, complete: true }
  - name: program-263
    script: "b = [false + 100i, 'a:b', GETOBJECTPROPERTY('externalId', true), \"\u0009\"];\nc = false;\nsetBoxForMeasurement(b);\n"
    expect: { variables: { b: { strings: ["100.00", "a:b", "1", "\u0009"] }, c: { boolean: false } }, complete: true, diagnostics: [1304] }
  - name: program-264
    script: "for ( _.round1 = 0 ; _.round1 <= 1 && ( getSubComponentDataOrNull ( 'T' )) ; _.round1 = _.round1 + 1 ) { for (_.round2 = 0 ; _.round2 <= 3 ; 012.5 ; ++ ) c = getSubComponentDataOrNull ( 'T' ) ; evaluateSubComponentDataOrNull ( 'R' )} "
    expect: { status: rejected }
  - name: program-265
    data: { k: "\\'/*", j: 3000000000, "0": 100 }
    script: "c // c\n= /***/2 /***/|\u000d\n16777216i| // c\n- //\u000d( # c\n'a\\nba\\nb' +'%aäb'\n- 'a\nb'  ) //\u000d|'a.b' //\u000d"
    expect: { variables: { c: { string: "2.0016777216-0.00a.b" } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-266
    script: |
      c = [atan(M_2_SQRTPI)];
      if (getSubComponentDataWithDefault('R', 2 - '1a')) {
          b = EVALUATEDATA(false);
      }
    expect: { variables: { b: { type: "null" }, c: { floats: [0.845643] } }, complete: true, diagnostics: [1201, 1103, 1308] }
  - name: program-267
    script: |
      a = 2;
      function f(r) {
          function f() {
              return [getObjectProperty('a', a), (r)];
          }
          [r, b, 100];
          return r;
      }
      f();
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-268
    data: { b: "evaluateData()" }
    script: |
      null = [1.5, 0 | -1i, -M_LOG2E];
      removeAt(null, null.k, d);
    expect: { variables: { "null": { strings: ["0.00-1", "-1.44"] } }, complete: true, diagnostics: [1102, 1102] }
  - name: program-269
    script: "b= [\u0009(\u0009- 3) /***/,\n! 01e1\u000cfalse\u000c] # c\n; // c\n_.b\u000c=\u000d\nfalse; // c\ninsert\u0009(b\u000d\n, - # c\n3 /***/,'2'\u000c) ;"
    expect: { status: rejected }
  - name: program-270
    script: |
      a = getComponentProperty(+ -1, 0);
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-271
    script: |
      d = -'abc';
      LENGTH([-3, 338.017]);
    expect: { variables: { d: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-272
    script: "self.b= /* c */ [ //\u000d007 /* c */ , // c\n'\u0009e.38E'\u000c+\u000c'1E2']; # c\nd\n=3.7775162e-15; //\u000d"
    expect: { variables: { b: { floats: [7, 100] }, d: { float: 3.7775162e-15 } }, complete: true, diagnostics: [1103] }
  - name: program-273
    script: "d /***/= # c\n0i; /* c */ A\n=\u000c[  \"b\" /***/,'abc'  ]"
    expect: { variables: { A: { strings: ["b", "abc"] }, d: { integer: 0 } }, complete: true }
  - name: program-274
    data: { j: false }
    script: "for( # c\n_.round1 // c\n=0\u0009for; _.round1 /***/<=\u000c2 ; //\u000d_.round1\u000c= /***/_.round1 # c\n+\u00091 )for  (_.round2 # c\n=\u00090i; _.round2<\u00092; // c\n_.round2 /* c */ ++\u000d\n)_.round1.b /* c */ ='a b';\u000c"
    expect: { status: rejected }
  - name: program-275
    script: |
      _.a.k = 3;
      b = true | 0;
    expect: { variables: { b: { string: "10.00" } }, complete: true, diagnostics: [3501] }
  - name: program-276
    data: { "": -5 }
    script: |
      function f() {
          if ((true) ? true : true ? false : evaluateDataWithDefault('', "a:b")) a = false; else if (false) {
              c = Vector2f{527.307, 1i};
              b = 7i;
          } else _.c = 0;
          return 3i;
      }
      function g(q) {
          log(1);
          function g() {}
      }
      self.a = '0.00001';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-277
    script: |
      object.a = [!true, +0];
      d = "16777217";
    expect: { variables: { d: { string: "16777217" } }, complete: true }
  - name: program-278
    data: { "": 100, k: "c.j" }
    script: |
      c = Vector3f{'a:b:c', getDataWithDefault('', 100i, false), 59.0838};
      function f() {
          return true;
      }
      (c) ? f() : 0i != 0 ? f() : getDataOrNull('k');
      _.a.k = +c++;
      if (f()) {
          if (!false) c.k = Vector2f{645.82, 1};
          for (_.round1 = 0; _.round1 < 0; _.round1++) {
              a = c.j;
              c = f();
          }
          f();
      } else if (c) for (round2 = 0; round2 <= 0 && (true); round2++) {
          d = false;
          _ = Vector2f{3, -2.5};
      } else if (c.b) {
          a = Vector2f{3i, 0};
      } else {
          c++;
      }
      d = 0;
      a = f();
    expect: { variables: { a: { boolean: true }, c: { vector3f: [0, 0, 59.0838] }, d: { float: 0 } }, complete: true, diagnostics: [1203, 1101, 1103, 3501, 3501] }
  - name: program-279
    data: { j: "" }
    script: "a //\u000d=\u000cgetData(  'j' # c\n) //\u000d;\u000ca # c\n= /* c */ ( //\u000da) //\u000d==stringToArray\u0009('{,}') # c\n==\u000d\nfalse # c\n;* # c\nself.a=\u000d\nd  ;\n"
    expect: { status: rejected }
  - name: program-280
    data: { "1": 3000000000 }
    script: |
      b = evaluateDataOrNull('1');
      set(b, getDockPositionRelativeToParentDock() | evaluateDataWithDefault('1', b.k, b) | b.j, getSubComponentDataOrNull('S', '1'));
      d = [100];
    expect: { variables: { b: { integer: -1294967296 }, d: { floats: [100] } }, complete: true, diagnostics: [1402] }
  - name: program-281
    script: |
      function f(a) {
          return b + a % 5i % 1234.5678 / a;
      }
    expect: { complete: true }
  - name: program-282
    script: "_.b /***/=\u000c[\u000c2.5 -\u0009192.064, true //\u000d? /***/23.5808 # c\n:\u000d\n0.125 ,\u000d\n-10\u000c] ; # c\nself.b // c\n= //\u000d'//$'; # c\nfalse /***/; "
    expect: { variables: { b: { string: "//$" } }, complete: true }
  - name: program-283
    script: |
      object.a = intersection(intersection('+einfe+', 0), 3i);
      self.b = 0e0;
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1402, 1402, 1402, 1406] }
  - name: program-284
    data: { k: 1e+19, "k.j": false }
    script: "if /***/(false  ) # c\nb /***/= evaluateData /***/('k.j' /***/);  ) # c\nelse for( // c\n_.round1\u0009= # c\n0 ; _.round1 //\u000d<=\u000c0\u000d\n;\n_.round1 // c\n=\u000c_.round1 // c\n+1 /* c */ ) # c\n{ b=\u000c3i}\n"
    expect: { status: rejected }
  - name: program-285
    script: |
      c = Vector2f[{1.0001, 0.125}, {1e-40, 3i}, {3i, 4294967296}, {M_E, 3}];
      atan(16777217 * M_LN10);
      a = c;
      getSubComponentDataOrNull('T') != c == -'ab' != !true;
      pushBack(c, (true ? false : true) == c == c);
    expect: { variables: { a: { type: array, element: vector2f, text: "[{1.00,0.12},{0.00,3.00},{3.00,4294967296.00},{2.72,3.00}]" }, c: { type: array, element: vector2f, text: "[{1.00,0.12},{0.00,3.00},{3.00,4294967296.00},{2.72,3.00}]" } }, complete: true, diagnostics: [1309, 1201, 1103, 1114] }
  - name: program-286
    script: |
      _.c = [1i, sqrt(319.025), getObjectProperty('a')];
      c = 1.3348811e-24;
      setEnabled('b', true);
    expect: { variables: { c: { float: 1.3348811e-24 } }, complete: true, diagnostics: [1103] }
  - name: program-287
    data: { b: {  } }
    script: |
      c = (false);
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-288
    script: |
      setVisible('grain', (-2 == "aaa" != true != -0.146727));
      a = [1, 100, 0.1];
    expect: { variables: { a: { floats: [1, 100, 0.1] } }, complete: true }
  - name: program-289
    script: "if( 1 ) { d = [ { 4294967296 , M_LOG2E 0 } ] ; d = [ ] ; d = true ? d: d } a = 7.47477 ; "
    expect: { status: rejected }
  - name: program-290
    script: |
      a = [0i, getSubComponentDataOrNull('R')];
      requestdockitem('b', {2i, false, -3.572}, 'ab');
    expect: { status: rejected }
  - name: program-291
    script: |
      d = [0, getSubComponentDataOrNull('R')];
      INSERT(d, 0, true, [true]);
    expect: { variables: { d: { floats: [1, 0, 0] } }, complete: true, diagnostics: [1201, 1103, 1103] }
  - name: program-292
    script: |
      b = 'a\nb' + evaluateSubComponentDataWithDefault('S', 10);
    expect: { variables: { b: { float: 10 } }, complete: true, diagnostics: [1103, 1201] }
  - name: program-293
    data: { j: "[c, yFromVector(Vector2f{M_E, M_PI_4}), evaluateData()]", b: [{ b: "abc", k: "evaluateData()" }, { k: "b" }] }
    script: "d //\u000d= //\u000d[  ]; a=\u0009{ //\u000d684.513\u0009,\n100 //\u000d} /***/"
    expect: { variables: { a: { vector2f: [684.513, 100] }, d: { floats: [] } }, complete: true }
  - name: program-294
    script: "; evaluateDataOrNull ( ) ; "
    expect: { complete: true }
  - name: program-295
    script: "continue = [atan2(d, '1.00')];\nif (xFromVector({-'-E\u0009(45', -M_PI_4})) function sinh(q, p) {\n    return c;\n} else c = true;\n"
    expect: { variables: { c: { boolean: true }, continue: { floats: [0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-296
    script: |
      setnull(a);
    expect: { complete: true }
  - name: program-297
    data: { k: { "": 1e+19 } }
    script: |
      getData('k', '');
    expect: { complete: true, diagnostics: [1308] }
  - name: program-298
    data: { b: "a:b:c", j: -0.25, "": [{ b: 3000000000 }] }
    script: |
      d = [3, +'a', getDataWithDefault('', 1i, A)];
      pushback(d, [evaluateDataOrNull(''), 007 != 1., false, d]);
    expect: { variables: { d: { strings: ["3.00", "a", "A", "[0,1,0,0]"] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-299
    script: "_.a - = 7i ; pushBack 0i ( - . , 11.7519 ) ; function f ( r , q ) { d = r ; return 0i ; } "
    expect: { status: rejected }
  - name: program-300
    data: { k: 2 }
    script: "setnull\u0009(a); "
    expect: { complete: true }
  - name: program-301
    script: "d\u0009= // c\n( # c\nxFromVector (\u0009-\u00090 # c\n)\n| //\u000difnull ( /* c */ d, /***/\"aaa\" // c\n))  + /* c */ ( /* c */ ':a::' /***/!= false )|7\u000d\n- /***/10 /* c */ "
    expect: { variables: { d: { float: -9.993 } }, complete: true, diagnostics: [1103, 1101, 1103] }
  - name: program-302
    script: |
      d = [floor(0.015, 1e-30), 1e-40];
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1309] }
  - name: program-303
    data: { k: " 1" }
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) b = getData('k');
      a = 100;
    expect: { variables: { a: { float: 100 }, b: { string: " 1" } }, complete: true }
  - name: program-304
    data: { j: 100, k: "c.b " }
    script: "a = [ ! 1 , evaluateDataWithDefault ( 'j' , [ 'TRUE' , \"[]\" ] , '€' ) [ ] ; d = \"0inf f\" ; d = '1' "
    expect: { status: rejected }
  - name: program-305
    script: |
      a = getSubComponentDataOrNull('S');
      2;
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-306
    data: { k: 1000000000000000.0, "1": "evaluateSubComponentDataWithDefault('T', c)" }
    script: |
      d = !-getData('1');
      d = evaluateDataOrNull('k');
    expect: { variables: { d: { float: 1000000000000000 } }, complete: true, diagnostics: [1103] }
  - name: program-307
    data: { "0": "[evaluateSubComponentData('S'), true]" }
    script: |
      d = [];
      b = getDataWithDefault('0', evaluatedatawithdefault('0', 1i));
      d = [evaluateDataOrNull(0i), d.k];
    expect: { variables: { b: { string: "[evaluateSubComponentData('S'), true]" }, d: { floats: [0, 0] } }, complete: true, diagnostics: [1201, 1101, 1103, 1108, 1103] }
  - name: program-308
    script: |
      a = [];
      removeat(a, 0i, -3i);
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-309
    script: "b = pow ( M_SQRT1_2 0.5 , ) ; "
    expect: { status: rejected }
  - name: program-310
    profile: kernel
    script: |
      c = false;
      d = ifnull(self.a, [0, 'abc' != 1,]);
    expect: { status: rejected }
  - name: program-311
    script: |
      d = [];
      d = zFromVector(1i);
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-312
    script: "c // c\n=\u0009[\u0009M_LOG10E //\u000d,  2 //\u000d+\u000943.1114 ] /***/; /***/function // c\nf( a\u000d\n, p) {  return // c\n[ //\u000d!\u000cp,\u0009' f' // c\n,\u0009a # c\n] ; }\n"
    expect: { variables: { c: { floats: [0.4342945, 45.1114] } }, complete: true }
  - name: program-313
    profile: kernel
    script: "d=\u000c[\n'null' //\u000d, /***/Library.f( /* c */ [\nfalse\u000c, /***/false ,  false, /* c */ true /***/] // c\n) ]\n; # c\nd++\u000d\n; _ //\u000d=\u0009true // c\n;c\u000c=\u000c- /* c */ 1\u0009;c\u000c= // c\n[\u000c3i /***/,\u000cc  ]"
    expect: { variables: { _: { boolean: true }, c: { integers: [3, -1] }, d: { strings: ["null", "null"] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-314
    script: "d ; = 16777216 ; b = 2 "
    expect: { status: rejected }
  - name: program-315
    script: |
      a = 3;
      xFromVector(Vector2f{2.36336, 1});
      self = false;
    expect: { variables: { a: { float: 3 }, self: { boolean: false } }, complete: true }
  - name: program-316
    script: |
      d = false;
      c = true;
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          b = _.round1;
          pushBack([!33.0044, !8.03001], indexOf(1i | b + 13.5636, 2), !(2 * 1.5791));
          c = false ? exp((518.824)) : ('a:b:c');
      }
      d = 1i;
      c = [2, 0.83546, -0.214372];
      function f(q) {
          return c;
      }
    expect: { variables: { b: { float: 0 }, c: { floats: [2, 0.83546, -0.214372] }, d: { integer: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-317
    script: "b= // c\n[ /***/true /* c */ ? //\u000d'$' : // c\n'_€'?'a:b' : 'Hello', 2.31706|  6.57087\n,\u0009'€' , // c\n':a::' // c\n] ; /* c */ function  f\u000c( b , b, p # c\n)\u000c{\u000d\nset # c\n(\u000cb /***/,\u000c100i ,true );\nreturn //\u000dp # c\n; /***/} /* c */ "
    expect: { variables: { b: { strings: ["Hello", "2.326.57", "€", ":a::"] } }, complete: true, diagnostics: [1101] }
  - name: program-318
    data: { b: 1000000000000000.0, j: "Vector3f{removeAt(c, a), (c.k), M_2_PI}" }
    script: |
      function f(p, q, a) {
          return p;
      }
    expect: { complete: true }
  - name: program-319
    script: "d = ! ( 0.125 * ( / M_PI / 7i * 2147483520 ) * 1.5 % 5i) "
    expect: { status: rejected }
  - name: program-320
    script: |
      c = 1i;
      if (!getobjectproperty('t:oak')) {
          d = 0;
          popBack(c);
          d = 'ab';
      } else if (c) {
          b = false;
      } else if (false) {
          c = ['9f', true, -1];
          a = 2i;
          c = Vector3f[];
      } else {
          get(c, '0');
      }
    expect: { variables: { c: { integer: 1 }, d: { string: "ab" } }, complete: true, diagnostics: [1101, 1402] }
  - name: program-321
    script: |
      c = 0.5 % 2 % '7' / -1e-45 | 2i | 1.896367e-15;
    expect: { variables: { c: { string: "-0.0020.00" } }, complete: true }
  - name: program-322
    script: |
      d = -3;
      a = getdata();
    expect: { variables: { a: { type: "null" }, d: { float: -3 } }, complete: true, diagnostics: [1308] }
  - name: program-323
    script: |
      a = {!'Hello', zFromVector(3), 11.7875};
    expect: { variables: { a: { vector3f: [1, 0, 11.7875] } }, complete: true, diagnostics: [1101] }
  - name: program-324
    script: "object.a =7 ; | for ( _.round1 = 0; _.round1 <= 0 ; _.round1 = _.round1 + 1 ) { c = object.a | object.a ; c = [ 3 , c ] ; } "
    expect: { status: rejected }
  - name: program-325
    script: |
      c = [0.3194];
    expect: { variables: { c: { floats: [0.3194] } }, complete: true }
  - name: program-326
    script: |
      a = [0.125 / 2i];
      setVisible('t:oak', 'a:b:c');
      object.a = 'aäb%';
    expect: { status: rejected }
  - name: program-327
    script: |
      d = 7i;
      function f(r) {}
    expect: { variables: { d: { integer: 7 } }, complete: true }
  - name: program-328
    script: |
      b = -1i | (0.540007 * 1234.5678 | -100i);
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-329
    data: { k: 1e+19, "0": true }
    script: "a\u000c= /* c */ 1\u000c; // c\nfor (i = 0; i < 1; i++) /* c */ "
    expect: { status: rejected }
  - name: program-330
    data: { k: -5, j: false }
    script: |
      c = 3;
      return;
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-331
    script: |
      d = 3;
      b = false;
    expect: { variables: { b: { boolean: false }, d: { float: 3 } }, complete: true }
  - name: program-332
    script: "a=\n0 ; # c\nremoveAt\n(a // c\n,  b\u000d\n, c);object.a\u0009=3i;"
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-333
    data: { j: "€" }
    script: |
      b = 010i;
      d = 'Hello';
      b = M_2_PI / 10 / 0.125;
    expect: { variables: { b: { float: 0.5092958 }, d: { string: "Hello" } }, complete: true }
  - name: program-334
    script: "c = 10 % 1000 / pow ( 7 , continue ) | 10 "
    expect: { variables: { c: { string: "10.0010.00" } }, complete: true, diagnostics: [1103] }
  - name: program-335
    data: { j: [{  }, { j: 16777217, b: "b" }, { b: null }], "1": false }
    script: |
      d = 7i;
      d = +d;
    expect: { variables: { d: { integer: 7 } }, complete: true }
  - name: program-336
    script: |
      c = -1;
      function f(a, b, b) {
          for (_.round1 = 0i; _.round1 < 3; _.round1++) {
              setBoxForMeasurement({9.87352, -0.5});
              setBoxForMeasurement({(0), true, 0.5}, Vector3f{3, a, 3});
          }
      }
    expect: { status: rejected }
  - name: program-337
    profile: kernel
    script: |
      c = [!true, 2i < 1i, true, getComponentProperty('grain', 0)];
      a = [];
      function f() {
          evaluateSubComponentDataOrNull('R');
          a = self;
          return Vector2f{7.59771, 0i};
      }
    expect: { variables: { a: { floats: [] }, c: { booleans: [false, false, true, false] } }, complete: true }
  - name: program-338
    data: { "k.j": "[false && ':a::']" }
    script: |
      b = [];
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-339
    script: "shop:black = 3i while ;a = string ( [ ] ) "
    expect: { status: rejected }
  - name: program-341
    script: "c\u0009= //\u000devaluatedatawithdefault\u0009(\u0009getmaterialproperty( # c\n'a' // c\n,'language'\u000d\n, getMaterialProperty(\n'a'  ,\u0009'b' /* c */ ,\u000d\n'x,y' )\u000d\n)\u0009)  "
    expect: { variables: { c: { string: "x,y" } }, complete: true }
  - name: program-342
    data: { j: "getEnvironmentProperty('grain')", b: {  } }
    script: |
      d = EVALUATEDATA('j');
      requestDockItem('catalogId', Vector3f{47.3234, getSubComponentDataWithDefault('R', 'j', d), d++});
      d++;
    expect: { variables: { d: { string: "" } }, complete: true, diagnostics: [1340, 1201] }
  - name: program-343
    script: |
      setVisible('language', !true);
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-344
    script: "M_PI\u0009=  [ /* c */ true /* c */ , evaluateDataWithDefault( [ 3 /***/, //\u000dif // c\n'a b' ,true ]) , /* c */ _ //\u000d]; function f  ( /***/p // c\n,\u000cp # c\n) // c\n{\u000c) /***/}a=7i"
    expect: { status: rejected }
  - name: program-345
    script: |
      a = ('( 0450x');
      ;
      a = 'inf';
    expect: { variables: { a: { string: "inf" } }, complete: true }
  - name: program-346
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      A = 0;
      b = getDataWithDefault(-0.044681) | 1;
    expect: { variables: { A: { float: 0 }, b: { string: "-0.041.00" } }, complete: true }
  - name: program-347
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          if (true) {
              b = stringPart(evaluateDataOrNull(), '', _.round1);
              a = [];
          }
      }
      c = 1i;
    expect: { variables: { a: { floats: [] }, b: { string: "" }, c: { integer: 1 } }, complete: true }
  - name: program-348
    data: { b: null, "1": ["b"], k: "[evaluateDataOrNull(), a, activeGroupInView(), '0']" }
    script: |
      b = [(M_SQRT1_2), '[]', '', 64.515 - 53.9731 | 100i | "0(250x"];
      function f() {
          insert(b, 0, 10.0423, b.b);
          return b;
      }
    expect: { variables: { b: { strings: ["0.71", "[]", "", "10.541000(250x"] } }, complete: true }
  - name: program-349
    script: "# self.a=\u0009( 100i\u000c);\u000ccontinue  ;  "
    expect: { complete: true }
  - name: program-350
    script: |
      function f() {
          b = [100i | 7i, 3i | 7i | '' | 0.125, 'a:b:c' - 'a b'];
          a = [("ab"), +'x,y', ("a b")];
          return !b;
      }
      function g(a, b, a) {
          d = b;
          return 100i;
      }
      function h(a) {
          b = a;
          return 'Hello';
      }
    expect: { complete: true }
  - name: program-351
    script: "function\nf\n(\u000d\nb // c\n,a,  p) /* c */ {\u000creturn in(3.5974748e7 , /***/zFromVector(\nVector3f{ // c\n1, //\u000da ,a }\u0009)) ;\n}\nd =  f\u0009(0 /* c */ ,\u000c99999999999999999999i , false) # c\n"
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1310] }
  - name: program-352
    script: |
      b = [-2, -100i];
      insert(b, -0, 2.5);
    expect: { variables: { b: { floats: [2.5, -2, -100] } }, complete: true }
  - name: program-353
    data: { "k.j": {  } }
    script: |
      b = [0, 0, 0];
      d = getData('k.j') | b | evaluateDataWithDefault('k.j', evaluateDataWithDefault('k.j', 0));
      d = 826.137;
      self.b = [getDataOrNull('k.j', []), ':a::', 'ä', '25'];
    expect: { variables: { b: { strings: ["null", ":a::", "ä", "25"] }, d: { float: 826.137 } }, complete: true }
  - name: program-354
    script: "object.a = // c\n[-\ntrue # c\n,-3 // c\n] /* c */ ; /***/"
    expect: { complete: true }
  - name: program-355
    script: |
      c = getSubComponentDataOrNull('R', '/*ä');
      function f(r) {
          return [r - 3.4028236e38 | c - 0e0];
      }
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1309, 1201] }
  - name: program-356
    script: |
      c = 0 > size | 1234.5678 - 0.564431 | 3i;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-357
    data: { k: { j: "b.b", k: "c.k" }, b: "[3i, GETDATA()]" }
    script: "a= /* c */ evaluatedatawithdefault\u0009(\u000d\n'k'\u000d\n,'k',\u000d\nM_2_PI /* c */ + //\u000d'b'\u0009) ;\u000ca.k /***/= # c\na # c\n"
    expect: { variables: { a: { string: "c.k" } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-358
    script: |
      self = 2i;
      set(self, '  38-', [100i]);
    expect: { variables: { self: { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-359
    script: "c = length ( 2i ) ; < c = 'a:b:c' | true | 3.2033 | 100 "
    expect: { status: rejected }
  - name: program-360
    script: |
      self.b = 3;
      _.c = '';
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-361
    script: |
      size = [getObjectProperty('x,y', 2)];
      if (1.5 <= sin(1) > 2 > 100i / -2) if (removeAt(size, b, 100i) < 100 <= sin(_.a)) a.k.j = Vector2f{100, 1.5}; else if (-1.5) {} else a = size;
    expect: { variables: { size: { floats: [2] } }, complete: true, diagnostics: [1102, 1404, 1103] }
  - name: program-362
    script: |
      c = true;
      _.a.k = true == getSubComponentDataOrNull('T') == getSubComponentDataOrNull('T');
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1201, 1201, 3501] }
  - name: program-363
    script: "for (\nround1 // c\n=  0 ;\nround1<\u00090 ; round1\u000d\n++\u000d\n)  { // c\nc\n= # c\n(\u000d\n'aaa'\n) //\u000d}"
    expect: { variables: { round1: { float: 0 } }, complete: true }
  - name: program-364
    data: { "1": 1e+50 }
    script: "_.b = getDataOrNull ( 2 % 1000 ) ;pushBack ( _.b , _.b ) ? "
    expect: { status: rejected }
  - name: program-365
    script: |
      function f(a, b) {
          if ((false)) {
              d = b;
              d = 2;
              round(-2, ifnull(b, a));
          } else if (getDataOrNull()) d = a; else {
              b = a;
              ;
              d = 'Hello';
          }
      }
      d = 7i;
    expect: { variables: { d: { integer: 7 } }, complete: true }
  - name: program-366
    script: |
      d = ['/*äö' | false, (1i), ""];
      object.a = {1234.5678, 1, false};
    expect: { variables: { d: { strings: ["/*äö0", "1", ""] } }, complete: true }
  - name: program-367
    script: |
      a = 0;
      a = a;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-368
    script: "function  f /***/(b\u0009,\u000d\np)\u000d\n{if (evaluateDataWithDefault (b\u000c)\u000d\n) /* c */ { d\n= /* c */ true /* c */ ;\ngetDataWithDefault # c\n( /***/b  )\u0009;\u000cd\u0009= false\u000d\n}\u0009else // c\nd // c\n=\u000d\n{\n0.1\n,  '16777217'} //\u000d;}  "
    expect: { complete: true }
  - name: program-369
    script: "b = # c\n[\u000d\n100,\u000d\n- 0\u000d\n- //\u000dfalse  , /***/evaluateDataWithDefault  ( // c\ntrue )] //\u000d]\u000c;\u0009a\u000c=true\n; c /* c */ =\n2.5 # c\n;\u000d\n"
    expect: { status: rejected }
  - name: program-370
    script: "setnull (a /* c */ ) # c\n;\u000d\n"
    expect: { complete: true }
  - name: program-371
    script: |
      function f() {
          for (_.round1 = 0; _.round1 <= 3; _.round1++) {
              self.b = false != false == 1e-45 || false || false;
              setBoxForMeasurement(Vector3f{3.44994, self.a, 3.4028235e38}, {2, 2.646977e-12, c});
              _.a = 97.256;
          }
      }
    expect: { complete: true }
  - name: program-372
    data: { k: true }
    script: |
      c = getDataWithDefault('k', [100, getSubComponentData('R', 'k', 'x,y')]);
      d = evaluateDataOrNull('k');
      for (_.round1 = 0; _.round1 <= 2 && (like('\\a.b', 7i)); _.round1++) {
          c = c;
          _.round1.j = [];
      }
      for (_.round2 = 0; _.round2 < 1; _.round2++) {
          a = evaluateSubComponentDataWithDefault('R', 'k', c);
          d.b = 100i;
          a = evaluatedatawithdefault('k', c);
      }
    expect: { variables: { a: { boolean: true }, c: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1304, 1201, 3501] }
  - name: program-373
    script: |
      d = 1.0001;
      function f(q, r) {
          function f(a, q) {
              return q;
          }
          a = r;
      }
      b = [d++, f(2, '1E2'), 010i | d, !'ä'];
    expect: { variables: { d: { float: 1.0001 } }, complete: true, diagnostics: [1330] }
  - name: program-374
    script: "{} '1a' = [ 1 , '1a' - 682.27 - 7.6789737e0 ] ; d = ( ( d ) ) ; a = '0x.8' ; "
    expect: { status: rejected }
  - name: program-375
    data: { k: -0.25 }
    script: |
      _ = getData('k');
    expect: { variables: { _: { float: -0.25 } }, complete: true }
  - name: program-376
    script: "function  f\u000c(\u000d\np # c\n,p\u000c,\u0009q )\n{\u000d\nfor //\u000d(\u000c_.round1 /* c */ = //\u000d0\u000d\n;_.round1\u000d\n<=  0\u000c;_.round1 // c\n++) c /***/=_.a //\u000d<7 ? //\u000dfalse : /* c */ false # c\n; self.a /* c */ =\u000d\nfalse # c\n;\u000d\nreturn /***/p\u000d\n;}\u000d\n"
    expect: { complete: true }
  - name: program-377
    script: |
      d = cos(sqrt(800.129) | (a) | getDataOrNull() - M_PI_4);
      _.c = cos(1);
      self.a = 3;
      d = [d];
    expect: { variables: { a: { float: 3 }, d: { floats: [-0.71809757] } }, complete: true, diagnostics: [1103] }
  - name: program-378
    data: { j: -0.25, "1": 16777217 }
    script: |
      object.a = -7 | 7 | 2.5;
    expect: { complete: true }
  - name: program-379
    data: { "1": null }
    script: "c = GETDATA( '1' ) Vector3f ; for ( _.round1 = 0; _.round1 < 0 ; _.round1 = _.round1 + 1 ) { c= get ( c , c ); b = false ; a = c }"
    expect: { status: rejected }
  - name: program-380
    script: "a /* c */ =\u0009[\"ab\", 'a b' /* c */ ,\u000c\"a:b:c\", /***/activeGroupInView\n() /***/] /***/; /***/"
    expect: { variables: { a: { strings: ["ab", "a b", "a:b:c", ""] } }, complete: true }
  - name: program-381
    profile: kernel
    data: { j: ":a::", k: {  } }
    script: |
      b = evaluateDataWithDefault('j', -7i);
      d = [evaluateSubComponentDataWithDefault('S', 'j', a, true), b];
    expect: { variables: { b: { integer: -7 }, d: { floats: [1, -7] } }, complete: true, diagnostics: [0, 1201] }
  - name: program-382
    data: { b: 3000000000, "0": ["evaluateDataWithDefault(evaluateDataOrNull())"] }
    script: |
      d = [0i, -3, 100i];
      c = evaluateDataOrNull('b') && false;
    expect: { variables: { c: { boolean: false }, d: { floats: [0, -3, 100] } }, complete: true }
  - name: program-383
    script: |
      self = [0.530903];
      insert(self, stringSplit(+'a:b', 'a'), (':a::'));
      self++;
      _.a.k = {-c, 0.49999997 + d, 100};
    expect: { variables: { self: { floats: [0.530903] } }, complete: true, diagnostics: [1102, 1103, 1103, 1103, 1103, 3501] }
  - name: program-384
    script: "function\u000d\nf (q # c\n,\u000cp i)\u000d\n{\u000d\n_.c=\u000d\nq //\u000d}"
    expect: { status: rejected }
  - name: program-385
    data: { "": "0", b: [{ j: "ab", k: "[d.k]" }, {  }] }
    script: |
      c = evaluateData('b', 1);
      b = c;
    expect: { variables: { b: { type: object, text: "{}" }, c: { type: object, text: "{}" } }, complete: true }
  - name: program-386
    data: { k: "a\\nb/*", "1": "c++" }
    script: |
      a = getDataOrNull('1') | -2.1211736e-1;
      b = a.b;
    expect: { variables: { a: { string: "c++-0.21" }, b: { string: "a.b" } }, complete: true, diagnostics: [1108] }
  - name: program-387
    script: |
      c = [1.5];
      if ((popBack(c))) b = [M_SQRT1_2, 'x,y']; else if (true) getDataWithDefault([M_SQRT1_2, 7i]); else if (false) {} else {
          popBack(c, a = 0.1);
      }
      get(c, 0i);
    expect: { variables: { b: { strings: ["0.71", "x,y"] }, c: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1404] }
  - name: program-388
    script: "function f\u000d\n( //\u000dp //\u000d)\n{pushBack //\u000d(\u0009p /* c */ , //\u000dp)} //\u000dfunction\u0009g /***/( )\u000d\n{ return [getData ( /***/) /***/,\nc ,'Hello',\nf(0 # c\n)\n]\u000c;  }  object.a=[ // c\nGETDATA /***/(),!\u00091i  ]\u000c; # c\nif  ( /* c */ true //\u000d){\u0009self.b=\u0009{ // c\nf ( /***/'inf' # c\n), 2 ,M_2_SQRTPI  + 3i\u000c+ /***/0.92629 |\u000d\n1 /***/}\u000d\n;g(\u0009) //\u000d; /* c */ function\u000d\nh\u000c( /* c */ a # c\n) //\u000d{  f ( //\u000dobject.a)  ; /* c */ return  Vector2f{2 # c\n,5.62157 } //\u000d;\u0009}\u000c} //\u000delse //\u000dif  ( true\u000d\n) /* c */ { /* c */ ; //\u000d_.a /***/=0i // c\n; /***/setVisible (\u0009getMaterialProperty\u000d\n('catalogId' // c\n, 'a' , # c\nh  ('aaa' /* c */ ) ) ,true //\u000d) /* c */ }else\u0009if( /***/-3 //\u000d) /* c */ setVisible(\n'a', substring\n( //\u000d'a:b'\u000c, 0i # c\n,0 // c\n) # c\n== /* c */ 2\n)\u000d\n;\u000celse  b // c\n=\u000ctrue;  function\u000d\nF # c\n(\u000d\na)\n{ return\u000c7  ; }\u0009self.a /***/= //\u000dtrue;b = // c\n-3i /* c */ "
    expect: { variables: { a: { boolean: true }, b: { integer: -3 } }, complete: true, diagnostics: [1308, 1101, 1402, 1203, 1308, 1402] }
  - name: program-389
    script: "c = ifnull ( [ + '0x.8' , 'äö' , c ] , '\\'' '0x.8' ) ; d = , '-nan' ; "
    expect: { status: rejected }
  - name: program-390
    profile: kernel
    script: |
      d = 1i;
      c = getDockPositionRelativeToParentDock();
      c = isnull(d);
      a = 'abc';
      d = -!(d * d);
    expect: { variables: { a: { string: "abc" }, c: { boolean: false }, d: { float: -0.0 } }, complete: true }
  - name: program-391
    script: "_.c /* c */ =[7.828355e-8 /***/] //\u000d;function  f\u0009(p /* c */ ){\u000d\nremoveAt /***/(  p\u0009, /* c */ p /0 /***/| /***/p\u0009| (p /***/)\n| // c\natan // c\n( 2.5 // c\n) // c\n,\u00090 //\u000d) // c\n;\u0009} # c\ninsert /* c */ ( /* c */ _.c /***/, /***/2  ,false # c\n) //\u000d;\nfunction # c\ng(\n) /* c */ { /* c */ }  object.a // c\n=\u000d\nVector2f{ //\u000d- 2.5  ,\u000d\n2 // c\n}\u000c;function //\u000dh  ( /* c */ q ,\u000ca\u0009) // c\n{ a  =  evaluateData (\u0009) /* c */ ;\u000creturn\u000d\ngetSubComponentDataOrNull(\n'R' ) //\u000d;\n} /* c */ function\nF /* c */ ( /* c */ b ,q){  function F\u0009( # c\n){\u000cobject.a= log( g  () //\u000d) ;\u000csetEnabled\u000c(  'grain'\n,q //\u000d) /***/; return /* c */ q # c\n; } function  f(\u000cr // c\n, //\u000da /***/) /***/{ # c\nb\n=[ q // c\n,\u000d\n1\u000d\n,  - 0] //\u000d;return{ // c\n231.285\u000c,M_LN2 //\u000d} // c\n; //\u000d}_.b=\u000d\n0i # c\n;\u000d\n}self.a=\u000c2i|\u000d\n'\u2028%';\u000c"
    expect: { complete: true, diagnostics: [1330, 1330, 1404] }
  - name: program-392
    script: |
      b = 1;
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-393
    script: |
      c = [0, 16777217i];
      c = (c);
      b = '\"\'';
    expect: { variables: { b: { string: "\\\"\\'" }, c: { floats: [0, 16777216] } }, complete: true }
  - name: program-394
    script: "d = ; setnull ( c ) ++ "
    expect: { status: rejected }
  - name: program-395
    script: |
      a = 7 != 2.5 == 'a
      bä' == 10 ? M_PI : -0.538907 ? 247.936 : 3;
    expect: { variables: { a: { float: 247.936 } }, complete: true, diagnostics: [1101] }
  - name: program-396
    script: "d /***/= //\u000d0\n;\n"
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-397
    data: { "k.j": {  }, "": "(d | 'a' | b | 0)" }
    script: |
      function f() {
          function f(a) {
              a = a;
              d = false;
          }
          a = !true;
      }
      a = -1i;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-398
    script: |
      b = 3;
      if ('1' < 1.5) {} else if (true) {
          b = [-2, b];
      } else if (true) {} else {}
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-399
    script: "a = [ 3 , 'aaa' ] ; b = indexOf ( getDataOrNull ( 100 ) , [ 2 >= , 3 ] ) "
    expect: { status: rejected }
  - name: program-400
    script: |
      c = 3;
      stringToVector2f('Vector2f{0.125}', a = 1234.5678);
      if ((2i | 0) * 7i % 3.5) _.a = c;
    expect: { variables: { c: { float: 3 } }, complete: true, diagnostics: [1322, 1322, 1322, 1301] }
  - name: program-401
    script: |
      if (true) {} else {
          d = a;
          e = -100;
      }
      d = 0.1;
    expect: { variables: { d: { float: 0.1 } }, complete: true }
  - name: program-402
    script: |
      d = [asin(99999999999999999999i), 1. / 0.5 % 2 / 0.125, +0.5];
      b = -93.6719;
      c = b;
    expect: { variables: { b: { float: -93.6719 }, c: { float: -93.6719 }, d: { floats: [0, 0, 0.5] } }, complete: true, diagnostics: [1310] }
  - name: program-403
    data: { k: ["b"], b: false, j: "Vector3f{1i ? c.k : 31.3697, 1.5, d}" }
    script: "a /* c */ =\u0009'Hello';\u0009object.a= /***/getSubComponentData ('S'  ,  'j' /* c */ )\u000d\n; //\u000da\n= /***/(\u0009getData (\u000c0\n) /* c */ ? object.a  + /***/1\u0009:\u0009a.k? /***/0.41016 //\u000d: // c\na\n) /* c */ -true\u000c- object.a /* c */ |  object.a "
    expect: { variables: { a: { string: "-1.00null" } }, complete: true, diagnostics: [1201, 1308, 1101, 1101, 1103, 1103] }
  - name: program-404
    script: "for ] round1= 0 ; round1 < 3 ; round1 ++ ) { } if ( false ) if ( a ) { b= length ( [':a::' , \"a b\" , '' , 1i ( ) ; c = 'x,y' ; c = 7 } else if ( false ) c = - 3 ; else { } "
    expect: { status: rejected }
  - name: program-405
    data: { "": null, k: null }
    script: |
      evaluateSubComponentDataWithDefault('S', 'k', true);
    expect: { complete: true, diagnostics: [1201] }
  - name: program-406
    script: "a // c\n= /***/ifnull\u000c(_.a /* c */ , /* c */ [ 1i // c\n,  -1.,\u000d\n0.1]\u000c) // c\n; //\u000dself.a = /***/false;"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-407
    script: |
      b = 'inf)';
      if ((false && true && true)) {
          if (evaluateData() && evaluateSubComponentDataWithDefault('R', []) && true && true) {} else if (true) {} else if (true) {
              setVisible('', true);
          } else {}
      } else {}
      self.a = 7i;
    expect: { variables: { a: { integer: 7 }, b: { string: "inf)" } }, complete: true }
  - name: program-408
    script: |
      b = ['aaa', '€_', true ? 'ä' : 'x,y'];
      popBack(b);
      b = "x,y";
    expect: { variables: { b: { string: "x,y" } }, complete: true }
  - name: program-409
    script: "2.5 ; function f ( b , r , p if (a) ) { } "
    expect: { status: rejected }
  - name: program-410
    script: |
      a = round(1, 0.0001);
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-411
    data: { k: "evaluateDataOrNull()", "0": -0.25 }
    script: "if  (\u000d\ntrue\u0009== // c\nfalse  )\u0009{\u000d\nfunction # c\nf (r , /* c */ q\u0009,\u000cb // c\n){\u000d\n_.a.k # c\n= //\u000dfalse\u0009; /***/a  = // c\ngetData # c\n(\n'0' )\n;return r.k\u000c;\u000c}\u0009_.b //\u000d=getDataWithDefault\u000c( // c\n'0', c //\u000d);\u0009self\n=\u000c_.b.j # c\n}else\u000d\nif // c\n( /***/size\u000c) // c\n{}\nelse /***/if\u0009(\u0009true)\nd = # c\nd ; /* c */ else\u000c{ } # c\n"
    expect: { variables: { d: { string: "d" } }, complete: true, diagnostics: [1101] }
  - name: program-412
    data: { j: 0, "": false, b: 2 }
    script: |
      function f(q, p) {
          return evaluateData('');
      }
    expect: { complete: true }
  - name: program-413
    script: |
      a = [-1, (10)];
      float(0);
      pushBack(a, 'a:b:c');
    expect: { variables: { a: { floats: [-1, 10] } }, complete: true, diagnostics: [1103] }
  - name: program-414
    script: "d = [ 3 [ - 3i , 71.899 , 0i ] ; log10 ( 0.125 ) "
    expect: { status: rejected }
  - name: program-415
    data: { "0": "a b", j: [{ k: 3000000000, b: true }, { j: 1e+19 }], "k.j": "[1.4040082e-11 * -7]" }
    script: |
      d = asin(+evaluateDataWithDefault('k.j', 3));
      setEnabled('catalogId', isEnabled('unit'));
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-416
    script: |
      a = [3 % 5i / M_SQRT1_2 / 100, a ? 2 : -10, 010i];
      if (c) function f(r) {
          removeAt(r, getSubComponentData('S'), r);
          pushBack(r, 'a b', (a), r, _.a);
      } else if ((false)) {
          a;
          self = 3;
      } else if (false) {} else {}
    expect: { variables: { a: { floats: [0.04242641, -10, 10] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-417
    script: |
      b = !1;
      _.b = 'p';
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-418
    script: "self.b= # c\n( 'abc' /* c */ )  "
    expect: { variables: { b: { string: "abc" } }, complete: true }
  - name: program-419
    script: "_.a = 3 ; function f ( b , p ) { a = 2i ; return - 0 ; } function g ( p { return 3i ; } "
    expect: { status: rejected }
  - name: program-420
    script: |
      self.a = [evaluateData('true'), c];
      _.b = -self.a;
      self.a = [false, 1.5, false];
    expect: { variables: { a: { floats: [0, 1.5, 0] } }, complete: true, diagnostics: [1308, 1103, 1103, 1103] }
  - name: program-421
    script: |
      d = [ceil(2.5, 3), 1.5, ceil(3i, 1i)];
      pushBack(d, 100i, 7i, false);
    expect: { variables: { d: { floats: [2.5, 1.5, 3, 100, 7, 0] } }, complete: true }
  - name: program-422
    script: |
      d = [];
      for (round1 = 0; round1 <= 2; round1++) {
          for (_.round2 = 0i; _.round2 <= 0 && (true); _.round2 = _.round2 + 1) function f(b, a, r) {
              return [a * b * 0];
          }
      }
      d = [false, 'x,y'];
      setBoxForMeasurement(3, {443.609, 0.1, 40.0282});
    expect: { status: rejected }
  - name: program-423
    script: |
      c = ((b && false) * 10 / 3i) * (pow(1.5, '0.00'));
      setEnabled('t:oak', c);
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-424
    script: "2_.a = - 100i ; _.b while = ; _.c = 2 ; "
    expect: { status: rejected }
  - name: program-425
    script: |
      d = [(1234.5678)];
    expect: { variables: { d: { floats: [1234.5677] } }, complete: true }
  - name: program-426
    script: |
      b = 0i;
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-427
    script: |
      _.b = [0, 1];
      c = _.b;
    expect: { variables: { c: { floats: [0, 1] } }, complete: true }
  - name: program-428
    script: |
      function f() {
          -3;
          b = (getDataOrNull(true) ? true : false) ? 10 : 100i;
          return b;
      }
    expect: { complete: true }
  - name: program-429
    script: "self.b = [ \"ab\" , - 'a' ] ; d = , - 503.256 ) ; ( self.b , getdata ( [ d ] ) ( [d , d , - 3 ] ) "
    expect: { status: rejected }
  - name: program-430
    data: { "k.j": 1e+19, j: {  } }
    script: "c /***/= # c\nevaluateDataOrNull # c\n('k.j'\u0009) ; # c\nc //\u000d=getDataOrNull  ( // c\nc.b )"
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-431
    data: { j: "b", "0": "a:b:c" }
    script: "a\u000d\n=  1i; /* c */ removeAt( a, /***/-1 ,2 # c\n| //\u000da // c\n)\u0009; "
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1402] }
  - name: program-432
    data: { b: ["", { b: 1e+50, j: "[get(d, 'ab'), POPBACK(d), 2i]" }, -0.25] }
    script: "b =[\u000c2 /* c */ *2i  , getDataWithDefault # c\n('b' # c\n, 1  , /***/-1i) //\u000d, /* c */ 3  ,  - //\u000d7i\u000d\n]\u0009;\u000d\nc  =get # c\n( //\u000db ,\u000cb.j\n)\u000d\n; /***/"
    expect: { variables: { b: { floats: [4, 0, 3, -7] }, c: { float: 4 } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-433
    data: { k: false }
    script: |
      setVisible('language', getDataOrNull(3i));
    expect: { complete: true }
  - name: program-434
    profile: kernel
    data: { j: -3000000000, k: "true", b: [{ j: "!(d && c)" }, { k: 1.5, j: -3000000000, b: 1.00001 }] }
    script: "b // c\n= [( # c\n100) ,\u0009+\u000d\n7i\u000d\n,(self.self) ]\u000d\n;true; //\u000d_.a # c\n= [ /* c */ \"aaa\" //\u000d,\n'a'\n,''\u000c]  "
    expect: { variables: { b: { floats: [100, 7, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-435
    script: "_.c\u000c=ifnull(Vector2f\u000c{3i  , # c\n3i },':a::'  )  "
    expect: { complete: true }
  - name: program-436
    data: { "0": [false, "d d "], b: "true" }
    script: |
      if (true) {
          if (EVALUATEDATA('b')) d = [2, 2, 3]; else {
              d = getData('b');
              b = d.b;
          }
          setEnabled('t:oak', false);
      } else {
          c = 'x,y';
      }
    expect: { variables: { d: { floats: [2, 2, 3] } }, complete: true }
  - name: program-437
    script: |
      b = [743.282, 100, -100];
      a = getDataOrNull();
      b = [sqrt(a), 'abc' == 'inf'];
    expect: { variables: { a: { type: "null" }, b: { floats: [0, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-438
    data: { k: "(c++)", j: 1e+19, "1": { "": 1.00001, "k.j": "'null'" } }
    script: "b = /* c */ 0i # c\n;\u0009self.a\n= /* c */ ! !true\u000c"
    expect: { variables: { a: { boolean: true }, b: { integer: 0 } }, complete: true }
  - name: program-439
    data: { j: { k: null, b: [{  }, {  }], "k.j": { b: 1e+50, j: "getSubComponentData('R')", k: "2147483647" } } }
    script: "object.a = 1 { getsubcomponentdata ( 'T' , 'j' , 'b' , Vector3f ) , -M_1_PI , : ( 'R' , 'j' , 'k.j' , 'k' ) } "
    expect: { status: rejected }
  - name: program-440
    script: "a=\n[ /* c */ evaluateDataOrNull(\u000d\n)\u000d\n, '\u0009//'!= /* c */ 4.0920957e8];  set( /* c */ a\u0009,\n3 # c\n, [])\u000d\n;  object.a # c\n= /***/evaluateSubComponentData // c\n( //\u000d'S'\u000d\n)\u000d\n"
    expect: { variables: { a: { booleans: [false, true] } }, complete: true, diagnostics: [1101, 1404, 1201] }
  - name: program-441
    script: |
      _.c = 8.2799545e15;
      b = 1234.5678;
    expect: { variables: { b: { float: 1234.5677 } }, complete: true }
  - name: program-442
    script: "if //\u000d(\n( # c\nfalse\u000c)\u000d\n||\u0009true || // c\n0i\u000d\n|| /***/false\u000c)\n{ //\u000d} /***/else {}\u000ca\u0009= { //\u000d-\u000d\n0.00009999,\n- 7.43655 # c\n,\u000c2}  ; // c\n"
    expect: { variables: { a: { vector3f: [-9.999e-5, -7.43655, 2] } }, complete: true }
  - name: program-443
    script: "b\u000c=\n100i\n; /* c */ c\u000d\n=\u000c( 4.307655e-38 / # c\n118.26%\u00092) /***/* /***/2 /\nM_2_SQRTPI\u000d\n%5i // c\n"
    expect: { variables: { b: { integer: 100 }, c: { integer: 0 } }, complete: true }
  - name: program-444
    data: { j: 3000000000, "": "a:b" }
    script: "a =\u0009'1e-40' ; //\u000db # c\n&& = /***/'E' // c\n# /* c */ "
    expect: { status: rejected }
  - name: program-445
    script: |
      a = 1;
      if (0.618281 > 1i) {
          b = 2;
          c = true;
          b = '945-+';
      }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-446
    script: |
      c = (2);
      b = [2, -100, '1e-40'];
    expect: { variables: { b: { strings: ["2.00", "-100.00", "1e-40"] }, c: { float: 2 } }, complete: true }
  - name: program-447
    script: |
      a = ifnull(true && true && evaluateSubComponentDataOrNull('S'), ':a::', _.a = b);
      function f(q) {
          object.a = q;
          requestDockItem('language', 16777216, {a.k.j, q, a}, _.c = '1a');
          return 1.;
      }
      d = [a, true, 7i];
    expect: { status: rejected }
  - name: program-448
    data: { j: -5 }
    script: |
      d = {0.5, (2), evaluateSubComponentDataWithDefault('S', 'j', 3i)};
    expect: { variables: { d: { vector3f: [0.5, 2, 3] } }, complete: true, diagnostics: [1201] }
  - name: program-449
    script: "c = true ? true - 1 : getComponentProperty ( 'language' ) ? 0 01e1 : 'language' false ; _.b = \"abc\" ; _.c = _.b ;"
    expect: { status: rejected }
  - name: program-450
    script: |
      b = (0);
      d = [true, true, true];
    expect: { variables: { b: { float: 0 }, d: { booleans: [true, true, true] } }, complete: true }
  - name: program-451
    script: "_.c= // c\n[ // c\n1\u000c] ;insert(\u000d\n_.c, /***/3,2 // c\n); /***/pushBack //\u000d( _.c\u0009,popBack\u000d\n(_.c // c\n) # c\n);inf=isnull(\u000d\n_.a)\u0009; // c\n_.c  = /***/3i ; /***/self=- /* c */ 2\u000d\n; _ //\u000d= /* c */ true\u000c; # c\nd\u0009= //\u000d'0x10' "
    expect: { variables: { _: { boolean: true }, d: { string: "0x10" }, inf: { boolean: true }, self: { float: -2 } }, complete: true, diagnostics: [1404] }
  - name: program-452
    script: |
      d = 2;
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-453
    data: { j: [[false, "$ = "], 1e+19, {  }], b: -5, "k.j": 1 }
    script: |
      _.a = (3);
      self.b = !'+1';
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-454
    script: "self.b = d ; function f ( ) { _.c = evaluateSubComponentDataOrNull ( 'R' ) ; return ; } "
    expect: { variables: { b: { string: "d" } }, complete: true }
  - name: program-455
    data: { k: "true" }
    script: |
      a = evaluateDataOrNull(3, false, a = ["b", 'a:b:c']);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-456
    script: "d /* c */ = 0i\u000d\n; /***/_.b //\u000d= 100i\n; # c\n"
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-457
    script: "function f\u000c() /* c */ {\u0009c\u000d\n= /* c */ false;\u000cfunction f()\u000d\n{ return /***/GETDATA  (\n)\u000d\n; /* c */ } }c= /* c */ 3"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-458
    script: |
      a = true;
      c = (true);
    expect: { variables: { a: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-459
    script: "= ( getSubComponentData ( 'S' ) ) ) ; "
    expect: { status: rejected }
  - name: program-460
    script: |
      object.a = false;
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-461
    script: |
      d = '1';
      _.a = !'1';
    expect: { variables: { d: { string: "1" } }, complete: true }
  - name: program-462
    script: |
      a = 7i;
      c = 2i;
    expect: { variables: { a: { integer: 7 }, c: { integer: 2 } }, complete: true }
  - name: program-463
    data: { b: 1.00001, "1": "%_", k: 1e+19 }
    script: |
      for (round1 = 0; round1 <= 3 && (false); round1 = round1 + 1) {}
    expect: { variables: { round1: { float: 0 } }, complete: true }
  - name: program-464
    script: "evaluateSubComponentData b = [ 309.01 || 0i ? , evaluateSubComponentData ( ) , true ] ; c = 7 ; a = 2i "
    expect: { status: rejected }
  - name: program-465
    script: |
      c = [!true, 1i == false == a, false || self || d || b, 3i == 0i == 'a' != -1i];
      d = getAbsolutePosition();
    expect: { variables: { c: { booleans: [false, true, false, false] }, d: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1101, 1101, 1101, 1101, 1101] }
  - name: program-466
    script: |
      _.a = Vector2f[{0i, 2}, {7i, 2.8175}, {-3i, -1.8072}, {2, 0.5}];
      c = [3i, 7i, false ? ' p' : -3 ? 1i : 2];
      d = {zFromVector({2, 'nanE'}), pow(M_1_PI, 10), false ? -3 : 100i};
      set(_.a, 3, [c | c, c | 'inf' | 1.16636 | _.a]);
      b = evaluateSubComponentDataOrNull('R');
      _.b = d;
      object.a = true;
    expect: { status: aborted }
  - name: program-467
    data: { "": "[c, d.j % 5i * b.k / 1.5]", "k.j": 2 }
    script: |
      d = -1i;
      false ? true ? 'a' : 'a:b' : "a" ? 'a:b:c' : ':a::';
    expect: { variables: { d: { integer: -1 } }, complete: true, diagnostics: [1101] }
  - name: program-468
    data: { k: "getData() || false" }
    script: |
      _.a.k = [evaluateSubComponentData('R', 'k'), 1];
      A = (-1.5);
    expect: { variables: { A: { float: -1.5 } }, complete: true, diagnostics: [1201, 1103, 3501] }
  - name: program-469
    script: "d \u000b = true "
    expect: { status: rejected }
  - name: program-470
    script: |
      d = [1234.5678 | 2 | 1i | false, getAbsolutePosition(), 7i | -2 | ')45(p' | 703.631, 'TRUE'];
      b = !false;
      insert(d, 3i, getPosition());
      set(d, 3i, popBack(d));
      for (_.round1 = 0; _.round1 <= 2 && (true); _.round1 = _.round1 + 1) setEnabled('b', b);
    expect: { variables: { b: { boolean: true }, d: { strings: ["1234.572.0010", "{0.00,0.00,0.00}", "7-2.00)45(p703.63", "TRUE"] } }, complete: true }
  - name: program-471
    data: { b: 1 }
    script: |
      b = evaluateSubComponentData('T', 'b');
      b++;
      a = removeAt(b, b, removeAt(b, b.j, b));
    expect: { status: aborted }
  - name: program-472
    profile: kernel
    script: |
      b = [-2, b];
      _.b = 2;
      break;
      pushBack(b, + -1234.5678 - (7.643504e14));
      c = [getObjectProperty('externalId', 'Hello')];
      if (false) function f() {
          return true;
      } else if (true) _.b = true; else {
          d = 'Hello';
          _.b = _.b;
          popBack(b);
      }
    expect: { variables: { b: { floats: [-2, 0, -764350400000000] }, c: { floats: [0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-473
    script: |
      b = 0i;
      inf = [parent.a | true | b, getEnvironmentProperty('unit'), 0 | 0.125];
      d = removeAt(inf, 7i);
    expect: { variables: { b: { integer: 0 }, d: { string: "" }, inf: { strings: ["parent.a10", "cm", "0.000.12"] } }, complete: true, diagnostics: [1404] }
  - name: program-474
    data: { k: false }
    script: "a = ! 1e-40 ; d / = '%' ; d = [ 5.91124 ] ; "
    expect: { status: rejected }
  - name: program-475
    script: |
      getMaterialProperty('t:oak', 't:oak', evaluateSubComponentDataWithDefault('T', 2));
      evaluateSubComponentDataWithDefault('T', 'a:b:c' | 2 | 2 | (false));
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-476
    data: { k: "getDataWithDefault(c, {M_E, 100})" }
    script: |
      d = 0;
      for (round1 = 0; round1 <= 2; round1++) {
          _.b = Vector2f{0, 1.5};
      }
    expect: { variables: { d: { float: 0 }, round1: { float: 3 } }, complete: true }
  - name: program-477
    script: |
      True = [''];
      object.a = 1;
      removeAt(True, c, connection.i = ')');
    expect: { variables: { "True": { strings: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1102] }
  - name: program-478
    script: |
      b = sinh(4294967040);
      self.a = evaluateSubComponentDataWithDefault('R', 1);
      self.b = -0i;
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {}
      pushBack([], self.a);
    expect: { variables: { a: { float: 1 }, b: { integer: 0 } }, complete: true, diagnostics: [1201] }
  - name: program-479
    script: "c\u000c=\n[- # c\n\"\\\"\"\u000d\n] //\u000d,14.2688,1\u0009'a'\u000c; object.a=true]; /***/_.c // c\n=false /***/; /* c */ "
    expect: { status: rejected }
  - name: program-480
    script: |
      d = getdata();
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-481
    data: { "": "infinity", "k.j": true }
    script: |
      b = [isnull([]), false, isnull(b)];
      popBack(b);
    expect: { variables: { b: { booleans: [false, false] } }, complete: true }
  - name: program-482
    script: |
      _.a = -0 % 5i;
    expect: { complete: true }
  - name: program-483
    data: { "1": {  }, "0": [1000000000000000.0, false] }
    script: |
      self.b = evaluatedataornull('0');
      a = 3;
      a.k = length(Vector3f{self.b, self.b, self.b});
      if (self.b) {
          popBack(self.b);
          _.a = evaluateSubComponentDataWithDefault('T', '0', [], self.b);
      }
      if (true) {
          _.c = [self.b, -'aaa'];
      } else if (-2) pushBack(self.b, self.b);
      function f(r, p, a) {
          _.a = self.b;
          _.b = self.b;
          return {2.5, M_LOG2E};
      }
      function g(a, p, r) {
          _.c = true;
      }
    expect: { variables: { a: { float: 3 }, b: { floats: [1000000000000000, 0] } }, complete: true, diagnostics: [1203, 1203, 1203, 1402, 3501, 1101, 1103, 1103] }
  - name: program-484
    script: "b=\u000cfor (i = 0; i < 1; i++)  !\u000d\n&&function"
    expect: { status: rejected }
  - name: program-485
    script: |
      d = getDataOrNull();
      a = -3;
      a = 0;
    expect: { variables: { a: { float: 0 }, d: { type: "null" } }, complete: true }
  - name: program-486
    script: "_.b /***/=[ // c\n+ // c\n3\n, /* c */ 1\u000c,0\u000d\n];\u000cif (true # c\n) c= 2i /* c */ ;\u0009else # c\n;\u000d\n"
    expect: { variables: { c: { integer: 2 } }, complete: true }
  - name: program-487
    script: "continue\u000d\n= /***/c\u000c"
    expect: { variables: { continue: { string: "c" } }, complete: true }
  - name: program-488
    data: { b: 1e+50 }
    script: |
      a = ['a b', 2 | 'abc' | 3i | 3];
      insert(a, 2, 'a b');
    expect: { variables: { a: { strings: ["a b", "2.00abc33.00"] } }, complete: true, diagnostics: [1404] }
  - name: program-489
    data: { j: "a\u000d\n", b: { "": 1.00001 }, "0": 3000000000 }
    script: "a =\u00091 /* c */ ;a=b; # c\nc  =\ngetDataWithDefault('j' /***/,\u000c) "
    expect: { status: rejected }
  - name: program-490
    script: "d # c\n=[0i\n,\u00091\u000d\n, 3i ]\n; //\u000dif  (\nfalse\n) //\u000d{ }  "
    expect: { variables: { d: { floats: [0, 1, 3] } }, complete: true }
  - name: program-491
    script: "setEnabled( ''\n, // c\nevaluateDataWithDefault\u000d\n(\u00092\u0009| /* c */ 7i # c\n) )\u000c;  "
    expect: { complete: true }
  - name: program-492
    script: |
      object.a = 3;
      xFromVector(+2i);
      _.b = 'a:b';
    expect: { complete: true }
  - name: program-493
    script: "self.b= // c\n'1' //\u000d| '1.5' ; /***/object.a //\u000d= // c\ntrue # c\n; # c\nobject.a =\n1 //\u000d;\n"
    expect: { variables: { b: { string: "11.5" } }, complete: true }
  - name: program-494
    data: { j: { "k.j": "x,y", b: "Vector2f{687.912, 0.128548}" }, "": "d++" }
    script: "function f ( ;) { return q ++ ; } f ( 0.125 return q "
    expect: { status: rejected }
  - name: program-495
    script: "b // c\n= /* c */ [ # c\n9.87417\u000d\n|\u000c7i /***/,2i\u000d\n|\u000c-100i|\u000c1\u0009|1, /* c */ getEnvironmentProperty /* c */ (\u000c'a') ] //\u000d;  c\u0009=  '😀' "
    expect: { variables: { b: { strings: ["9.877", "2-1001.001.00", ""] }, c: { string: "😀" } }, complete: true, diagnostics: [1340] }
  - name: program-496
    script: "d=  2i;"
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-497
    script: "b /* c */ =[ 9.99657 // c\n-\nM_2_SQRTPI /***/|\n'nan'\u0009-  M_PI_4  ]\u000d\n;\u000cfor ( # c\n_.round1=\n0i  ;\n_.round1\u0009<= //\u000d1;  _.round1  ++ ) # c\n{ # c\nb\u0009=  1 // c\n}\u000d\nb =\u0009( '389e'\u000c) //\u000d; /***/b\u000d\n= //\u000d1 /***/&&\u000cfalse /* c */ && /***/true // c\n;\u000d\nb++ /***/"
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-498
    profile: kernel
    script: "d /* c */ = /* c */ [ 'p380e38'\u000d\n, //\u000d7i,  -\n3% 1000 % '7'\u000d\n/ .5 /***/,true\u000c?\u000cM_PI /***/:\n3.4028235e38 ? //\u000d'1e' /* c */ :-16777216 # c\n] # c\n;a\u000c= /* c */ getDockPositionRelativeToParentDock // c\n(\u000c);\u0009"
    expect: { variables: { a: { type: "null" }, d: { strings: ["p380e38", "7", "-6.00", "1e"] } }, complete: true }
  - name: program-499
    script: "(getDataOrNull ( ) ; a = 1i ; "
    expect: { status: rejected }
