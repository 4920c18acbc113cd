//! Loads a component with all that it needs, and changes its parameters.

use super::Configuration;
use super::definition::Definition;
use super::document::Document;
use super::instance::{DEEPEST, Instance, Setter};
use crate::abort::{Cause, Result};
use crate::code::Code;
use crate::eval::{Frame, Machine};
use crate::geometry::draw;
use crate::host::Effects;
use crate::lines::Source;
use crate::options::Options;
use crate::outcome::Outcome;
use crate::report::Report;
use crate::stack::with_stack;
use crate::value::Value;
use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

/// Loads the text of a component's file as the configurator would, and applies `options.settings`.
///
/// ```
/// use roomlescript_interpreter::{Options, run_component};
///
/// let text = r#"{ "id": "shop:shelf", "parameters": [{ "key": "width", "defaultValue": 600 }],
///                 "articleNr": "'S' | width" }"#;
/// let mut options = Options::default();
/// options.settings.push(("width".into(), "800".into()));
/// assert_eq!(run_component(text, &options).component.unwrap().article_nr, "S800");
/// ```
pub fn run_component(text: &str, options: &Options) -> Outcome {
    with_stack(&options.limits, || outcome(text, options))
}

fn outcome(text: &str, options: &Options) -> Outcome {
    let mut sources = vec![Source::alone(text)];
    let document = match Document::read(text, 0, &options.limits) {
        Ok(document) => document,
        Err(abort) => return Report::new(options.profile).finish(&sources, Some(abort)),
    };
    let mut machine = Machine::new(options);
    let mut definitions = Definitions {
        by_id: HashMap::new(),
        runtime_id: Cell::new(Frame::ROOT),
        holds_up_docking: false,
        is_opening_group: false,
    };
    let loaded = load(&document, options, &mut definitions, &mut machine);
    sources.extend(definitions.by_id.keys().filter_map(|id| options.library.source(id)));
    sources.sort_by_key(|source| source.start);
    let definitions = Rc::new(definitions);
    let described = loaded.and_then(|(mut root, unknown_keys)| {
        let mut variables = root.enter(&mut machine, |_, machine| Ok(machine.slots.variables("")))?;
        machine.allow_showing_all(&variables, root.definition.span)?;
        let component = Configuration { unknown_keys, ..root.configuration(&mut variables) };
        let effects = Effects { dock_requests: root.dock_requests(), ..root.parked.frame.effects.clone() };
        let scene = options
            .geometry
            .then(|| draw(&mut machine, root.definition.span, |machine| root.draw(&definitions, machine)));
        Ok((variables, Some(component), effects, scene.transpose()?.unwrap_or_default()))
    });
    machine.report.drop_repeats();
    match described {
        Ok((variables, component, effects, geometry)) => {
            Outcome { variables, component, effects, geometry, ..machine.report.finish(&sources, None) }
        }
        Err(abort) => machine.report.finish(&sources, Some(abort)),
    }
}

/// Gives the root, and the keys among the settings that it does not have.
fn load<'a>(
    document: &'a Document,
    options: &'a Options,
    definitions: &mut Definitions<'a>,
    machine: &mut Machine<'a>,
) -> Result<(Instance<'a>, Vec<String>)> {
    let definition = Rc::new(Definition::new(document, machine)?);
    definitions.by_id.insert(document.id.clone(), Some(Rc::clone(&definition)));
    definitions.add_below(&definition, options, &mut Vec::new(), machine)?;
    if !definition.sub_components.is_empty() {
        let all = definitions.by_id.values().flatten();
        machine.functions_of_several =
            all.flat_map(|loaded| loaded.exports.signatures.keys().cloned()).collect();
    }
    let opened_group = std::mem::take(&mut machine.active_group);
    let mut root = Instance::new(&definition, 0, definitions, machine)?;
    // The kernel updates once when it makes the component, and once when it has placed it.
    root.update(definitions, machine)?;
    root.update(definitions, machine)?;
    definitions.holds_up_docking = false;
    machine.active_group = opened_group;
    if !opened_group.is_empty() && (definition.asks_for_group || root.parked.frame.asked_for_group) {
        definitions.is_opening_group = true;
        root.update(definitions, machine)?;
        definitions.is_opening_group = false;
    }
    let mut unknown_keys = Vec::new();
    for (key, value) in &options.settings {
        match root
            .owner(key)
            .map(|(owner, index)| (owner.flags(index).enabled, owner.definition.parameters[index].span))
        {
            None => unknown_keys.push(key.clone()),
            Some((false, span)) => {
                machine.report.remark(span, format!("`{key}` is disabled, so a user cannot set it"))
            }
            Some((true, span)) => {
                root.set(key, Value::string(value.as_str()), Setter::User, machine, span)?;
                root.update(definitions, machine)?;
            }
        }
        // A change that is refused still has the kernel work through the requests that wait.
        root.enter(machine, |_, machine| {
            machine.report_dock_requests();
            Ok(())
        })?;
    }
    Ok((root, unknown_keys))
}

/// The components of a run.
pub(super) struct Definitions<'a> {
    /// One that the kernel would reject has no definition.
    by_id: HashMap<String, Option<Rc<Definition<'a>>>>,
    runtime_id: Cell<i32>,
    /// The kernel docks nothing during a load for which it lacks a component.
    pub holds_up_docking: bool,
    /// Nor in the update for a group that the user opens.
    pub is_opening_group: bool,
}

impl<'a> Definitions<'a> {
    pub fn get(&self, id: &str) -> Option<&Rc<Definition<'a>>> {
        self.by_id.get(id)?.as_ref()
    }

    /// Whether any was loaded besides the root.
    pub fn has_several(&self) -> bool {
        self.by_id.values().flatten().nth(1).is_some()
    }

    pub fn next_runtime_id(&self) -> i32 {
        self.runtime_id.replace(self.runtime_id.get().saturating_add(1))
    }

    /// As in the kernel, a subComponent that is missing or broken is left out and stops nothing.
    fn add_below(
        &mut self,
        main: &Definition<'a>,
        options: &'a Options,
        above: &mut Vec<&'a str>,
        machine: &mut Machine,
    ) -> Result<()> {
        if above.len() == options.limits.nesting {
            return Err(crate::limits::Limit::Nesting(above.len()).at(main.span));
        }
        above.push(main.exports.id);
        for sub in main.sub_components.iter().filter(|sub| sub.component_id != main.exports.id) {
            let id = sub.component_id.as_str();
            if let Some(first) = above.iter().position(|found| *found == id) {
                let cycle = above[first..].join(" → ");
                machine.report.remark(
                    sub.span,
                    format!(
                        "the subComponents form a cycle, {cycle} → {id}, which ends {DEEPEST} levels down"
                    ),
                );
            }
            if self.by_id.contains_key(id) {
                continue;
            }
            let Some(document) = options.library.document(id) else {
                self.holds_up_docking = true;
                machine.report.remark(
                    sub.span,
                    format!("the subComponent `{id}` is missing from the library, and is left out"),
                );
                continue;
            };
            self.by_id.insert(id.into(), None);
            let reported = machine.report.len();
            match Definition::new(document, machine).map(Rc::new) {
                Ok(definition) => {
                    self.by_id.insert(id.into(), Some(Rc::clone(&definition)));
                    self.add_below(&definition, options, above, machine)?;
                }
                Err(abort) if matches!(abort.0.0, Cause::Rejected { .. }) => {
                    self.holds_up_docking = true;
                    machine.report.truncate(reported);
                    machine.report.add_abort(abort, Code::Uncoded);
                    machine
                        .report
                        .remark(sub.span, format!("the subComponent `{id}` is rejected, and is left out"));
                }
                Err(abort) => return Err(abort),
            }
        }
        above.pop();
        Ok(())
    }
}
