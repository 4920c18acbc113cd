//! The part list.

use super::catalogue::DEEPEST;
use super::instance::Instance;
use crate::diagnostics::Result;
use crate::eval::{Internal, Machine};
use crate::resolve::Script;
use crate::value::Value;
use serde::Serialize;
use std::collections::BTreeMap;
use std::rc::Rc;

/// An entry of the part list.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Part {
    /// The id of its component.
    pub component_id: String,
    /// Its article number.
    pub article_nr: String,
    /// Its label.
    pub label: String,
    /// How many there are.
    pub count: f64,
}

/// Entries are one if they share the id, the article number and the values shown in the list.
type Identity = (String, String, Vec<Option<Vec<u8>>>);
type Parts = BTreeMap<Identity, Part>;

pub(super) fn number_from(script: &Script, initial: f32, machine: &mut Machine) -> Result<f32> {
    let number = machine.run_reading(script, Internal { name: "number", initial: Value::Float(initial) })?;
    machine.as_float(&number, script.span)
}

pub(super) fn sort_from(script: &Script, machine: &mut Machine) -> Result<i32> {
    let sort = machine.run_reading(script, Internal { name: "sort", initial: Value::Integer(-1) })?;
    machine.as_integer(&sort, script.span)
}

impl Instance<'_> {
    pub fn count_itself(&mut self, machine: &mut Machine) -> Result<()> {
        if let Some(script) = &self.definition.number {
            self.number = number_from(script, 1.0, machine)?;
        }
        Ok(())
    }

    pub fn sort_itself(&mut self, machine: &mut Machine) -> Result<()> {
        self.definition.sort.as_ref().map_or(Ok(()), |script| sort_from(script, machine).map(drop))
    }

    /// In the order of id, article number, label and count.
    pub fn parts(&self) -> Vec<Part> {
        let mut parts: Vec<_> = self.counted_parts().into_values().collect();
        parts.sort_by(|left, right| {
            let names = (&left.component_id, &left.article_nr, &left.label);
            names
                .cmp(&(&right.component_id, &right.article_nr, &right.label))
                .then(left.count.total_cmp(&right.count))
        });
        parts
    }

    /// A component with subComponents is a part only if it has a number of its own, or lists itself among them.
    /// A root that does both is counted once.
    /// The parts of a subComponent are counted first, and then multiplied.
    fn counted_parts(&self) -> Parts {
        let (definition, mut parts) = (&self.definition, Parts::new());
        let lists_itself = self.links.iter().any(|link| Rc::ptr_eq(&link.definition, definition));
        let is_leaf = definition.sub_components.is_empty() || self.depth >= DEEPEST;
        if (is_leaf || (definition.number.is_some() && (self.depth > 0 || !lists_itself)))
            && self.number != 0.0
        {
            parts.extend([self.part()]);
        }
        for link in self.links.iter().filter(|link| link.is_active) {
            let inner = match &link.instance {
                Some(inner) if inner.number * link.number <= 0.0 => continue,
                Some(inner) if Rc::ptr_eq(&link.definition, definition) => {
                    let (identity, part) = self.part();
                    Parts::from([(identity, Part { count: inner.number.into(), ..part })])
                }
                Some(inner) => inner.counted_parts(),
                None => continue,
            };
            for (key, part) in inner {
                let count = part.count * f64::from(link.number);
                if count > 0.0 {
                    parts.entry(key).or_insert(Part { count: 0.0, ..part }).count += count;
                }
            }
        }
        parts
    }

    fn part(&self) -> (Identity, Part) {
        let (component_id, article_nr) = (self.definition.exports.id.to_owned(), self.article_nr.clone());
        let shown = self.parameters.iter().map(|state| state.is_in_part_list.then(|| state.value.bytes()));
        let identity = (component_id.clone(), article_nr.clone(), shown.collect());
        (identity, Part { component_id, article_nr, label: self.label.clone(), count: self.number.into() })
    }
}
