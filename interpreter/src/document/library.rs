use super::file::Document;
use crate::diagnostics::Diagnostic;
use crate::limits::{Limits, with_stack};
use crate::source::Source;
use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

/// The offsets of the text that is run lie below those of every file in a library.
const FIRST_OFFSET: usize = usize::MAX / 2;

/// A document takes ten times the memory of its text, so beyond so many bytes it is read again when it is used.
const KEPT_AS_DOCUMENTS: usize = 1 << 20;

/// Components that can be subComponents, by their ids.
#[derive(Clone, Debug, Default)]
pub struct Library {
    files: Vec<Arc<File>>,
    by_id: HashMap<String, usize>,
    items: HashMap<String, usize>,
    limits: Limits,
}

#[derive(Debug)]
struct File {
    name: String,
    text: String,
    start: usize,
    document: OnceLock<Option<Document>>,
}

impl Library {
    /// An empty library whose files are read within other limits than the default ones.
    pub fn with_limits(limits: Limits) -> Self {
        Self { limits, ..Self::default() }
    }

    /// Adds a component's file. Its scripts are not looked at until it is used. Of two files with one
    /// id, the first counts.
    ///
    /// # Errors
    /// If the text is broken JSON or has no id.
    pub fn add(&mut self, name: &str, text: &str) -> Result<(), Box<Diagnostic>> {
        let start = self.next_start();
        let document = with_stack(&self.limits, || Document::read(text, start, &self.limits))
            .map_err(|abort| abort.explain(Source { name: Some(name), text, start }))?;
        self.by_id.entry(document.id.clone()).or_insert(self.files.len());
        let document =
            if start - FIRST_OFFSET < KEPT_AS_DOCUMENTS { Some(document).into() } else { OnceLock::new() };
        self.files.push(Arc::new(File { name: name.into(), text: text.into(), start, document }));
        Ok(())
    }

    /// Adds a stored configuration, which `possibleChildren` and `requestDockItem` can name. Of two with one id, the
    /// first counts.
    pub fn add_item(&mut self, id: &str, name: &str, text: &str) {
        self.items.entry(id.into()).or_insert(self.files.len());
        let start = self.next_start();
        self.files.push(Arc::new(File {
            name: name.into(),
            text: text.into(),
            start,
            document: OnceLock::new(),
        }));
    }

    fn next_start(&self) -> usize {
        self.files.last().map_or(FIRST_OFFSET, |last| last.start + last.text.len() + 1)
    }

    pub(crate) fn item(&self, id: &str) -> Option<Source<'_>> {
        self.items.get(id).map(|index| self.files[*index].source())
    }

    /// The ids of the components that have a child docking, in the order of their files.
    pub(crate) fn dockable(&self) -> impl Iterator<Item = &str> {
        let mut ids: Vec<_> = self
            .by_id
            .iter()
            .filter(|(_, index)| self.files[**index].text.contains("childDockings"))
            .collect();
        ids.sort_by_key(|(_, index)| **index);
        let has_points = |document: &Document| {
            document.root.get("childDockings").is_some_and(|dockings| !dockings.list("points").is_empty())
        };
        ids.into_iter().map(|(id, _)| id.as_str()).filter(move |id| self.document(id).is_some_and(has_points))
    }

    /// In the order of their starts.
    pub(crate) fn sources(&self) -> impl Iterator<Item = Source<'_>> {
        self.files.iter().map(|file| file.source())
    }

    /// The text of the file that a position names.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.files.iter().find(|file| file.name == name).map(|file| file.text.as_str())
    }

    pub(crate) fn document(&self, id: &str) -> Option<&Document> {
        let file = &self.files[*self.by_id.get(id)?];
        file.document.get_or_init(|| Document::read(&file.text, file.start, &self.limits).ok()).as_ref()
    }

    pub(crate) fn source(&self, id: &str) -> Option<Source<'_>> {
        self.by_id.get(id).map(|index| self.files[*index].source())
    }
}

impl File {
    fn source(&self) -> Source<'_> {
        Source { name: Some(&self.name), text: &self.text, start: self.start }
    }
}
