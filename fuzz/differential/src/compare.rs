//! Which programs can be compared, and in what two replies differ.

use crate::states::first_difference;
use roomlescript_interpreter::{Limits, Surface};
use serde::Deserialize;
use spec_tests::case::Expectation;
use spec_tests::protocol::{CONFIGURATION, Reply, Request, Status};
use spec_tests::{Breakdown, Prediction, Reference};

pub enum Comparison {
    /// Both did the same.
    Agreed(Status),
    Differed(Box<Difference>),
    /// The program was left out, for the reason given.
    Skipped(String),
    /// A side would not run it.
    Declined(String),
}

pub struct Difference {
    pub aspect: Aspect,
    /// Those of the first side and of the second.
    pub replies: [Result<Reply, Breakdown>; 2],
    pub terms: Terms,
}

impl Difference {
    pub fn is_breakdown(&self) -> bool {
        self.replies.iter().any(Result::is_err)
    }
}

/// What a comparison of geometry can ask for. It follows from the shapes that the interpreter drew.
#[derive(Clone, Default)]
pub struct Terms {
    is_curved: bool,

    /// The materials whose texture coordinates are specified.
    with_uvs: Vec<Surface>,
}

impl Terms {
    pub fn of(outcome: &Prediction) -> Self {
        let mut with_uvs = outcome.geometry.surfaces();
        with_uvs.retain(|surface| surface.uv_bounds.is_some());
        Self { is_curved: outcome.geometry.objects.iter().any(|object| object.shape.is_curved()), with_uvs }
    }
}

/// The first thing in which two replies differ.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aspect {
    Crash,
    Timeout,
    /// The first side's status, then the second's.
    Status(String, String),
    /// The first code that differs: the first side's, then the second's.
    Diagnostics(Option<u32>, Option<u32>),
    Values,
    /// The first member of a state that differs, such as `previews`.
    State(String),
    /// Which materials there are, or their bounds.
    Bounds,
    /// A volume, or texture coordinates.
    Measures,
}

/// An aspect without its details.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Way {
    Crash,
    Timeout,
    Status,
    Diagnostics,
    Values,
    States,
    Bounds,
    Measures,
}

impl Aspect {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Crash => "a crash",
            Self::Timeout => "a timeout",
            Self::Status(..) => "the status",
            Self::Diagnostics(..) => "diagnostics",
            Self::Values => "values",
            Self::State(_) => "states",
            Self::Bounds => "materials or bounds",
            Self::Measures => "volumes or texture coordinates alone",
        }
    }

    pub(crate) fn way(&self) -> Way {
        match self {
            Self::Crash => Way::Crash,
            Self::Timeout => Way::Timeout,
            Self::Status(..) => Way::Status,
            Self::Diagnostics(..) => Way::Diagnostics,
            Self::Values => Way::Values,
            Self::State(_) => Way::States,
            Self::Bounds => Way::Bounds,
            Self::Measures => Way::Measures,
        }
    }
}

/// Tight enough that the other side is never sent a program that takes it long.
pub fn fuzzing_limits() -> Limits {
    let mut limits = Limits::default();
    (limits.steps, limits.string_bytes, limits.array_length, limits.diagnostics) =
        (20_000, 100_000, 2_000, 2_000);
    limits.components = 200;
    (limits.nesting, limits.objects, limits.triangles) = (256, 1_000, 100_000);
    limits
}

/// How much a program may use and still be compared.
#[derive(Clone, Copy, PartialEq)]
pub enum Room {
    Generated,
    OwnFiles,
}

impl Room {
    pub fn limits(self, request: &Request) -> Limits {
        let mut limits = fuzzing_limits();
        // The operators of geometry need more steps than any script.
        limits.steps *=
            if request.wants_geometry() || request.inputs.contains_key(CONFIGURATION) { 25 } else { 1 };
        if self == Self::OwnFiles {
            const FACTOR: usize = 20;
            limits.steps *= FACTOR as u64;
            for limit in [
                &mut limits.string_bytes,
                &mut limits.array_length,
                &mut limits.objects,
                &mut limits.triangles,
            ] {
                *limit *= FACTOR;
            }
        }
        limits
    }
}

/// The interpreter's outcome, or the reason why no other implementation need give the same.
pub fn comparable(request: &Request, room: Room) -> Result<Prediction, String> {
    Reference::predict(request, room.limits(request)).and_then(fit_to_compare)
}

pub(crate) fn fit_to_compare(outcome: Prediction) -> Result<Prediction, String> {
    if outcome.cause == Some("undefined") || outcome.notes.iter().any(|note| note.rule.is_none()) {
        return Err("undefined behaviour in the kernel".into());
    }
    if outcome.effects.dock_requests.iter().any(|request| !request.is_for_item()) {
        return Err("docking a configuration".into());
    }
    outcome.cause.filter(|cause| cause.ends_with("-limit")).map_or(Ok(outcome), |limit| Err(limit.into()))
}

pub(crate) fn compare(replies: [Result<Reply, Breakdown>; 2], terms: Terms) -> Comparison {
    let aspect = match &replies {
        [Ok(reply), _] | [_, Ok(reply)] if reply.status == Status::Unsupported => {
            return Comparison::Declined("unsupported by the adapter".into());
        }
        [Err(Breakdown::Timeout(_)), _] | [_, Err(Breakdown::Timeout(_))] => Aspect::Timeout,
        [Err(_), _] | [_, Err(_)] => Aspect::Crash,
        [Ok(first), Ok(second)] => match aspect(first, second, &terms) {
            Some(aspect) => aspect,
            None => return Comparison::Agreed(first.status),
        },
    };
    Comparison::Differed(Box::new(Difference { aspect, replies, terms }))
}

fn aspect(first: &Reply, second: &Reply, terms: &Terms) -> Option<Aspect> {
    if first.status != second.status {
        return Some(Aspect::Status(first.status.to_string(), second.status.to_string()));
    }
    let (ours, theirs) = (portable(first, terms), with_terms(second.into(), terms));
    let seen = ours.unmet_by(second);
    if seen.is_none() {
        theirs.unmet_by(first)?;
    }
    if let Some(place) = seen.and_then(|seen| first_difference(&ours, &seen)) {
        return Some(Aspect::State(place.get(1).map_or("status".into(), String::clone)));
    }
    let codes = |index| (ours.diagnostics.get(index).copied(), theirs.diagnostics.get(index).copied());
    let mismatch = (0..=ours.diagnostics.len()).map(codes).find(|(ours, theirs)| ours != theirs);
    let otherwise = match &theirs.objects {
        None => Aspect::Values,
        Some(_) if without_measures(theirs.clone()).unmet_by(first).is_some() => Aspect::Bounds,
        Some(_) => Aspect::Measures,
    };
    Some(mismatch.map_or(otherwise, |(ours, theirs)| Aspect::Diagnostics(ours, theirs)))
}

/// All that the protocol asks of the reply.
pub fn portable(reply: &Reply, terms: &Terms) -> Expectation {
    with_terms(Expectation::from(&reply.portable()), terms)
}

fn without_measures(mut expectation: Expectation) -> Expectation {
    for object in expectation.objects.iter_mut().flatten() {
        (object.volume, object.uv_bounds) = (None, None);
    }
    expectation
}

fn with_terms(mut expectation: Expectation, terms: &Terms) -> Expectation {
    const CURVED_TOLERANCE: f64 = 0.02;
    expectation.relative_tolerance =
        terms.is_curved.then_some(CURVED_TOLERANCE).filter(|_| expectation.objects.is_some());
    for object in expectation.objects.iter_mut().flatten() {
        if !terms
            .with_uvs
            .iter()
            .any(|surface| (&surface.material, &surface.attributes) == (&object.material, &object.attributes))
        {
            object.uv_bounds = None;
        }
    }
    expectation
}
