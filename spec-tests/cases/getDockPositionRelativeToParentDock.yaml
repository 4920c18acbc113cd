section: getDockPositionRelativeToParentDock
cases:
  - name: is zero between two points
    source: documented
    host: { dock: { parentPoint: [400, 0, 0], childPoint: [-50, 0, 10], other: { width: 600.0 } } }
    eval: getDockPositionRelativeToParentDock()
    expect: { vector3f: [0, 0, 0] }
  - name: is zero for the root
    source: documented
    eval: getDockPositionRelativeToParentDock()
    expect: { vector3f: [0, 0, 0] }
    erratum: root-dock-offset
    kernel: { type: "null" }
