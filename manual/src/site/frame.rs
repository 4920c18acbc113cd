//! What all pages share.

use maud::{DOCTYPE, Markup, html};

pub const TITLE: &str = "The RoomleScript specification";

/// `root` leads from the page to the top of the site.
pub fn framed(title: &str, root: &str, content: &Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                link rel="icon" href="data:,";
                link rel="stylesheet" href={ (root) "style.css" };
                script defer src={ (root) "topics.js" } {}
                script defer src={ (root) "search.js" } {}
            }
            body data-root=(root) {
                header {
                    a.home href={ (root) "index.html" } { "RoomleScript" }
                    a href={ (root) "releases.html" } { "Releases" }
                    input #search type="search" placeholder="Search, or press /" aria-label="Search" autocomplete="off";
                }
                nav #results aria-label="Search results" aria-live="polite" hidden {}
                main { (content) }
                footer { "Made from the conformance suite's tables and cases. The project is independent of Roomle." }
            }
        }
    };
    page.into_string()
}
