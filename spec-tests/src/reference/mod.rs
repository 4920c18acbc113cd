mod configuration;
mod inputs;
mod shown;

use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{
    CONFIGURATION, DEFAULT_LANGUAGE, DIAGNOSTICS, Diagnostic, GEOMETRY, Handshake, Object, PRICES, Reply,
    Request, Status, Value,
};
use inputs::{file_text, input, options};
use roomlescript_interpreter::unstable::{Operation, builtins_run, take_operations, with_stack};
use roomlescript_interpreter::{
    self as interpreter, Effects, Limits, Note, Options, Outcome, Scene, Severity, Surface, Variable,
};

/// The variable that holds the value of a request's `eval`.
const RESULT: &str = "result";

const FEATURES: [&str; 11] = [
    "component",
    CONFIGURATION,
    "items",
    "steps",
    "data",
    DIAGNOSTICS,
    GEOMETRY,
    "host",
    "library",
    PRICES,
    "set",
];

/// The reference interpreter, in this process.
pub struct Reference {
    handshake: Handshake,
    limits: Limits,
}

#[doc(hidden)]
pub struct Prediction {
    pub reply: Reply,
    /// Why it was aborted.
    pub cause: Option<&'static str>,
    pub notes: Vec<Note>,
    pub effects: Effects,
    /// Those that a script or a component called.
    pub builtins: Vec<&'static str>,
    pub geometry: Scene,
    /// The wording of all diagnostics, the interpreter's own warnings too.
    pub messages: Vec<String>,
    /// Only [`Reference::observe`] gives any.
    pub operations: Vec<Operation>,
}

impl Default for Reference {
    fn default() -> Self {
        Self::with_limits(Limits::default())
    }
}

impl Reference {
    /// One that runs each program within other limits than the default ones.
    pub fn with_limits(limits: Limits) -> Self {
        let version = env!("CARGO_PKG_VERSION");
        Self { handshake: Handshake::new("roomlescript", version, &[DEFAULT_LANGUAGE], &FEATURES), limits }
    }

    /// Everything that the interpreter has to say about a request, or why it cannot run it.
    #[doc(hidden)]
    pub fn outcome(request: &Request, limits: Limits) -> Result<Outcome, String> {
        Self::outcome_with(request, options(request, limits)?)
    }

    fn outcome_with(request: &Request, mut options: Options) -> Result<Outcome, String> {
        if let Some(component) = request.inputs.get("component") {
            let settings = input::<Vec<String>>(request, "set")?;
            options.settings = settings
                .iter()
                .filter_map(|setting| setting.split_once('='))
                .map(|(key, value)| (key.into(), value.into()))
                .collect();
            return Ok(interpreter::run_component(&file_text(component), &options));
        }
        Ok(match &request.eval {
            Some(expression) => {
                interpreter::run(&format!("{}\n{RESULT} = {expression};", request.script), &options)
            }
            None => interpreter::run(&request.script, &options),
        })
    }

    /// The reply, with what the protocol has no place for. An error says why the request cannot be run.
    #[doc(hidden)]
    pub fn predict(request: &Request, limits: Limits) -> Result<Prediction, String> {
        Self::prediction(request, options(request, limits)?)
    }

    /// As [`Self::predict`], with the operations of a script or a component.
    #[doc(hidden)]
    pub fn observe(request: &Request, limits: Limits) -> Result<Prediction, String> {
        let mut options = options(request, limits)?;
        options.is_observed = !request.inputs.contains_key(CONFIGURATION);
        Self::prediction(request, options)
    }

    fn prediction(request: &Request, options: Options) -> Result<Prediction, String> {
        if request.inputs.contains_key(CONFIGURATION) {
            let played = configuration::playthrough(request, options)?;
            let (reply, cause) =
                (configuration::reply(&played), played.states.last().and_then(|last| last.cause));
            return Ok(Prediction {
                reply,
                cause,
                messages: played
                    .states
                    .into_iter()
                    .flat_map(|state| state.diagnostics)
                    .map(|found| found.message)
                    .collect(),
                notes: played.notes,
                builtins: Vec::new(),
                effects: Effects::default(),
                geometry: Scene::default(),
                operations: Vec::new(),
            });
        }
        let mut outcome = Self::outcome_with(request, options)?;
        let operations = take_operations(&mut outcome);
        let Outcome { cause, notes, effects, geometry, .. } = &outcome;
        let (cause, notes, effects, geometry) = (*cause, notes.clone(), effects.clone(), geometry.clone());
        let messages = outcome.diagnostics.iter().map(|found| found.message.clone()).collect();
        let builtins = builtins_run(&outcome).collect();
        Ok(Prediction {
            builtins,
            reply: Self::reply(request, outcome),
            cause,
            notes,
            effects,
            geometry,
            messages,
            operations,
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
        outcome.diagnostics.retain(|found| (found.code, found.severity) != (0, Severity::Warning));
        if let Some(component) = &outcome.component {
            reply.component = Some(shown::component(component, &outcome.effects, request.wants_prices()));
            for (key, parameter) in &component.parameters {
                outcome.variables.remove(key);
                outcome.variables.extend(parameter.variable.clone().map(|variable| (key.clone(), variable)));
            }
        } else if request.wants_geometry() {
            outcome.variables.clear();
        }
        reply.objects =
            request.wants_geometry().then(|| outcome.geometry.surfaces().into_iter().map(object).collect());
        if reply.component.is_some() || reply.objects.is_some() {
            outcome.diagnostics.sort_by_key(|found| found.code);
            outcome.diagnostics.dedup_by_key(|found| found.code);
        }
        reply.value = request.eval.as_ref().and_then(|_| outcome.variables.remove(RESULT)).map(value);
        reply.variables =
            outcome.variables.into_iter().map(|(name, variable)| (name, value(variable))).collect();
        reply.diagnostics =
            outcome.diagnostics.into_iter().map(|found| Diagnostic::new(found.code, found.message)).collect();
        reply
    }
}

fn object(Surface { material, attributes, bounds, volume, uv_bounds, .. }: Surface) -> Object {
    Object {
        material,
        attributes,
        bounds: [bounds.min, bounds.max],
        volume,
        uv_bounds: uv_bounds.map(|uv| [uv.min, uv.max]),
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
        let predicted =
            with_stack(&self.limits, || Self::predict(request, self.limits).map(|predicted| predicted.reply));
        Ok(predicted.unwrap_or_else(|reason| Reply::because(Status::Unsupported, reason)))
    }
}
