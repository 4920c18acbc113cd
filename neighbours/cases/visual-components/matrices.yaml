section: visual-components.matrices
language: visual-components
source: documented
host: { variables: { frame: { matrix: [0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] } } }
cases:
  - name: the example translates and then rotates
    eval: Tx(100).Rz(45)
    expect: { type: matrix, value: [0.707106781187, -0.707106781187, 0, 100, 0.707106781187, 0.707106781187, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: a translation follows the turned axes
    eval: Rz(90).Tx(100)
    expect: { type: matrix, value: [0, -1, 0, 0, 1, 0, 0, 100, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Identity as a function
    eval: Identity()
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Identity as a method
    eval: frame.Identity()
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Rx as a function
    eval: Rx(30)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 0.866025403784, -0.5, 0, 0, 0.5, 0.866025403784, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Rx as a method is relative
    eval: frame.Rx(30)
    expect: { type: matrix, value: [0, -0.866025403784, 0.5, 1, 1, 0, 0, 2, 0, 0.5, 0.866025403784, 3, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Ry as a function
    eval: Ry(30)
    expect: { type: matrix, value: [0.866025403784, 0, 0.5, 0, 0, 1, 0, 0, -0.5, 0, 0.866025403784, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Ry as a method is relative
    eval: frame.Ry(30)
    expect: { type: matrix, value: [0, -1, 0, 1, 0.866025403784, 0, 0.5, 2, -0.5, 0, 0.866025403784, 3, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Rz as a function
    eval: Rz(30)
    expect: { type: matrix, value: [0.866025403784, -0.5, 0, 0, 0.5, 0.866025403784, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Rz as a method is relative
    eval: frame.Rz(30)
    expect: { type: matrix, value: [-0.5, -0.866025403784, 0, 1, 0.866025403784, -0.5, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Tx as a function
    eval: Tx(5)
    expect: { type: matrix, value: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Tx as a method is relative
    eval: frame.Tx(5)
    expect: { type: matrix, value: [0, -1, 0, 1, 1, 0, 0, 7, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: Ty as a function
    eval: Ty(5)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Ty as a method is relative
    eval: frame.Ty(5)
    expect: { type: matrix, value: [0, -1, 0, -4, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: Tz as a function
    eval: Tz(5)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 5, 0, 0, 0, 1] }
  - name: Tz as a method is relative
    eval: frame.Tz(5)
    expect: { type: matrix, value: [0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 8, 0, 0, 0, 1] }
  - name: Sx as a function
    eval: Sx(2)
    expect: { type: matrix, value: [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Sx as a method is relative
    eval: frame.Sx(2)
    expect: { type: matrix, value: [0, -1, 0, 1, 2, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: Sy as a function
    eval: Sy(2)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: Sy as a method is relative
    eval: frame.Sy(2)
    expect: { type: matrix, value: [0, -2, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: Sz as a function
    eval: Sz(2)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1] }
  - name: Sz as a method is relative
    eval: frame.Sz(2)
    expect: { type: matrix, value: [0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 2, 3, 0, 0, 0, 1] }
  - name: Pos as a function
    eval: Pos(1, 2, 3)
    expect: { type: matrix, value: [1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: Pos as a method keeps the orientation
    eval: frame.Pos(7, 0, 0)
    expect: { type: matrix, value: [0, -1, 0, 7, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: choice, Euler turns around Z, the new Y and the new Z
    eval: Euler(10, 20, 30)
    expect: { type: matrix, value: [0.714610177143, -0.61309202238, 0.336824088833, 0, 0.633718360862, 0.771280576369, 0.059391174614, 0, -0.296198132726, 0.171010071663, 0.939692620786, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Euler as a method keeps the position
    eval: frame.Euler(0, 0, 0)
    expect: { type: matrix, value: [1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: choice, WPR turns around the fixed X, Y and Z
    eval: WPR(10, 20, 30)
    expect: { type: matrix, value: [0.813797681349, -0.44096961053, 0.37852230637, 0, 0.469846310393, 0.882564119259, 0.018028311236, 0, -0.342020143326, 0.163175911167, 0.925416578398, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: WPR as a method keeps the position
    eval: frame.WPR(0, 90, 0)
    expect: { type: matrix, value: [0, 0, 1, 1, 0, 1, 0, 2, -1, 0, 0, 3, 0, 0, 0, 1] }
  - name: IJK aligns the Z-axis
    eval: IJK(2, 3, 6) * Vector(0, 0, 7, 0)
    expect: { type: vector, value: [2, 3, 6, 0], tolerance: 1.0e-9 }
  - name: choice, IJK takes the shortest turn
    eval: frame.IJK(5, 0, 0)
    expect: { type: matrix, value: [0, 0, 1, 1, 0, 1, 0, 2, -1, 0, 0, 3, 0, 0, 0, 1] }
  - name: choice, IJK turns around X to point down
    eval: IJK(0, 0, -1)
    expect: { type: matrix, value: [1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1] }
  - name: choice, IJK needs a direction
    eval: IJK(0, 0, 0)
    expect: { status: aborted }
  - name: AxisAngle as a function
    eval: AxisAngle(1, 1, 1, 120)
    expect: { type: matrix, value: [0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: AxisAngle as a method keeps the position
    eval: frame.AxisAngle(0, 3, 0, 30)
    expect: { type: matrix, value: [0.866025403784, 0, 0.5, 1, 0, 1, 0, 2, -0.5, 0, 0.866025403784, 3, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Quaternion as a function
    eval: Quaternion(0.5, 0.5, 0.5, 0.5)
    expect: { type: matrix, value: [0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: choice, a quaternion has its scalar first, and is normalised
    eval: frame.Quaternion(2, 2, 0, 0)
    expect: { type: matrix, value: [1, 0, 0, 1, 0, 0, -1, 2, 0, 1, 0, 3, 0, 0, 0, 1], tolerance: 1.0e-9 }
  - name: Set as a function
    eval: Set(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
    expect: { type: matrix, value: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16] }
  - name: Set as a method goes row by row
    eval: frame.Set(1, 2, 0, 5, 0, 1, 0, 6, 0, 0, 1, 7, 0, 0, 0, 1) * Vector(0, 1, 0)
    expect: { type: vector, value: [7, 7, 7, 1] }
  - name: choice, a method modifies its variable, also in a chain
    eval: a = Identity(), a.Tx(1).Ty(2).Tz(3), a
    expect: { type: matrix, value: [1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: the inverse
    eval: '-frame'
    expect: { type: matrix, value: [0, 1, 0, -2, -1, 0, 0, 1, 0, 0, 1, -3, 0, 0, 0, 1] }
  - name: the inverse of a scaling
    eval: '-Sx(4)'
    expect: { type: matrix, value: [0.25, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: choice, a flat matrix has no inverse
    eval: '-Sx(0)'
    expect: { status: aborted }
  - name: equal matrices
    eval: Tx(1).Tx(2) == Tx(3)
    expect: { boolean: true }
  - name: different matrices
    eval: Tx(1) == Ty(1)
    expect: { boolean: false }
  - name: choice, quarter turns are exact
    eval: Rz(90).Rz(270) == Identity()
    expect: { boolean: true }
  - name: choice, matrices have no operator for inequality
    eval: Tx(1) != Ty(1)
    expect: { status: aborted }
  - name: a position is transformed
    eval: frame * Vector(1, 0, 0)
    expect: { type: vector, value: [1, 3, 3, 1] }
  - name: a direction is only turned
    eval: frame * Vector(1, 0, 0, 0)
    expect: { type: vector, value: [0, 1, 0, 0] }
  - name: a product
    eval: Rz(90) * Tx(5)
    expect: { type: matrix, value: [0, -1, 0, 0, 1, 0, 0, 5, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: choice, a quotient multiplies by the inverse on the right
    eval: frame / Tx(5)
    expect: { type: matrix, value: [0, -1, 0, 1, 1, 0, 0, -3, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: an assignment copies
    eval: a = frame, a.Identity(), frame
    expect: { type: matrix, value: [0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: multiplying in place pre-multiplies
    eval: frame *= Tx(5), frame
    expect: { type: matrix, value: [0, -1, 0, 6, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: dividing in place pre-multiplies by the inverse
    eval: frame /= Tx(5), frame
    expect: { type: matrix, value: [0, -1, 0, -4, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] }
  - name: a cast to its own type
    eval: (rMatrix)Tx(1)
    expect: { type: matrix, value: [1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }
  - name: matrices are not added
    eval: Tx(1) + Tx(1)
    expect: { status: aborted }
  - name: a method needs its arguments
    eval: frame.Pos(1, 2)
    expect: { status: aborted }
