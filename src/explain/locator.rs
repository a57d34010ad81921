//! Finding the locator from syndromes: Peterson's systems, Sugiyama's key equation, and the result.

use super::term::Term;
use super::voice::{abridged, degree};
use super::working::with_working;
use super::{Scene, Voice};
use crate::algebra::{Elem, Poly};
use crate::notation::count;
use crate::trace::Name;
use crate::trace::step::LocatorStep as Step;

pub fn scene(step: &Step, v: &Voice) -> Scene {
    let (lambda, omega, s) = (v.letter(Name::Locator), v.letter(Name::Evaluator), v.sequence_letter());
    let (checks, erasures) = (v.code().distance().unwrap_or(1) - 1, v.decoding().erasures().len());
    let gamma = if erasures > 0 { format!("·{}", v.letter(Name::ErasureLocator)) } else { String::new() };
    let whole = v.letter(Name::Syndromes);
    let strip = |sequence: &[Elem]| v.lettered_strip(s.clone(), sequence.len()).row("", v.cells(sequence));
    match step {
        &Step::Hankel { errors, ref sequence } => {
            let equation = |j: usize| {
                format!(
                    "{} = −{s}_{}",
                    abridged((0..errors).map(|i| format!("{s}_{}·{lambda}_{}", j + i, errors - i)), " + "),
                    j + errors
                )
            };
            (0..errors.min(4))
                .map(equation)
                .fold(
                    Scene::new(format!("Suppose {}", count(errors, "error"))).show(strip(sequence)),
                    Scene::formula,
                )
                .say(format!(
                    "The locator ${lambda} = ∏(1 − X_i·x)$ makes each syndrome a fixed combination of the \
                     {errors} before it. That gives {} for its coefficients, each row the last one slid \
                     along.",
                    count(errors, "linear equation")
                ))
        }
        &Step::Singular { errors, rank, next } => {
            Scene::new("The system is singular").formula(format!("rank = {rank} < {errors}")).say(format!(
                "With exactly {} this matrix would be invertible. It is not, so there are fewer: try {next}.",
                count(errors, "error")
            ))
        }
        Step::AtInfinity => Scene::new("An error at $∞$").show(v.received()).say(
            "The syndromes fit a shorter locator, all but the last. The point $∞$ enters only the last \
             syndrome, so suppose an error there, and keep the shorter locator for the rest.",
        ),
        Step::MasseyStart { sequence } => {
            Scene::new("Fit a shift register").show(strip(sequence)).formula("C = 1,  L = 0,  B = 1").say(
                "With $L$ errors, each term is a fixed combination of the $L$ before it, and the weights \
                 are the locator. Start with an empty register $C$, and mend it with a backup $B$ whenever \
                 it predicts a term wrongly.",
            )
        }
        Step::KeyEquation { modified } => Scene::new("The key equation")
            .formula(format!("{lambda}·{whole}{gamma} ≡ {omega} mod x^{checks}"))
            .formula(format!("r_0 = x^{checks}"))
            .formula(format!("r_1 = {}", v.poly(modified)))
            .say(format!(
                "The locator ${lambda}$ turns the syndromes into a polynomial ${omega}$ of low degree. \
                 Every row of Euclid's table on $r_0$ and $r_1$ solves this congruence; one row has both \
                 degrees low enough."
            )),
        Step::Rescale { index, cofactor, constant, locator } => {
            let text = match *constant {
                Elem::ONE => format!("A locator has the constant term 1, and $t_{index}$ has that already."),
                _ => format!(
                    "A locator has the constant term 1, and $t_{index}$ has ${}$. Dividing by that changes \
                     no root.",
                    v.element(*constant)
                ),
            };
            let scene = Scene::new("Rescale to get the locator")
                .formula(format!("t_{index} = {}", v.poly(cofactor)))
                .formula(v.equation(Name::Locator, locator))
                .say(text);
            with_working!(scene, [v, cofactor, constant], {
                let inverse = Poly::constant(v.field().inv(constant));
                v.operations(&Term::over(Elem::ONE, constant)).then(v.product(
                    "Rescale".into(),
                    &inverse,
                    &cofactor,
                ))
            })
        }
        Step::Found { locator, length } => {
            Scene::new("The error locator").formula(v.equation(Name::Locator, locator)).say(match length {
                0 => "The locator is 1: it has no roots, and stands for no errors at finite points.".into(),
                _ => format!(
                    "It stands for {} and has degree {}. It should be $∏(1 − X_i·x)$, so its roots are the \
                     inverses of the errors' points $X_i$.",
                    count(*length, "error"),
                    degree(locator)
                ),
            })
        }
        Step::Evaluator { syndromes, errata_locator, evaluator } => {
            let scene = Scene::new("The error evaluator")
                .formula(format!("{whole} = {}", v.brief(syndromes)))
                .formula(format!("{lambda}{gamma} = {}", v.brief(errata_locator)))
                .formula(format!("{omega} = {whole}·{lambda}{gamma} mod x^{checks} = {}", v.poly(evaluator)))
                .say(format!(
                    "Multiply, and drop the powers from $x^{checks}$ up. The locator cancels the higher \
                     terms; what is left holds the errors' values, as ${lambda}$ holds their positions."
                ));
            with_working!(
                scene,
                [v, syndromes, errata_locator],
                v.product("The product, before it is cut".into(), &syndromes, &errata_locator)
            )
        }
    }
}
