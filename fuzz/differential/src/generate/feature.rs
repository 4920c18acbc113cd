//! Each program uses a random subset of the language. With fewer kinds of things in it, those
//! kinds meet each other more often.

use crate::dice::Dice;
use roomlescript_interpreter::unstable::{BUILTINS, Builtin, Shape};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Feature {
    Branches,
    Loops,
    Jumps,
    Functions,
    Conditionals,
    Increments,
    Arrays,
    Vectors,
    Data,
    Prefixes,
    UndeclaredNames,
    IllTyped,
    BoundaryNumbers,
    NumericStrings,
    OddStrings,
    OddSpacing,
    /// Forms that the kernel accepts though nobody means them, such as a second declaration.
    Oddities,
    /// Answers of the configurator: materials, a language, a dock or a collision.
    Host,
    /// Packages and prices.
    Pricing,
    /// Dockings and sibling points.
    Connections,
    /// Groups, animations, offers, dimensionings and units.
    Presentation,
    /// Forms that are likely to make the kernel trap.
    Traps,
    /// Syntax that only the documented profile accepts.
    ReferenceSyntax,
}

/// Each feature, and in how many of a hundred programs it is switched on.
const SHARES: [(Feature, usize); 23] = [
    (Feature::Branches, 60),
    (Feature::Loops, 45),
    (Feature::Jumps, 40),
    (Feature::Functions, 35),
    (Feature::Conditionals, 50),
    (Feature::Increments, 45),
    (Feature::Arrays, 65),
    (Feature::Vectors, 40),
    (Feature::Data, 25),
    (Feature::Prefixes, 45),
    (Feature::UndeclaredNames, 45),
    (Feature::IllTyped, 55),
    (Feature::BoundaryNumbers, 45),
    (Feature::NumericStrings, 45),
    (Feature::OddStrings, 40),
    (Feature::OddSpacing, 25),
    (Feature::Oddities, 20),
    (Feature::Host, 2),
    (Feature::Pricing, 30),
    (Feature::Connections, 25),
    (Feature::Presentation, 30),
    (Feature::Traps, 8),
    (Feature::ReferenceSyntax, 3),
];

/// A runtime id differs from one run of the kernel to the next.
pub(crate) fn comparable_builtins() -> impl Iterator<Item = &'static Builtin> {
    BUILTINS.iter().filter(|builtin| builtin.result != Shape::RuntimeId)
}

pub(super) struct Features {
    enabled: Vec<Feature>,
    pub builtins: Vec<&'static Builtin>,
}

impl Features {
    pub fn choose(dice: &mut Dice) -> Self {
        let enabled = SHARES
            .iter()
            .filter(|(_, share)| dice.below(100) >= 100 - share)
            .map(|(feature, _)| *feature)
            .collect();
        // Those that compute have more ways to be wrong than those that ask the configurator.
        let computes = |builtin: &&Builtin| {
            !builtin.parameters.iter().any(|shape| {
                matches!(shape, Shape::Key | Shape::Point | Shape::RuntimeId | Shape::SubComponent)
            }) && !builtin.parameters.is_empty()
        };
        let comparable: Vec<_> =
            comparable_builtins().chain(comparable_builtins().filter(computes)).collect();
        let builtins = (0..dice.between(1, 30)).map(|_| dice.pick(&comparable)).collect();
        Self { enabled, builtins }
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.enabled.contains(&feature)
    }
}
