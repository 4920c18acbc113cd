use crate::limits::FileLimit;
use crate::selection::{self, Filters};
use crate::{Result, output};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folder to write into
    #[arg(value_name = "DIR")]
    folder: PathBuf,

    /// Take the cases from this folder or file instead of the built-in suite; may be repeated
    #[arg(long, value_name = "DIR")]
    cases: Vec<PathBuf>,

    #[command(flatten)]
    filters: Filters,

    #[command(flatten)]
    file: FileLimit,
}

pub fn export(arguments: &Arguments) -> Result {
    let suite = selection::suite(&arguments.cases, arguments.file.max_file_size)?;
    let cases = arguments.filters.selection().apply(suite.cases())?;
    let files = spec_tests::export::export(&cases, &arguments.folder)?;
    output::result(&format!(
        "wrote {} cases in {files} files to {}\n",
        cases.len(),
        arguments.folder.display()
    ))?;
    Ok(true)
}
