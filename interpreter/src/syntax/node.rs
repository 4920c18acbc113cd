//! The nodes of tree-sitter's tree, with as few calls into it as possible: each costs more than the work on its answer.

use smallvec::SmallVec;
use std::ops::Range;
use std::sync::LazyLock;
use tree_sitter::{Language, Tree, TreeCursor};

macro_rules! kinds {
    ($($kind:ident $($name:literal)|+,)*) => {
        #[derive(Clone, Copy, PartialEq)]
        pub(super) enum Kind { $($kind,)* Other }

        impl Kind {
            fn named(name: &str) -> Self {
                match name { $($($name)|+ => Self::$kind,)* _ => Self::Other }
            }
        }
    };
}

kinds! {
    Array "array",
    Assignment "assignment",
    Binary "binary_expression",
    Block "block",
    Break "break_statement",
    Call "call",
    Comma ",",
    Command "expression_statement",
    Comment "comment",
    Conditional "conditional_expression",
    Continue "continue_statement",
    Empty "empty_statement",
    False "false",
    Float "float",
    For "for_statement",
    Function "function_declaration",
    If "if_statement",
    Increment "increment_expression",
    Integer "integer",
    Keyword "keyword_argument",
    Name "identifier" | "dotted_name",
    Parenthesized "parenthesized_expression",
    Return "return_statement",
    String "string",
    True "true",
    Unary "unary_expression",
    Vector "vector",
}

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    inner: tree_sitter::Node<'a>,
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

pub(super) type Nodes<'a> = SmallVec<[Node<'a>; 4]>;

impl<'a> Node<'a> {
    pub fn root(tree: &'a Tree) -> Self {
        Self::new(tree.root_node())
    }

    #[inline]
    fn new(inner: tree_sitter::Node<'a>) -> Self {
        static KINDS: LazyLock<Vec<Kind>> = LazyLock::new(|| {
            let language = Language::from(tree_sitter_roomlescript::LANGUAGE);
            let kind = |id| Kind::named(language.node_kind_for_id(id).unwrap_or_default());
            (0..language.node_kind_count() as u16).map(kind).collect()
        });
        let kind = KINDS.get(usize::from(inner.kind_id())).copied().unwrap_or(Kind::Other);
        Self { inner, kind, start: inner.start_byte(), end: inner.end_byte() }
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn kind_name(self) -> &'a str {
        self.inner.kind()
    }

    pub fn field(self, name: &str) -> Option<Self> {
        self.inner.child_by_field_name(name).map(Self::new)
    }

    /// Its children without punctuation, keywords and comments.
    #[inline]
    pub fn parts(&self, cursor: &mut TreeCursor<'a>) -> Nodes<'a> {
        // Finding a child by its index starts at the first, and up to here still beats the cursor.
        const FEW: usize = 6;
        let (count, mut parts) = (self.inner.named_child_count(), Nodes::new());
        let mut add = |child| {
            let part = Self::new(child);
            if part.kind != Kind::Comment {
                parts.push(part);
            }
        };
        if count <= FEW {
            (0..count as u32).filter_map(|index| self.inner.named_child(index)).for_each(add);
        } else {
            self.inner.named_children(cursor).for_each(&mut add);
        }
        parts
    }

    /// Its punctuation, operators and keywords.
    pub fn symbols(self, cursor: &mut TreeCursor<'a>) -> Vec<Self> {
        self.inner.children(cursor).filter(|child| !child.is_named()).map(Self::new).collect()
    }
}
