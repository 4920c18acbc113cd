section: lambda-formulas.lambdas
language: lambda-formulas
source: documented
cases:
  - name: Count with it
    eval: Count([1, 2, 3, 4], { it <= 2 })
    expect: { float: 2 }
  - name: Count with a parameter
    eval: Count([1, 2, 3, 4], { x => x > 2 })
    expect: { float: 2 }
  - name: Map
    eval: Map([1, 2, 3], { x => x + 1 })
    expect: { type: array, value: [2, 3, 4] }
  - name: a lambda after an array maps it
    eval: '[1, 2, 3]{ x => x + 1 }'
    expect: { type: array, value: [2, 3, 4] }
  - name: lambdas follow one another
    eval: Range(1, 3){ it * 2 }{ it + 1 }
    expect: { type: array, value: [3, 5, 7] }
  - name: FlatMap
    eval: FlatMap([1, 2, 3], { x => RepeatValue(x, 2) })
    expect: { type: array, value: [1, 1, 2, 2, 3, 3] }
  - name: FlatMap with it
    eval: FlatMap([[1, 2], [3, 4, 5]], { it })
    expect: { type: array, value: [1, 2, 3, 4, 5] }
  - name: FlatMap flattens one level
    eval: FlatMap([[[1]], [[2]]], { it })
    expect: { type: array, value: [[1], [2]] }
  - name: FlatMap needs arrays
    eval: FlatMap([1], { it })
    expect: { status: aborted }
  - name: Filter
    eval: Filter([1, 2, 3, 4], { it <= 2 })
    expect: { type: array, value: [1, 2] }
  - name: Filter keeps what is truthy
    eval: Filter([0, 1, "", "a"], { it })
    expect: { type: array, value: [1, "a"] }
  - name: Reduce with an initial value
    eval: Reduce([1, 2, 3], 0, { acc, x => acc + x })
    expect: { float: 6 }
  - name: Reduce from the first element
    eval: Reduce([1, 2, 3], { acc, x => acc + x })
    expect: { float: 6 }
  - name: Reduce goes from left to right
    eval: Reduce([1, 2, 3], 4, { acc, x => acc * 10 + x })
    expect: { float: 4123 }
  - name: Reduce of nothing gives the initial value
    eval: Reduce([], 7, { acc, x => acc + x })
    expect: { float: 7 }
  - name: Reduce of nothing needs an initial value
    eval: Reduce([], { acc, x => acc + x })
    expect: { status: aborted }
  - name: Any with a truthy element
    eval: Any([0, "", false, 5])
    expect: { boolean: true }
  - name: Any without one
    eval: Any([0, "", false])
    expect: { boolean: false }
  - name: Any with a predicate
    eval: Any([1, 2, 3], { x => x > 2 })
    expect: { boolean: true }
  - name: Any where the predicate never holds
    eval: Any([1, 2, 3], { x => x > 3 })
    expect: { boolean: false }
  - name: All with truthy elements
    eval: All([1, "Hi", true])
    expect: { boolean: true }
  - name: All with an empty string
    eval: All([1, "", true])
    expect: { boolean: false }
  - name: All with a predicate
    eval: All([1, 2, 3], { x => x > 0 })
    expect: { boolean: true }
  - name: All where the predicate fails once
    eval: All([1, 2, 3], { x => x < 3 })
    expect: { boolean: false }
  - name: Any and All of nothing
    eval: '[Any([]), All([])]'
    expect: { type: array, value: [false, true] }
  - name: choice, arrays and records are truthy, and null and nan are not
    eval: '[[], {}, null, 0 / 0]{ !!it }'
    expect: { type: array, value: [true, true, false, false] }
  - name: choice, a lambda sees the parameters around it
    eval: '[1, 2]{ x => [10, 20]{ x + it } }'
    expect: { type: array, value: [[11, 21], [12, 22]] }
  - name: choice, the innermost it wins
    eval: '[[1, 2], [3]]{ it{ it * 2 } }'
    expect: { type: array, value: [[2, 4], [6]] }
  - name: choice, a named parameter replaces it
    eval: '[1]{ x => it }'
    expect: { status: aborted }
  - name: choice, a lambda is no value
    eval: '[{ x => x }]'
    expect: { status: aborted }
  - name: a reducer has two parameters
    eval: Reduce([1, 2], { x => x })
    expect: { status: aborted }
