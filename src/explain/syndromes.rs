//! Syndromes, and taking the erasures out of them.

use super::encode::root_power;
use super::term::Term;
use super::voice::abridged;
use super::working::{Line, with_working};
use super::{Grid, Scene, Voice};
use crate::algebra::{Elem, Poly};
use crate::code::Point;
use crate::notation::count;
use crate::trace::Name;
use crate::trace::step::SyndromeStep as Step;

impl Voice {
    /// A strip headed S_0, S_1, ….
    pub fn syndrome_strip(&self, length: usize) -> Grid {
        self.lettered_strip(self.letter(Name::Syndromes), length)
    }

    pub fn lettered_strip(&self, letter: String, length: usize) -> Grid {
        Grid::strip(length).headed(move |j| format!("${letter}_{j}$").into())
    }

    /// The letter of the sequence that the locator is fitted to: with erasures it is not the syndromes.
    pub fn sequence_letter(&self) -> String {
        if self.decoding().erasures().is_empty() { self.letter(Name::Syndromes) } else { "T".into() }
    }

    /// u_i, the weight of an index in every check.
    pub fn check_weight(&self, index: usize) -> Elem {
        self.code().checks(self.field()).map_or(Elem::ONE, |checks| checks.weights[index])
    }

    /// Check `j`, applied to these (index, symbol) entries.
    pub fn syndrome_term(&self, entries: impl Iterator<Item = (usize, Elem)>, j: usize) -> Term {
        let last = self.code().distance() == Some(j + 2);
        let term = |(index, symbol): (usize, Elem)| match (self.point_at(index), self.code().cyclic()) {
            _ if symbol.is_zero() => None,
            (Point::Finite(x), Some(cyclic)) => {
                Some(Term::times(symbol, Term::Power(x, i128::from(cyclic.first_root) + j as i128)))
            }
            (Point::Finite(x), None) if j > 0 => Some(Term::Product(vec![
                symbol.into(),
                self.check_weight(index).into(),
                Term::Power(x, j as i128),
            ])),
            (point, _) => {
                (last || point != Point::Infinity).then(|| Term::times(symbol, self.check_weight(index)))
            }
        };
        Term::Sum(entries.filter_map(term).collect())
    }
}

fn checks(v: &Voice) -> Scene {
    let (code, s) = (v.code(), v.letter(Name::Syndromes));
    let erased = if v.decoding().erasures().is_empty() { "" } else { " Erased symbols count as 0." };
    let number = count(code.distance().unwrap_or(1) - 1, "syndrome");
    let scene = Scene::new("The parity checks");
    if let Some(cyclic) = code.cyclic() {
        let word = Some(v.decoding().word()).filter(|word| !word.is_empty());
        return scene
            .show(v.received())
            .with(word, |scene, word| scene.formula(format!("r = {}", v.brief(&code.order.poly(word)))))
            .formula(format!(
                "{s}_j = r({}^{})",
                v.root(),
                if cyclic.first_root == 0 { "j".into() } else { format!("({}+j)", cyclic.first_root) }
            ))
            .say(format!(
                "A codeword is 0 at each root of the generator. So the word's values there, its {number}, \
                 depend only on the errors.{erased}"
            ));
    }
    let weights: Vec<Elem> = (0..code.n()).map(|index| v.check_weight(index)).collect();
    let has_infinity = (0..code.n()).any(|index| v.point_at(index) == Point::Infinity);
    let infinity = if has_infinity { " The point $∞$ enters only the last one." } else { "" };
    let scene = scene
        .show(v.received().row("$u$", v.cells(&weights)))
        .formula(format!("{s}_j = Σ r_i·u_i·x_i^j,   u_i = 1/(v_i·∏(x_i − x_l))"));
    let text = format!(
        "An evaluation code has syndromes too: with these weights $u_i$ each sum is 0 for a codeword. So \
         the {number} depend only on the errors.{infinity}{erased}"
    );
    with_working!(scene.say(text), [v], {
        let own = v.clone();
        v.lines(
            "The weights $u_i$".into(),
            "Multiply $v_i$ by the differences from all the other finite points, and invert. At $∞$ the \
             weight is $−1/v$."
                .into(),
            v.code().n(),
            move |index| {
                Line::new(
                    own.place(index),
                    own.dual_multiplier(
                        index,
                        own.code().evaluation().map_or(Elem::ONE, |code| code.multipliers[index]),
                    ),
                )
            },
        )
    })
}

fn one(j: usize, syndromes: &[Elem], v: &Voice) -> Scene {
    let (name, word) = (format!("{}_{j}", v.letter(Name::Syndromes)), v.decoding().word());
    let strip = v
        .syndrome_strip(syndromes.len())
        .row("syndrome", v.cells_up_to(syndromes, j + 1, Some(j)))
        .keep_column(j);
    let scene = Scene::new(format!("The syndrome ${name}$")).show(v.received()).show(strip).interim(true);
    let Some(cyclic) = v.code().cyclic() else {
        let term = v.syndrome_term(word.iter().copied().enumerate(), j);
        return with_working!(
            scene.say(format!("${name} = {}$.", v.worked(&term))),
            [v],
            v.operations(&term)
        );
    };
    let (poly, zero) = (v.code().order.poly(word), cyclic.zeros[j]);
    let root = root_power(cyclic, j, v);
    let text = format!(
        "Evaluate the word at the root ${root}$: ${name} = r({root}) = {}$.",
        v.element(syndromes[j])
    );
    with_working!(scene.say(text), [v], v.horner("r", &poly, zero))
}

pub fn scene(step: &Step, v: &Voice) -> Scene {
    let s = v.letter(Name::Syndromes);
    match step {
        Step::Checks => checks(v),
        Step::One { index, syndromes } => one(*index, syndromes, v),
        Step::All(syndromes) => {
            let poly = Poly::new(syndromes.clone());
            let weight = if v.code().cyclic().is_some() { "X_i^b" } else { "u_i" };
            let scene = Scene::new("The syndromes")
                .show(v.syndrome_strip(syndromes.len()).row("syndrome", v.cells(syndromes)))
                .formula(v.equation(Name::Syndromes, &poly));
            scene.say(match poly.is_zero() {
                true => "All the syndromes are 0, so the word is a codeword: no error is detected. Errors \
                         that add up to a codeword would pass unseen."
                    .into(),
                false => format!(
                    "They are not all 0, so something is wrong. An error $e_i$ at the point $X_i$ adds \
                     $e_i·{weight}·X_i^j$ to ${s}_j$; the task is to take these sums apart."
                ),
            })
        }
        Step::Linear(syndrome) => linear(syndrome, v),
        Step::StandIn(word) => {
            Scene::new("A word with this syndrome").show(v.places().row("word", v.cells(word))).say(
                "All words with this syndrome differ from this one by a codeword. So the error patterns \
                 that fit are this word minus each codeword; keep the light ones.",
            )
        }
        Step::Erasures { syndromes, locator, product, sequence } => {
            let (gamma, erasures) = (v.letter(Name::ErasureLocator), v.decoding().erasures());
            let factors = erasures
                .iter()
                .filter_map(|&index| v.point_at(index).invertible())
                .map(|x| format!("(1 − {})", v.term(x, "x")));
            let factors = Some(abridged(factors, ""))
                .filter(|factors| !factors.is_empty())
                .map(|factors| format!("{factors} = "))
                .unwrap_or_default();
            let shift =
                if erasures.iter().any(|&index| v.point_at(index) == Point::Infinity) { "x·" } else { "" };
            let scene = Scene::new("Take out the erasures")
                .formula(format!("{gamma} = {factors}{}", v.poly(locator)))
                .formula(format!(
                    "{shift}{s}·{gamma} mod x^{} = {}",
                    erasures.len() + sequence.len(),
                    v.poly(product)
                ))
                .show(v.lettered_strip("T".into(), sequence.len()).row("modified", v.cells(sequence)))
                .say(format!(
                    "The erasures' positions are known, so their locator ${gamma}$ is too. Multiplying by \
                     it confines them to the lowest {}; the other {}, called $T$, depend on the errors \
                     alone.",
                    count(erasures.len(), "coefficient"),
                    sequence.len()
                ));
            with_working!(
                scene,
                [v, syndromes, locator],
                v.product(format!("${s}·{gamma}$"), &syndromes, &locator)
            )
        }
    }
}

fn linear(syndrome: &[Elem], v: &Voice) -> Scene {
    let checks = v.code().linear().map(|linear| linear.parity_check.clone()).unwrap_or_default();
    let text = match (v.decoding().erasures().is_empty(), syndrome.iter().all(|entry| entry.is_zero())) {
        (false, _) => {
            "Each row of $H$ is a check that a codeword passes with 0. Here the erased symbols count as 0, \
             so they must make up for this syndrome."
        }
        (_, true) => {
            "Each row of $H$ is a check that a codeword passes with 0. This word passes them all, so no \
             error is detected."
        }
        _ => {
            "Each row of $H$ is a check that a codeword passes with 0. This word does not, so an error is \
             detected; the syndrome depends only on the error."
        }
    };
    let (own, n) = (v.clone(), v.code().n());
    let grid =
        v.words(checks.clone(), Voice::named_rows("H")).row("$r$", move |index| own.received_cell(index));
    let scene = Scene::new("The syndrome")
        .show(grid.current_row(checks.height()))
        .formula(format!("H·r = {}", v.word(syndrome)))
        .say(text);
    with_working!(scene, [v], {
        let (checks, word) = (checks.clone(), v.decoding().word().to_vec());
        v.lines(
            "The syndrome".into(),
            "Each entry is one row of $H$ times the word.".into(),
            checks.height(),
            move |row| {
                Line::new(
                    format!("row {}", row + 1),
                    Term::dot((0..n).map(|index| (checks.get(row, index), word[index]))),
                )
            },
        )
    })
}
