//! What `diff` prints and writes.

use crate::{Result, output};
use roomlescript_differential::finding::{Finding, Record};
use roomlescript_differential::known::KnownKind;
use roomlescript_differential::results::{Results, Tally};
use roomlescript_differential::supply::Subject;
use spec_tests::report::inert;
use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

pub struct Report<'a> {
    pub results: &'a Results,
    pub known: &'a [KnownKind],
    pub record: &'a Record,
    pub seed: u64,
    /// None for a user's files.
    pub subject: Option<Subject>,
}

impl Report<'_> {
    /// The first finding of each known kind that was commoner than the list allows.
    pub fn excesses(&self) -> impl Iterator<Item = (&KnownKind, &Finding)> {
        self.results.known.iter().filter_map(|(index, finding)| {
            let (kind, differed) = (&self.known[*index], self.results.unrelated_differences(*index));
            kind.is_exceeded(differed, self.results.compared()).then_some((kind, finding))
        })
    }

    pub fn write_findings(&self, folder: &Path) -> Result<()> {
        let (mut all_rules, mut unknown) = (BTreeSet::new(), 0);
        for finding in self.results.findings.values().chain(self.excesses().map(|(_, finding)| finding)) {
            let rules = Vec::from_iter(finding.known_rules(self.record));
            unknown += usize::from(rules.is_empty());
            self.write_finding(finding, &rules, folder)?;
            all_rules.extend(rules);
        }
        if !all_rules.is_empty() {
            output::result(&format!(
                "the findings show {} known changes, and {unknown} are of no known one\n",
                all_rules.len()
            ))?;
        }
        Ok(())
    }

    fn write_finding(&self, finding: &Finding, rules: &[&str], folder: &Path) -> Result<()> {
        // A file from an earlier run with the same seed is kept.
        let suffixes = [String::new()].into_iter().chain((2..).map(|copy| format!("-{copy}")));
        let names = suffixes.map(|suffix| format!("seed-{}-program-{}{suffix}", self.seed, finding.index));
        let mut files =
            names.map(|name| (folder.join(format!("{name}.yaml")), finding.to_case_file(&name, self.record)));
        let free = files
            .find(|(path, text)| std::fs::read(path).map_or(true, |existing| existing == text.as_bytes()));
        let Some((path, text)) = free else { return Ok(()) };
        let mut listing: String = finding.file.iter().map(|file| format!("from: {file}\n")).collect();
        listing.extend(finding.request.inputs.iter().map(|(name, input)| format!("{name}: {input}\n")));
        listing += &format!("{}\n{}", finding.request.script.trim_end(), finding.describe(self.record));
        if !rules.is_empty() {
            listing += &format!("known as: {}", rules.join(", "));
        }
        let listing: String = inert(&listing).lines().map(|line| format!("    {line}\n")).collect();
        output::result(&format!(
            "DIFFERENCE {} ({} programs)\n{listing}\n",
            path.display(),
            finding.programs
        ))?;
        Ok(output::file(&path, &text)?)
    }

    pub fn summary(&self, elapsed: Duration) -> String {
        let results = self.results;
        let row = |title: &str, tally: Tally| {
            let Tally { ran_to_end, rejected, trapped, differed, skipped } = tally;
            let share = 100.0 * ran_to_end as f64 / (tally.compared() + skipped).max(1) as f64;
            format!(
                "  {title}: {ran_to_end} ran to the end ({share:.1} %), {rejected} rejected by both, \
                 {trapped} trapped on both, {differed} differed, {skipped} skipped\n"
            )
        };
        let (compared, seconds) = (results.compared(), elapsed.as_secs_f64());
        let mut text = format!(
            "seed {}: {compared} programs compared in {seconds:.1} s, {:.0} a second\n",
            self.seed,
            compared as f64 / seconds
        );
        text +=
            &row(if self.subject.is_some() { "valid by construction" } else { "as they are" }, results.valid);
        text += &row("mutated", results.mutated);
        text.extend(
            results.aspects.iter().map(|(aspect, count)| format!("  differed in {aspect}: {count}\n")),
        );
        text.extend(results.known.iter().map(|(index, first)| {
            format!("  of the known kind {}: {}\n", self.known[*index].name, first.programs)
        }));
        text.extend(
            results.skip_reasons.iter().map(|(reason, count)| format!("  skipped for {reason}: {count}\n")),
        );
        text.extend(
            results
                .files_left_out
                .iter()
                .map(|(file, reason)| format!("  not compared: {file}, for {reason}\n")),
        );
        if let Some(subject @ (Subject::Scripts | Subject::Components | Subject::Geometry)) = self.subject {
            let never_run = results.builtins_never_run(subject == Subject::Geometry);
            text += &format!(
                "  built-ins that never ran: {}\n",
                if never_run.is_empty() { "none".into() } else { never_run.join(", ") }
            );
        }
        let not_shrunk = if results.not_shrunk > 0 {
            format!(", and {} differences not shrunk", results.not_shrunk)
        } else {
            String::new()
        };
        inert(&text).to_string() + &format!("{} findings{not_shrunk}\n", results.findings.len())
    }
}
