section: corpus
source: generated
cases:
  - name: program-2000
    script: |
      d = [getComponentProperty('unit'), 7i, stringPart('1e40', '', true, 'ab')];
      function f() {
          setnull(c);
          false;
      }
    expect: { variables: { d: { strings: ["0.00", "7", "ab"] } }, complete: true }
  - name: program-2001
    script: "b\u0009= // c\n0\u0009;d =\ncos( //\u000dM_SQRT2  + # c\n-  249.776 //\u000d+ /***/7.6291 );\u0009"
    expect: { variables: { b: { float: 0 }, d: { float: -0.39019492 } }, complete: true }
  - name: program-2002
    script: |
      d = [1i];
      c = false;
      a = isnull((':a::'));
    expect: { variables: { a: { boolean: false }, c: { boolean: false }, d: { integers: [1] } }, complete: true }
  - name: program-2003
    profile: kernels
    script: |
      M_PI = [];
      c = getDataWithDefault(stringToArray('[0.5,10', _.a = '0x1p2'));
      _.c = getDockPositionRelativeToParentDock();
      _.c++;
      c = getDockPositionRelativeToParentDock();
      a = size(getDockPositionRelativeToParentDock());
      continue = 0.005;
      d = getdatawithdefault([2.5 * a % 5i]);
    expect: { variables: { M_PI: { floats: [] }, a: { integer: 4 }, c: { type: "null" }, continue: { float: 0.005 }, d: { integers: [0] } }, complete: true, diagnostics: [1322, 1322, 1322, 1301, 1103] }
    kernel-2.111: { variables: { M_PI: { floats: [] }, a: { integer: 4 }, c: { type: "null" }, continue: { float: 0.005 }, d: { integers: [0] } }, complete: true, diagnostics: [1301, 1103] }
  - name: program-2004
    script: "= 0.79425 / 10 ; ; "
    expect: { status: rejected }
  - name: program-2005
    script: |
      c = 0i;
      a = false;
    expect: { variables: { a: { boolean: false }, c: { integer: 0 } }, complete: true }
  - name: program-2006
    script: "c\n=(\u000cfalse /***/)\u000d\n"
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2007
    data: { j: "d", k: {  }, b: 1.00001 }
    script: |
      object.a = 0i;
      c = 3;
      b = [];
    expect: { variables: { b: { floats: [] }, c: { float: 3 } }, complete: true }
  - name: program-2008
    script: |
      a.b = 46341i != "Hello" != 7i == 7i ? 1 : 1 ? a : 0;
      b = c;
    expect: { variables: { b: { string: "c" } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-2009
    script: "b // c\n= //\u000d[ // c\n007 2i /* c */ pow' ;\u000cd // c\n= /* c */ getDockPosition # c\n( # c\n); // c\nb\u000c= // c\n]\n( // c\nd # c\n, d) // c\n"
    expect: { status: rejected }
  - name: program-2010
    script: |
      a = +(0.125 / -2.7442) + 7 - cos(M_SQRT2 / 2.68092);
      b = [true, true, true, true];
      'ab';
    expect: { variables: { a: { float: 6.0903864 }, b: { booleans: [true, true, true, true] } }, complete: true }
  - name: program-2011
    data: { b: [{  }], j: "a:b" }
    script: |
      a = evaluateData('b');
      size(2 - 1);
      _.a.k = size(+'a');
    expect: { variables: { a: { type: array, element: object, text: "[{}]" } }, complete: true, diagnostics: [3501] }
  - name: program-2012
    data: { "0": "-inf", k: {  } }
    script: "a  = //\u000d(\ntrue)  ||\u000d\nfalse //\u000d; # c\n"
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2013
    data: { j: "c", "0": 1e+19 }
    script: |
      c = getData('j');
    expect: { variables: { c: { string: "c" } }, complete: true }
  - name: program-2014
    script: "c = ifnull ( [ ] , 0 ) ; for ( _.round1 = 0i ; _.round1 <= 3 ; _.round1 = _.round1 + 1 ) { a = 0.995661 ; d = removeAt ( c c ) ; _.c = like ( c, c ) ; } "
    expect: { status: rejected }
  - name: program-2015
    script: "setVisible // c\n(  'catalogId', [ # c\n1.4594901e-13\u000c, getdata # c\n(\u000d\n) , /***/0i\u0009] ) //\u000d"
    expect: { status: rejected }
  - name: program-2016
    data: { "1": { b: "a:b" }, j: null }
    script: |
      _.c = 010i;
      d = getDataOrNull('1', 'b');
      _.a = -0i;
      b = [-'', 'Hello', 'abc', 'x,y'];
    expect: { variables: { b: { strings: ["-0.00", "Hello", "abc", "x,y"] }, d: { string: "a:b" } }, complete: true }
  - name: program-2017
    script: |
      b = (like('a:b', '\_')) ? -1 : 010i ? 2i : 7i;
      function f(a, b) {
          return 10;
      }
    expect: { variables: { b: { integer: 2 } }, complete: true }
  - name: program-2018
    script: |
      other.a = [_.a - 0.121965, sqrt(3)];
      b = length([0.902213, -10]);
      self.b;
    expect: { variables: { b: { integer: 2 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-2019
    script: "d= (0.125 >= 2.5564 || true ) ; function f , if (a) , a ) { a:b = getdockpositionrelativetoparentdock ( ) ; return [ a ( false ] ; } "
    expect: { status: rejected }
  - name: program-2020
    script: |
      object.a = 100i;
      d = pow(1i, 1234.5678);
    expect: { variables: { d: { float: 1 } }, complete: true }
  - name: program-2021
    script: "d=\u000d\n'1.00' /* c */ ;b # c\n= /* c */ '+' # c\n; // c\n"
    expect: { variables: { b: { string: "+" }, d: { string: "1.00" } }, complete: true }
  - name: program-2022
    script: |
      requestDockItem('c', Vector3f{e % '7', 1, log(-3.76071)}, Vector3f{log(99999999999999999999i), 1234.5678, !0.005});
      _.b = -evaluateDataWithDefault(100i | -88.8 | 100i | false);
      a = EVALUATESUBCOMPONENTDATA('R');
      self.b = floor(a ? -4.391537e30 : 1e-45, -46341i);
      a = EVALUATESUBCOMPONENTDATA('S');
      self.a = self.b % 0.015 != self.b / self.a % 3.5 / 3.8454006e12 == true == self.b && false;
    expect: { status: aborted }
  - name: program-2023
    script: |
      e = [{10, false}, {-4.01133, 0.5}];
      d = getSubComponentData('R', 7i);
    expect: { variables: { d: { type: "null" }, e: { type: array, element: vector2f, text: "[{10.00,0.00},{-4.01,0.50}]" } }, complete: true, diagnostics: [1201] }
  - name: program-2024
    data: { "": "d", "k.j": 1e+50 }
    script: "a = evaluateDataWithDefault ( '' , evaluateData ( '' true ) ; d = evaluateData ( '' ) ;b = [ ) , true , true] "
    expect: { status: rejected }
  - name: program-2025
    profile: kernels
    script: |
      d = evaluateSubComponentDataWithDefault('R', getSubComponentData('T'));
      setBoxForMeasurement({d, d, 'infinity'}, string(c));
      d = getDockPositionRelativeToParentDock();
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201, 1201, 1203, 1203, 1203, 1304] }
  - name: program-2026
    script: |
      a = [-d];
      pushBack([evaluateDataOrNull(), -1i], evaluateDataOrNull());
    expect: { variables: { a: { floats: [-0.0] } }, complete: true, diagnostics: [1103] }
  - name: program-2027
    script: |
      _.b = getDataWithDefault(':a::');
    expect: { complete: true }
  - name: program-2028
    profile: kernels
    script: |
      _.c = 100i;
      d = get([7i, _.c, _.c], !false);
    expect: { status: aborted }
    kernel-2.111: { variables: { d: { integer: 100 } }, complete: true }
  - name: program-2029
    data: { "k.j": "ab", "0": "* " }
    script: "d = getData ( '0' ) ; if ( getDataWithDefault ( '0' , 2 , c = # 3 ) ) { setBoxForMeasurement ( { d.k , - 299.422 , 2.5 } ) ; } c = getData ( '0' ) "
    expect: { status: rejected }
  - name: program-2030
    profile: kernels
    script: "c\u000c=[ //\u000dgetDockPositionRelativeToParentDock // c\n(),- //\u000d.5 /* c */ ,getDockPositionRelativeToParentDock // c\n(  ) // c\n]\u000c;\nif\u0009(\u0009true ){ // c\nb /* c */ =c;\u000cd\u000d\n=\ntrue /* c */ }\u000celse /***/{nan= 'ab' ;\nb // c\n=  true\u000d\n; /* c */ d # c\n= getDockPositionRelativeToParentDock /* c */ ( //\u000d)\n}\u000d\n"
    expect: { variables: { b: { floats: [0, -0.5, 0] }, c: { floats: [0, -0.5, 0] }, d: { boolean: true } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2031
    script: |
      c = evaluateData(Vector2f{1, 0.1});
      set(c, 1, evaluateSubComponentDataOrNull('R') || false || (c || false || true) || c);
      _.c = evaluateData();
      d = evaluateData();
      d = c++;
    expect: { variables: { c: { type: "null" }, d: { float: 0 } }, complete: true, diagnostics: [1308, 1402, 1308, 1308, 1103] }
  - name: program-2032
    data: { b: "getDataOrNull()", j: "false" }
    script: |
      setnull(b);
      getDataOrNull('j');
    expect: { complete: true }
  - name: program-2033
    data: { "0": [] }
    script: "c //\u000d= /* c */ [ # c\n]\u000c;  insert  ( //\u000dc //\u000d, // c\n1i, false /* c */ ?c.b\u000c:c\u0009)\u0009; b  =2i\u000c"
    expect: { variables: { b: { integer: 2 }, c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-2034
    data: { "0": 1.5, k: [3000000000, "c", 100], "1": "äöa\\nb" }
    script: "c = [ + 1.5 ] ; for ( round1 = 0 ; round1 <= 2 ; round1 ++ ) { round1 for ( round2 = 0 ; round2 < 2 ; round2 ++ ) { c.j = getDataWithDefault ( '0' , [ false , round1.k , false , a ] ) } b = evaluateDataWithDefault ( '1' , [ false && false && true && round1.b , 0.5 ] ) } "
    expect: { status: rejected }
  - name: program-2035
    profile: kernels
    script: "b=\u000c[ // c\n2\u000c,\u00093 /* c */ ,\u000d\n3\u000c, /* c */ 0] // c\n; get( // c\nb , // c\n7i\u000d\n)\u000c;insert /***/(\nb,  - // c\n2, //\u000d[\n1|-\u000d\n3, /* c */ popBack(b\u000c)\u000c,\u000c- /***/false ])"
    expect: { variables: { b: { floats: [2, 3, 3, 0] } }, complete: true, diagnostics: [1404, 1113] }
  - name: program-2036
    script: |
      _.b = ifnull(+2i, true);
    expect: { complete: true }
  - name: program-2037
    script: "_.b =\u0009[ // c\n3 /* c */ ,\u000c0i ] /***/; // c\n_.b=\u000d\nget /***/(_.b  , //\u000d1 /* c */ ); /***/"
    expect: { complete: true }
  - name: program-2038
    data: { j: { k: { j: 1, k: "[getDataWithDefault('a:b:c', a), b++]" } } }
    script: |
      c = [];
      d = [7i, 0, 100i];
    expect: { variables: { c: { floats: [] }, d: { floats: [7, 0, 100] } }, complete: true }
  - name: program-2039
    data: { k: 1.00001, "k.j": 1.5 }
    script: "a /* c */ = //\u000dgetDataOrNull /***/(\u0009false )\u000c;function f( //\u000d)\n{ /***/d =\u000d\na } // c\nb  =[+ # c\na ,a, /***/a //\u000d+ /*\u000ca /***/+ /* c */ a  a.b]\u0009;"
    expect: { status: rejected }
  - name: program-2040
    script: |
      d = [];
      d = !tan(!2.0900568e-30);
      _.a = 'x,y';
      yFromVector(2i);
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2041
    data: { b: "d" }
    script: |
      a = [atan2(3, 2i), 1234.5678];
      if (popBack(a)) {
          a = getDataWithDefault('b', a.k);
      } else {
          a++;
          set(a, 2, a);
          b = 'ab';
      }
      b = 'abc';
    expect: { variables: { a: { string: "d" }, b: { string: "abc" } }, complete: true }
  - name: program-2042
    data: { "1": 16777217, k: { "1": ["--M_SQRT2"], k: { j: 1.5, b: "b.k" }, b: "b.k || c || M_2_SQRTPI < c" } }
    script: |
      c = 6.3595674e-30;
      b = {0.872574, c.j, 16777216i};
    expect: { variables: { b: { vector3f: [0.872574, 0, 16777216] }, c: { float: 6.3595674e-30 } }, complete: true, diagnostics: [1108, 1203] }
  - name: program-2043
    data: { "1": [-3000000000] }
    script: |
      a = (GETDATA('1', 0, 'x,y') / fabs(-7));
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-2044
    script: "b = [getSubComponentData ( 'T' ) , '$' ] ; d = b ; b = b "
    expect: { variables: { b: { strings: ["null", "$"] }, d: { strings: ["null", "$"] } }, complete: true, diagnostics: [1201] }
  - name: program-2045
    script: |
      a = 'inf';
    expect: { variables: { a: { string: "inf" } }, complete: true }
  - name: program-2046
    data: { "1": -0.25 }
    script: "b= // c\nevaluateData /***/(\n'1' ) # c\n? /***/!  ifnull(\u000d\nd /***/, /* c */ '-2.5'\n) # c\n:evaluatedataornull\u000d\n( '1'\u000c)?\u000c'null':\u000c'1,5' # c\n"
    expect: { variables: { b: { string: "1,5" } }, complete: true }
  - name: program-2047
    script: |
      a = evaluateDataWithDefault(_.c, (true));
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2048
    data: { j: -5 }
    script: |
      b = getSubComponentDataWithDefault('S', 'j', (nan));
      if (evaluateDataWithDefault('j', b)) {
          b = 1;
          d = ifnull(d, '%');
          pushBack(d, -0, 'infe', d);
      }
    expect: { variables: { b: { float: 1 }, d: { string: "%" } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-2049
    script: "parameter.a = '1e-40' || "
    expect: { status: rejected }
  - name: program-2050
    data: { b: "[d ? a : '', evaluateDataOrNull()]" }
    script: |
      _.c = tanh(getDataOrNull('b'));
    expect: { complete: true, diagnostics: [1103] }
  - name: program-2051
    script: "a=\u000d\n[\u000d\n]; // c\nif (  a){\u000cb\u000c=\u000c1 ; a.b  ='aäb#'\n;a\n= /***/evaluateSubComponentData # c\n( //\u000d'R'\u000c) //\u000d} /* c */ "
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1101] }
  - name: program-2052
    script: "c\n=\u0009[ /***/indexOf(\n\"\u0009\u2028\" //\u000d,  3), //\u000d0 # c\n] # c\n; /***/a # c\n= //\u000dfalse /***/;"
    expect: { variables: { a: { boolean: false }, c: { floats: [-1, 0] } }, complete: true, diagnostics: [1402] }
  - name: program-2053
    script: |
      self.a = [atan2(M_2_PI, 84.4187), (7.14205), 10];
      c = evaluateSubComponentData('R');
      object.a = '[1.00]';
      self.b = [0.1, c, 4294967040];
    expect: { variables: { a: { floats: [0.007541074, 7.14205, 10] }, b: { floats: [0.1, 0, 4294967000] }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-2054
    script: "d= [ GETDATA ( '-+' ) ] ; d = Vector3f true ; "
    expect: { status: rejected }
  - name: program-2055
    data: { j: [], k: null }
    script: |
      if (!2) {
          parameter.a = getDataWithDefault('j', 'aaa');
          _.c = 2.5;
          a = evaluateDataOrNull('j');
      }
      a = ZFROMVECTOR({'\\\'', GETDATA('k'), -0.681682});
      0;
    expect: { variables: { a: { float: -0.681682 } }, complete: true, diagnostics: [1308, 1203, 1203] }
    kernel-2.111: { variables: { a: { float: -0.681682 } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-2056
    script: "self.a // c\n= /***/[ // c\n2 # c\n] //\u000d; // c\nif /* c */ (2.5\u0009){  removeAt //\u000d( self.a  ,  2 /***/) /***/;inf # c\n=true\u000d\n; }"
    expect: { variables: { a: { floats: [2] }, inf: { boolean: true } }, complete: true, diagnostics: [1404] }
  - name: program-2057
    data: { j: { b: { b: "x,y", k: "a" } } }
    script: |
      d = getData('j');
      b = getData('j');
    expect: { variables: { b: { type: object, text: "{\"b\":{\"b\":\"x,y\",\"k\":\"a\"}}" }, d: { type: object, text: "{\"b\":{\"b\":\"x,y\",\"k\":\"a\"}}" } }, complete: true }
  - name: program-2058
    script: |
      d = [3 && true && false, false, false && ':a::' && false, 0i];
      a = exp('1i');
    expect: { variables: { a: { float: 2.7182817 }, d: { integers: [0, 0, 0, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-2059
    script: "b = atan2 ( sin ( '_' ) , getSubComponentDataOrNull ( < 'T' ) ) ; f ( ) { _.c = getSubComponentDataOrNull ( 'S' ) } "
    expect: { status: rejected }
  - name: program-2060
    data: { "0": "!= b != != b || d ", b: { j: "a:b", "k.j": [false], "1": 100 } }
    script: |
      d = [1];
      c = d.k;
      other.a = getEnvironmentProperty('a b');
    expect: { variables: { c: { string: "d.k" }, d: { floats: [1] } }, complete: true, diagnostics: [1108, 1340, 3501] }
  - name: program-2061
    script: |
      b = [evaluateData()];
      a = fmod(0.136097, 0.1);
    expect: { variables: { a: { float: 0.036096998 }, b: { floats: [0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-2062
    script: |
      a = false;
      a = size(STRINGTOVECTOR2F(99.1761 <= -47.8842));
      d = (a | size([0, 3i]) | ('x,y' == '€' != ' ') | 'a') | (false | 2i);
      stringToVector2f(tanh((3)));
      b = 2;
    expect: { variables: { a: { integer: 4 }, b: { float: 2 }, d: { string: "4110a02" } }, complete: true, diagnostics: [1301, 1101, 1301] }
  - name: program-2063
    data: { j: 0, b: { k: "substring(null, 3i, _.b) == a", b: [{ j: "c | (a)" }], "1": 16777217 }, k: "ifnull(_.b * 2 % 1000, d)" }
    script: "_.a /***/= /* c */ inArray  ( # c\ngetObjectProperty\n('c', // c\n1e-45\u000d\n) , //\u000d[\u0009true /***/? 1.0001  :0.1\u0009, // c\n0.1, # c\n( 62.6024\u000c)\u0009,  2.5/\u00091.5 ] /* c */ )||true && true&& # c\nfalse # c\n&&\u0009false  || # c\ntrue  || /***/false\u0009; _.a\u0009=\u000c_.a"
    expect: { complete: true }
  - name: program-2064
    script: "c= getComponentProperty ( 'language' ) ; _.a = getComponentProperty ( '' ( ) "
    expect: { status: rejected }
  - name: program-2065
    data: { "k.j": [true, false], "1": true, k: { j: 1e+50, b: 3000000000, k: "0" } }
    script: "d // c\n=\n[ ( /* c */ 0 /* c */ )\u0009] ; // c\nif # c\n(\nfalse ) //\u000dfunction /***/f( r,  q /* c */ , p  ) { /***/return\u000d\n'TRUE'\u000c;\n} /***/true "
    expect: { variables: { d: { floats: [0] } }, complete: true }
  - name: program-2066
    script: |
      b = [0, 0];
      removeAt(b, IFNULL(c, 3i * b));
      setEnabled('a', false);
    expect: { variables: { b: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-2067
    script: |
      d = Vector2f{-2, 0};
    expect: { variables: { d: { vector2f: [-2, 0] } }, complete: true }
  - name: program-2069
    data: { j: false }
    script: "d = [ evaluateDataOrNull ( 'j' ) ) ( 6.61629 ) , 3 , stringToArray ( '{0.1,p}' , ] ; c = getDataWithDefault ( 'j' , b ) ; xFromVector ( { 1E+2 , 0.1 }) ; "
    expect: { status: rejected }
  - name: program-2070
    script: |
      b = sinh(sinh(3));
    expect: { variables: { b: { float: 11211.861 } }, complete: true }
  - name: program-2071
    script: |
      b = [getPosition(), 100 % 2];
      c = '0x.';
      a = [2];
    expect: { variables: { a: { floats: [2] }, b: { integers: [0, 0] }, c: { string: "0x." } }, complete: true, diagnostics: [1102] }
  - name: program-2072
    script: |
      c = [1234.5678 / 100, 0, 1e-45, 0.110199];
      b = c;
    expect: { variables: { b: { floats: [12.345677, 0, 1.0e-45, 0.110199] }, c: { floats: [12.345677, 0, 1.0e-45, 0.110199] } }, complete: true }
  - name: program-2073
    script: "connection.i /***/= /***/[+ 'ab' //\u000d,\u000c2i  , //\u000d3i  ];\nb= [ -\u00090.5 /* c */ ,\n0i ,\u00090\u000d\n]\n; # c\n"
    expect: { variables: { b: { floats: [-0.5, 0, 0] } }, complete: true, diagnostics: [3501] }
  - name: program-2074
    script: "c =( 10 / - 0 +; ) 10 nan = getMaterialProperty ( \":a::\" , 'b' , false ) ;"
    expect: { status: rejected }
  - name: program-2075
    script: |
      YFROMVECTOR('abc');
    expect: { complete: true }
  - name: program-2076
    script: |
      evaluateDataWithDefault('b', length([{4.7899066e-3, 3.4028235e38}, {1, 2.1956515e-36}]));
    expect: { complete: true, diagnostics: [1402] }
    kernel-2.111: { complete: true }
  - name: program-2077
    data: { j: "c", "": 1e+19, k: true }
    script: |
      a = 100i;
      _.b = !true;
      object.a = getDataWithDefault('k', -1i);
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2078
    script: "d # c\n= //\u000d(\u0009('b')\n)\n;d // c\n=  0.125 /* c */ "
    expect: { variables: { d: { float: 0.125 } }, complete: true }
  - name: program-2079
    profile: kernels
    script: "b = [  false|| # c\ntrue\u000c||false , /***/false\u000d\n?  0i  : /***/1i?-2i\u000c: // c\n1i  , // c\ngetSubComponentDataWithDefault  ( # c\n'T'  , /***/true\n)];\u000d\nfunction /* c */ f\n(q, /***/r\n, // c\nb )\u000c{a\u000d\n=\n( //\u000dr\u000c)\u000d\n; d=\u000c[\u0009r,\u000d\nq\n, /***/100i, q # c\n]; }\u000d\n"
    expect: { variables: { b: { booleans: [true, true, true] } }, complete: true, diagnostics: [1201] }
  - name: program-2081
    script: |
      function f(b) {
          _ = false;
          return false | b | true;
      }
      d = false;
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-2082
    script: "c=[];d # c\n=[0/'0'  /7 *\n0i /* c */ ,  0 ] ; /***/"
    expect: { variables: { c: { floats: [] }, d: { floats: [0, 0] } }, complete: true, diagnostics: [1111] }
  - name: program-2083
    profile: kernels
    script: |
      d = intersection([{5.50958, 1.5}, {0, 23.6411},], [getDataOrNull(3), false,]);
    expect: { status: rejected }
  - name: program-2084
    script: "setBoxForMeasurement ({)- /* c */ 8388608.5\n% //\u000d5i /***/, getDataOrNull /***/( )\u0009,\n3.4028236e38\u000d\n}  , //\u000d{! // c\n10,\u000d\n(\u000d\n0i  ) // c\n,\u00093.4028236e38\nsin} # c\n); // c\nb\u000d\n=M_PI_4\u0009"
    expect: { status: rejected }
  - name: program-2085
    data: { b: null, j: 2 }
    script: |
      b = getDataWithDefault('j', 'b');
      b.b = b ? b.j : b ? b.k : b.k;
      c = b;
    expect: { variables: { b: { integer: 2 }, c: { integer: 2 } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-2086
    script: "getObjectProperty('grain' // c\n) // c\n; //\u000d"
    expect: { complete: true }
  - name: program-2087
    script: "c\n=[ 'a b',!'TRUE' , /* c */ getSubComponentDataOrNull\u000c( # c\n'R'\u0009, // c\n'Hello'\u000d\n) //\u000d]\u000c;\u0009d  = //\u000dgetSubComponentDataOrNull  (\u000c'S'\u000c); //\u000dparent.a =  c\n; # c\nobject.a\n=\u000cd\u000c; ;\u000d\nb=\nsin\u000d\n( 0.750222 # c\n);c\u000c= inf ;"
    expect: { variables: { b: { float: 0.6818012 }, c: { string: "inf" }, d: { type: "null" } }, complete: true, diagnostics: [1201, 1201, 3501] }
  - name: program-2088
    script: |
      c = getDataWithDefault(1.5) && false && false;
      c++;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2089
    script: "b // c\n=\n[ # c\n6.521575e-23 /* c */ /'\\'a.b'\u0009, //\u000d(\u0009/\u000c7i ,\u000cfloor M_1_PI /* c */ M_E\u000d\n,\u000d\n3i )\n, //\u000d0.46437];popBack ( /***/2147483647i\u000c) /***/; // c\n"
    expect: { status: rejected }
  - name: program-2090
    script: |
      function f(a, q, p) {
          b = p;
          b = getDataOrNull();
          return q;
      }
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-2091
    script: |
      like(getData(, b = 3), 'ä');
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 1308, 1304] }
    kernel-2.111: { complete: true, diagnostics: [1308, 1304] }
  - name: program-2092
    script: |
      '0x10';
      b = -0;
      object.a = (true);
    expect: { variables: { b: { float: -0.0 } }, complete: true }
  - name: program-2093
    script: |
      self.a = 3i;
      c = 5.37146 - 0.125;
    expect: { variables: { a: { integer: 3 }, c: { float: 5.24646 } }, complete: true }
  - name: program-2094
    script: "self.b = [ 0 | \"Hello\" , like ('a.b' , b ) , true] ; get ( [ 0 , self.b , false return false ] , 2i ) ; function f ( ) { _.c = self.b ; function f (a , r , a ) { return [ self.self , a , 0.1 ] ; } , [ 'a' ,'a' ] ;} other.a = [ self.b , a , false ] ; "
    expect: { status: rejected }
  - name: program-2095
    script: |
      d = 2;
      a = sinh((d));
    expect: { variables: { a: { float: 3.6268604 }, d: { float: 2 } }, complete: true }
  - name: program-2096
    data: { b: "-3i", j: true }
    script: |
      a = 010i;
      a.b = [getData('j'), -M_SQRT1_2, a % -2147483648i];
      _.b = getDataWithDefault(7i, a);
    expect: { status: aborted }
  - name: program-2097
    script: "a\n= # c\nin /* c */ (7i //\u000d, //\u000d'a:b:c' ) ; # c\n"
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-2098
    script: |
      function f(r, b, r) {
          shop:black = 197.272;
          a = getDataWithDefault(r, getDataWithDefault(r));
          return b;
      }
    expect: { complete: true }
  - name: program-2099
    data: { "": [0], k: "d", b: { b: 3000000000 } }
    script: "d=\n;  b //\u000d=\nEVALUATEDATA ( /* c */ ''\u0009)  ; /***/"
    expect: { status: rejected }
  - name: program-2100
    data: { "": "popBack(c)", "0": { j: 2 } }
    script: "d /***/=[ /* c */ getData\u0009('0'\n,'j' # c\n,\u000d\n1i # c\n) /* c */ , # c\nevaluatedataornull # c\n( '' // c\n)\n, //\u000d'1 ',\u000c'2' /* c */ ];\u000d\npushBack(\u0009d  , d\u0009)"
    expect: { variables: { d: { strings: ["null", "null", "1 ", "2", "null", "null", "1 ", "2"] } }, complete: true, diagnostics: [1308] }
    kernel-2.111: { variables: { d: { strings: ["null", "0.00", "1 ", "2", "null", "0.00", "1 ", "2"] } }, complete: true, diagnostics: [1308, 1403] }
  - name: program-2101
    script: |
      a = -7i;
    expect: { variables: { a: { integer: -7 } }, complete: true }
  - name: program-2102
    data: { b: 100, "0": "b.j" }
    script: |
      a = evaluateDataOrNull('b');
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-2103
    script: |
      if (true || true) {}
    expect: { complete: true }
  - name: program-2104
    script: "( setnull /* ) ; "
    expect: { status: rejected }
  - name: program-2105
    data: { j: "c.k", k: "2i" }
    script: "d // c\n= getDataWithDefault\u000d\n( /***/'j' /***/, //\u000d100i % /* c */ 5i/ // c\n-3 /* c */ *\u000d\n0.5); //\u000dfunction  f( b , //\u000dq){d\u000c= /* c */ evaluateDataOrNull // c\n('j'\u000c)  ; /***/b= /* c */ 'Hello' # c\n; # c\nreturn\u000cq\u0009;\n}\u000c"
    expect: { variables: { d: { string: "c.k" } }, complete: true }
  - name: program-2106
    script: |
      evaluateSubComponentDataWithDefault('R', a);
      if (!getComponentProperty('b', 0)) {
          if (GETDATA()) {
              a = TANH(evaluateSubComponentDataWithDefault('S', true));
              b = getComponentProperty(!'a', 0);
          } else {
              other.a = getdata();
              d = ':a::';
              c = acos(16.8975);
          }
          d = 'a';
          b = size(d);
      } else {
          _.c = getData();
      }
    expect: { variables: { b: { integer: 1 }, c: { float: .nan }, d: { string: "a" } }, complete: true, diagnostics: [1201, 1308, 1101, 1308, 3501] }
  - name: program-2107
    profile: kernels
    script: |
      _.a = [0.125 | 1, 3, getDockPositionRelativeToParentDock(), true ? 100i : 1i];
      pushBack(_.a, Vector3f{3, 0.1, 0.5}, 0i, 0, _.b);
      c = [true];
      d = getData();
    expect: { variables: { c: { booleans: [true] }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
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
      c = 'x,y';
      self.a = d;
      self.a.b = [];
      _.c = getData('b');
    expect: { variables: { a: { string: "d" }, c: { string: "x,y" } }, complete: true, diagnostics: [1402, 3501, 1402, 1102, 3501] }
  - name: program-2109
    script: "self.self = round ( cos ( 72.1991 ) , 2) self.self ; b = '16777217' "
    expect: { status: rejected }
  - name: program-2110
    data: { j: false }
    script: |
      self.self = -0 | +0 | 774.12;
    expect: { variables: { self: { string: "-0.000.00774.12" } }, complete: true }
  - name: program-2111
    script: |
      fabs(4294967296);
    expect: { complete: true }
  - name: program-2112
    script: "function\u0009f # c\n( /***/r  , //\u000dp # c\n) //\u000d{ /* c */ _.a.k /***/=  getSubComponentData # c\n(\u000c'S' )\u0009; /* c */ return /* c */ tan //\u000d( /* c */ 0.793996 /***/) /* c */ ;  }\u000c"
    expect: { complete: true }
  - name: program-2113
    script: |
      if (88.8 >= 1.5 * M_E) {
          object.a = '250 inf';
          _.a = 2;
      }
    expect: { complete: true }
  - name: program-2114
    script: "if ( false == ( false || true ) ) { if( M_1_PI > 7i ) c = 1 ; else if ( false ) { b = activeGroupInView ( ) ; b = b ; c = [ b ] } else if ( d ) c = true ; else { d = 100i ; c = [ - 1234.5678 , '-nan' , 0.125 ] ; 1i c = activeGroupInView ( ) } d = fmod( 2i , 115.053 ) ; parent.a = activeGroupInView ( ) ; } else if ( true ) {} else if ( true ) { c = false ; a = [ c , c , c ] ; } "
    expect: { status: rejected }
  - name: program-2115
    profile: kernels
    script: "_.a // c\n= [\n_.a.k // c\n]  ;True=\u000d\ntrue /***/; // c\nd=\ngetComponentProperty // c\n( get //\u000d( // c\n_.a\u000d\n,2i )\u0009,0 # c\n) "
    expect: { variables: { "True": { boolean: true }, d: { float: 0 } }, complete: true, diagnostics: [1108, 1103, 1404] }
    kernel-2.111: { variables: { "True": { boolean: true }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-2116
    script: |
      a = 7i;
      d = a;
    expect: { variables: { a: { integer: 7 }, d: { integer: 7 } }, complete: true }
  - name: program-2117
    profile: kernels
    script: |
      object.a = ['ab', object.a ? a : self.b ? _.b : '', 'x,y'];
      pushBack(object.a, [self.self, true, true]);
    expect: { complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-2118
    script: |
      _.a = [0.99999];
      object.a = (isnull(_.b));
    expect: { complete: true }
  - name: program-2119
    script: "c = [ 0 ; 0.518876 , stringToVector3f ( '{}' ) ] ; pushBack ( c , c ) ; "
    expect: { status: rejected }
  - name: program-2120
    script: "self.b  = // c\n[ // c\n]  ;\u000cb //\u000d=\u000d\n(getData ( 22.906) +\ngetData //\u000d( )\u000c-1  )- /***/getAbsolutePosition\u000c()\u0009;d\u000d\n=\ngetAbsolutePosition ()\u000c;-\u000c2 /***/;\u0009c  =getData\u000d\n(\u000c);  _.c=\ngetabsoluteposition  ( // c\n) /* c */ "
    expect: { variables: { b: { float: -1 }, c: { type: "null" }, d: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1308, 1103, 1308, 1103, 1103, 1308] }
  - name: program-2121
    data: { b: 3000000000, k: 0, "1": ["getObjectProperty(substring(d, c, c))", 1] }
    script: |
      d = getObjectProperty('grain');
      if (0) b = 0i;
      if (true) {
          a = evaluateDataOrNull('k');
          d = a;
      }
    expect: { variables: { a: { integer: 0 }, d: { integer: 0 } }, complete: true }
  - name: program-2122
    script: |
      b = 0;
      b = length(-92.0245);
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-2123
    script: |
      d = [];
      d = (0.715797 | -54.7536 | 195.414) % '7' % 2 | ((2.5 | 51.8096) - "abc");
      if (true) {
          a = 2.5;
          0i;
      } else if (false) {} else {
          set(2, 0i, Vector2f{-1i, -87.8264});
          c = 1i;
          a = length(d);
      }
    expect: { variables: { a: { float: 2.5 }, d: { string: "02.51" } }, complete: true, diagnostics: [1102, 1103, 1103] }
  - name: program-2124
    script: "c = 1i ; if (a) // 100i ; "
    expect: { status: rejected }
  - name: program-2125
    script: |
      b = evaluateSubComponentDataOrNull('T');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2126
    script: |
      parameter.a = [3, 100, -0.195221 | 100, -1 + M_2_SQRTPI];
      _.c = 'a:b';
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2127
    script: "b /* c */ = /* c */ [ // c\n7i # c\n]\n;\u000d\nd =  floor\u000d\n(7 ,2i)\n;\nb\u000d\n= //\u000disnull\n(c) /* c */ ;for\n( # c\n_.round1\u000c=\u00090 /* c */ ; _.round1 // c\n< 2; // c\n_.round1\u0009= _.round1 # c\n+ # c\n1\n){ /***/} c\u000c= //\u000d+ (d /* c */ | /***/d)\u000d\n| //\u000d(false| // c\n2\u0009| 100i\u0009) +\u000d\n!d\u000d\n|\u00090i # c\n;M_PI /***/=\u000d\nnan\u000d\n; // c\na=[\u0009{1, /* c */ c # c\n,\n'aäb€'}\u000d\n,{ /* c */ d , -\n1 /* c */ , 0i /***/} /* c */ ]\u0009;  d=Vector2f{ # c\n1234.5678, /***/827.755\u0009} /* c */ ; # c\n"
    expect: { variables: { M_PI: { string: "nan" }, a: { type: array, element: vector3f, text: "[{1.00,7.01,0.00},{7.00,-1.00,0.00}]" }, b: { boolean: true }, c: { string: "7.010" }, d: { vector2f: [1234.5677, 827.755] } }, complete: true, diagnostics: [1103, 1203] }
  - name: program-2128
    data: { b: -3000000000 }
    script: |
      a.b = 0.44502;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-2129
    script: "self.a = 7i | 1i | 2 ; b = = length ( [ - self.a , self.a, false , '1a' ] ) ; "
    expect: { status: rejected }
  - name: program-2130
    script: "c /* c */ =M_LOG2E\u000c!=3i # c\n; // c\nb /* c */ =M_PI_2 // c\n; /***/c =\u000cGETDATA(Vector3f /* c */ { 3  ,  0.5\u000d\n,\u000c1  }\n) ;  a // c\n=\u000czFromVector ( 3i //\u000d)\u0009;  c\u000d\n= b; //\u000d"
    expect: { variables: { a: { float: 0 }, b: { float: 1.5707964 }, c: { float: 1.5707964 } }, complete: true, diagnostics: [1308] }
  - name: program-2131
    script: |
      requestDockItem('language', true, Vector3f{0.64654, -0.129968, 4.14085});
      object.a = 0;
    expect: { status: rejected }
  - name: program-2132
    script: |
      d = [16777216, 1 % 3, (2), false ? 0 : 3i];
      self.self = '';
    expect: { variables: { d: { floats: [16777216, 1, 2, 3] }, self: { string: "" } }, complete: true }
  - name: program-2133
    script: |
      a = ifnull(_.b, {854.174 + 2147483648i - 7i | 34.3831, -2.9999999, 100});
    expect: { variables: { a: { vector3f: [847.1734, -3, 100] } }, complete: true, diagnostics: [1310, 1203] }
  - name: program-2134
    script: "('grain' # c\n1 //\u000d, /***/false  ) /* c */ "
    expect: { status: rejected }
  - name: program-2135
    script: |
      shop:black = '1E2';
    expect: { variables: { "shop:black": { string: "1E2" } }, complete: true }
  - name: program-2136
    script: "d=\u0009float(\u000d\n'b'\u000c) ;"
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-2137
    script: |
      b = [asin(M_E, b = 56.8036), 0];
      setnull(b);
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { complete: true }
  - name: program-2138
    script: |
      self.b = 1i;
      object.a = '';
      self.b = [getSubComponentData('S'), getSubComponentData('T'), evaluateDataOrNull()];
      pushBack(self.b, object.a);
      d = ifnull(sinh(796.377), 0);
    expect: { variables: { b: { floats: [0, 0, 0] }, d: { float: .inf } }, complete: true, diagnostics: [1201, 1103, 1201, 1103, 1103, 1103] }
    kernel-2.111: { variables: { b: { floats: [0, 0, 0, 0] }, d: { float: .inf } }, complete: true, diagnostics: [1201, 1103, 1201, 1103, 1103] }
  - name: program-2139
    script: "_.a = ( true || true ? 3 : 1i ) / 1.0.5"
    expect: { status: rejected }
  - name: program-2140
    script: "c\u000d\n=getDataWithDefault\n(\u000d\ngetDataWithDefault( false /* c */ ) ) /***/; /* c */ "
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2141
    data: { j: "c", "": { k: "removeat(d, d - 1, c)" } }
    script: |
      c = evaluatedatawithdefault(evaluateDataOrNull('j'), false);
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-2142
    data: { j: false, k: 16777217 }
    script: "a // c\n= # c\n(\u000d\n(\u0009'(.'\u0009) // c\n);\u000d\nc\u000c=\u0009[\u000c1\n,3i // c\n,false\u0009]; # c\n"
    expect: { variables: { a: { string: "(." }, c: { floats: [1, 3, 0] } }, complete: true }
  - name: program-2143
    script: |
      for (round1 = 0i; round1 < 2; round1++) {
          b = 16777216i;
          for (_.round2 = 0; _.round2 <= 2 && (false); _.round2++) {
              round(0.73859, 0);
              b = 0i;
              b = '.p infnan';
          }
      }
    expect: { variables: { b: { integer: 16777216 }, round1: { integer: 2 } }, complete: true }
  - name: program-2144
    script: "_.a //\u000d= /* c */ [\u0009] //\u000d;\u0009function\u000d\nf /***/(q,p  , a) {\u000creturn\u0009removeAt (  a\u000d\n,'b' /* c */ ,a)\u000c||true # c\n; } /***/012 //\u000dc\u000d\n= # c\nevaluateDataOrNull /* c */ ( ) //\u000d; # c\n"
    expect: { status: rejected }
  - name: program-2145
    data: { b: { k: ["+1", "d", -5] } }
    script: |
      getDataWithDefault('b', 1);
      self.a = ':a::' > (7) >= 3;
      self.b = evaluatedatawithdefault('b', [self.a.k == self.a.b]);
      insert(self.b, true || self.a ? removeAt(self.b, -100i, 3i) : (self.b ? self.b.k : self.b ? self.b : self.b.j), true, b, self.b);
    expect: { variables: { a: { boolean: false }, b: { type: object, text: "{\"k\":[1.00,d,-5]}" } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-2146
    script: |
      d = 3;
      e = IFNULL(a, 0);
    expect: { variables: { d: { float: 3 }, e: { float: 0 } }, complete: true }
  - name: program-2147
    script: |
      b = evaluatesubcomponentdata('R');
      function f(q, r, p) {
          pushBack(p, getDataWithDefault(-0));
          ;
      }
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2148
    script: "requestDockItem // c\n(\u0009'a',\u000c{\u000d\nM_E /***/,\u000c0i\u0009/ /* c */ -34.7694 //\u000d, // c\nexp\n(\u00092  ) }, /***/Vector3f\u000c{\u000c- // c\nM_PI_2,310.901 /* c */ ,\u000d\n1234.5678\u000d\n}\n)  ; // c\nself.a /* c */ = /* c */ false ; # c\na=8.61601 == // c\n0\u000d\n&&self.a;"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-2149
    script: "a = sin 0 1i ) ; b = getComponentProperty ( 'b' , ( ) ; "
    expect: { status: rejected }
  - name: program-2150
    script: |
      c = activeGroupInView();
      a = evaluateSubComponentDataOrNull('T');
    expect: { variables: { a: { type: "null" }, c: { string: "" } }, complete: true, diagnostics: [1201] }
  - name: program-2151
    script: |
      function f() {
          a = ACOS(100 - A);
          return 2i;
      }
    expect: { complete: true }
  - name: program-2152
    script: |
      d = 1i;
    expect: { variables: { d: { integer: 1 } }, complete: true }
  - name: program-2153
    script: "self.b\n= /***/[ # c\ntrue # c\n,\u0009824.534== /***/1\u0009]\u0009;\u0009function f /* c */ (\u0009) { /***/b // c\n=self.b\u000c;\u000d\nd //\u000d=\npopBack // c\n(\u0009b\n) # c\n;return\u000d\n\"b\"\n;  }\u000d\n"
    expect: { variables: { b: { booleans: [true, false] } }, complete: true }
  - name: program-2154
    script: "a = 1. [ ] ; c = indexOf ( M_1_PI , [ a , 'abc' ] ) + ! 7 "
    expect: { status: rejected }
  - name: program-2155
    script: |
      d = [0, true, 3i];
      c = evaluateDataOrNull();
      b = -3;
      get(d, 0i);
      insert(d, -0, 1);
      d = GETDOCKPOSITION();
    expect: { variables: { b: { float: -3 }, c: { type: "null" }, d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-2156
    script: "_.c\u0009=\u0009[getDockPosition(\u000c)\u000d\n, //\u000dgetDockPosition # c\n( ) //\u000d,\u000d\nfloat\u0009( /***/- //\u000d3  )\n,size /***/(''\u0009) # c\n] ;\na // c\n=\u00097i //\u000d"
    expect: { variables: { a: { integer: 7 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2157
    script: |
      a = '-90fp';
      function f(r, q) {
          a = getDataOrNull() == -2 == evaluateSubComponentData('R') != r;
          for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) removeAt(q, 100i);
          return getDataOrNull();
      }
    expect: { variables: { a: { string: "-90fp" } }, complete: true }
  - name: program-2158
    script: "if //\u000d(\n3\u000d\n==- // c\n7i ){\u0009b =length # c\n( // c\n2 ,  a\u000d\n=false  ) //\u000d; b # c\n='a b' /* c */ ;} # c\nelse if\u000c(true\u000c)  {d\u000c=\u000c3 } // c\nelse\nif(\u000d\ntrue )  c // c\n= // c\n292.146 # c\n;\n"
    expect: { variables: { d: { float: 3 } }, complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { variables: { d: { float: 3 } }, complete: true }
  - name: program-2159
    script: "d = 0i +; d = 2 "
    expect: { status: rejected }
  - name: program-2160
    script: "c\u000d\n= /***/[ /***/3 -\u000d\n2i\u000d\n, 2i /***/,\n9.111839e7 # c\n];self.a=c //\u000d==true  ==1e10\u000d\n== c //\u000d"
    expect: { variables: { a: { boolean: false }, c: { floats: [1, 2, 91118390] } }, complete: true }
  - name: program-2161
    script: |
      a = [];
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-2162
    script: |
      d = evaluateData();
      for (round1 = 0; round1 < 2; round1++) {}
      c = evaluateData();
      b = (false ? 0.125 : 1) | d | c + d;
    expect: { variables: { b: { float: 1 }, c: { type: "null" }, d: { type: "null" }, round1: { float: 2 } }, complete: true, diagnostics: [1308, 1308, 1103, 1103] }
  - name: program-2163
    script: |
      shop:black = -3i | 1i | inArray('aaa', 1) - false;
      d = 1;
    expect: { variables: { d: { float: 1 }, "shop:black": { float: -310 } }, complete: true, diagnostics: [1402] }
  - name: program-2164
    script: "b = exp # getDataWithDefault ( 0i ) ); a = exp ( ( 2.02512 ) ) ; "
    expect: { variables: { b: { string: "exp" } }, complete: true }
  - name: program-2165
    script: "b //\u000d=\u000d\ngetAbsolutePosition (\u000d\n) ; /* c */ self.b =\u000d\nintersection\u0009(  false  &&  true\n||  0.441397 && /***/true\n,\u000c[\u000d\nsize # c\n( // c\n3i /***/),1i, /* c */ 16777216i ]) /***/; b\u000d\n=\u000catan //\u000d( 0.1 // c\n-\u0009-2 # c\n) ;"
    expect: { variables: { b: { float: 1.1263771 } }, complete: true, diagnostics: [1402, 1406] }
    kernel-2.111: { variables: { b: { float: 1.1263771 } }, complete: true, diagnostics: [1402] }
  - name: program-2166
    script: |
      c = getSubComponentDataOrNull('T');
      function f(a, q) {
          return !!false;
      }
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-2167
    script: |
      b = ifnull(d, [0, 1i]);
    expect: { variables: { b: { floats: [0, 1] } }, complete: true }
  - name: program-2168
    profile: kernels
    script: "a //\u000d=\n[ /* c */ true ? /***/3 :  0  ,\u000c( /* c */ 100i  ) ]; //\u000dfunction f\u000d\n(a,q)\n{}  "
    expect: { variables: { a: { integers: [3, 100] } }, complete: true }
  - name: program-2169
    script: "? b /***/= /* c */ false!= # c\n0.1\u0009==\u000d\n3\u0009?\u000d\n0i: 0 // c\n?- /* c */ 3i\u000cfalse /* c */ :\n2;  d\u0009=++\n"
    expect: { status: rejected }
  - name: program-2170
    script: |
      b = [getObjectProperty('b'), -1i];
      getObjectProperty('c');
      c = getObjectProperty('catalogId');
    expect: { variables: { b: { integers: [0, -1] }, c: { type: "null" } }, complete: true, diagnostics: [1102] }
    kernel-2.111: { variables: { b: { strings: ["null", "-1"] }, c: { type: "null" } }, complete: true }
  - name: program-2171
    script: |
      d = size(-"abc");
    expect: { variables: { d: { integer: 5 } }, complete: true, diagnostics: [1103] }
  - name: program-2172
    script: "c=atan2( # c\nPOW /* c */ ( /* c */ size(\u000d\n':a::'\u0009) // c\n, /***/pow # c\n( /* c */ '38', /***/0.1 /***/)\u0009) ,\u0009- /***/3 ) // c\n;\u000d\nb\u0009= /***/'1e2'\u0009;\u000c"
    expect: { variables: { b: { string: "1e2" }, c: { float: 1.9583906 } }, complete: true }
  - name: program-2173
    script: "getMaterialProperty( # c\n'grain',\n'grain'\n, # c\ngetmaterialproperty\u000d\n(\u000d\n't:oak'\u000c, '' # c\n, /***/'-inf'  )\n)"
    expect: { complete: true }
  - name: program-2174
    script: "if ( true ? ( false ) : evaluateDataWithDefault ( 3i ) ? & : 0 ) { continue = getDataOrNull ( ) ; return '' ( ;} "
    expect: { status: rejected }
  - name: program-2175
    script: "b = /* c */ 2147483648i  ; /* c */ b\n= b /***/"
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-2176
    data: { j: "evaluateDataWithDefault(-9.05308, object.a = d) * b % 3.5", k: { b: "{1.00,2.00}", k: ["evaluateSubComponentDataWithDefault('R', 2147483647i, evaluateDataOrNull(c.k))", "d", "% b.b "], "": "evaluateDataOrNull ) " } }
    script: |
      a = getSubComponentDataWithDefault('R', 'k', false);
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1201] }
  - name: program-2177
    script: |
      b = [-1, 2 / M_PI, 3, 0.125];
      c = acos(getDataOrNull());
    expect: { variables: { b: { floats: [-1, 0.63661975, 3, 0.125] }, c: { float: 1.5707964 } }, complete: true, diagnostics: [1103] }
  - name: program-2178
    data: { "": 1.00001, k: [3000000000] }
    script: |
      a = evaluateDataWithDefault(-M_LN10 * 6.37807 % 2 / 1, string(Vector3f{size, 0.125, 2}));
    expect: { variables: { a: { string: "{0.00,0.12,2.00}" } }, complete: true, diagnostics: [1203] }
  - name: program-2179
    script: "object.a = 1 | 1 2 ;if ( true ) _.b = like ( ':a::' , \"_\" ) ; else { a = 1 ; self.a = 'a:b:c' } "
    expect: { status: rejected }
  - name: program-2180
    script: |
      b = indexOf(false, [14.4052 * 16777217i]);
    expect: { variables: { b: { integer: -1 } }, complete: true }
  - name: program-2181
    profile: kernels
    script: "a\n= //\u000d[ //\u000d(\u000d\nM_1_PI /* c */ )\u0009, true //\u000d%2 # c\n]\u000c;\nb=[ ]; /* c */ return\u000c; /* c */ insert  (a /* c */ ,  d /* c */ , /***/Vector2f[ # c\n{ # c\n_.b  , /***/0.5 } , {3i , 100\u000c}\u000c, {\u00092 ,0.5 /***/} /* c */ ] /* c */ ,(\u000d\n0  )  , /***/a /* c */ )\u0009"
    expect: { variables: { a: { integers: [0, 1] }, b: { floats: [] } }, complete: true }
  - name: program-2182
    script: |
      d = -100i;
      100i;
      c = [2147483648i, 1e-45];
    expect: { variables: { c: { floats: [0, 1.0e-45] }, d: { integer: -100 } }, complete: true, diagnostics: [1310] }
  - name: program-2183
    data: { k: 1.00001 }
    script: |
      a = [M_1_PI / 0.89384 % 0.125 / 1, 28.3831];
    expect: { status: aborted }
  - name: program-2184
    script: "' false = false || object.a ; "
    expect: { status: rejected }
  - name: program-2185
    script: |
      if (false) {} else if (isenabled('catalogId')) {
          if (false) {
              d = 7;
          } else if (false) {
              a = '{1.00,2.00}';
          } else if (false) {}
          _.b = '(';
      } else {}
    expect: { complete: true }
  - name: program-2186
    script: "a  =\u0009[\u00090.49999997* 100i*\u000d\nM_LOG2E //\u000d, /* c */ size # c\n(  b),\u000ccosh\u000c( /* c */ 2.7646406e0\u0009)\u0009, 0.005\u0009] ; // c\nREMOVEAT\u000d\n([ ] /***/, // c\n-1i /***/,  0i // c\n);\u000c"
    expect: { variables: { a: { floats: [72.13474, 1, 7.9681664, 0.005] } }, complete: true }
    kernel-2.111: { variables: { a: { floats: [72.13474, 1, 7.9681664, 0.005] } }, complete: true, diagnostics: [1403] }
  - name: program-2187
    script: |
      parent.a = 7i;
      function f(a) {
          removeAt(a, a / !false / (a % 5i % '7' % 1000) * get(a, [a, a]));
          c = -2i;
      }
      d = tanh(-0.483339);
    expect: { variables: { d: { float: -0.44891372 } }, complete: true, diagnostics: [3501] }
  - name: program-2188
    script: |
      _.b = sinh(sinh(007));
    expect: { complete: true }
  - name: program-2189
    script: |
      continue 2i
    expect: { status: rejected }
  - name: program-2190
    script: |
      d = 2;
      for (_.round1 = 0; _.round1 < 3; _.round1++) d;
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-2191
    script: |
      object.a = [-7, evaluateSubComponentData('S')];
      object.a = 100i;
    expect: { complete: true, diagnostics: [1201, 1103] }
  - name: program-2192
    script: |
      a = -(3i);
      popBack(a);
    expect: { variables: { a: { integer: -3 } }, complete: true, diagnostics: [1402] }
  - name: program-2193
    script: |
      null = evaluateData();
    expect: { variables: { "null": { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-2194
    data: { b: 16777217 }
    script: "function f ( ) { self.a = evaluatedata ( 'b' ) 007i self.a ; return evaluatesubcomponentdataornull ( 'R' , 'b' ) ; } "
    expect: { status: rejected }
  - name: program-2195
    script: |
      object.a = 0;
      object.a = atan2(object.a, object.a) + object.a;
    expect: { complete: true }
  - name: program-2196
    script: "if( true  ? 'a:b': /* c */ ifnull(c\u0009, 2i /* c */ ) // c\n) /* c */ True =ifnull # c\n(  true\u000d\n, /* c */ 'infinity' /***/)\u000d\n;  else # c\nif\u0009( /***/true ){\u0009b\n=\u0009[ 1i // c\n, /* c */ 2i /* c */ , 2  , '+1'] /***/; /* c */ } else /* c */ if (true\u000d\n)\nsize // c\n=true\n;else\u000cself # c\n=\u000cfloor( '+38125'  ,  - // c\n7i\n) # c\n;  function /***/f /* c */ ( /* c */ b\n,a\u000c) //\u000d{ // c\nset // c\n( // c\na\u000c, // c\n[\u000d\ntrue\u000c,false, /***/false ]\u000d\n, /* c */ '-2147483649' /***/)  ;return\u000d\n'1e2'\u000c;\u0009} # c\n"
    expect: { variables: { b: { strings: ["1", "2", "2.00", "+1"] } }, complete: true, diagnostics: [1101] }
  - name: program-2197
    profile: kernels
    script: |
      a.b = [];
      c = [];
      function f() {
          _.a = c;
          if (2147483520 >= 477.804 + -1e20 > 1e-40 - 'f251 .' - M_LOG10E + '.p+') {
              _.b = evaluateDataWithDefault("\"//");
              _.b = acos(_.b ? 0.5 : -0);
              object.a = 1i;
          } else {}
          return getData();
      }
      if (getData(c)) {
          true;
          function g(a) {
              e = getAbsolutePosition();
              c = getsubcomponentdatawithdefault('R', a);
              return _.b;
          }
      } else {
          _.a = g(false);
          self.a = false;
          self.b = _.b;
      }
    expect: { variables: { a: { boolean: false }, b: { string: "_.b" }, c: { boolean: false }, e: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1309, 3501, 1308, 1101, 1201] }
  - name: program-2198
    profile: kernels
    data: { j: { j: "-(M_2_SQRTPI)", "k.j": 3000000000 }, "k.j": ["a:b:c", "b.j", "acos(+1i)"] }
    script: "d =\u000c[ true // c\n,evaluateSubComponentDataOrNull  ('S'\u0009, /***/'k.j' // c\n, # c\n2 )  , evaluateDataOrNull( 'j', # c\n'k.j' ) # c\n];\u000d\na /***/= # c\ngetSubComponentDataOrNull // c\n(\u000d\n'S'  ,'j' /* c */ ) ;function # c\nf( # c\nq)\u000c{ # c\npushBack (  d, q\n,\u0009[ a,! # c\na]\u000d\n, // c\nevaluateDataWithDefault // c\n('j' /***/, 1234.5678 // c\n-  q # c\n| //\u000dq\n),  [ //\u000d1i ,q  ] /* c */ ) // c\n; /***/return\u0009q /***/; // c\n}d.k\u000c= /* c */ a\n;d  =[b\u0009,303.703 // c\n*10 //\u000d, /***/1234.5678| /* c */ - // c\n0.1];  f\u0009(2) ; /***/"
    expect: { variables: { a: { type: "null" }, d: { strings: ["b", "3037.03", "1234.57-0.10", "2.00", "[0,1]", "{\"j\":-1.13,\"k.j\":-1294967296}", "[1,2]"] } }, complete: true, diagnostics: [1201, 1101, 1201, 3501, 1101, 1101] }
    kernel-2.111: { variables: { a: { type: "null" }, d: { strings: ["b", "3037.03", "1234.57-0.10", "2.00"] } }, complete: true, diagnostics: [1201, 1101, 1201, 3501, 1101, 1101] }
  - name: program-2199
    script: "d # c\n=getDataOrNull( /* c */ );  function\nf /* c */ ( /* c */ p,\u000d\nb /***/)  {c # c\n= p\n; /* c */ return\n++\u000c; }object.a\u000d\n= //\u000dlike( //\u000d'abc' //\u000d, '?'\u0009)\u000d\n|\u000cf //\u000d( 1 /***/,\nself.b  ) | //\u000d':a::' | c;  "
    expect: { status: rejected }
  - name: program-2200
    script: |
      c = -3i;
      d = c;
      self.a = [false && 100i, true];
      b = getDataOrNull();
    expect: { variables: { a: { booleans: [false, true] }, b: { type: "null" }, c: { integer: -3 }, d: { integer: -3 } }, complete: true }
  - name: program-2201
    script: "object.a /***/= # c\n0; //\u000d_.c\n= // c\nGETDATAORNULL // c\n(\n)\u0009"
    expect: { complete: true }
  - name: program-2202
    script: |
      b = 2i | ((M_LN2 + d) + ifnull(b, 'Hello')) | true | ('Hello');
    expect: { variables: { b: { string: "20.691Hello" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2204
    script: "a { = \"Hello\" != 'a:b:c' != false == 0 ; b = getComponentProperty ( 'c' , 0 ) ; "
    expect: { status: rejected }
  - name: program-2205
    script: |
      a = '2147483647';
    expect: { variables: { a: { string: "2147483647" } }, complete: true }
  - name: program-2206
    script: "c\n=\u000c100i /***/; /* c */ b  = # c\n1i\u000c;\npopBack(\u000cc ) ;b //\u000d= //\u000dgetAbsolutePosition // c\n( ); /***/"
    expect: { variables: { b: { vector3f: [0, 0, 0] }, c: { integer: 100 } }, complete: true, diagnostics: [1402] }
  - name: program-2207
    script: |
      a = [-3, 100i];
      a = 100i;
      c = a;
    expect: { variables: { a: { integer: 100 }, c: { integer: 100 } }, complete: true }
  - name: program-2208
    data: { "0": 1e+19, k: "[a != a.j != b.k, c.k]" }
    script: |
      _.c = [getDataWithDefault('0', "a:b:c"), evaluateDataWithDefault('0', 1.5), getData('k', 1234.5678)];
      function f(r) {
          INSERT(r, r, [r, r], 3, 'x,y');
          b = [r, true, r, r];
      }
    expect: { complete: true, diagnostics: [1308, 1103] }
  - name: program-2209
    script: "functionf\n(q  , b\u0009, # c\na //\u000d) // c\n{\u000d\nM_PI # c\n= //\u000dlog10 (+  )\u000c;}  b  = 2147483647i\u000d\n== // c\nevaluateDataOrNull # c\n()\u000d\n"
    expect: { status: rejected }
  - name: program-2210
    data: { k: 1000000000000000.0 }
    script: |
      a = evaluateDataOrNull('k');
      for (_.round1 = 0; _.round1 < 1; _.round1++) {}
    expect: { variables: { a: { float: 1000000000000000 } }, complete: true }
  - name: program-2211
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: "_.c =cos /***/( # c\n'1.'/  7 //\u000d* /***/16777217 )\u0009; /***/continue /***/='Hello'  "
    expect: { variables: { continue: { string: "Hello" } }, complete: true }
  - name: program-2212
    script: |
      b = [stringToArray('Vector3f{10}'), -0];
      b = 10;
      _.a = [];
      c = ceil(cosh(b), b / b);
      0;
      c = [];
      _.b = evaluateSubComponentData('R');
    expect: { variables: { b: { float: 10 }, c: { floats: [] } }, complete: true, diagnostics: [1301, 1103, 1201] }
  - name: program-2213
    script: "c =\u0009[\n( # c\n0.105653 //\u000d) , // c\n100i]; // c\na= /* c */ (c /* c */ == 'abc'\u0009); //\u000dc\u000c= # c\n[\u000d\nc, //\u000d':a::'\u000c, /***/'aaa' ]"
    expect: { variables: { a: { boolean: false }, c: { strings: ["[0.11,100.00]", ":a::", "aaa"] } }, complete: true }
  - name: program-2214
    data: { "1": -5 }
    script: "_.a.k= [ evaluateDataOrNull ( '1' ), 7i | - 0.798531 | a ] ; c = 012 "
    expect: { variables: { c: { float: 12 } }, complete: true, diagnostics: [3501] }
  - name: program-2215
    script: |
      if (true) {} else if (false) !3; else if (false) {
          setnull(self.a);
          a = true;
      } else {
          _.c = 16777216;
          setnull(_.a);
          self.a = sinh(M_LOG2E);
      }
      self.b = '2';
    expect: { variables: { b: { string: "2" } }, complete: true }
  - name: program-2216
    script: |
      b = {2.5 + d - -3 - c, 3i - 1234.5678 + 4.6144 - 2, 0.1};
    expect: { variables: { b: { vector3f: [5.5, -1228.9534, 0.1] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-2217
    script: |
      a = 0;
      c = [GETDOCKPOSITION(), 'ab'];
    expect: { variables: { a: { float: 0 }, c: { strings: ["{0.00,0.00,0.00}", "ab"] } }, complete: true }
  - name: program-2218
    data: { "1": [], j: [], "k.j": "(b ) ) " }
    script: |
      a = evaluateDataOrNull('k.j');
    expect: { variables: { a: { string: "b" } }, complete: true }
  - name: program-2219
    script: "a= stringToArray ( ' [ 2,100 ] ' ) ; a = stringToArray ( '{0.125,7}' ) ; function f ( b , q , ä b ) { return 3 ; return c ; } "
    expect: { status: rejected }
  - name: program-2220
    script: |
      a = [];
      a = '1e2';
      d = indexOf(true, +1i);
      return;
      d = [(a), 2 != 0, a];
      c = pow(0.125, '1,5');
    expect: { variables: { a: { string: "1e2" }, d: { integer: -1 } }, complete: true, diagnostics: [1402] }
  - name: program-2221
    script: "d= /***/[ /* c */ '1' , //\u000d0i\u000d\n]; //\u000d_.b =\u000d\n[ /* c */ ] //\u000d"
    expect: { variables: { d: { strings: ["1", "0"] } }, complete: true }
  - name: program-2222
    script: |
      d = 3i;
      c = -0;
      d = {b, d};
      a = true ? GETCOMPONENTPROPERTY('b', 0) : c | c;
      function f(r) {
          return [r ? '-9)inf)' : '' ? 'a b' : r, ('infinity'), r | r | "2147483647" | r];
      }
      a = c;
      d = getComponentProperty('externalId', 0);
      function g(b, self.a) {
          b = getComponentProperty('b');
          return q;
      }
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { float: -0.0 }, c: { float: -0.0 }, d: { string: "script" } }, complete: true, diagnostics: [1203] }
  - name: program-2223
    script: |
      if (getEnvironmentProperty('b')) {
          self.b = evaluateData();
      } else if (in(0.087593, 0i)) {} else if (true) {
          function f(q) {
              return 0.727008;
          }
      }
    expect: { complete: true, diagnostics: [1340] }
  - name: program-2224
    script: "b\u0009= //\u000d[ - /* c */ 7i,-\n0.005 %  5i% //\u000d'7' # c\n* 14.0921\u000c, ( 3 /* c */ ) // c\n, 3] ; a\n;  = # c\n0.1;;"
    expect: { status: rejected }
  - name: program-2225
    script: "b = 'a\u000db$';\n"
    expect: { variables: { b: { string: "a\u000db$" } }, complete: true }
  - name: program-2226
    data: { j: false, k: "d" }
    script: "a  =\u0009evaluateSubComponentDataWithDefault /* c */ (  'R' // c\n,\n'k' # c\n,\u000cgetDataOrNull // c\n( /***/'j'\n) // c\n) /***/;\nfor( /* c */ round1\u000d\n= # c\n0 /* c */ ;round1 <  3 ;\nround1 ++ /* c */ )\nobject.a //\u000d=a ; /***/"
    expect: { variables: { a: { boolean: false }, round1: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-2227
    script: |
      a = isEnabled('');
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-2228
    script: "function f\n(1\n,b )\u0009{setnull ( //\u000dc )\u000c;  } /***/b // c\n=false; /***/continue\n=\u0009f(\n- /* c */ 0.5, /***/2  %5i\u0009) # c\n; // c\n"
    expect: { variables: { b: { boolean: false }, continue: { float: 0 } }, complete: true, diagnostics: [1331] }
  - name: program-2229
    script: "c = [ 16777217i , 1i ] ; if ( true ) _.a = [ floor ( 2i , - 3 ) , - 10 , 2 ] ; else a [ M_SQRT1_2 ]; "
    expect: { status: rejected }
  - name: program-2231
    profile: kernels
    script: |
      d = [a, 100i];
      d = getSubComponentDataOrNull('S');
      a = cosh(1 - 1.17549435e-38);
    expect: { variables: { a: { float: 1.5430807 }, d: { type: "null" } }, complete: true, diagnostics: [1102, 1201] }
  - name: program-2232
    script: |
      self.a = true && true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-2233
    script: |
      c = ((2i | 1.17549435e-38) + 2.9999999) | false | -1i;
      c = sin(c);
    expect: { variables: { c: { float: -0.84622043 } }, complete: true, diagnostics: [1103] }
  - name: program-2234
    script: "d = [ 39.188 / 0 , ] 0i ] "
    expect: { status: rejected }
  - name: program-2235
    data: { "k.j": "d | d.j", k: true }
    script: |
      for (_.round1 = 0i; _.round1 < 0; _.round1++) {}
    expect: { complete: true }
  - name: program-2236
    profile: kernels
    data: { "1": "getdataornull()" }
    script: |
      d = getDockPositionRelativeToParentDock();
      c = evaluateData('1');
    expect: { variables: { c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [0, 1308] }
  - name: program-2237
    script: "b=['a:b'  ==true //\u000d!= 0 //\u000d,\u0009true] ; //\u000dset ( EXP\u000c(0.5 # c\n, /* c */ b=-\n1e20\u000c)\n,7i # c\n, # c\nifnull\u000d\n( 412.164,\u000d\nintersection ('a:b:c' ,\u0009[\u000d\ntrue // c\n,false  ,\u000d\n2i\u000d\n] /***/) # c\n) /* c */ )\u000c;\u0009"
    expect: { variables: { b: { booleans: [false, true] } }, complete: true, diagnostics: [1322, 1322, 1322, 1101] }
    kernel-2.111: { variables: { b: { booleans: [false, true] } }, complete: true, diagnostics: [1101] }
  - name: program-2238
    data: { b: [], "k.j": -5 }
    script: |
      d = evaluateData('b');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
    kernel-2.111: { variables: { d: { type: array, element: mixed, text: "[]" } }, complete: true }
  - name: program-2239
    script: "[ stringToArray ( '{1,0.5,7}' ) , 1.5 | 0.5 a:b if 2.5 ] ; size = false "
    expect: { status: rejected }
  - name: program-2240
    script: "d # c\n= //\u000d3 ;"
    expect: { variables: { d: { float: 3 } }, complete: true }
  - name: program-2241
    data: { "k.j": "a:b:c", j: [{ j: "evaluateData([a.b, b])", b: "2" }, { k: "[1, 1, b++]", j: "evaluateDataOrNull()", b: "a b" }, { j: true, b: "c" }] }
    script: |
      c = (true || true ? + -0i : 3);
      a = evaluateDataOrNull('k.j', 3i);
      self.a = false;
    expect: { variables: { a: { boolean: false }, c: { integer: 0 } }, complete: true }
  - name: program-2242
    data: { b: "2" }
    script: |
      c = -evaluateDataWithDefault('b', 3);
      object.a = isVisible('t:oak');
      c.k = 'Hello';
    expect: { variables: { c: { float: -2 } }, complete: true, diagnostics: [3501] }
  - name: program-2243
    script: "function sinh(\nr,_.a ){} //\u000d"
    expect: { complete: true }
  - name: program-2244
    script: "if ( 7i != 7 ) { d = stringToVector3f ( false ) ; a = cos ( 0.125 , ) ;} else if ( false ) { } else self.a = sinh ( 2.5 ) ; function f ( p , 00. ) { 2 ; b = get ( \" p , 1i ) ; return '' ; } "
    expect: { status: rejected }
  - name: program-2245
    data: { j: ["a === c != d != false", "false"], "k.j": { b: -3000000000, "": [null] } }
    script: |
      _.b = evaluateDataOrNull('k.j', 'b');
      _.c = _.b.b;
    expect: { complete: true, diagnostics: [1108] }
  - name: program-2246
    script: |
      if (!true) d = cosh(-1.5); else {
          _.a = true;
      }
    expect: { complete: true }
  - name: program-2247
    data: { "": "a.b", k: { "0": null, "k.j": null, j: "getSubComponentDataWithDefault('R', a) | b | 1i" } }
    script: "if  ( getSubComponentDataWithDefault // c\n( /* c */ 'R' , //\u000d'k' // c\n, getDataOrNull (\u000d\n''  ) )\u000c) /* c */ {self.a\u000c= getSubComponentDataWithDefault /* c */ ( //\u000d'R' /* c */ ,'' # c\n, /***/- //\u000d100i) //\u000d; /***/}\nelse  if (\u000d\ntrue  ) { c\u000d\n=  '0x1p2' /***/; //\u000d_.b  = getDataOrNull\u0009(  ''\u000c)}\u000d\nelse\u000d\nif //\u000d(false\u000d\n)  { // c\nc /***/=\u000d\n- //\u000d0\u0009; # c\n_.a /***/= getDataWithDefault //\u000d(\n''  , /***/true /***/) ;\u0009}\u0009else{  getSubComponentDataWithDefault\n('R'\n,'' # c\n, 3 /***/)\n} "
    expect: { variables: { c: { string: "0x1p2" } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-2248
    script: |
      b = getDataWithDefault(c && false);
      function f() {
          c = [];
          return 44.6593;
      }
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-2249
    script: "c = [ true || true || true , true , \"b\" != 3 == ] , true 3i ; pushBack ( c , ( 1.0001 )+ evaluateDataOrNull ( ) , 2 , [ 'Hello' , 'a:b:c' ] ) ; self.a = 0 ; "
    expect: { status: rejected }
