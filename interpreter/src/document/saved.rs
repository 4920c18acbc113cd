//! A configuration as Roomle saves it.

use super::envelope;
use super::file::read_json;
use super::json::{Json, Node};
use crate::diagnostics::{Abort, Result};
use crate::limits::Limits;
use crate::source::Span;

/// One component of a configuration.
pub(crate) struct Saved {
    pub component_id: String,
    /// That of its id.
    pub span: Span,
    pub parameters: Vec<(String, String)>,
    /// Whether it has both `dockParent` and `dockChild`. The kernel passes over a child that has not.
    pub is_docked: bool,
    /// A point, or the two ends of a line.
    pub dock_parent: Vec<[f32; 3]>,
    pub dock_child: Option<[f32; 3]>,
    pub dock_position: Option<[f32; 3]>,
    pub children: Vec<Self>,
}

impl Saved {
    /// Positions count from `start`.
    pub fn read(text: &str, start: usize, limits: &Limits) -> Result<Self> {
        // A child lies two levels below its parent: in an object, and in a list.
        let limits = Limits { nesting: limits.nesting.saturating_mul(2), ..*limits };
        Self::new(&envelope::open(read_json(text, start, &limits)?, limits.nesting)?, false)
    }

    /// For a text that is in no file of the run, so that all its places are that of what brought it.
    pub fn read_at(text: &str, span: Span, limits: &Limits) -> Result<Self> {
        let mut saved = Self::read(text, 0, limits).map_err(|abort| abort.moved_to(span))?;
        let mut waiting = vec![&mut saved];
        while let Some(next) = waiting.pop() {
            next.span = span;
            waiting.extend(&mut next.children);
        }
        Ok(saved)
    }

    /// Whether the text is meant as a configuration, and not as a component.
    pub fn is_meant(text: &str, limits: &Limits) -> bool {
        let limits = Limits { nesting: limits.nesting.saturating_mul(2), ..*limits };
        let root = read_json(text, 0, &limits).and_then(|root| envelope::open(root, limits.nesting));
        root.is_ok_and(|root| root.get("componentId").is_some() && root.get("id").is_none())
    }

    /// A child without an id is one whose component is missing.
    fn new(node: &Node, is_child: bool) -> Result<Self> {
        let (component_id, brace) =
            (node.text_of("componentId"), (node.span.start..node.span.start + 1).into());
        if component_id.is_empty() && !is_child {
            return Err(Abort::rejected("a configuration is a JSON object with a `componentId`", brace));
        }
        let parameters = node.get("parameters").into_iter().flat_map(Node::members);
        Ok(Self {
            component_id,
            span: node.get("componentId").map_or(brace, |id| id.span),
            parameters: parameters
                .filter_map(|(key, value)| Some((key.clone(), value_text(value)?)))
                .collect(),
            is_docked: ["dockParent", "dockChild"].iter().all(|key| !node.text_of(key).is_empty()),
            dock_parent: points(node, "dockParent")?,
            dock_child: points(node, "dockChild")?.pop(),
            dock_position: points(node, "dockPosition")?.pop(),
            children: node
                .list("children")
                .iter()
                .map(|child| Self::new(child, true))
                .collect::<Result<_>>()?,
        })
    }
}

fn value_text(node: &Node) -> Option<String> {
    match &node.json {
        Json::Number(number) => number.as_f64().map(|number| format!("{:.6}", number as f32)),
        _ => node.text(),
    }
}

/// The vectors in a text such as `[{0,0,0},{1,0,0}]`.
fn points(owner: &Node, key: &str) -> Result<Vec<[f32; 3]>> {
    let Some(node) = owner.get(key) else { return Ok(Vec::new()) };
    let text = node.text().unwrap_or_default();
    let point = |rest: &str| {
        let numbers: Option<Vec<f32>> =
            rest.split_once('}')?.0.split(',').map(|number| number.trim().parse().ok()).collect();
        numbers?.try_into().ok()
    };
    let found: Option<Vec<_>> = text.split('{').skip(1).map(point).collect();
    found.filter(|found| !found.is_empty() || text.trim_matches([' ', '[', ']']).is_empty()).ok_or_else(
        || {
            Abort::rejected(
                format!("`{key}` holds points of three numbers, such as \"{{0,0,600}}\""),
                node.span,
            )
        },
    )
}
