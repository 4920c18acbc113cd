//! Where results go. Printing survives a closed pipe, and drops colours where they are not wanted.

use spec_tests::files::write_atomically;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Writes a result to standard output exactly as it is.
pub fn result(text: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    unless_reader_left(output.write_all(text.as_bytes()).and_then(|()| output.flush()))
}

/// Writes a result as JSON, without holding all its text.
pub fn json(result: &impl serde::Serialize) -> io::Result<()> {
    let mut output = io::BufWriter::new(io::stdout().lock());
    let written = serde_json::to_writer_pretty(&mut output, result).map_err(io::Error::from);
    unless_reader_left(written.and_then(|()| writeln!(output)).and_then(|()| output.flush()))
}

/// Writes a result that holds colour codes.
pub fn coloured_result(text: &str) -> io::Result<()> {
    unless_reader_left(anstream::stdout().write_all(text.as_bytes()))
}

/// Writes a line to standard error.
pub fn note(line: impl Display) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// A reader such as `head` may stop early. That is no fault.
pub fn unless_reader_left(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
}

/// Replaces a file in one step. An error names it.
pub fn file(path: &Path, text: &str) -> Result<(), String> {
    write_atomically(path, text.as_bytes()).map_err(|cause| format!("{}: {cause}", path.display()))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
