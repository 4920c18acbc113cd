section: comments
cases:
  - name: two slashes
    source: documented
    script: "a = 1; // a = 2;\nb = 3;"
    expect: { variables: { a: { float: 1 }, b: { float: 3 } } }
  - name: a hash
    source: documented
    script: "a = 1; # a = 2;\nb = 3;"
    expect: { variables: { a: { float: 1 }, b: { float: 3 } } }
  - name: a block over several lines
    source: documented
    script: "a = 1; /*\na = 2;\n*/ b = 3;"
    expect: { variables: { a: { float: 1 }, b: { float: 3 } } }
  - name: inside an expression
    source: documented
    eval: Vector3f{ -300 /* half */, 0, 0 }
    expect: { vector3f: [-300, 0, 0] }
  - name: directives for tools are comments
    source: documented
    script: "#region sizes\n#tag width\n// TODO more\n/* BEGIN CUSTOM CODE */ a = 1; /* END CUSTOM CODE */ /* FIXME */\n#endregion"
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: blocks do not nest
    source: observed
    eval: "1 /* a /* b */ + 2"
    expect: { float: 3 }
  - name: a slash after the opening does not close
    source: observed
    eval: "1 /*/ + 1 */ + 2"
    expect: { float: 3 }
  - name: a carriage return ends a line comment
    source: observed
    eval: "1 // a\r + 2"
    expect: { float: 3 }
  - name: a script can be only a comment
    source: observed
    script: "// nothing"
    expect: { complete: true }
