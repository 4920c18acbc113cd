; Where two patterns capture a node, the later one wins.

(identifier) @variable

(dotted_name) @variable.member

((identifier) @constant.builtin
 (#any-of? @constant.builtin
  "M_E" "M_LOG2E" "M_LOG10E" "M_LN2" "M_LN10" "M_PI" "M_PI_2" "M_PI_4" "M_1_PI" "M_2_PI"
  "M_2_SQRTPI" "M_SQRT2" "M_SQRT1_2"))

; A catalogue id such as shop:black is an unquoted string.
((identifier) @string.special.symbol
 (#match? @string.special.symbol ":"))

(parameters (identifier) @variable.parameter)

(keyword_argument name: (_) @variable.parameter)

(function_declaration name: (_) @function)

(call function: (_) @function.call)

; Built-in names ignore case.
((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^(acos|asin|atan|atan2|ceil|cos|cosh|exp|fabs|float|floor|fmod|log|log10|pow|round|sin|sinh|sqrt|tan|tanh)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^(get|inArray|indexOf|insert|intersection|length|popBack|pushBack|removeAt|set)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^(ifnull|in|isnull|setnull|like|size|string|stringPart|stringSplit|stringToArray|stringToVector2f|stringToVector3f|substring)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^(xFromVector|yFromVector|zFromVector)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^((get|evaluate)(SubComponent)?Data(OrNull|WithDefault)?|find(AndEvaluate)?(SubComponent)?Data|find(SubComponent)?DataKey)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^(activeGroupInView|get(Component|Environment|Material|Object)Property|get(Absolute|Dock)?Position|getDockPositionRelativeToParentDock|getUniqueRuntimeId)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^((is|set)(Enabled|Visible)|requestDockItem|setBoxForMeasurement|getBox(ForMeasurement)?(Origin|Size))$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^((Add)?(Cube|Cylinder|Mesh|Prism|Rectangle|Sphere)|AddExternalMesh|AddPlainCube|Copy|SubComponent)$"))

((call function: (identifier) @function.builtin)
 (#match? @function.builtin "(?i)^((Move|Rotate|Scale)(Uv)?MatrixBy|SetUvTransform|SetObjSurface(Attribute)?|(Begin|End)ObjGroup|(And|Clip|Minus|Or)Operator)$"))

[(float) (integer)] @number

[(true) (false)] @boolean

(string) @string

(comment) @comment

["Vector2f" "Vector3f"] @type.builtin

["if" "else"] @keyword.conditional

["for" "break" "continue"] @keyword.repeat

"function" @keyword.function

"return" @keyword.return

["=" "++" "!" "+" "-" "*" "/" "%" "|" "<" "<=" ">" ">=" "==" "===" "!=" "&&" "||" "?" ":"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," ";"] @punctuation.delimiter
