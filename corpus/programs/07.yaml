section: corpus
source: generated
cases:
  - name: program-1750
    script: |
      b = [0 - 7.66431, 'x,y', 0 | false, '0.00001'];
      d = (b | (0.125 < b > 'infinity' < b) | getDataWithDefault(false) | ':a::');
      d = 2;
      b = 7;
      c = 1;
      a = 3;
      d = 'Hello';
      a = 'p';
    expect: { variables: { a: { string: "p" }, b: { float: 7 }, c: { float: 1 }, d: { string: "Hello" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1751
    data: { "": {  } }
    script: |
      c = [3, -0, 3];
      d = [true, getdatawithdefault('', 8388608.5)];
      d++;
      a = getData('');
    expect: { variables: { a: { type: object, text: "{}" }, c: { floats: [3, -0.0, 3] }, d: { booleans: [true, false] } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-1752
    data: { k: "ab", "k.j": "a:b:c", b: 1e+50 }
    script: |
      b = LIKE('aaa', 'a', b = [2i, 100i, true]);
      object.a = _.c * (7 * 0.125 % 5i / 1234.5678) + (+1234.5678 | 0.183494 + 0.125 * _.b);
      a = evaluateDataWithDefault('k.j', 2i, (object.a.k || b || false || b));
      _.c = 7i;
      self.a = evaluateDataWithDefault('k', popBack(_.c));
      c = 0;
      set(_.c, c, self.a.j);
    expect: { variables: { a: { string: "ab" }, b: { boolean: false }, c: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103, 1103, 1101, 1101, 1402] }
  - name: program-1753
    data: { j: "ifnull(b, atan2(2147483520, 0i))" }
    script: |
      c = stringToArray('{0.00001,,0,1}');
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          a = A;
          b = a;
          [-M_PI, M_LN2, 2, 4.28922];
      }
      a = [007, 4.64442];
      b = d;
      c.k = .5;
    expect: { variables: { a: { floats: [7, 4.64442] }, b: { string: "d" }, c: { type: "null" } }, complete: true, diagnostics: [1301, 3501] }
  - name: program-1754
    script: "c = [ 0 * 3i * 88.8 * - 0.00009999 , 100i + 1e20 | 2.5 , zFromVector( { 10 , 1.6289134e22 , M_PI } ) ] */ b = false ; removeat ( c , 7i) ; "
    expect: { status: rejected }
  - name: program-1755
    data: { j: true, b: [-0.25], "": ["true", "1"] }
    script: |
      set(-2, 1i, 0i);
      c = 1i;
      c = 0;
      float(-1E+2);
      if (948.901 + 007 - 0.1 == c == c.k) d = c.b; else {
          c = evaluateDataWithDefault('b', 0, -M_PI_4);
      }
    expect: { variables: { c: { float: 0 }, d: { string: "c.b" } }, complete: true, diagnostics: [1108, 1101, 1108] }
  - name: program-1756
    profile: kernel
    script: "e\u0009= IFNULL /***/( # c\nconnection.i\u000c, 'aaa' # c\n) //\u000d; # c\nself\u000d\n= # c\nb ; //\u000dd\u000d\n=! /***/(  in ( # c\n- /* c */ 2\n,\n1234.5678\n,  M_LOG10E /* c */ , [ //\u000d100\u000d\n,100i ]\n) ?\u000d\n( # c\n'a b' # c\n)\u000c:'b'|c\u0009) ; //\u000dc # c\n= /* c */ [\u000cself\u0009,self\u000d\n]  ; /***/c # c\n= 100i; /* c */ b= 'a b'; /* c */ parameter.a =self /***/;"
    expect: { variables: { b: { string: "a b" }, c: { integer: 100 }, d: { boolean: true }, e: { string: "aaa" }, self: { string: "b" } }, complete: true, diagnostics: [1101, 1103, 1103, 3501] }
  - name: program-1757
    script: |
      nan = {0.1, -100};
      c = 3;
    expect: { variables: { c: { float: 3 }, nan: { vector2f: [0.1, -100] } }, complete: true }
  - name: program-1758
    script: |
      b = [{0.881648, M_LOG2E, a}, {46341i, 9.15775, 0e0}];
      c = 3i;
      c++;
      c = d;
      c++;
      d = b;
      b = [0.0249 - d, -0i, -0.005];
    expect: { variables: { b: { floats: [0.0249, 0, -0.005] }, c: { string: "d" }, d: { type: array, element: vector3f, text: "[{0.88,1.44,0.00},{46341.00,9.16,0.00}]" } }, complete: true, diagnostics: [1203, 1102, 1103, 1103] }
  - name: program-1759
    data: { "k.j": "ab", b: null }
    script: "a = [ { 0.5 , 2i , '++nanf25' } ] b = { getData ( 'k.j' ) , log10 ( 586.002 ) , pow ( 88.8 , 1.1340472e11) } ; "
    expect: { status: rejected }
  - name: program-1760
    data: { j: {  } }
    script: |
      a = -2;
      c = getDataWithDefault('j', getDataWithDefault('j', b));
      c = getDataWithDefault('j', EVALUATEDATAWITHDEFAULT(getData('j'), c) && c && c == c != c == c && (c || true));
      a.k = 'ab';
      c = true;
      c = a.b;
    expect: { variables: { a: { float: -2 }, c: { string: "a.b" } }, complete: true, diagnostics: [3501, 1108, 1101] }
  - name: program-1761
    data: { j: -0.25, k: 0 }
    script: |
      if (object.a++) {
          object.a = 0;
      } else {
          _.c = (false && true) | 'a b';
      }
      self = 2;
      self.b = true ? 100 : 0.1;
      if (self.b) {} else if (false) {}
      self.j = false;
    expect: { status: aborted }
  - name: program-1762
    script: "a /* c */ = [\u000d\nfloat /***/( [\n-3 /***/, /***/100i //\u000d] /* c */ ) ,\u000d\n100 // c\n,fabs\n( 0 /* c */ )\n, true //\u000d&&\u000ctrue // c\n&&true //\u000d&& // c\ntrue\u000c]; b\u000d\n=  true //\u000d;d\n= //\u000d[ /* c */ ] /* c */ ; yFromVector( /* c */ { //\u000d0.5\u0009*1.5\u0009,pow\n( //\u000d0  ,\u0009M_SQRT2 )\n}\u0009)\n; // c\na\u0009= /* c */ (\u000d\nM_PI\n* 2.13764\n)* //\u000d2.5\u0009/ /***/7i >\npow\n( ( //\u000d1\u000c) # c\n,\u000d\nyFromVector(\u0009{19.8687\u0009, 0.5  , # c\n0.472015\u000c} /* c */ ) )\u000c> # c\nfabs //\u000d( # c\n(\u000c0.125)) # c\n<7"
    expect: { variables: { a: { boolean: true }, b: { boolean: true }, d: { floats: [] } }, complete: true }
  - name: program-1763
    script: |
      for (round1 = 0; round1 <= 0 && (false); round1 = round1 + 1) {
          if (true) {
              b = round1;
              d = in((2i), 2.5 > 1i ? getdata() : STRING(1, false), "abc", true);
          } else if (10) {
              c = string('' == false == round1 != false | true, 100i);
              d = (-741.147);
              b = round1;
          } else if (true) {} else a = false;
      }
      function f(b, r) {
          return true;
      }
      function g(q, q) {
          return -2;
      }
      function h() {
          c = ':a::';
          return 'a:b:c';
      }
      function F(r) {}
      c = 880.278;
      d = c;
    expect: { variables: { c: { float: 880.278 }, d: { float: 880.278 }, round1: { float: 0 } }, complete: true }
  - name: program-1764
    profile: kernel
    data: { "": {  } }
    script: "size = [ false , getDataWithDefault ( '' , c ) ] ; insert ( size, 3i , true ) ; a:b = [ false ,true , d ] ; "
    expect: { variables: { "a:b": { booleans: [false, true, false] }, size: { booleans: [false, false] } }, complete: true, diagnostics: [1101, 1404, 1101] }
  - name: program-1765
    script: "self.a = true;\nobject.a = self.a | 'p\u0009 +inf' | 7 | 3;\n"
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1766
    profile: kernel
    script: |
      self.b = [ISNULL(self.a), evaluateDataWithDefault(M_1_PI), 0i];
      function f(a) {
          M_PI = [{.5, 0.0001}];
          return a;
      }
      f(_.c);
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          _.b = self.b;
      }
      function g() {
          insert(self.b, Vector3f{1234.5678, -16777217, self.a}, self.b);
          return 3;
      }
    expect: { variables: { M_PI: { type: array, element: vector2f, text: "[{0.50,0.00}]" }, b: { integers: [1, 0, 0] } }, complete: true }
  - name: program-1767
    profile: kernel
    script: "_.b\u000d\n=-\u00090i /* c */ ;for\u000c(\nround1\n= 0\n;round1<\n2 ; // c\nround1 /***/++\u0009)\u0009{continue // c\n;c\u000d\n= # c\n_.b ; # c\nsetnull(\nb // c\n)\u0009} // c\nd =\nfalse;\u000d\npopBack ( /***/7i /***/);\u000c"
    expect: { variables: { c: { integer: 0 }, d: { boolean: false }, round1: { float: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-1768
    script: "b\u000d\n=\u000c-\u000d\n7i  ;if\u000d\n(\u000c( 3 # c\n== 3i!= /***/object.a // c\n==\n'+1')\n==100i  == // c\natan ( /* c */ b\n)\n) // c\nif\u000c(false // c\n) //\u000d{\nd = /***/'infp.+' # c\n;\u0009} else if ( //\u000dfalse // c\n) /* c */ { b= # c\n(\u000cself.self)\u000d\n!= //\u000d'9e)' //\u000d;self.b # c\n= /***/( b  ) /* c */ ; # c\nobject.a=self.b &&\u000d\nself.b //\u000d;}\u000d\n"
    expect: { variables: { b: { integer: -7 } }, complete: true, diagnostics: [1101] }
  - name: program-1769
    data: { j: "{16777217 % 1000 / d, evaluateDataWithDefault(false), c}", "1": 100 }
    script: "a } evaluateData ( 'j' ) "
    expect: { status: rejected }
  - name: program-1770
    script: |
      parameter.a = -0;
      for (_.round1 = 0; _.round1 <= 1; _.round1++) b = !"[]" | -1;
    expect: { variables: { b: { string: "1-1.00" } }, complete: true, diagnostics: [3501, 1101, 1101] }
  - name: program-1771
    profile: kernel
    data: { b: { "": { j: "get(d, b.j)", k: true, b: true }, "1": { b: "d", j: "+d" } }, k: 1 }
    script: |
      inf = [c * 579.918 / 2.9999999, getDataWithDefault('b', [007, c]), (1)];
      inf.k = inf;
      d = _.a;
      function f() {
          return ['abc' | "a" | 0, (inf.b)];
      }
      for (round1 = 0; round1 <= 0; round1++) PUSHBACK(inf, c);
      function g(q, q) {
          return parent.a - q;
      }
      _.c = 3;
    expect: { variables: { d: { string: "_.a" }, inf: { floats: [0, 0, 1] }, round1: { float: 1 } }, complete: true, diagnostics: [1103, 1103, 1103, 3501, 1103] }
  - name: program-1772
    data: { "": {  } }
    script: |
      d = getdata(3);
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1773
    profile: kernel
    script: |
      a = 100i;
      for (_.round1 = 0; _.round1 < 1; _.round1++) d = getDataWithDefault(evaluatedatawithdefault(_.round1));
      evaluatedatawithdefault(false ? false : false);
      for (round2 = 0i; round2 < 2; round2 = round2 + 1) {
          d = [getDataWithDefault(false)];
          c = c;
      }
      if (sinh(6.499069e31) < 2) {}
      c = [indexOf(0, [9.802332e-31]), 3.4028236e38, -7.31185, 0.5];
      c = self;
      a = 0e0;
    expect: { variables: { a: { float: 0 }, c: { string: "self" }, d: { floats: [0] }, round2: { float: 2 } }, complete: true, diagnostics: [1309] }
  - name: program-1774
    script: "b = [ getDataWithDefault ( 'ab' ) , evaluateDataOrNull ':a::' ) , 'Hello' | 3i ] ; _.a = false ; function f ( p # { return p } "
    expect: { status: rejected }
  - name: program-1775
    data: { b: 100, "": { j: false, k: "[('45')]" } }
    script: "a /* c */ =[  62.2398\u000c* b\u000d\n,  '+1'] ;if( false\u000c||a /* c */ !=3i\n== /***/2\u000d\n== a.b|| a /***/++\u0009) {\u000cif # c\n(( # c\n'0x38nan(25'>\u00092 /* c */ <=\u0009'\u0009' # c\n> //\u000d0.662392 ) ){\u000ccontinue;\u0009e=popBack\n(  a // c\n); /***/; } // c\nelse // c\nif //\u000d( /***/a /***/== /***/removeAt(a /* c */ ,[\u0009false  ,\u0009false /***/]\u000c)\n) { /***/removeAt\u000d\n( # c\na , # c\n0i\u000c) //\u000d; //\u000dtan\u000c( (6.7998\u000c)\u000d\n); # c\na.j=[a.b,-  2.5 // c\n, /***/'0x10'\u000d\n, //\u000dM_LOG10E /* c */ ] ;\u0009} /***/else  if ( /***/false )\u000cc=Vector2f\u0009{\u000c1234.5678 //\u000d, /* c */ - // c\n7 /* c */ }; /***/else /***/{\u0009A # c\n=\u000c3\u000d\n;a /* c */ = /* c */ 1i // c\n; a =\u0009a.b /* c */ ; } /***/d\u0009=\na} c\u0009= {  b // c\n,\u0009false\n, '1f-.' /* c */ };\nfunction //\u000df ( //\u000d) /***/{} # c\n"
    expect: { variables: { a: { strings: ["0.00", "+1"] }, c: { vector3f: [0, 0, 1] } }, complete: true, diagnostics: [1103, 1108, 1101, 1103, 1203, 1203] }
  - name: program-1776
    data: { "": "Vector3f{a, 1e-45 + b - 0.005 + 0.622122, sin(d)}", b: 0, j: false }
    script: "b /***/=\n((\n4294967296 //\u000d-\u0009-\u00093\u000c) # c\n* # c\n0i //\u000d%5i\u000c/+\u000c3i\u000d\n) // c\n* /* c */ '1a' ; b //\u000d= b\u000d\n; /* c */ function /* c */ f (\n){ // c\nreturn /***/false // c\n; //\u000d}\u000d\nfunction g //\u000d( // c\n) /* c */ { /* c */ return // c\n2i\u0009;} //\u000d"
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1777
    data: { "0": ["getdataornull() - c + d - ''"] }
    script: "a = //\u000d1i # c\n;  _.a.k\u0009=\"TRUE\" //\u000d;a.j= a.j /***/;\n"
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [3501, 1108, 3501] }
  - name: program-1778
    script: |
      b = M_1_PI;
      d = getDataWithDefault(yFromVector('[]'));
      continue;
      b = [(0.01358), (46341i)];
      function f() {
          c = 7i;
          a = ((c * 16777216i / 0.1 / -2));
      }
      d = getDataWithDefault(getDataWithDefault(b));
    expect: { variables: { b: { floats: [0.01358, 46341] }, d: { floats: [0.01358, 46341] } }, complete: true }
  - name: program-1779
    script: "function f ( ) { return ( 84.0669 | 0i - 3 ) * '2147483647' ; else if (b) } "
    expect: { status: rejected }
  - name: program-1780
    data: { "k.j": { k: 1e+50, j: "a b" }, b: "b = " }
    script: |
      _.a = self;
      for (_.round1 = 0; _.round1 <= 3; _.round1++) {
          _.a++;
      }
      _.b = a;
      _.a;
    expect: { complete: true, diagnostics: [1103, 1103, 1103, 1103] }
  - name: program-1781
    script: "c # c\n=false\u0009; /***/a /***/=\n-0i # c\n;\u000c"
    expect: { variables: { a: { integer: 0 }, c: { boolean: false } }, complete: true }
  - name: program-1782
    data: { k: [], b: {  } }
    script: |
      d = like('a:b', '%') + 4294967040 != true != 3i == -3i;
      if (false) a = d.b ? evaluateData('k') : evaluateData('b') | d ? 'null' : (0.80084 | 46341i); else {
          setnull(a);
          b = 3;
      }
      c = evaluateDataWithDefault('b', d.j | 1, b = [3.4028235e38, ' f', M_PI_2, 0.5]);
      d = evaluateData('k', 3);
      b = [false, true && false];
    expect: { variables: { b: { booleans: [false, false] }, c: { type: object, text: "{}" }, d: { type: "null" } }, complete: true, diagnostics: [1322, 1322, 1322, 1308] }
  - name: program-1783
    script: |
      _.b = 'p-38138';
    expect: { complete: true }
  - name: program-1784
    data: { k: "(b) == d", j: 1e+19 }
    script: "b = [ 'a b' , 2 + 'aaa' 3i | 0i ] ; function f ( ) { function f ( b ) { c = get ( b , 3i ) ; [ getData ( 'j', 2147483647i ) , false , getDataWithDefault ( 'k', b ) ] } return + 2 ; } c = 0 ; "
    expect: { status: rejected }
  - name: program-1785
    script: |
      b = 2i;
      d = 2;
      b = a;
      a = ifnull(a, b);
    expect: { variables: { a: { string: "a" }, b: { string: "a" }, d: { float: 2 } }, complete: true, diagnostics: [1102] }
  - name: program-1786
    script: "_.a =\u000c[\u000d\ncosh\u0009( // c\n100\u0009) //\u000d,  7i,  - /***/2.5%true, sin(100i //\u000d)]; /***/_.b= // c\nevaluateData ( )\u000c"
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1787
    script: |
      c = 0i;
      d = 1.5 / (evaluateDataOrNull() + evaluatedataornull());
    expect: { variables: { c: { integer: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1111] }
  - name: program-1788
    script: "c= # c\n[-\n2  , (  2 /* c */ )]\u000c;d # c\n=\u000d\n100i  ;\u000c"
    expect: { variables: { c: { floats: [-2, 2] }, d: { integer: 100 } }, complete: true }
  - name: program-1789
    script: "self.b= - 7i;\u0009_.a  =\u0009[ // c\nGETDATA\u000d\n(\u000d\n)\n, 0i ] /* c */ ;a\u000c= // c\n[ //\u000d] // c\n; # c\n/=\u0009{ /* c */ 10 /***/for, 107.383\n};\u0009"
    expect: { status: rejected }
  - name: program-1790
    script: |
      _.b = [1.0001, 2147483648i, false ? true : false];
      if (zFromVector(1i)) {
          a = (2.9999999);
      } else {}
    expect: { complete: true, diagnostics: [1310] }
  - name: program-1791
    script: |
      d = 2;
      if (false) if (!d) a = '.e'; else {
          c = false;
          b = d;
      }
      c = false;
      c = [c, true, c];
      pushBack(c, true, d, c, 'a:b');
      c = 3i;
      c = 1;
    expect: { variables: { c: { float: 1 }, d: { float: 2 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1792
    script: |
      object.a = 1i;
      1;
      setnull(a);
      if (!!false) {
          d = [like('Hello', "b%:"), '1e' | 1];
      }
      a = object.a;
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-1793
    script: "d = [7i, 0, stringToArray('Vector3f{}')];\nif (getDataWithDefault(true, 7i) && true && !false) {\n    c = d;\n    function f(q) {\n        parameter.a = q;\n        c = [q, removeAt(q, q, 1e10), size(q)];\n        return 3.4028236e38;\n    }\n} else {\n    for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) insert(d, _.round1, !getDataWithDefault(c), 4.66255 | f(false), getDataWithDefault(_.round1) / 16777216i, f([3]));\n    c = 0i;\n    function g(r, q, r) {\n        return 'äa\nb';\n    }\n}\nfunction h(r, r, p) {\n    return r;\n}\nfunction F(a) {\n    c = false;\n    a = a;\n    return c;\n}\nfunction f() {\n    g([d, -1i, 0i, \"\u2028\"], 7i, 'x,y');\n    insert(d, 2, true, false);\n    return '\\'';\n}\ninsert(d, 3i, 3);\n"
    expect: { variables: { c: { floats: [7, 0, 0] }, d: { floats: [7, 0, 0] } }, complete: true, diagnostics: [1309, 1330, 1301, 1103] }
  - name: program-1794
    data: { j: 16777217, k: false }
    script: "_.b = evaluateDataOrNull ( 'j' ) ; self.a ( = false ; "
    expect: { status: rejected }
  - name: program-1795
    script: |
      a = '0.00';
      _.b = c;
      c = isnull(b);
      self.a = 1;
      a.b = 1.5;
    expect: { variables: { a: { float: 1 }, c: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1796
    script: |
      self.a = evaluateDataWithDefault(d);
      b = -1.00001;
      c = '';
      self.a = c;
      _.b = b++;
      _.b = -100i;
      a = (self.a);
    expect: { variables: { a: { string: "" }, b: { float: -1.001358e-5 }, c: { string: "" } }, complete: true }
  - name: program-1797
    script: "a\u000c= # c\n[true] // c\n; // c\nfor\u0009( # c\nround1 /***/=  0\u0009;\u000d\nround1 /***/<= // c\n3  ; // c\nround1++  )  insert (a,  round1, // c\n[  {\n0.5\u000d\n,\u000c-\u00093 // c\n}, /***/{ # c\nM_2_PI , /***/7 }, /***/{ /***/1 //\u000d,\u000c100}]\n) /***/;c /***/={1234.5678 # c\n, /***/sin  (  1i # c\n) /***/, /* c */ 10  } ;  b=c\u000c; /* c */ b  = // c\n2 # c\n; /***/c # c\n= # c\n''\u000d\n"
    expect: { variables: { a: { booleans: [true] }, b: { float: 2 }, c: { string: "" }, round1: { float: 4 } }, complete: true, diagnostics: [1101, 1404, 1404, 1404] }
  - name: program-1798
    script: |
      a = 3i;
      c = evaluateData();
      a = false;
      b = ':a::' != 0.1;
      d = evaluateData();
    expect: { variables: { a: { boolean: false }, b: { boolean: true }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-1799
    data: { b: true, "1": [], k: 3000000000 }
    script: "b = b 2.59813 ; if ( */ b.k ) - = EVALUATEDATA ('1' ) ; "
    expect: { status: rejected }
  - name: program-1800
    data: { "1": "aaa" }
    script: |
      a = getDataOrNull('1');
      a = isnull(b);
      c = (100i);
      a.b = evaluateData('1');
      c.b = -1.173067e-6;
    expect: { variables: { a: { boolean: true }, c: { integer: 100 } }, complete: true, diagnostics: [1101, 3501, 3501] }
  - name: program-1801
    data: { j: 100 }
    script: "_.a= //\u000d(M_2_SQRTPI // c\n/ //\u000dtrue //\u000d/ // c\n7i )\u000d\n| 0.125 // c\n+ /***/'\u0009-' //\u000d"
    expect: { complete: true, diagnostics: [1103, 1103] }
  - name: program-1802
    script: |
      _.c = [sqrt(0.125), pow(2i, 10)];
    expect: { complete: true }
  - name: program-1803
    script: |
      self.a = getData();
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1804
    script: "c = [ } (Vector3f { - 8.3996313e-38 , - 4294967296 , 1.3882005e4 = } ) , + self.a , - 10 ] ; function f function ( a , a , q ) { _ = [ a * 0 , ( a ) ] ; return q ; } "
    expect: { status: rejected }
  - name: program-1805
    script: |
      c = true;
      d = (-M_PI);
      c = 'a:b';
      0i;
    expect: { variables: { c: { string: "a:b" }, d: { float: -3.1415927 } }, complete: true, diagnostics: [1101] }
  - name: program-1806
    script: |
      string(true || false);
      e = false;
      self.a = 2;
      _.a.k = false;
      d = M_LOG2E;
      setnull(a);
      _.c = 7.9311;
    expect: { variables: { d: { float: 1.442695 }, e: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1807
    script: |
      b = 7i;
      a = 0i;
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) {
          ;
      }
      function f() {
          c = true;
          return log(b) == string(0i) == a++;
      }
      for (_.round2 = 0; _.round2 < 1; _.round2++) {}
      function g(b, a, r) {
          return (!true);
      }
      d = [b, 0.5];
    expect: { variables: { a: { integer: 0 }, b: { integer: 7 }, d: { floats: [7, 0.5] } }, complete: true }
  - name: program-1808
    script: |
      d = [getDataOrNull()];
      b = inArray([7, 3i], d) | d;
      popBack(d);
    expect: { variables: { b: { string: "0[0.00]" }, d: { floats: [] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1809
    script: "break = 'a' ; d = true ; sin b = ; d "
    expect: { status: rejected }
  - name: program-1810
    script: |
      d = -1;
    expect: { variables: { d: { float: -1 } }, complete: true }
  - name: program-1811
    script: |
      c = [1i, -100i, 0.005];
      function f(p, q, q) {
          return evaluateDataOrNull();
      }
      function g(a, b) {
          c = -0.5;
      }
      function h(r, q, r) {
          return [g(r, r)];
      }
      c = 0.125;
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          d = 0.015;
          c = atan(c * 'a:b' * 2.5 / c) * M_PI_2;
          b = 1234.5678;
      }
      g('_', 1e-45);
    expect: { variables: { b: { float: 1234.5677 }, c: { float: -0.5 }, d: { float: 0.015 } }, complete: true, diagnostics: [1103, 1331] }
  - name: program-1812
    script: "c /***/='Hello';\u000d\nc /* c */ =( //\u000dc // c\n== // c\n- 7 |false  +\u000d\n2)\u000d\n==\nfmod(\u0009(\n-\u000c0.125),1.5 // c\n)"
    expect: { variables: { c: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-1813
    script: |
      ceil(M_LN2, 773.219 / 100 | (M_SQRT1_2 | 100i + 0.125 + 0.125));
      function f(b) {}
      a = -(true | 'aaa' | false | true) | -7 | 2;
      b = false;
      if ((1234.5678 > 32.7667 <= 3.48742)) {
          b = 0;
      } else if (!b) {} else if (b) {
          f(3);
          ;
          function g(a) {
              return 0i;
          }
      }
      function h(p, q) {
          c = 3;
          c = 2;
          return 'aaa';
      }
      function F(q) {
          g(q);
          b = "a:b:c";
          return 1i;
      }
    expect: { variables: { a: { string: "-1.00-7.002.00" }, b: { float: 0 } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-1814
    script: "_.a = getdata {} ( ) ; "
    expect: { status: rejected }
  - name: program-1815
    script: "d=substring('x,y' , 2 // c\n, //\u000d- # c\n2i\u000d\n) # c\n; "
    expect: { variables: { d: { string: "" } }, complete: true }
  - name: program-1816
    script: "a = false;\ncos(floor(1.5 % 3.5 / 0.125, a++));\nfor (_.round1 = 0; _.round1 <= 3; _.round1++) {\n    SUBSTRING('-0', _.round1, _.round1);\n    a = substring('E\u0009p', 7i, _.round1);\n    b = true;\n}\nb = 1.5;\n"
    expect: { variables: { a: { string: "" }, b: { float: 1.5 } }, complete: true }
  - name: program-1817
    script: |
      True = atan(evaluateDataOrNull());
      for (_.round1 = 0i; _.round1 < 3 && ('16777217' != 7i); _.round1++) {
          if (ifnull(d, _.round1) | (true | 1)) b = _.a;
      }
      d = parameter.a;
      b = true;
      object.a = d;
      size = false;
      b = -10;
    expect: { variables: { "True": { float: 0 }, b: { float: -10 }, d: { string: "parameter.a" }, size: { boolean: false } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-1818
    script: |
      _.a = 1i;
      for (round1 = 0; round1 < 1 && (_.a++); round1 = round1 + 1) {
          setnull(b);
          _.c = 17.1522;
          a = '2';
      }
      return _.a;
      a = [_.a];
      insert(a, 0, a);
      _.c = 1;
    expect: { variables: { a: { string: "2" }, round1: { float: 1 } }, complete: true }
  - name: program-1819
    script: "if ( ( true ) { a = 3i } else { other.a = [ 0i , 0 ] ; b = '-0' } "
    expect: { status: rejected }
  - name: program-1820
    script: |
      a = 'a b';
      _.b = (1.6361855e18);
      c = false;
      _.a = 8.11624;
    expect: { variables: { a: { string: "a b" }, c: { boolean: false } }, complete: true }
  - name: program-1821
    data: { "k.j": -3000000000 }
    script: |
      if (c) {
          a = '';
          d = a.k;
      } else if (false) true;
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1822
    profile: kernel
    script: |
      b = 1i;
      a = getDataOrNull();
      b = -16777216 + sinh(1) % b;
      get([b, 7 / b, b], !(false && true));
    expect: { variables: { a: { type: "null" }, b: { float: -16777216 } }, complete: true }
  - name: program-1823
    script: |
      d = [1i, 7i];
      b = ifnull(d, [M_E % 2 * 2.5 * 'finfp45', getDataOrNull()]);
      function f() {}
      function g(r, p) {
          return b;
      }
      pushBack(d, ['.38'], 100i, {3, 2.0066463e31});
      d = d;
      a = Vector3f[{597.399, 2147483648, 0e0}, {1.0001, '25', 3}, {8.86702, 0e0, 8.0322985e-5}];
      c = {1.00001, 2.80448};
    expect: { variables: { a: { type: array, element: vector3f, text: "[{597.40,2147483648.00,0.00},{1.00,25.00,3.00},{8.87,0.00,0.00}]" }, b: { integers: [1, 7] }, c: { vector2f: [1.00001, 2.80448] }, d: { integers: [1, 7, 100] } }, complete: true, diagnostics: [1102, 1102] }
  - name: program-1824
    script: "d = [ 1 , 'a:b:c' 2 != true , true && false ] ; true || true || true ; "
    expect: { status: rejected }
  - name: program-1825
    script: |
      _.c = 1;
      _.a = log10(true | "//äö" | true) + (('0xf+E25' ? '380x0(' : '😀\'') | xFromVector({_.c, 674.381, _.c}));
      self.b = !in(size(_.a), (false));
      A = !(_.c % '7' | _.a);
      for (_.round1 = 0; _.round1 < 0 && (A); _.round1 = _.round1 + 1) {
          self.a = 2i;
          _.a = '';
          b = 'nan252525';
      }
      _.a.k = true;
      self.b = self.b;
    expect: { variables: { A: { boolean: false }, b: { boolean: true } }, complete: true, diagnostics: [1103, 1101, 1103, 3501] }
  - name: program-1826
    script: "d  = # c\na // c\n; //\u000dfunction # c\nf /***/(\u000cp //\u000d){\u0009return /* c */ [ /* c */ ] /* c */ ;}d++ /* c */ ; // c\nc=\u0009[ //\u000d5.352524e16+\u000cd /* c */ ,\n16777217i] /* c */ ; /***/_.c =- (\n7i /* c */ );f\u000d\n(\u000d\nf (  [0  ] /* c */ )  ) ; /* c */ self=\n3 //\u000d;\u000d\n"
    expect: { variables: { c: { floats: [5.352524e+16, 16777216] }, d: { string: "a" }, self: { float: 3 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1827
    profile: kernel
    script: |
      b = size(isnull(c) ? "€" : !'€');
      for (_.round1 = 0; _.round1 < 1; _.round1++) {
          setnull(b);
      }
      a = false;
      function f(b, q, p) {
          insert(b, -0, p, b, -1);
          d = 3i;
          return q;
      }
      b = 1.5;
      a = a;
      c = 0;
      function g(r, p) {
          return r;
      }
    expect: { variables: { a: { boolean: false }, b: { float: 1.5 }, c: { float: 0 } }, complete: true }
  - name: program-1828
    profile: kernel
    script: "a /***/=  [ - 0 //\u000d|\u000d\n'0' //\u000d, 3 //\u000d!= -  0i /* c */ ] /***/;\u0009self.b=\u000cstring\u000c(evaluateData // c\n(\u0009)\n, 100i); /***/popBack /***/( /***/get( [ /* c */ a /***/, //\u000d100  ,  39.6112\u0009,  0.1 /* c */ ],1\n))\u000d\n;\nself.a  =\npopBack\u0009( # c\n[ cosh\u000d\n(\u00092.5) /* c */ , # c\nyFromVector /***/(  3i)] )  ;\u0009self.a= /***/self.a  ;; /***/"
    expect: { status: aborted }
  - name: program-1829
    script: "a = true [true ? 'a:b' : \"ab\", 'a:b' , string ( 'a b' ) ] ; c = =getDataOrNull ( true ) ; ( = d 3i ) ; a = [ '' ] "
    expect: { status: rejected }
  - name: program-1830
    script: |
      d = [0.125 >= 1 <= 0.49999997, !true];
      b = 'b';
      b = 100i;
      removeAt(d, b, b);
      b = false;
      d = 'x,y';
    expect: { variables: { b: { boolean: false }, d: { string: "x,y" } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-1831
    script: "function /***/f () // c\n{\nd // c\n= // c\n7i |807.958\u0009;d=2i //\u000d} /***/function /***/g(\u000c) /* c */ { /***/return # c\nevaluateData ()  ; # c\n}\u0009"
    expect: { complete: true }
  - name: program-1832
    script: "for // c\n(\u000d\n_.round1 /***/= 0 //\u000d; # c\n_.round1  <3\u000d\n;\n_.round1 //\u000d= # c\n_.round1 # c\n+ //\u000d1 /***/) //\u000da  =\u000d\ntrue # c\n;\nfor  (_.round2=0 /***/; /* c */ _.round2 // c\n<\u000c2; // c\n_.round2 /***/++ /* c */ )\u000d\n{a = // c\n_.round2 | _.round2 ; self.b # c\n=getdataornull ( //\u000d) // c\n;\u000d\n_.b /***/=\n100i } # c\n"
    expect: { variables: { a: { string: "1.001.00" }, b: { type: "null" } }, complete: true, diagnostics: [1101] }
  - name: program-1833
    script: "if /***/( // c\n3i // c\n!=- /***/3i\u0009-\u0009194.109\u000d\n)\u0009a // c\n= // c\nVector2f{\u000c7,\u000c2 # c\n}\u000d\n; //\u000delse\u000cif /* c */ ( getDataWithDefault (  Vector2f {-\u0009M_PI_2 ,\n7 /***/}\u000c, /***/self.self /***/)  ||\ntrue # c\n!= // c\ntrue||2i!=\n1i  == 'a b' # c\n||2i # c\n== // c\n2.5\n== -\u000d\n3 != /* c */ true\u000d\n) /* c */ { # c\n}\nelse\u000d\n{b  =\u000c1i;\u000d\n} //\u000dstringPart // c\n( b\u000c| // c\ntrue /* c */ ,\u0009\":\",\u00090i /***/)  ; // c\na\u000c= /* c */ 'a:b:c'\u0009; //\u000da # c\n= 0i; // c\nfunction\nf ( p,\nr,\u000d\nq )  {\u000c; /* c */ _.a.k=\u0009false; // c\n}b  =\nfalse  "
    expect: { variables: { a: { integer: 0 }, b: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-1834
    script: "_.a = 100 ; asin ( indexOf ( _.a | 10 | 3i | 0i , [ asin ( ) _.a , asin ( false ) ] ) ) "
    expect: { status: rejected }
  - name: program-1835
    script: |
      a = 'ab';
      length(getDataOrNull(7i));
      c = -0.1 > 0.1 && !false || (false ? in(true, 2i) : false) || getDataOrNull() <= -0;
      c = getDataOrNull();
      b = false;
    expect: { variables: { a: { string: "ab" }, b: { boolean: false }, c: { type: "null" } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-1836
    script: "_.c\u000d\n=[  'null' /***/| //\u000d'Hello'\n| /* c */ -\n3 |\n_.b  ,\u000c'a'\n, # c\n_.b\u000d\n]  ;function\u000cf\u000d\n(b /***/)\u0009{ # c\nreturn isnull // c\n( c /* c */ ) # c\n?  b //\u000d: # c\nb /* c */ -\u000d\n1.5 # c\n?  b # c\n: # c\n'0.00001' /***/;\u000d\n}\n"
    expect: { complete: true }
  - name: program-1837
    data: { b: 1.00001 }
    script: |
      if (!true) {
          _.b = 3;
      } else if ((false ? false : 0) ? 'x,y' ? true : true ? true : 'a:b' : false ? 1 : false) {
          b = getDataOrNull('b');
      } else self.a = 7i;
      b = 0;
    expect: { variables: { a: { integer: 7 }, b: { float: 0 } }, complete: true }
  - name: program-1838
    data: { "k.j": [false, "[ ]] "] }
    script: |
      c = 0;
      d = GETDATAWITHDEFAULT('k.j', 1, getData('k.j', 1));
      if (true) {
          insert(d, d.j, 3i);
          if (true) {
              c.b = [evaluateData('k.j'), d, d ? d : d ? 'f' : M_PI_2, -'16777217'];
          } else {
              c = [evaluateDataWithDefault('k.j', d), 'ab' | d - c.j, d, 0.471306];
              set(d, -0, d.k);
          }
          d = 0;
      } else {
          a = Library.f('k.j');
          insert(d, 0, 7i);
          removeAt(d, 2i, a);
      }
    expect: { variables: { c: { float: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1402, 1308, 1103, 1103, 1101, 1101, 3501] }
  - name: program-1839
    data: { j: false }
    script: "a\n= [\n0i\u0009,\u00092 ];  c # c\n= # c\ngetDataWithDefault # c\n( # c\n'j' // c\n, //\u000d- 1i\n, // c\n0 /***/) # c\n; /***/b; =a; /* c */ "
    expect: { status: rejected }
  - name: program-1840
    script: |
      _.c = (isnull(a));
      b = !getData();
      _.b = !_.c++;
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1841
    profile: kernel
    data: { "": 1.5, k: "d" }
    script: "self.b\u000c=[evaluateDataWithDefault /***/( 7i\u0009, 'a:b' //\u000d) // c\n,- //\u000d0 ,\ntrue\u000d\n] /***/;\n_.c /***/= self.b.b /***/+ //\u000d- # c\n1.17549435e-38/\u000cgetData( # c\n'k'\n) // c\n% // c\n5i\u0009- # c\nevaluateDataWithDefault\n( /***/'' ,\u000cself.b.k // c\n==\u000cself.b) //\u000d;  evaluateDataOrNull( # c\n'k'\u000d\n) /***/; # c\n_.a = //\u000d1i | // c\nself.b //\u000d-self.b // c\n| // c\nindexOf # c\n( //\u000d_.c.b /***/, [\n1234.5678 , -  0.125 ] // c\n)\u0009*evaluateData /***/('' ) //\u000d; /* c */ d= // c\nevaluateDataOrNull\u000c('' /* c */ ) // c\n;_.c= getDataOrNull(  'k' /* c */ ) # c\n;a= //\u000d1i /***/"
    expect: { variables: { a: { integer: 1 }, b: { floats: [0, -0.0, 1] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1108, 1103, 1103, 1111, 1108, 1103, 1103, 1103, 1308, 1103] }
  - name: program-1842
    script: |
      a = ifnull(a, 100i);
      c = ifnull(c, 892.088 <= cosh(100));
      e = 2;
      d = fmod(xFromVector(Vector3f{-1e10, a, a - 7}), xFromVector(Vector2f{2147483648, 6.0611}));
      c = 100i;
      setnull(True);
      c = "a b";
    expect: { variables: { a: { integer: 100 }, c: { string: "a b" }, d: { float: -1410065400 }, e: { float: 2 } }, complete: true, diagnostics: [1102] }
  - name: program-1843
    script: |
      a = 2;
      a = sqrt(2 * --100 / 100 % 10);
      d = 2;
      c = {1234.5678, 1i};
    expect: { variables: { a: { float: 1.4142135 }, c: { vector2f: [1234.5677, 1] }, d: { float: 2 } }, complete: true }
  - name: program-1844
    script: "object.a = round ( 100i , - 1.00001 ) ; a = getDataWithDefault ( 'a\nb' | - 7i | 4294967040 | 1, self.a = true ) - 8388608.5 + tanh ( 4.1775 ) | object.a ; "
    expect: { variables: { a: { string: "-8388607.00100.00" } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
  - name: program-1845
    script: |
      a = [(false), 132.081 - 1 - 1i];
      for (round1 = 0; round1 <= 2 && (3 >= M_LN10 >= 2.5 <= M_1_PI); round1 = round1 + 1) d = -a;
      self.a = stringToArray('{-0}x');
      self.b = M_2_SQRTPI;
      a = [2.06121, self.b, -3];
      c = 7i < (1 == "😀 " == M_1_PI && false);
    expect: { variables: { a: { floats: [2.06121, 1.1283792, -3] }, b: { float: 1.1283792 }, c: { boolean: false }, d: { float: -0.0 }, round1: { float: 3 } }, complete: true, diagnostics: [1103, 1103, 1103, 1301] }
  - name: program-1846
    data: { k: 16777217, "": [[{ b: "d.j && !true && false && false", "k.j": "get(c, a++)" }, { k: "2", b: -3000000000, "k.j": null }], {  }, ["true | true | false | +d", [{ j: null }], "!a++"]], "0": "like(c | b, 'a%%%')" }
    script: "b\n=-7i /***/;  a\u000c=\u000d\ngetData /***/(\u000c'0' /* c */ ) ; /* c */ like( /***/a // c\n, # c\n'_'\u000d\n); // c\nfunction  f\u0009(\u0009r // c\n, # c\na\n){ a /***/=  a\u0009++ ;return- 2; }\u000cc =\n[\u0009]  ;\u000cc /***/= evaluateDataOrNull // c\n('' )\u000c; # c\npushBack /* c */ (c\u000d\n, a\u000c) /***/"
    expect: { variables: { a: { string: "like(c | b, 'a%%%')" }, b: { integer: -7 }, c: { type: "null" } }, complete: true, diagnostics: [1402] }
  - name: program-1847
    data: { k: false }
    script: |
      self.a = '1e40';
      _.b = self.a;
      M_PI = getDataOrNull('k', true);
      _.c = M_PI;
    expect: { variables: { M_PI: { type: "null" }, a: { string: "1e40" } }, complete: true }
  - name: program-1848
    script: |
      a = atan2(!2.5, -1234.5678);
      a = 3;
      c = true;
      a = -0;
      a = 007;
      a = '.';
      a = true;
      a = 100i;
    expect: { variables: { a: { integer: 100 }, c: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1849
    script: "c = pow ( - 0.5 , ) continue 1. ; "
    expect: { status: rejected }
  - name: program-1850
    data: { j: ":a::" }
    script: |
      if (evaluateDataOrNull('j')) {
          b = evaluateDataOrNull('j');
          if (b++ && evaluatedataornull('j')) {
              b++;
              b = b++;
          } else {}
          d = 995.472;
      }
      a = M_LOG2E;
      d = a;
      return a.k;
      b = 'inf';
    expect: { variables: { a: { float: 1.442695 }, d: { float: 1.442695 } }, complete: true, diagnostics: [0, 1101, 1108] }
  - name: program-1851
    script: |
      d = getDataWithDefault(true);
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1852
    profile: kernel
    data: { k: [1e+50, -3000000000, "(zFromVector(Vector2f{95.3089, 57.5906}))"], b: 0, "": ["c == c != a != b", 3000000000] }
    script: |
      self = [evaluateDataOrNull('b'), -1];
      insert(self, -1, evaluateData('b') | (true - self.j), evaluateDataOrNull(2i, 1), 2i % 3.5, self);
      d = evaluateDataOrNull('b');
      self = d;
    expect: { variables: { d: { integer: 0 }, self: { integer: 0 } }, complete: true, diagnostics: [1113] }
  - name: program-1853
    script: "c\u0009=\n[stringPart //\u000d( //\u000d\"a b\"\u000c, //\u000d' ' , # c\n0i\u0009)\u000d\n, 'b' /* c */ ,  3 /* c */ | //\u000d1.5 # c\n, /***/true\u0009? /* c */ 'a:b':\n'abc'\n] # c\n;c # c\n=stringPart //\u000d( ('a b'== /* c */ ':a::' )\u0009|\u000d\n( # c\n0\u000c+ -\u00091.5 // c\n) ,\u0009':'\u000d\n, /***/- /***/1i # c\n,  getData //\u000d(  ) /* c */ )\u000c;\u0009self.b /***/= //\u000d{\u000d\nM_SQRT2 # c\n,1.5 # c\n} //\u000d;size /* c */ ( size\u000d\n(  c // c\n) |':a::' /***/) # c\n; /***/_.c= //\u000dM_SQRT1_2 //\u000d;_.c // c\n=2i "
    expect: { variables: { b: { vector2f: [1.4142135, 1.5] }, c: { string: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1854
    script: "self.self = [0i ,getDataOrNull ) ( ] ; b = isnull ( b ) ; "
    expect: { status: rejected }
  - name: program-1855
    script: |
      c = Vector2f[{7, 1234.5678}, {-100i, -0.5}];
      getDataWithDefault('aaa' | c | c | 1);
      c = indexOf("x,y" >= 3 <= 2, [c != c, true || false || false, true]) + (null + GETDATAORNULL());
      d = 'a:b:c';
      b = 10;
      b = true;
      c = -10;
    expect: { variables: { b: { boolean: true }, c: { float: -10 }, d: { string: "a:b:c" } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1856
    script: |
      b = -0i;
      _.c = [];
      insert(_.c, b, _.c);
      _.b = [('aaa'), true | 16777217i | _.c | self.b, 'Hello'];
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1404] }
  - name: program-1857
    script: |
      if (getDataOrNull()) {
          b = string(-2147483648 % ('2147483647') / ('null' + 0.5) % '7');
      } else if (true) self.a = 7i; else if (false) _.a = 1;
    expect: { variables: { a: { integer: 7 } }, complete: true, diagnostics: [1101] }
  - name: program-1858
    script: |
      a = [];
      GET(a, a);
      d = [];
    expect: { variables: { a: { floats: [] }, d: { floats: [] } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-1859
    script: "| a = 10 - ( 1.0001 <= tan ( 2147483648i ) > ( 1e-40 ) <= - 1 ) ; ; self.a = a "
    expect: { status: rejected }
  - name: program-1860
    profile: kernel
    script: |
      b = 2;
      c = !evaluateDataWithDefault(ifnull(a, ['x,y', b, c, false]));
      c = [+b, other.a];
      a = evaluateDataWithDefault(-0i);
      a = b;
      SET([(True), evaluateDataWithDefault([1.0966353e-36], [])], 1, "b");
      a.b = -c;
    expect: { variables: { a: { float: 2 }, b: { float: 2 }, c: { floats: [2, 0] } }, complete: true, diagnostics: [1101, 1103, 1103, 3501] }
  - name: program-1861
    script: "d\u000c=stringSplit\u0009(  'ab' /***/, '.'  )\u000c; if(\u000cinArray\u0009( /***/d\u0009-d\n+\u000d\nd + //\u000dparent.a ,  [ d\u000c,  2.498339e-3\u000d\n+\u000d\nd] # c\n) ) {\n}\nelse\u0009return;d =inArray  ( 4.13363 # c\n+410.511 /***/-d /* c */ ,[ //\u000d1234.5678,\nd, # c\n3.4028235e38]) //\u000d; # c\n'Hello'\u000c; b // c\n=':a::' ;d # c\n=[\n0.49999997 // c\n,\u00094.3475617e-17 // c\n] /***/; /***/c\u0009=[ // c\nd,\u0009d]"
    expect: { variables: { b: { string: ":a::" }, c: { floats: [0, 0] }, d: { floats: [0.49999997, 4.3475617e-17] } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103] }
  - name: program-1862
    script: |
      d = [1 | 0i | true | 100i];
      c = 2.5 % 3.5 / evaluateData(true);
      function g(q) {
          pushBack(d, (q));
          return q;
      }
      a = [];
      function f(b, b, a) {
          Library.f(b);
      }
      function h(a, q, b) {
          a = 2;
          removeAt(d, c, b);
          return [];
      }
      function F(self.a, 'p', b) {
          Library.f(p);
          SETNULL(c);
      }
      a = '+1';
    expect: { variables: { a: { string: "+1" }, c: { float: 0 }, d: { strings: ["1.0001100"] } }, complete: true, diagnostics: [1308, 1103, 1111] }
  - name: program-1863
    script: |
      a = -3i;
      size(-2i | -7i | size('2') | ('-nan' | 7i));
      c = 2;
      c = [];
      get(c, size('#'));
    expect: { variables: { a: { integer: -3 }, c: { floats: [] } }, complete: true, diagnostics: [1404] }
  - name: program-1864
    script: "_.b = { 1.1789353e1, 1e20 } ; _.b ++ */ "
    expect: { status: rejected }
  - name: program-1865
    data: { k: [], j: "false", "1": [] }
    script: "a /* c */ = 3\n; //\u000d; /***/c  =\u0009':a::'  ; // c\nc.b\u000c= # c\ngetDataWithDefault( /* c */ a.b\n*\n-\u0009844.114 # c\n% '7'\u000d\n* a // c\n,\u000c[ /* c */ '-2147483649'\u000d\n, // c\nc.j // c\n] );\nc /***/=1 "
    expect: { variables: { a: { float: 3 }, c: { float: 1 } }, complete: true, diagnostics: [1108, 1103, 1108, 3501] }
  - name: program-1866
    profile: kernel
    script: "c= // c\n[ /* c */ true&& false //\u000d&&\u000ctrue&&\u0009false, // c\nfalse,  evaluateDataWithDefault(  3 )\u0009] /***/;\u0009a //\u000d= // c\n0.125\n;d\u0009= ( length\u000c(c\n)%\u000d\n3.5/\u000c0.125  ) % // c\n'7' // c\n;  a\u0009= // c\ntrue\u0009; //\u000dc # c\n=\n-\n2;\n"
    expect: { variables: { a: { boolean: true }, c: { float: -2 }, d: { integer: 0 } }, complete: true }
  - name: program-1867
    profile: kernel
    data: { j: "false" }
    script: "a = evaluateDataWithDefault('j', [evaluateData(false ? 2i : 3), '\u000925+.']);\n[a - a.j, -2 | a | a | a];\nfunction f() {}\na = evaluateData('j');\nself.b = [false, a.b, a];\nfunction g(p) {\n    a.k = self.b;\n    d = [true, a];\n    return '1e400';\n}\nfunction h() {\n    _.b = 16777216i;\n    function sinh(p) {\n        like('abc', self.b.j);\n        _.c = ['😀', a];\n        return a;\n    }\n    return a;\n}\nfunction F('r', b, _.a) {\n    self.a = h();\n    _.c = g(true);\n}\n"
    expect: { variables: { a: { boolean: false }, b: { booleans: [false, false, false] } }, complete: true, diagnostics: [1108, 1103, 1108, 1101] }
  - name: program-1868
    script: |
      self.a = 2;
      _.b = false;
      b = 3;
      a = b;
      self.a = false;
      a = 1;
      self.a = 1i;
    expect: { variables: { a: { integer: 1 }, b: { float: 3 } }, complete: true }
  - name: program-1869
    data: { "k.j": { "": 1e+19, j: "[b, removeAt([c.k, 1.5], -1, d), b - c]" } }
    script: "self.a=  [\u00093i /***/,\n0 ,- /***/16777216i,  -3 ]; // c\n, //\u000d= /***/Vector2f{\u0009self.a\n,10}  ;\u000d\nfunction\u0009f (\u0009a\u000d\n,\u0009b,b) {  ifnull( /* c */ self.a\nb\nevaluateDataOrNull( /* c */ 'k.j'\n, '' )\n)  ;\u0009return /* c */ '1 '\nb |\n( # c\na(\u000d\n-\n- /* c */ 1.5+ /***/b.j //\u000d); }  "
    expect: { status: rejected }
  - name: program-1870
    script: |
      b = (isnull(c));
      inf = Vector2f{1., 100i};
      e = 4294967296;
      d = connection.i;
      c = 16777216;
      e++;
      a = 1;
    expect: { variables: { a: { float: 1 }, b: { boolean: true }, c: { float: 16777216 }, d: { string: "connection.i" }, e: { float: 4294967300 }, inf: { vector2f: [1, 100] } }, complete: true }
  - name: program-1871
    script: |
      a = 1i;
      b = a;
      b = like(getData(b), cosh(4.25142) * (3 % '7') / a);
      c = {0.209748, 3.89943};
      c = a;
      a = true;
      b = '[]';
      a = 0;
    expect: { variables: { a: { float: 0 }, b: { string: "[]" }, c: { integer: 1 } }, complete: true, diagnostics: [1308, 1304, 1101] }
  - name: program-1872
    script: "b=\u0009(false\u000d\n);function //\u000df /***/( /***/) // c\n{ self.a = // c\n2 * /***/(\u000d\n1234.5678\n-  (\u0009- 1i // c\n- // c\n100i | /***/1.5 /***/) /***/- // c\n3\u000d\n)\u000c* //\u000d(\npow ( # c\n7\u0009,\u000d\n0.5\u000c)/ 1/ /* c */ 1\u0009*100 ) ;  if\n( self.a == # c\ngetData # c\n() /***/) # c\n1234.5678 /* c */ *\u0009-\n0.5  >=+ /***/3\u0009; // c\nreturn /***/0 //\u000d;\u000c}setnull # c\n( //\u000d_.b  ) ; if\u0009(\u000d\n1!= 'a\nb' /* c */ ) d // c\n= /* c */ 2\u000c;else\u000d\nif  ( /* c */ true\u000c){ // c\n_.a=\nb //\u000d;_.a // c\n=  false # c\n; /* c */ } // c\nfunction\u000cg(\u000cq //\u000d,p\u0009) // c\n{ /* c */ a /***/=\u000d\n\" \"\u0009;\nsetnull\u0009(\u000cself.a /* c */ ) // c\n; /* c */ return // c\nq # c\n;\u000d\n} //\u000d"
    expect: { variables: { b: { boolean: false }, d: { float: 2 } }, complete: true }
  - name: program-1873
    data: { "1": 1000000000000000.0, k: [false] }
    script: "d = 16777217i;\nd.b = 'b' - 10 | d;\nfunction f(q) {\n    ceil(get([getDataWithDefault('k', false), q, true && q], 3), -0.0001);\n    return '#\u2028';\n}\nd++;\n_.b = d++;\n"
    expect: { variables: { d: { integer: 16777219 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-1874
    script: "!= object.a = [ like( [ ] , 'baba' ) , true < 'Hello' > 96.9388 >= 0.125 ] ; _.b = ifnull ( _.a , 66.176 ) ; a = [ 100 , 0.1 , M_PI_2 ] ; _.c = 0; "
    expect: { status: rejected }
  - name: program-1875
    script: |
      c = [2i, '-0'];
      b = ')(e';
      d = [ifnull(c, M_PI), 1];
      d = 0;
    expect: { variables: { b: { string: ")(e" }, c: { strings: ["2", "-0"] }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1876
    profile: kernel
    data: { b: "[in(false, true, d)]", k: "a", "k.j": -0.25 }
    script: |
      a = evaluateDataOrNull('b');
      c = [3, 7i];
      self = Vector3f{-0.672201, evaluateDataWithDefault('k.j', a.k), !a};
      set(c, c.k, [getData('k')]);
      c = evaluateDataOrNull('k');
      a = [ifnull(b, a)];
    expect: { variables: { a: { floats: [0] }, c: { booleans: [true] }, self: { vector3f: [-0.672201, -0.25, 1] } }, complete: true, diagnostics: [1101, 1101, 1103, 1102, 1103, 1103] }
  - name: program-1877
    script: |
      c = 2 | sin(1.17549435e-38) / exp(-93.9599) / (true || true || true);
      c = 'b' | 7;
      b = 'abc';
    expect: { variables: { b: { string: "abc" }, c: { string: "b7.00" } }, complete: true }
  - name: program-1878
    script: |
      a = 7i;
      _.b = 0.5 <= 1e50 - 7 - 0 - 0.005 && (10 < 10) && in(a++, sin(2147483648)) && false;
      connection.i = +((-100 | d | M_LOG10E) | !true);
      a++;
    expect: { variables: { a: { integer: 8 } }, complete: true, diagnostics: [1309, 3501] }
  - name: program-1879
    data: { k: ".5", "0": [{ b: "0" }], "k.j": "evaluateDataOrNull()" }
    script: "null = e true _.a ; function f ( ){ c= 'f' ; c.b = ] 2 ; } "
    expect: { status: rejected }
  - name: program-1880
    profile: kernel
    script: |
      c = 3;
      c = 'abc';
      c = !1;
      self = 0;
      parameter.a = [17.7896 <= 0 > c, (d)];
      b = 0i;
      e = getDataOrNull();
      self++;
    expect: { variables: { b: { integer: 0 }, c: { boolean: false }, e: { type: "null" }, self: { float: 1 } }, complete: true, diagnostics: [1101, 1101, 3501] }
  - name: program-1881
    script: |
      d = getdataornull();
    expect: { variables: { d: { type: "null" } }, complete: true }
  - name: program-1882
    script: "a = [0, true ? -10 : 8.89138, 1, '\u0009'];\na = acos(getData());\na = (acos(2147483648i * a, a = a));\nd = true;\nb = -7i == -100i;\nc = 1E+2;\na = false;\n"
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { float: 100 }, d: { boolean: true } }, complete: true, diagnostics: [1310, 1322, 1322, 1322, 1308, 1103] }
  - name: program-1883
    profile: kernel
    script: |
      c = 7i;
      [d, 100i, 3];
      a = yFromVector(Vector3f{yFromVector({c, c, 161.59}), FLOAT('abc'), evaluateDataWithDefault([c, 'infinity'])}) / (stringSplit('aaa', '::'));
    expect: { variables: { a: { float: 0 }, c: { integer: 7 } }, complete: true, diagnostics: [1103, 1203, 1103, 1111] }
  - name: program-1884
    script: "object.a=\u000c[\u00097  , /* c */ ' 1';[\u0009true  ||\u0009false|| //\u000dtrue\n|| /***/false\u0009, /* c */ getDataOrNull ( /* c */ ) ]"
    expect: { status: rejected }
  - name: program-1885
    profile: kernel
    data: { b: "[a, a]" }
    script: |
      d = [2i, -5.38963 + M_E];
      d = !evaluateDataOrNull('b');
      b = ifnull(self.a, 1i);
      _.b = evaluateData('b');
      removeAt(b, getDataOrNull('b'));
      Library.f(b, evaluateDataOrNull('b', a = Vector3f{0.792285, b, _.b}) ? b : -_.b.j ? b : -0);
    expect: { variables: { b: { integer: 1 }, d: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1103, 1101, 1103, 1103, 1402, 1201] }
  - name: program-1886
    script: |
      c = 7i - 2 * M_PI_2 < 75.7014;
      c++;
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-1887
    script: |
      for (round1 = 0i; round1 < 2; round1++) {
          c = 2 | 1;
      }
      b = !atan(134.52) * !(0.956154);
      a = ['ab', -'a:b', 'a:b'];
      c = b;
      a = 0.770273;
      c = a;
    expect: { variables: { a: { float: 0.770273 }, b: { float: 0 }, c: { float: 0.770273 }, round1: { integer: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1888
    data: { b: 1.5 }
    script: |
      d = !3i;
      d = getDataOrNull('b');
      function f() {
          function f(q, p) {}
          c = f('a:b:c', 'a:b');
      }
      d = 7i;
    expect: { variables: { d: { float: 1.5 } }, complete: true, diagnostics: [1330] }
  - name: program-1889
    data: { "1": "cos(sin(-8388608.5))", j: "7i" }
    script: "_.b\n;\u000d\n'ab';\u000cfunction /***/f (p) /* c */ {\u0009f\u000creturn  ( //\u000dp /***/|  'x,y' //\u000d)= }"
    expect: { status: rejected }
  - name: program-1890
    data: { j: {  } }
    script: |
      c = ifnull(c, 2i);
      c = [getDataOrNull(-0i), evaluatedataornull('j'), acos(c)];
      a = evaluateData('j');
      function f(r, p, a) {
          a = ifnull(p, [1.5, c, evaluateDataOrNull(b)]);
          function f(a) {
              c = a.k;
              b = getdataornull('j');
              return 100i;
          }
          return a;
      }
      a = f(!a) % 1000;
    expect: { variables: { a: { type: object, text: "{}" }, c: { floats: [0, 0, .nan] } }, complete: true, diagnostics: [1330, 1103, 1103] }
  - name: program-1891
    script: |
      d = [M_2_PI + M_SQRT2, -0];
      insert(d, 0i, 0);
      removeAt(d, +0i);
      c = d | popBack(d);
      c = FLOAT(7 - 2.5 | 2 >= M_PI_4);
      if ((true)) {
          popBack(d);
          c = c;
          c = true;
      } else {
          a = '1';
          d = false;
      }
    expect: { variables: { c: { boolean: true }, d: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-1892
    script: |
      b = getDataWithDefault(sqrt(7.29274) | -4294967296 + 16777216 % 1000 / 7 / -0);
      _.b = 0;
      c = b;
      b = 'abc';
      c = [];
      d = -0.653248;
      _.c = c;
    expect: { variables: { b: { string: "abc" }, c: { floats: [] }, d: { float: -0.653248 } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-1893
    profile: kernel
    script: |
      d = [false, evaluateDataWithDefault(2), false && true && true];
      function f(b) {
          return evaluateDataWithDefault(b == d != d == 89.3114);
      }
      if (f((d))) {
          c = (f(1i));
          function g(a, a) {
              a = a;
              return 'Hello';
          }
      } else {
          insert(d, 100i, 0.00009999);
          c = [false, true];
      }
      c = 2;
    expect: { variables: { c: { float: 2 }, d: { booleans: [false, true, false] } }, complete: true }
  - name: program-1894
    script: "self.b = ( ) - 1.5 Vector2f ) "
    expect: { status: rejected }
  - name: program-1895
    data: { "": 1.00001, k: "[(':a::')]", j: "a:b" }
    script: |
      a = getData('', Vector2f{1i, 1});
      d = ('aaa');
      setnull(parent.a);
      for (_.round1 = 0; _.round1 <= 2 && (true); _.round1++) get(a, _.round1);
      a.k = a.b;
      b = evaluateDataOrNull('k');
    expect: { variables: { a: { type: "null" }, b: { strings: [":a::"] }, d: { string: "aaa" } }, complete: true, diagnostics: [1308, 3501, 1402, 1402, 1402, 1108, 3501] }
  - name: program-1896
    script: |
      object.a = 1i;
      c = stringPart('%', " ", object.a);
      object.a = object.a;
      parameter.a = 3i;
    expect: { variables: { c: { string: "" } }, complete: true, diagnostics: [3501] }
  - name: program-1897
    script: "for(_.round1\u000c=0;  _.round1\n<\u000c0 /***/&&  (getDataWithDefault /* c */ (\n\":a::\" // c\n));\u0009_.round1++)\u000c{ // c\n}\u000cnan\u0009=\u000cfalse\u000d\n;\u000d\nfor // c\n( _.round2=0 /***/;\u000c_.round2 # c\n<= //\u000d2\n;_.round2\u000d\n= // c\n_.round2+1) /***/{\u0009}\u000cA\u0009= # c\n(\ngetDataWithDefault //\u000d(\u000cgetDataWithDefault //\u000d(_.b )  ) // c\n);\u000c"
    expect: { variables: { A: { string: "_.b" }, nan: { boolean: false } }, complete: true }
  - name: program-1898
    script: |
      _.a = '25e';
    expect: { complete: true }
  - name: program-1899
    script: "d\u0009= 0  | # c\n$ ( fabs(\n652.024 /* c */ )\n==\n!\u000d\n0 ==0 # c\n|\u000d\n'\u0009a\u000db'  !=\n0i /* c */ )|\u000d\n(\u0009( false !=- # c\n0\n)| /* c */ 1i  )\u000d\n| //\u000dfalse\u000d\n"
    expect: { status: rejected }
  - name: program-1900
    script: |
      b = [];
      pushBack(b, ' ');
      a = cos(1.5);
      c = [a | 13.6645];
      a = evaluateData();
      if (0i == (c) != getDataOrNull()) {} else b = getDataOrNull();
    expect: { variables: { a: { type: "null" }, b: { floats: [] }, c: { strings: ["0.0713.66"] } }, complete: true, diagnostics: [1103, 1308] }
  - name: program-1901
    script: |
      d = [false != true == 3i, 2i > 100, false || true || true || false];
      insert(d, 0i, true);
      self.a = 1i;
      pushBack(d, '😀aäb' | fmod(10, 0.005));
    expect: { variables: { a: { integer: 1 }, d: { booleans: [true, true, false, true] } }, complete: true, diagnostics: [1101] }
  - name: program-1902
    script: |
      b = [ceil(1i, -3), sinh(2), sinh(M_PI)];
      d = 100i;
      d = log(100 != false ? d : d);
      if (false) {} else if (false) {
          c = -(529.804 < 9.45538 <= d);
          SETNULL(b);
      }
      popBack([log(d), floor(d, 2i)]);
      removeAt(b, 100i, 3i);
    expect: { variables: { b: { floats: [999.99994, 3.6268604, 11.54874] }, d: { float: 4.6051702 } }, complete: true, diagnostics: [1404] }
  - name: program-1903
    profile: kernel
    script: "_.b= # c\n[] # c\n; /* c */ function # c\nf (q\u0009, /***/b\n){ for\u000d\n(\u000d\nround1 = // c\n0\u000d\n;round1< /* c */ 2\n;round1\u0009++ // c\n) //\u000d{self.a //\u000d= # c\nlog10 // c\n(\u0009M_SQRT2 /* c */ ) // c\n;} /* c */ d=yFromVector( /***/{\u000c1.5 , //\u000d853.993\u0009}\u000c) ; //\u000dreturn get // c\n(\u000cq /***/,\u0009b\n); }\u0009for\u0009( _.round2 // c\n= 0 /* c */ ;_.round2\u0009<= /* c */ 2 /* c */ ;  _.round2++\u0009)\n{ // c\n_.a=f(f /***/(GETDATA\u000c( // c\n)\u0009, //\u000d[ /***/- // c\nM_PI_2 ,3 //\u000d, # c\n17.8581 /***/]  ),\ntrue //\u000d) /* c */ ; self.b // c\n= [ # c\n_.a  ]\n} //\u000dset\u0009(\u0009_.b  ,2 /* c */ , /***/2i # c\n) /* c */ ; /***/b /* c */ = - 1i ; _.b= # c\n[ /***/false // c\n,\u00090  ] /* c */ ;"
    expect: { variables: { a: { float: 0.15051499 }, b: { integer: -1 }, d: { float: 853.993 }, round1: { float: 2 } }, complete: true, diagnostics: [1308, 1402, 1402, 1308, 1331, 1402, 1331, 1402, 1308, 1331, 1402, 1331, 1402, 1404] }
  - name: program-1904
    script: "c # c\n=0i; # c\na\n= # c\ntrue //\u000d/  - 2.5\u000c; if // c\n( c\u0009==c==  1i\u0009== // c\n( /***/true && // c\nfalse //\u000d)\u000c)=  popBack\u000c( c /* c */ ) /* c */ ; } # c\nelse // c\nset /* c */ ( /***/c, // c\n0i ,0\u000c);"
    expect: { status: rejected }
  - name: program-1905
    script: |
      c = [substring('-2.5', 'inf', 'infpE'), true | 0i];
      A = acos(0);
      for (round1 = 0i; round1 < 1; round1 = round1 + 1) {
          popBack(c);
          function f(q, r, p) {
              a.b = [size(r), A];
              b = c | a | d | b;
          }
      }
      function g(r, p, q) {
          setnull(b);
          return 2i;
      }
      b = 2i;
      c = [];
    expect: { variables: { A: { float: 1.5707964 }, b: { integer: 2 }, c: { floats: [] }, round1: { float: 1 } }, complete: true, diagnostics: [1103] }
  - name: program-1906
    script: "a = [false, false, 3i | 2];\na = 'a:b:c';\nb = [like('\u0009459+', \":\"), b == 1, '1,5' > 1.17549435e-38];\ninsert(b, 1, 1e50, 2i);\n"
    expect: { variables: { a: { string: "a:b:c" }, b: { booleans: [false, false, true] } }, complete: true, diagnostics: [1309, 1103, 1101, 1101] }
  - name: program-1907
    script: |
      a = false;
      false;
      b = 1;
    expect: { variables: { a: { boolean: false }, b: { float: 1 } }, complete: true }
  - name: program-1908
    profile: kernel
    script: "_.b= # c\n3i\u000c| //\u000dtrue ; for (round1\u000c= 0 /***/; round1 //\u000d< /* c */ 3 //\u000d;\u0009round1\u000d\n++ // c\n)\u000d\nd =0.125 // c\n;  d /* c */ = //\u000dfalse /***/|1i # c\n; # c\na=\n'\u000938(45\u0009'  ;a\u000d\n= // c\nd /***/;self.b // c\n= # c\n[ a  , d] // c\n"
    expect: { variables: { a: { string: "01" }, b: { floats: [1, 1] }, d: { string: "01" }, round1: { float: 3 } }, complete: true }
  - name: program-1909
    script: "a = 1 ; d = getData ( ) ; d = true ; d = [ ceil ( a , 0i ) , a, a , while 35.8827 * a / 1.49265 / 2 ] ; "
    expect: { status: rejected }
  - name: program-1910
    script: |
      d = 1;
      a = cosh(getData());
      d = 'x,y';
      d = true;
      COSH(0.125);
      a = ['a:b', ' ', 'x,y', 'a:b:c'];
    expect: { variables: { a: { strings: ["a:b", " ", "x,y", "a:b:c"] }, d: { boolean: true } }, complete: true, diagnostics: [1308, 1103, 1101] }
  - name: program-1911
    script: |
      _.a.k = parent.a;
      _.a = 2.5 + M_SQRT1_2 % 5i / '2147483647';
      _.c = {'1.00', 2.9055119e1, 2.5};
      self.a = self;
      object.a = self.a;
      a = _.a;
    expect: { variables: { a: { float: 2.5 } }, complete: true, diagnostics: [3501] }
  - name: program-1912
    data: { k: [{ k: true }, { j: -3000000000 }, { j: "a:b:c" }], j: 1e+19 }
    script: |
      a = getDataWithDefault('k', 0);
      d = getDataWithDefault('k', -'a:b:c');
    expect: { variables: { a: { type: array, element: object, text: "[{\"k\":1},{\"j\":1294967296},{\"j\":\"a:b:c\"}]" }, d: { type: array, element: object, text: "[{\"k\":1},{\"j\":1294967296},{\"j\":\"a:b:c\"}]" } }, complete: true }
  - name: program-1913
    script: |
      object.a = self.a;
      a = object.a;
      if (!true) if (!true) {
          a = false;
          self.a = +cos(3);
      } else if (fmod(b, 2) >= 100 >= +3i) d = false; else if (false) {}
      c = true;
      _.b = a;
    expect: { variables: { a: { string: "self.a" }, c: { boolean: true } }, complete: true }
  - name: program-1914
    script: "b /* c */ 1.0001(  0.005 // c\n>\u0009- /***/= ) /* c */ 0  a=\u0009floor /***/( /***/;)  ,7i)\n%2 # c\n; a // c\n=7i\u0009"
    expect: { status: rejected }
  - name: program-1915
    data: { b: "3", j: "b" }
    script: |
      c = 3i;
      object.a = 16777216i;
      b = getData('b', true);
      object.a;
      b = b;
    expect: { variables: { b: { type: "null" }, c: { integer: 3 } }, complete: true, diagnostics: [1308] }
  - name: program-1916
    script: |
      object.a = [7 % 0.1 * 0 % 0.627147, 0];
      removeAt(object.a, 2i, 1i);
      b = 'b';
    expect: { status: aborted }
  - name: program-1917
    script: |
      M_PI = [size("ab")];
      if (inArray(!false, [])) SET(M_PI, 100i, Vector2f{2.295097e22, 0.1}); else if (true) {
          object.a = M_PI;
          object.a = Vector2f{5.49115, -M_2_PI};
      } else if (true) {
          object.a = d;
      }
      _.a = 'a:b';
      inArray(_.a, [_.a, 'Hello']);
    expect: { variables: { M_PI: { integers: [2] } }, complete: true }
  - name: program-1918
    data: { k: 1e+19, "": { "k.j": true }, "0": "ab" }
    script: |
      function f(a, a) {
          return (getData('0'));
      }
      for (_.round1 = 0i; _.round1 <= 0; _.round1 = _.round1 + 1) _.round1.k = true ? _.round1.j : true;
      b = f(c, "a:b");
      function g() {
          for (_.round2 = 0; _.round2 <= 2; _.round2++) b = [evaluateDataOrNull('k'), "a:b:c"];
          return b;
      }
      function h(r, r) {
          c = r;
          return true;
      }
    expect: { variables: { a: { string: "c" }, b: { string: "ab" } }, complete: true, diagnostics: [3501, 1331] }
  - name: program-1919
    script: "a.k.j = getData ( ) ; if ( true = ) A = '1.' ; "
    expect: { status: rejected }
  - name: program-1920
    data: { k: ["b"] }
    script: |
      object.a = evaluateDataOrNull('k', 0);
      setnull(self.a);
      object.a.b = [];
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1921
    script: |
      d = 3i;
      _.a = d;
      c = 1;
      _.b = {1234.5678, M_PI};
      _.c = 7;
    expect: { variables: { c: { float: 1 }, d: { integer: 3 } }, complete: true }
  - name: program-1922
    script: |
      c = like('a b' | -3.4028235e38, ":_");
      c = 7;
      d = true;
      d = 1i;
      d = 'a:b:c';
    expect: { variables: { c: { float: 7 }, d: { string: "a:b:c" } }, complete: true, diagnostics: [1102] }
  - name: program-1923
    script: |
      c = '0.00001';
      c = (3 | c == ('1e2' != d));
      if (c) {}
      a = false;
      b = -4.131356e32 / sin(size(a));
      _ = '1.00';
    expect: { variables: { _: { string: "1.00" }, a: { boolean: false }, b: { float: -4.9096833e+32 }, c: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1924
    script: "break {} ; \u000b "
    expect: { status: rejected }
  - name: program-1925
    data: { k: "c", b: "[c - 77.4008 + c + a, c | b - 1.5 - M_LN10, b]", "1": false }
    script: |
      b = getDataWithDefault('b', Vector3f[{M_1_PI, -379.747, -0.125}, {1, 1.5, 0.1}, {3, 3, 46341i}]);
      c = removeAt(b, b, evaluateDataWithDefault('1', 'a'));
      b = removeAt(c, b.k) ? getDataWithDefault('1', 3i) && evaluateData('k', 100) && b.k && 2.5 : b;
      function f() {
          return {0.33907, c, 3.4028236e38};
      }
      function g(p, r, a) {
          function g(r, a) {
              return r.b;
          }
          d = 100i;
          return r;
      }
      g(Vector2f{M_2_SQRTPI, 0.5}, {c, 2, 7});
    expect: { status: aborted }
  - name: program-1926
    script: "a /* c */ =  ifnull(\u000d\na,\u000d\n1 ) //\u000d; /***/a // c\n=  [2.5 , // c\nlength( a //\u000d)  ] //\u000d; //\u000dc # c\n= # c\n2 ;\u000cpushBack /* c */ ( (  ifnull(  self.self\n,b )\u000d\n) /***/, ( //\u000d3 /***/), /***/ifnull /* c */ ( //\u000dd, /***/M_1_PI # c\n),\n( 1 |\u000d\n16777217\u0009- # c\n- 2.35778\u000d\n+ //\u000d0 // c\n), // c\n[ /* c */ ifnull # c\n(\nc\u0009,'b'\n) , # c\nifnull\u000c(\u000d\n0.1 ,false)\u000d\n, ( # c\nnull // c\n), /***/c //\u000d]) ;  true\u000d\n;\u000cd=\u0009true\u0009;\u000d\na =  d;  "
    expect: { variables: { a: { boolean: true }, c: { float: 2 }, d: { boolean: true } }, complete: true, diagnostics: [1402] }
  - name: program-1927
    script: |
      if (3) if (false) {} else if (-10 < true) b = acos(M_2_PI / 3 / 3 / 9.23153 | 2 - (6.89049)); else if (':a::' || 0i != 0i) {
          a = 1234.5678 == !2 == (false ? 7 > 'abc' : M_E | 1i | 7i ? true : !true) != (false ? true | false : acos(-3) ? 0.1 | 3 : 'aaa');
      } else {
          b = 2;
      }
      b = 7i;
      c = 1.5;
      c = 2;
      a = 'a:b:c';
    expect: { variables: { a: { string: "a:b:c" }, b: { integer: 7 }, c: { float: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1928
    profile: kernel
    script: |
      c = [a];
    expect: { variables: { c: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-1929
    script: "= _.a.k "
    expect: { status: rejected }
  - name: program-1930
    script: |
      a = removeAt([removeAt([0, 9.3666], 2, -7i), indexOf(10, 1), 0 | 'x,y', 1], (-1i) | 0.5);
      if (true) {
          _.a = !false | (' $' - 100i) != 3i;
          _.c = 3;
      } else {}
      self.b = true;
      _.c = 3;
    expect: { status: aborted }
  - name: program-1931
    script: |
      b = pow(425.683, -0i) <= 31.3488;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1932
    script: |
      _.c = [];
      c = 0i | _.c | (_.c);
    expect: { variables: { c: { string: "0[][]" } }, complete: true }
  - name: program-1933
    script: |
      a = [010i, 46341i, 100i];
      c = [];
      a = EVALUATEDATA();
      function f(q, p, r) {
          function f(q, b, r) {
              c = 2;
              return q && evaluateData();
          }
          return -99999999999999999999i;
      }
      c = f(a, f(false, [false, c, 'b'], c), [true ? 99999999999999999999i : 16777217, 16777216i]) ? true : false;
    expect: { variables: { a: { type: "null" }, c: { floats: [] } }, complete: true, diagnostics: [1310, 1330, 1308] }
  - name: program-1934
    script: "_ = [ false] ; d = { 2 0.100952 , 2 } ; d = 3 ; a = Vector2f [ { _ , 10 } ] "
    expect: { status: rejected }
  - name: program-1935
    data: { j: [{ j: "[atan2(d, b)]", k: 1 }, { k: 16777217, j: 1e+19 }] }
    script: |
      d = 3;
      function f(r, p) {
          a.b = +(p | r) | p;
          get(r, d.j);
          return p;
      }
      c = evaluateData(2i, 1);
      function g() {
          function g(q) {}
          insert(c, 'inf', c || true || true && c, +atan2(M_LOG2E, 2), f(true, false) | c | false | GETDATAWITHDEFAULT('j', 1, c));
          return evaluateData(c);
      }
      removeAt(c, d.k);
    expect: { variables: { c: { type: "null" }, d: { float: 3 } }, complete: true, diagnostics: [1330, 1308] }
  - name: program-1936
    script: |
      d = '0.00001';
      b = 0i;
      d = d;
      a = 0;
      b;
      if (false) {
          b = true;
          object.a = "{1.00,2.00}";
          _.c = like(like('Hello', '^') ? substring(object.a, 0, 1) : '2147483647', '|\%$]');
      }
      self.a = tanh(-3);
    expect: { variables: { a: { float: -0.9950548 }, b: { integer: 0 }, d: { string: "0.00001" } }, complete: true }
  - name: program-1937
    script: |
      c = 586.018 * (1e10 * M_LN10) * -5.752588e-28 % 2;
      c = c;
      b = true;
      fabs(100);
    expect: { variables: { b: { boolean: true }, c: { integer: -1 } }, complete: true }
  - name: program-1938
    data: { "0": null, k: "nan1+inf" }
    script: |
      d = -0;
      d.b = d;
      ;
      d = M_LN10 / (getDataOrNull('0') / atan2(d, 343.054) * getData('0') % 1000) / 3;
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [3501, 1103, 1111, 1308, 1103, 1111] }
  - name: program-1939
    script: "b = [ ) ; c = b * 'b' ;a = c; popBack ( b ] "
    expect: { status: rejected }
  - name: program-1940
    script: "_.b\u0009=\u0009getData\n( # c\n)\u000d\n; # c\n_.a /* c */ = # c\n[ # c\n{\nM_SQRT2 //\u000d, /* c */ -\n1234.5678, /* c */ _.b} // c\n, /***/{\n'Hello'\n,6.30682 ,\u000d\n_.b} // c\n,\u0009{0.125\u000c,2.5 //\u000d,\u000d\n_.b /* c */ } // c\n,\n{1  ,\u000cM_PI // c\n, _.b\n} /* c */ ]\u000d\n"
    expect: { complete: true, diagnostics: [1308, 1203, 1203, 1203, 1203, 1203] }
  - name: program-1941
    script: |
      c = 3i;
      b = get(c, 2);
      function f() {
          return c;
      }
      b = 'x,y';
      function g(r) {
          isnull(a);
          function g(b, a) {
              insert(r, 1, 'a:b', a, a, ':a::');
              return 3i;
          }
          return r;
      }
      INSERT(c, 0, c);
    expect: { variables: { b: { string: "x,y" }, c: { integer: 3 } }, complete: true, diagnostics: [1330, 1402] }
  - name: program-1942
    profile: kernel
    data: { "1": "length(a) + 0 | 3i" }
    script: "_.c = getData('1');\n_.c.k = _.c && _.c;\nc = [_.c | false, _.c.k - 'ab' | _.c.k | '\u2028', _.c | _.c | _.c.b, _.c | -1.5 | _.c];\nd = [_.c, -3i, _.c];\n"
    expect: { variables: { c: { strings: ["length(a) + 0 | 3i0", "0.00_.c.k\u2028", "length(a) + 0 | 3ilength(a) + 0 | 3i_.c.b", "length(a) + 0 | 3i-1.50length(a) + 0 | 3i"] }, d: { integers: [0, -3, 0] } }, complete: true, diagnostics: [1101, 3501, 1108, 1103, 1103, 1108, 1108, 1102, 1102] }
  - name: program-1944
    script: "self.b = 1i == ( 6.546629e18 != 0 ? 1 : evaluatedata (sin ) ) ; object.a = [ evaluateData ( ) 1 , 3 | true ] "
    expect: { status: rejected }
  - name: program-1945
    profile: kernel
    script: |
      function f(b) {
          parent.a = b;
          _ = float(false);
          return b;
      }
      function g(r, p, r) {
          e = r;
      }
      b = g(true, false, false);
      function h(r) {
          pushBack(r, -81.576);
          b = b;
      }
      b = false;
      self.a = 0i;
      function F(a, b, r) {
          object.a = r;
          return 3;
      }
    expect: { variables: { a: { integer: 0 }, b: { boolean: false }, e: { boolean: false }, r: { boolean: true } }, complete: true, diagnostics: [1331] }
  - name: program-1946
    profile: kernel
    script: |
      self.a = [self.b, nan];
      function f(p, p) {
          d = p;
      }
    expect: { variables: { a: { floats: [0, .nan] } }, complete: true, diagnostics: [1103] }
  - name: program-1947
    data: { b: "a", j: "evaluateData(d)", k: "false == ifnull(c, b)" }
    script: |
      fmod(getDataOrNull('k'), indexOf(c, [3, 3]) * getDataOrNull('b'));
      continue = d == getDataOrNull('b');
    expect: { variables: { continue: { boolean: false } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1948
    script: "function /* c */ f /***/( // c\nb\n,q\u000d\n) # c\n{ //\u000dif\n(\u000c! // c\nq /* c */ || /* c */ ( //\u000db\u000c) //\u000d||\u000ctrue //\u000d|| !false\u000c)\u000d\n{\nself.self\u000d\n=\u000cq # c\n| 'Hello' /* c */ ;\u000d\nb =\u000d\nq;  } else // c\n{\u000d\ne  = b # c\n}\u0009} # c\nd  = # c\n2i; # c\nfunction g  ( // c\np , # c\np /* c */ , // c\np\u000d\n){ // c\nsetnull # c\n( // c\nd\n)\n;\u000cfunction g /* c */ (  a)  { //\u000d} return // c\np\u0009; /***/} _ // c\n= 0 ; // c\n"
    expect: { variables: { d: { integer: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-1949
    script: "a # c\n=  [\u00092 /* c */ ,\u000d\n3i , # c\n- # c\nc //\u000d,\u0009( // c\n(\u000c)] ; /* c */ stringToVector3f 2i //\u000d4.586135e34 //\u000d) ;\u0009a= false |'a:b' /* c */ "
    expect: { status: rejected }
  - name: program-1950
    script: |
      setnull(c);
      d = (false);
      for (round1 = 0; round1 <= 1; round1++) {
          d = 3 <= 7 <= (round1 < M_1_PI <= 100i ? 0 : d ? true : 2.88768) > M_SQRT2;
          d = false;
      }
      d = d;
      a = true;
      M_PI = 1i;
    expect: { variables: { M_PI: { integer: 1 }, a: { boolean: true }, d: { boolean: false }, round1: { float: 2 } }, complete: true }
  - name: program-1951
    script: |
      d = (0.1 - 1234.5678) * 0 / 0.125 * (3 < 1.5 ? (2) : (0.125));
      if (fmod('a.b', 3i) == 1i) {
          return 0 % 1000 % 2 % 5i;
          d = 7i;
          popBack(7i);
      } else {
          b = d;
          c = 2;
          b = 3i;
      }
    expect: { variables: { b: { integer: 3 }, c: { float: 2 }, d: { float: -0.0 } }, complete: true, diagnostics: [1103] }
  - name: program-1952
    script: "null # c\n=\u000c['ab'] //\u000d;  popBack # c\n(\u000d\nnull\u0009); // c\nself.b = //\u000d+ //\u000d(  2\u000c/\u0009M_LOG10E # c\n%\u000c2\u000d\n) /* c */ ; /* c */ connection.i /* c */ =\u000c'a' /***/;\u000d\ncontinue  ; GET /* c */ ( /***/null ,\u00090.00009999 //\u000d)\u000c;_.b // c\n=\n'abc' //\u000d; //\u000dobject.a\n= //\u000dnull;\u000c"
    expect: { variables: { b: { integer: 0 }, "null": { strings: [] } }, complete: true, diagnostics: [3501, 1404] }
  - name: program-1953
    data: { b: false }
    script: |
      a = [1i == 'ab' == 3.47469, (true)];
      c = (a | 1e-40) * (-8.7179017e-4 % (false) * (false || true || true));
      c = "1e400";
      if (false && (c)) {
          for (_.round1 = 0; _.round1 <= 2; _.round1++) {}
          b = evaluateDataOrNull('b');
      } else if (length((a))) {
          continue;
      }
    expect: { status: aborted }
  - name: program-1954
    data: { j: [], b: 0 }
    script: ", a = ) evaluateDataOrNull ('j' , function '{1.00,2.00}') "
    expect: { status: rejected }
  - name: program-1955
    script: |
      b = [getDataOrNull(), 1i + 7, 2];
      self.a = getDataOrNull(b);
    expect: { variables: { a: { type: "null" }, b: { floats: [0, 8, 2] } }, complete: true, diagnostics: [1103] }
  - name: program-1956
    script: |
      a = c;
      a = false;
      b = 2;
      a = [3, 'a', 2i];
      c = [-b, 2i, -3];
      c = [getData(), 'a:b:c', c | 3 | c | a, '1e' - -100i];
    expect: { variables: { a: { strings: ["3.00", "a", "2"] }, b: { float: 2 }, c: { strings: ["null", "a:b:c", "[-2.00,2.00,-3.00]3.00[-2.00,2.00,-3.00][3.00,a,2]", "101.00"] } }, complete: true, diagnostics: [1101, 1308, 1103] }
  - name: program-1957
    script: |
      evaluateDataOrNull();
      c = 1i;
      _.a = false;
      _.a.k = [GETDATAORNULL(), 'a:b'];
      self.b = _.a++ % 1000;
      _.c = c;
    expect: { variables: { b: { integer: 0 }, c: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-1958
    script: |
      function f() {}
      if (false) {
          c = (f());
          a = true ? 0 : (!1.17549435e-38);
      }
      function g(b) {
          c = f();
          f();
          return evaluateDataOrNull();
      }
    expect: { complete: true }
  - name: program-1959
    script: "d = getDataWithDefault ( 3 ) break a = 100i ; a = '%' ; "
    expect: { status: rejected }
  - name: program-1960
    script: "function\nf # c\n(\u000c) {c= /* c */ evaluateDataOrNull  ()+3  /'//aäb'\u000d\n+ (  (\n10\n? false :  true  ? # c\ntrue :\u000d\ntrue  ) // c\n?0.5\u0009*\u000d\nc :\u000d\n( //\u000dfalse ? # c\n'\u2028' /***/: # c\nM_PI_2 )?\u000d\ntrue? /***/2i # c\n:\n'ab' ?\u0009'abc'\u000d\n:- # c\n0: //\u000d( //\u000dfalse /***/? 6.709286e0 /***/: 16777217 # c\n) ) ;\u0009return // c\nfalse  ;} //\u000dc //\u000d=\u000cfalse\u0009; /* c */ a.k.j\u0009= 1.00001\n;\u0009function g # c\n() { //\u000d} c // c\n; //\u000dfunction\u0009h # c\n( /* c */ q,q\n, # c\nb /* c */ )\u000c{ a  = /* c */ 1i\n;return // c\ntrue  ;\u000d\n} // c\nc /***/=\ntrue /* c */ "
    expect: { variables: { c: { boolean: true } }, complete: true, diagnostics: [3501] }
  - name: program-1961
    script: |
      a = (false ? true : a) ? false ? 0 : getDataOrNull() : (0 ? 100i : _.a.k);
      a = 5.5927884e23;
      function g(q, b) {
          self.self = "a";
          continue = ifnull(atan2(q, b), 2i);
      }
      function f(p) {
          d = [1.2124733e30 ? p : p, 225.652];
          return [1];
      }
      d = 1i;
      function h() {
          b = 'abc';
      }
      c = d;
      a = 46341i;
    expect: { variables: { a: { integer: 46341 }, c: { integer: 1 }, d: { integer: 1 } }, complete: true, diagnostics: [1101] }
  - name: program-1962
    script: |
      b = 100i;
      b = [' 1', 'true', true | false];
    expect: { variables: { b: { strings: [" 1", "true", "10"] } }, complete: true }
  - name: program-1963
    script: |
      a = 0.125;
      a = 2;
      if (!ATAN2(0, 85.9279)) {} else {
          for (_.round1 = 0; _.round1 < 0; _.round1++) a = a;
          a;
          inf = false;
      }
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-1964
    script: "= _.a Vector3f "
    expect: { status: rejected }
  - name: program-1965
    script: |
      b = (evaluateDataWithDefault('ab') || !false) | -2 % 2 * (250.442 | 0i | 4294967296) / ceil(3, 0i) | 3 | (indexOf(1, 3));
      _.a = evaluateDataWithDefault(evaluateDataWithDefault(true) || (true || true || true || false));
      setnull(c);
      if (evaluateDataWithDefault({3i, 1.944216e33})) {
          c = 1i;
          _.a = 0i;
          a = b;
      } else if (false) {
          c = 'x,y';
          _.b = Vector3f{2147483647i, 0.825274, 1};
      } else if (true) b = false;
      ceil(1E+2, 1);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1101, 1103, 1402, 1101, 1101] }
  - name: program-1966
    script: "self.a # c\n= /* c */ '-2147483649';null\u000d\n=(\nfalse /* c */ ?\n'2':\nM_SQRT1_2 /* c */ ) //\u000d/ '0x' %  3.5/\u00090.49999997\u0009; /***/other.a=\u000d\nfalse // c\n; # c\n"
    expect: { variables: { a: { string: "-2147483649" }, "null": { float: 0 } }, complete: true, diagnostics: [1103, 1111, 3501] }
  - name: program-1967
    profile: kernel
    script: |
      function f(r, p) {
          return !exp(r);
      }
      function g() {
          return false;
      }
      function h(r, q, b) {
          c = r;
          return (r ? 1.5 : b) > q > g();
      }
      if (h(shop:black - 99.4701 + d, ' 1' | true | false | 0.1, 0.125 | 0.5 | 1i | 381.652)) d = false ? 100i : ifnull({g(), 76.4804 % 2, '-2147483649'}, 'a:b'); else if (false) {
          c = {7, 2.5};
          a = 0;
      }
      d = -100;
    expect: { variables: { c: { float: -99.4701 }, d: { float: -100 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1968
    script: |
      d = 0i;
      a = 2i;
    expect: { variables: { a: { integer: 2 }, d: { integer: 0 } }, complete: true }
  - name: program-1969
    script: "_.a = [ 'x,y' , ( '1e-40' ) ] ; for ; ( round1 = 0 ; round1 <=2 && ( _.a != _.a ) ; round1 = round1 + 1 ) { for ( round2 = 0 ; round2 < 0 ; round2 ++ ) } _.a = [ round1 | _.a , '[]' ] ; d = true ; } b = a ; "
    expect: { status: rejected }
  - name: program-1970
    data: { j: "Hello" }
    script: "_.a /* c */ = # c\nevaluateDataOrNull(\u000d\n'j' ) /* c */ ;\u000d\na\u000c= # c\n[ // c\n_.a\u000d\n|\u000c_.a /* c */ |  _.a|\u000c_.a.k // c\n, _.a.j];\u000cremoveAt\u0009(! // c\n_.a, // c\n_.a.b //\u000d, /* c */ - // c\n2)\u0009; _.b =a.j /* c */ ; //\u000dconnection.i /***/= // c\n34.3667\n; _.a // c\n++ "
    expect: { variables: { a: { strings: ["HelloHelloHello_.a.k", "_.a.j"] } }, complete: true, diagnostics: [1108, 1108, 1108, 3501, 1103] }
  - name: program-1971
    data: { k: "removeAt(d, 72.6763 % 5i * b)" }
    script: |
      function f() {
          b = 0i;
          d = evaluateData('k');
          return 2;
      }
      d = evaluateDataWithDefault('k', 2 / 0i);
    expect: { variables: { d: { float: 0 } }, complete: true, diagnostics: [1403, 1111] }
  - name: program-1972
    data: { j: 16777217 }
    script: |
      d = stringToVector2f(' [ 1 ] ');
      function f(r, b) {
          function f(r, q, r) {
              q.j = b++;
              c = evaluateData('j');
              return indexOf(evaluateData('j'), [100i, 1, getDataWithDefault('j', false, r)]);
          }
          return r;
      }
      f([], (!d.k), '');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1330, 1301] }
  - name: program-1973
    script: |
      c = -(-6.0256324e7) / -2.6869381e10;
      c = 2i;
      c = c;
      d = ':a::';
      d = c | (false && evaluateDataOrNull()) | 16777217i;
      function f() {}
    expect: { variables: { c: { integer: 2 }, d: { string: "2016777217" } }, complete: true }
  - name: program-1974
    script: "a = ( - 2i | 1.5 ) | cos ( '0' ) / | getDataWithDefault ( - 43.5466 ) ; b = / 100 * '0x1p2' / 0.125 ; a = a ; "
    expect: { status: rejected }
  - name: program-1975
    script: "d\u000c=[\u000d\n];insert (d # c\n, # c\n0,  d\u0009| # c\n0 /***/)\n; //\u000dfunction f\u000c( /* c */ ) /* c */ { //\u000dreturn\u000c; /***/d /* c */ = /***/'' # c\n;return\n7i //\u000d; }popBack /***/( /* c */ d ) /* c */ ; d= false\u000c; // c\nfunction\u000d\ng //\u000d( //\u000db\u000d\n)\n{  a\n= b\n;return\u0009b;  } /* c */ "
    expect: { variables: { d: { boolean: false } }, complete: true, diagnostics: [1404, 1405] }
  - name: program-1976
    script: |
      a = [];
      b = evaluateDataOrNull();
      c = 1;
      a = false;
      b = -7i;
    expect: { variables: { a: { boolean: false }, b: { integer: -7 }, c: { float: 1 } }, complete: true }
  - name: program-1977
    script: |
      c = -2;
      pushBack([ifnull(c, 2i), 100i, -'ab'], 'a', evaluateData());
    expect: { variables: { c: { float: -2 } }, complete: true }
  - name: program-1978
    script: |
      function f(b, r, r) {
          return [];
      }
      function g(r) {
          d = r;
          return r;
      }
      f(3, c, true);
      _.c = ['b', 3i, 0.1, 3];
      _.c = true;
      self.a = M_E;
    expect: { variables: { a: { float: 2.7182817 }, r: { string: "c" } }, complete: true, diagnostics: [1331] }
  - name: program-1979
    script: "dfalse ; b = 'ab' ; "
    expect: { variables: { b: { string: "ab" } }, complete: true }
  - name: program-1980
    script: |
      function f(q) {
          a = sin(q);
          return !(q ? true : false);
      }
      d = 2;
      a = -1i;
      f('😀aäb', c = ')');
      b = false;
      function g(q, b, p) {
          b = a;
      }
      c = a;
    expect: { variables: { a: { float: 0 }, b: { boolean: false }, c: { float: 0 }, d: { float: 2 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1101] }
  - name: program-1981
    script: "b # c\n= # c\n3\n| /***/100i //\u000d|( // c\nTrue\u0009) /* c */ == 0i //\u000d== //\u000dM_2_SQRTPI /***/;pushBack([ 0i # c\n, 3i //\u000d] /***/, // c\nlog10(\u0009nan )) ;\u000d\npushBack // c\n(\u0009( // c\n! /***/10\u000c) , //\u000d1i\n) //\u000d;b /***/=  'ä\\\\'; # c\nb # c\n= 2 /* c */ |\u000d\n(  - # c\n10 !=\n2\u000c!=  1234.5678 //\u000d);"
    expect: { variables: { b: { string: "2.000" } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-1982
    profile: kernel
    script: |
      a.b = [(connection.i), 100, false ? 1.5 : c, false ? M_2_SQRTPI : 0i ? 3 : true];
      if (d) d = a; else {
          a = evaluateData();
      }
      parameter.a = (0) | ((true) ? 'a b' : 'a b') | 3i - 0.5;
      a = 'x,y';
      b = -2i;
      c = [-0, 0.566964];
      c = b;
      d = {100i, 9.7735};
    expect: { variables: { a: { string: "x,y" }, b: { integer: -2 }, c: { integer: -2 }, d: { vector2f: [100, 9.7735] } }, complete: true, diagnostics: [1103, 1103, 3501, 1101, 1308, 1103, 3501] }
  - name: program-1983
    data: { b: 2 }
    script: |
      d = [];
      b = evaluateDataWithDefault('b', [0.1, 3i]);
    expect: { variables: { b: { integer: 2 }, d: { floats: [] } }, complete: true }
  - name: program-1984
    script: "self.a = 2.5690124e-26 * ( 2i | 2.2061431e-17 |1e10 ) self.a % 5i ; "
    expect: { status: rejected }
  - name: program-1985
    script: "d=[ // c\n2i|3i\n,\n'ab' /* c */ ,\n':a::' // c\n]\u000d\n;  insert (\u000d\nd ,\u000d\n2 , # c\nremoveAt(\nd,\u000c3\u000c)\u000d\n) //\u000d;\u0009self.b\u000d\n=\u0009Vector2f { /***/0.54919, /* c */ 3i\u000c}; for ( round1=0i; /* c */ round1 // c\n< /* c */ 3\u0009;\u0009round1 = //\u000dround1+1 )\nif\u0009(\u000d\nget (d //\u000d,\u000d\nremoveAt /***/(\u000cd  , // c\nround1, round1\u000d\n) ) )  {a\u000d\n=\u000cget\u000d\n( //\u000dd /* c */ ,\n0\n); //\u000d}\u0009if\u000c(  get\u000c(  d,3 /* c */ )\u000c) PUSHBACK # c\n(\u0009d  , // c\nfloor\n( //\u000d0i ,\u000c[\n]),  [\n- //\u000d2.5 //\u000d, d ] )\u000d\n;\nelse pushBack( /* c */ d, 0.00009999 /***/,\u0009{010i,  - //\u000d4294967040}\n,  -M_LOG10E //\u000d) /* c */ ;\u000d\n"
    expect: { variables: { b: { vector2f: [0.54919, 3] }, d: { strings: ["ab", "", ":a::", "0.00", "{10.00,-4294967040.00}", "-0.43"] }, round1: { float: 3 } }, complete: true, diagnostics: [1404, 1102, 1101, 1101, 1102, 1101, 1404] }
  - name: program-1986
    script: "object.a /* c */ = // c\n- (( true || //\u000dtrue ) //\u000d| /***/- 1 //\u000d) ; // c\nb /***/= // c\n( # c\nobject.a)  ;d\u000c={0.5 /***/, /* c */ true # c\n, // c\n458.521};c # c\n= b\u000c;_.b /* c */ = // c\n5.86086\n;  _.c\u000d\n=false;c= # c\n0i //\u000d"
    expect: { variables: { b: { float: -1 }, c: { integer: 0 }, d: { vector3f: [0.5, 1, 458.521] } }, complete: true, diagnostics: [1103] }
  - name: program-1987
    script: "_.c /* c */ = [  -2  , // c\nstringToVector3f # c\n('{}x' /* c */ )  ,\n'0x' // c\n,\u0009'infp ' // c\n] /***/; // c\nd=\n_.c; self.a=false ;function /***/f # c\n( // c\n) /***/{self.b\u000d\n=\u0009[\u00092.5 // c\n,\u00094294967040 ,010i\u000d\n,\n0.005 /* c */ ] ; //\u000dreturn /***/self.a; // c\n}\u0009"
    expect: { variables: { a: { boolean: false }, d: { strings: ["-2.00", "null", "0x", "infp "] } }, complete: true, diagnostics: [1301] }
  - name: program-1988
    script: |
      c = (3i);
      _.a = GETDATA();
      function f(b, a, q) {}
      function g() {
          inf = true;
          return 1;
      }
      size = [3];
      function h(p, r, p) {
          object.a = 'b';
          return ['', r, 2.5, _.a];
      }
      function F(r) {
          _.c = 'b';
      }
      INSERT(size, 3, 2);
    expect: { variables: { c: { integer: 3 }, size: { floats: [3] } }, complete: true, diagnostics: [1308, 1404] }
  - name: program-1989
    script: "A = [ ( 'x,y' ) , 0.505099 ] ; for ( _.round1 = 0i ; _.round1 < 2 ; _.round1 ++ ) { b = [ \"abc\" ? 0.125 : 100 , 7 ] ;} a = false ? a : 'a:b' ; d = 100i ; "
    expect: { variables: { A: { strings: ["x,y", "0.51"] }, a: { string: "a:b" }, b: { floats: [100, 7] }, d: { integer: 100 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1990
    profile: kernel
    script: "c /***/=\u0009[\u000cxFromVector # c\n( {\n100i , /* c */ 10\u0009, // c\n0.1  } )\n, floor\u0009( /***/0 /***/,'nan') ] /***/;a // c\n=[ //\u000d(':a::' # c\n) // c\n] // c\n; /* c */ _\u000d\n= //\u000d[d,\u000cget\n(a ,  1i\u000d\n)] //\u000d; stringSplit( //\u000dgetData( )  ,  ':'\n) ; // c\nif\u000c(stringSplit ( /***/'1e400'\u000c,\u0009'a' // c\n) ==getdatawithdefault // c\n(  -2.5 /***/) ){\u000cINARRAY\n( //\u000d1\u000d\n,[true //\u000d, /* c */ false, # c\nfalse # c\n]) //\u000d; c\u000c=\u000d\n'-inf'  ;\u0009d //\u000d=a\u000c} /* c */ a /* c */ =\u000c1.5\u0009;a = - //\u000d100\u0009; /* c */ get //\u000d( # c\nc  , 'nan'\u0009) /***/; # c\n"
    expect: { variables: { _: { floats: [0, 0] }, a: { float: -100 }, c: { floats: [100, 0] } }, complete: true, diagnostics: [1102, 1103, 1404, 1308, 1102] }
  - name: program-1991
    profile: kernel
    script: "self.b\u000d\n= // c\n-7i // c\n; /* c */ object.a  = /***/[ //\u000d'a b' // c\n|2\n, /***/getDataOrNull # c\n(\n) /***/];_.a=\u000d\n[ (2 // c\n)\u0009,self.b // c\n+ self.b,  ( /* c */ self.b\u000d\n) /***/]  "
    expect: { variables: { b: { integer: -7 } }, complete: true }
  - name: program-1992
    data: { j: [16777217, "b"], "1": true }
    script: "self.a // c\n= (\u0009getData\u000c(\u000d\n'j' ,\u00090 //\u000d)\u0009? /***/getDataOrNull\u000d\n( 'j' /* c */ ) :\u000d\nfalse // c\n)\u0009|| /***/0 ==\n1e-45 /***/||\nb && /***/evaluateData(  'j'\n,\n0\n) # c\n|| # c\n(object.a)==  '9';\u000d\nshop:black\u000d\n=\u000d\n(\u0009self.a.j /* c */ -\u000c(\n0.005-  68.2504 /* c */ |\u000953.262 // c\n-\u000c'3845.'\u000c) /***/+ /***/b\n/\u00092.5\n+ // c\n( # c\nself.a ? -\u000d\n1.0001\u000d\n:\n0.69443) )\u000d\n/evaluateDataWithDefault ( /* c */ '1', // c\n( /***/true // c\n) // c\n) //\u000d*1* '+' ; self.a.k # c\n= //\u000d1234.5678"
    expect: { variables: { a: { boolean: true }, "shop:black": { float: 0 } }, complete: true, diagnostics: [1101, 1108, 1103, 1103, 1103, 1103, 3501] }
  - name: program-1993
    script: |
      b = ifnull(floor(sin(1.), 3), {0.125, 10, M_LN2});
      _.a = 2;
      removeAt(2i, 2i);
      c = [];
    expect: { variables: { b: { float: 0.841 }, c: { floats: [] } }, complete: true }
  - name: program-1994
    script: "d if ä * = 1i "
    expect: { status: rejected }
  - name: program-1995
    script: |
      b = [3, evaluateDataOrNull(), 7i];
      a = 'x,y' | evaluateDataOrNull();
      if (-2) {
          a = 1;
          d = evaluateDataOrNull();
      } else {
          for (_.round1 = 0; _.round1 < 3; _.round1 = _.round1 + 1) {
              c = evaluateDataWithDefault([LOG(a), _.round1]);
              d = "b" == b == a == -7i;
              a = true;
          }
      }
      d = false;
      b = "a";
    expect: { variables: { a: { float: 1 }, b: { string: "a" }, d: { boolean: false } }, complete: true, diagnostics: [1103] }
  - name: program-1996
    script: |
      d = 2.4252194e8;
      c = d++ < d >= +d;
      cos([]);
    expect: { variables: { c: { boolean: false }, d: { float: 242521940 } }, complete: true, diagnostics: [1103] }
  - name: program-1997
    script: |
      M_PI = -3i;
      d = 3;
      b = false;
      b = 7;
      c = 1i;
    expect: { variables: { M_PI: { integer: -3 }, b: { float: 7 }, c: { integer: 1 }, d: { float: 3 } }, complete: true }
  - name: program-1998
    script: |
      parent.a = (_.b ? 1i : M_2_SQRTPI) < (2i) <= -1234.5678 < M_E ? true : false;
      setnull(object.a);
    expect: { complete: true, diagnostics: [1101, 3501] }
  - name: program-1999
    script: "a = 3i ; [ 2i , 2 , -2 ,ifnull ( b , a ) ] ; c = 3 ;>= "
    expect: { status: rejected }
