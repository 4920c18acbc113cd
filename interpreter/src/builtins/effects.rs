//! The functions that tell the configurator something. Unlike the others, they have typed parameters.

use super::Call;
use super::array_access::require_printable;
use crate::abort::{Result, Trap};
use crate::code::Code;
use crate::eval::{Flags, Frame, Machine};
use crate::host::{Cuboid, DockRequest};

use crate::value::stream::read_vector;
use crate::value::{Element, Value};

/// A value of another type is converted, with an error if that goes badly and a warning if not.
fn argument(machine: &mut Machine, call: Call, index: usize, wanted: Element) -> Result<Option<Value>> {
    let Some(term) = call.arguments.get(index) else { return Ok(None) };
    let value = machine.value(term)?;
    if value.is_nothing() || value.element() == Some(wanted) {
        return Ok(Some(value).filter(|value| !value.is_nothing()));
    }
    if wanted == Element::Vector3f && matches!(&value, Value::Object(members) if members.is_empty()) {
        return Ok(Some(Value::Vector3f([0.0; 3])));
    }
    require_printable(term)?;
    let message =
        format!("argument {} of `{}` is {}, and no {}", index + 1, call.name, value.quoted(), wanted.name());
    let converted = match wanted {
        Element::Boolean => value.to_boolean().map(Value::Boolean).map_err(Value::Boolean),
        Element::String => Ok(Value::String(machine.as_text(value, term.span)?)),
        _ => match machine.as_text(value, term.span)?.as_slice() {
            [] => return Err(Trap::EmptyPoint.at(term.span)),
            text => match read_vector(text) {
                (components, true) => Ok(Value::Vector3f(components)),
                (components, false) => Err(Value::Vector3f(components)),
            },
        },
    };
    let code = if converted.is_ok() { Code::ArgumentConverted } else { Code::WrongArgumentType };
    machine.report.add(code, term.span, message);
    Ok(Some(converted.unwrap_or_else(|substitute| substitute)))
}

fn text(machine: &mut Machine, call: Call, index: usize) -> Result<String> {
    Ok(argument(machine, call, index, Element::String)?.map(|text| text.to_string()).unwrap_or_default())
}

fn vector(machine: &mut Machine, call: Call, index: usize) -> Result<Option<[f32; 3]>> {
    Ok(match argument(machine, call, index, Element::Vector3f)? {
        Some(Value::Vector3f(vector)) => Some(vector),
        _ => None,
    })
}

/// The flag is not even evaluated unless the parameter exists.
pub(super) fn set_flag(machine: &mut Machine, call: Call, set: fn(&mut Flags, bool)) -> Result<Value> {
    let key = text(machine, call, 0)?;
    machine.spend_on_bulk(key.len(), call.span)?;
    if machine.frame.flags.contains_key(&key) {
        let flag = matches!(argument(machine, call, 1, Element::Boolean)?, Some(Value::Boolean(true)));
        machine.frame.flags.entry(key).and_modify(|flags| set(flags, flag));
    }
    Ok(Value::Nothing)
}

pub(super) fn set_box(machine: &mut Machine, call: Call) -> Result<Value> {
    let (size, origin) =
        (vector(machine, call, 0)?.unwrap_or_default(), vector(machine, call, 1)?.unwrap_or_default());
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
        item: text(machine, call, 0)?,
        parent_point: vector(machine, call, 1)?.unwrap_or_default(),
        child_point: vector(machine, call, 2)?,
    };
    machine.spend_on_bulk(request.item.len() + 16 * machine.frame.effects.dock_requests.len(), call.span)?;
    let is_sound =
        request.is_for_item() || serde_json::from_str::<serde::de::IgnoredAny>(&request.item).is_ok();
    let Frame { effects, bad_dock_request, is_docking, .. } = &mut machine.frame;
    *is_docking |= is_sound;
    if !*is_docking {
        bad_dock_request.get_or_insert((Value::string(request.item).quoted(), call.span));
    } else if is_sound && !request.item.is_empty() && !effects.dock_requests.contains(&request) {
        effects.dock_requests.push(request);
    }
    Ok(Value::Nothing)
}

impl Machine<'_> {
    /// The kernel works through the requests when an update ends, and reports only the first bad one.
    pub fn report_dock_requests(&mut self) {
        if let Some((item, span)) = self.frame.bad_dock_request.take() {
            self.report.add(Code::Uncoded, span, format!("{item} is neither an item's id nor JSON"));
        }
    }
}
