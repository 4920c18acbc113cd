use crate::input::{self, Input};
use crate::limits::RunningLimits;
use crate::{Result, output, scene, snippet, summary};
use roomlescript_interpreter::unstable::with_stack;
use roomlescript_interpreter::{Options, Profile, ScriptKind, Status, run_component};
use spec_tests::report::inert;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// A component (`.json`), a script's file, or `-` for a script on standard input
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

    /// Find subComponents by their ids among the files below this folder
    #[arg(long, value_name = "DIR")]
    library: Vec<PathBuf>,

    /// The language of labels [default: de, as in the kernel]
    #[arg(long, value_name = "xx")]
    language: Option<String>,

    /// The region whose prices count [default: RML_DEFAULT, or else default]
    #[arg(long, value_name = "REGION")]
    price_list: Option<String>,

    /// A JSON file with the configurator's answers: materials, the active group, a dock, a collision
    #[arg(long, value_name = "FILE")]
    host: Option<PathBuf>,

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

    #[command(flatten)]
    encoding: input::EncodingChoice,

    #[command(flatten)]
    limits: RunningLimits,
}

impl Arguments {
    fn reading(&self) -> input::Reading {
        self.encoding.within(&self.limits.reading)
    }
}

fn setting(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.into(), value.into())).ok_or("expected KEY=VALUE")
}

/// Printing a value recurses as deep as making it did.
pub fn run(arguments: Arguments, profile: Profile) -> Result {
    with_stack(&arguments.limits.limits(), || run_and_show(arguments, profile))
}

fn run_and_show(arguments: Arguments, profile: Profile) -> Result {
    let input = match &arguments.file {
        Some(path) => Input::read(path, &arguments.reading())?,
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
    let mut options = options(&arguments, profile)?;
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

fn options(arguments: &Arguments, profile: Profile) -> Result<Options> {
    let mut options = Options::new(profile);
    if let Some(path) = &arguments.host {
        let host = Input::read(path, &arguments.reading())?;
        options.host = serde_json::from_str(&host.text).map_err(|cause| format!("{}: {cause}", host.name))?;
    }
    if let Some(language) = &arguments.language {
        options.host.language.clone_from(language);
    }
    if let Some(region) = &arguments.price_list {
        options.host.price_list.clone_from(region);
    }
    options.kind = arguments.kind;
    options.settings.clone_from(&arguments.set);
    options.library = input::library(&arguments.library, &arguments.limits.reading, &arguments.reading())?;
    options.limits = arguments.limits.limits();
    Ok(options)
}
