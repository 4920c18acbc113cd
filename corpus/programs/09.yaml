section: corpus
source: generated
cases:
  - name: program-2250
    script: |
      b = exp(length([1i, 0 | 0.1]));
    expect: { variables: { b: { float: 7.389056 } }, complete: true }
  - name: program-2251
    script: |
      null = [8388608.5, (false)];
      evaluateDataOrNull();
      b = null;
      c = 0.0001;
    expect: { variables: { b: { floats: [8388608, 0] }, c: { float: 0.0001 }, "null": { floats: [8388608, 0] } }, complete: true }
  - name: program-2252
    data: { "k.j": "d" }
    script: |
      _.c = 0;
      self.b = evaluateDataWithDefault('k.j', _.c);
      object.a = LOG10(_.c);
      self.b++;
    expect: { variables: { b: { string: "d" } }, complete: true, diagnostics: [1103] }
  - name: program-2253
    script: |
      c = 1;
      function f(b) {}
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-2254
    script: ") d = getDockPosition ( ) "
    expect: { status: rejected }
  - name: program-2255
    script: "d = [1 | 1i, '\\\\\u0009', 1, 1];\n_.c = 0.125;\nb = 1i;\n_.b = false;\n"
    expect: { variables: { b: { integer: 1 }, d: { strings: ["1.001", "\\\\\u0009", "1.00", "1.00"] } }, complete: true }
  - name: program-2256
    data: { k: -3000000000, "0": [] }
    script: |
      a = [];
      c = (1234.5678);
    expect: { variables: { a: { floats: [] }, c: { float: 1234.5677 } }, complete: true }
  - name: program-2258
    data: { b: "round(b / d * 971.485, a)", k: ["!removeAt(c, b, 2)"], "": true }
    script: |
      setEnabled('t:oak', false);
    expect: { complete: true }
  - name: program-2259
    data: { k: [], b: 16777217 }
    script: "b  = // c\nevaluateDataOrNull(\n'k' ,\u000c_.b = '' /***/) /***/; if( # c\ntrue) {\nPOW\n( b  ,\u0009b  ) ;  setnull\u000d\n( //\u000d_.c ) // c\n; # c\nd= //\u000devaluateDataOrNull //\u000d( // c\n- /* c */ 0i\u0009)\u0009{}\u000d\n} else /***/_.b  =b.j\u000c;  "
    expect: { status: rejected }
  - name: program-2260
    script: |
      b = acos(round(acos(47.299), 0));
      function f(q) {
          d = removeAt(q, a.k.j, 7i);
          self.self = cos(continue);
          return q;
      }
      c = true;
      d = b;
      a = 100;
    expect: { variables: { a: { float: 100 }, b: { float: .nan }, c: { boolean: true }, d: { float: .nan } }, complete: true }
  - name: program-2261
    profile: kernels
    script: "function f(  ) //\u000d{\u000crequestDockItem // c\n('catalogId', /***/{\u000ca # c\n|\n0.005 //\u000d, // c\n_.a\u0009, yFromVector // c\n( // c\n{\u000d\n0.99999 ,  2.5 ,  2 // c\n} //\u000d) }\u000c,Vector3f { a.k.j # c\n,(0.820683 # c\n), // c\n6.9779\u000c} )\n; # c\nreturn true ; /***/}a /* c */ =  f // c\n(\n) # c\n; //\u000d_.a\u000c=f // c\n();"
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1108, 1203, 1108, 1203] }
    kernel-2.111: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1203, 1203, 1108, 1203, 1203, 1108, 1203] }
  - name: program-2262
    script: |
      d = Vector2f[{0.125, -0.774629}, {0.34161, 10}, {0.1, 96.4661}];
      popBack(d);
    expect: { variables: { d: { type: array, element: vector2f, text: "[{0.12,-0.77},{0.34,10.00},{0.10,96.47}]" } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { d: { type: array, element: vector2f, text: "[{0.12,-0.77},{0.34,10.00}]" } }, complete: true }
  - name: program-2263
    data: { j: 2, b: [{ j: 1, k: "indexOf(1, tan(100))" }] }
    script: |
      null = getDataOrNull('b');
    expect: { variables: { "null": { type: array, element: object, text: "[{\"j\":1,\"k\":\"indexOf(1, tan(100))\"}]" } }, complete: true }
  - name: program-2264
    script: "b b = true || '/*' ; b 01e1 '\u0009' "
    expect: { status: rejected }
  - name: program-2265
    script: |
      d = -asin('p') == substring('a:b:c', 7i, 2) == 1i;
      b = Vector3f{2, -0.1, 7i};
    expect: { variables: { b: { vector3f: [2, -0.1, 7] }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2266
    script: |
      b = [acos(M_2_PI)];
      c = acos((0.234344));
    expect: { variables: { b: { floats: [0.88068926] }, c: { float: 1.3342526 } }, complete: true }
  - name: program-2267
    script: |
      _.a = M_PI_4;
    expect: { complete: true }
  - name: program-2268
    script: "c\n= // c\n100i // c\n;\u0009_.b\u000c= /* c */ getSubComponentDataWithDefault\u000d\n( // c\n'R',\n[3  | // c\nc\n, getDataOrNull() # c\n]\u000c) // c\n; /***/_.c= //\u000devaluatesubcomponentdataornull  ( /* c */ 'S') "
    expect: { variables: { c: { integer: 100 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2269
    data: { j: {  }, "": { j: ["getObjectProperty(getObjectProperty('b'), 100)", 2], b: "x,y" } }
    script: "; 'aaa' ; "
    expect: { complete: true }
  - name: program-2270
    script: |
      a = [];
      getData();
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1308] }
  - name: program-2271
    script: "a = - # c\n2\u000c; /* c */ function f\u0009( a) {if # c\n(\na\n)\u0009{  fmod(  a\u000c, // c\nlength\u0009( /***/a)  )  }\u0009else // c\nif\u000d\n( !a /* c */ )\nset /* c */ (a\u0009,\u0009a\u000c,  [ 'a b' // c\n,a, /* c */ a\u000c]) ; /***/else\u0009if\n(\u000ca /* c */ )\u000d\n{\u000c} //\u000delse //\u000d{pushBack  ( //\u000da ,[ # c\na # c\n] /* c */ , /* c */ a  ) /* c */ ;\u000d\nb // c\n=a //\u000d; // c\nc\u000c=removeat(\u000ca , // c\n3i  )  }\npushBack  ( # c\na ,\u0009a /* c */ , /* c */ a /* c */ ) ;  return[ //\u000da /* c */ , a # c\n] /* c */ ;\u000c}function /***/g( ) { # c\nd= [\u000cfalse,  1.00001 , 'ab'  ] ; //\u000df /***/( 'a:b:c' )\u000d\n; /* c */ } "
    expect: { variables: { a: { float: -2 } }, complete: true }
  - name: program-2272
    data: { j: 1.5 }
    script: |
      d = true || true || true || true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2273
    data: { k: { "k.j": { j: 0, b: "{(a), d++, a}" }, "0": "\\\\", b: [false, ["ä", false, false]] }, j: 1.00001 }
    script: "c = //\u000d0.5*\u0009- 010i> // c\n3i <= /***/3.9273< // c\n-\u000d\n0.782767 // c\n; /***/"
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2274
    script: "a M_LN2 ( = ) ; "
    expect: { status: rejected }
  - name: program-2275
    script: |
      a = evaluateDataWithDefault(100i);
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2276
    script: |
      b = ['null', self.b++, ''];
      b = evaluateData([self.a]);
    expect: { status: aborted }
  - name: program-2277
    profile: kernels
    script: |
      _.a = [true ? false : false];
      _.a = getPosition();
      b = getPosition();
      !(true && true);
    expect: { variables: { b: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-2278
    data: { j: 100 }
    script: |
      b = 2i;
      a = 7i;
      if (16777217i) c = sqrt(b);
    expect: { variables: { a: { integer: 7 }, b: { integer: 2 }, c: { float: 1.4142135 } }, complete: true }
  - name: program-2279
    script: "= //\u000dc\u000c= evaluateSubComponentData('R' /* c */ ,  'aäb\\\"' # c\n) //\u000d; "
    expect: { status: rejected }
  - name: program-2280
    data: { b: "äa\\nb" }
    script: |
      function f(a, p) {
          return GETDATAORNULL('b', A = 100i);
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { complete: true }
  - name: program-2281
    script: "b\u000c= /***/[ /***/false # c\n, 0i]\n;\u000cc\u000c= // c\n46341i //\u000d; /***/"
    expect: { variables: { b: { integers: [0, 0] }, c: { integer: 46341 } }, complete: true }
  - name: program-2282
    script: "c  = # c\nVector2f\u0009[ # c\n{\u00099.71693 , // c\n2 /* c */ }\n, //\u000d{ /***/- // c\n10\u0009,\u000d\n1.5\n}\u0009, {-7i\u0009,  0.833487 //\u000d} /***/]\n; //\u000dfunction //\u000df # c\n(\u000cb\n, /* c */ b // c\n)  {b /* c */ =log10\u000d\n( # c\n( /***/'045') // c\n)\u0009;  return -  1.5 ;} /***/"
    expect: { variables: { c: { type: array, element: vector2f, text: "[{9.72,2.00},{-10.00,1.50},{-7.00,0.83}]" } }, complete: true }
  - name: program-2283
    script: |
      _.b = 1;
      b = getDataWithDefault(2);
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-2284
    data: { k: 1, j: ["3\u000c3 ", "log(b.b)"] }
    script: "for\u000c( /***/round1 /***/= /* c */ 0 // c\n;\u0009round1 <  2 && (\nevaluateDataOrNull\u0009(  'j' # c\n) )\u000c; // c\nround1\u0009++ ){\n_.a= /* c */ true ;\u000cb /***/= /***/getSubComponentData ('T'\n,'j' # c\n,\u00091\u0009)\u000d\npopBack // c\n(\nb)\u000c;\u000d\n}  "
    expect: { status: rejected }
  - name: program-2285
    script: "a=\u000c''"
    expect: { variables: { a: { string: "" } }, complete: true }
  - name: program-2286
    script: |
      inf = 'x,y';
      b = tanh(acos(inf++));
      a = acos(b);
      d = true;
      d = true;
      d = a;
    expect: { variables: { a: { float: 0.4099209 }, b: { float: 0.91715235 }, d: { float: 0.4099209 }, inf: { string: "x,y" } }, complete: true, diagnostics: [1103] }
  - name: program-2287
    script: |
      a = [];
      d = 3;
    expect: { variables: { a: { floats: [] }, d: { float: 3 } }, complete: true }
  - name: program-2288
    data: { b: "d.k < d <= (b)" }
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "fine" } } }
    script: |
      d = 3i;
      a = d.b;
    expect: { variables: { a: { string: "d.b" }, d: { integer: 3 } }, complete: true, diagnostics: [1108] }
  - name: program-2289
    data: { j: {  }, "k.j": true, k: { j: "getComponentProperty('t:oak')", b: "[]", "1": true } }
    script: "d = getData ( - 2 ) ;b = getDataWithDefault ( 'j' , [ d , GETDATAORNULL 1i ( 'j' ) ] ) ; "
    expect: { status: rejected }
  - name: program-2290
    script: "for /***/( /* c */ _.round1 //\u000d=\u00090 /* c */ ;\u000d\n_.round1 // c\n<\n1; _.round1\u000c=\u0009_.round1\n+\u00091 //\u000d)\u000c{ /* c */ a //\u000d=\nsinh // c\n( M_E\u000c)\n; # c\n}\u000d\nd\u000c= /***/1i\u000d\n;  "
    expect: { variables: { a: { float: 7.5441365 }, d: { integer: 1 } }, complete: true }
  - name: program-2291
    script: "_.c= /* c */ getsubcomponentdatawithdefault(  'R' // c\n,4294967040 //\u000d)  "
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2292
    script: |
      b = '';
    expect: { variables: { b: { string: "" } }, complete: true }
  - name: program-2293
    script: |
      function f() {
          return sin(937.16) | 1;
      }
    expect: { complete: true }
  - name: program-2294
    data: { k: ["'x,y'", "100i"] }
    script: "c\u000d\n=  evaluatedatawithdefault (1'k' ,\n\"aaa\"\u000d\n) /* c */ ;\u000d\nc\u0009= /***/EVALUATEDATAORNULL(\u000d\n'k',\u000ca)\u000c; "
    expect: { status: rejected }
  - name: program-2295
    data: { b: {  }, k: "d", j: -0.25 }
    script: |
      c = getDataOrNull('b');
      function f() {
          self.a = !(c.k);
          return 0;
      }
      function g() {
          return [c, 'a:b:c'];
      }
    expect: { variables: { c: { type: object, text: "{}" } }, complete: true }
  - name: program-2296
    data: { b: 1.00001, k: 100 }
    script: |
      ;
      _ = getSubComponentDataWithDefault('R', 'k', evaluatedata('k'));
    expect: { variables: { _: { integer: 100 } }, complete: true, diagnostics: [1201] }
  - name: program-2297
    script: |
      c = exp(2.4756732e14 - 'ab');
    expect: { variables: { c: { float: .inf } }, complete: true, diagnostics: [1103] }
  - name: program-2298
    script: |
      d = 3;
    expect: { variables: { d: { float: 3 } }, complete: true }
  - name: program-2299
    data: { "0": "aaa", j: 3000000000 }
    script: "self.b /***/= [\n2\u000d\n] /***/; /* c */ _.b =getsubcomponentdata  ('R' 'a' /***/,'j'\u0009) //\u000d"
    expect: { status: rejected }
  - name: program-2300
    script: |
      d = evaluateData();
      for (_.round1 = 0i; _.round1 < 1; _.round1++) {
          if (false) {
              set(d, _.round1, 'ab');
              a = _.round1;
          }
          removeAt(d, 3i, _.round1);
      }
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-2301
    script: "other.a /***/= /***/[\u000c- //\u000d2i* //\u000d100\u0009* /***/1\u0009,-1i , /***/1i\u0009+  7]; //\u000dfunction # c\nf(\u0009)\n{\n_.a //\u000d= /* c */ 1 /* c */ | # c\n3i //\u000d!= /***/false|| # c\ntrue /***/; self.a\n= // c\nM_2_SQRTPI /***/; } "
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2302
    data: { b: 1e+19, k: {  } }
    script: |
      a = getDataOrNull('b');
      a.b - 7i | getdataornull(a++);
      a = evaluateData('b');
    expect: { variables: { a: { float: 1.0e+19 } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-2303
    script: |
      for (round1 = 0i; round1 < 2 && (ifnull(1i, 'a b')); round1++) {
          c = 'a:b:c';
          c = 0.125;
          b = getData();
      }
      d = false;
    expect: { variables: { b: { type: "null" }, c: { float: 0.125 }, d: { boolean: false }, round1: { integer: 2 } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-2304
    script: "a = 7i ; c = 1 * ! 8.28768 / getObjectProperty ( 't:oak' ) / 1i + - 100i % 1 / 1234.5678 ; a ; = 0 ; "
    expect: { status: rejected }
  - name: program-2305
    data: { "k.j": 1e+19, "1": [] }
    script: |
      M_PI = [0.5];
      popBack(M_PI);
      function f() {
          activeGroupInView();
      }
    expect: { variables: { M_PI: { floats: [] } }, complete: true }
  - name: program-2306
    data: { k: { b: "ZFROMVECTOR(Vector2f{M_2_PI, -3.4028235e38})" } }
    script: "a // c\n=\u000c[3.3231274e-6*\u0009'1e400'\n, 'a b' // c\n,fabs /* c */ ( /***/16777216)\u000d\n]\u0009; set # c\n(a\u0009, # c\n'()-45'\n, //\u000dfalse  )"
    expect: { variables: { a: { strings: ["0", "a b", "16777216.00"] } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-2307
    script: "a.b /* c */ ='0x1p2'"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2308
    profile: kernels
    data: { b: null, "": null, j: "a" }
    script: |
      a = getDataWithDefault('j', '%') % '7' * (0.30501 + 2) + (1 | M_LN10 + -10 - 1.5) * getDockPositionRelativeToParentDock() / -7i;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1102, 1103, 1103] }
  - name: program-2309
    data: { j: {  } }
    script: "d = # c\n[  3\u000d\n, 0i, -1i ]\u000c;if  ( /* c */ ( evaluateDataWithDefault (\u000d\n'j' , /***/1)  ) //\u000d)\u000d\n{} /***/d /***/=\n[ //\u000dtrue , //\u000dfalse\u000c,true else ,  true]\u000c;\u000d\n"
    expect: { status: rejected }
  - name: program-2310
    data: { k: -3000000000 }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      c = [getData('k'), '1e2' + 3 | true | c];
      pushback(c, 2);
    expect: { variables: { c: { strings: ["1294967296", "103.001c", "2.00"] } }, complete: true }
  - name: program-2311
    script: "setBoxForMeasurement /***/( /***/string /* c */ (\u000c'[1E2,,3]' ) , /***/false ) //\u000d; // c\n"
    expect: { status: rejected }
  - name: program-2312
    script: "d\n=\u0009evaluatedataornull //\u000d( /***/) ;\u000cd // c\n=  evaluateDataOrNull(  ) /***/== // c\n( //\u000dasin\n(- /***/100\n));\u000cif\n(  3 //\u000d) /* c */ { a /* c */ =\nisEnabled(\u0009'grain' ) /* c */ ;c\n=\u000cevaluateDataOrNull  ( )\u000d\n}else if( /***/true /* c */ ) { //\u000dd\u0009= /* c */ [16.5692 ,  2.5\u0009, null ]}\u000celse /***/if(0i // c\n)\u000d\n{\u0009d =\u000d\nasin( false  )  ;} //\u000da =[\u0009'[]' , /* c */ '' ,\n'a' //\u000d] ;  a\u0009=\u000d\npow  ( // c\n10 // c\n,0.637824 # c\n) /***/;b= // c\n2  ;continue ; /***/indexOf  ( # c\na # c\n, /***/[\u000d\n'aaa']\u000d\n) ;\u000d\n"
    expect: { variables: { a: { float: 4.343342 }, b: { float: 2 }, c: { type: "null" }, d: { boolean: false } }, complete: true }
  - name: program-2313
    data: { "1": [["| c _.a100 ) $ "], "d"], k: 1000000000000000.0 }
    script: |
      self.b = 'a:b';
    expect: { variables: { b: { string: "a:b" } }, complete: true }
  - name: program-2314
    script: "b = stringToVector3f ( ; '[2]' ) ; d = true ; "
    expect: { status: rejected }
  - name: program-2315
    script: |
      self.a = [2i, getData(), 1];
      _.c = self.a++;
      _.a = _.c;
    expect: { variables: { a: { floats: [2, 0, 1] } }, complete: true, diagnostics: [1308, 1103, 1103] }
  - name: program-2316
    script: |
      b = 'a' | 1;
    expect: { variables: { b: { string: "a1.00" } }, complete: true }
  - name: program-2317
    script: |
      self.b = evaluateSubComponentDataWithDefault('S', 'a:b');
      insert(self.b, -2147483647i, +(0.5 / 5.5360314e29));
      a = true;
    expect: { variables: { a: { boolean: true }, b: { string: "a:b" } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-2318
    script: |
      a = [7, 4.146281e-37 * .5 * 2.644036e-11];
      function f(p, q, b) {
          return [false, getData()];
      }
      evaluateDataWithDefault(a);
    expect: { variables: { a: { floats: [7, 0] } }, complete: true }
  - name: program-2319
    script: "d /* c */ = /* c */ - /* c */ M_LN10\n;\u000c= # c\n2\u0009"
    expect: { status: rejected }
  - name: program-2320
    script: "for\u0009(\n_.round1\u000c=\n0i // c\n; _.round1\n< /* c */ 2 // c\n&&(\u000d\n'\\\"ä') /* c */ ;\u0009_.round1 # c\n=\u000c_.round1 /* c */ + //\u000d1){ // c\nfor\u0009(\u0009_.round2 # c\n=\u00090i //\u000d; /* c */ _.round2<= # c\n1\u000d\n;\u000d\n_.round2 /***/=_.round2  +1\u000d\n){ } b /* c */ =sinh //\u000d( /* c */ 1); c = 36.0454} "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2321
    script: |
      a = (ROUND(0.814561, 7i) | !100 - 1.5) | false;
    expect: { variables: { a: { string: "-0.690" } }, complete: true }
  - name: program-2322
    script: |
      self.a = [evaluateDataOrNull(), 1e-40 | false];
      _.b = 7i;
    expect: { variables: { a: { strings: ["null", "0.000"] } }, complete: true, diagnostics: [1309] }
  - name: program-2323
    script: "a /***/= // c\n{\u000d\n0\u000d\n% 5i , /***/(  M_2_PI\u000c) , /* c */ -\u00092 //\u000d}\n;_.a\u000d\n=false /* c */ ; "
    expect: { variables: { a: { vector3f: [0, 0.63661975, -2] } }, complete: true }
  - name: program-2324
    script: "c\u000c=(\u000d\n+ ; /***/3i )\u000d\n{} self.a= self"
    expect: { status: rejected }
  - name: program-2325
    data: { b: 100, j: "removeAt(c, 3i, d.k)" }
    script: "0\u000d\n"
    expect: { complete: true }
  - name: program-2326
    data: { b: "x,y" }
    script: "_\u0009= getDataOrNull ( /***/'b' // c\n) /* c */ ;\u0009for # c\n(\u000d\nround1 # c\n= // c\n0 ;round1 // c\n<2 // c\n&&(\u0009_ /* c */ )\u000d\n; /* c */ round1 // c\n++) { }\u000d\n"
    expect: { variables: { _: { string: "x,y" }, round1: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-2327
    script: |
      _.c = [false ? false : false, true ? false : true ? false : false, getData(), false];
      self.a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-2328
    script: |
      _.a = [M_LN2 | 0, evaluateSubComponentData('S'), 'b', '+'];
      function f() {
          d = stringToVector3f('Vector2f{0.5,0.5,0.5}');
          self.a = '0x1p2';
          return '-inf';
      }
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2329
    data: { "1": [{ k: "getDataOrNull()", j: "b.k" }], b: 3000000000, k: "ab" }
    script: "function\u000d\nf /* c */ ( # c\n0  b //\u000d,  p) { //\u000db\u0009=e\nevaluateDataOrNull  ( '1' ,  0,\u000c'j'\u0009);\u000creturn\n0i=; } // c\n"
    expect: { status: rejected }
  - name: program-2330
    data: { j: "3.8958", "1": "äö" }
    script: |
      a = [148.822];
      d = a;
      d = a.j;
    expect: { variables: { a: { floats: [148.822] }, d: { string: "a.j" } }, complete: true, diagnostics: [1108] }
  - name: program-2331
    script: "c=getSubComponentDataWithDefault( // c\n'R' ,\ngetObjectProperty /***/(\u0009'a b' ,\u000cfalse\u000c, _.a /* c */ = //\u000d3 // c\n)) /***/;\u000c_.a // c\n=\u000ctrue\u0009"
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
    kernel-2.111: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1201] }
  - name: program-2332
    script: "a=[\n10 # c\n%5i // c\n/\u000cfalse // c\n*2i # c\n,2i ]  ; c # c\n=\na ;"
    expect: { variables: { a: { floats: [0, 2] }, c: { floats: [0, 2] } }, complete: true, diagnostics: [1111] }
  - name: program-2333
    script: |
      a = getPosition();
    expect: { variables: { a: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-2334
    script: "_.c = [ - 1 | 0.603687 , ( 1.5 ; )] ; _.c = 0i ; _.c = 0 ; "
    expect: { status: rejected }
  - name: program-2335
    script: |
      function f(q, a) {
          d = -q % 2 % 2 | a;
          return q;
      }
    expect: { complete: true }
  - name: program-2336
    script: |
      b = asin(getSubComponentData('R'));
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2337
    script: |
      _.a = 7i || true;
    expect: { complete: true }
  - name: program-2338
    data: { j: {  } }
    script: "b\u000c=\n[ //\u000d0\n,\u000cM_PI\n] //\u000d;\u000d\ninsert // c\n( /***/b // c\n,\u00091i //\u000d, // c\ntrue)"
    expect: { variables: { b: { floats: [0, 1, 3.1415927] } }, complete: true }
  - name: program-2339
    data: { j: { "k.j": 2, k: "sqrt\n( /***/-  d\na\n) // c\n", b: "[1.5 //\u000d/b /***/, /***/1.5, # c\nfloor( a # c\n,  c1.5\u000d\n) /* c */ ,7i /* c */ ]  " } }
    script: "Library.f\u000c( /***/'j'0i //\u000d; // c\nd // c\n= // c\n)\u000c"
    expect: { status: rejected }
  - name: program-2340
    script: |
      setBoxForMeasurement(Vector3f{'1 ' | ')0x)', -M_LN10, 10}, {1.0198187e-21, 0.5, 3});
    expect: { complete: true, diagnostics: [1203] }
  - name: program-2341
    data: { b: "d.j && getObjectProperty(c) && c", "1": [{  }, { b: "ifnull(b, 0i)", k: true }, { j: 2, b: null }] }
    script: |
      stringSplit(evaluateDataOrNull('b'), ',');
    expect: { complete: true, diagnostics: [1108, 1101] }
  - name: program-2342
    data: { k: [], "k.j": [{ k: 1e+19, j: "0" }, [{  }], 1.5] }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          c = getDataOrNull('k.j', 1);
      }
      c = tanh(+2.9247);
      setEnabled('unit', c.j);
      c.b = [tanh(c.j, b = false), (c), -10 - c - -1.94814];
      a = fabs(getDataWithDefault('k', [-2 | c.k]));
      c = [a / c];
      for (_.round2 = 0; _.round2 <= 2; _.round2++) setEnabled('externalId', true);
    expect: { variables: { a: { float: 0 }, c: { floats: [0] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 3501, 1108, 1103] }
    kernel-2.111: { variables: { a: { float: 0 }, c: { floats: [0] } }, complete: true, diagnostics: [1304, 1103, 3501, 1103] }
  - name: program-2343
    script: |
      a = (M_1_PI + (100i) + getSubComponentDataOrNull('R')) % '7';
      a = [];
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) c = [like('a b', '_%_%'), false, true, true];
      d = !a | (0i | 2.5) != like(('aaa'), '_b%b') == like('x,y', 'b');
      a = d;
      a = -0;
    expect: { variables: { a: { float: -0.0 }, c: { booleans: [false, false, true, true] }, d: { boolean: false } }, complete: true, diagnostics: [1201, 1103, 1101] }
  - name: program-2344
    script: "d = - 100i ; b Vector3f = / ( \u000b ) "
    expect: { status: rejected }
  - name: program-2345
    script: |
      d = 2147483520 + 7i;
    expect: { variables: { d: { float: 2147483500 } }, complete: true }
  - name: program-2346
    script: |
      self.self = -"-0";
    expect: { variables: { self: { float: 0 } }, complete: true }
  - name: program-2347
    script: "self.a  =\u000d\n[!  true /* c */ ,'abc',( false) ]; getAbsolutePosition(\u000d\n)\n; /* c */ "
    expect: { variables: { a: { strings: ["0", "abc", "0"] } }, complete: true }
  - name: program-2348
    script: |
      self.b = evaluateSubComponentDataWithDefault('S', true);
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1201] }
  - name: program-2349
    data: { k: false, "1": "( c | ; c | c b ) " }
    script: "d = getSubComponentDataOrNull ( 'S' , '1' ) function f() {} '1' ; break = d ; "
    expect: { status: rejected }
  - name: program-2350
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) if (false ? false : true) {} else continue;
      d = ifnull(d, false);
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2351
    script: |
      _ = _.b - 2.5;
      inf = true;
    expect: { variables: { _: { float: -2.5 }, inf: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2352
    data: { j: {  }, "k.j": 1 }
    script: |
      a = evaluateSubComponentDataOrNull('S', 'j');
      b = !false;
    expect: { variables: { a: { type: "null" }, b: { boolean: true } }, complete: true, diagnostics: [1201] }
  - name: program-2353
    profile: kernels
    script: "b /***/= /* c */ [\u000d\nc /***/,true ? 3i:\u000d\n'aaa'  ]\n;insert\u000c( # c\nb, [ /***/1.86575\u000d\n| /***/9.65154 |100  , # c\nevaluateSubComponentDataOrNull ( /***/'T') //\u000d]  ,\n'a:b:c' , /* c */ 3) ;"
    expect: { variables: { b: { floats: [3, 0, 3] } }, complete: true, diagnostics: [1103, 1201, 1102, 1103] }
    kernel-2.111: { variables: { b: { floats: [0, 3, 0, 3] } }, complete: true, diagnostics: [1103, 1201, 1102, 1103] }
  - name: program-2354
    data: { k: "a", j: 1e+50 }
    script: "_.c = ' 'a:b'; c =getData ( 'j' ) ; "
    expect: { status: rejected }
  - name: program-2355
    profile: kernels
    script: |
      M_PI = 0i;
      if (getDataOrNull()) b = [atan2(M_PI, 0), evaluateData(), true]; else {
          parameter.a = evaluateData();
          a = 100;
          function f(a, q) {
              object.a = 'Hello';
              a = atan2(252.311, a);
              return true;
          }
      }
      f([shop:black], 0.1);
      a.k.j = 'abc';
      self.a = sinh(0);
      f('b', 'a b');
      function g(q, r, a) {
          _.a = evaluateData();
          return 10;
      }
      b = true;
    expect: { variables: { M_PI: { integer: 0 }, a: { float: 0 }, b: { boolean: true } }, complete: true, diagnostics: [1101, 1308, 3501, 1103, 1331, 1103, 3501, 1331, 1103] }
  - name: program-2356
    script: |
      self.a = getDataWithDefault(2i);
      self.b = '1.5';
    expect: { variables: { a: { integer: 2 }, b: { string: "1.5" } }, complete: true }
  - name: program-2357
    profile: kernels
    script: |
      d = [0, -7 % -1.5, 7i];
      if (false) {} else if (false) {
          d = ':a::';
          a = -3i;
      } else if (true) a = false;
      c = getDockPositionRelativeToParentDock();
    expect: { variables: { a: { boolean: false }, c: { type: "null" }, d: { floats: [0, -1, 7] } }, complete: true }
  - name: program-2358
    script: "d=\u0009[ // c\n]; /***/if // c\n( /* c */ ISNULL //\u000d(\u000ca\u0009)\u000c) stringPart\u0009( '01' /***/, //\u000dd // c\n,0 )\u0009;a= # c\nfabs( /* c */ 'x,y'\u0009- 7\u0009)\u0009;\u0009if(\u0009cosh /* c */ ( a /***/)\u000c== a /***/)\u0009{ ; # c\n} // c\nelse\u000c{ } "
    expect: { variables: { a: { float: 7 }, d: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-2359
    script: "self.b = [ ] ; d = asin(&& ( [ c , '0x.8' ] ) ) ; c = asin ( ! 0.125 ) "
    expect: { status: rejected }
  - name: program-2360
    script: |
      _.b = indexOf(212.818, [true + true | 3, getDataOrNull()]);
    expect: { complete: true }
  - name: program-2361
    script: |
      self.b = [];
      a = ("0.00");
    expect: { variables: { a: { string: "0.00" }, b: { floats: [] } }, complete: true }
  - name: program-2362
    script: |
      d = getdataornull() ? 0 != 'x,y' : true ? true : false;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-2363
    script: |
      d = (2.36165 + -7.772782e34) * 9.537869e-14;
    expect: { variables: { d: { float: -7.4135774e+21 } }, complete: true }
  - name: program-2364
    script: "object.a = object.a [] ; other.a = - '1.5' "
    expect: { status: rejected }
  - name: program-2365
    data: { "": { k: { j: "getDockPosition if (a) " } } }
    script: |
      a = evaluateData('', 'k');
      cosh(evaluateDataWithDefault('', self.b));
    expect: { variables: { a: { type: object, text: "{\"j\":\"getDockPosition\"}" } }, complete: true, diagnostics: [1103] }
  - name: program-2366
    script: |
      d = '\\';
      d = (-1i);
    expect: { variables: { d: { integer: -1 } }, complete: true, diagnostics: [1102] }
  - name: program-2367
    script: "c=7 /***/;\u0009"
    expect: { variables: { c: { float: 7 } }, complete: true }
  - name: program-2368
    script: |
      d = tan(log10('1a', a = -M_1_PI));
      if (((false))) {} else {
          return 0.125;
          break;
      }
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
    kernel-2.111: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2369
    script: "d = { 0.125 , 1.5 01e1 i i xFromVector ( 0 ) } "
    expect: { status: rejected }
  - name: program-2370
    script: |
      nan = getSubComponentDataOrNull('T');
      if (ifnull(parameter.a, false)) {
          b = evaluateData();
          _.a = ((1E+2 * -6.38692 % '7' % '7') * b % 2) / -0 * nan % 2;
          b = indexOf(Vector2f{46341i, 88.8}, b);
      }
      setnull(c);
    expect: { variables: { nan: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2371
    script: |
      connection.i = [];
      b = getPosition();
    expect: { variables: { b: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [3501] }
  - name: program-2372
    data: { j: 3000000000 }
    script: |
      for (_.round1 = 0; _.round1 <= 3 && (!false); _.round1++) {
          if (true) c = evaluateDataWithDefault('j', _.round1.b); else if (false) {} else if (true) xFromVector(0);
          a = getData('j');
          b = GETDATA('j', false);
      }
    expect: { variables: { a: { integer: -1294967296 }, b: { type: "null" }, c: { integer: -1294967296 } }, complete: true, diagnostics: [1308, 1308, 1308, 1308] }
  - name: program-2373
    script: |
      getComponentProperty('grain');
      a = getDataOrNull();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-2374
    script: "a = '0x.8' != true == true % ! 'inf' ; self.b = 1E+2 ; "
    expect: { status: aborted }
  - name: program-2375
    script: |
      b = tanh(7.69666);
    expect: { variables: { b: { float: 0.9999996 } }, complete: true }
  - name: program-2376
    data: { k: "a", "k.j": "x,y" }
    script: |
      c = [];
      function Tools.f(a, r, r) {
          return r;
      }
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-2377
    script: |
      d = [getDataOrNull(), "0.00", 100i | 2i];
      _.c = ['a:b:c', true, _.c, 2];
    expect: { variables: { d: { strings: ["null", "0.00", "1002"] } }, complete: true }
  - name: program-2378
    profile: kernels
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: |
      a = [-1, 0i - -0i, 7i];
      shop:black = ['Hello', 3i | 1 | 0, '€aäb'];
      popBack(shop:black);
      a = 1.5;
    expect: { variables: { a: { float: 1.5 }, "shop:black": { strings: ["Hello", "31.000.00"] } }, complete: true }
  - name: program-2379
    script: "a.b a.b = 012 ; "
    expect: { status: rejected }
  - name: program-2380
    script: |
      a = isEnabled('language');
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-2381
    script: |
      if (getSubComponentData('S', 'aaa')) {
          b = false;
      } else if (true) {
          a = getSubComponentData('R', M_LN2);
          stringPart(a, a, -100i, '0x10');
          _ = false;
      } else {
          b = tanh(0.575951);
          stringPart('', ' ', 010i);
      }
    expect: { variables: { _: { boolean: false }, a: { type: "null" } }, complete: true, diagnostics: [1201, 1101, 1201] }
  - name: program-2382
    script: |
      d = [2, 100 | 100i, 1i];
      d = d;
    expect: { variables: { d: { strings: ["2.00", "100.00100", "1"] } }, complete: true }
  - name: program-2383
    data: { "1": "true | (d + b - 10 + d.j) | b.k | false" }
    script: |
      c = [true && false && false, false, true];
      function f(r, b, p) {}
    expect: { variables: { c: { booleans: [false, false, true] } }, complete: true }
  - name: program-2384
    script: "d = [ ] ; d = removeAt ( : d , removeAt ä ( d , 0i , 1 removeAt ) ) "
    expect: { status: rejected }
  - name: program-2385
    script: |
      c = [100i | 2, '_'];
      setEnabled('grain', false);
    expect: { variables: { c: { strings: ["1002.00", "_"] } }, complete: true }
  - name: program-2386
    script: |
      c = getDataOrNull();
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {}
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-2387
    profile: kernels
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
      _.a = [3i | 'a:b:c', 2i | e, 'x,y'];
      _.a = [];
    expect: { complete: true }
  - name: program-2389
    script: "d getDataOrNull ( getDataOrNull getDataOrNull ) ; "
    expect: { status: rejected }
  - name: program-2390
    script: "d = [];\nfunction f() {\n    a.b = fmod((3), fmod(3i, 1.5));\n    a = fmod(FMOD(M_PI_2, a), -7);\n    return 'e.(\u0009';\n}\nc = '0x10';\n"
    expect: { variables: { c: { string: "0x10" }, d: { floats: [] } }, complete: true }
  - name: program-2391
    script: |
      function f(r, a) {
          a = getDockPositionRelativeToParentDock();
          b = {58.6603, 1.5};
          return (r++);
      }
    expect: { complete: true }
  - name: program-2392
    script: |
      a = 2;
      function f(q) {
          function f(r, q, q) {
              _.c = tan(sqrt(a));
              return string(a);
          }
          self.b = f([], q, 0.890457);
      }
      self.a = ':a::';
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-2393
    data: { "k.j": 2, b: "((7i))", j: [{ b: "xFromVector(c)", k: -3000000000, j: 1 }, { b: "-0i" }] }
    host: { language: "de", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      c = 10;
    expect: { variables: { c: { float: 10 } }, complete: true }
  - name: program-2394
    script: "a = isVisible ( d ) ; evaluateSubComponentDataOrNull ( 'T' ) ; return "
    expect: { status: rejected }
  - name: program-2395
    script: |
      d = [1e10 * 0.0001, false ? 0e0 : 16777217i ? -2.5 : 1.5530698e30];
      d = d;
      d = inArray(d, 1);
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-2396
    script: "function // c\nf( //\u000d)\n{setVisible\u000d\n( /***/'a' // c\n, // c\nb); // c\nsetVisible( //\u000d'0x.8' /***/,\nfalse\u000c) //\u000d; // c\nreturn'1e' ; // c\n} /***/d /***/= 100i"
    expect: { variables: { d: { integer: 100 } }, complete: true }
  - name: program-2397
    script: |
      c = 3;
      a = 'b';
    expect: { variables: { a: { string: "b" }, c: { float: 3 } }, complete: true }
  - name: program-2398
    script: "if( # c\n'-nan' /***/!=  1 == /* c */ 2 // c\n!=true)\u0009{ //\u000dself.b // c\n=\u000c[\u00093i,\u000ctrue /* c */ , /* c */ true\u000d\n,false // c\n] //\u000d;\u0009b= // c\n3}\n"
    expect: { complete: true }
  - name: program-2399
    script: "d = [ - 2 , isnull ( 100i ) 2 ] ; removeAt ( 0 , ( 0 ) ) ; a =[ d ] ; "
    expect: { status: rejected }
  - name: program-2400
    script: "_.a /* c */ =\n3;"
    expect: { complete: true }
  - name: program-2401
    script: |
      2;
    expect: { complete: true }
  - name: program-2402
    data: { "0": 1000000000000000.0 }
    script: "a  = //\u000d3i # c\n;\u0009floor  (getDataWithDefault\u000c(  '0' # c\n,\u000c'a'\u000c)  +a %3.5 # c\n%3.5%\u000ca // c\n-\u000d\nevaluateData(\u000c'0') //\u000d,\u000c7i // c\n) # c\n; "
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-2403
    script: |
      setnull(a.k.j);
      a = c;
    expect: { variables: { a: { string: "c" } }, complete: true, diagnostics: [3501] }
  - name: program-2404
    script: "if ( ! false) { } else if (b) else if ( true ) { } else if ( 1e20) { } else c =true ; c = true ; "
    expect: { status: rejected }
  - name: program-2405
    script: |
      _.c = ['a:b', !true, getDataOrNull()];
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2406
    script: "d= ! 3i;"
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2407
    profile: kernels
    data: { k: "b++" }
    script: |
      d = [2, getDataWithDefault('k', "b"), 2i / M_PI_2 / 3 / 7, false];
      b = getDataWithDefault('k', 1);
      set(d, 7i, d.b);
    expect: { variables: { b: { string: "b++" }, d: { floats: [2, 0, 0.060630452, 0] } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2408
    script: "_.c  = //\u000difnull  ( /***/a, // c\n'2147483648'\u000d\n)\u000c;  for( /* c */ _.round1 /* c */ = 0\u000c; /* c */ _.round1 <\u000c2 // c\n; //\u000d_.round1\u0009++ ) //\u000d{ # c\nself.a /***/= # c\n\"1a\"\u0009; b  =3 //\u000d; //\u000d} /* c */ "
    expect: { variables: { a: { string: "1a" }, b: { float: 3 } }, complete: true }
  - name: program-2409
    script: "c [ 0 ] ; return ; log10 ( sinh ( - 71.3411 ) ) ; "
    expect: { status: rejected }
  - name: program-2410
    script: |
      a = Vector2f{0.00009999, 1.29518};
      b = getDataWithDefault(10, -'0.00001');
    expect: { variables: { a: { vector2f: [9.999e-5, 1.29518] }, b: { float: -1.0e-5 } }, complete: true }
  - name: program-2411
    data: { j: "c" }
    script: "setVisible // c\n(\u000c't:oak'\u0009, + # c\n-96.1512 /***/<=8.06372 <= 0.5 ) # c\n"
    expect: { complete: true }
  - name: program-2413
    profile: kernels
    script: |
      d = [];
      INSERT(+d, -7i, false, Vector2f{73.3079, 1E+2});
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1113] }
  - name: program-2414
    script: "a = [ ] ; && self.a = ( 3 | '-1' ) ; function f ( q , q q { set ( } , - 2, self.a ) ; return ) ; q "
    expect: { status: rejected }
  - name: program-2415
    script: "tan\u000d\n( 100\u000d\n) /***/;\u000cb /***/=\ngetDataWithDefault\u0009(\u000d\nfalse // c\n)\n"
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-2416
    data: { k: [true] }
    script: |
      _.a = evaluateDataWithDefault('k', 0, false ? true : true);
    expect: { complete: true }
  - name: program-2417
    script: |
      c = self.self | 3;
    expect: { variables: { c: { string: "self.self3.00" } }, complete: true }
  - name: program-2418
    script: |
      a = getEnvironmentProperty('a');
    expect: { variables: { a: { string: "" } }, complete: true, diagnostics: [1340] }
  - name: program-2419
    data: { k: ["2", "xFromVector(d) % 1000 % '7' % 5i"], "1": "!isnull(d)" }
    script: "_.b # c\n=[]\u000d\n; /***/c // c\n= // c\n'0xpE45' ;\u000c"
    expect: { variables: { c: { string: "0xpE45" } }, complete: true }
  - name: program-2420
    script: "if /* c */ (true) _.b /***/=\u0009false # c\n;"
    expect: { complete: true }
  - name: program-2421
    script: |
      a = 0i != c == 'aaa' || false;
      b = 23.1656;
    expect: { variables: { a: { boolean: true }, b: { float: 23.1656 } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2422
    script: |
      if (false) {} else if (3 == 59.5207 && getData()) ceil(2, 16777217i); else if (false) {
          d = false;
          _.a = ceil(3, '0');
      }
      d = 3.4028236e38;
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1309] }
  - name: program-2423
    data: { b: [-5, "zFromVector({2, b}) - 687.635", ["[b, getDataWithDefault([b.b, a, d]), b]", "evaluateData()", "ZFROMVECTOR(Vector3f{a.j + c | b, d, false})"]], "0": { k: 2, b: "aaa" }, j: ["d.k", 100, "pow(evaluateDataOrNull(), -M_PI)"] }
    script: |
      b = getObjectProperty('t:oak', true);
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-2424
    script: "function f7i ) { function f ( b , q , b ) { return substring === GETDATAWITHDEFAULT ( q ) , 1 , q ) ;} if (( getDataWithDefault ( ':a::' , 0.125 ) ) ) { parameter.a = ( ; } else { d = true ; inf = getdockposition ( ) } return true ? 'a' : 'a:b:c' ; } a = getDataWithDefault ( 7i ) "
    expect: { status: rejected }
  - name: program-2425
    script: |
      c = 7i;
      function f(b, q, a) {
          b = 3;
      }
    expect: { variables: { c: { integer: 7 } }, complete: true }
  - name: program-2426
    data: { "": "1" }
    script: |
      _.a = ('' == 0i) + +0.125;
      self.a = ifnull(c, 100i);
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2427
    data: { k: 1e+19 }
    script: |
      _.b = evaluateData('k', 7i);
      d = self.a;
    expect: { variables: { d: { string: "self.a" } }, complete: true, diagnostics: [1308] }
  - name: program-2428
    script: |
      b = isnull(d);
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-2429
    script: "parent.a = [ - false , 32.4098 + 7i ] ; a = evaluateSubComponentDataOrNull ( 'S' , = ) "
    expect: { status: rejected }
  - name: program-2430
    data: { "1": {  } }
    script: |
      b = [];
      b = [1i == 2147483648i == 'aaa'];
      a = getData('1');
    expect: { variables: { a: { type: object, text: "{}" }, b: { booleans: [true] } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-2431
    profile: kernels
    script: |
      a = [false, 1 == false, false, getDataWithDefault(d)];
      function f(r) {
          b = get(a, r);
          b;
          return d;
      }
      d = 10;
      parent.a = ':a::';
    expect: { variables: { a: { booleans: [false, false, false, false] }, d: { float: 10 } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-2432
    script: |
      b = [];
      a = '1E2';
    expect: { variables: { a: { string: "1E2" }, b: { floats: [] } }, complete: true }
  - name: program-2433
    data: { k: ["[(d.b)]"], "0": -0.25 }
    script: |
      c = [EVALUATEDATA('0'), 0, 7.2518555e27];
      a = (getDataWithDefault('0', 2));
      b = 1i;
      b = get(c, b);
    expect: { variables: { a: { float: -0.25 }, b: { float: 0 }, c: { floats: [-0.25, 0, 7.2518555e+27] } }, complete: true }
  - name: program-2434
    script: "d\n( //\u000d-\u000c1;\nlog10 /* c */ =  d\u000c)  ; "
    expect: { status: rejected }
  - name: program-2435
    script: |
      _.b = LIKE(stringPart('€', 'a', 3, '$'), '[b^');
    expect: { complete: true }
  - name: program-2436
    script: |
      b = 10.196;
    expect: { variables: { b: { float: 10.196 } }, complete: true }
  - name: program-2437
    script: |
      cosh((100));
    expect: { complete: true }
  - name: program-2438
    script: "_.c\u0009=\u000c0.5  - /* c */ 0.1 - /* c */ 7i\u000c+ 0.453466 /* c */ "
    expect: { complete: true }
  - name: program-2439
    data: { b: 1.5, j: 1e+50 }
    script: "_.c = false * false ; "
    expect: { complete: true }
  - name: program-2440
    profile: kernels
    script: |
      d = [2147483648i, false ? 0 : -3i ? 3 : 99999999999999999999i];
      c = [(d), '0x+nan) '];
      for (round1 = 0; round1 <= 0; round1++) {
          if (!inArray(c, ['b', 'a', ""], b = [round1, 4294967296, 1e-40, 0])) {
              a = 7 % 1000 | (100i + '0.00001' * 2.5);
              get(d, (a % 1000));
              c = inArray(+1234.5678, c, d = round1) | d - c;
          } else if (true) setVisible('', true); else {
              b = true;
              break;
          }
      }
      c = 0i;
    expect: { variables: { a: { string: "7100.00" }, c: { integer: 0 }, d: { integers: [0, 3] }, round1: { float: 1 } }, complete: true, diagnostics: [1310, 1310, 1309, 1322, 1322, 1322, 1322, 1322, 1322, 1404, 1103, 1103] }
    kernel-2.111: { variables: { a: { string: "7100.00" }, c: { integer: 0 }, d: { integers: [0, 3] }, round1: { float: 1 } }, complete: true, diagnostics: [1310, 1310, 1309, 1404, 1103, 1103] }
  - name: program-2441
    data: { k: "10 % 3.5 / a / 1234.5678 | a.k", b: "ceil(d++, c)", j: true }
    script: |
      c = evaluateData('b');
      b = c;
    expect: { status: aborted }
  - name: program-2442
    script: "_.c = # c\n3i;b\n= # c\nGETDATA  ()  "
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2443
    data: { j: 3000000000 }
    script: |
      xFromVector(+2i);
    expect: { complete: true }
  - name: program-2444
    script: "object.a = { 0 , - 0.761907 } ; f ( ) { self.b = getdatawithdefault ( - 1 ) ; self.b ; return true ; } "
    expect: { status: rejected }
  - name: program-2445
    script: |
      c = getSubComponentData('S');
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2446
    script: |
      d = Vector3f[{A, 6.1002, 3i}];
      self.self = 1;
    expect: { variables: { d: { type: array, element: vector3f, text: "[{0.00,6.10,3.00}]" }, self: { float: 1 } }, complete: true, diagnostics: [1203] }
  - name: program-2447
    script: |
      c = 100i < true <= 96.0873 < -2;
      d = ":a::";
      setnull(b);
      a = 1;
      A = a;
      a = getObjectProperty(':a::');
    expect: { variables: { A: { float: 1 }, a: { type: "null" }, c: { boolean: false }, d: { string: ":a::" } }, complete: true }
  - name: program-2448
    profile: kernels
    script: |
      self.a = [100i, d, 100i];
      self.a = (-1.5);
    expect: { variables: { a: { float: -1.5 } }, complete: true, diagnostics: [1102] }
  - name: program-2449
    script: "self.b = 100i ; pushBack ( self.b , [ : \" - 2.5 , - 56.0321 , round ( 10, 00. ) ] ) "
    expect: { status: rejected }
  - name: program-2450
    script: |
      atan((1.5 - -2i - -M_LN2 | 1.0001) + c);
    expect: { complete: true, diagnostics: [1103, 1103] }
  - name: program-2451
    script: "d /* c */ =\u00091\n"
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-2452
    script: |
      d = [];
      parameter.a = getSubComponentData('S');
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-2453
    script: |
      a = evaluateData();
      d = ifnull(b, 1 == yFromVector(-1i) != true != 'a:b');
      d = 0i;
    expect: { variables: { a: { type: "null" }, d: { integer: 0 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-2454
    script: "b )= ISNULL ( c ) ? 0.125 : - 2.5 ; ;"
    expect: { status: rejected }
  - name: program-2455
    script: |
      a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-2456
    script: |
      _.c = evaluateData();
      _.c = [true, true];
    expect: { complete: true, diagnostics: [1308] }
  - name: program-2457
    script: |
      a = -3;
      function Tools.f(r, q, q) {
          if (inArray(r, [], d = [q, r, 'x,y', q])) break; else d = getDockPositionRelativeToParentDock();
          if (!true && a && true && true) {
              3;
          } else if (false) d = [0i, q, q, M_LN10]; else if (q) a = 0.5; else {}
          return q;
      }
    expect: { variables: { a: { float: -3 } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { a: { float: -3 } }, complete: true }
  - name: program-2458
    script: "c  =-  2147483648i //\u000d;\n"
    expect: { variables: { c: { integer: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-2459
    script: "function /* c */ f(\u000c) /***/{ /* c */ return shop:black /***/; /* c */ if (a) /***/a  } //\u000dc\n= true /***/{  ;"
    expect: { status: rejected }
  - name: program-2460
    script: |
      a = [getSubComponentDataOrNull('T'), -100 < 228.047, 2];
      '0';
    expect: { variables: { a: { floats: [0, 1, 2] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2461
    script: |
      d = [round(0.1, false), ROUND(1234.5678, 0.005), 1E+2 / M_2_PI, (8.764528e25)];
      if (-2 >= 2i && false) {
          continue;
      }
      a = 0i;
      c = 0i;
    expect: { variables: { a: { integer: 0 }, c: { integer: 0 }, d: { floats: [0, 1235, 157.07964, 8.764528e+25] } }, complete: true }
  - name: program-2462
    script: "b /* c */ = # c\n(\u0009getSubComponentData('T' /***/)? //\u000dinArray\u000c( c //\u000d, # c\n[ //\u000d] /* c */ ): /* c */ (3i ))? /***/1 # c\n? /* c */ 0.1  :false /***/:\u000cfalse\n; //\u000db\n++;  d /* c */ =\u000c2  ;\u0009a=True;\u0009"
    expect: { variables: { a: { string: "True" }, b: { float: 1.1 }, d: { float: 2 } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-2463
    data: { "0": [{  }], k: { b: -3000000000 } }
    script: "setnull ( # c\nc  ) /* c */ ;_.a\u000d\n=tan( /* c */ parent.a # c\n) /***/"
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2464
    script: "c\n=[\u000c'ab', 3\u0009+\u0009' 1'\u000c|1i # c\n| /***/7 /***/, /* c */ '10 38f' /* c */ - /***/] # c\n;function /***/f //\u000d(\u0009) { return /* c */ 1i /* c */ /-\u000d\n31.4976  ; /***/} // c\n"
    expect: { status: rejected }
  - name: program-2465
    script: |
      b = [(-0i), sinh(object.a)];
      connection.i = 2;
    expect: { variables: { b: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-2466
    script: |
      d = [true || true || true, false, false, ('x,y')];
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2467
    data: { k: "a.k" }
    script: "self # c\n= /* c */ 1i /***/; /* c */ c //\u000d=\u000d\nevaluateDataWithDefault\u0009( //\u000d'k' # c\n, //\u000d0i )\u000c;\u0009_.b=  ( //\u000dc\u000d\n)\u000c==+0.166218 //\u000d>=\u0009self.b==  2!= 0i  ;\u000c"
    expect: { variables: { c: { string: "a.k" }, self: { integer: 1 } }, complete: true, diagnostics: [1108, 1103, 1101] }
  - name: program-2468
    script: |
      b = 'abc';
      c = Vector2f{10 % 3.5, 3};
    expect: { variables: { b: { string: "abc" }, c: { vector2f: [1, 3] } }, complete: true }
  - name: program-2469
    script: "b = [ - 10 ] ; a = else - 2 ; a = evaluateData ( ) ; "
    expect: { status: rejected }
  - name: program-2470
    script: |
      a = [];
      function f() {
          self.self = 0i;
          return a == a;
      }
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-2471
    script: "self.a /***/=\n0.27403 /* c */ "
    expect: { variables: { a: { float: 0.27403 } }, complete: true }
  - name: program-2472
    script: |
      d = -2;
      object.a = pow(1234.5678, 2.5 / 5.87719);
    expect: { variables: { d: { float: -2 } }, complete: true }
  - name: program-2473
    script: |
      d = false && false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2474
    data: { b: [1.5, 1.5, {  }] }
    script: "function f ( b , a ) { return evaluateDataWithDefault ( ? , 0 , { a ++ , false ? b.j : 0 ? b : continue , a 'b' 619.537 : b ? b.j :- 0i } ) ; }"
    expect: { status: rejected }
  - name: program-2475
    script: |
      d = (getDataOrNull());
      pushBack(d, (1));
      d = removeAt(d, 2147483648i);
    expect: { status: aborted }
    kernel-2.111: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1310, 1402, 1402] }
  - name: program-2476
    data: { b: "b" }
    script: |
      if (-2) {
          a = evaluateData('b');
      }
    expect: { variables: { a: { string: "b" } }, complete: true }
  - name: program-2477
    profile: kernels
    data: { "1": [true] }
    script: |
      d = [object.a];
      function f(b) {
          a.k.j = getDataWithDefault('1', !true);
      }
      floor(log10(1.5), '2147483648');
    expect: { variables: { d: { floats: [0] } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-2478
    script: "_.a =\u0009getDockPosition /* c */ ( )\n;\u000c"
    expect: { complete: true }
  - name: program-2479
    script: "for ( round1 = 0 ; round1 < } ; round1 = round1 + 1 ) { for ( _.round2 = 0 ; _.round2 <= 2 ; _.round2 = _.round2 + 1 ) { } b = evaluateSubComponentDataWithDefault( 'R' , 2.9999999 ) ; d =getDataWithDefault ( [ 2 , round1 , 'a\u000db' ] ) ; 2 True = false "
    expect: { status: rejected }
  - name: program-2480
    data: { "": 1.00001 }
    script: |
      self.b = true == "b";
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-2481
    script: |
      self.b = sqrt(16777217 - 2.231712e-30);
    expect: { variables: { b: { float: 4096 } }, complete: true }
  - name: program-2482
    script: |
      getMaterialProperty('t:oak', ('25'), 3i);
    expect: { complete: true }
  - name: program-2483
    script: |
      d = 0;
      b = 'a b';
    expect: { variables: { b: { string: "a b" }, d: { float: 0 } }, complete: true }
  - name: program-2484
    script: "parent.a ; =true ; "
    expect: { status: rejected }
  - name: program-2485
    script: |
      c = Vector3f{getComponentProperty('language'), (0.1), 2};
      setEnabled(':a::', false);
    expect: { variables: { c: { vector3f: [0, 0.1, 2] } }, complete: true }
  - name: program-2486
    data: { j: { "": [{ j: null, k: 0 }, { k: "d++", b: "d" }, {  }], k: "+a", j: { j: "(7 * 4.60081)" } } }
    script: |
      self.b = evaluateSubComponentDataWithDefault('S', 'j', 4.35567 / -1 / 0.277824 % 3);
      for (_.round1 = 0i; _.round1 < 2; _.round1 = _.round1 + 1) {
          popBack(self.b);
          self.a = evaluateSubComponentDataWithDefault('S', 'j', '', {0.482411, 7.90939});
          c = d;
      }
    expect: { variables: { a: { vector2f: [0.482411, 7.90939] }, b: { integer: -1 }, c: { string: "d" } }, complete: true, diagnostics: [1201, 1402, 1201, 1402, 1201] }
  - name: program-2487
    script: |
      d = 0;
      function f(b) {
          b = size(removeAt(b, b));
          c = 100i;
          return 1;
      }
      d = '\\';
      b = 87.6767;
      function g() {
          return 1;
      }
    expect: { variables: { b: { float: 87.6767 }, d: { string: "\\\\" } }, complete: true }
  - name: program-2488
    script: "a /* c */ = /* c */ evaluateData\u000c( ) /***/;\u000d\nif /* c */ (false){\u0009a /***/++ // c\n; c\n=  true /* c */ }\u000d\nelse //\u000d{ _.b  ='Hello'\u000d\n; /***/}  "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2489
    data: { j: { k: [{  }, {  }, { j: true, k: false }], "0": "popBack(c)", "k.j": { b: "inArray(1234.5678 | a, [0, c])" } } }
    script: "d\u000c= # c\nevaluateSubComponentData // c\n( //\u000d'S' # c\n,\u0009'j'  i\u000d\n) # c\n"
    expect: { status: rejected }
  - name: program-2490
    script: |
      d = +evaluateSubComponentDataOrNull('R') * --8388608.5;
      d = !7i;
      self.a = true == round(7i, 2) + float([]);
    expect: { variables: { a: { boolean: true }, d: { boolean: false } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2491
    script: |
      null = [true, true];
      for (round1 = 0i; round1 < 0; round1 = round1 + 1) {
          false | null | null;
          c = floor(10, 2i);
          a = [];
      }
      parameter.a = true;
      b = ['E', ')-E1('];
      self.self = 2;
      c = [2, b, b, -1];
    expect: { variables: { b: { strings: ["E", ")-E1("] }, c: { floats: [2, 0, 0, -1] }, "null": { booleans: [true, true] }, round1: { integer: 0 }, self: { float: 2 } }, complete: true, diagnostics: [3501, 1103, 1103] }
  - name: program-2492
    script: |
      b = ['a:b:c', ('ep inf38'), 3 - 3 | '€ ', '-1'];
      for (_.round1 = 0; _.round1 <= 1 && (true); _.round1++) {
          for (_.round2 = 0i; _.round2 <= 0; _.round2++) {
              a = 'a.b\"';
              b = float(0);
              d = _.round1;
          }
          a = true;
          a = atan(_.round1);
      }
    expect: { variables: { a: { float: 0.7853982 }, b: { float: 0 }, d: { float: 1 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2493
    script: "if (2147483648i) {\n    _.b = \"\u0009\u2028\";\n    c = 0e0;\n    a = 1E+2;\n} else if (false) _.b = 8.238461e-24; else if (-100i) {}\n"
    expect: { complete: true, diagnostics: [1310] }
  - name: program-2494
    script: "a = [ M_LN2 < 0.926279 >=- 0.125 , true , ! true , false ] ; a = a 01e1 "
    expect: { status: rejected }
  - name: program-2495
    script: |
      b = getDataWithDefault(true, true) | a;
    expect: { variables: { b: { string: "1a" } }, complete: true }
  - name: program-2496
    script: |
      function f() {
          function f(r, p) {
              object.a = getObjectProperty('grain');
              return r;
          }
      }
      b = 1 > 1234.5678 <= 2;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2497
    script: |
      _.b = [-1.5, size(':a::')];
      c = POW(removeAt(_.b, 3i), 2.91417);
      object.a = removeAt(_.b, 7i);
      a.k.j = removeAt(_.b, 2i);
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1404, 1404, 1404, 3501] }
  - name: program-2498
    script: |
      a = (100i);
      ;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2499
    data: { b: [false, "b"], k: { j: 1.00001, k: 100 }, j: -3000000000 }
    script: "b = 0i ; function f ( q , p ) { object.a = GETDATAORNULL ( 'j' ) ; self.b = b ! p ; } a = evaluateDataWithDefault ( 'j' , b) ; "
    expect: { status: rejected }
