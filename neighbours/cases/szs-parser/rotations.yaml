section: szs-parser.rotations
language: szs-parser
source: documented
cases:
  - name: xDir measures from y towards z
    source: observed
    eval: xDir(v(9, 2, 1))
    expect: { float: 26.565051177078 }
  - name: xDir between points
    eval: xDir(v(1, 1, 1), v(9, 2, 2))
    expect: { float: 45 }
  - name: yDir measures from z towards x
    source: observed
    eval: yDir(v(1, 9, 2))
    expect: { float: 26.565051177078 }
  - name: yDir between points
    eval: yDir(v(1, 1, 1), v(2, 9, 2))
    expect: { float: 45 }
  - name: straight back is 180
    source: observed
    eval: yDir(v(0, 0, -1))
    expect: { float: 180 }
  - name: hDir is yDir
    eval: hDir(v(1, 9, 2))
    expect: { float: 26.565051177078 }
  - name: hDir between points
    eval: hDir(v(1, 1, 1), v(0, 9, 1))
    expect: { float: -90 }
  - name: zDir measures from x towards y
    source: observed
    eval: zDir(v(2, 1, 9))
    expect: { float: 26.565051177078 }
  - name: zDir between points
    eval: zDir(v(1, 1, 1), v(2, 2, 9))
    expect: { float: 45 }
  - name: dir gives the angles that turn z to the direction
    source: observed
    eval: dir(v(3, 5, 4))
    expect: { type: vector, value: [-45, 36.869897645844, 0], tolerance: 1.0e-9 }
  - name: dir between points
    eval: dir(v(1, 1, 1), v(2, 1, 1))
    expect: { type: vector, value: [0, 90, 0] }
  - name: rot undoes dir
    source: observed
    eval: rot(vz(len(v(1, 2, 3))), dir(v(1, 2, 3)))
    expect: { type: vector, value: [1, 2, 3], tolerance: 1.0e-9 }
  - name: xRot turns y towards z
    source: observed
    eval: xRot(v(1, 2, 3), 30)
    expect: { type: vector, value: [1, 0.232050807569, 3.598076211353], tolerance: 1.0e-9 }
  - name: xRot of a scalar
    eval: xRot(2, 0)
    expect: { type: vector, value: [0, 2, 0] }
  - name: xRot around an origin
    eval: xRot(v(1, 2, 3), 180, v(9, 1, 1))
    expect: { type: vector, value: [1, 0, -1], tolerance: 0.000000001 }
  - name: yRot turns z towards x
    source: observed
    eval: yRot(v(1, 2, 3), 30)
    expect: { type: vector, value: [2.366025403784, 2, 2.098076211353], tolerance: 1.0e-9 }
  - name: yRot of a scalar
    eval: yRot(2, 0)
    expect: { type: vector, value: [0, 0, 2] }
  - name: yRot around an origin
    eval: yRot(v(2, 2, 3), 180, v(1, 9, 1))
    expect: { type: vector, value: [0, 2, -1], tolerance: 0.000000001 }
  - name: hRot is yRot
    eval: hRot(2, 90)
    expect: { type: vector, value: [2, 0, 0], tolerance: 0.000000001 }
  - name: hRot around an origin
    eval: hRot(v(1, 5, 3), 90, v(1, 0, 1))
    expect: { type: vector, value: [3, 5, 1] }
  - name: zRot turns x towards y
    source: observed
    eval: zRot(v(1, 2, 3), 30)
    expect: { type: vector, value: [-0.133974596216, 2.232050807569, 3], tolerance: 1.0e-9 }
  - name: zRot of a scalar
    eval: zRot(2, 0)
    expect: { type: vector, value: [2, 0, 0] }
  - name: zRot around an origin
    eval: zRot(v(2, 3, 3), 180, v(1, 1, 9))
    expect: { type: vector, value: [0, -1, 3], tolerance: 0.000000001 }
  - name: rot turns around x, y and z in that order
    eval: rot(v(1, 2, 3), v(10, 20, 30))
    expect: { type: vector, value: [1.067425379399, 2.289059482621, 2.760581414202], tolerance: 1.0e-9 }
  - name: rot around an origin
    eval: rot(v(2, 1, 1), v(0, 0, 90), v3(1))
    expect: { type: vector, value: [1, 2, 1] }
  - name: axisRot around the diagonal
    eval: axisRot(v(1, 2, 3), 120, v(), v3(5))
    expect: { type: vector, value: [3, 1, 2], tolerance: 1.0e-9 }
  - name: axisRot around an axis beside the origin
    eval: axisRot(v(2, 7, 0), 90, v(1, 0, 0), v(1, 4, 0))
    expect: { type: vector, value: [1, 7, -1] }
  - name: axisRot without an axis does nothing
    source: observed
    eval: axisRot(1, 90, v3(1), v3(1))
    expect: { type: vector, value: [1.0, 1.0, 1.0] }
  - name: calcNormals gives the distance
    eval: calcNormals(v(1, 1, 1), v(3, 4, 7))
    expect: { float: 7 }
  - name: the first normal is the direction
    script: calcNormals(v(), v(3, 0, 4))
    eval: getNormal(0)
    expect: { type: vector, value: [0.6, 0, 0.8] }
  - name: the second normal points up
    source: observed
    script: calcNormals(v(), v(3, 0, 4))
    eval: getNormal(1)
    expect: { type: vector, value: [0, 1, 0] }
  - name: the third normal is the cross product
    source: observed
    script: calcNormals(v(), v(3, 0, 4))
    eval: getNormal(2)
    expect: { type: vector, value: [-0.8, 0, 0.6] }
  - name: the second normal leans towards the helper
    source: observed
    script: calcNormals(v(), vx(2), v(5, 0, 3))
    eval: getNormal(1)
    expect: { type: vector, value: [0, 0, 1] }
  - name: erratum, a third argument of calcNormals is no factor
    source: observed
    script: calcNormals(v(), vx(2), 3)
    eval: getNormal(0)
    expect: { type: vector, value: [1.0, 0.0, 0.0] }
  - name: a helper and a factor
    script: calcNormals(v(), vx(2), vz(-1), 4)
    eval: getNormal(1)
    expect: { type: vector, value: [0, 0, -4] }
  - name: z helps an upright direction
    source: observed
    script: calcNormals(v(), vy(2))
    eval: getNormal(1)
    expect: { type: vector, value: [0.0, 0.0, 1.0] }
  - name: getNormal of an invalid index
    script: calcNormals(v(), vx(2))
    eval: getNormal(3)
    expect: { type: "null" }
  - name: getNormal before calcNormals
    source: observed
    eval: getNormal(0)
    expect: { type: vector, value: [0.0, 0.0, 0.0] }
  - name: rot leaves out a tiny turn
    source: observed
    eval: rot(vz(1), vx(1e-6))
    expect: { type: vector, value: [0.0, 0.0, 1.0] }
  - name: rot takes a scalar for all three angles
    source: observed
    eval: rot(v(1, 2, 3), 30)
    expect: { type: vector, value: [2.1919872981077804, 1.5334936490538902, 2.6160254037844393] }
  - name: a turn keeps the component along its axis
    source: observed
    eval: zRot(v(4, 5, 6.21), 9, vz(1e10))
    expect: { type: vector, value: [3.168581037179397, 5.564179563136611, 6.21] }
  - name: z helps a steep direction
    source: observed
    eval: calcNormals(0, v(0.4, 1, 0)) * 0 + getNormal(2)
    expect: { type: vector, value: [0.9284766908852593, -0.37139067635410367, 0.0] }
  - name: the helper is a point
    source: observed
    eval: calcNormals(1, v(2, 3, 4), vy(1)) * 0 + getNormal(1)
    expect: { type: vector, value: [-0.7715167498104596, 0.6172133998483676, -0.1543033499620919] }
  - name: the normals of no direction
    source: observed
    eval: calcNormals(0, 0) + getNormal(2)
    expect: { type: vector, value: [-1.0, 0.0, 0.0] }
