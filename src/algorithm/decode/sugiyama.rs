//! Sugiyama's decoder: the key equation by Euclid's algorithm.

use super::Run;
use super::syndromes::{Locator, Modified};
use crate::algebra::{Elem, Poly};
use crate::algorithm::euclid::euclid;
use crate::trace::step::{EuclidGoal, LocatorStep};
use crate::trace::{Failure, Name, Recorder};

impl<R: Recorder> Run<'_, R> {
    pub(super) fn sugiyama(&mut self, modified: &Modified) -> Result<Locator, Failure> {
        let field = self.field;
        let count = modified.erasures + modified.sequence.len();
        self.rec.step(|| LocatorStep::KeyEquation { modified: modified.poly.clone() });
        let inputs = [Poly::term(Elem::ONE, count), modified.poly.clone()];
        let row = euclid(
            inputs,
            EuclidGoal::Sugiyama { sum: count + modified.erasures },
            Vec::new(),
            field,
            self.rec,
        )
        .last;
        let errors = row.t.len().saturating_sub(1).max(row.remainder.len().saturating_sub(modified.erasures));
        // An error at ∞ shows as a factor x, which pushes the spoiled syndrome out of the equation.
        let at_infinity = modified.watch_infinity && row.t.valuation() == Some(1);
        if at_infinity {
            self.rec.step(|| LocatorStep::AtInfinity);
        }
        let cofactor = row.t.unshifted(usize::from(at_infinity));
        let constant = cofactor.coefficient(0);
        self.rec.require(!constant.is_zero(), || Failure::LocatorConstantZero)?;
        let poly = self.rec.named(Name::Locator, cofactor.scaled(field.inv(constant), field));
        self.rec.step(|| LocatorStep::Rescale {
            index: row.index,
            cofactor,
            constant,
            locator: poly.clone(),
        });
        Ok(Locator { poly, length: errors - usize::from(at_infinity), at_infinity })
    }
}
