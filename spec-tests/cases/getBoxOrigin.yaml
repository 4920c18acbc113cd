section: getBoxOrigin
cases:
  - name: tells of the component itself
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxOrigin()
    expect: { vector3f: [1, 2, 3] }
  - name: tells of a colliding component
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxOrigin(get(collidingComponentIDs, 0))
    expect: { vector3f: [7, 8, 9] }
  - name: an unknown id gives zero
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxOrigin(1000000000)
    expect: { vector3f: [0, 0, 0] }
  - name: on boxes at the origin
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [4, 5, 6] }, measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxOrigin()
    expect: { vector3f: [0, -0.0, 0] }
  - name: the id 0 is the component itself
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxOrigin(0)
    expect: { vector3f: [1, 2, 3] }
  - name: is unknown outside a collisionCondition
    source: observed
    eval: getBoxOrigin()
    expect: { status: rejected }
  - name: the box of an obstacle is in its own coordinates
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getBoxOrigin(get(collidingComponentIDs, 0))
    expect: { vector3f: [1, 1, 1] }
