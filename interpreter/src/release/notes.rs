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
    /// The erratum. Without one, the kernel has no reliable result for this place.
    pub erratum: Option<Erratum>,
    /// What the other profile does, or why the kernel is unreliable.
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
            Subject::Rule(rule) => Note { erratum: Some(rule), message: elsewhere(rule, profile), position },
            Subject::Unpredictable(message) => Note { erratum: None, message: message.into(), position },
            Subject::FreedMemory(reason) => Note {
                erratum: None,
                message: format!("{reason}; Roomle's kernel reads freed memory here, and often traps"),
                position,
            },
        };
        subjects.into_iter().zip(positions(sources, &spans)).map(note).collect()
    }
}

/// What the profiles do that differ from this one.
fn elsewhere(rule: Rule, profile: Profile) -> String {
    let others = Profile::ALL.iter().filter(|other| rule.holds_in(**other) != rule.holds_in(profile));
    others.map(|other| rule.behaviour(*other)).collect::<Vec<_>>().join("; ")
}
