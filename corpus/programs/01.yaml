section: corpus
source: generated
cases:
  - name: program-250
    script: |
      _ = ('0x1p2');
      self.self = _;
      a = _;
      d = '1,5';
      d = _;
      b = '-2.5';
    expect: { variables: { _: { string: "0x1p2" }, a: { string: "0x1p2" }, b: { string: "-2.5" }, d: { string: "0x1p2" }, self: { string: "0x1p2" } }, complete: true }
  - name: program-251
    profile: kernel
    script: |
      d = sin(getDataWithDefault(-4.61933 / 7));
      _.c = 3;
      c = ((false)) && false;
      object.a = [-100i, _.c, 0i];
    expect: { variables: { c: { boolean: false }, d: { float: -0.6130412 } }, complete: true }
  - name: program-252
    script: |
      b = [0, 7i];
      c = [{-1, -9.523742e34}, {2147483647i, -100i}, {1.5, 0.1}];
      function f(q) {
          d = -q;
          popBack(q);
          return q;
      }
      function g(q) {
          return ['a b', 'b', '-2147483649', ':a::'];
      }
    expect: { variables: { b: { floats: [0, 7] }, c: { type: array, element: vector2f, text: "[{-1.00,-95237420979749789535467807046631424.00},{2147483648.00,-100.00},{1.50,0.10}]" } }, complete: true }
  - name: program-253
    script: |
      c = [{0.1, 1234.5678, 1e10}];
      a = evaluateData();
      c = c;
      pushBack(c, log10(-100), a);
      c = [evaluateDataOrNull(a), M_2_SQRTPI / 1, c];
      if ('%') {} else if ((true)) {} else if (evaluateDataOrNull() ? true : isnull(a)) {
          if ((ifnull(a, -M_SQRT1_2))) {
              b = asin(M_SQRT1_2);
              c = [16777216i];
              b = a;
          } else {
              c = 'b';
              d = [true, true];
          }
      }
      PUSHBACK(c, false, 1.);
    expect: { variables: { a: { type: "null" }, c: { floats: [0, 1.1283792, 0, 0, 1] } }, complete: true, diagnostics: [1308, 1115, 1115, 1103, 1103, 1101] }
  - name: program-254
    script: "d = [ 2 , - 0 , 3i ] ; 0 ( _.round1 = for ; _.round1 < 'inf' && ( false && false ) ; _.round1 = _.round1 + 1 ) { } _.b = 3i "
    expect: { status: rejected }
  - name: program-255
    script: "object.a\u000c=evaluateData ( /* c */ 0 // c\n); /* c */ _.b /* c */ =[\u0009-3i ,\n3i  , 0\u000c, /* c */ 1i /***/] "
    expect: { complete: true, diagnostics: [1308] }
  - name: program-256
    script: |
      a = 3;
      _.a = (false && true) | zFromVector(!true) | tanh(a);
      function f(r, r) {
          return 1i;
      }
      function g(r) {
          function g(q, q, b) {
              continue;
          }
          return round([g(self, r, d), r, r++], ['-nan', -M_LN2]);
      }
      _.b = evaluateDataOrNull() || like(STRING([false, true]), "%a");
    expect: { variables: { a: { float: 3 } }, complete: true, diagnostics: [1330] }
  - name: program-257
    script: |
      a = Vector2f{0.1, 568.198};
      b = 0;
      object.a = (a);
      if ('1,5' >= b % '7' * 200.385 / _) {
          size = "b";
          b = M_1_PI;
          ;
      } else if (object.a == '25 E).' || getDataOrNull()) {
          self.a = -M_PI + -1 - 1234.5678 * '2147483648' * 100;
          a = '[]';
      }
      d = -0.367009;
      b = '(nan';
      _.a = d;
    expect: { variables: { a: { vector2f: [0.1, 568.198] }, b: { string: "(nan" }, d: { float: -0.367009 }, size: { string: "b" } }, complete: true, diagnostics: [1103, 1103, 1111] }
  - name: program-258
    data: { b: { b: 1.5, j: null }, j: true }
    script: "stringToVector2f\n( /* c */ \"Vector3f{7}\"\u000d\n) //\u000d;\na= // c\n!\nshop:black /* c */ "
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1301, 1101] }
  - name: program-259
    script: "a = [ evaluateDataWithDefault ( */ 6.32623 , a = '' ) / ] ; function */ f ( 'a' , q , b ) { return a ; } "
    expect: { status: rejected }
  - name: program-260
    script: |
      function f(b) {}
      removeAt('1E2', 100i, ')inf)' + 'p' | '.' + 5.9631865e-31);
      function g() {
          return 7i;
      }
      _.c = -0e0;
      _.b = M_PI_4;
    expect: { complete: true }
  - name: program-261
    script: |
      a = Vector3f[{2, 0.125, 0}, {271.372, 2i, b}];
      function f(r, p) {
          return GETDATAWITHDEFAULT(p);
      }
      function g(r, b) {
          c = {100, -M_SQRT2};
          a = [r++];
      }
    expect: { variables: { a: { type: array, element: vector3f, text: "[{2.00,0.12,0.00},{271.37,2.00,0.00}]" } }, complete: true, diagnostics: [1203] }
  - name: program-262
    data: { "k.j": "d" }
    script: "a\u000d\n= # c\n7i ;\u000d\nb /***/=true /* c */ && //\u000d! true\n&& # c\nevaluateDataWithDefault( //\u000d'k.j'\u000c,3 ) /* c */ &&true; /* c */ b\u0009='//' # c\n;\nc=isnull ( # c\nb ) //\u000d; # c\n(\nstring /* c */ (\u000d\nc //\u000d,\u00093 )  ) ;d /***/=\n-1 // c\n;\u000c"
    expect: { variables: { a: { integer: 7 }, b: { string: "//" }, c: { boolean: false }, d: { float: -1 } }, complete: true, diagnostics: [1101] }
  - name: program-263
    script: "d = evaluateData();\na = M_PI;\nnull = [(100i), +'\u2028'];\n"
    expect: { variables: { a: { float: 3.1415927 }, d: { type: "null" }, "null": { strings: ["100", "\u2028"] } }, complete: true, diagnostics: [1308] }
  - name: program-264
    script: "c =2.5 * ( -0.125 + Vector2f false ) ; d = c ; c = ' a.b' "
    expect: { status: rejected }
  - name: program-265
    data: { j: 0, "1": "(2 % 3.5 % 3.5 % 1000)" }
    script: "c= /* c */ ( -\u00091E+2  != // c\n(\n'_#' ==\u000d\n0.005) // c\n== 0i /***/== //\u000devaluateData ( // c\n3 ) /***/) //\u000d;d // c\n= 2\n; setnull(\u000d\na\u000c);  d\n=true  || false|| getDataOrNull # c\n('j' ) //\u000d;setnull(\u0009a )  "
    expect: { variables: { c: { boolean: false }, d: { boolean: true } }, complete: true, diagnostics: [1308] }
  - name: program-266
    script: |
      a = [];
      parameter.a = atan(3 % 5i / 2.5) % 1000;
      e = ifnull(b, ifnull([false, like('1a', '{(:\\'), true], false));
      b = [!M_PI_4, atan('0x.8')];
    expect: { variables: { a: { floats: [] }, b: { floats: [0, 0.4636476] }, e: { booleans: [false, false, true] } }, complete: true, diagnostics: [3501] }
  - name: program-267
    script: |
      a = [100 + 0.499092];
      d = [getData(), 2.5 | M_PI_2];
      function f(a) {
          length(d);
          return -a <= -d > (d) <= a;
      }
    expect: { variables: { a: { floats: [100.49909] }, d: { strings: ["null", "2.501.57"] } }, complete: true, diagnostics: [1308] }
  - name: program-268
    data: { j: false }
    script: |
      c = [0.36848 / 3, 1];
      b = true;
      parent.a = false;
      _.b = 'a';
      _.a = 7i;
      c.k = _.a;
      like(d, _.a.b);
      object.a = [_.b, c, 0i];
    expect: { variables: { b: { boolean: true }, c: { floats: [0.122826666, 1] } }, complete: true, diagnostics: [3501, 3501, 1102, 1102] }
  - name: program-269
    script: "_.b\u000c=\n1 /* c */ ;\nc\u000c=evaluateData\u0009( # c\n)\u000c||like(\n'a'  , )\u000c"
    expect: { status: rejected }
  - name: program-270
    script: |
      d = '€$';
      a = + -1;
      d = evaluateDataOrNull();
      d = getDataWithDefault(0i, (-2.5 | M_LN2) | 10);
      c = 2;
      a = true;
      a = c;
    expect: { variables: { a: { float: 2 }, c: { float: 2 }, d: { string: "-2.500.6910.00" } }, complete: true }
  - name: program-271
    script: |
      function f(q, r) {
          d = (true || getData()) | false | (getData());
          d = q;
          return (isnull(d));
      }
    expect: { complete: true }
  - name: program-272
    script: "self.b /* c */ =\u0009[\u000d\n007,\u0009'\u0009e.38E'+\n'1E2'  ] // c\n; d /***/=\u00093.7775162e-15 # c\n;  c = pow( //\u000dround (\u000d\n_.a /* c */ , /* c */ [\u000d\n(self.b )]\u0009) ,\u0009getDataWithDefault\u000d\n(  [] /* c */ ) );M_PI  = /***/\"\" ; /***/insert ( self.b,\u0009[  ]\u000d\n,[\u00090.5\u000c]) //\u000d;object.a //\u000d= true\u0009; _.b =\u000d\nobject.a # c\n;\u000d\n"
    expect: { variables: { M_PI: { string: "" }, b: { floats: [0.5, 7, 100] }, c: { float: 1 }, d: { float: 3.7775162e-15 } }, complete: true, diagnostics: [1103, 1103, 1103, 1102, 1103, 1102] }
  - name: program-273
    script: "d\u000c=\u0009-\n2;  function f  (\u000d\nq // c\n,b /* c */ ) /* c */ {\u0009a /***/= // c\n[( 0.1\u000c) /* c */ ] ; //\u000dreturn\u000d\n( q /***/)\u000c;  }  if // c\n( getDataWithDefault # c\n(sinh # c\n(\u0009d) ))a =\u000d\n'Hello' ;else\u000d\nif /***/(true\n){ // c\n}\u0009else\u000d\nif( /***/true  ) //\u000d{f /* c */ ( //\u000d[\u000d\ntrue\u000c,true /***/]\u0009,\u000d\n3i  ) /* c */ ; function # c\ng( /***/){\u000c} # c\na /***/= 7i\n; /***/}\u0009"
    expect: { variables: { a: { string: "Hello" }, d: { float: -2 } }, complete: true }
  - name: program-274
    data: { "1": "d" }
    script: "for (\u000d\n_.round1=0 //\u000d; _.round1<=\u000d\n0 &&\n( // c\ntrue\u000c&& true //\u000d&& /* c */ true # c\n&&  true /* c */ ); // c\n_.round1 // c\n++ )  b // c\n= //\u000dgetDataOrNull != # c\n(\u000d\n'1' // c\n);"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-275
    script: |
      d = !ifnull(2, 3i) | stringPart(2 | a, b | 0.1, 3);
      d;
      d = d;
    expect: { variables: { d: { string: "0" } }, complete: true }
  - name: program-276
    data: { k: [3000000000] }
    script: |
      object.a = evaluateDataOrNull('k');
    expect: { complete: true }
  - name: program-277
    script: |
      A = d;
      self.b = false;
      self.b ? d : self.b;
      3;
      _.a.k = -7i;
      self.a = false;
    expect: { variables: { A: { string: "d" }, a: { boolean: false }, b: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-278
    data: { b: {  }, j: ["A % 7 * (a | c - d) % M_SQRT2"] }
    script: |
      stringToArray('Vector3f{1i,0,1}');
    expect: { complete: true, diagnostics: [1301] }
  - name: program-279
    data: { "1": 1 }
    script: "_.c\n=\nVector2f\u000d\n[ //\u000d'Hello'\u000d\n] /* c */ ; /* c */ function /***/f\u000c( /* c */ r\u000d\n,p\n)\u000c{  object.a  = /***/p;\u000d\nreturn  p //\u000d;\u000c} /***/"
    expect: { status: rejected }
  - name: program-280
    profile: kernel
    data: { j: -5, b: 1000000000000000.0, k: [] }
    script: |
      d = [(true), evaluateDataOrNull('j'), evaluateDataWithDefault('j', [-1i, 2.5, 410.407, M_LN2]), true];
      a = [d.j];
    expect: { variables: { a: { floats: [0] }, d: { booleans: [true, true, true, true] } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-281
    script: |
      self.b = evaluateDataWithDefault(3i);
      e = 'aaa';
      function f() {
          self.self = 10;
          return 'aaa';
      }
      d = true;
      M_PI = 100i;
    expect: { variables: { M_PI: { integer: 100 }, b: { integer: 3 }, d: { boolean: true }, e: { string: "aaa" } }, complete: true }
  - name: program-282
    script: "self.a= //\u000d[ ];\u000cself.b /***/=Vector2f\n{fmod(\u00090.125\n,\u000c'-(111'\u000c)\n, // c\nlog10\n(\u0009- M_SQRT2\n)\u000c} // c\n;\u000cINSERT\n( # c\nself.a , 3i, //\u000d'//$' // c\n)\u0009;\u000cobject.a /***/= //\u000dlog (3i // c\n);c  = 2.5;self.a = false ;  self.a = 1  ; /***/d /* c */ = 2; /***/"
    expect: { variables: { a: { float: 1 }, b: { vector2f: [.nan, .nan] }, c: { float: 2.5 }, d: { float: 2 } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-283
    script: |
      _.a = evaluateData();
      function f() {}
      function g(q) {
          return q;
      }
      c = 16777217i;
      a = -1;
      b = 1e10;
      function h(r, q, b) {
          self.b = 1;
          a = Vector2f{q, -M_E};
          return r;
      }
    expect: { variables: { a: { float: -1 }, b: { float: 10000000000 }, c: { integer: 16777217 } }, complete: true, diagnostics: [1308] }
  - name: program-284
    data: { b: 1, k: true }
    script: "self.b // c\n=insert\n( [ # c\n(=  ) // c\n,evaluateDataWithDefault (\u000c'b' # c\n,3i # c\n) ]\u000c,\u000d\n'1 '\u000d\n,1 /***/)\u000c;2.51 # c\ngetDataWithDefault /***/( // c\n'k' /* c */ , 280.213 //\u000d-7  -  2.5 // c\n|\u000d\n- //\u000db )*/ // c\n| 997.199 # c\n-0.1;\u000d\n;\u000d\n"
    expect: { status: rejected }
  - name: program-285
    script: |
      c = (24.5275 * 2);
      function f(r, r) {
          return;
          insert(r, r, [r, -100i, r]);
          return r;
      }
    expect: { variables: { c: { float: 49.055 } }, complete: true }
  - name: program-286
    script: |
      c = [2, '1.'];
      self.a = evaluateDataOrNull();
      d = 3;
      b = 7;
      _.c = self.a;
      self.b = 2;
      a = c;
      ;
    expect: { variables: { a: { strings: ["2.00", "1."] }, b: { float: 2 }, c: { strings: ["2.00", "1."] }, d: { float: 3 } }, complete: true }
  - name: program-287
    data: { j: 16777217, k: { b: false, j: { j: "(get(c, d))", k: -5 } } }
    script: |
      function f(b) {
          if (ifnull(b.k, b) || getDataOrNull('j')) {
              a = false ? '1a' : GET(b, false) ? b++ : evaluateDataOrNull('k');
              c = b;
              self.b = ifnull(c, getDataOrNull('k'));
          } else if ((false ? b : '-1' ? b : '0.)') || ifnull(self.b, b) || (-3 ? b : false) || 'a:b' && true && b.b) {}
          b.k = b;
          return GET(b, b);
      }
      function g(r) {
          _.a = r;
      }
      d = 'a:b:c';
      self.b = 0;
      b = d.j;
      b = 2i;
    expect: { variables: { b: { integer: 2 }, d: { string: "a:b:c" } }, complete: true, diagnostics: [1108, 1102] }
  - name: program-288
    script: |
      b = 3i;
      c = (evaluateDataOrNull() ? evaluateDataOrNull([true, ':a::', 0i, -0i], continue = 'Hello') : evaluateDataWithDefault(b, 'b', c = 1.5)) | (substring("x,y", 2, b)) | evaluateDataOrNull() | evaluateDataOrNull();
      d = false;
    expect: { variables: { b: { integer: 3 }, c: { string: "bynullnull" }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1101] }
  - name: program-289
    script: "c = [ ] ; a = 2i ; b = false \" ++ ;c = true "
    expect: { status: rejected }
  - name: program-290
    script: |
      d = [c, b, 'ab'];
      if (false) b = 3; else {}
      null = 550.674 - 'ab' - 7 <= (atan(58.1759));
    expect: { variables: { d: { strings: ["c", "b", "ab"] }, "null": { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-291
    profile: kernel
    script: |
      b = 0.5;
      b = Vector3f{-M_1_PI, 2 + -3, 7i % 3.5};
      pow(zFromVector(-1i), [true ? "#" : false]);
      b = Vector3f{getDataWithDefault(0.04908, 0i), 100 / 0, +'16777217'};
      a = b;
    expect: { variables: { a: { vector3f: [0, 0, 16777216] }, b: { vector3f: [0, 0, 16777216] } }, complete: true, diagnostics: [1103, 1103, 1111] }
  - name: program-292
    script: |
      d = -0;
      d = + -1i;
      b = 'a b' | 2;
      b = 2;
      b = true;
      b = 2i;
      a = " ";
    expect: { variables: { a: { string: " " }, b: { integer: 2 }, d: { integer: -1 } }, complete: true }
  - name: program-293
    data: { b: [] }
    script: "b =  [ # c\n+-\u00092  ,M_PI_2% # c\n2] ;function // c\nf\u000c(\u0009b\n, a\u000c,\u000d\nr\u0009){  b  = /* c */ [evaluateDataOrNull ( 'b' )\n,b] ;return getDataOrNull ('b' /* c */ )\u000d\n/ //\u000d( # c\na //\u000d% '7'\u0009) /pow\u0009( /* c */ a.k //\u000d,  7i)/ /***/(r.b // c\n*\u0009r // c\n)\u000c; /***/} # c\ncontinue\u0009; // c\nd\u000c= removeat (\u0009b\n, 7i ,\n3 //\u000d); /***/for(_.round1= 0i # c\n;\n_.round1<=\u000c3; _.round1++\u0009)\n{}function g( # c\n)\u000c{ set (\nd ,0\u0009,\u000d\nc # c\n)\n; # c\nb= # c\nb;  return # c\nf (\n!  d # c\n, /* c */ removeAt // c\n(\u000cd\u000c,1i /***/)\n, /***/( false\u000d\n) );} /***/setnull //\u000d( /* c */ d // c\n) ; /***/a\n=\u000d\nremoveAt( b // c\n, // c\nd //\u000d)"
    expect: { variables: { a: { float: 1 }, b: { floats: [1] } }, complete: true, diagnostics: [1404, 1102] }
  - name: program-294
    script: "function f ( ) { return true ; }function g ( a ) { d = a && false ; d = a ; sin ( - 1i + - 2i - a ) ; } function h ( ) { c = - 'x,y' ; return 3.67776 - 0 ; } "
    expect: { complete: true }
  - name: program-295
    script: |
      a = GETDATA();
      for (_.round1 = 0; _.round1 < 0; _.round1++) {}
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-296
    script: |
      for (_.round1 = 0i; _.round1 <= 0 && (2.7611878e15 | false | 2.33192 | 'a.b '); _.round1++) function f(q, p, p) {
          pow(evaluateData() | p + .5, -8388608.5);
          self.a = q;
          return 1;
      }
      c = -1.5;
      object.a = 16777217i;
      c = c;
      d = c;
      _.b = d;
    expect: { variables: { c: { float: -1.5 }, d: { float: -1.5 } }, complete: true, diagnostics: [1101] }
  - name: program-297
    data: { "1": 1, "0": "b", k: "-" }
    script: |
      a = 0;
      b = [a + M_PI, 3, 3];
      b = 2i;
      a = '(+(';
    expect: { variables: { a: { string: "(+(" }, b: { integer: 2 } }, complete: true }
  - name: program-298
    data: { "": "a", "0": 3000000000 }
    script: |
      d = getDataWithDefault('', getData(''));
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-299
    script: "_.b= [ M_LN10 + 100 , - 0 , '1i' ] while function f ( r ,q ) { d = r; return 0i ; } \"c = 3 ; function g ( ) = { b = 7i ; d = '1.5' ; return [ 0.060504 , 3 ] ; } "
    expect: { status: rejected }
  - name: program-300
    data: { k: "c.b", "0": [] }
    script: "d # c\n= /* c */ (!  100i| /***/('1,5'|  false) |'[]'  |\u000c(0  +\u000c10\n) # c\n) |\u0009( /* c */ 0?true  ||  true : // c\nfalse\u000d\n=='infinity' # c\n==\u000cfalse # c\n==\u0009false\u000d\n)\u000c;\u0009_.c # c\n=\u000d\n3i\u000d\n"
    expect: { variables: { d: { string: "01,50[]10.000" } }, complete: true }
  - name: program-301
    script: "d // c\n=isnull\u0009( // c\na ) /* c */ | /* c */ ( # c\n- # c\n7i- # c\n3\u0009) //\u000d|  4294967040  |  46341i "
    expect: { variables: { d: { string: "1-10.004294967040.0046341" } }, complete: true }
  - name: program-302
    script: |
      _.b = intersection(0i, [3]);
      function f() {
          return evaluateDataWithDefault(-1i * 25.92);
      }
      function g(r, r, a) {
          return r;
      }
      function h() {
          self.a = true;
          return [];
      }
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1402, 1406] }
  - name: program-303
    data: { k: ["( a.b != false == ) ", 1e+50, "a"] }
    script: |
      b = true;
      b = inArray(evaluateDataWithDefault('k', 0, 0.125, 0e0 | '1.5'), []);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-304
    data: { "k.j": null, k: [true] }
    script: "100i ; log10 ( '-inf' 'a' ) ; "
    expect: { status: rejected }
  - name: program-305
    script: |
      d = [ceil(2.5, a.k.j), fmod(3.17091, 0.5)];
      d = (like(+'p.452525', '_b%%'));
      d = true || M_E % 5i * 3 >= ('e38)') > EVALUATEDATAWITHDEFAULT(0);
      if (true) {
          d = ' 1';
      }
    expect: { variables: { d: { string: " 1" } }, complete: true, diagnostics: [1108, 1102] }
  - name: program-306
    data: { j: "(c | b) | c" }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1++) d = 0.830325 / 0.1 <= 2.5 ? true || true || true || false ? getData(3) : false : getDataWithDefault('j', like('a b', '_%b')) ? true : true;
      a = indexOf({-10.7444, +100i}, [('a b'), 'b']);
    expect: { variables: { a: { integer: -1 }, d: { boolean: true } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-307
    profile: kernel
    data: { j: "getDataWithDefault(stringToArray(d))", k: "a" }
    script: |
      c = [ifnull(b, true), ifnull(c, 'b')];
      d = [getData('j'), c];
      popback(c);
      a = false;
    expect: { variables: { a: { boolean: false }, c: { floats: [1] }, d: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-308
    script: |
      b = 0;
      null = 2;
      b = true;
      ceil(atan2(float([]), null), (!2i));
      d = [null, xFromVector(3i), ':a::', 0.901387];
    expect: { variables: { b: { boolean: true }, d: { strings: ["2.00", "0.00", ":a::", "0.90"] }, "null": { float: 2 } }, complete: true }
  - name: program-309
    script: "c = 2.9999999 ; c = \ufeff 0 ; # 1E+2 ; ; "
    expect: { status: rejected }
  - name: program-310
    script: |
      object.a = indexOf(1.17549435e-38, ['aaa', indexOf(0.858155, '{1.00,2.00}'), -1 | 2147483648 | true | 010i]);
      b = 100i;
      a = INDEXOF(b, in((9.93116), '.5'));
    expect: { variables: { a: { integer: -1 }, b: { integer: 100 } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-311
    profile: kernel
    script: "b = [3i, indexof(c, [100i, a.k.j]), 3i];\nd = [(M_PI_4), asin(0.5)];\npushBack(b, false);\nd = Vector2f[{0, 100}, {M_SQRT2, 1.5}, {0, 2.5}, {10, 0.1}];\nc = c;\nfor (round1 = 0i; round1 < 0; round1 = round1 + 1) {\n    M_PI = ['Hello' | round1, getDataWithDefault('\u2028 '), b];\n    a = [7i, d, round1, 1];\n    d = 361.218;\n}\nb = true;\nd = '#a\\nb';\n"
    expect: { variables: { b: { boolean: true }, c: { string: "c" }, d: { string: "#a\\nb" }, round1: { integer: 0 } }, complete: true, diagnostics: [1108, 1102, 1102] }
  - name: program-312
    script: "c /* c */ =[  floor /***/(\u000d\nM_SQRT2,2i # c\n) , // c\n+ //\u000d1\n,\u000c- 43.1114 # c\n] ;\u000d\nfunction\nf /* c */ ( /***/a\u0009,p\u0009)\u000d\n{ return[\na\u0009++\u000d\n, /* c */ -\n0.1 //\u000d,8.32106/ //\u000d3/ 38.5475 // c\n]\u0009; // c\n}a # c\n=c\u0009;\u000d\n"
    expect: { variables: { a: { floats: [1.41, 1, -43.1114] }, c: { floats: [1.41, 1, -43.1114] } }, complete: true }
  - name: program-313
    profile: kernel
    script: "d\u000c= [ /* c */ 0 # c\n] // c\n;  _=[\u0009! /* c */ 0,- //\u000d0\n] # c\n; c /* c */ = - 1\u0009; /* c */ c // c\n=\u0009[3i , c\u0009] # c\n;parameter.a=\u000csubstring\n(\u000d\na\n, ( //\u000d0.4304\u0009+  0  + 10 |\u000d\nd // c\n)% //\u000d'7', /***/2 /***/);setnull ( a\u0009)\u000d\n; # c\n"
    expect: { variables: { _: { floats: [1, -0.0] }, c: { integers: [3, -1] }, d: { floats: [0] } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-314
    script: "shop:black = ! false ? 0i : c ; b = [ true ] ; d = 0i ; "
    expect: { variables: { b: { booleans: [true] }, d: { integer: 0 }, "shop:black": { integer: 0 } }, complete: true }
  - name: program-315
    script: |
      _.b = true;
    expect: { complete: true }
  - name: program-316
    profile: kernel
    script: "d = false;\nc = true;\nfor (_.round1 = 0; _.round1 <= 0; _.round1++) {\n    b = _.round1;\n    get(b || d ? _.round1 : (false ? 2i : '-2147483649'), fmod(cosh(-1.5), -511.862 * ':a::'));\n    d = 1i;\n}\na = 100i;\nc = -1 * (7) * '\u0009.0x0x.' % 5i;\nc = [('p'), 3i + 0, -1234.5678];\n"
    expect: { variables: { a: { integer: 100 }, b: { float: 0 }, c: { strings: ["p", "3.00", "-1234.57"] }, d: { integer: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-317
    script: "a // c\n=\u000d\n[ ZFROMVECTOR\u000c(3 # c\n) //\u000d, # c\nM_2_PI\n*M_LOG10E*M_SQRT2\u000c];function\nf\n(\u0009r # c\n,b, // c\np /***/) /* c */ { //\u000dreturn \"b\" // c\n;}insert ( a, 3,  (\n+\u00092.5 ) // c\n) // c\n; "
    expect: { variables: { a: { floats: [0, 0.3910024] } }, complete: true, diagnostics: [1404] }
  - name: program-318
    data: { k: "((true))", b: -0.25 }
    script: "self.a = substring('_#', 0i, 100i);\nceil(ceil(self.a, -2), self.a);\nobject.a = getDataOrNull('k', true);\nfunction f(r, p, a) {\n    a = getDataOrNull('b', '€\u0009') | log10(p - 7);\n    return 'a\\nba\u000db';\n}\nfunction g(r, b, p) {}\nd = object.a;\n"
    expect: { variables: { a: { string: "_#" }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-319
    script: "1.0207002e4 . "
    expect: { status: rejected }
  - name: program-320
    profile: kernel
    script: |
      a = Vector3f{1234.5678 + 7 | 0.5 - 2, -1i + 0.125 | 0.077188 + -0, 2};
      get(['9f', (true), isnull(b)], '-2.5');
      d = tanh(a);
      popBack([3i, 'a b', 100i]);
      b = true;
      xFromVector(-2);
      d = 1i;
    expect: { variables: { a: { vector3f: [1239.57, -0.88, 2] }, b: { boolean: true }, d: { integer: 1 } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-321
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) {}
      _.c = 2;
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-322
    script: |
      !true;
      c = 'nan0x';
      c = [true, 1.5];
      a = [-0.156103, 0.125, false];
      a = 2i;
    expect: { variables: { a: { integer: 2 }, c: { floats: [1, 1.5] } }, complete: true }
  - name: program-323
    script: |
      a = +3;
      a = {exp(3.88884), a, 7i * 11.7875, 1.5};
      a = {a++, (1.5), -2};
      self.b = true;
    expect: { variables: { a: { vector3f: [0, 1.5, -2] }, b: { boolean: true } }, complete: true, diagnostics: [3601, 1103] }
  - name: program-324
    script: "d 0 = [ ( true ) , true , getDataWithDefault ( 2 ) , ! true ] ; for (_.round1 = 0 ; _.round1 <= 0 ; _.round1 = _.round1 + 1 ) { _.c = _.round1 ; _.b = false } else object.a = [ 2 , true ] ; _.a = object.a ; "
    expect: { status: rejected }
  - name: program-325
    script: |
      log10((-7 | ' 38(45' | 7 + 'a
      b') - ('1,5' + M_LN2) + sin('0x-'));
      d = 3;
    expect: { variables: { d: { float: 3 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
  - name: program-326
    profile: kernel
    script: |
      object.a = [(100i),];
      pushback(object.a, '1e40');
      function f() {
          if ((true ? 100i : false ? false : true) || true) insert(object.a, 1, [evaluateData(), false, '€', evaluateData()], [object.a, (object.a)]); else if (like(5.83496 | 2, object.a)) {
              _.c = evaluateData(['\\', object.a, 3, false]) ? evaluateData() === 'x,y' == -1i : false;
              pushBack(object.a, '-2.5');
              c = [];
          } else {}
          a = ['nan90x', 2];
          return true;
      }
      d = false;
      return d;
      object.a = d;
    expect: { status: rejected }
  - name: program-327
    script: |
      _.b = evaluateDataWithDefault(evaluateDataWithDefault([1i, 3]));
      b = _.b;
      self.b = evaluateData();
      if (true) {
          object.a = false;
          b = object.a;
          a = 7i;
      }
      '1a';
      self.b = 3;
      a = [2];
    expect: { variables: { a: { floats: [2] }, b: { float: 3 } }, complete: true, diagnostics: [1308] }
  - name: program-328
    script: |
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) {
          c = true;
      }
      d = 2.5 >= 0i >= M_E;
      b = 'x,y';
      a = 0.5;
      c = b;
    expect: { variables: { a: { float: 0.5 }, b: { string: "x,y" }, c: { string: "x,y" }, d: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-329
    data: { j: "" }
    script: "a // c\n= /***/'16777217'\n;b= /***/- /* c */ ( 0.5!\u00097\n) # c\n; "
    expect: { status: rejected }
  - name: program-330
    data: { k: {  }, j: true }
    script: |
      b = getData('k');
      function f(r, q) {
          a = getData('j') || b.j || false;
          d = (getdata(b));
          return [b, getData('k'), 2, d.j || r || "b" || false];
      }
      function g(r, b, q) {
          b = 0 | r;
          q.k = r;
      }
      a = b;
      a = b;
      function h(a) {
          d = getDataOrNull('j');
          return a;
      }
      ;
    expect: { variables: { a: { type: object, text: "{}" }, b: { type: object, text: "{}" } }, complete: true }
  - name: program-331
    profile: kernel
    script: |
      a = ifnull(b, 3);
      b = a;
      pushback(a, ifnull(d, 010i));
      c = atan2(atan2(b, asin(1)), sinh(b) | (true ? 3 : b));
      get([atan2([], b), c], c);
    expect: { variables: { a: { float: 3 }, b: { float: 3 }, c: { float: 0.10817119 } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-332
    script: "d = 100i\u0009; //\u000dpushBack ( d # c\n,0 /***/, // c\nd\u000d\n,[], # c\n[\u000c!\u000cd # c\n]\u000d\n)\u000c"
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1402] }
  - name: program-333
    data: { j: "! ( a % % a.j % d / 1e-30 ) " }
    script: |
      c = evaluateData('j');
      d = evaluateDataOrNull('j');
    expect: { variables: { c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [0, 1308] }
  - name: program-334
    script: "true self.b = ) ( ) ; ( false || ( true ||false getData || 7 || ! true ) { object.a = 1234.5678 ; } "
    expect: { status: rejected }
  - name: program-335
    data: { b: 1e+50 }
    script: |
      c = 0;
      a = exp(evaluateData('b'));
    expect: { variables: { a: { float: .inf }, c: { float: 0 } }, complete: true }
  - name: program-336
    script: |
      c = -1;
      function f(a, b, b) {
          for (_.round1 = 0i; _.round1 < 3; _.round1++) {
              pushBack(b, 0i);
              a = 3i;
          }
          return [];
      }
      function g(b) {
          f([b, b, 2], [getdatawithdefault(b), 2, 100i, b], true);
          c = Vector3f{776.311 - b + "ab" - b, getDataWithDefault(Vector2f[{-100i, b}]), 6.50222 | b - b};
      }
      f('b', 0i, +'aaa');
      for (round2 = 0; round2 < 1; round2 = round2 + 1) {
          function h(p, r, p) {
              c = r++;
              c = r;
              return p;
          }
      }
      h(1i, 2, 100);
      c = {1.5, -0.520401};
      c;
    expect: { variables: { b: { integer: 0 }, c: { vector2f: [1.5, -0.520401] }, p: { integer: 1 }, round2: { float: 1 } }, complete: true, diagnostics: [1331, 1402, 1102, 1402, 1402, 1331] }
  - name: program-337
    script: |
      b = [];
      function f(r, p, self.a) {
          r++;
          return {+c, -1 % '7' / 906.214 % 2, q / q};
      }
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-338
    data: { k: "'a:b:c'", b: "[a, (d.j)]" }
    script: |
      object.a = inArray('0.00001', []);
      object.a++;
      c = 3i;
    expect: { variables: { c: { integer: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-339
    script: "b = c , ; function f ( p , r , q ) { return get ( q , ) ; } "
    expect: { status: rejected }
  - name: program-340
    script: |
      c = ('[]' * 3.4028236e38 >= 7i);
      function f(b, r, p) {
          self.b = ['inf', "0x1p2", b];
          object.a = r;
      }
      c = f(ifnull(c, !'€'), '45' % (c - false - c), +0.289359 <= f(0, 1i, '16777217'));
      function g() {
          get(['2147483648', 1, 3], 1i);
          return -10;
      }
    expect: { status: aborted }
  - name: program-341
    script: "a /***/=\u00092\u000c% -0.125  /  912.59 //\u000d/\u000c3.6736828e-17 // c\n|\u000d\n871.837\n;"
    expect: { variables: { a: { string: "0.00871.84" } }, complete: true }
  - name: program-342
    profile: kernel
    data: { "k.j": -3000000000, b: 1.5, j: 0 }
    script: |
      b = [true, d, false, "a b" != 100];
      'b';
      set(b, !true ? getDataWithDefault(getdatawithdefault('b', b.k), 1) : a ? -0 : 0.125 % '7', -3i);
    expect: { variables: { b: { booleans: [true, false, false, true] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-343
    script: |
      a = evaluateData() | 1;
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          d = 0.125;
      }
      for (round2 = 0i; round2 < 1; round2 = round2 + 1) {
          c = evaluateData();
      }
      c = "\'//";
      a = 1.5;
      c = a;
      c = 3;
    expect: { variables: { a: { float: 1.5 }, c: { float: 3 }, d: { float: 0.125 }, round2: { float: 1 } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-344
    script: "function /***/f\u000d\n( )  {return /* c */ 'ab'; # c\n} pushBack(\n||\u0009!true // c\n,  parameter.a,\u000c'a:b:c'\u000d\n);\n"
    expect: { status: rejected }
  - name: program-345
    script: |
      7i;
      a = '1e2' | +1.5;
      a = evaluateDataWithDefault(2);
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-346
    script: |
      d = 0i;
      b = 'a:b';
    expect: { variables: { b: { string: "a:b" }, d: { integer: 0 } }, complete: true }
  - name: program-347
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          if (true) {
              c = getData();
              c = true ? c : 'a:b:c';
          }
      }
      d = 0.1;
      a = true;
      a = d;
      b = 1.5;
    expect: { variables: { a: { float: 0.1 }, b: { float: 1.5 }, c: { type: "null" }, d: { float: 0.1 } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-348
    profile: kernel
    data: { "": "b", k: { k: { k: "+(b * 946.018)" } } }
    script: |
      True = in(true, {M_PI, 0.1});
      function f() {
          a = Vector2f[];
          _.c = [];
      }
      M_PI = getDataWithDefault('', (1i));
      popBack([0, f()]);
      function g(q, p) {
          _.b = 'infinity';
          d = f();
          return '0x.8';
      }
      PUSHBACK([d, True, true], [M_PI.k, True.j, M_PI.j, 'inf']);
      M_PI.b = _.a.k;
    expect: { variables: { M_PI: { integer: 1 }, "True": { boolean: false }, a: { type: array, element: vector2f, text: "[]" } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-349
    script: "$\u000d\n= /***/intersection\u0009( intersection  (\n[\u000c] // c\n,([ if (a) /***/-M_SQRT2 /***/,\u000c0.125  ,2 ] //\u000d, [\u000ctrue /* c */ ] /* c */ )) //\u000d, // c\n0 /* c */ )\u0009;\u000ca\u000c=evaluateData # c\n(\n) "
    expect: { status: rejected }
  - name: program-350
    profile: kernel
    script: |
      b = ["b", isnull(c), stringSplit('x,y', ',')];
      function f(r, q, b) {
          insert(b, -3, yFromVector(b));
          a = 3i;
          return [b];
      }
      c = removeAt(b, ifnull([(b), removeat(b, 100i)], 2.5));
      if (false) {} else f(3i, [0.125], ['a:b:c']);
      function g(b) {
          get(b, b);
          d = -0.1;
      }
      d = 0;
      d = false;
      function h(a, a, a) {
          return a;
      }
    expect: { variables: { a: { integer: 3 }, b: { strings: ["1", "[x,y]"] }, c: { string: "1" }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1404, 1102, 1331, 1113, 1103] }
  - name: program-351
    script: "c /***/= //\u000d[ -\u000d\n3\n%  2 ] /* c */ ;  insert\u000d\n(\u000d\nc # c\n,length /***/( //\u000d[ # c\n1e-30\u0009>\u000d\n1.6116004e-16\u0009] ) // c\n,getData //\u000d(  ) /* c */ ,\u000d\n-\u00092i\n+\u000d\nzFromVector\n( /***/0 //\u000d)- d)\u000d\n;d\n=\u000d\n\"2147483647\"  ; // c\nM_PI=\u000d\n( # c\n'38') //\u000d;\nb = [] // c\n; b =  [\u000c1e50 // c\n, /* c */ 2 # c\n];\u000cd\u0009=a ; # c\nself= /***/[ /* c */ c\u000d\n, //\u000d'E+']\n;\u000d\n"
    expect: { variables: { M_PI: { string: "38" }, b: { floats: [0, 2] }, c: { integers: [-1] }, d: { string: "a" }, self: { strings: ["[-1]", "E+"] } }, complete: true, diagnostics: [1309, 1404] }
  - name: program-352
    script: |
      a = 0i;
      d = 2i;
      a = sin(a);
      a = [evaluateDataOrNull()];
      pushBack(a, Vector2f{2.79092, M_SQRT2});
    expect: { variables: { a: { floats: [0] }, d: { integer: 2 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-353
    data: { k: { b: false, k: "Hello" }, b: "-inf" }
    script: |
      object.a = evaluateDataOrNull('k');
      object.a++;
      d = getDataOrNull('b');
      _.b = d++;
      d = evaluateData('k', 'b');
      pushBack(d, _.b++, get(d, object.a), (ifnull(a, 'abc')), _.b.b);
      d = evaluateDataWithDefault('k', 0.5);
      b = 'aaa';
    expect: { variables: { b: { string: "aaa" }, d: { type: object, text: "{\"b\":0,\"k\":\"Hello\"}" } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-354
    script: "a /* c */ = //\u000dgetData\n( //\u000d) //\u000d;\n_.a\u000d\nk = 1 // c\n='a' // c\n| getData # c\n( /***/)\u000d\n"
    expect: { status: rejected }
  - name: program-355
    script: |
      d = 3;
      function f() {
          d = false;
          return 0.125;
      }
      function g() {
          b = d;
          return M_LOG2E;
      }
      c = [3];
    expect: { variables: { c: { floats: [3] }, d: { float: 3 } }, complete: true }
  - name: program-356
    script: |
      if (getDataOrNull()) {
          if (getDataOrNull() ? evaluateDataWithDefault(86.6114) : getData()) {
              d = -(getData(100i) | 2.5);
          } else if (10 >= 59.7014) c = 'b'; else if ((false || true) == 'ab') a.b = 3; else {
              inf = 0.125 * M_2_SQRTPI;
          }
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-357
    data: { "0": [], j: "stringSplit(b.b | 3i | a | 'a\u000db/*', d.j)", "": [false, "stringSplit(0 | 'a:b', true)", "😀"] }
    script: "d=evaluateDataOrNull ('0')* M_1_PI\u000c*getData /***/( /* c */ 1i  ) % /* c */ 2 # c\n|\nfalse; # c\na=\u000c+ fmod ( log\n(0.5\u0009)\u000d\n, /* c */ d\n*\u000d\nd  )\u000c;a /***/= //\u000d7.86049;d //\u000d= - # c\n100i; # c\nd= /* c */ d ; /* c */ self.b = /***/[]\u0009;\ninsert //\u000d( //\u000dself.b /***/, /* c */ self.b.j\u000c,  getDataOrNull ( //\u000d'' // c\n,1 /* c */ ) )  "
    expect: { variables: { a: { float: 7.86049 }, b: { floats: [] }, d: { integer: -100 } }, complete: true, diagnostics: [1103, 1308, 1103, 1102, 1404] }
  - name: program-358
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) b = connection.i;
      _.b = 2i;
      _.b = _.b;
      _.a = -1i;
    expect: { variables: { b: { string: "connection.i" } }, complete: true }
  - name: program-359
    script: "a = { M_LOG2E != , -414.602 } ; c = 100i ; "
    expect: { status: rejected }
  - name: program-360
    script: |
      self.b = [isnull(false), 100i, cos(28.3581), 1 == 2 == 2];
      b = popBack(self.b);
      b = 1i;
      b = true | 100;
      b = 1;
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-361
    script: |
      null = [{M_E, -2i, 1i}, {-0, 33.3824, M_PI_4}];
      M_PI = 100;
      if (null) {
          c = !(get(null, b) < null >= get(null, 0));
          for (_.round1 = 0; _.round1 <= 2; _.round1++) setnull(_.b);
          a.k.j = 3;
      }
    expect: { variables: { M_PI: { float: 100 }, "null": { type: array, element: vector3f, text: "[{2.72,-2.00,1.00},{-0.00,33.38,0.79}]" } }, complete: true, diagnostics: [1101] }
  - name: program-362
    script: "b = size(\"\u0009a\\nb\") == 2i;\nb = {size(' '), atan(100), size(true)};\n"
    expect: { variables: { b: { vector3f: [1, 1.5607966, 1] } }, complete: true }
  - name: program-363
    script: "if /***/( /* c */ evaluateDataWithDefault(Vector2f { /***/7, 0.455265} /***/)\n|| //\u000d!true # c\n)\u000cfor(\u000cround1 /***/=\u000d\n0i //\u000d;\u000d\nround1\u000c<2\u0009;  round1 ++\u000c) /***/{ //\u000d} else //\u000dif\u000d\n(\u000cfalse){continue; # c\nc\u000d\n= // c\n2i ;} //\u000delse\u0009if  (\nifnull(  _.a # c\n, 'abc' // c\n)) /***/{\n} /* c */ else\u000d\n_.b= /***/! !( '\\' ' == // c\n'a\u000db' // c\n==\ntrue /* c */ ) ; /***/b  = // c\ntrue\u0009? // c\n'a':'//\\\"'; d\u000d\n= /***/'a' ;b\u0009= /***/M_2_SQRTPI ;\nbreak ; /* c */ "
    expect: { variables: { b: { float: 1.1283792 }, d: { string: "a" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-364
    data: { j: "'aäb'" }
    script: "evaluateDataOrNull ( 'j' ) ; function f (p , p ) { connection.i evaluatedata ( 'j' ) ; function f ( r ,q , a ) { return evaluateDataWithDefault ( self.a , float ( p ) ) ; } return p.j ; } 0 "
    expect: { status: rejected }
  - name: program-365
    script: |
      function f() {
          if ((false)) {
              setnull(a);
              a = (1.5 - 100) - 0.1 * -M_SQRT2 | yFromVector(7) | 1 < true;
              d = 'abc';
          } else if (true) a = 2; else {
              c = false;
              a = 2i;
          }
      }
      setnull(c);
      b = 7;
    expect: { variables: { b: { float: 7 } }, complete: true }
  - name: program-366
    script: |
      self.a = [2i, like("aaa", ':$?'), 0i, evaluateData()];
      _.c = Vector2f{0.125, 100};
      for (_.round1 = 0i; _.round1 < 2; _.round1++) {}
      self.b = 3i;
      function f() {
          function f() {
              d = 0i;
              pushback(self.a, M_PI_2);
              return 'ä\"';
          }
          self.b = !((7 | 2.5 | M_E) - -M_SQRT2 + float('a:b:c'));
      }
      b = +self.a;
    expect: { variables: { a: { integers: [2, 0, 0, 0] }, b: { integer: 3 } }, complete: true, diagnostics: [1330, 1308, 1102] }
  - name: program-367
    script: |
      b = 1234.5678;
      c = b;
    expect: { variables: { b: { float: 1234.5677 }, c: { float: 1234.5677 } }, complete: true }
  - name: program-368
    script: "function /***/f ( // c\nr\u0009,  r ,q\u000c) //\u000d{ /***/c =\nlike\u000c( /* c */ (\u000d\n1i\u0009|\u000d\n0.5 |\u00091)\u0009|r, r /***/) ; return like ('0.00'\n,'*' /***/) /* c */ ;\u0009}c  = '\u2028'\u000c; # c\nfunction\u0009g (\u0009r\u000c,b )\u000d\n{\u0009}\nb // c\n= /***/f // c\n(\u000c{g # c\n( 3, # c\n7\u000d\n)  ,\u0009atan\u000d\n(  -\n0.1  ),( 2.5\n)\u0009} // c\n, /* c */ M_PI_2\n,  true\n)\u0009"
    expect: { variables: { b: { boolean: false }, c: { boolean: false }, r: { vector3f: [0, -0.09966865, 2.5] } }, complete: true, diagnostics: [1331, 1304, 1101] }
  - name: program-369
    script: "c /* c */ = // c\n[  true //\u000d, /* c */ false*, //\u000d! /* c */ true  ,- //\u000d1.5 // c\n== //\u000d3 //\u000d] /***/;if( // c\ntrue\u0009) {a\u0009=\u000ctrue}  else if\u000c(  false /***/) {  }"
    expect: { status: rejected }
  - name: program-370
    script: "c # c\n= 'ab' /***/; /* c */ if\u000d\n( /***/true // c\n&&  false\n||evaluateDataWithDefault\u0009(\u000d\nc ) ||\u000cgetDataOrNull\u000c(\u000d\n) //\u000d) {\u000d\nif # c\n(\u0009false\u0009)\u000d\n{a // c\n= // c\n- // c\n1 ; //\u000dd=\u0009b # c\n; /* c */ } /* c */ else // c\nif # c\n( // c\nevaluateDataWithDefault  (\n-2 ,\u000d\n7i // c\n)\u000c&&\u0009(\u000d\nfalse &&\nfalse # c\n&&\u000cshop:black && // c\nfalse # c\n)){\nc //\u000d=true /* c */ ; b =\u0009+ 6.38417\u000d\n+ evaluateDataWithDefault(3 // c\n) |\u0009fmod # c\n( // c\n0.462719\n,\u000c- /***/9.15684 * 2 /***/)\u000d\n+ // c\n10\u0009} } /***/else{\u000d\nb  =\u0009true # c\n; b // c\n='x,y'\u000c;  d=\u000cb // c\n;\u0009} b=\u0009a\n; c\u000d\n=\u000cb # c\n; # c\nc # c\n=\u0009d;\u000d\nb=\u0009c"
    expect: { variables: { b: { string: "x,y" }, c: { string: "x,y" }, d: { string: "x,y" } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-371
    script: |
      object.a = 1i;
    expect: { complete: true }
  - name: program-372
    data: { "0": { "0": "LENGTH([]) < b.j", k: "ifnull(b, !a)" }, "": -0.25 }
    script: |
      b = evaluateDataOrNull('');
      [0.5, b * 2.78058, (b), b];
      if ((false)) ifnull((b | '😀$' | b), -getData('0')); else if (b.k) {
          float(b.b);
          if (14.2188 < 2 - b - 3 - b >= evaluateData('')) {
              c = getDataWithDefault('', sin(-3));
          }
          b.b = b;
      } else if (b) {
          a = [1.5, b, 0];
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1103, 1103, 1103, 1108, 1101, 1101] }
  - name: program-373
    script: |
      d = [!true, !true, IFNULL(true, -1)];
      function f(r, b) {
          r++;
          return 3;
      }
      b = true;
      function g(r, r) {
          true;
          return r;
      }
      c = [];
      function h(b) {
          d = b;
          return [0.081135, 0.5];
      }
      b = d;
      f(88.8, '-f38');
    expect: { variables: { b: { booleans: [false, false, true] }, c: { floats: [] }, d: { booleans: [false, false, true] } }, complete: true, diagnostics: [1331] }
  - name: program-374
    script: "b = ++ [ ]; get ( b , evaluateData ( ) ) ; "
    expect: { status: rejected }
  - name: program-375
    data: { k: "a:b:c", j: "atan2(b.k, True) == c != 2 == a" }
    script: |
      for (_.round1 = 0i; _.round1 <= 2; _.round1++) {
          a = _.round1.b | ('2147483647');
          _.round1;
      }
      a = getData('k');
      a = other.a;
      7i;
      for (_.round2 = 0; _.round2 <= 1; _.round2++) {
          b = 2i;
      }
      for (_.round3 = 0i; _.round3 < 0; _.round3++) {
          c = getData('j') == _.round3 != +SINH(a.k.j);
      }
    expect: { variables: { a: { string: "other.a" }, b: { integer: 2 } }, complete: true, diagnostics: [1108, 1108, 1108] }
  - name: program-376
    script: "a\u000d\n=[\u000d\nself.a  ,\u000c_.b /***/-\u000c0.5\u000d\n| e  | /* c */ 6.16326 /* c */ ]; for(\u000d\n_.round1 =\u000c0 # c\n; // c\n_.round1 <=\u000d\n1  ; /***/_.round1 # c\n++)parent.a /* c */ =  tanh( // c\natan2 # c\n( true\u000c,  - M_LN2\n)\n)\u000c* object.a\n*! /***/0.5 /***/%\n2i // c\n; // c\n"
    expect: { variables: { a: { strings: ["self.a", "-0.50e6.16"] } }, complete: true, diagnostics: [1103, 1103, 3501, 1103, 3501] }
  - name: program-377
    script: |
      _.c = M_SQRT2;
      d = (true);
      parent.a = true;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-378
    data: { j: "b", k: "a b" }
    script: |
      function f(p, b, a) {
          c = EVALUATEDATAWITHDEFAULT('j', a);
      }
      function g() {
          return 0.125 - (false ? false : true) - (3) + 3i / 1e50;
      }
      function h(q, q, a) {
          q.j = evaluateDataWithDefault('k', q);
          return a.k;
      }
      _.c = getDataOrNull('k');
      b = 0.5;
      b = _.c;
      self.a = 0.5;
    expect: { variables: { a: { float: 0.5 }, b: { string: "a b" } }, complete: true, diagnostics: [1309] }
  - name: program-379
    data: { b: [3000000000, true, "substring('ab', false ? self : true, c)"], k: 2 }
    script: "a = evaluateDataWithDefault ( [ , 100i ) ; set ( a , // , 'k'evaluatedatawithdefault ( 'k' , a , - 2 ),GETDATAORNULL ( 'k' ) , a.b , false || a.k ] ) ; "
    expect: { status: rejected }
  - name: program-380
    profile: kernel
    script: "d /* c */ =[\u000c]\u000d\n;get( /* c */ d ,\u0009-7i //\u000d) ; c //\u000d=\nd== /* c */ d\u0009|| /***/! /***/false;"
    expect: { variables: { c: { boolean: true }, d: { floats: [] } }, complete: true, diagnostics: [1113] }
  - name: program-381
    data: { j: { b: "d", j: false }, k: [false, "log(a + d + b.j - c)"] }
    script: |
      self.a = (getDataOrNull('j') || false);
      d = self.a.b;
      self.b = false;
      c = evaluateDataOrNull('k', 0, 7i);
      _.c = c;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { type: "null" }, d: { string: "self.a.b" } }, complete: true, diagnostics: [1101, 1108] }
  - name: program-382
    profile: kernel
    data: { "k.j": "9", j: 1e+19 }
    script: |
      c = evaluateData('j');
      set(c, c, ifnull(a, [evaluateDataOrNull('j'), (0), removeAt(c, c.k), c.j]));
      a = [c, 1 != c == c, IFNULL(b, c.j), 6.97444 != c == c.j];
      set(c, 0i, evaluateDataOrNull('j') % 5i);
      b = [c, sqrt(10)];
      c = c;
      pushBack(a, ' €');
    expect: { variables: { a: { booleans: [true, true, false, false] }, b: { floats: [1.0e+19, 3.1622777] }, c: { float: 1.0e+19 } }, complete: true, diagnostics: [1402, 1101, 1108, 1101, 1402, 1101] }
  - name: program-383
    script: |
      null = [2, -0i, 2, 1 % 5i % 1000 / 100];
      if (getdataornull()) {
          self = Vector3f{-0.49999997, null, +4.63434};
          if (null++) b = {16777217i, 3};
          if (false) {
              d = Vector3f{self, fabs(1234.5678), ceil(10, 3)};
              a = (d);
          } else {
              inf = evaluateDataWithDefault([fabs(3), ceil(c, 46341i), self++]);
              return;
              d = 'a:b';
          }
      }
      b = [null, -7, 3i];
      null++;
      b = true;
    expect: { variables: { b: { boolean: true }, "null": { floats: [2, 0, 2, 0.01] } }, complete: true, diagnostics: [1101, 1103, 1103] }
  - name: program-384
    script: "object.a //\u000d=  in\u000d\n( //\u000d-\u000c2\n, 3\u000d\n) || // c\nfalse\u000d\n; /***/function # c\n|\u000d\nf( r,\u000d\np # c\n)\u000c{ d\u000c= /* c */ r // c\n;return 1;\u000d\n} function // c\ng( # c\np  ,q # c\n) { self.b=\u000d\nq ; /***/d # c\n=p; /***/return /* c */ 'a:b:c' /***/; //\u000d} /* c */ "
    expect: { status: rejected }
  - name: program-385
    data: { j: [{ j: "[{c, 7i, 100}, {b.k, d, a}]" }, {  }] }
    script: |
      a = getDataOrNull('j');
      self.b = (evaluateDataOrNull('j', 1));
    expect: { variables: { a: { type: array, element: object, text: "[{\"j\":\"[{c, 7i, 100}, {b.k, d, a}]\"},{}]" }, b: { type: object, text: "{}" } }, complete: true }
  - name: program-386
    data: { j: { "1": null, j: "-a" }, b: 1.00001 }
    script: |
      c = evaluateDataWithDefault('b', true);
      c++;
      b = getData('j');
      c = 7i;
      b = c != getDataOrNull('j');
      c = getDataWithDefault('b', c);
    expect: { variables: { b: { boolean: true }, c: { float: 1.00001 } }, complete: true }
  - name: program-387
    script: |
      a = [(0i), 100i];
      a = (a | 3) | evaluateDataWithDefault([2.5, 1, 0i], [7i]) % 2;
      d = EVALUATEDATAWITHDEFAULT(3);
      a = (10 - M_2_PI | 2) % 1000 % 5i * ((10 + 3) - 1234.5678);
      a = Vector2f{M_PI_4 + 1i, -10 | 1234.5678};
      d = -3;
      c = [false, false, false, false];
    expect: { status: aborted }
  - name: program-388
    script: "2 ==1i /***/!= /* c */ '0x10'  == // c\n'x,y' # c\n;\u0009function f /***/( a,b, a){set\n(\u0009b  ,2i /***/, b /***/) ;set\u0009( # c\na,d\u000c,[ /* c */ atan2( /***/a, // c\nb # c\n)\n,\u000c- 1i ,\u000cc% 2 # c\n]  );\u000d\nreturn //\u000d81.2067 //\u000d|\nin( //\u000da\u0009, /* c */ 3i //\u000d,b, //\u000d[\u0009b /***/, a\u000d\n, b ,3 ] /***/) /***/;\n} f(1\n,true, # c\n100\n)\u000c;  d  =3i; // c\nobject.a /***/=[false,\u0009false  ,\u000ctrue # c\n,  false /* c */ ] //\u000d;function\u0009g(\u0009p // c\n, p /***/) # c\n{insert ( p,  Vector2f [\u000c{ /***/2 ,\u000d\n- /***/7\u000d\n}],\u0009false //\u000d, /* c */ 7i\u000d\n,\u000cVector2f /* c */ { # c\nM_PI_4 //\u000d,  0.502314 } //\u000d);  return /* c */ p  ;}"
    expect: { variables: { a: { float: 1 }, d: { integer: 3 } }, complete: true, diagnostics: [1101, 1331, 1402, 1402] }
  - name: program-389
    script: "d = [ getDataOrNull ( else ) if , 0i | 2i ] ; b = 0.125 ; c = 'nan1nan' ; "
    expect: { status: rejected }
  - name: program-390
    script: |
      a = getDataOrNull();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-391
    script: "d=\u000d\n!  (evaluateData\u0009( ) /* c */ ) ; if( true\u000d\n)\u000cd # c\n=2 /* c */ ;\u000cobject.a=\u000c100i # c\n; //\u000dfunction // c\nf # c\n(q /* c */ , //\u000da # c\n,\u000ca) /***/{ _.c=  - /***/007\u000c} /* c */ b //\u000d=object.a;\u000cobject.a = /***/2\u000c"
    expect: { variables: { b: { integer: 100 }, d: { float: 2 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-393
    profile: kernel
    script: |
      c = b;
      get(c, 3);
      function f(r) {
          removeAt(c, 1.1759206e-8, 16777216i);
          return popBack(c);
      }
      get([0.015 - c, 3i], '0x.8');
      function g(b, a) {
          set(c, 2i, '0x1p2');
          d = ceil(acos(a), evaluateDataOrNull());
          return b;
      }
    expect: { variables: { c: { string: "b" } }, complete: true, diagnostics: [1402] }
  - name: program-394
    script: "a = ( ( ( yFromVector ( 1 ) ) ) ) "
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-395
    script: "c = exp(EVALUATEDATAORNULL());\nif ((true ? false : 0.5 ? false : true)) c = -3; else {\n    a = c / exp(evaluateDataOrNull('\\\\a\u000db')) * (tanh(c) - c * c) / other.a;\n    ;\n}\nfunction f() {\n    return \"\u0009\";\n}\n"
    expect: { variables: { c: { float: -3 } }, complete: true, diagnostics: [1103] }
  - name: program-396
    script: "c=\u000c[ 'x,y', # c\n'b','a:b:c' # c\n, 'x,y'\u000c] ; /* c */ 'ab' // c\n"
    expect: { variables: { c: { strings: ["x,y", "b", "a:b:c", "x,y"] } }, complete: true }
  - name: program-397
    data: { k: {  }, "0": 1.5 }
    script: |
      a = 0i;
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-398
    script: |
      parameter.a = [M_SQRT1_2 % 1.5];
      a = '#';
      function f() {
          a.k.j = false;
          if (true) {
              d = self.a;
          } else if (false) {
              a++;
          } else {
              self.a = 0;
              c = {self.a, 4.873613e18};
              d = -1;
          }
      }
      self.self = '(';
      _.b = 'inf';
      function g(p, r, b) {
          ;
          return r;
      }
    expect: { variables: { a: { string: "#" }, self: { string: "(" } }, complete: true, diagnostics: [3501] }
  - name: program-399
    script: "a = [ 3 , 'aaa' ] ; b = size ( 0.1 Vector2f true) ; d [ = 1.5 ; function Tools.f ( p , r , self.a ) { return r ; } "
    expect: { status: rejected }
  - name: program-400
    script: |
      d = 0.125;
      b = false && true && -3i;
      if (b) object.a = Vector3f{cos(M_2_PI), d++, +d};
    expect: { variables: { b: { boolean: false }, d: { float: 0.125 } }, complete: true }
  - name: program-401
    profile: kernel
    script: |
      a = ' 1';
      a = !(true ? 2 : 0.125);
      d = stringToArray('{1234.5678}');
      if (false == inArray(true, ['-inf', '1.00', 3])) {
          c = d;
      }
      if (true) {
          c = [false ? -0 : 3i, 'a:b'];
      } else if (inArray(d * 100i, [a * 1,])) {
          a = 'f)pnanE';
          a = true;
      }
      a = d;
      c = a;
      b = ')45';
    expect: { status: rejected }
  - name: program-402
    profile: kernel
    script: |
      b = evaluateDataWithDefault((M_2_PI | 0) - 4.906846e32);
      d = [+2, 2.5];
      b = -7i;
      insert(d, -7 - (3.4028235e38 + 0i | '251' + 16777216), false, true, ':a::');
      get(d, b, c = 1);
    expect: { variables: { b: { integer: -7 }, d: { floats: [2, 2.5] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1113, 1113] }
  - name: program-403
    data: { k: "Vector3f{1i ? c.k : 31.3697, 1.5, d}" }
    script: "c = //\u000d10;\n"
    expect: { variables: { c: { float: 10 } }, complete: true }
  - name: program-404
    script: "_.a = "
    expect: { status: rejected }
  - name: program-405
    data: { "k.j": 0, k: "c.k" }
    script: |
      other.a = evaluateDataWithDefault('k', d);
      d = evaluateDataWithDefault('k.j', 2.5, 'aaa');
    expect: { variables: { d: { string: "aaa" } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-406
    script: "return\n;_.b //\u000d= /***/false ;\u0009for //\u000d( /***/_.round1\u0009=0i ;  _.round1 /* c */ <= //\u000d2\u000c;_.round1 /***/++ ) {return false  || # c\n_.b;a=\u000c_.round1\u000d\n;} // c\nself.a=\u000c0.49999997\n;c /* c */ =  2 ; _.b= // c\n[\u000d\n] "
    expect: { complete: true }
  - name: program-407
    script: |
      _.c = 2;
      _.a = 1i;
      self.b = [];
      _.a = 'a:b';
      object.a = 2i;
      d = self.b;
      [false ? 2 : _.c, round(_.c, 0i), 10, 0.1];
    expect: { variables: { b: { floats: [] }, d: { floats: [] } }, complete: true, diagnostics: [1102] }
  - name: program-408
    script: |
      a = (99999999999999999999i);
      _.b = a++;
      _.c = Vector3f{(7.3511605e-28), ceil(_.b, 2), xFromVector(2147483648i)};
      if (false) {
          self.a = false;
          d = self.a++;
      } else {}
      return;
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1310, 1310] }
  - name: program-409
    script: ") = 100i ; cosh ( / c "
    expect: { status: rejected }
  - name: program-410
    script: |
      self.a = acos(3.4028235e38 * ('inf'));
      pushBack([evaluateDataOrNull(), false, true], 1.0001);
      _.c = true;
      _.c = self.a;
    expect: { variables: { a: { float: .nan } }, complete: true }
  - name: program-411
    data: { k: -0.25 }
    script: "function /***/f // c\n( // c\na\u0009) /***/{ //\u000d}\u000c"
    expect: { complete: true }
  - name: program-412
    data: { b: "\\'", "k.j": "-cosh(d)", j: 1000000000000000.0 }
    script: |
      for (round1 = 0i; round1 <= 2; round1++) {
          _.c = 3;
          acos(100 + evaluateData('b') - 1i % 5i + acos(M_SQRT1_2));
      }
      a = {100, 2.8584};
      for (_.round2 = 0; _.round2 < 2; _.round2++) {
          d = evaluateData('j');
          c = Vector2f{2i, 0.125};
          c = 0.709077;
      }
      function f(a, q, r) {
          return a;
      }
      a.j = d;
    expect: { variables: { a: { vector2f: [100, 2.8584] }, c: { float: 0.709077 }, d: { float: 1000000000000000 }, round1: { integer: 3 } }, complete: true, diagnostics: [0, 1308, 1103, 1308, 1103, 1308, 1103, 3501] }
  - name: program-413
    script: |
      SETNULL(d);
      b = -(true ? -2 : 0i) | 1i | '1e400';
      zFromVector({1i, fabs(0.5), asin(100)});
      b = true || true;
      SETNULL(d);
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-414
    script: "_.b = [ 2 , 3 a = , 1 ] ; b = in ( - M_2_PI , LIKE ( true | _.b , '+' ) ) ; insert ( _.b , 0 , getData ( ) , _.b , , 100 ) "
    expect: { status: rejected }
  - name: program-415
    data: { "0": "get(b, d.b)" }
    script: |
      self.b = [3i | 1i, 0];
      ifnull(_.a, a) ? true : true;
      function f() {
          function f(q, r) {
              popBack(+get(q, r));
              return [r, r, getDataOrNull('0'), q];
          }
          a = 2i;
          return 3;
      }
      c = true;
    expect: { variables: { b: { strings: ["31", "0.00"] } }, complete: true, diagnostics: [1330, 1101] }
  - name: program-416
    profile: kernel
    script: |
      a = [atan2(-7.77801, 1e-45), true ? 0.125 : b ? a : 16777216i];
      if (!false) a; else if (false) {
          a = inarray(a, a);
          self.a = true;
      } else popBack(a, e = a);
      _.a = a;
      b = (-1i != 'a');
      parameter.a = a;
      c = inArray(atan2(M_PI_2, 0.00009999) % 3.5 * M_LOG10E, a);
    expect: { variables: { a: { floats: [-1.5707964, 0] }, b: { boolean: true }, c: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1102, 3501] }
  - name: program-417
    script: |
      d = evaluateDataWithDefault(in(2 | false, atan2(100i, 0.570069)));
      SET([length([0.5, 100]), -1.5 + 7 + d], zFromVector({d, d, d}) - -false | !d, 2.5 | 'e)');
      a = true;
      d = d;
    expect: { variables: { a: { boolean: true }, d: { boolean: false } }, complete: true }
  - name: program-418
    script: "function\u000d\nf // c\n( # c\nb\u0009, r // c\n)\n{ return'abc'\u000c; /***/} /***/function  g\n( /* c */ p\u000d\n,\u000d\nb // c\n, // c\nr  ) { # c\n}function /***/h /***/(q /***/) //\u000d{  object.a =( # c\ntrue\u0009? // c\nq :\nM_2_SQRTPI # c\n)\u000c!=\u000c( # c\nq\u000d\n? # c\nfalse\n:\u000cq //\u000d?true # c\n:\u0009q\n)!=\u0009get\u000c( /***/q, 3i\u000d\n)!= //\u000dq /* c */ ?get # c\n( q  , // c\n3i\n) /* c */ :\u000c(false && # c\ntrue /* c */ ? //\u000d( //\u000d'' )\u0009: /***/get # c\n( # c\nq # c\n,q)\u0009?f ( // c\nq\n,\u000d\nq // c\n)\u000d\n:g // c\n( q , // c\n3 // c\n, 2 /***/) /* c */ ) /***/?q //\u000d:(\u000d\nfalse || //\u000dfalse\u0009?!\n'':\u000cget  (\u000cq /***/, q /***/)\u000c) ;\u0009_.c //\u000d=\ng (\u000cfalse, f(\nq, //\u000d':a::'\n) /***/, q /***/)\u0009;  return q // c\n;\u000c} /***/function F  (  )\u000d\n{\u0009a  =  false //\u000d; # c\nreturn true ;\u000d\n}_.c //\u000d= // c\ntrue //\u000d; // c\nfunction f\u0009( //\u000dp //\u000d,r ) //\u000d{ // c\nreturn /* c */ p # c\n;  }  g (\u0009'b'\u0009,2i,- 968.885\u0009) "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-419
    script: "for ( _.round1 = 0 ; _.round1 <= 3 ; _.round1 ++ ) a = ( ifnull ( self.b ,0 ) * fmod ( 0.5 , 10 ) ) % 2; _.a 2 "
    expect: { status: rejected }
  - name: program-420
    script: "_.a = [(true), like('true', '%%b%'), 0.1, like('+(\u0009)', '_')];\nself.a = !(false == _.a);\nif (inArray(true, [connection.i, 2i, _.a, 'aaa'])) {\n    a = self.a;\n    removeat(_.a, d, 0);\n    PUSHBACK(_.a, -949.994);\n} else if (true) b = 0.1; else if (true) {}\nremoveAt(_.a, 2i);\nb = false;\nd = true;\nself.self = 0.125;\nc = _.a;\n"
    expect: { variables: { a: { boolean: true }, b: { boolean: false }, c: { floats: [1, 0, 0] }, d: { boolean: true }, self: { float: 0.125 } }, complete: true }
  - name: program-421
    script: |
      d = evaluateDataWithDefault([atan2(0.5, 0), (0.537727), 3.90194 / 1]);
      if (evaluateDataWithDefault('a', true | 0 | 2)) b = (d + (100) | 7) | isnull(d) | -100i | 0;
      function f(b, b) {
          a = b;
          b = b;
          return a;
      }
      function g() {
          return -1i;
      }
      c = 3;
    expect: { variables: { b: { string: "100.007.000-1000.00" }, c: { float: 3 }, d: { floats: [1.5707964, 0.537727, 3.90194] } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-422
    script: |
      d = 1i;
      d = [d, 0.125 * 10, d++];
      b = 2i;
      b = false;
    expect: { variables: { b: { boolean: false }, d: { floats: [1, 1.25, 1] } }, complete: true }
  - name: program-423
    script: |
      d = -2147483648i;
      b = Vector2f{-1, 1.17549435e-38};
      c = b;
      d = [46341i, stringPart('x,y', c, true, 'infinity'), d++];
      d = -46341i;
      b = d;
      _ = 3i;
    expect: { variables: { _: { integer: 3 }, b: { integer: -46341 }, c: { vector2f: [-1, 1.1754944e-38] }, d: { integer: -46341 } }, complete: true, diagnostics: [1310] }
  - name: program-424
    script: "self.b = 7i ; '' == 40.134 == false != 0i ? 2 :0 ; function f ( r , else if (b) b ) { self.a = 0i ; d =b ; return 'a' ; } removeAt ( 3 , 2 , - 1 ) "
    expect: { status: rejected }
  - name: program-425
    script: |
      b = [100, 2i, -4.52262];
      setnull(c);
      b = 7 % 3.5 % 5i;
      function f(p, a, p) {
          return a >= p >= 2i <= b || true || false || p;
      }
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-426
    script: |
      c = 0;
      for (round1 = 0; round1 < 0; round1++) {
          a = (!round1);
      }
      b = -0;
    expect: { variables: { b: { float: -0.0 }, c: { float: 0 }, round1: { float: 0 } }, complete: true }
  - name: program-427
    script: |
      _.a = [];
      c = '%' | isnull(Vector3f{pow(0.1, 0.5), -3i, 3i});
      self.a = 0.5;
      c = _.a;
    expect: { variables: { a: { float: 0.5 }, c: { floats: [] } }, complete: true }
  - name: program-428
    script: |
      a = -1;
      b = fmod(0.413204, 100i);
      c = a && ((b || 7i) && 'x,y' != 8.8009 && a) && (a && 2i == "Hello" == 3 == 2) && (b ? 100i : -0.042409) / -0;
      c = false;
      function f(b) {
          function f(_.a, b) {
              return 1 != (false == 'a b' == b == b);
          }
          d = !f(false, b | b);
      }
      d = true;
    expect: { variables: { a: { float: -1 }, b: { float: 0.413204 }, c: { boolean: false } }, complete: true, diagnostics: [1330, 1102] }
  - name: program-429
    script: "self.a = ifnull % ( c , - 0.146024 * 1.05524 ) | 'b' ; _.a = - 3i ; d = 2 "
    expect: { status: rejected }
  - name: program-430
    profile: kernel
    data: { j: { k: {  }, b: [true, 0] } }
    script: "d\u000c=  7i;\u000ca  = [ EVALUATEDATA(  'j'\n) //\u000d,evaluateDataWithDefault\u000d\n( /***/'j'\u0009, // c\nfalse # c\n) # c\n, evaluateDataWithDefault\u0009( /* c */ 'j' ,\u0009[-100,\n.5\u000c,\u000999999999999999999999i ] # c\n)\n] # c\n; //\u000dif  ( evaluateDataWithDefault\u000c('j' ,evaluateDataWithDefault  (  'j' /* c */ , 'k'\n,  true) //\u000d)\u000d\n) # c\n{ // c\n}\nelse /* c */ if (  EVALUATEDATAWITHDEFAULT( // c\n'j'\n, //\u000dfalse\u000c, b\u0009= ':a::' // c\n)\u000d\n){ set\n( a\u000d\n, # c\nM_LOG2E  / ( # c\n2.5 # c\n- /***/2147483648i\u000c) /* c */ % # c\n5i /***/%'7' , # c\ngetDataOrNull ( // c\n'j' // c\n) ) //\u000d; /***/if /***/( //\u000devaluateDataWithDefault(\u0009'j'  , 'b'\u000d\n, /* c */ 1\n,\u000d\n+ /* c */ - 1e-40 ))\nfunction  sinh /***/() {\u000cREMOVEAT( # c\na /***/,d.j )\u000d\n; return # c\n'a:b'  ;}}else\n{\u0009} d /* c */ =\n[\u000cd==\n- //\u000d7i\u000c, EVALUATEDATAWITHDEFAULT  (\u000cevaluateDataWithDefault /* c */ ( //\u000d'j',  false) , 'b',\u0009'' // c\n) /* c */ ,!a.k /***/, // c\nfalse // c\n] ; //\u000dd\u000c++\u000c; //\u000d"
    expect: { variables: { a: { floats: [0, 0, 0] }, d: { booleans: [false, false, true, false] } }, complete: true, diagnostics: [1310, 1322, 1322, 1322, 1310, 1309, 1103, 1103, 1103, 1101, 1101, 1108, 1101, 1103] }
  - name: program-431
    data: { j: false }
    script: "d # c\n=\u00097i  ; // c\nfor\u000d\n( _.round1 //\u000d=0 /* c */ ; # c\n_.round1\n<= // c\n3 //\u000d;\u000c_.round1\u0009++ /***/){d /* c */ =\u000d\ngetDataWithDefault\u000c( //\u000d'j',\u000cd+d)  ; # c\n} a = // c\ngetDataWithDefault\u000d\n('j' , d.b /***/)\u000c;  pushBack // c\n( a,get(\na # c\n, // c\n( d.k)) /***/, /***/[a ,  get  (a  ,  a\u000c) ,\u000c( //\u000dd /***/) ,\u0009get\u0009( /***/a /***/, d.b) //\u000d]\n, // c\n[  2.5, /* c */ + /* c */ a # c\n,\na //\u000d] ,\u000d\n1 // c\n)  "
    expect: { variables: { a: { boolean: false }, d: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-432
    data: { "0": { b: "d.k", k: "[removeAt(d, 'ab'), evaluateDataWithDefault([a, 'ä//']), b]" } }
    script: "c //\u000d=[ //\u000d(1i\u0009) /* c */ , ( //\u000d100i //\u000d) ,1i\u0009];if\u0009( getData\n(\u0009'0' //\u000d, /* c */ 'k' ) # c\n)\u000d\nif\u0009(  c.j\u000c)\u0009{ /***/removeAt(c # c\n, //\u000d-7i //\u000d, c.j\u0009)\u0009;a= # c\ngetDataWithDefault\u000c( # c\n'0' , 'k',\u000cevaluateDataWithDefault /* c */ (\u000d\n'0'\n,\u000c'b' , /***/[ // c\nc.b]\n)  ) | //\u000dc.k\u000d\n} //\u000delse /* c */ if /* c */ (-\u000d\nM_2_SQRTPI + /* c */ 7i\u000c-pow # c\n(\u0009false //\u000d,3)\u000c) //\u000d{ // c\na =\u000d\n[ true //\u000d|c.j| // c\n2i\u000c, //\u000d0.125 /* c */ ]; /* c */ a /* c */ =a\u000c}\u0009else //\u000dset\u000c(c,\n3\u000c, // c\nevaluateDataWithDefault( // c\n'0'\n,\u000c-3.48748\u000d\n) // c\n)  ;\u000celse\u0009if\u0009(\u0009'a b'\u000c==false) /* c */ { // c\na=evaluateDataWithDefault /* c */ ( 0i\u000c, ''\u000d\n); SET\u0009(c, /* c */ 7i,\n1) /* c */ ; /* c */ a.j\u000d\n= '\\\"' # c\n; // c\n}else if (  true) { } //\u000d"
    expect: { variables: { a: { type: object, text: "{\"b\":\"d.k\",\"k\":null}" }, c: { integers: [1, 100, 1] } }, complete: true, diagnostics: [1101, 1101, 0, 1108, 1404, 3501] }
  - name: program-433
    data: { b: "😀\\'", "1": 1e+50 }
    script: |
      (yFromVector(7i));
      c = zFromVector(1i);
      c.j = cosh(c);
      d = ('€');
      if (false) {}
    expect: { variables: { c: { float: 0 }, d: { string: "€" } }, complete: true, diagnostics: [3501] }
  - name: program-434
    data: { "": "10", b: { k: { b: "d" }, j: {  } } }
    script: "d=[  0 // c\n, /* c */ - //\u000d0  ,b // c\n? break 1i\u0009: //\u000d7i // c\n];\u000ca\u000c= d /***/; //\u000d"
    expect: { status: rejected }
  - name: program-435
    script: "( true\n&& //\u000dtrue) /* c */ | // c\n( true\n) // c\n; /* c */ 2i  ; d # c\n=\n(zFromVector(\u000d\nVector3f  { /* c */ 1.5,\u000d\n2,\n2.79165 }\u000d\n) == # c\nzFromVector\u0009(\u000c{ /* c */ -\n1e50 // c\n,\u000c1e-40\n}) //\u000d)  ;c= // c\n- /***/100i /* c */ ; self.a  =true //\u000d||\u000ctrue ;object.a=\u000d\n0.40443 ;  b /* c */ =  '45' // c\n;\u0009"
    expect: { variables: { a: { boolean: true }, b: { string: "45" }, c: { integer: -100 }, d: { boolean: false } }, complete: true, diagnostics: [1309, 1309] }
  - name: program-436
    profile: kernel
    data: { k: [], j: false }
    script: |
      a = -0;
      if (a == getDataWithDefault('j', -0, true)) {
          a = 2;
          a.k = 0i;
          d = [46341i, 2i != true, getDataWithDefault('j', 100), 100i];
      }
      pushBack(a, a.j);
      a = 7i;
      a = a;
      a.j = [a.b, 7.42226, 0.1];
      isnull(c);
    expect: { variables: { a: { integer: 7 } }, complete: true, diagnostics: [1402, 1108, 1103, 3501] }
  - name: program-437
    script: |
      c = [];
      c = [round(26.156, 0i), round('1e2', -2i)];
      a = yFromVector(Vector2f{0.1, 100i}) > 0.1;
      ;
      removeAt(c, 100i, 3i);
      d = !64.3949;
      c = round(2, d - d);
      d = 3;
    expect: { variables: { a: { boolean: true }, c: { float: 2 }, d: { float: 3 } }, complete: true, diagnostics: [1404] }
  - name: program-438
    data: { "1": { "0": 100, j: 1e+19 } }
    script: "_.a  = /* c */ evaluateDataOrNull  ( /***/'1'  ,\n'0' ) /***/; _.a.j  =\u0009_.a  ;\u000c_.a++ /***/; // c\n_.a /***/++ ; _.c /* c */ =\u000d\n_.a\u000d\n| (_.a.j //\u000d?\u0009'infinity'  :_.a.j /* c */ ? '0x1p2' :\n_.a.k /* c */ ); set(\u000d\n_.a  ,'-2147483649',\u0009true\u000d\n) # c\n"
    expect: { complete: true, diagnostics: [3501, 1108, 1101, 1101, 1402] }
  - name: program-439
    data: { "0": "!d", k: { b: { j: false } }, "k.j": 100 }
    script: "_.c , Vector3f {ceil ( 1234.5678 , 2i ) = false ? 2i : 1i , evaluateDataOrNull ( 'k.j' ) } "
    expect: { status: rejected }
  - name: program-440
    script: "self.b\u000d\n=\u000d\n(\u000ctrue\u000c?(\u0009true\u0009):  'a\\nb😀' // c\n==\u0009010i //\u000d== /***/'' ? # c\ntrue|| false\n: /* c */ !\u000d\nfalse /***/)? // c\nisnull\n(\u0009_.c\u000d\n) : (  length\n(  1)  ?\u000d\ntrue :false //\u000d? /* c */ true # c\n:false //\u000d) //\u000d; /***/-\u00092 /* c */ ;\u0009c /* c */ =\u000d\n-1.1088686e21 # c\n;\u0009insert([ - /***/1.71234e15\n, c /* c */ , /***/c] /* c */ , /* c */ 0\n, 2i )\n;"
    expect: { variables: { b: { boolean: true }, c: { float: -1.1088686e+21 } }, complete: true }
  - name: program-441
    profile: kernel
    script: |
      a = 2.9999999;
      pushBack([0, 'a'], a, 0i, 0.5, (100 - M_LN2) / d);
      _.a = size(3 | (010i | 2i | 1i) | ('x,y' | true | -M_PI_2 | 88.8));
      d = in((1.5), -(_.a), true);
      object.a = a;
      size(_.b);
      c = a;
    expect: { variables: { a: { float: 3 }, c: { float: 3 }, d: { boolean: true } }, complete: true }
  - name: program-442
    script: "_.c // c\n=\u000cfloat  ( /***/-\u000d\n0.1%  2 # c\n* //\u000dexp // c\n(\u000c100i\u000d\n) % /***/'7' )\u0009;function // c\nf(q\u000c)\u000d\n{ /***/return //\u000dVector3f[ # c\n{ q , // c\nq\u000d\n,\u00091234.5678\n} // c\n];}\u000cfunction /***/g\u0009( # c\nr\u0009,b  )\u000d\n{ # c\nobject.a //\u000d= /* c */ evaluateDataOrNull\n( /***/) //\u000d+\u000c6.8652113e-20 ;\u0009_.a\u000c=\nevaluateData\u000d\n( /***/) ;return\nb\u0009; /***/}\nfor ( _.round1\u000d\n=\u000d\n0  ; _.round1\u0009<= // c\n2 # c\n;\n_.round1 //\u000d++) {\u000d\nfunction h (b)\u0009{ # c\n_.c /* c */ =\u0009(\n-1.5 //\u000d) ;\nself.b  = 0.125\u0009| # c\n(\u0009evaluateData(\n)\u000c) /* c */ ;return 1e50 /* c */ ; }_.a = //\u000d1 # c\n- /* c */ ceil # c\n(\n0.005\u000d\n,\n! # c\n1\u0009)- // c\n(0\u000c|\u000d\n'Hello'|2147483520\u0009) // c\n; function //\u000dF( //\u000dr )\u000c{\u000c_.c=r; /***/d\n=\u000d\nr //\u000d;\u000creturn\nr; # c\n} /* c */ } # c\nreturn[ //\u000d{ /* c */ 3.4028235e38 , //\u000d7.218206e-16 /* c */ } ,\n{ /* c */ 0e0  , # c\n1.17549435e-38 /* c */ } , //\u000d{\n4294967296\u0009, // c\n890.074 /***/}\u000d\n] ;  "
    expect: { complete: true, diagnostics: [1309, 1103, 1103, 1103] }
  - name: program-443
    script: "_.a //\u000d= // c\n[\u000c'a.b' # c\n,\n'b' # c\n,\u000ctrue\n?\n'' /* c */ :\u000d\n'a:b:c'\u000c, 'b' ] # c\n"
    expect: { complete: true }
  - name: program-444
    data: { "1": 0, j: 0 }
    script: "if(\ntrue /***/){b # c\n=2}\nelse // c\n{ d /* c */ = zFromVector (Vector3f\u000c{false /***/? //\u000d1.5'j'M_2_SQRTPI\n?\u000c2\n: # c\n1.5\u000c, // c\n0 /***/1 ,\n-M_PI //\u000d}) // c\n}\nc # c\n= \ufeff /* c */ ;d\n=getDataOrNull //\u000d(:\u000c,0i\u0009) /***/"
    expect: { status: rejected }
  - name: program-445
    profile: kernel
    script: |
      function f(a, q, p) {
          return size('{1.00,2.00}') * p;
      }
      d = [false, true, f(-3, true, 2i), !false];
      function g(r, b) {
          return !(100i < M_LN2 <= M_E);
      }
      other.a = (+0i);
    expect: { variables: { d: { booleans: [false, true, true, true] } }, complete: true, diagnostics: [3501] }
  - name: program-446
    script: |
      d = 100i;
      d = 0.5;
      16.1138;
      b = -getDataOrNull(, c = ' %');
      d = "😀";
      c = 2.5;
      c = '+1';
      A = 3;
    expect: { variables: { A: { float: 3 }, b: { float: -0.0 }, c: { string: "+1" }, d: { string: "😀" } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
  - name: program-447
    script: |
      _.b = evaluateDataWithDefault((3) | ceil(100, 2.9999999));
      object.a = (evaluateDataWithDefault(+true));
      _.a = object.a++;
      b = -3i;
      function g() {
          b = +(b | '\"😀' ? 0 * 42.2385 : (object.a));
          return b;
      }
      size = -2i;
    expect: { variables: { b: { integer: -3 }, size: { integer: -2 } }, complete: true }
  - name: program-448
    profile: kernel
    data: { "1": { j: false, "0": [{ j: "Vector2f{1234.5678, 85.1611}" }], k: -0.25 } }
    script: |
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          for (round2 = 0; round2 <= 2; round2++) _.round1.b = round2.k;
          for (_.round3 = 0i; _.round3 <= 1; _.round3++) object.a = _.round1.j;
      }
      a = getDataOrNull('1', 'k', true);
      function f(p, q, q) {
          self.a = q;
          b = {1, self.a.j, 83.4842};
          return 1;
      }
      b = f(0.5, M_PI_4, 'a:b:c');
    expect: { variables: { a: { string: "a:b:c" }, b: { float: 1 }, q: { float: 0.7853982 }, round2: { float: 3 } }, complete: true, diagnostics: [1108, 3501, 1108, 3501, 1108, 3501, 1108, 1108, 1108, 3501, 1108, 3501, 1108, 3501, 1108, 1108, 1331, 1108, 1203] }
  - name: program-449
    script: "_.c = true ? cosh ( cosh 1e20 ) ) : - 1e10 ; b = true "
    expect: { status: rejected }
  - name: program-450
    script: |
      a = 0;
      d = 1i;
      d++;
    expect: { variables: { a: { float: 0 }, d: { integer: 2 } }, complete: true }
  - name: program-451
    script: "c\u000d\n=\u000d\n[\u0009! // c\nself.a, //\u000db++\u000d\n,stringToArray (\u000c' [ 7,2,1234.5678 ] ' /* c */ ) # c\n] ; //\u000dother.a  =\n[\nyfromvector /***/( /* c */ 2) /* c */ , /* c */ 845.475\n]  ;\n_.b\u000d\n=\u000d\n3; c /***/=2\u000c;  "
    expect: { status: aborted }
  - name: program-452
    profile: kernel
    script: |
      b = [-3, evaluateDataWithDefault([true, false, 0, true])];
      c = evaluateDataWithDefault(-5.50429e-3);
      pushBack(b, false);
      d = true;
      setnull(d);
      setnull(b);
      a = [evaluateDataWithDefault(2), d, d];
      function f(p, q, b) {
          function f(q, p) {
              pushBack(p, p, c, p);
              a = [b, p];
              return q;
          }
          return a;
      }
      b = [2147483648, false];
    expect: { variables: { a: { floats: [2, 0, 0] }, c: { float: -0.00550429 } }, complete: true, diagnostics: [1330, 1103, 1103, 1103] }
  - name: program-453
    profile: kernel
    data: { "": "removeAt ( c , a , / c.b ) ", j: 16777217 }
    script: |
      nan = [(0), getData('')];
      nan++;
      null = evaluateData('j');
      c = evaluateData('j');
      pushBack(c, getData('j'));
      if (c++) {
          function f(b, b, b) {
              b = c.k;
              d = -1i;
              return getData('j') | nan;
          }
          for (_.round1 = 0; _.round1 <= 1 && (null && true && true && false); _.round1++) {
              setnull(b);
          }
          for (_.round2 = 0; _.round2 <= 0; _.round2++) {
              _.b = d;
              _.b++;
              a = 0;
          }
      } else if (EVALUATEDATA('')) {
          self.a = null | null;
          f(c, [], self.a.j, c = c);
          a = evaluateData('');
      } else if (0.125) {
          insert(nan, null, [shop:black, 91.4517], [null.b], parent.a, [c, null, 0.788888, nan.k]);
          popBack(null);
          b = GETDATAORNULL('j');
      }
      removeAt(nan, nan.j, _.c);
      a = evaluateDataOrNull('j');
    expect: { variables: { a: { integer: 16777217 }, c: { integer: 16777218 }, nan: { floats: [0, 0] }, "null": { integer: 16777217 } }, complete: true, diagnostics: [1322, 1322, 1322, 1308, 1103, 1103, 1402, 1103, 1102, 1102, 1113] }
  - name: program-454
    script: "self.self = [ ] ; function f ( q , r ) { a = [ false , getDataOrNull ( r ) , function 1 ] ; _.b = true ; } "
    expect: { status: rejected }
  - name: program-455
    data: { j: {  }, "": ["c a.j ) "] }
    script: |
      self.b = 0i;
      if (evaluateData('')) continue;
      self.a = evaluateData('');
    expect: { variables: { a: { strings: ["c"] }, b: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-456
    script: "_.b /***/= //\u000d'aaa' /* c */ "
    expect: { complete: true }
  - name: program-457
    script: "function\u0009f\u000d\n( /* c */ a)\u000c{ parent.a=getDataOrNull\u000d\n( a /***/)  }\n_.c\u000d\n= /* c */ true ;b= /* c */ getDataOrNull( //\u000d) ; //\u000dfunction\u000d\ng\u000d\n(\u000cp\u000c,\nr )\u0009{\nreturn\u000cb # c\n; }"
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: program-458
    script: |
      b = ceil(true, 3);
      b = 'a:b';
      b = b;
      b = [3, 0i];
      a = b;
      GET(b, 2147483647i);
      b = 7i;
    expect: { variables: { a: { floats: [3, 0] }, b: { integer: 7 } }, complete: true, diagnostics: [1404] }
  - name: program-459
    script: "True = getData( ) ; function f ( r , { b = r ; return removeAt ( r , evaluateData () , 2i ) ; } "
    expect: { status: rejected }
  - name: program-460
    script: |
      object.a = 0;
      object.a = getData();
      self.a = round(2, GETDATA() / 0.1);
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1308, 1308, 1103] }
  - name: program-461
    script: |
      self.b = 0;
      _.c = 0i;
      b = false;
      c = [2 / 100, getData(), !'38nan.38', 3];
      c = b;
      getData();
      a = _.c;
      b = [' ', '0x 0x0x'];
    expect: { variables: { a: { integer: 0 }, b: { strings: [" ", "0x 0x0x"] }, c: { boolean: false } }, complete: true, diagnostics: [1308, 1103, 1101, 1308] }
  - name: program-462
    script: |
      if (true) {
          b = (2.5 * 7 | (-2.5 + 0 | -1 - M_2_PI) - 0 % 1000 * 0 % '7');
          a = {b - M_LOG2E, 0i * b / 100 % 1000, 0.203685};
      } else {
          c = 0.125 | false;
      }
    expect: { variables: { a: { vector3f: [16.057304, 0, 0.203685] }, b: { float: 17.5 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-463
    data: { j: 100, b: 1.00001, "1": "%_" }
    script: |
      function f(q, b) {}
      function g(q, b) {
          c = f(b | q | b | true, 0.5 + b);
          return true;
      }
      d = getDataWithDefault('1', 687.028 | 46341i);
      zFromVector({50.6741, M_2_PI});
      c = d.b;
      if ((evaluateData('1'))) d = d;
      function h(p) {
          a = d % 5i;
          return p;
      }
    expect: { variables: { c: { string: "d.b" }, d: { string: "%_" } }, complete: true, diagnostics: [1108, 0, 1308, 1101] }
  - name: program-464
    script: "d = [ 309.01 || 0i , false && 'aäba\u000db' && true , 0 == 3 ] ; d = 10 < 2.5 ; c = [ 18.9904 , 0.692262 , 3i == ] ; c = true "
    expect: { status: rejected }
  - name: program-465
    script: |
      c = evaluateData();
      function f(b) {
          return [true ? b : '45nan(', 'aaa'];
      }
      f(yFromVector({acos(c), d, c}));
      b = [acos(c), -100];
      function g() {
          c = b;
          pushBack(b, b, 'Hello');
          return 0;
      }
      function h(a) {
          g();
          b = [b, a, a];
          return 2;
      }
    expect: { variables: { b: { floats: [1.5707964, -100] }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1203, 1203, 1103] }
  - name: program-466
    script: |
      b = {!1, ceil(-81.3875, -3), 'p)+'};
    expect: { variables: { b: { vector3f: [0, -0.0, 0] } }, complete: true, diagnostics: [1203] }
  - name: program-467
    data: { k: false }
    script: |
      a = [3i, 2];
      self.a = getData('k');
      d = ['abc' ? self.a : self.a ? self.a : self.a, evaluateDataOrNull('k', self.a), self.a];
      function f() {}
      function g(r, q) {
          a = self.a ? true : q.b;
          return q.b;
      }
      _.a = self.a;
      function h(q) {
          g(0, [self.a, -1i, q.b]);
          object.a = q;
      }
    expect: { variables: { a: { boolean: false }, d: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-468
    data: { b: 0 }
    script: |
      d = 3;
      for (round1 = 0; round1 < 2; round1++) {
          if (-0.710008 < a >= 0.77121 < d && (true || true) && true && !round1.b) d = d;
          c = 3i;
          b = evaluateData('b', 2.5);
      }
    expect: { variables: { b: { type: "null" }, c: { integer: 3 }, d: { float: 3 }, round1: { float: 2 } }, complete: true, diagnostics: [1103, 1108, 1101, 1308, 1103, 1108, 1101, 1308] }
  - name: program-469
    script: "a = ( | (b ) | false ) ; other.a = 10 "
    expect: { status: rejected }
  - name: program-470
    script: |
      a = ifnull(c, 7i);
      if (inArray(Vector3f{a++, '0.00001' % 1000, fabs(a)}, [a % 1000, 0, false && false && false])) {
          b = (10 | a) - ceil(a, "" + '1 ' | 'a:b') + ceil(xFromVector({1234.5678, 7i, a}), !1.5);
          _.a = 1;
          break;
      } else if (false) {} else if (a <= 100) {
          _.a = 100;
          _.a = 3i;
      } else object.a = false;
      d = -1i;
      _.c = [0.404038, M_E, 'infpe+25', a];
      pushBack(_.c, 'infinity');
    expect: { variables: { a: { integer: 8 }, d: { integer: -1 } }, complete: true, diagnostics: [1103] }
  - name: program-471
    data: { j: 1e+19 }
    script: |
      c = ":a::";
      b = 7i;
      c = c;
    expect: { variables: { b: { integer: 7 }, c: { string: ":a::" } }, complete: true }
  - name: program-472
    script: |
      _.c = 100i;
      self.a = 7i;
      yFromVector({indexOf('x,y', [self.a, 100i, -3i, 0i]), 100, !_.c});
      _.c = getData();
      self.a = _.c;
      _.c = [':a::', 'Hello', 2.9999999, a];
      setnull(self.a);
      a = self.a;
    expect: { variables: { a: { string: "self.a" } }, complete: true, diagnostics: [1102, 1308] }
  - name: program-473
    script: |
      _.c = [true];
      self.self = ((getDataOrNull()));
      insert(_.c, _.b, getdataornull());
      popBack(_.c);
      M_PI = !_.c;
      c = a;
    expect: { variables: { M_PI: { boolean: true }, c: { string: "a" }, self: { type: "null" } }, complete: true, diagnostics: [1102, 1101, 1101] }
  - name: program-474
    data: { j: "aäbaäb", "0": "_" }
    script: "a = 1e-40 ; d = '%' '%' ; d = [ 5.91124 ] ; a = { 16777217 , 99999999999999999999i } ; "
    expect: { status: rejected }
  - name: program-475
    script: |
      self.a = -100i * -60.158;
    expect: { variables: { a: { float: 6015.8003 } }, complete: true }
  - name: program-476
    data: { b: "'a:b:c'" }
    script: |
      d = false ? -7 : (!-1);
      _.c = '-2147483649';
      for (round1 = 0i; round1 <= 2 && (true); round1 = round1 + 1) {}
    expect: { variables: { d: { boolean: false }, round1: { float: 3 } }, complete: true }
  - name: program-477
    script: "self.a = 1;\n_.a.k = getDataOrNull() ? 'ab' : '1';\nc = getDataOrNull();\n_.b = '0\u0009009';\nremoveAt([getDataOrNull(), !_.b], True);\nobject.a = 3;\nd = [];\n"
    expect: { variables: { a: { float: 1 }, c: { type: "null" }, d: { floats: [] } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-478
    script: |
      _.b = '';
      for (_.round1 = 0; _.round1 <= 0 && (evaluateDataOrNull()); _.round1++) {
          a = log(_.round1);
          d = false ? a : a;
          _.c = log(a);
      }
      self.b = '';
      d = 'Hello' | false;
      _.c = 0;
    expect: { variables: { b: { string: "" }, d: { string: "Hello0" } }, complete: true, diagnostics: [1101] }
  - name: program-479
    script: "b\u0009= [-\u000d\n\"\\\"\"\n, //\u000d14.2688\u000c,\u000c1i];d //\u000d=( b //\u000d== /* c */ - // c\n100\u000d\n||3i==3 //\u000d== //\u000db\u000c==2i //\u000d||\u0009false\u000d\n||\nbtrue # c\n)\u000d\n;"
    expect: { variables: { b: { floats: [-0.0, 14.2688, 1] }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-480
    script: "c = 3i;\na = '[]';\nif (yFromVector({10, -100})) {\n    a = true;\n    a = false | c | string('9nan 9', '--f\u0009.');\n    d = a;\n} else if (true) c = false; else if (0i) {\n    nan = a;\n    a = 7i;\n} else b = true;\na = 0.1;\na = c;\nb = shop:black;\nb = '1.';\n"
    expect: { variables: { a: { integer: 3 }, b: { string: "1." }, c: { integer: 3 }, d: { string: "039nan 9" } }, complete: true, diagnostics: [1101, 1102, 1101] }
  - name: program-481
    data: { "k.j": true }
    script: |
      a = [];
      d = [];
      if (evaluateDataWithDefault('k.j', true)) d.b = evaluateData('k.j');
      function f(q, p, b) {
          insert(d, a.b, 7i);
      }
      c = 0;
      d = {d.k, M_LOG2E, 'ee+25'};
      f(c, c, true);
    expect: { variables: { a: { floats: [] }, c: { float: 0 }, d: { vector3f: [0, 1.442695, 0] } }, complete: true, diagnostics: [3501, 1108, 1203, 1203, 1402] }
  - name: program-482
    script: |
      d = [];
      _.a = 3i;
      d = evaluateData() | d | 3i | ('Hello' == 0 == 100i) != d;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1308] }
  - name: program-483
    data: { b: 1000000000000000.0 }
    script: |
      b = [getData('b', Vector2f{2.5, 1234.5678}), 2, 61.886 <= false, true || false || false];
      c = evaluateDataWithDefault('b', Vector2f{-2.5, 1.5});
      if (true) {
          b = [removeAt(c, c), b.j - c - b.k];
      } else if (c < c - 2.5) {
          get(c, 'a');
          return !c;
      }
      if ((evaluateDataOrNull('b'))) {
          b = 'a b';
          a = c;
      } else if (c) {} else {}
      set(b, 100i, ['abc', c, 702.224, c]);
      insert(b, c.j, c);
      function f(p, p, p) {
          object.a = p.j;
          d = [c.j, p, 1];
          return p.b;
      }
      stringToVector2f(c);
    expect: { status: aborted }
  - name: program-484
    script: "+for(\u000c=\u000d\n0 ;\u0009round1<= // c\n0&&(\u000cfalse  )\u000d\n;round1++ //\u000d)\u0009{} /* c */ "
    expect: { status: rejected }
  - name: program-485
    script: |
      d = [];
      a = 0;
      b = 1i;
      a++;
      a.k.j = '\\';
      d = substring('\'\'', -1, b);
    expect: { variables: { a: { float: 1 }, b: { integer: 1 }, d: { string: "" } }, complete: true, diagnostics: [3501] }
  - name: program-486
    script: "if\u000d\n(  evaluateData  ( /* c */ ) /* c */ ||false // c\n== /***/-\n1i\n||\u000d\nevaluateData //\u000d( ) //\u000d){connection.i\u000c=3i // c\n;\u0009_.b =evaluateData ( //\u000d)\n; /* c */ a /***/= # c\n0.985494 //\u000d}\u000d\nelse\u000d\nif\u000c(true  )\u0009{\u000cif  (\n!  (  10  <=\n1 /* c */ >= //\u000d0.15615 /***/) )\u000d\n{}if (false\u000c)\u000cself.a = /***/evaluateData\u0009( )  ;} # c\nelse //\u000dobject.a  = // c\nround\u0009( -  1i, /***/100i) /***/;\nfunction /* c */ f\u000d\n( /***/p  ,  q // c\n,r\n)\u000c{\u000ca= q /* c */ ; # c\nreturn q\u000c==r /***/==\u000d\nself.a //\u000d; //\u000d}\u0009_.b=\u000d\n2 //\u000d"
    expect: { complete: true, diagnostics: [1308, 1101, 1308, 1101] }
  - name: program-487
    script: "parent.a // c\n= M_LN2 // c\n;\u000d\n"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-488
    data: { k: {  } }
    script: |
      c = [evaluateDataOrNull('k'), 16777217i];
      function f(q, b, p) {
          d = getData('k');
          return (b.j | q | p) | d | 1.0001 * b | evaluateDataWithDefault(q, b, p);
      }
    expect: { variables: { c: { integers: [0, 16777217] } }, complete: true, diagnostics: [1102] }
  - name: program-489
    data: { b: null, "k.j": -3000000000, k: "d  == c\u000d\n== # c\nc # c\n!=  a # c\n|| /***/" }
    script: "b # c\n= /***/evaluateDataWithDefault( /***/'k'\u000d\n,Vector2f{ // c\n2.5 ,0},b # c\n= /***/0 /* c */ );b=\u000c!\u0009( /***/+b 2i\u0009!=( //\u000d0i== /***/false /* c */ ==b # c\n) //\u000d) //\u000d;  b /* c */ _.a= // c\ngetData( 3) # c\n"
    expect: { status: rejected }
  - name: program-490
    profile: kernel
    script: "d\u0009= [ /* c */ 100i, //\u000d1\u000d\n,'25.nan25' # c\n?0\u000c: /* c */ 99999999999999999999i ]\u000d\n;\u000cfor(round1 = /* c */ 0 # c\n; // c\nround1\u000d\n<=\u000d\n1 ; # c\nround1 # c\n++ // c\n)get\n(\u000cd\n, //\u000dc)\u000d\n;  b = //\u000d-\u000d\n1 ;continue // c\n= c\u0009;\u000cself.b\n=  false /***/;\nremoveAt  (\nd  ,\u000d\n-\u000d\n100i\n) # c\n; /* c */ inf //\u000d=[ d\u000c]\u000d\n; /* c */ b /***/= d /***/"
    expect: { variables: { b: { floats: [100, 1, 0] }, continue: { string: "c" }, d: { floats: [100, 1, 0] }, inf: { floats: [0] }, round1: { float: 2 } }, complete: true, diagnostics: [1310, 1101, 1102, 1102, 1113, 1103] }
  - name: program-491
    script: "c\n= true # c\n| // c\n(46341i /* c */ |1 /***/| // c\n1.5705049e15 // c\n+\nstringPart # c\n(\u000c'aaa' //\u000d,'aa' //\u000d, //\u000d-0i // c\n,\u000d\n'a b'  ))\u000c;\nd =\u000c( -\u000d\n1 + -\u000c2147483647i\n>=cos( //\u000d1234.5678)\u000d\n<= //\u000d7 <=-1.5 /***/)|  (3  )  | /* c */ true //\u000d; self.b=\ncos # c\n( // c\nindexOf // c\n(3 ,\n[  'x,y'\u000d\n] /* c */ )\u0009)\u000d\n%1000 /***/% /* c */ 2\u000d\n;\u0009for\n( // c\nround1 /***/= 0 ; round1<=2 ;round1  = round1 # c\n+1\u000c) // c\n{ /***/self.a\n= false ;}object.a=\u000d\nself.b ;"
    expect: { variables: { a: { boolean: false }, b: { integer: 0 }, c: { string: "1463411.00" }, d: { string: "03.001" }, round1: { float: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-492
    script: |
      a = -(3 | COS(1.71173));
      _.c = yFromVector(Vector3f{-0.126631 % '7', 1, atan2(0i, true)}) >= 72.7713;
      function f(b, b, r) {
          self.a = 0;
          atan2(r, 100);
      }
      function g(a, q, b) {
          a = a;
          a = true;
          return q;
      }
      self.b = a;
      self.b = false;
    expect: { variables: { a: { float: -3 }, b: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-493
    script: "c\u000c= # c\n(\u000d\n( /***/100i # c\n-0.723667 /***/|\n39.9106 /***/)\u000d\n* /***/( 1\n* 0.005\u0009)\u0009)\u000c% /***/1000; object.a =  0i; /***/if(  false\n)\nreturn'p' //\u000d;else /***/if\u000d\n( # c\nfalse\u000d\n) /***/{ # c\nobject.a= //\u000dc; self.b =0i // c\n;set /***/( // c\nobject.a , /* c */ 'a b' , # c\n[ //\u000d0,- /* c */ 2i # c\n,\u000d\n7]\u000c)\u000d\n}\u0009else if\u000d\n(true ){  } /* c */ _.c ='inf' ; /***/_.c /* c */ = //\u000d-2147483648\u000d\n;\u0009"
    expect: { variables: { c: { integer: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-494
    data: { "": { k: 1 }, "k.j": -0.25 }
    script: "Vector3f */ ; "
    expect: { status: rejected }
  - name: program-495
    script: "b\n=getData(  ) # c\n;\nc /* c */ = 2 ; "
    expect: { variables: { b: { type: "null" }, c: { float: 2 } }, complete: true, diagnostics: [1308] }
  - name: program-496
    script: "a\u000d\n=(\u000ctrue )\u0009; /* c */ function //\u000df /***/(r // c\n,  r,r /***/)\u000d\n{ return  r\u000d\n? - # c\n0: /***/r;\u0009}\u000d\nf /***/( 10,\u000cf # c\n(  2  ,3 - # c\n418.534 , /***/true  ) ,\nfalse  ?\u000d\n2\u000c| // c\n100i // c\n:\u000938.1667 # c\n)  ;function g // c\n( /* c */ q , p\n){\nd = p  ;\nf\u0009(q\u000d\n, q  ,'äö$')\u0009; return\u000d\np\u000d\n; /***/}\u0009c /* c */ = // c\na /***/; /***/"
    expect: { variables: { a: { boolean: true }, c: { boolean: true }, r: { float: 10 } }, complete: true, diagnostics: [1331, 1331, 1331, 1331, 1331] }
  - name: program-497
    profile: kernel
    script: "c /***/=  [2.5 /***/, '2147483647'/  388.663, 100i /0.125 // c\n]\u0009;b\u0009= /* c */ ('389e' // c\n) ;  continue\u000c=\nc\n&& //\u000db ++\u000d\n; /* c */ for # c\n( /***/round1 /* c */ =0 /* c */ ;round1 //\u000d<  3 //\u000d; // c\nround1 = /* c */ round1+ 1 ) {a= /* c */ removeAt\u000c( // c\nc\u000c,\u000c+ b /* c */ -acos\u000c(\u000c'2147483648' /* c */ ), 3i /* c */ ) /***/}a=\u00092i"
    expect: { status: aborted }
  - name: program-498
    script: "b /* c */ =true |(\u000d\n( // c\nfalse /***/)\n) # c\n|  1\u000d\n|\n(true\n| /* c */ '0x.8' //\u000d)\u0009;\u000cfunction\u0009f /***/(r // c\n)  { //\u000dreturn\u0009r # c\n| /***/length( /* c */ 2 /***/) // c\n;}\u0009function //\u000dg(b\u000d\n) { // c\nc /***/=\u0009b  |\u000d\n( b # c\n| b\u0009| # c\nb // c\n) | f\u000d\n( # c\nf /* c */ (true )\u000c) | b /***/; //\u000db // c\n= //\u000db //\u000d;\u0009return asin(M_PI)\n; # c\n} // c\npopBack ('abc'\n)\u000d\n; //\u000dfunction // c\nh  ( b // c\n,q\u000c,a ) { /* c */ insert( // c\nb\u000c,b // c\n,[ // c\n]  )\u0009;pushBack /* c */ (\u0009a # c\n,  true) # c\n;return\u000d\n[\n]\n; // c\n} # c\nfunction /***/F\u0009( /***/q /***/,  a  ,  q ) {exp /* c */ ( /***/q )\u000c; /***/return\u0009[\na\u000d\n,\u000c0 /***/, 100i  ] # c\n;} /* c */ d /* c */ =3;\nfunction f # c\n(\u000cb # c\n,\u0009r\n,\np // c\n)\u000d\n{d # c\n=false ;return\u000d\np  ;\u000c}  a\u000d\n=- // c\n1e-30 // c\n;\u000c"
    expect: { variables: { b: { string: "101.0010x.8" }, d: { float: 3 } }, complete: true, diagnostics: [1330, 1402] }
  - name: program-499
    script: "false ; b = 1i; b = ( != '[1.00]' ) "
    expect: { status: rejected }
