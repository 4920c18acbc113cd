//! Reads and writes that a script has no right to.

use crate::diagnostics::{Code, Report};
use crate::document::fields::Role;
use crate::resolve::{Context, Instruction, InstructionKind, Node, Place, Term, TermKind, nodes};
use crate::source::Span;
use std::collections::HashSet;

pub(super) fn check(body: &[Instruction], role: Role, report: &mut Report) {
    let mut warned = HashSet::new();
    for (node, function) in nodes(body) {
        let (place, span, is_write) = match node {
            Node::Instruction(Instruction { kind: InstructionKind::Assign(place, _), span })
            | Node::Term(Term { kind: TermKind::Increment(place), span, .. }) => (place, *span, true),
            Node::Term(Term { kind: TermKind::Variable(place), span, .. }) => (place, *span, false),
            _ => continue,
        };
        let is_parameter =
            function.is_some_and(|function| function.parameters.iter().any(|(_, slot)| *slot == place.slot));
        match place.context {
            Context::Parameter | Context::Connection | Context::OtherSide | Context::Absent
                if !has_context(role, place) =>
            {
                refuse(place, span, if is_write { "write to" } else { "read" }, report);
            }
            _ if role.writes || !is_write => {}
            Context::Component | Context::Object => refuse(place, span, "write to", report),
            Context::Unprefixed
                if !is_parameter && *place.name != *role.internal && warned.insert(place.slot) =>
            {
                let (name, hint) =
                    (&place.name, format!("write `_.{}` for a variable of this script", place.name));
                report.add_with_hint(
                    Code::LocalWithoutContext,
                    span,
                    format!("this script may not write `{name}` to the component"),
                    Some(hint),
                );
            }
            _ => {}
        }
    }
}

fn has_context(role: Role, place: &Place) -> bool {
    role.context
        == Some(if place.context == Context::Parameter { Context::Parameter } else { Context::OtherSide })
}

fn refuse(place: &Place, span: Span, verb: &str, report: &mut Report) {
    let prefix = place.name.split('.').next().unwrap_or_default();
    report.add(Code::AccessNotAllowed, span, format!("this script may not {verb} `{prefix}.`"));
}
