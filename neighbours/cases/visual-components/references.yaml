section: visual-components.references
language: visual-components
source: documented
host:
  variables:
    ref_comp: { reference: "robot" }
    same: { reference: "robot" }
    twin: { reference: "second" }
    steel: { reference: "steel" }
    none: { reference: null }
    myList: [{ reference: "table" }, { reference: "robot" }, { reference: "deleted" }]
    sizes: [10, 20]
  objects:
    robot: { type: "Component", properties: { Name: "Robot", MyProp: 42 } }
    second: { type: "Component", properties: { Name: "Robot" } }
    table: { type: "Component", properties: { Name: "Table" } }
    steel: { type: "Material", properties: { Name: "Steel" } }
cases:
  - name: a property
    eval: ref_comp.MyProp
    expect: { integer: 42 }
  - name: a property is assigned through any reference
    eval: ref_comp.MyProp = 7, same.MyProp
    expect: { integer: 7 }
  - name: choice, a property keeps its type
    eval: ref_comp.MyProp = 7.9
    expect: { integer: 7 }
  - name: choice, a property must exist
    eval: ref_comp.Missing
    expect: { status: aborted }
  - name: references to one object
    eval: ref_comp == same
    expect: { boolean: true }
  - name: references to objects of one name
    eval: ref_comp == twin
    expect: { boolean: false }
  - name: unequal references
    eval: ref_comp != twin
    expect: { boolean: true }
  - name: a reference equals its name
    eval: ref_comp == "Robot"
    expect: { boolean: true }
  - name: a reference differs from another name
    eval: ref_comp != "Table"
    expect: { boolean: true }
  - name: a reference to an object is true
    eval: (bool)ref_comp
    expect: { boolean: true }
  - name: a Null reference is false
    eval: (bool)none
    expect: { boolean: false }
  - name: a cast gives the name
    eval: (string)ref_comp
    expect: { string: "Robot" }
  - name: choice, rString is the same cast
    eval: (rString)ref_comp
    expect: { string: "Robot" }
  - name: a cast to its own type
    eval: (object)ref_comp
    expect: { type: reference, value: "Robot" }
  - name: choice, the name of Null is empty
    eval: (string)none
    expect: { string: "" }
  - name: choice, Null has no properties
    eval: none.Name
    expect: { status: aborted }
  - name: the name of the first item
    eval: myList[0].Name
    expect: { string: "Table" }
  - name: the length of a List
    eval: myList.length()
    expect: { integer: 3 }
  - name: a reference to a deleted object is Null
    eval: (bool)myList[2]
    expect: { boolean: false }
  - name: a List of values
    eval: sizes[1] + sizes.length
    expect: { integer: 22 }
  - name: an item is assigned
    eval: sizes[0] = 5, sizes
    expect: { type: array, value: [5, 20] }
  - name: a List keeps the type of its values
    eval: sizes[0] = "a"
    expect: { status: aborted }
  - name: a List keeps the type of its objects
    eval: myList[0] = steel
    expect: { status: aborted }
  - name: a List takes another object of its type
    eval: myList[0] = ref_comp, myList[0].Name
    expect: { string: "Robot" }
  - name: a List has no cast
    eval: (bool)sizes
    expect: { status: aborted }
  - name: choice, an index must exist
    eval: sizes[2]
    expect: { status: aborted }
  - name: choice, an assignment copies a List
    eval: a = sizes, a[0] = 5, sizes[0]
    expect: { integer: 10 }
