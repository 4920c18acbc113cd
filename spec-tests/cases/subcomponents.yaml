section: subcomponents
cases:
  - name: it takes the place of the component in the part list
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 4 }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ componentId: "t:leg", articleNr: "L700", label: "Leg", count: 4 }] } }
  - name: without a number it is not listed
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg" }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [] } }
  - name: an inactive one is not listed
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "legs", type: "Boolean", defaultValue: true }]
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, active: "legs" }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    set: ["legs=false"]
    expect: { component: { parts: [] } }
  - name: an assignment sets its parameter
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, assignments: { h: "200 * 2" } }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ articleNr: "L400" }] } }
  - name: it corrects what is assigned
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, assignments: { h: 5 } }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ articleNr: "L700" }] } }
  - name: an assignment to an unknown key is not evaluated
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, assignments: { x: "1 / 0" } }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { status: ok }
  - name: equal parts are added up
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1 }
        - { internalId: "T", componentId: "t:leg", numberInPartList: 2 }
        - { internalId: "U", componentId: "t:leg", numberInPartList: 1, assignments: { h: 400 } }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ articleNr: "L400", count: 1 }, { articleNr: "L700", count: 3 }] } }
  - name: numbers multiply on the way down
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "F", componentId: "t:frame", numberInPartList: 3 }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
      - { id: "t:frame", subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 2 }] }
    expect: { component: { parts: [{ componentId: "t:leg", count: 6 }] } }
  - name: a component lists itself as its own subComponent
    source: observed
    component:
      id: "t:main"
      articleNr: "'TOP'"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1 }
        - { internalId: "Me", componentId: "t:main", numberInPartList: 1 }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ articleNr: "L700" }, { articleNr: "TOP" }] } }
    kernel-2.111: { component: { parts: [{ articleNr: "L700" }, { articleNr: "TOP" }] }, diagnostics: [3216] }
  - name: assignments to itself are reported
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "Me", componentId: "t:main", assignments: { a: 1 } }]
    expect: { diagnostics: [3205] }
    kernel-2.111: { diagnostics: [3205, 3216] }
  - name: a second reference to itself is reported
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "A", componentId: "t:main" }
        - { internalId: "B", componentId: "t:main" }
    expect: { diagnostics: [3203] }
    kernel-2.111: { diagnostics: [3203, 3216] }
  - name: the first of two with one internal id counts
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1 }
        - { internalId: "S", componentId: "t:leg", numberInPartList: 5 }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ count: 1 }] }, diagnostics: [3502] }
  - name: a missing one is left out
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1 }
        - { internalId: "X", componentId: "t:absent", numberInPartList: 1 }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { component: { parts: [{ componentId: "t:leg" }] } }
  - name: a rejected one is left out
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1 }]
    library:
      - { id: "t:leg", onUpdate: "(" }
    expect: { component: { parts: [] }, diagnostics: [0] }
  - name: a cycle ends ten levels down
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1 }]
    library:
      - { id: "t:leg", subComponents: [{ internalId: "M", componentId: "t:main", numberInPartList: 2 }] }
    expect: { component: { parts: [{ componentId: "t:main", count: 32 }] } }
  - name: its update loop gives up after six passes
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1 }]
    library:
      - { id: "t:leg", parameters: [{ key: "a", type: "Decimal", defaultValue: 1, validValues: [1] }], onUpdate: "runs = ifnull(runs, 0) + 1; a = 2;", articleNr: "runs" }
    expect: { component: { parts: [{ articleNr: "13.00" }] } }
  - name: a superseded parameter is read like a variable
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }]
      onUpdate: "x = h;"
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { variables: { x: { float: 700 } } }
  - name: the user sets it in the subComponent
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    set: ["h=400"]
    expect: { variables: { h: { float: 400 } }, component: { parameters: [{ key: "h", value: "400.00", label: "h", enabled: true, validValues: ["400.00", "700.00"] }], parts: [{ articleNr: "L400" }] } }
  - name: a superseding can have another key
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h", overrides: { key: "legHeight" } }] }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    set: ["legHeight=400"]
    expect: { variables: { legHeight: { float: 400 } }, component: { parameters: [{ key: "legHeight", value: "400.00" }] } }
  - name: it replaces a parameter of the component
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "h", type: "Decimal", defaultValue: 1 }]
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { variables: { h: { float: 700 } } }
  - name: a script sets it if the component has the parameter too
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "h", type: "Decimal", defaultValue: 1 }]
      onUpdate: "h = 400;"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { variables: { h: { float: 400 } } }
  - name: otherwise a script cannot set it
    source: observed
    component:
      id: "t:main"
      onUpdate: "h = 400;"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { variables: { h: { float: 700 } } }
  - name: two with one key get the value of the last
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }
        - { internalId: "T", componentId: "t:leg", numberInPartList: 1, assignments: { h: 400 }, supersedings: [{ type: "parameter", key: "h" }] }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    expect: { variables: { h: { float: 400 } }, component: { parts: [{ articleNr: "L400", count: 2 }] } }
  - name: the user sets both
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }
        - { internalId: "T", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }] }
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    set: ["h=400"]
    expect: { variables: { h: { float: 400 } }, component: { parts: [{ articleNr: "L400", count: 2 }] } }
  - name: it goes when the subComponent is inactive
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "legs", type: "Boolean", defaultValue: true }]
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, supersedings: [{ type: "parameter", key: "h" }], active: "legs" }]
    library:
      - { id: "t:leg", parameters: [{ key: "h", type: "Decimal", defaultValue: 700, validValues: [400, 700] }], articleNr: "'L' | string(h, 0)", labels: { en: "Leg" } }
    set: ["legs=false"]
    expect: { undeclared: [h], component: { parameters: [{ key: "legs", value: "0" }] } }
  - name: of two supersedings with one key the last gives its value to the first
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "R", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }
        - { internalId: "S", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], assignments: { a: "1" } }
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }
    expect: { variables: { a: { float: 1 } }, component: { parts: [{ count: 2 }] } }
  - name: an assignment keeps a parameter apart from the one that supersedes its key
    source: observed
    component:
      id: "t:main"
      subComponents:
        - { internalId: "R", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], assignments: { a: "1" } }
        - { internalId: "S", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }] }
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }
    expect: { variables: { a: { float: 3 } }, component: { parts: [{ count: 1 }, { count: 1 }] } }
  - name: a subComponent that takes over a key takes over its value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "k", type: "Decimal", defaultValue: 1 }]
      subComponents:
        - { internalId: "R", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], active: "k == 2" }
        - { internalId: "S", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], active: "k == 1" }
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }
    set: ["a=5", "k=2"]
    expect: { variables: { a: { float: 5 } } }
  - name: a value is lost once nothing supersedes its key
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "k", type: "Decimal", defaultValue: 1 }]
      subComponents:
        - { internalId: "R", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], active: "k == 2" }
        - { internalId: "S", componentId: "t:part", numberInPartList: 1, supersedings: [{ type: "parameter", key: "a" }], active: "k == 1" }
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }
    set: ["a=5", "k=3", "k=2"]
    expect: { variables: { a: { float: 3 } } }
  - name: a parameter has its own flags again when the superseding ends
    source: observed
    component:
      id: "t:main"
      parameters:
        - { key: "a", type: "Decimal", defaultValue: 1, visible: false }
        - { key: "on", type: "Boolean", defaultValue: true }
      subComponents: [{ internalId: "S", componentId: "t:part", active: "on", supersedings: [{ type: "parameter", key: "a" }] }]
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 3 }] }
    set: ["on=false"]
    expect: { variables: { a: { float: 1 } }, component: { parameters: [{ key: "on", value: "0" }] } }
  - name: an assignment that needs converting is a change each time
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:part", assignments: { a: "'x'" }, supersedings: [{ type: "parameter", key: "runs" }] }]
    library:
      - { id: "t:part", parameters: [{ key: "a", type: "Decimal", defaultValue: 0, onValueChange: "runs++;" }, { key: "runs", type: "Decimal", defaultValue: 0 }] }
    expect: { variables: { runs: { float: 14 } }, diagnostics: [1103] }
  - name: an assignment runs onValueChange before the update
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "k", type: "Decimal", defaultValue: 10 }]
      subComponents: [{ internalId: "S", componentId: "t:part", assignments: { a: "k", b: "k" }, supersedings: [{ type: "parameter", key: "log" }] }]
    library:
      - { id: "t:part", parameters: [{ key: "b", type: "Decimal", defaultValue: 10, onValueChange: "log = log | 'b';" }, { key: "a", type: "Decimal", defaultValue: 10, onValueChange: "log = log | 'a';" }, { key: "log", type: "String", defaultValue: "" }] }
    set: ["k=0"]
    expect: { variables: { log: { string: "baab" } } }
  - name: supersedings end in the order of a hash table, so one key still sees another's stand-in
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "on", type: "Boolean", defaultValue: true }, { key: "kk", type: "Decimal" }, { key: "wood", type: "Decimal", visible: "kk + 1" }]
      subComponents: [{ internalId: "S", componentId: "t:inner", active: "on", supersedings: [{ type: "parameter", key: "h" }, { type: "parameter", key: "color" }, { type: "parameter", key: "a" }, { type: "parameter", key: "wood" }, { type: "parameter", key: "d" }, { type: "parameter", key: "depth" }, { type: "parameter", key: "kk" }] }]
    library: [{ id: "t:inner", parameters: [{ key: "h", type: "String", defaultValue: "x" }, { key: "color", type: "String", defaultValue: "x" }, { key: "a", type: "String", defaultValue: "x" }, { key: "wood", type: "String", defaultValue: "x" }, { key: "d", type: "String", defaultValue: "x" }, { key: "depth", type: "String", defaultValue: "x" }, { key: "kk", type: "String", defaultValue: "x" }] }]
    set: ["on=false"]
    expect: { variables: { articleNr: { string: "" }, kk: { float: 0 }, "on": { boolean: false }, wood: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "kk", value: "0.00", label: "kk", enabled: true, validValues: ["0.00"] }, { key: "on", value: "0", label: "on", enabled: true, validValues: ["0"] }, { key: "wood", value: "0.00", label: "wood", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: a key whose superseding ends later sees the other's own value
    source: observed
    component:
      id: "t:main"
      parameters: [{ key: "on", type: "Boolean", defaultValue: true }, { key: "kk", type: "Decimal", visible: "wood + 1" }, { key: "wood", type: "Decimal" }]
      subComponents: [{ internalId: "S", componentId: "t:inner", active: "on", supersedings: [{ type: "parameter", key: "h" }, { type: "parameter", key: "color" }, { type: "parameter", key: "a" }, { type: "parameter", key: "wood" }, { type: "parameter", key: "d" }, { type: "parameter", key: "depth" }, { type: "parameter", key: "kk" }] }]
    library: [{ id: "t:inner", parameters: [{ key: "h", type: "String", defaultValue: "x" }, { key: "color", type: "String", defaultValue: "x" }, { key: "a", type: "String", defaultValue: "x" }, { key: "wood", type: "String", defaultValue: "x" }, { key: "d", type: "String", defaultValue: "x" }, { key: "depth", type: "String", defaultValue: "x" }, { key: "kk", type: "String", defaultValue: "x" }] }]
    set: ["on=false"]
    expect: { variables: { articleNr: { string: "" }, kk: { float: 0 }, "on": { boolean: false }, wood: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "kk", value: "0.00", label: "kk", enabled: true, validValues: ["0.00"] }, { key: "on", value: "0", label: "on", enabled: true, validValues: ["0"] }, { key: "wood", value: "0.00", label: "wood", enabled: true, validValues: ["0.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: an assignment that differs before it is converted renews the variable
    source: observed
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:inner", assignments: { b: "5.5" }, supersedings: [{ type: "parameter", key: "seen" }] }]
    library:
      - id: "t:inner"
        parameters: [{ key: "b", type: "Integer", defaultValue: 5 }, { key: "seen", type: "String" }]
        onUpdate: "n = ifnull(n, 0) + 1; if (n < 5) { seen = seen | b | ';'; } b = 5;"
    expect: { variables: { articleNr: { string: "" }, seen: { string: "5;5.00;5;5;" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "seen", value: "5;5.00;5;5;", label: "seen", enabled: true, validValues: ["5;5.00;5;5;"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: one that a superseded value makes inactive still hands on its values in that pass
    source: observed
    component:
      id: "t:main"
      onUpdate: "log = ifnull(log, '') | a | ',' | b | ';';"
      parameters: [{ key: "b", type: "Boolean" }]
      subComponents:
        - { internalId: "S", componentId: "t:right", supersedings: [{ type: "parameter", key: "b", overrides: { key: "a" } }] }
        - { internalId: "R", componentId: "t:left", active: "a >= 0", supersedings: [{ type: "parameter", key: "a", overrides: { key: "b" } }, { type: "parameter", key: "a" }] }
    library:
      - { id: "t:right", parameters: [{ key: "b", type: "String" }] }
      - { id: "t:left", parameters: [{ key: "a", type: "String" }] }
    set: ["a=-1"]
    expect: { variables: { a: { string: "-1" }, articleNr: { string: "" }, b: { boolean: false }, log: { string: "a,0;a,0;,;,;,-1;-1,-1;-1,0;" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "-1", label: "a", enabled: true, validValues: ["-1"] }, { key: "b", value: "0", label: "b", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: an assignment to a parameter that is cut off is not evaluated
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "a", type: "Integer" }]
      subComponents: [{ internalId: "R", componentId: "t:b", assignments: { a: "a++" } }]
    library:
      - { id: "t:b", parameters: [{ key: "a" }], onUpdate: "setnull(a);" }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "a", value: "0", label: "a", enabled: true, validValues: ["0"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: a global parameter converts the value of the one that it supersedes
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "String", defaultValue: "y" }]
      subComponents: [{ internalId: "R", componentId: "t:r", supersedings: [{ type: "parameter", key: "b" }] }]
    library:
      - { id: "t:r", parameters: [{ key: "b", type: "Decimal", defaultValue: 7, global: true }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "7.00", label: "b", enabled: true, validValues: ["7.00"] }], parts: [], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: a global parameter that supersedes two levels up
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "Decimal", defaultValue: 5 }]
      subComponents: [{ internalId: "R", componentId: "t:l", supersedings: [{ type: "parameter", key: "b" }] }]
    library:
      - { id: "t:l", parameters: [{ key: "b", type: "Decimal", defaultValue: 6 }], subComponents: [{ internalId: "R", componentId: "t:r", supersedings: [{ type: "parameter", key: "b" }] }] }
      - { id: "t:r", parameters: [{ key: "b", type: "Decimal", defaultValue: 7, global: true }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "7.00", label: "b", enabled: true, validValues: ["7.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, b: { float: 6 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "6.00", label: "b", enabled: true, validValues: ["6.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: a global parameter that supersedes two levels up, with none between
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "Decimal", defaultValue: 5 }]
      subComponents: [{ internalId: "R", componentId: "t:l", supersedings: [{ type: "parameter", key: "b" }] }]
    library:
      - { id: "t:l", subComponents: [{ internalId: "R", componentId: "t:r", supersedings: [{ type: "parameter", key: "b" }] }] }
      - { id: "t:r", parameters: [{ key: "b", type: "Decimal", defaultValue: 7, global: true }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 7 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "7.00", label: "b", enabled: true, validValues: ["7.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { status: aborted }
  - name: a global parameter that supersedes an equal one two levels up keeps its value
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "Decimal", defaultValue: 5 }]
      subComponents: [{ internalId: "R", componentId: "t:l", supersedings: [{ type: "parameter", key: "b" }] }]
    library:
      - { id: "t:l", parameters: [{ key: "b", type: "Decimal", defaultValue: 6 }], subComponents: [{ internalId: "R", componentId: "t:r", supersedings: [{ type: "parameter", key: "b" }] }] }
      - { id: "t:r", parameters: [{ key: "b", type: "Decimal", defaultValue: 5, global: true }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "5.00", label: "b", enabled: true, validValues: ["5.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: a global parameter that supersedes one two levels up that is equal once converted, with none between
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "b", type: "String", defaultValue: "5" }]
      subComponents: [{ internalId: "R", componentId: "t:l", supersedings: [{ type: "parameter", key: "b" }] }]
    library:
      - { id: "t:l", subComponents: [{ internalId: "R", componentId: "t:r", supersedings: [{ type: "parameter", key: "b" }] }] }
      - { id: "t:r", parameters: [{ key: "b", type: "Decimal", defaultValue: 5, global: true }] }
    expect: { variables: { articleNr: { string: "" }, b: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "b", value: "5.00", label: "b", enabled: true, validValues: ["5.00"] }], parts: [], measurementBox: null, dockRequests: [] } }
  - name: a subComponent with a faulty sibling point loses its own subComponents
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "R", componentId: "t:l", numberInPartList: 1 }]
    library:
      - { id: "t:r" }
      - { id: "t:l", siblings: [{ position: ")" }], subComponents: [{ internalId: "S", componentId: "t:r", numberInPartList: 2 }] }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:l", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [0] }
  - name: a count that is too small for a float is still listed
    source: observed
    component: { id: "t:a", subComponents: [{ internalId: "S", componentId: "t:r", numberInPartList: "1e-45" }] }
    library: [{ id: "t:r", numberInPartList: "0.5" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 1.401298464324817e-45 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:r", articleNr: "", label: "", count: 7.006492321624085e-46 }], measurementBox: null, dockRequests: [] } }
