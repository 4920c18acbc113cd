//! Programs that are valid by construction and finish, and broken ones made from them.

mod call;
mod catalogue;
mod component;
mod connection;
mod data;
mod docking;
mod expression;
mod feature;
mod field;
mod geometry;
mod host;
mod loops;
mod parameter;
mod presentation;
mod pricing;
mod statement;
mod svg;
mod text;

use crate::dice::Dice;
use arbitrary::{Arbitrary, Unstructured};
pub(crate) use feature::comparable_builtins;
use feature::{Feature, Features};
use rand_core::{RngCore, SeedableRng};
use roomlescript_interpreter::unstable::{Kind, Shape, print};
use serde_json::Value as Json;
use spec_tests::protocol::{GEOMETRY, Request};

/// The last of each so many scripts has its tokens mutated.
pub(crate) const MUTATED_ONE_IN: u64 = 5;

/// A generated program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Program {
    /// The program, ready for any implementation.
    pub request: Request,
    /// Whether it was given mistakes on purpose, so that it may be invalid or endless.
    pub mutated: bool,
}

impl Program {
    /// The program with the given number in the sequence that a seed stands for.
    pub fn from_seed(seed: u64, index: u64) -> Self {
        Self::generate(
            &mut Unstructured::new(&entropy::<4096>(seed, index)),
            index % MUTATED_ONE_IN == MUTATED_ONE_IN - 1,
        )
    }

    /// The component with the given number in the sequence that a seed stands for.
    pub fn component_from_seed(seed: u64, index: u64) -> Self {
        Self::component(&mut Unstructured::new(&entropy::<16384>(seed, index)))
    }

    /// The catalogue, configuration and steps with the given number in the sequence that a seed stands for.
    pub fn configuration_from_seed(seed: u64, index: u64) -> Self {
        Self::configuration(&mut Unstructured::new(&entropy::<16384>(seed, index)))
    }

    pub(crate) fn configuration(entropy: &mut Unstructured) -> Self {
        let mut request = Request::new("");
        request.inputs = Generator::new(entropy).configuration_inputs();
        Self { request, mutated: false }
    }

    /// The geometry with the given number in the sequence that a seed stands for.
    pub fn scene_from_seed(seed: u64, index: u64) -> Self {
        Self::scene(&mut Unstructured::new(&entropy::<4096>(seed, index)))
    }

    /// The script of long loops with the given number in the sequence that a seed stands for.
    pub fn loops_from_seed(seed: u64, index: u64) -> Self {
        Self::loops(&mut Unstructured::new(&entropy::<4096>(seed, index)))
    }

    pub(crate) fn loops(entropy: &mut Unstructured) -> Self {
        Self { request: loops::LoopWriter::request(Dice(entropy)), mutated: false }
    }

    pub(crate) fn scene(entropy: &mut Unstructured) -> Self {
        let (mut generator, mut request) = (Generator::new(entropy), Request::new(""));
        let mutated = generator.dice.one_in(5);
        if generator.dice.one_in(10) {
            request.inputs = generator.drawn_component(mutated);
        } else {
            request.script = generator.draughtsman(mutated).script();
        }
        request.inputs.insert(GEOMETRY.into(), true.into());
        Self { request, mutated }
    }

    pub(crate) fn component(entropy: &mut Unstructured) -> Self {
        let mut request = Request::new("");
        request.inputs = Generator::new(entropy).component_inputs();
        Self { request, mutated: false }
    }

    fn generate(entropy: &mut Unstructured, mutated: bool) -> Self {
        let mut generator = Generator::new(entropy);
        let host = (generator.has(Feature::Host) && !mutated).then(|| generator.script_host());
        if generator.has(Feature::Data) {
            generator.data = Some(generator.data_object(2));
        }
        // Most programs are short, since the kernel takes time by the token.
        let most_statements =
            if mutated { 2 } else { generator.dice.pick(&[1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 7]) };
        let mut script = print(&generator.script(most_statements));
        if generator.has(Feature::OddSpacing) || mutated {
            script = generator.respell(&script, mutated);
        }
        let mut request = Request::new(script);
        request.inputs.extend(generator.data.map(|data| ("data".into(), data)));
        request.inputs.extend(host.map(|host| ("host".into(), host)));
        Self { request, mutated }
    }
}

/// Statements that draw one closed object or group.
pub(crate) fn solid(entropy: &mut Unstructured) -> String {
    Generator::new(entropy).draughtsman(false).solid()
}

pub(crate) fn entropy<const BYTES: usize>(seed: u64, index: u64) -> [u8; BYTES] {
    let mut entropy = [0; BYTES];
    rand_pcg::Pcg64::seed_from_u64(rand_pcg::Pcg64::seed_from_u64(seed).next_u64() ^ index)
        .fill_bytes(&mut entropy);
    entropy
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
    /// The kind of the script being made.
    kind: Kind,
    /// Names in the contexts that only this kind of script has.
    contexts: Vec<&'static str>,
    /// The variables that the kernel gives to this kind of script.
    inputs: &'static [(&'static str, Shape)],
    parameters: Vec<(String, Shape)>,
    /// Their names and their parameters.
    component_functions: Vec<(String, Vec<&'static str>)>,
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

impl<'a, 'b> Generator<'a, 'b> {
    fn new(entropy: &'a mut Unstructured<'b>) -> Self {
        let mut dice = Dice(entropy);
        let features = Features::choose(&mut dice);
        let (data, contexts, parameters, component_functions, variables, functions) = Default::default();
        let (kind, loops, counters, fuel) = (Kind::OnUpdate, 0, 0, 0);
        Self {
            dice,
            features,
            data,
            kind,
            contexts,
            inputs: &[],
            parameters,
            component_functions,
            variables,
            functions,
            loops,
            counters,
            fuel,
        }
    }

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
