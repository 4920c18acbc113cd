use super::scope::{Key, Label, Target};
use super::translator::{BOOLEAN, FLOAT, INTEGER, ONE, Storage, Translator, ZERO};
use crate::eval::shortcut::code::{Op, Register};
use crate::eval::shortcut::exchange::{Number, Type, unboxed};
use crate::release::Rule;
use crate::resolve::{Context, Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{self, *};
use crate::value::{Element, Value};

impl Translator<'_, '_> {
    /// The last op may write the result into the register that is offered, which saves a copy.
    pub(super) fn number(&mut self, term: &Term, offered: Option<Register>) -> Number {
        if !self.goes_on() {
            return self.quit();
        }
        let number = match &term.kind {
            TermKind::Constant(value) => self.constant(value),
            TermKind::Variable(place) => self.read(place),
            TermKind::Increment(place) => self.read(place).map(|variable| {
                let old = self.register(0.0);
                self.emit(Op::Copy(old, variable.register));
                self.increment(place);
                Number { register: old, kind: FLOAT }
            }),
            TermKind::Negate(operand) => self.negate(operand, term.span, offered),
            TermKind::Chain(first, links) if is_arithmetic(links) => self.chain(first, links, offered),
            TermKind::Chain(..) | TermKind::Not(_) | TermKind::Logic(..) => Some(self.boolean(term, offered)),
            TermKind::Conditional(condition, arms) => self.conditional(condition, arms, offered),
            TermKind::Builtin(id, arguments) => self.builtin(*id, arguments, offered),
            TermKind::Function(function, arguments) => {
                self.call(function, arguments, false, term.span, offered)
            }
            TermKind::ComponentFunction(call) => self.call_component(call, term.span, offered),
            _ => None,
        };
        number.unwrap_or_else(|| self.quit())
    }

    pub(super) fn constant(&mut self, value: &Value) -> Option<Number> {
        Some(Number { kind: Type::Fixed(value.scalar()?), register: self.register(unboxed(value)?) })
    }

    pub(super) fn result(
        &mut self,
        offered: Option<Register>,
        kind: Type,
        op: impl FnOnce(Register) -> Op,
    ) -> Number {
        let register = offered.unwrap_or_else(|| self.register(0.0));
        self.emit(op(register));
        Number { register, kind }
    }

    pub(super) fn after(&mut self, left: Number, right: &Term) -> Number {
        self.while_waiting(Storage::Register(left.register), false, |this| this.number(right, None))
    }

    /// The type of the result of arithmetic.
    fn arithmetic_type(&self, operands: [Type; 2], as_floats: Rule, span: Span) -> Option<Type> {
        if operands.contains(&FLOAT) || operands.contains(&BOOLEAN) {
            return Some(FLOAT);
        }
        let as_floats = self.machine.release.had(as_floats, span)?;
        if as_floats { Some(FLOAT) } else { (operands == [INTEGER; 2]).then_some(INTEGER) }
    }

    fn negate(&mut self, operand: &Term, span: Span, offered: Option<Register>) -> Option<Number> {
        let Number { register, kind } = self.number(operand, None);
        Some(
            if operand.static_type() == Some(Element::Integer)
                || self.arithmetic_type([kind; 2], Rule::IntegerNegation, span)? == INTEGER
            {
                self.result(offered, INTEGER, |to| Op::Subtract(to, ZERO, register))
            } else {
                self.result(offered, FLOAT, |to| Op::Negate(to, register))
            },
        )
    }

    fn chain(
        &mut self,
        first: &Term,
        links: &[(BinaryOperator, Term)],
        offered: Option<Register>,
    ) -> Option<Number> {
        let mut left = self.number(first, None);
        for (index, (operator, term)) in links.iter().enumerate() {
            let right = Some(self.after(left, term)).filter(|_| self.is_reachable)?;
            let kind = || self.arithmetic_type([left.kind, right.kind], Rule::IntegerArithmetic, first.span);
            let (op, kind): (fn(_, _, _) -> Op, _) = match operator {
                Add => (Op::Add, kind()?),
                Subtract => (Op::Subtract, kind()?),
                Multiply => (Op::Multiply, kind()?),
                Divide => (Op::Divide, FLOAT),
                Remainder => (Op::Remainder, INTEGER),
                _ => return None,
            };
            left = self.result(offered.filter(|_| index + 1 == links.len()), kind, |to| {
                op(to, left.register, right.register)
            });
            if kind == INTEGER && *operator != Remainder {
                self.emit(Op::Integer(left.register));
            }
        }
        Some(left)
    }

    fn conditional(
        &mut self,
        condition: &Term,
        arms: &[(Term, Term)],
        offered: Option<Register>,
    ) -> Option<Number> {
        let [(then, otherwise)] = arms else { return None };
        let mut target = self.target(Key::Term(condition.span.end), offered);
        let (second, end) = (self.label(), self.label());
        self.jump_if(condition, false, second);
        self.put(&mut target, then);
        self.jump(end, Op::Jump);
        self.place(second);
        self.put(&mut target, otherwise);
        self.place(end);
        Target::number(target)
    }

    fn boolean(&mut self, term: &Term, offered: Option<Register>) -> Number {
        self.truth(offered, |this, label| this.jump_if(term, false, label))
    }

    /// False if the code jumps to the label.
    fn truth(&mut self, offered: Option<Register>, unless: impl FnOnce(&mut Self, Label)) -> Number {
        let (is_false, end) = (self.label(), self.label());
        unless(self, is_false);
        let result = self.result(offered, BOOLEAN, |to| Op::Copy(to, ONE));
        self.jump(end, Op::Jump);
        self.place(is_false);
        self.emit(Op::Copy(result.register, ZERO));
        self.place(end);
        result
    }

    /// Jumps if the term, as a boolean, is the one wanted.
    pub(super) fn jump_if(&mut self, term: &Term, wanted: bool, label: Label) {
        if !self.goes_on() {
            return;
        }
        match &term.kind {
            TermKind::Not(operand) => self.jump_if(operand, !wanted, label),
            TermKind::Logic(operator, operands, _) => {
                self.short_circuit(operands.iter(), *operator == Or, wanted, label)
            }
            TermKind::Chain(first, links) if !is_arithmetic(links) => match links.as_slice() {
                [(operator, right)] => self.compare(*operator, first, right, wanted, label),
                _ => _ = self.quit(),
            },
            _ => {
                let number = self.number(term, None);
                self.jump(label, |jump| Op::IfEqual(number.register, ZERO, !wanted, jump));
            }
        }
    }

    /// The first operand that is `decisive` makes the whole so.
    fn short_circuit<'t>(
        &mut self,
        operands: impl Iterator<Item = &'t Term>,
        decisive: bool,
        wanted: bool,
        label: Label,
    ) {
        let (mut operands, end) = (operands.peekable(), self.label());
        while let Some(operand) = operands.next().filter(|_| self.is_reachable) {
            if decisive == wanted || operands.peek().is_none() {
                self.jump_if(operand, wanted, label);
            } else {
                self.jump_if(operand, decisive, end);
            }
        }
        self.place(end);
    }

    fn compare(&mut self, operator: BinaryOperator, left: &Term, right: &Term, wanted: bool, label: Label) {
        let is_equality = matches!(operator, Equal | StrictEqual | NotEqual);
        let is_held_local = is_equality && left.place().is_some_and(|place| place.context == Context::Local);
        let left = self.number(left, None);
        let right = self
            .while_waiting(Storage::Register(left.register), is_held_local, |this| this.number(right, None));
        let [x, y] = [left, right].map(|operand| {
            if is_equality && operand.kind != BOOLEAN && [left.kind, right.kind].contains(&BOOLEAN) {
                self.truth(None, |this, label| {
                    this.jump(label, |jump| Op::IfEqual(operand.register, ZERO, true, jump))
                })
                .register
            } else {
                operand.register
            }
        });
        self.jump(label, |jump| match operator {
            Less => Op::IfLess(x, y, wanted, jump),
            Greater => Op::IfLess(y, x, wanted, jump),
            LessOrEqual => Op::IfAtMost(x, y, wanted, jump),
            GreaterOrEqual => Op::IfAtMost(y, x, wanted, jump),
            _ => Op::IfEqual(x, y, wanted != (operator == NotEqual), jump),
        });
    }
}

/// All operators of a chain have one precedence, which `|` shares with `+`.
fn is_arithmetic(links: &[(BinaryOperator, Term)]) -> bool {
    matches!(links.first(), Some((Add | Subtract | Concatenate | Multiply | Divide | Remainder, _)))
}
