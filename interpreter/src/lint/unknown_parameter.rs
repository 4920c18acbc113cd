use super::declare::{Lint, Subject, lint};
use crate::diagnostics::{did_you_mean, nearest};
use crate::document::Node;
use crate::source::Span;

lint! {
    /// A subComponent's entry assigns or supersedes a parameter that the subComponent lacks.
    ///
    /// The kernel skips it in silence, so the part keeps its default. The subComponent's file must be among those checked.
    ///
    /// ```json
    /// { "id": "shop:table", "subComponents": [{ "internalId": "LEG", "componentId": "shop:leg", "assignments": { "heigth": 700 } }] }
    /// ```
    ///
    /// ```json
    /// { "id": "shop:leg", "parameters": [{ "key": "height", "defaultValue": 720 }] }
    /// ```
    ///
    /// Correct the key, or give the subComponent that parameter. An assignment never reaches a plain variable.
    "unknown-parameter"
}

fn find(Subject { text, outline, interface, catalogue }: &Subject) -> Vec<(Span, String)> {
    let mut found = Vec::new();
    for sub in outline.select("subComponents.*") {
        let id = sub.text_of("componentId");
        let parts = catalogue.with_id(&id);
        // Assignments to the component itself have a code of their own.
        if parts.is_empty() || id == interface.id {
            continue;
        }
        let assigned = sub
            .get("assignments")
            .into_iter()
            .flat_map(Node::members)
            .map(|(key, value)| (key.clone(), value.span_of_key(key, text)));
        let superseded = sub.list("supersedings").iter().filter(|entry| entry.text_of("type") == "parameter");
        let superseded = superseded.filter_map(|entry| Some((entry.text_of("key"), entry.get("key")?.span)));
        for (key, span) in assigned
            .chain(superseded)
            .filter(|(key, _)| !parts.iter().any(|part| part.parameters.contains(key)))
        {
            let guess = nearest(&key, parts.iter().flat_map(|part| &part.parameters).map(String::as_str));
            found.push((span, format!("`{id}` has no parameter `{key}`{}", did_you_mean(guess))));
        }
    }
    found
}
