section: like
cases:
  - name: without a wildcard it means equality
    source: documented
    eval: like('Hello beautiful world', 'Hello')
    expect: { boolean: false }
  - name: starts with
    source: documented
    eval: like('Hello beautiful world', 'Hello%')
    expect: { boolean: true }
  - name: contains
    source: documented
    eval: like('Hello beautiful world', '%beautiful%')
    expect: { boolean: true }
  - name: does not contain a misspelling
    source: documented
    eval: like('Hello beautiful world', '%beatiful%')
    expect: { boolean: false }
    misprint: "true"
  - name: a percent sign needs a character
    source: documented
    eval: like('Hello beautiful world', '%Hello%')
    expect: { boolean: false }
  - name: starts and ends with
    source: documented
    eval: like('Hello beautiful world', 'Hello%world')
    expect: { boolean: true }
  - name: is case-sensitive
    source: documented
    eval: like('Hello beautiful world', 'h%')
    expect: { boolean: false }
  - name: an underscore last is one character
    source: documented
    eval: "[like('ab', 'a_'), like('a', 'a_'), like('abc', 'a_'), like('ba', 'a_')]"
    expect: { booleans: [true, false, false, false] }
  - name: an underscore first is one character
    source: documented
    eval: "[like('ba', '_a'), like('a', '_a'), like('cba', '_a')]"
    expect: { booleans: [true, false, false] }
  - name: a percent sign last
    source: documented
    eval: "[like('abc', 'a%'), like('bac', 'a%'), like('a', 'a%')]"
    expect: { booleans: [true, false, false] }
  - name: a percent sign first
    source: documented
    eval: "[like('cba', '%a'), like('cab', '%a'), like('a', '%a')]"
    expect: { booleans: [true, false, false] }
  - name: percent signs on both sides
    source: documented
    eval: "[like('bab', '%a%'), like('bcd', '%a%')]"
    expect: { booleans: [true, false] }
  - name: an underscore is one umlaut
    source: documented
    eval: like('ä', '_')
    expect: { boolean: true }
    erratum: string-bytes
    kernel: { boolean: false }
  - name: two underscores are not one umlaut
    source: documented
    eval: like('ä', '__')
    expect: { boolean: false }
    erratum: string-bytes
    kernel: { boolean: true }
  - name: a dollar sign is itself
    source: documented
    eval: like('5$', '5$')
    expect: { boolean: true }
    erratum: like-dollar
    kernel: { boolean: false }
  - name: a dollar sign is not the end
    source: documented
    eval: like('5', '5$')
    expect: { boolean: false }
    erratum: like-dollar
    kernel: { boolean: true }
  - name: an underscore matches a line break
    source: documented
    eval: "like('a\nb', 'a_b')"
    expect: { boolean: true }
    erratum: like-line-break
    kernel: { boolean: false }
  - name: a percent sign matches a carriage return
    source: documented
    eval: "like('a\rb', 'a%')"
    expect: { boolean: true }
    erratum: like-line-break
    kernel: { boolean: false }
  - name: a percent sign covers umlauts in both profiles
    source: observed
    eval: like('größe', 'g%e')
    expect: { boolean: true }
  - name: the empty pattern matches the empty text
    source: observed
    eval: "[like('', ''), like('a', ''), like('', '%')]"
    expect: { booleans: [true, false, false] }
  - name: two percent signs need two characters
    source: observed
    eval: "[like('ab', '%%'), like('a', '%%')]"
    expect: { booleans: [true, false] }
  - name: a percent sign tries every length
    source: observed
    eval: like('abcbd', 'a%bd')
    expect: { boolean: true }
  - name: the signs of regular expressions are themselves
    source: observed
    eval: "[like('a.*+?^|(){}[]', 'a.*+?^|(){}[]'), like('abc', 'a.c')]"
    expect: { booleans: [true, false] }
  - name: a backslash escapes a wildcard
    source: observed
    eval: "[like('5%', '5\\%'), like('55', '5\\%'), like('a_', 'a\\_'), like('ab', 'a\\_')]"
    expect: { booleans: [true, false, true, false] }
  - name: any other backslash is itself
    source: observed
    eval: "[like('a\\b', 'a\\b'), like('a\\%', 'a\\\\%')]"
    expect: { booleans: [true, true] }
  - name: a line break in the pattern is itself
    source: observed
    eval: "like('a\nb', 'a\nb')"
    expect: { boolean: true }
  - name: the text must be a string
    source: observed
    eval: like(1, 1 / 0)
    expect: { boolean: false, diagnostics: [1304] }
  - name: the pattern must be a string
    source: observed
    eval: like('1', 1i)
    expect: { boolean: false, diagnostics: [1304] }
  - name: an undeclared name is a string
    source: observed
    eval: like(oak, 'o%')
    expect: { boolean: true }
