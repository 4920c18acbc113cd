//! The functions that ask the configurator something.

use crate::configurator::{Collider, Configurator, Cuboid, Placement};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Flags, Frame, Machine};
use crate::release::Rule;
use crate::resolve::{Term, TermKind};
use crate::value::Value;

pub(super) fn position(frame: &Frame, of: fn(Placement) -> [f32; 3]) -> Value {
    Value::Vector3f(frame.placement.map(of).unwrap_or_default())
}

pub(super) fn dock_offset(machine: &mut Machine, call: Call) -> Result<Value> {
    Ok(match machine.frame.placement.and_then(|placement| placement.offset) {
        None if machine.release.has(Rule::RootDockOffset, call.span) => Value::Null,
        offset => Value::Vector3f(offset.unwrap_or_default()),
    })
}

pub(super) fn flag(machine: &mut Machine, call: Call, of: fn(&Flags) -> bool) -> Result<Value> {
    // A variable stands for its name, not for its value.
    let key = call.arguments[0]
        .place()
        .map_or_else(|| machine.key(&call.arguments[0]), |place| Ok(place.name.to_string()))?;
    Ok(Value::Boolean(machine.flags(&key).is_some_and(|flags| of(flags))))
}

pub(super) fn material_property(machine: &mut Machine, call: Call) -> Result<Value> {
    let fallback = machine.text(&call.arguments[2])?;
    let (material, name) = (machine.key(&call.arguments[0])?, machine.key(&call.arguments[1])?);
    match machine.configurator.host.materials.get(&material).and_then(|properties| properties.get(&name)) {
        Some(value) => Ok(Value::string(value.as_str())),
        None => Ok(Value::String(fallback)),
    }
}

pub(super) fn environment_property(machine: &mut Machine, call: Call) -> Result<Value> {
    let name = machine.key(&call.arguments[0])?;
    Ok(Value::string(match name.as_str() {
        "language" => &machine.configurator.host.language,
        "country" => "AT",
        "currency" => "EUR",
        "unit" => "cm",
        "unitString" => "short",
        "level" => "0",
        _ => {
            let message = format!("the environment has no property {}", Value::string(name).quoted());
            machine.report.add(Code::UnknownEnvironmentProperty, call.span, message);
            ""
        }
    }))
}

/// All other properties belong to objects in a room plan, and a configurator has none.
pub(super) fn object_property(machine: &mut Machine, call: Call) -> Result<Value> {
    if machine.key(&call.arguments[0])? == "configurationLoaded"
        && machine.release.has(Rule::ConfigurationLoaded, call.span)
    {
        return Ok(Value::Boolean(machine.configurator.has_loaded));
    }
    call.arguments.get(1).map_or(Ok(Value::Null), |fallback| machine.value(fallback))
}

fn collider<'c>(configurator: &'c Configurator, runtime_id: i32) -> Option<&'c Collider> {
    configurator.colliders.as_ref()?.others.iter().find(|other| other.runtime_id == runtime_id)
}

/// Only an id that was asked for means the same component in the kernel.
fn runtime_id(machine: &mut Machine, term: &Term) -> Result<i32> {
    fn is_literal(term: &Term) -> bool {
        !matches!(
            term.kind,
            TermKind::Variable(_)
                | TermKind::Increment(_)
                | TermKind::Builtin(..)
                | TermKind::Function(..)
                | TermKind::ComponentFunction(_)
        ) && !term.kind.any_operand(&mut |operand| !is_literal(operand))
    }
    let id = machine.integer_or_blank(term)?;
    let is_own = id == machine.frame.runtime_id && machine.configurator.colliders.is_some();
    if (is_own || collider(&machine.configurator, id).is_some()) && is_literal(term) {
        machine.release.unpredictable(
            "which component has this runtime id depends on all that Roomle's kernel has loaded before",
            term.span,
        );
    }
    Ok(id)
}

pub(super) fn component_property(machine: &mut Machine, call: Call) -> Result<Value> {
    let key = machine.key(&call.arguments[0])?;
    let (id, runtime_id) = match call.arguments.get(1).map(|term| runtime_id(machine, term)).transpose()? {
        None | Some(..=0) => (machine.frame.own.id, machine.frame.runtime_id),
        Some(own) if own == machine.frame.runtime_id && machine.configurator.colliders.is_some() => {
            (machine.frame.own.id, own)
        }
        Some(runtime_id) => match collider(&machine.configurator, runtime_id) {
            Some(other) => (other.body.id.as_str(), runtime_id),
            None if machine.release.has(Rule::UnknownRuntimeId, call.span) => return Ok(Value::Null),
            None => return Ok(Value::Nothing),
        },
    };
    let (catalog, external) = id.split_once(':').unwrap_or((id, id));
    Ok(match key.as_str() {
        "runtimeId" => Value::Integer(runtime_id),
        "catalogId" => Value::string(catalog),
        "externalId" => Value::string(external),
        _ => Value::ZERO,
    })
}

/// The runtime id that the call names, unless it means the running component.
fn named_collider(machine: &mut Machine, call: Call) -> Result<Option<i32>> {
    let runtime_id = call.arguments.first().map(|term| runtime_id(machine, term)).transpose()?;
    Ok(runtime_id.filter(|id| {
        *id > 0 && (*id != machine.frame.runtime_id || collider(&machine.configurator, *id).is_some())
    }))
}

pub(super) fn position_in_collision(machine: &mut Machine, call: Call, is_absolute: bool) -> Result<Value> {
    Ok(match named_collider(machine, call)? {
        None => position(&machine.frame, if is_absolute { |own| own.absolute } else { |own| own.position }),
        Some(runtime_id) => collider(&machine.configurator, runtime_id).map_or(Value::Null, |other| {
            Value::Vector3f(if is_absolute { other.absolute } else { other.body.position })
        }),
    })
}

/// `of` gets the bounding box and the box for measurement.
pub(super) fn collision_box(
    machine: &mut Machine,
    call: Call,
    of: fn(Cuboid, Cuboid) -> [f32; 3],
) -> Result<Value> {
    let body = match named_collider(machine, call)? {
        None => machine.configurator.colliders.as_ref().map(|colliders| &colliders.own),
        Some(runtime_id) => collider(&machine.configurator, runtime_id).map(|other| &other.body),
    };
    let boxes = body.map(|body| (body.bounding_box, body.measurement_box));
    // The kernel turns the y of a bounding box around and back, which leaves a zero negative.
    let turned =
        |Cuboid { origin: [x, y, z], size }| Cuboid { origin: [x, -(size[1] - (y + size[1])), z], size };
    let boxes = boxes.map(|(bounding, measurement)| (turned(bounding), measurement));
    let (bounding, measurement) = boxes.unwrap_or_default();
    Ok(Value::Vector3f(of(bounding, measurement.unwrap_or(bounding))))
}
