//! Welch–Berlekamp: solve N(x_i) = y_i·E(x_i) for N and E, then divide.

use std::sync::Arc;

use super::Run;
use super::key_equation::KeyPair;
use crate::algebra::{Elem, Matrix, Poly};
use crate::algorithm::elimination::Elimination;
use crate::code::{Evaluation, Point};
use crate::trace::step::{KeyEquationStep, Samples};
use crate::trace::{Candidate, Failure, Name, Phase, Recorder};

impl<R: Recorder> Run<'_, R> {
    pub(super) fn welch_berlekamp(&mut self, evaluation: &Evaluation) -> Result<Candidate, Failure> {
        let (field, t) = (self.field, self.radius);
        let samples = Arc::new(self.samples(evaluation));
        let numerator_terms = t + evaluation.k;
        let columns = Arc::new(self.problem.key_columns());
        let monic = columns.has_right_hand_side();

        self.rec.phase(Phase::System);
        self.rec.step(|| KeyEquationStep::Unknowns { n: samples.points.len(), k: evaluation.k, monic });
        let system = self.system(&samples, numerator_terms, monic);
        let system = Arc::new(self.rec.named(Name::System, system));
        for row in 0..samples.points.len().min(system.height()) {
            self.rec.step(|| KeyEquationStep::Row {
                row,
                system: system.clone(),
                samples: samples.clone(),
                columns: columns.clone(),
            });
        }

        self.rec.phase(Phase::Eliminate);
        let echelon = Elimination::new(Arc::unwrap_or_clone(system), columns, field)
            .echelon(Some(Name::Echelon), self.rec);

        self.rec.phase(Phase::Solve);
        let width = numerator_terms + t + 1;
        let solution = echelon.choose_free(self.rec);
        self.rec.require(solution.is_some(), || {
            if monic { Failure::Inconsistent } else { Failure::OnlyZeroSolution }
        })?;
        let mut values = solution.unwrap_or_else(|| vec![Elem::ZERO; width]);
        echelon.substitute(&mut values, numerator_terms..width, self.rec);
        // In monic form the last value is that of the right-hand side, −E_t.
        let flip_last = |values: &mut [Elem]| {
            if let Some(last) = values.last_mut().filter(|_| monic) {
                *last = field.neg(*last);
            }
        };
        flip_last(&mut values);
        let locator = self.rec.named(Name::E, Poly::new(values.split_off(numerator_terms)));
        self.rec.step(|| KeyEquationStep::ReadLocator(locator.clone()));
        values.extend(locator.padded(t + 1));
        flip_last(&mut values);
        echelon.substitute(&mut values, 0..numerator_terms, self.rec);
        let numerator = self.rec.named(Name::N, Poly::new(values[..numerator_terms].to_vec()));
        self.rec.step(|| KeyEquationStep::ReadNumerator {
            numerator: numerator.clone(),
            locator: locator.clone(),
        });

        self.conclude_from_pair(
            evaluation,
            &samples,
            KeyPair { numerator, locator, names: [Name::N, Name::E], top: None },
        )
    }

    /// A row N(x_i) − y_i·E(x_i) = 0 for each sample; the monic form moves the term of E_t to the right.
    fn system(&self, samples: &Samples, numerator_terms: usize, monic: bool) -> Matrix {
        let (field, t) = (self.field, self.radius);
        let row = |(point, &y): (&Point, &Elem)| {
            let mut row = point.powers(numerator_terms, field);
            row.extend(field.scaled(field.neg(y), &point.powers(t + 1, field)));
            if monic {
                row[numerator_terms + t] = field.neg(row[numerator_terms + t]);
            }
            row
        };
        Matrix::from_rows(numerator_terms + t + 1, samples.points.iter().zip(&samples.values).map(row))
    }
}
