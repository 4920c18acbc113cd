//! The operators of C that the languages share. Each gives nothing for a symbol that is not its own.

pub(crate) fn compare<T: PartialOrd>(operator: &str, x: T, y: T) -> Option<bool> {
    Some(match operator {
        "==" => x == y,
        "!=" => x != y,
        "<" => x < y,
        "<=" => x <= y,
        ">" => x > y,
        ">=" => x >= y,
        _ => return None,
    })
}

/// The caller refuses a divisor of zero and a shift beyond its own integers, and cuts the result to their width.
pub(crate) fn wrapping(operator: &str, x: i64, y: i64) -> Option<i64> {
    Some(match operator {
        "+" => x.wrapping_add(y),
        "-" => x.wrapping_sub(y),
        "*" => x.wrapping_mul(y),
        "/" => x.wrapping_div(y),
        "%" => x.wrapping_rem(y),
        "<<" => x << y,
        ">>" => x >> y,
        "&" => x & y,
        "|" => x | y,
        "^" => x ^ y,
        _ => return None,
    })
}
