section: assignment
cases:
  - name: a boolean over a word is compared first
    source: observed
    script: a = 'oak'; a = true;
    expect: { variables: { a: { boolean: true } }, complete: true, diagnostics: [1101] }
  - name: a word over an integer is compared first
    source: observed
    script: a = 1i; a = 'oak';
    expect: { variables: { a: { string: "oak" } }, complete: true, diagnostics: [1102] }
  - name: a word over a float is silent
    source: observed
    script: a = 1; a = 'oak';
    expect: { variables: { a: { string: "oak" } }, complete: true }
  - name: an equal value is stored all the same
    source: observed
    script: a = true; a = 2;
    expect: { variables: { a: { float: 2 } }, complete: true }
  - name: a local is compared too
    source: observed
    script: _.a = 'oak'; _.a = 1i;
    expect: { complete: true, diagnostics: [1102] }
  - name: nothing is compared after setnull
    source: observed
    script: a = 'oak'; setnull(a); a = true;
    expect: { variables: { a: { boolean: true } }, complete: true }
  - name: binding a parameter compares nothing
    source: observed
    script: a = 'oak'; function f(a) { } f(true);
    expect: { variables: { a: { string: "oak" } }, complete: true, diagnostics: [1331] }
  - name: objects are compared member by member
    source: observed
    data: { a: { k: 1 }, b: { k: "oak" } }
    script: a = getData('a'); a = getData('b');
    expect: { variables: { a: { type: object, text: "{\"k\":\"oak\"}" } }, complete: true, diagnostics: [1102] }
