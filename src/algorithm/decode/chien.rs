//! The Chien search: from a locator's roots to positions.

use super::Run;
use super::syndromes::Locator;
use crate::algebra::Elem;
use crate::algorithm::roots::roots;
use crate::code::{Checks, Point};
use crate::trace::step::ChienStep;
use crate::trace::{Failure, Name, Recorder, RootDefect, Silent};
use std::sync::Arc;

impl<R: Recorder> Run<'_, R> {
    /// The errors' indices, by ascending position.
    pub(super) fn chien_search(&mut self, checks: &Checks, locator: &Locator) -> Result<Vec<usize>, Failure> {
        let field = self.field;
        let inverses: Vec<Elem> = checks
            .points
            .iter()
            .map(|point| point.invertible().map_or(Elem::ZERO, |x| field.inv(x)))
            .collect();
        let values = locator.poly.at_each(&inverses, field);
        let usable = |index: usize| !inverses[index].is_zero() && !self.problem.erased[index];
        let mut indices: Vec<usize> =
            (0..values.len()).filter(|&index| values[index].is_zero() && usable(index)).collect();
        let degree = locator.poly.len().saturating_sub(1);
        let mut all_roots: Vec<Elem> = indices.iter().map(|&index| inverses[index]).collect();
        all_roots.sort_unstable();
        if indices.len() < degree {
            all_roots = roots(&locator.poly, field, &mut Silent);
        }
        let named = self.rec.named(Name::LocatorRoots, all_roots.clone());
        if named != all_roots {
            indices = (0..values.len())
                .filter(|&index| usable(index) && named.contains(&inverses[index]))
                .collect();
        }
        let at_zero = checks
            .index_of(Point::ZERO)
            .filter(|&index| locator.length == degree + 1 && !self.problem.erased[index]);
        let found = indices.len() + usize::from(at_zero.is_some());
        if R::KEEPS_STEPS && degree > 0 {
            let values: Vec<_> = values
                .iter()
                .zip(&inverses)
                .map(|(&value, inverse)| (!inverse.is_zero()).then_some(value))
                .collect();
            self.rec.step(|| ChienStep::Search { locator: locator.poly.clone(), values: values.clone() });
            let values = Arc::new(values);
            for &index in indices.iter().filter(|_| found == locator.length) {
                self.rec.step(|| ChienStep::Position { index, values: values.clone() });
            }
        }
        let problem = self.problem;
        self.rec.require(found == locator.length, || {
            let derivative = locator.poly.derivative(field);
            let defect = all_roots.iter().find_map(|&root| {
                match inverses.iter().position(|&inverse| inverse == root) {
                    _ if derivative.at(root, field).is_zero() => Some(RootDefect::Repeated(root)),
                    None => Some(RootDefect::NoSuchPosition(root)),
                    Some(index) => problem.erased[index].then_some(RootDefect::AtErasure(root)),
                }
            });
            let otherwise =
                if indices.len() < degree { RootDefect::NotInField } else { RootDefect::DegreeShort };
            Failure::MissingRoots { wanted: locator.length, found, defect: defect.unwrap_or(otherwise) }
        })?;
        if let Some(index) = at_zero {
            self.rec.step(|| ChienStep::AtZero { index, length: locator.length });
        }
        indices.extend(
            at_zero.into_iter().chain(checks.index_of(Point::Infinity).filter(|_| locator.at_infinity)),
        );
        Ok(self.name_errors(indices))
    }
}
