//! What the tool would know about the file that it reads, and the functions that ask for it.

use super::value::Value::{self, Float, Integer, Vector};
use super::{Function, Machine};
use crate::error::Unplaced;
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub(crate) struct Host {
    /// By their names in upper case, once the host is checked.
    pub(super) variables: BTreeMap<String, Value>,
    file_kind: Option<FileKind>,
    file_name: String,
    line: i64,
    if_level: i64,
    source_level: i64,
    /// The counter of each active loop, from the outermost on.
    loops: Vec<i64>,
    pub(super) params: Vec<Value>,
    result: Value,
    pub(super) macros: Vec<String>,
    pub(super) functions: Vec<String>,
    microseconds: u64,
    /// Taken one after the other, and then from the start again.
    random: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum FileKind {
    Kcl,
    Obj,
    Kmp,
    Lex,
    Mdl,
}

impl Default for Host {
    fn default() -> Self {
        let (variables, file_kind, file_name, loops, params, result, macros, functions) = Default::default();
        let (line, if_level, source_level, microseconds, random) = (1, 0, 1, 0, vec![0.5]);
        Self {
            variables,
            file_kind,
            file_name,
            line,
            if_level,
            source_level,
            loops,
            params,
            result,
            macros,
            functions,
            microseconds,
            random,
        }
    }
}

impl Host {
    pub(super) fn checked(self) -> Unplaced<Self> {
        if self.random.is_empty() || !self.random.iter().all(|share| (0.0..1.0).contains(share)) {
            return Err("`random` needs at least one number, each from 0 to below 1".into());
        }
        Ok(Self {
            variables: self.variables.into_iter().map(|(name, value)| (name.to_uppercase(), value)).collect(),
            ..self
        })
    }

    /// 2 for a track's own file, 1 for another of the kinds, and otherwise 0.
    fn is_file(&self, kinds: &[FileKind], extension: &str) -> Unplaced<Value> {
        let name = self.file_name.rsplit(['/', '\\']).next().and_then(|name| name.strip_prefix("course."));
        let is_course =
            name.is_some_and(|rest| rest == "txt" || rest.strip_prefix("txt.").unwrap_or(rest) == extension);
        Ok(Integer(if self.file_kind.is_some_and(|kind| kinds.contains(&kind)) {
            1 + i64::from(is_course)
        } else {
            0
        }))
    }
}

pub(super) static FUNCTIONS: &[Function] = &[
    Function("isKCL", 0, 0, |machine, _| machine.host.is_file(&[FileKind::Kcl, FileKind::Obj], "kcl")),
    Function("isKMP", 0, 0, |machine, _| machine.host.is_file(&[FileKind::Kmp], "kmp")),
    Function("isLEX", 0, 0, |machine, _| machine.host.is_file(&[FileKind::Lex], "lex")),
    Function("isMDL", 0, 0, |machine, _| Ok((machine.host.file_kind == Some(FileKind::Mdl)).into())),
    Function("line", 0, 0, |machine, _| Ok(Integer(machine.host.line))),
    Function("ifLevel", 0, 0, |machine, _| Ok(Integer(machine.host.if_level))),
    Function("sourceLevel", 0, 0, |machine, _| Ok(Integer(machine.host.source_level))),
    Function("loopLevel", 0, 0, |machine, _| Ok(Integer(machine.host.loops.len() as i64))),
    Function("loopCount", 0, 1, |machine, values| {
        let loops = &machine.host.loops;
        Ok(Integer(
            values
                .first()
                .map_or(loops.last(), |level| counted_from_one(loops, level))
                .copied()
                .unwrap_or(-1),
        ))
    }),
    Function("param", 1, 1, |machine, values| {
        Ok(counted_from_one(&machine.host.params, &values[0]).cloned().unwrap_or_default())
    }),
    Function("result", 0, 0, |machine, _| Ok(machine.host.result.clone())),
    Function("sec", 0, 0, |machine, _| Ok(Integer((machine.host.microseconds / 1_000_000) as i64))),
    Function("mSec", 0, 0, |machine, _| Ok(Integer((machine.host.microseconds / 1_000) as i64))),
    // 35 minutes are 2³¹ microseconds.
    Function("uSec", 0, 0, |machine, _| Ok(Integer((machine.host.microseconds as i32).into()))),
    Function("random", 0, 1, random),
];

fn counted_from_one<'a, T>(items: &'a [T], index: &Value) -> Option<&'a T> {
    items.get(usize::try_from(index.integer()).ok()?.checked_sub(1)?)
}

fn random(machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    let mut share = || {
        machine.random_numbers_used += 1;
        machine.host.random[(machine.random_numbers_used - 1) % machine.host.random.len()]
    };
    Ok(match values.first().cloned().unwrap_or(Float(1.0)) {
        Integer(most) => Integer((most as f64 * share()) as i64),
        Vector(most) => Vector(most.to_array().map(|most| most * share()).into()),
        Float(most) => Float(most * share()),
        _ => Float(share()),
    })
}
