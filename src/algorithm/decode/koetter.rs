//! Kötter's interpolation: a candidate for each power of y, all made to meet one constraint a round.

use super::Run;
use super::list::{Conditions, derivatives_at};
use crate::algebra::{Bivariate, Elem, Monomial};
use crate::trace::Recorder;
use crate::trace::step::{Change, KoetterEntry, KoetterRound, ListStep, Samples};

/// The trace keeps the polynomials of every round only while rounds × candidates is at most this.
const MOST_KEPT: usize = 2000;

struct Candidate {
    /// The power of y in its leading monomial, which never changes.
    index: usize,
    weight: usize,
    poly: Bivariate,
}

impl<R: Recorder> Run<'_, R> {
    pub(super) fn koetter(&mut self, conditions: &Conditions, samples: &Samples) -> Bivariate {
        let field = self.field;
        let start = |index| Candidate {
            index,
            weight: conditions.row_weight(index),
            poly: Bivariate::term(Elem::ONE, Monomial { x: 0, y: index }),
        };
        let mut candidates: Vec<Candidate> = (0..=conditions.parameters.top_row()).map(start).collect();
        // A candidate never gets lighter, and one past the bound is never used to mend one within it.
        let light = |candidate: &Candidate| candidate.weight < conditions.bound();
        self.rec.step(|| ListStep::KoetterStart {
            weights: candidates.iter().map(|c| light(c).then_some(c.weight)).collect(),
        });
        candidates.retain(light);
        let orders = conditions.parameters.derivatives();
        let rounds = samples.points.len() * orders.len();
        let keep_polys = R::KEEPS_STEPS && rounds * candidates.len() <= MOST_KEPT;
        let points = samples
            .finite_points()
            .into_iter()
            .zip(&samples.values)
            .zip(derivatives_at(conditions, samples, field));
        for (sample, ((x, &y), at)) in points.enumerate() {
            for (round, &derivative) in (sample * orders.len()..).zip(&orders) {
                self.rec.progress(round, rounds);
                let measure = |candidate: &Candidate| {
                    candidate.poly.weighted_sum(&at.x[derivative.x], &at.y[derivative.y], field)
                };
                let discrepancies: Vec<Elem> = candidates.iter().map(measure).collect();
                let missing = (0..candidates.len()).filter(|&slot| !discrepancies[slot].is_zero());
                let chosen = missing.min_by_key(|&slot| candidates[slot].weight);
                let before: Vec<Bivariate> =
                    candidates.iter().filter(|_| keep_polys).map(|c| c.poly.clone()).collect();
                if let Some(chosen) = chosen {
                    let mender = std::mem::take(&mut candidates[chosen].poly);
                    let scale = field.neg(field.inv(discrepancies[chosen]));
                    for (slot, candidate) in
                        candidates.iter_mut().enumerate().filter(|(slot, _)| *slot != chosen)
                    {
                        candidate.poly.add_multiple(
                            field.mul(discrepancies[slot], scale),
                            Monomial::default(),
                            &mender,
                            field,
                        );
                    }
                    candidates[chosen].poly = mender.map_rows(|row| row.times_root(x, field));
                }
                self.rec.step(|| {
                    let mut before = before.into_iter();
                    let entry = |(candidate, discrepancy): (&Candidate, Elem)| KoetterEntry {
                        index: candidate.index,
                        weight: candidate.weight,
                        discrepancy,
                        change: before.next().map(|before| Change { before, after: candidate.poly.clone() }),
                    };
                    let entries = candidates.iter().zip(discrepancies).map(entry).collect();
                    KoetterRound {
                        round,
                        rounds,
                        x,
                        y,
                        derivative,
                        entries,
                        chosen: chosen.map(|slot| candidates[slot].index),
                    }
                });
                if let Some(chosen) = chosen {
                    candidates[chosen].weight += 1;
                    candidates.retain(light);
                }
            }
        }
        candidates
            .into_iter()
            .min_by_key(|candidate| candidate.weight)
            .map(|lightest| lightest.poly)
            .unwrap_or_default()
    }
}
