//! Other valid routes: judging a value by its defining property, not by comparing it with ours.

use itertools::Itertools;

use super::replay::Reference;
use super::{Verdict, Work};
use crate::algebra::{Bivariate, Elem, Field, Matrix, Poly};
use crate::algorithm::elimination::{rank, same_row_space, solution};
use crate::algorithm::sharing::Sharing;
use crate::algorithm::{Decoder, Form, Task, list_conditions_hold};
use crate::code::{Code, Counting, ListParameters, ListSearch, Point, Share};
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
    fn field(&self) -> &Field {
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
    fn reciprocal_locator(&self) -> Option<Poly> {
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

    fn has_property(&self, name: Name, given: &Value, used: &Values) -> Option<bool> {
        let (field, poly) = (self.field(), |name| used.typed::<Poly>(name));
        Some(match (name, given) {
            (Name::E, Value::Poly(locator)) => self.completes_key_pair(locator, true)?,
            (Name::N, Value::Poly(numerator)) => {
                self.work.values.typed::<Poly>(Name::E) != poly(Name::E)
                    && self.completes_key_pair(numerator, false)?
            }
            (Name::ErrorPoints | Name::ErrorPositions, _) if self.reference.outcome.candidates.len() == 1 => {
                // A valid E with roots to spare points at more than the errors.
                let (problem, locator) =
                    (self.exercise.task.decoding()?, poly(Name::E).filter(|_| self.work.has(Name::E))?);
                let points = &problem.code.as_evaluation(field)?.points;
                let roots: Vec<usize> = problem
                    .unerased()
                    .filter(|&index| points[index].finite().is_some_and(|x| locator.at(x, field).is_zero()))
                    .collect();
                let as_points: Vec<Point> = roots.iter().map(|&index| points[index]).collect();
                roots.len() > self.reference.outcome.candidates[0].errors.len()
                    && (same(name, given, &as_points.into())
                        || same(name, given, &problem.code.labels_of(&roots).into()))
            }
            (Name::LocatorRoots, Value::Elements(roots)) => {
                self.reciprocal_locator().is_some()
                    && same(name, &self.inverses(roots).into(), self.reference.values.get(name)?)
            }
            (Name::Evaluator, Value::Poly(evaluator)) => {
                let last_remainder =
                    used.iter().rfind(|(name, _)| matches!(name, Name::R(_))).map(|(_, value)| value);
                let from_reciprocal = self.reciprocal_locator().is_some_and(|locator| {
                    let syndromes = used.typed::<Vec<Elem>>(Name::Syndromes).unwrap_or_default();
                    let errata = locator.mul(&poly(Name::ErasureLocator).unwrap_or_default(), field);
                    *evaluator == Poly::new(syndromes.clone()).mul_truncated(&errata, syndromes.len(), field)
                });
                from_reciprocal || (!self.work.has(Name::Locator) && last_remainder == Some(given))
            }
            (Name::Multiplicity, &Value::Count(s)) => self.list_parameters(Some(s), None)?.reaches(),
            (Name::ListSize, &Value::Count(size)) => {
                self.list_parameters(used.typed(Name::Multiplicity), Some(size))?.reaches()
            }
            (Name::Q, Value::Bivariate(q)) => self.interpolates(q, used)?,
            (Name::Roots, Value::Words(_)) if !self.work.has(Name::Q) => {
                // Another Q need not have our far roots.
                let (problem, ours) =
                    (self.exercise.task.decoding()?, self.reference.values.typed::<Vec<Vec<Elem>>>(name)?);
                let code = problem.code.as_evaluation(field)?;
                let near = |root: &Vec<Elem>| {
                    problem.errors_from(&code.codeword(&Poly::new(root.clone()), field), field).len()
                        <= problem.plan.radius
                };
                same(name, given, &ours.into_iter().filter(near).collect::<Vec<_>>().into())
                    && !code.points.contains(&Point::Infinity)
            }
            (Name::BezoutS | Name::BezoutT, Value::Poly(cofactor)) => {
                let Task::Gcd { pair: [f, g], .. } = &self.exercise.task else { return None };
                let (own, other, partner) =
                    if name == Name::BezoutS { (f, g, Name::BezoutT) } else { (g, f, Name::BezoutS) };
                let rest = poly(Name::Gcd)?.sub(&cofactor.mul(own, field), field);
                self.work.values.typed::<Poly>(partner).map_or_else(
                    || rest.rem(other, field).is_zero(),
                    |partner| rest == partner.mul(other, field),
                )
            }
            (Name::Primitive, &Value::Element(element)) => {
                !element.is_zero() && field.order(element) == field.size() - 1
            }
            (Name::Shares, Value::Shares(shares)) => self.shares_the_secret(shares)?,
            _ => false,
        })
    }

    /// Whether some partner makes a solution of Welch–Berlekamp's system with this E, or this N.
    fn completes_key_pair(&self, given: &Poly, is_locator: bool) -> Option<bool> {
        let (field, problem) = (self.field(), self.exercise.task.decoding()?);
        let system: Matrix = self.reference.values.typed(Name::System)?;
        let split = system.width() - problem.plan.radius - 1;
        let (numerator, locator) =
            (system.column_range(0..split), system.column_range(split..system.width()));
        let (own, partner) = if is_locator { (locator, numerator) } else { (numerator, locator) };
        let mut values = given.padded(own.width());
        let at_infinity = problem
            .code
            .evaluation()
            .is_some_and(|code| problem.unerased().any(|index| code.points[index] == Point::Infinity));
        if is_locator && problem.plan.form == Form::Monic && !at_infinity {
            *values.last_mut()? = field.neg(*values.last()?);
        }
        Some(
            !given.is_zero()
                && given.len() <= own.width()
                && solution(&partner, &own.times(&values, field), field).is_some(),
        )
    }

    /// The parameters with these choices; `None` if the exercise fixes others.
    fn list_parameters(
        &self,
        multiplicity: Option<usize>,
        list_size: Option<usize>,
    ) -> Option<ListParameters> {
        let problem = self.exercise.task.decoding()?;
        let ours = problem.plan.list?;
        let fixed =
            if problem.plan.decoder == Decoder::Sudan { Some(1) } else { problem.request.multiplicity };
        let agreed = |chosen: Option<usize>, fixed: Option<usize>| {
            (chosen.is_none() || fixed.is_none() || chosen == fixed).then_some(chosen.or(fixed))
        };
        let search = ListSearch {
            n: ours.n,
            k: ours.k,
            multiplicity: None,
            list_size: agreed(list_size, problem.request.list_size)?,
        };
        Some(search.with_multiplicity(ours.radius, agreed(multiplicity, fixed)?.unwrap_or(ours.multiplicity)))
            .filter(|chosen| chosen.multiplicity > 0 && chosen.fits())
    }

    fn interpolates(&self, q: &Bivariate, used: &Values) -> Option<bool> {
        let problem = self.exercise.task.decoding()?;
        let ours = problem.plan.list?;
        let chosen = |name| used.typed::<usize>(name).filter(|_| self.work.has(name));
        // Unless the student says otherwise, the least multiplicity whose degree bound Q keeps will do.
        let weight = q.terms().map(|(monomial, _)| monomial.x + (ours.k - 1) * monomial.y).max()?;
        let multiplicities = chosen(Name::Multiplicity)
            .map_or([ours.multiplicity, weight / (ours.n - ours.radius) + 1], |s| [s, s]);
        let list_size = chosen(Name::ListSize).or(problem.request.list_size).unwrap_or(q.y_len());
        let mut tried =
            multiplicities.into_iter().dedup().filter_map(|s| self.list_parameters(Some(s), Some(list_size)));
        Some(tried.any(|parameters| list_conditions_hold(problem, parameters, q, self.field())))
    }

    /// Whether these are every holder's share of the secret, for some choice of the random symbols.
    fn shares_the_secret(&self, shares: &[Share]) -> Option<bool> {
        let (field, ours) = (self.field(), self.reference.values.typed::<Vec<Share>>(Name::Shares)?);
        let values: Option<Vec<Elem>> = ours
            .iter()
            .map(|own| Some(shares.iter().find(|share| share.holder == own.holder)?.value))
            .collect();
        let (generator, secret) = match &self.exercise.task {
            Task::Share(Sharing::Code { code, secret, .. }) => (code.generator_matrix(field), (*secret)?),
            Task::Share(Sharing::Shamir { f, threshold, points, drawn: true }) => {
                let columns = [Elem::ZERO].iter().chain(points).map(|&x| field.powers(x, *threshold));
                (Matrix::from_rows(*threshold, columns).transposed(), f.coefficient(0))
            }
            _ => return None,
        };
        let word = [vec![secret], values?].concat();
        let extended = Matrix::from_rows(word.len(), generator.rows().chain([&word[..]]));
        Some(shares.len() == ours.len() && rank(&extended, field) == generator.height())
    }
}

fn non_zero_rows(matrix: &Matrix) -> impl Iterator<Item = &[Elem]> {
    matrix.rows().filter(|row| row.iter().any(|entry| !entry.is_zero()))
}

/// The rows as equations, whose order and scale do not matter.
fn equations(matrix: &Matrix, field: &Field) -> Vec<Vec<Elem>> {
    matrix.rows().map(|row| Poly::new(row.to_vec()).monic(field).coefficients().to_vec()).sorted().collect()
}
