//! Running the algorithm itself with a student's values put in as it reaches them.

use std::collections::HashMap;

use super::equivalence::{Judge, same};
use super::{Verdict, Work};
use crate::algebra::{Elem, Field, Matrix, Poly};
use crate::algorithm::{RootFinder, Task};
use crate::trace::{Failure, Kind, Name, Outcome, Quantity, Recorder, Value, Values, Watch};

/// Collects a run's quantities.
pub struct Collector<'a> {
    pub values: Values,
    /// Whether to go on past a failed test, as a student might.
    goes_on: bool,
    watch: &'a Watch,
}

impl<'a> Collector<'a> {
    pub fn new(watch: &'a Watch) -> Self {
        Self { values: Values::default(), goes_on: false, watch }
    }
}

impl Recorder for Collector<'_> {
    const HEARS_NAMES: bool = true;

    fn named<T: Quantity>(&mut self, name: Name, value: T) -> T {
        self.values.set(name, value.clone());
        value
    }

    fn require(&mut self, passed: bool, failure: impl FnOnce() -> Failure) -> Result<(), Failure> {
        if passed || self.goes_on { Ok(()) } else { Err(failure()) }
    }

    fn by_hand(&mut self, matrix: Matrix) -> Matrix {
        if self.values.get(Name::Matrices).is_none() {
            self.values.set(Name::Matrices, matrix.clone());
        }
        matrix
    }

    fn progress(&mut self, done: usize, total: usize) {
        self.watch.report(done, total);
    }
}

/// Our own run.
pub struct Reference {
    /// `matrices` holds the matrix that the first elimination starts from.
    pub values: Values,
    pub outcome: Outcome,
    /// One name for each sort of quantity that a student may give.
    pub families: Vec<Name>,
}

impl Reference {
    pub fn of(task: &Task, field: &Field, watch: &Watch) -> Self {
        let mut collector = Collector::new(watch);
        let outcome = task.run(field, &mut collector);
        let mut names: Vec<Name> = collector.values.iter().map(|(name, _)| name).collect();
        let mut values = collector.values;
        if let Some(problem) = task.decoding() {
            if outcome.failure.is_some() && !problem.plan.decoder.gives_a_list() {
                let mut onward = Collector { goes_on: true, ..Collector::new(watch) };
                task.run(field, &mut onward);
                names.extend(onward.values.iter().map(|(name, _)| name));
            }
            names.extend(
                problem.code.evaluation().map(|_| [Name::F, Name::ErrorPoints]).into_iter().flatten(),
            );
            names.extend([Name::ErrorPositions, Name::ErrorValues, Name::Codeword, Name::Message]);
            if outcome.candidates.len() != 1 {
                values = values
                    .iter()
                    .filter(|(name, _)| !name.describes_the_candidate())
                    .map(|(name, value)| (name, value.clone()))
                    .collect();
            }
        }
        // A student's run may take rounds or branches that ours does not.
        names.extend(names.contains(&Name::T(0)).then_some(Name::Quotient(1)));
        match task {
            Task::Roots { finder: RootFinder::Lifting, .. } => {
                names.extend([Name::Lifted(0, Elem::ZERO), Name::Psi(0, Elem::ZERO)])
            }
            Task::Recover(_) => names.extend([Name::Secret, Name::BadShares]),
            _ => {}
        }
        let mut families: Vec<Name> = Vec::new();
        for name in names {
            if !families.iter().any(|known| known.same_family(name)) {
                families.push(name);
            }
        }
        Self { values, outcome, families }
    }

    pub fn could_have(&self, name: Name) -> bool {
        self.families.iter().any(|known| known.same_family(name))
    }
}

/// Which of the student's values a replay carries on from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Follow {
    /// Only the right ones: this finds what is right along the student's own route.
    ValidValues,
    /// All of them: this finds what follows from a mistake.
    AllValues,
}

pub struct Replay<'a> {
    judge: &'a Judge<'a>,
    follow: Follow,
    watch: &'a Watch,
    /// What the algorithm computed for each name, from the values before it.
    pub computed: Values,
    /// What it carried on with.
    pub used: Values,
    /// The values found right.
    pub accepted: HashMap<Name, Verdict>,
}

impl<'a> Replay<'a> {
    pub fn run(judge: &'a Judge<'a>, follow: Follow, watch: &'a Watch) -> Self {
        let mut replay = Self {
            judge,
            follow,
            watch,
            computed: Values::default(),
            used: Values::default(),
            accepted: HashMap::new(),
        };
        judge.exercise.task.run(judge.exercise.field(), &mut replay);
        replay
    }

    fn work(&self) -> &'a Work {
        self.judge.work
    }

    /// The value to carry on with, where that is the student's.
    fn substitute(&mut self, name: Name, computed: &Value) -> Option<Value> {
        let given = self.work().values.get(name)?;
        let verdict = match self.judge.reference.values.get(name) {
            Some(right)
                if name != Name::Matrices
                    && same(name, given, &self.judge.in_students_order(name, right)) =>
            {
                Some(Verdict::Correct)
            }
            _ => self.judge.accepts(name, given, computed, &self.used),
        };
        self.accepted.extend(verdict.map(|verdict| (name, verdict)));
        let follows = verdict.is_some() || self.follow == Follow::AllValues;
        (follows && fits_in_place_of(name, given, computed))
            .then(|| self.judge.in_our_form(name, given, computed))
    }
}

/// Whether the algorithm can work with `given`: it has the shape of what it replaces.
fn fits_in_place_of(name: Name, given: &Value, computed: &Value) -> bool {
    match (given, computed) {
        (Value::Elements(given), Value::Elements(computed)) => {
            name.kind() == Kind::Set || given.len() == computed.len()
        }
        (Value::Matrix(given), Value::Matrix(computed)) => {
            given.width() == computed.width()
                && (given.height() == computed.height()
                    || matches!(name, Name::Echelon | Name::Matrices | Name::Rref))
        }
        (Value::Counts(given), Value::Counts(computed)) => {
            given.len() == computed.len() && given[0] == computed[0]
        }
        (Value::Bivariate(q), _) => !q.is_zero(),
        _ => true,
    }
}

impl Recorder for Replay<'_> {
    const HEARS_NAMES: bool = true;

    fn named<T: Quantity>(&mut self, name: Name, value: T) -> T {
        let computed: Value = value.clone().into();
        let value = self.substitute(name, &computed).and_then(T::from_value).unwrap_or(value);
        self.computed.set(name, computed);
        self.used.set(name, value.clone());
        value
    }

    fn require(&mut self, _passed: bool, _failure: impl FnOnce() -> Failure) -> Result<(), Failure> {
        Ok(())
    }

    fn row_scale(
        &mut self,
        (remainder_name, remainder): (Name, &Poly),
        (t_name, t): (Name, &Poly),
    ) -> Option<Elem> {
        let (field, given) = (self.judge.exercise.field(), |name| self.work().values.typed::<Poly>(name));
        // A lone negated value is the usual sign slip, unless it is there to make the remainder monic.
        let is_deliberate = |ratio: &Elem| *ratio != field.neg(Elem::ONE);
        match (given(remainder_name), given(t_name).filter(|_| !t.is_zero())) {
            // A row is rescaled as a whole, so an unscaled t shows the remainder to be a slip.
            (Some(own), Some(own_t)) => own.ratio_to(remainder, field).filter(|_| own_t != *t),
            (Some(own), None) => own
                .ratio_to(remainder, field)
                .filter(|ratio| is_deliberate(ratio) || own.leading() == Elem::ONE),
            (None, own_t) => {
                own_t?.ratio_to(t, field).filter(|ratio| is_deliberate(ratio) && t.terms().count() > 1)
            }
        }
    }

    fn by_hand(&mut self, matrix: Matrix) -> Matrix {
        if self.computed.get(Name::Matrices).is_some() { matrix } else { self.named(Name::Matrices, matrix) }
    }

    fn progress(&mut self, done: usize, total: usize) {
        self.watch.report(done, total);
    }
}
