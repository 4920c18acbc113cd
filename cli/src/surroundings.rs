//! The flags that say in what a script, a component or a configuration runs.

use crate::Result;
use crate::input::{self, Input};
use crate::limits::RunningLimits;
use roomlescript_interpreter::{Limits, Options, Profile};
use spec_tests::catalogue::Catalogue;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Surroundings {
    /// Find components and items by their ids among the files below this folder
    #[arg(long, value_name = "DIR")]
    library: Vec<PathBuf>,

    /// The language of labels [default: de, as in the kernel]
    #[arg(long, value_name = "xx")]
    language: Option<String>,

    /// The region whose prices count [default: RML_DEFAULT, or else default]
    #[arg(long, value_name = "REGION")]
    price_list: Option<String>,

    /// A JSON file with the configurator's answers: materials, the active group, a dock, a collision
    #[arg(long, value_name = "FILE")]
    host: Option<PathBuf>,

    #[command(flatten)]
    encoding: input::EncodingChoice,

    #[command(flatten)]
    limits: RunningLimits,
}

impl Surroundings {
    pub fn reading(&self) -> input::Reading {
        self.encoding.within(&self.limits.reading)
    }

    pub fn limits(&self) -> Limits {
        self.limits.limits()
    }

    /// With the files that its library was made of.
    pub fn options(&self, profile: Profile) -> Result<(Options, Catalogue)> {
        let mut options = Options::new(profile);
        if let Some(path) = &self.host {
            let host = Input::read(path, &self.reading())?;
            options.host =
                serde_json::from_str(&host.text).map_err(|cause| format!("{}: {cause}", host.name))?;
        }
        if let Some(language) = &self.language {
            options.host.language.clone_from(language);
        }
        if let Some(region) = &self.price_list {
            options.host.price_list.clone_from(region);
        }
        let (library, catalogue) = input::library(&self.library, &self.limits.reading, &self.reading())?;
        (options.library, options.limits) = (library, self.limits());
        Ok((options, catalogue))
    }
}
