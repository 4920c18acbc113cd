//! The order in which the kernel goes through the members of an object in `data`, what a script wrote,
//! or the superseded keys.
//!
//! It is the order of a C++ `unordered_map` in libc++ on a 32-bit machine: one list, in which a new
//! key goes in front of the others of its bucket, or of all others if its bucket is empty.
//!
//! ```text
//! i = 0; o = evaluateData('o');    // on {"o": {"a": "i++", "b": "i++"}}, `b` is 0 and `a` is 1
//! ```

use std::collections::VecDeque;

/// The indices of the keys, given in the order of their insertion.
pub(crate) fn hash_order<'a>(keys: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let hashes: Vec<_> = keys.map(murmur2).collect();
    let mut table = Table::default();
    for index in 0..hashes.len() {
        if index == table.buckets.len() {
            table = table.grown(&hashes);
        }
        table.insert(index, hashes[index], VecDeque::push_front);
    }
    table.into_order().collect()
}

#[derive(Default)]
struct Table {
    buckets: Vec<VecDeque<usize>>,
    /// The buckets in use, as the list has them.
    list: VecDeque<usize>,
}

impl Table {
    fn insert(&mut self, index: usize, hash: u32, add_bucket: fn(&mut VecDeque<usize>, usize)) {
        let bucket = hash as usize % self.buckets.len();
        if self.buckets[bucket].is_empty() {
            add_bucket(&mut self.list, bucket);
        }
        self.buckets[bucket].push_front(index);
    }

    /// Growing keeps the order of the list, except that a key moves up in front of its new bucket.
    /// One that already follows its bucket stays.
    fn grown(self, hashes: &[u32]) -> Self {
        let is_prime = |number: &usize| (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor));
        let size = ((2 * self.buckets.len() + 1).max(2)..).find(is_prime).unwrap_or(2);
        let mut grown = Self { buckets: vec![VecDeque::new(); size], list: VecDeque::new() };
        for index in self.into_order() {
            match hashes[index] as usize % size {
                bucket if grown.list.back() == Some(&bucket) => grown.buckets[bucket].push_back(index),
                _ => grown.insert(index, hashes[index], VecDeque::push_back),
            }
        }
        grown
    }

    fn into_order(mut self) -> impl Iterator<Item = usize> {
        self.list.into_iter().flat_map(move |bucket| std::mem::take(&mut self.buckets[bucket]))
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
