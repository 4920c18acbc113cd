//! Hover, completion, definitions and formatting.

use crate::document::Document;
use crate::workspace::Workspace;
use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionTextEdit, Documentation, Hover, HoverContents, Location,
    MarkupContent, MarkupKind, TextEdit, Url,
};
use roomlescript_interpreter::unstable::token::KEYWORDS;
use roomlescript_interpreter::unstable::{BUILTINS, CONSTANTS, Kind, NameKind, Target};
use roomlescript_interpreter::{format, format_component};
use roomlescript_manual::{Chapter, Topic, topics};

/// A place in an open document.
pub struct Cursor<'a> {
    pub workspace: &'a Workspace,
    pub uri: &'a Url,
    pub document: &'a Document,
    pub offset: usize,
}

fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}

/// In a block that nothing in the text can end.
fn as_code(text: &str) -> String {
    text.lines().map(|line| format!("    {line}\n")).collect()
}

impl Cursor<'_> {
    /// In broken JSON any place may be.
    fn is_in_script(&self) -> bool {
        self.document.survey.is_some()
            && self.document.outline().is_none_or(|outline| outline.kind_at(self.offset).is_some())
    }

    pub fn hover(&self) -> Option<Hover> {
        let text = &self.document.text;
        let mut bytes = text.word_at(self.offset);
        if bytes.is_empty() {
            let is_operator = |next: char| "+-*/%|=!<>&?".contains(next);
            let rest = text.string[self.offset..].trim_start_matches(is_operator);
            bytes = text.string[..self.offset].trim_end_matches(is_operator).len()
                ..text.string.len() - rest.len();
        }
        let value = self.declaration().or_else(|| {
            let topic = self.topic(&text.string[bytes.clone()], &text.string[bytes.end..])?;
            Some(format!("```roomlescript\n{}\n```\n\n{}", topic.signature, topic.text))
        })?;
        Some(Hover { contents: HoverContents::Markup(markdown(value)), range: Some(text.range(bytes)) })
    }

    /// What the file itself says of the name.
    fn declaration(&self) -> Option<String> {
        let outline = self.document.outline()?;
        let Target::Here(bytes, kind) = outline.definition(self.offset)? else { return None };
        let line = self.document.text.range(bytes.clone()).start.line + 1;
        Some(match kind {
            NameKind::Parameter => format!(
                "A parameter.\n\n{}",
                as_code(&outline.describe_parameter(bytes.start).unwrap_or_default())
            ),
            NameKind::Variable => format!("A variable, which gets its value in line {line}."),
            NameKind::Function => format!("A function, declared in line {line}."),
            NameKind::SubComponent => format!("A subComponent, declared in line {line}."),
        })
    }

    fn topic(&self, word: &str, after: &str) -> Option<&'static Topic> {
        let (is_in_script, is_component) = (self.is_in_script(), self.document.survey.is_some());
        topics().iter().filter(|topic| is_component && topic.is_called(word)).find(|topic| {
            match topic.chapter {
                Chapter::Function | Chapter::Geometry => is_in_script && after.trim_start().starts_with('('),
                Chapter::Operator | Chapter::Statement => {
                    is_in_script && topic.words.iter().any(|known| known == word)
                }
                Chapter::Script => after.starts_with("\":"),
                Chapter::Code | Chapter::Lint => false,
            }
        })
    }

    pub fn completions(&self) -> Option<Vec<CompletionItem>> {
        self.is_in_script().then_some(())?;
        let (text, kind) =
            (&self.document.text, self.document.outline().and_then(|outline| outline.kind_at(self.offset)));
        let range = text.range(text.word_at(self.offset).start.min(self.offset)..self.offset);
        let item = |label: &str, kind| CompletionItem {
            label: label.into(),
            kind: Some(kind),
            text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(range, label.into()))),
            ..CompletionItem::default()
        };
        let functions =
            topics().iter().filter(|topic| is_callable(topic, kind, self.document.is_json)).map(|topic| {
                CompletionItem {
                    detail: Some(topic.signature.clone()),
                    documentation: Some(Documentation::MarkupContent(markdown(topic.text.clone()))),
                    ..item(&topic.name, CompletionItemKind::FUNCTION)
                }
            });
        let outline = self.document.last_sound().and_then(|survey| survey.outline.as_ref());
        let own =
            outline.into_iter().flat_map(|outline| outline.names_at(self.offset)).map(|(name, kind)| {
                let kind = match kind {
                    NameKind::Parameter => CompletionItemKind::PROPERTY,
                    NameKind::Variable => CompletionItemKind::VARIABLE,
                    NameKind::Function => CompletionItemKind::FUNCTION,
                    NameKind::SubComponent => CompletionItemKind::MODULE,
                };
                item(&name, kind)
            });
        let constants = CONSTANTS.map(|(name, _)| name).into_iter().chain(["NULL_VALUE", "true", "false"]);
        let words = constants
            .map(|name| item(name, CompletionItemKind::CONSTANT))
            .chain(KEYWORDS.map(|word| item(word, CompletionItemKind::KEYWORD)));
        Some(own.chain(functions).chain(words).collect())
    }

    pub fn definition(&self) -> Option<Location> {
        match self.document.outline()?.definition(self.offset)? {
            Target::Here(bytes, _) => Some(Location::new(self.uri.clone(), self.document.text.range(bytes))),
            Target::Elsewhere { id, name } => self.workspace.locate(&id, name.as_deref()),
        }
    }
}

/// A lone script may be of any kind.
fn is_callable(topic: &Topic, kind: Option<Kind>, is_in_component: bool) -> bool {
    let has = |home: Kind| kind.filter(|_| is_in_component).is_none_or(|kind| kind.has_builtins_of(home));
    match topic.chapter {
        Chapter::Function => BUILTINS.iter().any(|builtin| builtin.name == topic.name && has(builtin.kind)),
        Chapter::Geometry => has(Kind::Geometry),
        _ => false,
    }
}

/// A text with a syntax error stays as it is; its diagnostics say why.
pub fn formatting(document: &Document, workspace: &Workspace) -> Option<Vec<TextEdit>> {
    let (text, format) = (&document.text, if document.is_json { format_component } else { format });
    let formatted =
        document.survey.as_ref().and_then(|_| format(&text.string, &workspace.options.limits).ok())?;
    Some(Vec::from_iter(
        (formatted != text.string).then(|| TextEdit::new(text.range(0..text.string.len()), formatted)),
    ))
}
