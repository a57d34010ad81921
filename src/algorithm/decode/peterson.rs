//! Peterson–Gorenstein–Zierler: the locator from a Hankel system, shrunk while it is singular.

use std::sync::Arc;

use super::Run;
use super::syndromes::{Locator, Modified, discrepancy};
use crate::algebra::{Elem, Matrix, Poly};
use crate::algorithm::elimination::Elimination;
use crate::trace::step::{Columns, LocatorStep};
use crate::trace::{Failure, Recorder};

/// Up to this size the guess falls by one, as on paper. Larger systems go straight to their rank.
const LARGEST_STEPWISE: usize = 6;

impl<R: Recorder> Run<'_, R> {
    pub(super) fn peterson(&mut self, modified: &Modified) -> Result<Locator, Failure> {
        let (field, sequence) = (self.field, &modified.sequence[..]);
        let first_misfit = |(poly, length): &(Poly, usize)| {
            (*length..sequence.len()).find(|&j| !discrepancy(poly, sequence, j, field).is_zero())
        };
        let mut found = self.largest_regular_system(sequence, self.radius);
        let at_infinity = modified.watch_infinity && self.radius > 0 && first_misfit(&found).is_some();
        if at_infinity {
            self.rec.step(|| LocatorStep::AtInfinity);
            if found.1 == self.radius {
                found = self.largest_regular_system(sequence, self.radius - 1);
            }
        }
        let fits = first_misfit(&found).is_none_or(|index| at_infinity && index == sequence.len() - 1);
        let locator = self.found_locator(found.0, found.1, at_infinity);
        self.rec.require(fits, || Failure::LocatorMisfits)?;
        Ok(locator)
    }

    /// The locator and its length, for the greatest number of errors up to `most` whose system is regular.
    fn largest_regular_system(&mut self, sequence: &[Elem], most: usize) -> (Poly, usize) {
        let field = self.field;
        let mut errors = if sequence.iter().all(|term| term.is_zero()) { 0 } else { most };
        while errors > 0 {
            self.rec.step(|| LocatorStep::Hankel { errors, sequence: sequence.to_vec() });
            let row = |j: usize| [&sequence[j..j + errors], &[field.neg(sequence[j + errors])]].concat();
            let system = Matrix::from_rows(errors + 1, (0..errors).map(row));
            let echelon = Elimination::new(system, Arc::new(Columns::Locator { errors }), field)
                .echelon(None, self.rec);
            let rank = errors - echelon.free_columns().len();
            if rank == errors {
                let mut coefficients = echelon.solve(self.rec).unwrap_or_default();
                coefficients.push(Elem::ONE);
                coefficients.reverse();
                return (Poly::new(coefficients), errors);
            }
            let next = if errors > LARGEST_STEPWISE { rank } else { errors - 1 };
            self.rec.step(|| LocatorStep::Singular { errors, rank, next });
            errors = next;
        }
        (Poly::one(), 0)
    }
}
