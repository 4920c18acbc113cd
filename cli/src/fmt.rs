use crate::limits::ReadingLimits;
use crate::{Result, input, output, snippet};
use roomlescript_interpreter::{Library, format, format_component};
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
    let mut is_fine = true;
    let failures = input::for_each_file(
        &arguments.paths,
        &arguments.encoding.within(&arguments.limits),
        |path, input| {
            let name = &input.name;
            match if input.is_component { format_component } else { format }(
                &input.text,
                &arguments.limits.limits(),
            ) {
                Err(refusal) => {
                    snippet::Files { name, text: &input.text, library: &Library::default() }.show(
                        &[*refusal],
                        &[],
                        true,
                    );
                    output::note(format_args!("note: {name} is left as it is"));
                    is_fine = false;
                }
                Ok(text) if input::is_standard_input(path) && !arguments.check => output::result(&text)?,
                Ok(text) if text == input.text => {}
                Ok(_) if arguments.check => {
                    output::result(&format!("{name} is not formatted\n"))?;
                    is_fine = false;
                }
                Ok(text) => {
                    write_atomically(path, &input.encoded(&text))
                        .map_err(|cause| format!("{name}: {cause}"))?;
                    output::result(&format!("formatted {name}\n"))?;
                }
            }
            Ok(())
        },
    );
    if failures > 0 {
        Err(format!("{failures} of the paths could not be read or written").into())
    } else {
        Ok(is_fine)
    }
}
