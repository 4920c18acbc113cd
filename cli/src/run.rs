use crate::{Result, output, snippet};
use roomlescript_interpreter::{Options, Outcome, Profile, Status, Variable, decode};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The script's file, or `-` for standard input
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

    /// Print the whole outcome as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: Arguments, profile: Profile) -> Result {
    let (name, source) = match arguments.file {
        Some(path) => read(&path)?,
        None => ("<script>".into(), arguments.script.unwrap_or_default()),
    };
    let outcome = roomlescript_interpreter::run(&source, &Options::new(profile));
    if arguments.json {
        output::result(&(serde_json::to_string_pretty(&outcome)? + "\n"))?;
    } else {
        snippet::show(&name, &source, &outcome);
        output::result(&variables(&outcome))?;
    }
    Ok(outcome.status == Status::Ok)
}

fn read(path: &Path) -> Result<(String, String)> {
    let (name, bytes) = if path == Path::new("-") {
        let mut bytes = Vec::new();
        ("<stdin>".into(), io::stdin().read_to_end(&mut bytes).map(|_| bytes))
    } else {
        (path.display().to_string(), std::fs::read(path))
    };
    let bytes = bytes.map_err(|cause| format!("{name}: {cause}"))?;
    let text = decode(&bytes).map_err(|cause| format!("{name}: {cause}"))?;
    Ok((name, text))
}

fn variables(outcome: &Outcome) -> String {
    outcome.variables.iter().map(|(name, variable)| format!("{name} = {}\n", describe(variable))).collect()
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
