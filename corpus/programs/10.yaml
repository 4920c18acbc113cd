section: corpus
source: generated
cases:
  - name: program-2500
    script: |
      d = -M_PI_4 + (7 | 6.91688) + !100 - getPosition() >= 2.5 <= M_LN10;
      b = 'aäb\\';
    expect: { variables: { b: { string: "aäb\\\\" }, d: { boolean: true } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2501
    script: "parent.a # c\n=\n[ # c\n{\u000d\n1234.5678\u000c,\n179.521  , /* c */ -\u000d\n0i /* c */ }, /* c */ {\n1.5  ,  1.5\u0009,\n'a:b:c'  } , # c\n{\n1 ,\u000d\n1 /* c */ , d}, { /***/true ,\n100 , /***/2147483648} # c\n]; c  =\u0009evaluateDataWithDefault\u000c( /* c */ [ /***/]);\nb\u000d\n=  false\n;"
    expect: { variables: { b: { boolean: false }, c: { floats: [] } }, complete: true, diagnostics: [1203, 1203, 3501] }
  - name: program-2502
    script: "c = 0i;\nfor (_.round1 = 0; _.round1 < 1; _.round1++) {\n    d = '-1';\n}\na = (2i == '1,5' || '\u0009..9E' != false || false != 1) == evaluateData(2147483520) == 2 == 3 - 0.142279 <= 1.5 + 3 - c;\nself.a = ((c++));\nc = '\u0009';\n_.a = 1.1109113e10;\nb = 16777217i;\n"
    expect: { variables: { a: { float: 0 }, b: { integer: 16777217 }, c: { string: "\u0009" }, d: { string: "-1" } }, complete: true, diagnostics: [1102, 1101, 1308, 1102] }
  - name: program-2503
    data: { j: -5 }
    script: |
      a = [{0.49999997, 0.051742}, {1.5, 3}];
      d = a;
    expect: { variables: { a: { type: array, element: vector2f, text: "[{0.50,0.05},{1.50,3.00}]" }, d: { type: array, element: vector2f, text: "[{0.50,0.05},{1.50,3.00}]" } }, complete: true }
  - name: program-2504
    script: "\u000b b = evaluateDataOrNull ( ); b = getsubcomponentdatawithdefault ( 'S' , false 'S' ) "
    expect: { status: rejected }
  - name: program-2505
    data: { b: 3000000000 }
    script: |
      if (('a')) {} else if (true) object.a = getDataWithDefault('b', 3i); else if (true) {
          a = [-3, 80.8912];
          a.j = ['0x1p2', '0x', 'a'];
          self.b = evaluateSubComponentData('S', 'b');
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2506
    script: |
      b = round(false ? 4.92722 : -10 ? 91.2647 : 1234.5678, 'infinf9' / -0.5);
    expect: { variables: { b: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: program-2507
    data: { "0": [{ b: 16777217, j: "d" }, {  }] }
    script: "requestDockItem  ( // c\n'configurationLoaded' /* c */ ,Vector3f # c\n{0.476447\n,\u000c- //\u000d1 # c\n+ 16777217i | //\u000d780.793  , /***/1E+2 }\n) /* c */ ;requestDockItem\u000d\n(\u0009'c'\n,\nVector3f\u000d\n{3i // c\n, 1i , # c\n16777217i} // c\n,Vector3f /***/{\u000d\n'0x1p2' , // c\n16777216 ,\u000c0.00009999} //\u000d)\u0009"
    expect: { complete: true, diagnostics: [1203] }
  - name: program-2508
    script: "c\u000d\n=getPosition( )  ; function\nf ( # c\na /***/)  {\nd # c\n= // c\ngetPosition // c\n( // c\n);\u000d\nreturn # c\n[ ]; //\u000d} //\u000dfunction\u0009g\u0009( //\u000dq ,\u0009a\u000d\n,  a\u000d\n) { //\u000dreturn\u000c100i; # c\n}function h(\u000c)\u000d\n{ //\u000d!'€' ;\u0009return\u000cc\u000c; //\u000d}"
    expect: { variables: { c: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-2509
    script: "self.a = { 3 ) 3 / 1.85595 % 0.092063 % 2 , asin ( 3 ) } "
    expect: { status: rejected }
  - name: program-2510
    script: |
      d = (1.);
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-2511
    script: |
      self.a = ' ';
    expect: { variables: { a: { string: " " } }, complete: true }
  - name: program-2512
    script: |
      function f(q, a, r) {
          if (getDataWithDefault(q, [])) {
              _.a = -M_PI_2 | 3i - r | -7i;
              True = r;
          } else if (true) {}
          return [q, a];
      }
    expect: { complete: true }
  - name: program-2513
    script: |
      d = getDataOrNull();
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-2514
    script: "function g ( b $ ) { popBack ( break b ) ; returnb ++ a:b } "
    expect: { status: rejected }
  - name: program-2515
    profile: kernels
    script: |
      c = [a];
      b = intersection((c), [true, d, true, true]);
    expect: { variables: { b: { floats: [] }, c: { floats: [0] } }, complete: true, diagnostics: [1103, 1101, 1406] }
  - name: program-2516
    script: |
      _.a = fabs('-2147483649');
    expect: { complete: true }
  - name: program-2517
    script: |
      c = [-M_1_PI, exp(100), 1.5];
      b = removeAt(c, 1);
    expect: { variables: { b: { float: 1.5 }, c: { floats: [-0.31830987, 1.5] } }, complete: true }
    kernel-2.111: { variables: { b: { float: .inf }, c: { floats: [-0.31830987, 1.5] } }, complete: true }
  - name: program-2518
    script: "function f\u000d\n(b\n) {a\u000c=  ceil(\u000d\natan // c\n( /* c */ 1e-30\u000c), # c\n3 # c\n); // c\nset /***/( /* c */ b // c\n,\u000d\nfalse\u0009, /* c */ 10 ) /***/;return  b; /***/} /* c */ "
    expect: { complete: true }
  - name: program-2519
    script: "_.a = [ 1 , $ , ( '' )] ; c = getDataOrNull ( ) ; "
    expect: { status: rejected }
  - name: program-2520
    script: |
      if (false) {
          d = evaluateDataOrNull();
          requestDockItem('t:oak', Vector3f{M_SQRT2, 997.165, d}, string('[0.1,0.1,0.5]'));
      }
    expect: { complete: true }
  - name: program-2521
    script: |
      b = 3;
      b++;
      a = 0i;
    expect: { variables: { a: { integer: 0 }, b: { float: 4 } }, complete: true }
  - name: program-2522
    script: |
      evaluateDataWithDefault(getSubComponentDataOrNull('S'));
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2523
    script: "b\n= /* c */ 3\u000c;\u000d\nc\u0009= /***/'_' # c\n; # c\nfunction\nf\n( ) // c\n{ c # c\n= // c\nc\u000c;\u000creturn! // c\ntrue # c\n|| /***/getDataOrNull\n( )\n|| /* c */ getDataOrNull()\n||\u000ctrue  ;\u000d\n} # c\na= // c\n'inf1' // c\n; "
    expect: { variables: { a: { string: "inf1" }, b: { float: 3 }, c: { string: "_" } }, complete: true }
  - name: program-2524
    script: "= evaluateSubComponentData ( 'R' , a = 'b' ) "
    expect: { status: rejected }
  - name: program-2525
    data: { b: "'-2147483649' ", j: 1.00001 }
    script: |
      b = 100i;
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-2526
    script: |
      for (round1 = 0; round1 <= 0; round1++) self.a = evaluateDataWithDefault([3i, 2i]) != 3i == false == ' ';
    expect: { variables: { a: { boolean: true }, round1: { float: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-2527
    script: "b=\u000d\n[asin( '-1'\u000d\n) //\u000d,\u000c3 # c\n+2.5\n,\u000c7\u000c, 0.264317 // c\n] ;if ( true //\u000d)\n{ /* c */ a /* c */ = getData // c\n( # c\n) # c\n;\u0009pushBack /* c */ (\u0009b /* c */ ,\nfalse) ;  pushBack ( b\n,\u000cfalse) ; # c\n} /* c */ else\u000d\nif ( //\u000dfalse // c\n) { //\u000da //\u000d= 1; //\u000dd\u000c=round\u0009( // c\n26.5762 ,  3i\u0009);  c\u000d\n= /* c */ '0x1p2'\u000d\n}else if(true\u000d\n){popBack(  b\u000d\n)\u0009; /***/c= /* c */ 7i;c\u000c=\u000c[ b, /***/b // c\n,  false\u000c]} /***/else\u000ca\n= 2i # c\n; "
    expect: { variables: { a: { type: "null" }, b: { floats: [-1.5707964, 5.5, 7, 0.264317, 0, 0] } }, complete: true, diagnostics: [1308] }
  - name: program-2528
    script: |
      a = ((M_PI_2)) + 'abc';
      object.a = fmod(0.766632, 100i);
    expect: { variables: { a: { float: 1.5707964 } }, complete: true, diagnostics: [1103] }
  - name: program-2529
    script: "c ; c = '1e2'; '1e2' c = true "
    expect: { status: rejected }
  - name: program-2530
    script: |
      function f(r, p, r) {
          function f(r, r) {
              _.b = r;
              _.c = !(r || r || r || _.c);
              return -1;
          }
          self.a = evaluateDataOrNull();
          return -100;
      }
      _.c = true;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2531
    script: "d\n=['a b' | /* c */ 4294967296 /***/, // c\nsin (\n0 // c\n) # c\n, //\u000d7i\u000d\n] //\u000d;atan\u000d\n( sin\u0009(\u000c100\u000d\n) )  ;d /* c */ = //\u000dtrue;\u000d\n"
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2532
    script: |
      d = 'b';
      setEnabled('a', true);
    expect: { variables: { d: { string: "b" } }, complete: true }
  - name: program-2533
    script: |
      for (round1 = 0i; round1 < 2 && (1e-45 < 0.171089 < 2.9999999 <= 0.00009999); round1++) {}
    expect: { variables: { round1: { integer: 0 } }, complete: true }
  - name: program-2534
    data: { "0": [{  }, {  }], b: [{ b: "a | (a)" }] }
    script: "object.a = [ 7i , return 7i ; ; if ( ( false )? getData ( '0' ) : object.a ? object.a : object.a ) { c = 7.45843 ] popBack ( [ ':a::' ] ) ; } "
    expect: { status: rejected }
  - name: program-2535
    script: |
      b = ['b', -2 | false | 0.125, ':a::', 'Hello'];
      setnull(a);
    expect: { variables: { b: { strings: ["b", "-2.0000.12", ":a::", "Hello"] } }, complete: true }
  - name: program-2536
    data: { j: [] }
    script: "_.b\u000d\n=\u0009- 4.1356458e8\n;setnull (\u0009d\u000d\n)\u000c"
    expect: { complete: true }
  - name: program-2537
    script: |
      d = [];
      function f(b, b) {
          if (ifnull([{0.1, b, b}, {100, b, 100}], 10)) {
              b = false;
              _.c = 'a:b';
              b = _.c;
          }
          d = 3;
          return Vector3f{0.5, b, 0.1};
      }
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-2538
    script: "continue /***/= /***/log10\u0009( M_PI_2) //\u000d;\na # c\n= /***/continue*getMaterialProperty('unit'  , 'c' // c\n, ( 'b' // c\n)) /* c */ ; c\u000d\n=\nevaluateSubComponentDataWithDefault //\u000d('S' , 2\u000d\n) // c\n; # c\na= // c\n( # c\nc  ) "
    expect: { variables: { a: { float: 2 }, c: { float: 2 }, continue: { float: 0.19611989 } }, complete: true, diagnostics: [1103, 1201] }
  - name: program-2539
    script: "Vector3f inf = c ; object.a = ) // true ) "
    expect: { status: rejected }
  - name: program-2540
    script: |
      d = 3i | 2;
    expect: { variables: { d: { string: "32.00" } }, complete: true }
  - name: program-2541
    script: "a\u0009=\u0009stringPart /* c */ ( \")9-.\" //\u000d| /***/true| false // c\n,'.' // c\n, -  1 //\u000d, // c\n-  '/*a\u000db' // c\n) //\u000d"
    expect: { variables: { a: { string: "-0.00" } }, complete: true, diagnostics: [1103] }
  - name: program-2542
    data: { b: 0 }
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      a = evaluateData(1.);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2543
    script: |
      if (a) {
          inf = 7i;
          setnull(_.b);
          d = getObjectProperty('a');
      } else if (false) {
          self.b = M_1_PI;
          d = _.b;
          b = 1;
      } else if (true) {
          _.a = getObjectProperty('c');
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2544
    script: "d = [ M_SQRT1_2 , self, true ? 0.1 : - 10? '.\u0009' , 'TRUE' ] ; _.c = get ( d , get+ ( d , - 7i ) ) ; _.b = { _.c : _.c ,0.182297 } ; "
    expect: { status: rejected }
  - name: program-2545
    script: |
      b = stringToArray(evaluateDataOrNull(-1));
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          c = +M_PI_2 * -.5;
          c = evaluateDataOrNull();
          setVisible('a', false);
      }
      INSERT(b, 0i, Vector2f{7, 0.125});
      pushBack([.5, -57.9765], true);
      d = Vector2f{-1.7826526e11, M_PI};
      d = evaluateDataOrNull();
      b = d;
      d = evaluateDataOrNull();
    expect: { variables: { b: { type: "null" }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1301, 1402] }
  - name: program-2546
    script: |
      b = evaluateSubComponentDataOrNull('R', "a b");
      b = sinh([true, 0 ? -1i : 1i, evaluateDataOrNull()]);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201, 1101, 1103] }
  - name: program-2547
    host: { dock: { parentPoint: [0.0, 0.0, -30.0], childPoint: [100.0, 100.0, 1.0], other: { a: 2.5 } } }
    script: |
      connection.a = 7i;
      shop:black = self.b;
    expect: { variables: { "connection.a": { integer: 7 }, "other.a": { float: 2.5 }, "shop:black": { string: "self.b" } }, complete: true }
  - name: program-2548
    script: |
      b = [!2, 2.5 >= 2, false];
      c = evaluateDataWithDefault(true);
    expect: { variables: { b: { booleans: [false, true, false] }, c: { boolean: true } }, complete: true }
  - name: program-2549
    script: "c = [ 1i , 2 , self.b , 2.5| - 0i - 2.5 |object.a] get ( [ '' , 'aaa' , 'ab' ] , 1i ) ; "
    expect: { status: rejected }
  - name: program-2550
    script: "a =  0.125 // c\n; // c\nsetnull( /* c */ b # c\n) ; //\u000d"
    expect: { variables: { a: { float: 0.125 } }, complete: true }
  - name: program-2551
    script: |
      c = -7;
    expect: { variables: { c: { float: -7 } }, complete: true }
  - name: program-2552
    script: "c= /* c */ (\u000d\ngetData( # c\n)-+ // c\n22.5872 ) /* c */ % /***/5i\n; //\u000d_.c\u0009=  getData (  );\u000d\n_.b\n=\u000d\nGETDATA // c\n() /***/;tan\u0009(\na ) # c\n"
    expect: { variables: { c: { integer: -3 } }, complete: true, diagnostics: [1308, 1103, 1308, 1308, 1103] }
  - name: program-2553
    data: { k: 1e+19, b: 1000000000000000.0 }
    script: "a  =\u000d\nevaluatedatawithdefault ('b' ,\u000d\n3i) # c\n;insert (\u0009a\u000d\n,  a /***/,\u0009getDataOrNull /***/(\n'b' /***/)\n)\n; "
    expect: { variables: { a: { float: 1000000000000000 } }, complete: true, diagnostics: [1402] }
  - name: program-2554
    data: { k: 100, "k.j": [-0.25, 1.00001] }
    script: "c = [ false '0.00' * 0.49999997 / 'inf' , 2.5 'inf' ] ; c = # getData ( 'k.j' , false ) "
    expect: { status: rejected }
  - name: program-2555
    script: |
      c = [];
      b = 2;
    expect: { variables: { b: { float: 2 }, c: { floats: [] } }, complete: true }
  - name: program-2556
    script: |
      c = [1.14607 > 1e-30, 'x,y', 2, 2];
      d = [0.125, 0.125];
    expect: { variables: { c: { strings: ["1", "x,y", "2.00", "2.00"] }, d: { floats: [0.125, 0.125] } }, complete: true }
  - name: program-2557
    data: { k: 1.5, "1": {  } }
    script: |
      c = getData('1');
      d = removeAt(c, c);
    expect: { status: aborted }
    kernel-2.111: { variables: { c: { type: object, text: "{}" }, d: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-2558
    script: |
      function f(b, b, q) {
          self.b = Vector3f[{b, q, q}, {b, b, b}];
          return 1234.5678;
      }
    expect: { complete: true }
  - name: program-2559
    script: "size(getDataWithDefault\n( getDataWithDefault('a:b:c' /***/)) //\u000d"
    expect: { status: rejected }
  - name: program-2560
    data: { k: 1000000000000000.0 }
    script: |
      d = getDataOrNull('k');
    expect: { variables: { d: { float: 1000000000000000 } }, complete: true }
  - name: program-2561
    data: { "": true, b: 1000000000000000.0, j: [] }
    script: "b\u0009=\ngetObjectProperty ( # c\n'grain'  ,  {\u000ctanh # c\n( 0 // c\n) // c\n, 4.595892e37\u000d\n%\u00093.5 /* c */ / //\u000d1E+2 # c\n,\u000c0.0001 /***/} # c\n) /* c */ ;get /* c */ ( /* c */ b , //\u000d2)\u0009"
    expect: { variables: { b: { vector3f: [0, -0.02, 0.0001] } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { b: { vector3f: [0, 0.01, 0.0001] } }, complete: true, diagnostics: [1402] }
  - name: program-2562
    script: "a\u000d\n=\u000c'a' /***/; /* c */ other.a # c\n"
    expect: { variables: { a: { string: "a" } }, complete: true }
  - name: program-2563
    script: "c /***/=\u0009isnull // c\n( 7i) //\u000d; /***/object.a\u000c= true?true : /***/true\n"
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2564
    script: "a = cosh ( COSH ( 1.3025234e-8 ) ) ; function f ( p , r ) { b = 'a\\nb' ) ; } "
    expect: { status: rejected }
  - name: program-2565
    script: "c = /* c */ [ # c\ngetComponentProperty\u000c('a') # c\n] //\u000d;d // c\n= //\u000dsize\u000c;\u0009"
    expect: { variables: { c: { floats: [0] }, d: { string: "size" } }, complete: true }
    kernel-2.111: { variables: { c: { strings: ["0.00"] }, d: { string: "size" } }, complete: true }
  - name: program-2566
    data: { k: {  } }
    script: |
      c = [100i | 1i, evaluateDataWithDefault('k', ' 38.')];
      a = getDataOrNull('k', 3i);
      pushBack(a, 100);
    expect: { variables: { a: { type: "null" }, c: { strings: ["1001", "{}"] } }, complete: true, diagnostics: [1402] }
  - name: program-2567
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: "b= [\n10 # c\n, 100\u000d\n] // c\n;_.c\n=\u000d\nfalse; /***/shop:black=\u000clog10 /* c */ (\n_.c\u000c? 2.78456:\u0009- M_SQRT2 //\u000d) /* c */ ; /***/b= 2 |( c| # c\n1i +  10  + // c\n_.a # c\n==b // c\n)\u000c| # c\n_.c\u0009"
    expect: { variables: { b: { string: "2.0000" }, "shop:black": { float: .nan } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2568
    script: "c= [ //\u000d0i\n== 'a b' , false\u000d\n, 'a:b:c' &&\u0009true /* c */ , /***/1E+2 >  7i>=\u000d\n1i // c\n> -\u000c2.5 //\u000d]\u000d\n; /***/c = /***/acos\u000c( /* c */ 10  )\u0009; // c\n"
    expect: { variables: { c: { float: .nan } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2569
    data: { "1": "''", k: "x,y" }
    script: "d = getDataWithDefault ( '1' , 3 ) ; set ( getSubComponentDataOrNull ( 'R' , '1' ) # , d , Vector2f{ 2 , d } ) ; "
    expect: { status: rejected }
  - name: program-2570
    script: |
      d = evaluateDataWithDefault(false);
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2571
    data: { "": [[{ b: "[substring('a', 0e0, 2), c.j | false, d]", k: -5 }, { k: "(0.125 % a % -4294967296 % 2) * 1e20", b: "stringSplit(d.k | c, d)", j: 16777217 }]] }
    script: |
      c = 0;
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          a = floor(1i / 0 * _.round1.b % '7', .5 + c);
      }
      a = {-7i, c.j};
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { vector2f: [-7, 0] }, c: { float: 0 } }, complete: true, diagnostics: [1111, 1108, 1103, 1111, 1108, 1103, 1111, 1108, 1103, 1108, 1203] }
  - name: program-2572
    script: |
      _.a = stringToArray(evaluateDataOrNull());
      c = [self.b, _.a, _.a];
    expect: { variables: { c: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1301, 1103, 1103, 1103] }
  - name: program-2573
    script: |
      a = [(':a::'), 10 % '7'];
      a = Vector2f{2i, -9.1812};
    expect: { variables: { a: { vector2f: [2, -9.1812] } }, complete: true }
  - name: program-2574
    script: "&& = [ ] ; cos ( - i / self.b ++ && ) "
    expect: { status: rejected }
  - name: program-2575
    script: |
      _.a = (1234.5678 - 1234.5678 | 100);
      _.b = isnull(d);
    expect: { complete: true }
  - name: program-2576
    script: |
      b = getSubComponentDataOrNull('T');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2577
    data: { k: "." }
    script: "c=\u000cinArray\u000d\n( /* c */ true\n, # c\n[\u000d\ninArray (2 /* c */ ,[ //\u000d100i , true, // c\n'-inf' /* c */ ])]\u000d\n) /***/; /***/if(\u000d\nfalse //\u000d)  self.b  = /***/getDataOrNull // c\n(\u000c'k' /* c */ ) /***/;\u000celse # c\nif ( true\u000d\n)\u000c{object.a\u000d\n= # c\nevaluateDataOrNull (\u000d\n'k' //\u000d)\u0009; _.b= /***/getDataOrNull (\u000c'k')\u000d\n} else if(c # c\n) # c\n{} c\u000c= /***/c.j "
    expect: { variables: { c: { string: "c.j" } }, complete: true, diagnostics: [0, 1108, 1101] }
  - name: program-2578
    profile: kernels
    data: { "1": { j: 3000000000 } }
    script: "for( /***/round1 # c\n=\n0i;\u000d\nround1 <=\u000c0 ; //\u000dround1++ //\u000d){ // c\nround1.k= round1.j  ; /* c */ continue; _.c\u000d\n= // c\ngetData //\u000d( '1' // c\n, /* c */ 'j' ) /***/;  }  _.c # c\n=\u0009[1i , 1i # c\n, /***/5.0545443e37\u000c] ;\n"
    expect: { variables: { round1: { integer: 1 } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-2579
    script: "d = [ - 2i , getDockPosition ( ) , false ] ; if ( float ( ! 'Hello' ) ) function f ( b , a , q ) { } ( d ) ; object.a = get ( b , q ) ; return 2 ; popBack b = 0i ; "
    expect: { status: rejected }
  - name: program-2580
    script: "if # c\n(\u00091\u000c)c\u0009= round ( /***/0i\u0009, /***/1i # c\n) /***/;\u0009else { a\u000c=\u000d\n10\u000c; //\u000dd= //\u000dtrue # c\n; parameter.a  =  '038e)0'\n;  } /***/"
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-2581
    data: { "1": {  }, k: -3000000000 }
    script: |
      b = evaluateData('k');
    expect: { variables: { b: { integer: 1294967296 } }, complete: true }
  - name: program-2582
    script: |
      object.a = 7i;
      b = getData();
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2583
    profile: kernels
    data: { j: [".5", "getDataOrNull()"], b: -5 }
    script: "b  =\u000c[ evaluateDataOrNull  ( 'b'\n) /***/,7i  != M_2_PI\u0009, false,\u000cfalse]  ; b ++ /***/; /***/b.b=\n2i  ; "
    expect: { variables: { b: { booleans: [true, true, false, false] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-2584
    script: "a\u0009=\u000cfalse  =\u0009b\n;getData(\u0009)  "
    expect: { status: rejected }
  - name: program-2585
    data: { "1": "getObjectProperty(-c.j, 5.70786)", k: { "": ["float(d && true)"], b: 2 }, j: false }
    script: "continue # c\n= /* c */ [ //\u000dsubstring\n( /* c */ 'aaa' //\u000d,\u000c99999999999999999999i # c\n,\u000d\n')+09'\u0009) /***/, //\u000d0i ]; //\u000d100"
    expect: { variables: { continue: { strings: ["", "0"] } }, complete: true, diagnostics: [1310, 1103] }
  - name: program-2586
    script: "d # c\n=\u0009getSubComponentDataWithDefault // c\n( # c\n'T' # c\n, // c\ngetSubComponentDataWithDefault\n( 'R' /***/, false)) # c\n;  "
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2587
    script: "b = c;\nb = ('a\nb\u0009' | 'aaa' | A);\nfunction f(q) {\n    return q;\n}\n"
    expect: { variables: { b: { string: "a\nb\u0009aaaA" } }, complete: true }
  - name: program-2589
    script: "self.b = evaluateSubComponentData ( 'S' ) ; a = [ 'x,y' , evaluatedata ( ) function , - 2i ] ; self = true ; "
    expect: { status: rejected }
  - name: program-2590
    script: "a # c\n= # c\nintersection //\u000d( evaluateDataOrNull //\u000d('b'\n) # c\n, /***/[  {3.4028236e38,\u00097} /* c */ , /* c */ {1\u000c, //\u000d1.4558668e-35 //\u000d} //\u000d]\u000c) // c\n; // c\nd=\u000cevaluateDataOrNull\u000c( /***/) ; /* c */ c\u000c=evaluateDataOrNull( // c\n)  ; //\u000dfunction f /***/( // c\nb , # c\np, //\u000da\n) /* c */ { /* c */ for\u000c( //\u000d_.round1\u0009=0i\u000c; // c\n_.round1\u000c< 2\n&& //\u000d( // c\np /***/)\u000c; # c\n_.round1= //\u000d_.round1 /***/+1\u0009) {self.b =\nVector3f\n[{\u0009a // c\n,0\u0009,\u000d\nb  },  { # c\n'Hello' , /***/693.367 , //\u000dself.b} /***/,{a\u0009,_.a\u000d\n, /* c */ - //\u000d0.99999 }]; c  =evaluateDataOrNull\n(\n) }  ;  return 0.99999 ; // c\n} /***/function # c\ng  ( /***/b\u000c,  a // c\n,\u0009r # c\n){\na\n++}\u0009self.b\u0009= # c\n[\u0009'b', + //\u000dc //\u000d]\u000c;\u000d\n_.c # c\n=evaluateDataOrNull // c\n(\n) /***/;_.c++ "
    expect: { variables: { a: { floats: [] }, b: { strings: ["b", "null"] }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1309, 1402, 1402, 1103] }
    kernel-2.111: { variables: { a: { floats: [] }, b: { strings: ["b", "null"] }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1309, 1402, 1103] }
  - name: program-2591
    script: |
      d = [1, 100i, 2, 3];
      function f(b, r) {
          removeAt(b, b, b);
          d = 'x,y';
          return false;
      }
    expect: { variables: { d: { floats: [1, 100, 2, 3] } }, complete: true }
  - name: program-2592
    script: |
      _.b = -getData();
      d = _.b;
    expect: { variables: { d: { float: -0.0 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-2593
    script: |
      object.a = 2;
      a = 'a:b:c';
    expect: { variables: { a: { string: "a:b:c" } }, complete: true }
  - name: program-2594
    script: "c=\u000d\n1; /* c */ d\n=\u000d\n(\u0009- # c\n( /* c */ d\n? // c\n''\u000d\n:\u000d\n| // c\n'b') // c\n) // c\n; /***/d= /* c */ evaluateData(\n)\n; //\u000d"
    expect: { status: rejected }
  - name: program-2596
    script: |
      a = ['-nan' | 3];
      d = evaluateDataWithDefault(10 / 3.4028235e38);
      c = d;
    expect: { variables: { a: { strings: ["-nan3.00"] }, c: { float: 2.9387362e-38 }, d: { float: 2.9387362e-38 } }, complete: true }
  - name: program-2597
    script: "a= # c\n1\u000c+ //\u000d- /***/0.1 //\u000d%  2 +M_E\u0009; "
    expect: { variables: { a: { float: 2.7182817 } }, complete: true }
  - name: program-2598
    data: { b: false, "": 0, k: {  } }
    script: |
      b = (getsubcomponentdataornull('R', ''));
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2599
    data: { j: -0.25 }
    script: "self.a = [ a ) 2147483647i , 1i - , 0 ] ; popBack ( self.a )"
    expect: { status: rejected }
  - name: program-2601
    script: |
      c = 8.07889 * (1i);
    expect: { variables: { c: { float: 8.07889 } }, complete: true }
  - name: program-2602
    data: { j: "äö", k: [{ j: "[ 2i ] ] " }] }
    script: |
      a = GETDATAWITHDEFAULT('k', !false);
    expect: { variables: { a: { type: array, element: object, text: "[{\"j\":\"[ 2i ] ] \"}]" } }, complete: true }
  - name: program-2603
    script: |
      requestDockItem('language', Vector3f{-222.467, getSubComponentDataOrNull('R'), 0.125 % 2 / 1.5});
      a = 2i;
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1201, 1203] }
  - name: program-2604
    script: "parameter.a = [ ] ; if ( ! a ) { a = Vector3f [ 0 , 0.125 , M_LN2 } , { M_LOG2E , b , - 0 } , { 3 , M_LOG10E , 2.5 } ] ; parent.a =true ; d = ifnull ( b , 0 )} else if ( false ) { } elseif ( true ) { c = 0 } "
    expect: { status: rejected }
  - name: program-2605
    script: |
      c = 0i;
      a = log(true);
      ;
      0;
      d = 1;
    expect: { variables: { a: { float: 0 }, c: { integer: 0 }, d: { float: 1 } }, complete: true }
  - name: program-2606
    host: { dock: { parentPoint: [2.5, 0.0, 0.0], childPoint: [0.0, 2.5, 1.0], other: { a: 2.5 } } }
    script: |
      b = [3, 2];
      function f(a, a, b) {
          c = a;
          child.a = [0, 3i, d];
          return '1.';
      }
    expect: { variables: { b: { floats: [3, 2] }, "other.a": { float: 2.5 } }, complete: true }
  - name: program-2607
    script: "requestDockItem(\n'grain', Vector3f {self.a /***/,\u00091234.5678 /* c */ ,- // c\n0 }) /* c */ "
    expect: { complete: true, diagnostics: [1203] }
  - name: program-2608
    script: "function /***/f ( /***/r /* c */ )\u0009{\u000cfunction\u0009f(\np , # c\nr\u0009,\u000d\nr ) /* c */ {setnull /* c */ (\u000cb) //\u000d;return r;\n} _.a.k # c\n= /* c */ r ; return  417.224;\u000c} // c\nb  =(0.125 // c\n+ -\u000c100 # c\n| //\u000d1 - # c\n10) /* c */ |\n3.36838 + /***/314.815\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2609
    script: "evaluateSubComponentDataWithDefault ('R' ,indexOf ) ':a::' === 1 stringToVector3f 1 ) ( ; , ( '{\u00090xnan,1,10}' ) ; "
    expect: { status: rejected }
  - name: program-2610
    script: |
      b = !0;
      b = '0x.8';
    expect: { variables: { b: { string: "0x.8" } }, complete: true }
  - name: program-2611
    script: |
      b = [intersection([], -3), ifnull(true, '2147483648'), 41.2911];
      setEnabled('b', false);
    expect: { variables: { b: { floats: [0, 1, 41.2911] } }, complete: true, diagnostics: [1402, 1406, 1103] }
    kernel-2.111: { variables: { b: { type: array, element: mixed, text: "[[],1,41.29]" } }, complete: true, diagnostics: [1402] }
  - name: program-2612
    script: |
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2613
    profile: kernels
    script: |
      a = [{0.99999, b, 4.3485174e-32}, {1.00001, _.a, -0.5},];
      popBack(a);
      _.b = evaluateDataOrNull();
      function f(p, q, b) {
          getAbsolutePosition();
          return [true, q];
      }
      c = 1i;
      a = f(Vector3f{2, f({self, -9.23347, _.b}, e, Vector3f{M_LOG2E, -0.72907, 442.768}), _.b}, 2, (self.b), _.c = Vector2f{M_E, 0.005});
      function g(q, _.a) {
          ;
          self.b = [d,];
          return [];
      }
    expect: { status: rejected }
  - name: program-2614
    script: "d = 7 ; "
    expect: { variables: { d: { float: 7 } }, complete: true }
  - name: program-2615
    data: { j: ["[isnull(c)]", "0i"], k: true }
    script: |
      a = evaluateDataOrNull('k');
      d = getSubComponentDataWithDefault('R', 'k', [popBack(a), 'Hello']);
    expect: { variables: { a: { boolean: true }, d: { strings: ["0.00", "Hello"] } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-2616
    script: "d  =  '380(9'\u000c!=  b== /* c */ '0p' !=  false //\u000d;\u000d\n"
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-2617
    script: "_.b\n= [ # c\nevaluateSubComponentDataOrNull /* c */ (  'R'), # c\n+  - 0, /* c */ 1.5  , # c\n2i] ; /* c */ function f ( /***/b  ,b\n, # c\np ) //\u000d{ /* c */ b ++\u0009;\u000cd /* c */ =\u0009a\u000c;  return  p\u000c; //\u000d} # c\n"
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-2618
    host: { collision: { point: [1.0, 1.0, 0.0], box: { origin: [-30.0, 2.5, -30.0], size: [101.0, 2.0, 2.0] }, measurementBox: { origin: [-30.0, 2.5, 0.0], size: [3.5, 3.5, 31.0] }, colliding: [{ id: "t:shelf", position: [-30.0, 2.5, -30.0], box: { origin: [1.0, -30.0, 2.5], size: [101.0, 2.0, 1.0] } }] } }
    script: "other.a // c\n= /***/parent.a\n|| // c\nb  ? false  :\u0009false  "
    expect: { variables: { "other.a": { boolean: false } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2619
    script: "d= // c\n!( //\u000d! //\u000dfalse ? # c\n2 :\u000d\nevaluateSubComponentData # c\n('T'  ,b= [ /***/0\u000d\n] /***/)\u000d\n= /***/) /***/"
    expect: { status: rejected }
  - name: program-2620
    script: |
      a = evaluateDataOrNull('a b');
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-2621
    script: |
      a = [1.5, atan2(4.02759, 3)];
      a = {2.5, false, -M_SQRT2};
    expect: { variables: { a: { vector3f: [2.5, 0, -1.4142135] } }, complete: true }
  - name: program-2622
    script: |
      _.a.k = in(0.0001, evaluateData(007), 7 + 100 - 7 - 9.82752, 0i, 0);
    expect: { complete: true, diagnostics: [1308, 3501] }
  - name: program-2623
    script: "d // c\n= //\u000d[ // c\n'38p' >32.6824  <\n1>\u000d\nM_SQRT1_2\u000d\n,\u000d\nevaluateData //\u000d(  )\u0009] //\u000d;\u000d\nself.a /* c */ =  ifnull # c\n( /* c */ b // c\n, # c\nevaluateData( ) # c\n)\u0009"
    expect: { variables: { a: { type: "null" }, d: { booleans: [false, false] } }, complete: true, diagnostics: [1103, 1308, 1101, 1308] }
  - name: program-2624
    script: "a = [ 1 % c / 2 % 100 , floor ( 0.99999 , , 3) , 0.0001 - 0.1 a:b ] ; _.c = true ; "
    expect: { status: rejected }
  - name: program-2625
    script: |
      d = [1234.5678, 100i * 0 * 0 / 10, 3i];
      _.c = 2.5 - -0.1 | -1i | _.b < -M_SQRT2;
      function f(q, p, q) {
          parent.a = q;
          b = [];
          return b;
      }
    expect: { variables: { d: { floats: [1234.5677, 0, 3] } }, complete: true, diagnostics: [1103] }
  - name: program-2626
    data: { j: 1e+50 }
    script: |
      b = getDataOrNull('j');
      pushBack([+'a:b', false | ':a::' | false | 'x,y'], GETSUBCOMPONENTDATAWITHDEFAULT('R', 'j', true ? b : M_LOG10E), false);
      self.b = evaluateData('j');
      for (_.round1 = 0i; _.round1 < 1; _.round1 = _.round1 + 1) {
          b = self.b;
          self.a = true;
      }
      a = getDataWithDefault('j', self.b.j | self.b.j | self.b, c = 3i);
      get(a, 1);
    expect: { variables: { a: { float: .inf }, b: { float: .inf } }, complete: true, diagnostics: [1322, 1322, 1322, 1402] }
    kernel-2.111: { variables: { a: { float: .inf }, b: { float: .inf } }, complete: true, diagnostics: [1402] }
  - name: program-2627
    data: { "0": 3000000000, b: ["(b.j % 1000 % 1000 % 5i) * 2"] }
    script: |
      c = getData('0');
      object.a = [atan(c), getDataOrNull('0', -1), M_PI_4];
    expect: { variables: { c: { integer: -1294967296 } }, complete: true, diagnostics: [1103] }
  - name: program-2628
    script: |
      if (getObjectProperty('b', like('a b', 'ab%:'))) {}
    expect: { complete: true }
  - name: program-2629
    script: "d = { xFromVector ( 906.441 { Vector3f , 3 ,1 } ) , ( c ) + } "
    expect: { status: rejected }
  - name: program-2630
    script: |
      c = true ? 'f(25' : ' -(1' ? 'Hello' : 'infinity';
    expect: { variables: { c: { string: "infinity" } }, complete: true, diagnostics: [1101] }
  - name: program-2631
    script: |
      d = Vector3f[{43.8694, -2i, 0}, {M_PI_4, 2i, 304.282}];
      b = 'a:b:c';
      c = pow(100i, (getDataWithDefault(false)));
    expect: { variables: { b: { string: "a:b:c" }, c: { float: 1 }, d: { type: array, element: vector3f, text: "[{43.87,-2.00,0.00},{0.79,2.00,304.28}]" } }, complete: true }
  - name: program-2632
    script: "d = [' 25'];\nfor (round1 = 0i; round1 < 2; round1 = round1 + 1) {\n    a = [];\n    _.b = atan2(indexOf(0, ['(', a, 'f\u00099', '1a']), 1. / -6.172335e33 % 5i);\n}\n_.b = {tan(6.27077), 46341i, -0.5};\n"
    expect: { variables: { a: { floats: [] }, d: { strings: [" 25"] }, round1: { float: 2 } }, complete: true }
  - name: program-2633
    profile: kernels
    data: { j: { k: "intersection([false, c, c], [0i, 3i])" } }
    script: |
      b = getDataOrNull('j', 'k');
      _.c = evaluateDataWithDefault('j', 3, [false, b]);
    expect: { variables: { b: { string: "intersection([false, c, c], [0i, 3i])" } }, complete: true, diagnostics: [1101] }
  - name: program-2634
    data: { "": "b", k: { "k.j": "(c.b + b) + d", b: 1, "": "-88.8" }, "1": ["a:b", "sin(b)"] }
    script: "a # = ! ( 2i | */ ( 2 ) ) "
    expect: { complete: true }
  - name: program-2635
    data: { j: "3838" }
    script: |
      b = evaluateDataOrNull('j');
      _.b = [];
    expect: { variables: { b: { float: 3838 } }, complete: true }
  - name: program-2636
    script: "self = /* c */ 2i"
    expect: { variables: { self: { integer: 2 } }, complete: true }
  - name: program-2637
    script: |
      _.b = 3i;
      _.b = cos(cos(2.854241e35));
      d = true || '\"' || false || 3i;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2638
    script: |
      requestDockItem('a', {0, 0.1 % 1000 / M_SQRT1_2, (M_PI_2)}, Vector3f{7, 100, 1234.5678});
      a = evaluatedata();
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2639
    script: "c = ( 3 ) ;function f ( b , q , r ) { if ( b ++ > 'a b' ) d = q ; else _.a = YFROMVECTOR ( false ) ; setBoxForMeasurement ( Vector3f { 0.5 , 3 r , 0 } ) ; return 'a b' ; } function g ( q , q ) { return false ; } "
    expect: { status: rejected }
  - name: program-2640
    script: |
      b = Vector2f[{675.443, 0.5}, {-7, 3}];
      self.a = 'x,y';
    expect: { variables: { a: { string: "x,y" }, b: { type: array, element: vector2f, text: "[{675.44,0.50},{-7.00,3.00}]" } }, complete: true }
  - name: program-2641
    data: { b: 0 }
    script: "_.a.k = # c\nevaluatedata ('b') //\u000d;\u000c"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2642
    script: |
      function f() {
          function f() {
              c = 7i;
              return xFromVector({149.282, 0, 1});
          }
          return Vector2f{3.55738, 3};
      }
      return;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2643
    script: |
      a = [3, 7i];
      function f(r, r) {
          return evaluateSubComponentData('R');
      }
    expect: { variables: { a: { floats: [3, 7] } }, complete: true }
  - name: program-2644
    script: "b =\u000d\nevaluateDataOrNull //\u000d( /***/);\u000ca.k.j\u000c=\n- //\u000d0 // c\nif "
    expect: { status: rejected }
  - name: program-2645
    data: { j: ["b"], k: "a" }
    script: |
      break;
      b = false;
      b = {1, -3, 100};
    expect: { variables: { b: { vector3f: [1, -3, 100] } }, complete: true }
  - name: program-2646
    script: |
      self.a = xFromVector(Vector3f{getDataWithDefault([]), in(' ', '_'), -34.2813});
      self.a++;
      setBoxForMeasurement({1.14959086e-35, 7i, -2147483648});
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [1203] }
  - name: program-2647
    script: |
      a = evaluateDataWithDefault(0);
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-2649
    script: "c /* c */ = 1  log _.b= # c\n;( /* c */ -\u000d\n1.5566912e18 // c\n);_.c=  'Hello';"
    expect: { status: rejected }
  - name: program-2650
    script: |
      d = [9.41183, c / 1 * -007];
      d = 100i;
      if (true) c = '.5'; else b = xfromvector((16777216i));
      c = ['a:b:c', 2 | 1 | '#/*'];
    expect: { variables: { c: { strings: ["a:b:c", "2.001.00#/*"] }, d: { integer: 100 } }, complete: true, diagnostics: [1103] }
  - name: program-2651
    script: |
      b = ifnull((3), Vector3f{-0.183338, 0.5, 1234.5678});
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-2652
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: |
      b = [2];
      b = 1i;
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-2653
    data: { b: "tanh(1.654968e19 * 3)", k: "2" }
    script: |
      b = (evaluateDataOrNull('1.00'));
      TANH(8388608.5);
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: program-2654
    script: "d = = 0.5 , M_PI_4 while * 1234.5678 , - 7i , 505.751 ] ; d [ true ; "
    expect: { status: rejected }
  - name: program-2655
    data: { k: "a:b:c" }
    script: |
      c = getDataOrNull('k');
      for (_.round1 = 0i; _.round1 <= 1; _.round1++) {
          xFromVector(Vector3f{c, c, 57.9657});
      }
      b = c;
    expect: { variables: { b: { string: "a:b:c" }, c: { string: "a:b:c" } }, complete: true, diagnostics: [1203, 1203, 1203, 1203] }
  - name: program-2656
    script: "_.a\u000c=\u00090 /* c */ ; # c\npopBack # c\n(  _.a\u000c)\u000d\n; //\u000dshop:black\n=b # c\n"
    expect: { variables: { "shop:black": { string: "b" } }, complete: true, diagnostics: [1402] }
  - name: program-2657
    script: |
      _.a = [(0.1), 356.558 + -0.60468 + -431.441 + 7i, 10];
      a = ifnull(a, 'a b' != -2);
      function f(p, p) {
          b = indexOf(false, p);
          object.a = STRING(0i);
      }
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2658
    data: { k: false }
    script: "c //\u000d=\u000c2i //\u000d; c=\u000d\nevaluatedataornull\n('k')\n; "
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2659
    script: "b ( + 100i ; xFromVector ( = 2i ) ) ; "
    expect: { status: rejected }
  - name: program-2660
    script: |
      self.a = getPointlistFromSvg('<svg width="200" height="100"><path d="M7.5 50 M7.5 20"/><polygon points="50 -10 10 20 10 35"/><rect x="100" width="7.5" height="0" rx="10" ry="0%"/></svg>');
      for (round1 = 0; round1 < 3; round1++) a = getPointlistFromSvg('<svg width="200" height="50" viewBox="10 10 100 100"><rect x="100" height="10" rx="-10" ry="100"/><ellipse cx="10" rx="100" ry="50" transform="rotate(30)"/><polyline points="35 -10"/></svg>', round1);
    expect: { status: rejected }
    kernel-2.111: { variables: { a: { type: "null" }, round1: { float: 3 } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-2661
    data: { b: 3000000000, j: [] }
    script: "if /* c */ (\u0009true # c\n) //\u000d{\u000d\nself.a  = getDataOrNull // c\n( # c\nfalse\n?\u000c-\u00093: // c\n1 /* c */ ? 0i  : # c\n1i /* c */ ) # c\n;\u0009}\na  = /***/getData ( //\u000d1 # c\n)\u000d\n; // c\nsetVisible\u000c('b',\u0009_.b  ) ; b /* c */ = # c\na ;\u000d\ngetObjectProperty(  'unit'\n,\u0009true\n) ;setVisible ( //\u000d'b',true )\u0009"
    expect: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1308] }
    kernel-2.111: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1308, 1304] }
  - name: program-2662
    host: { dock: { parentPoint: [100.0, 1.0, 0.0], childPoint: [100.0, 2.5, 0.0], other: { a: 2.5 } } }
    script: "child.a  = /***/log10\n( 1i)  ;function  f # c\n( //\u000d)  { /***/d =evaluateData (  )\u000c;connection.a  =  d ;\u000c}  "
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true, diagnostics: [3501] }
  - name: program-2663
    script: "a /***/=\u0009evaluateSubComponentDataOrNull\u000d\n( //\u000d'R'\u0009) //\u000d;  for /* c */ (\u000c_.round1 = # c\n0i\u000d\n;_.round1 /* c */ <  1 //\u000d&&(false /* c */ )\u0009; _.round1\u000d\n++ ) /* c */ for //\u000d( round2\n=0i // c\n; round2\u000d\n<=\u000c1 /* c */ ; // c\nround2\u0009=  round2+\u00091\u000c){\u000c; //\u000dd=\u0009atan2 //\u000d(\u0009d /***/,a\u000d\n);\nfloor\n( /***/d # c\n, //\u000d1i\u0009)\u000d\n;\n} /* c */ c\n=atan2\u000d\n(a  ,\u000d\n1e50\u0009) //\u000d; /* c */ "
    expect: { variables: { a: { type: "null" }, c: { float: 0 } }, complete: true, diagnostics: [1309, 1201, 1103] }
  - name: program-2664
    data: { "k.j": [{ j: "(d ? d : 0.5 ? b : c) * self.b % '7' * c", k: "d" }], k: "__", "0": { j: 1e+19 } }
    script: "setVisible ( 'configurationLoaded' , getDataOrNull ( '0' , 'j' ) _.a ) ; 012 continue = evaluateDataWithDefault ( 'k.j' , 'Hello' , - 1 ) "
    expect: { status: rejected }
  - name: program-2665
    data: { b: -5, "1": "Hello", "": 16777217 }
    script: "c\u000d\n= # c\ngetDataOrNull //\u000d( // c\n'1' // c\n)\n; // c\nc.j # c\n= // c\n+c; //\u000d"
    expect: { variables: { c: { string: "Hello" } }, complete: true, diagnostics: [3501] }
  - name: program-2666
    script: |
      b = [0.1, -0.1];
      b = 2i;
    expect: { variables: { b: { integer: 2 } }, complete: true }
  - name: program-2667
    script: |
      self.b = 99999999999999999999i;
      INSERT([self.b++], 3i, evaluateData(), c = {'[1.00]', 0.767268});
      insert(2147483647i, '2', evaluateDataWithDefault(Vector3f{100, 2i * 2147483647i, 3.4028236e38}));
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1310, 1322, 1322, 1322, 1309] }
    kernel-2.111: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1310, 1309] }
  - name: program-2668
    script: |
      c = [];
      if (100i != 0.363881) {
          for (_.round1 = 0i; _.round1 < 0; _.round1 = _.round1 + 1) {
              c = '38';
              inf = 7i;
          }
          d = '1e';
          c = 5.92414;
      } else if (true) {
          c = false;
      } else if (true) {
          break;
          d = getSubComponentData('T');
          b = getSubComponentData('R');
      }
    expect: { variables: { c: { float: 5.92414 }, d: { string: "1e" } }, complete: true }
  - name: program-2669
    script: "d /* c */ =\u0009true\n'a' //\u000d; "
    expect: { status: rejected }
  - name: program-2670
    script: "d = [7];\nfor (round1 = 0; round1 < 2 && (false && true && false); round1 = round1 + 1) {\n    function g(p) {\n        return d;\n    }\n    function g() {\n        INSERT(d, 7i, 16777217, 100i, false);\n    }\n    parent.a = ['\u0009finf', d, d, a];\n}\n"
    expect: { variables: { d: { floats: [7] }, round1: { float: 0 } }, complete: true, diagnostics: [1330] }
  - name: program-2671
    host: { dock: { parentPoint: [1.0, 100.0, 2.5], childPoint: [-30.0, -30.0, -30.0], other: { a: 7.0 } } }
    script: |
      object.a = [true ? false : true, true || self.a || false, getSubComponentData('S')];
      _.c;
      pow(0.5, a);
    expect: { variables: { "other.a": { float: 7 } }, complete: true, diagnostics: [1201, 1101, 1103] }
  - name: program-2672
    script: |
      c = (2.5);
    expect: { variables: { c: { float: 2.5 } }, complete: true }
  - name: program-2673
    script: |
      b = sin(a);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2674
    script: "d = 2i ; length ( [ stringPart ( '1E2' , 'aa' , d ) , '2' , EVALUATESUBCOMPONENTDATA ( 'S') , '2147483648' | false | \" false , ] )"
    expect: { status: rejected }
  - name: program-2675
    script: "d\n=\u0009[\u000c0i // c\n];\u000cpushback (\nd\u0009, // c\n1i /* c */ ) # c\n;\u000c"
    expect: { variables: { d: { integers: [0, 1] } }, complete: true }
  - name: program-2676
    script: |
      b = [0, -7i, 7i];
      if (false) {
          a = getSubComponentDataWithDefault('S', 7i, 2147483647i);
          b = isenabled(a);
          b = a;
      }
    expect: { variables: { b: { floats: [0, -7, 7] } }, complete: true }
  - name: program-2677
    script: "c # c\n='TRUE'\u000d\n; //\u000dd /***/= /* c */ ( # c\n0.5\u000d\n/ //\u000dexp (c\u0009)\n) /***/; a # c\n=  exp( /* c */ c ) // c\n* // c\n0  ; /* c */ "
    expect: { variables: { a: { float: 0 }, c: { string: "TRUE" }, d: { float: 0.5 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2678
    script: |
      _.c = getDockPosition();
      d = 87.8175;
    expect: { variables: { d: { float: 87.8175 } }, complete: true }
  - name: program-2679
    script: "self.b  = //\u000dlog10\n!(\nM_E /* c */ ) ;\u0009_.c /***/=\u000d\nstringToVector2f\u000c('{1.5,0}' //\u000d) /***/"
    expect: { status: rejected }
  - name: program-2680
    data: { b: 1.5 }
    script: |
      c = string(getDataOrNull('b'));
    expect: { variables: { c: { string: "1.50" } }, complete: true }
  - name: program-2681
    script: "c = xFromVector ({\u0009776.172\n,0.5} # c\n)\u0009;"
    expect: { variables: { c: { float: 776.172 } }, complete: true }
  - name: program-2682
    script: |
      d = 3i;
      b = stringToVector3f(' [  ] ');
    expect: { variables: { b: { type: "null" }, d: { integer: 3 } }, complete: true, diagnostics: [1301] }
  - name: program-2683
    script: "c /* c */ = 0  ;\u0009a= # c\n2i\n"
    expect: { variables: { a: { integer: 2 }, c: { float: 0 } }, complete: true }
  - name: program-2684
    script: "b = [ 1234.5678 | 100i , - 10 , intersection ( 0 , Vector2f [ { - 2 , - 0} , { 0.486228 , ] 1 } , { 0.125 , - 0.125 } , { M_1_PI , 100 } ] ) ] ; a = intersection ( b , self.self) "
    expect: { status: rejected }
  - name: program-2685
    script: "_.a  = // c\n-1i # c\n;a  = # c\n100i /* c */ "
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2686
    data: { "0": {  } }
    script: |
      b = [evaluateDataOrNull('0'), b];
      if ((b.j)) {} else if (inf) d = evaluatedataornull('0');
    expect: { variables: { b: { floats: [0, 0] }, d: { type: object, text: "{}" } }, complete: true, diagnostics: [1103, 1103, 1108, 1101] }
    kernel-2.111: { variables: { b: { type: array, element: mixed, text: "[{},b]" }, d: { type: object, text: "{}" } }, complete: true, diagnostics: [1108, 1101] }
  - name: program-2687
    script: |
      c = [-3];
      if (getDataOrNull()) {
          return ':a::';
          for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) c = 0.143542;
          d = c;
      } else {
          b = false;
          return [1.5, -10];
      }
    expect: { variables: { b: { boolean: false }, c: { floats: [-3] } }, complete: true, diagnostics: [1101] }
  - name: program-2688
    script: "a /* c */ =\u0009[ # c\n] # c\n;\na /***/= // c\n'aaa'; "
    expect: { variables: { a: { string: "aaa" } }, complete: true }
  - name: program-2689
    script: "a //\u000d=\u0009!  1 /***/;\u000cif # c\n( 10\u000d\n!= a //\u000d==a  ||\nfalse\n||true\u000d\n|| // c\nfalse) /* c */ {\u0009set\u000d\n(a,\u00091,true /* c */ ) ;  } /* c */ else else { //\u000d; /***/}\n"
    expect: { status: rejected }
  - name: program-2690
    script: "b /* c */ = // c\nstringToArray\n( # c\n'[1,null]' /* c */ ) // c\n;c\n= /***/getData  ( // c\n) /***/; /***/if\n(\u0009isEnabled ('c')\n)\n{removeAt # c\n( /***/b //\u000d,-\u000d\n1\n,\nb  = /* c */ 'a:b'  ) // c\n;\u000cb\u0009= # c\n1i; c =\u000d\n0.64148 //\u000d}\u000d\nelse\n{\u0009} /* c */ "
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1301, 1308] }
    kernel-2.111: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1301, 1308] }
  - name: program-2691
    script: |
      c = 'b';
      a = sinh((fabs(0.125)));
    expect: { variables: { a: { float: 0.12532577 }, c: { string: "b" } }, complete: true }
  - name: program-2692
    script: "object.a # c\n= # c\n[ # c\n1i?-\u000cM_LOG2E : // c\n1.5  ,7  -\u000d\n1.0001  | //\u000d5.4001844e-13 /***/|3i, /***/7\n,\u00098.07528 ] ; // c\nfunction //\u000df ( r ) # c\n{return /* c */ ['$😀' /***/]\u0009;}\u000c"
    expect: { complete: true }
  - name: program-2693
    script: "d\u000d\n=\u000cevaluateDataWithDefault\u000c(false  |  0 //\u000d)"
    expect: { variables: { d: { string: "00.00" } }, complete: true }
  - name: program-2694
    script: "/*\u000d\n=\u000d\n<\u000c( 7i )  ) # c\n;\u000c"
    expect: { status: rejected }
  - name: program-2695
    script: |
      b = 3i;
      function f(p, r, r) {
          c = c;
          round(p, r);
          return r;
      }
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-2696
    data: { b: 1e+50 }
    script: |
      c = evaluateDataWithDefault('b', !'a:b');
      GET(c, c);
      function sinh() {
          return true;
      }
    expect: { variables: { c: { float: .inf } }, complete: true, diagnostics: [1402] }
  - name: program-2697
    script: |
      c = [false ? 'a:b:c' : 'ab' ? 'a' : 'b', !'x,y', 'Hello'];
      b = false;
    expect: { variables: { b: { boolean: false }, c: { strings: ["b", "1", "Hello"] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2698
    data: { k: [[{ b: "2147483647i", j: null, k: "Vector2f{8.3323, -M_PI_4}" }], [1e+50, 0], 1], j: -3000000000 }
    script: |
      function f() {
          _.c = getDataOrNull('k', 2);
          return Vector2f{1.37487e-6, 1};
      }
      M_PI = 'b';
      function g() {
          c = getDataWithDefault('k', {1.0483054e-21, 10});
          return c;
      }
    expect: { variables: { M_PI: { string: "b" } }, complete: true }
  - name: program-2699
    script: "d = 0 ;a a ' 4.7170315e36 ; "
    expect: { status: rejected }
  - name: program-2700
    data: { k: "getData()", b: 1.00001 }
    script: |
      b = getDataWithDefault('k', 'Hello');
    expect: { variables: { b: { string: "getData()" } }, complete: true }
  - name: program-2701
    script: "a\n= # c\n[  false\u000c, true\u000c|| true // c\n];\u000cb\u0009=\u000d\n(  '1.00'\u000c|\n'('\u0009-\u00092.5\u000c)\u000d\n> # c\n4.6769625e20 /* c */ ;  a\u000c=\u000ca # c\n"
    expect: { variables: { a: { booleans: [false, true] }, b: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-2702
    script: |
      c = -3;
    expect: { variables: { c: { float: -3 } }, complete: true }
  - name: program-2703
    script: |
      a = [];
      c = like(' aäb' | 1.5, '{');
    expect: { variables: { a: { floats: [] }, c: { boolean: false } }, complete: true }
  - name: program-2704
    script: ") _.c 'language' getComponentProperty ( = ) "
    expect: { status: rejected }
  - name: program-2705
    script: "evaluateSubComponentDataWithDefault /***/(\n'T'\u0009, /***/3 /* c */ , //\u000d'a:b:c' # c\n!=\u0009'a:b:c' == true\u000d\n?\u000d\n'a:b':\u000c'aaa'\u0009)"
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2706
    script: |
      d = [evaluateSubComponentData('R'), evaluateSubComponentData('S'), ASIN(90.1855)];
      function f(r) {}
    expect: { variables: { d: { floats: [0, 0, .nan] } }, complete: true, diagnostics: [1201, 1103, 1201, 1103] }
  - name: program-2707
    script: |
      if (100 == false) {
          a = getSubComponentDataWithDefault('R', '1 ');
          setnull(c);
      }
      function f(r, p) {
          a = getSubComponentData('R');
          return r;
      }
    expect: { complete: true }
  - name: program-2708
    script: "d /***/= /***/evaluateDataWithDefault /***/('45' ,\u000d\n+\u000d\n'2147483648') ;b = /* c */ evaluateDataWithDefault ( // c\nd\u000c, /***/3 # c\n) ; //\u000dinsert( // c\nb\u000c,\u0009'2' // c\n,\u000cb // c\n, /***/Vector2f {  0.5 ,\u000c100\u0009}  ) // c\n"
    expect: { variables: { b: { float: 3 }, d: { string: "2147483648" } }, complete: true, diagnostics: [1402] }
  - name: program-2709
    script: "function f ( r , a , r ) { return 0 ; } "
    expect: { complete: true }
  - name: program-2710
    script: |
      d = (3);
      d = string(1, 1);
      b = round(2, -2);
      c = getDataWithDefault(b);
    expect: { variables: { b: { float: 0 }, c: { float: 0 }, d: { string: "1.0" } }, complete: true }
  - name: program-2711
    script: |
      self.self = log(c);
    expect: { variables: { self: { float: -.inf } }, complete: true, diagnostics: [1103] }
  - name: program-2712
    script: |
      d = 2i;
      1.8409953e-2 / 1 % 2 % 5i;
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-2713
    script: "other.a= atan2 (\u000c+ # c\nM_PI_2\u000c,\u0009a /***/)"
    expect: { complete: true, diagnostics: [1103, 3501] }
  - name: program-2714
    data: { b: "abc" }
    script: "c =evaluateData ( 'b' ) ; a =get ( a c , c.j ) ; "
    expect: { status: rejected }
  - name: program-2715
    script: |
      shop:black = Vector2f[{467.93, -3}, {7.53702, 1234.5678}];
      function f() {}
    expect: { variables: { "shop:black": { type: array, element: vector2f, text: "[{467.93,-3.00},{7.54,1234.57}]" } }, complete: true }
  - name: program-2716
    data: { j: "[getData(d), false]", "": "TRUE", k: "abc" }
    script: |
      b = 0;
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-2717
    script: "function /***/f\u000c( # c\np // c\n){for # c\n(_.round1 // c\n=\n0;\n_.round1\n<= //\u000d2 /* c */ ;\u000d\n_.round1 // c\n= # c\n_.round1 //\u000d+ // c\n1)\u000c{\nGETOBJECTPROPERTY\u0009(  'b','a' // c\n)\u000d\n}\u0009return\u000cp\u000d\n; }"
    expect: { complete: true }
  - name: program-2718
    data: { j: "b", "0": "[c, d++, d]" }
    script: |
      c = [evaluateDataWithDefault('0', 'x,y'), (1.00001), +b];
      function f(q, b) {
          self.a = b;
      }
    expect: { status: aborted }
  - name: program-2719
    script: "b ) = zFromVector ( ++ - 3i ) ; d = evaluateSubComponentDataWithDefault ( 'R' , ( 'aaa' Vector2f ) ; "
    expect: { status: rejected }
  - name: program-2720
    script: "self.a = [1234.5678, 100 | 655.648, getObjectProperty('language')];\nobject.a = '\u2028';\n"
    expect: { variables: { a: { strings: ["1234.57", "100.00655.65", "null"] } }, complete: true }
  - name: program-2721
    script: "c\u0009=2i # c\n; /***/d  = # c\n0i # c\n; "
    expect: { variables: { c: { integer: 2 }, d: { integer: 0 } }, complete: true }
  - name: program-2722
    script: "if (true) {\n    b = true;\n    requestDockItem('t:oak', {4294967296, 8388608.5, 476.677});\n    c = evaluateDataWithDefault(0.125);\n} else if (false) {} else if (true) {\n    c = 0.005;\n    b = ['\\\\\u2028', 'ä'];\n    b = fmod(-2.30925, 48.3048);\n}\n"
    expect: { variables: { b: { boolean: true }, c: { float: 0.125 } }, complete: true }
  - name: program-2723
    profile: kernels
    script: |
      b = [evaluateSubComponentDataWithDefault('S', 'nan'), '0.00001' + 10, (2.9999999)];
      _.b = evaluateSubComponentDataWithDefault('S', b++);
      atan2(!false ? float('1e') : cos(-1.), b++);
      c = getDataWithDefault(true ? 'aaa' : 'a:b:c' ? 'b' : "+1");
      self.b = 'ab';
    expect: { variables: { b: { string: "ab" }, c: { string: "+1" } }, complete: true, diagnostics: [1201, 1201, 1103, 1103, 1101] }
  - name: program-2724
    script: "_.a= stringSplit // c\n(\u000d\n'false'\n,\n'ä'\u000c) // c\n|\u000c2  |\n0.125\u0009; /***/function /* c */ f\u000d\n(\u000cq //\u000d, r,b //\u000d)\u000c{ # c\nremoveAt\n(  q\u000c, //\u000db /* c */ ) r connection.i\u000d\n= # c\nb ;return # c\n; ;\u000d\n} /* c */ "
    expect: { status: rejected }
  - name: program-2725
    script: "size //\u000d('true' );\u000d\nb\u000d\n=\u000cgetDataOrNull /***/(  );"
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: program-2726
    script: |
      b = [3i];
      function f(q, a, self.a) {
          return a | b;
      }
      function g(r) {
          self.a = r;
          _.a = ceil(Vector3f[], 3);
          return 1;
      }
      function h(r) {
          popBack(b);
          b = 10;
      }
    expect: { variables: { b: { integers: [3] } }, complete: true }
  - name: program-2727
    script: |
      self.b = 0i;
      c = TAN(true ? true : self.b ? M_SQRT2 : self.b);
      c = 1;
    expect: { variables: { b: { integer: 0 }, c: { float: 1 } }, complete: true }
  - name: program-2728
    script: |
      _.c = [true ? 3i : 2i, '1a'];
      b = _.c;
      object.a = asin(!b);
      evaluateDataOrNull();
      self.b = evaluateDataOrNull();
      b = asin(1.5);
      d = getAbsolutePosition();
      d = evaluateDataOrNull();
    expect: { variables: { b: { float: .nan }, d: { type: "null" } }, complete: true, diagnostics: [1101] }
  - name: program-2729
    script: "self.a = intersection ( 7i , [ true , false 810.905 2 != == , c <= ] ) ( ; object.a = 3 ; inf M_1_PI d "
    expect: { status: rejected }
  - name: program-2730
    script: |
      _.c = [-1];
      function f(p) {}
    expect: { complete: true }
  - name: program-2731
    profile: kernels
    script: |
      c = -100i;
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {
          M_PI = [c, c, c];
      }
      false;
    expect: { variables: { M_PI: { floats: [-100, -100, -100] }, c: { integer: -100 } }, complete: true }
  - name: program-2732
    script: |
      _.a = getDataOrNull();
    expect: { complete: true }
  - name: program-2733
    script: |
      c = Vector3f{0.125 / 2 / 2.3433302e19, getSubComponentDataWithDefault('R', 7), 1234.5678};
      c = -1;
      a = 1234.5678;
      b = 'b';
      c = b;
    expect: { variables: { a: { float: 1234.5677 }, b: { string: "b" }, c: { string: "b" } }, complete: true, diagnostics: [1201] }
  - name: program-2734
    script: "xFromVector //\u000d{Vector2f(0.1\u000c,1234.5678\u000c} # c\n)"
    expect: { status: rejected }
  - name: program-2735
    script: |
      substring(substring('x,y', 7i, 1), 3, 1.6059603e8);
    expect: { complete: true }
  - name: program-2736
    script: "b= /* c */ [\u000d\nsin (2.9999999 )\n,true\u0009] # c\n; /* c */ function\u0009f # c\n( /* c */ r )\u0009{\u0009if /***/( /* c */ r) # c\n_.b\u000c=r # c\n;\nelse /***/if ( /* c */ r //\u000d)\u000d\n{ /* c */ }else\u0009if /* c */ ( /***/r) a=\u0009isenabled( //\u000d'b');return\ntrue /* c */ ;\u000c} f # c\n(\u0009[1.5, // c\n':a::' ,false, # c\nb // c\n]\n)\u000c"
    expect: { variables: { b: { floats: [0.14112, 1] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-2737
    script: |
      self.a = [-3i, 1, -100i];
      function f() {
          return 7i;
      }
    expect: { variables: { a: { floats: [-3, 1, -100] } }, complete: true }
  - name: program-2738
    script: |
      _.c = 2.5;
    expect: { complete: true }
  - name: program-2739
    data: { j: ":a::", "": {  }, k: { j: ["a true ++ ", 1e+19] } }
    script: "c = { 0.54647 , } 1.05149 ; "
    expect: { status: rejected }
  - name: program-2740
    script: |
      d = 1i | 1;
    expect: { variables: { d: { string: "11.00" } }, complete: true }
  - name: program-2741
    script: "a\n=  evaluateSubComponentDataOrNull\n( // c\n'R') //\u000d?2  ==\u00091.5 ==6.23499 == 39.3557 : // c\nfalse\u000c; //\u000dd= 62.6328\u0009;\u000d\n"
    expect: { variables: { a: { boolean: false }, d: { float: 62.6328 } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-2742
    script: |
      a = [0.825746 | -2];
      c = 1i;
      b = getDataOrNull();
      a = b;
      c = !getDataOrNull();
      b = ("a:b");
      b = length([]);
    expect: { variables: { a: { type: "null" }, b: { integer: 0 }, c: { boolean: true } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-2743
    script: |
      if (evaluateDataWithDefault(getAbsolutePosition())) {
          if (evaluateDataWithDefault(100 / -M_SQRT2)) setVisible('t:oak', false); else if ((false && true) && (false || true || a || true) && 3 != true == "a:b" && (true && false && true)) {}
      }
      if (true) {
          for (_.round1 = 0i; _.round1 <= 3 && (b); _.round1++) {
              a = tan(4294967040 | 3i | 2);
              setVisible('t:oak', false);
          }
          b = length([]);
      } else {}
      a = 2i;
      parameter.a = [false];
      string([2147483647i, -100, 16777216, 0]);
      d = 3;
      a = evaluateDataWithDefault(false);
    expect: { variables: { a: { boolean: false }, b: { integer: 0 }, d: { float: 3 } }, complete: true, diagnostics: [1101, 1101, 3501] }
  - name: program-2744
    script: "function\u000cf  (r ,\u000c01e1\u0009a\u000d\n) // c\n{ // c\nreturn removeAt //\u000d( a,\u0009r,\u000d\n0 //\u000d) //\u000d; /***/}\u000cd\u000c=\u000d\n7i //\u000d| //\u000dtrue //\u000d; // c\n"
    expect: { status: rejected }
  - name: program-2745
    script: |
      d = evaluateDataWithDefault([1E+2, 5.4239677e9, 3, '1e'], 0) ? 3 : 46341i;
      d = evaluateDataWithDefault(2);
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-2746
    data: { b: { "": 3000000000 }, j: false }
    script: |
      d = [2.5, (0)];
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          c = true;
          c = evaluateDataWithDefault('j', 'ab');
      }
    expect: { variables: { c: { boolean: false }, d: { floats: [2.5, 0] } }, complete: true }
  - name: program-2747
    data: { j: {  } }
    script: |
      b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-2748
    data: { k: [{  }, { k: "d" }, { b: 1000000000000000.0 }], b: "(a != 0.1)" }
    script: "self.b =evaluateDataOrNull /* c */ ('k' );"
    expect: { variables: { b: { type: array, element: object, text: "[{},{\"k\":\"d\"},{\"b\":999999986991104.00}]" } }, complete: true }
  - name: program-2749
    script: "nan\u000c= evaluatedataornull(\n) ? # c\nevaluateDataOrNull( // c\n)  : cosh (\n( /***/100%\u000d\n)); //\u000dd\u0009\ufeff //\u000d[\u000c-\u000d\n2i  ,\u000c-  3i,- 1]  ;\u000d\na\u000d\n= 'Hello' // c\n;\u0009"
    expect: { status: rejected }
