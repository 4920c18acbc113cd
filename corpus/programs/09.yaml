section: corpus
source: generated
cases:
  - name: program-2250
    script: |
      d = [0.1 % '7' % 1000 * 1, (0.5), 100i];
      ;
      c = evaluateDataOrNull();
      popBack(d);
      removeAt(like('x,y', "$\__+") ? intersection([false, -3], [d, c, c, '/*']) : d ? evaluateDataWithDefault(['a', 2i], c) : d, 3);
      a = '[1.00]';
      d = '1e-40';
      d;
    expect: { variables: { a: { string: "[1.00]" }, c: { type: "null" }, d: { string: "1e-40" } }, complete: true }
  - name: program-2251
    script: |
      null = [inArray(2i, []), (false)];
      evaluateData();
      c = false;
      _.c = c;
      insert(null, 1, inarray(null, a));
    expect: { variables: { c: { boolean: false }, "null": { booleans: [false, false, false] } }, complete: true, diagnostics: [1308, 1403] }
  - name: program-2252
    profile: kernel
    data: { b: 0, "k.j": true }
    script: |
      if (evaluateDataOrNull('1e')) {}
      get([7i, "9", 7i, evaluateData('b')], [-M_2_SQRTPI, 1]);
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2253
    profile: kernel
    script: |
      a = [];
      c = getDataWithDefault([M_LOG10E / -3 / 1.5 * 7]);
      function f(p, a, a) {
          b = a;
          insert(a, 0, 68.3357);
      }
      for (round1 = 0i; round1 < 2; round1 = round1 + 1) {
          d = f(stringToArray('{10}'), a, EVALUATEDATAWITHDEFAULT([c, c])) && (f(1234.5678, 100i, 100i) ? !true : (true ? true : false ? true : true));
          c = c;
          for (_.round2 = 0; _.round2 <= 3; _.round2++) {
              removeAt(a, evaluateDataOrNull());
              get(a, round1);
          }
      }
      insert(a, -3, a++, 875.742, 'ab');
      function g(r, q) {
          q;
      }
      function h(p) {
          return p;
      }
    expect: { variables: { a: { floats: [] }, b: { floats: [0, 0] }, c: { floats: [-0.6755692] }, d: { boolean: false }, round1: { float: 2 } }, complete: true, diagnostics: [1301, 1331, 1103, 1103, 1331, 1102, 1404, 1404, 1102, 1404, 1404, 1102, 1404, 1404, 1102, 1404, 1404, 1301, 1331, 1103, 1103, 1331, 1102, 1404, 1404, 1102, 1404, 1404, 1102, 1404, 1404, 1102, 1404, 1404, 1113] }
  - name: program-2254
    script: "if ( false ) function f ( r , p ) { self.a = p } else if( indexOf ( 3 , [ ] ) <= 3i) { d = - 0i | \"\u00091f9\" ; } elseif ( false ) \" { _.c= 0i ; } self.a = _.b } "
    expect: { status: rejected }
  - name: program-2255
    script: |
      _.b = -2;
      c = Vector3f{-30.0001, false ? 3i : 0.5 ? 7 : 2i, 0.125 - 1, 0.1, 0};
      _.a = true;
      object.a = '#$';
      c = {100, 1234.5678, 0.125};
      d = object.a;
      object.a = -2;
    expect: { variables: { c: { vector3f: [100, 1234.5677, 0.125] }, d: { string: "#$" } }, complete: true, diagnostics: [3601] }
  - name: program-2256
    data: { k: [], b: "\\\\", "1": 1 }
    script: |
      d = getDataOrNull('1');
      self.self = 1i;
      a = d.j;
      c = getData('k');
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) if (ifnull(d, d)) {
          insert(-a.k, c, d, d, a.k, d);
      } else {
          a = false;
          ;
          c = true;
      }
      c = d;
    expect: { variables: { a: { string: "d.j" }, c: { integer: 1 }, d: { integer: 1 }, self: { integer: 1 } }, complete: true, diagnostics: [1108, 1308] }
  - name: program-2257
    script: |
      _.a = exp(')');
      a = 1;
      function f(r, q, a) {
          return 1;
      }
      _.c = 3;
      if (false) if (true) {
          break;
          c = a;
      } else _.a = (!f(a, a, [true, false])); else {}
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-2258
    profile: kernel
    data: { b: "-1" }
    script: |
      b = getDataWithDefault('b', (true));
      c = b;
      if (false) {
          if (c.b * c / -1 / b < 572.553) {
              continue = ((2 == 0i) | (_.a ? "b" : b)) | stringPart(getDataOrNull('b'), ':', 3, (b.b)) | evaluateData('b') | (b | 4.3525);
          } else if (true) {
              d = 1.5;
          } else if (b) {
              d = b;
              c.k = true;
              a = b;
          } else {
              d = b;
              self.b = c.k;
          }
      } else {
          self.b = evaluateDataWithDefault('b', c);
          _.b = GETDATAORNULL('b');
          c = _.b;
      }
      _.a = false;
      shop:black = b.k;
    expect: { variables: { b: { float: -1 }, c: { string: "-1" }, "shop:black": { string: "b.k" } }, complete: true, diagnostics: [1108] }
  - name: program-2259
    data: { k: [], b: 16777217 }
    script: "_.b  =\u0009getData\u0009'k' // c\n[  ) /* c */ ;"
    expect: { status: rejected }
  - name: program-2260
    script: |
      c = [(2), ''];
      function f(p) {
          b = [];
      }
      setnull(a);
      function g(a, q, b) {
          b = (0.015 | 1.17549435e-38) * (4294967040 % 5i) * (a / q) - asin(!q) | 7;
          return false;
      }
    expect: { variables: { c: { strings: ["2.00", ""] } }, complete: true }
  - name: program-2261
    script: "d /* c */ = SIZE # c\n( //\u000d_.a //\u000d) /* c */ ; // c\n_.c // c\n= 2i ;\u000ca /* c */ =(d  - //\u000d1.377277e37\u000c) // c\n!=!( /***/object.a\u000c- # c\nfalse\n| //\u000d'aaa' // c\n|\u0009'abc' ) // c\n== // c\n_.c\u000d\n== false  ; "
    expect: { variables: { a: { boolean: true }, d: { integer: 3 } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-2262
    script: |
      self.b = stringToArray('[0.1,3]');
      for (_.round1 = 0; _.round1 < 0; _.round1 = _.round1 + 1) {
          d = 0;
          a = -atan(cosh(self.b));
          c = [!false, false || true || true, false];
      }
    expect: { variables: { b: { floats: [0.1, 3] } }, complete: true }
  - name: program-2263
    data: { b: [{ b: "!(c)", k: 3000000000 }] }
    script: |
      atan2(0.015 | 21.4346 + A % a, (0.1 - 1.5 | 1.5) / (-4.4198146e-25 + _.a + 100i + self.a));
      _.b = +0.84404 < d;
      size = evaluateDataOrNull('b');
      self.b = 2;
      self.b = size++;
      d = EVALUATEDATAORNULL('b', 0, 'b');
    expect: { status: aborted }
  - name: program-2264
    script: "c = ++ length ( 1 ) ) || false ; d = || 'a b' "
    expect: { status: rejected }
  - name: program-2265
    profile: kernel
    script: |
      function f(p, a, p) {
          return '-2.5';
      }
      d = 2;
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          continue;
          d = (!true);
          c = Vector3f{f(true, {3, 1234.5678}, '-450x+'), log10(0.1), 7i / 0};
      }
      function g(q) {
          f(q++, 3i | 100i % d / 61.1742 % '7' | q++ - d, '1e400' - q | 3 - 1234.5678);
      }
      a = "b";
    expect: { variables: { a: { string: "b" }, c: { vector3f: [-2.5, -1, 0] }, d: { boolean: false }, p: { boolean: true } }, complete: true, diagnostics: [1331, 1111, 1331, 1331, 1111] }
  - name: program-2266
    script: "c = 'x,y';\nfunction f(b) {\n    return false;\n}\nf(!'1' && (true && 0 && true && false) && f(' \u0009') && (true));\nfunction g(q, a, r) {\n    if ('45(' != r) {\n        f(a);\n        c = [c, a];\n        d = [a, q];\n    }\n    c = [r, 'ä', a, \"1e400\"];\n    return a;\n}\nfunction h() {\n    return 0;\n}\nh();\nfunction F(a, q) {\n    a = 'aaa';\n    return 'äö\\\"';\n}\n"
    expect: { variables: { c: { string: "x,y" } }, complete: true }
  - name: program-2267
    script: |
      b = evaluateDataOrNull();
      c = 7i | 0i;
      self.b = true;
    expect: { variables: { b: { boolean: true }, c: { string: "70" } }, complete: true }
  - name: program-2268
    script: "d = /***/[ 0 /* c */ ,\u000d\n100i,\u00091234.5678 /***// // c\n'pnan 0'  % /* c */ 1000 # c\n,M_LN2\n|\n-0i] ; /***/a /***/=\u0009false\u000c;GET\u000c(\u000d\nd\u000d\n,3\u000d\n) /* c */ ;d\u000c=false\n;self.b  = //\u000d2\u0009; /***/_.c\n=\u0009'2147483648' # c\n; # c\nself.a=\u000c'+'\u000c;c\u0009=Vector2f {10 // c\n,\u00090.5 }; # c\n"
    expect: { variables: { a: { string: "+" }, b: { float: 2 }, c: { vector2f: [10, 0.5] }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1111, 1101] }
  - name: program-2269
    data: { k: "\"a b\"" }
    script: "if ( 10 == - 10 ) { d = 927.305 ; 'aaa' ; } else if ( true ) { } a = Vector2f { M_LOG10E , 1.5 } ; insert ( [ , 1.8001374e-30 , - 0.1 ] , 0 , 16777217i ) ; "
    expect: { status: rejected }
  - name: program-2270
    script: "d = getDataWithDefault(3);\nfor (_.round1 = 0; _.round1 < 1; _.round1++) {\n    for (_.round2 = 0; _.round2 < 2; _.round2++) {\n        a = [d >= '38naninf9\u0009', 0];\n        c = [a, a];\n    }\n}\nfor (round3 = 0; round3 < 1; round3 = round3 + 1) c = true != getDataWithDefault(1i) != false == 2;\n"
    expect: { variables: { a: { floats: [0, 0] }, c: { boolean: false }, d: { float: 3 }, round3: { float: 1 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103, 1103] }
  - name: program-2271
    script: "if //\u000d( true ? # c\nfalse\u000c|| /* c */ false :\u0009'a:b' ==100i ==2 # c\n!=\n-\n3\u0009)  if(  getDataWithDefault\u000c( // c\n+\u00090.49999997 /***/))  {  d\u0009= // c\n+\u000d\n16777217 }else /* c */ {\nc /* c */ =indexof\u0009(\u0009xFromVector\u000c(  1 ) // c\n/(true /* c */ ?\u000c3: 100 /***/)\u0009,\n[\u000ctrue /* c */ ,\u000d\nfalse\u000c] //\u000d) //\u000d}else  if //\u000d( false) # c\n{ # c\nc /* c */ = /* c */ 1  } /* c */ else\u000d\n{ // c\nd= //\u000d100i // c\n;\u000cinsert(d\u000c, - // c\n0i  ,  1.00001\n,  'ab' # c\n, [\u0009true /* c */ , /* c */ false /* c */ ] )  }"
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1402] }
  - name: program-2272
    data: { k: 1000000000000000.0, b: [] }
    script: |
      d = FLOOR(100 - 0, 1i) % 5i % 5i;
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-2273
    data: { j: 0 }
    script: "function\u0009f(\nq\u000d\n,  a)  {  d= /***/evaluateDataWithDefault\n( 'j'\u000d\n, /* c */ ( # c\na\n+q.k\n-\u000d\nq //\u000d| /* c */ -10\u0009) # c\n%  ( 1234.5678\u000c/q* q /* c */ /1i /***/)\n%5i * (q // c\n+ //\u000d3i\u000c) # c\n) ; # c\nbreak\u0009;} # c\n_.c\u0009= 7i +\u00094294967040; //\u000dfunction\ng //\u000d( )  {\ncontinue /* c */ ;\u000d\nreturn # c\nVector3f  { M_PI // c\n,  2.751645e-35 // c\n,  0.99999  }\u000d\n;  } // c\n"
    expect: { complete: true }
  - name: program-2274
    script: "function f ( p , q , q ) { d = 1.5 ; b ; = - 3 } setnull ( d ) ; function g ( = a ) { a ++ ; _.c= 2 ; return a ; } "
    expect: { status: rejected }
  - name: program-2275
    script: |
      function f(a) {
          c = a;
          if ((a)) b = a++; else if (10) ; else if (a) set(a, a, a);
          return a;
      }
      function g(b, a, b) {}
      g(stringPart('1.00', '::', 100i, '1a') | (2i ? 2i : 1234.5678), true, 100);
      a = 501.406;
      c = true;
      function h(b, a, r) {
          function h(r) {}
          r;
      }
      a = a;
    expect: { variables: { a: { float: 501.406 }, b: { string: "1a2" }, c: { boolean: true } }, complete: true, diagnostics: [1330, 1331] }
  - name: program-2276
    profile: kernel
    script: |
      a = 'p';
      _.a = M_PI;
      _.c = a;
      length([_.c]);
      c = '1e-40' | isnull(b) | 2 | '1e40';
      nan = c;
      _.b = a;
    expect: { variables: { a: { string: "p" }, c: { string: "1e-4012.001e40" }, nan: { string: "1e-4012.001e40" } }, complete: true, diagnostics: [1103] }
  - name: program-2277
    script: |
      c = [M_E % 2 % 3.5 * -M_1_PI, 9.02059, 2 / 0.1 / 0.5, 1.5];
      for (round1 = 0i; round1 < 3; round1++) {
          _.a = sin(!size('nan-+0)'));
          c = 1234.5678;
      }
    expect: { variables: { c: { float: 1234.5677 }, round1: { integer: 3 } }, complete: true }
  - name: program-2278
    data: { b: [") ( ", true], j: [] }
    script: "e = [];\nfunction f(r, b, b) {\n    removeAt(b++, r - zFromVector(Vector3f{0.61078, b, b, b, .5}));\n    r.j = {1, b, '\u00090x'};\n    return r;\n}\ne.k = e;\nfunction g(r, q) {\n    c = [r, r, shop:black];\n    return M_2_SQRTPI;\n}\nnull = true;\n"
    expect: { variables: { e: { floats: [] }, "null": { boolean: true } }, complete: true, diagnostics: [3601, 3501] }
  - name: program-2279
    script: "| // c\nc=-\u000c1  "
    expect: { status: rejected }
  - name: program-2280
    data: { "k.j": "(a)", j: 2 }
    script: |
      connection.i = c;
      function f(p, b) {}
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2281
    script: "d\u0009= // c\n[ # c\nfalse\u000c&&\u0009'0x.8' /* c */ , // c\n! /***/false\u000d\n,true || '0.00001'|| # c\n0|| /***/false\u000d\n]\n;  return;d // c\n=\u000d\nfalse|\u0009-\nd\u000d\n| # c\ntrue /* c */ ; "
    expect: { variables: { d: { booleans: [false, true, true] } }, complete: true }
  - name: program-2282
    script: "d\n= //\u000d1.5;\u000cc //\u000d=-  2i /***/"
    expect: { variables: { c: { integer: -2 }, d: { float: 1.5 } }, complete: true }
  - name: program-2283
    script: |
      b = [M_E, -2.5 * 6.69051, evaluateData(), 471.387 * -M_2_PI];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          for (_.round2 = 0; _.round2 < 1; _.round2++) {}
      }
      self.b = 2.5;
      self.b = (+self.b);
      _.b = 100i;
    expect: { variables: { b: { float: 2.5 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-2284
    data: { b: 100 }
    script: "self.b\u000d\n= /***/[\u000ctrue /***/? for 0.5\n:\u000d\n2.5 //\u000d, /* c */ ( /* c */ 7i /***/) /***/] // c\n; //\u000dif # c\n(\n!true\u0009) { # c\n} //\u000delse if (- // c\n0.716239| # c\n3 | //\u000dself.b.j==like ('' // c\n, self.b.b\u000c) // c\n!= /* c */ self.b /***/){a /* c */ = //\u000d1i /* c */ }\u000celse\na=\u0009true ;insert ( # c\nself.b # c\n,\n3  , //\u000d2i\u000c) /* c */ ; // c\n"
    expect: { status: rejected }
  - name: program-2285
    script: "evaluateData //\u000d() # c\n; /* c */ d =\u000d\n'b' /* c */ |\u000cevaluateData  ( // c\n)\u000c| /* c */ ( /***/1 | /***/( 'a'  | //\u000d2.5\u000c)\u0009)|(cosh\u000d\n(\u000d\n0.125\u0009) # c\n) //\u000d; // c\nbreak // c\n;\u000d\n"
    expect: { variables: { d: { string: "bnull1.00a2.501.01" } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-2286
    script: |
      d = 0;
      inf = 'x,y';
      b = [false || true || true, (false)];
      b = inf;
    expect: { variables: { b: { string: "x,y" }, d: { float: 0 }, inf: { string: "x,y" } }, complete: true }
  - name: program-2287
    script: |
      a = [1, stringSplit('b', '::')];
      b = 71.2714 + 0.5 - 46341i + 1234.5678;
      c = false;
      b = 3;
      set(a, b, 1.17549435e-38);
      a = [0i, 2, 2i, -0];
    expect: { variables: { a: { floats: [0, 2, 2, -0.0] }, b: { float: 3 }, c: { boolean: false } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2288
    data: { "k.j": false, k: 3000000000, "1": "(b) | a" }
    script: |
      for (round1 = 0; round1 < 0; round1++) {
          c = 3i;
          a = ifnull(d, 0);
          d = 'b' | evaluateDataWithDefault('k', log10(3));
      }
      if (!(true || false)) {
          if ((true)) {} else {
              a = (EVALUATEDATAWITHDEFAULT(7i, '1e-40', like('.9 .', '%ba')));
          }
      } else if (false) a = 1234.5678 <= getDataWithDefault('k', false, 3) || !true || true; else a = 100i;
      b = Vector2f{'2147483648', 100};
      a = [false, false, true];
      ;
      [0.940662, 10, 2];
    expect: { variables: { a: { booleans: [false, false, true] }, b: { vector2f: [2147483600, 100] }, round1: { float: 0 } }, complete: true }
  - name: program-2289
    data: { b: "Hello", "k.j": true }
    script: "b = 0i ; for ( _.round1 = 0i _.round1 < 2 && ( false ) ; _.round1 =_.round1 + 1 ) _.round1.k = if Vector2f { / - 655.223 , 100i } ; d = b ; "
    expect: { status: rejected }
  - name: program-2290
    script: "b\n=M_E ;\u000cb\u0009=\ngetData\u0009( //\u000d)\u000c; /* c */ b //\u000d=\ngetData // c\n( )\u000c"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-2291
    script: "b= //\u000d[':a::' ,'1 '\u0009, //\u000d! # c\n'-1' ,\u000d\n(\u000c'b' )] ;  if //\u000d(  false  ) { // c\nif //\u000d( # c\n! /* c */ true ){ //\u000d;\u000d\nc\u0009= //\u000d- /***/100\u000c; /* c */ d =\u000d\nVector3f //\u000d{ c,2.5,\u000cc\n}} /* c */ else\u0009{\u000d\nc\n= //\u000dtrue  ;\u000cpushBack # c\n(  b  ,Vector3f {\n- 0.1\u0009,\u000c-100\u000d\n,\n.5 }\u0009) /***/;\nd\u000d\n=0\u0009} # c\n} # c\nelse{ /* c */ d =\u000d\n-\u000d\n2;\u0009pushBack\u0009( /* c */ b // c\n,false ) // c\n}c //\u000d=\u000c[ # c\nfalse ,false // c\n]\u000c;pushBack( /* c */ c,\n'Hello'\u000d\n,[1i ] // c\n, /* c */ 2 /***/) // c\n;\u000d\nd ='ab' /* c */ ;  d =0.1; d /* c */ = //\u000dVector2f{M_PI_2, // c\nM_LOG10E\u000d\n} // c\n"
    expect: { variables: { b: { strings: [":a::", "1 ", "0", "b", "0"] }, c: { booleans: [false, false] }, d: { vector2f: [1.5707964, 0.4342945] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-2292
    script: |
      _.b = evaluateDataOrNull();
      function f(b, b, r) {
          return 2;
      }
      continue = -0;
    expect: { variables: { continue: { float: -0.0 } }, complete: true }
  - name: program-2293
    script: |
      c = {asin(true), (0)};
      _.b = sqrt((M_SQRT1_2 + M_LN10) - 0.125 / 'ab' * 1 - atan({1.5, 1.32347}) | 1234.5678 % 5i);
      for (_.round1 = 0; _.round1 < 0; _.round1++) function f() {
          c = ((!true));
      }
      d = string(+Library.f(0i));
    expect: { variables: { c: { vector2f: [1.5707964, 0] }, d: { string: "null" } }, complete: true, diagnostics: [1103, 1111, 1103, 1201] }
  - name: program-2294
    data: { k: "0 | 3i <= d", j: [] }
    script: "c=\u000c[ ! /* c */ false /***/,-M_LOG2E\n< // c\n-\u00093i\u000c];=2; //\u000dd\u000d\n= # c\nevaluateData (\u0009'j') "
    expect: { status: rejected }
  - name: program-2295
    profile: kernel
    data: { "k.j": 3000000000 }
    script: |
      function f() {
          c = 0;
          return evaluateDataWithDefault('k.j', [0.934613, 3, 75.8874]) | evaluateDataWithDefault(c, [true, 'aaa'], 3);
      }
      object.a = evaluateDataWithDefault('k.j', f());
      for (_.round1 = 0i; _.round1 <= 3; _.round1 = _.round1 + 1) {
          object.a = atan2(a, object.a);
          _ = f();
      }
      _.a = -3;
      c = _.a;
      d = f();
      set(object.a, [c.b, true, object.a], [false, d, true]);
    expect: { variables: { _: { string: "-12949672963.00" }, c: { float: 0 }, d: { string: "-12949672963.00" } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1402] }
  - name: program-2296
    profile: kernel
    data: { j: 1000000000000000.0 }
    script: |
      _.b = 1e10;
      d = 0.5;
      self.b = [')', 7i, 'p', null];
      _.c = 'a:b';
      self.a = self.b;
      _.b = [_.b, _.b.k];
      set(self.b, 2, _.c);
      a = getData('j');
    expect: { variables: { a: { float: 1000000000000000 }, b: { strings: [")", "7", "a:b", "null"] }, d: { float: 0.5 } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-2297
    script: |
      a = 3;
      'true';
      b = 1 + ceil('b', 1i);
      c = true | (-a);
      c = ['aaa' != a == 99999999999999999999i, false == b == false, false && false];
      function f(a, r, q) {
          return 3i;
      }
      f(b++, c, (a));
      c = b;
    expect: { variables: { a: { float: 3 }, b: { float: 2 }, c: { float: 2 } }, complete: true, diagnostics: [1310, 1103, 1331] }
  - name: program-2298
    script: |
      b = !evaluateDataWithDefault(3);
      d = Vector3f{b, 0, 10};
      a = b;
      d = 1;
      c = 0.1;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { float: 0.1 }, d: { float: 1 } }, complete: true }
  - name: program-2299
    data: { "0": "aaa", j: 3000000000 }
    script: "self.b # c\n=\u000c[2 # c\n];object.a! /* c */ =\u000d\nevaluateDataWithDefault ( /* c */ '0',\u000cself.b.j\u0009)  ;\n"
    expect: { status: rejected }
  - name: program-2300
    script: |
      c = [getData(), 100i + '\'_', ''];
      d = [453.232 + 25.1754 - 0.125, 100i];
      c = like('a b', ':^ä');
      d = true;
      a = true;
      pushBack(2i, [-1, 3, a]);
      d = 'x,y';
    expect: { variables: { a: { boolean: true }, c: { boolean: false }, d: { string: "x,y" } }, complete: true, diagnostics: [1308, 1103, 1101] }
  - name: program-2301
    script: "_.b = // c\n[3i\u000c%\n2 , cos /* c */ ( // c\n3\n)\u000d\n,  5.3522586e-17\u000d\n] /* c */ ;\ninf =\u000d\nsize ; // c\n_.b++\u000c"
    expect: { variables: { inf: { string: "size" } }, complete: true, diagnostics: [1103] }
  - name: program-2302
    data: { b: 0 }
    script: |
      b = -2;
      d = {0i, -2.5};
      a = evaluateDataOrNull('b');
      d = Vector2f{-M_PI_2, 0};
      d = evaluateDataWithDefault('b', a);
      indexOf([a, GETDATA(1), EVALUATEDATA(-0)], [37.9331, a, 7]);
      removeAt(a, a);
      a.b = [2i, b, '1e'];
    expect: { variables: { a: { integer: 0 }, b: { float: -2 }, d: { integer: 0 } }, complete: true, diagnostics: [1308, 1103, 1308, 1103, 1103, 1402, 3501] }
  - name: program-2303
    script: |
      'a';
      for (round1 = 0i; round1 < 2 && (inArray(Vector2f{7i, M_SQRT1_2}, [100, 7i, 530.939])); round1 = round1 + 1) {
          d = cos(log10(1.5));
      }
      for (round2 = 0; round2 < 2; round2++) {
          a = {M_2_PI, 43.4524};
          a = {0.125, cos(2)};
          a = round2;
      }
      for (_.round3 = 0i; _.round3 <= 2; _.round3 = _.round3 + 1) {
          0.36871;
          a = stringToVector3f(true);
          d = _.round3;
      }
      c = false;
      for (_.round4 = 0; _.round4 <= 2; _.round4++) {
          b = -1;
          b = 7i;
      }
    expect: { variables: { a: { type: "null" }, b: { integer: 7 }, c: { boolean: false }, d: { float: 2 }, round1: { integer: 0 }, round2: { float: 2 } }, complete: true, diagnostics: [1103, 1301, 1301, 1301] }
  - name: program-2304
    script: "b = [ true , evaluateDataWithDefault ( false ) , evaluateDataOrNull ( ) , false ] ; b = false ; else if (b) = tan ( atan ( log10 ( - 2.29544 ) ) ) ; "
    expect: { status: rejected }
  - name: program-2305
    data: { k: "2", b: { "k.j": [16777217, "1.5"], "0": "a" } }
    script: |
      a = evaluateData('k');
      c = [];
    expect: { variables: { a: { float: 2 }, c: { floats: [] } }, complete: true }
  - name: program-2306
    data: { "0": { k: 16777217, b: ["d", 2] } }
    script: "b //\u000d= # c\n[ /* c */ ! # c\nM_LOG2E\n, //\u000d2i,'-1'\u0009] // c\n; # c\nset ( //\u000db /***/, /***/'a b' ,\u000cb );\nc // c\n=-\n8.57482 +  true + /***/+  (false != 007  );a # c\n=\u0009( # c\nfalse\u0009&& // c\n(  false && //\u000dtrue\n)  && b != c.b&&\u0009false) |7i /* c */ |b | //\u000dc  ;\u000d\nget ( /* c */ b  , # c\nb.k)  ;  b.j\u0009= //\u000da.j # c\n;  a.b /***/=  b // c\n;  "
    expect: { variables: { a: { string: "07[[0,2,-1],2,-1]-6.57" }, b: { strings: ["[0,2,-1]", "2", "-1"] }, c: { float: -6.5748196 } }, complete: true, diagnostics: [1102, 1102, 1108, 3501, 3501] }
  - name: program-2307
    script: "for\u000c(\nround1 # c\n=\u000d\n0\u000c; //\u000dround1<2 ; // c\nround1 ++ ){ /* c */ _\n= // c\nfabs /***/( //\u000dfalse)  ; // c\nc\u000c=_ /***/} b //\u000d= 7 # c\n;c = /***/true # c\n;\u000c'1i' // c\n;- /***/7i\u000c;\u000d\n"
    expect: { variables: { _: { float: 0 }, b: { float: 7 }, c: { boolean: true }, round1: { float: 2 } }, complete: true }
  - name: program-2308
    data: { j: 1.00001, b: { "1": { k: true, b: "b" } } }
    script: |
      ;
      b = 0i;
      log10(getData(1i, '1', 1i));
      object.a = 1i == -2i;
      if (object.a.j == 2i == -0.1 - b.b - M_LOG10E - 2.5 == !b.j) {
          a = log10(-2.5) || (-0.733416 > 1 || false) || (b.k && true && object.a.j || object.a || object.a || (object.a || false)) || true;
          c = 1234.5678;
      }
      _.a = object.a;
      self.a = b;
    expect: { variables: { a: { integer: 0 }, b: { integer: 0 } }, complete: true, diagnostics: [1308, 1103, 1108, 1102, 1108, 1103, 1108, 1101] }
  - name: program-2309
    data: { k: false, "1": { k: "' '2'\u0009{ /* c */ i # c\n" }, j: 3000000000 }
    script: "c=  Vector2f\u0009{100i /* c */ ,\u0009- # c\n0.1 //\u000d};\nc.b =\nevaluateData # c\n( 'j'\n)\nVector2f ;\u000d\n_.c= /* c */ ifnull  ( d,\u0009[  '1e2' !=':a::', # c\nlike\u000d\n( 'Hello' /* c */ , /***/'^|' ) # c\n, /* c */ true /* c */ ] ) /***/; //\u000d"
    expect: { status: rejected }
  - name: program-2310
    data: { k: "log(c++)", "": "round(c++, '\\\\')" }
    script: |
      _.b = getDataOrNull('k');
      get(_.b, 1);
      _.b.k;
    expect: { complete: true, diagnostics: [1402] }
  - name: program-2311
    script: "a\u000c=  !\u000d\n'Hello' /* c */ ;\u000ca\u000c=\u000d\n'a b';c\u000c=  true; a.k.j\u000d\n=a /* c */ ; // c\na=91.145 /***/; c //\u000d= 2 /* c */ "
    expect: { variables: { a: { float: 91.145 }, c: { float: 2 } }, complete: true, diagnostics: [1101, 1101, 3501] }
  - name: program-2312
    profile: kernel
    script: "a\n=\u0009pow\u0009( 1234.5678\u000c,10 )\u000c; /* c */ self.self\n= d  && /***/a /***/++\n; removeAt //\u000d( //\u000d[\n'inf38'\u000d\n|'b'\u000d\n, // c\n!'+45'\u000c, /***/'1e400' /* c */ , parameter.a  ,  ] /* c */ ,\u000c3, /***/3i # c\n)\u000d\n; d=getData /***/( /* c */ 0i)\n? // c\ngetData( ) /* c */ :\npow\n( /* c */ a , // c\n[false // c\n,\ntrue /* c */ , //\u000dfalse\u0009]\n) # c\n;"
    expect: { status: rejected }
  - name: program-2313
    data: { k: {  } }
    script: |
      function f(r, q) {
          _.a.k = r | ((r | r | c) | removeAt(q, self.b, 100i));
          _.a = q;
      }
      function g() {
          f(-0.1 < 0.125 > 230.614 > 2.5);
          _.c = evaluateDataOrNull('k', a);
          return 'a';
      }
      function g(p, r) {
          b;
      }
      break;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2314
    script: "c = evaluatedata ( ) ; if ( false && ( c || c ) && ( true ) && false ) { } else if ( false ) { a = '2' ; intersection ( 3 , 1 ); c = a } else if ( false ) { stringSplit ( 'x,y' , \":\" ) } else { = } d = 2 "
    expect: { status: rejected }
  - name: program-2315
    script: |
      _.a = 1;
      object.a = (2i);
      shop:black = {zFromVector(object.a), -142.525, 1.};
      self.b = _.a;
      self.b++;
      ;
      c = (_.a - 0.125 + 2.5) + (3.0967384e-3) - !_.a + 0.263021 == 509.636;
      _.c = [{3, 8388608.5, 3i}, {self.b, 3.4028235e38, _.a}, {2i, _.a, _.a}, {0.1, a.k.j, self.self}];
    expect: { variables: { b: { float: 2 }, c: { boolean: false }, "shop:black": { vector3f: [0, -142.525, 1] } }, complete: true, diagnostics: [1108, 1203, 1203] }
  - name: program-2316
    script: |
      a = [a == 3i == 'a' == 'ab', true];
      if (c || 1e50 < b) d = false ? 'a:b:c' : ':a::' ? +100 : ('a'); else if (asin(0i)) {
          shop:black = 010i;
          a = 'x,y';
          a = 2147483520;
      } else if (true) {} else {
          d = 0i;
      }
      floor(1e50, '');
      a++;
      get(a, c);
      connection.i = -0i;
    expect: { variables: { a: { booleans: [false, true] } }, complete: true, diagnostics: [1309, 1309, 1102, 1101, 1101, 1101, 1103, 1103, 1102, 3501] }
  - name: program-2317
    script: |
      b = -2;
      self.b = [2147483520 | -3];
      self.b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-2318
    script: |
      b = 1234.5678;
    expect: { variables: { b: { float: 1234.5677 } }, complete: true }
  - name: program-2319
    script: "b=\u0009k = 1 /* c */ getDataOrNull\n( //\u000dM_SQRT2 //\u000d) /* c */ ;\u000cb // c\n= # c\nfalse  !=\u000cgetDataOrNull\u0009( - /***/0i)|\u000cfalse;d /***/=b //\u000d"
    expect: { status: rejected }
  - name: program-2320
    script: "a\u000d\n= [ //\u000d! false //\u000d, // c\n1  ,'{1.00,2.00}'  |\u000d\n3\u000d\n| # c\n-\u00092i|\u000d\n-  1 ];insert # c\n( // c\na\n, //\u000d( /* c */ true\n| /* c */ 100 /***/) %3.5 *\ncos /* c */ (  7i /* c */ )*atan (M_2_SQRTPI\u0009)  , # c\nVector3f\u000c[\u000c{7 # c\n,\u000d\n0 ,a} /***/,  {-0.496534 , //\u000d57.9484\u000d\n, # c\n0.71425 /***/}\u0009] # c\n) # c\n;\u0009d= /***/0.5 /* c */ ; // c\nget (a, # c\n3 //\u000d) /* c */ ; c\n= // c\n'( 9 \u0009' ;\u000d\n"
    expect: { variables: { a: { strings: ["1", "[{7.00,0.00,0.00},{-0.50,57.95,0.71}]", "1.00", "{1.00,2.00}3.00-2-1.00"] }, c: { string: "( 9 \u0009" }, d: { float: 0.5 } }, complete: true, diagnostics: [1203] }
  - name: program-2321
    script: "d = 3i | 1i;\nd = '/*';\ntan(1.5);\ngetDataWithDefault(-2);\nset([1, 'a.bäö', '\u0009$', '\\\"'], 7.10983, 1.44503);\n"
    expect: { variables: { d: { string: "/*" } }, complete: true }
  - name: program-2322
    script: |
      self.b = [];
      setnull(b);
      _.b = self.b;
      object.a = inArray(-0.99999, [2, 0, 1.5 | _.b | 740.197]);
      d = Vector2f{!_.b, (_.b)};
      self.a = [d, d, self.b, _.b];
    expect: { status: aborted }
  - name: program-2323
    profile: kernel
    script: "a\u000c= # c\nasin  ( /* c */ 2.5\n, //\u000dc /***/= /* c */ 2)\n;_.a # c\n=  false\u0009; /***/b\u000d\n=a # c\n++; /* c */ self.b // c\n= /***/indexOf\u000c( # c\n-\u000c7i /* c */ , /***/[a # c\n/ // c\n1234.5678  ] # c\n) /***/; c  =\u0009sqrt ( (50.5158 /\u000d\n0.5 # c\n)/\u0009asin (self.b )%(\u000d\nself.b\u000c* # c\n1234.5678 # c\n) // c\n)\u000c; /* c */ tanh(\ngetDataOrNull (\u0009) # c\n)"
    expect: { variables: { a: { float: .nan }, b: { integer: -1 }, c: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1112, 1103] }
  - name: program-2324
    script: "object.a= false;\na // c\n>=\u000d\n=\u0009[ //\u000d- /* c */ 10 // c\n- // c\nobject.a ] ;\u000ce= /* c */ 2 /* c */ ;\u0009"
    expect: { status: rejected }
  - name: program-2325
    data: { b: {  } }
    script: "evaluateDataWithDefault( /***/'b'\n,  46341i\n) /***/;GETDATAORNULL //\u000d('b'\u000c); _.c # c\n='1e'  ; # c\nfloat  ( 2  ) //\u000d"
    expect: { complete: true }
  - name: program-2326
    data: { b: "", "k.j": -0.25, "0": { k: "floor([a, b, false, c], b) % 1000 % 3.5", b: "get(c, b) ? d : a ? b : false" } }
    script: "b =\u000d\n( //\u000d10 //\u000d)* /* c */ M_LN2 *  901.642*'x,y' ; //\u000dpushBack\n(b, /***/Vector3f /* c */ { 0i /***/,\n- 3i\u000c,\u0009b.b // c\n} # c\n, ':a::' ) /* c */ ;function\nf( /***/q\n, r ,q  )\u000c{pushBack ( b\u000c, //\u000dq) /***/}c //\u000d=\u00090.744328 ; # c\n"
    expect: { variables: { b: { float: 0 }, c: { float: 0.744328 } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-2327
    script: |
      b = [false, evaluateData(-M_PI_2), in(0, 'aaa', 0e0)];
      pushBack(b, -1i);
      a = getData() / acos(M_PI_4) - exp(false ? 1.0855721e-12 : -2 ? 0.99999 : 25.7661);
      _.b = ifnull(c, 100i);
      get(b, evaluateData());
      d = 7i;
    expect: { variables: { a: { float: -2.7182546 }, b: { booleans: [false, false, true] }, d: { integer: 7 } }, complete: true, diagnostics: [1308, 1101, 1101, 1308, 1103, 1308, 1102] }
  - name: program-2328
    script: |
      a = [0, 7 <= 100i];
      _.c = atan(10);
      self.a = _.c;
      function f(q, p) {
          function f(1, r, q) {
              get(p, q);
              return evaluateDataOrNull();
          }
          setnull(self.a);
          return (substring('$', 3, q));
      }
      atan2(10, _.c);
    expect: { variables: { a: { float: 1.4711276 } }, complete: true, diagnostics: [1330] }
  - name: program-2329
    data: { k: { j: true, "k.j": "4.5375028e26 - getdataornull()", b: ["''"] } }
    script: "a\u000c= # c\ngetDataOrNull 2i ( , false /* c */ ); # c\nd /***/=true // c\n; function f\n( # c\n+  a\n,q //\u000d, # c\np) // c\n{ //\u000dinsert\u000c(a\n, /* c */ a,\u000cq ) //\u000d; //\u000dq.j\u000d\nreturn\n0\u000d\n} // c\n"
    expect: { status: rejected }
  - name: program-2330
    profile: kernel
    data: { "": 16777217 }
    script: |
      b = [false, false, getDataOrNull('', 'a'),];
      b.j = M_PI;
      c = b.j;
      d = b;
      c = [3, 0i,];
      function f() {
          b = false;
          return d.k;
      }
    expect: { status: rejected }
  - name: program-2331
    profile: kernel
    script: "self.b = //\u000d[0.1 //\u000d* //\u000d7 // c\n,- /* c */ 7i ,false # c\n|| //\u000dfalse //\u000d|| /* c */ true\u000d\n] ; /***/self.a  = 'abc';\npushBack  ( /* c */ self.b\u000c, # c\n(\u00090.49999997 //\u000d<=2.5 ) ); # c\nd # c\n= ifnull\u000c(  a, /* c */ self.b //\u000d);\u000d\nd\u0009=\u000cintersection\n(\u0009[ // c\n100i ,ifnull(\u0009self.a # c\n, # c\nfalse\u000d\n) /***/,ifnull\n( true\u0009, 7\u0009)] # c\n, [\u000c] /***/)\u000c; // c\n"
    expect: { variables: { a: { string: "abc" }, b: { floats: [0.7, -7, 1, 1] }, d: { floats: [] } }, complete: true, diagnostics: [1102, 1406] }
  - name: program-2332
    script: "d=2i\n; d =\n0i\n;\na=\u000d\n\"0xinfinfp\" // c\n; continue"
    expect: { variables: { a: { string: "0xinfinfp" }, d: { integer: 0 } }, complete: true }
  - name: program-2333
    script: |
      b = 2i;
      c = (b | 'a') | 3 + b / 2.5 - M_LOG10E ? (7i == "Hello" != 2 != 3i) == 0.1 + 2i | b == b % '7' / self.a : false;
      self.b = 0;
      d = [false, 2 && true, false];
      b = c;
      pushBack(d, 1i);
      get(d, 1i);
    expect: { variables: { b: { boolean: true }, c: { boolean: true }, d: { booleans: [false, true, false] } }, complete: true, diagnostics: [1103, 1102, 1103, 1111, 1101] }
  - name: program-2334
    script: "object.a = [ 100i] ; b = - 0i ; & = 'a:b' ; continue = b "
    expect: { status: rejected }
  - name: program-2335
    script: |
      function f(r, p, q) {
          return true;
      }
      _.c = true;
      a = 1i;
      function g(q, a, b) {
          _.c = 0i;
      }
      setnull(c);
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-2336
    script: |
      d = sqrt(evaluateDataWithDefault(1i));
      "x,y";
      for (_.round1 = 0; _.round1 <= 2 && ((false)); _.round1++) {
          object.a = evaluateDataWithDefault(evaluateDataWithDefault('a b') | 'abc');
      }
      _.a = string(getDataOrNull());
      a = -3i;
    expect: { variables: { a: { integer: -3 }, d: { float: 1 } }, complete: true }
  - name: program-2337
    script: |
      setnull(object.a);
      b = yFromVector(Vector3f{(_.b), 3i % 1, 7i * '😀'}) + tanh(-0.5);
      self.a = false;
    expect: { variables: { a: { boolean: false }, b: { float: -0.46211717 } }, complete: true, diagnostics: [1103, 1203] }
  - name: program-2338
    data: { b: -0.25 }
    script: "b= // c\n[( // c\n2\u000c) # c\n,3  , //\u000d2.5 , -M_SQRT2]\u0009; /* c */ a /* c */ =\nevaluateDataWithDefault ('b' //\u000d,  [ !false /* c */ ,size # c\n('a b'\u000d\n),\nb.k\u000d\n,\u000c1i]\u000c)\u000d\n; //\u000dif ( 0.125  == a\u0009!= //\u000da\u000d\n== //\u000da /* c */ ||  a||a // c\n*0.125 /* c */ ) # c\n{ //\u000db # c\n=\u0009a\u000c}_.b  =  true ?  b :\u000ca\u000d\n? true :\u000cfalse # c\n;\u000d\n_.b // c\n=false;\u000d\nb  = # c\ncosh\n(\n_.b\u000d\n)\u0009;popBack ( # c\na //\u000d) /***/;\n"
    expect: { variables: { a: { float: -0.25 }, b: { float: 1 } }, complete: true, diagnostics: [1402] }
  - name: program-2339
    data: { j: [{  }, { k: "3" }, { k: "evaluateDataOrNull()", j: -0.25 }], "": "a:b" }
    script: "nan // c\n= //\u000d100\u0009;  d= evaluateData  ( /* c */ \u000b # c\n'j'\u0009,\u000d\n1 ,'k'); /* c */ object.a=\u0009[false , ifnull\u000d\n(\u000cc /***/,d //\u000d) // c\n, // c\nnan.k // c\n]\u000c"
    expect: { status: rejected }
  - name: program-2340
    script: |
      b = [0, 2i, '0x10'];
      set(b, getDataWithDefault('$\\', 100i), getDataWithDefault(evaluateDataOrNull()));
      a = b;
      b = false;
      c = getDataWithDefault('a');
      c = b;
    expect: { variables: { a: { strings: ["0.00", "2", "0x10"] }, b: { boolean: false }, c: { boolean: false } }, complete: true, diagnostics: [1404, 1101] }
  - name: program-2341
    data: { "": [0, { k: false }, "+(d)"], k: 0, j: ["'#'", 100, "(d || true)"] }
    script: |
      if ((true) || true) {} else if (sinh(evaluateDataWithDefault('k', '\\'))) d = 100i; else if (isnull(other.a)) {
          setnull(d);
          c = 3i;
          setnull(b);
      }
      setnull(d);
      nan = 'a:b:c';
      b = false;
      d = 'a b';
      a = 146.568 / b.j;
    expect: { variables: { a: { float: 0 }, b: { boolean: false }, d: { string: "a b" }, nan: { string: "a:b:c" } }, complete: true, diagnostics: [1108, 1103, 1111] }
  - name: program-2342
    data: { k: "100i", j: false }
    script: |
      c = evaluateDataWithDefault('j', 7i, 0);
      c++;
      a = 'a:b:c';
      c = getDataWithDefault('j', {1.0001, 2.39748});
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          b = evaluateData('k', a = 'ab');
          c++;
      }
      c++;
      c++;
    expect: { variables: { a: { string: "a:b:c" }, b: { integer: 100 }, c: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-2343
    script: |
      b = 2i;
      a = (acos(b) + exp(1234.5678) - b) - 0 | evaluateData();
      c = b;
    expect: { variables: { a: { string: "-nannull" }, b: { integer: 2 }, c: { integer: 2 } }, complete: true, diagnostics: [1308] }
  - name: program-2344
    script: "c = ifnull ( like a , like ( 'true' , '%aa_' ) != ( 1i ) ) ; sin = - 3i ; a = c "
    expect: { status: rejected }
  - name: program-2345
    script: |
      d = 2147483520 + 7i;
      function f() {
          a = 0.1;
          return null;
      }
      self = {-d, 4.461931e6 / 100 % 3.5, d - d};
    expect: { variables: { d: { float: 2147483500 }, self: { vector3f: [-2147483500, 0, 0] } }, complete: true }
  - name: program-2346
    profile: kernel
    script: "c = [-2 != '-0' != '\u0009' == d, 100];\nb = -663.429;\nfunction f() {\n    set(c, b, ISNULL(c));\n    a = [d, 7i, 0.5 - 3 - 1 + 2];\n    return c;\n}\nb = [false, 7 / -409.272, f(), 100];\n"
    expect: { variables: { a: { floats: [0, 7, -1.5] }, b: { floats: [0, -0.01710354, 0, 100] }, c: { floats: [0, 100] } }, complete: true, diagnostics: [1101, 1101, 1113, 1103, 1103] }
  - name: program-2347
    script: "self.a\u0009=\u000c[ //\u000dfalse\u000d\n?  'a:b'  :\u0009'1e400' //\u000d,\u0009substring (\u000d\n'1,5', -\u000c3, -\n7i ) // c\n] ;\n_.c =1;  b /***/=-1234.5678\u000c;\u0009_.c\n=getDataOrNull\u0009( ) //\u000d"
    expect: { variables: { a: { strings: ["1e400", ""] }, b: { float: -1234.5677 } }, complete: true }
  - name: program-2348
    script: |
      c = float(false ? 'aaa' : 'abc');
      isnull(True);
      d = 99999999999999999999i;
    expect: { variables: { c: { float: 0 }, d: { integer: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-2349
    data: { b: { k: ["inf0x", "( c | < c | c b ) "], "1": { b: "[0.125, 2, COS(-M_2_SQRTPI)]", k: 2 } }, k: 1e+50 }
    script: "a = [ ] ; ? d = ( true ) { ; "
    expect: { status: rejected }
  - name: program-2350
    script: |
      b = ifnull(d, []) != true;
      b = ifnull('$', true ? ifnull(0, 2i) : 2 ? 1 : 0i);
      c = 1;
      b = -7i;
      c = b;
    expect: { variables: { b: { integer: -7 }, c: { integer: -7 } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-2351
    script: |
      _.a = 100i;
    expect: { complete: true }
  - name: program-2352
    data: { b: 1, j: 1.5 }
    script: |
      a = evaluateDataOrNull(-0i);
      b = evaluateDataWithDefault('b', 64.8548);
      c = b;
    expect: { variables: { a: { type: "null" }, b: { integer: 1 }, c: { integer: 1 } }, complete: true }
  - name: program-2353
    script: "c /* c */ = [ //\u000dtrue?\u00091:\u00090.599207\u000c? 8.41231 //\u000d:\u0009-M_LN2\u000c, //\u000dM_2_SQRTPI // c\n]\n; // c\nc =\ntrue # c\n; # c\nfunction f // c\n( // c\nr, p /***/){\u0009function  f //\u000d(\n) //\u000d{ return\u00097\n+ # c\np++\u0009; # c\n} // c\nreturn  get /* c */ ( /***/r\u0009, // c\nr # c\n++  )\u000d\n; }d # c\n= getDataWithDefault\n(\n[  GETDATAWITHDEFAULT\u0009( //\u000d'a:b' //\u000d) , //\u000d231.746 / /* c */ 1234.5678\u000c* //\u000d7\u000d\n,  0.125 /* c */ ,\u000c( // c\n180.458\n) /* c */ ] ) # c\n"
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1330] }
  - name: program-2354
    data: { k: 1.00001, b: false }
    script: "_.a = [ getDataOrNull ( 'b' % ) , 1.% '7' ]; _.a = - 7i "
    expect: { status: rejected }
  - name: program-2355
    script: |
      c = [0i, !"ab", 9.10563, ceil(0.5, -1)];
      if (false) {
          d = !"Hello";
          _.a = 100;
          a = _.a;
      } else if (false && null && 'x,y' && false ? false : c != true == 'abc') {
          self.a = 'abc';
          a = false;
          b = a;
      } else {
          _.c = 010i;
      }
      function f(r, q) {
          a = 'abc';
          return 46341i;
      }
    expect: { variables: { c: { floats: [0, 1, 9.10563, 10] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2356
    profile: kernel
    script: "c = ['9)\u0009', c];\ninsert(c, -3i, c, popBack(c));\n"
    expect: { variables: { c: { strings: ["9)\u0009", "c"] } }, complete: true, diagnostics: [1113] }
  - name: program-2357
    script: |
      c = !false;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-2358
    script: "b\u000d\n= //\u000d[ //\u000d7i\u000d\n, /***/evaluateDataOrNull( )] # c\n;if\u000c((  d\u000d\n&& //\u000dfalse&&\u0009false //\u000d)\u000c) // c\n{ //\u000da  =\u000cb  ;\na=\u0009\"x,y\" # c\n}d //\u000d= /* c */ [\u000d\nfalse # c\n]  ;\u000d\nc\u000d\n= Vector3f // c\n{\n0.1  ,2.5\n, //\u000d' 1' }\n;\nb = // c\n[ // c\nfalse ,\u000ctrue,\u000cd];pushBack //\u000d( # c\nd /***/, /***/continue\u000d\n)\u0009; // c\nc = false  ; // c\n"
    expect: { variables: { b: { booleans: [false, true, false] }, c: { boolean: false }, d: { booleans: [false] } }, complete: true, diagnostics: [1102, 1101, 1101, 1101] }
  - name: program-2359
    script: "b = [ _.c | '2147483647' | 1i 7i | d , getDataOrNull ( ) , getDataOrNull ( ) ] ; size = ( ( _.a.k ) | 7 ) ; "
    expect: { status: rejected }
  - name: program-2360
    script: |
      size(1i | 1 | 0i);
      a = !(ifnull(self.a, 'ab') | (true | 3i));
      d = 7i;
    expect: { variables: { a: { boolean: true }, d: { integer: 7 } }, complete: true, diagnostics: [1101] }
  - name: program-2361
    script: "self.b = evaluateData();\nc = self.b++ | self.b++ | evaluateData();\nobject.a = self.b++;\nif (c == \"\u0009\" | c | -0 | 2i) {\n    b = self.b;\n} else if (getDataWithDefault(1) == 1i) {\n    removeAt(self.b, '1e', 3i);\n    popBack(self.b);\n} else if (-321.358 <= atan2('1 ', -100)) {\n    object.a = 0.1;\n} else {\n    _.c = 0;\n    c = 710.902;\n    object.a = c;\n}\ngetDataWithDefault(c);\nfunction f(b) {\n    d = b;\n    return b;\n}\npopBack(self.b);\n"
    expect: { variables: { b: { type: "null" }, c: { string: "0.000.00null" } }, complete: true, diagnostics: [1308, 1103, 1103, 1308, 1103, 1402, 1402, 1402] }
  - name: program-2362
    profile: kernel
    script: |
      _.a = [3i, false ? 2 : 4294967296];
      if (false) {} else if (false || (false ? true : false ? false : false) || true || false) {} else {
          b = 7i;
          _.a = Library.f(_.a, 2);
          if (1e20 * 1 < -2) _.a = 0.1;
      }
      a = _.a;
      setnull(object.a);
      false;
      setnull(d, self.b = 'x,y');
      removeAt(_.a, 0, 3);
    expect: { variables: { a: { integers: [3, -2147483648] } }, complete: true, diagnostics: [1322, 1322, 1322, 1404] }
  - name: program-2363
    script: |
      function f() {
          _.a = getDataOrNull() * -1;
          return "abc";
      }
    expect: { complete: true }
  - name: program-2364
    script: "self.a = 100i ; e = ( inArray ( d ? [ true , false , false] ) ? inArray ( [ - 1 , 1 ] , 2 ) : ( self.b ? false : false ) ? true : like ( 'f' , '__%' ) ) , true ? false : true ? true : false : false ? true : false ; "
    expect: { status: rejected }
  - name: program-2365
    data: { j: {  } }
    script: |
      self.b = 007 * ((1.00001) * (c ? 3i : _.a ? 8388608.5 : '1.00')) * getData('j');
      self.a = '-2147483649';
      function f(r, r) {
          self.b = '1,5';
          return d;
      }
      function g(a, p) {}
      function h(r) {
          return 0i;
      }
      _.a.k = '0x10';
      function F(a, q) {
          b = [];
          return b;
      }
    expect: { variables: { a: { string: "-2147483649" }, b: { float: 0 } }, complete: true, diagnostics: [1101, 1101, 1103, 3501] }
  - name: program-2366
    script: |
      b = true;
      b = fabs((0 - -2.5 - 2));
      d = Vector2f{2i, 7};
      c = FABS(b) < 7;
    expect: { variables: { b: { float: 0.5 }, c: { boolean: true }, d: { vector2f: [2, 7] } }, complete: true }
  - name: program-2367
    script: "c /***/= //\u000d0; //\u000db\u000d\n= (zFromVector( /***/0\u000c)\n|\n0 //\u000d| /* c */ ( # c\n0i\n? //\u000d- # c\n010i # c\n: /* c */ 100i /***/)|false // c\n) /***/; //\u000db  =  1e-45 # c\n| 2147483648\n;  b= /* c */ false; # c\nzFromVector( /***/{ /* c */ 2.5, 0.5 } /***/) # c\n; # c\nc  = /***/c\n;\u000d\na = # c\nb\u000c"
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-2368
    script: |
      a = true;
      function f(p, a, q) {
          a = true;
          return -q;
      }
      a = 2i;
      if (a) {} else if (in(evaluateDataWithDefault('€'), 0)) {
          b = -2i;
      } else if (f(true, '1e40', d) | evaluateDataWithDefault(2) | Library.f('1,5', false, true) | a) {
          c = (false);
          f(false, 100i, evaluateDataOrNull('.5'), c = 1i);
          self = '-0';
      }
      function g(b) {
          set(b, b, b);
          b;
          return a;
      }
      a++;
      shop:black = 0.1;
    expect: { variables: { a: { integer: 3 }, "shop:black": { float: 0.1 } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-2369
    script: "c 1 = - 3 ; c ++ "
    expect: { status: rejected }
  - name: program-2370
    script: |
      self.a = [-0, 0, FLOAT(['1 ', '(pp', "a"])];
      for (_.round1 = 0i; _.round1 <= 1; _.round1++) for (round2 = 0; round2 < 0 && (false); round2 = round2 + 1) {
          _.c = object.a | evaluateDataWithDefault(evaluateDataWithDefault([100, d]));
          b = 1;
          b = self.a;
      }
      a.b = Vector2f{100i, -0i};
      object.a = 0i;
    expect: { variables: { a: { floats: [-0.0, 0, 0] }, round2: { float: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-2371
    script: |
      function f(q) {
          continue;
          return string(3.2791625e17, q);
      }
      if (true) b = -2147483648; else if (true) {
          inf = 0i;
          b = b;
          parent.a = 0i;
      } else {
          b = "x,y";
          return [0.49999997, 0i, -1.5, 3.44719];
      }
      function g(q) {
          return q;
      }
      function h() {
          d = false;
          a = 1;
          return 'a';
      }
    expect: { variables: { b: { float: -2147483600 } }, complete: true }
  - name: program-2372
    data: { "": [2], j: "e9 )" }
    script: |
      function f(b, p, r) {
          a = !1e20;
          function f(b, b) {
              a = evaluateDataWithDefault('j', a.k);
              return false;
          }
          return false;
      }
      stringToVector3f('{2,1,1234.5678,0.1}x');
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2373
    script: |
      a = -(1);
      b = Vector2f{31.579, 10};
      b = !like(('abc'), '_');
      evaluateDataWithDefault(b ? 'a' : 'abc' ? 'a:b' : 'a b');
      b = -7i;
    expect: { variables: { a: { float: -1 }, b: { integer: -7 } }, complete: true, diagnostics: [1101] }
  - name: program-2374
    script: "c = ( 100i - a ( ) | 10 + b ) * 'E45009' ; function f ( q ) { self.a = popBack ( q ); pushBack (q , q , true . self.a ) ; return true ; } "
    expect: { status: rejected }
  - name: program-2375
    script: |
      a = log10(false == true) + (false - (M_LN10 | 100i) + (true ? 7 : 'a:b'));
      function f() {
          return 'ab';
      }
      b = 2i;
    expect: { variables: { a: { float: -.inf }, b: { integer: 2 } }, complete: true }
  - name: program-2376
    profile: kernel
    data: { b: "" }
    script: |
      other.a = evaluateDataWithDefault('b', 'ä_');
      floor(3i, 2) | 1 | d;
      function f() {
          c = true;
          return -0;
      }
      f(, d = false);
      if (isnull(evaluateDataWithDefault('b', "\\"))) b;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 3501] }
  - name: program-2377
    profile: kernel
    script: |
      _.c = '9(45E';
      _ = [true, getDataWithDefault(2i), !false, false];
    expect: { variables: { _: { booleans: [true, true, true, false] } }, complete: true }
  - name: program-2378
    profile: kernel
    script: |
      a = [-1, 0i - -0i, 7i];
      c = ifnull(3i, {yFromVector({1234.5678, 1, shop:black}), 0.8259, 0}) == a;
      d = a;
      c = true;
    expect: { variables: { a: { floats: [-1, 0, 7] }, c: { boolean: true }, d: { floats: [-1, 0, 7] } }, complete: true }
  - name: program-2379
    script: "b = Vector2f { 1e-30 , 1e20 } ; function f ( r , | p , q ) { return ! true ; | } "
    expect: { status: rejected }
  - name: program-2380
    script: |
      function f(q, a) {
          return q;
      }
    expect: { complete: true }
  - name: program-2381
    script: |
      ;
      b = !evaluateDataOrNull();
      d = -100i;
      d = false;
      _.a.k = tanh(!true ? -2147483648 % '7' : evaluateData());
    expect: { variables: { b: { boolean: true }, d: { boolean: false } }, complete: true, diagnostics: [1101, 1308, 1103, 3501] }
  - name: program-2382
    script: |
      a = [];
      c = Vector3f{acos(2147483648), 1.5616337e20 - 0, 1e50};
      b = c;
      a = [];
      d = 2i;
      c = 0.5;
      return;
      d = 2.08048;
    expect: { variables: { a: { floats: [] }, b: { vector3f: [.nan, 1.5616337e+20, 0] }, c: { float: 0.5 }, d: { integer: 2 } }, complete: true, diagnostics: [1309] }
  - name: program-2383
    data: { k: "ab", b: ["b", "evaluateDataWithDefault(a, c.b)"], "": false }
    script: |
      a = [true && c, 2i == 2 != 2, true && false, true];
      c = GETDATAWITHDEFAULT('', b, false);
    expect: { variables: { a: { booleans: [false, false, false, true] }, c: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-2384
    script: "a = evaluateDataOrNull ( ) ; c = )a ;b = [ false ? false : true ? false : true , ] 7 ) ( ; = d = b "
    expect: { status: rejected }
  - name: program-2385
    profile: kernel
    script: |
      a = [2 | false, -7i | 1 | true, 1 | true | -2 | true];
      d = -2;
      set(a, d, false && (false || true));
      function f(b, q) {
          return 0i;
      }
      b = d;
    expect: { variables: { a: { strings: ["2.000", "-71.001", "1.001-2.001"] }, b: { float: -2 }, d: { float: -2 } }, complete: true, diagnostics: [1113] }
  - name: program-2386
    script: |
      d = 7i;
      d = "x,y";
      c = 2;
      d = (false && true && false && 5.265778e-23) && 2.12392 != true && (true || false) && true || 2;
      for (_.round1 = 0; _.round1 < 3; _.round1 = _.round1 + 1) {
          b = 3;
      }
    expect: { variables: { b: { float: 3 }, c: { float: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2387
    data: { b: { "0": ["b.k * -c"] } }
    script: |
      function f() {
          return [100i, 2i, 2];
      }
      d = -7i;
      function g() {
          break;
          d = f();
          return !true;
      }
      if (evaluatedata('b') ? "aaa" >= d < d : isnull(c)) {
          b = c;
          if (0 != 0.526039) {
              a = 1;
              pushBack([-3i, d | parent.a | b + 1i], g(), isnull(c));
          } else if (string(2 | 2, +2)) {
              d.b = (b);
              d = 7i;
          } else if (true == true != b) {
              self.self = 3;
              f();
              b.j = 9.3962;
          }
          c = d.k;
      } else {
          parameter.a = d;
          b = [d];
      }
    expect: { variables: { a: { float: 1 }, b: { string: "c" }, c: { string: "d.k" }, d: { integer: -7 } }, complete: true, diagnostics: [1308, 1101, 1108] }
  - name: program-2388
    script: |
      object.a = (stringSplit('a:b:c', "a")) | 1i | 100 | (stringSplit('x,y', 'ä') - acos(464.866));
      d = 0i;
      _.b = acos(-0.5) % 3.5;
      b = 100;
      if (object.a == 1i || 7i != object.a) {
          _.a = (d);
      } else if (object.a) a = 'aaa';
      self.a = false;
      self.a = ["a b", 'a:b:c'];
    expect: { variables: { a: { strings: ["a b", "a:b:c"] }, b: { float: 100 }, d: { integer: 0 } }, complete: true, diagnostics: [1103, 1102, 1102] }
  - name: program-2389
    script: "a = ! 0.1 ( string , 0i ) ;"
    expect: { status: rejected }
  - name: program-2390
    script: |
      pow(0, 1.5);
      for (_.round1 = 0; _.round1 < 2 && (evaluateData()); _.round1++) d = true;
      self.self = Vector3f{pow(-M_2_PI, 0.125), 5.95645, fmod(519.157, -0.125)};
      function f(r, b) {
          for (_.round2 = 0i; _.round2 < 1; _.round2++) {
              b = +_.round2;
          }
          set(r, evaluateData(), b);
          return r;
      }
      function g() {
          a = 3i;
          return "-1";
      }
    expect: { variables: { self: { vector3f: [.nan, 5.95645, 0.031982422] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-2391
    profile: kernel
    script: |
      b = {58.6603, 1.5};
      d = true;
      c = 555.155 / sqrt(4.46802 * -10 * 25.7404);
    expect: { variables: { b: { vector2f: [58.6603, 1.5] }, c: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1112, 1111] }
  - name: program-2392
    script: |
      d = [_.c % 3.5 * 0.5 % -0i, 545.688, 0.125 % 3.5 * M_PI_4];
      function f() {
          other.a = (getData());
          break;
          return -d != 'a:b' | true | d | 0.1;
      }
      self.a = d;
    expect: { status: aborted }
  - name: program-2393
    data: { j: true, "k.j": {  }, "0": {  } }
    script: |
      d = true;
      _.b = getData('k.j');
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2394
    script: "getDataWithDefault ( ; a = 3 ; "
    expect: { status: rejected }
  - name: program-2395
    script: |
      a = -getDataWithDefault(evaluateDataWithDefault(1));
      b = -2i;
    expect: { variables: { a: { float: -1 }, b: { integer: -2 } }, complete: true }
  - name: program-2396
    script: "_.a.k\u000c=\u000d\n0i\u000d\n; # c\nfunction // c\nf # c\n( )\n{ /* c */ tanh\u000c( /***/b /* c */ )\u000c; //\u000d}\u000cif // c\n( /* c */ !f # c\n(  )) //\u000d{b //\u000d=0.1 /***/; // c\n_.a\u000c=  \"+1\"  ;\u0009parameter.a =0; } /* c */ else{_.c /***/=\n1}  b= //\u000d2.5\u000c;\n"
    expect: { variables: { b: { float: 2.5 } }, complete: true, diagnostics: [3501, 1103, 3501] }
  - name: program-2397
    script: |
      b = evaluateDataOrNull();
      if (true && true ? true : 2.5 <= b) {
          c = b;
          b = !atan(atan(c));
      }
      function f(p) {
          d = b;
          return [p, 2];
      }
      function g() {
          c = 2;
      }
      c = 'aaa';
    expect: { variables: { b: { boolean: true }, c: { string: "aaa" } }, complete: true, diagnostics: [1103] }
  - name: program-2398
    profile: kernel
    script: "_.b= 1i; d\n=\u0009'_a\u000db' # c\n; nan =\n[ stringPart # c\n(d ,\u0009'' //\u000d, # c\n2 # c\n,  d\u000c) //\u000d, # c\nd # c\n| // c\n'infinity'\u000c|3-\u000d\nd /***/]\n; /***/insert ( nan,0i /***/,[ // c\ntrue, /* c */ self.a # c\n, /* c */ false\u0009] /* c */ );\u0009c // c\n= # c\n2i;  _.b /* c */ = // c\nd # c\n;"
    expect: { variables: { c: { integer: 2 }, d: { string: "_a\u000db" }, nan: { strings: ["[1,0,0]", "_a\u000db", "0.00"] } }, complete: true, diagnostics: [1103, 1103, 1101, 1102] }
  - name: program-2399
    script: "self.b = [ 2 == true== 100i == 1i , false , true ]a = 0.5 ; _.b = [ '1i' , true , false , false ] ; self.a = 'x,y' ; "
    expect: { status: rejected }
  - name: program-2400
    script: "self.a\n=3i; # c\nif /***/( _.a) {}continue; //\u000da=\n'{1.00,2.00}'\u0009"
    expect: { variables: { a: { string: "{1.00,2.00}" } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-2401
    script: |
      function sinh() {
          a = {100, -M_PI_4};
          return '1e2';
      }
      function sinh(1) {
          if (q || q) {
              a = 1234.5678;
              d = q;
              insert(q, 0.1, q, false, q, true);
          } else if (false) {
              sinh();
              a = -0.824623;
              insert([a, q], 1, false);
          } else if (false) {
              d = Vector3f{q, q, q};
              insert(q, q, q, M_E, {100, 0, q});
              d = q;
          }
          return q;
      }
      d = true;
    expect: { complete: true, diagnostics: [1332, 1330] }
  - name: program-2402
    data: { b: 1 }
    script: "d\u000c=\u000c[ 88.8 + /***/0.508188\n,\u000d\ngetDataOrNull  ('b'\u0009)\u000c,\u0009cosh  ( # c\n1.5\u000d\n) //\u000d] ;d = /* c */ 46341i  ;d.k /***/= // c\n[ // c\n\"Hello\"] ; // c\na\n=1 /***/;\nd=ifnull  ( /* c */ c\n,\na  )\u000d\n; //\u000da /* c */ = /***/d.j "
    expect: { variables: { a: { string: "d.j" }, d: { float: 1 } }, complete: true, diagnostics: [3501, 1108] }
  - name: program-2403
    script: |
      c = [1];
      a = (get(c, c));
      pushBack(c, getDataOrNull());
      (getDataOrNull());
      "TRUE";
      c = 3;
      null = (continue ? 2 : b ? 3 : 86.6899) % 2;
    expect: { variables: { a: { float: 1 }, c: { float: 3 }, "null": { integer: 0 } }, complete: true, diagnostics: [1102, 1103, 1101, 1101] }
  - name: program-2404
    script: "d = false ||+ - + 3i || 1e20 || false ; "
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2405
    script: |
      function f() {
          a = FLOOR((false % 0.003396) % 5i / 0.125 % '7', 2i);
          return 1i;
      }
    expect: { complete: true }
  - name: program-2406
    profile: kernel
    script: "c = /***/- string( /* c */ 100i,true\u000c)-\u000c0i //\u000d|true\n; /***/c // c\n=\u0009Vector3f # c\n{tan //\u000d( 1234.5678 /* c */ )\u000c,\u000d\ncos  ( // c\n'a:b:c') , //\u000d1.5| // c\n0.5\u000d\n| 4294967040 //\u000d+\u000c-1\u000d\n}  ;for\u000c( _.round1\u0009= //\u000d0  ; # c\n_.round1 /* c */ <= /* c */ 0\u000c;\u000c_.round1\u000d\n++\u000c)\u000d\nb=\u000d\n_.round1\u0009| /***/a # c\n==\u0009- # c\n0 /* c */ ? - 0 /***/:3i;\u000d\nb\u000c=\u000c3i /***/;d\u0009=5.781732e-2  ; self.self\n=\u000d\na ; // c\na= //\u000d[\u000d\n'a b' # c\n,c  ] //\u000d; "
    expect: { variables: { a: { strings: ["a b", "{-0.08,1.00,0.50}"] }, b: { integer: 3 }, c: { vector3f: [-0.07832341, 1, 0.5] }, d: { float: 0.05781732 }, self: { string: "a" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2407
    data: { "": "a:b:c", k: "b++" }
    script: |
      a = [2, getDataWithDefault('', [0i])];
      function f(q) {
          c = (tan(1.5)) / (7i | -0i) / -evaluateData('', q) % 5i;
          c = q;
          return false;
      }
      function g() {
          a.b = 3i;
          return 1i;
      }
    expect: { variables: { a: { floats: [2, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-2408
    script: "self.a\u000d\n='1E2'\u0009% // c\n5i //\u000d;\u000d\n"
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-2409
    script: "a = - 2i ; function f ( b , b ) { if ( true ) b = M_PI_2 ; else if ( b ) { insert (b ,b , 3 ) ; a =8.70484 ; b = '\\'\u0009' } else if ( false ) a = - 3 ; else { } return [ a ] ; } function g ( a , b , p ) { set ( a , 2i , p ) ; return b; ) } d = true "
    expect: { status: rejected }
  - name: program-2410
    script: |
      d = Vector2f{9.622e32, 0.5};
      for (_.round1 = 0; _.round1 <= 3; _.round1++) function f(p) {
          setnull(c);
          b = evaluateDataOrNull();
          return (p + 1.5 - p) - +p;
      }
      _ = false;
      c = M_SQRT1_2;
    expect: { variables: { _: { boolean: false }, c: { float: 0.70710677 }, d: { vector2f: [9.622e+32, 0.5] } }, complete: true }
  - name: program-2411
    data: { k: false }
    script: "a = 0.5 # c\n;\u0009STRING(\n'😀ä' )  ;_.a # c\n=true\n;\u0009_.c /* c */ =  \"aaa\" //\u000d"
    expect: { variables: { a: { float: 0.5 } }, complete: true }
  - name: program-2412
    script: |
      floor((floor('16777217', -2i)), 0);
      _.b = 2.5;
      b = '2147483647';
      if (true && '1a' || true || true || false) {
          b = 'a:b:c';
      }
      _.a = 'Hello';
    expect: { variables: { b: { string: "a:b:c" } }, complete: true, diagnostics: [1101] }
  - name: program-2413
    script: |
      d = Vector3f[{3, -2.5, 2.5}, {0.49999997, -M_2_SQRTPI, M_LOG2E}, {M_LOG2E, -1i, true}];
      b = 1 | (evaluateDataOrNull() | d) | true;
      b = [{70.9265, 3.4028235e38}, {0i, 0.171288}, {355.882, 100}];
      c = [100 - 2.8581794e29 - 8388608.5 | 16777217i, evaluatedataornull()];
      if (EVALUATEDATAORNULL()) {
          if (false) {
              a = c;
          } else if (true) {} else {
              a = Vector2f[{1234.5678, 0}, {100, 1e-40}];
              pushBack(a, evaluateDataOrNull(true));
          }
      }
      c = evaluateDataOrNull(0);
    expect: { variables: { b: { type: array, element: vector2f, text: "[{70.93,340282346638528859811704183484516925440.00},{0.00,0.17},{355.88,100.00}]" }, c: { type: "null" }, d: { type: array, element: vector3f, text: "[{3.00,-2.50,2.50},{0.50,-1.13,1.44},{1.44,-1.00,1.00}]" } }, complete: true, diagnostics: [1309, 1101] }
  - name: program-2414
    script: "_.a = [ ] ;b = true ? false : false ;indexOf ( b ,[ 'a b' , else if (b) '-0' , \"1a\" ] ) ; "
    expect: { status: rejected }
  - name: program-2415
    script: "b\u000d\n= 100\u000d\n; /***/b\u000c= /***/evaluateDataWithDefault\n(\u0009false\u000d\n) // c\n"
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-2416
    data: { b: true, "k.j": true }
    script: |
      evaluateDataWithDefault('k.j', '+1');
    expect: { complete: true }
  - name: program-2417
    script: |
      for (_.round1 = 0; _.round1 <= 1 && (evaluateData()); _.round1++) {
          b = (evaluateData() == zFromVector(2)) | (SIN(88.0695) + 7.9837) - false;
          a = a;
          ;
      }
      a = "ab";
      function f(b) {
          b = -10;
          return b;
      }
      shop:black = -0i;
      c = 0;
      function g(b, a) {}
      a;
    expect: { variables: { a: { string: "ab" }, c: { float: 0 }, "shop:black": { integer: 0 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-2418
    profile: kernel
    script: "_.b = [0,];\ninsert(_.b, length([false, popBack(_.b)]), '1e');\nset(_.b, indexOf(72.6193, [asin(M_LN10), 1]), get(_.b, ifnull(_.c, [])));\nset(_.b, 2, Vector2f{100i, -1234.5678});\n_.c = 'nan)\u0009';\nget(_.b, 'fpnan');\nobject.a = {FABS(99999999999999999999i), false, 2};\n_.c = _.b;\n"
    expect: { status: rejected }
  - name: program-2419
    data: { k: "2", "": "getData('null')" }
    script: "_.a=\u000c1i /***/;\u000csetnull /***/.\n( ) # c\n"
    expect: { status: rejected }
  - name: program-2420
    script: "self.b //\u000d=2i + /***/getDataOrNull  ( );function //\u000df //\u000d( # c\np\u000d\n,\np // c\n, p /***/) /***/{_.a # c\n=p;\nreturn\nd;\u000c}function\u0009g  ( /***/b # c\n)  { d /* c */ =b # c\n; return /* c */ 'aäb\\\"' /***/;\u000c} // c\ngetDataOrNull  ( //\u000d)  ;\ninf  =\u000d\ntrue\u0009;  "
    expect: { variables: { b: { float: 2 }, inf: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2421
    script: |
      d = [c, "a:b:c" | false | 10 | true];
      _.a.k = -2;
      c = [-2i, false];
    expect: { variables: { c: { integers: [-2, 0] }, d: { strings: ["c", "a:b:c010.001"] } }, complete: true, diagnostics: [3501] }
  - name: program-2422
    script: |
      b = [-0i / 0.125 % 5i * '1', 16777216 % 1000];
      pushBack(b, b);
      c = 100i;
    expect: { variables: { b: { floats: [0, 216, 0, 216] }, c: { integer: 100 } }, complete: true }
  - name: program-2423
    data: { "": "[cosh(2i), a % 5i]" }
    script: |
      b = 2i;
      a = 687.635;
    expect: { variables: { a: { float: 687.635 }, b: { integer: 2 } }, complete: true }
  - name: program-2424
    script: "b = getDataOrNull * ( ) ; function f ( ) { return ( 3i ) ; } "
    expect: { status: rejected }
  - name: program-2425
    script: |
      a = getData();
      function f() {
          d = length([getData(), true, isnull(c)]);
          if (atan2(2.5, a) < a) {
              d = Vector2f{1234.5678, 7i};
          }
          return getData();
      }
      a = (true);
      b = length([]);
      b = 0.08927;
      d = ')';
      b++;
      c = [];
    expect: { variables: { a: { boolean: true }, b: { float: 1.08927 }, c: { floats: [] }, d: { string: ")" } }, complete: true, diagnostics: [1308] }
  - name: program-2426
    profile: kernel
    data: { "k.j": "a b", k: ["d.k", "evaluateDataWithDefault(evaluateDataWithDefault(d))"] }
    script: |
      self.b = getData((-3i));
      getData('k', 0);
      function f(r, b) {
          self.a = getData('k', 1);
          return [self.a, r, b];
      }
      if (getDataWithDefault('k', getdata('k', 0), self.b) && f(self.b, 63.5398)) {
          if (self.b.b === (self.b) == inArray([-2i, self.b, self.b.b], self.b) === evaluateData('k')) c = []; else b = self.b;
          _.a = self.b;
      }
      function g(a, q, q) {
          return ['b', self.b, self.b, a,];
      }
    expect: { status: rejected }
  - name: program-2427
    profile: kernel
    data: { k: "[popBack(d), a, object.a || a || c || b]" }
    script: |
      d = [self.a, getData('k')];
      [{1.310169e-34, 21.5143}, {3.2403, 41.6274},];
    expect: { status: rejected }
  - name: program-2428
    script: |
      c = 0;
      a = !0;
    expect: { variables: { a: { boolean: true }, c: { float: 0 } }, complete: true }
  - name: program-2429
    script: "d = 7i ; a = 2 & d = ( ( ':a::' == ) == |0.49999997 == 3 != false ) ; "
    expect: { status: rejected }
  - name: program-2430
    data: { j: 1.00001, "0": { k: "[ inArray ( a.k , [ . 3 , 0.154688 , 100, 2 ] ) , d ] " }, k: {  } }
    script: |
      a = evaluateDataWithDefault('k', !2);
      c = getData('0', 'k') | (a.b) | 0 | a;
      d = evaluateDataOrNull('j');
      ;
      c.b = -3;
    expect: { variables: { a: { type: object, text: "{}" }, c: { string: "[ inArray ( a.k , [ . 3 , 0.154688 , 100, 2 ] ) , d ] a.b0.00{}" }, d: { float: 1.00001 } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-2431
    profile: kernel
    script: |
      c = [!a, getDataWithDefault(':a::')];
      d = evaluateData() || evaluateData();
      a = c;
      a = true;
    expect: { variables: { a: { boolean: true }, c: { booleans: [true, false] }, d: { boolean: false } }, complete: true, diagnostics: [1101, 1101, 1308, 1101, 1308, 1101] }
  - name: program-2432
    script: |
      c = 2i;
      pushBack(c, +atan(7i), evaluateDataWithDefault(1e-40), (removeAt(c, '4545.0', 010i)), 0i);
    expect: { variables: { c: { integer: 2 } }, complete: true, diagnostics: [1309, 1402] }
  - name: program-2433
    data: { k: {  } }
    script: |
      c = -2i;
      a = evaluateDataOrNull('k');
      a = a.b;
      c++;
      c = b;
      a = c;
    expect: { variables: { a: { string: "b" }, c: { string: "b" } }, complete: true, diagnostics: [1108, 1102] }
  - name: program-2434
    script: "d //\u000d=\u0009'a:b' # c\n; 'a' // c\n"
    expect: { variables: { d: { string: "a:b" } }, complete: true }
  - name: program-2435
    script: |
      _.b = 3;
      ;
      self.self = string('a:b:c', -69.3243 * tanh(2.5) % '7' / 10);
      a = string(true, 0) | (b | 6.14276 - 100) * (0i - -1 | 10) % 5i;
      a = 1234.5678;
      _.a = 10;
    expect: { variables: { a: { float: 1234.5677 }, self: { string: "a:b:c" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2436
    script: |
      d = xFromVector(-100i) + '-1';
      d;
      a = ')e+p';
      a = false;
    expect: { variables: { a: { boolean: false }, d: { float: -1 } }, complete: true, diagnostics: [1101] }
  - name: program-2437
    script: |
      a = -0i;
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-2438
    script: "self.b //\u000d= ifnull(  _.a  ,\ntanh ( 2.5\n* /* c */ 3i)) //\u000d;\u0009self.a  = // c\n'-1';self.a\n=\u00093 // c\n;\nobject.a /* c */ =\u000d\nself.a\u000d\n"
    expect: { variables: { a: { float: 3 }, b: { float: 0.9999994 } }, complete: true }
  - name: program-2439
    data: { b: { b: {  } }, j: 1e+50 }
    script: "d = 'a:b:c' == - 7i == ( false if ) != false ; b 0.125 ; b = 'b' "
    expect: { status: rejected }
  - name: program-2440
    script: |
      d = true;
      a = like('0' | '0xnane' + (d > d >= d < d), true);
      c = d;
      d = [0, 46341i];
      [1e20, c, 'Hello', 0];
      pushBack(d, '', 2.5, [7i]);
      c = 'inf';
    expect: { variables: { a: { boolean: false }, c: { string: "inf" }, d: { floats: [0, 46341, 2.5] } }, complete: true, diagnostics: [1103, 1304, 1103, 1103] }
  - name: program-2441
    profile: kernel
    data: { b: "-0i" }
    script: |
      c = [indexOf(2i, []), 0.830656 * 0.426598 / -M_PI_2 / -0.1, -7];
      a = popBack(c);
      c = [a, a * 1.5];
      set(c, a, (a.k == a != a) | getDataWithDefault('b', 0) | a++ - a);
      if (false) d = getDataOrNull('b') + (!c.k | -1.5); else {
          c = true | c.k;
          d = a.k;
      }
      c = getDataWithDefault('b', 'a:b:c');
      pushBack(c, false, a.k, 3i, c);
      substring('a:b', a, 100i);
    expect: { variables: { a: { float: -6 }, c: { string: "-0i" }, d: { string: "a.k" } }, complete: true, diagnostics: [1108, 1103, 1113, 1108, 1108, 1402] }
  - name: program-2442
    script: "d= /***/( // c\nstringSplit( # c\n'a b' # c\n, /***/'0')\u000d\n|inArray  (\u000d\n[ # c\n] /***/,  1i // c\n) )\u0009;  _.b\u0009= +  100i| evaluateDataOrNull\u000d\n() // c\n;\u000ctanh(  100 // c\n)\u000d\n; // c\nself.a\n= /* c */ 7i "
    expect: { variables: { a: { integer: 7 }, d: { string: "[a b]0" } }, complete: true, diagnostics: [1402] }
  - name: program-2443
    data: { b: "\u0009" }
    script: |
      a = evaluateDataOrNull('b');
      a.k.j = 0;
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [0, 3501] }
  - name: program-2444
    script: "_.a = { 3.33497 , continue 2.5 } ; function f ( ) { parent.a = getdatawithdefault ( getDataOrNull ( ) ) } c = 0.324784 "
    expect: { status: rejected }
  - name: program-2445
    script: |
      d = 1i;
      c = [10 % d, 0.5, 2.5 * d, size("x,y")];
      c = c;
      b = false;
      a = -3;
      b = 0i;
      d = a;
    expect: { variables: { a: { float: -3 }, b: { integer: 0 }, c: { floats: [0, 0.5, 2.5, 3] }, d: { float: -3 } }, complete: true }
  - name: program-2446
    script: |
      b = [3, (true), 0];
      shop:black = Vector2f[{2, -M_SQRT1_2}, {7, 783.125}, {-100, -M_LN10}];
      for (_.round1 = 0; _.round1 <= 3 && (true && M_E); _.round1 = _.round1 + 1) {}
    expect: { variables: { b: { floats: [3, 1, 0] }, "shop:black": { type: array, element: vector2f, text: "[{2.00,-0.71},{7.00,783.12},{-100.00,-2.30}]" } }, complete: true }
  - name: program-2447
    script: |
      a = {floor(43.2453, b), -0.1, 0.914133};
      tanh(1234.5678);
      c = 'a';
      c = 1;
      size('Hello');
      a = Vector2f{32.3255, -7.7657};
    expect: { variables: { a: { vector2f: [32.3255, -7.7657] }, c: { float: 1 } }, complete: true, diagnostics: [1102] }
  - name: program-2448
    script: |
      a.k.j = true;
      d = true;
      self.a = 1.5;
      b = 'x,y';
      c = getDataOrNull();
      object.a = FLOAT(2i);
      b = ifnull(d, object.a % 2 % '7' % 2);
    expect: { variables: { a: { float: 1.5 }, b: { boolean: true }, c: { type: "null" }, d: { boolean: true } }, complete: true, diagnostics: [3501, 1101] }
  - name: program-2449
    script: "3i = 100i ; removeat( self.b , 0i , self.b ) ; < "
    expect: { status: rejected }
  - name: program-2450
    script: |
      d = [evaluateData(), evaluateData()];
      if (false) {
          d = evaluateData(2);
          d = 1;
          a = evaluateData();
      } else {
          for (round1 = 0; round1 < 3; round1 = round1 + 1) {
              d = [1, 4294967296, evaluateData()];
          }
          a = +d;
      }
      for (_.round2 = 0i; _.round2 < 1; _.round2++) {
          for (_.round3 = 0; _.round3 <= 1 && (inArray('a:b', a)); _.round3++) {
              parent.a = inArray([2, 100i, _.round2], [10, 0.72504]);
              d = d;
          }
      }
      a = [2i];
      16777217i;
      A = 0.5;
      insert(d, 2, ['a:b', b, ':a::']);
    expect: { variables: { A: { float: 0.5 }, a: { integers: [2] }, d: { floats: [1, 4294967300, 0] }, round1: { float: 3 } }, complete: true, diagnostics: [1308, 1103, 1308, 1103, 1308, 1103, 1308, 1103, 1308, 1103, 1103, 1103] }
  - name: program-2451
    script: "c /* c */ =\u0009ifnull\u000c(  true\u0009, ifnull\u0009( // c\nd, //\u000d'0x38nan1'\u000d\n)\u0009); // c\nfor\u000d\n( _.round1\n= # c\n0i ;_.round1 <\u000d\n0 /***/; //\u000d_.round1 # c\n=\u0009_.round1\u000c+\n1 //\u000d) # c\n{  }\u000d\na # c\n= -\u000c'a.b' -\nc /* c */ ;b\n=  -2i; /* c */ b # c\n=  true // c\n; # c\n"
    expect: { variables: { a: { float: -1 }, b: { boolean: true }, c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-2452
    script: |
      _.b = +'10x38';
      a = false;
      b = evaluateDataOrNull();
      d = 0i;
      self.a = b;
      b = 3;
      _.b = d;
    expect: { variables: { a: { type: "null" }, b: { float: 3 }, d: { integer: 0 } }, complete: true, diagnostics: [1102] }
  - name: program-2453
    script: |
      b = [evaluatedata(), 3i | -1.0001, 2147483647i];
      b = 'b';
      a = evaluateData();
      function f(b, q, r) {
          d = 0.015;
          return false;
      }
      function g(b, r) {
          return [r, r];
      }
      b = true;
    expect: { variables: { a: { type: "null" }, b: { boolean: true } }, complete: true, diagnostics: [1308, 1308, 1101] }
  - name: program-2454
    script: "' b = sin (0i ) '0xE' * ! getDataWithDefault( == ) "
    expect: { status: rejected }
  - name: program-2455
    script: |
      c = 0.30668;
      c = true | 1i;
      d = a + !1.5;
      c = ifnull(b, a);
      self.self = round(round(-2i, -3i), 0);
    expect: { variables: { c: { string: "a" }, d: { float: 0 }, self: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-2456
    script: |
      _.c = [1i, 1, 0];
      popBack(_.c);
      c = evaluateDataWithDefault(ifnull(_.a, 0i));
      for (_.round1 = 0i; _.round1 <= 0; _.round1 = _.round1 + 1) {
          a = removeAt(c, 3, _.round1);
      }
    expect: { status: aborted }
  - name: program-2457
    script: |
      d = [Library.f(["b", 'b', 'Hello', 'a:b:c'])];
      a = stringToVector3f(('Vector3f{1234.5678,}'));
      c = fmod((exp(M_LN10)), -'ab' * exp(2.5));
    expect: { variables: { a: { type: "null" }, c: { float: .nan }, d: { floats: [0] } }, complete: true, diagnostics: [1201, 1103, 1301, 1103] }
  - name: program-2458
    script: "a=\u000c0 //\u000d;\u000ca= true ;c // c\n=false"
    expect: { variables: { a: { boolean: true }, c: { boolean: false } }, complete: true }
  - name: program-2459
    script: "object.a\u000c= /***/getData /* c */ () /***/; /* c */ a /***/=  object.a //\u000d]\n; pushBack /***/(  +object.a,+ // c\n1.5 ) // c\n"
    expect: { status: rejected }
  - name: program-2460
    script: |
      ;
    expect: { complete: true }
  - name: program-2461
    script: |
      b = false;
      d = -1i | 1i;
      a = floor(floor(7i, 7i), 3) / (3i % 5i) / 2i / floor(1.5, -1);
      c = 1;
      c = true && false && false && false;
    expect: { variables: { a: { float: 0 }, b: { boolean: false }, c: { boolean: false }, d: { string: "-11" } }, complete: true, diagnostics: [1111] }
  - name: program-2462
    script: "self.self= //\u000d3\u0009;\nc= /* c */ in\u000c( //\u000d2.33078\u000c, /* c */ in\u0009([\u000cconnection.i\u000d\n, 0i,\u000d\n'ab' // c\n, /* c */ 'a b' /***/] ,[ /* c */ -\u000d\n1.70269\u000d\n])\u000d\n?\u000910 //\u000d/\n3 /***/: 3 /* c */ ? EVALUATEDATAWITHDEFAULT //\u000d(\u000c- /* c */ 100i)\u000c:\u000d\n100i ) # c\n;c\n= /***/[ // c\n0i /***/,in /***/(3i,\n'' # c\n) /***/, evaluateDataWithDefault( [ M_PI_4]\u000c) /***/] ;\u0009c ++;  d # c\n= /* c */ c # c\n;\nc //\u000d=\u00093i # c\n;b //\u000d;"
    expect: { variables: { c: { integer: 3 }, d: { integers: [0, 0, 0] }, self: { float: 3 } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-2463
    data: { "1": "(b | b | true | 100) | false | true | false", "k.j": "!d", "0": "c\u000d\n++function" }
    script: "_.b /* c */ =\u000cM_PI_4 //\u000d;if( //\u000devaluatedatawithdefault( '1' /***/, //\u000d100i // c\n)\u0009>=  b %\u000d\n3.5 /* c */ < //\u000dgetDataWithDefault  (  'k.j'\u0009, # c\nb\u000d\n,\u000d\nc\u000d\n='E\u0009.\u0009')>=size\n( /* c */ _.b.k  )\n) {\u000d\n1i\n| /***/( /* c */ true\u0009) /***/;for\u000d\n( _.round1  = /* c */ 0 //\u000d;\n_.round1 //\u000d<\u000c2 // c\n; // c\n_.round1 /* c */ = /***/_.round1 // c\n+ /* c */ 1 # c\n){  True =\u000d\n- # c\n0 # c\n} } else if(  getData //\u000d('0'\u000d\n)  ) /***/{\u0009continue; //\u000d_.b /***/++ }\nelse if  (\u000c(  a  - _.b )+7 # c\n)  { # c\ncontinue\n;self.b = # c\nin /* c */ (  a , # c\n'\\\"\u2028' //\u000d)} self.b=10 //\u000d;_.b.j= 3 /* c */ ;\u000c"
    expect: { variables: { b: { float: 10 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1102, 1103, 1108, 1101, 1103, 3501] }
  - name: program-2464
    script: "c  = /***/0 // c\n;\u000d\nc =\u000d\n[]\u0009; /***/function /* c */ f\n( /***/p, /***/p ,q // c\n) {  d=\nfalse ? /* c */ q :\u0009q /* c */ ++\u000c;  set  ( /* c */ intersection\u000c( # c\nintersection # c\n,\n[d /***/,1i,3]\u000d\n,\np /* c */ ), # c\n[- /* c */ p,\u000d\n0.5\u000c] ) ,c /***/, /* c */ p\u0009) # c\n;} /***/a= false"
    expect: { status: rejected }
  - name: program-2465
    script: |
      _.c = Vector3f{2 + 0i, sin(1), 862.138};
      _.b = round((66.764), 2i);
    expect: { complete: true }
  - name: program-2466
    script: |
      for (round1 = 0; round1 < 3; round1++) {
          b = round1 | (1 || evaluateData());
      }
      d = !getDataWithDefault(evaluateDataWithDefault('abc'));
      c = (0i);
      b = 0i;
      d = 2;
      a = in('aaa', d) && 'abc' ? cosh(c) < 7i : true;
      b = true;
    expect: { variables: { a: { boolean: true }, b: { boolean: true }, c: { integer: 0 }, d: { float: 2 }, round1: { float: 3 } }, complete: true, diagnostics: [1101] }
  - name: program-2467
    profile: kernel
    data: { j: [{ j: null }], k: 1.5 }
    script: "_.c //\u000d=getDataWithDefault( //\u000d'k', 2i //\u000d)\u0009;\u0009_.c\u000c=\u000cb /* c */ ; /***/a.k.j # c\n= # c\nfloat (\u000c100i) //\u000d* + // c\n( 2\u000c); // c\n_.c.k =  (  -\u00093\n)\u000d\n; //\u000d_.b\u000d\n=  (+ evaluateDataWithDefault\u0009(\u000c'j'\n,[ /***/M_PI_4, /* c */ 7]\n, /***/_.c.k\u0009)\n) /***/; _.a=[ /***/object.a, 7\n, 0.905411 # c\n,_.c.j] /***/; // c\npushBack\u000d\n(_.a\n,'' /***/)\u000d\n;\u000c_.c\u000c= //\u000dM_PI\u000d\n;\u0009"
    expect: { complete: true, diagnostics: [3501, 3501, 1103, 1108, 1103, 1103] }
  - name: program-2468
    profile: kernel
    script: |
      a = [100, 0.1 - M_SQRT1_2 | -10, 'abc' ? 0.5 : 7 ? '.nan459' : 1];
      d = !(a);
      if (true) {
          b = removeAt(a, -2i);
      }
      b = [removeAt(a, 2), '1.', 594.865];
    expect: { status: aborted }
  - name: program-2469
    script: "2 [ 7i , 3 = , 2i ] ;for ( _.round1 = 0 ; _.round1 < b ; _.round1 = _.round1 + 1 ) { } "
    expect: { status: rejected }
  - name: program-2470
    script: |
      function f(q, q) {
          c = [asin(q)];
          return removeAt(q, q, removeAt(q, q));
      }
      _ = (!!true);
      a = (10 + d - 3) - c / 8.92622 * 0.5 / 0.99413 < a < 2i < -1.5;
      if (true) {
          d = a;
      } else {}
      b = 1;
    expect: { variables: { _: { boolean: true }, a: { boolean: false }, b: { float: 1 }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-2471
    profile: kernel
    script: "if # c\n( //\u000dfalse  )\n{ # c\nc /* c */ = [ // c\n] /***/; nan= //\u000d[\u0009] /* c */ ; /***/} function\u000cf (q, # c\na\u0009){\u0009return  0.115961\u000d\n<7i /***/== //\u000dq\n++==\u0009c //\u000d; } /***/function g # c\n( # c\n) //\u000d{\u0009self.a  = /* c */ f ( f /***/(\u000d\n' infinf'  , [  1234.5678 ,\u000d\n_,\n0.125  ] /***/)\n,\u000d\n74.4196\u0009) ;\na\n= 376.467 ; /* c */ return\u0009[\u000d\n2i // c\n,\u000d\n1i ]; // c\n}\nself.b # c\n=true\u000d\n; //\u000dself.b # c\n++; //\u000dfunction h  ( /***/)\u000d\n{ # c\n\"a:b:c\" # c\n;\n_.b // c\n= /***/'a b' /***/; // c\nreturn\nself.b ; /* c */ }  c /***/=\u000d\n[ self.b\n, /* c */ self.b  ,c // c\n] /***/;\u0009"
    expect: { variables: { b: { boolean: true }, c: { floats: [1, 1, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-2472
    script: |
      self.a = '1,5';
      setnull(object.a);
    expect: { variables: { a: { string: "1,5" } }, complete: true }
  - name: program-2473
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1 = _.round1 + 1) self.b = like('45E.nan', "|:");
      b = '38';
      _.b = b;
      setnull(b);
      b = 'true';
      _.b = _.b;
    expect: { variables: { b: { string: "true" } }, complete: true }
  - name: program-2474
    data: { "k.j": 16777217, k: { j: true, k: -5 } }
    script: "a 1234.5678 = 0i ; log ( 7i / ( true ? 1234.5678 : '\\'a\\nb' ? 2.5 : - 430.018 ) % '7' ) ; "
    expect: { status: rejected }
  - name: program-2475
    script: |
      c = 3i;
      if ((c)) {
          b = 7i;
          return true;
      }
    expect: { variables: { b: { integer: 7 }, c: { integer: 3 } }, complete: true }
  - name: program-2476
    profile: kernel
    data: { "": 1, j: {  } }
    script: |
      d = EVALUATEDATAWITHDEFAULT('j', stringPart('', 2, 1, 'a b'));
      set(d, -1i, '1e40');
      d = evaluateDataOrNull(d);
      function f(q, q, a) {
          for (round1 = 0; round1 < 2; round1 = round1 + 1) {
              c = 3;
              d = q | true | xFromVector(removeAt(a, 3i, 3i)) + -q;
          }
          return 0;
      }
      c = 0;
      b = f(Vector3f{f(d, true, d.k), evaluatedataornull(''), log(c.k)}, (0.255633), d);
      if (b++) {
          d = b;
          b = evaluateData(c);
      } else if (d) {
          b.b = c;
          c = b;
      }
    expect: { variables: { b: { float: 1 }, c: { float: 1 }, d: { float: 0.005367011 }, q: { type: "null" }, round1: { float: 2 } }, complete: true, diagnostics: [1402, 1331, 1402, 1402, 1103, 1203, 1331, 1331, 1402, 1103, 1402, 1103, 3501] }
  - name: program-2477
    data: { b: "(a | c | d) | a | d | '1.5'" }
    script: |
      _.a = getDataOrNull('b');
      function f() {
          a = getDataOrNull('b');
          return a.j;
      }
      function g(p) {}
      atan((_.a + 2.5674688e-19) - (7i));
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2478
    script: "yFromVector\u0009(0i /* c */ ) //\u000d; if\u0009( false){\u000c}\nelse /* c */ if  (  isnull (\u0009- /***/100i # c\n) /***/) /***/d =tan # c\n(\u00092147483648i /***/) ; /* c */ else /* c */ if\u000c( false  )\n{ //\u000db =\n3\u000c; } /* c */ else /* c */ { /* c */ setnull # c\n(\u0009parent.a /* c */ ) /***/;\u000c_.c=\u0009true /* c */ } //\u000d'a:b'  ;_.a\n= self.b # c\n;  null\u000d\n=2 /* c */ ;\u000d\nasin // c\n(\u000c6.610142e20 # c\n)\n"
    expect: { variables: { "null": { float: 2 } }, complete: true, diagnostics: [1310, 3501] }
  - name: program-2479
    script: "parameter.a =like ( '_' , '\\%' ) ? 0 : 100i ; function f ( q , a ,r ){ return r ; return } "
    expect: { status: rejected }
  - name: program-2480
    data: { b: { "": 0, "k.j": [{ j: 1.00001 }, {  }] } }
    script: |
      _.b = 100i;
      self.b = [];
      d = self.b;
      self.b.j = 0i ? false : false ? self.b.j : false;
      object.a = cosh(self.b.b) | 2.5;
    expect: { variables: { b: { floats: [] }, d: { floats: [] } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-2481
    script: |
      for (round1 = 0; round1 <= 3; round1++) {
          if (b == 0.125 || self.b && false || a == -3 == 'aaa' || true == 1 == true) {}
          object.a = true;
      }
      c = (!false | 'nan' | false | false);
      exp(2);
      b = true;
      a = 'abc';
      d = false;
      _.b = d;
    expect: { variables: { a: { string: "abc" }, b: { boolean: true }, c: { string: "1nan00" }, d: { boolean: false }, round1: { float: 4 } }, complete: true, diagnostics: [1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101] }
  - name: program-2482
    profile: kernel
    script: |
      d = 1;
      c = true;
      b = 3i | removeAt(c, [c === false != c, evaluateDataWithDefault(' ')], evaluateDataWithDefault(true)) | (true ? asin(3) : +3i);
      b = [true, d > c > d,];
    expect: { status: rejected }
  - name: program-2483
    script: |
      _.c = getDataWithDefault(100i);
      function f() {}
      function g(q, q, p) {
          return size(!'b');
      }
      self.b = getDataWithDefault(true, (getDataWithDefault(['x,y', 'x,y', 'abc'])));
    expect: { variables: { b: { strings: ["x,y", "x,y", "abc"] } }, complete: true }
  - name: program-2484
    script: "_.c = 0i ; b = getDataWithDefault ( ! ( ) | ) ; function f ( shop:black {continue =substring (b ) 3i | getDataOrNull ( ) , 3i , 2i ) ; atan2 ( 0.1 , substring 'nan' ) ; }"
    expect: { status: rejected }
  - name: program-2485
    script: |
      self.b = 0;
      object.a = self.b++;
      d = object.a;
      a = 0;
      function f(a, q) {
          self.a = stringToVector3f(removeAt(q, 3, q) * zFromVector(Vector2f{2.27837, -M_PI_2}) * 984.53 * _.a);
      }
      A = 'b';
      Vector3f{2.08709, 0.125, 0.125};
      self.b = d;
    expect: { variables: { A: { string: "b" }, a: { float: 0 }, b: { float: 0 }, d: { float: 0 } }, complete: true }
  - name: program-2486
    data: { j: 100, k: [{ j: "Vector3f{get(b, object.a), c, c++}", k: 0, b: false }, { j: 1000000000000000.0 }, {  }] }
    script: |
      _.c = [M_SQRT2 * 2 * M_SQRT1_2, 7i, 0.874375 % 3.5, (2)];
      _.c = Vector3f{(0.1), d - 0.6808 | a, 0 / 1234.5678};
      _.c.b = {90.316, M_LN10};
      for (round1 = 0; round1 < 1; round1++) {}
      if (3i == 'a:b:c' == 1 == true) {
          _.c.k = _.c.j;
          _.b = M_2_PI;
          _.b.k = [false, _.b, true, 100i];
      } else if (object.a) {
          True = evaluateDataWithDefault('k', 1, _.c);
      }
      _.a = [];
      self.b = getDataWithDefault(-1i, -835.757);
      d = self.b;
    expect: { variables: { b: { float: -835.757 }, d: { float: -835.757 }, round1: { float: 1 } }, complete: true, diagnostics: [1103, 1203, 3501, 1102, 1101] }
  - name: program-2487
    script: |
      function f() {
          c = ['a b' + true | 'ä%' | 2, string("x,y"), 1 + d];
          return " ";
      }
    expect: { complete: true }
  - name: program-2488
    profile: kernel
    script: "b\n=\u000c1i # c\n; // c\nd /* c */ =evaluateDataWithDefault(getdata\u000d\n( ) ) // c\n||\u000d\ntrue // c\n;  if //\u000d(evaluateDataWithDefault // c\n( //\u000db /* c */ ,\n+ /***/'a:b' ) ) //\u000d{  for /* c */ ( round1 // c\n= # c\n0  ;\u0009round1 <\u00091 //\u000d;  round1 /* c */ ++\u0009)\u0009_.a\u0009=\u000c-  3.47836 // c\n; }else if\u000d\n(EVALUATEDATAWITHDEFAULT\u000d\n([\u000csubstring\u000d\n( -\u00090i //\u000d, // c\n3\u0009, -\u000d\n2)\u000c])\u0009){\nfor  (_.round2= 0  ; // c\n_.round2< //\u000d1 ; /* c */ _.round2 = /* c */ _.round2\u000c+ /***/1 /* c */ ){ d /* c */ = d&& # c\n(\u000clength # c\n(  3 # c\n)\u000d\n) /***/}\u000cc = //\u000d[ /* c */ b //\u000d++\u000c,d //\u000d|| # c\n_.a , getData (\u000c) /***/,\u000cevaluateDataWithDefault( // c\nfalse) //\u000d]}else\u000d\nif (  getData\u000d\n() )\u000d\n{ /* c */ c /***/=\u0009b;\u000d\nd /* c */ =\u000d\nd /* c */ } //\u000delse\u0009{ /***/_.a = # c\n':a::' /* c */ ; /* c */ d //\u000d= # c\n0.5\u0009;_.c\u0009=\u000c[_.a /***/, _.a # c\n, /* c */ false ]  ; } // c\nA=d //\u000d; # c\n"
    expect: { variables: { A: { float: 0.5 }, b: { integer: 1 }, d: { float: 0.5 } }, complete: true, diagnostics: [1308, 1101, 1101, 1101, 1308, 1101, 1101, 1101] }
  - name: program-2489
    data: { j: null, b: 1 }
    script: "(\u000cevaluateDataOrNull 'b' 'j' # c\n)\u0009) # c\n;\u000d\n)\u000c=\u000cevaluateDataOrNull /* c */ (\u000c( // c\n) ; // c\nc /* c */ =evaluateDataWithDefault # c\n( //\u000d2 /***/, a // c\na"
    expect: { status: rejected }
  - name: program-2490
    script: |
      _.c = [stringToVector3f("Vector2f{0,0.1}"), !false, -3.4028236e38];
      d = +_.c;
      stringToVector3f('{1i,}');
      a = '';
      pushBack(_.c, [d, d, d, 0i], false, Vector2f{2, M_E}, false);
      self.b = 'aaa';
      c = _.c;
      _.b = false;
    expect: { variables: { a: { string: "" }, b: { string: "aaa" }, c: { floats: [0, 1, -0.0, 0, 0] }, d: { floats: [0, 1, -0.0] } }, complete: true, diagnostics: [1309, 1301, 1103, 1103, 1102, 1102, 1102, 1103, 1103] }
  - name: program-2491
    script: |
      c = false == 'nanf0x';
      a = '1i';
      a = [floor(c, 'nan0')];
      popBack((a));
      d = 3;
      a = ['E', 100i, '0x.8'];
      e = ['1e400'];
      popback(a);
    expect: { variables: { a: { strings: ["E", "100"] }, c: { boolean: false }, d: { float: 3 }, e: { strings: ["1e400"] } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-2492
    script: |
      a = [];
      c = popBack(a);
      c = 3;
      set(a, -0i, true);
    expect: { variables: { a: { floats: [] }, c: { float: 3 } }, complete: true, diagnostics: [1405, 1404] }
  - name: program-2493
    script: |
      a = -0.0001;
      c = 46341i;
    expect: { variables: { a: { float: -0.0001 }, c: { integer: 46341 } }, complete: true }
  - name: program-2494
    script: "a = '1.00' ; d = zFromVector ( Vector3f { a , , 100} ) | - 7 + a ; c = '1e-40' ; a = true ; "
    expect: { status: rejected }
  - name: program-2495
    script: |
      a = (('Hello' | 'ab' | ":a::" | 3) | 0);
      function f() {
          parent.a = true;
          return -M_PI;
      }
      function g() {
          return f();
      }
      _.a.k = "aaa";
    expect: { variables: { a: { string: "Helloab:a::3.000.00" } }, complete: true, diagnostics: [3501] }
  - name: program-2496
    script: |
      _.a = [1i];
      function f(p, r, p) {
          return;
          return [p | p];
      }
      self.b = +sinh(2.5);
      _.c = [self.b, 1.5, self.b];
      self.b = 100i;
      f('a:b', 'aaa', true);
    expect: { variables: { b: { integer: 100 }, p: { string: "a:b" } }, complete: true, diagnostics: [1331] }
  - name: program-2497
    profile: kernel
    script: |
      _.a = [evaluateDataWithDefault(['infinity', '16777217', "b"]), c];
      _.c = Vector3f{3i - -0i | -2, 1.5, getData()};
      if (evaluateDataOrNull()) a = 'inf'; else {}
      Library.f(_.a, 0i, c = a);
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103, 1308, 1203, 1203, 1101, 1201] }
  - name: program-2498
    profile: kernel
    script: |
      a = [-'0x1p2', 10 * 0.1, -0.015];
      c = 3;
      d = ('-nan' != a) && removeAt(a, -1i, 1) && true;
      set(a, 2, [{1i, 0.96384}, {0i, 7i}, {2.1290948e-36, 20.387}, {2147483647i, M_SQRT2}]);
    expect: { status: aborted }
  - name: program-2499
    data: { "k.j": "[b, getData()]" }
    script: "a = evaluateDataOrNull ( 'k.j' ) ; _.b = getDataWithDefault ( # , - 0i ) "
    expect: { status: rejected }
