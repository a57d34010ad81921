//! Encoding a message, and reading it back from a codeword.

use std::sync::Arc;

use super::elimination::solution;
use super::interpolation::lagrange;
use crate::algebra::{Elem, Field, Poly};
use crate::code::{Code, Cyclic, Encoding, Evaluation, Family, Point};
use crate::trace::step::{EncodeStep, Interpolation, Samples};
use crate::trace::{Name, Phase, Recorder, Silent};

pub fn codeword(code: &Code, message: &[Elem], field: &Field) -> Vec<Elem> {
    encode(code, message, field, &mut Silent)
}

pub fn encode(code: &Code, message: &[Elem], field: &Field, rec: &mut impl Recorder) -> Vec<Elem> {
    match &code.family {
        Family::Evaluation(evaluation) => encode_by_evaluation(code, evaluation, message, field, rec),
        Family::Cyclic(cyclic) => encode_cyclic(code, cyclic, message, field, rec),
        Family::Linear(linear) => {
            rec.phase(Phase::Encode);
            let matrix = rec.named(Name::GeneratorMatrix, linear.generator.clone());
            rec.step(|| EncodeStep::GeneratorMatrix(Arc::new(matrix.clone())));
            let codeword = rec.named(Name::Codeword, matrix.combination(message, field));
            rec.step(|| EncodeStep::Combine { matrix, codeword: codeword.clone() });
            codeword
        }
    }
}

pub(super) fn show_generator_matrix<R: Recorder>(code: &Code, field: &Field, rec: &mut R) {
    rec.phase(Phase::Matrix);
    if R::HEARS_NAMES {
        let matrix = rec.named(Name::GeneratorMatrix, code.generator_matrix(field));
        rec.step(|| EncodeStep::GeneratorMatrix(Arc::new(matrix)));
    }
}

fn encode_by_evaluation(
    code: &Code,
    evaluation: &Evaluation,
    message: &[Elem],
    field: &Field,
    rec: &mut impl Recorder,
) -> Vec<Elem> {
    let f = if code.encoding == Encoding::Systematic {
        rec.phase(Phase::Interpolate);
        polynomial_through(evaluation, message, 0..evaluation.k, field, rec)
    } else {
        code.order.poly(message)
    };
    rec.phase(Phase::Encode);
    let f = Arc::new(rec.named(Name::F, f));
    rec.step(|| EncodeStep::MessagePolynomial((*f).clone()));
    let codeword = Arc::new(rec.named(Name::Codeword, evaluation.codeword(&f, field)));
    for index in 0..code.n() {
        rec.step(|| EncodeStep::Evaluate { f: f.clone(), codeword: codeword.clone(), index });
    }
    show_generator_matrix(code, field, rec);
    Arc::unwrap_or_clone(codeword)
}

pub(super) fn show_generator<R: Recorder>(cyclic: &Cyclic, field: &Field, rec: &mut R) -> Poly {
    rec.phase(Phase::Generator);
    rec.step(|| EncodeStep::Zeros);
    let mut factors: Vec<_> = if R::KEEPS_STEPS { cyclic.factors(field).collect() } else { Vec::new() };
    let last = factors.pop();
    let mut before = Poly::one();
    for factor in factors {
        let before = std::mem::replace(&mut before, factor.product.clone());
        rec.step(|| EncodeStep::Factor { factor, before });
    }
    let generator = rec.named(Name::Generator, cyclic.generator.clone());
    if let Some(factor) = last {
        rec.step(|| EncodeStep::Factor { factor, before });
    }
    generator
}

fn encode_cyclic<R: Recorder>(
    code: &Code,
    cyclic: &Cyclic,
    message: &[Elem],
    field: &Field,
    rec: &mut R,
) -> Vec<Elem> {
    let generator = show_generator(cyclic, field, rec);
    rec.phase(Phase::Matrix);
    if R::HEARS_NAMES {
        let matrix = rec.named(Name::GeneratorMatrix, code.shifts_of(&generator));
        rec.step(|| EncodeStep::GeneratorMatrix(Arc::new(matrix)));
    }
    rec.phase(Phase::Encode);
    let message = code.order.poly(message);
    rec.step(|| EncodeStep::MessagePolynomial(message.clone()));
    let name = |word: Poly, rec: &mut R| rec.named(Name::Codeword, code.order.list(&word, code.n()));
    if code.encoding == Encoding::Plain {
        let codeword = name(message.mul(&generator, field), rec);
        rec.step(|| EncodeStep::Product { message, product: code.order.poly(&codeword) });
        return codeword;
    }
    let dividend = message.shifted(code.n() - code.k());
    let division = dividend.div_rem(&generator, field);
    let remainder = rec.named(Name::Remainder, division.remainder.clone());
    rec.step(|| EncodeStep::Divide { dividend: dividend.clone(), division });
    let codeword = name(dividend.sub(&remainder, field), rec);
    rec.step(|| EncodeStep::Subtract { dividend, remainder, codeword: code.order.poly(&codeword) });
    codeword
}

/// The f whose codeword agrees with `word` at k `indices`.
pub fn polynomial_through(
    evaluation: &Evaluation,
    word: &[Elem],
    indices: impl IntoIterator<Item = usize>,
    field: &Field,
    rec: &mut impl Recorder,
) -> Poly {
    let (samples, top) = Samples::new(evaluation, word, indices, field).without_infinity(evaluation.k, field);
    let problem = Interpolation::new(samples.finite_points(), samples.values, Name::F, field);
    lagrange(problem, field, rec, |_, f| f).add(&Poly::term(top.unwrap_or_default(), evaluation.k - 1), field)
}

/// The f of an evaluation code's codeword.
pub fn polynomial_of(evaluation: &Evaluation, codeword: &[Elem], field: &Field) -> Poly {
    polynomial_through(evaluation, codeword, 0..evaluation.k, field, &mut Silent)
}

pub fn message_of(code: &Code, codeword: &[Elem], field: &Field) -> Vec<Elem> {
    let (n, k) = (code.n(), code.k());
    match (&code.family, code.encoding) {
        (Family::Evaluation(_), Encoding::Systematic) => codeword[..k].to_vec(),
        (Family::Evaluation(evaluation), _) => {
            code.order.list(&polynomial_of(evaluation, codeword, field), k)
        }
        (Family::Cyclic(_), Encoding::Systematic) => {
            code.order.list(&code.order.poly(codeword).unshifted(n - k), k)
        }
        (Family::Cyclic(cyclic), _) => {
            code.order.list(&code.order.poly(codeword).div_rem(&cyclic.generator, field).quotient, k)
        }
        (Family::Linear(linear), _) => {
            solution(&linear.generator.transposed(), codeword, field).unwrap_or_else(|| vec![Elem::ZERO; k])
        }
    }
}

impl Samples {
    /// The symbols of `word` at `indices`, each divided by its multiplier.
    pub fn new(
        code: &Evaluation,
        word: &[Elem],
        indices: impl IntoIterator<Item = usize>,
        field: &Field,
    ) -> Self {
        let indices: Vec<usize> = indices.into_iter().collect();
        let value = |&index: &usize| match code.multipliers[index] {
            Elem::ONE => word[index],
            multiplier => field.div(word[index], multiplier),
        };
        Self {
            points: indices.iter().map(|&index| code.points[index]).collect(),
            values: indices.iter().map(value).collect(),
            indices,
        }
    }

    pub fn finite_points(&self) -> Vec<Elem> {
        self.points.iter().filter_map(|point| point.finite()).collect()
    }

    /// Takes out the sample at ∞, if there is one, by subtracting its value times x^(k−1) from the rest.
    pub fn without_infinity(mut self, k: usize, field: &Field) -> (Self, Option<Elem>) {
        let Some(at) = self.points.iter().position(|&point| point == Point::Infinity) else {
            return (self, None);
        };
        self.indices.remove(at);
        self.points.remove(at);
        let top = self.values.remove(at);
        let powers: Vec<Elem> = self.finite_points().iter().map(|&x| field.pow(x, k as u64 - 1)).collect();
        field.add_scaled(&mut self.values, field.neg(top), &powers);
        (self, Some(top))
    }
}
