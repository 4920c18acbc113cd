section: corpus
source: generated
cases:
  - name: program-1000
    script: |
      c = true || false;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-1001
    script: |
      self.b = [false || true, false && true, false];
      set(self.b, 2i, [self.b]);
    expect: { variables: { b: { booleans: [true, false, false] } }, complete: true, diagnostics: [1103, 1101] }
    kernel-2.111: { variables: { b: { booleans: [true, false, false] } }, complete: true, diagnostics: [1101] }
  - name: program-1002
    script: "break;\u0009"
    expect: { complete: true }
  - name: program-1003
    script: |
      d = [evaluateSubComponentDataWithDefault('R', true), --100i, 7i];
      object.a = get(d, 0i) | d | XFROMVECTOR(evaluateSubComponentDataWithDefault('S', [{1.265987e30, 0.005}, {-M_PI, 1e20}], d = {-3i, 5.34709})) | 'e';
    expect: { variables: { d: { integers: [1, 100, 7] } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1201] }
    kernel-2.111: { variables: { d: { integers: [1, 100, 7] } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1004
    script: "self.a 012.5 = /***/'0.00001' ; //\u000dself.a=round /***/( /***/!\u00092 //\u000d,  -\u000d\n0i\u000d\n) # c\n"
    expect: { status: rejected }
  - name: program-1005
    script: |
      b = [activeGroupInView(), ("$")];
      function f(a, a, q) {
          for (round1 = 0; round1 <= 1 && (evaluateDataWithDefault({a, a, a})); round1 = round1 + 1) {
              insert(a, round1, 0.5 + 9.95616, 'ääö', {a, q, q}, a);
              setnull(a);
              c = a;
          }
          get(q, 0);
          return a;
      }
      function g() {
          d = floor(-0.125, Vector3f{1, 7, 15.1436});
          d++;
          return d;
      }
    expect: { variables: { b: { strings: ["", "$"] } }, complete: true }
  - name: program-1006
    script: "for  ( // c\nround1 //\u000d=0i\n; round1 <=2 /***/&&\u0009(true);\u000d\nround1\u0009++ //\u000d) /***/for ( # c\nround2\n= 0 /* c */ ;round2\n< 1;round2= round2 //\u000d+ //\u000d1 /***/)\u000d\n{ # c\nd //\u000d=  getData //\u000d(  ); // c\na=- //\u000d3 # c\n}\n"
    expect: { variables: { a: { float: -3 }, d: { type: "null" }, round1: { integer: 3 }, round2: { float: 1 } }, complete: true, diagnostics: [1308, 1308, 1308] }
  - name: program-1007
    script: "c //\u000d=[ true\n,false,\u000ctrue /* c */ ,\ngetDataWithDefault\u0009(false\u000c) /* c */ ]  ;\u000cd\n= '1,5' ; # c\n"
    expect: { variables: { c: { booleans: [true, false, true, false] }, d: { string: "1,5" } }, complete: true }
  - name: program-1008
    script: |
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1009
    data: { "0": -0.25 }
    script: "% ( ) ; "
    expect: { status: rejected }
  - name: program-1010
    data: { j: 16777217 }
    script: "b\u0009=getDataOrNull\n( 'j'\u0009) ;\u000cif /***/( //\u000dtrue /* c */ )if( # c\nb\u000d\n) // c\n{\u000cc=\u000cgetDataOrNull( 'j') ; /***/c.k\n= // c\nb\u000c; /* c */ continue\u000c; }else\u000cinf # c\n= //\u000devaluateSubComponentDataOrNull( 'S'  ,\u0009'j'\u000d\n) /***/;\u000celse\u000d\nif (\u000cb // c\n)\n{\u0009b.b = [b //\u000d, 30.2785, // c\nd # c\n]; /***/} /***/else\u000cif( /* c */ false\u0009)\u000d\n{c =\nevaluateDataWithDefault ('j' /***/,\u000cb /* c */ ) // c\n;\na\u000d\n=\u0009evaluateDataWithDefault // c\n('j',  c.k\u000d\n) # c\n;a.j= /***/c ;\n} //\u000d"
    expect: { variables: { b: { integer: 16777217 }, c: { integer: 16777217 } }, complete: true, diagnostics: [3501] }
  - name: program-1011
    data: { b: { b: { k: "" }, k: ". b b ", "": 1e+19 } }
    script: |
      d = [0 % 2 % 1000 * -2, evaluateDataOrNull('b', 'k')];
      c = d.b;
    expect: { variables: { c: { string: "d.b" }, d: { floats: [-0.0, 0] } }, complete: true, diagnostics: [0, 1103, 1108] }
  - name: program-1012
    script: |
      c = -1 * 1234.5678;
    expect: { variables: { c: { float: -1234.5677 } }, complete: true }
  - name: program-1013
    script: "self.a=\u000c[ # c\n] /***/;\u0009a\u000d\n=\u0009getDataOrNull  (  ) // c\n;_.c\u0009=\n[ 'abc'\u0009,  a\u000c] # c\n; /***/"
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-1014
    script: "requestDockItem ( 'unit' , \ufeff { cos ( 2i ) , ! 012.5 0.1 , 012.5 false ?1234.5678 : 7 } , 1 ) ; d = [ ] "
    expect: { status: rejected }
  - name: program-1015
    script: "getSubComponentDataOrNull\u000c(\u000d\n'R')\n| -\nM_LOG2E /***/; //\u000dsetBoxForMeasurement (  {1e20, # c\n0  , /***/getSubComponentDataOrNull /* c */ ( /***/'S')  } ,\u0009{\u000c-  - // c\n1e10 # c\n, 2i //\u000d, # c\n7  } //\u000d)\u0009;\u0009setBoxForMeasurement(evaluateSubComponentData ( //\u000d'R' // c\n)  ); _.a /* c */ =  true; // c\n"
    expect: { complete: true, diagnostics: [1201, 1201, 1203, 1201, 1304] }
  - name: program-1016
    data: { k: -0.25 }
    script: |
      d = [3, 2];
      b = getData('k');
    expect: { variables: { b: { float: -0.25 }, d: { floats: [3, 2] } }, complete: true }
  - name: program-1017
    script: |
      function f(p) {
          if (popBack(p)) d = 1; else if (p) {
              object.a = get(p, p);
          } else if (true) {
              self.a = true;
          } else self.a = p;
          function f(r, b) {
              self.b = p;
              self.b = false;
              return -10;
          }
          return 1i;
      }
      _.a = true;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1018
    data: { b: 100, j: "false", "0": -5 }
    script: |
      a = 100i;
      d = floor(+'[]', 100i);
    expect: { variables: { a: { integer: 100 }, d: { float: .nan } }, complete: true, diagnostics: [1103] }
  - name: program-1019
    script: "_.b = ! getSubComponentData ( 'R' ) ? self.b : 1 ; = sqrt ) a:b (; popBack ( _.b ) "
    expect: { status: rejected }
  - name: program-1020
    data: { b: "a", k: { "": true } }
    script: "a= // c\n[ -0\u000c, // c\n2i  ] //\u000d;function f // c\n( //\u000dp , /***/a  ) {connection.i  =removeAt( //\u000da ,\u0009evaluateDataWithDefault /***/(\n'b'\n,p\u000c) // c\n, /* c */ a.j)  ; //\u000dremoveAt( /***/a,\u00097i\u000d\n) ; # c\nreturn\u000c-\u0009M_2_SQRTPI; # c\n} /***/"
    expect: { variables: { a: { floats: [-0.0, 2] } }, complete: true }
    kernel-2.111: { variables: { a: { integers: [0, 2] } }, complete: true }
  - name: program-1021
    script: |
      parent.a = evaluateData();
      _.c = M_LN2;
      b = evaluateData();
      function f() {
          c = evaluateData();
      }
      function g() {
          a = b;
          b = f();
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308, 3501, 1308] }
  - name: program-1022
    script: |
      self.a = [true ? 3 : '0.00', '.5'];
      object.a = [];
    expect: { variables: { a: { strings: ["3.00", ".5"] } }, complete: true }
  - name: program-1023
    script: |
      if (true) {} else if (false == 1i) a = 3 - 0.5 | 1i | 100;
      a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-1024
    script: "b\u0009&&\u000cfalse\u000c; "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1025
    script: |
      b = 2i;
      d = indexOf([getDataOrNull()], evaluateDataOrNull([16777217i, 3]));
    expect: { variables: { b: { integer: 2 }, d: { integer: -1 } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-1026
    script: "d /***/=\n[  - 1234.5678  - 100  ,100i /***/] ; // c\nb\u000d\n= /* c */ 'a\\nb' /***/; continue # c\n= 0.125;\n"
    expect: { variables: { b: { string: "a\\nb" }, continue: { float: 0.125 }, d: { floats: [-1334.5677, 100] } }, complete: true }
  - name: program-1027
    script: |
      {log(-0.5), length(true), 7};
    expect: { complete: true, diagnostics: [1402] }
  - name: program-1028
    script: |
      a = ['_' | 9.79499 + -0i, cosh('nan')];
      function f(q) {
          function f(q, a) {
              b = false;
              a = removeAt(q, 0i);
              return q;
          }
          c = like(q, '+');
          return q;
      }
      a = a;
    expect: { variables: { a: { floats: [0, .nan] } }, complete: true, diagnostics: [1330, 1103] }
  - name: program-1029
    data: { j: 1e+19, b: false }
    script: "[ # c\nf ( /***/){\u000d\nreturn  a # c\n;  }"
    expect: { status: rejected }
  - name: program-1030
    script: |
      _.a = -1i;
      if (true) object.a = evaluateDataOrNull(); else if (false) {
          b = getPosition();
          self.b = STRINGTOARRAY("[7,");
      } else if (true) {
          d = "1.";
          a = 2i;
      } else b = [false, true, _.a];
    expect: { complete: true }
  - name: program-1031
    script: "b //\u000d= /* c */ 3i ; ; b # c\n= # c\nevaluateDataOrNull\n(\u000d\n) // c\n;\u000crequestDockItem\u000c(\u000c't:oak'\u0009, // c\nVector3f /* c */ { -\u000c0.1\u000c,- # c\n2 /***/,1.5 # c\n} # c\n); a.k.j = // c\nb\u0009; //\u000dsetnull\n(\u000ca  )\n"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [3501] }
  - name: program-1032
    script: |
      a = '-nan' | 'nan';
    expect: { variables: { a: { string: "-nannan" } }, complete: true }
  - name: program-1033
    script: "b= //\u000dgetMaterialProperty\n(\u000c'b' ,'catalogId'\u0009, //\u000d'€') # c\n; //\u000d"
    expect: { variables: { b: { string: "€" } }, complete: true }
  - name: program-1034
    data: { k: "(1e-45 | a) | b.j + a" }
    script: "self.a = getData ( , 'k') ; self.b = get ( self.a , 0 ) ; "
    expect: { variables: { a: { string: "(1e-45 | a) | b.j + a" }, b: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-1035
    script: |
      if (ifnull(3, (0i))) a = 0.5; else {}
    expect: { variables: { a: { float: 0.5 } }, complete: true }
  - name: program-1036
    script: |
      if (getData()) {
          setBoxForMeasurement(Vector3f{0.924287, 89.7418, 1i});
      } else if (true) d = Vector2f{0i, -10}; else if (false) Library.f(7);
    expect: { variables: { d: { vector2f: [0, -10] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1037
    script: |
      b = 1.5 <= -M_LN2;
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1038
    script: |
      d = [333.779 % 5i, exp(1), 0.005, 0.1];
    expect: { variables: { d: { floats: [3, 2.7182817, 0.005, 0.1] } }, complete: true }
  - name: program-1039
    script: "self.a\n= /* c */ inArray  ( getDataOrNull # c\n( /***/) ,\u000d\n0 );pushBack( // c\n[sin( # c\n3) /***/]\u000d\n, // c\nreturn 1i // c\n) /***/"
    expect: { status: rejected }
  - name: program-1040
    script: "_.c # c\n= [\ngetSubComponentDataOrNull // c\n( /* c */ 'R' /***/) # c\n] ;\u000cif\n(getSubComponentDataOrNull # c\n(\n'T' ) # c\n){\u0009self.a\n=\u000d\nGETSUBCOMPONENTDATAORNULL\u0009('R') ; /***/get //\u000d( _.c, /* c */ self.a\u000d\n)  ; /***/self.a\n++  ;}  else if //\u000d( /* c */ false\u000c) /* c */ {  _.a  =\n- // c\n1e-45 ;\u0009d /***/=\u000d\n'aaa'; d /***/}else if( true /***/){_.c ++\u000d\n;  c\u000c=\u000cgetSubComponentDataOrNull /* c */ ( // c\n'S' // c\n) ;\u000d\nb\u000c=\u000d\ngetSubComponentDataOrNull\u000d\n('R') }  a  =\nsin([\u0009false\u000d\n,  false\u000c, # c\nfalse\u000c, // c\nfalse /***/]\u000d\n) // c\n;"
    expect: { variables: { a: { float: 0 }, b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1103, 1201, 1101, 1103, 1201, 1201, 1103] }
  - name: program-1041
    script: |
      d = [3i, 0];
    expect: { variables: { d: { floats: [3, 0] } }, complete: true }
  - name: program-1042
    data: { k: [] }
    script: "d=\u0009getComponentProperty  ('b' ) /***/;if /***/(\n(\u0009d.b //\u000d)){if( # c\nfalse\u0009) /***/{\u0009d /***/=d\u000c}else if\u000c( //\u000dd.j )  {c\n=\u0009[\n]\u0009} # c\nelse  requestDockItem( // c\n'externalId' // c\n,\u000d\n{d, d, /* c */ 0.754428 },  '\\\"äö'\u000d\n)\u000d\n;\u0009c=\u000d\n[ // c\nd\u000c,d ,\ntrue /* c */ , /* c */ true # c\n]}\u000cpushBack( d\u000c,\u000cd) /* c */ "
    expect: { status: rejected }
  - name: program-1043
    script: |
      self.b = 0;
      object.a = ifnull(100i, -1i);
      _.b = SUBSTRING(object.a, -2, 2);
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1044
    script: "a.b =  2i // c\n;\u000cobject.a\u0009= //\u000d! 0e0 *\n2\u000d\n0e0  +1\n"
    expect: { status: rejected }
  - name: program-1045
    script: |
      _.a.k = true ? ':a::' : 'Hello';
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1047
    script: |
      d = [1e50 | 100i | 3i | 3, 1 | -0i, 1.17549435e-38 + -M_LOG2E];
      c = false;
    expect: { variables: { c: { boolean: false }, d: { strings: ["0.0010033.00", "1.000", "-1.44"] } }, complete: true, diagnostics: [1309] }
  - name: program-1048
    profile: kernels
    script: |
      d = [0.99999 <= 1.8745501e-36, getComponentProperty('unit', 0), false ? true : true, false];
      function f(p) {
          return p;
      }
    expect: { variables: { d: { booleans: [false, false, true, false] } }, complete: true }
    kernel-2.111: { variables: { d: { strings: ["0", "0.00", "1", "0"] } }, complete: true }
  - name: program-1049
    script: "b = [ 2i ,'2147483647' - 2.5 | 2i | - 3 '2147483647' ,2 ] ; - 2 ; removeAt ( b , 0i , 'false' ) "
    expect: { status: rejected }
  - name: program-1050
    script: |
      b = 0i;
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-1051
    profile: kernels
    script: "a # c\n=\u00091\n;\nb=\u000d\n[ //\u000d_.b ,\n1234.5678\u000d\n, // c\nobject.a /***/] # c\n;  "
    expect: { variables: { a: { float: 1 }, b: { floats: [0, 1234.5677, 0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1052
    script: "d\u000d\n= // c\ngetSubComponentDataWithDefault ( 'R' // c\n,\ngetDataWithDefault( //\u000d0\n)) /* c */ ; /***/"
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1201] }
  - name: program-1053
    script: |
      evaluateSubComponentDataOrNull('S');
      setVisible('t:oak', false);
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1054
    script: "c = evaluateDataWithDefault ( ) "
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1303] }
  - name: program-1055
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {
          a = (true ? false : !false) && (!true) && true;
      }
      d = 46341i;
      for (round2 = 0i; round2 < 2; round2++) {
          for (round3 = 0; round3 < 2; round3++) {
              c = (true) ? 0.5 : M_2_SQRTPI;
              a = atan(c);
          }
          b = 3;
      }
      a = size('a');
      break;
    expect: { variables: { a: { integer: 1 }, b: { float: 3 }, c: { float: 0.5 }, d: { integer: 46341 }, round2: { integer: 2 }, round3: { float: 2 } }, complete: true }
  - name: program-1056
    data: { j: [{ b: "[d++, a / 10, c, b]" }, { j: "\\\\" }], k: false }
    script: "True\u000c= /* c */ 2i // c\n;set //\u000d(True /***/,\n2i, True.b  ) # c\n"
    expect: { variables: { "True": { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-1057
    script: |
      a = 0;
      shop:black = false;
    expect: { variables: { a: { float: 0 }, "shop:black": { boolean: false } }, complete: true }
  - name: program-1058
    script: "b\u0009=\u000d\n[ 1i ==\u000d\n1. // c\n]\n; if( b==  16777217i\n) /* c */ {\nb\u000d\n++ ;\u000cc //\u000d= # c\nb /* c */ ;}else if  ( /***/false /* c */ ){c  = //\u000d'abc'\n; _.a // c\n=\u000d\nb //\u000d;\u000d\nb\u000c=\u0009tanh\n( 0 ) // c\n;}\nelse if(true\n){ /* c */ get\u000c(\u000cb,0i\u0009)\u0009;\u000d\nb=\u000c.5\u000c;  } // c\n"
    expect: { variables: { b: { float: 0.5 } }, complete: true }
  - name: program-1059
    data: { j: { b: 16777217, "k.j": "{7, 7}" } }
    script: "d = //\u000devaluatesubcomponentdataornull /***/(\n'R',\u0009'j','b'\n) //\u000d; // c\n=  evaluatedataornull // c\n('j'\u000c,\u000d\nd.j) /***/; # c\n"
    expect: { status: rejected }
  - name: program-1060
    script: |
      c = [3i | 'aaa' | a.k.j, -7i, 0];
      _.a.k = [c, 3, 1i];
    expect: { variables: { c: { strings: ["3aaaa.k.j", "-7", "0.00"] } }, complete: true, diagnostics: [1108, 1103, 3501] }
    kernel-2.111: { variables: { c: { strings: ["3aaaa.k.j", "-7", "0.00"] } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-1061
    data: { "1": -0.25 }
    script: "a\u000d\n=  getDataWithDefault\u000d\n( '1', //\u000d0 ) # c\n;function f /***/( a )\u000d\n{\u0009c\n=\u000cevaluateData\u000d\n( // c\n'1' )\u000c!= /***/a.j ; //\u000dreturn a.j\u000d\n; // c\n}  "
    expect: { variables: { a: { float: -0.25 } }, complete: true }
  - name: program-1062
    profile: kernels
    data: { "1": 1.00001, j: [] }
    script: |
      d = [3, 2, M_LN10 * 0.626447 % '7' * -100i];
      d = log(285.265);
    expect: { variables: { d: { float: 5.6534185 } }, complete: true }
  - name: program-1063
    data: { k: "a" }
    script: |
      _.c = evaluateDataOrNull('k');
      TANH((_.c.b + 1234.5678) * _.c);
      function f() {
          _.a = Vector3f{-0.1 % 0.513048 % 1 % self.a, evaluateDataOrNull('k'), !0.1};
          return [false, !true];
      }
      function g(r) {
          function g(p, p, r) {
              _.b = {atan(0.515687), +1i, 0.1 + _.a.k};
              b = r == +r;
              return f();
          }
          object.a = r;
          return [r, r];
      }
      inf = [getData('k'), evaluateDataOrNull('k'), _.c, evaluateDataOrNull('k')];
    expect: { complete: true, diagnostics: [1330, 1108, 1103, 1103] }
  - name: program-1064
    script: "b 00.[ 1i , 3 , 100i ] ; popBack ( b ) ; c = 1i "
    expect: { status: rejected }
  - name: program-1065
    script: |
      d = [STRINGPART(connection.i, 'aa', 3), 'a', 'a b', 'a b'];
    expect: { variables: { d: { strings: ["", "a", "a b", "a b"] } }, complete: true }
  - name: program-1066
    script: "_.c  =\nfloor (\u000c( //\u000d2i-\u00095.1481067e32 /* c */ |\u00091e-45 /* c */ + /* c */ 1.752338e9 /* c */ )\u000d\n+1i /***/, // c\n0i); length\u0009( // c\n0  ) "
    expect: { complete: true, diagnostics: [1103, 1402] }
  - name: program-1067
    data: { "": { j: null }, b: -5, "1": 1e+50 }
    script: |
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1068
    data: { b: { j: "b" }, j: { "k.j": "2" } }
    script: |
      a = getData('j');
      for (_.round1 = 0; _.round1 < 2; _.round1++) set(7i, a, a);
    expect: { variables: { a: { type: object, text: "{\"k.j\":\"2\"}" } }, complete: true }
  - name: program-1069
    script: "self.b ( [ 'b' , getComponentProperty ( 't:oak', 0 [ ) , true ] ; self.b = ( evaluateDataWithDefault = [ false + true , true ] ) ) "
    expect: { status: rejected }
  - name: program-1070
    script: "a= # c\n[\natan2 // c\n( //\u000d7  , /***/[ # c\n- 2i /***/] // c\n) // c\n, // c\nlog /* c */ ( //\u000d0) # c\n, /***/2 //\u000d,264.55\u0009] ;d\u000d\n=\u000c[ // c\n2 // c\n,\u0009100i\u0009, -\u000c0.00009999, # c\n2\u0009];\u0009"
    expect: { variables: { a: { floats: [1.5707964, -.inf, 2, 264.55] }, d: { floats: [2, 100, -9.999e-5, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-1071
    script: "d= /* c */ 3i; // c\nc /***/=\u000d\ngetDataWithDefault ( 2 # c\n) "
    expect: { variables: { c: { float: 2 }, d: { integer: 3 } }, complete: true }
  - name: program-1072
    script: |
      if (true) {
          setnull(self.b);
          if ('abc') {
              a = false;
              c = b;
              a = -3i;
          } else if (false) {
              _.a.k = getObjectProperty('', _.a);
              self.a = getSubComponentData('S');
              SETNULL(a);
          } else if (true) {
              setnull(object.a);
          }
          setnull(a.k.j);
      } else if (true) {
          'Hello';
          atan2(0.74447, M_2_PI);
          _.c = false;
      }
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-1073
    script: |
      _.a = [-7i, indexOf('a', ['a:b', '']), ':a::'];
      function f(p, p, q) {
          inf = [(1)];
          return 0i;
      }
    expect: { complete: true }
  - name: program-1074
    data: { "1": "[]", j: "a" }
    script: "b /***/=\u000cEVALUATEDATAWITHDEFAULT ( //\u000d'1',\n1i //\u000d) /***/1.\n;b.k=\u000d\n[\ngetEnvironmentProperty // c\n(  'b'), # c\n\"a\" # c\n,'ab'] // c\n;\u0009self.b =\u00097i\n"
    expect: { status: rejected }
  - name: program-1075
    script: |
      d = [(false)];
      a = 'abc';
    expect: { variables: { a: { string: "abc" }, d: { booleans: [false] } }, complete: true }
  - name: program-1076
    script: |
      function f(p, b, q) {
          d = q++;
          return evaluatedataornull();
      }
    expect: { complete: true }
  - name: program-1077
    script: |
      d = [getDataWithDefault(false), getMaterialProperty('x,y', 'aaa', -7i), evaluatedataornull(), -0i ? true : false];
      function f(q) {}
      function g(b, b, q) {
          return getDataWithDefault(d);
      }
    expect: { variables: { d: { strings: ["0", "-7", "null", "0"] } }, complete: true }
  - name: program-1078
    script: |
      nan = [false, (false)];
    expect: { variables: { nan: { booleans: [false, false] } }, complete: true }
  - name: program-1079
    data: { b: 100 }
    script: "d = [ 0 | 0.1 , 100i ] ;b 0 = EVALUATEDATA ( 'b' ) ; c = [ 0 , b ] "
    expect: { status: rejected }
  - name: program-1080
    profile: kernels
    data: { b: [1.5, "[2i % 2 * 71.4903 / 10]", 1000000000000000.0], "k.j": "true" }
    script: |
      a = [nan + 7, 0.940469 * 0.831133 % '7'];
      in(evaluateSubComponentDataWithDefault('R', 'b', 0, [100, 0i, b, 0.5], 100), a);
      popBack(a);
    expect: { variables: { a: { floats: [.nan] } }, complete: true, diagnostics: [1201, 1103] }
    kernel-2.111: { variables: { a: { floats: [.nan] } }, complete: true, diagnostics: [1201] }
  - name: program-1081
    script: |
      function f(p, b) {
          return 'abc';
      }
    expect: { complete: true }
  - name: program-1082
    script: |
      c = [indexOf(2, -2), getData('a
      bä'), -7];
      function f() {
          return 100i;
      }
    expect: { variables: { c: { floats: [-1, 0, -7] } }, complete: true, diagnostics: [1402, 1308, 1103] }
    kernel-2.111: { variables: { c: { integers: [-1, 0, -7] } }, complete: true, diagnostics: [1402, 1308, 1102] }
  - name: program-1083
    script: |
      _.c = [3, -5.15246 / '1.00', M_PI_4 + 0.5 - 1.857, 1234.5678 * 100 * 3];
      _.a = true;
    expect: { complete: true }
  - name: program-1084
    script: "d - = getPosition ( ) "
    expect: { status: rejected }
  - name: program-1085
    script: |
      b = 0.005 - 16777216 - 100;
    expect: { variables: { b: { float: -16777316 } }, complete: true }
  - name: program-1086
    data: { b: "aaa" }
    script: |
      a = [];
      get(a, false);
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1087
    data: { k: [1.5, 1], "1": "c" }
    script: |
      d = ':a::';
    expect: { variables: { d: { string: ":a::" } }, complete: true }
  - name: program-1088
    script: |
      _.c = [-0 / M_LN10 / 0.49999997, tan(-0.58645), 46341i, 1e-30];
      b = getData();
      removeAt(_.c, 0i);
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1089
    script: "b ++ 2 ; c = - 7i; c = 0.1 ; "
    expect: { status: rejected }
  - name: program-1090
    profile: kernels
    data: { j: -0.25, "": "atan2((b), a)" }
    script: |
      c = ['ab'];
      get(c, -3i);
      d = getComponentProperty('a');
    expect: { variables: { c: { strings: ["ab"] }, d: { float: 0 } }, complete: true, diagnostics: [1113] }
  - name: program-1091
    script: |
      c = d;
    expect: { variables: { c: { string: "d" } }, complete: true }
  - name: program-1092
    script: |
      b = [1i, 2i];
      set(b, [], 0i);
    expect: { variables: { b: { integers: [0, 2] } }, complete: true, diagnostics: [1102] }
  - name: program-1093
    data: { k: -0.25, "1": "Vector2f{1E+2, 1.}" }
    script: |
      d = evaluateSubComponentData('T', '1');
      removeAt(d, 3i);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-1094
    script: "d = [{ ] ; for ( _.round1 = 0 ; _.round1 < 2 ; _.round1 = _.round1 + 1 ) { b = 100i ; set ( d , 3i , _.round1 ) ; INSERT ( d , - 3i ,[ {M_LOG2E , 100 , 0i } , { - 905.754 , 2.5 , 7 } , { 0.5 , 3i ( , 10 } ]) ; } stringToVector3f ( '{0,0.5,0x1p2,}' ) "
    expect: { status: rejected }
  - name: program-1095
    script: |
      function f(r) {
          return +getSubComponentDataOrNull('T');
      }
    expect: { complete: true }
  - name: program-1096
    data: { j: 1e+50 }
    script: |
      _.a = [evaluateDataWithDefault('j', Vector3f{0.125, 2.5, 3}), evaluateDataWithDefault('j', Vector3f[{100, 228.706, -3i}, {'-nan', 9.71063, M_2_PI}], -7i)];
      for (round1 = 0i; round1 < 2; round1++) {
          popBack(_.a);
      }
    expect: { variables: { round1: { integer: 2 } }, complete: true }
  - name: program-1097
    data: { j: "c" }
    script: "a /* c */ =  100i;"
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1098
    script: "a\u000d\n='a'\u000d\n"
    expect: { variables: { a: { string: "a" } }, complete: true }
  - name: program-1099
    data: { j: ["(b)"] }
    script: "a= // c\nevaluateDataWithDefault ( /***/'j', # c\n0\n, // c\nfalse // c\n012 /* c */ false /***/&&  true\u0009&&\nfor) /***/;\u000d\na = )\n3\n; // c\n"
    expect: { status: rejected }
  - name: program-1100
    script: |
      self.b = [evaluateDataOrNull(), evaluateDataOrNull(), a];
      _.b = getAbsolutePosition();
    expect: { variables: { b: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1101
    script: |
      a = [1, 2i, -7i, (M_SQRT1_2)];
      c = connection.i;
    expect: { variables: { a: { floats: [1, 2, -7, 0.70710677] }, c: { string: "connection.i" } }, complete: true }
  - name: program-1102
    script: |
      b = [];
      fmod(-200.112, ['%aäb', ifnull(a, 0i)]);
      c = 890.442 ? true : true;
    expect: { variables: { b: { floats: [] }, c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1103
    data: { b: { j: {  }, b: "&" }, k: [], j: { j: "aäb" } }
    script: "a= evaluateSubComponentDataOrNull ( /* c */ 'S' , /* c */ 0\u0009,\u000c'j') // c\n"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1104
    script: "b = ( 007 ) % 3.5 / ( yFromVector 1i ) * 3i % 5i % '7' ) ; "
    expect: { status: rejected }
  - name: program-1105
    script: |
      d = evaluateSubComponentDataOrNull('T');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1106
    script: |
      c = 0.497148 * 10 - 9.49325 - 100 + c;
    expect: { variables: { c: { float: -104.52177 } }, complete: true, diagnostics: [1103] }
  - name: program-1107
    script: "c // c\n=\n3i"
    expect: { variables: { c: { integer: 3 } }, complete: true }
  - name: program-1108
    script: "_.c =[  \"Hello\" # c\n,\nevaluateData(\n)\n,7i\u0009| # c\n2i ];\u000d\nrequestDockItem( # c\n't:oak'\u000d\n,\u000cstring # c\n(\n'Vector2f{,100,2,100}' ) ,':a::' //\u000d) ; # c\n"
    expect: { status: rejected }
  - name: program-1109
    script: "c\u000c=\u000c(  false | # c\n( false&& false\u000c)\u000c|3|(\u000d\nfalse /* c */ != // c\n0) ++\u000d\n)-\u000cM_LOG2E  ; // c\nc /* c */ = Vector2f {\u0009M_PI_4\u000c, -0.641133 }"
    expect: { status: rejected }
  - name: program-1110
    script: |
      function f(r) {
          return (r == 'Hello');
      }
    expect: { complete: true }
  - name: program-1111
    script: |
      function f(q, p) {
          return evaluateDataWithDefault(q);
      }
    expect: { complete: true }
  - name: program-1112
    data: { j: -5 }
    script: |
      c = 'x,y';
    expect: { variables: { c: { string: "x,y" } }, complete: true }
  - name: program-1113
    data: { j: "log(ceil(c, d))" }
    script: |
      c = getData('j');
    expect: { variables: { c: { string: "log(ceil(c, d))" } }, complete: true }
  - name: program-1114
    script: "true\u000c=\u000cevaluateDataWithDefault /***/( //\u000d1i\n|\u000cd|\u000c-\u000c1.5615946e38\u000c| // c\n'a' /* c */ ) // c\n;\u0009setEnabled /* c */ (\n't:oak' ,true\n)"
    expect: { status: rejected }
  - name: program-1115
    script: |
      function f(p) {
          b = !(removeAt(p, p));
          if (a.k.j) function f(q, b, b) {
              return b;
          } else if (p / 3.88842 == p++ == getDockPositionRelativeToParentDock() != getData()) {
              get(p, p);
              a = removeAt(p, 2);
          } else if (p != getDataWithDefault(3) == p == b) {}
          return [p, 100i];
      }
      function g(b) {
          c = removeAt(b, b, b);
          return ['(nan1 ', b, b];
      }
      a = self.self;
      a = getSubComponentDataWithDefault('S', a, a = a);
    expect: { variables: { a: { string: "self.self" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
    kernel-2.111: { variables: { a: { string: "self.self" } }, complete: true, diagnostics: [1201] }
  - name: program-1116
    data: { "k.j": "0" }
    script: |
      self.a = [(0i), 2];
      ;
    expect: { variables: { a: { floats: [0, 2] } }, complete: true }
  - name: program-1117
    script: "b /* c */ = // c\natan2 /* c */ (\u0009pow('.38nan'\u000d\n,86.0026), /* c */ M_PI_2\n|0i // c\n| /* c */ M_SQRT1_2-8.83327\u0009)\u000d\n; /* c */ True # c\n=\u000catan2 // c\n( /***/b\n|b /***/,'1e2'\u0009)  ;\u000d\n"
    expect: { variables: { "True": { float: 0.031419657 }, b: { float: 3.1415927 } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1118
    script: |
      b = [true ? "+1" : 'a b', false | 100i, 'abc'];
      function f(q, q, r) {
          c = q;
          c = r;
          return r;
      }
    expect: { variables: { b: { strings: ["+1", "0100", "abc"] } }, complete: true }
  - name: program-1119
    script: "self.b = ( 0.5 'a' ) "
    expect: { status: rejected }
  - name: program-1120
    script: |
      d = 3;
      insert(d, 7i, []);
    expect: { variables: { d: { float: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-1121
    script: |
      if (false) {
          a = evaluateSubComponentDataWithDefault('S', [1 - -100i]);
          b = a;
      }
    expect: { complete: true }
  - name: program-1122
    script: |
      d = -574.087 | (7i) - -0i - 1;
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) d = 0i;
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-1123
    script: |
      a = [0, getComponentProperty('t:oak')];
      d = 010i;
    expect: { variables: { a: { floats: [0, 0] }, d: { integer: 10 } }, complete: true }
    kernel-2.111: { variables: { a: { strings: ["0.00", "0.00"] }, d: { integer: 10 } }, complete: true }
  - name: program-1124
    script: "self.a\u000d\n=  &insert //\u000d; //\u000d(  [ ] # c\n, // c\n-\u000c100i /***/,2i!= //\u000dfalse ) # c\n"
    expect: { status: rejected }
  - name: program-1125
    script: |
      b = [-88.8, 1e-30];
      if (getDataWithDefault([b, false])) b = 'a:b';
      function f(p) {
          b = getDataWithDefault({6.79535, -32.5819});
          return 'abc';
      }
    expect: { variables: { b: { floats: [-88.8, 1.0e-30] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1126
    data: { "1": "true", j: "[0.643893 | a | b - self.b, b / c.j / b * self.a, 0]" }
    script: |
      self.b = [];
      b = ifnull(b, 2);
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1127
    script: |
      c = [inArray('//', 1), -2i, 'äöä' / '😀' % -10 * 2];
      function f(a, b, a) {
          d++;
          d = b;
      }
      a = 'b';
    expect: { variables: { a: { string: "b" }, c: { floats: [0, -2, 0] } }, complete: true, diagnostics: [1402, 1103, 1103, 1111] }
  - name: program-1128
    profile: kernels
    script: |
      a = [getdockpositionrelativetoparentdock(, b = [true, true])];
      removeAt(a, '0');
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
    kernel-2.111: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-1129
    script: "c 3 ; d = 1 = ; - "
    expect: { status: rejected }
  - name: program-1130
    data: { k: ["a", "(a)", -0.25] }
    script: |
      _.c = 1.34413;
      b = (getData('k', 2));
    expect: { variables: { b: { float: -0.25 } }, complete: true }
  - name: program-1131
    script: "d= /***/3|true|\n7i\u000d\n|\u00097i\u0009; // c\nself.b\u000d\n= [\u0009a //\u000d, # c\nfalse, 'b']\u000d\n"
    expect: { variables: { b: { strings: ["a", "0", "b"] }, d: { string: "3.00177" } }, complete: true }
  - name: program-1132
    script: |
      function f(a, b) {
          return;
          return Vector3f{b, yFromVector(b), 10};
      }
    expect: { complete: true }
  - name: program-1133
    script: "function /* c */ f\u000d\n( //\u000dr\u000d\n, // c\na , /* c */ p /* c */ ){continue\n;\u000creturn p /\u0009M_PI\u000d\n/ p; }"
    expect: { complete: true }
  - name: program-1134
    script: "getObjectProperty ( 't:oak' , ( 10 ; ) ) ; "
    expect: { status: rejected }
  - name: program-1135
    script: |
      function f() {
          c = {evaluateDataOrNull(), 0.49999997, 100i};
          return in(1i, false, -1, {-0.125, 0.015, 'a:b'}, 007) == (false && true && -2147483648) == false != true;
      }
    expect: { complete: true }
  - name: program-1136
    data: { "1": ["'a b'", "!size", 2], "0": 1, k: true }
    script: |
      d = c | 3.013504e-32 | 100 | b;
    expect: { variables: { d: { string: "c0.00100.00b" } }, complete: true }
  - name: program-1137
    data: { k: "\\\\", b: [], j: {  } }
    script: |
      self.self = evaluateDataOrNull('j');
    expect: { variables: { self: { type: object, text: "{}" } }, complete: true }
  - name: program-1138
    script: "_.b // c\n= // c\n7i /* c */ ;\u0009"
    expect: { complete: true }
  - name: program-1139
    script: "setVisible ( 'grain' , ! ! false ) ; a = 7i ) "
    expect: { status: rejected }
  - name: program-1140
    script: |
      b = log(evaluateSubComponentDataOrNull('R'));
      b = !(M_PI - 100) | log(10 + b + -0.680409);
      b = floor(zFromVector({2.5, 1i, 10}), 3);
      d = (b + 1) - (b % 2) / (b + b | b);
      b = evaluateData();
      c = evaluateData();
    expect: { variables: { b: { type: "null" }, c: { type: "null" }, d: { float: 11 } }, complete: true, diagnostics: [1201, 1103, 1103, 1308, 1308] }
  - name: program-1141
    script: |
      d = getDataWithDefault(false);
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1142
    script: |
      if (100 >= EVALUATEDATAORNULL(7i)) b = 0;
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1143
    script: |
      b = [1i == 'b'];
      _.b = [{1, 4294967040}, {1.00001, 4294967040}];
      a = 'a:b';
    expect: { variables: { a: { string: "a:b" }, b: { booleans: [false] } }, complete: true, diagnostics: [1102] }
  - name: program-1144
    data: { j: ["[  evaluateDataWithDefault (? // c\n'äö'  ), /* c */ 1i // c\n! // c\na # c\n,\u0009c # c\n]\n", { b: " 0x+nan0", k: "evaluateDataWithDefault\u000c( '/*\u0009'\u000d\n)[ /* c */ b ", j: null }], "0": "EVALUATEDATAWITHDEFAULT(c, c, a = [a, '+1', a, c])" }
    script: "c //\u000d=evaluateDataWithDefault\n(\u000c(,\u000c+ /***/'938'\u000d\n)\u000d\n; //\u000dfunction\u000d\nf\u0009'0' /***/r\u000d\n,p // c\n, # c\nq # c\n) # c\n{self=getData ( /* c */ '0')\n}  "
    expect: { status: rejected }
  - name: program-1145
    script: "c = 0;\nfunction f(q, b) {\n    function f(r) {\n        return [r, b];\n    }\n}\nc = f(evaluateDataWithDefault('äöa\u000db'));\n"
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1330] }
  - name: program-1147
    data: { k: "0.00001" }
    script: "c // c\n=\n[ 2 //\u000d| /***/false\u000d\n] //\u000d; /***/setnull( /* c */ b ) # c\n"
    expect: { variables: { c: { strings: ["2.000"] } }, complete: true }
  - name: program-1148
    script: "c # c\n= // c\ngetDataWithDefault( -\u000c2.5  ,\u000c( //\u000dM_LOG10E) # c\n);\u0009_.c\u000c=  1\u0009;"
    expect: { variables: { c: { float: 0.4342945 } }, complete: true }
  - name: program-1149
    script: "b = >= 7i | size | ( '1,5' ) "
    expect: { status: rejected }
  - name: program-1150
    script: |
      c = 2i;
    expect: { variables: { c: { integer: 2 } }, complete: true }
  - name: program-1151
    script: |
      if (getDataWithDefault(2i)) {
          b = GETOBJECTPROPERTY('t:oak');
      } else if (true) {
          for (_.round1 = 0; _.round1 <= 2; _.round1++) function f(r, r) {
              pushBack(!'b' / log10('a'), getObjectProperty('grain'));
              _.c = true;
              return asin(1e50);
          }
          a = 1.35471;
      } else if (true) {}
      _.b = stringToArray('0,infinity,0.5');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-1152
    data: { j: "b", b: { k: "d.b" } }
    script: |
      d = [-100i];
      a = getDataOrNull('b', 'k');
    expect: { variables: { a: { string: "d.b" }, d: { integers: [-100] } }, complete: true }
    kernel-2.111: { variables: { a: { string: "d.b" }, d: { floats: [-100] } }, complete: true }
  - name: program-1153
    script: |
      self.b = [getdataornull(), !false, false, true];
      get(self.b, '- ');
    expect: { variables: { b: { booleans: [false, true, false, true] } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-1154
    script: "_.a = [ - 99999999999999999999i | '\u0009_' | != '1 ' | 'a\nb' , b % 2 / - 3.9645196e29 , ifnull ( _.a , [ 2i , 100i , \"$\" ] ) , '' ] ;_.a = 1 ; _.c = ifnull ( a.b, _.a ) ; "
    expect: { status: rejected }
  - name: program-1155
    script: |
      for (round1 = 0; round1 < 2; round1++) parameter.a = !false;
    expect: { variables: { round1: { float: 2 } }, complete: true, diagnostics: [3501, 3501] }
  - name: program-1156
    script: "d\u000c=\u000d\n[\u00092 // c\n]\u000d\n; // c\nfunction f\u000c( //\u000da\n){\nlike ( # c\na # c\n|\u0009asin\u000c(- /* c */ 0.5 ) |  ( a | # c\n0  | /***/a  | // c\na\u000d\n) // c\n| /***/d , '\\\\%' // c\n) /***/; // c\nreturn // c\nlike\u000c(false\u000d\n|\u000ca\n, /* c */ a\u0009|\u0009M_E /* c */ ) //\u000d;\u0009}  "
    expect: { variables: { d: { floats: [2] } }, complete: true }
  - name: program-1157
    script: |
      _.c = -7i;
      c = 0;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1158
    script: |
      b = isvisible(substring('', 0i, 2i));
      b = isnull(b);
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1159
    script: "_.b = evaluateDataWithDefault ( true ? ( 1 : 'a:b' ? '+1' :'b' ) ; b = false ; "
    expect: { status: rejected }
  - name: program-1160
    data: { b: 1000000000000000.0 }
    script: |
      a = [(-2), 1.5 | -0.1 + b, 0.1, -272.533];
      b = a;
    expect: { variables: { a: { floats: [-2, 1.5, 0.1, -272.533] }, b: { floats: [-2, 1.5, 0.1, -272.533] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1161
    script: "a\u000c= //\u000d[ /***/] # c\n; pushback //\u000d( # c\n( # c\nfloor (\u000d\n2\u0009,\u000c0 ) // c\n)\u000c, # c\na # c\n)"
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-1162
    script: |
      c = (2);
      c = true;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-1163
    data: { j: {  } }
    script: |
      b = [{135.79, 0.1, M_PI_2}, {8388608.5, 2.5, 2147483520}, {1234.5678, 4294967296, 0.173824, 1234.5678, 0.14849}];
      b.b = 3;
    expect: { variables: { b: { type: array, element: vector3f, text: "[{135.79,0.10,1.57},{8388608.00,2.50,2147483520.00},{1234.57,4294967296.00,0.17}]" } }, complete: true, diagnostics: [3601, 3501] }
  - name: program-1164
    script: "a a =16777217i ; parent.a= ifnull ( -100i , 1i = )"
    expect: { status: rejected }
  - name: program-1165
    script: |
      d = [];
      if (!d) {
          b = [-3, 2];
          a = cosh(true);
          c = [a, a, 2];
      } else if (true) {} else if ('Hello') {} else {
          setBoxForMeasurement(Vector3f{88.8, 1.8598767e-37, 'x,y', false, 0.424067}, ['ab', 2]);
          c = 'b';
          setBoxForMeasurement(Vector3f{10, c, -2.9999999, 3, 1.0001});
      }
    expect: { status: rejected }
  - name: program-1166
    script: |
      d = [1 | self.self];
      sinh(-2 / -0);
      _.c = c;
      self.b = 3;
    expect: { variables: { b: { float: 3 }, d: { strings: ["1.00self.self"] } }, complete: true, diagnostics: [1111] }
  - name: program-1167
    script: "d # c\n=\u000d\nVector2f{ // c\nM_E\u0009- # c\n1,1} "
    expect: { variables: { d: { vector2f: [1.7182817, 1] } }, complete: true }
  - name: program-1168
    script: |
      c = log(1);
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1169
    script: "function f ( b , _.b r ) { _.b = stringToVector3f ( '[0.1]' ) ; } "
    expect: { status: rejected }
  - name: program-1170
    profile: kernels
    data: { "k.j": "d.b", b: [] }
    script: "object.a\u0009=\u000d\n[59.1987 // c\n,\u000d\n2.9761 ] ; // c\n_.a =-\u000d\n0i\n; // c\n_.c  =tanh\u000c( # c\n+ //\u000d( # c\n'b' # c\n) ) # c\n; // c\nd # c\n= /***/evaluateData\n( // c\n'k.j'\u000c)\u000c; # c\n;\u0009if /***/(\u000cgetData /***/(  'k.j' ) ) { _.c=  getObjectProperty //\u000d( /* c */ 'a',d) # c\n;\nself.b //\u000d= // c\n_.c\n; # c\nb //\u000d=\u0009_.a\u0009}else\u000d\nif ( //\u000dfalse\u000d\n) //\u000d{\u0009a # c\n=\u000d\n3i /* c */ }\u0009else /* c */ if\u0009(d\n)\u0009{\u0009} //\u000dfloat  (  [\u000d\nd, /* c */ 3.4028236e38 ,\u0009_.c /***/, d\u0009]  )"
    expect: { variables: { d: { string: "d.b" } }, complete: true, diagnostics: [1309, 1103, 1108, 1101, 1101, 1103, 1103] }
  - name: program-1171
    script: |
      c = [+10, 255.621];
      b = 3;
    expect: { variables: { b: { float: 3 }, c: { floats: [10, 255.621] } }, complete: true }
  - name: program-1172
    script: |
      d = 0;
      setBoxForMeasurement(Vector3f{evaluateSubComponentData('R'), ('1.'), exp(d)});
      a = false ? 1 == true ? 2 : (true ? -2 : 100i) ? 2i : 46341i : 0i;
      in(true | (2 + 0e0 | -1234.5678 + d), evaluateSubComponentData('S'));
      c = [-0i, a | ''];
      b = false;
      setBoxForMeasurement({'0.00001', d, d}, Vector3f{d, 792.521, d});
      c = [d, d, d];
    expect: { variables: { a: { integer: 0 }, b: { boolean: false }, c: { floats: [0, 0, 0] }, d: { float: 0 } }, complete: true, diagnostics: [1201, 1203, 1203, 1103, 1201] }
  - name: program-1173
    script: |
      c = [getAbsolutePosition()];
      a = c;
    expect: { variables: { a: { floats: [0] }, c: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-1174
    script: "inf = # c\ngetDataOrNull ;  =\n- // c\n1 1i //\u000d; //\u000dA\n=\u000c2i // c\n( /***/,d= [ # c\n.5 /***/]  )\u0009== // c\nfalse!= getObjectProperty (\n't:oak'\u0009,\u0009d // c\n)== /***/2\n;  "
    expect: { status: rejected }
  - name: program-1175
    data: { j: "c", b: {  } }
    script: |
      a = Vector3f{getDataOrNull('j'), (7), getdata('j')};
    expect: { variables: { a: { vector3f: [0, 7, 0] } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-1176
    script: |
      a = [1, 0.015 / 100, 100 + 1i];
      set(a, 0i, ['b', 'ab', 'ab']);
    expect: { variables: { a: { floats: [1, 0.00014999999, 101] } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { floats: [0, 0.00014999999, 101] } }, complete: true, diagnostics: [1103] }
  - name: program-1177
    script: |
      d = 98.655 / 10;
    expect: { variables: { d: { float: 9.8654995 } }, complete: true }
  - name: program-1178
    script: |
      for (round1 = 0i; round1 < 0; round1 = round1 + 1) {
          b = ceil(-3i / M_2_PI, 0);
      }
    expect: { variables: { round1: { integer: 0 } }, complete: true }
  - name: program-1179
    script: "for (i = 0; i < 1; i++) ++a= & - '1.00' ; "
    expect: { status: rejected }
  - name: program-1180
    script: "c = [\u000d\nactiveGroupInView (\u000c)\u000c, 1i|\u000d\n':a::'  , // c\n+ \":a::\" ]\u000d\n;\u0009a\u0009= /***/false // c\n&& false\n&&\u00092i\u0009== /* c */ false\u000c!= /***/false\n;\npushBack\u000c(  c\u000d\n,  true /* c */ )\u000d\n"
    expect: { variables: { a: { boolean: false }, c: { strings: ["", "1:a::", ":a::", "1"] } }, complete: true }
  - name: program-1181
    script: |
      b = 100i;
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-1182
    data: { k: "c", b: [], "1": "c" }
    script: |
      c = Vector2f{100, M_LN2};
    expect: { variables: { c: { vector2f: [100, 0.6931472] } }, complete: true }
  - name: program-1183
    script: |
      function f(b) {
          return 'infinf';
      }
      object.a = atan2(-46341i, (1234.5678));
    expect: { complete: true }
  - name: program-1184
    data: { b: {  }, j: 2 }
    script: ") c = ) ifnull ( b , - 1 012.5 ; function f ( ) { c = c ; a = evaluateDataWithDefault ( 'j' , evaluateDataOrNull ( 'j' ) ) ; } c = f ( ) "
    expect: { status: rejected }
  - name: program-1185
    script: |
      _.a = [];
      set(_.a, GETDATA(), true);
    expect: { complete: true, diagnostics: [1308, 1102, 1404] }
  - name: program-1186
    profile: kernels
    script: |
      self = parent.a;
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) _.b = popBack([d, 0i, -0.514101]);
    expect: { variables: { self: { string: "parent.a" } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
    kernel-2.111: { variables: { self: { string: "parent.a" } }, complete: true, diagnostics: [1403, 1403, 1403, 1403] }
  - name: program-1187
    script: |
      d = [false + 0.216513 + 'f' | 9.48207, exp(2.5), 1i, ceil(18.3835, ' ')];
      a = ceil(exp(-0.83088), [false]);
    expect: { variables: { a: { float: 1 }, d: { strings: ["0.229.48", "12.18", "1", "19.00"] } }, complete: true, diagnostics: [1103, 1102, 1102] }
  - name: program-1188
    script: "c /***/= //\u000difnull (b , // c\n-2 //\u000d) ;c /***/=\nc; //\u000d"
    expect: { variables: { c: { float: -2 } }, complete: true }
  - name: program-1189
    script: "object.a 2.9999999 "
    expect: { status: rejected }
  - name: program-1190
    script: "d /* c */ =  []\n;a\n= 'Einf()' /***/"
    expect: { variables: { a: { string: "Einf()" }, d: { floats: [] } }, complete: true }
  - name: program-1191
    data: { b: 1e+50, k: 16777217 }
    script: "c\u000d\n=evaluateData //\u000d( // c\n'b' ) // c\n;b =\u000d\ngetObjectProperty # c\n( //\u000d'b' # c\n,\u0009tanh (\u000c0.89374)\u000d\n)"
    expect: { variables: { b: { float: 0.7132361 }, c: { float: .inf } }, complete: true }
  - name: program-1192
    script: "self.self\n=[ # c\nM_PI_4\n, // c\n-\n2.5|\n1.5175|\u0009100];\u000cif /* c */ ( //\u000dtrue /***/)\n{setBoxForMeasurement\u000d\n( // c\n{ /***/3 //\u000d,\n! # c\na, // c\n1234.5678  + 16777216i},\n{\u000c2\n--  3.1875575e-11+ // c\n0.5 # c\n,0.456636  ,\u000d\n'1,5' , # c\n2.15896\u000c})\u000c;}else if(true ){d  =  \"false\"}\u0009"
    expect: { variables: { self: { strings: ["0.79", "-2.501.52100.00"] } }, complete: true, diagnostics: [3601, 1101, 1203] }
  - name: program-1193
    script: "b # c\n=\u000d\nevaluateSubComponentDataWithDefault /***/(\u000d\n'S' , //\u000d[\u00093.4028235e38\u000d\n| 0- 3| /***/':a::' # c\n, - M_SQRT2 , /* c */ getDataWithDefault( /* c */ 2.9999999\u0009)] /* c */ )\n; # c\nc\n=\n0i\u000d\n;for( /* c */ _.round1  = //\u000d0\u000d\n; _.round1<=\u00092\u0009&&(1 /***/)  ;_.round1= //\u000d_.round1  +  1)\u0009{\nd= b /* c */ }"
    expect: { variables: { b: { strings: ["340282346638528859811704183484516925440.00:a::", "-1.41", "3.00"] }, c: { integer: 0 }, d: { strings: ["340282346638528859811704183484516925440.00:a::", "-1.41", "3.00"] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1194
    script: "c a:b 2147483648 ; d = == getSubComponentData ( 'S' ) 1. ; d = ( d ) ; "
    expect: { status: rejected }
  - name: program-1195
    script: |
      b = getSubComponentDataOrNull('T');
      function f(r) {
          c = getMaterialProperty('unit', 'b', getMaterialProperty('a', 'b', r));
      }
      b = evaluateDataOrNull();
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1196
    data: { j: { b: [-3000000000, null], k: "'Hello'" }, k: 1e+50 }
    script: "c= //\u000d[]  ; /* c */ c\u000d\n= /* c */ evaluateDataWithDefault( // c\n'j'\u000d\n, //\u000d'b' # c\n,\u000d\nfalse /***/)\u000c; //\u000d"
    expect: { variables: { c: { integers: [1294967296] } }, complete: true }
    kernel-2.111: { variables: { c: { boolean: false } }, complete: true }
  - name: program-1197
    script: |
      requestDockItem('b', Vector3f{(1234.5678), FMOD(-2i, object.a), '1e40' % 5i / 0.878358 * 1});
      setboxformeasurement({'-p', 7, 0.125});
    expect: { complete: true, diagnostics: [1103, 1203] }
  - name: program-1198
    data: { k: ["Hello", 1.5, 1.00001] }
    script: |
      a = getDataOrNull('k');
      d = a;
    expect: { variables: { a: { strings: ["Hello", "1.50", "1.00"] }, d: { strings: ["Hello", "1.50", "1.00"] } }, complete: true }
  - name: program-1199
    script: "b = cos ( 2 ) ; self.a = fabs( fabs (1i b ) ); parent.a = 1i "
    expect: { status: rejected }
  - name: program-1200
    script: |
      substring('b', 100i, getDataWithDefault(false));
    expect: { complete: true }
  - name: program-1201
    data: { k: { j: "c" }, "k.j": 1000000000000000.0 }
    script: |
      b = getDataOrNull('k.j', 7i);
      b = getDataOrNull('k.j');
    expect: { variables: { b: { float: 1000000000000000 } }, complete: true }
  - name: program-1202
    script: "a= # c\n[ # c\n] # c\n; c /* c */ = /* c */ [\nevaluateData /***/(\n) /***/,\u000c0 ,\n7i\u0009]"
    expect: { variables: { a: { floats: [] }, c: { floats: [0, 0, 7] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1203
    script: |
      d = intersection(+self, 3);
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1403, 1402] }
    kernel-2.111: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1403] }
  - name: program-1204
    script: "getPosition ( ) "
    expect: { complete: true }
  - name: program-1205
    data: { j: null }
    script: "a //\u000d= [\u000cgetComponentProperty\n( //\u000d'a' # c\n) # c\n,false // c\n| /* c */ 'a',\u00092\u000d\n|\u00091i\u000c,\u000c! 'x,y' //\u000d] ;  d # c\n=inArray ( getComponentProperty /* c */ (\u000c'externalId'\u000d\n,0)\u000d\n,[ /***/(0.5) /* c */ ]\u0009); //\u000dif\u000c( /***/d //\u000d)\n{ /***/} //\u000delse\u000d\nif /***/( false\u0009)\u0009{\u0009c = //\u000d7i /***/; other.a\u000d\n=\u000d\ngetComponentProperty  ('a' ,\u000c0  )  ; //\u000dc = /* c */ a  ;} //\u000delse\u000cif\n(\u0009d # c\n){\n}\u000celse /***/a.b\u000d\n= # c\ngetComponentProperty( # c\n'externalId',0\n)  ;  a\u000d\n= # c\nd\u000d\n"
    expect: { variables: { a: { boolean: false }, d: { boolean: false } }, complete: true, diagnostics: [1101, 1103, 3501] }
  - name: program-1206
    data: { k: "a ", j: "a.b" }
    script: |
      ;
      a = EVALUATEDATAORNULL('k');
    expect: { variables: { a: { string: "a" } }, complete: true }
  - name: program-1207
    script: |
      log(evaluateSubComponentDataOrNull('S', true));
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-1208
    data: { j: 1000000000000000.0, "1": "'x,y'", b: [{  }] }
    script: "b /* c */ =\n[ /***/evaluateSubComponentDataWithDefault /* c */ (\u000c'R'\u0009, // c\n'j', [ # c\n]\u000c) //\u000d, evaluateDataOrNull\u0009('j' /* c */ ) //\u000d, /***/3i] ;\u0009pushBack /* c */ (\n[  evaluateSubComponentDataOrNull\u000c( //\u000d'R', //\u000d'j'\u000c),b.b] // c\n,'Hello' /* c */ ); # c\npushBack\n(\nb /***/, # c\n( /***/b.b //\u000d)\u000c?\u0009b.j\n?\u0009100 :  b.b ? /* c */ M_2_SQRTPI :\n8.43855: # c\n(\u000d\ntrue //\u000d?b.k // c\n:\n2i ?b : /* c */ 0i //\u000d) // c\n,b++, - /***/(\u000916777217i\n)\n)\u000d\n; # c\nb //\u000d=\u000d\nb.j;\nb.k  =\u000c(false\u0009)"
    expect: { variables: { b: { string: "b.j" } }, complete: true, diagnostics: [1201, 1102, 1108, 1101, 1101, 1103, 1102, 1108, 3501] }
    kernel-2.111: { variables: { b: { string: "b.j" } }, complete: true, diagnostics: [1201, 1102, 1108, 1101, 1101, 1103, 1108, 3501] }
  - name: program-1209
    data: { j: { k: "evaluateData({d, 45.2734, 2147483520})" }, "0": { j: "ab" } }
    script: "a = getData ( '0' , 'j' ) ; a = ( 0.1 > 2.05371 <= 1e20 >= 100 ? - 0.5 : 100i ? 2.5 : 3 Vector3f > 1.0001 16777217i > "
    expect: { status: rejected }
  - name: program-1210
    data: { b: "abc", j: "cosh(d.j) - 7i", k: "0p-" }
    script: |
      sin(2.5);
      self.a = evaluateSubComponentDataOrNull('S', 2);
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1211
    script: "_.c\n=\n[ string\u000c( # c\n[ //\u000dfalse,  false ,\u000cfalse] ) /* c */ ,true // c\n|M_PI_2\u000d\n|90.5111  ]\n; //\u000dremoveAt\u000c(_.c , /* c */ 2i /* c */ ,\u0009100i //\u000d) ;\u0009"
    expect: { complete: true, diagnostics: [1404] }
  - name: program-1212
    script: |
      if (false) {
          c = {5.859177e-34, 88.8};
          ;
      } else if (true) {
          _.a = 0i;
          c = getAbsolutePosition();
          self.a = '/*';
      } else if (true) {
          _.c = 1i;
          b = 2147483647i;
      } else {
          a = 100i;
          stringToVector3f('0,');
          d = [3, 0, 16777216i];
      }
    expect: { variables: { a: { string: "/*" }, c: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1213
    data: { k: 1.00001, b: true }
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      d = +getDataWithDefault('k', -1i) / getDataWithDefault('k', 100i);
      for (_.round1 = 0; _.round1 < 2; _.round1++) {}
      d = 100;
    expect: { variables: { d: { float: 100 } }, complete: true }
  - name: program-1214
    data: { b: 1000000000000000.0, j: "x,y", "k.j": 0 }
    script: "a = getSubComponentData ( 'R' , 'j' ) ; function f ( r , p { _.a = getSubComponentData ( 'S' , 'j' ) ; r.k = ( true ) ; return atan ( _.a ) ; } "
    expect: { status: rejected }
  - name: program-1215
    script: |
      for (round1 = 0; round1 <= 0; round1++) {
          nan = evaluateDataWithDefault(0.125);
          nan++;
      }
    expect: { variables: { nan: { float: 1.125 }, round1: { float: 1 } }, complete: true }
  - name: program-1216
    script: |
      b = 'a:b';
    expect: { variables: { b: { string: "a:b" } }, complete: true }
  - name: program-1217
    data: { j: 2, b: "getComponentProperty('grain', 0)" }
    script: "c=\u0009false  "
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-1218
    script: |
      a = [{2, M_PI_4}, {2i, 7}];
      b = zFromVector({0.5, +647.508, 971.955});
    expect: { variables: { a: { type: array, element: vector2f, text: "[{2.00,0.79},{2.00,7.00}]" }, b: { float: 971.955 } }, complete: true }
  - name: program-1219
    script: "_.c\u0009= [  !  ,  10\u000d\n* /***/2 //\u000d,100i] ;function //\u000df /***/( /***/r /* c */ , r\u0009){return\u000cr /***/;  } removeAt /***/(\u0009_.c\u000c,\n3i //\u000d)\u000c"
    expect: { status: rejected }
  - name: program-1220
    script: |
      if (3i) {
          b = getComponentProperty('b', 0);
          self.b = b;
          b = getComponentProperty('aaa');
      }
      _.c = 0;
      _.c = "";
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1221
    script: |
      self.b = 1;
      function f() {
          break;
          return 3i;
      }
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-1222
    data: { j: null }
    script: |
      a = evaluateData('j');
      d = '2147483647';
      set(a, a, a);
    expect: { variables: { a: { type: "null" }, d: { string: "2147483647" } }, complete: true, diagnostics: [1308, 1402] }
    kernel-2.111: { variables: { a: { type: "null" }, d: { string: "2147483647" } }, complete: true, diagnostics: [1402] }
  - name: program-1223
    script: |
      b = round(2, -2) | 977.596 | 0.5;
    expect: { variables: { b: { string: "0.00977.600.50" } }, complete: true }
  - name: program-1224
    script: "self.b // c\n=  ! // c\ngetDataOrNull /* c */ )\u000c; /***/self.b\n++;\n"
    expect: { status: rejected }
  - name: program-1225
    script: "d =[\u000d\n]\u000d\n; insert # c\n( /***/d , /***/0i /***/,'259\u0009' /* c */ ,\u000d\n7i\u000d\n, # c\nd /* c */ )\u000c;  object.a /***/=\u0009(\u0009(\ntrue\u000c)) ?\u000d\nfalse /***/? // c\nd :0i # c\n:\u000d\nfalse"
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1226
    script: |
      Vector3f{false - 4294967040, evaluateDataWithDefault(true, ' '), object.a};
    expect: { complete: true, diagnostics: [1203, 1203] }
  - name: program-1227
    script: |
      fmod(2.5 - -2.7184116e-18, 1E+2);
      self.b = cos(0.1);
    expect: { variables: { b: { float: 0.9950042 } }, complete: true }
  - name: program-1228
    script: |
      a = tan('1i');
    expect: { variables: { a: { float: 1.5574077 } }, complete: true, diagnostics: [1103] }
  - name: program-1229
    script: "function f ( a , q , a ) { < b = q ; return true ; } b = log ( M_LN10 ) ; "
    expect: { status: rejected }
  - name: program-1230
    data: { b: [], j: { "1": [16777217, "a - 'a:b' / d"], "k.j": [null, 100] } }
    script: "for\u0009( _.round1\u0009= # c\n0i //\u000d;_.round1 /***/<=\u000c3 ; /***/_.round1\n++ ) //\u000d{self.self\u0009= log10\u000c(\u0009getDataWithDefault (  'j'\u000d\n,\u0009'x,y'\n))\u0009;\u0009for\u0009(  round2  = 0; /* c */ round2\u0009< /***/2 # c\n; round2\u0009++ # c\n) # c\n{ //\u000dd\n= true;c /***/= # c\n2  ; d\n=\ntrue ;\n}  b= //\u000devaluateDataWithDefault\u000d\n(  'b'\u0009, /* c */ 1e20 /***/)} inf /* c */ = 1;\n; "
    expect: { variables: { b: { float: 1.0e+20 }, c: { float: 2 }, d: { boolean: true }, inf: { float: 1 }, round2: { float: 2 }, self: { float: -.inf } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
    kernel-2.111: { variables: { b: { type: array, element: mixed, text: "[]" }, c: { float: 2 }, d: { boolean: true }, inf: { float: 1 }, round2: { float: 2 }, self: { float: -.inf } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
  - name: program-1231
    data: { j: [] }
    script: |
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1232
    data: { j: false }
    script: "a /* c */ =\u0009[\u000c':a::' # c\n,false\u000c?\u00093 /* c */ : # c\n7i\u000c?\u000d\n3 # c\n:0 # c\n,\u00090i\n] //\u000d; /* c */ a= /* c */ evaluateDataOrNull\n( 'j'  ) //\u000d;"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1233
    script: "a =\u000d\n[\u00091i //\u000d, /***/- 100i //\u000d]\u000d\n; //\u000db // c\n= /* c */ (false  )\u000d\n&&\u000d\na  ++; [ /* c */ 1  ,\u000cM_PI_2\u000d\n, M_LOG2E\n] //\u000d; removeAt\n( /* c */ a # c\n,1, //\u000d'-2147483649' /* c */ ) /***/"
    expect: { variables: { a: { integers: [1] }, b: { boolean: false } }, complete: true, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { integers: [1, -100] }, b: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-1234
    script: ">= d = 218.601 ; c = evaluateSubComponentData ( 'R' d ) "
    expect: { status: rejected }
  - name: program-1235
    script: |
      c = false;
      c = e;
    expect: { variables: { c: { string: "e" } }, complete: true, diagnostics: [1101] }
  - name: program-1236
    data: { "": "a b", "0": [{ b: "c", k: "Vector3f{b, b++, '.5'}" }, {  }] }
    script: "c= 3\u000c; /* c */ a =  1i /***/"
    expect: { variables: { a: { integer: 1 }, c: { float: 3 } }, complete: true }
  - name: program-1237
    script: "b\u000d\n=\u000d\n(\u0009evaluateDataWithDefault  ( //\u000d0i\u000c)\n)"
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-1238
    data: { "1": "evaluateDataWithDefault(evaluateDataOrNull())", k: "b", b: { b: { b: "(c)", j: "a" } } }
    script: |
      A = evaluateDataWithDefault('k', evaluateDataWithDefault('k', true, 1));
      insert(A, -A / removeAt(A, A), like("a:b", "%aa"), parent.a + null, c, A.j);
    expect: { variables: { A: { string: "b" } }, complete: true, diagnostics: [1402] }
  - name: program-1239
    script: "d = if (a) false || true , ! true , ifnull ( c , true ) ] ; ifnull ( , b # , [ false , false , true , true ] ) ; "
    expect: { status: rejected }
  - name: program-1240
    data: { k: true }
    script: |
      a = 1i;
      a.j = 'Hello';
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-1241
    script: "a //\u000d=\u00093i /* c */ ; // c\na\n++ # c\n;"
    expect: { variables: { a: { integer: 4 } }, complete: true }
  - name: program-1242
    script: "c\u000d\n= /* c */ (- /* c */ evaluateSubComponentDataWithDefault\u000d\n('R' ,[ # c\n{\u000c- /***/100i  , /* c */ 79.7376\n} /* c */ , // c\n{M_2_PI # c\n, 1\u000d\n},\u000c{  1234.5678 /***/, # c\n100\u000c}\u000d\n] # c\n)\n)\n;if // c\n(\u0009false )\u000cc\u000d\n++\u000c;"
    expect: { variables: { c: { float: -0.0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1243
    data: { "k.j": [], b: 1 }
    script: |
      d = getData('b');
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-1244
    script: "for ( _.round1 = 0 ; _.round1 <2 ; _.round1 ++ ) { for ( _.round2 = 0 ; _.round2 < 2 ; _.round2 ++ ) { } intersection ( [ evaluateData ( ) , M_PI | _.round1 , '2'] ,[ '16777217' , '#_' ] ) ; b = Vector2f { , 2.5 } ; } b =COS ( - 9.811326e-24 ); "
    expect: { status: rejected }
  - name: program-1245
    script: |
      a = 0;
      ;
      [2, a, M_PI];
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1246
    script: |
      d = [];
      pushBack(d, 0i, d && 7.89545 >= d >= 'abc');
    expect: { variables: { d: { floats: [0, 0] } }, complete: true, diagnostics: [1101] }
  - name: program-1247
    script: |
      c = [];
      a = exp(intersection(c, 'a b'));
    expect: { variables: { a: { float: 1 }, c: { floats: [] } }, complete: true, diagnostics: [1402, 1406, 1103] }
    kernel-2.111: { variables: { a: { float: 1 }, c: { floats: [] } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-1248
    data: { j: "'ab' else if (b) ", "": "c", k: 1 }
    script: |
      a = "b" | false;
    expect: { variables: { a: { string: "b0" } }, complete: true }
  - name: program-1249
    data: { "1": "( d $ ", k: "Vector2f{0.5, getDockPositionRelativeToParentDock()}" }
    script: "a = 1 ; d 33.8468 "
    expect: { status: rejected }
