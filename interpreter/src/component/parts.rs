//! The part list.

use super::catalogue::DEEPEST;
use super::instance::Instance;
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
type Parts = BTreeMap<(String, String, Vec<Option<Vec<u8>>>), Part>;

impl Instance<'_> {
    /// In the order of id, article number, label and count.
    pub fn parts(&self) -> Vec<Part> {
        let mut parts = Parts::new();
        self.add_parts(1.0, &mut parts);
        let mut parts: Vec<_> = parts.into_values().collect();
        parts.sort_by(|left, right| {
            let names = (&left.component_id, &left.article_nr, &left.label);
            names
                .cmp(&(&right.component_id, &right.article_nr, &right.label))
                .then(left.count.total_cmp(&right.count))
        });
        parts
    }

    /// A component with subComponents is a part only if it lists itself among them.
    fn add_parts(&self, count: f64, parts: &mut Parts) {
        if self.definition.sub_components.is_empty() || self.depth >= DEEPEST {
            return self.add_itself(count, parts);
        }
        for link in self.links.iter().filter(|link| link.is_active && link.number > 0.0) {
            match &link.instance {
                Some(inner) if Rc::ptr_eq(&inner.definition, &self.definition) => {
                    self.add_itself(count * f64::from(link.number), parts)
                }
                Some(inner) => inner.add_parts(count * f64::from(link.number), parts),
                None => {}
            }
        }
    }

    fn add_itself(&self, count: f64, parts: &mut Parts) {
        let (component_id, article_nr) = (self.definition.exports.id.to_owned(), self.article_nr.clone());
        let shown = self.parameters.iter().map(|state| state.is_in_part_list.then(|| state.value.bytes()));
        let key = (component_id.clone(), article_nr.clone(), shown.collect());
        parts
            .entry(key)
            .or_insert_with(|| Part { component_id, article_nr, label: self.label.clone(), count: 0.0 })
            .count += count;
    }
}
