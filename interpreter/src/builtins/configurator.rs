//! The functions that ask the configurator something.

use crate::configurator::{Configurator, Cuboid, Dock, Host, Obstacle};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Flags, Frame, Machine};
use crate::release::Rule;
use crate::value::Value;

fn dock<'a>(configurator: &Configurator<'a>, frame: &Frame) -> Option<&'a Dock> {
    configurator.host.dock.as_ref().filter(|_| frame.runtime_id == Frame::ROOT)
}

pub(super) fn position(configurator: &Configurator, frame: &Frame, of: fn(&Dock) -> [f32; 3]) -> Value {
    Value::Vector3f(dock(configurator, frame).map(of).unwrap_or_default())
}

pub(super) fn dock_offset(machine: &mut Machine, call: Call) -> Result<Value> {
    if dock(&machine.configurator, &machine.frame).is_none()
        && machine.release.has(Rule::RootDockOffset, call.span)
    {
        return Ok(Value::Null);
    }
    Ok(position(&machine.configurator, &machine.frame, |dock| dock.offset))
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

fn obstacle(host: &Host, runtime_id: i32) -> Option<&Obstacle> {
    let index = usize::try_from(runtime_id.checked_sub(Frame::ROOT + 1)?).ok()?;
    host.collision.as_ref()?.colliding.get(index)
}

pub(super) fn component_property(machine: &mut Machine, call: Call) -> Result<Value> {
    let key = machine.key(&call.arguments[0])?;
    let (id, runtime_id) =
        match call.arguments.get(1).map(|term| machine.integer_or_blank(term)).transpose()? {
            None | Some(..=0) => (machine.frame.own.id, machine.frame.runtime_id),
            Some(Frame::ROOT) if machine.configurator.host.collision.is_some() => {
                (machine.frame.own.id, Frame::ROOT)
            }
            Some(runtime_id) => match obstacle(machine.configurator.host, runtime_id) {
                Some(obstacle) => (obstacle.id.as_str(), runtime_id),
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

pub(super) fn position_in_collision(machine: &mut Machine, call: Call) -> Result<Value> {
    match call.arguments.first().map(|term| machine.integer_or_blank(term)).transpose()? {
        None | Some(..=Frame::ROOT) => Ok(position(&machine.configurator, &machine.frame, Dock::position)),
        Some(runtime_id) => Ok(obstacle(machine.configurator.host, runtime_id)
            .map_or(Value::Null, |other| Value::Vector3f(other.position))),
    }
}

/// `of` gets the bounding box and the box for measurement.
pub(super) fn collision_box(
    machine: &mut Machine,
    call: Call,
    of: fn(Cuboid, Cuboid) -> [f32; 3],
) -> Result<Value> {
    let boxes = match call.arguments.first().map(|term| machine.integer_or_blank(term)).transpose()? {
        None | Some(..=Frame::ROOT) => {
            machine.configurator.host.collision.as_ref().map(|own| (own.bounding_box, own.measurement_box))
        }
        Some(runtime_id) => obstacle(machine.configurator.host, runtime_id)
            .map(|other| (other.bounding_box, other.measurement_box)),
    };
    // The kernel turns the y of a bounding box around and back, which leaves a zero negative.
    let turned =
        |Cuboid { origin: [x, y, z], size }| Cuboid { origin: [x, -(size[1] - (y + size[1])), z], size };
    let boxes = boxes.map(|(bounding, measurement)| (turned(bounding), measurement));
    let (bounding, measurement) = boxes.unwrap_or_default();
    Ok(Value::Vector3f(of(bounding, measurement.unwrap_or(bounding))))
}
