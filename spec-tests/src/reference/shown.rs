//! What the protocol asks of a component: only what the configurator shows.

use roomlescript_interpreter::{Configuration, Cuboid, Effects, Parameter, Part};
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;

pub(super) fn component(component: &Configuration, effects: &Effects, with_prices: bool) -> Json {
    let parameters = component.parameters.iter().filter(|(_, parameter)| parameter.visible).map(|(key, parameter)| {
        let Parameter { value, label, enabled, valid_values, .. } = parameter;
        json!({ "key": key, "value": value, "label": label, "enabled": enabled, "validValues": valid_values })
    });
    let mut shown = json!({
        "label": component.label,
        "valid": component.valid,
        "parameters": parameters.collect::<Vec<_>>(),
        "parts": if with_prices { component.parts.iter().map(priced).collect() } else { sorted(&component.parts) },
        "measurementBox": effects.measurement_box.filter(|found| *found != Cuboid::default()),
        "dockRequests": effects.dock_requests.iter().filter(|request| request.is_for_item()).map(|request| &request.item).collect::<BTreeSet<_>>(),
    });
    if with_prices {
        shown["price"] = number(component.price);
    }
    shown
}

fn plain(part: &Part) -> Json {
    json!({ "componentId": part.component_id, "articleNr": part.article_nr, "label": part.label, "count": number(part.count) })
}

pub(super) fn priced(part: &Part) -> Json {
    let mut shown = plain(part);
    for (key, value) in
        [("packageSize", part.package_size), ("price", part.price), ("retailerPrice", part.retailer_price)]
    {
        shown[key] = number(value);
    }
    shown["currency"] = part.currency.as_str().into();
    shown
}

fn sorted(parts: &[Part]) -> Json {
    let mut parts: Vec<_> = parts.iter().collect();
    parts.sort_by(|left, right| {
        let names = (&left.component_id, &left.article_nr, &left.label);
        names
            .cmp(&(&right.component_id, &right.article_nr, &right.label))
            .then(left.count.total_cmp(&right.count))
    });
    parts.into_iter().map(plain).collect()
}

/// Nothing in a part list shows the sign of a zero. A number that is not finite becomes null.
pub(super) fn number(value: f64) -> Json {
    json!(value + 0.0)
}
