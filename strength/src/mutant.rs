//! The mutants that cargo-mutants lists.

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use sha2::{Digest, Sha256};
use std::ops::Range;
use std::process::{Command, Stdio};

#[derive(Deserialize)]
pub struct Mutant {
    pub name: String,
    pub file: String,
    pub genre: Genre,
    pub replacement: String,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
pub enum Genre {
    FnValue,
    BinaryOperator,
    UnaryOperator,
    MatchArm,
    MatchArmGuard,
    StructField,
    #[serde(other)]
    Other,
}

#[derive(Deserialize)]
pub struct Span {
    start: Position,
    end: Position,
}

/// Both count from 1, and the column counts characters.
#[derive(Deserialize)]
struct Position {
    line: usize,
    column: usize,
}

impl Span {
    pub fn bytes_in(&self, source: &str) -> Range<usize> {
        let offset = |Position { line, column }: &Position| {
            let start: usize = source.split_inclusive('\n').take(line - 1).map(str::len).sum();
            start + source[start..].chars().take(column - 1).map(char::len_utf8).sum::<usize>()
        };
        offset(&self.start)..offset(&self.end)
    }
}

impl Mutant {
    /// The first below `src`.
    pub fn folder(&self) -> &str {
        self.file.split('/').nth(2).unwrap_or(&self.file)
    }

    pub fn applied_to(&self, source: &str) -> String {
        let mut changed = source.to_owned();
        changed.replace_range(self.span.bytes_in(source), &self.replacement);
        changed
    }
}

/// In an order that the seed repeats.
pub fn shuffled(seed: u64) -> Result<Vec<Mutant>> {
    let listed =
        Command::new("cargo").args(["mutants", "--list", "--json"]).stderr(Stdio::inherit()).output()?;
    ensure!(listed.status.success(), "cargo-mutants has listed nothing; is it installed?");
    let mut mutants: Vec<Mutant> =
        serde_json::from_slice(&listed.stdout).context("cannot read the list of cargo-mutants")?;
    mutants.sort_by_cached_key(|mutant| Sha256::digest(format!("{seed} {}", mutant.name)));
    Ok(mutants)
}
