//! The syndrome of a code that is given by a matrix.

use super::{Received, Run};
use crate::algebra::Elem;
use crate::algorithm::elimination::solution;
use crate::code::Linear;
use crate::trace::step::SyndromeStep;
use crate::trace::{Candidate, Failure, Name, Phase, Recorder, Silent};

impl<R: Recorder> Run<'_, R> {
    /// Shows a linear code's syndrome, then decodes. From a syndrome alone, any word that has it will
    /// do, because all such words lie in one coset and so have the same errors.
    pub(super) fn with_linear_word(
        &mut self,
        linear: &Linear,
        decode: impl FnOnce(&mut Run<'_, R>) -> Result<Vec<Candidate>, Failure>,
    ) -> Result<Vec<Candidate>, Failure> {
        self.rec.phase(Phase::Syndromes);
        let Received::Syndromes(syndromes) = &self.problem.received else {
            let mut syndrome = linear.parity_check.times(self.problem.word(), self.field);
            if linear.checks_given {
                syndrome = self.rec.named(Name::Syndromes, syndrome);
            }
            self.rec.step(|| SyndromeStep::Linear(syndrome));
            return decode(self);
        };
        let word = solution(&linear.parity_check, syndromes, self.field).ok_or(Failure::Inconsistent)?;
        self.rec.step(|| SyndromeStep::StandIn(word.clone()));
        let problem = super::Decoding { received: Received::Word(word), ..self.problem.clone() };
        let mut quiet = Silent;
        let mut stand_in = Run {
            problem: &problem,
            code: self.code,
            radius: self.radius,
            field: self.field,
            rec: &mut quiet,
        };
        let found = stand_in.candidates()?;
        if let [only] = &found[..] {
            let located = self.name_errors(only.errors.iter().map(|error| error.index).collect());
            let value = |index: &usize| {
                only.errors.iter().find(|error| error.index == *index).map_or(Elem::ZERO, |error| error.value)
            };
            self.rec.note(Name::ErrorValues, || located.iter().map(value).collect::<Vec<_>>());
        }
        Ok(found
            .into_iter()
            .map(|candidate| Candidate { errors: candidate.errors, ..Candidate::default() })
            .collect())
    }
}
