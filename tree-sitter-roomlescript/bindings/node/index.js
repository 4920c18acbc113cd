const { join } = require('node:path');

/** @type {{ name: string, language: unknown, nodeTypeInfo: object[] }} */
const binding = require('node-gyp-build')(join(__dirname, '..', '..'));
binding.nodeTypeInfo = require('../../src/node-types.json');
binding.name = 'roomlescript';

module.exports = binding;
