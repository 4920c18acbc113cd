//! Drops members and statements, the outer ones first and many at a time. It keeps one candidate, so it copes with large files.

use super::NAMES;
use crate::compare::fuzzing_limits;
use crate::walk::{Part, walk};
use roomlescript_interpreter::unstable::{parse, unwrapped_json};
use serde_json::Value as Json;
use spec_tests::protocol::{CONFIGURATION, Request};
use std::collections::VecDeque;
use std::ops::Range;

/// The fine search is quick enough on a shorter one.
const SHORTEST_SCRIPT: usize = 200;

pub(super) fn shrink(request: Request, differs: &mut dyn FnMut(&Request) -> bool) -> Request {
    let mut search = Search { best: serde_json::json!(request), differs };
    search.read_files();
    let mut waiting = VecDeque::from_iter(
        ["steps", "set", "library", "items", "component", CONFIGURATION, "data"]
            .map(|input| format!("/{input}")),
    );
    let mut scripts = vec![String::from("/script")];
    while let Some(pointer) = waiting.pop_front() {
        search.drop_members(&pointer);
        for (step, member) in members(search.best.pointer(&pointer).unwrap_or(&Json::Null)) {
            let inner = format!("{pointer}/{}", step.replace('~', "~0").replace('/', "~1"));
            if member.is_string() { scripts.push(inner) } else { waiting.push_back(inner) }
        }
    }
    scripts.iter().for_each(|pointer| search.drop_statements(pointer));
    serde_json::from_value(search.best).unwrap_or(request)
}

/// The items and members that may be dropped, each with its step in a pointer.
fn members(json: &Json) -> Vec<(String, &Json)> {
    let items =
        json.as_array().into_iter().flatten().enumerate().map(|(index, item)| (index.to_string(), item));
    let members = json.as_object().into_iter().flatten().filter(|(key, _)| !NAMES.contains(&key.as_str()));
    items.chain(members.map(|(key, member)| (key.clone(), member))).collect()
}

/// Asks to drop runs of so many things, from all of them down to single ones, and from the back.
fn drop_runs(mut count: usize, mut is_dropped: impl FnMut(Range<usize>) -> bool) {
    let mut length = count;
    while length > 0 {
        let mut end = count;
        while end > 0 {
            let run = end.saturating_sub(length)..end;
            end = run.start;
            count -= if is_dropped(run.clone()) { run.len() } else { 0 };
        }
        length = if length == 1 { 0 } else { length.div_ceil(2).min(count) };
    }
}

struct Search<'a> {
    /// A request.
    best: Json,
    differs: &'a mut dyn FnMut(&Request) -> bool,
}

impl Search<'_> {
    /// Keeps the new value if the difference stays.
    fn accepts(&mut self, pointer: &str, new: Json) -> bool {
        let Some(old) = self.best.pointer_mut(pointer).map(|place| std::mem::replace(place, new)) else {
            return false;
        };
        let is_accepted =
            serde::Deserialize::deserialize(&self.best).is_ok_and(|request| (self.differs)(&request));
        if let Some(place) = self.best.pointer_mut(pointer).filter(|_| !is_accepted) {
            *place = old;
        }
        is_accepted
    }

    fn read_files(&mut self) {
        let library = (0..members(&self.best["library"]).len()).map(|index| format!("/library/{index}"));
        for pointer in ["/component".into(), format!("/{CONFIGURATION}")].into_iter().chain(library) {
            if let Some(json) = self.best.pointer(&pointer).and_then(Json::as_str).and_then(unwrapped_json) {
                self.accepts(&pointer, json);
            }
        }
    }

    fn drop_members(&mut self, pointer: &str) {
        drop_runs(self.best.pointer(pointer).map_or(0, |json| members(json).len()), |run| {
            let mut smaller = self.best.pointer(pointer).cloned().unwrap_or_default();
            let dropped: Vec<_> = members(&smaller).drain(run.clone()).map(|(step, _)| step).collect();
            match &mut smaller {
                Json::Array(items) => drop(items.drain(run)),
                Json::Object(members) => members.retain(|key, _| !dropped.contains(key)),
                _ => {}
            }
            self.accepts(pointer, smaller)
        });
    }

    fn drop_statements(&mut self, pointer: &str) {
        let mut script = self.best.pointer(pointer).and_then(Json::as_str).unwrap_or_default().to_owned();
        let mut number = 0;
        while script.len() >= SHORTEST_SCRIPT
            && let Some(mut block) = block(&script, number)
        {
            drop_runs(block.len(), |run| {
                let cut = block[run.start].start..block[run.end - 1].end;
                let smaller = [script[..cut.start].trim_end_matches(' '), &script[cut.end..]].concat();
                let (shift, is_accepted) =
                    (script.len() - smaller.len(), self.accepts(pointer, smaller.as_str().into()));
                if is_accepted {
                    block[run.end..]
                        .iter_mut()
                        .for_each(|later| *later = later.start - shift..later.end - shift);
                    block.drain(run);
                    script = smaller;
                }
                is_accepted
            });
            number += 1;
        }
    }
}

/// Where the statements of a block are. Blocks are numbered as they start.
fn block(script: &str, number: usize) -> Option<Vec<Range<usize>>> {
    let mut blocks = Vec::new();
    walk(&mut parse(script, &fuzzing_limits()).ok()?.statements, &mut |part| {
        if let Part::Block(block) = part {
            blocks.push(block.iter().map(|statement| statement.span.start..statement.span.end).collect());
        }
    });
    blocks.into_iter().nth(number)
}
