//! Collects the diagnostics of a run.

use super::abort::{Abort, Cause};
use super::code::Code;
use super::diagnostic::{Diagnostic, Severity};
use crate::source::{Source, Span, positions};
use foldhash::HashSet;

#[derive(Default)]
pub(crate) struct Report {
    messages: Vec<Message>,
}

struct Message {
    code: Code,
    severity: Severity,
    text: String,
    hint: Option<String>,
    span: Span,
}

impl Report {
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

    /// Takes back such a diagnostic, if one came after so many. `is_wanted` is asked only then.
    pub fn withdraw_if(&mut self, after: usize, code: Code, span: Span, is_wanted: impl FnOnce() -> bool) {
        let found =
            self.messages[after..].iter().position(|message| (message.code, message.span) == (code, span));
        if let Some(index) = found.filter(|_| is_wanted()) {
            self.messages.remove(after + index);
        }
    }

    /// Takes back all with the code that came after so many.
    pub fn withdraw_all(&mut self, after: usize, code: Code) {
        self.messages.extract_if(after.., |message| message.code == code).for_each(drop);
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

    pub fn codes_after(&self, count: usize) -> impl Iterator<Item = u32> {
        self.messages.iter().skip(count).map(|message| message.code as u32)
    }

    pub fn len(&self) -> usize {
        self.messages.len()
    }

    /// Moves the latest diagnostic to an earlier place in the order.
    pub fn move_last_to(&mut self, index: usize) {
        self.messages[index..].rotate_right(1);
    }

    pub fn add_abort(&mut self, abort: &Abort, code: Code) {
        let hint = if let Cause::Rejected { hint, .. } = abort.cause() { hint.clone() } else { None };
        self.add_with_hint(code, abort.span(), abort.cause().to_string(), hint);
    }

    pub fn into_diagnostics(self, sources: &[Source]) -> Vec<Diagnostic> {
        let spans: Vec<_> = self.messages.iter().map(|message| message.span).collect();
        let diagnostic = |(Message { code, severity, text, hint, .. }, position)| Diagnostic {
            code: code as u32,
            severity,
            message: text,
            hint,
            lint: None,
            position,
        };
        self.messages.into_iter().zip(positions(sources, &spans)).map(diagnostic).collect()
    }
}

impl Abort {
    /// The one diagnostic for a text that cannot be used at all.
    pub fn explain(&self, source: Source) -> Box<Diagnostic> {
        let mut report = Report::default();
        report.add_abort(self, Code::Uncoded);
        Box::new(report.into_diagnostics(&[source]).remove(0))
    }
}

/// A message can quote a name of any length, and a loop can repeat it. Its end often has the cause.
fn shortened(message: String) -> String {
    const HALF: usize = 300;
    if message.len() <= 2 * HALF {
        return message;
    }
    let (start, end) = (message.floor_char_boundary(HALF), message.ceil_char_boundary(message.len() - HALF));
    format!("{}…{}", &message[..start], &message[end..])
}
