//! What the manual says in its own words.
//!
//! A file in `pages/` has an entry for each `## NAME`. Lines of the form `key: value` may follow the heading:
//! `signature`, `arguments` (their names, for a built-in), `cases` (the sections to take examples from), `having` (a
//! text that an example must have) and `words` (further names). The rest is Markdown.

use crate::signature;
use roomlescript_interpreter::unstable::LINTS;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Function,
    Geometry,
    Operator,
    Statement,
    Script,
    Code,
    Lint,
}

impl Chapter {
    pub const ALL: [Self; 7] = [
        Self::Function,
        Self::Geometry,
        Self::Operator,
        Self::Statement,
        Self::Script,
        Self::Code,
        Self::Lint,
    ];

    /// Links rely on it.
    pub fn folder(self) -> &'static str {
        ["function", "geometry", "operator", "statement", "script", "code", "lint"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Functions", "Geometry functions", "Operators", "Statements", "Kinds of script", "Codes", "Lints"]
            [self as usize]
    }
}

pub struct Topic {
    pub chapter: Chapter,
    pub name: String,
    pub signature: String,
    /// In Markdown.
    pub text: String,
    pub arguments: Vec<String>,
    pub(crate) sections: Vec<String>,
    pub(crate) having: Option<String>,
    pub words: Vec<String>,
    /// The components in its code blocks, which `check` is run on.
    pub(crate) components: Vec<String>,
}

pub fn topics() -> &'static [Topic] {
    const FILES: [(Chapter, &str); 6] = [
        (Chapter::Function, include_str!("../pages/functions.md")),
        (Chapter::Geometry, include_str!("../pages/geometry.md")),
        (Chapter::Operator, include_str!("../pages/operators.md")),
        (Chapter::Statement, include_str!("../pages/statements.md")),
        (Chapter::Script, include_str!("../pages/scripts.md")),
        (Chapter::Code, include_str!("../pages/codes.md")),
    ];
    static TOPICS: LazyLock<Vec<Topic>> = LazyLock::new(|| {
        let entries = FILES.into_iter().flat_map(|(chapter, file)| {
            file.split("\n## ").skip(1).map(move |entry| Topic::read(chapter, entry))
        });
        let lints =
            LINTS.iter().map(|lint| Topic::read(Chapter::Lint, &format!("{}\n{}", lint.name, lint.page())));
        entries.chain(lints).collect()
    });
    &TOPICS
}

impl Topic {
    fn read(chapter: Chapter, entry: &str) -> Self {
        const KEYS: [&str; 5] = ["signature", "arguments", "cases", "having", "words"];
        let mut lines = entry.lines().peekable();
        let name = lines.next().unwrap_or_default().to_owned();
        let setting = |line: &&str| line.split_once(": ").is_some_and(|(key, _)| KEYS.contains(&key));
        let settings: Vec<_> = std::iter::from_fn(|| lines.next_if(setting)?.split_once(": ")).collect();
        let all = |wanted| {
            settings.iter().filter(move |(key, _)| *key == wanted).map(|(_, value)| (*value).to_owned())
        };
        let words = |wanted| {
            all(wanted).flat_map(|list| Vec::from_iter(list.split(' ').map(String::from))).collect::<Vec<_>>()
        };
        let body = lines.collect::<Vec<_>>().join("\n");
        let (mut text, mut components) = (Vec::new(), Vec::new());
        for part in body.split("```").map(str::trim).filter(|part| !part.is_empty()) {
            part.strip_prefix("json\n")
                .map_or_else(|| text.push(part), |component| components.push(component.to_owned()));
        }
        let (arguments, written) = (words("arguments"), all("signature").collect::<Vec<_>>().join("\n"));
        Self {
            signature: signature::of(chapter, &name, &arguments).unwrap_or(written),
            text: text.join("\n\n"),
            sections: Some(words("cases"))
                .filter(|sections| !sections.is_empty())
                .unwrap_or(vec![name.clone()]),
            having: all("having").next(),
            words: words("words"),
            chapter,
            name,
            arguments,
            components,
        }
    }

    /// Its first sentence, on one line.
    pub fn summary(&self) -> String {
        let paragraph = self.text.split("\n\n").next().unwrap_or_default().replace('\n', " ");
        paragraph.split_inclusive(". ").next().unwrap_or_default().trim_end().into()
    }

    pub fn is_called(&self, word: &str) -> bool {
        self.name.eq_ignore_ascii_case(word) || self.words.iter().any(|known| known == word)
    }

    /// From the root of the site.
    pub(crate) fn path(&self) -> String {
        format!("{}/{}.html", self.chapter.folder(), self.name)
    }
}
