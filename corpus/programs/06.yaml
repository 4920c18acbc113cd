section: corpus
source: generated
cases:
  - name: program-1500
    data: { b: "4294967296" }
    script: |
      if (!(false || true)) {} else {
          a = 1i;
      }
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-1501
    script: "if\n( /***/false // c\n)\u0009parameter.a //\u000d= // c\n\"a\"|\ntrue; # c\nelse\u0009if // c\n(\u0009true\n) { object.a\u000d\n=88.8\u0009}else # c\n{ /***/;\u0009}\u0009"
    expect: { complete: true }
  - name: program-1502
    profile: kernels
    script: |
      a = Vector3f[{443.355, a, 0.1}, {0i, M_LOG2E, b}, {2, M_2_PI, A},];
      007;
    expect: { status: rejected }
  - name: program-1503
    script: |
      d = [evaluateDataOrNull(), -0, size('-inf', a = '-2.5')];
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          b = getComponentProperty('c', 0);
          d = [];
          c = evaluateDataOrNull();
      }
    expect: { variables: { b: { float: 0 }, c: { type: "null" }, d: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
    kernel-2.111: { variables: { b: { float: 0 }, c: { type: "null" }, d: { floats: [] } }, complete: true, diagnostics: [1102] }
  - name: program-1504
    data: { k: "Vector2f{log(b), 0.370195}" }
    script: "if ( false || true ){ a = getData ( 'k' ) ; a = a } a = getDataWithDefault ( 00. 'k' , 'x,y' ) "
    expect: { status: rejected }
  - name: program-1505
    data: { k: 0 }
    script: |
      setnull(self.a);
    expect: { complete: true }
  - name: program-1506
    script: |
      object.a = 1i;
    expect: { complete: true }
  - name: program-1507
    profile: kernels
    data: { j: "b / 1e-45 / -16777216i % 1000" }
    script: "b\u000c=[ /***/1\u000c,\u000d\nGETDATAORNULL //\u000d( /***/'j' ),getdatawithdefault /* c */ ('j' ,  true /***/) ] ; //\u000d"
    expect: { variables: { b: { floats: [1, 0, 0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1508
    script: "function\u000d\nf\u000c( a\u000d\n,\u0009q ){ # c\nfunction  f\u0009( # c\nr,p) //\u000d{ /* c */ b =\u0009round\n( /***/round /* c */ ( /* c */ a  , /* c */ 1i\u000d\n) /* c */ , # c\nq); # c\nb /***/= # c\n!\n'a.b' # c\n;return 0\n; }\nround ( # c\na # c\n,\u00092 /***/) /* c */ ;return a # c\n; }\nb //\u000d=true /* c */ "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1509
    script: "function f ( a , q ) { if ( - 0.193762 > 100) { insert ( q , ( q + 2.5 ) + a- 1i | q , 46341i ) ; d = ; } else if ( false ) { a ; } else if ( q ) d = size ( a ) ; a = q ; return true ; } stringToVector2f ('[0,1' ) ; "
    expect: { status: rejected }
  - name: program-1510
    script: |
      _.a = 0i;
      _.c = 2147483647i;
    expect: { complete: true }
  - name: program-1511
    script: |
      function f(b, b) {
          if (evaluateData()) a = !evaluateData(); else {
              c = floor(evaluateData(b), -1i);
              c = b;
              isnull(b);
          }
          return b;
      }
    expect: { complete: true }
  - name: program-1512
    script: |
      a = 1i;
      d = {2.5, a, a};
    expect: { variables: { a: { integer: 1 }, d: { vector3f: [2.5, 1, 1] } }, complete: true }
  - name: program-1513
    script: |
      parent.a = Vector2f[];
      a = 1.27067;
      b = -2i;
      b = size(-3 | 1 | 1i | d);
    expect: { variables: { a: { float: 1.27067 }, b: { integer: 11 } }, complete: true, diagnostics: [3501] }
  - name: program-1514
    script: "d = evaluateDataOrNull ( ) ; d = [ evaluateSubComponentDataOrNull ( 'S' ) , d ++ , evaluateDataOrNull ( ) a:b ] ; "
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
          return [d.b | d | 3, d.j | false, 'a:b:c'];
      }
    expect: { variables: { d: { strings: ["0", "0.0010"] } }, complete: true }
  - name: program-1517
    script: |
      setnull(c);
    expect: { complete: true }
  - name: program-1518
    script: |
      c = evaluateSubComponentDataOrNull('S');
      exp(a);
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1519
    script: "self.a= 'a.b ' ; insert ( ( [] , 0 , false ) ; "
    expect: { status: rejected }
  - name: program-1520
    script: |
      _.b = {evaluateDataWithDefault(2), 2};
      b = 0.125;
    expect: { variables: { b: { float: 0.125 } }, complete: true }
  - name: program-1521
    profile: kernels
    data: { j: "fmod(b, a) | d.j | 1.00001 | d.b" }
    script: "c // c\n=[ /* c */ 10\u000c!=\u000cfalse == // c\n0 //\u000d,\ntrue,true\u000c==- # c\n100  == // c\n2 // c\n==\u0009100i\u000c, /* c */ true //\u000d]; //\u000db  ={\u00094294967296 % /***/5i\n*1E+2\u0009,\u000d\n1 /***/+ //\u000d007 /* c */ | //\u000d74.6354,100\n} # c\n; //\u000da =[ 2 , getDataOrNull( // c\n'j'  ) # c\n,\u000cb.k] # c\n; //\u000d"
    expect: { variables: { a: { floats: [2, 0, 0] }, b: { vector3f: [-300, 8.0074, 100] }, c: { booleans: [false, true, true, true] } }, complete: true, diagnostics: [1203, 1103, 1108, 1103] }
    kernel-2.111: { variables: { a: { floats: [2, 0, 0] }, b: { vector3f: [200, 8.0074, 100] }, c: { booleans: [false, true, true, true] } }, complete: true, diagnostics: [1203, 1103, 1108, 1103] }
  - name: program-1522
    script: "_.a //\u000d= /***/[true\u000c, /***/false|| //\u000d'Hello' ||true\u0009] // c\n; // c\na //\u000d= //\u000dtrue # c\n"
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1523
    script: "setBoxForMeasurement( /***/string\u000c( //\u000d\"[]\" // c\n) /* c */ );\n"
    expect: { complete: true, diagnostics: [1304] }
  - name: program-1524
    script: "a=[\u0009cosh ( 10 ), //\u000d(0.125 //\u000d)\n,true // c\n?2.5 /* c */ :M_LN2] //\u000d; # c\nif\n(isEnabled // c\n( /* c */ 'b' # c\n))\u000d\n{ /* c */ set //\u000d( /* c */ a , /* c */ 100i\u0009,\n[73.1271\u000d\n, /***/0.590425\n,\u000c3.4028235e38] );b //\u000d= /* c */ ifnull( /* c */ true\u000c, /* c */ 3  ) /* c */ ;A // c\n= // c\nevaluateDataOrNull\n( )  ;\n}\u0009else\u000d\nif\u000c(true /* c */ ) /* c */ {removeAt\n( /* c */ a, //\u000d1, // c\n1 )} else\nif( //\u000db )\u0009{  c=\u000cgetSubComponentData\u000c( 'S'\u000d\n) /***/;\u000c_.a\n=\u000c2 // c\n} else /***/{} a\n=evaluateDataWithDefault (self.a // c\n)  ; /***/"
    expect: { variables: { a: { floats: [11013.233, 0.125, 2.5] } }, complete: true }
  - name: program-1525
    script: |
      d = atan2(0i * 80.4029, evaluateDataWithDefault('a b'));
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1526
    script: |
      c = true || getDataWithDefault('a:b');
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-1527
    data: { j: { "": "a | (a) | 3i" }, "1": [] }
    script: |
      self.b = getDataWithDefault('j', false, 3);
      self.b.b = self.b;
      setnull(object.a);
      a.k.j = log10(self.b.j);
    expect: { variables: { b: { float: 3 } }, complete: true, diagnostics: [3501, 1103, 3501] }
  - name: program-1528
    script: "function /* c */ f( # c\nr\u000d\n) /* c */ {setVisible ('b',( # c\ngetComponentProperty // c\n( // c\n'unit',0\u0009) ) # c\n) /* c */ ; ; return\u000cVector3f /***/{  r,\n+\u000c7.492493e14 ,\nr} ;\u0009} c /***/=\u0009f //\u000d( /***/16777217i\u000d\n) /* c */ ;"
    expect: { variables: { c: { vector3f: [16777216, 749249300000000, 16777216] } }, complete: true }
    kernel-2.111: { variables: { c: { vector3f: [16777216, 749249300000000, 16777216] } }, complete: true, diagnostics: [1311] }
  - name: program-1529
    data: { "k.j": "length(evaluateSubComponentDataWithDefault('R', a))" }
    script: "self.a \ufeff [ 2.5 + d , 0.5 | self.b | ] 22.1018 , 1e-30 / b ] ; self.a.k = false ; self.a = getComponentProperty ( 'c' ) "
    expect: { status: rejected }
  - name: program-1530
    script: |
      _ = 2;
      a = getData();
      _.b = evaluateSubComponentDataOrNull('R', 3.161431e5);
    expect: { variables: { _: { float: 2 }, a: { type: "null" } }, complete: true, diagnostics: [1308, 1201] }
  - name: program-1531
    script: |
      _.b = 2;
      c = '0x10' | getobjectproperty('catalogId');
      c++;
    expect: { variables: { c: { string: "0x10null" } }, complete: true, diagnostics: [1103] }
  - name: program-1532
    profile: kernels
    script: |
      c = [exp("x,y"), +c, 7];
      c = c;
      function f(r) {
          return c;
      }
    expect: { variables: { c: { floats: [1, 0, 7] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1533
    script: |
      continue = [];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {}
    expect: { variables: { continue: { floats: [] } }, complete: true }
  - name: program-1534
    script: "_.a = - 3 ; for( round1 = 0 ; round1 < 1 ; round1 ++ ) { object.a = [ parameter.a , _.a ] ; set ( [ 1e-30 , _.a ] , self.a , object.a ) round1 } "
    expect: { status: rejected }
  - name: program-1535
    script: |
      if (false) {} else if (evaluateSubComponentDataWithDefault('R', getSubComponentDataOrNull('S'))) {} else object.a = 1.00001;
    expect: { complete: true, diagnostics: [1201, 1201, 1101] }
  - name: program-1536
    profile: kernels
    script: "a =\u0009( 100i)  ; //\u000dif(3 //\u000d)\u0009get\u000d\n(\u0009[\n]\u000c,3i )\n; /***/else\u000cif(\u0009false\u000c) 'a b'\u000d\n;else //\u000dif\u000d\n(\n\"\" # c\n) {\na // c\n=\nSUBSTRING( /***/'x,y' # c\n,\u000c2  ,\u000d\n1i\u000d\n)  }else{ /***/insert /***/(\na\n, // c\n2 //\u000d, /***/'Hello'  )\u000d\n}  "
    expect: { variables: { a: { integer: 100 } }, complete: true }
    kernel-2.111: { variables: { a: { integer: 100 } }, complete: true, diagnostics: [1404] }
  - name: program-1537
    script: |
      c = 1;
      function f(a, a) {
          return 100 % 0 * a;
      }
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1538
    script: |
      _.a = 2;
      a = 'a:b:c';
    expect: { variables: { a: { string: "a:b:c" } }, complete: true }
  - name: program-1539
    script: "1. c = [ indexOf( [ false , true , true ] , [ ] ) ] ; 1 ; d = a "
    expect: { status: rejected }
  - name: program-1540
    data: { "0": "getDataOrNull()" }
    script: |
      _.a = -3;
    expect: { complete: true }
  - name: program-1541
    data: { j: { k: "evaluateDataWithDefault(a)", j: [{ j: "x,y" }, {  }] } }
    script: |
      function f(q, a, p) {
          if (q.b) {
              c = q;
          } else if (q) q.j = 0i; else if (1i) _.b = evaluateDataWithDefault('j', 'k', q == q.j);
          return true;
      }
    expect: { complete: true }
  - name: program-1542
    script: |
      b = 2.09736;
    expect: { variables: { b: { float: 2.09736 } }, complete: true }
  - name: program-1543
    data: { j: "'a:b:c'", "1": "[a.b]" }
    script: |
      d = 2i;
      b = 0.0001;
    expect: { variables: { b: { float: 0.0001 }, d: { integer: 2 } }, complete: true }
  - name: program-1544
    script: "if (  evaluateDataWithDefault\n(\u0009|| // c\n{\u0009-M_1_PI # c\n,  946.775 /***/,  1e-30 // c\n} //\u000d))\n{ self.b=\u000c-3\u000c; //\u000dsetBoxForMeasurement( // c\nstring(\n'{,0,1,1.5}',string\u000c(\u000d\n'{7,100,10,10}')\u000c)}\u000d\n"
    expect: { status: rejected }
  - name: program-1545
    script: |
      if (true) {
          b = 0;
          a = "a:b:c";
          a = true;
      }
    expect: { variables: { a: { boolean: true }, b: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1546
    script: |
      _.b = [];
      true ? 2 : 'a';
      evaluateData();
      function f(r, p, a) {
          return r;
      }
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1547
    data: { b: "c" }
    script: |
      c = -3;
    expect: { variables: { c: { float: -3 } }, complete: true }
  - name: program-1549
    data: { k: "2", "k.j": "( i 2i / a.j % 5i ) / 'abc' ", b: "5.8989036e19" }
    script: "c = getDataOrNull ( 'k.j' ) ; c = evaluateData ( 'k.j' a ) ; c = getDataWithDefault ( 'k' , c c.j , c ) "
    expect: { status: rejected }
  - name: program-1550
    script: "a /* c */ = [  true\u0009,\u0009( // c\n-100i\u000d\n) // c\n,\u0009intersection // c\n([\n] /* c */ , [1e-40, /* c */ -\u000d\n0 /* c */ ])];d = /* c */ isnull //\u000d(a)\u000c;"
    expect: { variables: { a: { integers: [1, -100, 0] }, d: { boolean: false } }, complete: true, diagnostics: [1309, 1102] }
    kernel-2.111: { variables: { a: { booleans: [true, true, false] }, d: { boolean: false } }, complete: true, diagnostics: [1309, 1101] }
  - name: program-1551
    script: "d /***/= // c\n2 /* c */ ; removeAt ( // c\n[\u000d\n]  ,\n2i\u000d\n);\u0009"
    expect: { variables: { d: { float: 2 } }, complete: true }
    kernel-2.111: { variables: { d: { float: 2 } }, complete: true, diagnostics: [1403] }
  - name: program-1552
    script: |
      _.c = 1i;
      object.a = (3.4028235e38);
    expect: { complete: true }
  - name: program-1553
    script: |
      self.b = -3;
    expect: { variables: { b: { float: -3 } }, complete: true }
  - name: program-1554
    script: "d = [ evaluateDataWithDefault ( 8388608.5 ) , ( 'a:b:c' ) \u000b ; if ( isEnabled ( 'b' ) ) { setEnabled ( 't:oak' , ! false ) ; _.c = true ; object.a = 'abc' ; } "
    expect: { status: rejected }
  - name: program-1555
    data: { b: -5, k: null }
    script: "function f /***/(){ }\u0009b= evaluateData\u000c( // c\n'b' // c\n)\u000d\n;\u000cd= //\u000db /* c */ ++  ; ifnull // c\n( // c\n( b.b // c\n), d\u0009&&\u000d\nfalse &&100i // c\n&&\u000c( d.j\u0009||\u000c3 /***/||d) //\u000d) ;\nfor( // c\n_.round1 = /***/0;  _.round1\n<= //\u000d1\n; /***/_.round1 /* c */ =_.round1 // c\n+\n1 /***/)\u000cf\u000d\n()\u0009;\nd =\u000d\ngetPosition\u000d\n()  ;function\u000cg // c\n(a)\u000c{ return /***/{ a /***/, /***/93.435}\u000c; /***/} //\u000d"
    expect: { variables: { b: { integer: -4 }, d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1556
    data: { j: -5, k: 1.00001 }
    script: |
      d = [':a::'];
      c = [];
    expect: { variables: { c: { floats: [] }, d: { strings: [":a::"] } }, complete: true }
  - name: program-1557
    script: |
      c = -2i;
      c = 7i;
      object.a = 1;
    expect: { variables: { c: { integer: 7 } }, complete: true }
  - name: program-1558
    profile: kernels
    script: |
      b = sin([2 + 1.161252e22 | 3i + b, _.b, 0.137583]) | M_SQRT2 | -4.30823 | 1.07684;
      b = 7i;
    expect: { variables: { b: { integer: 7 } }, complete: true, diagnostics: [1103, 1103, 1103, 1102] }
  - name: program-1559
    script: "b = 0 ;b ++ ; false =c || true || false ; "
    expect: { status: rejected }
  - name: program-1560
    data: { "": "nan" }
    script: "d = [\"0x-e0\u0009\", -'b', getData(''), (-2)];\nd.b = 788.185;\nc = '0';\n"
    expect: { variables: { c: { string: "0" }, d: { strings: ["0x-e0\u0009", "-0.00", "null", "-2.00"] } }, complete: true, diagnostics: [1103, 1308, 3501] }
    kernel-2.111: { variables: { c: { string: "0" }, d: { strings: ["0x-e0\u0009", "-0.00", "nan", "-2.00"] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1561
    script: "null /* c */ = 0 # c\n;_.a = /***/xFromVector  (-\u000c2 # c\n) /* c */ ;\u000d\nbreak;\n"
    expect: { variables: { "null": { float: 0 } }, complete: true }
  - name: program-1562
    profile: kernels
    data: { k: [{  }, { b: -5 }, { k: "popBack(b)" }] }
    script: |
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) {
          b = !getDataOrNull('k');
          continue;
      }
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101, 1101, 1101, 1101] }
  - name: program-1563
    script: |
      b = getSubComponentDataOrNull('S');
      b = ['b', M_LOG2E, getsubcomponentdataornull('T'), b];
    expect: { variables: { b: { strings: ["b", "1.44", "null", "null"] } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1564
    script: "d = [ LOG ( M_PI_4 ) , 1.6785245e8 * 0.5 , d|0.99999 ,2147483648i 2147483648i - - 1 ] ; self.a = '1i' 012.5 "
    expect: { status: rejected }
  - name: program-1565
    script: |
      a = evaluateSubComponentDataOrNull('S');
      a = 'ab';
      a = atan2(0, 'x,y');
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1566
    script: |
      a = log10(-(1.5 == false));
      _.b = getComponentProperty('externalId');
    expect: { variables: { a: { float: -.inf } }, complete: true }
  - name: program-1567
    script: |
      a = '1 ';
      d = evaluateDataOrNull();
    expect: { variables: { a: { string: "1 " }, d: { type: "null" } }, complete: true }
  - name: program-1568
    script: "a = fmod(3 | 3 + '\u0009945E', 'x,y');\n"
    expect: { variables: { a: { float: .nan } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1569
    script: "for ( _.round1= 0 ; _.c _.round1 < 2 ; _.round1 ++ ) { if ( ! false != _.c == 100i == 'a.b\\\\' ) { } else if ( true ) { false } a = _.round1 ; b = ifnull ( false , true ) } "
    expect: { status: rejected }
  - name: program-1570
    data: { j: -5 }
    script: |
      d = [1, -7i];
      function f() {
          function f(p) {
              b = popBack(p);
              return 1i;
          }
      }
      f(f('Hello'));
    expect: { variables: { d: { floats: [1, -7] } }, complete: true, diagnostics: [1330] }
  - name: program-1571
    script: |
      b = [getData(), 0.959839];
      setEnabled('a', true);
      function f(r, r, r) {
          return Vector2f{7i, 0.5};
      }
    expect: { variables: { b: { floats: [0, 0.959839] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1572
    data: { k: -3000000000 }
    script: |
      _.c = [-3];
      c = false && false;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-1573
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: "_.b /* c */ = /* c */ [ 3 , # c\ngetData\u000c( /***/)\u000d\n,\u000d\n- -\n7.58492 ]; # c\na=\u000d\n_.b\u0009"
    expect: { variables: { a: { floats: [3, 0, 7.58492] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1574
    script: "_.c = ceil ( ceil(0.5 | 0.440612 , ! 1 ) , - 2i ) ; self.b = 3 / _.c % '7' ; "
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1575
    script: "a // c\n=false //\u000d"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1576
    script: |
      c = getComponentProperty('a');
      b = -c;
    expect: { variables: { b: { float: -0.0 }, c: { float: 0 } }, complete: true }
  - name: program-1577
    profile: kernels
    script: |
      function f(a, p, q) {
          if (evaluateSubComponentDataOrNull('S')) c = a; else if (p) {
              p;
              setEnabled('b', a);
              c = '';
          } else if (false) {
              d = a;
              c = p;
          } else {}
          a = 2;
          return '';
      }
      f(3, true, {10, false, 0});
    expect: { variables: { c: { string: "" } }, complete: true, diagnostics: [1201, 1101] }
    kernel-2.111: { variables: { c: { string: "" } }, complete: true, diagnostics: [1201, 1101, 1311] }
  - name: program-1578
    script: |
      self.self = [evaluateDataWithDefault(0.5, 3)];
      setnull(c);
      b = [1234.5678];
    expect: { variables: { b: { floats: [1234.5677] }, self: { floats: [3] } }, complete: true }
  - name: program-1579
    script: "1 !  "
    expect: { status: rejected }
  - name: program-1580
    data: { b: { k: "-nan", j: "false" } }
    script: "b  = //\u000dstringSplit(substring\u000c(\n'a b'\u000d\n, //\u000d2\u000d\n,\u000d\n2i )\u000d\n,\u0009'' ) # c\n; // c\ncontinue"
    expect: { variables: { b: { strings: [] } }, complete: true }
  - name: program-1581
    script: |
      b = false | e;
    expect: { variables: { b: { string: "0e" } }, complete: true }
  - name: program-1582
    script: "c = [];\nfor (_.round1 = 0i; _.round1 < 3; _.round1++) {}\nif (true) {\n    setnull(a);\n    if (getData()) {\n        setnull(a);\n        b = log(910.459);\n    }\n} else if (evaluateDataWithDefault(1e-40, 1)) {\n    insert(c, 3, ifnull(d, 1e-30));\n    setVisible('unit', true);\n    c = evaluateDataWithDefault('\u2028', [0, 3]);\n}\n"
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1309, 1308, 1101] }
  - name: program-1583
    script: |
      a = [true, stringToArray(' [ 2 ] ')];
      b = isEnabled('c');
    expect: { variables: { a: { booleans: [true, false] }, b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-1584
    data: { j: ["-0"], k: -3000000000 }
    script: "a = ( false + evaluateDataWithDefault ( 'j' , 0 , 'TRUE') ) | \u000b + ( true | '1e2' ) | ( true ? 2i : 7i ) 'true' ; b = getData ( 'k' ) ; "
    expect: { status: rejected }
  - name: program-1585
    script: "b\n= /* c */ [ //\u000d-\n2147483648i , // c\n010i /***/]  ;\u0009requestDockItem ( /* c */ 'unit'\u000c,\u0009string /* c */ (\n'{}'\u000d\n) /***/)\u000c"
    expect: { variables: { b: { integers: [0, 10] } }, complete: true, diagnostics: [1310, 1311] }
  - name: program-1586
    data: { b: 1.5 }
    script: |
      _.c = [getSubComponentDataOrNull('S', 'b'), -0i, '45+'];
      substring('infinity', _.c.k, getSubComponentDataOrNull('S', 'b'));
    expect: { complete: true, diagnostics: [1201, 1108, 1103, 1201, 1103] }
  - name: program-1587
    script: |
      b = [size('Hello'), M_LOG10E, 0.5 | 493.713 - M_LOG2E | 0.751738];
      c = zFromVector(Vector2f{2, 5.92346});
      insert(c, c, ['Hello', b, "a:b"]);
      requestDockItem('externalId', Vector3f{-930.921, 5.2737, -2});
      d = cosh(c);
      removeAt(b, 100i, c);
      b = evaluateDataWithDefault([-1i, c, 10, c]);
    expect: { variables: { b: { floats: [-1, 0, 10, 0] }, c: { float: 0 }, d: { float: 1 } }, complete: true, diagnostics: [1103, 1402, 1404] }
  - name: program-1588
    data: { b: "[(d), a, zFromVector(c), d]", "1": {  }, j: ":a::" }
    script: |
      b = getData('j');
    expect: { variables: { b: { string: ":a::" } }, complete: true }
  - name: program-1589
    script: "_.c\u000c= # c\n[{  '-inf', # c\n010i, 0} /***/, // c\n{\u000c1E+2,, 1.5\u000c,asin # c\nshop:black}\u0009,  {\u000c16777216i\u000d\n,\n\"\u000c,\u0009-M_LN2}] // c\n; /***/function /***/f (a\u000c,  r\n) {\u000cc # c\n=  asin (1e10 /* c */ ) } "
    expect: { status: rejected }
  - name: program-1590
    script: "c //\u000d= // c\ngetDataWithDefault\u000d\n(\u000d\nM_LN2 # c\n| // c\n1234.5678\n)"
    expect: { variables: { c: { string: "0.691234.57" } }, complete: true }
  - name: program-1591
    data: { b: -0.25, k: null }
    script: ";\u000d\n"
    expect: { complete: true }
  - name: program-1592
    script: |
      if ((in({4.35615, 65.7583}, true, Vector3f{-1234.5678, 2, -0.125}, -2, 'a:b'))) {
          setnull(a);
          setnull(c);
      }
      object.a = '\'';
    expect: { complete: true }
  - name: program-1593
    profile: kernels
    script: |
      d = [];
      c = [true, evaluateSubComponentDataWithDefault('R', 3.4028235e38, 1i), evaluateSubComponentDataWithDefault('T', 1.5), true];
    expect: { variables: { c: { booleans: [true, true, true, true] }, d: { floats: [] } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1594
    script: "a = # c\nevaluateData\u000c( // c\n)\n;\na =\u0009false /***/? // c\n3\u0009: -\n1i ;\u0009function /* c */ f //\u000d(\u000d\nb,\u000cp # c\n3\u0009,\nq)\u0009{\u000cget  (\u0009b  ,q ); /***/return # c\n100i;k = 1}"
    expect: { status: rejected }
  - name: program-1595
    script: |
      _.c = 3;
      a = parameter.a | 7i;
    expect: { variables: { a: { string: "parameter.a7" } }, complete: true }
  - name: program-1596
    script: |
      function f(b) {
          yFromVector({0, -0.00009999});
          b = b;
          return 2;
      }
      function g(p) {
          set(p, 0, p);
          GETABSOLUTEPOSITION();
          return p;
      }
    expect: { complete: true }
  - name: program-1597
    data: { b: true }
    script: "a =\u000d\nEVALUATEDATAWITHDEFAULT\u0009(  'b'\u000c,{true\u000d\n? /* c */ object.a\u0009: 0.1 # c\n, /***/-10, # c\n0.5\n} /***/) # c\n;\n"
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1598
    data: { b: 1e+50, j: 1e+19, k: 1 }
    script: |
      b = 3;
      if (true) if (false) {
          b.k = 'b';
          setnull(self.b);
          a = getData('b');
      } else if (true) d = 7.48673e26; else if (19.0671) float(b); else if (true) b = getData('j'); else if (true) b.k = 1i; else {
          _.c = evaluateSubComponentData('S', 'b');
          _.c.b = 2;
      }
    expect: { variables: { b: { float: 3 }, d: { float: 7.48673e+26 } }, complete: true }
  - name: program-1599
    script: "_ = %[ true ] ; inf = 0 ; "
    expect: { status: rejected }
  - name: program-1600
    script: |
      a = [2, 2i, 0, 10 / 0];
      insert(a, 2, (false), "b");
    expect: { variables: { a: { floats: [2, 2, 0, 0, 0] } }, complete: true, diagnostics: [1111, 1103] }
    kernel-2.111: { variables: { a: { floats: [2, 2, 0, 0, 0, 0] } }, complete: true, diagnostics: [1111, 1103] }
  - name: program-1601
    script: "d\u000c=[\u000d\ngetDataWithDefault (\u000c0.125 )]\u000d\n;\nself.a  =\u000d\nlength\n(\n[\u0009'aaa'\u000c,\u0009'a' //\u000d, /***/\"aaa\"\n]\u0009)\u000c"
    expect: { variables: { a: { integer: 3 }, d: { floats: [0.125] } }, complete: true }
  - name: program-1602
    script: |
      d = 7i | -10;
      object.a = 7i;
      for (_.round1 = 0; _.round1 < 3 && (false * 7.77989 / 1i % 2); _.round1++) {
          d = _.round1;
          _.b = 2i;
          d = getData();
      }
    expect: { variables: { d: { string: "7-10.00" } }, complete: true }
  - name: program-1603
    script: |
      requestDockItem('t:oak', Vector3f{getDockPosition(), 0.1 + 63.5347, cos(88.8)});
      b = intersection(0, [10, M_SQRT1_2, 0.005]);
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1203, 1402, 1406] }
    kernel-2.111: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1203, 1402] }
  - name: program-1604
    data: { b: "+evaluateDataOrNull()", "1": 1.00001 }
    script: "a\u000c= /* c */ - /***/( # c\n3) // c\n; for (i = 0; i < 1; i++) = // c\ngetSubComponentDataWithDefault\u000d\n(\n'R' /***/,\u000d\n'b' // c\n, # c\n[\u000d\na // c\n, a.k // c\n,M_E # c\n] # c\n) /* c */ ; # c\npushBack (\nself.b  , //\u000d0.1\n, # c\na.b\u000d\n,  self.b.j # c\n) //\u000d"
    expect: { status: rejected }
  - name: program-1605
    profile: kernels
    script: |
      b = evaluateSubComponentData('S', [true, e]);
      c = getSubComponentData('S');
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1101, 1201] }
    kernel-2.111: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1606
    script: "function\u000d\nf //\u000d( // c\nb  , /***/r\u0009,\u0009b ){ return // c\ngetDataOrNull() //\u000d; }\n"
    expect: { complete: true }
  - name: program-1607
    script: |
      d = [1, -7i, -0];
      setVisible('b', true);
    expect: { variables: { d: { floats: [1, -7, -0.0] } }, complete: true }
  - name: program-1608
    script: |
      c = [-3, sin(100)];
      _.b = c;
    expect: { variables: { c: { floats: [-3, -0.50636566] } }, complete: true }
  - name: program-1609
    script: "d // c\n=; c # c\n= tanh // c\n( /* c */ size # c\n-d\n)\u0009; "
    expect: { status: rejected }
  - name: program-1610
    script: "d\u000c= /***/[ // c\n] //\u000d;evaluateSubComponentDataOrNull /* c */ (\u000c'S' //\u000d) //\u000d"
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-1611
    script: |
      d = true || b || true || false;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1612
    data: { "1": 1e+19 }
    script: "a /***/=getDataOrNull //\u000d('1' , 7i # c\n) //\u000d==(100i\u000d\n)\u0009;"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1613
    script: |
      break;
      c = 2147483647i;
    expect: { variables: { c: { integer: 2147483647 } }, complete: true }
  - name: program-1614
    script: "_.b  = //\u000difnull\u000c(parameter.a, /***/connection.i\u000c? # c\n46341i\u0009true /* c */ )\u000c"
    expect: { status: rejected }
  - name: program-1615
    data: { k: "(  b\u000c) b, # c\nb\u0009, /***/", j: [{ b: "(\u000cc ? /***/d /* c */ while b /* c */ )  &&false # c\n", k: -3000000000 }, { k: "abc", j: "evaluateDataWithDefault( /***/-3i : /***/? /***/'-inf'\u0009) //\u000d'x,y' ", b: 0 }], b: -5 }
    script: "c= # c\ngetDataWithDefault\u0009(\u000c'b'  , getDataWithDefault( 'k' // c\n,  true )\n) "
    expect: { variables: { c: { integer: -5 } }, complete: true }
  - name: program-1616
    data: { k: "a b" }
    script: |
      fabs(stringToVector2f('Vector3f{0}'));
    expect: { complete: true, diagnostics: [1301, 1103] }
  - name: program-1617
    profile: kernels
    script: "d=\u0009[ //\u000devaluateSubComponentDataWithDefault  (  'S'\u0009,3\u0009)\u0009,\u000c3i\u0009]; pushBack([ // c\nlike(\u000c' €'\u0009,  'b\\%*\\%' )\u000d\n,true\u0009] // c\n,{ - 0.5, // c\n0.125  , // c\n-  0.5 //\u000d} # c\n,\u000d\n-0.5\u0009,d,\u000d\n1)\n; /***/"
    expect: { variables: { d: { integers: [3, 3] } }, complete: true, diagnostics: [1201] }
  - name: program-1618
    script: |
      a = [];
      d = -3;
    expect: { variables: { a: { floats: [] }, d: { float: -3 } }, complete: true }
  - name: program-1619
    script: "b = ( ( 1 01e1) ) ; c = [ 'ab' , 2.5 , \\ 0.648352 ] a:b ; d = [ 0.125 ] ; "
    expect: { status: rejected }
  - name: program-1620
    script: "a= /***/1 // c\n; /***/"
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1621
    script: |
      b = getData();
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1622
    script: |
      b = [88.8, 3, 2i];
      b++;
    expect: { variables: { b: { floats: [88.8, 3, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-1623
    script: |
      a = getSubComponentDataOrNull('S');
      c = -0i;
      return 10 * 3 * 0.125 * c;
      c = (cosh(c, b = 0.125) - getComponentProperty('t:oak')) | ceil(c, c - c) - 1i;
    expect: { variables: { a: { type: "null" }, c: { integer: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
    kernel-2.111: { variables: { a: { type: "null" }, c: { integer: 0 } }, complete: true, diagnostics: [1201] }
  - name: program-1624
    script: "d=\u000d\ninArray\u0009('1 '\n,[ # c\n'aaa'\u000d\n%\u000d\ntrue\u0009%  3.5\u000d\n* /* c */ '[]'  ,\u000d\n-010i, // c\ntanh\u000d\n(\u000d\n1.5 /* c */ )\n]\u0009); /***/"
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1102, 1103, 1103] }
  - name: program-1625
    profile: kernels
    data: { "0": "d % 1000 <= a > d >= b", k: "a:b" }
    script: |
      a = [!false, continue];
      a = Vector2f{-142.065, M_1_PI};
    expect: { variables: { a: { vector2f: [-142.065, 0.31830987] } }, complete: true, diagnostics: [1101] }
  - name: program-1626
    script: |
      b = -'0.00';
    expect: { variables: { b: { float: -0.0 } }, complete: true }
  - name: program-1627
    data: { k: [1, -5, "d"], "": "x,y", "1": "evaluateDataWithDefault evaluateDataWithDefault ( a , ca.b = a.b ) - 'x,y' " }
    script: |
      log10(M_PI);
    expect: { complete: true }
  - name: program-1628
    script: |
      self.a = stringPart("", ' ', 'enan1e45');
    expect: { variables: { a: { string: "" } }, complete: true, diagnostics: [1102] }
  - name: program-1629
    script: "_.c= evaluateSubComponentData ( 'R' ) ; if ( 100 < _.c ) object.a = //[ c , false , d ] ; else if ( false ) object.a a:b evaluateSubComponentData ( 'R' ) ; elseif ( true ) a = 2 ; else{ } "
    expect: { status: rejected }
  - name: program-1630
    profile: kernels
    data: { j: "p" }
    script: |
      c = ['abc', 'a', evaluateDataOrNull('j'), 2 | 'a'];
      insert(c, -2, true);
    expect: { variables: { c: { strings: ["abc", "a", "p", "2.00a"] } }, complete: true, diagnostics: [1113] }
  - name: program-1631
    script: "c= ['inf' ];size\n(c # c\n| # c\n'b' # c\n)\u000c"
    expect: { variables: { c: { strings: ["inf"] } }, complete: true }
  - name: program-1632
    script: "c =47.8835 /* c */ ; /* c */ "
    expect: { variables: { c: { float: 47.8835 } }, complete: true }
  - name: program-1633
    script: "a\n=\u000cceil(0.200917 # c\n%\u000c3.5, 0i //\u000d)"
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1634
    script: "requestDockItem\u0009( # c\n'a' //\u000d,  Vector3f {1.5-  6.20272\u000d\n, (  1.0294571e29 // c\n) ,\u000c-7 // c\n}  ,Vector3f\n{88.8 - // c\n-  0.1|  100  , !\u000d\n'0.00'\u000d\n,\u000d\n-  1234.5678 /***/} /***/);\u000cif(true\u000d\n( /***/)\na=100i;else\n{ /***/d\u0009=\u000ctrue /***/; /***/}"
    expect: { status: rejected }
  - name: program-1635
    data: { j: "b.j", k: 1e+50 }
    script: |
      a = [(':a::')];
      function f(a, p, p) {
          GET(a, a);
          return a.k;
      }
    expect: { variables: { a: { strings: [":a::"] } }, complete: true }
  - name: program-1636
    script: |
      a = !(true ? 3 : 3i ? 3 : 2);
      d = getComponentProperty('language', 0);
      d = a;
    expect: { variables: { a: { boolean: false }, d: { boolean: false } }, complete: true }
  - name: program-1637
    script: |
      c = [getDataWithDefault(false), '1.'];
      _.a = M_SQRT2;
    expect: { variables: { c: { strings: ["0", "1."] } }, complete: true }
  - name: program-1638
    data: { j: "c" }
    script: |
      requestDockItem('a', string(',1'));
    expect: { complete: true, diagnostics: [1304] }
  - name: program-1639
    script: "a = - 3 | 2i | getAbsolutePosition ( ) | ( 1i + \"\" + M_PI_4 ) ; b = 'a:b' < "
    expect: { status: rejected }
  - name: program-1640
    script: "d\u000d\n= 2"
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-1641
    script: |
      b = [2, !false];
      setBoxForMeasurement((-7i));
    expect: { variables: { b: { floats: [2, 1] } }, complete: true, diagnostics: [1304] }
  - name: program-1642
    script: |
      d = 1e-30;
    expect: { variables: { d: { float: 1.0e-30 } }, complete: true }
  - name: program-1643
    script: "b  = //\u000d[isnull\n(\u000cc) /***/, //\u000devaluateData\u000c( /***/) //\u000d]; /***/function\u000cf\u0009(\u000d\n){\u0009a //\u000d= // c\nb /***/; /* c */ }\u000c"
    expect: { variables: { b: { booleans: [true, false] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1644
    script: "function f ( b , b ) { pushBack ( b , b ++ ) _.a false b ; } f ( 3i , return ) "
    expect: { status: rejected }
  - name: program-1645
    profile: kernels
    data: { j: false }
    script: |
      _.a = [3, 3, 3 * -7i, -2,];
      _.a = atan(getDataWithDefault('j', false));
      _.a.k = in('$', false);
      a = evaluateData('j', true);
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
      _.c = c | "1.00" | c;
    expect: { variables: { c: { booleans: [true, false] } }, complete: true }
  - name: program-1649
    data: { b: 1e+19 }
    script: "_.a Vector2f = evaluateDataOrNull ( 'b' , Vector2f [ { 5.486121e-6 , 4.178587e-25 } , { 1.17549435e-38 , 0 } , { 4294967296 , 1.1073779e-6 } ' , { 1 , 3i } ] ) ; "
    expect: { status: rejected }
  - name: program-1650
    script: |
      d = ('.1' - true);
      getdata();
    expect: { variables: { d: { float: -0.9 } }, complete: true, diagnostics: [1308] }
  - name: program-1651
    profile: kernels
    script: |
      _.a = [ifnull([2, 'a'], -3), 'a', 100i];
      for (_.round1 = 0; _.round1 <= 0; _.round1++) a = [100i, _.round1];
      _.a++;
      in(_.a, false, 'a:b:c', _.a);
      _.a = substring(':a::', removeAt(_.a, 3), 100i);
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-1652
    script: |
      a = true || object.a || true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1653
    script: |
      if (0.13746 > 2.5) {}
      function f() {}
      a = getData();
      _.b = f();
      popBack(_.b);
      self.b = getData();
    expect: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1308, 1402, 1308] }
  - name: program-1654
    data: { "0": false, "k.j": [{  }, 1000000000000000.0, [{  }, {  }, { j: "(d | b)" }]] }
    script: "b = ( ! 1) ; { f ( r ) { return r ; } d = f (b ) "
    expect: { status: rejected }
  - name: program-1655
    script: |
      c = [];
      get(c, 2);
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1656
    script: |
      _.b = evaluateDataOrNull(0.125);
      self.a = pow(evaluateSubComponentData('S'), {evaluateSubComponentData('R'), evaluateSubComponentData('R'), 100});
      setnull(a);
    expect: { complete: true, diagnostics: [1201, 1201, 1201, 1203, 1203, 1103, 1103] }
  - name: program-1657
    profile: kernels
    data: { k: "1" }
    script: |
      object.a = [7i, 0i];
      object.a = 2i;
      self.b = GETDATAWITHDEFAULT('k', 'null');
    expect: { variables: { b: { string: "1" } }, complete: true }
  - name: program-1658
    data: { k: 16777217, j: 3000000000 }
    script: |
      _.a = substring('abc', -2147483647i, 16777217i);
    expect: { complete: true }
  - name: program-1659
    data: { b: "evaluateDataOrNull ( <d/ = 7i ) " }
    script: "sin ( 3.8346196e-26 | ( false ? 10 : 10 ) 1.0132829e-13: true ? | - 1i ) ; c = \":a::\" "
    expect: { status: rejected }
  - name: program-1660
    data: { b: 2, j: 1e+50 }
    script: |
      function f(a) {
          b = !!a.b;
      }
      self.b = {-0.1, M_LN10, M_LN10};
    expect: { variables: { b: { vector3f: [-0.1, 2.3025851, 2.3025851] } }, complete: true }
  - name: program-1661
    profile: kernels
    script: |
      self.b = 46341i;
      c = getDockPositionRelativeToParentDock();
      self.b++;
    expect: { variables: { b: { integer: 46342 }, c: { type: "null" } }, complete: true }
  - name: program-1662
    script: |
      function f(r, b) {
          function f() {
              return (b < 2);
          }
          d = r;
          return 3.90544;
      }
      a = Vector3f{010i, 1.0001, 3.4028236e38};
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1663
    script: |
      _.c = [true ? 3 : 100, -1.5, 0.125];
      a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-1664
    script: "a  =[( # c\n'x,y' /***/) //\u000d,\ninArray\n( /***/99999999999999999999i /* c */ , //\u000d[\u000d\n*/ /* c */ b // c\n,\u000c2i_.a]) /***/]  ; # c\npushBack\u0009( [ false =,false\u000d\n] // c\n, # c\n85.6276)\u000d\n;\u000ca = /***/1e-30  "
    expect: { status: rejected }
  - name: program-1665
    data: { j: ["a", "[+d, --1, b, d]"], "": 1.00001 }
    script: "b // c\n= 3 /* c */ ;  c\u000c=getData ('j',\u0009' a\u000db' // c\n) /* c */ ;\u0009"
    expect: { variables: { b: { float: 3 }, c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1666
    script: |
      b = (1234.5678);
      setEnabled('language', inArray(-3i, [M_SQRT1_2]) && evaluateDataWithDefault(957.208));
    expect: { variables: { b: { float: 1234.5677 } }, complete: true }
  - name: program-1667
    data: { b: [false] }
    script: "a // c\n=  evaluateData // c\n( /* c */ 'b',0\u000d\n)  "
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1668
    script: |
      d = [false ? -1i : -1234.5678, -10 | 2, 3];
      setnull(d);
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1669
    data: { b: [{ k: 1 }, {  }], "1": { "k.j": "d == (true)", j: false, b: null } }
    script: "object.a /***/=\nevaluateDataOrNull # c\n(\u0009'b'\u0009,1 /* c */ ,\u0009) ;object.a /***/= /***/REMOVEAT /* c */ (object.a,2\u000d\n) // c\n; //\u000dremoveAt\u0009(object.a /* c */ ,\u000cobject.a ) //\u000d;\u0009"
    expect: { status: rejected }
  - name: program-1670
    script: |
      b = asin(0.1 | 0.1 - 0.5 + M_E, b = true);
    expect: { variables: { b: { float: .nan } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
    kernel-2.111: { variables: { b: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: program-1671
    script: "nan = /***/getEnvironmentProperty\n( /* c */ 'b' )\u000d\n"
    expect: { variables: { nan: { string: "" } }, complete: true, diagnostics: [1340] }
  - name: program-1672
    script: |
      for (round1 = 0i; round1 <= 0; round1++) 100i;
    expect: { variables: { round1: { integer: 1 } }, complete: true }
  - name: program-1673
    script: "self.a=!1 /* c */ "
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1674
    script: "c = evaluateSubComponentDataWithDefault ? 'S' , 1 ) "
    expect: { status: rejected }
  - name: program-1675
    script: |
      _.a = [-1i | 1, M_SQRT2];
      self.b = evaluateSubComponentData('S');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1676
    script: |
      SETVISIBLE('b', true);
    expect: { complete: true }
  - name: program-1677
    script: |
      _.c = 0.125;
    expect: { complete: true }
  - name: program-1678
    data: { b: {  }, j: "Vector3f{a.b + c | b, floor(-M_2_PI, b.k), b}", "k.j": ["(3i)", "{floor(b.k, c), 2 | a + 0.1, 10}"] }
    script: "b\u000d\n= /***/2i\u000d\n; //\u000dif\n( getData\n(\u000d\n'b')  ) // c\n{ get\u000c(\u000cb, // c\n7i\u0009)\n} // c\nelse if /***/( evaluateDataOrNull( 'b' ) //\u000d)  {\u0009}\u000d\nelse if /* c */ ( # c\nevaluateSubComponentDataOrNull\n('S' ,'j' # c\n) /***/)\u000c{ /***/PUSHBACK //\u000d(\u000d\nb  , [3 # c\n, 0i\u0009] /***/) //\u000d;\u0009c=getSubComponentData\u000d\n( // c\n'T'\u000c, //\u000d'j' )} //\u000delse # c\n{\u000c}b /* c */ =\u0009evaluateDataOrNull\u000c(\u000d\n'b','Hello' # c\n) # c\n"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1101, 1101, 1201, 1101] }
  - name: program-1679
    script: "self.b = 3i ; for (_.round1 = 0 ;_.round1 <= 1 && ( false ) ; _.round1 ++ ) { for ( = 0 ; _.round2 < 3 ; _.round2 = _.round2 + 1 ){ } b = 100 % 2 } a = [ 2i , 1i , - / 0i 3 ] ; "
    expect: { status: rejected }
  - name: program-1680
    script: |
      d = [1 | 7i | 1i | true, 2, stringSplit('abc', ':')];
      b = -7i;
    expect: { variables: { b: { integer: -7 }, d: { strings: ["1.00711", "2.00", "[abc]"] } }, complete: true }
  - name: program-1681
    script: "a //\u000d='a:b:c' //\u000d==\u000c2 ==\u00093\u000d\n!= // c\nfalse"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1682
    script: |
      _.b = Vector2f{1.8103154e29, 16777216i};
      a = sqrt(sqrt((007)));
    expect: { variables: { a: { float: 1.6265765 } }, complete: true }
  - name: program-1683
    data: { j: -5 }
    script: "a  =\u000cgetData(\u000c'j' # c\n)  ;\u000ca.k = /* c */ false ; //\u000d"
    expect: { variables: { a: { integer: -5 } }, complete: true, diagnostics: [3501] }
  - name: program-1684
    script: "c = [ >= ( = ' ' ) a'a b' ] ; c = 2i ; b = 'a\nb' ; "
    expect: { status: rejected }
  - name: program-1685
    data: { "1": true }
    script: |
      d = getData(-2i);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1686
    profile: kernels
    script: |
      c = [1, A, -100i];
      _.a.k = 1i;
    expect: { variables: { c: { floats: [1, 0, -100] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1687
    script: "a /***/= # c\n[  ]\n; //\u000dget # c\n( // c\na  ,(\u000c-\u00090 )\n) /* c */ "
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1688
    script: |
      a = getDataOrNull();
      set(a, M_SQRT2 % 1000, a);
      set(a, 0, 18.429);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-1689
    script: "d = 0.125 ; function f ( r , r , a ) { object.a = xFromVector ( r | r | r | r ) ;< = r ; return [ a , 7i , - 2 ] ; } "
    expect: { status: rejected }
  - name: program-1690
    data: { b: "b" }
    script: |
      self.a = 1i;
      d = getAbsolutePosition();
    expect: { variables: { a: { integer: 1 }, d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1691
    script: |
      c = [false, 3];
      b = getDataWithDefault(1 > true <= c);
    expect: { variables: { b: { boolean: true }, c: { floats: [0, 3] } }, complete: true, diagnostics: [1103] }
  - name: program-1692
    script: |
      d = ['#'];
      b = d != 'aäb' == true == 3;
    expect: { variables: { b: { boolean: true }, d: { strings: ["#"] } }, complete: true }
  - name: program-1693
    script: |
      parameter.a = ['b', evaluateSubComponentDataOrNull('R'), ':a::'];
      other.a = evaluateSubComponentDataOrNull('S');
      b = getDataWithDefault(evaluateSubComponentDataOrNull('S'));
      return;
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 3501, 1201, 3501, 1201] }
  - name: program-1694
    script: "d  =stringToArray\u0009(\u000d\ngetDataWithDefault /***/(100i /***/),\u000cb # c\n= //\u000d[true , //\u000dtrue\u000d\n,false]) ; /***/Library.f // c\n(2.5);60.5808\u000c"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1301, 1201] }
    kernel-2.111: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1301, 1201] }
  - name: program-1695
    script: |
      A = [0.1 - 1.5, 0];
      removeAt(A, c);
    expect: { variables: { A: { floats: [0] } }, complete: true, diagnostics: [1102] }
  - name: program-1696
    script: "c = substring('\u0009', '2', 2i);\nc = c;\nb = evaluateDataWithDefault(!M_LOG2E);\nif (evaluateDataWithDefault(1) ? (true) : (true ? true : 100i ? false : d)) {} else if (evaluateDataWithDefault(b)) {\n    c = substring(!c, 0, evaluateDataWithDefault(b));\n} else if (true) b = 100i; else {\n    ;\n    b = 100i;\n    removeAt(b, 0);\n}\nM_PI = evaluateDataWithDefault(100i);\n"
    expect: { variables: { M_PI: { integer: 100 }, b: { boolean: false }, c: { string: "" } }, complete: true }
  - name: program-1697
    script: |
      c = 0;
      null = (-0e0 + c) | (0 / shop:black * 2.40508 % 5i) % !-1.41575 * (c * c) / 2.5 - float(2);
    expect: { status: aborted }
  - name: program-1698
    script: |
      setVisible('t:oak', getObjectProperty('grain'));
    expect: { complete: true }
    kernel-2.111: { complete: true, diagnostics: [1304] }
  - name: program-1699
    script: "b= //\u000d2.5;\u0009function\u000d\nf // c\n( r\u0009,\u0009q ) /***/{ if(isVisible('t:oak')\n)setEnabled\u000c(\u000d\n'grain'\n, GETDATAWITHDEFAULT( [ # c\nfalse\n,'nan 1' /***/, # c\nfalse ] //\u000d)\u000c&& //\u000dr\u000c)\u000c;\n}\\ /***/self.a =false //\u000d; "
    expect: { status: rejected }
  - name: program-1700
    script: |
      d = [!true, false || false];
      if (true) {} else if (false) {
          _.a.k = d;
      } else {
          a = 1;
      }
    expect: { variables: { d: { booleans: [false, false] } }, complete: true }
  - name: program-1701
    script: |
      c = ('f1 0x38') | true;
    expect: { variables: { c: { string: "f1 0x381" } }, complete: true }
  - name: program-1702
    script: |
      c = 6.4100285e18;
      if (true) b = atan2(c, M_PI);
    expect: { variables: { b: { float: 1.5707964 }, c: { float: 6.4100285e+18 } }, complete: true }
  - name: program-1703
    script: |
      -7;
    expect: { complete: true }
  - name: program-1704
    script: "return other.a = return - 0i ; a = '1e400' ; "
    expect: { status: rejected }
  - name: program-1705
    script: |
      self.b = [];
      self.b = getData();
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1706
    script: |
      a = 0i;
      a = [1, -100 - a | a];
    expect: { variables: { a: { strings: ["1.00", "-100.000"] } }, complete: true }
  - name: program-1707
    script: |
      getComponentProperty('t:oak') && false;
    expect: { complete: true }
  - name: program-1708
    script: "if /***/(0) /***/{ // c\nrequestDockItem('b'\u000c, // c\n'a:b:c'\n) /***/;\u000d\natan2\u000d\n( // c\n0 /* c */ , 4.45833) # c\n; # c\nc /***/=evaluateDataOrNull()\u000d\n}\u000d\nelse{requestDockItem /* c */ ( // c\n'language'\u000d\n, # c\ntrue\n,Vector3f /* c */ {false //\u000d, /* c */ M_1_PI, # c\n0.5 /* c */ } ) } /***/"
    expect: { status: rejected }
  - name: program-1709
    script: "_.b = evaluateData ( ) ; d = ! evaluateData ( ) "
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1308, 1308, 1101] }
  - name: program-1710
    script: |
      function f(b, a) {
          setBoxForMeasurement(Vector3f{sin(b), false | b - a, +b});
      }
    expect: { complete: true }
  - name: program-1711
    script: |
      d = getDockPosition();
    expect: { variables: { d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1712
    script: |
      c = [-1i, -0i, 0];
      b = evaluateData();
      function f(a, q) {
          b = [a];
          return a;
      }
      function g(b, r, q) {
          return r;
      }
      b = getDataOrNull();
      function h(p, r) {
          if (408.664 > r | p) {
              d = -g(-0.5 * M_SQRT2, [(b), (0.5)], [evaluateData(), b, -0i]);
              f(evaluateData(), g(['', evaluateData()], 2i, evaluateData()));
              c = r;
          } else {
              c = b;
              b = -88.1607 | !evaluateData() | b | false;
          }
      }
      function F(q) {
          q;
      }
      b = true;
    expect: { variables: { b: { boolean: true }, c: { floats: [-1, 0, 0] } }, complete: true, diagnostics: [1308] }
  - name: program-1713
    script: "self.self\u000c=\u000c':a::'\u000c;  object.a # c\n= //\u000d!  object.a  ;  "
    expect: { variables: { self: { string: ":a::" } }, complete: true, diagnostics: [1101] }
  - name: program-1714
    data: { k: 1, "k.j": { b: 1, k: { b: "b", j: -0.25 } }, j: true }
    script: "object.a = evaluateDataOrNull ( = , 'b' ) ; function f ( ) {} function \ufeff g (a , r , q ){ for ( _.round1 'k.j' 0 ; _.round1 <= 1 ; _.round1 ++ ) self.b =q ; } "
    expect: { status: rejected }
  - name: program-1715
    data: { b: "Vector3f{cos(1234.5678), d++, c.b}" }
    script: |
      b = [];
      d = getDataOrNull('b');
    expect: { variables: { b: { floats: [] }, d: { string: "Vector3f{cos(1234.5678), d++, c.b}" } }, complete: true }
  - name: program-1716
    data: { "1": [], j: "[(a), c / c / 1. / M_PI_2, b, -3i]" }
    script: |
      a = ['[]', false, GETDATAWITHDEFAULT('j', '-inf')];
      d = evaluateDataOrNull('1');
    expect: { variables: { a: { strings: ["[]", "0", "[(a), c / c / 1. / M_PI_2, b, -3i]"] }, d: { type: "null" } }, complete: true }
    kernel-2.111: { variables: { a: { strings: ["[]", "0", "[(a), c / c / 1. / M_PI_2, b, -3i]"] }, d: { type: array, element: mixed, text: "[]" } }, complete: true }
  - name: program-1717
    script: "d = [0, 2];\nif (like('//a\u000db' | 'aaa' | 0 | 7i, '\n')) {}\n"
    expect: { variables: { d: { floats: [0, 2] } }, complete: true }
  - name: program-1718
    script: |
      d = 3i / 1e-30 % '7' + 1e10 - 3.4028235e38;
    expect: { variables: { d: { float: -3.4028235e+38 } }, complete: true }
  - name: program-1719
    script: "d = pow ( - 0i, atan2 ( M_PI_2 , 00. - 0.765454 ) ) | 1.5 | ( floor ( 0 , 7i )) ; "
    expect: { status: rejected }
  - name: program-1720
    data: { j: "a" }
    script: |
      a = -2;
      d = getData('j');
    expect: { variables: { a: { float: -2 }, d: { string: "a" } }, complete: true }
  - name: program-1721
    script: |
      c = 1;
      c;
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1722
    profile: kernels
    script: |
      b = [true && '-inf', tanh(7i)];
      removeAt(b, -7i);
    expect: { variables: { b: { floats: [1, 0.99999833] } }, complete: true, diagnostics: [1113] }
  - name: program-1723
    script: |
      d = [!3];
      a = 3i;
    expect: { variables: { a: { integer: 3 }, d: { booleans: [false] } }, complete: true }
  - name: program-1724
    script: "a\u0009= =\u000d\n1  ; # c\n"
    expect: { status: rejected }
  - name: program-1725
    script: |
      if (7i != 2.5) {
          b = 'a:b:c';
      } else {
          d = false;
      }
    expect: { variables: { b: { string: "a:b:c" } }, complete: true }
  - name: program-1726
    profile: kernels
    data: { b: 1.5, "1": "-2", k: [1.00001, 100, { j: "+c" }] }
    script: |
      c = 1;
      self.b = [0i, c.j, -2i, 0.907221 + 0 - 100];
    expect: { variables: { b: { floats: [0, 0, -2, -99.09278] }, c: { float: 1 } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1727
    script: |
      c = [false];
      insert(c, false, getComponentProperty('a'), M_SQRT1_2, 7i);
      d = Vector3f[{-53.3155, 0.1, 2.5}];
    expect: { variables: { c: { booleans: [false] }, d: { type: array, element: vector3f, text: "[{-53.32,0.10,2.50}]" } }, complete: true, diagnostics: [1101, 1101, 1101] }
    kernel-2.111: { variables: { c: { booleans: [false, true, true, false] }, d: { type: array, element: vector3f, text: "[{-53.32,0.10,2.50}]" } }, complete: true }
  - name: program-1728
    script: |
      c = (0);
      c;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1729
    data: { k: { "0": false, "k.j": { b: "2", k: "getAbsolutePosition()", j: "(true || false) && true && c" } }, b: 16777217 }
    script: "d = evaluateDataWithDefault ( 'k' ,evaluateDataWithDefault ( 'k' , 0.5 ( ) ; insert ) d , d , evaluateDataWithDefault( d.b , 2i ) ) ; "
    expect: { status: rejected }
  - name: program-1730
    script: |
      self.b = 7i;
      a = POW(0.519876 - 0.49999997 | -7 - .5, -6.966);
    expect: { variables: { a: { float: .nan }, b: { integer: 7 } }, complete: true, diagnostics: [1103] }
  - name: program-1731
    script: "a // c\n= /***/'😀😀'  ;\nc= # c\n1i # c\n;"
    expect: { variables: { a: { string: "😀😀" }, c: { integer: 1 } }, complete: true }
  - name: program-1732
    script: "if  ( 100i == // c\n- /* c */ 2i )\u000c{d =Vector3f {197.104\u000d\n,0.4201 // c\n,\u000c7\u000d\n}\u0009}else\u0009c = # c\n2.27608;\u0009"
    expect: { variables: { c: { float: 2.27608 } }, complete: true }
  - name: program-1733
    script: |
      _.c = log(0.125 / '1e-40' - log10(7));
    expect: { complete: true, diagnostics: [1103, 1111] }
  - name: program-1734
    script: "d = 1i ; if ( acos ( d ) || false { } else if ( false ) { a = true } d = acos ( d ) ; "
    expect: { status: rejected }
  - name: program-1735
    script: |
      a = '38pE10';
      d = length([false, a++, ':a::', true]);
      c = '_';
    expect: { variables: { a: { string: "38pE10" }, c: { string: "_" }, d: { integer: 4 } }, complete: true, diagnostics: [1103] }
  - name: program-1736
    script: |
      if ('aäb' | 0 == _.a == 3i == true) {
          connection.i = false;
          self.a = 3;
      } else {}
    expect: { complete: true }
  - name: program-1737
    script: |
      c = -0 | false;
    expect: { variables: { c: { string: "-0.000" } }, complete: true }
  - name: program-1738
    script: "c =[( # c\ntrue) /***/]\u000d\n;\u0009c=\u000d\nevaluateSubComponentData // c\n( 'R')\u0009"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1739
    script: "function f ( q , q ) { { if ( popBack ( q ) ) { c = q ; d = 100i } else { } return7i ; } "
    expect: { status: rejected }
  - name: program-1740
    script: |
      setnull(a);
    expect: { complete: true }
  - name: program-1741
    data: { "1": { "1": 2, "k.j": "0.00001" }, "": "a\\nb" }
    script: |
      c = evaluateDataOrNull('1', 'k.j');
      for (_.round1 = 0; _.round1 < 2 && (false); _.round1++) {
          _.round1.k = [false, true];
      }
    expect: { variables: { c: { float: 1.0e-5 } }, complete: true }
  - name: program-1742
    data: { j: 1.00001 }
    script: |
      shop:black = self.a;
      _.b = -100i;
    expect: { variables: { "shop:black": { string: "self.a" } }, complete: true }
  - name: program-1743
    script: "if //\u000d((  true # c\n|| /* c */ false  ||  false //\u000d|| /* c */ true)&& //\u000d100  < //\u000d3 /***/>=\u0009675.711\n<= 3&& /***/(b /* c */ &&\u000cfalse&&false # c\n)\u000c&&  true # c\n) {d //\u000d= // c\ncos // c\n(\u000d\n1 //\u000d) //\u000d;\u000d\n}\u0009else\u0009{  }  "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1744
    script: "d= [ 'a' , 1. | 1.7868023e-38 - false , activeGroupInView ( )] ; function f ( q , q ) { if ( isEnabled ( 'catalogId' ) ) { } else if ( false ) { self.a = 1 ; q ++ ; _.b = [ 2i ] ; } else if ( q ) q ; else { } return ( q ) ; } functiong ( r , p ) { insert ( d , p , 1 ) ; } "
    expect: { status: rejected }
  - name: program-1745
    script: |
      evaluateSubComponentDataWithDefault('S', 3);
      d = !(evaluateSubComponentDataWithDefault('S', 1));
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1746
    data: { "0": 1e+50 }
    script: |
      for (round1 = 0; round1 <= 1; round1++) {
          setBoxForMeasurement(string('{0}'));
          a = getDataWithDefault('0', getDataWithDefault('0', 55.781));
          tanh(evaluateDataOrNull('0') % 2);
      }
      d = 486.39 + 1.0001 + 6.5651;
    expect: { variables: { a: { float: .inf }, d: { float: 493.9552 }, round1: { float: 2 } }, complete: true, diagnostics: [1304, 1304] }
  - name: program-1747
    script: "self /***/=\u000d\n[ /***/2i\u000d\n/ //\u000d- 1 , // c\ncosh\u0009(  true\u000c)\u000c,\n-\n-3.4028236e38\u000d\n] /* c */ ; M_PI\n=  'a:b'; // c\n"
    expect: { variables: { M_PI: { string: "a:b" }, self: { floats: [-2, 1.5430807, 0] } }, complete: true, diagnostics: [1309] }
  - name: program-1748
    script: |
      _.c = _.b | 3i;
      function f(a) {
          if (isEnabled('c')) stringToArray(evaluateData()); else if (!isEnabled('unit')) {} else if (a) {
              A = stringToVector2f('{null}x');
              a = ceil(c - A - A, 2i);
              'nannanepinf';
          }
          return a;
      }
      f(stringPart("ä\'", '', 0));
    expect: { complete: true }
  - name: program-1749
    data: { "": null }
    script: "a = evaluateData ( {} '' ) ;tanh (getDataWithDefault ( '' , true ) ) "
    expect: { status: rejected }
