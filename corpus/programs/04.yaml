section: corpus
source: generated
cases:
  - name: program-1000
    script: |
      b = -100i;
      a = +b;
      a = !evaluateData() || true;
      d = false;
      d = a;
      a = (getData() | substring('b', b, d) | 'x,y' | b);
    expect: { variables: { a: { string: "nullx,y-100" }, b: { integer: -100 }, d: { boolean: true } }, complete: true, diagnostics: [1308, 1101, 1308, 1101] }
  - name: program-1001
    script: |
      _.a = [{7.8889576e-4, 7i, 2.3748361e24}, {-848.07, 7.61271, 1.17549435e-38}, {0.921775, 0.125, 16777217i}];
      if (false) {}
      _.a = [];
      a = ('a');
      if (like(evaluateData(), 'a:_')) {
          _.a = a;
          c = 'ab';
          a = [-2];
      } else if (true) {
          object.a = 0i;
          a = Vector3f{4.4690795e28, 0.125, 10};
          a = true;
      }
      _.c = [-16777217i, 8388608.5];
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1308, 1304] }
  - name: program-1002
    script: "self.b = ( // c\nIFNULL (\u0009b\n,\nM_PI_4\n| // c\n0i ) # c\n);b=\u000c[\u0009getData //\u000d(\n)\n, /***/false\u000d\n? # c\n3 //\u000d:\u0009self.b, //\u000d71.314 /***/, //\u000d-\u000c10  * 2i /***/] /* c */ ;_.a\u0009= // c\n! ((\u0009b // c\n)) /***/; /* c */ self.a= //\u000d( /***/(\u000cstring /***/(\" \"\u0009) )\u000d\n); //\u000da\n= // c\n2i\n;  a\n= /***/true ;\u0009object.a =\u00092i /***/;\u000c"
    expect: { variables: { a: { boolean: true }, b: { floats: [0, 0.79, 71.314, -20] } }, complete: true, diagnostics: [1308, 1103, 1101, 1102] }
  - name: program-1003
    script: |
      _.a = Vector2f{007, -3.8773};
      setnull(d);
    expect: { complete: true }
  - name: program-1004
    script: "d /* c */ =(\u000d\nevaluatedataornull /* c */ (\u000c)  ) // c\n;\u0009pushBack\u0009( // c\n2 , // c\n[ _.b // c\n| // c\n-\u00091, /***/evaluateDataOrNull /* c */ ()\u000c, // c\n'0x.8' # c\n==\n'Ep\u0009' # c\n==2==\u000c-0.1 /***/,evaluateDataOrNull (  ,)] //\u000d)\n"
    expect: { status: rejected }
  - name: program-1005
    script: |
      b = 1;
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          if (7i == 'e') {
              d = [];
              a = [{b, 16777216, 2.5}, {2147483648i, b, b}, {0.015, 1e20, 2.2465275e21}];
              c = Vector3f{fmod([d, d], b), -2, b * b};
          } else if (in(1i | 1.5 | -1 | b, getDataWithDefault({7, 3i}, ' finfpnan'))) {
              b = floor(100 - b + _.round1 - M_LN10, 100i) / (100i + log(b)) * log10('9' * 1e-30);
              c = (getDataWithDefault("1.", [-2, 631.879]));
          }
      }
      c = 1;
      a = [100i, true, false, false];
      function f() {
          return '';
      }
    expect: { variables: { a: { integers: [100, 1, 0, 0] }, b: { float: 1 }, c: { float: 1 } }, complete: true, diagnostics: [1310, 1102, 1102] }
  - name: program-1006
    script: "inf //\u000d=0\u000c; # c\nfor ( /***/round1= 0\u000d\n;round1\n<= 2; round1 /* c */ ++) {\na // c\n= [ evaluateData (\n),\u0009evaluateData // c\n() ,\n'b' /***/]  ; /***/_.c\u000c= /* c */ [ // c\ninf // c\n, /***/7  , // c\n0.125\u000d\n]  ; } for //\u000d( _.round2= /* c */ 0i /* c */ ;_.round2 <=3 /* c */ ;\u0009_.round2\u000d\n= /***/_.round2\u000d\n+ // c\n1\u000c)\u0009{if\u000d\n(\ntrue ) /* c */ nan # c\n= // c\n[  ] // c\n; // c\nelse\u000ca /* c */ =\u000d\nshop:black; }\u000c"
    expect: { variables: { a: { strings: ["null", "null", "b"] }, inf: { float: 0 }, nan: { floats: [] }, round1: { float: 3 } }, complete: true, diagnostics: [1308, 1308, 1308, 1308, 1308, 1308] }
  - name: program-1007
    script: "b # c\n= /***/['\u0009+p' // c\n,\nstringPart\u0009('aäb€' # c\n, /***/'0' # c\n, //\u000d0 //\u000d, '1e2'), // c\n( \"inf\" // c\n) /* c */ ];\u0009c = 'a\\nb\u0009' ;b //\u000d= (\n0| 0i\u000c|  10  ) /\u000c(\u0009'[1.00]'\u000c)  <= # c\n100 //\u000d;c  =  (2 //\u000d);\u000d\nd=\u000cevaluateDataWithDefault\u0009( /***/length( /* c */ ['%'\u000d\n,\u000d\n'äöa\\nb' // c\n,\u000d\n'a\\nb' //\u000d, /***/'-2147483649' // c\n] ))  <= c\u000d\n; // c\nc /***/= // c\n0 ; // c\nxFromVector\n( # c\n{\u000d\n2\n, 7.64465  ,'1e' # c\n} //\u000d) //\u000d"
    expect: { variables: { b: { boolean: true }, c: { float: 0 }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1111, 1203] }
  - name: program-1008
    profile: kernel
    script: |
      sqrt(-7);
      d = 'null';
    expect: { variables: { d: { string: "null" } }, complete: true, diagnostics: [1112] }
  - name: program-1009
    data: { k: 100, "": "a" }
    script: "function f ( a ,a , b ) { return { b % '7' *a/ 1i , break b| a , a } ; } _.b = 1 ; _.c = f ( } } Vector2f { 7i , 2.5 } , ! 2 , EVALUATEDATA ( '' ) ) "
    expect: { status: rejected }
  - name: program-1010
    data: { j: 16777217 }
    script: "c=\u0009getDataOrNull\u0009(\u000d\n'j' ) ; /* c */ c\n=getData\u000d\n( /* c */ 'j'\u000d\n) //\u000d; // c\nif (\nevaluateData ( /***/'j' ,  false) || /***/c.b\u0009||\u000ctrue // c\n)\u000ctrue // c\n; // c\nc++;\u000d\nc.k\u000c=b;b /***/=c\u000c"
    expect: { variables: { b: { integer: 16777218 }, c: { integer: 16777218 } }, complete: true, diagnostics: [1308, 1101, 1108, 1101, 3501] }
  - name: program-1011
    data: { "0": [] }
    script: |
      c = (+0i);
      A = getData('0');
    expect: { variables: { A: { type: "null" }, c: { integer: 0 } }, complete: true, diagnostics: [1308] }
  - name: program-1012
    script: |
      for (round1 = 0i; round1 <= 0; round1++) {
          self.a = a;
          object.a = parent.a;
          for (round2 = 0; round2 <= 2; round2++) {
              self.a = (true);
              _.a = '25f' | "#";
          }
      }
      function f(q, q, p) {
          M_PI = '38fnan+';
      }
      object.a = ')';
      _ = false;
      function g(a, p) {
          object.a = object.a;
          return a;
      }
      _.a = 'pinf( ';
    expect: { variables: { _: { boolean: false }, a: { boolean: true }, round1: { integer: 1 }, round2: { float: 3 } }, complete: true, diagnostics: [1101] }
  - name: program-1013
    script: "b /***/=[\u000cnan\u000c, // c\n2 // c\n, '145nan('] ;self.a=\u000d\n'b'\u0009; # c\nself.a=\u000d\nevaluateData(); # c\npushBack(b, # c\n- 1234.5678 /* c */ ) /***/;  M_PI\n=  []\u0009; pushBack\n(b\u000c, //\u000d1234.5678 # c\n);self.a\u000c= /***/354.726"
    expect: { variables: { M_PI: { floats: [] }, a: { float: 354.726 }, b: { strings: ["nan", "2.00", "145nan(", "-1234.57", "1234.57"] } }, complete: true, diagnostics: [1308] }
  - name: program-1014
    script: "c = ( false ) ? 2i : c ; c k = 1 = 2 ; function f ( ) {inf = 756.82 ;return [ { inf ,- 100 , 100 } , { ] d , inf , a } , { c , 10, 'a b' } ] ; } "
    expect: { status: rejected }
  - name: program-1015
    script: "a=100i ; //\u000dd // c\n=  round( 0.125 /* c */ +  3, // c\nround # c\n( // c\n'a:b'\n- /* c */ 0  +M_SQRT2\n,\u000c2 //\u000d) /* c */ )  ; // c\nb= //\u000devaluateData\u0009(\u000c)\u0009|\u000cevaluateData\u000c( /***/) /***/; // c\nb= # c\n1.5 //\u000d; /* c */ _.b\u0009=evaluateData /***/(b\u000c)\n; _.a =\u000c'45459'"
    expect: { variables: { a: { integer: 100 }, b: { float: 1.5 }, d: { float: 3.1 } }, complete: true, diagnostics: [1103, 1308, 1308, 1308] }
  - name: program-1016
    profile: kernel
    data: { "0": "'a'", "": [-5], b: {  } }
    script: |
      _.c = [-0.1, getDataWithDefault('0', 2), 2.5];
      function f(r, q, q) {
          object.a = [false, q];
          b = size(q | r);
      }
      _.c.b = 'a:b:c';
      d = 0;
      function g(p, q, p) {
          _.a = evaluateDataWithDefault('b', p);
          self.b = 0.125;
          return d;
      }
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1017
    script: |
      _.b = (log10(1234.5678) - 'a:b' + 3i - 1.5) + 0.1;
      self.b = 'abc';
      function f(b, q, p) {
          self.b = false;
          intersection({10, q, 100i}, []);
          return q;
      }
      self.a = 1;
    expect: { variables: { a: { float: 1 }, b: { string: "abc" } }, complete: true, diagnostics: [1103] }
  - name: program-1018
    data: { k: { k: 1e+19 }, b: true }
    script: |
      a = ['', getdatawithdefault('k', b), true | 3i | c];
      function f(a, b) {
          a = '.5';
          d = b;
      }
      function g() {
          a = 'a:b:c';
          return (f([1, a], [a.b, 0i]));
      }
      function h(a) {
          return -"nanE";
      }
    expect: { variables: { a: { strings: ["", "{\"k\":9999999980506447872.00}", "13c"] } }, complete: true }
  - name: program-1019
    script: "M_PI 0 [ = ]; "
    expect: { status: rejected }
  - name: program-1020
    profile: kernel
    data: { k: [-3000000000, -3000000000, true] }
    script: "function f /***/(r //\u000d,  a ,\u0009b /* c */ ){\u0009if ( /* c */ evaluateDataOrNull( // c\n'k'\u000d\n,  1 /* c */ ) // c\n) { get\u0009( # c\na,- # c\n0\u000c) ;_.a.k /* c */ =\u000d\na.k # c\n;\u0009}\nelse\u000c{c\n= // c\ngetDataWithDefault\u000c( /***/'k' ,\u000d\n1 /***/,c\u0009- /***/1. ) ;b= /* c */ 2.5 //\u000d; /***/a\u000c=\u0009{ // c\n7  , # c\nc  ? //\u000dc\u000d\n: // c\na # c\n? // c\nr.b : c  , 291.715\u000c}  }\u0009return\u000d\n[\n3.4028235e38\u0009]\u0009;\u000d\n} /***/function g\u000c(q /* c */ , //\u000dr , //\u000dp /***/) // c\n{\u000d\nc //\u000d=\n! # c\nifnull\u000c( // c\nc // c\n, false? /* c */ r :\u0009b # c\n)\u000c; b=ifnull\n(a ,  false /* c */ )}nan=  [ /* c */ false // c\n,ifnull( //\u000da //\u000d,'abc'\n),\u0009true, // c\nd\u000d\n] // c\n; // c\n"
    expect: { variables: { nan: { booleans: [false, false, true, false] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1021
    script: "function f(a) {\n    return -0;\n}\n_.c = (0);\nfunction g(p, a, r) {\n    object.a = r;\n    a = object.a;\n    return Vector3f{r, 0.005, 1};\n}\nself.a = 'E4525';\nc = '\u0009';\nd = false;\nc = c;\n"
    expect: { variables: { a: { string: "E4525" }, c: { string: "\u0009" }, d: { boolean: false } }, complete: true }
  - name: program-1022
    script: "a = 2;\nc = (a != 'nan\u000925f' == false && true) | false;\n_.c = 1234.5678;\nobject.a = true;\n"
    expect: { variables: { a: { float: 2 }, c: { string: "00" } }, complete: true }
  - name: program-1023
    script: |
      a = 100i;
      if (false && false && isnull(d) && ':a::' == 'a b' != 0.5) {
          d = {-0.125, length([]), exp(M_LN10)};
          a = like('', ':%%_');
          if (a) {
              a = log(log(-M_PI) % 3.5);
          } else {
              d = exp(10);
              c = false;
              10;
          }
      } else {
          a = Vector3f{0.1, 0.125, 100};
          b = 1234.5678;
      }
    expect: { variables: { a: { vector3f: [0.1, 0.125, 100] }, b: { float: 1234.5677 } }, complete: true }
  - name: program-1024
    script: "a\u000d\n=\u000d\n[\nindexOf // c\n( /***/3 3.6136454e-32\u000d\n[  ] //\u000d)\u000c, /***/7i //\u000d, /* c */ 2147483647i // c\n, // c\ngetDataWithDefault (- # c\n3i )] /* c */ ; # c\n(\u000c[ //\u000dtrue?3i //\u000d:\u000d\n3i\u000d\n? , /* c */ :\n2 ,\nfalse\n? # c\n2i // c\n: ,  get // c\n( a  ,\n7i\u000d\n) , /* c */ 10 /***/]\n)\n"
    expect: { status: rejected }
  - name: program-1025
    script: |
      d = 3i;
      b = d;
      set(d, 1, -2);
      d = 3;
      d = [];
      c = evaluateDataWithDefault(--0e0 / b);
      d = evaluateDataWithDefault({0i, 2.5});
      a = {1e50, 2i};
    expect: { variables: { a: { vector2f: [0, 2] }, b: { integer: 3 }, c: { float: 0 }, d: { vector2f: [0, 2.5] } }, complete: true, diagnostics: [1309, 1402] }
  - name: program-1026
    script: "a  = 3; c # c\n= // c\n' aäb' // c\n; /* c */ c=\u000c7i //\u000d;c\u0009=evaluateDataOrNull //\u000d( ) ?\u000c+'abc' :  2 /***/;  a  =\u000d\n! /* c */ inArray // c\n( # c\n[  !\ntrue // c\n,\n!false  , //\u000devaluateDataOrNull\u000d\n(\n)\u000d\n, /* c */ ( /* c */ 1234.5678\u000c) # c\n] /* c */ ,\u000c[ // c\nindexOf ( # c\nVector3f /* c */ {2.333  ,100i\n, -M_PI_4 # c\n}\u000d\n,1 //\u000d) , ( // c\n7i\n) # c\n,\u000d\nlength ( [ //\u000dc //\u000d,\u0009c  ]) /***/,\u000d\n9.78438 /* c */ ] //\u000d) /***/;c /***/= /* c */ ( /* c */ 36.8376 /* c */ > -\n3> // c\nM_LOG2E  >=\u000d\n0.5 //\u000d&&\ntrue\n)|\u000ctrue ; /* c */ b =\n-2;\u000c"
    expect: { variables: { a: { boolean: true }, b: { float: -2 }, c: { string: "01" } }, complete: true, diagnostics: [1102, 1101, 1103, 1402, 1103] }
  - name: program-1027
    script: |
      c = (100 > 3);
      ;
      a = Vector2f{92.7067, 6.236295e14};
      d = 2;
      b = d ? ":a::" : 'a:b';
    expect: { variables: { a: { vector2f: [92.7067, 623629500000000] }, b: { string: ":a::" }, c: { boolean: true }, d: { float: 2 } }, complete: true }
  - name: program-1028
    script: |
      function f() {
          c = 60.971;
          function Tools.f(a, _.a, p) {
              c = p;
          }
          return '.';
      }
      function g(q) {
          function g(q, a) {
              a = (a);
              b = "0x1p2";
              return [];
          }
          for (round1 = 0i; round1 <= 1; round1++) {
              c = 7i;
              ;
          }
          return [f(), q + -2.5 + M_E, 3];
      }
      c = false || 2 == false;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1029
    data: { "0": { "1": { j: "a", "k.j": 1e+50, b: "float(a | '\u2028a\\nb' + b.b)" }, "": {  } }, k: { "1": [1.00001, [null, "d++ | c | 0.5"]], k: "a b", j: { "1": "d.j", j: "pow(float(b.k), 2.5)" } } }
    script: "evaluateDataWithDefault\u000c( /***/_.a // c\n'0' , /* c */ '1'\u000d\n,'j'\u000d\n,\nfalse) // c\n;\nsetnull\u000c(c\u0009) /***/; /***/\u000b\n"
    expect: { status: rejected }
  - name: program-1030
    script: |
      _.b = +1.065238e22 >= 2.9999999;
      b = 3i;
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-1031
    script: "a // c\n= /* c */ 2.5 ;\u000cparent.a\u000c=( # c\n( /***/'a\nb') # c\n) # c\n;a = - // c\n7i\u0009; //\u000db\n=\u000c-  (\n'aaa' # c\n|\n'b' -100i\u0009)  |\u000d\na;a\u000c=\n!\n! // c\ntrue "
    expect: { variables: { a: { boolean: true }, b: { string: "100.00-7" } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-1032
    script: |
      a = true;
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {}
      a = a ? evaluateDataWithDefault(-1) : 0;
    expect: { variables: { a: { float: -1 } }, complete: true }
  - name: program-1033
    script: "c = // c\n3; /* c */ c= /***/0i\u000d\n|\n(\u000d\npow // c\n(100 , # c\n0.125\u000c) # c\n>= 7i # c\n)|0i;  d\u000c=\u000d\nc\u000d\n; d\u000d\n= # c\n(\u000d\nfalse||true # c\n||false) /* c */ && // c\nsize( //\u000dd\u000c)  != /* c */ size /* c */ (  c)&&  true\u000c"
    expect: { variables: { c: { string: "000" }, d: { boolean: false } }, complete: true }
  - name: program-1034
    data: { "0": "false", j: ["[-0 != a == d == a, 1. + b, d, true]", "'Hello'", "d"], k: "evaluateDataWithDefault(getDataOrNull())" }
    script: "object.a = [ 100i , 1i - M_E - 2 - M_PI ,; ( 'j' ) 2 , 'a:b' , , ( 0.005 ) ] ; function f (r ) { r ++ ; return getDataOrNull (1234.5678 > r , r.j ) / + r evaluateDataWithDefault ? } "
    expect: { status: rejected }
  - name: program-1035
    script: "if (true) a = ceil(atan2(float(true), float(-0)), 7i);\nfloat(indexOf(substring('a\u000dbä', 3i, 7i), stringToArray('Vector3f{1,100}')));\nb = substring(substring(('ä\u0009'), 0.290349 | 0.1747, 0i), 1i, -3i);\nd = evaluateDataOrNull();\nb = ((-10));\na = b;\n"
    expect: { variables: { a: { float: -10 }, b: { float: -10 }, d: { type: "null" } }, complete: true, diagnostics: [1301, 1402, 1103] }
  - name: program-1036
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) a = _.round1;
      d = ifnull(b, b);
    expect: { variables: { a: { float: 2 }, d: { string: "b" } }, complete: true }
  - name: program-1037
    script: |
      object.a = 1;
      for (_.round1 = 0; _.round1 < 2 && (true && false); _.round1++) {
          if (evaluateData('abc') != 0i) {} else if (false) {
              0.5 * (100);
              object.a = _.round1;
              self.b = _.round1;
          }
      }
      object.a = length(+1i) | M_PI;
      c = 'x,y';
      b = 1i;
    expect: { variables: { b: { integer: 1 }, c: { string: "x,y" } }, complete: true, diagnostics: [1402] }
  - name: program-1038
    profile: kernel
    script: |
      d = 100i;
      d = [d, 'aaa' | 100 + d, d * d];
      c = 0.5 | removeAt(d, true ? 2 : 0 ? 100i : 2);
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          b = 'abc';
          a = true;
          set(d, _.round1, _.round1);
      }
      pushBack(d, c);
      pushBack(d, c, c = 100i);
      a = '';
    expect: { variables: { a: { string: "" }, b: { string: "abc" }, c: { string: "0.500.00" }, d: { floats: [0, 1, 10000] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1404, 1103, 1103] }
  - name: program-1039
    script: "function /***/\u000b // c\nf\u0009( /* c */ a /* c */ , // c\np\u0009, /* c */ r //\u000d) //\u000d{_.a //\u000d=[ //\u000d( r // c\n)\u0009, /***/( //\u000d'Hello'\u000d\n), /***/'.5'  ] ;\nreturn [\u000d\n1\u0009,\u0009a\u000d\n,'045019' # c\n]\n; # c\n}\u000d\n"
    expect: { status: rejected }
  - name: program-1040
    script: "_.b  = /* c */ [\u00091i ] /* c */ ;\nobject.a # c\n= # c\npopBack\u000c( //\u000d_.b  ) /***/; //\u000dself.b= /* c */ get( // c\n_.b , 2  ) /***/; //\u000d'p'\u0009;if //\u000d( 0 //\u000d) /* c */ {b\u0009=\u000d\n1i\u000c;\u0009popBack //\u000d(\u000d\n_.b ) ; # c\n_.c= //\u000dexp( // c\n10)\u000d\n<\u000ctrue ?(1234.5678)\n|\u0009(\nfalse # c\n? //\u000d3i //\u000d:0.5 ) /***/:\u000d\n')0' /***/+16777216 | // c\n4.3223 # c\n|\u000d\n0.00009999\u000d\n} else\n{ //\u000dd =2147483647i }b\n=  2i\u0009; # c\n_.b=\u000d\n100i\u000c; /* c */ "
    expect: { variables: { b: { integer: 2 }, d: { integer: 2147483647 } }, complete: true, diagnostics: [1404] }
  - name: program-1041
    script: |
      b = [3 != 1, 'TRUE', '1e'];
      a = false;
      d = Vector3f{3, 'TRUE', '-2147483649' * 0.1 % 3.5};
    expect: { variables: { a: { boolean: false }, b: { strings: ["1", "TRUE", "1e"] }, d: { vector3f: [3, 0, -1] } }, complete: true, diagnostics: [1203] }
  - name: program-1042
    data: { k: ["a", "Vector3f{getDataWithDefault([d, c]), atan(b), b}"], j: "[c + b, d]" }
    script: "if /***/(1i\u000c){ other.a\u000c= //\u000da.b ;  c=\nVector2f\u0009{\n10\u0009, # c\n0.566493  }; // c\n} // c\na\u000d\n=-_.a.k ;d /* c */ = a;  d\u000d\n=\u000d\nevaluateData\u0009('j'\u000d\n) // c\n;\u000c"
    expect: { variables: { a: { float: -0.0 }, c: { vector2f: [10, 0.566493] }, d: { floats: [0, -0.0] } }, complete: true, diagnostics: [1108, 3501, 1103, 1103, 1103] }
  - name: program-1043
    script: |
      self.a = [];
      popBack(self.a);
      for (_.round1 = 0i; _.round1 < 3; _.round1 = _.round1 + 1) {
          popBack(self.a);
      }
      pushBack(self.a, removeat(self.a, 6.12355 / 36.0698, -0), like(0.1 | 'true', popBack(self.a)), 'false');
    expect: { variables: { a: { floats: [0] } }, complete: true, diagnostics: [1405, 1405, 1405, 1405, 1404, 1304, 1103] }
  - name: program-1044
    script: "other.a /* c */ = //\u000d-\u000c-\u000c0.0001\u0009"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1045
    script: |
      c = (':a::');
    expect: { variables: { c: { string: ":a::" } }, complete: true }
  - name: program-1046
    script: |
      insert(1i, 2i, 3i == ('38') == 1i == '1 ' + 0.1);
      if (false) {
          c = ' 1';
      } else {
          a = 2;
          if (true || true) {
              a = true;
              a = 2i;
              a = 3i;
          }
      }
      b = 3i;
      b = 1;
      b = '16777217';
      c = 1234.5678;
    expect: { variables: { a: { integer: 3 }, b: { string: "16777217" }, c: { float: 1234.5677 } }, complete: true }
  - name: program-1047
    script: |
      a = [1e50 | 100i | 3i | 3, evaluateDataWithDefault([true]), -'aaa'];
      d = 2.9999999;
      a = [0, evaluateDataWithDefault(1), a];
    expect: { variables: { a: { floats: [0, 1, 0] }, d: { float: 3 } }, complete: true, diagnostics: [1309, 1103, 1103] }
  - name: program-1048
    script: |
      function f(r) {
          return floor(-0.49999997 % 1000 * r % 3.5, (2));
      }
      c = f([1, 3]);
      c = 0;
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1049
    script: "a = 0i 0 for ( _.round1 = 0 ; _.round1 <= 3 ; _.round1 */ ++ ) { d = ; } b 1 ; d= 'false' ; "
    expect: { status: rejected }
  - name: program-1050
    script: |
      d = [];
      self.a = d;
    expect: { variables: { a: { floats: [] }, d: { floats: [] } }, complete: true }
  - name: program-1051
    script: "c\u000d\n=\u00091i  ;  function f // c\n(r /***/,\u0009b  ,\nq # c\n)  { # c\nself.a=log (( // c\nc -b  -\nb\n|q\u0009)) ; // c\nset\u000d\n( b,\u0009_.c\u000c,[\u000cb\u0009, /* c */ _.a,'a:b:c' /* c */ ]) // c\n} /* c */ function\u0009g // c\n( /***/r /***/,\u000cb # c\n, a  ) /* c */ { /* c */ removeAt ( r,\u00092  )  ; //\u000dreturn\u000d\nb\n; /***/} // c\nfunction /* c */ h\u000d\n( /* c */ b /* c */ ,\u0009a,\u0009p) //\u000d{\u000d\ncontinue = // c\nb;\u000c}\u000d\nfunction F # c\n(r) # c\n{return\"ab\" //\u000d;} /* c */ "
    expect: { variables: { c: { integer: 1 } }, complete: true }
  - name: program-1052
    script: "function f\n( // c\n){_.a  =\u000c- # c\n3i /***/;\u000d\nreturn M_E /***/%  2 //\u000d; }\u0009self.b\u000d\n= //\u000d2i;b=1; /***/function g\n(p //\u000d,\u000cr /***/)\u000d\n{ /* c */ _.a  = /* c */ {M_LOG2E ,-M_E # c\n} // c\n; /***/_.c =\u00091i\u0009;\u000d\nreturn\u0009r\u0009;\n}function /* c */ h /* c */ (  a) /***/{  b = 73.3184  ;return # c\n; // c\nreturn a\u000d\n;\n} //\u000d"
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-1053
    script: |
      if (false ? true : getData()) {
          c = 'abc';
          d = getData() ? 'abc' : c;
          c = evaluateData();
      }
      setnull(d);
      if (evaluateData()) a = +M_LOG2E; else 0;
      a = 0i;
      ;
      if (2i < 7 - 0) a = a;
      a = 63.7259;
    expect: { variables: { a: { float: 63.7259 } }, complete: true, diagnostics: [1308, 1101, 1308, 1101] }
  - name: program-1054
    script: "a = getData ( ) ; b = evaluateDataWithDefault ( 1234.5678) $ "
    expect: { status: rejected }
  - name: program-1055
    script: |
      b = !(true);
      a = '';
      b = M_E;
      d = -2;
      b = 0.00009999;
    expect: { variables: { a: { string: "" }, b: { float: 9.999e-5 }, d: { float: -2 } }, complete: true }
  - name: program-1056
    data: { "1": true, b: -5, j: 100 }
    script: "a.b  = /* c */ evaluateDataWithDefault # c\n('b' /***/, /***/false /***/) // c\n;\u0009if ( /***/evaluateDataOrNull\u000d\n( /***/'j'\u000d\n) # c\n) # c\n{ /* c */ }else if\u000d\n( /***/getdata // c\n(\u0009'1' /* c */ )\u0009)\na=  8.05208\u0009;  else if //\u000d(true==\u000d\nevaluateDataWithDefault # c\n( 3, /* c */ 3i /* c */ ) //\u000d) //\u000dTrue\n= // c\n'a:b:c' # c\n;\u000csetnull /***/( /***/_.b /* c */ ) ; self.a\u000c=[ /***/3 /* c */ , //\u000d7i ] /***/; GET\u0009(  self.a # c\n, 3  )\u000c;setnull(  _.b  ) // c\n;\ninsert\u0009( self.a, 2 // c\n,\u000c-3, 100i)\u000c;  "
    expect: { variables: { a: { floats: [3, 7] } }, complete: true, diagnostics: [3501, 1404, 1404] }
  - name: program-1057
    script: |
      break;
      function f() {
          return d;
      }
    expect: { complete: true }
  - name: program-1058
    script: "c /* c */ =\u0009(\n3)\u000d\n;d //\u000d= /***/c /* c */ ++  ;"
    expect: { variables: { c: { float: 4 }, d: { float: 3 } }, complete: true }
  - name: program-1059
    data: { j: "stringToVector2f('0.5,7')", k: {  }, "1": 1 }
    script: "d\"\nstringToVector2f  ( /***/'Vector2f{2.5,7}' ) // c\n; e "
    expect: { status: rejected }
  - name: program-1060
    script: |
      function f(a) {
          self.a = getData();
          INSERT(3, [2], 'aaa');
      }
      popBack(f(Vector2f[{-2.5, 0.125}, {2.9999999, 2.1554462e36}, {2.5786639e-22, 0}]));
      function g(r, b, q) {
          removeAt(q, b);
          pushBack(b, b, 88.8);
          return [parent.a, 0.125, d, q];
      }
      set(['abc', '', "a"], 1, self.a);
    expect: { complete: true, diagnostics: [1308, 1402] }
  - name: program-1061
    profile: kernel
    data: { k: "0+))" }
    script: "b // c\n= 0\u000c; /***/b = //\u000dgetDataOrNull (\u000d\n'k' // c\n)  ;popBack\u0009(b // c\n)  ; # c\nd= // c\n[ b.j,-\u000d\n2,\u000d\n- //\u000db // c\n]  ;"
    expect: { variables: { b: { string: "0+))" }, d: { floats: [0, -2, -0.0] } }, complete: true, diagnostics: [1402, 1108, 1103, 1103] }
  - name: program-1062
    profile: kernel
    data: { b: 1, k: true, j: "b" }
    script: |
      c = [false, false, false && true && true];
      a = [];
      b = -3i;
      b;
      b = [getdata('j'), 0];
      b = evaluateDataOrNull('k', -0.1) | b;
    expect: { variables: { a: { floats: [] }, b: { string: "null[0.00,0.00]" }, c: { booleans: [false, false, false] } }, complete: true, diagnostics: [1103] }
  - name: program-1063
    data: { "1": {  }, "0": "b" }
    script: |
      _.a = 'Hello';
      a = evaluateData('0');
      self.b = d;
      object.a = getDataOrNull('1');
      _.b = [object.a, (10), evaluateData('0'), self.b];
    expect: { variables: { a: { string: "b" }, b: { string: "d" } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1064
    script: "a = [ ( 5.9660477e4 ) , 2i , 0i] ; c # = getData ( ) ; 1234.5678 ; d = [ 0i , 3 , 2 ,2i ] "
    expect: { variables: { a: { floats: [59660.477, 2, 0] } }, complete: true }
  - name: program-1065
    script: |
      a = [3];
      d = a;
      b = 1i;
      a = [d, b, b, b];
      parent.a = b;
      self = [];
      c = removeAt(a, (M_LN10) % 3.5, 7i);
    expect: { variables: { a: { floats: [0, 1, 1, 1] }, b: { integer: 1 }, c: { float: 0 }, d: { floats: [3] }, self: { floats: [] } }, complete: true, diagnostics: [1103, 3501, 1404] }
  - name: program-1066
    script: "_.a # c\n=\u000d\n(  'b' != /* c */ object.a # c\n!=\ntrue==object.a\n?  true // c\n:true &&  true ) || /***/+'a' /* c */ !=\u000ctrue //\u000d; # c\nc\n= //\u000dd  ; _.a\n= /***/3 ;  d  =\u000c_.a;\u000d\nd\n= // c\n0;\u000d\nb // c\n=\u000d\ntrue  ; //\u000d_.c\u0009=\n2\u000d\n; // c\n"
    expect: { variables: { b: { boolean: true }, c: { string: "d" }, d: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1067
    data: { j: {  } }
    script: |
      a = [+0];
      d = getDataOrNull('j');
      for (_.round1 = 0; _.round1 < 0; _.round1++) tan(+evaluateData('j'));
      c = evaluateDataOrNull('j');
      c.k = 1234.5678;
      c = d.j;
      d = d;
      set(a, 1i, 0);
    expect: { variables: { a: { floats: [0] }, c: { string: "d.j" }, d: { type: object, text: "{}" } }, complete: true, diagnostics: [3501, 1108, 1404] }
  - name: program-1068
    data: { "0": "[-2, c, (a), 0]", "": "Vector2f[{0, 71.4978}, {100i, 0.5}, {1, 2}]" }
    script: |
      d = [evaluateDataOrNull(''), false ? 'a b' : 2, -0i | 0];
      d = getData('', 2i);
      get(d, d);
      d = d;
      b = [];
      connection.i = d;
    expect: { variables: { b: { floats: [] }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1402, 3501] }
  - name: program-1069
    script: "_.a = [ { Vector3f , 2.5 } ] ; self.b = evaluateDataOrNull ( ) ; c = - "
    expect: { status: rejected }
  - name: program-1070
    script: "b\u000c=[ # c\n2 //\u000d|7i\u000d\n,\u000c+0.741512 /***/,\u000c3i /***/|\u000d\n4.2707664e1 - 9.76512 /* c */ | 5.077868e6,0.08859\u0009]\u000c; /* c */ d /* c */ =length /* c */ ((0))>\u000clength //\u000d( /***/[ // c\n43.736\n* // c\n10  *\nM_SQRT2 /* c */ ,\u000d\nb\u000d\n]\n)\n;\u000d\nfunction f /***/(\n){ //\u000da=\":a::\" ; // c\nd =[\u0009\"1.00\"  ,\u000d\n'1.5'\u000d\n, 'a.b'\u000d\n] /* c */ ;\u000d\nreturn  'nan'\u0009;  } /* c */ c\n='nan'; b\u0009= // c\n2\u0009;"
    expect: { variables: { b: { float: 2 }, c: { string: "nan" }, d: { boolean: false } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-1071
    script: "c //\u000d= [\u000d\nisnull(\nd // c\n), sinh // c\n( 0i ) //\u000d, ( /* c */ 1.00001)];  c=true //\u000d;d //\u000d= // c\nstringToArray( // c\n100i ); /***/c\u0009= //\u000d\"a:b\" /* c */ ; /***/sinh /***/( // c\n!\n9.91186|\u000d\n7i\u000d\n) ;d # c\n= /* c */ [d ,1.  ]\u000d\n;b // c\n= 100i\u000c;a /* c */ =\u000d\n1i"
    expect: { variables: { a: { integer: 1 }, b: { integer: 100 }, c: { string: "a:b" }, d: { floats: [0, 1] } }, complete: true, diagnostics: [1301, 1101, 1103] }
  - name: program-1072
    script: |
      (true);
      if (log10(0) == stringPart('ab', '.', _.b) != false == 0i) {
          object.a = stringPart(true || true, '0', -3i, 'a b');
          _.b = false;
      } else d = 3;
      _.c = true;
      d = 'a';
      object.a = -1;
    expect: { variables: { d: { string: "a" } }, complete: true, diagnostics: [1102] }
  - name: program-1073
    script: |
      function f(r) {
          for (_.round1 = 0; _.round1 < 0; _.round1 = _.round1 + 1) {
              a = true;
              d = yFromVector(Vector3f{yFromVector(r), b, _.round1});
          }
          if (r) {
              a = object.a + r;
              c = ifnull(c, inArray(-2, false));
              set(r, 3, yFromVector({0, r, r}) < 7 + 2 - 0i + r > 1234.5678);
          } else {
              object.a = r;
              removeat(r, 0i);
              _.a = r;
          }
      }
    expect: { complete: true }
  - name: program-1074
    data: { "0": 100, k: 16777217 }
    script: "i=[ //\u000d]; // c\n"
    expect: { variables: { i: { floats: [] } }, complete: true }
  - name: program-1075
    script: |
      c = 2 != false || true;
      function f(q) {
          _.c = 'a b';
          q++;
          return _.c;
      }
      d = 0;
      c = [];
    expect: { variables: { c: { floats: [] }, d: { float: 0 } }, complete: true }
  - name: program-1076
    script: |
      c = Vector3f[{M_PI_4, 2.5, 7i}, {'1e2', -88.8, '1.5'}];
      if (inArray([2i, 100i], c)) {}
      self.a = 821.784 | -16777217i;
    expect: { variables: { a: { string: "821.78-16777217" }, c: { type: array, element: vector3f, text: "[{0.79,2.50,7.00},{100.00,-88.80,1.50}]" } }, complete: true, diagnostics: [1402] }
  - name: program-1077
    script: |
      c = GETDATAWITHDEFAULT([(0.345804), 100i]);
      function f(q, b, p) {
          popBack(q);
          return p;
      }
      d = true;
      setnull(a);
    expect: { variables: { c: { floats: [0.345804, 100] }, d: { boolean: true } }, complete: true }
  - name: program-1078
    script: |
      _.b = evaluateData();
      size = Vector3f{_.b - c, tanh(_.b), 0.196499 * _.b};
      if (_.b) {
          c = [+1i, evaluateData(), true];
          _ = 'a\nb#';
      } else {
          a = 2i;
          self.a = d;
      }
      object.a = 'aaa';
      parameter.a = object.a;
      {10, _.b, 3.4028236e38};
      self.a = _.b;
      b = object.a;
    expect: { variables: { a: { type: "null" }, b: { string: "aaa" }, size: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1309, 1308, 1103, 1103, 1103, 1103, 1101, 1102, 3501, 1203] }
  - name: program-1079
    data: { "0": "d >= 0i" }
    script: "d = [ 0 | 0.1 , 100i ] ; c = getDataWithDefault ( '0' , false ) ; fmod ( d % 1.5 , false / 5.36122 ) \u000b "
    expect: { status: rejected }
  - name: program-1080
    profile: kernel
    data: { j: 2 }
    script: |
      d = getData('j');
      pushBack(d, d, [], []);
      nan = [-3, 3, d];
      if (d) {
          d.k = d / 2.3937 % 5i;
          d = inArray(d, d);
          if (inArray(9.68737 | 10 + 9.9218 - d.b, [d, true, d.k])) {} else if (d) {
              removeAt(nan, 3i);
              A = 1i;
          }
      }
    expect: { variables: { d: { boolean: false }, nan: { floats: [-3, 3, 2] } }, complete: true, diagnostics: [1402, 3501, 1402, 1103, 1108, 1103, 1108, 1101, 1101] }
  - name: program-1081
    script: |
      setnull(a);
      function f() {
          floor(1E+2 % 2, 0.125 + floor(true, M_PI_4) - -3);
          function f(b, r) {
              d = Vector2f{(r), r};
              a = r;
              return r;
          }
          return true;
      }
      c = '0x10';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1082
    script: |
      c = getData();
      set(c, -100i, !8388608.5 != c);
      b = (!1.17549435e-38) - getDataOrNull() | (7i / 1i * 16777217 + exp(1i));
      function f(a, r, b) {
          c = true;
          b = 2i;
          return a;
      }
      c = 1 - 0e0;
    expect: { variables: { b: { string: "1.00117440512.00" }, c: { float: 1 } }, complete: true, diagnostics: [1308, 1402, 1103] }
  - name: program-1083
    script: |
      b = STRINGTOVECTOR3F('Vector3f{2,7,1,2.5}');
      a = 2i | 2i;
      if (532.049 == false) if (-3i == 1) {
          c = b++ * float(false) < float(stringToVector3f(' [ 3,1 ] ')) > 61.589 < 1.54579;
          _.b = {131.731, -1234.5678};
          a = a;
      } else {
          self.a = "inf";
          _.b = [];
      } else if (true) self.b = 100i;
      self.b = false;
      a = self.b;
    expect: { variables: { a: { boolean: false }, b: { boolean: false } }, complete: true, diagnostics: [1301] }
  - name: program-1084
    script: "a ; 1i = c = ( ! false && ( true && true ) && ! 'a:b' ) | true | - 3 | 100i ; b = [ 1 , false ] ; d = [ 100i ,0 , 100i , ] "
    expect: { status: rejected }
  - name: program-1085
    script: |
      function f(b, a) {
          function f(q, a, b) {
              return -2.5 | !0.154364;
          }
          return 010i | getData() | removeAt(a, b) | a;
      }
      d = exp((c + a) - 3 + 0.125 - 535.191);
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1086
    profile: kernel
    data: { k: 16777217 }
    script: |
      _.b = ['aaa', M_SQRT2 + true - -3i - 3];
      removeAt(_.b, ATAN(3) / +M_2_SQRTPI);
      c = -evaluateData('k');
    expect: { variables: { c: { float: -16777216 } }, complete: true }
  - name: program-1087
    profile: kernel
    data: { "": 3000000000, j: { "1": 16777217 } }
    script: |
      self.self = 1i;
      b = evaluateDataWithDefault('', !true);
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          c = getDataWithDefault('j', '1', b, b.k === b);
          for (_.round2 = 0; _.round2 <= 1 && (+b); _.round2++) {
              d = getdataornull(('a'));
              c = 'b';
          }
          b = evaluateDataWithDefault('', log10(b.b));
      }
      b = b * b;
      a = false;
      parameter.a = a.b;
    expect: { status: rejected }
  - name: program-1088
    script: |
      self.b = [3i, -1, -7i];
      _.c = evaluateDataOrNull();
      set(self.b, 3, self.b);
      indexOf(0.1, evaluateDataOrNull());
      floor(object.a, 1i);
      c = self.b;
      A = 3.29748;
    expect: { variables: { A: { float: 3.29748 }, b: { floats: [3, -1, -7] }, c: { floats: [3, -1, -7] } }, complete: true, diagnostics: [1404, 1402, 1103] }
  - name: program-1089
    script: "= [ - 0.125, ! 1.5 , 27.5895 % 1.5 2 * 1.0001 ] /* a = 3 ;"
    expect: { status: rejected }
  - name: program-1090
    data: { "": "" }
    script: |
      d = evaluateDataOrNull('') + 2 + !yFromVector(Vector3f{2, 2, 0.1});
      b = getDataWithDefault('', 3i);
      d = 588.356;
      popBack(b);
      set(b, 0, d | b);
    expect: { variables: { b: { integer: 3 }, d: { float: 588.356 } }, complete: true, diagnostics: [1103, 1402, 1402] }
  - name: program-1091
    script: |
      d = -0 <= M_LOG2E > evaluateData();
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1092
    script: |
      if (true || evaluateDataOrNull()) function f(b, b) {
          return 3;
      }
      b = (1i);
      a = b;
      d = like(1 - 0 | 1 | evaluateDataOrNull(), '%:%');
    expect: { variables: { a: { integer: 1 }, b: { integer: 1 }, d: { boolean: false } }, complete: true }
  - name: program-1093
    data: { "": 1 }
    script: "nan = 7i;\nfor (_.round1 = 0i; _.round1 <= 2; ) {\n    parameter.a = ifnull(d, [a | nan.j, \"a\u000dba.b\"]);\n    c = 3;\n    STRINGTOVECTOR2F('[1234.5678,2,');\n}\n"
    expect: { status: aborted }
  - name: program-1094
    script: "[ _.a ] ' ; _.a = ( log - object.a ) "
    expect: { status: rejected }
  - name: program-1095
    script: |
      function f(q, r, b) {
          return -+a;
      }
      function g(q, b) {
          return f(d % 3.5 / q, b, false);
      }
    expect: { complete: true }
  - name: program-1096
    data: { b: 1e+50, "1": [{ j: 1000000000000000.0, k: "get(c, 3i) | c" }, { b: true, k: "get(d, c) | d | a | c.j" }, { k: 0, j: -3000000000 }] }
    script: |
      a = {2, 1234.5678};
      for (round1 = 0i; round1 < 2; round1++) {
          break;
          _.c = false | "abc";
          d = false;
      }
    expect: { variables: { a: { vector2f: [2, 1234.5677] }, round1: { integer: 0 } }, complete: true }
  - name: program-1097
    data: { "0": { j: {  }, b: 1e+50 } }
    script: "d=\u000d\n' 1' //\u000d;a= 2i ; /***/a # c\n= d ++\u000d\n;\u000d\nc\u000d\n=\u0009d.b //\u000d; //\u000d1\u000c;"
    expect: { variables: { a: { float: 1 }, c: { string: "d.b" }, d: { string: " 1" } }, complete: true, diagnostics: [1108] }
  - name: program-1098
    script: "d\u0009= /***/'ab'\u0009;_.a.k\u000c=\u000d\n100i; //\u000d_.b\u000c= /***/indexOf\n( # c\n3 ,\u000d\nevaluateData(\u000c) /* c */ , _.b // c\n= 10  ); // c\nself.b  = /***/_.b ;  d\u000c= // c\nVector2f\u000c{ //\u000d100\u0009, # c\n- //\u000d1.5\u000d\n}\u000c;self.a = ''\u000c; # c\n_.a\u000c= // c\nVector3f /* c */ { # c\n2  ,\u00090.1  ,continue} /* c */ ;  "
    expect: { variables: { a: { string: "" }, b: { integer: -1 }, d: { vector2f: [100, -1.5] } }, complete: true, diagnostics: [1322, 1322, 1322, 3501, 1308, 1402, 1203] }
  - name: program-1099
    data: { b: "SINH(b.k) - b.b + d | b", k: "[(b.b), getData()]" }
    script: "c # c\n=\n100i // c\n; /***/a\u000d\n= # c\n(100+\u000d\nround\u000c( c ,\u00097i )+c // c\n)\u000d\n|\u000c, /* c */ -0\u000d\n% // c\n5i / /***/M_1_PI )\u0009*  getData ( /* c */ 'k' )\n;\u000cb //\u000d=[1\u000d\n(c] # c\n; //\u000dremoveAt\u0009(\nb,\u00092,2\u0009)\u000c"
    expect: { status: rejected }
  - name: program-1100
    profile: kernel
    script: |
      _.c = [getDataOrNull(), getDataOrNull(),];
      self.a = Library.f();
      insert(_.c, '2', false, d = []);
    expect: { status: rejected }
  - name: program-1101
    script: |
      M_PI = 1i;
      a = -0.125 / 3 / M_LN2 % 1000;
      self = true;
      a = self;
    expect: { variables: { M_PI: { integer: 1 }, a: { boolean: true }, self: { boolean: true } }, complete: true }
  - name: program-1102
    script: |
      b = -200.112 * _.a.k * M_PI % '7';
      b = b;
      for (_.round1 = 0i; _.round1 < 1; _.round1 = _.round1 + 1) {}
      ;
      c = false;
    expect: { variables: { b: { integer: 0 }, c: { boolean: false } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1103
    data: { j: 2 }
    script: "d /* c */ = // c\n! /***/ifnull( //\u000d2  ,EVALUATEDATA(\u0009'j' )) ; d.j /* c */ = ifnull /* c */ (\u0009100.255\u000c,4.80721 // c\n) "
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1104
    script: "_.c = 1.3176464e6 ; a < = 1 ; b = + cosh ( M_LOG2E ) % 3.5 % 1000 ; "
    expect: { status: rejected }
  - name: program-1105
    script: "c = getData();\nc = 99999999999999999999i;\nc = 2;\nd = like(getData(), (c | 'äa\u000db') * '%');\n-4.2673667e-23;\n"
    expect: { variables: { c: { float: 2 }, d: { boolean: false } }, complete: true, diagnostics: [1310, 1308, 1308, 1304] }
  - name: program-1106
    script: |
      a = 1i;
      a.b = a;
      a++;
      c = 2i;
      b = -2i;
      b = false;
      b = -2;
    expect: { variables: { a: { integer: 2 }, b: { float: -2 }, c: { integer: 2 } }, complete: true, diagnostics: [3501] }
  - name: program-1107
    script: "tanh /* c */ ( /***/1e-45) |\u0009(3i | # c\ntrue ) /* c */ ;b //\u000d=true;\u000ca /***/=  ! // c\n(M_LOG10E| /* c */ 'Hello'| /***/\"b\"  == /* c */ 0i /***/!=\u0009true /***/== /* c */ 2) ;\u000d\nb\u000d\n= /* c */ b\u0009"
    expect: { variables: { a: { boolean: true }, b: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-1108
    script: "if\u000c(1\u000d\n) {}  for( // c\nround1 =0i  ; # c\nround1\n<=1\n;\nround1++\u0009) # c\n{ }_.b\u000d\n=2i # c\n;\u000d\nb\u000c= # c\n_.b\n; b =- //\u000d0i "
    expect: { variables: { b: { integer: 0 }, round1: { integer: 2 } }, complete: true }
  - name: program-1109
    profile: kernel
    script: "c=[\u0009] // c\n; function\nf\u0009( p // c\n,\nr // c\n) # c\n{ a // c\n=\u000d\n[\u000d\np ,evaluateData //\u000d( //\u000d) ,  ] /* c */ ; function f\u0009(){ # c\nc= # c\n1 /***/;\na\u0009= 0i\u000d\n;return //\u000d'b'\u000d\n; }\nreturn p\n;\u0009} # c\nother.a=true ; # c\n"
    expect: { status: rejected }
  - name: program-1110
    profile: kernel
    script: |
      b = 3i;
      a = ((false ? false : false ? true : true) && (true ? false : false)) | (8.43219 / 0.1 | 3 - M_SQRT1_2);
      function f(q, q) {
          d = q;
          return 7i | getDataOrNull();
      }
      d = (getDataOrNull() ? true ? true : false : 0i == false) ? f(3i, getDataOrNull()) : getDataOrNull();
    expect: { variables: { a: { string: "083.62" }, b: { integer: 3 }, d: { string: "7null" }, q: { integer: 3 } }, complete: true, diagnostics: [1103, 1101, 1331] }
  - name: program-1111
    script: |
      function f(a) {
          return !0 % 2 / (a * a) * 7;
      }
      function g(b, p) {
          object.a = p | b | p;
          a;
          return '.9-+nan';
      }
      function h(r, p, p) {}
      function F(q, q, q) {
          h(false, 0.1, [q, true, false, false]);
          parent.a = q;
          return q;
      }
      function f(r, a) {
          c = r;
      }
      _.b = 'true';
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1112
    data: { b: false }
    script: |
      self.a = POW(fmod(EVALUATEDATAWITHDEFAULT('b', 0.1), (2.5)), evaluateDataWithDefault('b', 100 | 0.827303 + 1.5 + 1.5));
      a = ':a::';
      setnull(_.c);
      a = 3 | 0;
      setnull(c);
    expect: { variables: { a: { string: "3.000.00" } }, complete: true }
  - name: program-1113
    data: { k: null }
    script: |
      b = getDataOrNull('k');
      a = ifnull(ifnull(b, b.b), ')-nan');
      a = getDataOrNull('k');
      if ((a)) {
          if (false) a.b = 7.1445 * a.k; else {
              b = a ? true : b.b;
          }
          b = Vector3f{b, -513.589, a};
          setnull(b);
      } else {
          setnull(a);
          a = {0.125, a, 1234.5678};
          a = ifnull(a, a.b);
      }
    expect: { variables: { a: { vector3f: [0.125, 0, 1234.5677] }, b: { type: "null" } }, complete: true, diagnostics: [1101, 1203] }
  - name: program-1114
    script: "d =\u0009[ // c\n'b' , # c\n'Hello'\n] # c\n;  function\nf /***/() /***/{\nb\u000c=[>=\u000d\n2.5 /* c */ %\u000c2/ 0.005 // c\n/  5.36493  , -  1] ; a /***/= // c\n3; // c\nreturn # c\nstringSplit //\u000d('false' /***/| # c\nb| d\u000d\n, /* c */ \":\" //\u000d)\n; /* c */ } //\u000db= // c\nd  | 007 ; d\n= # c\ntrue"
    expect: { status: rejected }
  - name: program-1115
    script: |
      nan = (100i | 0.939042 | M_LN10 | 1234.5678) % 5i / size("1i") % 1000 + b;
      nan++;
    expect: { variables: { nan: { float: 1 } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-1116
    profile: kernel
    data: { b: {  } }
    script: |
      object.a = [3, -7i];
      isnull(_.a);
      self.b = [object.a.b, 1i, 100i];
      c = self.b.b;
      self.b.j = [];
    expect: { variables: { b: { integers: [0, 1, 100] }, c: { string: "self.b.b" } }, complete: true, diagnostics: [1108, 1102, 1108, 3501] }
  - name: program-1117
    script: "d\u0009=\u000c{\u000d\n'.38nan' //\u000d,  0.02053\n, /***/size //\u000d(  '1.') # c\n}  ; //\u000d"
    expect: { variables: { d: { vector3f: [0.38, 0.02053, 2] } }, complete: true, diagnostics: [1203] }
  - name: program-1118
    script: |
      function f(r, r, a) {
          c = r;
      }
    expect: { complete: true }
  - name: program-1119
    script: "/* f ( ) { return 3i ; } "
    expect: { status: rejected }
  - name: program-1120
    script: |
      _.a = 0i;
      b = true;
      if (false) {
          a = 2i;
          for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) b = !(evaluateDataOrNull() | +2);
          inArray(false, [xFromVector(-0i), b / _.a, getDataWithDefault(b), log(_.a)]);
      }
      _.a = 3;
      for (round2 = 0; round2 <= 2; round2++) {
          for (_.round3 = 0i; _.round3 < 0; _.round3 = _.round3 + 1) {
              c = b;
              d = b;
              c = 1i;
          }
          c = ":a::";
          d = -100;
      }
      b = 0i;
      a = 99999999999999999999i;
    expect: { variables: { a: { integer: 0 }, b: { integer: 0 }, c: { string: ":a::" }, d: { float: -100 }, round2: { float: 3 } }, complete: true, diagnostics: [1310] }
  - name: program-1121
    script: |
      c = {7, 1.00001};
      a = getData();
      d = (2i == ('a:b'));
      c = [getdata(), getData()];
      pushBack(c, {a / a, 0i, 2i});
      b = [getData(), d * 100 / '1a'];
    expect: { variables: { a: { type: "null" }, b: { floats: [0, 0] }, c: { floats: [0, 0] }, d: { boolean: false } }, complete: true, diagnostics: [1308, 1102, 1308, 1103, 1308, 1103, 1103, 1103, 1111, 1103, 1308, 1103, 1103] }
  - name: program-1122
    script: "a = 2;\n;\na = 1;\n-7i;\na = '/*a\u000db';\n"
    expect: { variables: { a: { string: "/*a\u000db" } }, complete: true }
  - name: program-1123
    script: |
      d = [];
      function f(p, p, q) {
          null = q;
          return [c];
      }
      get(d, 1i);
      a = [-201.064 - 7.13301, 0.0001, 0.015];
      connection.i = '+9';
      function g(q) {
          c = q;
          c = 'e pfp';
          return 2;
      }
    expect: { variables: { a: { floats: [-208.197, 0.0001, 0.015] }, d: { floats: [] } }, complete: true, diagnostics: [1404, 3501] }
  - name: program-1124
    script: "self.b //\u000d= //\u000devaluateDataOrNull  ( ) # c\n; // c\nd\u000c= /***/(getData( //\u000d) | # c\n3\u000d\n) else;\u000c= /* c */ ( /***/'ab' ) /* c */ "
    expect: { status: rejected }
  - name: program-1125
    profile: kernel
    script: |
      c = [M_1_PI, false && false && true && false];
      insert(c, 1, true);
      c = 2i;
      c++;
      b = 'abc';
      d = [1.00001, -0.721543, 0.0001];
    expect: { variables: { b: { string: "abc" }, c: { integer: 3 }, d: { floats: [1.00001, -0.721543, 0.0001] } }, complete: true }
  - name: program-1126
    data: { k: false }
    script: |
      size = a;
      self.b = getData('k');
    expect: { variables: { b: { boolean: false }, size: { string: "a" } }, complete: true }
  - name: program-1127
    profile: kernel
    script: |
      function f(a, r) {
          c = r >= 0;
          c = (sin(r));
          return 3i;
      }
      function g(p, b) {
          return Vector2f[{2, 0.524258}, {1234.5678, 100}];
      }
      b = ifnull(b, [7i, 100i, 3i]);
      f(1i, -1i | evaluateDataOrNull() | atan2(0.1, M_LOG10E));
      function h(r, a) {
          return g(a | a | a | 61.629, ' ');
      }
      b = 10;
      b++;
    expect: { variables: { b: { float: 11 }, c: { float: -0.84147096 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1128
    script: |
      b = [false, false || true || true || false];
      c = true;
      c = '-1';
      d = false;
    expect: { variables: { b: { booleans: [false, true] }, c: { string: "-1" }, d: { boolean: false } }, complete: true }
  - name: program-1129
    script: "a = [ 0 | 2 | 2.5 - 2.5 , 0.57805 - 10, 0.478244 , 0.862477 ] ; a = '\\\\' else if (b) ; d = 3 ; d = a "
    expect: { status: rejected }
  - name: program-1130
    data: { j: false, k: true }
    script: |
      _.b = evaluateDataWithDefault('j', getDataOrNull('j'));
      if (-2i) a = evaluateData('k', false);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1131
    profile: kernel
    script: "self // c\n=\u000c[  1 /***/, _.b # c\n] // c\n;\u0009set( self // c\n, // c\n7i  , // c\n+0.1);\u000d\nsetnull (  True // c\n) /* c */ ;  removeAt\n(\u0009self , //\u000d7i /***/); // c\n_.c  = //\u000d'0x+459' //\u000d; //\u000dd=cosh(\nlength\u0009([ //\u000d'a:b' , object.a\u0009]  ) + //\u000dself\n++ ) # c\n; get  (\u0009self //\u000d, //\u000d-\u000c3 # c\n)\u0009"
    expect: { variables: { d: { float: 3.7621956 }, self: { floats: [1, 0] } }, complete: true, diagnostics: [1103, 1404, 1404, 1103, 1113] }
  - name: program-1132
    script: |
      function f(r) {
          break;
          return 2;
      }
      d = Vector2f{2i, 1e-40};
      function g() {
          return Vector3f[{3i, 2, 1.5}];
      }
      function h(a, p) {
          ;
          return false;
      }
      function F() {
          return false ? 1 : 1i;
      }
    expect: { variables: { d: { vector2f: [2, 0] } }, complete: true, diagnostics: [1309] }
  - name: program-1133
    script: "function # c\nf /***/( r\u000c,b\n)\n{\nreturn /***/; # c\nb //\u000d= r # c\n; return false\n;\u000c}  c = { sinh // c\n( # c\n10 )\u000d\n,\u000945.32 ,evaluateData\u0009( //\u000d)\u0009};\nfunction\ng /* c */ (\nq // c\n,\nr\u000c,\u000ca /* c */ )\u000d\n{return # c\n'a b' /***/-  1 ;\u000c}\na\u0009=Vector2f{\n1.5 //\u000d, # c\n81.9205  }\u000c;d // c\n=(\nc  ) // c\n;\u0009e // c\n=\u000cc\u0009; // c\n"
    expect: { variables: { a: { vector2f: [1.5, 81.9205] }, c: { vector3f: [11013.232, 45.32, 0] }, d: { vector3f: [11013.232, 45.32, 0] }, e: { vector3f: [11013.232, 45.32, 0] } }, complete: true, diagnostics: [1308, 1203] }
  - name: program-1134
    script: "b ) [ '+(' , true ? '0 . ' : 0.125 ? 10 : 1234.5678, 0.1 ] ; c = REMOVEAT ( b , 'nan' = "
    expect: { status: rejected }
  - name: program-1135
    script: |
      function f(r) {
          return !-8.35634;
      }
      c = Vector3f{2i, evaluateDataOrNull(), -1.5 | 2};
      c = {16777216, 2.5};
      if (true ? 'ä' : false) c = 7i; else if (true) d = -3.4028236e38;
      a = false;
      function g(q) {
          b = q;
          return a;
      }
      function h(b, p, p) {
          f(p);
          d = true;
          return false;
      }
    expect: { variables: { a: { boolean: false }, c: { vector2f: [16777216, 2.5] }, d: { float: -0.0 } }, complete: true, diagnostics: [1309, 1203, 1203, 1101] }
  - name: program-1136
    data: { b: 1e+19, j: 1.00001 }
    script: |
      d = 'abc';
      a = -2147483648i;
      a = (!(a));
      pushBack([true], getDataOrNull(GETDATAWITHDEFAULT('j', -3)), acos(d.j));
      b = evaluateDataWithDefault(3, false);
      b = getDataWithDefault(a.b, 1.5, d);
    expect: { variables: { a: { boolean: true }, b: { string: "abc" }, d: { string: "abc" } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-1137
    data: { "k.j": -5, j: 1.00001 }
    script: |
      if (evaluateDataWithDefault('k.j', Vector2f{007, 1234.5678})) {} else if (true) {
          setnull(b);
      } else if (getDataWithDefault('k.j', evaluateDataOrNull('k.j'))) c = (false && true && true == 0) | (1.0182375e-24 * 91.1513 / 0.1 * 644.856 | b); else {
          b = evaluateDataOrNull('k.j');
          self = b;
      }
      if (!false) {
          b = evaluateDataWithDefault('k.j', {9.23033, 0});
          c = {1234.5678, 1.0001};
          d = '%a\nb';
      } else {
          True = false;
      }
      b = 2147483648i;
      a = Vector2f{1234.5678, -M_2_SQRTPI};
      a = a;
      d = -3i;
      b = ":a::";
    expect: { variables: { a: { vector2f: [1234.5677, -1.1283792] }, b: { string: ":a::" }, c: { vector2f: [1234.5677, 1.0001] }, d: { integer: -3 } }, complete: true, diagnostics: [1310, 1102, 1102] }
  - name: program-1138
    script: "self.b= false &&false&&false\u000c&&\u000c!(  100i // c\n==\u0009false # c\n) /* c */ ;\nself.b //\u000d++ // c\n"
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1139
    script: "setnull ( d ) ; a = getDataWithDefault ( getDataWithDefault + ':a::' ) ; "
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1140
    script: |
      c = ('ab');
      if (false) {
          d = ((c));
          a = true;
          3;
      }
      b = false;
      c = 100;
      b = 'b';
    expect: { variables: { b: { string: "b" }, c: { float: 100 } }, complete: true, diagnostics: [1101] }
  - name: program-1141
    script: |
      c = 2;
      d = true;
      b = atan(zFromVector(Vector2f{1.5, 0.125}));
      d = 2i;
      a = d++ - d++ % '7' | c;
      a = getData();
    expect: { variables: { a: { type: "null" }, b: { float: 0 }, c: { float: 2 }, d: { integer: 4 } }, complete: true, diagnostics: [1308] }
  - name: program-1142
    script: |
      for (round1 = 0; round1 <= 3; round1++) {}
      if (false || 100i <= 0) {} else {}
      setnull(self.a, b = 0);
      setnull(self.a);
      b = '\"';
    expect: { variables: { b: { string: "\\\"" }, round1: { float: 4 } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-1143
    profile: kernel
    script: |
      _.b = [1i, 1.20654, -.5 * 1 % 5i * -007, -1e20 - M_SQRT1_2];
      if (false) {} else if (true) {
          self.b = false;
      } else if (true) {}
      get(_.b, 2.823397e28);
      b = ':a::';
      b = true;
      get(_.b, 8388608.5);
      function f() {
          c = 2;
          return 'a:b';
      }
      function g() {
          return ['abc', "ab"];
      }
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1113, 1101, 1101, 1404] }
  - name: program-1144
    data: { k: false }
    script: "a\u000d\n=  -(0.255035-\u000cM_SQRT1_2- 0.125 // c\n+\n66.2712 /***/)\n|\u000d\n7i /* c */ *getDataOrNull /***/(\u000c'k'\u0009) //\u000d*\u000cifnull(d\u0009,\u000cfalse)*( /* c */ 0.96257 # c\n- //\u000d1.40739)\n+\u000cLibrary.f(\u000c'.' /***/,\u000d\nM_SQRT1_2\u000d\n|| //\u000d)\u000d\n+\u00093 /***/"
    expect: { status: rejected }
  - name: program-1145
    script: |
      d = [];
      function f(r, b, p) {
          pushBack(r, isnull(a));
          isnull(d);
      }
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1146
    script: |
      b = (':a::' == '0.00' == 2 == 'a') + true;
      a = 3;
      c = 'a b';
      b = 1i;
    expect: { variables: { a: { float: 3 }, b: { integer: 1 }, c: { string: "a b" } }, complete: true, diagnostics: [1101] }
  - name: program-1147
    data: { b: "(0 > 3.4028236e38) | d", "": 1e+50, "1": "false" }
    script: "c=\u0009evaluatedataornull\n( /* c */ 0i) ; /***/a\u000d\n=evaluateData # c\n(  3i //\u000d)\u0009; /***/function\nf //\u000d(\u000cq) { # c\nreturn[\nq // c\n]\u000d\n;\u0009}\u000cc.j /* c */ = c;  a # c\n=c\u000d\n;\u0009function //\u000dg( // c\nq\n,\u000cr //\u000d) //\u000d{ # c\nf(  c // c\n)  ;\nreturn-  q /***/%2 ; # c\n}function /* c */ h // c\n(a /* c */ ) {\u000creturn /* c */ Vector3f /* c */ {  '1.5' -\u000c6.92883\u000d\n, /***/-  0.49999997 ,f //\u000d( /* c */ c\n)}  ;} //\u000dc\n= // c\ng //\u000d(\u0009!\u000d\nc\u000c, Vector3f  { // c\natan(\u000cc\n), c\n- // c\nc\n-\u000cc.j,EVALUATEDATAWITHDEFAULT  ( '',\u000d\nc /* c */ ) }\n) &&  c  "
    expect: { variables: { a: { type: "null" }, c: { boolean: false } }, complete: true, diagnostics: [1308, 3501, 1101, 1103, 1103, 1103, 1108, 1103, 1203, 1331, 1103, 1101] }
  - name: program-1148
    script: "d= 'Hello'  ; "
    expect: { variables: { d: { string: "Hello" } }, complete: true }
  - name: program-1149
    script: "c = ( - 100 ) | 'abc' ; a = ! false false "
    expect: { status: rejected }
  - name: program-1150
    script: |
      if (true) d = 1;
      parent.a = '-1' != d ? d : -53.7592 ? d : d;
      function f(b) {
          c = Vector3f{b, b, b};
          a = e;
      }
      b = b;
      function g(b, a, b) {
          continue;
      }
      function h(q, q) {}
      h(false, 'naninf');
    expect: { variables: { b: { string: "b" }, d: { float: 1 }, q: { boolean: false } }, complete: true, diagnostics: [3501, 1331] }
  - name: program-1151
    script: |
      if (like('a:b:c', 0.99999 - c - true)) {
          cos((0e0 + connection.i) | !-2147483647i);
          a = ":a::";
      } else if (IN(false | 'b', log10(0.901245), 2.3666523e-37, !false, b = 'Hello')) _.c = ((false) ? true ? 4.833248e-5 : false ? c : 1234.5678 : M_2_PI / 3 ? like("b", '%%') : log10(1i)); else if (false) {
          _.c = 2147483648i;
          pushBack(3i, 'a:b', 'x,y');
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1310, 1103, 1304, 1101] }
  - name: program-1152
    data: { "k.j": 0, j: true }
    script: |
      d = [];
      b = "abc";
      b = evaluateDataWithDefault('j', false);
      insert(d, b, [3i, b, b]);
      b;
    expect: { variables: { b: { boolean: true }, d: { floats: [] } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-1153
    script: |
      self = 1i;
      a = [atan2(-M_SQRT2, 521.33)];
      popBack(self);
      a = 'aaa';
      d = ['1 ', '1e-40', a];
      other.a = d;
      false;
    expect: { variables: { a: { string: "aaa" }, d: { strings: ["1 ", "1e-40", "aaa"] }, self: { integer: 1 } }, complete: true, diagnostics: [1402, 3501] }
  - name: program-1154
    script: "_.c continue = c ; b = 0i b | - 0i ; b ++ ; "
    expect: { status: rejected }
  - name: program-1155
    script: |
      c = 'b';
      function f(q, p) {}
      self.b = evaluateDataOrNull();
      function g() {
          f(evaluateData() + (2.5 + 0.5) - (-100i | 4.10302), -3 / 1 / M_LOG2E < f(0i, true));
          return ' \"';
      }
      b = 2;
      function h(q) {
          return q;
      }
    expect: { variables: { b: { float: 2 }, c: { string: "b" } }, complete: true }
  - name: program-1156
    script: "b\n=\n1i;d # c\n= //\u000dtrue /***/"
    expect: { variables: { b: { integer: 1 }, d: { boolean: true } }, complete: true }
  - name: program-1157
    script: |
      d = stringPart('', 'ä', 'f45' | 1, 3i | 0.352679 * 0i / '0.00');
    expect: { variables: { d: { string: "30.00" } }, complete: true, diagnostics: [1111, 1102] }
  - name: program-1158
    script: |
      d = false ? true : substring('Hello', 3i, -2i) ? evaluateDataWithDefault(3) == true | 1i != getDataWithDefault(195.148) == !true : false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1159
    script: "_.a ( 'Hello' ) | ; ; _.b = true 'x,y' self.a true = 1 "
    expect: { status: rejected }
  - name: program-1160
    profile: kernel
    data: { j: "0" }
    script: |
      b = [];
      b++;
      pushBack(b, (d + -1i) + b, -1);
      c = -0.444671;
      d = [(c), evaluateDataOrNull('j', c)];
      b = [(false), b == 'ab' == -0.00009999];
      e = getDataWithDefault('j', []);
      pushBack(b, '.5', b);
    expect: { variables: { b: { booleans: [false, true, false, true] }, c: { float: -0.444671 }, d: { floats: [-0.444671, 0] }, e: { string: "0" } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1101] }
  - name: program-1161
    script: "a= //\u000difnull\u000d\n( // c\nc\u0009,\u000d\n[ _.a.k # c\n,  2.9999999,\u0009GETDATAORNULL\n() //\u000d]) //\u000d; d\u000d\n= ifnull(  a ,  getDataOrNull\u000c(\u0009)\n)\u000d\n; /* c */ c /***/=- # c\n0 // c\n;\u0009function\u0009f # c\n(r /* c */ , // c\na  , a\u000c) { /***/return\n100i\u0009;}b /* c */ =\nfalse /* c */ ; // c\n"
    expect: { variables: { a: { floats: [0, 3, 0] }, b: { boolean: false }, c: { float: -0.0 }, d: { floats: [0, 3, 0] } }, complete: true, diagnostics: [1108, 1103, 1103] }
  - name: program-1162
    script: |
      if (true) {
          d = true | -2i;
          b = (d);
      } else if (isnull(a)) {
          b = substring(substring('x,y', 2, 3), 100i, false);
          a = 2;
      } else if (-0) {} else a.k.j = false;
    expect: { variables: { b: { string: "1-2" }, d: { string: "1-2" } }, complete: true }
  - name: program-1163
    profile: kernel
    data: { k: false }
    script: |
      d = [-2];
      d = [evaluateData('k'),];
      c = Vector3f{asin(0e0), true ? 100i : 7, 007 - 1E+2, d.k, 1.9803828e-31};
      b = evaluateDataWithDefault('k', [M_SQRT1_2, 1.0457017e26]);
    expect: { status: rejected }
  - name: program-1164
    script: "self.a = 2 ; parent.a= 2i = ; "
    expect: { status: rejected }
  - name: program-1165
    script: |
      for (round1 = 0; round1 <= 3; round1++) {
          b = in(stringPart('abc', evaluateData(), getData(), ('a:b')), EVALUATEDATA());
          c = [evaluateData(), 2.73317 == b];
          b = c;
      }
      c = [];
    expect: { variables: { b: { booleans: [false, false] }, c: { floats: [] }, round1: { float: 4 } }, complete: true, diagnostics: [1308, 1308, 1102, 1308, 1308, 1101, 1308, 1308, 1102, 1308, 1308, 1101, 1308, 1308, 1102, 1308, 1308, 1101, 1308, 1308, 1102, 1308, 1308, 1101] }
  - name: program-1166
    script: |
      M_PI = a;
      b = evaluateDataWithDefault(getData());
      object.a = 2i;
    expect: { variables: { M_PI: { string: "a" }, b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1167
    script: "d\u0009=\n[]\n; # c\na=\n100i;"
    expect: { variables: { a: { integer: 100 }, d: { floats: [] } }, complete: true }
  - name: program-1168
    script: |
      b = 3i;
      function f(_.a) {
          return atan2(Library.f([p], [-2, 3]), (b));
      }
      function sinh() {
          function g(q, p) {
              return q;
          }
          return [b, f([b, b, b]), b];
      }
      function Tools.f(p, r) {
          c = p;
          return p;
      }
      c = 2;
      a = Vector2f{10, 1};
    expect: { variables: { a: { vector2f: [10, 1] }, b: { integer: 3 }, c: { float: 2 } }, complete: true }
  - name: program-1169
    script: "object.a = ( ( 0.679994 % 3.5 / 9.535283e0 % 1000 ) : / cosh ( M_1_PI ) % 3.5 ) / 0.0001/ cos ( getDataOrNull ( 7 ) ); "
    expect: { status: rejected }
  - name: program-1170
    profile: kernel
    data: { "k.j": true, b: "a++" }
    script: "c=[ 2i // c\n,\n1 # c\n]  ;\u0009insert /***/( // c\nc\n,\u000d\nc.j, // c\nc ++\u0009,\u000c[\u000cgetDataOrNull # c\n( 'b'\u0009) // c\n, 7\n]  )\u000d\n;\u0009return getData ('b'); /* c */ _.b\u000c=  evaluateDataWithDefault( 'k.j'\u000c,true\n);\n_.c =get /***/(  c //\u000d,_.b  )\n;\u000d\nset\u000d\n(\u000c_.c # c\n,_.b, # c\n':a::'\u0009)\u000d\n;pushBack // c\n(\u000d\n_.b , [ // c\n'b' ,_.b\u000d\n]\n) // c\n;  "
    expect: { variables: { c: { floats: [0, 0, 7, 2, 1] } }, complete: true, diagnostics: [1102, 1103, 1103] }
  - name: program-1171
    script: |
      b = [M_PI, ('x,y'), false ? 'a' : '😀'];
      function f(q) {}
      if (010i) {} else {
          for (_.round1 = 0i; _.round1 < 2 && (b); _.round1++) {
              b = ((true));
              d = {-2.5, 462.984};
              a = {0i, 0.1, 1234.5678};
          }
      }
      {b, b, 'ä'};
      function g(r, p) {
          c = [2, -2, r];
      }
      function h(b, b) {}
    expect: { variables: { b: { strings: ["3.14", "x,y", "😀"] } }, complete: true, diagnostics: [1203, 1203, 1203] }
  - name: program-1172
    script: |
      c = 2;
    expect: { variables: { c: { float: 2 } }, complete: true }
  - name: program-1173
    script: |
      d = getdataornull();
      d = [];
      d = [+3, -3.1064693e-12, yFromVector(3)];
      b = [xFromVector({4.4831, M_2_PI, -0.1}), pow(7, M_1_PI), 2.5, 0.00009999];
      c = ':a::';
      c = !(b | 9.1338465e-12 == 0.125);
      a = (23.1122 | 100 / 46341i - evaluateDataOrNull());
      get(b, 0);
    expect: { variables: { a: { float: 23.11 }, b: { floats: [4.4831, 1.8578175, 2.5, 9.999e-5] }, c: { boolean: true }, d: { floats: [3, -3.1064693e-12, 0] } }, complete: true, diagnostics: [1101, 1103, 1103] }
  - name: program-1174
    script: "b =\u000d\n[\u0009] // c\ninf /***/=\u00092147483648i ; # c\n"
    expect: { status: rejected }
  - name: program-1175
    data: { k: "(a++)", "k.j": ["getData()", "2i"] }
    script: |
      a = substring(+'x,y', Vector3f{!'', evaluateDataWithDefault(0i, 1, "aaa"), 89.5498}, 3) | evaluateDataOrNull('k');
      c = 2;
      d = ifnull(d, 3);
      c = evaluateDataOrNull('k.j', c);
      c = {-5.73084, 7i};
      c = a;
    expect: { status: aborted }
  - name: program-1176
    script: |
      a = 2;
      c = floor(+a, 100i) >= (0.1 + -M_PI_4) <= evaluateDataWithDefault(2);
      [a + a + 10];
      a = a | 3i;
    expect: { variables: { a: { string: "2.003" }, c: { boolean: true } }, complete: true }
  - name: program-1177
    script: "object.a = 1;\nfunction f(b) {\n    object.a = fmod(b, popBack(b));\n    function f(q, q) {\n        b = (popBack(q) ? object.a > 1.5 : 0i != b ? q : popBack(q)) ? sinh(4.33935) : object.a;\n        return q;\n    }\n    return 2;\n}\nself.a = \"😀\u2028\";\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1178
    script: |
      a = [{-3i, 2, M_LOG2E}, {-3i, 100, 3}, {2.5, 0i, 4.79717}, {1, 100, 96.7644}];
      b = a;
      d = Library.f([false]);
      removeAt(a, -3, c = 'aaa');
      a = a;
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) b = _.round1;
    expect: { variables: { a: { type: array, element: vector3f, text: "[{-3.00,2.00,1.44},{-3.00,100.00,3.00},{2.50,0.00,4.80},{1.00,100.00,96.76}]" }, b: { float: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1402] }
  - name: program-1179
    script: "d = evaluateData ( ) ; if ( ( '0x10' || true || true ) || 0i ) { } else /* { i if ( true ) d = '9)25 0' ; else if (true ) { } else if ( d ) { d = '/*' ; } else { d e = 2 ; a = 2i ; c = \"#$\" } } evaluateData ( ) "
    expect: { status: rejected }
  - name: program-1180
    script: "c /***/= // c\n[ -\n2\u0009,\u0009float /* c */ (\u000c100i /***/)\n]\n;\u000cb  =\u000d\n'a:b:c'  ; /* c */ a\u000d\n=( float(3) //\u000d<\u000cfloat /* c */ (\u000cc\u000d\n) // c\n) /* c */ | 3i;a\u000d\n= // c\nc\u000d\n;  a # c\n= /***/+ # c\n(float  (\n2\u0009) /* c */ ) // c\n;\u0009"
    expect: { variables: { a: { float: 2 }, b: { string: "a:b:c" }, c: { floats: [-2, 100] } }, complete: true }
  - name: program-1181
    script: "_ = M_LOG2E;\nc = !_ > true < cosh(_) && evaluateDataOrNull() && atan(_) < _ < (0i) >= _ + c + _ && 0 == (M_PI_2);\nstringToArray('100,0.1');\nif (c) {\n    a = '\u0009\\\\';\n} else {}\na = false;\n"
    expect: { variables: { _: { float: 1.442695 }, a: { boolean: false }, c: { boolean: false } }, complete: true, diagnostics: [1101, 1301] }
  - name: program-1182
    data: { k: 2 }
    script: |
      for (_.round1 = 0; _.round1 <= 0; _.round1++) {
          _.round1.b = _.round1.j;
          d = getData('k', 100i);
          a = {-1i, d + 0.1, +39.2868};
      }
    expect: { variables: { a: { vector3f: [-1, 0.1, 39.2868] }, d: { type: "null" } }, complete: true, diagnostics: [1108, 3501, 1308, 1103] }
  - name: program-1183
    script: |
      c = 4294967296;
      function f(r) {}
      function g(q, r) {
          function g() {
              b = pow((q + -4294967296) % 5i, q);
              a = 7i;
          }
          set(q, 2, q);
      }
      f(!false);
    expect: { variables: { c: { float: 4294967300 } }, complete: true, diagnostics: [1330] }
  - name: program-1184
    data: { j: [1.5, "pow((a), -7)"], b: [1000000000000000.0, "a | pow(c.j, d) | a | c"], "k.j": 1e+19 }
    script: "c = getDataOrNull ( 'j' ) \ufeff ; insert ( c , 0 , 1.17549435e-38 ) "
    expect: { status: rejected }
  - name: program-1185
    script: |
      a = getData();
      b = [];
      self.a = 1i;
    expect: { variables: { a: { integer: 1 }, b: { floats: [] } }, complete: true, diagnostics: [1308] }
  - name: program-1186
    script: |
      object.a = 2;
      d = (b);
      self.a = 3;
    expect: { variables: { a: { float: 3 }, d: { string: "b" } }, complete: true }
  - name: program-1187
    script: |
      a = [true + 'f', stringPart('abc', '0', 7i, '')];
      c = 100i;
      d = '1,5';
      for (_.round1 = 0; _.round1 <= 3; _.round1++) b = +(inArray(0.92762, a) + d++);
      function f() {
          return a;
      }
      d = '0x1p2';
    expect: { variables: { a: { strings: ["1.00", ""] }, b: { float: 1 }, c: { integer: 100 }, d: { string: "0x1p2" } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103] }
  - name: program-1188
    script: "d='a b' /***/; // c\nd // c\n=\u000c(  3)\u000c;\nsize # c\n('Hello'\u000c)\u0009; b\n= /***/1 //\u000d;\u000d\nd\u000d\n++;c =0i\u000c;c // c\n= {\u000c0\n,-\u000cM_LN10 # c\n,\u000d\nd}  "
    expect: { variables: { b: { float: 1 }, c: { vector3f: [0, -2.3025851, 4] }, d: { float: 4 } }, complete: true }
  - name: program-1189
    script: "c = ( false == 3 | true == ( false && true && true if (a) /* && true ) ) | \"\" | false "
    expect: { status: rejected }
  - name: program-1190
    profile: kernel
    script: "b # c\n= [\u0009getDataWithDefault # c\n(\u000d\n0.1\u0009)\u000c,\u000c100i\u000d\n,\n100i //\u000d, 0i]\n; b  =\u0009b # c\n|  b;b // c\n=  true\u000c;\u000cc\u000c=\u0009- 0i; "
    expect: { variables: { b: { boolean: true }, c: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1191
    data: { b: "size( _.a ('ab' /***/) //\u000d" }
    script: "b /***/=\u0009evaluateData\u000d\n( /***/'b' // c\n) /***/; /* c */ if /* c */ (\u000cevaluateData  (\u000d\n'b'  ) # c\n)\u0009d  =\u000c[ # c\nc\u0009] ; a=false ; c\n= 010i"
    expect: { variables: { a: { boolean: false }, b: { type: "null" }, c: { integer: 10 } }, complete: true, diagnostics: [0, 1308, 1308, 1101] }
  - name: program-1192
    script: "nan\u000c=  stringToArray(+'Vector2f{1E2,0.125,10,100}' )\u0009; if(  2== 100i // c\n==\n16777216 # c\n)\u0009nan //\u000d={\u000c! # c\n6.37984, //\u000dnan , ( /* c */ 1\u0009) //\u000d}\u000c; else\nfmod(\n16777216i,\n7) # c\n;\n_.a // c\n=\n0.99999;\ninf=\u0009true;_.b\u000c= /* c */ false //\u000d; /***/"
    expect: { variables: { inf: { boolean: true }, nan: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-1193
    script: "d // c\n= # c\n[\u000d\n\"a\" // c\n,\u000d\ntrue // c\n|  1i\n-\u000d\n1| //\u000d2];\u000cb\u000d\n= 1;\u000c"
    expect: { variables: { b: { float: 1 }, d: { strings: ["a", "10.002.00"] } }, complete: true }
  - name: program-1194
    script: "d = [ acos ( ++ - 0.00009999 ) , evaluateData ( ) , ( 'a'), size ( 'x,y' ) ] ; c =[ 'ab' ] ; set ( d , 0i , d ) "
    expect: { status: rejected }
  - name: program-1195
    script: |
      self.b = [M_LOG10E, ceil(1, 3), 0.005, 538.094 + 1234.5678];
      _.b = "abc";
      function f(a, p) {
          function f(a, q) {
              set(self.b, 0i, a);
              _.a = cosh((a) % (a + p));
              return ':a::';
          }
          return true;
      }
      f(f('a', [-7i, 100i]) | true, [(_.b)]);
    expect: { variables: { b: { floats: [0.4342945, 1, 0.005, 1772.6617] } }, complete: true, diagnostics: [1330] }
  - name: program-1196
    data: { b: -3000000000, "k.j": ["c.k", "[c ? c.j : -3i, 1]", "(a)"] }
    script: "d /***/=1i\u0009!=\u0009evaluateData\u0009(\u000c'k.j',\u00091\u000d\n) // c\n== false  == (0.1 // c\n/100i  == # c\n2i  ) /* c */ ; //\u000d"
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1197
    script: |
      object.a = (')' | '+45)9' | 59.3145 | 3 == ':a::' | 0.816064 == -0.5 / 2.5 != 0.5) | false;
      c = 3.6209;
      indexOf(true, [true, -100, 1, c]);
      c++;
      parent.a = object.a;
    expect: { variables: { c: { float: 4.6209 } }, complete: true, diagnostics: [3501] }
  - name: program-1198
    profile: kernel
    data: { k: "3", j: "7" }
    script: |
      a = getDataOrNull('j');
      a = evaluateDataWithDefault('k', evaluateDataWithDefault('k', getDataOrNull('k')));
      a = Vector2f{3i, 10};
      d = true;
      c = getDataWithDefault('j', 0, 1);
      a = (getData(1));
    expect: { variables: { a: { type: "null" }, c: { float: 1 }, d: { boolean: true } }, complete: true, diagnostics: [1308] }
  - name: program-1199
    script: "_.c = Vector3f [ { 'a.b' , - 0i ,'x,y' 1. }] ; d =[ 3 , get ( _.c , 3 ) ] "
    expect: { status: rejected }
  - name: program-1200
    script: |
      c = (M_E);
      d = evaluateDataWithDefault(2);
      size = getData();
    expect: { variables: { c: { float: 2.7182817 }, d: { float: 2 }, size: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1201
    data: { j: false }
    script: |
      b = +evaluateData('j');
      setnull(d);
      _.b = evaluateData('j');
      self.a = [b++];
    expect: { variables: { a: { floats: [0] }, b: { boolean: false } }, complete: true }
  - name: program-1202
    script: "d\u000c= 2 ;\nc\u000d\n=getdata  ( //\u000d);  a= /* c */ [ /* c */ ( c ), round(  d  , 2  )\u000d\n] ; /***/d /* c */ =\u000d\n0i ;\u000d\nb = //\u000d0i;  "
    expect: { variables: { a: { floats: [0, 2] }, b: { integer: 0 }, c: { type: "null" }, d: { integer: 0 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1203
    script: |
      self.a = self;
      setnull(continue);
    expect: { variables: { a: { string: "self" } }, complete: true }
  - name: program-1204
    script: "function f ( b ) { ] b 0 } ; "
    expect: { status: rejected }
  - name: program-1205
    data: { k: true, j: [2] }
    script: "b //\u000d=\u000d\ngetData /***/( 'j'\u0009,\u00090\u0009) ; //\u000dd /***/= evaluateDataWithDefault\u000d\n(\u000d\n'k'  ,b.b )\u000c;  b  = //\u000db ; /* c */ a  =EVALUATEDATAORNULL //\u000d(\u000c'k'\n,\u0009b # c\n);\nPUSHBACK\u000c( /***/a\u000d\n, # c\na) # c\n;set(\na  ,  1i\u000d\n, # c\n\"a b\"\u000d\n) # c\n;a\n=  a /* c */ ?\u000d\nEVALUATEDATA(\u0009'j'\u000c)  == //\u000d- 3i /***/==\u000c3\u000c- /* c */ b\u000c!=a\u0009:\u0009true\u0009? /* c */ b\n:\u000cfalse ;stringPart # c\n(\n'abc' /***/,',',\u0009d,\na) # c\n; // c\n"
    expect: { variables: { a: { integer: 2 }, b: { integer: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1402, 1402, 1101] }
  - name: program-1206
    data: { j: 1.5 }
    script: |
      ;
      self.b = evaluateData('j', d = 'a:b:c');
      setnull(self.a);
      c = getDataOrNull('j');
      indexOf({self.b, self.b % '7', getDataWithDefault('j', {.5, 0.125})}, [self.b * true / self.b, self.b + 4294967040 - c, c++, -1.5 * c]);
    expect: { variables: { b: { float: 1.5 }, c: { float: 2.5 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
  - name: program-1207
    script: |
      function f(p, p) {
          object.a = {50.4818, 0.1};
          return p;
      }
      indexOf(0, [1, 1, 1]);
      _.a = Vector2f{M_1_PI, 0};
    expect: { complete: true }
  - name: program-1208
    data: { b: "b", "0": "c.j ? true ? true : a : b", "k.j": "[]" }
    script: "d # c\n=- # c\n100i\u000d\n|\u000d\n'ab';d\u0009= // c\nevaluateDataWithDefault // c\n( # c\n'k.j' /* c */ ,\u000d\n1234.5678 //\u000d); get( /***/d /***/, //\u000d3.9036 ) ; // c\npopBack /***/(d\u0009) # c\n;\u000d\nc /* c */ =d.j # c\n;a\u000d\n=\u0009d"
    expect: { variables: { a: { floats: [] }, c: { string: "d.j" }, d: { floats: [] } }, complete: true, diagnostics: [1404, 1405, 1108] }
  - name: program-1209
    data: { j: "{2.9999999, 3i}", k: "b" }
    script: "if ( 'j' true) if ( evaluateDataOrNull ( 'j' ) ) { b = M_PI_4 } else a = 1i : ; else if ( 1 != 2 ) b = getDataOrNull ( 'k' ) ; else { } sin "
    expect: { status: rejected }
  - name: program-1210
    data: { j: "'16777217'", "k.j": 0 }
    script: |
      d = evaluateDataOrNull('j');
      a = Vector3f{d * d, d++, +2.5};
      c = false;
      d = Vector2f{M_LN2, 1i};
      function f() {
          continue;
          d = GETDATA('k.j');
          return 0;
      }
    expect: { variables: { a: { vector3f: [281474980000000, 16777216, 2.5] }, c: { boolean: false }, d: { vector2f: [0.6931472, 1] } }, complete: true }
  - name: program-1211
    script: "c\u0009= /* c */ getData\u0009(\u000c) //\u000d; //\u000dfunction // c\nf ( /***/a, b\u0009)\n{sqrt\n(  b /***/?  M_E /***/:\u000d\n( // c\nself.b /***/)\u0009) ;return c;} null= //\u000d{\u0009c\u000c+ //\u000dc\u000c+\u000cself.b+c ,\u000d\nc //\u000d, /***/sqrt\n(\u000d\nc )\u000d\n}\u0009;\u000cparameter.a= // c\n[\u000cc # c\n,  false,\u000999999999999999999999i,  1234.5678\u0009];\nobject.a\u000c= /***/'-' // c\n;  c =\u00091234.5678\u0009; d = /***/[ /* c */ 3\u000c,3, /* c */ false // c\n] ;"
    expect: { variables: { c: { float: 1234.5677 }, d: { floats: [3, 3, 0] }, "null": { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1310, 1308, 1103, 1103, 1103, 1103, 1103, 1203, 1103, 3501] }
  - name: program-1212
    profile: kernel
    script: |
      d = ["abc", 4294967040, 2i, 2];
      get(d, -16777217i);
      b = Vector2f{8.11907, 1.23329515e-8};
      a = atan2(evaluateDataWithDefault(-0.125 * 10), 2.5 * M_1_PI % '7' % 3.5 - 0.125 * 99999999999999999999i);
    expect: { variables: { a: { float: -1.5707964 }, b: { vector2f: [8.11907, 1.23329515e-8] }, d: { strings: ["abc", "4294967040.00", "2", "2.00"] } }, complete: true, diagnostics: [1310, 1113] }
  - name: program-1213
    data: { j: 2, "1": "" }
    script: |
      setnull(a);
      c = -16777217i;
      if (getDataOrNull('j')) {
          a = (7i);
      } else {}
      d = 0.573566 * c.k;
      c.j = d.b;
      d++;
      for (round1 = 0; round1 < 0; round1++) b = 'Hello';
    expect: { variables: { a: { integer: 7 }, c: { integer: -16777217 }, d: { float: 1 }, round1: { float: 0 } }, complete: true, diagnostics: [1108, 1103, 1108, 3501] }
  - name: program-1214
    data: { b: "0.197755" }
    script: "_.b 2 _.a "
    expect: { status: rejected }
  - name: program-1215
    script: |
      d = (false);
      c = b;
      a = b;
      c = ':a::';
    expect: { variables: { a: { string: "b" }, c: { string: ":a::" }, d: { boolean: false } }, complete: true }
  - name: program-1216
    script: |
      c = in(string(evaluateData()), ('abc'));
      if (!(0.678177 > 16777216)) {
          c = 8388608.5;
          if (in(3, "abc")) setnull(a); else if (false) {} else if (false) c = 0; else c;
          ceil(7, 0i);
      } else {
          b = 2.5650373e14;
      }
      d = false;
      c = c;
      d = 1e50;
    expect: { variables: { c: { float: 8388608 }, d: { float: 0 } }, complete: true, diagnostics: [1309, 1308] }
  - name: program-1217
    data: { k: [1, ["b.k", "(b - d | d.k | 'x,y') | 3 | b", "a"]], "k.j": "-7i" }
    script: "d\n=getData // c\n( # c\n'k.j'  )\u000c"
    expect: { variables: { d: { string: "-7i" } }, complete: true }
  - name: program-1218
    script: |
      a = [length([7]), length([false, false, true]), log(5.60601)];
      c = false;
      function f(r) {
          a = r;
          return [r, -913.713, log(r), length([])];
      }
      a = 1;
      a++;
      function g(q, q, q) {
          return 7i;
      }
      function h(a, b) {
          a = [a ? b : c ? c : c, 3i == b == a != a];
          return true;
      }
    expect: { variables: { a: { float: 2 }, c: { boolean: false } }, complete: true }
  - name: program-1219
    script: "a=\u000c2 /***/;  _.b = /***/false\u0009;\u000cin\n( //\u000d===\u000clength /***/(  [\n3 ,evaluatedatawithdefault\u000d\n(\n3 /* c */ ) /***/%\u000c) /* c */ , //\u000d7i* /* c */ 0.041398/ /***/a/\n\"a:b\") # c\n; //\u000d_.b =\u0009false // c\n"
    expect: { status: rejected }
  - name: program-1220
    script: |
      if (true) {
          self.a = 'x,y';
          object.a = self.a;
          _.c = true;
      } else {
          self.b = true;
          _.c = 983.355;
          'x,y';
      }
      c = 'a:b:c';
      _.b = M_LN2;
      _.a = 0.125;
      self.b = 1;
      _.a = 2;
      ACOS(_.b);
    expect: { variables: { a: { string: "x,y" }, b: { float: 1 }, c: { string: "a:b:c" } }, complete: true }
  - name: program-1221
    script: |
      self.b = evaluateData() | c;
      self.b = true ? "x,y" : evaluateData({'+1', 16777216i, 100});
      self.a = false;
      zFromVector({88.8, 1234.5678});
      _.b = -0 == 100i;
      b = self.b;
      _.a = 2i;
    expect: { variables: { a: { boolean: false }, b: { string: "x,y" } }, complete: true, diagnostics: [1308] }
  - name: program-1222
    data: { j: null }
    script: |
      d = getDataOrNull('j');
      a = d && getDataOrNull('j') ? d && getData('j', 0.5) : getDataOrNull('j') ? d.b != d.j : d.b == d >= d.k != d - d.j;
      d = d;
      a = 0.125;
      b = -0;
      a++;
      b.k = 1;
    expect: { variables: { a: { float: 1.125 }, b: { float: -0.0 }, d: { type: "null" } }, complete: true, diagnostics: [1101, 1101, 1108, 1103, 1108, 1103, 1101, 1103, 1108, 1103, 3501] }
  - name: program-1223
    script: |
      a = ceil((false || false || false || '[]') | '0.00', 0i);
      function f() {
          return 2 | (false || true || true) | 3i | ('16777217');
      }
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1224
    script: "_.b =\u000c[ /* c */ { /***/76.6535\u0009,\u00090.1\n,self.a}\u000d\n, # c\n{ 1.5\u000c, /* c */ - /* c */ 0\n1i\u0009690.186\u000c}\n];insert # c\n(\u0009[\u000c7i /***/, /* c */ popBack\u0009( _.b ), # c\n_.a ]\u000d\n,7i /***/, // c\nVector2f /***/{ # c\n2.5 /***/, /***/1.5},\u000d\nVector2f[{0.590421, //\u000d86.276\u0009}\u000c, // c\n{100,\nfalse //\u000d} /***/,{\u0009'' , # c\nc } //\u000d]\n) // c\n;\u000cremoveAt\u000d\n(Vector2f\u000c[  {10\u000c,-\u000c1.84 }, //\u000d{\u000d\nd # c\n,3i\u000d\n}\n] ,2i /* c */ ,\n0\u000c);\u0009a\u0009=\u000c\"a\";"
    expect: { status: rejected }
  - name: program-1225
    script: "d /* c */ = [ # c\n0.125<=\n0.1\u000d\n<= // c\nnull >= /***/61.9122\u000d\n, // c\ntrue||false /***/] //\u000d;\nd= /***/[\u000d\nevaluateDataWithDefault\u0009( [d\u000c, 7  ,0i\u0009, /* c */ d\u000d\n]) /***/];function // c\nf ( /***/b , # c\np, // c\na /* c */ )\u0009{ //\u000d_.c= // c\n(_.c% 1000\u000d\n*b // c\n>c >  a + a) # c\n|\n( p /***/) /* c */ | //\u000devaluateDataWithDefault (\u000d\n[\u0009true /* c */ ?a\u000c: // c\np\u000d\n,  a |  d,\u000d\na\n]  )\u000d\n; function f // c\n(  q // c\n) /* c */ { removeAt  ( /* c */ p /* c */ , //\u000d7i # c\n) # c\n;e /* c */ =evaluateDataWithDefault //\u000d(\u0009evaluateDataWithDefault ( // c\nq)\u000d\n) /* c */ ; /* c */ }return (a ? b :\u0009a  ? //\u000db /***/: # c\n0\n)\u000c&&  evaluateDataWithDefault /* c */ ( // c\n'+' # c\n)\u000c;\n}\u000cnull=  !\u0009d "
    expect: { variables: { d: { floats: [0] } }, complete: true, diagnostics: [1330, 1103, 1103, 1103, 1103] }
  - name: program-1226
    script: |
      Vector3f{false - 4294967040, getDataWithDefault(true, ' '), (connection.i)};
      evaluatedata();
    expect: { complete: true, diagnostics: [1203, 1203, 1308] }
  - name: program-1227
    script: |
      c = true;
      function f(p, a) {
          function f() {
              return Vector3f{evaluateDataOrNull(, _.c = a), evaluateDataOrNull(), a};
          }
          c = tanh(a * f(, _.a = false));
      }
      c = 3;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1330] }
  - name: program-1228
    script: |
      a = [10 + 2.87347e-7, 0.5 - 0.015 - 88.8, '1e40', log10(1E+2)];
      b = false;
      b = 3;
      c = [a, 2i];
      popBack(a);
      d = [true, true, true];
      b = [3, b];
    expect: { variables: { a: { strings: ["10.00", "-88.32", "1e40"] }, b: { floats: [3, 3] }, c: { integers: [0, 2] }, d: { booleans: [true, true, true] } }, complete: true, diagnostics: [1102] }
  - name: program-1229
    script: "a = cos ( sqrt ( 1234.5678 M_SQRT1_2 ) ) ; d = a ; "
    expect: { status: rejected }
  - name: program-1230
    data: { "": [{  }, {  }], j: "'abc'", "1": ["(d++)", null, "abc"] }
    script: "for ( round1  =0 //\u000d; /* c */ round1 <\u00091 ;  round1\u0009++ //\u000d) fabs\u000d\n( 4.0920002e-32\u0009+\u00091i) /* c */ ;"
    expect: { variables: { round1: { float: 1 } }, complete: true }
  - name: program-1231
    data: { b: -0.25, "0": "getDataOrNull()", j: { "0": "log(a)" } }
    script: |
      tan(a);
      _.b = true;
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1232
    profile: kernel
    data: { "k.j": -3000000000, k: 1 }
    script: "b= getDataWithDefault ('k'\u0009,false? true\u000c:\u000ctrue //\u000d? /* c */ true :false  )\u000d\n;a /* c */ = /* c */ getData\u000c( 'k'\u0009)\u000c;c\u0009=\u000d\nevaluateDataOrNull # c\n(  'k.j' ) # c\n;\u0009d /***/=\u0009b # c\n;c // c\n= //\u000db;  a /* c */ = evaluateDataOrNull ('k' //\u000d,[ //\u000db,b] # c\n) /***/; // c\nc /* c */ =true; d ++\u000c;\u0009"
    expect: { variables: { a: { type: "null" }, b: { integer: 1 }, c: { boolean: true }, d: { integer: 2 } }, complete: true }
  - name: program-1233
    script: "a /***/=  3i // c\n;object.a\u000c= // c\n(true\u000d\n) /* c */ ; /* c */ self.b // c\n=\u0009-010i"
    expect: { variables: { a: { integer: 3 }, b: { integer: -10 } }, complete: true }
  - name: program-1234
    script: "a = [ 3 / 16777216 / 1E+2 * M_PI_4 , - 0i % 5i ] ; a = ! ( a | false ) return | 0.69678 ; "
    expect: { status: rejected }
  - name: program-1235
    script: |
      self.b = -0.1;
      _.a = 100i;
      for (round1 = 0; round1 <= 3; round1 = round1 + 1) self.a = (self.b ? false : false) == stringSplit(1234.5678, ' ') != Library.f(100i) == (-M_SQRT2 ? self.b : '\\äö') ? (false || 10) && 1 && -2i : false ? false : true;
      _.c = false;
      parent.a = [0.654707, 0i, a];
    expect: { variables: { a: { boolean: false }, b: { float: -0.1 }, round1: { float: 4 } }, complete: true, diagnostics: [1201, 1201, 1201, 1201, 3501] }
  - name: program-1236
    data: { j: { "0": [{  }], j: [{ j: -0.25 }, { j: 1e+19, b: 1 }, {  }], b: null }, "0": null, b: "[d.j, d | c | b, c]" }
    script: "self.a\n= //\u000d1i /***/;\u000cself.a.k = /* c */ Vector3f  {self.a /***/%35.2137 , /* c */ 1,\u000d\nevaluateDataOrNull (\u0009'0')  }; # c\nisnull(\u000cself.a ++ /* c */ )"
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1203, 3501] }
  - name: program-1237
    script: "d\u000d\n= //\u000d( // c\n(false) ) // c\n/ 0i\u000c;\u000cfunction f(a // c\n,\u000cself.a )\n{\nb =\u000c[ # c\na //\u000d|\u0009q // c\n,a, /***/'a b'\u000d\n]\n; /***/REMOVEAT\u0009( /* c */ b ,\u000d\na /***/,\u000c3i); //\u000dreturn\u000cb //\u000d; }\u000c"
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1111] }
  - name: program-1238
    data: { "0": null }
    script: |
      _.a.k = log10(-0.5) - 'ab' / 1234.5678;
      if (false) {
          self.b = 'a b';
          a = 1;
          continue;
      }
    expect: { complete: true, diagnostics: [1103, 3501] }
  - name: program-1239
    script: "c ) [ ( 2.5 ) , 0.5, '1e40' ] ; b = cos ( null = ; b = evaluatedata ( ) ; c = 3i "
    expect: { status: rejected }
  - name: program-1240
    data: { j: 1e+19 }
    script: |
      d = evaluateDataWithDefault('j', (0));
      set(d, d, Vector3f{cosh(d), getData('j'), +M_1_PI});
      c = -100i;
    expect: { variables: { c: { integer: -100 }, d: { float: 1.0e+19 } }, complete: true, diagnostics: [1402] }
  - name: program-1241
    script: "a # c\n= /***/[ /* c */ - 0i\u000c,\u000d\n2 /* c */ ]  ; if // c\n(\u0009stringSplit\u000d\n( 'ab'\u000d\n, /***/':')  !=a== # c\ntrue\n==\u000c0i)\u000cd  =  true /***/; # c\nelse /***/if( // c\nfalse  ){ a=\u000d\ntrue // c\n;\u000d\na=\u000c0.848604 // c\n;}d\u000c= //\u000d[ /* c */ 'a:b:c'\u0009] //\u000d; a\n=  'a:b:c'  ; b\u000d\n= d ;  function # c\nf\n( // c\n) //\u000d{return 0i /* c */ ;}\nfunction /* c */ g\u000c( // c\nr // c\n) # c\n{ d //\u000d= //\u000dr /* c */ ;f(\u0009)\u000c; return /***/r\u000c; /* c */ } //\u000d"
    expect: { variables: { a: { string: "a:b:c" }, b: { strings: ["a:b:c"] }, d: { strings: ["a:b:c"] } }, complete: true }
  - name: program-1242
    script: "d=(3  == //\u000d-\u000c1 /* c */ ==true\u000c?\n!  false /***/: false\u000d\n||\u0009false /***/?  true ||true // c\n: # c\ntrue\u0009)  |\u000d\nevaluateDataWithDefault ( # c\n!true) # c\n;\nfunction  f\u0009( // c\nq /***/){\u0009return Vector2f\u0009{ /* c */ q  ++ /***/, /* c */ q } //\u000d; } "
    expect: { variables: { d: { string: "10" } }, complete: true }
  - name: program-1243
    data: { j: [-3000000000, false, "Hello"], k: "d.k != b.k | d | d.k" }
    script: |
      function f(r, p) {
          return Vector2f{468.782, M_SQRT2};
      }
      function g(a) {
          c = 2;
          function g(r, b) {
              b = c;
              sqrt(("a b" == 2) != 0.33131);
              return evaluateData('k');
          }
          return {a, a++, evaluateDataWithDefault('k', a)};
      }
      g(1i, getDataWithDefault('j', {1, -2.5}));
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1244
    script: "b = ; ; for ( _.round1 = 0 ; _.round1 < 2 ; _.round1 ++ ) { for ( _.round2 = 0 ; _.round2 < 2 ; _.round2 ++ ) { } fabs ( b* '1e-40' ) ; d = 'b' 7i } true "
    expect: { status: rejected }
  - name: program-1245
    script: |
      for (_.round1 = 0; _.round1 < 3; _.round1++) {
          stringPart(getDataWithDefault(3.153232e-30), ' ', _.round1, (true) | true | -2 | -7i);
      }
      a = ['1e40', '1.', 'f2500x'];
      d = false;
    expect: { variables: { a: { strings: ["1e40", "1.", "f2500x"] }, d: { boolean: false } }, complete: true }
  - name: program-1246
    script: |
      self.a = !(true ? 3.24185 : 100i ? 7i : 1i) / M_LN2;
      self.a++;
      d = [];
      _.c = evaluateDataWithDefault(0i);
      object.a = [fmod(0.125, 0), self.a % 2 % '7'];
      set(removeAt(object.a, 1), removeAt(object.a, 1, evaluateDataWithDefault([self.a, self.a, self.a])), (getData(true)));
      d = false;
    expect: { variables: { a: { float: 1 }, d: { boolean: false } }, complete: true }
  - name: program-1247
    profile: kernel
    script: |
      A = 2;
      b = [100i, -0.18325,];
      b = inArray(false, [0i, a.k.j]);
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          7i;
          for (_.round2 = 0; _.round2 <= 3; _.round2++) {
              acos(atan2(7i, continue, a = [_.round2, a, 7i, a]) | evaluateDataWithDefault(1));
              d = GETDATAWITHDEFAULT([]);
              break;
          }
      }
      other.a = c;
      b = d;
      function f(q, q, q) {
          return [q, 0.5, q, q,];
      }
      c = [2, b, b,];
    expect: { status: rejected }
  - name: program-1248
    data: { j: "a:b:c", "": [false, "Hello"] }
    script: |
      c = getDataWithDefault('', 1, .5) | (10);
      function f(b) {
          return 1;
      }
    expect: { variables: { c: { string: "Hello10.00" } }, complete: true }
  - name: program-1249
    data: { "": [{ j: "c", k: "Vector3f { d , ( - 0 , ) a } " }], "1": 1e+19, "k.j": [{ j: "stringToArray(('{2.5,1234.5678,3}x'))" }] }
    script: "a = Vector3f [ { 0.549885 , 0.781399 , 'enan\u0009-\u0009' } , { 34.2904 , 95.7973 , 2 = } ] ; removeAt ( a , a.j ) "
    expect: { status: rejected }
