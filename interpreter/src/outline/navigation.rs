//! What an editor asks of an outline. Offsets are those of the file.

use super::file::{Declared, Outline, Script};
use super::mention::{Mention, Prefix, Usage};
use crate::signatures::Kind;
use crate::source::Span;
use std::collections::BTreeMap;
use std::ops::Range;

/// Where something is declared.
#[derive(Debug, PartialEq, Eq)]
pub enum Target {
    Here(Range<usize>, NameKind),
    /// In another component. Without a name it is the component itself.
    Elsewhere {
        id: String,
        name: Option<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    Parameter,
    Variable,
    Function,
    SubComponent,
}

fn covers(span: Span, offset: usize) -> bool {
    (span.start..=span.end).contains(&offset)
}

fn find(list: &[Declared], name: &str, kind: NameKind) -> Option<Target> {
    list.iter()
        .find(|declared| declared.name == name)
        .map(|declared| Target::Here(declared.span.range(), kind))
}

impl Outline {
    /// That of the script at the offset, if there is one.
    pub fn kind_at(&self, offset: usize) -> Option<Kind> {
        self.script_at(offset).map(|script| script.role.kind)
    }

    /// What the name at the offset stands for.
    pub fn definition(&self, offset: usize) -> Option<Target> {
        let Some(script) = self.script_at(offset) else { return self.named_in_json(offset) };
        let mention = script.mentions.iter().find(|mention| covers(mention.span, offset))?;
        match (mention.usage, mention.sub_component()) {
            (Usage::Call, Some(owner)) => {
                let subs = self.select("subComponents.*");
                let id = subs.iter().find(|sub| sub.text_of("internalId") == owner)?.text_of("componentId");
                Some(Target::Elsewhere { id, name: Some(mention.text[owner.len() + 1..].into()) })
            }
            (_, Some(id)) => find(&self.sub_components, id, NameKind::SubComponent),
            (Usage::Quoted, _) => find(&self.parameters, mention.parameter_key()?, NameKind::Parameter),
            (Usage::Call | Usage::FunctionName, _) => self.function(script, mention),
            _ => self.variable(script, mention).or_else(|| self.function(script, mention)),
        }
    }

    /// The place of a parameter or a function that another component names, or else that of the id.
    pub fn place_of(&self, name: Option<&str>) -> Option<Range<usize>> {
        let declared = self
            .parameters
            .iter()
            .chain(&self.functions)
            .find(|declared| Some(declared.name.as_str()) == name);
        declared
            .map(|declared| declared.span)
            .or(self.document.as_ref().map(|document| document.id_span()))
            .map(Span::range)
    }

    /// What a parameter is, in a few words.
    pub fn describe_parameter(&self, key_at: usize) -> Option<String> {
        let parameter = self.select("parameters.*").into_iter().find(|node| covers(node.span, key_at))?;
        let said = |key| parameter.get(key).map(|node| format!("{key}: {}", node.to_value()));
        let keys = ["key", "type", "defaultValue", "validValues", "validRange", "validGroups"];
        Some(keys.into_iter().filter_map(said).collect::<Vec<_>>().join("\n"))
    }

    /// The names that a script at the offset can use, apart from those of the language.
    pub fn names_at(&self, offset: usize) -> BTreeMap<String, NameKind> {
        let mut names = BTreeMap::new();
        let script = self.script_at(offset);
        for (prefix, name, span) in self.writes() {
            let spelled = match prefix {
                Prefix::Own => name.into(),
                Prefix::Local if script.is_some_and(|script| covers(script.span, span.start)) => {
                    format!("_.{name}")
                }
                Prefix::Object => format!("object.{name}"),
                Prefix::Connection => format!("connection.{name}"),
                Prefix::Other => format!("other.{name}"),
                Prefix::Local | Prefix::Parameter => continue,
            };
            names.insert(spelled, NameKind::Variable);
        }
        if let Some(script) = script {
            names.extend(script.function_parameters().map(|(name, _)| (name.into(), NameKind::Variable)));
            names.extend(
                script.with_usage(Usage::FunctionName).map(|name| (name.text.clone(), NameKind::Function)),
            );
        }
        let lists = [
            (&self.sub_components, NameKind::SubComponent),
            (&self.functions, NameKind::Function),
            (&self.parameters, NameKind::Parameter),
        ];
        for (list, kind) in lists {
            names.extend(list.iter().map(|declared| (declared.name.clone(), kind)));
        }
        names
    }

    fn function(&self, script: &Script, mention: &Mention) -> Option<Target> {
        let local = script.with_usage(Usage::FunctionName).find(|declared| declared.text == mention.text);
        local
            .map(|declared| Target::Here(declared.span.range(), NameKind::Function))
            .or_else(|| find(&self.functions, mention.variable().1, NameKind::Function))
    }

    /// A variable is declared where it is first written, and one of the same script comes first.
    fn variable(&self, script: &Script, mention: &Mention) -> Option<Target> {
        let (prefix, name) = mention.variable();
        let here = |span: Span| Target::Here(span.range(), NameKind::Variable);
        let in_script = |usage| {
            let same = script.with_usage(usage).filter(|other| other.variable() == (prefix, name));
            let is_shared = usage == Usage::Write && prefix != Prefix::Local;
            same.filter(|other| is_shared || other.function == mention.function)
                .map(|other| here(other.span))
                .next()
        };
        let declared = || {
            find(&script.arguments, name, NameKind::Variable)
                .or_else(|| find(&self.parameters, name, NameKind::Parameter))
        };
        let in_file = || {
            self.writes()
                .find(|(found, written, _)| (*found, *written) == (prefix, name))
                .map(|(.., span)| here(span))
        };
        in_script(Usage::FunctionParameter)
            .or_else(|| declared().filter(|_| prefix == Prefix::Own))
            .or_else(|| in_script(Usage::Write))
            .or_else(|| in_file().filter(|_| prefix != Prefix::Local))
    }

    /// A component's id, or the key of a superseding.
    fn named_in_json(&self, offset: usize) -> Option<Target> {
        let owner = self
            .select("subComponents|possibleChildren.*")
            .into_iter()
            .find(|node| covers(node.span, offset))?;
        let mut keys = owner.list("supersedings").iter().filter_map(|superseding| superseding.get("key"));
        let name = keys.find(|key| covers(key.span, offset)).and_then(|key| key.text());
        let id = owner.get("componentId").filter(|id| name.is_some() || covers(id.span, offset))?;
        Some(Target::Elsewhere { id: id.text()?, name })
    }
}
