//! What can be assigned: a variable or an object's property, an element of a list in it, or a vector's member.

use super::value::{List, Value};
use super::{Machine, methods};
use crate::error::Unplaced;
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct Place {
    /// The object, for a property.
    object: Option<usize>,
    name: String,
    element: Option<usize>,
    axis: Option<usize>,
}

/// A value with the place that it came from. Only a variable that was never assigned has no value.
pub(super) struct Operand {
    value: Option<Value>,
    place: Option<Place>,
}

impl From<Value> for Operand {
    fn from(value: Value) -> Self {
        Self { value: Some(value), place: None }
    }
}

impl Operand {
    pub fn variable(name: &str, value: Option<Value>) -> Self {
        Self { value, place: Some(Place { object: None, name: name.into(), element: None, axis: None }) }
    }

    pub fn at(value: Value, place: Place) -> Self {
        Self { value: Some(value), place: Some(place) }
    }

    pub fn element((list, place): (Value, Option<Place>), index: &Value) -> Unplaced<Self> {
        let (Value::List(list), Some(index)) = (&list, index.integer()) else {
            return Err(format!("`[]` does not take {} and {}", list.noun(), index.noun()));
        };
        let element = usize::try_from(index).ok().filter(|index| *index < list.items.len());
        let value = element
            .map(|index| list.items[index].clone())
            .ok_or_else(|| format!("a List of {} has no index {index}", list.items.len()))?;
        Ok(Self { value: Some(value), place: place.map(|place| Place { element, ..place }) })
    }

    pub fn size(&self) -> usize {
        if let Some(Value::String(text)) = &self.value { text.len() } else { 0 }
    }

    pub fn place(&self) -> Option<Place> {
        self.place.clone()
    }

    pub fn value(self) -> Unplaced<Value> {
        self.located().map(|(value, _)| value)
    }

    pub fn located(self) -> Unplaced<(Value, Option<Place>)> {
        match (self.value, self.place.as_ref().map_or("", |place| &place.name)) {
            (Some(value), _) => Ok((value, self.place)),
            (None, name @ ("true" | "false" | "True" | "False")) => {
                Err(format!("there is no `{name}`; write 1 or 0"))
            }
            (None, name) => Err(format!("there is no variable `{name}`")),
        }
    }
}

impl Machine {
    pub(super) fn member(&self, (owner, place): (Value, Option<Place>), name: &str) -> Unplaced<Operand> {
        match (&owner, ["X", "Y", "Z", "W"].iter().position(|axis| *axis == name)) {
            (Value::Vector(vector), axis @ Some(index)) => Ok(Operand {
                value: Some(Value::Real(vector[index])),
                place: place.map(|place| Place { axis, ..place }),
            }),
            (Value::String(_) | Value::List(_), _) if name == "length" => {
                methods::method(&owner, name, &[]).map(Operand::from)
            }
            (&Value::Reference(object @ Some(index)), _) => match self.objects[index].properties.get(name) {
                Some(value) => Ok(Operand::at(
                    value.clone(),
                    Place { object, name: name.into(), element: None, axis: None },
                )),
                None => Err(format!("the object `{}` has no property `{name}`", self.objects[index].name())),
            },
            (Value::Reference(None), _) => Err(format!("the reference is Null, so it has no `{name}`")),
            _ => Err(format!("{} has no member `{name}`", owner.noun())),
        }
    }

    /// Gives what was stored. Only a variable takes a value of another type.
    pub(super) fn store(&mut self, place: &Place, value: Value) -> Unplaced<Value> {
        let Place { object, name, element, axis } = place;
        if (object, element, axis) == (&None, &None, &None) {
            self.variables.insert(name.clone(), value.clone());
            return Ok(value);
        }
        let referenced = if let Value::Reference(Some(index)) = value {
            Some(self.objects[index].object_type)
        } else {
            None
        };
        let owner = object.map_or(&mut self.variables, |index| &mut self.objects[index].properties);
        let replaced = || format!("`{name}` was replaced while a part of it was being assigned");
        let mut target = owner.get_mut(name).ok_or_else(replaced)?;
        if let Some(index) = *element {
            let Value::List(list) = target else { return Err(replaced()) };
            if Rc::strong_count(list) > 1 {
                self.budget
                    .spend(list.items.iter().map(|item| 8 + Operand::from(item.clone()).size()).sum())?;
            }
            let List { items, object_type } = Rc::make_mut(list);
            if let Some(referenced) =
                referenced.filter(|referenced| object_type.get_or_insert(*referenced) != referenced)
            {
                return Err(format!("this List cannot hold a {referenced:?}"));
            }
            target = items.get_mut(index).ok_or_else(replaced)?;
        }
        let refused = |old: &Value| format!("{} cannot take this value, {}", old.noun(), value.noun());
        match (target, *axis) {
            (Value::Vector(vector), Some(axis)) => {
                vector[axis] = value.real().ok_or_else(|| refused(&Value::Real(0.0)))?;
                Ok(Value::Real(vector[axis]))
            }
            (_, Some(_)) => Err(replaced()),
            (target, None) => {
                *target = value.as_type_of(target).ok_or_else(|| refused(target))?;
                Ok(target.clone())
            }
        }
    }
}
