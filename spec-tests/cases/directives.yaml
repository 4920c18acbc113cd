section: directives
cases:
  - name: TODO changes nothing
    source: documented
    component:
      id: "t:main"
      onUpdate: "// TODO check the width\nx = 1;"
    expect: { variables: { x: { float: 1 } } }
  - name: FIXME changes nothing
    source: documented
    component:
      id: "t:main"
      onUpdate: "/* FIXME a gap */ x = 1;"
    expect: { variables: { x: { float: 1 } } }
  - name: a tag changes nothing
    source: documented
    component:
      id: "t:main"
      onUpdate: "#tag Widths\nx = 1;"
    expect: { variables: { x: { float: 1 } } }
  - name: a region changes nothing
    source: documented
    component:
      id: "t:main"
      onUpdate: "#region Widths\nx = 1;\n#endregion"
    expect: { variables: { x: { float: 1 } } }
  - name: custom code changes nothing
    source: documented
    component:
      id: "t:main"
      onUpdate: "/* BEGIN CUSTOM CODE */\nx = 1;\n/* END CUSTOM CODE */"
    expect: { variables: { x: { float: 1 } } }
  - name: a tag may stand before an expression
    source: documented
    component:
      id: "t:main"
      parameters: [{ key: "a", type: "Decimal", defaultValue: 1, enabled: "\n#tag Never\nfalse\n" }]
    expect: { component: { parameters: [{ enabled: false }] } }
