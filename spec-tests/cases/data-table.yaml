section: data-table
data:
  boolean: true
  word: "true"
  quotedWord: "'true'"
  number: 100
  digits: "100"
  quotedDigits: "'100'"
  sum: "100 + 100"
  quotedSum: "'100 + 100'"
  choice: "boolParam ? 'yes' : 'no'"
  name: "someString"
  quotedName: "'someString'"
  words: "some string"
  quotedWords: "'some string'"
cases:
  - name: row 1, get a boolean
    source: documented
    eval: getData('boolean')
    expect: { text: "1" }
  - name: row 1, evaluate a boolean
    source: documented
    eval: evaluateData('boolean')
    expect: { text: "1" }
  - name: row 2, get the word true
    source: documented
    eval: getData('word')
    expect: { text: "true" }
  - name: row 2, evaluate the word true
    source: documented
    eval: evaluateData('word')
    expect: { text: "1" }
  - name: row 3, get the quoted word true
    source: documented
    eval: getData('quotedWord')
    expect: { string: "'true'" }
  - name: row 3, evaluate the quoted word true
    source: documented
    eval: evaluateData('quotedWord')
    expect: { text: "true" }
  - name: row 4, get a number
    source: documented
    eval: getData('number')
    expect: { integer: 100 }
  - name: row 4, evaluate a number
    source: documented
    eval: evaluateData('number')
    expect: { integer: 100 }
  - name: row 5, get digits
    source: documented
    eval: getData('digits')
    expect: { integer: 100 }
    erratum: data-numeric-string
    kernel: { string: "100" }
  - name: row 5, evaluate digits
    source: documented
    eval: evaluateData('digits')
    expect: { float: 100 }
  - name: row 6, get quoted digits
    source: documented
    eval: getData('quotedDigits')
    expect: { string: "'100'" }
  - name: row 6, evaluate quoted digits
    source: documented
    eval: evaluateData('quotedDigits')
    expect: { string: "100" }
    misprint: "100 as a number, though single quotes are said to force a string"
  - name: row 7, get a sum
    source: documented
    eval: getData('sum')
    expect: { string: "100 + 100" }
  - name: row 7, evaluate a sum
    source: documented
    eval: evaluateData('sum')
    expect: { float: 200, text: "200.00" }
  - name: row 8, get a quoted sum
    source: documented
    eval: getData('quotedSum')
    expect: { string: "'100 + 100'" }
  - name: row 8, evaluate a quoted sum
    source: documented
    eval: evaluateData('quotedSum')
    expect: { string: "100 + 100" }
  - name: row 9, get a conditional
    source: documented
    script: boolParam = true;
    eval: getData('choice')
    expect: { string: "boolParam ? 'yes' : 'no'" }
  - name: row 9, evaluate a true conditional
    source: documented
    script: boolParam = true;
    eval: evaluateData('choice')
    expect: { string: "yes" }
  - name: row 9, evaluate a false conditional
    source: documented
    script: boolParam = 0;
    eval: evaluateData('choice')
    expect: { string: "no" }
  - name: row 10, get an undeclared name
    source: documented
    eval: getData('name')
    expect: { string: "someString" }
  - name: row 10, evaluate an undeclared name
    source: documented
    eval: evaluateData('name')
    expect: { string: "someString" }
  - name: row 11, get a declared name
    source: documented
    script: someString = 100;
    eval: getData('name')
    expect: { string: "someString" }
  - name: row 11, evaluate a declared name
    source: documented
    script: someString = 100;
    eval: evaluateData('name')
    expect: { float: 100, text: "100.00" }
  - name: row 12, get a quoted name
    source: documented
    script: someString = 100;
    eval: getData('quotedName')
    expect: { string: "'someString'" }
  - name: row 12, evaluate a quoted name
    source: documented
    script: someString = 100;
    eval: evaluateData('quotedName')
    expect: { string: "someString" }
  - name: row 13, get two words
    source: documented
    eval: getData('words')
    expect: { string: "some string" }
  - name: row 13, evaluate two words
    source: documented
    eval: evaluateData('words')
    expect: { string: "some" }
  - name: row 13, evaluate two words whose first is declared
    source: documented
    script: some = 5;
    eval: evaluateData('words')
    expect: { float: 5 }
  - name: row 14, get two quoted words
    source: documented
    eval: getData('quotedWords')
    expect: { string: "'some string'" }
  - name: row 14, evaluate two quoted words
    source: documented
    eval: evaluateData('quotedWords')
    expect: { string: "some string" }
