use std::collections::BTreeSet;

/// A text from a language's tables.
pub(crate) type Symbol = &'static str;

#[derive(Debug)]
pub(crate) struct Expression {
    pub kind: Kind,
    /// The offset of its operator or name, or else of its start.
    pub at: usize,
    pub(super) height: usize,
}

#[derive(Debug)]
pub(crate) enum Kind {
    Integer {
        value: u64,
        is_decimal: bool,
    },
    Real(f64),
    Text(String),
    Name(String),
    Prefix(Symbol, Box<Expression>),
    Postfix(Symbol, Box<Expression>),
    Cast(Symbol, Box<Expression>),
    /// Operators that apply from left to right. They are a list, so that a long sum does not nest.
    Chain(Box<Expression>, Vec<Link>),
    Conditional(Box<[Expression; 3]>),
    /// The name is spelled as in the language's table.
    Call(Symbol, Vec<Expression>),
    Member(Box<Expression>, String),
    Method(Box<Expression>, String, Vec<Expression>),
    Index(Box<[Expression; 2]>),
    List(Vec<Expression>),
    /// Each bit, or the first and the last of a run of bits.
    Bits(Vec<(Expression, Option<Expression>)>),
    Record(Vec<(String, Expression)>),
    Lambda(Vec<String>, Box<Expression>),
    /// An operand and the lambda that follows it.
    Juxtaposed(Box<[Expression; 2]>),
}

#[derive(Debug)]
pub(crate) struct Link {
    pub operator: Symbol,
    pub at: usize,
    pub right: Expression,
}

impl Kind {
    pub(super) fn children(&self) -> Vec<&Expression> {
        match self {
            Self::Integer { .. } | Self::Real(_) | Self::Text(_) | Self::Name(_) => Vec::new(),
            Self::Prefix(_, inner)
            | Self::Postfix(_, inner)
            | Self::Cast(_, inner)
            | Self::Member(inner, _)
            | Self::Lambda(_, inner) => vec![inner],
            Self::Chain(first, links) => {
                [&**first].into_iter().chain(links.iter().map(|link| &link.right)).collect()
            }
            Self::Conditional(parts) => parts.iter().collect(),
            Self::Index(parts) | Self::Juxtaposed(parts) => parts.iter().collect(),
            Self::Call(_, items) | Self::List(items) => items.iter().collect(),
            Self::Method(owner, _, arguments) => [&**owner].into_iter().chain(arguments).collect(),
            Self::Bits(runs) => {
                runs.iter().flat_map(|(first, last)| [first].into_iter().chain(last)).collect()
            }
            Self::Record(fields) => fields.iter().map(|(_, value)| value).collect(),
        }
    }
}

/// The operators, casts, functions, methods and members that an expression uses.
pub(crate) fn vocabulary(expression: &Expression) -> BTreeSet<String> {
    let own = match &expression.kind {
        Kind::Prefix(symbol, _) => vec![format!("{symbol}a")],
        Kind::Postfix(symbol, _) => vec![format!("a{symbol}")],
        Kind::Cast(name, _) => vec![format!("({name})a")],
        Kind::Chain(_, links) => links.iter().map(|link| format!("a {} b", link.operator)).collect(),
        Kind::Bits(_) => vec!["<a>".into()],
        Kind::Conditional(_) => vec!["a ? b".into()],
        Kind::Call(name, arguments) => vec![name.to_string(), format!("{name}/{}", arguments.len())],
        Kind::Method(_, name, arguments) => vec![format!(".{name}"), format!(".{name}/{}", arguments.len())],
        Kind::Member(_, name) => vec![format!(".{name}")],
        _ => Vec::new(),
    };
    expression.kind.children().into_iter().flat_map(vocabulary).chain(own).collect()
}
