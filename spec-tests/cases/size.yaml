section: size
cases:
  - name: of a word
    source: documented
    script: a = 'Hello';
    eval: size(a)
    expect: { integer: 5 }
  - name: of the empty string
    source: documented
    script: b = '';
    eval: size(b)
    expect: { integer: 0 }
  - name: counts characters
    source: documented
    eval: size('äö')
    expect: { integer: 2 }
    erratum: string-bytes
    kernel: { integer: 4 }
  - name: of a float's text
    source: observed
    eval: size(5)
    expect: { integer: 4 }
  - name: of an array's text
    source: observed
    eval: size([1, 2])
    expect: { integer: 11 }
  - name: of an undeclared name
    source: observed
    eval: size(missing)
    expect: { integer: 7 }
  - name: counts a backslash
    source: observed
    eval: size('\n')
    expect: { integer: 2 }
