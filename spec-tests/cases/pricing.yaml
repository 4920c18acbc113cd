section: pricing
cases:
  - name: a price and its currency
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: "price = 12.5;" }]
    prices: true
    expect: { variables: { price: { float: 12.5 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 12.5, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 12.5 } }
  - name: a retail price
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 10, retailPrice: 7 }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 10, retailerPrice: 7, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 10 } }
  - name: the price sees the retail price
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: "retailPrice * 2", retailPrice: 7 }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 14, retailerPrice: 7, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 14 } }
  - name: the retail price can depend on the price
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", retailPriceDependsOnCustomerPrice: true, price: 10, retailPrice: "price / 2" }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 10, retailerPrice: 5, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 10 } }
  - name: that flag is not read from a string
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", retailPriceDependsOnCustomerPrice: "true", price: 10, retailPrice: "price / 2" }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 10, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 10 }, diagnostics: [1103] }
  - name: "the host's region counts"
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1 }, { region: "uk", currency: "GBP", price: 2 }]
    prices: true
    host: { priceList: "uk" }
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 2, retailerPrice: 0, currency: "GBP" }], measurementBox: null, dockRequests: [], price: 2 } }
  - name: an unknown region falls back to the default
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1 }, { region: "uk", currency: "GBP", price: 2 }]
    prices: true
    host: { priceList: "us" }
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 1, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 1 } }
  - name: RML_DEFAULT comes before default
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1 }, { region: "RML_DEFAULT", currency: "USD", price: 2 }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 2, retailerPrice: 0, currency: "USD" }], measurementBox: null, dockRequests: [], price: 2 } }
  - name: without a default there is no price
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "uk", currency: "GBP", price: 2 }]
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "" }], measurementBox: null, dockRequests: [], price: 0 } }
  - name: the first entry of a region counts
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1 }, { region: "default", currency: "EUR", price: 2 }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 1, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 1 } }
  - name: the total is the sum over the parts
    source: observed
    component:
      id: "t:a"
      subComponents: [{ internalId: "A", componentId: "t:b", numberInPartList: 3 }, { internalId: "B", componentId: "t:c", numberInPartList: 2 }]
    library:
      - { id: "t:b", pricing: [{ region: "default", currency: "EUR", price: "1.1" }] }
      - { id: "t:c", pricing: [{ region: "default", currency: "EUR", price: 20 }] }
    prices: true
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:b", articleNr: "", label: "", count: 3, packageSize: 1, price: 1.100000023841858, retailerPrice: 0, currency: "EUR" }, { componentId: "t:c", articleNr: "", label: "", count: 2, packageSize: 1, price: 20, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 43.3 } }
  - name: a price follows a parameter
    source: observed
    component:
      id: "t:a"
      parameters: [{ key: "w", type: "Decimal", defaultValue: 600 }]
      pricing: [{ region: "default", currency: "EUR", price: "w / 100" }]
    prices: true
    set: ["w=900"]
    expect: { variables: { w: { float: 900 } }, complete: true, component: { label: "", valid: true, parameters: [{ key: "w", value: "900.00", label: "w", enabled: true, validValues: ["900.00"] }], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 9, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 9 } }
  - name: a price sees the article number, which is then undeclared
    source: observed
    component:
      id: "t:a"
      articleNr: "'X'"
      pricing: [{ region: "default", currency: "EUR", price: "articleNr == 'X' ? 1 : 2" }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "X", label: "", count: 1, packageSize: 1, price: 1, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 1 } }
  - name: a price reports its faults
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "RML_DEFAULT", currency: "EUR", price: "price = 10 / 0;" }]
    expect: { variables: { price: { float: 0 } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1111] }
  - name: a price that is no number
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: "'free'" }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 0, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 0 }, diagnostics: [1103] }
  - name: a syntax error in a price rejects the component
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: "(1 +" }]
    expect: { status: rejected }
  - name: a syntax error in a retail price rejects the component
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1, retailPrice: "(1 +" }]
    expect: { status: rejected }
  - name: the prices of other regions are not read
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "uk", currency: "GBP", price: "(1 +" }]
    expect: { variables: { articleNr: { string: "" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: retailerPrice is no field
    source: observed
    component:
      id: "t:a"
      pricing: [{ region: "default", currency: "EUR", price: 1, retailerPrice: "(1 +" }]
    prices: true
    expect: { complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:a", articleNr: "", label: "", count: 1, packageSize: 1, price: 1, retailerPrice: 0, currency: "EUR" }], measurementBox: null, dockRequests: [], price: 1 } }
