section: getDataOrNull
data:
  types: { box: { hasChildDock: true }, ball: { hasParentDock: true } }
cases:
  - name: an entry that exists
    source: documented
    eval: getDataOrNull('types', 'ball', 'hasParentDock')
    expect: { boolean: true }
  - name: a missing entry is null without a diagnostic
    source: documented
    eval: getDataOrNull('types', 'box', 'hasParentDock')
    expect: { type: "null" }
  - name: an unquoted key and a test for null
    source: documented
    script: kind = 'box'; _.dock = getDataOrNull('types', kind, hasParentDock);
    eval: isnull(_.dock) || _.dock == false
    expect: { boolean: true }
  - name: null is shown as a word
    source: observed
    eval: getDataOrNull('x') | '!'
    expect: { string: "null!" }
  - name: null equals its text
    source: observed
    eval: getDataOrNull('x') == 'null'
    expect: { boolean: true }
