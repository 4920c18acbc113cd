section: corpus
source: generated
cases:
  - name: program-500
    data: { "": "[d, c * d % '7', 0.1]", "0": "cos(c.k) % 3.5 / c.k", k: null }
    script: "b # c\n= /***/getDataOrNull  (\u000c'k'  ) ;d /* c */ = /***/getDataWithDefault (\n'0' //\u000d,  b // c\n);d /* c */ =\u000c[ //\u000devaluateData(\u000d\n'0'  ,\nb\u000d\n) /***/, b //\u000d!= /***/d.b // c\n];  set( /* c */ b, !\u000cb, // c\nb // c\n++\n)\u000d\n"
    expect: { variables: { b: { type: "null" }, d: { booleans: [false, true] } }, complete: true, diagnostics: [1308, 1101, 1108, 1402] }
  - name: program-501
    script: |
      b = [];
      function f(r, a) {
          b = a;
          return [r];
      }
      d = 1.5 < (0i) / (-520.905 - M_LOG10E - -0.5);
      pushBack(b, d);
      function g() {
          return getData(b);
      }
      f(24.6883, 'Hello');
    expect: { variables: { b: { string: "Hello" }, d: { boolean: false } }, complete: true }
  - name: program-502
    profile: kernel
    script: "object.a=( //\u000dfalse ||\u0009false|| true) // c\n&& true /* c */ |false| //\u000d1i /* c */ ===2i  - /* c */ 0 /***/== - # c\n-\u000c1i== 'a\u000db' # c\n;\u0009"
    expect: { status: rejected }
  - name: program-503
    script: "_.a.k\u000c= 'Hello'|\nGETDATAORNULL\u0009(\n) // c\n| # c\nLENGTH ([ /* c */ ] // c\n) // c\n; //\u000dd /***/=\u000d\ngetDataOrNull(  )\u000c;\u0009a\u000d\n= // c\nd\u000c; // c\nb\u0009=\u000ctrue /* c */ "
    expect: { variables: { a: { type: "null" }, b: { boolean: true }, d: { type: "null" } }, complete: true, diagnostics: [3501] }
  - name: program-504
    script: "b = [ 0 * 3 / 2.5 , 1 | 'Hello' - 0i - 2.5 ] ; function ) ( b , q , p f { a = [ b , b , 1i , ] ; return p ; } "
    expect: { status: rejected }
  - name: program-505
    data: { k: 3000000000, j: {  }, b: "d" }
    script: |
      object.a = -7i;
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          _.a = Library.f('b', 100i);
          function f(r) {
              return 1234.5678;
          }
          removeAt(object.a, 2i, c = _.a);
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1201, 1402] }
  - name: program-506
    data: { "k.j": "ä", b: -0.25 }
    script: "function f(p, r) {\n    function f(p) {\n        _.c = getDataWithDefault(p, p.k);\n        c = 1e-40;\n        return getDataWithDefault('k.j', r.b, evaluateDataOrNull('b'));\n    }\n    _.c = '\u0009+-';\n    return f(88.8);\n}\n_.a = (getData(2) + -0.49999997 + 1.5 / 2i);\n"
    expect: { complete: true, diagnostics: [1309, 1330] }
  - name: program-507
    script: |
      c = {4.754971e-20, -1};
      b = {.5, 2.1825237e20};
      d = c;
      removeAt([{c, 'a', d}], -(1i ? 1 : -3 ? 1 : 1), 2);
      a = false;
      b = a;
      a = c;
      d = 'x,y';
    expect: { variables: { a: { vector2f: [4.754971e-20, -1] }, b: { boolean: false }, c: { vector2f: [4.754971e-20, -1] }, d: { string: "x,y" } }, complete: true }
  - name: program-508
    data: { "0": "a:b:c", "1": "(c | true)" }
    script: |
      b = evaluateData('0');
      atan2((M_PI_2 - -0 | 1.5 + 'aaa') * b.j, 7);
    expect: { variables: { b: { string: "a:b:c" } }, complete: true, diagnostics: [1103, 1103, 1108, 1103] }
  - name: program-509
    script: "a /***/=\u000casin //\u000d( asin ( M_SQRT2 # c\n)) /asin //\u000d((  454.261 // c\n)\u0009)* // c\nM_PI_2;='a'\u000c; /***/"
    expect: { status: rejected }
  - name: program-510
    script: |
      function f(a, a, q) {
          a = false;
          c = evaluateData();
      }
      d = evaluateData();
      function g(a) {
          c = getDataOrNull() ? atan2(-3 | 91.531, a / a / a) : a;
      }
      function h(a) {
          fmod((d++), a || true ? a : a ? 3 : a);
          function h() {
              pushBack(a, 0);
              b = a;
              return 'abc';
          }
          return false;
      }
      c = 1i;
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1330, 1308] }
  - name: program-511
    script: "b /* c */ =  [(\u000ctrue ) /***/, getData\u000c( # c\n)\n,\n'b'\u0009* # c\n2\u0009/ //\u000dM_PI_4 , //\u000d1e20==  68.3591\u000c==true == '1e-40' # c\n]; //\u000dd //\u000d= # c\ngetData # c\n( //\u000d) //\u000d;if (getData()) # c\n_.c = // c\ngetData /***/( //\u000d) // c\n;\u000celse  if /***/(true\u000d\n)\u000c{\u0009b\n= !\n1.0001\u000c; # c\nc\u000c= // c\nd /***/} /* c */ else b= # c\nb /***/;\u0009"
    expect: { variables: { b: { boolean: false }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1103, 1101, 1308, 1308, 1101] }
  - name: program-512
    script: |
      a = 7i;
      get(a, 1, d = 0.1);
      [M_SQRT1_2, float(true), cosh(7)];
      get(a, '1.00');
      a = '.0+.';
      d = false;
    expect: { variables: { a: { string: ".0+." }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1402, 1402, 1102] }
  - name: program-513
    script: "c = [('a:b:c'), \"1e400\", +'a\nb\u0009'];\nfunction f(a, r, q) {\n    break;\n    continue;\n    return [];\n}\nsetnull(c);\nPOPBACK(c);\n"
    expect: { complete: true, diagnostics: [1403] }
  - name: program-514
    script: "b [ ] ; b = [ zFromVector ( { - 100, 0.749298 } ) , 100i , 1234.5678 * 0 % 0.5 % - 0.531864 , - 0.1 * 3i ] ; "
    expect: { status: rejected }
  - name: program-515
    script: |
      _.b = [2.5 - 0 | 1.5 + 100];
      _.c = evaluateDataOrNull();
      removeAt(_.b, _.a);
      _.b = 100 | (getDataWithDefault('ab') | evaluateDataOrNull() | '0' | intersection([2i], [{2i, 10}, {-0.125, -M_PI_4}, {0i, -M_PI}, {2, 100}]));
      b = ("aaa") | '1.00' | 2 | -2.5;
      self.b = _.b;
    expect: { variables: { b: { string: "100.00abnull0[]" } }, complete: true, diagnostics: [1103, 1102, 1402, 1406] }
  - name: program-516
    data: { b: [-0.25, "a"] }
    script: |
      _.c = ['abc', 'a:b:c', _.c | 0i];
      for (_.round1 = 0; _.round1 <= 2 && (false); _.round1 = _.round1 + 1) {
          set(_.c, 7i, getDataWithDefault('b', 0, ('b')));
          _.b = 1234.5678;
          _.c = [];
      }
      object.a = evaluateDataOrNull('b');
      if (object.a) {
          for (_.round2 = 0; _.round2 < 3; _.round2 = _.round2 + 1) {
              _.a = getDataOrNull('b', 1);
              _.a = 'a:b' | _.a;
          }
          self.b = GETDATAORNULL('b') | getDataOrNull('b') | (object.a | object.a) | 2i || getdataornull('b') || evaluateDataOrNull('b', 0) || object.a;
      } else {
          other.a = object.a;
          a = _.c;
          a.k.j = object.a;
      }
      d = object.a;
    expect: { variables: { a: { strings: ["abc", "a:b:c", "_.c0"] }, d: { strings: ["-0.25", "a"] } }, complete: true, diagnostics: [1101, 3501, 3501] }
  - name: program-517
    data: { j: { b: "1 ", k: null }, k: "c | get(d, 1)" }
    script: "b  =\u000c[ # c\ngetDataOrNull # c\n( /* c */ 'k') /***/, evaluateDataOrNull\u000c( /* c */ 'j'\n)\n]\u000d\n; //\u000db.b //\u000d= M_2_PI; /* c */ size\u0009= evaluateDataOrNull\u0009( 'j') + // c\nevaluateDataOrNull(\u000c'j' // c\n)\u0009-  ( # c\n- // c\n0.5\u0009*parent.a  ) # c\n; # c\nremoveAt\u000d\n( //\u000d[ 'aaa' /***/== // c\n'aaa'\u0009==\u0009true /***/,b, /* c */ size.j== 2\n,\nb\n] // c\n,\n1 ,\u000c2i) # c\n;pushBack  ( //\u000db # c\n,size.b)  ;\n"
    expect: { variables: { b: { floats: [0, 0] }, size: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 3501, 1103, 1103, 1103, 1103] }
  - name: program-518
    script: |
      if (a) {
          b = isnull(A);
      } else {
          a = isnull('nan');
          b = a | (false || false || a || false ? b : '.++)inf' ? self.b | 'aäba
      b' | 1 | 3 : 0 | 1i);
          _.b = 7i | (71.5652 % 1000 | (0i | 'a b' | false) | ('250' | a | '-0x9E' | true));
      }
      d = isnull(parent.a);
    expect: { variables: { a: { boolean: false }, b: { string: "00.001" }, d: { boolean: true } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-519
    script: "c = 2i ; for ( = = 0 ; _.round1 <= 3 && ( ( ) ) ; _.round1 ++ ) { getData ) ( ? c : ( false ? 0 : c ? \":a::\" : 3i ) ; c = 'aaa' ; } d _.round1c; "
    expect: { status: rejected }
  - name: program-520
    data: { "": -3000000000 }
    script: "b = getDataOrNull('', -1);\n_.a = [1, 2];\nif (getData(getData(''))) {}\npushback(_.a, 0);\nsetnull(a);\nSET(_.a, 'f ', ['\u0009-nan38', 'b', 'a:b']);\n_.c = evaluateData('');\n_.b = _.c;\n"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308, 1308, 1101, 1102, 1103, 1308] }
  - name: program-521
    profile: kernel
    data: { "0": "[d.k, (d.b), true, log(-1.5)]", "": false, j: null }
    script: |
      c = [getData('0')];
      function f() {
          return true;
      }
      _.b = [];
      f();
      function g(b, p, p) {
          return p;
      }
    expect: { variables: { c: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-522
    script: |
      c = [3.4028235e38 | -100i, ('-2.5'), '1e', ('a:b:c')];
      if ('1.' != true || sin(a) || 'Hello' == c) get(c, a.k.j);
    expect: { variables: { c: { strings: ["340282346638528859811704183484516925440.00-100", "-2.5", "1e", "a:b:c"] } }, complete: true, diagnostics: [1103] }
  - name: program-523
    data: { "k.j": false }
    script: |
      b = [3, true, !'abc'];
      _.c = popback(b);
      self.a = popBack(_.c);
    expect: { variables: { a: { float: 0 }, b: { floats: [3, 1] } }, complete: true, diagnostics: [1101, 1402] }
  - name: program-524
    script: "a\u000c[  true?true # c\n:true /***/?false /* c */ : // c\nfalse ,\u000d\ntrue\u0009,true // c\nfalse false /* c */ || # c\n||||true\u0009;]; /* c */ return; "
    expect: { status: rejected }
  - name: program-525
    data: { "": "true", j: ["evaluatedatawithdefault(0) | b.j | a", "b.j"] }
    script: |
      b = getData('j', 1);
      b = b.j;
      d = evaluateDataOrNull('j', 1);
      insert(d, 46341i, false);
    expect: { variables: { b: { string: "b.j" }, d: { string: "b.j" } }, complete: true, diagnostics: [1108, 1108, 1402] }
  - name: program-526
    data: { b: { j: "(d)" } }
    script: |
      self.b = [object.a | a | 0, 2.5, 3, -0.772869 - 'inf'];
      object.a = evaluateData('b');
    expect: { variables: { b: { strings: ["object.aa0.00", "2.50", "3.00", "-inf"] } }, complete: true }
  - name: program-527
    script: "if  ( //\u000d(false\u000c*b\u0009*1\u000d\n)\n) // c\n{ /***/_.b # c\n=\u000c3 /***/; # c\nfor // c\n( # c\n_.round1= 0i; /* c */ _.round1\u000c<\u00093&& # c\n( other.a)\u000d\n; _.round1++ /* c */ )\u0009{ # c\n_.a =\u000c_.round1; }  setnull //\u000d( # c\nself.a /***/)\u000d\n} else if ( 'a b' ==7i /* c */ ){_.a.k\u000c= # c\n'a b';setnull(\u000d\na ) } //\u000delse if /* c */ (\u000d\ntrue // c\n){ /***/\"aaa\"; /***/_.b\n= /* c */ 2\u000c; function\u000cf /* c */ () /***/{\u000creturn /* c */ 0.5 // c\n; # c\n}} // c\nelse /* c */ a /* c */ =\n'abc' # c\n; //\u000da= # c\n2i\u0009; // c\n"
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-528
    data: { j: [{ k: "c", b: 2 }, { j: "d % 2 % 3.5" }] }
    script: |
      b = [];
      a = (b.b);
      popBack(b);
      setnull(b);
    expect: { variables: { a: { string: "b.b" } }, complete: true, diagnostics: [1108, 1405] }
  - name: program-529
    data: { b: "a" }
    script: "= e = 3 ; a = 3.4028236e38 "
    expect: { status: rejected }
  - name: program-530
    script: |
      d = true;
      b = sqrt(pow(1.00001, 29.6011));
      if (c) {
          ;
      }
      b++;
      other.a = 'abc';
    expect: { variables: { b: { float: 2.0001483 }, d: { boolean: true } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-531
    script: "for // c\n(_.round1\u000d\n= 0 //\u000d; /* c */ _.round1 // c\n<= /***/3 /***/; _.round1++){\u000cfunction /* c */ f\u0009( /***/a\u000d\n,\u000d\nb\u000c, //\u000dq)\u000c{ //\u000de\n= b //\u000d;\u000creturn 0.1\u000c%\u00092; } /* c */ if // c\n(\u000c_\u000c) //\u000d{b\n=\u000d\n_.round1\n;d\u000c= //\u000d1234.5678; # c\nc // c\n= //\u000d'abc';\u0009} } /* c */ function //\u000dg /***/( /***/a\u000c, //\u000db // c\n) //\u000d{\u0009function\u0009g\u000c(\u0009a\u000c,r /***/,\u000d\nr\u000d\n) # c\n{ //\u000dd= // c\n'(' ; # c\nreturn # c\na\u000c;} //\u000dreturn //\u000da //\u000d;\u000c}\u000cc\n= 1.28455"
    expect: { complete: true, diagnostics: [1330, 1101, 1101, 1101, 1101] }
  - name: program-532
    script: "a\u000d\n= // c\n(xFromVector ( # c\nVector2f\u000d\n{\u000d\n7,\u000914.0596 /* c */ } //\u000d) # c\n!= # c\n+ 3 /***/) # c\n|true|\u0009'inf38';a  = /***/a // c\n++ # c\n; /***/d /* c */ = # c\n100i\u000d\n"
    expect: { variables: { a: { float: 11 }, d: { integer: 100 } }, complete: true, diagnostics: [1103] }
  - name: program-533
    data: { "k.j": {  }, j: 1.00001 }
    script: "c // c\n= /* c */ ( true\u000c|| //\u000dtrue  )\u000c== /* c */ ( # c\ntrue) // c\n? // c\n1 //\u000d: //\u000d2i ; /* c */ c=\u000d\ngetDataOrNull /* c */ (\u0009'k.j' , [ /* c */ 3i // c\n, //\u000d- 0i //\u000d,7i]\u000c); //\u000db\u000c=c\u000d\n"
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true }
  - name: program-534
    data: { k: "[a, a.k]", j: {  }, "": { j: "d", k: 16777217 } }
    script: "c = [ c shop:black , - k = 1 7i ] ; _.a.k = acos ( ( ! false ) ) ; c = isnull ( a ) ; a = [ 6.93304 , c ] ; "
    expect: { status: rejected }
  - name: program-535
    script: |
      false;
      c = 3i;
      if (getDataWithDefault(0.947531)) {
          b = 2;
          a = 3i;
      }
      c = false;
      b = 10;
      c = 7;
    expect: { variables: { a: { integer: 3 }, b: { float: 10 }, c: { float: 7 } }, complete: true }
  - name: program-536
    script: |
      a = [];
      c = popBack(a) | getDataWithDefault(0) | popBack(a);
      c = 1;
      getDataWithDefault([false, false, 'a' == 'a:b:c' != a != 3i, true]);
      -85.1384;
      REMOVEAT([100, 1234.5678, 100i, 3i], -3, 0);
      sin(2.5);
      b = [-98.3185, -100, -100];
    expect: { variables: { a: { floats: [] }, b: { floats: [-98.3185, -100, -100] }, c: { float: 1 } }, complete: true, diagnostics: [1405, 1405] }
  - name: program-537
    script: |
      function f(q) {
          parameter.a = q == false;
          exp(q);
          return q;
      }
      function g(a, r, b) {
          return 'a b';
      }
      c = 8.6198;
    expect: { variables: { c: { float: 8.6198 } }, complete: true }
  - name: program-538
    data: { "k.j": "1i", b: { j: {  }, "1": [{ k: true }, { k: null }], "0": 1.5 }, "1": 1000000000000000.0 }
    script: |
      SETNULL(b);
      ;
      indexOf(false, [(true), c && true]);
      c = true;
      b = '0';
    expect: { variables: { b: { string: "0" }, c: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-539
    script: "{ = [ 0i , \\ getDataOrNull ( - 2i ) ] ; function f ( ) { function f ( p , p , r ) { insert ( b , p , ( 1.0001 ) | getDataOrNull ( ) , Vector3f bgetDataWithDefault ( \"\" ) , p , '\u0009' } , p ) ; return p [ } return true ; } b = ; M_SQRT1_2 , - 1.9641493e-3 , '-nan'] "
    expect: { status: rejected }
  - name: program-540
    profile: kernel
    data: { "1": 1e+19, b: "1", "0": 100 }
    script: "_.a = ['1e400' | 1i, getDataOrNull('1'), evaluateDataWithDefault('b', [M_LN2, d])];\nb = (_.a.j) && ('e\u0009' == _.a == _.a.b == -7i || popBack(_.a)) && (evaluateDataWithDefault('1', 3i) || false) && (10 == 4294967040) == 2;\n_.a = -(sqrt(_.a.b) - 2.9394);\nsize = shop:black;\nc = getDataOrNull('b');\n"
    expect: { variables: { b: { boolean: false }, c: { string: "1" }, size: { string: "shop:black" } }, complete: true, diagnostics: [1108, 1101, 1103] }
  - name: program-541
    data: { "": [false], "0": false, b: false }
    script: "d = -010i | 'p\u0009' | -100i | ((1e-40 - 0) + 1e-40 - -M_2_SQRTPI);\na = evaluateData('b', 'aaa');\nfunction f() {\n    c = 100i;\n    d = a;\n    return 0;\n}\nfunction g(a, p) {\n    b = d;\n    return true;\n}\nfunction h() {\n    c = a;\n    f();\n    return false;\n}\nd.b = a;\nfunction F() {\n    c = a;\n    return 2;\n}\n"
    expect: { variables: { a: { type: "null" }, d: { string: "-10p\u0009-1001.13" } }, complete: true, diagnostics: [1309, 1309, 1308, 3501] }
  - name: program-542
    profile: kernel
    script: |
      b = [evaluateDataWithDefault('false', 'a b'), evaluateDataWithDefault(1), 7i];
      for (_.round1 = 0; _.round1 < 2 && (3 == b == b == b); _.round1 = _.round1 + 1) {}
      c = 'Hello';
      d = string([b == 3, false, true, get(b, 7i)], 0);
    expect: { variables: { b: { integers: [0, 1, 7] }, c: { string: "Hello" }, d: { string: "[0,0,1,0]" } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-543
    data: { b: ["0.00009999 * c", "a"], k: true }
    script: "d = // c\nevaluateDataWithDefault // c\n( # c\n'k'\n,getDataWithDefault // c\n('b'\u0009,\ntrue) // c\n)\u000d\n;\u0009function\u0009f\n( //\u000dq /***/, //\u000dq ,\u000cp //\u000d) {\u000clength\u000d\n( /* c */ q /***/); /* c */ return length( // c\n[\u000d\na ,a\n] //\u000d) <\u00091.0001;} a // c\n= d.k # c\n;function /***/g //\u000d( // c\na /* c */ ,\u0009q)\u000c{\nreturn //\u000dc ;\n} // c\npushBack /* c */ ( /***/d /***/,\nd //\u000d) # c\n;function  h # c\n( /***/)\u000c{length (  [ /* c */ 2 // c\n,2.4540599e-15\u000c,\u000d\n0i /* c */ ]); /* c */ return\u0009d\u000d\n; } "
    expect: { variables: { a: { string: "d.k" }, d: { boolean: true } }, complete: true, diagnostics: [1108, 1402] }
  - name: program-544
    data: { k: 1e+19 }
    script: "_.a = [ 0 , getData ( 'k' ) '[]' ] ; _.a.j = [ + - 7 , getData( 'k' ,1.52857 ) ,M_SQRT2 ] ; self.b = getDataOrNull ( 'k' ) ; "
    expect: { status: rejected }
  - name: program-545
    data: { b: { b: "(b.k | b) / 3.7485295e-15 % 1000 / d" } }
    script: "b\u000c= /* c */ '2' /***/; // c\nfunction f  ( //\u000dself.a,q\u000c){self.a =\u000c(\u0009b /* c */ <b # c\n>= # c\nb>=b.j )\u000c;_.a\n=q.k\u000d\n;\u0009return /***/q; /* c */ } "
    expect: { variables: { b: { string: "2" } }, complete: true }
  - name: program-546
    profile: kernel
    script: "connection.i =[\u000d\n] //\u000d;\u000d\nself.b = /* c */ '1.' != ! /***/( M_LN10  ==\u000ctrue );_.c # c\n=  1i; // c\na /***/=\u000d\n[ d,_.c // c\n] ;\u0009null\u000d\n=self.b // c\n; //\u000dget (  a  ,\u00092  )\u000d\n; /* c */ a /* c */ = //\u000d_.c"
    expect: { variables: { a: { integer: 1 }, b: { boolean: true }, "null": { boolean: true } }, complete: true, diagnostics: [3501, 1103, 1404] }
  - name: program-547
    script: |
      a = {-6.689238e-2, -0 * -1e-45, log10(2.80436)};
    expect: { variables: { a: { vector3f: [-0.06689238, 0, 0.44783375] } }, complete: true }
  - name: program-548
    script: |
      b = [];
      function f(a, b, a) {
          c = [8.4081215e-17 | 0, a | b, !M_2_PI];
          return Vector3f{getDataWithDefault(b), 7, (b)};
      }
      function g() {
          d = '_';
          if (false && getDataWithDefault({1, 1234.5678, 0i}, ['-2147483649', d])) {}
          return +2;
      }
      d = ['-nan', 1.0001 / -1.5];
    expect: { variables: { b: { floats: [] }, d: { strings: ["-nan", "-0.67"] } }, complete: true }
  - name: program-549
    script: "a = asin '2147483648' ); a = '1 ' ; "
    expect: { status: rejected }
  - name: program-550
    script: |
      d = [76.0994 + 100i, 1i];
      a = 1;
      cos(0);
      b = d;
      self = d;
      c = false;
      a = {1.17549435e-38, 1.5};
    expect: { variables: { a: { vector2f: [1.1754944e-38, 1.5] }, b: { floats: [176.0994, 1] }, c: { boolean: false }, d: { floats: [176.0994, 1] }, self: { floats: [176.0994, 1] } }, complete: true }
  - name: program-551
    script: "c= /* c */ [ 1 /***/*\u000d\n-\n0.15951 /***/]\n;function\u000d\nf(  a,p\u000c,\u000cq  )\n{return a\u0009;}d # c\n= //\u000dpopBack ( c)  "
    expect: { variables: { c: { floats: [] }, d: { float: -0.15951 } }, complete: true }
  - name: program-552
    profile: kernel
    script: |
      _.c = [373.46 >= 2 > M_LOG10E > 7.39356, true, true, ifnull(object.a, 1)];
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          c = false;
      }
      continue = 80.2769 || _.c || 2 >= getDataOrNull() || _.c;
      for (round2 = 0; round2 <= 2; round2 = round2 + 1) {
          self.b = false == ('a:b:c') | getDataOrNull();
          b = [3, -2i, M_LN10, self.a];
          inf = null;
      }
      self.a = 'aäb😀';
    expect: { variables: { a: { string: "aäb😀" }, b: { floats: [3, -2, 2.3025851, 0] }, c: { boolean: false }, continue: { boolean: true }, inf: { string: "null" }, round2: { float: 3 } }, complete: true, diagnostics: [1101, 1103, 1101, 1103, 1101, 1103] }
  - name: program-553
    script: |
      c = [];
      break;
      function f(r) {
          a = 2;
          c = [r, r, 2 * r];
      }
      function g(r, q) {
          b = {q + r, length([{r, 100i}, {q, r}])};
          a = (!popBack(true));
          return r;
      }
      c = 18.5588;
      function h(r, p, a) {
          b = p;
          return Vector3f{p, 1234.5678, r};
      }
    expect: { variables: { c: { float: 18.5588 } }, complete: true }
  - name: program-554
    script: "d = [ 0i, 0i ] ; for ( _.round1 = 0 ; _.round1 <= 2 && ( inArray 1. ( ':a::' , [ 'a b' , '45Einfe' , 2i ] ) ) ; _.round1 = _.round1 + 1 ) { b = a } for ( _.round2 = 0i ; _.round2 <= 0 ; _.round2 = _.round2 + 1 ) { } "
    expect: { status: rejected }
  - name: program-555
    data: { "k.j": true, b: 0 }
    script: "_.a = // c\ngetDataOrNull\u000c( # c\n'b') ; /* c */ "
    expect: { complete: true }
  - name: program-556
    script: |
      b = 0.1 | 2i | (('b'));
      a = evaluateDataOrNull();
      d = 3;
      d = evaluateDataOrNull(false);
      if (2i ? isnull(c) : (b ? false : 3i ? false : d)) c = {7i, 0.070076};
    expect: { variables: { a: { type: "null" }, b: { string: "0.102b" }, c: { vector2f: [7, 0.070076] }, d: { type: "null" } }, complete: true }
  - name: program-557
    profile: kernel
    script: |
      d = [true && false && true, evaluateDataWithDefault(3.40818), false && false && false];
      c = popBack(d, d = false);
      if (POPBACK(d)) {} else if (true && false) {} else if (true) {} else {}
      b = [100i, 7i];
      get(b, -100i);
    expect: { variables: { b: { integers: [100, 7] }, c: { boolean: false }, d: { booleans: [false] } }, complete: true, diagnostics: [1322, 1322, 1322, 1113] }
  - name: program-558
    profile: kernel
    script: |
      a = 100i;
      d = a;
      a = d - -0i;
      b = {d, 23.9112, -M_PI};
      self.a = Vector2f{false, a};
      _.a = false;
      b = _.a;
    expect: { variables: { a: { vector2f: [0, 100] }, b: { boolean: false }, d: { integer: 100 } }, complete: true }
  - name: program-559
    script: "self.a = evaluateDataOrNull ( ) ; self.a k = 1 = [ 1 , sin 3 ] ; _.b = 100i "
    expect: { status: rejected }
  - name: program-560
    script: "function // c\nf /***/(q)  { # c\n_.a =popBack ( /* c */ q /***/)|\u0009'\u2028/*' | 0i + # c\nfalse /* c */ ; return // c\n1 // c\n;\u000d\n} _.a=\u000cM_1_PI // c\n;\u0009function\u000cg ( // c\na //\u000d) /* c */ {self.b=\na; // c\nobject.a\u000c=\n'abc'\n; /* c */ return  100i  ;\u0009} # c\nc\u000c=\u000d\n_.a # c\n"
    expect: { variables: { c: { float: 0.31830987 } }, complete: true }
  - name: program-561
    script: "_.a = acos(cos(atan(7i)));\nb = cos(tanh((0.690295)));\n_.a = 0 != !'\u0009' && acos(_.a) < M_LOG10E && false;\n_.b = false;\n_.b = [3, 1i];\nd = b;\n"
    expect: { variables: { b: { float: 0.8263667 }, d: { float: 0.8263667 } }, complete: true, diagnostics: [1101] }
  - name: program-562
    script: |
      round('0x', 2i);
      function f(p) {
          function f(a, b) {}
          return f(0.99999 > '1.00' > p >= 7i, true == p);
      }
      parameter.a = 3;
    expect: { complete: true, diagnostics: [1330, 1103] }
  - name: program-563
    script: |
      b = 3.2434876e10 * 1.0001 / 1i;
    expect: { variables: { b: { float: 32438120000 } }, complete: true }
  - name: program-564
    script: "d = # c\n-\u000c0 //\u000d;b=\u000d\nfalse # c\n;object.a\u000d\n= /* c */ [[ # c\n2, //\u000dd\n,\n100i /* c */ ==2] // c\n; /* c */ "
    expect: { status: rejected }
  - name: program-565
    script: |
      a = -2;
      object.a = getDataOrNull(3);
      c = (7i / +a);
      c = false;
      a = {xFromVector(Vector2f{0, -0.305006}), (a), 'Hello'};
    expect: { variables: { a: { vector3f: [0, -2, 0] }, c: { boolean: false } }, complete: true, diagnostics: [1203] }
  - name: program-566
    script: |
      if (false) {
          self.a = (false && true && false);
      } else if (true) {
          return -0;
          self.b = [2i, -2, 2i];
      } else if (true) {
          _.a = false;
          self.a = -0.05044;
      }
      b = M_LN10;
      indexOf(true, [-2]);
      _.b = [false, false, true, true];
      4.16874;
      continue;
      object.a = b;
    expect: { complete: true }
  - name: program-567
    script: |
      if (false) a = 1;
    expect: { complete: true }
  - name: program-568
    script: |
      self.self = GETDATA();
      a = 1;
      a = [43.923];
      continue = [a / -0.1 % 0.271433 / 1i, ceil(-5.88844, 2i), getData(1)];
      b = fmod(fmod(0.5, true ? a : 0), 3i);
      a = [];
      function f(p, p, q) {
          get([p], (0));
          d = true;
          return 'aaa';
      }
    expect: { status: aborted }
  - name: program-569
    data: { "0": "a:b" }
    script: "self.b = evaluateDataWithDefault ( '0' ,a ) + 0 ) ; insert ( self.b , self.b, - ( 1.5 - 10 ) ) ; popBack ( self.b ) ; b = getDataWithDefault ( '0' , getDataOrNull ( '0' ) ) "
    expect: { status: rejected }
  - name: program-570
    script: |
      _.b = [-8.2959 + 100i, 0.125 * -M_1_PI % 1000, 0 % 3.5];
      b = sinh(23.9784 * 1 - 1234.5678 * 10);
      c = +(b++ | -7i | b);
      set(_.b, 1i, b);
      b++;
      d = false;
      d = _.b;
    expect: { variables: { b: { float: -.inf }, c: { string: "-inf-7-inf" }, d: { floats: [91.7041, -.inf, 0] } }, complete: true }
  - name: program-571
    script: |
      continue = true;
      c = EVALUATEDATAWITHDEFAULT(0.750302 / 0.5) - (false ? M_LN10 : d) * "abc";
      c = 0;
    expect: { variables: { c: { float: 0 }, continue: { boolean: true } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-572
    script: |
      d = 100i;
      d = 'b';
      a = (evaluateData(0.1));
    expect: { variables: { a: { type: "null" }, d: { string: "b" } }, complete: true, diagnostics: [1102, 1308] }
  - name: program-573
    script: |
      c = [2 ? 2147483648i : 0.125 ? '1i' : 5.491164e37, (-91.025)];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          for (_.round2 = 0i; _.round2 <= 2; _.round2++) {
              setnull(b);
              b = c + true | 46341i | -100;
              setnull(d);
          }
          function f(b, r, b) {
              stringToVector3f(b);
              c = b;
          }
          b = -46341i;
      }
    expect: { variables: { b: { integer: -46341 }, c: { floats: [5.491164e+37, -91.025] } }, complete: true, diagnostics: [1310, 1103, 1103, 1103, 1102, 1103, 1103, 1103, 1102, 1103, 1103, 1103, 1102] }
  - name: program-574
    script: "c = [ 8.664959e-33 % ? 2147483520 * - 1.5 , 1.5 + 2 + 636.788 | 3 , 0.5 ] ; d = 'a' ; "
    expect: { status: rejected }
  - name: program-575
    script: "c\u000d\n= # c\n3\u000c; // c\nfunction f ()\u000d\n{[0.5 // c\n+\u000d\n0i\u0009,0i ,\u0009-1 /***/, // c\n0i\n]\u0009; return\u000d\n(  M_LOG10E?\u000cc\u000c: //\u000d-2\u000c?c\u000d\n:\u000d\n1 // c\n) /***/-yFromVector( //\u000dc\u000d\n) /* c */ ; // c\n} // c\nb= /* c */ [ // c\ntrue /* c */ ,like /***/( /***/\"2147483647\"\u000d\n, '_a' //\u000d)\u0009] //\u000d"
    expect: { variables: { b: { booleans: [true, false] }, c: { float: 3 } }, complete: true }
  - name: program-576
    script: "function f(\u0009r\u000c) //\u000d{ /***/_.a //\u000d=\u000d\n'ab'\u000c; //\u000dreturn\u000d\nREMOVEAT  (\u000d\nr //\u000d, /***/r # c\n,length\u0009(\u000c[0i\u000d\n])\u000d\n)\u000d\n; # c\n} /***/for ( # c\n_.round1= 0 # c\n; _.round1\u0009<\u000d\n2;\u0009_.round1 //\u000d=\u000c_.round1\u000c+1 )\n{ //\u000dfor\u0009(_.round2= 0i //\u000d;\u0009_.round2 <=3 # c\n;\u000c_.round2 # c\n++\u0009) /***/b =\u000ctrue // c\n; # c\nif( /* c */ 1.28662 >=\n3i) // c\n{ // c\nself.a /* c */ = //\u000d3 /* c */ ; a /* c */ =\ninArray (100 # c\n,  [ # c\nself.a /* c */ ++\u000d\n, // c\ntrue  ,true /***/]\u0009) // c\n} /* c */ else /* c */ if /* c */ (\u0009false # c\n|| false\n) f (\u00097i // c\n)\n; //\u000delse if ( //\u000dtrue\n)self.a\n= //\u000d'0x.8' /***/;\u000celse\n{\u000cd /***/=  'abc' //\u000d} // c\n_.a\u000d\n='a b'; /***/} // c\nfunction\u0009g /***/( a //\u000d, //\u000db # c\n,p\u0009) //\u000d{ // c\nb\n= /* c */ 2 ; STRINGTOVECTOR2F (\u000d\na ) /* c */ ;\nreturn p /***/; // c\n} //\u000d_.c // c\n=\u0009'fnanpnan45'  ;  function  h (  b) /* c */ { /***/c // c\n=b;\u0009b=\u0009'ab' /***/; // c\nreturn /* c */ ')389'\u000d\n;} a # c\n= /* c */ _.c\u0009; // c\na # c\n= 0i # c\n"
    expect: { variables: { a: { integer: 0 }, b: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-577
    script: "object.a  = /* c */ [0.015+ /***/16777217i # c\n+ 0i\u000c, /* c */ 007\n+  -\n1.4482912e-22 /* c */ ,-16777217 //\u000d* 2147483647i] # c\n; # c\n_.a\n=\u000cobject.a // c\n; /* c */ function f //\u000d( /* c */ b\n, q //\u000d) //\u000d{ b /***/; popBack(b  )\n; // c\nreturn /***/b;} /***/"
    expect: { complete: true }
  - name: program-578
    script: "a=cosh //\u000d(\u000c(\u000c3i\u000d\n+\u0009- // c\n0.458876) +\u000d\n0.1\u0009*10 # c\n*\u000d\n3\u000c/ /***/M_SQRT1_2 )\u0009; /* c */ object.a\u000c= /* c */ 0; /* c */ "
    expect: { variables: { a: { float: 441.6947 } }, complete: true }
  - name: program-579
    script: "b [ 3 , - 3i , 1 ] ; if( ! false ) { } else if ( false ){ d = [ 3 , 3 ] ; d = [ 1i true } else if ( ifnull ( b , false ) ) { d = ] 1i ; d = - ; } else { return true ; d = 1.5 ; insert ( b , 3 , true , 0.1 , [ d ] ) } "
    expect: { status: rejected }
  - name: program-580
    script: |
      d = 0;
      function f(q) {
          b = [inArray(q, q)];
      }
      function g(a) {
          function g() {
              d = get(a, 2i);
              a = a;
              return Vector3f{M_PI_2, '0infp9 ' % 2, 0.5 * -0.5};
          }
          c = {sqrt(a), M_E | 7 + 6.98314, g()};
          return (get(a, a));
      }
      c = '1.00';
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1330] }
  - name: program-581
    script: |
      _.c = 2;
      d = 3;
      _.a = Vector3f{sinh(8.74328), _.c, _.c};
      popBack(d);
      _.a = {_.c, _.c, 100i};
      _.c = true;
      b = ['2147483648', 2i, d];
      pushBack(b, _.c);
    expect: { variables: { b: { strings: ["2147483648", "2", "3.00", "1"] }, d: { float: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-582
    script: "c = +'aaa' | (true | 2 == '\u0009a\nb' | false == 0i == getDataOrNull());\nif ((c) >= c) self.b = [true, false]; else if (true) {\n    _.c = c;\n    _.b = [-2, 1];\n    set(_.b, [false], 0i);\n} else {\n    pushBack(0i, 2);\n    d = 3;\n    _.a = 3;\n}\nc = 0.1;\n_.c = ['a\\nba.b', 'Hello', 3, true];\n_.b = 'abc';\n"
    expect: { variables: { b: { booleans: [true, false] }, c: { float: 0.1 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-583
    script: |
      c = [false ? false : false ? false : true, 2.5 == 7i == 'nan450x'];
      insert(c, 2, false, 3, a);
      get(c, 1);
      pushBack(['0x1p2'], c, 3, [false], 2);
      c = ['1e40', 'a:b', '-1', '.5'];
    expect: { variables: { c: { strings: ["1e40", "a:b", "-1", ".5"] } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-584
    script: "c = cos ( M_E ); c = 0i ; if ( c != evaluateDataOrNull ( ) true == { ) 3.1555984e-7 c= false ; c = '' } else if ( true ) a = 'a:b' ; "
    expect: { status: rejected }
  - name: program-585
    script: |
      a = "_";
      c = (2.5);
      function f(b, a) {}
      function g(a, q) {
          if (+q <= !a) {
              cos(f(!false, string(7i)));
          } else a++;
          return f(a++, M_PI);
      }
    expect: { variables: { a: { string: "_" }, c: { float: 2.5 } }, complete: true }
  - name: program-586
    data: { j: 0 }
    script: |
      d = evaluateDataOrNull('j');
      for (round1 = 0i; round1 < 2; round1++) self.b = 1;
      insert(d, getDataWithDefault('j', 7i), d);
    expect: { variables: { b: { float: 1 }, d: { integer: 0 }, round1: { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-587
    script: |
      c = +0i;
      c = true && inArray(639.691 % 2, 100i) && true && true;
      in('a', 3, a = 'nan');
      b = 100i;
      c = 'a b';
      a = true;
    expect: { variables: { a: { boolean: true }, b: { integer: 100 }, c: { string: "a b" } }, complete: true, diagnostics: [1322, 1322, 1322, 1402, 1101] }
  - name: program-588
    script: |
      b = [evaluateDataWithDefault(-2i), 46341i | false | true | 0i, 'ab'];
      c = 1;
      if ((2 || 0i) && (false ? true : 7i) && !true && true) {
          d = +(false ? 'a.b/*' : 7) == (inArray(b, []) ? b : b);
      } else a = 0i;
    expect: { variables: { a: { integer: 0 }, b: { strings: ["-2", "46341010", "ab"] }, c: { float: 1 } }, complete: true }
  - name: program-589
    script: "b // c\n= // c\n=[ - //\u000d8.82348\u0009while\u000c,\n2 // c\n?\u0009'\\'_'\u0009:\u0009'a:b' // c\n,(3 ) # c\n]; # c\npopBack\u0009(\u000d\nb  ); a= /* c */ false\n"
    expect: { status: rejected }
  - name: program-590
    script: |
      d = [1 - 0.719379, '$', 662.265 - -100, getData()];
      pushBack(d, popBack(d));
    expect: { variables: { d: { strings: ["0.28", "$", "762.27", "null"] } }, complete: true, diagnostics: [1308] }
  - name: program-591
    script: |
      function f(a, p) {
          removeAt(p, 0i);
          return 2;
      }
      function g(a, r) {
          if (a == removeAt(r, 1i, self.b)) a; else if (Library.f(a, [evaluateData([r, r, r, ':a::']), -self.a])) {} else r++;
          function g(q, b) {
              q++;
              return [-1, q, r >= 3];
          }
          return [2147483648i, g([], d), 2.1473888e33];
      }
      self.b = true;
    expect: { complete: true, diagnostics: [1310, 1330] }
  - name: program-592
    script: |
      c = [true];
      d = 7i;
      d = d;
      pushBack(c, {7, 100i}, d);
      a = true;
      c = 1234.5678;
      a = Vector3f{d, M_PI, -1234.5678};
    expect: { variables: { a: { vector3f: [7, 3.1415927, -1234.5677] }, c: { float: 1234.5677 }, d: { integer: 7 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-593
    data: { k: "" }
    script: |
      _.a.k = getDataWithDefault('k', !evaluateData('k'));
      self = !'b';
      self.b = {self.b, _.a * 2i, false ? self.k : 547.345};
      function f(a, q) {
          return (removeAt(a, q));
      }
      for (round1 = 0; round1 <= 2; round1++) self.b = getDataOrNull('k');
      function g() {
          return like('a:b', 'a%');
      }
      function h(r, r) {
          get(r, 3);
          r;
      }
      function F(q) {
          _.a = {955.054, 2};
          a = q;
          return a;
      }
    expect: { variables: { b: { string: "" }, round1: { float: 3 }, self: { boolean: true } }, complete: true, diagnostics: [3501, 1101, 1103, 1203] }
  - name: program-594
    script: "a= [ 2i , 1i, 10 | 102.773 & +- 4.79581 ] ; d = getDataWithDefault ( 6.1821 ) ; b = 2.5 "
    expect: { status: rejected }
  - name: program-595
    profile: kernel
    script: |
      c = ifnull(!true || ifnull(inf, 2), 'a:b');
      self.a = ifnull(a, [2.5, ifnull(e, 'aaa'), float('0x.8')]);
      a = !100i;
      for (_.round1 = 0; _.round1 <= 3; _.round1++) _.a = '-2.5';
      a = false;
      parent.a = d;
      d = false;
    expect: { variables: { a: { boolean: false }, c: { boolean: true }, d: { boolean: false } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-596
    script: "d= /***/3i //\u000d; /***/_.b // c\n=2147483647i\u0009| // c\ntrue /***/| ( /* c */ d // c\n|false\u0009|d // c\n)\u0009|\u000cevaluateData # c\n( //\u000d)\u000c; //\u000dself\u000c=\n1 //\u000d; //\u000d_.c # c\n=!  'x,y' /***/* /* c */ evaluateDataWithDefault /* c */ ( /***/evaluateData( /* c */ ))\n/\nstringPart //\u000d(shop:black, # c\n_.b, /***/evaluateDataWithDefault /***/(\u000cself // c\n) ) // c\n/ // c\nd;self.b  ='x,y' ; _.b =d # c\n; // c\nd\u000d\n=self.b\u000c;\u000c"
    expect: { variables: { b: { string: "x,y" }, d: { string: "x,y" }, self: { float: 1 } }, complete: true, diagnostics: [1308, 1101, 1308, 1103, 1111, 1102, 1102] }
  - name: program-597
    script: "object.a /* c */ = # c\n0\n;\u000d\nfunction /***/f // c\n( b /***/){ return b # c\n; //\u000d}\u000cfunction g # c\n(\nb # c\n,b ) {\u000d\nc\u000c=\nb /* c */ ; b  = Vector3f{xFromVector /***/( # c\n{0.1 //\u000d, //\u000d0.5 //\u000d} /***/)\n,  b //\u000d, /***/b} /***/;\nreturn\nc ; //\u000d}\u0009"
    expect: { complete: true }
  - name: program-598
    script: "b //\u000d=stringSplit\n( \"b\"  , '.' # c\n)\u0009; a\n=\u000d\n3 ;\u0009stringSplit (  \"a\" // c\n, \".\" ); /* c */ sinh ( /***/[ /***/a /* c */ ]);\u000cc  =false  ; // c\nd =true /***/"
    expect: { variables: { a: { float: 3 }, b: { strings: ["b"] }, c: { boolean: false }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-599
    script: "b = [ 1 , 3 ] getData ; d = - ( true ? \":a::\" : ( - 0.125 ) ) ) ; self.a = getData ( ) ;get ( b , 3 ) "
    expect: { status: rejected }
  - name: program-600
    script: "d = 0i;\nb = d;\nfunction g('r', p, b) {\n    function f(p) {\n        c = 'true';\n        b = p;\n    }\n    return f(isnull(c));\n}\nc = 3;\na = '\u000938nanEf';\na = -1;\n;\nfunction h(b, r, p) {\n    b = false;\n}\n"
    expect: { variables: { a: { float: -1 }, b: { integer: 0 }, c: { float: 3 }, d: { integer: 0 } }, complete: true }
  - name: program-601
    script: |
      self.b = [false ? 4294967040 : 1E+2, 7, 2];
      for (round1 = 0; round1 <= 0; round1++) {
          d = false;
      }
      2147483647i;
    expect: { variables: { b: { floats: [100, 7, 2] }, d: { boolean: false }, round1: { float: 1 } }, complete: true }
  - name: program-602
    script: "if (evaluateDataWithDefault([{-100, 910.107}, {27.95, M_SQRT2}])) {} else if (true) {\n    b = 'a:b:c';\n    d = [{-1i, 1i, M_2_SQRTPI}, {52.1905, M_SQRT2, 0i}, {310.398, 1.4573, -20.5119}, {1, 1i, 0.5}];\n    pushBack(d, like('x,y', 'a%'));\n} else if (like('x,y', ':_:b')) {\n    a = -xFromVector({M_2_SQRTPI, ' infe45\u0009' + 0.125, 1.5});\n    b = a++;\n    a = 7i;\n}\nif (GETDATA()) {\n    b = \"a\";\n    a = true;\n    d = 3;\n}\nd = 3i;\n"
    expect: { variables: { b: { string: "a:b:c" }, d: { integer: 3 } }, complete: true, diagnostics: [1101, 1115, 1308, 1101] }
  - name: program-603
    script: |
      if (1. == true ? true && true && true && true : (false ? false : true) ? false : false) {
          c = 2147483647i == 2i == string(false || false, 0) == 'Hello';
          c = 7i / acos(0i);
          b = {0.5, 3.8084394e-34};
      }
      c = true || false;
      b = 99999999999999999999i;
      c = c;
      b = Vector2f[{0.28227, 16777216}];
      popBack(b);
      c = 0.171452;
    expect: { variables: { b: { type: array, element: vector2f, text: "[{0.28,16777216.00}]" }, c: { float: 0.171452 } }, complete: true, diagnostics: [1310, 1402] }
  - name: program-604
    script: "c = # c\nstringSplit  ( \"\u2028\"\u0009,M_2_PI| /***/7i - /* c */ ) // c\n2 // c\n-\u000c7i /* c */ )  + /***/2i% 5i*\n2.5 /***/(\n;  b\u0009= /* c */ )\"_\"b /***/c  ++ # c\n;\u000d\n; /***/=3i\u000d\n"
    expect: { status: rejected }
  - name: program-605
    data: { b: null }
    script: |
      self.b = getDataOrNull('b');
      for (; _.round1 < 1; _.round1++) _.a = self.b++;
      for (_.round2 = 0; _.round2 <= 0 && (getDataOrNull('b')); _.round2++) {
          self.a = _.round2;
      }
      pushBack(self.b, [self.b != 'x,y' == self.b == true, self.b ? true : self.b.b, getData('b'), removeAt(self.b, self.b.b)]);
    expect: { status: aborted }
  - name: program-606
    data: { "": "ASIN(getDataWithDefault('#'))" }
    script: |
      exp(3);
      d = 1;
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-607
    script: |
      _.b = [];
      function f(p, b, q) {
          b = p;
          if (inArray(q, q)) {
              _.c = -3;
          } else self.b = q;
      }
      self.b = f(_.b, 2147483648i | 1.5 | f(0.005, 'a', -8388608.5) | 1i, 1.0001);
      if (':a::') {
          a = !(1i);
      }
      self.b = [_.b, 1e10];
    expect: { variables: { b: { floats: [0, 10000000000] } }, complete: true, diagnostics: [1310, 1331, 1402, 1402, 1101, 1103] }
  - name: program-608
    script: |
      setnull(c);
      c = (xFromVector({0.5, M_LOG2E}) | 0 + M_LN2 | 7) % 1000 / (atan(-183.767));
      function f(r, p) {
          c = ISNULL(a);
          return p;
      }
    expect: { variables: { c: { float: -0.63883287 } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-609
    script: "round1 ( for = 0 ; round1 <= 2 ; round1 ++ ) object.a = round1 ; "
    expect: { status: rejected }
  - name: program-610
    data: { j: [], k: "ifnull(b, d)" }
    script: |
      c = ['1)', 1.5];
      function f(a, p) {
          FLOOR(getDataOrNull('k') % a * ifnull(a, 2.78693) * (a | a.b), a | (p));
          _.a = getDataOrNull('j');
      }
      function g() {
          return 0.1 * '1 ' * 1234.5678 % object.a | c.b | 3i;
      }
      d = A;
      g();
      function h() {
          c = b;
      }
    expect: { status: aborted }
  - name: program-611
    data: { k: "like(\"aaa\", 'b_a_') ? 0 : 3 ? d : a", b: { j: -0.25, b: -5, k: 16777217 } }
    script: |
      _.c = false && ((false ? true : false ? true : true) ? false : other.a);
      if ((true)) {
          self.a = 'a:b';
          c = 'a';
      }
    expect: { variables: { a: { string: "a:b" }, c: { string: "a" } }, complete: true }
  - name: program-612
    script: "a=  true /* c */ * # c\n1i%\n'7';\u000d\nb # c\n= // c\n1\n; /***/c =\n7i // c\n==  - /***/3  != /***/! # c\n( /***/327.019\n- //\u000db //\u000d)\u000c;"
    expect: { variables: { a: { integer: 1 }, b: { float: 1 }, c: { boolean: false } }, complete: true }
  - name: program-613
    script: |
      if (false) {
          d = c;
      } else {
          acos('1.5', d = {true, 2, 0.00009999});
      }
      b = 2;
      d = b;
      b = false;
      c = 1234.5678;
      d = 'inf';
    expect: { variables: { b: { boolean: false }, c: { float: 1234.5677 }, d: { string: "inf" } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-614
    script: "c = Vector2f { 7i , 0.1 for } ; "
    expect: { status: rejected }
  - name: program-615
    script: |
      self.b = -3i;
      for (_.round1 = 0; _.round1 < 3; _.round1++) {
          _.c = (16777216i | (1e10 == 0.125 == 0i == 'aaa'));
          {atan(1e-30), 0.005, zFromVector({0.005, 5.500636e-31})};
      }
    expect: { variables: { b: { integer: -3 } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-616
    data: { "0": [], k: 1 }
    script: "a  =\u000d\n[\u0009-\u00091i # c\n,\u000d\nfalse # c\n, # c\n2i /***/]\u000c; /* c */ break ;"
    expect: { variables: { a: { integers: [-1, 0, 2] } }, complete: true }
  - name: program-617
    data: { b: { k: 100, "1": 1e+19, b: 1000000000000000.0 }, "": { k: true } }
    script: |
      c = getDataOrNull('b', [7i, 0i]);
      SETNULL(_.a);
      parameter.a = {!c.k, getData('b'), c};
      self.b = Vector2f{2i, M_LN10};
      b = [self.b.k, (c), c];
      b = evaluateDataOrNull('') | b;
      self.b = fabs(fabs(fabs(c)));
    expect: { variables: { b: { float: 0 }, c: { type: "null" } }, complete: true, diagnostics: [1108, 1101, 1308, 1203, 1203, 3501, 1108, 1103, 1103, 1103, 1103] }
  - name: program-618
    script: "_.a //\u000d=\u000d\nevaluateDataOrNull /* c */ ( //\u000d)\u000c;\nself.b // c\n= //\u000d(\u000d\ninArray //\u000d( //\u000d3i\u000c| // c\n3i | /***/\"ab\"\u000c, # c\n[ /* c */ 1 ]  ))\u000c; //\u000db\n=\u000d\n'äaäb'\n;\u0009a=[ // c\n] /***/; // c\nb =\u000d\n[\u00090.5 //\u000d,  -0\u000d\n,  'ab'\u0009, // c\n_.a\u000d\n]; d\u0009= 1\u000c;\u000c_.a\n='a\nbaäb' /* c */ ;  b\n=\u000d\nd"
    expect: { variables: { a: { floats: [] }, b: { float: 1 }, d: { float: 1 } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-619
    script: "d\n= /* c */ [ /* c */ ] # c\n;\nif( true // c\n) {\u0009}  else if # c\n(\u0009\ufeff // c\ngetDataWithDefault(87.0096 ))_.b= //\u000d[\u000c133.794 /***/, //\u000dM_LOG10E\n, //\u000d0.360633 // c\n, 100]  ;else\nif( //\u000dd )  b=10 //\u000d; # c\nelse\u000d\nself.a // c\n=\u0009Vector3f // c\n{\n0 // c\n>=10,\ntrue}\u000d\n;\u000c//  a =\u000c'a' // c\n;a //\u000d++\u0009; "
    expect: { status: rejected }
  - name: program-620
    data: { j: -3000000000 }
    script: "b /***/=  [ # c\n'a:b' // c\n, -\u000d\n'x,y'\n] // c\n;\u0009d\u0009=  _.b  | //\u000db; removeAt\u0009(\u000d\nb ,\u00092\u000c) # c\n;d /***/=\u000c[ // c\n{ # c\nb.k ,3.0269414e21 /***/,\u000c_.b  },  {\u000c3i\u0009, // c\n2147483647i,\u0009-  0.5\u000d\n}\u000c]\u0009;\u000cself.self=\u000ctrue\u000d\n; parameter.a # c\n=\u0009removeAt\u0009(b\u000c,  100i\n);"
    expect: { variables: { b: { strings: ["a:b", "-0.00"] }, d: { type: array, element: vector3f, text: "[{0.00,3026941367149748289536.00,0.00},{3.00,2147483648.00,-0.50}]" }, self: { boolean: true } }, complete: true, diagnostics: [1103, 1404, 1108, 1203, 1203, 1404, 3501] }
  - name: program-621
    script: "d\u0009= [ getData // c\n( // c\n)];\u000d\nget(d\u000c,0i /* c */ ); //\u000dc = [ 43.6992 // c\n,2 //\u000d,\u000d\nd // c\n]\n; # c\nb\n=\ncos(+ /* c */ (\u000cc // c\n&& //\u000dfalse # c\n&&\u000d\nself.self\u000d\n&&false // c\n)) /***/; //\u000dd\u000d\n=1.5  |\u000d\n3i\u000d\n+ /***/- # c\n0.99999  ;c\u000c= /* c */ false\u000c"
    expect: { variables: { b: { float: 1 }, c: { boolean: false }, d: { float: 0.50301003 } }, complete: true, diagnostics: [1308, 1103, 1103, 1101] }
  - name: program-622
    script: |
      self.a = (asin(3.4028236e38));
      self.a = 1i;
      for (round1 = 0; round1 <= 1 && (evaluateData()); round1++) {
          _.a = 1 < size(0.125) <= round(-1E+2, 0i);
          a = getDataWithDefault(1i);
      }
      for (round2 = 0; round2 <= 3 && (evaluateDataOrNull()); round2 = round2 + 1) {
          _.a = 'abc' == evaluateData(3) == false != 'a b';
          b = 'aäb\"';
      }
      b = false;
      _.a = b;
    expect: { variables: { a: { integer: 1 }, b: { boolean: false }, round1: { float: 0 }, round2: { float: 0 } }, complete: true, diagnostics: [1309, 1308, 1101, 1101] }
  - name: program-623
    script: |
      b = false;
      self.a = 100i;
      _.b = 'ab';
    expect: { variables: { a: { integer: 100 }, b: { boolean: false } }, complete: true }
  - name: program-624
    script: "if # c\n(\u0009! /***/true  ){\nobject.a //\u000d= (\u000c( -  1 +442.22) +\u000cfloat ( true /* c */ ) # c\n+\n- /* c */ 2147483648)  | 'true'|\u000c1  |\u000ctrue /* c */ ; /* c */ d  =\n2; // c\nfloat # c\n( # c\nd // c\n) } # c\nelse\u0009if\u000c(\ntrue)\n{object.a\u000d\n= /* c */ 0 // c\n; _.b\u0009=\n0i # c\n} // c\nelse\u0009if # c\n( /* c */ true) /* c */ { //\u000db //\u000d= // c\n'382525' ; # c\n_.a /* c */ =\u0009false ;\n_.a\u000c= 3\u0009} else /***/{\u000d\n} // c\nd =\u000c3i\n;a=\n8.44097  ;  &"
    expect: { status: rejected }
  - name: program-625
    script: |
      d = +(false ? 0.125 : 2 ? 1e-40 : 7) * 965.322;
      function f(a, r) {
          return a;
      }
      c = 1;
    expect: { variables: { c: { float: 1 }, d: { float: 0 } }, complete: true, diagnostics: [1309] }
  - name: program-626
    script: |
      self.b = getDataWithDefault(3, 'a:b:c');
    expect: { variables: { b: { string: "a:b:c" } }, complete: true }
  - name: program-627
    script: |
      b = getDataOrNull();
      c = 324.263 - getDataOrNull() <= getDataOrNull();
      for (_.round1 = 0; _.round1 < 0 && (getDataOrNull([b, b, b, b])); _.round1 = _.round1 + 1) {
          c = [7i | 'a:b:c', _.round1];
          b = true;
      }
      set(-1, 2, 2);
      d = "abc";
      [c, 3, c, 100i];
    expect: { variables: { b: { type: "null" }, c: { boolean: false }, d: { string: "abc" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-628
    script: |
      d = 2i;
      object.a = fabs(fabs(log10(0.176691)));
      c = 'x,y';
      if (true) {
          if ((!false)) d = d;
          a = d;
      } else if (false) {
          break;
          if (false) {
              d = stringPart((72.2803 + object.a) | (true) | d, object.a % '7', d, 'x,y');
          } else if (true) {
              _.c = d;
              continue;
              self.b = false;
          } else if (true) object.a = false; else self.a = 0.99999;
          object.a = false;
      } else c = false;
      function f(q, p) {
          return d;
      }
      function g() {
          function g() {
              return c;
          }
          return true;
      }
      b = d;
    expect: { variables: { a: { integer: 2 }, c: { string: "x,y" }, d: { integer: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-629
    script: "d = [ ( false ) , stringSplit ( _.a.k , ) ] ; parameter.a = [ evaluateData ( ) , ( true ) ] ; c = '0x10' "
    expect: { status: rejected }
  - name: program-630
    data: { "": 1.00001 }
    script: |
      a = [];
      function f(q, r) {
          pushBack(q, (q));
          return 0.549959 / q % '7' % 3.5;
      }
      self.a = a;
      d = evaluateDataWithDefault('', 0.125);
      object.a = d;
      _.a = 'a b';
      ;
    expect: { variables: { a: { floats: [] }, d: { float: 0.125 } }, complete: true }
  - name: program-631
    script: |
      function f(p, p) {}
      b = f(1, true);
      f('aaa', b);
      b = ':a::';
      f(2, -1);
      function g(b) {
          atan(0.1);
          d = b;
          return b;
      }
    expect: { variables: { b: { string: ":a::" }, p: { float: 1 } }, complete: true, diagnostics: [1331, 1331, 1331, 1331, 1331] }
  - name: program-632
    script: |
      self = true;
      if ('' == 2 ? self : self ? false : self) {
          c = false;
          a = inf;
          setnull(self.b);
      } else if (false) {
          d = 0;
          size = false;
      }
      _.a = _.a;
      object.a = Vector2f{-0.125, M_SQRT1_2};
      _.a = Vector3f{-0.945587, 0.892082, M_2_PI};
      self.b = -1;
    expect: { variables: { b: { float: -1 }, self: { boolean: true } }, complete: true }
  - name: program-633
    profile: kernel
    script: "_.c= [\u000cgetDataWithDefault // c\n( /* c */ [ /***/78.704\n,\u00092 //\u000d, - //\u000d100i //\u000d] /* c */ ) //\u000d, # c\n'a:b' # c\n] /* c */ ;\nfor( //\u000dround1\u000c=0 # c\n; # c\nround1 <=  2 //\u000d&& # c\n(GETDATAWITHDEFAULT // c\n(2 //\u000d,'a' //\u000d));round1\u000c++ /***/)\u000d\n{ # c\nfor ( //\u000d_.round2 /***/=\u000d\n0\n; _.round2<\u000d\n2 && /* c */ ( true //\u000d?  false // c\n: true /* c */ ?false :false # c\n)\u000d\n; //\u000d_.round2++ ) # c\n_.c  ++\n;} /* c */ _.b /* c */ =  [getDataWithDefault /***/(\u000c'\u0009' //\u000d) /***/,getdatawithdefault //\u000d(\u000c100 /* c */ ,1234.5678, // c\na=\ntrue  ) ]\u000c; c = /***/[ //\u000d!true]\u000d\n; /***/b = /* c */ _.b\u000c;\nd=getDataWithDefault\u000d\n(  atan2(  zFromVector //\u000d(  {\u000c-3 , //\u000d7}) // c\n, /***/ceil\u0009( //\u000db\u0009, 1 /* c */ )), _.a // c\n=  c )\u000d\n;get # c\n(\u000c_.c /* c */ ,7i, /***/_.a  = //\u000d[\u000d\n'a b'\u000d\n, '/*/*'\u000d\n]) // c\n; // c\ninsert //\u000d( _.b\u000d\n,\u0009getDataWithDefault  (  0\n)  ,\u000d\ngetDataOrNull (,\u000d\nc\u0009= 1 /* c */ ) # c\n) /***/;\u0009"
    expect: { variables: { b: { floats: [0, 1234.5677] }, c: { booleans: [false] }, d: { float: 0 }, round1: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1322, 1322, 1322, 1322, 1322, 1322, 1101, 1103, 1103, 1404, 1103] }
  - name: program-634
    script: "c = [ getDataWithDefault ( evaluateData ) , ( false ) , false , 'a' ( 0i ) ] "
    expect: { status: rejected }
  - name: program-635
    script: |
      exp(fmod(M_2_SQRTPI % 5i * 0 * '1e2', exp(100)));
      function f(a, r) {
          for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {}
          return r < a > r || inArray(r, [a, 1, a]);
      }
      3;
      b = true;
      function g(q, 'p') {
          b = indexOf(!(q == 78.1882), [false || false, get(p, q), b]);
          insert(q, 0i, p, Vector2f{0, 0.125});
      }
      function h() {
          d = 2i;
          return true;
      }
      c = b;
    expect: { variables: { b: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-636
    data: { j: {  } }
    script: |
      self.a = ['#'];
      _.c = [4294967296, evaluateData('j'), 1.2763522e31, 7i - _.a];
      self.b = self.a.k | (-0.045796 | self.a.b > 1. * M_LOG10E);
      d = evaluateData('j');
      _.a = d;
      c = getdatawithdefault('j', self.b);
      parent.a = 2147483520;
    expect: { variables: { a: { strings: ["#"] }, b: { string: "self.a.k0" }, c: { type: object, text: "{}" }, d: { type: object, text: "{}" } }, complete: true, diagnostics: [1103, 1103, 1108, 1108, 1103, 3501] }
  - name: program-637
    data: { k: true }
    script: |
      object.a = 2147483648i;
      function f(q) {}
      function g() {
          return [false];
      }
      function h(q) {
          return q;
      }
      function F() {
          return (object.a.j - 4294967040) | g() - object.a + (object.a);
      }
    expect: { complete: true, diagnostics: [1310] }
  - name: program-638
    script: |
      self.a = [0.1, setnull(_.a)];
      d = getData();
      object.a = 'x,y';
      ;
      if (false) {
          popBack(self.a);
          evaluateData();
          _.a = -(evaluateData() | (object.a || true || false) | object.a);
      } else if (d % d / -0i / 7i != '1e400') {
          b = getDataOrNull();
          a = object.a;
      } else if (false) {
          setnull(c);
      } else {
          object.a = 7i;
          a = 0i;
          _.a = object.a;
      }
      set([], 0i, self.a);
      self.b = ['null', false];
      pushBack(1i, self.b, true, 0.006891, d);
    expect: { status: aborted }
  - name: program-639
    script: "self.b // c\n=+\u000c(\n_.a\u000d\n'1e400' /***/+-8.33751  ) ;\n"
    expect: { status: rejected }
  - name: program-640
    profile: kernel
    script: |
      a = [evaluateData(), asin(1i), ('0x.8'), (0.125)];
      object.a = get(a, false);
      popBack(a);
      parent.a = 'a:b';
      d = false;
      self.a = [d];
      _.a = 100i;
      _.b = d;
    expect: { variables: { a: { floats: [0] }, d: { boolean: false } }, complete: true, diagnostics: [1308, 3501] }
  - name: program-641
    profile: kernel
    script: "d = [-M_1_PI];\n_.c = (getDataWithDefault(d) ? '\\\"\u2028' : getDataWithDefault([4.20681, 0]) ? false | 010i | \"😀a.b\" | 2i : '/*%') | d;\n_.b = 3.7531052e0;\nd = [_.c];\n"
    expect: { variables: { d: { floats: [0] } }, complete: true, diagnostics: [1101, 1101, 1103] }
  - name: program-642
    script: |
      c = sqrt(exp(sqrt(M_2_PI)));
      removeAt(c, 1, 0);
    expect: { variables: { c: { float: 1.4902476 } }, complete: true, diagnostics: [1402] }
  - name: program-643
    script: "c = [0.125, 2];\nd = [100i, fmod(799.26, 1234.5678), ('\u0009ä'), ifnull({100i, 2.5, c}, '/*')];\npushBack(c, +'__', ifnull(ifnull(a, {52.7351, 0i, 4.329}), Vector2f{0i, 2i}));\n"
    expect: { variables: { c: { floats: [0.125, 2] }, d: { strings: ["100", "799.26", "\u0009ä", "{100.00,2.50,0.00}"] } }, complete: true, diagnostics: [1203, 1103, 1103] }
  - name: program-644
    script: "if\u0009( ( /* c */ true // c\n||\u0009true\n) /***/){if /***/(true ) /***/{a  *  = # c\ntrue  ;}else // c\nif(true\u000c) /***/c\n=\u000c\"a\" //\u000d; //\u000delse  if  (false\u000c){a\u0009= false\n}  c\n= /***/0  }  ;\u000d\nc // c\n=\u000c- 0i // c\n; /***/}\u000d\nelseif(\u0009){\u000d\n}else a=\u0009\" ä\";\u0009"
    expect: { status: rejected }
  - name: program-645
    data: { j: {  } }
    script: "_.c //\u000d= /* c */ 3i ;\nd= # c\n[getDataOrNull  ('j' //\u000d)\u000d\n,evaluateDataOrNull\u000c('j') /* c */ ,\u000d\n'abc' /***/] /* c */ ; /* c */ _.c.j\u000d\n=getDataWithDefault //\u000d( /* c */ 1, - /***/3\u0009) //\u000d;\u000cself.a  =\u000c[0i # c\n] "
    expect: { variables: { a: { integers: [0] }, d: { strings: ["{}", "{}", "abc"] } }, complete: true, diagnostics: [3501] }
  - name: program-646
    script: |
      a = ['Hello', 'aäb\"' | -100i, getDataWithDefault(1i)];
      pushBack([], [1i, false ? 100i : -2i ? 0 : -100i]);
      a = a;
    expect: { variables: { a: { strings: ["Hello", "aäb\\\"-100", "1"] } }, complete: true }
  - name: program-647
    data: { b: 100, "1": 16777217 }
    script: |
      c = -0;
      c = getData('b') ? 100i == 'a b' == c == 'ab' | "a b" | 0i : true;
      M_PI = getDataOrNull('b');
      c = evaluateDataWithDefault('1', 0i);
      A = -a;
      a = false;
      b = evaluateData('b');
      function f() {
          b = evaluatedatawithdefault('1', 1);
          c = c;
      }
    expect: { variables: { A: { float: -0.0 }, M_PI: { integer: 100 }, a: { boolean: false }, b: { integer: 100 }, c: { integer: 16777217 } }, complete: true, diagnostics: [1102, 1101, 1103] }
  - name: program-648
    script: |
      self.b = 1i | 010i;
      function f(a, r, b) {
          d = b;
          _.a = -+acos(r);
      }
      d = ifnull(b, 100i);
      _.a = f([], getDataOrNull(), f([3.0493987e10, 5.1297484e33], -M_PI_4 % 1000, '/*//'));
      ifnull(d, f(false, 7i, [0, d, 0.1, 0i]));
      function g() {
          function g() {
              return d;
          }
      }
      _.c = [-100i, 3i];
    expect: { variables: { b: { string: "110" }, d: { float: 0 } }, complete: true, diagnostics: [1330, 1331, 1331, 1331, 1331, 1103] }
  - name: program-649
    script: "if ( false) d= 2i | true / | 2.89761 | 1 ; else if ( 'x,y' ) { b = 2 ; } function f (q ) { a =q ; } c =true "
    expect: { status: rejected }
  - name: program-650
    script: "c = [acos(')nan'), 71.8072];\nd = false ? +'{1.00,2.00}' | sinh(M_SQRT1_2) : (false || true) | acos(100) | +2 ? 'a' | (false ? '1.00' : 'a b' ? '0x.8' : 'p\u0009-') : 'aaa';\nacos(-1.5);\nb = d;\nfunction f() {\n    c = c;\n    c = [100i, c, 'e38'];\n}\na = 1i;\n"
    expect: { variables: { a: { integer: 1 }, b: { string: "ap\u0009-" }, c: { floats: [1.5707964, 71.8072] }, d: { string: "ap\u0009-" } }, complete: true, diagnostics: [1103, 1101, 1101] }
  - name: program-651
    data: { k: 2 }
    script: "_.a  =\u000d\nEVALUATEDATA  ( //\u000d'k' )\u000c;_.b /***/= evaluateDataWithDefault( /* c */ 'k' ,_.a /***/++\u000c,  object.a=  'b' //\u000d) //\u000d;b /* c */ = /***/getDataOrNull (\u0009'k' // c\n)\n;\u000d\na # c\n= /***/_.a\u000d\n; pushBack /* c */ (\u000c_.a /* c */ , //\u000dtrue /***/, 'Hello', # c\ntrue,_.a )\n; /***/pushBack\n(\u0009[ /***/a # c\n, //\u000d':a::'\u0009]\u0009, //\u000db.j /* c */ );  pushback(\u000c[ _.a # c\n, _.a] # c\n, # c\ntrue /***/,  3 ,_.a //\u000d)\u000d\n"
    expect: { variables: { a: { integer: 2 }, b: { integer: 2 } }, complete: true, diagnostics: [1322, 1322, 1322, 1402] }
  - name: program-652
    script: |
      getDataWithDefault(_.b);
      self.a = 1234.5678;
      insert('a b', -'' * d / +self.a % 1000, 2, a.b, self.a, 1);
      _.a = true;
    expect: { variables: { a: { float: 1234.5677 } }, complete: true }
  - name: program-653
    script: "function\u000cf //\u000d( /* c */ ) {\u000cfunction //\u000df  (\n){ // c\n}return /* c */ - 16777217i\u0009; } /***/c\n=\u00093\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-654
    script: "self.a= 0i ; if ( true ) { for ( _.round1 = 0i ; sin _.round1 <= 2 && ( true) ; _.round1 ++ ) { object.a = 'a b' ; } _.b = 'Hello' ; a = 007 * 5.81588 ; } "
    expect: { status: rejected }
  - name: program-655
    script: "function\u0009f\u0009( /***/p // c\n, /* c */ r){ # c\nother.a=7  ;\nobject.a=\u000d\np //\u000d? // c\n15.0704\u0009/p\u0009>= # c\n650.008\u000c: /***/false\u000d\n;\u000d\nreturn //\u000d+  100i;}function /***/g\u0009()\u000d\n{\u0009return\n-\u00090\u000d\n< 0.1 // c\n<= // c\n100\u000c>\u000d\n_.c\n?  '1.' /***/:\u000d\n\"x,y\"\u0009;\n}\nc=100i  ;\u0009object.a //\u000d= /* c */ 'abc'\u000d\n; /* c */ function h( )\n{ _.b=true // c\n; // c\nreturn object.a;}\u000d\nobject.a = /***/3\u000d\n;self.a=\u000d\n29.3492; /***/"
    expect: { variables: { a: { float: 29.3492 }, c: { integer: 100 } }, complete: true }
  - name: program-656
    script: |
      d = [evaluateDataWithDefault([M_2_SQRTPI, 1.00001, 1, 0.1969]), 0, 'a', -7i];
      b = true;
      c = 3i;
      a = d;
    expect: { variables: { a: { strings: ["[1.13,1.00,1.00,0.20]", "0.00", "a", "-7"] }, b: { boolean: true }, c: { integer: 3 }, d: { strings: ["[1.13,1.00,1.00,0.20]", "0.00", "a", "-7"] } }, complete: true }
  - name: program-657
    script: |
      self.a = true;
      _.b = false;
      a = 3i;
      b = 0.5 | 1.5 + '0.00001';
      pow(b, b);
      c = b;
    expect: { variables: { a: { integer: 3 }, b: { float: 0.50101 }, c: { float: 0.50101 } }, complete: true, diagnostics: [1103] }
  - name: program-658
    script: "b = [('aäb'), getData(), 'a:b:c'];\nb = 1.0001 % 1000 / log(1234.5678) % 5i;\nif (true || true || false) {\n    a = (!b * (-56.395));\n    function f(a, p, p) {\n        _.c = '-145';\n        return p;\n    }\n} else if (f(3.3389154e7 % 1000 % 'ee  .', -3, f(-845.607, -0, true))) {} else if (f('+1', [], true)) {} else {\n    d = true;\n    b;\n    b = -0.1;\n}\n_.a = 'p9\u00090x';\n"
    expect: { variables: { a: { float: -56.395 }, b: { integer: 0 } }, complete: true, diagnostics: [1308] }
  - name: program-659
    script: "b = [ getData( ) , getData ( ) , 'aaa' get ] ; _.a = 7i ; get ( b , '0.00001') ; "
    expect: { status: rejected }
  - name: program-660
    script: |
      _.c = evaluateData();
      b = [3.4028236e38, 7i];
      d = true;
      c = b;
      c = Vector3f{c, c, c};
      self.a = _.c;
    expect: { variables: { a: { type: "null" }, b: { floats: [0, 7] }, c: { vector3f: [0, 0, 0] }, d: { boolean: true } }, complete: true, diagnostics: [1309, 1308, 1203, 1203, 1203] }
  - name: program-661
    data: { k: "a:b:c" }
    script: "c /* c */ =\u000c[ // c\n\"abc\",\u000cevaluatedataornull\u0009('k' /* c */ ), //\u000dgetDataWithDefault('k' /***/,\u0009true /* c */ )]; pushBack // c\n(\u000d\nc  , /* c */ true  ,  {1\n,\u0009( 0.977412\u000c) ,  evaluateDataWithDefault( // c\n'k'  ,\u000c[ /* c */ 100i\n,  true /***/,c.k\u000d\n]\n) } ,getDataOrNull ('k') )"
    expect: { variables: { c: { strings: ["abc", "a:b:c", "a:b:c", "1", "{1.00,0.98,0.00}", "a:b:c"] } }, complete: true, diagnostics: [1203] }
  - name: program-662
    profile: kernel
    data: { b: "9", k: { k: true, "0": 1e+50 } }
    script: |
      b = 0i;
      b = b == getDataWithDefault('k', +0.125);
      c = getData('b');
      d = 2 | true;
      acos(c);
      a = getdataornull('k', '0');
      a = get(a, a);
    expect: { variables: { a: { float: 0 }, b: { boolean: false }, c: { string: "9" }, d: { string: "2.001" } }, complete: true, diagnostics: [1402] }
  - name: program-663
    script: "b = 1;\nself.a = ('TRUE' <= (true ? b : '\u0009' ? a : '1i')) + EVALUATEDATAWITHDEFAULT(0i) - POPBACK([b]) | 3;\nb++;\nb = [];\na = 88.8;\nb = false;\n_.b = a++;\n"
    expect: { variables: { a: { float: 89.8 }, b: { boolean: false } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-664
    script: "= /***/d= # c\n1 /* c */ "
    expect: { status: rejected }
  - name: program-665
    data: { b: "evaluateDataOrNull()", "1": "-d" }
    script: "d =\u0009( // c\nfabs (1.0001\u0009)\u000d\n) //\u000d; self.b /* c */ =true"
    expect: { variables: { b: { boolean: true }, d: { float: 1.0001 } }, complete: true }
  - name: program-666
    script: |
      _.b = INSERT([SQRT(9.045976e-31), 2.325082e-30 + 1, -7 - 0.061056], 1, true);
    expect: { status: aborted }
  - name: program-667
    script: |
      c = 2i;
      float(2i);
      self.b = getDataWithDefault('-inf');
    expect: { variables: { b: { string: "-inf" }, c: { integer: 2 } }, complete: true }
  - name: program-668
    profile: kernel
    script: |
      b = (false ? nan : -5.87661 ? 0.838951 : true) % 3.5 * 1i;
      _.a = evaluateDataOrNull();
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-669
    script: "_.c = 16777216i ; d = evaluateDataWithDefault ( false % ) "
    expect: { status: rejected }
  - name: program-670
    script: "if ((false) ? true : getDataWithDefault('') ? 2.7399759e16 : false) b = '\u0009E'; else if (true) object.a = 'abc';\nc = -4294967296;\n"
    expect: { variables: { c: { float: -4294967300 } }, complete: true }
  - name: program-671
    data: { k: "0i" }
    script: |
      _.b = 'a:b:c';
      function f(b, b) {
          b++;
          popBack(b);
          return -2147483648;
      }
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          for (round2 = 0; round2 <= 2; round2++) {
              _.c = [(4294967040), evaluateDataWithDefault('k', false), sqrt('45-e1E')];
              self.b = _.c;
              _.a = f(self.b.j, 1);
          }
      }
      object.a = 8.0288;
      d = _.b.b;
      _.a = 1e-45;
      a = object.a;
    expect: { variables: { a: { float: 8.0288 }, b: { floats: [4294967000, 0, 6.708204] }, d: { string: "_.b.b" }, round2: { float: 3 } }, complete: true, diagnostics: [1103, 1331, 1331, 1402, 1103, 1331, 1331, 1402, 1103, 1331, 1331, 1402, 1108] }
  - name: program-672
    script: |
      b = [in('E ', false), false ? true : a.b ? true : true, true, false];
      if (false || inArray(false, b)) {
          if (false) {}
          continue;
      }
      if (inArray(float([], b = 3i), [100i, -1i])) {
          function f(p, b, r) {
              _.a = [b ? 0e0 : b ? p : b, xFromVector(Vector3f{b, p, b}), float(true)];
              self.a = !p;
          }
          a = true;
          object.a = b;
      } else if (false) {} else {
          function g(b) {
              return [false, true];
          }
          inf = true;
          insert(b, 1i, '-inf');
      }
      function h(q) {}
      b = [true, 1, 'a'];
    expect: { variables: { b: { strings: ["1", "1.00", "a"] }, inf: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1101, 1102, 1101] }
  - name: program-673
    script: |
      _ = 1;
      function f(p, q) {}
      function g(p, r, a) {}
      if (!'1e400' == 3 / 100) cos(yFromVector({100i, g(0.125, d, 'abc'), !false})); else d = true;
      function h(a) {
          function h(r, r) {
              a = g(a, sinh(2.5) - 0.125, a);
          }
          d = _;
          return a;
      }
      _.a.k = 3;
    expect: { variables: { _: { float: 1 } }, complete: true, diagnostics: [1330, 1101] }
  - name: program-674
    script: "b = [ 2.9999999, # c\n10\u0009]\u0009;insert  ( b\u000c,\u0009100i,  b , # c\n-0i //\u000d, /* c */ false /* c */ , // c\n1i) # c\n; # c\nif ( removeAt // c\n(\u0009b\u000d\n,\u00091 //\u000d,\n100i // c\n)\u000c)\u000c{\u000cc\u000c=  'ff25pE' ; sin\u000ca = false ; // c\nb\u000d\n=\u0009M_SQRT2 ; // c\n} // c\nd= /***/[ /* c */ 'true', /* c */ '0.00'  ,'inf' // c\n]"
    expect: { status: rejected }
  - name: program-675
    script: |
      b = 3;
      c = 3i;
      b = 'ab';
      d = '[1.00]' % 5i;
      c = '25251inf';
      d = false;
      0;
    expect: { variables: { b: { string: "ab" }, c: { string: "25251inf" }, d: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-676
    script: |
      d = 2;
      function f() {
          d = evaluateData();
      }
      b = '1.00';
      d = true;
      b = true;
      c = false;
      function g(p) {
          true;
      }
    expect: { variables: { b: { boolean: true }, c: { boolean: false }, d: { boolean: true } }, complete: true }
  - name: program-677
    script: |
      a = [exp(-1), +true, 1234.5678 / 0.125 / 94.1726 / 100];
      self.b = -stringSplit(false | a | a, ':');
    expect: { variables: { a: { floats: [0.36787945, 1, 1.0487702] }, b: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-678
    script: "b  = /* c */ [!1.5\u0009, INDEXOF\u000c(\u000d\n0i,\n[ 'E.E' , // c\n1i,2]\u0009) // c\n];\u0009d  =-\u000c861.827  > 3i && true  "
    expect: { variables: { b: { integers: [0, -1] }, d: { boolean: false } }, complete: true }
  - name: program-679
    script: "d = 2 ; b = 'abc' ; = true ; "
    expect: { status: rejected }
  - name: program-680
    script: |
      if ((inArray(5.0385116e19, d))) d = +2; else {
          stringToVector3f('Vector2f{E+e038,1,5,10,1}');
      }
      c = -3.5483208e18;
      setnull(connection.i);
      if (like('aaa', d)) {
          self.self = !true;
          if (!like('a b', 'b')) {
              c = c / 10 * c == 'ab' | c != a - 'x,y' == false && true;
              b = 3.4028236e38;
              d = '';
          } else if (true) {} else if (continue) {
              d = "a:b";
              inf = 'a';
          } else {
              c = 3i;
              d = 4294967296;
          }
      } else d = 1e50;
    expect: { variables: { c: { float: -3.5483208e+18 }, d: { float: 0 } }, complete: true, diagnostics: [1309, 1309, 1403, 1301, 3501] }
  - name: program-681
    data: { j: "2", k: { b: 1000000000000000.0 }, "": "a.b" }
    script: |
      d = ['b' != 100i == false == -100i, 0.5, -M_1_PI];
      _.c = ifnull(self.a, 1i);
      function f() {
          self.a = !(_.a || false || true || false);
          return -fabs(3i);
      }
      _.c++;
    expect: { variables: { d: { floats: [0, 0.5, -0.31830987] } }, complete: true, diagnostics: [1102] }
  - name: program-682
    profile: kernel
    script: "c = [false ? 'a b' : \"a\u000db😀\", true];\nfor (_.round1 = 0; _.round1 < 1; _.round1++) popBack(c);\nfunction f(b, b, b) {\n    function f() {\n        b = b;\n        insert(c, popBack(c), 3);\n        return getDataWithDefault(['1.5', 1e50, 2, 0.49999997 - 0 + M_PI]);\n    }\n    return 2;\n}\na = ['aaa', 'a:b:c', '€'];\n"
    expect: { variables: { c: { booleans: [false] } }, complete: true, diagnostics: [1309, 1330, 1101] }
  - name: program-683
    data: { b: "0i" }
    script: "self.b=\n[  true  | /***/- # c\n2 //\u000d| //\u000d'a:b:c' ,\u000d\n0\u0009| // c\ntrue  ] ; /***/atan2 // c\n( //\u000d84.8799 /* c */ ,  evaluateDataOrNull( 'b' //\u000d)\n)\u000d\n;"
    expect: { variables: { b: { strings: ["1-2.00a:b:c", "0.001"] } }, complete: true }
  - name: program-684
    script: "a.k.j //\u000d= //\u000d( 1\n) //\u000d;\u000ca /***/=[0\u000c, # c\nelse /* c */ b\u000d\n, /***/3,\u0009;\u000c2] //\u000d-  ; "
    expect: { status: rejected }
  - name: program-685
    data: { "": "[atan(M_SQRT1_2), atan(a.b), b, d]", "k.j": "[ifnull(d, 7i)]" }
    script: |
      _ = [];
      b = getData('k.j');
      d = evaluateData('');
      c = d.j + getDataOrNull('');
    expect: { variables: { _: { floats: [] }, b: { string: "[ifnull(d, 7i)]" }, c: { float: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1108, 1103, 1103] }
  - name: program-686
    script: |
      _.b = [-2i, -M_SQRT1_2 % '7'];
      self.b = [INTERSECTION(_.b, []), true];
      for (_.round1 = 0; _.round1 < 2 && (!false); _.round1++) {
          if (ceil(-0.1, 7i) == 'abc') {
              set(self.b, _.round1, 'abc');
              b = isnull(self.b);
              self.a = 0.1 * EVALUATEDATA();
          } else {
              d = false;
              SET(self.b, _.round1, 'a:b:c');
          }
          _.b = "ab";
      }
      object.a = false;
      b = object.a;
      _.c = '';
      self.b = 3i;
    expect: { variables: { b: { integer: 3 }, d: { boolean: false } }, complete: true, diagnostics: [1406, 1101, 1101, 1101] }
  - name: program-687
    profile: kernel
    script: |
      b = 2i;
      if (ifnull(ifnull(d, true), [])) {} else {}
      get(b, -2i);
      c = b;
      a = -2;
      a = [false, c, false];
      popback(c);
      d = true;
    expect: { variables: { a: { booleans: [false, true, false] }, b: { integer: 2 }, c: { integer: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-688
    script: |
      _ = 0i;
      function f() {
          return !true ? stringPart('2147483647', "a", 0, 'null') : 'b';
      }
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          function g(p, a, a) {
              True = evaluateDataWithDefault(0.58718);
          }
      }
      like('aaa', '__');
      b = true;
    expect: { variables: { _: { integer: 0 }, b: { boolean: true } }, complete: true }
  - name: program-689
    script: "d\u000c= /***/3i /* c */ ; // c\na //\u000d= /***/0.125; # c\na = //\u000d( a+\u0009a // c\n)+\u0009a; "
    expect: { variables: { a: { float: 0.375 }, d: { integer: 3 } }, complete: true }
  - name: program-690
    script: |
      self.b = [2.5 - 2i, atan2(3, 0.125), 0.125];
      function f(q) {
          self.a = 0i;
          return q;
      }
    expect: { variables: { b: { floats: [0.5, 1.5291537, 0.125] } }, complete: true }
  - name: program-691
    profile: kernel
    script: |
      b = + -0;
      self.b = 1.5;
      _.c = [self.b, self.b % '7'];
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          b = atan(334.06) / self.b;
          a = false;
          d = '9';
      }
    expect: { variables: { a: { boolean: false }, b: { float: 1.0452019 }, d: { string: "9" } }, complete: true }
  - name: program-692
    data: { "k.j": 0 }
    script: |
      a = [1.5 + 1, 0.247973 % 1000];
      {EVALUATEDATA('k.j', 0.1), getDataWithDefault('k.j', true)};
      a = 3i;
      d = 3;
      d = evaluateDataWithDefault('k.j', '😀');
    expect: { status: aborted }
  - name: program-693
    script: |
      set([0 - 0.88], -7i, (0) | 1i | false | size(Vector3f{0.767423, 3, 'aaa'}));
      c = 7i | 0i;
      b = -3;
    expect: { variables: { b: { float: -3 }, c: { string: "70" } }, complete: true }
  - name: program-694
    script: "# = ! 'p 1' ; c = [ 'nan'; , 0i ] ; "
    expect: { complete: true }
  - name: program-695
    script: "fabs(\n0.394639 # c\n)\u0009;\u000d\nd\u000c=inf # c\n>\u0009fabs # c\n(\u000c2 /***/)  +Library.f /* c */ ( /***/- /***/2.5,\u000d\n_.a= M_LOG2E  )\u0009; # c\nc\n= /* c */ 'ab'\u0009+  fabs( fabs(2i)\n);\u0009zFromVector\u0009( // c\nVector3f /***/{  M_PI_2 ,\u0009fabs ( /***/1i ) /***/, fabs //\u000d(\n- /***/0 // c\n) # c\n} // c\n)\u0009; //\u000dfor // c\n(\u000d\n_.round1= // c\n0  ; /* c */ _.round1\u000c<= // c\n2 //\u000d; // c\n_.round1\n++\n){ //\u000dfabs # c\n(\u00091.5 # c\n) /***/}\n"
    expect: { variables: { c: { float: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103, 1103] }
  - name: program-696
    profile: kernel
    data: { k: true, j: "a:b" }
    script: "b=\n[2 , //\u000d2i /***/, 3i] /***/;\u000cb\u000c=\u000d\n- 2.3421651e36- /***/(7i| /***/- # c\n0.5 )\n;function\u0009f // c\n( /***/)\n{\n[ /***/getDataOrNull\u000d\n(\u000d\n'k' /* c */ )\n, //\u000devaluateData( //\u000d'k' ) ]\u000d\n;  for  (  _.round1= 0 // c\n;\n_.round1 < // c\n2 ; # c\n_.round1\u000c++){\u0009c=\u000d\n- 2\u000d\n;\u000c1.17549435e-38 # c\n} return [\n0\u0009,ceil // c\n( 4294967040,\nself.a //\u000d) ]\u000c;  }f\u000c( /***/) /***/; self.b = f  (\u000c) // c\n;\u000cc /***/=\nself.b ; /* c */ function g(  ) /* c */ {\u000d\nevaluateData(\u000c'j'  ) /***/;\u0009b\u000c= # c\n[- /***/100i  ]; return /***/-1i\u000c;} //\u000dd /***/=false # c\n"
    expect: { variables: { b: { floats: [0, 4294967000] }, c: { floats: [0, 4294967000] }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1102, 1102] }
  - name: program-697
    script: |
      _.b = -2;
      c = 2;
      _.c = !100i;
    expect: { variables: { c: { float: 2 } }, complete: true }
  - name: program-698
    profile: kernel
    script: |
      b = [true ? 0 : 100 ? 872.491 : 0.1, 0i];
      if (M_PI_4) {} else {
          set(b, 7i, !b);
      }
      b = (ifnull(b, 251.439 | 0.125 + 3i - 0i));
      popBack(intersection([1.5 * 10, M_LN10, 1i / 0 % a.b / ':a::'], [parent.a, (''), 2 - 10 - M_LOG10E | true]));
      a = !'aaa';
    expect: { status: aborted }
  - name: program-699
    script: "function f ( b , p , q ) { self.a= ( '(' ) ; for ( _.round1 = 0 ; _.round1 < 2 ; _.round1 ++ ) { } } q g ( a , function , a ) { return 0 ; } "
    expect: { status: rejected }
  - name: program-700
    profile: kernel
    script: |
      A = [7i, EVALUATEDATAWITHDEFAULT(2i), c ? 2 : 0i, -1,];
      a = [false];
    expect: { status: rejected }
  - name: program-701
    profile: kernel
    script: "a\u000d\n= /***/7 # c\n;d # c\n=\u0009[ //\u000de /* c */ , // c\nlike //\u000d( //\u000dc,\u000c'a%'  )\n,  true /***/];\nc //\u000d=false;  set(d , // c\n16777216i /***/,0i // c\n) /***/; // c\nreturn; // c\nd // c\n= 100i; d\u0009=\u0009stringToArray\u0009( //\u000d'1.5,100,2147483647' ) ; if (isnull\u0009( /***/a # c\n) // c\n)  parameter.a = d\n;\u000d\nelse if  ( c ) c =\na ;"
    expect: { variables: { a: { float: 7 }, c: { boolean: false }, d: { booleans: [false, false, true] } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-702
    script: |
      a = [M_LOG10E <= 5.00459];
      a.k.j = [];
      a = a++;
      log10(round(7, '+1'));
      c = 3;
    expect: { variables: { a: { float: 0 }, c: { float: 3 } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-703
    script: "function f(r /***/,\u000d\na\u000c)\u000c{\u0009return # c\na # c\n;\u0009}\u000d\nf (  ! b,'0x.8' // c\n); //\u000d"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-704
    script: "< = ifnull ( 'a b' | 0.5 , 0.977047 ) >= "
    expect: { status: rejected }
  - name: program-705
    script: |
      a = (true || false || false) ? 0 : 2;
      b = true;
      b = -7i;
      b = (fabs(4294967296) - a);
      b = ((1i | a) | true) | b | b;
      d = 0i;
      c = a;
    expect: { variables: { a: { float: 0 }, b: { string: "10.0014294967296.004294967296.00" }, c: { float: 0 }, d: { integer: 0 } }, complete: true }
  - name: program-706
    profile: kernel
    script: |
      d = stringSplit(2 | evaluateDataWithDefault(3i), 'aa');
      a = -100i;
      d = (845.397) % 2 / (xFromVector(3i) * atan2(d, 1234.5678)) % 3.5;
      c = [!true];
      removeAt(c, a, a);
      get(c, a);
    expect: { variables: { a: { integer: -100 }, c: { booleans: [false] }, d: { integer: 0 } }, complete: true, diagnostics: [1103, 1111, 1113, 1113] }
  - name: program-707
    script: |
      d = [0, 0.5 / 1.5 / 1234.5678, !2.5];
      function f(r) {
          return [];
      }
      d = d;
      c = 3i / evaluateDataOrNull() * 3i / (100i ? 9.55975 : 'ff9');
      function g() {
          a = [f(c), f([10])];
          return 3i;
      }
      function h(r, a, b) {
          removeAt(a, b, 3i);
          return true;
      }
      c = [false, 1i, -M_LOG10E, 0.1];
      'aaa';
    expect: { variables: { c: { floats: [0, 1, -0.4342945, 0.1] }, d: { floats: [0, 0.00027000005, 0] } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-708
    data: { k: { "1": 16777217, "0": false }, b: true }
    script: |
      d = evaluateDataWithDefault('k', '1', substring('-inf', d, ':a::'));
      ;
      d = d;
      function f('p', r) {
          a = p;
          return 2;
      }
      d.b = false;
      d.b = 3;
      c = 1i;
    expect: { variables: { c: { integer: 1 }, d: { integer: 16777217 } }, complete: true, diagnostics: [3501, 3501] }
  - name: program-709
    data: { k: "get(d, b)", "0": 3000000000 }
    script: "if ( getData ( 'k' , true ) ) { _.a = Vector2f { tanh ( 10 ) , getData ( '0' ) } ; c = getData ( - _.a.k , true b ; b = c ; } else self.a = getDataWithDefault ( '0' , 354.871 ) ; ) = evaluateDataWithDefault ( '0' , 7i ) ; b = GETDATA ( 'k' ) ; "
    expect: { status: rejected }
  - name: program-710
    profile: kernel
    script: "self.a =[2.5 /***/, // c\n- // c\n10\u000c] ; /* c */ b // c\n= /* c */ [\n! # c\ntrue, removeAt // c\n( //\u000dself.a , 7i\n)\u000c, /***/false\n,!true //\u000d]\u000c; b\n= -\u00093 /* c */ ; /***/_.a  =stringToVector3f ( /* c */ ('Vector3f{3,9f938}' # c\n) //\u000d) "
    expect: { variables: { a: { floats: [2.5, -10] }, b: { float: -3 } }, complete: true, diagnostics: [1404, 1103] }
  - name: program-711
    script: |
      d = 2;
      for (_.round1 = 0; _.round1 < 3; _.round1++) b = [true, true | 3, evaluateDataWithDefault(true), 100i];
      for (round2 = 0; round2 < 3; round2++) {
          c = -true;
      }
      a = 1;
    expect: { variables: { a: { float: 1 }, b: { strings: ["1", "13.00", "1", "100"] }, c: { float: -1 }, d: { float: 2 }, round2: { float: 3 } }, complete: true }
  - name: program-712
    script: |
      d = [100, 1 - 7, M_LN2 + 2.5 | 100 - 1.5];
      null = 100i;
      object.a = exp(atan2(cosh(3), 1234.5678));
      get(d, self.b);
      object.a = 0.1;
      b = "a
      b\"";
      function f() {
          set(d, null, b);
          atan2(object.a, nan);
          return true;
      }
      d = true;
    expect: { variables: { b: { string: "a\nb\\\"" }, d: { boolean: true }, "null": { integer: 100 } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-713
    script: |
      self.a = intersection(false ? true ? 2i : a : evaluateDataOrNull(), [100i], c = 'a\nb');
      self.b = 7i;
      _.a = 'a b';
    expect: { variables: { a: { floats: [] }, b: { integer: 7 } }, complete: true, diagnostics: [1322, 1322, 1322, 1402, 1406] }
  - name: program-714
    script: "b = 0.00009999 [ 0.005, .5 ] ; setnull ( c ) ; c = [ 0.0001 * 7 / 0.00009999 / M_2_SQRTPI , 0.1 | 10 , 17.8514 ] ; "
    expect: { status: rejected }
  - name: program-715
    script: "b /***/= /* c */ [\u0009in('0x1p2' ,2i,\u000d\n1\u000c, 8.62422)\n, // c\nin // c\n( 'TRUE' /***/,  1i\n) ] // c\n; # c\nfunction // c\nf(a /***/, # c\nr  ){ # c\nreturn [false ,\u0009true /* c */ ,in\u0009(\u000d\n2i\u000c,\u0009'aaa' , // c\nr // c\n, /***/M_PI_4 # c\n) ] /* c */ ; //\u000d} if # c\n( //\u000d( /* c */ false /* c */ ) /* c */ ) /***/{\u000d\nfunction  g(\np ,q // c\n, //\u000da /* c */ ) # c\n{ /* c */ pushBack (b # c\n,\u0009p\n); /***/popBack ( /* c */ a\n) ;return p|true\u000d\n| // c\np //\u000d+\u000cp\u000d\n;} # c\n}\u0009function //\u000dh\u000c(\u000d\nq, a // c\n) { f\u0009(\n[q ] ,a ); d = a ; //\u000dreturn  q\u000d\n;\u000c}d\u0009= ' '  ; // c\nd\u0009=1 /***/; /***/b // c\n=\u000d\ntrue; /***/"
    expect: { variables: { b: { boolean: true }, d: { float: 1 } }, complete: true, diagnostics: [1102, 1102] }
  - name: program-716
    data: { j: ["b == evaluateDataWithDefault(b)", "38f-", "72.5629"] }
    script: |
      self.a = 3i;
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-717
    script: |
      d = 3;
      b = c++ | -1 + get(100i, 100i) >= pow(1i, 5.865706e26);
      d = d;
      c = 1.5;
      b = 2;
      a = 'x,y';
      a = 10;
    expect: { status: aborted }
  - name: program-718
    data: { j: "Vector3f{b, 0.890461 | a, c / -100}", "1": 100, "0": "(d)" }
    script: |
      _.a = evaluateData('1', 1);
      function f(p, r) {
          set(r, r, r);
          for (_.round1 = 0; _.round1 <= 3; _.round1++) {
              _.a = _.round1.b;
              pushback(r, [true, true, r]);
              other.a = false;
          }
      }
      function g(r, q) {}
      e = getData('0');
      f(c, _.a);
      function h() {
          a = e;
          return -3i;
      }
      e.b = e;
    expect: { variables: { e: { string: "(d)" } }, complete: true, diagnostics: [1308, 1402, 1108, 1402, 3501, 1108, 1402, 3501, 1108, 1402, 3501, 1108, 1402, 3501, 3501] }
  - name: program-719
    script: "c /* c */ = # c\n0i /* c */ ; # c\n_.a =! //\u000din (1- /* c */ '\\'%'\u000d\n,0i\u000d\n) /***/; for\n(  _.round1=\u000d\n0\u000d\n;\n_.round1<= 1 /***/_.round1 /* c */ ++){ /***/b =\n{\u000c7\u000d\n,\n749.624\u0009}  ; d\u000c= [\u000d\nlog\u0009(\u000cc)\n];object.a /***/=c\u000c}  "
    expect: { status: rejected }
  - name: program-720
    script: "atan /***/(8.0792/  0  ); // c\nd\u000c='%aäb'\u0009; // c\nfunction f // c\n(\u000c){ return 2i;\n} //\u000dif( //\u000dfalse){b\u0009=0i /* c */ ; b\n=d /***/; break; }else // c\nif ( // c\ntrue /***/)\u000d\n{\u0009} /***/else\u000cif(\u0009(f  ( # c\n) /* c */ )){\nc /***/= //\u000d0.125\n;\u0009f ( # c\n)\u000d\n} "
    expect: { variables: { d: { string: "%aäb" } }, complete: true, diagnostics: [1111] }
  - name: program-721
    profile: kernel
    script: |
      a = [3, sinh(412.222)];
      a = 7i - 3i;
      self.b = '0x';
      function f(a) {
          continue;
          self.b = inArray(a, a);
          return a % '7';
      }
      d = [];
    expect: { variables: { a: { float: 4 }, b: { string: "0x" }, d: { floats: [] } }, complete: true }
  - name: program-722
    data: { j: "1.00", "0": " " }
    script: |
      c = [-1234.5678 | a.k.j | a.b, 3i | 'aaa', evaluateDataOrNull('0'), "Hello"];
      if ((true)) {}
      if (a) {
          a = [a, 7];
          a = EVALUATEDATAORNULL('j');
      } else if ("f.p" != 1.4584682e16 != 3i) nan = c.j; else if (getDataOrNull('0')) {
          d = 1234.5678;
          get(c, (d | d) * a);
      } else {}
      a = 3;
      ;
    expect: { variables: { a: { float: 3 }, c: { strings: ["-1234.57a.k.ja.b", "3aaa", "null", "Hello"] } }, complete: true, diagnostics: [1108, 1108, 0, 1101, 1101] }
  - name: program-723
    script: "self.a /* c */ =[\u000c] ;d\u0009=\u000d\n[ ]\u000c; /***/_ //\u000d=  [ /***/indexOf\u0009('38'\u000d\n,[\n- /* c */ 6.72197  , 2\u000d\n,\n-\u000cM_LN2 # c\n, /***/M_LOG10E ] ) /* c */ , /* c */ d\n];\u000c"
    expect: { variables: { _: { integers: [-1, 0] }, a: { floats: [] }, d: { floats: [] } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-724
    script: "_.c = [ 'abc' , M_2_SQRTPI , 0.00009999 - self.a | _.a M_2_SQRTPI ] ; if ( true ) { continue ; } self.a = 'a' ; insert ( _.c , 1i true ) "
    expect: { status: rejected }
  - name: program-725
    script: |
      for (_.round1 = 0i; _.round1 <= 3; _.round1 = _.round1 + 1) {
          connection.i = getDataOrNull();
          getDataOrNull();
          parent.a = (-2 == (true == 'a' != 2 != 0.125) == true | 'a b') | getDataOrNull();
      }
      if (true) {} else c = c;
    expect: { complete: true, diagnostics: [3501, 1101, 1101, 3501, 3501, 1101, 1101, 3501, 3501, 1101, 1101, 3501, 3501, 1101, 1101, 3501] }
  - name: program-726
    script: "function # c\nf\u000c(\n)\u000c{ a=\na} /* c */ a // c\n=2.5 //\u000d; /***/a++ ;\u000d\nfor( /* c */ _.round1  =\u000c0 /***/; //\u000d_.round1<=\u00093\n&&  ( /***/true );_.round1 //\u000d=_.round1  +1\u0009){  a.k.j= false //\u000d; //\u000db # c\n= /***/a ; /***/; // c\n} "
    expect: { variables: { a: { float: 3.5 }, b: { float: 3.5 } }, complete: true, diagnostics: [3501, 3501, 3501, 3501] }
  - name: program-727
    profile: kernel
    script: |
      function f(a, r) {
          pushBack(a, removeAt(r, self.a));
          return r++ | (a | a | a) | log10(a) | (3);
      }
      self.b = 1i;
      function g(b, b) {
          _.a = _.a;
          _.a;
          return d;
      }
      function h(b, b, p) {
          c = 2;
          return '45e((';
      }
      for (_.round1 = 0i; _.round1 <= 0; _.round1++) a = +self.b;
      h("a:b" == object.a >= connection.i != false, true, 'ab');
    expect: { variables: { a: { integer: 1 }, b: { integer: 1 }, c: { float: 2 } }, complete: true, diagnostics: [1103, 1103, 1101, 1331, 1331] }
  - name: program-728
    script: |
      zFromVector({0, 1.5});
      d = '# ';
      a = stringPart(stringPart({7i, 1.5}, _.a, -3, d) | (0 | 2.5 + b), ' ', 1);
      a = true;
    expect: { variables: { a: { boolean: true }, d: { string: "# " } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-729
    script: "c\n=  !\"x,y\"\n;if //\u000d( /* c */ d\u000d\n!= # c\nifnull /* c */ ( //\u000dd // c\n,[ # c\n0, -\u00092.54247 # c\nfunction])  ){ /* c */ } "
    expect: { status: rejected }
  - name: program-730
    script: |
      function f() {
          return (M_1_PI - 1.5) % 8.18988;
      }
      function g(a) {
          for (_.round1 = 0; _.round1 < 0; _.round1++) {
              object.a = a;
              _.c = 100i;
              setnull(d);
          }
          return 'Hello';
      }
      function h(b) {}
    expect: { complete: true }
  - name: program-731
    script: |
      _ = [evaluateDataWithDefault(0.300966), evaluateDataWithDefault(false), '%äö', '0x3845 '];
      b = '😀ä';
      c = [];
      d = 3i;
    expect: { variables: { _: { strings: ["0.30", "0", "%äö", "0x3845 "] }, b: { string: "😀ä" }, c: { floats: [] }, d: { integer: 3 } }, complete: true }
  - name: program-732
    script: |
      _.b = 'b';
      d = 1;
      self.b = true == 'a:b';
    expect: { variables: { b: { boolean: false }, d: { float: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-733
    script: "b # c\n= // c\n[\ngetData(\n),(\u000d\n100)  ];b /* c */ = # c\n[  0.5 ,\u000c- //\u000dM_PI_2  , /***/0.14656 //\u000d,\n0.125 # c\n]; /* c */ b /***/= [ /* c */ 9.40522 # c\n, /***/- /***/2\u000d\n,1.5\u000c]; // c\ninsert //\u000d( /* c */ b,0 /***/, # c\n'a.b/*' );\u0009a\u000d\n= 3.8807\u0009"
    expect: { variables: { a: { float: 3.8807 }, b: { floats: [9.40522, -2, 1.5] } }, complete: true, diagnostics: [1308, 1103, 1103] }
  - name: program-734
    script: "d = evaluateDataOrNull ( ) ; function f (, p ) { b = '1i' ; b = [ a.k.j != p != d , evaluateDataOrNull ( ) ] ; }b= false ; "
    expect: { variables: { b: { boolean: false }, d: { type: "null" } }, complete: true }
  - name: program-735
    script: |
      ifnull((-''), (0.125 * 4.28188) % '7');
      function f() {}
      STRING(false, 0);
    expect: { complete: true }
  - name: program-736
    data: { j: 1 }
    script: |
      b = getData('j');
      function f(a) {
          return Vector2f{0.766299, 0.5};
      }
      d = !true || (evaluateDataOrNull('j')) || true;
      function g(a) {
          a = evaluateDataWithDefault(a, '[1.00]');
          return a;
      }
    expect: { variables: { b: { integer: 1 }, d: { boolean: true } }, complete: true }
  - name: program-737
    script: "_ # c\n= # c\nVector2f{\u0009M_PI_4\u000d\n, // c\n-M_PI_2 # c\n} //\u000d; d # c\n=\u000cc\u000c;\nd # c\n=\u000c3.4028236e38; /* c */ ifnull ( /* c */ e ,\u000cpow( 4.916848e-23 // c\n, 4.48946 /* c */ ) /* c */ >= /* c */ POW\n( 1e-40 // c\n, // c\n3.5063708e-31) /***/);  b\n= /* c */ 0 /* c */ ;\u0009a = // c\n'a b'\u000d\n;\na  = //\u000d3i\n; "
    expect: { variables: { _: { vector2f: [0.7853982, -1.5707964] }, a: { integer: 3 }, b: { float: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1309, 1309, 1102] }
  - name: program-738
    script: |
      a = evaluateData('aaa');
      if (b) {}
      a = 1;
      a = M_2_SQRTPI;
      b = _.a.k;
    expect: { variables: { a: { float: 1.1283792 }, b: { string: "_.a.k" } }, complete: true, diagnostics: [1308, 1101, 1108] }
  - name: program-739
    script: "a # c\n= # c\n[\n! /***/-\n3 /* c */ ,\u000cfalse /***/true &&  true // c\n&&  false /***/&&\u000d\ntrue\u000d\n,'1,5'\u000c] // c\n; [true\u000c, '-fe\u0009 '  ,2 /* c */ ]\u000d\n"
    expect: { status: rejected }
  - name: program-740
    profile: kernel
    data: { "1": "+a | c | b | c", j: "[d++, c.j]" }
    script: |
      _.c = [evaluateDataWithDefault('1', false), 1234.5678];
      if (-1i <= _.c.j >= 2i && true == 2 && true && getDataWithDefault('j', [0.125, 2])) {
          if (true) {
              a = _.c;
          }
      } else if ('x,y' != _.c) {
          _.c = _.c.b;
          _.a = true;
          _.a = getData('j');
      } else if (false) {
          d = _.c.k;
          get(_.c, 2);
          function f() {
              self.a = 1;
              self.a;
              return 10;
          }
      }
      self.a = [1i, -0i, 7i, 2];
    expect: { variables: { a: { floats: [1, 0, 7, 2] } }, complete: true, diagnostics: [1103, 1108, 1103, 1108, 1101] }
  - name: program-741
    profile: kernel
    data: { j: false }
    script: |
      self.b = get([], 16777216i);
      _.a = Vector2f{get([self.b, _.a, self.b, 'a:b:c'], self.b.j), self.b};
      d = [];
      function f() {
          parent.a = '$äö' != self.b.k || evaluateData('j') || getDataOrNull('j') || (true ? getDataOrNull('j', -7i) : (self.b ? self.b : self.b));
          return 'a b';
      }
      function g(a, a, r) {
          return (a | self.b);
      }
      function h() {
          function h(a) {
              insert([], c + (self.b + d | self.b | 78.3188), self.b, 3, d);
              a.b = d.j;
              return a.b;
          }
          True = 1.2594916e17;
          return 0e0;
      }
      _.b = [c, parent.a];
    expect: { status: aborted }
  - name: program-742
    data: { k: {  }, b: [true] }
    script: |
      b = getDataWithDefault(100i, 0, 0, ":a::");
      for (round1 = 0; round1 < 2; round1++) {
          break;
          d = +b;
          for (_.round2 = 0; _.round2 <= 3; _.round2++) {}
      }
      b = evaluateDataWithDefault('k', b.k, b);
      c = getDataWithDefault('b', 0, string(-0));
      c.j = c;
      for (_.round3 = 0; _.round3 < 2 && (true); _.round3++) {
          d = 'a b';
          a = b;
      }
    expect: { variables: { a: { string: ":a::" }, b: { string: ":a::" }, c: { boolean: true }, d: { string: "a b" }, round1: { float: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-743
    script: "d = 7i;\nc = 0;\nfor (_.round1 = 0i; _.round1 <= 0; _.round1 = _.round1 + 1) {\n    d = !_.round1;\n    b = [evaluateDataOrNull(), -7i, 1E+2 * 0.5 / M_2_SQRTPI, 4294967296];\n}\na = [true ? c : size ? 'a.b' : c, 1];\na = d;\nfloat(406.65);\nstringPart(\"\u2028\", '::', '', '/*a\\nb');\nd = a;\n"
    expect: { variables: { a: { boolean: true }, b: { floats: [0, -7, 44.311344, 4294967300] }, c: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-744
    data: { "": ":a::" }
    script: "b = ( getData '' ) ; _.a.k = 2 ; b ; d = getData ( '' ) "
    expect: { status: rejected }
  - name: program-745
    script: "function f(b) {\n    return b | b;\n}\nfor (round1 = 0; round1 < 2; round1++) {\n    self.b = round1;\n}\nobject.a = (f('250x4545\u0009'));\nc = (true + object.a) | true;\na = true;\nself.a = 0;\nc++;\n"
    expect: { variables: { a: { float: 0 }, b: { float: 1 }, c: { string: "251.001" }, round1: { float: 2 } }, complete: true, diagnostics: [1331, 1103] }
  - name: program-746
    script: "c //\u000d= /***/M_LOG2E /***/; # c\nb\n= getDataOrNull //\u000d() ;\u000d\nb # c\n= /* c */ false // c\n; "
    expect: { variables: { b: { boolean: false }, c: { float: 1.442695 } }, complete: true }
  - name: program-747
    script: |
      a = evaluatedataornull();
      _ = (a++ + !object.a);
      b = 10 | a;
      if (getDataOrNull()) {
          a = 'a:b:c';
          b = xFromVector(exp(a)) / exp(-b) / 1;
      }
    expect: { variables: { _: { float: 1 }, a: { type: "null" }, b: { string: "10.00null" } }, complete: true, diagnostics: [1103, 1101, 1101] }
  - name: program-748
    script: |
      setnull(a);
      setnull(b);
    expect: { complete: true }
  - name: program-749
    data: { j: "+(true ? a : a)" }
    script: "c\u000d\n= /* c */ getData\n( 'j'\u000c) /***/; # c\n;\u000ca\u000c= [\u000d\n-2.5 -\u00091|  0.1 # c\n+ //\u000d1 // c\n,}\n( /* c */ 'j'\u0009),-  0.1 // c\n]  ;\npushBack # c\n(  a\u0009,0\u000d\n,\u0009true\u000c) /***/"
    expect: { status: rejected }
