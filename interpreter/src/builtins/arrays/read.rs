//! `get` and `length`.

use super::checks::{Also, array, check, index, still_there, within};
use crate::diagnostics::Result;
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::{Element, Value};

pub(in crate::builtins) fn length(machine: &mut Machine, call: Call) -> Result<Value> {
    let array = array(machine, call, &call.arguments[0], Also::Objects)?;
    Ok(Value::count(array.map_or(0, |array| array.items.len())))
}

pub(in crate::builtins) fn get(machine: &mut Machine, call: Call) -> Result<Value> {
    let source = &call.arguments[0];
    if source.place().is_none() && machine.release.has(Rule::GetFromExpression, call.span) {
        return Ok(Value::Nothing);
    }
    let value = machine.declared_value(source)?;
    if source.place().is_none()
        && value.as_array().is_none()
        && !machine.release.has(Rule::GetFromNoArray, call.span)
    {
        return Ok(Value::Nothing);
    }
    let Some(array) = check(machine, call, source, &value, Also::Objects)?.and(value.as_array()) else {
        return Ok(Value::ZERO);
    };
    let may_change = call.arguments[1].may_act;
    let variable = source
        .place()
        .filter(|place| may_change && place.members.is_empty())
        .and_then(|place| machine.point_at(place));
    let Some(index) = index(machine, call, &call.arguments[1])? else { return Ok(Value::ZERO) };
    let array = match variable {
        Some(variable) => still_there(machine, variable, &[], call.span)?,
        None => array,
    };
    if let Some(item) = usize::try_from(index).ok().and_then(|index| array.items.get(index)) {
        return Ok(item.clone());
    }
    let (element, length) = (array.element, array.items.len());
    within(machine, index, length, call.span);
    let is_null = element == Element::Object
        && index >= 0
        && !machine.release.has(Rule::MissingObjectIsZero, call.span);
    Ok(if is_null { Value::Null } else { Value::ZERO })
}
