section: corpus
source: generated
cases:
  - name: program-1750
    script: |
      b = [100i != 0.171969, false, false];
      popBack(b);
    expect: { variables: { b: { booleans: [true, false] } }, complete: true }
  - name: program-1751
    data: { k: "yFromVector(Vector3f{-d, d.b, 7})", j: 1e+19, "1": ["length([b++])", "'-2147483649'"] }
    script: |
      b = evaluateDataWithDefault('1', evaluateDataWithDefault('j', 'ab'));
    expect: { status: aborted }
  - name: program-1752
    data: { j: "[ c + d, yFromVector ( { 0.125 = 1234.5678 } ) ] " }
    script: |
      a.k.j = (3i);
      b = ifnull(a, false);
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [3501] }
  - name: program-1753
    data: { "": ":a::", "1": -0.25, k: { j: ["a b", 2], b: "b" } }
    script: |
      c = ifnull(b, getData(''));
      parent.a = c;
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308, 3501] }
    kernel-2.111: { variables: { c: { string: ":a::" } }, complete: true, diagnostics: [3501] }
  - name: program-1754
    script: "a = 3 ; _ = ceil ( a % 3.5 % 2 , 3 ) ; a:b "
    expect: { variables: { _: { float: 0 }, a: { float: 3 } }, complete: true }
  - name: program-1755
    data: { "0": "2 / sqrt(8.80131)" }
    script: |
      c = 1e-30;
      c.b = 2;
    expect: { variables: { c: { float: 1.0e-30 } }, complete: true, diagnostics: [3501] }
  - name: program-1756
    script: "b /***/=\n[ /***/IFNULL\n(\u000d\nd\u0009, # c\n[ // c\n1.5  , /***/-  1234.5678 //\u000d,M_LOG2E] /* c */ )  ] # c\n;\u000d\n1 # c\n; // c\n"
    expect: { variables: { b: { floats: [0] } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { b: { type: array, element: mixed, text: "[[1.50,-1234.57,1.44]]" } }, complete: true }
  - name: program-1757
    script: |
      c = [{100i, 7i}, {-10, 1i}, {1.5, 3i}, {0.789372, 9.90673}];
      a = {M_SQRT1_2 - -0, true ? 0 : -0.911427, -8.45664 - 0.1 + connection.i};
      d = removeAt(c, -2i, 0);
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { vector3f: [0.70710677, 0, -8.556641] }, c: { type: array, element: vector2f, text: "[{100.00,7.00},{-10.00,1.00},{1.50,3.00},{0.79,9.91}]" }, d: { float: 0 } }, complete: true, diagnostics: [1103, 1113] }
  - name: program-1758
    script: |
      d = [float(7i), atan(0e0)];
      c = 3i;
    expect: { variables: { c: { integer: 3 }, d: { floats: [7, 0] } }, complete: true }
  - name: program-1759
    data: { "k.j": "ab", b: null }
    script: "a = [ { 0.5 , 2i , '++nanf25' } ] ; . b = GETDATAWITHDEFAULT ( 'b' , 1.5 ) | a | a ; "
    expect: { status: rejected }
  - name: program-1760
    data: { "k.j": 1 }
    script: |
      setnull(parent.a);
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1761
    data: { "": 1e+19 }
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {
          a = 0.5;
          SETNULL(self.a);
          _.c = {a, 2.5};
      }
    expect: { status: aborted }
    kernel-2.111: { complete: true, diagnostics: [1203, 1203, 1203] }
  - name: program-1762
    script: "inf = //\u000d[ /* c */ 2 /* c */ ,\n! //\u000d-  10.2569,0i]\n"
    expect: { variables: { inf: { floats: [2, 0, 0] } }, complete: true }
  - name: program-1763
    script: |
      b = 'a b';
      function f(a, q) {
          fmod(a, q);
          return false;
      }
    expect: { variables: { b: { string: "a b" } }, complete: true }
  - name: program-1764
    data: { j: false }
    script: "a = a = 2 = "
    expect: { status: rejected }
  - name: program-1765
    script: |
      a = stringToArray('[');
      c = false;
    expect: { variables: { a: { type: "null" }, c: { boolean: false } }, complete: true, diagnostics: [1301] }
  - name: program-1767
    script: "a=\u000d\n[ # c\n'Hello' | # c\n-100i\n| // c\n\"a:b:c\"\u0009| // c\n3 ,\n0i,\u000d\nevaluateData ( /***/) /***/];\u000cself.a= /* c */ getObjectProperty /***/('a')\n; // c\nc /***/=\npopBack\u000d\n(\u000cself.a // c\n)\n;  "
    expect: { variables: { a: { type: "null" }, c: { float: 0 } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-1768
    script: "_.b= /***/getData # c\n()\n;  if\n(\u000cfalse // c\n)\u0009function f\u0009(q){\na  =\u000cobject.a\u0009;\nsize =- /***/0 ;\nreturn # c\n[ /* c */ 1 /* c */ ,\nsize /* c */ ,q //\u000d,  1\u000c]\u000d\n;\n}else //\u000dif\u000c(\u000d\ntrue\u000c)\u000d\n{  }else\u000d\nif\u000c( false # c\n) setBoxForMeasurement( /***/{ // c\n0.125\n,_.b\n,'1.5'  } // c\n, Vector3f /* c */ {\n_.b\n, // c\n0.5\u000c,_.b // c\n} //\u000d)\n; "
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1769
    data: { "": "", j: 1.00001, k: "a:b" }
    script: "for ( _.round1 = 0i ; _.round1 <= 2 ; _.round1 () _.round1.j = \"Hello\" ; setnull ( a) "
    expect: { status: rejected }
  - name: program-1770
    script: |
      c = [2.0288659e18 ? -1i : 2i, 7i, 2];
      a = evaluateSubComponentDataOrNull('S');
      a = Vector2f{evaluateSubComponentDataOrNull('S'), 1.5};
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { vector2f: [0, 1.5] }, c: { floats: [-1, 7, 2] } }, complete: true, diagnostics: [1201, 1201, 1203] }
  - name: program-1771
    data: { "k.j": "+(d)" }
    script: |
      _.c = 1.5;
      function f(q, r, q) {
          return q;
      }
    expect: { complete: true }
  - name: program-1772
    data: { j: "a", b: "+(\"äö\")" }
    script: |
      self.self = getData('j');
      if (false) {
          b = ifnull(d, false);
          a = getobjectproperty('', 2i);
      } else nan = 1;
    expect: { variables: { nan: { float: 1 }, self: { string: "a" } }, complete: true }
  - name: program-1773
    script: |
      for (round1 = 0i; round1 <= 2; round1++) {
          True = round1;
      }
    expect: { variables: { "True": { integer: 2 }, round1: { integer: 3 } }, complete: true }
  - name: program-1774
    script: "a = getobjectproperty ( 'a' , 0i) ; function g ( b , tan , 'r' ) { function f ( a , q ) { return [ ] ; } return a ( 3i ) ; } "
    expect: { status: rejected }
  - name: program-1775
    data: { "1": "b", b: 100 }
    script: "if\u0009( # c\nfalse!= /* c */ 7i\u000d\n)\u0009{ /***/}\u000d\n"
    expect: { complete: true }
  - name: program-1776
    data: { j: "xFromVector({1234.5678, M_2_PI}) === d === a != d", "1": { b: true }, "k.j": true }
    script: "self.b\u000c=\u000d\n'nan1eE' // c\n; /* c */ _.c = - //\u000d1234.5678 ;\u000d\nfunction /* c */ f /* c */ ( b\n,b // c\n, /***/q // c\n) //\u000d{\u000d\nxFromVector( //\u000db // c\n+ /* c */ b /* c */ - // c\nb\u0009|b.k //\u000d) // c\n;\u000creturn /* c */ false\u000d\n; # c\n} /***/function\u0009g( /* c */ ) //\u000d{ # c\nreturn\nself.b ; # c\n} // c\nb  =f //\u000d( //\u000d) # c\n;c\n= /***/g( /* c */ )\u000c; /***/function // c\nh\u000d\n( p, b /***/,\u000d\nq\u0009) {\u000creturn b;\u000d\n} // c\n"
    expect: { status: aborted }
  - name: program-1777
    data: { "": { j: "getDataWithDefault(d, GETDATAWITHDEFAULT(3i))", "": true }, j: ["[7i, 182.884 + M_2_SQRTPI, a,]"] }
    script: "c = /* c */ []; // c\nb\u0009= /* c */ a; /* c */ "
    expect: { variables: { b: { string: "a" }, c: { floats: [] } }, complete: true }
  - name: program-1778
    script: |
      c = [GETDATA(true), 202.973 | '😀_', -10, +'9inf'];
      c = 1i;
      d = getdata();
    expect: { variables: { c: { integer: 1 }, d: { type: "null" } }, complete: true, diagnostics: [1308, 1308] }
  - name: program-1779
    script: "c = getDockPositionRelativeToParentDock ( ) ;) function f ( ) { return _.a + /* getSubComponentData ( 'S' ) ; } "
    expect: { status: rejected }
  - name: program-1780
    data: { "k.j": { k: 1e+50, j: "a b" }, b: "b e " }
    script: |
      c = ifnull(self.b, true ? 'ab' : -3 ? 'a b' : 2.409788e14);
      self.a = c;
    expect: { variables: { a: { float: 240978800000000 }, c: { float: 240978800000000 } }, complete: true, diagnostics: [1101] }
  - name: program-1781
    script: "a\u000c= /***/sinh( c //\u000d) # c\n"
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1782
    data: { j: [16777217, "-3i | 2.5 , d ++{} ] ", {  }] }
    script: |
      c = [+'true', ifnull(a, '1E2'), evaluateSubComponentData('T', 'j', [])];
      d = evaluateDataOrNull('j', 2);
      if (evaluatedata('j') ? true : (d ? d : d ? false : d)) c = [getSubComponentData('R', 'j'), ifnull(d.b, d.j), d == d != d];
      if (d) {
          b = [8388608.5, d];
          d = evaluateSubComponentDataWithDefault('S', 'j', 0, 0);
      }
      b = evaluateSubComponentData('R', 'j', 2);
    expect: { variables: { b: { type: "null" }, c: { strings: ["true", "1E2", "null"] }, d: { type: object, text: "{}" } }, complete: true, diagnostics: [1201, 1101, 1101, 1101, 1101, 1101, 1201] }
  - name: program-1783
    script: |
      a = evaluateSubComponentDataWithDefault('T', Vector3f{2.5, tanh('0.00001'), object.a});
    expect: { variables: { a: { vector3f: [2.5, 1.0e-5, 0] } }, complete: true, diagnostics: [1201, 1203] }
  - name: program-1784
    data: { "1": { k: "[a, !8.856086e3]" }, k: { "1": true, k: "1" } }
    script: "b continue = } ifnull ( d , 0 ) & ; function f ( ) { setnull ( d ) } function g ( r , a , a ) { [ b , r , false ] } "
    expect: { status: rejected }
  - name: program-1785
    script: |
      a = evaluateDataWithDefault(2);
      a = 'ä';
      d = getDataOrNull(false);
    expect: { variables: { a: { string: "ä" }, d: { type: "null" } }, complete: true }
  - name: program-1786
    profile: kernels
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: "inf //\u000d= /***/[\nlength ( [\u000d\n]) /***/];c\u000c=ifnull\u0009( // c\nself.b //\u000d,  [ 1 //\u000d,\u000c0i  ] /***/) # c\n; /* c */ insert ( inf\u000d\n, // c\n[ /***/b /* c */ ,0i,1.5 /* c */ ], /* c */ c\n) ; // c\n"
    expect: { variables: { c: { floats: [1, 0] }, inf: { integers: [0] } }, complete: true, diagnostics: [1103, 1102, 1102] }
  - name: program-1787
    script: |
      c = 3;
      a = 0i;
    expect: { variables: { a: { integer: 0 }, c: { float: 3 } }, complete: true }
  - name: program-1788
    script: "b = # c\n[! // c\nfalse\u0009, // c\n!false , /***/getDataOrNull\u000d\n( /***/)\u000c,\nfalse] //\u000d; b\n=0.125 //\u000d; "
    expect: { variables: { b: { float: 0.125 } }, complete: true, diagnostics: [1101] }
  - name: program-1789
    script: "d // c\n= [ /* c */ ,\u000ctrue  ]  ;\u0009insert /***/( //\u000dd ? /* c */ ,\n'+1'\u000c, # c\n[ /***/] /* c */ ,\u000d\n[{  M_PI_2 // c\n,1234.5678  ,\u000d\nfalse  }]\n, // c\n[ {\u00093 # c\n,\n- 48.7513\u0009, # c\nM_SQRT2\u000d\n} // c\n, {  77.1082,'a:b', # c\n- // c\n0i} # c\n] /* c */ , /***/getMaterialProperty ('b' // c\n, /* c */ 'grain'  , 2.5\u0009)\u000d\n) "
    expect: { status: rejected }
  - name: program-1790
    script: |
      b = [0 == 3, 3i];
      setEnabled('', true);
    expect: { variables: { b: { integers: [0, 3] } }, complete: true }
  - name: program-1791
    script: |
      d = -0;
      d = true;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1792
    script: |
      _.c = 100i;
      _.a = zFromVector(2);
      object.a = true;
    expect: { complete: true }
  - name: program-1793
    script: |
      shop:black = [2, tan(0), 1.2331747e-29];
      for (_.round1 = 0; _.round1 < 2; _.round1 = _.round1 + 1) {
          if (2i) {
              a = [];
              b = getAbsolutePosition();
              a.b = isenabled('a');
          }
          connection.i = "x,y";
      }
      function f(r) {
          return r;
      }
    expect: { variables: { a: { floats: [] }, b: { vector3f: [0, 0, 0] }, "shop:black": { floats: [2, 0, 1.2331747e-29] } }, complete: true, diagnostics: [3501, 3501, 3501, 3501] }
  - name: program-1794
    data: { k: "getData 1i ( " }
    script: "insert ( , 3i evaluateDataOrNull ( 'k' ) , 3i ) ; "
    expect: { status: rejected }
  - name: program-1795
    script: |
      _.c = [7i];
      removeAt(_.c, 3i);
    expect: { complete: true, diagnostics: [1404] }
  - name: program-1796
    script: |
      a = {620.011, getDataOrNull(), ('380f9.')};
      object.a = !(false ? 2147483648 | -7 : pow(3, 1e10));
      b = object.a;
      for (_.round1 = 0; _.round1 < 1; _.round1++) {}
      a.b = getDataOrNull();
    expect: { variables: { a: { vector3f: [620.011, 0, 380] }, b: { boolean: false } }, complete: true, diagnostics: [1203, 1203, 3501] }
  - name: program-1797
    script: "a =[-\u00091, getDataOrNull () , true  ] ;\u000d\na\u000c= # c\nVector3f{3 // c\n, // c\n2.6326\u0009- # c\n10 /***/,  +\u000910\u000d\n} /***/; // c\na  = // c\n'x,y';  "
    expect: { variables: { a: { string: "x,y" } }, complete: true, diagnostics: [1103] }
    kernel-2.111: { variables: { a: { string: "x,y" } }, complete: true, diagnostics: [1101] }
  - name: program-1798
    script: |
      c = 1i;
    expect: { variables: { c: { integer: 1 } }, complete: true }
  - name: program-1799
    data: { "": false }
    script: "self.a ( = evaluateDataOrNull ( '' * / ) ; "
    expect: { status: rejected }
  - name: program-1800
    data: { b: 1.00001, "1": 2 }
    script: |
      c = 100i;
      c.b = 'aaa';
    expect: { variables: { c: { integer: 100 } }, complete: true, diagnostics: [3501] }
  - name: program-1801
    data: { b: "Vector3f{cosh(3.0580342e9), fabs(d), b}", k: { k: { k: 3000000000 }, j: ["true", "sqrt(3i) * d * a"] } }
    script: "function //\u000df\u0009( ) # c\n{\u0009} // c\n"
    expect: { complete: true }
  - name: program-1802
    profile: kernels
    script: |
      d = [7i - 0i, +'Hello', getDataOrNull()];
      _.b = getDataOrNull();
    expect: { variables: { d: { strings: ["7.00", "Hello", "null"] } }, complete: true }
  - name: program-1803
    script: |
      self.a = -1i;
      self.a++;
    expect: { variables: { a: { integer: 0 } }, complete: true }
  - name: program-1804
    script: "b = 1e-45 <= 1.7381424e-23 && 16777216i : b ; d = b "
    expect: { status: rejected }
  - name: program-1806
    script: |
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1807
    script: |
      d = [-1, sinh(2)];
      function f(b, r, q) {
          removeAt(b, q);
          return 1;
      }
      d = log(b) / M_2_SQRTPI | a;
    expect: { variables: { d: { string: "-infa" } }, complete: true, diagnostics: [1103] }
  - name: program-1808
    script: |
      c = 0i;
      c = getDataWithDefault([2, 1i, 010i, 100i], ['a:b', stringToArray(c)]);
    expect: { variables: { c: { strings: ["a:b", "null"] } }, complete: true, diagnostics: [1301] }
  - name: program-1809
    script: ", = 1234.5678 { ; d = { d d48.2069 , 3i } "
    expect: { status: rejected }
  - name: program-1810
    script: |
      b = true ? 3i : 2 ? 2 : 1;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1811
    script: |
      function f(p) {
          set(p, size('#\''), [7i, p++, 1 - 2 - p + p, ifnull(b, [p])]);
          return p;
      }
    expect: { complete: true }
  - name: program-1812
    script: "d\u000c= /***/2 /* c */ ; //\u000dsize ( # c\nd  )"
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-1813
    script: |
      function f() {
          a = getSubComponentDataOrNull('R');
          if (a) c = evaluateData(); else {
              continue;
          }
          return 1 != !true;
      }
      b = true;
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1814
    script: "e = 2 ; self.a = && evaluateSubComponentDataOrNull( 'R' ) "
    expect: { status: rejected }
  - name: program-1815
    script: "a // c\n= //\u000d0 +\n3i  |\nb //\u000d+ -\u0009(\u000d\nb /* c */ + //\u000d0.5 /* c */ |M_SQRT2\u000d\n) ;b # c\n= // c\n3 // c\n"
    expect: { variables: { a: { float: 2.499 }, b: { float: 3 } }, complete: true, diagnostics: [1103, 1103, 1103] }
  - name: program-1816
    script: |
      ('eE' / 3) / 0.1 % 2 * M_SQRT2;
      _.b = 'ab';
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1817
    script: |
      if (c) if (getDataWithDefault('a.b' | '%a
      b')) setnull(d); else {
          _.a = (self.b % '7') / 0i;
          d = ')infnan';
          a = '1.';
      } else {
          evaluateDataOrNull();
          continue;
          _.a = true;
      }
      _.a = ')1pf ';
      self.b = 0;
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-1818
    script: |
      _.b = -0;
      a = evaluateSubComponentDataOrNull('T');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1819
    script: "other.a = false '+1' 3 : ? ? b : 7i ; _.a.k = M_LN10 "
    expect: { status: rejected }
  - name: program-1820
    script: |
      self.a = !1i;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1821
    data: { j: [] }
    script: |
      self.self = [evaluateSubComponentDataOrNull('T', 'j'), -1];
      c = ifnull(a.b, Vector2f{2.8796969e23, 1e10});
    expect: { variables: { c: { vector2f: [2.8796969e+23, 10000000000] }, self: { floats: [0, -1] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1822
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      a = [+3i, evaluateData(), -0.125];
      b = 'a:b:c';
    expect: { variables: { a: { floats: [3, 0, -0.125] }, b: { string: "a:b:c" } }, complete: true, diagnostics: [1308, 1103] }
    kernel-2.111: { variables: { a: { integers: [3, 0, -1] }, b: { string: "a:b:c" } }, complete: true, diagnostics: [1308, 1102] }
  - name: program-1823
    script: |
      b = [0.1 | 3 + '0x-0x' + 0.1, cos(16777217), 3.4228353e-30];
      set(b, -0, true);
    expect: { variables: { b: { floats: [1, 0.626323, 3.4228353e-30] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1824
    script: "_.a.k = [ 100 + - 1i | 0.0001 | 4294967296 , other.a % 3.5 , = ( 'R' , _.b ) , 0.1 ] ä ; a.b evaluatesubcomponentdatawithdefault getobjectproperty ( 'externalId' ) "
    expect: { status: rejected }
  - name: program-1825
    script: |
      (false ? false : false) ? string(2i, c) : true;
      M_PI = true == 'infinity';
    expect: { variables: { M_PI: { boolean: true } }, complete: true }
  - name: program-1826
    script: "c\n=\u0009[ /* c */ - 010i , ( 1 // c\n) # c\n];function //\u000df( /* c */ b  ,  a,\u0009a){ continue # c\n= b ; return 2.5 # c\n;\u0009}  "
    expect: { variables: { c: { floats: [-10, 1] } }, complete: true }
  - name: program-1827
    script: |
      a = 1i;
      evaluateDataOrNull();
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-1828
    script: "c  = // c\n[100, 3];\nb\n= 1\u0009!= /***/c //\u000d== # c\n' inf(p'==\u000d\n100i  ;\u0009_.a\u000d\n=\u0009isVisible('a') # c\n"
    expect: { variables: { b: { boolean: true }, c: { floats: [100, 3] } }, complete: true, diagnostics: [1101] }
  - name: program-1829
    script: "b = false ;; b = ( 0i ) ? 2i : 1 ? 1i : 100i; "
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-1830
    script: |
      null = true || 3i || false || false ? a : 1;
    expect: { variables: { "null": { string: "a" } }, complete: true }
  - name: program-1831
    script: "d= [ # c\n-\u000d\n0.5  + /***/false # c\n]\n;\u0009removeAt /***/( d, // c\n2i\n, // c\n- // c\n7i );\u0009"
    expect: { variables: { d: { floats: [-0.5] } }, complete: true, diagnostics: [1404] }
  - name: program-1832
    script: "a= /* c */ evaluateSubComponentDataOrNull\u000d\n( // c\n'S' //\u000d) "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1833
    script: "b = # c\ngetObjectProperty //\u000d(\n't:oak' ,-3i // c\n-  194.109\n) # c\n"
    expect: { variables: { b: { float: -197.109 } }, complete: true }
  - name: program-1834
    script: "_.b = 2 ; for ( _.round1 = 0 ; _.round1 _.round1 2 ; <= ++ ) { _.a = 3 ; d = 'a b' ; continue } "
    expect: { status: rejected }
  - name: program-1835
    script: |
      if (!false) b = 'ab';
    expect: { variables: { b: { string: "ab" } }, complete: true }
  - name: program-1836
    script: "if\n('Hello'\u000c!=\u000d\nstringToArray /* c */ (  _.b )\n)shop:black /* c */ =  true # c\n;\u000d\nelse if( getData(\u000d\n7i\n)\u0009) { /* c */ _.a\n=\u000cgetData ( ) ;\u000cif\u000d\n(\u000c16777217 /* c */ != /* c */ 3!= /***/'25ef' # c\n==\u0009-2\n&&true\u000d\n&& /* c */ false)\u000d\n{\u000c}  }\u000d\nelse /* c */ {  _.b = //\u000dgetAbsolutePosition () # c\n;\u000d\nc\u0009= evaluateSubComponentData( /* c */ 'S' # c\n, // c\n[\u00093\n,\u00097i ] //\u000d) /***/;object.a /***/= // c\n[ 0i\n, # c\ntrue , # c\nfalse\u000c,\u0009d\u000d\n]\u000c}c\u000c= false;\u000cb //\u000d=- 3.4028236e38; //\u000dfunction f //\u000d( // c\nb) { /* c */ _.a /* c */ =evaluateSubComponentData\n(\u0009'S' /***/) ; parameter.a // c\n= /* c */ getAbsolutePosition\u0009() } object.a /***/=\u000c'0.00' /* c */ ;self.a  =\u000cgetData( ) # c\n;  c=\nc "
    expect: { variables: { a: { type: "null" }, b: { float: -0.0 }, c: { boolean: false }, "shop:black": { boolean: true } }, complete: true, diagnostics: [1309, 1301, 1308] }
  - name: program-1837
    data: { j: null, b: null }
    script: |
      object.a = ['a:b' | '', 40.9405];
      d = evaluateSubComponentDataWithDefault('T', 'b', [true ? object.a : object.a, 0i != object.a.k, object.a | object.a]);
      if (false) {} else if (false) {
          d.j = [7i, object.a, d];
          a = ifnull(object.a, d.k);
      } else if (false) {
          _.c = getDataOrNull('b');
          setnull(d);
          _.b = _.c;
      }
    expect: { variables: { d: { strings: ["[a:b,40.94]", "0", "[a:b,40.94][a:b,40.94]"] } }, complete: true, diagnostics: [1201, 1108, 1102] }
  - name: program-1838
    data: { j: 1e+50 }
    script: |
      c = [('b'), false, (0)];
      d = tan(7);
    expect: { variables: { c: { strings: ["b", "0", "0.00"] }, d: { float: 0.871448 } }, complete: true }
  - name: program-1839
    data: { j: { b: "1e40", k: { b: "1" } }, k: "+'b' | true" }
    script: "function /***/f  (\u000c)\u000d\n{ /***/;  return b| // c\n-0 +getData( true  ||  false /***/||  0i  )|\u000cevaluateDataOrNull // c\n( // c\n'j' /* c */ ,'k' ); # c\n} // c\n"
    expect: { complete: true }
  - name: program-1840
    script: |
      shop:black = -0.125 + c - 391.914 | 2i;
    expect: { variables: { "shop:black": { string: "-392.042" } }, complete: true, diagnostics: [1103] }
  - name: program-1841
    data: { b: [], j: 1e+50 }
    script: "[true\u000d\n&&  true /* c */ &&false,\u000c( /***/':a::'\u000c) ] //\u000d;  pushBack ( 0\u000c,\u000d\n'b'\u0009) // c\n"
    expect: { complete: true }
  - name: program-1842
    script: |
      c = [false];
      c = stringToVector3f(100 | b);
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-1843
    script: |
      b = [3];
      a = ifnull(false, [1i, 2, b, d]);
    expect: { variables: { a: { boolean: false }, b: { floats: [3] } }, complete: true }
  - name: program-1844
    script: "function f function ( p , r ) { _.c = [ 100i , , removeat ( p , p ) , p ] } "
    expect: { status: rejected }
  - name: program-1845
    profile: kernels
    script: |
      b = [1, -1,];
      c = evaluateSubComponentDataWithDefault('R', [23.3291, -1i]);
    expect: { status: rejected }
  - name: program-1846
    data: { "k.j": 0 }
    script: "b //\u000d= // c\n[ /* c */ ( /***/1.5 /* c */ )\n, /* c */ 237.928|  1.5 // c\n]\u0009;\u000d\nfunction f\n( )\u000c{ /***/return //\u000d'Hello';} //\u000d"
    expect: { variables: { b: { strings: ["1.50", "237.931.50"] } }, complete: true }
  - name: program-1847
    data: { "": -5, "k.j": ["false"] }
    script: |
      _.b = size(evaluateDataOrNull(''));
    expect: { complete: true }
  - name: program-1848
    script: |
      d = [{7.84576, 2.5}, {2.5, -9.682913e8}];
      d = [(2)];
    expect: { variables: { d: { floats: [2] } }, complete: true }
  - name: program-1849
    script: "c = ( 2 ) ; continue _.a.k =round ( 0.15093 , c - 0 ) ; "
    expect: { status: rejected }
  - name: program-1850
    data: { b: true, k: "true" }
    script: |
      if (true) {}
    expect: { complete: true }
  - name: program-1851
    script: |
      a = substring(getDataOrNull(), 2.96818 * 2.5 % 2 / false, true && false);
    expect: { variables: { a: { string: "" } }, complete: true, diagnostics: [1111] }
  - name: program-1852
    profile: kernels
    data: { k: "[get(b, c), !a]" }
    script: |
      a = [getDataWithDefault('k', 'a:b'), (3i), false + 7i, 1];
      null = a;
    expect: { variables: { a: { floats: [0, 3, 7, 1] }, "null": { floats: [0, 3, 7, 1] } }, complete: true, diagnostics: [1103] }
  - name: program-1853
    script: "c // c\n= xFromVector(\u0009Vector3f{\u000d\nfalse ?7 //\u000d: 1.5 /* c */ , (\n-236.876 // c\n) // c\n,\u000d\nfabs /***/(100 // c\n)})\n;object.a //\u000d=\u000cgetSubComponentDataOrNull\n( //\u000d'R'\u000d\n) ;\u000d\nfor\u000c(\nround1= 0\u0009; /* c */ round1 # c\n< # c\n1  ; # c\nround1 = /* c */ round1\u0009+1 // c\n) { } setnull\u000d\n( /* c */ _.a /* c */ ) /***/; /* c */ c /***/= // c\ngetSubComponentDataOrNull\u000c('R' //\u000d) # c\n;\nfor( // c\nround2=0\u0009;\nround2< //\u000d0 //\u000d;\u000cround2 //\u000d++ ) # c\n{\u00090.52171\u000d\n, object.a /* c */ ,  - /* c */ 1234.5678 //\u000d} # c\n; /***/"
    expect: { variables: { c: { type: "null" }, round1: { float: 1 }, round2: { float: 0 } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-1854
    script: "c 1 "
    expect: { status: rejected }
  - name: program-1855
    script: |
      a = 3;
      b = getSubComponentDataOrNull('S');
      c = Vector3f{a, 381.433, a};
    expect: { variables: { a: { float: 3 }, b: { type: "null" }, c: { vector3f: [3, 381.433, 3] } }, complete: true, diagnostics: [1201] }
  - name: program-1856
    script: |
      d = [];
      _.c = [];
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1857
    script: |
      if (true) {
          b = 3i;
          if (a.k.j > 0.015 <= 2.5 > _.c) {} else if (false) {
              _.b = false;
              a = '-nan';
              nan = b;
          } else if (false) {
              _.c = 'b';
              c = '1e400';
              cos(7);
          }
      } else {
          c = b;
          function f() {
              return "b";
          }
          object.a = 'a';
      }
      c = 3i;
    expect: { variables: { b: { integer: 3 }, c: { integer: 3 } }, complete: true, diagnostics: [1108, 1103, 1103] }
  - name: program-1858
    script: |
      c = 'b';
    expect: { variables: { c: { string: "b" } }, complete: true }
  - name: program-1859
    script: "self.a = 1 ; d = [ 0 ( 3 , 2 , evaluateDataOrNull ( ) ] ; removeAt / d , '-25' ) "
    expect: { status: rejected }
  - name: program-1860
    script: |
      d = [size(''), -7i, 1i % 1000];
      [0.0001];
    expect: { variables: { d: { integers: [0, -7, 1] } }, complete: true }
  - name: program-1861
    script: "b= /* c */ -1e20;\u0009setnull # c\n(a\u000c)  ;\u0009b\u000d\n= getSubComponentDataOrNull( /* c */ 'R' )\u000c; a =1 //\u000d;\u000cb  =\u000d\n1e-40 ; //\u000dreturn\n; //\u000da # c\n=\n16777217\u000d\n"
    expect: { variables: { a: { float: 1 }, b: { float: 0 } }, complete: true, diagnostics: [1309, 1201] }
  - name: program-1862
    script: |
      c = [(0), 2147483647i];
      function f(a, p, p) {
          return [acos(0.125), getObjectProperty('b')];
      }
    expect: { variables: { c: { floats: [0, 2147483600] } }, complete: true }
  - name: program-1863
    script: |
      d = [-2i, stringSplit("%/*", [false])];
    expect: { variables: { d: { integers: [-2, 0] } }, complete: true, diagnostics: [1102] }
    kernel-2.111: { variables: { d: { floats: [-2, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-1864
    script: "c = { {} | , 4294967040 } "
    expect: { status: rejected }
  - name: program-1865
    data: { k: null, j: "false", "1": [] }
    script: "a=\n[ ( # c\n'-0'\u000c) # c\n, // c\n-\"1E2\" ]\u0009; requestDockItem ( //\u000d'a' /***/,string //\u000d( '{,100}'\u0009),  Vector3f {false , //\u000d-844.114 /***/, // c\nM_1_PI # c\n} /***/)"
    expect: { variables: { a: { strings: ["-0", "-100.00"] } }, complete: true, diagnostics: [1304] }
  - name: program-1866
    script: "b /***/= //\u000d[] // c\n; /* c */ b  =\u000cintersection( /***/intersection /***/( # c\n[\u000d\n] ,[\u000d\n\"ab\"\u0009, # c\n'a:b:c'\u000d\n] // c\n) /* c */ ,[  'a:b' /***/]) /***/; "
    expect: { variables: { b: { floats: [] } }, complete: true, diagnostics: [1406, 1406] }
  - name: program-1867
    data: { j: 1.5 }
    script: "self.a = 3;\nfunction f(r, r, b) {\n    SET(b, b, '0x10');\n    return '38';\n}\nfunction g() {\n    _.c = self.a;\n}\n_.a = getDataOrNull('j');\n_.a = self.a.k;\nobject.a = '\u0009';\n"
    expect: { variables: { a: { float: 3 } }, complete: true, diagnostics: [1108] }
  - name: program-1868
    script: |
      self.b = [2];
      c = inArray(2, [-1, 1, 3i]);
    expect: { variables: { b: { floats: [2] }, c: { boolean: false } }, complete: true }
  - name: program-1869
    data: { j: "-evaluateDataWithDefault(d, a = [])", k: 100 }
    script: "b\u000c=evaluateDataOrNull('j'\n) ; //\u000dfunction while //\u000df(  1ir # c\n, p\u0009)\u0009{POPBACK  (\u0009r /***/)\n; setBoxForMeasurement( /***/{4.1705875e37  ,b.b ,3i // c\n} //\u000d) /***/;return\u0009+\nb.j;}  b\u000d\n=\u0009f (\u0009b\u000d\n,\u0009[{b, b.k  ,b /* c */ }\n,\n{b.k /* c */ ,\n3.4028236e38 , 1e-45\n}  ,\u0009{ /* c */ b\n, b\n, # c\n'1 '}\u000d\n]\n) /* c */ "
    expect: { status: rejected }
  - name: program-1870
    script: |
      c = (getData());
      get(c, 2i);
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308, 1402] }
  - name: program-1871
    script: |
      b = [0, -100i, evaluateSubComponentDataWithDefault('S', 0)];
      for (round1 = 0; round1 <= 2; round1++) {
          b;
      }
      in(1, b);
    expect: { variables: { b: { floats: [0, -100, 0] }, round1: { float: 3 } }, complete: true, diagnostics: [1201] }
  - name: program-1872
    script: "b\u000c=getSubComponentData # c\n('T'\u0009)  "
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1873
    data: { k: { "0": 3000000000, b: ["b++", "( ( c ) "] }, j: "a" }
    script: |
      a = evaluateDataWithDefault('k', 'b', 16777217, 100i == !true != 0.99999, self.b = ['0x10', 'a\nb', '%']);
      self.a = evaluateData('j', parent.a = true);
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322] }
    kernel-2.111: { variables: { a: { boolean: true } }, complete: true }
  - name: program-1874
    script: "a = [ 0 * true , - 3 ] ; c } 3i ; self.a = 'Hello' - c "
    expect: { status: rejected }
  - name: program-1875
    script: |
      c = [3i, '[]', 3i];
      d = ceil(2.5 - c | 1 | '-2.5', false);
    expect: { variables: { c: { strings: ["3", "[]", "3"] }, d: { float: 3 } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1876
    profile: kernels
    data: { k: -0.25, "": true }
    script: |
      True = [tanh(100i), 9.01657, 0.008535 - 0.1, true ? b : '1.00'];
      c = [true, true, false];
      d = evaluateData('');
    expect: { variables: { "True": { floats: [1, 9.01657, -0.091465004, 0] }, c: { booleans: [true, true, false] }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1308] }
    kernel-2.111: { variables: { "True": { floats: [1, 9.01657, -0.091465004, 0] }, c: { booleans: [true, true, false] }, d: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1877
    script: |
      function f() {
          return 2;
      }
      b = f(false || true, 1 == true);
      b++;
      d = 'a:b';
      b = 'b' | (b + b | -M_1_PI + 1i) != f();
    expect: { status: aborted }
  - name: program-1878
    profile: kernels
    script: |
      b = length([2.2472289e32, 3.365742e37, getDataWithDefault('Hello')]);
      setnull(e);
    expect: { variables: { b: { integer: 3 } }, complete: true, diagnostics: [1103] }
  - name: program-1879
    data: { k: ".5", "0": [{ b: "(c) | 'ef' + b + 100" }], b: 1000000000000000.0 }
    script: "functionf (r || , p ) { d = getDataWithDefault ( 'k' , while r ) sin r ; return d.b ; } function g ( ) { } "
    expect: { status: rejected }
  - name: program-1882
    script: |
      b = [0 || true];
      if (0.5 && false && true && false) {
          d = -0;
          c = 208.94;
      } else if (false) {}
    expect: { variables: { b: { booleans: [true] } }, complete: true }
  - name: program-1883
    script: |
      a.b = 3;
      a = Vector3f{-3, 0.5, -10};
    expect: { variables: { a: { vector3f: [-3, 0.5, -10] } }, complete: true, diagnostics: [3501] }
  - name: program-1884
    script: "b /* c */ =\u000d\nevaluateDataWithDefault /* c */ (\u000d\n0i // c\n)\u000d\n]\ninarray # c\n( //\u000d[\u000c;\n,[\nb # c\n, // c\n'0x10'] /* c */ ) ; "
    expect: { status: rejected }
  - name: program-1885
    data: { k: [] }
    script: |
      c = GETSUBCOMPONENTDATAWITHDEFAULT('S', 'k', false, true && true, b = 'nan45');
      a = get(c, c);
    expect: { variables: { a: { float: 0 }, c: { boolean: true } }, complete: true, diagnostics: [1322, 1322, 1322, 1201, 1402] }
    kernel-2.111: { variables: { a: { float: 0 }, c: { boolean: true } }, complete: true, diagnostics: [1201, 1402] }
  - name: program-1886
    script: |
      b = 0i;
      c = [getSubComponentDataOrNull('R'), 1];
      c = log(fabs(1i));
      c = +(c - 0.1) | c;
      d = getSubComponentDataOrNull('R');
      setVisible('c', false);
      a = getSubComponentDataOrNull('T');
    expect: { variables: { a: { type: "null" }, b: { integer: 0 }, c: { string: "-0.100.00" }, d: { type: "null" } }, complete: true, diagnostics: [1201, 1103, 1201, 1201] }
  - name: program-1887
    script: |
      a = 2i;
      a = 3;
      b = {-3, -3i};
      d = false;
    expect: { variables: { a: { float: 3 }, b: { vector2f: [-3, -3] }, d: { boolean: false } }, complete: true }
  - name: program-1888
    data: { b: false, "1": "ab" }
    script: |
      if (true) {
          d = 1i;
          function f() {
              getDataWithDefault('b', getData('b') - getSubComponentData('T', 'b') | evaluateDataOrNull('b') + d.k);
              d = evaluateDataWithDefault('b', 'abc' | '[]');
              return 1i;
          }
          d = getDataOrNull('b');
      } else 'a';
      b = -2;
      d = f();
      d.j = d.b;
      a = d;
    expect: { variables: { a: { integer: 1 }, b: { float: -2 }, d: { integer: 1 } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-1889
    data: { "1": { j: 1e+19 }, "": null, j: ["(-1 * c / d.k)", 0] }
    script: "_.c # c\n=getData\u000d\n( /* c */ '1'\n,\u0009\"aaa\"\u000d\n);  if(_.c # c\n== /* c */ _.c\u0009==\u000c_.c\u0009) // c\na /* c */ = _.c\n;else  {a\u000d\n= # c\n_.c # c\n; self.a =\u000c'Hello'  //\u000d\n;\n} "
    expect: { variables: { a: { string: "Hello" } }, complete: true, diagnostics: [1308] }
  - name: program-1890
    data: { k: [] }
    script: |
      c = 1234.5678 / -evaluateDataWithDefault('k', 0);
      3;
      function f(q) {
          setnull(inf);
          return q;
      }
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1111] }
    kernel-2.111: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-1891
    script: "a = [3 | -0, ('\u0009\\\"')];\nrequestDockItem('catalogId', Vector3f{100, M_1_PI, M_LOG10E});\n"
    expect: { variables: { a: { strings: ["3.00-0.00", "\u0009\\\""] } }, complete: true }
  - name: program-1892
    script: |
      self.b = (true || true || true) && (true || true || true) ? 3 : 3 ? 0e0 : 2;
      a = yFromVector(Vector2f{1e50, M_LN10});
      c = 1;
    expect: { variables: { a: { float: 2.3025851 }, b: { float: 0 }, c: { float: 1 } }, complete: true, diagnostics: [1309] }
  - name: program-1893
    script: |
      self = [':a::', 0.125 | 1, +1i];
      function f(q, a, b) {
          return [1234.5678, 7i | q + b | q];
      }
    expect: { variables: { self: { strings: [":a::", "0.121.00", "1"] } }, complete: true }
  - name: program-1894
    script: "object.a = { 1i , - 1234.5678 } ; self.a = 3 : ; "
    expect: { status: rejected }
  - name: program-1895
    data: { j: [], k: 2 }
    script: |
      ;
    expect: { complete: true }
  - name: program-1896
    script: |
      b = getDataWithDefault('2147483648');
      self.a = Vector3f{getDataWithDefault(true), 7, b};
    expect: { variables: { a: { vector3f: [1, 7, 2147483600] }, b: { string: "2147483648" } }, complete: true }
  - name: program-1897
    script: "for(\u000c_.round1 # c\n=  0i  ; // c\n_.round1< 1\u000d\n;\u0009_.round1 /* c */ ++\u0009)\u000cc //\u000d= getDataOrNull ()\u000d\n; "
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-1898
    script: |
      if (false) {
          self.b = fmod(getPosition(), -'0xE0nan');
      }
    expect: { complete: true }
  - name: program-1899
    script: "b= //\u000d= /***/M_LN2 # c\n"
    expect: { status: rejected }
  - name: program-1900
    script: |
      d = 1i;
      b = 3i;
    expect: { variables: { b: { integer: 3 }, d: { integer: 1 } }, complete: true }
  - name: program-1901
    script: |
      d = [];
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          d = getPosition();
          _.c = getPosition();
      }
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1902
    script: |
      c = false;
    expect: { variables: { c: { boolean: false } }, complete: true }
  - name: program-1903
    script: "function f(  a\u0009, r){\u000cc=  pow /* c */ ( //\u000dpow # c\n( a /* c */ , /***/false //\u000d)\u000c, //\u000devaluateDataWithDefault ( // c\na\u000c) )\u000c; # c\nreturn evaluatedatawithdefault /***/( /* c */ evaluateDataWithDefault ( /***/[ // c\n] )\u000d\n)\u0009; /***/} "
    expect: { complete: true }
  - name: program-1904
    script: "c /* c */ = // c\n[ string // c\n( /***/-\u000d\n*\u000c2 ,\u000d\n1  ) // c\n,\n! # c\n61.033, 0.19826\u0009* //\u000d- 2 /* c */ *\u000c0\u0009,log /***/(\u000c2 /***/) ]\u000d\n; /* c */ self.a= 819.315; false\u000d\n"
    expect: { status: rejected }
  - name: program-1905
    script: |
      b = 0i;
      function f() {
          for (_.round1 = 0; _.round1 <= 2; _.round1++) b = {99999999999999999999i, 0.044503};
          return -"a";
      }
    expect: { variables: { b: { integer: 0 } }, complete: true, diagnostics: [1310] }
  - name: program-1906
    profile: kernels
    script: |
      b = [evaluateSubComponentDataWithDefault('S', true), getDataWithDefault(false)];
      a = 'a:b:c';
    expect: { variables: { a: { string: "a:b:c" }, b: { floats: [1, 0] } }, complete: true, diagnostics: [1201] }
  - name: program-1907
    script: |
      c = [];
      a = getDataOrNull();
      _.c = getObjectProperty('catalogId');
    expect: { variables: { a: { type: "null" }, c: { floats: [] } }, complete: true }
  - name: program-1908
    script: "d  = [ /* c */ 39.8192 // c\n-'1e-40' /***/| 1234.5678\n+ //\u000d2i , /***/getData( ) ]; # c\nremoveAt\n(d //\u000d,0i //\u000d,\npopBack\n(d));  "
    expect: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1103, 1103, 1308, 1103] }
    kernel-2.111: { variables: { d: { floats: [41.821236] } }, complete: true, diagnostics: [1103, 1103, 1308, 1103] }
  - name: program-1909
    script: "d = [ getPosition ( ) , getDataOrNull ( ) ] ; a.k.j = true ; 1i "
    expect: { variables: { d: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 1103, 3501] }
  - name: program-1910
    script: |
      b = +getSubComponentDataWithDefault('R', asin(0));
      c = [b, b];
    expect: { variables: { b: { float: 0 }, c: { floats: [0, 0] } }, complete: true, diagnostics: [1201] }
  - name: program-1911
    script: |
      setVisible('(', object.a && true);
    expect: { complete: true }
    kernel-2.111: { complete: true, diagnostics: [1101] }
  - name: program-1912
    data: { "": -3000000000, b: {  }, k: "(atan(b))" }
    script: |
      c = 2;
    expect: { variables: { c: { float: 2 } }, complete: true }
  - name: program-1913
    script: |
      b = size(true ? 'a' : '');
      size = false && evaluatedatawithdefault(2.5) != ceil(2, 1i) && false && true;
      _.a = getSubComponentDataWithDefault('S', 1);
      _.b = 3i | !evaluateData() | (b + log(c));
      self.a = ceil(5.41025 * size(_.b), _.a);
      a.b = +c;
      b = _.b;
    expect: { variables: { a: { float: 32.5 }, b: { string: "31-inf" }, size: { boolean: false } }, complete: true, diagnostics: [1201, 1308, 1101, 1103, 3501, 1102] }
  - name: program-1914
    script: "b /***/= /* c */ getDockPosition\u000d\n(\u000d\n); # c\n] # c\n"
    expect: { status: rejected }
  - name: program-1915
    data: { j: null }
    script: |
      _.a = 99999999999999999999i;
      _.a = 'a:b';
      for (_.round1 = 0; _.round1 < 3; _.round1++) c = getDataWithDefault('j', 'aaa');
    expect: { variables: { c: { string: "aaa" } }, complete: true, diagnostics: [1310, 1102] }
    kernel-2.111: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1310, 1102] }
  - name: program-1916
    script: |
      object.a = [7 % 0.1 * 0 % 0.627147, 0];
      set(object.a, 1, true);
      b = evaluateDataWithDefault(1);
    expect: { status: aborted }
  - name: program-1917
    script: |
      a = [(9.856435e-13), 4294967296 * 9.508948e-28 * 0.291832];
      a = float(true);
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1918
    data: { j: "a b", "": { b: 3000000000 } }
    script: |
      b = evaluateData('', 'b');
      for (round1 = 0i; round1 <= 1; round1++) {
          a = evaluateData('', 'b');
      }
      function f(r) {
          b = evaluateDataWithDefault('', 'b', [b++, c, -100]);
          return r;
      }
    expect: { variables: { a: { integer: -1294967296 }, b: { integer: -1294967296 }, round1: { integer: 2 } }, complete: true }
  - name: program-1919
    script: "for ( _.round1 = 0i 1i ; _.round1 0 < 2; _.round1 ++ ) for ( _.round2 = 0 ; _.round2 < 0 ; _.round2++ ) { _.a = evaluatesubcomponentdatawithdefault ( 'R' , like ( getPosition ( ) , evaluatedatawithdefault ( '9' ) ) )} function f ( r, q ) \\ b = q ; d = 'p' ; return shop:black ; } "
    expect: { status: rejected }
  - name: program-1920
    data: { k: 1e+50, "k.j": "EVALUATESUBCOMPONENTDATAORNULL('R')", "0": [] }
    script: |
      self.a = [];
      c = 4.391413e6;
      c.j = 7i;
    expect: { variables: { a: { floats: [] }, c: { float: 4391413 } }, complete: true, diagnostics: [3501] }
  - name: program-1921
    script: |
      c = 1;
    expect: { variables: { c: { float: 1 } }, complete: true }
  - name: program-1922
    script: |
      a = 1e20;
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1923
    script: |
      d = evaluateData();
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1924
    script: "c ; [ ] =popBack ( c ) ; "
    expect: { status: rejected }
  - name: program-1925
    data: { "0": ["[2 - true + 50.5825 + b, (c.k), 8388608.5, a.j]"], b: "getDataOrNull()" }
    script: |
      a = -100i;
      c = evaluateSubComponentData('R', 'b');
    expect: { variables: { a: { integer: -100 }, c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1926
    script: "c # c\n= /* c */ 0 // c\n; //\u000dd # c\n= /***/exp //\u000d( // c\n100 /* c */ )\u0009;\u000c"
    expect: { variables: { c: { float: 0 }, d: { float: .inf } }, complete: true }
  - name: program-1927
    script: |
      for (round1 = 0i; round1 <= 1; round1 = round1 + 1) b = round(round(-0.125, 3), -1.5);
    expect: { variables: { b: { float: -0.0 }, round1: { float: 2 } }, complete: true }
  - name: program-1928
    script: |
      d = 1e20;
      c = 1.00001;
      a = Vector3f{d + true, c++, +d};
    expect: { variables: { a: { vector3f: [1.0e+20, 1.00001, 1.0e+20] }, c: { float: 2.00001 }, d: { float: 1.0e+20 } }, complete: true }
  - name: program-1929
    script: "b = * d - 7 "
    expect: { status: rejected }
  - name: program-1930
    host: { dock: { parentPoint: [1.0, 2.5, -30.0], childPoint: [1.0, 100.0, 2.5], other: { a: 2.5 } } }
    script: |
      if (false) {
          other.b = true - a;
          a = ' ';
      } else {
          b = 3i;
          c = exp(-768.88);
      }
    expect: { variables: { b: { integer: 3 }, c: { float: 0 }, "other.a": { float: 2.5 } }, complete: true }
  - name: program-1931
    script: |
      a = in(-'x,y', -0i);
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1103] }
  - name: program-1932
    script: |
      _.b = [7.71196, 0, sinh(2), -33.3198];
      d = [0.666831, 986.32, 2];
    expect: { variables: { d: { floats: [0.666831, 986.32, 2] } }, complete: true }
  - name: program-1933
    script: |
      c = [getSubComponentDataOrNull('R')];
      function f(r, r, r) {
          b = get(r, r);
      }
    expect: { variables: { c: { floats: [0] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1934
    script: "d = [ connection.i , 2 ] 2 ] ;for (i = 0; i < 1; i++) d = 1 "
    expect: { status: rejected }
  - name: program-1935
    data: { j: 100 }
    script: |
      other.a = true ? 100i : 100i;
      for (round1 = 0i; round1 < 3 && ((false)); round1 = round1 + 1) setEnabled('unit', false);
    expect: { variables: { round1: { integer: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-1936
    script: |
      _.c = '+0xe';
    expect: { complete: true }
  - name: program-1937
    script: |
      if (!evaluateSubComponentDataWithDefault('S', 'aaa', 'inf(f-1')) {} else if (-5.752588e-28 == 'a:b' != false != '1e' ? like('b', '_:') : in(3i, false)) b = evaluateData(); else {}
      c = ' E' | 1i | 7i - false;
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1201, 1101, 1101, 1103] }
  - name: program-1938
    data: { b: null }
    script: |
      a = '-1';
    expect: { variables: { a: { string: "-1" } }, complete: true }
  - name: program-1939
    script: "c = [size( 'aaa' ), ; a , 0 ] ; popBack ( c ) ; insert ( c , [ false, c , removeat ( c, 0i , 3 ) ] , +c , 'ab' , 'b' ) ; "
    expect: { status: rejected }
  - name: program-1940
    script: "d\u0009=\u0009[\n! # c\n1i\u000d\n, # c\n6.30682 /* c */ <= # c\nM_LN2 # c\n>\n2.5 //\u000d, /* c */ (\nfalse) /* c */ ]; // c\n_.a /***/=\nisVisible\n('b' )\u000d\n"
    expect: { variables: { d: { booleans: [false, false, false] } }, complete: true }
  - name: program-1941
    script: |
      b = [];
      function f(q, b) {
          return -1;
      }
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1942
    data: { "1": 1000000000000000.0 }
    script: |
      object.a = getDataOrNull('1');
      removeAt(object.a, 2i);
    expect: { complete: true, diagnostics: [1402] }
  - name: program-1943
    script: "b  =  [\ngetDataOrNull( /* c */ ) // c\n]  ; //\u000dc /* c */ =get( //\u000db // c\n, 0 , /* c */ d # c\n='nanf' # c\n)\u000c;\u0009"
    expect: { variables: { b: { floats: [0] }, c: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103] }
    kernel-2.111: { variables: { b: { floats: [0] }, c: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-1944
    script: "self.a = 1 ; popBack ( self.a ) /* object.a = pow ( 1i , 0.5 ) ; "
    expect: { status: rejected }
  - name: program-1945
    script: |
      function f(b, a, b) {
          c = {2.5, -1234.5678};
          return getdatawithdefault(-0i);
      }
    expect: { complete: true }
  - name: program-1946
    script: |
      continue = [true];
      function f(b, 'b') {
          return GETCOMPONENTPROPERTY('language');
      }
    expect: { variables: { continue: { booleans: [true] } }, complete: true }
  - name: program-1947
    data: { j: 1000000000000000.0 }
    script: |
      setnull(b);
    expect: { complete: true }
  - name: program-1948
    script: "c = /***/( # c\ntrue\u0009) # c\n%3.5; // c\na\u000c=0.374421  ; /* c */ "
    expect: { variables: { a: { float: 0.374421 }, c: { integer: 1 } }, complete: true }
  - name: program-1949
    script: "c  =\u0009! /* c */ evaluateDataWithDefault\u000d\n( - # c\n4.586135e34 # c\n) //\u000d;\u0009c // c\nEVALUATEDATAWITHDEFAULT\u000c(false ) /* c */ ;function //\u000df //\u000d( )\u0009{d = 3.4028236e38Vector2f /* c */ return # c\nd # c\n;} "
    expect: { status: rejected }
  - name: program-1950
    script: |
      "x,y";
    expect: { complete: true }
  - name: program-1951
    script: |
      b = [evaluateData(), 0];
      if (in(['a', 'x,y'], false)) {} else {}
    expect: { variables: { b: { floats: [0, 0] } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1952
    script: "d /* c */ = //\u000d! // c\nfalse ?M_LN10 # c\n:\u0009M_2_SQRTPI"
    expect: { variables: { d: { float: 2.3025851 } }, complete: true }
  - name: program-1953
    data: { k: false, "k.j": -3000000000 }
    script: |
      a = 1;
      ;
      d = a.b;
    expect: { variables: { a: { float: 1 }, d: { string: "a.b" } }, complete: true, diagnostics: [1108] }
  - name: program-1954
    data: { j: 100, "0": 1e+50 }
    script: "a = [ ] ; c = [_.a "
    expect: { status: rejected }
  - name: program-1955
    script: |
      _.a = [true, false, (false)];
      c = evaluateSubComponentDataWithDefault('T', floor(2, 3i) % 3.5 / -7i * 100);
      self.a = [];
    expect: { variables: { a: { floats: [] }, c: { float: -28.57143 } }, complete: true, diagnostics: [1201] }
  - name: program-1956
    script: |
      b = ['1i', '{1.00,2.00}', ('0.00001')];
      if (!false) {
          popBack(b);
      }
      c = ['E', 0i | b, -'inf+-pe'];
      POPBACK(c);
    expect: { variables: { b: { strings: ["1i", "{1.00,2.00}"] }, c: { strings: ["E", "0[1i,{1.00,2.00}]"] } }, complete: true, diagnostics: [1103] }
  - name: program-1957
    script: "b = [];\nc = (false ? true : GETDATA() ? false : false) ? getData() : '😀%' ? 'a\u000db/*' : '$';\nself.a = fmod(0.1, 2.5);\n"
    expect: { variables: { a: { float: 0.1 }, b: { floats: [] }, c: { string: "$" } }, complete: true, diagnostics: [1308, 1101, 1101] }
  - name: program-1958
    script: |
      function f(b) {
          d = b++;
          d = EVALUATEDATAORNULL();
      }
      a = evaluateSubComponentDataWithDefault('R', 0.1);
    expect: { variables: { a: { float: 0.1 } }, complete: true, diagnostics: [1201] }
  - name: program-1959
    script: "stringToVector3f ( && ) "
    expect: { status: rejected }
  - name: program-1960
    script: "d=\u000d\n2\u000c"
    expect: { variables: { d: { float: 2 } }, complete: true }
  - name: program-1961
    script: |
      b = stringToArray('[,1.5,');
      function g() {}
      function f(q) {
          return g();
      }
      insert(['E0x0x(' / 0.125 % 2, -1], evaluateDataOrNull(), false);
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-1962
    profile: kernels
    script: |
      c = [GETDOCKPOSITIONRELATIVETOPARENTDOCK(), isVisible('t:oak'), 1i];
      b = getDataWithDefault(false);
    expect: { variables: { b: { boolean: false }, c: { integers: [0, 0, 1] } }, complete: true, diagnostics: [1102] }
  - name: program-1963
    script: |
      substring(stringPart(evaluateSubComponentDataWithDefault('R', 2), '.', 0i), 1, 2i);
      for (round1 = 0; round1 <= 2; round1++) {
          _.b = -0i | true - 1234.5678 | 'a b';
          d = evaluateSubComponentDataWithDefault('R', 3i);
      }
      setnull(connection.i);
    expect: { variables: { d: { integer: 3 }, round1: { float: 3 } }, complete: true, diagnostics: [1201, 1201, 1201, 1201, 3501] }
  - name: program-1964
    script: "function f ( a , b ) { popback ( a ) ? 10 : + a:b ( \":a::\" ; return ATAN ( b * a / - 100i * a ) ; } "
    expect: { status: rejected }
  - name: program-1965
    script: |
      evaluateDataWithDefault(2i, 1 == 'x,y');
    expect: { complete: true }
  - name: program-1966
    script: "a= /* c */ (!'\u2028äö' //\u000d)\u000c;  "
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-1967
    script: |
      a = Vector2f{-1234.5678, 8.68755};
    expect: { variables: { a: { vector2f: [-1234.5677, 8.68755] } }, complete: true }
  - name: program-1968
    script: |
      b = -1;
      if (true && ':a::') b = 1;
    expect: { variables: { b: { float: -1 } }, complete: true, diagnostics: [1101] }
  - name: program-1969
    script: "c = [ pow ( 7 , 3i ) , true && true && false ] ; _.a = [ M_PI , 7 , 7 ] ; self.a = = getComponentProperty ( d )"
    expect: { status: rejected }
  - name: program-1970
    data: { b: "a.k" }
    script: "self.a  =\u000d\n'nan' // c\n;object.a //\u000d= //\u000devaluateDataOrNull(\u000d\n'b' /* c */ ) # c\n"
    expect: { variables: { a: { string: "nan" } }, complete: true, diagnostics: [1108] }
  - name: program-1971
    data: { "k.j": ["[]"], b: "d" }
    script: |
      function f() {
          function f(q, q) {
              d = {1.5, q, q};
              nan = true;
          }
          return 0;
      }
      d = getData('k.j', 0);
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1972
    data: { b: { j: null } }
    script: |
      c = evaluateData('b');
      insert(c, 100i, -0, c, evaluateData('b', 'j', c), c);
    expect: { variables: { c: { type: object, text: "{}" } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { c: { type: object, text: "{\"j\":null}" } }, complete: true, diagnostics: [1402] }
  - name: program-1973
    script: |
      c = getData("");
      REQUESTDOCKITEM('t:oak', {0.1, -1, 197.904});
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-1974
    script: "c = length stringToArray ('Vector3f{0,1,10}' ) ) ; a = getDataOrNull ( ':a::' ) - ; "
    expect: { status: rejected }
  - name: program-1975
    script: "a # c\n=\u000d\n[ (\u000d\ntrue )  ,\u000c0==\u000d\nM_2_PI==7i ]; # c\nfunction # c\nf(  q\u0009, # c\nr /***/,\nr //\u000d) {\u000cif /* c */ ( /* c */ false //\u000d)\u000c{ /***/d /* c */ = /***/true # c\n;a\n= //\u000dq }else /***/if /* c */ ( q /* c */ ) {d =\u000cevaluateDataWithDefault // c\n(\u000d\n'ab' //\u000d, //\u000d'a'\u000d\n)\n;  }\n} "
    expect: { variables: { a: { booleans: [true, false] } }, complete: true }
  - name: program-1976
    script: |
      b = evaluateDataWithDefault(0i);
      for (_.round1 = 0i; _.round1 < 2 && (evaluateDataWithDefault(3)); _.round1 = _.round1 + 1) {
          a = acos(1.5);
          b = 0;
          requestDockItem('catalogId', Vector3f{a, a, -574.031}, {1, M_PI, a});
      }
    expect: { variables: { a: { float: .nan }, b: { float: 0 } }, complete: true }
  - name: program-1977
    script: |
      c = -2;
      d = 'Hello';
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {}
    expect: { variables: { c: { float: -2 }, d: { string: "Hello" } }, complete: true }
  - name: program-1978
    script: |
      _.a = 0.5;
    expect: { complete: true }
  - name: program-1979
    script: "if ( false ){ d = getsubcomponentdataornull ( 'T' ) ; b = 1 ; } else if ( false ) { false else if ( }) d = '//' ; a = [ 'a:b:c' , 'a:b' ] ; "
    expect: { status: rejected }
  - name: program-1980
    script: |
      fmod(cosh(3i), 3);
    expect: { complete: true }
  - name: program-1981
    script: "b\u000d\n= //\u000dsubstring # c\n( // c\n'b' # c\n, /***/-  1  ,\u00091i )  "
    expect: { variables: { b: { string: "" } }, complete: true }
  - name: program-1982
    script: |
      a = [3];
      nan = popBack(a);
    expect: { variables: { a: { floats: [] }, nan: { float: 3 } }, complete: true }
  - name: program-1983
    data: { "0": {  } }
    script: |
      c = [false && true, true];
      d = evaluateDataOrNull('0');
    expect: { variables: { c: { booleans: [false, true] }, d: { type: object, text: "{}" } }, complete: true }
  - name: program-1984
    script: "self.a = 0e0 ; for ( _.round1 = 0 ; _.round1 <= 2 ; _.round1 ++ ) ( _.a = Library.f { 'x,y' , 'aa' , self.a , 'a:b' ) ; _.b = 3 ; '2' } "
    expect: { status: rejected }
  - name: program-1985
    script: "_.b\u000c=\u000d\ngetDataWithDefault\u000d\n( [ # c\ntrue\u000d\n!= 2i\u0009, //\u000dfalse, /* c */ false /* c */ ]) ; # c\n_.b ++; /***/"
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1986
    script: "c\n= /***/-1| ( //\u000dfalse # c\n| # c\n-  3  ) # c\n;  _.c /***/=\n0i # c\n"
    expect: { variables: { c: { string: "-1.000-3.00" } }, complete: true }
  - name: program-1987
    script: "b=\u000c0  ;  self.a # c\n=\u000d\nb|\n0.99999 //\u000d; // c\n"
    expect: { variables: { a: { string: "0.001.00" }, b: { float: 0 } }, complete: true }
  - name: program-1988
    script: |
      function f(q, q) {
          _.b = (!false && (q) && _.a && q);
          _ = q;
      }
    expect: { complete: true }
  - name: program-1989
    script: "setnull ( c ) while "
    expect: { status: rejected }
  - name: program-1990
    script: "d=100i\u0009>=  EVALUATEDATA(\nM_SQRT1_2 );  "
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1308, 1103] }
  - name: program-1991
    script: "_.c\u0009= /* c */ 1;\u000d\n; // c\n"
    expect: { complete: true }
  - name: program-1992
    data: { b: "a" }
    script: "a\u000c=[\u00093i // c\n,7i,\u000c0.125\u0009+\u000c0.1\u000c| 1.5] //\u000d;setnull  (\u000c_.c )\n; "
    expect: { variables: { a: { strings: ["3", "7", "0.221.50"] } }, complete: true }
  - name: program-1993
    script: |
      self.a = [0i | true, 100i | '16777217', '0.00001', 'a
      ba.b'];
      _.b = '2147483648';
      insert(self.a, 0, [true, 1, false], false, [7i, 1, 3i]);
    expect: { variables: { a: { strings: ["[1.00,1.00,0.00]", "0", "[7.00,1.00,3.00]", "01", "10016777217", "0.00001", "a\nba.b"] } }, complete: true }
    kernel-2.111: { variables: { a: { strings: ["0", "01", "10016777217", "0.00001", "a\nba.b"] } }, complete: true }
  - name: program-1994
    script: "a = 100i continue - 2i | - 2 | M_2_PI - "
    expect: { status: rejected }
  - name: program-1995
    script: |
      c = acos(true);
    expect: { variables: { c: { float: 0 } }, complete: true }
  - name: program-1996
    script: |
      c = atan2(atan2(1i, '1e'), 1.5);
    expect: { variables: { c: { float: 0.4823479 } }, complete: true, diagnostics: [1103] }
  - name: program-1997
    script: |
      c = getDataWithDefault(true | false);
    expect: { variables: { c: { string: "10" } }, complete: true }
  - name: program-1998
    host: { dock: { parentPoint: [100.0, 1.0, -30.0], childPoint: [100.0, -30.0, -30.0], other: { a: 2.5 } } }
    script: |
      function f(r, a) {
          return evaluateSubComponentDataOrNull('R') >= xFromVector(Vector3f{1i, 0.1, -0i}) > self.b;
      }
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true }
  - name: program-1999
    script: "d = getSubComponentData ( 'R' ) ; = d = getSubComponentData ( 'R' , [ false , false , true , true ] ) ;"
    expect: { status: rejected }
