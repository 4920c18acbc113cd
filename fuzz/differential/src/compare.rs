//! Runs one program on the interpreter and on another implementation.

use roomlescript_interpreter::{Limits, Outcome};
use spec_tests::case::Expectation;
use spec_tests::protocol::{DIAGNOSTICS, Reply, Request, Status};
use spec_tests::{Breakdown, Implementation, Reference};

pub enum Comparison {
    /// Both did the same.
    Agreed(Status),
    Differed(Box<Difference>),
    /// The program was left out, for the reason given.
    Skipped(String),
}

pub struct Difference {
    pub aspect: Aspect,
    pub interpreter: Reply,
    pub other: Result<Reply, Breakdown>,
}

/// The first thing in which two replies differ.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aspect {
    Crash,
    Timeout,
    /// The interpreter's status, then the other's.
    Status(String, String),
    /// The first code that differs: the interpreter's, then the other's.
    Diagnostics(Option<u32>, Option<u32>),
    Values,
}

/// Tight enough that the other side is never sent a program that takes it long.
pub fn fuzzing_limits() -> Limits {
    let mut limits = Limits::default();
    (limits.steps, limits.string_bytes, limits.array_length, limits.diagnostics) =
        (20_000, 100_000, 2_000, 2_000);
    limits
}

/// The interpreter's outcome, or the reason why no other implementation need give the same.
pub fn comparable_outcome(request: &Request) -> Result<Outcome, String> {
    let outcome = Reference::outcome(request, fuzzing_limits())?;
    if outcome.cause == Some("undefined") || outcome.notes.iter().any(|note| note.erratum.is_none()) {
        return Err("undefined behaviour in the kernel".into());
    }
    if outcome.effects.dock_requests.iter().any(|request| !request.is_for_item()) {
        return Err("docking a configuration".into());
    }
    outcome.cause.filter(|cause| cause.ends_with("-limit")).map_or(Ok(outcome), |limit| Err(limit.into()))
}

/// The interpreter's outcome, or the reason why the program is not sent to the other side.
pub fn prepare(request: &Request, other: &dyn Implementation) -> Result<Outcome, String> {
    match request.inputs.keys().find(|input| !other.handshake().supports(input)) {
        Some(missing) => Err(format!("the adapter lacks the feature `{missing}`")),
        None => comparable_outcome(request),
    }
}

pub fn compare(
    request: &Request,
    prepared: Result<Outcome, String>,
    other: &mut dyn Implementation,
) -> Comparison {
    let outcome = match prepared {
        Ok(outcome) => outcome,
        Err(reason) => return Comparison::Skipped(reason),
    };
    let reply = other.run(request);
    if reply.as_ref().is_ok_and(|reply| reply.status == Status::Unsupported) {
        return Comparison::Skipped("unsupported by the adapter".into());
    }

    let mut interpreter = Reference::reply(request, outcome);
    if !other.handshake().supports(DIAGNOSTICS) {
        interpreter.diagnostics.clear();
    }
    match aspect(&interpreter, &reply) {
        None => Comparison::Agreed(interpreter.status),
        Some(aspect) => Comparison::Differed(Box::new(Difference { aspect, interpreter, other: reply })),
    }
}

fn aspect(interpreter: &Reply, other: &Result<Reply, Breakdown>) -> Option<Aspect> {
    let other = match other {
        Ok(reply) => reply,
        Err(Breakdown::Timeout(_)) => return Some(Aspect::Timeout),
        Err(_) => return Some(Aspect::Crash),
    };
    if interpreter.status != other.status {
        return Some(Aspect::Status(interpreter.status.to_string(), other.status.to_string()));
    }
    let (ours, theirs) = (portable(interpreter), Expectation::from(other));
    ours.unmet_by(other).or_else(|| theirs.unmet_by(interpreter))?;
    let codes = |index| (ours.diagnostics.get(index).copied(), theirs.diagnostics.get(index).copied());
    let mismatch = (0..=ours.diagnostics.len()).map(codes).find(|(ours, theirs)| ours != theirs);
    Some(mismatch.map_or(Aspect::Values, |(ours, theirs)| Aspect::Diagnostics(ours, theirs)))
}

/// All that the reply says, but objects and arrays of vectors or objects by their text: no script
/// can read more of them, so the protocol does not ask for more.
pub fn portable(reply: &Reply) -> Expectation {
    let mut reply = reply.clone();
    for value in reply.variables.values_mut().chain(&mut reply.value) {
        if value.type_name == "object"
            || matches!(value.element.as_deref(), Some("object" | "vector2f" | "vector3f"))
        {
            value.value = None;
        }
    }
    Expectation::from(&reply)
}
