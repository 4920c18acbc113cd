section: setEnabled
cases:
  - name: overrides a true flag
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 100, enabled: true }]
      onUpdate: "setEnabled('w', false);"
    expect: { component: { parameters: [{ enabled: false }] } }
  - name: overrides a false flag
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 100, enabled: false }]
      onUpdate: "setEnabled('w', true);"
    expect: { component: { parameters: [{ enabled: true }] } }
  - name: holds only for the update that calls it
    source: documented
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1 }
        - { key: "w", type: "Decimal", defaultValue: 100 }
      onUpdate: "if (a == 1) { setEnabled('w', false); }"
    set: ["a=2"]
    expect: { component: { parameters: [{ key: "a" }, { key: "w", enabled: true }] } }
  - name: in onValueChange it does not last
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 100, onValueChange: "setEnabled('w', false);" }]
    set: ["w=2"]
    expect: { component: { parameters: [{ enabled: true }] } }
  - name: a literal of the wrong type rejects
    source: observed
    component:
      id: "t:main"
      onUpdate: "setEnabled('w', 0);"
    expect: { status: rejected }
  - name: a variable of the wrong type is converted
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 100 }]
      onUpdate: "n = 0; setEnabled('w', n);"
    expect: { component: { parameters: [{ enabled: false }] }, diagnostics: [1311] }
  - name: for an unknown key the flag is not evaluated
    source: observed
    component:
      id: "t:main"
      onUpdate: "setEnabled('w', 1 / 0 > 1);"
    expect: { status: ok }
    kernel-2.111: { diagnostics: [1111] }
  - name: is unknown in a label
    source: observed
    component:
      id: "t:main"
      label: "setEnabled('w', true);"
    expect: { status: rejected }
  - name: the message about an argument traps on a call that it cannot quote
    source: observed
    script: d = []; setEnabled(removeAt(d, 0), true);
    expect: { status: aborted }
    kernel-2.111: { variables: { d: { floats: [] } }, complete: true, diagnostics: [1405, 1311] }
