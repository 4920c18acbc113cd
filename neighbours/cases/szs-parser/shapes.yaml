section: szs-parser.shapes
language: szs-parser
source: documented
cases:
  - name: x is on the left of who faces z
    source: observed
    eval: sideOfLine(v(0, 0), v(0, 1), v(1, 5))
    expect: { integer: -1 }
  - name: the other side
    eval: sideOfLine(v(0, 0), v(0, 1), v(-1, 5))
    expect: { integer: 1 }
  - name: on the line, whatever the height
    eval: sideOfLine(v(0, 0), v(1, 1), v(3, 9, 3))
    expect: { integer: 0 }
  - name: a point in a polygon
    eval: ptInConvexPolygon(v(1, 9, 1), v(0, 0), v(4, 0), v(4, 4), v(0, 4), v(-1, 2))
    expect: { integer: 1 }
  - name: a point on the border of a polygon
    eval: ptInConvexPolygon(v(4, 2), v(0, 0), v(4, 0), v(4, 4), v(0, 4))
    expect: { integer: 1 }
  - name: a point outside a polygon
    eval: ptInConvexPolygon(v(5, 0), v(0, 0), v(4, 0), v(4, 4), v(0, 4))
    expect: { integer: 0 }
  - name: from x to z is clockwise
    source: observed
    eval: ptInConvexPolygon(v(), v(0, 0), v(4, 0), v(0, 4)) * 0 + status()
    expect: { integer: 1 }
  - name: points in a triangle
    eval: ptsInConvexTri(v(0, 0), v(4, 0), v(0, 4), v(1, 1), v(2, 2), v(0, 0), v(3, 3))
    expect: { integer: 3 }
  - name: points in a counterclockwise triangle
    eval: ptsInConvexTri(v(0, 0), v(0, 4), v(4, 0), v(1, 1), v(3, 3))
    expect: { integer: 1 }
  - name: the status of a counterclockwise triangle
    eval: ptsInConvexTri(v(0, 0), v(0, 4), v(4, 0), v()) * 0 + status()
    expect: { integer: -1 }
  - name: erratum, ptsInConvexQuad crashes
    source: observed
    eval: ptsInConvexQuad(v(0, 0), v(4, 0), v(4, 4), v(0, 4), v(3, 3), v(4, 4), v(4, 5), v(-1, 2))
    expect: { status: aborted }
  - name: a flat triangle holds all points on its line
    source: observed
    eval: ptsInConvexTri(v(0, 0), v(1, 1), v(3, 3), v(2, 2), v(4, 4), v(1, 0))
    expect: { integer: 2 }
  - name: a flat triangle has no direction
    eval: ptsInConvexTri(v(0, 0), v(4, 0), v(0, 4), v()) * 0 + ptsInConvexTri(v(0, 0), v(1, 1), v(3, 3), v()) * 0 + status()
    expect: { integer: 0 }
  - name: the status starts at 0
    source: observed
    eval: status()
    expect: { integer: 0 }
  - name: points in a cuboid
    eval: ptsInCuboid(v(), v(2, 3, 4), v3(1), v(2, 3, 4), v(1, 4, 1), v(-1, 1, 1))
    expect: { integer: 2 }
  - name: ptsInCuboid does not sort its corners
    source: observed
    eval: ptsInCuboid(v3(2), v(), v3(1))
    expect: { integer: 0 }
  - name: ptsInCuboidS takes any corners
    eval: ptsInCuboidS(v(2, 0, 4), v(0, 3, 0), v3(1), v(2, 3, 4), v3(5))
    expect: { integer: 2 }
  - name: a point outside tells no direction
    source: observed
    eval: ptInConvexPolygon(v(9, 9), v(0, 0), v(0, 4), v(4, 0)) + status()
    expect: { integer: 0 }
