//! Runs resolved scripts. The order in which operands are evaluated and converted is part of the
//! language, because it decides the order of side effects and diagnostics.

mod budget;
mod builtin;
mod calls;
mod coerce;
mod component_call;
mod data;
mod equality;
mod expression;
mod filter;
mod frame;
mod function;
mod inout;
mod literal;
mod machine;
mod observed;
mod observer;
mod operator;
mod order;
mod place;
mod script;
mod shortcut;
mod spending;
mod statement;
mod trace;
mod unplaced;
mod whole;

pub(crate) use budget::copied_by_write;
pub(crate) use frame::{Exports, Flags, Frame, Parked};
pub(crate) use machine::{Bodies, Body, Call, Draw, Formula, Machine, SubGeometry};
pub use observed::{Operand, Operation};
pub(crate) use script::{Internal, RETURNED};
pub(crate) use trace::{Statements, Trace};
