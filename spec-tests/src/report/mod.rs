//! Shows the results of runs.

mod html;
mod json;
mod junit;
mod pretty;
mod tap;

pub use html::html;
pub use json::json;
pub use junit::junit;
pub use pretty::{failure, inert, pretty};
pub use tap::tap;

/// The name of each level, and its verdict in words.
fn level_verdicts(run: &crate::runner::Run) -> impl Iterator<Item = (String, String)> {
    run.levels()
        .into_iter()
        .map(|(level, summary)| (format!("level {level}"), format!("{} ({summary})", summary.verdict())))
}

const NOW_PASSES: &str = "it passes, so take it off the list of known failures";
const ALL_SKIPPED: &str = "every case was skipped, so nothing was shown";
