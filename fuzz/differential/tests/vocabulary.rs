//! `docs/vocabulary.md` must say what the code does, and the generator must make all that it lists.

use roomlescript_differential::Program;
use roomlescript_interpreter::unstable::token::code_tokens;
use roomlescript_interpreter::unstable::{BUILTINS, CONSTANTS, Code, GEOMETRY_FUNCTIONS, Rule};
use serde_json::Value as Json;
use std::collections::{BTreeMap, BTreeSet};

const PAGE: &str = include_str!("../../../docs/vocabulary.md");

fn section(title: &str) -> &'static str {
    PAGE.split("\n## ").find(|section| section.starts_with(title)).unwrap()
}

/// The cells of each row that starts with a name or a number.
fn rows(title: &str) -> Vec<Vec<&'static str>> {
    let rows = section(title).lines().filter_map(|line| line.strip_prefix("| "));
    let named = rows.filter(|row| row.starts_with(|first: char| first == '`' || first.is_ascii_digit()));
    named.map(|row| row.split('|').map(|cell| cell.trim().trim_matches('`')).collect()).collect()
}

#[test]
fn the_functions_and_their_releases_are_those_of_the_tables() {
    let releases = |since: Option<Rule>| if since.is_some() { "2.111" } else { "both" };
    let builtins = BUILTINS.iter().map(|builtin| (builtin.name, releases(builtin.since)));
    let drawing = GEOMETRY_FUNCTIONS.iter().map(|function| (function.name, releases(function.since)));
    let listed = rows("Functions").into_iter().filter(|row| row[1] != "neither").map(|row| (row[0], row[1]));
    assert_eq!(listed.collect::<BTreeMap<_, _>>(), builtins.chain(drawing).collect());
    assert!(CONSTANTS.iter().all(|(name, _)| section("Constants").contains(&format!("`{name}`"))));
}

#[test]
fn the_reported_codes_are_those_of_the_interpreter() {
    let listed = rows("Codes").into_iter().filter(|row| row[3].starts_with("reported"));
    let codes = Code::ALL.iter().map(|code| *code as u32).filter(|code| *code != 0);
    assert_eq!(listed.map(|row| row[0].parse().unwrap()).collect::<BTreeSet<u32>>(), codes.collect());
}

/// The words of all scripts, and the paths of all fields.
#[derive(Default)]
struct Made {
    words: BTreeSet<String>,
    paths: BTreeSet<String>,
}

impl Made {
    fn by_the_generator() -> Self {
        let mut made = Self::default();
        let kinds = [Program::from_seed, Program::component_from_seed, Program::scene_from_seed];
        for (generate, count) in kinds.into_iter().zip([12_000, 2_500, 1_000]) {
            for Program { request, .. } in (0..count).map(|index| generate(5, index)) {
                made.add("", &request.script.into());
                made.add("", request.inputs.get("component").unwrap_or(&Json::Null));
            }
        }
        made
    }

    fn add(&mut self, path: &str, json: &Json) {
        match json {
            Json::String(script) => self.words.extend(code_tokens(script).map(|token| token.text.into())),
            Json::Array(items) => items.iter().for_each(|item| self.add(path, item)),
            Json::Object(members) => {
                let owners: &[_] = match path.split_once("Dockings.") {
                    Some((_, list)) if list.matches('.').count() == 1 => &["docking.", "connection."],
                    _ if path == "siblings." => &["connection."],
                    _ => &[path],
                };
                for (key, member) in members {
                    for owner in owners {
                        self.paths.insert(format!("{owner}{key}"));
                        self.add(&format!("{owner}{key}."), member);
                    }
                }
            }
            _ => {}
        }
    }
}

#[test]
fn the_generator_makes_every_function_constant_and_field() {
    let made = Made::by_the_generator();
    let functions = rows("Functions").into_iter().filter(|row| row[2] == "runs").map(|row| row[0]);
    let words = functions.chain(section("Constants").split('`').skip(1).step_by(2));
    let mut missing: Vec<_> = words.filter(|word| !made.words.contains(*word)).collect();
    missing.extend(rows("Fields").into_iter().map(|row| row[0]).filter(|path| !made.paths.contains(*path)));
    assert!(rows("Fields").len() > 100 && missing.is_empty(), "never generated: {missing:?}");
}
