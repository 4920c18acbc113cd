section: lambda-formulas.vectors
language: lambda-formulas
source: documented
cases:
  - name: Length
    eval: Length([3, 4])
    expect: { float: 5 }
  - name: Length in four dimensions
    eval: Length([1, 2, 2, 4])
    expect: { float: 5 }
  - name: LengthSquared
    eval: LengthSquared([2, 6])
    expect: { float: 40 }
  - name: squared lengths compare
    eval: LengthSquared([2, 6]) > LengthSquared([3, 4])
    expect: { boolean: true }
  - name: Dot
    eval: Dot([2, 3], [-1, 4])
    expect: { float: 10 }
  - name: Dot needs one length
    eval: Dot([1, 2], [1, 2, 3])
    expect: { status: aborted }
  - name: Cross
    eval: Cross([1, 2, 3], [4, 5, 6])
    expect: { type: array, value: [-3, 6, -3] }
  - name: Cross needs three dimensions
    eval: Cross([1, 2], [3, 4])
    expect: { status: aborted }
  - name: Normalized
    eval: Normalized([3, 4])
    expect: { type: array, value: [0.6, 0.8] }
  - name: choice, the zero vector cannot be normalised
    eval: Normalized([0, 0])
    expect: { status: aborted }
  - name: Distance
    eval: Distance([2, 3], [5, 7])
    expect: { float: 5 }
  - name: Distance needs one length
    eval: Distance([1], [1, 2])
    expect: { status: aborted }
  - name: DistanceSquared
    eval: DistanceSquared([2, 3], [5, 7])
    expect: { float: 25 }
  - name: DistanceSquared needs one length
    eval: DistanceSquared([1], [])
    expect: { status: aborted }
  - name: AngleBetween
    eval: AngleBetween([2, 0], [3, 3])
    expect: { float: 0.785398163397 }
  - name: AngleBetween opposite directions
    eval: AngleBetween([1, 2, 3], [-2, -4, -6])
    expect: { float: 3.14159265359 }
  - name: AngleBetween needs one length
    eval: AngleBetween([1, 0], [1, 0, 0])
    expect: { status: aborted }
