//! Loads a configuration, and plays a user's steps on it.

use super::options::Options;
use crate::diagnostics::{Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::geometry::Scene;
use crate::limits::{Limits, with_stack};
use crate::product::{Product, State, Step, StepStatus};
use crate::release::Note;
use crate::source::Source;
use serde::Serialize;
use std::mem::take;

/// Everything that can be seen of a configuration and its steps. It serializes to the output of `roomlescript run --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Playthrough {
    /// One after loading, and one after each step, for as long as there is a product.
    pub states: Vec<State>,
    /// The places where another profile or the real kernel may do something else.
    pub notes: Vec<Note>,
    /// That of the whole product after the last step, if the options asked for it.
    pub geometry: Scene,
}

/// Loads the text of a configuration from `options.library`, and plays the steps.
///
/// ```
/// use roomlescript_interpreter::{Options, Step, run_configuration};
///
/// let mut options = Options::default();
/// let board = r#"{ "id": "shop:board", "parentDockings": { "points": [{ "mask": "top", "position": "{0, 0, 20}" }] },
///                  "childDockings": { "points": [{ "mask": "top", "position": "{0, 0, 0}" }] } }"#;
/// options.library.add("board.json", board).unwrap();
/// let step: Step = serde_json::from_str(r#"{ "op": "dock", "configuration": { "componentId": "shop:board" } }"#).unwrap();
/// let played = run_configuration(r#"{ "componentId": "shop:board" }"#, &[step], &options);
/// assert_eq!(played.states[1].components[1].position, [0.0, 0.0, 20.0]);
/// ```
pub fn run_configuration(text: &str, steps: &[Step], options: &Options) -> Playthrough {
    with_stack(&options.limits, || {
        let mut session = Session::new(text, options);
        let mut states = vec![session.start()];
        for step in steps {
            if states.last().is_some_and(State::has_product) {
                states.push(session.play(step));
            }
        }
        let mut geometry = Scene::default();
        if let Some(last) = states.last_mut().filter(|last| options.geometry && last.has_product()) {
            match session.product.scene(&mut session.machine) {
                Ok(scene) => geometry = scene,
                Err(abort) => *last = session.concluded(Err(abort)),
            }
        }
        let sources = session.sources();
        Playthrough { states, notes: session.machine.release.into_notes(&sources), geometry }
    })
}

/// Whether a JSON text is meant as a configuration, and not as a component.
pub fn is_configuration(text: &str, limits: &Limits) -> bool {
    with_stack(limits, || Saved::is_meant(text, limits))
}

impl State {
    pub(crate) fn has_product(&self) -> bool {
        !self.components.is_empty()
    }
}

/// A product that takes one step at a time.
pub(crate) struct Session<'a> {
    text: &'a str,
    options: &'a Options,
    pub product: Product<'a>,
    pub machine: Machine<'a>,
}

impl<'a> Session<'a> {
    pub fn new(text: &'a str, options: &'a Options) -> Self {
        Self { text, options, product: Product::new(&options.library), machine: options.machine() }
    }

    /// It may start again, unless a step was aborted.
    pub fn start(&mut self) -> State {
        self.start_from(self.text)
    }

    pub fn start_from(&mut self, text: &str) -> State {
        let saved = Saved::read(text, 0, &self.options.limits);
        let state = saved.and_then(|saved| self.product.start(&saved, &mut self.machine));
        self.concluded(state)
    }

    pub fn play(&mut self, step: &Step) -> State {
        let state = self.product.play(step, &mut self.machine);
        self.concluded(state)
    }

    pub fn sources(&self) -> Vec<Source<'a>> {
        [Source::alone(self.text)].into_iter().chain(self.options.library.sources()).collect()
    }

    fn concluded(&mut self, state: Result<State>) -> State {
        let mut report = take(&mut self.machine.report);
        report.drop_repeats();
        let state = state.unwrap_or_else(|abort| {
            report.add_abort(&abort, Code::Uncoded);
            let status = if abort.is_rejection() { StepStatus::Rejected } else { StepStatus::Aborted };
            State { status, cause: abort.cause().name(), ..State::default() }
        });
        let diagnostics =
            if report.len() == 0 { Vec::new() } else { report.into_diagnostics(&self.sources()) };
        State { diagnostics, ..state }
    }
}
