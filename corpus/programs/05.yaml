section: corpus
source: generated
cases:
  - name: program-1250
    data: { j: -5 }
    script: |
      b = 3i;
      b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1251
    script: |
      setnull(c);
      1;
    expect: { complete: true }
  - name: program-1252
    script: "parent.a=\u0009getDataOrNull ( // c\n- 215.767\u0009) ; inf  = //\u000db| /***/size('b') ; /* c */ b /* c */ = # c\n'//' # c\n; /***/"
    expect: { variables: { b: { string: "//" }, inf: { string: "b1" } }, complete: true, diagnostics: [3501] }
  - name: program-1254
    script: "a = stringToArray ( ' [ 1234.5678 ] ' ) ; b = getAbsolutePosition ( ) ; || a = 100i "
    expect: { status: rejected }
  - name: program-1255
    script: |
      self.a = ['f(0p ', 0.1 | 516.802];
      if (3i == 861.586 == '0.00001' || get(self.a, 3i) || !true || '380' == -100i != self.a != self.a) {}
    expect: { variables: { a: { strings: ["f(0p ", "0.10516.80"] } }, complete: true, diagnostics: [1404] }
  - name: program-1256
    script: "b\u000c= //\u000dgetsubcomponentdataornull ('S'\u0009) // c\n; b\u0009=\u000d\n+ 1234.5678"
    expect: { variables: { b: { float: 1234.5677 } }, complete: true, diagnostics: [1201] }
  - name: program-1257
    script: |
      b = [16777217i | true, !'abc', "äaäb"];
      if (false) {} else if (true) b = 3; else if (true) {
          set(b, 3.4028236e38, 1i);
          c = ifnull(a, 0i);
      }
      d = [true];
    expect: { variables: { b: { float: 3 }, d: { booleans: [true] } }, complete: true, diagnostics: [1309, 1101] }
  - name: program-1258
    script: |
      setVisible('grain', false);
    expect: { complete: true }
  - name: program-1259
    script: "b = [ ] ; a ; = 012.5 "
    expect: { status: rejected }
  - name: program-1260
    data: { k: "indexOf(28.1254, d) + b | -7i", "": { "0": ["b++", "(a - -3.43451) | c + d | d", 1.5] } }
    script: "a // c\n= //\u000devaluateDataWithDefault ('' /* c */ ,\u000c'0'  , /***/0,\n'{1.00,2.00}') //\u000d"
    expect: { status: aborted }
  - name: program-1261
    script: "d= # c\n-  (d // c\n)\u0009;self= d\n; //\u000d"
    expect: { variables: { d: { float: -0.0 }, self: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-1262
    script: |
      b = [];
      c = getDataWithDefault(b);
    expect: { variables: { b: { floats: [] }, c: { floats: [] } }, complete: true }
  - name: program-1263
    profile: kernels
    script: |
      a = getDockPositionRelativeToParentDock();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-1264
    data: { "k.j": [] }
    script: "object.a 100 = 100 "
    expect: { status: rejected }
  - name: program-1265
    script: |
      d = [2i, 3];
      d = getSubComponentDataOrNull('S');
      c = like(string([true, d, true], d), d) || d || d;
      d++;
      b = inArray(d, [0i, -1i, d, 0i]);
      a = false;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { boolean: false }, d: { type: "null" } }, complete: true, diagnostics: [1201, 1101, 1102, 1304, 1101, 1101, 1103, 1102, 1102] }
  - name: program-1266
    data: { k: "c" }
    script: |
      a = 3i;
      d = GETDATAWITHDEFAULT('k', getData('k'));
      b = getSubComponentDataOrNull('R', 'k');
    expect: { variables: { a: { integer: 3 }, b: { type: "null" }, d: { string: "c" } }, complete: true, diagnostics: [1201] }
  - name: program-1267
    data: { "": "534.733 / a % 1000 > d", k: [] }
    script: "shop:black\u000c=  '//' ;c =\u0009isenabled # c\n(\u000c'b'); /***/"
    expect: { variables: { c: { boolean: false }, "shop:black": { string: "//" } }, complete: true }
  - name: program-1268
    script: |
      _.c = (true && "a b" && false) == false;
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1269
    script: "&& = evaluateData ( ) ; "
    expect: { status: rejected }
  - name: program-1270
    data: { k: 1 }
    script: |
      object.a = getData('k');
    expect: { complete: true }
  - name: program-1271
    script: |
      object.a = string(M_LOG2E);
    expect: { complete: true }
  - name: program-1272
    data: { j: "yFromVector(b)", k: -3000000000 }
    script: |
      a = EVALUATEDATA('k');
      setEnabled('t:oak', evaluateData('k'));
    expect: { variables: { a: { integer: 1294967296 } }, complete: true }
    kernel-2.111: { variables: { a: { integer: 1294967296 } }, complete: true, diagnostics: [1311] }
  - name: program-1273
    script: |
      64.6695 % '7';
    expect: { complete: true }
  - name: program-1274
    data: { k: ["Vector2f{1.5, 2.7758663e-20}"], b: "parent.a", j: { b: true } }
    script: "a // c\n=\nevaluateDataWithDefault( /* c */ 'j' /***/, /***/012.5 /***/'b'  ,( /***/1i\u000d\n|2 /* c */ | // c\n2i  ) /***/);\u000d\ncontinue # c\n;\u0009"
    expect: { status: rejected }
  - name: program-1275
    data: { b: {  } }
    script: |
      a = getDataOrNull('b');
    expect: { variables: { a: { type: object, text: "{}" } }, complete: true }
  - name: program-1276
    script: |
      self.b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1277
    script: |
      _.c = substring('a' | false, 0, 1.00001);
    expect: { complete: true }
  - name: program-1278
    script: |
      a = Vector3f{false ? 2.8555824e11 : 1i, 1234.5678 | -0.5 | 1, 46341i | 3.9280636e-7 + 8388608.5 + 0.125};
      function f() {
          return;
          a = 'x,y';
      }
      f();
    expect: { variables: { a: { vector3f: [1, 1234.57, 8852018] } }, complete: true, diagnostics: [1203] }
  - name: program-1279
    script: "b = 100i ; c = ; a = \"a:b\" ; "
    expect: { status: rejected }
  - name: program-1280
    script: |
      if (true) {} else if (true && self.b) self.b = false; else {
          a = self.b;
          _.a = 0i;
          True = getDataOrNull();
      }
    expect: { complete: true }
  - name: program-1281
    script: |
      if (!('a.b' != 2i != ':a::')) a = length([cos(0.1), 2.5, 0.954097]); else {
          b = stringToArray("[100,1234.5678");
          d = stringToVector3f('{0.5,1}');
      }
      d = 3;
    expect: { variables: { b: { type: "null" }, d: { float: 3 } }, complete: true, diagnostics: [1102, 1101, 1301, 1301] }
  - name: program-1282
    profile: kernels
    script: |
      a = [2, b];
      d = evaluateSubComponentDataOrNull('S');
    expect: { variables: { a: { floats: [2, 0] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1201] }
  - name: program-1283
    script: |
      self.a = [getComponentProperty(''), -0.56486 | 1.594779e8 + 8.46818 + 010i, 0.784931, 0i | 1];
      insert(self.a, 2i, [], 1i, 2i, []);
    expect: { variables: { a: { strings: ["0.00", "17.91", "[]", "1", "2", "[]", "0.78", "01.00"] } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { strings: ["0.00", "17.91", "1", "2", "0.78", "01.00"] } }, complete: true, diagnostics: [1103] }
  - name: program-1284
    script: "atan2 ( ( 012.5 % 2 %2 / 2 ) % 5i * 7 * 30.6956 , 0i , a = false ) "
    expect: { status: rejected }
  - name: program-1285
    script: |
      a = isEnabled('a');
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1286
    script: "_.a= //\u000d{\n3i, # c\nlength\u000c([\u0009true\u000d\n,  7\n] //\u000d) /***/,\nM_1_PI //\u000d}  ; "
    expect: { complete: true }
  - name: program-1287
    script: |
      nan = false ? -7i : 7i ? object.a : 2i;
      object.a = '1E2';
    expect: { variables: { nan: { string: "object.a" } }, complete: true }
  - name: program-1288
    data: { b: 0, j: [{ j: "evaluateDataOrNull ( b.j / ) | c | c | true " }, { k: "| / " }] }
    script: |
      requestDockItem('grain', {false ? -0 : M_2_SQRTPI ? 7i : 0, 7, -7i, evaluateDataOrNull('b'), 3.81627 | 1e-30});
      requestDockItem(c, string('Vector3f{,2,1234.5678,3}'));
    expect: { complete: true, diagnostics: [3601, 1304] }
  - name: program-1289
    script: "d evaluateDataOrNull ( ) ; return1 ; "
    expect: { status: rejected }
  - name: program-1290
    script: |
      c = floor(xFromVector({1i, 1, 0}), 7i);
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1291
    data: { b: "c" }
    script: "d  = /***/2i;d.b /***/= # c\nfalse"
    expect: { variables: { d: { integer: 2 } }, complete: true, diagnostics: [3501] }
  - name: program-1292
    data: { b: {  } }
    script: |
      _.b = [false == 7i == '', EVALUATEDATA(0i), 2];
      _.c = false;
      _.b.k = _.c;
      a = string(1i, -1);
      insert([!'aaa', a - _.b, 0 | M_PI_4 | _.b | 'a b'], _.c.j, [-89.8642, 0.125, _.c + 3i + 1.5, -0], getComponentProperty('t:oak', 0));
      b = getDataWithDefault('b', _.c != false);
      sqrt(0);
      setEnabled(a, false);
    expect: { variables: { a: { string: "1" }, b: { type: object, text: "{}" } }, complete: true, diagnostics: [1308, 1103, 3501] }
  - name: program-1293
    script: |
      if (in('a', Vector2f{-0, true}, 'abc', 'b', true)) {
          d = 'a:b';
          b = getPosition();
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1294
    script: "c = [ getmaterialproperty ( 'a' , 'b' , '€€' ) , getMaterialProperty ( 'b' , 'c' , '_äö' ) ] ; '_äö' SET ( c , 7i, [ 0i , 3 , 7i ] ) "
    expect: { status: rejected }
  - name: program-1295
    script: |
      function f() {
          return [0.015];
      }
      parent.a = ifnull(_.c, ifnull(d, f()));
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1296
    script: "if (\"\" != -0i | 0.5) {\n    M_PI = 7i;\n    a = 'ab';\n} else if (true) {\n    _.a = 2;\n    _.c = _.a;\n    b = '\u0009';\n} else if (false) M_PI = 100i;\n"
    expect: { variables: { M_PI: { integer: 7 }, a: { string: "ab" } }, complete: true }
  - name: program-1297
    script: |
      d
      = /* c */ 100i // c
    expect: { variables: { d: { integer: 100 } }, complete: true }
  - name: program-1298
    script: |
      inf = (getData());
      xFromVector({inf, inf, 7});
    expect: { variables: { inf: { type: "null" } }, complete: true, diagnostics: [1308, 1203, 1203] }
  - name: program-1299
    data: { b: 1e+50, k: ["x,y"] }
    script: "M_E = round ( ) ifnull ( ) object.a , Vector3f { _.b , 2 , - 3i } ) , 0 ) ; "
    expect: { status: rejected }
  - name: program-1300
    script: "d\u000c= /* c */ [ //\u000d]"
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1301
    data: { b: [1.00001], "k.j": { k: "[]", j: 0, b: ":a::" }, "1": "b" }
    script: |
      a = evaluateDataWithDefault(2, [0i, true, 'ab'], Vector2f{M_PI_2, 5.40452});
      c = getObjectProperty('grain');
      setEnabled('grain', getObjectProperty('t:oak', evaluateDataWithDefault('k.j', {0, a.j})));
      ;
      a = getData('1');
    expect: { variables: { a: { string: "b" }, c: { type: "null" } }, complete: true }
    kernel-2.111: { variables: { a: { string: "b" }, c: { type: "null" } }, complete: true, diagnostics: [0, 1304] }
  - name: program-1302
    script: |
      a = -1;
      if (false || true || false || true) {} else if (false) {
          _.c = " 1";
          b = a;
      } else a;
    expect: { variables: { a: { float: -1 } }, complete: true }
  - name: program-1303
    data: { b: {  }, k: "getSubComponentDataOrNull('R')" }
    script: |
      c = EVALUATEDATAWITHDEFAULT('b', 2147483648i);
      object.a = self.b;
    expect: { variables: { c: { type: object, text: "{}" } }, complete: true, diagnostics: [1310] }
  - name: program-1304
    script: "a \" 'a:b' ; SET ( [ 0.1 , 246.115 ] , 3i != 1 SET ) "
    expect: { status: rejected }
  - name: program-1305
    data: { j: 100, k: 3000000000 }
    script: "self.b\n= // c\nevaluateData\n('k'\u000c)\n;\u0009d = //\u000dtrue "
    expect: { variables: { b: { integer: -1294967296 }, d: { boolean: true } }, complete: true }
  - name: program-1306
    script: |
      _.c = [':a::', "abc"];
      popBack(_.c);
      b = getDockPosition();
      _.a = self.a;
    expect: { variables: { b: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1307
    script: |
      b = tan(100i);
    expect: { variables: { b: { float: -0.58721393 } }, complete: true }
  - name: program-1308
    data: { b: 1000000000000000.0, "0": "1i ) ( getData " }
    script: |
      d = getData('b', c = .5);
      return;
      d = length([getData('0'), 3, d.j]);
    expect: { variables: { d: { float: 1000000000000000 } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { d: { float: 1000000000000000 } }, complete: true }
  - name: program-1309
    script: "b = [ 7i , - 0i ,- 2i ] ; d = GETCOMPONENTPROPERTY ( 'catalogId' ,0 ) "
    expect: { variables: { b: { integers: [7, 0, -2] }, d: { string: "spec" } }, complete: true }
  - name: program-1310
    script: |
      a = -2;
      c = '€';
    expect: { variables: { a: { float: -2 }, c: { string: "€" } }, complete: true }
  - name: program-1311
    script: "_.a // c\n= # c\ngetSubComponentDataOrNull // c\n( // c\n'R' # c\n) /***/;function /* c */ f /***/( # c\np,\u0009q /* c */ , a)  {\nfunction /* c */ f ( # c\np,  a) /* c */ { /***/pow /***/( /***/sqrt\n(\u000d\np\u000d\n% 5i)\u000d\n,asin  (\u000c7.13301) # c\n);  pushBack //\u000d(  p ,  a\n)\u000c;return a ; //\u000d} // c\nreturn 1 # c\n; # c\n} /***/_.b\n= /***/0  "
    expect: { complete: true, diagnostics: [1330, 1201] }
  - name: program-1312
    data: { "": ["('0.00001' + 0) * b", "(false && b.b && a) && _.c && false", 1e+50] }
    script: |
      _.a = evaluateData('', 1);
    expect: { complete: true }
  - name: program-1313
    script: |
      function f(r, b, p) {}
      function g(q, q, r) {
          a = size(q);
          break;
      }
    expect: { complete: true }
  - name: program-1314
    script: "d = true | 'p+' 3 | 'p+' | 1i ; a = - 3 "
    expect: { status: rejected }
  - name: program-1315
    script: "c = - 7i //\u000d"
    expect: { variables: { c: { integer: -7 } }, complete: true }
  - name: program-1316
    data: { j: { "k.j": 1.00001, "": "1i" }, "0": -3000000000, k: "b" }
    script: |
      setEnabled('b', getsubcomponentdatawithdefault('S', '0', true, true, _.b = 'b') || A || false);
      setEnabled('catalogId', true);
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { complete: true, diagnostics: [1201] }
  - name: program-1317
    script: |
      b = [Library.f('a', 1.22501), 1i | 'ab' + true, !':a::', ''];
      a = removeAt(b, 1, shop:black = true);
      a = 100i;
      function f(r, p) {
          d = 727.02;
          return [r];
      }
    expect: { variables: { a: { integer: 100 }, b: { strings: ["null", "1", ""] } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103, 1101] }
    kernel-2.111: { variables: { a: { integer: 100 }, b: { strings: ["null", "1", ""] } }, complete: true, diagnostics: [1201, 1103, 1101] }
  - name: program-1318
    script: "self.b /* c */ =  [ # c\nsubstring /***/( true //\u000d, # c\n3\u000d\n, 0i\u000d\n) /* c */ ,\u0009!  true ,2147483648i\u0009]; /***/a /***/=\n'$#'"
    expect: { variables: { a: { string: "$#" }, b: { strings: ["", "0", "0"] } }, complete: true, diagnostics: [1310] }
  - name: program-1319
    data: { j: "Vector3f{size(c.j), b.b, (10)}" }
    script: "d = ( 'j' ) "
    expect: { variables: { d: { string: "j" } }, complete: true }
  - name: program-1320
    data: { k: true }
    script: "function\u000cf /* c */ ( b,\na\n){\u000cc\n= # c\ngetDataOrNull( /* c */ b.b )\u000d\n; # c\nc //\u000d=  log10 # c\n( /***/a )\n;\u0009return\u0009b;\u000c}\u000c"
    expect: { complete: true }
  - name: program-1321
    script: "b /***/=  [object.a\u000c| /***/true //\u000d,-\u000d\n3i //\u000d- /* c */ self.self /* c */ , /* c */ '9\u0009)(-'\u000d\n| /* c */ 0i ] ; # c\na.k.j  =010i\u0009; //\u000dfunction\u000cf\u0009( p\n, /* c */ p // c\n)\u0009{ /* c */ return\u0009''\u000d\n;\u0009}"
    expect: { variables: { b: { strings: ["object.a1", "-3.00", "9\u0009)(-0"] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1322
    data: { b: {  }, "1": "getMaterialProperty('grain', 'b', getMaterialProperty('', 't:oak', a))" }
    script: |
      object.a = 2.9999999;
    expect: { complete: true }
  - name: program-1323
    script: |
      b = [];
      setBoxForMeasurement(Vector3f{1i % 3.5, '-inf', 100}, {-0.5, 0.1, 4.01729});
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1324
    script: "= # c\n&& // c\nb"
    expect: { status: rejected }
  - name: program-1325
    script: "b = 3i;\nb = getDataWithDefault(b || 'nan\u0009');\n"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1326
    script: |
      setnull(b);
      b = 0e0 % 3.5;
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-1327
    profile: kernels
    script: |
      function f(a, p, r) {
          d = -7i;
          ;
          return isnull(pow(0.5, 197.51));
      }
      f(true && true && true, 'b', 3i);
    expect: { variables: { d: { integer: -7 } }, complete: true }
  - name: program-1328
    script: |
      c = [2i, 100i];
      b = like(in('x,y', 'b', false), '\_]$');
    expect: { variables: { b: { boolean: false }, c: { integers: [2, 100] } }, complete: true, diagnostics: [1101, 1304] }
  - name: program-1329
    script: "setBoxForMeasurement ( activeGroupInView ( ) , string ( a ) , ) c = 10 ) ; "
    expect: { status: rejected }
  - name: program-1330
    script: |
      d = GETOBJECTPROPERTY('unit');
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-1331
    script: "d\u000d\n=\u000c[\u000d\n- /***/7i ,  0,\u000d\nindexOf /***/(1i, [ /***/1 /***/, // c\n0.5\u000d\n])\u0009]\u0009;\ninsert # c\n( /* c */ d, 0, // c\nd /* c */ )\u000c;  "
    expect: { variables: { d: { floats: [-7, 0, 0, -7, 0, 0] } }, complete: true }
  - name: program-1332
    script: |
      c = 2i;
      a = [];
    expect: { variables: { a: { floats: [] }, c: { integer: 2 } }, complete: true }
  - name: program-1333
    script: "a /* c */ = 2i;a =  GETSUBCOMPONENTDATA( // c\n'S')\u000c;  a=getObjectProperty ( //\u000d'a'\n) ; # c\ne // c\n= a\u0009"
    expect: { variables: { a: { type: "null" }, e: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1334
    script: "removeAt\n( 'nan0f9'\n,  'a'\u00091i\u000c,  '1e'\n)  ;"
    expect: { status: rejected }
  - name: program-1335
    script: |
      _.b = '';
    expect: { complete: true }
  - name: program-1336
    script: |
      a = false;
      parameter.a = evaluateDataWithDefault(a++);
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1337
    script: |
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1338
    script: |
      b = getSubComponentData('R');
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          insert(b, _.round1, 1.5);
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1402, 1402] }
  - name: program-1339
    script: "if # c\n( '0x1p2'\u000d\n!= /***/1i) { /***/_.a # c\n= // c\n3i\u000d\n} else{ /***/setnull\u000c(\u0009_.b //\u000d)\u000c; // c\nfunction\u000d\nq( /* c */ f)\u000d\n{  ;\u0009return\nq\n; // c\n}\u000c}"
    expect: { complete: true, diagnostics: [1102] }
  - name: program-1340
    script: |
      d = true | false;
      c = 100i;
    expect: { variables: { c: { integer: 100 }, d: { string: "10" } }, complete: true }
  - name: program-1341
    script: |
      d = tanh(atan2('a:b', -1e20));
    expect: { variables: { d: { float: 0.9962721 } }, complete: true, diagnostics: [1103] }
  - name: program-1342
    data: { j: "2", "0": "( \ufeff else if (b) while " }
    script: |
      _.c = 7i;
      self.b = {-1.5, 0};
      self.a = evaluateData('j', _.a = {_.c, self.b.k, false});
      b = round(self.a % 2, '381e1');
    expect: { variables: { a: { float: 2 }, b: { float: .nan } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { float: .nan } }, complete: true }
  - name: program-1343
    script: |
      function f(b, b) {
          return b;
      }
    expect: { complete: true }
  - name: program-1344
    script: "b = 2 ; function f ( p , q ) { return getSubComponentDataWithDefault ( 'S' , p ? } p : q ) ; } "
    expect: { status: rejected }
  - name: program-1345
    script: |
      self.b = [zFromVector(false), M_PI + 3i, 3.12326, 100];
      _.c = 2;
    expect: { variables: { b: { floats: [0, 6.141593, 3.12326, 100] } }, complete: true }
  - name: program-1346
    data: { k: "!false | d.k | b" }
    script: "setBoxForMeasurement //\u000d( string(' [ 7 ] ' ) //\u000d) //\u000d"
    expect: { complete: true, diagnostics: [1304] }
  - name: program-1347
    script: |
      activegroupinview();
    expect: { complete: true }
  - name: program-1348
    script: |
      c = evaluateDataWithDefault(0.469276, 2) || false;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-1349
    data: { k: { "k.j": "getData() + 0.59352 - d" }, "0": ["7i"] }
    script: "_.a\n= /***/[+ 'abc', # c\n1  +true # c\n|0i, 2i /***/|| //\u000dtrue\u000d\n, 'ab']\u0009;  a\u0009=  7i /* c */ // ; /***/object.a /***/++\u000c; // c\n"
    expect: { variables: { a: { integer: 7 } }, complete: true }
  - name: program-1350
    script: "if /* c */ (\u000d\nlike //\u000d(\u0009'😀#', -  1234.5678 // c\n)\u000c){\u000d\nd =\u00094.87751\n;  a // c\n= //\u000dfalse\u0009; //\u000d}else /* c */ if\u000c(\u000c3i\u000c)\u0009{\nc\u0009= # c\nfalse\n;b\u000c=  0 } //\u000d"
    expect: { variables: { b: { float: 0 }, c: { boolean: false } }, complete: true, diagnostics: [1304] }
  - name: program-1351
    script: |
      a = 0
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1352
    script: |
      function f() {
          setnull(_.c);
          return GETPOSITION();
      }
    expect: { complete: true }
  - name: program-1353
    data: { b: "+getSubComponentData('S')", j: [1e+50], "": "2.5" }
    script: |
      a.b = cosh(2147483647i | 0.233948);
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1354
    script: "a= //\u000d[  evaluateDataWithDefault (  2i\u000c) /* c */ ,true\u0009? false : //\u000d1i ] # c\n; _.c = /***/atan2 (! 7\u000d\n,size ( '1e-40' )\n);object.a # c\natan2\u0009=\u000c[' infp '  ,-\n1\n,\n- 1i /***/] # c\n"
    expect: { status: rejected }
  - name: program-1355
    script: |
      a = (-2);
      d = sin(true ? a : a);
      b = true;
      b = isnull(b);
    expect: { variables: { a: { float: -2 }, b: { boolean: false }, d: { float: -0.9092974 } }, complete: true }
  - name: program-1356
    data: { "0": { k: null }, j: { b: "( // c\na ) /* c */ ?\n//\u000d\nb a.b ?)  d.b\u0009:\u000d\na", j: 1000000000000000.0 } }
    script: "self.b= /* c */ [ /***/0 //\u000d== 'a:b'\u000c,\u000cfalse== true\n,\u000c2i\u000c,\n-  M_LOG2E /* c */ %1000 ] // c\n; # c\n_.b\u0009= /***/get( /***/self.b, // c\n'a'\u000c)\u000c"
    expect: { variables: { b: { integers: [0, 0, 2, -2] } }, complete: true, diagnostics: [1102] }
  - name: program-1357
    script: "function /***/f // c\n( ) // c\n{return')\u0009' //\u000d;} // c\nc=\nsqrt(true?\u000916777216:0.5? ' 1' //\u000d: # c\ntrue ) /* c */ ; /* c */ function /* c */ g  (\u000cr // c\n,a ) # c\n{ // c\na # c\n=\ngetSubComponentDataOrNull /***/( 'R' // c\n) // c\n; return ( //\u000dfalse //\u000d? // c\nr # c\n:r\u000d\n)\n;\n}\u0009function /***/h\n(  b  ,p,b /***/){  b =\n(\nb+ # c\np ) * getSubComponentDataOrNull ( // c\n'S' , /* c */ false) % 3.5  *\u000c-\nb | /***/false; # c\nc /***/= /* c */ false;\nreturn p\u000d\n; # c\n} /* c */ b\u000d\n=getComponentProperty (\u000d\n'externalId'\u000c) /***/"
    expect: { variables: { b: { string: "script" }, c: { float: 1 } }, complete: true }
  - name: program-1358
    script: |
      _.b = evaluateSubComponentData('S');
      d = stringSplit('1e2', '.');
    expect: { variables: { d: { strings: ["1e2"] } }, complete: true, diagnostics: [1201] }
  - name: program-1359
    script: "length # c\n( /* c */ ['1a' /* c */ , |'0.00001'\u0009,'a'\u000d\n]\n)\u0009. ; /***/"
    expect: { status: rejected }
  - name: program-1360
    script: |
      _.b = [false, inArray('-0', 2i)];
      b = 0;
      _.c = inArray(false, 3i);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-1361
    script: |
      c = evaluateDataOrNull();
      if (evaluateDataOrNull()) {
          d = 1e10;
          c = c * (0.0001 % c) % 2;
      } else {}
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1101] }
  - name: program-1362
    data: { j: -3000000000 }
    script: |
      self.b = (-1.5 <= 608.73 - 3i) | true | c;
      a = 010i;
    expect: { variables: { a: { integer: 10 }, b: { string: "11c" } }, complete: true }
  - name: program-1363
    data: { j: 2 }
    script: "c =\n[ /* c */ - //\u000dM_SQRT1_2 /* c */ <=  2 , /***/false // c\n, //\u000dgetSubComponentData  (\u000d\n'T' # c\n,\u0009'j' )\u000d\n,evaluateDataOrNull\u000d\n( 'j' //\u000d) //\u000d];\u0009insert (c // c\n,1i,\nc // c\n) ; /* c */ "
    expect: { variables: { c: { booleans: [true, true, false, false, true, false, false, true] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-1364
    script: "c = false 3 ; _.a = log ( 3 ) ; "
    expect: { status: rejected }
  - name: program-1365
    script: |
      d = 0i;
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-1366
    script: |
      b = [false || false || false, evaluateDataWithDefault(['( ('])];
      b++;
    expect: { variables: { b: { booleans: [false, false] } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-1367
    profile: kernels
    script: "d  =! 2i ;b\u000d\n= /***/[\u000cd+\n0i /* c */ , /***/100i\u000c- # c\n- // c\n2 // c\n] ; // c\nb\u0009= # c\npopBack // c\n( //\u000d[ 16777216+  d // c\n]  );\u000cget  ( /***/[ ],b /***/)\n"
    expect: { variables: { b: { float: 16777216 }, d: { boolean: false } }, complete: true }
    kernel-2.111: { variables: { b: { float: 0 }, d: { boolean: false } }, complete: true, diagnostics: [1403, 1404] }
  - name: program-1368
    script: |
      d = 850.919 | 0i;
    expect: { variables: { d: { string: "850.920" } }, complete: true }
  - name: program-1369
    script: "d\n=1 /***/;c # c\n=i isnull  (Vector3f{\nfalse /* c */ ? # c\nd :d\n,\u000d\n10,\u000d\n-\n3i /***/} /***/) ; /* c */ "
    expect: { status: rejected }
  - name: program-1370
    script: |
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1371
    data: { "1": ["size(a)"], "0": 3000000000 }
    script: |
      d = getSubComponentDataOrNull('R', '0', false);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1372
    script: |
      self.a = ['//%', "/*/*" | 0 | -0.125, -'a:b'];
      d = getDataWithDefault(getSubComponentData('R'));
    expect: { variables: { a: { strings: ["//%", "/*/*0.00-0.12", "-0.00"] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1201] }
  - name: program-1373
    script: |
      b = ['ab', '1'];
      c = [true && true, true, evaluateData(.5)];
    expect: { variables: { b: { strings: ["ab", "1"] }, c: { booleans: [true, true, false] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1374
    script: "a = [ 'a b'| 1 , 'a b' , 0 + 2] ;c = yFromVector ( Vector3f { 2.9999999 , - 0.5644 , - 100 } else if (b) ) ; 7i "
    expect: { status: rejected }
  - name: program-1375
    script: |
      _.c = 3;
      d = false || false || true || true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1376
    data: { b: [[null], ["fmod(getComponentProperty('grain', 0), M_PI_2)", "getcomponentproperty('a')"], "x,y"], j: [] }
    script: |
      function f(r) {
          r.j = r | r;
          return r | (r | r.j) | r;
      }
      2i;
      function g(a, a, q) {
          a.k = q;
          return [f([])];
      }
      c = getComponentProperty('grain', 0);
      c = evaluateData('j');
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308] }
    kernel-2.111: { variables: { c: { type: array, element: mixed, text: "[]" } }, complete: true }
  - name: program-1377
    script: |
      a  = // c
      2i // c
      ; # c
      pushBack( /***/a, /* c */ [ // c
      ])
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-1378
    data: { "k.j": ["c.k", true] }
    script: "c /***/= /***/evaluateData  ( // c\n'k.j' // c\n,1\u000d\n,\u000c0.734925 /* c */ ); "
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1379
    script: "a = evaluateDataWithDefault ( false , true ? \"a:b\" 'abc' ) ; "
    expect: { status: rejected }
  - name: program-1380
    script: "setnull /***/( // c\n_.b # c\n);_.b = # c\nsize('a b' /* c */ ) /***/!= /***/isEnabled //\u000d( # c\n''  ) /* c */ ==\u0009size( // c\natan2 /***/( # c\n0.1,7\u0009) )\n; b\u000c=\u0009asin  (\u000c'a:b:c'\u000d\n)\u000d\n;"
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1381
    script: |
      a = 3;
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) {}
      Vector2f{0, a};
      a = 'TRUE';
    expect: { variables: { a: { string: "TRUE" } }, complete: true }
  - name: program-1382
    profile: kernels
    script: "shop:black = [ ifnull\n( //\u000dd\n, 7i\u000d\n), /* c */ true , /* c */ -\u000c1.0247369e6  < /***/-  7i\u000d\n<= # c\n88.8 /***/];  object.a\u000c= /* c */ getData /* c */ (\u000d\n) // c\n;"
    expect: { variables: { "shop:black": { booleans: [true, true, true] } }, complete: true, diagnostics: [1308] }
  - name: program-1383
    data: { b: "getcomponentproperty('t:oak', 0)" }
    script: |
      size = [getDockPosition()];
      function f(r, r, b) {
          function f() {
              b = A;
              d = getComponentProperty('t:oak');
              return (!false);
          }
          c = getComponentProperty('a');
          return a;
      }
      b = f();
    expect: { variables: { size: { floats: [0] } }, complete: true, diagnostics: [1330, 1103] }
  - name: program-1384
    data: { k: "" }
    script: "c\u000c=getData /***/(\u000c'k' //\u000d); # c\nc # c\n=\u0009evaluateDataOrNull\u0009(\u0009'k' /***/) ;c\u0009=  EVALUATEDATAWITHDEFAULT //\u000d( // c\n'k',);"
    expect: { status: rejected }
  - name: program-1385
    script: |
      c = 1i;
      d = evaluateSubComponentDataOrNull('R');
    expect: { variables: { c: { integer: 1 }, d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1386
    script: "b=  {\nsubstring\u0009(b /***/,2 , # c\n2 # c\n,\u000d\nc=\u0009other.a )  ,  7.70555\u0009,( true /***/) // c\n}  ; /***/self.b=\u000c'$äö'; a /***/= // c\nM_2_SQRTPI /* c */ - //\u000d- /* c */ 1.5\u0009"
    expect: { variables: { a: { float: 2.6283793 }, b: { string: "$äö" } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { a: { float: 2.6283793 }, b: { string: "$äö" } }, complete: true }
  - name: program-1387
    data: { b: { j: ["a"], "1": ["(ifnull(b, Vector3f{2.5, c, a}))", "ab"] }, "0": false, j: -5 }
    script: |
      a = getDataWithDefault('0', 'abc');
      d = getDataWithDefault(100i, false, [a, false && a, a]);
      c = getData('0');
      b = evaluateDataWithDefault('j', 100);
      d = evaluateDataWithDefault(0, a);
      if (d) {
          d = evaluateData('j');
          a++;
      } else if (a) {} else {}
    expect: { variables: { a: { boolean: false }, b: { integer: -5 }, c: { boolean: false }, d: { boolean: false } }, complete: true }
  - name: program-1388
    script: |
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) {
          in(true, -+'a b', evaluateSubComponentDataOrNull('T', round1), 3);
      }
      _.c = 1234.5678;
    expect: { variables: { round1: { float: 3 } }, complete: true, diagnostics: [1103, 1201, 1103, 1201, 1103, 1201] }
  - name: program-1389
    data: { k: { "": "[evaluateData(), a]" }, "0": false }
    script: "a = [ ( 7 ) ,true || false || true || true , true ] ; function f while ) { return = evaluateData ( '0' ) ; b = EVALUATEDATAORNULL ( 'k' ) ; a A ; } "
    expect: { status: rejected }
  - name: program-1390
    script: |
      A = INTERSECTION([2i, 1, -100i], [M_E, -8.0161405e31 + false, c ? 0.00009999 : a.k.j ? 6.495 : 70.0003]);
      b = (self.a + A | -16777217 + 0.5) | _.a;
      object.a = ".))";
      _.c = object.a;
    expect: { variables: { A: { floats: [] }, b: { string: "0.50_.a" } }, complete: true, diagnostics: [1101, 1101, 1103, 1103, 1103] }
  - name: program-1391
    script: |
      c = [770.119, 100, getComponentProperty('unit', 0)];
      d = isVisible('externalId');
      a = 2;
    expect: { variables: { a: { float: 2 }, c: { floats: [770.119, 100, 0] }, d: { boolean: false } }, complete: true }
    kernel-2.111: { variables: { a: { float: 2 }, c: { strings: ["770.12", "100.00", "0.00"] }, d: { boolean: false } }, complete: true }
  - name: program-1392
    script: |
      a = [1e-45 % 5i % 3.5, 0e0, float(2.4373408e-2), xFromVector({-1.77846, 0.5})];
      self.a = Vector3f{1. % '7' % 1000 * 0.015, getDataWithDefault(true, 1), 3i};
      object.a = getObjectProperty(2i | 'inf', !getDataWithDefault([{-0.110213, 10}]));
      a = 0i;
    expect: { variables: { a: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1393
    script: "self.b\u000c=[ /* c */ { 1234.5678 ,-7\u000c} /* c */ , // c\n{1\u0009, /* c */ 4.64038  }\u000c] /* c */ ; // c\nobject.a # c\n= //\u000dround  ( # c\n7 /***/, // c\n3 # c\n)  "
    expect: { variables: { b: { type: array, element: vector2f, text: "[{1234.57,-7.00},{1.00,4.64}]" } }, complete: true }
  - name: program-1394
    script: "b = 1i evaluateDataWithDefault ( '1e-40' ) "
    expect: { status: rejected }
  - name: program-1395
    script: |
      object.a = ':a::';
    expect: { complete: true }
  - name: program-1396
    script: |
      A = atan(false ? 100 : 0.1 ? 0.158357 : 100);
    expect: { variables: { A: { float: 0.15705286 } }, complete: true }
  - name: program-1397
    script: |
      c = ['abc', false, 3 | 412.405 | 3i | 3];
      d = 'a:b:c';
      continue = c;
    expect: { variables: { c: { strings: ["abc", "0", "3.00412.4033.00"] }, continue: { strings: ["abc", "0", "3.00412.4033.00"] }, d: { string: "a:b:c" } }, complete: true }
  - name: program-1398
    script: |
      function f(r, p) {
          b = popBack(p);
          c = getDockPosition();
          return popBack(r);
      }
      function g(b, r, r) {
          insert(r, f(r, like('1,5', 'aa%b')), r | (0i) | f(r, r));
          return cos(b);
      }
      d = (2i);
      b = !false | 'ab';
    expect: { variables: { b: { string: "1ab" }, d: { integer: 2 } }, complete: true }
  - name: program-1399
    script: "a = [ { 46.5867 , - 100 , 0.1 } , { 1e-30 , 1.17549435e-38 , - 7 } ] ; continue ; insert ( a && 2 , [ 'Hello' , 'x,y' , 'ab' ] , false , 'a:b' , a ) ; "
    expect: { variables: { a: { type: array, element: vector3f, text: "[{46.59,-100.00,0.10},{0.00,0.00,-7.00}]" } }, complete: true }
  - name: program-1400
    script: "setVisible( getSubComponentDataOrNull( //\u000d'S' ) # c\n,true\u0009,c # c\n=2);\u000c"
    expect: { complete: true, diagnostics: [1322, 1322, 1201, 1311] }
    kernel-2.111: { complete: true, diagnostics: [1201, 1311] }
  - name: program-1401
    script: "c\u0009= // c\n[0 /***/, # c\nM_SQRT2 //\u000d] # c\n;  M_PI\u0009=\u0009get //\u000d(  c , /* c */ 0i) "
    expect: { variables: { M_PI: { float: 0 }, c: { floats: [0, 1.4142135] } }, complete: true }
  - name: program-1402
    script: |
      b = getcomponentproperty('a', 0);
      if (true) {
          _.c = b;
      }
      self.a = ('1e' | -1) | GETDATA();
    expect: { variables: { a: { string: "1e-1.00null" }, b: { float: 0 } }, complete: true, diagnostics: [1308] }
  - name: program-1403
    data: { b: { b: { j: "d++", k: "b" }, "k.j": "d++ % 5i" } }
    script: |
      _.b = [getDataWithDefault('b', 'b', _.a), 7];
      function f(r) {
          return "45E";
      }
    expect: { complete: true, diagnostics: [1103] }
    kernel-2.111: { complete: true }
  - name: program-1404
    script: "_ ] =1. [ { 10 , 2.1061e-25 } , { - 669.392 , 1.7804644e12 } , { 2.5 , 0 } ] ; setnull ( self.b ) ; "
    expect: { status: rejected }
  - name: program-1405
    script: "a # c\n=evaluateDataOrNull\u0009( /* c */ '-2.5' ) ; "
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-1406
    script: |
      c = evaluateSubComponentData('R');
      c = (2 - ('1e2' - 3.43735 | '{1.00,2.00}' + 2) | c) - EXP(getobjectproperty('a', false));
      b = [7i, ')p(', 'abc', true | c | -0.999836 | 1];
      [3i, 1i];
      c = 'inf';
    expect: { variables: { b: { strings: ["7", ")p(", "abc", "1-97.56-1.001.00"] }, c: { string: "inf" } }, complete: true, diagnostics: [1201, 1103, 1103] }
  - name: program-1407
    script: "[evaluateSubComponentDataWithDefault\u000c(\n'T' ,\u000c2i ),  getData(\u000c)\u0009]; # c\nparent.a=  1 /* c */ ; //\u000d"
    expect: { complete: true, diagnostics: [1201, 1308, 1103, 3501] }
  - name: program-1409
    script: "b = substring ( + 0.125 , , size ( 'b' ) , 'a b' / M_E ) ; getDockPositionRelativeToParentDock ( )"
    expect: { status: rejected }
  - name: program-1410
    script: "_.a =\u000c'Hello' ;"
    expect: { complete: true }
  - name: program-1411
    script: |
      b = [false ? d : false, stringSplit(".)inf45", ''), 2];
      b = 1;
      _.a = '_😀';
    expect: { variables: { b: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-1412
    script: "for /***/( // c\n_.round1\n= # c\n0 ; # c\n_.round1  <\u00091 ; # c\n_.round1= /***/_.round1\u0009+ 1 /***/)\u000c{\u000ca  = //\u000dgetSubComponentData // c\n( /***/'S'\u000d\n)  } # c\n"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1413
    script: |
      c = Vector3f[{0.005, 16777217i, 3.4028235e38}];
      a = 100i;
    expect: { variables: { a: { integer: 100 }, c: { type: array, element: vector3f, text: "[{0.00,16777216.00,340282346638528859811704183484516925440.00}]" } }, complete: true }
  - name: program-1414
    script: "b = 2i 012.5 ( d ) ; b = setnull "
    expect: { status: rejected }
  - name: program-1415
    script: "a\u000c= # c\n[\u000d\nfalse ]  ; # c\ninsert //\u000d( // c\na ,\u000cgetData () /* c */ , /***/a /***/) /***/;\u000c"
    expect: { variables: { a: { booleans: [false, false] } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-1416
    script: |
      b = -'-nan';
    expect: { variables: { b: { float: .nan } }, complete: true }
  - name: program-1417
    script: "_.a //\u000d=\u000d\ntanh //\u000d(10\u000d\n+  0.125 # c\n- -100i  -\u00092.5 );"
    expect: { complete: true }
  - name: program-1418
    script: |
      c = evaluatedatawithdefault('x,y');
      function f() {
          d = getSubComponentDataOrNull('R');
          d = '';
          return (0 | 0.125) - 9.35838 | 3i;
      }
    expect: { variables: { c: { string: "x,y" } }, complete: true }
  - name: program-1419
    script: "d ( = ( ( i 2 ) ) ;; d = d ; "
    expect: { status: rejected }
  - name: program-1420
    script: |
      function f(p, p) {
          if (!p) {
              a = evaluateDataWithDefault(false);
              _.c = getSubComponentDataWithDefault('S', p);
          } else if (false) self.a = p; else {}
      }
    expect: { complete: true }
  - name: program-1421
    script: |
      a = evaluateData('a:b');
      if (false) function f('a', p) {} else {
          d = -1;
          a = ':a::';
          a = 2;
      }
    expect: { variables: { a: { float: 2 }, d: { float: -1 } }, complete: true, diagnostics: [1308] }
  - name: program-1422
    data: { j: "ifnull(c, c)" }
    script: |
      a = evaluateDataWithDefault('j', 'abc', 1.0001);
      c = getDataOrNull('j');
      c.b = a;
      d = removeat(a, a, a);
      GET(a, getData('j'));
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { float: 1.0001 }, c: { string: "ifnull(c, c)" }, d: { float: 0 } }, complete: true, diagnostics: [3501, 1402, 1402] }
  - name: program-1423
    script: |
      if (true) {
          b = evaluateDataWithDefault("aaa");
          ;
          return;
      }
    expect: { variables: { b: { string: "aaa" } }, complete: true }
  - name: program-1424
    script: "object.a = [ true ? false :false ? true : false , !false , true , '+1' != ] != '1 ' d ; self.b = size ( '+' ) "
    expect: { status: rejected }
  - name: program-1425
    script: |
      parent.a = 3;
      for (_.round1 = 0; _.round1 <= 0 && (true || true || false); _.round1++) {
          self.a = 1;
          object.a = self.a;
      }
      a = 1i == 1.5;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1426
    data: { "1": -0.25, j: 0 }
    script: |
      c = evaluateDataWithDefault('1', [!-0.1, 3]);
      function f(r) {
          c = evaluateDataWithDefault('1', r);
          return c + 1 * 3 | c;
      }
    expect: { variables: { c: { float: -0.25 } }, complete: true }
  - name: program-1427
    script: |
      a = stringPart('TRUE', 'ä', 2, "2147483648") | '01';
    expect: { variables: { a: { string: "214748364801" } }, complete: true }
  - name: program-1428
    script: |
      c = getSubComponentDataOrNull('S');
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1429
    data: { k: { "0": 1e+50, k: "object.a && !51.2159 && a" } }
    script: "self # c\n=intersection // c\n( /* c */ [{ # c\n0.15157\n,\u000c'a\u000db', /***/2},{ /***/0 ,'0.00001', # c\n7\u0009},{2,\nM_LN2 ,1i }]\u000c,\u0009[ # c\n]\u000d\n) /***/; popBack ] ( /* c */ [getData( /* c */ 'k')] # c\n)\u0009; # c\n"
    expect: { status: rejected }
  - name: program-1430
    script: "c # c\n= 2\u000c;self.a\u000d\n=\u000d\ncos\u000c(\u0009c\n+\u00090.14467\u0009) /***/; // c\n"
    expect: { variables: { a: { float: -0.54288924 }, c: { float: 2 } }, complete: true }
  - name: program-1431
    profile: kernels
    data: { "": "continue ", b: [-3000000000, 1, "!evaluateDataOrNull()"] }
    script: |
      b = getSubComponentDataWithDefault('T', '', [3, 1i, (A), 3]);
      function f() {
          return b;
      }
    expect: { variables: { b: { floats: [3, 1, 0, 3] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1432
    data: { k: [] }
    script: |
      for (round1 = 0; round1 <= 1; round1 = round1 + 1) {
          other.a = sin(1.);
          b = round1.k;
          b++;
      }
      a = false;
    expect: { variables: { a: { boolean: false }, b: { string: "round1.k" }, round1: { float: 2 } }, complete: true, diagnostics: [3501, 1108, 1103, 3501, 1108, 1103] }
  - name: program-1433
    script: |
      c = getDataOrNull(true);
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-1434
    script: "!; # c\nVector2f*\nfalse\u000d\n"
    expect: { status: rejected }
  - name: program-1435
    script: |
      object.a = 3;
      _.a = 1;
    expect: { complete: true }
  - name: program-1436
    script: |
      setVisible('language', getSubComponentDataWithDefault('R', 0i) || true || true || true);
    expect: { complete: true }
    kernel-2.111: { complete: true, diagnostics: [1201] }
  - name: program-1437
    data: { "k.j": ["GETMATERIALPROPERTY('externalId', 'grain', getSubComponentData('T'), _.a = d)", "evaluateSubComponentDataOrNull('R')", 1] }
    script: |
      b = ['aaa', getDataWithDefault('k.j', 2)];
      self.b = '2';
    expect: { variables: { b: { string: "2" } }, complete: true }
  - name: program-1438
    script: |
      if (ifnull(d, -2)) {
          b = 'ä ';
      }
    expect: { variables: { b: { string: "ä " } }, complete: true }
  - name: program-1439
    data: { k: "E38E+" }
    script: "self.b = 3 ; _.c = [ if (a) \"Hello\" ) , getdockposition ( ) , self.b.b ] ; self.a = evaluateDataWithDefault ( 'k' , 'a b') ; "
    expect: { status: rejected }
  - name: program-1440
    script: |
      d = length(1i);
    expect: { variables: { d: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-1441
    script: |
      b = zfromvector({log(43.5723), 1234.5678 / 827.924});
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1442
    data: { j: 0 }
    script: "b\u000c= /* c */ !  false"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1443
    script: |
      c = (getData());
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1444
    script: "b = INTERSECTION ( self.a ( true || self.b) , b ) ; self.a = 'b' ; self.b = 2i ; "
    expect: { status: rejected }
  - name: program-1445
    data: { "k.j": "infinity" }
    script: "a /* c */ =evaluateData( /* c */ 'k.j'\u000c)"
    expect: { variables: { a: { string: "infinity" } }, complete: true }
  - name: program-1446
    data: { b: [], "k.j": {  } }
    script: |
      23.3548 % '7';
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1447
    script: "10;\nif (!-0) {\n    a.k.j = 0 | '\u2028' | 1;\n    _.b = getData(Vector3f{0.125, 1, 0});\n    self.b = Vector3f{1234.5678, _.b, _.a};\n}\n"
    expect: { variables: { b: { vector3f: [1234.5677, 0, 0] } }, complete: true, diagnostics: [3501, 1308, 1203, 1203] }
  - name: program-1448
    data: { "0": null, "": 1, "1": { k: "Vector3f{a++, popBack(a), 0.906087}" } }
    script: |
      _.b = [1i, 1. <= 16777217i];
      d++;
    expect: { status: aborted }
  - name: program-1449
    script: "b / [ 0 , 2 , evaluateData ( ) ] ; _.c = 100i "
    expect: { status: rejected }
  - name: program-1450
    profile: kernels
    script: |
      _.a = [+10];
      self.a = [getDockPositionRelativeToParentDock(), 24.1603];
    expect: { variables: { a: { floats: [0, 24.1603] } }, complete: true, diagnostics: [1103] }
  - name: program-1451
    script: |
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1452
    script: |
      {'1 ', size("0"), evaluateDataOrNull()};
    expect: { complete: true, diagnostics: [1203, 1203] }
  - name: program-1453
    script: |
      b = {atan2(M_2_SQRTPI, M_SQRT2), 3, 2i};
    expect: { variables: { b: { vector3f: [0.67344975, 3, 2] } }, complete: true }
  - name: program-1454
    script: "for ( round1 = 0i ; round1 < 2 ; 1i ++ ) self.b= round1 ; "
    expect: { status: aborted }
  - name: program-1455
    script: |
      c = [0.125 - 7];
      a = [1234.5678];
    expect: { variables: { a: { floats: [1234.5677] }, c: { floats: [-6.875] } }, complete: true }
  - name: program-1456
    script: "d // c\n=[ // c\nd /* c */ * /* c */ 2 # c\n/ 2, # c\n0\u0009| # c\n0.5 /***/|  10,\u000c'-11' /***/]\u000c;\u0009atan2 /* c */ (\u000c0.5 //\u000d,d //\u000d) // c\n; /***/"
    expect: { variables: { d: { strings: ["0.00", "0.000.5010.00", "-11"] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1457
    script: |
      c = ['a' == 'b' == 2i];
    expect: { variables: { c: { booleans: [false] } }, complete: true }
  - name: program-1458
    data: { b: 1e+19, j: { k: [-5] } }
    script: "d /***/=\u000cifnull\u000d\n(c, 100i|\n- # c\n3|\u000c0\n|4.57068 )"
    expect: { variables: { d: { string: "100-3.000.004.57" } }, complete: true }
  - name: program-1459
    script: "c = c - 2 ; a = 2.5 ; a = a "
    expect: { variables: { a: { float: 2.5 }, c: { float: -2 } }, complete: true, diagnostics: [1103] }
  - name: program-1460
    script: |
      c = [+ -46341i, 007 * -86.9108, +1E+2];
      if (inArray([c, 0e0], c)) {
          a = atan2(438.19, 100i);
          c = 2;
      } else if (true) {
          a = true;
          removeAt(c, 100i, 100i);
          a = inArray([7i, -0, 2i], [1i, 2]);
      } else if (false) {
          atan2(007, 0.125);
      }
    expect: { variables: { a: { boolean: false }, c: { floats: [-46341, -608.3756, 100] } }, complete: true, diagnostics: [1103, 1103, 1404, 1103] }
    kernel-2.111: { variables: { a: { boolean: false }, c: { floats: [-46341, -608.3756, 100] } }, complete: true, diagnostics: [1103, 1404, 1103] }
  - name: program-1461
    script: |
      _.a = 1;
      if (false) {
          object.a = 'Hello';
          a = false;
          object.a = getSubComponentDataOrNull('S');
      } else {
          set(_.a, 3i, [0, 2]);
          a = ceil(4.85413, -3i);
      }
      d = _.a;
      d = getSubComponentDataOrNull('R');
    expect: { variables: { a: { float: 999.99994 }, d: { type: "null" } }, complete: true, diagnostics: [1402, 1201] }
  - name: program-1462
    script: |
      object.a = activeGroupInView();
      c = 0i;
    expect: { variables: { c: { integer: 0 } }, complete: true }
  - name: program-1463
    data: { b: "c++" }
    script: |
      d = evaluateData('b');
    expect: { status: aborted }
  - name: program-1464
    script: "a = 100i ; function , ( a , p f a ) { function f ( b ) { return ! b ++ ; } b = a i return a ; } c = 0 "
    expect: { status: rejected }
  - name: program-1465
    script: |
      c = [];
      insert(c, 1, atan2(tan(3.4028235e38), 0.383803));
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1466
    script: |
      self.b = 100i;
      c = ifnull(-0 != '', -3);
    expect: { variables: { b: { integer: 100 }, c: { boolean: false } }, complete: true }
  - name: program-1467
    script: "b /* c */ =\u000d\n{\u000d\n(\u000d\n3\u000d\n) ,  length (\u000d\n[ //\u000d0i, //\u000d'nan', # c\n-\u00091i // c\n, 0i ]\n)  ,\u000cfalse # c\n} /* c */ ;d =\u000d\ngetDataOrNull\u0009( /***/)\n; //\u000dc=length //\u000d( /* c */ 100i\n)\n; /***/function f\u000c(a , //\u000dr # c\n, /***/r)\u000d\n{ /* c */ b\u000d\n= /* c */ size // c\n(\u000d\n'a b' );d = /***/size ( // c\nb|\u00090 /***/); // c\n}\u000cfunction\u000cg(\u000cr\u000c,b )\u0009{\nc=  getDataOrNull  (\u0009)\n;return\u000d\n'a:b' # c\n;\n}\u0009"
    expect: { variables: { b: { vector3f: [3, 4, 0] }, c: { integer: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1402] }
  - name: program-1468
    profile: kernels
    data: { "0": true, "": "[d, atan2(0, d)]", j: [{ "0": "'TRUE'", "": null }, { b: "c" }, { j: "[TAN(self.b), .5 + c | 72.3706]", "0": "d", "": "[d++, (a.j)]" }] }
    script: "get (\u000d\n[\u000d\n2,  1 /***/, //\u000d3 ] # c\n,\u00092i // c\n) /* c */ ; a /* c */ = getDataWithDefault  ('' //\u000d,\n[  false /***/?  16777216 /***/: 665.273\u000c,\u000d\n- // c\n0.125 ,\n0.5\n]) /***/;a.j\u000d\n= getData(\u000d\n'j' // c\n,2  )\n"
    expect: { variables: { a: { floats: [665.273, -0.125, 0.5] } }, complete: true, diagnostics: [1308, 3501] }
    kernel-2.111: { variables: { a: { string: "[d, atan2(0, d)]" } }, complete: true, diagnostics: [1308, 3501] }
  - name: program-1469
    data: { k: "abc" }
    script: "c = [ 3 , ( \"aaa\" ) , 3 ] ; b evaluateDataOrNull( 'k' ) ; "
    expect: { status: rejected }
  - name: program-1470
    data: { b: 1 }
    script: |
      c = evaluateSubComponentDataOrNull('R', 'b');
      insert(c, c, c, b = [0i, false]);
      xFromVector(!c);
      for (round1 = 0; round1 <= 3; round1 = round1 + 1) break;
    expect: { variables: { c: { type: "null" }, round1: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1402, 1101] }
    kernel-2.111: { variables: { c: { type: "null" }, round1: { float: 0 } }, complete: true, diagnostics: [1201, 1402, 1101] }
  - name: program-1471
    data: { "": "aaa", "1": "ifnull(d, true == 100i == 10)" }
    script: |
      function f(a, b, q) {
          b = indexOf(a, ifnull(c, true));
          a = true;
          return a;
      }
    expect: { complete: true }
  - name: program-1472
    script: |
      null = !3 * (30.5556 % '7') % '7' % 3.5;
      shop:black = false;
    expect: { variables: { "null": { integer: 0 }, "shop:black": { boolean: false } }, complete: true }
  - name: program-1473
    script: |
      b = '1';
    expect: { variables: { b: { string: "1" } }, complete: true }
  - name: program-1474
    script: "_.b /* c */ = removeAt\n( // c\n-=,\n'TRUE' // c\n, //\u000d2)  ; /* c */ "
    expect: { status: rejected }
  - name: program-1475
    script: |
      if (false) function f(self.a, r, r) {
          d = parent.a;
          tanh(80.6712);
          return r++;
      } else if (false) a = 1; else if (a) c = d; else {}
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1476
    script: "c\u0009=\n1\u000c; d= # c\n(\u000d\n( 3\n)| getcomponentproperty (  'b',0)) /* c */ |\u000c0\u000d\n| # c\n0 # c\n|\u000c-  3i\u000c"
    expect: { variables: { c: { float: 1 }, d: { string: "3.000.000.000.00-3" } }, complete: true }
  - name: program-1477
    script: |
      a = true;
      c = ifnull(ifnull(a, a), true);
    expect: { variables: { a: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-1478
    data: { "": [[-5]], k: 1.5, b: 16777217 }
    script: |
      d = (-3i);
      a = evaluateDataWithDefault('b', evaluateDataOrNull('b'));
    expect: { variables: { a: { integer: 16777217 }, d: { integer: -3 } }, complete: true }
  - name: program-1479
    script: "| = [ { ) ] ; sqrt ( 100 ) ; "
    expect: { status: rejected }
  - name: program-1480
    profile: kernels
    script: "b\u000d\n= /* c */ [  _.c /***/, 7 /* c */ | /* c */ 100-c\u0009-  - //\u000d69.3716 //\u000d,\u000c0 /***/]\u000c;\nfunction\u000d\nf(b , p) # c\n{ M_PI =  getObjectProperty\u0009( # c\n'c'\u000d\n, + /***/a.b  ) // c\n;  self.a /***/=\u000csqrt # c\n(\u0009100i ) /* c */ ; return getData (\u0009'a' /* c */ );} /* c */ "
    expect: { variables: { b: { floats: [0, 76.3726, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1481
    script: |
      self.a = 0;
      a = 99.0186 * 1i | '{1.00,2.00}';
    expect: { variables: { a: { string: "99.02{1.00,2.00}" } }, complete: true }
  - name: program-1482
    script: |
      parent.a = (-M_2_SQRTPI) | 100i | 'nan+(1' | 3;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1483
    script: |
      d = Vector2f[{0.5, 0.1}, {M_LN10, 100i}, {1234.5678, 0.1}];
      a = getEnvironmentProperty('grain');
    expect: { variables: { a: { string: "" }, d: { type: array, element: vector2f, text: "[{0.50,0.10},{2.30,100.00},{1234.57,0.10}]" } }, complete: true, diagnostics: [1340] }
  - name: program-1484
    script: "c = [ ] [ setnull ( b ) _.a = floor setnull ( size , - 0 ) "
    expect: { status: rejected }
  - name: program-1485
    script: |
      b = (_.a);
    expect: { variables: { b: { string: "_.a" } }, complete: true }
  - name: program-1486
    data: { k: 1e+50, j: -0.25, "": { j: [{ k: 100, b: "[ ] ] >= " }] } }
    script: |
      parent.a = [2i];
      a = getDataWithDefault('', (1.2162069e-11), b = Vector3f{'ab', -16777217, -1e-45});
    expect: { variables: { a: { type: object, text: "{\"j\":[{\"b\":\"[ ] ] >= \",\"k\":100}]}" } }, complete: true, diagnostics: [1322, 1322, 1322, 3501] }
    kernel-2.111: { variables: { a: { type: object, text: "{\"j\":[{\"b\":\"[ ] ] >= \",\"k\":100}]}" } }, complete: true, diagnostics: [3501] }
  - name: program-1487
    script: |
      c = [evaluateDataOrNull(), true];
      c = 1;
    expect: { variables: { c: { float: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-1488
    script: |
      function f(q, q) {}
    expect: { complete: true }
  - name: program-1489
    script: "'abc' = ( d ) ; a = d "
    expect: { status: rejected }
  - name: program-1490
    script: |
      object.a = [_.a, -0.853732 | 0.125, !1.5];
      a = [];
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-1491
    script: |
      d = [3.4028236e38 % 3.5, getSubComponentDataOrNull('R', false)];
      c = getSubComponentDataOrNull('R');
    expect: { variables: { c: { type: "null" }, d: { integers: [0, 0] } }, complete: true, diagnostics: [1309, 1201, 1102, 1201] }
  - name: program-1492
    script: |
      b = [46341i | -1234.5678 + 100 | 0i, round(2.91097, -0), (1)];
      function f(a) {
          round((a + a - a - a) - fabs(a), a);
          insert({-0e0, 47.9867}, 0, Vector2f{M_SQRT2, 0});
          return a;
      }
      a = b;
      function g() {
          d = getSubComponentData('R');
          a = {6.20285, 100};
          return d;
      }
      function h(q) {
          a = in(q, -1);
          return q;
      }
      b = '0.00001';
    expect: { variables: { a: { strings: ["46441.000", "3.00", "1.00"] }, b: { string: "0.00001" } }, complete: true, diagnostics: [1103] }
  - name: program-1493
    script: |
      _.b = [100 % 5i / 0.1, 3, 2i];
      _.a = _.b;
    expect: { complete: true }
  - name: program-1494
    script: "d = [ false || false || false , false || true || false || false , true ] ; c =true ; a = d ; "
    expect: { variables: { a: { booleans: [false, true, true] }, c: { boolean: true }, d: { booleans: [false, true, true] } }, complete: true }
  - name: program-1495
    script: |
      _.a = [-7i, 3];
      object.a = false;
    expect: { complete: true }
  - name: program-1496
    data: { b: -0.25, "0": -0.25, j: "{-0.71447, 1i}" }
    script: "c\u0009= // c\n[ //\u000d100i\n|0.005 , // c\nGETDATAORNULL(\u000c'0' )  , b]\u000d\n;c ++\u0009; setEnabled /* c */ ( # c\n'a', /* c */ true\u000d\n) ;"
    expect: { variables: { c: { strings: ["1000.00", "-0.25", "b"] } }, complete: true, diagnostics: [1103] }
  - name: program-1497
    script: |
      self.a = {(7i), 10, 100i};
      b = size('a b');
    expect: { variables: { a: { vector3f: [7, 10, 100] }, b: { integer: 3 } }, complete: true }
  - name: program-1498
    script: |
      function Tools.f() {
          self.a;
          return '%%';
      }
    expect: { complete: true }
  - name: program-1499
    data: { "1": "get(d, -0i)", b: "get(a, !-0)" }
    script: "b /***/Vector3f /***/=\n[ ( # c\n'' /* c */ ) // c\n,\u000d\n-\u000d\n\"a b\"]\u000d\n;b.b=ifnull  ++(=c,b.k /***/)"
    expect: { status: rejected }
