//! Reads the user's scripts and components.

use crate::limits::ReadingLimits;
use crate::{Result, output};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use roomlescript_interpreter::{Encoding, Library, ScriptKind};
use spec_tests::catalogue::{Catalogue, Entry};
use spec_tests::files::{files_below, has_extension, read_all, read_file};
use std::io;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct EncodingChoice {
    /// Of files that are not Unicode, such as windows-1251 or gbk [default: guessed, with a note]
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl EncodingChoice {
    pub fn within(&self, limits: &ReadingLimits) -> Reading {
        Reading { encoding: self.encoding, largest: limits.file_size() }
    }
}

pub struct Reading {
    encoding: Option<Encoding>,
    largest: usize,
}

pub struct Input {
    pub path: PathBuf,
    pub name: String,
    pub text: String,
    /// As they are in the file.
    bytes: Vec<u8>,
    encoding: Option<Encoding>,
    pub is_component: bool,
}

impl Input {
    pub fn script(text: String) -> Self {
        Self {
            path: PathBuf::new(),
            name: "<script>".into(),
            text,
            bytes: Vec::new(),
            encoding: None,
            is_component: false,
        }
    }

    /// A new text for the file, stored as the old one was.
    pub fn encoded(&self, text: &str) -> Vec<u8> {
        self.encoding.map_or_else(|| text.into(), |encoding| encoding.encode_like(&self.bytes, text))
    }

    /// `-` is standard input.
    pub fn read(path: &Path, reading: &Reading) -> Result<Self> {
        let largest = reading.largest;
        let (name, bytes) = if is_standard_input(path) {
            ("<stdin>".into(), read_all(io::stdin(), largest))
        } else {
            (path.display().to_string(), read_file(path, largest))
        };
        let bytes = bytes.map_err(|cause| format!("{name}: {cause}"))?;
        // A file that is valid Unicode is that, so one flag serves a folder of mixed files.
        let unicode = Encoding::unicode(&bytes)
            .filter(|found| reading.encoding.is_none() || found.decode(&bytes).is_ok());
        let encoding = unicode.or(reading.encoding).unwrap_or_else(|| {
            let guess = Encoding::guess(&bytes);
            output::note(format_args!(
                "note: {name} is not UTF-8, and is read as {guess}; `--encoding` names another"
            ));
            guess
        });
        let text =
            encoding.decode(&bytes).map_err(|cause| format!("{name}: {cause}, or give `--encoding`"))?;
        Ok(Self {
            path: path.into(),
            name,
            text,
            bytes,
            encoding: Some(encoding),
            is_component: has_extension(path, &["json"]),
        })
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// The scripts and components at or below the paths. A file that cannot be read stops nothing: it is reported, and the
/// number of such files is returned too.
pub fn read_all_files(paths: &[PathBuf], reading: &Reading) -> (Vec<Input>, usize) {
    let files = paths.iter().flat_map(|path| match listing(path) {
        Ok(files) => files.into_iter().map(Ok).collect(),
        Err(error) => vec![Err(error)],
    });
    let mut unreadable = 0;
    let inputs = files.filter_map(|path| {
        let input = path.and_then(|path| Input::read(&path, reading));
        input
            .inspect_err(|error| {
                output::note(format_args!("error: {error}"));
                unreadable += 1;
            })
            .ok()
    });
    (inputs.collect(), unreadable)
}

fn listing(path: &Path) -> Result<Vec<PathBuf>> {
    if is_standard_input(path) {
        return Ok(vec![path.into()]);
    }
    let mut files =
        files_below(path, &["json", "rml", "rs"]).map_err(|cause| format!("{}: {cause}", path.display()))?;
    files.retain(|file| file == path || !is_rust(file));
    if files.is_empty() {
        Err(format!(
            "{}: there is no .json, .rml or .rs file in it, apart from those of Rust projects",
            path.display()
        )
        .into())
    } else {
        Ok(files)
    }
}

/// Roomle's extension for a script is also Rust's.
fn is_rust(file: &Path) -> bool {
    let is_in_project = |file: PathBuf| file.ancestors().any(|folder| folder.join("Cargo.toml").is_file());
    has_extension(file, &["rs"]) && std::fs::canonicalize(file).is_ok_and(is_in_project)
}

/// The parser of `--kind`.
pub fn kinds() -> impl TypedValueParser<Value = ScriptKind> {
    PossibleValuesParser::new(ScriptKind::names()).try_map(|name| name.parse())
}

/// A file that is neither a component nor an item is reported and left out.
pub fn library(
    folders: &[PathBuf],
    limits: &ReadingLimits,
    reading: &Reading,
) -> Result<(Library, Catalogue)> {
    let (mut library, mut catalogue) = (Library::with_limits(limits.limits()), Catalogue::default());
    for folder in folders {
        catalogue.add(folder, |path| {
            Input::read(path, reading).map(|input| input.text).map_err(|cause| cause.to_string())
        })?;
    }
    for Entry { name, text } in &catalogue.components {
        if let Err(found) = library.add(name, text) {
            catalogue
                .faults
                .push(format!("{name}:{}:{}: {}", found.position.line, found.position.column, found.message));
        }
    }
    catalogue.items.iter().for_each(|(id, Entry { name, text })| library.add_item(id, name, text));
    catalogue
        .faults
        .iter()
        .for_each(|fault| output::note(format_args!("warning: left out of the library: {fault}")));
    Ok((library, catalogue))
}
