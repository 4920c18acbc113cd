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
  - name: choice, mid counts from 0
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
  - name: choice, extract with crossed positions
    eval: extract("abcdef", 4, 2)
    expect: { string: "" }
  - name: remove
    eval: remove("abcdef", 1, 4)
    expect: { string: "aef" }
  - name: remove from the end
    eval: remove("abcdef", -3, -1)
    expect: { string: "abcf" }
  - name: choice, remove with crossed positions
    eval: remove("abcdef", 4, 2)
    expect: { string: "abcdef" }
  - name: choice, positions count characters
    eval: left("äöü", 2)
    expect: { string: "äö" }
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
  - name: print strings and characters
    eval: print("%s|%4s|%.2s|%c", "a", "b", "cde", 65)
    expect: { string: "a|   b|cd|A" }
  - name: choice, print needs a value for each conversion
    eval: print("%d %d", 1)
    expect: { status: aborted }
  - name: echo gives its first argument
    eval: echo(7, "a")
    expect: { integer: 7 }
