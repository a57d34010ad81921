//! Correcting the word, and verifying the result.

use super::term::Term;
use super::voice::pointers;
use super::working::{Line, with_working};
use super::{Cell, Grid, Scene, Voice};
use crate::algebra::Elem;
use crate::code::{Encoding, Family, Order};
use crate::notation::count;
use crate::trace::step::VerifyStep as Step;
use crate::trace::{Name, SymbolError};

pub fn entries(errors: &[SymbolError]) -> impl Iterator<Item = (usize, Elem)> {
    errors.iter().map(|error| (error.index, error.value))
}

impl Voice {
    /// The received word over a codeword, with the errors between them.
    pub fn correction(&self, codeword: &[Elem], errors: &[SymbolError]) -> Grid {
        let strip = if codeword.is_empty() {
            self.received()
        } else {
            self.received().row("codeword", self.cells(codeword))
        };
        if errors.is_empty() {
            return strip;
        }
        strip
            .row("error", self.cells_at(entries(errors)))
            .row("", pointers(errors.iter().map(|error| error.index)))
            .keep_column(errors[0].index)
    }
}

pub fn scene(step: &Step, v: &Voice) -> Scene {
    match step {
        Step::Reencode { f, codeword } => {
            let Some(evaluation) = v.code().as_evaluation(v.field()) else { return Scene::default() };
            let (label, times) = if evaluation.has_multipliers() {
                ("$v·f$(point)", " and multiply by $v_i$")
            } else {
                ("$f$(point)", "")
            };
            let erased =
                if v.decoding().erasures().is_empty() { "" } else { " This also fills in the erasures." };
            let scene = Scene::new("Encode $f$ again")
                .formula(v.equation(Name::F, f))
                .show(v.received().row(label, v.cells(codeword)))
                .say(format!(
                    "Evaluate $f$ at every point{times}. Its degree is below {}, so the result is a \
                     codeword.{erased}",
                    evaluation.k
                ));
            let points: Vec<Elem> = evaluation.points.iter().filter_map(|point| point.finite()).collect();
            with_working!(scene, [v, f], v.evaluations(v.letter(Name::F), &f, points.clone()))
        }
        Step::Correct { corrections, codeword } => correct(corrections, codeword, v),
        Step::Syndromes { corrections, given, explained } => {
            let same: Vec<bool> = given.iter().zip(explained).map(|(a, b)| a == b).collect();
            let strip = v
                .syndrome_strip(given.len())
                .row("of the word", v.cells(given))
                .row("of the errors", v.cells(explained))
                .row("", move |j| Cell::tick(same[j]));
            let scene = Scene::new("Check the syndromes").show(strip).say(match given == explained {
                true => {
                    "The errors that we found have exactly the word's syndromes. Subtracting them leaves all \
                     syndromes 0, so the result is a codeword."
                }
                false => {
                    "The errors that we found do not have the word's syndromes, so subtracting them does not \
                     give a codeword."
                }
            });
            let (checks, corrections) = (given.len(), entries(corrections).collect::<Vec<_>>());
            with_working!(scene, [v], {
                let (own, corrections) = (v.clone(), corrections.clone());
                v.lines(
                    "Syndromes of the errors".into(),
                    "Each is the same parity check, applied to the errors alone.".into(),
                    checks,
                    move |j| Line::new(format!("$S_{j}$"), own.syndrome_term(corrections.iter().copied(), j)),
                )
            })
        }
        Step::Distance { codeword, errors } => {
            let (t, found) = (v.radius(), errors.len());
            let unique =
                v.decoding().plan.distance.is_some_and(|d| 2 * t + v.decoding().erasures().len() < d);
            let text = match found {
                0 => "The codeword agrees with every symbol that was received, so there was no error to \
                      correct."
                    .into(),
                _ if found > t => format!(
                    "The codeword differs from the word in {}, more than the radius {t}.",
                    count(found, "place")
                ),
                _ => format!(
                    "The codeword differs from the word in {}, within the radius {t}. {}",
                    count(found, "place"),
                    if unique {
                        "No other codeword can be that near, so this is the answer."
                    } else {
                        "Each error is received minus codeword."
                    }
                ),
            };
            let scene = Scene::new("Count the differences").show(v.correction(codeword, errors)).say(text);
            with_working!(scene, [v, codeword, errors], {
                let (own, codeword, errors) = (v.clone(), codeword.clone(), errors.clone());
                v.lines(
                    "The error values".into(),
                    "An error is what was added on the way: received minus sent.".into(),
                    errors.len(),
                    move |i| {
                        Line::new(
                            own.place(errors[i].index),
                            Term::minus(own.decoding().word()[errors[i].index], codeword[errors[i].index]),
                        )
                    },
                )
            })
        }
        Step::Message { codeword, message } => read_message(codeword, message, v),
    }
}

fn correct(corrections: &[SymbolError], codeword: &[Elem], v: &Voice) -> Scene {
    let strip = v.received().row("error", v.cells_at(entries(corrections)));
    if codeword.is_empty() {
        return Scene::new("The error pattern").show(strip).say(
            "Syndromes depend only on the errors, so the errors are all that they can give. Subtract them \
             from the word, wherever it is.",
        );
    }
    let erased = if v.decoding().erasures().is_empty() {
        ""
    } else {
        " An erased symbol was taken as 0, so it becomes minus its value."
    };
    let text = if corrections.is_empty() {
        "There is nothing to subtract: the word is a codeword as it stands.".into()
    } else {
        format!("The word is the codeword plus the errors, so subtract each error value.{erased}")
    };
    let scene = Scene::new("Correct the word").show(strip.row("corrected", v.cells(codeword))).say(text);
    with_working!(scene, [v, corrections], {
        let (own, corrections) = (v.clone(), corrections.clone());
        v.lines(
            "Correct the word".into(),
            "Each symbol is received minus error.".into(),
            corrections.len(),
            move |i| {
                Line::new(
                    own.place(corrections[i].index),
                    Term::minus(own.decoding().word()[corrections[i].index], corrections[i].value),
                )
            },
        )
    })
}

fn read_message(codeword: &[Elem], message: &[Elem], v: &Voice) -> Scene {
    let (code, k) = (v.code(), v.code().k());
    let scene = Scene::new("Read the message")
        .show(v.places().row("codeword", v.cells(codeword)))
        .formula(format!("message = {}", v.word(message)));
    match (&code.family, code.encoding) {
        (Family::Evaluation(_), Encoding::Systematic) => {
            scene.say(format!("The encoding is systematic: the message is the first {}.", count(k, "symbol")))
        }
        (Family::Evaluation(_), _) => {
            scene.formula(v.equation(Name::F, &code.order.poly(message))).say(format!(
                "Interpolate through any {k} symbols of the codeword. The message is the coefficients of \
                 that polynomial."
            ))
        }
        (Family::Cyclic(_), Encoding::Systematic) => scene.say(format!(
            "The encoding is systematic: the message is the coefficients from $x^{}$ up, which are the {} \
             {} as written.",
            code.n() - k,
            if code.order == Order::HighFirst { "first" } else { "last" },
            count(k, "symbol")
        )),
        (Family::Cyclic(cyclic), _) => {
            let (word, generator) = (code.order.poly(codeword), &cyclic.generator);
            with_working!(
                scene.say("The codeword is $m·g$, so dividing it by the generator $g$ gives the message."),
                [v, generator],
                v.long_division(&word, &generator)
            )
        }
        (Family::Linear(linear), _) => {
            scene.show(v.matrix(linear.generator.clone(), Voice::named_rows("G"))).say(
                "The message is the weights with which the rows of the generator matrix $G$ add up to the \
                 codeword.",
            )
        }
    }
}
