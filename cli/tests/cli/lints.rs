use crate::invocation::Sandbox;
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

/// The messages of the lints on a folder of these components.
fn linted(components: &[Value]) -> Vec<String> {
    let files = components.iter().enumerate();
    let sandbox = files.fold(Sandbox::new(), |sandbox, (index, component)| {
        sandbox.file(&format!("f/{index}.json"), component.to_string())
    });
    messages(&sandbox.run(&["check", "f", "--json"]).json())
}

fn messages(report: &Value) -> Vec<String> {
    let diagnostics =
        report["files"].as_array().unwrap().iter().flat_map(|file| file["diagnostics"].as_array().unwrap());
    diagnostics
        .filter(|found| found["lint"].is_string())
        .map(|found| found["message"].as_str().unwrap().into())
        .collect()
}

fn board(on_update: &str) -> Value {
    let parameters = json!([{ "key": "width", "defaultValue": 600 }, { "key": "side", "defaultValue": "left", "validValues": ["left", "lift"] }]);
    json!({ "id": "t:board", "parameters": parameters, "onUpdate": on_update })
}

const NONE: [&str; 0] = [];

#[test]
fn a_misspelt_name_gets_a_guess_wherever_it_stands() {
    for script in [
        "a = widht;",
        "a = 'B' | widht;",
        "a = ifnull(widht, 0);",
        "if (widht == 1) { a = 1; }",
        "a = {1, widht};",
    ] {
        assert_eq!(
            linted(&[board(script)]),
            ["nothing declares or assigns `widht`; did you mean `width`?"],
            "{script}"
        );
    }
    assert_eq!(
        linted(&[board("a = self.Width;")]),
        ["nothing declares or assigns `self.Width`; did you mean `self.width`?"]
    );
    assert_eq!(linted(&[board("a = depth * 2;")]), ["nothing declares or assigns `depth`"]);
    assert_eq!(
        linted(&[board("setVisible('wdth', true);")]),
        ["there is no parameter `wdth`; did you mean `width`?"]
    );
}

#[test]
fn what_is_declared_or_plainly_a_string_is_left_alone() {
    let scripts = [
        "a = shop:oak; b = side == lift; c = drawer; d = in(side, top, bottom);",
        "a = b * M_PI; b = ifnull(fromElsewhere, 0) + fromElsewhere;",
        "function f(size) { return size; } a = f(size = 1); b = findData('x', f);",
        "for (_.i = 0; _.i < 2; _.i++) { box = getData('box'); a = box.lid; }",
    ];
    for script in scripts {
        assert_eq!(linted(&[board(script)]), NONE, "{script}");
    }
}

#[test]
fn neighbours_declare_names_for_each_other() {
    let point = json!({ "mask": "m", "assignmentsOnUpdate": { "floor": 1 }, "condition": "other.hieght > connection.index" });
    let rack = json!({ "id": "t:rack", "parentDockings": { "points": [point] } });
    let tray = json!({ "id": "t:tray", "onUpdate": "height = floor * 2;", "childDockings": { "points": [{ "mask": "m" }] } });
    assert_eq!(
        linted(&[rack, tray]),
        ["nothing declares or assigns `other.hieght`; did you mean `other.height`?"]
    );
}

#[test]
fn a_key_is_judged_by_its_place() {
    let component = json!({ "id": "t:a", "data": { "any": 1 }, "labels": { "en": "A" }, "siblings": [{ "maxChildren": 1, "postion": "{0,0,0}" }] });
    assert_eq!(
        linted(&[component]),
        [
            "the key `maxChildren` is unknown here",
            "the key `postion` is unknown here; did you mean `position`?"
        ]
    );
}

#[test]
fn sub_components_are_held_to_their_files() {
    let supersedings =
        json!([{ "type": "parameter", "key": "side" }, { "type": "parameter", "key": "sides" }]);
    let subs = json!([
        { "internalId": "TOP", "componentId": "t:board", "assignments": { "width": 1, "depth": 2 }, "supersedings": supersedings },
        { "internalId": "B", "componentId": "t:baord" },
        { "internalId": "C", "componentId": "elsewhere:leg" },
    ]);
    let table = json!({ "id": "t:table", "subComponents": subs, "geometry": "SubComponent('TOP'); SubComponent('TOPS'); LEG.draw();" });
    let expected = [
        "`t:board` has no parameter `depth`",
        "`t:board` has no parameter `sides`; did you mean `side`?",
        "no file has the component `t:baord`; did you mean `t:board`?",
        "there is no subComponent `TOPS`; did you mean `TOP`?",
        "there is no subComponent `LEG`",
    ];
    assert_eq!(linted(&[table, board("")]), expected);
}

#[test]
fn a_default_is_compared_in_the_type_of_its_parameter() {
    let parameters = json!([
        { "key": "a", "type": "Decimal", "defaultValue": "600.0", "validValues": [600] },
        { "key": "b", "defaultValue": "oka", "valueObjects": [{ "value": "oak" }] },
        { "key": "c", "defaultValue": 5, "validRange": { "valueFrom": 10, "valueTo": "a" } },
        { "key": "d", "defaultValue": "t:ash", "validValues": ["t:oak"], "validGroups": ["t:woods"] },
    ]);
    let expected = [
        "the default `oka` is no valid value of `b`; did you mean `oak`?",
        "the default `5` lies outside the range of `c`",
    ];
    assert_eq!(linted(&[json!({ "id": "t:a", "parameters": parameters })]), expected);
}

#[test]
fn a_mask_needs_a_counterpart_in_a_whole_folder() {
    let masks = |masks: &[&str]| json!({ "points": Vec::from_iter(masks.iter().map(|mask| json!({ "mask": mask }))) });
    let rack = json!({ "id": "t:rack", "parentDockings": masks(&["shelf", "'rail_600'", "door"]) });
    let tray = json!({ "id": "t:tray", "onUpdate": "w = 600;", "childDockings": masks(&["'shelf'", "'rail_' | w"]) });
    assert_eq!(linted(&[rack.clone(), tray]), ["no child docking has the mask `door`"]);
    assert_eq!(
        messages(&Sandbox::new().file("a.json", rack.to_string()).run(&["check", "a.json", "--json"]).json()),
        NONE
    );
}

#[test]
fn each_function_has_its_own_locals_and_must_not_hide_a_parameter() {
    let expected =
        ["`_.gap` is never read", "`width` hides the component's parameter, and a call cuts that off"];
    assert_eq!(linted(&[board("_.gap = 1; function f(width) { return _.gap; }")]), expected);
}

#[test]
fn a_comment_switches_a_lint_off_for_a_line_or_a_file() {
    let script = "_.a = 1; // roomlescript-allow unused-local\n_.b = 1;\n// roomlescript-allow unknown-name, unused-local\n_.c = q * 2;\n_.d = 1;";
    let expected = ["`_.b` is never read", "`_.d` is never read"];
    assert_eq!(linted(&[board(script)]), expected);
    assert_eq!(
        messages(&Sandbox::new().file("a.rml", script).run(&["check", "a.rml", "--json"]).json()),
        expected
    );
    assert_eq!(
        linted(&[
            json!({ "id": "t:a", "colour": 1, "onUpdate": "/* roomlescript-allow-file unknown-key */" })
        ]),
        NONE
    );
}

#[test]
fn lints_fail_a_check_only_on_request() {
    let sandbox = Sandbox::new().file("a.json", board("_.a = 1;").to_string());
    let status = |flags: &[&str]| sandbox.run(&[&["check", "a.json"], flags].concat()).status;
    assert_eq!(
        [
            status(&[]),
            status(&["--deny-warnings"]),
            status(&["--deny-warnings", "--allow", "unused-local"]),
            status(&["--allow", "nothing"])
        ],
        [0, 1, 0, 2]
    );
}

#[test]
fn a_library_is_known_but_not_checked_and_items_are_left_out() {
    let table = json!({ "id": "t:table", "subComponents": [{ "internalId": "A", "componentId": "t:board", "assignments": { "depth": 1 } }] });
    let sandbox = Sandbox::new()
        .file("f/a.json", table.to_string())
        .file("f/items/b.json", r#"{"componentId": "t:table"}"#);
    let report = sandbox
        .file("more/c.json", board("_.a = 1;").to_string())
        .run(&["check", "f", "--library", "more", "--json"])
        .json();
    assert_eq!(
        (messages(&report), &report["summary"]["files"]),
        (vec!["`t:board` has no parameter `depth`".to_owned()], &json!(1))
    );
}

#[test]
fn an_unknown_function_gets_a_guess() {
    let finished = Sandbox::new().file("a.rml", "n = lenght([1]);").run(&["check", "a.rml"]);
    assert!(finished.stderr.contains("unknown function `lenght`; did you mean `length`?"), "{finished:?}");
}

#[test]
fn sarif_and_annotations_have_the_place_and_keep_text_as_text() {
    let sandbox =
        Sandbox::new().file("a, b.json", "{ \"id\": \"t:a\",\n  \"label\": \"'ä'\", \"5%\\n::x\": 1 }");
    let annotations = sandbox.run(&["check", "a, b.json", "--format", "github"]).stdout;
    let expected = "::warning file=a%2C b.json,line=2,col=30,endColumn=31,title=unknown-key::the key `5%25%0A::x` is unknown here";
    assert_eq!(annotations.lines().next(), Some(expected));
    let run = &sandbox.run(&["check", "a, b.json", "--format", "sarif"]).json()["runs"][0];
    let place = &run["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(
        [&run["tool"]["driver"]["rules"][0]["id"], &run["results"][0]["ruleId"], &run["results"][0]["level"]],
        ["unknown-key", "unknown-key", "warning"]
    );
    assert_eq!(
        (&place["artifactLocation"]["uri"], &place["region"]["startColumn"]),
        (&json!("a%2C%20b.json"), &json!(30))
    );
}
