//! Roomle's servers send a definition as a string inside other JSON.

use super::json::{self, Json, Node};
use crate::diagnostics::{Abort, Result};
use crate::limits::Limits;
use crate::source::Origin;
use std::borrow::Cow;

/// The string that holds the definition, with its text and its origin.
pub(crate) fn enclosed(root: &Node) -> Option<(&Node, &str, &Origin)> {
    let owners = ["component", "item", "configuration"].into_iter().filter_map(|key| root.get(key));
    [root].into_iter().chain(owners).filter_map(|owner| owner.get("configuration")).find_map(|node| {
        match &node.json {
            Json::String(text, origin) => Some((node, text.as_str(), origin)),
            _ => None,
        }
    })
}

/// The definition, with positions in the file. Any other JSON stays as it is.
pub(super) fn open(root: Node, nesting: usize) -> Result<Node> {
    let Some((_, text, origin)) = enclosed(&root) else { return Ok(root) };
    let placed = |abort: Abort| Abort::new(abort.cause().clone(), origin.span(abort.span()));
    let mut inner = json::read(text, 0, nesting).map_err(placed)?;
    place(&mut inner, origin);
    Ok(inner)
}

fn place(node: &mut Node, outer: &Origin) {
    node.span = outer.span(node.span);
    match &mut node.json {
        Json::String(text, origin) => *origin = origin.within(outer, text),
        Json::Array(items) => items.iter_mut().for_each(|item| place(item, outer)),
        Json::Object(members) => members.iter_mut().for_each(|(_, member)| place(member, outer)),
        Json::Null | Json::Boolean(_) | Json::Number(_) => {}
    }
}

/// The text inside an envelope, or else the text itself.
pub fn unwrapped(text: &str) -> Cow<'_, str> {
    let root = json::read(text, 0, Limits::default().nesting).ok();
    root.as_ref().and_then(enclosed).map_or(text.into(), |(_, inner, _)| inner.to_owned().into())
}

/// As [`unwrapped`], and read as the kernel reads JSON.
pub fn unwrapped_json(text: &str) -> Option<serde_json::Value> {
    let nesting = Limits::default().nesting;
    json::read(text, 0, nesting).and_then(|root| open(root, nesting)).ok().map(|root| root.to_value())
}
