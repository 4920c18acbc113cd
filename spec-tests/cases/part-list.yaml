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
  - name: parts come in the order of their sort
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1, sort: 2 }, { internalId: "B", componentId: "t:c", numberInPartList: 1, sort: 1 }]
    library:
      - { id: "t:b" }
      - { id: "t:c" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: parts without a sort come last
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1 }, { internalId: "B", componentId: "t:c", numberInPartList: 1, sort: 9 }]
    library:
      - { id: "t:b" }
      - { id: "t:c" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: equal sorts go by the id
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:c", numberInPartList: 1 }, { internalId: "B", componentId: "t:b", numberInPartList: 1 }]
    library:
      - { id: "t:b" }
      - { id: "t:c" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: "a component's own sort"
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1 }, { internalId: "B", componentId: "t:c", numberInPartList: 1 }]
    library:
      - { id: "t:b" }
      - { id: "t:c", sortInPartList: 1 }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:c", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: the sort of a component that lists itself
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:0", numberInPartList: 1 }, { internalId: "B", componentId: "t:a", numberInPartList: 1, sort: 1 }]
    library:
      - { id: "t:0" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:0", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:0", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 }, diagnostics: [3216] }
  - name: "a root's packages lose its sort"
    source: observed
    component:
      id: "t:a"
      packageSizes: [2]
      subComponents: [{ internalId: "A", componentId: "t:0", numberInPartList: 1 }, { internalId: "B", componentId: "t:a", numberInPartList: 1, sort: 1 }]
    library:
      - { id: "t:0" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:0", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:0", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 }, diagnostics: [3216] }
  - name: merged parts have the label of the first
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1, assignments: { k: 1 } }, { internalId: "B", componentId: "t:b", numberInPartList: 2, assignments: { k: 2 } }]
    library:
      - { id: "t:b", parameters: [{ key: "k", type: "Integer", visibleInPartList: false }], label: "k" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "1", count: 3, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a syntax error in a sort rejects the component
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1, sort: "(1 +" }]
    library:
      - { id: "t:b" }
    expect: { status: rejected }
  - name: negative sort numbers are all equal
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "Q", componentId: "t:k", numberInPartList: 1, sort: -2 }, { internalId: "R", componentId: "t:l", numberInPartList: 1, sort: -5 }]
    library:
      - { id: "t:l" }
      - { id: "t:k" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:k", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:l", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a subComponent that lists itself is sorted as its main component says
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "S", componentId: "t:b", numberInPartList: 1, sort: 3 }, { internalId: "R", componentId: "t:r", numberInPartList: 6, sort: 5 }]
    library:
      - { id: "t:b" }
      - { id: "t:r", subComponents: [{ internalId: "S", componentId: "t:r", numberInPartList: 5, sort: 1 }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:r", articleNr: "", label: "", count: 30, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
    kernel-2.111: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:r", articleNr: "", label: "", count: 30, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 }, diagnostics: [3216] }
