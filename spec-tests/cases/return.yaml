section: return
cases:
  - name: ends the script
    source: documented
    script: a = 1; if (true) { return; } a = 2;
    expect: { variables: { a: { float: 1 } } }
  - name: ends the script from inside a loop
    source: documented
    script: for (i = 0; i < 5; i++) { if (i == 2) { return; } } after = 1;
    expect: { variables: { i: { float: 2 } }, complete: true }
  - name: evaluates its value where nothing receives it
    source: observed
    script: return 1 / 0;
    expect: { complete: true, diagnostics: [1111] }
  - name: can return an array literal
    source: observed
    script: return [1]; a = 1;
    expect: { complete: true }
  - name: traps on a missing value
    source: observed
    script: a = [1]; return pushBack(a, 2);
    expect: { status: aborted }
