//! Runs a lone script.

use super::kind::ScriptKind;
use super::options::Options;
use super::outcome::Outcome;
use crate::builtins::draw;
use crate::configurator::{Collision, Dock, Effects, Pause};
use crate::diagnostics::Result;
use crate::document::fields::Role;
use crate::eval::{Frame, Internal, Machine};
use crate::geometry::Scene;
use crate::limits::with_stack;
use crate::resolve::{Context, Scope, Script, Signatures};
use crate::source::{Origin, Source, Span};
use crate::value::{Element, Value, Variable, scalar_from_json};
use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

/// The kernel sets these anew for each script of a connection, so they are no part of an outcome.
const CONNECTION_FACTS: [&str; 3] = ["index", "position", "isPreview"];

/// Runs a script once, as the `onUpdate` of a component that has nothing but `options.data`. If the
/// host has a dock, it is a script of that connection, and with a collision a `collisionCondition`.
/// With `options.geometry` it is the `geometry` script. `options.kind` overrides all that; the result of a script that
/// has one is among the variables, under the name that the script has for it, or else as `value`.
pub fn run(source: &str, options: &Options) -> Outcome {
    let mut staged = Cow::Borrowed(options);
    match options.kind {
        Some(ScriptKind::ASSIGNMENT_SCRIPT) => _ = staged.to_mut().host.dock.get_or_insert_default(),
        Some(ScriptKind::COLLISION_CONDITION) => _ = staged.to_mut().host.collision.get_or_insert_default(),
        Some(kind) => staged.to_mut().geometry = kind == ScriptKind::GEOMETRY,
        None => {}
    }
    with_stack(&options.limits, || outcome(source, &staged))
}

fn outcome(source: &str, options: &Options) -> Outcome {
    let mut machine = options.machine();
    machine.configurator.has_loaded =
        options.geometry || !options.host.active_group.is_empty() || options.host.collision.is_some();
    let drawn = resolve(source, options.script_kind().role(), &mut machine).and_then(|script| {
        if !options.geometry {
            return execute(&script, options.script_kind(), &mut machine).map(|()| Scene::default());
        }
        let scene = draw(&mut machine, script.span, |machine| machine.run_alone(&script));
        machine.report.drop_repeats();
        scene
    });
    let mut variables = variables(&machine);
    let shown =
        machine.budget.allow_showing_all(&variables, Span::default()).inspect_err(|_| variables.clear());
    let drawn = drawn.and_then(|scene| shown.map(|()| scene));
    let dock_requests = machine.configurator.dock_queue.requests(Frame::ROOT).cloned().collect();
    let effects = Effects { measurement_box: machine.frame.measurement_box, dock_requests };
    let abort = drawn.as_ref().err().cloned();
    let outcome = Outcome { variables, effects, geometry: drawn.unwrap_or_default(), ..Outcome::empty() };
    outcome.ended(abort.as_ref(), machine, &[Source::alone(source)])
}

fn variables(machine: &Machine) -> BTreeMap<String, Variable> {
    let mut all = machine.variables_in("");
    all.extend(machine.variables_in("other."));
    for prefix in ["connection.", "other_connection."] {
        let variables = machine.variables_in(prefix).into_iter();
        all.extend(variables.filter(|(name, _)| !CONNECTION_FACTS.contains(&&name[prefix.len()..])));
    }
    if machine.configurator.host.collision.is_some() {
        all.remove(COLLIDING);
    }
    all
}

fn resolve(source: &str, role: Role, machine: &mut Machine) -> Result<Script> {
    let scope = Scope {
        kind: role.kind,
        signatures: &Signatures::default(),
        origin: &Origin::default(),
        forgiving: false,
    };
    role.resolve(machine.resolver(scope), source)
}

fn execute(script: &Script, kind: ScriptKind, machine: &mut Machine) -> Result<()> {
    let host = machine.configurator.host;
    if let Some(dock) = &host.dock {
        connect(dock, machine);
    }
    if let Some(collision) = &host.collision {
        collide(collision, machine);
    }
    machine.variables.watch();
    // With a group, the script runs in the update that opens it.
    machine.configurator.dock_queue.pause = (!host.active_group.is_empty()).then_some(Pause::OpeningGroup);
    let context = (host.dock.is_some() || host.collision.is_some()).then_some(Context::OtherSide);
    let is_value_change = kind.role().context == Some(Context::Parameter);
    if is_value_change {
        declare(machine, "parameter.", "userTriggeredChange", Value::Boolean(false));
    }
    machine.in_context(context.or(kind.role().context), |machine| match kind.initial() {
        Some(initial) => give_result(script, Internal { name: kind.role().internal, initial }, machine),
        None => machine.run_alone(script),
    })?;
    compare_writes(script, machine)?;
    machine.end_turn();
    if context.is_some() && !facts_keep_their_shape(machine) {
        machine
            .release
            .unreliable("a connection's own variable is left with a value of another kind", script.span);
    }
    Ok(())
}

fn give_result(script: &Script, internal: Internal, machine: &mut Machine) -> Result<()> {
    let (name, element) = (internal.name, internal.initial.scalar());
    let value = machine.run_reading(script, internal)?;
    let value = match element {
        Some(element) => machine.as_element(element, value, script.span)?,
        None => value,
    };
    declare(machine, "", if name.is_empty() { "value" } else { name }, value);
    Ok(())
}

/// The kernel undoes what a collision's condition wrote, and looks at what a docking's script changed.
/// Either compares as an assignment does.
fn compare_writes(script: &Script, machine: &mut Machine) -> Result<()> {
    let (mut writes, mut seen) = (machine.variables.written(), HashSet::new());
    match (&machine.configurator.host.collision, &machine.configurator.host.dock) {
        (Some(_), _) => writes.retain(|write| !write.is_argument),
        (_, Some(_)) => writes.retain(|write| {
            if machine.variables.name(write.slot).starts_with("other.") {
                !write.is_aliased
            } else {
                seen.insert(write.slot) && write.is_argument
            }
        }),
        _ => return Ok(()),
    }
    for write in writes {
        let now = machine.variables[write.slot].clone();
        machine.compare_stored(&now, &write.before, script.span)?;
    }
    Ok(())
}

fn declare(machine: &mut Machine, prefix: &str, name: &str, value: Value) {
    let slot = machine.variables.named(prefix, name);
    machine.variables.assign(slot, value);
}

fn connect(dock: &Dock, machine: &mut Machine) {
    machine.frame.placement = Some(dock.placement());
    for (name, value) in &dock.other {
        declare(machine, "other.", name, scalar_from_json(value));
    }
    declare_facts(machine, [(0, dock.child_point), (dock.index, dock.dock_position())], dock.is_preview);
}

/// Each side of the connection has an index and a point.
fn declare_facts(machine: &mut Machine, sides: [(i32, [f32; 3]); 2], is_preview: bool) {
    for (prefix, (index, point)) in ["connection.", "other_connection."].into_iter().zip(sides) {
        let facts = [Value::Integer(index), Value::Vector3f(point), Value::Boolean(is_preview)];
        for (name, value) in CONNECTION_FACTS.into_iter().zip(facts) {
            declare(machine, prefix, name, value);
        }
    }
}

fn facts_keep_their_shape(machine: &mut Machine) -> bool {
    ["connection.", "other_connection."]
        .into_iter()
        .flat_map(|prefix| CONNECTION_FACTS.map(|name| (prefix, name)))
        .all(|(prefix, name)| {
            let slot = machine.variables.named(prefix, name);
            match machine.variables[slot] {
                Value::Vector3f(_) => name == "position",
                Value::Boolean(_) | Value::Integer(_) | Value::Float(_) => name != "position",
                _ => false,
            }
        })
}

const COLLIDING: &str = "collidingComponentIDs";

fn collide(collision: &Collision, machine: &mut Machine) {
    declare_facts(machine, [(0, collision.point), (0, [0.0; 3])], true);
    let ids = (Frame::ROOT + 1..).take(collision.colliding.len()).map(Value::Integer);
    declare(machine, "", COLLIDING, Value::array(Element::Integer, ids.collect()));
}
