//! List decoding: the interpolation's constraints and result, and the list.

use std::sync::Arc;

use super::elimination::still_matrix;
use super::list_parameters::{choice, monomials, radii};
use super::term::Term;
use super::working::{Line, with_working};
use super::{Bar, Block, Cell, Grid, Scene, Tone, Voice};
use crate::algebra::{Binomials, Bivariate, Elem, Matrix, Monomial};
use crate::code::{ListParameters, Point};
use crate::notation::count;
use crate::trace::Name;
use crate::trace::step::{Columns, ListStep as Step, Samples};

/// A longer Q is readable only as a grid.
pub const MOST_WRITTEN_TERMS: usize = 40;

pub fn scene(step: &Step, v: &Voice) -> Scene {
    match step {
        Step::Radii(parameters) => radii(parameters, v),
        Step::Choice(parameters) => choice(parameters, v),
        &Step::Monomials { parameters, infinity } => monomials(parameters, infinity),
        Step::Constraints { sample, samples, system, columns } => {
            constraints(*sample, samples, system, columns, v)
        }
        Step::KoetterStart { weights } => {
            let rows = weights.iter().enumerate().filter_map(|(j, weight)| {
                Some(vec![
                    Cell::math(format!("G_{j}")),
                    Cell::math(format!("y^{j}")),
                    Cell::number((*weight)?),
                ])
            });
            Scene::new("Kötter's algorithm")
                .show(Grid::listed(["candidate", "start", "weighted degree"], rows))
                .say(
                    "Keep one candidate for each power of $y$, and make them all meet one more constraint \
                     each round. Each stays the lightest of its kind, so the lightest at the end is $Q$.",
                )
        }
        Step::Interpolated { q, parameters } => interpolated(q, parameters, v),
        Step::Compare { f, codeword, distance, in_alphabet, kept } => {
            let verdict = match (kept, in_alphabet) {
                (true, _) => format!("That is within the radius {}, so keep it.", v.radius()),
                (_, false) => format!(
                    "But not all its symbols are in GF({}), so it is no word of the BCH code: drop it.",
                    v.field().characteristic()
                ),
                _ => format!(
                    "That is past the radius {}, so drop it: every near codeword is a root of $Q$, but not \
                     every root is near.",
                    v.radius()
                ),
            };
            let scene =
                Scene::new(format!("{} the root ${}$", if *kept { "Keep" } else { "Drop" }, v.brief(f)))
                    .formula(v.equation(Name::F, f))
                    .show(agreements(codeword, v));
            let scene = scene.say(format!(
                "Its codeword agrees with the word in {} and differs in {distance}. {verdict}",
                count(v.decoding().unerased().count() - distance, "place")
            ));
            with_working!(
                scene,
                [v, f],
                v.evaluations(
                    "f".into(),
                    &f,
                    (0..v.code().n()).filter_map(|index| v.point_at(index).finite()).collect()
                )
            )
        }
        Step::Plot { codewords } => plot(codewords, v),
        Step::Distances(counts) => {
            let (most, t) = (counts.iter().copied().max().unwrap_or(1) as f64, v.radius());
            let bar = |(distance, &found): (usize, &u64)| Bar {
                label: format!("distance {distance}").into(),
                length: found as f64 / most,
                value: format!("{found}{}", if distance == t { "  ◂ radius" } else { "" }).into(),
                tone: if distance <= t { Tone::Good } else { Tone::Plain },
            };
            let nearest = counts.iter().position(|&found| found > 0).unwrap_or(0);
            let (total, near): (u64, u64) = (counts.iter().sum(), counts.iter().take(t + 1).sum());
            Scene::new("Every codeword, by its distance from the word")
                .show(Block::Bars(
                    counts.iter().enumerate().skip(nearest.min(t).saturating_sub(1)).map(bar).collect(),
                ))
                .say(format!(
                    "Compare the word with all {total} codewords. The nearest is at distance {nearest}, and \
                     the radius {t} takes in {}.",
                    count(near as usize, "codeword")
                ))
        }
        Step::Found { codeword } => {
            Scene::new("A codeword within the radius").show(agreements(codeword, v)).say(format!(
                "This codeword differs from the word in {}, so it is on the list.",
                count(v.decoding().errors_from(codeword, v.field()).len(), "place")
            ))
        }
    }
}

fn agreements(codeword: &[Elem], v: &Voice) -> Grid {
    let (own, symbols) = (v.clone(), codeword.to_vec());
    v.received().row("codeword", v.cells(codeword)).row("agrees", move |index| {
        match own.decoding().erased[index] {
            true => Cell::default(),
            false => Cell::tick(own.decoding().word()[index] == symbols[index]),
        }
    })
}

fn constraints(
    sample: usize,
    samples: &Samples,
    system: &Arc<Matrix>,
    columns: &Arc<Columns>,
    v: &Voice,
) -> Scene {
    let each = system.height() / samples.points.len();
    let whole = still_matrix(system.clone(), columns, v);
    let grid = Grid::windowed((sample + 1) * each, system.width(), move |rows, columns| {
        whole
            .rows(rows.clone(), columns)
            .into_iter()
            .zip(rows)
            .map(|(row, index)| row.current_if(index >= sample * each))
            .collect()
    });
    let point = format!("({}, {})", v.point(samples.points[sample]), v.element(samples.values[sample]));
    let text = match each {
        1 => format!(
            "$Q{point} = 0$ is linear in the coefficients of $Q$: under each monomial goes its value at \
             that point."
        ),
        _ => format!(
            "A multiple zero at ${point}$ takes {each} rows. For each Hasse derivative $(a, b)$ that must \
             vanish, $x^i·y^j$ gives $C(i, a)·C(j, b)·x^(i−a)·y^(j−b)$."
        ),
    };
    let scene = Scene::new(format!("The curve passes through ${point}$"))
        .show(v.as_system(grid, columns).keep_row((sample + 1) * each - 1))
        .say(text);
    let (Columns::Monomials(monomials), Some(list), Point::Finite(x), y) =
        (&**columns, v.decoding().plan.list, samples.points[sample], samples.values[sample])
    else {
        return scene;
    };
    with_working!(scene.interim(sample + 1 < samples.points.len()), [v, monomials], {
        let (own, monomials, orders) = (v.clone(), monomials.clone(), list.derivatives());
        v.lines(
            "Entry by entry".into(),
            "Each entry is one monomial's Hasse derivative at the point.".into(),
            orders.len() * monomials.len(),
            move |entry| {
                let (order, monomial) = (orders[entry / monomials.len()], monomials[entry % monomials.len()]);
                let label = format!(
                    "row {}, $x^{}·y^{}$",
                    sample * each + entry / monomials.len() + 1,
                    monomial.x,
                    monomial.y
                );
                Line::new(label, own.hasse_term(Elem::ONE, monomial, order, [x, y]))
            },
        )
    })
}

fn interpolated(q: &Bivariate, parameters: &ListParameters, v: &Voice) -> Scene {
    let weight = q.weighted_degree(parameters.k - 1).unwrap_or(0);
    let times = match parameters.multiplicity {
        1 => String::new(),
        s => format!(" {s} times"),
    };
    Scene::new("The polynomial $Q$")
        .show(v.coefficient_grid(q))
        .with(q.terms().nth(MOST_WRITTEN_TERMS).is_none().then_some(q), |scene, q| {
            scene.formula(format!("Q = {}", v.bivariate(q)))
        })
        .say(format!(
            "The curve $Q = 0$ passes through every received point{times}, and its weighted degree is \
             {weight}, below {}. So $y − f(x)$ divides $Q$ for every $f$ within the radius.",
            parameters.degree_bound()
        ))
}

/// The received points, with each codeword's points over them.
fn plot(codewords: &[Vec<Elem>], v: &Voice) -> Scene {
    let (own, words, q) = (v.clone(), codewords.to_vec(), v.field().size() as usize);
    let letter = |index: usize| char::from(b'A' + index as u8);
    let cell = move |row: usize, index: usize| {
        let value = Elem((q - 1 - row) as u64);
        let received = !own.decoding().erased[index] && own.decoding().word()[index] == value;
        let letters: String =
            (0..words.len()).filter(|&word| words[word][index] == value).map(letter).collect();
        match (letters.is_empty(), received) {
            (true, true) => Cell::words("●").toned(Tone::Bad),
            (true, false) => Cell::math("·").toned(Tone::Faded),
            (false, _) => Cell::words(letters).circled_if(received),
        }
    };
    let own = v.clone();
    let grid = Grid::matrix(q, v.code().n(), move |row| (q - 1 - row).to_string(), cell)
        .headed(move |index| format!("${}$", own.point(own.point_at(index))).into());
    Scene::new("The list as a picture").show(grid).say(
        "Points run across and values up. Each letter is one codeword, bracketed where it meets a received \
         point; ● is a received point on no codeword.",
    )
}

impl Voice {
    /// A term's share in the Hasse derivative of this `order` at (x, y).
    pub fn hasse_term(
        &self,
        coefficient: Elem,
        monomial: Monomial,
        order: Monomial,
        [x, y]: [Elem; 2],
    ) -> Term {
        let mut factors: Vec<Term> =
            (coefficient != Elem::ONE).then(|| coefficient.into()).into_iter().collect();
        for (power, order, point) in [(monomial.x, order.x, x), (monomial.y, order.y, y)] {
            let Some(rest) = power.checked_sub(order) else { return Elem::ZERO.into() };
            let binomial = Binomials::new(power + 1, order + 1, self.field()).hasse_weights(
                order,
                Elem::ONE,
                power + 1,
                self.field(),
            )[power];
            factors.extend((binomial != Elem::ONE).then(|| binomial.into()));
            factors.extend((rest > 0).then_some(Term::Power(point, rest as i128)));
        }
        Term::Product(factors)
    }
}
