//! The editors' queries must list the built-ins of the tables. Helix's follow from Neovim's.

use roomlescript_interpreter::unstable::{BUILTINS, GEOMETRY_FUNCTIONS};
use std::collections::BTreeSet;
use std::path::Path;

const HELIX_SCOPES: [(&str, &str); 8] = [
    ("@variable.member", "@variable.other.member"),
    ("@function.call", "@function"),
    ("@number.float", "@constant.numeric.float"),
    ("@number", "@constant.numeric.integer"),
    ("@boolean", "@constant.builtin.boolean"),
    ("@keyword.conditional", "@keyword.control.conditional"),
    ("@keyword.repeat", "@keyword.control.repeat"),
    ("@keyword.return", "@keyword.control.return"),
];

fn built_in_patterns() -> String {
    let in_any_case = |name: &&str| -> String {
        let class =
            |letter: char| format!("[{}{}]", letter.to_ascii_lowercase(), letter.to_ascii_uppercase());
        name.chars().map(|next| if next.is_ascii_alphabetic() { class(next) } else { next.into() }).collect()
    };
    let names: BTreeSet<_> = BUILTINS.iter().map(|builtin| builtin.name).collect();
    let any_case = Vec::from_iter(names.iter().map(in_any_case)).join("|");
    let exact =
        Vec::from_iter(GEOMETRY_FUNCTIONS.iter().map(|function| format!("\"{}\"", function.name))).join(" ");
    let call = "((call function: (identifier) @function.builtin)";
    format!(
        "{call}\n (#match? @function.builtin \"^({any_case})$\"))\n\n{call}\n (#any-of? @function.builtin {exact}))\n"
    )
}

#[test]
fn the_highlights_are_those_of_the_tables() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tree-sitter-roomlescript/queries");
    let read = |file| std::fs::read_to_string(folder.join(file)).unwrap().replace("\r\n", "\n");
    let written = read("highlights.scm");
    let (before, after) =
        (written.split_once("; generated\n").unwrap().0, written.split_once("; end\n").unwrap().1);
    let neovim = format!("{before}; generated\n{}; end\n{after}", built_in_patterns());
    let helix = HELIX_SCOPES
        .iter()
        .fold(format!("; Generated from ../highlights.scm.\n{neovim}"), |query, (from, to)| {
            query.replace(from, to)
        });
    for (file, query) in [("highlights.scm", neovim), ("helix/highlights.scm", helix)] {
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(folder.join(file), &query).unwrap();
        }
        assert!(read(file) == query, "run this test with UPDATE_DOCS=1");
    }
}
