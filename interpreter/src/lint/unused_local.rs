use super::declare::{Lint, Subject, lint};
use crate::outline::{Mention, Prefix, Usage};
use crate::source::Span;
use foldhash::HashSet;

lint! {
    /// A `_.` variable is assigned, but never read.
    ///
    /// It ends with its script or its function, so the value is lost. Often a later line reads it under another
    /// spelling, or without the `_.`.
    ///
    /// ```json
    /// { "id": "shop:board", "onUpdate": "_.gap = 2; depth = 300;" }
    /// ```
    ///
    /// Use the variable, or remove the assignment.
    "unused-local"
}

fn find(subject: &Subject) -> Vec<(Span, String)> {
    let mut found = Vec::new();
    for script in &subject.outline.scripts {
        // Each is reported at its first assignment.
        let mut excused: HashSet<_> = script.with_usage(Usage::Read).filter_map(local).collect();
        let unread = script
            .with_usage(Usage::Write)
            .filter(|write| local(write).is_some_and(|local| excused.insert(local)));
        found.extend(unread.map(|write| (write.span, format!("`{}` is never read", write.text))));
    }
    found
}

/// Each function has its own.
fn local(mention: &Mention) -> Option<(&str, Option<usize>)> {
    let (prefix, name) = mention.variable();
    (prefix == Prefix::Local).then_some((name, mention.function))
}
