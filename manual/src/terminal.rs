//! A page as plain text.

use crate::page::Page;
use crate::releases::COLUMNS;
use std::fmt;

fn indented(text: &str, indent: &str) -> String {
    text.lines().map(|line| format!("{indent}{line}\n")).collect()
}

impl fmt::Display for Page {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let topic = self.topic;
        write!(
            out,
            "{} ({})\n\n{}\n{}\n\nExamples\n",
            topic.name,
            topic.chapter.folder(),
            indented(&topic.signature, "    "),
            topic.text
        )?;
        for example in &self.examples {
            let mark = example.erratum.as_ref().map(|name| format!(" (erratum {name})")).unwrap_or_default();
            write!(out, "\n  {}{mark}\n{}", example.title, indented(&example.program, "    "))?;
            for (givers, result) in &example.results {
                let givers = givers.as_ref().map(|givers| format!("{givers}: ")).unwrap_or_default();
                writeln!(out, "    → {givers}{}", result.replace('\n', "; "))?;
            }
        }
        writeln!(out, "\nReleases")?;
        for row in &self.releases {
            writeln!(out, "\n  {}", row.name)?;
            for ((_, column), (text, is_erratum)) in COLUMNS.into_iter().zip(row.cells) {
                writeln!(out, "    {column:12} {text}{}", if is_erratum { " (erratum)" } else { "" })?;
            }
        }
        Ok(())
    }
}
