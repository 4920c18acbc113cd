//! Reads a request's inputs.

use crate::protocol::{DEFAULT_LANGUAGE, Request};
use roomlescript_interpreter::{Library, Limits, Options};
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

pub(super) fn options(request: &Request, limits: Limits) -> Result<Options, String> {
    if request.language != DEFAULT_LANGUAGE {
        return Err(format!("the language `{}` is not supported", request.language));
    }
    let mut options = Options::new(request.profile.parse()?);
    (options.limits, options.library) = (limits, Library::with_limits(limits));
    options.geometry = request.wants_geometry();
    options.data = request.inputs.get("data").cloned().unwrap_or_default();
    options.host = input(request, "host")?;
    for (index, entry) in input::<Vec<Json>>(request, "library")?.iter().enumerate() {
        // An entry that is no component has no id by which it could be asked for.
        drop(options.library.add(&format!("library[{index}]"), &file_text(entry)));
    }
    Ok(options)
}

pub(super) fn input<T: DeserializeOwned + Default>(request: &Request, name: &str) -> Result<T, String> {
    let parsed = request.inputs.get(name).map(|input| serde_json::from_value(input.clone())).transpose();
    parsed.map(Option::unwrap_or_default).map_err(|cause| format!("the `{name}` is malformed: {cause}"))
}

pub(super) fn file_text(component: &Json) -> String {
    component.as_str().map_or_else(|| component.to_string(), Into::into)
}
