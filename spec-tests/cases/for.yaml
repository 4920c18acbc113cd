section: for
cases:
  - name: counts up
    source: documented
    script: list = []; for (_.i = 0; _.i < 3; _.i++) { pushBack(list, _.i); }
    eval: list
    expect: { floats: [0, 1, 2] }
  - name: the update can be an assignment
    source: documented
    script: sum = 0; for (_.i = 1; _.i < 100; _.i = _.i * 3) { sum = sum + _.i; }
    eval: sum
    expect: { float: 121 }
  - name: a false condition skips the body
    source: documented
    script: for (_.i = 0; _.i < 0; _.i++) { ran = 1; }
    expect: { complete: true }
  - name: a counter without a prefix stays
    source: documented
    script: for (i = 0; i < 3; i++) { }
    expect: { variables: { i: { float: 3 } } }
  - name: the body needs no braces
    source: observed
    script: t = ''; for (i = 0i; i < 3; i++) t = t | i;
    eval: t
    expect: { string: "012" }
  - name: the body can be empty
    source: observed
    script: for (i = 0; i < 3; i++) ;
    expect: { variables: { i: { float: 3 } }, complete: true }
  - name: the first and third part can be any value
    source: observed
    script: i = 0; for ([1]; i < 2; {1, 2}) { i++; }
    expect: { variables: { i: { float: 2 } }, complete: true }
  - name: the condition is evaluated every round
    source: observed
    script: a = [1, 2, 3]; for (n = 0; n < length(a); n++) { popBack(a); }
    expect: { variables: { a: { floats: [1] }, "n": { float: 2 } }, complete: true }
  - name: the longest loop
    source: observed
    script: for (i = 0; i < 100001; i++) { }
    expect: { variables: { i: { float: 100001 } }, complete: true }
  - name: one round more traps
    source: observed
    script: for (i = 0; i < 100002; i++) { }
    expect: { status: aborted }
  - name: a break in the round after the last is in time
    source: observed
    script: for (i = 0; true; i++) { if (i == 100001) { break; } }
    expect: { variables: { i: { float: 100001 } }, complete: true }
  - name: each loop has its own count
    source: observed
    script: for (j = 0; j < 2; j++) { for (i = 0; i < 60000; i++) { } }
    expect: { variables: { j: { float: 2 }, i: { float: 60000 } }, complete: true }
  - name: a missing first part traps
    source: observed
    script: x = 0; for (; x < 3; x++) { }
    expect: { status: aborted }
  - name: a missing third part traps
    source: observed
    script: for (x = 0; x < 3;) { x++; }
    expect: { status: aborted }
  - name: a missing part traps even where nothing runs
    source: observed
    script: if (false) { for (; false;) { } }
    expect: { status: aborted }
  - name: an earlier unknown function rejects before the trap
    source: observed
    script: unknown(); for (; false;) { }
    expect: { status: rejected }
  - name: a later unknown function comes too late
    source: observed
    script: for (; false;) { } unknown();
    expect: { status: aborted }
