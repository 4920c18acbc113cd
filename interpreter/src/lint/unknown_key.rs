use super::declare::{Lint, Subject, lint};
use crate::diagnostics::{did_you_mean, nearest};
use crate::document::keys::{COMPONENT, Keys};
use crate::document::{Json, Node};
use crate::source::Span;

lint! {
    /// An object of a component has a key that the format does not know there.
    ///
    /// The kernel skips it in silence, with all that it holds. Roomle's analyser reports it as 6104.
    ///
    /// ```json
    /// { "id": "shop:board", "paramters": [{ "key": "width", "defaultValue": 600 }] }
    /// ```
    ///
    /// Correct the key, or remove it. Values of your own belong under `data`.
    "unknown-key"
}

fn find(subject: &Subject) -> Vec<(Span, String)> {
    let mut found = Vec::new();
    subject
        .outline
        .document
        .iter()
        .for_each(|document| visit(&document.root, &COMPONENT, subject.text, &mut found));
    found
}

fn visit(node: &Node, keys: &Keys, text: &str, found: &mut Vec<(Span, String)>) {
    for object in if let Json::Array(items) = &node.json { &items[..] } else { std::slice::from_ref(node) } {
        for (key, value) in object.members() {
            if let Some(below) = keys.below(key) {
                visit(value, below, text, found);
            } else if key != "$schema" && !keys.all().any(|known| known == key) {
                let message =
                    format!("the key `{key}` is unknown here{}", did_you_mean(nearest(key, keys.all())));
                found.push((value.span_of_key(key, text), message));
            }
        }
    }
}
