section: missing-values
cases:
  - name: or takes one for false in an assignment
    source: observed
    eval: setnull(a) || true
    expect: { boolean: true }
  - name: or traps on one in an argument
    source: observed
    eval: fabs(false || setnull(a))
    expect: { status: aborted }
    kernel-2.111: { float: 1 }
  - name: and traps on one
    source: observed
    eval: true && setnull(a)
    expect: { status: aborted }
  - name: the left side of an equality traps
    source: observed
    eval: setnull(a) == 1
    expect: { status: aborted }
  - name: ifnull traps on one
    source: observed
    script: ifnull(setnull(a), 1);
    expect: { status: aborted }
  - name: like traps on one
    source: observed
    script: like(setnull(a), 'a');
    expect: { status: aborted }
  - name: get reports an index without one
    source: observed
    script: a = [5];
    eval: get(a, setnull(b))
    expect: { float: 0, diagnostics: [1401] }
  - name: set reports an index without one
    source: observed
    script: a = [5]; set(a, setnull(b), 1);
    expect: { variables: { a: { floats: [5] } }, complete: true, diagnostics: [1401] }
  - name: insert reports an index without one
    source: observed
    script: a = [5]; insert(a, setnull(b), 1);
    expect: { variables: { a: { floats: [5] } }, complete: true, diagnostics: [1401] }
  - name: removeAt reports an index without one
    source: observed
    script: a = [5]; removeAt(a, setnull(b));
    expect: { variables: { a: { floats: [5] } }, complete: true, diagnostics: [1401] }
  - name: removeAt ignores an end without one
    source: observed
    script: a = [5, 6]; removeAt(a, 0, setnull(b));
    expect: { variables: { a: { floats: [6] } }, complete: true }
    kernel-2.111: { variables: { a: { floats: [5, 6] } }, complete: true, diagnostics: [1401] }
  - name: string ignores decimals without one
    source: observed
    eval: string(1, setnull(b))
    expect: { string: "1.00" }
  - name: a fallback without one gives null
    source: observed
    eval: getDataWithDefault('a', setnull(b))
    expect: { type: "null" }
  - name: stringToArray reports one
    source: observed
    eval: stringToArray(setnull(b))
    expect: { type: "null", diagnostics: [1301] }
  - name: length reports one
    source: observed
    script: a = [1];
    eval: length(pushBack(a, 1))
    expect: { integer: 0, diagnostics: [1403] }
  - name: a message cannot quote pushBack on a literal
    source: observed
    script: length(pushBack([1], 1));
    expect: { status: aborted }
    kernel-2.111: { complete: true, diagnostics: [1403] }
  - name: a message cannot quote removeAt without its end
    source: observed
    script: a = [1, 2]; length(removeAt(a, 0));
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { floats: [2] } }, complete: true, diagnostics: [1402] }
  - name: a message can quote removeAt with its end
    source: observed
    script: a = [1, 2]; length(removeAt(a, 0, 1));
    expect: { variables: { a: { floats: [2] } }, complete: true, diagnostics: [1402] }
    kernel-2.111: { variables: { a: { floats: [2] } }, complete: true }
  - name: the message of intersection quotes both sides
    source: observed
    script: a = [1, 2]; intersection([removeAt(a, 0)], [1i]);
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { floats: [2] } }, complete: true, diagnostics: [1406] }
  - name: the message of stringToArray quotes its argument
    source: observed
    script: stringToArray(set(1, 1, 1));
    expect: { status: aborted }
    kernel-2.111: { complete: true, diagnostics: [1301] }
  - name: a keyword cannot be such a call
    source: observed
    script: pow(1, 2, set(1, 1, 1) = 3);
    expect: { status: aborted }
    kernel-2.111: { complete: true }
  - name: the message of get quotes its index
    source: observed
    script: a = [1]; get(a, set(1, 1, 1));
    expect: { status: aborted }
    kernel-2.111: { variables: { a: { floats: [1] } }, complete: true, diagnostics: [1401] }
  - name: the message of set does not quote its index
    source: observed
    script: a = [1]; set(a, set(1, 1, 1), 1);
    expect: { variables: { a: { floats: [1] } }, complete: true, diagnostics: [1401] }
  - name: a message does not quote the default of a subComponent's data
    source: observed
    eval: "length(getSubComponentDataWithDefault('S', 'a', 1 ? 0 : get(1, 1)))"
    expect: { integer: 0, diagnostics: [1201, 1402] }
