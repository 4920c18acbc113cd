//! Calls of component functions that fail when they run.

use crate::diagnostics::{Code, Report};
use crate::release::{Release, Rule};
use crate::resolve::{ComponentFunction, Instruction, Node, Script, Term, TermKind, nodes};
use crate::source::Span;
use std::collections::{BTreeMap, BTreeSet};

type Functions<'a> = BTreeMap<&'a str, ComponentFunction>;

fn calls(body: &[Instruction]) -> impl Iterator<Item = (&str, Span)> {
    nodes(body).filter_map(|(node, _)| match node {
        Node::Term(Term { kind: TermKind::ComponentFunction(call), span, .. })
            if call.sub_component.is_none() =>
        {
            Some((call.name.as_str(), *span))
        }
        _ => None,
    })
}

/// The calls in a body, and in all the functions that it leads to.
fn calls_reached<'a>(body: &'a [Instruction], functions: &'a Functions) -> Vec<(&'a str, Span)> {
    let (mut reached, mut entered, mut next): (Vec<_>, _, _) = (calls(body).collect(), BTreeSet::new(), 0);
    while let Some(&(name, _)) = reached.get(next) {
        if let Some(callee) = functions.get(name).filter(|_| entered.insert(name)) {
            reached.extend(calls(&callee.function.body));
        }
        next += 1;
    }
    reached
}

pub(super) fn check_types(script: &Script, functions: &Functions, report: &mut Report) {
    for (name, span) in calls_reached(&script.body, functions) {
        if let Some(callee) = functions.get(name).filter(|callee| !script.kind.may_call(callee.kind)) {
            report.add(Code::WrongFunctionType, span, callee.wrong_type(script.kind));
        }
    }
}

pub(super) fn check_recursion(functions: &Functions, report: &mut Report, release: &mut Release) {
    for (name, caller) in functions {
        for (_, span) in
            calls_reached(&caller.function.body, functions).into_iter().filter(|(callee, _)| callee == name)
        {
            if !release.has(Rule::Recursion, span) {
                report.add(Code::RecursiveCall, span, format!("`{name}` calls itself"));
            }
        }
    }
}
