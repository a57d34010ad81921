//! Steps of the encoders and decoders.

use std::sync::Arc;

use super::Columns;
use crate::algebra::{Bivariate, Division, Elem, Matrix, Monomial, Poly};
use crate::code::{GeneratorFactor, ListParameters, Point};
use crate::trace::{Name, SymbolError};

#[derive(Debug)]
pub enum EncodeStep {
    /// The roots that the generator must have; for BCH, their cyclotomic cosets.
    Zeros,
    Factor {
        factor: GeneratorFactor,
        before: Poly,
    },
    MessagePolynomial(Poly),
    Evaluate {
        f: Arc<Poly>,
        codeword: Arc<Vec<Elem>>,
        index: usize,
    },
    GeneratorMatrix(Arc<Matrix>),
    Product {
        message: Poly,
        product: Poly,
    },
    Divide {
        dividend: Poly,
        division: Division,
    },
    Subtract {
        dividend: Poly,
        remainder: Poly,
        codeword: Poly,
    },
    Combine {
        matrix: Matrix,
        codeword: Vec<Elem>,
    },
}

/// The unerased part of a word, as values y_i that f should take at the points x_i.
#[derive(Clone, Debug, Default)]
pub struct Samples {
    pub indices: Vec<usize>,
    pub points: Vec<Point>,
    pub values: Vec<Elem>,
}

#[derive(Debug)]
pub enum ViewStep {
    /// The received word is the sent codeword plus the errors.
    Channel,
    AsEvaluation,
    DivideByMultipliers(Samples),
    DropErasures(Samples),
    /// Subtracting `top`·x^(k−1) makes the value at ∞ zero.
    ShiftInfinity {
        top: Elem,
        shifted: Samples,
    },
    /// The erasure decoder interpolates through these.
    Chosen(Samples),
}

/// Welch–Berlekamp and Gao both find N and E with N = f·E.
#[derive(Debug)]
pub enum KeyEquationStep {
    Unknowns {
        n: usize,
        k: usize,
        monic: bool,
    },
    Row {
        row: usize,
        system: Arc<Matrix>,
        samples: Arc<Samples>,
        columns: Arc<Columns>,
    },
    ReadLocator(Poly),
    ReadNumerator {
        numerator: Poly,
        locator: Poly,
    },
    Vanishing {
        points: Vec<Elem>,
        product: Poly,
    },
    /// `values` are the locator's at the samples. A false alarm is a root where the symbol is right.
    Locate {
        name: Name,
        locator: Poly,
        samples: Samples,
        values: Vec<Elem>,
        false_alarms: Vec<usize>,
    },
    Divide {
        names: [Name; 2],
        numerator: Poly,
        locator: Poly,
        division: Division,
    },
    /// Adds back the term that was subtracted for ∞.
    Unshift {
        top: Elem,
        f: Poly,
    },
}

#[derive(Debug)]
pub enum SyndromeStep {
    /// Where the checks come from.
    Checks,
    One {
        index: usize,
        syndromes: Arc<Vec<Elem>>,
    },
    All(Vec<Elem>),
    /// H·r, for a linear code.
    Linear(Vec<Elem>),
    /// A word that has the given syndrome, to decode in place of the unknown one.
    StandIn(Vec<Elem>),
    Erasures {
        syndromes: Poly,
        locator: Poly,
        product: Poly,
        sequence: Vec<Elem>,
    },
}

#[derive(Debug)]
pub enum LocatorStep {
    /// Peterson's guess of `errors` errors.
    Hankel {
        errors: usize,
        sequence: Vec<Elem>,
    },
    Singular {
        errors: usize,
        rank: usize,
        next: usize,
    },
    /// Only the last syndrome misfits, as an error at ∞ makes it.
    AtInfinity,
    MasseyStart {
        sequence: Vec<Elem>,
    },
    KeyEquation {
        modified: Poly,
    },
    Rescale {
        index: usize,
        cofactor: Poly,
        constant: Elem,
        locator: Poly,
    },
    Found {
        locator: Poly,
        length: usize,
    },
    Evaluator {
        syndromes: Poly,
        errata_locator: Poly,
        evaluator: Poly,
    },
}

/// Berlekamp–Massey's state: the connection polynomial, and the one from before the length last grew.
#[derive(Clone, Debug)]
pub struct Register {
    pub connection: Poly,
    pub length: usize,
    pub backup: Poly,
    pub backup_discrepancy: Elem,
    /// Rounds since the length last grew.
    pub gap: usize,
}

#[derive(Debug)]
pub struct MasseyRound {
    pub round: usize,
    pub discrepancy: Elem,
    pub after: Register,
}

#[derive(Debug)]
pub enum ChienStep {
    /// The locator at the inverse of each index's point; `None` at 0 and ∞.
    Search {
        locator: Poly,
        values: Vec<Option<Elem>>,
    },
    Position {
        index: usize,
        values: Arc<Vec<Option<Elem>>>,
    },
    /// The locator's degree is one short, which stands for an error at the point 0.
    AtZero {
        index: usize,
        length: usize,
    },
}

#[derive(Debug)]
pub enum ValueStep {
    Derivative {
        errata_locator: Poly,
        derivative: Poly,
    },
    Forney {
        index: usize,
        evaluator: Arc<Poly>,
        derivative: Arc<Poly>,
        above: Elem,
        below: Elem,
        value: Elem,
    },
    /// Peterson's second system.
    System {
        indices: Vec<usize>,
    },
    Unweigh {
        weighted: Vec<SymbolError>,
        values: Vec<SymbolError>,
    },
    /// At 0 or ∞: `syndrome` less what the other errors explain.
    Leftover {
        index: usize,
        syndrome: Elem,
        explained: Elem,
        value: Elem,
    },
}

#[derive(Debug)]
pub enum ListStep {
    Radii(ListParameters),
    Choice(ListParameters),
    Monomials {
        parameters: ListParameters,
        infinity: bool,
    },
    /// The rows of the linear system that one point gives.
    Constraints {
        sample: usize,
        samples: Arc<Samples>,
        system: Arc<Matrix>,
        columns: Arc<Columns>,
    },
    KoetterStart {
        weights: Vec<Option<usize>>,
    },
    Interpolated {
        q: Bivariate,
        parameters: ListParameters,
    },
    Compare {
        f: Poly,
        codeword: Vec<Elem>,
        distance: usize,
        in_alphabet: bool,
        kept: bool,
    },
    Plot {
        codewords: Vec<Vec<Elem>>,
    },
    /// How many codewords lie at each distance.
    Distances(Vec<u64>),
    Found {
        codeword: Vec<Elem>,
    },
}

#[derive(Debug)]
pub struct KoetterRound {
    pub round: usize,
    pub rounds: usize,
    pub x: Elem,
    pub y: Elem,
    /// The orders of the Hasse derivative that must vanish.
    pub derivative: Monomial,
    /// The candidates that are still light enough to be the answer.
    pub entries: Vec<KoetterEntry>,
    /// The index of the lightest candidate that missed the constraint.
    pub chosen: Option<usize>,
}

#[derive(Debug)]
pub struct KoetterEntry {
    pub index: usize,
    /// The weighted degree before the round.
    pub weight: usize,
    pub discrepancy: Elem,
    /// Kept for small runs only.
    pub change: Option<super::Change>,
}

#[derive(Debug)]
pub enum VerifyStep {
    Reencode {
        f: Poly,
        codeword: Vec<Elem>,
    },
    /// `corrections` include the erasures; `codeword` is empty when only syndromes are known.
    Correct {
        corrections: Vec<SymbolError>,
        codeword: Vec<Elem>,
    },
    Syndromes {
        corrections: Vec<SymbolError>,
        given: Vec<Elem>,
        explained: Vec<Elem>,
    },
    Distance {
        codeword: Vec<Elem>,
        errors: Vec<SymbolError>,
    },
    Message {
        codeword: Vec<Elem>,
        message: Vec<Elem>,
    },
}
