//! A component has the same short scripts many times over, and each start of the parser costs as much as ten tokens.

use super::ast::Expression;
use super::error::SyntaxError;
use super::lower::Parsed;
use super::pieces::parse;
use super::prefix::parse_expression_prefix;
use crate::limits::Limits;
use crate::release::Rule;
use foldhash::HashMap;
use std::rc::Rc;

const LONGEST_TEXT: usize = 200;
const MOST_TEXTS: usize = 2_000;

/// The trees of the short texts that a run has parsed.
#[derive(Default)]
pub(crate) struct Memo {
    scripts: HashMap<String, Rc<Parsed>>,
    expressions: HashMap<String, Rc<(Expression, Vec<Rule>)>>,
}

impl Memo {
    pub fn script(&mut self, text: &str, limits: &Limits) -> Result<Rc<Parsed>, SyntaxError> {
        recall(&mut self.scripts, text, || parse(text, limits))
    }

    pub fn expression(
        &mut self,
        text: &str,
        limits: &Limits,
    ) -> Result<Rc<(Expression, Vec<Rule>)>, SyntaxError> {
        recall(&mut self.expressions, text, || parse_expression_prefix(text, limits))
    }
}

fn recall<T>(
    known: &mut HashMap<String, Rc<T>>,
    text: &str,
    parse: impl FnOnce() -> Result<T, SyntaxError>,
) -> Result<Rc<T>, SyntaxError> {
    if text.len() > LONGEST_TEXT {
        return parse().map(Rc::new);
    }
    if let Some(tree) = known.get(text) {
        return Ok(Rc::clone(tree));
    }
    let tree = Rc::new(parse()?);
    if known.len() < MOST_TEXTS {
        known.insert(text.into(), Rc::clone(&tree));
    }
    Ok(tree)
}
