section: syntax-errors
cases:
  - name: an operator needs its operand
    source: documented
    eval: "400 / > 2"
    expect: { status: rejected }
    misprint: "/ > offset as a division"
  - name: a line break is no semicolon
    source: observed
    script: "a = 1\nb = 2;"
    expect: { status: rejected }
  - name: an unbraced body needs its semicolon
    source: observed
    script: if (true) a = 1
    expect: { status: rejected }
  - name: return needs its semicolon
    source: observed
    script: return 1
    expect: { status: rejected }
  - name: break needs its semicolon
    source: observed
    script: for (i = 0; i < 1; i++) { break }
    expect: { status: rejected }
  - name: a bare block
    source: observed
    script: "{ a = 1; }"
    expect: { status: rejected }
  - name: a semicolon before else
    source: observed
    script: if (true) { }; else { }
    expect: { status: rejected }
  - name: an unbraced if after else if
    source: observed
    script: if (false) { } else if (true) if (true) a = 1;
    expect: { status: rejected }
  - name: an unbraced function after else
    source: observed
    script: if (false) { } else function f() { }
    expect: { status: rejected }
  - name: compound assignment
    source: observed
    script: a = 1; a += 1;
    expect: { status: rejected }
  - name: decrement
    source: observed
    script: a = 1; a--;
    expect: { status: rejected }
  - name: prefix increment
    source: observed
    script: a = 1; ++a;
    expect: { status: rejected }
  - name: increment of parentheses
    source: observed
    script: a = 1; b = (a)++1;
    expect: { status: rejected }
  - name: increment of a call
    source: observed
    script: sin(1)++;
    expect: { status: rejected }
  - name: two increments
    source: observed
    script: a = 1; a++ ++;
    expect: { status: rejected }
  - name: indexing
    source: observed
    script: a = [1]; b = a[0];
    expect: { status: rejected }
  - name: while
    source: observed
    script: while (false) { }
    expect: { status: rejected }
  - name: var
    source: observed
    script: var a = 1;
    expect: { status: rejected }
  - name: chained assignment
    source: observed
    script: a = b = 1;
    expect: { status: rejected }
  - name: assignment in parentheses
    source: observed
    script: a = (b = 1);
    expect: { status: rejected }
  - name: assignment as a condition
    source: observed
    script: if (a = 1) { }
    expect: { status: rejected }
  - name: assignment in return
    source: observed
    script: return a = 1;
    expect: { status: rejected }
  - name: strict inequality
    source: observed
    eval: "1 !== 2"
    expect: { status: rejected }
  - name: a single ampersand
    source: observed
    eval: "1 & 2"
    expect: { status: rejected }
  - name: a caret
    source: observed
    eval: "2 ^ 3"
    expect: { status: rejected }
  - name: the word and
    source: observed
    eval: "1 and 2"
    expect: { status: rejected }
  - name: a loop without a condition
    source: observed
    script: for (i = 0;; i++) { }
    expect: { status: rejected }
  - name: two initializers
    source: observed
    script: for (i = 0, j = 0; i < 1; i++) { }
    expect: { status: rejected }
  - name: an array as an operand
    source: observed
    eval: "[1] | 'a'"
    expect: { status: rejected }
  - name: an array in parentheses
    source: observed
    eval: ([1])
    expect: { status: rejected }
  - name: an array in a conditional
    source: observed
    eval: "true ? [1] : [2]"
    expect: { status: rejected }
  - name: a vector as an operand
    source: observed
    eval: "{1, 2} == {1, 2}"
    expect: { status: rejected }
  - name: a nested array
    source: observed
    eval: "[[1]]"
    expect: { status: rejected }
  - name: numbers and vectors in one array
    source: observed
    eval: "[1, {1, 2}]"
    expect: { status: rejected }
  - name: vectors of two sizes in one array
    source: observed
    eval: "[{1, 2}, {1, 2, 3}]"
    expect: { status: rejected }
  - name: a typed vector inside an array
    source: observed
    eval: Vector2f[Vector2f{1, 2}]
    expect: { status: rejected }
  - name: a variable in an array of vectors
    source: observed
    script: v = {1, 2};
    eval: Vector2f[v]
    expect: { status: rejected }
  - name: a vector of one component
    source: observed
    eval: "{1}"
    expect: { status: rejected }
  - name: a Vector2f of three components
    source: observed
    eval: Vector2f{1, 2, 3}
    expect: { status: rejected }
  - name: a Vector3f of two components
    source: observed
    eval: Vector3f{1, 2}
    expect: { status: rejected }
  - name: a vector's type in lower case
    source: observed
    eval: vector2f{1, 2}
    expect: { status: rejected }
  - name: a trailing comma in a vector
    source: observed
    eval: "{1, 2,}"
    expect: { status: rejected }
  - name: a trailing comma in a call
    source: observed
    eval: pow(1, 2,)
    expect: { status: rejected }
  - name: a keyword argument first
    source: observed
    eval: sin(x = 1)
    expect: { status: rejected }
  - name: an argument after a keyword argument
    source: observed
    eval: pow(2, a = 1, 3)
    expect: { status: rejected }
  - name: a default value for a parameter
    source: observed
    script: function f(a, b = 1) { }
    expect: { status: rejected }
  - name: a function without braces
    source: observed
    script: function f() return 1;
    expect: { status: rejected }
  - name: a colon joins two names in a conditional
    source: observed
    eval: "1?a:b"
    expect: { status: rejected }
  - name: a colon joins true and false
    source: observed
    eval: "1?true:false"
    expect: { status: rejected }
  - name: a keyword as a name
    source: observed
    script: a = if;
    expect: { status: rejected }
  - name: true as a target
    source: observed
    script: true = 1;
    expect: { status: rejected }
  - name: a name that ends in a dot
    source: observed
    eval: a.
    expect: { status: rejected }
  - name: a colon and a dot in one name
    source: observed
    eval: a:b.c
    expect: { status: rejected }
  - name: a dollar sign in a name
    source: observed
    script: a$ = 1;
    expect: { status: rejected }
  - name: an umlaut in a name
    source: observed
    script: größe = 1;
    expect: { status: rejected }
  - name: a no-break space
    source: observed
    script: "a =\u00a01;"
    expect: { status: rejected }
  - name: a vertical tab
    source: observed
    script: "a =\u000b1;"
    expect: { status: rejected }
  - name: a hexadecimal literal
    source: observed
    eval: "0x10"
    expect: { status: rejected }
  - name: a float suffix
    source: observed
    eval: "1.5f"
    expect: { status: rejected }
  - name: an integer suffix on a fraction
    source: observed
    eval: "1.5i"
    expect: { status: rejected }
  - name: an upper-case integer suffix
    source: observed
    eval: "1I"
    expect: { status: rejected }
  - name: an exponent without digits
    source: observed
    eval: "1e"
    expect: { status: rejected }
  - name: an unclosed string
    source: observed
    script: a = 'oak;
    expect: { status: rejected }
  - name: a backslash before the closing quote
    source: observed
    script: a = 'oak\';
    expect: { status: rejected }
  - name: two strings in a row
    source: observed
    eval: "'a' 'b'"
    expect: { status: rejected }
  - name: an unclosed comment
    source: observed
    script: a = 1; /* more
    expect: { status: rejected }
  - name: an unclosed block
    source: observed
    script: if (true) { a = 1;
    expect: { status: rejected }
  - name: a stray closing brace
    source: observed
    script: a = 1; }
    expect: { status: rejected }
