//! Polynomials in x and y.

use super::{Elem, Field, Poly};

/// The exponents of x^x·y^y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial {
    pub x: usize,
    pub y: usize,
}

/// Σ Q_j(x)·y^j, held as Q_0, Q_1, … with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bivariate(Vec<Poly>);

/// The binomial coefficients C(i, j) in a field, for j up to a bound.
pub struct Binomials(Vec<Vec<Elem>>);

impl Binomials {
    /// Pascal's triangle for i < `tops` and j < `bottoms`.
    pub fn new(tops: usize, bottoms: usize, field: &Field) -> Self {
        let next_column = |previous: &Vec<Elem>| {
            let running_sums = previous
                .iter()
                .scan(Elem::ZERO, |sum, &entry| Some(std::mem::replace(sum, field.add(*sum, entry))));
            Some(running_sums.collect())
        };
        Self(std::iter::successors(Some(vec![Elem::ONE; tops]), next_column).take(bottoms).collect())
    }

    /// For each i, the Hasse derivative of order `order` of z^i at `point`: C(i, order)·point^(i − order).
    pub fn hasse_weights(&self, order: usize, point: Elem, length: usize, field: &Field) -> Vec<Elem> {
        let mut weights = field.powers(point, length);
        if order > 0 {
            weights.rotate_right(order.min(length));
            field.mul_row(&mut weights, &self.0[order]);
        }
        weights
    }
}

impl Bivariate {
    pub fn new(mut by_y_power: Vec<Poly>) -> Self {
        while by_y_power.last().is_some_and(Poly::is_zero) {
            by_y_power.pop();
        }
        Self(by_y_power)
    }

    pub fn term(coefficient: Elem, monomial: Monomial) -> Self {
        let mut rows = vec![Poly::zero(); monomial.y];
        rows.push(Poly::term(coefficient, monomial.x));
        Self::new(rows)
    }

    pub fn from_terms(terms: impl IntoIterator<Item = (Monomial, Elem)>, field: &Field) -> Self {
        let mut rows = Vec::new();
        for (monomial, coefficient) in terms {
            rows.resize(rows.len().max(monomial.y + 1), Poly::zero());
            rows[monomial.y].add_multiple(coefficient, monomial.x, &Poly::one(), field);
        }
        Self::new(rows)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn rows(&self) -> &[Poly] {
        &self.0
    }

    /// The degree in x, plus one.
    pub fn x_len(&self) -> usize {
        self.0.iter().map(Poly::len).max().unwrap_or(0)
    }

    /// The degree in y, plus one.
    pub fn y_len(&self) -> usize {
        self.0.len()
    }

    /// How many coefficients are stored.
    pub fn size(&self) -> usize {
        self.0.iter().map(Poly::len).sum()
    }

    pub fn coefficient(&self, monomial: Monomial) -> Elem {
        self.0.get(monomial.y).map_or(Elem::ZERO, |row| row.coefficient(monomial.x))
    }

    /// The non-zero terms, by ascending power of y and then of x.
    pub fn terms(&self) -> impl Iterator<Item = (Monomial, Elem)> {
        self.0.iter().enumerate().flat_map(|(y, row)| row.terms().map(move |(x, c)| (Monomial { x, y }, c)))
    }

    /// The coefficient of x^power, a polynomial in y. Power 0 gives Q(0, y).
    pub fn x_coefficient(&self, power: usize) -> Poly {
        Poly::new(self.0.iter().map(|row| row.coefficient(power)).collect())
    }

    /// The greatest i + `y_weight`·j among the terms x^i·y^j; `None` for zero.
    pub fn weighted_degree(&self, y_weight: usize) -> Option<usize> {
        self.terms().map(|(monomial, _)| monomial.x + y_weight * monomial.y).max()
    }

    /// The greatest power of x that divides this.
    pub fn x_valuation(&self) -> usize {
        self.0.iter().filter_map(Poly::valuation).min().unwrap_or(0)
    }

    pub fn map_rows(&self, change: impl FnMut(&Poly) -> Poly) -> Self {
        Self::new(self.0.iter().map(change).collect())
    }

    /// Adds factor · monomial · other.
    pub fn add_multiple(&mut self, factor: Elem, monomial: Monomial, other: &Self, field: &Field) {
        let mut rows = std::mem::take(&mut self.0);
        rows.resize(rows.len().max(monomial.y + other.y_len()), Poly::zero());
        for (row, term) in rows[monomial.y..].iter_mut().zip(&other.0) {
            row.add_multiple(factor, monomial.x, term, field);
        }
        *self = Self::new(rows);
    }

    pub fn mul(&self, other: &Self, field: &Field) -> Self {
        let mut product = Self::default();
        for (monomial, coefficient) in self.terms() {
            product.add_multiple(coefficient, monomial, other, field);
        }
        product
    }

    /// Q(x, f(x)).
    pub fn at_poly(&self, f: &Poly, field: &Field) -> Poly {
        self.0.iter().rev().fold(Poly::zero(), |value, row| value.mul(f, field).add(row, field))
    }

    /// Q(x, x·y + root).
    pub fn substituted(&self, root: Elem, field: &Field) -> Self {
        // Repeated synthetic division in y gives Q(x, y + root); y → x·y then shifts row j by j places.
        let mut rows = self.0.clone();
        for settled in 0..if root.is_zero() { 0 } else { rows.len() } {
            for j in (settled + 1..rows.len()).rev() {
                let (lower, upper) = rows.split_at_mut(j);
                lower[j - 1].add_multiple(root, 0, &upper[0], field);
            }
        }
        Self::new(rows.iter().enumerate().map(|(j, row)| row.shifted(j)).collect())
    }

    /// Σ coefficient(i, j)·x_weights[i]·y_weights[j]: with [`Binomials::hasse_weights`], a Hasse derivative.
    pub fn weighted_sum(&self, x_weights: &[Elem], y_weights: &[Elem], field: &Field) -> Elem {
        let rows = self.0.iter().zip(y_weights).filter(|(row, weight)| !row.is_zero() && !weight.is_zero());
        field.sum(rows.map(|(row, &weight)| field.mul(weight, field.dot(row.coefficients(), x_weights))))
    }
}
