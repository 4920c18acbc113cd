section: stringSplit
cases:
  - name: splits at a delimiter
    source: observed
    eval: stringSplit('a:b:c', ':')
    expect: { strings: ["a", "b", "c"] }
  - name: keeps empty parts
    source: observed
    eval: stringSplit(':a::', ':')
    expect: { strings: ["", "a", "", ""] }
  - name: a text without the delimiter
    source: observed
    eval: stringSplit('abc', ':')
    expect: { strings: ["abc"] }
  - name: matches do not overlap
    source: observed
    eval: stringSplit('aaa', 'aa')
    expect: { strings: ["", "a"] }
  - name: an empty text
    source: observed
    eval: stringSplit('', ':')
    expect: { strings: [] }
  - name: an empty delimiter
    source: observed
    eval: stringSplit('abc', '')
    expect: { strings: [] }
  - name: a number's text
    source: observed
    eval: stringSplit(1.5, '.')
    expect: { strings: ["1", "50"] }
