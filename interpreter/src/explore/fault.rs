//! What counts as a fault of a catalogue.

use crate::diagnostics::{Code, Diagnostic};
use crate::product::{Docked, FALLS_OFF, State, StepStatus};
use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub enum Fault {
    /// Also one for an update loop that does not settle.
    Reported(Diagnostic),
    /// With the diagnostic that says why.
    Aborted(Diagnostic),
    /// What a reload changes, and how.
    Reload { subject: String, change: String },
}

/// Faults are one if they share this.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Place(u32, Option<String>, usize),
    Reload(String),
}

impl Fault {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Reported(found)
                if [Code::UpdateLoop, Code::ValueChangeLoop]
                    .iter()
                    .any(|code| *code as u32 == found.code) =>
            {
                "loop"
            }
            Self::Reported(_) => "diagnostic",
            Self::Aborted(_) => "abort",
            Self::Reload { .. } => "reload",
        }
    }

    pub(super) fn key(&self) -> Key {
        match self {
            Self::Reported(found) | Self::Aborted(found) => {
                Key::Place(found.code, found.position.file.clone(), found.position.bytes.start)
            }
            Self::Reload { subject, .. } => Key::Reload(subject.clone()),
        }
    }

    pub(super) fn of(state: &State) -> Vec<Self> {
        let reported = state.diagnostics.iter().filter(|found| !found.message.ends_with(FALLS_OFF));
        let mut faults: Vec<_> = reported.cloned().map(Self::Reported).collect();
        if let (StepStatus::Aborted, Some(last), Some(cause)) =
            (state.status, faults.last_mut(), state.diagnostics.last())
        {
            *last = Self::Aborted(cause.clone());
        }
        faults
    }

    /// The gravest change: to the components, to the part list, to a visible parameter that is saved, or to a place.
    pub(super) fn of_reload(before: &State, after: &State) -> Option<Self> {
        let (subject, change) = match after.has_product() {
            true => components(before, after)
                .or_else(|| parts(before, after))
                .or_else(|| settings(before, after))?,
            false => ("the product".into(), "it does not load again".into()),
        };
        Some(Self::Reload { subject, change })
    }
}

/// The first key whose numbers differ, with both.
fn changed<K: Ord + Clone>(
    before: impl Iterator<Item = (K, f64)>,
    after: impl Iterator<Item = (K, f64)>,
) -> Option<(K, [f64; 2])> {
    let mut sums = BTreeMap::<K, [f64; 2]>::new();
    before.for_each(|(key, count)| sums.entry(key).or_default()[0] += count);
    after.for_each(|(key, count)| sums.entry(key).or_default()[1] += count);
    sums.into_iter().find(|(_, [before, after])| (before - after).abs() > 1e-3)
}

fn components(before: &State, after: &State) -> Option<(String, String)> {
    let [before, after] =
        [before, after].map(|state| state.components.iter().map(|docked| (&docked.component_id, 1.0)));
    let (id, [before, after]) = changed(before, after)?;
    Some((format!("the number of `{id}`"), format!("{before} become {after}")))
}

fn parts(before: &State, after: &State) -> Option<(String, String)> {
    let [old, new] = [before, after]
        .map(|state| state.parts.iter().map(|part| ((&part.component_id, &part.article_nr), part.count)));
    match changed(old, new) {
        Some(((id, number), [old, new])) => {
            Some((format!("the parts `{id}`"), format!("{old} of {number:?} become {new}")))
        }
        None => ((before.price - after.price).abs() > 1e-3)
            .then(|| ("the price".into(), format!("{} becomes {}", before.price, after.price))),
    }
}

fn settings(before: &State, after: &State) -> Option<(String, String)> {
    before.components.iter().zip(&after.components).find_map(|(old, new)| {
        let Docked { component_id: id, path, .. } = old;
        let [saved, saved_again] = [before, after].map(|state| {
            &path.iter().fold(&state.configuration, |owner, index| &owner["children"][index])["parameters"]
        });
        let parameter =
            old.parameters.iter().map(|shown| &shown.key).find(|key| saved[key] != saved_again[key]);
        let has_moved = old.position.iter().zip(new.position).any(|(old, new)| (old - new).abs() > 0.1);
        match parameter {
            Some(key) => {
                Some((format!("`{key}` of `{id}`"), format!("{} becomes {}", saved[key], saved_again[key])))
            }
            None => has_moved.then(|| {
                (format!("the position of `{id}`"), format!("{:?} becomes {:?}", old.position, new.position))
            }),
        }
    })
}
