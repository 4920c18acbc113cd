section: corpus
source: generated
cases:
  - name: program-2250
    script: |
      d = ifnull(true && true && false, 3) * (evaluateSubComponentData('T') | true);
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2251
    script: |
      null = [8388608.5, (false)];
      'TRUE';
      b = null;
    expect: { variables: { b: { floats: [8388608, 0] }, "null": { floats: [8388608, 0] } }, complete: true }
  - name: program-2252
    data: { "k.j": "d" }
    script: |
      _.c = 0;
      self.b = evaluateDataWithDefault('k.j', _.c);
    expect: { variables: { b: { string: "d" } }, complete: true }
  - name: program-2253
    script: |
      c = 1;
      function f(b) {}
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-2254
    script: "self.a \"ab\" = "
    expect: { status: rejected }
  - name: program-2255
    script: "d = [1 | 1i, '\\\\\u0009', 1, 1];\nb = 'a';\n"
    expect: { variables: { b: { string: "a" }, d: { strings: ["1.001", "\\\\\u0009", "1.00", "1.00"] } }, complete: true }
  - name: program-2256
    data: { k: -3000000000, "0": [] }
    script: |
      a = [];
      d = + !a;
    expect: { variables: { a: { floats: [] }, d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-2258
    data: { b: 2, "": "false" }
    script: |
      if (evaluateDataOrNull('b')) {
          c = (7i);
      } else if (isEnabled('externalId')) {
          if (false) {
              c = true;
              getObjectProperty('b', (false ? 100 : b) + -100i);
          } else _.a = 'a';
      } else if ((false)) {} else {
          getObjectProperty('b');
          M_PI = getDataOrNull('b');
      }
      b = 'Hello';
    expect: { variables: { b: { string: "Hello" }, c: { integer: 7 } }, complete: true }
  - name: program-2259
    data: { k: [], b: 16777217 }
    script: "b\u0009= /***/evaluateDataOrNull('k',=\u000d\n'' /***/) # c\n; //\u000dif\u000d\n( /* c */ true  ) // c\npopBack(\nb )\u000c; c = /***/b.k /***/; c.k= # c\n1i} "
    expect: { status: rejected }
  - name: program-2260
    script: |
      c = '';
      REQUESTDOCKITEM('catalogId', Vector3f{-100i | 100, false ? 3.4028235e38 : a.k.j, 0.015 | 1.17549435e-38}, Vector3f{0.99999, 1e20, 3.64359});
      c = [3.4028236e38, 2.5, 1e-45, M_SQRT2];
      self = c;
      M_PI = 'ab';
    expect: { variables: { M_PI: { string: "ab" }, c: { floats: [0, 2.5, 1.0e-45, 1.4142135] }, self: { floats: [0, 2.5, 1.0e-45, 1.4142135] } }, complete: true, diagnostics: [1309, 1203, 1203] }
  - name: program-2261
    script: "function\u000cf\u000d\n( # c\n) {\u000cself.b\u0009=\u000d\ngetsubcomponentdata  (\u000d\n'T' ) ;\nreturn # c\n7i ;}\nfunction g /* c */ (){\u000d\nreturn\u000c( # c\n0.99999 /***/!= /***/1\u000d\n) // c\n==\n(\nd # c\n&&\u000d\nobject.a)\u000c; # c\n}function //\u000dh\n(\na /***/,\na){ //\u000dfunction //\u000dh // c\n(b\u000d\n, # c\nq)\u0009{self.a\u000c=(\u000d\n- 0\u000c)\u000c; /* c */ a\u000c= //\u000dfalse /* c */ ; # c\nreturn //\u000dg(\u000d\n) <1.0001  + # c\nb+2147483520\u0009-b< /***/getSubComponentDataOrNull\u0009('R'\n)\n>= /* c */ get  ( /***/q\u000d\n,\nb\u0009); /* c */ }d\n= # c\n'ab'\u000c}\u000d\nc\u0009=7i== # c\n'a' /***/;  "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2262
    script: |
      d = Vector2f[{0.125, -0.774629}, {0.34161, 10}, {0.1, 96.4661}];
      popBack(d);
    expect: { variables: { d: { type: array, element: vector2f, text: "[{0.12,-0.77},{0.34,10.00},{0.10,96.47}]" } }, complete: true, diagnostics: [1402] }
  - name: program-2263
    data: { j: [{ j: 1e+50, k: 1e+50 }, { j: "getDataWithDefault('\u2028äö', 0.125) || b.j || a || false" }, { b: ":a::", k: 1.00001 }], "k.j": "d", "1": false }
    script: |
      GETDATA('1');
    expect: { complete: true }
  - name: program-2264
    script: "a = 3i ; b = function f() {}true "
    expect: { status: rejected }
  - name: program-2265
    script: |
      b = (2);
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-2266
    script: |
      b = [evaluatesubcomponentdataornull('S')];
      a = 'a:b';
      ;
      b = evaluateSubComponentDataOrNull('R');
    expect: { variables: { a: { string: "a:b" }, b: { type: "null" } }, complete: true, diagnostics: [1201, 1103, 1201] }
  - name: program-2267
    script: |
      b = M_LOG10E;
      for (round1 = 0i; round1 < 2; round1 = round1 + 1) {
          if (GETDATAORNULL(100)) {
              _.a = 1i | 'b' | b;
              _.c = 1;
              _.c = _.a;
          } else if (false) {
              _.b = 'ä';
              stringToVector2f("[0,1234.5678,7");
              _.c = ':a::';
          } else if (false) d = b;
          getSubComponentData('R');
          d = false;
      }
    expect: { variables: { b: { float: 0.4342945 }, d: { boolean: false }, round1: { float: 2 } }, complete: true, diagnostics: [1101, 1201, 1101, 1201] }
  - name: program-2268
    script: "c=  100i\n; //\u000da\u000d\n= # c\n[ // c\n2 /***/, /* c */ 2 ]  ; "
    expect: { variables: { a: { floats: [2, 2] }, c: { integer: 100 } }, complete: true }
  - name: program-2269
    data: { j: {  }, "": { j: ["size(.5 | a)", -5], b: "x,y" } }
    script: "c = 'a b' e ; + = 2i ; "
    expect: { status: rejected }
  - name: program-2270
    script: |
      a = [];
      sqrt(cosh(size(1.61823)));
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-2271
    script: "a /* c */ =- # c\n2 ;function\u0009f\u0009(\u0009a)  {\u0009if(a){ getDataOrNull(\n)\u000d\n;\u000d\n}else  if(\u000ca /***/==a\u000d\n)  {\nd // c\n= // c\na;c // c\n= # c\na;\u000c}else // c\nif // c\n(false // c\n)  d\u000c=\u0009a\u000d\n; else # c\n{ # c\nd\u0009=\u000c1 } function f ( # c\nr // c\n)  {return /***/a\u000d\n;\u000c} //\u000dreturn [\na // c\n,1i // c\n,\n2.5 // c\n]\u0009;\n}  c= /* c */ 3i //\u000d; "
    expect: { variables: { a: { float: -2 } }, complete: true, diagnostics: [1330] }
  - name: program-2272
    data: { j: 1.5 }
    script: |
      d = M_PI_4 + 1234.5678;
    expect: { variables: { d: { float: 1235.3531 } }, complete: true }
  - name: program-2273
    data: { k: { "k.j": { j: 0, b: "{(a), d++, a}" }, "0": "\\\\", b: [false, ["ä", false, false]] }, j: 1.00001 }
    script: "_.c= 'aäba.b'\n==\u000c0.99999 //\u000d; //\u000d"
    expect: { complete: true }
  - name: program-2274
    script: "= d = 1.5 "
    expect: { status: rejected }
  - name: program-2275
    script: |
      continue = true;
    expect: { variables: { continue: { boolean: true } }, complete: true }
  - name: program-2276
    script: |
      b = ['null', self.b++, ''];
      c = b | ((_.c) ? b : b) | 2;
    expect: { status: aborted }
  - name: program-2277
    profile: kernel
    script: "_.a = [true ? false : false];\n_.c = (getDataWithDefault(\"infnan0x38\") | (false ? 'nan' : '😀' ? '\u0009' : \"a.b\")) | getDataWithDefault([]);\nfor (round1 = 0i; round1 <= 2; round1++) {\n    self.a = removeAt(_.a, 2);\n}\nobject.a = Vector2f{1, 61.5561};\n"
    expect: { variables: { a: { float: 0 }, round1: { integer: 3 } }, complete: true, diagnostics: [1101, 1404, 1404, 1404] }
  - name: program-2278
    data: { j: 100 }
    script: |
      b = 2i;
      self = b.k;
    expect: { variables: { b: { integer: 2 }, self: { string: "b.k" } }, complete: true, diagnostics: [1108] }
  - name: program-2279
    script: "d\u0009= # c\n;\u00091i\n\" // c\n\ufeff "
    expect: { status: rejected }
  - name: program-2280
    data: { b: "äa\\nb" }
    script: |
      function f(a, p) {
          return GETDATAORNULL('b', A = 100i);
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-2281
    script: "b\u0009=\n[\u000d\nfalse # c\n, /* c */ 0i ];\nd /***/=100i ;\u000cfor\u000c(\u0009round1= 0 //\u000d; /***/round1<=2\u000d\n; # c\nround1\u000c++\u000c)\u0009a /* c */ =\n[true //\u000d,  false # c\n, # c\nfalse /***/|| # c\nfalse //\u000d|| /* c */ true ||  b\u0009,\u0009getSubComponentDataWithDefault\u0009(\n'S' ,[ //\u000d] /***/)\u0009] # c\n; // c\nb // c\n= /***/true||false || // c\nfalse; "
    expect: { variables: { a: { booleans: [true, false, true, false] }, b: { boolean: true }, d: { integer: 100 }, round1: { float: 3 } }, complete: true, diagnostics: [1201, 1101, 1201, 1101, 1201, 1101] }
  - name: program-2282
    script: "c = Vector2f\u0009[\u0009{ # c\n9.71693\u000c, 2 //\u000d} , { - /***/10 /***/,  1.5 } //\u000d,{ - //\u000d7i\u000d\n,0.833487  }  ]\u0009;function  f(b , # c\nb ) /***/{ b /***/=  b  ; /***/}d // c\n= # c\nf\u000c( /***/2 /***/%\n3.5|f\u000c(\u0009['9250f'\n] , /***/b) # c\n| /* c */ f (\u0009[\u0009\"-)\"\u000d\n,'{1.00,2.00}' /***/] //\u000d, /***/false) # c\n|c /* c */ ,d /* c */ );c  =\na ;"
    expect: { variables: { b: { strings: ["9250f"] }, c: { string: "a" }, d: { float: 0 } }, complete: true, diagnostics: [1331, 1331, 1331, 1331, 1331] }
  - name: program-2283
    script: |
      _.b = 1;
      insert(_.b, 100i, !(0i | _.b | _.b), -1, 1i);
    expect: { complete: true, diagnostics: [1402] }
  - name: program-2284
    data: { k: 1, j: ["3\u000c3 ", "evaluateDataWithDefault # c\n(a\u000c?  c\u000c:\\{} "] }
    script: "d /***/= /* c */ 1 // c\n|\u00093i ==  "
    expect: { status: rejected }
  - name: program-2285
    script: "a\u000d\n='b'\u000c;"
    expect: { variables: { a: { string: "b" } }, complete: true }
  - name: program-2286
    script: |
      setnull(b);
      b = in(tan(round('1a', 46341i)), +1, [-2147483520, 7i], M_E, 53.7898);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-2287
    script: |
      a = [];
      c = a | 3i | evaluateSubComponentDataOrNull('R') | 10;
      b = 'abc';
    expect: { variables: { a: { floats: [] }, b: { string: "abc" }, c: { string: "[]3null10.00" } }, complete: true, diagnostics: [1201] }
  - name: program-2288
    data: { b: "d.k < d <= (b)" }
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    script: |
      d = 3i;
      c = true;
    expect: { variables: { c: { boolean: true }, d: { integer: 3 } }, complete: true }
  - name: program-2289
    data: { j: {  }, "k.j": true, k: { j: "(d.k || d) | b | b | d", "1": "[7 * 10, a.k]", "0": -3000000000 } }
    script: "c = evaluateDataWithDefault ( 'k' , '1' b { 7i - M_2_PI , 100 , !- 3 } ) ; , = c ; "
    expect: { status: rejected }
  - name: program-2290
    script: "for /* c */ (\u000d\n_.round1  = // c\n0 //\u000d; /***/_.round1 /* c */ < //\u000d1\u0009; /* c */ _.round1\u000d\n= // c\n_.round1\n+1 )\u000c{\u0009setVisible\n(\u0009'externalId' //\u000d,\u000ctrue /* c */ ) //\u000d}\nsetVisible // c\n( 'a'\u000c,\nfalse # c\n)\u000d\n"
    expect: { complete: true }
  - name: program-2291
    script: "b = # c\n[ # c\n]\u000c;"
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-2292
    script: |
      null = M_LN2 == 41.8854 + 2.5 - 10;
    expect: { variables: { "null": { boolean: false } }, complete: true }
  - name: program-2293
    script: |
      function f() {
          return atan2(937.16, 100) | 0i;
      }
      function g() {
          return !f();
      }
      getObjectProperty('a', g(), c = 0i);
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-2294
    data: { k: ["'x,y'", "100i"] }
    script: "b =  evaluateDataOrNull\u000c( // c\n'k'  ); b= // c\nevaluateData ( //\u000d%'k'  ,  1)"
    expect: { status: rejected }
  - name: program-2295
    data: { b: {  }, k: "d", j: -0.25 }
    script: "c = getDataOrNull('b');\nfunction f() {\n    object.a = 'a\u000dbä';\n    return [c.b, c];\n}\nc.j = c;\nd = indexOf((c) || c == c || !false || null, c.b);\nfunction g() {\n    removeAt([b, a], c);\n    d.k;\n    return [0, true];\n}\n_.b = d.k;\nfunction h(b) {\n    d = b;\n    indexOf(683.386, [c, -0.1, object.a]);\n    return 100i;\n}\ninsert(d.b, c, 7i, 'a b', c, '');\n"
    expect: { variables: { c: { type: object, text: "{}" }, d: { integer: -1 } }, complete: true, diagnostics: [3501, 1101, 1403, 1108, 1402] }
  - name: program-2296
    data: { b: 1.00001, k: 100 }
    script: |
      ;
      set([-5.96913e9, evaluateSubComponentDataWithDefault('R', 'b', 7i), false ? 1.17549435e-38 : 1e-30, -271.584], '.1)', d);
    expect: { complete: true }
  - name: program-2297
    script: |
      b = getSubComponentDataWithDefault('R', 1i);
    expect: { variables: { b: { integer: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-2298
    script: |
      c = ['Hello', 1 | 2, (2.5)];
      0.125 | c + 0.3317 + 0.156196;
    expect: { variables: { c: { strings: ["Hello", "1.002.00", "2.50"] } }, complete: true, diagnostics: [1103] }
  - name: program-2299
    data: { "0": "aaa", j: 3000000000 }
    script: "self.b /***/= [\n2\u000d\n] /***/; /* c */ _.b =getsubcomponentdata  ('R' 'a' /***/,'j'\u0009) //\u000d"
    expect: { status: rejected }
  - name: program-2300
    script: "d = 0i;\nd = d | '\u0009';\n"
    expect: { variables: { d: { string: "0\u0009" } }, complete: true, diagnostics: [1102] }
  - name: program-2301
    script: "other.a= [ /***/- // c\n2i*100\u0009*\u000c1 /* c */ , -\u000c1i\n, # c\n1i\u0009+ 7\u0009]\u0009; // c\nfunction f( /***/)\u000c{ // c\nparameter.a\u0009= /***/1; b\u0009=  2i /***/;return //\u000d[] ;  }"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2302
    data: { b: 1e+19, k: {  } }
    script: |
      a = getDataOrNull('b');
      a.b - 7i | getdataornull(a++);
      a = evaluateData('b');
      set(a, getDataOrNull('k'), a);
      c = 2 > 10;
      b = a;
      c = [2, 2];
    expect: { variables: { a: { float: 1.0e+19 }, b: { float: 1.0e+19 }, c: { floats: [2, 2] } }, complete: true, diagnostics: [1108, 1103, 1402] }
  - name: program-2303
    script: |
      for (round1 = 0i; round1 < 2 && (evaluateSubComponentDataWithDefault('R', 1i)); round1 = round1 + 1) {
          b = 8.38315;
          c = 0.125;
          b = 'a:b';
      }
    expect: { variables: { b: { string: "a:b" }, c: { float: 0.125 }, round1: { float: 2 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2304
    script: "a = 1i 7i ; b = [ 100i , 0.1 | 8.28768 - 0.125 | 10 , 100i , - 1i , ] ; d = [ ] ; "
    expect: { status: rejected }
  - name: program-2305
    data: { "k.j": 1e+19, "1": [] }
    script: |
      M_PI = [0.5];
      popBack(M_PI);
    expect: { variables: { M_PI: { floats: [] } }, complete: true }
  - name: program-2306
    data: { k: { b: "evaluateSubComponentDataOrNull('R')" } }
    script: "c= // c\nevaluateDataWithDefault /***/('k' /* c */ , // c\n'b'  ,[\u000c(  10)\n] /***/);\u000d\npushBack ( # c\nc # c\n, - # c\nc\u000c)\u000d\n; /* c */ "
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-2307
    script: "b\n= !getObjectProperty /* c */ (\u000c' 38inf' //\u000d+\n'nan' //\u000d, /***/'b') # c\n"
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-2308
    data: { b: null, "": null, j: "a" }
    script: |
      object.a = 3i | (1i | true);
    expect: { complete: true }
  - name: program-2309
    data: { j: {  } }
    script: "d /* c */ = [\u00093,0i , # c\n-  1i\u000d\n] ;if (( evaluateDataWithDefault\u000c('j'  , /* c */ 1 ) )\u000d\n) { /***/}c  = //\u000dVector2f\u000d\n{100i /***/{ /***/,\n- //\u000d0.1 } //\u000d"
    expect: { status: rejected }
  - name: program-2310
    data: { k: "floor(size(':a::'), false)", "1": "[evaluatesubcomponentdatawithdefault('T', [1i, c.b, '1 ', a.b]), evaluateSubComponentDataWithDefault('S', \"_\"), b]" }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      self.b = getData('k');
    expect: { variables: { b: { string: "floor(size(':a::'), false)" } }, complete: true }
  - name: program-2311
    script: "b= /***/true ; //\u000da = /* c */ true // c\n; // c\nd\u000d\n=\u0009substring  ( // c\na /* c */ | a |\u000d\na\u000d\n|\n8.2457 // c\n,\n3i , /***/c)|| /***/true # c\n; //\u000d"
    expect: { variables: { a: { boolean: true }, b: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2312
    script: "d # c\n= # c\ngetdataornull //\u000d(\n)\u0009; //\u000dsetBoxForMeasurement /***/( {\u000ccontinue // c\n,  +d  , /***/d // c\n} //\u000d)\n;setBoxForMeasurement /***/(\nVector3f{(\u000cd\n)  , //\u000dsize /* c */ ( 100i /* c */ )\n,(\u00091.5 ) /* c */ },\nVector3f\u000c{  c |\u000d\nfalse,1234.5678, /***/0.5 /* c */ } ) //\u000d;\u0009set /* c */ (GETDATAORNULL (  )\u0009, [ 3,\u000c1 /***/],evaluateSubComponentDataOrNull // c\n(\u000d\n'S'\u0009) )\u000d\n;b =  3  ;c //\u000d= 7i;\u0009b = /* c */ 2i ;\nsetBoxForMeasurement //\u000d( Vector3f  {\u0009' EE-'\u000d\n,  0.125 // c\n, // c\nb} # c\n, /***/Vector3f{d // c\n,  6.3909, 0 /***/}  ) # c\n"
    expect: { variables: { b: { integer: 2 }, c: { integer: 7 }, d: { type: "null" } }, complete: true, diagnostics: [1203, 1203, 1203, 1203, 1203, 1203, 1203] }
  - name: program-2313
    data: { "1": [["| c _.a100 ) $ "], "d"], k: 1000000000000000.0 }
    script: |
      d = evaluateData('k');
    expect: { variables: { d: { float: 1000000000000000 } }, complete: true }
  - name: program-2314
    script: "d = 0.99999 ; d ; d "
    expect: { variables: { d: { float: 0.99999 } }, complete: true }
  - name: program-2315
    profile: kernel
    script: |
      _.c = [2i, getComponentProperty('abc', 0), -7i];
      if (false) {
          insert(_.c, 2, -3.4587353e-9);
          self.b = 3i;
          b = 3;
      } else if (true) {
          c = [c, 0.125, 10];
          e = 010i;
          d = 1i;
      } else if (true) d = 2;
    expect: { variables: { c: { floats: [0, 0.125, 10] }, d: { integer: 1 }, e: { integer: 10 } }, complete: true, diagnostics: [1103] }
  - name: program-2316
    script: |
      b = 0i;
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          if (false) {
              d = _.round1;
              d = b;
              a = d;
          } else if (a) {}
          a = [false, 'a b', 'x,y'];
      }
    expect: { variables: { a: { strings: ["0", "a b", "x,y"] }, b: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-2317
    script: "self.b = getObjectProperty('b');\nfor (_.round1 = 0i; _.round1 <= 2; _.round1 = _.round1 + 1) {\n    a = _.round1;\n    a = 2;\n    pushBack([self.b, 2147483648i, self.b], 'a\u000db', [true], [3.4028235e38, self.b]);\n}\n"
    expect: { variables: { a: { float: 2 }, b: { type: "null" } }, complete: true, diagnostics: [1310] }
  - name: program-2318
    script: |
      a = [7, 4.146281e-37 * .5 * 2.644036e-11];
      function f(p, q, b) {
          return [false, evaluateSubComponentDataWithDefault('S', b)];
      }
    expect: { variables: { a: { floats: [7, 0] } }, complete: true }
  - name: program-2319
    script: "c\u000c= //\u000dfalse;\u000csetVisible\n( /* c */ 'language' /* c */ , /* c */ c\n)\u000c"
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2320
    script: "for /* c */ ( //\u000d_.round1=0i // c\n;\u0009_.round1\u0009< # c\n2\u0009&& //\u000d( /* c */ '\\\"ä') # c\n;\u000d\n_.round1\u000d\n= /***/_.round1+  1)\u000d\n{for ( _.round2 /* c */ =0i //\u000d; /* c */ _.round2<=1 ; _.round2 =_.round2 + 1 ) # c\n{ // c\n}setBoxForMeasurement //\u000d({1 , /* c */ 10\u000d\n,\u0009100i}\n) // c\n; /***/popBack(\u000d\n7i )  } // c\n"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2321
    script: |
      b = IFNULL(SIZE('#') + true | !2 | 0, 2);
    expect: { variables: { b: { string: "2.0000.00" } }, complete: true }
  - name: program-2322
    script: |
      c = [2 | true | 3 | 2i, 007 | 'b'];
      self.a = 7i;
    expect: { variables: { a: { integer: 7 }, c: { strings: ["2.0013.002", "7.00b"] } }, complete: true }
  - name: program-2323
    script: "a\u000d\n= { 0 /***/%  5i\u000c, ( /* c */ M_2_PI\u0009) //\u000d,\n3}\u000d\n;a /* c */ = 3.48032; "
    expect: { variables: { a: { float: 3.48032 } }, complete: true }
  - name: program-2324
    script: "return c= (2\n3i // c\n)\u000d\n;\u0009self.a //\u000d= /* c */ [ // c\nself // c\n, - false\u000c,- /* c */ + /* c */ ]\u0009; /***/"
    expect: { status: rejected }
  - name: program-2325
    data: { b: 100, j: "getObjectProperty('unit', -d)" }
    script: "cos\u000d\n(\u000c2147483520 /* c */ ) /* c */ "
    expect: { complete: true }
  - name: program-2326
    data: { b: "x,y" }
    script: "_\u0009= getDataOrNull ( /***/'b' // c\n) /* c */ ;\u0009for # c\n(\u000d\nround1 # c\n= // c\n0 ;round1 // c\n<2 // c\n&&(\u0009_ /* c */ )\u000d\n; /* c */ round1 // c\n++) { }\u000d\n"
    expect: { variables: { _: { string: "x,y" }, round1: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-2327
    script: |
      b = [false ? false : false, true ? false : true ? false : false, false, true];
      _.b = 17.2097;
    expect: { variables: { b: { booleans: [false, false, false, true] } }, complete: true }
  - name: program-2328
    script: |
      b = [M_LN2 | 0, evaluateSubComponentData('S'), 'b', evaluateSubComponentData('S')];
      setBoxForMeasurement({evaluateSubComponentData('R'), M_LN10, 0.5});
      b = b;
    expect: { variables: { b: { strings: ["0.690.00", "null", "b", "null"] } }, complete: true, diagnostics: [1201, 1201, 1201, 1203] }
  - name: program-2329
    data: { "1": 3000000000, b: 2 }
    script: "if\u000c(\nevaluateDataOrNull('b' ) // c\nb  = /***/(\u000cGETDATAWITHDEFAULT // c\n1i\u000c'1' ,false /***/);\u000d\nelse d\u000c= # c\ntrue; a = 2i /* c */ "
    expect: { status: rejected }
  - name: program-2330
    data: { j: "3.8958", "1": "äö" }
    script: |
      a = [148.822];
      a = evaluateDataWithDefault('1', -2i, [-3]);
    expect: { variables: { a: { floats: [-3] } }, complete: true }
  - name: program-2331
    script: "b =intersection //\u000d( /***/[ 1i # c\n|\n-\n99999999999999999999i /***/|1.0226863e16 ] //\u000d,\u0009Vector3f # c\n[{  M_PI_4 /***/,2.1771908e30, - // c\n2.5 //\u000d, -\n2.5},\u0009{ 2.28532 , //\u000d0.49999997, //\u000d1.0001 //\u000d} // c\n,{ /* c */ 0.18956 ,3i # c\n, //\u000d8388608.5 //\u000d} /* c */ ]\u000d\n) ; /***/self.a  = (-\n3  ) /* c */ ;\u000ca # c\n=\u0009[ //\u000dtrue] "
    expect: { variables: { a: { booleans: [true] }, b: { floats: [] } }, complete: true, diagnostics: [1310, 3601, 1402, 1406] }
  - name: program-2332
    script: "a\u000c=[10\n% # c\n5i/ // c\nfalse\u000c* // c\n2i, # c\n2i] ;  d = # c\ntrue\n; "
    expect: { variables: { a: { floats: [0, 2] }, d: { boolean: true } }, complete: true, diagnostics: [1111] }
  - name: program-2333
    script: |
      c = evaluateSubComponentDataOrNull('T');
      xfromvector(string([]) | (true ? true : true));
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2334
    script: "{ _.c = [ - 1 | 0.603687 ,( 1.5 ) ] ; d = [ 'ab' ] ; self.b false "
    expect: { status: rejected }
  - name: program-2335
    script: |
      function f(q, a) {
          _.c = !a;
          return (a) | true;
      }
    expect: { complete: true }
  - name: program-2336
    script: |
      _.c = 3 != atan(100i);
      setBoxForMeasurement(Vector3f{1, -0i, 3}, _.c);
      length(3i);
      a = _.c;
      a = 'a';
      self.a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true, diagnostics: [1304, 1402, 1101] }
  - name: program-2337
    script: |
      _.b = a | M_1_PI % 5i;
      exp(object.a);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2338
    data: { j: {  } }
    script: "b\u000c=\n[ //\u000d0\n,\u000cM_PI\n] //\u000d;\u000d\ninsert // c\n( /***/b // c\n,\u00091i //\u000d, // c\ntrue)"
    expect: { variables: { b: { floats: [0, 1, 3.1415927] } }, complete: true }
  - name: program-2339
    data: { j: { "k.j": 2, k: "log10\n( /***/-  d\na\n) // c\n", b: "[1.5 //\u000d/b /***/, /***/1.5, # c\natan2( a # c\n,  c1.5\u000d\n) /* c */ ,7i /* c */ ]  " } }
    script: "c //\u000dgetSubComponentData /* c */ ('R',\u000c'j'\n,'k' ) ;_.a # c\n'j' getSubComponentData(\u0009'R' ,= ) ; # c\n_.c //\u000d= /***/"
    expect: { status: rejected }
  - name: program-2340
    script: |
      setEnabled('grain', 1);
    expect: { status: rejected }
  - name: program-2341
    data: { b: "d.j && evaluateData() && 1234.5678", "1": [{  }, { b: "evaluateData('€')", k: 0 }, { k: "c" }] }
    script: |
      b = parameter.a + 0.456216;
    expect: { variables: { b: { float: 0.456216 } }, complete: true, diagnostics: [1103] }
  - name: program-2342
    data: { k: [], "k.j": [{ k: 1e+19, j: "0" }, [{  }], 1.5] }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          c = evaluateDataWithDefault('k.j', _.round1);
      }
      for (round2 = 0; round2 <= 2; round2++) {
          c = getData(round2) | evaluateSubComponentDataWithDefault('S', 'k', 2 - round2.j);
          d = getSubComponentDataWithDefault('S', 'k', -1.5);
      }
      a = getData('k.j');
      a = 0i;
      c = a++ == a.j == 1i == false;
      a = evaluateDataOrNull('k.j');
      c = evaluateDataOrNull('k.j', 1, 0);
    expect: { variables: { a: { type: "null" }, c: { type: object, text: "{}" }, d: { float: -1.5 }, round2: { float: 3 } }, complete: true, diagnostics: [1308, 1201, 1108, 1103, 1201, 1308, 1201, 1108, 1103, 1201, 1308, 1201, 1108, 1103, 1201, 1308, 1108, 1101] }
  - name: program-2343
    script: |
      c = [-2i, 0, getPosition()];
      d = true;
    expect: { variables: { c: { floats: [-2, 0, 0] }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2344
    script: "a = ( ceil (0 , '2' ) % 1000 / getDataWithDefault ( Vector3f { '.5' , 9.22207 , 2.027558e17 } ) % 5i ) / * 1E+2 / 0.1 ; functionf ( a , q) { getDataWithDefault ( 1e-45 ; function f ( ) { return 6.3904324e15 ; } return a ; } a = 'e9-' ; "
    expect: { status: rejected }
  - name: program-2346
    script: |
      c = -0i;
    expect: { variables: { c: { integer: 0 } }, complete: true }
  - name: program-2347
    script: "self.a= [! true,\u000d\n'abc'\n, /* c */ (\nfalse\n) ] //\u000d;cos(2.9999999) # c\n"
    expect: { variables: { a: { strings: ["0", "abc", "0"] } }, complete: true }
  - name: program-2349
    data: { k: false, "1": "( c | ; c | c b ) " }
    script: "d === = a ( 'S' , '1' ) ; getSubComponentDataOrNull = 2i "
    expect: { status: rejected }
  - name: program-2350
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) if (false) b = true; else {
          c = 10;
          c = 100i;
          b = [M_SQRT1_2, 100];
      }
    expect: { variables: { b: { floats: [0.70710677, 100] }, c: { integer: 100 } }, complete: true }
  - name: program-2351
    script: |
      object.a = !_.a;
      _ = 'aaa';
    expect: { variables: { _: { string: "aaa" } }, complete: true, diagnostics: [1101] }
  - name: program-2352
    data: { j: {  }, "k.j": 1 }
    script: |
      a = evaluateSubComponentData('S', 'j');
      b = (evaluateSubComponentDataOrNull('S', 'j'));
      PUSHBACK(a, (20.0589 | a - M_1_PI | 'null'));
      ceil(a, 0i);
      d = evaluateSubComponentData('S', 'k.j', a);
      d = '1';
      set(a, a.b, 'ab');
    expect: { variables: { a: { type: "null" }, b: { type: "null" }, d: { string: "1" } }, complete: true, diagnostics: [1201, 1201, 1402, 1103, 1201, 1402] }
  - name: program-2353
    profile: kernel
    script: "b /***/= /* c */ [\u000d\nc /***/,true ? 3i:\u000d\n'aaa'  ]\n;insert\u000c( # c\nb, [ /***/1.86575\u000d\n| /***/9.65154 |100  , # c\n2 ] /***/,0i //\u000d,  3\n) ; /* c */ "
    expect: { variables: { b: { floats: [0, 3, 0, 3] } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-2354
    data: { k: "a", j: ["[c, '%', c | c.j | c, '😀a\u000db']"] }
    script: "_.c = false == ; % == ] 3 ) / 9.12818 ; "
    expect: { status: rejected }
  - name: program-2355
    profile: kernel
    script: |
      M_PI = 0i;
      if (in(3i, -1)) self.b = [+0.1, M_PI, self.b * -0i];
      _.a = -1;
      function f() {
          self.a = 'ab';
          c = self.a;
          return [10];
      }
      _.a = 1.00001;
      a.k.j = true;
      d = 0;
      f();
    expect: { variables: { M_PI: { integer: 0 }, a: { string: "ab" }, c: { string: "ab" }, d: { float: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-2356
    script: |
      d = evaluateSubComponentDataOrNull('S');
      function f(a) {
          for (round1 = 0; round1 <= 2 && (!true); round1++) {
              b = a;
              self = false;
          }
          return d;
      }
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2357
    script: |
      d = [0, -7 % -1.5, 7i];
      if (false) {} else if ((isEnabled('t:oak'))) {
          b = [100i, -3i];
      } else if (true) {
          get(d, 0i);
          a = 1.5;
      }
      -7i;
    expect: { variables: { a: { float: 1.5 }, d: { floats: [0, -1, 7] } }, complete: true }
  - name: program-2358
    script: "d //\u000d=\u000d\n[] ;  if\u000c( /* c */ LIKE # c\n(string // c\n(false\u000d\n, 100i)\u000c,  ':ba:'))\u0009insert(d  ,false // c\n,  2\n)\u000c; //\u000d"
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-2359
    script: "self.b = || [ ] ; b = ( ( ! true ) ) ; d = self.a if (a) "
    expect: { status: rejected }
  - name: program-2361
    script: |
      self.b = [];
      _.c = self.b + self.b | 1234.5678 | 3i;
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2362
    script: |
      b = true | 2 | 1;
    expect: { variables: { b: { string: "12.001.00" } }, complete: true }
  - name: program-2363
    script: |
      c = getPosition() % 5i % 5i;
    expect: { variables: { c: { integer: 0 } }, complete: true, diagnostics: [1102] }
  - name: program-2364
    script: "object.a = [] ; object.a d = getDockPositionRelativeToParentDock () "
    expect: { status: rejected }
  - name: program-2365
    data: { "": { k: { j: "EVALUATEDATAORNULL ( d } ) " } } }
    script: |
      object.a = GETDATAWITHDEFAULT('', -3.4028235e38);
      function f(a, r) {
          return [evaluateDataWithDefault('', object.a.k), 'abc' == object.a];
      }
      b = evaluateSubComponentDataOrNull('R', '');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2366
    script: |
      b = true;
      a = atan2((0 - -2.5 - 2), !!0.1);
    expect: { variables: { a: { float: 0.4636476 }, b: { boolean: true } }, complete: true }
  - name: program-2367
    script: "requestDockItem // c\n('a' /* c */ , //\u000d{ # c\n7, /* c */ 0.015, // c\nevaluateData( /* c */ ) /***/}\u000c,{\u000c2 /***/, 'ab' /* c */ ,10 # c\n} /* c */ )"
    expect: { complete: true, diagnostics: [1308, 1203, 1203] }
  - name: program-2368
    script: |
      d = true;
      function f(_.a) {
          setnull(a.k.j);
          function f(q) {
              M_PI = evaluateDataOrNull();
              return q;
          }
          return d;
      }
      SETNULL(c);
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1330] }
  - name: program-2369
    script: "_.a = ( ( 100 ) ) "
    expect: { complete: true }
  - name: program-2370
    script: |
      d = 0;
      _.c = (010i);
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-2371
    script: |
      connection.i = [];
      b = 'aaa' + (ATAN(1234.5678) | -1.03545 - 0.99999) | b;
      parent.a = 0i;
    expect: { variables: { b: { string: "0.57b" } }, complete: true, diagnostics: [3501, 1103, 1103, 3501] }
  - name: program-2372
    data: { j: 3000000000 }
    script: |
      for (_.round1 = 0; _.round1 <= 3 && (!false); _.round1++) {
          if (true) c = evaluateDataWithDefault('j', _.round1.b); else if (false) {} else if (true) stringToVector3f('Vector2f{}'); else {}
          d = true;
          c = 1;
      }
    expect: { variables: { c: { float: 1 }, d: { boolean: true } }, complete: true }
  - name: program-2373
    script: |
      size(1i != 'b' ? !':a::' : ('abc'));
      d = '';
    expect: { variables: { d: { string: "" } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2374
    script: "_.a = ifnull ( getDockPosition ( ) + , true | '1e' ) ; c = 'E45009' "
    expect: { status: rejected }
  - name: program-2375
    script: |
      d = 1i;
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-2376
    data: { k: "a", "k.j": "x,y" }
    script: |
      c = [];
      function Tools.f(a, r, r) {
          return r;
      }
      function f(a, r, q) {
          if (true) {
              c = 'a:b';
          }
      }
      function g(q, b) {
          self = getDataOrNull('k.j');
          return true;
      }
      function h() {
          return true;
      }
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-2377
    script: |
      d = [activeGroupInView(), "0.00", 100i | 2i];
      c = false;
    expect: { variables: { c: { boolean: false }, d: { strings: ["", "0.00", "1002"] } }, complete: true }
  - name: program-2378
    profile: kernel
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: |
      a = [-1, 0i - -0i, 7i];
      c = GETDATAORNULL() != a | ' ' == -100i == a;
      c = false;
    expect: { variables: { a: { floats: [-1, 0, 7] }, c: { boolean: false } }, complete: true }
  - name: program-2379
    script: "setVisible ( '' 012 false setVisible ) "
    expect: { status: rejected }
  - name: program-2380
    script: |
      d = (-0.5);
    expect: { variables: { d: { float: -0.5 } }, complete: true }
  - name: program-2381
    script: "if (getComponentProperty('\u0009nan1')) {\n    c = 1i;\n} else if (false) parameter.a = true;\n"
    expect: { complete: true }
  - name: program-2382
    script: |
      d = [2, 100 | 100i, 1i];
      c = 3i;
    expect: { variables: { c: { integer: 3 }, d: { strings: ["2.00", "100.00100", "1"] } }, complete: true }
  - name: program-2383
    data: { "1": "true | (d + b - 10 + d.j) | b.k | false" }
    script: |
      _.a.k = evaluateDataOrNull(evaluateDataWithDefault('1', true));
      e = getData('1');
    expect: { variables: { e: { string: "true | (d + b - 10 + d.j) | b.k | false" } }, complete: true, diagnostics: [1103, 1103, 1108, 1103, 1108, 3501] }
  - name: program-2384
    script: "d ) = [ [ ; b = getSubComponentDataOrNull ( 'R' ) | - ( 0 ? true 8.39451 : 1i ) ; "
    expect: { status: rejected }
  - name: program-2385
    script: |
      c = [100i | 2, '_'];
      set(c, 2, Vector3f{size('b'), 0.125, 1.7887 / 7});
      function sinh(b, r) {
          pushBack(c, ['äö$', '€'], b);
          d = b;
          return [':a::', b];
      }
    expect: { variables: { c: { strings: ["1002.00", "_"] } }, complete: true, diagnostics: [1404] }
  - name: program-2386
    script: |
      c = 2;
    expect: { variables: { c: { float: 2 } }, complete: true }
  - name: program-2387
    profile: kernel
    data: { j: "[b, d, d]" }
    script: |
      c = [evaluateDataWithDefault('j', -0i), '//', '%//'];
      function f(b) {
          for (_.round1 = 0; _.round1 <= 0; _.round1++) break;
          return 0;
      }
    expect: { variables: { c: { strings: ["[0.00,0.00,0.00]", "//", "%//"] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-2388
    script: |
      b = [3i | 'a:b:c', evaluateSubComponentDataOrNull('R', -3), 'abc'];
      _.a = ':a::';
    expect: { variables: { b: { strings: ["3a:b:c", "null", "abc"] } }, complete: true, diagnostics: [1201] }
  - name: program-2389
    script: "b ( = { 2.48929 , 857.17 } ;"
    expect: { status: rejected }
  - name: program-2390
    script: |
      d = [];
      function f() {
          a = 2i;
          M_PI = [];
          return [-95.0474, 0i];
      }
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-2391
    script: |
      function f(r, a) {
          setEnabled('language', true);
          c = a;
      }
    expect: { complete: true }
  - name: program-2392
    script: |
      a = 2;
      function f(q) {
          function f(r, q, q) {
              c = r;
          }
          return;
          return -1;
      }
      b = f([], false, 0.890457) / a;
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-2393
    profile: kernel
    data: { "k.j": 2, b: "((7i))", j: [{ b: "tanh(atan(3))", j: "b" }, { k: "a", j: "indexOf(indexOf(d.b, [true, 0, c, false]), d)" }] }
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      _.a = evaluateDataWithDefault('j', getData('b'));
      a = _.a;
    expect: { variables: { a: { type: array, element: object, text: "[{\"b\":0.85,\"j\":\"b\"},{\"j\":-1,\"k\":\"a\"}]" } }, complete: true, diagnostics: [1103, 1103, 1403] }
  - name: program-2394
    script: "a = d <= 1.00001 > b < 0.633886 ; c = == false "
    expect: { status: rejected }
  - name: program-2395
    script: |
      d = [1e10 * 0.0001, false ? 0e0 : 16777217i ? -2.5 : 1.5530698e30];
      a = true;
      c = a;
    expect: { variables: { a: { boolean: true }, c: { boolean: true }, d: { floats: [1000000, -2.5] } }, complete: true }
  - name: program-2396
    script: "function f //\u000d(\n) { // c\n_.b  =  b ;setBoxForMeasurement( 7 /***/)\u0009;\nreturn //\u000d'a' /***/; } "
    expect: { status: rejected }
  - name: program-2397
    script: |
      c = 3;
      c = 3;
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-2398
    script: "if // c\n( //\u000d'-nan' /* c */ != 1 == // c\n2\u000d\n!= /***/true\u000c)  { c // c\n= # c\ntrue\u0009;True # c\n= /***/c  } else /* c */ nan // c\n=1;\u0009"
    expect: { variables: { nan: { float: 1 } }, complete: true }
  - name: program-2399
    script: "d = [ - 2 , evaluateDataOrNull ( true ) , 2i ] ; a = else if (b) { 2 , 0.125 + , , d } ] ; "
    expect: { status: rejected }
  - name: program-2400
    script: "Library.f( /***/'grain', false /* c */ ); /* c */ self.b // c\n= # c\nsqrt (\n'0x.8'/7i\u000d\n) # c\n- //\u000d+'16777217'\u000c; /* c */ object.a\u0009= // c\n7.357597e5;if /***/(object.a //\u000d++ /* c */ )\u0009{ if(\nfalse /* c */ )\u0009{ object.a ++\u000c} else # c\n{ /* c */ setVisible /* c */ ('grain' // c\n,\u0009'0x.8'  -\u000c3 # c\n== // c\n('0x.8' // c\n)  ==\u0009'0x1p2' /* c */ ) // c\n; } }else /* c */ { /***/if( //\u000d! // c\nb)\u000d\nsetnull(\u000d\nd\u000d\n); # c\nelse if (object.a\u000d\n++  )\n{ //\u000d} else\u000d\n{ a=\u000cfloor\u000d\n( //\u000d200.984  , //\u000d1i\n) /***/;break;  setVisible // c\n( /* c */ 't:oak' // c\n, true ) // c\n} // c\n}\nobject.a = // c\n_.a\u000d\n; //\u000db =\u000d\n{  16777216,\n2i // c\n} ; c // c\n=100; // c\n"
    expect: { variables: { b: { vector2f: [16777216, 2] }, c: { float: 100 } }, complete: true, diagnostics: [1201] }
  - name: program-2401
    script: |
      2;
    expect: { complete: true }
  - name: program-2402
    data: { "0": 1000000000000000.0 }
    script: "a\u000d\n=\u00093i; //\u000dacos(a\n| a.j /* c */ -1.5+ /***/a //\u000d) /***/"
    expect: { variables: { a: { integer: 3 } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-2403
    script: |
      requestDockItem('t:oak', Vector3f{sinh(2), 0.921473, 0.193635}, Vector3f{d, -M_LOG10E, 3});
    expect: { complete: true, diagnostics: [1203] }
  - name: program-2404
    script: "if ( ! false ) { }else if 1e20 true ) {} else if ( ( ) { } else ifa = 1e-40; a = false Vector2f "
    expect: { status: rejected }
  - name: program-2405
    script: |
      a = ['a:b', !true, 0.003396 >= 0.125 <= 3 < 10];
      function f(r, a) {}
    expect: { variables: { a: { strings: ["a:b", "0", "1"] } }, complete: true }
  - name: program-2406
    script: "connection.i= /* c */ 3i\u0009; /***/for /* c */ ( // c\n_.round1 /***/= 0i\u000d\n; # c\n_.round1  <=\n3;\u000c_.round1\u000d\n++) # c\nd\n= // c\nVector3f // c\n{ // c\ntrue\u000c?\u00092 : //\u000d100 ,3i\u000d\n,\n7i\n}\u0009;\u000ca //\u000d=size // c\n(\u0009'Hello'\n)<tan ( 77.9936  )> //\u000d!\u00091.0001|| /***/true\u0009; // c\nb # c\n=\u000c[\ngetSubComponentData # c\n( 'S' /* c */ )\u000d\n,\u000d\ngetObjectProperty (\u000c't:oak' // c\n), # c\n2\n]; /* c */ "
    expect: { variables: { a: { boolean: true }, b: { floats: [0, 0, 2] }, d: { vector3f: [2, 3, 7] } }, complete: true, diagnostics: [3501, 1201, 1103, 1103] }
  - name: program-2407
    profile: kernel
    data: { k: "b++" }
    script: |
      d = [2, getDataWithDefault('k', "b"), 2i / M_PI_2 / 3 / 7, false];
      c = true;
    expect: { variables: { c: { boolean: true }, d: { floats: [2, 0, 0.060630452, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-2408
    script: "a\u0009=\u000d\n100i ;"
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2409
    script: "c [ 0 ] ; return ; sinh ( tanh ( - 71.3411 ) ) ; "
    expect: { status: rejected }
  - name: program-2410
    script: |
      b = getDataOrNull();
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: program-2411
    data: { j: "c" }
    script: "self.a\u000d\n= evaluateDataOrNull /* c */ ('j' # c\n)  ; "
    expect: { variables: { a: { string: "c" } }, complete: true }
  - name: program-2412
    script: |
      d = isnull(b);
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2413
    profile: kernel
    script: |
      d = [];
      insert(+d, -1, [-1, 1E+2], d);
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1113] }
  - name: program-2414
    script: "a = [ ] ; _.c =float ( = [( true ) , true ] ) ; function f ( r , b , a ) { a = b ; return r ; } "
    expect: { status: rejected }
  - name: program-2415
    profile: kernel
    script: "getDockPositionRelativeToParentDock(\u000d\n)\u000c;"
    expect: { complete: true }
  - name: program-2416
    data: { k: [true] }
    script: |
      self.b = evaluateSubComponentData('S', 'k', 0, 3);
      b = getSubComponentDataWithDefault('R', 'k', (evaluateDataWithDefault('k', false)));
    expect: { variables: { b: { booleans: [true] } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2417
    script: |
      b = ("a:b");
    expect: { variables: { b: { string: "a:b" } }, complete: true }
  - name: program-2418
    script: "_.b = '(1inf\u000925';\n"
    expect: { complete: true }
  - name: program-2419
    data: { k: ["2", "getDockPositionRelativeToParentDock() * c / d"], b: 100 }
    script: "_.a\u000c=\u000d\n[( # c\n2i /***/), // c\n8.42889 // c\n, # c\n( /***/126.416\u0009),'2147483648' /* c */ * # c\n'1e2'\u000d\n} // c\n2 # c\n]; /* c */ isnull\u000c(\u0009b );\u000d\n"
    expect: { status: rejected }
  - name: program-2420
    script: "if # c\n(true\u000d\n) /* c */ _.c= //\u000d1 ;\u000celse {}\u000d\n"
    expect: { complete: true }
  - name: program-2421
    script: |
      c = ceil(log(1), 1i);
      SETENABLED('t:oak', false);
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-2422
    script: |
      if (false) {} else if (3 == 59.5207 && getObjectProperty('catalogId', [true])) {
          d = false;
      } else if (false) {
          d = false;
          c = d;
          _.a = 0.005;
      }
      b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-2423
    data: { b: [-5, "sqrt(2) + a - -1 | true", { k: 1e+50, j: 16777217 }], "": "(!b)", k: [{  }, { j: "a b", b: 16777217 }] }
    script: |
      c = [(100i), 972.605 | 3i + 10 | -0.805893];
      d = 'a';
    expect: { variables: { c: { strings: ["100", "982.60-0.81"] }, d: { string: "a" } }, complete: true }
  - name: program-2424
    script: "function f ( ) { function f (b , q , b ) { return getAbsolutePosition () ; } a = getAbsolutePosition { q ) ; return 1 ; } a = Vector2f { M_PI_2 , - 16777216i } ; "
    expect: { status: rejected }
  - name: program-2425
    script: |
      c = 7i;
      function f(b, q, a) {
          a = 0i;
          return [like(b, q), getdata(), getData()];
      }
      b = 7i;
    expect: { variables: { b: { integer: 7 }, c: { integer: 7 } }, complete: true }
  - name: program-2426
    data: { "": "1" }
    script: |
      object.a = getAbsolutePosition();
      _.b = getSubComponentDataOrNull('S', '');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2427
    data: { k: 1e+19 }
    script: |
      _.b = evaluateData('k', 7i);
      self.a = getDataOrNull('k');
      a = _.b.k == !-_.b.k == (self.a.k);
      a = _.b;
      a = removeAt([], _.b, 3i) + _.b;
      in(_.b.b, a);
      setEnabled('t:oak', true);
    expect: { status: aborted }
  - name: program-2429
    script: "parent.a = [ - false ,32.4098 + 7i ] ; == = 3 || 2147483648i >= 3i || '\u2028#' c sin '\u0009' "
    expect: { status: rejected }
  - name: program-2430
    data: { "1": {  } }
    script: |
      b = [];
      a = [-3i, Library.f('1'), 100i];
      a = 1.634842e23 | a;
    expect: { variables: { a: { string: "163484197295656863268864.00[-3,0,100]" }, b: { floats: [] } }, complete: true, diagnostics: [1201, 1102] }
  - name: program-2431
    script: |
      c = [false, 1 == false, false, true == 0];
      setEnabled('a', 0.927701 == 2.5);
    expect: { variables: { c: { booleans: [false, false, false, false] } }, complete: true }
  - name: program-2432
    script: |
      b = [];
      b = 88.8;
    expect: { variables: { b: { float: 88.8 } }, complete: true }
  - name: program-2433
    profile: kernel
    data: { k: ["[(d.b)]"], "0": -0.25 }
    script: |
      c = [EVALUATEDATA('0'), 0, 7.2518555e27];
      d = (getDataWithDefault('0', 2));
      b = evaluateData('k');
      d.j = d.j;
    expect: { variables: { b: { type: "null" }, c: { floats: [-0.25, 0, 7.2518555e+27] }, d: { float: -0.25 } }, complete: true, diagnostics: [1108, 1103, 1308, 1108, 3501] }
  - name: program-2434
    script: "d //\u000d=\u000c'a:b';\nacos /* c */ (  0i\u000c)  ) "
    expect: { status: rejected }
  - name: program-2435
    script: |
      _.a = 'ä€';
    expect: { complete: true }
  - name: program-2436
    script: |
      d = '1e';
    expect: { variables: { d: { string: "1e" } }, complete: true }
  - name: program-2437
    script: |
      setnull(d);
    expect: { complete: true }
  - name: program-2438
    script: "a /* c */ = /***/true\u000d\n; # c\nif  ( a /***/){ # c\nc  = /* c */ true /* c */ ; } # c\nelse  if\u000d\n( //\u000da\u000c) //\u000d{ self.b=  2i  ;\nself.a = '-1'\n; /* c */ }"
    expect: { variables: { a: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-2439
    data: { b: 1.5, j: 1e+50 }
    script: "_.a = 'a:b:c' == 7i == true == - 2.5 ; "
    expect: { complete: true, diagnostics: [1102] }
  - name: program-2440
    profile: kernel
    script: |
      d = [2147483648i, false ? 0 : -3i ? 3 : 99999999999999999999i];
      c = d++;
    expect: { variables: { c: { float: 0 }, d: { integers: [0, 3] } }, complete: true, diagnostics: [1310, 1310, 1103] }
  - name: program-2441
    data: { k: "10 % 3.5 / a / 1234.5678 | a.k", b: "atan(d++)", j: false }
    script: |
      c = -2 | (getData('k') - 0i);
      c = evaluateDataWithDefault('k', getDataOrNull('j'));
      c++;
    expect: { variables: { c: { string: "0.00a.k" } }, complete: true, diagnostics: [1103, 1103, 1111, 1108, 1103] }
  - name: program-2442
    script: "_.c /***/= // c\n3i; # c\nc # c\n= /***/1;\u000d\n_.b=  true\u000d\n; # c\nc /***/=  'a b' // c\n; _.b\u0009=  'ab'\u0009; requestDockItem  ('grain' ,\u000d\n{8.18135 // c\n,\u000cM_2_PI,  c // c\n}\u000d\n) // c\n"
    expect: { variables: { c: { string: "a b" } }, complete: true, diagnostics: [1101, 1203] }
  - name: program-2443
    data: { j: false }
    script: "if (evaluateDataWithDefault('j', 100i)) d = -M_PI_4; else {\n    b = shop:black;\n    _.a.k = 2i;\n    requestDockItem('a\u000db', b.k, b.k);\n}\nobject.a = 0i;\n"
    expect: { variables: { b: { string: "shop:black" } }, complete: true, diagnostics: [3501, 1304, 1304, 0] }
  - name: program-2444
    script: "\u000b = evaluateDataOrNull ä ( ) | 100i ; === self.a = 273.796 ; "
    expect: { status: rejected }
  - name: program-2445
    script: |
      c = !false;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-2446
    script: |
      d = Vector3f[{A, 6.1002, 3i}];
      b = {d, (10), -2};
    expect: { variables: { b: { vector3f: [0, 10, -2] }, d: { type: array, element: vector3f, text: "[{0.00,6.10,3.00}]" } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-2447
    script: |
      a = {ATAN(43.2453), b, 2.5};
      d = 0;
      setEnabled('language', true);
      setBoxForMeasurement({-0.5, d, 100}, false);
      c = a;
      c = 7;
    expect: { status: rejected }
  - name: program-2448
    profile: kernel
    script: |
      self.a = [100i, d, 100i];
      pushBack(self.a, [1.5, 3i, 3]);
    expect: { variables: { a: { integers: [100, 0, 100] } }, complete: true, diagnostics: [1102, 1102] }
  - name: program-2449
    script: "self.b = 100i; pushBack ( , [ - 2.5 , - 56.0321 , getSubComponentData ( 'T' ) ] ) ; "
    expect: { status: rejected }
  - name: program-2450
    script: |
      fabs((1.5 - -2i - -M_LN2 | 1.0001) + c);
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {}
      size = 'x,y';
    expect: { variables: { size: { string: "x,y" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2451
    script: "b =\u0009100i //\u000d; c\u000c='1e2' ;\nb # c\n= //\u000dgetSubComponentData\u000c( # c\n'T')\u0009==\u000cSTRING /* c */ (! /***/'0.00001',  1 /***/)  ; for # c\n( //\u000d_.round1\n=\n0 # c\n;\n_.round1\u0009< /* c */ 0 //\u000d; /***/_.round1++ //\u000d){c // c\n=\u000cinArray (  getEnvironmentProperty\n( # c\n'language'\u0009) # c\n+ /* c */ 2 /***/,\u000d\nevaluateDataOrNull /***/(  ) /* c */ ) /* c */ ; /***/for /* c */ ( # c\n_.round2\u000d\n= 0;_.round2 <= 1 //\u000d&& # c\n(\u0009evaluateSubComponentDataOrNull # c\n('S' )) //\u000d;\u000d\n_.round2  ++\u0009)  {  d  =( //\u000dc| /***/c # c\n- // c\nc\n|0.125  ) /(c //\u000d!= // c\n_.round1)  %'7'\u000c||\u000ctrue;\u000d\nc /***/= /* c */ c ; b // c\n= /* c */ true /***/; /* c */ } /***/} setnull(b // c\n); getEnvironmentProperty (\u000c'unit' )\u000d\n;"
    expect: { variables: { c: { string: "1e2" } }, complete: true, diagnostics: [1201] }
  - name: program-2452
    script: |
      d = [];
      d = 1 | GETSUBCOMPONENTDATA('S');
      object.a = -1;
    expect: { variables: { d: { string: "1.00null" } }, complete: true, diagnostics: [1201] }
  - name: program-2453
    script: |
      a = getDataOrNull();
      c = getDataOrNull();
      return [0.1, ifnull(a, 7i), POPBACK([1.5, 107.615, 1234.5678])];
      function f() {
          function f(a, b, q) {
              return b;
          }
          for (round1 = 0; round1 <= 3; round1 = round1 + 1) {
              b = ['aaa', c, popBack([true, true]), f(1e-40, [], -3.4028236e38)];
              pushBack(f(88.8 | c), + +a);
              f(true ? xFromVector(c) : 10 ? f(c, round1, true) : f(M_PI, c, 'a:b:c'), [round1, 2147483648i], round1);
          }
          return [true ? a : a ? a : a, 0, 2];
      }
      c = a;
    expect: { variables: { a: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1309, 1309, 1310, 1330] }
  - name: program-2454
    script: "c = '1e-40' ; for ( _.round1= 0i ; _.round1 for (i = 0; i < 1; i++) <= 1 ; _.round1 ++ ) {for ( _.round2 = 0i ;_.round2 < 0 ; _.round2 = _.round2 + 1 ) { } } "
    expect: { status: rejected }
  - name: program-2455
    script: |
      c = true;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-2456
    script: |
      _.c = getData();
      d = [_.c + _.c - 1234.5678 + _.c, 0, _.c];
    expect: { variables: { d: { floats: [-1234.5677, 0, 0] } }, complete: true, diagnostics: [1308, 1103, 1103, 1103, 1103] }
  - name: program-2457
    script: |
      a = -3;
      function Tools.f(r, q, q) {
          if (Library.f(get(r, q, d = [q, r, 'x,y', q]), (1234.5678), ':a::' | q, true, a = 'a:b:c')) {
              a = 3i;
          }
          d = [q, 'x,y'];
          return r;
      }
    expect: { variables: { a: { float: -3 } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322] }
  - name: program-2458
    script: "d\n= 'Hello' // c\n;  for( //\u000d_.round1 /* c */ = # c\n0 ;\u0009_.round1  < 1\u0009;_.round1 //\u000d++ /* c */ ) // c\nfmod  ( /* c */ (  010i // c\n- /* c */ 0.1 )/( //\u000d0.1 /***/%1000\u000c) /***/%5i\n, /***/0.1\n) ;\n"
    expect: { variables: { d: { string: "Hello" } }, complete: true, diagnostics: [1111] }
  - name: program-2459
    script: "functionf\u000c( /***/) /* c */ {return /***/shop:black /* c */ ; /***/}  { //\u000dä\n_.c = /***/{  7,-3.4028236e38 // c\n} ; // c\n"
    expect: { status: rejected }
  - name: program-2460
    script: |
      _.a = [100i || false, false, 1.5 < 0];
      self.b = Vector3f{-3.02202, 3, '1'};
    expect: { variables: { b: { vector3f: [-3.02202, 3, 1] } }, complete: true }
  - name: program-2461
    script: |
      d = [getAbsolutePosition(), getAbsolutePosition(), 0i, 2.5];
      a = '381145p';
    expect: { variables: { a: { string: "381145p" }, d: { floats: [0, 0, 0, 2.5] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2462
    script: "d= /* c */ ( // c\ngetObjectProperty //\u000d(\n't:oak'\u000d\n)? /***/true # c\n: # c\nfalse # c\n)\n? // c\nfalse : // c\ntrue /* c */ ;d # c\n=\u000c[\u000c- 7i\u000c,\n3] /***/"
    expect: { variables: { d: { floats: [-7, 3] } }, complete: true, diagnostics: [1101] }
  - name: program-2463
    data: { "0": [{  }], k: { b: -3000000000 } }
    script: "insert\u0009(\ngetDataWithDefault //\u000d( 'k' // c\n,\u000c100i\n, // c\n_.a\u000d\n=\u000c100i\u0009) /***/,\u0009100i\u000c, // c\nevaluateDataWithDefault('0'\u000d\n, //\u000d100i /***/) /* c */ ,\u000c'a') //\u000d"
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-2464
    script: "c\n=[\u000c'ab', 3\u0009+\u0009' 1'\u000c|1i # c\n| /***/7 /***/, /* c */ '10 38f' /* c */ - /***/] # c\n;function /***/f //\u000d(\u0009) { return /* c */ 1i /* c */ /-\u000d\n31.4976  ; /***/} // c\n"
    expect: { status: rejected }
  - name: program-2465
    script: |
      b = [(-0i), fmod(object.a, 0.27198)];
      if (true) {} else if (true) c = 1i; else if (true) {
          _.c = -0i;
          pushBack(b, 0.1, '// ');
          self.b = 3;
      }
    expect: { variables: { b: { floats: [0, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-2466
    script: |
      d = [true || true || true, false, false, ('x,y')];
      d = ':a::';
    expect: { variables: { d: { string: ":a::" } }, complete: true }
  - name: program-2467
    data: { k: "a.k" }
    script: "self\u000c=\u000c1i; /***/d =2i /* c */ ;d.k = getSubComponentData('R','k')\u000c"
    expect: { variables: { d: { integer: 2 }, self: { integer: 1 } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-2468
    script: |
      b = 'abc';
      b = '9e-nan';
    expect: { variables: { b: { string: "9e-nan" } }, complete: true }
  - name: program-2469
    script: "b = [ - 10 else ] ; c = b ; a = M_PI_2 ; "
    expect: { status: rejected }
  - name: program-2470
    script: |
      a = [];
      function f() {
          a = asin(0.1);
      }
      function g(a) {
          return "a:b:c";
      }
      d = a;
    expect: { variables: { a: { floats: [] }, d: { floats: [] } }, complete: true }
  - name: program-2471
    script: "d # c\n=\u00092i"
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-2472
    script: |
      d = -2;
      self.a = '1,5';
      _.a = -16777216i;
    expect: { variables: { a: { string: "1,5" }, d: { float: -2 } }, complete: true }
  - name: program-2473
    script: |
      b = getAbsolutePosition() % 5i * !(' ' && -0.948438);
      b = 1i;
    expect: { variables: { b: { integer: 1 } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2474
    data: { b: [1.5, 1.5, {  }] }
    script: "function f ( b , a ) { return evaluateDataWithDefault ( ? , 0 , { a ++ , false ? b.j : 0 ? b : continue , a 'b' 619.537 : b ? b.j :- 0i } ) ; }"
    expect: { status: rejected }
  - name: program-2475
    script: |
      b = (1i);
      a = tanh(-4.741873e-12);
    expect: { variables: { a: { float: -4.741873e-12 }, b: { integer: 1 } }, complete: true }
  - name: program-2476
    data: { b: "b" }
    script: |
      if (-2) {
          a = getObjectProperty('t:oak', 'pp');
      } else {
          a = evaluateData('b');
          c = evaluateDataWithDefault('b', false);
          c.j = a;
      }
    expect: { variables: { a: { string: "pp" } }, complete: true }
  - name: program-2477
    profile: kernel
    data: { "1": [true] }
    script: |
      d = [object.a];
      function f(b) {
          b = evaluateSubComponentDataWithDefault('S', '1', b.b, [{2.9999999, b, b}, {M_PI, b, 1.1810983e-21}, {b, -1e-30, b.b}, {b.j, 0.125, c}]);
          return [-6.309818e-33, evaluateSubComponentDataWithDefault('R', '1', b)];
      }
    expect: { variables: { d: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-2478
    script: "a # c\n=floor (  2.458337e-15,100i )\u000d\n+2.69235 /***/-\ne # c\n+ //\u000d2.5 /***/; /* c */ "
    expect: { variables: { a: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: program-2479
    script: "for ( round1 = 0 ; round1 < 2 ; round1 = round1 + ) { for ( _.round2 = 0 ; _.round2 <=2 ; _.round2 = _.round2 + 1 ) { } d = 'a:b' ; function f ( a ) { return \"//\\'\" ; } } c = { 0 ; "
    expect: { status: rejected }
  - name: program-2480
    data: { "": 1.00001 }
    script: |
      _.b = 100i;
    expect: { complete: true }
  - name: program-2481
    script: |
      other.a = 'x,y';
      self.b = 513.728 | false;
      for (_.round1 = 0; _.round1 < 0; _.round1++) c = 0;
    expect: { variables: { b: { string: "513.730" } }, complete: true, diagnostics: [3501] }
  - name: program-2482
    script: |
      getMaterialProperty('t:oak', ('25'), 3i);
    expect: { complete: true }
  - name: program-2483
    script: |
      d = 0;
      c = sin(1234.5678);
    expect: { variables: { c: { float: 0.07808427 }, d: { float: 0 } }, complete: true }
  - name: program-2484
    script: "c = false ? ! 'p' * ( 0 | - 836.118 - -1i ) : 1 "
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-2485
    script: |
      c = -3i;
    expect: { variables: { c: { integer: -3 } }, complete: true }
  - name: program-2486
    data: { j: { "": [{ j: null, k: 0 }, { k: "GET(b, d)", b: "d" }, {  }], k: "+a", j: { j: "(7 * 4.60081)" } } }
    script: |
      self.b = evaluateSubComponentDataWithDefault('S', 'j', 4.35567 / -1 / 0.277824 % 3);
      for (_.round1 = 0i; _.round1 < 2; _.round1 = _.round1 + 1) {
          popBack(self.b);
          self.a = Vector3f{self.b, 1i, self.b};
          _.round1.b = ['', self.b, 'ab'];
      }
    expect: { variables: { a: { vector3f: [-1, 1, -1] }, b: { integer: -1 } }, complete: true, diagnostics: [1201, 1402, 3501, 1402, 3501] }
  - name: program-2487
    script: |
      a = evaluateSubComponentDataWithDefault('T', evaluateSubComponentDataWithDefault('R', true ? -334.98 : d));
      null = true;
      function f(a, a) {
          d = {10, -0, a};
          a.b = " ";
          return [true, true];
      }
    expect: { variables: { a: { float: -334.98 }, "null": { boolean: true } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2488
    script: "d=getsubcomponentdatawithdefault // c\n( // c\n'T' //\u000d,\u000c0.1\u0009)\u0009;\u000d\nd++"
    expect: { variables: { d: { float: 1.1 } }, complete: true, diagnostics: [1201] }
  - name: program-2489
    data: { j: { k: ["indexOf(a, ['aaa' | d | 3 | c.j, 'aaa', d, a])"], "0": "evaluateData()" } }
    script: "getdatawithdefault\n= /***/indexOf (c # c\n('j', /***/evaluateDataWithDefault  ('j' //\u000d, # c\n1 # c\n) ),  - # c\n1 /***/)\u000d\n) /***/;\u0009d // c\n=\u000c1i"
    expect: { status: rejected }
  - name: program-2490
    script: |
      self.a = 1e20;
    expect: { variables: { a: { float: 1.0e+20 } }, complete: true }
  - name: program-2491
    script: |
      null = [true, true];
      for (round1 = 0i; round1 < 0; round1 = round1 + 1) {
          false | null | null;
          a = 'nan0';
          insert(null, round1, false);
      }
      insert(a, d, 437.441);
      c = 'a
      b';
      e = ['1e400'];
      removeAt(null, c);
    expect: { variables: { c: { string: "a\nb" }, e: { strings: ["1e400"] }, "null": { booleans: [true] }, round1: { integer: 0 } }, complete: true, diagnostics: [1403, 1102] }
  - name: program-2492
    script: |
      b = ['a:b:c', ('ep inf38'), 3 - 3 | '€ ', '-1'];
      b = false;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-2493
    script: |
      if (2147483648i) {
          _.b = false;
          self.a = 'a:b:c';
          2.4853845e17;
      } else if (_.a) a = 3i; else if (false) pow(self.b, 7); else {
          setVisible('unit', true);
          c = 1;
          a = false;
      }
    expect: { variables: { a: { boolean: false }, c: { float: 1 } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-2494
    script: "a = [ M_LN2 < 0.926279 >= - 0.125 , true , ! true , false ; c = a != true; "
    expect: { status: rejected }
  - name: program-2495
    script: |
      requestDockItem('grain', Vector3f{M_LOG2E * shop:black, getDataOrNull(), 10}, Vector3f{1, 2.5, 1.5});
    expect: { complete: true, diagnostics: [1103, 1203] }
  - name: program-2496
    script: |
      function f() {
          function f(r, p) {
              a = p;
              b = getComponentProperty('c', 0);
              return [indexOf([p, r, 1.5], [a, a]), M_1_PI];
          }
          return 7i;
      }
      f('a:b', 'aaa');
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2497
    script: |
      _.c = [-1.5, tan(7i)];
      e = like('aaa', "%aa");
    expect: { variables: { e: { boolean: true } }, complete: true }
  - name: program-2498
    script: |
      a = (100i);
      ;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2499
    data: { b: [false, "b"], k: { j: 1.00001, k: 100 }, j: -3000000000 }
    script: "b = 0i ; true f( q , p ) { a = ( ( true )) ; p.b = [ M_LN2 , function , b.j , 2147483520 ] ; :2i ; } return ; "
    expect: { status: rejected }
