section: syntax
cases:
  - name: an empty script
    source: observed
    script: " "
    expect: { complete: true }
  - name: stray semicolons
    source: observed
    script: ";; a = 1;;;"
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: the last command needs no semicolon
    source: observed
    script: a = 1; b = 2
    expect: { variables: { a: { float: 1 }, b: { float: 2 } }, complete: true }
  - name: the last command of a block needs no semicolon
    source: observed
    script: if (true) { a = 1 }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: any value is a statement
    source: observed
    script: "5; 'a'; [1]; {1, 2}; name;"
    expect: { complete: true }
  - name: a vector after if is no block
    source: observed
    script: if (true) {1, 2}; a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: tabs, form feeds and line ends are space
    source: observed
    script: "a\t=\f1\r\n;"
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: space may follow a vector's type
    source: observed
    eval: Vector3f {1, 2, 3}
    expect: { vector3f: [1, 2, 3] }
  - name: a keyword can be part of a name
    source: observed
    script: iffy = 1; if:a = 2; forth = 3;
    expect: { variables: { iffy: { float: 1 }, "if:a": { float: 2 }, forth: { float: 3 } }, complete: true }
  - name: a space before the colon frees it from a name
    source: observed
    script: a = 1; b = 2;
    eval: a ? a :b
    expect: { float: 1 }
  - name: a dotted name ends before a colon
    source: observed
    script: _.a = 1;
    eval: "1?_.a:2"
    expect: { float: 1 }
  - name: a loop can follow else without braces
    source: observed
    script: if (false) { } else for (i = 0; i < 2; i++) ;
    expect: { variables: { i: { float: 2 } }, complete: true }
