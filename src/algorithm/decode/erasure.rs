//! Filling erasures: by interpolation through k known symbols, or for a linear code from its checks.

use super::{Received, Run};
use crate::algebra::{Elem, Poly};
use crate::algorithm::elimination::{rank, solution, solve};
use crate::algorithm::interpolation::lagrange;
use crate::code::{Evaluation, Linear, Point};
use crate::trace::step::{Columns, Interpolation, KeyEquationStep, Samples, SyndromeStep, ViewStep};
use crate::trace::{Candidate, Failure, Name, Phase, Recorder, Silent};

impl<R: Recorder> Run<'_, R> {
    pub(super) fn fill_erasures(&mut self) -> Result<Candidate, Failure> {
        match (self.code.linear(), self.code.as_evaluation(self.field)) {
            (Some(linear), _) => self
                .with_linear_word(linear, |run| Ok(vec![run.fill_by_checks(linear)?]))?
                .pop()
                .ok_or(Failure::EmptyList),
            (_, Some(evaluation)) => self.fill_by_interpolation(evaluation),
            _ => Err(Failure::EmptyList),
        }
    }

    fn fill_by_interpolation(&mut self, evaluation: &Evaluation) -> Result<Candidate, Failure> {
        let (field, k) = (self.field, evaluation.k);
        let mut known = self.samples(evaluation).indices;
        self.rec.phase(Phase::Interpolate);
        // Lagrange's formula needs finite points, so ∞ is used only when there is no other choice.
        known.sort_by_key(|&index| evaluation.points[index] == Point::Infinity);
        let chosen = Samples::new(evaluation, self.problem.word(), known.into_iter().take(k), field);
        self.rec.step(|| ViewStep::Chosen(chosen.clone()));
        let (finite, top) = self.shift_infinity(chosen, k);
        let problem = Interpolation::new(finite.finite_points(), finite.values, Name::F, field);
        let named = self.code.evaluation().is_some() && top.is_none();
        let mut f =
            lagrange(problem, field, self.rec, |rec, f| if named { rec.named(Name::F, f) } else { f });
        if let Some(top) = top {
            f = self.name_polynomial(f.add(&Poly::term(top, k - 1), field));
            self.rec.step(|| KeyEquationStep::Unshift { top, f: f.clone() });
        }
        self.conclude_from_polynomial(evaluation, f, None)
    }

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

    /// The erased symbols must cancel the syndrome of the rest.
    fn fill_by_checks(&mut self, linear: &Linear) -> Result<Candidate, Failure> {
        let (field, erasures) = (self.field, self.problem.erasures());
        let columns = linear.parity_check.with_columns(&erasures);
        let determined = rank(&columns, field);
        if determined < erasures.len() {
            return Err(Failure::TooManyErasures { erased: erasures.len(), most: determined });
        }
        let right =
            field.scaled(field.neg(Elem::ONE), &linear.parity_check.times(self.problem.word(), field));
        let mut codeword = self.problem.word().to_vec();
        if erasures.is_empty() && right.iter().any(|entry| !entry.is_zero()) {
            return Err(Failure::NotACodeword);
        }
        if !erasures.is_empty() {
            self.rec.phase(Phase::Solve);
            let symbols = solve(&columns, &right, Columns::Symbols(erasures.clone()), field, self.rec)
                .ok_or(Failure::Inconsistent)?;
            for (index, symbol) in erasures.into_iter().zip(symbols) {
                codeword[index] = symbol;
            }
        }
        self.conclude_from_codeword(codeword)
    }
}
