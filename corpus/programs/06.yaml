section: corpus
source: generated
cases:
  - name: program-1500
    data: { b: "4294967296" }
    script: |
      if (!(false || true)) {} else {
          shop:black = b;
      }
    expect: { variables: { "shop:black": { string: "b" } }, complete: true }
  - name: program-1501
    script: "if(\u0009false\n)\u000d\n_.a\n=-0 //\u000d;\u000d\nelse /* c */ if # c\n( # c\nfalse // c\n){\u0009}else\n_.b /***/= // c\n\"/*/*\"\u0009; //\u000d"
    expect: { complete: true }
  - name: program-1502
    profile: kernel
    script: |
      a = Vector3f[{443.355, a, 0.1}, {0i, M_LOG2E, b}, {2, M_2_PI, A},];
      007;
    expect: { status: rejected }
  - name: program-1503
    script: |
      b = [getObjectProperty('catalogId'), 1, '{1.00,2.00}'];
      d = '1,5';
    expect: { variables: { b: { strings: ["null", "1.00", "{1.00,2.00}"] }, d: { string: "1,5" } }, complete: true }
  - name: program-1504
    data: { k: "Vector2f{sqrt(b), 0.370195}" }
    script: "if ( evaluateDataWithDefault ( 'k' , size ( '' ) ) ) { } else { } for d = 3\u000b ; "
    expect: { status: rejected }
  - name: program-1505
    data: { k: 0 }
    script: |
      setVisible('b', 1i | -1234.5678 != -100i == -3i != true + false);
    expect: { complete: true }
  - name: program-1506
    script: |
      _.b = 2;
      a = 0;
      if (true) {} else if ('2') {} else if (true) {
          _.c = a == (isEnabled('c') ? evaluateSubComponentDataWithDefault('S', 1i) : a) != 3i;
          c = 'fnan0259';
      }
      setBoxForMeasurement({_.b, _.b, _.b}, true);
      object.a = false;
    expect: { status: rejected }
  - name: program-1507
    profile: kernel
    data: { j: "b / 1e-45 / -16777216i % 1000" }
    script: "b= # c\n[\u00091, //\u000dGETDATAORNULL(\u0009'j'\u000d\n)  , /* c */ getdatawithdefault( /***/'j' //\u000d, # c\ntrue // c\n) ]; /***/self.a = 4.978379e12;\u000d\n_.b\u000c= /* c */ EVALUATEDATAWITHDEFAULT( // c\n'j',100i) ; _.a\n=\u000d\n- 100i "
    expect: { variables: { a: { float: 4978379000000 }, b: { floats: [1, 0, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1508
    script: "function\u0009f( /***/a, # c\nq) /* c */ {\u000d\nfunction\u000cf (\u000d\nr\u0009, p) # c\n{  b\u0009= # c\ngetDataWithDefault(0.143015) //\u000d; /* c */ c =\u0009getDataWithDefault\n( /***/'aaa' /* c */ ) /* c */ ;  return /* c */ true\u000d\n; /* c */ } # c\nb=3 # c\n; /***/return # c\ngetDataWithDefault\n( # c\nfalse);\n} d\n= 1 # c\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1509
    script: "function f ( a , q ) { if ( - 0.193762 > 100 ) { requestdockitem ( 'a' , Vector3f { 7.90095 + 0.5 ,a , 0.203763 } ) ; requestDockItem ( 'language' , { q + q | a - 30.7079 , 0.5 , 'nan' } , { [ , 0.0001 , q } ) } else if ( a ) { } else if ( a ) in ( 0.125 , false , a , true ) ; else 100 ; d = 'inf' ; } requestDockItem ( 'unit' , { 2 , 0.829391 , 0.5 } ) "
    expect: { status: rejected }
  - name: program-1510
    script: |
      other.a = 0;
      b = true ? 6.36446 : 2.4225422e-10;
    expect: { variables: { b: { float: 6.36446 } }, complete: true, diagnostics: [3501] }
  - name: program-1511
    profile: kernel
    script: |
      function f(b, b) {
          if (-2 === '' || (false || true)) b = -1i;
          return Vector3f{-0.16049, zFromVector(Vector3f{100i, b, 'a:b:c'}), b};
      }
    expect: { status: rejected }
  - name: program-1512
    script: |
      a = 1i;
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1513
    script: |
      parent.a = Vector2f[];
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-1514
    script: "self.b = evaluateSubComponentDataOrNull ( 'T' ) ; _.c = [ evaluateSubComponentDataOrNull ( 'S' ) 'a' , self.b ++ , evaluateSubComponentDataOrNull ( 'R' ) ] ;b = 7i "
    expect: { status: rejected }
  - name: program-1515
    data: { j: 1e+50, k: [0] }
    script: |
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1516
    data: { "0": { b: "#" }, "1": "c" }
    script: |
      d = [!-1, 1e-45 | 010i];
      function f() {
          return ['ab', "%", '😀'];
      }
    expect: { variables: { d: { strings: ["0", "0.0010"] } }, complete: true }
  - name: program-1517
    script: |
      setBoxForMeasurement({evaluateSubComponentData('S'), 1.5, -1.5});
    expect: { complete: true, diagnostics: [1201, 1203] }
  - name: program-1518
    script: |
      d = 5.15423;
    expect: { variables: { d: { float: 5.15423 } }, complete: true }
  - name: program-1519
    script: "c \ufeff = self.a; c 3 = ' /*' "
    expect: { status: rejected }
  - name: program-1520
    script: |
      a = {exp(0), 846.913 - 3 - -10};
      _.a = 'ab';
      a = sinh(a);
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1521
    profile: kernel
    data: { j: "getSubComponentDataWithDefault('R', a) | d.j | 1.00001 | d.b" }
    script: "d = # c\n[ // c\n10\u0009!= // c\nfalse==  0,\u000ctrue # c\n,\ngetSubComponentDataWithDefault( # c\n'R' /***/,\u000d\n'j',\n- 0.905374 /***/)\u000d\n,false // c\n] //\u000d;\u000cb // c\n= # c\n5.66251 /* c */ ;\n"
    expect: { variables: { b: { float: 5.66251 }, d: { booleans: [false, true, true, false] } }, complete: true, diagnostics: [1201] }
  - name: program-1522
    script: "_.a = //\u000d[  true /***/,\u000d\nfalse || 'Hello'\n||true ] # c\n; /***/object.a /***/=2i; d=\u0009-\u0009100i // c\n;self.b\u000c= # c\nobject.a\u0009"
    expect: { variables: { b: { integer: 2 }, d: { integer: -100 } }, complete: true, diagnostics: [1101] }
  - name: program-1523
    script: "setVisible /***/(\u000c'c' //\u000d, // c\ngetData /* c */ ()\n) /***/; "
    expect: { complete: true }
  - name: program-1524
    script: "a // c\n= // c\n[ exp(\u000c10\u0009) # c\n,\u000d\n(\u00090.125\u0009)\u000c,\u0009true?\u00092.5 :\u000cM_LN2 //\u000d];if( /***/evaluateSubComponentDataWithDefault\u0009(\u0009'S' // c\n,\u0009'e(e38 ' // c\n) /***/)\u000d\nc=[\u000973.1271 0.590425 , 3.4028235e38] //\u000d;else //\u000dif\n\ufeff ( // c\nfalse 01e1 /* c */ c='a:b' //\u000d; # c\nelse\nif( // c\ntrue /* c */ ) # c\nobject.a=\u000d\n2.0006562e-35 /* c */ ; //\u000dself.a /* c */ = 007 /* c */ "
    expect: { status: rejected }
  - name: program-1525
    script: |
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1526
    script: |
      a = isnull(d);
      b = (tanh(2) / (M_PI_2 + 6.89522 - 0.015 + 1e-40) / -M_LOG10E % 5i) % '7';
    expect: { variables: { a: { boolean: true }, b: { integer: -1 } }, complete: true, diagnostics: [1309] }
  - name: program-1527
    data: { j: { "": "a | (a) | 3i" }, "1": [] }
    script: |
      self.b = getDataWithDefault('j', false, 3);
      self.b.b = self.b;
    expect: { variables: { b: { float: 3 } }, complete: true, diagnostics: [3501] }
  - name: program-1528
    script: "function\nf\u000c( /* c */ r # c\n){\u0009setnull( //\u000dc # c\n) /***/; b =\n':a::' // c\n;} /* c */ "
    expect: { complete: true }
  - name: program-1529
    data: { "k.j": "REMOVEAT(d, a)" }
    script: "self.b = [ ] ; self.b true 1e-30 ; "
    expect: { status: rejected }
  - name: program-1530
    profile: kernel
    script: |
      _ = 2;
      a = (0 == 0i ? true || false || true : 0);
      self.a = a;
      setBoxForMeasurement({_, acos(7), _}, {_, xFromVector(Vector2f{7, 334.207}), _ | self.a});
      a.b = getDockPositionRelativeToParentDock();
    expect: { variables: { _: { float: 2 }, a: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1531
    script: |
      _.b = 2;
      b = '-2.5';
      c = 0.5;
    expect: { variables: { b: { string: "-2.5" }, c: { float: 0.5 } }, complete: true }
  - name: program-1532
    script: |
      c = [GETABSOLUTEPOSITION(), b + 'a b' - 2i, 0];
      d = false;
      function f(r) {
          b = [false];
          return [r, r, r];
      }
    expect: { variables: { c: { floats: [0, -2, 0] }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1533
    script: |
      continue = [];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {}
      e = '.' | true | 7 | b;
    expect: { variables: { continue: { floats: [] }, e: { string: ".17.00b" } }, complete: true }
  - name: program-1534
    script: "_.a = - 3 ; for ( round1 = 0; < 1 ; round1 ++ < ) { other.a = { _.a , [ _.a , 1i } ; ; } "
    expect: { status: rejected }
  - name: program-1535
    script: |
      if (false) {} else if (like(1 | 0 | _.b, '__b%')) {
          d = 2.19469;
          _.b = 3i;
      } else {
          b = true;
          ;
          return 'abc';
      }
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1536
    profile: kernel
    script: "a  = (100i\u000c) // c\n; /* c */ if (\n3 /* c */ ) /* c */ get\u0009(\u000c[ //\u000d]\u000d\n, /* c */ 3i # c\n) # c\n;\nelse if  ( // c\nfalse /***/) /***/'a b'\n; else\u0009if\u0009(\n\"\"){\nc # c\n= # c\n3i # c\n} /***/"
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1537
    script: |
      c = 1;
      function f(a, a) {
          return 100 % 0 * a;
      }
      c = [-0, 'null', 3i];
    expect: { variables: { c: { strings: ["-0.00", "null", "3"] } }, complete: true }
  - name: program-1538
    script: |
      _.a = 2;
      a = [];
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-1539
    script: "d = [ xfromvector [ 1 , while ] ) ] ; a = ] 100i ; setnull ( d ) ; "
    expect: { status: rejected }
  - name: program-1540
    data: { "0": "ifnull(evaluateSubComponentData('R'), 'ä')" }
    script: |
      d = true ? 2 : 6.5669;
      self.a = false;
    expect: { variables: { a: { boolean: false }, d: { float: 2 } }, complete: true }
  - name: program-1541
    data: { j: { k: "ifnull(a, a)", b: ["evaluateData()", ":a::"] } }
    script: |
      function f() {
          GETDATAWITHDEFAULT('j', ifnull(2, -0.125));
          return getDataOrNull(1.0001);
      }
      object.a = getDataOrNull('j', 'b', 1, 'a');
      _.c = 'a';
      a = {_.c, M_LOG10E};
      _.c = evaluateData('j', 'k');
    expect: { status: aborted }
  - name: program-1543
    data: { j: "'a:b:c'", "1": "[a.b]" }
    script: |
      d = 2i;
      d = d.j + d;
    expect: { variables: { d: { float: 2 } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1544
    script: "if // c\n(INARRAY\u000c( /***/{ //\u000dM_1_PI, # c\n946.775\u000d\n, /***/1e-30\n}= 7i  ) )  _.c\n,\u00092 // c\n*\u0009;"
    expect: { status: rejected }
  - name: program-1545
    script: |
      if (true) {
          d = exp(-7 % 1000 / M_LOG2E) * 0.5 / exp(349.904) / M_PI_4;
          a = 'aäb';
          b = 'aäb';
      } else {
          a = 7i;
          d = false;
      }
    expect: { variables: { a: { string: "aäb" }, b: { string: "aäb" }, d: { float: 0 } }, complete: true }
  - name: program-1546
    script: |
      _.b = [];
      popBack(_.b) ? 1.5 : _.b ? 7 : 10;
      function f() {
          c = 0;
          yFromVector(0i);
      }
    expect: { complete: true, diagnostics: [1405, 1101] }
  - name: program-1547
    data: { b: "getDockPositionRelativeToParentDock() + 7 | c", k: 0 }
    script: |
      function f(p) {
          function f(q) {
              b = getDockPositionRelativeToParentDock() > p;
          }
          p.b = 4294967296;
          return p;
      }
      d = {2i, 3};
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1548
    script: |
      d = getSubComponentDataOrNull('T') / (2 * fabs(0.1));
      self.a = true;
    expect: { variables: { a: { boolean: true }, d: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1549
    data: { k: "2", "k.j": "( i 2i / a.j % 5i ) / 'abc' ", b: "5.8989036e19" }
    script: "c = getData ( 'k.j' ) ; c = evaluateDataOrNull ( 'k.j' a ) ; c = getDataWithDefault ( 'k' , c c.j , c ) "
    expect: { status: rejected }
  - name: program-1550
    profile: kernel
    script: "a /* c */ =[ # c\ntrue //\u000d, //\u000d(\u000c-100i # c\n) // c\n, /***/ifnull (  d , M_2_SQRTPI // c\n)\u000c];b= // c\n[ // c\n- 1.2313242e-37  , '38' # c\n,16777217\u000c, //\u000d1E+2 * //\u000d0];\u0009set\u0009(b , // c\n3,true)\u000d\n; function f(\nr ) # c\n{ # c\ninsert /* c */ (a /* c */ ,\nr // c\n,\u0009r\u000c) /* c */ ;\u000creturn r;\u0009} "
    expect: { variables: { a: { integers: [1, -100, 1] }, b: { strings: ["-0.00", "38", "16777216.00", "1"] } }, complete: true }
  - name: program-1551
    script: "d =evaluateData /* c */ ( // c\n) //\u000d;function\u000cf ( /* c */ r /* c */ , # c\nr // c\n){ # c\n}\n"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1552
    script: |
      parameter.a = false;
      _.c = {2, M_2_SQRTPI};
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1553
    script: |
      b = 'ab' | parameter.a;
    expect: { variables: { b: { string: "abparameter.a" } }, complete: true }
  - name: program-1554
    script: "b = [ 8388608.5 + 3i , getDockPositionRelativeToParentDock ( ) ] ; set ( b return ! REMOVEAT ( b , 3i ) , 0i ) ; if ( true ) { d = true ; self.a = d } else if ( false ){ } "
    expect: { status: rejected }
  - name: program-1555
    data: { b: -5, k: null }
    script: "function\u000cf /***/( /* c */ )\n{}\u000ca // c\n=\nevaluatedataornull\u000d\n( //\u000d'k' //\u000d)  ;\nc = /***/getDataOrNull # c\n(\u0009getDataOrNull //\u000d( 'k' // c\n) /* c */ )\u000c; // c\na=\u000cf\u0009(\u0009); /* c */ function g //\u000d(\nr, /***/b /* c */ )\n{return /***/evaluateDataOrNull('b' )\u0009;} c\u000c= // c\n( // c\ngetDataOrNull\u000d\n(\u000c'b', //\u000da /* c */ )  ) ; // c\nb // c\n= ':a::' // c\n;"
    expect: { variables: { a: { float: 0 }, b: { string: ":a::" }, c: { type: "null" } }, complete: true }
  - name: program-1556
    data: { j: -5, k: 1.00001 }
    script: |
      d = [':a::'];
      b = false;
      if ((2.5) == d == .5 % -4.5197186e15) {}
      setnull(d);
      b = 'b';
      c = EVALUATEDATAORNULL('j', c = false);
      setnull(b);
      c = c;
    expect: { variables: { c: { integer: -5 } }, complete: true, diagnostics: [1322, 1322, 1322, 1101] }
  - name: program-1557
    script: |
      c = -length([3]);
    expect: { variables: { c: { integer: -1 } }, complete: true }
  - name: program-1558
    script: |
      _.c = sinh(!atan2('a:b', _.b));
      e = _.c;
    expect: { variables: { e: { float: 1.1752012 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1559
    script: "b = 0 ; b ++ ; b = [ 0 , true - 0.125 + b | 0i ] "
    expect: { variables: { b: { strings: ["0.00", "1.880"] } }, complete: true }
  - name: program-1560
    data: { "": "nan" }
    script: "d = [\"0x-e0\u0009\", -'b', getData(''), (-2)];\nd.b = 788.185;\na = get(d, 2.0172066e-9);\n"
    expect: { variables: { a: { string: "0x-e0\u0009" }, d: { strings: ["0x-e0\u0009", "-0.00", "null", "-2.00"] } }, complete: true, diagnostics: [1103, 1308, 3501] }
  - name: program-1561
    script: "null=\u000c0 # c\n; /* c */ _.a.k\u000d\n=1234.5678\n; # c\nself.b\u000c= # c\n'\\\"😀';"
    expect: { variables: { b: { string: "\\\"😀" }, "null": { float: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-1562
    data: { k: [{  }, { b: -5 }, { k: "ifnull(Vector3f{getObjectProperty('unit', 1), 0.125, a}, 2)" }] }
    script: |
      if (false) {
          c = getObjectProperty('t:oak', 0.1);
          c = c;
      }
    expect: { complete: true }
  - name: program-1563
    script: |
      a = stringToArray(evaluateDataWithDefault(3i));
      function f(r, r, r) {
          r++;
          return true;
      }
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-1564
    script: "= evaluateSubComponentDataWithDefault ( 'R' , '2' , ( 0 | true | true ) ) ; _ = Vector3f{( -M_PI_4 ) , '[]' , 2.616915e-9 } ; "
    expect: { status: rejected }
  - name: program-1565
    script: |
      b = INTERSECTION(['a', 'ab'], -2);
      d = 'a:b:c';
      b = -1i;
      d = 2i;
    expect: { variables: { b: { integer: -1 }, d: { integer: 2 } }, complete: true, diagnostics: [1402, 1406, 1102] }
  - name: program-1566
    script: |
      _.c = -2i;
    expect: { complete: true }
  - name: program-1567
    script: |
      a = '1 ';
      b = -1.5 % 3.5;
    expect: { variables: { a: { string: "1 " }, b: { integer: -2 } }, complete: true }
  - name: program-1568
    script: "b = 3 + 3 + '\u0009945E';\n"
    expect: { variables: { b: { float: 951 } }, complete: true, diagnostics: [1103] }
  - name: program-1569
    script: "for ( _.round1 = 0 ; _.round1 < 2 ; _.round1 ++ ){ if ( ! false != _.c == 100i == 'a.b\\\\' ) { } else if != true ) { false } b = '-inf' ; _.c = _.round1 } "
    expect: { status: rejected }
  - name: program-1570
    data: { j: -5 }
    script: |
      d = [1, -7i];
      function f() {
          function f(p) {
              d = getEnvironmentProperty(evaluateData('j'));
              return 7i;
          }
          return d++;
      }
      b = f(d);
    expect: { variables: { d: { floats: [1, -7] } }, complete: true, diagnostics: [1330] }
  - name: program-1571
    script: |
      _.c = [atan2(0.5, 'TRUE'), 65.461 % 1000];
      _.b = evaluateData(, self.b = [100, 0.680938, 0.5]);
      _.c = 3;
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1103, 1308] }
  - name: program-1572
    data: { k: -3000000000 }
    script: |
      _.c = [-3];
      c = 1.5 | _.c | _.c | ':a::';
    expect: { variables: { c: { string: "1.50[-3.00][-3.00]:a::" } }, complete: true }
  - name: program-1573
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: "d\u000c= /***/[\u000d\n3\u000d\n, getObjectProperty\n( 'language') # c\n,!\u000d\nfalse\u0009];_.a\u000d\n= Vector2f /* c */ {9.991594e1\n,2.5 # c\n} ; "
    expect: { variables: { d: { floats: [3, 0, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-1574
    script: "self.a = == atan ( 7 ) / log ( atan ( 3 ) ) ; d = 0.1 "
    expect: { status: rejected }
  - name: program-1575
    script: "a\u000d\n= # c\n( // c\nfalse\u000d\n) // c\n;\u000d\n- // c\nlog # c\n(\u000c'  '\n) /***/; # c\n_.b =false /***/;c  =1 /* c */ ; # c\n_.a /***/='0x250x' /***/; // c\nintersection\u000d\n(\u000d\n[ \")\",'251-p' ] , # c\n7i // c\n) /***/; //\u000d_.b =\u000d\nc\u000d\n"
    expect: { variables: { a: { boolean: false }, c: { float: 1 } }, complete: true, diagnostics: [1103, 1402, 1406] }
  - name: program-1576
    script: |
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1577
    script: |
      function f(a, p, q) {
          if (evaluateSubComponentDataWithDefault('S', q)) {
              set(d, -7i, -1e10);
          } else if (b) {
              self.b = -1;
              object.a = 16777216;
          } else if (p) {
              c = 3;
              b = q;
          } else {}
          function f(r) {
              _ = {q, r, 1i};
          }
          return 16777216;
      }
      a = object.a;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1578
    script: |
      b = {187.839, -0.58059};
      a = true;
    expect: { variables: { a: { boolean: true }, b: { vector2f: [187.839, -0.58059] } }, complete: true }
  - name: program-1579
    script: "1 !  "
    expect: { status: rejected }
  - name: program-1580
    data: { b: { k: "-nan", j: "false" } }
    script: "a = evaluateSubComponentDataWithDefault ('R',\n'b' ,-\u000d\n0 /* c */ , // c\n2i /* c */ ) //\u000d; /***/self.b=\na ; // c\n3; "
    expect: { variables: { a: { integer: 2 }, b: { integer: 2 } }, complete: true, diagnostics: [1201] }
  - name: program-1581
    script: |
      d = 'ab';
      e = d;
    expect: { variables: { d: { string: "ab" }, e: { string: "ab" } }, complete: true }
  - name: program-1582
    script: |
      c = [];
      for (_.round1 = 0i; _.round1 < 3; _.round1++) {}
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-1583
    script: |
      c = [true, evaluateDataOrNull()];
      self.a = 1i;
    expect: { variables: { a: { integer: 1 }, c: { booleans: [true, false] } }, complete: true, diagnostics: [1101] }
  - name: program-1584
    data: { j: ["-0"], k: -3000000000 }
    script: "a = (+ evaluateDataWithDefault ( 'j' , 0 , 'TRUE' ) ) | + string ( [ 2.9999999 , 2147483648 , 0.17671 ] if (a) ) | | evaluateSubComponentDataWithDefault ( 'S' , 'k' , [ true , true ] ) ; a = evaluateSubComponentDataWithDefault ( 'T' , 'k' , false ); a= a "
    expect: { status: rejected }
  - name: program-1585
    script: "b /* c */ =\n[\u000d\n- /***/2147483648i\u000c, /* c */ 010i\u0009]\u0009; //\u000dsetBoxForMeasurement\u000d\n( //\u000d{ /***/popBack ( # c\nb )\u000d\n,b # c\n,\u000d\n0i /***/} # c\n) //\u000d"
    expect: { variables: { b: { integers: [0] } }, complete: true, diagnostics: [1310, 1203] }
  - name: program-1586
    data: { b: 1.5 }
    script: |
      self.a = [stringSplit('a:b', ''), 2 + 3.12725, 8388608.5];
      removeAt(self.a, 1i);
      setBoxForMeasurement({3i, 0.125, 0e0}, Vector3f{self.a.b, 0.1, self.a.b});
    expect: { variables: { a: { floats: [0, 8388608] } }, complete: true, diagnostics: [1103, 1108, 1108, 1203, 1203] }
  - name: program-1587
    script: |
      a = [cos(3), 0.125, atan(100i)];
      pushBack(a, false | true);
      c = -7i;
      d = a;
      a = 2;
      asin(d);
      c = a;
      setVisible('externalId', false);
    expect: { variables: { a: { float: 2 }, c: { float: 2 }, d: { floats: [-0.9899925, 0.125, 1.5607966] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1588
    data: { b: "[(d), a, tanh(c), d]", "1": {  }, j: ":a::" }
    script: |
      b = getData('j');
    expect: { variables: { b: { string: ":a::" } }, complete: true }
  - name: program-1589
    script: "_.c=\u000d\n[ {'-inf' /* c */ ,\u000c010i # c\n,0  }, # c\n{1E+2 ,1.5 /***/, // c\nshop:black\u000c},{ 16777216i\u000c,46341i # c\n,-\u0009M_LN2  }\u000c]\u000d\n;\nfunction\u000cf\u0009(a,r // c\n, /***/) /***/{ a.k.j=\u000ca  ;\nreturn -\u000c3.4028236e38 # c\n;  } "
    expect: { status: rejected }
  - name: program-1590
    script: "d // c\n=\u000d\n100i\u000d\n; # c\nself.b // c\n=\nfalse; /***/d // c\n=\u0009''\u0009;\u000c"
    expect: { variables: { b: { boolean: false }, d: { string: "" } }, complete: true }
  - name: program-1591
    data: { b: -0.25, k: null }
    script: ";atan\u0009( //\u000dpow (getObjectProperty\u000d\n('b' ,2) /***/,\u000d\nM_LOG10E)\u0009)\n"
    expect: { complete: true }
  - name: program-1592
    script: |
      if ((false || true)) {
          _.a = false;
          _.a = _.a;
      } else {
          b = "ä ";
          object.a = 3;
      }
      c = '_';
    expect: { variables: { c: { string: "_" } }, complete: true }
  - name: program-1593
    script: |
      d = [];
      a = false;
    expect: { variables: { a: { boolean: false }, d: { floats: [] } }, complete: true }
  - name: program-1594
    script: "c=\u00093i ;a=\n'aaa' ( // c\n'aaa' // c\n) // c\n; A  = //\u000dtrue # c\n; // c\n"
    expect: { status: rejected }
  - name: program-1595
    script: |
      _.c = 3;
      c = '//\\';
      self.b = getDataOrNull();
    expect: { variables: { b: { type: "null" }, c: { string: "//\\\\" } }, complete: true }
  - name: program-1596
    profile: kernel
    script: |
      function f(b) {
          evaluateData();
          a = b % 3.5 / (asin(b)) % 1000;
          return (b - b + 0i) / asin(3i);
      }
      f(f(1.5) | 'a b');
      function g(b, a, b) {
          function g(b) {
              return b >= 2147483648;
          }
          b = 2147483647i;
          return a;
      }
      a = 'ab';
    expect: { variables: { a: { integer: -648 } }, complete: true, diagnostics: [1330, 1308, 1308, 1102, 1103, 1103, 1103] }
  - name: program-1597
    data: { b: true }
    script: "_.b // c\n=\nevaluateDataWithDefault /* c */ ( # c\n'b' // c\n, # c\n{ true # c\n?object.a\u0009:0.1 ,getDockPosition /* c */ ( # c\n) /* c */ ,\nfalse\u000c?10 :  1\u000d\n})\u000d\n;\nd\n= //\u000dtrue\u000c;\u000d\nceil\n( (_.b /***/) /***/% /* c */ 1000/\u000d\n100i\u000c/ # c\n(\u0009100\u000d\n) # c\n,\n_.b /***/)  ; # c\npushBack(_.b, Vector3f /***/{ // c\n( _.b /***/) # c\n,\u000c+\u000d\n0.125,(  'abc' ) /***/}  ) /* c */ ;"
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1402] }
  - name: program-1598
    data: { b: 1e+50, j: 1e+19, k: 1 }
    script: |
      _.c = getData('b');
      c = evaluateDataWithDefault('k', 0.00009999, -M_LOG2E * 2.6500748e24);
      if ((c == 3i == c)) {
          insert(c, 100i, 46341i ? c++ : _.c.j);
      } else if (c++) _.c.k = 1i; else {
          c = (-0.494538 + 1.00001 - 0.3694 + 0.5) * 1 % 1000 / (_.c.k / c % '7' / 0.5);
          _.c = 2;
      }
      function f(q, a, a) {
          return 1e-30;
      }
    expect: { variables: { c: { float: -3.8232497e+24 } }, complete: true, diagnostics: [3501] }
  - name: program-1599
    script: "_ = [ true ] ; b = removeAt ( _ 012 0i ) "
    expect: { status: rejected }
  - name: program-1600
    profile: kernel
    script: |
      a = [2, 2i, 0, 10 / 0];
      insert(a, 2, (false), REMOVEAT(a, -3) | (true));
    expect: { status: aborted }
  - name: program-1601
    profile: kernel
    script: "_.a\u000d\n=  [\u000cgetSubComponentDataWithDefault ( 'S' /* c */ , // c\n3)\u000d\n] // c\n; _.a /***/++;  other.a # c\n= # c\n[\u0009_.b  , //\u000d3i /* c */ ,1i //\u000d,-7i] /***/; //\u000d[\u00091.5, // c\n5.39327] /* c */ ; # c\n_.c  = /***/false\u000c;\u000cb  =\u000d\n2.91255\n;\u000d\nc\n= 3 # c\n; c # c\n++ /* c */ ;"
    expect: { variables: { b: { float: 2.91255 }, c: { float: 4 } }, complete: true, diagnostics: [1201, 1103, 1102, 3501] }
  - name: program-1602
    script: |
      _.a = 1234.5678 + (3.75171 + true);
      _.b = false;
    expect: { complete: true }
  - name: program-1603
    script: |
      setnull(b);
    expect: { complete: true }
  - name: program-1604
    data: { b: "+getMaterialProperty('catalogId', 'unit', d)", j: "(0i)" }
    script: "object.a\u000c=evaluateSubComponentDataOrNull\u000d\n('T'  , /* c */ 'j') # c\n;\u000c[ /* c */ getData /***/( # c\n'b') // c\n, evaluateDataWithDefault( // c\n'b'\u000d\n,\ngetData /***/object.a\u000d\n, // c\n[ # c\n]\u000d\n) // c\n] ; // c\n_.b= # c\nobject.a # c\n; /* c */ "
    expect: { status: rejected }
  - name: program-1605
    script: |
      d = true ? 1 ? ' 38nan0p' : ifnull(object.a, -1.17549435e-38) : evaluateData(false);
      evaluateData();
    expect: { variables: { d: { string: " 38nan0p" } }, complete: true, diagnostics: [1308] }
  - name: program-1606
    script: "function f\n(b // c\n,\u000d\nr ,b\u000d\n)\u0009{\u000d\nreturn /***/ATAN2(\u000d\nb,  -\u000d\n2  );\u000c} // c\n"
    expect: { complete: true }
  - name: program-1607
    script: |
      b = false;
      b = [7, (10), getSubComponentData('R'), getSubComponentDataWithDefault('R', true)];
    expect: { variables: { b: { floats: [7, 10, 0, 1] } }, complete: true, diagnostics: [1201, 1103, 1201] }
  - name: program-1608
    script: |
      b = [-3, getData()];
      _.c = -100;
    expect: { variables: { b: { floats: [-3, 0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1609
    script: "d\n=\u00097i for ;self # c\n=] // c\n1\u000c,-, 0i[\n"
    expect: { status: rejected }
  - name: program-1610
    script: "d /***/= // c\n[ //\u000d]; /* c */ ISNULL\u000c( //\u000dc //\u000d) ;"
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1611
    script: |
      M_PI = getDataWithDefault(-0);
    expect: { variables: { M_PI: { float: -0.0 } }, complete: true }
  - name: program-1612
    data: { "1": 1e+19 }
    script: |
      c= /* c */ 0 // c
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1613
    script: |
      break;
    expect: { complete: true }
  - name: program-1614
    script: "+\u000992.859 c  , //\u000d"
    expect: { status: rejected }
  - name: program-1615
    data: { k: "Library.f\u000c% //\u000d( // c\n) /* c */ ", j: "a++" }
    script: "a /* c */ = # c\ngetDataOrNull\u000d\n( 'j'\u0009, // c\nA /* c */ = 0.143447)\u000d\n;\u0009a  =\n_.a &&(a\u0009) //\u000d&& /***/a.b &&  false  ; self.a /* c */ = // c\ntrue\n"
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1101] }
  - name: program-1616
    profile: kernel
    data: { k: "a b" }
    script: |
      fabs(float([getDataOrNull('k'), 0.125 % 3, true ? M_E : 61.8754 ? -M_LN10 : 2.99949]));
      function f(q) {
          setBoxForMeasurement({log(q.k), q * q * q / q.j, q});
          for (round1 = 0i; round1 <= 3; round1 = round1 + 1) {
              d = [3, 0.1 + round1.k + 3];
          }
      }
      c = getData('k');
      function g(a, q) {}
    expect: { variables: { c: { string: "a b" } }, complete: true, diagnostics: [1102] }
  - name: program-1617
    profile: kernel
    script: "a.b= /* c */ [ # c\n-1.5\u000d\n/'%/*'\u000c/ # c\n1234.5678 * // c\n1i # c\n, /***/c // c\n]; c # c\n=(\u000d\ntrue //\u000d) "
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1103, 1111, 1103, 3501] }
  - name: program-1618
    script: |
      a = [];
      self.self = (68.5739 - -0.0001) * 2.5 * 0.1 % 1234.5678;
    expect: { variables: { a: { floats: [] }, self: { integer: 17 } }, complete: true }
  - name: program-1619
    script: "b = ( 1 ) ) ; d = 2i ; isvisible ( 'catalogId' ) "
    expect: { status: rejected }
  - name: program-1620
    script: "setBoxForMeasurement\u0009( {\u000d\n-2.5\u0009%\n5i% 1000\n, //\u000d100  , // c\n3 /***/} /***/) ;"
    expect: { complete: true }
  - name: program-1621
    script: |
      setBoxForMeasurement({1e-40, 1234.5678, 2147483648});
    expect: { complete: true, diagnostics: [1309] }
  - name: program-1622
    script: |
      b = [88.8, 3, 2i];
      b++;
    expect: { variables: { b: { floats: [88.8, 3, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-1623
    profile: kernel
    script: |
      d = !false;
      for (round1 = 0; round1 < 2; round1 = round1 + 1) {
          continue;
          d = "a:b";
          a = 100i;
      }
    expect: { variables: { a: { integer: 100 }, d: { string: "a:b" }, round1: { float: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-1624
    script: "; # c\ngetSubComponentData(\u0009'T' //\u000d) ; /***/a\u0009while"
    expect: { status: rejected }
  - name: program-1625
    data: { "0": "get(d, d)", j: false }
    script: |
      a = getData('0', Vector2f[]);
      a = (true ? true : true ? c : true) ? a : a.b;
    expect: { variables: { a: { string: "a.b" } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1626
    profile: kernel
    script: |
      _.a = cos(2i);
      d = atan2(xFromVector(getDockPositionRelativeToParentDock()), M_PI);
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-1627
    data: { k: [1, -5, "d"], "": "x,y", "1": "getAbsolutePosition() - a.b - d" }
    script: |
      b = 0;
      c = getdata('1');
    expect: { variables: { b: { float: 0 }, c: { string: "getAbsolutePosition() - a.b - d" } }, complete: true }
  - name: program-1629
    script: "True = getSubComponentDataWithDefault ( 'R' , [ \"x,y\" , \"x,y\" ] ) ; = [ 100i | 2.848715e32 , 'aaa' , 'a b' , ] "
    expect: { status: rejected }
  - name: program-1630
    data: { j: "p" }
    script: |
      c = ['abc', 'a', evaluateDataOrNull('j'), 2 | 'a'];
      insert(c, (false + 100i) | 'pnan1 e' | getDataWithDefault('j', c) - 100, 2i);
      if (getData('j')) a = evaluateData('j');
      if (true) {
          b = evaluateData('j');
      }
      c.k = '380938';
      d = getSubComponentData('S', 'j');
    expect: { variables: { b: { string: "p" }, c: { strings: ["2", "abc", "a", "p", "2.00a"] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1101, 3501, 1201] }
  - name: program-1631
    script: "d\u000d\n=  getData //\u000d( // c\n); /* c */ c // c\n=-\u000c3 ; // c\n"
    expect: { variables: { c: { float: -3 }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1632
    script: "self //\u000d=\u000d\nfalse ;\u0009function f(  b) //\u000d{ /***/a // c\n=  2 /***/;\u000cd # c\n=\nc\u000c!= # c\n'abc' //\u000d==\u00093i // c\n; //\u000dreturn getAbsolutePosition /***/(\u0009) // c\n;  }c  =\u000cgetAbsolutePosition # c\n(\n)\u000c; //\u000dd /* c */ = # c\n100i  ;\nfunction  g\u000d\n(\u000ca\u0009, /* c */ r\n) {  f\n( \"a.b//\" //\u000d) ; return r  ++\u0009;\n}  self //\u000d= /* c */ 0;\u0009c; // c\n"
    expect: { variables: { c: { vector3f: [0, 0, 0] }, d: { integer: 100 }, self: { float: 0 } }, complete: true }
  - name: program-1633
    script: "self.b /* c */ = /***/true ? // c\n\"\u0009\"\u000c: // c\n\"a:b\" //\u000d"
    expect: { variables: { b: { string: "\u0009" } }, complete: true }
  - name: program-1634
    script: "a=\u000d\n[ // c\n1.5\u0009- # c\n6.20272 /***/-  , ( 1.0294571e29 /* c */ ) /* c */ ]\u0009; /* c */ insert //\u000d( //\u000da /***/,\u000c-\n0\u000d\n, //\u000d0i # c\n, acos /***/(0.125 # c\n% /***/2\u000d\n* /***/1.1622964e-38 # c\n) /***/) // c\n"
    expect: { status: rejected }
  - name: program-1635
    data: { j: "b.j", k: 1e+50 }
    script: |
      a = [(':a::')];
      function f(a, p, p) {
          GET(a, a);
          return getData('j');
      }
    expect: { variables: { a: { strings: [":a::"] } }, complete: true }
  - name: program-1636
    script: |
      a = !(true ? 3 : 3i ? 3 : 2);
      a = (583.562);
      b = false;
    expect: { variables: { a: { float: 583.562 }, b: { boolean: false } }, complete: true }
  - name: program-1637
    script: |
      _.a = [getSubComponentDataOrNull('S'), ":a::"];
      if ("") {} else if (":a::") {}
    expect: { complete: true, diagnostics: [1201, 1101] }
  - name: program-1638
    data: { j: "c" }
    script: |
      setEnabled('a', true);
    expect: { complete: true }
  - name: program-1639
    script: "d = -3 | 2i |GETDATAWITHDEFAULT ( getDataWithDefault( \"x,y\" ) ) | 100i ; b ) = 2 ; "
    expect: { status: rejected }
  - name: program-1640
    script: "setVisible\u0009(\u0009'c' //\u000d,\u0009isVisible\u000c('language'\n) # c\n); # c\nd /***/= /* c */ activeGroupInView\u000c(  )  ; //\u000db =\u000cd;  "
    expect: { variables: { b: { string: "" }, d: { string: "" } }, complete: true }
  - name: program-1641
    script: |
      b = [2, !false];
      setVisible(b | 7i | b | 0, true);
    expect: { variables: { b: { floats: [2, 1] } }, complete: true }
  - name: program-1642
    script: |
      _.c = getSubComponentDataWithDefault('R', (true));
      requestDockItem("0x1p2", Vector3f{M_SQRT1_2, 1.5, 1.5});
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1643
    script: "c\u000c= //\u000d[ // c\nisVisible //\u000d(  'externalId' //\u000d),\nevaluateSubComponentDataWithDefault\u000c('R' /***/, //\u000dfalse\u000c) /***/] //\u000d;c /***/++\u000c;\u0009"
    expect: { variables: { c: { booleans: [false, false] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1644
    script: "function f ( b , b ) { pushBack ( b , b ++ ) _.a false b ; } f ( 3i , return ) "
    expect: { status: rejected }
  - name: program-1645
    profile: kernel
    data: { j: false }
    script: |
      _.a = [3, 3, 3 * -7i, -2,];
      d = ' 1';
      for (round1 = 0i; round1 < 0; round1++) object.a = 1.5 * -2147483648i - (true ? _.a.j : _.a ? -_.a.j : _.a);
      for (_.round2 = 0; _.round2 <= 2 && (_.a++); _.round2 = _.round2 + 1) {}
    expect: { status: rejected }
  - name: program-1646
    data: { j: "* 012.5 " }
    script: |
      b = [7 / 628.486];
      popback(b);
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1647
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {}
    expect: { complete: true }
  - name: program-1648
    script: |
      c = [true || false || _.a || true, false];
      _.a = c * 1.00001 / 7i;
    expect: { variables: { c: { booleans: [true, false] } }, complete: true, diagnostics: [1103] }
  - name: program-1649
    data: { b: 1e+19 }
    script: "_.a Vector2f = evaluateDataOrNull ( 'b' , Vector2f [ { 5.486121e-6 , 4.178587e-25 } , { 1.17549435e-38 , 0 } , { 4294967296 , 1.1073779e-6 } ' , { 1 , 3i } ] ) ; "
    expect: { status: rejected }
  - name: program-1650
    script: |
      d = ('.1' - true);
      fmod(1e-30, 0.5);
    expect: { variables: { d: { float: -0.9 } }, complete: true }
  - name: program-1651
    script: |
      _.a = [getSubComponentDataWithDefault('T', [2, 'a']), 2i, sinh(0.125)];
      for (_.round1 = 0; _.round1 <= 0; _.round1++) b = 'aaa';
      d = [':a::', 'a:b:c', 'Hello'];
    expect: { variables: { b: { string: "aaa" }, d: { strings: [":a::", "a:b:c", "Hello"] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1652
    script: |
      c = 10 * 0.89851;
    expect: { variables: { c: { float: 8.9851 } }, complete: true }
  - name: program-1653
    script: |
      if (0.13746 > 2.5) {}
      function f() {}
    expect: { complete: true }
  - name: program-1654
    data: { "0": false, "k.j": [{  }, 1000000000000000.0, [{  }, {  }, { j: "(getSubComponentDataWithDefault('S', parent.a))" }]] }
    script: "c = [ ] ; c =evaluateDataWithDefault ( 'k.j' , 2 , false ) Vector2f set ( c , 3 , b ) "
    expect: { status: rejected }
  - name: program-1655
    script: |
      c = [];
      get(c, 2);
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1656
    script: |
      d = 'Hello' | false | false | '0x';
    expect: { variables: { d: { string: "Hello000x" } }, complete: true }
  - name: program-1657
    profile: kernel
    data: { k: "1" }
    script: |
      object.a = [7i, 0i];
      _.c = getDataOrNull('k');
    expect: { complete: true }
  - name: program-1658
    data: { k: 16777217, j: 3000000000 }
    script: |
      object.a = 3 | 'b';
      _.a = 'aaa';
    expect: { complete: true }
  - name: program-1659
    data: { b: ") ( ! 4294967296COS " }
    script: "3i ( "
    expect: { status: rejected }
  - name: program-1660
    data: { b: 2, j: 1e+50 }
    script: |
      function f(a) {
          _.a = Vector3f{(10), getDataOrNull('j'), -0.1 * 1234.5678 % 1000 * 1.5};
          return a;
      }
      _.c = true;
    expect: { complete: true }
  - name: program-1661
    script: "self.b = 46341i;\nself.b = ['\u0009e19inf', !\"\"];\nisVisible('grain');\n"
    expect: { variables: { b: { strings: ["\u0009e19inf", "1"] } }, complete: true }
  - name: program-1662
    script: |
      function f(r, b) {
          function f() {
              return (b < 2);
          }
          c = 2i;
          return c;
      }
      _.b = 'a:b';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1663
    script: |
      _.c = [true ? 3 : 100, -1.5, 0.125];
      _.a.k = 'a:b:c';
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1664
    script: "nan\n=\u0009[ ('x,y' ), /* c */ ifnull ( a # c\n,[ ':a::' , a\u000c] // c\n)  ;c\u000c=\u0009false ; // c\na =1.5\n"
    expect: { status: rejected }
  - name: program-1665
    data: { j: ["a", "[+d, --1, b, d]"], "": 1.00001 }
    script: "b=3 // c\n; c /* c */ =  M_SQRT1_2\u000c;b ++"
    expect: { variables: { b: { float: 4 }, c: { float: 0.70710677 } }, complete: true }
  - name: program-1666
    script: |
      a = 1234.5678 % 1000 * 0.47243 / -M_PI;
    expect: { variables: { a: { float: -35.188717 } }, complete: true }
  - name: program-1667
    data: { b: [false] }
    script: "a // c\n=  evaluateData // c\n( /* c */ 'b',0\u000d\n)  "
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1668
    script: |
      d = [false ? -1i : -1234.5678, -10 | 2, 3];
      setBoxForMeasurement(Vector3f{1.5, 0i, 1i});
    expect: { variables: { d: { strings: ["-1234.57", "-10.002.00", "3.00"] } }, complete: true }
  - name: program-1669
    data: { b: [{ k: 1 }, {  }], "1": { "k.j": "d == (true)", j: false, b: null } }
    script: "getComponentProperty /* c */ =\u0009a ('a' /***/) /***/; /* c */ get(a,\u000d\na // c\n) //\u000d;\u0009b= /* c */ getData\u000c( 'b' //\u000dfor (i = 0; i < 1; i++)\u0009,\u000c[false\u000d\n)\u000d\na\u0009]  ); // c\n"
    expect: { status: rejected }
  - name: program-1670
    script: |
      c = getSubComponentData('R', 0);
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1671
    script: "d /***/=\nGETDATAORNULL /* c */ ( )\u000d\n"
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-1672
    script: |
      for (round1 = 0i; round1 <= 0; round1++) 100i;
    expect: { variables: { round1: { integer: 1 } }, complete: true }
  - name: program-1673
    script: |
      _.c # c
      = # c
      3i
    expect: { complete: true }
  - name: program-1674
    script: "b = atan ; 0i , a = 3 ) "
    expect: { status: rejected }
  - name: program-1675
    script: |
      _.a = [-1i | 1, M_SQRT2];
      _.b = true;
    expect: { complete: true }
  - name: program-1676
    script: |
      setBoxForMeasurement(Vector3f{M_1_PI, getSubComponentData('T'), c});
    expect: { complete: true, diagnostics: [1201, 1203, 1203] }
  - name: program-1677
    script: |
      object.a = 3i;
    expect: { complete: true }
  - name: program-1678
    data: { b: [{ b: "3" }, { b: "abc" }], j: "Vector3f{a.b + c | b, size('a:b:c'), b.k}" }
    script: "a\u000d\n=\u0009EVALUATESUBCOMPONENTDATA\u000c('S' # c\n,\u000d\n'j' ,\u0009[ /* c */ 3 // c\n, # c\n2\u0009]\u000c)\u0009; c = # c\nevaluatesubcomponentdatawithdefault( // c\n'T'\n, 'b'\u000c, /* c */ 0 ,\u000d\n7)\u000d\n; //\u000dif( /* c */ c  <\u000c(- /***/7i  ))c=c /* c */ ; "
    expect: { variables: { a: { type: "null" }, c: { float: 7 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1679
    script: "self.b = 3i ; for ( _.round1 = 0 ; _.round1 <= 1 && ( false ) ; _.round1 ++ ) { for ( _.round2 = 0 ;_.round2< 3 ; _.round2 d _.round2 + 1 ) { } c = ').' ; }= = '[]' "
    expect: { status: rejected }
  - name: program-1680
    script: |
      a = [1 | 7i | 1i | true, 2, getSubComponentDataWithDefault('S', [false, false])];
      b = -2147483520;
    expect: { variables: { a: { strings: ["1.00711", "2.00", "[0,0]"] }, b: { float: -2147483500 } }, complete: true, diagnostics: [1201] }
  - name: program-1681
    script: "_.a\u000c= ( /* c */ + \"x,y\"\n/\u0009M_LN10 ) //\u000d/\u0009-\n3i /* c */ ;getPosition ()\n; //\u000d"
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1682
    script: |
      c = '';
      if ((getComponentProperty('catalogId', 0))) {
          in(1i, Vector3f{175.087, -2, 16777216i});
          requestDockItem('grain', {0.707164, 4.497184e-31, 0.49999997});
          b = c;
      } else if (false) {
          requestDockItem('externalId', Vector3f{-2, a, 1.1548789e-14});
          c = 2i;
      }
    expect: { variables: { c: { string: "" } }, complete: true, diagnostics: [1101] }
  - name: program-1683
    data: { j: -5 }
    script: "d //\u000d= //\u000dgetDataWithDefault (  'j' // c\n, //\u000dtrue|\u00093i |\u000c'true' | true /***/)\n; //\u000d_.b\n= /***/- //\u000d1i; /***/"
    expect: { variables: { d: { integer: -5 } }, complete: true }
  - name: program-1684
    script: "c = [ ( ' ' ) , 'a b' ] ; d = ':a::' ; function f ( r ( , r ) {return ; } "
    expect: { status: rejected }
  - name: program-1685
    data: { "1": true }
    script: |
      c = d;
      'x,y';
    expect: { variables: { c: { string: "d" } }, complete: true }
  - name: program-1686
    profile: kernel
    script: |
      c = [1, A, -100i];
      d = 2i;
      false;
    expect: { variables: { c: { floats: [1, 0, -100] }, d: { integer: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1687
    script: "a /***/= # c\n[  ]\n; //\u000dget # c\n( // c\na  ,(\u000c-\u00090 )\n) /* c */ "
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1688
    script: |
      d = getComponentProperty('');
      b = 0;
    expect: { variables: { b: { float: 0 }, d: { float: 0 } }, complete: true }
  - name: program-1689
    script: "b = [ ( - sin 46341i ) , 'b' != 1 ] ; pushBack ( b , 'a:b:c' ) ; "
    expect: { status: rejected }
  - name: program-1690
    data: { b: "b" }
    script: |
      self.a = 1i;
      c = false ? sinh(self.a) : self.a;
      _.b = 'abc';
      _.c = self.a;
      c = false;
      c = self.a;
      a.k.j = evaluateSubComponentDataWithDefault('T', 'b', _.c);
      continue = getDataWithDefault('b', true);
    expect: { variables: { a: { integer: 1 }, c: { integer: 1 }, continue: { string: "b" } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-1691
    script: |
      c = [false, 3];
      c = [0];
    expect: { variables: { c: { floats: [0] } }, complete: true }
  - name: program-1692
    script: "d = ['#'];\nb = inArray(.5, ['a\nb#', 3, 'a b', '\u2028€']);\n"
    expect: { variables: { b: { boolean: false }, d: { strings: ["#"] } }, complete: true }
  - name: program-1693
    script: |
      d = ['b', getDataOrNull(), "ab"];
      pushBack(d, d);
    expect: { variables: { d: { strings: ["b", "null", "ab", "b", "null", "ab"] } }, complete: true }
  - name: program-1694
    script: "b // c\n=ifnull # c\n(  evaluateDataOrNull() ,\n16777217i # c\n? /* c */ 'a:b': //\u000d-!=\n1i /* c */ ) //\u000d;a\u0009=[ // c\n- 100i # c\n, //\u000d- # c\n3 //\u000d]  ;c='a'\u000c"
    expect: { status: rejected }
  - name: program-1695
    script: |
      A = [0.1 - 1.5, 0];
      removeAt(A, c);
      d = 'ä';
      b = false || false || false || true;
    expect: { variables: { A: { floats: [0] }, b: { boolean: true }, d: { string: "ä" } }, complete: true, diagnostics: [1102] }
  - name: program-1696
    script: |
      setVisible('', true);
      b = c;
      c = [true ? 1.5 : '1a'];
      c = [("ab"), evaluateDataOrNull(), evaluateDataOrNull()];
      b = getDockPosition();
    expect: { variables: { b: { vector3f: [0, 0, 0] }, c: { strings: ["ab", "null", "null"] } }, complete: true }
  - name: program-1697
    script: |
      c = 0;
      setnull(a);
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1698
    script: |
      setEnabled('t:oak', getDataOrNull());
      c = evaluateSubComponentData('R');
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1699
    script: "b /* c */ =2.5 // c\n;\u000d\nfunction\nf\u000d\n(\nr,\nq  ){ //\u000dif( // c\nifnull( # c\nself.a,q //\u000d) /* c */ )\u000c{\u0009pushBack  (q\u000c,0i /* c */ ); b\u000c=\n'p45nan'  } else /***/{ /* c */ c= q //\u000d== /***/; continue  = [ /* c */ q // c\n, // c\na /* c */ ];\u0009} # c\n}\nfunction /* c */ g //\u000d( b ){ //\u000da.k.j= [b ,getobjectproperty\u000d\n( # c\n'catalogId' # c\n,b  )\u0009,  b] //\u000d;\u000c_.a // c\n= /***/'aaa' ;return\u000c2\u000c; // c\n} "
    expect: { status: rejected }
  - name: program-1700
    script: |
      d = [!true, false || false];
      if (true) {} else if (false) {
          b = false;
      }
    expect: { variables: { d: { booleans: [false, false] } }, complete: true }
  - name: program-1701
    script: |
      SETVISIBLE('grain', false == '381380xe' == true == 'inf' || true || false);
    expect: { complete: true }
  - name: program-1702
    profile: kernel
    script: |
      c = 6.4100285e18;
      if (true) d = [d, c]; else {
          b = false;
          shop:black = 'Hello';
          connection.i = shop:black;
      }
    expect: { variables: { c: { float: 6.4100285e+18 }, d: { floats: [0, 6.4100285e+18] } }, complete: true, diagnostics: [1103] }
  - name: program-1703
    script: |
      -!-3;
    expect: { complete: true }
  - name: program-1704
    script: "return other.a = return - 0i ; a = ' 1' ; "
    expect: { status: rejected }
  - name: program-1705
    script: |
      self.b = [];
      object.a = removeAt(self.b, -0i, removeAt(self.b, 2));
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1706
    script: |
      a = 0i;
      d = getComponentProperty('t:oak', 0);
    expect: { variables: { a: { integer: 0 }, d: { float: 0 } }, complete: true }
  - name: program-1707
    script: |
      getDataOrNull() && false && true;
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1708
    script: "if(0 /***/) // c\n{a=\u000cgetDataOrNull // c\n(\n) /***/;\u000d\nfor\u000d\n( // c\n_.round1 /* c */ = 0; # c\n_.round1 # c\n<= /***/1;_.round1=\u000d\n_.round1\u000d\n+1) /* c */ a // c\n=\u000d\n\"abc\" # c\n;\nb= /* c */ -2i //\u000d} /* c */ b= # c\n( /* c */ true ? false /***/:\u000cb\u000c)\n* 0.5\n; //\u000d"
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1709
    script: "_.b = evaluateDataOrNull ( ) ; _.b = [ getObjectProperty ( false , 1.1924535e19 ; ) , getObjectProperty ( 'unit' , Vector2f { 15.1583 , - 1.943193e11 }) ] "
    expect: { status: rejected }
  - name: program-1710
    script: |
      function f(b, a) {
          a = getSubComponentDataOrNull('R');
          return -2;
      }
      b = 2i;
      function g(p) {
          return (true);
      }
    expect: { variables: { b: { integer: 2 } }, complete: true }
  - name: program-1711
    script: |
      a = xFromVector(Vector2f{-1E+2, 15.8163}) | !false;
    expect: { variables: { a: { string: "-100.001" } }, complete: true }
  - name: program-1712
    script: |
      c = [-1i, -0i, 0];
      b = M_LN2;
      function f(a, q) {
          a = q;
          return getObjectProperty(':a::') | (q | 'a' | '' | b);
      }
      if (false) b = 'a'; else d = -f(-0.5 * M_SQRT2, [(b), (0.5)]);
      f(stringToArray('[0.1,10,38f ,0'), !getObjectProperty('Hello', 0i));
      function g(r, b, r) {
          getObjectProperty(r | 1 | b | true, 0.1);
      }
      d = 100i;
      a = 3i;
    expect: { variables: { a: { integer: 3 }, b: { float: 0.6931472 }, c: { floats: [-1, 0, 0] }, d: { integer: 100 } }, complete: true, diagnostics: [1103, 1301] }
  - name: program-1713
    script: "self.self //\u000d= // c\n':a::'\u000c;\u000cshop:black\u000c=  3i # c\n"
    expect: { variables: { self: { string: ":a::" }, "shop:black": { integer: 3 } }, complete: true }
  - name: program-1714
    data: { k: 1, "k.j": { b: 1, k: { b: "b", j: -0.25 } }, j: true }
    script: "_.b = getDataWithDefault ( 'k.j' , */ ,GETDATA ( 'k.j' , 1) ) ; evaluateDataWithDefault ( 'j', _.b ) ; "
    expect: { status: rejected }
  - name: program-1715
    data: { b: "Vector3f{cosh(1234.5678), d++, c.b}" }
    script: |
      b = [];
      d = getDataOrNull('b');
      c = true;
      d = EVALUATEDATAORNULL('b');
      insert(d, evaluateDataWithDefault('b', d - d | d), d);
    expect: { variables: { b: { floats: [] }, c: { boolean: true }, d: { vector3f: [.inf, 0, 0] } }, complete: true, diagnostics: [1103, 1108, 1203, 1402] }
  - name: program-1716
    data: { "1": [], j: "[(a), c / c / 1. / M_PI_2, b, -3i]" }
    script: |
      a = ['[]', false, GETDATAWITHDEFAULT('j', '-inf')];
      d = evaluateDataOrNull('1');
      a = d ? getDataWithDefault('j', getObjectProperty('unit')) : -!d;
    expect: { variables: { a: { float: -1 }, d: { type: "null" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1717
    script: "d = [0, 2];\nif (evaluateSubComponentData('T')) {\n    if (evaluateSubComponentData('R')) {\n        c = 'a:b';\n        'a\u000db\\\\';\n    } else {\n        a = 1i;\n        a = 'Hello';\n    }\n    a = [false, true];\n} else {}\nb = {2.5, 7, 10};\n"
    expect: { variables: { b: { vector3f: [2.5, 7, 10] }, d: { floats: [0, 2] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-1718
    script: |
      a = true;
      function f(b, p) {
          set(b, 3i, ifnull(a, -2));
      }
      d = a;
    expect: { variables: { a: { boolean: true }, d: { boolean: true } }, complete: true }
  - name: program-1719
    script: "c = 'abc' ] ; "
    expect: { status: rejected }
  - name: program-1720
    data: { j: "a" }
    script: |
      self.a = [false || false];
    expect: { variables: { a: { booleans: [false] } }, complete: true }
  - name: program-1721
    script: |
      c = 1;
      c;
      d = 1i != 0.125;
    expect: { variables: { c: { float: 1 }, d: { boolean: true } }, complete: true }
  - name: program-1722
    profile: kernel
    script: |
      c = [true && '-inf', yFromVector(Vector3f{0.1, 426.906, 0})];
      b = 2i;
    expect: { variables: { b: { integer: 2 }, c: { booleans: [true, true] } }, complete: true }
  - name: program-1723
    script: |
      d = [!3];
      c = evaluateSubComponentDataOrNull('R');
    expect: { variables: { c: { type: "null" }, d: { booleans: [false] } }, complete: true, diagnostics: [1201] }
  - name: program-1724
    script: "c  =  '1' ?\u000d\nsin false # c\n:\nfalse  ? /***/false\u000d\n:true /***/"
    expect: { status: rejected }
  - name: program-1725
    script: |
      if (isnull(c)) {
          d = 'Hello';
          object.a = d;
          d = 0.5;
      } else {}
    expect: { variables: { d: { float: 0.5 } }, complete: true }
  - name: program-1726
    data: { b: 1.5, "1": "-2", k: [1.00001, 100, { j: "+c" }] }
    script: |
      _.a = ['Hello', false, (1), 2 | 2];
    expect: { complete: true }
  - name: program-1727
    script: |
      c = [false];
      pushBack(c, getDataOrNull(), [-0.5 <= 0.125, getDataWithDefault(Vector2f[{1i, 2}, {M_PI_2, 0.1}], 2.5), M_SQRT1_2, getDataOrNull()], (-7i + -M_E) / 0.5);
      function f(q, q, a) {
          c = c;
          removeAt(q, a, 3);
          return a;
      }
      d = '\"';
      function g(b, p) {
          return 'Hello';
      }
      b = [2.5, 0i, 0.1];
    expect: { variables: { b: { floats: [2.5, 0, 0.1] }, c: { booleans: [false, true, true, true, false] }, d: { string: "\\\"" } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-1728
    script: |
      c = (0);
      c;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1729
    data: { k: { "0": false, "k.j": { b: "2", k: "d" } }, "0": 1e+19 }
    script: "false ( Vector3f { 10 , 0.125 , 1i} , Vector3f { 7 , M_SQRT1_2 , setBoxForMeasurement ? 100 : 0.125 } ); _.c = 0i "
    expect: { status: rejected }
  - name: program-1730
    script: |
      a = -4294967296;
      function f(p, p) {
          _.b = p;
          return get(p, p);
      }
    expect: { variables: { a: { float: -4294967300 } }, complete: true }
  - name: program-1731
    script: "a= # c\n'😀😀'\u000c; M_PI /***/=a //\u000d%  1000;a\u000d\n= // c\na "
    expect: { variables: { M_PI: { integer: 0 }, a: { string: "😀😀" } }, complete: true, diagnostics: [1102] }
  - name: program-1732
    script: "if( //\u000devaluateData /***/(\u000c)) //\u000d{ /* c */ c= //\u000devaluateData\n( # c\n) //\u000d} /***/d /* c */ =  0.125\u000c/\u0009'0x10' /  - 3 "
    expect: { variables: { d: { float: -0.0026041667 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1733
    script: |
      _.a = isnull(d);
    expect: { complete: true }
  - name: program-1734
    script: "a = evaluateDataWithDefault ( [ 3i , - 100i , ( '2147483648' ) ,! 0.777553 ] ) ; function f ( q , a , r ) { function f ( p , r , r ) { a a = getObjectProperty ( 'catalogId' ) ++ c = r ; true ; } return r ; } a = 100i "
    expect: { status: rejected }
  - name: program-1735
    script: |
      a = '38pE10';
      d = evaluateSubComponentDataOrNull('R');
    expect: { variables: { a: { string: "38pE10" }, d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1736
    script: |
      if ('aäb' | 0 == _.a == object.a != 1i) if (!false) {
          self.self = evaluateDataOrNull();
          a = evaluateDataOrNull();
          b = 0;
      } else if (!inArray(0, false)) _.a = [true, false, true]; else if (3i) _.b = 'a'; else {}
      sqrt(7);
      self.b = "abc";
      a = 'b';
      _.c = a;
    expect: { variables: { a: { string: "b" }, b: { string: "abc" } }, complete: true, diagnostics: [1101] }
  - name: program-1737
    script: |
      a.b = 3i;
      b = asin(getSubComponentDataWithDefault('T', '0x10'));
    expect: { variables: { b: { float: .nan } }, complete: true, diagnostics: [3501, 1201] }
  - name: program-1738
    script: "c\u000d\n= [(true # c\n)] /***/;\u000d\nb\u0009=1\u000d\n; // c\n"
    expect: { variables: { b: { float: 1 }, c: { booleans: [true] } }, complete: true }
  - name: program-1739
    script: "function f ( q , q { ) { if ( like ( \"-0\" , q ) ) { d = 'ä\\\\' } else { } return 7i ;} "
    expect: { status: rejected }
  - name: program-1740
    script: |
      stringToVector3f('[100,100,2.5,1');
    expect: { complete: true, diagnostics: [1301] }
  - name: program-1741
    data: { "1": { "1": 2, "k.j": "0.00001" }, "": "a\\nb" }
    script: |
      setBoxForMeasurement({94.0035, getDataWithDefault('1', false), evaluateDataOrNull('1a')});
      b = evaluateData(3);
      _.c = getDataOrNull('1', 'k.j');
      setEnabled('language', true);
      a = true;
      self.a = 3;
    expect: { variables: { a: { float: 3 }, b: { type: "null" } }, complete: true, diagnostics: [1203, 1308] }
  - name: program-1742
    data: { j: 1.00001 }
    script: |
      shop:black = self.a;
      d = [];
      for (round1 = 0i; round1 <= 1; round1++) d = 3;
    expect: { variables: { d: { float: 3 }, round1: { integer: 2 }, "shop:black": { string: "self.a" } }, complete: true }
  - name: program-1743
    script: "if /***/(\u000cgetSubComponentDataOrNull( 'T'\u0009) ){ /***/}\u0009else{\u000c} "
    expect: { complete: true, diagnostics: [1201, 1101] }
  - name: program-1744
    script: "b = [ 'a' , 1. | 1.7868023e-38 - false , evaluateSubComponentDataWithDefault ( 'T' , false ) ] ; if ( getSubComponentData ( 'T' ) ) { } else if ( false ) { setBoxForMeasurement ( { M_2_PI , 0.1 ,7 } ) ; a = [ 'a b' , '' , ':a::' ] ; c = false } else if ( true ) { c = a ; self.b = 'a:b' ; function f ( b , a ) { popBack ( true ) ; return false ; }} else { _.a = ':a::' } "
    expect: { variables: { b: { string: "a:b" }, c: { string: "a" } }, complete: true, diagnostics: [1103, 1201, 1201, 1101] }
  - name: program-1745
    script: |
      evaluateSubComponentData('S');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1746
    data: { "0": 1e+50 }
    script: |
      for (round1 = 0; round1 <= 1; round1++) {
          self.b = getSubComponentDataWithDefault('T', '0', 1i + M_LN2);
          for (_.round2 = 0; _.round2 <= 3 && (getSubComponentDataWithDefault('R', '0', 0.5)); _.round2++) {}
          isEnabled('unit');
      }
      d = 486.39 + 1.0001 + 6.5651;
    expect: { variables: { b: { float: 1.6931472 }, d: { float: 493.9552 }, round1: { float: 2 } }, complete: true, diagnostics: [1201, 1201, 1201, 1201, 1201, 1201, 1201, 1201, 1201, 1201] }
  - name: program-1747
    script: "self.a=[ /***/2i\u000d\n/ /***/-\u000d\n1 //\u000d, evaluateData ( // c\n)\u0009,  log10\u000c(\u000c3\n)\n];\u000d\nself.a /* c */ = 3\n"
    expect: { variables: { a: { float: 3 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1748
    script: |
      _.b = -2;
    expect: { complete: true }
  - name: program-1749
    data: { "": null }
    script: "a =evaluateData ( '' ) ; ceil ( Vector2f getDataWithDefault ( '' , true ) , - 100i ) "
    expect: { status: rejected }
