use super::Task;
use crate::case::{Case, Level};
use crate::implementation::Breakdown;
use crate::judge::{Mismatch, Verdict};
use crate::protocol::Handshake;
use serde::Serialize;
use std::fmt;

/// What one implementation made of the cases in one profile.
pub struct Run<'a> {
    pub handshake: Handshake,
    pub profile: &'static str,
    /// The highest that was demanded.
    pub level: Level,
    pub results: Vec<Judged<'a>>,
    /// The words of the command that judges this implementation, without any that select cases.
    pub command: Vec<String>,
}

pub struct Judged<'a> {
    pub case: &'a Case,
    pub profile: &'static str,
    pub verdict: Verdict,
    /// Whether it is on the list of known failures.
    pub is_listed: bool,
}

/// A verdict, seen beside the list of known failures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Standing {
    Passed,
    Failed,
    Skipped,
    KnownFailure,
    NowPasses,
    /// The runner had given up. No list excuses that.
    NotRun,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Summary {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl Summary {
    /// A known failure is still a failure.
    fn of<'a>(results: impl Iterator<Item = &'a Judged<'a>>) -> Self {
        let mut summary = Self::default();
        for judged in results {
            *match judged.verdict {
                Verdict::Passed => &mut summary.passed,
                Verdict::Failed(_) => &mut summary.failed,
                Verdict::Skipped(_) => &mut summary.skipped,
            } += 1;
        }
        summary
    }

    /// The verdict on a level, which a skip leaves open.
    pub fn verdict(self) -> &'static str {
        match self {
            Self { failed: 1.., .. } => "failed",
            Self { passed: 1.., skipped: 0, .. } => "passed",
            _ => "incomplete",
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} passed, {} failed, {} skipped", self.passed, self.failed, self.skipped)
    }
}

impl Judged<'_> {
    pub fn level(&self) -> Level {
        self.case.level(self.profile)
    }

    pub fn standing(&self) -> Standing {
        match (&self.verdict, self.is_listed) {
            (Verdict::Passed, false) => Standing::Passed,
            (Verdict::Passed, true) => Standing::NowPasses,
            (Verdict::Skipped(_), _) => Standing::Skipped,
            (verdict, _) if matches!(verdict.breakdown(), Some(Breakdown::GivenUp(_))) => Standing::NotRun,
            (Verdict::Failed(_), false) => Standing::Failed,
            (Verdict::Failed(_), true) => Standing::KnownFailure,
        }
    }
}

impl<'a> Run<'a> {
    pub fn new(
        handshake: Handshake,
        profile: &'static str,
        level: Level,
        results: impl IntoIterator<Item = (Task<'a>, Verdict)>,
        command: Vec<String>,
    ) -> Self {
        let judged = |((case, profile), verdict)| Judged { case, profile, verdict, is_listed: false };
        Self { handshake, profile, level, results: results.into_iter().map(judged).collect(), command }
    }

    pub fn title(&self) -> String {
        format!("{}, {} profile", self.handshake.title(), self.profile)
    }

    pub fn deny_skips(&mut self) {
        for Judged { case, profile, verdict, .. } in &mut self.results {
            if let Verdict::Skipped(reason) = verdict {
                *verdict = Verdict::Failed(Box::new(Mismatch::new(
                    case,
                    profile,
                    format!("skipped: {reason}\n"),
                    None,
                )));
            }
        }
    }

    pub fn count(&self, standing: Standing) -> usize {
        self.results.iter().filter(|judged| judged.standing() == standing).count()
    }

    pub fn summary(&self) -> Summary {
        Summary::of(self.results.iter())
    }

    /// Each level that was demanded and has cases, with those of the levels below it.
    pub fn levels(&self) -> Vec<(Level, Summary)> {
        let up_to =
            |level| (level, Summary::of(self.results.iter().filter(|judged| judged.level() <= level)));
        let demanded = Level::ALL.into_iter().filter(|level| *level <= self.level);
        demanded.map(up_to).filter(|(_, summary)| *summary != Summary::default()).collect()
    }

    /// Whether every case was skipped, so that the run has shown nothing.
    pub fn is_empty(&self) -> bool {
        self.count(Standing::Skipped) == self.results.len()
    }

    /// Whether all went as the cases and the list of known failures say.
    pub fn is_success(&self) -> bool {
        let is_fine = |judged: &Judged| {
            matches!(judged.standing(), Standing::Passed | Standing::Skipped | Standing::KnownFailure)
        };
        !self.is_empty() && self.results.iter().all(is_fine)
    }

    /// The shell command that runs one case alone.
    pub fn command_for(&self, judged: &Judged) -> String {
        let id = judged.case.id();
        let words =
            self.command.iter().map(String::as_str).chain(["--profile", judged.profile, "--case", &id]);
        shlex::Quoter::new().allow_nul(true).join(words).unwrap_or_default()
    }
}
