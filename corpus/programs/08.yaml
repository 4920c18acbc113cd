section: corpus
source: generated
cases:
  - name: program-2000
    script: |
      function f(b, q) {
          c = b;
          return 1;
      }
    expect: { complete: true }
  - name: program-2001
    script: "c # c\n= -\u00091\u000d\n"
    expect: { variables: { c: { float: -1 } }, complete: true }
  - name: program-2002
    script: |
      d = [like('1e2', 'b
      %.'), false ? true : false, 0 == 3i, 1e10 <= 8.982419e-2];
      insert(d, 7i, get(d, 1i) | (false ? M_LN10 : 655.98 ? -0.643506 : -7) | d);
      a = get(d, 3);
      get(d, -0i) ? -2i | '25inf0' : 7i;
      c = 1i;
      insert(d, 010i, '1e2');
      insert(d, 46341i, true);
    expect: { variables: { a: { boolean: false }, c: { integer: 1 }, d: { booleans: [false, false, false, false] } }, complete: true, diagnostics: [1404, 1404, 1404] }
  - name: program-2003
    script: |
      self.b = evaluateDataWithDefault([_.a | '45-pp', 'aaa', !'38)E'], _.a = '0x1p2');
      self.a = stringSplit(1 + (self.b - 0.5 + b + self.b) | 1., '::', _.b = '{1.00,2.00}');
      d = length(2);
    expect: { variables: { a: { strings: ["0.501.00"] }, b: { strings: ["_.a45-pp", "aaa", "0"] }, d: { integer: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1101, 1103, 1103, 1103, 1402] }
  - name: program-2004
    script: "1 b = true "
    expect: { status: rejected }
  - name: program-2005
    script: |
      b = [false | 100i, 3i];
      b = [true, getData(), b != 0, 0i == 0i != 7i != b];
      b = exp(b + 0.1 | M_LOG2E);
      d = true;
      self.self = 1;
      d = 'b';
    expect: { variables: { b: { float: 1.1062766 }, d: { string: "b" }, self: { float: 1 } }, complete: true, diagnostics: [1308, 1101, 1103, 1103, 1101] }
  - name: program-2006
    script: "d=\n1  ;\u000d\nfunction f /* c */ ( p /***/)\n{ }\u000d\nd\u000c={ // c\n0\u0009, M_2_PI\u000d\n- # c\n3\n,tan( /* c */ 0.1781) # c\n} /***/;substring (f\u000c(\u0009'1i') ,fmod // c\n( /* c */ 3  , // c\nfalse ) # c\n, # c\nM_LN2\n* /***/211.668\u000d\n/ //\u000d0.08597) //\u000d; # c\nif ( /***/'b' // c\n) /***/[\u0009- /***/1234.5678 //\u000d, d\u000d\n,\u000c\"a\nb\"\n,  d] ; else{a= [  true]\u0009; /* c */ b /***/= /* c */ '4538) 38' // c\n} /***/"
    expect: { variables: { a: { booleans: [true] }, b: { string: "4538) 38" }, d: { vector3f: [0, -2.3633802, 0.1800073] } }, complete: true, diagnostics: [1101] }
  - name: program-2007
    data: { k: "a:b" }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          object.a = (EVALUATEDATAWITHDEFAULT('k', true));
      }
      self.b = cosh(0.5);
      self.b.j = !false;
      self.b = self.b.j;
      a = 'ab';
      self.b = evaluateDataOrNull('k');
    expect: { variables: { a: { string: "ab" }, b: { string: "a:b" } }, complete: true, diagnostics: [3501, 1108] }
  - name: program-2008
    script: |
      a = 46341i;
      popback(a);
      a = ['a b', ('x,y'), +'abc'];
    expect: { variables: { a: { strings: ["a b", "x,y", "abc"] } }, complete: true, diagnostics: [1402] }
  - name: program-2009
    script: "self.a =\u000c( // c\n( /* c */ 'aaa' # c\n>= # c\n1i? // c\n'Vector2f{3,0,1,0.125}'\u000c: // c\n\"{10}\"\n) // c\n; # c\nc ='a' // c\n;\u000cfor /***/(_.round1 /***/=0 ; # c\n_.round1 // c\n<=  2  ; /***/_.round1 # c\n++ /***/) //\u000d'a:b:c'; # c\n"
    expect: { status: rejected }
  - name: program-2010
    script: |
      c = 0i;
      b = 2;
    expect: { variables: { b: { float: 2 }, c: { integer: 0 } }, complete: true }
  - name: program-2011
    data: { "1": -3000000000, j: 1000000000000000.0, "0": 2 }
    script: |
      function f(a) {
          return getData('1', ':a::') % (a) % 2;
      }
      _.a = evaluateData('j');
      function g() {
          for (_.round1 = 0; _.round1 < 0; _.round1 = _.round1 + 1) c = ('' | 7);
          return inf;
      }
    expect: { complete: true }
  - name: program-2012
    data: { "k.j": 1e+19, b: "\u0009" }
    script: "d\n= //\u000devaluateData ( //\u000d'b')\u000c;\u0009c = getData(\u000d\n'k.j'\u000c, /* c */ 3)\u000c;for /* c */ (\u0009round1 /***/= 0 # c\n; round1 /* c */ < // c\n2;  round1=round1\u000c+  1\u000d\n) {setnull  ( # c\nb //\u000d) ;c //\u000d=2.5033505e19 ; d.j}c # c\n=  1.85243; /***/c.k # c\n=0i"
    expect: { variables: { c: { float: 1.85243 }, d: { type: "null" }, round1: { float: 2 } }, complete: true, diagnostics: [0, 1308, 1308, 3501] }
  - name: program-2013
    data: { k: ["true | b | evaluatedatawithdefault('')", 0] }
    script: |
      ;
      b = false;
      null = GETDATAORNULL('k', 0);
    expect: { variables: { b: { boolean: false }, "null": { string: "true | b | evaluatedatawithdefault('')" } }, complete: true }
  - name: program-2014
    script: "object.a = 0i ; c = [ ] ; for ( round1 = 0 ; round1 < 3 for (i = 0; i < 1; i++) ; round1 ++ ) { self.a round ( object.a , 2 ) ; b = true ; a = 'b' } "
    expect: { status: rejected }
  - name: program-2015
    script: "b /* c */ = # c\n[ # c\npow( /***/- # c\n1.00001\u000d\n,\u0009d\u0009)\n, /* c */ 517.779 // c\n] # c\n; //\u000dinsert\n( /* c */ [c // c\n&& /***/false\u000c&& true&& /* c */ true,+ // c\n'38e2545',  atan2(\n-0.217373\u000d\n, # c\nc  ) /* c */ ],evaluateDataWithDefault\u000c(\u000c[\u0009true* /* c */ true\n, // c\n2.5 # c\n]\u0009)\u000c, 99999999999999999999i\u000c)  ;\nparent.a /* c */ =evaluateDataWithDefault /***/(\u0009'a:b' ) //\u000d; ; /* c */ "
    expect: { variables: { b: { floats: [1, 517.779] } }, complete: true, diagnostics: [1310, 1103, 3501] }
  - name: program-2016
    data: { j: "Hello", b: [{ b: "[false || d.b , true , ; ! a.k , c.k ] " }], k: -5 }
    script: |
      _.c = [true ? -0.5 : -1e-30, -3.4028235e38, 75.238 / -1.];
      popBack(_.c, self.a = 'a:b:c');
      c = [getData('b'), ':a::'];
      d = getData('j', c = []);
      function f(r, q) {
          return 'a b';
      }
      d = getData('b', 0);
    expect: { variables: { c: { strings: ["[{\"b\":\"[false || d.b , true , ; ! a.k , c.k ] \"}]", ":a::"] }, d: { type: object, text: "{\"b\":\"[false || d.b , true , ; ! a.k , c.k ] \"}" } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322] }
  - name: program-2017
    script: |
      object.a = stringSplit(0i | '////' | intersection([], ['b']), ':');
      function f() {
          _.b = 2i;
          if ((getDataWithDefault(2))) {
              d = tan(!size(' #'));
              a = xFromVector({0.1, 1e10});
              c = 1i;
          } else {
              a = 1;
              _.b = ['😀', 3 | -0i | 1 | _.b, 'a', 'a:b'];
              a = [!false];
          }
          return [getDataWithDefault([], true)];
      }
      c = ' //';
      _.a = "a:b";
      function g(a) {
          self.b = 0.67191;
          return a;
      }
      function h(p) {
          return 1.00001;
      }
      self.a = false;
    expect: { variables: { a: { boolean: false }, c: { string: " //" } }, complete: true, diagnostics: [1406] }
  - name: program-2018
    script: |
      self.b = intersection(_.a.k, stringSplit('_', 'ä') == 2 == 1);
      a = (1i) > 1 | -28.6331 % 3.5 / 26.304 % 1000 <= asin('1.5') >= log10(3.36595);
      _ = '1e-40';
      b = 100i;
      a = [true, _ / _ * _ / b];
    expect: { variables: { _: { string: "1e-40" }, a: { floats: [1, 0] }, b: { integer: 100 } }, complete: true, diagnostics: [1403, 1402, 1103, 1103, 1103, 1111, 1103] }
  - name: program-2019
    script: "d = sin ( size ( substring ( '' , 16777217i , 3 ) ) ) ; for ( ; _.round1 <= 2 ; _.round1 ++ ) { } function f ( q , a = , q ) { returnin ( false , q ) ; }function g ( ) { return100i ; } "
    expect: { status: rejected }
  - name: program-2020
    profile: kernel
    script: |
      _.c = [(true), false, true, false];
      insert(_.c, size(string([object.a, 1, 1])), string(size('a:b:c')));
      2i;
      ;
    expect: { complete: true, diagnostics: [1103, 1404] }
  - name: program-2021
    script: "a\u000d\n=\u000c3i\u000d\n; d /* c */ = // c\n3i  ; /***/b  = ( // c\ngetDataWithDefault // c\n( # c\n-\n7i  ) //\u000d);  for ( round1 /***/= // c\n0i ; // c\nround1 /* c */ <2  &&\u000c(\u000c! /***/true ) # c\n; round1  ++)\u000d\n{ # c\nd\n=  cos  (a  ) /* c */ / # c\n-  0.5; b /* c */ = // c\n! (( true  ?\u0009false : // c\nfalse) ? 7i /* c */ : //\u000d-\n7i?\u000d\n-\u000d\n46341i /***/:  -  1 // c\n) // c\n;\na = 3i }a= /* c */ d # c\n;\u0009d\u000d\n= // c\nb\u000d\n"
    expect: { variables: { a: { integer: 3 }, b: { integer: -7 }, d: { integer: -7 }, round1: { integer: 0 } }, complete: true }
  - name: program-2022
    script: |
      self.self = 2i;
      _.a = _.c || true || true;
      _.a = _.c;
      object.a = _.a;
    expect: { variables: { self: { integer: 2 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2023
    script: |
      c = [2, GETDATA(), 0i];
      a = 100i;
      ;
      c = a;
      a = [(1i), -"Hello", 'a:b:c'];
      a = substring({1i, 1}, -0, c);
      shop:black = c;
    expect: { variables: { a: { string: "{1.00,1.00}" }, c: { integer: 100 }, "shop:black": { integer: 100 } }, complete: true, diagnostics: [1308, 1103, 1103] }
  - name: program-2024
    data: { "": "d", "k.j": 1e+50 }
    script: "a = substring ( getDataWithDefault ( 'k.j' , 0i , , INDEXOF ( { ( 0.5 ) , 3i % M_LOG10E ) 1.5 } , [ 1.5 , a ] ) , 10 ) ; a.j= 0.5 ; d = stringToVector2f ( '[0.125,2.5]' ) ; ;"
    expect: { status: rejected }
  - name: program-2025
    profile: kernel
    script: |
      size = [false ? false : true, true && true];
      insert(size, -2.50512 | (0.10669 > '-inf'), [0.125 - '0.00001' - -0.981969, b, (true)], true);
      removeAt(size, size | size | '1a');
      a = 7 * c;
      b = 3;
      fmod(7, a);
    expect: { variables: { a: { float: 0 }, b: { float: 3 }, size: { booleans: [true] } }, complete: true, diagnostics: [1113, 1102, 1103] }
  - name: program-2026
    profile: kernel
    script: |
      a = a;
      function f() {
          c = -EXP(a - 0 - '45.');
          a = [];
          return stringSplit(d, 'a');
      }
      function g(p, p, b) {
          return true || getDataWithDefault('0x10');
      }
      f();
      if (7 < 927.598 == f()) b = +(pow(a, a)); else {
          d = stringPart(+"a:b", ' ', 0i);
      }
      True = '1e400';
      substring(True, 3, 0);
    expect: { variables: { "True": { string: "1e400" }, a: { floats: [] }, c: { float: -2.8625186e-20 }, d: { string: "a:b" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2027
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) {
          c = 1;
          object.a = (ifnull(_.c, IFNULL(c, 'a')));
          c = false;
      }
      c = 'x,y';
      b = 3;
    expect: { variables: { b: { float: 3 }, c: { string: "x,y" } }, complete: true, diagnostics: [1101] }
  - name: program-2028
    script: "b = false && !(true == ')') && 0 && '\u00090xf';\n_.b = 3.51232 < 5.56862 - 1 | 'b' > yFromVector(b) < float(3) || 'a:b:c' != 0 | 2 != 2 < 0.125 == -0.125;\nfor (round1 = 0; round1 <= 2; round1++) {\n    b = b == 3i;\n    for (round2 = 0; round2 <= 2 && (yFromVector('f')); round2++) {}\n    self.a = -1;\n}\nself.a = 'a:b:c';\nobject.a = '.f';\nc = 1i;\n"
    expect: { variables: { a: { string: "a:b:c" }, b: { boolean: false }, c: { integer: 1 }, round1: { float: 3 }, round2: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2029
    data: { b: { "1": true }, "": "[b, c, b.b, -1i]", j: { b: 2 } }
    script: "a = GETDATA ( 'b' ) ; get ( a , ! a ) "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-2030
    profile: kernel
    script: "a  =[ /***/3,\u000cgetData /***/( /***/) // c\n] // c\n;e /***/= /***/getDataWithDefault\u000c( # c\n[true\u0009,\u000d\nb\u000c, true // c\n] /* c */ ,get\n(  a # c\n,0\u000c)  ) // c\n;\npushBack //\u000d(a # c\n, 100i ,\u000ca\u000d\n, // c\n[007  ]\u0009, /* c */ [ # c\n'x,y'  ,'a:b' /* c */ ] )  ;d =[ 'a','abc' /***/]\n;c =\n- 0.99999\u0009; # c\nparent.a\u0009= /* c */ b # c\n; "
    expect: { variables: { a: { floats: [3, 0, 100, 3, 0, 100, 7] }, c: { float: -0.99999 }, d: { strings: ["a", "abc"] }, e: { float: 3 } }, complete: true, diagnostics: [1308, 1103, 1101, 1103, 3501] }
  - name: program-2031
    script: |
      b = -3i;
      a = {2 + 56.9882, 59.6058, M_E};
    expect: { variables: { a: { vector3f: [58.9882, 59.6058, 2.7182817] }, b: { integer: -3 } }, complete: true }
  - name: program-2032
    data: { j: -0.25 }
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) _.a = evaluateData('j');
      d = GETDATAWITHDEFAULT('j', true);
      string(d, 'null');
      d.j = -3;
      M_LOG2E;
      _.a = false;
      b = d;
    expect: { variables: { b: { float: -0.25 }, d: { float: -0.25 } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-2033
    data: { j: { "": "b", j: false } }
    script: "_.a=\u000c+\u000d\nlength  (\u0009(\u000c1) ) //\u000d; # c\nobject.a\u000d\n= # c\nifnull\n( _.c\u000d\n,true!=\u000c- 3 //\u000d);function # c\nf\u0009(q /* c */ ,  a /* c */ ,\u000cp ) //\u000d{ /***/_.b= //\u000da.b ;\u000d\nfunction f(  )\u000c{\u000d\nreturn\u000c+\u000d\n(\u000ca ==p != /***/true ) ;  } # c\n}  b //\u000d= [  true\n,( // c\n'-inf'\n) /* c */ ,\u000d\n7i # c\n] /***/"
    expect: { complete: true, diagnostics: [1330, 1402] }
  - name: program-2034
    data: { k: { "0": "[b + a - c, 2]" }, "0": true }
    script: "shop:black = - 82.6959 ; c ; [ 1 , 2i ] =setnull ( b ) ; "
    expect: { status: rejected }
  - name: program-2035
    script: "a /* c */ = 1i  ;d  =3 //\u000d;d // c\n=\u0009!\u000d\n3;  "
    expect: { variables: { a: { integer: 1 }, d: { boolean: false } }, complete: true }
  - name: program-2036
    script: |
      object.a = (3) <= (pow(-0.125, M_SQRT2) ? 2 | M_LOG2E : 1i % 2) > 2.5 < (6.34376 && (-0i && false && false && true));
      b = 7i;
      log('/*');
      b = -7i;
      self.b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2037
    script: "_.b\n= //\u000dgetDataWithDefault( [\u000d\n3, # c\n0i /* c */ ]\u0009)\u000c;  "
    expect: { complete: true }
  - name: program-2038
    data: { k: { k: 1.00001, b: [{ j: 1e+19, k: "!b" }] }, "": {  } }
    script: |
      a = evaluateDataOrNull('k');
      if (0 == 100i != false == 1i) {} else if (true) {
          c = 1;
          set(7i, a, a);
          b = false;
      } else if (a.b) {
          b = [2, 'b', 3];
      } else {}
      c = 3i;
      a = a.j;
      a = evaluateDataOrNull(7i);
      c = a.j;
    expect: { variables: { a: { type: "null" }, b: { boolean: false }, c: { string: "a.j" } }, complete: true, diagnostics: [1101, 1108, 1108, 1102] }
  - name: program-2039
    data: { j: { b: "b", k: { k: "((d))" } } }
    script: "function\u000d\nf(r /* c */ ,\u000d\n))\u0009{ other.a\u000c=\u000cgetDataOrNull // c\n(\u0009'j' , # c\n'b'\u000c, // c\n0i\nb ;return // c\nremoveAt( r # c\n,\u000cb //\u000d, //\u000d-\n2i ) ;\u0009}a\u000c= /***//;"
    expect: { status: rejected }
  - name: program-2040
    script: |
      c = [];
      if (!(c ? true : 7i)) {
          _.b = 1i;
          if (get(c, 0)) {
              a = ['', 1e-30, c, 2];
              ;
              b = 3i;
          } else d = c;
      } else if (false) pushBack(c, [c, false, 3i]);
      c = true;
      insert(c, 1i, [1, 3]);
      c = M_2_PI;
    expect: { variables: { c: { float: 0.63661975 } }, complete: true, diagnostics: [1101, 1402] }
  - name: program-2041
    data: { j: ["'259nan0f'", "d"] }
    script: |
      a = [M_LOG2E - M_LOG2E, float(['abc', '0x10']), 0.1 * M_LN2];
      SET([insert(a, 0, "b"), 10], 100i, 2i);
      b = 'x,y';
      c = -1.8022768e-37;
      c = '0x1';
    expect: { variables: { a: { floats: [0, 0, 0.06931472] }, b: { string: "x,y" }, c: { string: "0x1" } }, complete: true }
  - name: program-2042
    data: { b: -0.25, j: "" }
    script: |
      self.a = 2;
      self.a = Vector3f{'a b', (0), 4.34071};
      self.a.b - 1.00001 + -1E+2;
    expect: { variables: { a: { vector3f: [0, 0, 4.34071] } }, complete: true, diagnostics: [1203, 1108, 1103] }
  - name: program-2043
    data: { "1": ":a::", j: 1 }
    script: |
      a = [];
      c = [];
      a = evaluateData('j');
    expect: { variables: { a: { integer: 1 }, c: { floats: [] } }, complete: true }
  - name: program-2044
    script: "c = [ getData ( [ 1234.5678 , 0.125 ] ) , getData( ) ] ; d = [ 0 , 2i , getData ( [ 0.49999997 , 1e10 , 1.5 , 3i ] ) , 0i ] ; b 1 '/*' ; b = Vector3f { 7.9553466e8 , 0.5 , - 0.1 , '-0' } ; "
    expect: { status: rejected }
  - name: program-2045
    script: |
      a = 'aaa';
    expect: { variables: { a: { string: "aaa" } }, complete: true }
  - name: program-2046
    data: { "": "abc", b: "x,y", "0": { b: [{ b: true }, { j: -0.25 }, { k: 1e+19, j: "(d == true != a) | a.b" }] } }
    script: "a\u000c= //\u000d[( /***/'-1'\n) // c\n,  '1,5'\n] ;b =\u000d\n[1\u000c, /* c */ true?M_PI : // c\na.j , // c\n1.5\u0009] // c\n; //\u000dparameter.a /* c */ =\u00093\u000d\n; // c\na //\u000d=  popBack (a /* c */ )\u0009; //\u000dGET(a ,  a) /* c */ ;"
    expect: { variables: { a: { string: "1,5" }, b: { floats: [1, 3.1415927, 1.5] } }, complete: true, diagnostics: [3501, 1402] }
  - name: program-2047
    script: |
      floor((-010i * M_E % 3.5) * (0.1 + '2147483648'), 3);
      a = '-1';
      a = "1a";
      _.a = 2.5;
      d = a;
      d = self.b;
      _.a = 2;
    expect: { variables: { a: { string: "1a" }, d: { string: "self.b" } }, complete: true }
  - name: program-2048
    profile: kernel
    data: { "": [], "1": { k: 2 }, "0": [] }
    script: |
      b = [3.6578165e-21, c, !false, 2];
      b = ifnull(b, 1.0001);
      if (!d) {} else if (true || ifnull(b, 7i)) {
          popBack([{-0i, 0.48316, b}, {1.5, b, b}]);
          d = ifnull(b, (shop:black));
          insert(b, b, d);
      } else if (!evaluateDataWithDefault('', [])) {
          a = (b | (b ? b : b)) - b.b;
          c = b;
          d = b;
      } else b = b;
      b = b;
      shop:black = ifnull(a, 0);
      set(shop:black, b, shop:black);
    expect: { variables: { b: { floats: [3.6578165e-21, 0, 1, 2] }, "shop:black": { float: 0 } }, complete: true, diagnostics: [1103, 1101, 1402] }
  - name: program-2049
    script: "function f ( r , b 'a' { return ! false false ; } object.a = a ; _.b = false ; "
    expect: { status: rejected }
  - name: program-2050
    data: { k: false, "1": { j: { b: 100 } } }
    script: |
      object.a = [];
      _.b = evaluateDataWithDefault('k', object.a.j | 'Hello');
      function f(a, q) {
          self.a = ((cosh(-0.029011)));
          return q;
      }
    expect: { complete: true }
  - name: program-2051
    script: "c= [ {\n7i ,\n0.77234  } //\u000d,\u0009{ /* c */ 2.5\u000c, /* c */ 2  } /***/] /***/;b\u0009=\n{ getDataOrNull ( //\u000d) ,size (\u0009'TRUE') , //\u000d-\u000c0i /***/} ;  c\u000d\n= //\u000d'1.00'; /* c */ c  =\u0009stringSplit( //\u000d'{1.00,2.00}' ,\n'::'\u000c)\n|\u000d\n( /***/3i /* c */ )\u0009;  d= /***/c /***/;c = {\u000c40.5824, 50.2191\n} /* c */ ; //\u000db // c\n=0.950954 ;  a // c\n=\u000d\n'infinity' /* c */ ;"
    expect: { variables: { a: { string: "infinity" }, b: { float: 0.950954 }, c: { vector2f: [40.5824, 50.2191] }, d: { string: "[{1.00,2.00}]3" } }, complete: true, diagnostics: [1203] }
  - name: program-2052
    script: "c= /***/0 /***/;\u000d\nc= // c\ngetData /* c */ ();\u000d\nc=\u000c(\u000cfalse||false // c\n)\n|| inArray\n(\u0009false , // c\n-  1i\u000d\n) || /* c */ 1i\n!= //\u000d'+'  /\u000d\n1 /* c */ != //\u000d2i\u0009== 1i\u0009; d /***/= /* c */ ifnull (\u000cb // c\n, isnull ( # c\nd //\u000d) || false # c\n|| # c\ntrue\u000d\n, // c\nb\n=1i # c\n) # c\n; # c\na /***/=\u000d\n[ inArray(\u000c[ // c\nfalse,\u00093i , 0i\u0009]\u000c,\u0009'TRUE' # c\n), /* c */ '\\''== // c\n-\n0i # c\n,  getData  (\u0009) # c\n] # c\n"
    expect: { variables: { a: { booleans: [false, true, false] }, c: { boolean: false }, d: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1308, 1402, 1103, 1402, 1102, 1308, 1101] }
  - name: program-2053
    script: |
      b = ['[]'];
      pushBack(b, 16777217i, "1e40");
      d = 3;
    expect: { variables: { b: { strings: ["[]", "16777217", "1e40"] }, d: { float: 3 } }, complete: true }
  - name: program-2054
    script: "_ = evaluateDataWithDefault ( ( '' == b ) ) ; other.a = [ 1 , popBack ( _ ) , ':a::' ? - 10 : '1.' , 0i ] ; function f ( r , p ) { c = [ p , evaluateDataWithDefault ( _ ) , 'a' ] ; c = [ _ ] ; return [ 3i , p] ; } insert ( _ , 3 , ) ; "
    expect: { status: rejected }
  - name: program-2055
    data: { "": 0, "k.j": { b: false }, k: -3000000000 }
    script: |
      c = c ? 3 : fabs(!10);
      _.c = getDataOrNull('');
      getDataOrNull('k');
      _.c = false;
      _.c = 0i;
      _.a = (3i != !c.b == (c));
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1101, 1108, 1101] }
  - name: program-2056
    script: "c=[ ] /* c */ ; // c\nfunction /* c */ f\u000d\n(\u000c) { //\u000dfunction f /* c */ ( q /* c */ ){\u0009_.c=\u000d\nq\n;} return\n0.125 /* c */ | ( /* c */ '-'\u000d\n) //\u000d;\n}  b\u000c=\u000c[ /***/popBack # c\n(c ) /***/,-\u00091 # c\n]\u000c;\u0009"
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1330] }
  - name: program-2057
    data: { b: { "1": "x,y", k: "a" } }
    script: |
      a = evaluateData('b', '1');
      d = evaluateData('b', 'k');
      b = evaluatedata('(-25-25');
      b.b = a | b;
      a = evaluateData('b');
    expect: { variables: { a: { type: "null" }, b: { type: "null" }, d: { string: "x" } }, complete: true, diagnostics: [1308, 3501, 1308] }
  - name: program-2058
    script: |
      c = [100i, 1 == "", !16777216i];
      a = '0.00';
      a = c;
    expect: { variables: { a: { integers: [100, 0, 0] }, c: { integers: [100, 0, 0] } }, complete: true }
  - name: program-2059
    script: "self.a = object.a = * 2 2 "
    expect: { status: rejected }
  - name: program-2060
    data: { k: { j: 2, b: true }, j: [{ j: "[a % 1000]", b: -5 }, { j: true }, { k: 1 }] }
    script: |
      c = asin(asin((-1.5)), c = true);
      [GETDATA('k'), c++, false];
      a = 'aaa';
      c = evaluateData('k');
      A = a.k;
      d = a.b;
      c = A.j;
    expect: { variables: { A: { string: "a.k" }, a: { string: "aaa" }, c: { string: "A.j" }, d: { string: "a.b" } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1108, 1108, 1108] }
  - name: program-2061
    script: |
      b = [true | 2, 'a:b', 2 | false];
      for (_.round1 = 0i; _.round1 < 3; _.round1++) for (round2 = 0; round2 < 2; round2++) {}
      function f(self.a, _.a) {
          b = floor(get(a, r), like('1.5', a) ? r : -3i ? 1i : get(a, r));
          for (_.round3 = 0; _.round3 < 2; _.round3 = _.round3 + 1) {
              b = a;
              a = '1.5';
          }
          return a;
      }
      1;
    expect: { variables: { b: { strings: ["12.00", "a:b", "2.000"] }, round2: { float: 2 } }, complete: true }
  - name: program-2062
    script: |
      a = false;
      b = -3;
      SETNULL(a);
      b = a;
      d = !getdataornull() && true;
    expect: { variables: { b: { string: "a" }, d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-2063
    data: { "0": [100, "a"], k: "(b == a == b == b) != c != 100i == d.b" }
    script: "self.b // c\n=\u000d\ngetDataWithDefault // c\n(\u000c'0' // c\n,\u000d\n1 // c\n, 0i , //\u000d0i\n) /***/;for(  round1=\u000c0 # c\n;  round1 /***/<\n3\u000d\n;\u000d\nround1 //\u000d++)  for //\u000d( round2 // c\n=\u00090;\u000d\nround2 <= //\u000d3\u0009; round2\u0009=round2\u0009+1\u000d\n) # c\n{a\n= //\u000dPOW\u0009(\u000c1e-30\u0009/ //\u000dzfromvector\u000d\n({\u000c0.1\n,\na # c\n, /***/0.1} ) /***/, /* c */ self.b  ++ # c\n)\n;nan= // c\nevaluateDataWithDefault\u000d\n( '0' //\u000d,\u00092i /***/) ;  }"
    expect: { variables: { a: { float: 0 }, b: { integer: 12 }, nan: { floats: [100, 0] }, round1: { float: 3 }, round2: { float: 4 } }, complete: true, diagnostics: [1203] }
  - name: program-2064
    script: "b = [ 0 | true | b |3i , '0x1p2' | 100i , a:b - 10.6933 + 2 | self.a | 3i , '' | 2 ; other.a = ( b | '' ) | b | b ; d = false ; "
    expect: { status: rejected }
  - name: program-2065
    data: { j: [["-evaluateDataWithDefault(d)", 3000000000], { j: "", b: null }] }
    script: "a= evaluateDataOrNull\u000c('j',\n0\u000d\n) // c\n;\u000d\n'a:b' | /* c */ a /***/| # c\ntrue  |\n-\u000d\n7 /* c */ ==a\u000d\n;b //\u000d= /***/evaluateDataOrNull\u000d\n( # c\n'j',\u000d\n1,'j') ;  b\u0009=\u000cevaluateDataWithDefault\u0009('j' /***/,\u00091  ,'j',\n{\n1 , 100\u0009})\n? evaluateDataWithDefault /* c */ (\n'j'\u000c,  0 /* c */ ,0 //\u000d,\u000c- 100i) /* c */ ? /* c */ ( //\u000dfalse /* c */ )\n: // c\nfalse /* c */ : # c\na ?\u0009(\u000d\na // c\n!= //\u000da // c\n!=1 ==b.j)\u000c: //\u000da.k; //\u000d"
    expect: { variables: { a: { strings: ["-evaluateDataWithDefault(d)", "-1294967296"] }, b: { string: "a.k" } }, complete: true, diagnostics: [0, 1101, 1101] }
  - name: program-2066
    profile: kernel
    script: |
      function f() {
          c = [0.1 < 1, false, (true)];
          return 2i / (100i + true + 0 + 605.9) * (10 - 1 | 1234.5678) * sqrt(-6.80916);
      }
      d = 'a:b';
      d = f();
    expect: { variables: { c: { booleans: [true, false, true] }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1112] }
  - name: program-2067
    script: |
      c = 3;
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-2068
    script: |
      c = ['-nan' == 1i != 1 == 2, '€' == '%', true ? false : true, false];
      a = [7 | 0.1 | 66.4438, false ? 1234.5678 : 1e-40, 16777216 * 316.297];
      c++;
      b = !false ? a : a;
      c++;
      a = c;
      b++;
    expect: { variables: { a: { booleans: [true, false, false, false] }, b: { strings: ["7.000.1066.44", "0.00", "5306583040.00"] }, c: { booleans: [true, false, false, false] } }, complete: true, diagnostics: [1309, 1102, 1103, 1103, 1103] }
  - name: program-2069
    data: { b: { "0": ["Hello", "+intersection([], [0, d, a])"], j: { b: "a ", k: "" } }, "": 16777217 }
    script: "d = getData ( 'b' , '0' , d = [ false ,true '0' 1.63051 ] ) ; d getDataOrNull ( 'b' , , ) ; setnull ( c ) "
    expect: { status: rejected }
  - name: program-2070
    script: |
      function f() {
          if (false) {
              b = evaluatedatawithdefault(EVALUATEDATAWITHDEFAULT('aaa') + evaluatedatawithdefault(false));
              d = evaluateDataWithDefault(1i) ? false : evaluateDataWithDefault(2, in(false, b, true, 'a\nb\'', false));
              _.a = (evaluateDataWithDefault('//'));
          } else if (false) {
              d = 0i;
              _.a = "/*";
          } else if (false) {}
          object.a = 1i;
          return 3;
      }
      _.c = 7;
      a = true;
      b = 0i;
    expect: { variables: { a: { boolean: true }, b: { integer: 0 } }, complete: true }
  - name: program-2071
    script: |
      a = 100i;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2072
    script: |
      b = stringToArray('{7,100,,2.5}');
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          d = true;
          c = getData();
      }
      d = 0;
    expect: { variables: { b: { type: "null" }, d: { float: 0 } }, complete: true, diagnostics: [1301] }
  - name: program-2073
    script: "c\u000d\n= // c\n1 # c\n;d\u000c= # c\nASIN(\u000d\nc\u000d\n)\u000d\n"
    expect: { variables: { c: { float: 1 }, d: { float: 1.5707964 } }, complete: true }
  - name: program-2074
    script: "b = in ( false , atan ( ( d ) ; ) ); a = b ; fabs ( 'b' ) ; "
    expect: { status: rejected }
  - name: program-2075
    script: |
      for (_.round1 = 0i; _.round1 < 2; _.round1 = _.round1 + 1) {}
    expect: { complete: true }
  - name: program-2076
    script: |
      if (ifnull(true, 'b') && false) {
          b = 'a b';
      } else a = ((false || true || true) && (true || true));
      length(1);
      object.a = Vector2f{-5.687, 1e20};
      b = (ifnull(0.0001, false) == object.a) | object.a;
      _.a = 1i;
    expect: { variables: { a: { boolean: true }, b: { string: "0{-5.69,100000002004087734272.00}" } }, complete: true, diagnostics: [1402] }
  - name: program-2077
    data: { "": 1e+19, k: true }
    script: |
      d = ifnull(getDataWithDefault('', [{1234.5678, 3, 10}, {485.539, 0, _.b}, {2.5, self.b, -1i}, {7i, 2.11857, 10}]), ["ab", 0, 7i, STRING('#€')]);
      b = [evaluateDataWithDefault('k', _.c), d - 1];
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          pushBack(b++, evaluateData(2));
      }
      b = evaluateDataOrNull('k', [3i]);
      _.a = evaluateDataWithDefault(b.b || b.b, [d | d]);
      c = 0i;
    expect: { variables: { b: { type: "null" }, c: { integer: 0 }, d: { type: array, element: vector3f, text: "[{1234.57,3.00,10.00},{485.54,0.00,0.00},{2.50,0.00,-1.00},{7.00,2.12,10.00}]" } }, complete: true, diagnostics: [1203, 1203, 1103, 1308, 1103, 1308, 1103, 1101, 1101] }
  - name: program-2078
    profile: kernel
    script: "_.a.k\u000d\n=\u000d\n2 // c\n-':a::' # c\n;function /* c */ f\n(\np /* c */ , /***/q /* c */ ){\u000ca\u000d\n=\u000d\n( # c\nd\u000c) # c\n|| # c\n(!p  ||  p); c  =\u000d\nfalse # c\n} b # c\n='a:b:c' ; /* c */ function /***/g (a , r # c\n) # c\n{ d = # c\nb //\u000d; /* c */ }\u000cf /***/(\u000c7 //\u000d,\n0i )\n; /***/_ //\u000d=1; // c\n"
    expect: { variables: { _: { float: 1 }, a: { boolean: true }, b: { string: "a:b:c" }, c: { boolean: false } }, complete: true, diagnostics: [1103, 3501, 1101] }
  - name: program-2079
    script: "c=\u000c[exp\u0009(M_SQRT2 ),\nM_SQRT1_2\n, //\u000d4294967296\u0009/1i // c\n,1.17549435e-38 # c\n-3i] # c\n)\u000c;\u0009function # c\nf(  r # c\n)\u000d\n{\nr // c\n++\u000d\n;\u0009} // c\nb= /* c */ c  "
    expect: { status: rejected }
  - name: program-2080
    script: |
      if (2i + 4294967296 | '' == ')' | 7i | 7.1547484e-37 | 1e-45) {} else if (in(7i / 2.5, Vector3f{0, 1234.5678, -9.64939}, (99999999999999999999i), '1a' * 0.1)) {} else {
          self.b = in(-0.1, 100i);
          _.a = self.b;
          self.a = {3, 1.5};
      }
      self.b = 1;
      d = false;
    expect: { variables: { a: { vector2f: [3, 1.5] }, b: { float: 1 }, d: { boolean: false } }, complete: true, diagnostics: [1310, 1103] }
  - name: program-2081
    script: "function f() {\n    c = getdatawithdefault((10 | false) + -2 + -7 + floor(1., 100i));\n    if (c) d = c && (d) && getdatawithdefault(0.071278) && true; else if (!getDataWithDefault(16777217i)) {\n        a = sin(floor(8388608.5, 'aäb')) / (getDataWithDefault(' \\\\') + (100i)) / 7 / 51.406;\n        a = -3i;\n        inf = '_aäb';\n    }\n}\nfunction g(a, p, b) {\n    set(b, b, 'ä\u0009');\n    c = 5.12215;\n    return false;\n}\nc = b;\nfunction h(r) {\n    d = 3;\n    return 1i;\n}\nfunction F(p) {\n    M_PI = p;\n    set([3.4028235e38, 3], c, c);\n    return 1i;\n}\nfunction f() {\n    self = 2147483520;\n}\nb = false;\n"
    expect: { variables: { c: { string: "b" } }, complete: true, diagnostics: [1330] }
  - name: program-2082
    script: "c=-0.799515; # c\nc++;a=  true; "
    expect: { variables: { a: { boolean: true }, c: { float: 0.20048499 } }, complete: true }
  - name: program-2083
    script: |
      b = [(917.586), -61.4063 | M_2_SQRTPI | ' 1' | 100i, ifnull(true, 3)];
      b = 62.4378 | (3i) | 1i == !like('1.00', ']a') != -1234.5678 == getdata() / 0.480617;
      b = Vector3f{7, 403.986, 0i};
    expect: { variables: { b: { vector3f: [7, 403.986, 0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-2084
    script: "a= // c\n-1.03144704e-16\u000d\n| /* c */ 2i\u0009=  ;\n\ufeff /***/"
    expect: { status: rejected }
  - name: program-2085
    data: { j: "float ( [ a | b , 'b' */ , 'a' ] ) ", b: true }
    script: |
      c = [-7 * 1234.5678];
      d = 7i;
      d.b = ('-45+.+');
    expect: { variables: { c: { floats: [-8641.975] }, d: { integer: 7 } }, complete: true, diagnostics: [3501] }
  - name: program-2086
    script: "a.b = // c\nfalse /* c */ ; // c\na\u000d\n=\u000c2\u000d\n;  c =true\u000d\n;b\n= /* c */ 3i /***/; // c\n"
    expect: { variables: { a: { float: 2 }, b: { integer: 3 }, c: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-2087
    script: "a //\u000d= # c\n[ /***/( //\u000d'b' # c\n) , true |2, /***/2 # c\n| /***/'91\u000945.'\u000d\n| //\u000d1 //\u000d| # c\n-16777216i\u000d\n] ; // c\nfor ( /* c */ _.round1\u0009= /***/0i\u000d\n;_.round1\n<=0&&\n( //\u000dget (a ,2\u0009))\u000c;_.round1++ # c\n)\u0009{_.a  =popBack\u000d\n(  a)} self.a  ='+e45)0x'; // c\n_.c= /***/1.5  %'7' # c\n%\n5i # c\n% // c\n3.5 /* c */ ; /* c */ _.b # c\n=- //\u000d2;\u000d\n_.b = /* c */ _.c ++ /***/;\u000d\nc /***/=_.b;\u0009d =\u000c1i /* c */ + //\u000d2\u000c"
    expect: { variables: { a: { string: "+e45)0x" }, c: { float: 1 }, d: { float: 3 } }, complete: true, diagnostics: [1101] }
  - name: program-2088
    script: |
      d = true;
      c = '-25';
    expect: { variables: { c: { string: "-25" }, d: { boolean: true } }, complete: true }
  - name: program-2089
    script: "( // c\na /***/= # c\n[\u000d\ngetData // c\n),\u0009true  ] /* c */ ;\u0009a\n=\u000d\n'x,y'\u000d\n; // c\n"
    expect: { status: rejected }
  - name: program-2090
    script: |
      function f(r) {}
      b = round(10, -10 - -90.0746) ? 'a:b' : stringSplit(f(false, 1i), '.') ? +'x,y' : f(3);
      function g(b, a, a) {
          stringPart(-'a:b:c', 'aa', 7i);
          function g(p, b, r) {
              c = evaluateDataOrNull();
              return b;
          }
      }
      b = M_PI_4 - 10;
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1330, 1101] }
  - name: program-2091
    script: |
      setnull(b);
      _.a.k = (2);
      function f() {}
      function g(a, q, b) {
          return 0i;
      }
      function sinh(p) {
          a = string(d, p);
          return (p);
      }
      function h() {
          return 1;
      }
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2092
    script: |
      c = -3i;
      a = false | 1;
      b = -0;
      self.a = 7i;
      false;
    expect: { variables: { a: { integer: 7 }, b: { float: -0.0 }, c: { integer: -3 } }, complete: true }
  - name: program-2093
    script: |
      c = false;
      a = 7i;
      self.a = evaluateData();
    expect: { variables: { a: { type: "null" }, c: { boolean: false } }, complete: true, diagnostics: [1308] }
  - name: program-2094
    script: "c = [ evaluateDataWithDefault ( false ) , 0 | \"Hello\" , ( 'a.b' ) , 1i ] ; self.a= [ ] ; object.a = 'aaa' ; "
    expect: { variables: { a: { floats: [] }, c: { strings: ["0", "0.00Hello", "a.b", "1"] } }, complete: true }
  - name: program-2095
    profile: kernel
    script: |
      c = [(7i), 0.015];
      c;
      c = 4.085691e-15;
      d = [log10(c), ifnull(a, c),];
      pushBack(d, evaluateDataWithDefault(false && false));
      a = (true ? c : 2i ? c + c : c) | false;
      d = log10(c) | (true ? 2.5 : c) | false;
      c = false;
    expect: { status: rejected }
  - name: program-2096
    data: { "k.j": "in(b, [true ? b : a ? d : false, true, d, false])", b: "0i" }
    script: |
      _.a = '1.';
    expect: { complete: true }
  - name: program-2097
    script: "a // c\n=\u0009false /* c */ ;a= //\u000da\u0009| /* c */ 99999999999999999999i ; b # c\n=\u00090 // c\n; /* c */ c /* c */ = // c\na\n; c = 'null' /***/; /* c */ d=Vector2f /* c */ {( 1.5 ), 1.5 *\u0009- //\u000d88.8  };\u0009continue\u000d\n"
    expect: { variables: { a: { string: "00" }, b: { float: 0 }, c: { string: "null" }, d: { vector2f: [1.5, -133.20001] } }, complete: true, diagnostics: [1310] }
  - name: program-2099
    data: { j: 1.00001, k: 1e+19 }
    script: "d = ! /* c */ (\u000c10 /* c */ / /* c */ 2147483647i // c\n)|\ngetdatawithdefault  ( //\u000d)\n, getDataOrNull /* c */ (\u0009'k'  , /***/true) //\u000d'k'\u000d\n; # c\n"
    expect: { status: rejected }
  - name: program-2100
    data: { k: { "": "get(c, d)", j: 2, "0": { b: "TAN(b.k) * '1.'" } }, b: [{ j: "b" }, { b: "b", k: 1e+50, j: "1 " }] }
    script: "c\n=\n[ /* c */ 1 ,\u000cfalse  ,3] ;_.a // c\n=\u000d\nc.k //\u000d;e //\u000d=100i # c\n"
    expect: { variables: { c: { floats: [1, 0, 3] }, e: { integer: 100 } }, complete: true, diagnostics: [1108] }
  - name: program-2101
    script: |
      d = !('a\nbäö');
      c = pow(cos(-2.5 - 0.5 + 1.6956889e-28 | 1), (GETDATAORNULL()));
      fmod(-c | (c | 1.7353773e6 - c), 1i);
      d = 1;
      d = {0.1, 27.4506, -1.5};
      b = '';
    expect: { variables: { b: { string: "" }, c: { float: 1 }, d: { vector3f: [0.1, 27.4506, -1.5] } }, complete: true, diagnostics: [1101, 1103, 1103, 1103, 1103] }
  - name: program-2102
    data: { j: "a:b" }
    script: |
      d = ((-2 + size) + getData(0));
      self = getData(100i);
      a = false;
      c = '😀aäb';
      c = Vector3f{c, M_LOG2E, 0.841055};
      a = 1i;
      b = Vector3f{d, a, self};
    expect: { variables: { a: { integer: 1 }, b: { vector3f: [-2, 1, 0] }, c: { vector3f: [0, 1.442695, 0.841055] }, d: { float: -2 }, self: { type: "null" } }, complete: true, diagnostics: [1103, 1308, 1103, 1308, 1203, 1203] }
  - name: program-2103
    script: |
      b = 'a:b:c';
      c = 1 / M_SQRT2 * (1.5 | -1234.5678 - 0.125 | 0.223025);
      b = evaluateData(1);
      b = string(evaluateDataOrNull());
      a = 100i;
      d = true;
    expect: { variables: { a: { integer: 100 }, b: { string: "null" }, c: { float: 0.9758073 }, d: { boolean: true } }, complete: true, diagnostics: [1103, 1103, 1308] }
  - name: program-2104
    script: "c else if (b) = ( size ( M_LOG10E ) | false ) /( ( ( 0 ) % 3.5 * acos ( ':a::' ) % '7' ) ) "
    expect: { status: rejected }
  - name: program-2105
    profile: kernel
    data: { j: 0 }
    script: "a  =\u0009[\u000d\n2\u000d\n,\u000d\n1 /* c */ , /***/3\n,\u000d\n100i] /* c */ ; function // c\nf ( // c\n) // c\n{ # c\nreturn a.j  ;  } // c\ninsert\n( # c\na\u000d\n,\n- /***/7i\n, /***/( // c\nf\u000c( )\u000c) /***/,\u000cb\u000c, false // c\n| a.b /* c */ ==evaluatedata(\u0009'j'\u000c)\u000c)\n;\u000c;function //\u000dg ( a){ // c\npushBack //\u000d( /* c */ a\u000c, a  ) // c\n;a.b /***/=\u000d\n[\u0009a+100  |a ,a.b+ a.b-a.b /* c */ -100 # c\n,( '-nan' # c\n) ]  ;return[\u000d\na.b // c\n||\u000d\na|| # c\nfalse\u000c,\nf /* c */ ( //\u000d) /* c */ ];} d\u000c= # c\n[':a::' /***/] // c\n;function // c\nh(\u0009r,a // c\n){\u0009}"
    expect: { variables: { a: { floats: [2, 1, 3, 100] }, d: { strings: [":a::"] } }, complete: true, diagnostics: [1113] }
  - name: program-2106
    profile: kernel
    script: |
      a = [1, a, true, true];
      string(d, -0i);
      setnull(object.a);
      setnull(_.b);
      removeAt(a, 0i, 1);
      c = !false;
    expect: { variables: { a: { floats: [0, 1, 1] }, c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2107
    profile: kernel
    script: "e = '\u2028';\na.b = [getDataWithDefault('a\u000db😀'), getDataWithDefault(Vector3f{3i, 1i, e})];\nc = [getdatawithdefault([7i, e, 7i]), false ? 'a b' : 'Hello', (\"a\"), evaluatedata()];\nb = GETDATAWITHDEFAULT(2);\nfor (_.round1 = 0; _.round1 < 0; _.round1++) {\n    c = (inArray(c, [-3]));\n    a = inArray(c, 2);\n}\nself = {-100i, 3i, e};\n"
    expect: { variables: { b: { float: 2 }, c: { strings: ["[7,0,7]", "Hello", "a", "null"] }, e: { string: "\u2028" }, self: { vector3f: [-100, 3, 0] } }, complete: true, diagnostics: [1103, 1203, 1103, 3501, 1102, 1308, 1203] }
  - name: program-2108
    data: { b: { k: 1e+19, j: ["get(a, c)", false, "[0i | b | b, 1]"], b: "get(b, 2)" } }
    script: |
      b = getData('b');
      object.a = false;
      a = b % 2;
    expect: { variables: { a: { integer: 0 }, b: { type: object, text: "{\"b\":\"get(b, 2)\",\"j\":[get(a, c),0,[0i | b | b, 1]],\"k\":9999999980506447872.00}" } }, complete: true, diagnostics: [1102] }
  - name: program-2109
    script: "function f ( ) { a = true || ( ( 1.5 ) ) ; d = { a , 1 , '0 ' } ; return Vector3f { 76.525 , 1.5 , 2 } ; } ; "
    expect: { complete: true }
  - name: program-2110
    data: { "0": { j: ["a ++ * 100 / b.k++ 3.5 ", "getData()"], b: {  }, k: {  } }, "1": { "": 1.5 } }
    script: |
      b = getdatawithdefault('0', Vector2f{48.833, 740.588}, -3);
      _.a = [b, evaluateDataOrNull('0', (b.k), 0)];
      d = getDataOrNull('1', '');
      _.c = Vector2f[{1.5, 100}, {2.5, 1234.5678}, {3, 0.5}, {M_LN10, M_LN10}];
      d = evaluateDataWithDefault('1', '', {100, 2.5});
    expect: { variables: { b: { float: -3 }, d: { vector2f: [100, 2.5] } }, complete: true, diagnostics: [1103] }
  - name: program-2111
    script: |
      nan = length(0);
    expect: { variables: { nan: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-2112
    script: "function f\u0009( /***/p /***/, /***/p\u000d\n,\u0009r\n)\u0009{\nsetnull  ( //\u000dc) ;} /* c */ self.self= /* c */ - /* c */ 3i\u000c;\nfunction\ng\n() //\u000d{return\u000c( /* c */ 0i)\u0009&&( //\u000dfalse # c\n||\u000d\nfalse\u000d\n|| /***/true\n||false)&&false # c\n&& /* c */ evaluateDataOrNull //\u000d(\u000d\n) /* c */ ; }function // c\nh /* c */ (a\u000c)\u000d\n{  g(\u000c) ; # c\nreturn - /* c */ 2 // c\n;}\u000c"
    expect: { variables: { self: { integer: -3 } }, complete: true }
  - name: program-2113
    script: |
      c = 88.8 >= 1.5 * M_E || (evaluatedata() || true || ')enan' == false == .5);
      _.b = 1;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-2114
    script: "size = 0 ;c = ( true < ) true && ) false && true ? ( 0 ) : 2i ; "
    expect: { status: rejected }
  - name: program-2115
    script: "c\n= // c\n[ true\n&& // c\nfalse  ];get\u000d\n( /***/c // c\n,-\n0 // c\n) ; //\u000dTrue // c\n=\u000d\ntrue; _.c\u0009=True # c\n; a= /* c */ _.c\u000d\n"
    expect: { variables: { "True": { boolean: true }, a: { boolean: true }, c: { booleans: [false] } }, complete: true }
  - name: program-2116
    script: |
      a = evaluateDataOrNull();
      a = ['abc'];
      for (round1 = 0; round1 <= 3; round1++) b = -0i;
      a = [100 - 0.185801 | 1.0001, zFromVector({-1.5, -1.5, 525.96})];
    expect: { variables: { a: { strings: ["99.811.00", "525.96"] }, b: { integer: 0 }, round1: { float: 4 } }, complete: true }
  - name: program-2117
    script: |
      self.b = 1.00001;
      self.a = ((0 ? false : false) || 3 || true) | +('a b') | (true ? 2i : 7i ? 'b' : -2147483647i);
      setnull(b);
      _ = 100 | exp(self.b);
    expect: { variables: { _: { string: "100.001.00" }, a: { string: "1a bb" } }, complete: true, diagnostics: [1103] }
  - name: program-2118
    script: "a = cos(cos((2147483648)));\nself.a = [3.4028236e38];\nstringPart(' \\\\' + 0, 'a', 2, 'a b');\nasin(2.1397643e-2);\nc = '\u0009_';\nc = 3i;\nd = 1.35742;\n"
    expect: { variables: { a: { floats: [0] }, c: { integer: 3 }, d: { float: 1.35742 } }, complete: true, diagnostics: [1309, 1103, 1102] }
  - name: program-2119
    script: "c = [ - 1.5 , 2 ] ;c | 'ab' {} ] ; d 'a b' "
    expect: { status: rejected }
  - name: program-2120
    profile: kernel
    script: "a=\u000d\n[\n2 ,b\u000c,-\u000c0.1 /***/]\u0009;  self.a=\u000d\n0\u000c;_.b  =self.a\n++  | // c\n( /* c */ (\u000d\ntrue # c\n||\u0009false\u000d\n) ==yFromVector( 2\u0009) ==\u000d\n(  true //\u000d)  ==\u000d\n3 // c\n) /* c */ ;\u000d\nd = # c\n_.b; // c\n"
    expect: { variables: { a: { float: 1 }, d: { string: "0.000" } }, complete: true, diagnostics: [1103] }
  - name: program-2121
    profile: kernel
    data: { k: 1e+50, b: [{  }], "k.j": true }
    script: |
      a = [2 != 2i == 1i != M_LN2, false, 0i, getDataWithDefault('b', [])];
      b = -1i;
      b = getDataWithDefault('k.j', c);
      a.b = b;
      get(a, -3);
    expect: { variables: { a: { integers: [1, 0, 0, 0] }, b: { boolean: true } }, complete: true, diagnostics: [1102, 3501, 1113] }
  - name: program-2122
    script: |
      a = true;
      c = 1.5 * (8.20461 / !0.73534);
      c = length([M_PI_4, c / 8388608.5 * 1 / a, c - c]);
    expect: { variables: { a: { boolean: true }, c: { integer: 3 } }, complete: true, diagnostics: [1111] }
  - name: program-2123
    script: |
      c = [100i, 2];
      indexOf(Vector2f{0.415749, 0.125}, [2, 2i, 1i, 1]);
    expect: { variables: { c: { floats: [100, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-2124
    script: "a= false ; a = 0i; set ( [ - 0i , + true , pow \\ ( 1 , M_E ) ] , 3i , b ) else ; c = 2 | ( 2 | 0.99999 ) "
    expect: { status: rejected }
  - name: program-2125
    script: |
      a = getDataOrNull();
      d = evaluateDataWithDefault(a, {!3, 77.382 - 1234.5678 - 96.2436, getDataOrNull()}) | 0i;
      c = [atan(2), +3i, evaluateDataWithDefault(2)];
    expect: { variables: { a: { type: "null" }, c: { floats: [1.1071488, 3, 2] }, d: { string: "{0.00,-1253.43,0.00}0" } }, complete: true, diagnostics: [1203] }
  - name: program-2126
    script: |
      c = [atan(M_PI), 1234.5678 + 2.5, -3.67009];
      insert(c, 0, -8.46185, [true, true, true], c, [0.5, 10.4509, 3, 0]);
    expect: { variables: { c: { floats: [-8.46185, -8.46185, 1.2626272, 1237.0677, -3.67009, 0.5, 10.4509, 3, 0, 1.2626272, 1237.0677, -3.67009] } }, complete: true, diagnostics: [1103] }
  - name: program-2127
    script: "b\n= 3  ;function f // c\n(  b\u0009)\u000d\n{\u000d\nd\u0009=round //\u000d( /* c */ b, /* c */ 3 # c\n) ; // c\nfor(round1  = //\u000d0;round1\u000d\n<=\u00092\n; //\u000dround1++){\u000cself= {( /***/2i ) /* c */ ,\u0009d\u000d\n}\u000d\n; # c\n;\n} return 2i // c\n;\u000d\n}  "
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-2128
    data: { b: "d", k: ["substring(!c.b, {5.05388, 0.125}, 1)", "log10(100i) / 3i"] }
    script: |
      d = true;
      if (d) return;
      object.a = evaluateData('k', 1);
      for (round1 = 0; round1 <= 2; round1++) {
          if (parent.a) {
              b = 'ä';
              self.b = d.j;
              d = self.b;
          } else if (d) {
              set(object.a, round1, {object.a.k, object.a});
              nan = 7i;
          } else if (d) {
              break;
              setnull(_.b);
              self.b = getDataWithDefault('k', false);
          } else {
              d = object.a;
          }
          _.c = object.a;
      }
      d.j = object.a;
      set(object.a, 0i, object.a);
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2129
    script: "a 2147483520[ 1 | 0 | , = | 7i | 10 , evaluateData ) ] ; b = 3.4028235e38 "
    expect: { status: rejected }
  - name: program-2130
    script: "if //\u000d( /***/0i  ) /***/{d= \"a\"\u0009;\u0009b =\u0009M_PI_2  ;\u000d\na //\u000d={ /* c */ 0.125,\n0.125 /***/, // c\ntrue //\u000d} // c\n}\u000d\na # c\n= /* c */ \":a::\"; /***/b=  -\u00090 // c\n;\u000d\nc\u000d\n= b  ; setnull\u000c( # c\nconnection.i /* c */ ) # c\n; //\u000db\u0009=\n'b'\u0009"
    expect: { variables: { a: { string: ":a::" }, b: { string: "b" }, c: { float: -0.0 } }, complete: true, diagnostics: [3501] }
  - name: program-2131
    script: |
      break;
      _.a = false;
    expect: { complete: true }
  - name: program-2132
    script: |
      self.b = 1;
      True = true;
    expect: { variables: { "True": { boolean: true }, b: { float: 1 } }, complete: true }
  - name: program-2133
    script: |
      fmod((6.14044 + 2147483648 - 8.35518 - 1) - 7i | 941.593 + 2.9999999, 100);
      fmod(-0.1, 2147483648);
      like("a b", 'b');
      d = 100i;
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1103] }
  - name: program-2134
    script: "d //\u000d=< /* c */ '0x.8'function f() {} //\u000d; setnull /***/( a) //\u000d;\nc /***/=\u000d\na\u0009;_ //\u000d=continue /* c */ 3i\u000d\n"
    expect: { status: rejected }
  - name: program-2135
    script: |
      if (EVALUATEDATAWITHDEFAULT('0') == a == true | 'a:b' | false != 'TRUE') {
          setnull(d);
          d = "inf)-";
          b = 3i;
      } else if (false) {
          b = b;
      } else {
          c = '-1';
      }
      c = d;
      connection.i = 0;
      a = d;
      d = c;
      setnull(b);
    expect: { variables: { a: { string: "inf)-" }, c: { string: "inf)-" }, d: { string: "inf)-" } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-2136
    script: "d\u000c= 1i; /***/"
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-2137
    profile: kernel
    script: |
      c = [Library.f(2.5), 3 ? 1234.5678 : 'a:b:c' ? -10 : 0.5, 1];
      get(['Hello', 'x,y', 'abc'], 1);
      b = false;
      false;
      a = -0.125;
      a = true;
      a = a;
    expect: { variables: { a: { boolean: true }, b: { boolean: false }, c: { floats: [0, -10, 1] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2138
    script: |
      _.b = [false, 2i == false == 'abc' != 'a:b:c', true == true == "ab" == true];
      for (_.round1 = 0; _.round1 < 0; _.round1 = _.round1 + 1) {
          b = _.b == pow(pow(16777217i, -7), -4294967296 | 0.125 | 6.74044);
      }
      d = _.b | _.b;
      _.b = 0;
      self.a = _.b;
      self.b = 3.4028235e38;
      _.b = [true, true];
      _.a = _.b;
    expect: { variables: { a: { float: 0 }, b: { float: 3.4028235e+38 }, d: { string: "[0,1,0][0,1,0]" } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-2139
    script: "_.b = true ? false && true:3 a= false ; "
    expect: { status: rejected }
  - name: program-2140
    script: "_.b\u000c= //\u000dtrue ;true\n;"
    expect: { complete: true }
  - name: program-2141
    data: { "0": { "k.j": 16777217, k: [{ k: "b.j", b: "true" }, { k: 3000000000 }, { b: 2, j: "abc" }] }, k: "d.b", j: "b" }
    script: |
      a = evaluateData('j');
      shop:black = a | -self | evaluateDataWithDefault('k', evaluateData('k'));
      function f(r, p, p) {
          return 3;
      }
      function g(q, a, r) {
          f((evaluateData('j')), a, [r.b]);
          return r;
      }
      c = a;
      function h(b, p, q) {
          b = true;
          a.b = g(p, q, p.b);
      }
    expect: { variables: { a: { string: "b" }, c: { string: "b" }, "shop:black": { string: "b-0.00d.b" } }, complete: true, diagnostics: [1103, 1108] }
  - name: program-2142
    profile: kernel
    data: { k: [1000000000000000.0, 1e+50, false] }
    script: "a=[ # c\nevaluateDataWithDefault( // c\n'k' ,2, //\u000d[  -M_PI ,  '0x0x(E38',  true //\u000d] /* c */ )\u0009, //\u000d! // c\nfalse ] ;  a  =\n-evaluateDataWithDefault\n(\u000d\n'k' // c\n, /* c */ 3) /***/; self.b # c\n=  a.b // c\n;\u0009function f\u000d\n( # c\nq\u000c, //\u000dp,r ){ // c\nbreak\u000d\n;d\u000d\n= /***/removeAt( # c\np ,2 # c\n)\u0009; return // c\nr\u000c; }c= [self.b.b\n,\u0009self.b ];\u000cfunction sinh //\u000d(p //\u000d)\u000c{ /***/c\u0009= //\u000dp; //\u000dpopBack //\u000d( // c\np\u0009)\u000c;}\n"
    expect: { variables: { a: { float: -0.0 }, b: { string: "a.b" }, c: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 1108, 1108, 1103, 1103] }
  - name: program-2143
    script: |
      ;
      b = ((1.557875e-2 / 16777216i * 1.5) / 0.73859);
      break;
    expect: { variables: { b: { float: 1.8858213e-9 } }, complete: true }
  - name: program-2144
    script: "d //\u000d= /* c */ 0 ;  function\u000cf\n( // c\na, # c\nq //\u000d, # c\np )  {b\n= /* c */ inArray /***/(a // c\n, /* c */ [p ,\u000c(\u0009true )\u000c, /***/getDataOrNull\n(\n) //\u000d] )\u000c; //\u000dcontinue\u0009=(  object.a)return a;\u0009}  "
    expect: { status: rejected }
  - name: program-2145
    data: { j: { k: {  }, b: "!d || false || false" } }
    script: |
      d = !(b || getData('j', ["aaa", 0i, e, 'a:b']) || (7i || true));
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) {
          a = 2;
          tan(0);
          for (_.round2 = 0; _.round2 <= 2 && (d.k || d); _.round2++) {
              _.a = evaluateData('j');
              _.b = _.c && M_2_SQRTPI == _.a ? a : stringPart(removeAt(_.a, 2, _.c), getDataWithDefault('j', _.a), _.round2);
              d = _.round2.k;
          }
      }
      inf = 1 + 0.125;
      inf.k = 3;
      self.a = '-inf';
      self.a = self.a;
    expect: { variables: { a: { string: "-inf" }, d: { boolean: false }, inf: { float: 1.125 } }, complete: true, diagnostics: [1101, 1308, 1101, 1108, 1101, 3501] }
  - name: program-2146
    script: |
      c = 100i;
      b = false;
      other.a = 3;
      d = getDataWithDefault([b && false, b ? b : b, b]);
    expect: { variables: { b: { boolean: false }, c: { integer: 100 }, d: { booleans: [false, false, false] } }, complete: true, diagnostics: [3501] }
  - name: program-2147
    script: |
      a = [];
      set(a, '1,5' + 1.5, false);
      b = true;
      function f(r, p, q) {}
    expect: { variables: { a: { floats: [] }, b: { boolean: true } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2148
    script: "for //\u000d(\u000d\n_.round1=0 ; /* c */ _.round1 /* c */ <0\u0009;  _.round1 // c\n++\u000d\n)\n{ // c\na\u0009=_.round1\u000c;\u000d\ncontinue /***/;\u000c}\u0009c /* c */ =( //\u000d( // c\n0.5\n-\u00090i  ) |cosh /***/(\u000c7\u000c) // c\n)|( /* c */ true\u000d\n&&\u000d\nfalse\n&&  true // c\n) /* c */ ; /* c */ d = # c\n1i;a = // c\nd\u000d\n;d=_.a # c\n; a\u0009= //\u000d- /***/1"
    expect: { variables: { a: { float: -1 }, c: { string: "0.50548.320" }, d: { string: "_.a" } }, complete: true, diagnostics: [1102] }
  - name: program-2149
    script: "} = ( if 1 ) true c = true "
    expect: { status: rejected }
  - name: program-2150
    script: |
      stringSplit(evaluateDataOrNull(), '.');
      if (true) {
          d = 0 | evaluateDataOrNull();
          for (_.round1 = 0i; _.round1 < 2; _.round1++) {
              d = 3.0871;
              b = 100i | _.round1;
          }
      } else {
          c = false;
          b = 'Hello';
      }
      b = true;
      b = 'x,y';
      b = '';
      c = -7i;
    expect: { variables: { b: { string: "" }, c: { integer: -7 }, d: { float: 3.0871 } }, complete: true, diagnostics: [1101] }
  - name: program-2151
    script: |
      A = isnull(-100);
      d = 0i;
    expect: { variables: { A: { boolean: false }, d: { integer: 0 } }, complete: true }
  - name: program-2152
    script: |
      c = false;
      d = -!'{1.00,2.00}';
      _ = 1i;
      intersection(0i, -72.2219, parameter.a = 0.43458);
      _++;
      b = {7.179119e-36, 1e-40};
      a = {1.5, 0.49999997};
    expect: { variables: { _: { integer: 2 }, a: { vector2f: [1.5, 0.49999997] }, b: { vector2f: [7.179119e-36, 0] }, c: { boolean: false }, d: { float: -1 } }, complete: true, diagnostics: [1322, 1322, 1322, 1309, 1101, 1402, 1402] }
  - name: program-2153
    script: "d\n= # c\n[2i\u000d\n,\n0  ,\u000d\n'2147483648' /0.1 //\u000d]\u0009; /* c */ function\u000cf( /* c */ p ){  p ++ // c\n; /* c */ object.a =d ++ // c\n;return /* c */ [ # c\np // c\n==  d!=d # c\n,  - //\u000d1.5\u000c+ //\u000d0.5\u000c] /* c */ ; /* c */ }\n"
    expect: { variables: { d: { floats: [2, 0, 21474836000] } }, complete: true }
  - name: program-2154
    script: "d = [ 0.125 3 1 , 1i | 7 ] ; function f ( a ) { return a ; } a.b = ( - 007 % 3.5 | a:b - M_PI_2 + 'a' - - , ) | false ; setnull ( d ) "
    expect: { status: rejected }
  - name: program-2155
    script: |
      b = getData();
      d = true;
      d = ['', 0i | 1 | true | 2, 7i];
      b = 0i;
      c = removeAt(d, b);
      d = 1234.5678;
      c = [d ? false : c, getData(), getData()];
      getData();
    expect: { variables: { b: { integer: 0 }, c: { floats: [0, 0, 0] }, d: { float: 1234.5677 } }, complete: true, diagnostics: [1308, 1308, 1103, 1308, 1103, 1308] }
  - name: program-2156
    script: "b =\n[\u000c10\u000c, /***/acos // c\n(  - /***/1e50) // c\n, yFromVector\u000d\n(\u000c-\u000d\n2 )] // c\n; // c\nd /***/=\u000d\n[ ISNULL /***/(\nb)  , // c\nb] /***/;\u0009c = /* c */ 7i; /* c */ c /***/=4.9580616e-14 ;"
    expect: { variables: { b: { floats: [10, 1.5707964, 0] }, c: { float: 4.9580616e-14 }, d: { booleans: [false, false] } }, complete: true, diagnostics: [1309, 1101] }
  - name: program-2157
    script: |
      c = [-100i, 100i, 1];
      function f(q) {
          a = c;
          a = q;
          return false;
      }
      d = 'b';
      a = length(c);
      function g(r) {
          return r;
      }
      d = asin(1.0915907e38) + asin(2.5 - 10);
      g(a);
      b = ifnull(b, d);
    expect: { variables: { a: { integer: 3 }, b: { float: .nan }, c: { floats: [-100, 100, 1] }, d: { float: .nan } }, complete: true }
  - name: program-2158
    script: "c # c\n=\u000c-\u0009100i //\u000d;\nfunction\u000d\nf( // c\nr ,b\u0009) {return # c\nGETDATAWITHDEFAULT // c\n( 0  ,\u000d\ngetDataWithDefault(  r //\u000d) ) # c\n;} /* c */ setnull( # c\nd)\u000c;b\u000c=  'a';\u000cb\u000c= false // c\n;\nb=\u000d\n- 3i  ; // c\nsetnull // c\n( # c\nc\n)\u000c; /* c */ "
    expect: { variables: { b: { integer: -3 } }, complete: true, diagnostics: [1101] }
  - name: program-2159
    script: "d = [ ] ; d = [ 2 , getData ( ; ] : ; b = true ) "
    expect: { status: rejected }
  - name: program-2160
    script: "object.a= true  && M_2_PI\u0009<= # c\n2 # c\n| //\u000d9.111839e7 /***/| /* c */ true\u000c>=\n3i // c\n<=!\u00091\u0009;removeAt /***/( ['a b'\u000d\n==2, //\u000d-\u00090 # c\n>=\u000d\n0.64346 /* c */ ] , 2 # c\n)  ; /***/"
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2161
    script: |
      _.b = true;
      b = in(tan(-0), 010i, tan(sinh(5.9944577e18)), (46.2256 - M_PI_2 - M_LOG2E) | (0.1 + 7i), 2.9999999);
      d = b;
      _.a = (0.000731 | 1e-30 + 46341i - -6.0732772e10) + 010i;
      b = d;
    expect: { variables: { b: { boolean: false }, d: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-2162
    script: |
      b = [];
      c = getData();
      c = getdata();
      a = yFromVector({log(c), 5.26022, b});
      b = Vector2f[{0.125, 776.215}];
      a = true;
      c = a;
      a = 4294967040;
    expect: { variables: { a: { float: 4294967000 }, b: { type: array, element: vector2f, text: "[{0.12,776.22}]" }, c: { boolean: true } }, complete: true, diagnostics: [1308, 1308, 1103, 1203] }
  - name: program-2163
    script: |
      self = inArray(b | 1i == inArray('aaa', 0i), [':a::', 2]);
      a = 1 ? inArray(substring('', true, 1i, a = 2i), [self, size('Hello'), size('a')], c = true) : !(false > false < self >= self);
      b = 2i;
      c = inArray(false ? 'aaa' | M_E : SIZE(26.5311), c || false || d);
      inArray('a:b:c', c);
    expect: { variables: { a: { boolean: false }, b: { integer: 2 }, c: { boolean: false }, self: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1402, 1101, 1102, 1101, 1101, 1402, 1402] }
  - name: program-2164
    script: "d getDataOrNull ( ) "
    expect: { status: rejected }
  - name: program-2165
    script: "c\n= // c\n3i # c\n; //\u000dc  ++ ; // c\n_.b=\u000d\ngetDataOrNull // c\n( // c\n)\u0009"
    expect: { variables: { c: { integer: 4 } }, complete: true }
  - name: program-2166
    script: |
      d = 16777217i;
      for (round1 = 0; round1 < 0; round1++) {
          b = 'ab';
          b = true;
          pushBack(d, []);
      }
    expect: { variables: { d: { integer: 16777217 }, round1: { float: 0 } }, complete: true }
  - name: program-2167
    script: |
      _.b = Vector3f[{8.97306, 1, 10}, {3, 2, 4.81987}];
      d = in(d, 2i, ceil("a", 3));
      _.c = ((-1i * 2.5));
      object.a = [M_SQRT1_2, _.c];
      ceil(0, 1i);
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-2168
    script: "d # c\n=\u000d\n[  !'1.00' // c\n, /***/0.589094, - /* c */ 7 // c\n,937.386 /***//\u00090i/\n'+1' //\u000d*- # c\n100]\u0009; // c\nfunction f(\u0009b # c\n,a // c\n, # c\n_.a) // c\n{ // c\na //\u000d= popBack # c\n( a)\n; # c\nreturn\u000d\n\"a b\" /* c */ ; // c\n} # c\n"
    expect: { variables: { d: { floats: [0, 0.589094, -7, -0.0] } }, complete: true, diagnostics: [1111] }
  - name: program-2169
    script: "b /* c */ =7i # c\n] # c\n; /***/b =\u000cfalse; c = /***/b  && //\u000d1i!= /* c */ 2\n"
    expect: { status: rejected }
  - name: program-2170
    script: |
      b = [1e20 * -0.015, getDataOrNull()];
      get(b, 0i);
      b = 1;
      d = 7.99254;
      b = [];
    expect: { variables: { b: { floats: [] }, d: { float: 7.99254 } }, complete: true, diagnostics: [1103] }
  - name: program-2171
    script: |
      a = 2;
      xFromVector(Vector2f{-2, 0.251934});
      c = string((1.17549435e-38 | M_E - a) | a);
      d = a;
      d = 3;
    expect: { variables: { a: { float: 2 }, c: { string: "-2.002.00" }, d: { float: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-2172
    script: "a\n= /***/_.a ; /***/_.b\u000d\n=getDataOrNull ( # c\n)\u000c"
    expect: { variables: { a: { string: "_.a" } }, complete: true }
  - name: program-2173
    profile: kernel
    script: "string  (\n0) ;\u000cb\n=  3i /***/; // c\nb /***/=\u0009'finf\u0009' // c\n; # c\nsinh /***/( //\u000d8.35346 // c\n)\u0009?\nstring\n( 7i\u0009, /***/100i  ): b ++ # c\n? # c\n2 # c\n| # c\n100i # c\n- /***/0.919611\u000d\n| b  :ifnull\u000d\n( /***/'38138e38'\u000c,  b)\u0009;\u000cfor ( //\u000dround1=\u000d\n0 ; /* c */ round1<\u00090\u0009;round1\u000c++\n)\u0009{ # c\na\u0009=\u000d\ngetDataOrNull( //\u000d)\u0009; //\u000dfor  ( _.round2 // c\n= 0i  ;_.round2<= /* c */ 2; _.round2\u000d\n=\u000c_.round2 # c\n+\u00091 )\n{a = // c\n2\u0009; b # c\n= //\u000dsinh // c\n(ifnull\u000d\n(  a\u0009, //\u000dfalse  ?true\n: # c\ntrue /* c */ ) /* c */ )\u000d\n;c= /***/0}set //\u000d( /* c */ [ { M_SQRT2\u000c, // c\n100, M_1_PI /***/} , {  '2147483648' , /***/0.335091 ,'1e'}\u000c]\u0009, -\n3i\u0009, // c\nround1 // c\n)\u000d\n} // c\n"
    expect: { variables: { b: { string: "finf\u0009" }, round1: { float: 0 } }, complete: true, diagnostics: [1102] }
  - name: program-2174
    script: "d = true ; self.self = ( true ? * d ) : inArray ( 3i , [ 'x,y' , false ] ) ? - M_PI_2 - d + 'x,y' : 10 ) % '7' ; 5.50702 =ISNULL ( c ) "
    expect: { status: rejected }
  - name: program-2175
    profile: kernel
    script: "c  = /* c */ [\nfalse\u000d\n|0e0\u000d\n, 'abc' , //\u000d'a'| /***/11.9814 # c\n|  46341i  |\u000ctrue //\u000d] /***/; /***/a =c; b = /* c */ [ /***/] /* c */ ;self.b  =false\u000c;\u0009_.c /* c */ =\n2 // c\n;  pushBack  ( c # c\n,\u0009100i , //\u000d1234.5678\n%  3.5 // c\n, // c\nsinh\n(0.1 ) )\u000d\n; /***/for( // c\n_.round1 //\u000d=\u00090\u0009; /* c */ _.round1<2  ; _.round1 /* c */ ++\u0009){b  = /***/_.c;\nfor(\nround2 /* c */ = /* c */ 0 /* c */ ; # c\nround2< // c\n2 # c\n&& /***/(\n2 # c\n< # c\n0\n) ;\nround2 // c\n++\u0009)  {pushBack( c  ,\u000c0.5\u0009<=  10 # c\n)\n; // c\nd=\u000ca # c\n; } /***/} /* c */ _.b\u0009= /***/[\n_.c //\u000d,true ,self.b  , /* c */ _.c]"
    expect: { variables: { a: { strings: ["00.00", "abc", "a11.98463411"] }, b: { float: 2 }, c: { strings: ["00.00", "abc", "a11.98463411", "100", "1", "0.10"] }, round2: { float: 0 } }, complete: true }
  - name: program-2176
    data: { k: { k: -3000000000, j: true, "k.j": "ä " } }
    script: |
      atan(zFromVector({evaluateDataOrNull('k'), getDataWithDefault('k', M_SQRT1_2, b = '1.'), 100}));
      _.b = 'x,y';
      _.a = 0i;
      d = 0.005;
      d = 2147483647i;
      b = 557.826;
    expect: { variables: { b: { float: 557.826 }, d: { integer: 2147483647 } }, complete: true, diagnostics: [1322, 1322, 1322, 0, 1203, 1203] }
  - name: program-2177
    script: |
      c = [true && true, false, true && true && true];
      pushBack(c, [100i, 2], 'a', c);
      tanh(float(0i));
      false;
      b = 1.5;
      c = 100i;
      c = [7i, b, 46.0562];
    expect: { variables: { b: { float: 1.5 }, c: { floats: [7, 1.5, 46.0562] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2178
    data: { k: "b" }
    script: |
      d = (evaluatedatawithdefault('k', false) | 'aaa') * false;
      b = 3;
      c = d;
      parent.a = d.k;
      a = true;
    expect: { variables: { a: { boolean: true }, b: { float: 3 }, c: { float: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1108, 3501] }
  - name: program-2179
    script: "_.c = 2 == false ; ; "
    expect: { complete: true }
  - name: program-2180
    script: |
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          a = evaluateDataOrNull();
      }
      cosh(floor(M_2_SQRTPI, !100i));
      b = 2;
      c = 1;
      if (false) {
          floor(b / b, 100i);
          b = 3i;
      } else if (true) {
          d = true;
          b = -16777217i;
      } else if (false) {}
    expect: { variables: { a: { type: "null" }, b: { integer: -16777217 }, c: { float: 1 }, d: { boolean: true } }, complete: true }
  - name: program-2181
    script: "removeAt  ( /* c */ [\n'aaa' // c\n]\u000d\n, /* c */ - // c\n2, //\u000d3i  ) ;self.a\u0009=\u000c[object.a /***/!=d\n, //\u000d_.b //\u000d<=\u000d\n0 /* c */ ,\u0009getDataOrNull ( //\u000d,self.b # c\n=\u000c2\n)]; "
    expect: { variables: { a: { booleans: [true, true, false] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1101] }
  - name: program-2182
    script: |
      100i;
    expect: { complete: true }
  - name: program-2183
    data: { b: 2, "k.j": 1000000000000000.0 }
    script: |
      inf = getDataWithDefault('b', ['abc' | -6.82678, true, false && 'a b']);
      c = 'a:b';
      false;
      d = evaluateData('k.j');
      _ = evaluateData('b');
      getdatawithdefault('k.j', [_, c, 96.1967]);
    expect: { variables: { _: { integer: 2 }, c: { string: "a:b" }, d: { float: 1000000000000000 }, inf: { integer: 2 } }, complete: true }
  - name: program-2184
    script: "b = [ true , inArray | || [ false ,true , , false , true ] , [ - 3 , 0 ] ) , false ( true ] ; self.a = 3 ; a = 'abc' ; object.a = a "
    expect: { status: rejected }
  - name: program-2185
    script: |
      ceil(46.34 / 1, evaluateDataWithDefault('aaa') ? 1 : 2);
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2186
    script: "b =\u000d\n[\u0009evaluateDataWithDefault( /***/true /* c */ ), //\u000d0.49999997\u0009* /***/100i\u0009*M_LOG2E\u0009,\u00091] ;\u0009d # c\n= # c\nfloat # c\n(\u000c[\u000d\nfalse, # c\n!\nfalse // c\n,  ':a::' # c\n] /***/) # c\n|\u000c-0.125; /***/function f\u0009( /* c */ )\n{ self.b=\ngetDataWithDefault /***/(\u000d\n[\u0009true\n,\ntrue ] # c\n) /* c */ ; /***/return 0.0001\u000d\n;  }"
    expect: { variables: { b: { floats: [1, 72.13474, 1] }, d: { string: "0.00-0.12" } }, complete: true }
  - name: program-2187
    profile: kernel
    script: |
      a = [3];
      if (true ? a : 0 | a | c) {
          a = [731.834 * 0 / 197.841, (2.5), log(0.5)];
          d = b;
      } else if ('Hello' != getDataOrNull() == a) continue = [3i, -1i]; else if (false) {
          [3, getDataOrNull()];
          c = b;
      } else {
          d = true;
          a = true;
          a = [d];
      }
      d = 'x,y';
      function f(q, b, b) {
          b = d;
          return [q, q, 7i, c];
      }
    expect: { variables: { a: { floats: [1] }, d: { string: "x,y" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2188
    script: |
      b = INARRAY((-2.11666e-39), evaluateDataOrNull());
      setnull(c);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1309, 1402] }
  - name: program-2189
    script: "b # c\n= /* c */ (atan2\u0009( // c\n321.319 //\u000d,  1\u000d\n) // c\n)\u0009!=atan2 //\u000d(\u0009100 //\u000d, /***/log\n( # c\nd  ))\u000c| /* c */ c # c\n= /***/3 // c\n;  c\n= 100  "
    expect: { status: rejected }
  - name: program-2190
    profile: kernel
    script: |
      a = [M_SQRT2 + 010i | 7 - 8.1722035e11, !true];
      b = 'ab';
      b = a;
      insert(a, -1, '38e0x');
    expect: { variables: { a: { floats: [-817220350000, 0] }, b: { floats: [-817220350000, 0] } }, complete: true, diagnostics: [1103, 1113] }
  - name: program-2191
    script: |
      function f(_.a, a) {
          return false;
      }
      function g(self.a) {
          self.b = 3;
          d = p;
      }
    expect: { complete: true }
  - name: program-2192
    profile: kernel
    script: |
      c = [false ? true : true];
    expect: { variables: { c: { floats: [1] } }, complete: true }
  - name: program-2193
    profile: kernel
    script: |
      a = atan2(2i + '[]' + M_E, sqrt(-95.2954)) <= yFromVector({100i, 0.1});
      b = continue;
      a = b == (3i != c) | xFromVector(-3) | a - shop:black;
      a = 1.5;
      c = a;
      d = a;
      function f(a, a) {
          return true;
      }
    expect: { variables: { a: { float: 1.5 }, b: { string: "continue" }, c: { float: 1.5 }, d: { float: 1.5 } }, complete: true, diagnostics: [1103, 1112, 1102, 1103] }
  - name: program-2194
    data: { j: "a", k: -0.25 }
    script: "_.a = getDataWithDefault ( - 'j' , ( - M_PI_2 ) ) "
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2195
    script: |
      object.a = 0;
      a = {log10(object.a), tan(object.a), '-inf'};
      object.a = true;
      _.b = "-1";
      ;
      c = object.a;
      b = '0.00001';
    expect: { variables: { a: { vector3f: [-.inf, 0, -.inf] }, b: { string: "0.00001" }, c: { boolean: true } }, complete: true }
  - name: program-2196
    script: "if\n(\ntrue //\u000d?\n'a:b'\u000c:2\u000c)\u000c{ /* c */ object.a\u0009=100i\u0009;\n} # c\nelse\u0009if ( false /* c */ ){function  f # c\n(p // c\n)  {  return /***/61.7093;\n} //\u000df  ( false /* c */ )} else\u0009if //\u000d(\u000cfalse /* c */ )  c = # c\nfalse\u000c; /* c */ function /***/g( a  ) {self.b /* c */ ='aaa';\u0009popBack ( /* c */ a // c\n) /* c */ } b= # c\n[  \"Hello\"\u000d\n, /* c */ self.a /***/]\u000d\n;  function # c\nh\u0009( /***/q ){\u0009b\n=\u0009q ; // c\nreturn /* c */ 0i /* c */ ; }  "
    expect: { variables: { b: { strings: ["Hello", "self.a"] } }, complete: true, diagnostics: [1101] }
  - name: program-2197
    script: |
      break;
      function f(a, q, r) {
          return isnull(a);
      }
      size = (f(' ', 45.4531, false) == 0 != 2i) == '-2147483649';
      function g(q, a, q) {
          if (!(a == 2i == q == 'abc')) b = c; else if (size) {
              return;
              self.a = 'null';
              self.self = q;
          } else M_PI = 'ab';
          _.c = ['1)++38', q, 16777216i];
          return '$';
      }
      b = '1.';
    expect: { variables: { b: { string: "1." }, size: { boolean: false } }, complete: true }
  - name: program-2198
    data: { "k.j": [], k: { j: { k: "Vector3f{7 - 2.5 + a - a, d / 239.149, a}" }, "0": -0.25 } }
    script: "a=\u000d\n[\u0009! /* c */ 100\u000d\n];\nd //\u000d= //\u000d'Enanpf' ; // c\ninsert(\u000d\na  , 100i, [\u00092 //\u000d,\u000d\n3i ] );stringToVector2f # c\n(\n-  c //\u000d) # c\n;  b\u000d\n=\u000c2  ;function //\u000df /***/(  a\n,b //\u000d)  { # c\nreturn\u0009[\u000c-\u000c48.2927 /* c */ ,!0.5,0 -  1i\u0009+\u000cb\u0009+  a  ]\n;}  "
    expect: { variables: { a: { booleans: [false] }, b: { float: 2 }, d: { string: "Enanpf" } }, complete: true, diagnostics: [1404, 1103, 1301] }
  - name: program-2199
    script: "function f (r  ,\u000d\nb  ) /* c */ {\n_.a //\u000d= /***/[self.b  ,\nself.b ];insert // c\n(  b,2i2.5 /***/[getData // c\n(\u000d\n)  , /* c */ 10\u000c] //\u000d) /***/; //\u000dreturn  [  ]\u000d\natan /* c */ ( 0e0  ) , # c\nb /* c */ , /***/ceil //\u000d(d\u000c,2i\u000c)\u0009]\u000d\n;\u0009}\u000cfunction\u0009g(\u000cb //\u000d,  a) /***/{\u000c_.c\u000d\n= getData\u000c() /* c */ *  ,\u000d\n; stringToVector2f\u000c( # c\nb /***/)\n; return # c\n'a\\nb';\u000d\n}function h  (\u0009b,  b\u000d\n)  { /* c */ g # c\n( d\u0009, /* c */ 8.128426e-14) }\u000d\n"
    expect: { status: rejected }
  - name: program-2200
    script: |
      object.a = [{0, 0}, {3, 998.476}, {87.2727, M_SQRT1_2}];
      _.b = object.a;
      set([false ? 0.037455 : 3 ? 1.5 : M_LOG2E, 0 / 9.38145 % 100i], 3, (1));
      pushback(object.a, indexOf(7i, object.a) * object.a % (0.5 * object.a) % ('infinity'));
      self.b = -3i;
    expect: { status: aborted }
  - name: program-2201
    profile: kernel
    script: "c\u000d\n= /***/[  1e-30 // c\n*\u000d\n7  ,\u0009(\u000cfalse)\u0009, //\u000dgetData  (\u0009) # c\n,\nfalse # c\n]; /***/a= true\n;c = // c\n[\u0009b /***/, // c\n3\u000d\n,577.908\n,\u000d\n7i // c\n]; # c\n;\u000d\npopBack (\nc\u000c)"
    expect: { variables: { a: { boolean: true }, c: { floats: [0, 3, 577.908] } }, complete: true, diagnostics: [1308, 1103, 1103] }
  - name: program-2202
    script: |
      continue = 3i;
    expect: { variables: { continue: { integer: 3 } }, complete: true }
  - name: program-2203
    script: |
      _.c = 1e-45;
      function f(p, r) {
          p++;
          return popBack(r);
      }
      _.b = 3;
      _.a = !true;
      function g() {}
    expect: { complete: true }
  - name: program-2204
    script: "a = evaluateData ( 2 ) ; for ( round1 = 0 ; round1 <= 0 ; round1 ++ \u000b { d = [ true / / 20.1811 ] ; } d = - a ; "
    expect: { status: rejected }
  - name: program-2205
    script: |
      _.a.k = [evaluateData(), 1 < 1, !c];
      function f(q, p, p) {}
      d = (-0 && true && (1 || true || 0i || true) && true != 0);
      self.b = 7i;
    expect: { variables: { b: { integer: 7 }, d: { boolean: false } }, complete: true, diagnostics: [1308, 1101, 1101, 3501] }
  - name: program-2206
    script: "d /***/= /* c */ [];\u000d\ntan ( # c\nzFromVector\n( # c\nVector3f\u000d\n{ /***/getDataWithDefault( //\u000d0i // c\n), GETDATAWITHDEFAULT /***/(d # c\n)\u000c, - /***/1234.5678\u000d\n% //\u000d3}  ) /* c */ )\n;b\u000d\n= /* c */ 7i # c\n;  b\n=  [\u000d\n10, // c\n'(-0x25' /***/,\u000cevaluateDataOrNull()] ;\u0009True /***/=\u000c[ # c\n+\u00093i # c\n]\u000d\n; /* c */ "
    expect: { variables: { "True": { integers: [3] }, b: { strings: ["10.00", "(-0x25", "null"] }, d: { floats: [] } }, complete: true, diagnostics: [1203] }
  - name: program-2207
    script: "d = ['\u0009p)', -0.102308];\nc = [M_2_SQRTPI, 1i / 1.5, getDataWithDefault(1), -0.1];\nd = [];\nround(0.1 % 1000 / M_E * -M_SQRT2, 0);\nd = -2i;\nfunction f(p, p, p) {}\nc++;\nd = +evaluateDataOrNull();\n"
    expect: { variables: { c: { floats: [1.1283792, 0.6666667, 1, -0.1] }, d: { type: "null" } }, complete: true, diagnostics: [1103] }
  - name: program-2208
    profile: kernel
    data: { "0": "[b, popBack(c), 0, -a]" }
    script: |
      _.c = evaluateDataWithDefault('0', {-2.5, 1.5});
      popBack(_.c);
      a = popBack(_.c);
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103, 1403, 1103] }
  - name: program-2209
    script: "++\u000d\nM_PI\u000c=+\u00091i // c\n;c // c\n= /* c */ false ; "
    expect: { status: rejected }
  - name: program-2210
    profile: kernel
    data: { j: { "0": false }, "k.j": 1e+19, "1": "ab" }
    script: |
      a = [1i != 3 != true, -2 <= 2i,];
      a.k = 0i;
      d = ['+1', a.k];
      d = 0i;
      d = getDataWithDefault('k.j', "a b");
      insert(a, 100i, d);
      set(a, d, d.b);
      a = d.j;
    expect: { status: rejected }
  - name: program-2211
    script: "! /* c */ (  100i\u000d\n| /***/61.054 // c\n| - # c\n9.627244e-32\n|  M_2_PI /***/) ;\u0009if\u000d\n(true\u000d\n)  { //\u000dfloat # c\n(0i /***/)\u000d\n;_.c='false'\u0009}else\u0009{d /* c */ = /***/1 /***/; self.self # c\n=\n'1E2'  ;\u0009continue ;\u0009}getDataWithDefault // c\n('0x10' ) //\u000d;d\u000c= /***/Vector3f  { // c\n- // c\n2147483648 // c\n,\u00091e20 , //\u000d0e0 }  "
    expect: { variables: { d: { vector3f: [-2147483600, 1.0e+20, 0] } }, complete: true, diagnostics: [1101] }
  - name: program-2212
    profile: kernel
    script: "a = [0i, 7i + '\u0009e3838-' | 2i, 0.1];\nb = popBack(a);\ninsert(a, -2i, 7i, [-'1.00', popBack(a)], -'a:b', 1i);\n_.b = !(50.5804 / b - +'-38f25.');\n;\n"
    expect: { variables: { a: { strings: ["0", "7.002"] }, b: { string: "0.10" } }, complete: true, diagnostics: [1103, 1113, 1103] }
  - name: program-2213
    profile: kernel
    script: "d=Vector2f[ //\u000d{\u000d\n2.1308 # c\n, /***/1\u000c}\u0009,\u0009{  0.10358 ,\u00091i }];\u0009a # c\n=\u000d\n[ 1i # c\n]\u0009;\u000d\nSINH # c\n( # c\nsinh /* c */ (7  ) / /***/( // c\n- # c\n11.4074\n| # c\n0i +\u000d\n7  | /***/1.5 # c\n) # c\n)\u000c;  GET\u000d\n( d  , # c\n[\u000d\n0 # c\n*0.85867 ]\u000d\n,\u0009b\u000d\n=d //\u000d) // c\n;d  =get\u000c( # c\na\u000d\n, 3i) # c\n*a\u0009/sinh // c\n( /* c */ get\n(d /* c */ ,\u00092 # c\n) /* c */ ,  c /* c */ =  d\u000d\n); get\u000c( # c\n[ # c\n] # c\n, /* c */ (\n0.125+ // c\nd\u000c) // c\n)\u000d\n; // c\nd= /* c */ 'b'\n"
    expect: { variables: { a: { integers: [1] }, d: { string: "b" } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1103, 1402, 1404, 1103, 1402, 1111] }
  - name: program-2214
    data: { "1": -5 }
    script: "b = Vector2f [ { M_LOG10E , 18.7824 } , { 1.5 , M_E } ] ; d , = [ == , 'abc' , popBack ( b ) , c {} ] "
    expect: { status: rejected }
  - name: program-2215
    profile: kernel
    script: |
      self.a = getDataOrNull() === (-3.7972404e25 + 7) | size('.5');
      d = isnull(d) === 0 != (false === evaluateDataWithDefault(1234.5678)) === !pow('1e-40', '2');
      object.a = 'aaa' | 7i;
    expect: { status: rejected }
  - name: program-2216
    script: |
      a = true && (b && -7i) && true && -3 >= true | false | 7i | 'a b' < 10 <= length("true");
      c = {1234.5678 * 0.125 % 1000 / 2, 1.5, 1 - 10};
      a = [('a b'), '1e-40', 1, 1i];
      c = c;
    expect: { variables: { a: { strings: ["a b", "1e-40", "1.00", "1"] }, c: { vector3f: [77, 1.5, -9] } }, complete: true, diagnostics: [1101] }
  - name: program-2217
    script: |
      a = ['[]' > 77.543, evaluateDataOrNull(), 1234.5678 >= 1.26899 <= 3 < 4.43732];
      pushBack([762.795 < 4.33832 < true >= -100i], popBack(a), a);
      c = [a, size('1.5'), a, 0];
    expect: { variables: { a: { booleans: [false, false, true] }, c: { floats: [0, 3, 0, 0] } }, complete: true, diagnostics: [1103, 1101, 1103, 1103] }
  - name: program-2218
    data: { b: -5, "1": "abc", k: "(d)" }
    script: |
      ;
    expect: { complete: true }
  - name: program-2219
    script: "a= cos ( - 7 ) ; function f ( b , q , b ) { return 3 ; return c = ; } "
    expect: { status: rejected }
  - name: program-2220
    script: "d = getDataOrNull();\nd = '\u0009-250';\nb = d++;\nc = GETDATAWITHDEFAULT((false));\nd;\n"
    expect: { variables: { b: { float: -250 }, c: { boolean: false }, d: { string: "\u0009-250" } }, complete: true }
  - name: program-2221
    script: "_.b =\u000d\nIFNULL /***/( '\u2028'\u000c, /* c */ 3 /* c */ ) //\u000d; /***/self.b =  3;self.a\u000d\n= // c\n[  _.b // c\n,\u000d\nfalse\u0009, //\u000d'b'\u000c] // c\n;\u000d\na /***/= /* c */ 3.4028236e38 # c\n;  set //\u000d( # c\n_.b,\n-1i //\u000d,\u00093 # c\n)  ; c /***/=_.b ;a=[\u000d\n'/*' // c\n, a //\u000d,\u000d\n800.725] // c\n"
    expect: { variables: { a: { strings: ["/*", "0.00", "800.72"] }, b: { float: 3 }, c: { string: "\u2028" } }, complete: true, diagnostics: [1309, 1402] }
  - name: program-2222
    script: |
      b = 3i;
      d = 3;
      a = false;
      function g(b) {
          d = Vector2f{0.5, 0i};
          return Vector2f{3, 10};
      }
    expect: { variables: { a: { boolean: false }, b: { integer: 3 }, d: { float: 3 } }, complete: true }
  - name: program-2223
    script: |
      object.a = ceil(-M_PI, -100i);
      d = 1;
      function f(self.a, b, a) {
          return asin(r) != ceil(-0i, 3i);
      }
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-2224
    script: "a # c\n= # c\nwhile\u000c; d = 2147483647i // c\n"
    expect: { variables: { a: { string: "while" }, d: { integer: 2147483647 } }, complete: true }
  - name: program-2225
    script: |
      d = string(getDataWithDefault(1.4270638e5));
      b = 0e0;
    expect: { variables: { b: { float: 0 }, d: { string: "142706.38" } }, complete: true }
  - name: program-2226
    data: { k: "getDataOrNull() || d" }
    script: "object.a\u0009= /* c */ GETDATAWITHDEFAULT  ( // c\n'k'\n, # c\ntrue\u000c? // c\n'E+-' /***/:\n3 // c\n? /***/-\n0i: /* c */ 0\u000d\n) # c\n; /* c */ object.a= getDataOrNull  ( 'k'\n) "
    expect: { complete: true }
  - name: program-2227
    profile: kernel
    script: |
      b = substring(7i | exp(-100i), 2, 100i);
      if ((true)) {
          d = false;
      } else if (!(0i === 1 === true)) {
          if (true) {
              d = 100i;
          } else {
              d = -1.46771 / 0;
              b = '+1';
          }
          d = 10;
      }
      c = true;
      b = false;
      b = 2;
    expect: { status: rejected }
  - name: program-2228
    script: "c\n=\n1234.5678|\n( 32.6008\u000c--\n970.694) # c\n;\u0009d /***/=\n3 /***/;function\u000d\nf\u000c( r //\u000d, a)\u0009{\nreturn getDataOrNull  (  ) //\u000d;  } /***/d\u000c=\u0009{f //\u000d( # c\nc // c\n, true  ) // c\n, //\u000df (d\u000c, # c\n1.5 ,d\u000d\n= # c\n{ -2i # c\n,b,\u0009M_E //\u000d} //\u000d)\u000c, 0.125 /* c */ } /* c */ "
    expect: { variables: { c: { string: "1234.571003.29" }, d: { vector3f: [0, 0, 0.125] } }, complete: true, diagnostics: [1322, 1322, 1322, 1203, 1203] }
  - name: program-2229
    script: "= self.a ( 1.5 ; a = evaluateDataOrNull ( ) ; _.b = ifnull( _.a, a ) ; "
    expect: { status: rejected }
  - name: program-2230
    profile: kernel
    data: { k: [{  }, { b: "1", k: "d % a + a", "0": null }, {  }], b: "stringPart(('Hello'), 'a', 0)" }
    script: "d\u000c= evaluateDataOrNull /***/(  100i // c\n) //\u000d== stringPart\u000c( 'a b',  ''\u000d\n,\u0009getDataOrNull // c\n(\n'b') ) /***/!=xFromVector //\u000d(7i\u000c) /***/==\u000csqrt  (\u0009-\u0009221.099\u000d\n/\u00090.5/100\u000d\n); d.k = # c\ngetData\u000d\n('k')\u000c; a =\u000d\n'Hello'  ; /***/b\u000d\n= //\u000devaluateData // c\n( 'k' //\u000d, /* c */ true //\u000d)"
    expect: { status: aborted }
  - name: program-2231
    script: |
      b = [0, 2i, '1a' | 010i + 1.1914069e-1];
      self.self = 2i;
      pushBack(b, popBack(b));
      ;
      M_PI = -2;
      inf = [2i];
      removeAt(inf, 4.390932e-20, self);
      c = a;
    expect: { variables: { M_PI: { float: -2 }, b: { floats: [0, 2, 1.1191407] }, c: { string: "a" }, inf: { integers: [2] }, self: { integer: 2 } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2232
    script: |
      if (!!false) {
          _.b = M_E;
      }
      _.a = 'a:b';
      c = 1i;
    expect: { variables: { c: { integer: 1 } }, complete: true }
  - name: program-2233
    script: |
      c = 1;
      c++;
      _.b = 1;
      _.a = true;
      c;
      object.a = _.a;
      _.c = ' 1';
      object.a = "f";
    expect: { variables: { c: { float: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-2234
    script: "c = [ 1.5 , 0i 0i 0 , float ( \"Hello\" ) ] ; d = * ; d = false ; "
    expect: { status: rejected }
  - name: program-2235
    data: { k: "Vector2f{M_SQRT1_2, 1.5}" }
    script: |
      self.b = {0i - '.', evaluateDataOrNull('k', false), evaluateDataWithDefault('k', 0.285126)};
      tanh(evaluateData('k'));
      _.b = +'a\nb';
    expect: { variables: { b: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1103, 1203, 1203, 1103] }
  - name: program-2236
    data: { "1": "evaluateData()" }
    script: |
      a = evaluateData('1');
      insert(a, 0, (removeAt(a, 0i)));
      a = REMOVEAT(a, 0);
      insert(a, get(a, popBack(a)), a);
      b = like(getData('1'), a);
    expect: { status: aborted }
  - name: program-2237
    script: "c =[\u000cfalse\u000d\n, /* c */ 3.733825e23% '7'\u000d\n]; /***/for # c\n(\u000d\n_.round1 /* c */ =\n0 // c\n;_.round1<1  ;_.round1 //\u000d= _.round1 //\u000d+\u00091) { //\u000dc = c\u000c|1 # c\n- /* c */ c|0.496808\n}\u000cc\n=true # c\n; # c\nb\u000d\n= ':a::';\u000d\nb =3 ;\u0009b\u000d\n= // c\n[]  ;\u000d\n"
    expect: { variables: { b: { floats: [] }, c: { boolean: true } }, complete: true, diagnostics: [1103, 1103, 1101] }
  - name: program-2238
    data: { b: { b: "c" } }
    script: |
      c = getDataWithDefault('b', 'e0nan45', false);
      if (true) if ('+))Ef' == c | 3i | 1i | a.b) 'abc'; else if (c++) {
          c.j = M_PI_2 - size;
      } else if (-0.1 > 7) a = 1;
      c.k = 0i;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-2239
    script: "function f ( r , a ) {b = return ( 100i ) ;getData a ; } "
    expect: { status: rejected }
  - name: program-2240
    script: "ifnull\u0009( '0.00' // c\n|60.0156\u000c/ -0.5 // c\n*0.1\u0009,  '0'\u0009)\u000d\n;  a=\nsize /***/( '0') *\n0.1 +\u000c(true  &&\u000c':a::' # c\n==- 4.0793683e-35  == 2  && # c\nINARRAY // c\n(true //\u000d, # c\n[\u000d\n'abc' /***/, //\u000d'0x1p2' //\u000d, /* c */ \"a b\"  ,  '1E2'])\u000c)\u000d\n;a //\u000d=false  ; //\u000da # c\n=\u000c1i\n!=  a /***/==\u000d\n( /* c */ a /* c */ && /* c */ '0f '== # c\nfalse!=\u000d\n'a:b'!= // c\n'a:b'\u000d\n) //\u000d!=\u000d\nlog /* c */ ('infinity'\u000d\n/\u000d\n7 # c\n);"
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2241
    data: { k: 2, "1": "b", j: {  } }
    script: |
      a = getData('1');
      _.b = (a.k);
      if ((7) <= 9.61599 * a.b < a) _.a = a | (EVALUATEDATA('1') ? a : a) | (floor(a, 1i) + a);
    expect: { variables: { a: { string: "b" } }, complete: true, diagnostics: [1108, 1108, 1103, 1103] }
  - name: program-2242
    data: { "0": "a" }
    script: |
      d = [0 + 795.194, !1, 1.5 + -0.68913];
      return get(d, 1);
    expect: { variables: { d: { floats: [795.194, 0, 0.81087] } }, complete: true }
  - name: program-2243
    script: "d\u000c=\u000c2i # c\n"
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-2244
    script: "functionf ( ) { for ( round1 = 3i 0 ; round1 <= a ; round1 ++ ) a = round1 ; setnull $ ( 2 ) ; return 3i ; }"
    expect: { status: rejected }
  - name: program-2245
    data: { b: { "1": -3000000000 }, "0": -3000000000 }
    script: |
      c = getData('b');
      c = 1;
      self.b = c.b;
    expect: { variables: { b: { string: "c.b" }, c: { float: 1 } }, complete: true, diagnostics: [1308, 1108] }
  - name: program-2246
    script: |
      object.a = 2i;
      evaluateDataOrNull();
      object.a = true;
      c = 1i;
    expect: { variables: { c: { integer: 1 } }, complete: true }
  - name: program-2247
    data: { "k.j": 100 }
    script: "a # c\n=\u0009137.531 |\u000c0.894615 // c\n;\na.b =true /***/; a.j= /* c */ 3i\u000c"
    expect: { variables: { a: { string: "137.530.89" } }, complete: true, diagnostics: [3501, 3501] }
  - name: program-2248
    script: |
      a = a.b;
      ;
      a = cos(c);
      function f(p, r, a) {
          _.a.k = p;
          return 007;
      }
      a = "a:b";
    expect: { variables: { a: { string: "a:b" } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-2249
    script: "a = 3 ; for_.round1= 0 ; _.round1 < 2 ; _.round1= _.round1 + 1 ) { self.b = string ( stringPart ( evaluatedata ( ) , '0' , 2i ) ) ; } a = 0 ; self.b = 7 ; "
    expect: { status: rejected }
