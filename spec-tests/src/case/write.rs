//! Writes cases in the style of the hand-written ones.

use super::expectation::{Expectation, Expected};
use crate::measure::Measure;
use crate::protocol::{CONFIGURATION, DEFAULT_LANGUAGE, Request, Status};
use serde_json::{Value as Json, json};
use std::fmt;

/// The start of a case file whose cases all come from a fuzzer.
pub fn write_header(section: &str, language: &str) -> String {
    let language = if language == DEFAULT_LANGUAGE {
        String::new()
    } else {
        format!("language: {}\n", scalar(language))
    };
    format!("section: {}\n{language}source: generated\ncases:\n", scalar(section))
}

/// One item of `cases`. A profile limits the case to it.
pub fn write_case(name: &str, request: &Request, profile: Option<&str>, expectation: &Expectation) -> String {
    let mut lines = vec![format!("  - name: {}", scalar(name))];
    lines.extend(profile.map(|profile| format!("profile: {profile}")));
    lines.extend(request.inputs.iter().map(|(key, input)| format!("{key}: {}", flow(input))));
    if !request.script.is_empty()
        || (request.eval.is_none()
            && !["component", CONFIGURATION].iter().any(|key| request.inputs.contains_key(*key)))
    {
        lines.push(format!("script: {}", block(&request.script)));
    }
    lines.extend(request.eval.as_ref().map(|expression| format!("eval: {}", scalar(expression))));
    lines.push(format!("expect: {expectation}\n"));
    lines.join("\n    ")
}

/// YAML gives these no meaning of their own and carries them unchanged.
fn is_printable(character: char) -> bool {
    !character.is_control()
        && !matches!(character, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

fn quoted(text: &str) -> String {
    let escaped = text.chars().map(|character| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".into(),
        _ if is_printable(character) => character.into(),
        _ => format!("\\u{:04x}", u32::from(character)),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

/// Quoted unless it is a word that no YAML parser takes for anything else.
fn scalar(text: &str) -> String {
    const TYPED: [&str; 9] = ["null", "true", "false", "yes", "no", "on", "off", "y", "n"];
    let is_word = text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && text.chars().all(|character| character.is_ascii_alphanumeric() || "_-".contains(character));
    if is_word && !TYPED.contains(&text.to_lowercase().as_str()) { text.into() } else { quoted(text) }
}

fn block(text: &str) -> String {
    let is_plain_line =
        |line: &str| line.chars().all(is_printable) && !line.ends_with(' ') && !line.is_empty();
    match text.strip_suffix('\n') {
        Some(lines) if !text.starts_with(' ') && lines.split('\n').all(is_plain_line) => {
            lines.split('\n').fold("|".into(), |block, line| block + "\n      " + line)
        }
        _ => quoted(text),
    }
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

fn mapping(entries: impl IntoIterator<Item = String>) -> String {
    format!("{{ {} }}", entries.into_iter().collect::<Vec<_>>().join(", "))
}

fn flow(json: &Json) -> String {
    match json {
        Json::String(text) => quoted(text),
        Json::Array(items) => list(items.iter().map(flow)),
        Json::Object(members) => {
            mapping(members.iter().map(|(key, member)| format!("{}: {}", scalar(key), flow(member))))
        }
        other => other.to_string(),
    }
}

fn floats(json: &Json) -> String {
    match (json, f64::from_json(json)) {
        (Json::Array(items), _) => list(items.iter().map(floats)),
        (_, Some(value)) if value.is_nan() => ".nan".into(),
        (_, Some(value)) if value.is_infinite() => if value < 0.0 { "-.inf" } else { ".inf" }.into(),
        (_, Some(value)) if value == 0.0 && value.is_sign_negative() => "-0.0".into(),
        (_, Some(value)) => {
            let short = format!("{:?}", value as f32);
            let same = short.parse::<f64>().is_ok_and(|read| read as f32 == value as f32 && read.is_finite());
            let text = if same { short } else { format!("{value:?}") };
            // YAML 1.1 takes an exponent only with a point before it and a sign in it.
            match text.split_once('e') {
                Some((digits, exponent)) => {
                    let (point, sign) = (
                        if digits.contains('.') { "" } else { ".0" },
                        if exponent.starts_with('-') { "" } else { "+" },
                    );
                    format!("{digits}{point}e{sign}{exponent}")
                }
                None => text.trim_end_matches(".0").into(),
            }
        }
        (other, None) => flow(other),
    }
}

impl Expected {
    fn entries(&self) -> Vec<String> {
        let mut entries = match (self.type_name.as_deref(), self.element.as_deref(), &self.value) {
            (Some(name @ ("float" | "vector2f" | "vector3f")), None, Some(value)) => {
                vec![format!("{name}: {}", floats(value))]
            }
            (Some(name @ ("boolean" | "integer" | "string")), None, Some(value)) => {
                vec![format!("{name}: {}", flow(value))]
            }
            (Some("array"), Some("float"), Some(value)) => vec![format!("floats: {}", floats(value))],
            (Some("array"), Some(name @ ("boolean" | "integer" | "string")), Some(value)) => {
                vec![format!("{name}s: {}", flow(value))]
            }
            (type_name, element, value) => {
                let parts = [
                    ("type", type_name.map(scalar)),
                    ("element", element.map(scalar)),
                    ("value", value.as_ref().map(flow)),
                ];
                parts.into_iter().filter_map(|(key, part)| Some(format!("{key}: {}", part?))).collect()
            }
        };
        entries.extend(self.text.as_ref().map(|text| format!("text: {}", quoted(text))));
        entries
    }
}

impl Expectation {
    fn variable_entries(&self) -> impl Iterator<Item = String> {
        self.variables.iter().filter_map(|(name, value)| {
            Some(format!("{}: {}", scalar(name), mapping(value.as_ref()?.entries())))
        })
    }

    fn object_entries(&self) -> impl Iterator<Item = String> {
        self.objects.iter().flatten().map(|object| flow(&json!(object)))
    }

    /// One for each member of a state, and for each item of a list among those.
    fn state_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for (index, state) in self.states.iter().filter_map(Json::as_array).flatten().enumerate() {
            for (key, member) in state.as_object().into_iter().flatten() {
                let items = member.as_array().filter(|items| items.first().is_some_and(Json::is_object));
                let shown = items.map_or(std::slice::from_ref(member), Vec::as_slice);
                lines.extend(shown.iter().map(|item| format!("state {index} {key}: {}", flow(item))));
            }
        }
        lines
    }

    fn entries(&self, variables: Vec<String>, objects: Vec<String>) -> Vec<String> {
        let undeclared: Vec<_> = self
            .variables
            .iter()
            .filter(|(_, value)| value.is_none())
            .map(|(name, _)| scalar(name))
            .collect();
        let mut entries: Vec<_> = self.value.iter().flat_map(Expected::entries).collect();
        entries.extend(self.tolerance.map(|tolerance| format!("tolerance: {tolerance}")));
        entries.extend(self.relative_tolerance.map(|tolerance| format!("relativeTolerance: {tolerance}")));
        entries.extend(variables);
        entries.extend((!undeclared.is_empty()).then(|| format!("undeclared: {}", list(undeclared))));
        entries.extend(self.complete.then(|| "complete: true".into()));
        entries.extend(self.component.as_ref().map(|component| format!("component: {}", flow(component))));
        entries.extend(objects);
        entries
            .extend((!self.diagnostics.is_empty()).then(|| format!("diagnostics: {:?}", self.diagnostics)));
        if entries.is_empty() || self.status != Status::Ok {
            entries.insert(0, format!("status: {}", self.status));
        }
        entries
    }

    /// One fact on each line, for a diff.
    pub fn lines(&self) -> String {
        let variables = self.variable_entries().map(|entry| format!("variable {entry}"));
        let count = self.objects.as_ref().map(|objects| format!("objects: {}", objects.len()));
        let objects = count.into_iter().chain(self.object_entries().map(|entry| format!("object {entry}")));
        let objects = objects.chain(self.state_lines());
        self.entries(variables.collect(), objects.collect()).join("\n") + "\n"
    }
}

/// The expectation as one YAML flow mapping.
impl fmt::Display for Expectation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let any_declared = self.variables.values().any(Option::is_some);
        let variables = any_declared.then(|| format!("variables: {}", mapping(self.variable_entries())));
        let objects = self.objects.as_ref().map(|_| format!("objects: {}", list(self.object_entries())));
        let states = self.states.as_ref().map(|states| format!("states: {}", flow(states)));
        formatter.write_str(&mapping(
            self.entries(Vec::from_iter(variables), objects.into_iter().chain(states).collect()),
        ))
    }
}
