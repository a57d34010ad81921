//! Gao's decoder: interpolate the word, run Euclid half-way, divide.

use super::Run;
use super::key_equation::KeyPair;
use crate::algorithm::euclid::euclid;
use crate::algorithm::interpolation::lagrange;
use crate::code::Evaluation;
use crate::trace::step::{EuclidGoal, Interpolation, KeyEquationStep};
use crate::trace::{Candidate, Failure, Name, Phase, Recorder};

impl<R: Recorder> Run<'_, R> {
    pub(super) fn gao(&mut self, evaluation: &Evaluation) -> Result<Candidate, Failure> {
        let field = self.field;
        let samples = self.samples(evaluation);
        let (finite, top) = self.shift_infinity(samples.clone(), evaluation.k);

        self.rec.phase(Phase::Interpolate);
        let problem = Interpolation::new(finite.finite_points(), finite.values, Name::G(1), field);
        let g0 = self.rec.named(Name::G(0), problem.vanishing.clone());
        self.rec.step(|| KeyEquationStep::Vanishing { points: problem.points.clone(), product: g0.clone() });
        let g1 = lagrange(problem, field, self.rec, |rec, g1| rec.named(Name::G(1), g1));

        self.rec.phase(Phase::Euclid);
        // With 0 at ∞, N has one coefficient fewer, whether or not that symbol is right.
        let sum = finite.points.len() + evaluation.k - usize::from(top.is_some());
        let row = euclid([g0, g1], EuclidGoal::Gao { sum }, Vec::new(), field, self.rec).last;
        let names = [Name::G(row.index), Name::T(row.index)];
        self.conclude_from_pair(
            evaluation,
            &samples,
            KeyPair { numerator: row.remainder, locator: row.t, names, top },
        )
    }
}
