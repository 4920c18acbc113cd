//! The flags that say where the programs of `diff` come from.

use crate::input::{self, EncodingChoice};
use crate::limits::ReadingLimits;
use crate::{Result, output};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use roomlescript_differential::compare::Room;
use roomlescript_differential::own_files::OwnFiles;
use roomlescript_differential::results::Results;
use roomlescript_differential::screening::{Screened, kept};
use roomlescript_differential::sides::Sides;
use roomlescript_differential::supply::{Plain, Subject, Supply};
use spec_tests::catalogue::Entry;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Source {
    /// What to generate
    #[arg(long, value_name = "SUBJECT", default_value = "scripts", value_parser = subjects())]
    generate: Subject,

    /// Compare every generated program, instead of those that reach something new on the interpreter
    #[arg(long)]
    plain: bool,

    /// Keep the programs that reach something new in this folder, and start from those in it
    #[arg(long, value_name = "DIR", conflicts_with = "plain")]
    corpus: Option<PathBuf>,

    /// Compare the scripts, components and configurations in this folder, which is also their library
    #[arg(long, value_name = "DIR", conflicts_with_all = ["generate", "plain", "corpus"])]
    files: Option<PathBuf>,

    /// Compare mutants of the files too
    #[arg(long, requires = "files")]
    mutate: bool,

    #[command(flatten)]
    encoding: EncodingChoice,

    #[command(flatten)]
    limits: ReadingLimits,
}

fn subjects() -> impl TypedValueParser<Value = Subject> {
    let named = |name: String| {
        Subject::ALL.into_iter().find(|subject| subject.name() == name).ok_or("no such subject")
    };
    PossibleValuesParser::new(Subject::ALL.map(Subject::name)).try_map(named)
}

pub struct Opened {
    pub supply: Box<dyn Supply>,
    /// How many programs are the user's own.
    pub originals: u64,
    pub is_endless: bool,
}

impl Source {
    pub fn subject(&self) -> Option<Subject> {
        self.files.is_none().then_some(self.generate)
    }

    pub fn room(&self) -> Room {
        if self.files.is_some() { Room::OwnFiles } else { Room::Generated }
    }

    pub fn open(&self, seed: u64, sides: &Sides) -> Result<Opened> {
        let subject = self.generate;
        let supply: Box<dyn Supply> = match (&self.files, &self.corpus) {
            (Some(folder), _) => {
                let own = self.own_files(folder, seed, sides)?;
                return Ok(Opened {
                    originals: own.originals(),
                    is_endless: self.mutate,
                    supply: Box::new(own),
                });
            }
            (_, Some(folder)) => Box::new(Screened::new(subject, seed, sides, kept::read(folder, subject)?)),
            _ if self.plain => Box::new(Plain { subject, seed }),
            _ => Box::new(Screened::new(subject, seed, sides, Vec::new())),
        };
        Ok(Opened { supply, originals: 0, is_endless: true })
    }

    fn own_files(&self, folder: &Path, seed: u64, sides: &Sides) -> Result<OwnFiles> {
        let (reading, folders) = (self.encoding.within(&self.limits), [folder.into()]);
        let (mut scripts, mut files) = (Vec::new(), Vec::new());
        let (inputs, unreadable) = input::read_all_files(&folders, &reading);
        for input in inputs {
            // A list of steps may lie beside a configuration.
            let is_steps = input.is_component && input.text.trim_start().starts_with('[');
            let list = if input.is_component { &mut files } else { &mut scripts };
            list.extend((!is_steps).then_some(Entry { name: input.name, text: input.text }));
        }
        if unreadable > 0 {
            return Err(format!("{}: not all of it could be read", folder.display()).into());
        }
        let (_, catalogue) = input::library(&folders, &self.limits, &reading)?;
        Ok(OwnFiles::new(
            &scripts,
            &files,
            &catalogue,
            sides.second.profile.parse()?,
            self.mutate.then_some(seed),
        ))
    }

    pub fn keep(&self, results: &Results, seed: u64) -> Result<()> {
        if let Some(folder) = self.corpus.as_ref().filter(|_| !results.worth_keeping.is_empty()) {
            let path = kept::add(folder, self.generate, seed, results.worth_keeping.values())?;
            output::note(format_args!(
                "note: kept {} programs in {}",
                results.worth_keeping.len(),
                path.display()
            ));
        }
        Ok(())
    }
}
