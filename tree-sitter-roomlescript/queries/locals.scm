; Only functions open a scope: a block shares the variables around it.
[(script) (function_declaration)] @local.scope

(parameters (identifier) @local.definition)

((assignment target: (dotted_name) @local.definition)
 (#match? @local.definition "^_[.]"))

[(identifier) (dotted_name)] @local.reference
