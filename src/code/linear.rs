//! Linear codes given by a matrix.

use std::sync::OnceLock;

use crate::algebra::Matrix;

#[derive(Debug)]
pub struct Linear {
    /// Independent rows that span the code.
    pub generator: Matrix,
    /// Rows that span the dual code; as the user gave them, so perhaps dependent.
    pub parity_check: Matrix,
    /// Whether the user gave `parity_check`. Syndromes have one right value only then.
    pub checks_given: bool,
    /// Takes an enumeration, so it is found only when a decoder needs it.
    pub distance: OnceLock<usize>,
}
