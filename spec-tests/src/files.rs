use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// The default of `--max-file-size`.
pub const LARGEST_FILE: usize = 64 << 20;

pub fn read_file(path: &Path, largest: usize) -> io::Result<Vec<u8>> {
    read_all(fs::File::open(path)?, largest)
}

pub fn read_all(input: impl Read, largest: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.take((largest as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    if bytes.len() > largest { Err(too_large(largest)) } else { Ok(bytes) }
}

pub(crate) fn too_large(largest: usize) -> io::Error {
    io::Error::other(format!("it has more than {largest} bytes; `--max-file-size` raises the limit"))
}

/// Replaces a file in one step, so that an interruption leaves the old contents or the new. A link
/// is followed, and the file keeps its permissions.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        // Renaming would replace a device such as /dev/stdout.
        return fs::write(path, contents);
    }
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let create = |path: &Path| fs::OpenOptions::new().write(true).create_new(true).open(path);
    let mut file = tempfile::Builder::new().make_in(folder, create)?;
    if let Some(metadata) = existing {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.write_all(contents)?;
    file.persist(path)?;
    Ok(())
}

/// Whether the path ends in one of the extensions, in any case.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
}

/// The path itself if it is no folder, or else the files below it that have one of the extensions,
/// in order. Hidden entries and links to folders are left out.
pub fn files_below(path: &Path, extensions: &[&str]) -> io::Result<Vec<PathBuf>> {
    if !fs::metadata(path)?.is_dir() {
        return Ok(vec![path.into()]);
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        let entry = entry?;
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        }
        if entry.file_type()?.is_dir() {
            files.extend(files_below(&entry.path(), extensions)?);
        } else if has_extension(&entry.path(), extensions) {
            files.push(entry.path());
        }
    }
    files.sort();
    Ok(files)
}
