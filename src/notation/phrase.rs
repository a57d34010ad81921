//! A value as it was written, with the place of each character.

use super::Span;

/// Stand-ins for the quotes around a string, which group like brackets.
pub const OPEN_QUOTE: char = '\u{E000}';
pub const CLOSE_QUOTE: char = '\u{E001}';

/// A character of a value, after escapes are decoded, with the place where it was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub character: char,
    pub span: Span,
}

/// A value that is not yet read: how to read it depends on its key and on the field.
#[derive(Clone, Debug, Default)]
pub struct Phrase {
    pub glyphs: Vec<Glyph>,
    pub span: Span,
}

impl Phrase {
    /// A line typed at a prompt or given as an argument.
    pub fn typed(text: &str) -> Self {
        let glyph = |(start, character): (usize, char)| Glyph {
            character,
            span: Span { start, end: start + character.len_utf8() },
        };
        let glyphs =
            text.char_indices().map(glyph).filter(|glyph| !"\"'“”‘’".contains(glyph.character)).collect();
        Self { glyphs, span: Span { start: 0, end: text.len() } }
    }

    /// The part of this that was written at `span`.
    pub fn part(&self, span: Span) -> Self {
        let from = self.glyphs.partition_point(|glyph| glyph.span.start < span.start);
        let to = self.glyphs.partition_point(|glyph| glyph.span.end <= span.end);
        Self { glyphs: self.glyphs[from..to.max(from)].to_vec(), span }
    }

    /// The characters without their quotes.
    pub fn text(&self) -> String {
        self.glyphs
            .iter()
            .map(|glyph| glyph.character)
            .filter(|&c| c != OPEN_QUOTE && c != CLOSE_QUOTE)
            .collect()
    }
}
