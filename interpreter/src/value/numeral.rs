//! Reads numbers from the start of a text, as C's `strtof`, `strtod` and `strtol` do.

/// Why no number was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unread {
    NotANumber,
    /// Holds the byte after the numeral.
    OutOfRange(Option<u8>),
}

/// A number, and the byte after its numeral.
pub(crate) type Reading<T> = Result<(T, Option<u8>), Unread>;

enum Magnitude<'a> {
    Decimal(&'a str),
    /// Infinity or NaN.
    Exact(f64),
    /// With the power of two that its digits stay below.
    Hexadecimal(f64, i64),
}

struct Numeral<'a> {
    negative: bool,
    magnitude: Magnitude<'a>,
    /// Whether a digit says that the number is neither zero nor infinite.
    significant: bool,
    next: Option<u8>,
}

pub(crate) fn read_f32(text: &[u8]) -> Reading<f32> {
    let numeral = scan(text).ok_or(Unread::NotANumber)?;
    let (value, loses_digits) = match numeral.magnitude {
        Magnitude::Decimal(digits) => {
            let (value, exact) =
                (digits.parse::<f32>().unwrap_or(0.0), || digits.parse::<f64>().unwrap_or(0.0));
            // What rounds up to the smallest float gets through, though no other subnormal does.
            (
                value,
                value.is_subnormal() && exact() > f64::from(f32::from_bits(1)) && exact() != f64::from(value),
            )
        }
        Magnitude::Exact(value) | Magnitude::Hexadecimal(value, _) => (value as f32, false),
    };
    // The kernel's library notices that a hexadecimal numeral is too large only well beyond the limit.
    let overflows = value.is_infinite() && !matches!(numeral.magnitude, Magnitude::Hexadecimal(_, ..=181));
    if numeral.significant && (loses_digits || value == 0.0 || overflows) {
        return Err(Unread::OutOfRange(numeral.next));
    }
    let sign = if numeral.negative && !value.is_nan() { -1.0 } else { 1.0 };
    Ok((value.copysign(sign), numeral.next))
}

pub(crate) fn read_f64(text: &[u8]) -> Reading<f64> {
    let numeral = scan(text).ok_or(Unread::NotANumber)?;
    let value = match numeral.magnitude {
        Magnitude::Decimal(digits) => digits.parse().unwrap_or(0.0),
        Magnitude::Exact(value) | Magnitude::Hexadecimal(value, _) => value,
    };
    if numeral.significant && !value.is_normal() {
        return Err(Unread::OutOfRange(numeral.next));
    }
    Ok((if numeral.negative { -value } else { value }, numeral.next))
}

pub(crate) fn read_i32(text: &[u8]) -> Reading<i32> {
    let (negative, rest) = split_sign(skip_space(text));
    let (digits, rest) = split_digits(rest, 10);
    if digits.is_empty() {
        return Err(Unread::NotANumber);
    }
    let magnitude = saturating_decimal(digits);
    let value = i32::try_from(if negative { -magnitude } else { magnitude });
    value.map(|value| (value, rest.first().copied())).map_err(|_| Unread::OutOfRange(rest.first().copied()))
}

fn scan(text: &[u8]) -> Option<Numeral<'_>> {
    let (negative, text) = split_sign(skip_space(text));
    let (magnitude, significant, rest) = if let Some(rest) =
        strip_word(text, "infinity").or(strip_word(text, "inf"))
    {
        (Magnitude::Exact(f64::INFINITY), false, rest)
    } else if let Some(rest) = strip_word(text, "nan") {
        (Magnitude::Exact(f64::NAN), false, skip_nan_payload(rest))
    } else if let Some(parts) = strip_word(text, "0x").and_then(|digits| Positional::scan(digits, 16, "p")) {
        (
            Magnitude::Hexadecimal(parts.hexadecimal_value(), parts.hexadecimal_bound()),
            parts.is_significant(),
            parts.rest,
        )
    } else {
        let parts = Positional::scan(text, 10, "e")?;
        let digits = std::str::from_utf8(&text[..text.len() - parts.rest.len()]).ok()?;
        (Magnitude::Decimal(digits), parts.is_significant(), parts.rest)
    };
    Some(Numeral { negative, magnitude, significant, next: rest.first().copied() })
}

struct Positional<'a> {
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: i64,
    rest: &'a [u8],
}

impl<'a> Positional<'a> {
    fn scan(text: &'a [u8], radix: u32, exponent_mark: &str) -> Option<Self> {
        let (whole, rest) = split_digits(text, radix);
        let (fraction, rest) =
            rest.strip_prefix(b".").map_or((&[][..], rest), |after| split_digits(after, radix));
        let mut parts = Self { whole, fraction, exponent: 0, rest };
        if let Some((negative, after)) = strip_word(rest, exponent_mark).map(split_sign)
            && let (digits @ [_, ..], rest) = split_digits(after, 10)
        {
            parts.exponent = saturating_decimal(digits) * if negative { -1 } else { 1 };
            parts.rest = rest;
        }
        (!whole.is_empty() || !fraction.is_empty()).then_some(parts)
    }

    fn digits(&self) -> impl Iterator<Item = u32> {
        self.whole.iter().chain(self.fraction).filter_map(|digit| char::from(*digit).to_digit(16))
    }

    fn is_significant(&self) -> bool {
        self.digits().any(|digit| digit != 0)
    }

    fn hexadecimal_bound(&self) -> i64 {
        let leading_zeros = self.digits().take_while(|digit| *digit == 0).count();
        self.exponent + 4 * (self.whole.len() as i64 - leading_zeros as i64)
    }

    fn hexadecimal_value(&self) -> f64 {
        let mantissa = self.digits().fold(0.0, |sum, digit| sum * 16.0 + f64::from(digit));
        let exponent = self.exponent - 4 * self.fraction.len() as i64;
        libm::ldexp(mantissa, exponent.clamp(-5000, 5000) as i32)
    }
}

fn skip_space(text: &[u8]) -> &[u8] {
    &text[text.iter().take_while(|byte| matches!(byte, b' ' | b'\t'..=b'\r')).count()..]
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn split_digits(text: &[u8], radix: u32) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| char::from(**byte).is_digit(radix)).count())
}

fn strip_word<'a>(text: &'a [u8], word: &str) -> Option<&'a [u8]> {
    let (start, rest) = text.split_at_checked(word.len())?;
    start.eq_ignore_ascii_case(word.as_bytes()).then_some(rest)
}

fn skip_nan_payload(text: &[u8]) -> &[u8] {
    let payload =
        text.iter().skip(1).take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
    if text.first() == Some(&b'(') && text.get(payload + 1) == Some(&b')') {
        &text[payload + 2..]
    } else {
        text
    }
}

fn saturating_decimal(digits: &[u8]) -> i64 {
    digits.iter().fold(0, |sum, digit| (sum * 10 + i64::from(digit - b'0')).min(1 << 40))
}
