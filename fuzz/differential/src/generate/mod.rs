//! Programs that are valid by construction and finish, and broken ones made from them.

mod call;
mod data;
mod dice;
mod expression;
mod feature;
mod pools;
mod statement;
mod text;

use arbitrary::{Arbitrary, Unstructured};
use dice::Dice;
use feature::{Feature, Features};
use rand_core::{RngCore, SeedableRng};
use roomlescript_interpreter::unstable::{Shape, print};
use serde_json::Value as Json;
use spec_tests::protocol::Request;

/// A generated program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Program {
    /// The program, ready for any implementation.
    pub request: Request,
    /// Whether its tokens were changed at random, so that it may be invalid or endless.
    pub mutated: bool,
}

impl Program {
    /// The program with the given number in the sequence that a seed stands for.
    pub fn from_seed(seed: u64, index: u64) -> Self {
        const MUTATED_ONE_IN: u64 = 5;
        let mut entropy = [0; 4096];
        rand_pcg::Pcg64::seed_from_u64(rand_pcg::Pcg64::seed_from_u64(seed).next_u64() ^ index)
            .fill_bytes(&mut entropy);
        Self::generate(&mut Unstructured::new(&entropy), index % MUTATED_ONE_IN == MUTATED_ONE_IN - 1)
    }

    fn generate(entropy: &mut Unstructured, mutated: bool) -> Self {
        let mut dice = Dice(entropy);
        let features = Features::choose(&mut dice);
        let mut generator = Generator {
            dice,
            features,
            data: None,
            variables: Vec::new(),
            functions: Vec::new(),
            loops: 0,
            counters: 0,
            fuel: 0,
        };
        if generator.has(Feature::Data) {
            generator.data = Some(generator.data_object(2));
        }
        // Most programs are short, since the kernel takes time by the token.
        let most_statements = if mutated { 2 } else { generator.dice.pick(&[1, 2, 2, 2, 3, 3, 7]) };
        let mut script = print(&generator.script(most_statements));
        if generator.has(Feature::OddSpacing) || mutated {
            script = generator.respell(&script, mutated);
        }
        let mut request = Request::new(script);
        request.inputs.extend(generator.data.map(|data| ("data".into(), data)));
        Self { request, mutated }
    }
}

/// Always a program that is valid by construction.
impl<'a> Arbitrary<'a> for Program {
    fn arbitrary(entropy: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        Ok(Self::generate(entropy, false))
    }
}

struct Generator<'a, 'b> {
    dice: Dice<'a, 'b>,
    features: Features,
    data: Option<Json>,
    /// The names assigned so far, with what they probably hold.
    variables: Vec<(String, Shape)>,
    /// The functions declared so far, with their numbers of parameters.
    functions: Vec<(String, usize)>,
    /// How many loops surround the statement being made.
    loops: usize,
    counters: usize,

    /// How many more compound statements and expressions the program may have.
    fuel: usize,
}

impl Generator<'_, '_> {
    fn has(&self, feature: Feature) -> bool {
        self.features.has(feature)
    }

    /// True one time in `odds`, in the programs that have the feature.
    fn sometimes(&mut self, feature: Feature, odds: usize) -> bool {
        self.has(feature) && self.dice.one_in(odds)
    }

    fn burn_fuel(&mut self) -> bool {
        let had_fuel = self.fuel > 0;
        self.fuel = self.fuel.saturating_sub(1);
        had_fuel
    }
}
