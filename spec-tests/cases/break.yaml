section: break
cases:
  - name: leaves the loop at once
    source: documented
    script: for (i = 0; i < 100; i = i + 1) { if (i == 20) { break; } last = i; }
    expect: { variables: { i: { float: 20 }, last: { float: 19 } } }
  - name: leaves only the current loop
    source: documented
    script: n = 0; for (i = 0; i < 3; i++) { for (j = 0; j < 3; j++) { break; } n++; }
    eval: "n"
    expect: { float: 3 }
  - name: does nothing outside a loop
    source: observed
    script: break; if (true) { break; a = 1; }
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: does not leave the caller's loop
    source: observed
    script: function stop() { break; return 1; } n = 0; for (i = 0; i < 3; i++) { n = n + stop(); }
    eval: "n"
    expect: { float: 3 }
  - name: is case-sensitive
    source: observed
    script: for (i = 0; i < 3; i++) { Break; }
    expect: { variables: { i: { float: 3 } }, complete: true }
  - name: after a loop has ended it does nothing again
    source: observed
    script: for (i = 0; i < 2; i++) { } break; a = 1;
    eval: a
    expect: { float: 1 }
