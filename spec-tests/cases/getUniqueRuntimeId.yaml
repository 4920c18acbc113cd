section: getUniqueRuntimeId
cases:
  - name: is an integer
    source: documented
    eval: like('' | getUniqueRuntimeId(), '%.%')
    expect: { boolean: false }
  - name: stays the same from update to update
    source: documented
    component:
      id: "t:main"
      onUpdate: "first = ifnull(first, getUniqueRuntimeId()); same = first == getUniqueRuntimeId();"
    expect: { variables: { same: { boolean: true } } }
  - name: a subComponent has another
    source: documented
    component:
      id: "t:main"
      subComponents: [{ internalId: "S", componentId: "t:leg", numberInPartList: 1, assignments: { main: "getUniqueRuntimeId()" } }]
    library:
      - { id: "t:leg", parameters: [{ key: "main", type: "Integer", defaultValue: 0 }], articleNr: "main == getUniqueRuntimeId()" }
    expect: { component: { parts: [{ articleNr: "0" }] } }
