use std::io;
use std::path::{Path, PathBuf};

pub(super) const PACKAGE: &str = "@roomle/web-sdk";

#[derive(Debug, thiserror::Error)]
pub enum KernelError {
    #[error("`{0}` is neither a folder nor a version of {PACKAGE}, such as 2.80.0")]
    NeitherFolderNorVersion(String),
    #[error(
        "unknown SDK `{0}`: npm has no such version of {PACKAGE}; a folder with the kernel's files will do too"
    )]
    UnknownRelease(String),
    #[error("{}: there is no kernel in this folder; it needs ConfiguratorKernel-….wasm with its .js beside it", .0.display())]
    NoKernel(PathBuf),
    #[error("{}: it has several kernels, such as in {} and {}; name one of those folders", .0.display(), .1.display(), .2.display())]
    SeveralKernels(PathBuf, PathBuf, PathBuf),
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
    File { path: PathBuf, cause: io::Error },
    #[error("{0}")]
    Probe(String),
}

pub(super) fn at(path: &Path) -> impl FnOnce(io::Error) -> KernelError {
    move |cause| KernelError::File { path: path.into(), cause }
}
