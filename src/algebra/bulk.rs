//! Operations on whole rows of elements. They choose the field's arithmetic once, outside the loop.

use super::field::Arithmetic;
use super::{Elem, Field};

/// Runs `$body` with `$add` and `$mul` bound to the field's own operations.
macro_rules! with_arithmetic {
    ($field:expr, |$add:ident, $mul:ident| $body:expr) => {
        match &$field.arithmetic {
            Arithmetic::Residues(residues) => {
                let residues = *residues;
                let $add = |a: Elem, b: Elem| Elem(residues.add(a.0, b.0));
                let $mul = |a: Elem, b: Elem| Elem(residues.mul(a.0, b.0));
                $body
            }
            Arithmetic::Binary(tables) => {
                let tables = &**tables;
                let $add = |a: Elem, b: Elem| Elem(a.0 ^ b.0);
                let $mul = |a: Elem, b: Elem| tables.mul(a, b);
                $body
            }
            Arithmetic::Odd(tables) => {
                let $add = |a: Elem, b: Elem| tables.add_odd(a, b);
                let $mul = |a: Elem, b: Elem| tables.mul(a, b);
                $body
            }
        }
    };
}

impl Field {
    /// `target += factor · source`, as far as both reach.
    pub fn add_scaled(&self, target: &mut [Elem], factor: Elem, source: &[Elem]) {
        if factor.is_zero() {
            return;
        }
        let length = target.len().min(source.len());
        self.count(length, length);
        with_arithmetic!(self, |add, mul| {
            for (entry, &term) in target.iter_mut().zip(source) {
                *entry = add(*entry, mul(factor, term));
            }
        });
    }

    /// `target += source`, as far as both reach.
    pub fn add_row(&self, target: &mut [Elem], source: &[Elem]) {
        self.count(target.len().min(source.len()), 0);
        with_arithmetic!(self, |add, _mul| {
            for (entry, &term) in target.iter_mut().zip(source) {
                *entry = add(*entry, term);
            }
        });
    }

    pub fn scaled(&self, factor: Elem, row: &[Elem]) -> Vec<Elem> {
        self.count(0, row.len());
        with_arithmetic!(self, |_add, mul| row.iter().map(|&entry| mul(factor, entry)).collect())
    }

    /// Multiplies each entry of `target` by the entry of `factors` in its place.
    pub fn mul_row(&self, target: &mut [Elem], factors: &[Elem]) {
        self.count(0, target.len().min(factors.len()));
        with_arithmetic!(self, |_add, mul| {
            for (entry, &factor) in target.iter_mut().zip(factors) {
                *entry = mul(*entry, factor);
            }
        });
    }

    /// Σ a_i·b_i, as far as both reach.
    pub fn dot(&self, a: &[Elem], b: &[Elem]) -> Elem {
        let length = a.len().min(b.len());
        self.count(length, length);
        with_arithmetic!(self, |add, mul| a
            .iter()
            .zip(b)
            .fold(Elem::ZERO, |sum, (&x, &y)| add(sum, mul(x, y))))
    }

    /// Horner's rule at every point at once. The points' chains are independent, so the processor
    /// overlaps them.
    pub fn evaluate(&self, coefficients: &[Elem], points: &[Elem]) -> Vec<Elem> {
        let (&top, rest) = coefficients.split_last().unwrap_or((&Elem::ZERO, &[]));
        self.count(rest.len() * points.len(), rest.len() * points.len());
        let mut values = vec![top; points.len()];
        with_arithmetic!(self, |add, mul| {
            for &coefficient in rest.iter().rev() {
                for (value, &point) in values.iter_mut().zip(points) {
                    *value = add(mul(*value, point), coefficient);
                }
            }
        });
        values
    }

    /// Σ weights_i·points_i^j for j = 0 … count − 1.
    pub fn power_sums(&self, weights: &[Elem], points: &[Elem], count: usize) -> Vec<Elem> {
        self.count(count * points.len(), count * points.len());
        let mut terms = weights.to_vec();
        with_arithmetic!(self, |add, mul| {
            let next_sum = |_| {
                let mut sum = Elem::ZERO;
                for (term, &point) in terms.iter_mut().zip(points) {
                    sum = add(sum, *term);
                    *term = mul(*term, point);
                }
                sum
            };
            (0..count).map(next_sum).collect()
        })
    }
}
