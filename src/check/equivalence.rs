//! Other valid routes: when a value that differs from ours amounts to the same.

use itertools::Itertools;

use super::replay::Reference;
use super::{Verdict, Work};
use crate::algebra::{Elem, Field, Matrix, Poly};
use crate::algorithm::elimination::same_row_space;
use crate::code::{Code, Counting, Point};
use crate::exercise::Exercise;
use crate::trace::{Kind, Name, Value, Values};

/// The value with its sets sorted.
pub fn normalised(name: Name, value: &Value) -> Value {
    fn sorted<T: Ord + Clone>(items: &[T]) -> Vec<T> {
        items.iter().cloned().sorted().collect()
    }
    match value {
        Value::Elements(set) if name.kind() == Kind::Set => sorted(set).into(),
        Value::Points(points) => sorted(points).into(),
        Value::Positions(labels) => sorted(labels).into(),
        Value::PositionSets(sets) => sets.iter().map(|set| sorted(set)).sorted().collect::<Vec<_>>().into(),
        Value::Words(words) => sorted(words).into(),
        Value::Shares(shares) => sorted(shares).into(),
        Value::Matrix(matrix) if matrix.height() == 0 => Matrix::default().into(),
        _ => value.clone(),
    }
}

pub fn same(name: Name, a: &Value, b: &Value) -> bool {
    normalised(name, a) == normalised(name, b)
}

/// Whether the rows could be ordered so that each pivot is right of the one above.
pub fn is_echelon(matrix: &Matrix) -> bool {
    (0..matrix.height()).filter_map(|row| matrix.leading_column(row)).all_unique()
}

/// The first matrix that is not row-equivalent to `start`.
pub fn first_stray(matrices: &[Matrix], start: &Matrix, field: &Field) -> Option<usize> {
    matrices.iter().position(|matrix| !same_row_space(start, matrix, field))
}

/// The other way of counting under which `given` are the positions `right`, and its label for each index.
pub fn other_counting(
    code: &Code,
    given: &[usize],
    right: &[usize],
    field: &Field,
) -> Option<(Counting, Vec<usize>)> {
    [Counting::FromOne, Counting::FromZero, Counting::Exponent]
        .into_iter()
        .filter(|&counting| counting != code.counting)
        .find_map(|counting| {
            let labels = code.family.position_labels(counting, code.order, field)?;
            let recounted = right.iter().filter_map(|&label| Some(labels[code.index_of(label)?]));
            recounted.sorted().eq(given.iter().copied().sorted()).then_some((counting, labels))
        })
}

pub struct Judge<'a> {
    pub exercise: &'a Exercise,
    pub work: &'a Work,
    pub reference: &'a Reference,
}

impl Judge<'_> {
    pub(super) fn field(&self) -> &Field {
        self.exercise.field()
    }

    /// For each of the student's errors, its rank by position: `error_values` pair with their order.
    fn error_ranks(&self) -> Option<Vec<usize>> {
        let code = self.exercise.task.code()?;
        let labels: Vec<usize> = match self.work.values.typed::<Vec<usize>>(Name::ErrorPositions) {
            Some(given) => {
                let right = self
                    .reference
                    .values
                    .typed::<Vec<usize>>(Name::ErrorPositions)
                    .filter(|right| !given.iter().sorted().eq(right));
                match right.and_then(|right| other_counting(code, &given, &right, self.field())) {
                    Some((_, theirs)) => given
                        .iter()
                        .filter_map(|label| Some(code.labels[theirs.iter().position(|own| own == label)?]))
                        .collect(),
                    None => given,
                }
            }
            None => {
                let (points, given) =
                    (&code.evaluation()?.points, self.work.values.typed::<Vec<Point>>(Name::ErrorPoints)?);
                given
                    .iter()
                    .map(|point| Some(code.labels[points.iter().position(|own| own == point)?]))
                    .collect::<Option<_>>()?
            }
        };
        let by_position: Vec<usize> = (0..labels.len()).sorted_by_key(|&slot| labels[slot]).collect();
        Some((0..labels.len()).sorted_by_key(|&rank| by_position[rank]).collect())
    }

    /// One of our values, arranged as the student's should be.
    pub fn in_students_order(&self, name: Name, ours: &Value) -> Value {
        match (ours, (name == Name::ErrorValues).then(|| self.error_ranks()).flatten()) {
            (Value::Elements(values), Some(ranks)) if ranks.len() == values.len() => {
                ranks.iter().map(|&rank| values[rank]).collect::<Vec<_>>().into()
            }
            _ => ours.clone(),
        }
    }

    /// Whether `given` is ∏(x − X_i), the locator that some courses use, for our ∏(1 − X_i·x).
    fn is_reciprocal(&self, given: &Poly, ours: &Poly) -> bool {
        let at_zero = self
            .reference
            .values
            .typed::<Vec<Point>>(Name::ErrorPoints)
            .is_some_and(|points| points.contains(&Point::ZERO));
        given.ratio_to(ours, self.field()).is_none()
            && given.valuation() <= Some(at_zero.into())
            && given.reciprocal().ratio_to(ours, self.field()).is_some()
    }

    /// The student's locator, if it is the reciprocal one.
    pub(super) fn reciprocal_locator(&self) -> Option<Poly> {
        self.work.values.typed(Name::Locator).filter(|given| {
            self.reference.values.typed(Name::Locator).is_some_and(|ours| self.is_reciprocal(given, &ours))
        })
    }

    pub fn inverses(&self, elements: &[Elem]) -> Vec<Elem> {
        elements
            .iter()
            .filter(|element| !element.is_zero())
            .map(|&element| self.field().inv(element))
            .collect()
    }

    /// One of the student's values, in the convention that the algorithm carries on with.
    pub fn in_our_form(&self, name: Name, given: &Value, computed: &Value) -> Value {
        match (name, given, computed) {
            (Name::Locator, Value::Poly(given), Value::Poly(ours)) if self.is_reciprocal(given, ours) => {
                ours.clone().into()
            }
            (Name::LocatorRoots, Value::Elements(roots), _)
                if self.reciprocal_locator().is_some() && !same(name, given, computed) =>
            {
                self.inverses(roots).into()
            }
            (Name::Evaluator, ..) if self.reciprocal_locator().is_some() => computed.clone(),
            (Name::ErrorValues, Value::Elements(values), _) => {
                match self.error_ranks().filter(|ranks| ranks.len() == values.len()) {
                    Some(ranks) => {
                        ranks.iter().zip(values).sorted().map(|(_, &value)| value).collect::<Vec<_>>().into()
                    }
                    None => given.clone(),
                }
            }
            _ => given.clone(),
        }
    }

    /// Whether `given` is `computed`, or differs from it only in a way that never matters.
    pub fn amounts_to(&self, name: Name, given: &Value, computed: &Value) -> bool {
        let field = self.field();
        same(name, given, &self.in_students_order(name, computed))
            || match (name, given, computed) {
                (Name::Locator, Value::Poly(given), Value::Poly(ours)) if self.is_reciprocal(given, ours) => {
                    true
                }
                (
                    Name::E | Name::Locator | Name::ErasureLocator | Name::Gcd | Name::G(0),
                    Value::Poly(given),
                    Value::Poly(ours),
                ) => given.ratio_to(ours, field).is_some(),
                (Name::Matrices, _, Value::Matrix(start)) => {
                    first_stray(&self.work.matrices, start, field).is_none()
                }
                (Name::Echelon, Value::Matrix(given), Value::Matrix(ours)) => {
                    is_echelon(given) && same_row_space(ours, given, field)
                }
                (Name::Rref, Value::Matrix(given), Value::Matrix(ours)) => {
                    non_zero_rows(given).eq(non_zero_rows(ours))
                }
                (Name::System, Value::Matrix(given), Value::Matrix(ours)) => {
                    given.width() == ours.width() && equations(given, field) == equations(ours, field)
                }
                (
                    Name::GeneratorMatrix | Name::ParityCheckMatrix | Name::Kernel,
                    Value::Matrix(given),
                    Value::Matrix(ours),
                ) => given.height() == ours.height() && same_row_space(ours, given, field),
                _ => false,
            }
    }

    /// The verdict on a value that is not ours but is right, given the values `used` before it.
    pub fn accepts(&self, name: Name, given: &Value, computed: &Value, used: &Values) -> Option<Verdict> {
        if name == Name::Matrices {
            return self.amounts_to(name, given, computed).then_some(Verdict::Correct);
        }
        // The answer itself is the same by every route.
        let by_route = !name.describes_the_candidate()
            && !matches!(name, Name::Messages | Name::Secret | Name::BadShares);
        ((by_route && self.amounts_to(name, given, computed))
            || self.has_property(name, given, used) == Some(true))
        .then_some(Verdict::Equivalent)
    }
}

fn non_zero_rows(matrix: &Matrix) -> impl Iterator<Item = &[Elem]> {
    matrix.rows().filter(|row| row.iter().any(|entry| !entry.is_zero()))
}

/// The rows as equations, whose order and scale do not matter.
fn equations(matrix: &Matrix, field: &Field) -> Vec<Vec<Elem>> {
    matrix.rows().map(|row| Poly::new(row.to_vec()).monic(field).coefficients().to_vec()).sorted().collect()
}
