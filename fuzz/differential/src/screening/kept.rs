//! The folder in which programs are kept between runs. A run adds one file, and changes none.

use crate::supply::Subject;
use serde::{Deserialize, Serialize};
use spec_tests::files::{LARGEST_FILE, files_below, read_file, write_atomically};
use spec_tests::protocol::Request;
use std::path::{Path, PathBuf};

const FORMAT: u32 = 1;

/// The first line of a file. Each of the others is a request.
#[derive(Serialize, Deserialize)]
struct Header {
    format: u32,
    subject: String,
}

/// Those of the subject, by the names of their files. A folder that does not exist has none.
pub fn read(folder: &Path, subject: Subject) -> Result<Vec<Request>, String> {
    if !folder.exists() {
        return Ok(Vec::new());
    }
    if !folder.is_dir() {
        return Err(format!("{}: --corpus needs a folder", folder.display()));
    }
    let mut kept = Vec::new();
    for path in files_below(folder, &["jsonl"]).map_err(|cause| format!("{}: {cause}", folder.display()))? {
        let bytes = read_file(&path, LARGEST_FILE).map_err(|cause| format!("{}: {cause}", path.display()))?;
        let text = roomlescript_interpreter::decode(&bytes)
            .map_err(|cause| format!("{}: {cause}", path.display()))?;
        kept.extend(
            parse(&text, subject).map_err(|(line, cause)| format!("{}:{line}: {cause}", path.display()))?,
        );
    }
    Ok(kept)
}

fn parse(text: &str, subject: Subject) -> Result<Vec<Request>, (usize, String)> {
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let (number, first) = lines.next().unwrap_or((1, ""));
    let header: Header =
        serde_json::from_str(first).map_err(|_| (number, "this is no file of kept programs".into()))?;
    if header.format != FORMAT {
        return Err((
            number,
            format!("it has the format {}, and this release reads {FORMAT}", header.format),
        ));
    }
    let wanted = lines.filter(|_| header.subject == subject.name());
    wanted
        .map(|(number, line)| {
            serde_json::from_str(line).map_err(|cause| (number, format!("this is no request: {cause}")))
        })
        .collect()
}

/// Returns the new file.
pub fn add<'a>(
    folder: &Path,
    subject: Subject,
    seed: u64,
    programs: impl Iterator<Item = &'a Request>,
) -> Result<PathBuf, String> {
    let mut path = folder.join(format!("{}-{seed}.jsonl", subject.name()));
    for copy in 2.. {
        if !path.exists() {
            break;
        }
        path = folder.join(format!("{}-{seed}-{copy}.jsonl", subject.name()));
    }
    let header = serde_json::json!(Header { format: FORMAT, subject: subject.name().into() });
    let lines: String = [header]
        .into_iter()
        .chain(programs.map(|request| serde_json::json!(request)))
        .map(|line| format!("{line}\n"))
        .collect();
    write_atomically(&path, lines.as_bytes()).map_err(|cause| format!("{}: {cause}", path.display()))?;
    Ok(path)
}
