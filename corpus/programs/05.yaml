section: corpus
source: generated
cases:
  - name: program-1250
    data: { k: "d" }
    script: |
      _.a.k = 100 | 'false';
      for (_.round1 = 0; _.round1 <= 2 && (d < -6.63793); _.round1++) {}
      d = 0.473599 | (true ? M_1_PI : 9.4487 ? 2.99635 : 100) * pow(10, 2.5) * 7 / 3 | -2 | -2;
      stringToVector2f('Vector3f{3,100,E}');
      d = [2i];
    expect: { variables: { d: { integers: [2] } }, complete: true, diagnostics: [3501, 1103, 1301] }
  - name: program-1251
    script: |
      for (_.round1 = 0; _.round1 < 3; _.round1++) {}
      d = !'aaa';
      1;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1252
    script: "c /***/=[\u000cfalse /* c */ ] //\u000d; # c\nif /***/(true) # c\n{\u000cset(\u000cc /***/, # c\n0,\n2i //\u000d)  ;_.c\u000d\n=get\n( /* c */ c # c\n,\u000c2\u0009)\n?\"a\" : // c\na ?\u0009' '\u0009:\u0009'x,y'\u000d\n;\u000c[ /* c */ ] //\u000d; // c\n}self.b  =\n[98.4504, /* c */ 0.5 /***/] ;c # c\n=false /***/;\u0009e /***/= // c\nc\n; //\u000d_.a = // c\ntrue "
    expect: { variables: { b: { floats: [98.4504, 0.5] }, c: { boolean: false }, e: { boolean: false } }, complete: true, diagnostics: [1101, 1404, 1101] }
  - name: program-1253
    script: |
      setnull(c);
      setnull(a);
    expect: { complete: true }
  - name: program-1254
    script: "a M_SQRT1_2 = M_SQRT1_2 "
    expect: { status: rejected }
  - name: program-1255
    script: |
      a = [1i, 3 + 1];
      c = [true, 0.1 > M_PI_4];
      PUSHBACK(a, [100 + 1.19016 - M_E, 1i, -M_PI]);
      c = c;
    expect: { variables: { a: { floats: [1, 4, 98.47188, 1, -3.1415927] }, c: { booleans: [true, false] } }, complete: true }
  - name: program-1256
    script: "b =100i ;\u000ccos /* c */ ( true\u0009||\u000cfalse||\nfalse||\u000ctrue?xFromVector //\u000d(\u000d\n{- # c\nM_LN10 // c\n, /***/7,\u000d\n497.174} // c\n) //\u000d:\u000969.355  / //\u000d1.5 // c\n? /***/( /***/7i\n)\n:  0.69017 - 1 //\u000d-\u000d\n- 100 // c\n) // c\n;  b\u000d\n=\u000c0.917392\u0009;\u000d\nd // c\n= //\u000db /***/;"
    expect: { variables: { b: { float: 0.917392 }, d: { float: 0.917392 } }, complete: true }
  - name: program-1257
    script: |
      b = [];
      a = (true && true || true && false) && b != (false && false) == '#';
      d = 0i;
      a = false;
      b = +b;
      d++;
      c = b;
    expect: { variables: { a: { boolean: false }, b: { floats: [] }, c: { floats: [] }, d: { integer: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-1258
    script: "self.b = !2;\n_.a = '2147483648';\npushBack(Vector2f[{2.5, 2}], {float(true), 86.1246, evaluateDataWithDefault('a'), false ? 10 : 21.8051, -2});\n_.b = \"x,y\";\nif (evaluateDataWithDefault(true ? '1e' : '+\u0009')) {} else if (_.a++ || false || false) {\n    c = 168.574;\n    d = 0i;\n} else self.b++;\n"
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [3601, 1101] }
  - name: program-1259
    script: "d = [ 7 / 7 * - 3 , M_E * - 7i * 1.5 ] for ; b = 2 ; "
    expect: { status: rejected }
  - name: program-1260
    data: { j: {  }, b: true, k: [] }
    script: "d= /***/getDataOrNull /* c */ ( # c\n'j' // c\n) /***/!=\u00093\n; // c\nfor //\u000d( // c\n_.round1 = 0i /***/; /* c */ _.round1 // c\n< //\u000d3 ; // c\n_.round1++\u000c)\nfor # c\n( /* c */ _.round2 # c\n= /* c */ 0;_.round2\u0009< /***/1; // c\n_.round2 /***/++ ) /* c */ { //\u000da=_.round2\u0009;} d /***/= // c\n3 //\u000d;\u0009"
    expect: { variables: { a: { float: 0 }, d: { float: 3 } }, complete: true }
  - name: program-1261
    script: "d=- # c\n(  d) // c\n;\u0009b=d ;\n"
    expect: { variables: { b: { float: -0.0 }, d: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-1262
    script: |
      _ = 2;
      if (false) function f() {
          b = _;
          e = (size(d) == +'1.' != (false && true) == 1i) != pow(2.57168e8, 8.23246 * b);
      } else if ((other.a || false || false) && false && 1234.5678 >= _) {
          d = yFromVector({-1.79828, 7}, a = ["1 ", 'a:b:c', "0e380"]);
          b = -7i;
          c = b++;
      } else if (false) {}
      _ = _ % '7' % 5i;
    expect: { variables: { _: { integer: 2 } }, complete: true, diagnostics: [1322, 1322, 1322, 1101] }
  - name: program-1263
    script: |
      3i | 100i;
      d = 2;
      a = [in(3, [false, 7i, 3]), false];
      if (in(12.2266 - d - a | 780.905, self.self | a, a, 2, pow(0.133536, 1234.5678))) c = d; else {
          parent.a = 'a';
          a = a;
      }
      c = 0;
    expect: { variables: { a: { booleans: [false, false] }, c: { float: 0 }, d: { float: 2 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1264
    data: { k: "b == 7 != a != getDataOrNull()", "": {  } }
    script: "self.b = evaluateData ( '' ) ; True = evaluateDataOrNull ( = '' ) "
    expect: { status: rejected }
  - name: program-1265
    script: |
      c = false;
      d = 3;
      d = -3;
    expect: { variables: { c: { boolean: false }, d: { float: -3 } }, complete: true }
  - name: program-1266
    data: { b: [], k: "get(c, 'ab')" }
    script: |
      b = Vector3f{evaluateDataOrNull('k'), 0.253697, 8.1963665e35};
      evaluateDataOrNull('b');
      c = true;
    expect: { variables: { b: { vector3f: [0, 0.253697, 8.1963665e+35] }, c: { boolean: true } }, complete: true, diagnostics: [1403] }
  - name: program-1267
    data: { b: [0, "10", "\"ab\""], k: "a", "1": "a\u000db//" }
    script: "d=\u000c[ /***/1\u000d\n+ 2.5,\n( //\u000d2.5 /* c */ )]\u0009; /* c */ b //\u000d=[] // c\n; // c\nremoveAt\u000d\n( /* c */ d,c /***/,\u000cc # c\n) ;\u000d\nfmod\n( /* c */ -sinh( //\u000dself.b),\u000c7\u000c) //\u000d; /***/"
    expect: { variables: { b: { floats: [] }, d: { floats: [2.5] } }, complete: true, diagnostics: [1102, 1102, 1103] }
  - name: program-1268
    script: |
      a = sqrt(100i);
      _.b = zFromVector({1.1828544e30, 4.03064});
      self.a = evaluateDataOrNull();
      _.a = substring('#äö', -100i, evaluateDataOrNull());
      d = false;
      d = _.b;
    expect: { variables: { a: { type: "null" }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1269
    script: "; _.c = size ( 0 | 'a:b:c' | 3 ) | size ( \"a:b\" else if (b) != ) ; = 'Hello' ; "
    expect: { status: rejected }
  - name: program-1270
    data: { j: "0.00" }
    script: |
      a = [2i, 0.125];
      _.a = {(d), -91.407, M_LN10};
      removeAt(a, '', 100i);
    expect: { variables: { a: { floats: [2, 0.125] } }, complete: true, diagnostics: [1203, 1404] }
  - name: program-1271
    script: |
      for (round1 = 0i; round1 < 3 && (false); round1 = round1 + 1) {
          d = getData();
      }
      function f() {
          getData();
          return 100;
      }
      d = (true ? false : ':a::') && EVALUATEDATAWITHDEFAULT(-7) || (false);
    expect: { variables: { d: { boolean: false }, round1: { integer: 0 } }, complete: true }
  - name: program-1272
    data: { k: false }
    script: |
      b = getData('k');
      b = evaluateDataOrNull('k');
      if (evaluateDataOrNull('k') > b) {
          c = getDataWithDefault('k', b);
          a = getData('k', false);
          b.j = (b);
      } else if (!'' == 'a b' | 0 == -2.020794e38) {
          d = false;
          a = 3;
          c = !(a.k) || true;
      } else if ((1.5 < 1e-40 > b) | b) {
          set(b, b, b);
      } else {
          b.j = 'abc';
          c = 0.1;
      }
    expect: { variables: { b: { boolean: false }, c: { float: 0.1 } }, complete: true, diagnostics: [1309, 1101, 3501] }
  - name: program-1273
    script: |
      setnull(b);
      c = 64.6695 % '7' | (true | 'äö') | '0x10' + false;
      'a b';
    expect: { variables: { c: { float: 11 } }, complete: true, diagnostics: [1103] }
  - name: program-1274
    data: { b: ["+(d.j | '45e145' | 'b' - 0.218322)"], "k.j": 1, k: { "": "2", j: ["d", "a.j"] } }
    script: "b =\u000d\n[ /***/false ,true /***/] ;a# /* c */ =( /* c */ 0); // c\nb # c\n=7i  ; # c\nget ( # c\n100i\u000c, /***/10\u000c)\u000d\n"
    expect: { status: rejected }
  - name: program-1275
    data: { b: [null, 1e+50] }
    script: |
      _.b = 3;
      _.b = getDataOrNull('b', 0);
    expect: { complete: true }
  - name: program-1276
    script: |
      self.b = getData();
      object.a = 1;
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1277
    profile: kernel
    script: |
      _.b = b;
      _.c = getDataWithDefault(0);
      a = 'b';
      _.c = _.c;
      INDEXOF(1, [false, _.b, b]);
      object.a = 'abc';
    expect: { variables: { a: { string: "b" } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-1278
    script: |
      b = 16777217;
      _.a = b;
      function f(r) {
          self.a = b;
          return b;
      }
      d = evaluateData();
      b = 3i;
      function g(r, p, a) {
          r;
          d = false;
          return a;
      }
      function h() {
          b = b;
          d = 7i;
          return 'aaa';
      }
    expect: { variables: { b: { integer: 3 }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1279
    script: "b = 2 ; b = ! = round ( b , 'a' ) if (a) - M_E ; "
    expect: { status: rejected }
  - name: program-1280
    script: |
      M_PI = 7i;
      self.b = -0.1 * exp(4.3450996e-36) | ((M_PI == true == true == 'aaa') | (false || false)) | (1 == -4294967296 == M_PI);
      ;
      _.a = -0.1;
    expect: { variables: { M_PI: { integer: 7 }, b: { string: "-0.10000" } }, complete: true, diagnostics: [1101] }
  - name: program-1281
    script: |
      if (false && true && 'a.b' != 2i != ':a::' && (false && true)) {} else {
          b = (937.232 | 2.5 / 3i * 0.125 / 1234.5678 + (100 - M_1_PI)) | 'b' | (false && "\\" == -0 && '' == 'Hello' == 'Hello' == '%' && false) | 0.1;
          d = -0.125;
      }
      _.b = 1i;
      self.b = true;
      object.a = _.b;
      _.b = object.a;
    expect: { variables: { b: { boolean: true }, d: { float: -0.125 } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-1282
    profile: kernel
    script: |
      b = [d, evaluateData(), 2i, -0i];
      c = parameter.a;
      a = 2i;
      other.a = inarray('0', [a]) | a;
      a++;
      b = (b | (true));
      [d];
    expect: { variables: { a: { integer: 3 }, b: { string: "[0,0,2,0]1" }, c: { string: "parameter.a" } }, complete: true, diagnostics: [1102, 1308, 1102, 1103, 3501, 1103] }
  - name: program-1283
    script: |
      object.a = [!false, 1.];
      function f(a) {
          return isnull(true);
      }
      b = true;
      _.c = true ? f(-2i) + 15.2048 : 'a b';
      function g(a) {
          object.a = f([]);
          object.a = [0, f(0.005), a + -0e0];
          return a;
      }
      function sinh(r, a, a) {
          return 7i;
      }
      _.a = false;
      self.b = object.a;
    expect: { variables: { b: { floats: [1, 1] } }, complete: true }
  - name: program-1284
    script: "b = ( ( 0.1 + 7i ) * ( 5.68904 - 491.797 - 0.125 - 0i ) ) * ) M_E ; ) setnull ( d ) ; "
    expect: { status: rejected }
  - name: program-1285
    script: |
      a = 1;
      c = getDataWithDefault('16777217' * 0.5 / a % 3.5 - (-1 - 2.5 | 0.101116));
      getDataOrNull();
      c = sinh((-42.1688 / 100i * M_LN10 * 2) % 2);
      a++;
      d = tan(+FMOD(c, c));
      b = true;
    expect: { variables: { a: { float: 2 }, b: { boolean: true }, c: { float: 0 }, d: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: program-1286
    script: "a\u000c=\u000c[ stringToVector3f # c\n(\u000c'0.125,7,3,'\u000d\n) //\u000d,\nfalse  , true /* c */ ,  3  ]\n;\nobject.a =\u0009false //\u000d; # c\npushBack //\u000d(\u000d\na\u000c, # c\n7i /* c */ )\u000c;insert( # c\na ,2i,1i  , //\u000d'x,y' // c\n,  Vector3f{  7\u000c, # c\n0 // c\n,\u000c-1234.5678 }\n, //\u000da)\n;_.b  = 1;  d = object.a"
    expect: { variables: { a: { floats: [0, 0, 1, 0, 0, 1, 1, 3, 7, 1, 3, 7] }, d: { boolean: false } }, complete: true, diagnostics: [1301, 1103, 1103, 1103] }
  - name: program-1287
    script: |
      d = -7i;
      ;
      _.c = {'[]', 3, (-10)};
      b = 7i;
    expect: { variables: { b: { integer: 7 }, d: { integer: -7 } }, complete: true, diagnostics: [1203] }
  - name: program-1288
    data: { b: "Library.f(d - b, b, 100i)" }
    script: |
      if (object.a > a && (true && true) && b && (true)) {
          self.b = getDataOrNull('b');
      } else if (false) {
          if (false) {}
          _.b = evaluateDataOrNull('b') | ("");
      } else if (3) {} else {}
      _.b = evaluatedata('b');
      b = getDataOrNull('b');
      _.a = (b++ | (b ? 2i : true));
      b.b = getDataWithDefault('b', -3);
    expect: { variables: { b: { string: "Library.f(d - b, b, 100i)" } }, complete: true, diagnostics: [1103, 1103, 1201, 1103, 1101, 3501] }
  - name: program-1289
    script: "+ c = getDataOrNull( '1E2' ) ; self.a = + M_LN2 "
    expect: { status: rejected }
  - name: program-1290
    script: |
      _.b = 'a b';
      break;
      SETNULL(_.c);
      _.c = evaluateData();
      stringPart(!ifnull(d, 1234.5678), ifnull(3, evaluateData()), 0, -3 / 0);
      SETNULL(size);
      self.a = c;
    expect: { variables: { a: { string: "c" } }, complete: true, diagnostics: [1308, 1111] }
  - name: program-1291
    data: { "k.j": 1.00001, "0": true }
    script: "for ( /* c */ _.round1 # c\n= # c\n0 # c\n; //\u000d_.round1<\n0; /***/_.round1=_.round1 // c\n+ // c\n1\u000c){ b=\u000c7i /***/;\u0009b /* c */ = getData(  'k.j' /* c */ ) /***/} null= false;\na\u000d\n= //\u000d(\n'ab'  )\u000d\n;nan // c\n= //\u000dnull.j //\u000d;\u0009b // c\n=(\u000916777216  * //\u000d16777217 * 1 /* c */ |\u000d\n0.125\u0009- /* c */ 1. // c\n% // c\n5i /***/- (\u000d\nM_SQRT1_2 - M_PI // c\n) // c\n) // c\n;\u000c"
    expect: { variables: { a: { string: "ab" }, b: { float: 281474980000000 }, nan: { string: "null.j" }, "null": { boolean: false } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1292
    data: { "": { k: 1.5, "0": "abc" } }
    script: |
      c = [+0, 10, 2.5];
      self.a = evaluateDataWithDefault('', 'k', ('b' - c.j) % '7');
      object.a = self.a.j;
      _.c = 1i;
      get(c, _.c.b);
    expect: { variables: { a: { float: 1.5 }, c: { floats: [0, 10, 2.5] } }, complete: true, diagnostics: [1108, 1102] }
  - name: program-1293
    script: |
      b = 2i;
      if (false) {}
      a = evaluateData();
      a = ISNULL(a);
      b = evaluateData();
    expect: { variables: { a: { boolean: true }, b: { type: "null" } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-1294
    script: "d =[ stringtoarray ( ' [  ] ' ) , yFromVector ( : 'ab' , M_LN2 , - 0.5 } ), false ? true while { 0i , true ? false : 'a\\nb' // ] ; d = ( false ) "
    expect: { status: rejected }
  - name: program-1295
    profile: kernel
    script: |
      _.c = [d];
      function f(r, a) {
          return a++;
      }
      if (false) {
          insert(_.c, 100i, [log(1)]);
          _.a = +substring(+'Hello', -2, 3);
          insert(_.c, [true && false && _.a, (_.a)], f(_.b / 0.49999997 * false * 100, (_.a)));
      } else a = (0);
      if (!false) {
          insert(_.c, 100i, 0.125);
          d = ['ä', "abc", ''];
      } else {
          f(['a.bäö', "a"], 1i);
          a.k.j = "#%";
          _.a = -16777217;
      }
      function g(r, r) {
          nan = 100i;
      }
      function h(a, q) {
          return a;
      }
    expect: { variables: { a: { float: 0 }, d: { strings: ["ä", "abc", ""] } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-1296
    script: |
      c = [7i, -2i, 7i];
      M_PI = 0;
    expect: { variables: { M_PI: { float: 0 }, c: { integers: [7, -2, 7] } }, complete: true }
  - name: program-1297
    script: "for /* c */ ( # c\nround1= // c\n0i ;\nround1 <=0;\u000cround1 //\u000d++ //\u000d)\nfor\u000c( // c\nround2 # c\n=  0i;round2 <\u000d\n3  ; // c\nround2\u000d\n++) # c\n{\u0009getData /* c */ ( /***/); }\u0009d /* c */ = {\n88.71\u0009,\u000c290.846  } //\u000d;\u0009for\u000c( //\u000d_.round3 // c\n=  0\u000d\n;\u000d\n_.round3 <  2\u000d\n; _.round3\u0009++ )\u0009c\u000c={ //\u000d1i , - // c\n0\u000c}  ;c\u000d\n=\u000d\n! # c\n(\u000c( 'inf. )e' // c\n) ==\u000d\n'1,5'\n) /***/; # c\nfor (_.round4= # c\n0  ; # c\n_.round4 /* c */ <= 3 // c\n;_.round4 /* c */ = _.round4\n+\n1 ) //\u000d{ // c\n}\n"
    expect: { variables: { c: { boolean: true }, d: { vector2f: [88.71, 290.846] }, round1: { integer: 1 }, round2: { integer: 3 } }, complete: true, diagnostics: [1308, 1308, 1308] }
  - name: program-1298
    profile: kernel
    script: |
      self.a = [3i, 2i, (false), "$aäb"];
      self.a = self.a;
      c = [3 == self.a == 'Hello' != self.a, _.c != 100i];
      _.a = '#';
      pushBack(c, [_.a, _.a, _.a], 64.493, _.b, Vector2f{-1.5, 2});
      pushBack(c, 3);
    expect: { variables: { a: { strings: ["3", "2", "0", "$aäb"] }, c: { booleans: [true, true] } }, complete: true, diagnostics: [1101, 1102, 1103, 1103, 1103, 1101, 1101, 1101, 1101, 1101] }
  - name: program-1299
    data: { k: ["x,y"] }
    script: "= _.c evaluateData ( 2i , function 0 ) ; "
    expect: { status: rejected }
  - name: program-1300
    script: "d\u000c=\u000cifnull # c\n(d\n,\n4294967040 /* c */ ) // c\n; # c\nc # c\n=\u000d\na  ; # c\nb\u000c=\u0009true;b =a  ; a\u000c=\u000d\n7i  ; /***/; /***/"
    expect: { variables: { a: { integer: 7 }, b: { string: "a" }, c: { string: "a" }, d: { float: 4294967000 } }, complete: true, diagnostics: [1101] }
  - name: program-1301
    data: { b: true }
    script: |
      c = 3i;
      b = getDataWithDefault('b', evaluateData(c.k) ? -0.1 | c.k : 'b' ? c | 2 | 100 | c : stringPart('a', '0', 0, 2));
      d = getDataWithDefault('b', b, evaluateData('b'));
      a = getDataWithDefault('b', d);
      a = EVALUATEDATA('b');
      removeAt(d, d);
      b.b = [100, a, a, b];
      connection.i = d.b;
    expect: { variables: { a: { boolean: true }, b: { boolean: true }, c: { integer: 3 }, d: { boolean: true } }, complete: true, diagnostics: [1402, 3501, 1108, 3501] }
  - name: program-1302
    script: |
      object.a = [true, false, evaluateDataOrNull(-100i), false];
      for (round1 = 0i; round1 <= 3; round1++) {
          a = '';
          pushBack(object.a, true, 2i);
      }
      continue = object.a;
      a = 'abc';
      c = -3;
      _.b = 3;
      a = _.b;
    expect: { variables: { a: { float: 3 }, c: { float: -3 }, continue: { booleans: [true, false, false, false, true, true, true, true] }, round1: { integer: 4 } }, complete: true, diagnostics: [1101, 1101, 1101, 1101, 1101] }
  - name: program-1303
    data: { "0": true }
    script: |
      b = evaluateDataOrNull('0');
      _.a = b.b ? -10 : d;
      _.a = _.a.b;
      a.b = true;
      d = 'abc';
      null = self.b;
    expect: { variables: { b: { boolean: true }, d: { string: "abc" }, "null": { boolean: true } }, complete: true, diagnostics: [1108, 1101, 1108, 3501] }
  - name: program-1304
    script: "1 ( _.round1 = 0 ; _.round1 < 3 ; _.round1 = _.round1 + 1 ) { } "
    expect: { status: rejected }
  - name: program-1305
    data: { "0": { b: 1, "0": ["floor(d.k, {M_LOG10E, 0.1})", "x,y", 1] } }
    script: "d= // c\n- 512.499 ; /***/c\u000c= // c\ngetDataWithDefault\n(  '0' ,'b' # c\n,  evaluateDataWithDefault( # c\n'0', //\u000d'0' ,\u00091 //\u000d,getData # c\n(\n'0' //\u000d,  '0'\u0009, # c\n0 )\u0009) // c\n) ; // c\nd.b //\u000d=-\u00097i /* c */ % /* c */ 5i # c\n* /***/d.b // c\n; # c\nself.b\u000d\n=\ngetDataWithDefault # c\n( '0'\n,'0' , 0 // c\n, /* c */ Vector2f /***/{ /***/-M_LN2 # c\n,1234.5678\n} )\u000d\n;\u000d\nif( d //\u000d%1000 /* c */ ==1  ){ c= /* c */ -  getData /***/('0' //\u000d)\n; // c\na\u0009= /* c */ ( // c\n1i /* c */ )}\u000celse /***/{ # c\n_.a  =\n0i ;\u000d\nobject.a= d ; /* c */ self.a =  _.a\u0009; //\u000d}\u000c"
    expect: { variables: { a: { integer: 0 }, b: { string: "floor(d.k, {M_LOG10E, 0.1})" }, c: { integer: 1 }, d: { float: -512.499 } }, complete: true, diagnostics: [1108, 1103, 3501] }
  - name: program-1306
    script: |
      self.a = ['aaa'];
      b = popBack(self.a, _.c = [1, -0, 3]);
      _.a = 3;
      for (round1 = 0; round1 <= 1 && (popBack(self.a)); round1 = round1 + 1) insert(self.a, round1, ':a::' % '7', self.a, false);
      self.b = self.a;
    expect: { variables: { a: { strings: [] }, b: { strings: [] }, round1: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1405] }
  - name: program-1307
    script: |
      d = -100;
      c = +getData();
      getData();
      b = getData();
      d = b >= getData();
      getData(false);
    expect: { variables: { b: { type: "null" }, c: { type: "null" }, d: { boolean: true } }, complete: true, diagnostics: [1308, 1308, 1308, 1103, 1308, 1103, 1308] }
  - name: program-1308
    data: { j: null }
    script: |
      c = evaluateDataOrNull('j');
      d = 'aaa';
      insert(c, M_PI % 1000, -(3.82948 + 7.78538 + c));
      a = getData('j');
    expect: { variables: { a: { type: "null" }, c: { type: "null" }, d: { string: "aaa" } }, complete: true, diagnostics: [1402, 1308] }
  - name: program-1309
    script: "d = 2 ; functionf ) r , q , b ( { d = b ; [ \"a:b:c\" , removeAt ( b , 3i ) , 'a:b' ]} "
    expect: { status: rejected }
  - name: program-1310
    script: |
      d = [16777216i != false == true];
      A = [-2, '_ ', d, 1e20];
      a = d;
      d = c;
      round({-0, 2}, false);
    expect: { variables: { A: { strings: ["-2.00", "_ ", "[1]", "100000002004087734272.00"] }, a: { booleans: [true] }, d: { string: "c" } }, complete: true, diagnostics: [1103] }
  - name: program-1311
    script: |
      c # c
      = // c
      1
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1312
    data: { k: 1.00001 }
    script: |
      d = false && 1 == (true == '0x10');
      _.c = 'b';
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1313
    script: |
      c = 'Hello';
    expect: { variables: { c: { string: "Hello" } }, complete: true }
  - name: program-1314
    script: "for ( _.round1 = 0i ; _.round1 <= {} 3 ; _.round1 ++ ) { d= true } d = true "
    expect: { status: rejected }
  - name: program-1315
    script: "d  =\n[M_SQRT1_2 | /* c */ true |\u000d\n'E)0' // c\n| true] ;\nif // c\n( /***/1234.5678/  7 //\u000d>=  ( 'TRUE') # c\n)\u000c{_.a\u000d\n= !\n(\u000d\n100 //\u000d)  /\u000c2147483520  % /***/'7' // c\n* # c\nM_PI_4 /* c */ ;}\u0009else # c\nif (popBack /***/( d ) //\u000d)  {  }\nself.a=\u0009true // c\n;a\u0009=\u000d\n') +infe'; /***/object.a= //\u000dd;\u0009d=\u0009[a\u000c,\u000c\"-2.5\" //\u000d] ;\n"
    expect: { variables: { a: { string: ") +infe" }, d: { strings: [") +infe", "-2.5"] } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-1316
    data: { b: 3000000000, j: 3000000000 }
    script: |
      object.a = false ? 318.737 / 0.388999 * 1.00001 | (1e50 <= _.b) | (0 | 0i) : 'aaa';
    expect: { complete: true, diagnostics: [1309] }
  - name: program-1317
    script: |
      a = stringPart('a', 0.49999997 | 1i * -0.687324 / 2147483648 + ROUND(2, 2i) + 2, evaluateDataWithDefault(521.109), '', c = false);
      function f(p, a) {
          return [p];
      }
      c = d;
      3i;
      self = 3;
      cos(b);
    expect: { variables: { a: { string: "" }, c: { string: "d" }, self: { float: 3 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103] }
  - name: program-1318
    script: "self.b\u000d\n=  [ M_1_PI\u000d\n,\nyFromVector( /* c */ 2i\u0009) /* c */ ];\u000d\nif\u0009(yFromVector\n(\u0009Vector3f //\u000d{ 16777217  , // c\ntrue\u000d\n,\u000d\nself.b }) //\u000d)\u000c{ /***/_.a\u000d\n=[ // c\n1.5  ,\u000c804.556 ] /* c */ ; /* c */ } # c\nelse  if  ( // c\nfalse ) c=self.b\u0009;b=16777217i ; _.a\n=b /* c */ "
    expect: { variables: { b: { integer: 16777217 } }, complete: true, diagnostics: [1203] }
  - name: program-1319
    data: { j: 1, b: 1e+19 }
    script: "d = {} evaluateDataOrNull ( 'j') ; d = evaluateDataWithDefault ( 'b' , [ '0' ] ); "
    expect: { status: rejected }
  - name: program-1320
    data: { k: true }
    script: "d=\u000c100i\u000c;\u0009b\u0009= d.k // c\n-\n(  -  M_LN2 /* c */ +\u000d\n2i // c\n|d.k // c\n/ d.k |(\u00093.4028236e38\u0009- # c\nd.b\u0009| //\u000d4.12304 # c\n) ) // c\n; //\u000da /* c */ = /* c */ -  100i\u000d\n;inf =\u000c010i\u0009+evaluateDataWithDefault\u0009(\u0009'k' /* c */ , # c\ntrue /***/); a // c\n= /***/(\u000d\n(\u000cfalse\u0009) /* c */ ||  d  || false\u0009)  | b\u0009;  a.j /***/=\nd\n"
    expect: { variables: { a: { string: "1-1.31" }, b: { float: -1.31 }, d: { integer: 100 }, inf: { float: 11 } }, complete: true, diagnostics: [1309, 1108, 1103, 1108, 1103, 1108, 1103, 1111, 1108, 1103, 1103, 1102, 3501] }
  - name: program-1321
    script: "size\u000c= // c\n1;  removeAt # c\n(  [ /* c */ ] # c\n, 0 //\u000d) # c\n"
    expect: { variables: { size: { float: 1 } }, complete: true }
  - name: program-1322
    data: { "1": 1.00001 }
    script: |
      a = STRINGPART(evaluateData('1') | 2.9999999, 'a', getDataWithDefault('1', evaluateData('1', 2)), 0i | 'a');
    expect: { variables: { a: { string: "0a" } }, complete: true }
  - name: program-1323
    script: |
      d = ['16777217', 'a:b'];
      popBack(d);
      function f() {
          return true;
      }
      if ('.E-.' == f() != evaluateDataOrNull()) {
          c = 1;
          for (_.round1 = 0; _.round1 < 0; _.round1 = _.round1 + 1) get(d, -3i);
          c = [1.5, 1, '0.00'];
      } else b = '1f';
      function g() {
          return true;
      }
      function h(q) {}
      b = 0.5;
    expect: { variables: { b: { float: 0.5 }, c: { strings: ["1.50", "1.00", "0.00"] }, d: { strings: ["16777217"] } }, complete: true, diagnostics: [1101] }
  - name: program-1324
    script: "function\nf /* c */ {(b /***/,r /***/){ # c\n}\u000cb /***/= /***/false||\nb\u000c|| // c\ntrue //\u000d;"
    expect: { status: rejected }
  - name: program-1325
    script: |
      self.b = zFromVector(1) - pow(float('[1.00]'), 0 | -3 | 7i | 6.25571);
      c = (self.b) + (floor('1 ', 1i) != self.b == 'a' | true | false);
      _.a = [false];
      b = ifnull(_.b, [76.2624 == _.a, self.b, get(_.a, _.a), 3.4028236e38 * -3.4028236e38]);
      _.c = [2147483520, -0.99999, isnull(_.b)];
      d = '1.5';
      d = 7i;
      d++;
    expect: { variables: { b: { floats: [0, -1, 0, -0.0] }, c: { float: -1 }, d: { integer: 8 } }, complete: true, diagnostics: [1309, 1309, 1103, 1103, 1101, 1102] }
  - name: program-1326
    script: |
      c = [2, 7i];
      c = M_LOG10E == c;
      b = 0.685797;
      if (("ab") == cos(100) == 100i == 0) {}
    expect: { variables: { b: { float: 0.685797 }, c: { boolean: false } }, complete: true }
  - name: program-1327
    script: |
      function f(a) {
          setnull(c);
          return inArray(pow(a, M_PI_2), [getDataOrNull(), in(1i, a), 1i, a]);
      }
    expect: { complete: true }
  - name: program-1328
    script: |
      d = [2];
      if (true) {
          if (-1.5 < getDataWithDefault([-3, 2]) >= 3 > 1) b = 3; else {
              insert(d, 2i, '\'😀');
              d = Vector2f[];
          }
          d = {2, 635.974, 10};
          a = 0;
      } else if (false) {} else {
          c = -3i;
      }
      POPBACK(d);
      c = [2, 2, 1i];
      c = [];
      d = 'x,y';
      d = ['_ä', d, "a.b"];
    expect: { variables: { a: { float: 0 }, c: { floats: [] }, d: { strings: ["_ä", "x,y", "a.b"] } }, complete: true, diagnostics: [1103, 1404, 1402] }
  - name: program-1329
    script: "a = '__' ; a = - 2i ; ; "
    expect: { variables: { a: { integer: -2 } }, complete: true, diagnostics: [1102] }
  - name: program-1330
    script: |
      self.b = [3i | -1i | 0.5, '1e40'];
      pushBack(self.b, [true | '0+inf' | self.b | self.b, '16777217' | 1234.5678], [self.b, "25"], [-2], +self.b);
      for (round1 = 0; round1 <= 2; round1++) {
          _.c = fabs(100 + (M_SQRT1_2));
      }
      d = (':a::' | true);
      a = [d, "abc", d];
      100i;
    expect: { variables: { a: { strings: [":a::1", "abc", ":a::1"] }, b: { strings: ["3-10.50", "1e40", "10+inf[3-10.50,1e40][3-10.50,1e40]", "167772171234.57", "[3-10.50,1e40,10+inf[3-10.50,1e40][3-10.50,1e40],167772171234.57]", "25", "[-2.00]", "3-10.50", "1e40", "10+inf[3-10.50,1e40][3-10.50,1e40]", "167772171234.57", "[3-10.50,1e40,10+inf[3-10.50,1e40][3-10.50,1e40],167772171234.57]", "25", "[-2.00]"] }, d: { string: ":a::1" }, round1: { float: 3 } }, complete: true }
  - name: program-1331
    script: "d= # c\n[ /* c */ 285.307> /***/1i, /* c */ false , 2\u000d\n==true\u000d\n] /* c */ ;d\u000c=0 /* c */ ; /***/a=3  ;sin( ifnull //\u000d( /* c */ ifnull // c\n(\u000d\na ,\u000d\n0\n) # c\n, //\u000dgetData\u000d\n( # c\n) ) /* c */ ); /* c */ a // c\n= /* c */ -\u000c0 # c\n;d= // c\na\n; /* c */ b  = // c\n1i;\u000d\nsin(\u000d\nd # c\n)"
    expect: { variables: { a: { float: -0.0 }, b: { integer: 1 }, d: { float: -0.0 } }, complete: true }
  - name: program-1332
    script: |
      for (_.round1 = 0i; _.round1 < 1; _.round1++) {}
      function f() {
          function f() {
              a = [(3i), 2];
              return evaluateDataWithDefault(true);
          }
          return false;
      }
      a = 10 * getData();
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1333
    script: "a = [ //\u000d] ;\u000d\nset /***/(a ,\n1 //\u000d, /* c */ -10 /***/- //\u000d( // c\nfalse\u0009&&\u000d\n0  ));b = 'Hello'\u000d\n; a = evaluateData # c\n( )\u000c;\ninsert ( [ /***/! /***/true //\u000d, /***/fabs // c\n(0.1  )\u000d\n,\u000ctrue\n| c| // c\n-  0  +\u00093i] /* c */ , /***/[ // c\nevaluateData (\u0009)], // c\n( M_E // c\n) // c\n/\u000c(  b| //\u000d0.125 /* c */ ) , string(\u000c3\u0009),false # c\n)\u000c; "
    expect: { variables: { a: { type: "null" }, b: { string: "Hello" } }, complete: true, diagnostics: [1404, 1308] }
  - name: program-1334
    script: "d= /* c */ pow\u000c(\u000d\nxFromVector(Vector3f {\n0.40566 ,\u00091 /***/, M_LN10 /***/} //\u000d)\u000c*M_E 1.\u0009'infinity'\n( //\u000d;"
    expect: { status: rejected }
  - name: program-1335
    script: |
      a = 'true';
      b = 'f389';
      evaluateDataOrNull();
      self.b = b;
      _.c = !false;
    expect: { variables: { a: { string: "true" }, b: { string: "f389" } }, complete: true }
  - name: program-1336
    script: |
      function f(p, p, b) {
          for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) {
              parameter.a = true;
          }
          return getDataOrNull();
      }
      b = tanh(+(true ? 60.6349 : 2.5));
      d = '16777217';
      function g(a) {}
      shop:black = d | d;
    expect: { variables: { b: { float: 1 }, d: { string: "16777217" }, "shop:black": { string: "1677721716777217" } }, complete: true }
  - name: program-1337
    script: |
      other.a = float('x,y') * 186.937 >= 0.5 % 3.5 / (a);
      c = true;
      b = c > 226.329;
    expect: { variables: { b: { boolean: false }, c: { boolean: true } }, complete: true, diagnostics: [1103, 1111, 3501] }
  - name: program-1338
    script: |
      b = 010i | 0;
      a = 3i;
      function f(q, p, r) {
          d = 'a';
          removeAt(q, 3i);
          return 'Hello';
      }
    expect: { variables: { a: { integer: 3 }, b: { string: "100.00" } }, complete: true }
  - name: program-1339
    script: "object.a # c\n, getdata\u000d\n( /***/); _.b /***/= # c\npow // c\n(\u000d\nsin (- /***/394.383\u000c)\u0009= //\u000d-\u000cround // c\n(\u000d\n1, /* c */ 3i)\u000d\n)  "
    expect: { status: rejected }
  - name: program-1340
    script: |
      c = +(true | 100i);
    expect: { variables: { c: { string: "1100" } }, complete: true }
  - name: program-1341
    script: "a = (removeAt([')\u0009'], -2)) ? ifnull(c, '0x45 ' | 4.2500623e22) : evaluateData();\nc = 2.5;\nif (in(a, c | 7i, 'a:b:c')) {} else b = cos(0.125) / true;\nb = c;\nd = false;\n"
    expect: { status: aborted }
  - name: program-1342
    data: { "1": -3000000000 }
    script: |
      _.a = 3;
    expect: { complete: true }
  - name: program-1343
    script: |
      function f(a) {
          if (getData()) {} else {}
          object.a = a;
          return getData() ? a && a : getData();
      }
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1344
    script: "c = 'fE)' ; function f ( ) { a = '' ; return true ? a : 2i ? 1i : '0.00001'; } 100i = ( d ) | 1234.5678 "
    expect: { status: rejected }
  - name: program-1345
    script: |
      _.a = [true, false];
      _.a = stringSplit('', 'aa');
      removeAt(_.a, 1i, 3i);
      insert(_.a, '2', [-2, 2147483647i, M_2_SQRTPI]);
      a = " ";
      _.a = 0;
      self.a = [10, 1.6318316e26, 0.125];
    expect: { variables: { a: { floats: [10, 1.6318316e+26, 0.125] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1346
    profile: kernel
    data: { j: { k: "REMOVEAT([(d.b), b], c)", "0": [{  }, { b: 0 }, { b: 3000000000, "k.j": "(c ? true : c) ? false : false ? false : d" }], j: 0 }, "1": 1 }
    script: "if /* c */ ( # c\nget\u000d\n([ # c\ntrue\n?\u0009false // c\n:\u000d\ntrue , # c\nfalse|| //\u000dfalse ] , 1 ) /* c */ ) // c\nxFromVector //\u000d({\u000c1.\n*  478.111\u0009, 0.5* 1e-30 /***/% # c\nM_E # c\n,\u000csqrt\u0009( // c\n100 /***/)  } /* c */ ); // c\nelse{ //\u000dd\u000d\n= /***/-100i ;\na # c\n=\u0009true\n} /***/a =7i\u0009; /* c */ b  = false\u0009;b # c\n=\n+\u000c'a' // c\n;\u000d\n"
    expect: { status: aborted }
  - name: program-1347
    script: |
      _.b = round((8.391955e-39 % '7') % '7' / 1 % '7', true);
      c = "+)Einf";
      a = -3 | -('1a' | false | 3.4028236e38 | '-2147483649');
      a = _.b;
      c = evaluateData(true);
      b = 0.5;
    expect: { variables: { a: { float: 0 }, b: { float: 0.5 }, c: { type: "null" } }, complete: true, diagnostics: [1309, 1309, 1103, 1308] }
  - name: program-1348
    script: |
      b = evaluateDataOrNull(0.469276) || EVALUATEDATAORNULL();
      setnull(a);
      d = 'b';
      b;
      _.b = d;
      break;
    expect: { variables: { b: { boolean: false }, d: { string: "b" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1349
    data: { j: ["b.k"] }
    script: "_.b\u000c=if\u0009; self.b=_.b++\u000c; // c\nself.b=\u000c2i"
    expect: { status: rejected }
  - name: program-1350
    script: "d= /***/1i /***/;\u000d\nif( //\u000devaluateDataOrNull # c\n(\u0009)\u0009)\u000d\n{ /* c */ }  else  if\u000d\n(false&& 1234.5678 /* c */ >=- 2.5\u000d\n&& /***/true){b\u000d\n= /***/SQRT(\n( # c\n0.5 # c\n) + /* c */ ( M_LN10 # c\n-\u000c3 //\u000d) //\u000d- 0 -  2.5*100)\n; /***/if\u000d\n(\u0009! // c\ntrue //\u000d)c /***/=\u0009'\u2028'\n;else // c\n{\u000cd /***/= # c\n( /***/(\u000ctrue? # c\nfalse  :\u0009true )\u0009?\u0009ifnull\u000c(c\u000c, //\u000d- //\u000d3  ) :false ?\u000d\n(true\u0009) # c\n: /* c */ false # c\n) //\u000d? # c\nfalse\n: //\u000dfalse}\na //\u000d=\u00093\n}else {\na\u0009=\u0009''}c = /***/\"\";\u000cc //\u000d= /***/1234.5678 //\u000d; /***/a\u000c= /***/'\u0009'\u000d\n; /* c */ "
    expect: { variables: { a: { string: "\u0009" }, c: { float: 1234.5677 }, d: { integer: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-1351
    script: "for (\n_.round1\n=\u000c0; //\u000d_.round1 # c\n<=0 &&\n( # c\n! //\u000dtrue // c\n)  ; # c\n_.round1++)\u000c{} /* c */ b\u000d\n= /* c */ 2 ;\u0009"
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1352
    script: |
      function f() {
          b = 0 - tan(cosh(1e50));
          return (b);
      }
      function g() {
          c = getDataOrNull();
          return c;
      }
      function h(p) {
          b = _.b;
      }
    expect: { complete: true, diagnostics: [1309] }
  - name: program-1353
    data: { j: ["+yFromVector({0.5, -172.233, b})", "0", "''"] }
    script: |
      c = EVALUATEDATAORNULL('j', 2);
      if ((getDataOrNull('j'))) a = c; else if (c || c.j == 3.4028236e38 == b == c) b = c; else if (false) {
          b = c.j;
          c = c;
          c = evaluateDataOrNull('j');
      }
      c = removeAt(c, c.k, c);
      c = 2i;
    expect: { status: aborted }
  - name: program-1354
    script: "= //\u000d= [ stringPart  (\n'1+inf'\u000d\n, # c\nnull # c\n,\u0009_.c //\u000d)\u0009] # c\nk = 1\u000d\n;\u0009a  b 0 "
    expect: { status: rejected }
  - name: program-1355
    script: |
      b = string(false ? true : true ? false : true, -2);
      c = -2;
    expect: { variables: { b: { string: "0" }, c: { float: -2 } }, complete: true }
  - name: program-1356
    data: { "k.j": true }
    script: "b=\u000c( M_LN10\u0009+10\u000c%  '7' +\u00090.62885 # c\n)\u000d\n; //\u000dobject.a= getData( 'k.j' /***/) /***/; # c\n"
    expect: { variables: { b: { float: 5.931435 } }, complete: true }
  - name: program-1357
    script: "function f //\u000d( /***/) { /* c */ return  ')\u0009' //\u000d;\u000c}d\u0009=  false;\u000cfunction\u000cg\u000c( /* c */ a /* c */ , //\u000da // c\n,b  )  { /* c */ }function /* c */ h\u0009( /***/){ c\u0009=\u000ctrue\n?- 99999999999999999999i :  0.125\n; /* c */ b /* c */ =evaluateDataWithDefault\u0009( !  (c // c\n)\u000d\n); return float(  -\n-1i ) /***/; // c\n} d // c\n=(- //\u000d0.5) // c\n"
    expect: { variables: { d: { float: -0.5 } }, complete: true, diagnostics: [1310] }
  - name: program-1358
    script: |
      d = ['a b', ('0xE'), "1e400"];
      _.a = "1e400";
    expect: { variables: { d: { strings: ["a b", "0xE", "1e400"] } }, complete: true }
  - name: program-1359
    script: ")setnull //\u000d) # c\nb // c\n(\u000c"
    expect: { status: rejected }
  - name: program-1360
    script: |
      _.c = [ifnull(2, ['Hello', 2, 'a:b:c', 0.125])];
      set(_.c, 1i, 0i);
    expect: { complete: true, diagnostics: [1404] }
  - name: program-1361
    profile: kernel
    script: "a = '\u0009';\nd = getDataOrNull() % 2;\nif (true) {} else if (true) {\n    if (d++) -3; else if (false) {\n        a = 2;\n        b = true;\n        b = [6.1938856e13, M_PI, 0.125, 3];\n    } else if (a) {\n        d = d;\n        connection.i = 1;\n        0;\n    } else {}\n    inf = 3i;\n}\nd;\nd = [307.913, -100i, b];\na++;\n"
    expect: { variables: { a: { string: "\u0009" }, d: { floats: [307.913, -100, 0] } }, complete: true, diagnostics: [1102, 1103, 1103] }
  - name: program-1362
    profile: kernel
    data: { k: "1 d ++ , d ] ", "": 1e+50 }
    script: |
      self.b = [getDataOrNull(''), 2 + 88.8 - 0.915376, b];
      INSERT(self.b, 0, [getDataWithDefault('', 'abc'), self.b++], [self.b, !false], evaluateDataWithDefault('', 0.1), ifnull(_.b, 7i * 7i));
      self.b = getDataWithDefault('', 1i, self.b++);
      for (_.round1 = 0; _.round1 <= 2 && (true || self.b || self.b); _.round1 = _.round1 + 1) insert(self.b, getDataOrNull(''), self.b, !false, 'a b', [self.b, _.round1]);
      removeAt(self.b, -2i, 2147483647i);
      for (round2 = 0; round2 < 1; round2++) {
          round2.j = round2;
          _.b = "b";
      }
      insert(self.b.j, self.b, self.b.j, self.b.k, self.b, self.b);
      self.b.k = self.b;
    expect: { variables: { b: { float: 0 }, round2: { float: 1 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1101, 1103, 1103, 1402, 1402, 1402, 1402, 3501, 1402, 3501] }
  - name: program-1363
    data: { j: [], b: null }
    script: "a\u000d\n= //\u000d[ 1,\u000c1i, /* c */ 3\u0009,  1] /* c */ ;function // c\nf() //\u000d{function\u000cf\n()\u000d\n{ c\u000c= // c\nsinh # c\n( 0.218707%\u000c1000 /* c */ -M_PI\n) ;}\u0009c\u0009=getData\u000d\n( 'j'  )  }b\u000c= // c\na //\u000d;\n"
    expect: { variables: { a: { floats: [1, 1, 3, 1] } }, complete: true, diagnostics: [1330] }
  - name: program-1364
    script: "self.b = [ 3 , ( 1 ) ] ; _.a = 1234.5678 ; if ( evaluateDataOrNull ( ) ) { } else if ( false { _.a ++ ; setnull ( object.a ) ; self.b = false ; } else { } "
    expect: { status: rejected }
  - name: program-1365
    script: |
      d = (evaluateDataOrNull() % 1000) % 2 % 5i * sinh(-1);
      d = true;
      b = getDataWithDefault(657.114 + 7i);
      setnull(c);
      setnull(b);
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-1366
    script: |
      d = [sin(-0.600139)];
      if (evaluatedataornull()) {
          removeAt(d, 3, 0);
      } else if (true) {
          a = "";
      }
    expect: { variables: { a: { string: "" }, d: { floats: [-0.5647572] } }, complete: true, diagnostics: [1101] }
  - name: program-1367
    profile: kernel
    script: "d /* c */ = [ //\u000dcos  (\nM_SQRT2\u0009), /* c */ -\n1i /* c */ ,\u000d\ncos // c\n( /***/2147483648\u000c) , 0\u0009] ; /***/for\u000d\n(\n_.round1 //\u000d=\n0 // c\n;\u000d\n_.round1 /* c */ <= /***/0 ; //\u000d_.round1 /***/++ //\u000d) //\u000db //\u000d= /***/d  ; // c\nc =d /***/; /* c */ for /***/(_.round2  =\u000d\n0i\n;_.round2\u0009<\n3\n&& /* c */ ( # c\n\"a:b:c\" /* c */ ===\u000d\n7i\u0009) ; _.round2\u000d\n++ )a // c\n=\nd ++ // c\n; /* c */ d=d // c\n; /* c */ c /***/=\u00096.576543e-39 ; b =\n[false\u0009,\ntrue\u000c]"
    expect: { status: rejected }
  - name: program-1368
    script: |
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) {}
    expect: { complete: true }
  - name: program-1369
    script: "c=\u0009[  \"ä\" /***/,  'a:b:c', /***/'$'\u0009] /* c */ ; b  =\n==\n0\u000d\n"
    expect: { status: rejected }
  - name: program-1370
    profile: kernel
    script: |
      _.b = !-1;
      pow(_.b - asin(10), (0.125 / 0 / -0.5) % '7' * indexOf('abc', self));
      _.c = 100i;
      _.a = 80.4896;
    expect: { complete: true, diagnostics: [1111, 1403] }
  - name: program-1371
    data: { b: 0, "1": "c" }
    script: |
      c = Vector3f{0.618611, xFromVector(Vector3f{0, -0.99999, 16777216i}), M_1_PI};
      c.j = getDataWithDefault('1', Vector2f{2147483520, 3});
      b = evaluateDataWithDefault('b', 0.1 | 1i | c | c.j % -1E+2);
      for (; _.round1 <= 3; _.round1++) {
          stringToVector2f("{,3}x");
          c = _.round1;
      }
    expect: { status: aborted }
  - name: program-1372
    script: |
      c = -7i;
      self.a = {100i, (3), cosh(c)};
      c = false;
    expect: { variables: { a: { vector3f: [100, 3, 548.317] }, c: { boolean: false } }, complete: true }
  - name: program-1373
    script: |
      _.c = 1i;
      _.c = _.c;
      function f(a, p, q) {
          return p;
      }
      _.b = (false ? true : f(_.c, 'a', '1')) | -3.26637e-11 | false;
      function g(b) {
          return f(b, b, b) == 'nan0x' != 1i == 3;
      }
    expect: { complete: true }
  - name: program-1374
    script: "a = [ 1E+2 / 1e10 , 1e-40 == , | 100 ]; b = - 3 == false == a ; a = a - 2i | 7i ; a = a "
    expect: { status: rejected }
  - name: program-1375
    script: |
      for (_.round1 = 0i; _.round1 <= 2; _.round1++) d = 'Hello';
      if (inArray(false, -1)) {}
    expect: { variables: { d: { string: "Hello" } }, complete: true, diagnostics: [1402] }
  - name: program-1376
    data: { j: { j: "(!c)", b: 100 }, "1": false, k: [1e+19] }
    script: |
      a = [true, M_PI_2 >= 99999999999999999999i];
      b = !7i;
      function f(r) {
          removeAt(a, (r++), r);
          return r++;
      }
      function g(b) {
          return b;
      }
      function h() {
          a = true;
          return !b++;
      }
      a = getDataWithDefault(a.j, g(b.b));
      true;
    expect: { variables: { a: { string: "b.b" }, b: { boolean: false } }, complete: true, diagnostics: [1310, 1331] }
  - name: program-1377
    script: "a\u000d\n= /***/Vector2f[ // c\n{ //\u000d0e0\u000d\n, 2.1961882e-10\n} /***/, { - /* c */ 1.5 // c\n,\u000d\n-\u00090.00009999\u000d\n} , /* c */ {1234.5678,'2'} // c\n] ;get(a /***/,'inf') ;\nif (true /***/) //\u000dd //\u000d=  false  ;else // c\nif ( popBack\u0009( /* c */ [\u0009xFromVector\u000c( # c\n{ /* c */ 1i // c\n, // c\n- // c\n4.5606844e-2  })\u000c])) { /* c */ set( [ //\u000dpopBack (a) // c\n,cosh  ( /* c */ 0.353819 /***/), M_SQRT2 /* c */ ] // c\n, // c\n1i,\u000d\n'x,y' ) /* c */ ; /* c */ } else  {\na  = # c\n'1e400';\n} //\u000db\u0009= // c\n-1\u000d\n;a = 'Hello';\u0009[true # c\n, //\u000dtrue\u000d\n,\u0009true /***/]\n; "
    expect: { variables: { a: { string: "Hello" }, b: { float: -1 }, d: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-1378
    data: { "": null }
    script: "self.a=\u000cgetDataOrNull /* c */ ( # c\n''\u0009, /* c */ 3i # c\n)\u000d\n; # c\n1i\u0009;\u000d\npushBack /***/(\nself.a /***/,evaluateData ( // c\n'' //\u000d)\u000d\n| /* c */ 2\n) // c\n"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1402] }
  - name: program-1379
    script: "a = [ M_E , 'Hello' ] ; c = a ; b = false 0i 'a:b' : '' ;c = - ? "
    expect: { status: rejected }
  - name: program-1380
    script: "c\u000c= 3 /***/| ( 2.5 # c\n/\u000d\n2i // c\n% /***/5i/ //\u000dM_2_SQRTPI /***/|  (true|| //\u000d'aaa'\u0009||\nfalse /***/|| # c\nfalse // c\n)| //\u000d( # c\n243.355  |\u000d\n-1\u0009) # c\n) /***/; //\u000d_.b=\n7i # c\n;\u000d\n_.c =  +(  _.b /***/| //\u000d0\u000c)\u000d\n"
    expect: { variables: { c: { string: "3.000.891243.35-1.00" } }, complete: true }
  - name: program-1381
    script: |
      a = [in(2i, 1.0001), in([7i, 0i], 1i, M_SQRT1_2)];
      c = a - +a;
      b = getData();
      if (getData()) b = false; else d = Vector2f{46341i, 3.3491865e19};
      insert(a, a, getData() | 3);
    expect: { variables: { a: { booleans: [false, false] }, b: { type: "null" }, c: { float: 0 }, d: { vector2f: [46341, 3.3491865e+19] } }, complete: true, diagnostics: [1103, 1103, 1308, 1308, 1101, 1102, 1308, 1101] }
  - name: program-1382
    script: "_.a\n= [ # c\n7.241168e22== # c\n2\n] /* c */ ;\nself.b # c\n=\u000c!\u000cevaluateDataOrNull( //\u000d) //\u000d;_.c =\u0009[\u0009evaluateDataOrNull (\u0009)\n,\u000d\nevaluateDataOrNull( // c\n,a // c\n= # c\n'0' )\u0009];\u000cif((  ( # c\nself.b /* c */ )\u000c))b=  [\n- // c\nd # c\n,_.a\n,\u0009_.a\u0009]\u000c;\u000cd\u0009= 'äö '"
    expect: { variables: { b: { floats: [-0.0, 0, 0] }, d: { string: "äö " } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1103, 1103, 1103, 1103, 1103] }
  - name: program-1383
    profile: kernel
    data: { "1": "a", k: -0.25 }
    script: |
      c = [getData('1'), 2i];
      function f(q, r, b) {
          return [('Hello'), q | '', evaluateDataOrNull('k')];
      }
    expect: { variables: { c: { integers: [0, 2] } }, complete: true, diagnostics: [1102] }
  - name: program-1384
    data: { j: 3000000000, "k.j": "ab", b: null }
    script: "a /***/=\u000c- //\u000d[evaluateDataOrNull # c\n( # c\n'b'\u0009)\u0009,\u0009100i /***/, false?\u00091  Vector3f //\u000d3 // c\n?0i:7i] ;\u000cb /***/=\n- /***/3i # c\na  =0.236269\u0009"
    expect: { status: rejected }
  - name: program-1385
    profile: kernel
    script: |
      a = !false ? !(false ? 3 : 0i) : -(0);
      get(Vector2f[{a, 7}, {a, 2.5}, {1, a}], 3);
      evaluateData();
      c = 2i;
      b = (c++ ? 1i : 1) | (EVALUATEDATA() ? c | 3.4028236e38 : evaluateData(, c = c)) | 'a';
      b++;
      b = [];
    expect: { variables: { a: { boolean: true }, b: { floats: [] }, c: { integer: 3 } }, complete: true, diagnostics: [1309, 1322, 1322, 1322, 1308, 1308, 1101, 1308, 1103] }
  - name: program-1386
    script: "c\n=Library.f ( /* c */ getDataWithDefault(\nd /***/, _.c) /* c */ ,b= /* c */ 2) <1i\u0009-  (\u0009true // c\n)\u000c<(stringPart /* c */ (\u000d\n'\\\"' , //\u000d'::',\u0009_.c //\u000d)\u0009== # c\n0 /* c */ ) ; /***/object.a\u0009=2 # c\n; //\u000da =\nc /***/&& (object.a++ // c\n||getDataOrNull // c\n(  ) /***/)&& /***/c;self.b=\"a:b\"  ; /* c */ d =true # c\n;True\n= //\u000dtrue /* c */ ;\nsetnull /* c */ (\nd ) /* c */ "
    expect: { variables: { "True": { boolean: true }, a: { boolean: false }, b: { string: "a:b" }, c: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103, 1102] }
  - name: program-1387
    data: { "1": "like((a), '%')", k: 1.00001, "0": {  } }
    script: |
      a = getDataWithDefault('0', Vector3f{evaluateDataOrNull('1'), -1i % 2 % 1000, evaluateDataOrNull('1')});
      b = getDataWithDefault('k', [a | 7i, a++, a | a | a - a, 0]);
    expect: { variables: { a: { type: object, text: "{}" }, b: { float: 1.00001 } }, complete: true }
  - name: program-1388
    script: |
      a = !like(self.b, "_a%");
      d = -3i;
      a = a;
      c = 2.5;
      c = c;
    expect: { variables: { a: { boolean: true }, c: { float: 2.5 }, d: { integer: -3 } }, complete: true }
  - name: program-1389
    data: { b: ["a.b", "(true) || true", "c"] }
    script: "c = 2 ;functionf ( b , a + , p ) { } a = atan ( evaluateData ('b' , 1i ) ) ; "
    expect: { status: rejected }
  - name: program-1390
    script: |
      object.a = 2i;
      sinh(evaluateData(2i));
      function f(a) {
          object.a = [];
          self.a = M_E;
          return 10;
      }
      if (evaluateData()) null = f(d) ? (indexOf(['0', 'ab'], _.b)) : f([-M_PI_4, -957.949]) % '7' / 1e20 / evaluateData(); else if (false) "."; else {
          insert(object.a, 1i, ['aaa', 'ab']);
      }
      _.b = a.b;
      f(0);
      object.a = [object.a, nan, 2];
      _.b = [];
    expect: { complete: true, diagnostics: [1308, 1103, 1308, 1101, 1402, 1108, 1103] }
  - name: program-1391
    script: |
      function f() {
          return 'a:b';
      }
      c = 7i;
      d = c++ + yFromVector(-100i);
      function g(a, p) {
          d = false;
          return [p, p == a, false ? d : false, true || a || p];
      }
      d = false || !false ? d++ : c++;
      break;
    expect: { variables: { c: { integer: 8 }, d: { float: 7 } }, complete: true }
  - name: program-1392
    profile: kernel
    script: |
      _.a = {yFromVector(Vector2f{2.5, -0.00009999}), true ? '4538infinf' : 2, 4.3521026e22};
      b = [yFromVector(Vector3f{-8388608.5, 996.973, '1e400'}), _.a + 0];
      _.a = false;
      null = +3i;
      insert(b, yFromVector(_.a) - b, '0x1p2', 16777217);
      _.b = [99999999999999999999i <= 2.9999999, _.a ? 3i : b ? 7.612169e26 : -46341i];
      removeAt(b, null);
    expect: { variables: { b: { floats: [16777216, 996.973, 0] }, "null": { integer: 3 } }, complete: true, diagnostics: [1310, 1203, 1203, 1103, 1103, 1103, 1101, 1404] }
  - name: program-1393
    script: "_.b\u000c= # c\n2i\u000d\n; //\u000dself.a\n= /***/-3i\n; //\u000dfunction f(p\u000d\n, // c\nr # c\n,  r\u0009){ _.a\u000c=\nevaluateDataOrNull /* c */ ( //\u000d);\nobject.a = 7i}\nb =3; /***/f( b\u000c,-3i // c\n, /***/[ //\u000d0 +\u0009'b' # c\n, //\u000d'\\'_' /***/] /* c */ ) /* c */ "
    expect: { variables: { a: { integer: -3 }, b: { float: 3 }, r: { integer: -3 } }, complete: true, diagnostics: [1103, 1331] }
  - name: program-1394
    script: "setnull , ( c ) ; "
    expect: { status: rejected }
  - name: program-1395
    script: |
      self.b = -2;
      d = {1i, 100i};
      _.c = false;
      d = -0 + (2i - -7) % 1000;
      self.b++;
    expect: { variables: { b: { float: -1 }, d: { float: 9 } }, complete: true }
  - name: program-1396
    script: |
      string(((2)));
      b = !true ? false != 3i == 3 ? _.b : true : true;
      TANH(-1.5);
      c = 0.5;
      self = true;
    expect: { variables: { b: { boolean: true }, c: { float: 0.5 }, self: { boolean: true } }, complete: true }
  - name: program-1397
    profile: kernel
    script: |
      a = [evaluateDataWithDefault('abc'), true && false];
      c = -100 - (-1234.5678 - b) * (0.016489 * 1e10) | 1.3765779e-36 | (sqrt(0.5) + -0.191999);
      c = [true, a == a];
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          b = true;
          a = a;
      }
      c = 'abc';
      d = [];
      a = -2;
    expect: { variables: { a: { float: -2 }, b: { boolean: true }, c: { string: "abc" }, d: { floats: [] } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-1398
    script: |
      d = '1e2' % 3.5;
      function f(r, p) {
          set(r, length(['x,y' | r | p | r, getDataOrNull()]), p);
          b = (p);
          return getDataOrNull();
      }
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-1399
    script: "d =[evaluateData( ) ] ; } d = ifnull ( 0 , indexOf ( 7i , [ 6.9405 , d ] ) ) ; b = [ 'Hello' , 'x,y' , 'ab' ] ; "
    expect: { status: rejected }
  - name: program-1400
    script: "intersection // c\n(\u0009removeAt // c\n( // c\n[ # c\nfalse /* c */ | /***/' '] // c\n, /* c */ a // c\n), //\u000dintersection /***/(\u000d\n[\u0009] # c\n, /* c */ - 16777216i /* c */ ) /* c */ )\n; d = # c\n2;d = /* c */ 1i\u000c; /* c */ b=\u000cremoveAt //\u000d(  100i  , /* c */ '38\u0009 e', (\u000d\na.k.j\u000d\n),a= 3\u000c)\n; //\u000d"
    expect: { status: aborted }
  - name: program-1401
    script: "c\u0009= # c\n[  float\u0009(\u0009[ // c\nM_2_SQRTPI\u000d\n,\ntrue  , // c\n-  100]),false, /* c */ false /* c */ ]  ;for // c\n( # c\n_.round1  =\u00090 //\u000d;_.round1 // c\n< # c\n0 // c\n&&\u0009(\nremoveAt(c // c\n,\u000d\n-\u000c0 ) ) //\u000d; //\u000d_.round1++\n){ /* c */ A =[\u000cremoveAt // c\n( // c\nc,\u000d\n_.round1\u000c, //\u000d2i ),\u000cremoveAt\n( # c\nc,c  ) //\u000d]\u000c} b /***/=c\u000d\n; // c\n"
    expect: { variables: { b: { floats: [0, 0, 0] }, c: { floats: [0, 0, 0] } }, complete: true }
  - name: program-1402
    script: |
      b = 0i;
      b = 'a:b:c';
      break;
      c = Vector3f[{100, 0.1, '2147483648'}, {879.21, 2, 7i}, {812.435, -0.125, 1}];
      self.b = 3;
      self.b = false;
    expect: { variables: { b: { boolean: false }, c: { type: array, element: vector3f, text: "[{100.00,0.10,2147483648.00},{879.21,2.00,7.00},{812.43,-0.12,1.00}]" } }, complete: true, diagnostics: [1102] }
  - name: program-1403
    data: { "0": "(", k: "-(d)" }
    script: |
      self.b = [_.c, -0, asin(778.425), ('38')];
      function f(p, r, b) {
          b = r;
      }
    expect: { variables: { b: { strings: ["_.c", "-0.00", "-nan", "38"] } }, complete: true }
  - name: program-1404
    script: "b = 2 ; b = { b ++ , 1. ++ , 100i / b / 10 % 5i * } ; _.a = inf ; "
    expect: { status: rejected }
  - name: program-1405
    script: "b // c\n=\u000c2.5 # c\n!= // c\nfalse /* c */ != '0x' // c\n!=\n'b'\u000d\n|| /***/3==\ntrue\n||\u000d\n( /* c */ true\u000c)\u000d\n?\n-\u00090i\u000d\n| 100i\u000c-( 2.5\u000d\n|'-0'\u000d\n) // c\n:\u0009'a:b:c'  ;\u0009if /* c */ (false\u0009)  a // c\n= /***/false\u000c&& false\u000d\n;\u000celse {d // c\n=\u000c2i /***/;\u0009d  = // c\n{\u0009100 /* c */ ,\n-0.967076 /***/, // c\n3i // c\n} } a\u000c=\u000c-\u000c7i;\u0009d\u0009=\u000d\n0.1 /***/;\u000cb = /***/true ;d = // c\n{ # c\nM_2_PI\u000c,\u0009403.04\u000c} ;\u0009a\u000c= // c\n0i /***/;\u0009"
    expect: { variables: { a: { integer: 0 }, b: { boolean: true }, d: { vector2f: [0.63661975, 403.04] } }, complete: true, diagnostics: [1101, 1101, 1103] }
  - name: program-1406
    script: |
      _.b = setnull(c);
      _.c = string(0i - 7i <= _.b % 4.26662);
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) {
          if (string(round1 | false, M_LN10 % 100i)) {} else {
              setnull(c);
              object.a = ['1i', string(2, 2), string([998.456, _.c]), false | 0i];
          }
          b = (1i);
          _.c = _.c >= 'p';
      }
      c = '1e2';
      a = '1a';
      _.c = true;
    expect: { status: aborted }
  - name: program-1407
    script: "_.a //\u000d=\u000d\n[ /***/STRING /***/(\u0009[  true\u000c, true # c\n],0i), // c\n2 // c\n<  2i ] ; /* c */ b  = //\u000db /***/|\u0009'25\u0009'\u0009; function f (p,\u000d\nr //\u000d)\u000c{}for (_.round1\u000d\n=  0 # c\n; //\u000d_.round1 /* c */ <  2 # c\n; /* c */ _.round1 # c\n=_.round1 /***/+\u00091)  parameter.a /***/= // c\n[acos // c\n( //\u000d0i\u000d\n) //\u000d,  _.a\u000d\n]; "
    expect: { variables: { b: { string: "b25\u0009" } }, complete: true, diagnostics: [1103, 3501, 1103, 3501] }
  - name: program-1408
    script: |
      a = -M_2_PI;
      function f(r, r, a) {
          for (_.round1 = 0; _.round1 <= 2 && (a ? true : false); _.round1 = _.round1 + 1) {}
          _.a = r;
          return 185.118;
      }
      function g() {
          return Vector3f{a / 81.7094, a++, 0};
      }
      b = Vector2f{M_2_PI, 0};
      c = f(a, -2, 1) ? 'a:b' : a++;
    expect: { variables: { a: { float: -0.63661975 }, b: { vector2f: [0.63661975, 0] }, c: { string: "a:b" }, r: { float: -0.63661975 } }, complete: true, diagnostics: [1331, 1331] }
  - name: program-1409
    script: "0 = a ; "
    expect: { status: rejected }
  - name: program-1410
    script: "b =  false //\u000d;\u0009c\u000d\n=b /***/++ // c\n|\u0009100i\n; //\u000da=-\n7i ==sqrt // c\n( // c\nb # c\n++ # c\n) ;\u0009c\n= # c\n3i!= 0.99999 //\u000d+ /* c */ 0.00009999\u0009| //\u000d-100i ==\n1.23184376e27 /* c */ ==\u000c7i&&  - /***/0i\u0009&&a\u000c&& //\u000dsqrt\u000d\n( /***/8.57075)==\u000d\n7i // c\n==\nc== 0  ;c\n='aaa'; // c\nsqrt(0); //\u000db /***/= true  "
    expect: { variables: { a: { boolean: false }, b: { boolean: true }, c: { string: "aaa" } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-1411
    profile: kernel
    script: |
      b = [false ? d : false, evaluateDataWithDefault(88.8), false];
      INSERT(['b', +'1'], popBack(b) ? b : b++ ? -100i : 1E+2, evaluatedatawithdefault(["x,y", '1.00']));
      function f(r, r) {
          for (round1 = 0; round1 <= 2; round1++) {}
          return _.c ? cos(1) : ceil([_.b, M_PI_4, 99999999999999999999i, 2147483648], r) ? ifnull(_.c, M_1_PI) : '';
      }
      _.a = f(popBack(b), _.b);
      function g(r, r, b) {}
      d = true;
      object.a = '\\//';
      f(object.a, '1e2');
    expect: { variables: { b: { booleans: [false, true] }, d: { boolean: true }, r: { boolean: false }, round1: { float: 3 } }, complete: true, diagnostics: [1310, 1331, 1101, 1103, 1103, 1102, 1331, 1331, 1101, 1103, 1103] }
  - name: program-1412
    script: "c //\u000d=\u000ctrue # c\n|| 7i //\u000d|  d;  c ='2';  b= //\u000d3 /* c */ ;"
    expect: { variables: { b: { float: 3 }, c: { string: "2" } }, complete: true }
  - name: program-1413
    script: |
      a = (getDataWithDefault(Vector3f{evaluateDataWithDefault(1.5), 2, cosh(1234.5678)}));
      for (round1 = 0i; round1 < 2; round1++) {
          ;
      }
      if (getData()) {
          a++;
          for (_.round2 = 0; _.round2 < 1; _.round2++) {}
      } else if (true) {
          self.a = cos(2);
          if (self.a++) {} else if (false == self.a / self.a == 1i == 2) {
              self.a = (548.233 / M_LOG10E / 1.5 / 2.5) % 2 * -16777217 / self.a;
              self.b = 3i;
          } else if (false) {
              b = true;
          } else {}
          b = [];
      } else if (true) c = 0.125; else {
          _.a = 'ab';
      }
      _.b = ['a', 'b', 2];
      a = 'abc';
      d = [];
      c = Vector2f{1.8241967e5, 0.49999997};
    expect: { variables: { a: { string: "abc" }, b: { floats: [] }, c: { vector2f: [182419.67, 0.49999997] }, d: { floats: [] }, round1: { integer: 2 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1414
    script: "b = [ 0.1 M_SQRT1_2 length ( [ 'a b' , 'a' ] ) , length( [ \"aaa\" , 'abc' , '' ] ) ] ; b = false ; ; b = 2.5 / , % 2 ; "
    expect: { status: rejected }
  - name: program-1415
    script: "a.k.j =\u000c[ /* c */ + 'aaa'] ;\nc // c\n= /* c */ false // c\n?\n'a b'  :\u0009(\u000d\n- M_PI_4<= //\u000d1>= /***/M_SQRT2 < 0.125? \"a:b:c\"\u000d\n: 'abc'\n)\u0009;c //\u000d=3 //\u000d;d\u0009= d  ; b=\u0009( /* c */ in /* c */ ( //\u000d- /***/3,\u000c7i /***/, // c\n[\u000d\n0, /* c */ 3i\u0009,\u0009100i # c\n, # c\n0i\n] /***/)\n? //\u000dfalse\u0009:\u0009false) ?\u00091234.5678 //\u000d: /* c */ c; /***/a\n= /***/d\n"
    expect: { variables: { a: { string: "d" }, b: { float: 3 }, c: { float: 3 }, d: { string: "d" } }, complete: true, diagnostics: [3501] }
  - name: program-1416
    script: |
      function f(b) {}
      c = f(1i);
      d = 68.586;
      f(-2i);
      function g(a) {
          a = (f(a) | a | acos(d) - M_PI_4 % 5i) * ((-0.877225) + d);
          if (0i != 1 <= a == (c)) {
              ;
              f(3i);
          } else if (true) {
              c = c;
              b = (' -45');
              c = 0;
          } else if (c) f(1);
          return 1234.5678;
      }
      function h(a, b, r) {
          break;
      }
    expect: { variables: { c: { float: 0 }, d: { float: 68.586 } }, complete: true }
  - name: program-1417
    script: "if\u000d\n(  getData # c\n( )\u0009)\u000d\nfunction f\n( //\u000d)\u0009{ return /***/parameter.a /***/;\u0009} /***/else //\u000dif(( //\u000d10 //\u000d<\u000d\n0.125 /* c */ <\n-100i //\u000d<= /***/2.5\u000c) /***/) // c\na.k.j /* c */ =  +(\u000c3 //\u000d|\u000d\n(\u0009true  ||\u0009true ) /* c */ ) /***/;\u000c_.b=\ngetData( /***/); ;\nd\u0009=  self.b /* c */ ; /***/size // c\n=\u000d\n_.b # c\n"
    expect: { variables: { d: { string: "self.b" }, size: { type: "null" } }, complete: true, diagnostics: [1308, 1101, 3501, 1308] }
  - name: program-1418
    script: |
      self.b = 'a:b:c';
      self.b = 3 * M_LOG2E - 0 + -3;
      a = 100i;
      function f(b) {
          c = b;
          return 3i;
      }
    expect: { variables: { a: { integer: 100 }, b: { float: 1.328085 } }, complete: true }
  - name: program-1419
    script: "c = 0.00009999 ; a = [ true , false , ( 0.00009999 ) ] ; if ( ! ( a == 0.00009999 a ) ) { popBack ( [ a , a ] ) ; in ( 0i , true ) } else if () self.self =0 ; else if ( false ) b =- 3i ; else set ( [ 'a:b' , \"a:b\" , , '25)45925' ] , b , - 2147483648i ) ; "
    expect: { status: rejected }
  - name: program-1420
    script: |
      function f(q, p, p) {
          if (!(7 != 'a b' != "b")) {
              c = p;
              a = false;
              c = (zFromVector(p));
          } else if (!true) {
              d = q;
              _.c = getDataOrNull();
          }
          return "b";
      }
      _.c = 100i;
      c = getDataOrNull(2147483648i) ? (0.854245 + 88.8) : 100;
      function g(a, q) {
          return true;
      }
      g('_', c);
      d = 2i;
    expect: { variables: { c: { float: 100 }, d: { integer: 2 } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-1421
    script: |
      c = getData();
      if (true) {
          a = (evaluateData()) - (-2147483520) | 1e10 | 0.00009999;
      } else {
          a = 0;
          a = true;
      }
      b = '€';
      d = 99999999999999999999i;
      b = true;
      b = d;
      a = d;
    expect: { variables: { a: { integer: 0 }, b: { integer: 0 }, c: { type: "null" }, d: { integer: 0 } }, complete: true, diagnostics: [1310, 1308, 1308, 1103, 1101, 1102] }
  - name: program-1422
    data: { "": 1000000000000000.0 }
    script: |
      b = getDataWithDefault('', 2i);
      for (_.round1 = 0; _.round1 < 2 && (EVALUATEDATA('')); _.round1++) {
          for (_.round2 = 0; _.round2 < 3; _.round2++) {
              b = !_.round1.k;
              _.round1.b = b;
          }
          c = getDataWithDefault('', getDataWithDefault('', _.round1.j));
          c = _.round1.j;
      }
    expect: { variables: { b: { integer: 2 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1423
    script: |
      for (round1 = 0; round1 < 2; round1++) {
          c = !evaluateData();
          b = 3.8938653e6 == round1 && (c || c) && (false && false) || c;
      }
      True = 3 / 10;
      b = 'a:b:c';
      d = -7i;
      b = d;
      self = -7i;
    expect: { variables: { "True": { float: 0.3 }, b: { integer: -7 }, c: { boolean: true }, d: { integer: -7 }, round1: { float: 2 }, self: { integer: -7 } }, complete: true, diagnostics: [1308, 1101, 1308, 1101, 1101, 1102] }
  - name: program-1424
    script: "object.a = ifnulld , 0 ) "
    expect: { status: rejected }
  - name: program-1425
    script: |
      return false ? '$' : "x,y" ? 'aaa' : object.a;
      _.b = 1;
      object.a = _.b;
      self.a = getDataWithDefault(3, getDataOrNull());
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1426
    profile: kernel
    data: { k: "d", "0": "[FMOD(c, 3i), 0.125]", "": "[a | b.j + a + a, getDataWithDefault(d.b, 100), b, 7]" }
    script: |
      self.a = evaluateDataWithDefault(3, true, 1 | 1i);
      self.a.b = [0, 3, self.a | self.a + self.a, getData('k')];
      function f(a, q, r) {}
      _.c = self.a;
    expect: { variables: { a: { string: "1.001" } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-1427
    script: |
      if (getDataWithDefault(ifnull(c, 100i))) c = true; else if (false) a = true; else {
          connection.i = 3;
      }
      c = 'a:b';
      d = 1i;
      0;
      a.k.j = Vector2f{-1, 0.5};
      c = false;
      c = 0.108369;
    expect: { variables: { c: { float: 0.108369 }, d: { integer: 1 } }, complete: true, diagnostics: [1101, 3501, 1101] }
  - name: program-1428
    script: |
      _.a.k = 36.822;
      self.b = 1;
      c = 99999999999999999999i % 1000 != (2.9999999 == 3i) ? 7i : true;
      c = 7;
    expect: { variables: { b: { float: 1 }, c: { float: 7 } }, complete: true, diagnostics: [1310, 3501] }
  - name: program-1429
    data: { b: [{  }, { j: "(evaluateDataOrNull())" }, {  }] }
    script: "a //\u000d= # c\nevaluateDataWithDefault( // c\n'b' /* c */ ,{ # c\ne\n100i\u000c,7 /***/,'+1'}, /***/getData ('b') # c\n)\u0009;a=a++\n; for( round1=\u000c0\u0009; # c\nround1\u000d\n< /***/2 ; round1 = /* c */ round1+1 /* c */ )evaluateDataOrNull( # c\n'b'\u0009, # c\n0  ) // c\n;for  ( _.round2=0 //\u000d; _.round2\u000c<\u000d\n0 ; // c\n_.round2=\u000d\n_.round2\n+1 ) //\u000d{  b= {\u000d\n10 , // c\n1i // c\n, // c\n10\u000c} ;_.a= /***/0.409196}"
    expect: { status: rejected }
  - name: program-1430
    script: "self.a\u000d\n=\u000d\n[ # c\nsinh # c\n(\u000c2.5 # c\n) //\u000d,'ab',\n2 ] ; //\u000dnull= 100i ;object.a\u000c=\u000c[size /* c */ ( // c\n'Hello' )]\u000d\n;\u0009if(\u000cget(self.a /***/, 3 )\u000c){ // c\ncontinue\u0009;\u000c}else\u000d\nif(get ( object.a //\u000d,\u0009null //\u000d) /* c */ ) // c\n{\u000d\n}else if //\u000d( /* c */ getData //\u000d(\n)|| true\u000c) //\u000dcontinue  ; /* c */ "
    expect: { variables: { a: { strings: ["6.05", "ab", "2.00"] }, "null": { integer: 100 } }, complete: true, diagnostics: [1404, 1404, 1308, 1101] }
  - name: program-1431
    data: { "0": 1.5 }
    script: |
      c = evaluateData('0');
      function Tools.f(q, r) {
          ;
          SET(q, continue, [c + q | c, q]);
      }
      break;
      b = 1;
      d = evaluateDataOrNull(100i);
    expect: { variables: { b: { float: 1 }, c: { float: 1.5 }, d: { type: "null" } }, complete: true }
  - name: program-1432
    data: { "0": -0.25, b: 1000000000000000.0 }
    script: |
      c = evaluateDataWithDefault('b', 'null' - 2.9999999 | '2');
      object.a = evaluateDataWithDefault('0', c++);
      7i;
    expect: { variables: { c: { float: 1000000000000000 } }, complete: true }
  - name: program-1433
    script: |
      function f() {
          return _.a;
      }
      if (0.5 * -100 / 100 / 100i <= f()) {
          _.a = 2;
      } else self.b = 7i;
      function g(q, b) {
          nan = b;
          return 1;
      }
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1434
    script: "d // c\n='ab'\u000c;  c 1\n= /* c */ false /* c */ ; /* c */ for // c\n( _.round1\u0009= function\u000d\n;\u000d\n_.round1 //\u000d<= 3 /* c */ ; //\u000d_.round1=\n_.round1\u000d\n+ 1\u000c) // c\n{\u000d\nc\u000d\n= /***/Vector2f //\u000difnull\u000d\n(c, c)\u000c) # c\n} "
    expect: { status: rejected }
  - name: program-1435
    profile: kernel
    script: |
      c = [100i, 2];
      get(c, 3i);
      insert(c, -100i | b | (a), removeAt(c, c, 1));
      d = "abc";
      a.b = getDataOrNull();
      c = ifnull(b, true) | tan(getDataOrNull());
    expect: { variables: { c: { string: "10.00" }, d: { string: "abc" } }, complete: true, diagnostics: [1404, 1102, 1113, 3501, 1103] }
  - name: program-1436
    script: |
      _.c = float('aaa') / float(+7i) / (!false && (true)) % 3;
      float(!-1234.5678 > _.c > ':a::' > _.c);
      a = 'a b';
      a = -1;
      object.a = _.c++;
    expect: { variables: { a: { float: -1 } }, complete: true, diagnostics: [1103] }
  - name: program-1437
    data: { "k.j": ["c", "stringSplit ( string ( [ d.j , 3i ] , d ) "], j: 1.5 }
    script: |
      b = evaluateData('k.j', false);
      self.b = "1";
      for (_.round1 = 0; _.round1 < 0; _.round1++) {}
      isnull(self.a);
      if (false) other.a = self.a; else if (stringSplit(self.b++, 'ä')) self.a = evaluateData('j');
      _.a = 1i;
      _.a++;
    expect: { variables: { b: { string: "1" } }, complete: true, diagnostics: [1101] }
  - name: program-1438
    script: |
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1439
    data: { "": "{ evaluateDataWithDefault ([ ] ) , - continue 0.125 , 298.127 } " }
    script: "function f ( p ) { b = evaluateDataWithDefault ( '' , p == p ) } a = f ( getDataOrNull ( '' , b = - { 100i , 57.435 , M_LN10 , M_1_PI } ) ) ;if ( a.k | a + 1 == a ) { self.b = a ; self.a = 3i ;b = evaluateDataWithDefault ( '' , self.b ) ; } else if ( a.k )else if (b) object.a = evaluateDataWithDefault ( '' , false ) ; else if(a ) { f ( a ) ; a = a.j ; self.a = a.k ; } else { _.a = a ; removeAt ( ++ a, - 2 , 2i ) ; insert ( a , Vector3f 2 , 7i ) } "
    expect: { status: rejected }
  - name: program-1440
    script: |
      self.a = ifnull(_.c, 63.7751 | object.a - 'a\nb_') | 1.5;
      _.c = 0;
      d = self.a;
    expect: { variables: { a: { string: "63.781.50" }, d: { string: "63.781.50" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1441
    script: |
      _.b = {round(43.5723, true), 949.584};
      b = tan(-0) - yFromVector({'nan' - 0, +0.416459});
      a = '.5';
      7;
    expect: { variables: { a: { string: ".5" }, b: { float: -0.416459 } }, complete: true }
  - name: program-1442
    data: { b: { "k.j": { j: 3000000000 }, j: [{ j: 0 }, {  }], "": null } }
    script: "ceil /***/( getData ( # c\n0 // c\n, /***/'' ), /***/7i ) /***/;  true // c\n; /***/c=\n\"//\" /* c */ ;b /* c */ =evaluateData\u0009('b' # c\n) /* c */ ; //\u000db= # c\n'_#';"
    expect: { variables: { b: { string: "_#" }, c: { string: "//" } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1443
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) {
          a = sqrt(0i | -1.5) + 98.235;
          c = 0.125;
      }
      b = 100i;
      ;
      c = {0.1, 5.20332};
    expect: { variables: { a: { float: 98.235 }, b: { integer: 100 }, c: { vector2f: [0.1, 5.20332] } }, complete: true, diagnostics: [1103] }
  - name: program-1444
    script: "object.a = evaluateDataOrNull i ( ) ; if ( false ) / {a = '' ; c : = 8.61375 } b = { object.a , 1, - 0 } ; "
    expect: { status: rejected }
  - name: program-1445
    data: { j: 1e+19, "k.j": 1e+50 }
    script: "d= 3;d.b # c\n=0.99999 // c\n; /***/b /***/=\u000cpopBack( /***/d ) //\u000d;\u0009c\u000d\n=\u000cgetDataOrNull /***/( 1i\u000c) ;"
    expect: { variables: { b: { float: 0 }, c: { type: "null" }, d: { float: 3 } }, complete: true, diagnostics: [3501, 1402] }
  - name: program-1446
    data: { b: ["a", 1000000000000000.0] }
    script: |
      c = ((100i) % 5i);
      b = evaluateData('b');
      parameter.a = c % 1000 != c.k == b.b;
      set(b, getDataWithDefault('b', 0, b), '-nan');
    expect: { variables: { b: { strings: ["-nan", "999999986991104.00"] }, c: { integer: 0 } }, complete: true, diagnostics: [1108, 1102, 1108, 1101, 3501, 1102] }
  - name: program-1447
    script: |
      if (true) {
          setnull(object.a);
          _.a = 100;
          _.c = "/*a\nb";
      } else {
          d = 3;
          if (+_.b) {
              _.c = like(-10, '+[');
              break;
          }
          d = (string(c) != a) | 0.0001;
      }
      break;
    expect: { complete: true }
  - name: program-1448
    data: { "1": "!a + 'a:b'", b: null }
    script: |
      self.b = ifnull(M_LOG10E, 0.005 % 2 % 5i / 2.559);
      if (!(self.b != true)) {
          a = 3i;
          for (_.round1 = 0; _.round1 <= 1; _.round1++) atan2(self.b, +(self.b.b % M_2_SQRTPI % '7'));
      } else a = ifnull(a, ifnull('abc', self.b.j));
      function f(b, p) {
          self.a = Vector3f{-2i, b, fabs(self.b.j)};
          self.a = GETDATA('b');
      }
      self.b.b = Vector3f{f(self.b, self.b), self.b, getDataOrNull('b')};
    expect: { variables: { a: { type: "null" }, b: { float: 0 } }, complete: true, diagnostics: [1331, 1103, 1308, 1203, 3501] }
  - name: program-1449
    script: "self.a = [ 0.005 getData ] ; b = getData ( ) ; _.b while 'a:b:c' "
    expect: { status: rejected }
  - name: program-1450
    script: |
      b = -0i;
      pushBack(b, +('0x45nan' * -M_SQRT2));
      _.c = -3 | b | b;
      _.c = 1;
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-1451
    script: |
      function f(b, r) {
          b = b;
          return 1i;
      }
      -2;
      f(f(2.5 | true, 0.125 | true), 100i);
      a = f(2, evaluateDataWithDefault(cosh('45-')));
      b = false && !true || (evaluateDataWithDefault(false) ? !true : f(-16777217, a)) || true || f(f(false, 1.5), '-inf');
      function g(p, q) {
          d = p;
          return p;
      }
    expect: { variables: { a: { integer: 1 }, b: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1452
    script: |
      a = [false, 'a b' == 0 == 7i, 2i];
      evaluateData();
      b = 3i;
      evaluateData();
      a = false;
      c = [7i, 2, -0, 2i];
    expect: { variables: { a: { boolean: false }, b: { integer: 3 }, c: { floats: [7, 2, -0.0, 2] } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-1453
    script: |
      c = (0.063021) % 2;
    expect: { variables: { c: { integer: 0 } }, complete: true }
  - name: program-1454
    script: "} = Vector2f { 100 , 100i b true ; if ( getDataOrNull ( ) ) { a = acos ( '1.00' ) ; } else % _.a = 'true' } setnull ( d ) "
    expect: { status: rejected }
  - name: program-1455
    script: |
      a = getDataWithDefault(0);
      a = length([getData([1.5])]);
      d = getDataWithDefault(a);
      if (false) function Tools.f() {
          b = getData();
          return !(3 | 'abc');
      } else if (false | false == (d)) {
          d = [2];
          b = [substring(d, 1i, 2)];
          b = b;
      } else if (1i == 0.5 && '0x1p2' && 100i) {
          b = false;
      }
    expect: { variables: { a: { integer: 1 }, d: { integer: 1 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1456
    script: "b= /* c */ [-\u000c1.9416546e8 # c\n+ -\u000c10\u0009- # c\n0i,  3 /* c */ ,7i\u0009, - # c\n3i\u0009] # c\n;\nb\u0009=\u000d\n[ //\u000db\u000d\n++ /***/,  d # c\n|\u0009false\u000d\n,16777217 // c\n]; // c\nfor\u0009(_.round1= /***/0; //\u000d_.round1\u0009< // c\n0\u000c;\n_.round1 // c\n=_.round1 //\u000d+ //\u000d1){\nd  =\n0i ; # c\nfor // c\n( /* c */ _.round2 # c\n=0; _.round2 <= # c\n2 /* c */ && ( // c\n\"null\" <= 1);\u000c_.round2 /* c */ =_.round2 // c\n+ //\u000d1\n)\u0009{ /***/break; //\u000dsetnull /* c */ ( /* c */ d) # c\n; // c\n} //\u000dc /* c */ = 'infinity' /* c */ ; # c\n}\n_.a.k\u000c=[ false\u000c, false\n,\u000d\nfalse] ;c\u000c= // c\n'16777217' # c\n; // c\nb= //\u000dc // c\n;\u000cc=  true"
    expect: { variables: { b: { string: "16777217" }, c: { boolean: true } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1457
    script: |
      function f(r, a, q) {
          return !r == ('E' == q) == r;
      }
      function g() {
          a = Vector2f{313.829, 0};
          c = "a";
      }
      c = {M_SQRT2, 244.792};
      function h() {
          d = 2.5;
          return 'a b';
      }
      d = true;
    expect: { variables: { c: { vector2f: [1.4142135, 244.792] }, d: { boolean: true } }, complete: true }
  - name: program-1458
    profile: kernel
    data: { "0": "[true, 7 != d, false]" }
    script: "d /* c */ =[ /***/evaluateDataWithDefault # c\n(  evaluateDataOrNull ( # c\n-\u000d\n3  )\u000d\n, //\u000d-0  ) # c\n, 2i //\u000d|\u00092i\n,  -\n2i |\u00091i //\u000d, M_2_PI|1 # c\n| false /***/+0  ]  ;  b=\n0\u000d\n; /* c */ b.k // c\n=b\u0009; // c\nget // c\n( # c\nd , /* c */ - # c\n2i /* c */ )\n;  removeAt (d, //\u000dd.j, GET ( d,b) //\u000d) // c\n;d /* c */ = //\u000dtrue ; // c\n"
    expect: { variables: { b: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1103, 3501, 1113, 1102] }
  - name: program-1459
    script: "a = [ 3, - 1 , 0 ) 0i ] ; c = [ + 'aäb\\\"' , 'abc' ] ; "
    expect: { status: rejected }
  - name: program-1460
    script: |
      d = [cosh(0.805352), -86.9108];
      b = Vector3f{1E+2, +47.7177, -0.5};
      c = -7i | like('a', '.%
      :');
      insert(d, 0, []);
      if (true) function g() {
          set(d, -0i, (d));
          a = 3;
      } else if (true) {} else if (d == 7i) {}
      set(d, 1, 7);
      a = d;
    expect: { variables: { a: { floats: [1.3422072, 7] }, b: { vector3f: [100, 47.7177, -0.5] }, c: { string: "-70" }, d: { floats: [1.3422072, 7] } }, complete: true }
  - name: program-1461
    script: |
      b = !true;
      _.c = b | evaluateData() | 0 | 100i;
      popBack([]);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1308, 1405] }
  - name: program-1462
    script: |
      object.a = (0.5) / -M_LOG10E;
      a = '2147483647';
      _.c = Vector2f{0.1, -7};
      for (round1 = 0; round1 < 3; round1++) {}
      self.a = getDataWithDefault(true);
      c = ((false && true) != !true) - ((10 == "Hello" != true) != 'infinity' | true);
      d = 1;
    expect: { variables: { a: { boolean: true }, c: { float: 0 }, d: { float: 1 }, round1: { float: 3 } }, complete: true, diagnostics: [1101] }
  - name: program-1463
    data: { k: "x,y" }
    script: |
      floor(cosh(0.125) * ATAN(0.487618), 'null');
      a = evaluateDataOrNull('k');
    expect: { variables: { a: { string: "x" } }, complete: true, diagnostics: [1102] }
  - name: program-1464
    script: "c = Vector2f [ { 0.99999 , 2.2504727e-11 } , { 2.5 , 1.18330225e-36 : ] ; d = 3 ; b = } 2147483648i ; "
    expect: { status: rejected }
  - name: program-1465
    script: "b = '\\\"a\u000db';\nd = 1i;\nb = 2;\nb = [];\nb = [];\n"
    expect: { variables: { b: { floats: [] }, d: { integer: 1 } }, complete: true }
  - name: program-1466
    script: |
      a = sqrt(7) >= 1234.5678;
      c = 'a:b:c';
      c = 0;
      c++;
      self.b = "a:b:c";
    expect: { variables: { a: { boolean: false }, b: { string: "a:b:c" }, c: { float: 1 } }, complete: true }
  - name: program-1467
    script: "c // c\n= /* c */ ['nan' # c\n|\u000c-100i\u000d\n| //\u000d0\u000c|\"null\"\u0009] ; # c\nb=\u000d\n[\u000c] # c\n; //\u000dset /* c */ ( // c\nc , /* c */ b\u000d\n,\u0009c )\u000d\n; // c\nc= /* c */ '1e2' /* c */ ; [ /* c */ true  ] "
    expect: { variables: { b: { floats: [] }, c: { string: "1e2" } }, complete: true, diagnostics: [1102] }
  - name: program-1468
    data: { j: true, b: { j: { k: "1i" }, b: "'TRUE'" } }
    script: "d =\u000cgetDataOrNull\u000d\n( 'j' /***/) /***/; object.a  = //\u000dget\u000c( # c\nd /***/, /* c */ self.a # c\n)\u000d\n;\nself.b // c\n=  d  "
    expect: { variables: { b: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1402] }
  - name: program-1469
    data: { "": null, j: false }
    script: "c = [ 3 , ( \"aaa\" c.j) , 3 . ] ; d = evaluateData ( 'j' ) ; c.j = c.j "
    expect: { status: rejected }
  - name: program-1470
    profile: kernel
    data: { j: [{ b: -0.25, j: "[ true , ] true , c ] ", k: 1e+50 }, {  }, { j: ":a::" }] }
    script: |
      _.c = ifnull(object.a, 2);
      object.a = (_.c);
      get(_.c, _.c);
      _.c.j = [_.c, _.c, _.c,];
    expect: { status: rejected }
  - name: program-1471
    data: { k: { k: 1000000000000000.0, "": "-(b.j % 3.5 / 3)" } }
    script: |
      a = 3 | (false || 2i > 7.45239 <= 4.11639);
      like('€ ', '^b%');
    expect: { variables: { a: { string: "3.001" } }, complete: true }
  - name: program-1472
    script: "_.a = size(3 | stringPart('a\u000db', '0', 3));\nfunction f(r, r) {}\nfunction g(a, self.a, a) {\n    function g(p) {\n        return {M_LOG10E, 1234.5678};\n    }\n    self = p;\n}\nsetnull(c);\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1473
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) a = _.round1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1474
    profile: kernel
    script: "self.a //\u000d= [ /* c */ !\u000d\n'abc' # c\n,getDataWithDefault\u000d\n(\u000c'b' # c\n) //\u000d];function // c\nf(q) # c\n{ // c\na // c\n=\u0009[\u000cfalse||\u000cq//\n] /* c */ ;return  [\u0009zFromVector(q /* c */ ) # c\n, 1i!=\u000d\nq\n] # c\n;  } f //\u000d( // c\nself.a // c\n) /***/; // c\nfunction\ng //\u000d( /***/r // c\n, // c\nq)\u000d\n{ # c\n_.b= /***/r //\u000d; /* c */ return\u0009\"a:b\"; //\u000d}"
    expect: { variables: { a: { booleans: [false] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-1475
    script: |
      function Tools.f(b, a, b) {
          if (GETDATAORNULL(true) || "aaa" == 80.6712) b = b++;
          a = 2;
          return !true;
      }
      c = false;
      Tools.f(3i, 1, string(M_SQRT1_2));
      ;
      function sinh() {
          a = c;
          return 2.5;
      }
      sinh(100i, true, 100i);
    expect: { variables: { b: { integer: 3 }, c: { boolean: false } }, complete: true, diagnostics: [1332, 1331, 1101, 1303] }
  - name: program-1476
    script: "d =[ /***/! //\u000d\"a\\nbaäb\"  , // c\n1|  1.5  |  100]\u0009; a /***/=\n100i\u000d\n;\u000d\n"
    expect: { variables: { a: { integer: 100 }, d: { strings: ["1", "1.001.50100.00"] } }, complete: true, diagnostics: [1101] }
  - name: program-1477
    script: |
      if (true) {
          for (_.round1 = 0; _.round1 <= 3; _.round1++) fmod(68.7741, size('1E2') | (0.125 + 2.5));
          d = getData();
          c = 3i;
      }
      a = 7;
      d = 'x,y';
      c = d;
    expect: { variables: { a: { float: 7 }, c: { string: "x,y" }, d: { string: "x,y" } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-1478
    data: { b: "(stringToArray(\"{100,0.5,3}\"))" }
    script: |
      self.a = (evaluateData('b') ? true : evaluateData('b')) ? 'aäb\"' : 1i;
      c = [evaluateDataOrNull('b'), true, (false)];
      insert(c, 1i, stringPart(self.a.b, '', 3i));
      c = 3;
      object.a = 'x,y';
      _.b = false;
      object.a = true;
      _.c = evaluateDataOrNull('b');
    expect: { variables: { a: { integer: 1 }, c: { float: 3 } }, complete: true, diagnostics: [1301, 1101, 1301, 1101, 1301, 1101, 1108, 1101, 1101, 1301] }
  - name: program-1479
    script: "a =[ true ? 1e-45: 0.005 , 1. ,( 544.814 )] ; if ( false ) { parent.a = b ; set ( a , a , - 1i ) ; } ) "
    expect: { status: rejected }
  - name: program-1480
    profile: kernel
    script: "function\nf  (b /* c */ ,\u000cq /* c */ )\u000d\n{ /* c */ d\u0009= /***/b /***/; # c\nobject.a=\u000cb\u000c;} f /***/(\nfalse /* c */ ,\u0009637.109 /***/) //\u000d; // c\n"
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1481
    profile: kernel
    script: |
      object.a = [M_1_PI >= 3, false, true && false];
      self.b = yFromVector(100i);
      a = 1;
      c = !(!2 > yFromVector(1) < 1i);
      _.b = (0.778257 + -1234.5678 == -3 > 1i > 2) | (-M_LOG10E | a++ | 100i % 2 / '1e400' / 685.868 | '😀') | object.a | '2147483648';
      a = c;
      set(object.a, ["ab", 'e+25380x'], [_.b, _.b]);
    expect: { variables: { a: { boolean: false }, b: { float: 0 }, c: { boolean: false } }, complete: true, diagnostics: [1103, 1111, 1103, 1103, 1102, 1101] }
  - name: program-1482
    script: |
      d = M_LN10;
      d = indexOf(497.48 > 2.5, []) | like(b | true | '' | false, 'b:%') | 3 | false;
      function f(p) {
          connection.i = Vector2f{M_PI_2, 0.125};
          return Vector2f{1.5, 4.25546};
      }
      parameter.a = 7.21808;
    expect: { variables: { d: { string: "-103.000" } }, complete: true, diagnostics: [3501] }
  - name: program-1483
    script: |
      a = [atan(0), 100i | 0.977677 | -94.1585 + 2i, atan(0.125), !0.5];
      a = false;
      a = (0 + atan(7i));
      b = [false || false || true || true, false, 0 != 'abc' == 100i];
    expect: { variables: { a: { float: 1.4288993 }, b: { booleans: [true, false, true] } }, complete: true, diagnostics: [1103] }
  - name: program-1484
    script: "b = - 1 ; _.c = 100i ; d = floor (false ? 100 : b , true 100i ) % 5i / floor ( b , - 100i )"
    expect: { status: rejected }
  - name: program-1485
    script: |
      continue = [0, a, d, getData()];
      c = isnull(removeAt(continue, 2i, 3));
      for (round1 = 0; round1 < 0 && (continue++); round1++) {
          for (_.round2 = 0i; _.round2 < 0; _.round2++) {
              set(continue, (round1 | 2i) | continue, round1);
          }
      }
      for (round3 = 0i; round3 < 2 && (a); round3++) {
          M_PI = [!99999999999999999999i, 'b'];
          a = REMOVEAT(continue, getData(16777216), round3);
      }
      b = continue;
    expect: { variables: { b: { floats: [0, 0, 0] }, c: { boolean: false }, continue: { floats: [0, 0, 0] }, round1: { float: 0 }, round3: { integer: 0 } }, complete: true, diagnostics: [1310, 1103, 1103, 1308, 1103, 1101] }
  - name: program-1486
    data: { b: true }
    script: |
      a.k.j = ['e09', shop:black, ('nan')];
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) function f() {
          return evaluateDataWithDefault('b', [100i ? 'a:b:c' : d, evaluateDataWithDefault('b', -3i), 0i, substring('a:b', 7.430895e-31, 1234.5678)]);
      }
      a = 3i;
      inf = 'äö';
      d = a.k;
      e = c;
    expect: { variables: { a: { integer: 3 }, d: { string: "a.k" }, e: { string: "c" }, inf: { string: "äö" } }, complete: true, diagnostics: [3501, 1108] }
  - name: program-1487
    script: |
      d = evaluateDataOrNull();
      b = 1234.5678 / 1e10;
      function f(_.a, p, a) {
          b = [true, true];
          b = [];
          return -10;
      }
    expect: { variables: { b: { float: 1.2345677e-7 }, d: { type: "null" } }, complete: true }
  - name: program-1488
    script: |
      _.b = 'e';
      function f(r, 'q', a) {
          return in(r, getData());
      }
      _.b = f(getData(), getData(), (!false));
      _.a = 1;
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          for (_.round2 = 0; _.round2 < 3 && (true); _.round2++) {
              _.a = false;
              f(evaluatedataornull(), evaluateDataOrNull(), _.round1);
          }
          self.b = f(_.b, f(0.1, 0, _.round1, b = -100) - (false ? -10 : 0.1 ? 34.2272 : 1.5) | M_LN2 - 0.125, _.round1);
          b = false;
      }
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1308, 1308, 1308, 1101, 1308, 1308, 1308, 1331, 1308, 1103, 1308, 1308, 1308, 1308, 1331, 1308, 1103, 1308] }
  - name: program-1489
    script: "_.b = [ false != - 0.49999997 != 2 == b , false && true , - 5.9008373e15 ]; set ( _.b , 100i , \":a::\" ) ; c = \"a\\nb\u0009\" ; a = [ 'a b' , 'x,y' ] ; 'a' "
    expect: { variables: { a: { strings: ["a b", "x,y"] }, c: { string: "a\\nb\u0009" } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-1490
    script: |
      c = [0, 1i, getDataOrNull(), 0i];
      M_PI = [];
      c = !stringToVector2f('[0.1,+f0inf]');
    expect: { variables: { M_PI: { floats: [] }, c: { boolean: true } }, complete: true, diagnostics: [1103, 1301, 1101] }
  - name: program-1491
    script: |
      object.a = ['a b', 1];
      _.a = intersection([evaluateData(), false, 3.787192e12 <= -3.4028235e38 > 49.2135 > 10], [{-1.5, 2}, {7.163761e-19, 0.00009999}]);
      _.b = evaluateData();
      _.c = (substring(evaluateData(), 1, 1));
      _.a++;
      c = [_.a, _.a, 3];
    expect: { variables: { c: { floats: [0, 0, 3] } }, complete: true, diagnostics: [1308, 1101, 1402, 1406, 1308, 1308, 1103, 1103, 1103] }
  - name: program-1492
    script: |
      c = like(!(1), "a_:_");
      ;
      function f(q, p, b) {
          if (true) {}
          return M_LOG10E / q * c;
      }
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1304] }
  - name: program-1493
    script: |
      d = 2;
      self.a = [true && false, false, true];
    expect: { variables: { a: { booleans: [false, false, true] }, d: { float: 2 } }, complete: true }
  - name: program-1494
    script: "shop:black = 2 ; d = shop:black + evaluateData ( ) k = 1 ; size ( getData ( ) ) ; a:b "
    expect: { status: rejected }
  - name: program-1495
    script: |
      b = -1i;
      if (ifnull(b, Vector2f[{-M_LN2, M_1_PI}, {0.664124, 7}, {2.5, 4.92619}])) {
          if (true) {
              a = Vector3f{sin(1.5), -0i + 7 + 0.749485, 0};
              ifnull(c, in('% ', false, ifnull(c, [true, a])));
          } else if (true) {
              self.a = false;
          } else if (true) {
              a = -10 / 7i > 100i;
          }
      } else if (false) c = b; else if (true) {
          get(b, 3i);
      } else {
          self.a = [];
          "";
      }
      function f() {
          _.b = 3;
          return 2.5;
      }
      _.a = '//\"';
      d = 3;
      function g(b, r) {
          return b;
      }
      function h(a, b, r) {
          continue;
          return r;
      }
      a = b;
    expect: { variables: { a: { integer: -1 }, b: { integer: -1 }, d: { float: 3 } }, complete: true, diagnostics: [1101] }
  - name: program-1496
    data: { k: false, "k.j": -3000000000 }
    script: "d  =\u000d\n[ // c\n{\u0009100,- # c\n1e20\u000d\n, -\u000d\n1234.5678 //\u000d} //\u000d, // c\n{  d , - 1234.5678, /* c */ M_LN2} // c\n, {\n2i\n,7 // c\n, # c\n1.17549435e-38 } /* c */ ]  ;\u0009pushBack ( /***/d , // c\ngetData ( //\u000d'k.j' ) /* c */ , 1i\n,\n1\u0009) # c\n; // c\nd.k\n=100i\u0009; //\u000dself\u000c=  d  ;a // c\n= /***/{  - // c\n9.48734 // c\n,\u000d\n3} /***/; # c\n"
    expect: { variables: { a: { vector2f: [-9.48734, 3] }, d: { type: array, element: vector3f, text: "[{100.00,-100000002004087734272.00,-1234.57},{0.00,-1234.57,0.69},{2.00,7.00,0.00}]" }, self: { type: array, element: vector3f, text: "[{100.00,-100000002004087734272.00,-1234.57},{0.00,-1234.57,0.69},{2.00,7.00,0.00}]" } }, complete: true, diagnostics: [1203, 1115, 1115, 1115, 3501] }
  - name: program-1497
    script: |
      if (true) {
          atan2(1i, 100i, self.b = false);
          if (true) function f(r, p, b) {
              _.a = r;
              return ':a::';
          } else {
              d = -0.1;
              self.b = 2;
              d = {d, 2i, -10};
          }
      }
      self.a = true;
      self.b = 0;
      c = 7i;
      self.b++;
    expect: { variables: { a: { boolean: true }, b: { float: 1 }, c: { integer: 7 } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-1498
    script: |
      a = [];
      d = 2i;
      d = !!sqrt(c);
      _.b = getDataOrNull() | (59.0033 | (a));
      function f(_.a, b, r) {
          c = acos(3);
          return [0i, r];
      }
      function g(b, r, q) {
          function g(a, 1, a) {
              c = (_.a);
          }
          d = 0.341027;
          return q;
      }
      b = 3;
    expect: { variables: { a: { floats: [] }, d: { boolean: false } }, complete: true, diagnostics: [1330, 1103] }
  - name: program-1499
    data: { b: [{ k: "aaa" }, { k: "a" }], k: [] }
    script: "d\u000d\n=intersection ([intersection (2i\u000d\n, /***/[.5,  3i /* c */ , // c\n'ab'\u000d\n% )  ,7i # c\n,\n(\u00093i )\n, /***/!false] ,[1|'abc' # c\n|\u000c3 /* c */ ] /***/) // c\ne  ;for(\u000c_.round1\n= 0 /* c */ ;_.round1 /***/<= /***/1\u0009&& (\u000cin,\u0009d.j # c\n, /* c */ 3 //\u000d) );\n_.round1\u000d\n=\u000d\n_.round1 /***/+1 //\u000d)\u000d\n{ d  =GETDATAORNULL # c\n( /***/'b'\u0009,\n0\u000c,\u000cd.j # c\n) # c\n; # c\ninsert  (\u000d\nd\n( // c\n2 # c\n,''  )  ;\u000d\n}b # c\n= /***/getDataOrNull\u000d\n( # c\n'k'\u000d\n); // c\nc /***/=\u0009getDataWithDefault /* c */ ( 'b' /* c */ ,\u00090  ,\u000d\n1.0988492e-7)"
    expect: { status: rejected }
