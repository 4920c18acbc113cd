section: variables
cases:
  - name: assignment declares a variable
    source: documented
    script: width = 500;
    expect: { variables: { width: { float: 500 } }, complete: true }
  - name: an undeclared name is its own text
    source: documented
    eval: colour
    expect: { string: "colour" }
  - name: a name read before its assignment is a string
    source: documented
    script: early = late; late = 1;
    expect: { variables: { early: { string: "late" }, late: { float: 1 } } }
  - name: the type follows the last assignment
    source: documented
    script: a = 1; a = 'one';
    eval: a
    expect: { string: "one" }
  - name: self names the same variable
    source: documented
    script: self.depth = 4; height = 5;
    eval: depth + self.height
    expect: { float: 9 }
  - name: a local variable lasts while the script runs
    source: documented
    script: _.helper = 7;
    eval: _.helper
    expect: { float: 7 }
  - name: a local variable does not outlive the script
    source: documented
    script: _.helper = 7; kept = _.helper;
    expect: { variables: { kept: { float: 7 } }, complete: true }
  - name: assignment copies an array
    source: documented
    script: first = [10, 20]; second = first; pushBack(first, 30); pushBack(second, 40);
    expect: { variables: { first: { floats: [10, 20, 30] }, second: { floats: [10, 20, 40] } } }
  - name: assignment copies a number
    source: documented
    script: a = 1; b = a; a++;
    expect: { variables: { a: { float: 2 }, b: { float: 1 } } }
  - name: a local is not seen without its prefix
    source: observed
    script: _.a = 1;
    eval: a
    expect: { string: "a" }
  - name: a local and a component variable can share a name
    source: observed
    script: a = 1; _.a = 2;
    eval: a | _.a | self.a
    expect: { string: "1.002.001.00" }
  - name: a component variable is not seen as a local
    source: observed
    script: a = 1;
    eval: _.a
    expect: { string: "_.a" }
  - name: an undeclared name keeps its prefix
    source: observed
    eval: self.missing
    expect: { string: "self.missing" }
  - name: names are case-sensitive
    source: observed
    script: a = 1;
    eval: A
    expect: { string: "A" }
  - name: a catalogue id is a name
    source: observed
    eval: shop:black
    expect: { string: "shop:black" }
  - name: a name with a colon can be assigned
    source: observed
    script: shop:black = 3;
    expect: { variables: { "shop:black": { float: 3 } }, complete: true }
  - name: null is an ordinary name
    source: observed
    eval: "null"
    expect: { string: "null" }
  - name: True is an ordinary name
    source: observed
    eval: "True"
    expect: { string: "True" }
  - name: a context's word is an ordinary name
    source: observed
    script: self = 1; other = 2;
    eval: self + other
    expect: { float: 3 }
  - name: the object context is separate
    source: observed
    script: object.a = 1;
    eval: object.a | a
    expect: { string: "1.00a" }
  - name: other cannot be assigned outside a connection
    source: observed
    script: other.a = 1;
    eval: other.a
    expect: { string: "other.a", diagnostics: [3501] }
  - name: connection cannot be assigned outside a connection
    source: observed
    script: connection.i = 1;
    eval: connection.i
    expect: { string: "connection.i", diagnostics: [3501] }
  - name: other_connection cannot be assigned outside a connection
    source: observed
    script: other_connection.i = 1;
    eval: isnull(other_connection.i)
    expect: { boolean: true, diagnostics: [3501] }
  - name: parameter cannot be assigned
    source: observed
    script: parameter.a = 1;
    eval: parameter.a
    expect: { string: "parameter.a", diagnostics: [3501] }
  - name: parent, child and sibling are contexts too
    source: observed
    eval: parent.a | child.a | sibling.a
    expect: { string: "parent.achild.asibling.a" }
  - name: an unknown prefix is a missing member
    source: observed
    eval: box.width
    expect: { string: "box.width", diagnostics: [1108] }
  - name: a member of a number does not exist
    source: observed
    script: a = 1; a.b = 2;
    eval: a.b
    expect: { string: "a.b", diagnostics: [3501, 1108] }
  - name: a vector has no members
    source: observed
    script: v = {1, 2};
    eval: v.x
    expect: { string: "v.x", diagnostics: [1108] }
  - name: a variable can hold null
    source: observed
    script: a = getDataOrNull('x');
    expect: { variables: { a: { type: "null" } }, complete: true }
  - name: an undeclared name can be stored as a string
    source: observed
    script: a = b;
    eval: isnull(a)
    expect: { boolean: false }
