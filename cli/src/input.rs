//! Reads the user's scripts and components.

use crate::limits::ReadingLimits;
use crate::{Result, output};
use roomlescript_interpreter::{Library, decode};
use spec_tests::files::{files_below, has_extension, read_all, read_file};
use std::io;
use std::path::{Path, PathBuf};

pub struct Input {
    pub name: String,
    pub text: String,
    /// As they are in the file.
    pub bytes: Vec<u8>,
    pub is_component: bool,
}

impl Input {
    pub fn script(text: String) -> Self {
        Self { name: "<script>".into(), text, bytes: Vec::new(), is_component: false }
    }

    /// `-` is standard input.
    pub fn read(path: &Path, largest: usize) -> Result<Self> {
        let (name, bytes) = if is_standard_input(path) {
            ("<stdin>".into(), read_all(io::stdin(), largest))
        } else {
            (path.display().to_string(), read_file(path, largest))
        };
        let bytes = bytes.map_err(|cause| format!("{name}: {cause}"))?;
        let text = decode(&bytes).map_err(|cause| format!("{name}: {cause}"))?;
        Ok(Self { name, text, bytes, is_component: has_extension(path, &["json"]) })
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// Works on each script and component at or below the paths. A file that cannot be read or written
/// stops nothing: it is reported, and the number of such files is returned.
pub fn for_each_file(
    paths: &[PathBuf],
    largest: usize,
    mut work: impl FnMut(&Path, Input) -> Result<()>,
) -> usize {
    let files = paths.iter().flat_map(|path| match listing(path) {
        Ok(files) => files.into_iter().map(Ok).collect(),
        Err(error) => vec![Err(error)],
    });
    let results = files.map(|path| path.and_then(|path| work(&path, Input::read(&path, largest)?)));
    results.filter_map(Result::err).inspect(|error| output::note(format_args!("error: {error}"))).count()
}

fn listing(path: &Path) -> Result<Vec<PathBuf>> {
    if is_standard_input(path) {
        return Ok(vec![path.into()]);
    }
    let files =
        files_below(path, &["json", "rml"]).map_err(|cause| format!("{}: {cause}", path.display()))?;
    if files.is_empty() {
        Err(format!("{}: there is no .json or .rml file in it", path.display()).into())
    } else {
        Ok(files)
    }
}

/// A file that is no component is reported and left out.
pub fn library(folders: &[PathBuf], limits: &ReadingLimits) -> Result<Library> {
    let mut library = Library::with_limits(limits.limits());
    for folder in folders {
        for path in
            files_below(folder, &["json"]).map_err(|cause| format!("{}: {cause}", folder.display()))?
        {
            let added = Input::read(&path, limits.file_size()).and_then(|Input { name, text, .. }| {
                library.add(&name, &text).map_err(|found| {
                    format!("{name}:{}:{}: {}", found.position.line, found.position.column, found.message)
                        .into()
                })
            });
            if let Err(cause) = added {
                output::note(format_args!("warning: left out of the library: {cause}"));
            }
        }
    }
    Ok(library)
}
