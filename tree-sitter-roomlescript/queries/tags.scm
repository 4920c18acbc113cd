(function_declaration name: (_) @name) @definition.function

(call function: (_) @name) @reference.call
