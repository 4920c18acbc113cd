section: continue
cases:
  - name: skips to the next round
    source: documented
    script: all = [4, 0, 6]; kept = []; for (_.i = 0; _.i < length(all); _.i++) { _.v = get(all, _.i); if (_.v == 0) { continue; } pushBack(kept, _.v); }
    eval: kept
    expect: { floats: [4, 6] }
    erratum: continue
    kernel: { floats: [4, 0, 6] }
  - name: affects only the current loop
    source: documented
    script: n = 0; for (i = 0; i < 2; i++) { for (j = 0; j < 2; j++) { continue; n = n + 10; } n++; }
    eval: "n"
    expect: { float: 2 }
    erratum: continue
    kernel: { float: 42 }
  - name: does nothing outside a loop
    source: observed
    script: continue; a = 1;
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: is also an ordinary name
    source: observed
    script: continue = 3; a = continue + 1;
    expect: { variables: { continue: { float: 3 }, a: { float: 4 } }, complete: true }
  - name: alone as the last statement of a loop
    source: observed
    script: "x = 0; for (i = 0; i < 3; i++) { x++; continue }"
    expect: { variables: { i: { float: 3 }, x: { float: 3 } }, complete: true }
