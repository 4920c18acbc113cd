use crate::{cases, property};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

#[test]
fn the_properties_hold_where_two_cases_are_spliced() {
    let expressions: Vec<Vec<char>> =
        cases::all().into_iter().filter_map(|case| Some(case.request.eval?.chars().collect())).collect();
    let mut random = Pcg32::seed_from_u64(1);
    let mut below = |bound: usize| random.next_u32() as usize % bound;
    let mut values = 0;
    for (index, first) in expressions.iter().enumerate() {
        values += property::check(&first.iter().collect::<String>());
        for _ in 0..4 {
            let second = &expressions[(index + below(8)) % expressions.len()];
            let (head, tail) = (&first[..below(first.len() + 1)], &second[below(second.len() + 1)..]);
            values += property::check(&head.iter().chain(tail).collect::<String>());
        }
    }
    assert!(values > expressions.len(), "only {values} runs had a value");
}
