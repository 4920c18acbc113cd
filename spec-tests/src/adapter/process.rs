//! A child process that exchanges lines. Each of its pipes has a thread of its own, so that nothing
//! it does or fails to do can block the caller past a deadline.

use super::Launch;
use crate::implementation::Breakdown;
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, SyncSender, channel, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{sleep, spawn};
use std::time::{Duration, Instant};

const LOG_TAIL: usize = 1000;

/// How long a process gets to exit by itself once it has closed its output.
const GRACE: Duration = Duration::from_millis(200);

static RUNNING: Mutex<BTreeSet<u32>> = Mutex::new(BTreeSet::new());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Kills every adapter and all that they started, and exits. For a signal handler: adapters have
/// process groups of their own, so Ctrl-C does not reach them.
pub fn kill_all(exit_status: i32) -> ! {
    // The lock is held to the end, so that no new adapter starts.
    let running = lock(&RUNNING);
    running.iter().copied().for_each(kill_group);
    std::process::exit(exit_status)
}

#[cfg(unix)]
fn kill_group(id: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    if let Some(group) = i32::try_from(id).ok().and_then(Pid::from_raw) {
        // The group may be gone already.
        let _ = kill_process_group(group, Signal::KILL);
    }
}

#[cfg(not(unix))]
fn kill_group(id: u32) {
    let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id.to_string()]).output();
}

pub(super) struct Process {
    child: Child,
    input: Sender<String>,
    output: Receiver<Vec<u8>>,
    longest_line: usize,
    /// The end of what it wrote to standard error.
    log: Arc<Mutex<Vec<u8>>>,
}

impl Process {
    pub fn spawn(launch: &Launch) -> Result<Self, Breakdown> {
        let mut command = Command::new(&launch.program);
        for argument in &launch.arguments {
            #[cfg(windows)]
            if launch.is_verbatim {
                std::os::windows::process::CommandExt::raw_arg(&mut command, argument);
                continue;
            }
            command.arg(argument);
        }
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut running = lock(&RUNNING);
        let mut child = command.spawn().map_err(|cause| Breakdown::Crash(cause.to_string()))?;
        running.insert(child.id());
        drop(running);

        let ((input, lines_in), (lines_out, output)) = (channel(), sync_channel(1));
        let (log, longest_line) = (Arc::default(), launch.longest_reply);
        let shared_log = Arc::clone(&log);
        if let (Some(stdin), Some(stdout), Some(stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        {
            spawn(move || write_lines(&lines_in, stdin));
            spawn(move || read_lines(stdout, longest_line, &lines_out));
            spawn(move || keep_tail(stderr, &shared_log));
        }
        Ok(Self { child, input, output, longest_line, log })
    }

    pub fn send(&self, lines: String) {
        // If the process has closed its input, its output or its silence will say so.
        let _ = self.input.send(lines);
    }

    pub fn receive(&mut self, timeout: Duration) -> Result<Vec<u8>, Breakdown> {
        match self.output.recv_timeout(timeout) {
            Ok(line) if line.len() > self.longest_line => Err(Breakdown::Protocol(format!(
                "a line is longer than {} bytes; `--max-reply` raises the limit",
                self.longest_line
            ))),
            Ok(line) => Ok(line),
            Err(RecvTimeoutError::Timeout) => Err(Breakdown::Timeout(timeout)),
            Err(RecvTimeoutError::Disconnected) => Err(Breakdown::Crash(self.last_words())),
        }
    }

    fn last_words(&mut self) -> String {
        let deadline = Instant::now() + GRACE;
        let log_is_open = |log| Arc::strong_count(log) > 1;
        while (log_is_open(&self.log) || matches!(self.child.try_wait(), Ok(None)))
            && Instant::now() < deadline
        {
            sleep(Duration::from_millis(1));
        }
        let ending = match self.child.try_wait() {
            Ok(Some(status)) => format!("the process ended ({status})"),
            _ => "the process closed its output".into(),
        };
        match String::from_utf8_lossy(&lock(&self.log)).trim() {
            "" => ending,
            log => format!("{ending} after writing: {log}"),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let mut running = lock(&RUNNING);
        kill_group(self.child.id());
        running.remove(&self.child.id());
        drop(running);
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn write_lines(lines: &Receiver<String>, mut pipe: impl Write) {
    let _ = lines.iter().try_for_each(|line| pipe.write_all(line.as_bytes()));
}

fn read_lines(pipe: impl Read, longest: usize, lines: &SyncSender<Vec<u8>>) {
    let mut pipe = BufReader::new(pipe);
    loop {
        let mut line = Vec::new();
        let read = pipe.by_ref().take((longest as u64).saturating_add(1)).read_until(b'\n', &mut line);
        let is_overlong = line.len() > longest;
        if !matches!(read, Ok(1..)) || lines.send(line).is_err() || is_overlong {
            return;
        }
    }
}

fn keep_tail(mut pipe: impl Read, log: &Mutex<Vec<u8>>) {
    let mut buffer = vec![0; 1 << 16];
    while let Ok(count @ 1..) = pipe.read(&mut buffer) {
        let mut log = lock(log);
        log.extend_from_slice(&buffer[count.saturating_sub(LOG_TAIL)..count]);
        let excess = log.len().saturating_sub(LOG_TAIL);
        log.drain(..excess);
    }
}
