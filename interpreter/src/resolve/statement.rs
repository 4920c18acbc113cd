use super::program::{Block, Function, Instruction, InstructionKind, Loop, Table};
use super::resolver::Resolver;
use crate::diagnostics::{Code, Result, Trap};
use crate::signatures::Reading::{Checked, Quiet};
use crate::source::Span;
use crate::syntax::ast::{self, Body, Command, Expression, Statement, StatementKind};
use crate::syntax::collect_exactly;
use crate::variables::Slot;
use std::mem::{replace, take};
use std::rc::Rc;

impl Resolver<'_> {
    pub(super) fn block(&mut self, statements: &[Statement]) -> Result<Block> {
        let mut block = Block::with_capacity(statements.len());
        for statement in statements {
            let StatementKind::Function { name, parameters, body } = &statement.kind else {
                block.extend(self.nested(|resolver| resolver.instruction(statement))?);
                continue;
            };
            let function = self.function(name, parameters, body)?;
            if self.functions.contains_key(name) {
                let message = format!("`{name}` is already declared; the rest of this block is ignored");
                self.report.add(Code::DuplicateFunction, self.place(statement.span), message);
                break;
            }
            self.functions.insert(name.clone(), Rc::new(function));
        }
        Ok(block)
    }

    fn body(&mut self, body: &Body) -> Result<Block> {
        match body {
            Body::Block(statements) => self.block(statements),
            Body::Single(statement) => {
                Ok(Block::from_iter(self.nested(|resolver| resolver.instruction(statement))?))
            }
        }
    }

    fn instruction(&mut self, statement: &Statement) -> Result<Option<Instruction>> {
        let span = self.place(statement.span);
        let kind = match &statement.kind {
            StatementKind::Command(command) => return self.command(command).map(Some),
            StatementKind::If { branches, otherwise } => {
                let branches = branches
                    .iter()
                    .map(|(condition, body)| Result::Ok((self.term(condition, Checked)?, self.body(body)?)));
                let branches = collect_exactly(branches)?;
                let otherwise = otherwise.as_ref().map_or(Ok(Block::new()), |body| self.body(body))?;
                InstructionKind::If { table: Table::of(&branches), branches, otherwise }
            }
            StatementKind::For(parts) => InstructionKind::For(Box::new(self.for_loop(parts, span)?)),
            StatementKind::Return(value) => {
                InstructionKind::Return(value.as_ref().map(|value| self.term(value, Checked)).transpose()?)
            }
            StatementKind::Break => InstructionKind::Break,
            StatementKind::Continue => InstructionKind::Continue,
            // A function gets here as the unbraced body of an `if` or a `for`, where the kernel skips it.
            StatementKind::Function { .. } | StatementKind::Empty => return Ok(None),
        };
        Ok(Some(Instruction { kind, span }))
    }

    fn command(&mut self, command: &Command) -> Result<Instruction> {
        Ok(match command {
            Command::Assign { target, value } => Instruction {
                kind: InstructionKind::Assign(self.variable(&target.kind, Quiet), self.term(value, Checked)?),
                span: self.place(target.span),
            },
            Command::Evaluate(value) => Instruction {
                kind: InstructionKind::Evaluate(self.term(value, Quiet)?),
                span: self.place(value.span),
            },
        })
    }

    fn for_loop(&mut self, parts: &ast::Loop, span: Span) -> Result<Loop> {
        let incomplete = || Trap::IncompleteLoop.at(span);
        Ok(Loop {
            initializer: self.command(parts.initializer.as_ref().ok_or_else(incomplete)?)?,
            condition: self.term(&parts.condition, Checked)?,
            update: self.command(parts.update.as_ref().ok_or_else(incomplete)?)?,
            body: self.body(&parts.body)?,
        })
    }

    fn function(&mut self, name: &str, parameters: &[Expression], body: &[Statement]) -> Result<Function> {
        let parameters =
            parameters.iter().map(|parameter| self.parameter(parameter)).collect::<Result<_>>()?;
        let outer = (take(&mut self.locals), take(&mut self.depth), take(&mut self.deepest));
        let body = self.block(body);
        let locals = replace(&mut self.locals, outer.0).into_iter().collect();
        self.depth = outer.1;
        Ok(Function {
            name: name.into(),
            parameters,
            locals,
            body: body?,
            depth: replace(&mut self.deepest, outer.2),
        })
    }

    /// A parameter is the component variable of its name.
    fn parameter(&mut self, parameter: &Expression) -> Result<(String, Slot)> {
        let name = self.name(parameter)?;
        let slot = self.variables.named("", &name);
        Ok((name, slot))
    }
}
