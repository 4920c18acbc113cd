section: corpus
source: generated
cases:
  - name: program-1000
    script: |
      b = (5.6785206e27 % 2) * 3 | false;
      c = true;
      other.a = false;
    expect: { variables: { b: { string: "0.000" }, c: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1001
    script: |
      self.b = [false || true, false && true, false];
      setBoxForMeasurement({1.5, 1.9900739e-26, 0.125}, {1.0298367e-26, 1234.5678, -17.4224});
    expect: { variables: { b: { booleans: [true, false, false] } }, complete: true }
  - name: program-1002
    script: "break;\u0009"
    expect: { complete: true }
  - name: program-1003
    script: |
      d = [getSubComponentDataWithDefault('R', true), --100i, 7i];
      _.c = ['1i' * 3, 4.036581e-38, 3i];
    expect: { variables: { d: { integers: [1, 100, 7] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1004
    script: "_.a # c\n= /* c */ 0  ; self.a=Vector2f /***/"
    expect: { status: rejected }
  - name: program-1005
    script: |
      d = [getSubComponentDataWithDefault('R', [010i, -0.49999997, 1e-40, 2.2530424e-29]), activeGroupInView()];
      function f(a) {
          set(d, a, a++ | acos(9.95616));
          return a;
      }
    expect: { variables: { d: { strings: ["[10.00,-0.50,0.00,0.00]", ""] } }, complete: true, diagnostics: [1309, 1201] }
  - name: program-1006
    script: "for\u000d\n(round1\n= 0i; round1 /* c */ <=2 &&\n( // c\ntrue ) ; round1\n++)\u0009for // c\n(round2 =\n0 /***/;  round2 /***/<\u000c1 /* c */ ; // c\nround2 // c\n= /***/round2  + // c\n1\u000d\n)  { c = //\u000d'.\u0009(' ;nan /* c */ = /* c */ round1} a= /* c */ [\u0009false\u000d\n, /***/true\u000d\n, // c\ngetObjectProperty\u000c(\u0009'c',\u000d\n3i\n) , /* c */ sin # c\n( // c\n4.26464  ) // c\n] // c\n;\u000cinsert /* c */ (\u000d\na, 0\u000c,\u0009[\u0009])  "
    expect: { variables: { a: { floats: [0, 1, 3, -0.9014239] }, c: { string: ".\u0009(" }, nan: { integer: 2 }, round1: { integer: 3 }, round2: { float: 1 } }, complete: true }
  - name: program-1007
    script: "c=[\u000ctrue /* c */ ,\nfalse\u0009,true\u000c, /* c */ getSubComponentDataWithDefault  (\u000c'R'\n, [ - # c\n1] ) //\u000d]; /***/d /***/=  c /***/; # c\n"
    expect: { variables: { c: { booleans: [true, false, true, false] }, d: { booleans: [true, false, true, false] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-1008
    profile: kernel
    script: |
      requestDockItem('externalId', Vector3f{'nan', yFromVector({-1e-40, 1234.5678, ' 1'}), ATAN(' 1')});
      d = zfromvector({0.015, -3.4028236e38});
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1309, 1309] }
  - name: program-1009
    data: { "0": -0.25 }
    script: "(evaluateData '0' ; "
    expect: { status: rejected }
  - name: program-1010
    profile: kernel
    data: { j: 16777217 }
    script: "b /***/= # c\ngetDataOrNull\u0009('j'\n) ;\u0009if (\u000ctrue /***/) //\u000dif /* c */ (b) # c\n{\u000d\nb // c\n=\u000c[d\u000c,1 ,b ] /***/;\ncontinue // c\n;\u000cb.j /* c */ =\u000ctrue }else\u000c{ # c\n} //\u000delse if (  b\u0009)\u000d\nreturn /***/b\u000c;\u000d\nelse if\u000c( // c\nb.k\n)\u0009{ setBoxForMeasurement (Vector3f //\u000d{ b, // c\n1.5 # c\n,- /***/M_LN10 /***/}\u000c,Vector3f /* c */ {\u0009a\u000d\n,0.5 ,\n1e-30 }) /***/;\u000c} /* c */ else // c\n{\nc\u000d\n=\u0009[ // c\nb,a  ]\u000d\n; # c\n}"
    expect: { variables: { b: { floats: [0, 1, 16777216] } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1011
    data: { b: { b: { k: "" }, k: ". b b ", "": 1e+19 } }
    script: |
      d = [0 % 2 % 1000 * -2, evaluateDataOrNull('b', 'k')];
      c = Vector2f[];
    expect: { variables: { c: { type: array, element: vector2f, text: "[]" }, d: { floats: [-0.0, 0] } }, complete: true, diagnostics: [0, 1103] }
  - name: program-1012
    script: |
      object.a = parent.a;
    expect: { complete: true }
  - name: program-1013
    script: "self.a= //\u000d[] // c\n;  c\u0009= # c\n'a:b:c' ; for\u000c( # c\n_.round1\u0009= /* c */ 0  ; _.round1\u000c<=\u00092\u000d\n; _.round1 # c\n++  ) // c\ninsert( self.a\u000d\n,  _.round1,  fabs //\u000d( //\u000d0.73866 // c\n) //\u000d% //\u000d'7'\u000c* /***/365.328) //\u000d; for ( /***/round2\u0009=0 //\u000d; /* c */ round2\u000c<=\n1 # c\n;\u0009round2\n++ )\n{ # c\nsetBoxForMeasurement\n( {103.835, //\u000d(  7 // c\n) //\u000d, zFromVector //\u000d(1\u000c) } # c\n)\u0009;}object.a // c\n= //\u000dtrue /***/; # c\n_.a  = # c\nc /***/; for(\u000d\n_.round3=\u000d\n0 // c\n; /* c */ _.round3<\u000c1 # c\n;_.round3++  )a.k.j =- //\u000d0.1\n;\u000c"
    expect: { variables: { a: { floats: [] }, c: { string: "a:b:c" }, round2: { float: 2 } }, complete: true, diagnostics: [1404, 1404, 1404, 3501] }
  - name: program-1014
    script: "setVisible ( 'unit' , ! getcomponentproperty ( 'b' , 0 ) ) ; function f (b , ) { return getComponentProperty ( 'grain') ; } "
    expect: { status: rejected }
  - name: program-1015
    script: "log10\u000d\n(  1.0001  ) /* c */ |- //\u000d0.125;\u000d\n"
    expect: { complete: true }
  - name: program-1016
    data: { k: -0.25 }
    script: |
      d = [3, 2];
      object.a = [(false), false, 2i ? d.j : true ? 0.1 : true];
    expect: { variables: { d: { floats: [3, 2] } }, complete: true, diagnostics: [1101] }
  - name: program-1017
    script: |
      function f(p) {
          if (getComponentProperty('externalId')) {
              a = 'x,y';
          } else if ('') {
              b = p;
          } else if (p) {
              _.b = p;
              b = p;
          }
          b = p;
          return {8.683248e-26, -7.1763175e-25, p};
      }
    expect: { complete: true }
  - name: program-1018
    data: { b: 100, j: "false", "0": -5 }
    script: |
      a = 100i;
      d = false;
    expect: { variables: { a: { integer: 100 }, d: { boolean: false } }, complete: true }
  - name: program-1019
    script: "_.b = ! getSubComponentDataOrNull ( 'R' ) ? self.b : 1 ; d = - 2147483648i ; self.a = function "
    expect: { status: rejected }
  - name: program-1020
    data: { b: "a", k: { "": true } }
    script: "a =[ # c\n-0,\u000d\n2i /***/];\u000d\nfunction // c\nf // c\n( //\u000dp\n,\u000d\na # c\n) /* c */ { _.a.k  =p.k /***/;;return\u000d\np # c\n;\u0009}"
    expect: { variables: { a: { floats: [-0.0, 2] } }, complete: true }
  - name: program-1021
    script: |
      c = 2;
      _.c = '1e' <= -1.17549435e-38;
    expect: { variables: { c: { float: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1022
    script: |
      self.a = [true ? 3 : '0.00', '.5'];
      object.a = false;
    expect: { variables: { a: { strings: ["3.00", ".5"] } }, complete: true }
  - name: program-1023
    script: |
      if (true) {} else if (false == 1i) d = 0i - 1i; else a = {-0.125, 0.5, 0.5};
      d = true;
      c = '';
    expect: { variables: { c: { string: "" }, d: { boolean: true } }, complete: true }
  - name: program-1024
    script: "b\u0009&&\u000cfalse\u000c; "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1025
    script: |
      b = evaluateSubComponentDataOrNull('S');
      a = -2 | ifnull(0, 1i) * b | evaluateSubComponentDataOrNull('R') | Library.f();
      Library.f('', {a++, 2147483648, ifnull(d, 'a:b:c'), atan2(b, b)});
      d = [(3), getObjectProperty('language', b), 3];
      d = like(a, 'a%');
      a = true;
      SETNULL(a);
      a = {1, 0.394122};
    expect: { variables: { a: { vector2f: [1, 0.394122] }, b: { type: "null" }, d: { boolean: false } }, complete: true, diagnostics: [3601, 1201, 1103, 1201, 1201, 1201, 1103, 1101] }
  - name: program-1026
    script: "d /* c */ =\n[ /***/-\u000d\n1234.5678 - 100 /***/,\n100i  ] ;  a =  true; /***/b = // c\n'x,y'\u000d\n; /* c */ "
    expect: { variables: { a: { boolean: true }, b: { string: "x,y" }, d: { floats: [-1334.5677, 100] } }, complete: true }
  - name: program-1027
    script: |
      {zFromVector(1), (0.44812), 7};
    expect: { complete: true }
  - name: program-1028
    script: |
      a = ['_' | 9.79499 + -0i, getPosition()];
      c = false;
    expect: { variables: { a: { floats: [0, 0] }, c: { boolean: false } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1029
    data: { j: 1e+19, b: false }
    script: "[ # c\nf ( /***/){\u000d\nreturn  a # c\n;  }"
    expect: { status: rejected }
  - name: program-1030
    script: |
      _.a = -1i;
      if (true) b = 3i; else if (false) {
          c = 7;
          insert(_.a, 0, 100i);
      } else if (true) {} else {
          self.a = 4.34701;
      }
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-1031
    script: "d\u000d\n= // c\n-\u000c904.499\u000c;\u000cc\u0009= // c\n- /* c */ ( 1234.5678\u000c*\u000cd* # c\nM_E /***//a # c\n) # c\n<d + 3.78904 // c\n|\u0009d //\u000d>\nc\u000c;  "
    expect: { variables: { c: { boolean: false }, d: { float: -904.499 } }, complete: true, diagnostics: [1103, 1111, 1103, 1103] }
  - name: program-1032
    script: |
      a = -2 % 2;
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-1033
    script: "d // c\n= true\u000d\n||indexOf(c\u000d\n,\n[true\u000d\n,true] //\u000d) # c\n<\u000d\n952.203 # c\n||\n(  true || false ) // c\n"
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1034
    data: { k: "(1e-45 | a) | b.j + a" }
    script: "self.a = function getData ( 'k' ) ; b =[ self.a ] ; "
    expect: { status: rejected }
  - name: program-1035
    script: |
      if (getDataWithDefault(getDataWithDefault(false))) a = indexOf(0.5, [-1, 0.5 + -2]); else {
          d = 609.979 + getPosition();
      }
    expect: { variables: { d: { float: 609.979 } }, complete: true, diagnostics: [1103] }
  - name: program-1036
    script: "if (getDataOrNull()) {\n    object.a = 100i;\n} else if (true) {\n    d = false;\n} else if (true) shop:black = 'a\u000db';\n"
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-1037
    script: |
      b = getObjectProperty('b');
      if (true) {
          _.c = !'1e';
          b = b;
          _.c = true;
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1101] }
  - name: program-1038
    script: |
      c = intersection(['aaa' | 100 + 2, 4.9128017e37], [], a = 1) == 'a:b:c' == 2i;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
  - name: program-1039
    script: "a // c\n=\u0009log10 /***/( //\u000d343.795\u000d\n); /***/self.b  = log10\n( 1.28817\u000d\n)\u0009|\u0009a\u000d\n;function # c\nf\n( # c\nb\u000d\n, //\u000dq ) ;{ // c\nb=\"ab\" # c\n;q ++ ;  return //\u000dfalse ; //\u000d(\u000d\n} # c\n"
    expect: { status: rejected }
  - name: program-1040
    script: "self.b\u000d\n=\u000c[\u000d\nlength([ //\u000d] /***/) ];\u000d\n_.a /***/= [  -\u0009.5\u000d\n] //\u000d"
    expect: { variables: { b: { integers: [0] } }, complete: true }
  - name: program-1041
    script: |
      b = Vector2f{-1.5, 3i};
    expect: { variables: { b: { vector2f: [-1.5, 3] } }, complete: true }
  - name: program-1042
    data: { k: [] }
    script: "d\u0009= getComponentProperty // c\n('b')\u000c;\u000cif ( /* c */ (  d.b\u0009) # c\n) {\nrequestDockItem(\u0009'ä' # c\n,\u000c{ //\u000dd //\u000d, // c\nd, /* c */ d  } /***/, /* c */ { d ,\u000d\nd, - /* c */ 7i\n} /***/)\u0009; /* c */ d  =\u000d\nd\u000c;  } /***/"
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1108, 1101] }
  - name: program-1043
    script: |
      self.b = 0;
      a = 2;
    expect: { variables: { a: { float: 2 }, b: { float: 0 } }, complete: true }
  - name: program-1044
    script: "_.c=\nsqrt /***/( /* c */ +  0\n)\n%'7'\u000c; /* c */ for( _.round1\u000d\n=\u000d\n0i ; //\u000d_.round1 <  3 /***/&&  (  0.1) ;\u000d\n_.round1\n++)  { /***/for  ( _.round2  = //\u000d0 /***/;\u000d\n_.round2 # c\n<  0 && # c\n(\u000d\n2.6032912e-16_.round2\u000c;  ) //\u000d++ # c\n)  {}d=3 # c\n; } /* c */ "
    expect: { status: rejected }
  - name: program-1045
    script: |
      _.c = 2i;
    expect: { complete: true }
  - name: program-1046
    script: |
      c = getDataOrNull();
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-1047
    script: |
      b = [1e50 | 100i | 3i | 3, getData(), 'x,y'];
      b = 2i;
    expect: { variables: { b: { integer: 2 } }, complete: true, diagnostics: [1309, 1308] }
  - name: program-1048
    script: |
      c = [0.99999 <= 1.8745501e-36, isVisible('unit'), false ? true : true, (true)];
      set(c, 2, c);
      function f() {
          a = ('abc');
          return false;
      }
      function g(p) {
          b = 0.1;
          a = p;
          return true;
      }
      b = c;
    expect: { variables: { b: { booleans: [false, false, true, true] }, c: { booleans: [false, false, true, true] } }, complete: true, diagnostics: [1101] }
  - name: program-1049
    script: "b = [ 2i ,'2147483647' - 2.5 | 2i | - 3 '2147483647' ,2 ] ; - 2 ; removeAt ( b , 0i , 'false' ) "
    expect: { status: rejected }
  - name: program-1050
    profile: kernel
    script: |
      d = (-100 * -10 | -0i) | atan(yFromVector({8.41207, 1.235472e-29}));
      _.b = acos(2i);
      function f(r) {
          self.b = [b, r, 100i, 1.1323377e-29];
          return [r, r, r,];
      }
      object.a = d;
      self.b = false;
    expect: { status: rejected }
  - name: program-1051
    script: "a /***/= 1 // c\n;_.b\n=\nisEnabled (\u000c'c' ) # c\n;\n"
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1052
    script: "object.a //\u000d=1i  ; //\u000d"
    expect: { complete: true }
  - name: program-1053
    script: |
      round(zFromVector(false ? 0 : 2), 7i);
      c = 0;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1054
    script: "d = isnull ( a i ; "
    expect: { status: rejected }
  - name: program-1055
    script: |
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {
          a = 2147483647i + 0.1;
      }
      a = 0 | evaluateDataWithDefault(46341i) | ifnull(c, false) | (-1.3441688e-11 + 0.5);
      sinh(0.00009999);
      d = evaluateDataWithDefault((M_E));
      a = 7i;
    expect: { variables: { a: { integer: 7 }, d: { float: 2.7182817 } }, complete: true, diagnostics: [1102] }
  - name: program-1056
    data: { j: [{ b: "[d++, a / 10, c, b]" }, { j: "\\\\" }], k: false }
    script: "True =\u000c2i //\u000d;  setEnabled /***/('a' // c\n,true) ;"
    expect: { variables: { "True": { integer: 2 } }, complete: true }
  - name: program-1057
    script: |
      a = 0;
      size = [a, "a:b", evaluateSubComponentDataOrNull('R'), (d)];
    expect: { variables: { a: { float: 0 }, size: { strings: ["0.00", "a:b", "null", "d"] } }, complete: true, diagnostics: [1201] }
  - name: program-1058
    script: "b= [  1i /***/== /* c */ 1.];  if //\u000d(\nb != // c\nb\u000d\n| //\u000db\u000d\n!=\u000c2i\u0009==\n0 ) { // c\nd=\n2;}else\nif( /* c */ false\u000c)\u000c{c=\u00091.0298663e24\u0009}\u000d\nelse if\u000c(\u000cfalse  ) // c\n{ _.c\u000d\n=\n2147483647i } //\u000delse /* c */ b = // c\n-\n0.1  ; # c\npushBack( b  ,\u000d\n'ab'\u000c) // c\n; /* c */ _.a =0"
    expect: { variables: { b: { booleans: [true] }, d: { float: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-1059
    data: { j: { b: 16777217, "k.j": "{7, 7}" } }
    script: "d = //\u000devaluatesubcomponentdata /***/(\n'R',\u0009'j','b'\n) //\u000d; // c\n=  evaluatedataornull // c\n('j'\u000c,\u000d\nd.j) /***/; # c\n"
    expect: { status: rejected }
  - name: program-1060
    script: |
      c = [3i | 'aaa' | a.k.j, -7i, 0];
      a = [c, 3, getObjectProperty('abc', false)];
    expect: { variables: { a: { floats: [0, 3, 0] }, c: { strings: ["3aaaa.k.j", "-7", "0.00"] } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1061
    data: { "1": -0.25 }
    script: "a\n= getDataWithDefault( '1'\u000c, 0 // c\n);\u000cfunction f /* c */ (a) # c\n{ b /* c */ = /***/[\u000c] /***/; /* c */ } // c\n"
    expect: { variables: { a: { float: -0.25 } }, complete: true }
  - name: program-1062
    profile: kernel
    data: { "1": 1.00001, j: [] }
    script: |
      d = [3, 2, M_LN10 * 0.626447 % '7' * -100i];
      a = 0;
    expect: { variables: { a: { float: 0 }, d: { floats: [3, 2, -100] } }, complete: true }
  - name: program-1063
    profile: kernel
    data: { k: "a" }
    script: |
      a = getObjectProperty('b');
      get([getObjectProperty('catalogId', a), 'aaa'], a);
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-1064
    script: "; = [ 1i , {} , 100i ] b popBack ( b ) ; c = zFromVector && Vector2f { 2.45317 , 8388608.5 } ) "
    expect: { status: rejected }
  - name: program-1065
    script: |
      d = !1i;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-1066
    script: "_.c\u0009=self.b; requestDockItem(\n'grain' // c\n,  Vector3f\n{ getDataWithDefault\u000c( //\u000dobject.a)\u0009, /* c */ !\u00091e-45 /* c */ , /* c */ 1.752338e9 /* c */ }\u000d\n,{ /***/M_PI_2 // c\n,0.1, 2\u0009} // c\n)  "
    expect: { complete: true, diagnostics: [1203] }
  - name: program-1067
    data: { "": { j: null }, b: -5, "1": 1e+50 }
    script: |
      d = evaluateDataOrNull('1');
      d.k = ["x,y", 'Hello', 'abc'];
      d = d.k;
      c = 769.34;
      c.b = 'b';
      b = 100i;
      b = 100;
    expect: { variables: { b: { float: 100 }, c: { float: 769.34 }, d: { string: "d.k" } }, complete: true, diagnostics: [3501, 1108, 3501] }
  - name: program-1068
    data: { b: { j: "b" }, j: { "k.j": "2" } }
    script: |
      a = evaluateData('j');
    expect: { variables: { a: { type: object, text: "{\"k.j\":2.00}" } }, complete: true }
  - name: program-1069
    script: "c = [ 'b' , evaluateSubComponentDataWithDefault ( 'S' , 0i ) , \":a::\" ] ; ; = ( getComponentProperty ( 'c' , 0 ) ) ; "
    expect: { status: rejected }
  - name: program-1070
    script: "a /***/= [  cosh ( /* c */ 7\n) # c\n,M_PI_2, # c\n5.19398\n, // c\n'3838+0x' //\u000d]  ; /***/function # c\nf ( /***/) // c\n{ // c\ninsert // c\n( /* c */ a //\u000d,0i # c\n, /***/[ //\u000d'-2147483649']\u0009, -3i\u000d\n,\u000ctrue // c\n, // c\n0\u0009)\u0009} "
    expect: { variables: { a: { strings: ["548.32", "1.57", "5.19", "3838+0x"] } }, complete: true }
  - name: program-1071
    script: "d  =  3i  ;d  = //\u000d! 1e-30\u0009;\nd //\u000d=\u000cd\u000d\n;\u000d\nc /* c */ = # c\ntrue\n"
    expect: { variables: { c: { boolean: true }, d: { boolean: true } }, complete: true }
  - name: program-1072
    script: |
      if (true) {
          continue = size;
          if (evaluateDataOrNull(continue)) {
              object.a = continue;
          }
          b = continue;
      } else if (3i) {
          a.k.j = null;
          a = false;
          self.b = 100i;
      } else {}
      c = false;
    expect: { variables: { b: { string: "size" }, c: { boolean: false }, continue: { string: "size" } }, complete: true, diagnostics: [1101] }
  - name: program-1073
    script: |
      a = true;
      function f() {
          return [!57.242, -0.125, evaluateDataWithDefault([1i, a, 0i, 0i])];
      }
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1074
    data: { "1": "[]", j: "a" }
    script: "b //\u000d= /***/EVALUATEDATAWITHDEFAULT\n'1'('1'\u000d\n,\n1i // c\n)  ;=[ # c\nevaluateData # c\n('j', // c\ntrue\u0009) ,\u0009'[1.00]'\n,\u0009'a:b' /***/]\n;\u000csetEnabled\u0009(\u000cVector2f  't:oak' ,true\n);"
    expect: { status: rejected }
  - name: program-1075
    script: |
      d = [(false)];
      d = cos(M_SQRT2);
      c = false;
      function f() {
          for (_.round1 = 0; _.round1 <= 0 && (false); _.round1 = _.round1 + 1) {
              c = (+23.9194 > 100);
              _.b = cos(xFromVector(Vector3f{d % 'nan', + -1, d - d + d - d}));
              a = [getDataOrNull(), exp(48.825), 305.955];
          }
          return d;
      }
      object.a = true;
      self.b = 3i;
    expect: { variables: { b: { integer: 3 }, c: { boolean: false }, d: { float: 0.15594372 } }, complete: true }
  - name: program-1076
    script: |
      function f(p, b, q) {
          d = {q++, b, q};
          return b;
      }
      function g(r, p, r) {}
    expect: { complete: true }
  - name: program-1077
    script: |
      b = [isnull(d), true, -7i, 2];
      a = [(b), (false)];
      function f() {
          set(a, sqrt(0i) % 1000, [cos('1--')]);
          return [+'1e40', (false), -0.304976];
      }
      for (_.round1 = 0; _.round1 < 2; _.round1++) if (!in(3i, "-1")) set(b, 2, ['-2.5']); else if ('Einfp' ? false : false) {
          a = _.round1;
          f();
      } else if (true) {
          c = [_.round1, 3, _.round1];
          f();
      }
    expect: { variables: { a: { booleans: [false, false] }, b: { floats: [1, 1, -7, 2] } }, complete: true, diagnostics: [1101, 1103, 1103] }
  - name: program-1078
    script: |
      _.c = yFromVector(7i);
    expect: { complete: true }
  - name: program-1079
    data: { b: 100 }
    script: "d = evaluatesubcomponentdata ( 'S' , 'b' ) ; 6.6837954e-35 / d ; d = d ; "
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201, 1103, 1111] }
  - name: program-1080
    data: { b: [1.5, "[2i % 2 * 71.4903 / 10]", 1000000000000000.0], "k.j": "true" }
    script: |
      a = [nan + 7, 0.940469 * 0.831133 % '7'];
      floor(getDataOrNull('b'), '1.5');
      d = [];
    expect: { variables: { a: { floats: [.nan, 0] }, d: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-1081
    script: |
      function f(p, b) {
          return 'abc';
      }
      c = 1;
      f(like(getEnvironmentProperty('t:oak'), 'a(\%?'), c);
      function g(b) {
          c = true;
          insert(b, 'TRUE', M_LOG2E, b, b, b);
          return "x,y";
      }
      g(M_E);
      b = true;
    expect: { variables: { b: { boolean: true }, c: { boolean: true } }, complete: true, diagnostics: [1340, 1402] }
  - name: program-1082
    script: |
      c = [exp(2147483648i), 0.005, 0.459993];
      c = 4294967040;
    expect: { variables: { c: { float: 4294967000 } }, complete: true, diagnostics: [1310] }
  - name: program-1083
    script: |
      d = [3, getAbsolutePosition(), log10(1.5), getAbsolutePosition()];
      c = 0.5;
    expect: { variables: { c: { float: 0.5 }, d: { floats: [3, 0, 0.17609125, 0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1084
    script: "b ; = [ 'a' ]; "
    expect: { status: rejected }
  - name: program-1085
    script: |
      requestdockitem('', Vector3f{true ? b : 183.352 ? 0.99999 : M_PI_2, 0.1, -M_E});
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1086
    data: { b: "aaa" }
    script: |
      a = [];
      get(a, false);
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1087
    data: { k: [1.5, 1], "1": "c" }
    script: |
      d = 100i;
      c = like(d.j, '%%');
    expect: { variables: { c: { boolean: true }, d: { integer: 100 } }, complete: true }
  - name: program-1088
    script: |
      _.c = [-0 / M_LN10 / 0.49999997, yFromVector(1.1667083e4), 1., 1e-30];
      object.a = -0.005;
    expect: { complete: true }
  - name: program-1089
    script: "b ++ 2 ; c = - 7i; c = 68.286 ; "
    expect: { status: rejected }
  - name: program-1090
    data: { j: [true], "": "log((b))", "1": { b: -0.25 } }
    script: |
      d = [0.5, 100i, EVALUATEDATAORNULL('j', 0), xFromVector(Vector2f{10, -M_2_PI})];
      c = 'a';
    expect: { variables: { c: { string: "a" }, d: { floats: [0.5, 100, 1, 10] } }, complete: true }
  - name: program-1091
    script: |
      self = evaluateSubComponentData('R', false);
    expect: { variables: { self: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1092
    script: |
      b = [1i, 2i];
      set(b, [], 0i);
    expect: { variables: { b: { integers: [0, 2] } }, complete: true, diagnostics: [1102] }
  - name: program-1093
    data: { k: -0.25, "1": "Vector2f{1E+2, 1.}" }
    script: |
      d = -100i;
      removeAt(d, 3i);
    expect: { variables: { d: { integer: -100 } }, complete: true, diagnostics: [1402] }
  - name: program-1094
    script: "d = [ ] ; break for ( _.round1 = 0 ; _.round1 <2 ; _.round1 = _.round1 + 1 ) { _.c object.a ; d = _.b ; _.c = _.round1 _.b ; } _.b = - 2 ; "
    expect: { status: rejected }
  - name: program-1095
    script: |
      function f(r) {
          return +getDataOrNull(3);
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
    script: "a # c\n= 3  ;\u0009b= # c\ngetDataWithDefault( /* c */ 'j'\u000d\n,\u000d\n( // c\nfalse\u000d\n)\u000d\n)\n"
    expect: { variables: { a: { float: 3 }, b: { string: "c" } }, complete: true }
  - name: program-1098
    script: "b\u000c=tan ( //\u000dtanh  (\n010i // c\n)\u0009)"
    expect: { variables: { b: { float: 1.5574077 } }, complete: true }
  - name: program-1099
    data: { j: ["(b)"] }
    script: "a=evaluateDataWithDefault\u000d\n( /* c */ 'j', // c\n0 # c\n, // c\n&&\u0009false  &&\u000ctrue // c\n&&false) /***/;\u000cc\u000d\n= # c\na.j\u000d\n"
    expect: { status: rejected }
  - name: program-1100
    script: |
      d = [evaluateData(), getSubComponentDataWithDefault('R', 7i, _.a = ':a::'), evaluateData()];
      popBack([c + 3.4028235e38, log(1234.5678)]);
      b = true;
    expect: { variables: { b: { boolean: true }, d: { floats: [0, 7, 0] } }, complete: true, diagnostics: [1322, 1322, 1322, 1308, 1103, 1201, 1308, 1103, 1103] }
  - name: program-1101
    script: |
      a = [1, 2i, -7i, (M_SQRT1_2)];
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1102
    script: |
      b = [];
      stringToVector2f('{ -,-nan}');
      if (true) {
          {949.273, -M_2_PI + b, STRINGTOVECTOR2F('[]')};
          a = '/*$';
      } else {}
    expect: { variables: { a: { string: "/*$" }, b: { floats: [] } }, complete: true, diagnostics: [1301, 1103, 1301, 1203] }
  - name: program-1103
    data: { b: { j: {  }, b: "&" }, k: [], j: { j: "aäb" } }
    script: "M_PI /* c */ =\u000c'aaa' //\u000d;\u0009"
    expect: { variables: { M_PI: { string: "aaa" } }, complete: true }
  - name: program-1104
    script: "_.c = = 1.3176464e6 "
    expect: { status: rejected }
  - name: program-1105
    script: "d = evaluateSubComponentDataOrNull('S', 100i);\na = 2 * ATAN2(2147483520, -0.5 * 9.95917 % 1000 / 0i);\nb = -4.2673667e-23;\nc = d;\nc = 'a\u000db';\n"
    expect: { variables: { a: { float: 3.1415927 }, b: { float: -4.2673667e-23 }, c: { string: "a\u000db" }, d: { type: "null" } }, complete: true, diagnostics: [1201, 1111] }
  - name: program-1106
    script: |
      other.a = false;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1107
    script: "c // c\n=\n0.00009999"
    expect: { variables: { c: { float: 9.999e-5 } }, complete: true }
  - name: program-1108
    script: "_.c\u000c= // c\n[ \"Hello\" ,evaluateData # c\n( ), 7i\u0009|\n2i]\u0009;\nsetBoxForMeasurement( Vector3f\u0009{ /* c */ 100 // c\n, 1e-40\n, //\u000dfalse  } ,\u000d\n{ 3.4028235e38, /***/-  1e10,':a::'\u000d\n} /***/); "
    expect: { complete: true, diagnostics: [1309, 1308, 1203] }
  - name: program-1109
    script: "b  = getData( //\u000d)\u000d\n; /***/c\u000c= /***/{\u000d\ngetData\n( ) /***/,\ngetData # c\ngetData\n(\n)\u0009} # c\n"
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
          return evaluateSubComponentDataOrNull('R');
      }
    expect: { complete: true }
  - name: program-1112
    data: { j: -5 }
    script: |
      c = 0;
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1113
    data: { j: "xFromVector(Vector3f{c, (M_PI), 0.125})" }
    script: |
      c = 7i;
    expect: { variables: { c: { integer: 7 } }, complete: true }
  - name: program-1114
    script: "d = //\u000devaluateSubComponentData\n( // c\n'S'\u0009) /* c */ ;  b(\u000d\ntrue\u000c}\nfunction f\n= # c\na,\na /* c */ ) {\u000d\nreturn # c\n100i\u000d\n; /* c */ ;  "
    expect: { status: rejected }
  - name: program-1115
    script: |
      function f(p) {
          c = (removeAt(p, p)) + round(d, 3);
          SIN(c);
          return 0i;
      }
      function g(b, q, b) {
          continue = q;
      }
    expect: { complete: true }
  - name: program-1116
    data: { "k.j": "0" }
    script: |
      self.a = [(0i), 2];
      ;
    expect: { variables: { a: { floats: [0, 2] } }, complete: true }
  - name: program-1117
    script: "c\u0009=\u000d\n- 'false' ; /* c */ nan= //\u000d2;  "
    expect: { variables: { c: { float: -0.0 }, nan: { float: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1118
    script: |
      d = [true ? "+1" : 'a b', evaluatesubcomponentdataornull('S'), ')'];
      function f() {
          b = false ? 'a b' : 'a:b' ? "Enan " : '-0';
          return b;
      }
    expect: { variables: { d: { strings: ["+1", "null", ")"] } }, complete: true, diagnostics: [1201] }
  - name: program-1119
    script: "= _.b = 7 ; "
    expect: { status: rejected }
  - name: program-1120
    script: |
      d = 3;
      insert(d, 7i, []);
    expect: { variables: { d: { float: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-1121
    script: |
      if (false) {
          c = in((-M_LOG10E) && !true, evaluateSubComponentData('R'), [atan(1.645704e35), string(-16777216i, '[1.00]')], 1i);
          c = false;
      }
      a = false;
      c = Vector2f[{5.1176014e-34, M_E}];
    expect: { variables: { a: { boolean: false }, c: { type: array, element: vector2f, text: "[{0.00,2.72}]" } }, complete: true }
  - name: program-1122
    script: |
      d = -574.087 | (7i) - -0i - 1;
      a = 100i;
    expect: { variables: { a: { integer: 100 }, d: { float: -575.097 } }, complete: true }
  - name: program-1123
    script: |
      d = [0, 3i];
      d = sinh(c) * (560.396 - d | 0.1 - 1234.5678) / -1e50 / '1a';
      function f() {
          d = false;
          connection.i = '+9';
          return 3;
      }
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1309, 1103, 1103, 1103, 1111, 1103] }
  - name: program-1124
    script: "= /* c */ != /***/b\u0009stringToArray(\u000c'[]' ) /***/; // c\n_.c= /***/'a b' // c\n;\u000d\n_.c  ;"
    expect: { status: rejected }
  - name: program-1125
    script: |
      b = [-88.8, 1e-30];
      if (GETDATAORNULL()) {
          d = -0;
          requestDockItem('grain', Vector3f{1e10, 16777217i, 0i}, {7, 010i, 7.13526});
          requestDockItem('unit', {0.125, -8388608.5, 0.125}, {010i, 0.125, 0.859414});
      } else {
          b = -1;
          d = 99999999999999999999i;
      }
      function f(a, q) {
          return b;
      }
    expect: { variables: { b: { float: -1 }, d: { integer: 0 } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-1126
    data: { "1": "true", j: "[0.643893 | a | b - self.b, b / c.j / b * self.a, 0]" }
    script: |
      self.b = [];
      d = 'a';
    expect: { variables: { b: { floats: [] }, d: { string: "a" } }, complete: true }
  - name: program-1127
    profile: kernel
    script: |
      a = [getDataWithDefault('//'), 933.056, 3i];
      c = true;
    expect: { variables: { a: { floats: [0, 933.056, 3] }, c: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1128
    profile: kernel
    script: |
      d = [evaluateDataWithDefault(true, a = '-0')];
      for (_.round1 = 0i; _.round1 < 3; _.round1++) a = 572.261;
      b = 0i;
    expect: { variables: { a: { float: 572.261 }, b: { integer: 0 }, d: { floats: [1] } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-1129
    script: "c = 3 < ; a = getObjectProperty ( 't:oak' , true ) ; "
    expect: { status: rejected }
  - name: program-1130
    data: { k: ["a", "(a)", -0.25] }
    script: |
      c = [3];
    expect: { variables: { c: { floats: [3] } }, complete: true }
  - name: program-1131
    script: "self.b\u000c= /* c */ [ /* c */ 896.216 /* c */ *\u000d\nM_LN10 # c\n]  ; // c\n"
    expect: { variables: { b: { floats: [2063.6135] } }, complete: true }
  - name: program-1132
    script: |
      function f(a, b) {
          return;
          return Vector3f{b, sqrt(b), 10};
      }
      function g(q, p, p) {
          return true;
      }
    expect: { complete: true }
  - name: program-1133
    script: "function /* c */ f\u000d\n( //\u000dr\u000d\n, // c\na , /* c */ p /* c */ ){continue\n;\u000creturn p /\u0009M_PI\u000d\n/ p; }"
    expect: { complete: true }
  - name: program-1134
    script: "getMaterialProperty ( 't:oak' '0 . ' , 'b' , '0 . ' ) "
    expect: { status: rejected }
  - name: program-1135
    script: |
      function f() {
          b = 2;
      }
    expect: { complete: true }
  - name: program-1136
    data: { "1": ["'a b'", "!size", 2], "0": 1, k: true }
    script: |
      a = getDataWithDefault('k', c | M_SQRT2 | -3 | 'a:b:c');
      d = a;
      c = true;
      d.b = "Hello";
      d = a;
      M_PI = a;
    expect: { variables: { M_PI: { boolean: true }, a: { boolean: true }, c: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1137
    data: { k: "\\\\", b: [], j: {  } }
    script: |
      self.self = '';
    expect: { variables: { self: { string: "" } }, complete: true }
  - name: program-1138
    script: "setnull (\u000cc # c\n)\n;"
    expect: { complete: true }
  - name: program-1139
    script: "c = evaluateSubComponentDataOrNull ( 'S' ) ; function f ( ) { if 100 ( - 100 ) function f( ) { b = M_PI_2 ; break ; } getEnvironmentProperty ( 'grain' ) ; return 'Hello' ; } "
    expect: { status: rejected }
  - name: program-1140
    script: |
      c = false && true && false;
      setEnabled('t:oak', c);
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-1141
    script: |
      d = 1E+2 / asin(1.5) % 1000 * ((true ? 5.917316e-33 : 2i) + ASIN(M_E));
      b = 0.015;
    expect: { variables: { b: { float: 0.015 }, d: { float: .nan } }, complete: true }
  - name: program-1142
    script: |
      if (100 >= YFROMVECTOR(7i)) a = 0.125; else {
          self.a = true;
      }
      'Hello';
    expect: { variables: { a: { float: 0.125 } }, complete: true }
  - name: program-1143
    script: |
      c = [GETSUBCOMPONENTDATA('T')];
      object.a = 'ab';
    expect: { variables: { c: { floats: [0] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1144
    data: { j: ["[b % 3.5, d, b]", 16777217], "0": null }
    script: "inf= //\u000d(( a  )\u0009)\n;  a=\u000c7 ;\u000d\nb= /* c */ [ ++ inf.b\n,self\n] ; //\u000d"
    expect: { status: rejected }
  - name: program-1145
    script: |
      c = 0;
      function f(q, b) {
          function f(r) {
              return [r, b];
          }
      }
      d = evaluateData();
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1330] }
  - name: program-1146
    script: |
      requestDockItem('a', 2i, Vector3f{2, 'x,y' ? 3i : false, 0.125});
    expect: { status: rejected }
  - name: program-1147
    data: { k: "0.00001" }
    script: "c\u000d\n= # c\n[ # c\n2\u000c|\u0009false ] //\u000d; /***/insert /* c */ (\u000d\nc //\u000d,c.j\u0009,  \"a\") ; "
    expect: { variables: { c: { strings: ["a", "2.000"] } }, complete: true, diagnostics: [1102] }
  - name: program-1148
    script: "_.a =  0.5 ;"
    expect: { complete: true }
  - name: program-1149
    script: "( b = 1 getDockPositionRelativeToParentDock ( ) ; "
    expect: { status: rejected }
  - name: program-1150
    script: |
      a = {2, INDEXOF('()1f', 0i), 39.5219};
    expect: { variables: { a: { vector3f: [2, -1, 39.5219] } }, complete: true, diagnostics: [1402] }
  - name: program-1151
    script: |
      if (evaluateData()) d = 1i; else if (false) {
          self.b = 100;
          a = 'abc';
      } else if (self.a) c = false;
    expect: { complete: true, diagnostics: [1308, 1101, 1101] }
  - name: program-1152
    data: { j: "b", b: { k: "d.b" } }
    script: |
      d = [-100i];
      c = 1i;
    expect: { variables: { c: { integer: 1 }, d: { integers: [-100] } }, complete: true }
  - name: program-1153
    script: |
      object.a = [getSubComponentData('S'), getsubcomponentdata('T'), true, in(0.821789, 'x,y')];
      setVisible('a', true);
      d = getSubComponentData('R') == false == 2 | 100i | -0.691053 == evaluateSubComponentDataWithDefault('T', object.a) || false || false;
      set(object.a, 2, -0);
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1201, 1101, 1201, 1101, 1201, 1101, 1201, 1101] }
  - name: program-1154
    script: "d = [ - 99999999999999999999i | '\u0009_' | '1 ' | 'a\nb' , b % ä / - 3.9645196e29, 0 | 3 , '/* ' ] ; self.b = 3 ; _.b = true ; "
    expect: { status: rejected }
  - name: program-1155
    script: |
      for (round1 = 0; round1 < 2; round1++) c = size('\'');
    expect: { variables: { c: { integer: 2 }, round1: { float: 2 } }, complete: true }
  - name: program-1156
    script: "d //\u000d= /* c */ [\u000c2 // c\n] ;  function f\u000d\n( a  )  {getObjectProperty\u000d\n(\u0009''\u000c,\u000d\ngetObjectProperty # c\n(  'unit' )\n);return # c\n! # c\na /* c */ ;}setnull(b  ) // c\n"
    expect: { variables: { d: { floats: [2] } }, complete: true }
  - name: program-1157
    script: |
      _.c = -7i;
      c = '+1';
    expect: { variables: { c: { string: "+1" } }, complete: true }
  - name: program-1159
    script: "b = getData ( ; ) ; b \u000b = - 2 "
    expect: { status: rejected }
  - name: program-1160
    data: { b: 1000000000000000.0 }
    script: |
      a = [(-2), 1.5 | -0.1 + b, 0.1, -272.533];
      a = a;
    expect: { variables: { a: { floats: [-2, 1.5, 0.1, -272.533] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1161
    script: "a=  [ ]  ;\u000cpushBack\u0009(\n(\u000d\nifnull /* c */ ( /***/0.639743, # c\n[ // c\n-\u0009100i\u0009, # c\n-100i /* c */ , // c\n'aaa'  , a\u000c] ) /***/)\n,\u0009[a] /* c */ )\n; /* c */ tan // c\n(\n- /***/3.1987632e38\u0009)  ; /***/"
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-1162
    script: |
      c = (2);
      size = -1;
      d = (size);
      d = c;
      b = c;
      c = 0;
      c = 0;
    expect: { variables: { b: { float: 2 }, c: { float: 0 }, d: { float: 2 }, size: { float: -1 } }, complete: true }
  - name: program-1163
    data: { j: {  } }
    script: |
      b = [{135.79, 0.1, M_PI_2}, {8388608.5, 2.5, 2147483520}, {1234.5678, 4294967296, 0.173824, 1234.5678, 0.14849}];
      b.b = 3;
      indexOf(!-1e50, [M_PI_2, 1++, Library.f('T', 'j')]);
      d = getDataWithDefault('j', b.k - b, c = b);
    expect: { status: aborted }
  - name: program-1164
    script: "a = 16777217i ; _.a.k = [ M_PI + - 100i , : ( , 0i ) , ] "
    expect: { status: rejected }
  - name: program-1165
    script: |
      d = [];
      if (!d) {
          a = 2i;
          a = true;
          a = 2147483648i;
      } else if (true) {} else if (false) b = 1; else a = d;
    expect: { variables: { a: { integer: 0 }, d: { floats: [] } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-1166
    script: |
      d = [1 | self.self];
      sinh(-2 / -0);
      _.a = 2.01311;
      self.a = true;
    expect: { variables: { a: { boolean: true }, d: { strings: ["1.00self.self"] } }, complete: true, diagnostics: [1111] }
  - name: program-1167
    script: "a\u000d\n= // c\n'abc' |true"
    expect: { variables: { a: { string: "abc1" } }, complete: true }
  - name: program-1168
    script: |
      _ = M_LN2 >= 3 < '-1' > -10;
    expect: { variables: { _: { boolean: true } }, complete: true }
  - name: program-1169
    script: "function || ( b , r ) = { c = ( false ) "
    expect: { status: rejected }
  - name: program-1170
    data: { "k.j": "d.b", b: [] }
    script: "object.a=\n[59.1987\n, 2.9761] /***/;  self.b //\u000d=(  getSubComponentData\n(\u000d\n'R'\u000d\n,\u000c'b' # c\n)); # c\na\u0009=\u000d\ngetdataornull( // c\n2i\u000d\n) ; _.b // c\n= evaluateSubComponentData(\u000d\n'S'\n, // c\n'b'  );\u000c_.c # c\n= //\u000d_.b # c\n; # c\n_.b = # c\nself.b // c\n- # c\ngetDataWithDefault /***/(\n'b' // c\n,\u000c[\u000c_.b # c\n,\u0009'a:b' /***/]\u000c, /***/0.5  ) + self.b.b + -1e-30  == //\u000dself.b /* c */ ;_.c.b=false # c\n;\n"
    expect: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1201, 1201, 1103, 1108, 1103, 3501] }
  - name: program-1171
    script: |
      c = [+10, 255.621];
      b = "a:b:c";
    expect: { variables: { b: { string: "a:b:c" }, c: { floats: [10, 255.621] } }, complete: true }
  - name: program-1172
    script: |
      d = 0;
      c = Vector2f[];
      insert(c, 3i, '1', -1, 2i, getDataWithDefault([1e-30, d]));
      c = [{0e0, 46341i, 1}, {d, M_LOG2E, d}, {'-1', d, d}];
      b = true;
      if (b) {
          a = popBack(c);
          a = b ? getSubComponentDataOrNull('T') : +1.5 | (b ? a : a);
          if (((false))) {
              c = Vector2f[];
              d = ["aaa", 'true'];
          } else if (false) {}
      } else {
          set(c, 3, [{d, 75.0486, d}, {d, -0.5, d}, {d, 3.75891, 274.704}, {2.5, 0.5, 1.1527574e-5}]);
      }
      a = false;
      c = '1e2';
    expect: { variables: { a: { boolean: false }, b: { boolean: true }, c: { string: "1e2" }, d: { float: 0 } }, complete: true, diagnostics: [1402, 1402, 1201] }
  - name: program-1173
    script: |
      c = [activeGroupInView()];
      b = true;
      b = b;
    expect: { variables: { b: { boolean: true }, c: { strings: [""] } }, complete: true }
  - name: program-1174
    script: "inf=\n2i  ;\u000cd\u000c= {-\u000c1.00001,100 } //\u000d;a = //\u000d{ # c\ngetSubComponentDataOrNull( //\u000d'R' //\u000d) /* c */ ,true  log(  c\u0009)} // c\n"
    expect: { status: rejected }
  - name: program-1175
    data: { j: "c", b: {  } }
    script: |
      a = evaluateDataWithDefault(0.5, 7i);
    expect: { variables: { a: { integer: 7 } }, complete: true }
  - name: program-1176
    script: |
      a = [1, 0.015 / 100, 100 + 1i];
      set(a, 0i, ['b', 'ab', 'ab']);
    expect: { variables: { a: { floats: [1, 0.00014999999, 101] } }, complete: true, diagnostics: [1103] }
  - name: program-1177
    script: |
      self.b = '0x1p2';
    expect: { variables: { b: { string: "0x1p2" } }, complete: true }
  - name: program-1178
    script: |
      for (round1 = 0i; round1 < 0; round1 = round1 + 1) {
          c = true ? 0i : 0;
      }
    expect: { variables: { round1: { integer: 0 } }, complete: true }
  - name: program-1179
    script: "b false = ! false ; "
    expect: { status: rejected }
  - name: program-1180
    script: "d=  [\u000d\ngetMaterialProperty (\u0009'grain'\u0009, // c\n't:oak' ,\n':a::' /***/) /***/, # c\ngetdataornull\n(\u000d\n),\u000d\n':a::' # c\n] /* c */ ;  insert ( d // c\n,1i\u000c, /***/7\u000d\n); "
    expect: { variables: { d: { strings: [":a::", "7.00", "null", ":a::"] } }, complete: true }
  - name: program-1181
    script: |
      b = 100i;
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-1182
    data: { k: "c", b: [], "1": "c" }
    script: |
      self.b = +'';
    expect: { variables: { b: { string: "" } }, complete: true }
  - name: program-1183
    script: |
      function f(b) {
          return 'infinf';
      }
      d = getPosition();
    expect: { variables: { d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-1184
    data: { b: {  }, j: 2 }
    script: "a = [ inArray 'a:b:c' , 100i ) , true || true , 'a b' != 100i != 1 ==1.00001 ] ; function f ( q , a ) { if ( removeAt ( a , - 1i ) ) b = q.j ; else removeAt ( q , a ) ; return a.j ; } a = getSubComponentDataOrNull ( 'S' , 'b' ) "
    expect: { status: rejected }
  - name: program-1185
    script: |
      _.a = [];
      setVisible('grain', get(_.a, get(_.a, 3)));
    expect: { complete: true }
  - name: program-1186
    script: |
      parent.a = evaluateData();
      SET(2, 3, false == null++ == 2i == 2);
      c = object.a;
    expect: { variables: { c: { string: "object.a" } }, complete: true, diagnostics: [1308, 3501] }
  - name: program-1187
    script: |
      a = [false + 0.216513 + 'f' | 9.48207, atan2(2.5, M_PI_4), cosh(18.3835), '1,5'];
      for (_.round1 = 0; _.round1 <= 3; _.round1++) d = '0x10';
      d = [7i, a];
    expect: { variables: { a: { strings: ["0.229.48", "1.27", "48175056.00", "1,5"] }, d: { integers: [7, 0] } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-1188
    script: "d=\n''==\n7 ;c=\u000d\nVector3f\u0009{\u00092 /* c */ ,\u000d\n1i /***/,\u000d\n0.1 } /***/; d /***/= # c\nd;\u0009d # c\n=\n'ab' # c\n; # c\nsetboxformeasurement( /* c */ { /***/0.789447  , // c\nM_SQRT2\u0009,\n0.1}) // c\n;  b # c\n= /***/0i //\u000d;\u0009c  = // c\n0 /* c */ "
    expect: { variables: { b: { integer: 0 }, c: { float: 0 }, d: { string: "ab" } }, complete: true, diagnostics: [1101] }
  - name: program-1189
    script: "c ==getDockPositionRelativeToParentDock ( ) getDockPositionRelativeToParentDock = 012 \"€\" "
    expect: { status: rejected }
  - name: program-1190
    script: "d // c\n=[\u0009];\u000d\nd /***/=\u0009d\n| # c\n2147483520\u000c| //\u000dtrue  ; // c\n"
    expect: { variables: { d: { string: "[]2147483520.001" } }, complete: true }
  - name: program-1191
    data: { b: 1e+50, k: 16777217 }
    script: "c=  evaluateData( // c\n'b' // c\n);\nd /***/=  getData\u000c( /***/'k'\n)\u000c"
    expect: { variables: { c: { float: .inf }, d: { integer: 16777217 } }, complete: true }
  - name: program-1192
    script: "self.self =\u000d\n[ # c\nM_PI_4,  -\u000d\n2.5\n|\u00091.5175\u0009|  100\n]\u0009;\u0009if\u000d\n( true ) /* c */ {setnull(  _.c\u000d\n) //\u000d; //\u000d}else\u000d\nif  (!\u000cfalse)\u0009{ }\u000celse\u000d\n{\u0009} /***/"
    expect: { variables: { self: { strings: ["0.79", "-2.501.52100.00"] } }, complete: true }
  - name: program-1193
    script: "a //\u000d= //\u000d':a::' "
    expect: { variables: { a: { string: ":a::" } }, complete: true }
  - name: program-1194
    script: "c = 2147483648 ; c ; = 1i ; c =cos( [ 3i - 0.125 , false ? true: false ? true : true ] ) | true "
    expect: { status: rejected }
  - name: program-1195
    script: |
      b = getComponentProperty('t:oak');
      function f(r) {
          a = floor(b, r);
      }
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-1196
    data: { j: { b: [-3000000000, null], k: "'Hello'" }, k: 1e+50 }
    script: "c /***/= [\u000c]\u000c; c=\u000d\nevaluateDataWithDefault( 'j'\u0009, 'b' , # c\nfalse) /* c */ ; /***/a\n=evaluateDataOrNull //\u000d(c,\u0009c.j ) # c\n;"
    expect: { variables: { a: { type: "null" }, c: { integers: [1294967296] } }, complete: true }
  - name: program-1197
    script: |
      setVisible('b', ((true)));
    expect: { complete: true }
  - name: program-1198
    data: { k: ["Hello", 1.5, 1.00001] }
    script: |
      a = evaluateDataWithDefault('k', Vector3f{getData('k'), 7i, 0.125});
    expect: { variables: { a: { strings: ["Hello", "1.50", "1.00"] } }, complete: true }
  - name: program-1199
    script: "b = cos ( 2 ) ; d = activeGroupInView ( )ä ; d = - 2i "
    expect: { status: rejected }
  - name: program-1200
    script: |
      atan2(-0.125, atan2(3i, 100));
    expect: { complete: true }
  - name: program-1201
    data: { k: { j: "c" }, "k.j": 1000000000000000.0 }
    script: |
      b = getDataOrNull('k.j', 7i);
      self.a = getComponentProperty('t:oak', 0);
      a = evaluateDataOrNull('k', 'j') % 2 % 2;
      b = a.b;
    expect: { variables: { a: { integer: 0 }, b: { string: "a.b" } }, complete: true, diagnostics: [1102, 1108] }
  - name: program-1202
    script: "a= []\u0009; // c\nc # c\n=true "
    expect: { variables: { a: { floats: [] }, c: { boolean: true } }, complete: true }
  - name: program-1203
    script: |
      self.b = -3;
    expect: { variables: { b: { float: -3 } }, complete: true }
  - name: program-1204
    script: "evaluateSubComponentDataWithDefault ( 'T' , false ++ ; "
    expect: { status: rejected }
  - name: program-1205
    data: { j: null }
    script: "null =\u000c[ getSubComponentData (\n'R'\u0009, //\u000d'j'\u000c,\u000cfalse\n) /***/, # c\n'a'\u0009| # c\n3\u000c, /***/_.a.k,  d /***/]\u0009; b\u000c=0i; "
    expect: { variables: { b: { integer: 0 }, "null": { strings: ["null", "a3.00", "_.a.k", "d"] } }, complete: true, diagnostics: [1201, 1108] }
  - name: program-1206
    data: { k: "a ", j: "a.b" }
    script: |
      ;
    expect: { complete: true }
  - name: program-1207
    script: |
      isnull(_.b);
    expect: { complete: true }
  - name: program-1208
    data: { j: 1000000000000000.0, "1": "'x,y'", b: [{  }] }
    script: "b // c\n=[ //\u000devaluateSubComponentDataWithDefault ( /***/'R'\u000d\n,'j' /***/, // c\n[ ] ) /* c */ , /* c */ evaluateDataOrNull /* c */ ( # c\n'j')\u000d\n, 3i //\u000d] /***/;\u0009stringSplit # c\n(( # c\nfalse\u000d\n?\u000d\nb :b\u0009? // c\nb // c\n: # c\nb.b /* c */ )\u000d\n| //\u000d-0.5 |2i /***/, /***/\".\" //\u000d) ; "
    expect: { variables: { b: { integers: [0, -2147483648, 3] } }, complete: true, diagnostics: [1201, 1102, 1101] }
  - name: program-1209
    data: { j: { k: "getPosition()" }, "0": { j: "ab" } }
    script: "if ( 3 <= 7i >= 100i <= 0 ) { d = { 1 , 2.05371 , 1e20 } ; setVisible ( 'b' , +false ) ; d ='ab' } setVisible ( 'language' , true ) "
    expect: { variables: { d: { string: "ab" } }, complete: true }
  - name: program-1210
    data: { b: "abc", j: "ifnull(a, true) + a", k: -0.25 }
    script: |
      c = 'nan';
      b = true;
    expect: { variables: { b: { boolean: true }, c: { string: "nan" } }, complete: true }
  - name: program-1211
    script: "c // c\n= [\u000d\nGETDOCKPOSITION  ( // c\n) /***/,c\u0009] // c\n;_.a =\u00093i; // c\n"
    expect: { variables: { c: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1212
    script: |
      if (false) {
          c = Library.f('S');
          c = "aaa";
      } else if (true) {
          _.a = 1i;
          set(_.a, 2i, 1e50);
          _.b = 'b';
      } else if (false) {
          self.a = 'aaa';
          getDataWithDefault(2147483647i);
          ;
      }
    expect: { complete: true, diagnostics: [1309, 1402] }
  - name: program-1213
    data: { k: 1.00001, b: true }
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      a = (2.9999999) / (evaluateData('b'));
      a = 2.5;
      a++;
    expect: { variables: { a: { float: 3.5 } }, complete: true }
  - name: program-1214
    data: { b: 1000000000000000.0, j: "x,y", "k.j": 0 }
    script: "object.a =0.276879 ; function f ( ) {c = { 10 , 0.272827 } ; d = { 2 , 0.1, fmod ( 1.5 , { 0.380752 , ! , object.a.b } ) } ; return 2 ; } "
    expect: { status: rejected }
  - name: program-1215
    script: |
      for (round1 = 0; round1 <= 0; round1++) {
          c = d;
          evaluateDataWithDefault(true, b);
      }
    expect: { variables: { c: { string: "d" }, round1: { float: 1 } }, complete: true }
  - name: program-1216
    script: |
      c = string(evaluateSubComponentData('R'));
    expect: { variables: { c: { string: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1217
    data: { j: 0, b: true }
    script: "b\u000c=  evaluateDataWithDefault /***/('b'\u000d\n,\n100i) // c\n; # c\nb  =\u000cb.j ?\u000cb.k | //\u000d2i // c\n|\u000cb\n| /* c */ b :'a'  ? b.b\u000d\n:\n'a:b' ; /* c */ "
    expect: { variables: { b: { string: "a:b" } }, complete: true, diagnostics: [1108, 1101, 1101, 1101] }
  - name: program-1218
    script: |
      a = [{2, M_PI_4}, {2i, 7}];
      b = ('a:b:c');
    expect: { variables: { a: { type: array, element: vector2f, text: "[{2.00,0.79},{2.00,7.00}]" }, b: { string: "a:b:c" } }, complete: true }
  - name: program-1219
    script: "_.c\u0009= [  !  ,  10\u000d\n* /***/2 //\u000d,100i] ;function //\u000df /***/( /***/r /* c */ , r\u0009){return\u000cr /***/;  } removeAt /***/(\u0009_.c\u000c,\n3i //\u000d)\u000c"
    expect: { status: rejected }
  - name: program-1220
    script: |
      if (3i) {
          object.a = 1;
          object.a = 10 / 0;
          _.a = 'ab';
      }
      _.c = 0;
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1111] }
  - name: program-1221
    script: |
      SETVISIBLE('a', evaluateSubComponentDataWithDefault('R', false ? 'Hello' : '0.00001'));
      nan = self.b;
      function f(p, b, r) {
          return sin(b);
          a.k.j = r++;
          return (3 - 8388608.5) * _.c++;
      }
      connection.i = false;
      object.a = 1 | f(1i, ceil(c, 1), true) | nan | connection.i;
      d = true;
      f('Hello', 16777216, true);
    expect: { variables: { d: { boolean: true }, nan: { string: "self.b" } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-1222
    data: { j: null }
    script: |
      a = 007 / 1e10;
      a = '1,5';
      a = evaluateDataWithDefault('j', M_SQRT1_2);
    expect: { variables: { a: { float: 0.70710677 } }, complete: true }
  - name: program-1223
    script: |
      a = exp('1e400' * -1234.5678);
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-1224
    script: "a= // c\n!getSubComponentData a:b # c\n) ; b  = - 3\u0009;pushBack // c\n( // c\nb  ++ # c\n,\na // c\n); //\u000d"
    expect: { status: rejected }
  - name: program-1225
    script: "d //\u000d= // c\n[] # c\n;insert /***/(\nd /***/, // c\n0i  , /***/'259\u0009' ,\u00097i // c\n, d\u000c)\n"
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1226
    script: |
      Vector3f{false - 4294967040, 3.5100627e-6, 325.062};
    expect: { complete: true }
  - name: program-1227
    profile: kernel
    script: |
      acos(getObjectProperty('t:oak', '1.00') + acos(-2.5) - -2.5);
      d = 46341i;
      c = -d | (3i) | '_\"' | 729.803;
    expect: { variables: { c: { string: "-46341.003_\\\"729.80" }, d: { integer: 46341 } }, complete: true }
  - name: program-1228
    script: |
      setBoxForMeasurement({1.3947296e-22 / -88.8, 1e20, '1'}, {2, 7, 3.9237576e37});
    expect: { complete: true }
  - name: program-1229
    script: "function f ( a , q , a ) { c = getDataWithDefault ( , a ) ; } function g ( ) { return \"x,y\" ; } "
    expect: { complete: true }
  - name: program-1230
    data: { b: [], j: { "1": [16777217, "a - 'a:b' / d"], "k.j": [null, 100] } }
    script: "for  (_.round1\u000d\n= 0i\u000d\n; _.round1<= //\u000d3 # c\n;_.round1 //\u000d++ //\u000d)\u0009{\u000cd // c\n= /* c */ getDataWithDefault\n( 'j' ,true /* c */ ,\u000d\n_.round1 /* c */ |M_LOG2E) // c\n;\nd /***/= /* c */ true  ; b\n=\u0009getSubComponentDataOrNull (\u0009'S' # c\n, //\u000d'b') /***/;\u000c} \"Hello\" /***/;\ncontinue = //\u000dtrue"
    expect: { variables: { b: { type: "null" }, continue: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1201, 1201, 1201, 1201] }
  - name: program-1231
    data: { j: [] }
    script: |
      self.a = 'x,y';
    expect: { variables: { a: { string: "x,y" } }, complete: true }
  - name: program-1232
    data: { j: false }
    script: "a=  [\n':a::' # c\n, /* c */ false\u0009?\u000c3 # c\n:7i\u000c?\u00093 /* c */ : # c\n0\u000c,\u000d\n0i # c\n]; # c\na\u0009=\n'abc' //\u000d"
    expect: { variables: { a: { string: "abc" } }, complete: true }
  - name: program-1233
    script: "a= // c\n[ 1i ,\n- 100i # c\n] // c\n; /* c */ self.a\u000d\n= ( # c\nfalse\u0009|\u000cgetComponentProperty # c\n(\u0009't:oak'\n) // c\n) //\u000d"
    expect: { variables: { a: { string: "00.00" } }, complete: true }
  - name: program-1234
    script: "b = 'a b' | 2 | .5 ; b = false ; "
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-1235
    script: |
      c = false;
      self.b = [];
    expect: { variables: { b: { floats: [] }, c: { boolean: false } }, complete: true }
  - name: program-1236
    data: { "": "a b", "0": [{ b: "c", k: "Vector3f{b, b++, '.5'}" }, {  }] }
    script: "c =  3  ;\u000d\nc\u0009=\u000c( # c\ntrue\u0009?true // c\n: # c\nfalse)\u000d\n? //\u000d'-2.5':\n- //\u000d0.125\n"
    expect: { variables: { c: { string: "-2.5" } }, complete: true }
  - name: program-1237
    script: "c\n=\u000cfloat\u000d\n(\u000d\n[ // c\nnan\n, d\u000d\n,\u000d\n'2' ,\u000d\nd # c\n], // c\nc\u0009=false\u0009) /* c */ "
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-1238
    data: { "1": "evaluateDataWithDefault(evaluateDataWithDefault(\"a:b\"))", "0": 1.00001, b: { b: { b: "(c)", j: "a" } } }
    script: |
      A = evaluateDataWithDefault('0', evaluateDataWithDefault('0', true, 1));
      INSERT(A, -A / EVALUATEDATAWITHDEFAULT('1', d), 3i, false, A.b, A);
    expect: { variables: { A: { float: 1.00001 } }, complete: true, diagnostics: [1402] }
  - name: program-1239
    script: "_.a.k =[ false true , ! true , true && true ] ; '-nan' ; self.self = [ ] ; "
    expect: { status: rejected }
  - name: program-1240
    data: { k: true }
    script: |
      a = 1i;
      a.j = 'Hello';
      c = " %";
    expect: { variables: { a: { integer: 1 }, c: { string: " %" } }, complete: true, diagnostics: [3501] }
  - name: program-1241
    script: "a //\u000d=\u00093i /* c */ ; // c\na\n++ # c\n;"
    expect: { variables: { a: { integer: 4 } }, complete: true }
  - name: program-1242
    script: "self.b /***/= (\n-\nevaluateSubComponentDataOrNull( 'R') //\u000d) // c\n; /***/a\u000d\n=0 /* c */ "
    expect: { variables: { a: { float: 0 }, b: { float: -0.0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1243
    data: { "k.j": [], b: 1 }
    script: |
      d = {0i, 0.541151 % 1000 * 1.5, 1};
      function f(a) {
          c = 2;
          function f(r, b) {
              b = c;
              insert(r, evaluateDataOrNull('b', a) % 3.5, ('x,y'));
              return evaluateDataOrNull('b', 3) ? r || a : evaluateData('k.j');
          }
      }
      d = {d.b + -55.842 + 1.5 - true, getmaterialproperty('c', 'catalogId', 'ab'), 93.8284};
    expect: { variables: { d: { vector3f: [0, 0, 1] } }, complete: true, diagnostics: [1330] }
  - name: program-1244
    script: "for ( _.round1 = 0 ;_.round1 < 2 ; _.round1 ++ ) { for ( _.round2 = 0; _.round2 2; _.round2 ++ ) { } cosh ( ( - 1.5 | 1234.5678 ) / getDataOrNull () ) ; object.a = Vector2f { 0.104971 , 1 } ; } a = '//' "
    expect: { status: rejected }
  - name: program-1245
    script: |
      a = 0;
      ;
      [2, a, M_PI];
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1246
    profile: kernel
    script: |
      d = [];
      shop:black = 'a:b:c';
      removeAt(d, -3, 7i);
      [get(d, -1i), 10 % '7' * d / 20.5151, 0.013342];
    expect: { variables: { d: { floats: [] }, "shop:black": { string: "a:b:c" } }, complete: true, diagnostics: [1113, 1113, 1103] }
  - name: program-1247
    script: |
      c = [];
      setVisible('a', []);
    expect: { status: rejected }
  - name: program-1248
    data: { j: "'ab' else if (b) ", "": "c", k: 1 }
    script: |
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1249
    data: { "1": "( d $ ", k: "Vector2f { 0.5 , length ( i b ) } " }
    script: "c = get while ( [ 2 , 100i ] , 2i ) "
    expect: { status: rejected }
