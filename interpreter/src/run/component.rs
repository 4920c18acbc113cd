//! Runs a component's file.

use super::options::Options;
use super::outcome::Outcome;
use crate::component::{Definitions, Loaded};
use crate::diagnostics::Result;
use crate::document::Document;
use crate::eval::Machine;
use crate::limits::with_stack;
use crate::source::Source;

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
    let document = Document::read(text, 0, &options.limits);
    let (mut machine, mut sources) = (options.machine(), vec![Source::alone(text)]);
    let loaded = document.as_ref().map_err(Clone::clone).and_then(|document| {
        let mut definitions = Definitions::default();
        let root = definitions.add_root(document, &options.library, &mut machine);
        sources.extend(definitions.ids().filter_map(|id| options.library.source(id)));
        Loaded::new(&root?, definitions, &mut machine)
    });
    let found = loaded.and_then(|loaded| play(loaded, options, &mut machine));
    sources.sort_by_key(|source| source.start);
    machine.report.drop_repeats();
    match found {
        Ok(outcome) => outcome.ended(None, machine, &sources),
        Err(abort) => Outcome::empty().ended(Some(&abort), machine, &sources),
    }
}

fn play<'a>(mut loaded: Loaded<'a>, options: &Options, machine: &mut Machine<'a>) -> Result<Outcome> {
    for (key, value) in &options.settings {
        loaded.set(key, value, machine)?;
    }
    let (variables, component) = loaded.describe(machine)?;
    let effects = loaded.effects(machine);
    let geometry = options.geometry.then(|| loaded.draw(machine)).transpose()?.unwrap_or_default();
    Ok(Outcome { variables, component: Some(component), effects, geometry, ..Outcome::empty() })
}
