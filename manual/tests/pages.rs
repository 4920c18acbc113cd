//! The manual must say something of all that the tables have, and of nothing else.

use roomlescript_interpreter::ScriptKind;
use roomlescript_interpreter::unstable::ast::BinaryOperator;
use roomlescript_interpreter::unstable::{BUILTINS, Code, GEOMETRY_FUNCTIONS, LINTS};
use roomlescript_manual::{Chapter, Page, named_cases, site, topics};
use std::collections::{BTreeMap, BTreeSet};

fn assert_has(chapter: Chapter, names: impl IntoIterator<Item = impl ToString>) {
    let written: BTreeSet<_> =
        topics().iter().filter(|topic| topic.chapter == chapter).map(|topic| topic.name.clone()).collect();
    let wanted: BTreeSet<_> = names.into_iter().map(|name| name.to_string()).collect();
    assert_eq!(Vec::from_iter(written.symmetric_difference(&wanted)), [&""; 0], "{chapter:?}");
}

#[test]
fn each_entry_of_a_table_has_a_topic() {
    assert_has(Chapter::Function, BUILTINS.iter().map(|builtin| builtin.name));
    assert_has(Chapter::Geometry, GEOMETRY_FUNCTIONS.iter().map(|function| function.name));
    assert_has(Chapter::Script, ScriptKind::names());
    assert_has(Chapter::Code, Code::ALL.iter().map(|code| *code as u32));
    assert_has(Chapter::Lint, LINTS.iter().map(|lint| lint.name));
    for symbol in "+ - * / % | == != < <= > >= && ||".split(' ') {
        assert!(
            BinaryOperator::from_symbol(symbol).is_some()
                && topics().iter().any(|topic| topic.is_called(symbol)),
            "{symbol}"
        );
    }
}

#[test]
fn each_argument_of_a_built_in_has_a_name() {
    for builtin in BUILTINS {
        let topic = topics().iter().find(|topic| topic.name == builtin.name).unwrap();
        assert!(topic.arguments.len() >= builtin.parameters.len(), "{}", builtin.name);
    }
}

#[test]
fn each_topic_has_a_signature_a_description_and_an_example() {
    let cases = named_cases().unwrap();
    let is_lacking = |page: &Page| {
        let has_results =
            page.examples.iter().flat_map(|example| &example.results).all(|(_, result)| !result.is_empty());
        page.topic.signature.is_empty()
            || !page.topic.text.ends_with('.')
            || page.examples.is_empty()
            || !has_results
    };
    let lacking: Vec<_> = topics()
        .iter()
        .filter(|topic| is_lacking(&Page::new(topic, &cases)))
        .map(|topic| &topic.name)
        .collect();
    assert!(lacking.is_empty(), "{lacking:?}");
}

#[test]
fn each_link_of_the_site_leads_somewhere() {
    let files = site(&named_cases().unwrap());
    assert_eq!(files.iter().map(|(path, _)| path.to_lowercase()).collect::<BTreeSet<_>>().len(), files.len());
    let files: BTreeMap<_, _> = files.into_iter().collect();
    for (path, page) in files.iter().filter(|(path, _)| path.ends_with(".html")) {
        let links = [" href=\"", " src=\""].into_iter().flat_map(|start| page.split(start).skip(1));
        for link in links.map(|rest| rest.split('"').next().unwrap()).filter(|link| *link != "data:,") {
            let from_root = if path.contains('/') { link.strip_prefix("../").unwrap() } else { link };
            let (file, anchor) = from_root.split_once('#').unwrap_or((from_root, ""));
            let target = files
                .get(if file.is_empty() { path.as_str() } else { file })
                .unwrap_or_else(|| panic!("{path}: {link}"));
            assert!(anchor.is_empty() || target.contains(&format!(" id=\"{anchor}\"")), "{path}: {link}");
        }
    }
}

#[test]
fn a_script_stays_text() {
    let mut cases = named_cases().unwrap();
    cases.retain(|case| case.section == "size");
    cases
        .iter_mut()
        .for_each(|case| (case.name, case.request.script) = ("<img>".into(), "a = '</pre><script>';".into()));
    let (_, page) = site(&cases).into_iter().find(|(path, _)| path == "function/size.html").unwrap();
    assert!(
        page.contains("a = '&lt;/pre&gt;&lt;script&gt;';")
            && page.contains("&lt;img&gt;")
            && !page.contains("<img")
    );
}
