//! What must hold for every scene. These functions panic when a property fails.

use crate::compare::{Room, fuzzing_limits};
use crate::{Program, generate};
use arbitrary::Unstructured;
use roomlescript_interpreter::{Limits, Outcome, Scene, Status};
use serde_json::json;
use spec_tests::Reference;
use spec_tests::protocol::{GEOMETRY, Request};

/// Checks one property on small meshes, since the operators are slow under a fuzzer's instruments.
/// The input is a geometry script if it is text, and else entropy for the generator.
pub fn of_input(input: &[u8]) {
    let mut limits = fuzzing_limits();
    (limits.objects, limits.triangles) = (30, 300);
    let (check, entropy) = (Check(limits), &mut Unstructured::new(input.get(1..).unwrap_or_default()));
    match (str::from_utf8(input), input.first().map(|choice| choice % 8)) {
        (Ok(script), _) => check.of_request(&request(script)),
        (_, Some(0)) => check.of_operators(&generate::solid(entropy), &generate::solid(entropy)),
        (_, Some(1)) => check.of_modifiers(&generate::solid(entropy), &generate::solid(entropy)),
        _ => check.of_request(&Program::scene(entropy).request),
    }
}

/// All properties, for a number in the sequence that a seed stands for.
pub fn of_seeded(seed: u64, index: u64) {
    let scene = Program::scene_from_seed(seed, index).request;
    let (check, entropy) = (Check(Room::Generated.limits(&scene)), generate::entropy::<4096>(seed, index));
    let entropy = &mut Unstructured::new(&entropy);
    let (first, second) = (generate::solid(entropy), generate::solid(entropy));
    check.of_request(&scene);
    check.of_modifiers(&first, &second);
    check.of_operators(&first, &second);
}

struct Check(Limits);

impl Check {
    /// A run is deterministic and keeps to its limits, and its scene can be exported.
    fn of_request(&self, request: &Request) {
        let (outcome, limits) = (self.run(request), self.0);
        assert_eq!(json!(outcome), json!(self.run(request)), "two runs differ: {request:?}");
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

    fn of_modifiers(&self, first: &str, second: &str) {
        const MOVE: &str = "RotateMatrixBy({1, 2, 3}, {5, 0, 0}, 40); MoveMatrixBy({7, -80, 9});";
        const BACK: &str = "MoveMatrixBy({-7, 80, -9}); RotateMatrixBy({1, 2, 3}, {5, 0, 0}, -40);";
        self.assert_same(&format!("{first}{MOVE}{BACK}"), first);
        self.assert_same(&format!("{first}Copy();{MOVE}"), &format!("{first}{first}{MOVE}"));
        self.assert_same(
            &format!("BeginObjGroup();{first}{second}EndObjGroup();{MOVE}"),
            &format!("{first}{MOVE}{second}{MOVE}"),
        );
    }

    /// What two solids have in common counts once in their union, and is missing from their difference.
    fn of_operators(&self, first: &str, second: &str) {
        // The union with an empty group merges the members of a group, which may overlap.
        let alone = |solid| format!("{solid}BeginObjGroup();EndObjGroup();OrOperator();");
        let combined = |operator| format!("{first}{second}{operator}Operator();");
        let scripts = [alone(first), alone(second), combined("And"), combined("Or"), combined("Minus")];
        let outcomes = scripts.map(|script| self.run(&request(&script)));
        let [a, b, and, or, minus] = outcomes.each_ref().map(|outcome| volume(&outcome.geometry));
        if outcomes.iter().all(|outcome| outcome.status == Status::Ok)
            && [first, second].into_iter().all(|solid| self.is_sound(solid))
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
    fn is_sound(&self, solid: &str) -> bool {
        use roomlescript_interpreter::Shape::{Cylinder, Prism};
        self.run(&request(solid)).geometry.objects.iter().all(|object| match &*object.shape {
            Cylinder { radii, bevel: Some(width), .. } => radii.iter().all(|radius| radius > width),
            Prism { bevel: Some(width), .. } => *width == 0.0,
            _ => true,
        })
    }

    fn assert_same(&self, script: &str, other: &str) {
        let (left, right) = (self.run(&request(script)), self.run(&request(other)));
        let numbers = |outcome: &Outcome| -> Vec<f64> {
            outcome
                .geometry
                .surfaces()
                .iter()
                .flat_map(|surface| {
                    [&surface.bounds.min[..], &surface.bounds.max, &[surface.volume]].concat()
                })
                .collect()
        };
        let (ours, theirs) = (numbers(&left), numbers(&right));
        let are_close = ours.len() == theirs.len()
            && ours
                .iter()
                .zip(&theirs)
                .all(|(ours, theirs)| (ours - theirs).abs() <= 1e-3 + 1e-9 * ours.abs());
        assert!(
            are_close || left.status != Status::Ok || right.status != Status::Ok,
            "{ours:?} is not {theirs:?} for\n{script}\nand\n{other}"
        );
    }

    fn run(&self, request: &Request) -> Outcome {
        Reference::outcome(request, self.0).expect("the interpreter supports its own language")
    }
}

fn volume(scene: &Scene) -> f64 {
    scene.objects.iter().map(|object| object.surface.volume).sum()
}

fn request(script: &str) -> Request {
    let mut request = Request::new(script);
    request.inputs.insert(GEOMETRY.into(), true.into());
    request
}
