use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{DEFAULT_LANGUAGE, DIAGNOSTICS, Diagnostic, Handshake, Reply, Request, Status, Value};
use roomlescript_interpreter::{self as interpreter, Limits, Options, Outcome, Variable};

/// The variable that holds the value of a request's `eval`.
const RESULT: &str = "result";

/// The reference interpreter, in this process.
pub struct Reference {
    handshake: Handshake,
}

impl Default for Reference {
    fn default() -> Self {
        let version = env!("CARGO_PKG_VERSION");
        Self {
            handshake: Handshake::new("roomlescript", version, &[DEFAULT_LANGUAGE], &["data", DIAGNOSTICS]),
        }
    }
}

impl Reference {
    /// Everything that the interpreter has to say about a request, or why it cannot run it.
    #[doc(hidden)]
    pub fn outcome(request: &Request, limits: Limits) -> Result<Outcome, String> {
        if request.language != DEFAULT_LANGUAGE {
            return Err(format!("the language `{}` is not supported", request.language));
        }
        let mut options = Options::new(request.profile.parse()?);
        options.limits = limits;
        options.data = request.inputs.get("data").cloned().unwrap_or_default();
        Ok(match &request.eval {
            Some(expression) => {
                interpreter::run(&format!("{}\n{RESULT} = {expression};", request.script), &options)
            }
            None => interpreter::run(&request.script, &options),
        })
    }

    #[doc(hidden)]
    pub fn reply(request: &Request, mut outcome: Outcome) -> Reply {
        let status = match outcome.status {
            interpreter::Status::Ok => Status::Ok,
            interpreter::Status::Rejected => Status::Rejected,
            _ => Status::Aborted,
        };
        if status != Status::Ok {
            return Reply::because(
                status,
                outcome.diagnostics.pop().map(|last| last.message).unwrap_or_default(),
            );
        }
        let mut reply = Reply::new(status);
        reply.value = request.eval.as_ref().and_then(|_| outcome.variables.remove(RESULT)).map(value);
        reply.variables =
            outcome.variables.into_iter().map(|(name, variable)| (name, value(variable))).collect();
        reply.diagnostics =
            outcome.diagnostics.into_iter().map(|found| Diagnostic::new(found.code, found.message)).collect();
        reply
    }
}

fn value(variable: Variable) -> Value {
    Value {
        element: variable.element_type_name().map(Into::into),
        text: Some(variable.text()),
        ..Value::new(variable.type_name(), variable.value())
    }
}

impl Implementation for Reference {
    fn handshake(&self) -> &Handshake {
        &self.handshake
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        Ok(match Self::outcome(request, Limits::default()) {
            Ok(outcome) => Self::reply(request, outcome),
            Err(reason) => Reply::because(Status::Unsupported, reason),
        })
    }
}
