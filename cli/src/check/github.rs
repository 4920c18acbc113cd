//! The workflow commands by which GitHub shows findings beside the lines of a change.

use super::report::{Entry, Level, Report};

pub fn annotations(report: &Report) -> String {
    report.entries().map(annotation).collect()
}

fn annotation(
    Entry { file, level, rule, message, start: (line, column), end: (_, end_column) }: Entry,
) -> String {
    let command = match level {
        Level::Error => "error",
        Level::Warning => "warning",
        Level::Note => "notice",
    };
    let (file, message) = (property(file), data(&message));
    format!(
        "::{command} file={file},line={line},col={column},endColumn={end_column},title={rule}::{message}\n"
    )
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
