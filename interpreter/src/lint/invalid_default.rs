use super::declare::{Lint, Subject, lint};
use crate::component::{Type, same};
use crate::diagnostics::{did_you_mean, nearest};
use crate::document::Node;
use crate::source::Span;
use crate::value::Value;

lint! {
    /// A parameter's `defaultValue` is not among its valid values, or lies outside its range.
    ///
    /// The kernel replaces it in silence, with the first valid value or the nearest end of the range. A parameter
    /// with groups of materials is left alone, since only Roomle's servers know their members.
    ///
    /// ```json
    /// { "id": "shop:board", "parameters": [{ "key": "width", "defaultValue": 650, "validValues": [600, 800] }] }
    /// ```
    ///
    /// Choose a valid default, or add it to the values.
    "invalid-default"
}

fn find(subject: &Subject) -> Vec<(Span, String)> {
    subject.outline.select("parameters.*").into_iter().filter_map(fault).collect()
}

fn fault(parameter: &Node) -> Option<(Span, String)> {
    let node = parameter.get("defaultValue")?;
    let (key, written) = (parameter.text_of("key"), node.text().filter(|text| !text.is_empty())?);
    let value_type = Type::named(&parameter.text_of("type")).unwrap_or(Type::of(node));
    let typed = |text: &str| value_type.convert_quietly(&Value::string(text));
    let objects = parameter.list("valueObjects").iter().filter_map(|object| object.get("value"));
    let listed: Vec<_> = objects.chain(parameter.list("validValues")).filter_map(Node::text).collect();
    let has_groups =
        ["validGroups", "conditionalGroups"].iter().any(|groups| !parameter.list(groups).is_empty());
    // A value object that looks like a list or a vector is read as one.
    if has_groups
        || written.starts_with(['[', '{'])
        || listed.iter().any(|text| same(&typed(text), &typed(&written)))
    {
        return None;
    }
    let message = match parameter.get("validRange") {
        Some(range) => {
            let (number, end) =
                (typed(&written).to_float().ok()?, |key| range.text_of(key).parse::<f32>().ok());
            let is_outside = end("valueFrom").is_some_and(|from| number < from)
                || end("valueTo").is_some_and(|to| number > to);
            is_outside.then(|| format!("the default `{written}` lies outside the range of `{key}`"))?
        }
        None if listed.is_empty() => return None,
        None => {
            let guess =
                nearest(&written, listed.iter().map(String::as_str)).filter(|_| value_type == Type::String);
            format!("the default `{written}` is no valid value of `{key}`{}", did_you_mean(guess))
        }
    };
    Some((node.span, message))
}
