//! The Chien search, lined up with the word.

use super::term::Term;
use super::voice::pointers;
use super::working::with_working;
use super::{Grid, Scene, Voice};
use crate::algebra::Elem;
use crate::code::Counting;
use crate::notation::count;
use crate::trace::step::ChienStep;
use crate::trace::{Cursor, Name, Step};

fn strip(values: &[Option<Elem>], marked: Vec<usize>, v: &Voice) -> Grid {
    let (own, for_values, values) = (v.clone(), v.clone(), values.to_vec());
    let inverse = move |index| {
        own.point_at(index).invertible().map(|x| own.cell(own.field().inv(x))).unwrap_or_default()
    };
    let value = move |index: usize| values[index].map(|value| for_values.cell(value)).unwrap_or_default();
    let strip = v.received().row("$1/X$", inverse).row(format!("${}(1/X)$", v.letter(Name::Locator)), value);
    strip.keep_column(marked.last().copied()).row("", pointers(marked))
}

pub fn scene(step: &ChienStep, at: &Cursor, v: &Voice) -> Scene {
    let lambda = v.letter(Name::Locator);
    match step {
        ChienStep::Search { locator, values } => {
            let roots: Vec<usize> =
                (0..values.len()).filter(|&index| values[index] == Some(Elem::ZERO)).collect();
            let points = if v.code().cyclic().is_some() {
                format!("Each position stands for a power $X$ of ${}$", v.root())
            } else {
                "Each position has its point $X$".into()
            };
            let scene = Scene::new("Chien search")
                .formula(format!("{lambda} = {}", v.brief(locator)))
                .show(strip(values, roots.clone(), v))
                .say(format!(
                    "{points}, and an error there gives ${lambda}$ the root $1/X$. Try them all: ${lambda}$ \
                     is 0 at {}.",
                    count(roots.len(), "position")
                ));
            with_working!(scene, [v, locator], {
                let inverses = (0..v.code().n())
                    .filter_map(|index| v.point_at(index).invertible())
                    .map(|x| v.field().inv(x));
                v.evaluations(lambda.clone(), &locator, inverses.collect())
            })
        }
        &ChienStep::Position { index, ref values } => {
            let (code, x) = (v.code(), v.point_at(index).finite().unwrap_or_default());
            let root = v.field().inv(x);
            let place = match code.cyclic() {
                Some(_) => {
                    let exponent = code.order.arrange((0..code.n()).collect::<Vec<_>>())[index];
                    let counted = if code.counting == Counting::Exponent {
                        format!("symbol {} as the word is written", index + 1)
                    } else {
                        v.place(index)
                    };
                    format!(
                        "$X = {}^{exponent}$. So the coefficient of $x^{exponent}$ is wrong, which is \
                         {counted}",
                        v.root()
                    )
                }
                None => format!("$X = {}$. So the symbol at {} is wrong", v.element(x), v.place(index)),
            };
            let scene = Scene::new(format!("The root ${}$ is {}", v.element(root), v.place(index)))
                .show(strip(values, vec![index], v))
                .say(format!("The root ${}$ is the inverse of {place}.", v.element(root)))
                .interim(!matches!(at.next(), None | Some(Step::Failed(_))));
            with_working!(scene, [v], v.operations(&Term::over(Elem::ONE, root)))
        }
        &ChienStep::AtZero { index, length } => {
            Scene::new("An error at the point 0").show(v.received().row("", pointers([index]))).say(format!(
                "The syndromes need {}, but ${lambda}$ has degree {}. The missing factor is $1 − 0·x = 1$: \
                 the last error is at the point 0.",
                count(length, "error"),
                length - 1
            ))
        }
    }
}
