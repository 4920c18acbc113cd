//! How the cost of a command grows with its input.

use crate::command::{cost, peak_megabytes};
use crate::{Result, verdict};
use roomlescript_bench::{WARDROBE, price_list};
use std::ffi::OsStr;
use std::fs;
use std::path::Path;

const MOST_GROWTH: f64 = 12.0;

/// Noise in the allocator, and a larger program now and then.
const MOST_DRIFT: f64 = 1.25;

struct Input {
    name: &'static str,
    /// The smaller of the two sizes.
    size: usize,
    /// The file or folder follows them.
    arguments: &'static [&'static str],
    write: fn(&Path, usize) -> std::io::Result<()>,
}

const INPUTS: [Input; 9] = [
    Input {
        name: "blocks in a script",
        size: 1_000,
        arguments: &["run"],
        write: |path, size| fs::write(path, price_list(size)),
    },
    Input {
        name: "`else if` branches",
        size: 5_000,
        arguments: &["run"],
        write: |path, size| {
            let branches: String =
                (1..size).map(|n| format!(" else if (a == {n}) {{\n    b = {n};\n}}")).collect();
            fs::write(path, format!("a = {};\nif (a == 0) {{}}{branches}", size - 1))
        },
    },
    Input {
        name: "terms of a sum",
        size: 20_000,
        arguments: &["run"],
        write: |path, size| fs::write(path, format!("a = 1;\nb = a{};", " + a".repeat(size))),
    },
    Input {
        name: "elements of an array",
        size: 100_000,
        arguments: &["run"],
        write: |path, size| {
            let work = ["pushBack(a, j);", "set(a, i * 1000 + j, get(a, j) + 1);"]
                .map(|statement| repeated(statement, size));
            fs::write(path, format!("a = [];\n{}setnull(a);", work.concat()))
        },
    },
    Input {
        name: "pieces of a string",
        size: 100_000,
        arguments: &["run"],
        write: |path, size| {
            fs::write(path, format!("s = '';\n{}s = size(s);", repeated("s = s | 'piece ';", size)))
        },
    },
    Input {
        name: "parameters of a component",
        size: 1_000,
        arguments: &["run"],
        write: |path, size| {
            let parameters: Vec<_> = (0..size).map(|n| format!(r#"{{"key": "p{n}", "defaultValue": {n}, "visible": "p0 < {n}", "onValueChange": "v{n} = p{n};"}}"#)).collect();
            fs::write(path, format!(r#"{{"id": "bench:many", "parameters": [{}]}}"#, parameters.join(",\n")))
        },
    },
    Input { name: "components to check", size: 100, arguments: &["check"], write: catalogue },
    Input {
        name: "components in a library",
        size: 100,
        arguments: &[
            "run",
            concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/components/board.json"),
            "--library",
        ],
        write: catalogue,
    },
    Input {
        name: "cases in a suite",
        size: 3_000,
        arguments: &["conform", "--cases"],
        write: |path, size| {
            let cases = (0..size).map(|n| {
                format!("  - name: case {n}\n    eval: {n} + 1\n    expect: {{ float: {} }}\n", n + 1)
            });
            fs::write(
                path,
                format!("section: sums\nsource: documented\ncases:\n{}", cases.collect::<String>()),
            )
        },
    },
];

/// No one loop may have more than 100,001 rounds.
fn repeated(statement: &str, times: usize) -> String {
    format!("for (i = 0; i < {}; i++) {{ for (j = 0; j < 1000; j++) {{ {statement} }} }}\n", times / 1000)
}

fn catalogue(folder: &Path, size: usize) -> std::io::Result<()> {
    fs::create_dir(folder)?;
    (0..size).try_for_each(|n| {
        fs::write(
            folder.join(format!("{n}.json")),
            WARDROBE.replace("demo:wardrobe", &format!("demo:wardrobe{n}")),
        )
    })
}

pub fn tenfold(binary: &Path) -> Result {
    println!(
        "| input | sizes | times | memory | growth in time | in memory | target |\n|---|---|---|---|---|---|---|"
    );
    let mut all_met = true;
    for Input { name, size, arguments, write } in INPUTS {
        let folder = tempfile::tempdir()?;
        let measure = |size: usize| {
            let extension = if name.contains("parameters") { "json" } else { "input" };
            let path = folder.path().join(format!("{size}.{extension}"));
            write(&path, size)?;
            let arguments: Vec<_> = arguments.iter().map(OsStr::new).chain([path.as_os_str()]).collect();
            cost(binary, &arguments, 7)
        };
        let (small, large) = (measure(size)?, measure(10 * size)?);
        let (time, memory) = (large.seconds / small.seconds, large.megabytes / small.megabytes);
        let is_met = time.max(memory) <= MOST_GROWTH;
        println!(
            "| {name} | {size}, {} | {:.0}, {:.0} ms | {:.0}, {:.0} MB | {time:.1} | {memory:.1} | {MOST_GROWTH}: {} |",
            10 * size,
            small.seconds * 1e3,
            large.seconds * 1e3,
            small.megabytes,
            large.megabytes,
            verdict(is_met)
        );
        all_met &= is_met;
    }
    Ok(all_met)
}

/// The other side is `serve`. The kernel's own memory would hide that of `diff`.
pub fn steady_diff(binary: &Path) -> Result {
    let findings = tempfile::tempdir()?;
    let serve = format!("{} serve", shlex::try_quote(&binary.to_string_lossy())?);
    let peak = |programs: &str| {
        let arguments =
            ["diff", "--adapter", &serve, "--seed", "1", "--jobs", "1", "--cases", programs, "--out"];
        peak_megabytes(binary, &[&arguments.map(OsStr::new)[..], &[findings.path().as_os_str()]].concat())
    };
    let (early, late) = (peak("20000")?, peak("200000")?);
    let is_met = late <= early * MOST_DRIFT;
    println!(
        "`diff` peaks at {early:.1} MB over 20,000 programs and {late:.1} MB over 200,000: {}",
        verdict(is_met)
    );
    Ok(is_met)
}
