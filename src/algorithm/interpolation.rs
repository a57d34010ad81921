//! Lagrange interpolation.

use std::sync::Arc;

use crate::algebra::{Elem, Field, Poly};
use crate::trace::step::{Interpolation, LagrangeEvent, LagrangeStep};
use crate::trace::{Name, Recorder};

impl Interpolation {
    pub fn new(points: Vec<Elem>, values: Vec<Elem>, name: Name, field: &Field) -> Self {
        Self { vanishing: Poly::with_roots(&points, field), points, values, name }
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
    // The product over the other points, at this point, is the derivative of the whole product there.
    let denominators = problem.vanishing.derivative(field).at_each(&problem.points, field);
    let mut sum = Poly::zero();
    for (index, (&value, denominator)) in problem.values.iter().zip(denominators).enumerate() {
        let weight = field.div(value, denominator);
        if !weight.is_zero() {
            sum.add_multiple(weight, 0, &problem.product_without(index, field), field);
        }
        rec.step(|| LagrangeStep {
            problem: problem.clone(),
            event: LagrangeEvent::Term { index, denominator, weight },
        });
    }
    let sum = finish(rec, sum);
    rec.step(|| LagrangeStep { problem, event: LagrangeEvent::Sum(sum.clone()) });
    sum
}
