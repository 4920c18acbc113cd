//! What `run` prints for people.

use crate::scene;
use roomlescript_interpreter::{Configuration, Effects, Outcome, Part, Variable};

/// Unless it is whole, a component shows only what its user sees.
pub fn of(outcome: &Outcome, is_whole: bool) -> String {
    let is_whole = is_whole || outcome.component.is_none();
    let mut text =
        outcome.component.as_ref().map(component).unwrap_or_default() + &variables(outcome, is_whole);
    text += &effects(&outcome.effects);
    text + &scene::summary(&outcome.geometry, is_whole)
}

fn component(component: &Configuration) -> String {
    let Configuration { id, label, article_nr, .. } = component;
    let validity = if component.valid { "" } else { ", not valid" };
    format!(
        "{id}: label {label:?}, article number {article_nr:?}{validity}\n{}",
        part_list(&component.parts, component.price)
    )
}

pub fn part_list(parts: &[Part], price: f64) -> String {
    let mut currencies: Vec<_> =
        parts.iter().filter(|part| is_priced(part)).map(|part| part.currency.as_str()).collect();
    currencies.sort_unstable();
    currencies.dedup();
    let total = match currencies.as_slice() {
        [] => String::new(),
        [currency] => format!("price: {}\n", money(price, currency)),
        several => format!("price: {price:.2}, which adds up different currencies: {several:?}\n"),
    };
    parts.iter().map(part).chain([total]).collect()
}

fn is_priced(part: &Part) -> bool {
    part.price != 0.0 || part.retailer_price != 0.0 || !part.currency.is_empty()
}

fn money(amount: f64, currency: &str) -> String {
    format!("{amount:.2} {currency}").trim_end().into()
}

fn part(part: &Part) -> String {
    let mut line =
        format!("part: {} × {} {:?} {:?}", part.count, part.component_id, part.article_nr, part.label);
    if part.package_size != 1.0 {
        line += &format!(", package of {}", part.package_size as f32);
    }
    if is_priced(part) {
        line += &format!(", {} each", money(part.price, &part.currency));
    }
    if part.retailer_price != 0.0 {
        line += &format!(", retail {}", money(part.retailer_price, &part.currency));
    }
    line + "\n"
}

fn effects(effects: &Effects) -> String {
    let measured = effects
        .measurement_box
        .map(|found| format!("box for measurement: {:?} from {:?}\n", found.size, found.origin));
    let requests = effects
        .dock_requests
        .iter()
        .map(|request| format!("dock request: {:?} at {:?}\n", request.item, request.parent_point));
    measured.into_iter().chain(requests).collect()
}

/// Scripts give their results in these, and the kernel leaves stale values in them.
const INTERNAL: [&str; 15] = [
    "active",
    "articleNr",
    "condition",
    "default",
    "from",
    "isMain",
    "label",
    "level",
    "number",
    "price",
    "retailPrice",
    "sort",
    "to",
    "valid",
    "visible",
];

fn variables(outcome: &Outcome, is_whole: bool) -> String {
    let role =
        |name: &String| match outcome.component.as_ref().and_then(|component| component.parameters.get(name))
        {
            None => "",
            Some(parameter) if !parameter.visible => ", hidden parameter",
            Some(parameter) if !parameter.enabled => ", disabled parameter",
            Some(_) => ", parameter",
        };
    let is_visible = |name: &String| {
        outcome
            .component
            .as_ref()
            .is_none_or(|component| component.parameters.get(name).is_some_and(|found| found.visible))
    };
    let is_left_over = |name: &String| {
        outcome.component.is_some() && INTERNAL.contains(&name.as_str()) && role(name).is_empty()
    };
    outcome
        .variables
        .iter()
        .filter(|(name, _)| !is_left_over(name) && (is_whole || is_visible(name)))
        .map(|(name, variable)| format!("{name} = {}{}\n", describe(variable), role(name)))
        .collect()
}

/// The text, and beside it the type and whatever the text rounds away.
fn describe(variable: &Variable) -> String {
    let (text, value) = (variable.text(), variable.value());
    match (variable.type_name(), variable.element_type_name()) {
        ("string", _) => format!("{value} (string)"),
        ("boolean", _) => format!("{text} (boolean {value})"),
        ("float", _) if value.as_f64().is_some_and(|exact| text.parse() != Ok(exact)) => {
            format!("{text} (float {value})")
        }
        (_, Some(element)) => format!("{text} ({element} array)"),
        (type_name, None) => format!("{text} ({type_name})"),
    }
}
