use super::accidents::hazards::Hazards;
use super::accidents::journal_order::JournalOrder;
use super::accidents::missing_names::MissingNames;
use super::accidents::pointers::{Held, Pointer, Pointers};
use super::accidents::vector_buffers::{OpenVector, VectorBuffers};
use super::notes::{Note, Notes, Subject};
use super::profile::Profile;
use super::rules::Rule;
use crate::diagnostics::Code;
use crate::source::{Source, Span};
use crate::value::Value;
use crate::variables::Variables;

/// The release that a run follows. Nothing else sees the profile, or keeps state for an accident.
#[derive(Default)]
pub(crate) struct Release {
    profile: Profile,
    notes: Notes,
    vector_buffers: VectorBuffers,
    pub pointers: Pointers,
    pub missing_names: MissingNames,
    pub hazards: Hazards,
    pub journal_order: JournalOrder,
}

impl Release {
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    /// Whether the rule holds. Ask only where the profiles really part, because the script gets a note.
    pub fn has(&mut self, rule: Rule, span: Span) -> bool {
        self.notes.add(Subject::Rule(rule), span);
        rule.holds_in(self.profile)
    }

    /// As [`Self::has`], without a note. The caller owes one if the run could show the difference.
    #[inline]
    pub fn has_unnoted(&self, rule: Rule) -> bool {
        rule.holds_in(self.profile)
    }

    /// What [`Self::has`] would say, if asking would change nothing.
    pub fn had(&self, rule: Rule, span: Span) -> Option<bool> {
        self.notes.has(Subject::Rule(rule), span).then(|| rule.holds_in(self.profile))
    }

    /// Whether the release has something that came with the rule, or has always been there.
    pub fn knows(&mut self, since: Option<Rule>, span: Span) -> bool {
        since.is_none_or(|rule| self.has(rule, span))
    }

    /// The number under which the release reports a fault.
    pub fn code(&mut self, code: Code, span: Span) -> Code {
        let renumbered = match code {
            Code::UnknownParameterType => Code::RenumberedUnknownType,
            Code::ObjectParameterVisible => Code::RenumberedVisibleObject,
            Code::UnknownParameterGroup => Code::RenumberedUnknownGroup,
            _ => return code,
        };
        if self.has(Rule::ParameterCodes, span) { renumbered } else { code }
    }

    /// Notes that the kernel reads freed memory here.
    pub fn unreliable(&mut self, reason: &'static str, span: Span) {
        self.notes.add(Subject::FreedMemory(reason), span);
    }

    /// Notes a place where what the kernel does is not specified, if there is an explanation.
    pub fn unpredictable(&mut self, explanation: impl Into<Option<&'static str>>, span: Span) {
        if let Some(message) = explanation.into() {
            self.notes.add(Subject::Unpredictable(message), span);
        }
    }

    /// What a pointer leads to now, unless its variable was assigned.
    pub fn follow<'v>(
        &mut self,
        pointer: Pointer,
        variables: &'v Variables,
        span: Span,
    ) -> Option<&'v Value> {
        self.pointers.follow(pointer, variables, |reason| self.notes.add(Subject::FreedMemory(reason), span))
    }

    /// Whether a literal is under way that an inner one could overwrite.
    #[inline]
    pub fn is_in_vector(&self) -> bool {
        self.vector_buffers.open > 0
    }

    pub fn open_vector(&mut self, size: usize, is_quiet: bool) -> OpenVector {
        self.vector_buffers.open(size, is_quiet)
    }

    pub fn add_component(&mut self, vector: &mut OpenVector, component: Held, span: Span) {
        self.vector_buffers.push(vector, component, || {
            self.notes.add(Subject::Rule(Rule::NestedVector), span);
            Rule::NestedVector.holds_in(self.profile)
        });
    }

    pub fn close_vector(&mut self, vector: OpenVector) -> [Held; 3] {
        self.vector_buffers.close(vector)
    }

    pub fn into_notes(self, sources: &[Source]) -> Vec<Note> {
        self.notes.worded(self.profile, sources)
    }
}
