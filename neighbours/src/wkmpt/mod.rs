//! An installed `wkmpt` of Wiimms SZS Tools as an implementation of the adapter protocol. It is a black box: each
//! request is one or two runs of `wkmpt calc`.

mod host;
mod output;

use crate::adapter::{HOST, diagnostics};
use neighbours::Language::SzsParser;
use output::Printed;
use spec_tests::protocol::{DIAGNOSTICS, Handshake, Reply, Request, Status, Value};
use spec_tests::{Breakdown, Implementation};
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

/// Their values differ from run to run.
pub const UNREPEATABLE: [&str; 4] = ["random", "sec", "mSec", "uSec"];

pub struct Tool {
    program: PathBuf,
    handshake: Handshake,
}

impl Tool {
    pub fn find(program: PathBuf) -> Result<Self, String> {
        let name = program.display();
        let output = Command::new(&program).arg("version").stdin(Stdio::null()).output();
        let output = output.map_err(|cause| {
            format!("cannot run `{name}`: {cause}; install Wiimms SZS Tools, or give `--wkmpt PROGRAM`")
        })?;
        let title = String::from_utf8_lossy(&output.stdout);
        let version = title
            .split_whitespace()
            .find_map(|word| word.strip_prefix('v'))
            .filter(|_| title.contains("Wiimms"));
        let version = version.ok_or_else(|| format!("`{name}` is no program of Wiimms SZS Tools"))?;
        Ok(Self {
            handshake: Handshake::new("wkmpt", version, &[SzsParser.name()], &[HOST, DIAGNOSTICS]),
            program,
        })
    }

    fn calculate(&self, constants: &[String], script: &[&str], expression: &str) -> Result<Output, String> {
        let mut command = Command::new(&self.program);
        command.arg("calc").args(constants.iter().flat_map(|constant| ["--const", constant]));
        command.arg("--").args(script).arg(expression).stdin(Stdio::null());
        command.output().map_err(|cause| format!("cannot run the tool: {cause}"))
    }

    /// The error is why the request cannot be put to the tool.
    fn reply(&self, request: &Request) -> Result<Reply, String> {
        if request.language != SzsParser.name() {
            return Err(format!("the language `{}` is not supported", request.language));
        }
        let constants = request.inputs.get(HOST).map_or(Ok(Vec::new()), host::constants)?;
        let script: Vec<_> = request.script.lines().filter(|line| !line.trim().is_empty()).collect();
        let expression = request.eval.as_deref().unwrap_or("0");
        let mut used = script.iter().chain([&expression]).flat_map(|line| SzsParser.vocabulary_of(line));
        if let Some(function) = used.find(|term| UNREPEATABLE.contains(&term.as_str())) {
            return Err(format!("the tool's `{function}` cannot be set"));
        }
        let output = self.calculate(&constants, &script, expression)?;
        if output.status.code().is_none() {
            return Ok(Reply::because(Status::Aborted, format!("the tool crashed ({})", output.status)));
        }
        let warnings = output::warnings(&output.stderr);
        if let Some(complaint) = warnings.iter().find(|warning| output::is_about_syntax(warning)) {
            return Ok(Reply::because(Status::Rejected, complaint));
        }
        let mut reply = Reply::new(Status::Ok);
        reply.diagnostics = diagnostics(&warnings);
        let value = match output::last_value(&output.stdout)? {
            Printed::Exact(value) => value,
            Printed::Rounded(floats) => {
                let again = self.calculate(&constants, &script, &format!("print(\"%.17g\",{expression})"))?;
                as_value(&output::exact_floats(&again.stdout, &floats)?)
            }
        };
        reply.value = request.eval.is_some().then_some(value);
        Ok(reply)
    }
}

fn as_value(floats: &[f64]) -> Value {
    let json = |float: &f64| {
        if float.is_finite() { (float + 0.0).into() } else { float.to_string().to_lowercase().into() }
    };
    match floats {
        [float] => Value::new("float", json(float)),
        _ => Value::new("vector", serde_json::Value::Array(floats.iter().map(json).collect())),
    }
}

impl Implementation for Tool {
    fn handshake(&self) -> &Handshake {
        &self.handshake
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        Ok(self.reply(request).unwrap_or_else(|reason| Reply::because(Status::Unsupported, reason)))
    }
}
