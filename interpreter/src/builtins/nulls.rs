use crate::diagnostics::{Result, Trap};
use crate::eval::{Call, Machine};
use crate::resolve::TermKind;
use crate::value::Value;

pub(super) fn isnull(machine: &mut Machine, call: Call) -> Result<Value> {
    Ok(Value::Boolean(machine.declared_value(&call.arguments[0])?.is_null()))
}

pub(super) fn ifnull(machine: &mut Machine, call: Call) -> Result<Value> {
    match machine.declared_value(&call.arguments[0])? {
        Value::Nothing if call.arguments[0].place().is_none() => {
            Err(Trap::MissingValue.at(call.arguments[0].span))
        }
        value if value.is_null() => machine.value(&call.arguments[1]),
        value => Ok(value),
    }
}

pub(super) fn setnull(machine: &mut Machine, call: Call) -> Result<Value> {
    match &call.arguments[0].kind {
        TermKind::Variable(place) => machine.undeclare(place, call.span),
        // An increment undeclares nothing, and the kernel takes any dot in it for that of a member.
        TermKind::Increment(place) if place.name.contains('.') => machine.refuse_assignment(place, call.span),
        _ => {}
    }
    Ok(Value::Nothing)
}
