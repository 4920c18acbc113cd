//! Visits every instruction and term of a resolved script, and of the local functions that it calls.

use super::program::{Function, Instruction, InstructionKind, Term, TermKind};
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub(crate) enum Node<'a> {
    Instruction(&'a Instruction),
    Term(&'a Term),
}

/// Each node with the local function that it is in.
pub(crate) fn nodes(body: &[Instruction]) -> impl Iterator<Item = (Node<'_>, Option<&Function>)> {
    let mut waiting: Vec<_> =
        body.iter().rev().map(|instruction| (Node::Instruction(instruction), None)).collect();
    let mut entered = HashSet::new();
    std::iter::from_fn(move || {
        let (node, owner) = waiting.pop()?;
        if let Node::Term(Term { kind: TermKind::Function(function, _), .. }) = node
            && entered.insert(Rc::as_ptr(function))
        {
            waiting.extend(block(&function.body).rev().map(|inner| (inner, Some(function.as_ref()))));
        }
        waiting.extend(node.children().into_iter().rev().map(|child| (child, owner)));
        Some((node, owner))
    })
}

fn block(instructions: &[Instruction]) -> impl DoubleEndedIterator<Item = Node<'_>> {
    instructions.iter().map(Node::Instruction)
}

impl<'a> Node<'a> {
    fn children(self) -> Vec<Self> {
        match self {
            Self::Instruction(instruction) => match &instruction.kind {
                InstructionKind::Assign(_, term)
                | InstructionKind::Evaluate(term)
                | InstructionKind::Return(Some(term)) => vec![Self::Term(term)],
                InstructionKind::If { branches, otherwise, .. } => {
                    let branches = branches
                        .iter()
                        .flat_map(|(condition, body)| [Self::Term(condition)].into_iter().chain(block(body)));
                    branches.chain(block(otherwise)).collect()
                }
                InstructionKind::For(parts) => {
                    let head = [
                        Self::Instruction(&parts.initializer),
                        Self::Term(&parts.condition),
                        Self::Instruction(&parts.update),
                    ];
                    head.into_iter().chain(block(&parts.body)).collect()
                }
                InstructionKind::Return(None) | InstructionKind::Break | InstructionKind::Continue => {
                    Vec::new()
                }
            },
            Self::Term(term) => {
                let mut operands = Vec::new();
                term.kind.any_operand(&mut |operand| {
                    operands.push(Self::Term(operand));
                    false
                });
                operands
            }
        }
    }
}
