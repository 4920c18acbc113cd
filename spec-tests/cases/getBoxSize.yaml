section: getBoxSize
cases:
  - name: tells of the component itself
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxSize()
    expect: { vector3f: [40, 50, 60] }
  - name: tells of a colliding component
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxSize(get(collidingComponentIDs, 0))
    expect: { vector3f: [100, 200, 300] }
  - name: an unknown id gives zero
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxSize(1000000000)
    expect: { vector3f: [0, 0, 0] }
  - name: on boxes at the origin
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [4, 5, 6] }, measurementBox: { origin: [0, 0, 0], size: [1, 2, 3] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxSize()
    expect: { vector3f: [4, 5, 6] }
  - name: the id 0 is the component itself
    source: observed
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getBoxSize(0)
    expect: { vector3f: [40, 50, 60] }
  - name: is unknown outside a collisionCondition
    source: observed
    eval: getBoxSize()
    expect: { status: rejected }
  - name: the number 1 is no runtime id
    source: observed
    host: {"collision": {"point": [2.5, -30.0, 2.5], "box": {"origin": [0.0, -30.0, 0.0], "size": [101.0, 101.0, 2.0]}, "measurementBox": {"origin": [2.5, 100.0, 0.0], "size": [3.5, 2.0, 3.5]}, "colliding": [{"id": "t:shelf", "position": [1.0, 2.5, 0.0], "box": {"origin": [0.0, 100.0, 0.0], "size": [1.0, 1.0, 1.0]}}]}}
    script: "a = getBoxSize(ifnull(1, 1));\n"
    expect: { variables: { a: { vector3f: [0, 0, 0] } }, complete: true }
  - name: no value before an or counts as false
    source: observed
    host: { collision: { point: [100.0, 0.0, 1.0], box: { origin: [2.5, 1.0, 2.5], size: [2.0, 2.0, 31.0] }, measurementBox: { origin: [100.0, 100.0, 2.5], size: [2.0, 3.5, 3.5] }, colliding: [{ id: "t:shelf", position: [1.0, 100.0, 1.0], box: { origin: [100.0, 0.0, 100.0], size: [101.0, 3.5, 31.0] } }] } }
    script: "x = getBoxSize(setnull(a) || 0);"
    expect: { variables: { x: { vector3f: [2, 2, 31] } }, complete: true }
  - name: no value after an and traps
    source: observed
    host: { collision: { point: [100.0, 0.0, 1.0], box: { origin: [2.5, 1.0, 2.5], size: [2.0, 2.0, 31.0] }, measurementBox: { origin: [100.0, 100.0, 2.5], size: [2.0, 3.5, 3.5] }, colliding: [{ id: "t:shelf", position: [1.0, 100.0, 1.0], box: { origin: [100.0, 0.0, 100.0], size: [101.0, 3.5, 31.0] } }] } }
    script: "x = getBoxSize(1 && setnull(a));"
    expect: { status: aborted }
