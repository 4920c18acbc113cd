section: corpus
source: generated
cases:
  - name: program-250
    script: |
      self.self = SINH(100i) * 0.555475;
    expect: { variables: { self: { float: .inf } }, complete: true }
  - name: program-251
    script: |
      _.a = 2i % '7';
      d = !false;
    expect: { variables: { d: { boolean: true } }, complete: true }
  - name: program-252
    script: |
      a = false;
    expect: { variables: { a: { boolean: false } }, complete: true }
  - name: program-253
    script: |
      c = ['', getDockPosition(), 2i | false, 0 | 0i];
      c = ' ';
      a = true;
    expect: { variables: { a: { boolean: true }, c: { string: " " } }, complete: true }
  - name: program-254
    script: "a = [ - 3 - 2i , 100i | 0.125 , 0i + 3i , stringPart ( 'x,y' , 'a' , 3 , '{1.00,2.00}' ) ] ; pushBack ( a / a |0.791877 | 3i ) ; _.c = getSubComponentDataOrNull ( 'R' ) ; "
    expect: { status: rejected }
  - name: program-255
    script: "a /* c */ =\u000d\n[ /* c */ - 0.1\u000c,5.339466e-33 ] /* c */ ; // c\npushBack( /* c */ a /* c */ ,3i\u0009)"
    expect: { variables: { a: { floats: [-0.1, 5.339466e-33, 3] } }, complete: true }
  - name: program-256
    script: |
      self.b = [100, 514.732, !false];
      function f() {
          _.a = [1 | 100i | 7];
          b = 1i;
          return Vector3f{false, _.c, self.a};
      }
      return;
    expect: { variables: { b: { floats: [100, 514.732, 1] } }, complete: true }
  - name: program-257
    script: |
      M_PI = 9.8065 - '0x9+';
    expect: { variables: { M_PI: { float: 0.80650043 } }, complete: true, diagnostics: [1103] }
  - name: program-258
    data: { "0": 100, "": { b: ["d / (shop:black | a)"], k: "a" }, b: true }
    script: "c=evaluateDataWithDefault\n(\u000d\n'b'\u000c, # c\nfalse\n); // c\n"
    expect: { variables: { c: { boolean: true } }, complete: true }
  - name: program-259
    script: "self.a = 7i ; function f ( q , q ) { function f ( a , p ) { return stringPart ( evaluateDataOrNull ( ) , ( p ) , p , c = , ) ; } return16777217i ; } c = f ( [ 3i , 2i 0i 1 ] , false , b = false ) "
    expect: { status: rejected }
  - name: program-260
    script: |
      d = length(0i);
    expect: { variables: { d: { integer: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-261
    script: |
      function f(p, r) {
          a = popBack(r);
          return [a, false || r || a, '1e40'];
      }
      ;
      function g(r, q) {
          b = get(r, r);
          a = 99.6656;
          return q;
      }
    expect: { complete: true }
  - name: program-262
    data: { k: { "": "(c- // c\n>=915.255) // c\n", "1": ["0 != true"] }, "1": null }
    script: "requestDockItem\u0009('c' # c\n,\nVector3f{7i , # c\n6.91209 - //\u000dM_LOG10E # c\n,\n619.886 /* c */ ,\u000d\n0.1 //\u000d,\u0009- 2  } ,{ /***/1.5\n,3 // c\n,\u000cM_LOG2E\n}  )"
    expect: { complete: true, diagnostics: [3601] }
  - name: program-263
    script: "c = [getDataWithDefault(false), (M_PI), 'a:b', ' '];\n['\u2028', c];\n"
    expect: { variables: { c: { strings: ["0", "3.14", "a:b", " "] } }, complete: true }
  - name: program-264
    script: "for( _.round1 = 0 ; _.round1 <= 1 && ( false&& true && true && true ) ; _.round1 = _.round1 + 1 ) { b = evaluateDataWithDefault ( false ) ; for( _.round2 = 0i ; _.round2 < 2 && ( '+1' ++ ) ; _.round2 ++ ) { } } "
    expect: { status: rejected }
  - name: program-265
    data: { k: "\\'/*", j: 3000000000, "0": 100 }
    script: "b // c\n= // c\nsize  ( # c\n'Hello'\n) "
    expect: { variables: { b: { integer: 5 } }, complete: true }
  - name: program-266
    script: |
      d = [getDataOrNull()];
      M_PI = cos(7);
    expect: { variables: { M_PI: { float: 0.75390226 }, d: { floats: [0] } }, complete: true, diagnostics: [1103] }
  - name: program-267
    script: |
      a = 2;
      function f(r) {
          function f() {
              return [removeAt(r, 2i, r), r];
          }
          b = true;
          return r;
      }
      parent.a = f();
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1330] }
  - name: program-268
    data: { b: "GET(d, 1i)" }
    script: |
      d = 0;
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-269
    script: "b= [\u000c; /* c */ - # c\n3\n),  !false ]\u0009;\u0009_.b =b /***/(\nsetnull (\u000cc\u000c) # c\n"
    expect: { status: rejected }
  - name: program-270
    script: |
      d = 'aäb_';
      a = (1 >= cosh(d)) | 35.1972;
      d = Vector3f{getDataOrNull(), 0, 753.806 * a % '7'};
      d = 2;
      d = evaluateData();
    expect: { variables: { a: { string: "135.20" }, d: { type: "null" } }, complete: true, diagnostics: [1103, 1203, 1308] }
  - name: program-271
    script: |
      c = Vector3f{getDockPosition(), -0.1, getDockPosition()};
    expect: { variables: { c: { vector3f: [0, -0.1, 0] } }, complete: true, diagnostics: [1203, 1203] }
  - name: program-272
    script: "self.b # c\n= /***/[\u000d\n007\u000d\n,\u0009'\u0009e.38E'+\u0009'1E2' // c\n] # c\n; /* c */ d\u000c= /***/evaluateDataWithDefault( # c\n' ' /***/)\u000d\n; parent.a= /* c */ d\u000c; # c\nif /* c */ ( ! /* c */ self.b)\n_.a\u000d\n=self.b # c\n++ ;\u000celse if /* c */ ( //\u000devaluateSubComponentData ('T' ) // c\n)self.b\n=\u000cd;\u000celse  if(\u000cfalse  ) /* c */ {d // c\n++ // c\n;\u000cc =\n0 ;\u000cobject.a\u000c=\u000d\n[\u000d\ntrue  , /* c */ _.a  ,  0i /***/,\u000c'1e-40'  ] ;\n}self.b =\u00092\u000d\n; a\u000c= 'TRUE'  ;b\u000d\n= getDataOrNull (\n) "
    expect: { variables: { a: { string: "TRUE" }, b: { type: "null" }, d: { string: " " } }, complete: true, diagnostics: [1103, 3501, 1101, 1103] }
  - name: program-273
    script: "d =0i\n;d = # c\n[\u000d\n] //\u000d;\u000d\n"
    expect: { variables: { d: { floats: [] } }, complete: true }
  - name: program-274
    data: { j: false }
    script: "for( # c\n_.round1 // c\n=0\u0009for; _.round1 /***/<=\u000c2 ; //\u000d_.round1\u000c= /***/_.round1 # c\n+\u00091 )for  (_.round2 # c\n=\u00090i; _.round2<\u00092; // c\n_.round2 /* c */ ++\u000d\n)_.round1.b /* c */ ='a b';\u000c"
    expect: { status: rejected }
  - name: program-275
    script: |
      _.a.k = 3;
      d = -0i;
    expect: { variables: { d: { integer: 0 } }, complete: true, diagnostics: [3501] }
  - name: program-276
    data: { "": -5 }
    script: |
      function f() {
          if ((true) ? true : true ? false : evaluateDataWithDefault('', "a:b")) c = 4.57792; else if (3 == 2) {
              c = 7i;
              _.c = {c.k, c.k};
              a = evaluateData('');
          }
          return false;
      }
      self.a = 3i;
    expect: { variables: { a: { integer: 3 } }, complete: true }
  - name: program-277
    script: |
      object.a = [!true, +0];
      object.a = evaluateDataWithDefault(d);
      3;
      object.a = getComponentProperty('catalogId', 0);
    expect: { complete: true }
  - name: program-278
    data: { "": 100, k: "c.j" }
    script: |
      a = ifnull('a:b:c', 7i | 3);
    expect: { variables: { a: { string: "a:b:c" } }, complete: true }
  - name: program-279
    data: { j: "" }
    script: "a  = # c\ngetobjectproperty //\u000d(\u000c'b' # c\n) /* c */ ; //\u000dc return //\u000d=(\u0009a)'b' # c\n==\u000d\nifnull # c\n(1 # c\n,[\u000d\n10  ,\na]) ==self.a\u000d\n;"
    expect: { status: rejected }
  - name: program-280
    data: { "1": 3000000000 }
    script: |
      b = evaluateDataOrNull('1');
      set(b, 2.5 + -2 + -1i + b, b.j);
    expect: { variables: { b: { integer: -1294967296 } }, complete: true, diagnostics: [1402] }
  - name: program-281
    profile: kernels
    script: |
      function f(a) {
          return b + a % 5i % 1234.5678 / a;
      }
      _.b = "abc";
      b = [-3, 3, b];
    expect: { variables: { b: { floats: [-3, 3, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-282
    script: "_.b=\u000d\n[  2.5- 192.064 /* c */ , /***/true\u000c?\u000c23.5808 :\u00090.125, - //\u000d10 /***/] # c\n;\u000d\n_.c =\u000d\nacos(\u000c0.303927 ) # c\n; // c\n"
    expect: { complete: true }
  - name: program-283
    script: |
      c = getDataWithDefault(getDataWithDefault(Vector2f[{1i, .5}, {3.4028235e38, 3}, {2.5, 010i}]));
      set(c, c, 0.005);
    expect: { variables: { c: { type: array, element: vector2f, text: "[{1.00,0.50},{340282346638528859811704183484516925440.00,3.00},{2.50,10.00}]" } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { c: { type: array, element: vector2f, text: "[{0.00,0.00},{340282346638528859811704183484516925440.00,3.00},{2.50,10.00}]" } }, complete: true, diagnostics: [1102, 0, 0] }
  - name: program-284
    data: { k: 1e+19, "k.j": false }
    script: "if ( /***/false) /***/b=  evaluateData # c\n( 'k.j') // c\n;\u0009else # c\nfor ( _.round1 //\u000d=\u000c0\u000d\n;\n_.round1 // c\n<=\u000c0 // c\n;_.round1 /* c */ = # c\n? _.round1+\u000c1)\n{ # c\n_.a=) getDataOrNull (  'k'  , /***/_.round1.b )  ;}"
    expect: { status: rejected }
  - name: program-285
    script: |
      c = Vector2f[{1.0001, 0.125}, {1e-40, 3i}, {3i, 4294967296}, {M_E, 3}];
      round(16777217 * M_LN10, {'138(f' * 7i, indexOf([-2, "", -2], ['0x1p2', 'TRUE', true, 0i]), 1.0001});
      d = getSubComponentData('T');
      c = POPBACK(c);
      d = 2i;
    expect: { variables: { c: { float: 0 }, d: { integer: 2 } }, complete: true, diagnostics: [1309, 1103, 1102, 1201, 1402] }
    kernel-2.111: { variables: { c: { vector2f: [2.7182817, 3] }, d: { integer: 2 } }, complete: true, diagnostics: [1309, 1103, 1102, 1201] }
  - name: program-286
    script: |
      d = [1i, getSubComponentDataWithDefault('R', 7i), getDataOrNull()];
      c = 1.3348811e-24;
    expect: { variables: { c: { float: 1.3348811e-24 }, d: { integers: [1, 7, 0] } }, complete: true, diagnostics: [1201, 1102] }
  - name: program-287
    data: { b: {  } }
    script: |
      a = (evaluatesubcomponentdataornull('R', 'b'));
    expect: { variables: { a: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-288
    script: |
      b = ifnull(c, 3i);
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-289
    script: "if ( 1 ) { c = ceil ( - 100i , ! 3.4028236e38 * '1e' ) ; a = '2' ; c= 0 ; } c = ceil ( ':a::' ceil , [ - 1 , '' , 'p-0' , '' ] ) ; "
    expect: { status: rejected }
  - name: program-290
    script: |
      d = [0i, indexOf(3i, [7, '1i', 3])];
      b = false;
    expect: { variables: { b: { boolean: false }, d: { integers: [0, -1] } }, complete: true }
  - name: program-291
    script: |
      d = [0, intersection([-1.5, 100], 3i)];
      set(d, [8.20742, 1i, 0], M_SQRT1_2);
    expect: { variables: { d: { floats: [0.70710677, 0] } }, complete: true, diagnostics: [1402, 1406, 1103, 1102] }
    kernel-2.111: { variables: { d: { floats: [0.70710677, 0] } }, complete: true, diagnostics: [1402, 1103, 1102] }
  - name: program-292
    script: |
      b = 0 != (inArray(true, 2.5) || false) == 0 != true;
    expect: { variables: { b: { boolean: false } }, complete: true, diagnostics: [1402] }
  - name: program-293
    data: { j: 1.00001 }
    script: "c=\u0009[ //\u000dfalse\u0009?\nfalse //\u000d: /***/false\n,b || false ||\u000d\ntrue ,false]; // c\nb  =GETDATA /* c */ ( // c\n'j') "
    expect: { variables: { b: { float: 1.00001 }, c: { booleans: [false, true, false] } }, complete: true, diagnostics: [1101] }
  - name: program-294
    script: "round ( _.a 0i , 100i ) "
    expect: { status: rejected }
  - name: program-295
    script: |
      a = [stringToVector3f(d)];
      setBoxForMeasurement(Vector3f{2, true, 9.93792});
    expect: { variables: { a: { floats: [0] } }, complete: true, diagnostics: [1301, 1103] }
  - name: program-296
    profile: kernels
    script: |
      stringToVector2f('Vector3f{1,1}', c = 1i);
      self.a = 0i;
    expect: { variables: { a: { integer: 0 } }, complete: true, diagnostics: [1322, 1322, 1322, 1301] }
    kernel-2.111: { variables: { a: { integer: 0 } }, complete: true, diagnostics: [1301] }
  - name: program-297
    profile: kernels
    data: { k: { "": 1e+19 } }
    script: |
      ifnull(b, [getDockPositionRelativeToParentDock()]);
      b = -1i;
    expect: { variables: { b: { integer: -1 } }, complete: true, diagnostics: [1103] }
  - name: program-298
    profile: kernels
    data: { b: "a:b:c", j: -0.25, "": [{ b: 3000000000 }] }
    script: |
      d = [3, +'a', getDataWithDefault('', 1i, A)];
      pushBack(d, [d.j, true, true, true]);
    expect: { variables: { d: { strings: ["3.00", "a", "A", "[0,1,1,1]"] } }, complete: true, diagnostics: [1108, 1101] }
    kernel-2.111: { variables: { d: { strings: ["3.00", "a", "A"] } }, complete: true, diagnostics: [1108, 1101] }
  - name: program-299
    script: "_.a = 7i ; pushBack ( - 2 , 11.7519 ) ; function = ( r , q ) { _.a = string ( true , r ) ; return 'nan' ; }"
    expect: { status: rejected }
  - name: program-300
    data: { k: 2 }
    script: "setBoxForMeasurement ( string\u0009(\u000c'Vector2f{}'\u0009)\u000c);\u000d\nself.a //\u000d=\nevaluateData\n(\u000d\n'k'\u0009) /* c */ ;a = # c\ngetDataWithDefault\u000c(  'k'  ,\u000d\n906.469 //\u000d, // c\nself.a) /* c */ ;"
    expect: { variables: { a: { integer: 2 } }, complete: true, diagnostics: [1304] }
  - name: program-301
    script: "b /* c */ = //\u000d1\u0009; /* c */ "
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-302
    script: |
      d = [atan2(0.015, 1e-30), 1e-40];
      _.c = d;
    expect: { variables: { d: { floats: [1.5707964, 0] } }, complete: true, diagnostics: [1309] }
  - name: program-303
    data: { k: " 1" }
    script: |
      for (_.round1 = 0; _.round1 <= 2; _.round1++) c = 3i;
      d = (1e-45);
    expect: { variables: { c: { integer: 3 }, d: { float: 1.0e-45 } }, complete: true }
  - name: program-304
    data: { j: 16777217, b: 16777217 }
    script: "d = 2i ; b = 2i ; == \u000b b = evaluateSubComponentData ( 'R' , 'b' ) "
    expect: { status: rejected }
  - name: program-305
    script: |
      d = intersection([(')('), -100, getDataWithDefault([true])], []);
      if (d) {
          for (_.round1 = 0; _.round1 < 0; _.round1++) {}
          a = [d, 0.125];
      } else {
          a = 2i;
          null = 1.5;
      }
      b = 2;
    expect: { variables: { a: { integer: 2 }, b: { float: 2 }, d: { floats: [] }, "null": { float: 1.5 } }, complete: true, diagnostics: [1406, 1101] }
  - name: program-306
    data: { k: "a:b:c", "1": "string(evaluateSubComponentData('R'), b)" }
    script: |
      d = evaluatesubcomponentdata('T', '1');
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1201] }
  - name: program-307
    data: { "0": "[getData(), getDataOrNull()]" }
    script: |
      d = [];
      a = d;
      for (_.round1 = 0; _.round1 <= 2; _.round1++) {
          c = 1i;
      }
      insert(d, getData('0'), getdataornull('0') || (false || true || true));
    expect: { variables: { a: { floats: [] }, c: { integer: 1 }, d: { floats: [] } }, complete: true, diagnostics: [1102, 1404] }
  - name: program-308
    script: |
      a = [];
      removeat(a, 0i, -3i);
      insert([true, 0.1 * 0.1 / 9.54077, 10 % 501.615], -2.5, A);
    expect: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1404] }
    kernel-2.111: { variables: { a: { floats: [] } }, complete: true, diagnostics: [1405] }
  - name: program-309
    script: "007i a = ' ' ) "
    expect: { status: rejected }
  - name: program-310
    script: |
      self.b = 'abc';
    expect: { variables: { b: { string: "abc" } }, complete: true }
  - name: program-311
    script: |
      d = [];
      c = !isEnabled('grain');
      a.k.j = ISENABLED('language');
      parameter.a = getData();
      for (_.round1 = 0; _.round1 < 2; _.round1++) c = [d, c, c];
      b = pow(d, 2);
    expect: { variables: { b: { float: 0 }, c: { floats: [0, 0, 0] }, d: { floats: [] } }, complete: true, diagnostics: [3501, 1308, 3501, 1103, 1103, 1103, 1103, 1103] }
    kernel-2.111: { variables: { b: { float: 0 }, c: { type: array, element: mixed, text: "[[],[[],1,1],[[],1,1]]" }, d: { floats: [] } }, complete: true, diagnostics: [3501, 1308, 3501, 1103] }
  - name: program-312
    script: "c = /***/[ /***/M_LOG10E // c\n,2 +\u000d\n43.1114 ]; function  f // c\n( //\u000da\u000c,p\u0009) // c\n{\u0009return # c\n[ ! p\n, ' f', /* c */ get( # c\np /* c */ ,a  ) /***/]\u000d\n;}"
    expect: { variables: { c: { floats: [0.4342945, 45.1114] } }, complete: true }
  - name: program-313
    script: "d=\u000cifnull\n(\u000d\nd\n, [ //\u000dtrue\u0009?  -  7 : 10\u000d\n, // c\nifnull( //\u000d[':a::' /***/] /***/,1) , 1.5\u0009-\u000d\n7i # c\n, /* c */ 1|\u000d\na ]\u0009) /* c */ ; # c\na =\u000d\nifnull ( [  ] /***/,\u000d\npopBack  ( d /***/) //\u000d); # c\nd\n=  d\u000d\n; //\u000dset( //\u000da\u000d\n,\u000ca\u0009,  true) //\u000d;  c  =[ a ,3i, # c\n7i];\u0009"
    expect: { variables: { a: { floats: [] }, c: { integers: [0, 3, 7] }, d: { strings: ["-7.00", "[:a::]", "-5.50", "1.00a"] } }, complete: true, diagnostics: [1102, 1404, 1102] }
  - name: program-314
    script: "d = 16777216 1i ; b = - 100 ; "
    expect: { status: rejected }
  - name: program-315
    profile: kernels
    script: |
      a = 3;
      stringsplit(!2 | M_LN2 | (true ? -1i : 3) | object.a, round(28.0313, 0i) | 100);
      a = evaluateDataWithDefault([0.5 - 2i, _.a, 1i, 1]);
      a = xFromVector(c);
    expect: { variables: { a: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: program-316
    script: |
      c = ["45E", 0i >= 100i, ('1E2')];
      c = popback(c);
      a = c;
      b = popback(c);
      for (_.round1 = 0; _.round1 < 2; _.round1++) {
          removeAt(c, 7i);
          function f(q, b) {
              return 7i % 5i % 5i * (q % 2 / 100 % 3.5);
          }
      }
      a = 100i;
    expect: { variables: { a: { integer: 100 }, b: { float: 0 }, c: { string: "1E2" } }, complete: true, diagnostics: [1402, 1402, 1402] }
  - name: program-317
    script: "b= // c\n[ /***/true /* c */ ? //\u000d'$' : // c\n'_€'?'a:b' : 'Hello', 2.31706|  6.57087\n,\u0009'€' , // c\n':a::' // c\n] ; /* c */ function  f\u000c( b , b, p # c\n)\u000c{\u000d\nset # c\n(\u000cb /***/,\u000c100i ,true );\nreturn //\u000dp # c\n; /***/} /* c */ "
    expect: { variables: { b: { strings: ["Hello", "2.326.57", "€", ":a::"] } }, complete: true, diagnostics: [1101] }
  - name: program-318
    data: { b: 1000000000000000.0, j: "Vector3f{getPosition(), d - 2i, \"b\"}" }
    script: |
      a = '% ' == '//\\' == '#';
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: program-319
    script: "c = tanh - 65.3985 / 7i * ( 0.5 ) ; "
    expect: { variables: { c: { float: -4.6713214 } }, complete: true, diagnostics: [1103] }
  - name: program-320
    script: |
      c = 1i;
      if (!getSubComponentDataOrNull('T')) {
          for (_.round1 = 0; _.round1 <= 3; _.round1++) {
              a = {2, 10, 1234.5678};
              a = [0.125, -0.285228];
              c = evaluateDataOrNull();
          }
      } else if (true) d = getDataOrNull(); else if (100i) {}
    expect: { variables: { a: { floats: [0.125, -0.285228] }, c: { type: "null" } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-321
    script: |
      _.c = {3, 1.17549435e-38, (.5)};
    expect: { complete: true }
  - name: program-322
    script: |
      d = -3;
      c = 1i;
    expect: { variables: { c: { integer: 1 }, d: { float: -3 } }, complete: true }
  - name: program-323
    script: |
      _.b = [!'Hello'];
    expect: { complete: true, diagnostics: [1101] }
  - name: program-324
    script: "object.a = { , * 2.1490341e29 , 2 / - 3i / '0x1p2' / 95.7018 , 3i - 1e-40 , 7 } ; a = Vector2f [ { 1E+2 != , 543.388 } , { 1.5 ,2 Vector2f ] ; "
    expect: { status: rejected }
  - name: program-325
    script: |
      d = size;
    expect: { variables: { d: { string: "size" } }, complete: true }
  - name: program-326
    script: |
      a = [0.125 / 2i];
      requestDockItem('t:oak', 'a:b:c', Vector3f{true ? 100i : 7 ? M_2_SQRTPI : 7, 10, M_LN2});
    expect: { status: rejected }
  - name: program-327
    script: |
      d = 7i;
      function f(r) {}
      b = true;
    expect: { variables: { b: { boolean: true }, d: { integer: 7 } }, complete: true }
  - name: program-328
    script: |
      b = ((false | true | false | false) * M_2_PI % '7' % 2) * 389.611 / 1;
    expect: { variables: { b: { float: 0 } }, complete: true }
  - name: program-329
    data: { k: 1e+19, "0": true }
    script: "= -0 # c\n;"
    expect: { status: rejected }
  - name: program-330
    data: { k: { b: "getSubComponentDataOrNull('T')" }, "1": null, j: ["getData() / 0i", "!(d || b.b || c)"] }
    script: |
      function f(b, r, q) {
          return 2;
      }
    expect: { complete: true }
  - name: program-331
    script: |
      d = 3;
      d = 0;
    expect: { variables: { d: { float: 0 } }, complete: true }
  - name: program-332
    script: "a =\u000d\n0;\u0009removeAt /* c */ (a /***/,\nb /***/,\u000cc\u0009) ; # c\nd= round\u000d\n(  true //\u000d?'a.b/*' :true  ?\u000c490.206:  3 //\u000d, //\u000d100i )\u0009;\u000d\nremoveAt /***/( a //\u000d, //\u000d3i); "
    expect: { variables: { a: { float: 0 }, d: { float: .nan } }, complete: true, diagnostics: [1402, 1101, 1402] }
  - name: program-333
    data: { j: "€" }
    script: |
      b = 010i;
      d = 0;
      b = getDataOrNull('j');
    expect: { variables: { b: { string: "€" }, d: { float: 0 } }, complete: true, diagnostics: [1102] }
  - name: program-334
    script: "object.a return ; "
    expect: { status: rejected }
  - name: program-335
    data: { j: [{  }, { j: 16777217, b: "b" }, { b: null }], "1": false }
    script: |
      d = 7i;
      c = d * -3;
    expect: { variables: { c: { float: -21 }, d: { integer: 7 } }, complete: true }
  - name: program-336
    script: |
      c = -1;
      function f(a, b, b) {
          for (_.round1 = 0i; _.round1 < 3; _.round1++) {
              setnull(c);
              a = -3;
          }
          return 2;
      }
    expect: { variables: { c: { float: -1 } }, complete: true }
  - name: program-337
    script: |
      d = [!true, 2i < 1i, true, true];
      function sinh() {
          shop:black = [false, true, c];
          return Vector3f{self, 1234.5678, 3i};
      }
    expect: { variables: { d: { booleans: [false, false, true, true] } }, complete: true }
  - name: program-338
    data: { "k.j": "[false && ':a::']" }
    script: |
      self.a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-339
    script: "shop:black = 3i = ; c = round ( 012 3i , 2i ) "
    expect: { status: rejected }
  - name: program-341
    script: "b= /***/1"
    expect: { variables: { b: { float: 1 } }, complete: true }
  - name: program-342
    data: { j: "EVALUATESUBCOMPONENTDATA('S', 70.4598)", b: {  } }
    script: |
      a = [2 / 25.0512 * 7 % '7', getdatawithdefault('b', 2)];
    expect: { variables: { a: { integers: [0, 0] } }, complete: true, diagnostics: [1102] }
  - name: program-344
    script: "k = 1 /***/=\u000d\n[ true  ,true /* c */ !=2 # c\n!= true,\n100i\u0009]; // c\n_.b  =indexOf\u000c(\u000d\nparameter.a+\ntrue ,size ) ;"
    expect: { status: rejected }
  - name: program-345
    script: |
      a = ('( 0450x');
      ;
      b = xFromVector({a, '0x.8' | -1E+2 - 0.5, 0i});
    expect: { variables: { a: { string: "( 0450x" }, b: { float: 0 } }, complete: true, diagnostics: [1103, 1203] }
  - name: program-346
    host: { language: "de", activeGroup: "", materials: { "t:oak": { grain: "fine" } } }
    script: |
      A = 0;
      d = 1i;
    expect: { variables: { A: { float: 0 }, d: { integer: 1 } }, complete: true }
  - name: program-347
    script: |
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {
          if (true) {
              a = 2i;
              b = getDataWithDefault("a
      baäb");
          }
      }
    expect: { variables: { a: { integer: 2 }, b: { string: "a\nbaäb" } }, complete: true }
  - name: program-348
    data: { b: null, "1": ["b"], k: "[evaluateSubComponentDataWithDefault('R', M_PI), true, (1), _.c]" }
    script: |
      b = getDataWithDefault('b', evaluateSubComponentDataWithDefault('S', 'k', true));
      function f(p, a) {
          ;
          self.a = 3;
          return b;
      }
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1201] }
    kernel-2.111: { variables: { b: { type: "null" } }, complete: true }
  - name: program-349
    script: "# self.a=\u0009( 100i\u000c);\u000ccontinue  ;  "
    expect: { complete: true }
  - name: program-350
    script: |
      function f() {
          a = ifnull(c, M_SQRT1_2 % 1000);
          pushBack(a, a);
          return 'b';
      }
      function g(q, q) {
          return q + q;
      }
      g(("ab") == 1234.5678 != 1i, 'a:b:c');
    expect: { variables: { q: { boolean: true } }, complete: true, diagnostics: [1331, 1103, 1103] }
    kernel-2.111: { complete: true }
  - name: program-351
    script: "function  f /* c */ ( //\u000db\n,\u000ca /* c */ ,p # c\n) # c\n{\u0009return ifnull /* c */ ( c # c\n,\u000c'2147483648' )\u000c; // c\n}\u000c"
    expect: { complete: true }
  - name: program-352
    script: |
      b = [-2, -100i];
      insert(b, -0, 2.5);
      c = 10;
    expect: { variables: { b: { floats: [2.5, -2, -100] }, c: { float: 10 } }, complete: true }
  - name: program-353
    data: { "k.j": {  } }
    script: |
      b = [0, 0, 0];
      d = -100i;
    expect: { variables: { b: { floats: [0, 0, 0] }, d: { integer: -100 } }, complete: true }
  - name: program-354
    script: "a=[  getDataOrNull //\u000d() /* c */ ,\u000d\ncontinue /* c */ |\u000c7i|  2 /* c */ |\n'Hello' ,\u000d\n1| 7i\u000c, // c\ngetdataornull /* c */ ( //\u000d) /***/] # c\n; // c\n"
    expect: { variables: { a: { strings: ["null", "continue72.00Hello", "1.007", "null"] } }, complete: true }
  - name: program-355
    script: |
      b = getComponentProperty('grain', 0);
      d = fabs(M_SQRT2);
    expect: { variables: { b: { float: 0 }, d: { float: 1.4142135 } }, complete: true }
  - name: program-356
    script: |
      b = getsubcomponentdatawithdefault('T', 'aaa');
    expect: { variables: { b: { string: "aaa" } }, complete: true, diagnostics: [1201] }
  - name: program-357
    data: { k: { j: "b.b", k: "c.k" }, b: "[3i, EVALUATEDATAORNULL()]" }
    script: "a= /* c */ evaluatedatawithdefault\u0009(\u000d\n'k'\u000d\n,'k',\u000d\nM_2_PI /* c */ + //\u000d'b'\u0009) ;\u000ca.k /***/= # c\na # c\n"
    expect: { variables: { a: { string: "c.k" } }, complete: true, diagnostics: [1108, 3501] }
  - name: program-358
    script: |
      self = 2i;
      set(self, '  38-', [100i]);
    expect: { variables: { self: { integer: 2 } }, complete: true, diagnostics: [1402] }
  - name: program-359
    script: "d = 2i ; : = - 2 == '' == 'b' != 100i ? 1 b 0 ; "
    expect: { status: rejected }
  - name: program-360
    script: |
      self.b = 3;
      a.b = sqrt(_.b);
    expect: { variables: { b: { float: 3 } }, complete: true, diagnostics: [1103, 3501] }
  - name: program-361
    script: |
      size = [evaluateSubComponentDataOrNull('S', 8.7768)];
      if (1.5 <= 1.5 < 1 >= 100) {} else if (false) {
          return 10;
      }
    expect: { variables: { size: { floats: [0] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-362
    script: |
      d = -2;
    expect: { variables: { d: { float: -2 } }, complete: true }
  - name: program-363
    script: "for\u000d\n( round1\n= // c\n0  ; round1\n<0\u0009; round1 ++\u000d\n)\u000d\n{  _.a // c\n=\n( # c\ntrue\u000d\n)\n; //\u000d}"
    expect: { variables: { round1: { float: 0 } }, complete: true }
  - name: program-364
    data: { "1": 1e+50 }
    script: "parameter.a = evaluateSubComponentData ( 'R' , '1') ; ) 00. = evaluateDataOrNull ( '1' self.a "
    expect: { status: rejected }
  - name: program-365
    script: |
      function f(a, b) {
          if ((false)) {
              pushBack(b, pushBack(a, true));
              a = b;
              d = -1i;
          } else if (a) {} else {
              a = ':a::';
              b = b;
              ;
          }
      }
      function g(b) {
          return 316.112;
      }
    expect: { complete: true }
  - name: program-366
    script: |
      d = ['/*äö' | false, (1i), ""];
      b = 'b';
    expect: { variables: { b: { string: "b" }, d: { strings: ["/*äö0", "1", ""] } }, complete: true }
  - name: program-367
    script: |
      a = 0;
      c = a;
    expect: { variables: { a: { float: 0 }, c: { float: 0 } }, complete: true }
  - name: program-368
    script: "function\u0009f (\u000d\nb\u0009, // c\np // c\n)\u000d\n{\nif\n(  popBack( //\u000dp)  ) /* c */ { // c\na //\u000d=  popBack( # c\n[ /* c */ p ,\u000d\n'😀_', p //\u000d]);d= Vector3f{335.484 /* c */ ,\u0009b ,\np }\n;\n} else\u000c{ # c\na='ab'\u000d\n;\u000d\nb\u0009=\np\u000d\n}\u000c} /***/"
    expect: { complete: true }
  - name: program-369
    script: "d // c\n= [100 //\u000d,\u000c-\u00090\u000c0i-\nfalse , /* c */ evaluateSubComponentDataOrNull\n( # c\n'R'\u000d\n) /* c */ ] ;\u000d\nb=\u000d\n[ # c\n-\u000d\n0  , // c\n100 /* c */ ]  ;\u0009insert // c\n( d\n,\n0i\n, /* c */ 2 //\u000d)"
    expect: { status: rejected }
  - name: program-370
    script: "setEnabled # c\n(\u000d\n'b' // c\n, # c\nfalse //\u000d);"
    expect: { complete: true }
  - name: program-371
    script: |
      function f() {
          for (_.round1 = 0; _.round1 <= 3; _.round1++) {
              a = getMaterialProperty('t:oak', 'catalogId', true | 100);
              setnull(b);
              self.a = size(!a);
          }
          return getMaterialProperty('catalogId', 't:oak', 'b');
      }
    expect: { complete: true }
  - name: program-372
    data: { k: true }
    script: |
      b = getDataWithDefault('k', [100, ceil(1, 3)]);
      pushBack(b, b.j);
    expect: { variables: { b: { boolean: true } }, complete: true, diagnostics: [1402] }
  - name: program-373
    script: |
      d = 1.0001;
      function f(q, r) {
          function f(a, q) {
              return q;
          }
          d = f(q, q++ + q | -2147483648i | r);
          return q;
      }
      (0e0 + d) | d / 2i * -0.1 * d;
    expect: { variables: { d: { float: 1.0001 } }, complete: true, diagnostics: [1310, 1330] }
  - name: program-374
    script: "a.k.j if = [ 1 , '1a' 682.27 - 7.6789737e0 ] ; a = evaluateDataOrNull ( ) ; for ( _.round1 = 0 ; _.round1 <= 0 ; _.round1 = _.round1 + 1 ) { } "
    expect: { status: rejected }
  - name: program-375
    data: { k: -0.25 }
    script: |
      _ = getData('k');
    expect: { variables: { _: { float: -0.25 } }, complete: true }
  - name: program-376
    script: "function\u000cf\u0009( p\n,\u000d\np //\u000d,\u000cq /* c */ ) //\u000d{\u000d\nfor(\u000d\n_.round1  =\u000c0; // c\n_.round1<= 0 /***/;_.round1 //\u000d++) c //\u000d=[ /* c */ ! # c\np , /* c */ p\u000d\n== # c\n''\u000d\n!= /***/2i\u000d\n];\u000d\nc  =\u000c[ /***/c\u000c,\u000d\np ]  } /* c */ "
    expect: { complete: true }
  - name: program-377
    script: |
      _.c = stringToArray(tanh(800.129) | 3 | 'a:b' | 2);
      popBack([]);
    expect: { complete: true, diagnostics: [1301, 1405] }
    kernel-2.111: { complete: true, diagnostics: [1301, 1403] }
  - name: program-378
    data: { j: -0.25, "1": 16777217 }
    script: |
      d = -1i;
    expect: { variables: { d: { integer: -1 } }, complete: true }
  - name: program-379
    data: { "1": null }
    script: "c= GETDATA ( '1' ) ; for ( _.round1 = 0 ; _.round1< 0 ; _.round1 = _.round1 +1 ) { c = EVALUATESUBCOMPONENTDATAWITHDEFAULT ( 'S' ,break , false ) ; a = 1i ; POPBACK ([ c.b ] ) } "
    expect: { status: rejected }
  - name: program-380
    script: "a =\u00093; //\u000dif ( atan2 //\u000d(\n-1.5 /* c */ ,\u0009100 /***/) /***/>=934.155>7 // c\n)\u000ca /* c */ = # c\n100i  ;\n"
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: program-381
    data: { j: ":a::", k: {  } }
    script: |
      b = evaluateDataWithDefault('j', -7i);
      _.a = c;
    expect: { variables: { b: { integer: -7 } }, complete: true, diagnostics: [0] }
  - name: program-382
    data: { b: "stringSplit(d, a) | d", "": 3000000000, "0": ["inArray(stringPart('a b', 'ä', a), [0i, a.j, a.k])"] }
    script: |
      a = [getMaterialProperty('a', 't:oak', '+E9p'), ('%😀'), '0x1p2' | false];
    expect: { variables: { a: { strings: ["+E9p", "%😀", "0x1p20"] } }, complete: true }
  - name: program-383
    script: |
      self = [0.530903];
      insert(self, getDataOrNull(-100i), 3);
    expect: { variables: { self: { floats: [3, 0.530903] } }, complete: true, diagnostics: [1102] }
  - name: program-384
    script: "function f // c\n( /* c */ q, p\u000c)\u000c{d= // c\nlog\u0009(! //\u000dq ?\u0009-( q /* c */ )\u000d\n:  float 0.125  )}\u000d\n"
    expect: { status: rejected }
  - name: program-385
    data: { "": "0", b: "log10(d.b - c)", k: 2 }
    script: |
      d = evaluateDataOrNull('');
      if (getData('')) {
          A = c;
      } else if (true) {
          _.b = _.b;
      } else if (d.b) _.b = getData('k'); else {}
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308, 1101] }
    kernel-2.111: { variables: { d: { float: 0 } }, complete: true }
  - name: program-386
    data: { k: "a\\nb/*", "1": "c++" }
    script: |
      a = getSubComponentDataWithDefault('R', '1', evaluateDataWithDefault(100i, false));
    expect: { variables: { a: { boolean: false } }, complete: true, diagnostics: [1201] }
  - name: program-387
    profile: kernels
    script: |
      c = [1.5];
      if ((evaluateSubComponentDataOrNull('R'))) b = sqrt(1 | M_PI_2); else if (evaluateSubComponentDataOrNull('R')) {} else if (evaluateDataWithDefault([7i + 100, -M_LOG10E], c = true)) {
          d = evaluateSubComponentDataOrNull('R');
          c = getData();
          SET(c, c, evaluateSubComponentDataOrNull('R', c = c));
      }
      Library.f(c, 0, c);
      set(c, -100i, 0);
      ;
    expect: { variables: { c: { floats: [1.5] } }, complete: true, diagnostics: [1322, 1322, 1322, 1322, 1322, 1322, 1201, 1101, 1201, 1101, 1101, 1201, 1113] }
    kernel-2.111: { variables: { c: { floats: [1.5] } }, complete: true, diagnostics: [1201, 1101, 1201, 1101, 1101, 1201, 1113] }
  - name: program-388
    script: "function  f # c\n( p\n) { /* c */ pushBack # c\n( //\u000dp,p)\u000c}"
    expect: { complete: true }
  - name: program-389
    script: "d = getDataOrNull ( ) ; a ! = getAbsolutePosition () ; "
    expect: { status: rejected }
  - name: program-390
    script: |
      d = 1i;
      a = !(-M_SQRT1_2 + d > d <= 0 >= d);
      other.a = Vector2f{66.7421, -0};
    expect: { variables: { a: { boolean: false }, d: { integer: 1 } }, complete: true, diagnostics: [3501] }
  - name: program-391
    script: "_.c\n= # c\n[\u000d\n7.828355e-8 // c\n];function\u000cf ( /***/p /* c */ ) {\nremoveAt /***/( p\u000d\n,  p //\u000d/\u000d\n0 //\u000d| //\u000dp|\n(\u000d\np  )| /* c */ sin (2.5), // c\n0  ) // c\n}\u000cinsert (_.c ,2  ,\u000d\nfalse\n) //\u000d; //\u000dfunction //\u000dg  ( // c\n)\n{\u000d\n}\u000cd=Vector3f [ // c\n{ /***/1e10  ,\u000cM_PI_2 ,\u00093 /***/} // c\n,{\u000d\n538.931 ,  328.548 /* c */ , /* c */ M_PI\n} /***/, // c\n{ /* c */ 0.00009999\u0009, /* c */ 2i, 1e10 } ]\n;\u000d\nfunction /* c */ h /***/(\u000d\na){if # c\n(isnull( // c\nb\n) )\u0009{self.b = /* c */ a ;object.a = in //\u000d(\u000d\na // c\n, /* c */ [ /***/a  ,self.b //\u000d||\u000d\na||\u000d\nself.b /* c */ || // c\nfalse]\u000d\n)  ; stringPart( // c\n-'\u0009\u2028'  , /***/a ,\u000d\na) # c\n;} //\u000delse\u0009if /* c */ ( //\u000dfalse)\n{pushBack\u000c( //\u000dd\u0009,\u000cf('ä_' ) /* c */ |\nintersection /***/(\n[6.1421074e1 # c\n,\u000d\n-\n1.0147405e6\u000d\n, //\u000dM_LOG2E /***/] ,  d) //\u000d) # c\n; /* c */ }else if(\u0009false)\u0009{ self.a // c\n=\u000d\ntanh\u000d\n( // c\n! //\u000d4.22537\u000d\n) ;\u000c} else\u000c{\u000d\nintersection //\u000d(\n[+\u0009a /* c */ , 16777216 /***/,\u000c! // c\n36.7395 ]\n, //\u000d[\u000d\na /***/,\u0009g\u000d\n( # c\n) //\u000d] )\n;\u000ca\u000d\n= // c\na; // c\nc= /* c */ length //\u000d(\nd\u000d\n) /* c */ } /* c */ setEnabled ('t:oak'\u000d\n, /* c */ true //\u000d)  ;\u0009return[\u000d\nM_LOG10E\u0009] // c\n;} # c\nfunction //\u000dF //\u000d( # c\np )\n{ /***/c\u0009= /***/p //\u000d; /* c */ return false; //\u000d}\u0009"
    expect: { variables: { d: { type: array, element: vector3f, text: "[{10000000000.00,1.57,3.00},{538.93,328.55,3.14},{0.00,2.00,10000000000.00}]" } }, complete: true, diagnostics: [1404] }
  - name: program-392
    script: |
      d = ["Hello", false ? 'a b' : "a:b", +'a:b', ''];
      _.a = popBack(d);
    expect: { variables: { d: { strings: ["Hello", "a:b", "a:b"] } }, complete: true }
  - name: program-393
    script: |
      c = [0, 16777217i];
      c = evaluateDataWithDefault((c));
    expect: { variables: { c: { floats: [0, 16777216] } }, complete: true }
  - name: program-394
    script: "c = { 2, , 915.461 - 3 } ; 012.5 = float ( 3 ) % 1000 "
    expect: { status: rejected }
  - name: program-395
    script: "M_PI = pow(pow(7, 2.5), 28.1907);\nfunction f() {\n    function f(b, r) {\n        b = POW(false % 2.5 / 0.125, M_PI);\n    }\n    d = '\u2028\\\\';\n    return 'x,y';\n}\na = pow(M_PI, 7);\n"
    expect: { variables: { M_PI: { float: .inf } }, complete: true, diagnostics: [1330] }
  - name: program-396
    script: "a\n=\n0.1 /***/;\u0009"
    expect: { variables: { a: { float: 0.1 } }, complete: true }
  - name: program-397
    data: { "k.j": {  }, "": "(d | 'a' | b | 0)" }
    script: |
      function f() {
          function f(a) {
              self.self = evaluateDataOrNull('k.j');
              setEnabled(a, false);
          }
          d = "";
          return d;
      }
      b = f(7);
    expect: { complete: true, diagnostics: [1330] }
  - name: program-398
    script: |
      b = 3;
      if ('1' < 1.5) {} else if (true) {
          _.a = EVALUATEDATAORNULL();
      } else if (true) {
          d = '%😀';
          function f() {
              return Vector2f[{M_LN2, 0.005}, {-2147483647i, -509.074}, {8.70703, 9.460756e21}];
          }
      } else {
          d = '1.5';
          c = f();
      }
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-399
    script: "a = [ 3 , 'aaa' ] ; Vector2f , c = true "
    expect: { status: rejected }
  - name: program-400
    script: |
      d = evaluatedata();
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-401
    script: |
      if (true) {} else {
          a = Vector3f{0.5, -100, 425.347};
          d = a;
      }
    expect: { complete: true }
  - name: program-402
    script: |
      c = [getSubComponentDataWithDefault('S', false), 0 * 71.0698, 1.];
      c = [true, false];
    expect: { variables: { c: { booleans: [true, false] } }, complete: true, diagnostics: [1201] }
  - name: program-403
    data: { k: ["b"], b: false, j: "Vector3f{1i ? c.k : 31.3697, 1.5, d}" }
    script: "a = EVALUATESUBCOMPONENTDATAWITHDEFAULT // c\n( /***/'T' ,  'j' , // c\n0.175986 /***/|\u000cM_2_SQRTPI\u000d\n)\u000d\n; /* c */ self.b /* c */ =\u0009getData(\u00090) /***/? (a  ?  a /* c */ :\u000d\na.k //\u000d)\n!= /***/a\u0009: true\u000c?\na /* c */ : a  ; /***/"
    expect: { variables: { a: { string: "0.181.13" }, b: { string: "0.181.13" } }, complete: true, diagnostics: [1201, 1308, 1101] }
  - name: program-404
    script: "for ( round1= 0 ; round1 < 3 ; round1 ++ ) { }if ( false ) if ( a ) { _.c = getSubComponentData ( 'S' ) ; _.b = _.a.k + 100 A; c = 'a:b:c'; } else if ( true ) { c = A ; setnull ( a ) } "
    expect: { status: rejected }
  - name: program-405
    data: { "": null, k: null }
    script: |
      evaluateSubComponentDataWithDefault('S', 'k', true);
    expect: { complete: true, diagnostics: [1201] }
  - name: program-406
    script: "a = # c\ngetSubComponentDataWithDefault\u000c( /* c */ 'R' // c\n, /***/[\u000c1i, /* c */ getSubComponentDataWithDefault /* c */ ( 'R' // c\n,  true)]\u000d\n);\u000cself.a // c\n= //\u000d[ false /***/,false] //\u000d; /***/"
    expect: { variables: { a: { booleans: [false, false] } }, complete: true, diagnostics: [1201, 1201] }
  - name: program-407
    script: |
      b = 'inf)';
      if ((true)) {} else {}
      d = '[]';
    expect: { variables: { b: { string: "inf)" }, d: { string: "[]" } }, complete: true }
  - name: program-408
    script: |
      b = ['aaa', '€_', true ? 'ä' : 'x,y'];
      popBack(b);
    expect: { variables: { b: { strings: ["aaa", "€_"] } }, complete: true }
  - name: program-409
    script: "2.5 ; function f ( b , r , p if (a) ) { } "
    expect: { status: rejected }
  - name: program-410
    script: |
      object.a = getAbsolutePosition();
    expect: { complete: true }
  - name: program-411
    data: { k: "inArray(atan2(object.a, c), [c])", "0": -0.25 }
    script: "acos // c\n(1234.5678 /***/) /* c */ "
    expect: { complete: true }
  - name: program-412
    data: { j: 0, "": false, b: 2 }
    script: |
      function f(q, p) {
          return evaluateData('');
      }
      a * -46.865 * 7 - ceil(2.5, 100i);
      log10(0.1);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-413
    script: |
      a = [-1, (10)];
      isnull(b);
      d = false;
      b = 'a:b:c';
      c = 2i;
      b = isnull(b);
      c = float(c);
      b = {5.92908, -675.83};
    expect: { variables: { a: { floats: [-1, 10] }, b: { vector2f: [5.92908, -675.83] }, c: { float: 2 }, d: { boolean: false } }, complete: true, diagnostics: [1101] }
  - name: program-414
    script: "d = [ 3 - 3i , 71.899 , 0i ] ; fmod else if (b) ( 0.125 , - 0i ); "
    expect: { status: rejected }
  - name: program-415
    profile: kernels
    data: { "0": "a b", j: [{ k: 3000000000, b: true }, { j: 1e+19 }], "k.j": "[1.4040082e-11 * -7]" }
    script: |
      b = round(+evaluateData('k.j'), evaluateData('k.j'));
      function f(a, a) {
          evaluateData('j');
          _ = evaluateDataOrNull('k.j');
          return atan(evaluateDataWithDefault('k.j', _.j));
      }
      function g(a) {
          f([a ? a : a.b, a], 16777216);
          pushBack(a, 3i / (a | 100i + a));
          return b;
      }
      c = -0;
      self.b = 2;
      _.a.k = evaluateDataOrNull('0');
      _.a = -0;
      self.b = g([true, c.b]);
    expect: { variables: { _: { floats: [-9.828057e-11] }, b: { float: 2 }, c: { float: -0.0 } }, complete: true, diagnostics: [1103, 1102, 3501, 1108, 1101, 1101, 1103, 1103, 1331, 1331, 1103, 1103, 1103, 1111, 1101] }
    kernel-2.111: { variables: { _: { floats: [-9.828057e-11] }, b: { float: 2 }, c: { float: -0.0 } }, complete: true, diagnostics: [1103, 1102, 3501, 1108, 1101, 1101, 1103, 1103, 1331, 1103, 1103, 1103, 1111] }
  - name: program-416
    script: |
      a = [3 % 5i / M_SQRT1_2 / 100, a ? 2 : -10, 010i];
      if (c) function f(r) {
          removeAt(r, size(string(r)), r);
          parameter.a = (false) ? (r) : _.a;
      } else if ((1 == c)) {
          object.a = a | 1.00001;
      } else if (isVisible('unit')) {
          self = a;
          _.b = 'abc';
      }
      a = exp(-14.5388);
      _.a = [];
    expect: { variables: { a: { float: 4.8515363e-7 } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-417
    script: |
      b = !1;
      self.b = ifnull(object.a, 3i);
    expect: { variables: { b: { integer: 3 } }, complete: true }
  - name: program-418
    script: "_.b= //\u000d100i | 'b' // c\n"
    expect: { complete: true }
  - name: program-419
    script: "_.a = 3 ; function f ( b b p ) { self.a = p ; return b ; } function g ( , ) { return '{1.00,2.00}' ' } "
    expect: { status: rejected }
  - name: program-420
    script: |
      A = ['true' | false | false, -a];
      d = popBack(A);
    expect: { variables: { A: { strings: ["true00"] }, d: { string: "-0.00" } }, complete: true, diagnostics: [1103] }
  - name: program-421
    script: |
      b = [getsubcomponentdata('S'), 3, -10];
      a = getDataWithDefault(in(true, true, [0.5, 0.249407], [1.5, M_1_PI, 1234.5678], [2, 3]));
      function f() {
          b = a || false;
          b = 'b';
          return '%\'';
      }
    expect: { variables: { a: { boolean: true }, b: { floats: [0, 3, -10] } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-422
    script: |
      d = [];
      for (round1 = 0; round1 <= 2; round1++) {
          for (_.round2 = 0i; _.round2 <= 0 && (true); _.round2 = _.round2 + 1) function f(b, a, r) {
              return [a * b * 0];
          }
      }
    expect: { variables: { d: { floats: [] }, round1: { float: 3 } }, complete: true }
  - name: program-423
    script: |
      a.b = '1.00' | evaluatesubcomponentdata('R') | d | GETDATAWITHDEFAULT(true) / '0x1p2';
      inf = 'TRUE';
    expect: { variables: { inf: { string: "TRUE" } }, complete: true, diagnostics: [1201, 3501] }
  - name: program-424
    script: "_.a = - 100i ; _.c = '' $ ; _.c = in ( [ false && 'a' ] , [ - M_2_PI + - 10 - _.a , 'a' ] ) "
    expect: { status: rejected }
  - name: program-425
    script: |
      d = getSubComponentDataWithDefault('T', 3) && isnull([7, 0.963662]) ? true : true ? true : true;
    expect: { variables: { d: { boolean: true } }, complete: true, diagnostics: [1201] }
  - name: program-426
    script: |
      b = 3;
    expect: { variables: { b: { float: 3 } }, complete: true }
  - name: program-427
    script: |
      _.b = [0, 1];
      M_PI = 1.5;
    expect: { variables: { M_PI: { float: 1.5 } }, complete: true }
  - name: program-428
    script: |
      function f() {
          -3;
          d = Library.f(, b = 'ab');
          return true;
      }
    expect: { complete: true, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { complete: true }
  - name: program-429
    script: "self.b = [ \"ab\" , 'a' 'a' ] ; d = stringPart ( Library.f ( self.b ++ ) , '' , 3i ) ; object.a = [ 227.758 ,- 3i ] ; "
    expect: { status: rejected }
  - name: program-430
    data: { "k.j": 1e+19, j: {  } }
    script: "c =evaluateDataOrNull('k.j' //\u000d)  ;\u000cc =getDataOrNull ( # c\nc.b\u000d\n) /***/;\u000d\na # c\n=  c; //\u000d"
    expect: { variables: { a: { type: "null" }, c: { type: "null" } }, complete: true }
  - name: program-431
    data: { j: "b", "0": "a:b:c" }
    script: "a\u000d\n=  1i; /* c */ removeAt( a, /***/-1 ,2 # c\n| //\u000da // c\n)\u0009; "
    expect: { variables: { a: { integer: 1 } }, complete: true, diagnostics: [1402] }
  - name: program-432
    data: { b: ["", { b: "[c.j]", j: "'%'" }, 2] }
    script: "c = - /***/1i // c\n; /***/b =\ngetDataWithDefault (  'b'\u000c, 2\n,c.b # c\n)"
    expect: { variables: { b: { integer: 2 }, c: { integer: -1 } }, complete: true }
  - name: program-433
    data: { k: false }
    script: |
      d = false;
      "a.baäb";
    expect: { variables: { d: { boolean: false } }, complete: true }
  - name: program-434
    profile: kernels
    data: { j: -3000000000, k: "true", b: [{ j: "!(d && c)" }, { k: 1.5, j: -3000000000, b: 1.00001 }] }
    script: "b =  [ (  100 # c\n)  ,\u0009+  7i /***/, ( /***/self.self) ] /***/; // c\n;true /***/; # c\nc\u000c= //\u000d[ /***/] /* c */ "
    expect: { variables: { b: { floats: [100, 7, 0] }, c: { floats: [] } }, complete: true, diagnostics: [1103] }
  - name: program-435
    script: "_.b=evaluateSubComponentData( # c\n'T' , # c\nfalse # c\n) //\u000d"
    expect: { complete: true, diagnostics: [1201] }
  - name: program-436
    data: { "0": [false, "d d "], b: "true" }
    script: |
      if (true) {
          if (EVALUATEDATA('b')) c = false;
          c = evaluateDataWithDefault('0', ':a::');
      }
    expect: { variables: { c: { strings: ["0", "d"] } }, complete: true }
  - name: program-437
    script: |
      b = [743.282, 100, -100];
      a = getDataOrNull();
    expect: { variables: { a: { type: "null" }, b: { floats: [743.282, 100, -100] } }, complete: true }
  - name: program-438
    data: { k: "(c++)", j: 1e+19, "1": { "": 1.00001, "k.j": "'null'" } }
    script: "b\u0009= 0i\u000d\n; /***/_.b=\u0009[  evaluateData\u000d\n( //\u000d'k' # c\n)] /* c */ ;\ninsert ( # c\n_.b ,0 //\u000d, [ /***/true\u000d\n,  true] # c\n)  "
    expect: { status: aborted }
  - name: program-439
    data: { j: { k: null, b: [{  }, {  }], "k.j": { b: 16777217, j: "EVALUATEDATAWITHDEFAULT({GETDOCKPOSITIONRELATIVETOPARENTDOCK(), '-(', -100i})" } } }
    script: "if ( true ) if ( evaluateDataWithDefault ( 'j' , 'k.j' , other.a | false ) ) { _.a = ; 10 % 1000 + false ; _.c = 'a:b' ; _.c.b = false } _.a = false ; "
    expect: { status: rejected }
  - name: program-440
    profile: kernels
    script: "d\n=\u000d\n[ /* c */ 3\u000d\n, true /* c */ ? # c\n'a:b'\u000c:\n'abc'\n]\u0009;\u000d\n100  ;"
    expect: { variables: { d: { floats: [3, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-441
    script: |
      _.c = 3.4028236e38;
      b = getComponentProperty('externalId', 0);
    expect: { variables: { b: { string: "script" } }, complete: true, diagnostics: [1309] }
  - name: program-442
    script: "if /* c */ (\n( false)||true||\n0i // c\n||\u000cfalse\n){\n} //\u000delse\n{ # c\n}\u000cobject.a\u000d\n=\u0009tan ( // c\n[\u000d\n'Hello' /***/,\u000c':a::'\n] //\u000d) /***/"
    expect: { complete: true, diagnostics: [1103] }
  - name: program-443
    script: "b =100i /* c */ ;\u0009self.b //\u000d= // c\nifnull # c\n(\nself.b\u000c, /* c */ [ //\u000difnull // c\n(\u000cd # c\n,\n0.005 # c\n)\u000c,\n'/*'\n] /* c */ )\u000d\n;\u000c"
    expect: { variables: { b: { integer: 100 } }, complete: true }
  - name: program-444
    data: { j: ["evaluatedata() | 'E'"], "1": "x,y" }
    script: "b = # c\nevaluateData\u000d\n( // c\n'j'\u000d\n) //\u000d; /* c */ insert( b //\u000d,b.j // c\n, # c\nb.j /***/)\u0009; //\u000dfor b\n( // c\nround1\u000c=  0\u000d\n;\u000d\nround1<=1&&  ( b\u000c||\u000d\nb||true )\u000c;\u000cround1++ /***/)  b.b /***/= b  ;"
    expect: { status: rejected }
  - name: program-445
    script: |
      a = 1;
      if (0.618281 > 1i) {
          b = [3i, c];
          function f(p, p, b) {
              nan = [0i, b, b];
              b = p;
              return b;
          }
          b = d;
      }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: program-446
    script: |
      c = (2);
      b = stringToArray('{1.5,1234.5678,1}x');
    expect: { variables: { b: { type: "null" }, c: { float: 2 } }, complete: true, diagnostics: [1301] }
  - name: program-447
    script: |
      object.a = (0i | 100 | 1.17549435e-38 | false) | ":a::" | 2;
      _.c = '1e2';
    expect: { complete: true }
  - name: program-448
    data: { j: -5 }
    script: |
      _.c = evaluateSubComponentDataOrNull('R', 'j');
    expect: { complete: true, diagnostics: [1201] }
  - name: program-449
    script: "c = true ? - 1 : getComponentProperty ( 'language' ) ? 0 : else if (b) false ; _.b = \" \" ; object.a = 7i "
    expect: { status: rejected }
  - name: program-450
    script: |
      b = (0);
      b = popBack(b);
    expect: { variables: { b: { float: 0 } }, complete: true, diagnostics: [1402] }
  - name: program-451
    script: "_.c=\n[\u000cintersection( // c\n7i\n, /***/1) /***/] //\u000d; d\u0009= {8.93728 /* c */ , /* c */ 1.5 } /* c */ ; /***/e\u000c= /* c */ evaluateDataOrNull // c\n(\u000d\n)\n"
    expect: { variables: { d: { vector2f: [8.93728, 1.5] }, e: { type: "null" } }, complete: true, diagnostics: [1402, 1402, 1103] }
    kernel-2.111: { variables: { d: { vector2f: [8.93728, 1.5] }, e: { type: "null" } }, complete: true, diagnostics: [1402] }
  - name: program-452
    script: |
      c = evaluateDataOrNull();
    expect: { variables: { c: { type: "null" } }, complete: true }
  - name: program-453
    data: { j: [[false, "$ = "], 1e+19, {  }], b: -5, "k.j": 1 }
    script: |
      _.a = (3);
      _.a = getData('k.j');
    expect: { complete: true }
  - name: program-454
    script: "self.b = d ; function f ( ) { _.c = evaluateDataOrNull ( ) ; return _.c ++ ; continue } "
    expect: { variables: { b: { string: "d" } }, complete: true }
  - name: program-455
    data: { k: "true" }
    script: |
      d = tan(100i);
      return false | d.j;
    expect: { variables: { d: { float: -0.58721393 } }, complete: true, diagnostics: [1108] }
  - name: program-456
    script: "d =\u000d\n0i /***/; //\u000d_.c =\n7i # c\n; "
    expect: { variables: { d: { integer: 0 } }, complete: true }
  - name: program-457
    script: "function\u000cf( /* c */ )\u0009{\u000d\n_.c /* c */ =2\u000c; b=true\u000d\n; return /***/1  ;\n}\u000d\n"
    expect: { complete: true }
  - name: program-458
    script: |
      a = true;
      d = false ? 'aaa' : 1i ? 7i : 0;
    expect: { variables: { a: { boolean: true }, d: { integer: 7 } }, complete: true }
  - name: program-459
    script: "True = evaluateData === ( ) "
    expect: { status: rejected }
  - name: program-460
    script: |
      object.a = false;
      _.a = 2;
    expect: { complete: true }
  - name: program-461
    script: |
      d = '1';
      c = log(log(d));
    expect: { variables: { c: { float: -.inf }, d: { string: "1" } }, complete: true }
  - name: program-462
    script: |
      a = 7i;
      d = (getDataWithDefault('25') | 2i);
    expect: { variables: { a: { integer: 7 }, d: { string: "252" } }, complete: true }
  - name: program-463
    data: { b: 1.00001, "1": "%_", k: 1e+19 }
    script: |
      for (round1 = 0; round1 <= 3 && (false); round1 = round1 + 1) {}
      sqrt(-0.0001 / 3.46863 / (-3i) / getAbsolutePosition());
    expect: { variables: { round1: { float: 0 } }, complete: true, diagnostics: [1103, 1111] }
  - name: program-464
    script: "b = [ 309.01 || 0i , evaluateDataOrNull ( ) , true ] ; ) c = 7i ; d = false ; "
    expect: { status: rejected }
  - name: program-465
    script: |
      d = [!true, evaluatedata(), true, false == true != M_PI_4 == d];
      c = stringToArray('Vector2f{0.1,0.5,3}');
      b = -3;
    expect: { variables: { b: { float: -3 }, c: { type: "null" }, d: { booleans: [false, false, true, false] } }, complete: true, diagnostics: [1308, 1101, 1101, 1301] }
  - name: program-466
    script: "_.a = Vector2f[{0i, 2}, {7i, 2.8175}, {-3i, -1.8072}, {2, 0.5}];\nself.b = [2.5, 'p\u000945' | -2 - 2.5 - 1.5, +0.125];\nd = getDockPosition();\nfalse;\na = float(self.b) / getObjectProperty('t:oak', true) + +(7 / 7 % 72.1693) + float([false, false]);\n_.c = sqrt(0.125);\n_.c = a;\n"
    expect: { variables: { a: { float: 1 }, b: { floats: [2.5, -4, 0.125] }, d: { vector3f: [0, 0, 0] } }, complete: true, diagnostics: [1103] }
  - name: program-467
    data: { "": "[c, d.j % 5i * b.k / 1.5]", "k.j": 2 }
    script: |
      d = -1i;
      false ? true ? 'a' : 'a:b' : "a" ? 'a:b:c' : ':a::';
    expect: { variables: { d: { integer: -1 } }, complete: true, diagnostics: [1101] }
  - name: program-468
    data: { k: "evaluateSubComponentDataWithDefault('S', 0i) || b" }
    script: |
      self = !evaluateDataWithDefault('k', 1i);
      d = getDataOrNull('k', 0);
    expect: { variables: { d: { type: "null" }, self: { boolean: true } }, complete: true, diagnostics: [1201, 1101] }
  - name: program-469
    script: "d \u000b = GETDOCKPOSITION () "
    expect: { status: rejected }
  - name: program-470
    script: |
      b = [substring('-1', 1, 0), getAbsolutePosition(), !1i, '0.00001'];
      c = '-nan';
    expect: { variables: { b: { strings: ["", "{0.00,0.00,0.00}", "0", "0.00001"] }, c: { string: "-nan" } }, complete: true }
  - name: program-471
    data: { b: 1 }
    script: |
      b = evaluateSubComponentData('T', 'b');
      b++;
    expect: { variables: { b: { type: "null" } }, complete: true, diagnostics: [1201, 1103] }
  - name: program-472
    profile: kernels
    script: |
      b = [-2, b];
      _.c = -2;
      getSubComponentData('T', _.b = 'x,y');
      pushBack(b, [_.a]);
      c = (false ? 7 : 3.4028235e38 % 1i % 2 * 0.857748 ? _.b ? 0.125 : -99.9634 : 16777216) + a;
      popBack(b);
    expect: { variables: { b: { floats: [-2, 0] }, c: { float: 16777216 } }, complete: true, diagnostics: [1322, 1322, 1322, 1103, 1201, 1103, 1103] }
    kernel-2.111: { variables: { b: { floats: [-2, 0] }, c: { float: 16777216 } }, complete: true, diagnostics: [1103, 1201, 1103, 1103] }
  - name: program-473
    script: |
      d = evaluateDataWithDefault(true || false);
      b = getDataWithDefault([substring('a b', -1, -3), 'Hello', '/*😀', d]) == '%';
    expect: { variables: { b: { boolean: false }, d: { boolean: true } }, complete: true }
  - name: program-474
    data: { k: false }
    script: "a = ! 1e-40 {} ; a = getdata ( 'k' , b = false ) ; c = false "
    expect: { status: rejected }
  - name: program-475
    script: |
      floor(acos(sin(0)), 100i);
    expect: { complete: true }
  - name: program-476
    data: { k: "getSubComponentDataWithDefault('T', false, b)" }
    script: |
      _.b = getSubComponentDataWithDefault('T', 'k', '', 1);
      for (_.round1 = 0; _.round1 <= 1; _.round1++) {}
    expect: { complete: true, diagnostics: [1201] }
  - name: program-477
    script: "True = [''];\nINSERT(True, 2i, [5.48401, 1i * 1234.5678, '\u0009f-p.' % 2, '1e']);\nc = 0.5 >= 'inf';\n"
    expect: { variables: { "True": { strings: [""] }, c: { boolean: false } }, complete: true, diagnostics: [1404] }
  - name: program-478
    script: |
      _.c = floor(sqrt('abc'), 1);
    expect: { complete: true, diagnostics: [1103] }
  - name: program-479
    script: "c /* c */ =\u000d\n[\n-\"\\\"\"\u000c,\n14.2688 // c\n, # c\n1]; // c\n_.c //\u000d=\u0009tanh //\u000d( //\u000d- /***/71.0107\u0009) ;removeAt\u000d\n(\nc //\u000d,\u000cfalse\u000c\"\\\"\")"
    expect: { status: rejected }
  - name: program-480
    script: |
      c = '9' | (a | 284.829 | 100i | false == (504.973 == '$')) | (8.83107 * true % 2 % 5i | 0.1 | '[]' | 3) | 385.795;
      c = c;
    expect: { variables: { c: { string: "9100.10[]3.00385.80" } }, complete: true, diagnostics: [1101] }
  - name: program-481
    profile: kernels
    data: { "": "infinity", "k.j": true }
    script: |
      b = ['x,y' != 0.125, (_.c), self.a];
      function f(b, p, b) {
          self.a = p;
          removeAt(b, 1);
      }
    expect: { variables: { b: { booleans: [true, false, false] } }, complete: true, diagnostics: [1101, 1101] }
  - name: program-482
    script: |
      _.c = EVALUATEDATAORNULL();
    expect: { complete: true }
  - name: program-483
    data: { "1": {  }, "0": [1000000000000000.0, false] }
    script: |
      self.b = evaluatedataornull('0');
      b = 2 | self.b;
      ;
    expect: { variables: { b: { string: "2.00[999999986991104.00,0.00]" } }, complete: true }
  - name: program-484
    script: "! // c\n_.b=getObjectProperty\u000c/  (\u000d\n'b')ä //\u000d"
    expect: { status: rejected }
  - name: program-485
    script: |
      continue = 7i;
    expect: { variables: { continue: { integer: 7 } }, complete: true }
  - name: program-486
    script: "_.b=  [+\u000d\n3,1,\u000c0 //\u000d] # c\n; // c\nif  (( # c\n5.35456\n!= _.b )  !=  1.00001== /* c */ false /* c */ ) /* c */ { _.c = /***/ifnull /***/( //\u000dobject.a, # c\n'abc'  )\u000d\n; // c\n_.c\u0009= evaluateDataOrNull ( //\u000dfalse //\u000d);}_.b= /***/false /* c */ ; // c\n"
    expect: { complete: true }
  - name: program-487
    script: "d =\nevaluateSubComponentDataWithDefault /* c */ ( /***/'R' ,\n'\u0009a\\nb'  )\u000c"
    expect: { variables: { d: { string: "\u0009a\\nb" } }, complete: true, diagnostics: [1201] }
  - name: program-488
    data: { b: 1e+50 }
    script: |
      a = ['a b', 2 | 'abc' | 3i | 3];
      setVisible('a', a != 100i);
    expect: { variables: { a: { strings: ["a b", "2.00abc33.00"] } }, complete: true }
  - name: program-489
    data: { j: "a\u000d\n", b: { "": 1.00001 }, "0": 3000000000 }
    script: "a\u000d\n=1 //\u000d;a = // c\ni // c\ngetComponentProperty ( // c\n'c'\u0009, /***/0\u0009) /***/;for //\u000d(\u000c_.round1\u000c=\n0i\u0009;  _.round1 <=1\n; // c\n_.round1++  )\u0009{ /***/a  = getComponentProperty\u000d\n(\u0009'catalogId'\u000d\n)\n; /* c */ a;\u000c}"
    expect: { status: rejected }
  - name: program-490
    script: "d\n=\n[ //\u000d0i ,  1, /* c */ 3i\u000d\n]\u0009; /***/if ( /***/false)\u000c{\u000c}d\u000c=\u000cevaluateData( // c\n) # c\n; "
    expect: { variables: { d: { type: "null" } }, complete: true, diagnostics: [1308] }
  - name: program-491
    script: "setEnabled\n(\u000c'', inArray\n(\u00092\u000d\n| 7i // c\n,[getabsoluteposition() , # c\n'a' # c\n,\u0009'a',\u000cM_PI_4| 0|\ntrue] /* c */ )  );self.b /***/= getDataWithDefault(\u000d\n- 2 /* c */ ) /* c */ ;  "
    expect: { variables: { b: { float: -2 } }, complete: true }
  - name: program-492
    script: |
      _.c = ('\'ä');
      function f(b, b) {
          return false;
      }
    expect: { complete: true }
  - name: program-493
    profile: kernels
    script: "self.b // c\n= //\u000d'1' | '1.5' /***/; //\u000d_.c // c\n= # c\n[ # c\nself.b ,\nM_LOG2E //\u000d,\nself.b /* c */ ] /***/;\u0009"
    expect: { variables: { b: { string: "11.5" } }, complete: true }
  - name: program-494
    data: { j: { "k.j": "x,y", b: "Vector2f{687.912, 0.128548}" }, "": "d++" }
    script: "function f ( ;) { return q ++ ; } f ( 0.125 return q "
    expect: { status: rejected }
  - name: program-495
    script: "d = //\u000d[  9.87417\u0009|  7i ,\u00092i|  -100i //\u000d| 1\u0009| //\u000d1 // c\n,\u000d\n'a\nb'|\u000c'a:b'  ] //\u000d; /***/c\n=  get /***/(\u000d\nd  , /***/3\u000c) /***/"
    expect: { variables: { c: { float: 0 }, d: { strings: ["9.877", "2-1001.001.00", "a\nba:b"] } }, complete: true, diagnostics: [1404] }
  - name: program-496
    script: "a # c\n=true"
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: program-497
    profile: kernels
    script: "b =\u0009[ ifnull\u000c( //\u000d3i /***/,\u000d\n- //\u000d1 /***/)\u000c] /* c */ ; /***/for // c\n(\u000d\nround1= /***/0 // c\n;\u000cround1\u000d\n<\n3 &&( # c\nevaluateDataOrNull /***/( /***/)  ); /***/round1 ++)  {c = (ifnull // c\n(\u00092,\u00091.5 /* c */ )| // c\nb )  -\u000ca\n|\nshop:black //\u000d- 0.1\u000d\n; /* c */ d # c\n= /***/b /* c */ }d /* c */ =[ //\u000d0.5  ] //\u000d; // c\nd = /* c */ c; "
    expect: { variables: { b: { floats: [3] }, d: { string: "c" }, round1: { float: 0 } }, complete: true, diagnostics: [1101] }
  - name: program-498
    script: "c=  stringToArray /***/( /* c */ true // c\n)\n; /***/"
    expect: { variables: { c: { type: "null" } }, complete: true, diagnostics: [1301] }
  - name: program-499
    script: "like ( '[1.00]' , + ':%' ) ; a = _.a - 1; "
    expect: { variables: { a: { float: -1 } }, complete: true, diagnostics: [1103] }
