//! The speed of a user's steps, and of loading many docked components.

use crate::{Result, verdict};
use serde_json::{Value as Json, json};
use spec_tests::adapter::{Adapter, kernel};
use spec_tests::protocol::{CONFIGURATION, Reply, Request};
use spec_tests::{Implementation, Reference};
use std::time::{Duration, Instant};

const SDK: &str = "2.80.0";
const LEAST_RATIO: f64 = 10.0;
const MOST_GROWTH: f64 = 12.0;
const RUNS: usize = 15;

const COMPONENTS: [&str; 3] = [
    include_str!("../../corpus/catalogue/components/rack.json"),
    include_str!("../../corpus/catalogue/components/tray.json"),
    include_str!("../../corpus/catalogue/components/crate.json"),
];
const STEPS: &str = include_str!("../../corpus/catalogue/steps.json");

fn request(configuration: Json, library: Json, steps: Vec<Json>) -> Request {
    let mut request = Request::new("").in_profile("kernel");
    let inputs = [(CONFIGURATION, configuration), ("library", library), ("steps", steps.into())];
    request.inputs.extend(inputs.map(|(key, value)| (key.into(), value)));
    request
}

/// The seconds of the best run, and the number of components in each state.
fn time(implementation: &mut impl Implementation, request: &Request) -> Result<(f64, Vec<usize>)> {
    let (mut seconds, mut sizes) = (f64::INFINITY, Vec::new());
    for _ in 0..RUNS {
        let start = Instant::now();
        let Reply { states, .. } = implementation.run(request).map_err(|cause| format!("{cause:?}"))?;
        seconds = seconds.min(start.elapsed().as_secs_f64());
        let states = states.as_ref().and_then(Json::as_array).ok_or("a reply has no states")?;
        sizes = states.iter().map(|state| state["components"].as_array().map_or(0, Vec::len)).collect();
    }
    Ok((seconds, sizes))
}

/// Both sides give the whole state after each step.
pub fn steps() -> Result {
    let mut steps: Vec<Json> = serde_json::from_str(STEPS)?;
    for width in ["600", "900"].repeat(10) {
        steps.extend([
            json!({ "op": "set", "path": [], "key": "width", "value": width }),
            json!({ "op": "reload" }),
        ]);
    }
    let (count, request) =
        (steps.len(), request(json!({ "componentId": "demo:rack" }), json!(COMPONENTS), steps));
    let mut kernel = Adapter::start(kernel::prepare(SDK, |_| ())?.launch, Duration::from_secs(60))?;
    let ((ours, sizes), (theirs, their_sizes)) =
        (time(&mut Reference::default(), &request)?, time(&mut kernel, &request)?);
    if sizes != their_sizes {
        return Err(format!("the kernel has {their_sizes:?} components, not {sizes:?}").into());
    }
    let (ratio, is_met) = (theirs / ours, theirs / ours >= LEAST_RATIO);
    println!(
        "{count} steps take {:.1} ms, and {:.0} ms on the kernel: {ratio:.1} times as fast; {LEAST_RATIO}: {}",
        ours * 1e3,
        theirs * 1e3,
        verdict(is_met)
    );
    Ok(is_met)
}

/// A rack that is tall enough for so many trays.
pub fn tenfold() -> Result {
    let load = |count: usize| -> Result<f64> {
        let library = COMPONENTS.map(|text| text.replace("[900, 1500]", &format!("[{}]", 300 * count)));
        let tray = |index: usize| {
            let at = format!("{{30,0,{}}}", 100 + 300 * index);
            json!({ "componentId": "demo:tray", "dockParent": format!("[{at}]"), "dockPosition": at, "dockChild": "{0,0,0}" })
        };
        let (height, children) = ((300 * count).to_string(), (0..count).map(tray).collect::<Json>());
        let rack =
            json!({ "componentId": "demo:rack", "parameters": { "height": height }, "children": children });
        let (seconds, sizes) = time(&mut Reference::default(), &request(rack, json!(library), Vec::new()))?;
        if sizes == [count + 1] {
            Ok(seconds)
        } else {
            Err(format!("{sizes:?} components of {count} load").into())
        }
    };
    let (small, large) = (load(100)?, load(1000)?);
    let is_met = large / small <= MOST_GROWTH;
    println!(
        "100 docked components load in {:.1} ms and 1,000 in {:.0} ms: {:.1} times as long; {MOST_GROWTH}: {}",
        small * 1e3,
        large * 1e3,
        large / small,
        verdict(is_met)
    );
    Ok(is_met)
}
