/**
 * @file RoomleScript, as Roomle's kernel 2.80.0 parses it. Three forms that only the language
 * reference has are accepted too: `===`, a trailing comma in an array, and `continue` as a keyword.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const PRECEDENCE = {
  conditional: 1,
  or: 2,
  and: 3,
  equality: 4,
  relational: 5,
  additive: 6,
  multiplicative: 7,
  unary: 8,
};

/** @type {[number, RuleOrLiteral][]} */
const BINARY_OPERATORS = [
  [PRECEDENCE.or, '||'],
  [PRECEDENCE.and, '&&'],
  [PRECEDENCE.equality, choice('==', '!=', '===')],
  [PRECEDENCE.relational, choice('<', '<=', '>', '>=')],
  [PRECEDENCE.additive, choice('+', '-', '|')],
  [PRECEDENCE.multiplicative, choice('*', '/', '%')],
];

/**
 * @param {RuleOrLiteral} element
 * @returns {SeqRule}
 */
function arrayElements(element) {
  return seq(element, repeat(seq(',', element)), optional(','));
}

/**
 * The kernel lets a list of arguments or parameters start with a comma: `f(, 1)` is `f(1)`.
 * @param {RuleOrLiteral} element
 * @returns {SeqRule}
 */
function argumentList(element) {
  return seq(optional(element), repeat(seq(',', element)));
}

module.exports = grammar({
  name: 'roomlescript',

  extras: ($) => [/[ \t\r\n\f]/, $.comment],

  word: ($) => $.identifier,

  reserved: {
    global: ($) => ['if', 'else', 'for', 'break', 'return', 'function', $.true, $.false, 'Vector2f', 'Vector3f'],
  },

  // A hidden node around each expression would take a sixth of the time to parse.
  inline: ($) => [$._expression, $._name, $._command, $._value, $._statement, $._plain_statement, $._else_body],

  rules: {
    script: ($) => seq(repeat($._statement), optional($._last_statement)),

    block: ($) => seq('{', repeat($._statement), optional($._last_statement), '}'),

    // The last command of a script or block needs no semicolon.
    _last_statement: ($) => alias($._unterminated_statement, $.expression_statement),

    _unterminated_statement: ($) => $._command,

    _statement: ($) => choice($._plain_statement, $.if_statement, $.function_declaration),

    _plain_statement: ($) => choice(
      $.expression_statement,
      $.for_statement,
      $.break_statement,
      $.continue_statement,
      $.return_statement,
      $.empty_statement,
    ),

    // After `else` and `else if`, a nested `if` or `function` needs braces.
    _else_body: ($) => choice($.block, $._plain_statement),

    expression_statement: ($) => seq($._command, ';'),

    _command: ($) => choice($.assignment, $._value),

    assignment: ($) => seq(field('target', $._name), '=', field('value', $._value)),

    if_statement: ($) => prec.right(seq(
      'if', '(', field('condition', $._expression), ')',
      field('body', choice($.block, $._statement)),
      repeat($.else_if_clause),
      optional($.else_clause),
    )),

    else_if_clause: ($) => seq(
      'else', 'if', '(', field('condition', $._expression), ')',
      field('body', $._else_body),
    ),

    else_clause: ($) => seq('else', field('body', $._else_body)),

    for_statement: ($) => seq(
      'for', '(',
      field('initializer', optional($._command)), ';',
      field('condition', $._expression), ';',
      field('update', optional($._command)), ')',
      field('body', choice($.block, $._statement)),
    ),

    break_statement: (_) => seq('break', ';'),

    continue_statement: (_) => prec(1, seq('continue', ';')),

    return_statement: ($) => seq('return', optional($._value), ';'),

    empty_statement: (_) => ';',

    function_declaration: ($) => seq(
      'function', field('name', $._name), field('parameters', $.parameters), field('body', $.block),
    ),

    // The kernel takes any value as a parameter. Only a plain name can be read in the body.
    parameters: ($) => seq('(', argumentList($._value), ')'),

    // Array and vector literals are values, but never operands.
    _value: ($) => choice($._expression, $.array, $.vector),

    array: ($) => choice(
      seq('[', optional(arrayElements($._expression)), ']'),
      seq('[', arrayElements(alias($._pair, $.vector)), ']'),
      seq('[', arrayElements(alias($._triple, $.vector)), ']'),
      seq(field('type', 'Vector2f'), '[', optional(arrayElements(alias($._pair, $.vector))), ']'),
      seq(field('type', 'Vector3f'), '[', optional(arrayElements(alias($._triple, $.vector))), ']'),
    ),

    vector: ($) => choice(
      seq(field('type', optional('Vector2f')), $._pair),
      seq(field('type', optional('Vector3f')), $._triple),
    ),

    _pair: ($) => seq('{', $._expression, ',', $._expression, '}'),

    // Components after the third earn a warning, not a syntax error.
    _triple: ($) => seq('{', $._expression, ',', $._expression, repeat1(seq(',', $._expression)), '}'),

    _expression: ($) => choice(
      $._name,
      $.float,
      $.integer,
      $.string,
      $.true,
      $.false,
      $.call,
      $.parenthesized_expression,
      $.increment_expression,
      $.unary_expression,
      $.binary_expression,
      $.conditional_expression,
      $._misplaced_increment,
    ),

    call: ($) => seq(field('function', $._name), field('arguments', $.arguments)),

    arguments: ($) => seq('(', argumentList($._value), repeat(seq(',', $.keyword_argument)), ')'),

    // As with parameters, the kernel takes any value for the name.
    keyword_argument: ($) => seq(field('name', $._value), '=', field('value', $._value)),

    parenthesized_expression: ($) => seq('(', $._expression, ')'),

    increment_expression: ($) => prec(PRECEDENCE.unary + 1, seq(field('operand', choice($._name, $.float, $.integer)), '++')),

    unary_expression: ($) => prec.left(PRECEDENCE.unary, seq(
      field('operator', choice('-', '+', '!')),
      field('operand', $._expression),
    )),

    binary_expression: ($) => choice(...BINARY_OPERATORS.map(([precedence, operator]) => prec.left(precedence, seq(
      field('left', $._expression),
      field('operator', operator),
      field('right', $._expression),
    )))),

    conditional_expression: ($) => prec.left(PRECEDENCE.conditional, seq(
      field('condition', $._expression), '?',
      field('consequence', $._expression), ':',
      field('alternative', $._expression),
    )),

    // Never completes. It keeps `++` one token everywhere; tree-sitter would otherwise read
    // `(a)++b` and `++b` as two plus signs, which the kernel does not.
    _misplaced_increment: ($) => prec.left(PRECEDENCE.unary, seq(optional($._expression), '++', $._nothing)),

    _nothing: (_) => /[^\s\S]/,

    _name: ($) => choice($.identifier, $.dotted_name, alias('continue', $.identifier)),

    // Colons make a catalogue id such as `shop:black` one name.
    identifier: (_) => /[A-Za-z_][A-Za-z0-9_:]*/,

    dotted_name: (_) => /[A-Za-z_][A-Za-z0-9_]*(\.[A-Za-z_][A-Za-z0-9_]*)+/,

    // Only a number without a point may have leading zeros.
    float: (_) => /([0-9]+|(0|[1-9][0-9]*)\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?/,

    integer: (_) => /[0-9]+i/,

    // A backslash hides the next character from the lexer, and both stay in the string.
    string: (_) => token(choice(/'([^'\\]|\\(.|\n))*'/, /"([^"\\]|\\(.|\n))*"/)),

    true: (_) => 'true',

    false: (_) => 'false',

    comment: (_) => token(choice(/(\/\/|#)[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});
