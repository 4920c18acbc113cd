section: getAbsolutePosition
cases:
  - name: is the position for a child of the root
    source: observed
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: getAbsolutePosition()
    expect: { vector3f: [450, 0, -10] }
  - name: is zero for the root
    source: observed
    eval: getAbsolutePosition()
    expect: { vector3f: [0, 0, 0] }
  - name: in a collisionCondition it takes the id of an obstacle
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getAbsolutePosition(get(collidingComponentIDs, 0))
    expect: { vector3f: [7, 8, 9] }
  - name: in a collisionCondition an unknown id gives null
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getAbsolutePosition(1073741824)
    expect: { type: "null" }
  - name: in a collisionCondition the id is optional
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getAbsolutePosition()
    expect: { vector3f: [0, 0, 0] }
