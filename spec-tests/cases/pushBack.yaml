section: pushBack
cases:
  - name: appends
    source: documented
    script: arr = []; for (_.i = 0; _.i < 5; _.i = _.i + 1) { pushBack(arr, 0); }
    eval: arr
    expect: { floats: [0, 0, 0, 0, 0] }
  - name: takes several values and arrays
    source: observed
    script: a = [1]; pushBack(a, 2, [3, 4], 5);
    eval: a
    expect: { floats: [1, 2, 3, 4, 5] }
  - name: skips a value that does not fit
    source: observed
    script: a = [1]; pushBack(a, 'x', 2);
    eval: a
    expect: { floats: [1, 2], diagnostics: [1103] }
  - name: an empty array refuses a string
    source: observed
    script: a = []; pushBack(a, 'x');
    eval: a
    expect: { floats: [], diagnostics: [1103] }
  - name: takes the array itself
    source: observed
    script: a = [1]; pushBack(a, a, a);
    eval: a
    expect: { floats: [1, 1, 1, 1] }
  - name: does not declare an array
    source: observed
    script: pushBack(missing, 1 / 0);
    expect: { complete: true, diagnostics: [1403] }
  - name: a variable that is no array
    source: observed
    script: s = 'x'; pushBack(s, 1);
    expect: { variables: { s: { string: "x" } }, complete: true, diagnostics: [1402] }
  - name: does nothing to a literal
    source: observed
    script: pushBack([1], 1 / 0);
    expect: { complete: true }
  - name: a value that is missing
    source: observed
    script: a = [1]; pushBack(a, pushBack(a, 2));
    expect: { variables: { a: { floats: [1, 2] } }, complete: true, diagnostics: [1302] }
  - name: changes a local array
    source: observed
    script: _.a = [1]; pushBack(_.a, 2);
    eval: _.a
    expect: { floats: [1, 2] }
