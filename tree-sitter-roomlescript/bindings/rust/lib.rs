//! The RoomleScript grammar for [tree-sitter](https://tree-sitter.github.io).
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_roomlescript::LANGUAGE.into()).unwrap();
//! let tree = parser.parse("width = 2 * depth;", None).unwrap();
//! assert!(!tree.root_node().has_error());
//! ```

use tree_sitter_language::LanguageFn;

unsafe extern "C" {
    fn tree_sitter_roomlescript() -> *const ();
}

/// The grammar, to hand to a `tree_sitter::Parser`.
// SAFETY: the function is the one that the tree-sitter CLI generated in `src/parser.c`.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_roomlescript) };

/// The contents of `node-types.json`.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// The query for syntax highlighting.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The query for scopes, definitions and references.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// The query for code folding.
pub const FOLDS_QUERY: &str = include_str!("../../queries/folds.scm");

/// The query for code navigation.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");
