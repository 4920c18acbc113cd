section: corpus
source: generated
cases:
  - name: program-750
    script: |
      d = ifnull((false), evaluateData()) | 1;
      function f(a, p, b) {
          d = p;
          c = 0i;
      }
      function g(a, r) {
          self.a = r;
          object.a = 'a';
          return 10;
      }
    expect: { variables: { d: { string: "01.00" } }, complete: true }
  - name: program-751
    script: |
      _.c = 2i;
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          for (round2 = 0; round2 <= 3 && (true); round2 = round2 + 1) {
              b = _.round1;
          }
          _.c = ['1' == false, tan(_.b), getDataOrNull(), _.c];
          _.a = ['€', "1 "];
      }
      self.a = ' 25)3845';
      null = a;
      _.a = [0.137415, 2.5, 0];
      _.c = true;
    expect: { variables: { a: { string: " 25)3845" }, b: { float: 2 }, "null": { string: " 25)3845" }, round2: { float: 4 } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103] }
  - name: program-752
    profile: kernel
    data: { b: ":a::" }
    script: |
      function f() {
          return 100;
      }
      function g() {
          d = f();
          d = Vector2f{2.5, 100};
          return 3i;
      }
      if (true) {
          a = 'abc';
      }
      f();
      if (g()) g(); else if (getDataWithDefault('b', -2i + 2.5)) a = false;
      Vector3f{3.28483, true, 10, 2i};
    expect: { variables: { a: { string: "abc" }, d: { vector2f: [2.5, 100] } }, complete: true, diagnostics: [3601] }
  - name: program-753
    script: "parent.a /***/=\nevaluateDataOrNull\u0009( );\nb=  evaluateDataOrNull //\u000d( ) ;\nevaluateDataOrNull /***/( /***/) //\u000d; # c\na\n=true; // c\nb =continue\n"
    expect: { variables: { a: { boolean: true }, b: { string: "continue" } }, complete: true, diagnostics: [3501] }
  - name: program-754
    script: "d //\u000d;false= # c\n"
    expect: { status: rejected }
  - name: program-755
    script: |
      for (round1 = 0i; round1 < 1; round1++) d = round1;
    expect: { variables: { d: { integer: 0 }, round1: { integer: 1 } }, complete: true }
  - name: program-756
    script: |
      M_PI = 4294967296;
      b = stringSplit('', ':');
      'TRUE';
    expect: { variables: { M_PI: { float: 4294967300 }, b: { strings: [] } }, complete: true }
  - name: program-757
    script: |
      c = [!10, 0, sin(0)];
      _.c = true;
    expect: { variables: { c: { floats: [0, 0, 0] } }, complete: true }
  - name: program-758
    data: { k: { b: { j: "else\u0009(d\u0009)\n| c.j\u000c| b\u000d\n", b: 0, k: 1e+50 } }, b: ["d", 100, "b.b|1i\nd.k /***/"], "0": 1.00001 }
    script: "b=evaluateData /***/('k'  , # c\n-\u00091 # c\n); /* c */ c = Library.f( # c\n'0',\u000c'\u0009\u0009E')\n; if\n(  b /***/++ /* c */ ) /***/{\u000c} /***/else /* c */ {c.j =  [ b\n% /* c */ 3.5 % //\u000d'7',\u0009! # c\nc # c\n]}"
    expect: { variables: { b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1201, 1103, 1102, 1101, 3501] }
  - name: program-759
    data: { b: false }
    script: "c = // c\ngetDataOrNull( /* c */ 'b' ) /* c */ ;function\nf( /***/) /* c */ {self.b\n= # c\n010i ;  set\u0009(c /***/, // c\nevaluateDataOrNull\u000d\n('b' // c\n1 [ /***/]), # c\nc /* c */ )\u0009;\u000creturn ;}\n"
    expect: { status: rejected }
  - name: program-760
    data: { "1": [], k: { b: "a.b ? false : a ? c.b : a", "1": [null, false] } }
    script: |
      connection.i = [];
      for (round1 = 0; round1 < 0; ) break;
      a = ['e45+', true ? '900+0x' : "a:b", stringPart("b", ':', 2i, "+1")];
      _.c = evaluateDataOrNull('1');
      d = like(getDataWithDefault('1', _.c.k), '
      |ä') ? _.c.b : evaluateDataOrNull('1');
      evaluateDataWithDefault('1', asin(_.c ? -52.4742 : 1.5407528e28 ? 1e-45 : null));
      if (a.k || self.a) b = "inf"; else {
          self.b = 2i;
          c = ceil(_.a, b);
      }
      c = 88.8;
    expect: { status: aborted }
  - name: program-761
    data: { b: 1.00001 }
    script: "d # c\n=\nGETDATAWITHDEFAULT('b'\u0009, EVALUATEDATAORNULL (\u000d\n'b' ) # c\n) # c\n; // c\nb  = # c\na;\nb /* c */ =evaluateDataWithDefault //\u000d( # c\n'b'\u000d\n, [3, 0\u000d\n] //\u000d) ;b.j= //\u000db // c\n;\u0009c /***/= //\u000d[  0.125 # c\n] //\u000d;\u000d\na=  b\u000c; /***/"
    expect: { variables: { a: { float: 1.00001 }, b: { float: 1.00001 }, c: { floats: [0.125] }, d: { float: 1.00001 } }, complete: true, diagnostics: [3501] }
  - name: program-762
    profile: kernel
    script: |
      b = {551.83, acos(3i), 0.5};
      function f() {
          b = -1234.5678;
          c = true;
          return b;
      }
      function g(p, p, r) {
          pushBack(p, 'Hello', p, p);
          a = 0.5;
      }
      g(true, false, 2i);
      function h(b) {
          function h() {}
          pushBack(b, {3.4618723e-24, 1}, b);
      }
      c = 0i;
    expect: { variables: { a: { float: 0.5 }, b: { vector3f: [551.83, .nan, 0.5] }, p: { boolean: true } }, complete: true, diagnostics: [1330, 1331, 1402] }
  - name: program-763
    script: |
      for (_.round1 = 0; _.round1 < 3; _.round1 = _.round1 + 1) a = M_1_PI | evaluateDataWithDefault(1234.5678, (0.1));
      d = evaluateDataWithDefault(1);
    expect: { variables: { a: { string: "0.320.10" }, d: { float: 1 } }, complete: true }
  - name: program-764
    data: { b: "!set(c, d, 1.5)", k: "b" }
    script: "a = evaluateDataWithDefault ( 3 , 'a' ) ; < "
    expect: { status: rejected }
  - name: program-765
    script: |
      c = fabs(ceil(ceil(0.624743, '16777217'), -1i));
      c = (fmod(2i - 1.5, c));
      b = '.' | '1' | false;
      d = 'a:b:c';
      pushBack(-2i, 1234.5678, c, true);
    expect: { variables: { b: { string: ".10" }, c: { float: .nan }, d: { string: "a:b:c" } }, complete: true }
  - name: program-766
    script: |
      b = (atan(-1234.5678) + (true ? 1234.5678 : 3.9174263e-34)) / ((-5.8508175e1 + 0.125 + -6.006619e-6 + 1234.5678) % --0.224447 * 3.4028235e38) / evaluateData();
      d = evaluateData();
      d = ":a::";
      d = 100i;
      d = true;
    expect: { status: aborted }
  - name: program-767
    script: |
      object.a = (+1i);
      self.b = "b";
      setnull(c);
      b = object.a % '7' / (0.0001) % 1000;
      setnull(_.c);
      self.b = 1i;
    expect: { variables: { b: { integer: 1 } }, complete: true, diagnostics: [1102] }
  - name: program-768
    script: |
      function f(b, p) {
          if (getDataOrNull()) a = -getDataOrNull(); else setnull(self.a);
          return -1234.5678 <= sin(p);
      }
      b = 'a b';
      f(7, true);
      f(3.4028236e38, b);
      function g(r, a, p) {
          return a;
      }
    expect: { variables: { b: { string: "a b" } }, complete: true, diagnostics: [1309, 1331, 1101, 1331, 1101] }
  - name: program-769
    data: { "k.j": { j: "[]" }, k: 1.5 }
    script: "a= // c\n[evaluateData /***/(\u000c'k' ) //\u000d] // c\n; // c\nstringToVector2f (\u000d\nevaluateDataWithDefault( 7i //\u000d,'j', // c\ntrue # c\n+\u0009'eE250' // c\n) //\u000d) // c\n;pushBack(a , /* c */ length /***/(\u000c[ getDataOrNull  ( # c\n'k.j',\na.k\u000d\n) // c\n, // c\n-  7 ,\u000c0.94972\u0009] /***/)) + // c\na\n=[  'inf-.', true\u0009,true]"
    expect: { status: rejected }
  - name: program-770
    script: |
      a = [0.125 >= -0i];
      c = 1i;
      d = (false);
      c = 'a';
    expect: { variables: { a: { booleans: [true] }, c: { string: "a" }, d: { boolean: false } }, complete: true, diagnostics: [1102] }
  - name: program-771
    script: |
      removeAt(0, fabs(23.7464) / fabs(0.106441), ('') == 1i);
      d = 0 | fabs(M_LOG2E) * (0 + 2i) | 100i | (0.002375 * 'a b' % 1000) % 2;
      _.b = true == 1 || 2 || false || false;
    expect: { variables: { d: { string: "0.002.891000" } }, complete: true, diagnostics: [1103] }
  - name: program-772
    script: "b = ['b', 1.5 + 0, (0)];\nb = [getData(), false, popBack(b), evaluateData()];\npushBack(b, 1 ? M_E + 3 : atan(3) ? 1.5 + -M_SQRT2 : (b));\na = 918.054;\nb = '451\u00093838';\n"
    expect: { variables: { a: { float: 918.054 }, b: { string: "451\u00093838" } }, complete: true, diagnostics: [1308, 1101, 1308, 1101, 1101] }
  - name: program-773
    script: |
      b = (8.71141) / tan(2) % '7' % 5i;
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) tan(!1.5);
      c = 'a:b:c';
      b = c;
      a = true;
      a = 100i;
    expect: { variables: { a: { integer: 100 }, b: { string: "a:b:c" }, c: { string: "a:b:c" } }, complete: true, diagnostics: [1102] }
  - name: program-774
    data: { "0": -0.25 }
    script: "c = false ; if ( 2i ) { } if ( ( c ) >=- 0 ) { } else { if ( false ||( true ) ) { a = evaluateData ( 100i ) ; c = a } else if ( false ) c = [ false , c.k , c , 3 ] ; else if ( 3i ) { c.j = true; } else { a = '#_' ; Vector3f{ 0.125 , c , === c.k } ; c = { M_SQRT2 , 80.8299 } } c = 3i; } a = evaluateDataWithDefault ( '0' , 1i ) ; "
    expect: { status: rejected }
  - name: program-775
    script: "_.a\u000c= /* c */ getdata() ; /* c */ if( /* c */ (\u0009! // c\nfalse\u000d\n)) //\u000dinf /* c */ =[  _.a | /***/2\u0009|_.a\u0009, /* c */ evaluatedata\n( /* c */ )] # c\n; else\u0009{\u000cb=\u000d\n-\u000d\n1i;\u000d\n}"
    expect: { variables: { inf: { strings: ["null2.00null", "null"] } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-776
    profile: kernel
    data: { k: { b: ["[getDataOrNull # c\n(\n,d\u0009=\u000cb.k\n) ,>=(\u000c\"[2.5,1i,0]\" /***/) , /***/b\u0009, //\u000dd] /* c */ ", "[d.j | d | 7i | d, -10, 'a b', 'aaa']", "float(\nindexOf( /***/100 /* c */ function f() {}  [ ;) # c\n)\n"], "1": 1.00001 }, "k.j": { j: "c" } }
    script: "self.a= # c\n[ /***/':a::'\u000d\n? // c\ntrue //\u000d:  true? # c\ntrue /***/: /***/true /* c */ ]\u0009"
    expect: { variables: { a: { floats: [1] } }, complete: true, diagnostics: [1101] }
  - name: program-777
    script: "_.c=[ //\u000d3 // c\n,'//' /* c */ ,3i ] /* c */ ; /* c */ function f /* c */ ( /* c */ a\u000c,a /***/,\na)\u0009{\u000d\nfunction f (\nq\u000d\n, p # c\n, //\u000db ) // c\n{\u0009_.a\u0009= # c\nGET(p # c\n,\u000cq # c\n)\u000d\n/  b # c\n++ # c\n;} /***/} f\u000c( // c\n[false, f\n( [\"ä\"  ,\u000c'a:b', # c\n'a:b' ], //\u000d'a',\n'b') // c\n,  cosh  ( /* c */ 10)\u000d\n] )  ; "
    expect: { complete: true, diagnostics: [1330] }
  - name: program-778
    data: { "": 1.5, k: -3000000000 }
    script: "self.b=[\n-\u00090.484418\u000c- /* c */ 0,  'a', //\u000devaluateDataOrNull\u000d\n( # c\n'' /***/), 10 |\u0009- 0.1|\u000ctrue\n] /* c */ ; //\u000dindexOf( //\u000da  ++ /***/,[]) # c\n; /***/self.b.j // c\n=\n3i\n;_.c= /* c */ evaluateData\u000d\n( /***/''  , //\u000dtrue // c\n) # c\n; /* c */ c =\u000c( // c\nindexOf\u000c(-\u00094.381671e24 # c\n*  other.a\n,  [ //\u000d] /***/) /* c */ ) ;for\n( # c\n; # c\n_.round1  < 3\u0009;_.round1 /* c */ ++) /* c */ removeAt\n( # c\n_.round1.j ?_.c: false,_.round1, //\u000d3\n)\u0009;_\u000c=\u000d\nc /* c */ ; "
    expect: { status: aborted }
  - name: program-779
    data: { b: [], "1": "getDataWithDefault(d.k)", j: "(getDataWithDefault([]))" }
    script: "d = [ ]; d = evaluatedata ( 'j' ) ; b = 'f' ä ; c = true ; "
    expect: { status: rejected }
  - name: program-780
    data: { j: 0 }
    script: "_\u000d\n=\u000d\n16777217i\u0009; c\u000c= # c\n3 // c\n; // c\nc # c\n=getData( 'j' /***/)  ; // c\nb\u000c=3 // c\n;\u000cif // c\n(\u000d\n!false) { // c\nnull //\u000d=evaluateDataOrNull /***/(\u000c2 // c\n) ; // c\n} /***/null\n= [ /***/]\n; # c\nb.b\u000c=_\u000c; object.a\n= /* c */ getData\u000d\n( //\u000db.b  )\u000d\n"
    expect: { variables: { _: { integer: 16777217 }, b: { float: 3 }, c: { integer: 0 }, "null": { floats: [] } }, complete: true, diagnostics: [3501, 1308] }
  - name: program-781
    script: |
      a = -1;
      sinh(-88.5399);
      function f(a, r, p) {
          return 0;
      }
      function g(b, b, r) {
          d = -(b + ('1.00' | b | b - 0.1));
          a = d++;
          return ' 1';
      }
    expect: { variables: { a: { float: -1 } }, complete: true }
  - name: program-782
    script: |
      True = ifnull(d, evaluateData()) && false && ifnull(nan, getDataWithDefault('1e400')) && evaluateData(0.5) > -2;
    expect: { variables: { "True": { boolean: false } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-783
    data: { j: 1000000000000000.0 }
    script: "self.b = /***/1 ;\u0009_.c= /***/Vector2f { /* c */ 3\u0009, //\u000d1e-30 //\u000d}  ; //\u000d_.a\u0009= /* c */ { fabs( - /* c */ 7\n), //\u000dself.b\n*\u00094294967296\u000c, _.c\u000d\n}  ; // c\n_.b // c\n=\n_.a.k;\u0009b /* c */ =\nLibrary.f /* c */ ( /* c */ 'j'\u0009,\nself.b\u000d\n) ; d // c\n=Vector3f /* c */ { //\u000d+  4.9771896e19 # c\n,getDataWithDefault( // c\n'j'  ,\n'1 '\n) //\u000d, evaluateDataWithDefault /* c */ (\u000d\n'j' /* c */ ,\u0009_.a.k # c\n)}; /* c */ c=  '-2147483649'\u000c"
    expect: { variables: { b: { type: "null" }, c: { string: "-2147483649" }, d: { vector3f: [4.9771896e+19, 1000000000000000, 1000000000000000] } }, complete: true, diagnostics: [1203, 1108, 1201] }
  - name: program-784
    script: "exp ( size /***/(7|\u000d\nfalse\u000c)) // c\n;\u000cfor\u0009( _.round1= //\u000d0\n;\u0009_.round1  <=1 ; _.round1++) /* c */ { // c\n( =\u000d\nVector2f{100 /***/,\u000d\nM_LN2 # c\n}}\u000d\n"
    expect: { status: rejected }
  - name: program-785
    script: |
      self.b = [string('1e40', -100i), 'inf', IFNULL(d, false)];
      _.a = 0.557691;
      function f(p, p) {
          break;
          _.b = self.b;
          return -100;
      }
      function g(r) {
          self.b = r;
          function g() {}
          return r;
      }
      GETDATAWITHDEFAULT([2i, 7i, 0i]);
    expect: { variables: { b: { strings: ["1e40", "inf", "0"] } }, complete: true, diagnostics: [1330] }
  - name: program-786
    data: { j: "$", "0": "Hello" }
    script: "c = true ; # c\na\n= //\u000d2147483648i; // c\nb /***/=\u0009(\u000910\n);\nfunction /* c */ f\u000d\n( /* c */ q ){ /***/c\n= //\u000dq ; a\u000c=  (\u0009'a:b'\n== /* c */ q== // c\na)\n?c # c\n: q ? 0 /* c */ : //\u000dd /***/; # c\nreturn Vector3f //\u000d{\u000c(b  ) , c /***/,\nq /***/}; } # c\nfunction g (\n) /***/{\nfunction\ng /* c */ ( # c\n) /* c */ { /* c */ c // c\n=\n(\u00091.93865\u000d\n|\u000d\nb| b //\u000d* # c\nb);return # c\n'\\'' ; /***/} //\u000dreturn\u00090 /* c */ | /***/':a::'| (  3i\u000c!= /* c */ false // c\n!=\ntrue # c\n== # c\nb.k)\u000c|( # c\n16777216 /* c */ - # c\nb+b\u000c+\u000c4294967040 ) /* c */ ;}self /* c */ = /***/getDataOrNull\n( /***/'0')  ;\u0009"
    expect: { variables: { a: { integer: 0 }, b: { float: 10 }, c: { boolean: true } }, complete: true, diagnostics: [1310, 1330] }
  - name: program-787
    script: "b\u000d\n= // c\n[ # c\ntan /* c */ (14.3874 // c\n) ,zFromVector\u000d\n({\u0009662.337\u000d\n, 0.125 //\u000d,32.2665 # c\n} // c\n) //\u000d, /* c */ tanh /***/(\u000d\n86.1049)\n] /***/; // c\na=\n[\u000c3 ]\n;\u000cfor // c\n(\u000c_.round1 # c\n= //\u000d0 /* c */ ; //\u000d_.round1  <= # c\n3;_.round1 /* c */ ++ /* c */ )\u0009{ //\u000dif /* c */ (false /* c */ ){ /***/d\u0009= [  like\u000c(\u000c'aaa'\u000c,\u000d\n'a%:b'\u0009),\u000ctrue /***/]} } function // c\nf /***/(\nr ,\u0009q // c\n)  { # c\npopBack\u0009( /* c */ r )\u000d\n;d=Vector2f # c\n{ /***/2 //\u000d,\n2\u000d\n} //\u000d; return\nfalse /***/;} b =1234.5678"
    expect: { variables: { a: { floats: [3] }, b: { float: 1234.5677 } }, complete: true }
  - name: program-788
    script: "d = '16777217' | -2;\na = d;\nd = true;\nc = 0;\nfunction f(a) {\n    b = a;\n    ;\n    return [b, a, a];\n}\nfunction g(a, b, a) {\n    d = 'ä\u2028';\n    c = a;\n    return a;\n}\n"
    expect: { variables: { a: { string: "16777217-2.00" }, c: { float: 0 }, d: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-789
    script: "c = { 1i % 1000 / 0.04464 78.4452 - M_LOG10E , M_PI_2 |\ufeff } ; a = 'x,y' ; b = a ; c ? 7i : 3 < "
    expect: { status: rejected }
  - name: program-790
    script: "a\u0009= [3i  ,\u0009!false //\u000d,-3 /* c */ ]\u0009; c =0.125\n;\u0009d # c\n= # c\n3;\nd = /* c */ a //\u000d| (  + /* c */ 'abc'\u000d\n== # c\na\u000d\n!= /* c */ 'a:b'\u000d\n| //\u000da\u000d\n| # c\na /***/| 1  ==\u0009100i)\u000c; # c\nd /***/= 1;d\n=(\u000cc  - // c\na\u000d\n| 0.1 |d\n)\u000d\n| //\u000da |\u0009'Hello' # c\n|\u000d\n2 # c\n; // c\nd /***/= # c\n'a:b:c'\u000c;c /***/=[ true]\n; /***/"
    expect: { variables: { a: { floats: [3, 1, -3] }, c: { booleans: [true] }, d: { string: "a:b:c" } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-791
    script: |
      c = 2;
      d = +(!true ? "\"" : '/*');
      d;
      b = d;
      function f(a, q) {
          set(q, c, q);
          b = '#';
      }
    expect: { variables: { b: { string: "/*" }, c: { float: 2 }, d: { string: "/*" } }, complete: true }
  - name: program-792
    profile: kernel
    script: |
      d = getDataWithDefault(getDataWithDefault(0));
      b = ['_#' == 3i, getdatawithdefault(16777216i), true];
      set(b, 2, getDataWithDefault(getDataWithDefault(0.5)));
    expect: { variables: { b: { booleans: [false, true, true] }, d: { float: 0 } }, complete: true, diagnostics: [1102, 1101] }
  - name: program-793
    script: |
      inf = stringPart(_.c, false, 3i, evaluatedata());
      b = 0 - (100i);
      c = 3i;
    expect: { variables: { b: { float: -100 }, c: { integer: 3 }, inf: { string: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-794
    script: "_.b = [ 1.648063e-32 * 16777217i , M_LN2 ] ; b = removeAt ( _.b , - 0 ) ; _.b = [ b + false , - 1.14574 | false ] ; function f ( b , a ) { object.a = b ; return getdata ( ) ; , } "
    expect: { status: rejected }
  - name: program-795
    script: |
      a = 16777217;
      c = cos(sinh(+false));
      a = evaluateData();
    expect: { variables: { a: { type: "null" }, c: { float: 1 } }, complete: true, diagnostics: [1308] }
  - name: program-796
    profile: kernel
    script: |
      _.b = [2, length([-0.0001, 2i])];
      c = other.a;
      set(_.b, 3, [c, c, 0.49999997]);
    expect: { variables: { c: { string: "other.a" } }, complete: true, diagnostics: [1103, 1103, 1404] }
  - name: program-797
    data: { j: 1.00001 }
    script: |
      fabs(evaluateDataWithDefault('j', 1));
    expect: { complete: true }
  - name: program-798
    profile: kernel
    script: |
      self.b = 0i;
      _.c = 2 == tan((self.b));
      d = tan(self.b + self.b) / self.b;
      parent.a = tan(1) + 1i - d < 7;
    expect: { variables: { b: { integer: 0 }, d: { float: 0 } }, complete: true, diagnostics: [1111, 3501] }
  - name: program-799
    script: "a = // c\n[ /***/2 //\u000d,ifnull (\n_.b # c\n,;  false) ]\u0009;d= /* c */ ifnull // c\n(\u000d\na # c\n,  [(0.412773),\u000d\nifnull ( # c\n0.5  ,false # c\n(\n\\\n,\u000c100i] // c\n)\n; /***/"
    expect: { status: rejected }
  - name: program-800
    script: "c # c\n=\u0009[ 1 # c\n* /***/7\u000c, // c\ntrue //\u000d,\u000d\nin //\u000d( 350.031 /* c */ ,\u000c'b' ,59.2133,\n[\u0009100i\u000c] // c\n) ]\u000d\n; [ 9.31832,size /* c */ (\u0009'ab'\u000c)\u0009, 7i ,ifnull  ( //\u000dd\u000c, true\u0009) /* c */ ] //\u000d; /***/if  (ifnull\u0009( # c\nc\u000c, # c\n7i) ) # c\na= /***/3i;\u000d\nelse\u000c{\n} "
    expect: { variables: { c: { floats: [7, 1, 0] } }, complete: true, diagnostics: [1101] }
  - name: program-801
    script: |
      c = 3;
      _.a = _.a;
      d = -0i;
    expect: { variables: { c: { float: 3 }, d: { integer: 0 } }, complete: true }
  - name: program-802
    data: { j: "a" }
    script: |
      d = 'a b';
      a = getData(0i, 0.125);
    expect: { variables: { a: { type: "null" }, d: { string: "a b" } }, complete: true, diagnostics: [1308] }
  - name: program-803
    script: |
      _.c = [-100i, 3i];
      object.a = [_.c | 0 - 2 | '$', 7];
      ifnull(-0, 6.1256);
      c = 239.714;
      a = 1;
      pushBack(['$a\nb', 'äö'], _.c, -7i, 'a:b:c');
      b = 'a';
      object.a = [a, 'a
      b_', b];
    expect: { variables: { a: { float: 1 }, b: { string: "a" }, c: { float: 239.714 } }, complete: true, diagnostics: [1103] }
  - name: program-804
    script: "d = 1 ? in ( 7i , \"38E389\" ) ? 2i : 3i : 2i ; self.b = d ; _.a = { self.b , false == , self.b ; "
    expect: { status: rejected }
  - name: program-805
    script: |
      d = Vector3f{M_LN10 / -99999999999999999999i / 0.99999 % 0.745924, -2147483648i, 2};
      c = [false, getDataWithDefault([3.4028236e38, 7i]), false];
      shop:black = +('€');
      removeAt(getDataOrNull(), 100i, -3i);
    expect: { status: aborted }
  - name: program-806
    script: |
      object.a = evaluateDataWithDefault([]);
      c = [];
      FLOAT(1234.5678);
      function f(a, q, p) {
          get(object.a, 100i);
          a = getDataOrNull();
          return getDataOrNull();
      }
      d = {f('a b', [true, false], "a:b:c"), cos(947.653), COSH(7i)};
    expect: { variables: { c: { floats: [] }, d: { vector3f: [0, 0.4464822, 548.317] } }, complete: true, diagnostics: [1404, 1203] }
  - name: program-807
    data: { b: "GETDATAORNULL ( ( ) " }
    script: |
      b = -('1' % 5i);
      b = evaluateDataOrNull(5.71243 * b);
    expect: { variables: { b: { type: "null" } }, complete: true }
  - name: program-808
    data: { "k.j": 100, j: 1e+50 }
    script: "function # c\nf( // c\nq  ,\u0009q, /***/'b')\u000d\n{d\u0009= //\u000db\u0009- +\u000c(0.125+ /* c */ b /* c */ | /***/q +\n1.9245576e-26 ) ;}c\u000d\n=\n0i\u000d\n;function\u0009g (  a, r\n){ // c\nreturn a /* c */ ; }\u000cintersection (\u000c[\u0009], /***/[ /***/M_LOG2E]\u000d\n) //\u000d; /***/function /***/sinh\u000d\n(\u000c'r'\n,\u0009p /***/)\u0009{ c //\u000d= 2i /* c */ ; /***/return /* c */ false  ;}"
    expect: { variables: { c: { integer: 0 } }, complete: true }
  - name: program-809
    profile: kernel
    script: "_.b === getDataOrNull ( ) ; c = evaluateDataOrNull () ; _.c = c ; "
    expect: { status: rejected }
  - name: program-810
    script: |
      c = Vector3f[{7i, '0.00', 10.3393}];
      b = getData(['', "a:b", 'ab']);
    expect: { variables: { b: { type: "null" }, c: { type: array, element: vector3f, text: "[{7.00,0.00,10.34}]" } }, complete: true, diagnostics: [1308] }
  - name: program-811
    script: "c\u0009=\u000d\n[ 1\u000d\n-2  ]\u000d\n; // c\nif\u000c(false)\u000c{\na =\n[ 1 /***/,\n'%' /* c */ , /* c */ 100i\u0009]\n;\u0009M_PI = /* c */ false} # c\nelse if\u000d\n( /***/false /***/) # c\n{\n}else  {\u0009get (\u000cc, 3i # c\n) # c\n;b = //\u000dtrue # c\n;\nb= /***/''\u000c} // c\na\n=\u000c[\n1i\n, //\u000d2\u000d\n];\u000d\nc\u000c='\\\"';\u000d\na=\u0009c ; //\u000dc = d ;"
    expect: { variables: { a: { string: "\\\"" }, b: { string: "" }, c: { string: "d" } }, complete: true, diagnostics: [1404] }
  - name: program-812
    script: |
      d = float((M_E + 0.125 | 100 - 2) / float(3i) * 2.5, a = false);
      c = true;
      b = false;
      a = 'a:b:c';
      b = c;
      b = a;
      c = 100;
    expect: { variables: { a: { string: "a:b:c" }, b: { string: "a:b:c" }, c: { float: 100 }, d: { float: 0.70083344 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1101] }
  - name: program-813
    script: |
      d = [100i, M_2_PI * 1.5 * 2];
      a = 2;
      c = a;
      set(d, 0, Vector2f{84.75, 100i});
    expect: { variables: { a: { float: 2 }, c: { float: 2 }, d: { floats: [100, 1.9098592] } }, complete: true, diagnostics: [1103] }
  - name: program-814
    script: "sinh ; M_E if (a) - "
    expect: { status: rejected }
  - name: program-815
    script: |
      a = -1;
    expect: { variables: { a: { float: -1 } }, complete: true }
  - name: program-816
    data: { "0": false, b: "[]" }
    script: "setnull\u0009(  a) //\u000d;c /***/= /***/true;\u0009a=\u000c[\u0009c.k % //\u000d1000 # c\n/ // c\n- //\u000d319.992,100i # c\n,\u00094294967296 ]\u0009;"
    expect: { variables: { a: { floats: [-0.0, 100, 4294967300] }, c: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-817
    script: |
      object.a = [1.17549435e-38, true && true && true && true, FLOAT(['nanE25+38', '.5', '1e40', false]), 1.5];
      function f() {
          self.b = true;
          return [!self.b, evaluateDataWithDefault(object.a), !true];
      }
      function g(p) {}
      self.b = +atan('TRUE') | g() | !object.a | getData();
      for (_.round1 = 0i; _.round1 <= 3; _.round1++) {
          insert(object.a, 3, []);
          self.a = object.a;
      }
      function h(q, b, a) {
          for (_.round2 = 0; _.round2 <= 2; _.round2++) self.b = true;
          return 0;
      }
      _.a = object.a;
    expect: { status: aborted }
  - name: program-818
    script: |
      b = getDataWithDefault(floor(-M_PI, 2));
      set([], length([b++, ceil(b, 2), true && true && false && false]), true);
      c = 2;
      d = atan2(c++, 73.5655);
      a = true;
      b = 10;
      c = false;
    expect: { variables: { a: { boolean: true }, b: { float: 10 }, c: { boolean: false }, d: { float: 0.027179964 } }, complete: true }
  - name: program-819
    script: "b =[ 2.86876 + .5 | - 274.589 | 5.5377 , log10 ( [ ] ) , 0.99999 , - , 0.125 ] ; function f ( r , p , b ) { return r ; } _.b = - 7 ; _.a = false "
    expect: { status: rejected }
  - name: program-820
    data: { b: 1.5, "1": 100 }
    script: |
      self.b = 100i;
      _.c = +self.b.j;
      self.b.j = true && false && true && true;
      b = getDataWithDefault('1', self.b);
    expect: { variables: { b: { integer: 100 } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-821
    profile: kernel
    script: |
      c = (c);
      function f(self.a, q, r) {
          a = r / (0.5 % '7' % 1000);
          b = q++;
          return (r || true || false) | (a) | atan2(100i, q);
      }
      for (_.round1 = 0i; _.round1 < 2; _.round1 = _.round1 + 1) {
          a = f(f(6.9219, M_SQRT1_2, true), a - '', false) | 1;
      }
      function g() {
          d = 1;
          return 'a b';
      }
      other.a = parameter.a;
      g();
    expect: { variables: { a: { string: "10.001.561.00" }, b: { float: 0 }, c: { string: "c" }, d: { float: 1 } }, complete: true, diagnostics: [1111, 1111, 1111, 1111, 3501] }
  - name: program-822
    script: |
      b = 'a:b:c';
      d = 2;
      float(Vector2f{-76.5057, 3});
      c = '$';
      a = evaluateData();
      d = 7;
    expect: { variables: { a: { type: "null" }, b: { string: "a:b:c" }, c: { string: "$" }, d: { float: 7 } }, complete: true, diagnostics: [1308] }
  - name: program-823
    script: |
      a = [1.5, false ? 10 : 1.5, exp(2.5)];
      a = evaluateDataWithDefault(2.5);
    expect: { variables: { a: { float: 2.5 } }, complete: true }
  - name: program-824
    script: "function f ( q , a ) { pushBack ( q , [ ] ) ; pushBack ( q, 'Hello' ) ; return [ ( a ) , string ( q , 0i ) ] ; } d = 100 ; d = Vector2f [ { M_SQRT2, 0i } , // { 0.005 , 2147483648i } , { 1234.5678 , 7.5215273e31 } else if (b) ; "
    expect: { status: rejected }
  - name: program-825
    profile: kernel
    data: { j: false, k: "a:b", "0": ["-getDataWithDefault([a, b])", ":a::"] }
    script: "_.a.k\u0009=3i ;\nself=\u000c[  getData # c\n( # c\n'j' // c\n) // c\n]; //\u000dd\n=(0.682848|\u000d\na )* //\u000d-7 /* c */ ; // c\nself.a\u000d\n=7 # c\n; /* c */ _.b\u0009= //\u000d'abc'\u0009;_.a= /***/_.b ;\u000d\n"
    expect: { variables: { a: { float: 7 }, d: { float: -4.76 }, self: { floats: [0] } }, complete: true, diagnostics: [3501, 1103] }
  - name: program-826
    profile: kernel
    script: "a.b // c\n=  [\u000cparameter.a // c\n, 3\u0009] /* c */ ; function # c\nf (\u000cr\u000d\n,\u000ca // c\n) //\u000d{ /***/d = //\u000devaluateData /* c */ ( //\u000d-\u000d\n1i) /***/; return a ;\n} // c\nf\u0009( # c\n- /* c */ 6.86291\u0009, /***/true ) //\u000d;\u000d\nparent.a\u000c=[ M_SQRT2 /* c */ ,\n1.5  , a\n, //\u000d1.5 # c\n] # c\n; # c\nfunction /***/g  (){d # c\n=false /* c */ ;\u000creturn /* c */ 100i\u000d\n;}  "
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1103, 3501, 1308, 1103, 3501] }
  - name: program-827
    script: |
      d = [];
      if (getDataOrNull()) {
          a = getDataOrNull();
      } else if (true) c = [('b'), d, "{1.00,2.00}", a | d]; else {
          a = [!d, -7.7371 * 2.861762e-17 * 2.174942e9, 0.49999997 / 16777216i * 1E+2 * 7, asin('1,5')];
          popBack(a);
          b = true;
      }
      if (c) {
          [d, true];
          float(-1.0001);
      }
      d = ['138(38', '. e'];
      c = 3i;
      d = ':a::';
      true;
      d = '16777217';
    expect: { variables: { c: { integer: 3 }, d: { string: "16777217" } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-828
    script: "e =\n[  'ab' # c\n,\u000d\n1i /* c */ ,2\u000c, # c\n2 //\u000d] # c\n;  nan\u000c= /***/[ /***/(  false )] /***/; [\u0009( // c\n1i # c\n)\n, # c\nevaluateData //\u000d( /***/)  , # c\ngetDataWithDefault // c\n(e\n),  getDataOrNull( // c\n)] # c\n;  _.b /***/= /* c */ evaluateDataOrNull\u0009(\u000c); d # c\n=[ /***/e\n, # c\nfalse\u0009, false] // c\n;d=[  ]\u000d\n;\u000d\n"
    expect: { variables: { d: { floats: [] }, e: { strings: ["ab", "1", "2.00", "2.00"] }, nan: { booleans: [false] } }, complete: true, diagnostics: [1308, 1102, 1102, 1102, 1101] }
  - name: program-829
    script: "setnull ( a ) ; b = + ( tanh ( - 0.5 ) * ( 1.5 true M_1_PI ) / +yFromVector ( 100i) % 3.5 ) ; a = 3i "
    expect: { status: rejected }
  - name: program-830
    script: |
      b = -1i;
      if ((false) || !true || ':a::' != false == -7i == 'a b') c = [-3 / b, (b), 7, b];
    expect: { variables: { b: { integer: -1 }, c: { floats: [3, -1, 7, -1] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-831
    script: |
      _.b = ['a
      b//', getDataOrNull()];
      _.b = {7, 7};
    expect: { complete: true }
  - name: program-832
    data: { "k.j": ["Vector3f{d, d, a / b}"], b: 3000000000 }
    script: "object.a\u000d\n=\u0009Vector2f\u0009{\u000c7 /* c */ ,-100\u0009}\n; // c\nif # c\n(getDataWithDefault\n(0\u000d\n,0 /***/,0.65134\u000d\n| // c\n1234.5678 )\n){c //\u000d=getDataOrNull //\u000d( /***/'k.j'\u000d\n,\u000d\n0 ,\u000cobject.a.j // c\n) /***/;getDataOrNull\u000c( //\u000d[\u000cself.b\u000d\n|2i\u000c,'ab'\u0009]\u0009)  ; /* c */ a=  { // c\nM_SQRT2 ,_.a\u000c,0.5 # c\n} /***/} else{ // c\nobject.a = /* c */ getDataWithDefault\n( /* c */ 'k.j' // c\n, /* c */ 0 # c\n,\n- 1.5)\u000c;set\n(object.a, # c\nobject.a.j ,object.a\u000d\n);}\u0009_.c\u000d\n=object.a.j\u0009;\u0009insert //\u000d(\u00097i, //\u000d_.c,\u000cobject.a ,\nb\u000d\n,object.a.b //\u000d) /* c */ ; /***/b  =evaluateData( /***/'b',object.a.j /***/); /***/self.a  =b\u000d\n"
    expect: { variables: { a: { type: "null" }, b: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1101, 1203, 1108, 1308] }
  - name: program-833
    script: "_.b /***/= // c\nsinh\u000c( //\u000d0  /\u0009(9.09503 !=\u000ctrue /* c */ == 3\u000c)  ) ;_.a\n='x,y'\n; # c\nif\u000c(\u000d\nfalse ) /* c */ {}\u000d\nelse /***/if(\u0009(3i !=\u000d\n_.a /* c */ )\u000c)\u000d\nparameter.a= 0i; /***/else {  } d /***/= inf; _.b # c\n= # c\n1i ; # c\ninf\u000c= // c\n- //\u000d0.923309\u0009; /***/_.c # c\n=\n-\u000c7i  "
    expect: { variables: { d: { string: "inf" }, inf: { float: -0.923309 } }, complete: true, diagnostics: [1111, 1102, 3501] }
  - name: program-834
    script: "b = - 'ab' == continue != 'abc' == true ; _.a = 'abc' ; b = - 0.5 "
    expect: { variables: { b: { float: -0.5 } }, complete: true, diagnostics: [1103, 1101] }
  - name: program-835
    script: |
      M_PI = [];
      self.a = getDataOrNull();
    expect: { variables: { M_PI: { floats: [] }, a: { type: "null" } }, complete: true }
  - name: program-836
    script: "a # c\n=\u0009[ # c\n'infnan-','0x.8'\u0009];  a= // c\n2i; /***/_.a //\u000d= /* c */ [1== /* c */ true # c\n, /* c */ ( // c\ntrue  )];\u000d\nself.a= popBack( // c\n_.a ) // c\n; // c\nc //\u000d= // c\nin\u0009( //\u000d- //\u000d4.29652, // c\nVector3f  [\u000c{ /* c */ 91.529 // c\n, /* c */ 7i , -\n4.3163373e33 /* c */ } /***/,{\u000c2147483647i /* c */ , 1e-45  , //\u000dM_PI_2}] /* c */ )\n; //\u000db = /* c */ [- /* c */ 100i];"
    expect: { variables: { a: { boolean: true }, b: { integers: [-100] }, c: { boolean: false } }, complete: true }
  - name: program-837
    script: |
      b = getData();
      function f() {
          a = !true || true || false;
      }
      function g() {
          d = acos(1234.5678) / b++;
          for (_.round1 = 0; _.round1 <= 3; _.round1++) a = f();
      }
      function h(r, q, b) {
          a = ifnull(b, (d | 2) % 5i % 1000);
      }
      a = b++;
      c = 'ab';
      b = 'a b';
    expect: { variables: { a: { float: 0 }, b: { string: "a b" }, c: { string: "ab" } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-838
    script: "if\u000d\n(true)\nif /* c */ ( !\n( // c\n100i // c\n>=0.125\u0009))\u000c{\u000c_.a\u0009= -\u000d\nGETDATAWITHDEFAULT\u0009( /* c */ - 1 // c\n) /***/;  }\u000celse if( (\u000d\nfalse /* c */ ) ?M_LOG2E>0.5 # c\n:( //\u000dtrue /* c */ ) /***/)object.a\u0009= /* c */ 1 ;\nelse self.a\u0009=\u000cfalse // c\n;  a // c\n= getDataWithDefault\u000d\n(\u0009getDataWithDefault( // c\ngetDataWithDefault // c\n(100i # c\n)  ) //\u000d)\u000d\n;_.a  = //\u000d- 2 //\u000d;\na /***/= /* c */ - //\u000d1i\n;"
    expect: { variables: { a: { integer: -1 } }, complete: true }
  - name: program-839
    script: "self.a = 3 while ; function f ( a , b ) { if ( b ) { } else size = false ; stringToArray ( cos ( '45\u0009' )- setnull ( c ) + - 816.915 - _.b ) ; return a ; } nan = 100i ; function f() {} d = '-nan' ; "
    expect: { status: rejected }
  - name: program-840
    data: { b: true, "k.j": 0, j: "a++" }
    script: |
      c = getDataWithDefault('j', 7i);
      if (!(0.5 >= c)) {} else if (false ? getDataWithDefault('b', 'aaa') : false || true) c = substring(getDataOrNull('j'), 3, 0); else {
          if ((false ? true : false) == 'a:b' != 100i) {} else if (true || d || c.k || b) {
              d = 100i;
              a = c;
          } else {
              b = c.j;
          }
          a = c.b;
      }
      a = c;
      c.k = true;
      b = 46341i;
    expect: { variables: { a: { string: "" }, b: { integer: 46341 }, c: { string: "" } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-841
    script: |
      return;
      if (true) {
          b = 3;
          for (round1 = 0i; round1 < 0; round1 = round1 + 1) {
              c = b;
              b = 2i;
              a = 100i;
          }
          other.a = 'true';
      }
      self.a = self.b;
      e = M_SQRT1_2;
    expect: { complete: true }
  - name: program-842
    profile: kernel
    data: { b: 100, j: "sinh('1e40') == a === c.k" }
    script: |
      b = [1i, '[1.00]' | "a:b:c" | 0.34548 | -0i];
      a = [b | 0i, 'abc', ('{1.00,2.00}'),];
    expect: { status: rejected }
  - name: program-843
    script: |
      b = [(-10), isnull(d), fabs(73.5464)];
      c = evaluateData() | b | (100i > 007 > 1.00001 ? asin(1i) : b++ ? popBack(b) : 1e50);
    expect: { variables: { b: { floats: [-10, 1, 73.5464] }, c: { string: "null[-10.00,1.00,73.55]0.00" } }, complete: true, diagnostics: [1309, 1308, 1103] }
  - name: program-844
    script: "function f ( q , b ) { return q ; } ; g ( q , b , q ) { c = '1(' ; return getData ( ) function } "
    expect: { status: rejected }
  - name: program-845
    script: |
      b = evaluateData() - 0.5;
      function f(a) {
          b = get(a, 3);
          a = a;
          return ['a.b', 'a.b€'];
      }
      function g(r) {
          return Vector3f{3i, M_2_SQRTPI, 0.5};
      }
      c = 3;
      b = ' ';
    expect: { variables: { b: { string: " " }, c: { float: 3 } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-846
    script: |
      b = floor(0.1, 100i);
      a = (sin(0.315795 | b + 16777217i));
      insert([false, true], sin(2.5) % '7', 2);
      if (inArray({16777217 + a, b, 007}, 3)) d = a; else if (false) {
          b = 7i;
      }
      d = {1234.5678, 26.5171, b};
      -1e20;
    expect: { variables: { a: { float: -0.77956367 }, b: { float: .nan }, d: { vector3f: [1234.5677, 26.5171, .nan] } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-847
    script: |
      c = [exp(2)];
      self.b = 7i;
      removeAt(c, self.b, 1i);
      function f(p) {
          if ('1.00' < +p) _.a = self.b++;
          return p;
      }
      c = ':a::';
      _.a = -100i;
      function g(q, r) {
          d = f([]);
          function g() {
              a = getDataWithDefault(q) | q | 10;
              b = 0;
              return 0.410144;
          }
      }
      -2i;
    expect: { variables: { b: { integer: 7 }, c: { string: ":a::" } }, complete: true, diagnostics: [1330, 1404] }
  - name: program-848
    script: |
      d = d | 0 == 1i == 0 && 0 != ('-2.5');
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-849
    data: { j: true, b: true }
    script: "e ; function\u000c>= # c\n"
    expect: { status: rejected }
  - name: program-850
    script: "_.a\u000c=\u000d\n(  81.8891 # c\n) # c\n;if(\u000cgetData( // c\n)\n== # c\n1i\u0009==( //\u000dfalse //\u000d&& false //\u000d) /* c */ != # c\n'1e40')\u0009{d\n= /***/(\u000c- // c\n0i // c\n== /* c */ getData /***/()) # c\n| '#\\''\n}b\u0009= /***/(_.a  % /* c */ 3.5\u0009) /* c */ /\u000d\n( // c\n( # c\n100 ) * /* c */ (\u000c7i -3  ) //\u000d); if (getData (\u000c)  ) // c\n{ /***/if // c\n( false )  { # c\nb = '_#' # c\n; // c\n_.a // c\n= # c\n3i /***/; _.b /* c */ =  _.b;}else # c\n{\u000d\nc  = '0x+' // c\n} } else  {getData( //\u000d) //\u000d}isnull # c\n(b //\u000d);\u000cc  =  false;  _.c /* c */ = //\u000d2 ; "
    expect: { variables: { b: { float: 0 }, c: { boolean: false }, d: { string: "0#\\'" } }, complete: true, diagnostics: [1308, 1101, 1308, 1308, 1101, 1308] }
  - name: program-851
    data: { j: "Vector2f{2.5996244e0, 2.5}" }
    script: |
      a = getDataOrNull('j');
      0i;
      b = atan2(a, a | ATAN2(a, 4.52194));
    expect: { variables: { a: { string: "Vector2f{2.5996244e0, 2.5}" }, b: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-852
    script: "evaluatedatawithdefault // c\n( /* c */ 2i\n, tanh(7) <\u000d\n2i  )  ;b= //\u000d-\u000c0i;\u000d\nb //\u000d++ /***/;\u000c_.a.k= b\u000d\n; // c\nc=  'aaa' //\u000d; A= //\u000dself.a\u000d\n; # c\n"
    expect: { variables: { A: { string: "self.a" }, b: { integer: 1 }, c: { string: "aaa" } }, complete: true, diagnostics: [3501] }
  - name: program-853
    profile: kernel
    script: |
      d = [getData(), M_PI_2 && false && true, true || true || -2, false,];
      a = (M_SQRT1_2 - -100 + -3 - -66.367) % 1000 - size(('Hello'));
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          pushBack(d, like(d | d, 'b%%'), _.round1);
          set(d, 0i, d);
          b = _.round1;
      }
      a = true;
      b = true;
      d = b;
      a = [d, 2, 1];
    expect: { status: rejected }
  - name: program-854
    script: "for ( _.round1 = 0i ; ; _.round1 < for 3 ; _.round1 ++ ) a = 'Hello' ; "
    expect: { status: rejected }
  - name: program-855
    data: { j: 1000000000000000.0, "0": 1e+19 }
    script: |
      a = -2;
      a = 7i;
      a = (M_PI_2 - (b - d + 810.367 | 100i)) % 5i;
      self = 0;
      b = 3i;
      b.k = true;
    expect: { variables: { a: { integer: -4 }, b: { integer: 3 }, self: { float: 0 } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-856
    script: |
      b = false;
      a = inArray('Hello' != 3i == 1 ? 'a:b' : getDataWithDefault('38'), 1i);
      c = false;
    expect: { variables: { a: { boolean: false }, b: { boolean: false }, c: { boolean: false } }, complete: true, diagnostics: [1102, 1402] }
  - name: program-857
    script: |
      c = 2;
      b = [c | 7, 1i | 'a', 100i | d];
      d = ('abc');
      a = (0 | true) / + -0 / 1i - 100i - c | 10;
    expect: { variables: { a: { string: "-102.0010.00" }, b: { strings: ["2.007.00", "1a", "100d"] }, c: { float: 2 }, d: { string: "abc" } }, complete: true, diagnostics: [1111] }
  - name: program-858
    script: "function f(r\u000c)\u000d\n{ # c\nb /***/= ! # c\ngetDataWithDefault( (\nr\u000c) /***/)}\u0009function\u0009g /* c */ (\u000c) //\u000d{\u000d\nreturn(-\u00092i / 3i/ 2147483520 *\u000c1E+2 // c\n)\u0009/''  ; // c\n} // c\n"
    expect: { complete: true }
  - name: program-859
    script: "function f ( ) { for ( _.round1 = 0 ; _.round1 <= 3 ;_.round1 ++ ) {b = 'Hello' ;} if ( <= 100i <= 1.5 == 100i ) { b = 3 } return ( '0x1p2' * | ) / + 100* 2 ; } b = 0.1 "
    expect: { status: rejected }
  - name: program-860
    script: |
      d = getDataOrNull();
      a = 0i;
      a = +evaluateDataOrNull();
      a = d;
      d = -10;
    expect: { variables: { a: { type: "null" }, d: { float: -10 } }, complete: true }
  - name: program-861
    script: |
      d = a.k.j;
      function f(r, p, r) {
          function f(b) {
              self.a = inArray('%', r);
              return self.a ? b : !'-inf';
          }
          c = M_PI;
          return (getDataWithDefault(-0.1));
      }
      popBack(d);
    expect: { variables: { d: { string: "a.k.j" } }, complete: true, diagnostics: [1330, 1108] }
  - name: program-862
    data: { b: -3000000000, "0": 1e+50 }
    script: "d=\u000c[] // c\n; /***/if\u000d\n(getDataWithDefault\u000d\n( // c\n'b' /* c */ , //\u000dtrue\n,{\u0009inArray ('45p',d /* c */ ) //\u000d, # c\nd /***/,1.5 # c\n} /***/) )\u0009{ # c\nd\u000d\n= // c\n( //\u000d(true ) # c\n)\u0009; # c\n}\nelse{} // c\nb =\u000d\ngetDataWithDefault # c\n(  3\n, // c\nd.b);b /* c */ = // c\ngetDataWithDefault(\n'b'  , getDataWithDefault('0'\u0009, b // c\n) /* c */ );\u000d\nfunction f() // c\n{ # c\nreturn\nb\u000d\n; //\u000d}function\ng //\u000d( a /* c */ ,b ,a # c\n)\n{} /* c */ function //\u000dh\u000c(\u000d\nq ,r ) { //\u000dd= /***/getData // c\n( //\u000d'0'\u0009);\u000cfor # c\n( //\u000dround1 /***/=  0\u0009;round1 <= # c\n0; //\u000dround1 // c\n++  )\u000d\n{\u000d\nd.j=  (\u000c'\u2028')\n;b=evaluateData( /* c */ 'b'\u0009) //\u000d} return\u000d\nf\u000d\n(\u000c) # c\n;}\nfunction  F\u000d\n( # c\n)\u0009{if # c\n(\u000ctrue /***/)\u000c{b.j // c\n=d.j /***/}\u000d\nelse # c\nif( false // c\n){ /***/} /***/b\u000c=d //\u000d; /***/return '1e2' # c\n;  } /* c */ "
    expect: { variables: { b: { integer: 1294967296 }, d: { floats: [] } }, complete: true, diagnostics: [1103, 1203, 1101, 1102] }
  - name: program-863
    script: "b=7 //\u000d;\u000cif # c\n(in  (\u00092i // c\n,\u000cinArray( // c\n\"1.\"\u000c, /***/3\n)\u000d\n)\u000d\n){\u0009b = /***/false }  else{ /* c */ b=\u0009'#_' /***/;\nEVALUATEDATAORNULL\u0009( ) /* c */ ;\nb /* c */ = # c\n- /* c */ 10\u0009; //\u000d}"
    expect: { variables: { b: { float: -10 } }, complete: true, diagnostics: [1402] }
  - name: program-864
    script: "a >= ':a::' = ; "
    expect: { status: rejected }
  - name: program-865
    profile: kernel
    script: |
      a = [('a:b'), 'a:b'];
      popBack(a);
      a.b = [0, +true, (true), -0i];
      removeAt(a, -2, d);
    expect: { variables: { a: { strings: ["a:b"] } }, complete: true, diagnostics: [3501, 1102, 1113] }
  - name: program-866
    profile: kernel
    script: |
      a = [1e-30, 1i, a];
      True = false;
      a.k.j = 2 | (-3i | a | -0 | (-10 | 0.0001)) | YFROMVECTOR(99999999999999999999i) | d;
      for (_.round1 = 0; _.round1 <= 2 && (a == 2.5 != 'aaa'); _.round1++) b = true;
      set(a, 2, '\"');
      d = 0.00009999;
      for (_.round2 = 0; _.round2 <= 3 && (false); _.round2 = _.round2 + 1) {
          c = -0.49999997;
          c = True;
      }
    expect: { variables: { "True": { boolean: false }, a: { floats: [1.0e-30, 1, 0] }, d: { float: 9.999e-5 } }, complete: true, diagnostics: [1310, 1103, 3501, 1101, 1103] }
  - name: program-867
    profile: kernel
    script: |
      a = evaluateData();
      d = isnull((false && true && true) | 16777217i);
      d = true;
      b = [];
      SET(b, -46341i, a);
    expect: { variables: { a: { type: "null" }, b: { floats: [] }, d: { boolean: true } }, complete: true, diagnostics: [1308, 1113] }
  - name: program-868
    script: |
      b = inArray(true, 2) == -2 && inArray(true || true || false, 7i);
      b = b;
      for (_.round1 = 0; _.round1 <= 3; _.round1 = _.round1 + 1) {
          for (round2 = 0; round2 < 0; round2++) {
              d = 3;
              b = -0;
          }
      }
      d = Vector3f{ifnull(c, false), 100 * 10, -0 / 100 % 2};
    expect: { variables: { b: { boolean: false }, d: { vector3f: [0, 1000, 0] }, round2: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-869
    script: "b e /***/={ // c\n1i\u000d\n+ //\u000d7 // c\n, /***/M_PI //\u000d* // c\n5.4055\u000d\n, - /* c */ 2147483648 } ;\u000d\nc # c\n=\u000d\n1 /***/; "
    expect: { status: rejected }
  - name: program-870
    script: |
      function f(r, r, q) {
          return (false) || q++;
      }
      function g(q, q, a) {
          return -(-2.5 + 0.125);
      }
      b = +(M_1_PI / 1.5);
      evaluateDataWithDefault('Hello');
    expect: { variables: { b: { float: 0.21220659 } }, complete: true }
  - name: program-871
    script: "c\u000d\n=  1i\n;\u000cd // c\n=( //\u000dc\u000c+ 16777217  )-\u000d\n( //\u000d2.9999999 //\u000d/ //\u000dc # c\n)\u000c* // c\n9.44872 // c\n+ # c\n( 11.9308) # c\n; /* c */ c= /* c */ 237.659\u0009; ; // c\nb /***/=  []  ; # c\nd =2i //\u000d"
    expect: { variables: { b: { floats: [] }, c: { float: 237.659 }, d: { integer: 2 } }, complete: true }
  - name: program-872
    profile: kernel
    data: { k: false, b: 1.5 }
    script: "self.a= /***/[\u000d\n100i # c\n==  0.005 == # c\ntrue //\u000d,  getDataWithDefault /***/(\u0009'b' # c\n,100i )\u0009, 100i=='938-inf0'\n== /* c */ 0== /***/88.8\u000c, false  &&true] /* c */ ; /* c */ insert (\nself.a\n,0 , /***/sinh\n( // c\n2147483648 /* c */ ) *\u0009-\u000d\nM_PI_2, evaluateDataWithDefault  ('b', # c\nEVALUATEDATAORNULL\n( # c\n'b' /***/, /* c */ 'ab') ) //\u000d,'TRUE'\u000c) ; setnull (\u000d\nd\u000c)"
    expect: { variables: { a: { booleans: [false, true, true, false] } }, complete: true, diagnostics: [1102, 1101, 1101, 1101] }
  - name: program-873
    script: |
      _.a = true;
      b = 'Hello';
      for (round1 = 0; round1 < 2; round1 = round1 + 1) b;
      setnull(self.b);
    expect: { variables: { round1: { float: 2 } }, complete: true }
  - name: program-874
    data: { k: false, "": ["c", "! //\u000d( /* c */ a | /***/"], b: "function // c\n( // c\nc // c\n,\nfunction # c\n''\u000d\n)\n" }
    script: "pow ( // c\n(getDataOrNull\n(\n'' //\u000d,\u000d\n0) ), // c\n15.8353-3i /* c */ ) ;  for( // c\n+ /***/_.round1 =0 //\u000d; _.round1 < /* c */ 1;\u000c_.round1= /* c */ _.round1\u000c+1\u0009) # c\n{for(\n_.round2=\u00090 /* c */ ; _.round2<=\u000d\n3; /* c */ _.round2 /***/++ /* c */ )\u000c{} //\u000dfor # c\n(\u000d\n_.round3= // c\n0i;\u000c_.round3<\u000c3\n&&( // c\nb //\u000d)  ;\u000d\n_.round3++\u000d\n) -\u000cfunction /***/sinh (\u0009)\u000c{\npopBack # c\n(\n[ //\u000d'ab',- M_SQRT2\u000d\n]) // c\n}\u0009}\u0009"
    expect: { status: rejected }
  - name: program-875
    script: |
      connection.i = [('a b'), string([8388608.5, 1234.5678])];
      popback([2 | 1e50 + 2 - 100, -3i]);
      b = (52.6614 || !"ab") && false;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1309, 3501, 1103] }
  - name: program-876
    data: { "1": "acos(b) == a != '$%' == c" }
    script: "function f(q) { /* c */ function f # c\n()\u0009{\u000cc = 0 //\u000d; /***/c.j\u000c=  'inf\u0009';\u000creturn getData\u000c(  '1' //\u000d)\u000d\n; # c\n} /* c */ q.b\u000d\n=q //\u000d;\nreturn /* c */ q ;\u0009} /***/c # c\n=\u000d\nd\u000d\n"
    expect: { complete: true, diagnostics: [1330] }
  - name: program-877
    script: "a\u000d\n=  0i\u0009;\u000d\nfunction /***/f // c\n(\nb )\n{a=  ! /***/a //\u000d++ /* c */ | // c\n( (\u000d\nfalse\n?  b\n:\u000cb // c\n) /* c */ ||\nM_PI_4==\u00092 //\u000d!= /* c */ b || 3i //\u000d);c\n= b /***/;return M_LN10 # c\n;\u000c} "
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-878
    profile: kernel
    script: "if( /* c */ in (3\n, // c\ntrue // c\n&& false , /* c */ 836.811\u000d\n|  7i)) continue\u0009;  else if (\u000d\n!\u0009false # c\n|| // c\nfalse) {\u0009b # c\n= /***/substring(+ '-nan' ,3 /***/, // c\n100i\n) //\u000d;\u000d\nfor /***/( # c\n_.round1\n= # c\n0 //\u000d;_.round1 //\u000d<  1\u000d\n&&\u000d\n( // c\n!false\n); // c\n_.round1++) /***/self.b = true\u0009; }else  { } // c\nfor\u000c( _.round2\u0009=\u000d\n0i\u000c;  _.round2\u000d\n<=  2; /***/_.round2\u0009++ # c\n) // c\n{\u000ccontinue  }if( !\u0009true\u000c) /***/continue; //\u000delse\u0009if\u000c(\u000d\n! // c\nfalse ) //\u000dobject.a\n=\n3i ;  else\n_.a\n= # c\n0; //\u000dc= // c\n-\n3 //\u000d;\u000c_.c // c\n=2.3572346e-4 ;_.a  =\u000d\ntrue /***/"
    expect: { variables: { b: { boolean: true }, c: { float: -3 } }, complete: true, diagnostics: [1101] }
  - name: program-879
    data: { b: [{ j: false, k: "1e-45" }, { j: "(d % 7) * 2147483647i" }, { j: "(ifnull(c, a.b))", k: -3000000000 }], j: "isnull(_.a) ? 10 : 2.5 ? a : 3" }
    script: "_.b = getDataWithDefault ( , 'j' , false ) ; function f ( ) { a evaluateDataOrNull ( 'b' ) >= - 10 ; } function g ( q , r { , return ) { return ( a.k ? q :r ) | 1i | 0.5 ; } "
    expect: { status: rejected }
  - name: program-880
    data: { "": ["('Hello' && a) && true", "7i"], j: "fmod(fmod(b, 1.5), a)" }
    script: "function f ()\u000c{ //\u000dreturn+ 'abc'|true | /* c */ 16777216\n; }"
    expect: { complete: true }
  - name: program-881
    profile: kernel
    script: "b\u0009=\u0009[1i /***/]\n;self.a =\u0009get (b\u000c,\u000c7i\u000d\n);  object.a=\u000d\ngetDataWithDefault(\u000d\nb\u000d\n) /* c */ | // c\n(  get // c\n(b,0i\u000c) // c\n<  0.5 // c\n)\u000c|\ngetDataWithDefault\u0009( /***/b )\n| /***/3 ; _.a\n= /***/getDataWithDefault # c\n([\u0009] //\u000d)\n| //\u000d'1e'\n|\u000d\n-\u0009b // c\n|\u000d\nget ( b , 2i\u000c) /* c */ ; like # c\n(getDataWithDefault\u000c([ getData  ()\u000d\n,\u0009true\n, /* c */ false, //\u000dfalse\u0009])  ,\u000c'\\\\?b') /* c */ ; // c\nfunction\nf # c\n( # c\nr // c\n,a  ){ /***/return /***/{ 7\u000d\n,  1234.5678};\u0009} # c\nset\n( /***/b /***/,\u000d\n- //\u000d3i, /* c */ -\u000d\n0  ); /***/function //\u000dg (\u0009) { # c\nreturn 0i;return\u000d\n'+(25nan';} "
    expect: { variables: { a: { float: 0 }, b: { integers: [1] } }, complete: true, diagnostics: [1404, 1103, 1404, 1308, 1101, 1304, 1113] }
  - name: program-882
    script: |
      c = ['a b', -0i / 2.23569 % 2 / M_PI_4];
      for (round1 = 0; round1 < 1; round1++) for (round2 = 0; round2 < 0; round2++) {
          pushBack(c, c, c);
          d = round2;
          b = fabs(10 * c / -0.1 / 0) - -0i;
      }
      b = c;
      set([10], (0.5 | b) % '7', 100i);
      a = 7i != b;
      a = a;
      c = b;
    expect: { variables: { a: { boolean: true }, b: { strings: ["a b", "0.00"] }, c: { strings: ["a b", "0.00"] }, round1: { float: 1 }, round2: { float: 0 } }, complete: true }
  - name: program-883
    profile: kernel
    script: "a\n=\n[ 'a:b'\n,'_$'] # c\n;popBack\u0009(a\u000d\n) /***/; # c\nset ( a  , /***/sqrt # c\n( /***/4.47505\u0009)\n/( M_2_PI+ // c\n- # c\n1.5\n)\n,'a.b\\''\u000d\n|(7i  | // c\n\"%\" # c\n) /***/) /***/;\u000d\nif\n(  true\u0009) /* c */ {\u0009removeAt( a # c\n, /***/2 // c\n,1i\u000d\n) //\u000d;d // c\n= /* c */ Vector2f\n[ // c\n{2.5\u000d\n,3i } # c\n,{ - /***/8.45204\u000d\n, 10},\n{0.125\n, # c\n-\u000d\n7.12298 //\u000d}\u0009, {-\u000c12.2526, /***/7.38177 # c\n} //\u000d];  }\u000d\n"
    expect: { variables: { a: { strings: ["a:b"] }, d: { type: array, element: vector2f, text: "[{2.50,3.00},{-8.45,10.00},{0.12,-7.12},{-12.25,7.38}]" } }, complete: true, diagnostics: [1113, 1404] }
  - name: program-884
    script: "a\u000ctrue length\u000c( /***/[ // c\n100i\u000d\n,\u000d\nfalse\n,\u000d\n'/*'  , 2i ] )\u0009; -M_LOG10E; //\u000dc # c\n=\n=  ; # c\n"
    expect: { status: rejected }
  - name: program-885
    script: |
      function f() {}
      d = false;
      c = f();
      f();
      b = evaluateDataWithDefault(Vector2f{-0.5, M_2_SQRTPI});
      function g(p, p) {
          return !false;
      }
    expect: { variables: { b: { vector2f: [-0.5, 1.1283792] }, c: { float: 0 }, d: { boolean: false } }, complete: true }
  - name: program-886
    script: |
      b = [3 * 100i, -c];
      d = get(b, 3);
      a = -M_LOG10E + 100i;
      b = [];
      c = a;
    expect: { variables: { a: { float: 99.565704 }, b: { floats: [] }, c: { float: 99.565704 }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1404] }
  - name: program-887
    script: "break\u000c; a //\u000d= # c\nevaluateDataWithDefault (\u0009[true, /* c */ false\u000d\n,\u000d\nfalse\n] /***/,\n3 /* c */ ) ;function /***/f(  q\u0009, //\u000da\u0009, # c\nq){self.a=[1i //\u000d, /***/getDataOrNull(  ),\u000d\ntrue\u000d\n|| true // c\n] /* c */ ;  object.a # c\n=\u000d\n-1i  ;\u000d\n}\u0009function g\u000d\n( # c\n) /* c */ { return\u000d\n0i\n!=getDataOrNull /* c */ ( ) /* c */ != # c\n'ab' ;}\u0009a /* c */ = # c\na  ; /***/function // c\nh\u000c(\u000d\n) // c\n{ return //\u000d':a::' ;}\u000c"
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-888
    script: |
      d = ':a::' == 2;
      self.a = ifnull(c, (d)) > -1.5;
    expect: { variables: { a: { boolean: true }, d: { boolean: false } }, complete: true }
  - name: program-889
    script: "d = + 0.125- length ( - 3 ) - length ( [ ]) | 7 ; _.c = 3 "
    expect: { variables: { d: { string: "0.127.00" } }, complete: true, diagnostics: [1402] }
  - name: program-890
    script: "a /***/= # c\n[\n] /***/;\u0009c /***/= # c\n-\u000c0i"
    expect: { variables: { a: { floats: [] }, c: { integer: 0 } }, complete: true }
  - name: program-891
    profile: kernel
    data: { "1": "0i", k: false, "": 1000000000000000.0 }
    script: "function f  ( /***/p /***/) /***/{a = //\u000dVector3f // c\n{\u0009- /* c */ p\u0009,\u0009p.j% # c\n'7' # c\n,\u000d\np*p }\u000d\n;return p ++ //\u000d;\u000c}c\u000d\n=f // c\n(3| 0 /* c */ | # c\n1\u000c|  '2' // c\n) /***/; /***/d=f # c\n( # c\n'38' # c\n) /***/;\u000d\nf  ( /***/3 /***/|\u0009false //\u000d) ;\u000d\nfunction  g  ( /* c */ r\u000c, r # c\n,\u0009r )\u000d\n{ //\u000dif(\n!  f\n('abc' ) ) // c\n{  b //\u000d= /* c */ r\n;\u000d\nf //\u000d('a:b' /* c */ ) //\u000d;\u0009} c= /* c */ f(0.125 //\u000d) //\u000d; /* c */ } c.j = true; /* c */ b\u0009={\u000d\n- M_1_PI , # c\nM_E} //\u000d"
    expect: { variables: { a: { vector3f: [-3, 0, 9] }, b: { vector2f: [-0.31830987, 2.7182817] }, c: { float: 3 }, d: { float: 38 } }, complete: true, diagnostics: [1103, 1102, 1103, 1103, 1103, 1102, 1102, 3501] }
  - name: program-892
    data: { "1": "string(b | 3)" }
    script: |
      d = + -16777217i;
      A = d.k;
      function f(p) {
          c = getData('1');
          return a - 3.4028236e38;
      }
      function g(q, q, p) {}
      c = evaluateDataWithDefault('1', 3i);
      function h(p, q) {
          g([true, q], false, '');
          d.k = ':a::';
          return c;
      }
      c = '-';
    expect: { variables: { A: { string: "d.k" }, c: { string: "-" }, d: { integer: -16777217 } }, complete: true, diagnostics: [1309, 1108] }
  - name: program-893
    data: { j: 0, b: [["'äö'", "d", ""], "a.b", 1.5] }
    script: "d = 7i;\nif (3) {\n    continue;\n}\nb = d.k;\nb = getDataWithDefault('b', -2);\nif ((2i == 1i == -7i != '/*') == b.j == -3) {} else {}\nif (d.k) if (d.j) a = getDataWithDefault('b', round(' a\u000db', 0));\na = Vector2f{0, 7};\nc = {round([], 2i), round('', 2i), round(b.b, true)};\n"
    expect: { variables: { a: { vector2f: [0, 7] }, b: { float: -2 }, c: { vector3f: [0, 0, 0] }, d: { integer: 7 } }, complete: true, diagnostics: [1108, 1101, 1108, 1101, 1108, 1101, 1103, 1108, 1103] }
  - name: program-894
    script: "d = [ pow (0.1 , 'false' ) 1 ] ; d = false ; d = - 7i "
    expect: { status: rejected }
  - name: program-895
    script: "d //\u000d= /* c */ [ /***/GETDATA(\u0009) //\u000d, // c\ngetData\u0009( /* c */ ) # c\n,getdata /***/( // c\n), 0i\u0009]\u000c; // c\nfunction\u000d\nf  (  a,p ) /* c */ {return p # c\n== '0' /***/!=\u0009true && # c\na;}"
    expect: { variables: { d: { integers: [0, 0, 0, 0] } }, complete: true, diagnostics: [1308, 1102, 1308, 1102, 1308, 1102] }
  - name: program-896
    script: "_.b= 3 // c\n; function // c\nf\n(a //\u000d,q // c\n)\u000d\n{\u0009b= //\u000dzFromVector(popBack // c\n( //\u000dq\u000c)\u000c)\u000c>=  ( /***/false\n? # c\ngetData\u000c(\u0009): //\u000dremoveAt  ( q, /***/16777216i // c\n)?zFromVector //\u000d(\u000cVector3f{16777216 //\u000d,\u000c100,\u0009a} /* c */ ) # c\n: /***/(false # c\n? // c\na\n:\u0009q\u000c)\u0009) ;\nd /***/= q /* c */ ; return //\u000d(\nfalse? /* c */ a :\n'//' // c\n? # c\nq // c\n:\u000c'.5') //\u000d; } # c\n"
    expect: { complete: true }
  - name: program-897
    script: |
      _.a = ('Hello');
      b = 3i;
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-898
    script: |
      _.b = -7i;
      function f('b', q, r) {
          b = [];
          return (0.013889 / q);
      }
    expect: { complete: true }
  - name: program-899
    script: "self.b =1i _.a % function 5i* 0.125 0.125 / 0"
    expect: { status: rejected }
  - name: program-900
    script: |
      True = [2.9999999 - '1 ', 16777217];
      d = 3i;
      b = false;
      a = d;
    expect: { variables: { "True": { floats: [2, 16777216] }, a: { integer: 3 }, b: { boolean: false }, d: { integer: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-901
    script: |
      c = sinh((true ? 0i : true) % 1000 / (-2147483647i | '/*'));
      for (_.round1 = 0; _.round1 <= 0; _.round1 = _.round1 + 1) set((c) | (c ? 'TRUE' : '-inf'), _.round1, _.round1);
      c = EVALUATEDATA();
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1103, 1308] }
  - name: program-902
    data: { "": ["'aaa'"] }
    script: |
      function f(q, a) {
          return q;
      }
    expect: { complete: true }
  - name: program-903
    script: |
      if (3 == getDataWithDefault(0.0001)) {
          getDataWithDefault(false);
          for (round1 = 0; round1 <= 1; round1++) {}
          sinh((0.125 | 1234.5678) * '1,5' / 2147483648 / 0.99999);
      }
      a = '';
      c = [false, false];
    expect: { variables: { a: { string: "" }, c: { booleans: [false, false] } }, complete: true }
  - name: program-904
    data: { j: 2 }
    script: "b= [ \ufeff ]; >= = getDataOrNull ( 'j' ) ; c = b.j ; "
    expect: { status: rejected }
  - name: program-905
    script: |
      if (false) _.c = (-3); else d = getDataWithDefault(10, 2 / IFNULL(self.a, -7i));
      _.b = cos(-0.1);
    expect: { variables: { d: { float: -0.2857143 } }, complete: true }
  - name: program-906
    script: |
      function f(b, b) {
          function f(r, b, a) {
              _.a = b;
          }
          function g() {
              b = b | b | xFromVector(Vector2f{1, 2}) | (b == b == b == b);
              _.c = 3i;
              return Vector2f{0.5, 1234.5678};
          }
          return true | evaluateDataOrNull() | sinh(0.1);
      }
      b = 3i;
    expect: { complete: true, diagnostics: [1330] }
  - name: program-907
    script: |
      b = !2i;
      removeAt(b, 1i, 3);
      pushBack(b, get(b, -1e20));
      set(b, 7i, [2, (495.34)]);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1402, 1402, 1402] }
  - name: program-908
    script: |
      function f(q, p) {
          b = ifnull(3.173013e-30 <= pow(p, 16777216i) < evaluateData(), q);
          for (round1 = 0; round1 <= 2; round1++) a = getDataOrNull('0x)25');
          return (1234.5678);
      }
      b = 10;
      c = '1e400';
      function g(a) {
          return a;
      }
      a = 3;
      ;
    expect: { variables: { a: { float: 3 }, b: { float: 10 }, c: { string: "1e400" } }, complete: true }
  - name: program-909
    script: "M_PI = [2 , 7i , 3 ] ; get ( M_PI , + - 1 ) ; self.self = getDataWithDefault ( getDataWithDefault ( 1 [ evaluateDataWithDefault ( 43.583 ) , 100] ) ) ; self.self $ = d "
    expect: { status: rejected }
  - name: program-910
    script: |
      _.c = [-2, 100i, 0, false];
      for (round1 = 0i; round1 < 0; round1++) c = ((10 - 1 + _.c - 2) * (84.819) / float(false)) / ((M_LN2 + '_\"' + M_LN10 - 0) / _.c++ % 2 / (76.57));
      d = popBack(_.c) != 0.694738 | 0.125;
      _.c++;
      self.a = d;
      self.b = 70.6669;
    expect: { variables: { a: { boolean: true }, b: { float: 70.6669 }, d: { boolean: true }, round1: { integer: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-911
    script: "c  = /***/[\u000d\nfalse # c\n? - 2.9473835e34  :a  ?\u00093  :  0.99999\u0009,\u0009true ?1.17549435e-38 // c\n:'1i' // c\n,M_2_SQRTPI # c\n, true\u000c? /* c */ 3 // c\n:\u000d\n16777216i //\u000d] /* c */ ; d =2\u0009; // c\na.k.j= # c\n2i //\u000d; // c\nc = # c\n'ab';\u000ca\n=7i"
    expect: { variables: { a: { integer: 7 }, c: { string: "ab" }, d: { float: 2 } }, complete: true, diagnostics: [1101, 3501] }
  - name: program-912
    script: |
      popBack([('a:b:c'), -0i, 0]);
      d = [];
      d = (-16.857 + -1234.5678) | (false ? 0.1 : (0.1)) - log10(pow(true, 2.5));
      a = 3;
      c = b;
      c = 3i;
    expect: { variables: { a: { float: 3 }, c: { integer: 3 }, d: { float: -1251.42 } }, complete: true, diagnostics: [1103, 1102] }
  - name: program-913
    script: |
      c = stringToArray(true);
      set(c, 2i, in(['aaa', removeAt(c, 1, 3i)], 3, []));
      a = POPBACK(c);
    expect: { variables: { a: { float: 0 }, c: { type: "null" } }, complete: true, diagnostics: [1301, 1402, 1402] }
  - name: program-914
    script: "if ( getDataOrNull ( ) ) b = + ( 0i | true ) ; else parameter.a = 'a\nb' ; function f ( ) { setnull ( _.a a ) } a = 'aäb\u2028' ; "
    expect: { status: rejected }
  - name: program-915
    script: |
      d = ['', !3i, -0i];
      a = 3i;
      function f() {
          d = "ab" + (intersection(['Hello', 0.5, 'a:b'], false)) | 2i | 1;
          set([1i], 3, []);
          return "Hello";
      }
      function g() {
          function g() {
              c = a;
              b = c;
          }
          return 16777216;
      }
      set(d, true, 2);
    expect: { variables: { a: { integer: 3 }, d: { strings: ["", "0", "0"] } }, complete: true, diagnostics: [1330] }
  - name: program-916
    script: "_.a.k = /***/a /* c */ ;\u000cc = /***/getDataOrNull() // c\n; _.a.k= -1 /***/; # c\nfloor # c\n( /* c */ indexOf(0i\u000c, // c\n[\u00091\n, false] ) /* c */ , /***/1i)  ;other.a =[\n2i\n] ;a.k.j\u000c= /***/'1e-40'\u0009"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [3501, 3501, 3501, 3501] }
  - name: program-917
    script: |
      stringPart(stringPart('Hello', '', ifnull(a, 3), -2.5 | "a:b" | 3), 1.5 * 0.125, 3i);
      a = M_2_SQRTPI;
      d = ':a::';
      d = 2i;
      a = 'a b';
      d = true;
      d = true;
    expect: { variables: { a: { string: "a b" }, d: { boolean: true } }, complete: true, diagnostics: [1102] }
  - name: program-918
    data: { k: true }
    script: |
      d = getDataWithDefault('k', evaluateDataWithDefault('k', -3));
      c = (d == nan ? getDataWithDefault('k', d) : d ? d : d);
    expect: { variables: { c: { boolean: true }, d: { boolean: true } }, complete: true }
  - name: program-919
    data: { "0": false, j: [] }
    script: "d = ! - 100i | e 2i ; d.b = 1 "
    expect: { status: rejected }
  - name: program-920
    script: "_.c //\u000d= //\u000d[ /***/100i /***/| /***/100i\u0009,\u000ctrue , // c\n0i // c\n|1]\u000c;\u0009pushback( /* c */ _.c,100i\n,(true)  ,\n0i) ;if # c\n( /* c */ getDataWithDefault //\u000d( //\u000d100i))\u0009{}\u000cself.a\n=\n!  ( 3 // c\n| # c\n!7.568\u0009| // c\nb\n|7i //\u000d) //\u000d;pushBack ( _.c,getDataWithDefault ([ //\u000d_.c /* c */ ]) // c\n,self.a //\u000d, evaluateDataOrNull (\n)) # c\n;if  ( 2 /* c */ )\n{\u0009}\u000c"
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1101, 1103] }
  - name: program-921
    script: |
      a = false || ifnull(_.b, 884.737);
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-922
    profile: kernel
    data: { b: "2" }
    script: |
      STRINGPART(evaluateDataOrNull('b'), b, 1i, stringPart(getdatawithdefault('b', '1i'), -'a', 0 % 3.5, ''));
      d = 2i;
      removeAt(d, d.b, 0);
    expect: { variables: { d: { integer: 2 } }, complete: true, diagnostics: [1103, 1402] }
  - name: program-923
    script: "c // c\n=\u0009010i /* c */ ; /***/a // c\n= # c\n1 //\u000d"
    expect: { variables: { a: { float: 1 }, c: { integer: 10 } }, complete: true }
  - name: program-924
    script: "self.a = false _.b = 1 ; parameter.a = _.b ; "
    expect: { status: rejected }
  - name: program-925
    script: |
      self.a = 2i;
      function f(q) {
          if (evaluateDataWithDefault(self.a + q)) {
              _.a = +inArray(2147483648i, evaluateData());
              insert(q, 0, _.a);
          } else {
              c = q;
              insert(q, q, q);
          }
          b = -intersection((q), q);
          return float(1.17549435e-38 - _.a.k);
      }
      if (true) {}
      insert(['-2.5'], [false], self.a, false, 2);
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1310] }
  - name: program-926
    script: |
      a = 7i;
      b = ceil(3, [0.5 + 7 + '1.5']);
    expect: { variables: { a: { integer: 7 }, b: { float: 3 } }, complete: true, diagnostics: [1102] }
  - name: program-927
    data: { j: -5, "1": [] }
    script: |
      a = getData('j');
      a = evaluatedatawithdefault('j', !2i);
      setnull(d);
    expect: { variables: { a: { integer: -5 } }, complete: true }
  - name: program-928
    script: |
      getDataWithDefault('abc') | 1234.5678;
      _.c = 4.247941e-35;
      setnull(a);
      _.a = "a";
      self.a = false;
      setnull(object.a);
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-929
    script: "if (a)b # c\n;"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-930
    data: { b: 1e+50 }
    script: "if //\u000d(false)\u0009{  atan2 /***/( /* c */ _.a\u000c,\u000d\n0.1 # c\n)  ; //\u000db # c\n=\nfalse\u0009&&getData\n(\u0009'b', # c\n-\u000d\n1.659097e31 ) // c\n&&!  false # c\n&&\n0 /***/== 0.5 # c\n* 2.7208\n; /* c */ true} else\u000d\nif /***/(\u0009true\u0009)\n{\u000d\n} /***/else{self.b\u0009=  'abc';\u000cself.b.j =self.b.j /***/; self.a=\na # c\n; } //\u000dself.b= # c\n'a:b'\u0009; b\u000d\n= # c\n0.1 # c\n;\u000d\nb.j  =b.j # c\n"
    expect: { variables: { b: { float: 0.1 } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-931
    script: |
      d = true ? getDataOrNull() : 0i;
      popback((evaluateData()));
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-932
    script: |
      b = GETDATA();
      b = 'a b';
      set(0, -2, 1.5 * (1.5) * 0.1);
    expect: { variables: { b: { string: "a b" } }, complete: true, diagnostics: [1308] }
  - name: program-933
    script: "d= 1; d = //\u000d( indexOf # c\n( //\u000d'a' /* c */ ,  100i\u0009)\u000c==true ==\u000d\n(\u000d\n2 //\u000d== // c\nd /***/) // c\n== /* c */ d  ) /***/==false\u000d\n;a # c\n= evaluateDataWithDefault\u000c( //\u000d0.005\u000d\n) //\u000d; //\u000d"
    expect: { variables: { a: { float: 0.005 }, d: { boolean: true } }, complete: true, diagnostics: [1402] }
  - name: program-934
    script: "object.a\u000c=\u000d\n0i /***/; // c\na =\u000cfalse 3; /***/self.b\u000d\n=\u000c! /***/substring /* c */ ( // c\n- /* c */ - object.a ,- 1.0001\u0009,a /* c */ )  "
    expect: { status: rejected }
  - name: program-935
    script: |
      like((d++), '%ab_');
      a = getDataWithDefault('2147483648');
      b = d++;
      a = a;
      d = -7i;
      insert([], 2i, 1);
    expect: { status: aborted }
  - name: program-936
    script: |
      object.a = [0.0001 | "a:b", true ? 007 : 'a:b'];
      _.a = 7i;
    expect: { complete: true }
  - name: program-937
    script: "a\u000c='a' // c\n; // c\nfunction  f /* c */ (\n){ # c\nreturn # c\n[\u0009]\u000d\n;\n}\u000d\na # c\n=16777217i // c\n| // c\n( /* c */ 3i /* c */ == //\u000d7i\u0009|  0i  != 100i!= //\u000df\n( # c\n) # c\n)\u000d\n|\nfalse |true # c\n;\n_.b // c\n= [ 2i\n, // c\ntrue\u000d\n, # c\nfalse /***/|| /* c */ false|| // c\ntrue, (\ntrue /***/) // c\n] /* c */ ; # c\nfunction g  (\u0009b\u000d\n, p /* c */ ,\u000d\na /* c */ ) {\u0009return false; }if (\u000cf (\u0009) // c\n)_.c /***/=+ /***/2.5 //\u000d- 8388608.5\n| - // c\n2.5+\n1.6775027e31 //\u000d; /* c */ d= /***/false # c\n; // c\nfunction // c\nh\u000d\n(\u000cr\u000d\n) /* c */ {\nobject.a=4294967040\u0009;\u000d\ninsert\u0009(\nr\u000c, //\u000dr,r ,\u000d\nfalse ,\u000c{ 2.5\n,  2147483647i\u000d\n, 10 })\u000c;return r  ; /***/}"
    expect: { variables: { a: { string: "16777217101" }, d: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-938
    data: { j: 1.5, b: "c++", "k.j": ["b", -5] }
    script: |
      _.c = [1i | 0.5, getDataWithDefault('k.j', '_a\nb'), true | -M_LOG10E];
      _.a = getData('k.j');
      c = '\\a.b';
      _.c = getDataWithDefault('j', !_.a);
      null = evaluateDataOrNull('j');
    expect: { variables: { c: { string: "\\\\a.b" }, "null": { float: 1.5 } }, complete: true }
  - name: program-939
    script: "self.b = [ true , + - , 2 , 0 ] ; d = 100i ; function f ( q , === ) { return 1 ; } "
    expect: { status: rejected }
  - name: program-940
    script: |
      b = 2;
      return sinh(b);
      a = like('Hello', '%');
      a = [asin(b), a++];
      removeAt([], 3i, 7i);
      b = 'a b';
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-941
    profile: kernel
    data: { j: "inf", b: null, "0": -0.25 }
    script: "c # c\n=GETDATA('0'  );function\nf (\nb // c\n) {\nb.k /***/=getData /* c */ ('b'  )\u000d\n; return // c\nc; /***/} function //\u000dg\n(\u0009q, r\u000c,\u000d\nb // c\n) //\u000d{  return # c\nGETDATAORNULL( /* c */ '0' //\u000d) //\u000d; // c\n}  if\u0009( /***/c\n++ || ( // c\nc?c //\u000d: /* c */ 'b' /***/) # c\n||\u0009c\u000d\n||\ntrue\n){c # c\n= // c\ng( //\u000d[c.k  , 0.27965,\u000d\nc /***/] //\u000d, c\n,\nc.b\u000c);function h( /***/){ //\u000dreturn // c\nc.k;\n}\u0009} //\u000delse # c\nif /***/( /***/c // c\n) /* c */ { /* c */ d= /***/10  ;  function\nF (b,b /***/, // c\np /* c */ )\n{ /***/return p  ; // c\n} /* c */ } else {\u0009c.b  =c /* c */ ; }popBack(\nc /* c */ ); function\u000cf # c\n(q  , /* c */ b /* c */ ){\u0009insert (c\u000c,'9.inf--' /* c */ , /***/'0xnaninf'  , # c\nc =false # c\n) # c\n;\u000d\npopBack ( q)\u000d\n;\nreturn\u00090.125;  } # c\na= //\u000dM_LN2 # c\n;"
    expect: { variables: { c: { float: -0.25 } }, complete: true, diagnostics: [1322, 1322, 1322, 1330, 1108, 1103, 1402] }
  - name: program-942
    script: |
      _.c = ['.Ef', 3i];
      function f(q, a) {
          if (true) {
              popBack(q);
              return false != a;
          } else if (q) {
              c = -'1a';
              b = 0.125;
          } else if (like('inf', "_a^:")) {
              insert(a, a, 'aaa' | getData());
              b = evaluateData();
          }
      }
      _.c;
      setnull(self.a);
      insert(_.c, 3i, 'b', _.c, true);
    expect: { complete: true, diagnostics: [1404] }
  - name: program-943
    profile: kernel
    script: "_.c =\u000c1 // c\n|\u0009(\n+ /***/100i\u0009|1i * /***/7i * 2.5 /***/% 5i)\n|1\n;\u000d\n"
    expect: { complete: true }
  - name: program-944
    script: "b  =[\n0 /***/<= 3  ,true //\u000d,  b,\nfalse /* c */ ];size ='2' /* c */ ; /***/b=  b //\u000da:b  ;"
    expect: { status: rejected }
  - name: program-945
    data: { "0": [], k: { k: ["(2)"], b: "" } }
    script: |
      a = [-0.5, 21.8962];
      popBack(a);
      function f(q, q) {
          removeAt(q, q);
          return [q, 21.271, getDataWithDefault('k', 'k', [q])];
      }
      c = evaluateData('0');
      [getDataWithDefault(getDataWithDefault('k', 007), 'b', false, 'a:b:c'), '', a.k];
      a.b = c.j;
    expect: { variables: { a: { floats: [-0.5] }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1108, 1108, 3501] }
  - name: program-946
    script: "c //\u000d= // c\n[ /***/{c ,\u000c-3i ,  M_LN2 /***/} , { 1.0001\u000d\n,\n26.5326 /***/,\u0009true }\u000d\n, {'1e400'\n,\u000d\n2.5\n, //\u000d1234.5678} /***/]; _.c\n= //\u000d1\u000c;  if\n(\u0009( ':a::' // c\n< /* c */ 1.5\u0009))\n{ /* c */ }parameter.a /***/= # c\n{1\u0009,-  M_PI_4  }\u000c;self.a  = //\u000dc; //\u000dif(_.c /***/++ # c\n) { b\u000d\n= 3== # c\nevaluateDataOrNull(\u000c) ;\u000d\nM_PI\u000c=  {_.c\u000d\n, -100i // c\n,\u000d\n_.c  ++ // c\n}}\nelse  {} /***/"
    expect: { variables: { M_PI: { vector3f: [3, -100, 2] }, a: { type: array, element: vector3f, text: "[{0.00,-3.00,0.69},{1.00,26.53,1.00},{0.00,2.50,1234.57}]" }, b: { boolean: false }, c: { type: array, element: vector3f, text: "[{0.00,-3.00,0.69},{1.00,26.53,1.00},{0.00,2.50,1234.57}]" } }, complete: true, diagnostics: [1203, 1203, 1103, 3501] }
  - name: program-947
    script: "if( # c\n( /***/'a:b:c'\n)%\u000d\n1000  ){  d\u000d\n= /***/1 //\u000d;} // c\nelse //\u000dif  (false /***/) /***/c\n=\u0009stringPart //\u000d( /* c */ 'Hello'  , # c\n'ä'\u000c,  3  );\u000celse if\u0009(  true //\u000d) # c\nb /***/=\u000c2  ;\u0009c /***/=\u00097; # c\na\u000c=\u000c\":a::\"\n"
    expect: { variables: { a: { string: ":a::" }, b: { float: 2 }, c: { float: 7 } }, complete: true, diagnostics: [1102] }
  - name: program-948
    data: { k: "ifnull(3, 0.49999997, a = 2i)", "k.j": { b: 0, j: "! {} true " } }
    script: |
      for (round1 = 0; round1 < 2; round1 = round1 + 1) {
          round1.j = getData('k');
          c = ifnull(10, '1e400');
          d = evaluateDataOrNull('k.j', 'j');
      }
      d = getdataornull('k');
    expect: { variables: { c: { float: 10 }, d: { string: "ifnull(3, 0.49999997, a = 2i)" }, round1: { float: 2 } }, complete: true, diagnostics: [3501, 0, 3501] }
  - name: program-949
    script: "self.b = [ 1 == '-1' , 1i a 0.262793 , true , false ] ; >== false ; _.a = 3 ; "
    expect: { status: rejected }
  - name: program-950
    script: |
      b = 3i;
      _.a = ((false)) | (0 % 10 / a.k.j / 3);
      c = xFromVector(2) % 3.5 % '7';
    expect: { variables: { b: { integer: 3 }, c: { integer: 0 } }, complete: true, diagnostics: [1108, 1103, 1111] }
  - name: program-951
    script: |
      _.b = [true, 3i];
      b = _.b;
      object.a = {getDataWithDefault(1i), 'a:b:c' ? 16777216i : b, b};
      set(_.b, 2, 2i == 7i != b == 1);
      a = [object.a, '-1'];
      a = 2;
      insert(_.b, a, [{b, -0.1, b}, {10, b, _.b}, {b, 2i, b}]);
    expect: { variables: { a: { float: 2 }, b: { integers: [1, 3] } }, complete: true, diagnostics: [1101, 1203, 1203, 1404, 1404] }
  - name: program-952
    script: |
      c = [];
      c = 0i;
      self.b = false;
    expect: { variables: { b: { boolean: false }, c: { integer: 0 } }, complete: true }
  - name: program-953
    script: |
      b = {99.694, 0.125};
      d = 0.075937;
      nan = false ? 7i : 2;
      function f(r, a, b) {
          parent.a = popBack(b) + true;
          b = c;
          return a;
      }
      b = '\\_';
      TANH(d);
    expect: { variables: { b: { string: "\\\\_" }, d: { float: 0.075937 }, nan: { float: 2 } }, complete: true }
  - name: program-954
    script: "a = ( 2i ) ; c = \"Hello\" & ; :d = zFromVector ( { 73.0724 , 740.148 3 ( M_PI ) } ) - ceil ( - M_LOG2E , , ) ; "
    expect: { status: rejected }
  - name: program-955
    script: |
      b = 1i;
      c = 1i;
      sqrt(!length([true, false]));
      function f(r) {
          ;
          a.b = r && 0 == 2.5 == getdataornull();
          return [];
      }
      c = (3 | f(2.5)) | (0.5 | d | 0.1 | M_LN10);
      c = true;
    expect: { variables: { b: { integer: 1 }, c: { boolean: true } }, complete: true, diagnostics: [3501, 1102, 1101] }
  - name: program-956
    script: "_.c /***/= [  100-3i\u0009,\u000d\n(\u00090.125 /***/),\u000d\n-0.125 # c\n]\u0009;\u000cc=\u000d\nfalse # c\n;\u000cobject.a=\u000d\n3;; // c\n"
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-957
    script: |
      c = [{901.991, 0}, {0.5, 0.1}];
      for (round1 = 0i; round1 < 3; round1 = round1 + 1) size = [];
      _.c = float(true);
      d = c;
      zFromVector({-0, _.c, 1i});
      _.c = 3;
      self.a = [_.c];
      _.a.k = _.c;
    expect: { variables: { a: { floats: [3] }, c: { type: array, element: vector2f, text: "[{901.99,0.00},{0.50,0.10}]" }, d: { type: array, element: vector2f, text: "[{901.99,0.00},{0.50,0.10}]" }, round1: { float: 3 }, size: { floats: [] } }, complete: true, diagnostics: [3501] }
  - name: program-958
    script: "d = [false | false, evaluateDataWithDefault('b'), \"a\u000db\"];\nd = d;\n"
    expect: { variables: { d: { strings: ["00", "b", "a\u000db"] } }, complete: true }
  - name: program-959
    script: "b = 100i ; if( true ) { } else { e = false } "
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-960
    script: |
      a = "a b";
      parameter.a = [];
      if ((isnull(a))) {
          a = 0;
          b = (!a ? 'b' : +false ? getData() : evaluateData()) == isnull(c) != 7i != evaluateData();
          c = Vector2f{0.322073, 1i};
      }
      null = evaluateData();
      evaluateData();
    expect: { variables: { a: { string: "a b" }, "null": { type: "null" } }, complete: true, diagnostics: [3501, 1308, 1308] }
  - name: program-961
    script: "d\u000d\n= // c\n[\u0009false // c\n, // c\nfalse ] # c\n;self = // c\nd  |\n2i /***/;removeAt (\nd /* c */ ,\u000cself\u000c) "
    expect: { variables: { d: { booleans: [false] }, self: { string: "[0,0]2" } }, complete: true, diagnostics: [1102] }
  - name: program-962
    script: |
      c = +EVALUATEDATA() + ifnull(c, 0);
      c = (-5.34174 / c - 0.594485 - c / c % 5i - -2.5) / 2.5;
      function f() {
          c = Vector2f{0.216794, 1.6068544e32};
          return Vector2f{M_2_PI, 8388608.5};
      }
    expect: { variables: { c: { float: 0.76220596 } }, complete: true, diagnostics: [1308, 1103, 1111, 1111] }
  - name: program-963
    script: |
      fabs((evaluateData()));
      d = 0.1 >= '-nan' >= 7i < '-inf';
      c = 1i;
      d = 'nan(4538';
      c = true;
      d = 0;
      d = 'infinfnan(';
    expect: { variables: { c: { boolean: true }, d: { string: "infinfnan(" } }, complete: true, diagnostics: [1308, 1103, 1101] }
  - name: program-964
    script: "self.b = 0 ;c c = b "
    expect: { status: rejected }
  - name: program-965
    data: { b: "/* /* c */ 2i", j: "b" }
    script: "_.b\u000c= /***/[  \"aaa\"\u000c,  \"abc\" //\u000d];\u000d\n(\u0009evaluateDataWithDefault('b' , /* c */ 'a:b')\u0009) /* c */ ;c\u000c=\n\"Hello\" # c\n; "
    expect: { variables: { c: { string: "Hello" } }, complete: true }
  - name: program-966
    script: "_.c //\u000d= [ 1, # c\n+ //\u000d100] ; a // c\n=':a::'\u000d\n;\u000cb =  ( // c\n_.c\u000d\n%\n1000 * /***/(\u000d\n1 /* c */ |\u000c_.c //\u000d)\u000d\n* 7i)%3.5 /***/; d =[ /***/_.c // c\n|  true /* c */ ,'€'\u000c]\u000d\n; //\u000dd # c\n=\n'%' /***/;\u000c"
    expect: { variables: { a: { string: ":a::" }, b: { integer: 0 }, d: { string: "%" } }, complete: true, diagnostics: [1102, 1103] }
  - name: program-967
    script: |
      _ = d;
      if ((false)) {
          if (!true) {} else if (!(true == _ == 0 != false)) {
              _.b = evaluateDataWithDefault(973.4);
              b = 7i;
              a.b = _.a;
          } else if (true) {
              _.b = true;
              object.a = _;
              other.a = '#äö';
          } else {}
          insert([_, 'ä'], _, 'abc', false, 0);
      } else if (false) {
          self.a = _;
          self.a++;
          b = _;
      }
    expect: { variables: { _: { string: "d" } }, complete: true }
  - name: program-968
    script: |
      d = evaluateDataWithDefault([]);
      d = 3;
      3;
      c = [];
      function f(p, b) {
          c = p;
          d = 0 < p++;
      }
      function g(p, r, a) {}
      b = 0.1;
    expect: { variables: { b: { float: 0.1 }, c: { floats: [] }, d: { float: 3 } }, complete: true }
  - name: program-969
    data: { j: 100 }
    script: "setnull ( b ) ; if ( false )d = evaluateDataWithDefault ( 2i , 0.1 ( 2.5 + 2i ) ) ; else { } "
    expect: { status: rejected }
  - name: program-970
    script: |
      c = [ceil(0, []), ceil(99999999999999999999i, -1.17549435e-38), ceil(-M_LN2, 2)];
      2i;
      d = evaluateData(, b = 0);
      function f(p, q) {
          return q;
      }
      b = d;
      function g() {
          b = 3i;
          return c == b;
      }
      c = 1.;
    expect: { variables: { b: { type: "null" }, c: { float: 1 }, d: { type: "null" } }, complete: true, diagnostics: [1310, 1322, 1322, 1322, 1102, 1308] }
  - name: program-971
    script: |
      function f(a, p, q) {}
      True = (f(self.a, 3 || false || 'a\nb' || true, ('')));
    expect: { variables: { "True": { float: 0 } }, complete: true }
  - name: program-972
    script: "a = 2;\nb = true;\nc = exp(+exp(a));\nif (log10(1) > '(25' % 2 / c * 7 < 0.39347 <= c) {\n    d = 2i;\n    d = 0i;\n    b = c;\n} else if (false) d = 0;\nd = Vector3f[{2i, '.e\u0009( ', a}, {0.499867, a, c}, {a, c, a}];\nd = [1];\nc = b;\n"
    expect: { variables: { a: { float: 2 }, b: { float: 1618.1782 }, c: { float: 1618.1782 }, d: { floats: [1] } }, complete: true, diagnostics: [1102, 1203] }
  - name: program-973
    script: |
      3 | (0) - ('0x10' | "0x10") | '1.5';
      setnull(size);
      _.a = -M_SQRT1_2;
      self.a = -010i;
      c = '99E';
      _.c = 88.8;
    expect: { variables: { a: { integer: -10 }, c: { string: "99E" } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-974
    script: "c # c\n=\n[ /***/] # c\n; function // c\nf(\u000d\n) /***/{\nif /***/( /* c */ inArray (\u0009[ //\u000d] /***/,\n[ /***/1i\u000c|'a b'\u0009,\u000d\n1 | /***/true  ]\u000c))\nd /* c */ =\u000c[\n2.5>\u000d\n1  ,\u000c7i\n, /***/( true /* c */ )\n,false /* c */ ]\n;\nreturn\n{ 0.125,1i  -\u000c2.5  } // c\n;\u000c} /* c */ if ( //\u000dfalse # c\n) //\u000d{  }\u000d\nb # c\n=  c /***/"
    expect: { variables: { b: { floats: [] }, c: { floats: [] } }, complete: true }
  - name: program-975
    script: |
      d = [];
      break;
      _.b = true;
      object.a = [removeAt([2, 3], 0, 0), _.b];
      popBack(object.a);
    expect: { status: aborted }
  - name: program-976
    script: |
      if ('a b' == 0.1) {}
      self.a = true;
      self.a = self.b;
      _.b = "Hello";
      _.b = _.b;
    expect: { variables: { a: { string: "self.b" } }, complete: true, diagnostics: [1101] }
  - name: program-977
    data: { j: true, b: "b" }
    script: |
      a.b = evaluateDataOrNull('j');
      d = evaluateDataOrNull('b');
      a = d.j | false | d;
    expect: { variables: { a: { string: "d.j0b" }, d: { string: "b" } }, complete: true, diagnostics: [3501, 1108] }
  - name: program-978
    data: { "1": [], b: [] }
    script: |
      d = [getData('b'), fabs(7), d, fabs(1.30848)];
      a = sinh(evaluateDataWithDefault('1', d.k)) + 7i;
      return;
      popBack(d);
    expect: { variables: { a: { float: 7 }, d: { floats: [0, 7, 0, 1.30848] } }, complete: true, diagnostics: [1308, 1103, 1103, 1103] }
  - name: program-979
    script: "_.c = getDataWithDefault ( in ( + 0.5 , '2147483647' _.a 0.405891 + 561.693, + - 7i , getDataWithDefault ( 0.125 ) 'a' )) "
    expect: { status: rejected }
  - name: program-980
    script: |
      function f() {
          setnull(d);
          b = -0i;
          return b;
      }
      a = 2.5 + yFromVector({-100i, 0.125});
      c = 3;
    expect: { variables: { a: { float: 2.625 }, c: { float: 3 } }, complete: true }
  - name: program-981
    profile: kernel
    script: "object.a = [1];\nfunction f(q) {\n    for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) _.c = '//';\n    return -3;\n}\nfunction g(b, a, a) {\n    c = a++;\n    _.b = a;\n    return [true ? '$\u0009' : a ? 'a\nb\u2028' : 'a', (a)];\n}\n_.a = (10);\nself.b = [3 | false, f(M_LOG2E), g(2, _.a, 983.083)];\nd = _.a;\nfunction h(a) {\n    g(d++, getDataOrNull(), [d, 0]);\n    return 10;\n}\n"
    expect: { variables: { a: { float: 10 }, b: { strings: ["3.000", "-3.00", "[0.00,984.08]"] }, c: { float: 983.083 }, d: { float: 10 } }, complete: true, diagnostics: [1331, 1101, 1103] }
  - name: program-982
    profile: kernel
    script: "d = [3, evaluateDataWithDefault('\u0009\u0009'), b];\nfunction f() {\n    return d;\n}\nnan = (f());\n"
    expect: { variables: { d: { floats: [3, 0, 0] }, nan: { floats: [3, 0, 0] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-983
    data: { "k.j": {  }, j: { b: "+a", "1": ["!b", "/*"], "0": [2, "popBack(c)"] } }
    script: |
      function f(r) {
          return evaluateData('j', '1', 0);
      }
      d = ((100) * f(c)) / evaluateDataOrNull('j', '0');
      c = 3i;
      c = +a;
      a = +(0.1 * 701.772 / d.j / 0.125);
      stringPart('aaa', '::', c.j);
      b = evaluateDataWithDefault('j', '1', 0);
    expect: { variables: { a: { float: 0 }, b: { strings: ["1", "/*"] }, c: { string: "a" }, d: { float: 0 } }, complete: true, diagnostics: [1101, 1403, 1103, 1111, 1102, 1108, 1103, 1111, 1108, 1102, 0, 1101] }
  - name: program-984
    data: { "0": "c", "k.j": null, k: "+get(a, [d])" }
    script: "b=\u0009evaluateDataOrNull( 'k.j' # c\n)  ; d // c\n=\u000cevaluateDataOrNull  ('k') // c\n;a=\nd.b&\u000d\n"
    expect: { status: rejected }
  - name: program-985
    profile: kernel
    script: |
      a = false;
      b = 3;
      b = substring((2i) ? true | b : !'ab', false && true && 1i || (false || true), [(false), 2 ? -0i : 3i]);
      a = {1, 1.5};
      d = 0;
      a = a;
    expect: { variables: { a: { vector2f: [1, 1.5] }, b: { string: "" }, d: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-986
    script: "b // c\n= /***/[ ];\u0009d= //\u000d'#'\n"
    expect: { variables: { b: { floats: [] }, d: { string: "#" } }, complete: true }
  - name: program-987
    script: "null\u000d\n=(\nevaluateData()\u000c| /* c */ 1234.5678 //\u000d| getDataOrNull\u000d\n(  )\u000d\n) # c\n|( # c\n207.39 // c\n) //\u000d;  for\u000c( /***/round1 =0\u0009;round1 # c\n<\u000c2 /* c */ ; # c\nround1\u000c++) # c\n{\u000c}b  =\u000c'a:b'\u000d\n; /***/for\u0009(\u000d\n_.round2\u0009=0 ;\u000c_.round2 # c\n<  2\u000c;\u000c_.round2\u0009= _.round2\n+ //\u000d1) /* c */ a // c\n= (null ) # c\n;  a\u0009=\u0009true"
    expect: { variables: { a: { boolean: true }, b: { string: "a:b" }, "null": { string: "null1234.57null207.39" }, round1: { float: 2 } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-988
    data: { j: { k: "b.b" }, "k.j": "popBack(a)" }
    script: "b # c\n= //\u000d[zFromVector\u0009( // c\n0 ) # c\n, //\u000d( //\u000d0.153792 //\u000d)] ; // c\nd\n=\n'TRUE'\u000c; //\u000dd\u0009= # c\nfalse /***/;\na /* c */ =  0  ;removeAt /***/( b /***/,a  ,\u000d\n2 ) /* c */ ;\n"
    expect: { variables: { a: { float: 0 }, b: { floats: [0, 0.153792] }, d: { boolean: false } }, complete: true, diagnostics: [1404] }
  - name: program-989
    script: "object.a = [ ] ; set( object.a , 3 , - stringPart ( 'abc' , 'aa' , 2 ) ) ; set ( object.a , 0i , object.a ) ; popBack ( 1. object.a ) "
    expect: { status: rejected }
  - name: program-990
    script: |
      c = [true || false, (false), LOG10(M_LN2)];
      c = 'ab';
      b = -0.015;
      c = '😀';
      b = 3;
      a = c;
      d = '';
    expect: { variables: { a: { string: "😀" }, b: { float: 3 }, c: { string: "😀" }, d: { string: "" } }, complete: true }
  - name: program-991
    script: |
      function f(q) {
          c = stringToVector2f(q);
          a = (q);
          return q;
      }
      function g(p, q, q) {
          q++;
          return Vector2f{M_2_SQRTPI, -1};
      }
      function h(r, p) {
          return p;
      }
      function F() {
          d = ".5";
          size = getDataWithDefault('1.');
      }
      if (getDataWithDefault(c)) {
          b = Vector3f{h(Vector2f{2.9999999, 3.4028235e38}, 2i), size('1.00'), '(1  .' ? 87.1697 : c};
          c = getDataWithDefault('e1.0x');
          size("-2147483649");
      }
      d = true ? 1E+2 : 793.859;
    expect: { variables: { d: { float: 100 } }, complete: true, diagnostics: [1101] }
  - name: program-992
    profile: kernel
    script: |
      a = [-1.5, ifnull('ä', 2)];
      function f(q, q, p) {
          continue;
          b = 3.4028236e38 != p;
      }
      c = ifnull(d, (f(b, ' %', -3i)));
      b = [round(3.0168502e34, 1.8877174e-32), false ? 1i : 10 ? 1e50 : -3.63512, a];
      d = [+1234.5678, 1e-40, round(0, 100i)];
      function Tools.f(b, b) {
          c = 1.00001;
          pushBack(b, b);
      }
    expect: { variables: { a: { floats: [-1.5, 0] }, b: { floats: [3.0168502e+34, 0, 0] }, c: { float: 0 }, d: { floats: [1234.5677, 0, .nan] }, q: { string: "b" } }, complete: true, diagnostics: [1309, 1309, 1309, 1103, 1331, 1103] }
  - name: program-993
    data: { b: 1.5, "": { b: "b" }, "1": {  } }
    script: "b= /* c */ true # c\n;a = /* c */ evaluateDataOrNull //\u000d('1') /***/; # c\n"
    expect: { variables: { a: { type: object, text: "{}" }, b: { boolean: true } }, complete: true }
  - name: program-994
    script: "d= /* c */ [\u00092 //\u000d|false\u000c,- /***/3i /* c */ | true|\u000c-1i| /***/2i //\u000d& '€',( 'a:b:c'\u0009)]\u000d\n; /* c */ c // c\n= // c\nd\u000c;d # c\n= //\u000d- /* c */ 81.9459 //\u000d"
    expect: { status: rejected }
  - name: program-995
    profile: kernel
    script: |
      a = 3;
      for (_.round1 = 0i; _.round1 < 1; _.round1++) {
          get((false) | 7i, 7);
          a = [29.3881, 100 + 487.006 - 100 + M_LOG10E];
      }
    expect: { variables: { a: { floats: [29.3881, 487.44028] } }, complete: true }
  - name: program-996
    script: |
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-997
    script: |
      _.c = 100i;
      indexOf((!false), [EVALUATEDATA(), _.c, 1]);
      self.a = _.c;
      b = {false, 0};
      c = 'a';
      c = M_2_SQRTPI;
      c = b;
    expect: { variables: { a: { integer: 100 }, b: { vector2f: [0, 0] }, c: { vector2f: [0, 0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-998
    script: |
      function f(q, q, p) {
          return true;
      }
      c = Vector3f[{1.5, 52.3815, 3i}, {1.5, 'a:b:c', 0.488931}, {100, 0.5, -100i}];
      d = [f(c, 2i, 899.24), getData(Vector2f{65.3104, 10}), 3i];
      c = true;
      b = c;
    expect: { variables: { b: { boolean: true }, c: { boolean: true }, d: { integers: [1, 0, 3] }, q: { type: array, element: vector3f, text: "[{1.50,52.38,3.00},{1.50,0.00,0.49},{100.00,0.50,-100.00}]" } }, complete: true, diagnostics: [1203, 1331, 1308, 1102] }
  - name: program-999
    script: "d ( = - 7i ; a tan ( 4294967040 ) - 0 ; d ++ ; "
    expect: { status: rejected }
