//! The text of an exercise file, whatever encoding and line ends an editor gave it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Error;

const MAX_BYTES: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    /// What errors call the file.
    pub name: String,
    /// With `\n` for every line end.
    pub text: String,
}

/// `text` without what could steer a terminal or reorder a line. Line ends stay.
pub fn printable(text: &str) -> String {
    let steers = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let shown = |c: char| match c {
        '\n' => c,
        '\t' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        _ if steers(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(shown).collect()
}

/// [`printable`], without the line ends too.
pub fn one_line(text: &str) -> String {
    printable(text).replace('\n', " ")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // Exercise files are mostly ASCII, so in UTF-16 every second byte is zero.
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match () {
        () if zeros(1) * 4 > bytes.len() => UTF_16LE,
        () if zeros(0) * 4 > bytes.len() => UTF_16BE,
        () if std::str::from_utf8(bytes).is_ok() => UTF_8,
        () => WINDOWS_1252,
    }
}

impl Source {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        File::open(path).map_err(|error| unreadable(&name, &error)).and_then(|file| Self::read(&name, file))
    }

    pub fn read(name: &str, input: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
        if bytes.len() > MAX_BYTES {
            return Err(Error::new(
                format!("{name} is past the limit of 1 MiB for a file"),
                "check that it is the exercise file",
            ));
        }
        // A byte-order mark overrides the guess.
        let (text, _, _) = guess_encoding(&bytes).decode(&bytes);
        if text.contains('\0') {
            return Err(Error::new(
                format!("{name} is not a text file that errata can read"),
                "save it as plain text, in UTF-8",
            ));
        }
        Ok(Self::new(name, &text))
    }

    pub fn new(name: &str, text: &str) -> Self {
        let mut text =
            text.trim_end_matches('\u{1A}').replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        // These are ordinary characters inside a TOML string, so they end lines only where nothing else does.
        if !text.trim_end().contains('\n') {
            text = text.replace(['\u{85}', '\u{2028}', '\u{2029}'], "\n");
        }
        Self { name: one_line(name), text }
    }

    /// The file's name without folders and extension.
    pub fn stem(&self) -> String {
        Path::new(&self.name)
            .file_stem()
            .map_or_else(|| self.name.clone(), |stem| stem.to_string_lossy().into())
    }

    /// The line, from 1, that holds a byte.
    pub fn line_of(&self, offset: usize) -> usize {
        self.text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
    }
}

fn unreadable(name: &str, error: &io::Error) -> Error {
    Error::new(format!("cannot read {name}: {error}"), "check the path, and that you may read the file")
}
