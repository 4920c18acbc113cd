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
