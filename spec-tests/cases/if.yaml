section: if
cases:
  - name: the first branch
    source: documented
    script: n = 1; if (n == 1) { r = 'a'; } else if (n == 2) { r = 'b'; } else { r = 'c'; }
    eval: r
    expect: { string: "a" }
  - name: the else-if branch
    source: documented
    script: n = 2; if (n == 1) { r = 'a'; } else if (n == 2) { r = 'b'; } else { r = 'c'; }
    eval: r
    expect: { string: "b" }
  - name: the else branch
    source: documented
    script: n = 3; if (n == 1) { r = 'a'; } else if (n == 2) { r = 'b'; } else { r = 'c'; }
    eval: r
    expect: { string: "c" }
  - name: only the first true branch runs
    source: documented
    script: if (true) { a = 1; } else if (true) { b = 1; }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: later conditions are not evaluated
    source: observed
    script: if (true) { } else if (1 / 0) { }
    expect: { complete: true }
  - name: a body needs no braces
    source: observed
    script: if (false) a = 1; else a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: a body can be empty
    source: observed
    script: if (false) ; else a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: else belongs to the nearest if
    source: observed
    script: if (true) if (false) a = 1; else a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: a second else belongs to the outer if
    source: observed
    script: if (false) if (true) a = 1; else a = 2; else a = 3;
    expect: { variables: { a: { float: 3 } }, complete: true }
  - name: a block opens no scope
    source: observed
    script: if (true) { _.a = 1; }
    eval: _.a
    expect: { float: 1 }
  - name: a word is false and reported
    source: observed
    script: if ('abc') { a = 1; } else { a = 2; }
    expect: { variables: { a: { float: 2 } }, complete: true, diagnostics: [1101] }
