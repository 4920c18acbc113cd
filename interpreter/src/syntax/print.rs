//! From the typed tree to text that parses to the same tree.

use super::ast::{
    Body, Call, Command, Expression, ExpressionKind, Loop, Statement, StatementKind, VectorType,
};

pub fn print(statements: &[Statement]) -> String {
    let mut printer = Printer::default();
    printer.lines(statements);
    printer.text
}

pub(crate) fn print_expression(expression: &Expression) -> String {
    let mut printer = Printer::default();
    printer.expression(expression);
    printer.text
}

#[derive(Default)]
struct Printer {
    text: String,
    depth: usize,
}

impl Printer {
    fn put(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn indent(&mut self) -> &mut Self {
        let spaces = "    ".repeat(self.depth);
        self.put(&spaces)
    }

    fn lines(&mut self, statements: &[Statement]) {
        for statement in statements {
            self.indent().statement(statement).put("\n");
        }
    }

    fn block(&mut self, statements: &[Statement]) -> &mut Self {
        if statements.is_empty() {
            return self.put("{}");
        }
        self.depth += 1;
        self.put("{\n").lines(statements);
        self.depth -= 1;
        self.indent().put("}")
    }

    fn body(&mut self, body: &Body) -> &mut Self {
        match body {
            Body::Block(statements) => self.block(statements),
            Body::Single(statement) => self.statement(statement),
        }
    }

    fn statement(&mut self, statement: &Statement) -> &mut Self {
        match &statement.kind {
            StatementKind::Command(command) => self.command(Some(command)).put(";"),
            StatementKind::If { branches, otherwise } => {
                for (index, (condition, body)) in branches.iter().enumerate() {
                    self.put(if index == 0 { "if (" } else { " else if (" })
                        .expression(condition)
                        .put(") ")
                        .body(body);
                }
                match otherwise {
                    Some(body) => self.put(" else ").body(body),
                    None => self,
                }
            }
            StatementKind::For(parts) => {
                let Loop { initializer, condition, update, body } = parts.as_ref();
                self.put("for (").command(initializer.as_ref()).put("; ").expression(condition).put("; ");
                self.command(update.as_ref()).put(") ").body(body)
            }
            StatementKind::Function { name, parameters, body } => {
                self.put("function ").put(name).put("(").list(parameters).put(") ").block(body)
            }
            StatementKind::Return(Some(value)) => self.put("return ").expression(value).put(";"),
            StatementKind::Return(None) => self.put("return;"),
            StatementKind::Break => self.put("break;"),
            StatementKind::Continue => self.put("continue;"),
            StatementKind::Empty => self.put(";"),
        }
    }

    fn command(&mut self, command: Option<&Command>) -> &mut Self {
        match command {
            Some(Command::Assign { target, value }) => self.put(&target.kind).put(" = ").expression(value),
            Some(Command::Evaluate(value)) => self.expression(value),
            None => self,
        }
    }

    fn list(&mut self, items: &[Expression]) -> &mut Self {
        for (index, item) in items.iter().enumerate() {
            self.put(if index == 0 { "" } else { ", " }).expression(item);
        }
        self
    }

    fn expression(&mut self, expression: &Expression) -> &mut Self {
        use ExpressionKind as Kind;
        match &expression.kind {
            Kind::Boolean(value) => self.put(if *value { "true" } else { "false" }),
            Kind::Integer(text) | Kind::Float(text) | Kind::String(text) | Kind::Name(text) => self.put(text),
            Kind::Parenthesized(inner) => self.put("(").expression(inner).put(")"),
            Kind::Increment(operand) => self.expression(operand).put("++"),
            Kind::Unary(operator, operand) => {
                // Two plus signs in a row would read as `++`.
                let gap = if self.text.ends_with('+') { " " } else { "" };
                self.put(gap).put(operator.symbol()).expression(operand)
            }
            Kind::Chain(first, links) => {
                links.iter().fold(self.expression(first), |printer, (operator, operand)| {
                    printer.put(" ").put(operator.symbol()).put(" ").expression(operand)
                })
            }
            Kind::Conditional(first, arms) => {
                arms.iter().fold(self.expression(first), |printer, (then, otherwise)| {
                    printer.put(" ? ").expression(then).put(" : ").expression(otherwise)
                })
            }
            Kind::Call(call) => self.call(call),
            Kind::Vector { typed, components } => {
                let prefix = if *typed { VectorType::with_components(components.len()).name() } else { "" };
                self.put(prefix).put("{").list(components).put("}")
            }
            Kind::Array { element, items, trailing_comma } => {
                self.put(element.map_or("", VectorType::name)).put("[").list(items);
                self.put(if *trailing_comma { ",]" } else { "]" })
            }
        }
    }

    fn call(&mut self, call: &Call) -> &mut Self {
        self.put(&call.name).put("(").list(&call.arguments);
        for (keyword, value) in &call.keywords {
            self.put(", ").expression(keyword).put(" = ").expression(value);
        }
        self.put(")")
    }
}
