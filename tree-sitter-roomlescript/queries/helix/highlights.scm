; Generated from ../highlights.scm.
; Where two patterns capture a node, the later one wins.

(identifier) @variable

(dotted_name) @variable.other.member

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

(call function: (_) @function)

; The names of built-ins ignore case, apart from those of geometry. No flag for that works in all editors.
; generated
((call function: (identifier) @function.builtin)
 (#match? @function.builtin "^([aA][cC][oO][sS]|[aA][cC][tT][iI][vV][eE][gG][rR][oO][uU][pP][iI][nN][vV][iI][eE][wW]|[aA][sS][iI][nN]|[aA][tT][aA][nN]|[aA][tT][aA][nN]2|[cC][eE][iI][lL]|[cC][oO][sS]|[cC][oO][sS][hH]|[eE][vV][aA][lL][uU][aA][tT][eE][dD][aA][tT][aA]|[eE][vV][aA][lL][uU][aA][tT][eE][dD][aA][tT][aA][oO][rR][nN][uU][lL][lL]|[eE][vV][aA][lL][uU][aA][tT][eE][dD][aA][tT][aA][wW][iI][tT][hH][dD][eE][fF][aA][uU][lL][tT]|[eE][vV][aA][lL][uU][aA][tT][eE][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA]|[eE][vV][aA][lL][uU][aA][tT][eE][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA][oO][rR][nN][uU][lL][lL]|[eE][vV][aA][lL][uU][aA][tT][eE][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA][wW][iI][tT][hH][dD][eE][fF][aA][uU][lL][tT]|[eE][xX][pP]|[fF][aA][bB][sS]|[fF][iI][nN][dD][aA][nN][dD][eE][vV][aA][lL][uU][aA][tT][eE][dD][aA][tT][aA]|[fF][iI][nN][dD][aA][nN][dD][eE][vV][aA][lL][uU][aA][tT][eE][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA]|[fF][iI][nN][dD][dD][aA][tT][aA]|[fF][iI][nN][dD][dD][aA][tT][aA][kK][eE][yY]|[fF][iI][nN][dD][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA]|[fF][iI][nN][dD][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA][kK][eE][yY]|[fF][lL][oO][aA][tT]|[fF][lL][oO][oO][rR]|[fF][mM][oO][dD]|[gG][eE][tT]|[gG][eE][tT][aA][bB][sS][oO][lL][uU][tT][eE][pP][oO][sS][iI][tT][iI][oO][nN]|[gG][eE][tT][bB][oO][xX][fF][oO][rR][mM][eE][aA][sS][uU][rR][eE][mM][eE][nN][tT][oO][rR][iI][gG][iI][nN]|[gG][eE][tT][bB][oO][xX][fF][oO][rR][mM][eE][aA][sS][uU][rR][eE][mM][eE][nN][tT][sS][iI][zZ][eE]|[gG][eE][tT][bB][oO][xX][oO][rR][iI][gG][iI][nN]|[gG][eE][tT][bB][oO][xX][sS][iI][zZ][eE]|[gG][eE][tT][cC][oO][mM][pP][oO][nN][eE][nN][tT][pP][rR][oO][pP][eE][rR][tT][yY]|[gG][eE][tT][dD][aA][tT][aA]|[gG][eE][tT][dD][aA][tT][aA][oO][rR][nN][uU][lL][lL]|[gG][eE][tT][dD][aA][tT][aA][wW][iI][tT][hH][dD][eE][fF][aA][uU][lL][tT]|[gG][eE][tT][dD][oO][cC][kK][pP][oO][sS][iI][tT][iI][oO][nN]|[gG][eE][tT][dD][oO][cC][kK][pP][oO][sS][iI][tT][iI][oO][nN][rR][eE][lL][aA][tT][iI][vV][eE][tT][oO][pP][aA][rR][eE][nN][tT][dD][oO][cC][kK]|[gG][eE][tT][eE][nN][vV][iI][rR][oO][nN][mM][eE][nN][tT][pP][rR][oO][pP][eE][rR][tT][yY]|[gG][eE][tT][mM][aA][tT][eE][rR][iI][aA][lL][pP][rR][oO][pP][eE][rR][tT][yY]|[gG][eE][tT][oO][bB][jJ][eE][cC][tT][pP][rR][oO][pP][eE][rR][tT][yY]|[gG][eE][tT][pP][oO][iI][nN][tT][lL][iI][sS][tT][fF][rR][oO][mM][sS][vV][gG]|[gG][eE][tT][pP][oO][sS][iI][tT][iI][oO][nN]|[gG][eE][tT][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA]|[gG][eE][tT][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA][oO][rR][nN][uU][lL][lL]|[gG][eE][tT][sS][uU][bB][cC][oO][mM][pP][oO][nN][eE][nN][tT][dD][aA][tT][aA][wW][iI][tT][hH][dD][eE][fF][aA][uU][lL][tT]|[gG][eE][tT][uU][nN][iI][qQ][uU][eE][rR][uU][nN][tT][iI][mM][eE][iI][dD]|[iI][fF][nN][uU][lL][lL]|[iI][nN]|[iI][nN][aA][rR][rR][aA][yY]|[iI][nN][dD][eE][xX][oO][fF]|[iI][nN][sS][eE][rR][tT]|[iI][nN][tT][eE][rR][sS][eE][cC][tT][iI][oO][nN]|[iI][sS][eE][nN][aA][bB][lL][eE][dD]|[iI][sS][vV][iI][sS][iI][bB][lL][eE]|[iI][sS][nN][uU][lL][lL]|[lL][eE][nN][gG][tT][hH]|[lL][iI][kK][eE]|[lL][oO][gG]|[lL][oO][gG]10|[pP][oO][pP][bB][aA][cC][kK]|[pP][oO][wW]|[pP][uU][sS][hH][bB][aA][cC][kK]|[rR][eE][mM][oO][vV][eE][aA][tT]|[rR][eE][qQ][uU][eE][sS][tT][dD][oO][cC][kK][iI][tT][eE][mM]|[rR][oO][uU][nN][dD]|[sS][eE][tT]|[sS][eE][tT][bB][oO][xX][fF][oO][rR][mM][eE][aA][sS][uU][rR][eE][mM][eE][nN][tT]|[sS][eE][tT][eE][nN][aA][bB][lL][eE][dD]|[sS][eE][tT][vV][iI][sS][iI][bB][lL][eE]|[sS][eE][tT][nN][uU][lL][lL]|[sS][iI][nN]|[sS][iI][nN][hH]|[sS][iI][zZ][eE]|[sS][qQ][rR][tT]|[sS][tT][rR][iI][nN][gG]|[sS][tT][rR][iI][nN][gG][pP][aA][rR][tT]|[sS][tT][rR][iI][nN][gG][sS][pP][lL][iI][tT]|[sS][tT][rR][iI][nN][gG][tT][oO][aA][rR][rR][aA][yY]|[sS][tT][rR][iI][nN][gG][tT][oO][vV][eE][cC][tT][oO][rR]2[fF]|[sS][tT][rR][iI][nN][gG][tT][oO][vV][eE][cC][tT][oO][rR]3[fF]|[sS][uU][bB][sS][tT][rR][iI][nN][gG]|[tT][aA][nN]|[tT][aA][nN][hH]|[xX][fF][rR][oO][mM][vV][eE][cC][tT][oO][rR]|[yY][fF][rR][oO][mM][vV][eE][cC][tT][oO][rR]|[zZ][fF][rR][oO][mM][vV][eE][cC][tT][oO][rR])$"))

((call function: (identifier) @function.builtin)
 (#any-of? @function.builtin "AddCube" "AddCylinder" "AddDoorArch" "AddExternalMesh" "AddMesh" "AddPlainCube" "AddPrism" "AddRectangle" "AddSphere" "Cube" "Cylinder" "Mesh" "Prism" "Rectangle" "Sphere" "Copy" "SubComponent" "BeginObjGroup" "EndObjGroup" "MoveMatrixBy" "RotateMatrixBy" "ScaleMatrixBy" "ReverseFaces" "SetObjSurface" "SetObjSurfaceAttribute" "MoveUvMatrixBy" "RotateUvMatrixBy" "ScaleUvMatrixBy" "SetUvTransform" "AnimationMatrixMoveBy" "AnimationMatrixRotateBy" "AnimationMatrixScaleBy" "IntersectWithWalls" "SetObjDimensionPoint" "AndOperator" "MinusOperator" "OrOperator" "ClipOperator" "StretchOperator"))
; end

(float) @constant.numeric.float

(integer) @constant.numeric.integer

[(true) (false)] @constant.builtin.boolean

(string) @string

(comment) @comment

["Vector2f" "Vector3f"] @type.builtin

["if" "else"] @keyword.control.conditional

["for" "break" "continue"] @keyword.control.repeat

"function" @keyword.function

"return" @keyword.control.return

["=" "++" "!" "+" "-" "*" "/" "%" "|" "<" "<=" ">" ">=" "==" "===" "!=" "&&" "||" "?" ":"] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," ";"] @punctuation.delimiter
