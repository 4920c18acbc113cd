use super::declare::{Lint, Subject, lint};
use crate::diagnostics::{did_you_mean, nearest};
use crate::source::Span;

lint! {
    /// A script names a subComponent that the component lacks, or a `componentId` is not in the catalogue.
    ///
    /// The first shows only when that line runs. The second never does: the kernel leaves the part out in silence. An id
    /// is looked for only when a whole folder is checked, and only if that holds the catalog before its colon.
    ///
    /// ```json
    /// { "id": "shop:table", "subComponents": [{ "internalId": "LEG", "componentId": "shop:leg" }], "geometry": "SubComponent('LEGS');" }
    /// ```
    ///
    /// Correct the name, or add the entry to `subComponents` and its file to the folder.
    "unknown-sub-component"
}

fn find(subject: &Subject) -> Vec<(Span, String)> {
    let Subject { outline, interface, catalogue, .. } = subject;
    let internal_ids = || outline.sub_components.iter().map(|sub| sub.name.as_str());
    let in_scripts = outline.mentions().filter(|_| outline.document.is_some()).filter_map(|mention| {
        let name = mention.sub_component().filter(|name| internal_ids().all(|known| known != *name))?;
        // The function of a subComponent may name those of the component that calls it.
        let is_lent = !catalogue.owners_of(&interface.id).is_empty()
            && outline
                .select("functions.*.script")
                .iter()
                .any(|script| script.span.range().contains(&mention.span.start));
        (!is_lent).then(|| {
            (
                mention.span,
                format!("there is no subComponent `{name}`{}", did_you_mean(nearest(name, internal_ids()))),
            )
        })
    });

    let in_json =
        outline.select("subComponents.*.componentId").into_iter().filter(|_| catalogue.is_whole).filter_map(
            |node| {
                let id = node
                    .text()
                    .filter(|id| catalogue.with_id(id).is_empty() && catalogue.holds_catalog_of(id))?;
                Some((
                    node.span,
                    format!(
                        "no file has the component `{id}`{}",
                        did_you_mean(nearest(&id, catalogue.ids().filter(|known| *known != interface.id)))
                    ),
                ))
            },
        );
    in_scripts.chain(in_json).collect()
}
