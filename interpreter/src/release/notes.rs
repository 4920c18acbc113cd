//! Tells the scripter where production may differ from this run.

use super::profile::Profile;
use super::rules::{Erratum, Rule};
use crate::source::{Position, Source, Span, positions};
use foldhash::HashSet;
use serde::Serialize;

/// A place where production may differ from this run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// The erratum, if a kernel departs from the reference here.
    pub erratum: Option<Erratum>,
    /// The name of that erratum, or of another rule that changed between releases. Without one, the kernel has
    /// no reliable result for this place.
    pub rule: Option<&'static str>,
    /// What the other profiles do, or why the kernel is unreliable.
    pub message: String,
    /// The place.
    #[serde(flatten)]
    pub position: Position,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Subject {
    Rule(Rule),
    /// The kernel reads freed memory, for this reason.
    FreedMemory(&'static str),
    /// With the whole explanation.
    Unpredictable(&'static str),
}

/// Each subject once for each place.
#[derive(Default)]
pub(super) struct Notes {
    in_order: Vec<(Subject, Span)>,
    known: HashSet<(Subject, usize)>,
}

impl Notes {
    #[cold]
    pub fn add(&mut self, subject: Subject, span: Span) {
        if self.known.insert((subject, span.start)) {
            self.in_order.push((subject, span));
        }
    }

    pub fn has(&self, subject: Subject, span: Span) -> bool {
        self.known.contains(&(subject, span.start))
    }

    pub fn worded(self, profile: Profile, sources: &[Source]) -> Vec<Note> {
        let (subjects, spans): (Vec<_>, Vec<_>) = self.in_order.into_iter().unzip();
        let note = |(subject, position)| match subject {
            Subject::Rule(rule) => Note {
                erratum: rule.erratum(),
                rule: Some(rule.name()),
                message: elsewhere(rule, profile),
                position,
            },
            Subject::Unpredictable(message) => {
                Note { erratum: None, rule: None, message: message.into(), position }
            }
            Subject::FreedMemory(reason) => Note {
                erratum: None,
                rule: None,
                message: format!("{reason}; Roomle's kernel reads freed memory here, and often traps"),
                position,
            },
        };
        subjects.into_iter().zip(positions(sources, &spans)).map(note).collect()
    }
}

/// What the reference or the kernel does instead. Where the releases differ, it says what each does.
fn elsewhere(rule: Rule, profile: Profile) -> String {
    let releases = || Profile::ALL.iter().filter_map(|other| Some((other.release()?, *other)));
    if releases().all(|(_, other)| rule.holds_in(other)) {
        let (subject, other) = if rule.holds_in(profile) {
            ("the reference", Profile::Documented)
        } else {
            ("Roomle's kernel", Profile::Kernel)
        };
        return format!("{subject} {}", rule.behaviour(other));
    }
    let mut was_at_fault = false;
    let clause = |(name, other)| {
        let standing = match (rule.erratum().is_some() && !rule.holds_in(other), was_at_fault) {
            (false, _) => "",
            (true, false) => ", like the reference,",
            (true, true) => " has fixed this and, like the reference,",
        };
        was_at_fault |= rule.holds_in(other);
        format!("{name}{standing} {}", rule.behaviour(other))
    };
    releases().map(clause).collect::<Vec<_>>().join("; ")
}
