section: update-loop
cases:
  - name: loading runs onUpdate three times
    source: observed
    component:
      id: "t:main"
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    expect: { variables: { runs: { float: 3 } } }
  - name: a change by the user runs it once more
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1 }]
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    set: ["a=2"]
    expect: { variables: { runs: { float: 4 } } }
  - name: a correction runs it again
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, validValues: [1] }]
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    set: ["a=2"]
    expect: { variables: { runs: { float: 5 } } }
  - name: a change of visibility runs it again
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, visible: "a > 1" }]
      onUpdate: "runs = ifnull(runs, 0) + 1;"
    set: ["a=2"]
    expect: { variables: { runs: { float: 5 } } }
  - name: a loop that never settles ends after ten passes
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, validValues: [1] }]
      onUpdate: "runs = ifnull(runs, 0) + 1; a = 2;"
    expect: { variables: { a: { float: 1 }, runs: { float: 21 } }, diagnostics: [3210] }
  - name: onValueChange runs once on loading
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "runs = ifnull(runs, 0) + 1;" }]
    expect: { variables: { runs: { float: 1 } } }
  - name: onValueChange ignores a value that is the same
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "runs = ifnull(runs, 0) + 1;" }]
    set: ["a=1"]
    expect: { variables: { runs: { float: 1 } } }
  - name: onValueChange runs before onUpdate
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onValueChange: "order = 'change';" }]
      onUpdate: "order = order | ' update';"
    set: ["a=2"]
    expect: { variables: { order: { string: "change update" } } }
  - name: one onValueChange sets off another
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "b", type: "Decimal", defaultValue: 1, onValueChange: "seen = b;" }
        - { key: "a", type: "Decimal", defaultValue: 1, onValueChange: "b = a + 1;" }
    set: ["a=5"]
    expect: { variables: { b: { float: 6 }, seen: { float: 6 } } }
  - name: an onValueChange that keeps changing its value is stopped
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 0, onValueChange: "a = a + 1;" }]
    expect: { variables: { a: { float: 6 } }, diagnostics: [3209] }
  - name: the onUpdate of a parameter runs in each update
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onUpdate: "b = a * 2;" }]
    set: ["a=4"]
    expect: { variables: { b: { float: 8 } } }
  - name: one that keeps writing gets six passes
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 0, onUpdate: "a = a + 1;" }]
    expect: { variables: { a: { float: 12 } } }
  - name: a failed set on an array counts as a write
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, onUpdate: "runs = ifnull(runs, 0); set(list, 0, {1, 2}); removeAt(list, 7);" }]
      onUpdate: "list = [1];"
    expect: { variables: { list: { floats: [1] } }, diagnostics: [1103, 1404] }
    kernel-2.111: { variables: { list: { floats: [0] } }, diagnostics: [1103, 1404] }
