import js from '@eslint/js';
import globals from 'globals';

const GRAMMAR_DSL = ['alias', 'choice', 'field', 'grammar', 'optional', 'prec', 'repeat', 'repeat1', 'seq', 'token'];

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_$' }] } },
  { files: ['tree-sitter-roomlescript/bindings/node/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['manual/src/site/*.js', 'spec-tests/src/report/page/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['tree-sitter-roomlescript/grammar.js'],
    languageOptions: { sourceType: 'commonjs', globals: Object.fromEntries(GRAMMAR_DSL.map((name) => [name, 'readonly'])) },
  },
];
