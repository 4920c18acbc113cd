section: getDockPosition
cases:
  - name: leads from the parent's origin to the docking point
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: getDockPosition()
    expect: { vector3f: [400, 0, 0] }
  - name: is zero for the root
    source: documented
    eval: getDockPosition()
    expect: { vector3f: [0, 0, 0] }
