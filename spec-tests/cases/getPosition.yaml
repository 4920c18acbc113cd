section: getPosition
cases:
  - name: leads from the parent's origin to the child's
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: getPosition()
    expect: { vector3f: [450, 0, -10] }
  - name: is zero for the root
    source: documented
    eval: getPosition()
    expect: { vector3f: [0, 0, 0] }
  - name: negated, it is the parent's origin
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    script: at = getPosition();
    eval: "{-xFromVector(at), 1, -zFromVector(at)}"
    expect: { vector3f: [-450, 1, 10] }
  - name: in a collisionCondition it takes the id of an obstacle
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getPosition(get(collidingComponentIDs, 0))
    expect: { vector3f: [7, 8, 9] }
  - name: in a collisionCondition an unknown id gives null
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getPosition(1073741824)
    expect: { type: "null" }
  - name: in a collisionCondition the id is optional
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [5, 5, 5] }, colliding: [{ id: "t:shelf", position: [7, 8, 9], box: { origin: [1, 1, 1], size: [5, 5, 5] } }] } }
    eval: getPosition()
    expect: { vector3f: [0, 0, 0] }
  - name: a message can quote it in a collision, unlike the boxes
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [2, 2, 2] }, colliding: [{ id: "t:shelf", box: { origin: [0, 0, 0], size: [2, 1, 1] } }] } }
    eval: length(getPosition())
    expect: { integer: 0, diagnostics: [1402] }
  - name: the number 1 is no runtime id
    source: observed
    host: {"collision": {"point": [1.0, 2.5, 0.0], "box": {"origin": [100.0, 2.5, -30.0], "size": [1.0, 3.5, 101.0]}, "measurementBox": {"origin": [2.5, -30.0, 2.5], "size": [31.0, 31.0, 3.5]}, "colliding": [{"id": "t:shelf", "position": [0.0, 0.0, -30.0], "box": {"origin": [0.0, -30.0, 2.5], "size": [1.0, 2.0, 101.0]}}]}}
    script: "d = GETPOSITION(cos(0));\n"
    expect: { variables: { d: { type: "null" } }, complete: true }
