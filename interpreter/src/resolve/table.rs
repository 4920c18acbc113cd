//! Catalogues run down long tables of `else if (kind == '…')`. An index skips the conditions that cannot hold, which have
//! no effects either. None of this is part of the language.

use super::program::{Block, Start, Table, Term, TermKind};
use crate::limits::is_short;
use crate::syntax::ast::BinaryOperator::{And, Equal};
use crate::value::Value;
use crate::variables::{Slot, Variables};

/// Fewer are tried as quickly as they are looked up.
const LEAST_BRANCHES: usize = 4;

impl Table {
    pub(super) fn of(branches: &[(Term, Block)]) -> Option<Box<Self>> {
        let (slot, _) = compared(&branches.first().filter(|_| branches.len() >= LEAST_BRANCHES)?.0)?;
        let mut table = Self { slot, starts: Default::default(), end: Start::FIRST };
        for (condition, _) in branches {
            let Some((_, key)) = compared(condition).filter(|(other, _)| *other == slot) else { break };
            table.starts.entry(key.into()).or_insert(table.end);
            table.end.cost += cost_of_branch(table.end.branch, condition);
            table.end.branch += 1;
        }
        Some(Box::new(table))
    }

    #[inline]
    pub fn start(&self, variables: &Variables) -> Start {
        match variables.unshared(self.slot) {
            Value::String(key) if is_short(key) => {
                self.starts.get(key.as_slice()).copied().unwrap_or(self.end)
            }
            _ => Start::FIRST,
        }
    }
}

impl Start {
    pub const FIRST: Self = Self { branch: 0, cost: 0 };
}

/// The statement pays for trying the first.
#[inline]
pub(crate) fn cost_of_branch(index: usize, condition: &Term) -> u64 {
    u64::from(index > 0) + u64::from(condition.cost)
}

fn compared(condition: &Term) -> Option<(Slot, &[u8])> {
    match &condition.kind {
        TermKind::Logic(And, operands, _) => compared(operands.first()?),
        TermKind::Chain(left, links) => match (&left.kind, links.as_slice()) {
            (
                TermKind::Variable(place),
                [(Equal, Term { kind: TermKind::Constant(Value::String(key)), .. })],
            ) => (place.is_plain && is_short(key)).then_some((place.slot, key)),
            _ => None,
        },
        _ => None,
    }
}
