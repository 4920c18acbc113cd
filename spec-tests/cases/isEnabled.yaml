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
