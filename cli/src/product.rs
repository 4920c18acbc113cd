//! `run` on a configuration.

use crate::input::Input;
use crate::{Result, output, scene, snippet, summary};
use roomlescript_interpreter::{Docked, Options, State, Step, StepStatus, run_configuration};
use serde_json::value::RawValue;
use spec_tests::report::inert;
use std::path::PathBuf;

pub const CAVEAT: &str = "docked components can end up otherwise in Roomle's kernel, above all on docking lines \
                          (see docs/configurations.md)";

pub struct Showing {
    pub json: bool,
    pub all: bool,
    pub glb: Option<PathBuf>,
}

pub fn run(input: &Input, steps: Option<&Input>, mut options: Options, showing: &Showing) -> Result {
    let (places, steps): (Vec<_>, Vec<_>) = steps.map(read_steps).transpose()?.into_iter().flatten().unzip();
    options.geometry = true;
    let played = run_configuration(&input.text, &steps, &options);
    if showing.json {
        output::json(&played)?;
    } else {
        let files = snippet::Files { name: &input.name, text: &input.text, library: &options.library };
        let show = if showing.all { snippet::Files::show } else { snippet::Files::show_distinct };
        for (index, state) in played.states.iter().enumerate() {
            let (is_last, step) =
                (index + 1 == played.states.len(), index.checked_sub(1).map(|index| &steps[index]));
            output::result(&inert(&heading(index, step, state)))?;
            show(
                &files,
                &state.diagnostics,
                if is_last { &played.notes } else { &[] },
                state.components.is_empty(),
            );
            let previews = if showing.all || matches!(step, Some(Step::Preview { .. })) {
                previews(state)
            } else {
                String::new()
            };
            output::result(&inert(
                &(previews + &if is_last || showing.all { product(state) } else { String::new() }),
            ))?;
        }
        output::result(&inert(&scene::summary(&played.geometry, showing.all)))?;
    }
    if played.states.iter().any(|state| state.components.len() > 1) {
        output::note(format_args!("note: {CAVEAT}"));
    }
    if let Some(path) =
        showing.glb.as_ref().filter(|_| played.states.last().is_some_and(|last| !last.components.is_empty()))
    {
        scene::export(&played.geometry, path)?;
    }
    let mistakes = places
        .iter()
        .zip(&played.states[1..])
        .filter_map(|(place, state)| Some(format!("{place}: {}", state.mistake.as_ref()?)));
    let mistakes: Vec<_> = mistakes.collect();
    if !mistakes.is_empty() {
        return Err(mistakes.join("\nerror: ").into());
    }
    Ok(played.states.iter().all(|state| matches!(state.status, StepStatus::Ok | StepStatus::Refused)))
}

/// Each with its file, its line and its number.
fn read_steps(Input { name, text, .. }: &Input) -> Result<Vec<(String, Step)>> {
    let items: Vec<&RawValue> =
        serde_json::from_str(text).map_err(|cause| format!("{name}: the steps are a JSON list: {cause}"))?;
    let (mut line, mut counted) = (1, 0);
    let read = |(item, number): (&RawValue, usize)| {
        let start = item.get().as_ptr().addr() - text.as_ptr().addr();
        line += text[std::mem::replace(&mut counted, start)..start].matches('\n').count();
        let place = format!("{name}:{line}: step {number}");
        let step = serde_json::from_str::<serde_json::Value>(item.get()).and_then(serde_json::from_value);
        Ok((place.clone(), step.map_err(|cause| format!("{place}: {cause}"))?))
    };
    items.into_iter().zip(1..).map(read).collect()
}

/// A step in words.
pub fn described(step: &Step) -> String {
    let id = |configuration: &serde_json::Value| {
        configuration["componentId"].as_str().unwrap_or("a configuration").to_owned()
    };
    match step {
        Step::Set { path, key, value, .. } => format!("set {key} of {path:?} to {value:?}"),
        Step::SetGlobal { key, value, .. } => format!("set the global {key} to {value:?}"),
        Step::Preview { configuration, .. } => format!("preview {}", id(configuration)),
        Step::Dock { configuration, parent, near, .. } => {
            let parent = parent.as_ref().map(|path| format!(" to {path:?}")).unwrap_or_default();
            format!(
                "dock {}{parent}{}",
                id(configuration),
                near.map(|near| format!(" near {}", point(near))).unwrap_or_default()
            )
        }
        Step::Delete { path, keep_children, .. } => {
            format!("delete {path:?}{}", if *keep_children { ", keeping its children" } else { "" })
        }
        _ => "reload".into(),
    }
}

fn point([x, y, z]: [f64; 3]) -> String {
    format!("[{x}, {y}, {z}]")
}

fn heading(index: usize, step: Option<&Step>, state: &State) -> String {
    let title = step.map_or("load".into(), |step| format!("step {index}, {}", described(step)));
    format!("{title}: {}\n", serde_json::json!(state.status).as_str().unwrap_or_default())
}

fn previews(state: &State) -> String {
    let lines = state.previews.iter().flatten().map(|preview| {
        let line =
            preview.line.map(|[from, to]| format!(", on a line from {} to {}", point(from), point(to)));
        format!(
            "preview: on {:?} at {}{}\n",
            preview.parent,
            point(preview.position),
            line.unwrap_or_default()
        )
    });
    lines.collect()
}

fn product(state: &State) -> String {
    state.components.iter().map(component).chain([summary::part_list(&state.parts, state.price)]).collect()
}

fn component(Docked { path, component_id, position, rotation, label, parameters, .. }: &Docked) -> String {
    let mut line = format!("{}{path:?} {component_id} {label:?}", "  ".repeat(path.len()));
    if !path.is_empty() {
        line += &format!(" at {}", point(*position));
    }
    if *rotation != [0.0; 3] {
        line += &format!(", turned by {}", point(*rotation));
    }
    let values: Vec<_> =
        parameters.iter().map(|parameter| format!("{}={}", parameter.key, parameter.value)).collect();
    format!("{line}{}{}\n", if values.is_empty() { "" } else { ": " }, values.join(", "))
}
