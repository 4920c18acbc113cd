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
