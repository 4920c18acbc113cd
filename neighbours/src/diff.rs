//! Compares `szs-parser` with another implementation of it, as the runner would judge a recorded case.

use crate::adapter::Neighbours;
use crate::generate::Generator;
use spec_tests::Implementation;
use spec_tests::case::{Expectation, write_case, write_header};
use spec_tests::protocol::Status;
use std::collections::BTreeMap;
use std::error::Error;
use std::fmt;
use std::io::Write;

#[derive(Default)]
pub struct Tally {
    /// By how the other side ended them.
    agreed: BTreeMap<&'static str, u32>,
    differed: u32,
    /// By the reason.
    skipped: BTreeMap<String, u32>,
}

/// Writes each difference as a case that expects what the other side said.
pub fn compare(
    other: &mut dyn Implementation,
    seed: u64,
    cases: u32,
    output: &mut dyn Write,
) -> Result<Tally, Box<dyn Error>> {
    let (mut generator, mut ours, mut tally) =
        (Generator::new(seed), Neighbours::default(), Tally::default());
    for index in 1..=cases {
        let request = generator.request();
        let (reply, ours) = (other.run(&request)?, ours.run(&request)?);
        let mut expectation = Expectation::from(&reply);
        // The runner compares numbers as floats, so only the text has all bits of an integer.
        for (expected, value) in expectation.value.iter_mut().zip(&reply.value) {
            expected.text.clone_from(&value.text);
        }
        if reply.status == Status::Unsupported {
            *tally.skipped.entry(reply.reason.unwrap_or_default()).or_default() += 1;
        } else if let Some(seen) = expectation.unmet_by(&ours) {
            if tally.differed == 0 {
                write!(output, "{}", write_header("szs-parser.diff", &request.language))?;
            }
            tally.differed += 1;
            write!(
                output,
                "{}",
                write_case(&format!("seed {seed}, expression {index}"), &request, None, &expectation)
            )?;
            writeln!(
                output,
                "    # ours: {}",
                format!("{seen} {}", ours.reason.unwrap_or_default())
                    .replace(char::is_control, " ")
                    .trim_end()
            )?;
        } else {
            let ending = match reply.status {
                Status::Ok if reply.diagnostics.is_empty() => "on a value",
                Status::Ok => "on a value with a warning",
                Status::Rejected => "on a syntax error",
                _ => "on a crash",
            };
            *tally.agreed.entry(ending).or_default() += 1;
        }
    }
    Ok(tally)
}

impl Tally {
    fn compared(&self) -> u32 {
        self.agreed.values().sum::<u32>() + self.differed
    }

    /// A run that skipped most has shown too little.
    pub fn is_clean(&self) -> bool {
        self.differed == 0 && self.compared() > self.skipped.values().sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} compared, {} differed", self.compared(), self.differed)?;
        self.agreed
            .iter()
            .try_for_each(|(ending, count)| write!(formatter, "\n  agreed {ending}: {count}"))?;
        self.skipped
            .iter()
            .try_for_each(|(reason, count)| write!(formatter, "\n  skipped, as {reason}: {count}"))
    }
}
