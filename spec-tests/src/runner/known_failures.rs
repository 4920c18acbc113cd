//! The list of cases that an implementation is known to fail. `docs/conform.md` describes its format.

use super::{Run, Standing};
use crate::files::{read_file, write_atomically};
use crate::suite::{Suite, SuiteError};
use roomlescript_interpreter::{decode, encode_like};
use std::collections::HashSet;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

const HEADER: &str = "# Known failures: one `section::name` on each line.\n";

pub struct KnownFailures {
    path: PathBuf,
    original: Vec<u8>,
    /// Each line with its end, and the id on it.
    lines: Vec<(String, Option<String>)>,
}

impl KnownFailures {
    /// A list that is about to be written need not exist.
    pub fn read(path: &Path, largest_file: usize, may_be_new: bool) -> Result<Self, SuiteError> {
        let original = match read_file(path, largest_file) {
            Err(cause) if may_be_new && cause.kind() == ErrorKind::NotFound => HEADER.into(),
            result => result.map_err(|cause| SuiteError::new(path.display(), cause))?,
        };
        let text = decode(&original).map_err(|cause| SuiteError::new(path.display(), cause))?;
        let end = if text.contains('\r') && !text.contains('\n') { '\r' } else { '\n' };
        let lines = (1..).zip(text.split_inclusive(end)).map(|(number, line)| {
            let id = id_on(line.trim())
                .map_err(|cause| SuiteError::new(format!("{}:{number}", path.display()), cause))?;
            Ok((line.into(), id))
        });
        Ok(Self { path: path.into(), lines: lines.collect::<Result<_, _>>()?, original })
    }

    fn ids(&self) -> impl Iterator<Item = &str> {
        self.lines.iter().filter_map(|(_, id)| id.as_deref())
    }

    /// The place and the id of each entry that names no case of the suite.
    pub fn strangers(&self, suite: &Suite) -> Vec<(String, &str)> {
        let entries = (1..).zip(&self.lines).filter_map(|(number, (_, id))| Some((number, id.as_deref()?)));
        let unknown = entries.filter(|(_, id)| !suite.contains(id));
        unknown.map(|(number, id)| (format!("{}:{number}", self.path.display()), id)).collect()
    }

    pub fn mark(&self, run: &mut Run) {
        let ids: HashSet<_> = self.ids().collect();
        for judged in &mut run.results {
            judged.is_listed = ids.contains(judged.case.id().as_str());
        }
    }

    /// Adds what failed and drops what passed. Comments, and entries whose cases did not run, stay.
    pub fn update(&mut self, run: &mut Run) -> Result<(), SuiteError> {
        self.mark(run);
        let ids_of = |standing| {
            run.results
                .iter()
                .filter(move |judged| judged.standing() == standing)
                .map(|judged| judged.case.id())
        };
        let passing: HashSet<_> = ids_of(Standing::NowPasses).collect();
        let first = self.lines.first().map_or("", |(line, _)| line);
        let end = ["\r\n", "\r"].into_iter().find(|end| first.ends_with(end)).unwrap_or("\n");
        self.lines.retain(|(_, id)| id.as_ref().is_none_or(|id| !passing.contains(id)));
        if let Some((last, _)) = self.lines.last_mut().filter(|(last, _)| !last.ends_with(['\r', '\n'])) {
            last.push_str(end);
        }
        self.lines.extend(ids_of(Standing::Failed).map(|id| (line_for(&id) + end, Some(id))));
        let text: String = self.lines.iter().map(|(line, _)| line.as_str()).collect();
        let encoded =
            Some(encode_like(&self.original, &text)).filter(|bytes| decode(bytes).as_ref() == Ok(&text));
        write_atomically(&self.path, &encoded.unwrap_or_else(|| text.into_bytes()))
            .map_err(|cause| SuiteError::new(self.path.display(), cause))?;
        self.mark(run);
        Ok(())
    }
}

fn id_on(line: &str) -> Result<Option<String>, String> {
    match line.chars().next() {
        None | Some('#') => Ok(None),
        Some('"') => {
            serde_json::from_str(line).map(Some).map_err(|_| "a quoted id must be a JSON string".into())
        }
        _ if line.contains("::") => Ok(Some(line.into())),
        _ => Err("expected a case's `section::name`, or a comment that starts with `#`".into()),
    }
}

/// Quoted if it would not read back as it is.
fn line_for(id: &str) -> String {
    let is_plain = !id.contains(char::is_control) && id_on(id.trim()) == Ok(Some(id.into()));
    if is_plain { id.into() } else { serde_json::Value::from(id).to_string() }
}
