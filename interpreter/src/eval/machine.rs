//! The evaluator's state, and what the layers above lend to it.

use super::budget::Budget;
use super::calls::Calls;
use super::frame::{Exports, Frame, Parked};
use super::trace::Trace;
use crate::configurator::{Configurator, Host};
use crate::diagnostics::{Code, Report, Result};
use crate::limits::Limits;
use crate::release::Rule;
use crate::release::{Profile, Release};
use crate::resolve::{Resolver, Scope, Term};
use crate::signatures::{BuiltinId, GeometryId};
use crate::source::Span;
use crate::syntax::Memo;
use crate::value::{Drafts, Value};
use crate::variables::Variables;
use std::rc::Rc;

pub(crate) struct Machine<'a> {
    pub variables: Variables,
    pub(super) calls: Calls<'a>,
    pub drafts: Drafts,
    pub budget: Budget,
    pub report: Report,
    pub release: Release,
    /// The component whose script is running.
    pub frame: Box<Frame<'a>>,
    pub configurator: Configurator<'a>,
    pub hooks: Hooks<'a>,
    pub trace: Trace,
    memo: Memo,
}

pub(crate) struct Hooks<'a> {
    pub(super) bodies: Bodies,
    pub sub_geometry: Option<Box<dyn SubGeometry<'a> + 'a>>,
}

pub(crate) struct Bodies {
    /// By [`BuiltinId`].
    pub of_builtin: &'static [Body; BuiltinId::ALL.len()],
    pub of_geometry: fn(GeometryId) -> Draw,
}

/// What a built-in does, by how much it needs for that.
#[derive(Clone, Copy)]
pub(crate) enum Body {
    /// Nothing but its numbers.
    Pure(Formula),
    /// A look at its surroundings, and no arguments.
    Question(fn(&Configurator, &Frame) -> Value),
    /// Its arguments unevaluated, because it skips some, has an order of its own, or needs a variable.
    Lazy(Run),
    /// As [`Self::Lazy`]. For numbers it gives what the formula does and has no effect, unless that is a NaN.
    Guarded(Formula, Run),
}

#[derive(Clone, Copy)]
pub(crate) enum Formula {
    Unary(fn(f32) -> f32),
    Binary(fn(f32, f32) -> f32),
}

type Run = fn(&mut Machine, Call) -> Result<Value>;
pub(crate) type Draw = fn(&mut Machine, Call) -> Result<()>;

#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub name: &'static str,
    pub arguments: &'a [Term],
    /// Only geometry functions have any.
    pub keywords: &'a [(String, Term)],
    pub span: Span,
}

/// The subComponents of the component whose geometry script is running.
pub(crate) trait SubGeometry<'a> {
    fn is_active(&self, internal_id: &str) -> bool;

    /// Runs the subComponent's geometry script, if it has one.
    fn draw(&mut self, internal_id: &str, machine: &mut Machine<'a>) -> Result<()>;
}

impl<'a> Machine<'a> {
    /// It starts in a component that has nothing but the data.
    pub fn new(
        profile: Profile,
        limits: Limits,
        host: &'a Host,
        data: &'a serde_json::Value,
        bodies: Bodies,
    ) -> Self {
        let (signatures, functions) = Default::default();
        let mut variables = Variables::default();
        Self {
            drafts: Drafts::default(),
            budget: Budget::new(limits),
            calls: Calls::new(variables.named("return", "")),
            variables,
            report: Report::default(),
            release: Release::new(profile),
            frame: Frame::new(
                Rc::new(Exports { id: "spec:script", data, signatures, functions }),
                Frame::ROOT,
            ),
            configurator: Configurator::new(host),
            hooks: Hooks { bodies, sub_geometry: None },
            trace: Trace::default(),
            memo: Memo::default(),
        }
    }

    pub fn resolver<'r>(&'r mut self, scope: Scope<'r>) -> Resolver<'r> {
        Resolver::new(
            &mut self.variables,
            &mut self.report,
            &mut self.release,
            &self.budget.limits,
            &mut self.memo,
            scope,
        )
    }

    /// Changes places with a parked component. All components share the `object.` variables.
    #[inline]
    pub fn swap(&mut self, parked: &mut Parked<'a>) {
        let shared = self.variables.take_context("object.");
        std::mem::swap(&mut self.frame, &mut parked.frame);
        self.variables.swap(&mut parked.cells);
        self.variables.put(shared);
    }

    pub fn sub_component(&mut self, id: &str, span: Span) -> Option<Rc<Exports<'a>>> {
        if !self.has_sub_component(id, span) {
            self.report_unknown_sub_component(id, span);
            return None;
        }
        self.frame.sub_components.get(id)?.clone()
    }

    /// Even if it could not be loaded.
    pub fn has_sub_component(&mut self, id: &str, span: Span) -> bool {
        self.frame.sub_components.contains_key(id)
            && (!self.frame.is_self_reference || self.release.has(Rule::SelfReferenceLookup, span))
    }

    pub fn report_unknown_sub_component(&mut self, id: &str, span: Span) {
        self.report.add(Code::UnknownSubComponent, span, format!("there is no subComponent `{id}`"));
    }

    /// Lets the configurator work through what the running component has asked for.
    pub fn end_turn(&mut self) {
        self.configurator.dock_queue.end_turn(self.frame.runtime_id, &mut self.report, &mut self.release);
    }
}
