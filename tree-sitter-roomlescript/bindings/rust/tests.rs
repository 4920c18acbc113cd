//! Runs `test/corpus` and the queries against the committed parser, without the tree-sitter CLI.

use pretty_assertions::assert_eq;
use std::fs;
use tree_sitter::{Parser, Query, QueryCursor, StreamingIterator, Tree};
use tree_sitter_roomlescript::{FOLDS_QUERY, HIGHLIGHTS_QUERY, LANGUAGE, LOCALS_QUERY, TAGS_QUERY};

fn parse(source: &str) -> Tree {
    let mut parser = Parser::new();
    parser.set_language(&LANGUAGE.into()).unwrap();
    parser.parse(source, None).unwrap()
}

#[test]
fn corpus() {
    let (heading_rule, divider) = ("=".repeat(80), "-".repeat(80));
    let mut checked = 0;
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/test/corpus")).unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        let parts: Vec<_> = text.split(&heading_rule).skip(1).collect();
        for test in parts.chunks(2) {
            let (source, expected) = test[1].split_once(&divider).unwrap();
            let tree = parse(source);
            if test[0].contains(":error") {
                assert!(tree.root_node().has_error(), "{}", test[0]);
            } else {
                let expected = expected.split_whitespace().collect::<Vec<_>>().join(" ");
                assert_eq!(tree.root_node().to_sexp(), expected, "{}", test[0]);
            }
            checked += 1;
        }
    }
    assert!(checked >= 30);
}

fn captured(query: &str, source: &str, name: &str) -> Vec<String> {
    let query = Query::new(&LANGUAGE.into(), query).unwrap();
    let wanted = query.capture_index_for_name(name).unwrap();
    let tree = parse(source);
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&query, tree.root_node(), source.as_bytes());
    let mut texts = Vec::new();
    while let Some(found) = matches.next() {
        texts.extend(found.nodes_for_capture_index(wanted).map(|node| source[node.byte_range()].to_owned()));
    }
    texts
}

const SAMPLE: &str =
    "function area(r) { return M_PI * r * r; } _.a = area(2); AddCube({1, 2, FABS(3)}, bevelWidth = 0);";

#[test]
fn highlights() {
    assert_eq!(captured(HIGHLIGHTS_QUERY, SAMPLE, "constant.builtin"), ["M_PI"]);
    assert_eq!(captured(HIGHLIGHTS_QUERY, SAMPLE, "function.builtin"), ["AddCube", "FABS"]);
    assert_eq!(captured(HIGHLIGHTS_QUERY, SAMPLE, "variable.parameter"), ["r", "bevelWidth"]);
}

#[test]
fn highlights_for_helix() {
    assert_eq!(
        captured(include_str!("../../queries/helix/highlights.scm"), SAMPLE, "keyword.control.return"),
        ["return"]
    );
}

#[test]
fn locals() {
    assert_eq!(captured(LOCALS_QUERY, SAMPLE, "local.definition"), ["r", "_.a"]);
}

#[test]
fn folds() {
    assert_eq!(captured(FOLDS_QUERY, "if (a) { b = [1]; }", "fold"), ["{ b = [1]; }", "[1]"]);
}

#[test]
fn tags() {
    assert_eq!(captured(TAGS_QUERY, SAMPLE, "name"), ["area", "area", "AddCube", "FABS"]);
}
