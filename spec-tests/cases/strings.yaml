section: strings
cases:
  - name: single quotes
    source: documented
    eval: "'oak'"
    expect: { string: "oak" }
  - name: double quotes
    source: documented
    eval: "\"oak\""
    expect: { string: "oak" }
  - name: each kind of quote can hold the other
    source: observed
    eval: "\"it's \" | '\"so\"'"
    expect: { string: "it's \"so\"" }
  - name: a backslash stays
    source: observed
    eval: "'a\\nb'"
    expect: { string: "a\\nb" }
  - name: a backslash hides a quote and stays
    source: observed
    eval: "'it\\'s'"
    expect: { string: "it\\'s" }
  - name: two backslashes end before the quote
    source: observed
    eval: "'a\\\\'"
    expect: { string: "a\\\\" }
  - name: a string can span lines
    source: observed
    eval: "'one\ntwo'"
    expect: { string: "one\ntwo" }
  - name: comment marks are text inside a string
    source: observed
    eval: "'/* a */ // b # c'"
    expect: { string: "/* a */ // b # c" }
  - name: any character can be in a string
    source: observed
    eval: "'ä€😀'"
    expect: { string: "ä€😀" }
  - name: strings are compared as text
    source: observed
    eval: "'1' == '1.0'"
    expect: { boolean: false }
  - name: strings are ordered as numbers
    source: observed
    eval: "'10' > '9'"
    expect: { boolean: true }
  - name: strings are added as numbers
    source: observed
    eval: "'5' + '6'"
    expect: { float: 11 }
