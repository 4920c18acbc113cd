//! The flags that name an implementation.

use crate::limits::ReplyLimit;
use crate::{Result, output};
use spec_tests::adapter::kernel::Kernel;
use spec_tests::adapter::{Launch, kernel, kill_all};
use spec_tests::report::inert;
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

    /// Use Roomle's kernel from this SDK: a version such as 2.80.0, or a folder; needs Node.js
    #[arg(long, value_name = "SDK")]
    kernel: Option<String>,
}

impl Other {
    pub fn named(&self, limit: &ReplyLimit) -> Result<Named> {
        match &self.kernel {
            Some(name) => Named::kernel(name, limit),
            None => Ok(Named::adapter(self.adapter.as_deref().unwrap_or_default(), limit)),
        }
    }
}

/// An implementation that the user has named.
pub struct Named {
    pub launch: Launch,
    /// A kernel has a profile of its own.
    pub profile: Option<&'static str>,
}

impl Named {
    pub fn adapter(command: &str, limit: &ReplyLimit) -> Self {
        Self { launch: Launch { longest_reply: limit.max_reply, ..Launch::shell(command) }, profile: None }
    }

    pub fn kernel(name: &str, limit: &ReplyLimit) -> Result<Self> {
        let Kernel { launch, profile } =
            kernel::prepare(name, |announcement| output::note(inert(&format!("note: {announcement}"))))?;
        Ok(Self { launch: Launch { longest_reply: limit.max_reply, ..launch }, profile: Some(profile) })
    }
}

pub fn seconds(text: &str) -> std::result::Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or_else(|| "expected a positive number of seconds".into())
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
