//! Making and measuring vectors. The system is right-handed, and y points up.

use super::value::Value::{self, Float, Integer, Vector};
use super::{ANY, Function, Machine};
use crate::error::Unplaced;
use glam::{DVec3, Vec3Swizzles};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("v", 0, 3, |_, values| {
        Ok(Vector(match values {
            [Vector(vector)] => *vector,
            [x] => DVec3::ZERO.with_x(x.float()),
            [x, z] => DVec3::new(x.float(), 0.0, z.components().z),
            [x, y, z] => DVec3::new(x.float(), y.components().y, z.components().z),
            _ => DVec3::ZERO,
        }))
    }),
    Function("v3", 1, 1, |_, values| Ok(Vector(DVec3::splat(values[0].float())))),
    Function("vd", 2, 3, |_, values| {
        let (length, (sin, cos)) = (values[0].float(), values[1].float().to_radians().sin_cos());
        Ok(Vector(DVec3::new(length * sin, values.get(2).map_or(0.0, |y| y.components().y), length * cos)))
    }),
    Function("vx", 1, 2, |machine, values| with_component(machine, values, 0)),
    Function("vy", 1, 2, |machine, values| with_component(machine, values, 1)),
    Function("vz", 1, 2, |machine, values| with_component(machine, values, 2)),
    Function("x", 1, ANY, |_, values| component(values, 0)),
    Function("y", 1, ANY, |_, values| component(values, 1)),
    Function("z", 1, ANY, |_, values| component(values, 2)),
    Function("len", 1, 2, |machine, values| length(machine, values, DVec3::length)),
    Function("len2", 1, 2, |machine, values| length(machine, values, DVec3::length_squared)),
    Function("hLen", 1, 2, |machine, values| Ok(Float(machine.span(values)?.xz().length()))),
    Function("hLen2", 1, 2, |machine, values| Ok(Float(machine.span(values)?.xz().length_squared()))),
    Function("unit", 1, 2, |machine, values| Ok(Vector(unit(machine.span(values)?)))),
    Function("dot", 2, 2, |machine, values| {
        Ok(Float(machine.vector(&values[0])?.dot(machine.vector(&values[1])?)))
    }),
    Function("cross", 2, 2, |machine, values| {
        Ok(Vector(machine.vector(&values[0])?.cross(machine.vector(&values[1])?)))
    }),
    Function("calcNormals", 2, 4, calculate_normals),
    Function("getNormal", 1, 1, |machine, values| {
        let normal = usize::try_from(values[0].integer()).ok().and_then(|index| machine.normals.get(index));
        Ok(normal.copied().map_or(Value::Unset, Vector))
    }),
];

impl Machine {
    /// A scalar stands for all three components.
    pub(super) fn vector(&mut self, value: &Value) -> Unplaced<DVec3> {
        if let Value::String(text) = value { self.scan_vector(text) } else { Ok(value.components()) }
    }

    pub(super) fn vectors(&mut self, values: &[Value]) -> Unplaced<Vec<DVec3>> {
        values.iter().map(|value| self.vector(value)).collect()
    }

    pub(super) fn vector_or_zero(&mut self, value: Option<&Value>) -> Unplaced<DVec3> {
        value.map_or(Ok(DVec3::ZERO), |value| self.vector(value))
    }

    /// The one vector, or the way from the first to the second.
    pub(super) fn span(&mut self, values: &[Value]) -> Unplaced<DVec3> {
        let points = self.vectors(values)?;
        Ok(points.get(1).map_or(points[0], |end| end - points[0]))
    }
}

fn with_component(machine: &mut Machine, values: &[Value], axis: usize) -> Unplaced<Value> {
    let mut vector = machine.vector_or_zero(values.get(1))?;
    vector[axis] = values[0].components()[axis];
    Ok(Vector(vector))
}

fn component(values: &[Value], axis: usize) -> Unplaced<Value> {
    Ok(Float(
        values.iter().find(|value| value.is_vector()).unwrap_or(&values[values.len() - 1]).components()[axis],
    ))
}

/// That of a string is the number of its bytes.
fn length(machine: &mut Machine, values: &[Value], measure: fn(DVec3) -> f64) -> Unplaced<Value> {
    Ok(if let Value::String(text) = &values[0] {
        Integer(text.len() as i64)
    } else {
        Float(measure(machine.span(values)?))
    })
}

pub(super) fn unit(vector: DVec3) -> DVec3 {
    if vector.length() == 0.0 { DVec3::ZERO } else { vector / vector.length() }
}

/// The helper is a point, towards which the second normal leans.
fn calculate_normals(machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    const STEEP: f64 = 0.9;
    let points = machine.vectors(&values[..values.len().min(3)])?;
    let span = points[1] - points[0];
    let first = if span.length() == 0.0 { DVec3::Z } else { unit(span) };
    let up = if first.y.abs() > STEEP { DVec3::Z } else { DVec3::Y };
    let helpers = points.get(2).map(|helper| helper - points[0]).into_iter().chain([up]);
    let third = helpers
        .map(|helper| unit(first.cross(helper)))
        .find(|third| *third != DVec3::ZERO)
        .unwrap_or_default();
    let factor = values.get(3).filter(|factor| **factor != Value::Unset).map_or(1.0, Value::float);
    machine.normals = [first, third.cross(first), third].map(|normal| normal * factor);
    Ok(Float(span.length()))
}
