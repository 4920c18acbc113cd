section: getDataWithDefault
data:
  names: { chair: { en: "Armchair", de: "Sessel" } }
cases:
  - name: an entry that exists
    source: documented
    eval: getDataWithDefault('names', 'chair', 'de', getData('names', 'chair', 'en'))
    expect: { string: "Sessel" }
  - name: a missing entry gives the last argument
    source: documented
    eval: getDataWithDefault('names', 'chair', 'es', getData('names', 'chair', 'en'))
    expect: { string: "Armchair" }
  - name: the fallback is evaluated only when it is needed
    source: observed
    eval: getDataWithDefault('names', 'chair', 'en', 1 / 0)
    expect: { string: "Armchair" }
  - name: the fallback can be an array
    source: observed
    eval: getDataWithDefault('x', [1i])
    expect: { integers: [1] }
  - name: only a fallback
    source: observed
    eval: getDataWithDefault(5)
    expect: { float: 5 }
  - name: no arguments
    source: observed
    eval: getDataWithDefault()
    expect: { type: "null", diagnostics: [1303] }
