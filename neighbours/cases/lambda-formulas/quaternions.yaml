section: lambda-formulas.quaternions
language: lambda-formulas
source: documented
cases:
  - name: QuaternionMultiply
    eval: QuaternionMultiply(QuaternionRotateX(ToRadians(90)), QuaternionRotateY(ToRadians(90)))
    expect: { type: array, value: [0.5, 0.5, 0.5, 0.5] }
  - name: choice, the product is Hamilton's, so the right one turns first
    eval: QuaternionMultiply([0, 1, 0, 0], [1, 0, 0, 0])
    expect: { type: array, value: [0, 0, -1, 0] }
  - name: QuaternionMultiply normalises
    eval: QuaternionMultiply([0, 0, 0, 2], [0, 3, 0, 4])
    expect: { type: array, value: [0, 0.6, 0, 0.8] }
  - name: QuaternionNormalize
    eval: QuaternionNormalize([0, 0, 0, 2])
    expect: { type: array, value: [0, 0, 0, 1] }
  - name: a quaternion has four numbers
    eval: QuaternionNormalize([0, 0, 1])
    expect: { status: aborted }
  - name: choice, the zero quaternion cannot be normalised
    eval: QuaternionNormalize([0, 0, 0, 0])
    expect: { status: aborted }
  - name: QuaternionSlerp
    eval: QuaternionSlerp([0, 0, 0, 1], QuaternionRotateZ(ToRadians(180)), 0.5)
    expect: { type: array, value: [0, 0, 0.707106781187, 0.707106781187], tolerance: 1.0e-9 }
  - name: QuaternionSlerp turns evenly
    eval: QuaternionSlerp(QuaternionRotateX(0.2), QuaternionRotateX(1.4), 0.25)
    expect: { type: array, value: [0.247403959255, 0, 0, 0.968912421711], tolerance: 1.0e-9 }
  - name: choice, QuaternionSlerp takes the shorter way
    eval: QuaternionSlerp([0, 0, 0, 1], QuaternionRotateZ(ToRadians(270)), 0.5)
    expect: { type: array, value: [0, 0, -0.382683432365, 0.923879532511], tolerance: 1.0e-9 }
  - name: QuaternionFromEuler
    eval: QuaternionFromEuler([ToRadians(90), 0, 0])
    expect: { type: array, value: [0.707106781187, 0, 0, 0.707106781187], tolerance: 1.0e-9 }
  - name: a pitch is a rotation around X
    eval: QuaternionFromEuler([ToRadians(90), 0, 0]) == QuaternionRotateX(ToRadians(90))
    expect: { boolean: true }
  - name: a yaw is a rotation around Y
    eval: QuaternionFromEuler([0, 1, 0])
    expect: { type: array, value: [0, 0.479425538604, 0, 0.87758256189], tolerance: 1.0e-9 }
  - name: a roll is a rotation around Z
    eval: QuaternionFromEuler([0, 0, 1])
    expect: { type: array, value: [0, 0, 0.479425538604, 0.87758256189], tolerance: 1.0e-9 }
  - name: choice, roll comes first, then pitch, then yaw
    eval: QuaternionFromEuler([0.3, 0.5, 0.7])
    expect: { type: array, value: [0.219895766329, 0.180145857997, 0.293777172331, 0.912627138986], tolerance: 1.0e-9 }
  - name: QuaternionFromAxisAngle
    eval: QuaternionFromAxisAngle([0, 2, 0], ToRadians(90))
    expect: { type: array, value: [0, 0.707106781187, 0, 0.707106781187], tolerance: 1.0e-9 }
  - name: an axis is normalised
    eval: QuaternionFromAxisAngle([0, 2, 0], ToRadians(90)) == QuaternionRotateY(ToRadians(90))
    expect: { boolean: true }
  - name: a slanted axis
    eval: QuaternionFromAxisAngle([3, 0, 4], 1)
    expect: { type: array, value: [0.287655323163, 0, 0.383540430883, 0.87758256189], tolerance: 1.0e-9 }
  - name: QuaternionRotateX
    eval: QuaternionRotateX(1)
    expect: { type: array, value: [0.479425538604, 0, 0, 0.87758256189], tolerance: 1.0e-9 }
  - name: QuaternionRotateY
    eval: QuaternionRotateY(1)
    expect: { type: array, value: [0, 0.479425538604, 0, 0.87758256189], tolerance: 1.0e-9 }
  - name: QuaternionRotateZ
    eval: QuaternionRotateZ(1)
    expect: { type: array, value: [0, 0, 0.479425538604, 0.87758256189], tolerance: 1.0e-9 }
