//! The frame of the syndrome decoders: syndromes, erasures, locator, Chien search, values, verification.

use std::sync::Arc;

use super::{Received, Run};
use crate::algebra::{Elem, Field, Poly};
use crate::code::{Checks, Point};
use crate::trace::step::{LocatorStep, SyndromeStep, VerifyStep};
use crate::trace::{Candidate, Failure, Name, Phase, Recorder, SymbolError};

/// The syndromes with the erasures' share removed.
pub struct Modified {
    /// S·Γ mod x^(d−1); times x if ∞ is erased, which pushes out the syndrome that ∞ spoils.
    pub poly: Poly,
    pub erasures: usize,
    /// The coefficients of `poly` from degree `erasures` on, which depend on the errors alone.
    pub sequence: Vec<Elem>,
    /// Whether ∞ is an unerased point, whose error would disturb the last term only.
    pub watch_infinity: bool,
}

pub struct Locator {
    pub poly: Poly,
    /// The number of errors at finite points. An error at 0 counts here but adds no factor.
    pub length: usize,
    pub at_infinity: bool,
}

/// What the error values are computed from.
pub struct Errata<'a> {
    pub checks: &'a Checks,
    pub syndromes: &'a [Elem],
    /// The errors and then the erasures.
    pub indices: Vec<usize>,
    /// Λ·Γ.
    pub locator: Poly,
    pub evaluator: Poly,
}

impl<R: Recorder> Run<'_, R> {
    pub(super) fn by_syndromes(
        &mut self,
        checks: &Checks,
        find_locator: fn(&mut Self, &Modified) -> Result<Locator, Failure>,
        find_values: fn(&mut Self, &Errata) -> Vec<SymbolError>,
    ) -> Result<Candidate, Failure> {
        let field = self.field;
        let syndromes = self.syndromes(checks);
        let syndrome_poly = Poly::new(syndromes.clone());
        let (erasure_locator, modified) = self.remove_erasures(checks, &syndrome_poly);

        self.rec.phase(Phase::Locator);
        let locator = find_locator(self, &modified)?;
        let claimed = locator.length + usize::from(locator.at_infinity);
        self.rec.require(claimed <= self.radius, || Failure::LocatorTooLong { length: claimed })?;
        let errata_locator = locator.poly.mul(&erasure_locator, field);
        let evaluator = self
            .rec
            .named(Name::Evaluator, syndrome_poly.mul_truncated(&errata_locator, checks.count, field));
        let nothing_to_find = syndrome_poly.is_zero() && modified.erasures == 0;
        if !nothing_to_find {
            self.rec.step(|| LocatorStep::Evaluator {
                syndromes: syndrome_poly,
                errata_locator: errata_locator.clone(),
                evaluator: evaluator.clone(),
            });
        }

        self.rec.phase(Phase::Locate);
        let located = self.chien_search(checks, &locator)?;
        self.rec.phase(Phase::Values);
        let error_count = located.len();
        let indices = [located, self.problem.erasures()].concat();
        let mut corrections = find_values(
            self,
            &Errata { checks, syndromes: &syndromes, indices, locator: errata_locator, evaluator },
        );
        let values = self.rec.named(
            Name::ErrorValues,
            corrections[..error_count].iter().map(|error| error.value).collect::<Vec<_>>(),
        );
        for (correction, value) in corrections.iter_mut().zip(values) {
            correction.value = value;
        }
        self.correct(checks, &syndromes, corrections)
    }

    fn syndromes(&mut self, checks: &Checks) -> Vec<Elem> {
        self.rec.phase(Phase::Syndromes);
        self.rec.step(|| SyndromeStep::Checks);
        let computed = match (&self.problem.received, self.code.cyclic()) {
            (Received::Syndromes(given), _) => given.clone(),
            (Received::Word(word), Some(cyclic)) => {
                self.code.order.poly(word).at_each(&cyclic.zeros, self.field)
            }
            (Received::Word(word), None) => checks.syndromes(word.iter().copied().enumerate(), self.field),
        };
        if R::KEEPS_STEPS && !self.problem.word().is_empty() {
            let syndromes = Arc::new(computed.clone());
            for index in 0..checks.count {
                self.rec.step(|| SyndromeStep::One { index, syndromes: syndromes.clone() });
            }
        }
        let syndromes = self.rec.named(Name::Syndromes, computed);
        self.rec.step(|| SyndromeStep::All(syndromes.clone()));
        syndromes
    }

    fn remove_erasures(&mut self, checks: &Checks, syndromes: &Poly) -> (Poly, Modified) {
        let erasures = self.problem.erasures();
        let points: Vec<Elem> =
            erasures.iter().filter_map(|&index| checks.points[index].invertible()).collect();
        let locator =
            self.rec.named(Name::ErasureLocator, Poly::with_roots(&points, self.field).reciprocal());
        let infinity_erased = checks.index_of(Point::Infinity).map(|index| self.problem.erased[index]);
        let poly = syndromes.mul_truncated(
            &locator.shifted(usize::from(infinity_erased == Some(true))),
            checks.count,
            self.field,
        );
        let sequence = poly.padded(checks.count).split_off(erasures.len());
        if !erasures.is_empty() {
            self.rec.step(|| SyndromeStep::Erasures {
                syndromes: syndromes.clone(),
                locator: locator.clone(),
                product: poly.clone(),
                sequence: sequence.clone(),
            });
        }
        (
            locator,
            Modified {
                poly,
                erasures: erasures.len(),
                sequence,
                watch_infinity: infinity_erased == Some(false),
            },
        )
    }

    /// Names the locator and shows it.
    pub(super) fn found_locator(&mut self, poly: Poly, length: usize, at_infinity: bool) -> Locator {
        let poly = self.rec.named(Name::Locator, poly);
        self.rec.step(|| LocatorStep::Found { locator: poly.clone(), length });
        Locator { poly, length, at_infinity }
    }

    /// The word less the corrections is a codeword exactly when they have the word's syndromes.
    fn correct(
        &mut self,
        checks: &Checks,
        syndromes: &[Elem],
        mut corrections: Vec<SymbolError>,
    ) -> Result<Candidate, Failure> {
        let field = self.field;
        corrections.sort_by_key(|correction| correction.index);
        let mut codeword = self.problem.word().to_vec();
        if !codeword.is_empty() {
            for correction in &corrections {
                codeword[correction.index] = field.sub(codeword[correction.index], correction.value);
            }
            codeword = self.rec.named(Name::Codeword, codeword);
        }
        self.rec.phase(Phase::Verify);
        self.rec
            .step(|| VerifyStep::Correct { corrections: corrections.clone(), codeword: codeword.clone() });
        let explained = checks
            .syndromes(corrections.iter().map(|correction| (correction.index, correction.value)), field);
        if !corrections.is_empty() {
            self.rec.step(|| VerifyStep::Syndromes {
                corrections: corrections.clone(),
                given: syndromes.to_vec(),
                explained: explained.clone(),
            });
        }
        self.rec.require(explained == syndromes, || Failure::NotACodeword)?;
        self.require_alphabet(corrections.iter().map(|correction| (correction.index, correction.value)))?;
        corrections
            .retain(|correction| !self.problem.erased[correction.index] && !correction.value.is_zero());
        self.verify(&codeword, &corrections)?;
        let message = if codeword.is_empty() { Vec::new() } else { self.read_message(&codeword, true) };
        Ok(Candidate { message, codeword, errors: corrections })
    }
}

/// How far the recurrence with this connection polynomial misses the term at `index`.
pub fn discrepancy(connection: &Poly, sequence: &[Elem], index: usize, field: &Field) -> Elem {
    let terms = connection.coefficients().iter().zip(sequence[..=index].iter().rev());
    field.sum(terms.map(|(&coefficient, &term)| field.mul(coefficient, term)))
}
