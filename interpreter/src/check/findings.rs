use super::{calls, rights, rules};
use crate::component::Definition;
use crate::diagnostics::{Abort, Code, Diagnostic, Severity};
use crate::document::Document;
use crate::document::fields::all_fields;
use crate::document::functions::{declarations, signatures};
use crate::eval::Machine;
use crate::limits::with_stack;
use crate::release::{Note, Rule};
use crate::resolve::{Context, Scope, Signatures};
use crate::run::Options;
use crate::signatures::Kind;
use crate::source::{Origin, Source};
use serde::Serialize;
use std::collections::BTreeMap;

/// What a check found. It serializes to one file's part of `roomlescript check --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Findings {
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// The places that can be seen to touch an erratum, or a rule that changed between releases.
    pub notes: Vec<Note>,
}

impl Findings {
    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }
}

/// Checks a lone script, of the kind that [`run`](crate::run()) would take it for.
pub fn check(source: &str, options: &Options) -> Findings {
    with_stack(&options.limits, || script_findings(source, options))
}

fn script_findings(source: &str, options: &Options) -> Findings {
    let mut machine = options.machine();
    let role = options.script_kind().role();
    let scope = Scope {
        kind: role.kind,
        signatures: &Signatures::default(),
        origin: &Origin::default(),
        forgiving: true,
    };
    match role.resolve(machine.resolver(scope), source) {
        Ok(script) => {
            rights::check(&script.body, role, &mut machine.report);
            rules::check(&script.body, &mut machine.release);
        }
        Err(abort) => refuse(abort, &mut machine),
    }
    finish(source, machine)
}

/// Checks every script in the text of a component's file.
pub fn check_component(text: &str, options: &Options) -> Findings {
    with_stack(&options.limits, || component_findings(text, options))
}

fn component_findings(text: &str, options: &Options) -> Findings {
    let mut machine = options.machine();
    match Document::read(text, 0, &options.limits) {
        Ok(document) => {
            check_document(&document, &mut machine);
            if let Err(abort) = Definition::check(&document, &mut machine) {
                refuse(abort, &mut machine);
            }
        }
        Err(abort) => machine.report.add_abort(&abort, Code::Uncoded),
    }
    finish(text, machine)
}

fn check_document(document: &Document, machine: &mut Machine) {
    document.check_id(&mut machine.report);
    let declarations = declarations(&document.root, &mut machine.report, &mut machine.release);
    let signatures = signatures(&declarations);
    let mut functions = BTreeMap::new();
    for declaration in &declarations {
        match declaration.compile(machine, &signatures, true) {
            Ok(compiled) => {
                rules::check(&compiled.function.body, &mut machine.release);
                rules::check_returns(&compiled.function.body, &mut machine.release);
                if compiled.is_inout.contains(&true) {
                    machine.release.has(Rule::InoutParameters, declaration.field.node.span);
                }
                functions.insert(declaration.name.as_str(), compiled);
            }
            Err(abort) => refuse(abort, machine),
        }
    }
    calls::check_recursion(&functions, &mut machine.report, &mut machine.release);
    for field in all_fields(&document.root) {
        if !machine.release.knows(field.role.since, field.node.span) {
            continue;
        }
        match field.compile(machine, &signatures, true) {
            Ok(script) => {
                rights::check(&script.body, field.role, &mut machine.report);
                rules::check(&script.body, &mut machine.release);
                if script.names_parameter_context
                    && (field.role.kind, field.role.context) == (Kind::OnUpdate, Some(Context::Parameter))
                {
                    machine.release.has(Rule::ParameterContext, script.span);
                }
                if script.names_object_context && field.role.kind == Kind::Changeable {
                    machine.release.has(Rule::ObjectInValueChange, script.span);
                }
                calls::check_types(&script, &functions, &mut machine.report);
            }
            Err(abort) => refuse(abort, machine),
        }
    }
}

fn refuse(abort: Abort, machine: &mut Machine) {
    let code = if abort.is_rejection() { Code::Syntax } else { Code::Uncoded };
    machine.report.add_abort(&abort, code);
}

fn finish(text: &str, mut machine: Machine) -> Findings {
    machine.report.drop_repeats();
    let sources = [Source::alone(text)];
    let (mut diagnostics, mut notes) =
        (machine.report.into_diagnostics(&sources), machine.release.into_notes(&sources));
    diagnostics.sort_by_key(|diagnostic| diagnostic.position.bytes.start);
    notes.sort_by_key(|note| note.position.bytes.start);
    Findings { diagnostics, notes }
}
