section: setnull
cases:
  - name: undeclares a variable
    source: documented
    script: width = 500; setnull(width);
    eval: isnull(width)
    expect: { boolean: true, undeclared: [width] }
  - name: the name is a string again
    source: documented
    script: width = 500; setnull(width);
    eval: width
    expect: { string: "width" }
  - name: an undeclared name is fine
    source: observed
    script: setnull(missing);
    expect: { complete: true }
  - name: undeclares only the local
    source: observed
    script: a = 1; _.a = 2; setnull(_.a);
    eval: a | _.a
    expect: { string: "1.00_.a" }
  - name: needs a name
    source: observed
    script: setnull('a');
    expect: { status: rejected }
  - name: cannot undeclare a member
    source: observed
    script: setnull(a.b);
    expect: { complete: true, diagnostics: [3501] }
  - name: cannot undeclare in a missing context
    source: observed
    script: setnull(other.a);
    expect: { complete: true, diagnostics: [3501] }
  - name: gives no value
    source: observed
    script: a = setnull(b);
    expect: { status: aborted }
  - name: an increment is neither undeclared nor counted up
    source: observed
    script: a = 1; setnull(a++);
    expect: { variables: { a: { float: 1 } }, complete: true }
  - name: an increment with a prefix is reported
    source: observed
    script: a = 1; setnull(self.a++);
    expect: { variables: { a: { float: 1 } }, complete: true, diagnostics: [3501] }
