//! An implementation in a child process.

pub mod kernel;
mod process;

use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{Handshake, Numbered, Reply, Request, VERSION};
use process::Process;
pub use process::kill_all;
use serde::de::DeserializeOwned;
use serde_json::json;
use std::ffi::OsString;
use std::time::Duration;

/// How to start an adapter.
#[derive(Clone, Debug)]
pub struct Launch {
    /// What the user called it.
    pub label: String,
    pub program: OsString,
    pub arguments: Vec<OsString>,
}

impl Launch {
    /// A command line, as the user's shell would run it.
    pub fn shell(command: &str) -> Self {
        let (shell, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("sh", "-c") };
        Self { label: command.into(), program: shell.into(), arguments: vec![flag.into(), command.into()] }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("the adapter `{label}` did not start: {cause}")]
pub struct StartError {
    label: String,
    cause: Breakdown,
}

pub struct Adapter {
    launch: Launch,
    timeout: Duration,
    handshake: Handshake,
    /// None after a breakdown: a process that has failed once is not trusted again.
    process: Option<Process>,
    requests: u64,
}

impl Adapter {
    pub fn start(launch: Launch, timeout: Duration) -> Result<Self, StartError> {
        match greet(&launch, timeout) {
            Ok((process, handshake)) => {
                Ok(Self { launch, timeout, handshake, process: Some(process), requests: 0 })
            }
            Err(cause) => Err(StartError { label: launch.label, cause }),
        }
    }
}

impl Implementation for Adapter {
    fn handshake(&self) -> &Handshake {
        &self.handshake
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        let mut process = match self.process.take() {
            Some(process) => process,
            None => greet(&self.launch, self.timeout)?.0,
        };
        self.requests += 1;
        let id = json!(self.requests);
        let line = process
            .exchange(json!(Numbered { id: id.clone(), message: request }).to_string(), self.timeout)?;
        let reply: Numbered<Reply> = decode(&line, "a reply")?;
        if reply.id != id {
            return Err(Breakdown::Protocol(format!("request {id} got a reply with the id {}", reply.id)));
        }
        self.process = Some(process);
        Ok(reply.message)
    }
}

fn greet(launch: &Launch, timeout: Duration) -> Result<(Process, Handshake), Breakdown> {
    // A short timeout is meant for cases, not for a runtime's start.
    const LEAST_TIME_TO_START: Duration = Duration::from_secs(5);
    let mut process = Process::spawn(launch)?;
    let line =
        process.exchange(json!({ "protocol": VERSION }).to_string(), timeout.max(LEAST_TIME_TO_START))?;
    let handshake: Handshake = decode(&line, "a handshake")?;
    if handshake.protocol != VERSION {
        return Err(Breakdown::Protocol(format!(
            "the adapter speaks version {}, not {VERSION}",
            handshake.protocol
        )));
    }
    Ok((process, handshake))
}

fn decode<T: DeserializeOwned>(line: &[u8], noun: &str) -> Result<T, Breakdown> {
    serde_json::from_slice(line.strip_prefix(b"\xef\xbb\xbf").unwrap_or(line)).map_err(|cause| {
        let start = String::from_utf8_lossy(&line[..line.len().min(200)]);
        Breakdown::Protocol(format!("expected {noun} ({cause}), got: {}", start.trim_end()))
    })
}
