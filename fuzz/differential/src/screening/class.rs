//! Sorts values into classes whose members an implementation is likely to treat alike.

use roomlescript_interpreter::unstable::Operand;

pub(super) fn type_of(operand: &Operand) -> (&'static str, &'static str) {
    let name = match operand {
        Operand::Unknown => "unknown",
        Operand::Nothing => "nothing",
        Operand::Null => "null",
        Operand::Boolean(_) => "boolean",
        Operand::Integer(_) => "integer",
        Operand::Float(_) => "float",
        Operand::Text(_) => "string",
        Operand::Vector(components) if components.len() == 2 => "vector2f",
        Operand::Vector(_) => "vector3f",
        Operand::Array { element, .. } => return ("array", element),
        Operand::Object => "object",
    };
    (name, "")
}

/// Within the type.
pub(super) fn class_of(operand: &Operand) -> (&'static str, bool) {
    match operand {
        Operand::Boolean(boolean) => ("", *boolean),
        Operand::Integer(integer) => (magnitude(*integer as f32), *integer < 0),
        Operand::Float(float) => (magnitude(*float), float.is_sign_negative()),
        Operand::Text(text) => (spelling(text), text.starts_with('-')),
        Operand::Vector(components) => (
            if components.iter().all(|component| *component == 0.0) { "zero" } else { "" },
            components.iter().all(|component| component.is_finite()),
        ),
        Operand::Array { length, first, .. } => (
            ["empty", "one", "two", "more"][(*length).min(3)],
            first.iter().enumerate().any(|(index, item)| first[..index].contains(item)),
        ),
        Operand::Unknown | Operand::Nothing | Operand::Null | Operand::Object => ("", false),
    }
}

fn magnitude(number: f32) -> &'static str {
    const EXACT: f32 = (1 << 24) as f32;
    const SIGNED: f32 = (1u32 << 31) as f32;
    match number.abs() {
        size if size.is_nan() => "nan",
        f32::INFINITY => "infinite",
        0.0 => "zero",
        1.0 => "one",
        ..0.001 => "tiny",
        SIGNED.. => "beyond integers",
        EXACT.. => "inexact",
        size if size.fract() == 0.5 => "half",
        size if size.fract() != 0.0 => "fraction",
        ..10.0 => "digit",
        _ => "whole",
    }
}

fn spelling(text: &str) -> &'static str {
    let starts_as_number =
        text.trim_start_matches([' ', '\t', '+', '-', '.']).starts_with(|c: char| c.is_ascii_digit());
    match text.parse::<f64>() {
        _ if text.is_empty() => "empty",
        Ok(number) if !number.is_finite() => "not finite",
        Ok(_) if text.contains(['e', 'E']) => "exponent",
        Ok(_) if text.contains('.') => "decimal",
        Ok(_) => "digits",
        _ if starts_as_number && text.contains("0x") => "hexadecimal",
        _ if starts_as_number => "nearly a number",
        _ if ["true", "false", "null"].iter().any(|word| word.eq_ignore_ascii_case(text)) => "keyword",
        _ if !text.is_ascii() => "not ASCII",
        _ if text.contains(['[', '{']) => "list",
        _ if text.contains(char::is_whitespace) => "spaced",
        _ if text.contains('\\') => "escaped",
        _ if text.contains(|c: char| c.is_ascii_punctuation()) => "punctuated",
        _ => "word",
    }
}
