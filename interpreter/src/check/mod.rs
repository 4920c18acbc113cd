//! Finds faults without running anything. The codes are those of Roomle's analyser.

mod calls;
mod errata;
mod rights;

use crate::abort::{Abort, Cause};
use crate::code::Code;
use crate::component::definition::Definition;
use crate::component::document::Document;
use crate::component::fields::{all_fields, writing};
use crate::component::functions::{declarations, signatures};
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::kind::Kind;
use crate::lines::Source;
use crate::options::Options;
use crate::origin::Origin;
use crate::outcome::{Diagnostic, Note, Severity};
use crate::resolve::{Context, Resolver, Scope};
use crate::stack::with_stack;
use serde::Serialize;
use std::collections::BTreeMap;

/// What a check found. It serializes to one file's part of `roomlescript check --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Findings {
    /// In the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// The places that can be seen to touch an erratum.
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
    let mut machine = Machine::new(options);
    let mut role = writing(crate::run::kind_in(options));
    role.context = (role.kind != Kind::OnUpdate).then_some(Context::Connection);
    let scope = Scope {
        kind: role.kind,
        signatures: &machine.frame.own.signatures,
        origin: &Origin::default(),
        forgiving: true,
    };
    match Resolver::new(&mut machine.slots, &mut machine.report, &machine.limits, scope).script(source) {
        Ok(script) => {
            rights::check(&script.body, role, &mut machine.report);
            errata::check(&script.body, &mut machine.report);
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
    let mut machine = Machine::new(options);
    match Document::read(text, 0, &options.limits) {
        Ok(document) => {
            check_document(&document, &mut machine);
            if let Err(abort) = Definition::check(&document, &mut machine) {
                refuse(abort, &mut machine);
            }
        }
        Err(abort) => drop(machine.report.add_abort(abort, Code::Uncoded)),
    }
    finish(text, machine)
}

fn check_document(document: &Document, machine: &mut Machine) {
    document.check_id(&mut machine.report);
    let declarations = declarations(&document.root, &mut machine.report);
    let signatures = signatures(&declarations);
    let mut functions = BTreeMap::new();
    for declaration in &declarations {
        match declaration.compile(machine, &signatures, true) {
            Ok(compiled) => {
                errata::check(&compiled.function.body, &mut machine.report);
                errata::check_returns(&compiled.function.body, &mut machine.report);
                functions.insert(declaration.name.as_str(), compiled);
            }
            Err(abort) => refuse(abort, machine),
        }
    }
    calls::check_recursion(&functions, &mut machine.report);
    for field in all_fields(&document.root) {
        match field.compile(machine, &signatures, true) {
            Ok(script) => {
                rights::check(&script.body, field.role, &mut machine.report);
                errata::check(&script.body, &mut machine.report);
                if script.names_parameter_context
                    && (field.role.kind, field.role.context) == (Kind::OnUpdate, Some(Context::Parameter))
                {
                    machine.report.follows_kernel(Erratum::ParameterContext, script.span);
                }
                calls::check_types(&script, &functions, &mut machine.report);
            }
            Err(abort) => refuse(abort, machine),
        }
    }
}

fn refuse(abort: Abort, machine: &mut Machine) {
    let code = if matches!(abort.0.0, Cause::Rejected { .. }) { Code::Syntax } else { Code::Uncoded };
    machine.report.add_abort(abort, code);
}

fn finish(text: &str, mut machine: Machine) -> Findings {
    machine.report.drop_repeats();
    let outcome = machine.report.finish(&[Source::alone(text)], None);
    let (mut diagnostics, mut notes) = (outcome.diagnostics, outcome.notes);
    diagnostics.sort_by_key(|diagnostic| diagnostic.position.bytes.start);
    notes.sort_by_key(|note| note.position.bytes.start);
    Findings { diagnostics, notes }
}
