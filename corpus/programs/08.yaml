section: corpus
source: generated
cases:
  - name: program-2000
    script: |
      a = [getDataWithDefault(-2), evaluateData(), getDataWithDefault([0, '1.00', 0])];
      if (evaluateData()) {
          function f(q) {
              a = [];
              return 3;
          }
      }
      function g(r, r, q) {}
    expect: { variables: { a: { floats: [-2, 0, 0] } }, complete: true, diagnostics: [1308, 1103, 1103, 1308, 1101] }
  - name: program-2001
    script: "b=0 # c\n;_.a =-\u000d\n1E+2 /* c */ ; "
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-2002
    script: |
      d = [1i];
      d = pow(1.5, evaluateSubComponentData('S'));
      d = -((true ? true : false ? false : false) ? getDockPositionRelativeToParentDock() : (d));
      set(7i, 1, (true || true || true));
      set([!1, EVALUATESUBCOMPONENTDATA('S'), +1e20], 0i, 'infinity' + 100 | d);
      a = [];
      get(a, 'inf');
    expect: { variables: { a: { floats: [] }, d: { float: -1 } }, complete: true, diagnostics: [1201, 1103, 1102, 1404] }
  - name: program-2003
    script: |
      M_PI = [];
      insert(M_PI, 0, atan(-M_PI_2), [evaluateSubComponentDataOrNull('R'), -1.00001 | '-0' | 88.8]);
      removeat(M_PI, 3, evaluateSubComponentDataOrNull('T'));
      if (false) {
          true;
      }
      a = get(M_PI, 1);
      self.a = [0.144662];
      a = true;
      _.c = 1i - M_SQRT2 + 0.5;
    expect: { variables: { M_PI: { floats: [] }, a: { boolean: true } }, complete: true, diagnostics: [1404, 1201, 1102, 1404, 1404] }
  - name: program-2004
    script: "_.c_.c= ! ( | 0i | 012.5 - 3 ) ; "
    expect: { status: rejected }
  - name: program-2005
    script: |
      c = 0i;
      d = ['abc', 'aaa', 'a:b:c'];
      setEnabled('grain', false);
    expect: { variables: { c: { integer: 0 }, d: { strings: ["abc", "aaa", "a:b:c"] } }, complete: true }
  - name: program-2006
    script: "a /* c */ =\ngetData(\u000c) /***/;\u000d\n"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2007
    data: { j: "d", k: {  }, b: 1.00001 }
    script: |
      object.a = 0i;
      c = 3;
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-2008
    script: |
      continue = 46341i != "Hello" != size('abc') == 7 + 0.94456 ? evaluateSubComponentDataWithDefault('S', (0.5)) : getComponentProperty('grain') ? false ? getDataOrNull() : 1 ? getDataOrNull() : -3 : d;
      d = getDataOrNull();
      a = [true, true];
      d = false;
    expect: { variables: { a: { booleans: [true, true] }, continue: { string: "d" }, d: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-2009
    profile: kernel
    script: "b # c\n= # c\n[007 // c\n,\u000c2i // c\n]\n; // c\n_.b # c\n= evaluateSubComponentDataWithDefault( // c\n'S'\u000c, /***/1e20) /***/;get ( # c\nb // c\n,  [  _.b /***/, # c\nb /***/, //\u000d]) # c\n;\u000c"
    expect: { status: rejected }
  - name: program-2010
    profile: kernel
    script: |
      c = 2i;
      c = log10(getDockPositionRelativeToParentDock());
      d = '#\\' | 2;
    expect: { variables: { c: { float: -.inf }, d: { string: "#\\\\2.00" } }, complete: true, diagnostics: [1103] }
  - name: program-2011
    data: { b: [{  }], j: "a:b" }
    script: |
      object.a = 1;
    expect: { complete: true }
  - name: program-2012
    data: { "0": "-inf", k: {  } }
    script: "d=\u0009true "
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2013
    data: { j: "c", "0": 1e+19 }
    script: |
      c = getData('j');
      insert(c, -c ? c ? "aaa" : 'a:b' ? c.j : c : a.b ? c % c.j : c, acos(c + 'Hello' + c | 'x,y'));
      a = c;
      d = -7i;
      if (evaluateSubComponentData('R', '0')) {
          null = evaluateSubComponentData('T', 'j');
      }
      self.self = getData(010i);
      a = a;
    expect: { variables: { a: { string: "c" }, c: { string: "c" }, d: { integer: -7 }, self: { type: "null" } }, complete: true, diagnostics: [1402, 1201, 1101, 1308] }
  - name: program-2014
    script: "b = getObjectProperty ( ) , false ===; _.b = true "
    expect: { status: rejected }
  - name: program-2015
    profile: kernel
    script: "a /***/=tan\n( // c\ngetDockPositionRelativeToParentDock\u0009(\u000d\n)\u000d\n);"
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2016
    data: { "1": { b: "a:b" }, j: null }
    script: |
      _.c = 010i;
      _.a = +'aaa';
      function f() {}
    expect: { complete: true }
  - name: program-2017
    script: |
      a = (getDataWithDefault(1i)) ? 3i : getDataWithDefault('////');
      object.a = 2;
      nan = object.a;
    expect: { variables: { a: { integer: 3 }, nan: { float: 2 } }, complete: true }
  - name: program-2018
    script: |
      a = [_.a - 0.121965, indexOf('TRUE', 2)];
      setBoxForMeasurement({M_LOG2E, 0 | -0.1 - -M_PI - 'inf', -0}, Vector3f{a++, (_.c), 1234.5678});
      c = 100i;
    expect: { variables: { a: { floats: [-0.121965, -1] }, c: { integer: 100 } }, complete: true, diagnostics: [1103, 1402, 1103, 1103, 1203] }
  - name: program-2019
    script: "b = ( isVisible ( 'c' ) ) ; setBoxForMeasurement ( Vector3f { evaluateSubComponentDataOrNull ( 'S' ) , 'ab' , b } , { 0e0 , 7i , $ b } ) ; function f ( q , q ) { return 'ab' ;( } "
    expect: { status: rejected }
  - name: program-2020
    script: |
      _.b = evaluateData();
      a = [2];
    expect: { variables: { a: { floats: [2] } }, complete: true, diagnostics: [1308] }
  - name: program-2021
    script: "d= # c\n'1.00' /* c */ ; # c\nb // c\n=-  1"
    expect: { variables: { b: { float: -1 }, d: { string: "1.00" } }, complete: true }
  - name: program-2022
    profile: kernel
    script: |
      floor(getDataOrNull(), 2147483648i - 605.788 - (M_SQRT1_2) | (4.3014145e-33 + 7.56783));
      parameter.a = getComponentProperty('b', 0) ? inArray(3, [2, 2, 3i]) : (7i === false == 'ab') === 2.1117187e0 == (true ? 'a:b' : 'a:b' ? 'a b' : 'Hello') != ('Hello');
      b = 16777217i;
      b = -2147483648i;
      _.c = (self.a);
      setboxformeasurement(Vector3f{010i / 7, 2147483520, 0.388893}, Vector3f{0e0, self.b, 0i});
    expect: { status: rejected }
  - name: program-2023
    script: |
      e = [{10, false}, {-4.01133, 0.5}];
      self = [Library.f('a', 'a%'), (a), --734.563];
      requestDockItem('a', Vector3f{M_1_PI, a, b});
    expect: { variables: { e: { type: array, element: vector2f, text: "[{10.00,0.00},{-4.01,0.50}]" }, self: { floats: [0, 0, 734.563] } }, complete: true, diagnostics: [1201, 1103, 1103, 1203, 1203] }
  - name: program-2024
    data: { "": "d", "k.j": 1e+50 }
    script: "size = evaluateDataWithDefault ( '' , 2 $ ) ; a = 0.457103 ; "
    expect: { status: rejected }
  - name: program-2025
    script: |
      a = stringToArray("{2147483648,3,1234.5678}");
      a++;
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1301, 1103] }
  - name: program-2026
    script: |
      a = [-d];
      pushBack([-1.5 % M_PI_2, 1], [true, c, true, false]);
    expect: { variables: { a: { floats: [-0.0] } }, complete: true, diagnostics: [1103] }
  - name: program-2027
    script: |
      c = 1;
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-2028
    script: |
      object.a = 1;
      if (false) {
          for (_.round1 = 0; _.round1 < 0; ) d = ('inf38fE(');
          self.a = object.a;
      } else {
          d = false;
      }
    expect: { status: aborted }
  - name: program-2029
    data: { "k.j": "ab", "0": "* " }
    script: "a = ifnull ( c , GETSUBCOMPONENTDATAORNULL ( 'S' , '0' ) ) b = [ 'abc' , a]; b =a "
    expect: { status: rejected }
  - name: program-2030
    script: "c # c\n= # c\n[getComponentProperty\u0009( //\u000d'b', 0 /* c */ ) , getComponentProperty //\u000d(\u000d\n't:oak' /***/) , getComponentProperty //\u000d( 'a' /***/,\u00090\n)\u000d\n]; // c\nif // c\n( /* c */ getComponentProperty /***/( # c\n'unit'\u000d\n,\u000c0\n) //\u000d) {\u000cd // c\n=\u00092\n; insert\u0009(  c, /***/b,\u000c{ /***/M_2_PI /***/, // c\nb // c\n,b /***/} /***/,\u000c[ # c\n-0.1\u0009,\u000d\n100i\u000c] , // c\na /* c */ );\n}  c # c\n='ab'\u000c;  parent.a // c\n=\nM_PI //\u000d;"
    expect: { variables: { c: { string: "ab" } }, complete: true, diagnostics: [3501] }
  - name: program-2031
    script: |
      a = getSubComponentData('T');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2032
    data: { b: "removeAt(d, a.j)", j: "false" }
    script: |
      self.a = getSubComponentData('R', 'j');
      self.self = false;
      _.b = getsubcomponentdata('T', 'j');
    expect: { variables: { a: { type: "null" }, self: { boolean: false } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-2033
    data: { "0": [] }
    script: "c //\u000d= /* c */ [ # c\n]\u000c;  insert  ( //\u000dc //\u000d, // c\n1i, false /* c */ ?c.b\u000c:c\u0009)\u0009; b  ='äa.b'\u000c"
    expect: { variables: { b: { string: "äa.b" }, c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-2034
    data: { "0": 1.5, k: [3000000000, "c", 100], "1": "äöa\\nb" }
    script: "c = [ + 1.5 ] ; for ( round1= 0 ; round1 <= 2 ; round1 ++ ) { for ( round2 = 0 ; round2 < 2 ; round2 ++ ) { c.j = exp ( round2.j ) ; } a =1. round1.k ; } "
    expect: { status: rejected }
  - name: program-2035
    script: "b\u0009= [2\u0009, 3\u000c, # c\n3,\u000c0\u000c];  get(\u000cb // c\n,\u000c7i\u0009) /* c */ ;\u000d\nd\u000c= /* c */ -1 // c\n% 2* // c\n'abc' / // c\n80.0683\u000d\n;\u000c"
    expect: { variables: { b: { floats: [2, 3, 3, 0] }, d: { float: -0.0 } }, complete: true, diagnostics: [1404, 1103] }
  - name: program-2036
    script: |
      self.b = (3) <= 7 >= -0.125 >= 0.5;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-2037
    script: "_.b /***/= //\u000d[\u000d\n3 # c\n,0i  ]\u000c; /* c */ d = (  -\u0009'a\\nb ' # c\n);_.c\u000d\n= // c\n7i /* c */ ;_.b /* c */ = true\u000d\n;  a\u000c= [\u0009_.b\n+  7i /* c */ , //\u000d( /* c */ - 9.97975 ) # c\n, // c\n11.8878 //\u000d] //\u000d;"
    expect: { variables: { a: { floats: [8, -9.97975, 11.8878] }, d: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-2038
    data: { j: { k: { j: "ab", k: "[popBack(a), c]" } } }
    script: |
      a = getDataOrNull('j', 'k', 'j');
      b = a++;
    expect: { variables: { a: { string: "ab" }, b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2039
    data: { k: 1.00001, "k.j": 1.5 }
    script: "a /* c */ =  getDataOrNull(\u0009false); /* c */ function f\u000c(\u0009) { a //\u000d=\u000c!(getData('k.j'\u0009++ /***/) // c\n? //\u000da /***/:\u000d\na.j // c\n)\u000c; return /* c */ [\u0009a\u000d\n,\u000d\n'a' # c\n] ;\u0009} /* c */ function\ng\u0009( a\u000c, r) /***/{ removeAt(\u000cr,\n3i\u0009,[ // c\n' 1', //\u000da.b  , //\u000d0.125 //\u000d] );return # c\nr // c\n; }  "
    expect: { status: rejected }
  - name: program-2040
    script: |
      d = [];
      b = 'abc';
    expect: { variables: { b: { string: "abc" }, d: { floats: [] } }, complete: true }
  - name: program-2041
    data: { b: "d" }
    script: |
      c = [log(3), M_LOG2E / 2147483520];
      b = c.b;
    expect: { variables: { b: { string: "c.b" }, c: { floats: [1.0986123, 6.718073e-10] } }, complete: true, diagnostics: [1108] }
  - name: program-2042
    data: { "1": 16777217, k: { "1": ["--M_SQRT2"], k: { j: 1.5, b: "b.k" }, b: "b.k || c || M_2_SQRTPI < c" } }
    script: |
      c = 6.3595674e-30;
      c = true;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-2043
    data: { "1": [-3000000000] }
    script: |
      c = [!false, true];
    expect: { variables: { c: { booleans: [true, true] } }, complete: true }
  - name: program-2044
    script: "b = [ getEnvironmentProperty ( 'grain' ) , '$' ] ; c = [ b | true | b ] ; removeAt ( b , '[1.00]' ) , "
    expect: { status: rejected }
  - name: program-2045
    script: |
      a = 'aaa';
    expect: { variables: { a: { string: "aaa" } }, complete: true }
  - name: program-2046
    data: { "1": -0.25 }
    script: "b\u000c= evaluateDataOrNull # c\n(\u000c'1')"
    expect: { variables: { b: { float: -0.25 } }, complete: true }
  - name: program-2047
    script: |
      setnull(shop:black);
    expect: { complete: true }
  - name: program-2048
    profile: kernel
    data: { j: -5 }
    script: |
      b = getSubComponentDataWithDefault('S', 'j', (nan));
      if (evaluateDataWithDefault('j', b)) {
          c = 1.0001;
          d = EVALUATEDATA('j');
          [b, b, 7i];
      }
    expect: { variables: { b: { string: "nan" }, c: { float: 1.0001 }, d: { integer: -5 } }, complete: true, diagnostics: [1201, 1102, 1102] }
  - name: program-2049
    script: "; = true size "
    expect: { status: rejected }
  - name: program-2050
    data: { b: "[d ? a : '', getObjectProperty('')]" }
    script: |
      d = 7i;
      size = getAbsolutePosition();
    expect: { variables: { d: { integer: 7 }, size: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-2051
    script: "a= // c\n[ /***/] /* c */ ;if\u0009( a // c\n)\u000d\n{\nc= //\u000d'{1.00,2.00}' /* c */ ; b= /* c */ 7i  | /***/-\u000c0i ; /* c */ b =b\u000d\n; /***/} /***/popBack // c\n( /* c */ a // c\n) /* c */ "
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1101, 1405] }
  - name: program-2052
    script: "c\u0009=\u000d\n[ // c\n2.5 // c\n/ 69.2975,\n0 // c\n]; /***/c  = /* c */ atan( /* c */ 80.3695 //\u000d);a = /***/100i\u000c;  "
    expect: { variables: { a: { integer: 100 }, c: { float: 1.5583545 } }, complete: true }
  - name: program-2053
    script: |
      d = [ifnull(100i, 16777217i), ifnull(self.b, 100i), 2i];
      setBoxForMeasurement({0.668563, 10, 10});
      function f() {
          d = M_1_PI;
          _.c = '1e40';
      }
      function g(a) {
          set(a, a, a);
          self.a = a;
          return 0.1;
      }
    expect: { variables: { d: { integers: [100, 100, 2] } }, complete: true }
  - name: program-2054
    script: "b = [ getObjectProperty ( 'b' , [3i , 0 + ] ) ] ; function f ( b , b ) { a = [ b , 100i , 100i , b ] ; return b ; } "
    expect: { status: rejected }
  - name: program-2055
    data: { j: [], k: null }
    script: |
      if (!2) {
          _.b = 2;
          evaluateDataWithDefault('j', self.b);
          parameter.a = 0;
      } else {}
    expect: { complete: true }
  - name: program-2056
    script: "self.a /* c */ = [ /* c */ 2\u000d\n] //\u000d;\nif  (\u000c2.5\u000c) /***/{ # c\nremoveAt( self.a /***/,2\u0009) # c\n;\u000cself.b\u0009=\u0009evaluateDataWithDefault(\u000c['a b'  , ( //\u000d3) // c\n,\u0009'1e',M_1_PI /***/]\u0009)}connection.i\u0009=\u000cfalse ; "
    expect: { variables: { a: { floats: [2] }, b: { strings: ["a b", "3.00", "1e", "0.32"] } }, complete: true, diagnostics: [1404, 3501] }
  - name: program-2057
    profile: kernel
    data: { j: { b: { b: "x,y", k: "a" } } }
    script: |
      d = sin(getDockPositionRelativeToParentDock());
      a.b = getdataornull('j', 'b');
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-2058
    profile: kernel
    script: |
      d = [3 && true && false, false, evaluateDataWithDefault(-100i), false];
      if (popback(d)) evaluateDataOrNull(); else if (true) b = 7; else {
          a = d;
      }
      popBack(d);
    expect: { variables: { b: { float: 7 }, d: { booleans: [false, false] } }, complete: true }
  - name: program-2059
    script: "pushBack ( [ 'a b' , 4.9738595e-24 * 0e0 , ; ':a::' ) ] , d ) ; function f ( a , p , q ) { d = 0 } "
    expect: { status: rejected }
  - name: program-2060
    data: { "0": "evaluateSubComponentDataOrNull ( ) || true ", j: "00. EVALUATESUBCOMPONENTDATAORNULL ( ) 'R' " }
    script: |
      d = 16777216i;
    expect: { variables: { d: { integer: 16777216 } }, complete: true }
  - name: program-2061
    script: |
      a = [':a::' | 2i | 3];
      a = false && true ? 'aaa' : '1i' ? ':a::' : 'a:b:c';
      b = true;
    expect: { variables: { a: { string: ":a::" }, b: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-2062
    script: |
      a = false;
      b = -3;
      b = a;
      a = getSubComponentDataWithDefault('R', 3i) == '\"' == ceil([7 + b - a | 5.883287e-12, 100i], 0) == (true && GETSUBCOMPONENTDATAWITHDEFAULT('R', "a b"));
      b = false;
    expect: { variables: { a: { boolean: false }, b: { boolean: false } }, complete: true, diagnostics: [1201, 1102, 1103, 1201, 1101] }
  - name: program-2063
    data: { j: 0, b: { k: "EVALUATEDATAORNULL() != _.a", j: 1.00001, "0": -5 }, "0": ["evaluateDataOrNull()", "c | (a)"] }
    script: "for /***/(_.round1\u000d\n= // c\n0i\u000c; //\u000d_.round1 /* c */ <0 // c\n; _.round1  ++ ) # c\n{evaluateSubComponentDataWithDefault  ( // c\n'T' /***/,\u000d\n'b' # c\n,'k',  _.round1.b /***/); for /***/( // c\n_.round2 /***/= //\u000d0 # c\n;\n_.round2 /* c */ < //\u000d1; //\u000d_.round2 # c\n++ // c\n)\u000d\n{ // c\nb\u000c= // c\nevaluateDataOrNull\u000d\n( // c\n- 2.5 + //\u000d0i\n) /***/;zFromVector(  {-\u000c3.9045037e35 # c\n,  object.a /***/,\nb\u000d\n}\u000d\n) //\u000d;}  function //\u000df ( // c\nr\u0009,r\u000d\n, r //\u000d)\u0009{ }\u0009}"
    expect: { complete: true }
  - name: program-2064
    script: "c = 1i ; object.a while = [ - 1i , other.a + 100 ( self.b ] ; "
    expect: { status: rejected }
  - name: program-2065
    data: { "k.j": [true, false], "1": true, k: { j: 1e+50, b: 3000000000, k: "0" } }
    script: "d= // c\n[\n(0\u000c) /***/]\u0009;if /***/(false /***/) //\u000dfunction f /***/( r # c\n, /* c */ q  , # c\np) /***/{ // c\nreturn'TRUE' //\u000d; // c\n}'a:b'  |1\n|d.b  |\u00090i  != # c\n7i # c\n==3 //\u000d; /* c */ d.j\n=[d\u0009, false\n?  d  :d?\u0009d /* c */ : /* c */ d] ;\nc # c\n='-1' "
    expect: { variables: { c: { string: "-1" }, d: { floats: [0] } }, complete: true, diagnostics: [1108, 1102, 1103, 1101, 1103, 3501] }
  - name: program-2066
    script: |
      b = [0, 0];
      removeAt(b, activeGroupInView());
    expect: { variables: { b: { floats: [0] } }, complete: true }
  - name: program-2068
    script: |
      d = [-2, 'E)0x' | "+1" | -4.1256455e30 | 100i];
      d = false != !3 | getSubComponentData('S') + 007 != (true && false ? d : d ? false ? d : d : (false ? d : d)) == false;
      c = 7i;
    expect: { variables: { c: { integer: 7 }, d: { boolean: false } }, complete: true, diagnostics: [1201, 1103, 1101] }
  - name: program-2069
    data: { j: false }
    script: "other.a = [ evaluateDataOrNull ( 'j' ) , ( 6.61629 ), 3 , evaluateDataWithDefault ( 'j' , 2147483648i ) ] ; b = 0.125 ; c 3 "
    expect: { status: rejected }
  - name: program-2070
    script: |
      c = atan(0.99599);
    expect: { variables: { c: { float: 0.78338915 } }, complete: true }
  - name: program-2071
    script: |
      d = [pow(M_PI_2, 7), 3i * M_PI_4 / 0.125];
      setEnabled('catalogId', true);
    expect: { variables: { d: { floats: [23.596045, 18.849556] } }, complete: true }
  - name: program-2072
    script: |
      d = [1234.5678 / 100, 0, atan2(1e-30, 10), M_LOG10E % 2 % 5i / 3.4028235e38];
      c = getEnvironmentProperty('unit');
      a = c;
      a = [1234.5678, 2.9324361e-18, 3];
    expect: { variables: { a: { floats: [1234.5677, 2.9324361e-18, 3] }, c: { string: "cm" }, d: { floats: [12.345677, 0, 1.0e-31, 0] } }, complete: true }
  - name: program-2073
    script: "b /* c */ =[ /***/+ //\u000d'ab' // c\n, stringToVector3f\n( //\u000d'[10,,]'  ), // c\nevaluateData # c\n( /***/) /***/] /***/;set ( //\u000db\u000c,  0 //\u000d,  1)\n;"
    expect: { variables: { b: { strings: ["1.00", "null", "null"] } }, complete: true, diagnostics: [1301, 1308] }
  - name: program-2074
    script: "setBoxForMeasurement ( { indexOf( false , [ ] ) , , 3 , a } ) ; c = 10 ; "
    expect: { status: rejected }
  - name: program-2075
    script: |
      round('abc', evaluatedatawithdefault("a:b:c"));
    expect: { complete: true, diagnostics: [1103, 1102] }
  - name: program-2076
    script: |
      evaluateSubComponentDataOrNull('T');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-2077
    data: { j: "c", "": 1e+19, k: true }
    script: "a = 100i;\nc = true;\nb = '\u2028';\n"
    expect: { variables: { a: { integer: 100 }, b: { string: "\u2028" }, c: { boolean: true } }, complete: true }
  - name: program-2078
    script: "d // c\n=( ( # c\nevaluateSubComponentData //\u000d(\u0009'S'))\n)\n;a // c\n=  2147483648i /* c */ ; /***/"
    expect: { variables: { a: { integer: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1310, 1201] }
  - name: program-2079
    script: "d\n= //\u000d]\u0009[false // c\n||true # c\n||false, # c\nfalse\u000c?\u0009- # c\n0i:  1i # c\n?\u000d\nif (a)\n- // c\n2i\u000d\n:\u00091i // c\n,getComponentProperty /* c */ (  'externalId' // c\n, /* c */ b\u000c=\u00092i # c\n)]get // c\n( d\u0009, 010i\u000d\n); //\u000d"
    expect: { status: rejected }
  - name: program-2080
    script: |
      a = '45';
      if (false) {
          b = ifnull(c, 'nan') ? 0.125 : 7i ? tanh(100) / (2.2443403e33 * M_LN2) : getDockPositionRelativeToParentDock();
          d = ifnull(_.c, (getSubComponentDataOrNull('R', 1)));
      } else {
          d = -3;
          object.a = (d != false == false) ? getDockPositionRelativeToParentDock() : getSubComponentDataOrNull('S') ? a : 'inf9pf)';
          _.a = 'nan)25';
      }
      self.a = {3, 1.5};
      self.b = 1;
      d = false;
    expect: { variables: { a: { vector2f: [3, 1.5] }, b: { float: 1 }, d: { boolean: false } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-2081
    script: |
      function f(b) {
          continue = (2147483648i);
      }
    expect: { complete: true, diagnostics: [1310] }
  - name: program-2082
    script: "c\u0009=[ //\u000d] // c\n;b\u000c= (\u000d\ntrue\u000c)"
    expect: { variables: { b: { boolean: true }, c: { floats: [] } }, complete: true }
  - name: program-2083
    script: |
      c = ('a:b');
    expect: { variables: { c: { string: "a:b" } }, complete: true }
  - name: program-2084
    script: "a\u000d\n= // c\n2i\u0009c\u0009;\u000cc\u000c=a\u000d\n++ /* c */ "
    expect: { status: rejected }
  - name: program-2085
    data: { b: null, j: 2 }
    script: |
      b = getDataWithDefault('j', 'b');
      b.b = b ? b.j : b ? b.k : b.k;
      b = b;
    expect: { variables: { b: { integer: 2 } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-2086
    profile: kernel
    script: "getDockPositionRelativeToParentDock /* c */ ( /***/);"
    expect: { complete: true }
  - name: program-2087
    profile: kernel
    script: "b\u000d\n=[\n'a b'\u000d\n, ! # c\n'TRUE',getObjectProperty\u000c( 'a' )]\u000d\n;\u000cd\n=\n7i\u000d\n;log10\u000c(\u000c1.863324e-2 // c\n)  ;\u0009get( # c\n[3i /* c */ ,65.787\u0009, /* c */ 3.4028236e38 /***/,\u00090.66847 ]\n,\n_.a /* c */ )\u000c;  _.b\u0009=d; /***/ISENABLED //\u000d('unit' /* c */ ) /***/;\u000d\n"
    expect: { variables: { b: { strings: ["a b", "0", "null"] }, d: { integer: 7 } }, complete: true, diagnostics: [1309] }
  - name: program-2088
    script: |
      b = isnull(c);
      b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-2089
    script: "b // c\n=\n[ # c\n6.521575e-23 /* c */ /'\\'a.b'\u0009, //\u000d(\u0009/\u000c7i ,\u000cpow M_1_PI /* c */ M_E\u000d\n,\u000d\n2147483648i )\n, //\u000d0.46437];popBack ( /***/2147483647i\u000c) /***/; // c\n"
    expect: { status: rejected }
  - name: program-2090
    script: |
      function f(a, q, p) {
          a = sin(tan(round(10, a)));
          function f(p, b) {
              a = p;
              return evaluateSubComponentDataOrNull('R', b) ? p + 2.5 + 0 - q : b - M_LOG2E ? atan2(b, 100i) : sin(535.655);
          }
      }
      sin(M_LOG2E);
    expect: { complete: true, diagnostics: [1330] }
  - name: program-2091
    script: |
      yFromVector({1E+2, 0.588692});
    expect: { complete: true }
  - name: program-2092
    script: |
      '0x10';
    expect: { complete: true }
  - name: program-2093
    script: |
      self.a = 3i;
      setBoxForMeasurement(Vector3f{length([1234.5678, 7i, 0]), yFromVector(3), +3}, {-10, xFromVector(Vector2f{2.5, 1i}), (self.a)});
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-2094
    script: "continue = [ 0 | \"Hello\" ) getObjectProperty ( 'b' , , false ] ; ; "
    expect: { status: rejected }
  - name: program-2095
    profile: kernel
    script: |
      d = 2;
      c = [(false), d];
      c = d / (2i);
    expect: { variables: { c: { float: 1 }, d: { float: 2 } }, complete: true }
  - name: program-2096
    profile: kernel
    data: { b: "-3i", j: true }
    script: |
      a = 010i;
      a.b = [a.k, M_PI, 3.468057e15];
    expect: { variables: { a: { integer: 10 } }, complete: true, diagnostics: [1108, 1103, 3501] }
  - name: program-2097
    script: "c //\u000d=\u000c+ 0.711319 /***/"
    expect: { variables: { c: { float: 0.711319 } }, complete: true }
  - name: program-2098
    script: |
      function f(r, b, r) {
          a = r;
          evaluateData();
      }
    expect: { complete: true }
  - name: program-2099
    data: { "": [0], k: "d", b: { b: 3000000000 } }
    script: "d  = //\u000d'b'\n( evaluateDataWithDefault /* c */ ,\u0009'b'  , /***/'nan01-') //\u000d;\u000d\nsetEnabled # c\n(  'grain' // c\n, # c\nd) # c\n;"
    expect: { status: rejected }
  - name: program-2100
    data: { "": "getposition()", k: { b: { k: "getPosition()" }, j: { b: "c" }, k: "yFromVector(c)" }, "k.j": "[a.k == b, evaluateSubComponentData('S'), 100i]" }
    script: "_.a\u000d\n= evaluateSubComponentData\u000d\n(  'S'\n, /***/'k'\n,\n'k'\n) /* c */ ; for\u000c(  round1=0 ;round1 // c\n<=\u000d\n0 //\u000d;round1 //\u000d++) # c\n{ /* c */ d\u0009=\u000d\n_.a\u0009;_.b=  _.c }"
    expect: { variables: { d: { type: "null" }, round1: { float: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-2101
    script: |
      parameter.a = evaluateDataOrNull();
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2102
    data: { b: 100, "0": "b.j" }
    script: |
      c = 3i;
      a = (c.k - evaluateSubComponentDataWithDefault('T', 'b', false)) | a * 'ä' % 2 % '7';
    expect: { variables: { a: { string: "0.000" }, c: { integer: 3 } }, complete: true, diagnostics: [1108, 1103, 1201, 1103, 1103] }
  - name: program-2103
    script: |
      if (isVisible('catalogId')) {
          setEnabled('externalId', -1i);
      }
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2104
    script: "setVisible 1i ( 't:oak' , false ) "
    expect: { status: rejected }
  - name: program-2105
    data: { j: "c.k", k: "2i" }
    script: "d /***/=\u000d\ngetDataWithDefault\u0009('j' // c\n, 100i\u000d\n% /***/5i /***// //\u000d- 3 /* c */ *0.5 // c\n); /* c */ function\u000d\nf(b //\u000d,  q) { b //\u000d=-evaluateDataOrNull(\u000c'j' /* c */ ) // c\n;c\u000c=  q /***/}"
    expect: { variables: { d: { string: "c.k" } }, complete: true }
  - name: program-2106
    script: |
      size('Hello');
      _.a = !isEnabled('b');
    expect: { complete: true }
  - name: program-2107
    script: |
      a.b = [0.125 | 1, 3, intersection(3i, 3i), (7)];
      self.self = false;
    expect: { variables: { self: { boolean: false } }, complete: true, diagnostics: [1402, 1402, 3501] }
  - name: program-2108
    data: { b: 1 }
    script: |
      self.a = getData('b');
      if (evaluateDataWithDefault('b', self.a)) {
          insert(self.a, self.a, 'a:b' - self.a, 1);
          self.a.k = -1i;
      } else if (self.a) {
          self.a.k = self.a;
          b = evaluateData('b');
      }
      insert(self.a, self.a.k, 0, [false], []);
      b = _.c;
      self.a = 2.5;
      self.a.b = [];
      shop:black = false;
    expect: { variables: { a: { float: 2.5 }, b: { string: "_.c" }, "shop:black": { boolean: false } }, complete: true, diagnostics: [1402, 3501, 1402, 3501] }
  - name: program-2109
    script: "d = evaluateSubComponentDataWithDefault ( ) , isEnabled ( 't:oak' 'T' ; b = d "
    expect: { status: rejected }
  - name: program-2110
    data: { j: false }
    script: |
      _.a = 0;
    expect: { complete: true }
  - name: program-2111
    script: |
      cos(4294967296);
    expect: { complete: true }
  - name: program-2112
    script: "function f( # c\nr,\np\u0009) # c\n{ /***/setnull  ( //\u000dd # c\n) //\u000d; /* c */ return /***/Vector2f  { # c\n-\u000c0.64513 ,\u00093 /* c */ } /* c */ ; //\u000d} /* c */ "
    expect: { complete: true }
  - name: program-2113
    script: |
      if (88.8 >= 1.5 * M_E) {
          _.a = '.5';
          setVisible('language', false);
      } else {
          ;
          setEnabled('t:oak', false);
      }
    expect: { complete: true }
  - name: program-2114
    script: "if ( false == getDataWithDefault ( 100i ) ) { } else if ( getDataWithDefault ( 0 ) ) getDataWithDefault ( 2 ) ; ä else if ( continue true ) { a = 0i ; b = b } "
    expect: { status: rejected }
  - name: program-2115
    profile: kernel
    script: "_.a =[ _.a.k] //\u000d; /***/self.a /* c */ =\n[ 100i| /***/2.9193058e35\u000d\n| // c\n3 /***/,0.99999 # c\n] //\u000d; _.b=\n[ M_LN2 , - // c\n0i, # c\nM_PI_4 ] // c\n"
    expect: { variables: { a: { strings: ["100291930584309384547972854710011953152.003.00", "1.00"] } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-2116
    script: |
      a = ifnull(b, 0i);
      d = 7i;
      c = 100i;
    expect: { variables: { a: { integer: 0 }, c: { integer: 100 }, d: { integer: 7 } }, complete: true }
  - name: program-2117
    script: |
      object.a = ['ab', object.a ? a : self.b ? _.b : '', 'x,y'];
      atan2(b, 0.1);
    expect: { complete: true, diagnostics: [1101, 1101, 1103] }
  - name: program-2118
    script: |
      _.a = [0.99999];
      d = 010i;
    expect: { variables: { d: { integer: 10 } }, complete: true }
  - name: program-2119
    script: "b = [ 0 , 0.518876 , getDockPosition ( )] ; d ( = b ; removeAt ( [ 1 , 'a b' , b ] / - 3i , 1i ) ; "
    expect: { status: rejected }
  - name: program-2120
    script: "self.b\u000c=\u000c[ ] # c\n; /***/continue //\u000d=\u0009'aaa'\u000c;\u0009"
    expect: { variables: { b: { floats: [] }, continue: { string: "aaa" } }, complete: true }
  - name: program-2121
    data: { b: 3000000000, k: 0, "1": ["yFromVector(c)", true] }
    script: |
      a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2122
    script: |
      a = true || false;
      a = (3 | 1 | true) - 1234.5678 <= 100;
      b = {a, -M_1_PI, false};
      c = a;
      d = 2;
    expect: { variables: { a: { boolean: true }, b: { vector3f: [1, -0.31830987, 0] }, c: { boolean: true }, d: { float: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-2123
    script: |
      d = [];
      c = 3;
      getAbsolutePosition();
    expect: { variables: { c: { float: 3 }, d: { floats: [] } }, complete: true }
  - name: program-2124
    script: "c = 1i // ; c = - getAbsolutePosition ( ) ; "
    expect: { variables: { c: { integer: 1 } }, complete: true }
  - name: program-2125
    script: |
      d = [getDataOrNull(), +M_PI];
    expect: { variables: { d: { floats: [0, 3.1415927] } }, complete: true, diagnostics: [1103] }
  - name: program-2126
    script: |
      parameter.a = [3, 100, -0.195221 | 100, -1 + M_2_SQRTPI];
      _.c = 1;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2127
    script: "b # c\n=\u000d\n[\n7i /* c */ ];b\u0009=b ; /***/function //\u000df\u000d\n() {c  = 2i\u0009; } /* c */ "
    expect: { variables: { b: { integers: [7] } }, complete: true }
  - name: program-2128
    data: { b: -3000000000 }
    script: |
      a.b = 0.44502;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2129
    script: "object.a = [ ] ; for === ( _.round1 = 0i ; _.round1 <= 3; _.round1 = _.round1 + 1 ) { if =false ? object.a :'0x10' ? 'epf1inf' : '1e40' ; self.b = [ ] ; } "
    expect: { status: rejected }
  - name: program-2130
    script: "a\n=1\u000d\n; /* c */ d # c\n=  2  ; // c\nself\n=\n'\\'\\'' //\u000d;\u0009A\u000d\n=- 100i\u000c;a\u0009= Vector3f  { /***/0i\u000c,\n3 , /***/A\u0009} ;\u000c"
    expect: { variables: { A: { integer: -100 }, a: { vector3f: [0, 3, -100] }, d: { float: 2 }, self: { string: "\\'\\'" } }, complete: true }
  - name: program-2131
    script: "setEnabled('language', true);\nif (true) {\n    setVisible('', 0.129968);\n    _.c = '/*a\\nb';\n    self.a = -100i;\n} else if ('\u2028_') {} else if (true) d = true; else {\n    b = '1.5';\n}\n_.b = 0;\n_.c = false;\n_.a = 2147483647i;\nsetEnabled('c', _.c);\nb = _.a;\n"
    expect: { status: rejected }
  - name: program-2132
    script: |
      d = [16777216, 1 % 3, (2), false ? 0 : 3i];
      self.a = 'Hello';
      parent.a = 10;
      _.c = c;
    expect: { variables: { a: { string: "Hello" }, d: { floats: [16777216, 1, 2, 3] } }, complete: true, diagnostics: [3501] }
  - name: program-2133
    script: |
      setVisible('grain', !evaluateDataWithDefault(true));
    expect: { complete: true }
  - name: program-2134
    script: "('grain' # c\n1 //\u000d, /***/false  ) /* c */ "
    expect: { status: rejected }
  - name: program-2135
    script: |
      b = d | b;
    expect: { variables: { b: { string: "db" } }, complete: true }
  - name: program-2136
    script: "a // c\n=  - # c\n2i\n|4294967040+3\u0009-  1.17549435e-38\n;"
    expect: { variables: { a: { float: -24294967000 } }, complete: true }
  - name: program-2137
    script: |
      b = [sin(M_E, b = 56.8036), 0];
      insert([false], 3, false);
      for (_.round1 = 0i; _.round1 <= 2 && (true); _.round1++) {
          popBack(b, a = ['a:b:c']);
      }
      a = 3;
    expect: { variables: { a: { float: 3 }, b: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1405] }
  - name: program-2138
    script: |
      self.b = 1i;
      object.a = -0;
      _.a = false;
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-2139
    script: "requestDockItem ( 'b' , Vector3f { false ? true : M_LN10 , = getObjectProperty ( 'c' , M_2_PI ) , ZFROMVECTOR ( Vector3f { 9.42113 , 1.5 , 0.1 } ) } ) "
    expect: { status: rejected }
  - name: program-2140
    script: "_.b /* c */ = getDataWithDefault /***/( /* c */ getDataWithDefault(  0 /***/))"
    expect: { complete: true }
  - name: program-2141
    data: { j: "c", "": { k: "get(d, d - 1)" } }
    script: |
      c = [927.563, 0, -0.75039 * c];
      b = (c);
      set(c, 010i, 3 % 3.5 | c.b);
    expect: { variables: { b: { floats: [927.563, 0, -0.0] }, c: { floats: [927.563, 0, -0.0] } }, complete: true, diagnostics: [1103, 1108, 1404] }
  - name: program-2142
    data: { j: false, k: 16777217 }
    script: "a\u000c= //\u000d(\u000c( '(.'\u000c) // c\n) ;\u000d\nd # c\n=\nfalse\n; "
    expect: { variables: { a: { string: "(." }, d: { boolean: false } }, complete: true }
  - name: program-2143
    script: |
      for (round1 = 0i; round1 < 2; round1++) {
          d = getDataOrNull();
          a = (d && ' 1' == true == d && d && false) | d;
      }
      b = '.p infnan';
      b = 3.4028236e38;
    expect: { variables: { a: { string: "0null" }, b: { float: 0 }, d: { type: "null" }, round1: { integer: 2 } }, complete: true, diagnostics: [1309, 1101, 1101] }
  - name: program-2144
    script: "_.a= # c\n[ ] /***/>= //\u000d<\u000d\n; # c\nfunction /* c */ f ( //\u000dq # c\n,\u000d\np, /***/a\u000d\n) /***/{ /* c */ returnlike( b,'%' )\u0009|| /* c */ !\u000cfalse\n|| //\u000dtrue&&\u0009true; /* c */ }\u000d\nb\u0009= /***/[2i\u0009,\nc\u000c, /***/d  ] /***/; //\u000d"
    expect: { status: rejected }
  - name: program-2145
    data: { b: { k: ["+1", "d", -5] } }
    script: |
      getDataWithDefault('b', 1);
      _.a = ')EE9)';
      for (round1 = 0; round1 <= 2; round1++) {}
      _.a.k = evaluateDataWithDefault('b', _.a.b, 0, true, -3);
    expect: { variables: { round1: { float: 3 } }, complete: true, diagnostics: [3501] }
  - name: program-2146
    script: |
      other.a = 3;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2147
    script: |
      d = getDataOrNull();
      function f(a, q, p) {}
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-2148
    script: "size\u0009=  M_E  "
    expect: { variables: { size: { float: 2.7182817 } }, complete: true }
  - name: program-2149
    script: "d = 2.5 == ( + 'b' == true == M_2_SQRTPI == 7i ) == 007i 0.125 == 1 ; a = ; "
    expect: { status: rejected }
  - name: program-2150
    script: |
      setVisible('t:oak', true);
      if (false) c = true;
      a = 3i;
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-2151
    script: |
      function f() {
          b = size('a:b:c');
      }
    expect: { complete: true }
  - name: program-2152
    script: |
      a.k.j = exp(6.390019e9);
      b = 7i;
    expect: { variables: { b: { integer: 7 } }, complete: true, diagnostics: [3501] }
  - name: program-2153
    script: "self.b =[ //\u000dtrue\u0009, /* c */ 824.534\u000c==1 /* c */ ] ;function  f ( // c\n) /* c */ { object.a= [ // c\n'a:b', /* c */ evaluateSubComponentData # c\n( // c\n'S'  )]; # c\nc  = //\u000d0i\u000c| //\u000dM_LOG2E\u000c; /* c */ return /* c */ 7i\n;} "
    expect: { variables: { b: { booleans: [true, false] } }, complete: true }
  - name: program-2154
    script: "i | = [ ] ; d = getDockPositionRelativeToParentDock ( ) "
    expect: { status: rejected }
  - name: program-2155
    script: |
      d = [0, true, 3i];
      c = 2;
      c = d;
    expect: { variables: { c: { floats: [0, 1, 3] }, d: { floats: [0, 1, 3] } }, complete: true }
  - name: program-2156
    script: "b\u000d\n=\n[\ngetComponentProperty /* c */ ( //\u000d't:oak' /* c */ )\u000d\n,\u000d\nsqrt\u000d\n( 993.295 )\u0009, /***/+\u000d\n7\u000d\n, getObjectProperty /* c */ ( // c\n''\n) ]; /***/self.b //\u000d= // c\nevaluateSubComponentDataWithDefault  ( 'R' , [\u000cgetSubComponentData  ('T' )\u0009,  getSubComponentData\u0009('R' )\u0009]); # c\nobject.a= //\u000d2 // c\n; /***/c\n= # c\n[ ];a = //\u000dgetObjectProperty ( // c\n'catalogId'  , // c\nsqrt\n(\u0009self.b\u000d\n?\n1e50 :\u00097\u000c)\n) //\u000d;\n"
    expect: { variables: { a: { float: 2.6457512 }, b: { floats: [0, 0] }, c: { floats: [] } }, complete: true, diagnostics: [1309, 1103, 1201, 1201, 1103, 1201, 1103, 1101] }
  - name: program-2157
    script: |
      a = '-90fp';
      function f(r, q) {
          b = q;
          for (round1 = 0; round1 <= 1; round1++) {
              c = getComponentProperty('t:oak', 0);
              d = +r;
          }
          return q;
      }
      function g() {
          a = false;
          f('ä\\', 0i);
      }
    expect: { variables: { a: { string: "-90fp" } }, complete: true }
  - name: program-2158
    script: "if\u000c(\u000d\n3 ==\u000c- /***/7i) # c\n{ /* c */ c =\u0009true\u000d\n;\u000d\nd= - # c\n7i\u000c; // c\n} else\u0009if // c\n(\u0009false) /* c */ { } //\u000delse if(  true) # c\n{\u000cb\u0009= //\u000d'a'\n}\u000d\n"
    expect: { variables: { b: { string: "a" } }, complete: true }
  - name: program-2159
    script: "else = 0i ; c = 2 "
    expect: { status: rejected }
  - name: program-2160
    script: "c\u000d\n= //\u000d[3 // c\n- # c\n2i\n, # c\n2i // c\n,9.111839e7 /***/] # c\n; //\u000dself.a\n=\u000cc # c\n"
    expect: { variables: { a: { floats: [1, 2, 91118390] }, c: { floats: [1, 2, 91118390] } }, complete: true }
  - name: program-2161
    script: |
      b = (in((2), [exp(35.402), floor(-11.4325, 2147483648i)], 0i, 10 | M_LN10 + 8388608.5));
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1310, 1103] }
  - name: program-2162
    script: |
      a = intersection(intersection(1, [true, false != 'b']), intersection([{3, 0i, 7i}, {0, '-nan', 2.4450884e28}, {1e-30, 3i, '+381'}], Vector3f[{0.00009999, false, -2147483648}, {'aäbä', -7i, 0.125}, {7, -0.034564, 2}, {0.617011, 0.5, 23.7815}]));
      c = 3;
      a = 0.125;
    expect: { variables: { a: { float: 0.125 }, c: { float: 3 } }, complete: true, diagnostics: [1402, 1101, 1406, 1402, 1203, 1402] }
  - name: program-2163
    script: |
      a.b = 'ab' == 3i == 1 != 'Hello';
    expect: { complete: true, diagnostics: [1102, 1101, 3501] }
  - name: program-2164
    script: "M_PI = ( # ( 'S' , ( 'x,y') ) ) ; a = - '1,5' ; "
    expect: { status: rejected }
  - name: program-2165
    profile: kernel
    script: "b // c\n=getDockPositionRelativeToParentDock\u000d\n( // c\n) // c\n;\u0009self.b /* c */ =\ntrue /* c */ "
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-2166
    script: |
      d = !1i - (true ? 4.98831 : 0.005);
      c = [false, false];
    expect: { variables: { c: { booleans: [false, false] }, d: { float: -4.98831 } }, complete: true }
  - name: program-2167
    script: |
      _.a = getObjectProperty(1i != evaluateDataWithDefault(0.679846) != d == 0.1 / 'a b' * 0.358615 * -2, getObjectProperty(''));
    expect: { complete: true, diagnostics: [1101, 1103, 1111] }
  - name: program-2168
    profile: kernel
    script: "a //\u000d=\n[ /* c */ true ? /***/3 :  0  ,\u000c( /* c */ 100i  ) ]; //\u000dfunction f\u000d\n(a,q)\n{}  "
    expect: { variables: { a: { integers: [3, 100] } }, complete: true }
  - name: program-2169
    script: "d\u000d\n= # c\ngetDataWithDefault /***/( true /***/) /* c */ ?2 # c\n:\u00091i\u000d\n?\u00093\u000d\n:3 ; // c\nc= /* c */ Vector3f\u000c[ /* c */ if\n{d  ,\u00093,\nd} # c\n] ;  c /***/=[\n3]\u0009"
    expect: { status: rejected }
  - name: program-2170
    script: |
      d = [false | 0.383439 | false | -2, 2i | 16777217i | 'a:b:c' | 'aaa'];
      b = (7 / d % 3.5) / -0;
      c = b;
      c = true;
    expect: { variables: { b: { float: 0 }, c: { boolean: true }, d: { strings: ["00.380-2.00", "216777217a:b:caaa"] } }, complete: true, diagnostics: [1103, 1111, 1111] }
  - name: program-2171
    script: |
      d = 'x,y';
    expect: { variables: { d: { string: "x,y" } }, complete: true }
  - name: program-2172
    script: "d //\u000d=\n45.6667 /***/; object.a /***/=\u000d\n2i; function # c\nf\u000c( /* c */ ) # c\n{ }\u000c"
    expect: { variables: { d: { float: 45.6667 } }, complete: true }
  - name: program-2173
    script: "isEnabled /***/(\u0009'grain'\u000d\n)\u000d\n;\u000d\nb  =(( /* c */ 'TRUE' | /* c */ 57.012 /* c */ )\u000c|  0.270376 //\u000d)|\n1.5 //\u000d+-\n1 //\u000d; "
    expect: { variables: { b: { float: -1 } }, complete: true, diagnostics: [1103] }
  - name: program-2174
    script: "if ( true ? ( false ) : isnull ( 0i ) */ 'x,y' : false ) { _.b = 2i ; a= 1i ; } "
    expect: { status: rejected }
  - name: program-2175
    script: "b\u0009=  2147483648i; /***/b\u000d\n= /***/0 /* c */ ;\nd\n=  evaluateSubComponentData //\u000d( # c\n'T' # c\n) // c\n;"
    expect: { variables: { b: { float: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1310, 1201] }
  - name: program-2176
    data: { j: "fabs ( / ) a c % 2 / d ", "": "isVisible('b') ? b : d.j" }
    script: |
      object.a = (true) | -6.97616;
    expect: { complete: true }
  - name: program-2177
    script: |
      b = [-1, 2 / M_PI, 3, 0.125];
      d = "abc";
    expect: { variables: { b: { floats: [-1, 0.63661975, 3, 0.125] }, d: { string: "abc" } }, complete: true }
  - name: program-2178
    data: { "": 1.00001, k: 1.5 }
    script: |
      e = !1;
      other.a = b && true;
      c = getObjectProperty('catalogId');
      b = evaluateDataWithDefault('', c);
    expect: { variables: { b: { type: "null" }, c: { type: "null" }, e: { boolean: false } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-2179
    script: "b = 2i ) ; if ( isEnabled ( 'grain' ) == false == false a - 1 ) { } else == = 100i ; "
    expect: { status: rejected }
  - name: program-2180
    script: |
      d = evaluateDataWithDefault(false);
      getEnvironmentProperty('b');
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1340] }
  - name: program-2181
    profile: kernel
    script: "a  = /* c */ [\n( // c\nM_1_PI\u000d\n) /* c */ , // c\ntrue% //\u000d2  ] ;d\u0009=\u000cgetDataOrNull( /***/)+\n+ //\u000da //\u000d;\u000d\nb /* c */ =\u0009[ ] //\u000d;set # c\n(\u000cb\n,[] ,[ /* c */ true\u000c, /* c */ true  ,true /* c */ ]  ) /* c */ ; /***/"
    expect: { variables: { a: { integers: [0, 1] }, b: { floats: [] }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1102, 1404] }
  - name: program-2182
    script: |
      d = -100i;
      100i;
      d = Vector3f{0.125, 1e-45, d};
    expect: { variables: { d: { vector3f: [0.125, 1.0e-45, -100] } }, complete: true }
  - name: program-2183
    data: { k: 1.00001 }
    script: |
      a = fabs(parameter.a);
      parameter.a = true;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-2184
    script: "b = ( 0.5 ) a:b "
    expect: { status: rejected }
  - name: program-2185
    script: |
      if (false) {} else if (('TRUE' == '0x45-inf') == 1) {}
    expect: { complete: true }
  - name: program-2186
    profile: kernel
    script: "size=[\u000c0.49999997\u000c* /* c */ 100i\u0009*\u0009M_LOG2E ,\u0009asin ( // c\nb\u000d\n), getSubComponentDataWithDefault /***/( // c\n'R', /***/\"a b\"  ) // c\n,0.5\u000c+\u0009- .5\n+ # c\n- 1.7714858e5\u000d\n]\u0009;_.b /***/= /* c */ 1i; //\u000dfunction\u0009f /***/(\u0009b,\u0009p\u0009){ }\u0009"
    expect: { variables: { size: { floats: [72.13474, 0, 0, -177148.58] } }, complete: true, diagnostics: [1103, 1201, 1103] }
  - name: program-2187
    script: |
      d = getsubcomponentdatawithdefault('R', sqrt(b));
      b = -1;
    expect: { variables: { b: { float: -1 }, d: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2188
    script: |
      object.a = Vector3f{-5.12162, -2, 225.047};
    expect: { complete: true }
  - name: program-2189
    script: |
      continue 100i
    expect: { status: rejected }
  - name: program-2190
    script: |
      d = 2;
      for (_.round1 = 0; _.round1 < 3; _.round1++) d;
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-2191
    script: |
      object.a = [-7, -10 | 1.5 + 16777217i];
      if (object.a == 1 % 10) c = "€\""; else {
          b = [];
      }
      popBack(object.a);
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-2192
    script: |
      d = -(1i);
      b = Vector3f{false ? 0.5 : d ? 67.4837 : 0.5, d * -M_E * d * 100, 0.1 + d - 1.60664};
      a = (evaluateSubComponentDataOrNull('R') + d % 5i / M_1_PI * d) | '1a';
      function f() {}
      c = 3i | 26.8941;
      a = -2i;
      b = true;
    expect: { variables: { a: { integer: -2 }, b: { boolean: true }, c: { string: "326.89" }, d: { integer: -1 } }, complete: true, diagnostics: [1201, 1103, 1102] }
  - name: program-2193
    script: |
      a = getSubComponentDataWithDefault('R', d, parent.a);
      b = 3i;
      b = 'a';
    expect: { variables: { a: { string: "parent.a" }, b: { string: "a" } }, complete: true, diagnostics: [1201, 1102] }
  - name: program-2194
    data: { b: 16777217 }
    script: "function f ( ) { self.a = evaluatedata ( 'b' ) 007i self.a ; return evaluatesubcomponentdataornull ( 'R' , 'b' ) ; } "
    expect: { status: rejected }
  - name: program-2195
    script: "object.a = 0;\nc = 'ee-' / log(object.a * object.a) % (evaluateSubComponentDataOrNull('S'));\ngetMaterialProperty('grain', 't:oak', '\u2028');\n"
    expect: { status: aborted }
  - name: program-2196
    script: "if  ( /***/true\n?'a:b'\u000d\n:  3 //\u000d) /***/{  _\n=\n[ ] ; popBack\u000c([\n'infinity'\n, //\u000dfalse\n,\u000c_]\u000c)\u000c} /* c */ else\u0009if(\u0009false\n) # c\n{\u0009- 0i ; /* c */ a=false  ; # c\n}else // c\nif  (  true /***/){\n_.a //\u000d=  0 } /* c */ else{ object.a\u0009= //\u000d_.a\u000c; /* c */ d  = 100i # c\n;\u000c} /* c */ "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-2197
    script: |
      a.b = [];
      continue = [getSubComponentDataWithDefault('T', true), isnull([1e20, 2147483520, 1.0001]), true, false];
      d = 'inf';
    expect: { variables: { continue: { booleans: [true, false, true, false] }, d: { string: "inf" } }, complete: true, diagnostics: [3501, 1201] }
  - name: program-2198
    profile: kernel
    data: { j: { j: "-(M_2_SQRTPI)", "k.j": 3000000000 }, "k.j": ["a:b:c", "b.j", "tan(+1i)"] }
    script: "b # c\n=\u0009[true\u000d\n, # c\ngetData\n(\u0009'j'\u0009,'k.j' //\u000d), //\u000d3i //\u000d==3i ]\u0009;removeat(\u000d\nb ,2i\n); "
    expect: { variables: { b: { booleans: [true, true] } }, complete: true }
  - name: program-2199
    script: "_.b= # c\nevaluateSubComponentDataOrNull ( /* c */ 'R') ;  _.b=\u0009_.b _.b /***/* /***/_.b\u000d\n++\u000d\n; /***/"
    expect: { status: rejected }
  - name: program-2200
    script: |
      c = -3i;
      self.b = isnull(self.b);
    expect: { variables: { b: { boolean: true }, c: { integer: -3 } }, complete: true }
  - name: program-2201
    script: "object.a\u000c=\u000c0 ;\u000cb =\u000c'a:b:c'\n| // c\n2i ; /***/ifnull(_.b # c\n,  ''\u000d\n) /***/;"
    expect: { variables: { b: { string: "a:b:c2" } }, complete: true }
  - name: program-2202
    script: |
      self.b = (1i == 'nan.-' != -2i == ":a::");
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-2203
    script: |
      _.b = a++ > getMaterialProperty(getMaterialProperty('b', 'b', 'b'), 'grain', 7i | 16777216);
      getMaterialProperty(getMaterialProperty('b', 'a:b:c', 'ab'), "x,y", 1.5);
      function f(q, a, r) {
          a = a;
          return r;
      }
      self.a = 'ab';
      f(3, false, self.a);
      function g() {
          return false;
      }
      _.a = true;
    expect: { status: aborted }
  - name: program-2204
    script: "d = 1 [ ) ; return 'a:b:c' \u000b ; "
    expect: { status: rejected }
  - name: program-2206
    script: "c\n= 100i  ; d\u0009= /* c */ _\u000d\n"
    expect: { variables: { c: { integer: 100 }, d: { string: "_" } }, complete: true }
  - name: program-2207
    script: |
      a = [-3, 100i];
      d = a++;
    expect: { variables: { a: { floats: [-3, 100] }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2208
    profile: kernel
    data: { "0": 1e+19, k: "[a != a.j != b.k, c.k]" }
    script: |
      c = [2i];
      nan = evaluateDataOrNull('k');
    expect: { variables: { c: { integers: [2] }, nan: { booleans: [true, false] } }, complete: true, diagnostics: [1108, 1108, 1101, 1108, 1101] }
  - name: program-2209
    script: "==function # c\nf(\u000cq, b\n, /***/a\u000d\n) # c\n{ /* c */ c=\u0009+\u0009q\u000c;return\u000d\n[ //\u000dd\n]\u000c; /***/} //\u000db=\u000d\n0.344898 //\u000d|  M_2_PI\u000d\n"
    expect: { status: rejected }
  - name: program-2210
    data: { k: 1000000000000000.0 }
    script: |
      a = evaluateSubComponentDataWithDefault('S', 'k', 2);
      A = evaluateDataOrNull('k') || a.j;
      a = +A.b;
    expect: { variables: { A: { boolean: true }, a: { string: "A.b" } }, complete: true, diagnostics: [1201, 1108] }
  - name: program-2211
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: "object.a=\n{ 8388608.5-\n61.054 , /***/- // c\n7\u000d\n}\u000d\n;b\u000d\n= //\u000d-161.789\u000d\n;\u000cobject.a\u000c= // c\nfalse; "
    expect: { variables: { b: { float: -161.789 } }, complete: true }
  - name: program-2212
    script: |
      a = [2, 1i];
      a = [];
      a = get(a, 'f0xf0xf');
      b = evaluateSubComponentDataWithDefault('R', 1);
      object.a = false;
      d = 0i + 10 - yFromVector(Vector3f{a, '1 ', a}) - 122.179;
      _.c = [d, d, d];
      c = M_SQRT1_2;
    expect: { variables: { a: { float: 0 }, b: { float: 1 }, c: { float: 0.70710677 }, d: { float: -113.179 } }, complete: true, diagnostics: [1102, 1404, 1201, 1203] }
  - name: program-2213
    script: "c= # c\n[ (\n0.105653\n) # c\n, // c\n100i ] //\u000d;d\u000c='a b'  "
    expect: { variables: { c: { floats: [0.105653, 100] }, d: { string: "a b" } }, complete: true }
  - name: program-2214
    data: { "1": -5 }
    script: "_.a.k = GETCOMPONENTPROPERTY ( 'grain' , 0 = ; a ) Vector3f { M_E , '1' getData ( '1' , a = 1 ) , 889.97 , } "
    expect: { status: rejected }
  - name: program-2215
    script: |
      if (true) {} else if (false) !3; else if (false) {
          setvisible('t:oak', false);
          a = true;
      } else {
          self.a = 0.125;
          d = self.a;
          b = true;
      }
      _.a = '1i';
    expect: { complete: true }
  - name: program-2216
    script: |
      a = b;
      inArray(7i, 3i) | 3i;
    expect: { variables: { a: { string: "b" } }, complete: true, diagnostics: [1402] }
  - name: program-2217
    script: |
      a = 0;
      d = false;
    expect: { variables: { a: { float: 0 }, d: { boolean: false } }, complete: true }
  - name: program-2218
    data: { "1": [], j: [], "k.j": "(b ) ) " }
    script: |
      a = evaluateDataOrNull('k.j');
    expect: { variables: { a: { string: "b" } }, complete: true }
  - name: program-2219
    script: "c = stringSplit ( true | - '4538938' , 'ä' ) ; function f ( p ) { setEnabled ( 'b' , false ) ; return true ; } function g ( b , b , a ) ++ { } "
    expect: { status: rejected }
  - name: program-2220
    script: |
      a = [];
      b = [a, removeAt(a, 2)];
      d = false;
      return;
      setBoxForMeasurement(Vector3f{!'.5', popBack(a), 481.201}, Vector3f{'-2147483649', a, 3});
      return d;
    expect: { variables: { a: { floats: [] }, b: { floats: [0, 0] }, d: { boolean: false } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2221
    script: "d\u000d\n= /* c */ [ /* c */ '1', /* c */ 0i\n] // c\n; /***/self.b = //\u000dVector2f /***/{\u00090.125,64.055\u000d\n} //\u000d;\nremoveAt\u000c( //\u000dd // c\n,'45' /* c */ ,'0x10')\n; d  = // c\n- // c\n16777216i\u0009;\u0009"
    expect: { variables: { b: { vector2f: [0.125, 64.055] }, d: { integer: -16777216 } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-2222
    script: |
      d = 3i;
      b = getObjectProperty('b');
      function f() {
          return b;
      }
      c = [true, false ? 1i : true, true];
      function g(q, p) {
          return b;
      }
      d = f();
      d = [];
      function g(r, b) {
          d = b;
          return ('fe.');
      }
      d = '1,5';
    expect: { variables: { b: { type: "null" }, c: { booleans: [true, true, true] }, d: { floats: [] } }, complete: true, diagnostics: [1330] }
  - name: program-2223
    script: |
      if (getdataornull()) {
          d = (M_SQRT2 * 1);
          _.a = d;
      } else if (!false || true || true) {} else if (false) {
          self.a = 3;
          d = true;
      }
      _.c = 640.79;
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-2224
    script: "b=[ //\u000d- 7i  , -\n0.005 % 5i\u000c% /* c */ [ # c\n* // c\n14.0921 # c\n,\u0009( 3\u0009) /* c */ , //\u000d3] /***/; b # c\n=\u0009'7' //\u000d-\u000c.5\u000d\n] /***/; //\u000dd /***/=\u000d\nfalse  "
    expect: { status: rejected }
  - name: program-2226
    data: { j: false, k: "d" }
    script: "a= evaluateSubComponentDataWithDefault  ( 'R' ,'k' /***/,getDataOrNull ( // c\n'j' /* c */ )\u0009); //\u000dfor //\u000d(\u000cround1\u0009= //\u000d0 ;\u0009round1< 3\n;round1++ /***/) self.b\u000d\n= # c\ngetComponentProperty // c\n(  'grain'\u0009,0)\n? /***/a // c\n: //\u000dround1.b\u000d\n;\nfunction\u000cf\n(  p  )\u000c{ //\u000dself.a # c\n= // c\np\n; // c\na=Vector2f /* c */ { //\u000dM_LN2 // c\n, // c\n- 4.09506 /***/}\u0009;\u0009return /***/'TRUE'\u000c;  }"
    expect: { variables: { a: { boolean: false }, b: { string: "round1.b" }, round1: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-2227
    script: |
      a = yfromvector({7i * M_E, -100i, -1234.5678, 7, 0.5});
    expect: { variables: { a: { float: -100 } }, complete: true, diagnostics: [3601] }
  - name: program-2228
    script: "function # c\nf // c\n( // c\n1 /***/,\nb){\u000d\nsetnull /***/( c\u0009) /* c */ ; } # c\n"
    expect: { complete: true }
  - name: program-2229
    script: "( = [ 16777217i sin 1i ] ; if c true ) _.a = 0 <= - 2147483520 ; else { a= [ 100i , 0.49999997 , c ] ; c = false } "
    expect: { status: rejected }
  - name: program-2230
    data: { k: "d % 1000 | 0.1" }
    host: { collision: { box: { origin: [0.0, 1.0, 1.0], size: [2.0, 3.5, 3.5] }, measurementBox: { origin: [-30.0, 1.0, 1.0], size: [2.0, 1.0, 3.5] }, colliding: [{ id: "t:shelf", box: { origin: [-30.0, 2.5, 1.0], size: [1.0, 3.5, 101.0] } }] } }
    script: "a=- //\u000d1i\n; # c\n"
    expect: { variables: { a: { integer: -1 } }, complete: true }
  - name: program-2231
    profile: kernel
    script: |
      d = [a, 100i];
      continue = [true ? 3.6321696e19 : 0.49999997, 2147483648i, -262.559];
      A = 4294967296;
    expect: { variables: { A: { float: 4294967300 }, continue: { floats: [3.6321696e+19, 0, -262.559] }, d: { integers: [0, 100] } }, complete: true, diagnostics: [1310, 1102] }
  - name: program-2232
    script: |
      a.k.j = !2i;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2233
    script: |
      c = ((2i | 1.17549435e-38) + 2.9999999) | false | -1i;
      b = true;
    expect: { variables: { b: { boolean: true }, c: { string: "23.000-1" } }, complete: true }
  - name: program-2234
    script: "; = d d = true "
    expect: { status: rejected }
  - name: program-2235
    data: { "k.j": "d | d.j", k: true }
    script: |
      for (_.round1 = 0i; _.round1 < 0; _.round1++) {}
    expect: { complete: true }
  - name: program-2236
    profile: kernel
    data: { "1": "string(IFNULL(d, d))" }
    script: |
      b = ifnull([getDataWithDefault('1', ['//$', 'a b', '[]', '😀😀']), (true), true == 3, getData('1')], []);
      A = 1.;
    expect: { variables: { A: { float: 1 }, b: { booleans: [false, true, true, false] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-2237
    script: "b  =\u000d\n['a:b' /* c */ ==\ntrue  != # c\n0  ,true // c\n] ; /* c */ set /* c */ ( b\u000c,2 /* c */ , /* c */ \"ab\"\u0009)"
    expect: { variables: { b: { booleans: [false, true] } }, complete: true, diagnostics: [1101, 1404] }
  - name: program-2238
    data: { b: [], "k.j": -5 }
    script: |
      c = !true;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2239
    script: "[ 0, - ; 1i ] ; d = [ - 100i , false , 1 ] "
    expect: { status: rejected }
  - name: program-2240
    script: "requestDockItem /* c */ ( # c\n't:oak' /***/,\n{ 0.09597  , //\u000d! // c\n0 # c\n,\u0009asin ( # c\n1\u000c)}\u0009, { 4294967296 /* c */ , /***/'nan0-38)' // c\n,1.0001 //\u000d} # c\n)"
    expect: { complete: true, diagnostics: [1203] }
  - name: program-2241
    data: { "k.j": "a:b:c", j: [{ j: "evaluateSubComponentDataWithDefault('T', [d++, d, 1e10, M_LOG10E])", b: "2" }, { k: "getDataOrNull() | b | c | c" }, { b: "c", j: true }] }
    script: |
      c = (true || true ? + -0i : 3);
      a = evaluateDataOrNull('k.j', 3i);
    expect: { variables: { a: { type: "null" }, c: { integer: 0 } }, complete: true }
  - name: program-2242
    data: { b: "2" }
    script: |
      c = -evaluateDataWithDefault('b', 3);
      b = c;
    expect: { variables: { b: { float: -2 }, c: { float: -2 } }, complete: true }
  - name: program-2243
    script: "function sinh(\nr,_.a ){} //\u000d"
    expect: { complete: true }
  - name: program-2244
    script: "if ( 7i != 7 ) { d = - 'a:b:c' ; a= ) - 10 ; } else if ( false ) { } else object.a = 4.4400834e-14 } function f ( a , a p ) { return ':a::' ; } "
    expect: { status: rejected }
  - name: program-2245
    data: { j: ["a === c != d != false", "false"], "k.j": { b: -3000000000, "": [null] } }
    script: |
      _.b = evaluateDataOrNull('k.j', 'b');
      _.b = !('\\$' | (true | _.b.k) - -1);
      _.c = _.b.j;
    expect: { complete: true, diagnostics: [1108, 1103, 1108] }
  - name: program-2246
    script: |
      if (!true) _.c = 'a:b'; else {}
    expect: { complete: true }
  - name: program-2247
    data: { "": "a.b", k: { "0": null, "k.j": null, j: "LIKE('a b', c.b) | c" } }
    script: "_.a // c\n=\n' 1' "
    expect: { complete: true }
  - name: program-2248
    script: |
      c = getData();
      function f() {
          return M_1_PI;
          return evaluateSubComponentDataWithDefault('S', -M_LN10);
      }
      a = "a:b";
    expect: { variables: { a: { string: "a:b" }, c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2249
    script: "_.c = [ isnull ( self.a ) , true , true , false ] ; for ( round1 = 0i ; round1 < 3 && ( { && true&& true && true ) ; ++ round1 ++ ) false insert ( _.c , 0i , [ 100 , 0.5 , _.c ] , _.c , _.c ) ; } c = 'a:b' ;"
    expect: { status: rejected }
