//! The three languages as one implementation of the adapter protocol.

use neighbours::{Answer, Language, Program, Stage};
use spec_tests::protocol::{DIAGNOSTICS, Diagnostic, Handshake, Reply, Request, Status, Value};
use spec_tests::{Breakdown, Implementation};

pub const HOST: &str = "host";

pub struct Neighbours(Handshake);

impl Default for Neighbours {
    fn default() -> Self {
        let languages: Vec<_> = Language::ALL.iter().map(|language| language.name()).collect();
        Self(Handshake::new("neighbours", env!("CARGO_PKG_VERSION"), &languages, &[HOST, DIAGNOSTICS]))
    }
}

/// Warnings have no codes, so a reply tells only whether there were any.
pub fn diagnostics(warnings: &[String]) -> Vec<Diagnostic> {
    Vec::from_iter((!warnings.is_empty()).then(|| Diagnostic::new(0, warnings.join("; "))))
}

fn value(Answer { type_name, value, text, .. }: Answer) -> Value {
    let mut value = Value::new(type_name, value);
    value.text = Some(text);
    value
}

impl Implementation for Neighbours {
    fn handshake(&self) -> &Handshake {
        &self.0
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        let Some(language) = Language::named(&request.language) else {
            return Ok(Reply::because(
                Status::Unsupported,
                format!("the language `{}` is not supported", request.language),
            ));
        };
        let host = request.inputs.get(HOST).map(ToString::to_string);
        let mut program = Program::default();
        (program.script, program.expression) = (&request.script, request.eval.as_deref());
        program.host = host.as_deref().unwrap_or(program.host);
        Ok(match language.run(&program) {
            Ok(outcome) => {
                let mut reply = Reply::new(Status::Ok);
                reply.diagnostics = diagnostics(&outcome.warnings);
                reply.value = outcome.value.map(value);
                reply.variables =
                    outcome.variables.into_iter().map(|(name, answer)| (name, value(answer))).collect();
                reply
            }
            Err(error) => match error.stage {
                Stage::Host => {
                    Reply::because(Status::Unsupported, format!("the `host` is malformed: {}", error.cause))
                }
                Stage::Reading => Reply::because(Status::Rejected, error.to_string()),
                _ => Reply::because(Status::Aborted, error.to_string()),
            },
        })
    }
}
