//! Making, measuring and turning vectors. The system is right-handed, and y points up.

use super::value::Value::{self, Float, Vector};
use super::{ANY, Function, Machine};
use crate::error::Unplaced;
use crate::maths::{rotation, rotation_xyz, sin_cos};
use glam::{DMat3, DVec3, Vec3Swizzles};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("v", 0, 3, |_, values| {
        Ok(Vector(match values {
            [x, z] => DVec3::new(x.float(), 0.0, z.components().z),
            [x, y, z] => DVec3::new(x.float(), y.components().y, z.components().z),
            _ => optional(values, 0),
        }))
    }),
    Function("v3", 1, 1, |_, values| Ok(Vector(DVec3::splat(values[0].float())))),
    Function("vd", 2, 3, |_, values| {
        let (length, (sin, cos)) = (values[0].float(), sin_cos(values[1].float()));
        Ok(Vector(DVec3::new(length * sin, values.get(2).map_or(0.0, |y| y.components().y), length * cos)))
    }),
    Function("vx", 1, 2, |_, values| Ok(Vector(optional(values, 1).with_x(values[0].components().x)))),
    Function("vy", 1, 2, |_, values| Ok(Vector(optional(values, 1).with_y(values[0].components().y)))),
    Function("vz", 1, 2, |_, values| Ok(Vector(optional(values, 1).with_z(values[0].components().z)))),
    Function("x", 1, ANY, |_, values| component(values, 0)),
    Function("y", 1, ANY, |_, values| component(values, 1)),
    Function("z", 1, ANY, |_, values| component(values, 2)),
    Function("len", 1, 2, |_, values| Ok(Float(span(values).length()))),
    Function("len2", 1, 2, |_, values| Ok(Float(span(values).length_squared()))),
    Function("hLen", 1, 2, |_, values| Ok(Float(span(values).xz().length()))),
    Function("hLen2", 1, 2, |_, values| Ok(Float(span(values).xz().length_squared()))),
    Function("unit", 1, 2, |_, values| Ok(Vector(span(values).normalize_or_zero()))),
    Function("dot", 2, 2, |_, values| Ok(Float(values[0].vector().dot(values[1].vector())))),
    Function("cross", 2, 2, |_, values| Ok(Vector(values[0].vector().cross(values[1].vector())))),
    Function("xDir", 1, 2, |_, values| Ok(Float(angle(span(values).z, span(values).y)))),
    Function("yDir", 1, 2, y_direction),
    Function("hDir", 1, 2, y_direction),
    Function("zDir", 1, 2, |_, values| Ok(Float(angle(span(values).y, span(values).x)))),
    Function("dir", 1, 2, |_, values| {
        let span = span(values);
        Ok(Vector(DVec3::new(-angle(span.y, span.xz().length()), angle(span.x, span.z), 0.0)))
    }),
    Function("xRot", 2, 3, |_, values| turned_about(DVec3::X, values[0].vector_along(DVec3::Y), values)),
    Function("yRot", 2, 3, y_rotation),
    Function("hRot", 2, 3, y_rotation),
    Function("zRot", 2, 3, |_, values| turned_about(DVec3::Z, values[0].vector(), values)),
    Function("rot", 2, 3, |_, values| {
        turned(values[0].vector(), rotation_xyz(values[1].vector()), optional(values, 2))
    }),
    Function("axisRot", 4, 4, |_, values| {
        let axis = span(&values[2..]).try_normalize().ok_or("the two points of the axis must differ")?;
        turned(values[0].vector(), rotation(axis, values[1].float()), values[2].vector())
    }),
    Function("calcNormals", 2, 4, calculate_normals),
    Function("getNormal", 1, 1, |machine, values| {
        let normal = machine
            .normals
            .zip(usize::try_from(values[0].integer()).ok())
            .and_then(|(normals, index)| normals.get(index).copied());
        Ok(normal.map_or(Value::Unset, Vector))
    }),
];

fn optional(values: &[Value], index: usize) -> DVec3 {
    values.get(index).map_or(DVec3::ZERO, Value::vector)
}

/// The one vector, or the way from the first to the second.
fn span(values: &[Value]) -> DVec3 {
    values.get(1).map_or(values[0].vector(), |end| end.vector() - values[0].vector())
}

fn component(values: &[Value], axis: usize) -> Unplaced<Value> {
    Ok(Float(
        values.iter().find(|value| value.is_vector()).unwrap_or(&values[values.len() - 1]).components()[axis],
    ))
}

/// The sums keep a -0 from turning 180° into -180°.
fn angle(sin: f64, cos: f64) -> f64 {
    libm::atan2(sin + 0.0, cos + 0.0).to_degrees()
}

fn y_direction(_: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    Ok(Float(angle(span(values).x, span(values).z)))
}

fn y_rotation(_: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    turned_about(DVec3::Y, values[0].vector_along(DVec3::Z), values)
}

fn turned_about(axis: DVec3, point: DVec3, values: &[Value]) -> Unplaced<Value> {
    turned(point, rotation(axis, values[1].float()), optional(values, 2))
}

fn turned(point: DVec3, rotation: DMat3, origin: DVec3) -> Unplaced<Value> {
    Ok(Vector(origin + rotation * (point - origin)))
}

fn calculate_normals(machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    // What is left of a parallel helper is only rounding.
    const LEAST_SINE: f64 = 1e-9;
    let (helper, factor) = match &values[2..] {
        [helper, factor] => (helper.vector(), factor.float()),
        [Vector(helper)] => (*helper, 1.0),
        rest => (DVec3::Y, rest.first().map_or(1.0, Value::float)),
    };
    let first = span(values).normalize_or(DVec3::Z);
    let across =
        [helper, DVec3::Y, DVec3::X].map(|helper| helper.normalize_or_zero().reject_from_normalized(first));
    let second = across
        .into_iter()
        .find(|across| across.length() > LEAST_SINE)
        .unwrap_or_default()
        .normalize_or_zero();
    machine.normals = Some([first, second, first.cross(second)].map(|normal| normal * factor));
    Ok(Float(span(values).length()))
}
