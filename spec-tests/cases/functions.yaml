section: functions
cases:
  - name: a function returns a value
    source: documented
    script: function five() { return 5; }
    eval: five()
    expect: { float: 5 }
  - name: parameters take the arguments
    source: documented
    script: function add(a, b) { return a + b; }
    eval: add(100, 200)
    expect: { float: 300 }
  - name: a call before the declaration is an error
    source: documented
    script: x = five(); function five() { return 5; }
    expect: { status: rejected }
  - name: a function can set a component variable
    source: documented
    script: function setCount(n) { self.count = n; } setCount(2);
    expect: { variables: { count: { float: 2 } }, complete: true }
  - name: a function overwrites an existing variable
    source: documented
    script: total = 1; function reset() { total = 0; } reset();
    eval: total
    expect: { float: 0 }
  - name: a new variable stays inside the function
    source: documented
    script: function work() { fresh = 1; return fresh + 1; } result = work();
    expect: { variables: { result: { float: 2 } }, complete: true }
    erratum: function-variable-scope
    kernel: { variables: { fresh: { float: 1 }, result: { float: 2 } }, complete: true }
  - name: a new variable is fresh in every call
    source: documented
    script: function count() { n = ifnull(n, 0) + 1; return n; } count();
    eval: count()
    expect: { float: 1 }
    erratum: function-variable-scope
    kernel: { float: 2 }
  - name: a parameter that shadows a variable is reported
    source: documented
    script: a = 2; function f(a) { return a; }
    eval: f(1)
    expect: { float: 1, variables: { a: { float: 2 } }, diagnostics: [1331] }
  - name: functions can call functions
    source: documented
    script: function twice(x) { return 2 * x; } function fourfold(y) { return twice(twice(y) / 2) * 2; } function six(z) { return 3 * twice(z); }
    eval: six(1)
    expect: { float: 6 }
  - name: a function cannot call itself
    source: documented
    script: function f(n) { return f(n); }
    expect: { status: rejected }
  - name: functions cannot call each other
    source: documented
    script: function f() { return g(); } function g() { return f(); }
    expect: { status: rejected }
  - name: an array is passed by value
    source: documented
    script: function grow(list) { pushBack(list, 2); return list; } a = [1];
    eval: grow(a)
    expect: { floats: [1, 2], variables: { a: { floats: [1] } } }
  - name: a function loops over an array literal
    source: documented
    script: function total(list) { _.sum = 0; for (_.i = 0; _.i < length(list); _.i = _.i + 1) { _.sum = _.sum + get(list, _.i); } return _.sum; }
    eval: total([100, 400, 500])
    expect: { float: 1000 }
  - name: the result without a return is zero
    source: observed
    script: function f() { 5; }
    eval: f()
    expect: { float: 0 }
  - name: a bare return gives zero
    source: observed
    script: function f() { return; }
    eval: f()
    expect: { float: 0 }
  - name: the result keeps its type
    source: observed
    script: function f() { return 1i; }
    eval: f()
    expect: { integer: 1 }
  - name: a return leaves the function's loop
    source: observed
    script: function f() { for (_.j = 0; _.j < 3; _.j++) { if (_.j == 1) { return _.j; } } return 9; }
    eval: f()
    expect: { float: 1 }
  - name: the caller's locals are hidden
    source: observed
    script: _.a = 1; function f() { return _.a; }
    eval: f()
    expect: { string: "_.a" }
  - name: a function's locals are its own
    source: observed
    script: _.a = 1; function f() { _.a = 5; } f();
    eval: _.a
    expect: { float: 1 }
  - name: locals are fresh in every call
    source: observed
    script: function f() { _.n = ifnull(_.n, 0) + 1; return _.n; }
    eval: f() | f()
    expect: { string: "1.001.00" }
  - name: a parameter is a component variable during the call
    source: observed
    script: function f(a) { return self.a | _.a; }
    eval: f(1)
    expect: { string: "1.00_.a" }
  - name: a parameter is gone after the call
    source: observed
    script: function f(a) { a = 5; } f(1);
    expect: { complete: true }
  - name: a callee sees its caller's parameter
    source: observed
    script: function inner() { a = a + 1; } function outer(a) { inner(); return a; }
    eval: outer(1)
    expect: { float: 2 }
  - name: a later argument sees an earlier parameter
    source: observed
    script: function f(a, b) { return b; }
    eval: f(1, a)
    expect: { float: 1 }
    kernel-2.111: { string: "a" }
  - name: a repeated parameter takes the last argument
    source: observed
    script: function f(a, a) { return a; }
    eval: f(1, 2)
    expect: { float: 2, diagnostics: [1331] }
    kernel-2.111: { float: 1 }
  - name: a parameter hides a constant silently
    source: observed
    script: function f(M_PI) { return M_PI; }
    eval: f(1)
    expect: { float: 1 }
  - name: a parameter can be quoted
    source: observed
    script: function f('a') { return a; }
    eval: f(1)
    expect: { float: 1 }
  - name: a parameter can be any expression
    source: observed
    script: function f(1 + 2, b) { return b; }
    eval: f(1, 2)
    expect: { float: 2 }
  - name: a prefixed parameter cannot be read
    source: observed
    script: function f(_.a) { return _.a; }
    eval: f(1)
    expect: { string: "_.a" }
  - name: an argument without a value leaves its parameter undeclared
    source: observed
    script: list = [1]; function f(p) { return isnull(p); }
    eval: f(pushBack(list, 1))
    expect: { boolean: true }
  - name: a wrong number of arguments is reported when the call runs
    source: observed
    script: function f(a) { } f(); f(1 / 0, 2); if (false) { f(); }
    expect: { complete: true, diagnostics: [1303, 1303] }
  - name: a call with a wrong number of arguments has no value
    source: observed
    script: function f(a) { return 1; }
    eval: f()
    expect: { status: aborted }
  - name: names are case-sensitive
    source: observed
    script: function f() { return 1; }
    eval: F()
    expect: { status: rejected }
  - name: names that differ in case are different functions
    source: observed
    script: function f() { return 1; } function F() { return 2; }
    eval: f() | F()
    expect: { string: "1.002.00" }
  - name: a name can have a dot
    source: observed
    script: function tools.one() { return 1; }
    eval: tools.one()
    expect: { float: 1 }
  - name: a declaration counts even where it does not run
    source: observed
    script: if (false) { function f() { return 1; } }
    eval: f()
    expect: { float: 1 }
  - name: a nested declaration is visible outside
    source: observed
    script: function outer() { function inner() { return 1; } }
    eval: inner()
    expect: { float: 1 }
  - name: an unbraced declaration is skipped
    source: observed
    script: if (true) function f() { return 1; }
    eval: f()
    expect: { status: rejected }
  - name: an unbraced declaration is not even checked
    source: observed
    script: if (true) function f() { unknown(); }
    expect: { complete: true }
  - name: a second declaration drops the rest of the script
    source: observed
    script: function f() { } a = 1; function f() { } b = 2; unknown();
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [1330] }
  - name: a second declaration drops only the rest of its block
    source: observed
    script: if (true) { function f() { return 1; } function f() { return 2; } a = 1; }
    eval: f()
    expect: { float: 1, undeclared: [a], diagnostics: [1330] }
  - name: a function can hide a built-in
    source: observed
    script: function sin(x) { return 7; }
    eval: sin(0) | Sin(0)
    expect: { string: "7.000.00", diagnostics: [1332] }
  - name: a built-in is hidden only after the declaration
    source: observed
    script: a = sin(0); function sin(x) { return sin(x) + 7; }
    eval: sin(0)
    expect: { float: 7, variables: { a: { float: 0 } }, diagnostics: [1332] }
  - name: a repeated parameter leaves its first argument behind
    source: observed
    script: function f(a, a) { } f(1, 2);
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [1331] }
    kernel-2.111: { undeclared: [a], complete: true }
  - name: a repeated parameter restores an older variable
    source: observed
    script: a = 5; function f(a, a) { } f(1, 2);
    expect: { variables: { a: { float: 5 } }, complete: true, diagnostics: [1331, 1331] }
    kernel-2.111: { variables: { a: { float: 5 } }, complete: true, diagnostics: [1331] }
  - name: a trap in a function ends the loop that calls it
    source: observed
    script: function f() { return 1 % 0; } for (i = 0; i < 2; i++) { x = f(); }
    expect: { status: aborted }
  - name: an unknown function rejects from inside a function in a branch
    source: observed
    script: if (true) { function f() { unknown(); } }
    expect: { status: rejected }
  - name: a parameter that is named twice
    source: observed
    script: "function f(p, p) { p = p + 1; return p; } p = 7; x = f(1, 2);"
    expect: { variables: { p: { float: 7 }, x: { float: 3 } }, complete: true, diagnostics: [1331, 1331] }
    kernel-2.111: { variables: { p: { float: 7 }, x: { float: 2 } }, complete: true, diagnostics: [1331] }
