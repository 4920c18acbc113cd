use crate::input::{self, Input};
use crate::surroundings::Surroundings;
use crate::{Result, output, product, scene, snippet, summary};
use roomlescript_interpreter::unstable::with_stack;
use roomlescript_interpreter::{Profile, ScriptKind, Status, is_configuration, run_component};
use spec_tests::report::inert;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A component or a configuration (`.json`), a script's file, or `-` for a script on standard input
    #[arg(required_unless_present = "script")]
    file: Option<PathBuf>,

    /// Run this text instead of a file
    #[arg(
        short = 'e',
        long = "eval",
        value_name = "SCRIPT",
        conflicts_with = "file",
        allow_hyphen_values = true
    )]
    script: Option<String>,

    /// Change a parameter as a user would; several are set in their order
    #[arg(long, value_name = "KEY=VALUE", value_parser = setting)]
    set: Vec<(String, String)>,

    /// For a configuration: a JSON list of a user's steps, which are played on it
    #[arg(long, value_name = "FILE")]
    steps: Option<PathBuf>,

    #[command(flatten)]
    surroundings: Surroundings,

    /// Run a script as a component's `geometry` instead of its `onUpdate`
    #[arg(long)]
    geometry: bool,

    /// What a lone script is: the field of a component that it would stand in [default: onUpdate]
    #[arg(long, value_parser = input::kinds(), conflicts_with = "geometry")]
    kind: Option<ScriptKind>,

    /// Write the geometry as a binary glTF model; a script is then run as `geometry`
    #[arg(long, value_name = "FILE")]
    glb: Option<PathBuf>,

    /// Of a component, also show the hidden parameters, the variables, the materials and every place of a diagnostic
    #[arg(long)]
    all: bool,

    /// Print the whole outcome as JSON
    #[arg(long)]
    json: bool,
}

fn setting(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.into(), value.into())).ok_or("expected KEY=VALUE")
}

/// Printing a value recurses as deep as making it did.
pub fn run(arguments: Arguments, profile: Profile) -> Result {
    with_stack(&arguments.surroundings.limits(), || run_and_show(arguments, profile))
}

fn run_and_show(arguments: Arguments, profile: Profile) -> Result {
    let input = match &arguments.file {
        Some(path) => Input::read(path, &arguments.surroundings.reading())?,
        None => Input::script(arguments.script.clone().unwrap_or_default()),
    };
    if !input.is_component && !arguments.set.is_empty() {
        return Err(format!(
            "{} is a script, and has no parameter `{}` to set",
            input.name, arguments.set[0].0
        )
        .into());
    }
    if input.is_component && arguments.kind.is_some() {
        return Err(
            format!("--kind: {} is a component, whose fields say what its scripts are", input.name).into()
        );
    }
    let (mut options, _) = arguments.surroundings.options(profile)?;
    if input.is_component && is_configuration(&input.text, &options.limits) {
        if !arguments.set.is_empty() {
            return Err(format!(
                "--set: {} is a configuration; change it with a `set` step in --steps",
                input.name
            )
            .into());
        }
        let steps =
            arguments.steps.map(|path| Input::read(&path, &arguments.surroundings.reading())).transpose()?;
        let showing = product::Showing { json: arguments.json, all: arguments.all, glb: arguments.glb };
        return product::run(&input, steps.as_ref(), options, &showing);
    }
    if arguments.steps.is_some() {
        return Err(format!("--steps: {} is no configuration, which has a `componentId`", input.name).into());
    }
    (options.kind, options.settings) = (arguments.kind, arguments.set.clone());
    options.geometry = input.is_component || arguments.geometry || arguments.glb.is_some();
    let outcome =
        if input.is_component { run_component } else { roomlescript_interpreter::run }(&input.text, &options);
    if let Some(component) = &outcome.component
        && let Some(unknown) = component.unknown_keys.first()
    {
        let keys: Vec<_> = component.parameters.keys().map(String::as_str).collect();
        let keys = if keys.is_empty() { "none".into() } else { keys.join(", ") };
        return Err(format!("--set: {} has no parameter `{unknown}`; it has {keys}", input.name).into());
    }
    if arguments.json {
        output::json(&outcome)?;
    } else {
        let files = snippet::Files { name: &input.name, text: &input.text, library: &options.library };
        let is_whole = arguments.all || !input.is_component;
        if is_whole {
            files.show(&outcome.diagnostics, &outcome.notes, outcome.status != Status::Ok);
        } else {
            files.show_distinct(&outcome.diagnostics, &outcome.notes, outcome.status != Status::Ok);
        }
        output::result(&inert(&summary::of(&outcome, is_whole)))?;
    }
    if let Some(path) = arguments.glb.filter(|_| outcome.status == Status::Ok) {
        scene::export(&outcome.geometry, &path)?;
    }
    Ok(outcome.status == Status::Ok)
}
