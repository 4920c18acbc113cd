//! Finds the kernel's files in a folder, and tells which kernel they are.

use super::error::{KernelError, PACKAGE, at};
use sha2::{Digest, Sha256};
use std::fs;
use std::path::{Path, PathBuf};

/// Enough for `package/lib/legacy/static`.
const DEEPEST: usize = 4;

fn files_of_kernel(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_wanted = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.strip_prefix("ConfiguratorKernel")
            .is_some_and(|rest| rest.starts_with(['-', '.']) && rest.ends_with(extension))
    };
    paths.filter(is_wanted).collect()
}

/// The SHA-256 of each build of the kernel in the folder itself, in order.
pub(super) fn checksums(folder: &Path) -> Result<Vec<String>, KernelError> {
    let checksum = |path: PathBuf| Ok(format!("{:x}", Sha256::digest(fs::read(&path).map_err(at(&path))?)));
    let mut checksums =
        files_of_kernel(folder, ".wasm").into_iter().map(checksum).collect::<Result<Vec<_>, _>>()?;
    checksums.sort();
    Ok(checksums)
}

/// The folder nearest to `root` that has the kernel and its loader. Of a project's packages only Roomle's is searched.
pub(super) fn find(root: &Path) -> Result<PathBuf, KernelError> {
    fs::read_dir(root).map_err(at(root))?;
    let has_kernel =
        |folder: &&PathBuf| [".wasm", ".js"].iter().all(|ending| !files_of_kernel(folder, ending).is_empty());
    let mut level = vec![root.to_owned()];
    for _ in 0..=DEEPEST {
        let mut found = level.iter().filter(has_kernel);
        if let Some(first) = found.next() {
            for other in found {
                if checksums(other)? != checksums(first)? {
                    return Err(KernelError::SeveralKernels(root.into(), first.clone(), other.clone()));
                }
            }
            return std::path::absolute(first).map_err(at(first));
        }
        level = level.iter().flat_map(|folder| folders_in(folder)).collect();
        level.sort();
    }
    Err(KernelError::NoKernel(root.into()))
}

fn folders_in(folder: &Path) -> Vec<PathBuf> {
    if folder.ends_with("node_modules") {
        return vec![folder.join(PACKAGE)];
    }
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let visible = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    visible
        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()))
        .map(|entry| entry.path())
        .collect()
}

/// The version of the SDK that the folder lies in, if it lies in one.
pub(super) fn version_around(folder: &Path) -> Option<String> {
    folder.ancestors().take(DEEPEST + 1).find_map(|folder| {
        let package: serde_json::Value =
            serde_json::from_slice(&fs::read(folder.join("package.json")).ok()?).ok()?;
        package["version"].as_str().filter(|_| package["name"] == PACKAGE).map(Into::into)
    })
}
