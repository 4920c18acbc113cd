section: corpus
source: generated
cases:
  - name: program-750
    script: |
      function f(b, b, b) {}
    expect: { complete: true }
  - name: program-751
    script: |
      a = [evaluateSubComponentDataOrNull('S'), '2', -0];
      object.a = 1i;
      c = +ifnull(self.a, a) | ((true));
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) _.b = 0;
    expect: { variables: { a: { strings: ["null", "2", "-0.00"] }, c: { string: "[null,2,-0.00]1" } }, complete: true, diagnostics: [1201] }
  - name: program-752
    data: { "1": "getObjectProperty('t:oak', 0)", k: 3000000000 }
    script: |
      d = evaluateDataOrNull('k', 'a:b:c');
      b = d.k;
    expect: { variables: { b: { string: "d.k" }, d: { type: "null" } }, complete: true, diagnostics: [1108] }
  - name: program-753
    script: "a\n=[0i // c\n% 2.5,\n0.566444, /* c */ 7i  -\u000d\n0.99999 ]\u000d\n; ; /* c */ c /* c */ = /***/-\n1 /* c */ "
    expect: { variables: { a: { floats: [0, 0.566444, 6.00001] }, c: { float: -1 } }, complete: true }
  - name: program-754
    script: "for  ( # c\nround1\n= /* c */ 0 # c\n;\u0009round1\u000c<=  0 {} //\u000d;round1++ ){ d  =\u000cgetObjectProperty\u0009(  'language' ,\u000d\n{ //\u000d- // c\n2.81372 # c\n, //\u000d2.5\u0009}\u000d\n)\u000c;setVisible\u0009( /***/'b', ! /***/false)\u000d\n;  }  "
    expect: { status: rejected }
  - name: program-755
    script: |
      for (round1 = 0i; round1 < 1; round1++) d = round1;
    expect: { variables: { d: { integer: 0 }, round1: { integer: 1 } }, complete: true }
  - name: program-756
    script: "A = stringPart('\u0009p nan0x', ':', 2i, '(25');\n"
    expect: { variables: { A: { string: "(25" } }, complete: true }
  - name: program-757
    script: |
      c = [+1, M_SQRT2];
      _.b = popBack(c);
    expect: { variables: { c: { floats: [1] } }, complete: true }
  - name: program-758
    data: { b: null, j: 1e+50 }
    script: "a  =\u000c[ # c\ngetDataWithDefault(\u000c'j' ,Vector3f //\u000d{16777216 // c\n, /* c */ 0.1\n,\u000d\nd # c\n} ) // c\n, /***/getDataWithDefault /***/( /* c */ 'b',{\u00091e50 /* c */ , 16777217 /* c */ } // c\n)];\u000cif // c\n(\u000d\na.b\u000d\n)  function\u000d\nf ( /***/r,  p,\u000ca )\u0009{ return\na.j # c\n;\n}\u0009else {c\u000c= // c\n1\u000d\n} /***/"
    expect: { variables: { a: { floats: [.inf, 0] }, c: { float: 1 } }, complete: true, diagnostics: [1309, 1103, 1108, 1101] }
  - name: program-759
    data: { "k.j": { j: "false" }, b: {  } }
    script: "_.b // c\n=\u000d\ngetData% // c\n( 'b' /***/);function # c\nf /* c */ (\u0009)\u000c{ return getDataWithDefault\n(\u0009[] /***/,  [sqrt //\u000d( # c\n-\n1.833862e-31 # c\n)\u000c, 5.83998 /***/, /***/1.00001 // c\n] /* c */ )  ;\u000d\n}b\n=f(  ) "
    expect: { status: aborted }
  - name: program-760
    data: { "k.j": 0, k: {  } }
    script: |
      _.c = [ifnull(M_2_SQRTPI, false), -'E10x'];
      popBack(_.c);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-761
    profile: kernel
    data: { b: "a.b" }
    script: "a.k.j /***/=\n[ /***/getDataOrNull('b'\u0009), # c\n-\u00091 /* c */ , //\u000d25.7858\u000d\n, # c\n1.5 ] /***/;setVisible( 'externalId' ,\u000cfalse\u0009)\u0009; c # c\n=evaluateDataOrNull('b'\u0009)  ; # c\nc =\u000cremoveAt /* c */ (c /***/, //\u000d3i, # c\nfalse /***/?c\n: false\u000d\n? /***/c # c\n: // c\nc\u0009)\n; other.a /***/= // c\ngetDataWithDefault ( 'b'\n,[ //\u000dc\u000c, # c\nc ], /***/getenvironmentproperty  ( /* c */ 'catalogId' # c\n)\n)"
    expect: { status: aborted }
  - name: program-762
    script: |
      b = Vector3f{sin(812.927), 2, 4.9203783e-13};
    expect: { variables: { b: { vector3f: [0.67833585, 2, 4.9203783e-13] } }, complete: true }
  - name: program-763
    script: |
      c = [];
      [];
      ifnull(a, 2);
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-764
    data: { k: ":a::" }
    script: "setEnabled( 'language' , true ) 2.5 for ( _.round1 = 0i ; _.round1 <= 2 && ( evaluateDataOrNull ( 'k' ) ) ; _.round1 ++ ) c = ; ; "
    expect: { status: rejected }
  - name: program-765
    script: |
      _.a = -100i;
      _.b = ((85.9555));
    expect: { complete: true }
  - name: program-766
    script: |
      a = 7.83142 % '7';
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-767
    script: |
      a = evaluateDataOrNull();
      self.b = true;
    expect: { variables: { a: { type: "null" }, b: { boolean: true } }, complete: true }
  - name: program-768
    script: |
      d = (3i);
      function f() {
          a = 100 <= M_E > -10 && true != 2i == 'b' && !true || false;
          float('Hello');
          return 2.5;
      }
    expect: { variables: { d: { integer: 3 } }, complete: true }
  - name: program-769
    data: { "0": 100, "k.j": false, j: ["getDataWithDefault(true) != d != c", "[1.00]", "a.b*getObjectProperty 'unit'\u000d\n,  b\u000c) "] }
    script: "c\u000c=! // c\n'p.'; /***/d\u000c= \":a::\" //\u000d; // c\nd // c\n= [\u000d\n0.1, 100i //\u000dfor (i = 0; i < 1; i++) "
    expect: { status: rejected }
  - name: program-770
    profile: kernel
    script: |
      c = [c, 0i];
      if (isenabled('a')) {} else {
          if (isEnabled('t:oak') ? 5.1351508e35 == c == c : false) {
              c = 'a';
              c = 2147483648i;
              a = true;
          }
      }
      c = -2i;
    expect: { variables: { c: { integer: -2 } }, complete: true, diagnostics: [1310, 1102] }
  - name: program-771
    script: |
      activeGroupInView();
    expect: { complete: true }
  - name: program-772
    script: |
      d = [];
      c = true;
    expect: { variables: { c: { boolean: true }, d: { floats: [] } }, complete: true }
  - name: program-773
    script: |
      requestDockItem('grain', Vector3f{round(2.5, 100i), 3.11903, false ? M_PI_2 : 3});
      d = getDataOrNull();
      requestDockItem('grain', {d + 2.5 | 0, d, 10 - d | 1234.5678}, Vector3f{getDataOrNull(), 1i, (1.5)});
      c = 1i;
      requestDockItem('unit', Vector3f{d % d % 5i * 100, (d), 0.0807 / 10 * -2.5}, {0.5, round(d, -0), d});
      b = 728.366;
      c = d;
    expect: { status: aborted }
  - name: program-774
    data: { b: "2i - d == d == d == b" }
    script: "b = [ 100i , - 0i , getSubComponentDataWithDefault ( 'T' , 'b' , \"%äö\" ) ) , getSubComponentDataWithDefault ( 'S' , 'b' , [ Vector3f { 0i , 2 , 2i}) ] ; if ( false ) d = [ false , b.k , 168.158 , true ] ; d = [ b , 1i ]"
    expect: { status: rejected }
  - name: program-775
    script: "_.c //\u000d= /* c */ 7i # c\n"
    expect: { complete: true }
  - name: program-776
    data: { k: 1e+19 }
    script: "_.b // c\n= //\u000d[\u000d\ngetDataWithDefault (\u000c'k' // c\n, false //\u000d, # c\nb=\u000c0.011739),  fmod /***/( [ //\u000d\"ab\" ,'aaa' # c\n, # c\n'aaa'\u000c] /* c */ , /***/'ab' # c\n,\u0009c // c\n= /***/3i /***/),\n3, // c\n\"x,y\"  ]\u0009;\u0009"
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1103, 1103] }
  - name: program-777
    script: "if # c\n(false) # c\nsin\u000c( # c\n'//'\u000d\n)  ; # c\nelse # c\nif( /***/2i )\u000c{ // c\nif(true &&\ntrue ||(  true\u000c)|| # c\ntrue &&false //\u000d||true\n)b // c\n=  3  ; /* c */ else if\u000d\n( false  ) self.a # c\n= -\u000c511.912 // c\n; } # c\nelse /***/if\u0009(\u000d\nfalse) /***/{  self.b /***/= '//' /***/;\u0009return;}_.c=\u000d\n2; # c\nfunction f\u000c( /***/){ //\u000dreturn  [\n0, // c\nfalse\u0009] ; //\u000d} /***/function # c\nsinh // c\n( # c\nb ){}\u000d\n"
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-778
    data: { k: "d++", "": "(d.b)" }
    script: "c\u0009=\u000d\nevaluateDataOrNull /* c */ ( // c\n'' /* c */ )  ; //\u000dc // c\n++\u000c"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1103] }
  - name: program-779
    data: { b: "d.k", j: "1.5" }
    script: "a = 2.0250937e15 2.0250937e15 != '1e' == '' ; "
    expect: { status: rejected }
  - name: program-780
    data: { k: [1.00001, "100i != !d.j", 1.00001] }
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: "b= /* c */ [evaluateData( /***/'k',\n1 # c\n)\u000c,( /* c */ 'b'\u000d\n)\n]\u000d\n; // c\n[ //\u000d'' //\u000d,\u000d\n0 # c\n, // c\n2147483648\u000d\n]\u000c"
    expect: { variables: { b: { strings: ["0", "b"] } }, complete: true, diagnostics: [1108, 1101] }
  - name: program-781
    script: |
      function f(a) {}
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-782
    script: |
      function f(r, r, p) {
          return {getSubComponentData('R'), fabs(r), cos(p)};
      }
    expect: { complete: true }
  - name: program-783
    data: { b: { "1": "asin(Vector2f{10, 3}) < d.j > d", k: { b: "sinh //\u000d( # c\n(\u000c0.5) // c\n,\u0009_.a //\u000d= //\u000d' 1'\u0009)\n", k: "Vector2f{ -0.1\u0009M_LN10\u0009, }  " }, b: "d" } }
    script: "object.a\u0009= // c\ngetData(\u000d\n'b'\n,'k' # c\n,\u000d\n'k',\n- # c\n99999999999999999999i // c\n) // c\n"
    expect: { complete: true, diagnostics: [1310, 1308] }
  - name: program-784
    script: "setEnabled ( /* c */ < //\u000d'a', /***/true /* c */ )\u000d\nsin"
    expect: { status: rejected }
  - name: program-785
    script: |
      d = 0i;
      _.b = stringSplit('inf', evaluateDataOrNull());
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-786
    profile: kernel
    data: { "0": "Hello", k: "[evaluateData(), 7i]", b: 3000000000 }
    script: "function /* c */ f /* c */ ( // c\n)\n{\u0009for\u000d\n(\u000d\n_.round1= 0 //\u000d; # c\n_.round1<=0; # c\n_.round1 = /***/_.round1 //\u000d+\u00091 /* c */ ) /***/{} return  2147483648i\u000c; /* c */ } // c\nfunction\ng # c\n( # c\na,\u000cb, # c\nr /* c */ ) # c\n{f(\u000c)\u000c; return /* c */ r;} /* c */ b /***/=\nf /***/()  ;\u0009popBack\n(Vector2f # c\n[ //\u000d{\u000d\nM_SQRT2, //\u000d1e50}  ,\u000c{ /***/-0.801969 //\u000d,\u000c-\u000d\n282.874 # c\n} /* c */ ] /* c */ )\u000d\n;\u0009function /***/h (\u000cr )\u0009{\u000cif # c\n(  r) /* c */ { /* c */ b\n=\u000d\n[ // c\n] //\u000d;\ng( // c\nVector2f\u000c{\u000d\na\u0009, //\u000dr // c\n}, //\u000dr , /***/evaluateData /***/( # c\n'0' //\u000d) # c\n)\u0009}\u0009else if /***/(\ninArray\u000d\n( // c\n3 * // c\nr,\u000c[evaluateDataOrNull ('k') /***/, /* c */ 1, // c\nr # c\n, 2147483520+ /* c */ 0.125\u000d\n] /* c */ )\n) // c\n{\u000c} else  {insert // c\n( r ,a /* c */ - /***/r /***/,[\u000d\nb # c\n,  d  ,] /***/,Vector2f /* c */ { 906.933\u000d\n,  3\u000c},r.k\u000c,1e-30\u000d\n) ; c\u000c= //\u000d[] # c\n;  f\u000c( )\u000d\n; }\u000cb = //\u000d[ 100i, false]\n}\u000d\nb  = # c\n'ää'\n;\n"
    expect: { status: rejected }
  - name: program-787
    script: "b # c\n=\u000c3\u000d\n;\u0009a # c\n= GETDOCKPOSITION # c\n(\n) /***/"
    expect: { variables: { a: { vector3f: [0, 0, 0] }, b: { float: 3 } }, complete: true }
  - name: program-788
    script: |
      c = [1i >= 3 < 1i <= 8.985];
      function f(a) {
          b = 'inf';
          return isEnabled('');
      }
      for (round1 = 0; round1 <= 0; round1++) popback(c);
    expect: { variables: { c: { booleans: [] }, round1: { float: 1 } }, complete: true }
  - name: program-789
    script: "_.a = getPosition ( >= ) ; _.b = 1i ; c = 'a' "
    expect: { status: rejected }
  - name: program-790
    script: "a = /***/- //\u000d3; // c\na\u000c=\u000c0.125\n;"
    expect: { variables: { a: { float: 0.125 } }, complete: true }
  - name: program-791
    script: |
      setBoxForMeasurement({-1, 1., -0.1 | 2});
      c = M_LOG10E;
      d = false;
    expect: { variables: { c: { float: 0.4342945 }, d: { boolean: false } }, complete: true, diagnostics: [1203] }
  - name: program-792
    profile: kernel
    script: |
      a = [getDockPositionRelativeToParentDock(), a, 'a\nb'];
      b = true;
    expect: { variables: { a: { strings: ["null", "a", "a\\nb"] }, b: { boolean: true } }, complete: true }
  - name: program-793
    script: |
      self.a = 2.5;
    expect: { variables: { a: { float: 2.5 } }, complete: true }
  - name: program-794
    script: "_.b = [ 'a:b:c' ,getDockPosition ( ) ] continue ; = = size ( getDockPositionRelativeToParentDock ( ) ) ; d a [ ( 16777216i , 1. ] "
    expect: { status: rejected }
  - name: program-795
    script: |
      b = getSubComponentDataWithDefault('R', c);
    expect: { variables: { b: { string: "c" } }, complete: true, diagnostics: [1201] }
  - name: program-796
    profile: kernel
    script: |
      c = [a, 3];
      get(other.a, 0);
    expect: { variables: { c: { floats: [0, 3] } }, complete: true, diagnostics: [1103, 1403] }
  - name: program-797
    data: { k: [{ k: 1.00001, b: "0" }, { k: "b" }], j: { "k.j": 1e+50 } }
    script: |
      self.b = getSubComponentDataWithDefault('S', 'k', 1, 'k', 0, 0.125);
    expect: { variables: { b: { float: 0.125 } }, complete: true, diagnostics: [1201] }
  - name: program-798
    script: |
      self.a = [2, 0];
      _.c = 1;
    expect: { variables: { a: { floats: [2, 0] } }, complete: true }
  - name: program-799
    script: "object.a # c\n[=\u000c&\"a:b:c\" +0| //\u000dtrue\u000c] /* c */ "
    expect: { status: rejected }
  - name: program-800
    script: "b\u0009=\u0009'x,y'\n;  if // c\n( # c\nfalse // c\n==false /***/) /* c */ {setnull( # c\nb // c\n) }  else if (\u000d\n0)\u000c{d\u000d\n=\" \u0009\" /* c */ ; //\u000d} /***/else if\n( # c\nfalse /***/) // c\n{\na =\u0009true\u000c} //\u000delse{ /***/a /* c */ = b //\u000d;}\u000d\n"
    expect: { complete: true }
  - name: program-801
    script: |
      a = 'b';
    expect: { variables: { a: { string: "b" } }, complete: true }
  - name: program-802
    data: { "0": "yFromVector({-0.125, -M_E}) % 5i", k: ["false", 1.00001], j: 2 }
    script: |
      b = getSubComponentDataWithDefault('T', '0', 1i);
      _.b = isenabled('grain');
      b = _.b;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1201] }
  - name: program-803
    script: |
      setEnabled('language', false);
    expect: { complete: true }
  - name: program-804
    script: "d = Vector3f { exp 1. 0.614701 ), 10 , 'null' - 0.072465 } ; break ; "
    expect: { status: rejected }
  - name: program-805
    script: |
      c = [];
      Library.f(c, c, {a, 16777216, M_E});
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-806
    script: |
      object.a = [M_2_PI + 2];
      c = [];
      exp(M_LN2);
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-807
    data: { b: "GETDOCKPOSITION ( ( ) " }
    script: |
      b = -(2.5);
      SETVISIBLE('a', 3, b = 2);
    expect: { status: rejected }
  - name: program-808
    data: { "0": "EVALUATESUBCOMPONENTDATAORNULL('S')", j: 1e+50 }
    script: "c //\u000d= getDataWithDefault\u000c('0' //\u000d,0i /***/) //\u000d|( //\u000d1E+2\u0009+ /* c */ 7) /* c */ + //\u000dM_LN2\u000c+66.447; /* c */ c.b /***/= 'aaa'; c /* c */ =  getDataOrNull\u000d\n(  'j'\u000d\n, a /***/=true  )\n"
    expect: { variables: { c: { float: .inf } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 3501] }
  - name: program-809
    script: "SETENABLED ( 'grain' || ( false || false , true ) =='$aäb' ) "
    expect: { status: rejected }
  - name: program-810
    script: |
      self.a = 1;
      setEnabled('language', '1');
      d = evaluateSubComponentDataOrNull('R', M_LN10);
    expect: { status: rejected }
  - name: program-811
    script: "null\u000c= # c\n[false # c\n? /* c */ false\u0009:\u000d\na,\nfalse /***/, 'a:b' ] ; /* c */ a  = '\\'_' ;\u000d\n"
    expect: { variables: { a: { string: "\\'_" }, "null": { strings: ["a", "0", "a:b"] } }, complete: true }
  - name: program-812
    script: |
      c = -1i;
      c = [('a'), !':a::'];
    expect: { variables: { c: { strings: ["a", "1"] } }, complete: true, diagnostics: [1101] }
  - name: program-813
    script: |
      a = [3, true, (2i)];
      d = 2.5;
      c = 0i;
    expect: { variables: { a: { floats: [3, 1, 2] }, c: { integer: 0 }, d: { float: 2.5 } }, complete: true }
  - name: program-814
    script: "'R' =getSubComponentDataWithDefault ( a , true ) "
    expect: { status: rejected }
  - name: program-815
    script: |
      'a b';
    expect: { complete: true }
  - name: program-816
    data: { j: false, k: 1000000000000000.0 }
    script: "c\u0009=  ['a' //\u000d,'a b'\u000d\n]\u0009; c # c\n=evaluateData  ('k' )\n"
    expect: { variables: { c: { float: 1000000000000000 } }, complete: true }
  - name: program-817
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: |
      _.c = 'p-';
    expect: { complete: true }
  - name: program-818
    script: |
      d = ['a', 0 | true, getDockPosition(), 2];
      setBoxForMeasurement({100i, M_PI_2, ')inf'});
    expect: { variables: { d: { strings: ["a", "0.001", "{0.00,0.00,0.00}", "2.00"] } }, complete: true, diagnostics: [1203] }
  - name: program-819
    script: "object.a =length ( [ 2i ] ) c ; c = ifnull ('2147483647' , 2i ) ; "
    expect: { status: rejected }
  - name: program-820
    data: { b: "1e40", j: -0.25 }
    script: |
      _.b = evaluateSubComponentDataOrNull('S', 'j');
      _.a = getdata('j');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-821
    script: |
      d = acos(zFromVector(Vector3f{0, M_1_PI, 0}));
    expect: { variables: { d: { float: 1.5707964 } }, complete: true }
  - name: program-822
    script: |
      if ('a:b:c') {
          d = 2;
      } else if (true) {
          ;
          d = 'ab';
      } else if (false) {} else {
          d = true;
      }
    expect: { variables: { d: { string: "ab" } }, complete: true, diagnostics: [1101] }
  - name: program-823
    script: |
      parameter.a = [0.125, 100, 2i, evaluatesubcomponentdatawithdefault('R', 7i)];
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-824
    script: "c = 2i ; b = Vector2f { 1E+2 , 1e50 } ; function f ( p , , q , q ) { return [ ] ; } "
    expect: { status: rejected }
  - name: program-825
    data: { j: "c", b: { k: 100, j: { k: 1 } } }
    script: "d =getsubcomponentdataornull ('R', 'j')\u000d\n; # c\nfor(_.round1 = 0 /***/;\u0009_.round1 /***/<2;_.round1=  _.round1+ 1  ) // c\npushBack (\nd /***/, # c\nd\u000c, d.b\n,\u0009_.round1) ;\n"
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201, 1402, 1402] }
  - name: program-826
    script: "d = getObjectProperty\u000d\n( /* c */ 'externalId'\u000d\n,\u000c- - //\u000d1234.5678\u000c| /* c */ 0.125); //\u000dpushBack\u000c(\u0009d ,\u000c0.014419 # c\n,\u000cc,\n'' # c\n) # c\n; "
    expect: { variables: { d: { string: "1234.570.12" } }, complete: true, diagnostics: [1402] }
  - name: program-827
    script: |
      parent.a = [false, true, ':a::' != inf];
      if (false) {
          b = 'a';
      }
    expect: { complete: true, diagnostics: [3501] }
  - name: program-828
    script: "self.self =\u000d\n1 ; _.c= false\u000c> # c\nfloor /***/( //\u000d2 //\u000d,getObjectProperty\u0009(\n'a'\u0009) // c\n);\nself.b\n= 1234.5678 //\u000d;\u000d\n"
    expect: { variables: { b: { float: 1234.5677 }, self: { float: 1 } }, complete: true, diagnostics: [1102] }
  - name: program-829
    script: "a = ( else evaluateData ( ) && ) ; "
    expect: { status: rejected }
  - name: program-830
    script: |
      if (10 * -1234.5678 % 5i >= fabs(7)) {
          c = [GETDATAWITHDEFAULT(2), +3i, log(0.5), -1.5];
          'aaa';
          a = 1;
      } else if (false) {
          c = 0i;
          a = 0.923067;
      }
    expect: { complete: true }
  - name: program-831
    script: |
      _.b = [];
      setnull(c);
      b = [true && false, true, true, true];
    expect: { variables: { b: { booleans: [false, true, true, true] } }, complete: true }
  - name: program-832
    data: { "k.j": [{ "k.j": "b", k: "Hello" }, { "1": "3i" }] }
    script: "d= /***/yFromVector ( Vector2f // c\n{ // c\ngetDataWithDefault('k.j',\n0, 'k.j'\u000c, 1i) # c\n,\u000d\n2i } //\u000d) # c\n;\u000d\nobject.a\u000d\n=ifnull\u0009(evaluateDataOrNull # c\n('k.j' ,1 # c\n,\n'1' ) //\u000d,d.j  *d\u000d\n)\u000d\n;\u000ca.b //\u000d=[ //\u000dd ,\u000d\nd] //\u000d; /***/"
    expect: { status: aborted }
  - name: program-833
    script: "if /* c */ ( getComponentProperty\u000c(  't:oak' ))\n{3\n; # c\n_.b\u000c=\u000d\n0i ; /* c */ _.b++\u000d\n} /***/else c\u0009=M_PI_2 ;\u000d\n; /* c */ log\u000c(\u000d\n8.55308) ;a /***/= -  2i ; /***/setBoxForMeasurement ({ 2.5 # c\n, # c\n- 10 # c\n,\u000cM_PI // c\n} //\u000d)\u0009; /***/function # c\nf\n(\u000cp  , r, # c\nq )\u0009{\u0009_.c // c\n= {\u000c0.776147 ,  q // c\n,1.5\u0009}\u000c; /* c */ a  =\ntrue\u000c;\u0009return\n\"a\nb\";  }function //\u000dg  ( // c\nb , //\u000dr, //\u000dq\u000d\n) /***/{ /***/}\u000d\n"
    expect: { variables: { a: { integer: -2 }, c: { float: 1.5707964 } }, complete: true }
  - name: program-834
    script: "setVisible ( 't:oak' % cos ( 1.5) ) ; b ! = true "
    expect: { status: rejected }
  - name: program-835
    script: |
      a = [1i];
      d = 'aaa' - 2;
      isVisible('b');
    expect: { variables: { a: { integers: [1] }, d: { float: -2 } }, complete: true, diagnostics: [1103] }
  - name: program-836
    script: "a.b =[\u000d\n'nane45'\u000d\n]\u0009;\u000d\nif  (\nfalse )\nb /* c */ = // c\n_.b;else\u0009c\u0009= 1i\u000d\n;\u0009"
    expect: { variables: { c: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-837
    script: |
      a = evaluateDataWithDefault(getObjectProperty('a', 2));
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-838
    script: "c //\u000d=  [\u0009string( /* c */ 'a:b', /***/100i //\u000d)\u000d\n, evaluateSubComponentData //\u000d( 'S' ) // c\n] ;\u000cd = # c\nc\u0009"
    expect: { variables: { c: { strings: ["a:b", "null"] }, d: { strings: ["a:b", "null"] } }, complete: true, diagnostics: [1201] }
  - name: program-839
    script: "d = [ isnull ( a ) , 0 else if (b) M_LN10 ] ; parameter.a = '1.5' "
    expect: { status: rejected }
  - name: program-840
    data: { k: ["äö\u0009", "cos(getposition())", 1.5] }
    script: |
      e = "a:b:c";
    expect: { variables: { e: { string: "a:b:c" } }, complete: true }
  - name: program-841
    script: |
      inf = -7 < 2 < M_PI_4 >= 0.353077;
    expect: { variables: { inf: { boolean: false } }, complete: true }
  - name: program-842
    data: { "k.j": { j: "getPosition() + 2.9999999 + -0.806395 | 007", b: "[1.00]" }, b: { "0": 1e+50 } }
    script: |
      c = [evaluateDataOrNull('k.j'), 3.85613];
      c = [];
      c.b = 0e0;
      d = evaluateData('k.j');
      if (false) pushBack(c, (true || false) || false); else {
          setEnabled('b', d.k == true);
      }
      if (false) {
          if (setEnabled('', false)) {
              a = 'ab';
              c = getDataWithDefault('k.j', c);
              set([evaluateData('k.j'), -10, evaluateDataOrNull('b')], 2i, [1.5, d, evaluateDataOrNull('k.j', 'b'), d.b]);
          } else if (false) {
              c = getDataOrNull('k.j');
          }
          insert([.5, '.5', d, d], 010i, true);
          setEnabled('b', false);
      }
    expect: { variables: { c: { floats: [] }, d: { type: object, text: "{\"b\":[1.00],\"j\":\"2.197.00\"}" } }, complete: true, diagnostics: [1103, 1103, 3501, 1103] }
  - name: program-843
    script: |
      a = getsubcomponentdataornull('S');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-844
    script: "function f e ) { self = { false ? 2i : 1 , '' , - 10 } ; return false ; } f ( ) ; "
    expect: { status: rejected }
  - name: program-845
    script: |
      a = acos([2i, 3i]);
    expect: { variables: { a: { float: 1.5707964 } }, complete: true, diagnostics: [1103] }
  - name: program-846
    script: |
      c = (100 % 3.5) % 2 * 10;
    expect: { variables: { c: { float: 10 } }, complete: true }
  - name: program-847
    script: |
      b = 3i;
      function f(b, b, p) {
          return false;
      }
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-848
    script: |
      b = ifnull(d, false || b ? 3i : True);
      a = 2i;
    expect: { variables: { a: { integer: 2 }, b: { string: "True" } }, complete: true, diagnostics: [1101] }
  - name: program-849
    data: { "0": "a" }
    script: "b //\u000d=\u0009+\nevaluateData /* c */ ('0' // c\n,  'a:b'\u0009i // c\n)\u000c;\u000c"
    expect: { status: rejected }
  - name: program-850
    script: "e // c\n= //\u000d2i; /* c */ a /* c */ =\nfalse"
    expect: { variables: { a: { boolean: false }, e: { integer: 2 } }, complete: true }
  - name: program-851
    data: { b: [{ j: "!a && true", b: "a != c != getObjectProperty('aaa') != b" }], "k.j": 0 }
    script: |
      c = getData('b');
    expect: { variables: { c: { type: array, element: object, text: "[{\"b\":\"a != c != getObjectProperty('aaa') != b\",\"j\":\"!a && true\"}]" } }, complete: true }
  - name: program-852
    script: "self.b /***/=\u000c1;\u000cb /***/= \"2\";  a  = //\u000d2i; # c\n"
    expect: { variables: { a: { integer: 2 }, b: { string: "2" } }, complete: true }
  - name: program-853
    script: |
      b = [];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          exp(-getData());
          for (round2 = 0; round2 < 3; round2 = round2 + 1) c = [-M_LN10, exp(0.125)];
      }
      removeAt(b, 0);
    expect: { variables: { b: { floats: [] }, c: { floats: [-2.3025851, 1.1331484] }, round2: { float: 3 } }, complete: true, diagnostics: [1308, 1103, 1308, 1103, 1308, 1103, 1404] }
  - name: program-854
    script: "nan || = [ getSubComponentDataWithDefault ( 'R' , 0.1 ) ] ; "
    expect: { status: rejected }
  - name: program-855
    data: { k: false, "": {  }, b: 1000000000000000.0 }
    script: |
      d = removeAt((true == 3) * (a.k.j + 2.5) % 0.203757, [(3)]);
      insert(!true, 3, []);
      pow(7i, '1e2');
      d = [2.5];
    expect: { status: aborted }
  - name: program-856
    script: |
      setEnabled(getEnvironmentProperty('language'), !'x,y' == ' -' | 'inf-25)' | '.5' == 100 != 'null');
    expect: { complete: true }
  - name: program-857
    script: |
      b = !(M_PI_2 + M_2_SQRTPI % 2);
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-858
    script: "function\u000d\nf /***/(\u000d\nr ) // c\n{_.a\u000c=!  r} /* c */ "
    expect: { complete: true }
  - name: program-859
    script: "function f ( q ) { c = '.5' ; functionf ( a ,q ) { a= zfromvector ( { 'e ' % 1000 , a , q ) ) ; cosh ( M_E } ; return Vector3f { q ,829.699 , q } ; } return { q , q , - 2 } ; } c = { - 7 ,0.124429 } ; "
    expect: { status: rejected }
  - name: program-860
    script: |
      if ((false)) c = 'null';
    expect: { complete: true }
  - name: program-861
    script: |
      object.a = 2i;
      if (evaluateDataOrNull()) {
          function f(q, q, b) {}
      } else {
          8388608.5;
          function g(p, a) {
              return f(false, p, 0i);
          }
      }
    expect: { complete: true, diagnostics: [1101] }
  - name: program-862
    data: { "0": 1e+50, k: "7i" }
    script: "for\u000d\n(\u0009round1 //\u000d= # c\n0; round1<=  0 # c\n;\u000cround1\u000c++\u0009)\n{\u000d\nround1.k //\u000d= //\u000dround1\n;\u000d\nb\n='1.5'\u000d\n; # c\ninsert /* c */ (b,\u000c'0xe+1(' /***/,\u000c0.125\u0009/\u00097 )\u000d\n;\u0009} a= // c\nevaluateSubComponentData('R' /* c */ ,\u000d\n'0'  )\u000c;"
    expect: { variables: { a: { type: "null" }, b: { string: "1.5" }, round1: { float: 1 } }, complete: true, diagnostics: [3501, 1402, 1201] }
  - name: program-863
    script: "if // c\n(getSubComponentDataWithDefault  ( # c\n'R'\n, # c\n2i  ) ) /* c */ if(  true /***/)\u000d\n{ /***/}else\u0009{\u000d\n} else\u0009floor\n(- /* c */ 889.737  , '0.00'\u000d\n) /***/; # c\n"
    expect: { complete: true, diagnostics: [1201] }
  - name: program-864
    script: "if ( ! 7i ) { } float ( 'nan' if ) ; "
    expect: { status: rejected }
  - name: program-866
    script: |
      a = [];
      self.self = 0;
      for (round1 = 0i; round1 < 2; round1 = round1 + 1) function f(q) {
          b = q;
          Library.f(q, 16777216i);
          return q;
      }
    expect: { variables: { a: { floats: [] }, round1: { float: 2 }, self: { float: 0 } }, complete: true }
  - name: program-867
    script: |
      d = [];
      b = isEnabled('a');
    expect: { variables: { b: { boolean: false }, d: { floats: [] } }, complete: true }
  - name: program-868
    script: |
      a = '1e' != true;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-869
    script: "c /* c */ =[8388608.5 /***/function,  4.1720037e35\u000d\n%5i\n,  getObjectProperty\u000d\n('b' // c\n, // c\n[ /* c */ true , /***/- M_PI_2  ])\u0009, //\u000d0i\u0009]\u000d\n; //\u000db=2"
    expect: { status: rejected }
  - name: program-871
    profile: kernel
    script: "c # c\n= [\u000d\nifnull # c\n(  b,\u000d\n'aaa' ) // c\n, // c\n-\u000d\n2\u000c, a //\u000d!= // c\n0\u000d\n, 3\u0009] # c\n;\u0009set(\u000cc // c\n, 0  ,\u000d\n0 /* c */ ) ; // c\n"
    expect: { variables: { c: { floats: [0, -2, 1, 3] } }, complete: true, diagnostics: [1103] }
  - name: program-872
    data: { b: 1.5 }
    script: "b //\u000d=\u000d\n2i /***/; # c\nd = # c\n[ # c\n7i]\u000d\n; # c\npopBack\u000d\n( // c\nd )\u000c; # c\n"
    expect: { variables: { b: { integer: 2 }, d: { integers: [] } }, complete: true }
  - name: program-873
    script: |
      _.a = true;
    expect: { complete: true }
  - name: program-874
    data: { k: { j: { j: -3000000000, "k.j": "[ //\u000d" } }, j: "", b: {  } }
    script: "b= # c\n2.5 ; /***/b\n'k' # c\n= /***/evaluateDataOrNull\n('k' /***/, //\u000d'j') ; /* c */ "
    expect: { status: rejected }
  - name: program-875
    script: |
      size(('Hello'));
    expect: { complete: true }
  - name: program-876
    data: { j: 1e+50 }
    script: "a\u0009=\u000d\ngetData # c\n(\u000c'j'  ) | // c\nevaluateData /* c */ ('j') | 3i + //\u000d\"a:b:c\" // c\n; //\u000da.j  ='inf\u0009';function f ( /* c */ a, # c\na,\u0009r\u000c) { return //\u000d0 /***/;\u000c}  function g\u000c( b\u000c,  p //\u000d)\u000d\n{ # c\nreturn /* c */ p.b\u000d\n;} //\u000d"
    expect: { variables: { a: { float: .inf } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-877
    script: "function\u000d\nf( a\u000d\n) { /* c */ b /***/= 100i /* c */ ; return! //\u000d\"Hello\"+ ( //\u000da\u0009)\u0009+ # c\n(a\u0009|b //\u000d) # c\n-\u0009a //\u000d;\u000d\n}  function\u0009g\u000d\n( /***/) // c\n{\nc =\n2;return  true /***/; //\u000d} /* c */ "
    expect: { complete: true }
  - name: program-878
    profile: kernel
    script: "self.b=string\u000c(\u0009100i // c\n)  ; # c\nself.b /* c */ = 2"
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-879
    data: { "1": 1.00001 }
    script: "while f ( b ) { return b ; } "
    expect: { status: rejected }
  - name: program-880
    data: { b: [], j: false }
    script: "c=\u000d\n167.822\n-\u0009-  2147483648 ; b # c\n=1i # c\n"
    expect: { variables: { b: { integer: 1 }, c: { float: 2147484000 } }, complete: true }
  - name: program-881
    script: "a\u0009=- # c\n7i /***/"
    expect: { variables: { a: { integer: -7 } }, complete: true }
  - name: program-882
    script: |
      for (round1 = 0; round1 <= 1; round1++) {
          d = 2i;
      }
    expect: { variables: { d: { integer: 2 }, round1: { float: 2 } }, complete: true }
  - name: program-883
    script: "a //\u000d= /* c */ getSubComponentData\u000c(\u000d\n'S')\u000c; "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-884
    script: "A # c\n=ä\u000c-\u000d\n49.0273 //\u000d1000- # c\n;"
    expect: { status: rejected }
  - name: program-885
    script: |
      if (asin(7i)) b = true; else {
          d = 1234.5678;
      }
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-886
    profile: kernel
    script: |
      d = [ifnull(7.07685, 1), !false];
      d = "_";
    expect: { variables: { d: { string: "_" } }, complete: true }
  - name: program-887
    script: "self.a /* c */ =string\u0009( +\u000c'a:b:c') ; # c\nsetEnabled( /***/''\u0009,true) // c\n"
    expect: { variables: { a: { string: "a:b:c" } }, complete: true }
  - name: program-888
    script: |
      self.a = [getDataWithDefault(0.886473), getPosition(), stringSplit('a:b', '::')];
      d = false;
      _.c = getdatawithdefault(3) / -2i;
      setnull(a);
      getDataWithDefault(getDataWithDefault(_.c, a = d));
      _.b = ['aaa', self.a];
      _.a = self.a;
      c = 1i;
    expect: { variables: { c: { integer: 1 }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103] }
  - name: program-889
    script: "b = 'Hello' ;b = 0 ; >= "
    expect: { status: rejected }
  - name: program-890
    script: "d\u000d\n= [  ( /***/1.64607) //\u000d,\u000d\n( 1 //\u000d) //\u000d] /* c */ ; set(  d /***/,\u000d\n0 ,\n- /***/3 //\u000d)  "
    expect: { variables: { d: { floats: [-3, 1] } }, complete: true }
  - name: program-891
    data: { j: "b", "1": -5 }
    script: "function\u0009f\u0009( # c\nq\u000d\n,  r) /* c */ {\ngetDataOrNull  (\n'j'\u000d\n,\nr ) //\u000d; # c\nreturn\u000d\nr /***/;\u0009}\u000d\n"
    expect: { complete: true }
  - name: program-892
    data: { b: "sin(d + b)" }
    script: |
      a = [evaluateDataOrNull('b'), 2147483648, -10];
      function f(p, p) {
          if (nan) {
              p.b = sin(6.8201625e-11);
              p.k = Vector2f[{2i, 3.4028236e38}, {1i, 007}, {-1, 2}];
              c = evaluateData('b');
          } else if (true) [true, p]; else if (p) {}
          return true;
      }
    expect: { variables: { a: { floats: [0, 2147483600, -10] } }, complete: true, diagnostics: [1309, 1103, 1103] }
  - name: program-893
    data: { b: [[], "😀\\'", "[!a, a]"], k: [-0.25, "b.b | c | b.k"] }
    script: |
      b = Vector2f[{10, 0.077066}, {7i, 100i}, {2.5, 1i}];
      a = 0i;
      c = evaluateData('k', 0);
    expect: { variables: { a: { integer: 0 }, b: { type: array, element: vector2f, text: "[{10.00,0.08},{7.00,100.00},{2.50,1.00}]" }, c: { float: -0.25 } }, complete: true }
  - name: program-894
    script: "d = [ + M_LOG2E , - 3 ] ; d = [ \"E9p\" , \"1a\" , '25Ee' | - 0.750128 . - 100 ] ; pushBack ( d , [ 0i ] , function 3i , d )"
    expect: { status: rejected }
  - name: program-895
    script: "self.a=\u0009[ //\u000d3i // c\n,\u00093i /* c */ ] # c\n;self.b /***/= // c\nfalse&& false\u0009&&\u000ctrue // c\n&&\u000d\nfalse  "
    expect: { variables: { a: { integers: [3, 3] }, b: { boolean: false } }, complete: true }
  - name: program-896
    script: "object.a //\u000d= # c\n'0x10' //\u000d; //\u000dd\u000d\n=  4.235331e-13 # c\n"
    expect: { variables: { d: { float: 4.235331e-13 } }, complete: true }
  - name: program-897
    script: |
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-898
    profile: kernel
    script: |
      self.a = [10 / M_SQRT2 / 0.1];
      self.a = -0.5 / getDockPositionRelativeToParentDock(, c = Vector3f{M_1_PI, 3i, 0.5}) * (3i % 3.5) / (evaluateSubComponentDataOrNull('S', 'a:b') + !1 | (795.745));
      function f(b, q) {
          continue;
          return [];
      }
      f([], Vector2f{7, 1});
      function f(b) {
          return ':a::';
      }
      c = 'b';
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1330, 1103, 1111, 1201, 1103, 1103] }
  - name: program-899
    script: "setVisible ( 'grain' == , evaluateDataOrNull ( ) ) ) ; = 7i/ 1 ; "
    expect: { status: rejected }
  - name: program-900
    profile: kernel
    script: |
      d = [0.00009999 % 1000, +b];
      function f(p, q, a) {
          if (false) {
              a = a;
          } else if (d) {
              d = stringSplit('1', d) == a;
          } else if (false) insert(q, 2.6416863e38, q, d); else {}
          b = q;
          return ['1.00', a, 'aaa', 'x,y'];
      }
    expect: { variables: { d: { integers: [0, 0] } }, complete: true, diagnostics: [1102] }
  - name: program-901
    script: |
      function f(b) {
          d = sinh(b);
          a = true;
          return b;
      }
    expect: { complete: true }
  - name: program-902
    data: { "": { k: -0.25, b: "aaa" }, "k.j": "d" }
    script: |
      d = 0;
      d = GETDATAORNULL('k.j', 7i);
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-904
    profile: kernel
    data: { "": "d == 16.0529 / 3 == sin == true " }
    script: "a = [ getDataOrNull ( + - 0 ) , 3 , c , getDockPositionRelativeToParentDock ( ) ]; b = 'a:b' ; ; b.b = 'aaa' "
    expect: { variables: { a: { floats: [0, 3, 0, 0] }, b: { string: "a:b" } }, complete: true, diagnostics: [1103, 1103, 1103, 3501] }
  - name: program-905
    script: |
      M_SQRT2;
    expect: { complete: true }
  - name: program-906
    script: "if (getSubComponentData('R')) _.b = '\u2028'; else if (false) {\n    d = Vector2f{1, 2};\n    self.a = Vector3f{2i, M_PI_2, 2};\n}\n"
    expect: { complete: true, diagnostics: [1201, 1101] }
  - name: program-907
    script: |
      d = [1.00001 * 2.7837903e-29 * 0.125 * 0.38404, 1.17549435e-38, 99999999999999999999i];
      c = COSH(-010i);
    expect: { variables: { c: { float: 11013.233 }, d: { floats: [1.3363719e-30, 1.1754944e-38, 0] } }, complete: true, diagnostics: [1310] }
  - name: program-908
    script: |
      if (in(50.999 <= 0.125 > 0.966108, '{1.00,2.00}')) {
          c = 1i;
          function f(r, b, r) {}
      }
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-909
    script: "d = [ 'a:b:c' Vector2f size ] ; "
    expect: { status: rejected }
  - name: program-910
    script: "d = [2 | '\u0009\u2028', 2.5 | 3 + 0i, ('ab')];\n_.c = [0.1 / -M_1_PI, 3, 0.5 + 10 - 1234.5678];\n"
    expect: { variables: { d: { strings: ["2.00\u0009\u2028", "2.50", "ab"] } }, complete: true, diagnostics: [1103] }
  - name: program-911
    script: "self.self  = /* c */ [ evaluateSubComponentDataWithDefault\u0009( 'S' // c\n,\u0009a )\u0009,\u000cevaluateSubComponentData ('R')\u0009] ; //\u000dd //\u000d= evaluateSubComponentDataWithDefault // c\n( /* c */ 'R'\u000d\n,  evaluateSubComponentDataWithDefault( # c\n'R', //\u000d[\u00092.66884,10 // c\n]  ) //\u000d)|2 //\u000d; c\n= /***/( (true?\u000c'2147483647'  :\u000c007\u0009? //\u000d-1i:\u000d\nM_LN2))  ; for(_.round1 // c\n=0i\u0009; # c\n_.round1<2; # c\n_.round1  ++ ){ // c\nfor # c\n( // c\n_.round2 /* c */ = 0 ;_.round2\n<=\n1  ; // c\n_.round2 ++ /***/)  { /* c */ A =  2; c=\u0009_.round2 /* c */ } // c\nd = //\u000d007 ; /* c */ for  (\u000cround3\u000d\n=  0 /***/; # c\nround3<1 /***/; /* c */ round3=\nround3\u0009+\u00091\u000d\n)\n{  c\u000d\n++  } # c\n}"
    expect: { variables: { A: { float: 2 }, c: { float: 2 }, d: { float: 7 }, round3: { float: 1 }, self: { floats: [0, 0] } }, complete: true, diagnostics: [1201, 1103, 1201, 1103, 1201, 1201] }
  - name: program-912
    script: |
      d = [getSubComponentDataOrNull('S'), false];
      d = [];
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-913
    script: |
      if (true) {
          set(3i, 010i, 0);
          100i;
      }
    expect: { complete: true }
  - name: program-914
    script: "c = ( '//%' * 0i ) /0i * 100i % 5i | true - true | 7i ; function f ( a ) { function f ( ) { b = - 0.971674 > - c b = false ; return b ; } function g ( a, q , q ) { return ( q , q , a , 'a:b:c' ) ; return [ q ] ; } return [ ] ; } shop:black = [ ] ; "
    expect: { status: rejected }
  - name: program-915
    script: |
      c = 'b';
    expect: { variables: { c: { string: "b" } }, complete: true }
  - name: program-916
    script: "a\u0009= # c\n2  ;\ngetSubComponentDataOrNull ('S' # c\n) %\u000d\n(3 |'f'+\u000d\na\u0009); d\u000d\n=\u0009-\u00097i;\nfunction # c\nTools.f  ( p // c\n){\u000d\nreturn'a:b:c'\u000c!= # c\np # c\n!=  p //\u000d==  p\u0009;\n}\u000csetnull //\u000d( d  ) /* c */ ; //\u000dfunction  f\n(  b  ,  q /***/) /***/{\n} # c\nsetnull // c\n(  a\u0009, c /***/= [null // c\n, /* c */ 67.2585  ,\u00090.125\n] // c\n);"
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103, 1102] }
  - name: program-917
    script: |
      if (false) {
          if (true) b = 100i; else {}
          b = 'ab';
          a = false;
      }
    expect: { complete: true }
  - name: program-918
    data: { k: true, "1": true }
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      a = (46341i);
    expect: { variables: { a: { integer: 46341 } }, complete: true }
  - name: program-919
    data: { "k.j": 100 }
    script: "null = [ _.b b, 1 | 3i ] ; popBack e ( null ) | ; pushBack ( null , 1 ) "
    expect: { status: rejected }
  - name: program-920
    profile: kernel
    script: "d\u0009=( // c\n100i )\u000d\n; /* c */ object.a\n= // c\n[b\u000c, 100i\u0009+ # c\n3 /* c */ ,\u000d\nd /* c */ ];\u0009object.a= 100i\u000c"
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1103] }
  - name: program-921
    script: |
      b = 100 | 884.737 - d;
      requestDockItem('grain', 2i);
    expect: { status: rejected }
  - name: program-922
    profile: kernel
    data: { b: 0 }
    script: |
      b = [getDataWithDefault('b', true)];
      b = '-1';
    expect: { variables: { b: { string: "-1" } }, complete: true }
  - name: program-923
    script: "self.b /***/= # c\nintersection  (getDataWithDefault\n( # c\n7i /***/) ,true // c\n) // c\n; // c\nfunction f /***/(\u0009r /***/){return'-2.5' // c\n;} // c\nc  =\u0009f /***/( /***/f\u000c( // c\nVector2f[ /***/{ //\u000dself.b ,self.b /* c */ } ,{ /* c */ 0.027937, // c\ntrue /* c */ }, /***/{731.079\u0009, 100\u000c} # c\n, // c\n{ 2 # c\n,9.24257\u0009} ]) // c\n);  d // c\n=f /* c */ (\u000cself.b // c\n)"
    expect: { status: aborted }
  - name: program-924
    script: "self.a = false - ; = 1 ; "
    expect: { status: rejected }
  - name: program-925
    script: |
      self.a = getData();
      self.a = true;
      for (round1 = 0; round1 <= 0; round1 = round1 + 1) {
          _.b = 100 | ifnull("x,y", 0.603668);
      }
      object.a = false;
    expect: { variables: { a: { boolean: true }, round1: { float: 1 } }, complete: true, diagnostics: [1308] }
  - name: program-926
    script: |
      a = 0;
      True = a++;
    expect: { variables: { "True": { float: 0 }, a: { float: 1 } }, complete: true }
  - name: program-927
    profile: kernel
    data: { j: null }
    script: |
      b = [atan(false), evaluateDataWithDefault(1, 3i, 1), -2i, 1234.5678];
      b = [b.j];
    expect: { variables: { b: { floats: [0] } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-928
    script: |
      d = 3.4028236e38;
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1309] }
  - name: program-929
    script: "c=  =3;"
    expect: { status: rejected }
  - name: program-930
    data: { j: 1.5, b: "asin(asin(2.5))" }
    script: "a /* c */ = # c\ngetDataOrNull ( // c\n3i)\u000c"
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-931
    script: |
      c = !(-100 != 1 == 3);
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-932
    script: |
      b = getSubComponentDataWithDefault('T', 'äöa\nb', 1 / 2 % '7' / 'abc');
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201, 1103, 1111] }
  - name: program-933
    script: "a = 2147483647i /* c */ ;c // c\n= /* c */ a "
    expect: { variables: { a: { integer: 2147483647 }, c: { integer: 2147483647 } }, complete: true }
  - name: program-934
    script: "d // c\n=  [  evaluateSubComponentDataOrNull\u000d\n( /***/evaluateSubComponentDataOrNull\n'T' /***/)\u0009, /* c */ 'Hello'\u000d\n,\u0009\"abc\" //\u000d,\n''] //\u000d; //\u000dself.a= // c\n':a::';_.c # c\n= /***/false\n; "
    expect: { status: rejected }
  - name: program-935
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      b = !('a:b:c' | (2.5));
      setBoxForMeasurement(Vector3f{evaluateSubComponentDataOrNull('R'), 'einf+nan', 7i}, {0.46794, 1e20, 519.15});
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101, 1201, 1203, 1203] }
  - name: program-936
    profile: kernel
    script: |
      a = [2i, 'Hello' | 'x,y' | 1, -7i];
      self.b = sin(-4294967296) | (false ? 10 : -3);
      get([], 2i);
      insert(a, 3, [true], [false, true, false]);
      self.a = 'ab';
      _.c = self.a;
      a = [0i, 2];
    expect: { variables: { a: { floats: [0, 2] }, b: { string: "0.46-3.00" } }, complete: true, diagnostics: [1404] }
  - name: program-937
    script: "d  = # c\ngetObjectProperty /* c */ ( 'b' # c\n); // c\nb =  [ { /***/- # c\n1e-40\u0009, //\u000dM_SQRT2\n}  , //\u000d{2.9999999\n,3.36396e-14 /* c */ } # c\n] ;\u0009"
    expect: { variables: { b: { type: array, element: vector2f, text: "[{-0.00,1.41},{3.00,0.00}]" }, d: { type: "null" } }, complete: true, diagnostics: [1309] }
  - name: program-938
    data: { j: { "": "false" }, "": 1.00001 }
    script: |
      self.a = getObjectProperty('catalogId', continue);
      self.a = 29.5102;
      getDataWithDefault('j', _.b);
    expect: { variables: { a: { float: 29.5102 } }, complete: true }
  - name: program-939
    script: "a = [ ]; _.a _.a = a "
    expect: { status: rejected }
  - name: program-940
    script: |
      a = 1i;
      d = 2i;
      a = 2i;
      d = a;
      d = 100i;
      d = evaluateDataOrNull();
    expect: { variables: { a: { integer: 2 }, d: { type: "null" } }, complete: true }
  - name: program-941
    data: { b: 3000000000 }
    script: "if( /* c */ evaluateDataOrNull\u000d\n(\n'b' ) /***/){  a\n=\u000c1i ; /* c */ b =\u0009'null' /* c */ ; } # c\nelse if  (\u000d\nfalse # c\n) /***/{d= evaluateSubComponentDataOrNull(  'R'  ,  true // c\n) //\u000d;d // c\n=\u000d\n[\u000cd\u0009, //\u000dd\u000d\n]; /* c */ a  ='4590-' ;\u000d\n} else\u000cif /* c */ (  true) //\u000dd\u000c=\n7i // c\n; /* c */ "
    expect: { variables: { a: { integer: 1 }, b: { string: "null" } }, complete: true }
  - name: program-942
    script: |
      c = [100i | '-0', 'a:b'];
      _.a = true;
      for (round1 = 0i; round1 < 1; round1 = round1 + 1) function f(p, b) {}
    expect: { variables: { c: { strings: ["100-0", "a:b"] }, round1: { float: 1 } }, complete: true }
  - name: program-943
    script: "a\u000d\n= //\u000d(2i\u0009|\u00091 // c\n) |0i\u0009| 3\u000c- // c\n'a:b'\u0009"
    expect: { variables: { a: { float: 21.0003 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-944
    script: "b=\u000d\n[\u00092i /* c */ ,'2147483647']\u0009; /***/c = # c\ngetSubComponentDataWithDefault\u0009( 'R',d) ; set (b  , //\u000d[ # c\n3i  , /* c */ - // c\n1\u000d\n01e1, //\u000d0\u000c, // c\n'2147483648'],\u000cd /* c */ / /***/0.461392%\u000d\n5i //\u000d+\u0009!=\n- // c\n0i |\n-\u000c2 /* c */ |a) /* c */ "
    expect: { status: rejected }
  - name: program-945
    data: { k: [{  }, { k: "b.j" }], "k.j": {  }, j: "evaluateDataWithDefault((false))" }
    script: |
      a = [-2i];
      function f(a, a, p) {
          return 0.005;
      }
    expect: { variables: { a: { integers: [-2] } }, complete: true }
  - name: program-946
    script: "self.a = /***/[round # c\n(\u000c[\u0009true,\ntrue /***/] //\u000d,  ' 1'\n)\u000c,\u0009round\u000d\n(9.6206 ,\u0009[\u000c100i ]\n) //\u000d] /* c */ ; // c\na  = true /* c */ ;\n"
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-947
    script: "a= //\u000d( //\u000d- /***/'a:b'\u0009) /* c */ ; d  =1.5 "
    expect: { variables: { a: { float: -0.0 }, d: { float: 1.5 } }, complete: true, diagnostics: [1103] }
  - name: program-948
    data: { "k.j": {  }, j: 1e+19 }
    script: |
      d = 3;
    expect: { variables: { d: { float: 3 } }, complete: true }
  - name: program-949
    script: "_.c = [ { - 7 , 1 , 1234.5678 } , { M_LN2 , - 1.5 , 0.1 } , { 433.344 : 0.353109 ,100 } ] ; function f ( ) { if ( '-nan' >= exp (100i ) ) { } else if ( true ) {setBoxForMeasurement ( { tan ( '038nan)' ) ,'1.5' / 10 , 10 / 4.97596 / 13.595 } , { 81.1038 , 0.039713 , 0.5 } ) ; d = Vector2f { 848.889 , 3i } ; c = [ 1i , 0.5 , 0.1 , 2 ] } b = 0i ; return [ true , true , true ] ; }self.b =':a::' "
    expect: { status: rejected }
  - name: program-950
    script: |
      _.a = 3;
    expect: { complete: true }
  - name: program-951
    script: |
      _.a = 2i;
      _.a = [getDataWithDefault('16777217'), getobjectproperty('a'), 'a:b', ':a::'];
    expect: { complete: true }
  - name: program-952
    script: |
      b = [!'a b', 0, 3i | 0];
      _.c = 0;
    expect: { variables: { b: { strings: ["1", "0.00", "30.00"] } }, complete: true, diagnostics: [1101] }
  - name: program-953
    script: |
      c = {XFROMVECTOR(Vector3f{0i, 0.1, 2}), 4.14322, -2};
    expect: { variables: { c: { vector3f: [0, 4.14322, -2] } }, complete: true }
  - name: program-954
    script: "d = [ 'b' ] ; c = 'abc' | 007i | 0.005 ;function f ( q , a , q ) { return q ; } "
    expect: { variables: { c: { string: "abc70.00" }, d: { strings: ["b"] } }, complete: true }
  - name: program-955
    profile: kernel
    script: "a = [(3), indexof([self, false, true, false], ['\u0009', '', 'a:b'])];\npopBack(a);\ninsert(a, 2, a, true);\n"
    expect: { variables: { a: { floats: [3] } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-956
    script: "setnull(\u000cb  ) //\u000d;  "
    expect: { complete: true }
  - name: program-957
    script: |
      a = [];
      b = (0 | M_PI_4 * _.c | 68.0539 | "Hello");
    expect: { variables: { a: { floats: [] }, b: { string: "0.000.0068.05Hello" } }, complete: true, diagnostics: [1103] }
  - name: program-958
    script: |
      c = 0;
      b = (true);
    expect: { variables: { b: { boolean: true }, c: { float: 0 } }, complete: true }
  - name: program-959
    script: "function f ( ) { return true / } "
    expect: { status: rejected }
  - name: program-960
    script: |
      if (0 == false) {
          d = '';
      } else {}
    expect: { variables: { d: { string: "" } }, complete: true }
  - name: program-961
    script: "b = # c\n[tanh ( // c\nc  )\n, /***/3* -\nM_2_PI /* c */ /\u000c'//€'\u000c, getPosition\n(\n) // c\n];b  = // c\n[\n2i  , - //\u000d2i /***/]\n; //\u000d"
    expect: { variables: { b: { integers: [2, -2] } }, complete: true, diagnostics: [1103, 1103, 1111, 1103] }
  - name: program-962
    script: |
      b = {xFromVector(Vector3f{3.604698e13, 3, true}), atan2(-1, 0), 1e-45};
    expect: { variables: { b: { vector3f: [36046980000000, -1.5707964, 1.0e-45] } }, complete: true }
  - name: program-963
    script: |
      stringSplit(evaluateSubComponentDataWithDefault('S', true * 7i), ('0'));
      b = evaluateSubComponentDataWithDefault('S', '-inf');
    expect: { variables: { b: { string: "-inf" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-964
    script: "self.b = getSubComponentDataOrNull ( 'T' ) ; b = [ ]"
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-965
    data: { j: "Hello", k: -5, b: "else if (b)\u000ca" }
    script: "a\u000c= /* c */ 7i ;b= //\u000devaluatedataornull // c\n( 100i\u000c)\u000d\n; _.c\u000c=evaluateSubComponentData ( 'S' //\u000d, //\u000d'j')\u0009; // c\nconnection.i\u0009= /* c */ _.c # c\n; //\u000d_.a\u000d\n= //\u000devaluateSubComponentData // c\n( 'R' ,\n_.c\u000c);\u000cif (\u000ctrue /* c */ ) # c\nfunction /* c */ f ( // c\nq  , /* c */ 'a' # c\n)\u0009{\u000creturn 972.981 # c\n; # c\n} else\u0009if\u000d\n(false /***/)  {\nb # c\n= # c\ngetSubComponentDataWithDefault //\u000d( /***/'T' /***/,\u000d\n'b' /* c */ , b\u000d\n)} /* c */ else  d /***/=\n[ _.c.k , _.c\u000d\n,\u0009a];a //\u000d= _.c.k"
    expect: { variables: { a: { string: "_.c.k" }, b: { type: "null" } }, complete: true, diagnostics: [1201, 3501, 1201, 1108, 1102] }
  - name: program-966
    script: "b\u000c=\u000d\n1i # c\n;requestDockItem /* c */ (\n'language' /***/,\n{sin // c\n(  b)\n,\u000d\nb , 0  } # c\n)\u000c; "
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-967
    host: { collision: { box: { origin: [-30.0, 100.0, 100.0], size: [2.0, 101.0, 3.5] }, measurementBox: { origin: [100.0, 100.0, 100.0], size: [31.0, 101.0, 101.0] }, colliding: [{ id: "t:shelf", box: { origin: [1.0, 100.0, 1.0], size: [101.0, 3.5, 101.0] } }] } }
    script: |
      e = parameter.a;
      for (round1 = 0i; round1 <= 0; round1 = round1 + 1) {
          evaluateDataOrNull();
          d = 2i;
          e++;
      }
      a = 0;
      c = a;
      _.a.k = -2;
    expect: { variables: { a: { float: 0 }, c: { float: 0 }, d: { integer: 2 }, e: { string: "parameter.a" }, round1: { float: 1 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-968
    profile: kernel
    script: "d = ['38nan', \"\u0009\", GETABSOLUTEPOSITION(), 3];\nc = [d, ('a b'), getdockpositionrelativetoparentdock()];\na = 6.160486e-37;\n"
    expect: { variables: { a: { float: 6.160486e-37 }, c: { strings: ["[38nan,\u0009,{0.00,0.00,0.00},3.00]", "a b", "null"] }, d: { strings: ["38nan", "\u0009", "{0.00,0.00,0.00}", "3.00"] } }, complete: true }
  - name: program-969
    data: { k: "17.3507" }
    script: "d = getObjectProperty ( 'catalogId' , 0i ; a continue = getData ( 'k' ) "
    expect: { status: rejected }
  - name: program-970
    script: |
      c = [7, xFromVector(-3i)];
      d = c;
      setnull(c);
    expect: { variables: { d: { floats: [7, 0] } }, complete: true }
  - name: program-971
    script: |
      object.a = '0x1p2';
    expect: { complete: true }
  - name: program-972
    script: |
      b = ['0x1p2' / '0.00' * 2.5 / 1, 0i, '(25' % 2 / 2.5 * 7, 2];
      d = -2;
    expect: { variables: { b: { floats: [0, 0, 0, 2] }, d: { float: -2 } }, complete: true, diagnostics: [1111, 1102] }
  - name: program-973
    script: |
      3 | '-1' - 'null' | object.a;
    expect: { complete: true, diagnostics: [1103, 1103] }
  - name: program-974
    script: "b /* c */ =[false\u000c,\u0009evaluatedatawithdefault\u0009(\u000d\n3  ) ,getObjectProperty\u000d\n(  'unit'  ,false), //\u000dtrue ]; # c\nif\u000ctrue ( true\n) /* c */ {d =true /***/}  =\ntrue # c\n"
    expect: { status: rejected }
  - name: program-975
    script: |
      d = [getAbsolutePosition()];
      d = 1.5;
    expect: { variables: { d: { float: 1.5 } }, complete: true, diagnostics: [1103] }
  - name: program-976
    script: |
      object.a = 0;
      d = !_.b | true;
      a = d;
    expect: { variables: { a: { string: "11" }, d: { string: "11" } }, complete: true, diagnostics: [1101] }
  - name: program-977
    data: { b: { k: "c" } }
    script: |
      setVisible('', isEnabled('t:oak'));
      GETPOSITION();
      a.b = evaluatedataornull('b', 'k');
      d = evaluateData('b');
      d++;
    expect: { variables: { d: { type: object, text: "{\"k\":\"c\"}" } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-978
    profile: kernel
    data: { b: -3000000000 }
    script: |
      self.self = [a];
      b = true | (2 | 'a b') | c;
      a = true;
    expect: { variables: { a: { boolean: true }, b: { string: "12.00a bc" }, self: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-979
    script: "d = + 0 | ( M_1_PI ) ) ; a = Vector2f { - M_1_PI , 10 } "
    expect: { status: rejected }
  - name: program-980
    script: |
      d = log10(67.5246);
    expect: { variables: { d: { float: 1.829462 } }, complete: true }
  - name: program-981
    script: |
      _.b = inArray(true ? '#a\nb' : 'a b', [1234.5678, tanh(0i), asin(0.5)]) ? -3 : 2 ? -2 : 3;
      function f(b) {
          pushback(b, b);
          return b;
      }
      function g(q) {
          return q;
      }
    expect: { complete: true, diagnostics: [1103] }
  - name: program-982
    script: |
      d = !true;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-983
    data: { b: "true" }
    script: |
      d = evaluateData('b');
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-984
    data: { j: { "1": "a" } }
    script: "_.b\u000d\n= /* c */ >= (\u000d\n'j' // c\n,=\u000d\n'1',\u000c1 ) /***/;for\n(round1= # c\n0\u0009; round1\u0009<=\n2 ;  round1=\u000cround1+1 // c\n)\u000c{\u000d\n}\u0009"
    expect: { status: rejected }
  - name: program-985
    script: |
      d = [false | true | -0 | "a b"];
      a = [false ? 0 : 0i, floor(d, 1i), ('a b'), -0.1 | 0];
    expect: { variables: { a: { strings: ["0", "0.00", "a b", "-0.100.00"] }, d: { strings: ["01-0.00a b"] } }, complete: true, diagnostics: [1103] }
  - name: program-986
    script: "parameter.a =\n0 // c\n; /***/b =evaluateSubComponentDataOrNull\u0009('R' //\u000d)\n;\u0009"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [3501, 1201] }
  - name: program-987
    script: "for /* c */ ( /* c */ _.round1= # c\n0 //\u000d; _.round1 <\n1 /* c */ &&  (false // c\n);  _.round1=\u000c_.round1\u000d\n+\u00091 # c\n)popBack\u000d\n(\u000c0i\u0009) //\u000d;"
    expect: { complete: true }
  - name: program-988
    data: { j: 1.00001 }
    host: { collision: { box: { origin: [2.5, 100.0, -30.0], size: [3.5, 101.0, 1.0] }, measurementBox: { origin: [100.0, 0.0, -30.0], size: [31.0, 31.0, 2.0] }, colliding: [{ id: "t:shelf", box: { origin: [-30.0, 100.0, 2.5], size: [101.0, 31.0, 3.5] } }] } }
    script: "d /***/=\u000cgetSubComponentData /***/(\n'R' //\u000d,'j' // c\n)  ; a = //\u000devaluateData(\u000c'j'\n)  ;\u000c"
    expect: { variables: { a: { float: 1.00001 }, d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-989
    script: "'a' _.a = getObjectProperty ( 'a' , - 7i ) "
    expect: { status: rejected }
  - name: program-990
    script: |
      b = [true || false, 10 < M_LN2, 'abc' | 7i | 1 | 1i, getEnvironmentProperty('c')];
      b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true, diagnostics: [1340] }
  - name: program-991
    script: |
      d = +getEnvironmentProperty('a');
      function f() {
          !'#€';
          return b;
      }
      b = !(getSubComponentDataOrNull('R') ? d && false : true ? true : true);
      function g() {
          e = d;
          self = {2.6297173e3, 99999999999999999999i};
          return ".38";
      }
      f();
      f();
    expect: { variables: { b: { boolean: false }, d: { string: "" } }, complete: true, diagnostics: [1310, 1340, 1201, 1101, 1101, 1101] }
  - name: program-992
    script: |
      d = 1;
      a = 1.8163769e5;
    expect: { variables: { a: { float: 181637.69 }, d: { float: 1 } }, complete: true }
  - name: program-993
    data: { k: 1.00001, "": true }
    script: "a=evaluateDataOrNull\u000d\n(  '') # c\n;c /* c */ = # c\nevaluatedata( 'k' /* c */ ) //\u000d;"
    expect: { variables: { a: { type: "null" }, c: { float: 1.00001 } }, complete: true }
  - name: program-994
    script: "self.b /* c */ =\u0009[ //\u000d0.125\u000d\n, // c\n0.125 /\u0009- /***/2 *\u000c0i  ]\u000c;self.b /* c */ =\u0009self.b //\u000d;d\u000c;= /***/7i /* c */ "
    expect: { status: rejected }
  - name: program-995
    script: |
      function f() {}
    expect: { complete: true }
  - name: program-996
    script: |
      b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-997
    script: |
      for (_.round1 = 0i; _.round1 <= 2; _.round1 = _.round1 + 1) {
          for (_.round2 = 0; _.round2 <= 0; _.round2++) d = true;
          insert([], _.round1, 'a:b', 983.151);
      }
      9.17402;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-998
    script: |
      b = [0i];
      d = {1.5 / -0.1, 3i, 100i | b};
      function f(r, a, a) {
          return r;
      }
      function g(q, b, q) {
          function g() {
              setVisible('language', f(["\'a
      b", q, false, b], q, 1i));
              b = b;
              return q;
          }
          return b;
      }
      d = -3i;
    expect: { variables: { b: { integers: [0] }, d: { vector3f: [-15, 3, 100] } }, complete: true, diagnostics: [1330, 1203] }
  - name: program-999
    script: "a =[ - M_SQRT1_2 - ; - 2147483648 , 2147483648 , 0.1 *'b' ] 2i ; "
    expect: { status: rejected }
