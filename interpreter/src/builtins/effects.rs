//! The functions that tell the configurator something. Unlike the others, they have typed parameters.

use super::typed::{Typed, typed};
use crate::configurator::{Cuboid, DockRequest};
use crate::diagnostics::Result;
use crate::eval::{Call, Flags, Machine};
use crate::release::Rule;
use crate::value::Value;

fn argument<T: Typed>(machine: &mut Machine, call: Call, index: usize) -> Result<Option<T>> {
    call.arguments.get(index).map_or(Ok(None), |term| typed(machine, call.name, term))
}

pub(super) fn set_flag(machine: &mut Machine, call: Call, set: fn(&mut Flags, bool)) -> Result<Value> {
    let key: String = argument(machine, call, 0)?.unwrap_or_default();
    if machine.flags(&key).is_some() || machine.release.has(Rule::UnknownFlagKey, call.span) {
        let flag = argument(machine, call, 1)?.unwrap_or_default();
        machine.flags(&key).into_iter().for_each(|flags| set(flags, flag));
    }
    Ok(Value::Nothing)
}

pub(super) fn set_box(machine: &mut Machine, call: Call) -> Result<Value> {
    let (size, origin): ([f32; 3], [f32; 3]) =
        (argument(machine, call, 0)?.unwrap_or_default(), argument(machine, call, 1)?.unwrap_or_default());
    // The kernel keeps two corners, which rounds the size, and measures y from the far one.
    let far: [f32; 3] = std::array::from_fn(|axis| origin[axis] + size[axis].max(0.0));
    let mut origin: [f32; 3] = std::array::from_fn(|axis| origin[axis] + size[axis].min(0.0));
    let size: [f32; 3] = std::array::from_fn(|axis| far[axis] - origin[axis]);
    origin[1] = far[1] - size[1];
    machine.frame.measurement_box = Some(Cuboid { origin, size });
    Ok(Value::Nothing)
}

pub(super) fn request_dock_item(machine: &mut Machine, call: Call) -> Result<Value> {
    let request = DockRequest {
        item: argument(machine, call, 0)?.unwrap_or_default(),
        parent_point: argument(machine, call, 1)?.unwrap_or_default(),
        child_point: argument(machine, call, 2)?,
    };
    if !machine.configurator.has_loaded && machine.release.has(Rule::EarlyDockRequest, call.span) {
        return Ok(Value::Nothing);
    }
    machine.spend_on_bulk(request.item.len(), call.span)?;
    machine.spend_on_items(machine.configurator.dock_queue.len(), call.span)?;
    machine.configurator.dock_queue.add(machine.frame.runtime_id, request, call.span);
    Ok(Value::Nothing)
}
