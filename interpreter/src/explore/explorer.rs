//! The search. It goes on from sequences that have reached new statements, and shortens each that shows a fault.

use super::coverage::{Line, lines};
use super::fault::{Fault, Key};
use super::user::User;
use crate::eval::Statements;
use crate::product::{State, Step, StepStatus};
use crate::run::{Options, Session};
use std::collections::BTreeMap;

/// The most steps that one round adds to a sequence.
const STRIDE: usize = 12;
const LONGEST: usize = 60;

pub struct Finding {
    pub fault: Fault,
    /// The shortest that were found to lead there.
    pub steps: Vec<Step>,
}

pub struct Exploration {
    /// Those with the fewest steps come first.
    pub findings: Vec<Finding>,
    /// Of the components that were loaded.
    pub lines: Vec<Line>,
}

pub struct Explorer<'a> {
    configuration: &'a str,
    options: &'a Options,
    user: User,
    session: Session<'a>,
    /// It loads what the other one saves.
    reloader: Session<'a>,
    /// The sequences that reached a new statement with their last step.
    promising: Vec<Vec<Step>>,
    findings: BTreeMap<Key, Finding>,
    pub steps_played: u64,
}

impl<'a> Explorer<'a> {
    pub fn new(configuration: &'a str, options: &'a Options, seed: u64) -> Self {
        let [mut session, reloader] = [(); 2].map(|()| Session::new(configuration, options));
        session.machine.trace.statements = Some(Statements::default());
        let (promising, findings, steps_played) = Default::default();
        Self {
            configuration,
            options,
            user: User::new(seed),
            session,
            reloader,
            promising,
            findings,
            steps_played,
        }
    }

    pub fn findings(&self) -> usize {
        self.findings.len()
    }

    /// How many statements have run, and how many there are.
    pub fn reached(&self) -> (usize, usize) {
        self.session.machine.trace.statements.as_ref().map_or((0, 0), |all| (all.reached, all.has_run.len()))
    }

    /// Plays one sequence. Returns whether the configuration loads, so that there is anything to play.
    pub fn round(&mut self) -> bool {
        let earlier = self.pick_start();
        let (mut steps, mut faults) = (Vec::new(), Vec::new());
        let mut state = self.session.start();
        let loads = state.has_product();
        faults.extend(self.faults_in(&state).into_iter().map(|fault| (fault, 0)));
        for index in 0..(earlier.len() + 1 + self.user.below(STRIDE)).min(LONGEST) {
            let next = state
                .has_product()
                .then(|| earlier.get(index).cloned().or_else(|| self.user.next_step(&self.session)));
            let Some(step) = next.flatten() else { break };
            let reached = self.reached();
            state = self.session.play(&step);
            steps.push(step);
            self.steps_played += 1;
            if index >= earlier.len() {
                faults.extend(self.faults_in(&state).into_iter().map(|fault| (fault, steps.len())));
            }
            if self.reached() != reached && state.has_product() {
                self.promising.push(steps.clone());
            }
        }
        self.recover(&state);
        faults.into_iter().for_each(|(fault, length)| self.note(fault, &steps[..length]));
        loads
    }

    /// The later a sequence was found, the more likely it is picked.
    fn pick_start(&mut self) -> Vec<Step> {
        let count = self.promising.len();
        if count == 0 || self.user.below(3) == 0 {
            return Vec::new();
        }
        self.promising[self.user.below(count).max(self.user.below(count))].clone()
    }

    fn faults_in(&mut self, state: &State) -> Vec<Fault> {
        let mut faults = Fault::of(state);
        if state.has_product() {
            let reloaded = self.reloader.start_from(&state.configuration.to_string());
            faults.extend(Fault::of_reload(state, &reloaded));
            if reloaded.status == StepStatus::Aborted {
                self.reloader = Session::new(self.configuration, self.options);
            }
        }
        faults
    }

    /// An abort leaves the machine in the middle of a script.
    fn recover(&mut self, state: &State) {
        if state.status == StepStatus::Aborted {
            let statements = self.session.machine.trace.statements.take();
            self.session = Session::new(self.configuration, self.options);
            self.session.machine.trace.statements = statements;
        }
    }

    fn note(&mut self, mut fault: Fault, steps: &[Step]) {
        let (key, mut steps) = (fault.key(), steps.to_vec());
        let reloads = usize::from(matches!(fault, Fault::Reload { .. }));
        if self.findings.get(&key).is_some_and(|known| known.steps.len() <= steps.len() + reloads) {
            return;
        }
        let mut length = usize::MAX;
        while steps.len() < length {
            length = steps.len();
            for index in (0..length).rev() {
                let shorter = [&steps[..index], &steps[index + 1..]].concat();
                if let Some(again) = self.shows(&key, &shorter) {
                    (fault, steps) = (again, shorter);
                }
            }
        }
        steps.extend((reloads > 0).then_some(Step::Reload {}));
        self.findings.insert(key, Finding { fault, steps });
    }

    /// The fault, if every step makes sense and the last one shows it.
    fn shows(&mut self, key: &Key, steps: &[Step]) -> Option<Fault> {
        let mut state = self.session.start();
        let mut is_sound = true;
        for step in steps {
            is_sound &= state.has_product();
            if is_sound {
                state = self.session.play(step);
                is_sound = state.mistake.is_none();
            }
        }
        self.recover(&state);
        is_sound.then(|| self.faults_in(&state))?.into_iter().find(|fault| fault.key() == *key)
    }

    pub fn finish(self) -> Exploration {
        let mut findings: Vec<_> = self.findings.into_values().collect();
        findings.sort_by_key(|finding| finding.steps.len());
        let sources = self.session.sources();
        Exploration {
            findings,
            lines: lines(&self.session.machine.trace.statements.unwrap_or_default(), &sources),
        }
    }
}
