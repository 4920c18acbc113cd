//! The part of a reply that the protocol knows, and that a request has asked for.

use crate::protocol::{CONFIGURATION, Reply, Request};
use serde_json::Value as Json;

const OF_COMPONENT: &[&str] =
    &["label", "valid", "parameters", "parts", "measurementBox", "dockRequests", "price"];
const OF_STATE: &[&str] =
    &["status", "components", "parts", "price", "previews", "configuration", "diagnostics"];
const ONLY_WITH_PRICES: &[&str] = &["packageSize", "price", "retailerPrice", "currency"];

/// The members of what a member holds, unless it is taken as it is.
fn members_of(key: &str) -> Option<&'static [&'static str]> {
    Some(match key {
        "parameters" => &["key", "value", "label", "enabled", "validValues"],
        "parts" => &[
            "componentId",
            "articleNr",
            "label",
            "count",
            "packageSize",
            "price",
            "retailerPrice",
            "currency",
        ],
        "measurementBox" => &["origin", "size"],
        "components" => &["path", "componentId", "position", "rotation", "label", "parameters"],
        "previews" => &["parent", "position", "rotation", "line"],
        _ => return None,
    })
}

pub(crate) fn has_codes(states: &Json) -> bool {
    let mut codes =
        states.as_array().into_iter().flatten().filter_map(|state| state["diagnostics"].as_array());
    codes.any(|codes| !codes.is_empty())
}

/// For an implementation that does not report codes.
pub(crate) fn drop_codes(states: &mut Json) {
    keep(states, OF_STATE, &["diagnostics"]);
}

fn keep(json: &mut Json, known: &[&str], unwanted: &[&str]) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(|item| keep(item, known, unwanted)),
        Json::Object(members) => members.retain(|key, member| {
            members_of(key).into_iter().for_each(|inner| keep(member, inner, unwanted));
            let is_absent = member.is_null() && ["previews", "line"].contains(&key.as_str());
            known.contains(&key.as_str()) && !unwanted.contains(&key.as_str()) && !is_absent
        }),
        _ => {}
    }
}

impl Reply {
    /// Without all that must not count for or against an implementation.
    #[doc(hidden)]
    pub fn as_asked(mut self, request: &Request, with_diagnostics: bool) -> Self {
        let [is_component, is_configuration] =
            ["component", CONFIGURATION].map(|key| request.inputs.contains_key(key));
        self.value.take_if(|_| request.eval.is_none());
        self.component.take_if(|_| !is_component);
        self.states.take_if(|_| !is_configuration);
        self.objects.take_if(|_| !request.wants_geometry());
        if is_configuration || (request.wants_geometry() && !is_component) {
            self.variables.clear();
        }
        if is_configuration || !with_diagnostics {
            self.diagnostics.clear();
        }
        if let Some(component) = &mut self.component {
            keep(component, OF_COMPONENT, if request.wants_prices() { &[] } else { ONLY_WITH_PRICES });
        }
        if let Some(states) = &mut self.states {
            keep(states, OF_STATE, if with_diagnostics { &[] } else { &["diagnostics"] });
        }
        self
    }
}
