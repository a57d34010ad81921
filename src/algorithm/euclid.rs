//! The extended Euclidean algorithm, for gcds and for the decoders that stop it half-way.

use crate::algebra::{Field, Poly};
use crate::trace::step::{EuclidGoal, EuclidRow, EuclidStep};
use crate::trace::{Name, Recorder};

/// The last two rows of the table.
pub struct LastRows {
    pub previous: EuclidRow,
    pub last: EuclidRow,
}

/// The row after `previous` and `last`, for a given quotient.
pub fn next_row(previous: &EuclidRow, last: &EuclidRow, quotient: Poly, field: &Field) -> EuclidRow {
    let step = |before: &Poly, current: &Poly| before.sub(&quotient.mul(current, field), field);
    EuclidRow {
        index: last.index + 1,
        remainder: step(&previous.remainder, &last.remainder),
        s: step(&previous.s, &last.s),
        t: step(&previous.t, &last.t),
        quotient,
    }
}

/// How many low coefficients of a and b have no bearing on their quotient.
pub fn unseen_terms(a: &Poly, b: &Poly) -> usize {
    (2 * b.len()).saturating_sub(a.len() + 1).min(b.len().saturating_sub(1))
}

/// The quotient of a by b. It depends only on their top coefficients, so only those are divided.
pub fn quotient(a: &Poly, b: &Poly, field: &Field) -> Poly {
    let dropped = unseen_terms(a, b);
    a.unshifted(dropped).div_rem(&b.unshifted(dropped), field).quotient
}

/// Rows 0 and 1. Only a gcd needs the column s, so the decoders leave it zero.
pub fn first_rows([r0, r1]: [Poly; 2], goal: EuclidGoal) -> LastRows {
    let s = if goal == EuclidGoal::Gcd { Poly::one() } else { Poly::zero() };
    LastRows {
        previous: EuclidRow { remainder: r0, s, ..EuclidRow::default() },
        last: EuclidRow { index: 1, remainder: r1, t: Poly::one(), ..EuclidRow::default() },
    }
}

fn name_row(mut row: EuclidRow, goal: EuclidGoal, field: &Field, rec: &mut impl Recorder) -> EuclidRow {
    let (remainder_name, t_name) = (goal.remainder_name(row.index), Name::T(row.index));
    // Gao has named its inputs already, as it computed them.
    if row.index > 1 || !matches!(goal, EuclidGoal::Gao { .. }) {
        if let Some(factor) = rec.row_scale((remainder_name, &row.remainder), (t_name, &row.t)) {
            for poly in [&mut row.remainder, &mut row.s, &mut row.t] {
                *poly = poly.scaled(factor, field);
            }
        }
        row.remainder = rec.named(remainder_name, row.remainder);
    }
    if goal == EuclidGoal::Gcd {
        row.s = rec.named(Name::S(row.index), row.s);
    }
    row.t = rec.named(t_name, row.t);
    row
}

/// Runs until a remainder meets the goal. `known` are the first quotients, where they are found already.
pub fn euclid(
    inputs: [Poly; 2],
    goal: EuclidGoal,
    known: Vec<Poly>,
    field: &Field,
    rec: &mut impl Recorder,
) -> LastRows {
    let total = inputs[0].len();
    let LastRows { previous, last } = first_rows(inputs, goal);
    let mut previous = name_row(previous, goal, field, rec);
    let mut last = name_row(last, goal, field, rec);
    rec.step(|| EuclidStep { goal, rows: vec![previous.clone(), last.clone()] });
    let mut known = known.into_iter();
    while !goal.is_met_by(&last.remainder) {
        rec.progress(total.saturating_sub(last.remainder.len()), total);
        let found = known.next().unwrap_or_else(|| quotient(&previous.remainder, &last.remainder, field));
        let row = next_row(&previous, &last, rec.named(Name::Quotient(last.index), found), field);
        previous = std::mem::replace(&mut last, name_row(row, goal, field, rec));
        rec.step(|| EuclidStep { goal, rows: vec![last.clone()] });
    }
    LastRows { previous, last }
}
