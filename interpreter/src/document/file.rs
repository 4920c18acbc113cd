use super::envelope;
use super::json::{self, Json, Node};
use crate::configurator::is_allowed_in_id;
use crate::diagnostics::{Abort, Code, Report, Result};
use crate::limits::{Limit, Limits};
use crate::source::Span;

/// A component's file, read as JSON.
#[derive(Debug)]
pub(crate) struct Document {
    pub root: Node,
    pub id: String,
    pub data: serde_json::Value,
}

/// Positions count from `start`.
pub(crate) fn read_json(text: &str, start: usize, limits: &Limits) -> Result<Node> {
    if !limits.has_room_for_tree(text) {
        return Err(Limit::Memory(limits.memory_bytes).at((start..start).into()));
    }
    json::read(text, start, limits.nesting)
}

impl Document {
    /// Positions count from `start`.
    pub fn read(text: &str, start: usize, limits: &Limits) -> Result<Self> {
        Self::new(envelope::open(read_json(text, start, limits)?, limits.nesting)?)
    }

    pub fn new(root: Node) -> Result<Self> {
        let id = root.text_of("id");
        if id.is_empty() {
            let message = match root.json {
                Json::Object(_) => "a component needs an `id`, such as \"catalog:name\"",
                _ => "a component is a JSON object",
            };
            return Err(Abort::rejected(message, (root.span.start..root.span.start + 1).into()));
        }
        let data = root.get("data").map(Node::to_value).unwrap_or_default();
        Ok(Self { root, id, data })
    }

    pub fn id_span(&self) -> Span {
        self.root.get("id").map_or(self.root.span, |id| id.span)
    }

    pub fn check_id(&self, report: &mut Report) {
        let (id, span) = (&self.id, self.id_span());
        match id.matches(':').count() {
            0 => report.add(Code::IdWithoutColon, span, "an id has a colon between the catalog and the name"),
            1 => {}
            _ => report.add(Code::IdWithSeveralColons, span, "an id has only one colon"),
        }
        if let Some(bad) = id.chars().find(|found| !is_allowed_in_id(*found)) {
            report.add(Code::BadCharacterInId, span, format!("an id may not hold {bad:?}"));
        }
    }
}
