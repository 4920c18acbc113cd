section: visual-components.vectors
language: visual-components
source: documented
host: { variables: { vec: { vector: [2, 3, 6, 0] }, point: { vector: [1, 2, 3, 1] } } }
cases:
  - name: the member X
    eval: vec.X
    expect: { float: 2 }
  - name: the member Y
    eval: vec.Y
    expect: { float: 3 }
  - name: the member Z
    eval: vec.Z
    expect: { float: 6 }
  - name: the member W
    eval: vec.W
    expect: { float: 0 }
  - name: a member is assigned
    eval: vec.Y = 5, vec
    expect: { type: vector, value: [2, 5, 6, 0] }
  - name: Length
    eval: vec.Length()
    expect: { float: 7 }
  - name: Square
    eval: vec.Square()
    expect: { float: 49 }
  - name: Set with three numbers keeps W
    eval: point.Set(7, 8, 9)
    expect: { type: vector, value: [7, 8, 9, 1], variables: { point: { type: vector, value: [7, 8, 9, 1] } } }
  - name: Set with four numbers
    eval: vec.Set(7, 8, 9, 2)
    expect: { type: vector, value: [7, 8, 9, 2], variables: { vec: { type: vector, value: [7, 8, 9, 2] } } }
  - name: the opposite
    eval: '-vec'
    expect: { type: vector, value: [-2, -3, -6, 0] }
  - name: scaling from the right
    eval: vec * 2
    expect: { type: vector, value: [4, 6, 12, 0] }
  - name: scaling from the left
    eval: '0.5 * vec'
    expect: { type: vector, value: [1, 1.5, 3, 0] }
  - name: dividing
    eval: vec / 2
    expect: { type: vector, value: [1, 1.5, 3, 0] }
  - name: scaling changes each component
    eval: point * 2
    expect: { type: vector, value: [2, 4, 6, 2] }
  - name: the scalar product
    eval: vec * point
    expect: { float: 26 }
  - name: the vector product
    eval: vec ^ point
    expect: { type: vector, value: [-3, 0, 1, 0] }
  - name: a sum
    eval: point + vec
    expect: { type: vector, value: [3, 5, 9, 1] }
  - name: a difference
    eval: point - vec
    expect: { type: vector, value: [-1, -1, -3, 1] }
  - name: an assignment copies
    eval: a = vec, a.X = 9, vec.X
    expect: { float: 2, variables: { a: { type: vector, value: [9, 3, 6, 0] } } }
  - name: adding in place
    eval: point += vec
    expect: { type: vector, value: [3, 5, 9, 1], variables: { point: { type: vector, value: [3, 5, 9, 1] } } }
  - name: subtracting in place
    eval: point -= vec
    expect: { type: vector, value: [-1, -1, -3, 1], variables: { point: { type: vector, value: [-1, -1, -3, 1] } } }
  - name: scaling in place
    eval: vec *= 2
    expect: { type: vector, value: [4, 6, 12, 0], variables: { vec: { type: vector, value: [4, 6, 12, 0] } } }
  - name: dividing in place
    eval: vec /= 2
    expect: { type: vector, value: [1, 1.5, 3, 0], variables: { vec: { type: vector, value: [1, 1.5, 3, 0] } } }
  - name: a cast to its own type
    eval: (rVector)vec
    expect: { type: vector, value: [2, 3, 6, 0] }
  - name: choice, a number is no Vector
    eval: (rVector)1
    expect: { status: aborted }
  - name: choice, lengths and products leave W out
    eval: point.Square() + point * point
    expect: { float: 28 }
  - name: choice, Vector makes a position
    eval: Vector(1, 2, 3)
    expect: { type: vector, value: [1, 2, 3, 1] }
  - name: choice, Vector takes a W
    eval: Vector(1, 2, 3, 0)
    expect: { type: vector, value: [1, 2, 3, 0] }
  - name: choice, Vectors are not compared
    eval: vec == vec
    expect: { status: aborted }
  - name: a number is not divided by a Vector
    eval: '2 / vec'
    expect: { status: aborted }
