//! The commands `spec` and `explain`.

use crate::{Result, output};
use roomlescript_interpreter::unstable::{did_you_mean, nearest};
use roomlescript_manual::{Page, named_cases, site, topics};
use std::path::Path;

pub fn spec(folder: &Path) -> Result {
    if folder.exists() && !folder.is_dir() {
        return Err(format!("{}: the site needs a folder", folder.display()).into());
    }
    let files = site(&named_cases()?);
    files.iter().try_for_each(|(path, contents)| output::file(&folder.join(path), contents))?;
    output::result(&format!("wrote {} files; open {}\n", files.len(), folder.join("index.html").display()))?;
    Ok(true)
}

pub fn explain(word: &str) -> Result {
    let meant: Vec<_> = topics().iter().filter(|topic| topic.is_called(word)).collect();
    if meant.is_empty() {
        let guess = did_you_mean(nearest(word, topics().iter().map(|topic| topic.name.as_str())));
        return Err(format!(
            "`{word}` is no function, operator, statement, kind of script, code or lint{guess}"
        )
        .into());
    }
    let cases = named_cases()?;
    let pages: Vec<_> = meant.into_iter().map(|topic| Page::new(topic, &cases).to_string()).collect();
    output::result(&pages.join("\n"))?;
    Ok(true)
}
