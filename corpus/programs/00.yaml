section: corpus
source: generated
cases:
  - name: program-0
    profile: kernel
    data: { b: "a:b", j: "evaluateDataWithDefault(b, [a | -0 + 43.351 | a])" }
    script: |
      c = [evaluateDataWithDefault(getdataornull('b'), other.a), 1i, (c), getDataOrNull('j')];
      function f() {}
      for (round1 = 0; round1 < 3; round1 = round1 + 1) {
          f();
      }
    expect: { variables: { c: { integers: [0, 1, 0, 0] }, round1: { float: 3 } }, complete: true, diagnostics: [1102, 1102, 1102] }
  - name: program-1
    script: |
      d = (2);
      b = d <= evaluateDataOrNull() <= (M_PI_2 % '7');
      d = d++;
      d = 0;
      b = (0);
      2;
    expect: { variables: { b: { float: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-2
    script: |
      d = true ? '' : '2';
      a = false;
      d = 3;
      d = 100i;
      c = '1.5';
      e = [2];
      a = a;
    expect: { variables: { a: { boolean: false }, c: { string: "1.5" }, d: { integer: 100 }, e: { floats: [2] } }, complete: true }
  - name: program-3
    script: |
      a = stringSplit(+'infinity', like(['381inf(9', (1.5)], 0));
      b = -3i;
      d = b;
      d = ((b == 0.00009999 != 1 == 0) | 100i);
      _.b = getData();
      c = _.b++;
      c = b;
    expect: { variables: { a: { strings: ["infinity"] }, b: { integer: -3 }, c: { integer: -3 }, d: { string: "0100" } }, complete: true, diagnostics: [1304, 1308, 1103] }
  - name: program-4
    script: "self.a /***/=true // c\n; /* c */ _.c = /* c */ self.a; # c\nsetnull /* c */ (\u0009_.c\n)/ ;"
    expect: { status: rejected }
  - name: program-5
    script: |
      b = [false, 1 == -1];
      break;
    expect: { variables: { b: { booleans: [false, false] } }, complete: true }
  - name: program-6
    script: "a /***/=\u000d\n2 //\u000d; // c\nc\u000d\n=false\u000c; b # c\n=c\u000c; setnull (d /* c */ )\n"
    expect: { variables: { a: { float: 2 }, b: { boolean: false }, c: { boolean: false } }, complete: true }
  - name: program-7
    script: |
      c = 0;
      c = !getData();
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-8
    script: |
      b = size("1a") == (true ? substring('1e-40', '0.00', 0i) : d) == + -0;
      d = !FLOOR(-10, 3i) / size('a.b') / +(0 | 0.639488 - -2i) * '1a';
      a = 0i;
      a++;
      c = a;
      c = 821.594;
      a = c;
    expect: { variables: { a: { float: 821.594 }, b: { boolean: true }, c: { float: 821.594 }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-9
    data: { k: { "k.j": "[]" } }
    script: "a\u0009=\u000c'nan)'\u000d\n;d= # c\ngetData\u000c(\u000d\n'k'\ufeff 'k.j' /***/)\n"
    expect: { status: rejected }
  - name: program-10
    script: "a= //\u000d-\u000d\n0\u000c"
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-11
    script: |
      a = true >= c == 0.1 + -2.5 - M_1_PI - 'aaa' || false;
      parameter.a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-12
    script: |
      for (_.round1 = 0; _.round1 <= 0 && (true); _.round1++) d = getData('+380') % 3.5;
      c = sinh(10 / 1) / (+100i);
      a = 1;
    expect: { variables: { a: { float: 1 }, c: { float: 110.132324 }, d: { integer: 0 } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-13
    script: "for (  _.round1 /***/=\u000d\n0\u000c;  _.round1 // c\n<= # c\n2&& /* c */ (\n'-1' ) /* c */ ;_.round1\n= // c\n_.round1\u000d\n+ # c\n1  ){ c\u000c= /***/'\\\\'; /***/object.a /* c */ = //\u000dc\u000d\n; //\u000dself.b\u0009=\u000d\n2 /* c */ ; /***/}\n_.b\u000c=61.165; //\u000da /* c */ = 100; /* c */ d /***/= '[1.00]' /***/; d = 3 ; # c\n_.a // c\n= # c\ntrue /* c */ ; /* c */ 'b' // c\n;"
    expect: { variables: { a: { float: 100 }, b: { float: 2 }, c: { string: "\\\\" }, d: { float: 3 } }, complete: true }
  - name: program-14
    script: "c /***/=[  100]\u0009;for( _.round1 //\u000d=\u00090 # c\n;\n_.round1 //\u000d<=\u000d\n3 ; _.round1++){ // c\npopBack // c\n( // c\nc /* c */ )\n;  d\u000d\n$\n=\n'-2.5'}\u000c"
    expect: { status: rejected }
  - name: program-15
    script: |
      self.a = getDataOrNull();
      if ((true)) _.a = ['b', 'ab', 0.37806, 'abc']; else a = 0;
      popback(0i);
      _.c = -2;
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1402] }
  - name: program-16
    data: { j: [{  }], "1": 1.00001 }
    script: |
      b = [1. + 0e0 | 0e0, size('1e-40'), 3i];
      b = b;
      c = 'ab';
      setnull(d);
      a = 2i;
      function f() {
          c.j = false;
          return c;
      }
    expect: { variables: { a: { integer: 2 }, b: { strings: ["1.000.00", "5", "3"] }, c: { string: "ab" } }, complete: true }
  - name: program-17
    profile: kernel
    script: |
      d = [!'a', 'aäbaäb', true | 'a
      b' | false | 0];
      b = [removeAt(d, -2), stringPart('a:b:c', '.', 7i, ''), 'aaa'];
    expect: { status: aborted }
  - name: program-18
    script: |
      for (round1 = 0; round1 < 0; round1++) {
          d = getDataWithDefault(evaluateDataOrNull() || evaluateDataOrNull());
          c = evaluatedataornull();
      }
      insert([false, 7], 3, 1e-45, 'true', 0.125);
      True = 1234.5678;
      d = true;
      b = '380x25-p';
      c = 100i;
    expect: { variables: { "True": { float: 1234.5677 }, b: { string: "380x25-p" }, c: { integer: 100 }, d: { boolean: true }, round1: { float: 0 } }, complete: true }
  - name: program-19
    script: "c = Vector3f { string ( ( 1i ,0.5 ) , true , 3i } ; c = 1.5 ; "
    expect: { status: rejected }
  - name: program-20
    script: |
      a = 7 / (0i);
      d = 0i;
      c = a++;
      inArray(stringToVector2f('Vector3f{1234.5678,,7}'), [evaluateData(), a]);
    expect: { variables: { a: { float: 1 }, c: { float: 0 }, d: { integer: 0 } }, complete: true, diagnostics: [1111, 1301, 1308, 1103, 1103] }
  - name: program-21
    script: |
      function f(a, a) {}
      f(1, getData());
      c = true;
      for (round1 = 0; round1 <= 3; round1 = round1 + 1) {
          M_PI = -'' - -0i;
      }
      function g(a, p, a) {
          d = get(p, a++ + (a));
          ;
          return 100;
      }
    expect: { variables: { M_PI: { float: -0.0 }, a: { float: 1 }, c: { boolean: true }, round1: { float: 4 } }, complete: true, diagnostics: [1308, 1331] }
  - name: program-22
    profile: kernel
    script: |
      d = 2;
      b = 0.5;
      d = -7i + 0i;
      c = 3;
      b = b;
    expect: { variables: { b: { float: 0.5 }, c: { float: 3 }, d: { float: -7 } }, complete: true }
  - name: program-23
    script: "_.c= // c\n[ # c\nlog10 /* c */ ( 7 ), //\u000dgetData ( // c\n) // c\n,\u000d\n'0x10'\u0009] ; //\u000dremoveAt\u0009( /* c */ _.c // c\n,getData\u000d\n( )&& // c\n(\nfalse &&true /* c */ ) &&\u00091234.5678  ==\u000d\ntrue);if # c\n( like ( getData //\u000d( ) // c\n, /***/\"^?{{\" # c\n)  ) {\u0009d /***/=  getData # c\n( ) # c\n;\nif # c\n(-\u000c3i\u000c)\u000c{ # c\nset // c\n(_.c, 100i, /* c */ 0.125)\u000c;continue ; /* c */ set /* c */ (\u000c_.c  , /* c */ - /***/getDataWithDefault (\u000cd)\n, (  'nan'  |\u000c_.c\u000d\n| # c\n_.c) /***/| // c\ngetData( //\u000d) |false |\u00091234.5678\n) /* c */ } //\u000dobject.a\u000c= /* c */ [ //\u000d! /* c */ 7, # c\n'p389' , // c\n_.c  ]\u000c; // c\n} //\u000delse # c\nif # c\n( // c\nfalse\u000c){ /* c */ _.c= /* c */ _.c  }self.a /* c */ =_.c\n; // c\nb // c\n=\u000c[ /* c */ ]\u000d\n;c  ='-2147483649'; //\u000d"
    expect: { variables: { a: { strings: ["null", "0x10"] }, b: { floats: [] }, c: { string: "-2147483649" } }, complete: true, diagnostics: [1308, 1308, 1101, 1308, 1304] }
  - name: program-24
    script: "inf= [ false && false ,. exp ( 10 ) ] ; _.c = inf ; "
    expect: { status: rejected }
  - name: program-25
    data: { b: 1.5 }
    script: |
      d = ('1e40' - 7i | 2.5 | A) * evaluateDataWithDefault('b', 2) + 8.1542;
      a = -2i == getDataOrNull('b') == evaluateDataOrNull('b');
      b = a;
      for (_.round1 = 0; _.round1 < 2 && (like(3, 'a')); _.round1++) {
          parent.a = 1 / _.round1;
      }
      b = 0i;
      d.k = 2.5 - self;
    expect: { variables: { a: { boolean: false }, b: { integer: 0 }, d: { float: -2.3488007 } }, complete: true, diagnostics: [1103, 1103, 1304, 1103, 3501] }
  - name: program-26
    script: |
      b = '' * (100 / ('a b' - 93.1451 + 10) * 0.125);
      d = (length([5.6140182e1, 3]) | length([false, 'ab', b, 0i]) - (b | -100 | 'b'));
      c = 2147483648i;
    expect: { variables: { b: { float: -0.0 }, c: { integer: 0 }, d: { float: 24 } }, complete: true, diagnostics: [1310, 1103, 1103] }
  - name: program-27
    script: "connection.i=  -0i; /***/c // c\n= /***/( //\u000dfalse? 1.5 /***/| d //\u000d:\u000d\nasin /* c */ (1e-40 /* c */ )) |\u00090+asin( /***/asin\u000c( //\u000d2i\u000c)\n) // c\n;"
    expect: { variables: { c: { float: .nan } }, complete: true, diagnostics: [1309, 3501, 1103] }
  - name: program-28
    script: |
      b = [false && false && '' && false, !false, true && true && true && true];
      set(b, 3, 4.54332);
      self.b = M_E;
      _.a = 2i;
      d = 1i;
      a = d;
      ;
      _.c = _.a;
    expect: { variables: { a: { integer: 1 }, b: { float: 2.7182817 }, d: { integer: 1 } }, complete: true, diagnostics: [1404] }
  - name: program-29
    script: "c = /* c */ [\u00091\u000c,'-nan'\u0009] //\u000d; /* c */ if\u0009((c # c\n==\u000d\n3==\n'Hello' )\u000c*evaluateDataWithDefault\n(\u000d\nfalse // c\n, false\n) )\u000d\n{ # c\nfor /***/(round1= //\u000d0 //\u000d; round1 /***/< /***/3\n&& (  evaluateDataWithDefault /* c */ ( c\n)\u0009);\u000d\nround1\u000c=\u000d\n= /***/round1 /* c */ +\u000d\n1\u0009)\u0009{_.a\u000c=\u000d\n[ false # c\n,evaluateDataWithDefault (  [false # c\n]\u000d\n)  , //\u000dtrue, // c\ntrue]; # c\nd  =\n-  55.035}c = [ // c\n0,87.528\u000c,\u000c791.408\n] // c\n;\u000d\n_.c # c\n= 3\n;\u000d\n} else\n{ /* c */ }\u000d\npushBack ( /* c */ c\u0009, 0.287065)\u000d\n; set( /***/c, // c\n2.5\u000d\n,\u0009[\u0009] /* c */ );\u000c"
    expect: { status: rejected }
  - name: program-30
    profile: kernel
    script: |
      object.a = 2i;
      popBack(evaluateDataWithDefault([-object.a]));
      function f(r) {
          self.a = r;
          _.a = [r, evaluateDataWithDefault(r), r];
      }
      function g() {
          return 1++ || f(object.a);
      }
    expect: { complete: true }
  - name: program-31
    profile: kernel
    script: |
      inf = [(connection.i), 0, 100i, 2i];
      if (isnull(_.a.k)) c = evaluateDataWithDefault(yFromVector(Vector3f{M_PI % 2 / 3.4028235e38, YFROMVECTOR(7i), M_LN10}));
      connection.i = ['abc' | "-2147483649"];
      if (a) if (isnull(_.b)) set(inf, 2i, evaluateDataWithDefault(!false)); else {} else if ((-1.5) <= !_.a.k) {
          a = -0.5 % 1000 % 2;
      } else if (true) {
          _.c = inf;
          return;
      } else object.a = 2;
      _.c = self.b;
      function f(q) {
          pushBack(inf, []);
          _.c = q;
          return ')90x';
      }
      c = true;
      a = -3;
    expect: { variables: { a: { float: -3 }, c: { boolean: true }, inf: { floats: [0, 0, 100, 2] } }, complete: true, diagnostics: [1103, 3501, 1101, 1108, 1101] }
  - name: program-32
    script: "object.a = evaluateDataOrNull();\nfunction f() {\n    self.a = evaluateDataOrNull();\n    a = ['a\nb', 'a\u000db' | 7i, evaluateDataOrNull(), evaluateDataOrNull()];\n}\nfunction g(b, a) {\n    return 1.;\n}\n"
    expect: { complete: true }
  - name: program-33
    data: { "k.j": [{ j: "like((\"a.b\"), '|%_+')" }, { b: 100 }, {  }] }
    script: |
      a = getDataWithDefault('k.j', 7);
      b = string(-100 + -32.0362 % '7' / a.j * 7, 0);
      d = (evaluateDataOrNull('k.j')) % 1000;
      b = 10;
      c = a;
      a = 0.1;
    expect: { variables: { a: { float: 0.1 }, b: { float: 10 }, c: { type: array, element: object, text: "[{\"j\":\"like((\"a.b\"), '|%_+')\"},{\"b\":100},{}]" }, d: { integer: 0 } }, complete: true, diagnostics: [1108, 1103, 1111, 1102] }
  - name: program-34
    script: "c = Vector3f [ ] ; c = getDataWithDefault ( [ c ? - 1 : , 1i ? 3i : 1 , false ? 3 : 0i , c , 0i% 5i ] ) "
    expect: { status: rejected }
  - name: program-35
    script: |
      d = getDataOrNull();
      a = size(getData());
    expect: { variables: { a: { integer: 4 }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-36
    script: "_.b = [3i, (M_SQRT1_2), +'\u0009', 1.73708 | 1];\n_.b = [];\npopBack(_.b);\nobject.a = evaluateDataOrNull();\nobject.a = _.b;\nd = GETDATAORNULL() ? 0i : 285.365 ? 1i : 1234.5678;\n_.a = 0.1;\n"
    expect: { variables: { d: { integer: 1 } }, complete: true, diagnostics: [1405, 1101] }
  - name: program-37
    profile: kernel
    data: { j: [true], k: true }
    script: |
      function f(q, p, q) {
          b = ':a::';
          c = q.k;
      }
      b = f(100i, getDataWithDefault('k', 3), "Hello");
      a = b.b;
      function g() {
          return getDataOrNull('k');
      }
    expect: { variables: { a: { string: "b.b" }, b: { float: 0 }, c: { string: "q.k" }, q: { integer: 100 } }, complete: true, diagnostics: [1331, 1108, 1108] }
  - name: program-38
    script: |
      function f(p, r, b) {
          return ('1e400' | r) | (p) | 0;
      }
      b = evaluateDataWithDefault(3i);
      function g(p) {
          setnull(object.a);
          return 'äö';
      }
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-39
    script: "function f ( p , q , a ) { b = ; return _.a| 1 + string a ( a , 0i ) ; } a = '//' == d "
    expect: { status: rejected }
  - name: program-40
    script: "zFromVector(\u0009-\u000d\n7i /***/)\u0009;\u000d\nself.b =\n! 2i\u000c== - //\u000dM_2_PI //\u000d;object.a # c\n=\u000c2i\u0009; //\u000dself.a /* c */ = //\u000dself.b\u0009;\u0009_.c=\u000d\n[ 2i  ,self.a\u0009] # c\n; # c\nd\u000d\n=\"\""
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, d: { string: "" } }, complete: true }
  - name: program-41
    script: |
      function f(p, b) {
          return pow(IFNULL('a b', b), 7 | 87.8548 + p);
      }
      function g(r, a) {
          for (round1 = 0; round1 <= 2; round1 = round1 + 1) d = r / f(round1, evaluateDataWithDefault(r));
          return a;
      }
      c = evaluateDataWithDefault(tan(10));
      function h(b) {
          for (_.round2 = 0; _.round2 < 1; _.round2++) {
              c = (evaluateDataWithDefault(b) / (0.1 | 16777216i | b) / tan(1E+2) % 1000) % 3.5 * SIZE('Hello');
          }
          b = 'abc' | b;
          return Vector3f{M_1_PI, -2, 2147483520};
      }
      a = {0i, 2, 2};
      f(-3i, "a");
      c = 4.4430562e-5;
    expect: { variables: { a: { vector3f: [0, 2, 2] }, c: { float: 4.4430562e-5 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-42
    data: { j: { k: "a:b" }, k: [], b: ["ab", "function f() {} a.b || b )| 'a b' ", 1e+50] }
    script: |
      setnull(a);
      c = ('a:b:c');
      b = Vector2f{M_LOG10E, 0.811271};
      d = (true + (0.424501 | b | 0)) | b;
      a = c;
      b = acos(evaluateData('j', 0) ? 0.173816 : tan(-650.684));
    expect: { variables: { a: { string: "a:b:c" }, b: { float: 1.974543 }, c: { string: "a:b:c" }, d: { string: "1.42{0.43,0.81}" } }, complete: true, diagnostics: [1103, 1308, 1101] }
  - name: program-43
    profile: kernel
    script: |
      a = [];
      insert(a, -3, [63.4192, 2, d], (536.668 + 100) * (5.232 - 0.1 - -0i | 3) * (0.1 | 0.5), []);
      for (round1 = 0; round1 < 2 && (false); round1++) {
          ;
          insert(a, round1, 'a:b', 'x,y');
      }
      _.a = -7;
      b = 0.125;
      c = b;
      _.a = true;
    expect: { variables: { a: { floats: [] }, b: { float: 0.125 }, c: { float: 0.125 }, round1: { float: 0 } }, complete: true, diagnostics: [1113] }
  - name: program-44
    script: "c\u0009= /***/getDataWithDefault(\u000d\n(\u000c'//' )\u000d\n)  continue // c\n|| # c\ngetData //\u000d( //\u000d) // c\n; /***/d\u000c=\n[\u00090.664896 , # c\n19.6511, - /***/2147483648]  a:b // c\n"
    expect: { status: rejected }
  - name: program-45
    script: |
      c = 1i;
      a = !-1i;
      c = !c;
    expect: { variables: { a: { boolean: false }, c: { boolean: false } }, complete: true }
  - name: program-46
    script: |
      self.a = (0i);
      self.a = -1;
      self.a = -'';
      function f() {
          _.c = (0.5 | 6.77848) * tanh(7i) / 0.5 < 7;
          _.c = 'a:b:c';
      }
    expect: { variables: { a: { float: -0.0 } }, complete: true }
  - name: program-47
    script: "c=  getdatawithdefault\u000c(asin(\u000d\n'_') # c\n|  false // c\n)  ;\u000d\nsize // c\n=\u000cGETDATAWITHDEFAULT\u000c(\n3i ? /* c */ false :\u0009false # c\n?\u0009false /***/:\u000cc //\u000d) ||\ngetDataWithDefault  (\u000c'1'? /* c */ '[]' /* c */ : c\u000c? # c\nc // c\n:\u000d\nfalse //\u000d) // c\n;\u000c"
    expect: { variables: { c: { string: "0.000" }, size: { boolean: false } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-48
    script: "for //\u000d(\u000c_.round1  = 0 ;_.round1<2\u000d\n&& // c\n(\u000d\n7i == /* c */ 'a:b'\u0009==0.1\u0009) //\u000d;\u0009_.round1  ++\n){ //\u000dd // c\n= //\u000d_.round1}\u000cd = //\u000dc; /* c */ d=0 // c\n; /***/c  = true // c\n; //\u000d"
    expect: { variables: { c: { boolean: true }, d: { float: 0 } }, complete: true, diagnostics: [1102] }
  - name: program-49
    script: "c // c\n= // c\n{  7i , //\u000d(  - 6.1666604e-32) // c\n) /***/)  (getData /* c */ }  "
    expect: { status: rejected }
  - name: program-50
    script: "c = // c\n0\u000c;\u0009setnull\n(\u000d\na) "
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-51
    script: "c\u0009= // c\n100i\u0009; /***/c //\u000d=(! /* c */ 'nan+' ==- # c\n1 /* c */ ) /***/| /***/'ab' // c\n"
    expect: { variables: { c: { string: "0ab" } }, complete: true, diagnostics: [1101, 1102] }
  - name: program-52
    script: |
      b = -1i;
      c = false;
      d = '%//';
      c;
      a = 'ab';
      b = 2;
    expect: { variables: { a: { string: "ab" }, b: { float: 2 }, c: { boolean: false }, d: { string: "%//" } }, complete: true }
  - name: program-53
    script: |
      c = (string(getData(), 0));
      setnull(b);
    expect: { variables: { c: { string: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-54
    script: "d = 7i ; d Vector2f = - 2 % "
    expect: { status: rejected }
  - name: program-55
    data: { "1": { b: { j: "!(d ? b : a.k)" } }, b: { k: "removeAt(d, b, popBack(d))", j: "in(removeAt(b, 1, d.b), true)" } }
    script: |
      a = true || (true ? false : true) && true || false;
      function f() {
          return evaluatedatawithdefault('1', 100i);
      }
      a = !(-2 - M_2_SQRTPI - 0.125) % 5i;
      f();
      zFromVector(-3i);
    expect: { variables: { a: { integer: 0 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-56
    script: |
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          d = (1i) <= M_2_SQRTPI > exp(7.53088);
          _.a = b;
          continue = _.round1;
      }
      parent.a = {d, 0i, '38f0x0x0x'};
    expect: { variables: { continue: { float: 0 }, d: { boolean: false } }, complete: true, diagnostics: [1203, 3501] }
  - name: program-57
    script: |
      c = substring(c, 2, d);
      True = '1e';
      a = acos(acos(0)) + -(1.5 % 2);
    expect: { variables: { "True": { string: "1e" }, a: { float: .nan }, c: { string: "" } }, complete: true, diagnostics: [1103] }
  - name: program-58
    data: { "1": "b++", j: "indexOf(tan(0.015), [])" }
    script: |
      b = evaluateData('j');
      c = 9.381985e-39;
      c = b;
      c = c;
      set(b, b, b);
      Vector3f{2147483520, b, b.k};
    expect: { variables: { b: { integer: -1 }, c: { integer: -1 } }, complete: true, diagnostics: [1309, 1402, 1108, 1203] }
  - name: program-59
    script: "self.a = [ -0i ] ; object.a = like ( $ self.a | 3 , 'a%' ) "
    expect: { status: rejected }
  - name: program-60
    script: |
      parameter.a = b;
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          d = {3.4028235e38, 2};
          c = 100;
      }
      c = 'x,y';
      a = 1234.5678;
    expect: { variables: { a: { float: 1234.5677 }, c: { string: "x,y" }, d: { vector2f: [3.4028235e+38, 2] } }, complete: true, diagnostics: [3501] }
  - name: program-61
    script: "_.a // c\n=\n+ /***/M_E //\u000d;\u000cfunction //\u000df # c\n(q\u000c) // c\n{ function f # c\n(b /***/,\na //\u000d,\u000d\nr\u0009)\u000d\n{a // c\n=\nlike\u000c( # c\n'a b'  ,\u000cb //\u000d) # c\n;\u000c_.c //\u000d=1i /***/;\n} a //\u000d=getdatawithdefault # c\n(\u000c\"$€\" //\u000d);\u0009return /* c */ 3i /***/;  }_.a //\u000d= # c\nfalse\u000c;  "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-62
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) self.a = ((337.253 - 91.776) | M_LOG2E) + float(3i + 100);
      A = 'ab';
    expect: { variables: { A: { string: "ab" }, a: { float: 348.48102 } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-63
    script: "d= true;\u000d\nc = /***/{ //\u000devaluateDataWithDefault (\u000d\nd,\u000d\n1 ) /* c */ , sqrt\u0009( /***/100i\u0009)\u0009, /***/1.5\u000c}\u000c"
    expect: { variables: { c: { vector3f: [1, 10, 1.5] }, d: { boolean: true } }, complete: true }
  - name: program-64
    script: "b = [ ( 1 ) , 100i ] ; d = '#' ; function f ( ){ } function g ( q ) { for ( _.round1 = 0 ; _.round1 < 3 ; && _.round1 ++ ) a = evaluateDataWithDefault ( q && q ) ; b =q ; return 0 ; } "
    expect: { status: rejected }
  - name: program-65
    script: "a  =\u000ctanh\u0009( 1.5 -\n(\u000cself.b)\u000c); if /* c */ (true /***/) //\u000d{ // c\nc # c\n=true // c\n|| false\u0009}\u000cself.a # c\n=\u000d\n!\ntrue ; a.k.j =0\u000c; /* c */ if\u000d\n(evaluatedatawithdefault\u000c(\u000d\n7)\n) /***/setnull (\u0009b) /* c */ ; else { self.a //\u000d=\u000d\n0i # c\n; //\u000d_.a='a:b:c'  ;object.a //\u000d= 3i\n}\u0009"
    expect: { variables: { a: { boolean: false }, c: { boolean: true } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-66
    script: "d = EVALUATEDATAORNULL();\na = [d, 0, !1e-45];\nset(a, d++, [-9.782022e-28 / 2.5, pow(-8388608.5, 0.1), (0.5), yFromVector(0.5)]);\na = evaluateData();\nd = [(7i), (d), ('inf(\u0009'), false];\na = '1e-40';\nc = 0;\nd = true;\n"
    expect: { variables: { a: { string: "1e-40" }, c: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1103, 1103, 1103, 1308] }
  - name: program-67
    data: { j: { j: "a b" }, k: "+ removeAt , c ( a , a.b ,_.a = [ ] ) " }
    script: |
      a = 7i;
      setnull(d);
      a.k = 7;
      _.b = EVALUATEDATAWITHDEFAULT('k', false);
    expect: { variables: { a: { integer: 7 } }, complete: true, diagnostics: [3501] }
  - name: program-68
    data: { j: "(c && false)", "k.j": { j: { k: "!(c.b ? d : '')", j: "false && c && true || c || c.j" } } }
    script: |
      if (false) {} else if (true) {
          b = (+0.15284 + 1e-40 % 3.5 | 2 % 2 + tan(2i)) | (!true ? 88.8 : 1.4838754e-26 + 100i ? 7 : -2);
          c = getDataWithDefault('k.j', b.j);
      } else {
          a = evaluateDataOrNull('j');
      }
      a = evaluateData('k.j', 'j', 'k');
      if (a) {
          c = a.b;
          a = a;
          a.j = 100i;
      } else if (a) b = false; else if (a.k) {
          a = 3;
      }
      c = a;
    expect: { variables: { a: { boolean: true }, b: { string: "-2.047.00" }, c: { boolean: true } }, complete: true, diagnostics: [1309, 1108, 1101, 1108, 3501, 1101] }
  - name: program-69
    script: "function f (a,r ) { return a _.round1 ; } for ( _.round1 = 0 ; _.round1 <= 1 ; _.round1 = ++ + 1 ) { a = [ ] } "
    expect: { status: rejected }
  - name: program-70
    data: { k: "a:b:c", "1": true }
    script: |
      c = 0.99999;
      d = ['a', a.k.j | true];
    expect: { variables: { c: { float: 0.99999 }, d: { strings: ["a", "a.k.j1"] } }, complete: true, diagnostics: [1108] }
  - name: program-71
    script: |
      function f(r, 'p', b) {}
      function g(p, r, a) {
          d = -1;
          set(r, +p - 007, (a != p) | stringToVector2f(r, d = p));
          return b;
      }
      d = Library.f(tan((1)), !!false, -3i);
      set(['\\', d, false], 'abc', 'a:b:c');
      0;
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1201] }
  - name: program-72
    script: |
      d = [{100, 4.1396734e-18, 7}];
      d = [evaluateDataWithDefault(0.97105)];
    expect: { variables: { d: { floats: [0.97105] } }, complete: true }
  - name: program-73
    script: |
      object.a = 3;
      POPBACK(object.a);
      _.c = 100;
      function f(q) {
          insert(q, q, [getdata(), q]);
          return q;
      }
    expect: { complete: true, diagnostics: [1402] }
  - name: program-74
    data: { "0": { j: 1000000000000000.0, k: "a.b % 2 % 1000 % 1000 == 3i", "1": true }, "1": "getDataWithDefault(d < a <= d < d)" }
    script: "function f ( p ) { shop:black = */ ( '0' , true ) ;} "
    expect: { status: rejected }
  - name: program-75
    data: { b: "sqrt(d) % '7'" }
    script: |
      object.a = 3i;
      a = 2i;
      c = evaluateData('b');
      object.a.j = false;
      _.a = 1.00001;
      a = c;
      _.a = _.a.k;
      self.a = c.b;
    expect: { variables: { a: { string: "c.b" }, c: { integer: 0 } }, complete: true, diagnostics: [1103, 3501, 1108, 1108, 1102] }
  - name: program-76
    script: "self.b='38\u0009\u0009' /* c */ ; for (\u000c_.round1 =  0\n;_.round1\n<0\u0009;\u000d\n_.round1  = /* c */ _.round1+ // c\n1\u0009) self.b\n=  evaluateDataWithDefault\n( [\n2 /* c */ ,\u000d\nself.b /***/| //\u000d87.6192\u000d\n|\u000c1.32601\u0009, //\u000dself.b\n/ // c\nself.b\u000c% //\u000d444.782 //\u000d/\u000c100i\u000c])  ;\u000d\nd= /* c */ evaluateDataOrNull\u0009( // c\n)\u000c;\na=\u000d\n'%aäb' ; //\u000devaluateData\u000d\n(\nVector2f{ //\u000d7.1923,\u000d\na //\u000d} /***/);ceil //\u000d(\u000d\nself.b  ,\u000c0i /* c */ ) /* c */ ; //\u000d"
    expect: { status: aborted }
  - name: program-77
    script: |
      self.a = [false | 7, evaluateDataWithDefault([-6.0819766e4, -2147483648, 25.5433, 0.1], true)];
      c = [3, 0];
    expect: { variables: { a: { strings: ["07.00", "1"] }, c: { floats: [3, 0] } }, complete: true }
  - name: program-78
    script: |
      a = (1);
      object.a = 2;
      object.a = false;
      a = 0i;
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-79
    script: "b = 'a' true c = a b ; object.a = true ; "
    expect: { status: rejected }
  - name: program-80
    data: { "1": "a | evaluateDataWithDefault(a)" }
    script: "c # c\n= evaluateDataWithDefault //\u000d( /***/'1',\n1.9952079e-29 /***/+\u000d\n2.5 + 2.6677875e38| /* c */ 7\u000d\n) ;pushBack //\u000d( c , 'x,y' //\u000d) ; a //\u000d=\u000d\nc.b\u000d\n; d\u000c=\u000d\ngetDataWithDefault\u0009( //\u000d'1' /* c */ , /***/evaluateDataWithDefault /* c */ ( //\u000d'1' /* c */ , c ) /***/) //\u000d;  b # c\n= //\u000d- /* c */ (\u000c7 /* c */ | // c\nc\u000d\n)  "
    expect: { variables: { a: { string: "c.b" }, b: { float: -7.002668 }, c: { string: "266778752258027980633626377193235939328.007.00" }, d: { string: "a | evaluateDataWithDefault(a)" } }, complete: true, diagnostics: [0, 1402, 1108, 1103] }
  - name: program-81
    script: |
      b = [0i * 850.266, -0, +0.507091];
      for (_.round1 = 0; _.round1 < 3 && (true || true); _.round1++) {
          c = -b;
          d = 0.64822 >= asin(M_PI_2 / 1 % '7' * c);
      }
      b = popBack(b);
      a = 3i;
      d = 'a';
    expect: { variables: { a: { integer: 3 }, b: { float: 0.507091 }, c: { float: -0.0 }, d: { string: "a" } }, complete: true, diagnostics: [1103, 1103, 1103, 1101] }
  - name: program-82
    profile: kernel
    data: { b: "(a) + 2 + d", "1": ":a::" }
    script: |
      function f() {
          d = true ? !getData('1') : 7i | evaluateDataWithDefault('1', false);
          return 2i;
      }
      nan = f();
      function g(a, q) {
          fabs(nan);
      }
      a = nan;
      function h(a, q, r) {
          a = evaluateDataWithDefault('b', nan);
          return r;
      }
      d = nan;
    expect: { variables: { a: { integer: 2 }, d: { integer: 2 }, nan: { integer: 2 } }, complete: true, diagnostics: [1101] }
  - name: program-83
    data: { j: { k: {  }, b: 1e+19 }, "1": "a:b:c" }
    script: "self= 3i // c\n; other.a\u000d\n=[] /***/; /***/if\n(self\u000d\n== 1i\n== getDataOrNull ( /* c */ '1')  )b = /* c */ ( ( # c\nself  <  self.b<=\u000d\nself.b //\u000d) # c\n/\u0009self\u000c%\u00093.5 //\u000d* //\u000dd ) /* c */ % 1000 /* c */ ;\u000d\nc=\u0009self; c\n=\u0009- /* c */ 'x,y'"
    expect: { variables: { b: { integer: 0 }, c: { float: -0.0 }, self: { integer: 3 } }, complete: true, diagnostics: [3501, 1101, 1103, 1103, 1103, 1103] }
  - name: program-84
    script: "if\nsetnull # c\n(\nc /***/);\u000d\na  if (a) = //\u000dtrue # c\n;\u000d\n"
    expect: { status: rejected }
  - name: program-85
    script: |
      d = 7i;
    expect: { variables: { d: { integer: 7 } }, complete: true }
  - name: program-86
    script: "a = 100i;\na = true;\nc = (false | 2i / -100i | 2 * 100 % 1.39896 * -2.5) | M_PI % 3.5 + 'a\u000db';\nb = 0;\nb = (7 / -3 * 7i % 2) > 1234.5678 * M_PI_2 + 2i | 1i - +2.5 > 0.5 % '7' / 1234.5678 * -17.8213;\na = a;\n"
    expect: { variables: { a: { boolean: true }, b: { boolean: false }, c: { float: 0 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-87
    data: { j: 1e+50, b: "get(b, get(d, c))" }
    script: |
      a = [true || false || True || false, false];
      b = getDataWithDefault('j', 0.00009999 | false | a.b);
      a = '45';
      b = get(b, b);
    expect: { variables: { a: { string: "45" }, b: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-88
    profile: kernel
    script: "_.a // c\n=  ['0+0 ' # c\n,\u000c'45' ];  function\u0009f\n(r ,  b //\u000d, /* c */ q\u000d\n) // c\n{return  indexof // c\n(\u0009r // c\n, /* c */ [\u000d\n0i ] //\u000d) # c\n- # c\n( //\u000d2\n+ # c\n'-2147483649' // c\n)\u000c; /***/}\nif( // c\nfalse # c\n)\n{\u0009self.b # c\n=\u000d\nVector2f\u000c[ { # c\nM_SQRT1_2 /***/,\u00090.125\u0009} // c\n] // c\n} else /***/{\u000d\n_.a = // c\n[ /***/f( # c\ntrue\n, # c\n'ab',\u0009false //\u000d)\u000c, yfromvector (  { 2i, //\u000d1234.5678 ,\u000d\n100i //\u000d} # c\n) //\u000d,\nindexOf( _.a\n,  _.a\u0009) ] // c\n;  } function g // c\n( //\u000da )\u000d\n{\u000creturn ( // c\na\u000d\n);\u0009} /* c */ "
    expect: { complete: true }
  - name: program-89
    data: { b: false }
    script: "_.b = evaluateDataOrNull ( 'b' ) ; Vector3f } { _.b.k , _.b , _.b [ , { _.b , 1 , - 3 } ] "
    expect: { status: rejected }
  - name: program-90
    profile: kernel
    script: |
      c = 0i;
      d = 'a:b:c';
      d = (in('a:b:c', false, false)) != getData() == 1;
      c++;
      if (in(c ? 3 : -46341i, [88.9219, 10, 519.08], c, [], d)) function f(b, q, p) {
          return [b, M_LN10, 100i, p];
      } else {
          a = 3;
      }
      get(43.2624, c, b = [{3, -2.8298128e6}, {-0.100063, 16777217i}]);
    expect: { variables: { c: { integer: 1 }, d: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1308, 1101] }
  - name: program-91
    profile: kernel
    script: |
      d = true;
      function f(r) {
          return [r, a, r];
      }
      function g() {
          return f({d, (d), '\\\''});
      }
      if (!3 == g()) {} else if (true) {
          c = 1;
      } else b = false;
      d = '0.00';
      c = 0.1;
      a.k.j = "1.5";
      intersection(2, [d, 1.5, 3.4028235e38, 3.4028235e38]);
    expect: { variables: { c: { float: 0.1 }, d: { string: "0.00" } }, complete: true, diagnostics: [1203, 1103, 1103, 1103, 3501, 1402, 1406] }
  - name: program-92
    script: "d /***/= /***/true\u000d\n?\n! - /***/0:\n-0 /* c */ ;a\n= !\u000c(\u0009false!='ab'&& // c\ntrue\n)\n; //\u000d"
    expect: { variables: { a: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-93
    data: { j: "[c, evaluateDataOrNull(), a]", "0": 1 }
    script: "b = // c\nevaluateDataWithDefault ('j',getDataOrNull( '0'\u0009)) /* c */ ; //\u000d_.b # c\n= evaluateData //\u000d( //\u000d'j' // c\n); size //\u000d= getDataOrNull /***/('0'  ) ; /* c */ if( inf\n){ //\u000dinsert # c\n( /* c */ [ // c\nb\u000c,\nobject.a /***/,\nb.j /***/,size //\u000d] // c\n,3\u0009, /***/true ); // c\n_.b ='aaa'\u000c; # c\nb =\u0009size  }\u000d\nelse # c\nif /***/(\u000cfalse)a /* c */ = /* c */ [\u0009]\n; // c\nelse\u0009if( //\u000dsize\u000d\n){ /* c */ b\u000d\n=size.j ; /* c */ 0i ; c = // c\n['Hello' /***/, /***/-  7i\u000c,size\u000d\n]\n} /* c */ _.c= /***/getDataOrNull\u0009(\u000c'j'\u000c)\u000c; /***/substring\u000c(\"ab\" # c\n, # c\nsize, 4.5140545e-22 /***/) ;\u000c_.b = _.c  ; # c\n"
    expect: { variables: { b: { integer: 1 }, size: { integer: 1 } }, complete: true, diagnostics: [0, 1308] }
  - name: program-94
    script: "if ( evaluateData ( ) != evaluateData ( )) { a = - 361.793 ; self.a = 7i ; } else if ( true ) { object.a = 0 ; _.a = true } else if ( true ) { a = true function ; } else { true ; d = M_E ; d = 100i ; } b = 2i ; function f ( q , b ) { self.a = b ; self.a =q ; return 2 ; } "
    expect: { status: rejected }
  - name: program-95
    profile: kernel
    script: "b =  [ /***/2,\u00093 ,0\u000d\n]\u000c;  function\u000cf\u000d\n(\u000ca\n,p)  { //\u000dreturn ; /* c */ return\u0009( // c\nevaluateData ( 0 // c\n)  )\n;}  pow\u000d\n((  0.5 //\u000d+ // c\nc /***/-\u0009c /* c */ )\n- // c\n( /***/1i // c\n-7  )\u0009,\u000d\nCOS(  INDEXOF /***/( //\u000d1\u000c, //\u000d[2\n,\u000c\"-0\" /***/] // c\n)\u0009) )\u0009; function\u000d\ng # c\n(q, // c\nr # c\n) //\u000d{  a\n=self.self | # c\nq\u000d\n++ /* c */ ; /***/return /***/( /* c */ 0.70586\u000c)  ; /* c */ } //\u000dother.a // c\n=[ //\u000dg(' '\u0009, # c\n1.5 //\u000d) //\u000d, /* c */ 10 //\u000d/\n'-inf' //\u000d/ /* c */ 1234.5678 /***/] //\u000d;\u000d\nfunction h // c\n( p\n, // c\nr,r\u000c)  {\nreturn  p\u0009;} //\u000dpushBack( b\u0009, # c\n'91pp)' /* c */ )\u0009;\u000c"
    expect: { variables: { a: { string: "self.self0.00" }, b: { floats: [2, 3, 0] } }, complete: true, diagnostics: [1103, 1103, 1103, 3501, 1103] }
  - name: program-96
    script: "if\u000d\n( /***/0  ) //\u000d{}\u000celse  if (\nb /* c */ > /***/atan /***/( /* c */ a ) /***/>= # c\nc\u000d\n) # c\n{\u0009d\u000c=\u000ctrue\u000d\n; # c\n2  ; // c\nd= // c\nfalse } // c\nother.a  =\u000d\n0i /***/; //\u000dd /***/= //\u000d2 //\u000d; /* c */ a\u0009= //\u000d3i; "
    expect: { variables: { a: { integer: 3 }, d: { float: 2 } }, complete: true, diagnostics: [1103, 1103, 1103, 3501] }
  - name: program-97
    script: |
      function f(self.a, b) {
          for (round1 = 0; round1 <= 1; round1++) {}
          return stringPart(b | false | b | 1, ' ', b);
      }
      a = !(stringToVector2f('Vector3f{2}') == 1);
      function g() {}
      d = in(0, -3);
      c = a;
      c = 3;
      function h(p) {
          ;
          d = p;
          return 3;
      }
    expect: { variables: { a: { boolean: true }, c: { float: 3 }, d: { boolean: false } }, complete: true, diagnostics: [1301] }
  - name: program-98
    profile: kernel
    script: "shop:black =\u000d\na; // c\nd /***/=  Vector2f[\n{ // c\n- // c\nM_LN2  ,1i\u0009} // c\n, //\u000d{0.125, M_E\n} ] ; //\u000da  ={7 // c\n, -381.516 //\u000d} // c\n;\u0009d /***/=\u0009[- // c\n0 //\u000d,false ,evaluateDataWithDefault // c\n( /* c */ a\u000c)]\u000d\n; c=\n[ # c\n1i\n,\u0009false\u000c?'a\\nb'\n:  'b' ]\u0009;"
    expect: { variables: { a: { vector2f: [7, -381.516] }, c: { integers: [1, 0] }, d: { floats: [-0.0, 0, 0] }, "shop:black": { string: "a" } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-99
    script: "self.b = ( ( true ? true || false : true && false for || 'Hello' == 33.026 ; b = 3i ; setnull ( self.a ) "
    expect: { status: rejected }
  - name: program-100
    script: |
      _.c = false;
      d = (evaluateDataWithDefault(evaluateData()));
      b = 'ab';
      c = !_.c;
      if (-3.027245e17 | 3 + 0.253302 | 1.5 <= (2)) setnull(c); else size(6.2718008e-24 | 'a:b:c' - 2i | (0 | 810.544));
      object.a = 3;
      ;
    expect: { variables: { b: { string: "ab" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1103, 1103] }
  - name: program-101
    script: |
      a = size(" )+ 38") % 2;
      a = 100;
      for (_.round1 = 0; _.round1 <= 2 && (true); _.round1++) b = _.round1;
    expect: { variables: { a: { float: 100 }, b: { float: 2 } }, complete: true }
  - name: program-102
    profile: kernel
    script: |
      b = [1, 3, b];
      1;
      if ((2)) {
          b = '.5';
      }
    expect: { variables: { b: { string: ".5" } }, complete: true, diagnostics: [1103] }
  - name: program-103
    script: |
      function f(r, p) {
          return p;
      }
      f(M_2_PI, 'x,y');
      if (f(pow(2, 0), +1)) a = 2; else if ('38+)-' >= 0.329815 > -0.205339 < 3) {
          a = substring(substring(('{1.00,2.00}'), -3i, -2), (1 * -7i % 2 % 1000) / f(-3i, 1i), f([0, M_SQRT1_2 | 75.3891], !-10));
          self.a = a;
      } else if (false) {
          function g(r, r) {
              return r;
          }
          d = 2;
          self.b = '0x(25';
      }
      function h() {
          function h(r, q) {
              d = [q, 3, q, q];
              return q;
          }
      }
      self.a = 3;
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-104
    data: { "1": "1a", b: [1.5, false] }
    script: "d //\u000dfalse\u000d\n"
    expect: { status: rejected }
  - name: program-105
    profile: kernel
    script: |
      a = 'inf2545p9';
      function f() {
          b = [getData(), getData()];
          if (getData()) {
              b = [0.99999 > 0i > 0.5, getData([a])];
              d = !1e20;
              d = -.5;
          }
          return getData();
      }
      function g(b, p) {
          ;
          return 1i;
      }
      f();
      a = 2;
      b = 0i;
    expect: { variables: { a: { float: 2 }, b: { integer: 0 } }, complete: true, diagnostics: [1308, 1103, 1308, 1103, 1308, 1101, 1308] }
  - name: program-106
    profile: kernel
    data: { b: ["[1.00]", false] }
    script: |
      b = [2i | 1e-45];
      a = true && '-2.5';
      removeAt(b, intersection([INTERSECTION([3, a.j], b), getDataOrNull('b', 0)], b), a.b);
      c = !floor(-a.j, a);
      function f() {
          if (false) {} else if (false) {}
          b = evaluateDataOrNull('b', 0, ['1E2', 7i]);
          return [b];
      }
      function f(q, b, r) {
          f();
      }
      d = evaluateDataOrNull('b');
    expect: { variables: { a: { boolean: true }, b: { strings: [] }, c: { boolean: true } }, complete: true, diagnostics: [1330, 1108, 1103, 1406, 1103, 1103, 1406, 1102, 1102, 1103] }
  - name: program-107
    profile: kernel
    script: |
      d = [tan(10), fmod(3.4028235e38, -1e10), evaluateDataWithDefault('a:b')];
      a = cosh(log10(fmod(3, 2147483648)));
      a = 1;
      c = 2147483648;
    expect: { variables: { a: { float: 1 }, c: { float: 2147483600 }, d: { floats: [0.64836085, 4516925400, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-108
    script: "a\u000d\n=\u000d\n1i // c\n; # c\na\u000d\n=7i //\u000d; # c\nobject.a # c\n=\u000d\n3;a=length (\nVector2f[\u000c{ 3.68197,\u00090}\u000d\n] /***/)\n; # c\n_.b\u0009= /***/getData(  )"
    expect: { variables: { a: { integer: 0 } }, complete: true, diagnostics: [1402, 1308] }
  - name: program-109
    script: "self.a = 0 ( 'äa\\nb' , 0 , substring ) ; "
    expect: { status: rejected }
  - name: program-110
    profile: kernel
    script: |
      c = 3i;
      d = evaluateDataWithDefault(-1);
      c = a;
      other.a = d;
      b = [true, -2i, d];
      null = ['ab', 'x,y', 'a:b'];
      a = 100i;
    expect: { variables: { a: { integer: 100 }, b: { integers: [1, -2, -1] }, c: { string: "a" }, d: { float: -1 }, "null": { strings: ["ab", "x,y", "a:b"] } }, complete: true, diagnostics: [1102, 3501] }
  - name: program-111
    script: |
      d = [];
      insert(d, 2i, 1, 3, -1e-40, (false ? 0e0 : 0.1) % 1000);
      self.b = -100i;
      c = popBack(d);
      self.a = d;
    expect: { variables: { a: { floats: [] }, b: { integer: -100 }, c: { float: 0 }, d: { floats: [] } }, complete: true, diagnostics: [1309, 1404, 1405] }
  - name: program-112
    script: |
      b = 7i;
      d = [];
      a = 10 - length(d);
      b = ':a::';
      d = [a, a, a, a];
    expect: { variables: { a: { float: 10 }, b: { string: ":a::" }, d: { floats: [10, 10, 10, 10] } }, complete: true, diagnostics: [1102] }
  - name: program-113
    script: "c /***/=\u000c0.125\n-evaluateData\n(\u000c)\u000c;function f\u0009( a) /* c */ { self.a // c\n=\u000d\n[ true //\u000d,  a /***/,\u000cevaluateData  ( ) //\u000d] //\u000d;return[c # c\n-\u000d\n'aaa'\n-c ,+ - # c\n1i ,\u000c-\u000d\n_.b, // c\nc\u000c] /***/;\u000c} # c\nc\u000d\n= //\u000d[ false //\u000d?false\u000c:\u000d\ntrue # c\n,  c # c\n++\u000d\n]\u000c;c # c\n= // c\n- 2; //\u000dif\u000d\n(\u0009false //\u000d?\u000c1== //\u000d1 == 0i\u000c== /***/184.207 /* c */ :\u000d\ntrue) /* c */ f\u000c(7i\n==\u000d\n1==\u000c!\u000cfalse\u000c)\u000c;else # c\n_.b\u000c= # c\n[\n]\u0009; # c\n"
    expect: { variables: { c: { float: -2 } }, complete: true, diagnostics: [1308, 1103, 1308, 1101, 1103, 1103] }
  - name: program-114
    script: "c = 3 ;"
    expect: { variables: { c: { float: 3 } }, complete: true }
  - name: program-115
    script: |
      if (false) {
          return;
          if (ifnull(b, ifnull(c, 2))) {}
          continue;
      }
      a = ['1i', -2i, 0];
      insert([M_1_PI, ifnull(false, "--9")], 1i, 3i, (true ? M_LOG10E : 10));
      b = 3;
      b = a;
      b = 1;
    expect: { variables: { a: { strings: ["1i", "-2", "0.00"] }, b: { float: 1 } }, complete: true }
  - name: program-116
    script: |
      function f() {
          return ':a::';
      }
      d = (f() ? getDataOrNull() : getData() ? 100i : (0i)) | false | (false ? 2i : 2i ? set(['enanpe38'], d, 'null') : 1) | f([1.5 + -2 + 0, -100i, 3], 7i);
      function g(b) {
          function g(b, a) {
              return 3i;
          }
          b = d;
          return '+1';
      }
      d = [true, true, true, false];
    expect: { status: aborted }
  - name: program-117
    script: |
      b = [];
      size('a:b');
      removeAt(b, 0);
      a = 3 | !('infinf-' - 6.88915) | 0i | b;
      d = [];
      a = [1, 7i, 3i];
      a = 1i;
    expect: { variables: { a: { integer: 1 }, b: { floats: [] }, d: { floats: [] } }, complete: true, diagnostics: [1404, 1103] }
  - name: program-118
    data: { b: 16777217, "k.j": { "": { k: "(-b)" }, b: 1e+50 } }
    script: |
      c = getDataOrNull('b');
      setnull(a);
      function f(b, p, a) {
          d = evaluateData('k.j', p);
          return d && c && d.j ? ':a::' : c.k ? 'a b' : b.k | c.j | b | c;
      }
      d = evaluateDataOrNull('b');
      function g(r, q, p) {
          [(q), getDataWithDefault('k.j', '', 'k', d), +p];
      }
      f(c.b, {0.902246, 2.5}, {(d), c, c});
      function h(p) {
          d = [c];
      }
      b = c;
    expect: { variables: { b: { integer: 16777217 }, c: { integer: 16777217 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1101, 1101, 1108, 1108] }
  - name: program-119
    script: "c = true self.a ; _.a =[ 2 % \"x,y\" ] ; "
    expect: { status: rejected }
  - name: program-120
    data: { j: 3000000000 }
    script: "b // c\n=EVALUATEDATAORNULL //\u000d( /***/'j'  ,\u0009true )\u0009; //\u000dpushBack //\u000d(\u000cb /* c */ ,\u000c{  10 ,2.5 } //\u000d)  ;function f\u000c(\u000d\n){\u000cfunction f //\u000d(r # c\n)\u000d\n{b\n;return\u000d\n{atan2 /***/(\nr # c\n,\u00091234.5678  )\u000d\n,getDataOrNull( 'j' /***/, - # c\n3i\u0009)  ,\u0009atan2\n( /***/7i //\u000d, 0i  ) }\n;  }c //\u000d= /* c */ b //\u000d; /* c */ return /***/f\n( # c\n[\u000d\nb  , # c\nb //\u000d,b /***/]) # c\n/ floor /***/( b.j\u000c, // c\nb\u0009) # c\n; /***/}b= [ false\n,b //\u000d]  "
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1330, 1402] }
  - name: program-121
    data: { "k.j": 1, "0": {  } }
    script: |
      d = 2i + 'f9' + +evaluateDataOrNull('k.j');
      for (round1 = 0; round1 <= 1; round1 = round1 + 1) {
          b = 0;
          d = GETDATAORNULL('0');
          b = getDataWithDefault('k.j', '+1' | false);
      }
      d.k = removeAt(d, -2i, 2);
      pushBack(d, evaluateDataWithDefault('0', {0.5, -1234.5678}, true ? 1i : d.k), true ? d.k : false ? d.j : true, '[1.00]', 21.8903);
      b = 0;
      a = true;
      b = a;
      [a, true, 7i];
    expect: { status: aborted }
  - name: program-122
    profile: kernel
    data: { j: 16777217, "k.j": "[]", b: "'a' | evaluateData() | '' | d.k" }
    script: |
      self.self = evaluateDataWithDefault(7i, []);
      b = [0i, 604.203 + -M_LN10, getDataOrNull('k.j'), -3i];
      if (!evaluateDataWithDefault('j', '1')) {}
      other.a = -0;
      b = evaluateData('b');
      removeAt(b, b.b * 3 % 1000 / (b % 5i / M_LN10 * b.j), b);
      b.k = evaluateData('b');
    expect: { variables: { b: { type: "null" }, self: { floats: [] } }, complete: true, diagnostics: [1103, 3501, 0, 1308, 1402, 1308, 3501] }
  - name: program-123
    data: { j: 1.00001 }
    script: "_.b /* c */ =(  0.5* /* c */ 3.5963314e17\u000d\n|2i  |\nevaluateDataOrNull\u000d\n( 'j' //\u000d) # c\n|2\n)  *2.9999999; // c\n_.b.k= 2147483648i\u000d\n;\u000d\n; /* c */ object.a /* c */ = //\u000d_.b\u0009;\u0009self.a  = //\u000dgetDataWithDefault //\u000d(  'j'\u000d\n, # c\n7i // c\n)\u000c; //\u000dc //\u000d= evaluateDataOrNull\n( //\u000d'j'  )\n| // c\ngetData // c\n(\u000d\n'j') "
    expect: { variables: { a: { float: 1.00001 }, c: { string: "1.001.00" } }, complete: true, diagnostics: [1310, 1103, 3501] }
  - name: program-124
    data: { k: 0, b: 1.5, j: 1e+50 }
    script: "! ! f ( self.a , r ) { return getDataOrNull ('b') ; } "
    expect: { status: rejected }
  - name: program-125
    script: |
      b = Vector3f[{object.a, 67.3953, M_SQRT2}, {-132.685, M_2_SQRTPI, 0.1}];
    expect: { variables: { b: { type: array, element: vector3f, text: "[{0.00,67.40,1.41},{-132.68,1.13,0.10}]" } }, complete: true, diagnostics: [1203] }
  - name: program-126
    script: |
      c = atan2(181.239, float(2));
      continue;
      sin(ROUND(c, 7i));
      if (isnull(isnull(32.8468))) {
          if (false) c = true; else {
              continue = 3;
          }
      } else self.b = Vector2f{100, 7};
      d = -7;
    expect: { variables: { b: { vector2f: [100, 7] }, c: { float: 1.5597616 }, d: { float: -7 } }, complete: true }
  - name: program-127
    script: |
      _.b = 2i;
      b = _.b;
      ;
    expect: { variables: { b: { integer: 2 } }, complete: true }
  - name: program-128
    data: { "": ["stringToArray('[')", 1e+50, "a"], b: 2 }
    script: "c  =\u0009[] ;\u000d\n; //\u000d"
    expect: { variables: { c: { floats: [] } }, complete: true }
  - name: program-129
    script: "function f ( p ) { return 'aaa' ; } d = ( evaluateDataOrNull ( ) ) ; function function f() {} g ( q < ) { return q ; } "
    expect: { status: rejected }
  - name: program-130
    data: { b: true, "0": true }
    script: |
      c = getdata('0');
      c.b = evaluatedata('b');
      c.j = c ? c.j : false ? c.b : c;
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [3501, 1101, 3501] }
  - name: program-131
    profile: kernel
    script: |
      b = +(round(149.884, 3) | true | getData());
      for (_.round1 = 0; _.round1 <= 1; _.round1++) c = 2 + -(b) | length([1, b, b, b]);
    expect: { variables: { b: { string: "149.881null" }, c: { string: "-147.884" } }, complete: true, diagnostics: [1308, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103] }
  - name: program-132
    script: |
      a = [-3, 0i, 2i];
      c = (float(true) + (10 - 1e-30)) / float(a);
      pushBack(a, 'aaa');
      pushBack(['ab', 'a:b:c', "x,y"], Vector2f{1, 3});
      a = Vector3f{3, -1e-45, 1e-30};
      d = -0.1;
      popBack(['aaa', 'a b', 'a:b', 'ab']);
    expect: { variables: { a: { vector3f: [3, -1.0e-45, 1.0e-30] }, c: { float: 0 }, d: { float: -0.1 } }, complete: true, diagnostics: [1111, 1103] }
  - name: program-133
    script: |
      self.a = atan2(zFromVector(1), log10(-0.622872) / 3);
      self.b = Vector2f{-2 * 1.5, getData()};
      if (getDataWithDefault(50.4424) == '0') _.a = 0i; else if ((self.a) == '(.-(9' % -0.5) {
          _.c = self.b;
          for (round1 = 0i; round1 < 2; ) {
              b = -M_2_PI * 1.5 * 1 % 100;
              d = false;
          }
      } else if (true) {
          d = 2;
          b = Vector2f{M_SQRT1_2, -0.1};
      }
    expect: { status: aborted }
  - name: program-134
    data: { b: {  }, k: {  } }
    script: "_.c = 3i ; A = ( - 10 + + 0 ) * - 45.3228 ; set ( _.c , 100i for [ tanh ( _.c.j ) , (1i) , _.b , self.a ] ) ; "
    expect: { status: rejected }
  - name: program-135
    data: { b: {  } }
    script: |
      like(getDataOrNull('b'), ".");
      if (true) {
          a = evaluateData('b');
          b = getData('b');
          a = b;
      } else if (getDataWithDefault('b', (1i))) {
          a = 8.248471e18;
      }
      a = getData('b') == getData('b');
    expect: { variables: { a: { boolean: true }, b: { type: object, text: "{}" } }, complete: true, diagnostics: [1304] }
  - name: program-136
    script: "a.k.j\u000d\n=\n[\u000c-\u000d\n7*\u000d\nfalse //\u000d,\u000d\n0 //\u000d, // c\n'1e2'\u0009]\n; _.a /***/=!b ;\u0009for( //\u000d_.round1= 0;\u000c_.round1  <\u00092 ;_.round1 /***/++){ //\u000da # c\n=-\u00090\u000d\n| # c\n-0 /***/|\n0i # c\n; // c\n_.a  = 0.1;\u000d\n}\u000cself.b\u000d\n=  M_2_SQRTPI; # c\nb =  '0'\u0009;self.b # c\n= _.a\u000c; //\u000d_.c= # c\nVector3f {\n_.a # c\n,  634.426,\ntrue\u000d\n} ;self.a /***/= // c\n{\u000c100i /* c */ , //\u000d0i\n,\u0009177.067 //\u000d}\u000c; # c\n"
    expect: { variables: { a: { vector3f: [100, 0, 177.067] }, b: { float: 0.1 } }, complete: true, diagnostics: [3501, 1101] }
  - name: program-137
    script: |
      self.a = !(!false | (true));
      _.c = 3;
      b = Vector3f{'0.00001', 16777217, '2147483647'};
    expect: { variables: { a: { boolean: false }, b: { vector3f: [1.0e-5, 16777216, 2147483600] } }, complete: true }
  - name: program-138
    script: |
      d = ceil(-1, -.5) - 1.5;
      if (d) c = 'a:b'; else if (false) b = d;
    expect: { variables: { c: { string: "a:b" }, d: { float: -1.5 } }, complete: true }
  - name: program-139
    data: { j: 1000000000000000.0 }
    script: "c  =\ngetData  ( # c\n'j'  ) /* c */ ;\u000c|\u0009c.k /***/=  c.b # c\n"
    expect: { status: rejected }
  - name: program-140
    script: |
      b = "a b";
      pushBack([{1, 3}, {7i, 2.5}, {10, 1234.5678}, {1.5, ''}], INARRAY(true | -3, 100i));
      for (round1 = 0i; round1 <= 0; round1 = round1 + 1) {}
      if (0i) b = 0i;
    expect: { variables: { b: { string: "a b" }, round1: { float: 1 } }, complete: true }
  - name: program-141
    script: |
      _.c = Vector3f[{'.inf25nan', 0.1, 100}, {100, 5.99905, _.a}, {self.a, -0.1, 3}];
      function f(r) {
          e = r / r;
      }
      inf = c;
    expect: { variables: { inf: { string: "c" } }, complete: true, diagnostics: [1203, 1203, 1203] }
  - name: program-142
    script: "a // c\n=\u000cevaluateDataOrNull /* c */ ( //\u000d)\n;\u000cobject.a =\u000c- /***/1 // c\n; self.a\u000d\n= Library.f(3 //\u000d|\u000d\n3\n,\u000d\n3)\u000d\n; # c\nb\u000c=object.a /***/-  getDataWithDefault //\u000d( /* c */ 2.5\u000c) | getDataWithDefault\n(\u000c1.7375381e6,\u000d\nd =0.1 /* c */ ) /* c */ ==\n(\u000c0+\u000d\n1== //\u000d0e0\u0009!= // c\n3\u0009- 7 // c\n==\u0009isnull\u000c(\u0009_.c) // c\n)\u000c==  getData  ( ) //\u000d;object.a //\u000d=  1i\n; # c\nself.a //\u000d=3i /* c */ ; # c\nobject.a\n= /***/9.216772e5 /***/"
    expect: { variables: { a: { integer: 3 }, b: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1101, 1308] }
  - name: program-143
    data: { k: { "1": "evaluateDataWithDefault(stringPart(b, a, b.b, \"b\"))" } }
    script: |
      set([8.095652e-23 * M_SQRT2, asin(0.27737), xFromVector(Vector2f{1, M_PI_4}), (3)], 1i, true == 'a:b' | true);
      object.a = {fmod(-3.4028235e38, -16777217), 1e-45, asin(100)};
    expect: { complete: true }
  - name: program-144
    script: "_.a = false ; a = ; ! M_PI + log ( 7 / 3 ) ; "
    expect: { status: rejected }
  - name: program-145
    script: |
      b = IN(1i, (7)) ? evaluateData() : 0i;
      function f(q, p, p) {
          d = [evaluateData()];
          a = q;
      }
      c = b++;
      d = c;
    expect: { variables: { b: { integer: 1 }, c: { float: 0 }, d: { float: 0 } }, complete: true }
  - name: program-146
    script: |
      c = false | (2 > 7) % (true ? M_LOG2E : 7) % 5i * 68.3856 | (inarray(2.5, [], self.a = 'false') ? 'aäb' : false | -0.125 ? true - ' \'' | '38)' | 7i : 'E f38') | (true | "+1");
      d = 2;
      object.a = c == 2i != -1i;
    expect: { variables: { c: { string: "00.00E f381+1" }, d: { float: 2 } }, complete: true, diagnostics: [1322, 1322, 1322, 1101, 1102] }
  - name: program-147
    profile: kernel
    data: { j: 1.5, k: false }
    script: |
      b = getData('j');
      3i * evaluatedataornull('j');
      removeAt(b, -0, -3i);
      pushBack(b, b.k);
      a = '$ ';
      d = [a.j, 0];
      c = evaluateData('k', 1);
    expect: { variables: { a: { string: "$ " }, b: { float: 1.5 }, c: { type: "null" }, d: { floats: [0, 0] } }, complete: true, diagnostics: [1402, 1402, 1108, 1103, 1308] }
  - name: program-148
    script: |
      c = 1;
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-149
    script: "self.a = [ ;0 , 0.125 , 3 ] ; self.b = 1 ;isnull ( _.a ) ; "
    expect: { status: rejected }
  - name: program-150
    script: "if  (\u0009object.a ==  false ||false # c\n)\u0009if( false\u000d\n) { # c\na /* c */ = //\u000d100i # c\n; b //\u000d= // c\n( /* c */ 0.5 # c\n%3.5  -\nceil /* c */ (\u00091.5 // c\n,- 1i  )\n)| # c\n100i\u0009;_.a  =(false\n) # c\n;\n} else {a=false\u0009; # c\n}\u000celse\u0009{\u000cA\n= '$' /* c */ ; // c\nb // c\n= # c\n100 ; /***/} // c\na =\u0009'\\'a\nb'"
    expect: { variables: { a: { string: "\\'a\nb" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-151
    script: |
      b = 0i;
      d = 0;
      b = [2i | 2, ' ', !'2147483647'];
    expect: { variables: { b: { strings: ["22.00", " ", "0"] }, d: { float: 0 } }, complete: true }
  - name: program-152
    script: |
      d = Vector2f{0i, ceil('$ ', 0i)};
      function f() {
          d = false;
          return -1.58371;
      }
      function g(q) {
          self.a = q;
          yFromVector({-58.7412, -3i});
          return -0;
      }
      function h(p, r) {
          d = p;
          self.b = d;
          return r;
      }
    expect: { variables: { d: { vector2f: [0, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-153
    script: |
      nan = [];
      b = [2147483648i + M_LN10, -100];
      d = evaluateData();
      log10(fmod('-1' * '1e2', 100i | 100 - 4294967296 - -53.8481));
    expect: { variables: { b: { floats: [2.3025851, -100] }, d: { type: "null" }, nan: { floats: [] } }, complete: true, diagnostics: [1310, 1308] }
  - name: program-154
    script: "a = [ 10 - 10 , Library.f ( _.b ) , ( 10 ) , ( - 2.5 ) ] ; function f ( b , p , r ) { return p ; } self.b = 7i ; d = true "
    expect: { variables: { a: { floats: [0, 0, 10, -2.5] }, b: { integer: 7 }, d: { boolean: true } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-155
    script: |
      _.b = [100];
      function f(b) {
          connection.i = getData();
          return in(b, b);
      }
    expect: { complete: true }
  - name: program-156
    profile: kernel
    script: "self.a //\u000d=\u000c[\u000d\n3i // c\n]  ; /***/function f\u0009( r) //\u000d{\u000d\nreturn  [ /***/] # c\n; //\u000d} /***/c= self.a;\u0009d=\nb /***/;\u000d\n_.b = # c\nd; b =  [d //\u000d,d\n, # c\nd];function g /* c */ (\u000c)\u0009{\u0009return 2.5 ; } "
    expect: { variables: { a: { integers: [3] }, b: { floats: [0, 0, 0] }, c: { integers: [3] }, d: { string: "b" } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-157
    script: "b=\n0.125 /* c */ ; a // c\n=\u0009''\u0009;  self # c\n= b // c\n<+\n( # c\nfalse\u0009? c\u0009: /* c */ b  ?\u000d\n0.49999997 : // c\nb);\u000d\na\u0009= /* c */ a ;\u000cifnull( /* c */ 0,\u000d\n':a::' # c\n)| c\u000c;"
    expect: { variables: { a: { string: "" }, b: { float: 0.125 }, self: { boolean: true } }, complete: true }
  - name: program-158
    script: |
      c = stringtoarray('');
      for (round1 = 0; round1 <= 2; round1++) {}
      c = '//';
      function f(1, q, p) {
          A = [M_SQRT1_2 | p, size('')];
          return [false, true, p, b];
      }
      d = -3;
      f(d);
      other.a = [];
    expect: { variables: { c: { string: "//" }, d: { float: -3 }, round1: { float: 3 } }, complete: true, diagnostics: [1301, 1303, 3501] }
  - name: program-159
    script: "b = /***/[ # c\n] ; /***/b=true  ? 62.1545:\u00097i\u000d\n? //\u000d1.5:b // c\n;a\n= [0.752844 /* c */ ,b , // c\nb] // c\n==b = /***/M_LOG2E ;\u000d\n"
    expect: { status: rejected }
  - name: program-160
    script: |
      a = 3;
      _.a = 0;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-161
    script: "d //\u000d= /***/[ //\u000d1.5165856e29 # c\n* // c\n0.1 # c\n/ // c\nM_LOG2E // c\n/ // c\n0.00009999 /* c */ ,1i # c\n] ;\u000cc =- 16777216i\n*  ( // c\ncos\u0009( # c\n10 /* c */ )% //\u000d1e-40 /* c */ % 3.5\u000d\n/\n'aaa'\u000c)\n% 2/\u000d\ncos\u0009( # c\nlength\u000d\n(d //\u000d) //\u000d) /* c */ "
    expect: { status: aborted }
  - name: program-162
    script: |
      a = [2.30225, 7i, cos(M_2_PI), -645.551];
      d = [getDataOrNull(1234.5678), 1];
      c = getDataOrNull() >= get(a, !2);
      d = '-2147483649';
      evaluateDataWithDefault(10) | true | 2 | 8.01838;
      get(a, evaluateDataWithDefault(c - -2.5));
      c = [2, c * ' /*'];
      d = [];
    expect: { variables: { a: { floats: [2.30225, 7, 0.8041099, -645.551] }, c: { floats: [2, 0] }, d: { floats: [] } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-163
    data: { "k.j": "a.b" }
    script: "c # c\n=getDataOrNull ('k.j' ) ; /* c */ "
    expect: { variables: { c: { string: "a.b" } }, complete: true }
  - name: program-164
    script: "c\u000c=\n[ /* c */ true\u000d\n| //\u000dM_PI_4 /***/[ /***/- // c\n1i\n|\n2 , 'aaa'] /* c */ ;\u000d\nb // c\n= /***/[ /* c */ 2i, 2 ,\u00092 ]; if /***/(\ngetdata\n(\n) /***/) /***/b=\n{ /***/1 /* c */ , 0 } /* c */ ; else\u0009a=\u000d\n|\u000d\nindexOf(\u0009[ // c\nM_2_SQRTPI\n,\u000d\n100i //\u000d,96.6778 # c\n]\n, # c\nb\n) /* c */ ] /***/;"
    expect: { status: rejected }
  - name: program-165
    script: "object.a  =\n1i; //\u000d_.c  =\n( //\u000d2i )\u000d\n||\u000d\n(\u000c( true\u000c))|| // c\n(false\n); "
    expect: { complete: true }
  - name: program-166
    data: { b: { "0": 1 }, "0": { k: { b: "-100i", j: "abc" }, b: -3000000000 } }
    script: "a //\u000d=  'b'\u000d\n;if\u0009( 7i\n== -3\n||\nevaluateDataWithDefault /***/(  'b' # c\n,1 /* c */ ,\na.b # c\n) //\u000d|| //\u000dfalse) /***/{\u0009} /***/else\u000d\n{\u000c}\u000d\n"
    expect: { variables: { a: { string: "b" } }, complete: true, diagnostics: [1101] }
  - name: program-167
    data: { b: 2, k: false }
    script: "b //\u000d=evaluateDataWithDefault  (\u0009'k' //\u000d,\u0009-\u000910 # c\n)| // c\ngetDataWithDefault('b' // c\n, /* c */ zFromVector (\"aaa\" //\u000d) // c\n) //\u000d"
    expect: { variables: { b: { string: "02" } }, complete: true }
  - name: program-168
    profile: kernel
    script: |
      function f(b, p) {
          for (round1 = 0; round1 < 1; round1 = round1 + 1) {
              _.c = -p;
              continue;
              continue;
          }
          return '';
      }
      c = true ? f(f('a b', 1), f(2i, -1)) : 'abc';
      function g(q, a, b) {
          return 'Hello';
      }
    expect: { variables: { c: { string: "" }, round1: { float: 1 } }, complete: true, diagnostics: [1331] }
  - name: program-169
    script: "setnull\u000d\n( // c\na //\u000d)\u0009;c /* c */ = // c\n100i;\u0009if (a)=getDataOrNull\u000d\n(); "
    expect: { status: rejected }
  - name: program-170
    script: "c= isnull /* c */ (b )\n; /***/b //\u000d=\u000cfloor //\u000d( size\u0009(\n'a\u000db\u0009' //\u000d),\u00090)\u000c;\u000cb ; // c\nd /***/= /* c */ [ /***/b # c\n,  1.5 # c\n, /* c */ b //\u000d]; M_PI // c\n= // c\nfalse; _.b\u000d\n=\u000d\n[ // c\nb\u0009, # c\nM_PI\u000c] //\u000d; //\u000d"
    expect: { variables: { M_PI: { boolean: false }, b: { float: 4 }, c: { boolean: true }, d: { floats: [4, 1.5, 4] } }, complete: true }
  - name: program-171
    script: "c =[\n] // c\n; # c\nset /***/(\nc\u000d\n,0i,\n[ /* c */ c,c  , //\u000d'1 '  , /***/c  ]\u0009)\n;b= // c\ntrue // c\n;d  =  b\u0009; # c\n"
    expect: { variables: { b: { boolean: true }, c: { floats: [] }, d: { boolean: true } }, complete: true, diagnostics: [1404] }
  - name: program-172
    script: |
      b = [];
      if (b == e) {} else {
          a = [];
          a = '45';
          get(b, d);
      }
      c = 0;
      nan = 'inf';
      self.self = nan;
    expect: { variables: { a: { string: "45" }, b: { floats: [] }, c: { float: 0 }, nan: { string: "inf" }, self: { string: "inf" } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-173
    script: |
      c = -1;
      a = c;
    expect: { variables: { a: { float: -1 }, c: { float: -1 } }, complete: true }
  - name: program-174
    script: "c = [ + true , M_PI ] ; function f ( a ) { } function g ( r ) { set ( r , stringPart ( EVALUATEDATAORNULL ( 'Hello' ) , r % 2 / 4294967040 * r , 3i , ifnull a ( , true ) ) , ) ; a = [ r , c ] ; return '045(' ; } function h ( ) // { } "
    expect: { status: rejected }
  - name: program-175
    script: |
      b = [0.500506 | true, exp(-0.195)];
      _.b = (b != 'b' == (false ? b : b ? "abc" : b) == 1) | (b | float(true) | b | (false ? 'abc' : '' ? 'a:b:c' : 'aaa'));
    expect: { variables: { b: { strings: ["0.501", "0.82"] } }, complete: true, diagnostics: [1101] }
  - name: program-176
    script: |
      function f(r) {
          return r;
      }
      function g(p) {
          return p;
      }
      function h(p, _.a, a) {
          set(p, -2, "aaa");
          function h() {
              return [q, Library.f([q, -2i, 1234.5678]), a || true || q];
          }
      }
      b = [f(false, a = true), false, 1i];
    expect: { complete: true, diagnostics: [1330] }
  - name: program-177
    script: |
      a = [asin(0.188675), getData(), 0, (false)];
      function f() {
          return getData();
      }
      insert(a, '09', -2);
    expect: { variables: { a: { floats: [0.18981273, 0, 0, 0] } }, complete: true, diagnostics: [1308, 1103, 1404] }
  - name: program-178
    script: |
      c = {2147483648, 294.862};
      if (false && false) {
          d = true;
      } else cos((7.57765) - (1e-45 - 0.125) - (-4.52879e-12) - 2i);
      c = 'a:b:c';
      c = 1.5;
      d = Vector2f{7, 1.2569081e-29};
      a = 2i;
      b = {1.2892454e32, -M_PI_2};
    expect: { variables: { a: { integer: 2 }, b: { vector2f: [1.2892454e+32, -1.5707964] }, c: { float: 1.5 }, d: { vector2f: [7, 1.2569081e-29] } }, complete: true }
  - name: program-179
    script: "c =[ ifnull ( _.c , 7i ) ,0.5 - 3 + 3 , ' 0.5 | 0.5 ] ; _.a = [ ( \")(p- \" ) , ( M_LN10 ) ] "
    expect: { status: rejected }
  - name: program-180
    data: { b: [{  }], "k.j": ["(\"a\") | b", "true"] }
    script: "function # c\nf (\u000cb\u000c, # c\np /***/)\u000c{ //\u000db\u000d\n=\u0009evaluateDataOrNull\n(\n'k.j'  );  c\u000c= // c\nfalse\u000d\n}"
    expect: { complete: true }
  - name: program-181
    script: |
      b = ['1a', '1e-40', ' 1'];
      pushBack(b, getDataOrNull());
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {}
      b = 2 * 7.64129;
      d = "a";
      c = -3;
    expect: { variables: { b: { float: 15.28258 }, c: { float: -3 }, d: { string: "a" } }, complete: true }
  - name: program-182
    script: |
      object.a = exp(round(2147483647i, 2i)) | 3;
      function f(b, a, q) {
          function f(p) {
              c = false;
              return b;
          }
      }
      c = 0;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-183
    data: { k: "" }
    script: |
      c = evaluateDataWithDefault('k', "a" | 0 | 'a' | 2);
      c = c;
      function f() {
          inArray([c.k, evaluateData('k'), 0i, evaluateData('k')], 1);
          if (evaluateData('k')) {
              self.b = (M_2_PI * (c + M_PI_4 + c.k)) * getDataOrNull('k') * (evaluateDataWithDefault('k', 1i, true) % '7') % 1000;
              b = self.b;
              b.k;
          } else if (c * -0.981293 / 1 >= 7i) {
              b = (c + c.k) % 1000;
              a = 2.5;
          } else if (true) {
              a = ifnull(_.a, 100i);
              self.a = 0.545056;
              a = ['x,y', 'ab'];
          }
          return true;
      }
      object.a = evaluateData('k');
      c = -0i;
      d = evaluateData('k');
      b = 100i;
      function g(r, a) {}
    expect: { variables: { b: { integer: 100 }, c: { integer: 0 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1102, 1308] }
  - name: program-184
    script: "a = [( false ) ] [ c = [ length ( a ) , 1234.5678 , 1i ] ; function f ( r ) { b = ; r , 'abc' , r ] ; c = b ;return r ; } inf = 'ab' ; "
    expect: { status: rejected }
  - name: program-185
    data: { j: "x,y" }
    script: "self.a\n=\u000c[ /***/'\\\\aäb'\u000d\n,\n\"abc\" ] ; _.b /***/=\n10 # c\n; # c\n"
    expect: { variables: { a: { strings: ["\\\\aäb", "abc"] } }, complete: true }
  - name: program-186
    script: |
      d = 2;
      c = 100i;
      if (c++) c = a == 0 != 100i; else {}
      d = [true];
      if (false) {
          for (_.round1 = 0i; _.round1 <= 3; _.round1++) {
              d = 2147483520;
              a = [0.5];
              c = [false, c, true, true];
          }
      } else if (false) {
          b = false;
          insert(d, 2, Vector3f{7, c, c, -1234.5678});
      }
    expect: { variables: { c: { boolean: true }, d: { booleans: [true] } }, complete: true, diagnostics: [3601] }
  - name: program-187
    script: |
      d = [ceil('f', b)];
      function f() {
          return [a, 3i, -7i];
      }
      _.a.k = true ? (!true) : (true != -0.0001 ? 2.9506 >= 2.6579485e-38 : true ? false : getDataOrNull()) ? evaluateDataWithDefault(d) : (false ? getDataOrNull() : (false ? true : true) ? !self.b : true);
      d = [2, -0.99999, 2];
    expect: { variables: { d: { floats: [2, -0.99999, 2] } }, complete: true, diagnostics: [1103, 1102, 1101, 3501] }
  - name: program-188
    script: |
      c = [];
      function f(a, r) {
          insert(r, a, false && r && true ? 2i : a, 2.5, a, 100i);
      }
      self.b = 2;
      _.c = 'a b';
      function g(a) {
          c++;
          return [a, a, a];
      }
      _.b = false;
      return;
      pushBack(c, c);
    expect: { variables: { b: { float: 2 }, c: { floats: [] } }, complete: true }
  - name: program-189
    script: "a a [ ( false ) , true , ( false ) ] ; a= [ removeat ( = , 3i ) , getDataOrNull () ] ; tan ( 0.701993 ) ; "
    expect: { status: rejected }
  - name: program-190
    script: |
      break;
      c = floor(-round(1234.5678, 2i), 0);
      c = 'a:b:c';
    expect: { variables: { c: { string: "a:b:c" } }, complete: true }
  - name: program-191
    script: |
      c = [0i | 'aaa' | 2 | 0, -7i, '_\"'];
      insert(c, 2, 2i);
      insert(c, (c), b);
      continue = get(c, 2i);
      a = -882.622;
    expect: { variables: { a: { float: -882.622 }, c: { strings: ["b", "0aaa2.000.00", "-7", "2", "_\\\""] }, continue: { string: "-7" } }, complete: true, diagnostics: [1102] }
  - name: program-192
    data: { "k.j": true }
    script: "b /* c */ =\u0009evaluatedatawithdefault # c\n( 'k.j' // c\n, /* c */ ( false\u0009)\u000d\n); c\u000c= // c\nevaluatedataornull ( 'k.j'\u0009) ; // c\nA=evaluateDataOrNull ( /* c */ 'k.j'\u000d\n) //\u000d+ # c\n2i; ;\u000cb\u000d\n=evaluateDataWithDefault  (  'k.j'\u000d\n, # c\nc )|b /***/|\u000cc //\u000d| /* c */ c\u000c++\u000c"
    expect: { variables: { A: { float: 3 }, b: { string: "1111.00" }, c: { boolean: true } }, complete: true }
  - name: program-193
    script: "_.b // c\n= /***/16777216i ;  c # c\n= 2147483647i\u000c;_.c\u0009=\u000d\n2 # c\n; b=\u0009[_.b /***/- /* c */ false\n, /* c */ 'Hello' /* c */ | /* c */ 'abc' # c\n, //\u000d'#a\u000db' // c\n| # c\n3i /***/,10 /* c */ | // c\n' 1' //\u000d] //\u000d;\u0009set /* c */ (  b, // c\n2\u000d\n, /* c */ b\u0009)  ;\u000d\n"
    expect: { variables: { b: { strings: ["16777216.00", "Helloabc", "[16777216.00,Helloabc,#a\u000db3,10.00 1]", "10.00 1"] }, c: { integer: 2147483647 } }, complete: true }
  - name: program-194
    data: { j: 3000000000, k: [], "1": "[ COSH ( 4294967296 , b =[ d ] ) , == b , b ] " }
    script: "d = a ; "
    expect: { variables: { d: { string: "a" } }, complete: true }
  - name: program-195
    script: |
      _.b = '1e400';
      _.b = 7.385964e8 * 1.7581917e12;
      a = !_.b;
      a = fmod(462.689, round(8388608.5, 2i)) * (evaluateDataWithDefault(Vector2f{0.1, 0.0001}) ? -a : float(Vector3f{-91.1671, 7, 99999999999999999999i}));
      d = Vector2f{46341i, 1e20};
      self.a = "%";
    expect: { variables: { a: { string: "%" }, d: { vector2f: [46341, 1.0e+20] } }, complete: true, diagnostics: [1310, 1101] }
  - name: program-196
    script: |
      d = (!16777216);
      b = d;
    expect: { variables: { b: { boolean: false }, d: { boolean: false } }, complete: true }
  - name: program-197
    script: |
      d = tanh((0 == 1) / M_PI_4 * evaluateDataWithDefault('b') % 1000);
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-198
    script: |
      parent.a = [xFromVector(-0), -1 | 3i, sin(M_2_PI)];
      setnull(c);
    expect: { complete: true, diagnostics: [3501] }
  - name: program-199
    script: "function  f # c\n(\u000cr,\u000ca\u000d\n, # c\na /***/) /* c */ {  break;return //\u000devaluateDataWithDefault /* c */ ( /* c */ a /* c */ ++\u000d\n) # c\n; //\u000d}\nfunction\u000d\ng /* c */ (\u0009p , # c\nb ) # c\n{return // c\nVector3f // c\n{\u0009floor /***/(\n[\u0009b ,\nb\nif /***/'b' # c\n], // c\n1\u0009), // c\nevaluateDataWithDefault\n(b),5.54776 //\u000d} //\u000d;_.b=\n[\u0009-2 return //\u000d>=0.1 # c\n, //\u000db]; # c\nreturn'a:b';  }\u000d\n"
    expect: { status: rejected }
  - name: program-200
    script: |
      _.a = [10 + -33.0841, 0.125 % 2, -5.72448 - shop:black - 4.70221 + M_SQRT1_2];
      size = M_LOG10E;
      _.c = 3;
      self.a = _.c;
      b = _.b;
    expect: { variables: { a: { float: 3 }, b: { string: "_.b" }, size: { float: 0.4342945 } }, complete: true, diagnostics: [1103] }
  - name: program-201
    script: "c //\u000d=\n2i  || /***/(7 /* c */ >=true <=M_2_PI\u000c< //\u000d3 ||\u000cfalse == 'x,y' /* c */ || //\u000d- 0 ==':a::'  )\u000d\n; /* c */ a // c\n= /***/! // c\n(0 // c\n+ // c\n2i -- // c\n1)\u000c;\u000cb= # c\ntrue # c\n"
    expect: { variables: { a: { boolean: false }, b: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-202
    script: "c = true;\nfunction f() {\n    a = [99999999999999999999i - c - M_LOG10E, 2];\n    a = c;\n    return sinh(-2i);\n}\nfunction g(q, a, a) {\n    if (a) {\n        d = 3;\n    } else if (!'_\u0009' == a) a = []; else {\n        c = (+(2.6035764e15 - a - 20.2921));\n        d = getDataOrNull();\n        setnull(c);\n    }\n    return ((a));\n}\nif (1) b = 16777217i;\nfunction h(r, 1, r) {\n    return 94.0479;\n}\nd = c;\nfunction F(b) {\n    get(b, b);\n    return b;\n}\n"
    expect: { variables: { b: { integer: 16777217 }, c: { boolean: true }, d: { boolean: true } }, complete: true, diagnostics: [1310] }
  - name: program-203
    profile: kernel
    script: |
      c = [-3, 0i, _.a.k];
      b = [evaluateData(), asin(-2.5), yFromVector({c, M_E, 100i})];
      c = 2;
      pushBack(b, 100i, 'a b', b, b);
      d = c;
    expect: { variables: { b: { floats: [0, .nan, 2.7182817, 100, 0, .nan, 2.7182817, 100, 0, .nan, 2.7182817, 100, 0, .nan, 2.7182817, 100] }, c: { float: 2 }, d: { float: 2 } }, complete: true, diagnostics: [1108, 1103, 1308, 1103, 1203, 1103] }
  - name: program-204
    data: { j: ["fnan+9"] }
    script: "c = [ ] ; removeAt ( c , 007 ) ; b = getDataWithDefault ) ('j' , 0 , [ 7 - 4294967296 | 100 , 266.395 , '1.' ] ) ; "
    expect: { status: rejected }
  - name: program-205
    script: "b ='Hello';"
    expect: { variables: { b: { string: "Hello" } }, complete: true }
  - name: program-206
    data: { j: null }
    script: "c\n= // c\n[\u000d\n2.9999999-\u000d\nM_LOG10E  +1E+2 // c\n] // c\n;set // c\n( // c\nc  , getData(\u000d\n'j'\n),\u000d\nfalse) /* c */ ;\u000d\nb /* c */ =getData /* c */ (\n'j' # c\n)\u000c;\u0009c\u0009= /* c */ GETDATAORNULL('j');b.j= //\u000dtrue  ? /***/b.k /***/: 'a:b'\u000c;"
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1102, 1308, 3501] }
  - name: program-207
    profile: kernel
    script: |
      a = [true ? 7i : 0.99736, (-38.4654), log10(3), indexOf('a:b', ['abc', false, true])];
      insert(a, -2, true);
      b = ('Hello');
      c = -1;
      insert(a, 1, [], 'b');
      c = [true, false, true, true];
      d = 2i;
    expect: { variables: { a: { floats: [7, -38.4654, 0.47712126, -1] }, b: { string: "Hello" }, c: { booleans: [true, false, true, true] }, d: { integer: 2 } }, complete: true, diagnostics: [1113, 1103] }
  - name: program-208
    data: { "": 0 }
    script: |
      d = getDataWithDefault('', [2i, 0, 3], -10 + (1.5) - -3 - string('a:b:c'));
      b = [-2i];
      c = (2.5 % 100) % (-0.1 | 16.5841) - 0.5 / 2.95135 % 0.5;
      a = 'a b';
      a = c;
      d.b = c.b;
      a.j = ["b", 'Hello'];
      b = ['ab'];
    expect: { status: aborted }
  - name: program-209
    script: "c =[2 /* c */ | //\u000d2i /* c */ |'x,y'\n|0i;c\u000c=  !\u000d\n!c"
    expect: { status: rejected }
  - name: program-210
    script: |
      d = [2.0628485e-23, '1e2'];
      c = false;
      function f() {
          return 3i;
      }
      function g(r, p) {
          for (_.round1 = 0; _.round1 < 3; _.round1++) {
              A = d | p;
          }
          return p + p;
      }
      popBack(d);
      a = c ? 100i : -3i;
      a = c;
      b = c;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { boolean: false }, d: { strings: ["0.00"] } }, complete: true }
  - name: program-211
    script: "setnull(_.c # c\n)\u0009"
    expect: { complete: true }
  - name: program-212
    script: "c= # c\n(\n+ (2147483647i*  0\u000d\n) /* c */ ) /***/;\u000cc\u0009= /* c */ + # c\n( //\u000d2i |\u0009getData # c\n(\u000d\n)\u000d\n)\u000d\n;a\n=\n[3\u0009, /***/0.1 ] /* c */ ;\u0009b //\u000d= /* c */ true //\u000d; "
    expect: { variables: { a: { floats: [3, 0.1] }, b: { boolean: true }, c: { string: "2null" } }, complete: true, diagnostics: [1308] }
  - name: program-213
    script: |
      if (("nan25+" == true == -2i)) {
          b = (2 | (-3 != '') | 1 | +0.00009999) | ('a' | getDataOrNull() | getDataOrNull() | 3i) | false;
          _.a = true;
      } else {}
      _.a = false;
      a = 0;
      function f() {
          function f(p, p) {
              object.a = '-2147483649';
          }
          b = -10.5028;
      }
      object.a = _.a;
    expect: { variables: { a: { float: 0 }, b: { string: "2.0011.000.00anullnull30" } }, complete: true, diagnostics: [1330, 1101] }
  - name: program-214
    script: "object.a # c\n{} //\u000d[\u000catan (c # c\n) /* c */ ] /* c */ ; // c\n_.c=  string () //\u000d;  self.b /***/=\u000d\n[ /***/] //\u000d; self.b = /***/true\u000c!= # c\nself.b //\u000d&& true  && //\u000dfalse  ||\u000d\nfalse ; "
    expect: { status: rejected }
  - name: program-215
    script: |
      function f(r, b) {}
      if (3) d = 2147483648i; else if (false) c = 0; else if (1) {}
      function g() {
          c = 'a';
          d = ':a::';
          return -0i;
      }
      c = 0;
      function h(p, p, b) {
          a = b;
      }
      a = true;
    expect: { variables: { a: { boolean: true }, c: { float: 0 }, d: { integer: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-216
    script: "b\u000d\n=\n(  getDataWithDefault  (2) //\u000d) /* c */ ; /***/if // c\n(\u000d\nfalse\n) { # c\nc /***/= // c\n2 /* c */ ;}\u000d\nelse if( 159.252 //\u000d!= # c\n3i\u000d\n!= -0 == /* c */ -\u000c100i /* c */ ) # c\nb\n= /***/[\u000c'ab' // c\n,\u000c'b' /* c */ ,'b' // c\n]\u000c;\u000celse /* c */ if\u0009( # c\nfalse /***/)\u000c{ c # c\n=\ntrue; a //\u000d=\n2.5\u000c;}c /***/=true  "
    expect: { variables: { b: { strings: ["ab", "b", "b"] }, c: { boolean: true } }, complete: true }
  - name: program-217
    script: |
      d = 3 | sqrt(exp(100i)) - getDataWithDefault(0) - (tanh(0));
      c = log10(M_SQRT1_2);
      c = -1i | ('a:b' | false) | 'a:b';
      a = 1;
    expect: { variables: { a: { float: 1 }, c: { string: "-1a:b0a:b" }, d: { float: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-218
    profile: kernel
    script: |
      object.a = ['a
      b', string('infinity'), string([100i])];
      M_PI = string(100i);
      function f() {
          self.self = (1.5) / a | (M_E * _.c * M_SQRT1_2 / '[]' | 3) + 4.57121;
          return [M_1_PI, 1.5, 0.1];
      }
      function g(p) {}
    expect: { variables: { M_PI: { string: "100" } }, complete: true }
  - name: program-219
    script: "c = 100i ; c = 2.711907e9 <= <= c > 0.00009999 ; _.a 100i "
    expect: { status: rejected }
  - name: program-220
    profile: kernel
    script: |
      d = [-1, 100i, 1.00001];
      self.a = (true) && evaluateDataWithDefault(0) == 1 && evaluateDataWithDefault(3i) && false;
      a = {7, 1.35929, -255.677};
      self.b = 7.6337866e-26;
      get(d, -7i);
      self.b = false;
      object.a = d;
    expect: { variables: { a: { vector3f: [7, 1.35929, -255.677] }, b: { boolean: false }, d: { floats: [-1, 100, 1.00001] } }, complete: true, diagnostics: [1113] }
  - name: program-221
    profile: kernel
    data: { k: "[-2, object.a]" }
    script: |
      d = evaluateData('k');
      size = getDataOrNull('k');
      set(size, d.k, 1);
      d = Vector3f{('+1'), size++, size};
      a = getDataOrNull('k');
    expect: { variables: { a: { string: "[-2, object.a]" }, d: { vector3f: [1, 0, 0] }, size: { string: "[-2, object.a]" } }, complete: true, diagnostics: [1103, 1402, 1103, 1203] }
  - name: program-222
    script: |
      self.a = ['$', 'nan' | 1234.5678 | 0, substring(':a::', 3, 0i), substring('1E2', 0, 100i)];
      function f(q) {
          function f(q, p, q) {
              a = [fabs(100), -1, (1.00001)];
              _.a = substring(getDataWithDefault(q++), -1, 100i);
              return intersection([], ifnull(self.a, p));
          }
          _.c = +evaluateDataWithDefault(q == q);
      }
      b = false;
    expect: { variables: { a: { strings: ["$", "nan1234.570.00", "", "1E2"] } }, complete: true, diagnostics: [1330] }
  - name: program-223
    script: |
      if (0 != 2) d = floor(floor(M_1_PI, M_PI_2 | -0.9867), 3i); else if (true) {
          c = 590.914;
          c = floor(1 * -43.5073, -0) == floor(c, 100i) | (false || false || true);
          if (stringToArray("2.5,1") == -100i) {
              b = ['ab' | 1234.5678, 'a b', 'x,y'];
              set(b, 0i, -1.12027);
          }
      } else if (false) {} else a = false;
    expect: { variables: { d: { float: 0.3 } }, complete: true, diagnostics: [1102] }
  - name: program-224
    script: "shop:black = [ c | connection.i - 1i | d , intersection ( [ 3 , 0 , 4294967296 ] , 7i ) ] ; connection.i = 1i ; a = a ; false "
    expect: { variables: { a: { string: "a" }, "shop:black": { strings: ["-1.00d", "[]"] } }, complete: true, diagnostics: [1103, 1402, 1406, 3501] }
  - name: program-225
    data: { k: true, "1": -0.25, "0": 1000000000000000.0 }
    script: |
      d = 3;
      function f(b, q, q) {
          setnull(d);
          return [q, M_1_PI, indexOf(q, Vector2f[{2i, M_SQRT2}, {4.19411, 0.5}, {-1234.5678, 91.8945}])];
      }
      a = true | 3 + d | false;
    expect: { variables: { a: { string: "16.000" }, d: { float: 3 } }, complete: true }
  - name: program-226
    script: |
      c = ['a b', +'1', _.c | true];
      d = evaluateData();
    expect: { variables: { c: { strings: ["a b", "1", "_.c1"] }, d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-227
    script: |
      d = evaluateDataWithDefault(-0);
      a = {0.5 | d, M_LN10 - 0.125 - d, d};
      for (_.round1 = 0; _.round1 < 0 && (false); _.round1 = _.round1 + 1) {
          b = ' ';
          c = ((3i % 1000 % 3.5) / +899.474);
          c = [evaluateDataOrNull(), false];
      }
      c = [d];
      c = 3;
    expect: { variables: { a: { vector3f: [0.5, 2.1775851, -0.0] }, c: { float: 3 }, d: { float: -0.0 } }, complete: true, diagnostics: [1203] }
  - name: program-228
    script: "b = [];\nb = [get(b, 2), b, 100];\nfor (_.round1 = 0; _.round1 < 3; _.round1++) d = (sqrt(fabs(2.5)));\nobject.a = 3;\nget(b, object.a);\nobject.a = [];\n_.b = '\u2028';\n"
    expect: { variables: { b: { floats: [0, 0, 100] }, d: { float: 1.5811388 } }, complete: true, diagnostics: [1404, 1103, 1404] }
  - name: program-229
    script: "function f ( ) i return == false ? false ? '2' : '(' : 'abc' ; } "
    expect: { status: rejected }
  - name: program-230
    script: |
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) {
          M_PI = 'Hello';
          b = 'a';
      }
      _.a = {100, True, 1i};
      function f(b) {
          _.c = 1.5;
          return b;
      }
      function g() {
          continue = 2;
          return 2;
      }
    expect: { variables: { M_PI: { string: "Hello" }, b: { string: "a" }, round1: { float: 3 } }, complete: true, diagnostics: [1203] }
  - name: program-231
    script: |
      function f(q, r, b) {
          c = evaluatedatawithdefault(-M_PI_4);
          sinh(b % 2 / (2.5 | M_SQRT2 - r - b) * evaluateDataWithDefault(r, d));
          return q;
      }
      function g(r, q, b) {
          if (q) {} else if (!true) {
              size = 'a:b';
              f(c, evaluateDataWithDefault(true | self.self | b), evaluateDataWithDefault(Vector2f{1.5, 1234.5678}));
              b = q;
          } else if (!!b) continue = evaluateDataWithDefault(a, q); else {}
          if (f('abc', Vector2f{0.1, 10}, c)) {
              f(!1, q++, evaluateDataWithDefault(q, q));
              b = d;
          } else if (b) {} else if (q) {} else {
              d = b;
              b = true;
              b = 1.5;
          }
      }
      a.b = Vector2f{0, 74.6532};
      c = M_SQRT2;
    expect: { variables: { c: { float: 1.4142135 } }, complete: true, diagnostics: [3501] }
  - name: program-232
    data: { j: [], "k.j": { j: "((a))", "k.j": 0, "": -5 }, k: [false, [{ "1": "true", "k.j": "getDataWithDefault(c)", "0": true }, { b: "'25nan(25nan'" }]] }
    script: "_.b # c\n=\u000cevaluateDataWithDefault # c\n(  'k' // c\n,\n1,\u000c0  )  ;getDataOrNull(2 /***/) ;\u0009object.a /***/=  false; // c\nobject.a\u000d\n= //\u000d'1.00'; "
    expect: { complete: true }
  - name: program-233
    data: { "": {  }, j: true, "k.j": -3000000000 }
    script: |
      d = getData('k.j', 100);
      b = d.k;
    expect: { variables: { b: { string: "d.k" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1108] }
  - name: program-234
    data: { j: -3000000000, "k.j": [false, "[d]"] }
    script: "d = [ ] ; set ( [ 'true' | d.j , d.b , '1,5'| d , pow ( '0x1p2' , 7 )] , 3i , '.5' ) ; function f ( ) { function f ( r , q , p ) { d = ? ( 'j' , p ) } return 0i ; } f ( 7 * 2.5 'j' , 2.5 , true ) "
    expect: { status: rejected }
  - name: program-235
    script: |
      if (!(true || d)) {}
      [];
    expect: { complete: true }
  - name: program-236
    profile: kernel
    script: "b  = # c\n1i; # c\na\u0009= /* c */ [ /***/(true /***/)\u000d\n,false ] /* c */ ;\n-b * size\n( // c\n'aaa'\u000c)  ;d /* c */ = /* c */ 1i\u0009"
    expect: { variables: { a: { booleans: [true, false] }, b: { integer: 1 }, d: { integer: 1 } }, complete: true }
  - name: program-237
    script: |
      function f(p, a) {
          b = true;
          return !p != a++;
      }
      b = 10;
      d = f(1i, f({b, b, -2}, true, d = true));
    expect: { variables: { b: { boolean: true }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1331, 1101] }
  - name: program-238
    script: |
      a = [];
      function f(r, b) {
          pushBack(a, 2.5 / zFromVector(r) * r % 1000);
          return isnull(get(a, r, a = -100i));
      }
      if (false) b = true; else {
          f(false, -3i);
          c = false;
      }
      function g(1, a, a) {
          return [a, b, a];
      }
      d = false;
      b = a;
      c = 'p)';
    expect: { variables: { a: { floats: [0] }, b: { floats: [0] }, c: { string: "p)" }, d: { boolean: false } }, complete: true, diagnostics: [1322, 1322, 1322, 1111, 1101] }
  - name: program-239
    data: { b: true, k: "ifnull(--100, d)" }
    script: "c = { 7i , 46341i true } 99999999999999999999i c.b = ; "
    expect: { status: rejected }
  - name: program-240
    profile: kernel
    script: "_.b //\u000d= // c\n[\u00090.125 /* c */ + -1\u000d\n,\u000d\n100i, //\u000devaluateData  ( )\u000d\n]\u0009;\u0009- 1\u0009|_.b| /* c */ 3\u000c|\ntrue\u000d\n;\nfor(\u000d\nround1\u000d\n=\u000d\n0 /* c */ ; round1 <=\n2;\u000cround1 ++\u0009) !get //\u000d( //\u000d_.b  , /***/round1 )\u000d\n;\ninsert( _.b //\u000d, /* c */ - //\u000d7i, // c\n[ 100i /* c */ ,\u000d\n'naninfinfinf'\u000d\n,2 // c\n]\u000c,[ - # c\n'(inf\u0009.1',\u0009- /* c */ 1i\u000d\n-7 /* c */ |  7i | /***/3.111639e-9 // c\n]\u0009)\u0009; insert(_.b ,\u0009getData( ) /***/, 0 /***/, # c\n3i\u0009,\u000c'' , []);\u000d\nset # c\n(  _.b\n, // c\n'0x25' /* c */ ,-\u0009M_LN2 # c\n);"
    expect: { variables: { round1: { float: 3 } }, complete: true, diagnostics: [1308, 1103, 1113, 1308, 1102, 1103, 1102] }
  - name: program-241
    data: { "": -3000000000 }
    script: "d = [cosh(0.125), 2i, 3, '\u0009€' | true | 1i];\nremoveAt(d, getData(''));\n"
    expect: { variables: { d: { strings: ["2", "3.00", "\u0009€11"] } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-242
    script: |
      for (_.round1 = 0i; _.round1 < 2; _.round1++) {
          for (_.round2 = 0; _.round2 < 2; _.round2++) {}
          self.a = {-0.553248, 2, false == 1};
      }
      for (_.round3 = 0i; _.round3 < 0; _.round3++) {
          function f(a, p) {
              b = (p++ | -9.3121) / (p | a + 2 | a) / (3i / (a % 3.5 % 2 * 0i)) * ((p + 2 | a) * p / a);
              return b;
          }
          for (round4 = 0; round4 <= 3; round4 = round4 + 1) a = Vector3f{round4, f(868.806, 1), M_SQRT1_2 + 2i + 0i};
          _.a = M_LN10;
      }
      function g(q, b) {
          object.a = q;
          return b;
      }
      -3i;
    expect: { variables: { a: { vector3f: [-0.553248, 2, 0] } }, complete: true }
  - name: program-243
    script: |
      function f(q, p) {
          return inarray(p <= p <= p, [{b, 1.17549435e-38, p}, {2147483520, 10, 3}, {q, 2.5, 1i}]);
      }
    expect: { complete: true }
  - name: program-244
    script: "b = ( ; ( [ 3 , - ] ) ) ) evaluateDataOrNull b = false "
    expect: { status: rejected }
  - name: program-245
    script: |
      a = '';
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) d = 778.421 + 0i > M_LOG10E >= _.round1 >= 3 ? true : 0e0 + 0.375774 >= 7.861517e35 ? (3.4028235e38 + 0.1) % (M_LN10 / 7) : a;
      d = false;
      d = -7i;
      d = false;
      a = 100i;
      a = [100i, 2.5, 1i];
    expect: { variables: { a: { floats: [100, 2.5, 1] }, d: { boolean: false } }, complete: true }
  - name: program-246
    script: |
      b = [];
      get(b, 3);
      b = ifnull(!0, +1i / fmod(2, 0.1));
      b++;
      if (b++) {
          _.a = (b % (b + b)) * ((b | d + b) + evaluateDataWithDefault(0i));
      } else if (false) {
          a = evaluateDataWithDefault(true);
      } else if (false) {}
      a = -0i;
      parameter.a = b;
      _.a = 7i;
    expect: { variables: { a: { integer: 0 }, b: { boolean: true } }, complete: true, diagnostics: [1404, 1103, 3501] }
  - name: program-247
    script: |
      b = log(1234.5678) | 1i;
    expect: { variables: { b: { string: "7.121" } }, complete: true }
  - name: program-248
    data: { "1": 1000000000000000.0, j: -5, b: {  } }
    script: |
      self.a = getDataOrNull('b');
      for (_.round1 = 0i; _.round1 <= 0; _.round1 = _.round1 + 1) {
          a = self.a++;
          for (round2 = 0i; round2 <= 0 && (!false); round2++) {
              b = _.round1.k;
              object.a = !('+1' | 3);
          }
      }
    expect: { variables: { a: { float: 0 }, b: { string: "_.round1.k" }, round2: { integer: 1 } }, complete: true, diagnostics: [1103, 1108] }
  - name: program-249
    script: "a= [ true ? 1 : b ] ; if ( in ( a | true , a ) ) get ( a , 2i ) ; else if ( in ( [c ,true ] , c ) ) {} else { setnull ( d ) } = '0x1p2' ;"
    expect: { status: rejected }
