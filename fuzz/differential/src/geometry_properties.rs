//! What must hold for every scene. These functions panic when a property fails.

use crate::compare::limits_for;
use crate::{Program, generate};
use arbitrary::Unstructured;
use roomlescript_interpreter::{Outcome, Scene, Status};
use serde_json::json;
use spec_tests::Reference;
use spec_tests::protocol::{GEOMETRY, Request};

/// Takes the input as a geometry script, and as entropy for the generator.
pub fn of_input(input: &[u8]) {
    of_request(&request(&String::from_utf8_lossy(input)));
    of_request(&Program::scene(&mut Unstructured::new(input)).request);
    of_solids(&mut Unstructured::new(input));
}

/// The properties of [`of_solids`], for a number in the sequence that a seed stands for.
pub fn of_seeded_solids(seed: u64, index: u64) {
    of_solids(&mut Unstructured::new(&generate::entropy::<4096>(seed, index)));
}

/// A run is deterministic and keeps to its limits, and its scene can be exported.
pub fn of_request(request: &Request) {
    let (outcome, limits) = (run(request), limits_for(request));
    assert_eq!(json!(outcome), json!(run(request)), "two runs differ: {request:?}");
    let objects = &outcome.geometry.objects;
    assert!(
        objects.len() <= limits.objects
            && objects.iter().map(|object| object.triangles).sum::<usize>() <= limits.triangles
    );
    assert!(
        outcome.geometry.to_glb().is_ok_and(|file| file.starts_with(b"glTF") && file.len() % 4 == 0),
        "{request:?}"
    );
}

fn of_solids(entropy: &mut Unstructured) {
    let (first, second) = (generate::solid(entropy), generate::solid(entropy));
    of_modifiers(&first, &second);
    of_operators(&first, &second);
}

fn of_modifiers(first: &str, second: &str) {
    const MOVE: &str = "RotateMatrixBy({1, 2, 3}, {5, 0, 0}, 40); MoveMatrixBy({7, -80, 9});";
    const BACK: &str = "MoveMatrixBy({-7, 80, -9}); RotateMatrixBy({1, 2, 3}, {5, 0, 0}, -40);";
    assert_same(&format!("{first}{MOVE}{BACK}"), first);
    assert_same(&format!("{first}Copy();{MOVE}"), &format!("{first}{first}{MOVE}"));
    assert_same(
        &format!("BeginObjGroup();{first}{second}EndObjGroup();{MOVE}"),
        &format!("{first}{MOVE}{second}{MOVE}"),
    );
}

/// What two solids have in common counts once in their union, and is missing from their difference.
fn of_operators(first: &str, second: &str) {
    // The union with an empty group merges the members of a group, which may overlap.
    let alone = |solid| format!("{solid}BeginObjGroup();EndObjGroup();OrOperator();");
    let combined = |operator| format!("{first}{second}{operator}Operator();");
    let scripts = [alone(first), alone(second), combined("And"), combined("Or"), combined("Minus")];
    let outcomes = scripts.map(|script| run(&request(&script)));
    let [a, b, and, or, minus] = outcomes.each_ref().map(|outcome| volume(&outcome.geometry));
    if outcomes.iter().all(|outcome| outcome.status == Status::Ok)
        && [first, second].into_iter().all(is_sound)
    {
        let margin = 1e-4 * (1.0 + a + b);
        assert!(
            (and + or - a - b).abs() <= margin && (and + minus - a).abs() <= margin && and >= -margin,
            "the volumes {:?} do not add up for\n{first}\n{second}",
            [a, b, and, or, minus]
        );
    }
}

/// A bevel can be too wide for its shape, whose surface then crosses itself and has no plain volume.
fn is_sound(solid: &str) -> bool {
    use roomlescript_interpreter::Shape::{Cylinder, Prism};
    run(&request(solid)).geometry.objects.iter().all(|object| match &*object.shape {
        Cylinder { radii, bevel: Some(width), .. } => radii.iter().all(|radius| radius > width),
        Prism { bevel: Some(width), .. } => *width == 0.0,
        _ => true,
    })
}

fn assert_same(script: &str, other: &str) {
    let (left, right) = (run(&request(script)), run(&request(other)));
    let numbers = |outcome: &Outcome| -> Vec<f64> {
        outcome
            .geometry
            .surfaces()
            .iter()
            .flat_map(|surface| [&surface.bounds.min[..], &surface.bounds.max, &[surface.volume]].concat())
            .collect()
    };
    let (ours, theirs) = (numbers(&left), numbers(&right));
    let are_close = ours.len() == theirs.len()
        && ours.iter().zip(&theirs).all(|(ours, theirs)| (ours - theirs).abs() <= 1e-3 + 1e-9 * ours.abs());
    assert!(
        are_close || left.status != Status::Ok || right.status != Status::Ok,
        "{ours:?} is not {theirs:?} for\n{script}\nand\n{other}"
    );
}

fn volume(scene: &Scene) -> f64 {
    scene.objects.iter().map(|object| object.surface.volume).sum()
}

fn request(script: &str) -> Request {
    let mut request = Request::new(script);
    request.inputs.insert(GEOMETRY.into(), true.into());
    request
}

fn run(request: &Request) -> Outcome {
    Reference::outcome(request, limits_for(request)).expect("the interpreter supports its own language")
}
