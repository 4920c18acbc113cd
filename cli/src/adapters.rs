//! The flags that name an implementation.

use crate::{Result, output};
use spec_tests::adapter::{Launch, kernel, kill_all};
use std::time::Duration;

pub fn seconds(text: &str) -> std::result::Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or_else(|| "expected a positive number of seconds".into())
}

pub fn kernel(version: &str) -> Result<Launch> {
    Ok(kernel::prepare(version, |announcement| output::note(format_args!("note: {announcement}")))?)
}

/// Makes sure that no adapter outlives an interrupted run.
pub fn stop_on_interrupt() -> Result<()> {
    const INTERRUPTED: i32 = 130;
    Ok(ctrlc::set_handler(|| kill_all(INTERRUPTED))?)
}
