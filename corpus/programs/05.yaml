section: corpus
source: generated
cases:
  - name: program-1250
    data: { j: -5 }
    script: |
      b = 3i;
      c = [0.165473, EVALUATESUBCOMPONENTDATA('T', 'j', false), false ? -2i : _ ? 1.5 : b];
    expect: { variables: { b: { integer: 3 }, c: { floats: [0.165473, 0, 3] } }, complete: true, diagnostics: [1201, 1103, 1101] }
  - name: program-1251
    script: |
      setVisible('a', 83.8221 >= 2 && false);
    expect: { complete: true }
  - name: program-1252
    script: "parent.a // c\n=getDataOrNull //\u000d( /***/-215.767) /* c */ ; /***/e\n='a:b:c' // c\n; # c\n"
    expect: { variables: { e: { string: "a:b:c" } }, complete: true, diagnostics: [3501] }
  - name: program-1253
    script: |
      a = -3;
    expect: { variables: { a: { float: -3 } }, complete: true }
  - name: program-1254
    script: "c = getSubComponentDataOrNull a ( 'T' ) ; a = 2 ; "
    expect: { status: rejected }
  - name: program-1255
    script: |
      self.a = ['f(0p ', 0.1 | 516.802];
      if (false || true) {
          a = 2i;
          d = false;
      } else {
          ;
          c = self.a;
      }
    expect: { variables: { a: { integer: 2 }, d: { boolean: false } }, complete: true }
  - name: program-1256
    script: "d\u0009=\u000c2 # c\n| 0i /***/| (true ?\u000c'a' # c\n:\u000c'a:b:c'\n) //\u000d|\u000d\n'ab';\u000c"
    expect: { variables: { d: { string: "2.000aab" } }, complete: true }
  - name: program-1257
    script: |
      b = [16777217i | true, !'abc', "äaäb"];
      if (getSubComponentDataWithDefault('R', 0.00009999) == getSubComponentDataWithDefault('R', 100i)) a = false; else if (0.125 < 5.70545) {
          d = 0.125;
          a = [0i, 2];
      } else if (true) a = -2.7361296e7; else {
          b = 0.047167;
          c = false;
          d = b;
      }
      c = 3.4028235e38;
      setnull(d);
    expect: { variables: { a: { floats: [0, 2] }, b: { strings: ["167772171", "1", "äaäb"] }, c: { float: 3.4028235e+38 } }, complete: true, diagnostics: [1101, 1201, 1201] }
  - name: program-1258
    script: |
      requestDockItem('grain', {getDataWithDefault('Hello', 2i), '0', getDockPositionRelativeToParentDock()}, false);
    expect: { status: rejected }
  - name: program-1259
    script: "c = getComponentProperty ( true ) ; size = '' ; "
    expect: { variables: { c: { float: 0 }, size: { string: "" } }, complete: true }
  - name: program-1260
    data: { k: 0, "0": 1e+19 }
    script: "a= GETDATAWITHDEFAULT /***/( // c\n'k' //\u000d,\u00097i\u0009| # c\n- //\u000d3.43451\n) /* c */ ;for  (round1\u000d\n=\n0\n; round1\u0009<=\u000c1\u0009; round1\u0009++\n)a # c\n= ( /* c */ a /* c */ ) ;  "
    expect: { variables: { a: { integer: 0 }, round1: { float: 2 } }, complete: true }
  - name: program-1261
    script: "inf\u000c=c"
    expect: { variables: { inf: { string: "c" } }, complete: true }
  - name: program-1262
    script: |
      b = [];
      b = 1 | 'b';
    expect: { variables: { b: { string: "1.00b" } }, complete: true }
  - name: program-1263
    script: |
      a = (getDataOrNull(, b = []) ? (-0.1) : evaluateSubComponentData('T'));
      if (a != 7i == 0 ? isnull(c) : isnull(d)) {
          EVALUATEDATA();
          b = [10, a, a * a];
      } else if (!isnull(a)) {
          d = M_LN10;
          c = 7i;
      } else {
          b = "a";
          getMaterialProperty('a', 'catalogId', '');
          a = 'a:b';
      }
      requestDockItem('c', Vector3f{a, M_2_SQRTPI, a}, {a, 2i, a, a, 2.5});
      b = 1i;
      d = false;
    expect: { variables: { a: { type: "null" }, b: { integer: 1 }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 3601, 1101, 1201, 1308, 1103, 1103, 1103, 1203, 1203, 1203, 1203] }
  - name: program-1264
    data: { "k.j": [] }
    script: "_.b else if (b) 2i "
    expect: { status: rejected }
  - name: program-1265
    script: |
      d = [2i, 3];
      a = false;
      d = cos(tanh(fabs(1i)));
      d = false;
      c = ':a::';
      d = M_LN10;
    expect: { variables: { a: { boolean: false }, c: { string: ":a::" }, d: { float: 2.3025851 } }, complete: true }
  - name: program-1266
    data: { k: "c" }
    script: |
      a = 3i;
      d = GETDATAWITHDEFAULT('k', getData('k'));
    expect: { variables: { a: { integer: 3 }, d: { string: "c" } }, complete: true }
  - name: program-1267
    data: { "": "getDataOrNull() <= 7i", j: ["b", "\"ab\"", 2] }
    script: "b //\u000d=\u0009[] # c\n; removeAt(b # c\n, //\u000d0,1i  )  ; INSERT( /***/b /* c */ ,  2\u000c, # c\n[ /***/]\u000d\n)\u000d\n; "
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1268
    script: "a = 1.6230346e-38;\nd = 0.947425 | pow(7 * 28.7873 / M_SQRT1_2, 8388608.5) | '0x10' | (0 - -.5);\n_.c = tanh(!100i) != (d || (true ? a : '€\u0009'));\nobject.a = 2147483520 == (true ? '1e40' : 'a:b' ? 'a\u000db' : '1a') || d == (1i == 10 == -3i) == a | true | '' == !':a::' || -2 || _.c;\n"
    expect: { variables: { a: { float: 1.6230346e-38 }, d: { string: "0.95inf0x100.50" } }, complete: true, diagnostics: [1101, 1101, 1101, 1101] }
  - name: program-1269
    script: "while = while ( 2.5 == 'a' ) | - 2i ; "
    expect: { status: rejected }
  - name: program-1270
    data: { k: 1 }
    script: |
      _.b = false;
      _.b.k = evaluateDataWithDefault('k', 100i, d = '-2147483649');
      getEnvironmentProperty(_.c);
      _.b.j = evaluateDataWithDefault('k', 89.3655);
      self.a = 7i | getSubComponentData('S', 'k') + !'1,5' | _.b.k;
      e = [];
    expect: { variables: { a: { string: "7.00_.b.k" }, e: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 3501, 1340, 3501, 1201, 1103, 1101, 1108] }
  - name: program-1271
    script: |
      _.a.k = sin(0i);
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1272
    data: { j: "getDataWithDefault(true)", "k.j": true }
    script: |
      d = pow(2.5 + 2, 0.015);
    expect: { variables: { d: { float: 1.0228176 } }, complete: true }
  - name: program-1273
    script: |
      64.6695 % '7';
    expect: { complete: true }
  - name: program-1274
    data: { k: ["Vector2f{1.5, 2.7758663e-20}"], b: "parent.a", j: { b: true } }
    script: "c /***/= /***/ifnull  (a /***/,\u000d\ngetDataOrNull( /* c */ 'k' // c\n)  ) /***/;setEnabled\u000d\n( # c\n't:oak'\u0009,\u000cevaluateSubComponentData (  012.5\n'R' , 2i\n)) ;\u000cevaluateSubComponentDataOrNull  (  'S' //\u000d, /* c */ 'j' /* c */ , /***/'b'\u000c)"
    expect: { status: rejected }
  - name: program-1275
    data: { b: "d == false != c != c ? b.j : 'b' ? a.b : ':a::'", k: [["", -5, "(b ? a : false ? d : false) ? 'a b' : b ? 7i : 2147483648i"]] }
    script: |
      c = evaluateDataOrNull('b');
      function f(a, a) {}
    expect: { variables: { c: { string: ":a::" } }, complete: true, diagnostics: [1101, 1101, 1101, 1101] }
  - name: program-1276
    script: |
      a = requestDockItem('', {getObjectProperty('b'), 100i, 0i}, {1i, '', 2i});
      return;
    expect: { status: aborted }
  - name: program-1277
    script: |
      self.b = 100i;
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-1278
    script: |
      _.c = in(2.8555824e11, in('', (-2), 46341i | false | 100i, false, false));
    expect: { complete: true }
  - name: program-1279
    script: "= b ! 100i ; getDockPositionRelativeToParentDock ( ) // b = - 1i ; "
    expect: { status: rejected }
  - name: program-1280
    script: |
      if (true) {} else if (-16777217 <= 1i && 'inf09nan' == 'e+E') {
          for (round1 = 0; round1 <= 3; round1++) {
              self.a = _.c;
              continue = true;
          }
          setVisible('language', true);
      } else M_PI = '938e';
      a = 57.2498;
    expect: { variables: { a: { float: 57.2498 } }, complete: true }
  - name: program-1281
    script: |
      if (!false) b = 0.5; else {
          self.b = 'a b';
          _.b = -56.2228;
      }
    expect: { variables: { b: { float: 0.5 } }, complete: true }
  - name: program-1282
    script: |
      A = [evaluatesubcomponentdata('R'), a - 1.37458 | -1.5 - -37.1334];
      requestDockItem('a', Vector3f{100i, 0.1, b});
    expect: { variables: { A: { floats: [0, 35.7634] } }, complete: true, diagnostics: [1201, 1103, 1103, 1103, 1203] }
  - name: program-1283
    script: |
      self.a = [evaluateSubComponentDataWithDefault('R', 3), sin(-0.1), -16777216i, pow('Hello', true)];
      function f(q, p, r) {
          return [];
      }
    expect: { variables: { a: { floats: [3, -0.09983342, -16777216, 0] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1284
    script: "b = { ( 7 ) , &? 0.5 : 0.95196 , 0.125} "
    expect: { status: rejected }
  - name: program-1285
    script: |
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1286
    script: "a  =\u0009'x,y'\n; /***/if\u0009( // c\nfalse // c\n+\u000910  <=\u0009- # c\n7| // c\n100\u0009+ 0)\n{\u0009}\u0009else if ( /* c */ true\u000d\n)\u000d\nself.b =a # c\n;else // c\nif\u0009( /***/true // c\n) //\u000dself.a\u000d\n=\n[ /***/a //\u000d]\u000c; else\n{ /***/c\u000c=\n0 //\u000d;\u000c} /* c */ "
    expect: { variables: { a: { string: "x,y" }, b: { string: "x,y" } }, complete: true, diagnostics: [1103] }
  - name: program-1287
    script: |
      M_PI = false ? ifnull(_.b, true) : 7i ? 0i : 0i;
      _.c = 1i;
    expect: { variables: { M_PI: { integer: 0 } }, complete: true }
  - name: program-1288
    data: { b: 0, j: [{ j: "getEnvironmentProperty('16777217') | 'p'" }, { k: ") ", j: -0.25, b: true }] }
    script: |
      _.b = 1i;
    expect: { complete: true }
  - name: program-1289
    script: "c = _.a | true; if ( false ) if ( isEnabled ( 'catalogId' ) ) self.a 5i 2 % = ; else { _.c = true ; } else intersection ( 2 , - 0 ) ; "
    expect: { status: rejected }
  - name: program-1290
    script: |
      isVisible('grain');
      ceil(100i, 3);
      c = c;
    expect: { variables: { c: { string: "c" } }, complete: true }
  - name: program-1291
    data: { b: "c" }
    script: "a\n=\u000c2 # c\n| 0i\u000d\n;a\u000d\n=7 /***/; //\u000d"
    expect: { variables: { a: { float: 7 } }, complete: true }
  - name: program-1292
    data: { b: {  } }
    script: |
      _.b = [false == 7i == '', EVALUATEDATA(0i), 2];
      c = evaluateDataOrNull('b');
      self.a = (-0);
      a = 590.13 % (c + c != getDataOrNull('b'));
      a = evaluateSubComponentDataWithDefault('S', 'b', 0i);
      _.a = [a, 0 | 'x,y' | c | a, !_.b.j];
      d = 0i;
      c;
    expect: { variables: { a: { integer: 0 }, c: { type: object, text: "{}" }, d: { integer: 0 } }, complete: true, diagnostics: [1308, 1103, 1103, 1103, 1201, 1108, 1101] }
  - name: program-1293
    script: |
      if (stringtovector2f("Vector3f{100,1,0.1,1}")) a = +evaluateData();
    expect: { complete: true, diagnostics: [1301, 1101] }
  - name: program-1294
    script: "b = [ STRING ( - 1 ) , true ? 'ab' : '_äö' ] ; set ( [true , false true ? false : true ] , 0i , true ) "
    expect: { status: rejected }
  - name: program-1295
    script: |
      function f() {
          return [0.015];
      }
    expect: { complete: true }
  - name: program-1296
    script: |
      if ("" != -0i | 0.5) {
          a.b = [0];
          c = -1i;
      } else if (true) {
          self.a = true;
      } else if (false) {
          _.a = 0.823913;
          b = self.a;
      }
    expect: { variables: { c: { integer: -1 } }, complete: true, diagnostics: [3501] }
  - name: program-1297
    script: "c // c\n= /* c */ 1i|\natan2\u000c( //\u000dtanh //\u000d( M_PI_4 # c\n) , # c\n2)\u0009;  a = /* c */ 3; /* c */ b //\u000d=  c "
    expect: { variables: { a: { float: 3 }, b: { string: "10.32" }, c: { string: "10.32" } }, complete: true }
  - name: program-1298
    script: |
      parameter.a = (getDataWithDefault('a.b\''));
      c = true;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1299
    data: { b: 1e+50, k: ["x,y"] }
    script: "self.a = getDataWithDefault ( 'k' , ) - 0i 'k' == % evaluateDataOrNull ( 'b' ) ) "
    expect: { status: rejected }
  - name: program-1300
    script: "a=  getComponentProperty\n(\u000c'b'\u0009)\n;"
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1301
    data: { b: [1.00001], "k.j": { k: "[]", j: 0, b: ":a::" }, "1": "b" }
    script: |
      a = evaluateDataWithDefault(2, [0i, true, 'ab'], Vector2f{M_PI_2, 5.40452});
      c = getObjectProperty('grain');
      setBoxForMeasurement(Vector3f{substring('a', c, 0i), 0, M_PI_2}, Vector3f{acos(a.k), a, cosh(b)});
      a.k = !'b';
      d = 1i;
    expect: { variables: { a: { vector2f: [1.5707964, 5.40452] }, c: { type: "null" }, d: { integer: 1 } }, complete: true, diagnostics: [1103, 1103, 1103, 1203, 1101, 3501] }
  - name: program-1302
    script: |
      a = -1;
      if (false || false) set(a, 2, -2.5); else if (true) c = "{1.00,2.00}"; else b = a;
      setBoxForMeasurement({2.5, 1i, 1234.5678});
    expect: { variables: { a: { float: -1 }, c: { string: "{1.00,2.00}" } }, complete: true }
  - name: program-1303
    data: { b: {  }, k: "getDockPosition()" }
    script: |
      a = -0;
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-1304
    script: "a = 1 ; d = true 01e1 "
    expect: { status: rejected }
  - name: program-1305
    data: { j: 100, k: 3000000000 }
    script: "self.b =  evaluateData( 'k' /* c */ )\u0009;\u000d\n"
    expect: { variables: { b: { integer: -1294967296 } }, complete: true }
  - name: program-1306
    script: |
      _.c = [':a::', "abc"];
      popBack(_.c);
      b = getComponentProperty('b', 0);
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1308
    data: { b: 1000000000000000.0, "0": "getObjectProperty ( 'externalId' , c || || b || false ) " }
    script: |
      d = evaluateDataOrNull('b');
      a = Vector3f{M_PI_4, d, d};
    expect: { variables: { a: { vector3f: [0.7853982, 1000000000000000, 1000000000000000] }, d: { float: 1000000000000000 } }, complete: true }
  - name: program-1309
    script: "b = [ 7i , - [ 0i ,- 2i ] ; d = true "
    expect: { status: rejected }
  - name: program-1310
    script: |
      b = -evaluateDataOrNull(true);
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1311
    script: "b /***/=true\u0009; // c\nfunction /* c */ f # c\n( // c\n) //\u000d{ c /* c */ = /* c */ 2i //\u000d* //\u000d10 //\u000d; }\u000c"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1312
    data: { "": ["('0.00001' + 0) * b", "(false && b.b && a) && _.c && false", 1e+50] }
    script: |
      d = getDataOrNull('', 1);
    expect: { variables: { d: { string: "(false && b.b && a) && _.c && false" } }, complete: true }
  - name: program-1313
    script: |
      function f(r, b, p) {}
    expect: { complete: true }
  - name: program-1314
    script: "d = d 100i | 1i ; c = true ; "
    expect: { status: rejected }
  - name: program-1315
    script: "_.a\u000d\n= # c\ngetData( )"
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1316
    data: { j: { "k.j": 1.00001, "": "1i" }, "0": -3000000000, k: "b" }
    script: |
      object.a = getDataOrNull('k');
      for (_.round1 = 0; _.round1 <= 2 && (true ? object.a.k : true); _.round1 = _.round1 + 1) {
          self.b = evaluateSubComponentDataOrNull('S', '0');
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1317
    script: |
      d = [string(a), GETENVIRONMENTPROPERTY('grain'), 1i | 'ab' + true, 'abc'];
      function f(p, q, q) {
          d = a;
          return q;
      }
      d++;
    expect: { variables: { d: { strings: ["a", "", "2.00", "abc"] } }, complete: true, diagnostics: [1340, 1103, 1103] }
  - name: program-1318
    script: "_.a  = [evaluateDataWithDefault\u0009(1e20 /***/, /***/false\n), /* c */ - // c\n'a.b'  , # c\nevaluateDataWithDefault\u000c( //\u000d[ - // c\n0  ,1i //\u000d]\u0009)]\n; # c\nself.b // c\n='b'  ; //\u000d"
    expect: { variables: { b: { string: "b" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1319
    data: { j: "Vector3f{cosh(c.j), b.b, (10)}" }
    script: "a = ( ; \\ ) false ; "
    expect: { status: rejected }
  - name: program-1320
    data: { k: true }
    script: "function # c\nf //\u000d(  b # c\n, /***/a )\n{\u0009c\u0009=getDataOrNull\u000c(\u000cb.b)  ; b\u0009=\u000cb;return\n{\u000d\n4.078688e35 , /***/c.k\u000d\n,\u0009c} # c\n; // c\n} // c\n"
    expect: { complete: true }
  - name: program-1321
    script: "b # c\n=[\u0009object.a /***/|  true,\u000c- /***/3i //\u000d-self.self\u000d\n, //\u000dsin /* c */ ( /* c */ - /* c */ 0.5\u000d\n) /* c */ ] ; function # c\nf  (p\u0009, //\u000da\u000c)\u0009{ return\np /* c */ ; // c\n}\u0009_.c /* c */ =\u0009[\u000d\ntrue\u0009&&false  && /***/true //\u000d]; /* c */ "
    expect: { variables: { b: { strings: ["object.a1", "-3.00", "-0.48"] } }, complete: true, diagnostics: [1103] }
  - name: program-1322
    data: { b: {  }, "1": "fmod(a, d)" }
    script: |
      c = --1.4159157e-21 | 0.125 | -1.00001 | 1i;
      object.a = 'abc';
    expect: { variables: { c: { string: "0.000.12-1.001" } }, complete: true }
  - name: program-1323
    script: |
      b = [];
      requestDockItem('grain', Vector3f{80.8362 / 24.1813, 0.5 + 0.1, 4.01729}, Vector3f{getDockPosition(), 7i, 70.0578});
      b = 7i;
      b = false;
      a = 1234.5678;
      function f(q, a, q) {}
    expect: { variables: { a: { float: 1234.5677 }, b: { boolean: false } }, complete: true, diagnostics: [1203] }
  - name: program-1324
    script: "setBoxForMeasurement //\u000d(getAbsolutePosition( // c\n)\n<=\u00091.5\u000c|\u000c10 /***/> /* c */ ( /***/71.9624\u000d\n) != /***/M_E\u000c)"
    expect: { complete: true, diagnostics: [1103, 1103, 1304] }
  - name: program-1325
    script: "b = 3i;\nb = [b * 'nan\u0009', b, b];\n"
    expect: { variables: { b: { floats: [.nan, 3, 3] } }, complete: true, diagnostics: [1103] }
  - name: program-1326
    script: |
      a = (2 != 0e0) || true;
      function f() {
          b = (4294967296);
          a = b;
          return ":a::";
      }
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1327
    script: |
      function f(a, p, r) {
          a = (!0.5 - round(7, 2)) + p - 0.861868 - r;
          function f(a) {
              return 'x,y';
          }
          return r;
      }
      a = 7i;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1328
    script: |
      c = [2i, 100i];
      d = Vector2f{yFromVector({0.5, M_PI, 0.125}), 1i};
    expect: { variables: { c: { integers: [2, 100] }, d: { vector2f: [3.1415927, 1] } }, complete: true }
  - name: program-1329
    script: "b ="
    expect: { status: rejected }
  - name: program-1330
    script: |
      _.b = ifnull(self.a, [0, 3, 0.681812 | -0i, 7 % 1000 % 5i]);
    expect: { complete: true }
  - name: program-1331
    script: "b\u000d\n= [\u0009- 7i, 0, // c\ngetsubcomponentdataornull (\u000d\n'R'  )\n]\u0009;  d= b ; //\u000d"
    expect: { variables: { b: { floats: [-7, 0, 0] }, d: { floats: [-7, 0, 0] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1332
    script: |
      d = [!"a b", 0.5 + 'infinity' - 7 - M_PI_4];
    expect: { variables: { d: { floats: [1, .inf] } }, complete: true, diagnostics: [1101] }
  - name: program-1333
    script: "a # c\n= // c\n2i\u000d\n;d =\u000cc\n"
    expect: { variables: { a: { integer: 2 }, d: { string: "c" } }, complete: true }
  - name: program-1334
    script: "removeAt\n( 'nan0f9'\n,  'a'\u00091i\u000c,  '1e'\n)  ;"
    expect: { status: rejected }
  - name: program-1335
    script: |
      self.a = 1;
      _.a = -0i;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1336
    script: |
      a = getdata();
      continue = a;
    expect: { variables: { a: { type: "null" }, continue: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1337
    script: |
      b = +3i;
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-1338
    script: |
      d = 010i | 0;
      function f() {
          for (_.round1 = 0i; _.round1 <= 0; _.round1++) {}
          return d == 'x,y';
      }
      c = 1;
    expect: { variables: { c: { float: 1 }, d: { string: "100.00" } }, complete: true }
  - name: program-1339
    script: "if\n( // c\n'0x1p2' !=1i /* c */ )  { setEnabled(\u000c'b' ,!= // c\n| ||false // c\n) /* c */ ; //\u000d}\u000c"
    expect: { status: rejected }
  - name: program-1340
    script: |
      b = 2 + -0.5 | 0.844453 + 3i;
      a = b;
    expect: { variables: { a: { float: 4.5 }, b: { float: 4.5 } }, complete: true, diagnostics: [1103] }
  - name: program-1341
    script: |
      b = (ifnull('äö', -2.3307684e31));
      d = getObjectProperty(100i);
    expect: { variables: { b: { string: "äö" }, d: { type: "null" } }, complete: true }
  - name: program-1342
    data: { j: "2", "0": "( \ufeff else if (b) while " }
    script: |
      _.c = 7i;
      _.a = (true || false) && _.c.j;
    expect: { complete: true, diagnostics: [1108, 1101] }
  - name: program-1343
    script: |
      function f(b, b) {
          return b;
      }
    expect: { complete: true }
  - name: program-1344
    script: "b = 2 ; function f ( p , q ) { return ceil ( q ? 199.821 : 0.5 ? q : q , ( , q ) ) ; } "
    expect: { status: rejected }
  - name: program-1345
    script: |
      c = [evaluateSubComponentDataOrNull('S'), evaluateSubComponentDataOrNull('S'), 'infinity' - 47.3897 - 14.55 + false, sin('{1.00,2.00}')];
      b = true;
    expect: { variables: { b: { boolean: true }, c: { floats: [0, 0, .inf, 0] } }, complete: true, diagnostics: [1201, 1103, 1201, 1103, 1103] }
  - name: program-1346
    data: { k: "!false | d.k | b" }
    script: "setBoxForMeasurement // c\n( Vector3f{88.8\u000c,false,\u000d\ntrue ?2 // c\n:\u000c0e0 }\u0009)\u000d\n;"
    expect: { complete: true }
  - name: program-1347
    script: |
      setEnabled('t:oak', isnull(1));
    expect: { complete: true }
  - name: program-1348
    script: |
      setnull(object.a);
    expect: { complete: true }
  - name: program-1349
    data: { k: { "k.j": "atan(2) + 0.1 - b.k" }, j: true }
    script: "b\n=- //\u000dk = 1 ! 'Hello'; // c\n[  ] // c\n; /* c */ b\n=\u000cb ;"
    expect: { status: rejected }
  - name: program-1350
    script: "if // c\n(getComponentProperty (\u000c'b'\u000c) # c\n) //\u000d{ # c\ngetDataOrNull\n(0.5 ) // c\n} else\u000d\nif( /***/true\n) /* c */ c /***/= /* c */ 3\u000d\n; //\u000dyFromVector\u0009({ 1.00521  , // c\nM_E\u000c})\u000d\n; "
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-1351
    script: "d // c\n= # c\nfalse ? //\u000dtrue\n:\u000c(\n2i\u0009)\u000d\n?in # c\n(\u000d\nfalse ,\u000c2  )\u0009:getSubComponentDataOrNull //\u000d(\u000c'R'\u000d\n)  "
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1352
    script: |
      function f() {
          _.c = isEnabled('grain');
          return false;
      }
    expect: { complete: true }
  - name: program-1353
    data: { b: [], k: {  } }
    script: |
      b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-1354
    script: "d = # c\n[\u000d\nevaluateSubComponentDataWithDefault /* c */ (\u000c'R' //\u000d,-0\u000d\n),evaluateSubComponentDataOrNull //\u000d(\u0009'R' ) ]  ;\u0009fabs\u000c( /* c */ ) // c\n==\u000cd\u0009|\u0009d!= //\u000dd  ; "
    expect: { status: rejected }
  - name: program-1355
    script: |
      a = (-2);
      b = getSubComponentDataOrNull('S') - getSubComponentDataOrNull('S') | (a + 100);
      false;
      ;
    expect: { variables: { a: { float: -2 }, b: { string: "0.0098.00" } }, complete: true, diagnostics: [1201, 1103, 1201, 1103] }
  - name: program-1356
    data: { "0": { k: null }, j: { b: "( // c\na ) /* c */ ?\n//\u000d\nb a.b ?)  d.b\u0009:\u000d\na", j: 1000000000000000.0 } }
    script: "self.b  =[  0== 'a:b'\u000d\n, false /***/==\ntrue\n,\u000d\n2i, - M_LOG2E %\u00091000 //\u000d]\u000d\n; _.c = // c\ngetDataWithDefault\u000d\n( 'j' , 'b' /***/, [\u000d\n3i,\n1i, 1i\u000c,\u000d\n'a'\u000d\n] ) ; "
    expect: { variables: { b: { integers: [0, 0, 2, -2] } }, complete: true }
  - name: program-1357
    script: "function // c\nf\u000d\n( /***/) //\u000d{ # c\nreturn')\u0009' //\u000d; //\u000d} //\u000dd # c\n= /* c */ false"
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1358
    script: |
      _.b = evaluateSubComponentData('S');
      a = !inArray([3i, activeGroupInView()], [getposition(), true ? 'nan945' : 'a' ? '9)' : 'x,y', evaluateSubComponentData('R'), 'infe25p']);
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1201, 1101, 1201] }
  - name: program-1359
    script: "setnull // c\n(\u000cself.self  ) // c\n#\n"
    expect: { complete: true }
  - name: program-1360
    profile: kernel
    script: |
      b = [false, self.a || true];
      c = removeAt(b, -1);
    expect: { status: aborted }
  - name: program-1361
    script: "a = SUBSTRING('\u2028aäb', -3, evaluateSubComponentDataOrNull('S', M_PI_2));\nlike(getDataWithDefault(100i), getSubComponentDataOrNull('S'));\n"
    expect: { variables: { a: { string: "" } }, complete: true, diagnostics: [1201, 1103, 1304] }
  - name: program-1362
    profile: kernel
    data: { j: -3000000000 }
    script: |
      b = (-1.5 <= 608.73 - 3i) | evaluateDataWithDefault('j', evaluateDataWithDefault('j', -1i)) - -2;
      round(b++, 0.49999997);
      c = !intersection([getData('j'), false, true], b.j);
      self.b = evaluateDataWithDefault('j', 3i);
      _.a = evaluateDataWithDefault('j', self.b);
      c = self.b;
      self.b = self.b;
    expect: { variables: { b: { integer: 1294967296 }, c: { integer: 1294967296 } }, complete: true, diagnostics: [1403, 1406, 1101] }
  - name: program-1363
    data: { j: 2 }
    script: "b\u000d\n= //\u000d[ -M_SQRT1_2\u000c<=2 /* c */ ,\u0009false  ,like /* c */ ('%' // c\n,'a__%') //\u000d,false\u000c||\nfalse]\u000d\n; function\u000cf // c\n( # c\np ,p\u000c, /* c */ p)\n{ d=\u0009p\u0009;pushBack\u000d\n( p  ,  -2\u000c, // c\n( //\u000dp\n)\u000d\n);\u000creturn b  ; }\n"
    expect: { variables: { b: { booleans: [true, false, false, false] } }, complete: true }
  - name: program-1364
    script: "_.a = 10 ; function f ( , p , a ) { function f ( p ) { return [ 120.204 , p ] ; } p ++ ; } b = \"a:b:c\" "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1365
    script: |
      b = !!false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1366
    profile: kernel
    script: |
      b = [false || false || false, ifnull(d, 10)];
      b++;
      ;
    expect: { variables: { b: { booleans: [false, true] } }, complete: true, diagnostics: [1103] }
  - name: program-1367
    script: "d\u000c=\n!  2i\n;  b= false\u000c"
    expect: { variables: { b: { boolean: false }, d: { boolean: false } }, complete: true }
  - name: program-1368
    script: |
      d = 1234.5678;
    expect: { variables: { d: { float: 1234.5677 } }, complete: true }
  - name: program-1369
    script: "d  =1 /***/;\u0009_.a /* c */ = true  evaluateSubComponentData\n(\n'T'\u000d\n) /***/:\u0009d?  3  : 10"
    expect: { status: rejected }
  - name: program-1370
    script: |
      self.a = getDataOrNull();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-1371
    data: { "1": ["zFromVector(a)"], "0": 3000000000 }
    script: |
      d = evaluateData(1e50, -9.620797e-26);
      c = Vector2f{8388608.5, 7};
    expect: { variables: { c: { vector2f: [8388608, 7] }, d: { type: "null" } }, complete: true, diagnostics: [1309, 1308] }
  - name: program-1372
    script: |
      self.a = ['//%', "/*/*" | 0 | -0.125, -'a:b'];
      a = -2.5;
    expect: { variables: { a: { float: -2.5 } }, complete: true, diagnostics: [1103] }
  - name: program-1373
    script: |
      b = ['ab', '1'];
      _.b = round(getSubComponentDataWithDefault('S', [(1.5), -'{1.00,2.00}', 3.4028236e38 / true]), -100i);
    expect: { variables: { b: { strings: ["ab", "1"] } }, complete: true, diagnostics: [1309, 1201, 1103, 1103] }
  - name: program-1374
    script: "d = [ 'a b' | 1 , 'a b' , 0 + Vector3f 2 ] ; d = 'x,y' ; a = true "
    expect: { status: rejected }
  - name: program-1375
    script: |
      d = 'Hello';
      if (getSubComponentDataWithDefault('S', {-1e-30, 16777216}, -1.06514 * -2.5)) {
          for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) self.b = {1234.5678, 1};
      }
      (46.0705 | 2147483648i) % 3.5;
    expect: { variables: { b: { vector2f: [1234.5677, 1] }, d: { string: "Hello" } }, complete: true, diagnostics: [1310, 1201] }
  - name: program-1376
    data: { b: "x,y" }
    script: |
      c = [2 % 5i, 100i % 3.5, 0.5];
      function f() {
          b = 0.99999;
          getSubComponentDataWithDefault('R', 'b', 0.015);
          return [b, b, true, false];
      }
    expect: { variables: { c: { floats: [2, 1, 0.5] } }, complete: true }
  - name: program-1377
    script: "a\n=\u000c2i; set\u000d\n( a # c\n, // c\n[],\n2i\u000c);\u000c"
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-1378
    data: { "k.j": ["c.k", true] }
    script: "self.b /***/= /***/getSubComponentDataWithDefault /***/(  'R' // c\n, // c\n'k.j',\u000d\n0\u000c, /* c */ 3) ;  "
    expect: { variables: { b: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-1379
    script: "a = 1.0001 * (false ? 0.905297 : 0.577085 ) %2 2 ; "
    expect: { status: rejected }
  - name: program-1380
    script: "requestDockItem /***/( /* c */ 'Hello' ,Vector3f /* c */ { /***/\"a:b\" /***/|true , # c\n( //\u000d7\u000c) /* c */ , // c\n\"x,y\" // c\n} ,\u000cVector3f { /* c */ false //\u000d, // c\n10.7825 /***/, // c\n7 # c\n})"
    expect: { complete: true, diagnostics: [1203, 1203] }
  - name: program-1381
    script: |
      a = 3;
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) {}
      Vector2f{0, a};
      c = '\'aäb';
    expect: { variables: { a: { float: 3 }, c: { string: "\\'aäb" } }, complete: true }
  - name: program-1382
    profile: kernel
    script: "self= [ /***/7.241168e22 // c\n===2 /* c */ , # c\n- /* c */ 1.0247369e6 < // c\n-\n7i<= /* c */ 88.8 // c\n, /***/7i<= // c\n'0'\u000c<= # c\n1.39214\u000c< /***/7.202248e-8\n] ; # c\na= # c\n'.p'\n; /* c */ "
    expect: { status: rejected }
  - name: program-1383
    data: { b: "evaluateData(true)" }
    script: |
      a = [false && false && true && true, false, 'x,y' != 1];
      if (true) {
          b = (a.b);
      } else {
          d = a.j;
          null = 'abc';
      }
    expect: { variables: { a: { booleans: [false, false, true] }, b: { string: "a.b" } }, complete: true, diagnostics: [1108] }
  - name: program-1384
    data: { k: "" }
    script: "c\u000c=  getData /***/('k'\u000d\n)\n;[ false|\u000d\nc.b //\u000d- # c\n0\u000c; c /***/1 // c\n;"
    expect: { status: rejected }
  - name: program-1385
    script: |
      c = 1i;
      a = getSubComponentData('S');
      d = Vector2f{0, 889.286};
    expect: { variables: { a: { type: "null" }, c: { integer: 1 }, d: { vector2f: [0, 889.286] } }, complete: true, diagnostics: [1201] }
  - name: program-1386
    script: "_.c=d|true\u000c;\u000d\n"
    expect: { complete: true }
  - name: program-1387
    data: { b: { j: ["a"], "1": ["(removeAt(c, b, a.j))", "[a | b, c - M_PI | b, a]"] }, k: "b" }
    script: |
      a = 'b';
      b = 100i;
    expect: { variables: { a: { string: "b" }, b: { integer: 100 } }, complete: true }
  - name: program-1388
    script: |
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) {
          getdockposition();
      }
    expect: { variables: { round1: { float: 3 } }, complete: true }
  - name: program-1389
    data: { k: { "": "[yFromVector(a), d - d.j]" }, "": { j: "!c.k | d", "k.j": "d" } }
    script: "True = false ; function f ( r ) { } function g ( ) { return evaluateSubComponentDataWithDefault ( 'S' , 'k' , A ) || ( 0i ? True.b true : false ? d : - 1i ) || false || True.b ; } "
    expect: { status: rejected }
  - name: program-1390
    script: |
      b = 2i;
      function f(r) {
          return r;
      }
    expect: { variables: { b: { integer: 2 } }, complete: true }
  - name: program-1391
    script: |
      a = [770.119, 100, evaluateDataOrNull()];
      function f(q) {
          d = q++;
          a = 2.5;
          return q;
      }
    expect: { variables: { a: { floats: [770.119, 100, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-1392
    script: |
      A = {-0.0001, 0.1};
      b = [getMaterialProperty('t:oak', 't:oak', a.k.j)];
    expect: { variables: { A: { vector2f: [-0.0001, 0.1] }, b: { strings: ["a.k.j"] } }, complete: true, diagnostics: [1108] }
  - name: program-1393
    script: "self.b= [  {\u00091234.5678\n,  - // c\n7  }\n,\n{1\n, /***/4.64038\u000c} # c\n]\u000c; # c\nself.b\u000d\n= //\u000dgetdockposition\n( /***/);\nfunction //\u000df(r,\u000d\nb // c\n) # c\n{  _.c\u0009=[ 10\u000c,\n100 /* c */ , //\u000d100,\nr ] }sin\n( 0.158866); /***/"
    expect: { variables: { b: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1394
    script: "= sinh === '1e-40' sinh ) "
    expect: { status: rejected }
  - name: program-1395
    script: |
      a = 0.311651;
    expect: { variables: { a: { float: 0.311651 } }, complete: true }
  - name: program-1396
    script: |
      other.a = 'b';
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1397
    script: |
      a = ['abc', false, getmaterialproperty('t:oak', 'unit', '')];
      c = getMaterialProperty('t:oak', 'catalogId', (':a::'));
    expect: { variables: { a: { strings: ["abc", "0", ""] }, c: { string: ":a::" } }, complete: true }
  - name: program-1398
    script: |
      function f(r, p) {
          a = getObjectProperty('language');
          d = p;
          return get(p, a);
      }
      b = 53.4512;
      function g(b) {
          b = +(false % b + log10(b) - f(b, b));
          c = getdataornull();
      }
      c = 0;
    expect: { variables: { b: { float: 53.4512 }, c: { float: 0 } }, complete: true }
  - name: program-1399
    script: "a = [ { 46.5867 , - 100 , 0.1 } , { 1e-30 , 1.17549435e-38 , - 7 } ] ; continue ; insert ( a && 2 , [ 'Hello' , 'x,y' , 'ab' ] , false , 'a:b' , a ) ; "
    expect: { variables: { a: { type: array, element: vector3f, text: "[{46.59,-100.00,0.10},{0.00,0.00,-7.00}]" } }, complete: true }
  - name: program-1400
    script: "setnull(d\n);"
    expect: { complete: true }
  - name: program-1401
    script: "c\u0009=\n[\u00090\n,\u0009M_SQRT2 // c\n]; /***/a # c\n= //\u000dgetSubComponentDataOrNull # c\n(  'S'\u0009)\u0009"
    expect: { variables: { a: { type: "null" }, c: { floats: [0, 1.4142135] } }, complete: true, diagnostics: [1201] }
  - name: program-1402
    script: "self.b = 7i;\nif (false) {\n    c = '\u2028 ';\n    _.c = Vector3f[{self.b, -10, '-2.5'}, {self.b, 0i, self.b}, {self.b, 100i, -0}];\n} else {}\na = false;\n"
    expect: { variables: { a: { boolean: false }, b: { integer: 7 } }, complete: true }
  - name: program-1403
    data: { b: { b: { j: "d++", k: "b" }, "k.j": "d++ % 5i" } }
    script: |
      _.b = [getDataWithDefault('b', 'b', _.a), 7];
      function f(r) {
          return "45E";
      }
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1404
    script: "_ = Vector2f [ { 10 | 2.1061e-25 } , { - 669.392 , 1.7804644e12 } , { 2.5 , 0 } ] ; getDataWithDefault ( { getsubcomponentdata ( 'S' , 3i ) , 1.4986079e-36 , self.b } ) ; "
    expect: { status: rejected }
  - name: program-1405
    script: "c= /***/getComponentProperty # c\n(\u000d\n'catalogId'\u000c, # c\n0)\u0009"
    expect: { variables: { c: { string: "spec" } }, complete: true }
  - name: program-1406
    script: |
      c = getDataOrNull();
      _.c = true;
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-1407
    script: "[ substring\u000c( 2i,  2,\u000c2i\u0009), # c\n3i]  ; /* c */ ; //\u000d"
    expect: { complete: true }
  - name: program-1408
    script: |
      _.a = getDataOrNull();
    expect: { complete: true }
  - name: program-1409
    script: "a = getSubComponentData ( 'S' for ) ; if ( true &&false&& true ) { c = M_E ; b = a } else if ( - 1.5 ) { } "
    expect: { status: rejected }
  - name: program-1410
    script: "b // c\n= 1\u000c; "
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-1411
    script: |
      other.a = [false ? d : false, 100i, 1e10 | 680.781];
      for (_.round1 = 0; _.round1 < 3; _.round1++) {
          if (true ? inArray(true, [0.125, '+9938']) : !false ? 0 == _.round1 : true) {
              self.a = 2;
              set(self.a, popBack(self.a), (self.a++));
              c = cosh([53.6293 / 1.8610199e-33, getSubComponentData('S'), getDataOrNull(), 3.2147713e21]);
          }
      }
      setVisible('t:oak', _.a);
      function f(a) {
          _.a = a;
      }
      1i;
      function g(p, p, a) {
          function g(p, q, b) {
              q++;
              object.a = 1e10;
              return '1e2';
          }
          _.c = 'f9';
          return false;
      }
      size = 1;
    expect: { variables: { a: { float: 2 }, c: { float: 1 } }, complete: true, diagnostics: [1330, 3501, 1402, 1201, 1103, 1103, 1103, 1402, 1201, 1103, 1103, 1103, 1402, 1201, 1103, 1103, 1103] }
  - name: program-1412
    script: "for  (\u0009_.round1 = # c\n0; /***/_.round1\u0009< 1 /***/;\u000c_.round1\u000c=  _.round1 //\u000d+ // c\n1 /***/)\u000d\n{  a # c\n= + '1';  }"
    expect: { variables: { a: { string: "1" } }, complete: true }
  - name: program-1413
    script: |
      c = Vector3f[{0.005, 16777217i, 3.4028235e38}];
      self.a = +c;
    expect: { variables: { a: { type: array, element: vector3f, text: "[{0.00,16777216.00,340282346638528859811704183484516925440.00}]" }, c: { type: array, element: vector3f, text: "[{0.00,16777216.00,340282346638528859811704183484516925440.00}]" } }, complete: true }
  - name: program-1414
    script: "b 2i ; getDataOrNull ( ) = 012.5 ; 1i "
    expect: { status: rejected }
  - name: program-1415
    script: "a //\u000d=  [ # c\nfalse\u000c]  ;\u000cinsert # c\n(\u0009a ,\u0009length // c\n(\u000d\n[ +\u000c'a:b' // c\n,1|  a // c\n|\nd,true //\u000d?'a:b:c':\u0009'aaa'  ,\u0009a // c\n] # c\n),100i\u000c) /***/;get(\u000ca\u0009,\u000c7i # c\n) ;"
    expect: { variables: { a: { booleans: [false] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1416
    script: |
      c = getsubcomponentdatawithdefault('S', getSubComponentDataWithDefault('R', +1i));
      function f() {
          return false;
      }
    expect: { variables: { c: { integer: 1 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1417
    script: "c // c\n=\u0009object.a # c\n"
    expect: { variables: { c: { string: "object.a" } }, complete: true }
  - name: program-1418
    profile: kernel
    script: |
      c = 3;
      function f() {
          a = true;
      }
      self.b = f();
    expect: { variables: { a: { boolean: true }, b: { float: 0 }, c: { float: 3 } }, complete: true }
  - name: program-1419
    script: "d = ( // 2 ) ) ; c = true / "
    expect: { status: rejected }
  - name: program-1420
    script: |
      function f(p, p) {
          if (!p) {
              _.c = p;
              a = 2.9790135e-6;
          } else if (true) {}
          return p;
      }
    expect: { complete: true }
  - name: program-1421
    script: |
      b = -2i;
    expect: { variables: { b: { integer: -2 } }, complete: true }
  - name: program-1422
    data: { j: "getSubComponentDataOrNull('R')" }
    script: |
      d = getDataWithDefault(1i, false || true || false || true);
      b = getData('j');
      float(b.b != 'aäbäö');
    expect: { variables: { b: { string: "getSubComponentDataOrNull('R')" }, d: { boolean: true } }, complete: true, diagnostics: [1108] }
  - name: program-1423
    script: |
      if (true) {
          inf = 0.1;
          inf = 'b';
          c = M_2_SQRTPI;
      }
    expect: { variables: { c: { float: 1.1283792 }, inf: { string: "b" } }, complete: true }
  - name: program-1424
    script: "size = || [ true ? false : false ?true : false , ! false ,true , true || false ] ; object.a = '1 ' ; d = 100i ; "
    expect: { status: rejected }
  - name: program-1425
    script: |
      b = !3 == 1 != (false ? -1 : object.a) == 1 ? (M_2_PI) * 3 % 1000 * 0.00009999 : 0;
      object.a = 100i;
      b = parameter.a;
    expect: { variables: { b: { string: "parameter.a" } }, complete: true, diagnostics: [1101] }
  - name: program-1426
    data: { "1": -0.25, j: 0 }
    script: |
      c = evaluateDataWithDefault('1', [!-0.1, 3]);
      function f(r) {
          b = {'e0x)p', GETSUBCOMPONENTDATA('R', '1', r.k), 3};
          return {M_PI_2, 3i};
      }
    expect: { variables: { c: { float: -0.25 } }, complete: true }
  - name: program-1427
    script: |
      d = evaluatedatawithdefault(-100i);
    expect: { variables: { d: { integer: -100 } }, complete: true }
  - name: program-1428
    script: |
      c = 'a';
    expect: { variables: { c: { string: "a" } }, complete: true }
  - name: program-1429
    data: { k: { "0": 1e+50, k: "getSubComponentDataWithDefault('S', c.b != d.k)" } }
    script: "a = //\u000d-0i\u0009;\u0009= /***/-0\u000c|\u000ca.k /***/| 1i\n|'ab'  "
    expect: { status: rejected }
  - name: program-1430
    script: "c=\u000d\n2 // c\n;M_PI=[] # c\n; connection.i\u000c=+\u000d\nM_PI\u000d\n"
    expect: { variables: { M_PI: { floats: [] }, c: { float: 2 } }, complete: true, diagnostics: [3501] }
  - name: program-1431
    data: { "": "continue ", b: [-3000000000, 1, "! in ( ] , [ d ) "] }
    script: |
      a = [("a:b"), stringToArray('{100,1.5}x'), (2)];
      function f() {
          b = a;
          if (b) {
              PUSHBACK(a, b);
          } else if (false) {
              b = a;
              a = GETDATAORNULL('b');
              c = getSubComponentData('T', 'b');
          } else if (b) {
              b.b = a;
          }
          return [0, b.j, 1, 3];
      }
      parameter.a = 7i;
    expect: { variables: { a: { strings: ["a:b", "null", "2.00"] } }, complete: true, diagnostics: [1301, 3501] }
  - name: program-1432
    data: { k: [] }
    script: |
      for (round1 = 0; round1 <= 1; round1 = round1 + 1) {
          self.b = 1e-40;
          round1.j = true;
          a = round1.k;
      }
      b = evaluateDataOrNull('k');
    expect: { variables: { a: { string: "round1.k" }, b: { type: "null" }, round1: { float: 2 } }, complete: true, diagnostics: [1309, 3501, 1108, 3501, 1108] }
  - name: program-1433
    script: |
      self.b = M_LOG10E;
      function f(a, q, q) {
          return a;
      }
    expect: { variables: { b: { float: 0.4342945 } }, complete: true }
  - name: program-1434
    script: "!; # c\nVector2f*\nfalse\u000d\n"
    expect: { status: rejected }
  - name: program-1435
    script: |
      object.a = 3;
      a = !'ab';
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1436
    script: |
      setVisible('language', evaluateSubComponentData('R') || 16777217);
      _.a = false;
    expect: { complete: true }
  - name: program-1437
    data: { "k.j": ["=== === getEnvironmentProperty k = 1 'externalId' ) ", "getSubComponentDataOrNull('R')", 1] }
    script: |
      b = ['aaa', getDataWithDefault('k.j', 2)];
      shop:black = 1;
    expect: { variables: { b: { strings: ["aaa", "[=== === getEnvironmentProperty k = 1 'externalId' ) ,getSubComponentDataOrNull('R'),1]"] }, "shop:black": { float: 1 } }, complete: true }
  - name: program-1438
    script: |
      if (evaluateSubComponentData('R')) {
          b = 1i;
          c = -46341i;
      }
    expect: { complete: true, diagnostics: [1201, 1101] }
  - name: program-1439
    data: { k: "E38E+" }
    script: "self.b = 3 ; a = [ 2i , getDataOrNull ( 'k' , self.b ) , 100i ] ; function f ( ) { b = [ 652.89 , // , self.b , 3i] ; return true ; } "
    expect: { status: rejected }
  - name: program-1440
    script: |
      _.b = "€";
    expect: { complete: true }
  - name: program-1441
    script: |
      a = +'TRUE';
    expect: { variables: { a: { string: "TRUE" } }, complete: true }
  - name: program-1442
    data: { j: 0 }
    script: "a= //\u000devaluatesubcomponentdatawithdefault /***/(\u0009'R' /* c */ ,'j'\n, # c\n1.8658107e-22\u000d\n)\u000d\n;\u0009"
    expect: { variables: { a: { float: 1.8658107e-22 } }, complete: true, diagnostics: [1201] }
  - name: program-1443
    script: |
      a = asin(getDataOrNull() + evaluateSubComponentDataWithDefault('R', 1, [false, false, true, true]));
      setVisible('t:oak', false);
      b = Vector2f{34.179, 1.6556329e-23};
      a = {100, 3};
      d = intersection([exp(2.5), b], [true + 2, b / b]);
    expect: { variables: { a: { vector2f: [100, 3] }, b: { vector2f: [34.179, 1.6556329e-23] }, d: { floats: [0] } }, complete: true, diagnostics: [1103, 1201, 1103, 1103, 1103, 1103, 1111] }
  - name: program-1444
    script: "c = 3; if ( 1 c true ) { } else { && = !=; d = 7i ; } setVisible ( 'grain' , false ) "
    expect: { status: rejected }
  - name: program-1445
    data: { "k.j": "infinity" }
    script: "c =16777216i; //\u000dc =\n'x,y' ; //\u000d"
    expect: { variables: { c: { string: "x,y" } }, complete: true, diagnostics: [1102] }
  - name: program-1446
    data: { b: [], "k.j": {  } }
    script: |
      23.3548 % '7';
    expect: { complete: true }
  - name: program-1447
    script: |
      10;
      if (!-0) {
          a = 7;
          if (false) a.b = 32.6617; else if (true) {
              self.b = 'ab';
          }
          object.a = Vector3f{10, a, 1234.5678};
      } else {}
    expect: { variables: { a: { float: 7 }, b: { string: "ab" } }, complete: true }
  - name: program-1448
    data: { "0": null, "": 1, "1": { k: "Vector3f{a++, zFromVector(a), d.b}" } }
    script: |
      _.b = getSubComponentData('T', '1');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1449
    script: "_.c = [ 0 , 2 , ifnull ( b , Vector2f { 0.00009999 , 100} ) ] ; self.b = ( - 2.0630894e-25 * -0 / 0.1 & "
    expect: { status: rejected }
  - name: program-1450
    script: |
      _.a = [+10];
      object.a = [-1 | '0.00' | -3i, false, _.a];
    expect: { complete: true }
  - name: program-1451
    script: |
      b = GETDATAWITHDEFAULT(0e0 | 16777217i);
      c = -2;
      c = -1;
      requestDockItem('c', Vector3f{100i, 0, 4.799294e3});
    expect: { variables: { b: { string: "0.0016777217" }, c: { float: -1 } }, complete: true }
  - name: program-1452
    profile: kernel
    script: |
      {'1 ', getDockPositionRelativeToParentDock(), -0i};
    expect: { complete: true, diagnostics: [1203, 1203] }
  - name: program-1453
    script: |
      d = 0.1 != -2i == 1i;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1454
    script: "for ( round1 = 0i ;round1 < 2 ;round1 ++ ) object.a = ! ( 1i * 7i ) ! "
    expect: { status: rejected }
  - name: program-1455
    script: |
      c = [0.125 - 7];
      d = [100];
    expect: { variables: { c: { floats: [-6.875] }, d: { floats: [100] } }, complete: true }
  - name: program-1456
    script: "c /***/=  [ /***/d # c\n*2\u000c/\u00092\u000d\n,\u000cround // c\n(\u00091\n, 1i\u000d\n) # c\n,10 /* c */ |1.0001]\n; for ( //\u000d_.round1 /* c */ = /* c */ 0 ; //\u000d_.round1 <= //\u000d2&& ( # c\nfalse);  _.round1= _.round1 // c\n+\u000d\n1\u000d\n)\n{ //\u000dif( # c\nevaluateSubComponentDataWithDefault(\u0009'S'  , // c\n-\u000c5.61341 // c\n, //\u000d100)\u0009){ c /***/= '1'\u000d\n; True =\u000ctrue ; /* c */ } /* c */ } /* c */ "
    expect: { variables: { c: { strings: ["0.00", "1.00", "10.001.00"] } }, complete: true, diagnostics: [1103] }
  - name: program-1457
    script: |
      d = +getSubComponentDataWithDefault('R', ('.0x-pE'));
      b = d;
    expect: { variables: { b: { string: ".0x-pE" }, d: { string: ".0x-pE" } }, complete: true, diagnostics: [1201] }
  - name: program-1458
    data: { b: 1e+19, j: { k: [-5] } }
    script: "setnull ( d # c\n)\u000d\n;"
    expect: { complete: true }
  - name: program-1459
    script: "c= - 2 ; a.b = 2 ; setBoxForMeasurement ( Vector3f { a , c , c } , { c , 2i , 1 } "
    expect: { status: rejected }
  - name: program-1460
    script: |
      c = [+ -46341i, 007 * -86.9108, +1E+2];
      c = c;
    expect: { variables: { c: { floats: [-46341, -608.3756, 100] } }, complete: true }
  - name: program-1461
    script: |
      _.a = 1;
      if (false) {
          object.a = -2i;
          a = 'ab';
          set(_.a, object.a, _.a);
      }
    expect: { complete: true }
  - name: program-1462
    script: |
      object.a = 0;
      self.b = 3;
      for (_.round1 = 0; _.round1 <= 1 && (-3 != 'nan'); _.round1++) {}
      _.b = evaluateData();
      d = '1-e45f';
    expect: { variables: { b: { float: 3 }, d: { string: "1-e45f" } }, complete: true, diagnostics: [1308] }
  - name: program-1463
    data: { b: "c++" }
    script: |
      d = 0;
      e = evaluateData('b');
    expect: { status: aborted }
  - name: program-1464
    script: "a a = 100i ; function f ( a , p ( , a ) { function f ( b ) { return ! b ++ ; } a =[ a ,a , a ] ; returnp ; } f ( [ - 0 ] ) ; "
    expect: { status: rejected }
  - name: program-1465
    script: |
      c = [];
      insert(c, 1, tanh(6.8919014e9));
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1466
    profile: kernel
    script: |
      self.b = 100i;
      self.a = 2;
      b = 0;
      if (!false) {} else if (evaluateDataWithDefault(22.0777 | -91.3174)) {
          for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
              getData();
          }
      } else if ((evaluateDataWithDefault([7, M_SQRT2, 0i, 1]))) {}
      for (_.round2 = 0i; _.round2 <= 2; _.round2 = _.round2 + 1) {
          self.b = 100i;
          d = log(self.b * self.b % 2);
      }
    expect: { variables: { a: { float: 2 }, b: { integer: 100 }, d: { float: -.inf } }, complete: true }
  - name: program-1467
    script: "d\n=\n{\u0009(3 //\u000d) /* c */ ,\u000d\ntanh  ( # c\n0.5 // c\n) # c\n, // c\nevaluateDataWithDefault (1i)}; function f( /* c */ a, //\u000dq\u000d\n) /* c */ { d ++ ;a\u0009= //\u000d100i //\u000d;return /* c */ 1 /* c */ ;  } //\u000d"
    expect: { variables: { d: { vector3f: [3, 0.46211717, 1] } }, complete: true }
  - name: program-1468
    data: { "0": true, "": "[d, sqrt(0)]", b: "[(d), c, _.a, c]" }
    script: "d=getComponentProperty( # c\n'externalId' //\u000d,1073741824\u000c)\u000d\n; # c\nset //\u000d( // c\nd /* c */ ,d /***/,\u0009false /* c */ ) /***/;\nself.b /***/=\u0009a /***/; /* c */ SET\u000d\n( # c\nself.b.b\u0009, //\u000devaluateDataWithDefault (\u000d\n'b' /***/,_.c,\u0009d // c\n) |sqrt(\u00091e50)\u0009| // c\n(false\u0009? 2.9999999  :self.a) |\u000d\nd\u000d\n,-  46341i /***/) //\u000d; ; # c\na\u0009= // c\ngetSubComponentDataWithDefault /* c */ ( 'S' /* c */ , 'b'  ,d //\u000d)\n;  "
    expect: { status: aborted }
  - name: program-1469
    data: { k: "abc" }
    script: "b = getData { ( 'k' ) ; b = b.k ; "
    expect: { status: rejected }
  - name: program-1470
    data: { b: 1 }
    script: |
      self.b = evaluateData('b');
      insert(self.b, 3i % 7.17326 / self.b.b, -0i);
    expect: { variables: { b: { integer: 1 } }, complete: true, diagnostics: [1402] }
  - name: program-1471
    data: { "": "aaa", "1": "getAbsolutePosition()" }
    script: |
      a = 2;
      a = a;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-1472
    script: |
      object.a = !1.5 * a.k.j | false | 3;
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1473
    script: |
      b = 0i;
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) {
          a = evaluatedataornull() == '0x10' != '0(+';
      }
    expect: { variables: { a: { boolean: false }, b: { integer: 0 } }, complete: true, diagnostics: [1101, 1101, 1101, 1101] }
  - name: program-1474
    script: "c\nif (a)\u000d\n'null' /* c */ > 2.5\n; // c\n"
    expect: { status: rejected }
  - name: program-1475
    script: |
      if (false) function f(self.a, r, r) {
          b = r++;
          d = getsubcomponentdataornull('T');
          return getSubComponentDataOrNull('T');
      } else if (like('a:b', 'ba_')) {} else if (d >= 10) c = 3i;
      c = 'a b';
    expect: { variables: { c: { string: "a b" } }, complete: true, diagnostics: [1103] }
  - name: program-1476
    script: "c\n=\u000d\n1\u000d\n; d=\u000d\nM_SQRT1_2+( /* c */ 100)+\u000d\nasin( /***/0 /* c */ )\u000c%1000  - // c\nc\u0009;\n"
    expect: { variables: { c: { float: 1 }, d: { float: 99.70711 } }, complete: true }
  - name: program-1477
    script: |
      a = '(';
      if (true) {
          d = true;
          b = 1i;
          d = d;
      } else {
          c = 3i;
      }
    expect: { variables: { a: { string: "(" }, b: { integer: 1 }, d: { boolean: true } }, complete: true }
  - name: program-1478
    data: { "": [[-5]], k: 1.5, b: 16777217 }
    script: |
      d = (-3i);
      self.b = evaluateDataWithDefault('b', zFromVector(54.4195));
    expect: { variables: { b: { integer: 16777217 }, d: { integer: -3 } }, complete: true }
  - name: program-1479
    script: "c := ; { false ? d : 0.005 ? 2i : 0i , ( 'null' ), 0e0 } ;_.a = true "
    expect: { status: rejected }
  - name: program-1480
    profile: kernel
    script: "b\n= //\u000d[  _.c ,\u00097  |\u000d\n100 /* c */ -  c /***/- - /* c */ 69.3716 /* c */ ,0]\u0009;  function //\u000df //\u000d(\u000cb /***/,\u000cp\n)\u000d\n{setVisible( 'b' ,true # c\n) ; a  =\u0009[ # c\nb\u000d\n, \"\" /***/,  p // c\n]  ; /***/return\u000cp # c\n;\u0009} "
    expect: { variables: { b: { floats: [0, 76.3726, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1481
    script: |
      self.a = 0;
      object.a = 3 | !0i | 7i;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1482
    script: |
      d = M_LN10;
    expect: { variables: { d: { float: 2.3025851 } }, complete: true }
  - name: program-1483
    script: |
      d = Vector2f[{0.5, 0.1}, {M_LN10, 100i}, {1234.5678, 0.1}];
      d = [-0, 7i, 2];
      b = d;
    expect: { variables: { b: { floats: [-0.0, 7, 2] }, d: { floats: [-0.0, 7, 2] } }, complete: true }
  - name: program-1484
    script: "c = [ ; set( c , 100i , 'Hello' | 'a b'| false | 'x,y' ) ; _.b = true "
    expect: { status: rejected }
  - name: program-1485
    script: |
      a.b = [('ab'), M_PI / nan, 0i, 3];
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1486
    data: { k: 1e+50, j: -0.25, "": { j: [{ k: 100, b: "[ ] ] >= " }] } }
    script: |
      b = [getDataWithDefault('', 0e0)];
      for (_.round1 = 0; _.round1 < 1 && (b); _.round1 = _.round1 + 1) c = b;
      connection.i = b;
    expect: { variables: { b: { floats: [0] } }, complete: true, diagnostics: [1103, 1101, 3501] }
  - name: program-1487
    script: |
      d = [getObjectProperty('b'), false];
      if (evaluateDataWithDefault(2)) c = [size('2147483647'), 1 + -3i + '-0']; else if (!d) {} else {
          get(['a:b', '-2147483649', "abc", '+'], -2i);
          function f(a, q, p) {
              return a;
          }
      }
      b = 99999999999999999999i;
    expect: { variables: { b: { integer: 0 }, c: { floats: [10, -2] }, d: { booleans: [false, false] } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-1488
    script: |
      function f(q, q) {}
    expect: { complete: true }
  - name: program-1489
    script: "_.a = '#a\nb' ; for ( round1 = 0 ; round1 < 1 ; round1= round1 + 1 ) c 2i ; "
    expect: { status: rejected }
  - name: program-1490
    script: |
      b = [_.a, substring('😀', 1i, -1i), 3];
      _.b = substring(_.a, 16777216i, 3);
      self.b = true;
      SETVISIBLE('a', !1.8147072e17 >= -7 | 4.716992e-38);
      _.b = {10 | 948.314, 'true' | 6.32232, 51.9989};
      removeAt([1, 9.3686356e1 + 8.342216e17, _.b % 1e10, '[1.00]'], 1i);
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-1491
    script: |
      _.a = [3.4028236e38 % 3.5, FABS(3.13842)];
      d = 3;
    expect: { variables: { d: { float: 3 } }, complete: true, diagnostics: [1309] }
  - name: program-1492
    profile: kernel
    script: |
      d = [pow(3.4028235e38, true), -100, M_E];
      d = inArray([evaluateSubComponentDataWithDefault('R', 1i, true), evaluateSubComponentDataWithDefault('S', "0x.8")], '0.00001');
      a = true;
      zFromVector(Vector3f{3i, -0e0, 3i});
      d = d;
      function f(p) {
          b = a;
          popBack(p);
      }
      b = 0.5;
    expect: { variables: { a: { boolean: true }, b: { float: 0.5 }, d: { boolean: false } }, complete: true, diagnostics: [1201, 1201, 1402] }
  - name: program-1493
    script: "_.a = [length([true]), -2, length(['nan25\u0009 ', ' 9', 2])];\nset(_.a, length(['1i', 3, 1]), true);\na = [_.a, '.p', '-1'];\n"
    expect: { variables: { a: { strings: ["[1.00,-2.00,3.00]", ".p", "-1"] } }, complete: true, diagnostics: [1404] }
  - name: program-1494
    script: "a _.a [ 570.588!= 16777216i != 0 != false , false , true ] ; INSERT ( true , 1i , [ 7 , M_2_SQRTPI ] ) "
    expect: { status: rejected }
  - name: program-1495
    script: |
      _.a = [-7i, 3];
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1496
    profile: kernel
    data: { b: -0.25, "0": -0.25, j: "{-0.71447, 1i}" }
    script: "nan = // c\n[\u000d\n100i| //\u000d0.005  ,\u000d\nlike # c\n( // c\n'a.b' //\u000d,'b%' # c\n), getComponentProperty //\u000d(\u000c'a',0)  ] ;  a\u000d\n= // c\n[\u000cd\n, //\u000d7i //\u000d,\n- // c\n010i,  2 /* c */ ] # c\n"
    expect: { variables: { a: { floats: [0, 7, -10, 2] }, nan: { strings: ["1000.00", "0", "0.00"] } }, complete: true, diagnostics: [1103] }
  - name: program-1497
    script: |
      _.b = +(M_LOG2E - -100i) >= log10(evaluateSubComponentData('R'));
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-1498
    script: |
      function Tools.f() {
          self.a;
          return '%%';
      }
    expect: { complete: true }
  - name: program-1499
    data: { "1": "xFromVector(Vector2f{-0.1, 1.5348675e-15})", "": "[]" }
    script: "; //\u000d= //\u000d) # c\nb /***/8388608.5"
    expect: { status: rejected }
