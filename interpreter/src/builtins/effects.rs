//! The functions that tell the configurator something. Unlike the others, they have typed parameters.

use super::Call;
use super::typed::{Typed, typed};
use crate::abort::Result;
use crate::code::Code;
use crate::eval::{Flags, Frame, Machine};
use crate::host::{Cuboid, DockRequest};
use crate::value::Value;

fn argument<T: Typed>(machine: &mut Machine, call: Call, index: usize) -> Result<Option<T>> {
    call.arguments.get(index).map_or(Ok(None), |term| typed(machine, call.name, term))
}

/// The flag is not even evaluated unless the parameter exists.
pub(super) fn set_flag(machine: &mut Machine, call: Call, set: fn(&mut Flags, bool)) -> Result<Value> {
    let key: String = argument(machine, call, 0)?.unwrap_or_default();
    if machine.frame.flags.contains_key(&key) {
        let flag = argument(machine, call, 1)?.unwrap_or_default();
        machine.frame.flags.entry(key).and_modify(|flags| set(flags, flag));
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
    machine.frame.effects.measurement_box = Some(Cuboid { origin, size });
    Ok(Value::Nothing)
}

pub(super) fn request_dock_item(machine: &mut Machine, call: Call) -> Result<Value> {
    let request = DockRequest {
        item: argument(machine, call, 0)?.unwrap_or_default(),
        parent_point: argument(machine, call, 1)?.unwrap_or_default(),
        child_point: argument(machine, call, 2)?,
    };
    machine.spend_on_bulk(request.item.len(), call.span)?;
    machine.spend_on_items(machine.frame.effects.dock_requests.len(), call.span)?;
    machine.spend_on_items(machine.frame.bad_dock_requests.len(), call.span)?;
    let is_sound =
        request.is_for_item() || serde_json::from_str::<serde::de::IgnoredAny>(&request.item).is_ok();
    let Frame { effects, bad_dock_requests, .. } = &mut machine.frame;
    machine.is_docking |= is_sound;
    if !machine.is_docking {
        if !bad_dock_requests.iter().any(|(known, _)| has_same_points(known, &request)) {
            bad_dock_requests.push((request, call.span));
        }
    } else if is_sound && !request.item.is_empty() && !effects.dock_requests.contains(&request) {
        effects.dock_requests.push(request);
    }
    Ok(Value::Nothing)
}

fn has_same_points(first: &DockRequest, second: &DockRequest) -> bool {
    let points = |request: &DockRequest| {
        [request.parent_point, request.child_point.unwrap_or_default()].into_iter().flatten()
    };
    points(first).zip(points(second)).all(|(first, second)| (first - second).abs() < 0.1)
}

impl Machine<'_> {
    /// The kernel works through the requests when an update ends, and reports one bad one for each pair of points.
    pub fn report_dock_requests(&mut self) {
        for (request, span) in std::mem::take(&mut self.frame.bad_dock_requests) {
            let item = Value::string(request.item).quoted();
            self.report.add(Code::Uncoded, span, format!("{item} is neither an item's id nor JSON"));
        }
    }
}
