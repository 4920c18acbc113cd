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
