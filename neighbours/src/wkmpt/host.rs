//! A case's `host` as the tool's `--const` options.

use serde_json::Value as Json;

pub(super) fn constants(host: &Json) -> Result<Vec<String>, String> {
    let host = host.as_object().ok_or("the `host` is no object")?;
    if let Some(key) = host.keys().find(|key| *key != "variables") {
        return Err(format!("`wkmpt calc` has no way to take `{key}`"));
    }
    let variables = host.values().filter_map(Json::as_object).flatten();
    let constant = |(name, value): (&String, &Json)| {
        let is_name = name.chars().all(|next| next.is_ascii_alphanumeric() || "_$.".contains(next));
        let literal = literal(value).filter(|_| is_name);
        literal
            .map(|literal| format!("{name}={literal}"))
            .ok_or_else(|| format!("the tool cannot take the variable `{name}`"))
    };
    variables.map(constant).collect()
}

fn literal(value: &Json) -> Option<String> {
    Some(match value {
        Json::Null => "$NONE".into(),
        Json::Number(number) => number.to_string(),
        Json::String(text) => format!(
            "\"{}\"",
            text.chars().map(|next| format!("\\U{:08x}", u32::from(next))).collect::<String>()
        ),
        Json::Array(parts) if parts.len() == 3 && parts.iter().all(Json::is_number) => {
            format!("v({},{},{})", parts[0], parts[1], parts[2])
        }
        _ => return None,
    })
}
