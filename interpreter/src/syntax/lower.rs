//! From tree-sitter's tree to the typed tree.

use super::ast::{
    BinaryOperator, Body, Call, Command, Expression, ExpressionKind, Located, Loop, Statement, StatementKind,
    UnaryOperator, VectorType,
};
use super::error::{SyntaxError, SyntaxErrorKind};
use super::list::collect_exactly;
use super::node::{Kind, Node, Nodes};
use crate::limits::Limit;
use crate::release::Rule;
use crate::source::Span;
use smallvec::SmallVec;
use std::ops::Range;
use tree_sitter::{Tree, TreeCursor};

#[derive(Clone, Debug)]
pub struct Parsed {
    pub statements: Vec<Statement>,
    /// Where the script uses syntax of the reference that the kernel rejects.
    pub errata: Vec<(Rule, Span)>,
}

type Result<T> = std::result::Result<T, SyntaxError>;

/// Where a text that is parsed lies in the script.
#[derive(Clone, Copy, Default)]
pub(super) struct Offset {
    /// How much at its start is not part of the script.
    pub lead_in: usize,
    /// How much of the script comes before it.
    pub skipped: usize,
}

struct Lowering<'a> {
    source: &'a str,
    offset: Offset,
    cursor: TreeCursor<'a>,
    depth: usize,
    depth_limit: usize,
    errata: Vec<(Rule, Span)>,
}

pub(super) fn lower(tree: &Tree, source: &str, offset: Offset, depth_limit: usize) -> Result<Parsed> {
    let mut lowering =
        Lowering { source, offset, cursor: tree.walk(), depth: 0, depth_limit, errata: Vec::new() };
    let statements = lowering.statements(&Node::root(tree))?;
    Ok(Parsed { statements, errata: lowering.errata })
}

fn unknown_shape<T>(node: &Node) -> Result<T> {
    Err(SyntaxErrorKind::UnknownShape(node.kind_name().into()).at(node.range()))
}

impl<'a> Lowering<'a> {
    fn text(&self, node: &Node) -> &'a str {
        &self.source[node.range()]
    }

    fn span(&self, Range { start, end }: Range<usize>) -> Span {
        let Offset { lead_in, skipped } = self.offset;
        Span { start: start + skipped, end: end + skipped }.after(lead_in)
    }

    fn parts(&mut self, node: &Node<'a>) -> Nodes<'a> {
        node.parts(&mut self.cursor)
    }

    /// Every later phase recurses over the tree, so its depth is bounded once, here.
    fn nested<T>(
        &mut self,
        node: &Node<'a>,
        lower: fn(&mut Self, &Node<'a>) -> Result<T>,
    ) -> Result<Located<T>> {
        let span = self.span(node.range());
        if self.depth == self.depth_limit {
            return Err(SyntaxErrorKind::Beyond(Limit::Nesting(self.depth_limit)).at(span));
        }
        self.depth += 1;
        let kind = lower(self, node)?;
        self.depth -= 1;
        Ok(Located { kind, span })
    }

    fn statements(&mut self, block: &Node<'a>) -> Result<Vec<Statement>> {
        collect_exactly(self.parts(block).iter().map(|node| self.nested(node, Self::statement)))
    }

    fn body(&mut self, node: &Node<'a>) -> Result<Body> {
        Ok(match node.kind {
            Kind::Block => Body::Block(self.statements(node)?),
            _ => Body::Single(Box::new(self.nested(node, Self::statement)?)),
        })
    }

    fn statement(&mut self, node: &Node<'a>) -> Result<StatementKind> {
        Ok(match (node.kind, self.parts(node).as_slice()) {
            (Kind::Command, [last]) if self.text(last) == "continue" => StatementKind::Continue,
            (Kind::Command, [command]) => StatementKind::Command(self.command(command)?),
            (Kind::If, [condition, body, clauses @ ..]) => self.branches(condition, body, clauses)?,
            (Kind::For, [.., body]) => StatementKind::For(Box::new(self.for_loop(node, body)?)),
            (Kind::Function, [name, parameters, body]) => StatementKind::Function {
                name: self.text(name).into(),
                parameters: self.expressions(parameters)?,
                body: self.statements(body)?,
            },
            (Kind::Return, [value]) => StatementKind::Return(Some(self.expression(value)?)),
            (Kind::Return, []) => StatementKind::Return(None),
            (Kind::Break, _) => StatementKind::Break,
            (Kind::Continue, _) => StatementKind::Continue,
            (Kind::Empty, _) => StatementKind::Empty,
            _ => return unknown_shape(node),
        })
    }

    fn branches(
        &mut self,
        condition: &Node<'a>,
        body: &Node<'a>,
        clauses: &[Node<'a>],
    ) -> Result<StatementKind> {
        let mut branches = vec![(self.expression(condition)?, self.body(body)?)];
        let mut otherwise = None;
        for clause in clauses {
            match self.parts(clause).as_slice() {
                [condition, body] => branches.push((self.expression(condition)?, self.body(body)?)),
                [body] => otherwise = Some(self.body(body)?),
                _ => return unknown_shape(clause),
            }
        }
        Ok(StatementKind::If { branches, otherwise })
    }

    fn for_loop(&mut self, node: &Node<'a>, body: &Node<'a>) -> Result<Loop> {
        let Some(condition) = node.field("condition") else { return unknown_shape(node) };
        Ok(Loop {
            initializer: node.field("initializer").map(|part| self.command(&part)).transpose()?,
            condition: self.expression(&condition)?,
            update: node.field("update").map(|part| self.command(&part)).transpose()?,
            body: self.body(body)?,
        })
    }

    fn command(&mut self, node: &Node<'a>) -> Result<Command> {
        if node.kind != Kind::Assignment {
            return Ok(Command::Evaluate(self.expression(node)?));
        }
        let [name, value] = &self.parts(node)[..] else { return unknown_shape(node) };
        let target = Located { kind: self.text(name).into(), span: self.span(name.range()) };
        Ok(Command::Assign { target, value: self.expression(value)? })
    }

    fn expressions(&mut self, list: &Node<'a>) -> Result<Vec<Expression>> {
        collect_exactly(self.parts(list).iter().map(|node| self.expression(node)))
    }

    fn expression(&mut self, node: &Node<'a>) -> Result<Expression> {
        self.nested(node, Self::expression_kind)
    }

    fn boxed(&mut self, node: &Node<'a>) -> Result<Box<Expression>> {
        self.expression(node).map(Box::new)
    }

    fn expression_kind(&mut self, node: &Node<'a>) -> Result<ExpressionKind> {
        Ok(match node.kind {
            Kind::Name => ExpressionKind::Name(self.text(node).into()),
            Kind::Float => ExpressionKind::Float(self.text(node).into()),
            Kind::Integer => ExpressionKind::Integer(self.text(node).into()),
            Kind::String => ExpressionKind::String(self.text(node).into()),
            Kind::True => ExpressionKind::Boolean(true),
            Kind::False => ExpressionKind::Boolean(false),
            Kind::Binary => self.chain(node)?,
            Kind::Conditional => self.conditional(node)?,
            Kind::Array => self.array(node)?,
            Kind::Vector => ExpressionKind::Vector {
                typed: !self.text(node).starts_with('{'),
                components: self.expressions(node)?,
            },
            kind => match (kind, self.parts(node).as_slice()) {
                (Kind::Call, [name, arguments]) => {
                    ExpressionKind::Call(Box::new(self.call(name, arguments)?))
                }
                (Kind::Parenthesized, [inner]) => ExpressionKind::Parenthesized(self.boxed(inner)?),
                (Kind::Increment, [operand]) => ExpressionKind::Increment(self.boxed(operand)?),
                (Kind::Unary, [operand]) => {
                    match self.text(node).get(..1).and_then(UnaryOperator::from_symbol) {
                        Some(operator) => ExpressionKind::Unary(operator, self.boxed(operand)?),
                        None => return unknown_shape(node),
                    }
                }
                _ => return unknown_shape(node),
            },
        })
    }

    /// Mostly nothing else lies between the operands of a binary expression.
    fn operator(&mut self, node: &Node<'a>, between: Range<usize>) -> Option<BinaryOperator> {
        BinaryOperator::from_symbol(self.source[between].trim_ascii()).or_else(|| {
            let symbol = node.symbols(&mut self.cursor).pop()?;
            BinaryOperator::from_symbol(self.text(&symbol))
        })
    }

    fn chain(&mut self, node: &Node<'a>) -> Result<ExpressionKind> {
        let mut links = SmallVec::<[(BinaryOperator, Node); 2]>::new();
        let mut first = *node;
        while first.kind == Kind::Binary {
            let [left, right] = *self.parts(&first) else { return unknown_shape(&first) };
            let Some(operator) = self.operator(&first, left.end..right.start) else {
                return unknown_shape(&first);
            };
            if links.first().is_some_and(|(last, _)| last.precedence() != operator.precedence()) {
                break;
            }
            if operator == BinaryOperator::StrictEqual {
                let symbol = first.symbols(&mut self.cursor).pop().unwrap_or(first);
                self.errata.push((Rule::StrictEquality, self.span(symbol.range())));
            }
            links.push((operator, right));
            first = left;
        }
        let first = self.boxed(&first)?;
        let links = links.iter().rev().map(|(operator, operand)| Ok((*operator, self.expression(operand)?)));
        Ok(ExpressionKind::Chain(first, collect_exactly(links)?))
    }

    fn conditional(&mut self, node: &Node<'a>) -> Result<ExpressionKind> {
        let mut arms = Vec::new();
        let mut first = *node;
        while first.kind == Kind::Conditional {
            let [condition, then, otherwise] = *self.parts(&first) else { return unknown_shape(&first) };
            arms.push((then, otherwise));
            first = condition;
        }
        let first = self.boxed(&first)?;
        let arms = arms
            .iter()
            .rev()
            .map(|(then, otherwise)| Ok((self.expression(then)?, self.expression(otherwise)?)));
        Ok(ExpressionKind::Conditional(first, collect_exactly(arms)?))
    }

    fn call(&mut self, name: &Node<'a>, arguments: &Node<'a>) -> Result<Call> {
        let parts = self.parts(arguments);
        let arguments = Vec::with_capacity(parts.len());
        let mut call = Call { name: self.text(name).into(), arguments, keywords: Vec::new() };
        for argument in &parts {
            if argument.kind == Kind::Keyword {
                let [keyword, value] = &self.parts(argument)[..] else { return unknown_shape(argument) };
                call.keywords.push((self.expression(keyword)?, self.expression(value)?));
            } else {
                call.arguments.push(self.expression(argument)?);
            }
        }
        Ok(call)
    }

    fn array(&mut self, node: &Node<'a>) -> Result<ExpressionKind> {
        let items = self.parts(node);
        let last = items.last().filter(|last| self.source[last.end..node.end].contains(','));
        let trailing_comma = last.and_then(|last| {
            node.symbols(&mut self.cursor)
                .into_iter()
                .find(|symbol| symbol.kind == Kind::Comma && symbol.start >= last.end)
        });
        if let Some(comma) = trailing_comma {
            self.errata.push((Rule::TrailingComma, self.span(comma.range())));
        }
        let types = [VectorType::Vector2f, VectorType::Vector3f];
        let element = types.into_iter().find(|vector| self.text(node).starts_with(vector.name()));
        let items = collect_exactly(items.iter().map(|item| self.expression(item)))?;
        Ok(ExpressionKind::Array { element, items, trailing_comma: trailing_comma.is_some() })
    }
}
