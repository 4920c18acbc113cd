//! Runs a lone script.

use crate::abort::Result;
use crate::builtins::scalar_from_json;
use crate::eval::{Frame, Machine};
use crate::geometry::{Scene, draw};
use crate::host::{Collision, Dock};
use crate::kind::Kind;
use crate::lines::Source;
use crate::options::Options;
use crate::origin::Origin;
use crate::outcome::Outcome;
use crate::resolve::{Context, Resolver, Scope, Script};
use crate::span::Span;
use crate::stack::with_stack;
use crate::value::{Element, Value};
use crate::variable::Variable;
use std::collections::{BTreeMap, HashSet};

/// The kernel sets these anew for each script of a connection, so they are no part of an outcome.
const CONNECTION_FACTS: [&str; 3] = ["index", "position", "isPreview"];

/// Runs a script once, as the `onUpdate` of a component that has nothing but `options.data`. If the
/// host has a dock, it is a script of that connection, and with a collision a `collisionCondition`.
/// With `options.geometry` it is the `geometry` script.
pub fn run(source: &str, options: &Options) -> Outcome {
    with_stack(&options.limits, || outcome(source, options))
}

fn outcome(source: &str, options: &Options) -> Outcome {
    let mut machine = Machine::new(options);
    let drawn = resolve(source, kind_in(options), &mut machine).and_then(|script| {
        if !options.geometry {
            return execute(&script, &mut machine).map(|()| Scene::default());
        }
        let scene = draw(&mut machine, script.span, |machine| machine.block(&script.body).map(drop));
        machine.report.drop_repeats();
        scene
    });
    let mut variables = variables(&machine);
    let shown = machine.allow_showing_all(&variables, Span::default()).inspect_err(|_| variables.clear());
    let drawn = drawn.and_then(|scene| shown.map(|()| scene));
    let outcome = machine.report.finish(&[Source::alone(source)], drawn.as_ref().err().cloned());
    Outcome { variables, effects: machine.frame.effects, geometry: drawn.unwrap_or_default(), ..outcome }
}

fn variables(machine: &Machine) -> BTreeMap<String, Variable> {
    let mut all = machine.slots.variables("");
    all.extend(machine.slots.variables("other."));
    for prefix in ["connection.", "other_connection."] {
        let variables = machine.slots.variables(prefix).into_iter();
        all.extend(variables.filter(|(name, _)| !CONNECTION_FACTS.contains(&&name[prefix.len()..])));
    }
    if machine.host.collision.is_some() {
        all.remove(COLLIDING);
    }
    all
}

pub(crate) fn kind_in(options: &Options) -> Kind {
    match (&options.host.collision, &options.host.dock) {
        _ if options.geometry => Kind::Geometry,
        (Some(_), _) => Kind::CollisionCondition,
        (_, Some(_)) => Kind::Default,
        _ => Kind::OnUpdate,
    }
}

fn resolve(source: &str, kind: Kind, machine: &mut Machine) -> Result<Script> {
    let scope = Scope {
        kind,
        signatures: &machine.frame.own.signatures,
        origin: &Origin::default(),
        forgiving: false,
    };
    Resolver::new(&mut machine.slots, &mut machine.report, &machine.limits, scope).script(source)
}

fn execute(script: &Script, machine: &mut Machine) -> Result<()> {
    let host = machine.host;
    if let Some(dock) = &host.dock {
        connect(dock, machine);
    }
    if let Some(collision) = &host.collision {
        collide(collision, machine);
    }
    machine.slots.watch();
    machine.block(&script.body)?;
    compare_writes(script, machine)?;
    // With a group, the script runs in the update that opens it, in which the kernel docks nothing.
    if machine.active_group.is_empty() {
        machine.report_dock_requests();
    }
    if machine.open_context.is_some() && !facts_keep_their_shape(machine) {
        machine
            .report
            .unreliable("a connection's own variable is left with a value of another kind", script.span);
    }
    Ok(())
}

/// The kernel undoes what a collision's condition wrote, and looks at what a docking's script changed.
/// Either compares as an assignment does.
fn compare_writes(script: &Script, machine: &mut Machine) -> Result<()> {
    let (mut writes, mut seen) = (machine.slots.written(), HashSet::new());
    match (&machine.host.collision, &machine.host.dock) {
        (Some(_), _) => writes.retain(|write| !write.is_argument),
        (_, Some(_)) => writes.retain(|write| {
            if machine.slots.name(write.slot).starts_with("other.") {
                !write.is_aliased
            } else {
                seen.insert(write.slot) && write.is_argument
            }
        }),
        _ => return Ok(()),
    }
    for write in writes {
        let now = machine.slots[write.slot].clone();
        machine.compare_stored(&now, &write.before, script.span)?;
    }
    Ok(())
}

fn declare(machine: &mut Machine, prefix: &str, name: &str, value: Value) {
    let slot = machine.slots.named(prefix, name);
    machine.slots.assign(slot, value);
}

fn connect(dock: &Dock, machine: &mut Machine) {
    machine.open_context = Some(Context::Connection);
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
            let slot = machine.slots.named(prefix, name);
            match machine.slots[slot] {
                Value::Vector3f(_) => name == "position",
                Value::Boolean(_) | Value::Integer(_) | Value::Float(_) => name != "position",
                _ => false,
            }
        })
}

const COLLIDING: &str = "collidingComponentIDs";

fn collide(collision: &Collision, machine: &mut Machine) {
    machine.open_context = Some(Context::Connection);
    declare_facts(machine, [(0, collision.point), (0, [0.0; 3])], true);
    let ids = (Frame::ROOT + 1..).take(collision.colliding.len()).map(Value::Integer);
    declare(machine, "", COLLIDING, Value::array(Element::Integer, ids.collect()));
}
