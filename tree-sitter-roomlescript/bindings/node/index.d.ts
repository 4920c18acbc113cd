/** The grammar, for `setLanguage` of the `tree-sitter` package. */
declare const roomlescript: { name: string; language: any; nodeTypeInfo: any[] };
export = roomlescript;
