//! Finds or installs any release of Roomle's kernel, and says how to start the adapter for it.

mod cache;
mod error;
mod folder;
mod nearest;
mod package;
mod releases;

use super::{LONGEST_REPLY, Launch};

pub use error::KernelError;
pub use package::installed;
use releases::RELEASES;
use std::path::Path;
use std::process::Command;

pub struct Kernel {
    pub launch: Launch,
    /// Its own, or else the nearest.
    pub profile: &'static str,
}

/// `name` is a version of the npm package or a folder. `announce` is told of a download, and of a kernel that is not known.
pub fn prepare(name: &str, announce: impl Fn(&str)) -> Result<Kernel, KernelError> {
    let is_pinned = RELEASES.iter().any(|release| release.version == name && release.package.is_some());
    let given = match Path::new(name) {
        path if path.is_dir() && !is_pinned => Some(folder::find(path)?),
        _ if package::is_version(name) => None,
        _ => return Err(KernelError::NeitherFolderNorVersion(name.into())),
    };
    Command::new("node").arg("--version").output().map_err(|_| KernelError::MissingTool("node"))?;
    let (files, version) = match given {
        Some(files) => (files.clone(), folder::version_around(&files)),
        None => (folder::find(&installed(name, &announce)?)?, Some(name.to_owned())),
    };
    let checksums = folder::checksums(&files)?;
    let known = RELEASES.iter().find(|release| checksums.iter().any(|checksum| checksum == release.kernel));
    let version = version
        .or(known.map(|release| release.version.into()))
        .unwrap_or_else(|| format!("sha256:{:.8}", checksums.concat()));
    let launch = Launch {
        label: format!("kernel {version}"),
        program: "node".into(),
        arguments: vec![
            cache::unpack_adapter(&cache::cache()?)?.into(),
            files.into(),
            version.clone().into(),
        ],
        is_verbatim: false,
        longest_reply: LONGEST_REPLY,
    };
    let profile = match known {
        Some(release) => release.profile,
        None => {
            let nearest = nearest::nearest_profile(&launch)?;
            announce(&format!(
                "the kernel {version} is unknown to this suite; the nearest profile is `{nearest}`"
            ));
            nearest
        }
    };
    Ok(Kernel { launch, profile })
}
