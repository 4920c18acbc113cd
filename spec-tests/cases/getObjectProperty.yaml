section: getObjectProperty
cases:
  - name: is null in a configurator
    source: observed
    eval: getObjectProperty('wall')
    expect: { type: "null" }
  - name: gives its fallback
    source: observed
    eval: getObjectProperty('wall', 3)
    expect: { float: 3 }
  - name: whether the configuration has loaded
    source: observed
    component:
      id: "t:a"
      onUpdate: "seen = ifnull(seen, '') | getObjectProperty('configurationLoaded', '-');"
    expect: { variables: { articleNr: { string: "" }, seen: { string: "---" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, seen: { string: "001" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
