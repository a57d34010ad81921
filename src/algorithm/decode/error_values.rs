//! The error values at known positions: by Forney's formula, or by Peterson's second linear system.

use std::sync::Arc;

use super::Run;
use super::syndromes::Errata;
use crate::algebra::{Elem, Matrix};
use crate::algorithm::elimination::solve;
use crate::code::Point;
use crate::trace::step::{Columns, ValueStep};
use crate::trace::{Recorder, SymbolError};

impl<R: Recorder> Run<'_, R> {
    pub(super) fn values_by_forney(&mut self, errata: &Errata) -> Vec<SymbolError> {
        let (field, checks) = (self.field, errata.checks);
        // An error at ∞ adds to the evaluator's last coefficient only, which the other errors never reach.
        let at_infinity = errata.indices.iter().any(|&index| checks.points[index] == Point::Infinity);
        let evaluator =
            Arc::new(errata.evaluator.truncated(checks.count.saturating_sub(usize::from(at_infinity))));
        let derivative = Arc::new(errata.locator.derivative(field));
        let (indices, points): (Vec<usize>, Vec<Elem>) = errata
            .indices
            .iter()
            .filter_map(|&index| Some((index, checks.points[index].invertible()?)))
            .unzip();
        if !indices.is_empty() {
            self.rec.step(|| ValueStep::Derivative {
                errata_locator: errata.locator.clone(),
                derivative: (*derivative).clone(),
            });
        }
        let inverses: Vec<Elem> = points.iter().map(|&x| field.inv(x)).collect();
        let fractions =
            evaluator.at_each(&inverses, field).into_iter().zip(derivative.at_each(&inverses, field));
        let mut found = Vec::with_capacity(errata.indices.len());
        for ((index, x), (above, below)) in indices.into_iter().zip(points).zip(fractions) {
            let value = field.neg(field.div(field.mul(x, above), field.mul(checks.weights[index], below)));
            self.rec.step(|| ValueStep::Forney {
                index,
                evaluator: evaluator.clone(),
                derivative: derivative.clone(),
                above,
                below,
                value,
            });
            found.push(SymbolError { index, value });
        }
        self.with_leftovers(errata, found)
    }

    /// Σ Y_i·X_i^j = S_j, in as many equations as there are finite positions, with Y_i = u_i·e_i.
    pub(super) fn values_by_system(&mut self, errata: &Errata) -> Vec<SymbolError> {
        let (field, checks) = (self.field, errata.checks);
        let indices: Vec<usize> =
            errata.indices.iter().copied().filter(|&index| checks.points[index] != Point::Infinity).collect();
        let mut found = Vec::new();
        if !indices.is_empty() {
            self.rec.step(|| ValueStep::System { indices: indices.clone() });
            let size = indices.len().min(checks.count);
            let powers = Matrix::from_rows(
                size,
                indices.iter().map(|&index| checks.points[index].powers(size, field)),
            );
            let solution = solve(
                &powers.transposed(),
                errata.syndromes,
                Columns::ErrorValues(indices.clone()),
                field,
                self.rec,
            );
            let weighted = indices
                .into_iter()
                .zip(solution.unwrap_or_default())
                .map(|(index, value)| SymbolError { index, value });
            let weighted: Vec<SymbolError> = weighted.collect();
            found = weighted
                .iter()
                .map(|&SymbolError { index, value }| SymbolError {
                    index,
                    value: field.div(value, checks.weights[index]),
                })
                .collect();
            self.rec.step(|| ValueStep::Unweigh { weighted, values: found.clone() });
        }
        self.with_leftovers(errata, found)
    }

    /// Adds the values at 0 and ∞, which are what the other errors leave of the first and last syndrome.
    /// Returns a value for each of the errata, in their order.
    fn with_leftovers(&mut self, errata: &Errata, mut found: Vec<SymbolError>) -> Vec<SymbolError> {
        let (field, checks) = (self.field, errata.checks);
        for (point, which) in [(Point::ZERO, 0), (Point::Infinity, checks.count.saturating_sub(1))] {
            let missing = |index: &usize| {
                errata.indices.contains(index) && found.iter().all(|error| error.index != *index)
            };
            if let (Some(index), Some(&syndrome)) =
                (checks.index_of(point).filter(missing), errata.syndromes.get(which))
            {
                let explained =
                    checks.syndromes(found.iter().map(|error| (error.index, error.value)), field)[which];
                let value = field.div(field.sub(syndrome, explained), checks.weights[index]);
                self.rec.step(|| ValueStep::Leftover { index, syndrome, explained, value });
                found.push(SymbolError { index, value });
            }
        }
        let at = |&index: &usize| {
            found
                .iter()
                .copied()
                .find(|error| error.index == index)
                .unwrap_or(SymbolError { index, value: Elem::ZERO })
        };
        errata.indices.iter().map(at).collect()
    }
}
