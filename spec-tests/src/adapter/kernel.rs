//! Puts Roomle's kernel and the adapter for it into the user's cache.

use super::{LONGEST_REPLY, Launch};
use crate::files::write_atomically;
use include_dir::{Dir, include_dir};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, io};

static ADAPTER: Dir = include_dir!("$CARGO_MANIFEST_DIR/kernel-adapter");

const PACKAGE: &str = "@roomle/web-sdk";

/// The releases that the adapter knows, with the checksums of their packages.
pub const RELEASES: [(&str, &str); 3] = [
    (
        "2.35.0",
        "sha512-cme0fXgl45qbHiS950dPe3yYlH9NToa4sjKb9/uWBz5NEB82BuCh0OZqNxsCZl6dGA+Gk/Snjy9yy7F5tRQFhg==",
    ),
    (
        "2.66.0",
        "sha512-UNpOw0FYi4XzX/7JplE/Svf3m6Y5fw0d9tQwv6rRNfL7HK+oFpPnNHKFqutEvOFNCWg7CVr0hSJDEE08jNFU0A==",
    ),
    (
        "2.80.0",
        "sha512-U3Niezu1noChQ+TqLzBPAHsIb6zKnLM6of1RV/mOLJO8vNBZ2y2G/+TGoYgyupnuB3QamkjwsRDL0juY1U5OlA==",
    ),
];

#[derive(Debug, thiserror::Error)]
pub enum KernelError {
    #[error("unknown SDK `{0}`: use one of {known}", known = RELEASES.map(|(version, _)| version).join(", "))]
    UnknownRelease(String),
    #[error(
        "Roomle's kernel is WebAssembly that runs under Node.js, and `{0}` was not found on the PATH. \
         Install Node.js 18 or later, with npm. Everything but --kernel works without it."
    )]
    MissingTool(&'static str),
    #[error("found no cache folder: set ROOMLESCRIPT_CACHE to one")]
    NoCache,
    #[error("npm could not install {PACKAGE}@{0}:\n{1}")]
    Install(String, String),
    #[error("the package {PACKAGE}@{0} that npm fetched does not have the pinned checksum")]
    Checksum(String),
    #[error("{}: {cause}", path.display())]
    Cache { path: PathBuf, cause: io::Error },
}

fn at(path: &Path) -> impl FnOnce(io::Error) -> KernelError {
    move |cause| KernelError::Cache { path: path.into(), cause }
}

/// How to start the adapter for an SDK. `announce` is told before anything is downloaded.
pub fn prepare(version: &str, announce: impl FnOnce(&str)) -> Result<Launch, KernelError> {
    let kernel = installed(version, announce)?;
    let arguments = vec![unpack_adapter(&cache()?)?.into(), kernel.into(), version.into()];
    Ok(Launch {
        label: format!("kernel {version}"),
        program: "node".into(),
        arguments,
        longest_reply: LONGEST_REPLY,
    })
}

fn cache() -> Result<PathBuf, KernelError> {
    let cache = env::var_os("ROOMLESCRIPT_CACHE").map(PathBuf::from);
    let cache =
        cache.or_else(|| Some(dirs::cache_dir()?.join("roomlescript"))).ok_or(KernelError::NoCache)?;
    let cache = std::path::absolute(&cache).map_err(at(&cache))?;
    fs::create_dir_all(&cache).map_err(at(&cache))?;
    Ok(cache)
}

/// The folder with an SDK's kernel.
pub fn installed(version: &str, announce: impl FnOnce(&str)) -> Result<PathBuf, KernelError> {
    let release = RELEASES.iter().find(|(known, _)| *known == version);
    let (_, checksum) = release.ok_or_else(|| KernelError::UnknownRelease(version.into()))?;
    Command::new("node").arg("--version").output().map_err(|_| KernelError::MissingTool("node"))?;
    let cache = cache()?;
    let kernel = cache.join(format!("web-sdk-{version}"));
    if !kernel.is_dir() {
        announce(&format!(
            "installing {PACKAGE}@{version} with npm, without install scripts, into {}",
            kernel.display()
        ));
        install(version, checksum, &cache, &kernel)?;
    }
    Ok(kernel)
}

/// The kernel's folder appears in one step, so an interrupted install leaves nothing half done.
fn install(version: &str, checksum: &str, cache: &Path, kernel: &Path) -> Result<(), KernelError> {
    let scratch = tempfile::tempdir_in(cache).map_err(at(cache))?;
    let scratch = scratch.path();
    fs::write(scratch.join("package.json"), "{}").map_err(at(scratch))?;
    let output = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" })
        .args([
            "install",
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--legacy-peer-deps",
            "--package-lock",
        ])
        .arg(format!("{PACKAGE}@{version}"))
        .current_dir(scratch)
        .stdin(Stdio::null())
        .output()
        .map_err(|_| KernelError::MissingTool("npm"))?;
    if !output.status.success() {
        return Err(KernelError::Install(
            version.into(),
            String::from_utf8_lossy(&output.stderr).trim().into(),
        ));
    }
    let lock = fs::read(scratch.join("package-lock.json")).map_err(at(scratch))?;
    let lock: serde_json::Value = serde_json::from_slice(&lock).unwrap_or_default();
    if lock["packages"][format!("node_modules/{PACKAGE}")]["integrity"] != checksum {
        return Err(KernelError::Checksum(version.into()));
    }
    let (assets, kept) =
        (scratch.join("node_modules").join(PACKAGE).join("lib/static"), scratch.join("kept"));
    keep_engines(&assets, &kept).map_err(at(&assets))?;
    match fs::rename(&kept, kernel) {
        // Another process was quicker.
        Err(_) if kernel.is_dir() => Ok(()),
        result => result.map_err(at(kernel)),
    }
}

fn keep_engines(assets: &Path, kept: &Path) -> io::Result<()> {
    fs::create_dir(kept)?;
    // Node would take the files for ES modules if a folder above the cache said so.
    fs::write(kept.join("package.json"), r#"{ "type": "commonjs" }"#)?;
    for entry in fs::read_dir(assets)? {
        let name = entry?.file_name();
        if ["ConfiguratorKernel", "RoomleToolsCore"]
            .iter()
            .any(|engine| name.to_string_lossy().starts_with(engine))
        {
            fs::rename(assets.join(&name), kept.join(&name))?;
        }
    }
    Ok(())
}

/// The folder is named for its contents, so that releases of this tool can share a cache.
fn unpack_adapter(cache: &Path) -> Result<PathBuf, KernelError> {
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
