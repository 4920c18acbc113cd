use crate::input::{self, Input};
use crate::limits::RunningLimits;
use crate::{Result, output, scene, snippet};
use roomlescript_interpreter::unstable::with_stack;
use roomlescript_interpreter::{
    Configuration, Effects, Options, Outcome, Profile, Status, Variable, run_component,
};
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

    /// A JSON file with the configurator's answers: materials, the active group, a dock, a collision
    #[arg(long, value_name = "FILE")]
    host: Option<PathBuf>,

    /// Run a script as a component's `geometry` instead of its `onUpdate`
    #[arg(long)]
    geometry: bool,

    /// Write the geometry as a binary glTF model; a script is then run as `geometry`
    #[arg(long, value_name = "FILE")]
    glb: Option<PathBuf>,

    /// Print the whole outcome as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    limits: RunningLimits,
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
        Some(path) => Input::read(path, arguments.limits.reading.file_size())?,
        None => Input::script(arguments.script.clone().unwrap_or_default()),
    };
    if !input.is_component && !arguments.set.is_empty() {
        return Err(format!(
            "{} is a script, and has no parameter `{}` to set",
            input.name, arguments.set[0].0
        )
        .into());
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
        files.show(&outcome.diagnostics, &outcome.notes, outcome.status != Status::Ok);
        let text = outcome.component.as_ref().map(summary).unwrap_or_default()
            + &variables(&outcome)
            + &effects(&outcome.effects)
            + &scene::summary(&outcome.geometry);
        output::result(&inert(&text))?;
    }
    if let Some(path) = arguments.glb.filter(|_| outcome.status == Status::Ok) {
        scene::export(&outcome.geometry, &path)?;
    }
    Ok(outcome.status == Status::Ok)
}

fn options(arguments: &Arguments, profile: Profile) -> Result<Options> {
    let mut options = Options::new(profile);
    if let Some(path) = &arguments.host {
        let host = Input::read(path, arguments.limits.reading.file_size())?;
        options.host = serde_json::from_str(&host.text).map_err(|cause| format!("{}: {cause}", host.name))?;
    }
    if let Some(language) = &arguments.language {
        options.host.language.clone_from(language);
    }
    options.settings.clone_from(&arguments.set);
    options.library = input::library(&arguments.library, &arguments.limits.reading)?;
    options.limits = arguments.limits.limits();
    Ok(options)
}

fn summary(component: &Configuration) -> String {
    let Configuration { id, label, article_nr, .. } = component;
    let validity = if component.valid { "" } else { ", not valid" };
    let parts = component.parts.iter().map(|part| {
        format!("part: {} × {} {:?} {:?}\n", part.count, part.component_id, part.article_nr, part.label)
    });
    format!("{id}: label {label:?}, article number {article_nr:?}{validity}\n{}", parts.collect::<String>())
}

fn effects(effects: &Effects) -> String {
    let measured = effects
        .measurement_box
        .map(|found| format!("box for measurement: {:?} from {:?}\n", found.size, found.origin));
    let requests = effects
        .dock_requests
        .iter()
        .map(|request| format!("dock request: {:?} at {:?}\n", request.item, request.parent_point));
    measured.into_iter().chain(requests).collect()
}

/// Scripts give their results in these, and the kernel leaves stale values in them.
const INTERNAL: [&str; 8] =
    ["active", "articleNr", "condition", "isMain", "label", "level", "number", "valid"];

fn variables(outcome: &Outcome) -> String {
    let role =
        |name: &String| match outcome.component.as_ref().and_then(|component| component.parameters.get(name))
        {
            None => "",
            Some(parameter) if !parameter.visible => ", hidden parameter",
            Some(parameter) if !parameter.enabled => ", disabled parameter",
            Some(_) => ", parameter",
        };
    let is_left_over = |name: &String| {
        outcome.component.is_some() && INTERNAL.contains(&name.as_str()) && role(name).is_empty()
    };
    outcome
        .variables
        .iter()
        .filter(|(name, _)| !is_left_over(name))
        .map(|(name, variable)| format!("{name} = {}{}\n", describe(variable), role(name)))
        .collect()
}

/// The text, and beside it the type and whatever the text rounds away.
fn describe(variable: &Variable) -> String {
    let (text, value) = (variable.text(), variable.value());
    match (variable.type_name(), variable.element_type_name()) {
        ("string", _) => format!("{value} (string)"),
        ("boolean", _) => format!("{text} (boolean {value})"),
        ("float", _) if value.as_f64().is_some_and(|exact| text.parse() != Ok(exact)) => {
            format!("{text} (float {value})")
        }
        (_, Some(element)) => format!("{text} ({element} array)"),
        (type_name, None) => format!("{text} ({type_name})"),
    }
}
