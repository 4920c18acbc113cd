//! One use of a name, or of a string that may be a name.

use crate::source::Span;

pub(crate) struct Mention {
    /// As it is written. A string has lost its quotes.
    pub text: String,
    /// In the file.
    pub span: Span,
    pub usage: Usage,
    /// The call that it is a whole argument of, and its index there.
    pub argument_of: Option<(String, usize)>,
    /// Whether it stands where a text makes sense: beside `==`, `!=` or `|`, as a branch of `?:`, or as a value by itself.
    pub may_be_text: bool,
    /// The local function that it lies in, by the index of that one's mention.
    pub function: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    Write,
    Call,
    Quoted,
    FunctionName,
    FunctionParameter,
}

/// Whose variable a name is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Prefix {
    Own,
    Local,
    Object,
    Parameter,
    Connection,
    Other,
}

impl Prefix {
    pub fn of(name: &str) -> (Self, &str) {
        let (prefix, path) = match name.split_once('.') {
            Some(("self", path)) => (Self::Own, path),
            Some(("_", path)) => (Self::Local, path),
            Some(("object", path)) => (Self::Object, path),
            Some(("parameter", path)) => (Self::Parameter, path),
            Some(("connection" | "other_connection", path)) => (Self::Connection, path),
            Some(("other" | "parent" | "child" | "sibling", path)) => (Self::Other, path),
            _ => (Self::Own, name),
        };
        (prefix, path.split('.').next().unwrap_or(path))
    }
}

impl Mention {
    /// The variable, without any members.
    pub fn variable(&self) -> (Prefix, &str) {
        Prefix::of(&self.text)
    }

    pub fn is_argument(&self, index: usize, functions: &[&str]) -> bool {
        self.argument_of.as_ref().is_some_and(|(function, at)| {
            *at == index && functions.iter().any(|wanted| wanted.eq_ignore_ascii_case(function))
        })
    }

    /// Whether the script asks if the variable is there.
    pub fn is_guarded(&self) -> bool {
        self.is_argument(0, &["isnull", "ifnull", "setnull"])
    }

    /// The key of a parameter, if this names one in quotes.
    pub fn parameter_key(&self) -> Option<&str> {
        let takes_key = self.is_argument(0, &["isEnabled", "isVisible", "setEnabled", "setVisible"]);
        (self.usage == Usage::Quoted && takes_key).then_some(&self.text)
    }

    /// The `internalId` of a subComponent, if this names one in quotes or calls a function of it.
    pub fn sub_component(&self) -> Option<&str> {
        match (self.usage, &self.argument_of) {
            (Usage::Call, _) => {
                self.text.split_once('.').map(|(owner, _)| owner).filter(|owner| *owner != "self")
            }
            (Usage::Quoted, Some((function, 0))) if takes_sub_component(function) => Some(&self.text),
            _ => None,
        }
    }
}

fn takes_sub_component(function: &str) -> bool {
    use crate::signatures::{BuiltinId, Shape};
    function == "SubComponent"
        || BuiltinId::all_named(function)
            .iter()
            .any(|id| id.signature().parameters.first() == Some(&Shape::SubComponent))
}
