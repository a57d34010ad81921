//! Steps of the algorithms that the decoders are built from.

use std::sync::Arc;

use crate::algebra::{Bivariate, Elem, Matrix, Monomial, Poly, RowOp};
use crate::trace::Name;

/// What the columns of a linear system stand for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Columns {
    Plain,
    /// The coefficients of N and then of E. In monic form the last column is the right-hand side.
    WelchBerlekamp {
        numerator_terms: usize,
        monic: bool,
    },
    /// The coefficients of Q.
    Monomials(Vec<Monomial>),
    /// Λ_ν … Λ_1, and the right-hand side.
    Locator {
        errors: usize,
    },
    /// The weighted error values at these indices, and the right-hand side.
    ErrorValues(Vec<usize>),
    /// The symbols at these indices, and the right-hand side.
    Symbols(Vec<usize>),
}

impl Columns {
    pub fn has_right_hand_side(&self) -> bool {
        !matches!(self, Self::Plain | Self::Monomials(_) | Self::WelchBerlekamp { monic: false, .. })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EliminationEvent {
    Start,
    /// An operation that works on `column`, where the changed row held `entry` and the pivot is `pivot`.
    Operation {
        op: RowOp,
        column: usize,
        entry: Elem,
        pivot: Elem,
    },
    ByHand(RowOp),
    /// `column` holds only zeros from `row` down.
    NoPivot {
        row: usize,
        column: usize,
    },
    Echelon {
        rank: usize,
    },
    Reduced {
        rank: usize,
    },
}

impl EliminationEvent {
    pub fn op(self) -> Option<RowOp> {
        match self {
            Self::Operation { op, .. } | Self::ByHand(op) => Some(op),
            _ => None,
        }
    }
}

#[derive(Debug)]
pub struct EliminationStep {
    pub columns: Arc<Columns>,
    pub event: EliminationEvent,
    /// The matrix after this step, kept at a few steps only; the others replay from the last one kept.
    pub checkpoint: Option<Arc<Matrix>>,
    pub height: usize,
    pub width: usize,
}

#[derive(Debug)]
pub struct SolveStep {
    pub columns: Arc<Columns>,
    pub echelon: Arc<Matrix>,
    /// The unknowns as far as they are found; a right-hand side counts as an unknown of value −1.
    pub values: Vec<Elem>,
    pub event: SolveEvent,
}

#[derive(Debug)]
pub enum SolveEvent {
    /// The columns without a pivot. In a homogeneous system the first is set to 1; all others are 0.
    Free(Vec<usize>),
    Unknown {
        row: usize,
        column: usize,
    },
    /// The kernel's vector for a free column.
    KernelVector {
        column: usize,
    },
}

/// Points and the values that a polynomial must take there.
#[derive(Debug)]
pub struct Interpolation {
    pub points: Vec<Elem>,
    pub values: Vec<Elem>,
    /// ∏(x − point).
    pub vanishing: Poly,
    /// What the result is called.
    pub name: Name,
}

#[derive(Debug)]
pub struct LagrangeStep {
    pub problem: Arc<Interpolation>,
    pub event: LagrangeEvent,
}

#[derive(Debug)]
pub enum LagrangeEvent {
    /// The term of one point: `weight` = value / `denominator` times the product over the other points.
    Term {
        index: usize,
        denominator: Elem,
        weight: Elem,
    },
    Sum(Poly),
}

/// What Euclid's algorithm is run for. The decoders stop at the first degree below `sum` / 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EuclidGoal {
    Gcd,
    Gao { sum: usize },
    Sugiyama { sum: usize },
}

impl EuclidGoal {
    pub fn remainder_name(self, index: usize) -> Name {
        if let Self::Gao { .. } = self { Name::G(index) } else { Name::R(index) }
    }

    pub fn is_met_by(self, remainder: &Poly) -> bool {
        match self {
            Self::Gcd => remainder.is_zero(),
            Self::Gao { sum } | Self::Sugiyama { sum } => {
                remainder.degree().is_none_or(|degree| 2 * degree < sum)
            }
        }
    }
}

/// A row of the table: remainder = s·r_0 + t·r_1. Only a gcd keeps s.
#[derive(Clone, Debug, Default)]
pub struct EuclidRow {
    pub index: usize,
    /// The quotient of the division that left this remainder.
    pub quotient: Poly,
    pub remainder: Poly,
    pub s: Poly,
    pub t: Poly,
}

#[derive(Debug)]
pub struct EuclidStep {
    pub goal: EuclidGoal,
    /// Rows 0 and 1 at the start, and then one row a round.
    pub rows: Vec<EuclidRow>,
}

/// Finding roots over a large prime field by splitting the polynomial.
#[derive(Debug)]
pub enum SplitStep {
    /// gcd(poly, x^q − x).
    LinearPart {
        poly: Poly,
        part: Poly,
    },
    /// `factor` = gcd(poly, (x + shift)^((q − 1)/2) − 1).
    Split {
        poly: Poly,
        shift: Elem,
        factor: Poly,
        cofactor: Poly,
    },
    Root {
        poly: Poly,
        root: Elem,
    },
}

/// A step in the search for the roots y = f(x) of Q.
#[derive(Debug)]
pub struct RootStep {
    /// The node of the tree, numbered in order of discovery; Q itself is node 0.
    pub node: usize,
    pub event: RootEvent,
}

#[derive(Debug)]
pub enum RootEvent {
    Start {
        q: Bivariate,
        k: usize,
        power: usize,
        lifting: bool,
    },
    /// y → x·y + `root` gave a multiple of x^`power`. Large polynomials are not kept.
    Substitute {
        root: Elem,
        power: usize,
        change: Option<Change>,
    },
    /// Each root of Q(0, y) becomes a child node.
    Branch {
        at_zero: Poly,
        roots: Vec<Elem>,
    },
    SimpleRoot {
        root: Elem,
        a0: Poly,
        psi: Poly,
        slope: Elem,
    },
    RepeatedRoot {
        root: Elem,
        psi: Poly,
    },
    /// A round of lifting, which finds the only child.
    Lift(LiftRound),
    /// Q(x, f(x)) is `value`.
    Test {
        f: Poly,
        value: Poly,
    },
}

#[derive(Debug)]
pub struct Change {
    pub before: Bivariate,
    pub after: Bivariate,
}

#[derive(Debug)]
pub struct LiftRound {
    pub round: usize,
    pub root: Elem,
    pub a: Poly,
    pub b: Poly,
    pub b_at_root: Elem,
    pub slope: Elem,
    pub coefficient: Elem,
    pub psi: Poly,
    /// B + f_i·ψ_0, which is (y − β)·ψ_i.
    pub dividend: Poly,
}
