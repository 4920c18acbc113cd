//! The part list.

use super::article::Article;
use super::catalogue::DEEPEST;
use super::instance::Instance;
use super::packaging::packed;
use super::reading::{float_from, sort_from};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::release::{Release, Rule};
use crate::value::float::widen;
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
    /// How many packages there are.
    pub count: f64,
    /// How many pieces a package holds.
    pub package_size: f64,
    /// Of one package.
    pub price: f64,
    /// What `retailPrice` gives for one package.
    pub retailer_price: f64,
    /// Empty if the component has no price list that counts.
    pub currency: String,
}

/// The sum of all packages' prices, to two decimals.
pub(crate) fn total_price(parts: &[Part]) -> f64 {
    libm::round(parts.iter().fold(0.0, |sum, part| sum + part.count * part.price) * 100.0) / 100.0 + 0.0
}

/// Entries are one if they share the id, the article number and the values shown in the list.
/// A value that is not shown comes after any that is.
type Identity = (String, String, Vec<std::result::Result<Vec<u8>, ()>>);

/// Pieces that are not yet packed. All but their number is that of the first.
pub(crate) struct Pieces {
    count: f64,
    sort: i32,
    owner: usize,
    /// The indices of the links down to the instance.
    path: Vec<usize>,
}

pub(crate) type Tally = BTreeMap<Identity, Pieces>;

/// The part list in the order of `sort`, in which negative numbers come last, and are all equal.
pub(crate) fn pack<'a, T: AsMut<Instance<'a>>>(
    tally: Tally,
    owners: &mut [T],
    machine: &mut Machine<'a>,
) -> Result<Vec<Part>> {
    let mut all: Vec<_> = tally.into_values().collect();
    all.sort_by_key(|pieces| pieces.sort.max(-1).cast_unsigned());
    let mut parts = Vec::new();
    for Pieces { count, owner, path, .. } in all {
        let first = path
            .iter()
            .try_fold(owners[owner].as_mut(), |main, link| main.links[*link].instance.as_deref_mut());
        parts.extend(first.map(|first| first.packages(count, machine)).transpose()?.into_iter().flatten());
    }
    Ok(parts)
}

impl<'a> Instance<'a> {
    pub fn count_itself(&mut self, machine: &mut Machine) -> Result<()> {
        self.number = float_from(1.0, self.definition.number.as_ref(), "number", machine)?;
        Ok(())
    }

    pub fn sort_itself(&mut self, machine: &mut Machine) -> Result<()> {
        if let Some(script) = &self.definition.sort {
            self.sort = sort_from(script, machine)?;
        }
        Ok(())
    }

    /// Adds its pieces and those of its subComponents. `owner` is the number by which [`pack`] finds it again.
    pub fn count_into(&self, all: &mut Tally, owner: usize, release: &mut Release) {
        for (identity, pieces) in self.tally(release) {
            all.entry(identity).or_insert(Pieces { count: 0.0, owner, path: pieces.path, ..pieces }).count +=
                pieces.count;
        }
    }

    fn packages(&mut self, pieces: f64, machine: &mut Machine<'a>) -> Result<Vec<Part>> {
        if self.package_sizes.is_empty() {
            return Ok(vec![self.part(self.article.clone(), 1.0, pieces)]);
        }
        self.enter(machine, |instance, machine| {
            let package = |(size, count)| {
                let article = if size == 1.0 {
                    instance.article.clone()
                } else {
                    instance.definition.package(size, machine)?
                };
                Ok(instance.part(article, size, count))
            };
            packed(pieces, &instance.package_sizes).into_iter().map(package).collect()
        })
    }

    fn part(&self, Article { number, label, prices }: Article, package_size: f32, count: f64) -> Part {
        Part {
            component_id: self.definition.exports.id.into(),
            article_nr: number,
            label,
            count,
            package_size: widen(package_size),
            price: widen(prices.price),
            retailer_price: widen(prices.retail),
            currency: self
                .definition
                .price_list
                .as_ref()
                .map(|list| list.currency.clone())
                .unwrap_or_default(),
        }
    }

    /// A component with subComponents is a part only if it has a number of its own, or lists itself among them.
    /// A root that does both is counted once.
    /// The parts of a subComponent are counted first, and then multiplied.
    fn tally(&self, release: &mut Release) -> Tally {
        let (definition, mut tally) = (&self.definition, Tally::new());
        let lists_itself = self.links.iter().any(|link| Rc::ptr_eq(&link.definition, definition));
        let is_leaf = definition.sub_components.is_empty() || self.depth >= DEEPEST;
        if (is_leaf || (definition.number.is_some() && (self.depth > 0 || !lists_itself)))
            && self.number != 0.0
        {
            tally = self.itself(self.number, self.sort);
        }
        for (index, link) in self.links.iter().enumerate().filter(|(_, link)| link.is_active) {
            let inner = match &link.instance {
                Some(inner) if !(f64::from(inner.number) * f64::from(link.number)).gt(&0.0) => continue,
                Some(inner) if Rc::ptr_eq(&link.definition, definition) => {
                    let counts = self.depth == 0
                        && inner.sort != self.sort
                        && release.has(Rule::SelfReferenceSort, definition.span);
                    self.itself(inner.number, if counts { inner.sort } else { self.sort })
                }
                Some(inner) => {
                    let mut below = inner.tally(release);
                    below.values_mut().for_each(|pieces| pieces.path.insert(0, index));
                    below
                }
                None => continue,
            };
            for (identity, pieces) in inner {
                let count = pieces.count * f64::from(link.number);
                tally.entry(identity).or_insert(Pieces { count: 0.0, ..pieces }).count += count;
            }
        }
        tally
    }

    fn itself(&self, count: f32, sort: i32) -> Tally {
        // Packages are sorted as the main component has asked, and the root has none.
        let sort = match (self.package_sizes.is_empty(), self.depth) {
            (true, _) => sort,
            (false, 0) => -1,
            (false, _) => self.sort,
        };
        let shown =
            self.parameters.iter().map(|state| state.is_in_part_list.then(|| state.value.bytes()).ok_or(()));
        let identity = (self.definition.exports.id.to_owned(), self.article.number.clone(), shown.collect());
        Tally::from([(identity, Pieces { count: count.into(), sort, owner: 0, path: Vec::new() })])
    }
}
