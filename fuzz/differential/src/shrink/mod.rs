//! Makes a program smaller for as long as it keeps showing a difference.

mod coarse;
mod fine;

use spec_tests::protocol::Request;

/// The fine search makes all its candidates at once, which takes the square of this.
const LARGEST_FOR_FINE_SEARCH: usize = 12_000;

/// Keys that say what a thing is. With another value it is a different thing, and not a smaller one.
const NAMES: &[&str] = &[
    "id",
    "key",
    "type",
    "componentId",
    "internalId",
    "host",
    "op",
    "position",
    "positionTo",
    "dockParent",
    "dockChild",
    "dockPosition",
];

/// Returns nothing if the program does not show the difference to begin with.
pub(crate) fn shrink(request: &Request, mut differs: impl FnMut(&Request) -> bool) -> Option<Request> {
    if !differs(request) {
        return None;
    }
    let smaller = coarse::shrink(request.clone(), &mut differs);
    let is_small = serde_json::json!(smaller).to_string().len() <= LARGEST_FOR_FINE_SEARCH;
    Some(if is_small { fine::shrink(smaller, differs) } else { smaller })
}
