use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes a script, component or case file as editors save them: UTF-8 or UTF-16, with or without a
/// byte-order mark, and otherwise Windows-1252.
///
/// ```
/// assert_eq!(roomlescript_interpreter::decode(b"a = '\xe4';").unwrap(), "a = 'ä';");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    let (encoding, mark) = detect(bytes);
    match encoding.decode_without_bom_handling(&bytes[mark..]) {
        (text, false) => Ok(text.into_owned()),
        (text, true) => {
            let line = text.split('\u{fffd}').next().map_or(1, |valid| valid.split('\n').count());
            Err(DecodeError { encoding: encoding.name(), line })
        }
    }
}

/// Encodes a text as the original was: in the same encoding, and with its byte-order mark.
pub fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark) = detect(original);
    let mut bytes = original[..mark].to_vec();
    if encoding == UTF_16LE || encoding == UTF_16BE {
        bytes.extend(text.encode_utf16().flat_map(if encoding == UTF_16LE {
            u16::to_le_bytes
        } else {
            u16::to_be_bytes
        }));
    } else {
        bytes.extend_from_slice(&encoding.encode(text).0);
    }
    bytes
}

/// The encoding, and the length of its mark.
fn detect(bytes: &[u8]) -> (&'static Encoding, usize) {
    // Without a mark, UTF-16 shows in the zero byte of the first character, which is always ASCII.
    Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..=0x7f, 0, ..] if bytes.len().is_multiple_of(2) => (UTF_16LE, 0),
        [0, 1..=0x7f, ..] if bytes.len().is_multiple_of(2) => (UTF_16BE, 0),
        // A stray byte among UTF-8 characters is an error, not a sign of another encoding.
        _ if bytes.is_ascii() || bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    })
}

/// A file does not keep to the encoding that it starts in.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} is not valid {encoding}; save the file as UTF-8")]
pub struct DecodeError {
    encoding: &'static str,
    line: usize,
}
