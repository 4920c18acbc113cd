section: getPointlistFromSvg
cases:
  - name: it came with a later release
    source: observed
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 L10 0 L10 20"/></svg>')
    expect: { status: rejected }
    kernel-2.111: { type: array, element: vector2f, text: "[{0.00,0.00},{10.00,0.00},{10.00,20.00}]" }
  - name: a closed path does not repeat its start
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 L10 0 L10 20 Z"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{10.00,0.00},{10.00,20.00}]" }
  - name: relative commands
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="m5 5 h10 v20 l-10 -5"/></svg>')
    expect: { type: array, element: vector2f, text: "[{5.00,5.00},{15.00,5.00},{15.00,25.00},{5.00,20.00}]" }
  - name: a curve has eight points
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 C0 30 40 30 40 0"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{2.22,11.02},{7.93,18.37},{15.74,22.04},{24.26,22.04},{32.07,18.37},{37.78,11.02},{40.00,0.00}]" }
  - name: the density counts both ends of a curve
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 Q20 40 40 0"/></svg>', 0, 3)
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{20.00,20.00},{40.00,0.00}]" }
  - name: a density below two is refused
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><circle r="10"/></svg>', 0, 1)
    expect: { type: "null", diagnostics: [1116] }
  - name: a point on a curve to the last bit
    source: observed
    profile: kernel-2.111
    script: p = getPointlistFromSvg('<svg width="100" height="100"><path d="M-10 0 Q35 50 10 0.1"/></svg>');
    eval: get(p, 1)
    expect: { vector2f: [1.428572, 12.246941] }
  - name: an arc is made of curves
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 A30 30 0 0 1 40 10"/></svg>', 0, 3)
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{21.99,-2.96},{40.00,10.00}]" }
  - name: a rectangle
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><rect x="1" y="2" width="30" height="40"/></svg>')
    expect: { type: array, element: vector2f, text: "[{1.00,2.00},{31.00,2.00},{31.00,42.00},{1.00,42.00}]" }
  - name: a rounded rectangle
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><rect width="30" height="40" rx="5"/></svg>', 0, 2)
    expect: { type: array, element: vector2f, text: "[{5.00,0.00},{25.00,0.00},{30.00,5.00},{30.00,35.00},{25.00,40.00},{5.00,40.00},{0.00,35.00},{0.00,5.00},{5.00,0.00}]" }
  - name: a circle has four curves
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><circle cx="50" cy="50" r="10"/></svg>', 0, 3)
    expect: { type: array, element: vector2f, text: "[{60.00,50.00},{57.07,57.07},{50.00,60.00},{42.93,57.07},{40.00,50.00},{42.93,42.93},{50.00,40.00},{57.07,42.93},{60.00,50.00}]" }
  - name: a polygon
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><polygon points="0,0 10,0 5,8"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{10.00,0.00},{5.00,8.00}]" }
  - name: the index picks a shape
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><line x2="5" y2="6"/><line x2="7" y2="8"/></svg>', 1)
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{7.00,8.00}]" }
  - name: the last part of a path comes first
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><path d="M0 0 L1 1 M5 5 L6 7"/></svg>')
    expect: { type: array, element: vector2f, text: "[{5.00,5.00},{6.00,7.00}]" }
  - name: an index past the last shape
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><line x2="5" y2="6"/></svg>', 1)
    expect: { type: "null", diagnostics: [1404] }
  - name: a negative index
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><line x2="5" y2="6"/></svg>', -1)
    expect: { type: "null", diagnostics: [1113] }
  - name: transforms nest
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><g transform="translate(10 0)"><line x2="5" y2="6" transform="rotate(30 1 2) scale(2)"/></g></svg>')
    expect: { type: array, element: vector2f, text: "[{11.13,-0.23},{13.79,15.16}]" }
  - name: definitions are not drawn
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><defs><line x2="1" y2="1"/></defs><line x2="5" y2="6"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{5.00,6.00}]" }
  - name: the view box scales and does not move
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="200" height="50" viewBox="10 10 100 100"><line x1="10" y1="10" x2="20" y2="30"/></svg>')
    expect: { type: array, element: vector2f, text: "[{20.00,5.00},{40.00,15.00}]" }
  - name: proportions are aligned along x
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="50" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid slice"><line x2="100" y2="100"/></svg>')
    expect: { type: array, element: vector2f, text: "[{-25.00,0.00},{75.00,100.00}]" }
  - name: proportions are not aligned along y
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="50" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid meet"><line x2="100" y2="100"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{50.00,50.00}]" }
  - name: a flat drawing without a size goes to zero
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg><path d="M7.5 50 H0"/></svg>')
    expect: { type: array, element: vector2f, text: "[{7.50,0.00},{0.00,0.00}]" }
  - name: an inch has 96 units
    source: observed
    profile: kernel-2.111
    eval: getPointlistFromSvg('<svg width="100" height="100"><line x2="1in" y2="10mm"/></svg>')
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{96.00,37.80}]" }
  - name: its points make a prism
    source: observed
    profile: kernel-2.111
    geometry: true
    script: AddPrism(10, getPointlistFromSvg('<svg width="100" height="100"><rect width="30" height="40"/></svg>')); SetObjSurface('t:oak');
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [30.0, 40.0, 10.0]], volume: 12000.0 }] }
  - name: lengths in centimetres, points and picas
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><rect x=\"2cm\" y=\"9pt\" width=\"5pc\" height=\"30\"/></svg>')"
    expect: { type: array, element: vector2f, text: "[{75.59,12.00},{155.59,12.00},{155.59,42.00},{75.59,42.00}]" }
  - name: lengths in percent
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"200\" height=\"50\" viewBox=\"5 7 200 50\"><rect x=\"10%\" y=\"20%\" width=\"30%\" height=\"40%\"/></svg>')"
    expect: { type: array, element: vector2f, text: "[{25.00,17.00},{85.00,17.00},{85.00,37.00},{25.00,37.00}]" }
  - name: a radius in percent
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"200\" height=\"50\"><circle cx=\"50\" cy=\"40\" r=\"10%\"/></svg>', 0, 2)"
    expect: { type: "null", diagnostics: [1404] }
  - name: the curves of a rounded rectangle
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><rect x=\"3\" y=\"5\" width=\"60\" height=\"40\" rx=\"8\" ry=\"6\"/></svg>', 0, 4)"
    expect: { type: array, element: vector2f, text: "[{11.00,5.00},{55.00,5.00},{59.04,5.82},{61.91,7.97},{63.00,11.00},{63.00,39.00},{61.91,42.03},{59.04,44.18},{55.00,45.00},{11.00,45.00},{6.96,44.18},{4.09,42.03},{3.00,39.00},{3.00,11.00},{4.09,7.97},{6.96,5.82},{11.00,5.00}]" }
  - name: the radii of a rectangle end at half its size
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><rect x=\"3\" y=\"5\" width=\"20\" height=\"10\" rx=\"15\" ry=\"12\"/></svg>', 0, 3)"
    expect: { type: array, element: vector2f, text: "[{13.00,5.00},{13.00,5.00},{20.07,6.46},{23.00,10.00},{23.00,10.00},{20.07,13.54},{13.00,15.00},{13.00,15.00},{5.93,13.54},{3.00,10.00},{3.00,10.00},{5.93,6.46},{13.00,5.00}]" }
  - name: an arc that sweeps through more than half a turn
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M10 10 A20 20 0 1 1 30 10\"/></svg>', 0, 2)"
    expect: { type: array, element: vector2f, text: "[{10.00,10.00},{0.68,-12.50},{20.00,-27.32},{39.32,-12.50},{30.00,10.00}]" }
  - name: an arc with one radius of zero is a line
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M10 10 A0 20 0 1 1 30 15 L5 40\"/></svg>', 0, 3)"
    expect: { type: array, element: vector2f, text: "[{10.00,10.00},{30.00,15.00},{5.00,40.00}]" }
  - name: an arc that ends where it starts
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M10 10 L20 30 A5 5 0 1 1 20 30 L5 40\"/></svg>', 0, 3)"
    expect: { type: array, element: vector2f, text: "[{10.00,10.00},{20.00,30.00},{20.00,30.00},{5.00,40.00}]" }
  - name: a large arc of an ellipse that is turned
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M10 10 A30 15 25 1 1 30 20\"/></svg>', 0, 3)"
    expect: { type: array, element: vector2f, text: "[{10.00,10.00},{-0.03,-2.56},{2.42,-12.56},{16.22,-15.42},{35.06,-9.83},{50.33,1.64},{55.05,13.76},{47.05,20.98},{30.00,20.00}]" }
  - name: a transform ends with its group
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><g transform=\"translate(5 7)\"><line x1=\"0\" y1=\"0\" x2=\"1\" y2=\"2\"/></g><line x1=\"0\" y1=\"0\" x2=\"3\" y2=\"4\"/></svg>', 1)"
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{3.00,4.00}]" }
  - name: definitions end only with their own tag
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><defs><g></g><title></title><line x1=\"0\" y1=\"0\" x2=\"1\" y2=\"2\"/></defs><line x1=\"0\" y1=\"0\" x2=\"3\" y2=\"4\"/></svg>')"
    expect: { type: array, element: vector2f, text: "[{0.00,0.00},{3.00,4.00}]" }
  - name: a transform in a style
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><line x1=\"0\" y1=\"0\" x2=\"3\" y2=\"4\" style=\"transform:translate(5 7)\"/></svg>')"
    expect: { type: array, element: vector2f, text: "[{5.00,7.00},{8.00,11.00}]" }
  - name: a polygon and a polyline
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><polyline points=\"0 0 10 0 10 20\"/><polygon points=\"1 1 10 0 10 20 1 1\"/></svg>', 1)"
    expect: { type: array, element: vector2f, text: "[{1.00,1.00},{10.00,0.00},{10.00,20.00},{1.00,1.00}]" }
  - name: a closed path goes on from its start
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M2 3 L10 0 L10 20 Z l5 5 l0 9\"/></svg>', 1)"
    expect: { type: array, element: vector2f, text: "[{2.00,3.00},{10.00,0.00},{10.00,20.00}]" }
  - name: a closed curve has a line back to its start
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"100\" height=\"100\"><path d=\"M2 3 C10 0 20 0 20 20 Z\"/></svg>', 0, 3)"
    expect: { type: array, element: vector2f, text: "[{2.00,3.00},{14.00,2.88},{20.00,20.00}]" }
  - name: a drawing that keeps its proportions is scaled and centred
    source: observed
    profile: kernel-2.111
    eval: "getPointlistFromSvg('<svg width=\"300\" height=\"100\" viewBox=\"0 0 50 50\" preserveAspectRatio=\"xMidYMid meet\"><rect x=\"1\" y=\"2\" width=\"10\" height=\"10\"/></svg>')"
    expect: { type: array, element: vector2f, text: "[{102.00,4.00},{122.00,4.00},{122.00,24.00},{102.00,24.00}]" }
