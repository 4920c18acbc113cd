//! The flags that name an implementation.

use crate::{Result, output};
use spec_tests::adapter::{Launch, kernel, kill_all};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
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

const INTERRUPTED: i32 = 130;

/// Makes sure that no adapter outlives an interrupted run.
pub fn stop_on_interrupt() -> Result<()> {
    Ok(ctrlc::set_handler(|| kill_all(INTERRUPTED))?)
}

/// The first interrupt only sets the flag, so that a long run can save what it has found.
pub fn finish_on_interrupt() -> Result<Arc<AtomicBool>> {
    let flag = Arc::new(AtomicBool::new(false));
    let shared = Arc::clone(&flag);
    ctrlc::set_handler(move || {
        if shared.swap(true, Ordering::Relaxed) {
            kill_all(INTERRUPTED);
        }
        output::note("note: finishing; interrupt again to stop at once");
    })?;
    Ok(flag)
}
