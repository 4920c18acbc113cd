//! From tree-sitter's tree to the typed tree.

use super::ast::{
    BinaryOperator, Body, Call, Command, Expression, ExpressionKind, Located, Loop, Statement, StatementKind,
    UnaryOperator, VectorType,
};
use super::error::{SyntaxError, SyntaxErrorKind};
use super::list::collect_exactly;
use crate::limits::Limit;
use crate::release::Rule;
use crate::source::Span;
use smallvec::SmallVec;
use std::sync::LazyLock;
use tree_sitter::{Language, Node, Tree, TreeCursor};

#[derive(Clone, Debug)]
pub struct Parsed {
    pub statements: Vec<Statement>,
    /// Where the script uses syntax of the reference that the kernel rejects.
    pub errata: Vec<(Rule, Span)>,
}

type Result<T> = std::result::Result<T, SyntaxError>;

type Parts<'a> = SmallVec<[Node<'a>; 4]>;

/// As [`Node::kind`], which measures and validates a C string at each call.
fn kind_of(node: Node) -> &'static str {
    static KINDS: LazyLock<Vec<String>> = LazyLock::new(|| {
        let language = Language::from(tree_sitter_roomlescript::LANGUAGE);
        (0..language.node_kind_count() as u16)
            .map(|id| language.node_kind_for_id(id).unwrap_or_default().into())
            .collect()
    });
    KINDS.get(usize::from(node.kind_id())).map_or("", String::as_str)
}

struct Lowering<'a> {
    source: &'a str,
    lead_in: usize,

    cursor: TreeCursor<'a>,
    depth: usize,
    depth_limit: usize,
    errata: Vec<(Rule, Span)>,
}

pub(super) fn lower(tree: &Tree, source: &str, lead_in: usize, depth_limit: usize) -> Result<Parsed> {
    let mut lowering =
        Lowering { source, lead_in, cursor: tree.walk(), depth: 0, depth_limit, errata: Vec::new() };
    let statements = lowering.statements(tree.root_node())?;
    Ok(Parsed { statements, errata: lowering.errata })
}

fn unknown_shape<T>(node: Node) -> Result<T> {
    Err(SyntaxErrorKind::UnknownShape(kind_of(node).into()).at(node.byte_range()))
}

impl<'a> Lowering<'a> {
    fn text(&self, node: Node) -> &'a str {
        &self.source[node.byte_range()]
    }

    fn span(&self, node: Node) -> Span {
        Span::from(node.byte_range()).after(self.lead_in)
    }

    /// The children of a node, punctuation included and comments left out.
    fn parts(&mut self, node: Node<'a>) -> Parts<'a> {
        node.children(&mut self.cursor).filter(|child| !child.is_extra()).collect()
    }

    fn named_parts(&mut self, node: Node<'a>) -> Parts<'a> {
        node.children(&mut self.cursor).filter(|child| child.is_named() && !child.is_extra()).collect()
    }

    /// Every later phase recurses over the tree, so its depth is bounded once, here.
    fn nested<T>(
        &mut self,
        node: Node<'a>,
        lower: fn(&mut Self, Node<'a>) -> Result<T>,
    ) -> Result<Located<T>> {
        let span = self.span(node);
        if self.depth == self.depth_limit {
            return Err(SyntaxErrorKind::Beyond(Limit::Nesting(self.depth_limit)).at(span));
        }
        self.depth += 1;
        let kind = lower(self, node)?;
        self.depth -= 1;
        Ok(Located { kind, span })
    }

    fn statements(&mut self, block: Node<'a>) -> Result<Vec<Statement>> {
        collect_exactly(self.named_parts(block).into_iter().map(|node| self.nested(node, Self::statement)))
    }

    fn body(&mut self, node: Node<'a>) -> Result<Body> {
        Ok(match kind_of(node) {
            "block" => Body::Block(self.statements(node)?),
            _ => Body::Single(Box::new(self.nested(node, Self::statement)?)),
        })
    }

    fn statement(&mut self, node: Node<'a>) -> Result<StatementKind> {
        Ok(match (kind_of(node), self.named_parts(node).as_slice()) {
            ("expression_statement", &[last]) if self.text(last) == "continue" => StatementKind::Continue,
            ("expression_statement", &[command]) => StatementKind::Command(self.command(command)?),
            ("if_statement", &[condition, body, ref clauses @ ..]) => {
                self.branches(condition, body, clauses)?
            }
            ("for_statement", &[.., body]) => StatementKind::For(Box::new(self.for_loop(node, body)?)),
            ("function_declaration", &[name, parameters, body]) => StatementKind::Function {
                name: self.text(name).into(),
                parameters: self.expressions(parameters)?,
                body: self.statements(body)?,
            },
            ("return_statement", &[value]) => StatementKind::Return(Some(self.expression(value)?)),
            ("return_statement", []) => StatementKind::Return(None),
            ("break_statement", _) => StatementKind::Break,
            ("continue_statement", _) => StatementKind::Continue,
            ("empty_statement", _) => StatementKind::Empty,
            _ => return unknown_shape(node),
        })
    }

    fn branches(
        &mut self,
        condition: Node<'a>,
        body: Node<'a>,
        clauses: &[Node<'a>],
    ) -> Result<StatementKind> {
        let mut branches = vec![(self.expression(condition)?, self.body(body)?)];
        let mut otherwise = None;
        for &clause in clauses {
            match *self.named_parts(clause) {
                [condition, body] => branches.push((self.expression(condition)?, self.body(body)?)),
                [body] => otherwise = Some(self.body(body)?),
                _ => return unknown_shape(clause),
            }
        }
        Ok(StatementKind::If { branches, otherwise })
    }

    fn for_loop(&mut self, node: Node<'a>, body: Node<'a>) -> Result<Loop> {
        let Some(condition) = node.child_by_field_name("condition") else { return unknown_shape(node) };
        Ok(Loop {
            initializer: node
                .child_by_field_name("initializer")
                .map(|part| self.command(part))
                .transpose()?,
            condition: self.expression(condition)?,
            update: node.child_by_field_name("update").map(|part| self.command(part)).transpose()?,
            body: self.body(body)?,
        })
    }

    fn command(&mut self, node: Node<'a>) -> Result<Command> {
        if kind_of(node) != "assignment" {
            return Ok(Command::Evaluate(self.expression(node)?));
        }
        let [name, value] = *self.named_parts(node) else { return unknown_shape(node) };
        let target = Located { kind: self.text(name).into(), span: self.span(name) };
        Ok(Command::Assign { target, value: self.expression(value)? })
    }

    fn expressions(&mut self, list: Node<'a>) -> Result<Vec<Expression>> {
        collect_exactly(self.named_parts(list).into_iter().map(|node| self.expression(node)))
    }

    fn expression(&mut self, node: Node<'a>) -> Result<Expression> {
        self.nested(node, Self::expression_kind)
    }

    fn boxed(&mut self, node: Node<'a>) -> Result<Box<Expression>> {
        self.expression(node).map(Box::new)
    }

    fn expression_kind(&mut self, node: Node<'a>) -> Result<ExpressionKind> {
        Ok(match kind_of(node) {
            "identifier" | "dotted_name" => ExpressionKind::Name(self.text(node).into()),
            "float" => ExpressionKind::Float(self.text(node).into()),
            "integer" => ExpressionKind::Integer(self.text(node).into()),
            "string" => ExpressionKind::String(self.text(node).into()),
            "true" => ExpressionKind::Boolean(true),
            "false" => ExpressionKind::Boolean(false),
            "binary_expression" => self.chain(node)?,
            "conditional_expression" => self.conditional(node)?,
            "array" => self.array(node)?,
            "vector" => ExpressionKind::Vector {
                typed: !self.text(node).starts_with('{'),
                components: self.expressions(node)?,
            },
            kind => match (kind, self.parts(node).as_slice()) {
                ("call", &[name, arguments]) => ExpressionKind::Call(Box::new(self.call(name, arguments)?)),
                ("parenthesized_expression", &[_, inner, _]) => {
                    ExpressionKind::Parenthesized(self.boxed(inner)?)
                }
                ("increment_expression", &[operand, _]) => ExpressionKind::Increment(self.boxed(operand)?),
                ("unary_expression", &[symbol, operand]) => {
                    match UnaryOperator::from_symbol(self.text(symbol)) {
                        Some(operator) => ExpressionKind::Unary(operator, self.boxed(operand)?),
                        None => return unknown_shape(node),
                    }
                }
                _ => return unknown_shape(node),
            },
        })
    }

    fn chain(&mut self, node: Node<'a>) -> Result<ExpressionKind> {
        let mut links = SmallVec::<[(BinaryOperator, Node); 2]>::new();
        let mut first = node;
        while kind_of(first) == "binary_expression" {
            let [left, symbol, right] = *self.parts(first) else { return unknown_shape(first) };
            let Some(operator) = BinaryOperator::from_symbol(self.text(symbol)) else {
                return unknown_shape(first);
            };
            if links.first().is_some_and(|(last, _)| last.precedence() != operator.precedence()) {
                break;
            }
            if operator == BinaryOperator::StrictEqual {
                self.errata.push((Rule::StrictEquality, Span::from(symbol.byte_range()).after(self.lead_in)));
            }
            links.push((operator, right));
            first = left;
        }
        let first = self.boxed(first)?;
        let links =
            links.into_iter().rev().map(|(operator, operand)| Ok((operator, self.expression(operand)?)));
        Ok(ExpressionKind::Chain(first, collect_exactly(links)?))
    }

    fn conditional(&mut self, node: Node<'a>) -> Result<ExpressionKind> {
        let mut arms = Vec::new();
        let mut first = node;
        while kind_of(first) == "conditional_expression" {
            let [condition, then, otherwise] = *self.named_parts(first) else { return unknown_shape(first) };
            arms.push((then, otherwise));
            first = condition;
        }
        let first = self.boxed(first)?;
        let arms = arms
            .into_iter()
            .rev()
            .map(|(then, otherwise)| Ok((self.expression(then)?, self.expression(otherwise)?)));
        Ok(ExpressionKind::Conditional(first, arms.collect::<Result<_>>()?))
    }

    fn call(&mut self, name: Node<'a>, arguments: Node<'a>) -> Result<Call> {
        let mut call = Call { name: self.text(name).into(), arguments: Vec::new(), keywords: Vec::new() };
        for argument in self.named_parts(arguments) {
            if kind_of(argument) == "keyword_argument" {
                let [keyword, value] = *self.named_parts(argument) else { return unknown_shape(argument) };
                call.keywords.push((self.expression(keyword)?, self.expression(value)?));
            } else {
                call.arguments.push(self.expression(argument)?);
            }
        }
        Ok(call)
    }

    fn array(&mut self, node: Node<'a>) -> Result<ExpressionKind> {
        let [.., last, _] = *self.parts(node) else { return unknown_shape(node) };
        let trailing_comma = kind_of(last) == ",";
        if trailing_comma {
            self.errata.push((Rule::TrailingComma, Span::from(last.byte_range()).after(self.lead_in)));
        }
        let types = [VectorType::Vector2f, VectorType::Vector3f];
        let element = types.into_iter().find(|vector| self.text(node).starts_with(vector.name()));
        Ok(ExpressionKind::Array { element, items: self.expressions(node)?, trailing_comma })
    }
}
