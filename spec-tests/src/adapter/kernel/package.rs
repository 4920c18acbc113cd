//! Installs a release of Roomle's npm package into the user's cache.

use super::cache::cache;
use super::error::{KernelError, PACKAGE, at};
use super::folder::find;
use super::releases::RELEASES;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, io};

/// Whether the text names one version, and no range, tag or address.
pub(super) fn is_version(text: &str) -> bool {
    let (numbers, label) = text.split_once('-').unwrap_or((text, ""));
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    numbers.split('.').count() == 3
        && numbers.split('.').all(is_number)
        && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-".contains(&byte))
}

/// The folder with an SDK's kernel. `announce` is told before anything is downloaded.
pub fn installed(version: &str, announce: impl Fn(&str)) -> Result<PathBuf, KernelError> {
    let checksum =
        RELEASES.iter().find(|release| release.version == version).and_then(|release| release.package);
    let cache = cache()?;
    let kernel = cache.join(format!("web-sdk-{version}"));
    if !kernel.is_dir() {
        announce(&format!(
            "installing {PACKAGE}@{version} with npm, without install scripts, into {}",
            kernel.display()
        ));
        install(version, checksum, &cache, &kernel)?;
    }
    if checksum.is_none() {
        announce(&format!(
            "no checksum is pinned for {PACKAGE}@{version}, so only npm's integrity check vouches for it"
        ));
    }
    Ok(kernel)
}

/// A user's npm may write a lockfile of any version.
fn integrity(lock: &serde_json::Value) -> Option<&str> {
    let entries = [&lock["packages"][format!("node_modules/{PACKAGE}")], &lock["dependencies"][PACKAGE]];
    entries.into_iter().find_map(|entry| entry["integrity"].as_str())
}

/// The kernel's folder appears in one step, so an interrupted install leaves nothing half done.
fn install(version: &str, checksum: Option<&str>, cache: &Path, kernel: &Path) -> Result<(), KernelError> {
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
        let log = String::from_utf8_lossy(&output.stderr);
        return Err(if log.contains("ETARGET") {
            KernelError::UnknownRelease(version.into())
        } else {
            KernelError::Install(version.into(), log.trim().into())
        });
    }
    let lock = fs::read(scratch.join("package-lock.json")).map_err(at(scratch))?;
    let lock: serde_json::Value = serde_json::from_slice(&lock).unwrap_or_default();
    if checksum.is_some() && integrity(&lock) != checksum {
        return Err(KernelError::Checksum(version.into()));
    }
    let assets = find(scratch)
        .map_err(|_| KernelError::Install(version.into(), "the package has no kernel".into()))?;
    let kept = scratch.join("kept");
    keep_engines(&assets, &kept).map_err(at(&assets))?;
    match fs::rename(&kept, kernel) {
        // Another process was quicker.
        Err(_) if kernel.is_dir() => Ok(()),
        result => result.map_err(at(kernel)),
    }
}

fn keep_engines(assets: &Path, kept: &Path) -> io::Result<()> {
    fs::create_dir(kept)?;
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

#[cfg(test)]
mod tests {
    use serde_json::json;

    #[test]
    fn the_integrity_is_found_in_each_version_of_the_lockfile() {
        let first = json!({ "dependencies": { "@roomle/web-sdk": { "integrity": "sha512-a" } } });
        let third = json!({ "packages": { "node_modules/@roomle/web-sdk": { "integrity": "sha512-b" } } });
        assert_eq!(
            [&first, &third, &json!({})].map(super::integrity),
            [Some("sha512-a"), Some("sha512-b"), None]
        );
    }

    #[test]
    fn only_one_exact_version_goes_to_npm() {
        assert!(["2.80.0", "2.41.0-alpha.3"].into_iter().all(super::is_version));
        assert!(
            !["2.80", "latest", "^2.80.0", "2.80.0-a/../b", "file:1.2.3", "1..2"]
                .into_iter()
                .any(super::is_version)
        );
    }
}
