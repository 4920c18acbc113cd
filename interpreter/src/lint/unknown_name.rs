use super::declare::{Lint, Subject, lint};
use super::known_names::KnownNames;
use crate::diagnostics::{did_you_mean, nearest};
use crate::outline::{Mention, Prefix, Usage};
use crate::signatures::{BuiltinId, Shape};
use crate::source::Span;
use foldhash::{HashMap, HashSet};

lint! {
    /// A name is read, but nothing declares or assigns it.
    ///
    /// Such a name is a string with its own text, and counts as 0 in a sum. A misspelt parameter thus gives a wrong
    /// size or a condition that never holds. A word is left alone if it has a colon or is a parameter's value. One that
    /// stands where a text makes sense, or that `isnull` or `ifnull` asks for, is reported only if it looks like a known name.
    ///
    /// ```json
    /// { "id": "shop:board", "parameters": [{ "key": "width", "defaultValue": 600 }], "articleNr": "'B' | widht" }
    /// ```
    ///
    /// Correct the name, or put it in quotes if it is meant as a string.
    "unknown-name"
}

fn find(subject: &Subject) -> Vec<(Span, String)> {
    let (known, mut found) = (KnownNames::new(subject), Vec::new());
    let guarded: HashSet<_> =
        subject.outline.mentions().filter(|read| read.is_guarded()).map(Mention::variable).collect();
    let mut guesses = HashMap::default();
    for (index, script) in subject.outline.scripts.iter().enumerate() {
        let declared = script
            .mentions
            .iter()
            .filter(|found| matches!(found.usage, Usage::Write | Usage::FunctionParameter));
        let locals = declared
            .map(Mention::variable)
            .filter(|(prefix, _)| *prefix == Prefix::Local)
            .map(|(_, name)| name)
            .collect();
        for read in script.with_usage(Usage::Read) {
            let (prefix, name) = read.variable();
            if known.has(prefix, name, &locals)
                || read.text == script.role.internal
                || is_plainly_text(read, subject)
            {
                continue;
            }
            let scope = (prefix == Prefix::Local).then_some(index);
            let guess = *guesses
                .entry((prefix, name, scope))
                .or_insert_with(|| nearest(name, known.all(prefix, &locals)));
            let is_text = read.text == name && (read.may_be_text || is_text_argument(read));
            if guess.is_some()
                || !(is_text || guarded.contains(&(prefix, name)) || known.may_be_elsewhere(prefix))
            {
                let guess = guess.map(|guess| respelled(&read.text, name, guess));
                found.push((
                    read.span,
                    format!("nothing declares or assigns `{}`{}", read.text, did_you_mean(guess.as_deref())),
                ));
            }
        }
    }
    found.extend(unknown_keys(subject));
    found
}

fn is_plainly_text(read: &Mention, Subject { outline, catalogue, .. }: &Subject) -> bool {
    let names_a_group = || {
        let groups = ["parameterGroups.*.key", "parameters|possibleChildren|animations.*.group"];
        groups
            .iter()
            .flat_map(|path| outline.select(path))
            .any(|group| group.text().is_some_and(|key| key == read.text))
    };
    read.text.contains(':')
        || ((read.may_be_text || read.argument_of.is_some())
            && (catalogue.has_word(&read.text)
                || outline.sub_components.iter().any(|sub| sub.name == read.text)
                || names_a_group()))
}

fn is_text_argument(read: &Mention) -> bool {
    let Some((function, index)) = &read.argument_of else { return false };
    let shape = BuiltinId::all_named(function).first().and_then(|id| {
        let shapes = id.signature().parameters;
        shapes.get(*index).or(shapes.last())
    });
    use Shape::{Any, DataKey, Key, Pattern, SubComponent, Text};
    matches!(shape, Some(Any | DataKey | Key | Pattern | SubComponent | Text))
        || read.is_argument(
            0,
            &["BeginObjGroup", "EndObjGroup", "SetObjSurface", "SetObjSurfaceAttribute", "SubComponent"],
        )
}

/// The guess with the prefix that the name was written with.
fn respelled(written: &str, name: &str, guess: &str) -> String {
    let prefix = written.split_once('.').filter(|(first, _)| *first != name).map(|(prefix, _)| prefix);
    prefix.map_or(guess.into(), |prefix| format!("{prefix}.{guess}"))
}

/// Those of `setVisible` and its like.
fn unknown_keys<'a>(
    Subject { outline, interface, .. }: &'a Subject,
) -> impl Iterator<Item = (Span, String)> + 'a {
    outline.mentions().filter(|_| outline.document.is_some()).filter_map(|mention| {
        let key = mention.parameter_key().filter(|key| !interface.parameters.contains(*key))?;
        let guess = nearest(key, interface.parameters.iter().map(String::as_str));
        Some((mention.span, format!("there is no parameter `{key}`{}", did_you_mean(guess))))
    })
}
