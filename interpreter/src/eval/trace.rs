use super::observed::Observer;
use crate::resolve::{Instruction, Node, nodes};
use crate::signatures::{BUILTINS, BuiltinId, GEOMETRY_FUNCTIONS, GeometryId};
use crate::source::Span;

/// What a run went through, for the fuzzers and the coverage test.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    /// By index in the table, and after those the geometry functions.
    builtins: [bool; BUILTINS.len() + GEOMETRY_FUNCTIONS.len()],
    pub rounds_run_ahead: u64,
    /// If it is asked for: by where each statement starts, whether it has run.
    pub statements: Option<Statements>,
    pub observer: Option<Box<Observer>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Statements {
    pub has_run: foldhash::HashMap<usize, bool>,
    pub reached: usize,
}

impl Default for Trace {
    fn default() -> Self {
        Self {
            builtins: [false; BUILTINS.len() + GEOMETRY_FUNCTIONS.len()],
            rounds_run_ahead: 0,
            statements: None,
            observer: None,
        }
    }
}

impl Trace {
    #[inline]
    pub(super) fn add_builtin(&mut self, id: BuiltinId) {
        self.builtins[id as usize] = true;
    }

    pub(super) fn add_geometry(&mut self, id: GeometryId) {
        self.builtins[BUILTINS.len() + id as usize] = true;
    }

    #[inline(always)]
    pub(super) fn add_statement(&mut self, span: Span) {
        if self.statements.is_some() {
            self.mark_statement(span);
        }
    }

    #[cold]
    fn mark_statement(&mut self, span: Span) {
        if let Some(Statements { has_run, reached }) = &mut self.statements
            && let Some(has_run @ false) = has_run.get_mut(&span.start)
        {
            (*has_run, *reached) = (true, *reached + 1);
        }
    }

    /// Counts the statements of a script among those that could run, or else takes them out again.
    pub fn list_statements(&mut self, body: &[Instruction], could_run: bool) {
        let Some(Statements { has_run, .. }) = &mut self.statements else { return };
        for (node, _) in nodes(body) {
            match node {
                Node::Instruction(statement) if could_run => {
                    _ = has_run.entry(statement.span.start).or_default()
                }
                Node::Instruction(statement) => _ = has_run.remove(&statement.span.start),
                Node::Term(_) => {}
            }
        }
    }

    pub fn has_run(&self, id: BuiltinId) -> bool {
        self.builtins[id as usize]
    }

    pub fn builtins_run(&self) -> impl Iterator<Item = &'static str> {
        let names = BUILTINS
            .iter()
            .map(|builtin| builtin.name)
            .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name));
        names.zip(&self.builtins).filter(|(_, ran)| **ran).map(|(name, _)| name)
    }
}
