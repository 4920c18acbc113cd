/// When a program failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The host is malformed.
    Host,
    /// A syntax error or an unknown function. Nothing has run.
    Reading,
    /// A wrong type or value, or a limit.
    Running,
}

/// Why a program has no value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{line}:{column}: {cause}")]
#[non_exhaustive]
pub struct Error {
    pub stage: Stage,
    /// From 1. The expression follows the lines of the script.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    pub cause: String,
}

/// A fault at an offset in the program.
#[derive(Debug)]
pub(crate) struct Fault {
    pub at: usize,
    pub cause: String,
}

pub(crate) type Result<T> = std::result::Result<T, Fault>;

/// What a function or an operator gives. Its caller knows the place.
pub(crate) type Unplaced<T> = std::result::Result<T, String>;

pub(crate) fn fault<T>(at: usize, cause: impl Into<String>) -> Result<T> {
    Err(Fault { at, cause: cause.into() })
}

pub(crate) trait Place<T> {
    fn at(self, at: usize) -> Result<T>;
}

impl<T> Place<T> for Unplaced<T> {
    fn at(self, at: usize) -> Result<T> {
        self.map_err(|cause| Fault { at, cause })
    }
}

impl Fault {
    pub fn in_source(self, source: &str, stage: Stage) -> Error {
        let before = &source[..source.floor_char_boundary(self.at)];
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        Error { stage, line: before.matches('\n').count() + 1, column, cause: self.cause }
    }
}

pub(crate) fn check_arity(name: &str, given: usize, least: usize, most: usize) -> Unplaced<()> {
    let wanted = match most {
        _ if (least..=most).contains(&given) => return Ok(()),
        usize::MAX => format!("at least {least}"),
        _ if least == most => least.to_string(),
        _ => format!("{least} to {most}"),
    };
    let plural = if matches!(wanted.as_str(), "1" | "at least 1") { "" } else { "s" };
    Err(format!("`{name}` takes {wanted} argument{plural}, not {given}"))
}
