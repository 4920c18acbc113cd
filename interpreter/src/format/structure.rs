//! What the layout needs to know of the syntax tree: where statements start, and how deep they lie.

use crate::signatures::{GeometryId, Role};
use crate::syntax::ast::{Body, Command, Expression, ExpressionKind, Statement, StatementKind};
use std::collections::HashMap;

pub(super) const INDENT: usize = 4;

/// More open groups than this add no indentation, which keeps the output linear in the input.
const MOST_GROUPS: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Start {
    pub indent: usize,
    /// Whether it is the unbraced body of an `if` or a `for`.
    pub is_body: bool,
    /// Whether it has a body of its own.
    pub is_compound: bool,
    pub ends_group: bool,
}

/// By their offsets.
pub(super) fn starts(statements: &[Statement]) -> HashMap<usize, Start> {
    let mut walker = Walker { starts: HashMap::new(), groups: 0 };
    walker.block(statements, 0);
    walker.starts
}

struct Walker {
    starts: HashMap<usize, Start>,
    /// The object groups that are open in the present block.
    groups: usize,
}

impl Walker {
    fn block(&mut self, statements: &[Statement], indent: usize) {
        let outer = std::mem::take(&mut self.groups);
        for statement in statements {
            self.statement(statement, indent, false);
        }
        self.groups = outer;
    }

    fn body(&mut self, body: &Body, indent: usize) {
        match body {
            Body::Block(statements) => self.block(statements, indent + INDENT),
            Body::Single(statement) => {
                let outer = std::mem::take(&mut self.groups);
                self.statement(statement, indent + INDENT, true);
                self.groups = outer;
            }
        }
    }

    /// As in the reference, a modifier stands one space further in, and a group four.
    fn statement(&mut self, statement: &Statement, block_indent: usize, is_body: bool) {
        let role = match &statement.kind {
            StatementKind::Command(Command::Evaluate(Expression {
                kind: ExpressionKind::Call(call),
                ..
            })) => GeometryId::named(&call.name).map(|id| id.signature().role),
            _ => None,
        };
        let ends_group = role == Some(Role::EndGroup) && self.groups > 0;
        self.groups -= usize::from(ends_group);
        let indent =
            block_indent + self.groups.min(MOST_GROUPS) * INDENT + usize::from(role == Some(Role::Modifier));
        self.groups += usize::from(role == Some(Role::BeginGroup));
        let is_compound = matches!(
            statement.kind,
            StatementKind::If { .. } | StatementKind::For(_) | StatementKind::Function { .. }
        );
        if !matches!(statement.kind, StatementKind::Empty) {
            self.starts.insert(statement.span.start, Start { indent, is_body, is_compound, ends_group });
        }
        match &statement.kind {
            StatementKind::If { branches, otherwise } => {
                branches
                    .iter()
                    .map(|(_, body)| body)
                    .chain(otherwise)
                    .for_each(|body| self.body(body, indent));
            }
            StatementKind::For(parts) => self.body(&parts.body, indent),
            StatementKind::Function { body, .. } => self.block(body, indent + INDENT),
            _ => {}
        }
    }
}
