//! The list of decoders.

use crate::code::Code;

/// A decoding algorithm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Decoder {
    /// Solves a linear system for the error locator E and the product N = f·E.
    WelchBerlekamp,
    /// Interpolates the word, then runs Euclid's algorithm half-way.
    Gao,
    /// Peterson–Gorenstein–Zierler: solves a Hankel system of syndromes.
    Peterson,
    /// Finds the shortest shift register that produces the syndromes.
    BerlekampMassey,
    /// Solves the key equation by Euclid's algorithm.
    Sugiyama,
    /// Fills erasures and corrects no errors.
    Erasure,
    /// List decoding with multiplicity 1.
    Sudan,
    /// List decoding up to the Johnson radius.
    GuruswamiSudan,
    /// Compares the word with every codeword.
    BruteForce,
}

impl Decoder {
    /// Every decoder. Later releases may add more.
    pub const ALL: &[Self] = &[
        Self::WelchBerlekamp,
        Self::Gao,
        Self::Peterson,
        Self::BerlekampMassey,
        Self::Sugiyama,
        Self::Erasure,
        Self::Sudan,
        Self::GuruswamiSudan,
        Self::BruteForce,
    ];

    /// The keywords that select this decoder, its own name first.
    pub(crate) fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::WelchBerlekamp => &["welch-berlekamp", "berlekamp-welch", "wb"],
            Self::Gao => &["gao"],
            Self::Peterson => &["peterson", "pgz", "peterson-gorenstein-zierler"],
            Self::BerlekampMassey => &["berlekamp-massey", "bm"],
            Self::Sugiyama => &["sugiyama", "euclid"],
            Self::Erasure => &["erasure"],
            Self::Sudan => &["sudan"],
            Self::GuruswamiSudan => &["guruswami-sudan", "gs"],
            Self::BruteForce => &["brute-force"],
        }
    }

    /// The keyword for this decoder in exercise files and JSON.
    pub fn name(self) -> &'static str {
        self.keywords()[0]
    }

    /// Whether it can run on this code at all, from a word or from syndromes alone.
    pub(crate) fn applies_to(self, code: &Code, has_word: bool) -> bool {
        if code.linear().is_some() {
            matches!(self, Self::BruteForce | Self::Erasure)
        } else {
            has_word || self.uses_syndromes()
        }
    }

    pub(crate) fn uses_syndromes(self) -> bool {
        matches!(self, Self::Peterson | Self::BerlekampMassey | Self::Sugiyama)
    }

    pub(crate) fn interpolates_a_list(self) -> bool {
        matches!(self, Self::Sudan | Self::GuruswamiSudan)
    }

    /// Whether it can look past the unique radius.
    pub(crate) fn gives_a_list(self) -> bool {
        self.interpolates_a_list() || self == Self::BruteForce
    }
}
