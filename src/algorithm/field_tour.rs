//! The `field` task: building a field and tabulating it.

use std::sync::Arc;

use crate::algebra::{Field, MAX_EXTENSION_SIZE, irreducibles};
use crate::trace::step::FieldStep;
use crate::trace::{Name, Phase, Recorder, Values};

/// Past this many, further powers of α teach nothing new; the table has them all.
const MOST_POWER_STEPS: usize = 32;
const LARGEST_TABULATED: u64 = 16;

pub fn tour(field: &Field, rec: &mut impl Recorder) -> Values {
    let mut results = Values::default();
    rec.phase(Phase::Modulus);
    let modulus = field.modulus();
    results.set(Name::Modulus, rec.named(Name::Modulus, modulus.clone()));
    rec.step(|| {
        if field.is_prime() {
            return FieldStep::PrimeField;
        }
        let base = field.prime_field();
        let divisors = (1..=field.degree() / 2).flat_map(|degree| irreducibles(&base, degree));
        FieldStep::Irreducible(
            divisors.map(|divisor| (divisor.clone(), modulus.rem(&divisor, &base))).collect(),
        )
    });
    rec.phase(Phase::Powers);
    let order_of_alpha = field.order(field.alpha());
    let powers =
        Arc::new(field.powers(field.alpha(), order_of_alpha.min(MOST_POWER_STEPS as u64) as usize + 1));
    for exponent in 1..powers.len() {
        rec.step(|| FieldStep::Power { exponent, powers: powers.clone() });
    }
    let primitive = rec.named(Name::Primitive, field.primitive());
    results.set(Name::Primitive, primitive);
    rec.step(|| FieldStep::Primitive { order_of_alpha });
    rec.phase(Phase::Tables);
    if field.size() <= MAX_EXTENSION_SIZE {
        results
            .set(Name::Powers, rec.named(Name::Powers, field.powers(primitive, field.size() as usize - 1)));
        rec.step(|| FieldStep::Table);
        rec.step(|| FieldStep::Orders);
    }
    if field.size() <= LARGEST_TABULATED {
        rec.step(|| FieldStep::Addition);
        rec.step(|| FieldStep::Multiplication);
    }
    results
}
