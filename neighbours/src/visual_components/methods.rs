//! The methods of the complex types. Those of a matrix are also functions, which start from the identity.

use super::value::Value;
use crate::error::{Unplaced, check_arity};
use crate::maths::{rotation, rotation_xyz};
use crate::syntax::Symbol;
use glam::{DMat3, DMat4, DQuat, DVec3, DVec4};

/// The name, the number of arguments, and the modified matrix. Angles are in degrees.
struct Method(Symbol, usize, fn(DMat4, &[f64]) -> Unplaced<DMat4>);

static OF_MATRIX: &[Method] = &[
    Method("Identity", 0, |_, _| Ok(DMat4::IDENTITY)),
    Method("Rx", 1, |matrix, angle| Ok(matrix * DMat4::from_mat3(rotation(DVec3::X, angle[0])))),
    Method("Ry", 1, |matrix, angle| Ok(matrix * DMat4::from_mat3(rotation(DVec3::Y, angle[0])))),
    Method("Rz", 1, |matrix, angle| Ok(matrix * DMat4::from_mat3(rotation(DVec3::Z, angle[0])))),
    Method("Tx", 1, |matrix, distance| Ok(matrix * DMat4::from_translation(DVec3::ZERO.with_x(distance[0])))),
    Method("Ty", 1, |matrix, distance| Ok(matrix * DMat4::from_translation(DVec3::ZERO.with_y(distance[0])))),
    Method("Tz", 1, |matrix, distance| Ok(matrix * DMat4::from_translation(DVec3::ZERO.with_z(distance[0])))),
    Method("Sx", 1, |matrix, factor| Ok(matrix * DMat4::from_scale(DVec3::ONE.with_x(factor[0])))),
    Method("Sy", 1, |matrix, factor| Ok(matrix * DMat4::from_scale(DVec3::ONE.with_y(factor[0])))),
    Method("Sz", 1, |matrix, factor| Ok(matrix * DMat4::from_scale(DVec3::ONE.with_z(factor[0])))),
    Method("Pos", 3, |matrix, xyz| {
        Ok(DMat4 { w_axis: DVec3::from_slice(xyz).extend(matrix.w_axis.w), ..matrix })
    }),
    Method("Euler", 3, |matrix, abc| {
        oriented(matrix, rotation(DVec3::Z, abc[0]) * rotation(DVec3::Y, abc[1]) * rotation(DVec3::Z, abc[2]))
    }),
    Method("WPR", 3, |matrix, wpr| oriented(matrix, rotation_xyz(DVec3::from_slice(wpr)))),
    Method("IJK", 3, |matrix, ijk| {
        let direction = direction(ijk)?;
        let axis = DVec3::Z.cross(direction);
        oriented(
            matrix,
            rotation(axis.normalize_or(DVec3::X), libm::atan2(axis.length(), direction.z).to_degrees()),
        )
    }),
    Method("AxisAngle", 4, |matrix, ijk_angle| {
        oriented(matrix, rotation(direction(ijk_angle)?, ijk_angle[3]))
    }),
    Method("Quaternion", 4, |matrix, q| {
        let unit = DVec4::new(q[1], q[2], q[3], q[0])
            .try_normalize()
            .ok_or("the length of a quaternion must be finite and not 0")?;
        oriented(matrix, DMat3::from_quat(DQuat::from_vec4(unit)))
    }),
    Method("Set", 16, |_, rows| Ok(DMat4::from_cols_slice(rows).transpose())),
];

/// The reference has no way to write a vector, so there is this one function more.
const VECTOR: Symbol = "Vector";

fn direction(ijk: &[f64]) -> Unplaced<DVec3> {
    DVec3::from_slice(ijk)
        .try_normalize()
        .ok_or_else(|| "the length of a direction must be finite and not 0".into())
}

/// Keeps only the position.
fn oriented(matrix: DMat4, orientation: DMat3) -> Unplaced<DMat4> {
    Ok(DMat4 { w_axis: matrix.w_axis, ..DMat4::from_mat3(orientation) })
}

pub(super) fn function_names() -> Vec<Symbol> {
    OF_MATRIX.iter().map(|method| method.0).chain([VECTOR]).collect()
}

pub(super) fn function(name: Symbol, arguments: &[f64]) -> Unplaced<Value> {
    if name == VECTOR {
        set(DVec4::W, name, arguments)
    } else {
        method(&Value::matrix(DMat4::IDENTITY), name, arguments)
    }
}

fn set(vector: DVec4, name: &str, arguments: &[f64]) -> Unplaced<Value> {
    check_arity(name, arguments.len(), 3, 4)?;
    Ok(Value::Vector(DVec3::from_slice(arguments).extend(arguments.get(3).copied().unwrap_or(vector.w))))
}

pub(super) fn method(owner: &Value, name: &str, arguments: &[f64]) -> Unplaced<Value> {
    let measure = match (owner, name, OF_MATRIX.iter().find(|method| method.0 == name)) {
        (Value::Matrix(matrix), _, Some(&Method(_, arity, modify))) => {
            return check_arity(name, arguments.len(), arity, arity)
                .and_then(|()| modify(**matrix, arguments))
                .map(Value::matrix);
        }
        (Value::Vector(vector), "Set", _) => return set(*vector, name, arguments),
        (Value::Vector(vector), "Length", _) => Value::Real(vector.truncate().length()),
        (Value::Vector(vector), "Square", _) => Value::Real(vector.truncate().length_squared()),
        (Value::String(text), "length", _) => Value::Integer(text.chars().count() as i32),
        (Value::List(list), "length", _) => Value::Integer(list.items.len() as i32),
        _ => return Err(format!("{} has no method `{name}`", owner.noun())),
    };
    check_arity(name, arguments.len(), 0, 0).map(|()| measure)
}
