section: corpus
source: generated
cases:
  - name: program-500
    data: { "k.j": [[{  }, { j: ":a::", k: "!!a" }], "tan((0.90382))"], "1": "a:b" }
    script: "c= /***/('-f01e' # c\n- /* c */ (  '{1.00,2.00}'\u000c+ # c\n- /* c */ 100 /***/)\u0009) /* c */ ; //\u000dsetVisible /* c */ ('c' # c\n,\u000d\nc.k /***/)\u000c;d /* c */ ='1.';d /***/= /***/evaluateDataOrNull ( // c\n'1'\u000c,[ # c\n2, // c\n1234.5678 /***/,1i  , // c\n- /* c */ 2 //\u000d]) // c\n;\ninsert\n( # c\nd\u000c,  c.k\u000c,d)\u000d\n;\u000d\nb /***/= // c\nd"
    expect: { variables: { b: { type: "null" }, c: { float: 100 }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1103, 1402] }
  - name: program-501
    script: |
      d = evaluatedatawithdefault([0i]);
      function f(r, r, p) {}
    expect: { variables: { d: { integers: [0] } }, complete: true }
  - name: program-502
    script: "_.b\u0009=7.0413445e-13;\n"
    expect: { complete: true }
  - name: program-503
    script: "d //\u000d= 'Hello'| //\u000dfalse\n|2i\u000c; "
    expect: { variables: { d: { string: "Hello02" } }, complete: true }
  - name: program-504
    script: "c = [ ifnull [ 'ab' , 'aaa' , 'Hello' ] , 'ab' ) , 3i - 'a' , evaluateSubComponentDataWithDefault ( 'T' , \"Hello\" ) ] ; function f ( ) { removeAt ( c , 1 ) ;d = [ - 1 ] ; return d , 3i ; } "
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
              _.c = getDataOrNull('0');
              getEnvironmentProperty('unit');
              return tan(1e-40);
          }
          d = r;
          return r.k;
      }
      b = 3;
    expect: { complete: true, diagnostics: [1309, 1330] }
  - name: program-507
    script: |
      b = !1e-30;
      function f(b) {}
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-508
    data: { b: "evaluateData()" }
    script: |
      self = [_.a, ":a::", 0i | 1];
    expect: { variables: { self: { strings: ["_.a", ":a::", "01.00"] } }, complete: true }
  - name: program-509
    script: "for /* c */ _.round1(=0 # c\n;\u000c_.round1< // c\n2  ;  _.round1\n++ // c\n) //\u000dtrue b //\u000d=\u00092i;}"
    expect: { status: rejected }
  - name: program-510
    script: |
      function f(q, q, a) {
          function f() {
              setVisible('catalogId', evaluateData());
              a = a;
              return getSubComponentData('R');
          }
          return q;
      }
      d = 2i | 7i;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-511
    script: "self.b /***/=[ INARRAY ( /***/8388608.5 ,  [ 100i\n,0,0 //\u000d])\u000c, // c\ntrue\u000d\n,\u000d\n-\n0.576076<=3i // c\n<= - // c\n0\n< 16777217 # c\n];\u000cd //\u000d=2i; // c\n"
    expect: { variables: { b: { booleans: [false, true, true] }, d: { integer: 2 } }, complete: true }
  - name: program-512
    script: |
      d = [];
      setEnabled('a', true);
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-513
    script: |
      c = [(178.671), 2.5, +604.923, 2.5];
      b = true;
    expect: { variables: { b: { boolean: true }, c: { floats: [178.671, 2.5, 604.923, 2.5] } }, complete: true }
  - name: program-514
    script: "b =[ 2i , 1 , - 1i ] ; popBack ( b ) ) removeAt ( b, 2i , 3 / 1.5 , d = 2 ; ; "
    expect: { status: rejected }
  - name: program-515
    script: |
      _.b = [2.5 - 0 | 1.5 + 100];
      _.c = evaluateData();
      popBack(_.b);
    expect: { complete: true, diagnostics: [1103, 1308] }
  - name: program-516
    data: { j: "!b", "k.j": "_.c" }
    script: |
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) {
          self.a = getDataWithDefault('k.j', ':a::');
          self.b = -2;
      }
    expect: { variables: { a: { string: "_.c" }, b: { float: -2 } }, complete: true }
  - name: program-517
    data: { "0": false, k: { j: "b", k: "c | like(a, b)" } }
    script: "0 //\u000d|2i ; /* c */ "
    expect: { complete: true }
  - name: program-518
    script: |
      function f(p) {
          c = p;
          return round(false, p) | -0i;
      }
    expect: { complete: true }
  - name: program-519
    script: "b = - ( % | 0 | 0i - 10 / true ) ; a = 100i "
    expect: { status: rejected }
  - name: program-520
    data: { j: { k: "100i" }, k: "Vector3f{(0.125), b | b, b}" }
    script: |
      _.c = getData('k');
      _.c = !getSubComponentDataOrNull('T', 'k');
      _.b = evaluateSubComponentDataOrNull('S', 'j', 'k');
      {-2.3536, 1, 0.125};
    expect: { complete: true, diagnostics: [1201, 1101, 1101, 1201] }
  - name: program-521
    data: { k: "d.k" }
    script: |
      self.b = 7i;
      self.b = 7i;
      function f(b) {
          get(b, 3);
          _.b = stringPart(string([]), evaluateSubComponentData('R', self.b + 10 + b), 1, self.b.j);
          return _.b.j;
      }
      c = false;
    expect: { variables: { b: { integer: 7 }, c: { boolean: false } }, complete: true }
  - name: program-522
    script: |
      a = [];
      d = getData();
    expect: { variables: { a: { floats: [] }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-523
    data: { b: [] }
    script: |
      b = [1, true, 2.5, false];
      c = [b, false, false];
    expect: { variables: { b: { floats: [1, 1, 2.5, 0] }, c: { booleans: [false, false, false] } }, complete: true, diagnostics: [1101] }
  - name: program-524
    script: "c= 2i\u000cfor /***/;c /* c */ =cosh // c\n(\u000c234.749) # c\n"
    expect: { status: rejected }
  - name: program-525
    profile: kernel
    data: { j: ["c", false, "true"], k: "intersection(['{1.00,2.00}', 0.125], [a]) | '///*'", "": [{ j: "d || true", b: "(c - 'e)(E\u0009' | b)" }] }
    script: |
      b = '-2147483649';
      popBack(evaluateDataOrNull(''));
      d = evaluateData('k');
    expect: { variables: { b: { string: "-2147483649" }, d: { string: "[]///*" } }, complete: true, diagnostics: [1103, 1103, 1101, 1407, 1103, 1406] }
  - name: program-526
    data: { "1": "[ a 012012 ] ", j: "; getData (a , = d.b ) ) " }
    script: |
      a.b = getData(1i, [-100, M_2_PI], _.a = false);
      self.a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1308, 3501] }
  - name: program-527
    script: "function # c\nf\u0009( // c\n) {\u0009setVisible( // c\n(\ngetDataWithDefault\u000c( //\u000d'b' # c\n) /***/),( getDataOrNull\u0009( //\u000d) # c\n)); return other.a ; /* c */ }\u000d\nfor //\u000d(\n_.round1 =  0 //\u000d;\n_.round1\u000d\n<=\u00090 /***/&& ( /***/100 <=  '' /***/)\u0009; //\u000d_.round1++\u0009){function # c\ng\u000d\n( /***/q //\u000d, /* c */ q, /***/b  ) {\u0009d /* c */ =\u000cf ( # c\n) // c\n; a /***/=\u0009'a:b'; /***/return /* c */ 'a:b';\u0009}\u0009for  ( /* c */ _.round2\n= //\u000d0\u000d\n; // c\n_.round2<= 2 /***/;\u000c_.round2 //\u000d++ // c\n)\u0009setVisible // c\n(\n'c'  , # c\n'x,y' /* c */ == //\u000d'abc'  ) // c\n; // c\nobject.a= - # c\n3i\n} setVisible ('a:b'\u000c,false\u000d\n)\u0009; function //\u000dh /* c */ (a\u0009, // c\na /* c */ , // c\nr\u000d\n) { # c\nsetVisible ( //\u000d'a', r\u0009) ; # c\nself.a = 0.5\u000c;\nreturn r; /* c */ }_.b /***/= 2i ; //\u000dfunction\u000d\nF( // c\na ,a\u000d\n)  {\u000d\na;\nb=a /***/;return\u0009a  ;  }"
    expect: { complete: true }
  - name: program-528
    data: { j: [{ k: "c", b: 2 }, { j: "d % 2 % 3.5" }] }
    script: |
      a = getSubComponentDataOrNull('R', 'j', 0, 'b', 0);
      b = getDataWithDefault('j', 0, 'k', 3);
    expect: { variables: { a: { type: "null" }, b: { string: "c" } }, complete: true, diagnostics: [1201] }
  - name: program-529
    data: { "1": "getSubComponentDataOrNull('T')", b: [], j: ["x,y", 3000000000] }
    script: "a = [ evaluateData( 7.6454053e21 ) = ; continue = getsubcomponentdataornull ( 'S' , 'b' ) ; "
    expect: { status: rejected }
  - name: program-530
    script: |
      d = true;
      SETNULL(nan);
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-531
    script: "c /* c */ = //\u000devaluateSubComponentDataOrNull # c\n(\u000c'S'\u000d\n) /***/| /***/'inff+\u0009' /* c */ "
    expect: { variables: { c: { string: "nullinff+\u0009" } }, complete: true, diagnostics: [1201] }
  - name: program-532
    script: "a\u000d\n= //\u000dgetAbsolutePosition\u000c( # c\n)"
    expect: { variables: { a: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-533
    data: { b: 1.5, j: { k: {  } } }
    script: "d /* c */ =\u0009evaluateSubComponentData ( 'S' /* c */ , // c\nevaluateData //\u000d( 'j' //\u000d),'k'\u000c); //\u000dfunction\u000cf(\u000d\na //\u000d) /***/{\u0009function f(b\u000d\n)\n{\nreturn GETDATAWITHDEFAULT('j'\n, // c\n2 // c\n) /* c */ ;  } return //\u000d[ a\u000d\n,d.b ,  evaluateDataWithDefault /***/( # c\n'j'\u000c, /***/2 /* c */ )] /***/;}\u0009d\u0009= [\nd.k # c\n,100i  , # c\nd] ;\u000c"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1330, 1201] }
  - name: program-534
    data: { "k.j": [], b: { b: 1 } }
    script: "d Vector3f = a.b && false && evaluateDataWithDefault ( 'k.j' , false, '+38)-inf' | 0.00009999 ) && false ;"
    expect: { status: rejected }
  - name: program-535
    host: { collision: { box: { origin: [0.0, -30.0, 1.0], size: [3.5, 1.0, 101.0] }, measurementBox: { origin: [2.5, 1.0, -30.0], size: [101.0, 2.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [1.0, 100.0, 100.0], size: [101.0, 31.0, 2.0] } }] } }
    script: |
      b = getBoxSize(get(collidingComponentIDs, 0));
      SETNULL(b);
    expect: { complete: true }
  - name: program-536
    script: |
      b = [(M_LOG10E), 7i, getDataOrNull()];
      b = [getSubComponentDataOrNull('R'), false, (false)];
      removeat(b, 0, 7i);
      pushBack(b, 7i);
    expect: { variables: { b: { booleans: [false, false, false] } }, complete: true, diagnostics: [1102, 1201, 1101, 1404, 1101] }
  - name: program-537
    script: |
      d = 1234.5678 % 1000;
    expect: { variables: { d: { integer: 234 } }, complete: true }
  - name: program-538
    data: { b: "b", "": "d" }
    script: |
      b = getData('b');
    expect: { variables: { b: { string: "b" } }, complete: true }
  - name: program-539
    script: "a c \"e.+\" ; = = true ; "
    expect: { status: rejected }
  - name: program-540
    data: { k: "abc" }
    script: |
      c = evaluateDataOrNull('k');
    expect: { variables: { c: { string: "abc" } }, complete: true }
  - name: program-541
    data: { b: { "": "b", b: {  } }, j: [2, "(7) == 'b' == a", "false"] }
    script: |
      b = '';
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          _.round1.j = getDataOrNull('j');
      }
    expect: { variables: { b: { string: "" } }, complete: true, diagnostics: [3501, 3501] }
  - name: program-542
    script: |
      d = 3;
      d = -getDataWithDefault(true);
    expect: { variables: { d: { float: -1 } }, complete: true }
  - name: program-543
    data: { b: ["0.00009999 * c", "a"], k: true }
    script: "c= /* c */ evaluateSubComponentData  ( //\u000d'R', 'b' /***/)\u000c; /***/"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-544
    data: { "0": true, "k.j": "d != a" }
    script: "self.b = getData ( 100i ) ; _.b = 'nan' ; ( a = self.b "
    expect: { status: rejected }
  - name: program-545
    data: { "k.j": [{ j: "(\u0009)16777216 # c\n==a:b\u000c", k: "7i" }, { k: 1000000000000000.0 }] }
    script: "b  = //\u000d[ '2147483648' // c\n] // c\n; # c\n_.a\u000d\n= Library.f (  'T' // c\n, 'k.j' ); //\u000db=\nLibrary.f /***/('k.j'\u000c)"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-546
    script: "_.a=  [\u000c'0',\u0009(\u000910 //\u000d)\u000d\n, // c\n0.5] /* c */ ; d = -10;  "
    expect: { variables: { d: { float: -10 } }, complete: true }
  - name: program-547
    script: |
      d = !!true;
      EVALUATESUBCOMPONENTDATAORNULL('S');
      b = 'Hello';
      b++;
    expect: { variables: { b: { string: "Hello" }, d: { boolean: true } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-549
    script: "b = [ 1 , - 0.1 / 0.5 ] ; b ; = \" ; d = b + ; "
    expect: { status: rejected }
  - name: program-550
    script: |
      d = !stringToArray('{[1.00],0.5}');
      a = {100, 3.7967076e-19};
    expect: { variables: { a: { vector2f: [100, 3.7967076e-19] }, d: { boolean: true } }, complete: true, diagnostics: [1301, 1101] }
  - name: program-551
    script: "b\n=Vector2f[\u0009{0.125, # c\n3.4028235e38 //\u000d} , {2.8522  ,  -3.4028235e38 /* c */ }  ];a= Vector3f # c\n[\n{ /* c */ -1234.5678\n, 421.692 //\u000d,2.5  }\u000d\n] // c\n; //\u000d"
    expect: { variables: { a: { type: array, element: vector3f, text: "[{-1234.57,421.69,2.50}]" }, b: { type: array, element: vector2f, text: "[{0.12,340282346638528859811704183484516925440.00},{2.85,-340282346638528859811704183484516925440.00}]" } }, complete: true }
  - name: program-552
    script: "a = [true && false && -2i && false];\nparameter.a = removeAt(a, 100i);\n_.a = 10 + 584.619 | removeAt(a, 1i, -0);\nremoveAt(a, removeAt(a, 1), _.a + 7 | '\\\"\u2028' | 10);\n"
    expect: { variables: { a: { booleans: [false] } }, complete: true, diagnostics: [1404, 3501, 1404, 1404, 1102, 1404] }
  - name: program-553
    script: |
      d = Vector3f[];
      pushBack(atan2(183.582, '1a'), true);
      b = "\"";
    expect: { variables: { b: { string: "\\\"" }, d: { type: array, element: vector3f, text: "[]" } }, complete: true }
  - name: program-554
    script: "d = [ evaluateSubComponentDataWithDefault ('S' , '1 ' ), evaluateSubComponentDataWithDefault ( Vector2f , [ true , true , false ] ) ] ; for (i = 0; i < 1; i++) ; "
    expect: { status: rejected }
  - name: program-555
    data: { "1": "[-3, c ? c : b, c++, 1]", "0": { "": "x,y", k: 0 } }
    script: "getDataOrNull # c\n(\u0009'1' // c\n)\u000c; /* c */ c\n=[ # c\nactiveGroupInView # c\n( # c\n),100i\u000d\n, //\u000d-2i]\n; // c\nobject.a // c\n= # c\n! /***/'' //\u000d; /* c */ setBoxForMeasurement //\u000d({object.a.k  ,M_2_PI // c\n,  c.k\n} # c\n);"
    expect: { variables: { c: { strings: ["", "100", "-2"] } }, complete: true, diagnostics: [1108, 1108, 1203, 1203] }
  - name: program-556
    script: |
      a = getObjectProperty('c', cos(6.49206));
    expect: { variables: { a: { float: 0.97826487 } }, complete: true }
  - name: program-557
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) c = false;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-558
    profile: kernel
    script: |
      d = [-0, evaluateSubComponentData('T'), 1i];
      d = 2i;
      c = 3;
      b = GETDOCKPOSITIONRELATIVETOPARENTDOCK();
      _.c = !evaluateSubComponentDataOrNull('S') | like(getDataWithDefault(true), 'abaa') | -100i;
      d;
    expect: { variables: { b: { type: "null" }, c: { float: 3 }, d: { integer: 2 } }, complete: true, diagnostics: [1201, 1103, 1201, 1101, 1304] }
  - name: program-559
    script: "_.c = [ getDataOrNull ( ) ] ; set ( _.c , 1 , evaluateSubComponentDataOrNull ( 1. 'S' , true ) ? asin ( 0.921371 ): M_SQRT2 ) ; d = 3i "
    expect: { status: rejected }
  - name: program-560
    script: "c  =\u000d\ngetsubcomponentdata // c\n(\u000d\n'S' /***/, /***/_.c=\"aaa\" /* c */ ) # c\n|\u00091 # c\n|\u000cevaluateDataOrNull /* c */ (\u000c) | # c\n-0i ; b\u000c= // c\nc++\u0009"
    expect: { variables: { b: { float: 0 }, c: { string: "null1.00null0" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103] }
  - name: program-561
    script: |
      _.a = [!-1.5, evaluateDataOrNull(), 35.1089];
      getSubComponentDataOrNull('R');
    expect: { complete: true, diagnostics: [1103, 1201] }
  - name: program-562
    script: |
      function f(b, b) {
          function f(q) {
              setBoxForMeasurement(Vector3f{b + q | b, getSubComponentDataOrNull('S'), !-0.1}, {acos(7i), a % 3.5, b | 7.031234e-36});
          }
          return _;
      }
      b = ' ';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-563
    script: |
      c = getSubComponentDataWithDefault('R', 2i);
      d = 010i;
      a = d;
      c = true;
      c = 'a\nb//';
    expect: { variables: { a: { integer: 10 }, c: { string: "a\\nb//" }, d: { integer: 10 } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-564
    script: "if # c\n( # c\nGETCOMPONENTPROPERTY  (\u000d\n'Hello'  ) // c\n) /***/{ // c\nc = //\u000d'Hello'  ;\u000c}else if( # c\nfalse){ # c\nGETPOSITION # c\n(  );\u000d\nb=  7i ; 3i\n; /***/} else if\n(0 # c\n)  {  _.c\u0009=\u00092\n;}\n_.b\u000d\n=-  3\n: # c\n"
    expect: { status: rejected }
  - name: program-565
    script: |
      a = -7i;
    expect: { variables: { a: { integer: -7 } }, complete: true }
  - name: program-566
    script: |
      a = ' 1' != 7i == 100i == '- 0xpf' ? 3i : 0;
      _.c = '1i';
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-567
    script: |
      c = 0.1;
    expect: { variables: { c: { float: 0.1 } }, complete: true }
  - name: program-568
    script: |
      c = [evaluateDataOrNull()];
      b = length([]);
    expect: { variables: { b: { integer: 0 }, c: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-569
    data: { k: 3000000000, "1": [] }
    script: "d = evaluateData ( 'k' ) ) ; _.a = cosh ( M_LOG10E ); d = getData ( 'k' ) ; "
    expect: { status: rejected }
  - name: program-570
    script: "object.a = 0i;\n_.c = 'a\u000db ';\n_.b = -1 / -0.070336;\nremoveAt(object.a, _.b);\n"
    expect: { complete: true, diagnostics: [1402] }
  - name: program-571
    script: |
      requestDockItem('t:oak', like('//', "|+\\ä"), {2, 1.5 / M_LN2, 2.5 + 1.5});
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1304] }
  - name: program-572
    script: |
      a = (getData(0.1));
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-573
    script: "b = [7i - '16777217', '45e.9', 7];\nb = '\u0009 -';\nb = !46341i ? 3i | 1.69239 : 2;\n"
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-574
    script: "c= [ ( 2i | 'x,y' , 'a b' | 3 , '' ] ; c = c ; "
    expect: { status: rejected }
  - name: program-575
    script: "self.b /* c */ = // c\n-  1i\u000d\n;function /* c */ f //\u000d(\u000d\nq # c\n,\u000cb // c\n){ setEnabled(\u000d\n't:oak',! // c\nq\u000d\n)\u0009;insert (\u0009[q /***/, // c\n-\n100i\u0009, 1i\u000d\n]  ,7i\u000c,\u000c3 //\u000d,[\u000cq,\u000d\nb\u000d\n, // c\n1234.5678 /***/,762.893] //\u000d,\u000d\nq /* c */ ) // c\n; // c\n}_.b /* c */ = // c\ntrue /* c */ "
    expect: { variables: { b: { integer: -1 } }, complete: true }
  - name: program-576
    script: "self.b\n= /***/1.5 # c\n- /***/1234.5678  ;"
    expect: { variables: { b: { float: -1233.0677 } }, complete: true }
  - name: program-577
    script: "b /***/= 3;"
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-578
    script: "_.c # c\n= +\u000d\n6.42247; "
    expect: { complete: true }
  - name: program-579
    script: "a = ( = - ) ; a 2i - 1i "
    expect: { status: rejected }
  - name: program-580
    profile: kernel
    script: |
      a = {2.5 - 3 - 3 | '0x1p2', 1234.5678 | 3 - 3, -0.125};
      function f(p, p) {
          c = [p, p, p, 0.794432];
          return 10;
      }
      f([false, '/* ', -3i, 0], '0.00001');
    expect: { variables: { a: { vector3f: [-3.5, 1231.573, -0.125] }, c: { floats: [1.0e-5, 1.0e-5, 1.0e-5, 0.794432] }, p: { strings: ["0", "/* ", "-3", "0.00"] } }, complete: true, diagnostics: [1103, 1203, 1331] }
  - name: program-581
    script: |
      a = ['1 ', 1];
    expect: { variables: { a: { strings: ["1 ", "1.00"] } }, complete: true }
  - name: program-582
    script: |
      b = 1;
      if (true) {
          _.c = 100i;
          d = _.c;
      }
    expect: { variables: { b: { float: 1 }, d: { integer: 100 } }, complete: true }
  - name: program-583
    script: |
      d = 6.184572e-32;
      b = get(d, 7i);
    expect: { variables: { b: { float: 0 }, d: { float: 6.184572e-32 } }, complete: true, diagnostics: [1402] }
  - name: program-584
    script: "c = . a ( M_E ) ; c = 0i "
    expect: { status: rejected }
  - name: program-585
    script: |
      function f() {
          return 7i + 7 - 3 >= M_SQRT1_2 | 0 <= 2.5;
      }
      c = evaluateSubComponentDataOrNull('T', 1) - f() + 7i - (0 | (M_E < 0.874312 < -M_SQRT1_2 >= 0.1));
    expect: { variables: { c: { float: 6 } }, complete: true, diagnostics: [1201, 1103, 1103] }
  - name: program-586
    profile: kernel
    data: { j: [{  }, { k: "2", j: "a.b" }], k: {  }, b: true }
    script: |
      c = ['a:b' | M_E, 29.3014 != ':a::'];
      object.a = ('\"%' == 0 == 0 == 2 ? 3i % '7' : (true ? c.k : M_PI_2)) + POPBACK(c) + popBack(c) - -0.5;
      self.a = getDataWithDefault('b', getData('b'));
      a = true;
      self.a = isnull(_.b) ? 10 : object.a++;
      d = [c.j, object.a, -2];
    expect: { variables: { a: { float: 10 }, c: { strings: [] }, d: { floats: [0, 4.5, -2] } }, complete: true, diagnostics: [1103, 1108, 1103] }
  - name: program-587
    script: |
      d = Library.f(('9' - 2.5 - '0xf 38' + 3));
      b = false;
      d = 2;
      b = '{1.00,2.00}';
      d = true;
      c = 'a';
      b = 100i;
    expect: { variables: { b: { integer: 100 }, c: { string: "a" }, d: { boolean: true } }, complete: true, diagnostics: [1201, 1101, 1102] }
  - name: program-588
    script: |
      a = [!1e20, 2, 7i];
      popBack(a);
    expect: { variables: { a: { floats: [0, 2] } }, complete: true }
  - name: program-589
    script: "_.a // c\n=\n==stringSplit\u000c( 'abc'\u0009, 'ä' // c\n), stringToVector2f // c\n( /* c */ -\u000d\n0.5\u0009)\u000c] /***/;if ( // c\ntrue /***/){a // c\n= \"a\u000db\";\u0009_.c\n=[- /***/7i\u000c, // c\n0\u000d\n,\u000c3  ] //\u000d;  _.a = /* c */ true /* c */ } /* c */ else  if (\ntrue){  a //\u000d= false\u0009; }else /* c */ c //\u000d='b';\u000crequestDockItem\u000c('a' //\u000d, /***/[true, /* c */ true\n,  false # c\n],\u000d\nVector3f\n{\u000c0,\u000d\n0\n,  -  2i}) //\u000d;\n"
    expect: { status: rejected }
  - name: program-590
    script: |
      c = [3.57948, (0.577505), 0.1];
      d = zFromVector(3);
      d = 0i;
    expect: { variables: { c: { floats: [3.57948, 0.577505, 0.1] }, d: { integer: 0 } }, complete: true }
  - name: program-591
    profile: kernel
    script: |
      _.c = [b, 7i];
      if (indexOf(true, ["x,y", 'Hello'], b = [c, _.c, self.b]) == (_.b || false) != 1i == GETPOSITION()) {} else if (getObjectProperty('catalogId')) _.a = getSubComponentDataWithDefault('R', in(':a::', false) || _.c); else if (getSubComponentDataWithDefault('S', false)) {
          set(_.c, true, a);
          popback(_.c);
      }
      c = ["a b", 1, 'a'];
      function f(p, q) {
          return true;
      }
    expect: { variables: { c: { strings: ["a b", "1.00", "a"] } }, complete: true, diagnostics: [1322, 1322, 1322, 1102, 1101, 1101, 1201] }
  - name: program-592
    script: |
      c = 0i;
      b = false;
      b = 'ab';
    expect: { variables: { b: { string: "ab" }, c: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-593
    data: { k: [] }
    script: |
      d = [('b'), 3, 1, true];
      function f() {
          return [M_LOG2E, 100];
      }
    expect: { variables: { d: { strings: ["b", "3.00", "1.00", "1"] } }, complete: true }
  - name: program-594
    script: "d = 1 ; function | f ( 1 ) { for ( round1 = 0 ; round1 <= 3 ; round1 ++ ) { d = [ inArray ( r , d ) , false , ] ; = 1.5 ; b = 2.5 } } a = [ true , d , ]; "
    expect: { status: rejected }
  - name: program-595
    script: |
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-596
    script: "self.b //\u000d=\u000c1i;\n"
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-597
    script: "self.a /***/=\u000d\n[ false? 7i : /***/3] //\u000d;\nc=\n'x,y'\u000c"
    expect: { variables: { a: { floats: [3] }, c: { string: "x,y" } }, complete: true }
  - name: program-598
    script: "b /* c */ =\n[evaluateData /* c */ ( // c\n) , # c\nevaluateData()  ] /* c */ ; /* c */ d //\u000d=[\nevaluateData (  M_SQRT1_2 ) # c\n,\u00090 ,\n99999999999999999999i\u000d\n] ;\u0009a =  d // c\n; "
    expect: { variables: { a: { floats: [0, 0, 0] }, b: { floats: [0, 0] }, d: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1310, 1308, 1103, 1308, 1103, 1308, 1103] }
  - name: program-599
    script: "_.c = [ 2 , 2 , 1i ] ; get ( _.c , - 3i ) ; b = [ , 2.46143 / 100 , isnull ( $ _.c) ] "
    expect: { status: rejected }
  - name: program-600
    script: |
      a = 1;
      c = M_LN2;
    expect: { variables: { a: { float: 1 }, c: { float: 0.6931472 } }, complete: true }
  - name: program-601
    script: |
      d = [1, 1];
      function f() {
          return isEnabled('unit');
      }
    expect: { variables: { d: { floats: [1, 1] } }, complete: true }
  - name: program-602
    script: |
      b = [];
      c = 2i;
    expect: { variables: { b: { floats: [] }, c: { integer: 2 } }, complete: true }
  - name: program-603
    script: |
      b = [1e10, -100i, 2, -0];
      b++;
    expect: { variables: { b: { floats: [10000000000, -100, 2, -0.0] } }, complete: true, diagnostics: [1103] }
  - name: program-604
    script: "a\u000c=;a =-\u000d\n7i\u000d\na\u000d\n;c // c\n= # c\n0\u000c+\u000c7i;"
    expect: { status: rejected }
  - name: program-605
    data: { k: { k: "getEnvironmentProperty('b')", j: "a b" }, "0": "a.k || true < d < d", b: 1e+19 }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      _.a = [-3, 3i];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          _.round1.b = !a;
          d = 'a b';
      }
    expect: { variables: { d: { string: "a b" } }, complete: true, diagnostics: [1101, 3501, 1101, 3501, 1101, 3501] }
  - name: program-606
    data: { j: false, k: false }
    script: |
      d = getDataOrNull('k');
      function f(r, r, a) {
          return !getDataOrNull('j');
      }
      evaluateDataOrNull('j');
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-607
    script: |
      _.a = [evaluateSubComponentDataWithDefault('R', 1e-40, -16777216)];
      d = 'a';
    expect: { variables: { d: { string: "a" } }, complete: true, diagnostics: [1309, 1201] }
  - name: program-608
    script: |
      a = 7;
      c = true;
    expect: { variables: { a: { float: 7 }, c: { boolean: true } }, complete: true }
  - name: program-609
    script: "self.a = [ _.b , isnull ( [ 7i ,0.5 , 100 ] ) ] ; self.a = [ ,( ':a::' ) , 100i | 2 ] ; "
    expect: { status: rejected }
  - name: program-610
    data: { "": "a" }
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      _.a = getData('', -2);
      setBoxForMeasurement(Vector3f{_.a.k | _.b, getComponentProperty('unit', 0), a});
    expect: { complete: true, diagnostics: [1308, 1108, 1203, 1203] }
  - name: program-611
    data: { k: ["removeat(c, b.k, 1)"], b: { k: {  }, j: 1e+19 } }
    script: |
      b = getDataWithDefault('k', 0, true | 3.4028235e38 | 0.5 | -100i);
    expect: { variables: { b: { string: "removeat(c, b.k, 1)" } }, complete: true }
  - name: program-612
    script: "a=\u0009[\u000c] /***/; // c\na=round # c\n(1\u0009, 100i ) ; "
    expect: { variables: { a: { float: .nan } }, complete: true }
  - name: program-613
    script: |
      b = (d <= 1e-40 >= 2147483648 >= 8.9207) | 2 | -755.619 | '1 ' > getAbsolutePosition() * 100;
      a = true;
    expect: { variables: { a: { boolean: true }, b: { boolean: true } }, complete: true, diagnostics: [1309, 1103, 1103, 1103] }
  - name: program-614
    script: "self.a = [ a ,2147483648i ; self.b = ifnull ä d , 'ab' , if (a) object.a = '{1.00,2.00}' ) ; c = ( getSubComponentDataOrNull ( 'R' ) ) "
    expect: { status: rejected }
  - name: program-615
    profile: kernel
    script: |
      requestDockItem('a', Vector3f{getPosition(), (1234.5678), +M_PI_4}, {10, yFromVector(Vector3f{1.5, 100i, 16777216i}), 1e-30});
    expect: { complete: true, diagnostics: [1203] }
  - name: program-616
    data: { k: { j: " fE" }, b: 3000000000 }
    script: "a  =  0\u000d\n"
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-617
    data: { b: { k: 100, "1": 1e+19, b: 1000000000000000.0 }, "": { k: true } }
    script: |
      _.b = [evaluateData('', 'k'), 0i | 4.34757];
      insert(_.b, _.b.j, [{M_LOG2E, 0.1}, {3, M_LN2}, {2.5, M_2_PI}]);
    expect: { complete: true, diagnostics: [1102] }
  - name: program-618
    script: "d= /* c */ ( // c\n'abc');self.b /***/=  getComponentProperty //\u000d(\u000d\n'unit' /***/, //\u000d0 /* c */ )  ;c =[\u0009false //\u000d]\u000d\n;"
    expect: { variables: { b: { float: 0 }, c: { booleans: [false] }, d: { string: "abc" } }, complete: true }
  - name: program-619
    script: "self.b // c\n= /***/!\u000c3i # c\n;for /* c */ (_.round1\n= //\u000d0 ;\u0009_.round1 <=1&& /* c */ == /***/true\u0009| //\u000dself.b /***/) ; # c\n_.round1  ++\n) /* c */ { /* c */ for # c\n(\nround2= 0 // c\n; round2\u0009<  1 && # c\n(\u0009true // c\n);round2 ++){self.b //\u000d=\u000cself.b /***/| //\u000d279.915\n; //\u000d} // c\ninf =_.c  ;_.a\n=Vector3f //\u000d{ self.b  ,self.b, //\u000d_.a # c\n}\u000d\n; // c\n}\u0009"
    expect: { status: rejected }
  - name: program-620
    profile: kernel
    data: { k: { "k.j": { j: null }, k: -3000000000 }, b: 2 }
    script: "parent.a  =\u0009[  false,parameter.a // c\n, true, false ] /***/"
    expect: { complete: true, diagnostics: [1101, 3501] }
  - name: program-621
    profile: kernel
    script: "c  =\u000c[\u0009exp (\u000c7i) /***/,\u000d\n_ ,\ncosh(\u00090i ) //\u000d];\u000cnan=1"
    expect: { variables: { c: { floats: [1096.6332, 0, 1] }, nan: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-622
    script: |
      function f(q, a) {
          _.b = evaluateDataOrNull();
          return (q | q - 16777216) | q + _.b | a;
      }
      self.b = ' 😀';
    expect: { variables: { b: { string: " 😀" } }, complete: true }
  - name: program-623
    script: |
      popBack(0.1 + -0.5 + 0 == -1);
      d = 'a b';
    expect: { variables: { d: { string: "a b" } }, complete: true, diagnostics: [1402] }
  - name: program-624
    script: "_.c /***/= // c\nacos\u0009( //\u000d2)|\n[ size;( //\u000d\"a b\"  );\u000c"
    expect: { status: rejected }
  - name: program-625
    script: |
      b = !2;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-626
    script: |
      object.a = (('a')) | true | -7i | -2.5;
    expect: { complete: true }
  - name: program-627
    script: |
      shop:black = + -3i;
      c = true;
    expect: { variables: { c: { boolean: true }, "shop:black": { integer: -3 } }, complete: true }
  - name: program-628
    script: |
      function f(a) {
          object.a = (100i);
          return exp(getPosition());
      }
    expect: { complete: true }
  - name: program-629
    script: "a = [ c ] ; b = )100i , ( 1.5 [ ] ; '2147483647' "
    expect: { status: rejected }
  - name: program-630
    data: { "k.j": 1e+50, "0": "-2.5" }
    script: |
      self.b = 0;
      function f(b, a) {
          setBoxForMeasurement(Vector3f{1.5, getComponentProperty('0x1p2'), a.b});
          return [self.b, b, 1];
      }
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-631
    script: |
      c = 0;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-632
    script: |
      d = [float(false)];
      if (false) {
          b = -1;
          _.a = 0i;
          object.a = 7;
      } else {}
    expect: { variables: { d: { floats: [0] } }, complete: true }
  - name: program-633
    script: "for\u000c( _.round1  =\n0 /* c */ ;_.round1 <=\u00091 /***/;\u000d\n_.round1 /* c */ ++)\u000c{ // c\na\u000c= # c\nM_2_PI; /* c */ _.b\n=false\u000d\n}  "
    expect: { variables: { a: { float: 0.63661975 } }, complete: true }
  - name: program-634
    script: "a = 0 ; function f ( ) { return [ 749.56 % '7' % 2 % ] , - 0i , 2 3.5 ; } evaluateSubComponentData ( 'R' ) ; "
    expect: { status: rejected }
  - name: program-635
    script: |
      setBoxForMeasurement(Vector3f{(1.5), 295.366, 0}, {M_LOG10E, 1234.5678, M_E});
    expect: { complete: true }
  - name: program-636
    data: { b: "[b]", k: [true] }
    script: |
      inf = 1i;
    expect: { variables: { inf: { integer: 1 } }, complete: true }
  - name: program-637
    data: { k: "2147483648" }
    script: |
      b = getSubComponentDataWithDefault('R', evaluateDataWithDefault('k', 2i), getData('k', 'p1'));
      b = getSubComponentDataWithDefault('S', 'k', ['', ("inf"), !'']);
      object.a = (b.j) + -b < getComponentProperty('c', 0) | b + 0.1;
      function f(b) {
          return b;
      }
      a = getSubComponentDataWithDefault('R', 'k', object.a);
    expect: { variables: { a: { boolean: true }, b: { strings: ["", "inf", "1"] } }, complete: true, diagnostics: [1201, 1308, 1201, 1108, 1103, 1103, 1103, 1201] }
  - name: program-638
    script: |
      object.a = -2;
      _.c = true;
    expect: { complete: true }
  - name: program-639
    script: "SETVISIBLE\n( // c\n'b',\u000c)\n;\u000d\nb /***/=(false  ) ;\n"
    expect: { status: rejected }
  - name: program-640
    script: |
      a = [{3, 895.888, 'inf)(e'}];
      _.b = [];
      self.self = [27.5431 - 1i, -a];
    expect: { variables: { a: { type: array, element: vector3f, text: "[{3.00,895.89,inf}]" }, self: { floats: [26.5431, -0.0] } }, complete: true, diagnostics: [1203, 1103] }
  - name: program-641
    script: |
      self.b = 1e10;
      self.b = self.b;
    expect: { variables: { b: { float: 10000000000 } }, complete: true }
  - name: program-642
    script: |
      c = [!false, 3i ? false : false];
      d = getAbsolutePosition();
      c = 7i;
    expect: { variables: { c: { integer: 7 }, d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-643
    script: |
      c = [!'ä', evaluateSubComponentDataWithDefault('R', 2), 1 | M_PI_4 - 3i | 1i];
      d = false;
      c = {3, M_1_PI, 2};
    expect: { variables: { c: { vector3f: [3, 0.31830987, 2] }, d: { boolean: false } }, complete: true, diagnostics: [1101, 1201, 1103] }
  - name: program-644
    script: "if (\n0.788685 !=  '  ' //\u000d&&a )\u000c{ /* c */ true= // c\nfalse // c\n;\u000c}\u000cc\n=  0 /***/"
    expect: { status: rejected }
  - name: program-645
    data: { j: {  } }
    script: "c /* c */ =\u0009evaluatesubcomponentdata // c\n( //\u000d'S'\u000c,'j'  );\u0009b\u0009=\ngetDataWithDefault( /* c */ 'j' //\u000d,\u000d\n3\u000c) //\u000d||\u000c( //\u000dc /* c */ ) # c\n;pushBack\n(c  , //\u000d[ /* c */ getData(  'j' /* c */ )\u0009,  'a\nb'\u000d\n,( \"a\u000dba\nb\")]\u000d\n) # c\n;fmod /***/(  0.1 ,\u000d\nc.j /***/) /* c */ ;\u0009if // c\n(\u000d\nb) { a=\u000cgetData\n('j') ;self.a=\u000d\n( a // c\n== /* c */ c //\u000d)| # c\nGETDATAWITHDEFAULT(\u000d\nc /* c */ , // c\n3i //\u000d!= // c\na /* c */ !=b  == // c\ntrue\u0009) ; }  pushBack(\u000d\nc\u000d\n,( # c\ngetSubComponentDataOrNull ( # c\n'S'\u000c,'j' //\u000d) ) )\u000c; /***/self.a=\u0009[\u000d\ntrue /* c */ ,b, //\u000db]"
    expect: { variables: { a: { booleans: [true, false, false] }, b: { boolean: false }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1101, 1101, 1402, 1103, 1402] }
  - name: program-646
    script: |
      a = true && true ? '\"' : "ab";
    expect: { variables: { a: { string: "\\\"" } }, complete: true }
  - name: program-647
    data: { j: [] }
    script: |
      c = evaluateDataOrNull('j') ? !0.1 >= 2 : true;
      c.k = c.j;
      M_PI = c.k;
    expect: { variables: { M_PI: { string: "c.k" }, c: { boolean: true } }, complete: true, diagnostics: [1101, 1108, 3501, 1108] }
  - name: program-648
    script: |
      self.b = 1i | 010i;
    expect: { variables: { b: { string: "110" } }, complete: true }
  - name: program-649
    script: ") c = 'aaa' "
    expect: { status: rejected }
  - name: program-650
    script: |
      c = [];
      b = false ? +'{1.00,2.00}' | cosh(M_SQRT1_2) : 'ab' ? 'Hello' : '-inf';
      function f(r, b) {}
    expect: { variables: { b: { string: "-inf" }, c: { floats: [] } }, complete: true, diagnostics: [1101] }
  - name: program-651
    data: { k: "x,y", "": { b: [false, -3000000000, "EVALUATESUBCOMPONENTDATAORNULL ++ // c\n'T'// ( //\u000d"], k: "floor((b), a)", "k.j": true } }
    script: "_.a\u000d\n= [ /***/sinh( 82.4272\u000d\n)\u000c,\u000d\nintersection ( /* c */ [ // c\n1.5 /* c */ ,\u000cM_2_PI // c\n],1) /***/,tan //\u000d( /* c */ 653.937)\n,  false\u0009]\u0009;tan\u000d\n(\u00092 /***/)  ;  "
    expect: { complete: true, diagnostics: [1402, 1406, 1103] }
  - name: program-652
    script: |
      b = 7;
      ;
    expect: { variables: { b: { float: 7 } }, complete: true }
  - name: program-653
    script: "self.b = EVALUATEDATA # c\n(\u000c) //\u000d; /* c */ self.a =\u000cself.b //\u000d;  "
    expect: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-654
    script: "for ( _.round1 = 0 === ; _.round1 < 0 ; _.round1 ++ ) { setVisible ( 'a' false isVisible( 'b' ) == ) ; ( , ) ; } "
    expect: { status: rejected }
  - name: program-655
    script: |
      a.b // c
      = '-' ; // c
    expect: { complete: true, diagnostics: [3501] }
  - name: program-656
    script: |
      c = 0;
      a = +6.232441e26;
    expect: { variables: { a: { float: 6.232441e+26 }, c: { float: 0 } }, complete: true }
  - name: program-657
    script: |
      ceil(evaluateDataWithDefault(false), 2);
    expect: { complete: true }
  - name: program-658
    script: |
      _.b = (3i);
      b = 1e-45;
    expect: { variables: { b: { float: 1.0e-45 } }, complete: true }
  - name: program-659
    script: "d [ ] ; self.b = 3i ; ) ( d , '2' , [ 7i , '+1'] insert ; "
    expect: { status: rejected }
  - name: program-660
    host: { collision: { box: { origin: [100.0, 2.5, 100.0], size: [31.0, 1.0, 31.0] }, measurementBox: { origin: [-30.0, -30.0, 0.0], size: [3.5, 3.5, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [2.5, 0.0, -30.0], size: [101.0, 1.0, 2.0] } }] } }
    script: |
      c = [!true, evaluateSubComponentData('S')];
      self.a = '\\€';
      b = 3;
    expect: { variables: { a: { string: "\\\\€" }, b: { float: 3 }, c: { booleans: [false, false] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-661
    data: { k: { k: "90xinff" }, j: {  } }
    script: "for /***/(  round1= 0;\u000cround1 <=\u000d\n1 ; /* c */ round1  ++)b /***/=\u0009'1' // c\n;"
    expect: { variables: { b: { string: "1" }, round1: { float: 2 } }, complete: true }
  - name: program-662
    data: { k: true, b: [] }
    script: |
      a = (':a::' == false == -100i) | 'E' | '0x.8' | -1e20;
    expect: { variables: { a: { string: "1E0x.8-100000002004087734272.00" } }, complete: true, diagnostics: [1101] }
  - name: program-663
    script: |
      b = [];
      self.b = ('TRUE' <= 7) | b;
    expect: { variables: { b: { string: "1[]" } }, complete: true, diagnostics: [1103] }
  - name: program-664
    script: "shop:black=\u0009for/ /***/7i\u000c"
    expect: { status: rejected }
  - name: program-665
    data: { "1": "stringPart(c | c, ':', a.j, d)", k: true }
    script: "_.b\n= getData\u0009('k' /***/) /***/; /***/"
    expect: { complete: true }
  - name: program-666
    script: |
      _.c = [evaluateSubComponentDataOrNull('R'), 0, 16777216i % 5i * 3];
      _.a = 'false';
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-667
    script: |
      c = 2i;
    expect: { variables: { c: { integer: 2 } }, complete: true }
  - name: program-668
    script: |
      a = ["", evaluateSubComponentDataOrNull('R')];
      d = false ? (false ? true : a) : b ? a : 1i;
      _.a = true;
      d = 3i;
    expect: { variables: { a: { strings: ["", "null"] }, d: { integer: 3 } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-669
    script: "_.b = & ] ; "
    expect: { status: rejected }
  - name: program-670
    script: |
      if ((-1E+2)) if (true) self.b = false; else {
          setEnabled('unit', true);
      } else if (true) {
          self.b = false;
      } else if (true) {}
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-671
    data: { b: "inf" }
    script: |
      c = [];
      if (evaluateDataOrNull('b')) {
          c.j = 0;
          self.a = c;
      } else if (true) {
          [];
      } else if (c) pushBack(c, c, ['nan', 1E+2, 'null']);
    expect: { variables: { a: { floats: [] }, c: { floats: [] } }, complete: true, diagnostics: [3501] }
  - name: program-672
    script: |
      _.a = true ? (false ? true : true ? false : false) ? true ? 95.1118 : 2.5 : evaluatedatawithdefault(0i) : 2.1714419e-23 ? 2 : 1e-45;
      _.a = b;
    expect: { complete: true }
  - name: program-673
    script: |
      function f(r, r, p) {
          a.k.j = true || 7i || popBack(r) || (r || popBack(p));
          function f(b, b) {
              return isVisible('a');
          }
          return 42.5601;
      }
      c = 2i;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-674
    script: "c\u0009= [ # c\n];\u0009a # c\n=\nSINpushBack //\u000dsin\u0009( /***/M_SQRT1_2 /***/)  ) // c\n;((\nc\u000c,\u000cgetSubComponentDataWithDefault // c\n(  'R'  ,[ /* c */ getSubComponentDataWithDefault( 'S' # c\n,\u000ca // c\n!\u000c, false //\u000d, //\u000dtrue\u0009]\u0009));"
    expect: { status: rejected }
  - name: program-675
    script: |
      b = ifnull(2.5 % 5i / 1234.5678 * 7 | ('1e' | c | M_LOG10E) | 0.125, 100i);
    expect: { variables: { b: { string: "0.011ec0.430.12" } }, complete: true }
  - name: program-676
    script: |
      c = [];
      function f(r) {
          setEnabled('grain', !isnull(d));
          return true;
      }
      function g(1) {
          a = b;
          c = b;
          return b;
      }
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-677
    script: |
      object.a = [xFromVector({1i, 0i}), ceil(2.5, 2), evaluatedatawithdefault(3)];
      self.a = 3i;
      function f(p, p, r) {}
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-678
    script: "a //\u000d= //\u000d[! /***/true // c\n,  false]  ; // c\nset /***/(\u000d\na,\n- // c\n0,\na)\n; if /* c */ (! \".5\" // c\n) { // c\nc\u0009=\n[  1i # c\n, 7 // c\n,2  ] /***/; //\u000da /***/=\u0009'1.'  ;\u000d\n} // c\nelse\nif(true //\u000d)\u0009a= true  ;\u000celse /* c */ { // c\nset  (\u000d\na\u000d\n, 3 ,\na)}  "
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-679
    script: "a = 1i ; c = 0 ; asin ( a = ) ; "
    expect: { status: rejected }
  - name: program-680
    script: |
      b = evaluateSubComponentDataOrNull('S') * 3 | M_PI;
    expect: { variables: { b: { string: "0.003.14" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-681
    data: { "1": null, b: { k: [], j: 1, "k.j": "b" } }
    script: |
      d = [];
      d = [True, c ? 'aaa' : "äö" ? 'aaa' : '€ ', evaluateData('1')];
      _.c = [1, false];
    expect: { variables: { d: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1103, 1101, 1101, 1103, 1308, 1103] }
  - name: program-682
    script: |
      c = 1;
      d = true;
    expect: { variables: { c: { float: 1 }, d: { boolean: true } }, complete: true }
  - name: program-683
    data: { k: 1.00001 }
    script: "a /***/= /* c */ - 0;  a\u000d\n= // c\n7 /* c */ %\u000c3.5\u0009-\u000c220.329\n"
    expect: { variables: { a: { float: -219.329 } }, complete: true }
  - name: program-684
    script: "a\u0009= 1; /* c */ =getObjectProperty ( # c\n'grain') # c\n;\n"
    expect: { status: rejected }
  - name: program-685
    profile: kernel
    data: { "": -5, "0": false }
    script: |
      a.b = [7i, 3i, a];
      self.self = false;
      d = getDataWithDefault('', false);
    expect: { variables: { d: { boolean: false }, self: { boolean: false } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-686
    script: |
      b = 0;
      _.c = 1i != 7i == false == 'a:b' || true;
      _.c = 2.5;
      d = ['a:b:c', 'a', 100i];
    expect: { variables: { b: { float: 0 }, d: { strings: ["a:b:c", "a", "100"] } }, complete: true, diagnostics: [1101] }
  - name: program-687
    script: |
      d = 1;
      c = [evaluateSubComponentDataWithDefault('S', -0i), true | 2, d++];
      REMOVEAT(c, 3i, 0);
    expect: { variables: { c: { strings: ["0", "12.00", "1.00"] }, d: { float: 2 } }, complete: true, diagnostics: [1201, 1404] }
  - name: program-688
    script: |
      function f() {
          return !true ? sinh(M_PI_4) : 'Hello';
      }
      a = atan(-0.1);
    expect: { variables: { a: { float: -0.09966865 } }, complete: true }
  - name: program-689
    script: "for //\u000d(_.round1  =\n0 // c\n;\u000c_.round1\u000d\n< 1; //\u000d_.round1\n++) /* c */ for( //\u000dround2 = // c\n0 // c\n;round2\u0009<  3\u000c;\nround2++ // c\n){c // c\n=\u000d\n_.round1; b=\u000c'0'  ;\u000cb //\u000d=  c\n;  }\nsetVisible-\u0009'grain', 7i // c\n) # c\n"
    expect: { status: rejected }
  - name: program-690
    profile: kernel
    script: |
      b = [];
      _.c = get(b, 3);
      set(b, 2i, [_.c, length(b)]);
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-691
    script: |
      _.a = [];
      _.b = ifnull(_.a, getSubComponentData('R'));
      _.b = 0;
    expect: { complete: true }
  - name: program-692
    data: { j: { "": [{ b: "c", j: "fabs(1 % 0.247973 % 2)" }, { b: -5, k: true }, { j: 16777217 }], k: 1e+19 }, b: 1e+50 }
    script: |
      d = [false && false, true && false, false, true];
      b = 1i;
    expect: { variables: { b: { integer: 1 }, d: { booleans: [false, false, false, true] } }, complete: true }
  - name: program-693
    script: |
      _.a = [2i];
      d = _.a++;
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-694
    script: "c = [ true ? 0.1 : true , true , '1e2' == 2 ] ; get ( c , 0i ) ; for( round1 = 0 ; round1 <= 2; round1 ++ ) { a '1e2' = 2 ; object.a = round1 ; c = c ; } "
    expect: { status: rejected }
  - name: program-695
    script: "setBoxForMeasurement /* c */ (Vector3f {\nasin\u000d\n(\u00092 // c\n) /***/, /***/float /***/('')  , /* c */ 244.386\n}  ,  { float //\u000d(\u000d\n'a:b:c' /* c */ )\u000c, /* c */ 0.1 # c\n,\u000c0.348563  } /***/) ;self.a // c\n=true "
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-696
    data: { "1": "\"x,y\"", k: [] }
    script: "_.a= // c\n2i;\nfor\n(\u000c_.round1 // c\n= # c\n0 /* c */ ;\u000c_.round1<\u000c2\u000d\n;\u000c_.round1\u0009++ /***/)\u000c{ _.a.b\u000c=  _.round1; //\u000d_.b /***/=\u000d\ngetDataOrNull\u000c('k' )\u0009; //\u000dGET ( _.b\n, /***/_.round1)\u000d\n} function f /***/( //\u000da\u000d\n,q  , b )\u000c{\u000cfunction\nf /***/(\u000d\na # c\n) // c\n{ # c\na /* c */ =getComponentProperty (\n'grain'\u0009)\u000c;\n}\u0009object.a\u000c= //\u000dgetObjectProperty ('b' # c\n)  ; /***/return 007 // c\n;\u0009}; /* c */ "
    expect: { complete: true, diagnostics: [1330, 3501, 1402, 3501, 1402] }
  - name: program-697
    script: |
      c = false;
      for (_.round1 = 0; _.round1 <= 0 && (0 == -1234.5678); _.round1 = _.round1 + 1) {}
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-698
    script: |
      c = -evaluateDataWithDefault(true ? true : false ? true : false);
      b = 0i | 2;
      continue = evaluateDataWithDefault(Vector2f{571.312, 100});
    expect: { variables: { b: { string: "02.00" }, c: { float: -1 }, continue: { vector2f: [571.312, 100] } }, complete: true }
  - name: program-699
    script: "self.a = [ 2i , 10 - 10 | - 1.5 ] ; b = ! ( evaluateData ( ) ) ; function f ( p ) { d = [ 012.5; return p ; } "
    expect: { status: rejected }
  - name: program-700
    script: |
      c = [{1, -7}];
      if (d) {
          a.k.j = true;
          A = c;
          a = 2.5;
      }
    expect: { variables: { c: { type: array, element: vector2f, text: "[{1.00,-7.00}]" } }, complete: true, diagnostics: [1101] }
  - name: program-701
    script: "for\u000d\n( /***/round1 //\u000d=0  ;\u0009round1 // c\n<\u000c0\u0009; round1++\n) /***/{d=\u000d\n'' ; # c\nd // c\n= /* c */ round1\u000d\n; nan  = //\u000da\n; //\u000d} // c\n"
    expect: { variables: { round1: { float: 0 } }, complete: true }
  - name: program-702
    profile: kernel
    script: |
      b = [evaluateDataOrNull()];
      d = EVALUATEDATAORNULL(b);
      b = b === EVALUATEDATAORNULL() || true;
      True = Vector3f{1.5, 7, 1234.5678};
      ;
      b = ['E .inf'];
      a.b = True;
      {-0, 7, 2.5};
    expect: { status: rejected }
  - name: program-703
    script: "a\u0009= # c\n{ // c\n'0x.8' // c\n, # c\n3i, // c\n2147483647i\u000d\n/\n1.5\n%  1000 } ; b //\u000d= //\u000d-\u000d\nevaluateSubComponentDataWithDefault\u0009(\u000d\n'S',  'ab' // c\n|\na //\u000d) /* c */ ;\nb =\u000c0.5 /* c */ ;\u0009d # c\n=\u0009true\u000d\n?\u000cfalse\u000c: getComponentProperty\n(\u000d\n'catalogId'\u000d\n, 0) /* c */ == /* c */ 0? /***/exp // c\n( # c\ntrue\n)\u000d\n<= /***/8.44268 // c\n- b\u000c| # c\n1e20\u000c<= /* c */ 007 /292.117 :true /* c */ ;\n"
    expect: { variables: { a: { vector3f: [0.5, 3, 808] }, b: { float: 0.5 }, d: { boolean: true } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-704
    script: "if ( _ ) { d = 'a:b' ; } else if ( true ) { } else if ( true ) { object.a return = 100i ; d = \"a\" ; a = d } a = 'x,y' ; "
    expect: { status: rejected }
  - name: program-705
    script: |
      b = [0.99999];
      pushBack(b, '');
      evaluatesubcomponentdata('R');
      a = ':a::';
    expect: { variables: { a: { string: ":a::" }, b: { floats: [0.99999] } }, complete: true, diagnostics: [1103, 1201] }
  - name: program-706
    script: |
      d = [getAbsolutePosition(), false, 'f'];
      b = -(d++ | '25E9+0x');
      a = '{1.00,2.00}';
    expect: { variables: { a: { string: "{1.00,2.00}" }, b: { float: -2500000 }, d: { strings: ["{0.00,0.00,0.00}", "0", "f"] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-707
    script: |
      b = [evaluateSubComponentDataOrNull('T'), evaluateSubComponentDataOrNull('T'), 1];
      function f() {
          a = 1;
          return 100;
      }
    expect: { variables: { b: { floats: [0, 0, 1] } }, complete: true, diagnostics: [1201, 1103, 1201, 1103] }
  - name: program-708
    data: { b: "2" }
    script: |
      function f() {
          return [getComponentProperty('language', nan = 1i), "-+0.", (true)];
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-709
    data: { j: "(c | b) | c | c | false", "1": {  } }
    script: "if ( true )_.a = 1 < ; else 1iif ( true ) d = }{ 0.5 , - 0.5, - 0.722949 Vector3f ; "
    expect: { status: rejected }
  - name: program-710
    profile: kernel
    script: "b\u0009= # c\n[ /***/- //\u000d1i,\u000c1 /* c */ ,\n3i ,3i] # c\n; get  (\nb\u0009,false /* c */ ?\u000c0\u0009: -3) /***/; // c\nd // c\n=\u000cb "
    expect: { variables: { b: { floats: [-1, 1, 3, 3] }, d: { floats: [-1, 1, 3, 3] } }, complete: true, diagnostics: [1113] }
  - name: program-711
    profile: kernel
    script: |
      a = -3;
      b = 1;
      if (getSubComponentDataWithDefault('S', a)) {
          for (_.round1 = 0; _.round1 < 3; _.round1++) {
              continue;
          }
      } else if (false) c = '2'; else if (-0.931005) {
          d = a;
      }
    expect: { variables: { a: { float: -3 }, b: { float: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-712
    profile: kernel
    script: |
      _.b = [d ? 1 : self.b, nan];
      c = sin(exp(M_2_PI) / 10);
    expect: { variables: { c: { float: 0.18788476 } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-713
    script: |
      b = [0.125, pow(2.5, 39.111, e = 2)];
      A = {pow(49.8677, 3), (0.5), pow(10, self.a)};
      c = true ? pow(0.5 | M_E, 3i) : EVALUATESUBCOMPONENTDATA('T');
    expect: { variables: { A: { vector3f: [124010.36, 0.5, 1] }, b: { floats: [0.125, 3662956100000000] }, c: { float: 0.12650599 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103] }
  - name: program-714
    script: "d = [ ] ; for ( _.round1 = 70 ; _.round1 <= 2 && ( 0.0001>= 7 <= 0.00009999 >= M_2_SQRTPI ) ; _.round1 = _.round1 +1 ) { } "
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-715
    script: "a\u0009= /* c */ 1\n; // c\na # c\n=\u000c1i\u000c;"
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-716
    data: { "1": 16777217, "": 2, k: { k: {  } } }
    script: |
      d = (tan(0.779633) | 3i);
      getComponentProperty('catalogId', 1073741824);
    expect: { variables: { d: { string: "0.993" } }, complete: true }
  - name: program-717
    script: |
      c = 'x,y';
    expect: { variables: { c: { string: "x,y" } }, complete: true }
  - name: program-718
    data: { "0": "a++ ? b : c.b" }
    script: |
      for (round1 = 0; round1 <= 0 && (false ? c : false ? a : true); round1++) {
          b = d;
          _.c = -3;
          self.b = Vector3f{-3, _.c, _.c};
      }
    expect: { variables: { b: { vector3f: [-3, -3, -3] }, round1: { float: 1 } }, complete: true }
  - name: program-719
    script: "object.a=  2i;\u000d\nrequestDockItem  (\n'c',\u000cVector3f{(\n7.320435e11 # c\n) /* c */ , //\u000d88.8 /* c */ % # c\n3.5 /* c */ $ # c\n, xFromVector( //\u000d1i )}, /* c */ {\u000d\n100,\u000d\n! /***/- 2.5\n,  evaluateDataOrNull(\u000d\n{\u000d\n1.17549435e-38\n,2.5 , /***/2.5 /* c */ })} /***/) "
    expect: { status: rejected }
  - name: program-720
    script: "function f( p){  b=\u000cp/ //\u000dp ;\u000d\nd = /* c */ 1.0001\u000d\n;\u000d\nreturn 1\u000d\n;\n} "
    expect: { complete: true }
  - name: program-721
    script: |
      d = (getObjectProperty('a'));
      function f(q, a, r) {
          function f(b) {
              c = evaluateSubComponentDataOrNull('R');
              _.c = M_PI_2;
              return '$';
          }
      }
      'aäb';
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1330] }
  - name: program-722
    data: { j: "/*" }
    script: |
      a = evaluatesubcomponentdatawithdefault('R', 'j', "b");
      a.b = true;
    expect: { variables: { a: { string: "b" } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-723
    script: "a\u0009=[\u0009false /***/,! //\u000dtrue,\u0009isnull\u000d\n(\u000d\nobject.a // c\n)]; /* c */ b=\u000ca ;_.a\u0009=\u000d\nb ;\u000c"
    expect: { variables: { a: { booleans: [false, false, true] }, b: { booleans: [false, false, true] } }, complete: true }
  - name: program-724
    script: "b = [ 'ab' , 16777216i , ( _.b ) , 3i + 0.125 ] popBack ( b ) "
    expect: { status: rejected }
  - name: program-725
    script: |
      for (round1 = 0; round1 < 1; round1++) {}
    expect: { variables: { round1: { float: 1 } }, complete: true }
  - name: program-726
    script: "if ( //\u000devaluateDataWithDefault // c\n( /* c */ true ) )\n{ # c\nd\n= # c\n100  }\u0009else\u000d\n{ // c\n} // c\n"
    expect: { variables: { d: { float: 100 } }, complete: true }
  - name: program-727
    profile: kernel
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          continue;
          _.b = self.a;
      }
    expect: { complete: true }
  - name: program-728
    script: |
      tanh(+M_PI_2);
      getMaterialProperty('externalId', 'a', 'a b');
    expect: { complete: true }
  - name: program-729
    script: "a=\u0009isEnabled( //\u000d'externalId'  )\u0009;\u000cif\u000c(string { ( # c\n3i\u0009) # c\n!= 1e20== // c\na\u0009){a= // c\n-\u000cfalse ; //\u000d=10 /***/}else { /***/d =M_2_SQRTPI;} /* c */ "
    expect: { status: rejected }
  - name: program-730
    script: |
      _.b = (0.125 % 5i) % '7';
    expect: { complete: true }
  - name: program-731
    script: |
      b = [2 | 0i, '+1', b + true | 100i | true, '😀ä'];
      c = [];
      d = 3i;
    expect: { variables: { b: { strings: ["2.000", "+1", "1.001001", "😀ä"] }, c: { floats: [] }, d: { integer: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-732
    profile: kernel
    script: |
      evaluateDataWithDefault(getDockPositionRelativeToParentDock());
    expect: { complete: true }
  - name: program-733
    script: "function\u000cf\n( //\u000dq ) # c\n{ return // c\ngetComponentProperty\n('a'\u000c) /***/;}\n"
    expect: { complete: true }
  - name: program-734
    script: "a = d ; function f ( b b ) { A = false ;b ++ ; returnb; } "
    expect: { status: rejected }
  - name: program-735
    script: |
      b = 2.5;
    expect: { variables: { b: { float: 2.5 } }, complete: true }
  - name: program-736
    data: { b: false, "1": null, k: { j: 1, k: false } }
    script: |
      b = getDataWithDefault('b', Vector3f{206.482, ')0ee0', 1i});
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-737
    script: "a # c\n= //\u000d'null'\n| //\u000d'1e400'; setnull ( //\u000dc)  ;setnull (\u000d\nb ) // c\n;setnull # c\n(b\n) // c\n"
    expect: { variables: { a: { string: "null1e400" } }, complete: true }
  - name: program-738
    script: |
      c = 0.1;
      d = 3;
    expect: { variables: { c: { float: 0.1 }, d: { float: 3 } }, complete: true }
  - name: program-739
    script: "function\u000d\nf /***/(q # c\n){"
    expect: { status: rejected }
  - name: program-740
    data: { k: "d", "": "" }
    script: |
      self.a = getDataOrNull('');
      function f(r, p, q) {
          return +r | true;
      }
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-741
    data: { k: true, b: false }
    script: |
      d = [1i];
      function f(q) {
          _.b = getdataornull('k');
          return GETDATAWITHDEFAULT('b', !c);
      }
      set(d, 0i, 1);
    expect: { variables: { d: { integers: [1] } }, complete: true, diagnostics: [1102] }
  - name: program-742
    data: { b: "(!c)", j: 1.00001 }
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) {}
    expect: { complete: true }
  - name: program-743
    script: |
      _.a.k = [];
      float(":a::");
    expect: { complete: true, diagnostics: [3501] }
  - name: program-744
    data: { "": "c.k", k: 1e+19 }
    script: "a = 0 ; d = getSubComponentDataWithDefault ( 'R' , '' , getSubComponentDataOrNull ( 'R' , 'k' ) ) ; c = evaluateSubComponentDataWithDefault ( 'T' , '' , >= getObjectProperty ( 'catalogId' , M_PI_4 ) ) "
    expect: { status: rejected }
  - name: program-745
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) {
          self.a = false;
      }
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-746
    script: "a /***/= # c\ngetSubComponentDataWithDefault\n( 'R' //\u000d,0 )\u000d\n"
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1201] }
  - name: program-747
    script: |
      getObjectProperty('b');
    expect: { complete: true }
  - name: program-748
    script: |
      b = 0.5;
    expect: { variables: { b: { float: 0.5 } }, complete: true }
  - name: program-749
    data: { k: "a:b:c" }
    script: "c\u000c=\n[] ;\n) # c\n= # c\nPOPBACK /***/(c\u000d\n) ;\u000c"
    expect: { status: rejected }
