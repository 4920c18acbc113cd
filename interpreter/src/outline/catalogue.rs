//! The components that are checked together.

use super::interface::{Interface, Mask};
use super::mention::Prefix;
use foldhash::{HashMap, HashSet};

#[derive(Default)]
pub struct Catalogue<'a> {
    /// Whether it is all that there is, so that what it lacks is missing.
    pub(crate) is_whole: bool,
    /// Several files may have one id.
    by_id: HashMap<&'a str, Vec<&'a Interface>>,
    /// By the id of a subComponent, those that have it.
    owners: HashMap<&'a str, Vec<&'a Interface>>,
    /// What any component writes under a prefix. Under `Own` are the variables of those that can be connected.
    written: HashMap<Prefix, HashSet<&'a str>>,
    values: HashSet<&'a str>,
    /// For each side, how often each mask stands there.
    pub(crate) fixed_masks: [HashMap<&'a str, usize>; 3],
    pub(crate) computed_masks: [HashSet<&'a [String]>; 3],
}

impl<'a> Catalogue<'a> {
    pub fn new(interfaces: impl IntoIterator<Item = &'a Interface>, is_whole: bool) -> Self {
        let mut catalogue = Self { is_whole, ..Self::default() };
        interfaces.into_iter().for_each(|interface| catalogue.add(interface));
        catalogue
    }

    fn add(&mut self, interface: &'a Interface) {
        self.by_id.entry(&interface.id).or_default().push(interface);
        interface.parts.iter().for_each(|part| self.owners.entry(part).or_default().push(interface));
        for (prefix, name) in &interface.shared {
            self.written.entry(*prefix).or_default().insert(name);
        }
        if interface.masks.iter().any(|masks| !masks.is_empty()) {
            self.written
                .entry(Prefix::Own)
                .or_default()
                .extend(interface.variables.iter().map(String::as_str));
        }
        self.values.extend(interface.values.iter().map(String::as_str));
        for (side, mask) in interface
            .masks
            .iter()
            .enumerate()
            .flat_map(|(side, masks)| masks.iter().map(move |mask| (side, mask)))
        {
            match mask {
                Mask::Fixed(text, _) => *self.fixed_masks[side].entry(text).or_default() += 1,
                Mask::Computed(texts) => drop(self.computed_masks[side].insert(texts)),
            }
        }
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = &'a str> {
        self.by_id.keys().copied()
    }

    /// A single component of a catalog, among those of others, is taken for a guest.
    pub(crate) fn holds_catalog_of(&self, id: &str) -> bool {
        let same = self.ids().filter(|known| known.split(':').next() == id.split(':').next()).count();
        same > 1 || same == self.ids().filter(|known| !known.is_empty()).count()
    }

    pub(crate) fn with_id(&self, id: &str) -> &[&'a Interface] {
        self.by_id.get(id).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn owners_of(&self, id: &str) -> &[&'a Interface] {
        self.owners.get(id).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn writes(&self, prefix: Prefix, name: &str) -> bool {
        self.written.get(&prefix).is_some_and(|names| names.contains(name))
    }

    pub(crate) fn written(&self, prefix: Prefix) -> impl Iterator<Item = &'a str> {
        self.written.get(&prefix).into_iter().flatten().copied()
    }

    /// Whether a parameter lists the word, or it is a mask that finds its like.
    pub(crate) fn has_word(&self, word: &str) -> bool {
        self.values.contains(word)
            || self.fixed_masks.iter().filter_map(|masks| masks.get(word)).sum::<usize>() > 1
    }
}
