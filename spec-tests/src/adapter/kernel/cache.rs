//! The user's cache folder, and the adapter in it.

use super::error::{KernelError, at};
use crate::files::write_atomically;
use include_dir::{Dir, include_dir};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

static ADAPTER: Dir = include_dir!("$CARGO_MANIFEST_DIR/kernel-adapter");

pub(super) fn cache() -> Result<PathBuf, KernelError> {
    let cache = env::var_os("ROOMLESCRIPT_CACHE").map(PathBuf::from);
    let cache =
        cache.or_else(|| Some(dirs::cache_dir()?.join("roomlescript"))).ok_or(KernelError::NoCache)?;
    let cache = std::path::absolute(&cache).map_err(at(&cache))?;
    fs::create_dir_all(&cache).map_err(at(&cache))?;
    Ok(cache)
}

/// The folder is named for its contents, so that releases of this tool can share a cache.
pub(super) fn unpack_adapter(cache: &Path) -> Result<PathBuf, KernelError> {
    let mut hasher = DefaultHasher::new();
    ADAPTER.files().for_each(|file| file.contents().hash(&mut hasher));
    let folder = cache.join(format!("adapter-{:016x}", hasher.finish()));
    for file in ADAPTER.files() {
        let path = folder.join(file.path());
        if !fs::read(&path).is_ok_and(|contents| contents == file.contents()) {
            write_atomically(&path, file.contents()).map_err(at(&path))?;
        }
    }
    Ok(folder.join("main.mjs"))
}
