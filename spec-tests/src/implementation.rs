use crate::protocol::{Handshake, Reply, Request};
use std::time::Duration;

/// Anything that runs programs: the reference interpreter, or an adapter in a child process.
pub trait Implementation {
    /// Who it is and what it supports.
    fn handshake(&self) -> &Handshake;

    /// Runs one program.
    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown>;

    /// As [`Self::run`], for a program that takes no time, so that a hang shows sooner.
    #[doc(hidden)]
    fn run_trivial(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        self.run(request)
    }

    /// Announces the programs that [`Self::run`] will get next, so that work on them can start.
    fn anticipate(&mut self, _requests: &[&Request]) {}
}

/// A fault of the implementation, not of the program. It fails a case whatever the case expects.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Breakdown {
    /// The process ended or could not start.
    #[error("crash: {0}")]
    Crash(String),
    /// No reply came in time.
    #[error("timeout: no reply within {} s", .0.as_secs_f64())]
    Timeout(Duration),
    /// What came was not a reply to the request.
    #[error("protocol error: {0}")]
    Protocol(String),
    /// The implementation broke down so often that it is no longer asked.
    #[error("not run: {0}")]
    GivenUp(String),
}

impl Breakdown {
    /// Its name in reports.
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Crash(_) => "crash",
            Self::Timeout(_) => "timeout",
            Self::Protocol(_) => "protocol",
            Self::GivenUp(_) => "not-run",
        }
    }
}
