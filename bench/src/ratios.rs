//! The same workloads on the interpreter, the kernel and Lua.

use crate::{Result, verdict};
use roomlescript_bench::{Workload, workloads};
use roomlescript_interpreter::run_component;
use serde::Deserialize;
use serde_json::json;
use spec_tests::adapter::kernel;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::Instant;

const SDK: &str = "2.80.0";
const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// The three take turns, so that a busy moment of the machine does not fall on one alone. The best
/// run counts, which also leaves out the kernel's warming up.
const TURNS: usize = 5;
const SECONDS_PER_TURN: f64 = 0.3;

#[derive(Deserialize)]
struct Timing {
    seconds: f64,
    /// The visible parameters, as `key=value`.
    result: String,
}

pub fn compare() -> Result {
    let mut kernel = Kernel::start()?;
    println!(
        "| workload | interpreter | kernel {SDK} | Lua 5.4 | times as fast as the kernel | as Lua | target |"
    );
    println!("|---|---|---|---|---|---|---|");
    let mut all_met = true;
    for workload in workloads() {
        let mut best = [f64::INFINITY; 3];
        for _ in 0..TURNS {
            let ours = interpreter(&workload)?;
            let others = [Some(kernel.time(&workload)?), workload.lua.as_deref().map(lua).transpose()?];
            best[0] = best[0].min(ours.seconds);
            for ((name, other), best) in ["the kernel", "Lua"].into_iter().zip(others).zip(&mut best[1..]) {
                let Some(Timing { seconds, result }) = other else { continue };
                if result != ours.result {
                    return Err(
                        format!("{}: {name} gives {result}, not {}", workload.name, ours.result).into()
                    );
                }
                *best = best.min(seconds);
            }
        }
        let [ours, kernel, lua] = best;
        let is_met = kernel / ours >= workload.target;
        let in_ms = |seconds: f64| format!("{:.2} ms", seconds * 1e3);
        let (lua, to_lua) =
            if lua.is_finite() { (in_ms(lua), format!("{:.2}", lua / ours)) } else { Default::default() };
        let (name, target, ratio) = (&workload.name, workload.target, kernel / ours);
        println!(
            "| {name} | {} | {} | {lua} | {ratio:.1} | {to_lua} | {target}: {} |",
            in_ms(ours),
            in_ms(kernel),
            verdict(is_met)
        );
        all_met &= is_met;
    }
    Ok(all_met)
}

fn interpreter(workload: &Workload) -> Result<Timing> {
    let whole = best_run(workload, &workload.changes)?;
    let load = if workload.changes.is_empty() { 0.0 } else { best_run(workload, &[])?.seconds };
    Ok(Timing { seconds: whole.seconds - load, ..whole })
}

/// Each run reads the library too, as the kernel's does.
fn best_run(workload: &Workload, changes: &[(String, String)]) -> Result<Timing> {
    let (turn, mut seconds) = (Instant::now(), f64::INFINITY);
    loop {
        let start = Instant::now();
        let mut options = workload.options();
        options.settings = changes.into();
        let outcome = run_component(&workload.component, &options);
        seconds = seconds.min(start.elapsed().as_secs_f64());
        let Some(component) = outcome.component.filter(|_| outcome.diagnostics.is_empty()) else {
            return Err(
                format!("{}: the interpreter reports {:?}", workload.name, outcome.diagnostics).into()
            );
        };
        if turn.elapsed().as_secs_f64() >= SECONDS_PER_TURN {
            let visible = component.parameters.iter().filter(|(_, parameter)| parameter.visible);
            let mut values: Vec<_> =
                visible.map(|(key, parameter)| format!("{key}={}", parameter.value)).collect();
            values.sort();
            return Ok(Timing { seconds, result: values.join(" ") });
        }
    }
}

fn lua(source: &str) -> Result<Timing> {
    let mut file = tempfile::NamedTempFile::new()?;
    file.write_all(source.as_bytes())?;
    let output = Command::new("lua5.4")
        .arg(format!("{FOLDER}/timer.lua"))
        .arg(file.path())
        .arg(SECONDS_PER_TURN.to_string())
        .stderr(Stdio::inherit())
        .output()
        .map_err(|cause| format!("lua5.4: {cause}; Debian's package has that name"))?;
    serde_json::from_slice(&output.stdout).map_err(|_| "Lua gave no timing".into())
}

/// One process for all workloads, so that it stays warm. It ends with its input.
struct Kernel(Child);

impl Kernel {
    fn start() -> Result<Self> {
        let folder = kernel::installed(SDK, |announcement| eprintln!("note: {announcement}"))?;
        let mut node = Command::new("node");
        node.arg(format!("{FOLDER}/kernel.mjs")).arg(folder).stdin(Stdio::piped()).stdout(Stdio::piped());
        Ok(Self(node.spawn()?))
    }

    fn time(&mut self, workload: &Workload) -> Result<Timing> {
        let (Some(input), Some(output)) = (&mut self.0.stdin, &mut self.0.stdout) else {
            return Err("the kernel has no pipes".into());
        };
        let Workload { component, library, changes, .. } = workload;
        let request = json!({ "component": component, "library": library, "changes": changes, "seconds": SECONDS_PER_TURN });
        input.write_all(format!("{request}\n").as_bytes())?;
        let mut line = String::new();
        BufReader::new(output).read_line(&mut line)?;
        serde_json::from_str(&line)
            .map_err(|_| format!("{}: the kernel gave no timing", workload.name).into())
    }
}
