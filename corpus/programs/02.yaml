section: corpus
source: generated
cases:
  - name: program-500
    data: { "k.j": [[{  }, { j: ":a::", k: "!!a" }], "atan((0.90382))"], "1": "a:b" }
    script: "c /***/=\u0009'-f01e' # c\n-1\n; /* c */ "
    expect: { variables: { c: { float: -1 } }, complete: true, diagnostics: [1103] }
  - name: program-501
    script: |
      b = stringToArray(-(100 / 0.1));
      function f(a) {
          evaluateData();
          d = false;
          return a;
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-502
    script: "d // c\n= getDataWithDefault //\u000d( !  false)\u000c+\n4.366286e-25 # c\n;"
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-503
    script: "c\n=1\u000c; d /* c */ =-656.878 /***/;  (\u000d\nc)\u000d\n; "
    expect: { variables: { c: { float: 1 }, d: { float: -656.878 } }, complete: true }
  - name: program-504
    script: "] = [ like ( 'a:b:c' , '_' ) , 'Hello' ? 0i : 2i , 1234.5678 - - 0i b ; d = ) ( 1i ) ; function f ( ) { b = true ; return 3i ] ; } "
    expect: { status: rejected }
  - name: program-505
    data: { j: 0, "k.j": {  } }
    script: |
      for (_.round1 = 0; _.round1 < 0; _.round1++) {}
    expect: { complete: true }
  - name: program-506
    data: { "0": [] }
    script: |
      function f(p, r) {
          function f(p) {
              object.a = p.j;
              object.a.j = evaluateData('0');
              return true;
          }
          c = r.k;
          return r;
      }
      self.b = evaluateDataWithDefault('0', 2i, 0.1);
    expect: { complete: true, diagnostics: [1330] }
  - name: program-507
    script: |
      b = !1e-30;
      function f(b) {}
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-508
    data: { b: "get(a, d % 3.5 % 5i % 5i)" }
    script: |
      a = [0, true, false || true, ('a b')];
      a = !((a.j * 1.5) % 2);
      b = stringPart(-+a, '', 3i);
    expect: { variables: { a: { boolean: true }, b: { string: "" } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-509
    script: "for(_.round1 # c\n=\u000c0; // c\n_.round1  <  2\n; // c\n_.round1 //\u000d++) //\u000d{\u0009%self.b=getDataWithDefault( //\u000d2i\n<); //\u000d} /* c */ "
    expect: { status: rejected }
  - name: program-510
    script: |
      function f(q, q, a) {
          function f() {
              insert(q, 2i, (false ? q : a) ? '{1.00,2.00}' | q : cos(a));
              c = q;
              return evaluateSubComponentDataOrNull('T') ? q && true : (a) ? true : !a;
          }
          return q;
      }
      d = '0.00';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-511
    script: "self.a\n=[ isEnabled  ( //\u000d'1i'  ), // c\ngetDataOrNull\u0009( )\u0009, true  ] // c\n;  self.b //\u000d=1e-45 // c\n"
    expect: { variables: { a: { booleans: [false, false, true] }, b: { float: 1.0e-45 } }, complete: true, diagnostics: [1101] }
  - name: program-512
    script: |
      d = [];
      b = '1)(';
      b = sinh(M_SQRT1_2);
    expect: { variables: { b: { float: 0.7675231 }, d: { floats: [] } }, complete: true }
  - name: program-513
    script: |
      c = [(178.671), 2.5, +604.923, 2.5];
      b = [];
    expect: { variables: { b: { floats: [] }, c: { floats: [178.671, 2.5, 604.923, 2.5] } }, complete: true }
  - name: program-514
    script: "b =[ 2i , 1 , - 1i ] ; popBack ( b ) ) removeAt ( b, 2i , 3 / 1.5 , d = 2 ; ; "
    expect: { status: rejected }
  - name: program-515
    script: |
      _.b = [2.5 - 0 | 1.5 + 100];
      d = -2;
    expect: { variables: { d: { float: -2 } }, complete: true, diagnostics: [1103] }
  - name: program-516
    data: { j: "!b", "k.j": "_.c" }
    script: |
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) {
          _.c = _.round1.j;
          b = self.b;
      }
      self.b = evaluateDataOrNull('j', 7i);
      popBack(self.b);
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1108, 1402] }
  - name: program-517
    data: { "0": "aaa", k: { j: "b", k: "c | getSubComponentDataWithDefault('S', \"aaa\")" }, j: { k: false, j: "d == getSubComponentData('S')", b: {  } } }
    script: "object.a # c\n= # c\ngetData( /* c */ 'k' /* c */ )\u000c; c  = /***/evaluateSubComponentDataWithDefault (  'R','j' , /* c */ 2\u000d\n)"
    expect: { variables: { c: { float: 2 } }, complete: true, diagnostics: [1201] }
  - name: program-518
    script: |
      function f(p) {
          c = INDEXOF(p, p);
          return isnull(a.b);
      }
      function g(r, a) {
          return 3i | 2.5;
      }
    expect: { complete: true }
  - name: program-519
    script: "d d - ( floor ( false , ) | - 0.812493 ) ; for ( _.round1 = 0 ; _.round1 <= 2 ; _.round1 ++ ) { = = \"a\\nbaäb\" ; c = 'aaa' ; setEnabled ( c , false ) } "
    expect: { status: rejected }
  - name: program-520
    data: { j: { k: "100i" }, k: "Vector3f{(0.125), b | b, b}" }
    script: |
      _.c = getDataOrNull('k');
      self.a = getData('j');
    expect: { variables: { a: { type: object, text: "{\"k\":\"100i\"}" } }, complete: true }
  - name: program-521
    data: { k: "d.k" }
    script: |
      self.b = 7i;
      _.b = getSubComponentDataWithDefault('R', 'k', 3);
      _.b = !self.b - (zFromVector({self.b, 7, _.b.b})) + self.b++ | (self.b);
      b = getSubComponentDataWithDefault('R', 1i, _.b.k);
    expect: { variables: { b: { string: "_.b.k" } }, complete: true, diagnostics: [1201, 1108, 1203, 1201, 1102] }
  - name: program-522
    script: |
      a = [];
      d = [true];
    expect: { variables: { a: { floats: [] }, d: { booleans: [true] } }, complete: true }
  - name: program-523
    data: { b: [] }
    script: |
      b = [1, true, 2.5, false];
      _.a = b.j;
    expect: { variables: { b: { floats: [1, 1, 2.5, 0] } }, complete: true, diagnostics: [1108] }
  - name: program-524
    script: "c /* c */ =\u0009getDataOrNull (  ; # c\na //\u000d=c ;\u000c"
    expect: { status: rejected }
  - name: program-525
    data: { j: ["c", false, "true"], k: "getDataWithDefault(c) | false", "k.j": { k: 1 } }
    script: |
      c = [2.5765105e-15, -100i];
      a = '11 (';
      b = EVALUATESUBCOMPONENTDATAWITHDEFAULT('S', 'j', 2, evaluateDataOrNull('k.j'));
    expect: { variables: { a: { string: "11 (" }, b: { type: object, text: "{\"k\":1}" }, c: { floats: [2.5765105e-15, -100] } }, complete: true, diagnostics: [1201] }
  - name: program-526
    data: { "1": "[ a 012012 ] ", j: "( evaluateDataWithDefault ( true , truea ) ) " }
    script: |
      a = evaluateData('1');
      removeAt(a, a, a.j);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [0, 1308, 1402] }
  - name: program-527
    script: "function /* c */ f # c\n( ) /***/{ c // c\n=exp // c\n(fmod\u0009(\u00091.5 //\u000d, //\u000d1234.5678 )  )\u0009;\nreturn 7i # c\n-\nc //\u000d+  0.404062;} "
    expect: { complete: true }
  - name: program-528
    data: { j: [{ k: "c", b: 2 }, { j: "d % 2 % 3.5" }] }
    script: |
      d = evaluateData('j', 0);
      d = d.b ? evaluateData('j', 1, 'k') : d;
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-529
    data: { "1": ["Vector2f[]", false], "k.j": 3000000000 }
    script: "c = getData ( '1' ) ; d 2147483648i = 2147483648i "
    expect: { status: rejected }
  - name: program-530
    script: |
      d = indexOf(evaluateData(), 1i);
      b = true;
    expect: { variables: { b: { boolean: true }, d: { integer: -1 } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-531
    script: "e /* c */ = # c\nstring # c\n( # c\ntrue|| /* c */ false || //\u000dtrue ,\n- # c\n1 # c\n)\u000c; // c\n"
    expect: { variables: { e: { string: "1" } }, complete: true }
  - name: program-532
    script: |
      d # c
      =1 // c
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-533
    data: { b: 1.5, j: { k: {  } } }
    script: "a\u000d\n= evaluateSubComponentData /* c */ (\n'S'\u000d\n,\u0009indexOf([ # c\nfalse\u000d\n,\u000ctrue\n,true ] /***/,\u000c0i /***/),[2.5,- // c\n10 /* c */ , 1234.5678\u000c] //\u000d)  ;\u000ca /* c */ ++ # c\n;"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201, 1402, 1103] }
    kernel-2.111: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-534
    data: { "k.j": [], b: { b: 1 } }
    script: "dd ="
    expect: { status: rejected }
  - name: program-535
    host: { collision: { point: [2.5, 0.0, 100.0], box: { origin: [2.5, 1.0, -30.0], size: [101.0, 2.0, 2.0] }, measurementBox: { origin: [2.5, 0.0, 0.0], size: [31.0, 101.0, 101.0] }, colliding: [{ id: "t:shelf", position: [1.0, 100.0, 100.0], box: { origin: [100.0, -30.0, 1.0], size: [1.0, 31.0, 2.0] } }] } }
    script: |
      a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-536
    script: |
      b = [(M_LOG10E), 7i, getAbsolutePosition()];
      a = -683.559;
    expect: { variables: { a: { float: -683.559 }, b: { integers: [0, 7, 0] } }, complete: true, diagnostics: [1102] }
  - name: program-537
    script: |
      _.a = false | _.c | b;
    expect: { complete: true }
  - name: program-538
    data: { b: "b", "": "d" }
    script: |
      b = getDataOrNull('b', true);
      c = getSubComponentDataOrNull('R', '');
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-539
    script: "b = Vector2f { , { 0.1 } ; function f ( { ) { } "
    expect: { status: rejected }
  - name: program-540
    data: { k: "abc" }
    script: |
      c = evaluateDataOrNull('k');
    expect: { variables: { c: { string: "abc" } }, complete: true }
  - name: program-541
    data: { b: { "": "b", b: {  } }, j: [2, "(7) == 'b' == a", "false"] }
    script: "a = getObjectProperty('catalogId', -!\"naninf\u000925\");\nfunction f(a, r, r) {\n    c = getData('j');\n    return r.j;\n}\n"
    expect: { variables: { a: { float: -0.0 } }, complete: true, diagnostics: [1101] }
  - name: program-542
    script: |
      d = 3;
      a = getSubComponentDataOrNull('T', [true, true, false]);
    expect: { variables: { a: { type: "null" }, d: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-543
    data: { b: ["0.00009999 * c", "a"], k: true }
    script: "c= /* c */ evaluateSubComponentData  ( //\u000d'R', 'b' /***/)\u000c; /***/"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-544
    data: { "0": true, "k.j": "d != a" }
    script: "self.b function f() {} = getData( 100i ) ; self.b = { evaluatedatawithdefault ( 'k.j' , 1 ) , self.b.b , ! ] } ; b = getdata ( self.b.b ) "
    expect: { status: rejected }
  - name: program-545
    data: { "k.j": [{ j: "(\u0009)16777216 # c\n==a:b\u000c" }, { k: 1000000000000000.0 }] }
    script: "b=\u000c['2147483648' /* c */ ] /* c */ ; //\u000dd\u0009=evaluateData\u000c('k.j'  ,_.a\u000d\n=\n'abc'\u000c)\u000d\n; /* c */ _.c // c\n=\u000d\nremoveAt\u000c( b\u0009, ! //\u000dd.b\n, /* c */ b.j # c\n) "
    expect: { variables: { b: { strings: ["2147483648"] }, d: { type: array, element: object, text: "[{\"j\":null},{\"k\":999999986991104.00}]" } }, complete: true, diagnostics: [1322, 1322, 1322, 0, 1108, 1101, 1102, 1404] }
    kernel-2.111: { variables: { b: { strings: ["2147483648"] }, d: { type: array, element: object, text: "[{\"j\":null},{\"k\":999999986991104.00}]" } }, complete: true, diagnostics: [0, 1108, 1101, 1404] }
  - name: program-546
    script: "_.a\n= /* c */ [\u0009'0',(  10\u000c),\u00090.5\u0009] //\u000d;\u000d\nM_PI // c\n=true /* c */ ; "
    expect: { variables: { M_PI: { boolean: true } }, complete: true }
  - name: program-547
    script: |
      self.a = EVALUATEDATAORNULL('e nan1nan');
      d = sin(100);
      d = "" | 7i == -2 == (d - '38(') | (d | d) == log(.5);
      object.a = evaluateDataOrNull();
    expect: { variables: { a: { type: "null" }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-549
    script: "b = [ 1 - 0.5 / 0.1 ] ; b = - 10 ; [ 0.486734 , true , '-0' ] ; "
    expect: { variables: { b: { float: -10 } }, complete: true }
  - name: program-550
    script: |
      a = !ifnull(false != true != 1, 7i);
      nan = [0];
    expect: { variables: { a: { boolean: true }, nan: { floats: [0] } }, complete: true }
  - name: program-551
    script: "b=Vector2f[ //\u000d{0.125, /* c */ 3.4028235e38 } /***/,\u000d\n{\n2.8522 /***/,\n-3.4028235e38\u000d\n}]  ;a=\u000c(\u000ctrue  )\n"
    expect: { variables: { a: { boolean: true }, b: { type: array, element: vector2f, text: "[{0.12,340282346638528859811704183484516925440.00},{2.85,-340282346638528859811704183484516925440.00}]" } }, complete: true }
  - name: program-552
    script: |
      _.c = acos(acos(7));
      self.b = 2;
      d = [100i, false, M_LOG2E | false];
      b = acos(indexof(-10, [self.b, self.b]));
    expect: { variables: { b: { float: 3.1415927 }, d: { strings: ["100", "0", "1.440"] } }, complete: true }
  - name: program-553
    script: |
      d = Vector3f[];
      a = -3i | d;
    expect: { variables: { a: { string: "-3[]" }, d: { type: array, element: vector3f, text: "[]" } }, complete: true }
  - name: program-554
    script: "c = [ isEnabled ( 'grain' ) ,true ] ; b = string ( [ true == true != '1.00' ( != 'false' , = false , (true ) ] ) "
    expect: { status: rejected }
  - name: program-555
    data: { "1": "[-3, c ? c : b, c++, 1]", "0": { "": "x,y", k: 0 } }
    script: "getDataOrNull /* c */ (\u0009'1' /* c */ )\n; // c\n_.b //\u000d= /***/evaluateDataOrNull /***/(\u0009'0' , '')<=\nM_1_PI\u000d\n- // c\n- // c\n0.5  + // c\nM_E\u000c<  100i  > /***/-\u000d\n0.1  ;\u000d\n_.c =\u0009100i /***/; // c\nremoveAt //\u000d( //\u000d_.c, /***/- 0i\u0009, b) ;\u000c"
    expect: { complete: true, diagnostics: [1103, 1402] }
  - name: program-556
    script: |
      b = 1 - getData();
    expect: { variables: { b: { float: 1 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-557
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) d = getEnvironmentProperty('grain');
    expect: { variables: { d: { string: "" } }, complete: true, diagnostics: [1340] }
  - name: program-558
    script: |
      a = [-0, 2 * 7, xFromVector(1)];
      c = getDockPosition();
    expect: { variables: { a: { floats: [-0.0, 14, 0] }, c: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-559
    profile: kernels
    script: "self.a = [ getSubComponentDataWithDefault ( a , true )] ; removeAt ( self.a , 3 , - 1i ) ; "
    expect: { variables: { a: { floats: [1] } }, complete: true, diagnostics: [1201, 1404] }
  - name: program-560
    script: "self.a\n=0.978602\n<= // c\nsin  (\u000d\n7 // c\n)\u000d\n; /***/_.c /***/=!+ /* c */ 3 # c\n;\u0009"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-561
    script: |
      _.a = [!-1.5, getDockPosition(), 35.1089];
      acos(0i);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-562
    script: |
      function f(b, b) {
          function f(q) {
              set(b, 2147483647i, cos(b % 5i));
              return b;
          }
          return evaluateDataWithDefault(c);
      }
      parent.a = evaluateData();
    expect: { complete: true, diagnostics: [1330] }
  - name: program-563
    script: |
      d = 3i;
    expect: { variables: { d: { integer: 3 } }, complete: true }
  - name: program-564
    script: "if( //\u000d0.5|\u000d\n1i|  2i //\u000d) # c\n{\u000c_.b =\n[  2, // c\n3  , // c\n0 ] ;\u000d\n_.c =\u000c100} // c\nelse /***/if # c\n(  true) /***/{object.a // c\n= /***/- //\u000d1.0194 /* c */ ; /***/c = false /***/}  else /* c */ if /* c */ ( /* c */ true /* c */ )  { } // c\nelse\u0009{\u000d\n}self.a\u000d\n= /* c */ -1234.5678 ä\u0009"
    expect: { status: rejected }
  - name: program-565
    script: |
      d = -1;
    expect: { variables: { d: { float: -1 } }, complete: true }
  - name: program-566
    script: |
      a = ' 1' != 7i == 100i == '- 0xpf' ? 3i : 0;
      c = "x,y";
    expect: { variables: { a: { float: 0 }, c: { string: "x,y" } }, complete: true, diagnostics: [1101] }
  - name: program-567
    script: |
      _.c = evaluateDataOrNull();
    expect: { complete: true }
  - name: program-568
    profile: kernels
    script: |
      b = [ifnull(c, 0i)];
      a = a;
      function f() {
          c = ifnull(a, b);
          evaluateDataOrNull();
      }
    expect: { variables: { a: { string: "a" }, b: { floats: [0] } }, complete: true }
  - name: program-569
    data: { k: 3000000000, "1": [] }
    script: "d getData= evaluateData ( 'k' ) ; b = getData ( '1' ) ; get ( d ,getData ( '1' ) ) "
    expect: { status: rejected }
  - name: program-570
    script: |
      object.a = 0i;
      b = getSubComponentDataOrNull('S');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-571
    script: |
      setnull(shop:black);
      break;
      a = ((false == a == 100i) | -10) + false;
      size = (c | 1.5) - a - false == d;
      c = a;
      d = -0;
      setnull(continue);
    expect: { variables: { a: { float: 1 }, c: { float: 1 }, d: { float: -0.0 }, size: { boolean: false } }, complete: true, diagnostics: [1101, 1103, 1103] }
  - name: program-572
    script: |
      b = (true);
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-573
    script: |
      d = [cos(1.6979552e31), false ? 0.5 : 1.00001, false | 3.20511 + '0x.8' + '1a'];
      d = cos(1.5 / 8.54224e-16);
    expect: { variables: { d: { float: -0.32511902 } }, complete: true, diagnostics: [1103] }
  - name: program-574
    script: "c = [ 2i | 'x,y' , 'a b' | 3 , '' ] ; c = length ( [ 'Hello' _.a , 'b' , 'a:b:c' ] ) "
    expect: { status: rejected }
  - name: program-575
    script: "self.b\u000d\n= -1i;\u0009function f ( q\u000d\n, /***/b # c\n) {\npushBack (\u0009[  'Hello'\u000c,false ? //\u000dq\n:\u0009'Hello' ] ,\u000cb\u0009);\u0009self.b=  ':a::'\u000d\n;return\u0009q;\n}  a= '-inf' /* c */ "
    expect: { variables: { a: { string: "-inf" }, b: { integer: -1 } }, complete: true }
  - name: program-576
    script: "b\u000c= getData  ( # c\n)"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-577
    script: "b //\u000d=getDataWithDefault // c\n(\u0009-2.2504988e-5\u000c)\u000c"
    expect: { variables: { b: { float: -2.2504988e-5 } }, complete: true }
  - name: program-578
    script: "_.b\u000c= // c\n2 |\u000c1\u0009"
    expect: { complete: true }
  - name: program-579
    script: ") = 'a' ( 2i a ; a = 'a' "
    expect: { status: rejected }
  - name: program-580
    script: |
      a = {2.5 - 3 - 3 | '0x1p2', 1234.5678 | 3 - 3, -0.125};
      function f(p, p) {
          d = removeAt(p, p, p);
          return [0.1, M_LN10];
      }
      b = true;
    expect: { variables: { a: { vector3f: [-3.5, 1231.573, -0.125] }, b: { boolean: true } }, complete: true, diagnostics: [1103, 1203] }
  - name: program-581
    script: |
      object.a = getData();
      object.a++;
    expect: { complete: true, diagnostics: [1308, 1103] }
  - name: program-582
    script: |
      b = 1;
      if (inArray(2, [false, evaluateDataWithDefault("x,y", b), (7i), getSubComponentDataOrNull('R')])) {
          c = length([b, b, 100]);
      }
      a = false;
    expect: { variables: { a: { boolean: false }, b: { float: 1 } }, complete: true, diagnostics: [1201, 1102, 1102] }
    kernel-2.111: { variables: { a: { boolean: false }, b: { float: 1 } }, complete: true, diagnostics: [1201, 1102] }
  - name: program-583
    script: |
      d = 6.184572e-32;
      d = d;
    expect: { variables: { d: { float: 6.184572e-32 } }, complete: true }
  - name: program-584
    script: "a = like ( 2147483520 , 1e20 + 'aaa' | 'x,y' - true ) ; if ( false && a ) {c = false } = else { c = 0.125 } "
    expect: { status: rejected }
  - name: program-585
    script: |
      function f() {
          return GETSUBCOMPONENTDATA('S');
      }
      function g(a) {
          return (a) - 3;
      }
    expect: { complete: true }
  - name: program-586
    profile: kernels
    data: { j: [{  }, { k: "2", j: "a.b" }], k: {  }, b: true }
    script: |
      self.a = [getDockPositionRelativeToParentDock(), getDataOrNull('j')];
      _.c = 3;
      d = getDockPositionRelativeToParentDock();
    expect: { variables: { a: { floats: [0, 0] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-587
    profile: kernels
    script: |
      a = stringToVector2f('Vector3f{3,2.5}');
      a = '2147483648';
      c = 0i;
      a = a;
      true;
      a = a;
      a = 2147483648i;
    expect: { variables: { a: { integer: 0 }, c: { integer: 0 } }, complete: true, diagnostics: [1310, 1301, 1102] }
  - name: program-588
    script: |
      a = [!1e20, 2, 7i];
      popBack(a);
    expect: { variables: { a: { floats: [0, 2] } }, complete: true }
  - name: program-589
    script: "Vector3f a //\u000d=\u0009[\u000cevaluateDataOrNull\n( // c\n)\u0009,\u0009-\u00092 // c\n];object.a = # c\nsin( # c\nevaluateSubComponentDataWithDefault\u0009(\u000d\n'R'  ,true )) /* c */ ;\nself.b /***/= //\u000dinArray /***/( [\"//a\u000db\"\n,\"\\\"%\"\n] // c\n,\u000c[\n'ab'\u000c,':a::' /* c */ ]) # c\n"
    expect: { status: rejected }
  - name: program-590
    script: |
      c = [3.57948, (0.577505), 0.1];
      a = evaluatedataornull();
    expect: { variables: { a: { type: "null" }, c: { floats: [3.57948, 0.577505, 0.1] } }, complete: true }
  - name: program-591
    profile: kernels
    script: |
      _.c = [b, 7i];
      if (pow(1.0001, 0.085501) != (c) != 'b' != 0e0 / M_2_SQRTPI) {
          self.a = getComponentProperty('b', 0);
      } else if ((true)) object.a = evaluateDataOrNull(); else if (getData(-2147483647i, d = 0)) {
          popback(_.c);
          removeAt(_.c, 1i);
          c = GETDATA();
      } else {
          _.a = [_.c];
          set(_.c, 2i, 'a');
          REQUESTDOCKITEM('t:oak', string("{1.5,1234.5678}"), string(a));
      }
      function f(r, q) {
          pushBack(r, false);
          return _.a;
      }
      _.c = -1i;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1102, 1101] }
    kernel-2.111: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-592
    script: |
      c = 0i;
      d = 'a b';
    expect: { variables: { c: { integer: 0 }, d: { string: "a b" } }, complete: true }
  - name: program-593
    data: { k: [] }
    script: |
      d = [('b'), 3, 1, true];
      function f() {
          return [M_LOG2E, 100];
      }
    expect: { variables: { d: { strings: ["b", "3.00", "1.00", "1"] } }, complete: true }
  - name: program-594
    script: "d = 1 ; function f ( 1 ) { for ( round1 = 0 ; round1 <= 3 ; round1 ++ ) { c = r| d ; a = true ; c = 'aaa' ; }return r ; } function g ( r , p , b ) { b = [ r , 'a b' , 'a:b:c' ] ;b = f ( true ) ; return 1i ; ( "
    expect: { status: rejected }
  - name: program-595
    profile: kernels
    script: |
      A = [46341i, getSubComponentData('S')];
      get(A, -3);
    expect: { variables: { A: { integers: [46341, 0] } }, complete: true, diagnostics: [1201, 1102, 1113] }
  - name: program-596
    script: "_.c\u000c=\ngetSubComponentDataOrNull( // c\n'S') ;  self.b\u000d\n=getSubComponentDataOrNull ('S' // c\n) //\u000d"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-597
    script: "self.a= [ false # c\n? //\u000d7i\u000c: 3 # c\n]\n; # c\nself.b= acos (\u000d\n100\u000c)\n; /* c */ function f  ( a){ /***/self.a # c\n=7 //\u000d; //\u000dreturn //\u000d2 /***/;\n}  f //\u000d( /***/100i) /***/;\n"
    expect: { variables: { a: { floats: [3] }, b: { float: .nan } }, complete: true, diagnostics: [1331] }
  - name: program-598
    script: "a=[\u000csubstring  ('b'  , // c\n2 ,3 /***/) # c\n, /* c */ substring( M_SQRT1_2\u0009,0 /* c */ ,\n1.9475137e31)\u000d\n] /* c */ ;\u000ca=\n[\u0009680.251,(\u000d\n'x,y'\u000d\n)];\nd //\u000d=tanh /***/( 100\u0009)  "
    expect: { variables: { a: { strings: ["680.25", "x,y"] }, d: { float: 1 } }, complete: true }
  - name: program-599
    script: "_.c = [ 2 , 2 , 1i ] ; get ( _.c , - ) ; d = fabs ( 1234.5678 ) / - 2.5 * true ; "
    expect: { status: rejected }
  - name: program-600
    script: |
      a = 1;
      c = a;
    expect: { variables: { a: { float: 1 }, c: { float: 1 } }, complete: true }
  - name: program-601
    script: |
      d = [1, 1];
      function f() {
          return getSubComponentDataWithDefault('S', getSubComponentDataWithDefault('T', 'a:b'));
      }
      c = FLOOR('Hello', a);
      self.self = fmod(f(), false ? -5.927682e-15 : c);
    expect: { variables: { c: { float: 0 }, d: { floats: [1, 1] }, self: { float: .nan } }, complete: true, diagnostics: [1103, 1102, 1201, 1201, 1103] }
  - name: program-602
    script: |
      b = [];
      b = !'a';
      c = fabs(0);
    expect: { variables: { b: { boolean: true }, c: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-603
    script: |
      b = [1e10, -100i, 2, -0];
      b++;
    expect: { variables: { b: { floats: [10000000000, -100, 2, -0.0] } }, complete: true, diagnostics: [1103] }
  - name: program-604
    script: "a\u000d\n=3; d =\u0009-7i;\nd\n3\n=yFromVector  ( # c\n2 ) "
    expect: { status: rejected }
  - name: program-605
    data: { k: { b: 3000000000, k: "a" }, "0": 1.5 }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      self.a = evaluateData('0', 1i);
      d = [1.339665e-32 | c, self.a, 1.19600454e27];
    expect: { variables: { a: { type: "null" }, d: { strings: ["0.00c", "null", "1196004539473782287343026176.00"] } }, complete: true, diagnostics: [1308] }
  - name: program-606
    data: { j: false, k: false }
    script: |
      a = substring(c | false | 1i | 2i, 0, 1i);
      a.k.j = (1 != -10 % 2 == !_.a.k);
      function f() {
          a = EVALUATEDATA(-0i);
      }
    expect: { variables: { a: { string: "c" } }, complete: true, diagnostics: [1108, 1101, 3501] }
  - name: program-607
    profile: kernels
    script: |
      d = [GETDATAWITHDEFAULT(100i)];
      pushBack(d, -0.599836);
    expect: { variables: { d: { floats: [100, -0.599836] } }, complete: true }
  - name: program-608
    script: |
      d = -4.85669;
    expect: { variables: { d: { float: -4.85669 } }, complete: true }
  - name: program-609
    profile: kernels
    script: "d = [ _.b , getSubComponentDataWithDefault ( 'T' , 'a b' ) ] ; function f ( ) { function f() {} for ( _.round1 = 0 ; _.round1 < 2 ; _.round1 ++ ) { } if ( evaluateSubComponentDataWithDefault ( 'S' , { a , - c , 7i } ) ) { self.a = 0.762548 ; d = [ 'a:b:c' , \"Hello\" , _.a , A ] } else { a = [ ] ; } return 0i ; } "
    expect: { variables: { d: { floats: [0, 0] } }, complete: true, diagnostics: [1330, 1103, 1201, 1103] }
  - name: program-610
    data: { "": "a" }
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      _.a = getData('', -2);
      setBoxForMeasurement(string('{0.125}x'));
    expect: { complete: true, diagnostics: [1308, 1304] }
  - name: program-611
    data: { k: 1000000000000000.0 }
    script: |
      _.c = evaluateData('k') | 2.9999999 | "aaa" | (3.4028235e38 - M_LOG10E);
    expect: { complete: true }
  - name: program-612
    script: "a =\u000c[\u000c] # c\n;c\u0009=1i ;"
    expect: { variables: { a: { floats: [] }, c: { integer: 1 } }, complete: true }
  - name: program-613
    script: |
      parameter.a = evaluateSubComponentDataOrNull('S', connection.i);
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-614
    script: "= self.a = [ a , 2147483648i ] ; object.a = 3i ; set ( self.a , 0i , 8.942214e-15 == 1 && ifnull ( d , function f() {} ) ) ; "
    expect: { status: rejected }
  - name: program-615
    script: |
      c = M_LN2 + 0.5;
      _.a = false;
    expect: { variables: { c: { float: 1.1931472 } }, complete: true }
  - name: program-616
    data: { k: { j: " fE" }, b: 3000000000 }
    script: "d= /* c */ 1 // c\n;\nb = /***/evaluateData( 'b' /***/,2.5 /***/) ;b=\u000d\nget( /* c */ b //\u000d, # c\n1  )\u000c"
    expect: { variables: { b: { float: 0 }, d: { float: 1 } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-617
    data: { b: { k: 100, "1": 1e+19, b: 1000000000000000.0 }, "": { k: true } }
    script: |
      _.a = [(0.125), 0 - -0.129594 - 1234.5678 + 0.636189, 654.256];
      c = removeAt(_.a, 1i);
    expect: { variables: { c: { float: 654.256 } }, complete: true }
    kernel-2.111: { variables: { c: { float: -1233.8019 } }, complete: true }
  - name: program-618
    script: "d /***/= //\u000d( /* c */ 'abc'  ); object.a=\u0009evaluatesubcomponentdatawithdefault //\u000d(\u000d\n'R', //\u000d\":a::\" /***/, /* c */ Vector3f /***/{- 9.12133, # c\nd,d //\u000d}  ) // c\n"
    expect: { variables: { d: { string: "abc" } }, complete: true, diagnostics: [1201, 1203, 1203] }
  - name: program-619
    script: "self.b\u000c=  !\u000c3i ; // c\nfor /***/(\u000c_.round1 # c\n=0 /* c */ ;_.round1\n<= //\u000d1 &&\u0009( true|self.b /* c */ ) /***/;\u0009_.round1 //\u000d++ /***/) { # c\nfor  (\nround2 /* c */ = /* c */ 0 # c\n;\nround2< 1 // c\n&& (\u0009true  Vector3f ; # c\nround2\u0009++ // c\n){d =indexOf(1i //\u000d,\u000cself.b /***/) //\u000d;\n} //\u000dinf // c\n= 0.125;  self.a=\n'/*'} //\u000d"
    expect: { status: rejected }
  - name: program-620
    data: { k: { "k.j": { j: null }, k: -3000000000 }, b: 2 }
    script: "inf\n=\u0009(1- //\u000d1e50)\u000d\n-\u00092 //\u000d;\u0009"
    expect: { variables: { inf: { float: -1 } }, complete: true, diagnostics: [1309] }
  - name: program-621
    script: "c\u000d\n=[evaluateSubComponentDataOrNull( /* c */ 'S'  )\u000c,\u000ctrue,  _];for  (_.round1\n=0i\u0009; _.round1 <= // c\n3 // c\n;_.round1++\u000d\n){INSERT\u000c(c /* c */ ,3 //\u000d, [ - 0i // c\n], //\u000d46341i\u000d\n, // c\n\"abc\"\n) # c\n;\npopBack\n(c) /* c */ ;\u000c} // c\nb //\u000d= # c\nindexOf\u000d\n(\u000d\nc, // c\n[7i /***/, //\u000d3\u000d\n,-  100i\u000d\n,\u000d\n'0x10' /***/] # c\n)  ;"
    expect: { variables: { b: { integer: -1 }, c: { booleans: [] } }, complete: true, diagnostics: [1201, 1101, 1101, 1404, 1404, 1404, 1404, 1405] }
  - name: program-622
    script: |
      function f(q, a) {
          pushBack(q, (46341i));
          return q;
      }
    expect: { complete: true }
  - name: program-623
    script: |
      popBack(0.1 + -0.5 + 0 == -1);
    expect: { complete: true, diagnostics: [1402] }
    kernel-2.111: { complete: true, diagnostics: [1403] }
  - name: program-624
    script: "c /***/while\u0009'a' =;\u000c"
    expect: { status: rejected }
  - name: program-625
    script: |
      b = (true || evaluateSubComponentData('S')) || false == 'x,y' == false == 0 || 1i;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-626
    script: |
      _.b = ((ifnull(100i, M_E)));
    expect: { complete: true }
  - name: program-627
    script: |
      True = getObjectProperty('a', 0.004514 < c);
    expect: { variables: { "True": { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-628
    script: |
      function f(a) {
          self.a = !a;
      }
    expect: { complete: true }
  - name: program-629
    script: "a = c ] ; a = getMaterialProperty( 'a' , 'b' , '1i' ) ; getmaterialproperty ( 'catalogId' , 'a' , a - "
    expect: { status: rejected }
  - name: program-630
    data: { "k.j": 1e+50, "0": "-2.5" }
    script: |
      self.b = 0;
      function f(b, a) {
          setVisible('language', false);
          return (a);
      }
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-631
    script: |
      b = 2 | +'0x10';
      function f() {}
      function g(q, b, b) {
          f();
          return "a";
      }
    expect: { variables: { b: { string: "2.000x10" } }, complete: true }
  - name: program-632
    script: |
      self = [pow(5.32461, 0.1)];
      object.a = get(self, 83.3882 - 0.5 | 0.125);
    expect: { variables: { self: { floats: [1.1820308] } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-633
    script: "for\u000c( # c\n_.round1= /* c */ 0\n;_.round1\u000d\n<=  1  ; /***/_.round1 /* c */ ++ ){ //\u000db\u0009=''\u000d\n; /* c */ d = /***/length\u0009( [ false //\u000d,true /* c */ ]\u000d\n)  ;\u0009}\u000d\n"
    expect: { variables: { b: { string: "" }, d: { integer: 2 } }, complete: true }
  - name: program-634
    script: "a = 0 ; function 012.5 f 749.56 ) { return [ ( % '7' % 2 % 3.5 , - 0i , 2 ] ; } evaluateData ( ) ; "
    expect: { status: rejected }
  - name: program-635
    script: |
      b = '3825 45';
    expect: { variables: { b: { string: "3825 45" } }, complete: true }
  - name: program-636
    data: { b: "[b]", k: [true] }
    script: |
      _.c = [3i + 1.2763522e31];
    expect: { complete: true }
  - name: program-637
    data: { k: "2147483648" }
    script: |
      _.b = evaluateData('k');
    expect: { complete: true }
  - name: program-638
    script: |
      object.a = -2;
      d = '0-';
    expect: { variables: { d: { string: "0-" } }, complete: true }
  - name: program-639
    script: ")\u000c=  getData\u000d\n( //\u000db;\u000ca // c\n=\u000c1i "
    expect: { status: rejected }
  - name: program-640
    script: |
      a = getData();
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-641
    script: |
      self.b = 1e10;
      b = tan(0);
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-642
    script: |
      c = [!false, 3i ? false : false];
      d = 'abc';
      c = d;
    expect: { variables: { c: { string: "abc" }, d: { string: "abc" } }, complete: true }
  - name: program-643
    script: "a = [!'ä', getMaterialProperty('a', 'grain', '\u2028'), 0.1];\nd = Vector3f{10, 2i, -9.90071};\n"
    expect: { variables: { a: { strings: ["1", "\u2028", "0.10"] }, d: { vector3f: [10, 2, -9.90071] } }, complete: true, diagnostics: [1101] }
  - name: program-644
    script: "if\u0009(\u0009ifnull( /***/1 //\u000d,getDataWithDefault('$äö' ) # c\n)){ c # c\n= log(0.1  }setboxformeasurement\u000c({\u000c, // c\n0i //\u000d,26.958\u000c},  {\u00091.65268 /***/,\u0009-  7  ,0.763105 } // c\n) /* c */ ;"
    expect: { status: rejected }
  - name: program-645
    data: { j: {  } }
    script: "c  =evaluateData\n('j'  )\u0009;\u000d\n_.a\u000d\n=evaluateData ( /***/c.b\u0009- // c\nc.k| 1.5 // c\n+\u000cc\u000c)  ; # c\n"
    expect: { variables: { c: { type: object, text: "{}" } }, complete: true, diagnostics: [1108, 1103, 1108, 1103, 1103, 1103, 1308] }
  - name: program-646
    script: |
      setBoxForMeasurement(string('{1.5,0.1,0}x'), Vector3f{size(''), -7i, float('abc')});
    expect: { complete: true, diagnostics: [1304] }
  - name: program-647
    data: { j: [] }
    script: |
      d = evaluateDataWithDefault('j', 0.08865);
      function f(b) {
          d = EVALUATEDATAORNULL('j');
          d = false;
          return -100i;
      }
      function g(b) {
          d.b = d.j;
          c = evaluateSubComponentDataWithDefault('S', 'j', b ? a : b ? 3 : b);
      }
    expect: { variables: { d: { float: 0.08865 } }, complete: true }
    kernel-2.111: { variables: { d: { type: array, element: mixed, text: "[]" } }, complete: true }
  - name: program-648
    script: |
      self.b = 2;
      _.a = getData(100i) || 99999999999999999999i > 2i + 1.8799168e-13 - -3i | 46.9374;
    expect: { variables: { b: { float: 2 } }, complete: true, diagnostics: [1310, 1308, 1101, 1103] }
  - name: program-649
    script: "b = ifnull ( 'a:b:c' , 2i 012.5 "
    expect: { status: rejected }
  - name: program-650
    script: |
      c = [];
      c = 3i != 'Hello';
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-651
    data: { k: "x,y", "": { b: [false, -3000000000, "substring( //\u000d-  d\n,\u000c0, a ,  d # c\nd.k\u0009)\u0009"], "k.j": "evaluatedataornull()" } }
    script: "self.a /* c */ = /***/( (\u0009EVALUATEDATAWITHDEFAULT // c\n(\n'k'\u000d\n, # c\n[ /***/'abc'\u000d\n] ) /* c */ )\u000c) /* c */ ; //\u000d_.c /***/= cosh( # c\nself.a.k)"
    expect: { variables: { a: { string: "x" } }, complete: true, diagnostics: [1103] }
  - name: program-652
    script: |
      b = 7;
      ;
      a = ((fabs(b)));
    expect: { variables: { a: { float: 7 }, b: { float: 7 } }, complete: true }
  - name: program-653
    script: "_.b= //\u000dtrue # c\n;"
    expect: { complete: true }
  - name: program-654
    script: "for ( _.round1 = 0 ; _.round1 < 0 ; _.round1 ++) setVisible ( 'a' , evaluateDataOrNull ( ) ) ; d = false ? ; : true } "
    expect: { status: rejected }
  - name: program-655
    script: "c = // c\n\"-\"  "
    expect: { variables: { c: { string: "-" } }, complete: true }
  - name: program-656
    script: |
      c = 0;
      b = evaluateDataWithDefault({1.00001, 16777217, -2147483648i});
    expect: { variables: { b: { vector3f: [1.00001, 16777216, 0] }, c: { float: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-657
    script: |
      substring(getData(), 0, 3i);
    expect: { complete: true, diagnostics: [1308] }
  - name: program-658
    script: |
      _.b = (3i);
      self.a = 0;
      function f() {
          return [1, self.a, -1e-40];
      }
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1309] }
  - name: program-659
    script: "d = d ] ; self.b = evaluateData ( ) ; insert ( [ , '2' , [7i , '+1' ] ) "
    expect: { status: rejected }
  - name: program-661
    data: { k: { k: "90xinff" }, j: {  } }
    script: "for(\u000cround1 =\u000d\n0 ; /* c */ round1  <=1; /***/round1\u0009++ // c\n)c= // c\n'-389'  ; //\u000d"
    expect: { variables: { c: { string: "-389" }, round1: { float: 2 } }, complete: true }
  - name: program-662
    data: { k: true, b: [] }
    script: |
      d = evaluateDataOrNull('k') * 1e10;
    expect: { variables: { d: { float: 10000000000 } }, complete: true }
  - name: program-663
    script: |
      b = [];
      _.b = getSubComponentData('S', object.a = 0i);
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
    kernel-2.111: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-664
    script: "b /* c */ =\n2147483647i  %=%\n==1.5\u000d\n; "
    expect: { status: rejected }
  - name: program-665
    data: { "1": "REMOVEAT(d, 2, 7 / b.b)", j: "1 " }
    script: "d # c\n= evaluatedata(\u0009'1' /***/, //\u000d'-nan'\u000d\n)"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-666
    script: |
      c = [evaluateDataWithDefault(['[1.00]', 9.045976e-31, self.b]), 0, 0];
      setnull(e);
    expect: { variables: { c: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { c: { type: array, element: mixed, text: "[[[1.00],0.00,self.b],0.00,0.00]" } }, complete: true }
  - name: program-667
    script: |
      d = GETDATAWITHDEFAULT(false);
      pushBack(d, getDockPosition(), self.a = 100i);
      d++;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1402] }
    kernel-2.111: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-668
    script: "c = [\"\", evaluateDataOrNull()];\ninsert([c ? ':a::' : ':a::', true | 3 + '\u2028', evaluateDataOrNull(), true], 3i, self, -2, -0, c);\n"
    expect: { variables: { c: { strings: ["", "null"] } }, complete: true }
  - name: program-669
    script: "a = e ( ifnull , [ ] ) "
    expect: { status: rejected }
  - name: program-670
    script: |
      if ((-1E+2)) if (true) b = '1e'; else if (true) {} else if (true) {
          b = ceil(16777216, 2);
          c = 2;
          a = sqrt(M_LOG10E);
      } else b = false;
    expect: { variables: { b: { string: "1e" } }, complete: true }
  - name: program-671
    data: { b: "inf" }
    script: |
      c = [];
      if (getSubComponentDataWithDefault('T', +'-inf', -2i)) self.b = '1e-40'; else if (true) c++; else if (false) {
          _.a = evaluatedatawithdefault('b', false);
      } else {
          d = '-384538';
      }
    expect: { variables: { b: { string: "1e-40" }, c: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-672
    script: |
      null = getDockPosition();
    expect: { variables: { "null": { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-673
    script: |
      function f(r, r, p) {
          shop:black = tan(p % '7');
          log(d);
          return r;
      }
    expect: { complete: true }
  - name: program-674
    script: "||= //\u000d[\u0009] ; # c\na=\u0009- # c\n0i\n;a //\u000d=\u0009false /***/== /***/true  c // c\nevaluateDataWithDefault!(\na\u000c)\u000c"
    expect: { status: rejected }
  - name: program-675
    script: |
      _ = getDockPosition();
    expect: { variables: { _: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-676
    script: |
      c = [];
      function f(r) {
          c = evaluateSubComponentDataOrNull('R');
          return c;
      }
      d = [-0.727805, M_2_PI, 100i];
    expect: { variables: { c: { floats: [] }, d: { floats: [-0.727805, 0.63661975, 100] } }, complete: true }
    kernel-2.111: { variables: { c: { floats: [] }, d: { integers: [-1, 0, 100] } }, complete: true }
  - name: program-677
    script: |
      a = [sinh(-1), +true, 1234.5678 / 0.125 / 94.1726 / 100];
      self.b = get(a, (100i));
    expect: { variables: { a: { floats: [-1.1752012, 1, 1.0487702] }, b: { float: 0 } }, complete: true, diagnostics: [1404] }
  - name: program-678
    script: "a= # c\n[ /* c */ ! //\u000dtrue // c\n,false ];set(  a /* c */ ,-0\u0009, a\u000c)\u000d\n;if\n( ! \".5\" // c\n){d=\u0009'nan' // c\n;a\u0009=  evaluateDataWithDefault(\u000c100  ) } else if  (  false\u000d\n) # c\n{\u000c} "
    expect: { variables: { a: { booleans: [false, false] } }, complete: true, diagnostics: [1101] }
  - name: program-679
    script: "a = 1i ; a = stringPart ? ( 'Hello' , '' , 1 ) ; b = 2i * - M_2_PI % '7' *- 922.288 - 7i "
    expect: { status: rejected }
  - name: program-680
    script: |
      a = (7i == !-M_SQRT2) == 3;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-681
    data: { "1": null, b: { k: [], j: 1, "k.j": "b" } }
    script: |
      d = [];
      b = true;
    expect: { variables: { b: { boolean: true }, d: { floats: [] } }, complete: true }
  - name: program-682
    script: |
      c = 1;
      a = c;
    expect: { variables: { a: { float: 1 }, c: { float: 1 } }, complete: true }
  - name: program-683
    data: { k: 1.00001 }
    script: "a=-\u00090\u000d\n;_.b // c\n=\nEVALUATEDATAWITHDEFAULT /***/('k' , /***/0\u000d\n)\n;\u000c_.b= /* c */ atan\n( //\u000da.j /* c */ ); /* c */ self.b\n=\u0009yFromVector (\u000d\n{  -2.5\u0009, getDataWithDefault( /* c */ 'k' /* c */ , /* c */ - // c\n100 /* c */ ) /* c */ ,\n_.b.b // c\n|\u000d\n0.1 |\n_.b /* c */ -  a\n})\u000c; # c\n"
    expect: { variables: { a: { float: -0.0 }, b: { float: 1.00001 } }, complete: true, diagnostics: [1103, 1108, 1103] }
  - name: program-684
    script: "shop:black  = stringSplit /* c */ (( \"abc\" # c\n) // c\n| getSubComponentDataWithDefault('R' // c\n,,[, 0 # c\n, //\u000d- // c\n3\u000d\n)\u000d\n|  2|\u00092i , # c\n( //\u000devaluateSubComponentDataOrNull\u0009(  'R'\n)\u000d\n) //\u000d) // c\n;\u000d\n_=true"
    expect: { status: rejected }
  - name: program-685
    profile: kernels
    data: { "": -5, "0": false }
    script: |
      a.b = [7i, 3i, a];
      d = [evaluateDataOrNull('')];
      for (round1 = 0i; round1 <= 3 && (true); round1++) a = getDataOrNull('0');
    expect: { variables: { a: { boolean: false }, d: { floats: [0] }, round1: { integer: 4 } }, complete: true, diagnostics: [1102, 3501, 1103] }
    kernel-2.111: { variables: { a: { boolean: false }, d: { floats: [-5] }, round1: { integer: 4 } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-686
    script: |
      b = 0;
      d = [b, b];
    expect: { variables: { b: { float: 0 }, d: { floats: [0, 0] } }, complete: true }
  - name: program-687
    script: |
      d = 1;
      c = xFromVector(Vector3f{2, getDataOrNull(), round(1234.5678, false)});
    expect: { variables: { c: { float: 2 }, d: { float: 1 } }, complete: true, diagnostics: [1203] }
  - name: program-688
    script: |
      function f() {
          return !true ? evaluateDataWithDefault('1e2') : 'Hello';
      }
    expect: { complete: true }
  - name: program-689
    script: "for\u000d\n(_.round1 =0\u000c;  _.round1\u000c< //\u000d1  ;\n_.round1  ++\n)for\u0009(round2 = // c\na:b # c\n; //\u000dround2< // c\n3 ;\nround2++\n)\n{d round( /***/1  ,\u000c1 //\u000d) *  getSubComponentData (\u0009'T'\u0009) /* c */ ;\u000d\na=d\n; // c\nc\u0009=getObjectProperty # c\n('b'  ,'3825)e'\u000c) // c\n;\u0009} // c\nb= {  2.5\u0009,0i\u000c} "
    expect: { status: rejected }
  - name: program-690
    script: |
      b = [];
      b = get(b, 7i);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1404] }
  - name: program-691
    script: |
      _.a = [];
      _.a = [];
    expect: { complete: true }
  - name: program-692
    data: { j: { "": [{ b: 1e+19, j: "!1234.5678 | a" }, { j: "a" }, { j: 1000000000000000.0, b: 3000000000 }], j: 1 }, k: "[]" }
    script: |
      c = !getData(1i);
      d = [true, 100i != false == 0, !false];
      removeat(d, 2i, (100i));
      d = evaluateDataWithDefault('j', 2);
    expect: { variables: { c: { boolean: true }, d: { float: 2 } }, complete: true, diagnostics: [1308, 1101, 1404] }
  - name: program-693
    script: |
      _.a = [2i];
      b = -0i;
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-694
    script: "c = [ true ? 0.1 : true , true, '1e2' == 2 ] ; get (c , 0i ) ; for ( round1 = 0 ; <= 2 ; round1 ++ ) { _.a = false ; object.a = '1.00' ; d = { 1234.5678 , 9.1825 } } "
    expect: { status: rejected }
  - name: program-695
    script: "_.b = /***/( 9.06796  )\u000c>= # c\n2.89833; # c\n"
    expect: { complete: true }
  - name: program-696
    data: { "1": "\"x,y\"", k: [] }
    script: "_.a\u000c= 2i\u000c;  for( //\u000d_.round1 /***/=\u000d\n0\u000c;_.round1 <\u00092 //\u000d; _.round1 ++\n) /***/{_.a.b\u000d\n= _.round1 ; /***/_.a //\u000d=\u000d\n16777216i;  d = getData\u000c(\u000c'k'\n) /***/}\u000d\nfunction # c\nf // c\n( # c\na /* c */ ,q ,\nb\u0009)\u000c{\nfunction\u0009f\u000c( //\u000da ){ # c\nc  = /***/true; // c\nreturn\u0009[- /* c */ 1.2584301e5 # c\n, # c\n007  ] ; }c=false // c\n; # c\n}\u000d\n; # c\n"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1330, 3501, 1308, 3501, 1308] }
    kernel-2.111: { variables: { d: { type: array, element: mixed, text: "[]" } }, complete: true, diagnostics: [1330, 3501, 3501] }
  - name: program-697
    script: |
      a.k.j = stringPart(stringPart('', '::', 0), '0', 0i, 'a:b:c');
    expect: { complete: true, diagnostics: [3501] }
  - name: program-698
    script: |
      True = -evaluateSubComponentDataOrNull('S');
      set(True, 0i, true);
      d = [];
    expect: { variables: { "True": { float: -0.0 }, d: { floats: [] } }, complete: true, diagnostics: [1201, 1103, 1402] }
  - name: program-699
    script: "self.a = [ 2i , 10 - 10 | - 1.5 ] ; _.a = return [ true ? 7 :10 ? 542.622 : self.a , - 3 - 0.383313 , - 3 , 0.804605] ; function f ( ){ function f ( r , a , r ) { popBack ( r ) ; _.a = evaluateDataWithDefault ( a , r , ) ; } c = indexOf ( false, self.a ) } b = evaluateDataOrNull ( ) "
    expect: { status: rejected }
  - name: program-700
    script: |
      c = [{1, -7}];
      if (d) {
          self.self = acos(setnull(b));
          for (_.round1 = 0i; _.round1 < 1; _.round1++) {
              b = inArray(false ? 2 : _.round1 ? a : _.round1, Vector2f[{34.407, -0.125}]);
              setnull(b);
              c = removeAt([false, true, false, false], 3, -3);
          }
          connection.i = stringSplit('', 'a');
      } else {
          b = [5.5254, 100];
          a = {1, 0.1};
          a = getAbsolutePosition();
      }
    expect: { variables: { a: { vector3f: [0, 0, 0] }, b: { floats: [5.5254, 100] }, c: { type: array, element: vector2f, text: "[{1.00,-7.00}]" } }, complete: true, diagnostics: [1101] }
  - name: program-701
    script: "for /***/( //\u000dround1=  0\u0009; // c\nround1\u000c<\u00090 ;round1\n++ /***/){A\u000d\n= true # c\n; // c\nd /* c */ =\u000d\nround1 ;  c //\u000d=\nd //\u000d} // c\n"
    expect: { variables: { round1: { float: 0 } }, complete: true }
  - name: program-702
    script: |
      a = [floor(2.5, 2)];
      FLOOR(float(c), -2);
      parameter.a = tanh(getDataOrNull());
      set(a, 1, 2i);
      pushBack(a, true, 'E .inf', 100i, continue);
      b = floor('1e', 1);
    expect: { variables: { a: { floats: [2.5, 1, 100] }, b: { float: 1 } }, complete: true, diagnostics: [1103, 3501, 1404, 1103, 1103, 1103] }
    kernel-2.111: { variables: { a: { floats: [2.5, 1, 0, 100, 0] }, b: { float: 1 } }, complete: true, diagnostics: [1103, 3501, 1404, 1103, 1103, 1103] }
  - name: program-703
    script: "other.a =getDockPosition\u000c( # c\n)  ;\u000d\nparameter.a\n=\n(\n!  a\u000d\n/1234.5678/\u00092.5 )\u000d\n*'1e40' ;\u000c; // c\nfunction f( //\u000da\u000c,r // c\n)\u000d\n{\u000creturn'16777217'\u000d\n; }"
    expect: { complete: true, diagnostics: [3501, 1101, 1103, 3501] }
  - name: program-704
    script: "if ( _ ) { _.b = 'a' } else if ( i false ) { } else if ( true ) d = Vector3f { 0.5 , 0.547462 , 11.5169 } ; else { object.a = yFromVector ( 0i ) if ; } a = false "
    expect: { status: rejected }
  - name: program-705
    script: |
      b = [0.99999];
      pushBack(b, '');
    expect: { variables: { b: { floats: [0.99999] } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { b: { floats: [0.99999, 0] } }, complete: true }
  - name: program-706
    script: |
      d = [evaluateDataOrNull(), false, 'f'];
      b = float(evaluateDataOrNull());
      for (round1 = 0; round1 < 0; round1++) {
          a = 3;
      }
      inf = -0.1;
      a = {-inf, 1234.5678 % 3.5, inf * b};
    expect: { variables: { a: { vector3f: [0.1, 1, -0.0] }, b: { float: 0 }, d: { strings: ["null", "0", "f"] }, inf: { float: -0.1 }, round1: { float: 0 } }, complete: true }
  - name: program-707
    script: |
      d = [tan(1.5), true ? 0 : '0x.8', true ? -0.125 : -55.423];
      function f(b, p, a) {}
    expect: { variables: { d: { floats: [14.10142, 0, -0.125] } }, complete: true }
  - name: program-708
    data: { b: "2" }
    script: |
      function f() {
          return [getEnvironmentProperty('language', nan = 1i), "-+0.", (true)];
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { complete: true }
  - name: program-709
    data: { j: "(c | b) | c | c | false", "1": {  } }
    script: "if ( true ) _.b = false; else if ( { ){ d = Vector3f true 0.5 ,- 0.5 , - 0.722949 } ;} "
    expect: { status: rejected }
  - name: program-710
    profile: kernels
    script: "b // c\n=\u000c[ - /* c */ 1i // c\n, /* c */ 1\n, # c\n3i, 3i // c\n] //\u000d; get (\nb\u000c, /***/false\n?0: //\u000d-\u000c3 )\n; d\u0009= /* c */ ifnull /***/(  Vector2f{ M_LN2 /* c */ ,9.78538 # c\n} //\u000d, false /* c */ ); /* c */ "
    expect: { variables: { b: { floats: [-1, 1, 3, 3] }, d: { vector2f: [0.6931472, 9.78538] } }, complete: true, diagnostics: [1113] }
  - name: program-711
    script: |
      a = -3;
      b = evaluateDataWithDefault(evaluateDataWithDefault(-2.4959781e-30)) < -100i < a;
      a = evaluateDataWithDefault('a:b');
    expect: { variables: { a: { string: "a:b" }, b: { boolean: false } }, complete: true }
  - name: program-712
    profile: kernels
    script: |
      _.b = [d ? 1 : self.b, nan];
      b = log(53.3367);
    expect: { variables: { b: { float: 3.9766247 } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-713
    script: |
      b = [0.125, pow(2.5, 39.111, e = 2)];
      parameter.a = 0i;
      d = tan(tan(3i));
    expect: { variables: { b: { floats: [0.125, 3662956100000000] }, d: { float: -0.14351995 } }, complete: true, diagnostics: [1322, 1322, 1322, 3501] }
    kernel-2.111: { variables: { b: { floats: [0.125, 3662956100000000] }, d: { float: -0.14351995 } }, complete: true, diagnostics: [3501] }
  - name: program-714
    script: "d = [ ] ; for ( _.round1 = 70 ; _.round1 <= 2 && ( 0.0001>= 7 <= 0.00009999 >= M_2_SQRTPI ) ; _.round1 = _.round1 +1 ) { } "
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-715
    script: "a=\n1 /* c */ ;\u000cb  =\nFLOAT /* c */ ( - # c\n1234.5678\u000c)"
    expect: { variables: { a: { float: 1 }, b: { float: -1234.5677 } }, complete: true }
  - name: program-716
    data: { "1": 16777217, "": 2, k: { k: {  } } }
    script: |
      self.a = (evaluateDataOrNull('k'));
      _.a = stringPart('abc', '', 3i, self.a.k);
    expect: { variables: { a: { type: object, text: "{\"k\":{}}" } }, complete: true }
  - name: program-717
    script: |
      b = GETSUBCOMPONENTDATAWITHDEFAULT('R', 1.00001);
      for (round1 = 0; round1 <= 1; round1 = round1 + 1) {
          insert(b, 3i, true, 2i, b, b);
          set(b, -0, 'abc');
      }
    expect: { variables: { b: { float: 1.00001 }, round1: { float: 2 } }, complete: true, diagnostics: [1201, 1402, 1402, 1402, 1402] }
  - name: program-718
    data: { "0": "a++ ? b : c.b" }
    script: |
      for (round1 = 0; round1 <= 0 && (false ? c : false ? a : true); round1++) {
          self.a = ['-nan', round1.j];
          "abc";
          function f() {
              object.a = getDataOrNull('0');
              removeAt(object.a, 0);
          }
      }
    expect: { variables: { a: { strings: ["-nan", "round1.j"] }, round1: { float: 1 } }, complete: true, diagnostics: [1108] }
  - name: program-719
    script: "= //\u000d2i return\u000c_.a=( /* c */ ! ( 100i\n| /* c */ 1i /* c */ |false |  'x,y'  )) /* c */ "
    expect: { status: rejected }
  - name: program-720
    script: "function  f\u000d\n( p ){ b  = p; insert(p  ,p\u000c,p //\u000d) ;\u000d\nreturn false /* c */ ;\u000d\n}\u000d\n"
    expect: { complete: true }
  - name: program-721
    script: |
      d = (intersection([(1234.5678), 0.125], 1));
      _.c = 3;
      function f(r, q, a) {
          return q;
      }
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1402, 1406] }
    kernel-2.111: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1402] }
  - name: program-722
    data: { j: "/*" }
    script: "a = ifnull(b, ifnull(ifnull(a.k.j, 1.7653545e-10), 0));\nfor (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {\n    if (false) {\n        b = false;\n        _.round1.j = \"-0\";\n    }\n}\nc = ifnull(c, ['\u2028', '% ', 'f)nan1']);\n"
    expect: { variables: { a: { float: 1.7653545e-10 }, c: { strings: ["\u2028", "% ", "f)nan1"] } }, complete: true }
  - name: program-723
    script: "object.a /* c */ =[\nfalse,\u000c! # c\ntrue\u0009,evaluateDataOrNull\u0009( /***/)] //\u000d;function\u0009f\u000d\n(\u000d\nq // c\n,q) /* c */ {self.b\u000c= fabs(\u0009'infinity'\u000d\n) }\u000c"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-724
    script: "b = [ 'ab' , 16777216i , ( _.b ) , 3i + 0.125 ] popBack ( b ) "
    expect: { status: rejected }
  - name: program-725
    profile: kernels
    script: |
      for (round1 = 0; round1 < 1; round1++) {}
      parent.a = (7);
      a = getDockPosition() > getDockPositionRelativeToParentDock() * (1.5 / 1) / 1i <= b < M_LN10;
    expect: { variables: { a: { boolean: true }, round1: { float: 1 } }, complete: true, diagnostics: [3501, 1103, 1103, 1103] }
  - name: program-726
    script: "if (getDataWithDefault(\u0009true //\u000d) /* c */ ) {\u000d\nb = # c\ntrue # c\n;\u000c}\nelse\u000cb =3\n|false /* c */ ; // c\n"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-727
    profile: kernels
    script: "for (_.round1 = 0; _.round1 < 2; _.round1++) {\n    continue;\n    shop:black = '\u0009\u0009\u00091';\n}\n"
    expect: { variables: { "shop:black": { string: "\u0009\u0009\u00091" } }, complete: true }
  - name: program-728
    profile: kernels
    script: |
      getDockPositionRelativeToParentDock();
    expect: { complete: true }
  - name: program-729
    script: "d= /* c */ getDataOrNull();\u000d\nb=Vector3f [ //\u000d1e-45{ # c\n,2 # c\n,-3  },\n{ /***/1 # c\n,5.65382e27\u000d\n,2 } // c\n, //\u000d{d\u000d\n,\nd /***/,  d\u000d\n}, {\u000d\nd\u0009,  710.529, # c\nM_2_PI\u000d\n} # c\n] //\u000d;  REMOVEAT(b //\u000d,1 //\u000d) // c\n"
    expect: { status: rejected }
  - name: program-730
    script: |
      c = getMaterialProperty('catalogId', 'language', getDockPosition());
    expect: { variables: { c: { string: "{0.00,0.00,0.00}" } }, complete: true }
  - name: program-731
    script: "b = [getSubComponentDataWithDefault('S', -7i), -1 | '%äö', '0x3845 ', \"\u0009\"];\nc = ['\\'', 'b', '1E2'];\nfunction f(q, r, r) {\n    return q;\n}\nc = 'nan -0';\nc = 2;\nfunction g() {}\na = [M_PI, -7, M_E];\nd = 3i;\n"
    expect: { variables: { a: { floats: [3.1415927, -7, 2.7182817] }, b: { strings: ["-7", "-1.00%äö", "0x3845 ", "\u0009"] }, c: { float: 2 }, d: { integer: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-732
    script: |
      d = evaluateSubComponentData('S');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-733
    script: "function\u000cf\n( //\u000dq ) # c\n{ return // c\ngetComponentProperty\n('a'\u000c) /***/;}\n"
    expect: { complete: true }
  - name: program-734
    script: "c = cos ( isvisible ( 'infinity') 00. ) ;belse = 10 "
    expect: { status: rejected }
  - name: program-735
    script: |
      _.c = true;
      _.c = 7i;
    expect: { complete: true }
  - name: program-736
    data: { b: false, "1": null, k: { j: 1, k: false } }
    script: |
      c = getDataWithDefault('b', Vector3f{206.482, ')0ee0', 1i});
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-737
    script: "d /* c */ =b /* c */ | /***/c ; // c\nd= M_LOG2E\u000d\n; # c\nself= /* c */ log /***/( d) /***/;stringToVector2f # c\n('[1234.5678,nan+,0x.8' // c\n) /* c */ ; //\u000d"
    expect: { variables: { d: { float: 1.442695 }, self: { float: 0.3665129 } }, complete: true, diagnostics: [1301] }
  - name: program-738
    script: |
      d = 2i;
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-739
    script: "function\u000d\nf /***/(q # c\n){"
    expect: { status: rejected }
  - name: program-740
    data: { k: "d", "": "" }
    script: |
      self.a = getDataOrNull('');
      function f(r, p, q) {
          return +r | q++;
      }
    expect: { variables: { a: { type: "null" } }, complete: true }
    kernel-2.111: { variables: { a: { string: "" } }, complete: true }
  - name: program-741
    data: { k: true, b: false }
    script: |
      d = [1i];
      function f(q) {
          b = evaluateDataWithDefault('k', q);
      }
    expect: { variables: { d: { integers: [1] } }, complete: true }
  - name: program-742
    data: { b: "(!c)", j: 1.00001 }
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) {}
    expect: { complete: true }
  - name: program-743
    script: |
      _.a.k = [];
      isnull(!false);
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-744
    data: { "": "c.k", k: 1e+19 }
    script: "a = 0 ; c = getObjectProperty ( 'externalId' ) ; c = getObjectProperty ( c.k ) = ; "
    expect: { status: rejected }
  - name: program-745
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) {
          _.b = getDataOrNull();
      }
    expect: { complete: true }
  - name: program-746
    script: "setEnabled # c\n( //\u000d'externalId'\n, /***/2.61763\n== 'a:b'  ==1\u000c) /* c */ "
    expect: { complete: true }
  - name: program-747
    script: |
      setEnabled('b', getDockPosition());
    expect: { complete: true }
    kernel-2.111: { complete: true, diagnostics: [1304] }
  - name: program-748
    script: |
      b = evaluateDataWithDefault('-2147483649', evaluateDataWithDefault('0x10'));
    expect: { variables: { b: { string: "0x10" } }, complete: true }
  - name: program-749
    data: { k: "a:b:c" }
    script: "c\u000c=\n[] ;\n) # c\n= # c\nPOPBACK /***/(c\u000d\n) ;\u000c"
    expect: { status: rejected }
