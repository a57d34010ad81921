//! The end of every decoding: naming the answer, and verifying that it is a codeword within the radius.

use super::Run;
use crate::algebra::{Elem, Poly};
use crate::algorithm::encode::{message_of, polynomial_of};
use crate::code::{Encoding, Evaluation, Point};
use crate::trace::step::VerifyStep;
use crate::trace::{Candidate, Failure, Name, Phase, Recorder, SymbolError};

impl<R: Recorder> Run<'_, R> {
    /// Names the errors' points and positions. Returns their indices, by ascending position.
    pub(super) fn name_errors(&mut self, mut indices: Vec<usize>) -> Vec<usize> {
        let code = self.code;
        indices.sort_by_key(|&index| code.labels[index]);
        if !R::HEARS_NAMES {
            return indices;
        }
        if let Some(Evaluation { points, .. }) = code.evaluation() {
            let named: Vec<Point> =
                self.rec.named(Name::ErrorPoints, indices.iter().map(|&index| points[index]).collect());
            indices = named.iter().filter_map(|point| points.iter().position(|own| own == point)).collect();
        }
        let mut labels = self.rec.named(Name::ErrorPositions, code.labels_of(&indices));
        labels.sort_unstable();
        labels.into_iter().filter_map(|label| code.index_of(label)).collect()
    }

    /// Names f, where the code is one whose users speak of f.
    pub(super) fn name_polynomial(&mut self, f: Poly) -> Poly {
        if self.code.evaluation().is_some() { self.rec.named(Name::F, f) } else { f }
    }

    /// Finishes from the message polynomial. `located` are the errors' indices, if they are named already.
    pub(super) fn conclude_from_polynomial(
        &mut self,
        evaluation: &Evaluation,
        mut f: Poly,
        located: Option<Vec<usize>>,
    ) -> Result<Candidate, Failure> {
        self.rec.require(f.len() <= evaluation.k, || Failure::DegreeTooHigh { degree: f.len() - 1 })?;
        self.rec.phase(Phase::Verify);
        let mut message = None;
        if self.code.evaluation().is_some() && self.code.encoding == Encoding::Plain {
            let listed = self.code.order.list(&f, evaluation.k);
            let named = self.rec.named(Name::Message, listed.clone());
            if named != listed {
                f = self.code.order.poly(&named);
            }
            message = Some(named);
        }
        let codeword = self.rec.named(Name::Codeword, evaluation.codeword(&f, self.field));
        self.rec.step(|| VerifyStep::Reencode { f, codeword: codeword.clone() });
        let errors = self.compare(&codeword, located);
        self.verify(&codeword, &errors)?;
        let message = message.unwrap_or_else(|| self.read_message(&codeword, false));
        Ok(Candidate { message, codeword, errors })
    }

    /// Finishes from a word that is known to be a codeword.
    pub(super) fn conclude_from_codeword(&mut self, codeword: Vec<Elem>) -> Result<Candidate, Failure> {
        self.rec.phase(Phase::Verify);
        let codeword = self.rec.named(Name::Codeword, codeword);
        let errors = self.compare(&codeword, None);
        self.verify(&codeword, &errors)?;
        Ok(Candidate { message: self.read_message(&codeword, true), codeword, errors })
    }

    /// The errors that `codeword` implies, named.
    fn compare(&mut self, codeword: &[Elem], located: Option<Vec<usize>>) -> Vec<SymbolError> {
        let (field, word) = (self.field, self.problem.word());
        let errors = self.problem.errors_from(codeword, field);
        let located =
            located.unwrap_or_else(|| self.name_errors(errors.iter().map(|error| error.index).collect()));
        self.rec.note(Name::ErrorValues, || {
            located.iter().map(|&index| field.sub(word[index], codeword[index])).collect::<Vec<_>>()
        });
        errors
    }

    /// Requires `codeword` to be near enough, and for BCH to lie in the prime field.
    pub(super) fn verify(&mut self, codeword: &[Elem], errors: &[SymbolError]) -> Result<(), Failure> {
        if !codeword.is_empty() {
            self.rec.step(|| VerifyStep::Distance { codeword: codeword.to_vec(), errors: errors.to_vec() });
        }
        self.rec.require(errors.len() <= self.radius, || Failure::TooFar { distance: errors.len() })?;
        let symbols =
            codeword.iter().copied().enumerate().chain(errors.iter().map(|error| (error.index, error.value)));
        self.require_alphabet(symbols)
    }

    pub(super) fn in_alphabet(&self, symbol: Elem) -> bool {
        !self.code.is_bch() || symbol.0 < self.field.characteristic()
    }

    pub(super) fn require_alphabet(
        &mut self,
        mut symbols: impl Iterator<Item = (usize, Elem)>,
    ) -> Result<(), Failure> {
        match symbols.find(|&(_, symbol)| !self.in_alphabet(symbol)) {
            Some((index, value)) => self.rec.require(false, || Failure::OutsideAlphabet { index, value }),
            None => Ok(()),
        }
    }

    /// The message of `codeword`. `name_f` is for routes that have not met an evaluation code's f yet.
    pub(super) fn read_message(&mut self, codeword: &[Elem], name_f: bool) -> Vec<Elem> {
        let (code, field) = (self.code, self.field);
        let message = match code.evaluation() {
            Some(evaluation) if code.encoding == Encoding::Plain => code
                .order
                .list(&self.rec.named(Name::F, polynomial_of(evaluation, codeword, field)), code.k()),
            Some(evaluation) if name_f => {
                self.rec.note(Name::F, || polynomial_of(evaluation, codeword, field));
                message_of(code, codeword, field)
            }
            _ => message_of(code, codeword, field),
        };
        let message = self.rec.named(Name::Message, message);
        self.rec.step(|| VerifyStep::Message { codeword: codeword.to_vec(), message: message.clone() });
        message
    }
}
