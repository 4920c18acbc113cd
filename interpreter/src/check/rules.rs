//! The errata and the changes between releases that show in a script's text. Those that depend on values show
//! only in a run.

use crate::release::{Release, Rule};
use crate::resolve::{Instruction, InstructionKind, Node, Term, TermKind, nodes};
use crate::signatures::{BuiltinId, GeometryId};
use crate::syntax::ast::BinaryOperator::{Add, Divide, Multiply, Subtract};
use crate::value::{Element, Value};

pub(super) fn check(body: &[Instruction], release: &mut Release) {
    // The walk comes to a statement's term right after the statement.
    let mut is_discarded = false;
    for (node, _) in nodes(body) {
        let found = match node {
            Node::Instruction(Instruction { kind: InstructionKind::Continue, span }) => {
                Some((Rule::Continue, *span))
            }
            Node::Instruction(_) => None,
            Node::Term(term) => in_term(term)
                .or_else(|| in_result(term).filter(|_| !is_discarded))
                .map(|rule| (rule, term.span)),
        };
        is_discarded =
            matches!(node, Node::Instruction(Instruction { kind: InstructionKind::Evaluate(_), .. }));
        if let Some((rule, span)) = found {
            release.has(rule, span);
        }
    }
}

fn in_result(term: &Term) -> Option<Rule> {
    match &term.kind {
        TermKind::Builtin(BuiltinId::RemoveAt, arguments) if arguments.len() == 2 => {
            Some(Rule::RemoveAtResult)
        }
        TermKind::Builtin(BuiltinId::RemoveAt, _) => Some(Rule::RemoveAtRange),
        _ => None,
    }
}

fn in_term(term: &Term) -> Option<Rule> {
    match &term.kind {
        TermKind::Builtin(id, arguments) => in_call(id.signature().name, arguments),
        TermKind::Function(function, arguments) if arguments.len() == function.parameters.len() => {
            let mut numbered = arguments.iter().enumerate();
            let sees_binding = numbered.any(|(bound, argument)| argument.names_parameter_of(function, bound));
            sees_binding.then_some(Rule::ArgumentsBeforeBinding)
        }
        TermKind::Geometry(call) if call.id == GeometryId::Copy && !call.arguments.is_empty() => {
            Some(Rule::CopyArgument)
        }
        TermKind::Geometry(call) => {
            call.keywords.iter().any(|(keyword, _)| keyword == "edgeStyle").then_some(Rule::EdgeStyles)
        }
        TermKind::Chain(first, links) => {
            let (operator, second) = links.first()?;
            (matches!(operator, Add | Subtract | Multiply | Divide)
                && is_integer(first)
                && is_integer(second))
            .then_some(Rule::IntegerArithmetic)
        }
        _ => None,
    }
}

fn in_call(name: &str, arguments: &[Term]) -> Option<Rule> {
    let has = |term: &Term, wanted: fn(&[u8]) -> bool| matches!(&term.kind, TermKind::Constant(Value::String(text)) if wanted(text));
    Some(match (name, arguments) {
        ("get", [array, _]) if array.place().is_none() => Rule::GetFromExpression,
        ("get" | "set" | "insert", [_, index, ..]) if is_negative(index) => Rule::NegativeIndex,
        ("removeAt", [_, index]) if is_negative(index) => Rule::RemoveAtNegativeIndex,
        ("sqrt", [number]) if is_negative(number) => Rule::SqrtOfNegative,
        ("string", [number, _]) if is_integer(number) => Rule::IntegerDecimals,
        ("like", [_, pattern]) if has(pattern, |text| text.contains(&b'$')) => Rule::LikeDollar,
        ("size" | "substring", [text, ..]) if has(text, |text| !text.is_ascii()) => Rule::StringBytes,
        ("like", [text, pattern])
            if has(text, |text| !text.is_ascii()) && has(pattern, |text| text.contains(&b'_')) =>
        {
            Rule::StringBytes
        }
        ("stringToVector2f", [text]) if has(text, |text| text.starts_with(b"Vector3f")) => Rule::VectorPrefix,
        ("getObjectProperty", [key, ..]) if has(key, |text| text == b"configurationLoaded") => {
            Rule::ConfigurationLoaded
        }
        ("pushBack" | "insert" | "set" | "removeAt" | "popBack", [array, ..])
            if array.place().is_some_and(|place| !place.members.is_empty()) =>
        {
            Rule::ArrayMembers
        }
        _ => return None,
    })
}

fn is_integer(term: &Term) -> bool {
    term.static_type() == Some(Element::Integer)
}

fn is_negative(term: &Term) -> bool {
    let TermKind::Negate(operand) = &term.kind else { return false };
    matches!(&operand.kind, TermKind::Constant(value) if value.to_float().is_ok_and(|number| number > 0.0))
}

/// A `return` in a component function, in any but its last statement.
pub(super) fn check_returns(body: &[Instruction], release: &mut Release) {
    for (node, local_function) in nodes(&body[..body.len().saturating_sub(1)]) {
        if let (Node::Instruction(Instruction { kind: InstructionKind::Return(_), span }), None) =
            (node, local_function)
        {
            release.has(Rule::FunctionReturn, *span);
        }
    }
}
