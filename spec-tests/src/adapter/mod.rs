//! An implementation in a child process.

pub mod kernel;
mod process;

use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{Handshake, Numbered, Reply, Request, VERSION};
use process::Process;
pub use process::kill_all;
use serde::de::DeserializeOwned;
use serde_json::json;
use std::collections::VecDeque;
use std::ffi::OsString;
use std::time::Duration;

/// The default of `--max-reply`.
pub const LONGEST_REPLY: usize = 16 << 20;

/// How to start an adapter.
#[derive(Clone, Debug)]
pub struct Launch {
    /// What the user called it.
    pub label: String,
    pub program: OsString,
    pub arguments: Vec<OsString>,
    /// Whether the arguments are passed as they are. `cmd` does not read the escapes that other programs get.
    pub is_verbatim: bool,
    pub longest_reply: usize,
}

impl Launch {
    /// A command line, as the user's shell would run it.
    pub fn shell(command: &str) -> Self {
        Self::in_shell(command, cfg!(windows))
    }

    fn in_shell(command: &str, is_windows: bool) -> Self {
        let (program, arguments) = if is_windows {
            // With `/S` it takes away the outer quotes, and no others.
            ("cmd", vec!["/S".into(), "/C".into(), format!("\"{command}\"").into()])
        } else {
            ("sh", vec!["-c".into(), command.into()])
        };
        Self {
            label: command.into(),
            program: program.into(),
            arguments,
            is_verbatim: is_windows,
            longest_reply: LONGEST_REPLY,
        }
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
    /// Requests that have been sent and not yet asked for, with their ids.
    sent: VecDeque<(Request, u64)>,
}

impl Adapter {
    pub fn start(launch: Launch, timeout: Duration) -> Result<Self, StartError> {
        match greet(&launch, timeout) {
            Ok((process, handshake)) => Ok(Self {
                launch,
                timeout,
                handshake,
                process: Some(process),
                requests: 0,
                sent: VecDeque::new(),
            }),
            Err(cause) => Err(StartError { label: launch.label, cause }),
        }
    }

    fn receive(&mut self) -> Result<Reply, Breakdown> {
        let Some((process, (_, id))) = self.process.as_mut().zip(self.sent.pop_front()) else {
            return Err(Breakdown::Crash("the process is gone".into()));
        };
        let reply: Numbered<Reply> = decode(&process.receive(self.timeout)?, "a reply")?;
        if reply.id != id {
            return Err(Breakdown::Protocol(format!("request {id} got a reply with the id {}", reply.id)));
        }
        Ok(reply.message)
    }
}

impl Implementation for Adapter {
    fn handshake(&self) -> &Handshake {
        &self.handshake
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        if self.sent.front().is_some_and(|(next, _)| next != request) {
            // The replies on their way are no longer wanted.
            self.sent.clear();
            self.process = None;
        }
        if self.process.is_none() {
            self.process = Some(greet(&self.launch, self.timeout)?.0);
        }
        if self.sent.is_empty() {
            self.anticipate(&[request]);
        }
        let reply = self.receive();
        if reply.is_err() {
            self.sent.clear();
            self.process = None;
        }
        reply
    }

    fn run_trivial(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        // A long timeout may be the sign of a slow runtime, so a share of it stays.
        let timeout = self.timeout;
        self.timeout = (timeout / 5).max(timeout.min(Duration::from_secs(2)));
        let reply = self.run(request);
        self.timeout = timeout;
        reply
    }

    fn anticipate(&mut self, requests: &[&Request]) {
        let Some(process) = &self.process else { return };
        let mut lines = String::new();
        for &request in requests {
            self.requests += 1;
            lines += &format!("{}\n", json!(Numbered { id: json!(self.requests), message: request }));
            self.sent.push_back((request.clone(), self.requests));
        }
        process.send(lines);
    }
}

fn greet(launch: &Launch, timeout: Duration) -> Result<(Process, Handshake), Breakdown> {
    // A short timeout is meant for cases, not for a runtime's start.
    const LEAST_TIME_TO_START: Duration = Duration::from_secs(5);
    let mut process = Process::spawn(launch)?;
    process.send(format!("{}\n", json!({ "protocol": VERSION })));
    let line = process.receive(timeout.max(LEAST_TIME_TO_START))?;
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

#[cfg(test)]
mod tests {
    use super::Launch;

    #[test]
    fn windows_gets_the_command_with_its_own_quotes() {
        let launch = Launch::in_shell(r#""C:\Program Files\py.exe" "my adapter.py""#, true);
        assert!(launch.is_verbatim);
        assert_eq!(launch.arguments, ["/S", "/C", r#"""C:\Program Files\py.exe" "my adapter.py"""#]);
    }
}
