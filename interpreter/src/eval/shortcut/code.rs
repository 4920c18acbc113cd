//! The register machine. Each register is a float; a boolean is 0 or 1, and an integer is held only
//! while a float is exact.

use crate::value::float::{floor_to_integer, nearly_equal};
use std::ops::{Index, IndexMut};

pub(super) const REGISTERS: usize = 1024;

/// From here on, floats skip integers.
pub(super) const INEXACT: f32 = 16_777_216.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Register(pub u16);

/// The rounds of the outermost loop so far, and the number after which it stops.
pub(super) const ROUNDS: Register = Register(0);
pub(super) const LAST_ROUND: Register = Register(1);

/// The index of an array.
pub(super) type List = u16;

/// Steps are counted only here, so that straight code pays nothing for them.
#[derive(Clone, Copy)]
pub(super) struct Jump {
    pub to: u16,
    /// The steps of all code before the jump, less those of all code before its target.
    pub steps: i32,
}

/// The result comes first. A conditional jump is taken if its comparison gives its boolean.
#[derive(Clone, Copy)]
pub(super) enum Op {
    Copy(Register, Register),
    Negate(Register, Register),
    Add(Register, Register, Register),
    Subtract(Register, Register, Register),
    Multiply(Register, Register, Register),
    Divide(Register, Register, Register),
    Remainder(Register, Register, Register),
    /// Makes sure that the result of arithmetic on integers is exact.
    Integer(Register),
    Unary(Register, Register, fn(f32) -> f32),
    Binary(Register, Register, Register, fn(f32, f32) -> f32),
    Length(Register, List),
    Get(Register, List, Register),
    Pop(Register, List),
    Set(List, Register, Register),
    Push(List, Register),
    Clear(List),
    Jump(Jump),
    IfLess(Register, Register, bool, Jump),
    IfAtMost(Register, Register, bool, Jump),
    IfEqual(Register, Register, bool, Jump),
    /// Counts a round, and goes back unless it was the last that the second register allows.
    Repeat(Register, Register, Jump),
    /// With the steps of all code before it.
    End(i32),
    Quit,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    End,
    AfterLastRound,
    Quit,
}

pub(super) struct Registers(pub [f32; REGISTERS]);

impl Index<Register> for Registers {
    type Output = f32;

    fn index(&self, register: Register) -> &f32 {
        &self.0[usize::from(register.0) % REGISTERS]
    }
}

impl IndexMut<Register> for Registers {
    fn index_mut(&mut self, register: Register) -> &mut f32 {
        &mut self.0[usize::from(register.0) % REGISTERS]
    }
}

/// What the code works on.
pub(super) struct Copies {
    pub registers: Registers,
    pub lists: Vec<Vec<f32>>,
    pub longest_list: usize,
    pub steps_left: i64,
}

impl Copies {
    pub fn rounds(&self) -> u32 {
        self.registers[ROUNDS] as u32
    }

    pub fn run(&mut self, code: &[Op]) -> Stop {
        self.run_until_odd(code).unwrap_or(Stop::Quit)
    }

    fn run_until_odd(&mut self, code: &[Op]) -> Option<Stop> {
        let (at, lists) = (&mut self.registers, self.lists.as_mut_slice());
        let (mut next, mut steps_left) = (0, self.steps_left);
        let require = |condition: bool| condition.then_some(());
        let index = |index: f32| (index >= 0.0).then_some(index as i32 as usize);
        // Which NaN a function gives, and what it reports, is left to the evaluator.
        let number = |result: f32| (!result.is_nan()).then_some(result);
        macro_rules! take {
            ($jump:expr) => {
                (next, steps_left) = (usize::from($jump.to), steps_left - i64::from($jump.steps))
            };
        }
        loop {
            let op = code.get(next)?;
            next += 1;
            match *op {
                Op::Copy(to, x) => at[to] = at[x],
                Op::Negate(to, x) => at[to] = -at[x],
                Op::Add(to, x, y) => at[to] = at[x] + at[y],
                Op::Subtract(to, x, y) => at[to] = at[x] - at[y],
                Op::Multiply(to, x, y) => at[to] = at[x] * at[y],
                Op::Divide(to, x, y) => at[to] = (at[y] != 0.0).then_some(at[x] / at[y])?,
                Op::Remainder(to, x, y) => {
                    require(at[x].abs() < 2e9 && at[y].abs() < 2e9)?;
                    at[to] = floor_to_integer(at[x]).checked_rem(floor_to_integer(at[y]))? as f32;
                    require(at[to].abs() < INEXACT)?;
                }
                // The sum turns -0 into 0.
                Op::Integer(x) => at[x] = (at[x].abs() < INEXACT).then_some(at[x] + 0.0)?,
                Op::Unary(to, x, function) => at[to] = number(function(at[x]))?,
                Op::Binary(to, x, y, function) => at[to] = number(function(at[x], at[y]))?,
                Op::Length(to, list) => at[to] = lists.get(usize::from(list))?.len() as i32 as f32,
                Op::Get(to, list, i) => at[to] = *lists.get(usize::from(list))?.get(index(at[i])?)?,
                Op::Pop(to, list) => at[to] = lists.get_mut(usize::from(list))?.pop()?,
                Op::Set(list, i, x) => *lists.get_mut(usize::from(list))?.get_mut(index(at[i])?)? = at[x],
                Op::Push(list, x) => {
                    lists
                        .get_mut(usize::from(list))
                        .filter(|list| list.len() < self.longest_list)?
                        .push(at[x]);
                }
                Op::Clear(list) => lists.get_mut(usize::from(list))?.clear(),
                Op::Jump(jump) => take!(jump),
                Op::IfLess(x, y, wanted, jump) if (at[x] < at[y]) == wanted => take!(jump),
                Op::IfAtMost(x, y, wanted, jump) if (at[x] <= at[y]) == wanted => take!(jump),
                Op::IfEqual(x, y, wanted, jump) if nearly_equal(at[x], at[y]) == wanted => take!(jump),
                // A branch that the processor predicts is quicker than choosing the next index by a value.
                Op::IfLess(..) | Op::IfAtMost(..) | Op::IfEqual(..) => std::hint::black_box(()),
                Op::Repeat(rounds, last, jump) => {
                    take!(jump);
                    require(steps_left >= 0)?;
                    at[rounds] += 1.0;
                    if at[rounds] >= at[last] {
                        self.steps_left = steps_left;
                        return (rounds == ROUNDS).then_some(Stop::AfterLastRound);
                    }
                }
                Op::End(steps) => {
                    self.steps_left = steps_left - i64::from(steps);
                    return (self.steps_left >= 0).then_some(Stop::End);
                }
                Op::Quit => return None,
            }
        }
    }
}
