//! The order in which the kernel goes through the members of an object in `data`, what a script wrote,
//! or the superseded keys.
//!
//! It is the order of a C++ `unordered_map` in libc++ on a 32-bit machine: one list, in which a new
//! key goes in front of the others of its bucket, or of all others if its bucket is empty.
//!
//! ```text
//! i = 0; o = evaluateData('o');    // on {"o": {"a": "i++", "b": "i++"}}, `b` is 0 and `a` is 1
//! ```

use smallvec::SmallVec;

/// The indices of the keys, given in the order of their insertion.
pub(crate) fn hash_order(keys: impl Iterator<Item = impl AsRef<[u8]>>) -> Vec<usize> {
    let mut table = Table::default();
    table.nodes.push(Node::default());
    keys.for_each(|key| table.insert(murmur2(key.as_ref())));
    let mut order = Vec::with_capacity(table.nodes.len() - 1);
    order.extend(std::iter::successors(table.next(HEAD), |node| table.next(*node)).map(|node| node - 1));
    order
}

/// The node before the first key. As the next of another, it ends the list.
const HEAD: usize = 0;

#[derive(Default)]
struct Table {
    nodes: SmallVec<[Node; 16]>,
    /// For each bucket in use, the node before its first.
    buckets: SmallVec<[Option<u32>; 24]>,
}

#[derive(Clone, Copy, Default)]
struct Node {
    hash: u32,
    next: u32,
}

impl Table {
    fn next(&self, node: usize) -> Option<usize> {
        Some(self.nodes[node].next as usize).filter(|next| *next != HEAD)
    }

    fn bucket(&self, node: usize) -> usize {
        (self.nodes[node].hash % self.buckets.len() as u32) as usize
    }

    fn link_after(&mut self, before: usize, node: usize) {
        self.nodes[node].next = std::mem::replace(&mut self.nodes[before].next, node as u32);
    }

    fn insert(&mut self, hash: u32) {
        let node = self.nodes.len();
        if node > self.buckets.len() {
            self.grow();
        }
        self.nodes.push(Node { hash, next: 0 });
        let bucket = self.bucket(node);
        if let Some(before) = self.buckets[bucket] {
            return self.link_after(before as usize, node);
        }
        self.link_after(HEAD, node);
        self.buckets[bucket] = Some(HEAD as u32);
        if let Some(displaced) = self.next(node).map(|next| self.bucket(next)) {
            self.buckets[displaced] = Some(node as u32);
        }
    }

    /// Growing keeps the order of the list, except that a key moves up in front of its new bucket.
    /// One that already follows its bucket stays.
    fn grow(&mut self) {
        let is_prime = |number: &usize| {
            (2..)
                .take_while(|divisor| divisor * divisor <= *number)
                .all(|divisor| !number.is_multiple_of(divisor))
        };
        let size = ((2 * self.buckets.len() + 1).max(2)..).find(is_prime).unwrap_or(2);
        self.buckets = SmallVec::from_elem(None, size);
        let (mut last, mut last_bucket) = (HEAD, None);
        while let Some(node) = self.next(last) {
            let bucket = self.bucket(node);
            let before = *self.buckets[bucket].get_or_insert(last as u32) as usize;
            if before == last || last_bucket == Some(bucket) {
                (last, last_bucket) = (node, Some(bucket));
            } else {
                self.nodes[last].next = self.nodes[node].next;
                self.link_after(before, node);
            }
        }
    }
}

/// MurmurHash2, seeded with the length.
fn murmur2(key: &[u8]) -> u32 {
    let mix = |value: u32| value.wrapping_mul(0x5bd1_e995);
    let (words, tail) = key.as_chunks::<4>();
    let mut hash = words.iter().fold(key.len() as u32, |hash, word| {
        let word = mix(u32::from_le_bytes(*word));
        mix(hash) ^ mix(word ^ (word >> 24))
    });
    if !tail.is_empty() {
        hash = mix(hash ^ tail.iter().rev().fold(0, |word, byte| word << 8 | u32::from(*byte)));
    }
    hash = mix(hash ^ (hash >> 13));
    hash ^ (hash >> 15)
}
