use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes a script, component or case file as editors save them: UTF-8 or UTF-16, with or without a
/// byte-order mark, and otherwise Windows-1252.
///
/// ```
/// assert_eq!(roomlescript_interpreter::decode(b"a = '\xe4';").unwrap(), "a = 'ä';");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    // Without a mark, UTF-16 shows in the zero byte of the first character, which is always ASCII.
    let marked = Encoding::for_bom(bytes).or(match bytes {
        [1..=0x7f, 0, ..] if bytes.len().is_multiple_of(2) => Some((UTF_16LE, 0)),
        [0, 1..=0x7f, ..] if bytes.len().is_multiple_of(2) => Some((UTF_16BE, 0)),
        _ => None,
    });
    let (encoding, mark) = match (marked, std::str::from_utf8(bytes)) {
        (Some(marked), _) => marked,
        (None, Ok(text)) => return Ok(text.into()),
        (None, Err(_)) => (WINDOWS_1252, 0),
    };
    match encoding.decode_without_bom_handling(&bytes[mark..]) {
        (text, false) => Ok(text.into_owned()),
        (text, true) => {
            let line = text.split('\u{fffd}').next().map_or(1, |valid| valid.split('\n').count());
            Err(DecodeError { encoding: encoding.name(), line })
        }
    }
}

/// A file does not keep to the encoding that it starts in.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} is not valid {encoding}; save the file as UTF-8")]
pub struct DecodeError {
    encoding: &'static str,
    line: usize,
}
