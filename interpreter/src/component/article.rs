//! What the part list says of one component: its article number, its label and its prices.

use super::definition::Definition;
use super::price::Prices;
use crate::diagnostics::Result;
use crate::eval::{Internal, Machine};
use crate::value::{Text, Value};

#[derive(Clone, Default)]
pub(crate) struct Article {
    pub number: String,
    pub label: String,
    pub prices: Prices,
}

impl Definition<'_> {
    /// For a single piece.
    pub(crate) fn piece(&self, machine: &mut Machine) -> Result<Article> {
        self.article(1.0, true, machine)
    }

    /// The variable `articleNr` keeps the number of a single piece.
    pub(crate) fn package(&self, size: f32, machine: &mut Machine) -> Result<Article> {
        let variable = machine.variables.named("", "articleNr");
        let of_piece = machine.variables[variable].clone();
        machine.with_input("articleNr", of_piece, |machine| self.article(size, false, machine))
    }

    fn article(&self, package_size: f32, declares: bool, machine: &mut Machine) -> Result<Article> {
        let size = || ("packageSize", Value::Float(package_size));
        let number =
            machine.with_variable(size(), self.span, |machine| self.article_number(declares, machine))?;
        let label = machine.with_variable(size(), self.span, |machine| self.label.evaluate(machine))?;
        let Some(list) = &self.price_list else {
            return Ok(Article { number, label, prices: Prices::default() });
        };
        let prices = machine.with_variable(size(), self.span, |machine| {
            machine.with_variable(("articleNr", Value::string(number.as_str())), self.span, |machine| {
                list.evaluate(machine)
            })
        })?;
        Ok(Article { number, label, prices })
    }

    /// It stays behind in the variable `articleNr`, unless a price list removes that. Only an update declares it anew.
    fn article_number(&self, declares: bool, machine: &mut Machine) -> Result<String> {
        let mut number = Text::default();
        if let Some(script) = &self.article_nr {
            let value = machine.run_reading(
                script,
                Internal { name: "articleNr", initial: Value::string(self.exports.id) },
            )?;
            number = machine.as_text(value, script.span)?;
            machine.spend_on_output(&number, script.span)?;
        }
        let (shown, variable) =
            (machine.show_in_configurator(&number, self.span), machine.variables.named("", "articleNr"));
        if declares || !machine.variables[variable].is_nothing() {
            machine.store(variable, Value::String(number), self.span)?;
        }
        Ok(shown)
    }
}
