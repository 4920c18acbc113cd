//! Tries every small change of a short program.

use super::NAMES;
use crate::walk::{Part, children, walk};
use roomlescript_interpreter::Limits;
use roomlescript_interpreter::unstable::ast::{
    Body, Command, Expression, ExpressionKind, Statement, StatementKind,
};
use roomlescript_interpreter::unstable::token::tokens;
use roomlescript_interpreter::unstable::{parse, print};
use serde_json::Value as Json;
use spec_tests::protocol::CONFIGURATION;
use spec_tests::protocol::Request;

/// What a candidate may change.
#[derive(Clone, Copy, PartialEq)]
enum Grain {
    Anything,
    /// Statements and trailing arguments. Shapes whose numbers shrink to 0 would differ for reasons of their own.
    Calls,
}

pub(super) fn shrink(mut best: Request, mut differs: impl FnMut(&Request) -> bool) -> Request {
    if let Some(printed) =
        tree(&best.script).map(|statements| with_script(&best, print(&statements))).filter(&mut differs)
    {
        best = printed;
    }
    // After a success the search goes on from the same place: what came before has just failed.
    let mut start = 0;
    loop {
        let candidates: Vec<_> =
            smaller_requests(&best).into_iter().filter(|candidate| size(candidate) < size(&best)).collect();
        let mut order = (0..candidates.len()).map(|offset| (start + offset) % candidates.len());
        let Some(found) = order.find(|index| differs(&candidates[*index])) else { return best };
        (best, start) = (candidates[found].clone(), found);
    }
}

/// Tokens first, so that the printer's spacing does not count against a candidate.
fn size(request: &Request) -> (usize, usize) {
    let inputs: usize = request.inputs.values().map(|input| input.to_string().len()).sum();
    (tokens(&request.script).count() + inputs, request.script.len())
}

fn tree(script: &str) -> Option<Vec<Statement>> {
    parse(script, &Limits::default()).ok().map(|parsed| parsed.statements)
}

fn with_script(request: &Request, script: String) -> Request {
    let mut changed = request.clone();
    changed.script = script;
    changed
}

fn smaller_requests(request: &Request) -> Vec<Request> {
    let grain = if request.wants_geometry() { Grain::Calls } else { Grain::Anything };
    let mut requests: Vec<_> = smaller_scripts(&request.script, grain)
        .into_iter()
        .map(|script| with_script(request, script))
        .collect();
    let is_sound = |inputs: &Json| {
        ["component", CONFIGURATION]
            .iter()
            .all(|key| inputs[key].is_null() != request.inputs.contains_key(*key))
    };
    let inputs = Json::Object(request.inputs.clone());
    // Dropping a member gains more than any change to a script, so all of those come first.
    for inputs in [false, true]
        .into_iter()
        .flat_map(|in_strings| smaller_json(&inputs, in_strings.then_some(grain)))
        .filter(is_sound)
    {
        let mut changed = request.clone();
        changed.inputs = inputs.as_object().cloned().unwrap_or_default();
        requests.push(changed);
    }
    if request.inputs.contains_key(CONFIGURATION) {
        // Each try takes the kernel long, so those that gain most come first.
        requests.extend(first_steps(request));
        requests.sort_by_cached_key(size);
    }
    requests
}

fn first_steps(request: &Request) -> impl Iterator<Item = Request> {
    let steps = request.inputs.get("steps").and_then(Json::as_array).map_or(&[][..], Vec::as_slice);
    (1..steps.len()).map(|count| {
        let mut shorter = request.clone();
        shorter.inputs["steps"] = steps[..count].into();
        shorter
    })
}

fn smaller_scripts(script: &str, grain: Grain) -> Vec<String> {
    match tree(script) {
        Some(statements) if print(&statements) == script => smaller_trees(&statements, grain),
        // Either the grammar rejects it, or the difference lies in its spelling.
        statements => statements
            .iter()
            .flat_map(|statements| smaller_trees(statements, grain))
            .chain(without_tokens(script).into_iter().filter(|_| grain == Grain::Anything))
            .collect(),
    }
}

fn without_tokens(script: &str) -> Vec<String> {
    let starts: Vec<_> = tokens(script).map(|token| token.span.start).chain([script.len()]).collect();
    let runs = [32, 16, 8, 6, 5, 4, 3, 2, 1]
        .into_iter()
        .flat_map(|length| starts.windows(length + 1).step_by(length.div_ceil(6)));
    runs.map(|run| format!("{}{}", &script[..run[0]], &script[run[run.len() - 1]..])).collect()
}

/// With a grain it changes the scripts in the strings, and without one it drops members.
fn smaller_json(json: &Json, grain: Option<Grain>) -> Vec<Json> {
    let in_strings = grain.is_some();
    match json {
        Json::String(text) => grain
            .into_iter()
            .flat_map(|grain| smaller_scripts(text, grain))
            .map(|text| text.trim_end_matches('\n').into())
            .collect(),
        Json::Array(items) => {
            let changed = items.iter().enumerate().flat_map(|(index, item)| {
                smaller_json(item, grain)
                    .into_iter()
                    .map(move |smaller| [&items[..index], &[smaller], &items[index + 1..]].concat())
            });
            without_each(items).filter(|_| !in_strings).chain(changed).map(Json::Array).collect()
        }
        Json::Object(members) => {
            let free = || members.iter().filter(|(key, _)| !NAMES.contains(&key.as_str()));
            let removals = free()
                .map(|(key, _)| key)
                .chain(members.keys().filter(|key| *key == "host"))
                .map(|key| (key, None));
            let changes = free()
                .filter(|(key, _)| {
                    !in_strings
                        || !["set", "validGroups", "steps", CONFIGURATION, "items"].contains(&key.as_str())
                })
                .flat_map(|(key, member)| {
                    smaller_json(member, grain).into_iter().map(move |smaller| (key, Some(smaller)))
                });
            let objects = removals.filter(|_| !in_strings).chain(changes).map(|(key, smaller)| {
                let mut members = members.clone();
                match smaller {
                    Some(smaller) => members.insert(key.clone(), smaller),
                    None => members.shift_remove(key),
                };
                Json::Object(members)
            });
            objects.collect()
        }
        _ => Vec::new(),
    }
}

fn without_each<T: Clone>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..items.len()).map(|index| [&items[..index], &items[index + 1..]].concat())
}

enum Replacement {
    Block(Vec<Statement>),
    Statement(StatementKind),
    Expression(ExpressionKind),
}

/// The script with one part replaced by something smaller, for every part, the large ones first.
fn smaller_trees(statements: &[Statement], grain: Grain) -> Vec<String> {
    let mut assigned = Vec::new();
    walk(&mut statements.to_vec(), &mut |part| {
        if let Part::Statement(Statement {
            kind: StatementKind::Command(Command::Assign { target, value }),
            ..
        }) = part
        {
            assigned.push((target.kind.clone(), value.kind.clone()));
        }
    });
    let mut edits = Vec::new();
    let mut position = 0;
    walk(&mut statements.to_vec(), &mut |part| {
        let replacements: Vec<_> = match part {
            Part::Block(block) => {
                smaller_blocks(block, &assigned, grain).into_iter().map(Replacement::Block).collect()
            }
            Part::Statement(statement) => {
                smaller_statements(statement).into_iter().map(Replacement::Statement).collect()
            }
            Part::Expression(expression) if grain == Grain::Calls => {
                shorter_calls(expression).into_iter().map(Replacement::Expression).collect()
            }
            Part::Expression(expression) => {
                smaller_expressions(expression).into_iter().map(Replacement::Expression).collect()
            }
            Part::Target(_) => Vec::new(),
        };
        edits.extend(replacements.into_iter().map(|replacement| (position, replacement)));
        position += 1;
    });
    edits.sort_by_key(|(_, replacement)| matches!(replacement, Replacement::Expression(_)));
    edits
        .into_iter()
        .map(|(position, replacement)| print(&replaced(statements, position, replacement)))
        .collect()
}

fn replaced(statements: &[Statement], wanted: usize, replacement: Replacement) -> Vec<Statement> {
    let (mut statements, mut replacement, mut position) = (statements.to_vec(), Some(replacement), 0);
    walk(&mut statements, &mut |part| {
        match (part, replacement.take_if(|_| position == wanted)) {
            (Part::Block(old), Some(Replacement::Block(new))) => *old = new,
            (Part::Statement(old), Some(Replacement::Statement(new))) => old.kind = new,
            (Part::Expression(old), Some(Replacement::Expression(new))) => old.kind = new,
            _ => {}
        }
        position += 1;
    });
    statements
}

fn smaller_blocks(
    block: &[Statement],
    assigned: &[(String, ExpressionKind)],
    grain: Grain,
) -> Vec<Vec<Statement>> {
    let (front, back) = block.split_at(block.len() / 2);
    let mut blocks = vec![front.to_vec(), back.to_vec()];
    blocks.extend(without_each(block));
    for (index, statement) in block.iter().enumerate() {
        let around = |inner: &[Statement]| [&block[..index], inner, &block[index + 1..]].concat();
        let bodies = match &statement.kind {
            StatementKind::If { branches, otherwise } => {
                branches.iter().map(|(_, body)| body).chain(otherwise).cloned().collect()
            }
            StatementKind::For(parts) => vec![parts.body.clone()],
            StatementKind::Function { body, .. } => vec![Body::Block(body.clone())],
            StatementKind::Command(Command::Assign { target, .. }) => {
                let values = assigned.iter().filter(|(name, _)| *name == target.kind);
                blocks.extend(values.map(|(name, value)| inlined(around(&[]), name, value)));
                Vec::new()
            }
            _ => Vec::new(),
        };
        blocks.extend(bodies.into_iter().map(|body| match body {
            Body::Block(inner) => around(&inner),
            Body::Single(inner) => around(&[*inner]),
        }));
        // A difference inside an expression seldom needs the statement around it.
        walk(&mut vec![statement.clone()], &mut |part| {
            if let Part::Expression(value) = part
                && !children(value).is_empty()
                && grain == Grain::Anything
            {
                let target = String::from("x").into();
                let hoisted =
                    [StatementKind::Command(Command::Assign { target, value: value.clone() }).into()];
                blocks.extend([hoisted.to_vec(), [&block[..index], &hoisted].concat()]);
            }
        });
    }
    blocks
}

fn inlined(mut block: Vec<Statement>, variable: &str, value: &ExpressionKind) -> Vec<Statement> {
    let is_variable = |kind: &ExpressionKind| matches!(kind, ExpressionKind::Name(name) if name == variable);
    let mut uses = Vec::new();
    let mut position = 0;
    walk(&mut block, &mut |part| {
        uses.extend(
            matches!(part, Part::Expression(expression) if is_variable(&expression.kind)).then_some(position),
        );
        position += 1;
    });
    uses.into_iter()
        .rev()
        .fold(block, |block, position| replaced(&block, position, Replacement::Expression(value.clone())))
}

fn smaller_statements(statement: &Statement) -> Vec<StatementKind> {
    match &statement.kind {
        StatementKind::If { branches, otherwise } => {
            let fewer = without_each(branches).filter(|branches| !branches.is_empty());
            let fewer = fewer.map(|branches| StatementKind::If { branches, otherwise: otherwise.clone() });
            fewer.chain([StatementKind::If { branches: branches.clone(), otherwise: None }]).collect()
        }
        StatementKind::Function { name, parameters, body } => without_each(parameters)
            .map(|parameters| StatementKind::Function { name: name.clone(), parameters, body: body.clone() })
            .collect(),
        StatementKind::Return(Some(_)) => vec![StatementKind::Return(None)],
        _ => Vec::new(),
    }
}

fn shorter_calls(expression: &Expression) -> Vec<ExpressionKind> {
    let ExpressionKind::Call(call) = &expression.kind else { return Vec::new() };
    let shorter = (1..=call.arguments.len()).map(|count| {
        let mut call = call.clone();
        call.arguments.truncate(count);
        call.keywords.clear();
        ExpressionKind::Call(call)
    });
    shorter.collect()
}

fn smaller_expressions(expression: &mut Expression) -> Vec<ExpressionKind> {
    use ExpressionKind as Kind;
    let mut smaller: Vec<_> = children(expression).into_iter().map(|child| child.kind.clone()).collect();
    match &expression.kind {
        Kind::Chain(first, links) => {
            smaller.extend(without_each(links).map(|links| Kind::Chain(first.clone(), links)));
            smaller.extend(
                links
                    .split_first()
                    .map(|((_, second), rest)| Kind::Chain(Box::new(second.clone()), rest.into())),
            );
        }
        Kind::Conditional(first, arms) => {
            smaller.extend(without_each(arms).map(|arms| Kind::Conditional(first.clone(), arms)))
        }
        Kind::Array { element, items, trailing_comma } => {
            smaller.extend(without_each(items).map(|items| Kind::Array {
                element: *element,
                items,
                trailing_comma: *trailing_comma,
            }));
        }
        Kind::Call(call) => {
            let variants = without_each(&call.arguments).map(|arguments| (arguments, call.keywords.clone()));
            smaller.extend(variants.chain([(call.arguments.clone(), Vec::new())]).map(
                |(arguments, keywords)| {
                    let mut call = call.clone();
                    (call.arguments, call.keywords) = (arguments, keywords);
                    Kind::Call(call)
                },
            ));
        }
        _ => {}
    }
    smaller.extend([
        Kind::Float("0".into()),
        Kind::Float("1".into()),
        Kind::String("''".into()),
        Kind::String("'a'".into()),
    ]);
    smaller
}
