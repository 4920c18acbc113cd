use crate::case::{KERNEL, KERNEL_2_111};

/// A release that the suite has been run on.
pub(super) struct Release {
    pub version: &'static str,
    /// The integrity of its npm package, where that is pinned.
    pub package: Option<&'static str>,
    /// The SHA-256 of the kernel's WebAssembly.
    pub kernel: &'static str,
    /// Its own profile, or else the nearest.
    pub profile: &'static str,
}

pub(super) const RELEASES: [Release; 4] = [
    Release {
        version: "2.35.0",
        package: Some(
            "sha512-cme0fXgl45qbHiS950dPe3yYlH9NToa4sjKb9/uWBz5NEB82BuCh0OZqNxsCZl6dGA+Gk/Snjy9yy7F5tRQFhg==",
        ),
        kernel: "2d72f1d512783cf3c7d57a8eb30df3f41ed86eed35a95445290e7ca0c7edcedd",
        profile: KERNEL,
    },
    Release {
        version: "2.66.0",
        package: Some(
            "sha512-UNpOw0FYi4XzX/7JplE/Svf3m6Y5fw0d9tQwv6rRNfL7HK+oFpPnNHKFqutEvOFNCWg7CVr0hSJDEE08jNFU0A==",
        ),
        kernel: "2adcf9745ddf6f8054e80ab05700a50fa3aa284892d88bfb79cc50091f6c359f",
        profile: KERNEL,
    },
    Release {
        version: "2.80.0",
        package: Some(
            "sha512-U3Niezu1noChQ+TqLzBPAHsIb6zKnLM6of1RV/mOLJO8vNBZ2y2G/+TGoYgyupnuB3QamkjwsRDL0juY1U5OlA==",
        ),
        kernel: "f11f29e84c060fa975f58a75c8ee31461f197f90b0a512f34891dc8d14042659",
        profile: KERNEL,
    },
    Release {
        version: "2.111.0",
        package: None,
        kernel: "6466e9e4d63db830dd177a24a8156bb0bd53576784ba20f233c657ba82eaf18b",
        profile: KERNEL_2_111,
    },
];
