//! The entry of a component's `pricing` that counts.

use super::reading::float_from;
use super::scripts::Scripts;
use crate::diagnostics::Result;
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::Value;

pub(crate) struct PriceList {
    pub currency: String,
    span: Span,
    price: Option<Script>,
    retail_price: Option<Script>,
    retail_follows_price: bool,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Prices {
    pub price: f32,
    pub retail: f32,
}

impl PriceList {
    pub fn new(node: &Node, scripts: &mut Scripts) -> Self {
        Self {
            currency: node.text_of("currency"),
            span: node.span,
            price: scripts.take(node, "price"),
            retail_price: scripts.take(node, "retailPrice"),
            retail_follows_price: match node.get("retailPriceDependsOnCustomerPrice").map(|flag| &flag.json) {
                Some(Json::Boolean(flag)) => *flag,
                Some(Json::Number(number)) => number.as_f64() != Some(0.0),
                _ => false,
            },
        }
    }

    /// The script that runs second sees the result of the first.
    pub fn evaluate(&self, machine: &mut Machine) -> Result<Prices> {
        let mut order = [("retailPrice", &self.retail_price), ("price", &self.price)];
        if self.retail_follows_price {
            order.reverse();
        }
        let [(first_name, first), (second_name, second)] = order;
        let first = float_from(0.0, first.as_ref(), first_name, machine)?;
        let second = machine.with_variable((first_name, Value::Float(first)), self.span, |machine| {
            float_from(0.0, second.as_ref(), second_name, machine)
        })?;
        let (price, retail) = if self.retail_follows_price { (first, second) } else { (second, first) };
        Ok(Prices { price, retail })
    }
}
