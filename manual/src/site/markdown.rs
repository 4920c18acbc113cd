//! The manual's sentences as HTML.

use crate::topic::{Chapter, topics};
use maud::{Markup, PreEscaped};
use pulldown_cmark::{Event, LinkType, Parser, Tag, TagEnd, html};

/// HTML in the text stays text. With a way to the root, a function, code or lint in backticks becomes a link.
pub fn rendered(text: &str, root: Option<&str>) -> Markup {
    let link = |name: &str| {
        let is_linked = |chapter| {
            matches!(chapter, Chapter::Function | Chapter::Geometry | Chapter::Code | Chapter::Lint)
        };
        let topic = topics()
            .iter()
            .find(|topic| topic.name == name && is_linked(topic.chapter) && !is_common_word(name))?;
        let dest_url = format!("{}{}", root?, topic.path()).into();
        Some(Event::Start(Tag::Link {
            link_type: LinkType::Inline,
            dest_url,
            title: "".into(),
            id: "".into(),
        }))
    };
    let events = Parser::new(text).flat_map(|event| match event {
        Event::Html(text) | Event::InlineHtml(text) => vec![Event::Text(text)],
        Event::Code(name) => match link(&name) {
            Some(start) => vec![start, Event::Code(name), Event::End(TagEnd::Link)],
            None => vec![Event::Code(name)],
        },
        other => vec![other],
    });
    let mut page = String::new();
    html::push_html(&mut page, events);
    PreEscaped(page)
}

/// These mostly name an argument or a number.
fn is_common_word(name: &str) -> bool {
    ["0", "size", "length"].contains(&name)
}

/// One line without its paragraph, and without links.
pub fn inline(text: &str) -> Markup {
    PreEscaped(rendered(text, None).0.trim_end().trim_start_matches("<p>").trim_end_matches("</p>").into())
}
