use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::fmt;
use std::str::FromStr;

/// How a file's text is stored. It is parsed from a label such as `windows-1251` or `gbk`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    /// UTF-8 or UTF-16, with or without a byte-order mark, if the bytes show one of them.
    pub fn unicode(bytes: &[u8]) -> Option<Self> {
        let marked = encoding_rs::Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
        // Without a mark, UTF-16 shows in the zero byte of the first character, which is always ASCII.
        let found = marked.or_else(|| match bytes {
            [1..=0x7f, 0, ..] if bytes.len().is_multiple_of(2) => Some(UTF_16LE),
            [0, 1..=0x7f, ..] if bytes.len().is_multiple_of(2) => Some(UTF_16BE),
            _ => is_mostly_utf8(bytes).then_some(UTF_8),
        });
        found.map(Self)
    }

    /// The older encoding that fits the bytes best.
    ///
    /// ```
    /// # use roomlescript_interpreter::Encoding;
    /// let bytes = b"label = '\xcf\xee\xeb\xea\xe0 \xe4\xf3\xe1';";
    /// assert_eq!(Encoding::guess(bytes).decode(bytes).unwrap(), "label = 'Полка дуб';");
    /// ```
    pub fn guess(bytes: &[u8]) -> Self {
        // Words in other scripts are runs of such bytes. Single ones tell too little, and are most often umlauts.
        let has_runs = bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()));
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, true);
        Self(detector.guess((!has_runs).then_some(b"de"), false))
    }

    /// The text, without a byte-order mark.
    ///
    /// # Errors
    /// If the bytes do not keep to the encoding.
    pub fn decode(self, bytes: &[u8]) -> Result<String, DecodeError> {
        match self.0.decode_without_bom_handling(&bytes[self.mark(bytes).len()..]) {
            (text, false) => Ok(text.into_owned()),
            (text, true) => {
                let line = text.split('\u{fffd}').next().map_or(1, |valid| valid.split('\n').count());
                Err(DecodeError { encoding: self.0.name(), line })
            }
        }
    }

    /// With the byte-order mark of the original, if that has one.
    pub fn encode_like(self, original: &[u8], text: &str) -> Vec<u8> {
        let mut bytes = self.mark(original).to_vec();
        if self.0 == UTF_16LE || self.0 == UTF_16BE {
            let to_bytes = if self.0 == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            bytes.extend(text.encode_utf16().flat_map(to_bytes));
        } else {
            bytes.extend_from_slice(&self.0.encode(text).0);
        }
        bytes
    }

    fn mark(self, bytes: &[u8]) -> &[u8] {
        let mark = encoding_rs::Encoding::for_bom(bytes).filter(|(encoding, _)| *encoding == self.0);
        &bytes[..mark.map_or(0, |(_, length)| length)]
    }
}

/// A stray byte among UTF-8 characters is an error, while other encodings have such a character only by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut characters, mut strays) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        characters += chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count();
        strays += usize::from(!chunk.invalid().is_empty());
    }
    characters >= strays
}

impl fmt::Display for Encoding {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.0.name())
    }
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        let found = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self);
        found.ok_or_else(|| {
            format!("`{label}` is no encoding; some are utf-8, windows-1252, windows-1251 and gbk")
        })
    }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. [`Encoding`] knows others.
///
/// ```
/// assert_eq!(roomlescript_interpreter::decode(b"a = '\xe4';").unwrap(), "a = 'ä';");
/// ```
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    Encoding::unicode(bytes).unwrap_or(Encoding(WINDOWS_1252)).decode(bytes)
}

/// Encodes a text as [`decode`] took the original: in the same encoding, and with its byte-order mark.
pub fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    Encoding::unicode(original).unwrap_or(Encoding(WINDOWS_1252)).encode_like(original, text)
}

/// A file does not keep to the encoding that it starts in.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line} is not valid {encoding}; save the file as UTF-8")]
pub struct DecodeError {
    encoding: &'static str,
    line: usize,
}
