section: findDataKey
cases:
  - name: gives the indices of an array
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function big(key, value) { return value > 400; } x = findDataKey('boards', big);"
    expect: { variables: { x: { integers: [1, 2] } }, complete: true }
  - name: gives the keys of an object
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function some(key, value) { return value > 1; } x = findDataKey('woods', some);"
    expect: { variables: { x: { strings: ["elm", "oak"] } }, complete: true }
  - name: members are visited in the order of a hash table
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "seen = ''; function note(key, value) { seen = seen | key; return true; } x = findDataKey('woods', note);"
    expect: { variables: { seen: { string: "elmashoak" }, x: { strings: ["ash", "elm", "oak"] } }, complete: true }
  - name: the function can go by the key
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function early(key, value) { return like(key, 'a%'); } x = findDataKey('woods', early);"
    expect: { variables: { x: { strings: ["ash"] } }, complete: true }
  - name: a verdict that is no boolean is reported
    source: observed
    data: { boards: [300, 600, 900], woods: { oak: 3, ash: 1, elm: 2 }, sums: ["100 * 3", "100 * 6"], rows: [{ w: 1 }, 7, { w: 5 }], one: 4, none: [] }
    script: "function vague(key, value) { return 'maybe'; } x = findDataKey('boards', vague);"
    expect: { variables: { x: { integers: [] } }, complete: true, diagnostics: [1101, 1101, 1101] }
  - name: a filter whose two parameters have one name
    source: observed
    data: {"k.j": [{}]}
    script: "function g(r, r) {\n    d = r;\n}\nc = findDataKey('k.j', g);\n"
    profile: kernels
    expect: { variables: { c: { integers: [] }, d: { type: object, text: "{}" }, r: { integer: 0 } }, complete: true, diagnostics: [1331] }
    kernel-2.111: { variables: { c: { integers: [] }, d: { type: object, text: "{}" } }, undeclared: [r], complete: true, diagnostics: [1331] }
