use super::translator::{FLOAT, INTEGER, Storage, Translator};
use crate::eval::machine::{Body, Formula};
use crate::eval::shortcut::code::{List, Op, Register};
use crate::eval::shortcut::exchange::{Number, Type};
use crate::limits::cost_of_bulk;
use crate::resolve::may_interfere;
use crate::resolve::{Context, Place, Term};
use crate::signatures::BuiltinId;
use crate::value::Element;

impl Translator<'_, '_> {
    /// Nothing for a call that gives no value.
    pub(super) fn builtin(
        &mut self,
        id: BuiltinId,
        arguments: &[Term],
        offered: Option<Register>,
    ) -> Option<Number> {
        let has_run = self.machine.trace.has_run(id);
        has_run
            .then(|| self.known_builtin(id, arguments, offered))
            .flatten()
            .unwrap_or_else(|| Some(self.quit()))
    }

    fn known_builtin(
        &mut self,
        id: BuiltinId,
        arguments: &[Term],
        offered: Option<Register>,
    ) -> Option<Option<Number>> {
        let formula = match self.machine.hooks.bodies.of_builtin[id as usize] {
            Body::Pure(formula) | Body::Guarded(formula, _) => Some(formula),
            Body::Question(_) | Body::Lazy(_) => None,
        };
        Some(Some(match (formula, id, arguments) {
            (Some(Formula::Unary(function)), _, [x]) => {
                let x = self.number(x, None);
                self.result(offered, FLOAT, |to| Op::Unary(to, x.register, function))
            }
            (Some(Formula::Binary(function)), _, [x, y]) => {
                let x = self.number(x, None);
                let y = self.after(x, y);
                self.result(offered, FLOAT, |to| Op::Binary(to, x.register, y.register, function))
            }
            (_, BuiltinId::Length, [array]) => {
                let list = self.list(array.place()?)?;
                self.result(offered, INTEGER, |to| Op::Length(to, list))
            }
            (_, BuiltinId::Get, [array, index]) => {
                let list = self.list(array.place()?)?;
                let index = self.with_list(list, array, |this| this.number(index, None));
                self.result(offered, Type::Fixed(self.element(list)), |to| Op::Get(to, list, index.register))
            }
            (_, BuiltinId::PopBack, [array]) => {
                let list = self.writable_list(array.place()?)?;
                self.result(offered, Type::Fixed(self.element(list)), |to| Op::Pop(to, list))
            }
            (_, BuiltinId::Set, [array, index, item]) if !may_interfere(&arguments[1..]) => {
                let list = self.writable_list(array.place()?)?;
                let item = self.item(list, array, item)?;
                let index = self.with_list(list, array, |this| this.after(item, index));
                self.emit(Op::Set(list, index.register, item.register));
                return Some(None);
            }
            (_, BuiltinId::PushBack, [array, items @ ..]) => {
                let list = self.writable_list(array.place()?)?;
                for item in items {
                    let item = self.item(list, array, item)?;
                    self.emit(Op::Push(list, item.register));
                }
                return Some(None);
            }
            _ => return None,
        }))
    }

    /// Refills an array. The literal must have its type both before it runs and by its values.
    pub(super) fn assign_array(&mut self, place: &Place, element: Element, terms: &[Term]) -> Option<()> {
        let slots = &self.machine.variables;
        let is_repeat = slots.was_assigned_after(place.slot, self.start.assignments)
            && slots.is_journalled(place.slot, place.is_aliased);
        let list = self
            .writable_list(place)
            .filter(|list| is_repeat && self.element(*list) == element && self.machine.has_context(place))?;
        self.spend(cost_of_bulk(terms.len()));
        let mut items = Vec::new();
        for term in terms {
            let register = self.register(0.0);
            let item = self.number(term, Some(register));
            self.emit(Op::Copy(register, item.register));
            items.push(Some(register).filter(|_| item.kind == Type::Fixed(element) && self.is_reachable)?);
        }
        self.emit(Op::Clear(list));
        items.into_iter().for_each(|item| self.emit(Op::Push(list, item)));
        Some(())
    }

    fn element(&self, list: List) -> Element {
        self.out.lists[usize::from(list)].content
    }

    fn with_list<T>(&mut self, list: List, array: &Term, later: impl FnOnce(&mut Self) -> T) -> T {
        let is_local = array.place().is_some_and(|place| place.context == Context::Local);
        self.while_waiting(Storage::List(list), is_local, later)
    }

    /// An array takes its own type and weaker ones, and a register holds them all alike.
    fn item(&mut self, list: List, array: &Term, term: &Term) -> Option<Number> {
        let item = self.with_list(list, array, |this| this.number(term, None));
        let strongest = if let Type::Fixed(element) = item.kind { element } else { Element::Float };
        (strongest <= self.element(list) && self.is_reachable).then_some(item)
    }
}
