section: isVisible
cases:
  - name: tells the flag
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, visible: true }
        - { key: "off", type: "Decimal", defaultValue: 1, visible: false }
      onUpdate: "x = isVisible('on'); y = isVisible('off');"
    expect: { variables: { x: { boolean: true }, "y": { boolean: false } } }
    misprint: "the text speaks of the `enabled` flag"
  - name: is false for an unknown key
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, visible: true }
        - { key: "off", type: "Decimal", defaultValue: 1, visible: false }
      onUpdate: "x = isVisible('none');"
    expect: { variables: { x: { boolean: false } } }
  - name: takes a name without quotes
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, visible: true }
        - { key: "off", type: "Decimal", defaultValue: 1, visible: false }
      onUpdate: "x = isVisible(on);"
    expect: { variables: { x: { boolean: true } } }
  - name: a variable stands for its name, not its value
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, visible: true }
        - { key: "off", type: "Decimal", defaultValue: 1, visible: false }
      onUpdate: "key = 'on'; x = isVisible(key);"
    expect: { variables: { x: { boolean: false } } }
  - name: before the flag is first evaluated
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "on", type: "Decimal", defaultValue: 1, visible: true }
        - { key: "off", type: "Decimal", defaultValue: 1, visible: false }
      onUpdate: "x = ifnull(x, isVisible('on'));"
    expect: { variables: { x: { boolean: false } } }
