section: lambda-formulas.arrays
language: lambda-formulas
source: documented
cases:
  - name: Range
    eval: Range(1, 5)
    expect: { type: array, value: [1, 2, 3, 4, 5] }
  - name: Range does not count down by itself
    eval: Range(5, 1)
    expect: { type: array, value: [] }
  - name: Range with a negative step
    eval: Range(5, 1, -2)
    expect: { type: array, value: [5, 3, 1] }
  - name: Range with a fraction as step
    eval: Range(0, 1, 0.5)
    expect: { type: array, value: [0, 0.5, 1] }
  - name: Range leaves out an end that it passes
    eval: Range(1, 6, 2)
    expect: { type: array, value: [1, 3, 5] }
  - name: Range needs a step that is not zero
    eval: Range(1, 5, 0)
    expect: { status: aborted }
  - name: choice, a step in the wrong direction gives nothing
    eval: Range(1, 5, -1)
    expect: { type: array, value: [] }
  - name: choice, rounding does not lose the end
    eval: Range(0, 0.3, 0.1)
    expect: { type: array, value: [0, 0.1, 0.2, 0.3] }
  - name: Reverse
    eval: Reverse([1, 2, 3])
    expect: { type: array, value: [3, 2, 1] }
  - name: Reverse of mixed types
    eval: Reverse([100, true, "Text"])
    expect: { type: array, value: ["Text", true, 100] }
  - name: Append
    eval: Append([1, 2, 3], 4)
    expect: { type: array, value: [1, 2, 3, 4] }
  - name: Append adds an array as one element
    eval: Append([1], [2])
    expect: { type: array, value: [1, [2]] }
  - name: Prepend
    eval: Prepend([2, 3, 4], 1)
    expect: { type: array, value: [1, 2, 3, 4] }
  - name: Concat
    eval: Concat([1, 2], [3, 4])
    expect: { type: array, value: [1, 2, 3, 4] }
  - name: Repeat
    eval: Repeat([1, 2], 3)
    expect: { type: array, value: [1, 2, 1, 2, 1, 2] }
  - name: Repeat drops the fraction
    eval: Repeat([1, 2], 2.9)
    expect: { type: array, value: [1, 2, 1, 2] }
  - name: Repeat zero times
    eval: Repeat([1, 2], 0)
    expect: { type: array, value: [] }
  - name: Repeat needs a count that is not negative
    eval: Repeat([1], -1)
    expect: { status: aborted }
  - name: RepeatValue of a number
    eval: RepeatValue(5, 4)
    expect: { type: array, value: [5, 5, 5, 5] }
  - name: RepeatValue of a string
    eval: RepeatValue("Hi", 3)
    expect: { type: array, value: ["Hi", "Hi", "Hi"] }
  - name: Skip
    eval: Skip([1, 2, 3, 4, 5], 2)
    expect: { type: array, value: [3, 4, 5] }
  - name: SkipLast
    eval: SkipLast([1, 2, 3, 4, 5], 2)
    expect: { type: array, value: [1, 2, 3] }
  - name: Take
    eval: Take([1, 2, 3, 4, 5], 3)
    expect: { type: array, value: [1, 2, 3] }
  - name: TakeLast
    eval: TakeLast([1, 2, 3, 4, 5], 2)
    expect: { type: array, value: [4, 5] }
  - name: taking more than there is
    eval: '[Take([1, 2], 9), TakeLast([1, 2], 9)]'
    expect: { type: array, value: [[1, 2], [1, 2]] }
  - name: choice, skipping more than there is leaves nothing
    eval: '[Skip([1, 2], 9), SkipLast([1, 2], 9)]'
    expect: { type: array, value: [[], []] }
  - name: choice, a negative count is 0
    eval: '[Take([1, 2], -1), Skip([1, 2], -1)]'
    expect: { type: array, value: [[], [1, 2]] }
  - name: Slice
    eval: Slice([10, 20, 30, 40, 50], 1, 3)
    expect: { type: array, value: [20, 30, 40] }
  - name: Slice floors
    eval: Slice([10, 20, 30, 40, 50], 1.9, 2.9)
    expect: { type: array, value: [20, 30] }
  - name: Slice stays within the array
    eval: '[Slice([10, 20, 30], 2, 9), Slice([10, 20, 30], 9, 1)]'
    expect: { type: array, value: [[30], []] }
  - name: choice, Slice from before the start keeps its length
    eval: Slice([10, 20, 30], -1, 2)
    expect: { type: array, value: [10, 20] }
  - name: Count
    eval: Count([10, 20])
    expect: { float: 2 }
  - name: Count of mixed types
    eval: Count([100, true, "Text"])
    expect: { float: 3 }
  - name: Count of nothing
    eval: Count([])
    expect: { float: 0 }
  - name: IndexOf finds the first
    eval: IndexOf(["a", "b", "c", "b"], "b")
    expect: { float: 1 }
  - name: IndexOf finds none
    eval: IndexOf(["a", "b"], "x")
    expect: { float: -1 }
  - name: IndexOf compares structures
    eval: IndexOf([[1], [1, [2]], 3], [1, [2]])
    expect: { float: 1 }
  - name: Contains finds one
    eval: Contains(["a", "b", "c"], "b")
    expect: { boolean: true }
  - name: Contains finds none
    eval: Contains(["a", "b", "c"], "x")
    expect: { boolean: false }
  - name: IndexOfArray finds the first
    eval: IndexOfArray(["a", "b", "c", "b", "c"], ["b", "c"])
    expect: { float: 1 }
  - name: IndexOfArray finds none
    eval: IndexOfArray(["a", "b", "c"], ["b", "x"])
    expect: { float: -1 }
  - name: IndexOfArray at the very end
    eval: IndexOfArray([1, 1, 1, 2], [1, 2])
    expect: { float: 2 }
  - name: choice, the empty array is found at the start
    eval: IndexOfArray([], [])
    expect: { float: 0 }
  - name: ContainsArray finds one
    eval: ContainsArray(["a", "b", "c", "b", "c"], ["b", "c"])
    expect: { boolean: true }
  - name: ContainsArray finds none
    eval: ContainsArray(["a", "b", "c"], ["b", "x"])
    expect: { boolean: false }
  - name: ContainsArray needs the elements side by side
    eval: ContainsArray([1, 2, 3], [1, 3])
    expect: { boolean: false }
  - name: IsEmpty of nothing
    eval: IsEmpty([])
    expect: { boolean: true }
  - name: IsEmpty of something
    eval: IsEmpty([1])
    expect: { boolean: false }
