section: corpus
source: generated
cases:
  - name: program-750
    script: |
      function f(b, b, b) {}
    expect: { complete: true }
  - name: program-751
    script: |
      object.a = [-3i - b, '{1.00,2.00}', 1i];
      b = !(1 < 8.05799 <= 3);
      _.b = 0;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-752
    data: { "1": "evaluateDataWithDefault ( 0.5b , a ) | b ", j: 16777217, "0": { j: "Vector3f ", "": -5 } }
    script: |
      d = 0;
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-753
    script: "d //\u000d= /* c */ [\u000d\nevaluateDataWithDefault /***/(\n7i\u0009) ,atan\n(10  ) //\u000d, ( 10\n) /***/] /***/; //\u000dsetVisible # c\n(\n'grain',true // c\n) ;"
    expect: { variables: { d: { floats: [7, 1.4711276, 10] } }, complete: true }
  - name: program-754
    script: ")\u0009for  ( round1\u000d\n= //\u000d0 // c\n; # c\nround1 //\u000d<=\u00090\u000d\n;\u000cround1 Vector3f\u0009++ /***/){ self.a /***/=2i\u000d\n;  _.a  = # c\nindexOf\u000c1igetDataWithDefault /***/( /***/Vector3f /* c */ { /* c */ 488.922\u000c,1234.5678\u000d\n, //\u000d- 10\n}\n), /* c */ [\u00090i ]) // c\n} # c\n"
    expect: { status: rejected }
  - name: program-755
    script: |
      for (round1 = 0i; round1 < 1; round1++) d = getSubComponentDataWithDefault('S', false || false || false);
    expect: { variables: { d: { boolean: false }, round1: { integer: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-756
    script: |
      c = true;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-757
    script: |
      c = [+1, M_SQRT2];
      d = [true ? 3.48 : ':a::', true | false | c, 0];
      -M_SQRT1_2;
    expect: { variables: { c: { floats: [1, 1.4142135] }, d: { strings: ["3.48", "10[1.00,1.41]", "0.00"] } }, complete: true }
  - name: program-758
    data: { b: null, j: 1e+50 }
    script: "a\u000c= # c\n[getDataWithDefault\u000c( 'j', //\u000dVector3f{ // c\n16777216 /* c */ ,\n0.1\u000d\n, # c\nd } // c\n) /***/, /***/getDataWithDefault /* c */ ('b',\u0009{ /* c */ 1e50 , /* c */ 16777217 // c\n})]\u000c; // c\nif\u000d\n(\u000d\na.b  )\u000d\nfunction f /***/(r  ,p\u000c, a\u0009) {\nreturn # c\na.j\n;\u0009} else{\u000cd // c\n=\u000d\n1 /***/;} /***/"
    expect: { variables: { a: { floats: [.inf, 0] }, d: { float: 1 } }, complete: true, diagnostics: [1309, 1103, 1108, 1101] }
  - name: program-759
    data: { "k.j": { j: "false" }, b: {  } }
    script: "_.b //\u000d= # c\ngetData\n1 # c\n(\u000c'b' ) /***/; /***/function // c\nf /* c */ (  )\u000d\n{return\ngetdatawithdefault([  , ] // c\n, /***/[ // c\nfmod // c\n( -1.833862e-31\u0009, 1e20) /***/, /***/\ufeff // c\n76.0426 /* c */ ,\u0009M_LN10\n]\u000d\n)\n; /* c */ } # c\nd =  [9.0362 ,_.b, _.b\u000c]\n"
    expect: { status: rejected }
  - name: program-760
    profile: kernels
    data: { "k.j": 0, k: "a b" }
    script: |
      a = (stringToArray('{,0.125,0.1}'));
      a.b = 16777216i > a < a.k > 'true';
      if (ifnull(object.a, [evaluatedatawithdefault('k.j', 100i), a.k])) {
          d = size(evaluateSubComponentDataOrNull('R', 'k.j'));
          fabs(true ? sin(d) : asin(-46341i));
          c = evaluateData('k');
      }
      for (round1 = 0; round1 <= 1; round1++) {
          b = true;
          a.k;
          SETNULL(a);
      }
      return;
      a.k = 1;
    expect: { variables: { b: { boolean: true }, round1: { float: 2 } }, complete: true, diagnostics: [1301, 1103, 1108, 1103, 1103, 3501, 1108, 1103, 1101] }
  - name: program-761
    data: { b: "a.b" }
    script: "d = //\u000dgetDataWithDefault ( # c\n'b' //\u000d,a\u000c) /***/;b= evaluateData # c\n( 'b'  )\u000c;"
    expect: { variables: { b: { string: "a.b" }, d: { string: "a.b" } }, complete: true, diagnostics: [1108] }
  - name: program-762
    script: |
      d = atan(ceil(812.927, 0.005));
    expect: { variables: { d: { float: 1.5695664 } }, complete: true }
  - name: program-763
    script: |
      c = [];
      [];
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-764
    data: { k: ":a::" }
    script: "setEnabled ( 'language' , true ) ; for ( _.round1 e = 0i ; _.round1 <= 2 && ( evaluateDataOrNull ( 'k' ) ) ; _.round1 ++ ) c = evaluateDataOrNull ( 'k' ) ; "
    expect: { status: rejected }
  - name: program-765
    script: |
      a = (1i - 965.063 - 7i + 7) / 48.59 % 3.5 % 1000;
    expect: { variables: { a: { integer: -2 } }, complete: true }
  - name: program-766
    script: |
      c = getComponentProperty('a');
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-767
    script: |
      _.a = stringToArray(+'[2.5,100,0');
      self.b = [3, _.a];
    expect: { variables: { b: { floats: [3, 0] } }, complete: true, diagnostics: [1301, 1103] }
  - name: program-768
    script: |
      b = getDataWithDefault(':a::');
    expect: { variables: { b: { string: ":a::" } }, complete: true }
  - name: program-769
    data: { "0": 100, "k.j": false, j: ["getSubComponentDataOrNull('T') == c", false, "'[1.00]'"] }
    script: "d = evaluateDataOrNull # c\n('0'  ) # c\n; c= //\u000devaluateData /* c */ ( /* c */ - /***/7i\n| d+ # c\nd,1 // c\n)\u000d\n; // c\nif  (\u000c! /***/true\u0009)  d.j //\u000d=  d;\nelse /* c */ if /* c */ ( //\u000dtrue ) /***/{\u000cd b //\u000d=d\u000d\n;\u000cd /* c */ = /* c */ evaluateSubComponentDataWithDefault\u0009(\u000c'S'\u000c,'j' ,0, # c\nd // c\n) } else /***/{ /* c */ b =\u0009d } //\u000d"
    expect: { status: rejected }
  - name: program-770
    profile: kernels
    script: |
      c = [c, 0i];
      if (getDataWithDefault(b)) for (round1 = 0; round1 <= 2; round1 = round1 + 1) {} else {
          if (false) c = (2i);
          for (_.round2 = 0; _.round2 < 2; _.round2++) {
              b = Vector3f{6.87806e-30, 0.5, 1};
          }
          getdatawithdefault({M_PI, 10});
      }
      d = Vector3f[{16777217i, -7, 0.0001}, {485.331, 1i, a}];
    expect: { variables: { b: { vector3f: [6.87806e-30, 0.5, 1] }, c: { integers: [0, 0] }, d: { type: array, element: vector3f, text: "[{16777216.00,-7.00,0.00},{485.33,1.00,0.00}]" } }, complete: true, diagnostics: [1102, 1101, 1203] }
  - name: program-771
    script: |
      getObjectProperty('c');
    expect: { complete: true }
  - name: program-772
    script: |
      d = [];
      c = true ? d : d;
    expect: { variables: { c: { floats: [] }, d: { floats: [] } }, complete: true }
  - name: program-773
    script: |
      a = 7i;
    expect: { variables: { a: { integer: 7 } }, complete: true }
  - name: program-774
    data: { b: "2i - d == d == d == b" }
    script: "a = [ 100i , - 0i, getSubComponentDataWithDefault ( 'T' , 'b' , \"%äö\" ) 'T' , b ( ) ] ; a = evaluateDataWithDefault ( 'b' a ) ; getDockPositionRelativeToParentDock = getDataOrNull ( 'b' ) "
    expect: { status: rejected }
  - name: program-775
    script: "_.a /***/=\n2i  ; /* c */ "
    expect: { complete: true }
  - name: program-776
    data: { k: 1e+19 }
    script: "self.a  = [ //\u000dgetDataWithDefault /***/('k'\u0009,false //\u000d,\u000cb=\n0.011739 /* c */ ) /* c */ , //\u000dtrue /***/,\u000cGETOBJECTPROPERTY // c\n( //\u000d'language'\u000d\n, [\u000c0 // c\n, - //\u000d3i # c\n])\u000c,3i]  ; /***/"
    expect: { variables: { a: { integers: [-2147483648, 1, 0, 3] } }, complete: true, diagnostics: [1322, 1322, 1322, 1102] }
    kernel-2.111: { variables: { a: { strings: ["9999999980506447872.00", "1", "[0.00,-3.00]", "3"] } }, complete: true }
  - name: program-777
    script: "if\u0009( false //\u000d) /***/requestDockItem # c\n( // c\n1.5 # c\n| (false|\u000d\n2 /***/)\u0009, //\u000dVector3f /* c */ { FLOAT\u000c( [ /* c */ 0.5\u000c,\nfalse\n, //\u000d0.695681\u0009]\u0009),\u000d\n10 ,  0i}\u000c)  ;\u000d\nelse if( /***/2 # c\n== // c\n10>\u00092 // c\n> /* c */ 0 ) /* c */ { /* c */ }\u000d\nelse\u000d\nif // c\n( false) { # c\nsetVisible /* c */ ( /* c */ 'c' # c\n, // c\ntrue\u000d\n)\u000c;} requestDockItem // c\n( // c\n'a'  ,\u000d\n{\u0009true\u0009, 2i //\u000d,  - //\u000d1234.5678\n}\u000c, /* c */ true // c\n) /***/;\u0009c\n= float\u0009( //\u000d10\u000d\n)\u000d\n;function\u0009f\u000c( # c\n){\n_.b= /***/[ //\u000d-0 // c\n,\nc /***/] // c\n}\u000c"
    expect: { status: rejected }
  - name: program-778
    data: { k: "d++", "": "(d.b)" }
    script: "c\u0009=\u000d\nevaluateDataOrNull /* c */ ( // c\n'' /* c */ )  ; //\u000dc // c\n++\u000c"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { c: { string: "d.b" } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-779
    data: { b: "d.k", j: "1.5" }
    script: "c = [ - 7 - 'a:b', - 4.37445 4.07707 ] "
    expect: { status: rejected }
  - name: program-780
    data: { k: [1.00001, "100i != !d.j", 1.00001] }
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: "b= /* c */ [getData( /***/'k',\n1 # c\n)\u000c,( /* c */ 'b'\u000d\n)\n]\u000d\n; // c\n[ //\u000d'' //\u000d,\u000d\n0 # c\n, // c\n2147483648\u000d\n]\u000c"
    expect: { variables: { b: { strings: ["100i != !d.j", "b"] } }, complete: true }
  - name: program-781
    script: |
      function f(a) {}
    expect: { complete: true }
  - name: program-782
    script: |
      function f(r, r, p) {
          return {getDataOrNull(), 1i + p, b ? r : d};
      }
    expect: { complete: true }
  - name: program-783
    data: { b: { "1": "exp(Vector2f{10, 3}) < d.j > d", k: true } }
    script: "a // c\n=\n{ // c\n0.125 # c\n* - # c\nM_PI /***//\u0009M_E\u000c, # c\n1234.5678\u0009, // c\n( //\u000d1e20) }\u000d\n;_.a # c\n= /* c */ 2.9999999 /* c */ ;_.a.b /* c */ ='1.5'\u0009+\u000c_.a.j /* c */ +'ab'\u0009; /***/setBoxForMeasurement /* c */ ({_.a++ # c\n, getDataOrNull( // c\n'b' ) , //\u000d_.a\u000d\n}  , //\u000dstring(\u000c'{}'\n) // c\n,\u000cc //\u000d=\u000d\n'0x1p2'); /* c */ setBoxForMeasurement(Vector3f  { _.a //\u000d,8388608.5 //\u000d| _.a.k\n+_.a , 0.99999 /* c */ }) /* c */ "
    expect: { variables: { a: { vector3f: [-0.14446592, 1234.5677, 1.0e+20] } }, complete: true, diagnostics: [1322, 1322, 1108, 1103, 1103, 3501, 1203, 1311, 1108, 1103] }
    kernel-2.111: { variables: { a: { vector3f: [-0.14446592, 1234.5677, 1.0e+20] } }, complete: true, diagnostics: [1108, 1103, 1103, 3501, 1203, 1311, 1108, 1103] }
  - name: program-784
    script: "a //\u000d(\n-\u00091i  i d , evaluateDataWithDefault(true /* c */ ) // c\n&& +\u000d\n199.651)"
    expect: { status: rejected }
  - name: program-785
    profile: kernels
    script: |
      d = getComponentProperty('b');
      self.b = length([true || true, isVisible(d), d], _.b = false);
    expect: { variables: { b: { integer: 3 }, d: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { b: { integer: 3 }, d: { float: 0 } }, complete: true }
  - name: program-786
    data: { "0": "Hello", k: "[stringToArray(c.k), d + b]", j: "false" }
    script: "c\u000d\n= // c\n[];  c //\u000d=getDataWithDefault # c\n(\n'j' /* c */ ,evaluateData /***/( // c\n'j' ) // c\n) /* c */ ; function // c\nf /* c */ ( ) /* c */ {\u000d\nreturn /***/getSubComponentDataWithDefault\u0009('R' , 'j' /* c */ ,false  ? /***/2 //\u000d: /* c */ 3i //\u000d) ;\n}\u000c"
    expect: { variables: { c: { string: "false" } }, complete: true }
  - name: program-787
    script: "b= # c\n3\u000c;\u000d\nd\u0009= # c\nb ; # c\n"
    expect: { variables: { b: { float: 3 }, d: { float: 3 } }, complete: true }
  - name: program-788
    script: |
      c = [1i >= 3 < 1i <= 8.985];
      function f(a) {
          d = a;
          return a;
      }
    expect: { variables: { c: { booleans: [true] } }, complete: true }
  - name: program-789
    script: "_.a = getDockPositionRelativeToParentDock ( >= ) ; self.a = _.a ; c = 'a' "
    expect: { status: rejected }
  - name: program-790
    script: "a =\u000cgetSubComponentData # c\n(\u0009'T' //\u000d) # c\n"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-791
    script: |
      setEnabled('externalId', !inArray(3, 2147483648i));
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          setEnabled('t:oak', false);
          b = evaluateData();
          b = false;
      }
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1310, 1308, 1308, 1308] }
    kernel-2.111: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1310, 1402, 1308, 1308, 1308] }
  - name: program-792
    script: |
      b = [2i | 3i + d, 'a' - 2.9999999 | 'b', evaluateSubComponentDataWithDefault('S', 2147483648i)];
      removeAt(b, get(b, 100i));
      c = -0.1;
    expect: { variables: { b: { strings: ["-3.00b", "0"] }, c: { float: -0.1 } }, complete: true, diagnostics: [1310, 1103, 1103, 1201, 1404] }
  - name: program-793
    script: |
      self.a = evaluateDataOrNull();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-794
    script: "a = [ 'a:b:c' , stringPart ( '0x10' , '.' , 0 , 'TRUE' ) ] ; for ( _.round1 = 0 ; _.round1 <= 2 ; _.round1 ++ ) {function f ( ) # ; in ( a , ':a::' ) ; return 5.460891e-8 ; } self.b = getSubComponentData ( 'S' ) ; [ 9.86609 , 7 , 2.9999999 ] ; } "
    expect: { status: rejected }
  - name: program-795
    script: |
      d = 3;
      c = d * 1234.5678;
    expect: { variables: { c: { float: 3703.7031 }, d: { float: 3 } }, complete: true }
  - name: program-796
    profile: kernels
    script: |
      c = [a, 3];
      get(other.a, 0);
    expect: { variables: { c: { floats: [0, 3] } }, complete: true, diagnostics: [1103, 1403] }
  - name: program-797
    data: { k: [{ k: 1.00001, b: "0" }, { k: "b" }], j: { "k.j": 1e+50 } }
    script: |
      _.b = true;
      setnull(c);
    expect: { complete: true }
  - name: program-798
    script: |
      self.a = [2, 0];
      c = 1i;
    expect: { variables: { a: { floats: [2, 0] }, c: { integer: 1 } }, complete: true }
  - name: program-799
    script: ";\u0009_.b\u000d\n= //\u000d[getSubComponentData  ( //\u000d'T'\u000d\n) ]\u000c; //\u000d"
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-800
    script: "b //\u000d='x,y'\u000d\n; if (\nfalse==\nfalse //\u000d)\u000c{ //\u000db\u000c= /* c */ 2; /***/}\u0009else if # c\n( /***/true /* c */ )\u000c{  c // c\n= # c\n':a::'\u0009; c # c\n= /***/getDataWithDefault\u000c( // c\n- //\u000d7i\u000d\n) //\u000d; b /* c */ =\u000cevaluateData ()}\nelse\u0009if\u000c( // c\n1 )\u000d\n{ a =-0.04812 /* c */ ;\u0009stringToVector2f\u000c(\u0009'{}x' ) ;}  else //\u000d{\u000c} "
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-801
    script: |
      a = (self + "a:b:c") * 3;
      c = 3i;
      c = true;
    expect: { variables: { a: { float: 0 }, c: { boolean: true } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-802
    data: { "0": "getComponentProperty('grain') % 1000", "k.j": "getComponentProperty([getComponentProperty('c'), a], 0)", b: "{1234.5678, 0.1}" }
    script: |
      a = (0i);
      _.b = atan(evaluateData('0'));
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-803
    script: |
      setEnabled('language', false);
      a = false && false;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-804
    script: "b = 0i ; if ( ( ! false ) )b = true ; else if ( true } { ) else if true ) { self.b = '\\\\' } "
    expect: { status: rejected }
  - name: program-805
    script: |
      c = [];
      Library.f(c, c, {a, 16777216, M_E});
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1201] }
  - name: program-806
    script: |
      object.a = [M_2_PI + 2];
      a = !!getDataWithDefault(object.a);
      for (round1 = 0; round1 < 1 && (object.a == 'ab' != 'a' != 0); round1++) {}
      for (_.round2 = 0; _.round2 < 3; _.round2 = _.round2 + 1) object.a = {0.5, 1.5, 2.31819};
    expect: { variables: { a: { boolean: false }, round1: { float: 0 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-807
    data: { b: "string(getComponentProperty('language', 0), b)" }
    script: |
      b = getComponentProperty(getDataOrNull('b', d = 'a b'), 0);
      b = evaluateData('b');
      c = getData('b');
      if (true) function f(b) {
          getComponentProperty(c | b | c, 0);
      }
    expect: { variables: { b: { string: "0" }, c: { string: "string(getComponentProperty('language', 0), b)" } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { b: { string: "0" }, c: { string: "string(getComponentProperty('language', 0), b)" } }, complete: true }
  - name: program-808
    data: { "0": "tanh ()\u000d\n007 # c\n\ufeff ) /***/", b: { "": "0", j: {  }, "1": ["shop:black", "( /***/getDataOrNull\u000c( # c\n) "] } }
    script: "a\u0009=\ngetDataWithDefault //\u000d( '0'\u000c,getDataOrNull //\u000d('b' /***/, //\u000d\"#\") //\u000d)\u0009"
    expect: { variables: { a: { string: "tanh ()\u000d\n007 # c\n\ufeff ) /***/" } }, complete: true }
  - name: program-809
    script: "self.b = M_2_SQRTPI % 2 ) ( 100i + 0.5 * | 2 | 0"
    expect: { status: rejected }
  - name: program-810
    script: |
      self.a = 1;
      SET(-3, evaluateDataWithDefault(Vector3f{2, 3, self.a++}), 1 | true - 'a:b');
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-811
    script: "null\u000c=\u000c[ # c\nfalse? # c\nfalse /* c */ :\u0009a\u000d\n,false\n, /***/'a:b' ] ; c /* c */ =  1i ; "
    expect: { variables: { c: { integer: 1 }, "null": { strings: ["a", "0", "a:b"] } }, complete: true }
  - name: program-812
    script: |
      c = -1i;
      b = 'a b';
    expect: { variables: { b: { string: "a b" }, c: { integer: -1 } }, complete: true }
  - name: program-813
    script: |
      a = [3, true, (2i)];
      a = sqrt(1);
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-814
    script: "d ( \"a b\" )"
    expect: { status: rejected }
  - name: program-815
    script: |
      'a b';
    expect: { complete: true }
  - name: program-816
    data: { j: false, k: 1000000000000000.0 }
    script: "c\u000c=[\u000c'a' /***/, //\u000d'a b'\u0009]  ;b //\u000d=true\u000d\n"
    expect: { variables: { b: { boolean: true }, c: { strings: ["a", "a b"] } }, complete: true }
  - name: program-817
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: |
      _.a = [1i, getData()];
      function f(p, b, a) {
          c = [a, b];
          return [p, 550.694, 100i];
      }
    expect: { complete: true, diagnostics: [1308, 1102] }
  - name: program-818
    script: |
      d = ['a', 0 | true, stringPart(2i, '.', 2i, 'a b'), 1234.5678 % 1000 / 3 % 1000];
      if (false) return [2 | false | false, false, 1i]; else if (d) {} else if (true) {
          a = false;
      } else {}
    expect: { variables: { a: { boolean: false }, d: { strings: ["a", "0.001", "a b", "78"] } }, complete: true, diagnostics: [1101] }
  - name: program-819
    script: "; _.c = false || 'a\\nbaäb' ; c = 2 "
    expect: { variables: { c: { float: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-820
    data: { b: "1e40", j: -0.25 }
    script: |
      _.b = evaluateDataWithDefault(c, M_PI_2 * 3 % 1000);
      pushback(_.b, _.b / getData('b'));
      b = _.b;
    expect: { variables: { b: { integer: 4 } }, complete: true, diagnostics: [1402] }
  - name: program-821
    script: |
      a = tan(20.167) / b;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-822
    script: |
      if ('a:b:c') {
          a = 2;
      } else if (false) {} else if (false) a = round(3i, 3);
    expect: { complete: true, diagnostics: [1101] }
  - name: program-823
    script: |
      b = [0.125, 100, 2i, in(7i, "inf")];
      c = false ? '1.' : 'ä€';
      get(b, 1);
      c = 1i;
    expect: { variables: { b: { floats: [0.125, 100, 2, 0] }, c: { integer: 1 } }, complete: true, diagnostics: [1102, 1102] }
  - name: program-824
    script: "c = 2i ; c = stringToArray ( \"{0,100,,}x\" ; ) a =ifnull ( c , { M_PI_4 , - 6.4775904e26 , self.self } ) ; "
    expect: { status: rejected }
  - name: program-825
    data: { j: "c", b: { k: 100, j: { k: 1 } } }
    script: "d\u0009=getObjectProperty (\n'c',\u000c3i  ) # c\n; # c\npushBack // c\n( // c\nd, //\u000dd\n,d.b,d\u000d\n) ;for //\u000d(_.round1 /* c */ = // c\n0\u000d\n;_.round1 # c\n<= /* c */ 0\u0009&& //\u000d(\u0009!false) /***/; _.round1\u000d\n++\u0009) /***/a\u000c= getDataOrNull ( /* c */ 'j') ; /* c */ "
    expect: { variables: { a: { string: "c" }, d: { integer: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-826
    script: "size # c\n=getDataWithDefault //\u000d(\u000c1\u000d\n)\u0009;function f\u000c( r\u000d\n, // c\nb //\u000d) {d\n=getDataWithDefault(\u000cgetDataWithDefault //\u000d( c )\u000d\n) /* c */ ;\u000d\n}\u000c"
    expect: { variables: { size: { float: 1 } }, complete: true }
  - name: program-827
    script: |
      parent.a = [false, true, ':a::' != inf];
      if (false) {
          a.b = evaluateSubComponentDataWithDefault('R', false);
      } else {
          a = 'ab';
          INSERT(3, '453845', false, -2, 100i);
      }
    expect: { variables: { a: { string: "ab" } }, complete: true, diagnostics: [3501] }
  - name: program-828
    script: "self.self /***/=\u000d\n1  ;_.b=[] // c\n; /* c */ e\n= getDataOrNull\n(  '' # c\n)\u000d\n; /* c */ nan=\u000c[ # c\n( //\u000dfalse # c\n)  ]\u000c; /***/[ /***/'abc'  , _.b, /***/'aaa' ,\u0009'a:b' // c\n] # c\n;\npushBack # c\n( //\u000d_.b /***/,  true # c\n) // c\n;c\n=getDataWithDefault  (nan // c\n); # c\nd  = /***/7i /* c */ ;\u0009"
    expect: { variables: { c: { booleans: [false] }, d: { integer: 7 }, e: { type: "null" }, nan: { booleans: [false] }, self: { float: 1 } }, complete: true }
  - name: program-829
    script: "else = getComponentProperty ( 'c' , 0 ) ; "
    expect: { status: rejected }
  - name: program-830
    script: |
      if (0.1 < 2i <= 4.05518) {
          a = Vector2f{-1i, 10};
          setnull(d);
          b = [7, 0.125, 1.47959];
      } else if (true) {
          c = -0;
      }
    expect: { variables: { a: { vector2f: [-1, 10] }, b: { floats: [7, 0.125, 1.47959] } }, complete: true }
  - name: program-831
    profile: kernels
    script: |
      _.b = [];
      set(_.b, -3i, 0.1 / indexOf('-2.5', b));
      a = fabs(1.5);
    expect: { variables: { a: { float: 1.5 } }, complete: true, diagnostics: [1403, 1113] }
    kernel-2.111: { variables: { a: { float: 1.5 } }, complete: true, diagnostics: [1113] }
  - name: program-832
    data: { "k.j": [{ "k.j": "b", k: "Hello" }, { "1": "3i" }] }
    script: "a /***/= /***/log10\u000c(\u000d\n- 10) # c\n;removeAt\u0009(\na,100i\u0009,\u000cevaluateDataOrNull /* c */ ( 'k.j'  ) // c\n)  ;a.k //\u000d= /* c */ [removeAt( /* c */ a ,\na ),a.b /***/, a.b ] // c\n"
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { float: .nan } }, complete: true, diagnostics: [1402, 1402, 1108, 1103, 1108, 1103, 3501] }
  - name: program-833
    script: "if //\u000d(\u000d\nevaluateSubComponentDataOrNull\u000d\n('T' # c\n))  { /* c */ } /* c */ else /***/{ # c\nfunction f( b, q /* c */ ) {} _.b= //\u000df /***/(\u000cVector3f\n{0,2\n,  -2\n} # c\n,{ # c\n0i  , /***/10 ,0i } );parameter.a # c\n=  2i\u000c} # c\n"
    expect: { complete: true, diagnostics: [1201, 1101, 3501] }
  - name: program-834
    script: "0 d = function \"b\" ; % "
    expect: { status: rejected }
  - name: program-835
    script: |
      a = [1i];
      c = [1 | 1, 100, 'b', 0.5];
      M_PI = 0.969217;
    expect: { variables: { M_PI: { float: 0.969217 }, a: { integers: [1] }, c: { strings: ["1.001.00", "100.00", "b", "0.50"] } }, complete: true }
  - name: program-836
    script: "a.b /***/= /* c */ [ 'nane45' /* c */ ] ;\nif // c\n( true # c\n)\u0009{object.a = // c\nb; _.b /* c */ =  getAbsolutePosition # c\n()  ; 0.5\u0009;\u000c}else /***/{ // c\nself.a\n=_.c\u000d\n} // c\nself.a =\u000c\"abc\"\u000d\n; # c\n"
    expect: { variables: { a: { string: "abc" } }, complete: true, diagnostics: [3501] }
  - name: program-837
    script: |
      c = 'a:b';
      a = 0i;
    expect: { variables: { a: { integer: 0 }, c: { string: "a:b" } }, complete: true }
  - name: program-838
    script: "_.a=[\u000cactiveGroupInView\u000c(\u0009),\u000c1234.5678]  ;\u0009for ( //\u000d_.round1\u000c=\u00090 // c\n; # c\n_.round1<= //\u000d0 # c\n;\u0009_.round1\n= /***/_.round1 + /***/1)\u0009{ self.b= //\u000dsinh\u000c( 100i )\u000d\n;a  =_.round1;\npopBack //\u000d(_.a\n) // c\n}\u000d\n"
    expect: { variables: { a: { float: 0 }, b: { float: .inf } }, complete: true }
  - name: program-839
    script: "c =[ getObjectProperty ( '' , - $ 0.5) , true ] ; d = [ ( - 1 ) , connection.i | 100 + a + 100i , popBack ( c ) ] "
    expect: { status: rejected }
  - name: program-840
    data: { k: ["äö\u0009", "evaluateDataOrNull()", true] }
    script: |
      if (true) {}
    expect: { complete: true }
  - name: program-841
    script: |
      _.c = size(_.a) + 227.326 <= 2;
      3;
    expect: { complete: true }
  - name: program-842
    data: { "k.j": { j: "getSubComponentDataOrNull('R') + b", "": ["GETSUBCOMPONENTDATAORNULL('R')", "!a", "'\u0009125nan('"] }, j: "45f38" }
    script: |
      d = getdata('j');
      d = 0.313788 + -1234.5678;
    expect: { variables: { d: { float: -1234.2539 } }, complete: true }
  - name: program-843
    script: |
      c = false;
      d = 'false';
    expect: { variables: { c: { boolean: false }, d: { string: "false" } }, complete: true }
  - name: program-844
    script: "function : ( ) { d = pow ( '1e40' ? 1234.5678 f '2147483648' , 0.420328 ) ; return 0 ; } a ='1' ; "
    expect: { status: rejected }
  - name: program-845
    script: |
      d = evaluateDataWithDefault(2i) - 0;
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-846
    script: |
      b = string({M_LN2, 10, -100}, false) == 0i;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-847
    script: |
      b = 3i;
      function f(b, b, p) {
          return false;
      }
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-848
    script: |
      d = getSubComponentData('T', c = 3i);
      a = -1.5 * exp(7i);
    expect: { variables: { a: { float: -1644.9497 }, d: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
    kernel-2.111: { variables: { a: { float: -1644.9497 }, d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-849
    data: { "0": "a" }
    script: "d\u000d\n=3"
    expect: { variables: { d: { float: 3 } }, complete: true }
  - name: program-850
    script: "connection.i\u0009= 'a:b' // c\n"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-851
    data: { b: { j: { b: 3000000000, k: "evaluateDataOrNull()", j: "!getData()" } }, k: { b: [1.00001], "": "[b]" } }
    script: |
      b = Vector2f[];
      Vector2f{10, M_LN10};
    expect: { variables: { b: { type: array, element: vector2f, text: "[]" } }, complete: true }
  - name: program-852
    script: "a.b /***/=\u000c100i;\u000cb /***/= 7i;  a  = //\u000d2i; # c\n"
    expect: { variables: { a: { integer: 2 }, b: { integer: 7 } }, complete: true, diagnostics: [3501] }
  - name: program-853
    script: |
      b = [];
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          asin(-fmod(_.round1, 0.89956));
          b = true;
      }
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-854
    script: ". STRING ( 100 ) "
    expect: { status: rejected }
  - name: program-855
    data: { k: false, "": {  }, b: 1000000000000000.0 }
    script: |
      c = exp(1.5);
      b = removeAt(c, 1i, 3i);
    expect: { status: aborted }
    kernel-2.111: { variables: { b: { float: 0 }, c: { float: 4.481689 } }, complete: true, diagnostics: [1402] }
  - name: program-856
    script: |
      set([true ? 'Hello' : 'abc', "-0"], 0i, 3);
    expect: { complete: true }
  - name: program-857
    script: |
      a = 2i;
    expect: { variables: { a: { integer: 2 } }, complete: true }
  - name: program-858
    script: "function f  (r /* c */ )\u0009{ /* c */ _.b /* c */ = +\"\u2028\" # c\n; return /* c */ r\u000c;}\n"
    expect: { complete: true }
  - name: program-859
    script: "function f 1000 ( q ) { c = ( 1.5 * q * 1000 1.5 )% 1000 ; a =yFromVector ( q ) ; } "
    expect: { status: rejected }
  - name: program-860
    script: |
      if ((false)) c = 2; else {
          a = false;
      }
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-861
    profile: kernels
    script: |
      object.a = 2i;
      if (object.a == (object.a)) {
          c = true;
          True = [c];
          _.b = [-100i, object.a, 'inf', 1i];
      }
      function f(b) {
          a = sin(b);
          return 10;
      }
      function g() {
          c = false;
          get(0i, -2);
          return self.a;
      }
      b = sin(1e-40);
      pushBack(object.a, M_LN10);
      c = sin(10);
      b = 2;
    expect: { variables: { "True": { floats: [1] }, b: { float: 2 }, c: { float: -0.5440211 } }, complete: true, diagnostics: [1309, 1402] }
  - name: program-862
    data: { "0": 1e+50, k: "7i" }
    script: "for //\u000d( //\u000dround1\n=\u000c0 //\u000d;round1 // c\n<=\u00090 // c\n;\u000d\nround1 # c\n++\u000d\n){\u000d\nround1.k  =\u000d\nround1\u0009; d\u000c= 3 /* c */ ; /* c */ round1.b\u0009= /* c */ '2147483648';  }"
    expect: { variables: { d: { float: 3 }, round1: { float: 1 } }, complete: true, diagnostics: [3501, 3501] }
  - name: program-863
    script: "if /* c */ ( # c\ninArray /* c */ (\u00093 //\u000d,[\u000d\n{ /***/0.125\u000c,\n100i // c\n,\u000c'.5' }  ,{\u000cM_LOG2E\u000d\n, /* c */ 3 /* c */ , # c\nM_SQRT1_2 }  ]\n) // c\n)\u000c{ }\u000d\nelse{c\u000d\n= /***/3i /* c */ ;\u0009b # c\n=Vector3f  {0.1\u0009, /***/100 ,  43.4983} /* c */ ;\u000d\nb= # c\n1234.5678 // c\n}\u000c"
    expect: { variables: { b: { float: 1234.5677 }, c: { integer: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-864
    script: "if ( ! 7i ) 2i } INDEXOF( 'nan' , { ) ; "
    expect: { status: rejected }
  - name: program-865
    script: |
      c = size('a:b:c', c = [b, d]) / 34.9966;
    expect: { variables: { c: { float: 0.14287102 } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { c: { float: 0.14287102 } }, complete: true }
  - name: program-866
    script: |
      a = [];
      a = a;
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-867
    script: |
      d = [];
      b = [removeAt(d, 010i, 0)];
    expect: { variables: { b: { floats: [0] }, d: { floats: [] } }, complete: true, diagnostics: [1404] }
    kernel-2.111: { variables: { b: { floats: [0] }, d: { floats: [] } }, complete: true, diagnostics: [1405] }
  - name: program-868
    script: |
      d = 1i % 1000 % 5i;
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-869
    script: "d // c\n= /***/8388608.5 //\u000d, // c\n4.1720037e35\u000d\n% 5i /* c */ , evaluateDataOrNull (\u000d\n) # c\n,\u000d\n399.456 /***/+ 7.59156\n+ 1.5 # c\n]; b\u000d\n= 'b'  ;"
    expect: { status: rejected }
  - name: program-871
    script: "null= [ evaluateData\u000d\n( // c\n) # c\n, /* c */ 3i , /***/1 # c\n,100i\u0009]\u000d\n;\u000cc\u000d\n= [ ]; "
    expect: { variables: { c: { floats: [] }, "null": { floats: [0, 3, 1, 100] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-872
    data: { b: 1.5 }
    script: "b\u000d\n= # c\n2i\u000d\n; // c\nself.a =\u000cb # c\n-'inf 00x38'\n|\u000cb.b\n| b;\u000d\n"
    expect: { variables: { a: { string: "-infb.b2" }, b: { integer: 2 } }, complete: true, diagnostics: [1103, 1108] }
  - name: program-873
    script: |
      c = exp(+fabs(2));
    expect: { variables: { c: { float: 7.389056 } }, complete: true }
  - name: program-874
    data: { k: { j: { j: -3000000000, "k.j": "[ //\u000d" } }, j: "", b: {  } }
    script: "a= /***/evaluateDataOrNull //\u000d('k' , /* c */ 'j',\u0009'k.j') /***/;a.b\u000d\n= /***/;\u0009stringSplit\u000d\n( //\u000d\"ab\" , //\u000d\",\" /* c */ )\n"
    expect: { status: rejected }
  - name: program-875
    script: |
      getData();
      connection.i = -1;
    expect: { complete: true, diagnostics: [1308, 3501] }
  - name: program-876
    data: { j: 1e+50 }
    script: "_.a.k # c\n=\u0009evaluateDataWithDefault (\u0009'j'\u000c, //\u000dtrue // c\n) /* c */ == # c\n3i /* c */ "
    expect: { complete: true, diagnostics: [3501] }
  - name: program-877
    script: "function f(a\u0009) {\u000d\na  = a //\u000d| # c\na| // c\n2i\n} "
    expect: { complete: true }
  - name: program-878
    script: "_.b=3  "
    expect: { complete: true }
  - name: program-879
    data: { "1": 1.00001 }
    script: "while f ( b ) { return b ; } "
    expect: { status: rejected }
  - name: program-880
    data: { b: [], j: false }
    script: "a //\u000d='x,y'\u000d\n==\n16777217\u0009==  '1E2' == \"16777217\" # c\n"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-881
    script: "self.b\u000c=\u0009evaluateData\u000c(\u0009)\u0009;"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-882
    script: |
      for (round1 = 0; round1 <= 1; round1++) {
          d = 0.5;
      }
    expect: { variables: { d: { float: 0.5 }, round1: { float: 2 } }, complete: true }
  - name: program-883
    script: "b /***/= /* c */ ( /* c */ 1.79459 | //\u000d0.757028  )\n| M_2_PI  | // c\n-\u000c1.5 // c\n- /* c */ 0 //\u000d; /***/"
    expect: { variables: { b: { float: 1.79 } }, complete: true, diagnostics: [1103] }
  - name: program-884
    script: "b // c\n= //\u000devaluateDataOrNull # c\n(\u0009)\nk = 1\u000d\n; # c\n"
    expect: { status: rejected }
  - name: program-885
    script: |
      if (evaluateSubComponentData('R')) {
          c = evaluateSubComponentData('R');
          c = c;
      } else {
          b = evaluateSubComponentData('T', true);
          b = b;
      }
      function f(p, p, p) {
          c = evaluateSubComponentData('S', 2);
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1101, 1201] }
  - name: program-886
    script: |
      a = [sin(M_E), 'aaa'];
      c = a;
    expect: { variables: { a: { strings: ["0.41", "aaa"] }, c: { strings: ["0.41", "aaa"] } }, complete: true }
  - name: program-887
    script: "self.a /***/=\u0009+'a:b:c'| // c\n100 /***/;\nfunction f ( ) # c\n{}\nb =  ''\u0009"
    expect: { variables: { a: { string: "a:b:c100.00" }, b: { string: "" } }, complete: true }
  - name: program-888
    script: |
      b = [tan(88.6339), 'aaa', -1i];
      setVisible('unit', true);
    expect: { variables: { b: { strings: ["0.79", "aaa", "-1"] } }, complete: true }
  - name: program-889
    script: "_.a = getData () ; b = >= 0 ; "
    expect: { status: rejected }
  - name: program-890
    script: "d\u000d\n= [  ( /***/1.64607) //\u000d,\u000d\n( 1 //\u000d) //\u000d] /* c */ ; set(  d /***/,\u000d\n0 ,\n- /***/3 //\u000d)  "
    expect: { variables: { d: { floats: [-3, 1] } }, complete: true }
  - name: program-891
    data: { j: "b", "1": -5 }
    script: "function f(q // c\n,r\u000d\n) {\u000d\ngetDataOrNull\u000c( /***/'j'  ,r /* c */ ) ;\u000creturn /***/r;  }  b //\u000d=\u000cevaluateDataWithDefault( //\u000d'1' //\u000d,\u000cf\n('-inf'\n,\u000c3 /***/) )\n;"
    expect: { variables: { b: { integer: -5 } }, complete: true }
  - name: program-892
    data: { b: "getDataOrNull()" }
    script: |
      a.b = getDataOrNull('b');
      a = evaluateDataOrNull('b');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [3501, 0] }
  - name: program-893
    data: { b: [[], "😀\\'", "[!a, a]"], k: [-0.25, "getData({b.k, c, b})"] }
    script: |
      c = evaluateDataOrNull('b', 1);
      break;
      b = evaluateSubComponentDataOrNull('R', 'k');
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [0, 1201] }
  - name: program-894
    script: "d = [ + M_LOG2E , - 3 ] ; b = IFNULL ( true , 7i ) ;a =3 ; "
    expect: { variables: { a: { float: 3 }, b: { boolean: true }, d: { floats: [1.442695, -3] } }, complete: true }
  - name: program-895
    script: "self.a  = /* c */ [3i\u0009, // c\n3i ] ;\u000ca= //\u000dgetDataOrNull /* c */ ( /***/);\u0009"
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-896
    script: "c= //\u000datan # c\n( //\u000d3 //\u000d%\u000d\n2  ) # c\n"
    expect: { variables: { c: { float: 0.7853982 } }, complete: true }
  - name: program-897
    script: |
      b = 1;
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-898
    script: |
      self.a = [10 / M_SQRT2 / 0.1];
      b = evaluateDataWithDefault(3) | (false | -3i | '' | 7);
    expect: { variables: { a: { floats: [70.71068] }, b: { string: "3.000-37.00" } }, complete: true }
  - name: program-899
    script: "requestDockItem ( ) , string ( 'Vector2f{-2147483649,0.125,2}' ) 'grain' ; b = 0 "
    expect: { status: rejected }
  - name: program-900
    profile: kernels
    script: |
      d = [0.00009999 % 1000, +b];
      function f(p, q, a) {
          c = a;
          b = getSubComponentData('S');
          return [q, c, 100i, b];
      }
    expect: { variables: { d: { integers: [0, 0] } }, complete: true, diagnostics: [1102] }
  - name: program-901
    script: |
      function f(b) {
          d = popback(b);
          function f(b, b, r) {
              a = '4593825E';
              a = r;
          }
          return 'aaa';
      }
      c = "a:b:c";
    expect: { complete: true, diagnostics: [1330] }
  - name: program-902
    data: { "": { k: -0.25, b: "aaa" }, "k.j": "d" }
    script: |
      d = 0;
      d = GETDATAORNULL('k.j', 7i);
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-903
    host: { collision: { point: [-30.0, 1.0, 0.0], box: { origin: [-30.0, 100.0, 100.0], size: [1.0, 101.0, 31.0] }, measurementBox: { origin: [2.5, 100.0, -30.0], size: [31.0, 2.0, 3.5] }, colliding: [{ id: "t:shelf", position: [2.5, 0.0, 0.0], box: { origin: [100.0, 100.0, 2.5], size: [3.5, 31.0, 3.5] } }] } }
    script: |
      connection.position = getBoxSize();
    expect: { complete: true }
  - name: program-904
    data: { "": "d == 16.0529 / 3 == sin == true " }
    script: "b = [ getDataOrNull ( + - 0 ) , 3 , c , indexOf (1 , [ \"a b\" , 3i ] ) ] ; removeAt ( b , 1 ) ; b.b = 2i ; "
    expect: { variables: { b: { floats: [0, 0, -1] } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-905
    script: |
      M_SQRT2;
      a = fabs(atan2(3, 0.5)) >= (1.5 % 5i) / 0.5 / 3;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-906
    script: |
      if (true && false) {
          a = cos(1234.5678);
      } else if (true) {
          object.a = 100i;
          _.b = false;
          function f(a, p) {
              return p;
          }
      }
    expect: { complete: true }
  - name: program-907
    script: |
      d = [1.00001 * 2.7837903e-29 * 0.125 * 0.38404, 1.17549435e-38, 99999999999999999999i];
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1310] }
  - name: program-908
    script: |
      if (isEnabled('language')) {} else {}
      function f() {
          c = getDockPositionRelativeToParentDock();
          b = getObjectProperty('language');
      }
    expect: { complete: true }
  - name: program-909
    script: "a= [ for (i = 0; i < 1; i++) ] ; "
    expect: { status: rejected }
  - name: program-910
    script: "self.b = [2 | '\u0009\u2028', 2.5 | 3 + 0i, 'a b'];\nobject.a = set([false], -3, -0i);\n"
    expect: { status: aborted }
  - name: program-911
    script: "parent.a= //\u000d[ getdatawithdefault\n( /***/[ 2,1\u000c,  1\u000c,\u0009100i //\u000d]),\u000d\nfalse?true  : false?true // c\n:true\u0009] # c\n;d=[ # c\n]  ; setnull( // c\nnan # c\n) // c\n; /* c */ d = getAbsolutePosition(\n)\n;  b // c\n= 1e-30 /***/;  b /* c */ = false  ;d ++;\u0009d /* c */ = // c\nindexOf ( //\u000d[ - /* c */ 1.00001  ,\u000cexp\u000d\n(  c /***/) # c\n,0.5/ /***/2i /* c */ ,6.93837\n+\u000910\u0009]\u000d\n,\ngetDataWithDefault  (\u000d\n8388608.5  , # c\n'1,5') /***/) "
    expect: { variables: { b: { boolean: false }, d: { integer: -1 } }, complete: true, diagnostics: [1103, 3501, 1103, 1103, 1402] }
    kernel-2.111: { variables: { b: { boolean: false }, d: { integer: -1 } }, complete: true, diagnostics: [3501, 1103, 1103, 1402] }
  - name: program-912
    script: |
      d = [like('abc', d), (true)];
      setnull(d);
    expect: { complete: true }
  - name: program-913
    script: |
      if (true) {
          set(3i, 010i, 0);
          100i;
      }
    expect: { complete: true }
  - name: program-914
    script: "c = ( '//%' * 0i ) /0i * 100i % 5i | true - true | 7i ; function f ( a ) { function f ( ) { size = ifnull ( false , a ) ; b = '\\\"a\u000db' ; return size ; } function g( a , q , q ) { a = ifnull ( b , return ) ; return 2 ; } return [ c ; } shop:black = 2i ; "
    expect: { status: rejected }
  - name: program-915
    script: |
      a = substring('%', 3i, 3);
    expect: { variables: { a: { string: "" } }, complete: true }
  - name: program-916
    script: "a /***/= // c\n2 /* c */ ;\u000cindexOf\u000c(- //\u000d0.1 // c\n,\ntrue )\n% string(\u000c[ /***/'1', - // c\n7i\u000d\n] )%\u000d\n(7i\u0009| //\u000d2.5 -'{1.00,2.00}'\u0009+ 2) ; // c\nb /***/= [ 3\u0009,\u0009100i /* c */ ] // c\n; d //\u000d='x,y' /***/;indexOf # c\n(a\u000d\n, // c\n[true , # c\nfalse , /* c */ false /***/, /***/2i # c\n] );a=1 /***/;\u000cfunction Tools.f # c\n( # c\n1  ,\u000d\np\n) /***/{\u000ca = 3i  ;\u000d\nreturn\u000c'0x1nan)38' // c\n; # c\n}\u000d\n"
    expect: { status: aborted }
  - name: program-917
    script: |
      if (false) {
          if (isVisible('grain')) {
              d = sin(-2.5);
              d = 2i;
          } else a = ('x,y');
          exp(getSubComponentDataOrNull('S'));
          d = true;
      } else a = round(2, 2);
      b = true;
      c = true;
    expect: { variables: { a: { float: 2 }, b: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-918
    data: { k: true, "1": true }
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      b = getDataWithDefault(false | false, '1e2');
    expect: { variables: { b: { string: "1e2" } }, complete: true }
  - name: program-919
    data: { "k.j": 100 }
    script: "null = [ _.b b, 1 | 3i ] ; popBack e ( null ) | ; pushBack ( null , 1 ) "
    expect: { status: rejected }
  - name: program-920
    script: "d\n= (\u000d\n100i // c\n) // c\n; _.c\u0009=[ // c\n7i ,\u000d\n+ /* c */ 'a:b'\n, // c\n(-\u000c738.977 )\u0009] # c\n; /* c */ parent.a\u000d\n= /* c */ evaluateSubComponentDataOrNull(\u0009'S') "
    expect: { variables: { d: { integer: 100 } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-921
    script: |
      a = fmod(!100, 884.737);
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-922
    profile: kernels
    data: { b: 0 }
    script: |
      b = [getDataWithDefault('b', true)];
      b = 0.0001;
    expect: { variables: { b: { float: 0.0001 } }, complete: true }
  - name: program-923
    script: "_.b /***/= // c\n0 # c\n; //\u000dfunction f( /***/q // c\n) /***/{  } // c\n"
    expect: { complete: true }
  - name: program-924
    script: "b = % 1000 % 3.5 == 0 &&! 2i && inf ; object.a = 105.817 ; , "
    expect: { status: rejected }
  - name: program-925
    script: |
      b = getComponentProperty('unit');
      function f() {
          d = sinh(2i);
          a = true;
          return [false, a, true, false];
      }
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-926
    script: |
      a = 0;
      c = 'abc';
    expect: { variables: { a: { float: 0 }, c: { string: "abc" } }, complete: true }
  - name: program-927
    data: { j: null }
    script: |
      b = [log10(false), evaluateDataWithDefault(1, 3i, 1), -2i, 1234.5678];
      a = '\'\'';
    expect: { variables: { a: { string: "\\'\\'" }, b: { floats: [-.inf, 1, -2, 1234.5677] } }, complete: true }
  - name: program-928
    script: |
      _.b = 1234.5678 * 2.8182474e17;
    expect: { complete: true }
  - name: program-929
    script: "c  =\nifnull\u000d\n( # c\n'abc'1.\u000c,\u000d\n0 )  "
    expect: { status: rejected }
  - name: program-930
    data: { j: 1.5, b: "acos(ceil(2.5, d))" }
    script: "yFromVector\u0009( {-\u000c706.939, /* c */ 1\u000d\n}) ;\u000d\nif\u0009(\u000d\nfalse)\u000c{ a=100i /* c */ ;a=\u000d\nevaluatedataornull\u0009('j' // c\n) ; // c\n} # c\nelse\u000d\n{ _.c /* c */ =evaluateData  ( //\u000d'j' // c\n)\u0009}\u0009d\n=  1i\u0009; //\u000dobject.a\n='a b' ; //\u000d"
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-931
    script: |
      _.c = log10(10 % 3.5);
    expect: { complete: true }
  - name: program-932
    script: |
      a = getDataOrNull(-73.0761);
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-933
    script: "d // c\n=\u000d\n\"a b\" /***/; /* c */ "
    expect: { variables: { d: { string: "a b" } }, complete: true }
  - name: program-934
    script: "_.c  =  [ /***/evaluateDataWithDefault( /***/[ /***/4294967040 /***/,8.7574645e-36 /***/,\u000d\n'a' ] /* c */ )  ,\u000d\n':a::' /***/,stringPart /***/('Hello' ,1\u000d\n,3i\u000d\n)\u0009,evaluateDataWithDefault( - 1)] // c\n;else //\u000dc = //\u000dsinh(false\u0009?\n0i\u000d\n: /* c */ _.c\u0009?\n100i // c\n: - 3\n)"
    expect: { status: rejected }
  - name: program-935
    host: { language: "en", activeGroup: "size", materials: { "t:oak": { grain: "" } } }
    script: |
      c = 2.5 > atan2(0.015, length([1, 7i, 88.8, 1]));
      b = 1.5;
    expect: { variables: { b: { float: 1.5 }, c: { boolean: true } }, complete: true }
  - name: program-936
    script: |
      a = [2i, 'Hello' | 'x,y' | 1, -7i];
      pushBack(a, -16777216i);
    expect: { variables: { a: { strings: ["2", "Hellox,y1.00", "-7", "-16777216"] } }, complete: true }
  - name: program-937
    script: "c =\u000d\nifnull  ( /***/b // c\n, /* c */ false //\u000d)\n;  a //\u000d= # c\ntrue\u0009;\u0009set\u000d\n( /* c */ c  ,\u000cindexOf // c\n(\u000d\nc /* c */ ,\u000c[3 /* c */ ,1.5,\u00093.9245565e-33] ) /***/, # c\n\"a\"\u000d\n) # c\n;_.a = cos\n( /* c */ 3 )\u000d\n; # c\n"
    expect: { variables: { a: { boolean: true }, c: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-938
    profile: kernels
    data: { j: { "": "false" }, "": 1.00001 }
    script: |
      self.a = [continue, 3, 29.5102];
      getDataWithDefault('j', _.b);
    expect: { variables: { a: { floats: [0, 3, 29.5102] } }, complete: true, diagnostics: [1103] }
  - name: program-939
    script: "a = [ ] /* ; _.c =tanh ( ++ 53.9746 ) */ ; "
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-940
    script: |
      d = [-3i | 'aaa' | 1, stringPart('', '.', true), getDataOrNull()];
      c = getDataWithDefault(getDataOrNull());
      c++;
      pushBack(c, c ? c : getDataOrNull(), 1, c && true);
      c = getDataOrNull();
      b = c;
    expect: { variables: { b: { type: "null" }, c: { type: "null" }, d: { strings: ["-3aaa1.00", "", "null"] } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-941
    data: { b: 3000000000 }
    script: "if\u000c(\u0009evaluateDataOrNull /* c */ ('b' // c\n)\u000d\n)\u000d\n{\u000ca= /***/false # c\n;d # c\n= [ /***/'-nan',false /* c */ , 7i\u0009,\u000ctrue] /***/}\u000d\nelse\u000cif\u000c(\ntrue  ){\nc //\u000d=2.5 // c\n;\u000cfunction # c\nf(_.a)  {return a\n; }\nf // c\n( [\n'4545' /***/,'1E0xf' /* c */ ])  ;\u000d\n} else // c\nif( /***/false ) //\u000d{\nc\u0009=1 ;\u000cd\u000d\n= // c\n1 //\u000d;  function # c\ng( /* c */ b //\u000d, //\u000db // c\n,  p\u0009) /***/{\nreturn p ; // c\n}}else //\u000d{ /* c */ a /***/= # c\nf\u0009(\u000d\n100i\n,\nc=[ # c\n'a b' // c\n,\":a::\" //\u000d,'1nan0x'  ] )}\u000d\nb /***/= //\u000d'a:b' ;\na\n=\u000c-0;"
    expect: { variables: { a: { float: -0.0 }, b: { string: "a:b" }, d: { strings: ["-nan", "0", "7", "1"] } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { a: { float: -0.0 }, b: { string: "a:b" }, d: { strings: ["-nan", "0", "7", "1"] } }, complete: true }
  - name: program-942
    script: |
      c = [100i | '-0', 'a:b'];
      c = (-81.8309);
    expect: { variables: { c: { float: -81.8309 } }, complete: true }
  - name: program-943
    script: "_.a # c\n=\u0009ifnull /***/( b  ,\u000d\n2i # c\n)  %false\u0009"
    expect: { status: aborted }
  - name: program-944
    script: "b\u000d\n=\u0009[ /* c */ 2i,'2147483647'\u0009] /***/; c # c\n=\u0009yFromVector (1234.5678); set ( ,[  3i //\u000d, # c\n-  1 /* c */ , // c\n0\u000d\n,'2147483648' //\u000d]\u000c, // c\nd/0.461392\u000c% /* c */ 5i /***/+-\u000d\n0i //\u000d|\u0009c\n+ // c\nget (\nb\u000c, /* c */ true)) /* c */ "
    expect: { status: rejected }
  - name: program-945
    data: { k: [{  }, { k: "evaluateDataOrNull()", b: "a b" }], "1": {  }, "k.j": "b.j" }
    script: |
      b = 3i;
      function f() {
          b = ceil(-939.783, 1);
          return b.j;
      }
      a = f();
    expect: { variables: { a: { string: "b.j" }, b: { float: -939.7 } }, complete: true, diagnostics: [1108] }
  - name: program-946
    profile: kernels
    script: "inf\n=\u000c[\u0009exp\u000d\n([ true\u0009,\u000ctrue ]\n) //\u000d, /* c */ c // c\n]  ; b /* c */ =\nstring([ //\u000dinf , //\u000dEXP /***/( /* c */ '1e') /* c */ , /* c */ 27.86,2.5]\u000d\n) // c\n;"
    expect: { variables: { b: { string: "[0.00,2.72,27.86,2.50]" }, inf: { floats: [1, 0] } }, complete: true, diagnostics: [1103, 1103, 1103, 1103] }
    kernel-2.111: { variables: { b: { string: "[[1.00,0.00],2.72,27.86,2.50]" }, inf: { floats: [1, 0] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-947
    script: "a # c\n= tanh( //\u000d'a:b:c' /***/)\u0009| /***/( 1.12395\u000d\n+ /***/13.2508\n|\nM_LN10 //\u000d) // c\n;\u000d\nd =\u000d\n0.1 /* c */ ;  "
    expect: { variables: { a: { string: "0.0014.372.30" }, d: { float: 0.1 } }, complete: true, diagnostics: [1103] }
  - name: program-948
    data: { "k.j": {  }, j: 1e+19 }
    script: |
      c = tan(0e0 * "b" % 2 % 1000);
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {}
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-949
    script: "_.c = [ { - 7 , 1 , 1234.5678 } , { M_LN2 ,-1.5 , 0.1 } , { 433.344, 0.353109 , 100 } ] ; function f ( ) { if ( '-nan' >= sin ( 100i ) ) { } else if ( true ) { requestDockItem ( 't:oak' , { '038nan)' |- 10 , XFROMVECTOR ( 2i ) , sin ( 1234.5678 ) } , {2.5 , 7 , - 2 } ) ; _.b =true ; c = 3 } else ;} b = '0x(fp+' { return b ; } Vector3f { - 0.98946 , M_1_PI , 1i } ; "
    expect: { status: rejected }
  - name: program-950
    script: |
      b = 3i;
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-951
    script: |
      _.a = 2i;
      c = '[]';
    expect: { variables: { c: { string: "[]" } }, complete: true }
  - name: program-952
    script: |
      b = [!'a b', 0, 3i | 0];
      _.c = cos(0.005);
    expect: { variables: { b: { strings: ["1", "0.00", "30.00"] } }, complete: true, diagnostics: [1101] }
  - name: program-953
    script: |
      continue = 0i;
    expect: { variables: { continue: { integer: 0 } }, complete: true }
  - name: program-954
    script: "d = [ 'b' ] ; a = 012.5 73.0724 | d; = 0.612744 "
    expect: { status: rejected }
  - name: program-955
    script: |
      M_PI = [(3), -M_PI_2 % 3.5 % 1000];
      c = string(false, 2i);
    expect: { variables: { M_PI: { floats: [3, -2] }, c: { string: "0" } }, complete: true }
  - name: program-956
    script: "c /* c */ = // c\nfabs\u000d\n(\u000d\n-1i)"
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-957
    script: |
      a = [];
      b = evaluateSubComponentDataOrNull('R');
    expect: { variables: { a: { floats: [] }, b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-958
    script: |
      c = 0;
      d = in(c, 3);
    expect: { variables: { c: { float: 0 }, d: { boolean: false } }, complete: true }
  - name: program-959
    script: "function f ( ) { return true / } "
    expect: { status: rejected }
  - name: program-960
    script: |
      if (1 != 3i) if (true) {} else if (false) c = evaluateData(); else {
          a = '1e';
          a++;
      } else {
          a = evaluateData();
          c = '';
      }
      a = evaluateDataOrNull();
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-961
    script: "a /***/=\n[atan2 /***/(\nc, # c\n1.5 /* c */ ) // c\n,0.098558 //\u000d,\u000d\nM_LOG10E // c\n]\u0009; // c\nget // c\n( a # c\n,3 ) // c\n"
    expect: { variables: { a: { floats: [0, 0.098558, 0.4342945] } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-962
    script: |
      a = in(3, (false), 3i == 2.5 == 'a:b:c' == 2, false);
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-963
    script: |
      stringToVector3f(10 % 5i);
      b = '1.5';
    expect: { variables: { b: { string: "1.5" } }, complete: true, diagnostics: [1301] }
  - name: program-964
    script: "b = getDataOrNull ( ) Vector3f ; d = - 2 "
    expect: { status: rejected }
  - name: program-965
    data: { j: "Hello", k: -5, b: "else if (b)\u000ca" }
    script: "a =\u000c7i\u000d\n; /***/_\u0009= getDataOrNull # c\n(\u000d\n'k' )"
    expect: { variables: { _: { integer: -5 }, a: { integer: 7 } }, complete: true }
  - name: program-966
    script: "b /***/= // c\n1i; /***/setEnabled( # c\n'language'\u0009,true\u000c) //\u000d; "
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-967
    host: { collision: { point: [1.0, 100.0, 2.5], box: { origin: [100.0, 100.0, 100.0], size: [31.0, 101.0, 101.0] }, measurementBox: { origin: [1.0, 0.0, 100.0], size: [1.0, 1.0, 31.0] }, colliding: [{ id: "t:shelf", position: [1.0, 100.0, 1.0], box: { origin: [100.0, 2.5, 100.0], size: [31.0, 101.0, 101.0] } }] } }
    script: |
      getBoxForMeasurementSize();
    expect: { complete: true }
  - name: program-968
    script: "b = ['38nan', \"\u0009\", getSubComponentData('S', 2), 2147483648i | 100i | false];\na = getSubComponentData('R');\n"
    expect: { variables: { a: { type: "null" }, b: { strings: ["38nan", "\u0009", "null", "01000"] } }, complete: true, diagnostics: [1310, 1201, 1201] }
  - name: program-969
    data: { k: [{ j: "a.k ? (b) : b ? 'x,y' : a" }, { b: "100 % 1000 - 2.5 | c" }, { j: 16777217, b: "getData()" }], "k.j": "b" }
    script: "d = GETDATA ( 'k' ) ; c && = evaluateDataOrNull ( 'k.j' ) ; "
    expect: { status: rejected }
  - name: program-970
    script: |
      c = [7, log(3)];
      a = stringToArray(' [ 7,0.5,1.5 ] ');
    expect: { variables: { a: { floats: [7, 0.5, 1.5] }, c: { floats: [7, 1.0986123] } }, complete: true }
  - name: program-971
    script: |
      True = {(1), (self.a), evaluateData()};
    expect: { variables: { "True": { vector3f: [1, 0, 0] } }, complete: true, diagnostics: [1308, 1203, 1203] }
  - name: program-972
    script: |
      b = ['0x1p2' / '0.00' * 2.5 / 1, 0i, '(25' % 2 / 2.5 * 7, 2];
      c = ["0", 'aaa'];
    expect: { variables: { b: { floats: [0, 0, 0, 2] }, c: { strings: ["0", "aaa"] } }, complete: true, diagnostics: [1111, 1102] }
  - name: program-973
    script: |
      3 | (0) - ('0x10' | "0x10") | (1);
    expect: { complete: true, diagnostics: [1103, 1103] }
  - name: program-974
    profile: kernels
    script: "c= /* c */ [ //\u000dfalse, // c\ngetdatawithdefault /***/(\n3)\u000c, /* c */ pow(  7\n,- 0.49999997 /* c */ ),1.5]\u000d\n;  d # c\n= # c\n['a b' //\u000d, # c\n':a::'\n, /***/'ab' # c\n] ; // c\na=\u000d\n[ /***/'a'\n, /***/] /* c */ ; "
    expect: { status: rejected }
  - name: program-975
    script: |
      a = [false | '2147483648' | 2 - true];
      insert(a, 0i, true);
    expect: { variables: { a: { floats: [1, 21474836000] } }, complete: true }
  - name: program-976
    script: |
      A = 'aaa';
      ;
      _.b = GETSUBCOMPONENTDATAORNULL('R');
    expect: { variables: { A: { string: "aaa" } }, complete: true, diagnostics: [1201] }
  - name: program-977
    data: { b: { k: "c" } }
    script: |
      c = evaluatedatawithdefault('b', 'k', 46341i);
      a = sin(2i % d) <= 1.00001 <= 2.5;
      b = evaluateDataOrNull('b');
      if (!getDataOrNull('b', 'k', b.j)) {
          d = evaluateSubComponentDataOrNull('T', 'b');
      } else if (true) {
          for (_.round1 = 0i; _.round1 < 2; _.round1++) {
              b = getDataOrNull(b / b % 5i % 1000, 'k');
              b = evaluateDataWithDefault('b', "//" != _.round1);
              size = 'aäb%' | (1.0001 | 100i);
          }
          parameter.a = getDataOrNull(1);
          c.b = getDataWithDefault('b', a.b);
      } else if (false) {} else {}
      size = get(b, 16777216i);
    expect: { status: aborted }
  - name: program-978
    profile: kernels
    data: { b: -3000000000 }
    script: |
      self.self = [a];
      b = evaluateDataWithDefault('b', d);
    expect: { variables: { b: { integer: 1294967296 }, self: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-979
    script: "self.a = getObjectProperty ( true && '2147483648' == 100i ) ; _.b = getObjectProperty ( 't:oak' , false ) "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1102] }
  - name: program-981
    script: |
      a = -M_SQRT2 >= 0.895319 < 1234.5678 < 3 ? -1 : -3i;
      function f(b, p) {}
    expect: { variables: { a: { float: -1 } }, complete: true }
  - name: program-982
    script: |
      c = 3;
      b = GET(c, get(c, b));
      _ = ifnull(continue, true);
    expect: { variables: { _: { boolean: true }, b: { float: 0 }, c: { float: 3 } }, complete: true, diagnostics: [1402] }
  - name: program-983
    data: { b: "true" }
    script: |
      a = b;
      b = getData('b');
      function f() {
          d = evaluateData('b');
          inArray(b, evaluateSubComponentData('R', 'b'));
          return (-M_PI_4 - 1 - b) % '7';
      }
    expect: { variables: { a: { string: "b" }, b: { string: "true" } }, complete: true }
  - name: program-984
    data: { j: { "1": "a" } }
    script: "_.c\u000cc evaluateDataWithDefault /***/('j'\n,sin'1' # c\n,\u00092 )\u0009;\n= =  getData(\u000c'j'); // c\npopBack\u000c(\u000d\n_.c\u0009)"
    expect: { status: rejected }
  - name: program-985
    script: |
      b = [string(false)];
      d = {5.6984, M_SQRT2};
    expect: { variables: { b: { strings: ["0"] }, d: { vector2f: [5.6984, 1.4142135] } }, complete: true }
  - name: program-986
    script: "parameter.a= # c\n0 ;c // c\n= atan2\u000d\n( /* c */ true // c\n?\u00091e10 // c\n:\u000c2147483520 , // c\nceil // c\n( //\u000d0\u0009, # c\n0)) /* c */ "
    expect: { variables: { c: { float: 1.5707964 } }, complete: true, diagnostics: [3501] }
  - name: program-987
    script: "for /* c */ ( /* c */ _.round1= # c\n0 //\u000d; _.round1 <\n1 /* c */ &&  (false // c\n);  _.round1=\u000c_.round1\u000d\n+\u00091 # c\n)popBack\u000d\n(\u000c0i\u0009) //\u000d;"
    expect: { complete: true }
  - name: program-989
    script: "if (a) if (a) object.a = xFromVector ( 3 ) ; "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-990
    script: |
      c = [true || false, 10 < M_LN2, 'abc' | 7i | 1 | 1i, getDockPosition()];
      c = SIN(3.709609e2);
      a = [stringToArray(' [ 0.1,0.1 ] '), false];
      b = sin((c));
      b = getDockPosition();
      a = getDockPosition();
      a = 100i;
      a = 1.17549435e-38;
    expect: { variables: { a: { float: 1.1754944e-38 }, b: { vector3f: [0, 0, 0] }, c: { float: 0.25028428 } }, complete: true, diagnostics: [1101] }
  - name: program-991
    script: |
      d = evaluateData();
      b = {0.5, tan('b'), evaluateSubComponentDataWithDefault('T', 'ää')};
      like({1e-45, -2}, '%');
      c = evaluateSubComponentDataWithDefault('T', evaluateSubComponentDataWithDefault('R', Vector3f{b, 1.0001, 'p'}, Vector2f{1, 90.9167}));
      function f(q) {
          a = b;
          if (true) xFromVector({7, q, b}); else {
              a = evaluateSubComponentDataWithDefault('S', d);
              nan = getSubComponentDataOrNull('S');
          }
      }
      continue = xFromVector(Vector2f{6.93367, 2.9999999});
    expect: { variables: { b: { vector3f: [0.5, 0, 0] }, c: { vector2f: [1, 90.9167] }, continue: { float: 6.93367 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1201, 1203, 1304, 1201, 1201, 1203, 1203] }
    kernel-2.111: { variables: { b: { vector3f: [0.5, 0, 0] }, c: { vector2f: [1, 90.9167] }, continue: { float: 6.93367 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1201, 1203, 1304, 1201, 1201] }
  - name: program-992
    script: |
      d = 1;
      self = zFromVector((0));
    expect: { variables: { d: { float: 1 }, self: { float: 0 } }, complete: true }
  - name: program-993
    data: { k: 1.00001, "": true }
    script: "a=evaluateDataOrNull\u000d\n(  '') # c\n;c /* c */ = # c\nevaluatedata( 'k' /* c */ ) //\u000d;"
    expect: { variables: { a: { type: "null" }, c: { float: 1.00001 } }, complete: true }
    kernel-2.111: { variables: { a: { boolean: true }, c: { float: 1.00001 } }, complete: true }
  - name: program-994
    script: "self.b M_LN2\u000c[0.125 /***/, /* c */ 0.125 /-\u000c2*0i /***/] //\u000d; _.c=100 *\u0009_.b*\u000d\n( /* c */ = // c\n) // c\n;\u000cd= # c\nREMOVEAT //\u000d( /* c */ self.b //\u000d, /* c */ 1i /* c */ ,\u000d\na # c\n); /***/"
    expect: { status: rejected }
  - name: program-995
    script: |
      function f() {}
    expect: { complete: true }
  - name: program-996
    script: |
      c = yFromVector(2.3592054e-28);
      c = 'abc' ? c : false % b | 3i | c;
    expect: { status: aborted }
  - name: program-997
    script: |
      for (_.round1 = 0i; _.round1 <= 2; _.round1 = _.round1 + 1) {
          for (_.round2 = 0; _.round2 <= 0; _.round2++) a = pow(INDEXOF(2.5, 1), Vector3f{'a:b:c', 0i, 7.97088});
          c = false;
      }
    expect: { variables: { a: { float: 1 }, c: { boolean: false } }, complete: true, diagnostics: [1402, 1203, 1103, 1402, 1203, 1103, 1402, 1203, 1103] }
  - name: program-998
    script: |
      b = [0i];
      a = evaluateDataOrNull();
      for (_.round1 = 0i; _.round1 < 3; _.round1++) {}
      c = getDataWithDefault((a));
    expect: { variables: { a: { type: "null" }, b: { integers: [0] }, c: { type: "null" } }, complete: true }
  - name: program-999
    script: "a =[ - M_SQRT1_2 - ; - 2147483648 , 2147483648 , 0.1 *'b' ] 2i ; "
    expect: { status: rejected }
