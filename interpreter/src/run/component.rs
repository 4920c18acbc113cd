//! Runs a component's file.

use super::options::Options;
use super::outcome::Outcome;
use crate::component::Configuration;
use crate::diagnostics::Result;
use crate::document::Document;
use crate::eval::Machine;
use crate::limits::with_stack;
use crate::product::Product;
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
    let (mut machine, mut product) = (options.machine(), Product::new(&options.library));
    let found = document.as_ref().map_err(Clone::clone).and_then(|document| {
        product.load_alone(document, &mut machine)?;
        play(&mut product, options, &mut machine)
    });
    let mut sources = vec![Source::alone(text)];
    sources.extend(product.ids().iter().filter_map(|id| options.library.source(id)));
    sources.sort_by_key(|source| source.start);
    machine.report.drop_repeats();
    match found {
        Ok(outcome) => outcome.ended(None, machine, &sources),
        Err(abort) => Outcome::empty().ended(Some(&abort), machine, &sources),
    }
}

fn play<'a>(product: &mut Product<'a>, options: &Options, machine: &mut Machine<'a>) -> Result<Outcome> {
    let mut unknown_keys = Vec::new();
    for (key, value) in &options.settings {
        unknown_keys.extend((!product.set_alone(key, value, machine)?).then(|| key.clone()));
    }
    let is_changed = unknown_keys.len() < options.settings.len();
    let (variables, component, effects) = product.describe_alone(machine)?;
    let component = Some(Configuration { unknown_keys, ..component });
    let geometry =
        options.geometry.then(|| product.draw_alone(is_changed, machine)).transpose()?.unwrap_or_default();
    Ok(Outcome { variables, component, effects, geometry, ..Outcome::empty() })
}
