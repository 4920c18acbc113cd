//! Vectors of any length, and quaternions as `[x, y, z, w]`.

use super::call::{Call, Function};
use super::value::Value::{self, Number};
use crate::error::Result;
use glam::{DQuat, DVec3, EulerRot};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Length", 1, 1, |call| Ok(Number(square(&call.numbers(0)?).sqrt()))),
    Function("LengthSquared", 1, 1, |call| Ok(Number(square(&call.numbers(0)?)))),
    Function("Dot", 2, 2, |call| pair(call, Call::numbers).map(|(a, b)| Number(dot(&a, &b)))),
    Function("Cross", 2, 2, |call| {
        let product = DVec3::from(call.exactly(0)?).cross(call.exactly(1)?.into());
        call.vector(&product.to_array())
    }),
    Function("Normalized", 1, 1, |call| unit(call, 0).and_then(|unit| call.vector(&unit))),
    Function("Distance", 2, 2, |call| squared_distance(call).map(|squared| Number(squared.sqrt()))),
    Function("DistanceSquared", 2, 2, |call| squared_distance(call).map(Number)),
    Function("AngleBetween", 2, 2, |call| {
        // Unlike the arc cosine of the dot product, this is precise for nearly parallel vectors.
        let (a, b) = pair(call, unit)?;
        let length =
            |sign: f64| a.iter().zip(&b).map(|(x, y)| (x + sign * y) * (x + sign * y)).sum::<f64>().sqrt();
        Ok(Number(2.0 * libm::atan2(length(-1.0), length(1.0))))
    }),
    Function("QuaternionMultiply", 2, 2, |call| {
        rotation(call, |call| Ok(quaternion(call, 0)? * quaternion(call, 1)?))
    }),
    Function("QuaternionNormalize", 1, 1, |call| rotation(call, |call| quaternion(call, 0))),
    Function("QuaternionSlerp", 3, 3, |call| {
        rotation(call, |call| Ok(quaternion(call, 0)?.slerp(quaternion(call, 1)?, call.number(2)?)))
    }),
    Function("QuaternionFromEuler", 1, 1, |call| {
        rotation(call, |call| {
            call.exactly(0).map(|[pitch, yaw, roll]| DQuat::from_euler(EulerRot::YXZ, yaw, pitch, roll))
        })
    }),
    Function("QuaternionFromAxisAngle", 2, 2, |call| {
        rotation(call, |call| match DVec3::from(call.exactly(0)?).try_normalize() {
            Some(axis) => Ok(DQuat::from_axis_angle(axis, call.number(1)?)),
            None => call.needs(0, WITH_LENGTH),
        })
    }),
    Function("QuaternionRotateX", 1, 1, |call| {
        rotation(call, |call| call.number(0).map(DQuat::from_rotation_x))
    }),
    Function("QuaternionRotateY", 1, 1, |call| {
        rotation(call, |call| call.number(0).map(DQuat::from_rotation_y))
    }),
    Function("QuaternionRotateZ", 1, 1, |call| {
        rotation(call, |call| call.number(0).map(DQuat::from_rotation_z))
    }),
];

const WITH_LENGTH: &str = "a vector whose length is finite and not 0";

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn square(vector: &[f64]) -> f64 {
    dot(vector, vector)
}

fn pair<'a>(
    call: &mut Call<'a>,
    read: fn(&mut Call<'a>, usize) -> Result<Vec<f64>>,
) -> Result<(Vec<f64>, Vec<f64>)> {
    let (a, b) = (read(call, 0)?, read(call, 1)?);
    if a.len() == b.len() {
        Ok((a, b))
    } else {
        call.needs(1, &format!("vectors of one length, not of {} and {}", a.len(), b.len()))
    }
}

fn squared_distance(call: &mut Call) -> Result<f64> {
    pair(call, Call::numbers).map(|(a, b)| a.iter().zip(b).map(|(x, y)| (x - y) * (x - y)).sum())
}

fn unit(call: &mut Call, index: usize) -> Result<Vec<f64>> {
    let vector = call.numbers(index)?;
    let length = square(&vector).sqrt();
    if length.is_normal() {
        Ok(vector.iter().map(|x| x / length).collect())
    } else {
        call.needs(index, WITH_LENGTH)
    }
}

fn quaternion(call: &mut Call, index: usize) -> Result<DQuat> {
    let quaternion = DQuat::from_array(call.exactly(index)?);
    if quaternion.length().is_normal() { Ok(quaternion.normalize()) } else { call.needs(index, WITH_LENGTH) }
}

fn rotation(call: &mut Call, make: fn(&mut Call) -> Result<DQuat>) -> Result<Value> {
    let quaternion = make(call)?;
    call.vector(&quaternion.to_array())
}
