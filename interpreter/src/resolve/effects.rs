//! What evaluating a term may do, which says whether the order of evaluation can show.

use super::program::{Context, Function, Script, Term, TermKind};
use super::walk::{Node, nodes};
use crate::signatures::Demand;

impl Term {
    /// Whether evaluating it can neither report nor change anything.
    pub fn is_inert(&self) -> bool {
        match &self.kind {
            TermKind::Constant(_) => true,
            TermKind::Variable(place) => place.members.is_empty() && place.context != Context::OtherSide,
            TermKind::Negate(operand) => {
                matches!(&operand.kind, TermKind::Constant(value) if value.to_float().is_ok())
            }
            _ => false,
        }
    }

    /// Whether it names one of the first parameters of the function.
    pub fn names_parameter_of(&self, function: &Function, bound: usize) -> bool {
        match &self.kind {
            TermKind::Variable(place) => {
                function.parameters[..bound].iter().any(|(_, slot)| *slot == place.slot)
            }
            _ => self.kind.any_operand(&mut |operand| operand.names_parameter_of(function, bound)),
        }
    }
}

impl Script {
    pub fn names(&self, context: Context) -> bool {
        nodes(&self.body).any(|(node, _)| matches!(node, Node::Term(term) if term.place().is_some_and(|place| place.context == context)))
    }

    /// Whether it reads data or calls a component function.
    pub fn reaches_into_component(&self) -> bool {
        nodes(&self.body).any(|(node, _)| match node {
            Node::Term(Term { kind: TermKind::Builtin(id, _), .. }) => {
                id.signature().demand == Demand::ReadsData
            }
            Node::Term(term) => matches!(term.kind, TermKind::ComponentFunction(_)),
            Node::Instruction(_) => false,
        })
    }
}

impl Function {
    /// Whether an argument could tell that the parameters before its own are already bound.
    pub fn binding_shows_to(&self, index: usize, argument: &Term) -> bool {
        index > 0 && (argument.names_parameter_of(self, index) || argument.may_act)
    }
}

/// Whether one of the terms may change what another gives.
pub(crate) fn may_interfere(terms: &[Term]) -> bool {
    terms.iter().filter(|term| !matches!(term.kind, TermKind::Constant(_))).nth(1).is_some()
        && terms.iter().any(|term| term.may_act)
}
