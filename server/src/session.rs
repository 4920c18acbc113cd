//! The conversation with an editor.

use crate::answers::{Cursor, formatting};
use crate::diagnostics;
use crate::document::Document;
use crate::text::Text;
use crate::workspace::Workspace;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument, Exit,
    Notification as _, PublishDiagnostics,
};
use lsp_types::request::{Completion, Formatting, GotoDefinition, HoverRequest, Request as _};
use lsp_types::{
    DidChangeTextDocumentParams, DidChangeWatchedFilesParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, PublishDiagnosticsParams, TextDocumentIdentifier, TextDocumentPositionParams,
    Url,
};
use roomlescript_interpreter::Options;
use serde::Deserialize;
use serde_json::{Value as Json, from_value, json};
use std::collections::BTreeMap;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Serves on standard input and output. Returns whether the editor asked it to shut down, and did not just leave.
pub fn serve(options: Options, allowed: Vec<String>) -> Result<bool> {
    let (connection, threads) = Connection::stdio();
    let was_shut_down = serve_on(&connection, options, allowed)?;
    drop(connection);
    threads.join()?;
    Ok(was_shut_down)
}

fn serve_on(connection: &Connection, options: Options, allowed: Vec<String>) -> Result<bool> {
    let (id, hello) = connection.initialize_start()?;
    let capabilities = json!({
        "textDocumentSync": { "openClose": true, "change": 2 },
        "hoverProvider": true,
        "completionProvider": { "triggerCharacters": ["."] },
        "definitionProvider": true,
        "documentFormattingProvider": true,
    });
    let server = json!({ "name": "roomlescript", "version": env!("CARGO_PKG_VERSION") });
    connection.initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": server }))?;
    let listed = hello["workspaceFolders"].as_array().into_iter().flatten().map(|folder| &folder["uri"]);
    let mut folders: Vec<Url> =
        listed.chain([&hello["rootUri"]]).filter_map(|uri| uri.as_str()?.parse().ok()).collect();
    folders.dedup();
    Session {
        connection,
        workspace: Workspace::new(options, allowed, folders),
        published: BTreeMap::new(),
        edited: Vec::new(),
    }
    .run()
}

struct Session<'a> {
    connection: &'a Connection,
    workspace: Workspace,
    published: BTreeMap<Url, Vec<lsp_types::Diagnostic>>,
    /// The documents whose text is newer than their survey.
    edited: Vec<Url>,
}

impl Session<'_> {
    fn run(mut self) -> Result<bool> {
        let mut is_behind = false;
        loop {
            // Keystrokes that came during a check are all applied before the next.
            let waiting = self.connection.receiver.try_recv().ok();
            if is_behind && !matches!(waiting, Some(Message::Notification(_))) {
                self.catch_up()?;
                is_behind = false;
            }
            match waiting.or_else(|| self.connection.receiver.recv().ok()) {
                None => return Ok(false),
                Some(Message::Notification(notification)) if notification.method == Exit::METHOD => {
                    return Ok(false);
                }
                Some(Message::Notification(notification)) => match self.note(notification) {
                    Ok(has_changed) => is_behind |= has_changed,
                    Err(cause) => eprintln!("error: a notification is ignored: {cause}"),
                },
                Some(Message::Request(request)) if self.connection.handle_shutdown(&request)? => {
                    return Ok(true);
                }
                Some(Message::Request(request)) => {
                    self.connection.sender.send(self.respond(request).into())?
                }
                Some(Message::Response(_)) => {}
            }
        }
    }

    /// Returns whether a file has changed.
    fn note(&mut self, Notification { method, params }: Notification) -> Result<bool> {
        match method.as_str() {
            DidOpenTextDocument::METHOD => {
                let file = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                let is_json =
                    file.language_id.starts_with("json") || file.uri.path().to_lowercase().ends_with(".json");
                self.workspace
                    .open
                    .insert(file.uri.clone(), Document::new(Text::new(file.text), file.version, is_json));
                self.edited.push(file.uri);
            }
            DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: file, content_changes } =
                    from_value(params)?;
                let document = self.workspace.open.get_mut(&file.uri).ok_or("the document is not open")?;
                content_changes
                    .iter()
                    .for_each(|change| document.text = document.text.edited(change.range, &change.text));
                document.version = file.version;
                self.edited.push(file.uri);
            }
            DidCloseTextDocument::METHOD => {
                let uri = from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.workspace.open.remove(&uri);
                self.workspace.reread(&uri);
                self.published.remove(&uri);
                self.publish(PublishDiagnosticsParams::new(uri, Vec::new(), None))?;
            }
            DidChangeWatchedFiles::METHOD => {
                from_value::<DidChangeWatchedFilesParams>(params)?
                    .changes
                    .iter()
                    .for_each(|change| self.workspace.reread(&change.uri));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Reports on each edited document, and then on those others whose findings have changed with it.
    fn catch_up(&mut self) -> Result<()> {
        let edited = std::mem::take(&mut self.edited);
        let Workspace { open, options, .. } = &mut self.workspace;
        open.iter_mut()
            .filter(|(uri, _)| edited.contains(uri))
            .for_each(|(_, document)| document.examine(options));
        let mut documents = Vec::from_iter(&self.workspace.open);
        documents.sort_by_key(|(uri, _)| !edited.contains(uri));
        for (uri, document) in documents {
            let found = diagnostics::of(uri, document, &self.workspace);
            if edited.contains(uri) || self.published.get(uri) != Some(&found) {
                self.publish(PublishDiagnosticsParams::new(
                    uri.clone(),
                    found.clone(),
                    Some(document.version),
                ))?;
                self.published.insert(uri.clone(), found);
            }
        }
        Ok(())
    }

    fn publish(&self, params: PublishDiagnosticsParams) -> Result<()> {
        Ok(self
            .connection
            .sender
            .send(Notification::new(PublishDiagnostics::METHOD.into(), params).into())?)
    }

    fn respond(&self, Request { id, method, params }: Request) -> Response {
        let answer = match method.as_str() {
            HoverRequest::METHOD => self.at_cursor(params, |cursor| json!(cursor.hover())),
            Completion::METHOD => self.at_cursor(params, |cursor| json!(cursor.completions())),
            GotoDefinition::METHOD => self.at_cursor(params, |cursor| json!(cursor.definition())),
            Formatting::METHOD => TextDocumentIdentifier::deserialize(&params["textDocument"]).map(|file| {
                json!(
                    self.workspace
                        .open
                        .get(&file.uri)
                        .and_then(|document| formatting(document, &self.workspace))
                )
            }),
            _ => {
                return Response::new_err(
                    id,
                    ErrorCode::MethodNotFound as i32,
                    format!("`{method}` is not supported"),
                );
            }
        };
        match answer {
            Ok(result) => Response::new_ok(id, result),
            Err(cause) => Response::new_err(id, ErrorCode::InvalidParams as i32, cause.to_string()),
        }
    }

    fn at_cursor(&self, params: Json, answer: impl Fn(Cursor) -> Json) -> serde_json::Result<Json> {
        let TextDocumentPositionParams { text_document: TextDocumentIdentifier { uri }, position } =
            from_value(params)?;
        let cursor = |document: &'_ Document| {
            answer(Cursor {
                workspace: &self.workspace,
                uri: &uri,
                document,
                offset: document.text.offset(position),
            })
        };
        Ok(self.workspace.open.get(&uri).map_or(Json::Null, cursor))
    }
}
