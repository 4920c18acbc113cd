section: lambda-formulas.records
language: lambda-formulas
source: documented
host:
  variables:
    Connectors: [{ IsConnected: true }, { IsConnected: false }, { IsConnected: true }]
    this: { Components: [{ PartType: "Shelf" }, { PartType: "Door", Width: 800 }] }
    PartA: { Name: "PartA" }
    PartB: { Name: "PartB" }
    obj1: { MyProperty: "value1" }
    obj2: {}
    obj3: { MyProperty: "value3" }
cases:
  - name: Map reads a property
    eval: Map(Connectors, { c => c.IsConnected })
    expect: { type: array, value: [true, false, true] }
  - name: Filter reads a property
    eval: Filter(this.Components, { component => component.PartType == "Door" })
    expect: { type: array, value: [{ PartType: "Door", Width: 800 }] }
  - name: PropertyValues of parts
    eval: PropertyValues([PartA, PartB], "Name")
    expect: { type: array, value: ["PartA", "PartB"] }
  - name: PropertyValues of connectors
    eval: PropertyValues(Connectors, "IsConnected")
    expect: { type: array, value: [true, false, true] }
  - name: PropertyValues where a property is missing
    eval: PropertyValues([obj1, obj2, obj3], "MyProperty")
    expect: { type: array, value: ["value1", null, "value3"] }
  - name: PropertyValues where an item has no properties
    eval: PropertyValues([1, PartA, [PartB]], "Name")
    expect: { type: array, value: [null, "PartA", null] }
  - name: PropertyValues needs a constant name
    eval: PropertyValues([PartA], PartA.Name)
    expect: { status: aborted }
  - name: records are equal by their structure
    eval: 'IndexOf(Connectors, { IsConnected: false })'
    expect: { float: 1 }
  - name: choice, a record is written in braces
    eval: '{ a: 1, "b": [true] }'
    expect: { type: object, value: { a: 1, b: [true] } }
  - name: choice, a dot needs a property that exists
    eval: obj2.MyProperty
    expect: { status: aborted }
  - name: choice, a variable must be defined
    eval: Missing
    expect: { status: aborted }
