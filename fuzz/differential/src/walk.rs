//! Visits every part of a syntax tree, outer parts first.

use roomlescript_interpreter::unstable::ast::{
    Body, Command, Expression, ExpressionKind, Statement, StatementKind,
};

pub enum Part<'a> {
    Block(&'a mut Vec<Statement>),
    Statement(&'a mut Statement),
    Expression(&'a mut Expression),
    /// The target of an assignment.
    Target(&'a mut String),
}

pub fn walk(block: &mut Vec<Statement>, visit: &mut dyn FnMut(Part)) {
    visit(Part::Block(block));
    for statement in block {
        walk_statement(statement, visit);
    }
}

fn walk_statement(statement: &mut Statement, visit: &mut dyn FnMut(Part)) {
    visit(Part::Statement(statement));
    match &mut statement.kind {
        StatementKind::Command(command) => walk_command(command, visit),
        StatementKind::If { branches, otherwise } => {
            for (condition, body) in branches {
                walk_expression(condition, visit);
                walk_body(body, visit);
            }
            otherwise.iter_mut().for_each(|body| walk_body(body, visit));
        }
        StatementKind::For(parts) => {
            parts
                .initializer
                .iter_mut()
                .chain(&mut parts.update)
                .for_each(|command| walk_command(command, visit));
            walk_expression(&mut parts.condition, visit);
            walk_body(&mut parts.body, visit);
        }
        StatementKind::Function { parameters, body, .. } => {
            parameters.iter_mut().for_each(|parameter| walk_expression(parameter, visit));
            walk(body, visit);
        }
        StatementKind::Return(value) => value.iter_mut().for_each(|value| walk_expression(value, visit)),
        StatementKind::Break | StatementKind::Continue | StatementKind::Empty => {}
    }
}

fn walk_body(body: &mut Body, visit: &mut dyn FnMut(Part)) {
    match body {
        Body::Block(block) => walk(block, visit),
        Body::Single(statement) => walk_statement(statement, visit),
    }
}

fn walk_command(command: &mut Command, visit: &mut dyn FnMut(Part)) {
    if let Command::Assign { target, .. } = command {
        visit(Part::Target(&mut target.kind));
    }
    let (Command::Assign { value, .. } | Command::Evaluate(value)) = command;
    walk_expression(value, visit);
}

fn walk_expression(expression: &mut Expression, visit: &mut dyn FnMut(Part)) {
    visit(Part::Expression(expression));
    children(expression).into_iter().for_each(|child| walk_expression(child, visit));
}

pub fn children(expression: &mut Expression) -> Vec<&mut Expression> {
    use ExpressionKind as Kind;
    match &mut expression.kind {
        Kind::Boolean(_) | Kind::Integer(_) | Kind::Float(_) | Kind::String(_) | Kind::Name(_) => Vec::new(),
        Kind::Parenthesized(inner) | Kind::Increment(inner) | Kind::Unary(_, inner) => vec![inner],
        Kind::Chain(first, links) => {
            [first.as_mut()].into_iter().chain(links.iter_mut().map(|(_, operand)| operand)).collect()
        }
        Kind::Conditional(first, arms) => [first.as_mut()]
            .into_iter()
            .chain(arms.iter_mut().flat_map(|(then, otherwise)| [then, otherwise]))
            .collect(),
        Kind::Call(call) => {
            call.arguments.iter_mut().chain(call.keywords.iter_mut().map(|(_, value)| value)).collect()
        }
        Kind::Vector { components: items, .. } | Kind::Array { items, .. } => items.iter_mut().collect(),
    }
}
