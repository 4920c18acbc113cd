section: objects
setup: box = getData('box'); parts = getData('parts');
data:
  box: { width: 40, name: "crate", open: true, sizes: [1, 2], lid: { depth: 2.5 }, gone: null }
  parts: [{ id: 1 }, 5, { id: 2 }]
  hollow: { list: [] }
cases:
  - name: the text sorts the members and drops null
    source: observed
    eval: box
    expect: { type: object, text: "{\"lid\":{\"depth\":2.50},\"name\":\"crate\",\"open\":1,\"sizes\":[1,2],\"width\":40}" }
    kernel-2.111: { type: object, text: "{\"gone\":null,\"lid\":{\"depth\":2.50},\"name\":\"crate\",\"open\":1,\"sizes\":[1,2],\"width\":40}" }
  - name: a member
    source: observed
    eval: box.width
    expect: { integer: 40 }
  - name: a member of a member
    source: observed
    eval: self.box.lid.depth
    expect: { float: 2.5 }
  - name: a missing member
    source: observed
    eval: box.height
    expect: { string: "box.height", diagnostics: [1108] }
  - name: an array member can be read
    source: observed
    eval: get(box.sizes, 1) | length(box.sizes)
    expect: { string: "22" }
  - name: an array member cannot be changed
    source: observed
    script: pushBack(box.sizes, 3i);
    eval: box.sizes
    expect: { integers: [1, 2], diagnostics: [1402] }
    kernel-2.111: { integers: [1, 2, 3] }
  - name: a member can be assigned another type
    source: observed
    script: box.lid.depth = 'deep';
    eval: box.lid
    expect: { type: object, text: "{\"depth\":\"deep\"}" }
  - name: assigning a member leaves copies and the data as they are
    source: observed
    script: copy = box; box.width = 1;
    eval: copy.width | ' ' | getData('box', 'width')
    expect: { string: "40 40" }
  - name: a member keeps its value if the new one is equal
    source: observed
    script: box.open = 5;
    eval: box.open
    expect: { boolean: true }
  - name: assigning a member compares first
    source: observed
    script: box.width = 'wide';
    eval: box.width
    expect: { string: "wide", diagnostics: [1102] }
  - name: a new member cannot be added
    source: observed
    script: box.height = 1;
    eval: isnull(box.height)
    expect: { boolean: true, diagnostics: [3501] }
  - name: increment looks at the object itself
    source: observed
    script: box.width++;
    eval: box.width
    expect: { integer: 40, diagnostics: [1103] }
  - name: an object equals itself
    source: observed
    eval: box == box
    expect: { boolean: true }
  - name: an object equals its copy
    source: observed
    script: copy = box;
    eval: box == copy
    expect: { boolean: true }
  - name: an object does not equal its text
    source: observed
    eval: box == '' | box
    expect: { boolean: false }
  - name: an object is no number
    source: observed
    eval: box + 1
    expect: { float: 1, diagnostics: [1103] }
  - name: an array keeps only its objects
    source: observed
    eval: parts
    expect: { type: array, element: object, text: "[{\"id\":1},{\"id\":2}]" }
  - name: get and length work on an array of objects
    source: observed
    script: part = get(parts, 1);
    eval: part.id | length(parts)
    expect: { string: "22" }
  - name: a bad index into objects gives null
    source: observed
    eval: get(parts, 2)
    expect: { type: "null", diagnostics: [1404] }
    kernel-2.111: { float: 0, diagnostics: [1404] }
  - name: set takes an object
    source: observed
    script: set(parts, 0, box.lid);
    eval: parts
    expect: { type: array, element: object, text: "[{\"depth\":2.50},{\"id\":2}]" }
  - name: set refuses anything else
    source: observed
    script: set(parts, 0, 1);
    eval: parts
    expect: { type: array, element: object, text: "[{\"id\":1},{\"id\":2}]", diagnostics: [1109] }
  - name: the other array functions refuse objects
    source: observed
    script: pushBack(parts, box); insert(parts, 0, box); popBack(parts); removeAt(parts, 0); inArray(box, parts);
    eval: indexOf(box, parts)
    expect: { integer: -1, diagnostics: [1407, 1407, 1407, 1407, 1407, 1407] }
  - name: intersection takes objects for no array
    source: observed
    eval: intersection(parts, parts)
    expect: { floats: [], diagnostics: [1402, 1402] }
    kernel-2.111: { floats: [], diagnostics: [1406] }
  - name: an object with an empty array can be tested
    source: observed
    eval: isnull(getData('hollow'))
    expect: { boolean: false }
  - name: an object with an empty array cannot be stored
    source: observed
    eval: getData('hollow')
    expect: { status: aborted }
    kernel-2.111: { type: object, text: "{\"list\":[]}" }
  - name: objects are equal when their members are
    source: observed
    data: { a: { k: 1 }, b: { k: true }, c: { k: 2 }, d: { j: 1 }, e: { k: 1, j: 1 }, box: 1, parts: 1 }
    script: a = getData('a');
    eval: "[a == getData('b'), a == getData('c'), a == getData('d'), a == getData('e')]"
    expect: { booleans: [true, false, false, false] }
  - name: a text equals its object
    source: observed
    eval: ('' | box) == box
    expect: { boolean: true }
  - name: an array cannot be stored if one of its objects cannot
    source: observed
    component:
      id: "t:main"
      data: { a: [{ b: [] }] }
      onUpdate: "x = getData('a');"
    expect: { status: aborted }
    kernel-2.111: { variables: { articleNr: { string: "" }, x: { type: array, element: object, text: "[{\"b\":[]}]" } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:main", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: one with a nested array is stored
    source: observed
    data: { box: { grid: [[1]], width: 3 } }
    script: _.box = getData('box');
    eval: _.box.width
    expect: { status: aborted }
  - name: its nested array is no member
    source: observed
    data: { box: { grid: [[1]], width: 3 } }
    script: _.box = getData('box');
    eval: _.box.grid
    expect: { status: aborted }
