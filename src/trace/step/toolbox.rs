//! Steps of the tasks around decoding.

use std::sync::Arc;

use num_bigint::BigUint;

use crate::algebra::{Division, Elem, Matrix, Poly};
use crate::code::Share;

#[derive(Debug)]
pub enum GcdStep {
    /// Half-gcd seeks the quotients whose degrees add up to at most `budget`, dropping `dropped` low terms.
    Call {
        depth: usize,
        budget: usize,
        dropped: usize,
        pair: [Poly; 2],
    },
    Quotient {
        depth: usize,
        index: usize,
        pair: [Poly; 2],
        quotient: Poly,
    },
    Normalise {
        index: usize,
        leading: Elem,
        gcd: Poly,
        s: Poly,
        t: Poly,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    Enumeration,
    MdsFormula,
    MacWilliams,
}

#[derive(Debug)]
pub enum AnalysisStep {
    ParityCheck(Arc<Matrix>),
    Codewords(Vec<Vec<Elem>>),
    Weights {
        weights: Vec<BigUint>,
        counted: Counted,
        dual: bool,
    },
    MdsFormula {
        weights: Vec<BigUint>,
    },
    Singleton {
        distance: usize,
    },
    Radii {
        distance: usize,
        unique: usize,
        johnson: usize,
    },
    InformationSets {
        sets: Vec<Vec<usize>>,
        of: u64,
    },
    MinimalWords(Vec<Vec<Elem>>),
    Repetition,
    /// The code on every element and ∞.
    DoublyExtended,
    Burst {
        radius: usize,
        bits: usize,
    },
}

#[derive(Debug)]
pub enum SharingStep {
    Polynomial(Poly),
    Evaluate {
        f: Poly,
        shares: Vec<Share>,
    },
    InformationSet {
        indices: Vec<usize>,
        matrix: Matrix,
    },
    Deal {
        indices: Vec<usize>,
        matrix: Matrix,
        codeword: Vec<Elem>,
    },
    DualWords(Vec<Vec<Elem>>),
    /// A dual word that starts with 1 gives the secret from the shares in its support.
    Recover {
        dual_word: Vec<Elem>,
        codeword: Option<Vec<Elem>>,
    },
    Secret {
        f: Poly,
        bad: Vec<Elem>,
    },
}

#[derive(Debug)]
pub enum FieldStep {
    PrimeField,
    /// The remainder by each monic irreducible polynomial of up to half the modulus's degree.
    Irreducible(Vec<(Poly, Poly)>),
    /// The power of α with this exponent; the next one in `powers` ends the series when it is 1.
    Power {
        exponent: usize,
        powers: Arc<Vec<Elem>>,
    },
    Primitive {
        order_of_alpha: u64,
    },
    Table,
    Orders,
    Addition,
    Multiplication,
}

/// One operation of the calculator. An element is a polynomial of degree 0.
#[derive(Debug)]
pub enum Calculation {
    Add {
        left: Poly,
        right: Poly,
        subtract: bool,
        result: Poly,
    },
    Multiply {
        left: Poly,
        right: Poly,
        result: Poly,
    },
    Power {
        base: Poly,
        exponent: i128,
        result: Poly,
    },
    /// Division by an element.
    Scale {
        left: Poly,
        divisor: Elem,
        result: Poly,
    },
    Divide {
        left: Poly,
        right: Poly,
        division: Division,
    },
    Evaluate {
        poly: Poly,
        point: Elem,
    },
    Derivative {
        poly: Poly,
        result: Poly,
    },
    Logarithm {
        element: Elem,
        exponent: u64,
    },
    Order {
        element: Elem,
        order: u64,
    },
    MinimalPolynomial {
        element: Elem,
        result: Poly,
    },
    Roots {
        poly: Poly,
        roots: Vec<Elem>,
    },
    Result(Calculated),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Calculated {
    Poly(Poly),
    Division(Division),
    Integer(u64),
    Elements(Vec<Elem>),
}
