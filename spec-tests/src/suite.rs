use crate::case::{Case, read_cases};
use crate::files::{LARGEST_FILE, files_below, read_file};
use include_dir::{Dir, include_dir};
use std::collections::HashMap;
use std::path::Path;

static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

/// Cases with distinct names.
#[derive(Clone, Debug, Default)]
pub struct Suite {
    cases: Vec<Case>,
    index_by_id: HashMap<String, usize>,
    largest_file: Option<usize>,
}

/// A case file that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct SuiteError {
    /// The file, with the line and column where they are known.
    place: String,
    cause: String,
}

impl SuiteError {
    pub(crate) fn new(place: impl ToString, cause: impl ToString) -> Self {
        Self { place: place.to_string(), cause: cause.to_string() }
    }
}

impl Suite {
    /// An empty suite whose files may have so many bytes, instead of 64 MiB.
    pub fn with_largest_file(bytes: usize) -> Self {
        Self { largest_file: Some(bytes), ..Self::default() }
    }

    fn largest_file(&self) -> usize {
        self.largest_file.unwrap_or(LARGEST_FILE)
    }

    /// The RoomleScript suite and corpus that this crate carries.
    pub fn built_in() -> Result<Self, SuiteError> {
        Self::built_in_part(|_| true)
    }

    /// The built-in files whose contents are wanted.
    #[doc(hidden)]
    pub fn built_in_part(wanted: impl Fn(&[u8]) -> bool) -> Result<Self, SuiteError> {
        let mut suite = Self::default();
        for (path, contents) in Self::built_in_files().filter(|(_, contents)| wanted(contents)) {
            suite.add_file(&path, contents)?;
        }
        Ok(suite)
    }

    #[doc(hidden)]
    pub fn built_in_files() -> impl Iterator<Item = (String, &'static [u8])> {
        let cases = CASES
            .files()
            .map(|file| (format!("spec-tests/cases/{}", file.path().display()), file.contents()));
        cases.chain(roomlescript_corpus::files().map(|(path, contents)| (format!("corpus/{path}"), contents)))
    }

    /// Adds one case file, or all that are below a folder.
    pub fn add_path(&mut self, path: &Path) -> Result<(), SuiteError> {
        let files =
            files_below(path, &["yaml", "yml"]).map_err(|cause| SuiteError::new(path.display(), cause))?;
        if files.is_empty() {
            return Err(SuiteError::new(path.display(), "the folder holds no .yaml files"));
        }
        for file in files {
            let contents = read_file(&file, self.largest_file())
                .map_err(|cause| SuiteError::new(file.display(), cause))?;
            self.add_file(&file.display().to_string(), &contents)?;
        }
        Ok(())
    }

    /// Adds the cases in a file's contents. The name is for messages.
    pub fn add_file(&mut self, name: &str, contents: &[u8]) -> Result<(), SuiteError> {
        let text =
            roomlescript_interpreter::decode(contents).map_err(|cause| SuiteError::new(name, cause))?;
        for case in read_cases(name, &text, self.largest_file())? {
            if let Some(first) = self.index_by_id.insert(case.id(), self.cases.len()) {
                let cause =
                    format!("duplicate name `{}`, first used at {}", case.id(), self.cases[first].place());
                self.index_by_id.insert(case.id(), first);
                return Err(SuiteError::new(case.place(), cause));
            }
            self.cases.push(case);
        }
        Ok(())
    }

    pub(crate) fn contains(&self, id: &str) -> bool {
        self.index_by_id.contains_key(id)
    }

    /// The cases, in the order of their files.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }
}
