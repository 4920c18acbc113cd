//! Copies variables into the register machine and back.

use super::code::{Copies, INEXACT, LAST_ROUND, Op, REGISTERS, ROUNDS, Register, Registers};
use crate::eval::machine::Machine;
use crate::value::{Element, Value};
use crate::variables::Slot;
use std::rc::Rc;

pub(super) struct Translation {
    pub code: Vec<Op>,
    /// What each register holds at first.
    pub registers: Vec<f32>,
    pub variables: Vec<Shared<Number>>,
    pub lists: Vec<Shared<Element>>,
}

/// A variable that outlives the loop.
pub(super) struct Shared<T> {
    pub slot: Slot,
    pub content: T,
    pub is_written: bool,
}

/// A register with the type of what it holds.
#[derive(Clone, Copy)]
pub(super) struct Number {
    pub register: Register,
    pub kind: Type,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Fixed(Element),
    /// An integer while this register holds 1, and a float while it holds 0.
    Mixed(Register),
}

/// The value, if a register can hold it.
pub(super) fn unboxed(value: &Value) -> Option<f32> {
    match *value {
        Value::Float(float) => Some(float),
        Value::Integer(integer) => Some(integer as f32).filter(|float| float.abs() < INEXACT),
        Value::Boolean(boolean) => Some(u8::from(boolean).into()),
        _ => None,
    }
}

fn boxed(number: f32, element: Element) -> Value {
    match element {
        Element::Boolean => Value::Boolean(number != 0.0),
        Element::Integer => Value::Integer(number as i32),
        _ => Value::Float(number),
    }
}

impl Translation {
    pub fn copy_in(&self, machine: &Machine, rounds: u32, last_round: u32) -> Copies {
        let mut registers = Registers([0.0; REGISTERS]);
        registers.0[..self.registers.len()].copy_from_slice(&self.registers);
        (registers[ROUNDS], registers[LAST_ROUND]) = (rounds as f32, last_round as f32);
        let arrays = self.lists.iter().filter_map(|list| machine.variables[list.slot].as_array());
        let room = machine.budget.memory_left() / size_of::<Value>() / self.lists.len().max(1);
        Copies {
            registers,
            lists: arrays.map(|array| array.items.iter().filter_map(unboxed).collect()).collect(),
            longest_list: room.min(machine.budget.limits.array_length).min(INEXACT as usize - 1),
            steps_left: Self::steps_for(machine),
        }
    }

    fn steps_for(machine: &Machine) -> i64 {
        machine.budget.steps_left.min(1 << 62) as i64
    }

    /// Does nothing if a NaN would get out, since the code does not keep track of its sign.
    pub fn copy_out(&self, copies: &Copies, machine: &mut Machine) -> Option<()> {
        let at = &copies.registers;
        let variables = self.variables.iter().filter(|variable| variable.is_written);
        let lists = self.lists.iter().zip(&copies.lists).filter(|(list, _)| list.is_written);
        if variables.clone().any(|variable| at[variable.content.register].is_nan())
            || lists.clone().any(|(_, items)| items.iter().any(|item| item.is_nan()))
        {
            return None;
        }
        for Shared { slot, content: Number { register, kind }, .. } in variables {
            let element = match *kind {
                Type::Fixed(element) => element,
                Type::Mixed(tag) if at[tag] == 1.0 => Element::Integer,
                Type::Mixed(_) => Element::Float,
            };
            *machine.variables.unjournalled(*slot) = boxed(at[*register], element);
        }
        for (list, numbers) in lists {
            if let Value::Array(array) = machine.variables.unjournalled(list.slot) {
                Rc::make_mut(array).items.change(|items| {
                    items.clear();
                    items.extend(numbers.iter().map(|number| boxed(*number, list.content)));
                });
            }
        }
        machine.budget.steps_left -= (Self::steps_for(machine) - copies.steps_left).unsigned_abs();
        Some(())
    }
}

/// The state of the machine when a loop began.
pub(in crate::eval) struct LoopStart {
    pub(super) steps_left: u64,
    pub(super) assignments: u64,
    pub(super) calls: u64,
    /// After how many of the loop's steps the next attempt is due. It doubles, so that failures cost little.
    pub(super) patience: u64,
}
