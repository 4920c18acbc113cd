//! Generated RoomleScript programs and shrunk findings, with the outcomes that Roomle's kernel gave.
//!
//! ```
//! assert!(roomlescript_corpus::files().any(|(path, _)| path.starts_with("programs/")));
//! ```

use include_dir::{Dir, include_dir};

static FOLDERS: [(&str, Dir); 2] = [
    ("findings", include_dir!("$CARGO_MANIFEST_DIR/findings")),
    ("programs", include_dir!("$CARGO_MANIFEST_DIR/programs")),
];

/// The path and the contents of each case file.
pub fn files() -> impl Iterator<Item = (String, &'static [u8])> {
    FOLDERS.iter().flat_map(|(name, folder)| {
        folder.files().map(move |file| (format!("{name}/{}", file.path().display()), file.contents()))
    })
}
