use crate::invocation::{Sandbox, finish};
use pretty_assertions::assert_eq;

fn formatted(name: &str, contents: impl AsRef<[u8]>) -> Vec<u8> {
    let sandbox = Sandbox::new().file(name, contents);
    assert_eq!(sandbox.run(&["fmt", name]).status, 0);
    assert_eq!(sandbox.run(&["fmt", "--check", name]).status, 0, "a second run would change it");
    std::fs::read(sandbox.path(name)).unwrap()
}

fn text(name: &str, contents: &str) -> String {
    String::from_utf8(formatted(name, contents)).unwrap()
}

#[test]
fn statements_comments_groups_and_modifiers_find_their_places() {
    let script = "#region Legs
/* BEGIN CUSTOM CODE */
BeginObjGroup('legs');AddCube(Vector3f{ -1,2,3});MoveMatrixBy({0,0,a?-1:b++}) ; // TODO lower


  if(a&&!b){Copy();
#tag inner
}
else if (c) x=f(1,k=2);
else
for(i=0;i<2;i++){}
EndObjGroup();SetObjSurface(m);
function f(p,q){return [1,
2];}
#endregion";
    let expected = "#region Legs
/* BEGIN CUSTOM CODE */
BeginObjGroup('legs');
    AddCube(Vector3f{-1, 2, 3});
     MoveMatrixBy({0, 0, a ? -1 : b++}); // TODO lower

    if (a && !b) {
        Copy();
        #tag inner
    } else if (c) x = f(1, k = 2);
    else
        for (i = 0; i < 2; i++) {}
EndObjGroup();
 SetObjSurface(m);
function f(p, q) {
    return [1,
        2];
}
#endregion
";
    assert_eq!(text("a.rml", script), expected);
}

#[test]
fn only_the_scripts_of_a_component_change() {
    let component = "{\"id\":\"t:a\" , \"data\":{\"k\":\"1+1\"},\n\t\"label\":\"'\\u00e4'|\\\"b\\\"\",\n\t\"onUpdate\":\"a=1;\nb=2;\",\"valid\":true}";
    let expected = "{\"id\":\"t:a\" , \"data\":{\"k\":\"1+1\"},\n\t\"label\":\"'\\u00e4' | \\\"b\\\"\",\n\t\"onUpdate\":\"\n\t\ta = 1;\n\t\tb = 2;\n\t\",\"valid\":true}";
    assert_eq!(text("a.json", component), expected);
}

#[test]
fn strict_json_stays_strict() {
    assert_eq!(
        text("a.json", r#"{"id":"t:a","onUpdate":"if(a){b=2;}"}"#),
        r#"{"id":"t:a","onUpdate":"if (a) {\n    b = 2;\n}"}"#
    );
}

#[test]
fn the_encoding_and_the_line_ends_stay() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    assert_eq!(formatted("a.rml", utf16("\u{feff}a='ä';\r\nb=1;")), utf16("\u{feff}a = 'ä';\r\nb = 1;\r\n"));
    assert_eq!(formatted("a.rml", b"a='\xe4';"), b"a = '\xe4';\n");
}

#[test]
fn check_changes_nothing_and_a_faulty_file_stops_no_other() {
    let sandbox = Sandbox::new().file("f/a.rml", "a=(;").file("f/b.rml", "b=1;");
    let contents = || ["f/a.rml", "f/b.rml"].map(|name| std::fs::read_to_string(sandbox.path(name)).unwrap());
    let checked = sandbox.run(&["fmt", "--check", "f"]);
    assert_eq!((checked.status, checked.stdout.as_str()), (1, "f/b.rml is not formatted\n"));
    assert_eq!(contents(), ["a=(;", "b=1;"]);
    assert_eq!(sandbox.run(&["fmt", "f"]).status, 1);
    assert_eq!(contents(), ["a=(;", "b = 1;\n"]);
}

#[test]
fn standard_input_goes_to_standard_output() {
    assert_eq!(finish(&mut Sandbox::new().command(&["fmt", "-"]), "a=1;").stdout, "a = 1;\n");
}

#[test]
fn a_table_of_one_line_branches_stays_as_it_is() {
    let table = "if      (w < 600)  { a = 'S';  b = 1; } // small\nelse if (w < 1200) { a = 'M'; b = 22; }\n\nelse               { a = 'L'; }\n";
    let sandbox = Sandbox::new().file("a.rml", format!("x=1;\n{table}if(c){{y=2;}}z=3;"));
    assert_eq!(sandbox.run(&["fmt", "a.rml"]).status, 0);
    let formatted = std::fs::read_to_string(sandbox.path("a.rml")).unwrap();
    assert_eq!(formatted, format!("x = 1;\n{table}if (c) {{\n    y = 2;\n}}\nz = 3;\n"));
    assert_eq!(sandbox.run(&["fmt", "--check", "a.rml"]).status, 0);
}
