//! A user who acts at random.

use crate::limits::with_stack;
use crate::product::Step;
use crate::run::{Options, Session};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64;

/// How often a user looks for something to do before giving up.
const ATTEMPTS: usize = 30;

pub(super) struct User(Pcg64);

impl User {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64::seed_from_u64(seed))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.0.next_u64() % count as u64) as usize
    }

    pub fn next_step(&mut self, session: &Session) -> Option<Step> {
        (0..ATTEMPTS).find_map(|_| session.product.any_step(&mut |count| self.below(count)))
    }
}

/// Up to so many steps, each of which the configurator offers after those before it.
pub fn random_steps(configuration: &str, options: &Options, seed: u64, count: usize) -> Vec<Step> {
    with_stack(&options.limits, || {
        let (mut user, mut session, mut steps) =
            (User::new(seed), Session::new(configuration, options), Vec::new());
        let mut state = session.start();
        while steps.len() < count && state.has_product() {
            let Some(step) = user.next_step(&session) else { break };
            state = session.play(&step);
            steps.push(step);
        }
        steps
    })
}
