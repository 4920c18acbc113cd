section: szs-parser.strings
language: szs-parser
source: documented
cases:
  - name: left
    eval: left("abcdef", 2)
    expect: { string: "ab" }
  - name: left without the last
    eval: left("abcdef", -2)
    expect: { string: "abcd" }
  - name: left of more than there is
    eval: left("abcdef", 9)
    expect: { string: "abcdef" }
  - name: right
    eval: right("abcdef", 2)
    expect: { string: "ef" }
  - name: right without the first
    eval: right("abcdef", -2)
    expect: { string: "cdef" }
  - name: right without more than there is
    eval: right("abcdef", -9)
    expect: { string: "" }
  - name: mid counts from 0
    source: observed
    eval: mid("abcdef", 1, 3)
    expect: { string: "bcd" }
  - name: mid from the end
    eval: mid("abcdef", -3, 2)
    expect: { string: "de" }
  - name: mid without the last
    eval: mid("abcdef", 1, -2)
    expect: { string: "bcd" }
  - name: extract
    eval: extract("abcdef", 1, 4)
    expect: { string: "bcd" }
  - name: extract from the end
    eval: extract("abcdef", -3, -1)
    expect: { string: "de" }
  - name: extract adjusts its positions
    eval: extract("abcdef", -9, 9)
    expect: { string: "abcdef" }
  - name: extract with crossed positions
    source: observed
    eval: extract("abcdef", 4, 2)
    expect: { string: "" }
  - name: remove
    eval: remove("abcdef", 1, 4)
    expect: { string: "aef" }
  - name: remove from the end
    eval: remove("abcdef", -3, -1)
    expect: { string: "abcf" }
  - name: remove with crossed positions
    source: observed
    eval: remove("abcdef", 4, 2)
    expect: { string: "abcdef" }
  - name: positions count bytes
    source: observed
    eval: left("äöü", 2)
    expect: { string: "ä" }
  - name: print without conversions
    eval: print("100%%")
    expect: { string: "100%" }
  - name: print integers
    eval: print("%d|%5d|%-5d|%05d|%+d", 1, 2, 3, -4, 5)
    expect: { string: "1|    2|3    |-0004|+5" }
  - name: print in other bases
    eval: print("%x %#X %o %.3x", 255, 255, 8, 10)
    expect: { string: "ff 0XFF 10 00a" }
  - name: print floats
    eval: print("%f %.2f %8.3f %.1e", 1.5, 3.14159, -2, 12345)
    expect: { string: "1.500000 3.14   -2.000 1.2e+04" }
  - name: print the shorter form
    eval: print("%g %g %g %G", 100000, 1e6, 0.0001, 0.00001234)
    expect: { string: "100000 1e+06 0.0001 1.234E-05" }
  - name: print prints strings, and no character
    source: observed
    eval: print("%s|%4s|%.2s|%c", "a", "b", "cde", 65)
    expect: { string: "a|   b|cd|" }
  - name: print warns of a missing value
    source: observed
    eval: print("%d %d", 1)
    expect: { string: "1 0", diagnostics: [0] }
  - name: echo gives its first argument
    eval: echo(7, "a")
    expect: { integer: 7 }
  - name: either quote, and strings in a row
    source: observed
    eval: "'a\"' \"b\""
    expect: { string: "a\"b" }
  - name: escapes
    source: observed
    eval: '"\x41\101\u00e4\q\!\t"'
    expect: { string: "AAäq|\u0009" }
  - name: len of a string counts bytes
    source: observed
    eval: len("äb")
    expect: { integer: 3 }
  - name: erratum, right of none is all
    source: observed
    eval: right("abc", 0)
    expect: { string: "abc" }
  - name: mid without a count
    source: observed
    eval: mid("abcde", 2)
    expect: { string: "cde" }
  - name: erratum, mid from the end without a count
    source: observed
    eval: mid("abcde", -2)
    expect: { string: "" }
  - name: mid may start before the string
    source: observed
    eval: mid("abcde", -6, 2)
    expect: { string: "a" }
  - name: erratum, remove from a number crashes
    source: observed
    eval: remove(12345, 1, 3)
    expect: { status: aborted }
  - name: print has 32 bits
    source: observed
    eval: 'print("%u %lx %b %#b", -5, -1, 5, 0)'
    expect: { string: "4294967291 ffffffff 101 0b0" }
  - name: print of a vector
    source: observed
    eval: print("%5.1f %d", v(1, 2, 3), v(1.6, 2, 3))
    expect: { string: "  1.0,  2.0,  3.0 2" }
  - name: print takes a width from a value
    source: observed
    eval: print("%*d %.*f", -3, 1, 2, 1)
    expect: { string: "1   1.00" }
  - name: print has a largest width and precision
    source: observed
    eval: v(len(print("%200d", 1)), len(print("%.99f", 1)), 0)
    expect: { type: vector, value: [100.0, 52.0, 0.0] }
  - name: print warns of a value too many
    source: observed
    eval: print("a", 1)
    expect: { string: "a", diagnostics: [0] }
  - name: erratum, print pads with zeros on the right
    source: observed
    eval: print("%-05d", 1)
    expect: { string: "10000" }
  - name: print keeps the point
    source: observed
    eval: 'print("%#.0f %#g", 2, 100)'
    expect: { string: "2. 100.000" }
  - name: print of what is no string
    source: observed
    eval: print(5)
    expect: { string: "" }
  - name: print pads with zeros beside a precision
    source: observed
    eval: print("%08.0d", -4)
    expect: { string: "-0000004" }
