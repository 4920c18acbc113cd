//! The outline of a component or a lone script.

use super::mention::{Mention, Prefix, Usage};
use super::scan::mentions;
use crate::diagnostics::Report;
use crate::document::fields::{Field, Role, all_fields, select};
use crate::document::functions::declarations;
use crate::document::{Document, Node};
use crate::limits::{Limits, with_stack};
use crate::release::Release;
use crate::run::ScriptKind;
use crate::source::{Origin, Span};
use crate::syntax::expression_length;
use crate::syntax::token::{TokenKind, tokens};

pub struct Outline {
    /// A lone script has none.
    pub(crate) document: Option<Document>,
    /// In the order of the file.
    pub(crate) scripts: Vec<Script>,
    /// Its own, and those that supersedings give it.
    pub(crate) parameters: Vec<Declared>,
    pub(crate) functions: Vec<Declared>,
    /// By `internalId`.
    pub(crate) sub_components: Vec<Declared>,
}

pub(crate) struct Script {
    pub span: Span,
    pub role: Role,
    pub mentions: Vec<Mention>,
    /// Those that speak to this project's tools, each with its place.
    pub directives: Vec<(String, Span)>,
    /// Of a component function.
    pub arguments: Vec<Declared>,
}

pub(crate) struct Declared {
    pub name: String,
    pub span: Span,
}

impl Declared {
    fn new(node: &Node) -> Option<Self> {
        Some(Self { name: node.text().filter(|name| !name.is_empty())?, span: node.span })
    }

    fn all(root: &Node, path: &str) -> Vec<Self> {
        select(root, path).into_iter().filter_map(Self::new).collect()
    }
}

impl Script {
    fn new(text: &str, origin: &Origin, span: Span, role: Role) -> Self {
        const ADDRESS: &str = "roomlescript-";
        let code = if role.is_expression { &text[..expression_length(text)] } else { text };
        let comments = tokens(if text.contains(ADDRESS) { text } else { "" })
            .filter(|token| token.kind == TokenKind::Comment);
        let directives = comments.filter_map(|comment| {
            Some((comment.text.split_once(ADDRESS)?.1.into(), origin.span(comment.span)))
        });
        Self {
            span,
            role,
            mentions: mentions(code, origin),
            directives: directives.collect(),
            arguments: Vec::new(),
        }
    }

    fn of(field: &Field) -> Self {
        let (text, origin) = field.source();
        Self::new(&text, &origin, field.node.span, field.role)
    }

    pub fn with_usage(&self, usage: Usage) -> impl Iterator<Item = &Mention> {
        self.mentions.iter().filter(move |mention| mention.usage == usage)
    }

    /// The parameters of the component function that it is, and of the functions that it declares.
    pub fn function_parameters(&self) -> impl Iterator<Item = (&str, Span)> {
        let local =
            self.with_usage(Usage::FunctionParameter).map(|mention| (mention.text.as_str(), mention.span));
        self.arguments.iter().map(|argument| (argument.name.as_str(), argument.span)).chain(local)
    }
}

impl Outline {
    pub fn of_script(text: &str, kind: ScriptKind) -> Self {
        let scripts = vec![Script::new(text, &Origin::default(), (0..text.len()).into(), kind.role())];
        let (document, parameters, functions, sub_components) = Default::default();
        Self { document, scripts, parameters, functions, sub_components }
    }

    /// Nothing if the text is broken JSON, or has no id.
    pub fn of_component(text: &str, limits: &Limits) -> Option<Self> {
        let document = with_stack(limits, || Document::read(text, 0, limits)).ok()?;
        let root = &document.root;
        let mut scripts: Vec<_> = all_fields(root).iter().map(Script::of).collect();
        for declaration in declarations(root, &mut Report::default(), &mut Release::default()) {
            let arguments =
                declaration.arguments.iter().filter_map(|argument| Declared::new(argument.get("key")?));
            scripts.push(Script { arguments: arguments.collect(), ..Script::of(&declaration.field) });
        }
        scripts.sort_by_key(|script| script.span.start);
        let mut parameters = Declared::all(root, "parameters.*.key");
        parameters.extend(select(root, "subComponents.*.supersedings.*").into_iter().filter_map(
            |superseding| {
                let renamed =
                    superseding.get("overrides").and_then(|overrides| Declared::new(overrides.get("key")?));
                renamed.or_else(|| Declared::new(superseding.get("key")?))
            },
        ));
        let (functions, sub_components) =
            (Declared::all(root, "functions.*.key"), Declared::all(root, "subComponents.*.internalId"));
        Some(Self { document: Some(document), scripts, parameters, functions, sub_components })
    }

    pub(crate) fn id(&self) -> &str {
        self.document.as_ref().map_or("", |document| &document.id)
    }

    /// The nodes at a path of the JSON, as in the table of fields.
    pub(crate) fn select(&self, path: &str) -> Vec<&Node> {
        self.document.as_ref().map(|document| select(&document.root, path)).unwrap_or_default()
    }

    pub(crate) fn mentions(&self) -> impl Iterator<Item = &Mention> {
        self.scripts.iter().flat_map(|script| &script.mentions)
    }

    pub(crate) fn script_at(&self, offset: usize) -> Option<&Script> {
        let before = self.scripts.partition_point(|script| script.span.start <= offset);
        self.scripts[..before].last().filter(|script| offset <= script.span.end)
    }

    /// What its scripts and its connections' assignments write, with the place of each.
    pub(crate) fn writes(&self) -> impl Iterator<Item = (Prefix, &str, Span)> {
        let in_scripts = self.mentions().filter(|mention| mention.usage == Usage::Write).map(|mention| {
            let (prefix, name) = mention.variable();
            (prefix, name, mention.span)
        });
        const LISTS: [(Prefix, &str); 2] = [
            (
                Prefix::Other,
                "assignmentsOnDock|assignmentsOnUpdate|assignmentsOnUpdateSilent|assignmentsOnUnDock",
            ),
            (Prefix::Own, "selfAssignments.onDock|onUpdate|onUnDock"),
        ];
        let connections =
            [self.select("parentDockings|childDockings.?.*"), self.select("siblings.*")].concat();
        let assigned = connections.into_iter().flat_map(|connection| {
            LISTS.into_iter().flat_map(move |(prefix, path)| {
                let members = select(connection, path).into_iter().flat_map(Node::members);
                members.map(move |(key, value)| (prefix, key.as_str(), value.span))
            })
        });
        in_scripts.chain(assigned)
    }
}
