section: corpus
source: generated
cases:
  - name: program-1500
    data: { "0": "popBack(d) / self.a * 3.4028235e38 % 1000" }
    script: |
      for (_.round1 = 0i; _.round1 <= 2; _.round1++) {
          size = -3 * getDataOrNull('0', shop:black);
          if ((getDataWithDefault('0', object.a))) {} else {
              M_PI = getData('0') ? _.round1.k : evaluateData('0') ? evaluateData('0') : (evaluateData('0'));
          }
      }
      c = "a:b";
      _.a = c;
      e = 'a:b';
    expect: { variables: { M_PI: { integer: 0 }, c: { string: "a:b" }, e: { string: "a:b" }, size: { float: -0.0 } }, complete: true, diagnostics: [1103, 1101, 1101, 1403, 1103, 1111, 1403, 1103, 1111, 1103, 1101, 1101, 1403, 1103, 1111, 1403, 1103, 1111, 1103, 1101, 1101, 1403, 1103, 1111, 1403, 1103, 1111] }
  - name: program-1501
    script: "b = //\u000devaluateData\u0009( /***/)\n;zFromVector\u0009(  - /* c */ 100i\n)\u000c; //\u000dfunction\u0009f /* c */ ( /***/){object.a // c\n=1 //\u000d| //\u000d(true) /***/|3\u0009;\u000d\nreturn\u000d\ntrue # c\n;\n} c /***/= //\u000db // c\n; /* c */ f\u000c( // c\n) // c\n;  _.a //\u000d= false # c\n; // c\n"
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1502
    script: |
      c = 1;
      d = [{nan, 2.5, c}, {c, c, 1234.5678}, {1.5, 0.99999, 2147483648i}];
      a = popBack(d);
      ceil(IFNULL(a, [popBack(a), c, 1 % 3.5]), 7i);
      a = true;
    expect: { variables: { a: { boolean: true }, c: { float: 1 }, d: { type: array, element: vector3f, text: "[{nan,2.50,1.00},{1.00,1.00,1234.57},{1.50,1.00,0.00}]" } }, complete: true, diagnostics: [1310, 1402] }
  - name: program-1503
    script: |
      a = [-695.338, 0.1, (10), 10 * 2.5 / M_2_SQRTPI * -4.65195];
      function f(q, r) {
          c = getDataOrNull();
          for (_.round1 = 0; _.round1 < 1 && (popback(a)); _.round1++) {
              d = false ? false : false;
              b = _.round1;
          }
          return ['ab', q];
      }
    expect: { variables: { a: { floats: [-695.338, 0.1, 10, -103.06708] } }, complete: true }
  - name: program-1504
    data: { b: {  }, "k.j": 1e+19 }
    script: "a = 1i * 1234.5678 / ( isnull ( ':a::' ) ?1.5 : 1 ) = a ; getDataWithDefault ( 'k.j' , 'x,y' ) ; "
    expect: { status: rejected }
  - name: program-1505
    data: { k: ["c", -5, "9.70932"] }
    script: |
      object.a = getData('k');
      b = 0;
      object.a = getData('k', 2);
      d = evaluateData('k', 0);
      object.a = evaluateDataWithDefault('k', object.a);
    expect: { variables: { b: { float: 0 }, d: { string: "c" } }, complete: true }
  - name: program-1506
    script: |
      setnull(c);
      if (false) a = 3; else if (true) {
          c = indexOf('_', [-1i | 'ab' - '-inf', 42.5377 % 0.125]);
          setnull(a);
          self.a = c;
      } else _.a = ((7) + (' 1')) % 5i;
      setnull(_.a);
      false && false;
      setnull(a);
      _.c = 0;
    expect: { status: aborted }
  - name: program-1507
    data: { b: ["popBack(b) || false || false || true"] }
    script: "d // c\n= // c\nevaluateDataOrNull //\u000d( // c\n'b')\u000c; /* c */ _.c # c\n= d\u000d\n;if ( //\u000d_.c.k\u000c!= getData( /***/'b'  , //\u000d0) != //\u000dd\u0009!=(d  )\u000c) // c\n{if  ( /* c */ d\u000d\n) {a\u000d\n=\u000d\npopBack(d)\n}\u000d\nelse # c\n{ }d=0\u0009|\u0009( // c\nd //\u000d) // c\n;\n}\u000celse\u000d\nif(\n(  ( //\u000dd) # c\n) /* c */ )\u0009{ /***/set # c\n(d\u0009,\u000cd\u000d\n,\u00092147483648i\n)\u0009;  d.j /* c */ =_.c /***/; //\u000d_.c.k= 0i\u000c; /* c */ }else\nif\u000c(\u000d\nd )\n{ /* c */ _.a\u000c=\u0009_.c\u000c; popBack(\u000cd // c\n); _.a\n= # c\n'a:b' ;}\u000d\nobject.a\u000c=popBack\u000d\n( d\n) # c\n; // c\nremoveAt(\u000cd //\u000d,\nobject.a.b\n, 1i)\n; _.c=\u0009[]\u000d\n;c = // c\n[8388608.5 // c\n,- 0e0\u000c, // c\n'' /* c */ , # c\nd ]\n;  self.a /* c */ ='ab' // c\n"
    expect: { variables: { a: { string: "ab" }, c: { strings: ["8388608.00", "-0.00", "", "0.00[1]"] }, d: { string: "0.00[1]" } }, complete: true, diagnostics: [1310, 1403, 1108, 1101, 1402, 1402] }
  - name: program-1508
    script: "a =0i  "
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-1509
    script: "for ( round1 = 0 round1 ; round1< 0 ; round1 = round1 + 1 ) { } "
    expect: { status: rejected }
  - name: program-1510
    script: |
      setnull(object.a);
      d = -M_PI_2 * fabs((0.1));
      Vector2f{100, 2.13648};
      b = false;
      cos(d);
      b = Vector3f{2, -7, d};
    expect: { variables: { b: { vector3f: [2, -7, -0.15707964] }, d: { float: -0.15707964 } }, complete: true }
  - name: program-1511
    script: |
      function f() {
          return !!-M_2_PI;
      }
      b = -3i;
      function g(q, r) {
          function g(q, q) {
              return q;
          }
          return -0.16049;
      }
      d = --2i;
    expect: { variables: { b: { integer: -3 } }, complete: true, diagnostics: [1330] }
  - name: program-1512
    script: |
      d = [true ? -3 : M_PI_4];
      d = 3i;
      getDataOrNull();
      b = a == ifnull(-"1,5", evaluatedataornull()) == false;
      c = (a / M_PI_2) * connection.i / c / c - '-1';
      c = ['{1.00,2.00}' / a, 1];
      for (_.round1 = 0i; _.round1 < 3; _.round1++) {
          c = popBack(c);
      }
    expect: { variables: { b: { boolean: true }, c: { float: 0 }, d: { integer: 3 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1111, 1103, 1111, 1103, 1103, 1111, 1402, 1402] }
  - name: program-1513
    script: |
      a.k.j = [-0.836294, 491.72 | 'x,y'];
      b = tan(tan(-100)) | ((d | 0.1) + length([true, -0, 1i, false])) | size(1 | false) | 0.5;
      nan = 3;
      nan++;
      c = {10, 1.5 | 2.5, length([])};
      d = (b != 0i == b == true ? (-4.86458) : 100i ? false ? d : 1.5 : 1.5) - 0;
      c = ':a::';
    expect: { variables: { b: { string: "0.674.0050.50" }, c: { string: ":a::" }, d: { float: 1.5 }, nan: { float: 4 } }, complete: true, diagnostics: [3501, 1103, 1203, 1102, 1101] }
  - name: program-1514
    script: "c = 2i ; 'a' b 'a' = = false "
    expect: { status: rejected }
  - name: program-1515
    data: { j: -0.25 }
    script: |
      a = EVALUATEDATA('j');
      d = 'a:b:c';
    expect: { variables: { a: { float: -0.25 }, d: { string: "a:b:c" } }, complete: true }
  - name: program-1516
    data: { b: "+0i", k: { "0": 0, b: "{2, 7}" } }
    script: |
      c = getData('b');
      a = (evaluateData('b'));
      removeAt(c, getData('b') * a % '7' / c.k);
      function f() {}
      a = a.j;
      c = evaluateData(c);
      f();
      popBack(c);
    expect: { variables: { a: { string: "a.j" }, c: { type: "null" } }, complete: true, diagnostics: [1402, 1108, 1102, 1308, 1402] }
  - name: program-1517
    script: |
      b = Vector3f{-a, 0.5, b};
      a = -1i;
      b = Vector2f{M_LOG10E, 0.1};
      a = a;
      a++;
    expect: { variables: { a: { integer: 0 }, b: { vector2f: [0.4342945, 0.1] } }, complete: true, diagnostics: [1103, 1203] }
  - name: program-1518
    script: |
      if (1i == !true != c != c) {}
      c = '-1';
    expect: { variables: { c: { string: "-1" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1519
    script: "self.a= - 1. 0i "
    expect: { status: rejected }
  - name: program-1520
    profile: kernel
    script: |
      if (false === 0 || !false || length(2) || true) {
          _.a = false;
      } else if (true) {
          log10(-0.125);
          a = 'Hello';
          popBack([-1, 0, 100i, 0,]);
      } else if (10) b = {7, 1};
      sin(40.8074);
    expect: { status: rejected }
  - name: program-1521
    data: { j: { b: ["c.j", null, "1"] } }
    script: "a // c\n= // c\n[\u0009'\\\"'\u000c, /* c */ 2147483647i //\u000d|0.015 //\u000d]  ;if\u0009( getDataOrNull /***/(\n'j')\u0009)\u000d\n{ /***/set //\u000d( /* c */ a //\u000d,evaluateDataOrNull(\n'j' # c\n) //\u000d, -getData ( 'j' ,'b' // c\n,  0 # c\n)\u000c); # c\nd //\u000d=\u0009100} /***/else\n{ //\u000db= # c\n2.2689001e-7 /***/;\u000d\nc # c\n=\nstring\u000d\n( //\u000db )\n; /* c */ } // c\na.j  = 1.5;a # c\n=a  ;\na.j =\u0009'äö'\u000c; // c\nc = // c\ntrue\u000c; REMOVEAT # c\n(\u000ca,1i\u000c,2 /***/) # c\n"
    expect: { variables: { a: { strings: ["\\\"", "21474836470.01"] }, b: { float: 2.2689001e-7 }, c: { boolean: true } }, complete: true, diagnostics: [1101, 3501, 3501, 1404] }
  - name: program-1522
    script: "d /***/='ab'\u000c; /***/b= //\u000dstring (0i\u0009, // c\n0i // c\n) //\u000d"
    expect: { variables: { b: { string: "0" }, d: { string: "ab" } }, complete: true }
  - name: program-1523
    script: "b # c\n= /***/Vector3f{\u000d\ntrue /* c */ ? 1: 2 /***/, // c\n65.7147  , /* c */ floor\u000d\n(\u000c1234.5678\u000c,\n- 0i /***/)} //\u000d; /* c */ d = // c\ncontinue /***/? // c\nfalse /***/? /* c */ 2  :\n'a b': 'abc' /***/;  b //\u000d=\u000d\n- /***/100i; # c\nnan  = /***/5.24635\u000d\n"
    expect: { variables: { b: { integer: -100 }, d: { string: "abc" }, nan: { float: 5.24635 } }, complete: true, diagnostics: [1101] }
  - name: program-1524
    script: "a=99999999999999999999i //\u000d;\u000d\nobject.a  ACOS\u000d\n(  3.4028236e38) //\u000d;a  'a:b'  ; "
    expect: { status: rejected }
  - name: program-1525
    script: |
      a = XFROMVECTOR({27.7466, 622.059}) * 27.6196;
      a = '1a';
    expect: { variables: { a: { string: "1a" } }, complete: true }
  - name: program-1526
    script: |
      b = atan2((2), atan2(2, -0)) > -atan2(0.00009999, 100) < atan2(4294967296, 10);
      function f(a, p) {
          stringToArray('{7,2.5,0.1}x');
          return 0;
      }
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1527
    profile: kernel
    data: { j: 0 }
    script: |
      c = getdata('j');
      _.b = float({7, c / false * 352.152 / false});
      object.a = getData('j', [false, _.b]);
      if (object.a) c.b = (object.a); else {}
      popBack(object.a);
      object.a.k = d;
    expect: { variables: { c: { integer: 0 } }, complete: true, diagnostics: [1111, 1111, 1308, 1101, 1402, 3501] }
  - name: program-1528
    script: "c\u0009= 3 /***/;\u0009d //\u000d= /***/indexOf\u000d\n( /* c */ getDataOrNull(\u000c), // c\n[+ // c\n100i  , // c\n16777217i # c\n]); # c\nfunction //\u000df ( r //\u000d, /* c */ p\u000d\n)\u000c{ //\u000dreturn  d ;\u000c}c= /* c */ 7i // c\n;  a //\u000d= /* c */ 'a:b:c' //\u000d;function /* c */ g(\u0009b ,\u0009a\u000c, /* c */ p  ) {\u000c}"
    expect: { variables: { a: { string: "a:b:c" }, c: { integer: 7 }, d: { integer: -1 } }, complete: true, diagnostics: [1102] }
  - name: program-1529
    data: { k: [{  }, false], b: "acos(b.b | 0.661362)" }
    script: "a = [ 0 , evaluateData ( 'b' ) == , 'Hello' ] ; popBack ( a ) ; _.c =length ( [ evaluateDataOrNull ( 'k' ) , a.j ] ) ; "
    expect: { status: rejected }
  - name: program-1530
    script: |
      a = "b";
      self.a = getData();
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1531
    script: |
      d = [3, '0x10', M_SQRT2, 'true' - 1.5];
    expect: { variables: { d: { strings: ["3.00", "0x10", "1.41", "-1.50"] } }, complete: true, diagnostics: [1103] }
  - name: program-1532
    script: |
      c = false;
      c = b;
      setnull(size);
      b = [-0.541586 * 7i / 0.839499];
    expect: { variables: { b: { floats: [-4.51591] }, c: { string: "b" } }, complete: true, diagnostics: [1101] }
  - name: program-1533
    script: |
      c = getData();
      c = c;
      a = 7i;
      object.a = ["p38E1", ':a::'];
      b = true;
      self.b = '[1.00]';
      removeAt(object.a, 2i, 2i);
    expect: { variables: { a: { integer: 7 }, b: { string: "[1.00]" }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1101, 1404] }
  - name: program-1534
    script: "c = Vector2f [ { 2147483648i , 1i } , { 54.3401, - 0.0001 } ] ; size 1i 'a b' ) ; for ( _.round1 = 0 ; _.round1 <= 3 ; _.round1 = _.round1 +1 ) { a = c - 2i } "
    expect: { status: rejected }
  - name: program-1535
    script: |
      continue = [!false, inArray(false, 1), false || false || true, getDataOrNull()];
    expect: { variables: { continue: { booleans: [true, false, true, false] } }, complete: true, diagnostics: [1402, 1101] }
  - name: program-1536
    script: "setnull // c\n( c /* c */ )\u000c; for\u0009( round1=  0i //\u000d;round1< //\u000d2\u0009;\u000d\nround1\u0009++\n)\u000cd= round1\n; /***/c\u000c=[\u00093i\u000c, 3\u000d\n%3.5 //\u000d,\u000d\n2\n] # c\n; b\n= // c\n7i\n;b /***/= # c\n0\u000c;  a\u000d\n=\u000d\n[  'a b',0i /***/, /***/M_LN2\n]\n; // c\n"
    expect: { variables: { a: { strings: ["a b", "0", "0.69"] }, b: { float: 0 }, c: { floats: [3, 0, 2] }, d: { integer: 1 }, round1: { integer: 2 } }, complete: true }
  - name: program-1537
    profile: kernel
    script: |
      a = [0.1, getDataWithDefault(3.1908, false), getDataWithDefault('1.5')];
      b = getDataWithDefault({3i, -7});
      continue;
      function f(b, a, b) {
          return Vector2f[{-1.35296, 10}, {0.5, 682.358}, {1, 2},];
      }
    expect: { status: rejected }
  - name: program-1538
    script: |
      if (!evaluateData()) {
          c = '1.00';
          pushBack(-1i, [2i, c], [2, 100, zFromVector(Vector2f{M_1_PI, 3})], [95.3961 | 0], [evaluateData([b, -3]), '1.00']);
      }
      if (evaluateData() != evaluateData()) {} else if (7i) object.a = ['+1', '+eE']; else if (').') {
          _.c = 3i;
      }
      c = 0i;
      pushBack(c, true, true, 'a b');
      d = ':a::';
      self.b = {0.855618, -10, false};
      self.a = [1, null, self.b];
    expect: { variables: { a: { floats: [1, 0, 0] }, b: { vector3f: [0.855618, -10, 0] }, c: { integer: 0 }, d: { string: ":a::" } }, complete: true, diagnostics: [1308, 1101, 1308, 1308, 1402, 1103, 1103] }
  - name: program-1539
    script: "d = getDataOrNull ( ) ? 'true' : indexOf ( intersection ( [ '2147483648' , 0 ] , [ shop:black * ) , [ - 7i , INDEXOF ( [ , [ ] ) ] ) ? - 7i + ( 0 ) : - M_LN2 ; pushBack ( '$' , 0 , 2 , '/*' ) ; _.a.k = 1 ; d = [ 2 ] ; "
    expect: { status: rejected }
  - name: program-1540
    data: { k: { "k.j": "\\\\a.b", "0": 1000000000000000.0 }, "0": "evaluateDataOrNull()", b: -5 }
    script: |
      _.a = -3;
    expect: { complete: true }
  - name: program-1541
    data: { b: null, "1": "getData() || a", j: "3.4028235e38" }
    script: |
      function f(b, a, b) {
          a = evaluateDataOrNull('1', 2i);
          return false;
      }
      function g(q) {
          return getData('1');
      }
      a = g(false);
      function h(b, b, a) {
          return a;
      }
    expect: { variables: { a: { string: "getData() || a" } }, complete: true }
  - name: program-1542
    script: |
      nan = 1e-40;
      d = zFromVector(false ? (1i) : -3);
      null = (true) && false && inArray(a ? a : '%😀' ? ':a::' : 'abc', [7.366498e-16 / 5.90448, d]);
    expect: { variables: { d: { float: 0 }, nan: { float: 0 }, "null": { boolean: false } }, complete: true, diagnostics: [1309] }
  - name: program-1543
    data: { b: true }
    script: |
      c = ['38+', true ? 2147483647i : 1.5];
      stringSplit(getData('b'), getDataWithDefault('b', c.k | '0' | 99999999999999999999i));
      a = (c.k) >= 10;
      b = ((a ? -1i : 'infinity') | 1.5231327e28 - 010i);
    expect: { variables: { a: { boolean: false }, b: { float: .inf }, c: { strings: ["38+", "2147483647"] } }, complete: true, diagnostics: [1310, 1108, 1103, 1103] }
  - name: program-1544
    script: "b\u0009= // c\n\u000b\u000d\ntrue // c\n;"
    expect: { status: rejected }
  - name: program-1545
    script: |
      xFromVector({0.575594, -7 % 1000 / M_LOG2E, 10});
      b = evaluateDataWithDefault(2i);
      d = true;
      a = 3;
    expect: { variables: { a: { float: 3 }, b: { integer: 2 }, d: { boolean: true } }, complete: true }
  - name: program-1546
    script: |
      object.a = [true && false, false ? false : false, true];
      insert(object.a, 3, 0i);
      string(object.a, 0.5);
      object.a = [7i, 7];
      a = 1i;
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1404] }
  - name: program-1547
    data: { b: 1000000000000000.0 }
    script: |
      c = ')-';
    expect: { variables: { c: { string: ")-" } }, complete: true }
  - name: program-1548
    script: |
      object.a = 3i;
      for (_.round1 = 0; _.round1 <= 0; _.round1++) function f(r, p) {
          return r;
      }
      ;
    expect: { complete: true }
  - name: program-1549
    data: { b: -0.25 }
    script: "a = [ 0.1 ] ; for ( _.round1 = 0 ; _.round1 <= 1 ; _.round1 = _.round1 + 1 ) { a = _.round1 ; a = false } for ( round2 = 0 * ; round2 < 0; round2 \u000b ) { } "
    expect: { status: rejected }
  - name: program-1550
    script: "a=[  - /* c */ 7i  ,\u000c2i , /* c */ 0.752088\u000c%2\u000d\n,\u0009length\u0009(\u000d\n1 /***/)\u0009]\n;\u000d\nb # c\n= [\u0009-  1.2313242e-37 // c\n,  '38', 16777217 , 1E+2 /***/* # c\n0] ;\u000cget\u0009( b\u000d\n, 1) //\u000d; b\u000c= # c\n'x,y' //\u000d;  function  f //\u000d( # c\n){\u000cset (\u000d\na  ,\u000c- # c\n3i ,\u0009a /* c */ ) ; /* c */ d /* c */ =  [ - // c\n2 ,7i ,\u0009'1'\u000d\n,- // c\n1 //\u000d]} insert // c\n( //\u000da /* c */ ,\u000d\n7i,[ 0i\u000c] )\u000d\n; set\u000d\n( a,\u000c0i //\u000d, b /* c */ ) /* c */ ;function\u000cg\n(\u000c) //\u000d{ # c\nM_PI # c\n=\n[ /* c */ ]\n; //\u000df /* c */ (  )  ;\u000d\nreturn // c\nfalse;} # c\n"
    expect: { variables: { a: { integers: [-7, 2, 0, 0] }, b: { string: "x,y" } }, complete: true, diagnostics: [1402, 1404, 1102] }
  - name: program-1551
    script: "function f //\u000d(r /***/,r /* c */ ) //\u000d{}c // c\n=\nxFromVector ( /* c */ Vector3f{ 16777216 // c\n,88.8 //\u000d/ 0.99999 ,7 /***/})\n/\u000d\ngetDataWithDefault // c\n( //\u000d0i //\u000d?\u0009true : false # c\n) //\u000d;\u000d\n"
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1111] }
  - name: program-1552
    script: |
      function f(a, q, a) {
          return isnull(_.b) ? !2 : q;
      }
      d = 'a:b';
      function g(q, p) {
          return -0;
      }
    expect: { variables: { d: { string: "a:b" } }, complete: true }
  - name: program-1553
    script: |
      for (round1 = 0i; round1 <= 2; round1++) {
          for (round2 = 0; round2 < 0 && (c); round2 = round2 + 1) {
              _.b = 2147483520 < evaluateDataOrNull();
              d = round1;
          }
          evaluateDataOrNull();
      }
      setnull(self.b);
      setnull(_.a);
      evaluateDataOrNull();
      setnull(b);
    expect: { variables: { round1: { integer: 3 }, round2: { float: 0 } }, complete: true }
  - name: program-1554
    script: "d = 3i 3 a = 7i _.c = - ; "
    expect: { status: rejected }
  - name: program-1555
    data: { k: { j: ["getDataWithDefault(substring('a\nb', d, -7))"], "0": "evaluateDataOrNull()", b: { j: "c" } }, "k.j": "a\\nbä", "": "evaluateData() - c" }
    script: "function // c\nf(q\u000c, b /***/, q /***/) /***/{if\u000c( /***/( //\u000dq\u000c) ) //\u000d{ /* c */ stringToVector2f(\nq /* c */ ) /***/;\u000cq.b # c\n= getData('' //\u000d)  ; c=\nq}else\n{} /***/break /***/; /***/return 'Hello'\u000d\n;\u000c}\u000d\na\n= 0i\u000c;\nfunction g\n(\u000cb  ,\u000d\na) {  }g (a.b  ,  false ); /* c */ b /* c */ = 'Hello' # c\n; /***/"
    expect: { variables: { a: { integer: 0 }, b: { string: "Hello" } }, complete: true, diagnostics: [1331] }
  - name: program-1556
    data: { k: "c", j: false }
    script: |
      c = 2i;
    expect: { variables: { c: { integer: 2 } }, complete: true }
  - name: program-1557
    script: |
      c = -0;
    expect: { variables: { c: { float: -0.0 } }, complete: true }
  - name: program-1558
    script: |
      c = ((true || continue) || c);
      c = false;
      A = 1i;
    expect: { variables: { A: { integer: 1 }, c: { boolean: false } }, complete: true }
  - name: program-1559
    script: "b = [ false == 'a' 0 , size( 'Hello' ) , 0i ] ; _.c = 1234.5678 ; b = '1e40' ; object.a = '/*äö' "
    expect: { status: rejected }
  - name: program-1560
    data: { j: { b: {  } }, b: -0.25 }
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          b = _.round1;
          for (_.round2 = 0; _.round2 < 2 && (evaluateData('b')); _.round2++) {}
          _.a = evaluateData('j', 'b');
      }
      _.a = false;
      c = 1i;
      self.a = -0i;
      a = -3;
      insert(a, c, _.a.k);
    expect: { variables: { a: { float: -3 }, b: { float: 2 }, c: { integer: 1 } }, complete: true, diagnostics: [1402] }
  - name: program-1561
    profile: kernel
    script: "b\u000c=\u00093i;d /***/=c\u000c| 0 | # c\n(  - # c\nb  -atan //\u000d(\u000cb // c\n)| /* c */ M_LOG2E\n)\u000d\n; // c\nself.self // c\n= '_\\\"'| ( // c\ntrue|| // c\nfalse // c\n||\nfalse // c\n&&\u000d\ntrue # c\n&&\u0009true ) /* c */ + (log10 //\u000d( 2.5 /***/) | /***/(_.c\u000c=='\\\"\\\\') # c\n|2 // c\n)\u000d\n; object.a /***/=\u00092;\u0009b\u000d\n= /***/cosh // c\n(  c*\u0009d)\n+b # c\n|\u0009( b /* c */ *b / /***/c /* c */ %2 // c\n) # c\n| 336.72 // c\n; c\n=3 /* c */ ; connection.i /* c */ =\u000cc  ;"
    expect: { variables: { b: { string: "4.000336.72" }, c: { float: 3 }, d: { string: "c0.00-4.251.44" }, self: { float: 0.4002 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103, 1111, 1102, 3501] }
  - name: program-1562
    data: { k: "3", b: -3000000000 }
    script: |
      if (!(true || false || false)) ; else d = -7;
    expect: { variables: { d: { float: -7 } }, complete: true }
  - name: program-1563
    script: |
      function f(b, q, r) {
          stringSplit((q == 1i == "Hello") | false, get(r, 625.891 * q / q / b));
          return q++;
      }
      function g(b) {
          insert(b, b, b, [get(b, b, b = b), b, b], ':a::', b = [b, b]);
      }
      function f(b, r, q) {
          d = M_LOG2E;
          b = d;
      }
      a = false;
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1330] }
  - name: program-1564
    script: "a = [ { 1i , { } , { 1.83035 , 2.8481108e-15 } , { 16777217i , - 3.4028236e38 } ] ; d = Vector2f 0.1 M_PI_2 , 1.00001 } ; break ; "
    expect: { status: rejected }
  - name: program-1565
    script: |
      d = [7 | 'a b', 'ab', -1, 100];
      a = (!true && (true) && (false && false)) | d;
      sin('');
      a = !(false || false) || true;
      d = sin((a ? 'a b' : 0) * 288.598, b = '');
      d = d;
      b = false;
      c = 0.1;
    expect: { variables: { a: { boolean: true }, b: { boolean: false }, c: { float: 0.1 }, d: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1103] }
  - name: program-1566
    script: |
      if (true) {
          if (1.5 <= (2.5) <= sqrt('a')) {
              d = 0.17417;
              c = +d;
          }
      } else {
          self.a = ':a::';
          _.b = false;
          _.b = 2i == evaluateDataOrNull();
      }
      c = true ? 'a:b:c' : true ? ((1)) : 'abc';
      b = 100i % 3.5 >= (0.878392) | -96.5899 | 0.125 >= 0.5 >= 57.2739;
      c = M_LOG2E;
      a = c;
      _.b = b;
    expect: { variables: { a: { float: 1.442695 }, b: { boolean: false }, c: { float: 1.442695 } }, complete: true, diagnostics: [1103, 1101, 1103] }
  - name: program-1567
    script: |
      b = true;
      function f(b) {
          c = -1.5 % 3.5 | ifnull(a, b / b) | !like(' (-45', d) | '0x.8';
          pushBack(b, b);
          return b;
      }
      a = 'pnan';
      function g(b, r) {
          popBack(b);
          return [r, r, 3, 0];
      }
      c = ['// ', a, a, 'abc'];
    expect: { variables: { a: { string: "pnan" }, b: { boolean: true }, c: { strings: ["// ", "pnan", "pnan", "abc"] } }, complete: true }
  - name: program-1568
    profile: kernel
    script: |
      d = log(M_LN10) | (M_LOG10E - -3i - false + 100 <= 7i < 1234.5678 % 1234.5678 * 0i <= '0x.8');
      c = 3;
      a = 'E0x f+';
      c = '38E.1';
      d = '-0';
      c = -1i;
      a = a;
    expect: { variables: { a: { string: "E0x f+" }, c: { integer: -1 }, d: { string: "-0" } }, complete: true, diagnostics: [1102] }
  - name: program-1569
    script: "b = 2 ; d = ++ ; function "
    expect: { status: rejected }
  - name: program-1570
    data: { k: false }
    script: |
      b = [];
      function f(a, b) {
          return evaluateData('k') && -0.99999;
      }
      a = (b++);
      c = 0;
      b = 3;
      function g() {
          a = evaluateDataWithDefault('k', [99999999999999999999i, c, 4294967296 + 7, +b]);
          b = c.k;
          return [M_E];
      }
    expect: { variables: { a: { float: 0 }, b: { float: 3 }, c: { float: 0 } }, complete: true, diagnostics: [1310, 1103] }
  - name: program-1571
    script: |
      c = [555.406 >= '0x10', !true, false];
      _.c = 'infinity';
      c = 7i;
      c = _.c;
      function f() {
          c = 'a b';
          return 1.5;
      }
      object.a = 1.5;
    expect: { variables: { c: { string: "infinity" } }, complete: true, diagnostics: [1102] }
  - name: program-1572
    data: { j: "" }
    script: |
      c = [evaluateData('j'), 7];
      intersection(Vector3f[{-0.5, -3, 0.5}, {2, -6.73688, 10}, {0.669535, 7, 0.125, object.a, 7}], 0);
      function sinh(b, p) {
          b.b = [b];
          return;
          return p;
      }
      pushBack(c, ':a::');
      function f() {
          a = getDataOrNull('j', object.a);
          ;
          return Vector3f{a, 2.5, a};
      }
    expect: { variables: { c: { floats: [0, 7] } }, complete: true, diagnostics: [3601, 1308, 1103, 1402, 1402, 1103] }
  - name: program-1573
    script: "d=\n[1234.5678 # c\n, 1.5 ,getDataOrNull\u000c(\u000c3)\u000d\n]; // c\n_.b= //\u000dVector2f { //\u000dsubstring # c\n('aaa'\u000d\n,\n16777216i  , /* c */ 007 )\u000d\n, /* c */ 1E+2} /* c */ ; /* c */ "
    expect: { variables: { d: { floats: [1234.5677, 1.5, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-1574
    script: "self.a = acos 1.5 - ( 3 + - M_SQRT1_2 + 0.1 ) ) ; "
    expect: { status: rejected }
  - name: program-1575
    script: "a // c\n=false //\u000d"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1576
    script: |
      d = true;
      getData();
      d = d;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1308] }
  - name: program-1577
    script: |
      evaluateDataOrNull();
      self = 0;
      function f(p, q, p) {
          _.c = q;
          _.b = M_PI_2;
      }
      self++;
      self.a = -1e10;
    expect: { variables: { a: { float: -10000000000 }, self: { float: 1 } }, complete: true }
  - name: program-1578
    script: |
      c = [];
      a = c;
      a = [3, 1, 0i, getData()];
      d = b;
      b = M_SQRT1_2;
      d = (869.317 | 0.1) / shop:black >= b / 0.15187;
      pushBack(c, Vector3f{100 % '7', log(M_SQRT2), c});
    expect: { variables: { a: { floats: [3, 1, 0, 0] }, b: { float: 0.70710677 }, c: { floats: [] }, d: { boolean: false } }, complete: true, diagnostics: [1308, 1103, 1103, 1103, 1111, 1101, 1203, 1103] }
  - name: program-1579
    script: "a\u0009| // c\n=-\u000d\n!= //\u000d3.794958e-31"
    expect: { status: rejected }
  - name: program-1580
    data: { k: 100 }
    script: "c= /***/evaluateDataOrNull  ( // c\n'k',\u000c[true // c\n,false /* c */ ] # c\n)\n;function f # c\n(a,\u000ca) /***/{ /* c */ } //\u000dfunction\u000cg\n( # c\n){ /***/return[  {\u0009M_PI_2, 1e-40 }, // c\n{ # c\n0e0, /***/5.74804\u000c},  { /***/2147483648i # c\n,  452.409\n} , # c\n{\n0,-\u000d\n2147483648 }\u000c]\u0009; /***/}\nself.a =[  { /***/1234.5678 /* c */ , 7} /***/,\u000d\n{  3.3975164e-25,  -\u00097},  {\u000d\n-\u000d\n1.0448828e23 ,509.659 /* c */ },  {0.957298 ,\u00093.618553e31  }  ]\u000c;popback\u000c(self.a // c\n) //\u000d;  function\u000d\nh(\u0009q)\u000d\n{ # c\nreturn # c\nc.k /***/; # c\n}d # c\n=\u0009[\u0009{\u00090.444945 # c\n,\u000d\nc , /* c */ c.b},{c /* c */ ,\u000d\nM_2_SQRTPI # c\n,c.k //\u000d}\u0009,{ // c\nc.k //\u000d, c // c\n,\u000d\n0.5\u000d\n} /***/]\n"
    expect: { variables: { a: { type: array, element: vector2f, text: "[{1234.57,7.00},{0.00,-7.00},{-104488276163401265184768.00,509.66},{0.96,36185528947078852789171669434368.00}]" }, c: { type: "null" }, d: { type: array, element: vector3f, text: "[{0.44,0.00,0.00},{0.00,1.13,0.00},{0.00,0.00,0.50}]" } }, complete: true, diagnostics: [1309, 1310, 1402, 1108, 1203, 1203, 1108, 1203, 1203, 1108, 1203, 1203] }
  - name: program-1581
    script: |
      if (-0i == e) {
          atan2(2, M_SQRT2);
          a = false;
          a = false;
      } else if (false) {
          d = 'aaa';
      } else {
          c = false;
          fmod(100, 1234.5678);
      }
      function f(p, q, r) {
          function sinh(q, r, a) {
              parameter.a = p;
              log(10, d = p);
              return q;
          }
          return p;
      }
      shop:black = a;
      f(false, 'a', shop:black);
      function g(q, a, b) {
          return 1.79914;
      }
      function h(p) {
          c = 0.1;
          d = -0i;
          return 100i;
      }
    expect: { variables: { a: { boolean: false }, "shop:black": { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1102] }
  - name: program-1582
    script: |
      a = [];
      set(a, 2, getDataOrNull());
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1583
    script: |
      _.a = 3i;
      d = [197.358 - -100i, 10 % M_SQRT2];
      if (true) {
          pushBack(_.a, -3i | _.a);
          a = '-0';
      } else if (false) {
          get(d, 100i);
          _.a = d;
      }
      _.c = ['16777217', 1i, 3];
      self.b = ')(';
      d = 'E';
      set(_.a, -2i, [1i]);
    expect: { variables: { a: { string: "-0" }, b: { string: ")(" }, d: { string: "E" } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-1584
    data: { b: [] }
    script: "b = break e 73.9902 "
    expect: { status: rejected }
  - name: program-1585
    script: "b= /***/[ /***/7i, 3.4028235e38 // c\n]\u000c; /***/_.b\n=\u000d\nsin //\u000d(\u000c- //\u000d7i\n) /* c */ ; //\u000d"
    expect: { variables: { b: { floats: [7, 3.4028235e+38] } }, complete: true }
  - name: program-1586
    data: { k: 3000000000, "k.j": ["string ( [ sin , c ) ", [{ b: "b", j: "a * a.j * 0.125 <= c <= 1.5 <= c.k", k: 1000000000000000.0 }, { k: "0", j: "c" }, { k: "string([inArray(b, [])], 3)", b: -5 }], [{  }, {  }, {  }]] }
    script: |
      b = [46341i, atan(-0.49999997), getdataornull('k')];
      a = evaluateDataWithDefault('k.j', getDataOrNull('k', 1.5));
      c = evaluateDataWithDefault('k.j', b.b | evaluateData('k.j', 2) | (1.0601195e13));
      object.a = 16777216;
    expect: { variables: { a: { type: "null" }, b: { floats: [46341, -0.46364757, -1294967300] }, c: { string: "b.b[{},{},{}]10601194586112.00" } }, complete: true, diagnostics: [1108] }
  - name: program-1587
    profile: kernel
    script: |
      b = [1 | "\\\\", 0 | 2 | 0.125, 100i | 423.465,];
      a = 0;
      'a:b';
      c = [false, false, false, false];
      a = false;
      c = 7i;
    expect: { status: rejected }
  - name: program-1588
    data: { k: "aaa", "k.j": 1e+19 }
    script: |
      a = 0;
      c = a;
      function f() {
          continue;
          function f(r, a) {
              r++;
              return 0.125;
          }
      }
      return [false, 'ab'];
    expect: { variables: { a: { float: 0 }, c: { float: 0 } }, complete: true, diagnostics: [1330] }
  - name: program-1589
    script: "d =Vector3f\u000c[  {\n- 9.46007\u000c, # c\na.b  , -1.70246 /* c */ } , { # c\n2.88264,  7 /* c */ ,\nM_SQRT2\u0009} // c\n, # c\n{\u000c'3825'\u000d\n, /***/object.a /* c */ ,2147483520 // c\n} # c\n]; function\u000cbreak\u0009f /***/() //\u000d{ /***/get(\u000d\nd,  16777217i\u000d\n) # c\n; /* c */ self.a\u000d\n= d}\u000cfunction /***/g /* c */ (p\u0009,a\n) /***/{ /***/a // c\n=[a\u000d\n,7i] # c\n;self.a /* c */ = # c\ngetDataOrNull\n( ); /* c */ return /* c */ evaluateData // c\n() # c\n; // c\n} object.a //\u000d=!true"
    expect: { status: rejected }
  - name: program-1590
    script: "object.a\u000c=\u000d\n'aaa' ==true  ||true\u000c;self.a //\u000d= - //\u000d1;b = /***/1.3890045e-18;d // c\n= // c\ntrue # c\n; _.b\u000c=\u000cb ;object.a  =\ntrue"
    expect: { variables: { a: { float: -1 }, b: { float: 1.3890045e-18 }, d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1591
    data: { j: 1.00001, "": [{  }, { j: -3000000000 }] }
    script: "self.b /* c */ =\u000d\nevaluateData # c\n( //\u000d'j')  ; // c\nif  ( a.b<=\u000cself.b- - //\u000d0.414716+self.b+self.b.b\u0009) /***/{self.b // c\n=\u000d\n- 3 /***/} else if ( // c\n-\u00090.1== self.b)d\u000c= self.b; else if( /***/!self.b.j  >\u000cevaluateData # c\n(\u000c'j' /***/))\u000c{\nset\n(  self.b,\u0009self.b , /***/1i);\u0009set /***/(self.b,getDataOrNull(  'j') , //\u000dobject.a);\u000c}else\u000d\nself.b.j\n=\u000cevaluateDataOrNull  ('',1 , //\u000d'j')\u0009; /* c */ nan //\u000d= EVALUATEDATAORNULL\u0009( ''  )\n; # c\ninf //\u000d= /* c */ GET (  self.b , /***/getDataWithDefault /***/('j' /* c */ , [\u000c_.c ,false //\u000d,self.b // c\n, false /***/]  , /* c */ - /* c */ 1\u000d\n) // c\n)\n;\u0009a = //\u000da.k.j // c\n;self.self= # c\nevaluateDataOrNull (\u0009''\u000c,1\n, //\u000d_.c //\u000d)\n;\nPUSHBACK /***/( inf , /***/inf , /* c */ self.b); "
    expect: { variables: { a: { string: "a.k.j" }, b: { float: -3 }, inf: { float: 0 }, nan: { type: array, element: object, text: "[{},{\"j\":1294967296}]" }, self: { type: "null" } }, complete: true, diagnostics: [1108, 1103, 1108, 1103, 1402, 1108, 1402] }
  - name: program-1592
    script: |
      atan2(-2, length([]));
    expect: { complete: true }
  - name: program-1593
    script: |
      b = 1;
      b++;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1594
    script: "if # c\n(evaluateDataWithDefault\u0009( 1i ))\u000d\n{ /* c */ } /* c */ break c= /***/evaluateDataWithDefault //\u000d(\u0009floor\n( //\u000d1.5913364e-3{\u0009, // c\n3 // c\n}\n,1\n{ /***/*( 'inf(38\u0009+'\u000d\n))\u000d\n; // c\nif( a // c\n) ) /* c */ }\u000d\n"
    expect: { status: rejected }
  - name: program-1595
    script: |
      b = 70.0115;
      object.a = cos(2) - (!'1e400' ? !b : false) | 'false';
      popBack([substring(other.a, object.a, 1), 100i]);
      for (round1 = 0; round1 < 2; round1++) {
          connection.i = substring(substring(substring("Hello", round1, 1), 'infinity', 2i), 0, round1);
          self.a = (true) || true;
          _.c = '9';
      }
    expect: { variables: { a: { boolean: true }, b: { float: 70.0115 }, round1: { float: 2 } }, complete: true, diagnostics: [1101, 1103, 3501, 3501] }
  - name: program-1596
    profile: kernel
    script: |
      b = ':a::';
      stringPart(!b, '.', 100i);
      function f(q, b) {
          a = ifnull(c, -1);
          length([{0.031192, 3i}, {2i, 0e0}, {2i, 10}]);
          return SUBSTRING(q, -16777217i, b);
      }
      f(getData(), 3);
      c = +f(1, false) + ((0.99999 - 1) | (46341i - 0.125) | (-0.1 + 2.6026615e36 + 100 + 2.5));
      function g(p, p) {}
    expect: { variables: { a: { float: -1 }, b: { string: ":a::" }, c: { float: -0.004634 } }, complete: true, diagnostics: [1101, 1308, 1331, 1402, 1331, 1402, 1103] }
  - name: program-1597
    data: { b: "Hello" }
    script: "d= /* c */ Vector3f /***/{ //\u000dtrue\u000d\n? /***/3:1234.5678,  getDataOrNull //\u000d('b' )\u000d\n, //\u000dself # c\n}\u000c; self.b\u000c= /***/evaluateDataWithDefault(\u000d\n'b'\n, //\u000dgetDataWithDefault('b'\u0009,\u000d\n1 # c\n)) /***/;setnull\u000c( /***/d) ;  self.b /* c */ = Vector3f // c\n{( \":a::\" /***/) # c\n, /* c */ 0.5 /***/, asin # c\n(\u000c0.5\n) }; // c\nself.a\u0009= //\u000dfalse\u000d\n!=\u000d\nGETDATAORNULL(  'b'\n)  || # c\n( // c\nGETDATA ( # c\n'b'\u000c,\n{-\u00097i # c\n,\u00090.446069}) )||\nGETDATAORNULL (\n'b' //\u000d)||\u000c!\u000d\nevaluateData /***/( // c\n'b');\u000cself.a //\u000d=\u000cself.a # c\n; a  =\u0009evaluateData(  'b' /***/)\u000d\n; "
    expect: { variables: { a: { string: "Hello" }, b: { vector3f: [0, 0.5, 0.5235988] } }, complete: true, diagnostics: [1203, 1203, 1203, 1101, 1308, 1101, 1101, 1101, 1101] }
  - name: program-1598
    data: { k: -0.25, j: 16777217 }
    script: |
      function f() {
          b = evaluateData('k');
      }
      b = 0;
      if (((1.17549435e-38))) {
          object.a = 'Hello';
          function g(q, p) {
              return 3;
          }
          _.a = false;
      } else if (false) {
          _.a = b.j;
          function h(q, p) {
              _.c = ' ';
              return b.k;
          }
      } else if (false) {
          b.k = 1i;
      } else {
          _.b = b.j;
          return 3;
      }
      self.b = g(true, b.j);
      c = self.b;
      object.a = self.b;
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1108] }
  - name: program-1599
    script: "b = [ '.5' , 3 | 1i | e | '0.00001' , '0.00001' ] ; _.c = [ true && true && true && true , false , true ] ; "
    expect: { variables: { b: { strings: [".5", "3.001e0.00001", "0.00001"] } }, complete: true }
  - name: program-1600
    profile: kernel
    script: |
      a = [isnull(0), false];
      if (0 + -1234.5678 - 3 | 1234.5678 >= 7) {
          b = ISNULL(d);
          c = (isnull(a) ? true : 1234.5678 == 2i != 263.13 ? b ? true : b : (false));
      } else pushBack(a, a, [0.312223, 0.125]);
      c = 10;
      d = false;
      a = '\"€';
      d = [a, 1];
      b = a;
      set(d, 7i, b);
    expect: { variables: { a: { string: "\\\"€" }, b: { string: "\\\"€" }, c: { float: 10 }, d: { floats: [0, 1] } }, complete: true, diagnostics: [1103, 1101, 1103, 1404] }
  - name: program-1601
    script: "b /* c */ =[ /* c */ 0.1 // c\n-1,\u000c2.5 // c\n, 1,- /***/0i //\u000d] ; True // c\n=\u000d\n_.b\u000d\n; # c\nstringPart\u000d\n(\u000d\nremoveAt(b , // c\nobject.a ) // c\n,\u000c' ' /* c */ ,\n1 //\u000d, # c\n\":a::\") /***/"
    expect: { variables: { "True": { string: "_.b" }, b: { floats: [2.5, 1, 0] } }, complete: true, diagnostics: [1102] }
  - name: program-1602
    script: |
      d = ASIN(0.1);
      _.c = fmod(0 < '€#' > 100i >= M_LOG2E ? sinh(d) : (d), d);
      c = d;
      c++;
      _.c = 2;
      self.b = (0.1 - -2.5) * sinh(100) - (c % 3.5 - 7);
    expect: { variables: { b: { float: .inf }, c: { float: 1.1001674 }, d: { float: 0.10016742 } }, complete: true, diagnostics: [1103] }
  - name: program-1603
    script: |
      d = getData();
      for (round1 = 0; round1 <= 3; round1++) {
          b = getDataOrNull() && like(getDataOrNull(), '*.({');
      }
      object.a = false;
      c = !floor(0.99999, 7i) | (d != M_PI_2 == 'abc' == d) | 'a';
      a = !true;
      a = getDataWithDefault(-16777216i, M_2_SQRTPI | 3i);
      object.a = 3;
    expect: { variables: { a: { string: "1.133" }, b: { boolean: false }, c: { string: "00a" }, d: { type: "null" }, round1: { float: 4 } }, complete: true, diagnostics: [1308, 1101, 1101, 1101, 1101, 1101] }
  - name: program-1604
    data: { j: { j: [{ k: true }, {  }], b: -5 }, k: "true" }
    script: "self.a # c\ncontinue\u000d\n= // c\n[ getData // c\n('j' # c\n, # c\ntrue /* c */ ) # c\n, 0.111349\n+  10 //\u000d+\n95.3791 # c\n,\u000d\n7i  ] # c\n; //\u000dd  = evaluateData( # c\n'k' /* c */ ,[\u000c*/ /* c */ ); //\u000d"
    expect: { status: rejected }
  - name: program-1605
    profile: kernel
    script: |
      a = '-2147483649';
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) continue;
      _.a = 7i | -stringSplit("a:b:c", a);
      function f(r) {
          break;
          return Library.f(string(r, r), 1.0001 * r, a.b = parameter.a);
      }
      insert(a, 2i, false ? 'a:b' : _.a ? 'ab' : 'infinity', '-- nan');
      function g(b, b, r) {
          object.a = 1;
      }
      function h(p) {
          self.a = p;
          removeAt(p, 100i);
      }
    expect: { variables: { a: { string: "-2147483649" } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1402] }
  - name: program-1606
    script: "for(\u000cround1\u0009=0i ;\u000cround1\u0009<=3 ;\nround1 ++ ) // c\n{\u0009for // c\n(\u0009round2 # c\n=0;  round2 # c\n<  0 # c\n;\u000cround2++  ) // c\nb=  + (b\u0009+ /***/100i  | # c\n( true\u000c|| /***/false )\u000c) # c\n; if /* c */ ( false /* c */ )  d\u000c= /***/- round1 # c\n; /***/else /* c */ {  b= ( # c\nc\u000c-  0.005\u0009) /* c */ | /***/'ab'\n| # c\n88.8  | /***/''; //\u000db /* c */ ;}\n} // c\nb= // c\n'b'  ; /* c */ function # c\nf( ) {\u000csize =  2 ; /***/return /***/a /***/; }"
    expect: { variables: { b: { string: "b" }, round1: { integer: 4 }, round2: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
  - name: program-1607
    script: |
      b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-1608
    script: |
      c = -7i;
      if (!c++) {
          object.a = stringtoarray('{}');
          d = 0i;
          2;
      }
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          d = isnull(['%', true, IFNULL(c, _.round1)]) || true;
          object.a = 'b';
      }
      _.a = false;
      ifnull(0.1, 'abc');
      c = true;
      c = 'a b';
      a = 'a';
    expect: { variables: { a: { string: "a" }, c: { string: "a b" } }, complete: true, diagnostics: [1101] }
  - name: program-1609
    script: "a= # c\n'f'\u0009; //\u000dfloor\u000c( //\u000d2i\n, # c\nget\u000c( /***/a,size) )\u0009; # c\npopBack //\u000d(  a /***/);  size\u000cM_PI= // c\n1e50 // c\n"
    expect: { status: rejected }
  - name: program-1610
    script: "a = [\u0009100 /* c */ - //\u000d'a b'\n,\u0009SUBSTRING /***/( //\u000dtrue,- // c\n100i,0i) /* c */ ]; /***/set\u0009( a /***/, 100i /***/, /* c */ substring // c\n( 'x,y'\n,  3  ,\u0009100i )==a\u000d\n)\u000c;[  ] ;\u000cc\u000d\n= //\u000d[\u000d\n] ;\na  =100 /* c */ |\ntrue\n;"
    expect: { variables: { a: { string: "100.001" }, c: { floats: [] } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-1611
    script: |
      d = 2;
      function f() {
          if ((true || false) && false) {
              b = ifnull((1.2511), '1i');
              break;
              removeAt(d, 2i);
          } else if (true) {
              d = d;
          } else {
              a = [];
              b = 0.704422 % 100 * 7 * 100i;
              a = -2;
          }
          return M_2_PI;
      }
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-1612
    data: { "0": {  } }
    script: "b // c\n=\u000ctrue /* c */ "
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1613
    script: |
      c = 10 + 7i / (false ? b : a ? 7i : 2i) * float(1e50);
      setnull(a);
      if (false) {} else if (!true) {
          b = "0.00001";
          d = 'infinity';
      }
      b = '\'%';
      a = d;
      string('2');
    expect: { variables: { a: { string: "d" }, b: { string: "\\'%" }, c: { float: 10 } }, complete: true, diagnostics: [1309, 1101] }
  - name: program-1614
    script: "parameter.a&& # c\n2147483648i ; object.a=evaluateDataWithDefault //\u000d( // c\nnull )\u000d\n"
    expect: { complete: true, diagnostics: [1310, 1101] }
  - name: program-1615
    data: { k: {  }, "0": { j: "(b.j * 0.175674 * c.j)", "": [{ b: 1e+19 }, {  }] } }
    script: "function f ( // c\n)  { self.b\n= 0\u000c;\nreturn\u0009(\u0009true # c\n&& /* c */ true //\u000d&& // c\nfalse /* c */ )|\nself.b //\u000d++;}f /* c */ ( ) //\u000d;\u000ca.k.j=\u000d\ngetData # c\n( //\u000d'0' ,\u000d\n'j' /* c */ , # c\n_.a // c\n)  ; function g (q /* c */ , b) /***/{ /* c */ return f(\u000c)\u000d\n; // c\n}\u000d\n_.b= // c\nevaluateData(\u00091, '' /***/) /***/;"
    expect: { variables: { b: { float: 1 } }, complete: true, diagnostics: [1308, 3501, 1308] }
  - name: program-1616
    data: { "0": 1e+19 }
    script: |
      b = 1i;
      d = getDataOrNull('0');
      b = false;
    expect: { variables: { b: { boolean: false }, d: { float: 1.0e+19 } }, complete: true }
  - name: program-1617
    script: "b # c\n=\n[\u000d\n('\\'\\\\' /***/)] ;\u000d\nb=\u000d\nindexOf /* c */ (\u000d\n100i , [ /***/A /***// M_2_SQRTPI // c\n%\u00095i # c\n, //\u000dfalse? // c\nb // c\n: b, //\u000d( # c\nM_2_SQRTPI )\u000c, indexOf(false ,[ ] /* c */ )])\u000d\n; # c\nfunction //\u000df( /***/a){indexOf\u0009(\n(\u000c100<\u000d\nM_PI_2 /* c */ )|\n8.801 /* c */ % 3.5 /* c */ % 5i # c\n,\n[ /***/] ) // c\n;\u0009b\u000d\n= // c\na; /* c */ return +\u0009( # c\nfalse\u0009?\u0009a // c\n: /***/b /* c */ ) ; } f ( /***/d # c\n) ;\u0009e //\u000d=\u000c'x,y' /***/; //\u000dfunction /* c */ g (\n) { /* c */ f (1.5 //\u000d)  ;return /* c */ false  ; }"
    expect: { variables: { b: { string: "d" }, e: { string: "x,y" } }, complete: true, diagnostics: [1103, 1102, 1103, 1102] }
  - name: program-1618
    script: |
      size = 3;
      a = [];
      for (_.round1 = 0; _.round1 <= 2 && (true); _.round1 = _.round1 + 1) {}
      for (_.round2 = 0; _.round2 < 3; _.round2++) {}
      b = '\'';
    expect: { variables: { a: { floats: [] }, b: { string: "\\'" }, size: { float: 3 } }, complete: true }
  - name: program-1619
    script: "b = ( ( else if (b) 1 ) ) ; _.a = 1 - 2.5 - 0i |1 ;insert ( # b , , , _.a ) "
    expect: { status: rejected }
  - name: program-1620
    script: "a /***/= d\u000c&&\nfalse\n&&\u0009! /***/evaluateDataWithDefault\u000c( /***/'aaa' /***/)&& //\u000d(evaluateDataWithDefault(\u000c'Hello') /* c */ );  d  =0.5\u000c;\npushBack(\u0009[2\u0009,0 /***/] # c\n,d\u000d\n) /***/;for\u000c( # c\nround1=\n0i ; # c\nround1\u000d\n<0 # c\n; //\u000dround1\u000c++\u0009)\n{ /* c */ b= ( /* c */ 'abc') ; // c\n} /* c */ "
    expect: { variables: { a: { boolean: false }, d: { float: 0.5 }, round1: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1621
    script: |
      c = 3;
      c = 'Hello';
      c;
      c = (getDataWithDefault(0));
      c = -3;
      d = 'aaa';
    expect: { variables: { c: { float: -3 }, d: { string: "aaa" } }, complete: true }
  - name: program-1622
    script: |
      a = ['aaa', "x,y", 'b' | 2i | true];
      d = -0;
      if (evaluateDataWithDefault((3))) {
          1E+2;
          a = [+'b', string([], -100i), string(3.7637483e20, -3)];
      } else if (true) {
          d = [string(a, 2), +'a b'];
      } else if (true) {} else {
          c = 0i;
          c++;
      }
      a = -1i;
      c = d;
      b = c;
      a = false;
      d = d;
    expect: { variables: { a: { boolean: false }, b: { float: -0.0 }, c: { float: -0.0 }, d: { float: -0.0 } }, complete: true }
  - name: program-1623
    script: |
      a = evaluateDataOrNull();
      if (!false) function f(q, a) {
          b = popBack(a);
          b = popBack(a);
      }
      ifnull(b, 'a b');
      d = 'b';
      if (d) {
          d = ((-0i % 'x,y') % 1000 / evaluateDataOrNull()) % 3.5;
      }
      for (round1 = 0i; round1 < 2 && ((true)); round1++) a = false;
      b = -2;
    expect: { variables: { a: { boolean: false }, b: { float: -2 }, d: { string: "b" }, round1: { integer: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-1624
    script: "a //\u000d; - /***/{}\u0009"
    expect: { status: rejected }
  - name: program-1625
    data: { k: true }
    script: |
      c = d;
      a = Vector2f[];
      d = (0);
    expect: { variables: { a: { type: array, element: vector2f, text: "[]" }, c: { string: "d" }, d: { float: 0 } }, complete: true }
  - name: program-1626
    script: |
      object.a = [ifnull(c, true), 3, -0i, asin(7)];
      function f() {
          return [];
      }
      f();
      function g(q) {
          return ifnull(self.b, ifnull(_.a, q));
      }
    expect: { complete: true }
  - name: program-1627
    data: { j: "b" }
    script: |
      d = 0i;
      d = d.k;
      c = false;
      d.b;
    expect: { variables: { c: { boolean: false }, d: { string: "d.k" } }, complete: true, diagnostics: [1108, 1102] }
  - name: program-1628
    script: |
      a = [true ? -M_LN2 : -1];
      function sinh(self.a) {
          object.a = !evaluateData(, b = q);
          a = (popBack(a, _.a = 'a') ? evaluateData() : (q ? q : M_PI_2)) * size(q) % 2;
          return 2.5 / a;
      }
      self.a = 992.126;
    expect: { variables: { a: { float: 992.126 } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322] }
  - name: program-1629
    script: "_.a = [ ] ; insert ( _.a , 3 , { - 0 ) , 100 , M_2_PI } ) ; inf 0 = [ ( 0 , 2147483648i , 3 ] ; inf ++ ; "
    expect: { status: rejected }
  - name: program-1630
    data: { b: { "0": null, b: "1", j: { k: "string(a.k, d.b)" } } }
    script: |
      b = evaluateDataOrNull('b');
      a = evaluateDataWithDefault('b', '0', [b / 0.1, evaluateDataOrNull(b | false), evaluateDataWithDefault('b', b)]);
    expect: { variables: { a: { floats: [0, 0, 0] }, b: { type: object, text: "{\"b\":1.00,\"j\":{\"k\":\"a.k\"}}" } }, complete: true, diagnostics: [1108, 1108, 1102, 1103, 1103, 1108, 1108, 1102, 1103] }
  - name: program-1631
    script: "a\u0009=\u000d\n- /* c */ 0i; /* c */ d  =isnull /***/( //\u000db /***/);\u0009d = /***/(\nevaluateData  (\n) ) //\u000d;d /***/= /***/false;  d # c\n;\u000ca  =\n!\u000d\ntrue |\na\u000c++\u000c; // c\nb /* c */ =d # c\n?\u000c2i\u000d\n: //\u000d3 // c\n"
    expect: { variables: { a: { string: "00.00" }, b: { float: 3 }, d: { boolean: false } }, complete: true, diagnostics: [1308] }
  - name: program-1632
    script: "function /* c */ f # c\n( /* c */ b //\u000d,\u0009p # c\n,\nr //\u000d) //\u000d{ //\u000dreturn /***/- /***/getData /* c */ (\u0009);}\u0009c\u000c= /***/false\n; # c\nfunction g( //\u000dq , b\u000c) // c\n{} //\u000da /* c */ = /* c */ 2\n;  "
    expect: { variables: { a: { float: 2 }, c: { boolean: false } }, complete: true }
  - name: program-1633
    script: "b  =\u000d\nstringPart\u0009( stringPart //\u000d( 1i // c\n| 'abc' /* c */ , /***/'aa' /* c */ , 1.5  /\u000c8.186772e-12 // c\n/\n0.00009999\n% # c\n5i ) //\u000d,\u000d\n'::'  ,  1\u000c); /***/b =\u0009b; /* c */ "
    expect: { variables: { b: { string: "" } }, complete: true }
  - name: program-1634
    script: "d\u000d\n= /***/[ # c\nsin /***/( // c\nM_E //\u000d), //\u000d!M_1_PI , /***/0i %\n5i # c\n% /***/3.5]b /* c */ pushBack (\nd  , //\u000d[  false\u000c,\u000c1 < -\u00099.72182 //\u000d, // c\nifnull\u000d\n( /* c */ b\n,\u000c-\u000d\n0i // c\n)  ]\n, ifnull # c\n(getData(\u000d\n)\u0009,0i /***/) # c\n) /* c */ ; # c\n;\u0009= [\u0009- /***/2 /* c */ ,\u00090 # c\n]\u000c;\u000cd\u000c= //\u000d100i  "
    expect: { status: rejected }
  - name: program-1635
    data: { j: true }
    script: |
      d = [evaluateDataOrNull('j'), getData('j'), 1];
      d.k = 0.5 / 0.5 * 0;
    expect: { variables: { d: { floats: [1, 1, 1] } }, complete: true, diagnostics: [3501] }
  - name: program-1636
    script: |
      d = 0;
      c = true;
      float(d);
      a = (583.562);
      b = c;
    expect: { variables: { a: { float: 583.562 }, b: { boolean: true }, c: { boolean: true }, d: { float: 0 } }, complete: true }
  - name: program-1637
    script: |
      _.a = [ATAN(b), (2i), -0.5, b && false];
      self.b = _.a++;
      self.a = [-self.a, 3i, true, 3i];
      b = atan(true != 29.89 || false);
      parent.a = 'x,y';
      a = a;
      _.c = ['1a', a - b | 'pnanE' | 1.5];
      if (false) {
          c = '2';
          _.a = _.a;
      }
    expect: { variables: { a: { floats: [-0.0, 3, 1, 3] }, b: { float: 0 } }, complete: true, diagnostics: [1103, 1101, 1103, 1103, 3501, 1103] }
  - name: program-1638
    profile: kernel
    data: { "": "1e" }
    script: |
      function f() {
          for (round1 = 0; round1 <= 1; round1 = round1 + 1) round1.k = getDataWithDefault('', 3);
          a = true;
          return evaluateDataWithDefault('', getDataOrNull(''));
      }
      d = f();
      a = (d ? d | d | -100 : 'abc' ? d.k : d) == d.b == d == 3i;
      b = a;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, d: { type: "null" }, round1: { float: 2 } }, complete: true, diagnostics: [3501, 3501, 1101, 1101, 1108] }
  - name: program-1639
    script: "a = - 3 ; b = - 3i "
    expect: { variables: { a: { float: -3 }, b: { integer: -3 } }, complete: true }
  - name: program-1640
    script: "b=false ; # c\nd # c\n= //\u000d'a b'\n;"
    expect: { variables: { b: { boolean: false }, d: { string: "a b" } }, complete: true }
  - name: program-1641
    script: |
      c = [(_.a), (M_LN10), -2 | 7i, "a"];
      b = cos(!2);
    expect: { variables: { b: { float: 1 }, c: { strings: ["_.a", "2.30", "-2.007", "a"] } }, complete: true }
  - name: program-1642
    script: "_.c = true * -0.1;\ninsert([true, true, true, false], 3i, 100i, 0.0001, false, _.c);\n_.c = '\\\"#';\nc = 1234.5678;\nshop:black = '\u2028';\n"
    expect: { variables: { c: { float: 1234.5677 }, "shop:black": { string: "\u2028" } }, complete: true }
  - name: program-1643
    script: "c= /***/[ //\u000d-\u000c1i /***/, //\u000d1| /***/1234.5678\u000c]\u0009;\u000d\na=\u0009c //\u000d; // c\n"
    expect: { variables: { a: { strings: ["-1", "1.001234.57"] }, c: { strings: ["-1", "1.001234.57"] } }, complete: true }
  - name: program-1644
    script: "parameter.a = [ object.a = Vector3f 3.5 16777217 % { % '7' * 3 , self.a , - 100+ 2.5 } ; a = 1 ; _.a = 'x,y' ; "
    expect: { status: rejected }
  - name: program-1645
    data: { b: -0.25 }
    script: |
      d = [+false, 7i];
      set(d, 7i, 100i);
    expect: { variables: { d: { integers: [0, 7] } }, complete: true, diagnostics: [1404] }
  - name: program-1646
    data: { k: {  } }
    script: |
      c = [getDataOrNull('k')];
      if (0.125 % 3.5 / c.k / 0.1 == 3i) {
          c = + -1.5;
          c = 100i;
      } else if (true) c.j = 100i; else {
          _.a = Vector3f{3, M_LOG10E, 100i};
          c = false;
      }
      _.b = evaluateDataOrNull('k');
      d = [100, M_1_PI];
      b = Vector2f[{7i, 573.973}, {1234.5678, 3i}, {100, _.b}, {1.5, 5.92834}];
      b = _.b;
      object.a = evaluateData('k');
      a = b;
    expect: { status: aborted }
  - name: program-1647
    script: |
      other.a = [0.537969 / 10 / 1. * M_E, 16777217];
      b = [2];
      a = stringSplit(b, 'ä');
      b = a;
      b = [b, a];
    expect: { variables: { a: { strings: ["[2.00]"] }, b: { floats: [0, 0] } }, complete: true, diagnostics: [3501, 1103, 1103] }
  - name: program-1648
    script: |
      b = [-100i, 3, -3];
      self.b = +evaluateDataOrNull();
      [evaluateDataOrNull(), true | '0.00001' | "1.00" | -2.5, '2', evaluatedataornull()];
      function f(a, r, r) {
          return object.a;
      }
      f(self.b, self.b, [object.a, 'infinity', 9.06134, 16777216i]);
      _.b = [];
    expect: { variables: { b: { type: "null" }, r: { type: "null" } }, complete: true, diagnostics: [1331] }
  - name: program-1649
    data: { b: "getDataOrNull() == b == c.b", "k.j": [] }
    script: "object.a = / ( continue % 3.5 * 7i ) / 2.5 ; "
    expect: { status: rejected }
  - name: program-1650
    script: |
      b = [];
      ;
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1651
    script: |
      self.b = [true, true];
      isnull(get(self.b, 1i));
      popBack(self.b);
      set(self.b, 100i, [yFromVector({1234.5678, -M_PI, 4294967296}), 0.1 | 0.442757 | -M_SQRT1_2, (546.391)]);
      removeAt(self.b, 1i, 1i);
      _.a = 2;
    expect: { variables: { b: { booleans: [true] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1652
    script: |
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          length(evaluateDataOrNull());
      }
      function f(r, q, a) {
          a = !a % 1000;
          a.b = evaluateDataOrNull(r);
      }
      f(object.a | "a b", a.k.j, c);
    expect: { complete: true, diagnostics: [1101, 1102, 3501] }
  - name: program-1653
    script: |
      d = getdata();
      c = getData();
      object.a = d;
      _.b = getData() | 1;
    expect: { variables: { c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1308, 1308] }
  - name: program-1654
    data: { j: "d != d" }
    script: "self.self = - 1i } ; c = true ; d = a ; function f ( p , q , r ) {b = d ; return 3i ; } "
    expect: { status: rejected }
  - name: program-1655
    profile: kernel
    script: |
      d = [];
      set(d, M_LN2 * 0 * 2i / 0.1 + !2.280587e35 - 2i | 0 * 3.4028235e38, b);
      insert(d, getDataOrNull(), 1. > '0' > 0i > 10 || false || True || false, -16777216i, 3, 88.8);
      d = 'a:b:c';
      -1;
      A = -0i;
    expect: { variables: { A: { integer: 0 }, d: { string: "a:b:c" } }, complete: true, diagnostics: [1102, 1113, 1102, 1404] }
  - name: program-1656
    script: "object.a = [-2.3721403e-32, -1, 'a\u000dbäö'];\n_.b = 9.46931;\nd = [{-0, object.a, object.a}];\n_.b = like(2 | true, 'ba');\nobject.a = '';\n_.c = (_.b);\n_.c = _.b;\n"
    expect: { variables: { d: { type: array, element: vector3f, text: "[{-0.00,0.00,0.00}]" } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-1657
    data: { b: 1.00001, "k.j": true }
    script: |
      _.a = getDataWithDefault('b', 3.91967 - 10);
      _.a.k = _.a && true;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1658
    data: { k: true, b: 1000000000000000.0, "0": 1e+50 }
    script: |
      a = evaluateDataWithDefault('k', evaluateDataOrNull('0'));
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1659
    data: { k: "c", j: 0 }
    script: "b false "
    expect: { status: rejected }
  - name: program-1660
    data: { b: 0 }
    script: |
      b = [{'1 ', 1.5, 0.1}, {-0.294131, M_LN10, 10}, {100, 136.569, -0.125}];
      self.a = evaluateData('b');
      b.k = like(self.a, '(');
      if (self.a) c = self.a; else self.a = Vector3f{self.a / self.a * 2 * -0.1, evaluateDataOrNull('b'), self.a ? self.a : self.a};
    expect: { variables: { a: { vector3f: [-0.0, 0, 0] }, b: { type: array, element: vector3f, text: "[{1.00,1.50,0.10},{-0.29,2.30,10.00},{100.00,136.57,-0.12}]" } }, complete: true, diagnostics: [1203, 1304, 3501, 1111] }
  - name: program-1661
    script: |
      return '';
      c = 1e20;
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) {}
      a = 1i;
      object.a = ")0x-25";
    expect: { complete: true }
  - name: program-1662
    script: |
      b = evaluateData();
      function f('q', a, q) {
          set(a, a, q);
          d = a;
          return 3.90544;
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1663
    script: |
      _.c = [true ? 3 : 100, -1.5, 0.125];
      _.a.k = 'a:b:c';
      b = -1;
      self.b = 0.125;
      self.a = b;
      c = _.c;
    expect: { variables: { a: { float: 0.125 }, b: { float: 0.125 }, c: { floats: [3, -1.5, 0.125] } }, complete: true, diagnostics: [3501] }
  - name: program-1664
    script: "a\u000c= # c\n1ic=1.\u000c"
    expect: { status: rejected }
  - name: program-1665
    data: { j: "x,y", "k.j": ["c", "+(c.k % '7' * -0.1)", "d"] }
    script: "d\u000c=1i ;c=\u0009getData // c\n( /* c */ 'j'\u0009) # c\n; /***/d.j= /***/getData # c\n( //\u000d'j' /* c */ ) /* c */ "
    expect: { variables: { c: { string: "x,y" }, d: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-1666
    script: |
      fabs(-1 % 3.5 % 5i / (3i));
      a = self;
      for (round1 = 0i; round1 <= 0; round1++) b = evaluateDataWithDefault(a);
      stringToArray(evaluateDataWithDefault(-2i, false));
      c = fabs(b | fabs(7.63314), c = 3);
      b = 2;
    expect: { variables: { a: { string: "self" }, b: { float: 2 }, c: { float: 0 }, round1: { integer: 1 } }, complete: true, diagnostics: [1322, 1322, 1322, 1301, 1103] }
  - name: program-1667
    data: { "1": {  }, b: [false] }
    script: "c // c\n= /* c */ {\u000d\n\"Hello\" // c\n, true ?\u00090i\n: 1. , /* c */ EVALUATEDATAWITHDEFAULT //\u000d('1'\u000c,2\u000d\n) //\u000d} # c\n"
    expect: { variables: { c: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-1668
    script: |
      c = 0i;
      M_PI = [popBack(c)];
    expect: { variables: { M_PI: { floats: [0] }, c: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-1669
    data: { "k.j": [{ k: "[]" }], j: true }
    script: "object.a // c\n= //\u000d[\u0009evaluateData( /* c */ 'j'\u000c) , //\u000dtrue\u0009&&\u000ctrue,\u000d\ngetDataWithDefault\u000d\n(\u0009'j'  ,true // c\n) /* c */ ] ; /* c */ ;\n_.b= /***/Vector3f # c\n{ /* c */ (  object.a.k /* c */ ) , /* c */ true? /***/2 /***/:\u000c1234.5678 //\u000d? // c\n1\u000d\n:7i /* c */ , /* c */ (  0i\u000d\n) # c\n; _.b /***/=true\u000c;\u0009"
    expect: { status: rejected }
  - name: program-1670
    script: |
      setnull(c);
      d = false | 2 | 1i | (100i <= 1i <= 'a');
      c = 2;
      d = 7i;
      setnull(b);
      setnull(b);
      stringToArray('[7');
    expect: { variables: { c: { float: 2 }, d: { integer: 7 } }, complete: true, diagnostics: [1103, 1301] }
  - name: program-1671
    script: "a /* c */ =\u000cstring\u000c(\u000cfalse ) /***/; d //\u000d= /* c */ false  ||b /* c */ ;\nother.a= // c\n(1 ); # c\na /* c */ ={ // c\n-0.5 * /***/M_LN10 // c\n,\u000d\n7\u000d\n, # c\nSQRT //\u000d(  M_LN10 /***/)\u000d\n} // c\n;d\u000c= //\u000d{  3i //\u000d, /* c */ 350.813,\u00090.125 }\n;  d # c\n= //\u000dfalse ;b\n= /* c */ - 0.1 /***/;\u000d\n"
    expect: { variables: { a: { vector3f: [-1.1512926, 7, 1.5174271] }, b: { float: -0.1 }, d: { boolean: false } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-1672
    script: |
      a = [0i, true ? '' : true ? true : true];
    expect: { variables: { a: { integers: [0, 1] } }, complete: true }
  - name: program-1673
    script: "function f /***/(q ,\nr /***/)\u0009{ // c\nfor( /***/_.round1 // c\n= # c\n0i ;_.round1<=3 /* c */ ; /* c */ _.round1\u000d\n++ // c\n) /* c */ {c //\u000d=r; c // c\n=\u000cifnull ( # c\nb /***/,getdatawithdefault\n( //\u000dgetDataWithDefault\u000c( /* c */ r /***/)) # c\n) /* c */ ;size //\u000d=(2i) //\u000d; }\u000creturn //\u000dfloor //\u000d(\u000d\n0.297415 # c\n,  100i ) >=\u000d\nfloor /* c */ (\nq , /* c */ r) /* c */ <= ( # c\n2.5 )\u0009>q*1e-30 ; /***/}\u000cfunction g( /* c */ b /* c */ ) //\u000d{\u000creturn //\u000d1\u000d\n;\u0009}\u000d\n_.b = - 0.125\u000d\n+ 1.616096e27 // c\n+ // c\n'0x10'| //\u000da;function\nh //\u000d(q , p)\u000d\n{_.c=\nq ;self.a //\u000d=\u00092.2426;\nreturn /***/1234.5678 ;} /***/d // c\n= # c\n''; # c\nb //\u000d=\ntrue // c\n; # c\nd /***/= //\u000d3 /***/;  "
    expect: { variables: { b: { boolean: true }, d: { float: 3 } }, complete: true }
  - name: program-1674
    script: "insert ( [ 7i , 0i , - 2 - M_PI , false ] , acos ( , 6.05 ) , 'aaa' , false , 0.246102 ) ; 0i "
    expect: { complete: true }
  - name: program-1675
    profile: kernel
    script: |
      _.b = [shop:black, -7i, 1.5 | 10 + 4.72356];
      function f(r) {
          return r | (r === false) | +'a:b:c' | removeAt(r, 0.125, [0, ":a::", 100i]);
      }
      d = removeAt(_.b, 0, 7i) ? f(['abc' == _.b == d, false]) : true;
      b = d;
      function g(q, b, a) {
          function g(r) {
              return b;
          }
      }
      self.b = _.b;
    expect: { status: rejected }
  - name: program-1676
    script: |
      stringPart(stringpart(stringPart('a:b', '', 46341i, 'b'), 8388608.5 * 0.086034 / 2.5 % 3.5, (-100i)), self.b, 1);
      stringPart('Hello', "0", 3);
      self.a = like('a:b', sinh(7) / sinh(1.) * cosh(0.125));
      _.c = fabs(1 / 7 * 100);
      d = true;
      c = 2;
    expect: { variables: { a: { boolean: false }, c: { float: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1304] }
  - name: program-1677
    script: |
      c = false;
      _.c = Vector3f{0 - 1i + 3, 1i, 1};
      d = 1;
      b = c;
      self.a = (asin(7) + -M_PI - d) / M_PI_2;
    expect: { variables: { a: { float: .nan }, b: { boolean: false }, c: { boolean: false }, d: { float: 1 } }, complete: true }
  - name: program-1678
    profile: kernel
    data: { j: "-3i" }
    script: "c //\u000d=\u0009[getDataWithDefault(\u000d\n0i // c\n,\u000c1 //\u000d) ,2i //\u000d| # c\n-\u000c1i, /* c */ 'b'\u0009]\u000c;\u000d\na=[ # c\n! # c\n0\u0009,\u000c- 0i /* c */ ]; /***/b\u000c= getData // c\n(\u000c'j'\n) /* c */ ;  if\u000d\n( true /* c */ )\u0009{ get // c\n(a , # c\n+ //\u000db) ; /***/if\u000c(\u0009getData\n( // c\n'j'\n) /* c */ ){\u000cpopBack ([ // c\ngetData\u0009( 'j'\u000c) # c\n, 'ab' /***/])\n; /* c */ } /* c */ else  if\u000d\n( b) { # c\na =  100i  ; /***/a # c\n= // c\ngetData /***/( 'j' /* c */ )  } else if // c\n(b // c\n){\u0009c /***/= // c\nc ; //\u000db= Vector2f\u0009{ // c\nM_PI_2 /* c */ ,2.5 } # c\n;}\u000c} # c\nd = // c\ngetData /* c */ ( 'j'\u0009, /***/b.b)\u000d\n; /* c */ b = /***/[\u0009d, b  ,\u000d\nb , //\u000dd];"
    expect: { variables: { a: { integers: [1, 0] }, b: { floats: [0, -3, -3, 0] }, c: { strings: ["1.00", "2-1", "b"] }, d: { type: "null" } }, complete: true, diagnostics: [1113, 1101, 1308, 1103, 1103, 1103, 1103] }
  - name: program-1679
    script: "_.a = - 3i ; c = acos( ! ( 1.5 - _.a ) ) ; function f ( ) { if ( false ) { _.c = 'false' | c ; break ; _.a = [ { 1.5 , - 0.196256 } , { 2.5 , 10 } , { 75.8891, 0.125 } ] } [ ' 1' , - M_SQRT2 , c , 7 ] ; } "
    expect: { variables: { c: { float: 1.5707964 } }, complete: true }
  - name: program-1680
    profile: kernel
    script: |
      c = [2, 1, length([16777216i, true, 2])];
      b = [3, getDataWithDefault('b')];
      a = false;
      a = 0;
      a = 1i;
      popBack(c);
      c = a;
    expect: { variables: { a: { integer: 1 }, b: { floats: [3, 0] }, c: { integer: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-1681
    script: "if  (true ) /***/{ # c\n_.b /* c */ = // c\ngetDataOrNull //\u000d( // c\n) # c\n; # c\nself.a\u0009=+ /***/( //\u000dtrue //\u000d| /***/_.b # c\n| // c\n0\u000d\n) // c\n; /* c */ _.a /* c */ = /***/- /***/3\n} # c\nelse{ /***/}evaluateDataWithDefault( /* c */ ':a::'\u000c)  ; //\u000da  = //\u000d2.70503 ;\u000d\nd\n=2; //\u000d"
    expect: { variables: { a: { float: 2.70503 }, d: { float: 2 } }, complete: true }
  - name: program-1682
    script: "if ((like(\"ä_\", '(*ä\\\\'))) {\n    a = substring('_\u2028', -100i, getdataornull(true));\n    self.a = Vector2f{8.497531e19, 0.49999997};\n    a.b = 'äö';\n} else if (like('a:b:c', '\\\\$*') && (true)) {\n    setnull(_.c);\n    d = getDataOrNull();\n    if (false) {\n        setnull(nan);\n        b = 1;\n        a = d;\n    }\n} else {\n    _.b = false;\n    getData();\n    other.a = 7i;\n}\n_.c = false;\nc = 2i;\na = 2i;\nsetnull(a.k.j);\n"
    expect: { variables: { a: { integer: 2 }, c: { integer: 2 } }, complete: true, diagnostics: [1308, 3501, 3501] }
  - name: program-1683
    data: { k: [] }
    script: "d\u0009= // c\nevaluateDataWithDefault (\u0009'k' , 7i|0i\u0009)\u000d\n? evaluateData # c\n( 'k' # c\n) : \"1\" /* c */ ;  a\u0009= # c\nifnull\n(self.a // c\n,\u0009d\u000c?\u000d\nd.j //\u000d:\".5\" ) ; "
    expect: { variables: { a: { string: ".5" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1684
    script: "d = + asin ( 3 * 31.6903 ) ; d ++ ; = d $ ++ ; "
    expect: { status: rejected }
  - name: program-1685
    data: { "1": true }
    script: |
      cosh(d);
      c = getData('1');
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1686
    profile: kernel
    script: |
      d = [0i, -2i, b];
      c = Vector2f{-0.521935, -77.6732};
      c = ['a:b:c', 'Hello', ("a"), false | 0.1 | false | false];
      c = c;
      STRINGPART(stringPart(100 | d | 7i, "ä", length("a"), 3 | 3i), 'a', 3i);
      popBack(d);
    expect: { variables: { c: { strings: ["a:b:c", "Hello", "a", "00.1000"] }, d: { integers: [0, -2] } }, complete: true, diagnostics: [1102, 1402] }
  - name: program-1687
    profile: kernel
    script: "d  =[  true  || # c\ntrue, /***/xFromVector ( 0  ) ] // c\n;\u0009for\u000d\n( # c\n_.round1\u000c= 0  ; # c\n_.round1 /* c */ <=\u000d\n2 //\u000d&&  (d\u000c) # c\n;\u000d\n_.round1 /* c */ = _.round1 # c\n+ //\u000d1)\u0009{ //\u000dfunction f( /***/q , /***/b // c\n, /***/r) {\u000ca = 0i /***/;\nreturn //\u000dexp ( # c\nq);}b //\u000d= /* c */ length # c\n( //\u000dd ) // c\n; // c\n}a\u000c=\u000c[\u0009removeAt // c\n( # c\nd, # c\n2 /* c */ )\u0009, ! d // c\n];\nb  = /* c */ d\u0009|  ( a|false /* c */ )\u0009; //\u000da // c\n= # c\n[\n0.1, /* c */ 0.1 //\u000d]\n"
    expect: { variables: { a: { floats: [0.1, 0.1] }, b: { string: "[1,0][0,1]0" }, d: { booleans: [true, false] } }, complete: true, diagnostics: [1101, 1404, 1101] }
  - name: program-1688
    script: |
      b = [49.9067 | 7, evaluateDataWithDefault([0i, 0, 0, 0])];
      d = (GETDATAORNULL());
      d = 2i;
    expect: { variables: { b: { strings: ["49.917.00", "[0.00,0.00,0.00,0.00]"] }, d: { integer: 2 } }, complete: true }
  - name: program-1689
    script: "self.b = 7i ; function f ( p , a , r ) {return r ; } if ( - 3 == 2i ) { if ( true ) { self.b =010i ;d = false ; pushBack ( 2 , 1.3987561e-31 , 'abc' , self.b ) ; } else { _.a = 3i ; a= [ false , true , true ] ; } function g( b , , a ) { self.b = 1i ; f ( false , a , a ) } b = 0 } else { f ( 1i , [ true , false ] , false ) ; f ( \"a b\" , 0.5 , \"ab\" ) ; } d= 010i ; "
    expect: { status: rejected }
  - name: program-1690
    data: { k: 3000000000, b: [[false, 2]], j: { "k.j": "getDataWithDefault(a)" } }
    script: |
      _.a.k = getData('b', 0) ? c : 3i ? 1E+2 : getdata('j') - evaluateDataOrNull('k');
      _.c = 1;
    expect: { complete: true, diagnostics: [1101, 3501] }
  - name: program-1691
    script: |
      _.a = [false ? 10 : 18.9614, -7 / 18.8756, atan2(1234.5678, false)];
      a = ('a:b');
      _.b = "a:b:c";
      function f(q, p, b) {
          continue;
          return 10;
      }
      b = _.b;
    expect: { variables: { a: { string: "a:b" }, b: { string: "a:b:c" } }, complete: true }
  - name: program-1692
    script: |
      a = false;
      c = -0 | (100 % 2 % 1000);
      c = true;
    expect: { variables: { a: { boolean: false }, c: { boolean: true } }, complete: true }
  - name: program-1693
    profile: kernel
    script: |
      c = [0i, ifnull([true, d, true], [1, 1i, 1i, 1i])];
      continue;
      if (d) if (true) {
          a = [removeAt(c, -100i, 8.149168e8)];
      } else if (ifnull(d, ('a:b:c'))) {
          b = removeAt(c, d, removeAt(c, -2, 100i));
      } else if (!(true)) {
          a = ifnull([false | true + M_PI_4, REMOVEAT(c, 0)], ((false)));
      } else if (false) {} else if (removeAt(c, 1)) {
          c = removeAt(c, 2i, 0i);
          a = 'a';
      } else e = true;
      d = false;
      b = 'b';
      c = c;
      c = d;
    expect: { variables: { b: { string: "b" }, c: { boolean: false }, d: { boolean: false } }, complete: true, diagnostics: [1101, 1102, 1101] }
  - name: program-1694
    script: "c= /* c */ [\u000b  0.125|\u00097.378272e-37\u000d\n- /***/8388608.5, /***/7%\u000cVector2f # c\n2 //\u000d,6.3598977e-25 ] //\u000d;\u000d\nb=else"
    expect: { status: rejected }
  - name: program-1695
    script: |
      if (1 - b == evaluateDataOrNull()) {
          c = {10, 10};
      }
      d = 'ä';
    expect: { variables: { d: { string: "ä" } }, complete: true, diagnostics: [1103] }
  - name: program-1696
    profile: kernel
    script: |
      c = evaluateDataWithDefault('nan' | 'null');
      b = 0i;
      connection.i = '9+-0inf';
      d = [c, M_1_PI];
      d = d;
      b = [2, b, b];
      c = 7i;
      self = [true, 1i, 1];
    expect: { variables: { b: { floats: [2, 0, 0] }, c: { integer: 7 }, d: { floats: [.nan, 0.31830987] }, self: { floats: [1, 1, 1] } }, complete: true, diagnostics: [3501, 1103, 1102] }
  - name: program-1697
    script: |
      d = [-0.125, 2, false];
      c = [-1, -1.];
      c = true;
      a = false;
      c = self.self;
      b = d;
      c = d;
      a = 'a';
    expect: { variables: { a: { string: "a" }, b: { floats: [-0.125, 2, 0] }, c: { floats: [-0.125, 2, 0] }, d: { floats: [-0.125, 2, 0] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1698
    script: |
      c = [!true];
      insert(c, 100i, false | a | 1i | (true), 1e10, [2.5, 472.552 / 0.1, M_LN2, cos(57.7064)]);
      d = log10(M_PI);
    expect: { variables: { c: { booleans: [false] }, d: { float: 0.49714988 } }, complete: true, diagnostics: [1404] }
  - name: program-1699
    script: "_.a\u000d\n=\u000d\n[ /* c */ 0];  M_PI //\u000d=1234.5678 // c\n|-\n1234.5678 d\u0009= 1i;"
    expect: { status: rejected }
  - name: program-1700
    script: |
      a = [stringPart(' aäb', 'a', 2, b), !'€'];
      substring("x,y", true ? b : 0, 100i);
      ;
      a = popBack(a);
      _.a.k = +2.5;
      if ((a || false) && false) {} else {}
    expect: { variables: { a: { string: "1" } }, complete: true, diagnostics: [1101, 1103, 3501] }
  - name: program-1701
    script: |
      d = (-0 / inArray('-p', 2i)) % 2;
    expect: { variables: { d: { integer: 0 } }, complete: true, diagnostics: [1402, 1111] }
  - name: program-1702
    profile: kernel
    script: |
      d = 1i;
      d++;
      [d, true ? d : 0];
      a = d++;
    expect: { variables: { a: { float: 2 }, d: { integer: 3 } }, complete: true }
  - name: program-1703
    script: |
      set([0.543842 / -6.42951, a], '0x.8', [b || false, 0 == -100i]);
      null = 'inf';
      A = -0i;
      c = true;
    expect: { variables: { A: { integer: 0 }, c: { boolean: true }, "null": { string: "inf" } }, complete: true }
  - name: program-1704
    script: "A = [ - '38' ] ; SETNULL else if (b) ( c ) "
    expect: { status: rejected }
  - name: program-1705
    script: |
      self.a = [100i, size('0.00001')];
      a = tan((false ? 2i : 3 ? -0i : 100) * -10);
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-1706
    profile: kernel
    script: |
      b = [3 | -39.67 | 2 + 3i];
      popBack(b);
      function f(p) {
          a = [2i, p ? p : -3, false ? p : p];
          if (true) function f(a) {
              c = p;
              return p;
          }
          return [false, p];
      }
      function Tools.f('b', r) {
          a = r;
          c = 'aäb';
          return 2;
      }
      a = -0.1;
      f(a);
      b = 3;
    expect: { variables: { a: { integers: [2, -1, -1] }, b: { float: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-1707
    script: |
      c = round(-2.5, 100i) / -7 * tan(1.5) + 2 * tan(0) / (3 * 0i) % 2;
      b = c;
      b = zFromVector({65.5026, 78.4047});
      d = (0 + '\"aäb') | true | tan(0.125);
      c = false;
      a = d;
    expect: { variables: { a: { string: "0.0010.13" }, b: { float: 0 }, c: { boolean: false }, d: { string: "0.0010.13" } }, complete: true, diagnostics: [1111, 1103] }
  - name: program-1708
    script: "SETNULL( /***/b // c\n);b\u000c= // c\n'ab'\n| /***/evaluateDataOrNull\u000d\n(\u000d\n) // c\n; /* c */ b =- # c\n2i # c\n; /***/for(_.round1=\u000d\n0i\u000d\n;_.round1< /* c */ 2 // c\n&&\u000d\n( # c\nfalse\n/d /* c */ ); //\u000d_.round1 /* c */ ++) # c\nfor /* c */ ( _.round2 = /***/0\u000c;\u000c_.round2\n< 2\n; //\u000d_.round2 /* c */ ++ /***/) // c\n{ c //\u000d= /***/7} # c\n"
    expect: { variables: { b: { integer: -2 } }, complete: true, diagnostics: [1102, 1103, 1111] }
  - name: program-1709
    script: "self.b = Vector3f [ { 7i , 2.83823 , 0.805937 } , { & 16777216 , 3i , - 955.785 || } ] ; _.c =2i "
    expect: { status: rejected }
  - name: program-1710
    script: |
      function f() {
          return 1;
      }
      c = 100i;
    expect: { variables: { c: { integer: 100 } }, complete: true }
  - name: program-1711
    script: |
      getDataWithDefault(ACOS(0.322998) | ('a' == '0x10'));
      object.a = false ? (true) ? 100i | false : substring('1E2', 7i, 3) : substring(('1e2'), 2i, getDataWithDefault([]));
      _.c = getDataWithDefault(object.a, object.a);
      continue = M_LN2 | 0e0 | object.a | true == 2147483520 ? _.c : _.c;
      _.c = -16777216i;
      _.a = [0i, 'TRUE', -3.9180287e-36];
      _.c = 'f';
    expect: { variables: { continue: { string: "" } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-1712
    script: |
      b = 0.125 / 1.5;
      a = 'ab';
      b = [b, 3, b];
      c = 'a b';
      function f(p, p) {
          return 'ab';
      }
      insert(b, 2, 2.5);
      c = 2;
    expect: { variables: { a: { string: "ab" }, b: { floats: [0.083333336, 3, 2.5, 0.083333336] }, c: { float: 2 } }, complete: true }
  - name: program-1713
    profile: kernel
    script: "d\u000c=\nevaluateData\n( /* c */ ) # c\n;\nd\u000d\n= //\u000d- // c\n1\u0009;  a # c\n= /* c */ [ //\u000db ,1i\u000c] /* c */ ; /***/for\n( // c\n_.round1 // c\n=\u000d\n0; _.round1<0\n; // c\n_.round1 /***/= /* c */ _.round1\n+\n1 //\u000d) # c\n{( 1.5  )\u000c?d\u000d\n:'1.00' ; /* c */ } self.a=[\u000d\n]; // c\na\u000c= /* c */ true //\u000d; /* c */ d  =\u00091i\u0009; // c\n"
    expect: { variables: { a: { boolean: true }, d: { integer: 1 } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-1714
    data: { "k.j": 1e+50, "": "a", k: { b: { b: "(d.k | 'x,y')" }, k: { j: null } } }
    script: "function ( r , q ) { for ( _.round1 = 0 ; _.round1 <= 1 ; _.round1 ++ ) object.a = ( 'k.j' ) ; return evaluatedatawithdefault ( '' , r , q ) ; } continue ; self.a = 1234.5678 - 7 | 0.124102 "
    expect: { status: rejected }
  - name: program-1715
    data: { b: { b: true, k: "b | d | (d ? a : b)" }, "1": { b: 0, j: true }, j: "[d++, (a), 100]" }
    script: |
      c = 1;
      if (evaluateData('1', '\\a\nb')) {
          c = 'b';
          removeAt([0i, 3], -3);
      } else if (true) d = {0.1, 0.125, 0i}; else if (true) b = [2, false]; else {
          c = evaluateData('j');
          a = getDataOrNull('j');
      }
      d = c.k;
      d = {0.1, c, c};
      a = -0i;
      c = ['%'];
      evaluateDataOrNull(0i);
      d = false;
    expect: { variables: { a: { integer: 0 }, c: { strings: ["%"] }, d: { boolean: false } }, complete: true, diagnostics: [1308, 1101, 1108] }
  - name: program-1716
    profile: kernel
    data: { k: "\\\\" }
    script: |
      _.b = like(true ? "1e400" : '\\' ? 'true' : ' 😀', "+.") ? false : false;
      self.a = [_.b];
      a = 1234.5678;
      a.j = true;
    expect: { variables: { a: { float: 1234.5677 } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-1717
    script: |
      function f() {
          return 0;
      }
      c = getDataWithDefault(1);
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1718
    profile: kernel
    script: |
      a = -'';
      function f(p, a, p) {
          d = -3;
          d = 007;
      }
      c = 0i | (-M_E - 0 > (2147483520));
      a = -f((false), !true, true);
    expect: { variables: { a: { float: -0.0 }, c: { string: "00" }, d: { float: 7 }, p: { boolean: false } }, complete: true, diagnostics: [1331, 1331] }
  - name: program-1719
    script: "a = Vector3f ( Vector2f { - M_LOG2E , - 3 }) ; b = 3 "
    expect: { status: rejected }
  - name: program-1720
    data: { k: { "k.j": "2", j: [{ k: "[true || c || false, b >= a, c.b]", b: "c" }, { b: -0.25, k: "d > false | c.b" }], k: -0.25 } }
    script: |
      break;
      _.a = 6.26236;
      for (round1 = 0i; round1 < 3 && (1i && false); round1++) {}
      a = _.a;
      c = _.a.k;
      _.a = a;
    expect: { variables: { a: { float: 6.26236 }, c: { string: "_.a.k" }, round1: { integer: 0 } }, complete: true, diagnostics: [1108] }
  - name: program-1721
    script: |
      SINH(0.1 * 7 * 1i | 0.125);
      b = 1.17549435e-38;
      b = (float('E p')) | '. (' + ((0.125 | 8388608.5) - b) + ceil(0.125, 2i);
      b = like('a:b:c', "%_aa");
      a = -76.2755;
    expect: { variables: { a: { float: -76.2755 }, b: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1722
    script: |
      a = [(2i), 0i | ')+1'];
      d = 7i;
    expect: { variables: { a: { strings: ["2", "0)+1"] }, d: { integer: 7 } }, complete: true }
  - name: program-1723
    script: |
      parameter.a = [0i * b, -M_LN10 + 0.5];
      a = 'a';
      d = [2 * M_E, 3i];
      nan = popBack(d);
      a = 3;
      a = 'abc';
      removeAt(d, 2, 1i);
    expect: { variables: { a: { string: "abc" }, d: { floats: [5.4365635] }, nan: { float: 3 } }, complete: true, diagnostics: [1103, 3501, 1404] }
  - name: program-1724
    script: "b\u000d\n=Vector3f /***/{M_SQRT1_2 // c\n|7+0.125  - # c\n1e20 // c\n,  '[1.00]', /***/0.015\n}  sin\u000d\n; /***/"
    expect: { status: rejected }
  - name: program-1725
    script: |
      like(1 | false | evaluateData() | (true == 2i != -2i == 1), (0 | 5.29629));
      Vector2f{86.4022, -207.804};
      function f(a, p) {
          _.a = {+a, exp(a), 2.5};
          return 0i;
      }
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1726
    data: { "1": "-2", k: [1.00001, 100, { j: "+c" }] }
    script: |
      _.a = ['Hello', false, (1), 2 | 2];
      d = ['x,y', _.a.j];
      for (_.round1 = 0; _.round1 < 3; _.round1++) {
          _.a = evaluateData('1');
      }
      _.b = 'aaa';
      pushBack(_.a, _.b);
      d = 100i;
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1108, 1402] }
  - name: program-1727
    script: |
      d = [];
      function f() {
          return {84.2624, 2 | 100i, 2};
      }
      if (inArray(d | 1i | true | d, [3, 'äö_', -0i])) {} else if (evaluatedataornull() < -M_E) {
          b = 'a\nb%';
          a = {0, 10, 87.3121};
      } else a = false;
    expect: { variables: { a: { boolean: false }, d: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-1728
    script: |
      if (ifnull(c, ifnull(_.b, 183.346))) {
          b = [exp(3i), exp(5.53001)];
          c = [ifnull(a, [7, 3i, 661.49]), exp(100i)];
      }
      c = 7i;
      c = c;
      _.a = 'ab';
      c = false;
      _.a = _.a;
    expect: { variables: { b: { floats: [20.085537, 252.14648] }, c: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-1729
    data: { k: { "0": false, "k.j": { b: "2", k: "evaluateDataOrNull()", j: "(true || false) && true && c" } }, b: 16777217 }
    script: "d =evaluateDataWithDefault ( 'k' , | 'Hello' | 0 | 'aaa' ) ; for ( _.round1= 0i ; _.round1 <= 3 ; _.round1 ++ ) { d.b = d } "
    expect: { status: rejected }
  - name: program-1730
    script: |
      function f(b) {
          self.b = XFROMVECTOR(Vector3f{-3 == b == '\"\\' != b, xFromVector(b), atan2(b, b)});
          _.b = 3;
          return -0.015;
      }
      d = 100i;
      b = (f(1i) ? -0 : d) | true | (f('aaa'));
      d = 2i;
      function g(q, a) {
          f('a');
          b++;
          return Vector2f{88.8, M_E};
      }
      function h(r, b, a) {
          return {3, 1.17549435e-38};
      }
    expect: { variables: { b: { string: "-0.001-0.01" }, d: { integer: 2 } }, complete: true, diagnostics: [1101, 1101, 1101, 1103, 1103] }
  - name: program-1731
    script: "b # c\n=\u000c[( // c\n4294967296 //\u000d)\u000c,evaluateDataOrNull ()\u000d\n, // c\nd //\u000d,  'ä\u2028'- // c\nd\u000c- /***/0.00009999\u0009|  '//\\\"' //\u000d] # c\n;a.b\u000d\n=\u0009a; /***/pushBack(b, /* c */ 1, # c\n9.653)\u000d\n; "
    expect: { variables: { b: { strings: ["4294967296.00", "null", "d", "-0.00//\\\"", "1.00", "9.65"] } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-1732
    script: "c  =\ngetDataWithDefault(  getDataOrNull ( ) /***/) # c\n| //\u000d100i /***/| /***/2i /***/; ;\u0009d\u0009=-3;{ true // c\n, false  , '1e40'\u000d\n};getDataWithDefault (\u000d\nd)\u000d\n; b= // c\nM_E; /***/"
    expect: { variables: { b: { float: 2.7182817 }, c: { string: "null1002" }, d: { float: -3 } }, complete: true, diagnostics: [1203] }
  - name: program-1733
    script: |
      if (false == ('ab' == 1i) != -3) {
          self.b = 0;
          _.a.k = self.b;
          c = 'p)-)';
      } else if (false) {} else if (true) {
          a = 100i;
      } else {
          c = ":a::";
          size = 3;
          other.a = _.b;
      }
      self.b = M_LOG2E;
    expect: { variables: { a: { integer: 100 }, b: { float: 1.442695 } }, complete: true, diagnostics: [1102] }
  - name: program-1734
    script: "b = [ 100i , 1i % M_LN2 , 'a:b' , ] ; a ] = b ; "
    expect: { status: rejected }
  - name: program-1735
    script: |
      a = -1;
      c = {xFromVector('TRUE'), 100, M_2_SQRTPI};
      function f(r, p, q) {
          if (true == like('infinity', q) != true | 'b') {
              d = (log10(r | p - q | 3i));
          }
          return 1e10;
      }
    expect: { variables: { a: { float: -1 }, c: { vector3f: [0, 100, 1.1283792] } }, complete: true }
  - name: program-1736
    script: |
      if (0 > 1) return evaluateDataWithDefault('a b'); else if (evaluateDataWithDefault(-0.1)) {
          _ = 2i;
          b = evaluateDataWithDefault([evaluateDataWithDefault([])]);
          continue = b++ && true && true && d;
      } else if (in([1i], 2)) {
          b = 0;
          size = b++;
          a = 3i;
      } else _.c = 1234.5678;
      shop:black = 1i;
      a = 1i;
      M_PI = 2i;
      _.c = true;
      M_PI = 'a\nb#';
      d = M_PI;
    expect: { variables: { M_PI: { string: "a\\nb#" }, _: { integer: 2 }, a: { integer: 1 }, b: { floats: [0] }, continue: { boolean: false }, d: { string: "a\\nb#" }, "shop:black": { integer: 1 } }, complete: true, diagnostics: [1103, 1103, 1102] }
  - name: program-1737
    script: |
      _.a = 0i > 0.203959;
      sinh(-3 * sinh(b));
      nan = sinh(0.125);
      b = 107.033;
      object.a = 0;
      a = 99999999999999999999i;
    expect: { variables: { a: { integer: 0 }, b: { float: 107.033 }, nan: { float: 0.12532577 } }, complete: true, diagnostics: [1310, 1103] }
  - name: program-1738
    script: "d=\u000d\ngetDataWithDefault\u000c(\u0009[ //\u000d]\n) # c\n;\u000cd /* c */ = //\u000d[-\u000d\n0.125  /\ntrue  ,\u000csin ( //\u000dM_LOG2E ) , // c\nlength (  1i /***/)\n, d # c\n]\n;\u0009b // c\n= /***/( // c\nevaluateDataWithDefault //\u000d( // c\ngetDataWithDefault ( //\u000d'a b')))"
    expect: { variables: { b: { string: "a b" }, d: { floats: [-0.125, 0.99180627, 0, 0] } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-1739
    script: "c = 'Hello' ; b = [ '45' , , size ( '1e2' ) , 0 , - 0i ] ; "
    expect: { status: rejected }
  - name: program-1740
    script: |
      b = inArray(false, [false | false, evaluateData(), 'a:b:c', false ? 'b' : 'a b' ? 'Hello' : 'a']);
      evaluateData();
      c = b;
      a = {2.5, 93.9876};
    expect: { variables: { a: { vector2f: [2.5, 93.9876] }, b: { boolean: false }, c: { boolean: false } }, complete: true, diagnostics: [1308, 1101, 1308] }
  - name: program-1741
    data: { "0": -3000000000, "1": { "k.j": "a\\nb_" }, j: 100 }
    script: |
      _.b = getDataOrNull('0');
      c = '1a';
      c = getdataornull('1');
    expect: { variables: { c: { type: object, text: "{\"k.j\":\"a\\nb_\"}" } }, complete: true }
  - name: program-1742
    data: { k: "[ c + M_2_PI , c | else if (b) ] ", "0": false, "k.j": "d" }
    script: |
      self.a = getDataOrNull('k');
      a = evaluateData('k');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [0, 1308] }
  - name: program-1743
    script: "function /* c */ f  ( # c\na ,\u000cp,\u000d\nq\n){ if (! false)\u000c{} // c\nelse //\u000dc\n=removeAt  ( //\u000da ,\u00090\u0009)\u000d\n- /***/q /***/+  a /***/| // c\np; // c\nreturn\u000cVector3f\u0009{ # c\n- // c\n421.807,\u000ca , /***/9.63532} //\u000d; }stringSplit # c\n( 'x,y' # c\n,' ' # c\n);\u0009function\u0009g( //\u000dp ,r\u000d\n, b ) //\u000d{ /* c */ function\ng( /* c */ q /* c */ , # c\np,a) {  b\n= true  ; } /* c */ return  b ;}  c\u000d\n=\u000d\n- /* c */ 2"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1744
    script: "c = 0 ; function f ( q , p ) { if ( false ) b = [ p , 0.00009999 <= - 10 ] ; else if( getDataOrNull ( ) , ) { } else if ( ( q ) ) { insert ( [ true , true , p ] , 1 , q , [ false ] , p ) ; c = [ ] } else { self.b = p ; _.c= false ; d = self.b } popBack ( q ) ; return c ; } _.a = ':a::' ; object.a = _.a ; "
    expect: { status: rejected }
  - name: program-1745
    script: |
      a = 3;
      b = a;
      b = 2i;
      b = inArray(a, [true && false]);
    expect: { variables: { a: { float: 3 }, b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-1746
    data: { k: false, "": [{ k: "d / (a * 2.5)", j: "'0x10'" }] }
    script: |
      a = false;
      c = EVALUATEDATAORNULL('');
      c = getData(c);
      b = -1i;
      b = a;
      stringToVector3f(' [ 7,7 ] ');
      object.a = b;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { type: "null" } }, complete: true, diagnostics: [1103, 1111, 1308, 1301] }
  - name: program-1747
    profile: kernel
    script: "self.b\u0009= [\u0009_.a //\u000d, false\u000c||true|| # c\n0i ||\u000cfalse,\u000c(  \"aaa\")\u000d\n,  true\u000d\n? _.c : /* c */ 'b'\u000c]\u000d\n;  object.a =\u0009b\n;  get (\u0009[ //\u000d'a']  ,  0) // c\n; exp( //\u000d100 /***/) ; /***/d= // c\n948.193; set # c\n(\u000cself.b,\u000d\n1 /***/,'a\\nb'\u000c) ;  self.b /***/=  false # c\n; _.a =\nshop:black\u0009;  "
    expect: { variables: { b: { boolean: false }, d: { float: 948.193 } }, complete: true }
  - name: program-1748
    script: |
      _.b = 7i;
    expect: { complete: true }
  - name: program-1749
    data: { "k.j": "GETDATAWITHDEFAULT(-0)", j: "ceil(!1.5, b.b)" }
    script: "b = evaluateDataWithDefault ( 'j' , 'a' ) "
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1108, 1102] }
