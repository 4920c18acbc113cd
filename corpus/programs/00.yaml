section: corpus
source: generated
cases:
  - name: program-0
    data: { "1": { k: -0.25 }, b: "a:b" }
    script: |
      a = ifnull(d, 1);
      function f() {
          return --2i;
      }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1
    script: |
      a = evaluateDataOrNull();
      popBack([float(true), 1i]);
    expect: { variables: { a: { type: "null" } }, complete: true }
    kernel-2.111: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1403] }
  - name: program-2
    profile: kernels
    script: |
      b = [0, false ? -15.1868 : '1e'];
      function f(p, p, a) {
          a = getDataOrNull();
      }
    expect: { variables: { b: { floats: [0, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-3
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) {
          a = -0;
      }
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-4
    script: "_.a  =\u000czFromVector\n( /***/continue Vector2f // c\n{ /* c */ 2.43363 , /* c */ 2.9016455e-29} # c\n) /* c */ ;\u0009"
    expect: { status: rejected }
  - name: program-5
    script: |
      b = [getDataWithDefault('ab'), -1 | 0, 100i | 'b', getObjectProperty('a:b', 2i)];
      insert([0.040281 - 0], 3, '');
    expect: { variables: { b: { strings: ["ab", "-1.000.00", "100b", "2"] } }, complete: true }
  - name: program-6
    script: "a\u000d\n= getSubComponentDataOrNull # c\n('S' /* c */ ) # c\n; /* c */ b //\u000d= //\u000dgetSubComponentDataOrNull (  'R' )\u000d\n; "
    expect: { variables: { a: { type: "null" }, b: { type: "null" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-7
    script: |
      c = [81.285];
      c = size(c | 'E(inf' + c);
      c = log(+c);
    expect: { variables: { c: { float: 1.3862944 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-8
    script: |
      null = (true ? true : true ? false : false) != '2147483647';
    expect: { variables: { "null": { boolean: true } }, complete: true }
  - name: program-9
    data: { "": "_ ", "k.j": "asin(-b)" }
    script: "c /***/= //\u000d[ /* c */ 1,\u0009010i\u000d\n] ; // c\nb // c\n=\u0009-!!= /***/true *'0.00' ;\u0009"
    expect: { status: rejected }
  - name: program-10
    script: "c\n=cos( //\u000d2147483520 )\u000c; // c\nb /* c */ = //\u000d[ /* c */ c,\n0.5\u000c, 1.0001 ]\n"
    expect: { variables: { b: { floats: [-0.8651331, 0.5, 1.0001] }, c: { float: -0.8651331 } }, complete: true }
  - name: program-11
    script: |
      for (round1 = 0; round1 < 2; round1 = round1 + 1) {}
    expect: { variables: { round1: { float: 2 } }, complete: true }
  - name: program-12
    script: |
      b = Vector3f[{1, 80.8997, 2.5}, {2, 1e10, 0.125}, {2.61101, 99999999999999999999i, 10}];
      d = !true;
    expect: { variables: { b: { type: array, element: vector3f, text: "[{1.00,80.90,2.50},{2.00,10000000000.00,0.12},{2.61,0.00,10.00}]" }, d: { boolean: false } }, complete: true, diagnostics: [1310] }
  - name: program-13
    script: "b =\u0009evaluateSubComponentDataOrNull\u000c('R'\n) /***/"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-14
    script: "c= // c\n[ // c\n100 // c\n] /* c */ ;\nfor  (\u000d\n_.round1\n=\n0;\u000c_.round1 // c\n<= 3;  _.round1 # c\n++) /* c */ {insert\u000c(\nc\u0009, # c\n00. // c\n, # c\n[\u0009getSubComponentDataWithDefault (  'T', // c\n[6.69163\u000c] // c\n) // c\n, false ],\u0009c\u0009,c\u000d\n) // c\n;\u000d\nb // c\n=\npopBack # c\n( // c\nc\u000c); // c\n} //\u000d"
    expect: { status: rejected }
  - name: program-15
    script: |
      c = IFNULL(_.b, "b");
      _.a = 0i;
      c = 2i;
    expect: { variables: { c: { integer: 2 } }, complete: true, diagnostics: [1102] }
  - name: program-16
    data: { "1": "0.00001", k: [] }
    script: |
      requestDockItem('language', {getSubComponentDataWithDefault('S', '1', ['1e-40', '']), 0.1, round(764.468, 0i)});
    expect: { complete: true, diagnostics: [1201, 1203] }
  - name: program-17
    script: |
      _.a = [];
      _.b = 7i;
      b = [-3, evaluateSubComponentDataWithDefault('S', [true, false, true, false]), -1, 0];
      self.b = -1;
    expect: { variables: { b: { float: -1 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-18
    script: |
      a = 0;
      parameter.a = 'x,y';
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-19
    script: "a ] ( false ; ; "
    expect: { status: rejected }
  - name: program-20
    script: |
      a = (0i);
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-21
    profile: kernels
    script: |
      d = -1234.5678;
      c = c + getDataWithDefault((-0.125));
      c = stringToVector2f('Vector3f{3,0,}');
      function f(p, r, p) {
          a = evaluateDataWithDefault(r);
          return c;
      }
      function g(p, a) {
          return p;
      }
    expect: { variables: { c: { type: "null" }, d: { float: -1234.5677 } }, complete: true, diagnostics: [1103, 1301] }
  - name: program-22
    script: |
      a = 'abc';
    expect: { variables: { a: { string: "abc" } }, complete: true }
  - name: program-23
    script: "self.b\u000c=[\u0009yFromVector  ( //\u000d1),\u000d\n-1\u000c, //\u000dyFromVector\u000c( # c\n- // c\n2 //\u000d)\u000d\n] ;\u000cself.b= //\u000d'infinity' "
    expect: { variables: { b: { string: "infinity" } }, complete: true }
  - name: program-24
    script: "a = ! Vector2f 0i 0i ; a = a a.b "
    expect: { status: rejected }
  - name: program-25
    data: { k: "a:b", b: { k: 100 } }
    script: |
      c = getDataWithDefault('k', [d && A && true && true, M_LN2, getData('b', 'k'), d]);
    expect: { variables: { c: { string: "a:b" } }, complete: true }
  - name: program-26
    script: |
      b = indexOf(16777216 % '7', getDataWithDefault(false));
    expect: { variables: { b: { integer: -1 } }, complete: true, diagnostics: [1402] }
  - name: program-27
    script: "d = /* c */ getComponentProperty\n('externalId' // c\n, /***/0 /***/)\u000c;\u000d\n"
    expect: { variables: { d: { string: "script" } }, complete: true }
  - name: program-28
    script: |
      b = 1i;
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-29
    script: "_.a /***/= evaluateDataOrNull (  )\u000c;\u0009b=true # c\n; /***/self.b\n=\u000c[  0  ,0.1 //\u000d, // c\n_.a // c\n, # c\n< 3i /***/]"
    expect: { status: rejected }
  - name: program-30
    script: |
      c = 3;
      for (_.round1 = 0; _.round1 < 1; _.round1++) object.a = [_.round1, c - M_1_PI, _.round1];
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-31
    profile: kernels
    script: |
      inf = [100i, 2i];
      if (evaluateDataWithDefault('-2147483649')) {
          _.b = true;
          _.b = inf;
          b = [a.b];
      } else {}
    expect: { variables: { b: { floats: [0] }, inf: { integers: [100, 2] } }, complete: true, diagnostics: [1108, 1103] }
    kernel-2.111: { variables: { b: { floats: [0] }, inf: { integers: [100, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-32
    script: |
      object.a = 16777216i;
      function f() {
          b = -1;
          float('a
      b');
      }
      _.b = "x,y";
    expect: { complete: true }
  - name: program-33
    data: { "k.j": [{ j: "getData()" }, { k: "d", j: 16777217 }, { b: "b" }] }
    script: |
      b = 2.5;
    expect: { variables: { b: { float: 2.5 } }, complete: true }
  - name: program-34
    script: "! // = True false "
    expect: { status: rejected }
  - name: program-35
    script: "if (popBack(3i)) b = [substring('inf', 0, 0i), ' 1' | 'a\u000db' | false | \".5\", \"-0\" | 100]; else if (true) c = '2147483647';\nc = true;\n"
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1403] }
  - name: program-36
    script: |
      b = ceil(0 / 4.17098 | (true ? -0.5 : 0.125) + 2.5 - 2.5, -1i);
      d = true;
    expect: { variables: { b: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-37
    data: { b: "d.j", "k.j": "+1" }
    script: |
      function f(b, r) {
          return b.b;
      }
    expect: { complete: true }
  - name: program-38
    script: |
      function f() {
          b = (false) ? round(-M_LOG10E, 1234.5678 + 1234.5678) : GETSUBCOMPONENTDATAWITHDEFAULT('S', false ? false : true) ? 0.5 : 0.039455;
          d = true;
          return 100;
      }
    expect: { complete: true }
  - name: program-39
    script: "b = evaluateSubComponentDataWithDefault ( 'S' , { 219.329 , - 10 } ) ; r f ( q , r , b ) { d = EVALUATESUBCOMPONENTDATAWITHDEFAULT ( 'S' , evaluatesubcomponentdatawithdefault ( 'R' , r) | r ) ; return function ; } ( "
    expect: { status: rejected }
  - name: program-40
    profile: kernels
    script: "_.a\u0009=\u000d\n- //\u000d3i //\u000d; //\u000dfor(\u000d\n_.round1\u000d\n=  0  ; /* c */ _.round1 // c\n<=\u000c3\n; /* c */ _.round1 /***/++ //\u000d)\u000d\n{a # c\n= // c\n[ // c\n_.a,\n_.a , # c\n_.a\u0009] ; // c\n_.a // c\n=\u0009'abc'\u000d\n; // c\n}\u0009"
    expect: { variables: { a: { floats: [0, 0, 0] } }, complete: true, diagnostics: [1102, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103] }
  - name: program-41
    script: |
      function f(b) {
          return removeAt(Vector3f[{b, 1e20, b}, {b, 87.8548, -0.1}], 3, 8388608.5);
      }
    expect: { complete: true }
  - name: program-42
    data: { "": "( \" b ) " }
    script: |
      d = -3;
      c = 1i;
    expect: { variables: { c: { integer: 1 }, d: { float: -3 } }, complete: true }
  - name: program-43
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          c = zFromVector(getDataOrNull(d));
      }
      _.a.k = fmod(100, 1234.5678);
      _.b = 1;
      self.a = 8.6862;
      object.a = getData();
      setnull(self.a);
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [3501, 1308] }
  - name: program-44
    script: "d =\u000d\n\"a\" //\u000d?\u000c:\n0 //\u000d"
    expect: { status: rejected }
  - name: program-45
    script: |
      d = Vector3f{3, !446.928, float('abc')};
      d = 7i;
    expect: { variables: { d: { integer: 7 } }, complete: true }
  - name: program-46
    script: |
      a = ['a:b:c', 3i + false];
      c = fmod(2.5, 954.349);
      function f(q, b) {
          popBack(a);
          _.a = 'a b';
          return q;
      }
    expect: { variables: { a: { strings: ["a:b:c", "3.00"] }, c: { float: 2.5 } }, complete: true }
  - name: program-47
    script: "_.a.k\u000c= [ /* c */ 10 -\n1.\n]\u000d\n; if\u000d\n(true\u000c) //\u000d{} // c\n"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-48
    script: "a\n=3\u000c; b\u0009=[ /* c */ -\u000d\n1\u000d\n|false //\u000d, 'inf25)-' // c\n|\u000d\n1i\n] ;"
    expect: { variables: { a: { float: 3 }, b: { strings: ["-1.000", "inf25)-1"] } }, complete: true }
  - name: program-49
    script: "parameter.a =  parameter.a floor\u0009( # c\nfalse,\u00097i ] # c\n) # c\n"
    expect: { status: rejected }
  - name: program-50
    script: "d\u0009= cosh(\u000d\nceil # c\n( // c\n2.5 ,\u00090 // c\n) /***/)"
    expect: { variables: { d: { float: 10.067662 } }, complete: true }
  - name: program-51
    script: "c /* c */ = // c\n100i"
    expect: { variables: { c: { integer: 100 } }, complete: true }
  - name: program-52
    script: |
      a = getSubComponentDataWithDefault('R', false ? true : false ? false : false);
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1201] }
  - name: program-53
    script: |
      b = {2, M_LN10};
      requestDockItem('a', Vector3f{-0.125, 7i, c}, {3, 0, 100});
    expect: { variables: { b: { vector2f: [2, 2.3025851] } }, complete: true, diagnostics: [1203] }
  - name: program-54
    script: "self.self = ä ( ( 0.674444 % _ / - 2.5 ) ) ; d = 0i | a.b ; "
    expect: { status: rejected }
  - name: program-55
    data: { "0": "a", j: { j: false, b: "a" } }
    script: |
      d = evaluateDataWithDefault('j', 'b', false);
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) if (getDataOrNull('0')) c = getDataWithDefault('j', _.round1, d.j && d); else {
          pushBack(d, yFromVector(Vector2f{-M_PI_4, 100i}));
          a = getDataOrNull('0');
          sinh(d);
      }
    expect: { variables: { a: { string: "a" }, d: { string: "a" } }, complete: true, diagnostics: [1101, 1402, 1103, 1101, 1402, 1103, 1101, 1402, 1103, 1101, 1402, 1103] }
  - name: program-56
    script: |
      _.a = Vector3f{3i % 2, false ? c : 2, -2};
    expect: { complete: true }
  - name: program-57
    script: |
      d = [!false, 1 != 7i, false];
      function f(q, b, q) {
          c = q;
          set(d, connection.i, [b, q]);
          return q;
      }
    expect: { variables: { d: { booleans: [true, true, false] } }, complete: true }
  - name: program-58
    data: { "1": "b++", j: "getComponentProperty('c')" }
    script: |
      a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-59
    script: "_.b = [ 0i , 2.5 * 10 , 764.559 * 1.5 * '1+10x0x' % 3.5 ] ; _.b = _.b _.b "
    expect: { status: rejected }
  - name: program-60
    script: |
      object.a = getDataWithDefault(getDataWithDefault(-1.6734789e-28, 0.1));
    expect: { complete: true }
  - name: program-61
    host: { language: "en", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: "object.a\n=! /* c */ 3 "
    expect: { complete: true }
  - name: program-62
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          for (_.round2 = 0; _.round2 < 2; _.round2++) {
              object.a = _.round2 | 'ab' | false;
              d = b;
              self.b = {-72.2535, 100i, 0.1};
          }
          d = evaluateData();
          b = _.round1;
      }
    expect: { variables: { b: { float: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-63
    script: "b /* c */ = 0.588192;\u000d\nc=\na //\u000d"
    expect: { variables: { b: { float: 0.588192 }, c: { string: "a" } }, complete: true }
  - name: program-64
    script: "b = [ ( 1 ) , 100i ] ; d = size ( '\u2028' ) ; function f ( b , q ) ( { b = b ; a = true ; return q ; } "
    expect: { status: rejected }
  - name: program-65
    profile: kernels
    script: "d\u000d\n=  [\nc ] /* c */ ;popBack //\u000d(\u000d\nd ); /***/"
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-66
    script: |
      a = -3i;
      d = fabs(fabs(0));
    expect: { variables: { a: { integer: -3 }, d: { float: 0 } }, complete: true }
  - name: program-67
    data: { b: 1.5 }
    script: |
      c = getSubComponentDataOrNull('S', 'b', object.a = ['ab', 'a b', 3i]);
      self.b = c.k;
    expect: { variables: { b: { string: "c.k" }, c: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1108] }
    kernel-2.111: { variables: { b: { string: "c.k" }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1108] }
  - name: program-68
    data: { b: 1 }
    script: |
      like(!true ? getEnvironmentProperty('language') : 'a b', evaluateSubComponentDataOrNull('S', 'b'));
    expect: { complete: true, diagnostics: [1201, 1304] }
  - name: program-69
    script: "c = log ( log ( '-2.5' ) ) ; d = ) 1i "
    expect: { status: rejected }
  - name: program-70
    data: { b: "b / (2 - 1) / d / b" }
    script: |
      b = evaluateDataOrNull('b');
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1111, 1103, 1111] }
  - name: program-71
    script: |
      b = ifnull(1, ' ');
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-72
    script: |
      if (inArray(Vector3f{tanh(1), 10, 1.9384838e-38}, [2i, -0.005, false])) {
          a = 2147483647i;
          a = FLOOR(4294967296, -100i);
      }
    expect: { complete: true, diagnostics: [1103] }
    kernel-2.111: { complete: true, diagnostics: [1102] }
  - name: program-73
    script: |
      a = (-1.5574328e18 ? 0i : 8388608.5) && true && 0.5 <= indexOf(false, Vector3f{0.5, 0.99999, 1.5}) && true;
      substring('', 0, -2);
      b = substring(':a::', 2i, [false, false, true]);
    expect: { variables: { a: { boolean: false }, b: { string: "" } }, complete: true, diagnostics: [1103] }
  - name: program-74
    data: { "1": "evaluateDataOrNull()", "0": { j: 1000000000000000.0, k: "a.b % 2 % 1000 % 1000 == 3i", "1": true } }
    script: "a = + 100i ; a.b 'b' ; "
    expect: { status: rejected }
  - name: program-75
    data: { b: "xFromVector(d) % '7'" }
    script: |
      _.a = getdatawithdefault(1e20 | 2147483648, -0i);
      _.a.j = false;
      _.a = 3i;
    expect: { complete: true, diagnostics: [3501] }
  - name: program-76
    script: "object.a /* c */ =\n2\n;\u0009a = 3 # c\n|'0x.8' /* c */ |\u0009object.a;\u0009"
    expect: { variables: { a: { string: "3.000x.82.00" } }, complete: true }
  - name: program-77
    script: |
      c = [getData(), false || true, GETDATA(), false || true];
      if (getData()) {
          b = [0.1 | 46341i];
      } else self.a = true;
      d = 010i;
    expect: { variables: { a: { boolean: true }, c: { booleans: [false, true, false, true] }, d: { integer: 10 } }, complete: true, diagnostics: [1308, 1101, 1308, 1101, 1308, 1101] }
  - name: program-78
    script: |
      d = exp(3);
    expect: { variables: { d: { float: 20.085537 } }, complete: true }
  - name: program-79
    script: "c = log10 ( ( M_SQRT1_2 ) ) ; = b = '0x.8' "
    expect: { status: rejected }
  - name: program-80
    data: { "0": null }
    script: "100i\u0009; d = /***/[3 | 1 //\u000d,  \"a:b:c\"\u000d\n, '\u2028' ] // c\n; //\u000da\n=\u000d\n7i"
    expect: { variables: { a: { integer: 7 }, d: { strings: ["3.001.00", "a:b:c", "\u2028"] } }, complete: true }
  - name: program-81
    script: |
      b = [0i * 850.266, -0, +0.507091];
      for (_.round1 = 0; _.round1 < 3 && (true); _.round1 = _.round1 + 1) {}
    expect: { variables: { b: { floats: [0, -0.0, 0.507091] } }, complete: true }
  - name: program-82
    data: { k: { k: "-0 - popBack(b)", j: "getPosition getPosition ( ", "1": { j: "i ", k: 16777217 } } }
    script: |
      a = getData('k', 'k');
    expect: { variables: { a: { string: "-0 - popBack(b)" } }, complete: true }
  - name: program-83
    data: { j: "3", k: -5, b: 2 }
    script: "a /* c */ =[ /* c */ ]  ;_= # c\ngetComponentProperty(\u0009'a'  ,\u000d\n0\u000d\n) /***/"
    expect: { variables: { _: { float: 0 }, a: { floats: [] } }, complete: true }
  - name: program-84
    script: ",f(\nq # c\n_.a\nfunction /***/p if\u000d\n)  {} //\u000d"
    expect: { status: rejected }
  - name: program-85
    script: |
      c = {1.0336651e27 / 0 / 8388608.5 / 7, 2, 2i};
    expect: { variables: { c: { vector3f: [0, 2, 2] } }, complete: true, diagnostics: [1111] }
  - name: program-86
    script: |
      a = 2 * 66.0269 * 1234.5678;
    expect: { variables: { a: { float: 163029.36 } }, complete: true }
  - name: program-87
    data: { k: ["d", "-3i", "getDataWithDefault(a, a)"] }
    script: |
      a = evaluateSubComponentDataWithDefault('R', 'k', 'naneE-', 'a');
      c = evaluateDataOrNull('k', 1);
    expect: { variables: { a: { string: "a" }, c: { integer: -3 } }, complete: true, diagnostics: [1201] }
  - name: program-88
    script: "_.b =[ # c\n- /* c */ 0\u000d\n,  100i /***/,getsubcomponentdata ( /***/'T',\n[  1\u0009, /* c */ 844.868 ,0.1]\n) //\u000d, // c\n1 + //\u000d1\u000d\n] /***/;\u000cself.a = // c\n[ /* c */ 3i\u0009, getSubComponentData # c\n( # c\n'T'\u000c) ] // c\n"
    expect: { variables: { a: { integers: [3, 0] } }, complete: true, diagnostics: [1201, 1103, 1201, 1102] }
  - name: program-89
    data: { "": [{ b: -3000000000, k: "1" }, {  }], k: "Vector3f[{b.k, a, d}, {a, 1, c}]" }
    script: "d =\ufeff evaluatedatawithdefault ('' = , 1 [ , ] ) ; _.b = [ ] "
    expect: { status: rejected }
  - name: program-90
    script: |
      b = [];
      b = (-substring('a', -1, 1));
      d = 'aaa';
      c = --1i;
    expect: { variables: { b: { float: -0.0 }, c: { integer: 1 }, d: { string: "aaa" } }, complete: true }
  - name: program-91
    profile: kernels
    script: |
      d = [a, 3, c > 1.5, 3];
      d = sinh(139.772);
    expect: { variables: { d: { float: .inf } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-92
    script: "c /***/=in\u000c(true\u000d\n, // c\ntrue\u0009, /***/0.5 //\u000d, /* c */ 3i )\n;"
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-93
    data: { j: { j: "[c, evaluateSubComponentDataWithDefault('S', b.j), 'a']", "k.j": "getObjectProperty('b')" } }
    script: "inf\u000d\n= // c\n[\u000c];self.a=\u0009getDataOrNull /***/( //\u000d2i\n) /***/; // c\nsize # c\n(\u000c(100i //\u000d< /***/- 0.015\n<\u0009- /* c */ 3) | ( // c\nself.a.k // c\n| # c\nc )\u0009) /* c */ ; "
    expect: { variables: { a: { type: "null" }, inf: { floats: [] } }, complete: true, diagnostics: [1108] }
  - name: program-94
    script: "function f ( ) { return else ; } "
    expect: { status: rejected }
  - name: program-95
    script: "null= // c\n( //\u000d(\u000ctrue\u000c? 2i //\u000d:\u00092i // c\n) ) # c\n; # c\nfunction f ( // c\np,  q ,a\u000d\n) /***/{break\u0009; # c\nfor //\u000d( //\u000d_.round1  =  0i /* c */ ; # c\n_.round1\n<=\n3\u0009; _.round1\u000d\n++)\u000d\nsize // c\n=[ //\u000dgetComponentProperty  ('c'),false // c\n] /* c */ ; return\u000cq;\u000c} # c\nfunction g\u000c( p /* c */ , //\u000dp )\u000c{\nc // c\n= //\u000d! ('(' //\u000d* //\u000dp)  ?\u000c(\u000d\nsinh //\u000d( # c\np\u0009))\n:getDataWithDefault(  p ,  + /***/p)\u0009; }function\u000d\nh\u000c(  p\u000c)\u000d\n{\u000creturn\n(p)  ; //\u000d} connection.i /* c */ =\u0009'(0x\u0009' // c\n; function F // c\n(  a\n){  c\u000d\n=null  ; //\u000dfunction // c\nF /***/(\u0009q /* c */ ,\na // c\n, /***/r // c\n){  return\u0009r\u000d\n;}  } /***/c //\u000d=\u000clength //\u000d(true\n)\u000c"
    expect: { variables: { "null": { integer: 2 } }, complete: true, diagnostics: [1330, 3501] }
  - name: program-96
    script: "c\n= /* c */ {0 # c\n,0.125 /***/, //\u000db } ; /***/d=- /* c */ M_PI_4  ;\nfor\n( /* c */ _.round1 # c\n= 0 // c\n; # c\n_.round1 # c\n< // c\n3\u0009;\n_.round1\u000c++ ){ /* c */ ;\u000d\nd /***/=  { //\u000d7,\u000c2.91621  } ;\na /* c */ = /***/! /***/'a:b:c' /* c */ } "
    expect: { variables: { a: { boolean: true }, c: { vector3f: [0, 0.125, 0] }, d: { vector2f: [7, 2.91621] } }, complete: true, diagnostics: [1203, 1101, 1101, 1101] }
  - name: program-97
    script: |
      a = true ? 'a:b' : '//';
    expect: { variables: { a: { string: "a:b" } }, complete: true }
  - name: program-98
    profile: kernels
    script: "d\u0009=\u0009[a , //\u000d1\u000c]\u000c;\u000cb /***/=  1i"
    expect: { variables: { b: { integer: 1 }, d: { floats: [0, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-99
    script: "self.b = { 813.834 , 0.5 % 3.5 , 10 + 514.785 } ; - = 514.785 string ( 0i ) ; "
    expect: { status: rejected }
  - name: program-100
    script: |
      requestDockItem(false | (0i | false | true), Vector3f{EVALUATESUBCOMPONENTDATA('S'), 70.6158 / 7i / -0 * 1.0001, 7}, Vector3f{122.192 % 26.387, 6.2718008e-24, ''});
    expect: { complete: true, diagnostics: [1201, 1111, 1203] }
  - name: program-101
    script: |
      a = [2 | '-0', stringPart("a:b", '::', 7i, "null")];
      b = true;
      a = '0.00001';
    expect: { variables: { a: { string: "0.00001" }, b: { boolean: true } }, complete: true }
  - name: program-102
    script: |
      c = 100i;
      size = 100i;
    expect: { variables: { c: { integer: 100 }, size: { integer: 100 } }, complete: true }
  - name: program-103
    script: |
      _.b = 0.125;
      function f(a, b, r) {
          d = 0.1;
          return getDataOrNull(a);
      }
    expect: { complete: true }
  - name: program-104
    data: { b: [1.5, false] }
    script: "=  'b'\u0009( // c\nd /***/)\u000d\n;\n"
    expect: { status: rejected }
  - name: program-105
    script: |
      if (isnull(c)) {
          d = false;
          d = 0;
          a = floor('infinity', '-nan');
      } else {
          d = false;
          function f() {
              b = evaluateSubComponentDataOrNull('S');
              a = 1e50;
          }
      }
      -100i;
    expect: { variables: { a: { float: .inf }, d: { float: 0 } }, complete: true, diagnostics: [1309, 1102] }
  - name: program-106
    data: { "": [100, ["", "d ? "]] }
    script: |
      d = {10, -M_PI_4};
      if (getDataOrNull('', [evaluateDataWithDefault('', 0, M_LN2), 'b', d, d.k], b = true)) {
          a = GETDATAORNULL('');
      } else if (false) {
          d.b = [1i];
      }
    expect: { variables: { d: { vector2f: [10, -0.7853982] } }, complete: true, diagnostics: [1322, 1322, 1322, 1108, 1101] }
    kernel-2.111: { variables: { d: { vector2f: [10, -0.7853982] } }, complete: true, diagnostics: [1108, 1101] }
  - name: program-107
    script: |
      a = d;
      1 - -0.971408 | 0;
    expect: { variables: { a: { string: "d" } }, complete: true }
  - name: program-108
    profile: kernels
    script: "self.b /***/=\u000d\n[ /* c */ 1234.5678  , 57.121 /***/+\u000d\n3\u000d\n]\u000d\n; // c\nget # c\n(\u000d\nself.b, //\u000d- # c\n100i # c\n)\u000d\n;c=getDockPosition( )\n;continue\u000c"
    expect: { variables: { b: { floats: [1234.5677, 60.121] }, c: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1113] }
  - name: program-109
    script: "self.a = 'Hello' ; = 3 ; "
    expect: { status: rejected }
  - name: program-110
    script: |
      d = [3i];
      for (round1 = 0i; round1 <= 2; round1 = round1 + 1) {
          self = evaluateSubComponentDataOrNull('R');
          setnull(b);
      }
    expect: { variables: { d: { integers: [3] }, round1: { float: 3 }, self: { type: "null" } }, complete: true, diagnostics: [1201, 1201, 1201] }
  - name: program-111
    script: |
      c = [1i, (88.8), 1i];
      c = 1;
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-112
    script: |
      d = 1;
      if (true) {
          b = d;
          a = true;
          setVisible('externalId', a);
      } else if (false) {
          setVisible('', true);
      } else if (true) {
          b = d;
      } else {}
    expect: { variables: { a: { boolean: true }, b: { float: 1 }, d: { float: 1 } }, complete: true }
  - name: program-113
    script: "self.b = //\u000dcosh //\u000d(\u000d\n2 // c\n) // c\n;\u000cself.self\n= /* c */ 7i  "
    expect: { variables: { b: { float: 3.7621956 }, self: { integer: 7 } }, complete: true }
  - name: program-114
    script: "if ( true ) { continue = like ( c , \"%\n\" ) ; a = 'a:b' }else 1i _.a.k = 1i ; c = ' €' i ; } b = 1.5 ; "
    expect: { status: rejected }
  - name: program-115
    script: |
      a = 2;
      a = size(getSubComponentDataOrNull('R'));
      c = 1;
      b = [];
    expect: { variables: { a: { integer: 4 }, b: { floats: [] }, c: { float: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-116
    script: |
      c = [-0.125, -'a:b', getSubComponentData('S')];
      b = 2;
    expect: { variables: { b: { float: 2 }, c: { floats: [-0.125, -0.0, 0] } }, complete: true, diagnostics: [1103, 1201, 1103] }
  - name: program-117
    script: |
      c = [];
      b = 1;
    expect: { variables: { b: { float: 1 }, c: { floats: [] } }, complete: true }
  - name: program-118
    data: { k: "x,y", b: 16777217, "k.j": { "": { "0": "(-b)" }, b: 1e+50 } }
    script: |
      a = 7i;
      d = evaluateDataOrNull('k');
      c = evaluateData('k.j');
    expect: { variables: { a: { integer: 7 }, c: { type: "null" }, d: { string: "x" } }, complete: true, diagnostics: [1308] }
  - name: program-119
    script: "_.a = [ string ( [2 % 1000 continue ) "
    expect: { status: rejected }
  - name: program-120
    profile: kernels
    data: { b: "+(0 | b)" }
    script: "c  = [\u0009floor(\u000d\n0.5,0 )\n,+ /* c */ M_E\u000c,\u000c] # c\n;\nd\n= //\u000dc| /* c */ c\u000d\n;\u0009setnull //\u000d( c # c\n) ; "
    expect: { status: rejected }
  - name: program-121
    profile: kernels
    data: { b: "(d) | c", "": "Hello" }
    script: |
      a = [true, ifnull(1, -2), true, false ? 1i : '1.5'];
      pushBack(a, -M_2_PI);
      c = getData('b');
    expect: { variables: { a: { booleans: [true, true, true, true] }, c: { string: "(d) | c" } }, complete: true, diagnostics: [1101] }
    kernel-2.111: { variables: { a: { booleans: [true, true, true, true, true] }, c: { string: "(d) | c" } }, complete: true }
  - name: program-122
    data: { j: "(b == true) > 1.5 > a" }
    script: |
      a = -100i;
    expect: { variables: { a: { integer: -100 } }, complete: true }
  - name: program-123
    data: { b: "a:b", j: 2 }
    script: "b=\u000ctrue //\u000d;\u000d\n_.c = /* c */ getdatawithdefault\u0009(\u000d\n'j' // c\n, /* c */ 3 // c\n)"
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-124
    data: { "k.j": "[isEnabled('c'), ifnull(c, [a, c.k, 21.1877])]", j: "2" }
    script: "function f ( a ) { function f ( q , 920.061 a , b ) {b ++ b.j = [ - 0.327937 , getDataOrNull ( 'k.j' , false ) ] ; return + getSubComponentDataOrNull ( 'T' , 'k.j' ) ; } a.k = '9138' ; } M_PI = f ( false , parent.a , 920.061 ) ; "
    expect: { status: rejected }
  - name: program-125
    script: |
      object.a = [getDockPosition()];
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          object.a = true;
          setBoxForMeasurement(Vector3f{M_PI_2, e, M_PI_4}, {'-', 7, 0});
      }
    expect: { complete: true, diagnostics: [1103, 1203, 1203, 1203, 1203] }
  - name: program-126
    script: |
      a = (getData({4294967040, -16777217, 94.1215}));
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-127
    script: |
      a = [true && true, inArray(_.c, [1, -8388608.5, 3i, 1.5]), (true)];
      c = 'x,y';
    expect: { variables: { a: { booleans: [true, false, true] }, c: { string: "x,y" } }, complete: true, diagnostics: [1103] }
  - name: program-128
    data: { j: [true], "": "38e", k: "string([' 1'], 100) | M_LN10 | -0i" }
    script: "a=acos /* c */ ( -\u0009100i)\u000c;"
    expect: { variables: { a: { float: .nan } }, complete: true }
  - name: program-129
    script: "_.a = [ 100i , 100i ] ; b = atan2 ( 0.5 , 100 ) ; b c = false ; "
    expect: { status: rejected }
  - name: program-130
    data: { j: 1000000000000000.0 }
    script: |
      c = getDataWithDefault('j', 4294967040, 0 ? d : 3.4028235e38);
    expect: { variables: { c: { float: 3.4028235e+38 } }, complete: true }
  - name: program-131
    script: |
      for (_.round1 = 0; _.round1 <= 2 && (2 != true); _.round1 = _.round1 + 1) {
          c = 1;
          a = c;
      }
    expect: { complete: true }
  - name: program-132
    script: |
      for (_.round1 = 0i; _.round1 < 2 && (false); _.round1++) {
          for (_.round2 = 0; _.round2 < 2; _.round2++) c = 7i;
      }
      return getSubComponentDataOrNull('R');
      d = [];
    expect: { complete: true, diagnostics: [1201] }
  - name: program-133
    host: { dock: { parentPoint: [2.5, 0.0, 100.0], childPoint: [-30.0, 1.0, 2.5], other: { a: 2.5 } } }
    script: |
      self.a = (1234.5678 - 2.5) * -1.5 * c % 3.5;
    expect: { variables: { a: { integer: 0 }, "other.a": { float: 2.5 } }, complete: true, diagnostics: [1103] }
  - name: program-134
    data: { k: [{ b: "" }], b: { j: "[atan2(100, d), 0, 0.1]" }, j: "[ 1 - b.k , + , d ] " }
    script: "a = 3 ; c = false ; _.b = ( ifnull ( object.a , true == c == a.k ) "
    expect: { status: rejected }
  - name: program-135
    data: { j: { k: false, "0": true }, "0": "evaluateSubComponentData('R')" }
    script: |
      b = 2;
      b.b = (-M_LN10);
      b = getDataOrNull('0');
      b = [('€'), evaluateDataWithDefault('j', 1), evaluateSubComponentData('R', '0', 'a:b:c')];
    expect: { variables: { b: { strings: ["€", "1.00", "null"] } }, complete: true, diagnostics: [3501, 1201] }
  - name: program-136
    script: "_.c = // c\nfalse /***/;\u000d\nobject.a /* c */ =true\u000c"
    expect: { complete: true }
  - name: program-137
    script: |
      setBoxForMeasurement(string('[]'));
      a = 740.551 + getSubComponentDataOrNull('S') + 674.062;
    expect: { variables: { a: { float: 1414.613 } }, complete: true, diagnostics: [1304, 1201, 1103] }
  - name: program-138
    script: |
      b = [100i | 3i, -1, -.5, false && false];
      d = [];
    expect: { variables: { b: { strings: ["1003", "-1.00", "-0.50", "0"] }, d: { floats: [] } }, complete: true }
  - name: program-139
    data: { "": 1000000000000000.0, k: [], b: "-0" }
    script: "a // c\n= /* c */ evaluateDataWithDefault('' , /* c */ 1 //\u000d) //\u000d"
    expect: { variables: { a: { float: 1 } }, complete: true }
    kernel-2.111: { variables: { a: { float: 1000000000000000 } }, complete: true }
  - name: program-140
    script: |
      ;
    expect: { complete: true }
  - name: program-141
    script: |
      a = ['ab'];
      insert(a, self.a, getEnvironmentProperty('b'), [(true), false, false]);
      b = 3i | '-2.5' >= 0;
      d = exp(10);
    expect: { variables: { a: { strings: ["", "[1,0,0]", "ab"] }, b: { boolean: true }, d: { float: 22026.465 } }, complete: true, diagnostics: [1102, 1340, 1103] }
    kernel-2.111: { variables: { a: { strings: ["", "ab"] }, b: { boolean: true }, d: { float: 22026.465 } }, complete: true, diagnostics: [1102, 1340, 1103] }
  - name: program-142
    script: "self.a=\u0009yFromVector(\nVector2f{\u000d\n88.8, //\u000d10 }  ) # c\n; # c\n"
    expect: { variables: { a: { float: 10 } }, complete: true }
  - name: program-143
    data: { k: 100, j: true }
    script: |
      if (4.636415e26 == ifnull(c, 3)) {
          768.628;
      } else _.a = true;
    expect: { complete: true }
  - name: program-144
    script: "_.b false [ ] ; self.a = = "
    expect: { status: rejected }
  - name: program-145
    script: |
      a = getDataOrNull();
      function f(r) {
          b = getDataOrNull();
          return b;
      }
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: program-146
    script: |
      _.a = !!(true || false || false);
      self.b = tan(3);
      b = M_LOG2E * 2i % 68.3856;
      _.b = tan(M_LOG2E);
      b = '(';
      d = -1.4967;
    expect: { variables: { b: { string: "(" }, d: { float: -1.4967 } }, complete: true, diagnostics: [1102] }
  - name: program-147
    data: { k: 1, j: 100 }
    script: |
      d = getDataOrNull('j');
    expect: { variables: { d: { integer: 100 } }, complete: true }
  - name: program-148
    script: |
      c = [1234.5678 | '380x' | 0 - 0.1];
      b = EVALUATEDATA();
      function f(a, p, q) {
          c = [false, p, c, false];
          return q;
      }
    expect: { variables: { b: { type: "null" }, c: { floats: [1234.4739] } }, complete: true, diagnostics: [1103, 1308] }
  - name: program-149
    script: "self.b = [ + 0.125 , 3 == 'b' , false ] ; b = - - 0.495295 - 3.15005 - 1.5 ) ; function f ( ) { break ; setnull ( object.a ) ; return 'a' ; } "
    expect: { status: rejected }
  - name: program-150
    script: "a= /***/0 // c\n+\n7.7199|\u00093 /* c */ - false\u000d\n;\u0009"
    expect: { variables: { a: { float: 7.723 } }, complete: true, diagnostics: [1103] }
  - name: program-151
    script: |
      b = 0i;
      d = getObjectProperty('b');
    expect: { variables: { b: { integer: 0 }, d: { type: "null" } }, complete: true }
  - name: program-152
    script: |
      b = pow(M_SQRT1_2, '1a' - 0.5);
    expect: { variables: { b: { float: 0.8408964 } }, complete: true, diagnostics: [1103] }
  - name: program-153
    profile: kernels
    script: |
      if (true) {
          c = '1';
          break;
      } else if (false) b = ['abc', b,]; else _.a.k = [1.5, 7i,];
    expect: { status: rejected }
  - name: program-154
    script: "c c = [ 3 , - 0 ] ; self.self = atan ( 2i ) "
    expect: { status: rejected }
  - name: program-155
    script: |
      connection.i = 0;
      function f() {
          d = 'ab';
      }
    expect: { complete: true, diagnostics: [3501] }
  - name: program-156
    script: "function f\n(q\u0009){ a //\u000d=\u000d\n[\u000c1.5\n+ - 962.777  ,  q\u000c++, self.a /***/]\u000d\n; /* c */ c\n= /* c */ self.b // c\n; return /***/q;\n}function\ng( ){\u000creturn /***/'abc'; }\u0009if ( /***/true /* c */ ){ // c\ng //\u000d(\u000d\n)\u000c; // c\na // c\n= /***/2 // c\n; # c\n}\u000celse if //\u000d( # c\n( /***/evaluateDataOrNull\n() )\n)\n{ setnull ( # c\na # c\n) // c\n;if( ! /* c */ 3||\ntrue // c\n)\u000d\n{} //\u000delse if /* c */ (3i /* c */ !=\u000cgetSubComponentDataWithDefault //\u000d(\u000d\n'R'\n,\u0009-1.14291\u000d\n) /***/== /* c */ c\u000d\n){setnull (\u000d\nb); _.b\n= 1i\u000c; /* c */ }\u0009else /* c */ if /* c */ ( //\u000dtrue\n)\u0009{\u000d\nself.b\u0009=\u000d\ntrue //\u000d; /* c */ _.c ='ab' # c\n;}  else\u0009{ /***/d /* c */ =\u00093 ; // c\nother.a\u0009=\u000c7i # c\n;} set\u000c(\n[ /* c */ - //\u000d1234.5678 /***/,\u000c1 # c\n] /***/, -\u00093,\u000d\n100i\u000c)\u0009} /***/else if  (false //\u000d){ _.c // c\n= evaluateDataOrNull //\u000d(\u000c) /***/}\nelse //\u000d{ /* c */ }\u000c_.a  = # c\nd ; function // c\nh\u000d\n( q,\np ,\na\n){ # c\n_.b=  'Hello'\u000d\n;\n} // c\n"
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-157
    script: "setVisible ( // c\n'b'  ,  a /***/)\n;\u000cfor  (  _.round1 //\u000d= /* c */ 0 /* c */ ; /***/_.round1  <=\u000c3  &&\u000d\n(\nfalse\u000c) /* c */ ;\u000d\n_.round1\u000d\n= _.round1\u0009+ 1 )\u0009{\n} # c\n"
    expect: { complete: true }
    kernel-2.111: { complete: true, diagnostics: [1304] }
  - name: program-158
    script: |
      b = ["ab" | 0 | true];
      function f() {
          b = (true);
          return ['%//', '#ä', 'a', ''];
      }
    expect: { variables: { b: { strings: ["ab0.001"] } }, complete: true }
  - name: program-159
    script: "c=  [  \"nan\" /***/, // c\n-  '[1.00]']\u000c;PUSHBACK // c\n(c,2i,  [\u0009'-2.5' # c\n] # c\n);\nb /***/= # c\nevaluateDataOrNull i\u000c(  ) # c\n"
    expect: { status: rejected }
  - name: program-160
    script: |
      b = ['abc', 'Hello', string('25 nan'), 'Hello'];
      get(b, 3i);
      c = cosh(+ -14.7337);
      if (evaluateDataWithDefault(1)) {} else if (true) {} else if (ifnull(_.a, c)) {
          _.b = b;
          b = 1234.5678;
          requestDockItem('t:oak', {c, b, c});
      }
    expect: { variables: { b: { strings: ["abc", "Hello", "25 nan", "Hello"] }, c: { float: 1252375.4 } }, complete: true }
  - name: program-161
    script: "a =\u000d\n3i /* c */ ;\nfor //\u000d( /* c */ _.round1\u000c=  0\u0009;\u0009_.round1\n<= // c\n2 //\u000d;\u000c_.round1 //\u000d++\u0009){_.b /***/=  acos  (\u000ca) /***/; }"
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-162
    script: |
      c = evaluateDataOrNull();
      d = c;
    expect: { variables: { c: { type: "null" }, d: { type: "null" } }, complete: true }
  - name: program-163
    data: { j: [{  }], k: -3000000000 }
    script: "d  =\u00092i; "
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-164
    script: "c\u000d\n=  [ // c\ntrue|\u000d\nM_PI_4| //\u000d- # c\n1i\u000d\n|\u000c2,'aaa' , ] ;\ni b //\u000d= true  ;\u0009b\u000d\n=2i // c\n"
    expect: { status: rejected }
  - name: program-165
    script: "b\n= //\u000dasin (\u000d\n16777217i\u000d\n*\u000c0.401953 /\u000c-0.125* // c\n3)\n"
    expect: { variables: { b: { float: .nan } }, complete: true }
  - name: program-166
    data: { b: 1 }
    script: "if\n(\u000cfalse //\u000d) /***/{\n}\u0009else if\u000d\n(true ) /***/c= // c\ntrue;\nelse /***/if\u000d\n(false )setnull /* c */ ( /* c */ object.a ) // c\n; //\u000d"
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-168
    script: |
      insert(stringToArray('Vector2f{0.125,100,0.00001}'), 0, getEnvironmentProperty(getEnvironmentProperty('t:oak')));
      function f(p) {
          if (p) a = 1i; else if (p) b = M_LOG10E; else if (p) {
              insert(p, p, 2i);
              break;
          } else {
              _.b = evaluateData();
          }
      }
    expect: { complete: true }
  - name: program-169
    script: "=100i /* c */ ;d = # c\nfalse\n;  "
    expect: { status: rejected }
  - name: program-170
    script: "a\u0009= [ false /* c */ && false /* c */ && false\u000d\n]\u0009; /* c */ self.b /* c */ =FABS\u000d\n( //\u000d( # c\n3i) # c\n)\u0009; # c\n"
    expect: { variables: { a: { booleans: [false] }, b: { float: 3 } }, complete: true }
  - name: program-171
    script: "self.b =\u000cgetComponentProperty ('grain'\n, // c\n0 # c\n) /***/;\n_.c\u000d\n=evaluateSubComponentDataOrNull(\n'S' /* c */ );pushBack  ( //\u000d_.c  , /***/'+1'  )\u0009;\n"
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-172
    script: |
      function Tools.f(r) {
          get(r, -2);
          return getDataOrNull();
      }
    expect: { complete: true }
  - name: program-173
    script: |
      for (_.round1 = 0; _.round1 < 3 && (true && true); _.round1 = _.round1 + 1) {
          c = true;
          e = getComponentProperty('a');
          b = Vector2f{3i, 0i};
      }
    expect: { variables: { b: { vector2f: [3, 0] }, c: { boolean: true }, e: { float: 0 } }, complete: true }
  - name: program-174
    script: "a.k.j = [ ] ; function f ( q , q , b ) { = [ b | 'aaa' ] ; b = '25\u0009enan' ; return b ; } "
    expect: { status: rejected }
  - name: program-175
    script: |
      d = pow(0.500506, 691.483);
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) {}
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-176
    script: |
      b = evaluateData();
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-177
    script: |
      a = [true, stringPart('a:b:c', ',', -0i, 'b')];
      a = a.b;
    expect: { variables: { a: { string: "a.b" } }, complete: true, diagnostics: [1108] }
  - name: program-178
    script: |
      c = EVALUATEDATA();
      a = size(evaluateDataWithDefault(-7i)) / c;
    expect: { variables: { a: { float: 0 }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1111] }
  - name: program-179
    script: "_.c = [ getDataWithDefault ( [ 0 , 1.5 ] ) , 96.8255 * 3 / 0i , _.c ] removeAt ( _.c , 100i , _ )"
    expect: { status: rejected }
  - name: program-180
    data: { "": [{  }], j: { k: "Hello", j: "b" } }
    script: "d\u000c=  getDataOrNull( //\u000d'j' ) ; # c\nc  =GETDATAORNULL\u000c(''  ) // c\n"
    expect: { variables: { c: { type: array, element: object, text: "[{}]" }, d: { type: object, text: "{\"j\":\"b\",\"k\":\"Hello\"}" } }, complete: true }
  - name: program-181
    script: |
      b = ['1a', '1e-40', ' 1'];
      SETBOXFORMEASUREMENT({-7 + 1i, get(b, 3), 100});
    expect: { variables: { b: { strings: ["1a", "1e-40", " 1"] } }, complete: true, diagnostics: [1404] }
  - name: program-182
    script: |
      d = 10;
    expect: { variables: { d: { float: 10 } }, complete: true }
  - name: program-183
    data: { "": ["", "zFromVector(Vector3f{a, d, 4.119}) | 0.5", "[0.1, 0.1]"], "0": 2 }
    script: |
      c = [-100i, +3, 'a:b'];
      object.a = [0.5, 7, 0.1];
    expect: { variables: { c: { strings: ["-100", "3.00", "a:b"] } }, complete: true }
  - name: program-184
    script: "c = [ 7 + - 1234.5678 , - 0.5 , 1e-30 ] ;setnull function (d ) ; setnull ( c ) "
    expect: { status: rejected }
  - name: program-185
    profile: kernels
    data: { k: "0", j: 1e+50 }
    script: "_.a # c\n=\n[0i ,\nevaluateData('k'  ) // c\n, /* c */ evaluateDataOrNull ( 'j' ) ] ; //\u000dobject.a //\u000d=  GETDATAWITHDEFAULT(\u000d\n'k' ,  'a b'  );\nset( object.a\u0009, //\u000d0i /* c */ ,[ -\u000c100 # c\n,\u000d\nobject.a.k  ,\u00093  , /* c */ 0.5 ] )  "
    expect: { complete: true, diagnostics: [1402] }
  - name: program-186
    script: |
      b = ['0x.8', evaluatedata(), ('a'), ('nan+')];
      setnull(b);
    expect: { complete: true, diagnostics: [1308] }
  - name: program-187
    profile: kernels
    script: |
      True = [false, 0.5 < 'true' <= 0e0 <= -3i, inArray(object.a, [-2, 2.5, object.a]), true];
      function f(p, p) {
          _.c = '1e';
          return 0e0;
      }
    expect: { variables: { "True": { booleans: [false, false, false, true] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-188
    script: |
      c = stringSplit(false && true && true ? 'pE0e' : '+', ',');
      function f() {
          b = log(c);
          return 1;
      }
    expect: { variables: { c: { strings: ["+"] } }, complete: true }
  - name: program-189
    script: "c = evaluateSubComponentData ('T' ) ; removeAt; ( c , 0i ) ; "
    expect: { status: rejected }
  - name: program-190
    script: |
      break;
      c = '16777217';
      c = (-0);
    expect: { variables: { c: { float: -0.0 } }, complete: true }
  - name: program-191
    script: |
      b = [true, false || false, true, true];
      M_PI = popBack(b);
      setnull(c);
      d = true;
      b = popback(b);
      c = 2;
      A = 3;
    expect: { variables: { A: { float: 3 }, M_PI: { boolean: true }, b: { boolean: true }, c: { float: 2 }, d: { boolean: true } }, complete: true }
  - name: program-192
    data: { "k.j": "isnull(':a::') | 0.5 | a | d", k: 2, j: "d.k" }
    script: "d\u0009= # c\n- '9.' // c\n; /* c */ evaluateDataWithDefault (\u0009'j'\u000d\n,'aaa' )\u000c; // c\n"
    expect: { variables: { d: { float: -9 } }, complete: true, diagnostics: [1108] }
  - name: program-193
    script: "_.a\u000d\n=indexOf(\nEVALUATESUBCOMPONENTDATAWITHDEFAULT  (  'R',\u0009false\u000c) //\u000d, /***/(0 ) // c\n)\u000d\n"
    expect: { complete: true, diagnostics: [1201, 1402] }
  - name: program-194
    data: { k: 1.00001 }
    script: "self.a = [ 4294967296 , true ? 7i : 1 ? 2 : 2 , 2.5 ] ; /* popBack ( [ 16777217i ] ) "
    expect: { status: rejected }
  - name: program-195
    script: |
      a = getDataOrNull();
      b = 4294967296;
    expect: { variables: { a: { type: "null" }, b: { float: 4294967300 } }, complete: true }
  - name: program-196
    script: |
      function f(p) {
          function f(p, b, q) {}
      }
      _.b = f(2i, like('', ':%]{'), ':a::');
    expect: { complete: true, diagnostics: [1330] }
  - name: program-197
    script: "function f(b) {\n    return (('\\'a\\nb'));\n}\nc = evaluateDataOrNull() == 'a\u000db';\nd = getSubComponentDataWithDefault('S', 0);\n"
    expect: { variables: { c: { boolean: false }, d: { float: 0 } }, complete: true, diagnostics: [1201] }
  - name: program-198
    script: |
      function f(q, q, q) {
          return string(evaluateData());
      }
      function g(p, p, a) {
          if ((p)) c = f(round(p, [p, p]), a, a); else {
              c = p;
          }
          c = getData();
          return [false, p];
      }
    expect: { complete: true }
  - name: program-199
    script: "function /***/f( /***/p) { return ( + /***/p )\u000d\n;\u000c}function = // c\n(\u0009b) # c\nf{return[ f  (  'abc') # c\n,  (\u000cb /* c */ ) ]\u000c;\u000d\n}  "
    expect: { status: rejected }
  - name: program-200
    script: |
      self.a = [getabsoluteposition(), '1,5', EVALUATEDATAWITHDEFAULT(-1i)];
      self.b = self.a;
    expect: { variables: { a: { strings: ["{0.00,0.00,0.00}", "1,5", "-1"] }, b: { strings: ["{0.00,0.00,0.00}", "1,5", "-1"] } }, complete: true }
  - name: program-201
    script: "c =length([]\u0009)\u000d\n; # c\nb\n=\u000d\n(  true)\u0009&&\u000c( true || // c\n100i\u000c==0 /***/) # c\n; //\u000dd\u000c=2i\u0009;  "
    expect: { variables: { b: { boolean: true }, c: { integer: 0 }, d: { integer: 2 } }, complete: true }
  - name: program-203
    script: "d = ['TRUE', 0i | 0 | -2 + 'inf\u00091)38', c];\nb = evaluateDataOrNull();\n"
    expect: { variables: { b: { type: "null" }, d: { strings: ["TRUE", "inf", "c"] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-204
    data: { "k.j": false, j: [], k: "[d, 1 | 2.341265e30, 100i | a | a | 'a']" }
    script: "_.c = 'Hello' | true | | 16777216i "
    expect: { status: rejected }
  - name: program-205
    script: "self.self # c\n= 0i"
    expect: { variables: { self: { integer: 0 } }, complete: true }
  - name: program-206
    data: { k: { "": -3000000000 }, j: "aaa" }
    script: "b // c\n= //\u000d[\ngetData // c\n(\u000c'j'\u000c,\u0009'ab') # c\n]\u0009; c //\u000d=\ngetData /***/( //\u000d'j' # c\n) /***/;"
    expect: { variables: { b: { floats: [0] }, c: { string: "aaa" } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-207
    script: |
      b = [getPosition(), 1234.5678, 0.883486, 7.5982];
      setBoxForMeasurement(Vector3f{1, 1, 1.5}, {M_LN2, 0.5, 0.395824});
    expect: { variables: { b: { floats: [0, 1234.5677, 0.883486, 7.5982] } }, complete: true, diagnostics: [1103] }
  - name: program-208
    data: { b: {  } }
    script: |
      a = [1i, 2i, (-3i)];
      for (round1 = 0; round1 <= 0; round1++) c = 1 * -0.125 / evaluateData('b');
      d = [1.5, 243.91, 1];
    expect: { variables: { a: { integers: [1, 2, -3] }, c: { float: 0 }, d: { floats: [1.5, 243.91, 1] }, round1: { float: 1 } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-209
    script: "c // c\n= // c\n[ (\u0009true /* c */ ) # c\n,getDataOrNull //\u000d(\u0009)]\u000c;\u000cc // c\n=\u000d\n; /* c */ (\n-0.308862\u000d\n) // c\nlog10 c=yFromVector # c\n( // c\nVector2f\u000d\n{ /* c */ 880.38 /* c */ ,M_2_PI  })"
    expect: { status: rejected }
  - name: program-210
    script: |
      a = getSubComponentDataOrNull('S') ? 3i : '[1.00]' ? 16777217 : -7i;
      function f(p, r, a) {
          b = r;
          return r;
      }
    expect: { variables: { a: { integer: -7 } }, complete: true, diagnostics: [1201, 1101, 1101] }
  - name: program-211
    script: "_.b =\u000cinArray //\u000d( M_PI_4 /* c */ + # c\n5.32347 //\u000d, /***/[true]\u000d\n) //\u000d;  "
    expect: { complete: true, diagnostics: [1101] }
  - name: program-212
    script: "b\u0009= # c\ngetData\u000d\n(\u000d\ntrue\u000d\n);\nif\n(getData\u0009( /***/) ) /* c */ {\u0009c //\u000d= /* c */ 2 //\u000d; a\u000c= # c\ngetData # c\n( )  ;\u000d\n}\u000d\nelse /* c */ if /***/( /* c */ true /* c */ )\u0009{\u0009b /***/=[ - // c\n3  , /***/1 # c\n, - /* c */ 0 //\u000d,0.125 /***/] /***/}\nelse\u000d\nif(\n1e-30 /* c */ ) // c\n{\u000d\nb\u000c=\n[ //\u000db] }\u0009"
    expect: { variables: { b: { floats: [-3, 1, -0.0, 0.125] } }, complete: true, diagnostics: [1308, 1308, 1101] }
  - name: program-213
    script: |
      function f(p, b, p) {
          setnull(_.b);
          return Vector2f{-2.8505765e31, 3.4028235e38};
      }
    expect: { complete: true }
  - name: program-214
    script: "d // c\n= /* c */ 0\u0009;\u000d\nself.a /***/=\u000d\nreturn\u0009_.a.k |\n( /* c */ d /* c */ ++\u000d\n| 0.5)  "
    expect: { status: rejected }
  - name: program-215
    script: |
      function f(b, q, q) {
          d = evaluateDataWithDefault(b, evaluatedatawithdefault(q));
      }
    expect: { complete: true }
  - name: program-216
    profile: kernels
    script: "a\n= //\u000d[\u000d\n- //\u000d1i # c\n,\u00093i\u0009]\u0009;\u000d\nb  =\u0009getDataWithDefault( //\u000dfalse /***/) ;d= // c\nevaluateDataWithDefault\n(\u00090 );  GETDATAWITHDEFAULT //\u000d(\u000d\nb //\u000d,[ # c\nevaluateDataWithDefault\u000c(b) /***/, # c\ngetDataWithDefault /***/(b # c\n)]  ) # c\n;\u000d\n"
    expect: { variables: { a: { integers: [-1, 3] }, b: { boolean: false }, d: { float: 0 } }, complete: true }
  - name: program-217
    script: |
      if (3) {
          if ((false)) {
              getDockPosition();
              a = false;
              d = 1;
          } else {
              a = 10;
              d = 1;
          }
          getComponentProperty(' +0x0x');
      } else b = getSubComponentData('S');
    expect: { variables: { a: { float: 10 }, d: { float: 1 } }, complete: true }
  - name: program-218
    profile: kernels
    script: |
      a = [(true), evaluateDataWithDefault(nan), true];
      object.a = REMOVEAT(a, 1i);
    expect: { variables: { a: { booleans: [true, true] } }, complete: true }
  - name: program-219
    script: "a = ( . - 7i ) ; self.b = 7i "
    expect: { status: rejected }
  - name: program-220
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: |
      _.c = Vector2f{-2i, 95.8042};
    expect: { complete: true }
  - name: program-221
    data: { b: [{  }] }
    script: |
      inf = acos(1.39229);
      _.b = getDataOrNull('b');
      removeAt(_.b, self.a, _.b);
      True = {acos(M_LOG2E), _.b + M_LOG10E, evaluateData('b')};
      self.b = false;
      d = getDataOrNull('b');
      a = getDataOrNull('b');
    expect: { variables: { "True": { vector3f: [.nan, 0.4342945, 0] }, a: { type: array, element: object, text: "[{}]" }, b: { boolean: false }, d: { type: array, element: object, text: "[{}]" }, inf: { float: .nan } }, complete: true, diagnostics: [1407, 1103, 1203] }
    kernel-2.111: { variables: { "True": { vector3f: [.nan, 0.4342945, 0] }, a: { type: array, element: object, text: "[{}]" }, b: { boolean: false }, d: { type: array, element: object, text: "[{}]" }, inf: { float: .nan } }, complete: true, diagnostics: [1102, 1102, 1103, 1203] }
  - name: program-222
    script: |
      a = [' äö', true];
      a++;
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          b = stringPart('x,y', '::', 1, 'a\nb ');
          get(a, _.round1);
          object.a = stringPart(!b, ' ', _.round1, '1e2');
      }
      if (false) {
          if (false || true || 1234.5678 >= 'null' < '0.00' < 0.00009999 || true == a) {
              get(a, 0.1 % 3.5);
              _.c = cos(1.5);
              self.b = _.c;
          } else {
              d = stringpart('infinity', ':', 100i);
              _.a = a;
              a = cos((7i + 0 - 2) / 3.4028236e38);
          }
          b = false;
          object.a = 'a\nb';
      } else {}
      function f(r, r) {
          return r;
      }
    expect: { variables: { a: { strings: [" äö", "1"] }, b: { string: "a\\nb " } }, complete: true, diagnostics: [1309, 1103, 1101, 1101, 1404, 1101] }
  - name: program-223
    script: |
      c = [!false, '' == 7i == 'ab' == 3, false, true];
      d = getSubComponentDataWithDefault('S', 'aäb_');
    expect: { variables: { c: { booleans: [true, true, false, true] }, d: { string: "aäb_" } }, complete: true, diagnostics: [1101, 1201] }
  - name: program-224
    script: "d = getObjectProperty ( 'unit' ) ; function f( ) { { = getSubComponentData ( 'R' ) | false | 1 | 3 == 'abc' ; c = getDockPositionRelativeToParentDock ( ) ; return 'x,y' ; } "
    expect: { status: rejected }
  - name: program-225
    data: { j: "getComponentProperty('language', 0)" }
    script: |
      b = getDataOrNull('j');
      pushBack(b, {b, GETDATAORNULL('j'), 100});
      b = getData('j');
    expect: { variables: { b: { string: "getComponentProperty('language', 0)" } }, complete: true, diagnostics: [1402] }
  - name: program-226
    script: |
      a.k.j = +'1 ' % 5i % getComponentProperty('b');
      b = 0i;
      _.a = true;
    expect: { status: aborted }
  - name: program-227
    script: |
      a = 2;
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-228
    script: |
      b = evaluateData();
      continue;
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-229
    script: "a = tan ( 100 ) \\ ; requestDockItem ( : 'grain' , Vector3f { getPosition ( ) , 2i , false ? '\u00090x+1' : 0.00009999} ) "
    expect: { status: rejected }
  - name: program-230
    script: |
      self.a = getData();
      c = evaluateDataOrNull();
      M_PI = 'Hello';
    expect: { variables: { M_PI: { string: "Hello" }, a: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-231
    script: |
      b = -M_PI_4;
    expect: { variables: { b: { float: -0.7853982 } }, complete: true }
  - name: program-232
    data: { "k.j": { j: "((a))", "k.j": 0, "": -5 }, k: "c" }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: "object.a\u0009= # c\n['25nan(25nan'\u0009,\n'nan)(' /* c */ ]\u0009;function //\u000df\u000c( // c\nq ,\u000d\nq /***/){ //\u000db /* c */ = # c\nq\u000c} # c\nobject.a.b  = // c\n[\nobject.a.j,\u000c'aaa'  ,  'nan']"
    expect: { complete: true, diagnostics: [1108, 3501] }
  - name: program-233
    data: { k: [true, "100i", "\u000b ( b | log ( ) "], "k.j": { j: -3000000000 } }
    script: |
      IN((16777217 - true) | 1 | 2 | 1e-30, 'aaa');
    expect: { complete: true }
  - name: program-234
    data: { "1": false, k: "ceil([d == a == a == a, b, true], a.k)", b: true }
    script: "_ = 7i | ( evaluateDataWithDefault ( 'b' , - 1 ) | evaluateDataOrNull ( 'k' ) ) - 0i + d % 5i ; function f 'a' ( a ) { function f ( b , a , r ) { return true ;} return _.k ; } d = true ;"
    expect: { status: rejected }
  - name: program-235
    script: |
      c = [];
      if (getData()) {}
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-236
    script: "a =\n2i // c\n;\u000cinsert  (a /* c */ , /* c */ 3\u0009,-\u0009100i /* c */ * /***/a  ++ /***/* /* c */ (2 //\u000d- 1.5 # c\n) /***/);popBack // c\n(  a\u0009) # c\n"
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-237
    script: |
      b = evaluateSubComponentData('S');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-238
    script: |
      d = [1234.5678 <= 1, true, false];
      function f(a) {
          a = a;
          d = true;
          return 2i;
      }
    expect: { variables: { d: { booleans: [false, true, false] } }, complete: true }
  - name: program-239
    data: { b: 1000000000000000.0 }
    script: "b = getSubComponentDataWithDefault ( 'T' , 'b' , evaluateDataWithDefault ( 'b' , 'Hello' ) ) ; d = b ; pushBack ( b , b | b , [ b , , b , false ] ) ; "
    expect: { status: rejected }
  - name: program-240
    script: "a //\u000d=[\n]\u000c; /***/object.a\n=( /* c */ '0x1p2'\u000d\n)\u0009;\n"
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-241
    data: { "": "a++", j: "" }
    script: |
      d = [false % 2 / 2.5, evaluateData(''), intersection(-2, -7i), 2];
      b = getDataOrNull('j', ['a\nb']);
    expect: { variables: { b: { type: "null" }, d: { floats: [0, 0, 0, 2] } }, complete: true, diagnostics: [1308, 1103, 1402, 1402, 1103] }
    kernel-2.111: { status: aborted }
  - name: program-242
    script: |
      function f(b, p, b) {
          for (_.round1 = 0; _.round1 < 1; _.round1++) _.b = ifnull(a, {100, 3});
          c = true;
          return (true | false);
      }
      function g(r, a) {
          _.a = f(r++, f(-2, 3, a), {4.7823, 3});
          if (true) {
              self.b = a;
              a = getEnvironmentProperty('t:oak');
          } else if (false) d = {7, 2, _.a}; else if (r) _.c = 2i; else _.b = r;
      }
    expect: { complete: true }
  - name: program-243
    script: |
      d = getSubComponentDataWithDefault('R', 3i);
    expect: { variables: { d: { integer: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-244
    script: "b = 0i 'Hello' ; object.a = getDataOrNull ( a 'Hello' ) "
    expect: { status: rejected }
  - name: program-245
    script: |
      b = getDataOrNull() ? true : false;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-246
    script: |
      inf = ((GETDATA(, d = 28.6892)));
    expect: { variables: { inf: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1308] }
    kernel-2.111: { variables: { inf: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-247
    script: |
      b = length(false == 0i);
      c = -0;
    expect: { variables: { b: { integer: 0 }, c: { float: -0.0 } }, complete: true, diagnostics: [1402] }
  - name: program-248
    data: { "0": "!(c)", j: true }
    script: |
      _.c = GETDATA('0');
      self.a = evaluateDataWithDefault('j', evaluateData('j'));
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-249
    script: "= d [ - b , ifnull return ( true , '1' ) , inf , = sin ( 7 ) , ] ; a.b = sin ( ( 17.285 ) ) "
    expect: { status: rejected }
