section: operator-concatenate
setup: nothing = getDataOrNull('x'); list = [1, 2]; point = {1, 2};
cases:
  - name: boolean and boolean
    source: observed
    eval: true | true
    expect: { string: "11" }
  - name: boolean and integer
    source: observed
    eval: true | 3i
    expect: { string: "13" }
  - name: boolean and float
    source: observed
    eval: true | 7.0
    expect: { string: "17.00" }
  - name: boolean and numeric string
    source: observed
    eval: true | '7'
    expect: { string: "17" }
  - name: boolean and word
    source: observed
    eval: true | 'oak'
    expect: { string: "1oak" }
  - name: boolean and null
    source: observed
    eval: true | nothing
    expect: { string: "1null" }
  - name: boolean and array
    source: observed
    eval: true | list
    expect: { string: "1[1.00,2.00]" }
  - name: boolean and vector
    source: observed
    eval: true | point
    expect: { string: "1{1.00,2.00}" }
  - name: integer and boolean
    source: observed
    eval: "7i | true"
    expect: { string: "71" }
  - name: integer and integer
    source: observed
    eval: "7i | 3i"
    expect: { string: "73" }
  - name: integer and float
    source: observed
    eval: "7i | 7.0"
    expect: { string: "77.00" }
  - name: integer and numeric string
    source: observed
    eval: "7i | '7'"
    expect: { string: "77" }
  - name: integer and word
    source: observed
    eval: "7i | 'oak'"
    expect: { string: "7oak" }
  - name: integer and null
    source: observed
    eval: "7i | nothing"
    expect: { string: "7null" }
  - name: integer and array
    source: observed
    eval: "7i | list"
    expect: { string: "7[1.00,2.00]" }
  - name: integer and vector
    source: observed
    eval: "7i | point"
    expect: { string: "7{1.00,2.00}" }
  - name: float and boolean
    source: observed
    eval: "2.5 | true"
    expect: { string: "2.501" }
  - name: float and integer
    source: observed
    eval: "2.5 | 3i"
    expect: { string: "2.503" }
  - name: float and float
    source: observed
    eval: "2.5 | 7.0"
    expect: { string: "2.507.00" }
  - name: float and numeric string
    source: observed
    eval: "2.5 | '7'"
    expect: { string: "2.507" }
  - name: float and word
    source: observed
    eval: "2.5 | 'oak'"
    expect: { string: "2.50oak" }
  - name: float and null
    source: observed
    eval: "2.5 | nothing"
    expect: { string: "2.50null" }
  - name: float and array
    source: observed
    eval: "2.5 | list"
    expect: { string: "2.50[1.00,2.00]" }
  - name: float and vector
    source: observed
    eval: "2.5 | point"
    expect: { string: "2.50{1.00,2.00}" }
  - name: numeric string and boolean
    source: observed
    eval: "'4' | true"
    expect: { string: "41" }
  - name: numeric string and integer
    source: observed
    eval: "'4' | 3i"
    expect: { string: "43" }
  - name: numeric string and float
    source: observed
    eval: "'4' | 7.0"
    expect: { string: "47.00" }
  - name: numeric string and numeric string
    source: observed
    eval: "'4' | '7'"
    expect: { string: "47" }
  - name: numeric string and word
    source: observed
    eval: "'4' | 'oak'"
    expect: { string: "4oak" }
  - name: numeric string and null
    source: observed
    eval: "'4' | nothing"
    expect: { string: "4null" }
  - name: numeric string and array
    source: observed
    eval: "'4' | list"
    expect: { string: "4[1.00,2.00]" }
  - name: numeric string and vector
    source: observed
    eval: "'4' | point"
    expect: { string: "4{1.00,2.00}" }
  - name: word and boolean
    source: observed
    eval: "'oak' | true"
    expect: { string: "oak1" }
  - name: word and integer
    source: observed
    eval: "'oak' | 3i"
    expect: { string: "oak3" }
  - name: word and float
    source: observed
    eval: "'oak' | 7.0"
    expect: { string: "oak7.00" }
  - name: word and numeric string
    source: observed
    eval: "'oak' | '7'"
    expect: { string: "oak7" }
  - name: word and word
    source: observed
    eval: "'oak' | 'oak'"
    expect: { string: "oakoak" }
  - name: word and null
    source: observed
    eval: "'oak' | nothing"
    expect: { string: "oaknull" }
  - name: word and array
    source: observed
    eval: "'oak' | list"
    expect: { string: "oak[1.00,2.00]" }
  - name: word and vector
    source: observed
    eval: "'oak' | point"
    expect: { string: "oak{1.00,2.00}" }
  - name: null and boolean
    source: observed
    eval: nothing | true
    expect: { string: "null1" }
  - name: null and integer
    source: observed
    eval: nothing | 3i
    expect: { string: "null3" }
  - name: null and float
    source: observed
    eval: nothing | 7.0
    expect: { string: "null7.00" }
  - name: null and numeric string
    source: observed
    eval: nothing | '7'
    expect: { string: "null7" }
  - name: null and word
    source: observed
    eval: nothing | 'oak'
    expect: { string: "nulloak" }
  - name: null and null
    source: observed
    eval: nothing | nothing
    expect: { string: "nullnull" }
  - name: null and array
    source: observed
    eval: nothing | list
    expect: { string: "null[1.00,2.00]" }
  - name: null and vector
    source: observed
    eval: nothing | point
    expect: { string: "null{1.00,2.00}" }
  - name: array and boolean
    source: observed
    eval: list | true
    expect: { string: "[1.00,2.00]1" }
  - name: array and integer
    source: observed
    eval: list | 3i
    expect: { string: "[1.00,2.00]3" }
  - name: array and float
    source: observed
    eval: list | 7.0
    expect: { string: "[1.00,2.00]7.00" }
  - name: array and numeric string
    source: observed
    eval: list | '7'
    expect: { string: "[1.00,2.00]7" }
  - name: array and word
    source: observed
    eval: list | 'oak'
    expect: { string: "[1.00,2.00]oak" }
  - name: array and null
    source: observed
    eval: list | nothing
    expect: { string: "[1.00,2.00]null" }
  - name: array and array
    source: observed
    eval: list | list
    expect: { string: "[1.00,2.00][1.00,2.00]" }
  - name: array and vector
    source: observed
    eval: list | point
    expect: { string: "[1.00,2.00]{1.00,2.00}" }
  - name: vector and boolean
    source: observed
    eval: point | true
    expect: { string: "{1.00,2.00}1" }
  - name: vector and integer
    source: observed
    eval: point | 3i
    expect: { string: "{1.00,2.00}3" }
  - name: vector and float
    source: observed
    eval: point | 7.0
    expect: { string: "{1.00,2.00}7.00" }
  - name: vector and numeric string
    source: observed
    eval: point | '7'
    expect: { string: "{1.00,2.00}7" }
  - name: vector and word
    source: observed
    eval: point | 'oak'
    expect: { string: "{1.00,2.00}oak" }
  - name: vector and null
    source: observed
    eval: point | nothing
    expect: { string: "{1.00,2.00}null" }
  - name: vector and array
    source: observed
    eval: point | list
    expect: { string: "{1.00,2.00}[1.00,2.00]" }
  - name: vector and vector
    source: observed
    eval: point | point
    expect: { string: "{1.00,2.00}{1.00,2.00}" }
