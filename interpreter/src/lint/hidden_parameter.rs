use super::declare::{Lint, Subject, lint};
use crate::outline::Script;
use crate::source::Span;

lint! {
    /// A function has a parameter with the name of one of the component's.
    ///
    /// Once the function has been called, the component's parameter is cut off: it keeps its value, whatever the user
    /// or a script sets.
    ///
    /// ```json
    /// { "id": "shop:board", "parameters": [{ "key": "width", "defaultValue": 600 }],
    ///   "onUpdate": "function half(width) { return width / 2; } middle = half(width);" }
    /// ```
    ///
    /// Rename the function's parameter.
    "hidden-parameter"
}

fn find(Subject { outline, interface, .. }: &Subject) -> Vec<(Span, String)> {
    let hiding = outline
        .scripts
        .iter()
        .flat_map(Script::function_parameters)
        .filter(|(name, _)| interface.parameters.contains(*name));
    hiding
        .map(|(name, span)| {
            (span, format!("`{name}` hides the component's parameter, and a call cuts that off"))
        })
        .collect()
}
