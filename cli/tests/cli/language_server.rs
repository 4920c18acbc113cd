//! Drives `roomlescript lsp` over its standard streams.

use crate::invocation::Sandbox;
use lsp_server::{Message, Notification, Request, Response};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};
use std::io::BufReader;
use std::process::{Child, ChildStdout};

struct Editor {
    sandbox: Sandbox,
    server: Child,
    output: BufReader<ChildStdout>,
    /// The document that was opened last.
    uri: String,
    text: String,
}

impl Editor {
    fn start(sandbox: Sandbox) -> Self {
        let mut server = sandbox.command(&["lsp"]).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self { sandbox, server, output, uri: String::new(), text: String::new() };
        let hello = editor.request("initialize", json!({ "rootUri": editor.uri_of(""), "capabilities": {} }));
        assert_eq!(hello.result.unwrap()["capabilities"]["hoverProvider"], true);
        editor.notify("initialized", json!({}));
        editor
    }

    fn uri_of(&self, name: &str) -> String {
        format!(
            "file:///{}",
            self.sandbox.path(name).display().to_string().replace('\\', "/").trim_start_matches('/')
        )
    }

    fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
    }

    fn request(&mut self, method: &str, params: Value) -> Response {
        Message::from(Request::new(1.into(), method.into(), params))
            .write(self.server.stdin.as_mut().unwrap())
            .unwrap();
        loop {
            if let Message::Response(response) = Message::read(&mut self.output).unwrap().unwrap() {
                return response;
            }
        }
    }

    fn diagnostics(&mut self) -> Value {
        loop {
            if let Message::Notification(mut note) = Message::read(&mut self.output).unwrap().unwrap()
                && note.params["uri"] == self.uri
            {
                return note.params["diagnostics"].take();
            }
        }
    }

    fn open(&mut self, name: &str, text: &str) -> Value {
        (self.uri, self.text) = (self.uri_of(name), text.into());
        self.notify(
            "textDocument/didOpen",
            json!({ "textDocument": { "uri": self.uri, "languageId": "", "version": 1, "text": text } }),
        );
        self.diagnostics()
    }

    fn replace(&mut self, old: &str, new: &str) -> Value {
        let change = json!({ "range": self.range(old), "text": new });
        self.text = self.text.replacen(old, new, 1);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": { "uri": self.uri, "version": 2 }, "contentChanges": [change] }),
        );
        self.diagnostics()
    }

    /// Of the first place with the word.
    fn range(&self, word: &str) -> Value {
        let start = self.text.find(word).unwrap();
        let position = |offset: usize| {
            let lines: Vec<_> = self.text[..offset].split('\n').collect();
            json!({ "line": lines.len() - 1, "character": lines.last().unwrap().encode_utf16().count() })
        };
        json!({ "start": position(start), "end": position(start + word.len()) })
    }

    /// At the end of the word.
    fn ask(&mut self, method: &str, word: &str) -> Value {
        let params = json!({ "textDocument": { "uri": self.uri }, "position": self.range(word)["end"] });
        self.request(&format!("textDocument/{method}"), params).result.unwrap_or_default()
    }

    fn offers(&mut self, after: &str, label: &str) -> bool {
        self.ask("completion", after)
            .as_array()
            .is_some_and(|items| items.iter().any(|item| item["label"] == label))
    }

    fn finish(mut self) {
        assert!(self.request("shutdown", Value::Null).error.is_none());
        self.notify("exit", Value::Null);
        assert!(self.server.wait().unwrap().success());
    }
}

const BOARD: &str = r#"{ "id": "t:board", "parameters": [{ "key": "width", "defaultValue": 600 }],
  "onUpdate": "s = '😀ä\u00e4\"';\nremoveAt(list, 0); half = widht / 2; list = [1];",
  "geometry": "AddCube({half, 1, 1});" }"#;

#[test]
fn diagnostics_follow_the_typing_past_escapes_and_wide_characters() {
    let mut editor = Editor::start(Sandbox::new());
    let found = editor.open("board.json", BOARD);
    assert_eq!(
        (&found[0]["range"], &found[0]["code"], &found[1]),
        (&editor.range("widht"), &json!("unknown-name"), &Value::Null)
    );
    assert_eq!(editor.replace("widht", "width"), json!([]));
    editor.finish();
}

#[test]
fn hover_and_definitions_work_inside_strings() {
    let mut editor = Editor::start(Sandbox::new());
    editor.open("board.json", &BOARD.replace("widht", "self.width"));
    let hover = editor.ask("hover", "nremove");
    assert!(hover["contents"]["value"].as_str().unwrap().contains("removeAt(array: array variable"));
    assert_eq!(hover["range"], editor.range("removeAt"));
    assert!(
        editor.ask("hover", "self.wid")["contents"]["value"].as_str().unwrap().contains("defaultValue: 600")
    );
    assert_eq!(editor.ask("definition", "self.wid")["range"], editor.range("\"width\""));
    assert_eq!(editor.ask("definition", "{hal")["range"], editor.range("half"));
    editor.finish();
}

#[test]
fn completion_knows_the_kind_of_script_and_outlasts_broken_text() {
    let mut editor = Editor::start(Sandbox::new());
    editor.open("board.json", BOARD);
    let offered =
        [("AddCu", "AddCube"), ("half = wi", "AddCube"), ("half = wi", "setVisible"), ("t:bo", "width")];
    assert_eq!(offered.map(|(after, label)| editor.offers(after, label)), [true, false, true, false]);
    let half_typed = editor.replace("widht / 2;", "round(wi");
    assert!(half_typed.as_array().unwrap().iter().any(|found| found["code"] == 6301), "{half_typed}");
    assert!(editor.offers("round(wi", "width"));
    let broken = editor.replace("600 }]", "600");
    assert!(broken[0]["message"].as_str().unwrap().starts_with("broken JSON"));
    assert!(editor.offers("round(wi", "width") && editor.ask("hover", "nremove").is_object());
    assert_eq!(editor.ask("formatting", "id"), Value::Null);
    editor.finish();
}

#[test]
fn every_beginning_of_a_file_is_answered() {
    let mut editor = Editor::start(Sandbox::new());
    for (name, text) in
        [("a.json", BOARD), ("a.rml", "function f(a) { return 'ä\\'' | a; } /* 😀 */ x = f(b = {1, 2});")]
    {
        for (end, _) in text.char_indices().skip(1) {
            editor.open(name, &text[..end]);
            for method in ["hover", "completion", "definition", "formatting"] {
                editor.ask(method, &text[..end]);
            }
        }
    }
    editor.finish();
}

#[test]
fn the_folder_is_the_catalogue() {
    let mut editor = Editor::start(Sandbox::new().file("parts/board.json", BOARD));
    let table = r#"{ "id": "t:table", "subComponents": [{ "internalId": "A", "componentId": "t:board", "assignments": { "depth": 1 } }] }"#;
    assert_eq!(editor.open("table.json", table)[0]["message"], "`t:board` has no parameter `depth`");
    assert_eq!(editor.ask("definition", "t:boa")["uri"], editor.uri_of("parts/board.json"));
    assert_eq!(editor.open("package.json", r#"{ "name": "x", "id": "y" }"#), json!([]));
    editor.finish();
}

#[test]
fn a_script_is_formatted_and_bad_messages_are_survived() {
    let mut editor = Editor::start(Sandbox::new());
    editor.notify("textDocument/didOpen", json!({ "textDocument": 1 }));
    assert_eq!(editor.request("textDocument/hover", json!({})).error.unwrap().code, -32602);
    assert_eq!(editor.request("unheard/of", json!({})).error.unwrap().code, -32601);
    assert_eq!(editor.open("a.rml", "AddCube({1,1,1});"), json!([]));
    assert_eq!(
        editor.ask("formatting", "Add"),
        json!([{ "range": editor.range("AddCube({1,1,1});"), "newText": "AddCube({1, 1, 1});\n" }])
    );
    editor.finish();
}
