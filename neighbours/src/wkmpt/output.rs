//! Reads what `wkmpt calc` prints.

use spec_tests::protocol::Value;

pub(super) enum Printed {
    Exact(Value),
    /// A float to eight digits, or a vector to three decimals.
    Rounded(Vec<f64>),
}

pub(super) fn warnings(errors: &[u8]) -> Vec<String> {
    let errors = String::from_utf8_lossy(errors);
    errors
        .lines()
        .filter_map(|line| line.strip_prefix("! ")?.split_once(": "))
        .map(|(_, warning)| warning.into())
        .collect()
}

/// The tool makes up some value even for a text that it cannot read. A scanned string is no part of that text.
pub(super) fn is_about_syntax(warning: &str) -> bool {
    let Some((cause, _)) = warning.split_once(" [Param #") else { return false };
    cause.ends_with("expected")
        || cause.starts_with("Function ")
        || ["Neither name nor number", "Unterminated string"].contains(&cause)
}

fn last_line(output: &[u8]) -> &[u8] {
    output.strip_suffix(b"\n").unwrap_or(output).rsplit(|byte| *byte == b'\n').next().unwrap_or_default()
}

pub(super) fn last_value(output: &[u8]) -> Result<Printed, String> {
    let bytes = last_line(output);
    if bytes.starts_with(b"[") {
        return Ok(Printed::Exact(Value::new("string", String::from_utf8_lossy(&string(bytes)?).into())));
    }
    let line = String::from_utf8_lossy(bytes);
    let line = line.trim();
    let (first, second) = line.split_once(" = ").unwrap_or((line, line));
    let printed = if line == "$NONE" {
        Some(Printed::Exact(Value::new("null", ().into())))
    } else if let Some(components) = line.strip_prefix("v(") {
        floats(components.trim_end_matches(')')).map(Printed::Rounded)
    } else if let Ok(integer) = first.parse::<i64>() {
        let mut value = Value::new("integer", integer.into());
        value.text = Some(first.into());
        Some(Printed::Exact(value))
    } else {
        floats(second).map(Printed::Rounded)
    };
    printed.ok_or_else(|| format!("the tool printed `{line}`, which is no value"))
}

fn floats(list: &str) -> Option<Vec<f64>> {
    list.split(',').map(|float| float.trim().parse().ok()).collect()
}

/// The second run has the expression as an argument, where a comma can mean something else. So the two are compared.
pub(super) fn exact_floats(output: &[u8], rounded: &[f64]) -> Result<Vec<f64>, String> {
    let is_near = |(exact, rounded): (&f64, &f64)| {
        exact == rounded
            || (exact.is_nan() && rounded.is_nan())
            || (exact - rounded).abs() <= 1e-3 + 1e-6 * rounded.abs()
    };
    let exact = string(last_line(output)).ok().and_then(|text| floats(&String::from_utf8_lossy(&text)));
    let exact = exact.filter(|exact| exact.len() == rounded.len() && exact.iter().zip(rounded).all(is_near));
    exact.ok_or_else(|| "the tool does not print all digits of this value".into())
}

/// `[3] a\nb`: the length, and the start of the string with escapes.
fn string(line: &[u8]) -> Result<Vec<u8>, String> {
    let end = line.iter().position(|byte| *byte == b']').unwrap_or(0);
    let length = line.get(1..end).and_then(|digits| String::from_utf8_lossy(digits).parse::<usize>().ok());
    let (mut bytes, mut text) = (line.iter().copied().skip(end + 2), Vec::new());
    while let Some(byte) = bytes.next() {
        text.push(match (byte == b'\\').then(|| bytes.next()).flatten() {
            None => byte,
            Some(b'x') => bytes
                .by_ref()
                .take(2)
                .filter_map(|digit| char::from(digit).to_digit(16))
                .fold(0, |sum, digit| sum * 16 + digit as u8),
            Some(letter) => b"abefnrtv!"
                .iter()
                .position(|known| *known == letter)
                .map_or(letter, |index| b"\x07\x08\x1b\x0c\n\r\t\x0b|"[index]),
        });
    }
    const LONGEST_SHOWN: usize = 100;
    Some(text)
        .filter(|text| length == Some(text.len()) && text.len() <= LONGEST_SHOWN)
        .ok_or_else(|| "the tool prints only the start of a long string".into())
}
