section: increment
cases:
  - name: adds one
    source: documented
    script: a = 1; a++;
    eval: a
    expect: { float: 2 }
  - name: gives the old value
    source: documented
    script: a = 1;
    eval: a++
    expect: { float: 1 }
  - name: keeps an integer variable an integer
    source: documented
    script: a = 1i; a++;
    eval: a
    expect: { integer: 2 }
  - name: gives the old value of an integer as a float
    source: observed
    script: a = 1i;
    eval: a++
    expect: { float: 1 }
  - name: wraps the largest integer around
    source: observed
    script: a = 2147483647i; a++;
    expect: { variables: { a: { integer: -2147483648 } }, complete: true }
  - name: leaves a boolean as it is
    source: observed
    script: a = false; b = a++;
    expect: { variables: { a: { boolean: false }, b: { float: 0 } }, complete: true }
  - name: leaves a numeric string as it is
    source: observed
    script: a = '1'; b = a++;
    expect: { variables: { a: { string: "1" }, b: { float: 1 } }, complete: true }
  - name: reports a word
    source: observed
    script: a = 'x'; b = a++;
    expect: { variables: { a: { string: "x" }, b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: reports an array
    source: observed
    script: a = [1]; b = a++;
    expect: { variables: { a: { floats: [1] }, b: { float: 0 } }, complete: true, diagnostics: [1103] }
  - name: may stand apart from its name
    source: observed
    script: a = 1; a ++;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: traps on an undeclared name
    source: observed
    script: missing++;
    expect: { status: aborted }
  - name: traps on a constant
    source: observed
    script: M_PI++;
    expect: { status: aborted }
  - name: traps on a number
    source: observed
    script: "1++;"
    expect: { status: aborted }
  - name: does not trap where it does not run
    source: observed
    script: if (false) { 1++; }
    expect: { complete: true }
  - name: shows through the left side of an equality
    source: observed
    script: a = 1;
    eval: a == a++
    expect: { boolean: false }
  - name: shows through an earlier component
    source: observed
    script: a = 1;
    eval: "{a, a++}"
    expect: { vector2f: [2, 1] }
  - name: does not show through an earlier element
    source: observed
    script: a = 1;
    eval: "[a, a++]"
    expect: { floats: [1, 1] }
  - name: does not show through an earlier argument of in
    source: observed
    script: a = 1;
    eval: in(a, a++)
    expect: { boolean: true }
  - name: does not happen inside isnull
    source: observed
    script: a = 1;
    eval: isnull(a++) | isnull(missing++)
    expect: { string: "01", variables: { a: { float: 1 } } }
  - name: does not happen inside ifnull
    source: observed
    script: a = 1;
    eval: ifnull(a++, 5)
    expect: { float: 1, variables: { a: { float: 1 } } }
  - name: is the variable to an array function
    source: observed
    script: a = [1]; pushBack(a++, 2);
    expect: { variables: { a: { floats: [1, 2] } }, complete: true }
