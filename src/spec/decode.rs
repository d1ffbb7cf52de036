//! Text files as people save them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;
use crate::error::quoted;

/// Fewer bytes beyond ASCII than this are too few to tell one code page from the next.
const LEAST_EVIDENCE: usize = 4;

/// The encoding that the start of a file shows: by a byte-order mark, or by the zero bytes that
/// ASCII has in UTF-16.
pub(crate) fn marked_encoding(start: &[u8]) -> &'static Encoding {
    match (Encoding::for_bom(start), start) {
        (Some((encoding, _)), _) => encoding,
        (None, [0, 1..=255, ..]) => UTF_16BE,
        (None, [1..=255, 0, ..]) => UTF_16LE,
        _ => UTF_8,
    }
}

/// The contents of a file, and what messages call it.
pub(crate) struct Input {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

impl Input {
    /// Its text with plain line ends, if it has at most `most` bytes.
    pub(crate) fn text(&self, most: u64) -> Result<String, Error> {
        if self.bytes.len() as u64 > most {
            return Err(Error::usage(format!(
                "{} is larger than the limit of {} MiB",
                self.name,
                most >> 20
            )));
        }
        let text = self.encoding()?.decode_with_bom_removal(&self.bytes).0;
        Ok(if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text.into()
        })
    }

    /// What to say if it is read, but not as Unicode.
    pub(crate) fn encoding_note(&self) -> Option<String> {
        let encoding = self
            .encoding()
            .ok()
            .filter(|encoding| ![UTF_8, UTF_16LE, UTF_16BE].contains(encoding))?;
        let text = encoding.decode(&self.bytes).0;
        let word = text
            .split([' ', '"', '\'', '\n', '\r'])
            .find(|word| !word.is_ascii())
            .unwrap_or_default();
        Some(format!(
            "{} is not Unicode, so it was read as {}, with words like {}; save it as UTF-8",
            self.name,
            encoding.name(),
            quoted(word)
        ))
    }

    fn encoding(&self) -> Result<&'static Encoding, Error> {
        let (bytes, marked) = (&self.bytes, marked_encoding(&self.bytes));
        let at = match std::str::from_utf8(bytes) {
            Err(error) if marked == UTF_8 => error.valid_up_to(),
            _ if marked != UTF_8 && marked.decode(bytes).2 => {
                return Err(Error::usage(format!("{} is damaged UTF-16", self.name))
                    .help("save the file as UTF-8"));
            }
            _ => return Ok(marked),
        };
        let refuse = |reason: String| {
            let breaks = |end: u8| bytes[..at].iter().filter(|&&byte| byte == end).count();
            let line = 1 + breaks(b'\n').max(breaks(b'\r'));
            Err(Error::usage(format!("{}, line {line}: {reason}", self.name))
                .help("retype that line, and save the file as UTF-8"))
        };
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        let [likeliest, in_the_west] =
            [None, Some(&b"es"[..])].map(|land| detector.guess(land, Utf8Detection::Deny));
        // In a code page of two bytes a character, a few pairs are valid UTF-8 by chance.
        let valid: usize = bytes
            .utf8_chunks()
            .map(|chunk| chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count())
            .sum();
        let beyond_ascii = bytes.iter().filter(|byte| !byte.is_ascii()).count();
        if 2 * valid >= beyond_ascii
            || valid > 0 && likeliest.is_single_byte() && likeliest != WINDOWS_1252
            || Encoding::for_bom(bytes).is_some()
        {
            return refuse("the file is UTF-8, but this line has a byte that is not".into());
        }
        let (text, _, is_damaged) = likeliest.decode(bytes);
        let is_western = text == WINDOWS_1252.decode(bytes).0;
        if is_damaged
            || text.contains(|c| ('\u{80}'..='\u{9f}').contains(&c))
            || !is_western && (likeliest != in_the_west || beyond_ascii < LEAST_EVIDENCE)
        {
            return refuse(format!(
                "the encoding is not UTF-8, and too little shows whether it is {} or another",
                likeliest.name()
            ));
        }
        Ok(if is_western { WINDOWS_1252 } else { likeliest })
    }
}
