section: getMaterialProperty
cases:
  - name: gives the property
    source: documented
    host: { materials: { "t:felt": { pricegroup: "30" } } }
    eval: getMaterialProperty('t:felt', 'pricegroup', 'NULL')
    expect: { string: "30" }
  - name: a missing property gives the fallback
    source: documented
    host: { materials: { "t:felt": { pricegroup: "30" } } }
    eval: getMaterialProperty('t:felt', 'type', 'NULL')
    expect: { string: "NULL" }
  - name: a missing material gives the fallback
    source: documented
    host: { materials: { "t:felt": { pricegroup: "30" } } }
    eval: getMaterialProperty('t:none', 'pricegroup', 'NULL')
    expect: { string: "NULL" }
  - name: the fallback becomes a string
    source: observed
    eval: getMaterialProperty('t:none', 'a', 3)
    expect: { string: "3.00" }
  - name: the fallback is evaluated first
    source: observed
    eval: getMaterialProperty('' | 1 / 0, 'a', 'x' + 1)
    expect: { string: "1.00", diagnostics: [1103, 1111] }
