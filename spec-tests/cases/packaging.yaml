section: packaging
cases:
  - name: pieces are rounded up to whole packages
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 5 }]
    library:
      - { id: "t:b", packageSizes: [4], articleNr: "'S'" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "S", label: "", count: 2, packageSize: 4, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: the largest package is filled first
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 11 }]
    library:
      - { id: "t:b", packageSizes: [3, 5], articleNr: "'S' | packageSize" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "S5.00", label: "", count: 2, packageSize: 5, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "S3.00", label: "", count: 1, packageSize: 3, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a size that is not needed is left out
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 10 }]
    library:
      - { id: "t:b", packageSizes: [3, 5], articleNr: "'S' | packageSize" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "S5.00", label: "", count: 2, packageSize: 5, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: packaging gives sizes too
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 6 }]
    library:
      - { id: "t:b", packaging: [{ size: 2 }, { size: 4 }], articleNr: "'B' | packageSize" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "B4.00", label: "", count: 1, packageSize: 4, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "B2.00", label: "", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a size whose condition fails is not used
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 6 }]
    library:
      - { id: "t:b", packaging: [{ size: 2 }, { size: 4, condition: "false" }], articleNr: "'B' | packageSize" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "B2.00", label: "", count: 3, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a condition follows an assignment
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 6, assignments: { bulk: true } }]
    library:
      - { id: "t:b", parameters: [{ key: "bulk", type: "Boolean" }], packaging: [{ size: 1 }, { size: 4, condition: "bulk" }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 4, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: both lists of sizes count
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 7 }]
    library:
      - { id: "t:b", packageSizes: [5], packaging: [{ size: 1 }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 5, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a repeated size is used twice
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 3 }]
    library:
      - { id: "t:b", packageSizes: [2, 2] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a size that is not positive is 1
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 3 }]
    library:
      - { id: "t:b", packaging: [{ size: -2 }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 3, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: a size that is no number is reported
    source: observed
    component:
      id: "t:a"
      packaging: [{ size: "box" }]
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 }, diagnostics: [1103] }
  - name: a size of 0 gives no finite count
    source: observed
    component:
      id: "t:a"
      packageSizes: [0]
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: null, packageSize: 0, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: null } }
  - name: a fraction of a piece needs a package
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: "2.5" }]
    library:
      - { id: "t:b", packageSizes: [2] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: parts are merged before they are packed
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 1 }, { internalId: "B", componentId: "t:b", numberInPartList: 2 }]
    library:
      - { id: "t:b", packageSizes: [4] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 4, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: packageSize is a float without any packaging
    source: observed
    component:
      id: "t:a"
      articleNr: "'A' | packageSize"
    expect: { variables: { articleNr: { string: "A1.00" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "A1.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: the label is evaluated for each size
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 3 }]
    library:
      - { id: "t:b", packageSizes: [1, 2], label: "'box of ' | packageSize" }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "box of 2.00", count: 1, packageSize: 2, price: 0, retailerPrice: 0, currency: "" }, { componentId: "t:b", articleNr: "", label: "box of 1.00", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: the price is evaluated for each size
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 7 }]
    library:
      - { id: "t:b", packageSizes: [1, 5], pricing: [{ region: "default", currency: "EUR", price: "packageSize > 1 ? 8 : 2" }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 1, packageSize: 5, price: 8, retailerPrice: 0, currency: "EUR" }, { componentId: "t:b", articleNr: "", label: "", count: 2, packageSize: 1, price: 2, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 12 } }
  - name: the component keeps the article number of a piece
    source: observed
    component:
      id: "t:a"
      packageSizes: [5]
      articleNr: "packageSize"
    prices: true
    expect: { variables: { articleNr: { string: "1.00" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "5.00", label: "", count: 1, packageSize: 5, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: each script gets packageSize anew
    source: observed
    component:
      id: "t:a"
      articleNr: "packageSize++"
      label: "packageSize"
    expect: { variables: { articleNr: { string: "1.00" } }, complete: true, component: { label: "1.00", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "1.00", label: "1.00", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: a parameter named packageSize is cut off
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "packageSize", type: "Integer", defaultValue: 3 }]
      articleNr: "packageSize"
    set: ["packageSize=4"]
    expect: { variables: { articleNr: { string: "1.00" } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "packageSize", value: "3", label: "packageSize", enabled: true, validValues: ["3"] }], parts: [{ componentId: "t:a", articleNr: "1.00", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: labelInPartlist has no effect
    source: observed
    component:
      id: "t:a"
      label: "'a'"
      labelInPartlist: "'b'"
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "a", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "a", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
