//! Makes new programs from given ones.

mod edge;
mod field;
mod operation;
mod script;

pub(crate) use operation::edge_script;

use crate::Program;
use crate::dice::Dice;
use crate::generate::entropy;
use arbitrary::Unstructured;
use script::Anatomy;
use serde_json::Value as Json;
use spec_tests::protocol::{CONFIGURATION, Request};

/// A change may find no place, as a swap of operators in a script without any.
const ATTEMPTS: usize = 12;

/// The mutant with this number of one of the programs, which must not be none, and the index of that one.
/// Parts of the others are spliced into it.
pub(crate) fn mutant(programs: &[Request], seed: u64, number: u64) -> (usize, Program) {
    let entropy = entropy::<1024>(seed, number);
    let mut entropy = Unstructured::new(&entropy);
    let dice = &mut Dice(&mut entropy);
    let any = |dice: &mut Dice| dice.bits() as usize % programs.len();
    let index = any(dice);
    let mut request = programs[index].clone();
    let mut changes = dice.pick(&[1, 1, 1, 2]);
    for _ in 0..ATTEMPTS {
        if changes > 0 && change(&mut request, &programs[any(dice)], dice).is_some() {
            changes -= 1;
        }
    }
    (index, Program { request, mutated: true })
}

/// A pointer to one of the components among the inputs.
fn any_component(request: &Request, dice: &mut Dice) -> Option<(&'static str, String)> {
    let library = request.inputs.get("library").and_then(Json::as_array).map_or(0, Vec::len);
    let has_own = request.inputs.contains_key("component");
    match library {
        1.. if !has_own || dice.one_in(5) => Some(("library", format!("/{}", dice.below(library)))),
        _ => has_own.then(|| ("component", String::new())),
    }
}

fn change(request: &mut Request, donor: &Request, dice: &mut Dice) -> Option<()> {
    let lent = any_component(donor, dice).and_then(|(input, pointer)| donor.inputs[input].pointer(&pointer));
    let lent_script = |dice: &mut Dice| match lent {
        Some(component) => Some(field::any_script(component, dice)?.1),
        None => Anatomy::of(&donor.script),
    };
    let Some((input, pointer)) = any_component(request, dice) else {
        request.script = Anatomy::of(&request.script)?.mutant(lent_script, dice)?;
        return Some(());
    };
    let component = request.inputs[input].pointer(&pointer)?;
    let (inner, new) = match (dice.below(6), request.inputs.get(CONFIGURATION)) {
        (0, None) => {
            let setting = field::setting(request.inputs.get("component")?, dice)?;
            request
                .inputs
                .entry("set")
                .or_insert(Json::Array(Vec::new()))
                .as_array_mut()?
                .push(setting.into());
            return Some(());
        }
        (0, Some(own)) => {
            let (inner, new) = field::change(own, donor.inputs.get(CONFIGURATION).unwrap_or(own), dice)?;
            return replace(&mut request.inputs[CONFIGURATION], &inner, new);
        }
        (1 | 2, _) => field::change(component, lent.unwrap_or(component), dice)?,
        _ => {
            let (inner, script) = field::any_script(component, dice)?;
            (inner, script.mutant(lent_script, dice)?.into())
        }
    };
    replace(&mut request.inputs[input], &(pointer + &inner), new)
}

fn replace(root: &mut Json, pointer: &str, new: Json) -> Option<()> {
    let old = root.pointer_mut(pointer)?;
    (*old != new).then(|| *old = new)
}
