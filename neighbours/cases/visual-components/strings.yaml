section: visual-components.strings
language: visual-components
source: documented
cases:
  - name: a literal
    eval: '"Hello"'
    expect: { string: "Hello" }
  - name: escaped quotes
    eval: '"\"Quoted\""'
    expect: { string: "\"Quoted\"" }
  - name: length
    eval: '"Hello".length'
    expect: { integer: 5 }
  - name: choice, length may have brackets
    eval: '"Hello".length()'
    expect: { integer: 5 }
  - name: length counts characters
    eval: '"äöü".length'
    expect: { integer: 3 }
  - name: length has a small l
    eval: '"Hello".Length()'
    expect: { status: aborted }
  - name: equal
    eval: '"a" == "a"'
    expect: { boolean: true }
  - name: equality heeds case
    eval: '"a" == "A"'
    expect: { boolean: false }
  - name: unequal
    eval: '"a" != "b"'
    expect: { boolean: true }
  - name: less goes by the numbers of the characters
    eval: '"Z" < "a"'
    expect: { boolean: true }
  - name: less or equal
    eval: '"ab" <= "ab"'
    expect: { boolean: true }
  - name: greater
    eval: '"b" > "abc"'
    expect: { boolean: true }
  - name: greater or equal
    eval: '"a" >= "ab"'
    expect: { boolean: false }
  - name: concatenation
    eval: '"ab" + "cd"'
    expect: { string: "abcd" }
  - name: assignment
    eval: s = "ab"
    expect: { string: "ab", variables: { s: { string: "ab" } } }
  - name: appending
    eval: s = "ab", s += "cd"
    expect: { string: "abcd", variables: { s: { string: "abcd" } } }
  - name: there is no cast to a String
    eval: (rString)5
    expect: { status: aborted }
  - name: choice, a number is not joined to a String
    eval: '"a" + 1'
    expect: { status: aborted }
  - name: choice, a String is not cast to a number
    eval: (int)"5"
    expect: { status: aborted }
  - name: an open string
    eval: '"Hello'
    expect: { status: rejected }
