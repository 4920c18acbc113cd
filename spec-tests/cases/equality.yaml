section: equality
cases:
  - name: any true number equals true
    source: observed
    eval: "2 == true"
    expect: { boolean: true }
  - name: a true string equals true
    source: observed
    eval: "'true' == true"
    expect: { boolean: true }
  - name: a word equals false
    source: observed
    eval: "'oak' == false"
    expect: { boolean: true, diagnostics: [1101] }
  - name: the empty string equals false
    source: observed
    eval: "'' == false"
    expect: { boolean: true }
  - name: a string is cut to an integer
    source: observed
    eval: "1i == '1.5'"
    expect: { boolean: true }
  - name: a word equals integer zero
    source: observed
    eval: "0i == 'oak'"
    expect: { boolean: true, diagnostics: [1102] }
  - name: a float is not cut to an integer
    source: observed
    eval: "1i == 1.5"
    expect: { boolean: false }
  - name: the empty string equals float zero
    source: observed
    eval: "0 == ''"
    expect: { boolean: true }
  - name: a word does not equal float zero
    source: observed
    eval: "0 == 'oak'"
    expect: { boolean: false }
  - name: a number with a unit equals no float
    source: observed
    eval: "5 == '5cm'"
    expect: { boolean: false }
  - name: a string meets a float within the tolerance
    source: observed
    eval: "1 == '1.00001'"
    expect: { boolean: true }
  - name: strings are case-sensitive
    source: observed
    eval: "'a' == 'A'"
    expect: { boolean: false }
  - name: an undeclared name equals its text
    source: observed
    eval: oak == 'oak'
    expect: { boolean: true }
  - name: null does not equal false
    source: observed
    eval: getDataOrNull('x') == false
    expect: { boolean: false }
  - name: the word null does not equal null
    source: observed
    eval: "'null' == getDataOrNull('x')"
    expect: { boolean: false }
  - name: beside a string, integers compare as floats
    source: observed
    eval: "'16777216' == 16777217i"
    expect: { boolean: true }
  - name: an array of strings and one of floats compare by their text
    source: observed
    script: a = ['x']; b = [1]; c = ['1.00'];
    eval: "'' | (a == b) | (b == a) | (c == b)"
    expect: { string: "001" }
  - name: an integer equals a string that is nearly it as a float
    source: observed
    eval: "'' | (2i == '1.99999') | (1i == '1.99999') | (2i == '1.9')"
    expect: { string: "110" }
  - name: a hexadecimal string is no integer, but equals one as a float
    source: observed
    eval: 4i == '0x4'
    expect: { boolean: true, diagnostics: [1102] }
  - name: a string that is no float equals only the very integer
    source: observed
    eval: 16777216i == '16777217x'
    expect: { boolean: false, diagnostics: [1102] }
  - name: an array against no value
    source: observed
    script: "a = [1]; x = setnull(q) == a;"
    expect: { status: aborted }
