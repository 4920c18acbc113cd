//! How long a scripter waits for `check` and for the language server.

use crate::{Result, verdict};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value as Json, json};
use std::io::BufReader;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const COMPONENTS: usize = 1000;

/// The mean of Roomle's public examples.
const USUAL_BYTES: usize = 6500;
const LARGE_BYTES: usize = 300_000;
const ROUNDS: usize = 21;

/// Parameters, tables of conditions and geometry. As in the public examples, about half of it is scripts.
fn component(id: usize, bytes: usize) -> String {
    let with_parts = |parts: usize| {
        let choice = |value: u32| json!({ "value": value, "labels": { "en": "Size" }, "condition": format!("depth < {value}") });
        let parameter = |part| json!({ "key": format!("width{part}"), "type": "Decimal", "defaultValue": 600, "valueObjects": [choice(600), choice(800)] });
        let table = |part| {
            format!(
                "// The side panel\nif (width{part} == 600) {{\n    code{part} = 'S-' | string(depth, 0);\n}} else if (width{part} == 800) {{\n    code{part} = 'M-' | string(depth, 0);\n}}\n"
            )
        };
        let drawing = |part| {
            format!(
                "BeginObjGroup();\n    AddCube(Vector3f{{width{part} - 36, depth, 18}}, Vector2f{{1, 1}}, 90, Vector2f{{0, 0}}, 2);\n     MoveMatrixBy(Vector3f{{18, 0, {part} * 320}});\n    AddPlainCube(Vector3f{{18, depth, 320}});\nEndObjGroup();\n SetObjSurface('shop:oak');\n"
            )
        };
        let parameters = (0..parts).map(parameter).chain([json!({ "key": "depth", "defaultValue": 300 })]);
        let component = json!({
            "id": format!("shop:part{id}"),
            "parameters": Vec::from_iter(parameters),
            "subComponents": [{ "internalId": "NEXT", "componentId": format!("shop:part{}", id / 2), "active": id > 0 }],
            "onUpdate": String::from_iter((0..parts).map(table)),
            "geometry": String::from_iter((0..parts).map(drawing)),
        });
        format!("{component:#}")
    };
    with_parts(bytes.div_ceil(with_parts(10).len() / 10))
}

fn median_milliseconds(mut work: impl FnMut(usize) -> Result<()>) -> Result<f64> {
    let mut times = Vec::new();
    for round in 0..ROUNDS {
        let started = Instant::now();
        work(round)?;
        times.push(started.elapsed().as_secs_f64() * 1000.0);
    }
    times.sort_by(f64::total_cmp);
    Ok(times[ROUNDS / 2])
}

pub fn check(binary: &Path) -> Result {
    let folder = tempfile::tempdir()?;
    (0..COMPONENTS).try_for_each(|id| {
        std::fs::write(folder.path().join(format!("{id}.json")), component(id, USUAL_BYTES))
    })?;
    let time = median_milliseconds(|_| {
        let said = String::from_utf8(Command::new(binary).arg("check").arg(folder.path()).output()?.stdout)?;
        if said.starts_with(&format!("{COMPONENTS} files checked: 0 errors")) {
            Ok(())
        } else {
            Err(said.into())
        }
    })?;
    println!(
        "check, {COMPONENTS} components of {} bytes: {time:.0} ms; under a second: {}",
        component(0, USUAL_BYTES).len(),
        verdict(time < 1000.0)
    );
    Ok(time < 1000.0)
}

/// From each keystroke to its diagnostics. Every other one misspells a name.
pub fn edits(binary: &Path) -> Result {
    const URI: &str = "untitled:large.json";
    let mut server = Command::new(binary).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) =
        server.stdin.take().zip(server.stdout.take()).ok_or("the server has no streams")?;
    let (mut output, text) = (BufReader::new(output), component(0, LARGE_BYTES));
    Message::from(Request::new(1.into(), "initialize".into(), json!({ "capabilities": {} })))
        .write(&mut input)?;
    Message::read(&mut output)?;
    Message::from(Notification::new("initialized".into(), json!({}))).write(&mut input)?;
    let mut lints_after = |method: &str, params: Json| -> Result<usize> {
        Message::from(Notification::new(format!("textDocument/{method}"), params)).write(&mut input)?;
        let Some(Message::Notification(answer)) = Message::read(&mut output)? else {
            return Err("no diagnostics came".into());
        };
        Ok(answer.params["diagnostics"]
            .as_array()
            .into_iter()
            .flatten()
            .filter(|found| found["code"].is_string() && found["severity"] == 2)
            .count())
    };
    lints_after(
        "didOpen",
        json!({ "textDocument": { "uri": URI, "languageId": "json", "version": 0, "text": text } }),
    )?;
    let misspelt = text.replacen("- 36, depth", "- 36, dept", 1);
    let time = median_milliseconds(|round| {
        let change = json!({ "text": if round % 2 == 0 { &misspelt } else { &text } });
        let lints = lints_after(
            "didChange",
            json!({ "textDocument": { "uri": URI, "version": round + 1 }, "contentChanges": [change] }),
        )?;
        if lints == 1 - round % 2 { Ok(()) } else { Err(format!("an edit gave {lints} lints").into()) }
    })?;
    server.kill()?;
    server.wait()?;
    println!(
        "the language server, an edit of {} bytes: {time:.0} ms; under 100: {}",
        text.len(),
        verdict(time < 100.0)
    );
    Ok(time < 100.0)
}
