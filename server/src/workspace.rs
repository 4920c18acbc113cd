//! The open documents, and the components in the folders around them.

use crate::document::{Document, looks_like_component};
use crate::text::Text;
use lsp_types::{Location, Url};
use roomlescript_interpreter::unstable::{Catalogue, Interface, Outline};
use roomlescript_interpreter::{Encoding, Options};
use spec_tests::files::{LARGEST_FILE, files_below, read_file};
use std::collections::BTreeMap;
use std::path::Path;

pub struct Workspace {
    pub options: Options,
    /// The lints that are off.
    pub allowed: Vec<String>,
    pub open: BTreeMap<Url, Document>,
    stored: BTreeMap<Url, Interface>,
    folders: Vec<Url>,
}

fn read(uri: &Url) -> Option<String> {
    let bytes = read_file(&uri.to_file_path().ok()?, LARGEST_FILE).ok()?;
    Encoding::unicode(&bytes).unwrap_or_else(|| Encoding::guess(&bytes)).decode(&bytes).ok()
}

/// Editors differ in which characters of a path they escape.
fn normal(uri: &Url) -> Url {
    uri.to_file_path().and_then(Url::from_file_path).unwrap_or_else(|()| uri.clone())
}

impl Workspace {
    pub fn new(options: Options, allowed: Vec<String>, folders: Vec<Url>) -> Self {
        let paths = folders.iter().filter_map(|folder| folder.to_file_path().ok());
        let files: Vec<_> =
            paths.flat_map(|folder| files_below(&folder, &["json"]).unwrap_or_default()).collect();
        let mut workspace =
            Self { options, allowed, open: BTreeMap::new(), stored: BTreeMap::new(), folders };
        let is_own =
            |file: &&std::path::PathBuf| !file.iter().any(|folder| Path::new(folder) == "node_modules");
        files
            .iter()
            .filter(is_own)
            .filter_map(|file| Url::from_file_path(file).ok())
            .for_each(|uri| workspace.reread(&uri));
        workspace
    }

    /// Takes a file as it is on the disk now.
    pub fn reread(&mut self, uri: &Url) {
        let text = read(uri).filter(|text| looks_like_component(text) && self.is_in_folder(uri));
        match text.and_then(|text| Outline::of_component(&text, &self.options.limits)) {
            Some(outline) => self.stored.insert(normal(uri), outline.interface()),
            None => self.stored.remove(&normal(uri)),
        };
    }

    fn is_in_folder(&self, uri: &Url) -> bool {
        let mut folders = self.folders.iter().filter_map(|folder| folder.to_file_path().ok());
        uri.to_file_path().is_ok_and(|file| folders.any(|folder| file.starts_with(folder)))
    }

    /// An open document counts instead of its file.
    fn interfaces(&self) -> impl Iterator<Item = (&Url, &Interface)> {
        let open: Vec<_> = self.open.keys().map(normal).collect();
        let edited =
            self.open.iter().filter_map(|(uri, document)| Some((uri, &document.last_sound()?.interface)));
        edited.chain(self.stored.iter().filter(move |(uri, _)| !open.contains(uri)))
    }

    /// For a file outside the folders, others may be missing.
    pub fn catalogue_for(&self, uri: &Url) -> Catalogue<'_> {
        Catalogue::new(self.interfaces().map(|(_, interface)| interface), self.is_in_folder(uri))
    }

    /// Where a component, or a parameter or function of it, is declared.
    pub fn locate(&self, id: &str, name: Option<&str>) -> Option<Location> {
        let (uri, _) = self.interfaces().find(|(_, interface)| interface.id == id)?;
        let text =
            Text::new(self.open.get(uri).map(|document| document.text.string.clone()).or_else(|| read(uri))?);
        let bytes = Outline::of_component(&text.string, &self.options.limits)?.place_of(name)?;
        Some(Location::new(uri.clone(), text.range(bytes)))
    }
}
