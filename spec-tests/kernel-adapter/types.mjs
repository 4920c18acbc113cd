// The protocol's messages, for the type checker.

/**
 * @typedef {object} Request
 * @property {string} [script]
 * @property {string} [eval]
 * @property {unknown} [data]
 * @property {any} [component]
 * @property {any[]} [library]
 * @property {string[]} [set]
 * @property {Host} [host]
 * @property {boolean} [geometry]
 * @property {boolean} [prices]
 * @property {any} [configuration]
 * @property {Record<string, any>} [items]
 * @property {Step[]} [steps]
 */

/**
 * @typedef {object} Step
 * @property {'set' | 'setGlobal' | 'preview' | 'dock' | 'delete' | 'reload'} op
 * @property {number[]} [path]
 * @property {string} [key]
 * @property {unknown} [value]
 * @property {any} [configuration]
 * @property {number[]} [parent]
 * @property {number[]} [near]
 * @property {boolean} [keepChildren]
 */

/**
 * @typedef {object} Host
 * @property {string} [language]
 * @property {string} [activeGroup]
 * @property {string} [priceList]
 * @property {Record<string, Record<string, string>>} [materials]
 * @property {Dock} [dock]
 * @property {Collision} [collision]
 */

/**
 * @typedef {object} Dock
 * @property {number[]} [parentPoint]
 * @property {number[]} [childPoint]
 * @property {number[]} [offset]
 * @property {number} [index]
 * @property {boolean} [isPreview]
 * @property {Record<string, unknown>} [other]
 */

/** @typedef {{ origin: number[], size: number[] }} Box */

/** @typedef {{ id?: string, position?: number[], box?: Box, measurementBox?: Box }} Body */

/** @typedef {Body & { point?: number[], colliding?: Body[] }} Collision */

/**
 * @typedef {object} Value
 * @property {string} type
 * @property {string} [element]
 * @property {unknown} [value]
 * @property {string} [text]
 */

/**
 * @typedef {object} Drawn
 * @property {string} material
 * @property {Record<string, string>} attributes
 * @property {number[][]} bounds
 * @property {number} volume
 * @property {number[][]} [uvBounds]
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
 * @property {object} [component]
 * @property {object[]} [states]
 * @property {(Omit<Drawn, 'bounds' | 'volume'> & { bounds: (number | string)[][], volume: number | string })[]} [objects]
 * @property {Message[]} [diagnostics]
 */

export {};
