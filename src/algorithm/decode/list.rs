//! Sudan and Guruswami–Sudan: interpolate Q(x, y), find its roots, keep the near ones.

use std::sync::Arc;

use super::{Decoding, Run};
use crate::algebra::{Binomials, Bivariate, Elem, Field, Matrix, Monomial, Poly};
use crate::algorithm::elimination::Elimination;
use crate::algorithm::encode::message_of;
use crate::algorithm::{Interpolator, q_roots};
use crate::code::{Evaluation, ListParameters, ListSearch};
use crate::trace::step::{Columns, ListStep, Samples};
use crate::trace::{Candidate, Failure, Name, Phase, Recorder};

/// The largest prime field whose plot fits a screen.
const LARGEST_PLOTTED: u64 = 23;

/// The conditions on Q.
pub struct Conditions {
    pub parameters: ListParameters,
    /// Whether ∞ is a point, with its value shifted to 0.
    pub infinity: bool,
}

impl Conditions {
    pub fn row_weight(&self, j: usize) -> usize {
        self.parameters.row_weight(j, self.infinity)
    }

    pub fn bound(&self) -> usize {
        self.parameters.degree_bound() as usize
    }

    /// The allowed monomials, lightest first.
    fn monomials(&self) -> Vec<Monomial> {
        let row = |y| (0..self.bound().saturating_sub(self.row_weight(y))).map(move |x| Monomial { x, y });
        let mut monomials: Vec<Monomial> = (0..=self.parameters.top_row()).flat_map(row).collect();
        monomials.sort_by_key(|monomial| (monomial.x + self.row_weight(monomial.y), monomial.y));
        monomials
    }
}

/// The weights that give the Hasse derivatives at one point, for each order in x and in y.
pub struct Derivatives {
    pub x: Vec<Vec<Elem>>,
    pub y: Vec<Vec<Elem>>,
}

/// [`Derivatives`] at each finite sample, for polynomials within the conditions.
pub fn derivatives_at<'a>(
    conditions: &Conditions,
    samples: &'a Samples,
    field: &'a Field,
) -> impl Iterator<Item = Derivatives> + 'a {
    let (orders, x_len, y_len) =
        (conditions.parameters.multiplicity, conditions.bound(), conditions.parameters.top_row() + 1);
    let binomials = Binomials::new(x_len.max(y_len), orders, field);
    samples.finite_points().into_iter().zip(&samples.values).map(move |(x, &y)| {
        let weights = |point, length| {
            (0..orders).map(|order| binomials.hasse_weights(order, point, length, field)).collect()
        };
        Derivatives { x: weights(x, x_len), y: weights(y, y_len) }
    })
}

/// Whether `q` is a valid interpolation polynomial for these parameters.
pub fn conditions_hold(problem: &Decoding, parameters: ListParameters, q: &Bivariate, field: &Field) -> bool {
    let Some(evaluation) = problem.code.as_evaluation(field) else { return false };
    let (samples, top) = Samples::new(evaluation, problem.word(), problem.unerased(), field)
        .without_infinity(evaluation.k, field);
    let conditions = Conditions { parameters, infinity: top.is_some() };
    let light = |(monomial, _): (Monomial, Elem)| {
        monomial.y <= parameters.list_size
            && monomial.x + conditions.row_weight(monomial.y) < conditions.bound()
    };
    let vanishes = |at: Derivatives| {
        conditions
            .parameters
            .derivatives()
            .iter()
            .all(|order| q.weighted_sum(&at.x[order.x], &at.y[order.y], field).is_zero())
    };
    !q.is_zero() && q.terms().all(light) && derivatives_at(&conditions, &samples, field).all(vanishes)
}

impl<R: Recorder> Run<'_, R> {
    pub(super) fn list_decode(&mut self, evaluation: &Evaluation) -> Result<Vec<Candidate>, Failure> {
        let (field, k, plan) = (self.field, evaluation.k, self.problem.plan);
        let parameters = plan.list.ok_or(Failure::EmptyList)?;
        let samples = self.samples(evaluation);
        let (samples, top) = self.shift_infinity(samples, k);
        let conditions = Conditions { parameters, infinity: top.is_some() };
        self.show_parameters(&conditions);

        self.rec.phase(Phase::Interpolate);
        let q = match plan.interpolator {
            Interpolator::Linear => self.interpolate_linearly(&conditions, samples),
            Interpolator::Koetter => self.koetter(&conditions, &samples),
        };
        let q = self.rec.named(Name::Q, q);
        self.rec.step(|| ListStep::Interpolated { q: q.clone(), parameters });

        let roots = q_roots::find(&q, k, plan.root_finder, field, self.rec);

        self.rec.phase(Phase::List);
        let mut near = Vec::new();
        for root in roots {
            let f = Poly::new(root).add(&Poly::term(top.unwrap_or_default(), k - 1), field);
            let codeword = evaluation.codeword(&f, field);
            let distance = self.problem.errors_from(&codeword, field).len();
            let in_alphabet = codeword.iter().all(|&symbol| self.in_alphabet(symbol));
            let kept = distance <= self.radius && in_alphabet;
            self.rec.step(|| ListStep::Compare {
                f,
                codeword: codeword.clone(),
                distance,
                in_alphabet,
                kept,
            });
            near.extend(kept.then_some(codeword));
        }
        self.conclude_list(near)
    }

    fn show_parameters(&mut self, conditions: &Conditions) {
        let parameters @ ListParameters { n, k, radius, .. } = conditions.parameters;
        self.rec.phase(Phase::Parameters);
        self.rec.step(|| ListStep::Radii(parameters));
        let multiplicity = self.rec.named(Name::Multiplicity, parameters.multiplicity);
        let search = ListSearch { n, k, multiplicity: None, list_size: self.problem.request.list_size };
        self.rec
            .note(Name::ListSize, || search.with_multiplicity(radius, multiplicity.min(1 << 20)).list_size);
        self.rec.step(|| ListStep::Choice(parameters));
        self.rec.step(|| ListStep::Monomials { parameters, infinity: conditions.infinity });
    }

    fn interpolate_linearly(&mut self, conditions: &Conditions, samples: Samples) -> Bivariate {
        let field = self.field;
        let monomials = conditions.monomials();
        let orders = conditions.parameters.derivatives();
        let rows = derivatives_at(conditions, &samples, field).flat_map(|at| {
            let row = |order: &Monomial| {
                monomials
                    .iter()
                    .map(|m| field.mul(at.x[order.x][m.x], at.y[order.y][m.y]))
                    .collect::<Vec<_>>()
            };
            orders.iter().map(row).collect::<Vec<_>>()
        });
        let system = Arc::new(Matrix::from_rows(monomials.len(), rows));
        let (samples, columns) = (Arc::new(samples), Arc::new(Columns::Monomials(monomials.clone())));
        for sample in 0..samples.points.len() {
            self.rec.step(|| ListStep::Constraints {
                sample,
                samples: samples.clone(),
                system: system.clone(),
                columns: columns.clone(),
            });
        }
        self.rec.phase(Phase::Eliminate);
        let echelon = Elimination::new(Arc::unwrap_or_clone(system), columns, field).echelon(None, self.rec);
        self.rec.phase(Phase::Solve);
        Bivariate::from_terms(monomials.into_iter().zip(echelon.solve(self.rec).unwrap_or_default()), field)
    }

    /// Finishes from the codewords within the radius, and sorts them by message.
    pub(super) fn conclude_list(&mut self, mut codewords: Vec<Vec<Elem>>) -> Result<Vec<Candidate>, Failure> {
        let (code, field) = (self.code, self.field);
        let plotted = code.evaluation().is_some() && field.is_prime() && field.size() <= LARGEST_PLOTTED;
        if plotted && (1..=9).contains(&codewords.len()) {
            self.rec.step(|| ListStep::Plot { codewords: codewords.clone() });
        }
        if let ([only], false) = (&mut codewords[..], R::HEARS_NAMES) {
            return Ok(vec![self.conclude_from_codeword(std::mem::take(only))?]);
        }
        let candidate = |codeword: &Vec<Elem>| Candidate {
            message: message_of(code, codeword, field),
            errors: self.problem.errors_from(codeword, field),
            codeword: codeword.clone(),
        };
        let mut candidates: Vec<Candidate> = codewords.iter().map(candidate).collect();
        candidates.sort_by(|a, b| a.message.cmp(&b.message));
        self.rec.note(Name::Messages, || {
            candidates.iter().map(|found| found.message.clone()).collect::<Vec<_>>()
        });
        match codewords.len() {
            0 => Err(Failure::EmptyList),
            1 => Ok(vec![self.conclude_from_codeword(codewords.remove(0))?]),
            _ => Ok(candidates),
        }
    }
}
