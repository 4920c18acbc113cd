//! Runs resolved scripts. The order in which operands are evaluated and converted is part of the
//! language, because it decides the order of side effects and diagnostics.

mod coerce;
mod component_call;
mod equality;
mod expression;
mod frame;
mod function;
mod held;
mod literal;
mod operator;
mod place;
mod script;
mod shortcut;
mod slots;
mod statement;

use crate::code::Code;
use crate::geometry::Drawing;
use crate::host::Host;
use crate::kind::Kind;
use crate::limits::Limits;
use crate::options::Options;
use crate::report::Report;
use crate::resolve::{ComponentFunction, Context, Slot};
use crate::span::Span;
use crate::value::{Text, memory_in_use};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

pub(crate) use frame::{Exports, Flags, Frame, Parked};
pub(crate) use held::Pointer;
pub(crate) use script::Internal;
pub(crate) use slots::Slots;

pub(crate) struct Machine<'a> {
    pub slots: Slots,
    pub report: Report,
    pub limits: Limits,
    pub host: &'a Host,
    /// The host's, except while a component is being loaded.
    pub active_group: &'a str,
    pub frame: Frame<'a>,
    pub drawing: Drawing,
    /// The names of all component functions, in a run that has several components.
    pub functions_of_several: HashSet<String>,
    /// The context that the running script has beyond those of every script.
    pub open_context: Option<Context>,
    kind: Kind,
    /// Whether the running script is any other than a component's main `onUpdate`, or a lone one.
    pub is_secondary: bool,
    /// Whether a sound dock request waits for the configurator, and holds up the later ones of every component.
    pub is_docking: bool,

    /// The variable that takes the running script's result.
    internal: Option<Slot>,
    /// Where `return` puts its value. The call of a function takes it from there.
    pub returned: Slot,

    /// The component functions that are running, each with the component that declares it.
    component_calls: Vec<(Rc<Exports<'a>>, Rc<ComponentFunction>)>,
    /// The depths of those calls together. A call of a local function is bounded before it runs.
    pub component_depth: usize,
    pub steps_left: u64,
    /// What the values of other runs on this thread take.
    pub memory_of_others: usize,
    /// The values that running functions have displaced, to put back when they return.
    displaced: Vec<(Slot, slots::Cell)>,
    /// The components of the latest vector literal of each size and reading, and how many there have been.
    latest_vectors: [([held::Held; 3], u64); 4],
    /// The strings that undeclared `other.` variables gave, by the address of the place, which is reported once.
    /// For `%`, `==` and as a lone operand they are 0 without a fault.
    names_of_missing: HashMap<usize, Text>,
    calls: u64,
    running_functions: usize,
    running_loops: usize,
}

impl<'a> Machine<'a> {
    /// It starts in an empty component that has the data of the options.
    pub fn new(options: &'a Options) -> Self {
        let memory_of_others = memory_in_use();
        let (signatures, functions) = Default::default();
        let empty = Exports { id: "spec:script", data: &options.data, signatures, functions };
        let mut slots = Slots::default();
        Self {
            returned: slots.named("return", ""),
            internal: None,
            functions_of_several: HashSet::new(),
            is_secondary: false,
            is_docking: false,
            slots,
            report: Report::new(options.profile),
            limits: options.limits,
            host: &options.host,
            active_group: &options.host.active_group,
            frame: Frame::new(Rc::new(empty), Frame::ROOT),
            drawing: Drawing::default(),
            open_context: None,
            kind: Kind::Default,
            component_calls: Vec::new(),
            component_depth: 0,
            steps_left: options.limits.steps,
            memory_of_others,
            displaced: Vec::new(),
            latest_vectors: Default::default(),
            names_of_missing: HashMap::new(),
            calls: 0,
            running_functions: 0,
            running_loops: 0,
        }
    }

    pub fn sub_component(&mut self, id: &str, span: Span) -> Option<Rc<Exports<'a>>> {
        let found = self.frame.sub_components.get(id).cloned();
        if found.is_none() {
            self.report.add(Code::UnknownSubComponent, span, format!("there is no subComponent `{id}`"));
        }
        found.flatten()
    }
}
