use crate::invocation::Sandbox;
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const BOARD: &str = "AddPlainCube({1000, 500, 20}); MoveMatrixBy({0, 0, 700}); SetObjSurface('t:oak');";

fn drawn(script: &str) -> Value {
    Sandbox::new().run(&["run", "--geometry", "--json", "-e", script]).json()
}

fn codes(outcome: &Value) -> Vec<u64> {
    outcome["diagnostics"].as_array().unwrap().iter().map(|found| found["code"].as_u64().unwrap()).collect()
}

/// The JSON chunk of a binary glTF file.
fn description(model: &[u8]) -> Value {
    assert_eq!(&model[..4], b"glTF");
    let length = u32::from_le_bytes(model[12..16].try_into().unwrap()) as usize;
    serde_json::from_slice(&model[20..20 + length]).unwrap()
}

#[test]
fn the_summary_has_a_line_for_each_material() {
    let script = format!("{BOARD} AddPlainCube({{10, 10, 700}}); SetObjSurface('t:steel');");
    assert_eq!(
        Sandbox::new().run(&["run", "--geometry", "-e", &script]).stdout,
        "geometry: 2 objects, 24 triangles, 1000 × 500 × 720 mm from [0, 0, 0]\n\
         material \"t:oak\": 1000 × 500 × 20 mm from [0, 0, 700], 10000000 mm³\n\
         material \"t:steel\": 10 × 10 × 700 mm from [0, 0, 0], 70000 mm³\n"
    );
}

#[test]
fn json_has_the_bounds_and_each_object() {
    let geometry = &drawn(BOARD)["geometry"];
    assert_eq!(geometry["bounds"], json!({ "min": [0.0, 0.0, 700.0], "max": [1000.0, 500.0, 720.0] }));
    assert_eq!(geometry["objects"][0]["material"], "t:oak");
    assert_eq!(geometry["objects"][0]["transform"][2], json!([0.0, 0.0, 1.0, 700.0]));
}

#[test]
fn a_model_is_upright_in_metres_with_a_colour_for_each_material() {
    let sandbox = Sandbox::new();
    let script = format!("{BOARD} Copy(); SetObjSurface('t:ash');");
    assert_eq!(sandbox.run(&["run", "--glb", "board.glb", "-e", &script]).status, 0);
    let model = description(&std::fs::read(sandbox.path("board.glb")).unwrap());
    let positions = model["meshes"][0]["primitives"][0]["attributes"]["POSITION"].as_u64().unwrap();
    let accessor = &model["accessors"][positions as usize];
    let millimetres =
        |corner: &str| [0, 1, 2].map(|axis| (accessor[corner][axis].as_f64().unwrap() * 1e3).round());
    assert_eq!((millimetres("min"), millimetres("max")), ([0.0, 700.0, 0.0], [1000.0, 720.0, 500.0]));
    let colour = |index: usize| {
        model["materials"][index]["pbrMetallicRoughness"]["baseColorFactor"].as_array().unwrap()
    };
    assert_ne!(colour(0), colour(1));
}

#[test]
fn a_rejected_script_leaves_an_earlier_model_alone() {
    let sandbox = Sandbox::new().file("old.glb", "earlier");
    assert_eq!(sandbox.run(&["run", "--glb", "old.glb", "-e", "AddCube("]).status, 1);
    assert_eq!(std::fs::read(sandbox.path("old.glb")).unwrap(), b"earlier");
}

#[test]
fn a_model_that_cannot_be_written_names_its_path() {
    let finished = Sandbox::new().file("file", "").run(&["run", "--glb", "file/a.glb", "-e", BOARD]);
    assert_eq!(finished.status, 2);
    assert!(finished.stderr.starts_with("error: file/a.glb: "), "{finished:?}");
}

#[test]
fn bad_shapes_get_a_diagnostic() {
    for (script, code) in [
        ("AddPrism(10, Vector2f[{0, 0}, {9, 9}, {9, 0}, {0, 9}]);", 3101),
        ("AddPlainCube({log(-1), 1, 1});", 0),
        ("AddMesh(Vector3f[{0, 0, 0}, {1, 0, 0}, {0, 1, 0}], [0, 1, 7]);", 3106),
        ("AddRectangle({9, 9}); AddSphere({4, 4, 4}); MinusOperator();", 0),
    ] {
        let outcome = drawn(&format!("{script} SetObjSurface('t:oak');"));
        assert_eq!(outcome["status"], "ok", "{script}");
        assert!(codes(&outcome).contains(&code), "{script}: {outcome}");
    }
}

#[test]
fn doubling_a_group_ends_at_a_limit() {
    let doubled = |shape: &str| {
        format!("{}{shape}{}", "BeginObjGroup();".repeat(40), "Copy(); EndObjGroup();".repeat(40))
    };
    assert_eq!(drawn(&doubled("AddRectangle({1, 1});"))["cause"], "object-limit");
    assert_eq!(drawn(&doubled("AddSphere({900, 900, 900});"))["cause"], "triangle-limit");
}
