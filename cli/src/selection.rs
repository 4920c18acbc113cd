//! The flags that choose cases.

use crate::Result;
use spec_tests::Suite;
use spec_tests::case::Source;
use spec_tests::runner::Selection;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(next_help_heading = "Filters (each may be repeated)")]
pub struct Filters {
    /// Only the cases whose `section::name` contains this text
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    filter: Vec<String>,

    /// Only the case with exactly this `section::name`
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    case: Vec<String>,

    /// Only the cases of this section
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    section: Vec<String>,

    /// Only the cases from this source: documented, observed or generated
    #[arg(long, value_name = "SOURCE", value_delimiter = ',')]
    source: Vec<Source>,
}

impl Filters {
    pub fn selection(&self) -> Selection {
        Selection {
            filters: self.filter.clone(),
            ids: self.case.clone(),
            sections: self.section.clone(),
            sources: self.source.clone(),
        }
    }
}

/// The cases below the paths, or the built-in ones if there is none.
pub fn suite(paths: &[PathBuf], largest_file: usize) -> Result<Suite> {
    let mut suite =
        if paths.is_empty() { Suite::built_in()? } else { Suite::with_largest_file(largest_file) };
    for path in paths {
        suite.add_path(path)?;
    }
    Ok(suite)
}
