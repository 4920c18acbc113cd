//! Collects diagnostics and notes. This is the only place that knows the profile.

use crate::abort::{Abort, Cause};
use crate::builtins::BUILTINS;
use crate::code::Code;
use crate::erratum::{Erratum, Profile};
use crate::lines::positions;
use crate::outcome::{Diagnostic, Note, Outcome, Status};
use crate::span::Span;
use crate::variable::Variable;
use std::collections::{BTreeMap, HashSet};

pub(crate) struct Report {
    profile: Profile,
    messages: Vec<Message>,
    notes: Vec<(Subject, Span)>,
    noted: HashSet<(Subject, usize)>,
    /// By index in the table.
    pub builtins_run: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    Erratum(Erratum),
    Unreliable(&'static str),
}

struct Message {
    code: Code,
    text: String,
    hint: Option<String>,
    span: Span,
}

impl Report {
    pub fn new(profile: Profile) -> Self {
        Self {
            profile,
            messages: Vec::new(),
            notes: Vec::new(),
            noted: HashSet::new(),
            builtins_run: vec![false; BUILTINS.len()],
        }
    }

    #[cold]
    pub fn add(&mut self, code: Code, span: Span, text: impl Into<String>) {
        self.messages.push(Message { code, text: text.into(), hint: None, span });
    }

    pub fn len(&self) -> usize {
        self.messages.len()
    }

    /// Moves the latest diagnostic to an earlier place in the order.
    pub fn move_last_to(&mut self, index: usize) {
        self.messages[index..].rotate_right(1);
    }

    /// Whether to do what the kernel does. Ask only where the two profiles really part, because the
    /// script gets a note.
    pub fn follows_kernel(&mut self, erratum: Erratum, span: Span) -> bool {
        self.note(Subject::Erratum(erratum), span);
        self.profile == Profile::Kernel
    }

    /// Notes that the kernel reads freed memory here.
    pub fn unreliable(&mut self, reason: &'static str, span: Span) {
        self.note(Subject::Unreliable(reason), span);
    }

    #[cold]
    fn note(&mut self, subject: Subject, span: Span) {
        if self.noted.insert((subject, span.start)) {
            self.notes.push((subject, span));
        }
    }

    pub fn finish(
        mut self,
        source: &str,
        abort: Option<Abort>,
        variables: BTreeMap<String, Variable>,
    ) -> Outcome {
        let (status, cause) = abort.map_or((Status::Ok, None), |abort| self.add_abort(abort));
        let spans =
            self.messages.iter().map(|message| message.span).chain(self.notes.iter().map(|note| note.1));
        let mut positions = positions(source, &spans.collect::<Vec<_>>()).into_iter();
        let diagnostics =
            self.messages.into_iter().zip(&mut positions).map(|(message, position)| Diagnostic {
                code: message.code as u32,
                severity: message.code.severity(),
                message: message.text,
                hint: message.hint,
                position,
            });
        let diagnostics = diagnostics.collect();
        let other = if self.profile == Profile::Kernel { Profile::Documented } else { Profile::Kernel };
        let notes = self.notes.into_iter().zip(positions);
        let notes = notes.map(|((subject, _), position)| match subject {
            Subject::Erratum(erratum) => {
                Note { erratum: Some(erratum), message: erratum.behaviour(other).into(), position }
            }
            Subject::Unreliable(reason) => Note {
                erratum: None,
                message: format!("{reason}; Roomle's kernel reads freed memory here, and often traps"),
                position,
            },
        });
        Outcome {
            status,
            cause,
            variables,
            diagnostics,
            notes: notes.collect(),
            builtins_run: self.builtins_run,
        }
    }

    fn add_abort(&mut self, abort: Abort) -> (Status, Option<&'static str>) {
        let (cause, span) = *abort.0;
        let text = cause.to_string();
        let (ending, hint) = match cause {
            Cause::Rejected { hint, .. } => ((Status::Rejected, None), hint),
            Cause::Trap(trap) => ((Status::Aborted, Some(trap.name())), None),
            Cause::Undefined(_) => ((Status::Aborted, Some("undefined")), None),
            Cause::Limit(limit) => ((Status::Aborted, Some(limit.name())), None),
        };
        self.messages.push(Message { code: Code::Uncoded, text, hint, span });
        ending
    }
}
