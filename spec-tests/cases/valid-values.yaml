section: valid-values
cases:
  - name: a listed value stays
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, validValues: [1, 2] }]
    set: ["a=2"]
    expect: { variables: { a: { float: 2 } }, component: { parameters: [{ validValues: ["1.00", "2.00"] }] } }
  - name: an unlisted value becomes the default
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 2, validValues: [1, 2] }]
    set: ["a=5"]
    expect: { variables: { a: { float: 2 } } }
  - name: an unlisted default becomes the first value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 9, validValues: [1, 2] }]
    expect: { variables: { a: { float: 1 } } }
  - name: value objects come before valid values
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 9, validValues: [1], valueObjects: [{ value: 2 }] }]
    expect: { variables: { a: { float: 2 } }, component: { parameters: [{ validValues: ["2.00", "1.00"] }] } }
  - name: a condition takes a value away
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "width", type: "Decimal", defaultValue: 500 }
        - { key: "top", type: "String", defaultValue: "glass", valueObjects: [{ value: "oak" }, { value: "glass", condition: "width < 1000" }] }
    set: ["width=1200"]
    expect: { variables: { top: { string: "oak" } } }
  - name: the default does not come back by itself
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "width", type: "Decimal", defaultValue: 500 }
        - { key: "top", type: "String", defaultValue: "glass", valueObjects: [{ value: "oak" }, { value: "glass", condition: "width < 1000" }] }
    set: ["width=1200", "width=500"]
    expect: { variables: { top: { string: "oak" } } }
  - name: with nothing valid the value stays
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 2, condition: "false" }] }]
    expect: { variables: { a: { float: 1 } }, component: { parameters: [{ validValues: ["1.00"] }] } }
  - name: a repeated value object is reported
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 1 }, { value: 1 }] }]
    expect: { variables: { a: { float: 1 } }, diagnostics: [3207] }
  - name: every object with the value must hold
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, valueObjects: [{ value: 1 }, { value: 2 }, { value: 2, condition: "false" }] }]
    set: ["a=2"]
    expect: { variables: { a: { float: 1 } }, diagnostics: [3207] }
  - name: a group allows an unlisted value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "m", type: "Material", defaultValue: "t:oak", validValues: ["t:ash"], validGroups: ["t:woods"] }]
    expect: { variables: { m: { string: "t:oak" } } }
  - name: a conditional group does so while it holds
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "m", type: "Material", defaultValue: "t:oak", validValues: ["t:ash"], conditionalGroups: [{ condition: "false", validGroups: ["t:woods"] }] }]
    expect: { variables: { m: { string: "t:ash" } } }
  - name: a range raises a small value
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 3, validRange: { valueFrom: 10, valueTo: 20 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 10 } } }
  - name: a range lowers a large value
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 30, validRange: { valueFrom: 10, valueTo: 20 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 20 } } }
  - name: the step is 1 unless given
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 3.4, validRange: { valueFrom: 0, valueTo: 20 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 3 } } }
  - name: steps count from the lower bound
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 9, validRange: { valueFrom: 1, valueTo: 20, step: 5 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 11 } } }
  - name: a step of 0 allows any value
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 3.4, validRange: { valueFrom: 0, valueTo: 20, step: 0 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 3.4 } } }
  - name: the upper bound is lowered to a step
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 50, validRange: { valueFrom: 0, valueTo: 9, step: 2 } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 8 } } }
  - name: bounds are expressions
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 50, validRange: { valueFrom: "b", valueTo: "b * 2" } }
        - { key: "b", type: "Decimal", defaultValue: 7 }
    expect: { variables: { a: { float: 14 } } }
  - name: a listed value may lie outside the range
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 50, validValues: [50], validRange: { valueFrom: 0, valueTo: 9 } }]
    expect: { variables: { a: { float: 50 } } }
  - name: a value at the upper bound becomes that bound
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "String", defaultValue: "0", validRange: { valueFrom: -2.5, valueTo: "ceil(-0.5, 0)", step: 0 } }
        - { key: "b", type: "Decimal", defaultValue: 0, validRange: { valueFrom: -2.5, valueTo: "ceil(-0.5, 0)", step: 0 } }
      onUpdate: "a = 'a';"
    expect: { variables: { a: { string: "-0.00" }, b: { float: 0 } }, diagnostics: [1103, 3210] }
