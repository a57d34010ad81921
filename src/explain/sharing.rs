//! Secret sharing and recovery.

use super::term::Term;
use super::values::position_set;
use super::voice::{abridged, pointers};
use super::working::with_working;
use super::{Grid, Scene, Voice};
use crate::algebra::{Elem, Matrix};
use crate::algorithm::Task;
use crate::algorithm::sharing::Sharing;
use crate::code::support;
use crate::notation::count;
use crate::trace::Name;
use crate::trace::step::SharingStep as Step;

pub fn scene(step: &Step, v: &Voice) -> Scene {
    match step {
        Step::Polynomial(f) => {
            let Task::Share(Sharing::Shamir { threshold, drawn, .. }) = v.exercise.task else {
                return Scene::default();
            };
            Scene::new("Hide the secret in a polynomial").formula(v.equation(Name::F, f)).say(format!(
                "The constant term is the secret, and the other coefficients below degree {threshold} are \
                 {}. Any {threshold} values fix $f$; with one fewer, every secret fits equally well.",
                if drawn { "drawn at random" } else { "those of `message`" }
            ))
        }
        Step::Evaluate { f, shares } => {
            let (points, values): (Vec<Elem>, Vec<Elem>) =
                shares.iter().map(|share| (Elem(share.holder), share.value)).unzip();
            let strip = Grid::strip(shares.len())
                .row("holder $x$", v.cells(&points))
                .row("share $f(x)$", v.cells(&values));
            let scene = Scene::new("Deal the shares").formula(v.equation(Name::F, f)).show(strip);
            with_working!(
                scene.say(
                    "Each holder gets one value of $f$. Together the shares are a Reed–Solomon codeword, so \
                     a decoder can find wrong ones."
                ),
                [v, f],
                v.evaluations("f".into(), &f, points.clone())
            )
        }
        Step::InformationSet { indices, matrix } => Scene::new("An information set through the secret")
            .show(v.words(matrix.clone(), Voice::named_rows("G")))
            .say(format!(
                "In reduced form, the generator matrix has its pivots at ${}$. Those symbols can be chosen \
                 freely, and the first of them is the secret's.",
                position_set(&v.code().labels_of(indices))
            )),
        Step::Deal { indices, matrix, codeword } => {
            let chosen: Vec<Elem> = indices.iter().map(|&index| codeword[index]).collect();
            let strip = v
                .places()
                .row("chosen", v.cells_at(indices.iter().copied().zip(chosen.clone())))
                .row("codeword", v.cells_up_to(codeword, codeword.len(), Some(0)));
            let scene = Scene::new("Deal the shares").show(strip).say(
                "Put the secret first, draw the rest of the information set at random, and complete the \
                 codeword. Every symbol but the first goes to its holder.",
            );
            with_working!(scene, [v, matrix], v.weighted_rows(&matrix, &chosen))
        }
        Step::DualWords(words) if words.is_empty() => Scene::new("No critical sets").say(
            "No parity check involves the first symbol, so even all the shares together say nothing about \
             the secret.",
        ),
        Step::DualWords(words) => {
            let (own, rows) = (v.clone(), words.clone());
            Scene::new("The critical sets")
                .show(v.words(Matrix::from_rows(v.code().n(), words), move |row| {
                    format!("${}$", own.holders(&rows[row]))
                }))
                .say(format!(
                    "A word of the dual code is a check that every codeword passes; if it starts with 1, it \
                     gives the secret from other symbols. The minimal such words give the {}: groups that \
                     can recover it, with nobody to spare.",
                    count(words.len(), "critical set")
                ))
        }
        Step::Recover { dual_word, codeword } => {
            let (labels, holders) = (&v.code().labels, support(dual_word).split_off(1));
            let sum = abridged(
                holders
                    .iter()
                    .map(|&index| v.term(v.field().neg(dual_word[index]), &format!("c_{}", labels[index]))),
                " + ",
            );
            let strip = v.places().row("check", v.cells(dual_word));
            let scene = Scene::new(format!("The holders ${}$", v.holders(dual_word)));
            let text = format!(
                "The check times the codeword is 0, so solve it for the secret $c_{}$. These holders need \
                 nobody else.",
                labels[0]
            );
            let Some(codeword) = codeword else {
                return scene.show(strip).formula(format!("c_{} = {sum}", labels[0])).say(text);
            };
            let term = Term::Sum(
                holders
                    .iter()
                    .map(|&index| Term::times(v.field().neg(dual_word[index]), codeword[index]))
                    .collect(),
            );
            let strip = strip.row("share", v.cells_at(holders.iter().map(|&index| (index, codeword[index]))));
            with_working!(
                scene.show(strip).formula(format!("c_{} = {sum} = {}", labels[0], v.worked(&term))).say(text),
                [v],
                v.operations(&term)
            )
        }
        Step::Secret { f, bad } => {
            let wrong = (0..v.code().n())
                .filter(|&index| v.point_at(index).finite().is_some_and(|x| bad.contains(&x)));
            let verdict = if bad.is_empty() {
                "Every share lies on $f$.".into()
            } else {
                format!("The shares that miss $f$ are wrong: those at {}.", v.elements_named(bad))
            };
            let scene = Scene::new("The secret")
                .show(v.received().row("", pointers(wrong.collect::<Vec<_>>())))
                .formula(v.equation(Name::F, f));
            scene.say(format!("The secret is $f(0) = {}$. {verdict}", v.element(f.coefficient(0))))
        }
    }
}
