section: corpus
source: generated
cases:
  - name: program-1750
    script: |
      a = [getSubComponentDataOrNull('S'), true, !false];
      a = ['x,y', 'a:b:c', 16777216i];
    expect: { variables: { a: { strings: ["x,y", "a:b:c", "16777216"] } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-1751
    data: { k: "round(round(6.679131e-2, 3), 2)", b: "0x.8", "": "sqrt(b) * '-2147483649' * 0.49999997" }
    script: |
      c = [{100, -3i, M_LOG2E}, {100, M_SQRT1_2, 0.5}, {-0.125, 4294967040, 0.549905}];
      c.k = c;
    expect: { variables: { c: { type: array, element: vector3f, text: "[{100.00,-3.00,1.44},{100.00,0.71,0.50},{-0.12,4294967040.00,0.55}]" } }, complete: true, diagnostics: [3501] }
  - name: program-1752
    data: { j: "[c + d, removeAt(d, a)]" }
    script: |
      self.a = [getDataWithDefault('j', 1), ("x,y")];
      shop:black = getSubComponentDataOrNull('S', 'j');
    expect: { variables: { a: { strings: ["[c + d, removeAt(d, a)]", "x,y"] }, "shop:black": { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1753
    data: { "": ":a::", "1": -0.25, k: { j: ["a b", 2], b: "b" } }
    script: |
      d = evaluateData('k');
      if (evaluatedata('k')) a = EVALUATEDATA('k');
      if (d) {
          a = d;
      } else d = [true, d];
    expect: { variables: { d: { booleans: [true, false] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: program-1754
    script: "a ä = 3 ; a = 3 "
    expect: { status: rejected }
  - name: program-1755
    data: { "0": "2 / atan2(8.80131, d)" }
    script: |
      if (!getDataWithDefault('0', 007, '')) b = 'a:b:c'; else if (false) {}
      getEnvironmentProperty("abc");
      b = 'aaa';
    expect: { variables: { b: { string: "aaa" } }, complete: true, diagnostics: [1340] }
  - name: program-1756
    profile: kernel
    script: "b /* c */ =  [\u0009evaluateSubComponentDataWithDefault  (\u0009'R' // c\n, //\u000dfalse # c\n) //\u000d] // c\n;\u000d\npushBack // c\n(  b  ,\u0009getDataWithDefault /***/( /* c */ getDataWithDefault //\u000d( // c\n2i )) //\u000d, 2\u000c,- 0 # c\n,false /***/)\u000c;d\u000d\n= [ // c\n7  , # c\ntrue] "
    expect: { variables: { b: { floats: [0, 2, 2, -0.0, 0] }, d: { floats: [7, 1] } }, complete: true, diagnostics: [1201] }
  - name: program-1757
    script: |
      c = [{100i, 7i}, {-10, 1i}, {1.5, 3i}, {0.789372, 9.90673}];
      d = in(false, 2i, []);
    expect: { variables: { c: { type: array, element: vector2f, text: "[{100.00,7.00},{-10.00,1.00},{1.50,3.00},{0.79,9.91}]" }, d: { boolean: false } }, complete: true }
  - name: program-1758
    script: |
      self = [fmod(16777216i, 1), log(88.8)];
      pushBack(['a:b', self], []);
    expect: { variables: { self: { floats: [0, 4.486387] } }, complete: true }
  - name: program-1759
    data: { "k.j": "ab", b: null }
    script: "a =[ { 0.5 , 2i , '++nanf25' } ] ; b = getDataWithDefault ( 'b' , - 1 ) i , ( 0.99999) , getObjectProperty ( 'unit' , === [ a.b , 3 , true ] ) } ; "
    expect: { status: rejected }
  - name: program-1760
    data: { "k.j": 1 }
    script: |
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1761
    data: { "": 1e+19 }
    script: "for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {\n    True = _.round1;\n    if (false) {} else if (true) self.b = false; else if (false) {\n        object.a = evaluateDataWithDefault('', 'a\u000db😀');\n    } else {\n        d = getdata('');\n        True.k = True.b;\n        nan = d;\n    }\n    size = true;\n}\n"
    expect: { variables: { "True": { float: 2 }, b: { boolean: false }, size: { boolean: true } }, complete: true }
  - name: program-1762
    script: "M_PI=\nM_LOG2E # c\n<= //\u000dM_SQRT2 /***/&&\nfalse\u000d\n; /* c */ c /***/=true\u0009; // c\n"
    expect: { variables: { M_PI: { boolean: false }, c: { boolean: true } }, complete: true }
  - name: program-1763
    script: |
      c = 10 - 2.5;
    expect: { variables: { c: { float: 7.5 } }, complete: true }
  - name: program-1764
    data: { j: false }
    script: "c = ( false ; ) "
    expect: { status: rejected }
  - name: program-1765
    script: |
      b = !1i;
      for (_.round1 = 0; _.round1 <= 2; _.round1 = _.round1 + 1) {}
    expect: { variables: { b: { boolean: false } }, complete: true }
  - name: program-1766
    script: |
      ;
      size = getSubComponentDataWithDefault('R', ('+1'));
      object.a = getSubComponentDataWithDefault('S', {self.b, 2, log10(2.91769)}) ? !(false && true && false && 0.61951) : getSubComponentDataWithDefault('R', log10(1.17549435e-38)) ? 4294967296 / 33.0043 <= 46341i > (false ? 1 : 1.5200335e35) >= getSubComponentDataWithDefault('R', -7i) : continue;
      function f(q, b) {
          b = {1234.5678, 0};
          return -0i;
      }
      function g(b) {
          self.b = Vector3f{b, _.b, b};
          return ['1e-40', false, 0i];
      }
      size = 0;
      c = 0;
    expect: { variables: { c: { float: 0 }, size: { float: 0 } }, complete: true, diagnostics: [1201, 1201, 1203, 1101, 1201, 1201] }
  - name: program-1767
    script: "a // c\n=\u0009[ // c\n'Hello' |\n-100i\u000d\n| \"a:b:c\" /***/| /***/3,\u000c0i, /* c */ getData /***/()]\n; // c\n_.a /***/=\n3\u000d\n;\u000cb // c\n=\n0.1  ;"
    expect: { variables: { a: { strings: ["Hello-100a:b:c3.00", "0", "null"] }, b: { float: 0.1 } }, complete: true, diagnostics: [1308] }
  - name: program-1768
    script: "_.b= evaluateDataOrNull\u000d\n( //\u000d);\u000d\nif # c\n(\u000ctrue)\n{ # c\nself.b\n=\u000d\nevaluateDataWithDefault\n( /***/false //\u000d, /* c */ Vector3f{\u000c-2.5 # c\n,\n_.b\n, _.b /* c */ } // c\n)\u000d\n; // c\na=Vector3f # c\n{ 0.125,\u000c_.b //\u000d, /***/- /* c */ 0.5 /***/} /* c */ ;  floor // c\n(  _.b  , // c\n-100i,self.a // c\n= /* c */ true /* c */ )\n; /* c */ } else /* c */ if ( false\u0009){\u000cc =\n[ // c\n'+1' /* c */ , /* c */ self.b\u000d\n] /* c */ ;pushBack  ( c\n, 'a b'\n,false # c\n) }else if ( //\u000dfalse\n)\u0009_.a  =\u0009[ # c\n\"-2147483649\"\u000c, /***/'a:b'] # c\n; /***/c // c\n=self.a"
    expect: { variables: { a: { vector3f: [0.125, 0, -0.5] }, b: { vector3f: [-2.5, 0, 0] }, c: { vector3f: [0.125, 0, -0.5] } }, complete: true, diagnostics: [1322, 1322, 1322, 1203, 1203, 1203, 1103] }
  - name: program-1769
    data: { "": "", j: 1.00001, k: "a:b" }
    script: "for ( _.round1 = 0i ; _.round1 <= 2 ; _.round1 () _.round1.j = \"Hello\" ; setnull ( a) "
    expect: { status: rejected }
  - name: program-1770
    script: |
      c = [2.0288659e18 ? -1i : 2i, 7i, 2];
      c = c;
    expect: { variables: { c: { floats: [-1, 7, 2] } }, complete: true }
  - name: program-1771
    data: { "k.j": "+(d)" }
    script: |
      _.c = 'ab';
    expect: { complete: true }
  - name: program-1772
    data: { j: "a", b: "+(\"äö\")" }
    script: |
      setnull(b);
    expect: { complete: true }
  - name: program-1773
    script: |
      for (round1 = 0i; round1 <= 2; round1++) {
          c = ifnull(false ? round1 : round1, false);
      }
      break;
    expect: { variables: { c: { integer: 2 }, round1: { integer: 3 } }, complete: true }
  - name: program-1774
    script: "_.a = getComponentProperty ( 'a' , 0 ) ; b = 1i false "
    expect: { status: rejected }
  - name: program-1775
    data: { "1": "b", b: 100 }
    script: "if\u000d\n(getDataWithDefault # c\n( '1' //\u000d, # c\n'++ ',[ 2i # c\n]  )\u0009!= /***/'{1.00,2.00}') //\u000d{ /* c */ b= # c\n7i;\u000d\n} # c\nelse /* c */ { /* c */ } # c\nfunction /* c */ f\u000c( q # c\n) {setEnabled /* c */ (\u000c'language' , //\u000dq\u0009) //\u000d;\u0009setEnabled ( # c\n'unit'\u000d\n,q)\u0009;}"
    expect: { variables: { b: { integer: 7 } }, complete: true }
  - name: program-1776
    profile: kernel
    data: { j: "in(a, 2147483648i) === 'Hello'", "0": 3000000000 }
    script: "2 //\u000d=== //\u000d'e'  "
    expect: { status: rejected }
  - name: program-1777
    data: { "": { j: [0, 1] }, b: 1e+19 }
    script: "self= //\u000d!(true && /***/1\n&&true # c\n) ;\na  =  true /* c */ "
    expect: { variables: { a: { boolean: true }, self: { boolean: false } }, complete: true }
  - name: program-1778
    script: |
      c = [EVALUATEDATA(true), 202.973 | '😀_', -10, +'9inf'];
      b = [1e20, 1i];
      function f(a, q) {
          return "1.";
      }
    expect: { variables: { b: { floats: [1.0e+20, 1] }, c: { strings: ["null", "202.97😀_", "-10.00", "9inf"] } }, complete: true, diagnostics: [1308] }
  - name: program-1779
    script: "c = true ; function f ( ) { return + ( '(E+' |true \"abc\" | 3i ) ; } "
    expect: { status: rejected }
  - name: program-1780
    data: { "k.j": { k: 1e+50, j: "a b" }, b: "b e " }
    script: |
      b = [-2.5 / 100];
      for (round1 = 0; round1 <= 3; round1++) c = true;
    expect: { variables: { b: { floats: [-0.025] }, c: { boolean: true }, round1: { float: 4 } }, complete: true }
  - name: program-1781
    script: "a\u0009= // c\nc  "
    expect: { variables: { a: { string: "c" } }, complete: true }
  - name: program-1782
    data: { j: [16777217, "-3i | 2.5 , d ++{} ] ", {  }] }
    script: |
      c = [+'true', getData('j'), -'0945'];
      c = c;
    expect: { variables: { c: { strings: ["true", "[{}]", "-945.00"] } }, complete: true }
  - name: program-1783
    script: |
      b = 'e)pE+';
      for (round1 = 0; round1 <= 2; round1++) for (_.round2 = 0i; _.round2 < 1 && (true); _.round2++) {
          _.b = 8.165577e-36;
          stringToArray("Vector3f{2.5, 1,0.1}");
      }
    expect: { variables: { b: { string: "e)pE+" }, round1: { float: 3 } }, complete: true, diagnostics: [1301, 1301, 1301] }
  - name: program-1784
    data: { "1": { k: "[a, !8.856086e3]" }, k: { "1": true, k: "1" } }
    script: "a = [ 2 , getSubComponentData ( 'S' , '1' ) ] ; function f ( ) { getSubComponentDataOrNull ( 'S' , 'k' , 3 ) ; a = false ; ( return 0.125 ; } "
    expect: { status: rejected }
  - name: program-1785
    script: |
      a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: program-1786
    profile: kernel
    host: { language: "fr", activeGroup: "", materials: { "t:oak": { grain: "30" } } }
    script: "a # c\n=  [ //\u000dgetDockPositionRelativeToParentDock (\u000c)\u000d\n]\u0009; // c\nfor\u0009( //\u000d_.round1  =0i  ; /***/_.round1<=2; _.round1++) //\u000dc=evaluateDataWithDefault /***/(_.round1 // c\n) ; _.c\u000c= //\u000d'' # c\n; "
    expect: { variables: { a: { floats: [0] }, c: { integer: 2 } }, complete: true, diagnostics: [1103] }
  - name: program-1787
    script: |
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1788
    script: "b /***/=\u000d\n[ /***/!\u000cfalse\n,! //\u000dfalse ,\ngetDataOrNull( //\u000d) ,false\u0009] // c\n;d //\u000d=0i\u0009; // c\na // c\n= //\u000dfalse "
    expect: { variables: { a: { boolean: false }, b: { booleans: [true, true, false, false] }, d: { integer: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-1789
    script: "d  = /***/[true /***/] /***/; /***/'a'\u000d\ninsert ( # c\nd , '+1' /* c */ ,\n[ /* c */ ],[{ /* c */ M_PI_2 , 1234.5678 , /***/false\u000d\n} /***/]\n,[\n{ //\u000d3 //\u000d, //\u000d-48.7513 , # c\nM_SQRT2\u0009} # c\n,\n{\u000977.1082 # c\n,\u000d\n'a:b',-\u00090i}]\n,\ngetdatawithdefault( a\u000d\n)) # c\n"
    expect: { status: rejected }
  - name: program-1790
    script: |
      b = [0 == 3, 3i];
      setnull(object.a);
    expect: { variables: { b: { integers: [0, 3] } }, complete: true }
  - name: program-1791
    script: |
      d = -0;
      null = ifnull(d, ifnull(a, activeGroupInView()));
      b = getComponentProperty('unit');
    expect: { variables: { b: { float: 0 }, d: { float: -0.0 }, "null": { float: -0.0 } }, complete: true }
  - name: program-1792
    script: |
      _.c = 100i;
      a = _.c;
      _.b = -0i;
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1793
    script: |
      c = [2, a | 10, 1 - 2.9999999 + c - .5];
      a = c;
    expect: { variables: { a: { strings: ["2.00", "a10.00", "-2.50"] }, c: { strings: ["2.00", "a10.00", "-2.50"] } }, complete: true, diagnostics: [1103] }
  - name: program-1794
    data: { k: "substring(d | a | \"aaa\", -M_LOG2E, d)" }
    script: "_.a = '[]' % '7' )% 1000 * 0.5 / 1i { ; _.a = 2 "
    expect: { status: rejected }
  - name: program-1795
    script: |
      _.c = [7i];
      removeAt(_.c, 3i);
    expect: { complete: true, diagnostics: [1404] }
  - name: program-1796
    script: |
      d = {TAN('.5'), 0i, M_2_PI};
    expect: { variables: { d: { vector3f: [0.5463025, 0, 0.63661975] } }, complete: true }
  - name: program-1797
    script: "b =[ /***/- /***/1 //\u000d,\u000cevaluateDataWithDefault(1\n) /***/,+ /***/-7i] # c\n; /***/set  (  b # c\n, /***/3 /* c */ ,  Vector3f {  10-M_LN10\u000c+ /* c */ 1234.5678  - // c\n0 # c\n, /***/( # c\n0.100769 # c\n)\u000d\n,\u000c0.1 /* c */ })\u0009;insert\u0009( # c\nb # c\n, // c\n100i // c\n, // c\n2i\n);d\u000d\n= /***/b"
    expect: { variables: { b: { floats: [-1, 1, -7] }, d: { floats: [-1, 1, -7] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1798
    script: |
      b = 1;
      a = 'a b';
    expect: { variables: { a: { string: "a b" }, b: { float: 1 } }, complete: true }
  - name: program-1799
    data: { "": false }
    script: "_.a = + 'x,y' ; "
    expect: { complete: true }
  - name: program-1800
    data: { b: 1.00001, "1": 2 }
    script: |
      c = 100i;
    expect: { variables: { c: { integer: 100 } }, complete: true }
  - name: program-1801
    data: { b: "Vector3f{yFromVector(3.0580342e9), removeAt(b, d), b}", "0": 0 }
    script: "requestDockItem //\u000d( yFromVector( // c\n'1a'  ), {  '\u0009-' /***/,'true' //\u000d,'b'}  ,\u000d\nVector3f //\u000d{ # c\n'Hello' //\u000d,'nan(p'\u000d\n,  1e-30} /***/)"
    expect: { complete: true, diagnostics: [1311, 1203, 1203, 1203, 1203, 1203] }
  - name: program-1802
    profile: kernel
    script: |
      _.c = [7i - 0i, +'Hello', getObjectProperty('b')];
      a = GETSUBCOMPONENTDATA('S');
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1803
    script: |
      self.a = -1i;
      self.a++;
      c = evaluateSubComponentData('S');
    expect: { variables: { a: { integer: 0 }, c: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1804
    script: "b = 1e-45 <= 1.7381424e-23 ? 16777216i : b ;= [ b ,if b ] "
    expect: { status: rejected }
  - name: program-1805
    script: |
      b = 68.3115;
    expect: { variables: { b: { float: 68.3115 } }, complete: true }
  - name: program-1806
    script: |
      object.a = sinh(-7i);
      c = false;
      _.a = !atan(atan2(0.49999997, 99999999999999999999i));
      b = sinh(acos(-0.5) % '7' * (object.a) % 3.5);
      c = false;
      inArray(-getData(), 3);
      setVisible('a', c);
    expect: { variables: { b: { float: -3.6268604 }, c: { boolean: false } }, complete: true, diagnostics: [1310, 1308, 1103, 1402] }
  - name: program-1807
    script: |
      d = [-1, sin(2)];
      function f(b, r, q) {
          removeAt(b, q);
          return 1;
      }
    expect: { variables: { d: { floats: [-1, 0.9092974] } }, complete: true }
  - name: program-1808
    script: |
      b = M_PI;
      d = [getDataWithDefault(3i, [0i, true, 3i, 100i]), true || false || false || true];
    expect: { variables: { b: { float: 3.1415927 }, d: { booleans: [false, true] } }, complete: true, diagnostics: [1101] }
  - name: program-1809
    script: "'a' = 'a:b' ; d false ; "
    expect: { status: rejected }
  - name: program-1810
    script: |
      a = 0i | ('');
      c = true;
    expect: { variables: { a: { string: "0" }, c: { boolean: true } }, complete: true }
  - name: program-1811
    script: |
      function f(p) {
          set(p, getSubComponentDataWithDefault('S', 0.99999 % 3.5 % 2 / p), p);
          return true;
      }
    expect: { complete: true }
  - name: program-1812
    script: |
      c /***/= 'Hello' # c
    expect: { variables: { c: { string: "Hello" } }, complete: true }
  - name: program-1813
    script: |
      function f() {
          a = true && true;
          'a:b';
          return -0i;
      }
    expect: { complete: true }
  - name: program-1814
    script: "d = - 1 + ( true - ( false || \\ 3 ) + 229.47 ) d ; ++ "
    expect: { status: rejected }
  - name: program-1815
    script: "b //\u000d=\nROUND  ( /***/'1 ' # c\n+ // c\n0.65179| /***/b // c\n,\u0009- 2 /* c */ );c\u000c= false /* c */ ; // c\nb //\u000d= 2\n"
    expect: { variables: { b: { float: 2 }, c: { boolean: false } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1816
    script: |
      ('eE' / 3) / 0.1 % 2 * M_SQRT2;
      _.a = 1234.5678;
    expect: { complete: true, diagnostics: [1103] }
  - name: program-1817
    script: "if (c) if (false) {\n    requestDockItem('a\nb\u0009', Vector3f{'1.5', -7i, M_PI});\n    setEnabled('grain', false);\n} else {\n    b = false;\n}\n"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1818
    script: |
      _.b = -0;
      a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-1819
    script: "A = 'b' != '+1' ; a = for 'abc' {} ++ "
    expect: { status: rejected }
  - name: program-1820
    script: |
      _.b = 0;
    expect: { complete: true }
  - name: program-1821
    data: { j: [] }
    script: |
      self.self = [evaluateSubComponentDataOrNull('T', 'j'), -1];
      a.b = 0;
    expect: { variables: { self: { floats: [0, -1] } }, complete: true, diagnostics: [1201, 1103, 3501] }
  - name: program-1822
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "" } } }
    script: |
      d = [+3i, getData(), 1e-45 + 0.955665 | -6.4385875e12];
      if (3i) {} else a = [-M_SQRT2, 1.5, d];
    expect: { variables: { d: { strings: ["3", "null", "0.96-6438587465728.00"] } }, complete: true, diagnostics: [1308] }
  - name: program-1823
    script: |
      b = [0.1 | 3 + '0x-0x' + 0.1, cos(16777217), 3.4228353e-30];
      set(b, -0, true);
    expect: { variables: { b: { floats: [1, 0.626323, 3.4228353e-30] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1824
    script: "d = 88.8 100 + - 1i | 0.0001 | 4294967296 , other.a % 3.5 , evaluateData ( ) , 7 * [ ] ; object.a = 46341i ; removeAt ( d , object.a , - 2i ) ; "
    expect: { status: rejected }
  - name: program-1825
    script: |
      (false ? false : false) ? getDockPosition() : " $";
      other.a = "-1";
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1826
    script: "c =  [ # c\n- # c\n010i,\u0009(\n1\u0009) /* c */ ] ; function f ( // c\nb # c\n,a, //\u000da) /* c */ {  a  =100i\u0009;}"
    expect: { variables: { c: { floats: [-10, 1] } }, complete: true }
  - name: program-1827
    script: |
      a = 1i;
      getDataOrNull();
    expect: { variables: { a: { integer: 1 } }, complete: true }
  - name: program-1828
    script: "_.c=2== /***/pow //\u000d( //\u000dpow (0.5 //\u000d, // c\n0.125 //\u000d) # c\n,M_E # c\n) ==( 0.193992 // c\n!=\u000d\n'25e ')\u000d\n!=  '//' /***/; // c\nself.a # c\n= /* c */ -\u000d\n2i // c\n; /* c */ "
    expect: { variables: { a: { integer: -2 } }, complete: true, diagnostics: [1101] }
  - name: program-1829
    script: "b = false ;; b = ( 0i ) ? 2i : 1 ? 1i : 100i; "
    expect: { variables: { b: { integer: 1 } }, complete: true }
  - name: program-1830
    script: |
      setVisible(evaluateSubComponentDataWithDefault('S', 1 | 3i), false);
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1831
    script: "d /***/=\u000d\n[\u000c- 0.5+  false ] ;  removeAt ( d\u000c, 2i /***/,\u0009M_LOG2E /***/* 100 # c\n/\u000d\n80.6619 // c\n% /* c */ 5i\u000c) ; /* c */ setEnabled\n( //\u000d'' //\u000d, # c\ntrue\u0009? false : // c\ntrue // c\n? 1\u0009?\u0009false : 0.5 /***/:true\u000d\n)\u000d\n; /* c */ _.c\u000d\n= //\u000d1.5 /* c */ "
    expect: { variables: { d: { floats: [-0.5] } }, complete: true, diagnostics: [1404] }
  - name: program-1832
    script: "_.c //\u000d= // c\n( //\u000d+ getObjectProperty /* c */ (\u0009't:oak'\u000d\n,36.1442 //\u000d) //\u000d)\u000c;\u000ca=\ngetData //\u000d( //\u000d) ; /***/parameter.a = - //\u000d(_.c +round\u000c(_.a.k\u000d\n,100i\n)|\u000d\n0.5\u000c); //\u000dc\n=a; /***/_.a =2i  ; //\u000da.b=\u000cfalse\u000c"
    expect: { variables: { a: { type: "null" }, c: { type: "null" } }, complete: true, diagnostics: [1308, 1108, 1103, 1103, 3501, 3501] }
  - name: program-1833
    script: "M_PI // c\n=Vector2f # c\n{ //\u000d10, //\u000d1234.5678\n} //\u000d"
    expect: { variables: { M_PI: { vector2f: [10, 1234.5677] } }, complete: true }
  - name: program-1834
    script: "d = '' ; for ( round1 = 0 ; round1 <= 0 ; round1 ++ ) { d = - M_PI_2 ; setEnabled ( 'b' , != false ) ; false ; } "
    expect: { status: rejected }
  - name: program-1835
    script: |
      if (!false) a = 100i; else {
          d = 3i;
      }
    expect: { variables: { a: { integer: 100 } }, complete: true }
  - name: program-1836
    profile: kernel
    script: "if /* c */ ( getDataWithDefault(\u000d\ngetDockPositionRelativeToParentDock( ) // c\n)\u0009)\u0009{\nd\n= # c\ngetSubComponentDataOrNull\u000c('R' ) /* c */ ?  '1e2'\u0009:  1 //\u000d?  7i :\u0009- # c\n0;c\u0009= //\u000d100 # c\n; # c\n}else if /***/( # c\nfalse # c\n) /* c */ { //\u000d_= /***/1\n}\u0009else  getDataWithDefault //\u000d(\u000d\n[  0.125 ,\u000d\nM_PI_4, /***/2.3590182e-3]) // c\n;_.a # c\n=- /* c */ 3i\u000c;\n"
    expect: { complete: true, diagnostics: [1101] }
  - name: program-1837
    data: { j: null, b: null }
    script: |
      object.a = ['a:b' | '', 40.9405];
      self.a = -(1i | 7i | "a:b" | object.a.k) ? 2i >= 1 < 0.125 : object.a.j;
      ;
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1108, 1103] }
  - name: program-1838
    data: { j: 1e+50 }
    script: |
      c = [('b'), false, (0)];
      a = setVisible('a', !c.k);
      a++;
      requestDockItem('b', Vector3f{a + '2545E' - M_E - M_LN2, get(c, 2i), ''});
      a = a.b;
      pushBack([a], 1);
      a = getData('j');
    expect: { status: aborted }
  - name: program-1839
    data: { j: "0x10", "k.j": {  } }
    script: "c //\u000d= [\na // c\n| /***/7i # c\n, /***/-d ];function /* c */ f\n(\u000d\na,== # c\nr,\nq)\u000c{ return # c\nr  ; // c\n} a ='aaa' /***/; // c\n"
    expect: { status: rejected }
  - name: program-1840
    script: |
      setBoxForMeasurement(Vector3f{evaluateSubComponentData('T'), -3i, 0.5 * 7}, Vector3f{!2, 11.0164 | 1234.5678, 0.731096 - M_SQRT1_2});
      if ((true)) c = 10;
    expect: { variables: { c: { float: 10 } }, complete: true, diagnostics: [1201, 1203, 1203] }
  - name: program-1841
    data: { b: [], j: 1e+50 }
    script: "[ true  &&true /***/&& # c\nfalse, //\u000d( //\u000d':a::' )\n] ;\u0009"
    expect: { complete: true }
  - name: program-1842
    script: |
      c = [false];
      a = 2 == c;
    expect: { variables: { a: { boolean: false }, c: { booleans: [false] } }, complete: true }
  - name: program-1843
    script: |
      b = [3];
      a = [2 + d | 78.8951 + 14.96, 'b'];
      _ = 7i;
    expect: { variables: { _: { integer: 7 }, a: { strings: ["16.97", "b"] }, b: { floats: [3] } }, complete: true, diagnostics: [1103, 1103] }
  - name: program-1844
    script: "function f ( p , r ) { d = [ 100i , like '😀' , r ) , r ] ; return'b'; } "
    expect: { status: rejected }
  - name: program-1845
    profile: kernel
    script: |
      b = [1, -1,];
      object.a = 1i;
    expect: { status: rejected }
  - name: program-1846
    data: { "k.j": 0 }
    script: "b //\u000d= // c\n[ /* c */ ( /***/1.5 /* c */ )\n, /* c */ 237.928|  1.5 // c\n]\u0009;\u000d\nfunction f\n( )\u000c{ /***/return //\u000d'Hello';} //\u000d"
    expect: { variables: { b: { strings: ["1.50", "237.931.50"] } }, complete: true }
  - name: program-1847
    data: { "": -5, "k.j": ["false"] }
    script: |
      b = getData('k.j');
    expect: { variables: { b: { strings: ["false"] } }, complete: true }
  - name: program-1848
    script: |
      d = [{7.84576, 2.5}, {2.5, -9.682913e8}];
      a = getPosition();
    expect: { variables: { a: { vector3f: [0, 0, 0] }, d: { type: array, element: vector2f, text: "[{7.85,2.50},{2.50,-968291328.00}]" } }, complete: true }
  - name: program-1849
    script: "b = e 2 ) ; c = { fmod (0e0 , \" '0' ) ,; 100 , evaluateData ( ) }; "
    expect: { status: rejected }
  - name: program-1850
    data: { b: true, k: "true" }
    script: |
      if (true) {}
    expect: { complete: true }
  - name: program-1851
    script: "a = getSubComponentDataWithDefault('T', 'nan\u0009');\n"
    expect: { variables: { a: { string: "nan\u0009" } }, complete: true, diagnostics: [1201] }
  - name: program-1852
    profile: kernel
    data: { k: "[getObjectProperty('t:oak'), get(a, c)]" }
    script: |
      c = [d, getDataWithDefault('k', 0.980157), b];
      removeAt(c, c, -0);
      a = 2i;
    expect: { variables: { a: { integer: 2 }, c: { floats: [0, 0] } }, complete: true, diagnostics: [1103, 1103, 1103, 1102] }
  - name: program-1853
    script: "a /* c */ = /* c */ !\nGETSUBCOMPONENTDATAORNULL( /***/'R'); // c\nobject.a = /***/true // c\n?\u0009'abc'\n: /* c */ 'ab'\u000d\n?  a\u000d\n:\n'ab' //\u000d; /* c */ "
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1201, 1101, 1101] }
  - name: program-1854
    script: "a 1234.5678 * - M_LN10 * a * 10 ; "
    expect: { status: rejected }
  - name: program-1855
    script: |
      a = 3;
      b = "aaa";
    expect: { variables: { a: { float: 3 }, b: { string: "aaa" } }, complete: true }
  - name: program-1856
    script: |
      d = [];
      self.b = true;
    expect: { variables: { b: { boolean: true }, d: { floats: [] } }, complete: true }
  - name: program-1857
    script: |
      if (true) {
          d = substring(false | "1e-40", 0i, 'null');
          a = false;
      }
      function f() {
          stringSplit('[]', ',');
      }
    expect: { variables: { a: { boolean: false }, d: { string: "" } }, complete: true, diagnostics: [1103] }
  - name: program-1858
    script: |
      a = [];
    expect: { variables: { a: { floats: [] } }, complete: true }
  - name: program-1859
    script: "self.a = 1 ; c = [ self.a , 0, self.a ] ; function f ( a , p , p ) { return stringToVector2f ( 'Vector3f{}' ) ; } "
    expect: { variables: { a: { float: 1 }, c: { floats: [1, 0, 1] } }, complete: true }
  - name: program-1860
    script: |
      c = [atan(100), exp(':a::'), +0.614157];
      b = 0.125;
    expect: { variables: { b: { float: 0.125 }, c: { floats: [1.5607966, 1, 0.614157] } }, complete: true, diagnostics: [1103] }
  - name: program-1861
    script: |
      null // c
      ='a'; // c
    expect: { variables: { "null": { string: "a" } }, complete: true }
  - name: program-1862
    script: |
      c = [(0), 2147483647i];
      function f(a, p, p) {
          return [evaluateSubComponentDataWithDefault('S', '16777217'), 10 % a];
      }
      d = '-2.5';
    expect: { variables: { c: { floats: [0, 2147483600] }, d: { string: "-2.5" } }, complete: true }
  - name: program-1863
    script: |
      c = 3;
      a = getMaterialProperty('a', '', getPosition());
    expect: { variables: { a: { string: "{0.00,0.00,0.00}" }, c: { float: 3 } }, complete: true }
  - name: program-1864
    script: "setBoxForMeasurement ( { 100 , 845.243 , ( '-2147483649' ) } , Vector3f {- M_E , 0.125 , 46341i , while 10 } ) "
    expect: { status: rejected }
  - name: program-1865
    data: { k: null, j: "false", "1": [] }
    script: "a= [( // c\n'-0'  ) //\u000d,-\"1E2\"\n] ; # c\nsetBoxForMeasurement\u000c( # c\nVector3f // c\n{- 2i\u0009, 100i , //\u000dM_PI_2 /***/}, //\u000da )\u0009;"
    expect: { variables: { a: { strings: ["-0", "-100.00"] } }, complete: true, diagnostics: [1304] }
  - name: program-1866
    script: "b= # c\n[ /* c */ ]\u000d\n; //\u000dc= (  1234.5678  )\u0009; /***/"
    expect: { variables: { b: { floats: [] }, c: { float: 1234.5677 } }, complete: true }
  - name: program-1867
    profile: kernel
    data: { j: 1.5 }
    script: |
      object.a = 2147483648 | EVALUATEDATAORNULL('j');
      function f(p, b, p) {}
      object.a = 'inf';
      function g(a) {
          return 3;
      }
      [1i, 100i, 7i,];
      setVisible('b', false);
    expect: { status: rejected }
  - name: program-1868
    script: |
      b = evaluateSubComponentDataOrNull('S');
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1869
    data: { j: "-evaluateSubComponentDataWithDefault('T', b)", k: 100 }
    script: "function g\u000d\nr //\u000d,\nq /***/)\n{ /* c */ }  "
    expect: { status: rejected }
  - name: program-1870
    script: |
      c = (0i);
      d = true;
    expect: { variables: { c: { integer: 0 }, d: { boolean: true } }, complete: true }
  - name: program-1871
    script: "b = [0, -100i, floor(-0.5, 1i)];\nd = '+\u0009.';\na = 3;\n"
    expect: { variables: { a: { float: 3 }, b: { floats: [0, -100, -0.5] }, d: { string: "+\u0009." } }, complete: true }
  - name: program-1872
    script: "a=\u000cevaluateSubComponentDataOrNull( # c\n'S')\u0009"
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1873
    data: { k: { "0": 3000000000, b: ["b++", "( ( c ) "] }, j: "a" }
    script: |
      _.c = '(f259nan';
      setBoxForMeasurement(Vector3f{_.c % 3.5, evaluateData('k'), _.c.b / '-2147483649' % 2}, {_.c, -7 + _.c, float(object.a, parent.a = true), 7i | 3i, log10(7)});
    expect: { complete: true, diagnostics: [1322, 1322, 1322, 3601, 1102, 1308, 1108, 1103, 1203, 1103, 1203] }
  - name: program-1874
    script: "d = [ evaluateSubComponentData ( 'T' , 3 ] ; a = 1 "
    expect: { status: rejected }
  - name: program-1875
    script: |
      c = [3i, '[]', 3i];
      a = 1;
    expect: { variables: { a: { float: 1 }, c: { strings: ["3", "[]", "3"] } }, complete: true }
  - name: program-1876
    profile: kernel
    data: { k: -0.25, "": true }
    script: |
      True = [sqrt(100i), 9.01657, 0.008535 - 0.1, true ? b : '1.00'];
      b = 2.213902e0;
      POPBACK(True);
    expect: { variables: { "True": { floats: [10, 9.01657, -0.091465004] }, b: { float: 2.213902 } }, complete: true, diagnostics: [1103] }
  - name: program-1877
    script: |
      function f() {
          return 2;
      }
    expect: { complete: true }
  - name: program-1878
    profile: kernel
    script: |
      _.c = 100i - 3i + getDockPositionRelativeToParentDock() == 46341i;
      setVisible('grain', getComponentProperty('t:oak', 0));
      a.k.j = _.c++;
    expect: { complete: true, diagnostics: [1103, 3501] }
  - name: program-1879
    data: { k: ".5", "0": [{ b: "STRINGPART((c), 'aa', d)" }], j: -5 }
    script: "c = getSubComponentDataWithDefault( 'T' , '0' , false != for 'pf' ) ; c = 10 "
    expect: { status: rejected }
  - name: program-1880
    script: |
      b = 1 % 3.5 % 3.5 / 1;
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-1881
    script: |
      a = getSubComponentDataWithDefault('R', 1i);
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1201] }
  - name: program-1882
    script: |
      b = [0 || true];
      if (false) {} else if (true) {
          b = 3;
          a = 2.5;
      }
    expect: { variables: { a: { float: 2.5 }, b: { float: 3 } }, complete: true }
  - name: program-1883
    script: |
      a.b = 3;
      d = ['.5'];
    expect: { variables: { d: { strings: [".5"] } }, complete: true, diagnostics: [3501] }
  - name: program-1884
    script: "self.b =\u000cgetDataOrNull\n(\u000c)\u0009/false\n; // c\nfunction f /* c */ (  r a  , /***/r  ,a)  { /* c */ get /***/( r\u000d\n,  r\u0009);function  f //\u000d( /* c */ ){ a\u0009=r //\u000d;\u000d\nreturnself.b\u000c; # c\n}\u000creturn r\u000c; } /* c */ _.b # c\n=\u000c[-343.853 , //\u000dself.b , /* c */ false]; //\u000d"
    expect: { status: rejected }
  - name: program-1885
    data: { k: [] }
    script: |
      b = getObjectProperty('language');
      d = getData('k', [b, 'inf', 'a:b', '16777217']) && b;
    expect: { variables: { b: { type: "null" }, d: { boolean: false } }, complete: true, diagnostics: [1308, 1101] }
  - name: program-1886
    profile: kernel
    script: |
      b = 0i;
      a = [getDataOrNull(), 0.1 % 5i];
      c = getData('_a\nb', a = 'nan') * (getDockPosition());
      b = !cosh(b * 0i);
      if (false || true) function f(q) {
          c = c;
          removeAt(q, q);
          return q;
      } else {
          d = -100i;
      }
      b++;
      c = c;
    expect: { variables: { a: { integers: [0, 0] }, b: { boolean: false }, c: { float: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1102, 1308, 1103, 1103] }
  - name: program-1887
    script: |
      a = 2i;
      c = Vector2f{1.5, 57.463};
    expect: { variables: { a: { integer: 2 }, c: { vector2f: [1.5, 57.463] } }, complete: true }
  - name: program-1888
    data: { b: false, "1": "ab" }
    script: |
      if (true) {
          d = getDataWithDefault('1', true);
          d.b = '1e-40';
          c = '4538';
      }
    expect: { variables: { c: { string: "4538" }, d: { string: "ab" } }, complete: true, diagnostics: [3501] }
  - name: program-1889
    data: { "1": { j: 1e+19 }, "": null, j: ["(-1 * c / d.k)", 0] }
    script: "_.c = # c\ngetData /* c */ if //\u000d(\u0009'1' //\u000d,\u000c\"aaa\" //\u000dk = 1 # c\n)\u000c; if(_.c\u0009==_.c # c\n== /* c */ _.c\u000cself.b) self.b /***/=  2i // c\n; //\u000d"
    expect: { status: rejected }
  - name: program-1890
    profile: kernel
    data: { k: [] }
    script: |
      c = 1234.5678 / -evaluateDataWithDefault('k', 0);
      getDataOrNull('k', 1.5);
      popBack([-291.809 * 2, asin(M_2_SQRTPI), evaluateDataOrNull('k', [c.b, 0.5, c.k])]);
    expect: { variables: { c: { float: 0 } }, complete: true, diagnostics: [1111, 1108, 1103, 1108, 1103, 1103] }
  - name: program-1891
    script: "a = [3 | -0, ('\u0009\\\"')];\nsetEnabled('catalogId', !false);\n"
    expect: { variables: { a: { strings: ["3.00-0.00", "\u0009\\\""] } }, complete: true }
  - name: program-1892
    script: |
      a = false && false ? -1 : 1;
      _.b = a;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1893
    script: |
      self = [':a::', 0.125 | 1, +1i];
      function f(q, a, b) {
          return [1234.5678, 7i | q + b | q];
      }
    expect: { variables: { self: { strings: [":a::", "0.121.00", "1"] } }, complete: true }
  - name: program-1894
    script: "_.a = 1i self.a Vector2f { '' % M_1_PI , 7i true "
    expect: { status: rejected }
  - name: program-1895
    data: { j: [], k: 2 }
    script: |
      ;
    expect: { complete: true }
  - name: program-1896
    script: |
      _.c = {false ? 4294967296 : self.b, getDataOrNull(), 10};
      self.a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-1897
    script: "for # c\n(  _.round1  = // c\n0i; _.round1\u000d\n<\u00091 /* c */ ;\u0009_.round1\u000c++ //\u000d) self.a ='a'\u000d\n; "
    expect: { variables: { a: { string: "a" } }, complete: true }
  - name: program-1898
    script: |
      if (false) {
          c = true;
      }
    expect: { complete: true }
  - name: program-1899
    script: ")\u0009d  = //\u000d\\ "
    expect: { status: rejected }
  - name: program-1900
    script: |
      d = 1i;
      other.a = [-3, d, d];
    expect: { variables: { d: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-1901
    script: |
      d = [];
      for (_.round1 = 0; _.round1 < 0; _.round1++) {
          a = 2 | true - 2 | d;
          a = 'ab';
      }
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-1902
    script: |
      d = 'abc';
      b = 2i;
      a = getComponentProperty('b');
      a = [0.1, 0.125];
    expect: { variables: { a: { floats: [0.1, 0.125] }, b: { integer: 2 }, d: { string: "abc" } }, complete: true }
  - name: program-1903
    script: "function /* c */ f ( /***/a // c\n, r\u000d\n)\u0009{ /***/_.c =\u0009100i ; // c\nreturn /* c */ isnull(\n_.b /* c */ )  && # c\nisnull /***/(d\u000c) &&ISNULL /* c */ ( // c\n[ // c\n\"a\" /* c */ , # c\n'a:b:c' //\u000d, // c\n'a' , # c\n'a'] // c\n) // c\n&&7 // c\n;} // c\n"
    expect: { complete: true }
  - name: program-1904
    script: "b\n= # c\n[activeGroupInView (\u0009) //\u000d, \"\u2028\" /* c */ ,\u000c-\u00098.59268, /***/3\u000c? /***/true :\u000d\ntrue /* c */ ]; b= 1.5\u000d\n;requestDockItem\u000c( /* c */ ''\n, /* c */ Vector3f /***/{  M_SQRT1_2,\u0009819.315 //\u000d,\u000c3\n},\u000d\n[\u000d\n< , 'a' // c\n,'a.ba\u000db' //\u000d]); // c\n"
    expect: { status: rejected }
  - name: program-1905
    script: "b = 0i;\nfunction f() {\n    for (_.round1 = 0; _.round1 <= 2; _.round1++) a = '[1.00]' == '\u0009\u0009' == 3i == 1;\n    return \"_\";\n}\n"
    expect: { variables: { b: { integer: 0 } }, complete: true }
  - name: program-1906
    script: |
      c = [evaluateSubComponentData('S'), (-0.1)];
      b = c;
    expect: { variables: { b: { floats: [0, -0.1] }, c: { floats: [0, -0.1] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-1907
    script: |
      c = [];
      setnull(a, self.a = 7);
      setnull(b);
    expect: { variables: { c: { floats: [] } }, complete: true, diagnostics: [1322, 1322, 1322] }
  - name: program-1908
    script: "d // c\n=[ /***/tanh (\n'null' //\u000d) , /***/' a\nb'!= '0.00' ]; # c\n_.c\n=1 //\u000d;d //\u000d=\n'a\nb'\n;c=false;  "
    expect: { variables: { c: { boolean: false }, d: { string: "a\nb" } }, complete: true, diagnostics: [1103] }
  - name: program-1909
    script: "a = [ getDockPositionRelativeToParentDock ( return ) , getDataWithDefault ( true ) ] != setenabled ( 't:oak' , + 7 ; true ) ; 'a:b' ; "
    expect: { status: rejected }
  - name: program-1910
    script: |
      a = +evaluateDataOrNull();
      a = '\'';
    expect: { variables: { a: { string: "\\'" } }, complete: true }
  - name: program-1911
    script: |
      setBoxForMeasurement(5.73897);
      for (round1 = 0i; round1 <= 0 && ("1E2" == -1i); round1++) {
          c = -2i;
      }
    expect: { status: rejected }
  - name: program-1912
    data: { "": -3000000000, b: {  }, k: "(indexOf(b, []))" }
    script: |
      b = 2;
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1913
    profile: kernel
    script: |
      a = (true == false == 2 == true ? 0.524738 : ifnull(a, 100)) - ifnull(null, true | -0) | length([3i, !1i, 3, 3]) + 3.72482;
      (-2);
      b = ifnull(self.a, string(getSubComponentDataOrNull('R', ':a::'), 1));
      _.a = getDockPositionRelativeToParentDock();
      _.c = true;
      c = 1.58096;
      continue = -100i;
    expect: { variables: { a: { float: 102.72882 }, b: { float: 102.72882 }, c: { float: 1.58096 }, continue: { integer: -100 } }, complete: true, diagnostics: [1103] }
  - name: program-1914
    script: "c\u0009\\ # c\n= // c\n0? 1\u000d\n: /* c */ -0i\u000c?\u000d\ntrue // c\n: // c\n2 /***/"
    expect: { status: rejected }
  - name: program-1915
    data: { j: null }
    script: |
      _.a = 99999999999999999999i;
      _.a = _.a;
    expect: { complete: true, diagnostics: [1310] }
  - name: program-1916
    script: |
      a = [10 - 1, 1];
      isnull(d) | 3i | getPosition();
      c = a;
      _.a = 'a:b';
      _.b = _.a;
      pushback(a, a);
    expect: { variables: { a: { floats: [9, 1, 9, 1] }, c: { floats: [9, 1] } }, complete: true }
  - name: program-1917
    script: |
      a = [(9.856435e-13), 4294967296 * 9.508948e-28 * 0.291832];
      b = true;
    expect: { variables: { a: { floats: [9.856435e-13, 1.1918599e-18] }, b: { boolean: true } }, complete: true }
  - name: program-1918
    data: { j: "a b", "": { b: 3000000000 } }
    script: |
      b = evaluateDataOrNull('', 'b');
    expect: { variables: { b: { integer: -1294967296 } }, complete: true }
  - name: program-1919
    script: "for ( _.round1 = 0i ; _.round1 < 2 ; _.round1 ++ ) for ( _.round2 = 0 ; _.round2 < 0 ; _.round2 ++) { : = ( evaluateSubComponentDataWithDefault ( 'S' , 'a:b' ) != _.c ) |false | '38)nannan' ; } d = 'p' ; "
    expect: { status: rejected }
  - name: program-1920
    data: { k: 0, "k.j": "getComponentProperty('')" }
    script: |
      c = [GETDATAORNULL('k'), 3];
      insert(c, 2, 0.1);
      get(c, 2i);
    expect: { variables: { c: { floats: [0, 3] } }, complete: true, diagnostics: [1404, 1404] }
  - name: program-1921
    script: |
      inf = getSubComponentDataOrNull('R');
      c = +7i;
    expect: { variables: { c: { integer: 7 }, inf: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1922
    script: |
      a = 3;
      a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-1924
    script: "c ; [ ] =popBack ( c ) ; "
    expect: { status: rejected }
  - name: program-1925
    data: { "0": [2, "a", "evaluateDataWithDefault([])"], b: [1e+50], j: 2 }
    script: |
      b = ["a b", c++];
      d = evaluatesubcomponentdataornull('R', '0', 1);
    expect: { status: aborted }
  - name: program-1926
    script: "c # c\n= 0 /***/;a # c\n=\u0009c /***/; # c\n"
    expect: { variables: { a: { float: 0 }, c: { float: 0 } }, complete: true }
  - name: program-1927
    script: |
      for (round1 = 0i; round1 <= 1; round1 = round1 + 1) c = 3i;
    expect: { variables: { c: { integer: 3 }, round1: { float: 2 } }, complete: true }
  - name: program-1928
    profile: kernel
    script: |
      d = 1e20;
      c = [a];
    expect: { variables: { c: { floats: [0] }, d: { float: 1.0e+20 } }, complete: true, diagnostics: [1103] }
  - name: program-1929
    script: "b = ( 16777217i * d / 7 "
    expect: { status: rejected }
  - name: program-1930
    host: { dock: { parentPoint: [1.0, 2.5, -30.0], childPoint: [1.0, 100.0, 2.5], other: { a: 2.5 } } }
    script: |
      if (false) {
          other_connection.b = true;
          self.b = true;
      }
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true }
  - name: program-1931
    script: |
      c = ifnull(d, 0);
      b = c++;
    expect: { variables: { b: { float: 0 }, c: { float: 1 } }, complete: true }
  - name: program-1932
    script: |
      _.b = [7.71196, 0, log(2), -33.3198];
      _.c = {010i, 752.759};
    expect: { complete: true }
  - name: program-1933
    profile: kernel
    script: |
      d = [ifnull(a, "")];
      d = 3i;
    expect: { variables: { d: { integer: 3 } }, complete: true }
  - name: program-1934
    script: "d = [ connection.i , 2 ] ; _ = [ { 0.125 , d , 10 } , { } , - 46341i , 0 } , { 0.5 , d , 5.2653 } , { M_LN10 , 7 , 0i 3.4028236e38] ; "
    expect: { status: rejected }
  - name: program-1935
    data: { j: 100 }
    script: |
      other.a = true ? 100i : 100i;
      for (round1 = 0i; round1 < 3 && ((false)); round1 = round1 + 1) c = 'b';
    expect: { variables: { round1: { integer: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-1936
    script: |
      self.b = fabs(getDataWithDefault(true, 2i));
    expect: { variables: { b: { float: 2 } }, complete: true }
  - name: program-1937
    script: |
      if (!EVALUATEDATA()) {
          b = evaluateData();
          setVisible('', fabs(b) < (false ? 0.587198 : 0.5 ? b : 100));
      } else if (evaluateSubComponentDataOrNull('S')) {
          d = "0.00001";
          c = d;
      } else {
          d = true;
      }
      a = '-45381';
    expect: { variables: { a: { string: "-45381" }, b: { type: "null" } }, complete: true, diagnostics: [1308, 1101, 1308] }
  - name: program-1938
    data: { b: [{ k: "getData()", b: "getData() ? c : a" }, {  }, {  }], k: -3000000000 }
    script: |
      b = (false ? false : false ? c : true) ? M_SQRT2 : 4.9559;
    expect: { variables: { b: { float: 1.4142135 } }, complete: true }
  - name: program-1939
    script: "a = [getSubComponentDataWithDefault ( 'R' , a ) , - 100i , 2 ] ; pushBack ( [ - 100i , a , 0 ,], [ xFromVector (Vector2f {0 , 2i }\u000b , _ = 10 ) , exp ( 2 ) , 100i | - 1 - 8.7725 | 0.968034 , b ] ) ; d = [ 'x,y' , 3i , 'aaa' ] ; "
    expect: { status: rejected }
  - name: program-1940
    script: "_.c // c\n= /***/[\n!\n1i, evaluateDataWithDefault\u000d\n(7i // c\n)\u0009,getsubcomponentdataornull\u000c('T' //\u000d)\u000d\n] /* c */ ; // c\nif\n('abc'  )\u000c{ // c\n} else\n{ /* c */ setnull\u000d\n( /* c */ _.c) # c\n;setnull  ( // c\nb // c\n)\u0009;\u0009getPosition //\u000d(\u000c)\u000c;\u000c}"
    expect: { complete: true, diagnostics: [1201, 1101, 1101] }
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
      self.a = like(+'a b', '\_
      b');
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-1943
    script: "d= // c\n[true // c\n||\u0009false # c\n];a  =  [\ngetDockPosition( /* c */ ) // c\n,  ' 1' //\u000d] /* c */ "
    expect: { variables: { a: { strings: ["{0.00,0.00,0.00}", " 1"] }, d: { booleans: [true] } }, complete: true }
  - name: program-1944
    script: "self.a =1 ; ; ( ; self.a ) ; b = \"b\" popBack "
    expect: { status: rejected }
  - name: program-1945
    script: |
      function f(b, a, b) {
          b = 'abc';
          return false;
      }
      self.b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-1946
    profile: kernel
    script: |
      continue = [true];
      function f(b, 'b') {
          return string(removeAt(b, 100i));
      }
      _.a = removeAt(continue, 1i, 1);
      if (true) if (true) d = f([true, true], +continue); else if (isVisible('externalId')) removeAt(continue, _.a); else {
          _.c = 1;
      }
      _.c = f(f(continue, [_.a, _.c]), continue);
      function g(q, b) {
          if (q) a = 1234.5678 - f(true, [q]);
          A = q;
          return a;
      }
    expect: { variables: { b: { booleans: [true, true] }, continue: { booleans: [true] }, d: { string: "0" } }, complete: true, diagnostics: [1404, 1331, 1404, 1331, 1103, 1331, 1404, 1331, 1331, 1404] }
  - name: program-1947
    data: { j: 1000000000000000.0 }
    script: |
      b = 3i + 10;
    expect: { variables: { b: { float: 13 } }, complete: true }
  - name: program-1948
    script: "d=  true  "
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-1949
    script: "a=\n! /* c */ evaluateSubComponentDataOrNull(\u000d\n'T'\u0009) //\u000d; function  f\n(p\u000c,b,\u000d\na)({  } //\u000d"
    expect: { status: rejected }
  - name: program-1950
    script: |
      "x,y";
    expect: { complete: true }
  - name: program-1951
    script: |
      b = [evaluateDataOrNull(), 0];
      if (getSubComponentDataWithDefault('T', [evaluateDataOrNull(), b++])) {
          if (false ? b : true ? false : false) d = [1, 0.1, b];
          popBack(b);
          insert(b, [], 'Hello');
      } else {
          continue;
          b = 100i;
      }
      a = 2;
    expect: { variables: { a: { float: 2 }, b: { integer: 100 } }, complete: true, diagnostics: [1103, 1201, 1103, 1103, 1101] }
  - name: program-1952
    script: "a # c\n= // c\n'a:b:c'"
    expect: { variables: { a: { string: "a:b:c" } }, complete: true }
  - name: program-1953
    data: { k: false, "k.j": -3000000000 }
    script: |
      d = INTERSECTION(['-inf', 3], Vector3f[{0.125, 1e-30, 3i}, {M_2_SQRTPI, 0.5, 1e20}, {1.5, 100i, 7}]);
      b = evaluateData('k.j');
    expect: { variables: { b: { integer: 1294967296 }, d: { floats: [] } }, complete: true, diagnostics: [1402, 1406] }
  - name: program-1954
    data: { j: 100, "0": 1e+50 }
    script: "a ] [ ] ; d =false ; "
    expect: { status: rejected }
  - name: program-1955
    script: |
      _.a = [true, false, (false)];
      self.b = [-0.125, 1 * 3i, _.a++];
      exp(100);
    expect: { variables: { b: { floats: [-0.125, 3, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-1956
    script: |
      b = ['1i', '{1.00,2.00}', ('0.00001')];
      if (!false) {
          popBack(b);
      }
      other.a = 0i;
    expect: { variables: { b: { strings: ["1i", "{1.00,2.00}"] } }, complete: true, diagnostics: [3501] }
  - name: program-1957
    script: |
      b = [];
      _.c = 100i;
    expect: { variables: { b: { floats: [] } }, complete: true }
  - name: program-1958
    script: |
      function f(b) {
          b = getComponentProperty('t:oak', 0);
          if (GETCOMPONENTPROPERTY('b', 0)) c = true; else {
              requestDockItem('b', Vector3f{size(':a::'), 100, tanh(7)});
              b = evaluateSubComponentDataOrNull('R');
          }
          return -1e-30 >= 3.94355e-30 <= 100i > 3i ? !'f(' : evaluateSubComponentDataWithDefault('S', 2);
      }
      'pe38e';
      d = 0;
      a = '1 ';
      function g(r) {
          requestDockItem('unit', {r, r, -1.});
          'inf';
          return r;
      }
    expect: { variables: { a: { string: "1 " }, d: { float: 0 } }, complete: true }
  - name: program-1959
    script: "evaluateDataWithDefault( for Vector3f { 100i, } return 2.5 3i ) "
    expect: { status: rejected }
  - name: program-1960
    script: "a  =!true /***/&&\u000c100i # c\n"
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-1961
    script: |
      c = stringSplit(atan2(a, false) | 0 | getEnvironmentProperty('grain'), 'a', c = [M_LOG10E, a, 2, 0.00009999]);
      a = ['0.00001' | 1i];
      insert(a, 100i, 2i);
    expect: { variables: { a: { strings: ["0.000011"] }, c: { strings: ["0.000.00"] } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1340, 1404] }
  - name: program-1962
    script: |
      a = [getMaterialProperty(' p', 't:oak', 'x,y'), -false, -M_1_PI];
      a = 0;
    expect: { variables: { a: { float: 0 } }, complete: true }
  - name: program-1963
    script: |
      evaluateData();
    expect: { complete: true, diagnostics: [1308] }
  - name: program-1964
    script: "function f ( a , b ) { getsubcomponentdataornull ( 'T' ) ? 10 : + a:b ( \":a::\" ; return SQRT ( b * a / - 100i * a ) ; } "
    expect: { status: rejected }
  - name: program-1965
    profile: kernel
    script: |
      getDockPositionRelativeToParentDock();
    expect: { complete: true }
  - name: program-1966
    script: "object.a /***/=! /* c */ 46341i\u000c/-0 ;  "
    expect: { complete: true, diagnostics: [1111] }
  - name: program-1967
    script: |
      setnull(d);
      parameter.a = Vector2f{0.125, -0.977224};
    expect: { complete: true, diagnostics: [3501] }
  - name: program-1968
    script: |
      b = -1;
      if (true && ':a::') d = -2; else {
          c = {M_LOG2E, 10};
          c = 'b';
      }
    expect: { variables: { b: { float: -1 }, c: { string: "b" } }, complete: true, diagnostics: [1101] }
  - name: program-1969
    script: "self.self = [ evaluateDataWithDefault ] true ) , a:b 0.289277 | 519.501 ] ; parameter.a = 3i ; _.a = [ 'Ep' , 2 ( ; "
    expect: { status: rejected }
  - name: program-1970
    data: { b: "a.k" }
    script: "self.a /***/=\u0009evaluateSubComponentDataOrNull\n(\u000d\n'T' ,  'b'\u000d\n) // c\n;[ //\u000dself.a //\u000d++,\u000d\nself.a /* c */ ] # c\n; /* c */ "
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201, 1103, 1103] }
  - name: program-1971
    data: { "k.j": ["[]"], b: "d" }
    script: |
      function f() {
          function f(q, q) {
              self = 'x,y';
              nan = getDataWithDefault('b', evaluateDataOrNull('b'));
          }
          return 0;
      }
      d = getObjectProperty('unit');
    expect: { complete: true, diagnostics: [1330] }
  - name: program-1972
    data: { b: { j: null } }
    script: |
      c = evaluateData('b');
      insert(c, 100i, -0, c, evaluateData('b', 'j', c), getDockPosition() % -1.5);
      c = getDataOrNull(c.j);
      d = c;
      a = c;
      d++;
      function f(b) {
          b = (getDataWithDefault('b', !c.k));
      }
      a = false;
    expect: { variables: { a: { boolean: false }, c: { type: "null" }, d: { type: "null" } }, complete: true, diagnostics: [1402, 1103] }
  - name: program-1973
    script: |
      a = !(100 < -2.1157013e13);
      c = a;
    expect: { variables: { a: { boolean: true }, c: { boolean: true } }, complete: true }
  - name: program-1974
    script: "c012 = '16777217' ; setVisible ( 'grain' , 012.5 - 7i ) "
    expect: { status: rejected }
  - name: program-1975
    script: "a=\u000d\n[(true ), # c\n0 # c\n==M_2_PI  ==\u00097i # c\n] /***/;\nfunction //\u000df (\u000cq /* c */ , /* c */ r //\u000d,\u000cr /***/) /* c */ { /***/if # c\n(false\n) //\u000d{ }else /***/if /* c */ ( removeAt /* c */ ( q, r\u000c, // c\n-\u000d\n0 //\u000d) //\u000d)\u000d\n{\nb  =\nr ;\nb=\u0009q}  } /* c */ function\u000cg\u000d\n( /* c */ b ){\u000d\na //\u000d=  b\u000c;\u000d\nreturn\u0009b  ; }\n"
    expect: { variables: { a: { booleans: [true, false] } }, complete: true }
  - name: program-1976
    script: |
      a = getDataOrNull();
      d = a;
    expect: { variables: { a: { type: "null" }, d: { type: "null" } }, complete: true }
  - name: program-1977
    script: |
      c = -2;
      d = 0;
    expect: { variables: { c: { float: -2 }, d: { float: 0 } }, complete: true }
  - name: program-1978
    script: |
      _.c = ['abc', getSubComponentData('S'), ''];
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1979
    script: "if ( false ) { a = ( - 3 ); ( a = true } else if ( false ) d = false ; else if ( true ) d = 'aäb\\\\' ; setBoxForMeasurement ( Vector3f { M_2_PI , - 100 , 58.1212 } ) ; "
    expect: { status: rejected }
  - name: program-1980
    script: |
      b = 3 != '0x1p2';
    expect: { variables: { b: { boolean: true } }, complete: true }
  - name: program-1981
    script: "d /* c */ =\u000c-\n0i /* c */ ;  "
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-1982
    script: |
      a = [3];
      b = [true, stringPart(':a::', "", 1), 100i, a];
      [-0i, 3];
    expect: { variables: { a: { floats: [3] }, b: { strings: ["1", "", "100", "[3.00]"] } }, complete: true }
  - name: program-1983
    data: { "0": {  } }
    script: |
      c = [false && true, true];
      d = evaluateDataOrNull('0');
    expect: { variables: { c: { booleans: [false, true] }, d: { type: object, text: "{}" } }, complete: true }
  - name: program-1984
    script: "a = M_1_PI - 1i - _.c 0.00009999 ; a = _.a "
    expect: { status: rejected }
  - name: program-1985
    script: "d=\u000d\n[\u000c0\u0009== /* c */ 909.507 , //\u000dGETOBJECTPROPERTY( // c\n'a' //\u000d)\u000d\n]\u000c;\u000d\n"
    expect: { variables: { d: { booleans: [false, false] } }, complete: true, diagnostics: [1101] }
  - name: program-1986
    script: "_.b =\u000ctrue ; // c\n_.b // c\n= # c\nevaluateSubComponentData( // c\n'R'\u0009)"
    expect: { complete: true, diagnostics: [1201] }
  - name: program-1987
    script: "b\u0009=getSubComponentDataOrNull\u000d\n('R') # c\n;a =[] /***/;"
    expect: { variables: { a: { floats: [] }, b: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-1988
    script: |
      function f(q, q) {
          b = q;
          b = 2i;
          return [log10(q), q / q % 2 * _.c, q * M_LOG2E / q * c];
      }
    expect: { complete: true }
  - name: program-1989
    script: "parent.a = ( 'Hello', evaluateData ( ) , - 1i , 'x,y' ) ; "
    expect: { status: rejected }
  - name: program-1990
    script: "setnull //\u000d(\u000ca //\u000d)\u0009"
    expect: { complete: true }
  - name: program-1991
    script: "_.c\u0009= /* c */ 1;\u000d\n; // c\n"
    expect: { complete: true }
  - name: program-1992
    data: { b: "a" }
    script: "a //\u000d=[  3i\u000c, 7i\n, 0.125+0.1 //\u000d| /* c */ 1.5\n] ;set\u0009( # c\na , /***/'+1',a # c\n) /* c */ ; /* c */ "
    expect: { variables: { a: { strings: ["3", "[3,7,0.221.50]", "0.221.50"] } }, complete: true }
  - name: program-1993
    script: |
      self.a = [0i | true, 100i | '16777217', '0.00001', 'a
      ba.b'];
      _.b = 7i;
      insert(self.a, 0, [true, 1, false], false, [7i, _.b, _.b]);
    expect: { variables: { a: { strings: ["[1.00,1.00,0.00]", "0", "[7,7,7]", "01", "10016777217", "0.00001", "a\nba.b"] } }, complete: true }
  - name: program-1994
    script: "a = true while ; // "
    expect: { status: rejected }
  - name: program-1995
    script: |
      d = [true, -100i | 2i | ':a::' | 2];
    expect: { variables: { d: { strings: ["1", "-1002:a::2.00"] } }, complete: true }
  - name: program-1996
    script: |
      a = [3, !1];
    expect: { variables: { a: { floats: [3, 0] } }, complete: true }
  - name: program-1997
    script: |
      requestDockItem('a', Vector3f{0.743753 + 3i, getData(), 0.5});
    expect: { complete: true, diagnostics: [1308, 1203] }
  - name: program-1998
    host: { dock: { parentPoint: [100.0, 1.0, -30.0], childPoint: [100.0, -30.0, -30.0], other: { a: 2.5 } } }
    script: |
      function f(r, a) {
          return sin(1i) > atan2(a, 0.1) <= 1234.5678 - 0.5 > 0.143165 + a;
      }
      function g(a) {
          return a;
      }
      function h(a, r) {
          a.k.j = evaluateDataWithDefault(a, evaluatedatawithdefault(r ? a : self.a));
          getSubComponentData('S');
          return r;
      }
      break;
    expect: { variables: { "other.a": { float: 2.5 } }, complete: true }
  - name: program-1999
    script: "a = 0 ; b = [ 2 - 2 , activeGroupInView ( ) ] ; "
    expect: { variables: { a: { float: 0 }, b: { strings: ["0.00", ""] } }, complete: true }
