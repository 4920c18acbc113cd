//! Collects diagnostics and notes. This is the only place that knows the profile.

use crate::abort::{Abort, Cause};
use crate::builtins::BUILTINS;
use crate::code::Code;
use crate::erratum::{Erratum, Profile};
use crate::geometry::{GEOMETRY_FUNCTIONS, Scene};
use crate::host::Effects;
use crate::lines::{Source, positions};
use crate::outcome::{Diagnostic, Note, Outcome, Severity, Status};
use crate::span::Span;
use crate::wording::shortened;

use foldhash::HashSet;
use std::collections::BTreeMap;

pub(crate) struct Report {
    profile: Profile,
    messages: Vec<Message>,
    notes: Vec<(Subject, Span)>,
    noted: HashSet<(Subject, usize)>,
    /// By index in the table, and after those the geometry functions.
    pub builtins_run: Vec<bool>,
    pub rounds_run_ahead: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    Erratum(Erratum),
    Unreliable(&'static str),
    Unpredictable(&'static str),
}

struct Message {
    code: Code,
    severity: Severity,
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
            noted: HashSet::default(),
            rounds_run_ahead: 0,
            builtins_run: vec![false; BUILTINS.len() + GEOMETRY_FUNCTIONS.len()],
        }
    }

    #[cold]
    pub fn add(&mut self, code: Code, span: Span, text: impl Into<String>) {
        self.add_with_hint(code, span, text.into(), None);
    }

    pub fn add_with_hint(&mut self, code: Code, span: Span, text: String, hint: Option<String>) {
        self.messages.push(Message { code, severity: code.severity(), text: shortened(text), hint, span });
    }

    /// Warns of something that the kernel is silent about.
    pub fn remark(&mut self, span: Span, text: String) {
        self.messages.push(Message {
            code: Code::Uncoded,
            severity: Severity::Warning,
            text: shortened(text),
            hint: None,
            span,
        });
    }

    pub fn truncate(&mut self, length: usize) {
        self.messages.truncate(length);
    }

    /// Keeps the first of equal diagnostics. A component's scripts run many times over.
    pub fn drop_repeats(&mut self) {
        let mut seen = HashSet::default();
        self.messages
            .retain(|message| seen.insert((message.span.start, message.code as u32, message.text.clone())));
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

    /// What [`Self::follows_kernel`] would say, if asking would change nothing.
    pub fn followed_kernel(&self, erratum: Erratum, span: Span) -> Option<bool> {
        self.noted
            .contains(&(Subject::Erratum(erratum), span.start))
            .then_some(self.profile == Profile::Kernel)
    }

    /// Notes that the kernel reads freed memory here.
    pub fn unreliable(&mut self, reason: &'static str, span: Span) {
        self.note(Subject::Unreliable(reason), span);
    }

    /// Notes a place where what the kernel does is not specified, with the whole explanation.
    pub fn unpredictable(&mut self, message: &'static str, span: Span) {
        self.note(Subject::Unpredictable(message), span);
    }

    #[cold]
    fn note(&mut self, subject: Subject, span: Span) {
        if self.noted.insert((subject, span.start)) {
            self.notes.push((subject, span));
        }
    }

    /// The outcome has no variables yet.
    pub fn finish(mut self, sources: &[Source], abort: Option<Abort>) -> Outcome {
        let (status, cause) = abort.map_or((Status::Ok, None), |abort| self.add_abort(abort, Code::Uncoded));
        let spans =
            self.messages.iter().map(|message| message.span).chain(self.notes.iter().map(|note| note.1));
        let mut positions = positions(sources, &spans.collect::<Vec<_>>()).into_iter();
        let diagnostics =
            self.messages.into_iter().zip(&mut positions).map(|(message, position)| Diagnostic {
                code: message.code as u32,
                severity: message.severity,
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
            Subject::Unpredictable(message) => Note { erratum: None, message: message.into(), position },
            Subject::Unreliable(reason) => Note {
                erratum: None,
                message: format!("{reason}; Roomle's kernel reads freed memory here, and often traps"),
                position,
            },
        });
        Outcome {
            status,
            cause,
            variables: BTreeMap::new(),
            component: None,
            effects: Effects::default(),
            geometry: Scene::default(),
            diagnostics,
            notes: notes.collect(),
            builtins_run: self.builtins_run,
            rounds_run_ahead: self.rounds_run_ahead,
        }
    }

    /// The one diagnostic for a text that cannot be used at all.
    pub fn explain(self, source: Source, abort: Abort) -> Box<Diagnostic> {
        Box::new(self.finish(&[source], Some(abort)).diagnostics.remove(0))
    }

    pub fn add_abort(&mut self, abort: Abort, code: Code) -> (Status, Option<&'static str>) {
        let (cause, span) = *abort.0;
        let text = cause.to_string();
        let (ending, hint) = match cause {
            Cause::Rejected { hint, .. } => ((Status::Rejected, None), hint),
            Cause::Trap(trap) => ((Status::Aborted, Some(trap.name())), None),
            Cause::Undefined(_) => ((Status::Aborted, Some("undefined")), None),
            Cause::Limit(limit) => ((Status::Aborted, Some(limit.name())), None),
            Cause::Unsupported(_) => ((Status::Aborted, Some("unsupported")), None),
        };
        self.add_with_hint(code, span, text, hint);
        ending
    }
}

/// The built-ins that a run called.
pub fn builtins_run(outcome: &Outcome) -> impl Iterator<Item = &'static str> {
    let names = BUILTINS
        .iter()
        .map(|builtin| builtin.name)
        .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name));
    names.zip(&outcome.builtins_run).filter(|(_, ran)| **ran).map(|(name, _)| name)
}

/// How many rounds of its loops a run took the shortcut for.
pub fn rounds_run_ahead(outcome: &Outcome) -> u64 {
    outcome.rounds_run_ahead
}
