//! The names of a run's quantities, as JSON, `[work]` and practice use them.

use std::fmt;

use crate::algebra::Elem;

/// What sort of value a name holds, which decides how it is read, shown and compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Element,
    Poly,
    PolyInY,
    Bivariate,
    Word,
    /// Elements in any order.
    Set,
    Points,
    Positions,
    PositionSets,
    Matrix,
    /// Polynomials of degree below k, in any order.
    Roots,
    /// Words, in any order.
    Words,
    Count,
    Counts,
    Flag,
    Status,
    Shares,
}

macro_rules! names {
    ($($variant:ident $key:literal $kind:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Name {
            $($variant,)*
            /// Euclid's remainder r_i.
            R(usize),
            /// Gao's name for it, g_i.
            G(usize),
            Quotient(usize),
            S(usize),
            T(usize),
            /// The coefficient A_i(y) of x^i in Q.
            A(usize),
            /// Lifting's f_i from a root.
            Lifted(usize, Elem),
            /// Lifting's ψ_i from a root.
            Psi(usize, Elem),
        }

        impl Name {
            /// The names without an index.
            pub const PLAIN: &[Self] = &[$(Self::$variant,)*];

            pub fn kind(self) -> Kind {
                match self {
                    $(Self::$variant => Kind::$kind,)*
                    Self::R(_) | Self::G(_) | Self::Quotient(_) | Self::S(_) | Self::T(_) => Kind::Poly,
                    Self::A(_) | Self::Psi(..) => Kind::PolyInY,
                    Self::Lifted(..) => Kind::Element,
                }
            }
        }

        impl fmt::Display for Name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    $(Self::$variant => out.write_str($key),)*
                    Self::R(i) => write!(out, "r{i}"),
                    Self::G(i) => write!(out, "g{i}"),
                    Self::Quotient(i) => write!(out, "q{i}"),
                    Self::S(i) => write!(out, "s{i}"),
                    Self::T(i) => write!(out, "t{i}"),
                    Self::A(i) => write!(out, "A{i}"),
                    Self::Lifted(i, root) => write!(out, "f{i}_at_{}", root.0),
                    Self::Psi(i, root) => write!(out, "psi{i}_at_{}", root.0),
                }
            }
        }
    };
}

names! {
    Message "message" Word,
    Codeword "codeword" Word,
    ErrorPositions "error_positions" Positions,
    ErrorValues "error_values" Word,
    ErrorPoints "error_points" Points,
    F "f" Poly,
    System "system" Matrix,
    Matrices "matrices" Matrix,
    Echelon "echelon" Matrix,
    E "E" Poly,
    N "N" Poly,
    Syndromes "syndromes" Word,
    Locator "locator" Poly,
    ErasureLocator "erasure_locator" Poly,
    Evaluator "evaluator" Poly,
    LocatorRoots "locator_roots" Set,
    Discrepancies "discrepancies" Word,
    Multiplicity "multiplicity" Count,
    ListSize "list_size" Count,
    Q "Q" Bivariate,
    Roots "roots" Roots,
    Messages "messages" Words,
    GeneratorMatrix "generator_matrix" Matrix,
    ParityCheckMatrix "parity_check_matrix" Matrix,
    Generator "generator" Poly,
    Remainder "remainder" Poly,
    Gcd "gcd" Poly,
    BezoutS "s" Poly,
    BezoutT "t" Poly,
    Length "n" Count,
    Dimension "k" Count,
    Distance "d" Count,
    Mds "mds" Flag,
    Weights "weights" Counts,
    DualWeights "dual_weights" Counts,
    UniqueRadius "unique_radius" Count,
    JohnsonRadius "johnson_radius" Count,
    InformationSets "information_sets" PositionSets,
    BurstBits "burst_bits" Count,
    Shares "shares" Shares,
    CriticalSets "critical_sets" PositionSets,
    Status "status" Status,
    Secret "secret" Element,
    BadShares "bad_shares" Set,
    Rref "rref" Matrix,
    Rank "rank" Count,
    Kernel "kernel" Matrix,
    Modulus "modulus" Poly,
    Primitive "primitive" Element,
    Powers "powers" Word,
}

impl Name {
    /// How formulas write the quantity, unless the course has a letter of its own.
    pub fn usual_letter(self) -> String {
        match self {
            Self::Locator => "Λ".into(),
            Self::ErasureLocator => "Γ".into(),
            Self::Evaluator => "Ω".into(),
            Self::Syndromes => "S".into(),
            Self::Generator => "g".into(),
            Self::GeneratorMatrix => "G".into(),
            Self::ParityCheckMatrix => "H".into(),
            Self::Message => "m".into(),
            Self::Codeword => "c".into(),
            Self::R(i) => format!("r_{i}"),
            Self::G(i) => format!("g_{i}"),
            Self::Quotient(i) => format!("q_{i}"),
            Self::S(i) => format!("s_{i}"),
            Self::T(i) => format!("t_{i}"),
            Self::A(i) => format!("A_{i}"),
            Self::Lifted(i, _) => format!("f_{i}"),
            Self::Psi(i, _) => format!("ψ_{i}"),
            _ => self.to_string(),
        }
    }

    /// Reads a name in any letter case. Only `n` and `N` differ by case alone, and each is itself.
    pub fn parse(text: &str) -> Option<Self> {
        let plain = || Self::PLAIN.iter().copied();
        let lower = text.to_lowercase().replace('ψ', "psi");
        plain()
            .find(|name| name.to_string() == text)
            .or_else(|| plain().find(|name| name.to_string().eq_ignore_ascii_case(text)))
            .or_else(|| Self::parse_indexed(&lower))
    }

    fn parse_indexed(text: &str) -> Option<Self> {
        let (letters, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        let (index, root) = match rest.split_once("_at_") {
            Some((index, root)) => (index, Some(Elem(root.parse().ok()?))),
            None => (rest, None),
        };
        let index = index.parse::<u16>().ok()?.into();
        Some(match (letters.trim_end_matches('_'), root) {
            ("r", None) => Self::R(index),
            ("g", None) => Self::G(index),
            ("q", None) => Self::Quotient(index),
            ("s", None) => Self::S(index),
            ("t", None) => Self::T(index),
            ("a", None) => Self::A(index),
            ("f", Some(root)) => Self::Lifted(index, root),
            ("psi", Some(root)) => Self::Psi(index, root),
            _ => return None,
        })
    }

    /// Whether the two names differ at most in their indices.
    pub fn same_family(self, other: Self) -> bool {
        std::mem::discriminant(&self) == std::mem::discriminant(&other)
    }

    /// Whether this describes the one decoded word, so that a run without one has no such value.
    pub fn describes_the_candidate(self) -> bool {
        matches!(
            self,
            Self::Message
                | Self::Codeword
                | Self::ErrorPositions
                | Self::ErrorValues
                | Self::ErrorPoints
                | Self::F
        )
    }
}
