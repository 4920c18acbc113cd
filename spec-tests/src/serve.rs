use crate::files::{LARGEST_FILE, too_large};
use crate::implementation::Implementation;
use crate::protocol::{Numbered, Request};
use serde::Serialize;
use serde_json::{Value as Json, json};
use std::io::{self, BufRead, Read, Write};

/// Speaks the adapter's side of the protocol until the input ends. A line that is no request gets
/// a reply with an `error`, and serving goes on.
pub fn serve(
    implementation: &mut dyn Implementation,
    input: impl BufRead,
    output: impl Write,
) -> io::Result<()> {
    serve_within(LARGEST_FILE, implementation, input, output)
}

#[doc(hidden)]
pub fn serve_within(
    longest_line: usize,
    implementation: &mut dyn Implementation,
    mut input: impl BufRead,
    mut output: impl Write,
) -> io::Result<()> {
    for index in 0_u64.. {
        let mut line = Vec::new();
        if input.by_ref().take((longest_line as u64).saturating_add(1)).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.len() > longest_line && !line.ends_with(b"\n") {
            send(
                &mut output,
                &json!({ "id": null, "error": format!("line {}: {}", index + 1, too_large(longest_line)) }),
            )?;
            input.skip_until(b'\n')?;
            continue;
        }
        line.pop_if(|last| *last == b'\n');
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
