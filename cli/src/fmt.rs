use crate::input::{self, Input};
use crate::limits::ReadingLimits;
use crate::{Result, output, snippet};
use rayon::prelude::*;
use roomlescript_interpreter::{Diagnostic, Library, format, format_component};
use spec_tests::files::write_atomically;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// Components (`.json`), scripts (`.rml`, `.rs`) or folders of them; `-` formats a script from standard
    /// input to standard output
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Change nothing; list the files that would change, and fail if there are any
    #[arg(long)]
    check: bool,

    #[command(flatten)]
    encoding: input::EncodingChoice,

    #[command(flatten)]
    limits: ReadingLimits,
}

pub fn fmt(arguments: &Arguments) -> Result {
    let (inputs, mut failures) =
        input::read_all_files(&arguments.paths, &arguments.encoding.within(&arguments.limits));
    let (limits, mut is_fine) = (arguments.limits.limits(), true);
    let formatted = inputs
        .par_iter()
        .map(|input| if input.is_component { format_component } else { format }(&input.text, &limits));
    for (input, formatted) in inputs.iter().zip(formatted.collect::<Vec<_>>()) {
        match deliver(input, formatted, arguments.check) {
            Ok(is_formatted) => is_fine &= is_formatted,
            Err(error) => {
                output::note(format_args!("error: {error}"));
                failures += 1;
            }
        }
    }
    if failures > 0 {
        Err(format!("{failures} of the paths could not be read or written").into())
    } else {
        Ok(is_fine)
    }
}

/// Returns whether the file is formatted now.
fn deliver(
    input: &Input,
    formatted: std::result::Result<String, Box<Diagnostic>>,
    only_checks: bool,
) -> Result {
    let name = &input.name;
    match formatted {
        Err(refusal) => {
            snippet::Files { name, text: &input.text, library: &Library::default() }.show(
                &[*refusal],
                &[],
                true,
            );
            output::note(format_args!("note: {name} is left as it is"));
            return Ok(false);
        }
        Ok(text) if input::is_standard_input(&input.path) && !only_checks => output::result(&text)?,
        Ok(text) if text == input.text => {}
        Ok(_) if only_checks => {
            output::result(&format!("{name} is not formatted\n"))?;
            return Ok(false);
        }
        Ok(text) => {
            write_atomically(&input.path, &input.encoded(&text))
                .map_err(|cause| format!("{name}: {cause}"))?;
            output::result(&format!("formatted {name}\n"))?;
        }
    }
    Ok(true)
}
