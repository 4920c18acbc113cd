use crate::answer::{Answer, Outcome};
use crate::budget::{Budget, LONGEST_PROGRAM};
use crate::error::{Error, Fault, Result, Stage, Unplaced};
use crate::syntax::{Expression, Grammar, parse, vocabulary};
use crate::{lambda_formulas, szs_parser, visual_components};
use serde::de::DeserializeOwned;

use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    LambdaFormulas,
    SzsParser,
    VisualComponents,
}

/// What to run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Program<'a> {
    /// One expression on each line, evaluated for its effects.
    pub script: &'a str,
    /// Evaluated after them.
    pub expression: Option<&'a str>,
    /// What the surrounding tool would supply, as the text of a JSON object. Each language has its own keys.
    pub host: &'a str,
    /// The limit on steps.
    pub steps: u64,
}

impl Default for Program<'_> {
    fn default() -> Self {
        Self { script: "", expression: None, host: "{}", steps: 20_000_000 }
    }
}

pub(crate) trait Evaluator: Sized {
    type Host: DeserializeOwned;

    fn new(host: Self::Host, budget: Budget) -> Unplaced<Self>;
    fn answer(&mut self, expression: &Expression) -> Result<Answer>;

    /// What is left beside the value.
    fn finish(self) -> Unplaced<Outcome> {
        Ok(Outcome::default())
    }
}

impl Language {
    pub const ALL: &[Self] = &[Self::LambdaFormulas, Self::SzsParser, Self::VisualComponents];

    /// Its name on the command line and in a case file.
    pub fn name(self) -> &'static str {
        match self {
            Self::LambdaFormulas => "lambda-formulas",
            Self::SzsParser => "szs-parser",
            Self::VisualComponents => "visual-components",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|language| language.name() == name)
    }

    fn grammar(self) -> &'static Grammar {
        match self {
            Self::LambdaFormulas => &lambda_formulas::GRAMMAR,
            Self::SzsParser => &szs_parser::GRAMMAR,
            Self::VisualComponents => &visual_components::GRAMMAR,
        }
    }

    /// The value of one expression, with no host.
    pub fn evaluate(self, expression: &str) -> std::result::Result<Answer, Error> {
        let outcome = self.run(&Program { expression: Some(expression), ..Program::default() })?;
        Ok(outcome.value.expect("a program with an expression has a value"))
    }

    pub fn run(self, program: &Program) -> std::result::Result<Outcome, Error> {
        match self {
            Self::LambdaFormulas => run::<lambda_formulas::Machine>(self.grammar(), program),
            Self::SzsParser => run::<szs_parser::Machine>(self.grammar(), program),
            Self::VisualComponents => run::<visual_components::Machine>(self.grammar(), program),
        }
    }

    /// The operators and functions that the evaluator has, for the test of coverage.
    #[doc(hidden)]
    pub fn vocabulary(self) -> BTreeSet<String> {
        self.grammar().vocabulary()
    }

    /// Those that an expression uses. A call is there by its name, and as `name/arguments`.
    #[doc(hidden)]
    pub fn vocabulary_of(self, expression: &str) -> BTreeSet<String> {
        parse(self.grammar(), expression, 0).map(|parsed| vocabulary(&parsed)).unwrap_or_default()
    }
}

fn run<E: Evaluator>(grammar: &Grammar, program: &Program) -> std::result::Result<Outcome, Error> {
    let script: String = program.script.lines().flat_map(|line| [line, "\n"]).collect();
    let source = script.clone() + program.expression.unwrap_or_default();
    let placed = |stage| {
        let source = &source;
        move |fault: Fault| fault.in_source(source, stage)
    };
    let at_start = |stage| move |cause| Error { stage, line: 1, column: 1, cause };
    if source.len() > LONGEST_PROGRAM {
        return Err(at_start(Stage::Reading)(format!(
            "the program is longer than the limit of {LONGEST_PROGRAM} bytes"
        )));
    }
    let (mut statements, mut start) = (Vec::new(), 0);
    for line in script.split_inclusive('\n') {
        if !line.trim().is_empty() {
            statements.push(
                parse(grammar, &source[..start + line.len() - 1], start).map_err(placed(Stage::Reading))?,
            );
        }
        start += line.len();
    }
    let expression = program
        .expression
        .map(|_| parse(grammar, &source, start))
        .transpose()
        .map_err(placed(Stage::Reading))?;

    let host = serde_json::from_str(program.host).map_err(|cause| cause.to_string());
    let machine = host.and_then(|host| E::new(host, Budget::new(program.steps)));
    let mut machine = machine.map_err(at_start(Stage::Host))?;
    for statement in &statements {
        machine.answer(statement).map_err(placed(Stage::Running))?;
    }
    let value = expression
        .map(|expression| machine.answer(&expression))
        .transpose()
        .map_err(placed(Stage::Running))?;
    Ok(Outcome { value, ..machine.finish().map_err(at_start(Stage::Running))? })
}
