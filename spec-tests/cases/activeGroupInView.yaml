section: activeGroupInView
cases:
  - name: gives the key of the open group
    source: documented
    host: { activeGroup: "interior" }
    eval: activeGroupInView() == 'interior'
    expect: { boolean: true }
  - name: is empty while none is open
    source: observed
    eval: activeGroupInView()
    expect: { string: "" }
  - name: opening a group updates a component that asks
    source: observed
    host: { activeGroup: "doors" }
    component:
      id: "t:main"
      onUpdate: "runs = ifnull(runs, 0) + 1; group = activeGroupInView();"
    expect: { variables: { runs: { float: 4 }, group: { string: "doors" } } }
  - name: it does not update one that never asks
    source: observed
    host: { activeGroup: "doors" }
    component:
      id: "t:main"
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    expect: { variables: { runs: { float: 3 } } }
  - name: a call that never runs still causes an update
    source: observed
    host: { activeGroup: "size" }
    component:
      id: "t:main"
      onUpdate: "runs = ifnull(runs, 0) + 1; if (false) { activeGroupInView(); }"
    expect: { variables: { runs: { float: 4 } } }
    kernel-2.111: { variables: { runs: { float: 3 } } }
  - name: evaluated data can ask for it
    source: observed
    host: { activeGroup: "inside" }
    component:
      id: "t:main"
      data: { g: "activeGroupInView()", h: "1" }
      onUpdate: "g = evaluateData('g'); h = evaluateData('h');"
    expect: { variables: { g: { string: "inside" } } }
