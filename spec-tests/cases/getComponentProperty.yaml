section: getComponentProperty
cases:
  - name: gives the two parts of the id
    source: documented
    component:
      id: "shop:shelf"
      onUpdate: "x = getComponentProperty('catalogId') | ':' | getComponentProperty('externalId');"
    expect: { variables: { x: { string: "shop:shelf" } } }
  - name: gives the runtime id
    source: documented
    eval: getComponentProperty('runtimeId') == getUniqueRuntimeId()
    expect: { boolean: true }
  - name: an unknown key gives zero
    source: observed
    eval: getComponentProperty('colour')
    expect: { float: 0 }
  - name: tells of a colliding component
    source: documented
    host: { collision: { box: { origin: [1, 2, 3], size: [40, 50, 60] }, measurementBox: { origin: [5, 5, 5], size: [10, 20, 30] }, colliding: [{ id: "shop:shelf", box: { origin: [7, 8, 9], size: [100, 200, 300] } }] } }
    eval: getComponentProperty('externalId', get(collidingComponentIDs, 0))
    expect: { string: "shelf" }
  - name: an id outside a collision traps
    source: observed
    eval: getComponentProperty('externalId', 1000000000)
    expect: { status: aborted }
    kernel-2.111: { type: "null" }
  - name: in a collision it takes the component's own runtime id
    source: observed
    host: { collision: { box: { origin: [0, 0, 0], size: [2, 2, 2] }, colliding: [{ id: "t:shelf", box: { origin: [0, 0, 0], size: [2, 1, 1] } }] } }
    eval: getComponentProperty('externalId', getUniqueRuntimeId())
    expect: { string: "script" }
