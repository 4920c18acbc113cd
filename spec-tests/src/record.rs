//! Writes an implementation's replies into a case file as expectations.

use crate::case::{Case, Edit, Expectation, edited, read_drafts};
use crate::files::{read_file, write_atomically};
use crate::implementation::Implementation;
use crate::judge::obstacle;
use crate::protocol::{DIAGNOSTICS, Reply, Status};
use crate::runner::Selection;
use crate::suite::SuiteError;
use roomlescript_interpreter::{decode, encode_like};
use std::path::Path;

/// What became of a case.
pub enum Recorded {
    /// It passes, and is left as it is.
    Kept,
    /// It has a new expectation, in place of the old one if it had any.
    Written { old: Option<String>, new: String },
    /// There is no reply to write, for the reason given.
    Missed(String),
}

/// Changes nothing in the file but the expectations of the selected cases that lack one or fail.
pub fn record(
    path: &Path,
    largest_file: usize,
    selection: &Selection,
    profile: &str,
    implementation: &mut dyn Implementation,
) -> Result<Vec<(Case, Recorded)>, SuiteError> {
    let name = path.display().to_string();
    let original = read_file(path, largest_file).map_err(|cause| SuiteError::new(&name, cause))?;
    let text = decode(&original).map_err(|cause| SuiteError::new(&name, cause))?;
    let before = read_drafts(&name, &text, largest_file)?;
    let (mut results, mut changes) = (Vec::new(), Vec::new());
    for (index, case) in before.iter().enumerate() {
        if !selection.includes(case) || !case.is_meant_for(profile) {
            continue;
        }
        let old = case.expectation(profile);
        let recorded = match ask(case, profile, implementation) {
            Err(reason) => Recorded::Missed(reason),
            Ok(reply) if old.is_some_and(|old| old.unmet_by(&reply).is_none()) => Recorded::Kept,
            Ok(reply) => {
                let new = expectation(case, old, &reply).to_string();
                changes.push((index, new.clone(), reply));
                Recorded::Written { old: old.map(ToString::to_string), new }
            }
        };
        results.push((case.clone(), recorded));
    }
    if changes.is_empty() {
        return Ok(results);
    }

    let edits = changes.iter().map(|(case, value, _)| Edit {
        case: *case,
        key: before[*case].key_for(profile),
        value,
    });
    let new = edited(&text, &Vec::from_iter(edits))
        .map_err(|case| refusal(&before[case], "it is not written out as a mapping"))?;
    let encoded = encode_like(&original, &new);
    check(&name, &encoded, &before, &changes, profile)?;
    write_atomically(path, &encoded).map_err(|cause| SuiteError::new(&name, cause))?;
    Ok(results)
}

fn ask(case: &Case, profile: &str, implementation: &mut dyn Implementation) -> Result<Reply, String> {
    obstacle(case, profile, implementation.handshake()).map_or(Ok(()), Err)?;
    let reply =
        implementation.run(&case.request.in_profile(profile)).map_err(|breakdown| breakdown.to_string())?;
    let reply = reply.as_asked(&case.request, implementation.handshake().supports(DIAGNOSTICS));
    match reply.status {
        Status::Unsupported => Err(format!("unsupported: {}", reply.reason.unwrap_or_default())),
        Status::Ok if case.request.eval.is_some() && reply.value.is_none() => {
            Err("the reply has no `value`".into())
        }
        _ => Ok(reply),
    }
}

/// An old expectation keeps its shape. A new one has the value of `eval`, or else all that the reply says.
fn expectation(case: &Case, old: Option<&Expectation>, reply: &Reply) -> Expectation {
    let reply = reply.portable();
    let old = old.filter(|old| old.status == Status::Ok);
    if let Some(mut same_shape) = old.and_then(|old| old.unmet_by(&reply)) {
        if !old
            .into_iter()
            .flat_map(|old| old.objects.iter().flatten())
            .any(|object| object.uv_bounds.is_some())
        {
            same_shape.objects.iter_mut().flatten().for_each(|object| object.uv_bounds = None);
        }
        return same_shape;
    }
    let mut new = Expectation::from(&reply);
    if case.request.eval.is_some() || new.objects.is_some() {
        (new.variables, new.complete, new.component) = Default::default();
    }
    // Most shapes have no specified texture coordinates.
    new.objects.iter_mut().flatten().for_each(|object| object.uv_bounds = None);
    new
}

/// YAML has many forms, so the new file must prove that it says what the old one did, apart from the changes.
fn check(
    name: &str,
    encoded: &[u8],
    before: &[Case],
    changes: &[(usize, String, Reply)],
    profile: &str,
) -> Result<(), SuiteError> {
    let after = decode(encoded)
        .ok()
        .and_then(|text| read_drafts(name, &text, usize::MAX).ok())
        .filter(|after| after.len() == before.len());
    let after = after.ok_or_else(|| refusal(&before[changes[0].0], "the file would no longer be valid"))?;
    for (index, (old, new)) in before.iter().zip(&after).enumerate() {
        let is_right = match changes.binary_search_by_key(&index, |(changed, ..)| *changed) {
            Ok(found) => {
                new.expectation(profile).is_some_and(|written| written.unmet_by(&changes[found].2).is_none())
            }
            Err(_) => old.expectation(profile) == new.expectation(profile),
        };
        if !is_right || old.request != new.request {
            return Err(refusal(old, "it would not read back as it should"));
        }
    }
    Ok(())
}

fn refusal(case: &Case, cause: &str) -> SuiteError {
    SuiteError::new(
        case.place(),
        format!("cannot record `{}`, because {cause}; the file is unchanged", case.name),
    )
}
