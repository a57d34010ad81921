//! Misunderstandings behind a wrong value. Each is named only if making it reproduces that value.

use super::Work;
use super::equivalence::{Judge, same};
use super::replay::{Collector, Reference};
use crate::algebra::{Elem, Field, Matrix, Poly, irreducibles};
use crate::algorithm::Task;
use crate::code::{Encoding, Point};
use crate::exercise::{Document, Overrides};
use crate::explain::Voice;
use crate::trace::{Name, Value, Values, Watch};

/// Slips that need the whole run redone are tried only where people calculate by hand.
const LARGEST_HAND_FIELD: u64 = 256;
const LONGEST_HAND_WORD: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    IntegerArithmetic,
    Modulus(Poly),
    /// Elements were not reduced by the field's modulus.
    UnreducedElements,
    /// A polynomial was not reduced by this one.
    Unreduced(Poly),
    ForneyFactor,
    /// The errors' points, where their inverses are wanted, or the other way round.
    Inverses,
    RemainderAdded,
    /// In Welch–Berlekamp's system, y·E(x) changed sides without changing sign.
    SideOfE,
    /// It comes from this earlier value, which does not go with the student's rescaled ones.
    MixedScales(Name),
}

impl Slip {
    pub fn cause(&self) -> &'static str {
        match self {
            Self::IntegerArithmetic => "integer-arithmetic",
            Self::Modulus(_) => "wrong-modulus",
            Self::UnreducedElements | Self::Unreduced(_) => "not-reduced",
            Self::ForneyFactor => "forney-factor",
            Self::Inverses => "inverted",
            Self::RemainderAdded => "remainder-sign",
            Self::SideOfE => "sign",
            Self::MixedScales(_) => "mixed-scales",
        }
    }
}

/// A slip in this one step, given the values `used` before it.
pub fn local(name: Name, given: &Value, right: &Value, used: &Values, judge: &Judge) -> Option<Slip> {
    let (task, field) = (&judge.exercise.task, judge.exercise.field());
    match (name, given, right) {
        (_, Value::Poly(given), Value::Poly(right)) => {
            let modulus = match name {
                Name::Evaluator | Name::R(1) => Poly::term(Elem::ONE, task.decoding()?.plan.distance? - 1),
                Name::Remainder => used.typed(Name::Generator)?,
                Name::G(i @ 2..) => used.typed(Name::G(i - 1))?,
                Name::R(i @ 2..) => used.typed(Name::R(i - 1))?,
                _ => return None,
            };
            (given.rem(&modulus, field) == *right).then_some(Slip::Unreduced(modulus))
        }
        (Name::System, Value::Matrix(given), Value::Matrix(right)) => {
            let split = right.width() - task.decoding()?.plan.radius - 1;
            let moved =
                |row: &[Elem]| [&row[..split], &field.scaled(field.neg(Elem::ONE), &row[split..])].concat();
            (*given == Matrix::from_rows(right.width(), right.rows().map(moved))).then_some(Slip::SideOfE)
        }
        (Name::LocatorRoots, Value::Elements(given), _) => {
            same(name, &judge.inverses(given).into(), right).then_some(Slip::Inverses)
        }
        (Name::ErrorPositions, ..) if task.decoding()?.plan.decoder.uses_syndromes() => {
            let (code, roots) = (task.code()?, used.typed::<Vec<Elem>>(Name::LocatorRoots)?);
            let at_roots = roots.iter().map(|&root| code.checks(field)?.index_of(Point::Finite(root)));
            same(name, given, &code.labels_of(&at_roots.collect::<Option<Vec<_>>>()?).into())
                .then_some(Slip::Inverses)
        }
        (Name::ErrorValues, _, Value::Elements(_)) if task.decoding()?.plan.decoder.uses_syndromes() => {
            let (code, voice) = (task.code()?, Voice::new(judge.exercise));
            let indices: Vec<usize> = used
                .typed::<Vec<usize>>(Name::ErrorPositions)?
                .into_iter()
                .filter_map(|label| code.index_of(label))
                .collect();
            let factors = judge.in_students_order(
                name,
                &indices.iter().map(|&index| voice.forney_factor(index)).collect::<Vec<_>>().into(),
            );
            let (Value::Elements(mut scaled), Value::Elements(factors)) = (given.clone(), factors) else {
                return None;
            };
            field.mul_row(&mut scaled, &factors);
            (Value::from(scaled) == *right).then_some(Slip::ForneyFactor)
        }
        (Name::Codeword, Value::Elements(given), Value::Elements(right)) => {
            let code = task
                .code()
                .filter(|code| code.cyclic().is_some() && code.encoding == Encoding::Systematic)?;
            let twice = used.typed::<Poly>(Name::Remainder)?.scaled(field.integer(2), field);
            (code.order.poly(given) == code.order.poly(right).add(&twice, field))
                .then_some(Slip::RemainderAdded)
        }
        _ => None,
    }
}

/// Whether calculating modulo q, as in a prime field, gives this value.
pub fn by_integers(name: Name, given: &Value, judge: &Judge) -> bool {
    let (task, field) = (&judge.exercise.task, judge.exercise.field());
    if field.is_prime()
        || field.size() > LARGEST_HAND_FIELD
        || !matches!(task, Task::Decode(_) | Task::Encode { .. })
    {
        return false;
    }
    let ring = Field::residues(field.size());
    // Without inverses the longer loops need not end, so the run stops when it first reports progress.
    let watch = Watch::default();
    watch.cancel();
    let mut collector = Collector::new(&watch);
    Watch::unless_cancelled(|| task.run(&ring, &mut collector));
    let generator = task
        .code()
        .and_then(|code| code.cyclic())
        .filter(|_| name == Name::Generator)
        .map(|code| Poly::with_roots(&code.zeros, &ring).into());
    generator.as_ref().or(collector.values.get(name)).is_some_and(|value| same(name, given, value))
}

/// Another modulus under which the student's value is the right one.
pub fn other_modulus(name: Name, document: &Document, judge: &Judge, watch: &Watch) -> Option<Poly> {
    let (exercise, field) = (judge.exercise, judge.exercise.field());
    let quick = match &exercise.task {
        Task::Decode(problem) => {
            !problem.plan.decoder.gives_a_list() && problem.code.n() <= LONGEST_HAND_WORD
        }
        task => matches!(task, Task::Encode { .. } | Task::Field),
    };
    if !quick
        || field.is_prime()
        || field.size() > LARGEST_HAND_FIELD
        || matches!(name, Name::ErrorPositions | Name::Modulus)
    {
        return None;
    }
    irreducibles(&field.prime_field(), field.degree()).filter(|modulus| *modulus != field.modulus()).find(
        |modulus| {
            // Powers of α mean other integers under another modulus, so both files are read again.
            let Ok(other) = exercise
                .overridden(Overrides { modulus: Some(modulus.clone()), ..exercise.overrides.clone() })
            else {
                return false;
            };
            let reference = Reference::of(&other.task, other.field(), watch);
            let work = Work::read(document, &other, &reference).unwrap_or_default();
            work.values
                .get(name)
                .zip(reference.values.get(name))
                .is_some_and(|(given, right)| same(name, given, right))
        },
    )
}
