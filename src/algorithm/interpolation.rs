//! Lagrange interpolation.

use std::sync::Arc;

use crate::algebra::{Elem, Field, Poly};
use crate::trace::step::{Interpolation, LagrangeEvent, LagrangeStep};
use crate::trace::{Name, Recorder};

impl Interpolation {
    pub fn new(points: Vec<Elem>, values: Vec<Elem>, name: Name, field: &Field) -> Self {
        Self { vanishing: Poly::vanishing_on(&points, field), points, values, name }
    }

    /// The product of (x − point) over all points but one.
    pub fn product_without(&self, index: usize, field: &Field) -> Poly {
        self.vanishing.without_root(self.points[index], field)
    }
}

/// The polynomial of least degree through the points. `finish` may name it before it is shown.
pub fn lagrange<R: Recorder>(
    problem: Interpolation,
    field: &Field,
    rec: &mut R,
    finish: impl FnOnce(&mut R, Poly) -> Poly,
) -> Poly {
    let problem = Arc::new(problem);
    let mut weights = Vec::with_capacity(problem.points.len());
    for (index, (&value, denominator)) in
        problem.values.iter().zip(field.difference_products(&problem.points)).enumerate()
    {
        let weight = field.div(value, denominator);
        weights.push(weight);
        rec.step(|| LagrangeStep {
            problem: problem.clone(),
            event: LagrangeEvent::Term { index, denominator, weight },
        });
    }
    // The coefficient of x^j in vanishing/(x − point) is Σ_i vanishing_(j+1+i)·point^i. So the terms can
    // be added up over the points first, without dividing each one out.
    let sums = field.power_sums(&weights, &problem.points, weights.len());
    let sum = Poly::new(
        (1..=weights.len()).map(|from| field.dot(&problem.vanishing.coefficients()[from..], &sums)).collect(),
    );
    let sum = finish(rec, sum);
    rec.step(|| LagrangeStep { problem, event: LagrangeEvent::Sum(sum.clone()) });
    sum
}
