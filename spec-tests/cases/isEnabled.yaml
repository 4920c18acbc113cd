section: isEnabled
cases:
  - name: tells the flag
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, enabled: true }
        - { key: "off", type: "Decimal", defaultValue: 1, enabled: false }
      onUpdate: "x = isEnabled('on'); y = isEnabled('off');"
    expect: { variables: { x: { boolean: true }, "y": { boolean: false } } }
  - name: is false for an unknown key
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, enabled: true }
        - { key: "off", type: "Decimal", defaultValue: 1, enabled: false }
      onUpdate: "x = isEnabled('none');"
    expect: { variables: { x: { boolean: false } } }
  - name: takes a name without quotes
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, enabled: true }
        - { key: "off", type: "Decimal", defaultValue: 1, enabled: false }
      onUpdate: "x = isEnabled(on);"
    expect: { variables: { x: { boolean: true } } }
  - name: a variable stands for its name, not its value
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, enabled: true }
        - { key: "off", type: "Decimal", defaultValue: 1, enabled: false }
      onUpdate: "key = 'on'; x = isEnabled(key);"
    expect: { variables: { x: { boolean: false } } }
  - name: before the flag is first evaluated
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, enabled: true }
        - { key: "off", type: "Decimal", defaultValue: 1, enabled: false }
      onUpdate: "x = ifnull(x, isEnabled('on'));"
    expect: { variables: { x: { boolean: true } } }
  - name: in a value of an assignment to a subComponent
    source: observed
    component: { id: "t:a", parameters: [{ key: "w", type: "Integer", defaultValue: 0 }], subComponents: [{ internalId: "S", componentId: "t:b", assignments: { v: "isEnabled('w') + 2" } }] }
    library:
      - { id: "t:b", parameters: [{ key: "v", type: "Integer", defaultValue: 0 }], articleNr: "'A' | v" }
    expect: { variables: { articleNr: { string: "" }, w: { integer: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "0", label: "w", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
