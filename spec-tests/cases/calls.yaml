section: calls
cases:
  - name: built-in names ignore case
    source: observed
    eval: FABS(-1) | Fabs(-2)
    expect: { string: "1.002.00" }
  - name: an unknown function rejects the script
    source: observed
    script: a = 1; if (false) { unknown(); }
    expect: { status: rejected }
  - name: too few arguments reject the script
    source: observed
    script: if (false) { pow(1); }
    expect: { status: rejected }
  - name: too many arguments reject the script
    source: observed
    script: if (false) { sin(1, 2); }
    expect: { status: rejected }
  - name: a geometry function is unknown outside geometry
    source: observed
    script: AddCube(Vector3f{1, 1, 1});
    expect: { status: rejected }
  - name: a variable can share a function's name
    source: observed
    script: size = 'abc';
    eval: size(size)
    expect: { integer: 3 }
  - name: a comma may come first
    source: observed
    eval: pow(, 2, 3)
    expect: { float: 8 }
  - name: keyword arguments are ignored and reported
    source: observed
    eval: pow(2, 3, extra = 1 / 0)
    expect: { float: 8, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { float: 8 }
  - name: a keyword argument does not count as an argument
    source: observed
    eval: pow(2, exponent = 3)
    expect: { status: rejected }
  - name: a keyword argument is still checked
    source: observed
    eval: pow(2, 3, extra = unknown())
    expect: { status: rejected }
  - name: a local function takes no keyword arguments
    source: observed
    script: function f(a) { return a; }
    eval: f(1, a = 2)
    expect: { float: 1, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { float: 1 }
  - name: a dotted call needs a subComponent
    source: observed
    eval: Tools.area(1 / 0)
    expect: { type: "null", diagnostics: [1201] }
  - name: self does not find a local function
    source: observed
    script: function f() { return 1; }
    eval: self.f()
    expect: { status: rejected }
  - name: any value can be a keyword
    source: observed
    eval: pow(2, 3, 'a' = 1, [1] = 2)
    expect: { float: 8, diagnostics: [1322, 1322, 1322] }
    kernel-2.111: { float: 8 }
