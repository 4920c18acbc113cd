section: part-list
cases:
  - name: the root's own number
    source: observed
    component:
      id: "t:a"
      numberInPartList: "3"
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] } }
  - name: an own number makes a main component a part
    source: observed
    component:
      id: "t:a"
      numberInPartList: "3"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 5 }]
    library:
      - { id: "t:b" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 5 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 3 }, { componentId: "t:b", articleNr: "", label: "", count: 5 }], measurementBox: null, dockRequests: [] } }
  - name: an own number is multiplied by the main component's
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 2 }]
    library:
      - { id: "t:b", numberInPartList: "3" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 6 }], measurementBox: null, dockRequests: [] } }
  - name: an own number lags behind an assignment
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 2 }]
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 1, assignments: { "n": "w" } }]
    library:
      - { id: "t:b", parameters: [{ key: "n", type: "Decimal", defaultValue: 3 }], numberInPartList: "n" }
    set: ["w=5"]
    expect: { variables: { articleNr: { string: "" }, w: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "5.00", label: "w", enabled: true, validValues: ["5.00"] }], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" }, w: { float: 5 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "5.00", label: "w", enabled: true, validValues: ["5.00"] }], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 2 }], measurementBox: null, dockRequests: [] } }
  - name: an own number runs before the first update
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 1 }]
    library:
      - { id: "t:b", onUpdate: "n = 3;", numberInPartList: "n" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 3 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: an own number does not multiply the parts below
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 2 }]
    library:
      - { id: "t:b", numberInPartList: "3", subComponents: [{ internalId: "R", componentId: "t:c", numberInPartList: 5 }] }
      - { id: "t:c" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:c", articleNr: "", label: "", count: 10 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 6 }, { componentId: "t:c", articleNr: "", label: "", count: 10 }], measurementBox: null, dockRequests: [] } }
  - name: an own number of zero drops the parts below
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 2 }]
    library:
      - { id: "t:b", numberInPartList: "0", subComponents: [{ internalId: "R", componentId: "t:c", numberInPartList: 5 }] }
      - { id: "t:c" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:c", articleNr: "", label: "", count: 10 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [], measurementBox: null, dockRequests: [] } }
  - name: an own sort gives way to the main component's
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 1, sort: 1 }]
    library:
      - { id: "t:b", sortInPartList: "word" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: an own sort must be an integer
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 1 }]
    library:
      - { id: "t:b", sortInPartList: "word" }
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: the order of sort and number
    source: observed
    profile: kernels
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: "a = ifnull(b, 0) + 1; number = 1;", sort: "b = ifnull(a, 0) + 1; sort = 1;" }]
    library:
      - { id: "t:b" }
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, b: { float: 2 }, number: { float: 1 }, sort: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
    kernel-2.111: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 1 }, number: { float: 1 }, sort: { float: 1 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a component that lists itself reads its subComponents' data
    source: observed
    component:
      id: "t:a"
      onUpdate: "x = getSubComponentData('S', 'k');"
      subComponents: [{ internalId: "A", componentId: "t:a", numberInPartList: 1 }, { internalId: "S", componentId: "t:b" }]
    library:
      - { id: "t:b", data: { k: 4 } }
    expect: { variables: { articleNr: { string: "" }, x: { integer: 4 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1201] }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { integer: 4 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [3216] }
