section: getEnvironmentProperty
cases:
  - name: gives the language
    source: observed
    host: { language: "fr" }
    eval: getEnvironmentProperty('language')
    expect: { string: "fr" }
  - name: asked for country
    source: observed
    eval: getEnvironmentProperty('country')
    expect: { string: "AT" }
  - name: asked for currency
    source: observed
    eval: getEnvironmentProperty('currency')
    expect: { string: "EUR" }
  - name: asked for unit
    source: observed
    eval: getEnvironmentProperty('unit')
    expect: { string: "cm" }
  - name: asked for unitString
    source: observed
    eval: getEnvironmentProperty('unitString')
    expect: { string: "short" }
  - name: asked for level
    source: observed
    eval: getEnvironmentProperty('level')
    expect: { string: "0" }
  - name: asked for geometryHD
    source: observed
    eval: getEnvironmentProperty('geometryHD')
    expect: { string: "", diagnostics: [1340] }
  - name: asked for collectRequests
    source: observed
    eval: getEnvironmentProperty('collectRequests')
    expect: { string: "", diagnostics: [1340] }
  - name: asked for priceListIds
    source: observed
    eval: getEnvironmentProperty('priceListIds')
    expect: { string: "", diagnostics: [1340] }
  - name: asked for weather
    source: observed
    eval: getEnvironmentProperty('weather')
    expect: { string: "", diagnostics: [1340] }
