//! The same workloads on the interpreter, the kernel and Lua.

use crate::{Result, verdict};
use roomlescript_bench::{ENTRIES, Workload, price_list, workloads};
use roomlescript_interpreter::run_component;
use serde::Deserialize;
use serde_json::json;
use spec_tests::adapter::kernel;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::time::Instant;

const SDK: &str = "2.80.0";
const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// The workloads and the three that run them take turns, so that a busy while of the machine does not fall on one alone. The best
/// run counts, which also leaves out the kernel's warming up.
const TURNS: usize = 10;
const SECONDS_PER_TURN: f64 = 0.15;

#[derive(Deserialize)]
struct Timing {
    seconds: f64,
    /// The visible parameters, as `key=value`.
    result: String,
}

/// In seconds.
struct Best {
    whole: f64,
    /// The interpreter's time without the changes.
    load: f64,
    kernel: f64,
    lua: f64,
}

impl Best {
    const UNKNOWN: Self =
        Self { whole: f64::INFINITY, load: f64::INFINITY, kernel: f64::INFINITY, lua: f64::INFINITY };

    fn take_turn(&mut self, workload: &Workload, kernel: &mut Kernel) -> Result<()> {
        let ours = interpreter(workload, &workload.changes)?;
        self.whole = self.whole.min(ours.seconds);
        if !workload.changes.is_empty() {
            self.load = self.load.min(interpreter(workload, &[])?.seconds);
        }
        let others = [
            ("the kernel", Some(kernel.time(workload)?), &mut self.kernel),
            ("Lua", workload.lua.as_deref().map(lua).transpose()?, &mut self.lua),
        ];
        for (name, timing, best) in others {
            let Some(Timing { seconds, result }) = timing else { continue };
            if result != ours.result {
                return Err(format!("{}: {name} gives {result}, not {}", workload.name, ours.result).into());
            }
            *best = best.min(seconds);
        }
        Ok(())
    }
}

pub fn compare() -> Result {
    let mut kernel = Kernel::start()?;
    println!(
        "| workload | interpreter | kernel {SDK} | Lua 5.4 | times as fast as the kernel | as Lua | target |"
    );
    println!("|---|---|---|---|---|---|---|");
    let mut all = Vec::from_iter(workloads().into_iter().map(|workload| (workload, Best::UNKNOWN)));
    for _ in 0..TURNS {
        all.iter_mut().try_for_each(|(workload, best)| best.take_turn(workload, &mut kernel))?;
    }
    let mut all_met = true;
    for (workload, Best { whole, load, kernel, lua }) in all {
        let ours = if workload.changes.is_empty() { whole } else { whole - load };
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
    println!("\ntree-sitter alone takes {:.2} ms for the script of `parsing`, on one core.", floor()? * 1e3);
    Ok(all_met)
}

/// The least that parsing can take, in seconds.
fn floor() -> Result<f64> {
    let (mut parser, script) = (tree_sitter::Parser::new(), price_list(ENTRIES));
    parser.set_language(&tree_sitter_roomlescript::LANGUAGE.into())?;
    let time = |_| {
        let start = Instant::now();
        drop(parser.parse(&script, None));
        start.elapsed().as_secs_f64()
    };
    Ok((0..10 * TURNS).map(time).fold(f64::INFINITY, f64::min))
}

/// Each run reads the library too, as the kernel's does.
fn interpreter(workload: &Workload, changes: &[(String, String)]) -> Result<Timing> {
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
