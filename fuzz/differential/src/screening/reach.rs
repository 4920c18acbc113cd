//! What a program reaches on the interpreter, as a set of marks.

use super::class::{class_of, type_of};
use crate::compare::{Room, fit_to_compare};
use roomlescript_interpreter::unstable::Operation;
use roomlescript_interpreter::unstable::token::{TokenKind, code_tokens};
use serde_json::Value as Json;
use spec_tests::protocol::{Request, Status};
use spec_tests::{Prediction, Reference};
use std::hash::{BuildHasher, Hash};

/// The hash of something that a program does.
pub(super) type Mark = u64;

/// Later operands are much like these.
const MOST_OPERANDS: usize = 4;

/// More would make the pairs of one program outweigh all else.
const MOST_PAIRED: usize = 40;

#[derive(Default)]
pub(super) struct Reach {
    /// Each is a reason to keep the first program that has it.
    pub main: Vec<Mark>,
    /// Operations by their values, and by what they are inside.
    pub fine: Vec<Mark>,
    pub pairs: Vec<Mark>,
    /// The marks that are paired with each other.
    topics: Vec<Mark>,
    /// About the time that a kernel takes, which grows with the text.
    pub cost: f64,
    pub runs_through: bool,
}

fn mark(of: impl Hash) -> Mark {
    foldhash::quality::FixedState::default().hash_one(of)
}

impl Reach {
    /// Nothing, if the program could not be compared.
    pub fn of(request: &Request) -> Option<Self> {
        const OF_ANY_PROGRAM: f64 = 150.0;
        let seen =
            Reference::observe(request, Room::Generated.limits(request)).and_then(fit_to_compare).ok()?;
        let mut reach = Self { cost: OF_ANY_PROGRAM + request.script.len() as f64, ..Self::default() };
        if seen.reply.status == Status::Rejected {
            // The plain share compares which texts are accepted.
            return None;
        }
        reach.runs_through = seen.reply.status == Status::Ok;
        reach.add_outcome(&seen);
        seen.operations.iter().for_each(|operation| reach.add_operation(operation));
        reach.add_keywords(&request.script);
        request.inputs.iter().for_each(|(name, input)| reach.add_fields(name, input));
        reach.add_pairs();
        for marks in [&mut reach.main, &mut reach.fine] {
            marks.sort_unstable();
            marks.dedup();
        }
        Some(reach)
    }

    fn add_topic(&mut self, topic: impl Hash) {
        let topic = mark(topic);
        if !self.topics.contains(&topic) {
            self.topics.push(topic);
        }
    }

    fn add_outcome(&mut self, Prediction { reply, cause, notes, .. }: &Prediction) {
        cause.iter().for_each(|cause| self.add_topic(("trap", cause)));
        notes.iter().for_each(|note| self.add_topic(("rule", note.rule)));
        reply.diagnostics.iter().for_each(|found| self.add_topic(("code", found.code)));
        for state in reply.states.iter().filter_map(Json::as_array).flatten() {
            let components = state["components"].as_array().map(|all| all.len().ilog2());
            self.add_topic(("state", state["status"].as_str(), components));
            for code in state["diagnostics"].as_array().into_iter().flatten() {
                self.add_topic(("code", code.as_u64()));
            }
        }
    }

    fn add_operation(&mut self, Operation { name, operands, result, within, codes, script }: &Operation) {
        let (operands, script) = (&operands[..operands.len().min(MOST_OPERANDS)], *script as u8);
        let types = |count| {
            operands.iter().take(count).fold(mark(name), |before, operand| mark((before, type_of(operand))))
        };
        self.add_topic(name);
        self.main.extend([types(2), mark((name, "in", script))]);
        self.main.extend(codes.iter().map(|code| mark((name, code, script))));
        self.fine.extend([
            types(MOST_OPERANDS),
            mark((name, within)),
            mark((name, type_of(result), class_of(result))),
        ]);
        // Where an operand is refused, its value hardly matters.
        if !codes.is_empty() {
            return;
        }
        let mut classes = [0; MOST_OPERANDS];
        for (index, operand) in operands.iter().enumerate() {
            let class = mark((name, index, type_of(operand), class_of(operand)));
            self.fine.push(class);
            self.fine.extend(classes[..index].iter().map(|earlier| mark((earlier, class))));
            classes[index] = class;
        }
    }

    /// Statements leave no operations.
    fn add_keywords(&mut self, script: &str) {
        let mut before = ["", ""];
        for keyword in code_tokens(script).filter(|token| token.kind == TokenKind::Keyword) {
            if !["true", "false", "Vector2f", "Vector3f"].contains(&keyword.text) {
                self.add_topic(("keyword", keyword.text));
                self.fine.push(mark((before, keyword.text)));
                before = [before[1], keyword.text];
            }
        }
    }

    fn add_fields(&mut self, key: &str, json: &Json) {
        self.cost += (key.len() + json.as_str().map_or(0, str::len)) as f64;
        match json {
            Json::Array(items) => items.iter().for_each(|item| self.add_fields(key, item)),
            // Its keys are no fields of the format.
            Json::Object(_) if key == "data" => self.add_topic(key),
            Json::Object(members) => {
                for (inner, member) in members {
                    self.add_topic((
                        key,
                        inner,
                        member.as_str().filter(|_| inner == "op" || inner == "type"),
                    ));
                    self.add_fields(inner, member);
                }
            }
            _ => {}
        }
    }

    fn add_pairs(&mut self) {
        self.main.extend(&self.topics);
        let paired = &self.topics[..self.topics.len().min(MOST_PAIRED)];
        for (index, topic) in paired.iter().enumerate() {
            self.pairs.extend(paired[..index].iter().map(|other| mark(topic ^ other)));
        }
    }
}
