//! The flags that name an implementation.

use crate::limits::ReplyLimit;
use crate::{Result, output};
use roomlescript_interpreter::Profile;
use spec_tests::adapter::{Launch, kernel, kill_all};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);

/// One implementation other than the interpreter.
#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Other {
    /// Use the adapter that this shell command starts
    #[arg(long, value_name = "CMD")]
    adapter: Option<String>,

    /// Use Roomle's kernel from this SDK, such as 2.80.0; needs Node.js
    #[arg(long, value_name = "SDK")]
    kernel: Option<String>,
}

impl Other {
    pub fn launch(&self, limit: &ReplyLimit) -> Result<Launch> {
        let launch = self
            .kernel
            .as_deref()
            .map_or_else(|| Ok(Launch::shell(self.adapter.as_deref().unwrap_or_default())), kernel)?;
        Ok(Launch { longest_reply: limit.max_reply, ..launch })
    }

    pub fn is_kernel(&self) -> bool {
        self.kernel.is_some()
    }

    /// The one to use if the user names none.
    pub fn profile(&self) -> Profile {
        if self.is_kernel() { Profile::Kernel } else { Profile::Documented }
    }
}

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
