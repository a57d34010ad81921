//! The `reduce` task: echelon form, reduced form, rank and kernel.

use std::sync::Arc;

use super::elimination::Elimination;
use crate::algebra::{Field, Matrix};
use crate::trace::step::Columns;
use crate::trace::{Name, Phase, Recorder, Values};

pub fn reduce(matrix: &Matrix, field: &Field, rec: &mut impl Recorder) -> Values {
    let mut results = Values::default();
    rec.phase(Phase::Eliminate);
    let echelon =
        Elimination::new(matrix.clone(), Arc::new(Columns::Plain), field).echelon(Some(Name::Echelon), rec);
    rec.phase(Phase::Reduce);
    let reduced = echelon.reduced(Some(Name::Rref), rec);
    results.set(Name::Rref, (*reduced.matrix).clone());
    rec.phase(Phase::Solve);
    results.set(Name::Rank, rec.named(Name::Rank, reduced.rank()));
    let kernel = reduced.kernel(rec);
    results.set(Name::Kernel, rec.named(Name::Kernel, kernel));
    results
}
