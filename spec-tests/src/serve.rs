use crate::implementation::Implementation;
use crate::protocol::{Numbered, Request};
use serde::Serialize;
use serde_json::{Value as Json, json};
use std::io::{self, BufRead, Write};

/// Speaks the adapter's side of the protocol until the input ends. A line that is no request gets
/// a reply with an `error`, and serving goes on.
pub fn serve(
    implementation: &mut dyn Implementation,
    input: impl BufRead,
    mut output: impl Write,
) -> io::Result<()> {
    for (index, line) in input.split(b'\n').enumerate() {
        let line = line?;
        if line.trim_ascii().is_empty() {
            continue;
        }
        let message = serde_json::from_slice::<Json>(&line);
        let id = message.as_ref().map_or(Json::Null, |message| message["id"].clone());
        let error = |cause: &dyn std::fmt::Display| json!({ "id": id, "error": format!("line {}: {cause}", index + 1) });
        if id.is_null() && message.as_ref().is_ok_and(|message| message.get("protocol").is_some()) {
            send(&mut output, implementation.handshake())?;
            continue;
        }
        match message.and_then(serde_json::from_value::<Numbered<Request>>) {
            Ok(request) => match implementation.run(&request.message) {
                Ok(message) => send(&mut output, &Numbered { id: request.id, message })?,
                Err(breakdown) => send(&mut output, &error(&breakdown))?,
            },
            Err(cause) => send(&mut output, &error(&cause))?,
        }
    }
    Ok(())
}

fn send(output: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    output.write_all(&line)?;
    output.flush()
}
