section: corpus
source: generated
cases:
  - name: program-0
    data: { "1": { k: -0.25 }, b: "a:b" }
    script: |
      A = a;
      function f(b, p) {
          True = [d, b++, b];
          return [b, b, True, p];
      }
    expect: { variables: { A: { string: "a" } }, complete: true }
  - name: program-1
    script: |
      b = evaluateDataWithDefault("1E2");
      d = '.5';
      d = .5 <= 1e-40;
    expect: { variables: { b: { string: "1E2" }, d: { boolean: false } }, complete: true, diagnostics: [1309] }
  - name: program-2
    profile: kernel
    script: |
      b = [0, false ? -15.1868 : '1e'];
      function f(p, p, a) {
          c = 3i;
      }
      function g() {
          return f(2, [true, false, false, b], 100i) % 0 % 3.5;
      }
    expect: { variables: { b: { floats: [0, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-3
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1 = _.round1 + 1) {
          self.b = -2;
      }
    expect: { variables: { b: { float: -2 } }, complete: true }
  - name: program-4
    script: "a\n= // c\ntrue\u000b\n"
    expect: { status: rejected }
  - name: program-5
    script: |
      b = [string('ab'), -1 | 0, 100i | 'b', getComponentProperty('a:b', 0)];
      if (true) {
          c = 'a:b';
      }
    expect: { variables: { b: { strings: ["ab", "-1.000.00", "100b", "0.00"] }, c: { string: "a:b" } }, complete: true }
  - name: program-6
    script: "b /***/=\u000d\ngetAbsolutePosition //\u000d( // c\n)\u000d\n;c\u000c= getAbsolutePosition # c\n(,\u000ca = ['x,y' /* c */ ,\n'a b'\u0009, /* c */ 'aaa',\u000c\"a b\" ]\u0009)"
    expect: { variables: { b: { vector3f: [0, 0, 0] }, c: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-7
    script: |
      c = [81.285];
      d = [c, '€ä', getDataOrNull('2147483648')];
      d = fmod(getSubComponentDataOrNull('R'), M_LOG10E);
    expect: { variables: { c: { floats: [81.285] }, d: { float: 0 } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-8
    script: |
      c = d;
    expect: { variables: { c: { string: "d" } }, complete: true }
  - name: program-9
    data: { "": "_ ", "k.j": "removeAt(a, a)" }
    script: ".=\u000d\ngetData\u000c('' //\u000d, //\u000d1  ) // c\n;\u000cc  =  !\u000c(d\n|| /***/d) /* c */ !=d\n;  pushBack  (\nd , /***/'x,y'\u000d\n)\u0009; "
    expect: { status: rejected }
  - name: program-10
    script: "c\n=\nlike(' ' //\u000d, ']]\n'\u000c) // c\n; /* c */ d //\u000d= /* c */ atan(\nc\u000c) "
    expect: { variables: { c: { boolean: false }, d: { float: 0 } }, complete: true }
  - name: program-11
    script: |
      for (round1 = 0; round1 < 2; round1 = round1 + 1) {}
    expect: { variables: { round1: { float: 2 } }, complete: true }
  - name: program-12
    script: |
      b = Vector3f[{1, 80.8997, 2.5}, {2, 1e10, 0.125}, {2.61101, 99999999999999999999i, 10}];
      a = getObjectProperty('a', false) | 1.8780395e31 | false | -getSubComponentDataOrNull('R');
      c = ['[]', ')', 'a:b', a];
      c = 99999999999999999999i;
      d = [false, false];
      continue;
      a = 100i;
    expect: { variables: { a: { integer: 100 }, b: { type: array, element: vector3f, text: "[{1.00,80.90,2.50},{2.00,10000000000.00,0.12},{2.61,0.00,10.00}]" }, c: { integer: 0 }, d: { booleans: [false, false] } }, complete: true, diagnostics: [1310, 1310, 1201, 1103, 1102] }
  - name: program-13
    script: "c // c\n=true # c\n;\u000d\n"
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-14
    script: "c=<[ // c\n100 // c\n] // c\n; /* c */ for\n(  _.round1\u000d\n=\n0\n;_.round1\u000c<= // c\n3 ;_.round1  ++ # c\n){ /* c */ insert(\u000cc\n,\u00092i # c\n, // c\n[ # c\nisVisible\u0009( 'language'  ), // c\nc]\u000c, // c\n_.round1 // c\n, true sin)\u0009;\u0009a=\u000d\n_.round1 // c\n}\u000d\n"
    expect: { status: rejected }
  - name: program-15
    script: |
      a = evaluateSubComponentDataWithDefault('R', (false));
      set(a, 1, false);
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-16
    data: { "1": "0.00001", k: [] }
    script: |
      c = evaluateDataWithDefault('1', [100i | 'a:b' | 1, false ? 'a:b:c' : 'b']);
    expect: { variables: { c: { float: 1.0e-5 } }, complete: true }
  - name: program-17
    script: |
      _.a = [];
      b = 2147483648i;
      object.a = [0i, getData()];
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1310, 1308, 1102] }
  - name: program-18
    script: |
      a = !!b;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-19
    script: "d sinh = sinh ( 0 ) "
    expect: { status: rejected }
  - name: program-20
    script: |
      d = getMaterialProperty('c', 't:oak', 0.765846 | 'x,y' + M_LN10 | 'abc');
    expect: { variables: { d: { string: "3.07abc" } }, complete: true, diagnostics: [1103] }
  - name: program-21
    script: |
      c = 0.316416;
      for (round1 = 0; round1 <= 3; round1 = round1 + 1) {
          shop:black = 45.823;
      }
    expect: { variables: { c: { float: 0.316416 }, round1: { float: 4 }, "shop:black": { float: 45.823 } }, complete: true }
  - name: program-22
    script: |
      d = 0.125;
    expect: { variables: { d: { float: 0.125 } }, complete: true }
  - name: program-23
    script: "b //\u000d=\u000d\n[ -\u000c231.155* //\u000d- 80.6963\n,\u000d\ngetData // c\n() //\u000d, // c\n- 10 //\u000d] ; # c\nd  = [ /***/false // c\n, false ,\ntrue]"
    expect: { variables: { b: { floats: [18653.352, 0, -10] }, d: { booleans: [false, false, true] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-24
    script: "a = 0i ; /* /* \".(\" ; "
    expect: { status: rejected }
  - name: program-25
    data: { k: "a:b", b: { k: 100 } }
    script: |
      a = getComponentProperty('');
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-26
    script: |
      d = size(-4294967296 | true);
    expect: { variables: { d: { integer: 15 } }, complete: true }
  - name: program-27
    script: "parameter.a=Vector2f{ /***/907.202 /* c */ ,\u000c1.0001 } ;'a:b' // c\n;  a\n=true"
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-28
    profile: kernel
    script: |
      c = [evaluatedatawithdefault(2), true, 2i];
    expect: { variables: { c: { integers: [2, 1, 2] } }, complete: true }
  - name: program-29
    script: "d\u000d\n= 1\nsetEnabled # c\n( // c\n'1e400' # c\n, # c\ntrue /***/) /***/;\u0009"
    expect: { status: rejected }
  - name: program-30
    script: |
      self.a = evaluateDataWithDefault(false);
      self.a++;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-31
    script: |
      inf = [100i, 2i];
      if (getData()) {} else self.b = '1e-40';
    expect: { variables: { b: { string: "1e-40" }, inf: { integers: [100, 2] } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-32
    script: "object.a = 16777216i;\nfunction f() {\n    c = yFromVector({false, object.a, evaluateSubComponentDataWithDefault('R', '\\\"a\u000db')});\n    evaluateDataWithDefault(c);\n    return false ? exp(3i) : true ? true : false;\n}\n_.c = false;\nb = 16777217i;\n"
    expect: { variables: { b: { integer: 16777217 } }, complete: true }
  - name: program-33
    data: { "k.j": [{ j: "getData()" }, { k: "d", j: 16777217 }, { b: "b" }] }
    script: |
      d = -2i;
    expect: { variables: { d: { integer: -2 } }, complete: true }
  - name: program-34
    script: "b == = 3 ) "
    expect: { status: rejected }
  - name: program-35
    script: "if (getObjectProperty('language', true)) a = 'a\nb\u2028'; else if (false) {\n    c = Vector3f{0.1, M_PI_2, 0};\n    c = 'nan9.0';\n} else b = true;\n"
    expect: { variables: { a: { string: "a\nb\u2028" } }, complete: true }
  - name: program-36
    script: |
      b = getDataWithDefault(3, evaluateSubComponentDataWithDefault('S', 1) ? ('Hello') : true);
      object.a = false;
    expect: { variables: { b: { string: "Hello" } }, complete: true, diagnostics: [1201] }
  - name: program-37
    data: { b: "d.j", "k.j": "+1" }
    script: |
      function f(b, r) {
          return b.b;
      }
      setEnabled('a', 0 <= M_LOG2E);
      _.c = evaluateData('k.j');
    expect: { complete: true }
  - name: program-38
    script: |
      function f() {
          b = ((false));
          d = 2i;
      }
    expect: { complete: true }
  - name: program-39
    script: "c = 2i ; c = a.k.j == ( 2 +'a b' ) | 012.5 3i "
    expect: { status: rejected }
  - name: program-40
    script: "_.a /* c */ =\u0009- 3i\u0009;\u000d\nfor //\u000d( //\u000d_.round1 //\u000d=0\u000d\n;\u000d\n_.round1  <=  3 /* c */ ; // c\n_.round1\u000c++\n) /* c */ { /***/d //\u000d=\u000d\nfalse; # c\nobject.a // c\n= // c\n[]\n; } # c\nobject.a\u0009= _.a // c\n; // c\n"
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-41
    script: |
      function f(b) {
          return getDataWithDefault({(4294967296), b, b});
      }
      a = '';
      d = 0i;
    expect: { variables: { a: { string: "" }, d: { integer: 0 } }, complete: true }
  - name: program-42
    data: { "": "( \" b ) " }
    script: |
      a = true ? evaluatedataornull('') % '7' * (4.12877 | 5.4277 - -2.5) / (false ? 0.1 : M_SQRT1_2) : 30.159;
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-43
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          d = (getDockPosition());
      }
    expect: { variables: { d: { vector3f: [0, 0, 0] } }, complete: true }
  - name: program-44
    script: "d\u0009=getComponentProperty // c\n(\u000d\n't:oak'\u0009&);  "
    expect: { status: rejected }
  - name: program-45
    script: |
      c = Vector3f{3, !446.928, EXP(1.5)};
      d = 0;
    expect: { variables: { c: { vector3f: [3, 0, 4.481689] }, d: { float: 0 } }, complete: true }
  - name: program-46
    script: |
      a = ['a:b:c', 3i + false];
      b = 2i;
      object.a = [0, 0i, b];
    expect: { variables: { a: { strings: ["a:b:c", "3.00"] }, b: { integer: 2 } }, complete: true }
  - name: program-47
    script: "_.a.k\u000c= [ /* c */ 10 -\n1.\n]\u000d\n; if\u000d\n(true\u000c) //\u000d{} // c\n"
    expect: { complete: true, diagnostics: [3501] }
  - name: program-48
    script: "a # c\n= 3\u000c;c /* c */ =\u000cevaluateSubComponentData\u0009( // c\n'S' //\u000d) //\u000d; # c\n"
    expect: { variables: { a: { float: 3 }, c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-49
    script: "d=  "
    expect: { status: rejected }
  - name: program-50
    script: "d\u000c=\u00092i\n"
    expect: { variables: { d: { integer: 2 } }, complete: true }
  - name: program-51
    script: "null /***/=\u0009true // c\n&& /* c */ false\u0009"
    expect: { variables: { "null": { boolean: false } }, complete: true }
  - name: program-52
    script: |
      d = Vector3f{99999999999999999999i, 88.8, -7};
    expect: { variables: { d: { vector3f: [0, 88.8, -7] } }, complete: true, diagnostics: [1310] }
  - name: program-53
    script: |
      c = 'b';
      d = 7i | 7i;
      a = +47.2634;
      setVisible('a', false && getSubComponentData('S') && (false && true));
    expect: { variables: { a: { float: 47.2634 }, c: { string: "b" }, d: { string: "77" } }, complete: true }
  - name: program-54
    script: "connection.i = getSubComponentDataOrNull ( 'S' , false ) ; for (_.round1 = 0 ; _.round1< 3 ; _.round1 = _.round1 true 1 ) d = - 2 ; A = 'Hello' "
    expect: { status: rejected }
  - name: program-55
    data: { "0": "a", j: { j: false, b: "a" } }
    script: |
      d = evaluateDataWithDefault('j', 'b', false);
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) if (getObjectProperty('catalogId')) {} else a = evaluateSubComponentDataWithDefault('R', 'j', getData('j', 'b'));
    expect: { variables: { a: { string: "a" }, d: { string: "a" } }, complete: true, diagnostics: [1101, 1201, 1101, 1201, 1101, 1201, 1101, 1201] }
  - name: program-56
    script: |
      _.a = Vector3f{3i % 2, false ? c : 2, -2};
    expect: { complete: true }
  - name: program-57
    profile: kernel
    script: |
      d = [!false, 1 != 7i, false];
      function f(q, b, q) {
          d = ('1e');
          continue;
          return q == q != q ? 59.436 : acos(3);
      }
      function g(p, a, p) {
          d = [f('true', p, 8.0881167e3), f([false, d, p], a, [93.852, a, p]), p];
          return -3;
      }
      f(3, false, 8.054348e-35);
      a = [c, b];
      b = 0;
      function h(b, a, p) {
          a = b;
          insert(d, 2, b);
          return b;
      }
    expect: { variables: { a: { floats: [0, 0] }, b: { float: 0 }, d: { string: "1e" }, q: { float: 3 } }, complete: true, diagnostics: [1331, 1103, 1103] }
  - name: program-58
    data: { "1": "b++", j: "pow(b++, c.j)" }
    script: |
      d = evaluateSubComponentData('S', '1');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-59
    script: "_.b = && [ 0i , 2.5 * * , 764.559 * 1.5 10 '1+10x0x' % 3.5 ] ; d = false "
    expect: { status: rejected }
  - name: program-60
    script: |
      c = 3i | (2);
    expect: { variables: { c: { string: "32.00" } }, complete: true }
  - name: program-61
    host: { language: "en", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: "c= /***/- /* c */ 2 //\u000d| false |\n''\u000d\n| # c\n7i // c\n"
    expect: { variables: { c: { string: "-2.0007" } }, complete: true }
  - name: program-62
    profile: kernel
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          for (_.round2 = 0; _.round2 < 2; _.round2++) {
              _.b = 2;
              false;
              self.b = -0.5;
          }
          continue;
          null = -0;
      }
      inf = "ab";
    expect: { variables: { b: { float: -0.5 }, inf: { string: "ab" }, "null": { float: -0.0 } }, complete: true }
  - name: program-63
    script: "d /***/= //\u000dtrue ;\u000d\nd=\u000d\n0.1 - /* c */ 3i %\u00093.5 /***/*\u00091.5\u0009| /***/d\u000c;\u000c"
    expect: { variables: { d: { string: "0.101" } }, complete: true }
  - name: program-64
    script: "\\ b = [ ( 1 ) , 100i ] ; d = '#' ; function f ( ) { } "
    expect: { status: rejected }
  - name: program-65
    profile: kernel
    script: "d  =[\u000d\nc  ]\n; getPosition /* c */ () //\u000d"
    expect: { variables: { d: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-66
    script: |
      a = -3i;
      c = 'a.b';
      a = 3;
    expect: { variables: { a: { float: 3 }, c: { string: "a.b" } }, complete: true }
  - name: program-67
    data: { b: 1.5 }
    script: |
      c = evaluateSubComponentData('S', 'b', object.a = ['ab', 'a b', 3i]);
      object.a = 1i;
      c.j = M_2_PI + c;
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1103, 3501] }
  - name: program-68
    data: { b: 1 }
    script: |
      getDockPosition();
    expect: { complete: true }
  - name: program-69
    script: "b. = 3 ; function f b) {c = true ; set ) ( b , 7i , 'nan' ) ; return b ; } "
    expect: { status: rejected }
  - name: program-70
    data: { b: "b / (2 - 1) / d / b" }
    script: |
      b = evaluateDataOrNull('b');
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1111, 1103, 1111] }
  - name: program-71
    script: |
      a.k.j = getData();
      function f(a, b) {
          inf = getData();
          return c;
      }
      function g(r, b) {
          b = b;
          return -8.026e18;
      }
    expect: { complete: true, diagnostics: [1308, 3501] }
  - name: program-72
    profile: kernel
    script: |
      if (inArray(Vector3f{getDockPositionRelativeToParentDock(), 3, 0.1}, ['1a'])) 0; else b = 'f';
    expect: { variables: { b: { string: "f" } }, complete: true, diagnostics: [1203] }
  - name: program-73
    script: |
      self.b = (-1.5574328e18 ? 0i : 8388608.5) && true && 0.5 <= ifnull(d, [true, 0.0001, 3i]) && false;
      _.c = Vector2f{0.125, -1e10};
      self.a = 0.1;
      function f() {
          function f() {
              _.a = false;
              _.c = true;
              return Vector2f{_.a, 89.9867};
          }
          get(self.b, 3);
          return 2;
      }
      b = self.b;
    expect: { variables: { a: { float: 0.1 }, b: { boolean: false } }, complete: true, diagnostics: [1330] }
  - name: program-74
    data: { "1": "inArray(d < a <= d < d, [continue, -0, 3])", "0": { j: 1000000000000000.0, k: "a.b % 2 % 1000 % 1000 == 3i", "1": true } }
    script: "functionf ( b ) { a = getDataWithDefault ( '1' , d ) ; } // "
    expect: { status: rejected }
  - name: program-75
    data: { b: "evaluatedatawithdefault(d.b) * a % 2 % 99999999999999999999i" }
    script: |
      c = getdatawithdefault('b', -0i);
      _.a = 0;
      if (getSubComponentDataWithDefault('S', 'b', [c++, (2.5), EVALUATEDATAORNULL('b', ':a::')])) _.b = evaluateSubComponentDataWithDefault('R', 'b', c.b, _.a); else {
          _.a++;
          evaluateDataWithDefault(_.a, _.a);
      }
      c.b = true;
    expect: { variables: { c: { string: "evaluatedatawithdefault(d.b) * a % 2 % 99999999999999999999i" } }, complete: true, diagnostics: [1201, 1103, 1103, 1101, 3501] }
  - name: program-76
    script: "object.a\n=\n2\u0009; c = # c\ngetSubComponentDataWithDefault( /* c */ 'T'\u0009,[\u0009object.a/ # c\n7]\u000c)"
    expect: { variables: { c: { floats: [0.2857143] } }, complete: true, diagnostics: [1201] }
  - name: program-77
    script: |
      a = [getObjectProperty('c'), 0.99999 != 99999999999999999999i, getObjectProperty('t:oak', 2147483647i), true || false || true || true];
      if (a == getObjectProperty('grain', [a, a])) {
          c = [acos(3), 0.1, M_SQRT2];
          pushBack(a, false);
      }
      b = -0.5;
      object.a = b;
      removeAt(a, 0i, 3);
      d = 1;
    expect: { variables: { a: { booleans: [true] }, b: { float: -0.5 }, d: { float: 1 } }, complete: true, diagnostics: [1310, 1101, 1103, 1103] }
  - name: program-78
    script: |
      b = [];
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-79
    script: "b = 'a' ; c = 'a' b ; "
    expect: { status: rejected }
  - name: program-80
    data: { "0": null }
    script: "100i // c\n; d  =Vector2f\u000c{\u00090.1 ,\u000c1.5 // c\n}\u000c;a # c\n= 2.05437\u0009"
    expect: { variables: { a: { float: 2.05437 }, d: { vector2f: [0.1, 1.5] } }, complete: true }
  - name: program-81
    script: |
      b = [0i * 850.266, -0, +0.507091];
      for (_.round1 = 0; _.round1 < 3 && (true); _.round1 = _.round1 + 1) {}
    expect: { variables: { b: { floats: [0, -0.0, 0.507091] } }, complete: true }
  - name: program-82
    data: { k: { k: 0, j: null } }
    script: |
      function f(p, a) {
          a.k = {(p), evaluateData('k', 'k'), a, -M_1_PI, p};
          nan = a.k;
          return a;
      }
    expect: { complete: true, diagnostics: [3601] }
  - name: program-83
    data: { j: "3", k: -5, b: 2 }
    script: "a\u000d\n=[ ] /* c */ ;a /* c */ =  a;"
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-84
    script: ",f(\nq # c\n_.a\nfunction /***/p if\u000d\n)  {} //\u000d"
    expect: { status: rejected }
  - name: program-85
    script: |
      a = false && (ISENABLED('a') || false || true);
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-86
    script: |
      c = 100i;
    expect: { variables: { c: { integer: 100 } }, complete: true }
  - name: program-87
    data: { k: ["d", "-3i", "getSubComponentData('T', a)"] }
    script: |
      a = 2;
      c = getDataWithDefault('k', 1, a.k | a);
    expect: { variables: { a: { float: 2 }, c: { string: "-3i" } }, complete: true }
  - name: program-88
    script: "d= //\u000d[ /***/-\u00090 /* c */ , # c\n100i /***/, /* c */ getDataWithDefault (\n-  1i\n), 1i\n]  ;  d= 2 //\u000d"
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-89
    data: { "": [{ b: -3000000000, k: "1" }, {  }], k: "Vector3f[{b.k, a, d}, {a, 1, c}]" }
    script: "d =evaluatedatawithdefault ( '', 1 , [ ] = \ufeff ) ; _.b ) getSubComponentData ( 'T' , '' = "
    expect: { status: rejected }
  - name: program-90
    script: |
      b = [];
      c = !false || true;
    expect: { variables: { b: { floats: [] }, c: { boolean: true } }, complete: true }
  - name: program-91
    profile: kernel
    script: |
      d = [a, 3, c > 1.5, 3];
      b = 3i;
      d = 1i;
    expect: { variables: { b: { integer: 3 }, d: { integer: 1 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-92
    script: "parameter.a= //\u000d\"x,y\";  b # c\n= //\u000d'Hello'\u0009;"
    expect: { variables: { b: { string: "Hello" } }, complete: true, diagnostics: [3501] }
  - name: program-93
    data: { j: { j: "[c, getSubComponentDataWithDefault('S', b.j), 'a']", "k.j": "INARRAY(c <= c, [])" } }
    script: "_.a /***/= //\u000d[\n1i /***/, // c\n( # c\ntrue\u000c), //\u000db /***/, getData\n(\u000999999999999999999999i /* c */ )] ; _.b // c\n= // c\n_.a.j # c\n; _.c\u0009= /* c */ _.b ; /* c */ "
    expect: { complete: true, diagnostics: [1310, 1102, 1308, 1102, 1108] }
  - name: program-94
    script: "function f ( ) { return else ; } "
    expect: { status: rejected }
  - name: program-95
    script: "a\u0009=\u000d\n( // c\n(3) ) // c\n;d\u000c=\u000d\n-7i ;\u0009"
    expect: { variables: { a: { float: 3 }, d: { integer: -7 } }, complete: true }
  - name: program-96
    script: "d=\u0009evaluatesubcomponentdatawithdefault\n( /* c */ 'T', # c\n(10 /***/+ //\u000d0.125 ) | /***/3); /* c */ for  (\n_.round1\n= /* c */ 0 # c\n; _.round1 // c\n< # c\n3 # c\n; // c\n_.round1\u0009++\n)\u000c{ ;c /* c */ =\u000d\nfalse /***/;  d //\u000d=3\u000c}  c =\n7i /* c */ "
    expect: { variables: { c: { integer: 7 }, d: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-97
    script: |
      c = 1i | 3;
    expect: { variables: { c: { string: "13.00" } }, complete: true }
  - name: program-98
    profile: kernel
    script: "d=[ a ,\u000c1  ] ; # c\na  = [ getDataWithDefault /***/( [\u000d\n])\u0009, evaluateData( // c\n),100 //\u000d] /***/;\u000c"
    expect: { variables: { a: { floats: [0, 0, 100] }, d: { floats: [0, 1] } }, complete: true, diagnostics: [1103, 1103, 1308, 1103] }
  - name: program-99
    script: "object.a = true || true ; c = like ( - '459E0(' , '+.^' ) else || object.a ; "
    expect: { status: rejected }
  - name: program-100
    script: |
      requestDockItem(substring(ifnull(_.b, false), 0i, 3i), {8388608.5, true, 1e10}, Vector3f{0.99999, -0, 1.0001});
    expect: { complete: true }
  - name: program-101
    script: |
      a = [2 | '-0', getPosition()];
      d = 'abc';
      b = a;
    expect: { variables: { a: { strings: ["2.00-0", "{0.00,0.00,0.00}"] }, b: { strings: ["2.00-0", "{0.00,0.00,0.00}"] }, d: { string: "abc" } }, complete: true }
  - name: program-102
    script: |
      c = 100i;
      d = 1;
    expect: { variables: { c: { integer: 100 }, d: { float: 1 } }, complete: true }
  - name: program-103
    script: |
      _.b = 0.125;
      function f(a, b, r) {
          _.b = get(r, 7i);
          return [r || false || false || b, 0 + 9.37756, -a, b];
      }
    expect: { complete: true }
  - name: program-104
    data: { b: [1.5, false] }
    script: "d //\u000dfalse\u000d\n"
    expect: { status: rejected }
  - name: program-105
    script: |
      if (getcomponentproperty('unit', 0)) {
          if (true) b = "x,y"; else {
              a = false;
              d = -1;
              d = 'abc';
          }
      }
      c = [16777217i];
    expect: { variables: { c: { integers: [16777217] } }, complete: true }
  - name: program-106
    data: { "": [100, ["", "d ? "]] }
    script: |
      d = {10, -M_PI_4};
      if (evaluateSubComponentDataOrNull('S', '', d, a = d.b)) {
          b = {2, d, d.k};
          continue;
      } else if (true) {
          a = 7i;
      } else d = evaluatesubcomponentdataornull('R', '');
    expect: { variables: { a: { integer: 7 }, d: { vector2f: [10, -0.7853982] } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1101] }
  - name: program-107
    script: |
      a = ceil(-2.3540382e-13, 1);
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-108
    profile: kernel
    script: "self.b /***/=\u000d\n[ /* c */ 1234.5678  , 57.121 /***/+\u000d\n3\u000d\n]\u000d\n; // c\nget # c\n(\u000d\nself.b, //\u000d- # c\n100i # c\n)\u000d\n;c=-0 ;\ncontinue"
    expect: { variables: { b: { floats: [1234.5677, 60.121] }, c: { float: -0.0 } }, complete: true, diagnostics: [1113] }
  - name: program-109
    script: "( \\ EVALUATEDATAWITHDEFAULT b 0 ) && true ; a = sin '\\\"/*' "
    expect: { status: rejected }
  - name: program-110
    script: |
      d = [3i];
      for (round1 = 0i; round1 <= 2; round1 = round1 + 1) {
          b = round1;
          b = 'aaa';
      }
    expect: { variables: { b: { string: "aaa" }, d: { integers: [3] }, round1: { float: 3 } }, complete: true, diagnostics: [1102] }
  - name: program-111
    script: |
      c = [1i, (88.8), 1i];
      _.c = [+'a:b', c++, ('a:b')];
      PUSHBACK(c, true);
    expect: { variables: { c: { floats: [1, 88.8, 1, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-112
    script: |
      d = 1;
      if (true) {
          b = false;
          b = 0i;
          b = '9e.';
      } else if (true) {
          a = [-3, 2i, '1.'];
          set(a, 7i, 100i);
      } else if (false) {
          a = 3i;
          b = -1i;
          a = d;
      } else {
          c = 0i;
          c;
          c = 2;
      }
    expect: { variables: { b: { string: "9e." }, d: { float: 1 } }, complete: true, diagnostics: [1102] }
  - name: program-113
    script: "a /* c */ =\u000d\nstringToArray\u000c(\u0009'{3}' ) "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-114
    script: "if ( true ) evaluateData self ={ ( ) ; evaluateData ( ) } c = 'abc'"
    expect: { status: rejected }
  - name: program-115
    script: |
      a = 2;
      a = -1i;
    expect: { variables: { a: { integer: -1 } }, complete: true }
  - name: program-116
    script: |
      c = [-0.125, -'a:b', getSubComponentDataOrNull('S')];
      b = inArray(getDataWithDefault(continue) ? ':a::' : c ? 'a:b' : true, []);
    expect: { variables: { b: { boolean: false }, c: { floats: [-0.125, -0.0, 0] } }, complete: true, diagnostics: [1103, 1201, 1103, 1101, 1101] }
  - name: program-117
    script: |
      c = [];
      b = 2;
    expect: { variables: { b: { float: 2 }, c: { floats: [] } }, complete: true }
  - name: program-118
    data: { k: "x,y", b: 16777217, "k.j": { "": { "0": "(-b)" }, b: 1e+50 } }
    script: |
      a = 7i;
      requestDockItem([d++, getDataWithDefault('k.j', false)], Vector3f{a, 0i, a.j}, Vector3f{a, a.k, 2i});
    expect: { status: rejected }
  - name: program-119
    script: "self.a = ( 100 < 'a:b:c' > 2 <= 007 == 012 != _.a.k \" != ! 0i ) ;"
    expect: { status: rejected }
  - name: program-120
    profile: kernel
    data: { b: "+(0 | b)" }
    script: "c //\u000d=[getComponentProperty(\u000c'unit'  ) ,\u0009!0.42891\u000d\n,]; {\ngetdataornull( /* c */ 'b'\u000c)\u000c, # c\nevaluateSubComponentDataOrNull\n(\n'S' //\u000d,'b' /* c */ )\u000d\n,\u0009- //\u000d2i } # c\n; "
    expect: { status: rejected }
  - name: program-121
    data: { b: "(d) | c", "": "Hello" }
    script: |
      b = [true, EVALUATESUBCOMPONENTDATAWITHDEFAULT('S', '', '0.00001'), evaluateDataWithDefault('', true, [true, true]), 10 < 100 > 100];
      d = getData('b');
      b.k = d.b;
    expect: { variables: { b: { booleans: [true, true, false, false] }, d: { string: "(d) | c" } }, complete: true, diagnostics: [1201, 1101, 1108, 3501] }
  - name: program-122
    profile: kernel
    data: { j: "(b == true) > 1.5 > a" }
    script: |
      self.a = getPosition() / _.c % -7 * (-0.5 * 604.203 % 1000) == (-7i == 0i == '0x');
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1111, 1101] }
  - name: program-123
    data: { b: "a:b", j: 2 }
    script: "c //\u000d=\u0009-100i\u000d\n;c.k\u000d\n= // c\n\"a:b:c\";\u000c"
    expect: { variables: { c: { integer: -100 } }, complete: true, diagnostics: [3501] }
  - name: program-124
    data: { "k.j": "[) ( 'R' ) , getSubComponentDataOrNull ( 'S' getSubComponentDataOrNull ] ", "1": null }
    script: "self.a = - 3 sin ; function f ( p ) ) get ( p , p , c = p { ; if ( true ) { a = '.+' ; } else ; return [ ] ; } function f ( a , p , p) { return a == p ? ( p.b ) : sin p ? 'a:b' :a.b ; } Library.f ( 1.45494 ) "
    expect: { status: rejected }
  - name: program-125
    script: |
      self.b = [getMaterialProperty('a', 'grain', a.b)];
      if (true) {}
      self.b++;
    expect: { variables: { b: { strings: ["a.b"] } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-126
    script: |
      parent.a = 010i;
      a = 16777216;
      object.a = sqrt(a) / a;
      if (false) {
          self.b = stringToVector2f(+(a + _.b - 0.00009999));
          ;
          d = object.a;
      } else if (!false) {} else if (true) b = 7i;
    expect: { variables: { a: { float: 16777216 } }, complete: true, diagnostics: [3501] }
  - name: program-127
    profile: kernel
    script: |
      _.a = [true && true, true && true, getdatawithdefault(c)];
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-128
    data: { j: [true], "": "38e", k: "stringToVector3f(c) + '' | ''" }
    script: "d =\u0009[-\u000c2, # c\n0i\u000c,\u000d\n2 ];\u000ctrue //\u000d"
    expect: { variables: { d: { floats: [-2, 0, 2] } }, complete: true }
  - name: program-129
    script: "_.a = [ 100i , 100i ] ; d = acos ' ( M_E ) ; function f ( r , a , a ) { return [ ] ; acos } "
    expect: { status: rejected }
  - name: program-130
    data: { j: 1000000000000000.0 }
    script: |
      b = getSubComponentDataOrNull('S', 'j');
      removeAt(2i, 3);
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-131
    script: |
      for (_.round1 = 0; _.round1 <= 2 && (2 != true); _.round1 = _.round1 + 1) {
          b = false;
          c = b;
      }
    expect: { complete: true }
  - name: program-132
    script: |
      for (_.round1 = 0i; _.round1 < 2 && (false); _.round1++) {
          for (_.round2 = 0; _.round2 < 2; _.round2++) c = 2147483647i;
      }
      return getObjectProperty('grain', 'ab');
      a = 0;
    expect: { complete: true }
  - name: program-133
    host: { dock: { parentPoint: [2.5, 0.0, 100.0], childPoint: [-30.0, 1.0, 2.5], other: { a: 2.5 } } }
    script: "_.b = 'inf\u00099';\n"
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true }
  - name: program-134
    data: { k: false, b: { j: "[ log ( { ) , asin ( a , self.a = a ) , b ] " } }
    script: "self.a = [ getData ( 'b' , 'j' , [ self.a, true ] , in ( 0i , 100i , M_PI ,_.c = 100i ) ] ; e = getDataOrNull ( 'k' , 3 ) ; "
    expect: { status: rejected }
  - name: program-135
    data: { j: { k: false, "0": true }, "0": "getObjectProperty('c', false)" }
    script: |
      b = getDataWithDefault(-0i, (2.5));
      pushBack(b, (false ? b : false ? b : b.j));
      d = b;
      d++;
      d = 100;
      insert(b, b, b, b, b, [-0.5]);
      set(b, b, d);
    expect: { variables: { b: { string: "getObjectProperty('c', false)" }, d: { float: 100 } }, complete: true, diagnostics: [1402, 1103, 1402, 1402] }
  - name: program-136
    script: "_.c # c\n=false /***/;\n_.a = /***/[_.c /* c */ | /***/'.+3838' ,\n'1 '\u0009] // c\n"
    expect: { complete: true }
  - name: program-137
    script: "b = true;\nc = ('\u0009\u0009');\n"
    expect: { variables: { b: { boolean: true }, c: { string: "\u0009\u0009" } }, complete: true }
  - name: program-138
    profile: kernel
    script: |
      b = [getDataWithDefault(false), 'b' && false, getDataWithDefault(-.5), false];
      b = 7i;
    expect: { variables: { b: { integer: 7 } }, complete: true, diagnostics: [1101] }
  - name: program-139
    data: { "": 1000000000000000.0, k: [], b: "-0" }
    script: |
      '-1'
      = # c
      ; // c
    expect: { status: rejected }
  - name: program-140
    script: |
      ;
    expect: { complete: true }
  - name: program-141
    script: |
      a = ['ab'];
      set(a, 3i, evaluateSubComponentDataWithDefault('R', Vector2f{2.5, 0}));
    expect: { variables: { a: { strings: ["ab"] } }, complete: true, diagnostics: [1201, 1404] }
  - name: program-142
    script: "requestDockItem  (  'catalogId' //\u000d,- # c\n1 //\u000d, Vector3f{\u000clog(3.4028235e38  )\u000d\n, /* c */ !\u000c0 , 7} /***/)\u0009"
    expect: { complete: true, diagnostics: [1304] }
  - name: program-143
    data: { k: 100, j: true }
    script: |
      if (4.636415e26 == false) {}
      _.c = 1i;
    expect: { complete: true }
  - name: program-144
    script: "_.b = [ ] ; self.a = 'x,y' 01e1 ; "
    expect: { status: rejected }
  - name: program-145
    script: |
      d = evaluateSubComponentData('T');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-146
    script: |
      _.a = "ab";
      exp((exp(6.22378)));
      b = (1);
      d = b;
      100i;
      _.b = 1234.5678;
    expect: { variables: { b: { float: 1 }, d: { float: 1 } }, complete: true }
  - name: program-147
    data: { k: 1, j: 100 }
    script: |
      d = [1 | 1.22574, 0i | '%a.b', 'a:b:c'];
      d.k = [false, true, false];
    expect: { variables: { d: { strings: ["1.001.23", "0%a.b", "a:b:c"] } }, complete: true, diagnostics: [3501] }
  - name: program-148
    script: |
      c = [1234.5678 | '380x' | 0 - 0.1];
      b = 16777216i;
    expect: { variables: { b: { integer: 16777216 }, c: { floats: [1234.4739] } }, complete: true, diagnostics: [1103] }
  - name: program-149
    script: "self.b = [ +0.125 , 3 == 'b' , false ] ; c = ( atan2 ( 7 , Vector2f M_PI_4 ) ) ; function f ( b , p ) { a = \"aaa\" ; return false ; } "
    expect: { status: rejected }
  - name: program-150
    script: "c = /***/cosh // c\n(\u000c0) //\u000d"
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-151
    script: |
      b = 0i;
      d = 0;
    expect: { variables: { b: { integer: 0 }, d: { float: 0 } }, complete: true }
  - name: program-152
    script: |
      c = Vector3f{M_SQRT1_2, '1a' - 0.5, true * 2.08457 % 10};
    expect: { variables: { c: { vector3f: [0.70710677, 0.5, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-153
    script: |
      if (true) {
          _.a.k = getComponentProperty('', 0) || getDataWithDefault([3 / 100 / 0.5 % 3.5, (-3.4028236e38), getDataWithDefault(Vector3f{'e0e', '[1.00]', 100})]) || false || getDataWithDefault(getComponentProperty('', 0));
          c = (getComponentProperty(''));
      } else if ((false) && isEnabled('b') && 3 != b && a) a = {87.8908, 2}; else {}
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1309, 1203, 1203, 1103, 1101, 3501] }
  - name: program-154
    script: "c = [ 3 , - 0 ] 007i ; inf = _.b "
    expect: { status: rejected }
  - name: program-155
    script: |
      _.b = getObjectProperty('b');
      function f() {
          a = _.c + 2 | 1234.5678;
          return 2;
      }
    expect: { complete: true }
  - name: program-156
    profile: kernel
    script: "function\u0009f  (\u0009q //\u000d){ # c\nM_PI  =\u000ctrue /***/; //\u000dif /***/(removeAt  (\u000d\nq /* c */ , // c\nq\n) ==\u000d\nq\u0009++  !=\u000cremoveAt\u0009(\u000d\nq # c\n,\u000cq //\u000d) !=\u000d\nq\n)self.a // c\n=  q /***/; /***/else /* c */ { /***/b //\u000d=\n0 /***/; // c\nd  =removeAt /***/( q,2i /* c */ + // c\n1.5 // c\n) /***/; }\u000creturn\u000c[ # c\n3i # c\n,0 , //\u000d!\u000d\n3\n, ( // c\n-\u00090i) /* c */ ]; }\u0009function  g(\u000cp /* c */ , r) # c\n{\u000d\nreturn p //\u000d; # c\n} c =\u000d\nf // c\n(\u000d\n(\n'' ) # c\n) /***/; /* c */ for  ( _.round1  = # c\n0 /***/;\u000d\n_.round1 /***/<\u000c2 ;_.round1 // c\n++) /* c */ {a\n= /* c */ [\u000d\n\"a:b\"\u000c]}function h (\u000cp ) /* c */ {\u0009p ;d\u000c; /***/return\u0009p\u000d\n; # c\n} // c\n"
    expect: { status: aborted }
  - name: program-157
    script: "setVisible ( // c\n'b'  ,  a /***/)\n;\u000cfor  (  _.round1 //\u000d= /* c */ 0 /* c */ ; /***/_.round1  <=\u000c3  &&\u000d\n(\nfalse\u000c) /* c */ ;\u000d\n_.round1\u000d\n= _.round1\u0009+ 1 )\u0009{\n} # c\n"
    expect: { complete: true }
  - name: program-158
    script: |
      b = ["ab" | 0 | true];
      function f() {
          M_PI = 3i;
          return true;
      }
    expect: { variables: { b: { strings: ["ab0.001"] } }, complete: true }
  - name: program-159
    script: "c # c\n= [ /***/\"nan\",-  '[1.00]' ];\u0009PUSHBACK\u000d\n( //\u000dc,2i // c\n,[\n'-2.5' ]) /* c */ ;_.a.k = // c\n+{} // c\n;"
    expect: { status: rejected }
  - name: program-160
    profile: kernel
    script: |
      _.c = ['abc', 'Hello', getDockPosition(), getDockPositionRelativeToParentDock()];
      object.a = 10;
      _.a = getDockPosition();
    expect: { complete: true }
  - name: program-161
    profile: kernel
    script: "b\u000c= getSubComponentData( //\u000d'S',  '//'\u0009)  ;  if( //\u000d0.125 /***/) //\u000d{ # c\n_.b // c\n= # c\n[ // c\nifnull // c\n( // c\nb /* c */ ,'a.b' # c\n) ]\u000c; setEnabled( 't:oak'\n,  true // c\n)\u0009} # c\nelse /* c */ if( //\u000dtrue /* c */ ) {\u000d\n}\nelse\u000cif\n( true)\u000d\n{\u0009_.c # c\n=\u000d\n['€' //\u000d, //\u000d'Hello' /* c */ ,\u000c'%']\n}\u000d\n"
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-162
    script: |
      b = 7.18784;
      a = [1, b, 10];
    expect: { variables: { a: { floats: [1, 7.18784, 10] }, b: { float: 7.18784 } }, complete: true }
  - name: program-163
    data: { j: [{  }], k: -3000000000 }
    script: "c =\u000d\n':a::'  ;\u0009"
    expect: { variables: { c: { string: ":a::" } }, complete: true }
  - name: program-164
    script: "c\n=[ //\u000dtrue |  M_PI_4\u0009|\u000d\n-1i // c\n| /***/| // c\n2,'aaa' //\u000d, ]\u000c; /* c */ d\u000c=\n[ /* c */ M_E\u000d\n, //\u000d2.93349 /***/, /***/564.828 // c\n,\n]\n; b ={ /* c */ 1\u000d\n, // c\n0 /***/} /* c */ "
    expect: { status: rejected }
  - name: program-165
    script: "d //\u000d=\u000d\ngetDataOrNull # c\n( )\u0009"
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-166
    data: { b: 1 }
    script: "if\n(\nfalse /***/)  { # c\n}else /* c */ if\n( # c\ntrue //\u000d) //\u000dsetenabled( /***/'c'\u0009, /***/true\u000d\n)\u000c;\u000d\nelse if\n( /***/false)\u000c{d = // c\n'Hello' # c\n;  setEnabled(\u0009'language'  ,\u0009false\u0009)\u000d\n} // c\nobject.a=M_PI /* c */ "
    expect: { complete: true }
  - name: program-167
    data: { "0": 16777217, "1": null, b: ["a.j", "b.j", "getSubComponentDataWithDefault('R', a, b)"] }
    host: { dock: { parentPoint: [0.0, 1.0, 1.0], childPoint: [-30.0, 2.5, 100.0], other: { a: 2.5 } } }
    script: "c //\u000d= //\u000dEVALUATEDATAWITHDEFAULT // c\n(\u000c'b' //\u000d, // c\n2,\u000cM_LN10 |  2 /* c */ + M_LOG2E+ // c\nconnection.a\u000d\n); // c\nfunction\u000d\nf # c\n( // c\nq ,r\u000c, a # c\n) # c\n{\nif /***/( q|| //\u000da # c\n||false\u000c) /***/{ other_connection.b =r.j\u0009}\u0009else # c\n{ // c\ninsert (\u0009r\u000d\n, # c\nr\u000c,\u0009{ # c\nc\u0009,\u00093.77087 /***/,\u000d\n-100\n}\n) // c\n; /***/}{r\u000c,\u000d\nd # c\n, c // c\n};\u000d\nreturn\u0009c\u000c;  }"
    expect: { variables: { c: { string: "b" }, "other.a": { float: 2.5 } }, complete: true, diagnostics: [1201] }
  - name: program-168
    script: |
      _.a = false;
      self.b = -2i;
    expect: { variables: { b: { integer: -2 } }, complete: true }
  - name: program-169
    script: "=100i /* c */ ;d = # c\n'aaa'\n;  "
    expect: { status: rejected }
  - name: program-170
    script: "a  = /***/[\u0009false\u0009&& false && /* c */ false ] /* c */ ; _.b\u000d\n=\u0009\"a\u000db\" /* c */ ; /* c */ "
    expect: { variables: { a: { booleans: [false] } }, complete: true }
  - name: program-171
    script: "self.a =evaluateSubComponentDataWithDefault\n( // c\n'R' # c\n, /***/[\n!\u000d\nfalse])\n; /* c */ setVisible('externalId'  , //\u000dfalse  ) /***/;  d\u0009=\n'ab';"
    expect: { variables: { a: { booleans: [true] }, d: { string: "ab" } }, complete: true, diagnostics: [1201] }
  - name: program-172
    script: |
      function Tools.f(r) {
          get(r, -2);
          return getDockPositionRelativeToParentDock();
      }
    expect: { complete: true }
  - name: program-173
    script: |
      for (_.round1 = 0; _.round1 < 3 && (true && true); _.round1 = _.round1 + 1) {
          b = 'p';
          b = b;
          b = _.round1;
      }
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-174
    script: "a.k.j = [ ] ; function f ( q \\ q 012.5 b ) { c = get ( b , '0.00001' ) ; self = q ; return d ; } "
    expect: { status: rejected }
  - name: program-175
    script: |
      c = indexOf([1i, 1, indexOf([], 0), indexOf(':a::', ['a', 'Hello', ':a::'])], [1, false, 10, 100i]);
      _.b = "b";
    expect: { variables: { c: { integer: -1 } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-176
    script: |
      a = getDataWithDefault([false, '2147483648', 0], 1);
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-177
    script: |
      c = [true, getEnvironmentProperty('a')];
      function f(q, q) {
          a = -3;
          a = a;
          return q;
      }
    expect: { variables: { c: { strings: ["1", ""] } }, complete: true, diagnostics: [1340] }
  - name: program-178
    script: |
      b = Vector2f{-7i, -1.4597142e-12};
    expect: { variables: { b: { vector2f: [-7, -1.4597142e-12] } }, complete: true }
  - name: program-179
    script: "_.a = [ evaluateData ( ) , - 3 + 0.5 ,96.8255 * 3 / 0i ] ++ ;object.a = b ; _.b = [ _.a , _.a , '1,5' ] ; "
    expect: { status: rejected }
  - name: program-180
    data: { "": [{  }], j: { k: "Hello", j: "b" } }
    script: "d //\u000d=getDataOrNull // c\n('j') // c\n; a = /***/evaluateSubComponentDataWithDefault(  'S' # c\n, 'j'\u000c,\u000cd # c\n, /***/getSubComponentDataOrNull\u000c( //\u000d'S'\u000d\n,\u0009'j'\n)\n)  ;"
    expect: { variables: { a: { type: "null" }, d: { type: object, text: "{\"j\":\"b\",\"k\":\"Hello\"}" } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-181
    script: |
      b = ['1a', '1e-40', ' 1'];
      set(b, sinh(10) - 100, false);
    expect: { variables: { b: { strings: ["1a", "1e-40", " 1"] } }, complete: true, diagnostics: [1404] }
  - name: program-182
    script: |
      b = "1.5";
    expect: { variables: { b: { string: "1.5" } }, complete: true }
  - name: program-183
    profile: kernel
    data: { "": ["", "size(b) + c + d.j | b", 1.5], k: 1000000000000000.0 }
    script: |
      a = 2;
      function f(a, p, p) {
          d = evaluateDataOrNull('k', p);
          _.b = getDataWithDefault('', 0, [-0.1, p, p], a);
          return a;
      }
      _.c = [M_2_PI, f('a:b:c', a, a.k), 0i + 0, 2.5];
      a.b = false || false;
    expect: { variables: { a: { float: 2 }, d: { type: "null" }, p: { string: "a:b:c" } }, complete: true, diagnostics: [1331, 1331, 1103, 1103, 1103, 3501] }
  - name: program-184
    profile: kernel
    script: "c = [ 7 + - 1234.5678- 0.5 ,1e-30 ] ; setVisible ( 'grain' , isEnabled ( 'b' ) ) ; b = [ a ] "
    expect: { variables: { b: { floats: [0] }, c: { floats: [-1228.0677, 1.0e-30] } }, complete: true, diagnostics: [1103] }
  - name: program-185
    profile: kernel
    data: { k: "0", j: 1e+50 }
    script: "c = [  0i,\nacos(\n0.125) , # c\n3i\u000c];  if /* c */ (\u0009true // c\n)\u000c{\u000d\na /* c */ =\u000c[  false ,  false /***/, # c\n'1.' /***/]\u000c;self.a\u000d\n= getData /***/(\u000c'k' )\u000c;set /* c */ (c\u0009, 7i\u0009,\u00092147483647i) /***/; }else /***/setEnabled ( //\u000d'a'\u0009,c.j )\u0009;setEnabled\u0009( # c\n't:oak'\u000d\n,\u000d\ntrue\u0009) ; "
    expect: { variables: { a: { string: "0" }, c: { floats: [0, 1.4454685, 3] } }, complete: true, diagnostics: [1404] }
  - name: program-186
    script: |
      b = ['0x.8', getSubComponentData('R'), evaluateData(, A = []), '-2.5'];
      function f(r) {
          removeAt(b, r, r);
      }
    expect: { variables: { b: { strings: ["0x.8", "null", "null", "-2.5"] } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1308] }
  - name: program-187
    script: |
      c = [false, getSubComponentData('S', true), getSubComponentData('T'), true];
      function f(q) {
          return [a, 3i, q];
      }
    expect: { variables: { c: { booleans: [false, false, false, true] } }, complete: true, diagnostics: [1201, 1101, 1201, 1101] }
  - name: program-188
    script: |
      c = stringSplit(false && true && true ? 'pE0e' : '+', ',');
      function f() {
          d = [];
          return c;
      }
    expect: { variables: { c: { strings: ["+"] } }, complete: true }
  - name: program-189
    script: "a = IFNULL ( - 0 Vector2f == - 0 != M_E / 86.5424 == 100i , 100i != 3 ) ; d = [ ] } ; "
    expect: { status: rejected }
  - name: program-190
    script: |
      break;
      c = floor(-floor(1234.5678, 2i), 0);
      c = 'a:b:c';
    expect: { variables: { c: { string: "a:b:c" } }, complete: true }
  - name: program-191
    profile: kernel
    script: |
      a = [true, getDataWithDefault(c, 100), getDataWithDefault(3), false ? false : false];
      atan2(a++, !7);
      requestDockItem('grain', {!487.669, 1234.5678, -1}, Vector3f{1.5, 0.178, 0.125});
    expect: { variables: { a: { booleans: [true, true, true, false] } }, complete: true, diagnostics: [1103] }
  - name: program-192
    data: { "k.j": "isnull(':a::') | 0.5 | a | d", k: 2, j: "d.k" }
    script: "setVisible  (\u000d\n't:oak'\n,\u000c( /* c */ !\u000d\nc)\u0009) ; b= //\u000devaluateSubComponentDataWithDefault\u000c( //\u000d'S',\u000d\n'j' // c\n, //\u000d-\u000d\n2i /* c */ )\u0009; //\u000dc=\u000d\nb //\u000d;c =true /* c */ ;  c = /***/c;\u0009LOG10 /* c */ (  'inf')\u000d\n"
    expect: { variables: { b: { integer: -2 }, c: { boolean: true } }, complete: true, diagnostics: [1201] }
  - name: program-193
    script: "self.a\n= 0"
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-194
    data: { k: 1.00001 }
    script: "self.a = [ 4294967296 , true ? 7i : 1 ? 2 : 2 , 2.5 ] ; /* popBack ( [ 16777217i ] ) "
    expect: { status: rejected }
  - name: program-195
    script: |
      _.c = '01';
      true;
    expect: { complete: true }
  - name: program-196
    script: |
      function f(p) {
          function f(p, b, q) {}
      }
      _.b = f(-3, 'a:b:c', '_') | true;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-197
    script: |
      function f(b) {
          return (('\'a\nb'));
      }
    expect: { complete: true }
  - name: program-198
    script: |
      function f(q, q, q) {
          return evaluateDataOrNull();
      }
      a = f(16777216i, evaluateDataOrNull(), f(atan(1.5), 3i, [0, -2, 'a b', d]));
    expect: { variables: { a: { type: "null" }, q: { integer: 16777216 } }, complete: true, diagnostics: [1331, 1331, 1331, 1331, 1331] }
  - name: program-199
    script: "function /***/f( /***/p) { return ( + /***/p )\u000d\n;\u000c}function = // c\n(\u0009b) # c\nf{return[ f  (  'abc') # c\n,  (\u000cb /* c */ ) ]\u000c;\u000d\n}  "
    expect: { status: rejected }
  - name: program-200
    script: |
      c = [getSubComponentDataWithDefault('R', 0), -0, 1234.5678 - 7i - '0.00' + 100];
      _.a = self.a;
      a = c;
    expect: { variables: { a: { floats: [0, -0.0, 1327.5677] }, c: { floats: [0, -0.0, 1327.5677] } }, complete: true, diagnostics: [1201] }
  - name: program-201
    script: "c // c\n=\u000casin( /***/0.5 # c\n| //\u000d(\u000c7>=\u0009true  <= // c\nM_2_PI<3)\u000c) # c\n; /***/d\n=\n[ //\u000dc\n/ //\u000d0.5 /* c */ ,\u000cc,c, # c\n'a:b:c' /* c */ |\u000c0i //\u000d] /* c */ ; //\u000d"
    expect: { variables: { c: { float: 0.52475387 }, d: { strings: ["1.05", "0.52", "0.52", "a:b:c0"] } }, complete: true }
  - name: program-203
    script: "d = ['TRUE', 0i | 0 | -2 + 'inf\u00091)38', c];\nconnection.i = true;\n"
    expect: { variables: { d: { strings: ["TRUE", "inf", "c"] } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-204
    data: { "k.j": false, j: [], k: "[d, 1 | 2.341265e30, 100i | a | a | 'a']" }
    script: "self.a = ( getDataWithDefault 01e1 ( 'k.j' , 1 ) ; "
    expect: { status: rejected }
  - name: program-205
    script: "setnull\u0009( //\u000db //\u000d) # c\n"
    expect: { complete: true }
  - name: program-206
    data: { k: { "": -3000000000 }, j: "aaa" }
    script: "b\u0009= [ //\u000dgetData\n( /***/'j' //\u000d, # c\n'ab' /***/)] # c\n; c=\ngetData('j' /* c */ ) /* c */ ;\nc //\u000d"
    expect: { variables: { b: { floats: [0] }, c: { string: "aaa" } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-207
    script: |
      b = [getAbsolutePosition(), 1234.5678, 0.883486, 7.5982];
      setnull(b);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-208
    data: { b: {  } }
    script: |
      a = [1i, 2i, (-3i)];
      for (round1 = 0; round1 <= 0; round1++) d = a.j;
    expect: { variables: { a: { integers: [1, 2, -3] }, d: { string: "a.j" }, round1: { float: 1 } }, complete: true, diagnostics: [1108] }
  - name: program-209
    script: "c=\n[+(true\u000c)  ,\u000d\nevaluateDataOrNull() // c\n]\u000d\n; //\u000dd=c // c\n;b =\n[  0i\u000d\n, 0 //\u000d]  "
    expect: { variables: { b: { floats: [0, 0] }, c: { booleans: [true, false] }, d: { booleans: [true, false] } }, complete: true, diagnostics: [1101] }
  - name: program-210
    script: |
      parent.a = EVALUATEDATAWITHDEFAULT('1 ' + 3.4028236e38 | -8.18285) ? 1i : 0;
      function f(b) {
          _ = b;
          return b;
      }
    expect: { complete: true, diagnostics: [1309, 1103, 1101, 3501] }
  - name: program-211
    script: "self.a  =0.095032;"
    expect: { variables: { a: { float: 0.095032 } }, complete: true }
  - name: program-212
    script: "d\u000c=\u000d\n1i ;\u000d\nif\n(\u0009'2'\u000d\n) /* c */ { // c\n} else //\u000d{c // c\n= /***/2 /* c */ ; //\u000d} /***/b  =\u000c0i "
    expect: { variables: { b: { integer: 0 }, d: { integer: 1 } }, complete: true }
  - name: program-213
    script: |
      function f(p, b, p) {
          _.a = p;
      }
    expect: { complete: true }
  - name: program-214
    script: "object.a // c\n= /* c */ ]\u0009[\u000d\n{ /***/M_LOG10E\u000d\n,\u00094.8569338e5 }\n, /* c */ { /* c */ 0.5\u000d\n, 243.213}  Vector2f ;removeAt # c\n( 0  ,  1i)\u000d\n; "
    expect: { status: rejected }
  - name: program-215
    script: |
      function f(b, q, q) {
          b = q;
          return getSubComponentDataOrNull('R');
      }
    expect: { complete: true }
  - name: program-216
    script: "a=\u000c[- /***/1i /* c */ ,3i ]\n;\u000d\nd\u000d\n=0.266285-\u00098.60414\n- /* c */ 3| /***/3i # c\n"
    expect: { variables: { a: { integers: [-1, 3] }, d: { string: "-11.343" } }, complete: true }
  - name: program-217
    script: |
      if (3) {
          if (('9infE' == -1 == 1234.5678)) setnull(d);
          setnull(d);
      } else b = getSubComponentDataOrNull('S');
      setnull(b);
      b = true;
      b = 0.5;
      setnull(c);
    expect: { variables: { b: { float: 0.5 } }, complete: true }
  - name: program-218
    script: |
      b = [(true), getSubComponentData('R'), 1i >= 100i > 0.47836 >= 1234.5678];
      getsubcomponentdata('S', 3i);
      self.b = 'b';
    expect: { variables: { b: { string: "b" } }, complete: true, diagnostics: [1201, 1101, 1201] }
  - name: program-219
    script: "a = ( - 7i ) ; object.a = evaluateDataWithDefault ( [ xFromVector ( { a , a , 2.32468 } ) , ceil 1i ( - 1.17549435e-38 , 3 ) , 4294967296 ] ) "
    expect: { status: rejected }
  - name: program-220
    host: { language: "fr", activeGroup: "size", materials: { "t:oak": { grain: "30" } } }
    script: |
      a = [getSubComponentDataWithDefault('R', ['ab', 'aaa', 'Hello']), -"a", 'a:b:c'];
    expect: { variables: { a: { strings: ["[ab,aaa,Hello]", "-0.00", "a:b:c"] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-221
    data: { b: [{  }] }
    script: |
      d = evaluateSubComponentDataOrNull('S', 'b') - ASIN(M_1_PI) - M_2_SQRTPI | evaluateData('b');
      _.b = 0.5;
      _.b = 1;
      d.k = [('abc'), 2i | d.k | '1.00'];
      d.b = (10);
      _.a = d;
      _.a = inf;
    expect: { variables: { d: { string: "-1.45[{}]" } }, complete: true, diagnostics: [1201, 1103, 1108, 3501, 3501] }
  - name: program-222
    script: |
      a = [' äö', true];
      a++;
    expect: { variables: { a: { strings: [" äö", "1"] } }, complete: true, diagnostics: [1103] }
  - name: program-223
    script: |
      c = [!false, '' == 7i == 'ab' == 3, false, true];
      a = true;
    expect: { variables: { a: { boolean: true }, c: { booleans: [true, true, false, true] } }, complete: true, diagnostics: [1101] }
  - name: program-224
    script: "d = evaluateSubComponentDataOrNull ( 'T' ) ; < = evaluateDataWithDefault ( 3 , inArray ( ( 0 ) , 1 ) ) ; setEnabled ( 'language' , false ) ; "
    expect: { status: rejected }
  - name: program-225
    profile: kernel
    data: { j: "popBack(d)" }
    script: |
      b = getDataOrNull('j');
      setVisible('a', M_2_SQRTPI <= length(b.k));
      a = [2, b];
    expect: { variables: { a: { floats: [2, 0] }, b: { string: "popBack(d)" } }, complete: true, diagnostics: [1103] }
  - name: program-226
    script: |
      parent.a = evaluateData();
      a.k.j = !evaluateData();
      a = '1.00';
    expect: { variables: { a: { string: "1.00" } }, complete: true, diagnostics: [1308, 3501, 1308, 1101, 3501] }
  - name: program-227
    script: |
      a = 2;
      c = (M_PI_2 + 3) / 7.28713 % 2;
      c = 'abc';
      b = {a, -0.1, 2};
      b = true;
      c = a;
      b = 1;
    expect: { variables: { a: { float: 2 }, b: { float: 1 }, c: { float: 2 } }, complete: true, diagnostics: [1102] }
  - name: program-228
    script: |
      a = 1e50;
      self.b = 16777217;
    expect: { variables: { a: { float: 0 }, b: { float: 16777216 } }, complete: true, diagnostics: [1309] }
  - name: program-229
    script: "a = 0 ; if ( getDataWithDefault ( 3 ) ) { return; function f ( r , a ) { getData ( ) ; return 0 ; return } } else if ( true ) { } else { a = 1 ; } "
    expect: { status: rejected }
  - name: program-230
    script: |
      b = 'a b';
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) {
          setBoxForMeasurement(Vector3f{87.9032, -7i | 100, 710.22}, Vector3f{M_LOG2E, 171.807, M_LN2});
          _.b = 0;
      }
    expect: { variables: { b: { string: "a b" }, round1: { float: 3 } }, complete: true }
  - name: program-231
    script: |
      b = 2.5;
      for (_.round1 = 0; _.round1 < 1; _.round1++) c = true | GETDATAORNULL();
      if (!true) {
          c = 1;
          c = 'a';
      } else if (false) {} else if (c) {
          null = b;
          a = 'f-p25.';
          function f() {
              evaluateData();
              return '1i';
          }
      } else {}
      function g(b, q, r) {
          b++;
          f();
          return 1;
      }
      d = true;
      d = 1;
      function h(p, q) {
          return q;
      }
    expect: { variables: { a: { string: "f-p25." }, b: { float: 2.5 }, c: { string: "1null" }, d: { float: 1 }, "null": { float: 2.5 } }, complete: true, diagnostics: [1101] }
  - name: program-232
    data: { "k.j": { j: "((a))", "k.j": 0, "": -5 }, k: "c" }
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: "object.a //\u000d=\u000c0 /***/; self.a=\u000c2i ; // c\nfunction\nf(\u000cq  ,\nq\u0009) # c\n{b\u0009=\ngetData /* c */ (\u0009'k.j', //\u000d'k.j'\u000c, // c\n- 0.1\u000d\n) /***/}"
    expect: { variables: { a: { integer: 2 } }, complete: true }
  - name: program-233
    data: { k: [true, "100i", "getDataOrNull ( function 1 "], j: {  } }
    script: |
      continue = "a:b:c";
    expect: { variables: { continue: { string: "a:b:c" } }, complete: true }
  - name: program-234
    data: { "1": false, k: "xFromVector([d == a == a == a, b, true])", b: true }
    script: "for= evaluateData ('k' ) ; "
    expect: { status: rejected }
  - name: program-235
    script: |
      c = [];
      if (2.7037052e26 < 1i < '38' > .5) shop:black = '25inf';
    expect: { variables: { c: { floats: [] }, "shop:black": { string: "25inf" } }, complete: true }
  - name: program-236
    script: "a =\n2i // c\n;\u000cinsert  (a /* c */ , /* c */ 3\u0009,-\u0009100i /* c */ * /***/a  ++ /***/* /* c */ (2 //\u000d- 1.5 # c\n) /***/);popBack // c\n(  a\u0009) # c\n"
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1402, 1402] }
  - name: program-237
    script: |
      b = true ? 3.4028235e38 : 0.5 ? -76.907 : 1234.5678;
    expect: { variables: { b: { float: -76.907 } }, complete: true }
  - name: program-238
    script: |
      d = [1234.5678 <= 1, true, false];
      function f(a) {
          a = a;
          d = '1.5';
          return 2i;
      }
    expect: { variables: { d: { booleans: [false, true, false] } }, complete: true }
  - name: program-239
    data: { b: 1000000000000000.0 }
    script: "b = getSubComponentDataWithDefault ( 'T' , 'b' , evaluateDataWithDefault ( break 'b' , 'Hello' ) ) ; a = b ; b = Vector3f [ { == 64.9438 , b , b } ,{ 9.0905 , 0.125 , b } , { b , b , b } while ] ; "
    expect: { status: rejected }
  - name: program-240
    script: "a //\u000d= # c\n[]\u000d\n;\u000ca= # c\natan2 // c\n(1e10  , a\u0009)\u000d\n"
    expect: { variables: { a: { float: 1.5707964 } }, complete: true, diagnostics: [1103] }
  - name: program-241
    data: { "": "a++", j: "" }
    script: |
      d = [false % 2 / 2.5, evaluateData(''), evaluateDataWithDefault('', true), 0];
      b = {1234.5678, M_LOG2E};
    expect: { variables: { b: { vector2f: [1234.5677, 1.442695] }, d: { floats: [0, 0, 1, 0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-242
    script: |
      function f(b, p, b) {
          for (_.round1 = 0; _.round1 < 1; _.round1++) self.a = {b, b, exp(0.151173)};
          if (false) {
              _.c = p;
          } else {
              c = false;
              c = {366.871, 3, b};
              b = b;
          }
          return b;
      }
      self.a = 'x,y';
    expect: { variables: { a: { string: "x,y" } }, complete: true }
  - name: program-243
    script: |
      size = 'ä#';
    expect: { variables: { size: { string: "ä#" } }, complete: true }
  - name: program-244
    script: "b = 0i ; _.b b = true _.b | b "
    expect: { status: rejected }
  - name: program-245
    script: |
      d = 'a:b';
    expect: { variables: { d: { string: "a:b" } }, complete: true }
  - name: program-246
    script: |
      object.a = (3i) | 100;
    expect: { complete: true }
  - name: program-247
    script: |
      b = SIZE(':a::') | 2;
      a = (b | 100i) | getPosition();
      setnull(d);
    expect: { variables: { a: { string: "42.00100{0.00,0.00,0.00}" }, b: { string: "42.00" } }, complete: true }
  - name: program-248
    data: { "0": "!(c)", j: true }
    script: |
      _.c = GETDATA('0');
      _.b = Vector2f{M_SQRT1_2, 10};
    expect: { complete: true }
  - name: program-249
    script: "a = ( - b , cos ( - 1i ) , length [ [ \"0x.8\" , '1.' ] ) , - 7 * 3, ] ; ä d = Vector2f { 0.1 , 43.8985 } ; d = 2i "
    expect: { status: rejected }
