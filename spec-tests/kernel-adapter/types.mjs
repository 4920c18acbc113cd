// The protocol's messages, for the type checker.

/**
 * @typedef {object} Request
 * @property {string} [script]
 * @property {string} [eval]
 * @property {unknown} [data]
 */

/**
 * @typedef {object} Value
 * @property {string} type
 * @property {string} [element]
 * @property {unknown} [value]
 * @property {string} [text]
 */

/**
 * @typedef {object} Message
 * @property {number} code
 * @property {string} message
 */

/**
 * @typedef {object} Reply
 * @property {'ok' | 'rejected' | 'aborted' | 'unsupported'} status
 * @property {string} [reason]
 * @property {Value} [value]
 * @property {Record<string, Value>} [variables]
 * @property {Message[]} [diagnostics]
 */

export {};
