//! `pow`, to the last bit.
//!
//! The kernel's C library computes it as 2^(y·log2 x) with two small tables, which now and then
//! rounds differently from `libm`. The table and the coefficients are those published in Arm's
//! Optimized Routines (MIT licence).

#![allow(clippy::approx_constant, reason = "the coefficients are near constants without being them")]

use crate::value::float::settle_nan;

/// For sixteen points c around 1: 1/c and log2 c.
const LOG2_TABLE: [(f64, f64); 16] = [
    (1.398907162146528, -0.48430022186289673),
    (1.3403141896637998, -0.42257122959194704),
    (1.286432210124115, -0.3633754347673556),
    (1.2367150214269895, -0.30651309567405577),
    (1.1906977166711752, -0.25180720160537634),
    (1.1479821020556429, -0.19910014943794563),
    (1.1082251448272158, -0.14825100623281615),
    (1.0711297413057381, -0.09913323807318392),
    (1.036437278977283, -0.051632812977629436),
    (1.0, 0.0),
    (0.9492859795739057, 0.07508531937943004),
    (0.8951049428609004, 0.15987125980713107),
    (0.8476821620351103, 0.2384046664317681),
    (0.8050314851692001, 0.31288288605863257),
    (0.7664671008843108, 0.38370422656453185),
    (0.731428603316328, 0.451211048935815),
];

const LOG2_POLYNOMIAL: [f64; 5] =
    [0.288457581109214, -0.36092606229713164, 0.480898481472577, -0.7213474675006291, 1.4426950408774342];

const EXP2_POLYNOMIAL: [f64; 3] = [0.05550361559341535, 0.2402284522445722, 0.6931471806916203];

/// The bits of the float at which the table's first interval starts, about 0.7.
const TABLE_START: i32 = 0x3f33_0000;

/// An odd power turns the sign of a negative base over, and so that of a NaN.
pub(super) fn settled_power(base: f32, exponent: f32) -> f32 {
    let is_odd = libm::fmodf(exponent, 2.0).abs() == 1.0;
    settle_nan(power(base, exponent), if is_odd { base.abs() } else { base }, exponent)
}

fn power(base: f32, exponent: f32) -> f32 {
    let rounded = libm::pow(base.into(), exponent.into()) as f32;
    if [base, exponent, rounded].iter().any(|number| *number == 0.0 || !number.is_finite()) {
        return rounded;
    }
    (exp2(f64::from(exponent) * log2(base.abs())) as f32).copysign(rounded)
}

fn log2(x: f32) -> f64 {
    let bits =
        if x.is_normal() { x.to_bits() as i32 } else { (x * 8_388_608.0).to_bits() as i32 - (23 << 23) };
    let (exponent, interval) = ((bits - TABLE_START) >> 23, (bits - TABLE_START) >> 19 & 15);
    let (inverse, logarithm) = LOG2_TABLE[interval as usize];
    let rest = f64::from(f32::from_bits((bits - (exponent << 23)) as u32)) * inverse - 1.0;
    let (square, [a, b, c, d, e]) = (rest * rest, LOG2_POLYNOMIAL);
    let low_terms = (c * rest + d) * square + (e * rest + (logarithm + f64::from(exponent)));
    (a * rest + b) * (square * square) + low_terms
}

fn exp2(x: f64) -> f64 {
    let nearest = libm::rint(x * 32.0) / 32.0;
    let (rest, [a, b, c]) = (x - nearest, EXP2_POLYNOMIAL);
    ((a * rest + b) * (rest * rest) + (c * rest + 1.0)) * libm::exp2(nearest)
}
