section: szs-parser.vectors
language: szs-parser
source: documented
cases:
  - name: v of nothing
    eval: v()
    expect: { type: vector, value: [0, 0, 0] }
  - name: v of a scalar
    eval: v(5)
    expect: { type: vector, value: [5, 0, 0] }
  - name: v of a vector
    eval: v(v(1, 2, 3))
    expect: { type: vector, value: [1, 2, 3] }
  - name: v of x and z
    eval: v(1, 2)
    expect: { type: vector, value: [1, 0, 2] }
  - name: v of three
    eval: v(1, 2, 3)
    expect: { type: vector, value: [1, 2, 3] }
  - name: v takes the matching components
    eval: v(v(1, 2, 3), v(4, 5, 6), v(7, 8, 9))
    expect: { type: vector, value: [1, 5, 9] }
  - name: v of two vectors
    eval: v(v(1, 2, 3), v(4, 5, 6))
    expect: { type: vector, value: [1, 0, 6] }
  - name: v3
    eval: v3(2)
    expect: { type: vector, value: [2, 2, 2] }
  - name: vd measures from z towards x
    source: observed
    eval: vd(2, 30)
    expect: { type: vector, value: [1, 0, 1.732050807569], tolerance: 1.0e-9 }
  - name: vd with a height
    eval: vd(2, 90, 5)
    expect: { type: vector, value: [2, 5, 0], tolerance: 0.000000001 }
  - name: vx
    eval: vx(5)
    expect: { type: vector, value: [5, 0, 0] }
  - name: vx replaces
    eval: vx(v(7, 8, 9), v(1, 2, 3))
    expect: { type: vector, value: [7, 2, 3] }
  - name: vy
    eval: vy(5)
    expect: { type: vector, value: [0, 5, 0] }
  - name: vy replaces
    eval: vy(v(7, 8, 9), v(1, 2, 3))
    expect: { type: vector, value: [1, 8, 3] }
  - name: vz
    eval: vz(5)
    expect: { type: vector, value: [0, 0, 5] }
  - name: vz replaces
    eval: vz(v(7, 8, 9), v(1, 2, 3))
    expect: { type: vector, value: [1, 2, 9] }
  - name: x of the first vector
    eval: x(9, v(1, 2, 3), v(4, 5, 6))
    expect: { float: 1 }
  - name: x without a vector
    eval: x(8, 9)
    expect: { float: 9 }
  - name: y of the first vector
    eval: y(9, v(1, 2, 3), v(4, 5, 6))
    expect: { float: 2 }
  - name: y without a vector
    eval: y(7)
    expect: { float: 7 }
  - name: z of the first vector
    eval: z(9, v(1, 2, 3), v(4, 5, 6))
    expect: { float: 3 }
  - name: z without a vector
    eval: z(8, 9)
    expect: { float: 9 }
  - name: len
    eval: len(v(2, 3, 6))
    expect: { float: 7 }
  - name: len between points
    eval: len(v(1, 1, 1), v(3, 4, 7))
    expect: { float: 7 }
  - name: len2
    eval: len2(v(2, 3, 6))
    expect: { float: 49 }
  - name: len2 between points
    eval: len2(v(1, 1, 1), v(3, 4, 7))
    expect: { float: 49 }
  - name: hLen
    eval: hLen(v(3, 9, 4))
    expect: { float: 5 }
  - name: hLen between points
    eval: hLen(v(1, 1, 1), v(4, 9, 5))
    expect: { float: 5 }
  - name: hLen2
    eval: hLen2(v(3, 9, 4))
    expect: { float: 25 }
  - name: hLen2 between points
    eval: hLen2(v(1, 1, 1), v(4, 9, 5))
    expect: { float: 25 }
  - name: unit
    eval: unit(v(3, 0, 4))
    expect: { type: vector, value: [0.6, 0, 0.8] }
  - name: unit between points
    eval: unit(v(1, 1, 1), v(1, -2, 5))
    expect: { type: vector, value: [0, -0.6, 0.8] }
  - name: unit of the zero vector
    source: observed
    eval: unit(v())
    expect: { type: vector, value: [0, 0, 0] }
  - name: dot
    eval: dot(v(1, 2, 3), v(4, 5, 6))
    expect: { float: 32 }
  - name: cross
    eval: cross(v(1, 2, 3), v(4, 5, 6))
    expect: { type: vector, value: [-3, 6, -3] }
  - name: erratum, a scalar is converted as by v3
    source: observed
    eval: dot(2, v(3, 4, 5))
    expect: { float: 24 }
