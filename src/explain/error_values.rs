//! The error values: Forney's formula, Peterson's second system, and the points 0 and ∞.

use super::term::Term;
use super::verify::entries;
use super::working::{Line, with_working};
use super::{Cell, Grid, Scene, Voice};
use crate::algebra::{Elem, Poly};
use crate::code::Point;
use crate::notation::count;
use crate::trace::step::ValueStep;
use crate::trace::{Cursor, Name, Step};

impl Voice {
    /// The letter for the locator of errors and erasures together.
    fn errata_letter(&self) -> String {
        if self.decoding().erasures().is_empty() { self.letter(Name::Locator) } else { "Ψ".into() }
    }

    pub fn forney_formula(&self) -> String {
        let fraction = format!("{}(1/X)/{}′(1/X)", self.letter(Name::Evaluator), self.errata_letter());
        if self.code().cyclic().is_some() {
            format!("e = −X^(1−b)·{fraction}")
        } else {
            format!("e = −(X/u)·{fraction}")
        }
    }

    /// The factor in front of Forney's fraction, without its sign.
    pub fn forney_factor(&self, index: usize) -> Elem {
        self.field().div(self.point_at(index).finite().unwrap_or_default(), self.check_weight(index))
    }

    /// The formal derivative, term by term.
    pub fn derivative(&self, poly: &Poly) -> super::Lesson {
        let (field, poly) = (self.field().clone(), poly.clone());
        let rule = format!(
            "The term $c·x^i$ becomes $i·c·x^(i−1)$, where $i$ counts modulo {}.",
            field.characteristic()
        );
        self.lines("The formal derivative".into(), rule, poly.len().saturating_sub(1), move |degree| {
            Line::new(
                format!("$x^{degree}$"),
                Term::times(field.integer(degree as u64 + 1), poly.coefficient(degree + 1)),
            )
        })
    }
}

fn forney_table(at: &Cursor, v: &Voice) -> Grid {
    let rows = at.series(|step| match step {
        Step::Value(step) => {
            if let ValueStep::Forney { index, above, below, value, .. } = **step {
                Some((index, [above, below, value]))
            } else {
                None
            }
        }
        _ => None,
    });
    let factor = if v.code().cyclic().is_some() { "$X^(1−b)$" } else { "$X/u$" };
    let headings = [
        "position".into(),
        "$X$".into(),
        factor.into(),
        format!("${}(1/X)$", v.letter(Name::Evaluator)),
        format!("${}′(1/X)$", v.errata_letter()),
        "$e$".to_owned(),
    ];
    let (own, last) = (v.clone(), rows.len() - 1);
    let row = move |row: usize| {
        let (index, values) = rows[row];
        let start = [
            Cell::number(own.code().labels[index]),
            Cell::math(own.point(own.point_at(index))),
            own.cell(own.forney_factor(index)),
        ];
        start.into_iter().chain(values.map(|value| own.cell(value))).collect()
    };
    Grid::table(headings, last + 1, row).current_row(last)
}

pub fn scene(step: &ValueStep, at: &Cursor, v: &Voice) -> Scene {
    let (psi, s) = (v.errata_letter(), v.letter(Name::Syndromes));
    let weight = if v.code().cyclic().is_some() { "X^b" } else { "u" };
    match step {
        ValueStep::Derivative { errata_locator, derivative } => {
            let product = if psi == "Ψ" {
                format!("{}·{} = ", v.letter(Name::Locator), v.letter(Name::ErasureLocator))
            } else {
                String::new()
            };
            let even = if v.field().characteristic() == 2 {
                " In characteristic 2 the even powers drop out."
            } else {
                ""
            };
            let factor = match v.code().cyclic().map(|cyclic| cyclic.first_root) {
                Some(1) => " With the first root $b = 1$, the factor $X^(1−b)$ is 1.".into(),
                Some(b) => format!(" The first root has $b = {b}$, so do not forget the factor $X^(1−b)$."),
                None => String::new(),
            };
            let scene = Scene::new("Forney's formula")
                .formula(format!("{psi} = {product}{}", v.poly(errata_locator)))
                .formula(format!("{psi}′ = {}", v.poly(derivative)))
                .formula(v.forney_formula())
                .say(format!(
                    "At a root $1/X$, only that error's term of the evaluator survives, and the formal \
                     derivative ${psi}′$ divides out the other errors.{even}{factor}"
                ));
            with_working!(scene, [v, errata_locator], v.derivative(&errata_locator))
        }
        &ValueStep::Forney { index, ref evaluator, ref derivative, above, below, .. } => {
            let term = match v.forney_factor(index) {
                Elem::ONE => Term::negative(Term::over(above, below)),
                factor => Term::negative(Term::over(Term::times(factor, above), below)),
            };
            let (noun, root) = (
                if v.decoding().erased[index] { "erasure" } else { "error" },
                v.field().inv(v.point_at(index).finite().unwrap_or_default()),
            );
            let more =
                matches!(at.next(), Some(Step::Value(next)) if matches!(**next, ValueStep::Forney { .. }));
            let scene = Scene::new(format!("The value at {}", v.place(index)))
                .formula(v.forney_formula())
                .show(forney_table(at, v))
                .say(format!(
                    "For the {noun} at {}, evaluate both polynomials at $1/X = {}$. Then $e = {}$.",
                    v.place(index),
                    v.element(root),
                    v.worked(&term)
                ));
            with_working!(scene.interim(more), [v, evaluator, derivative], {
                v.horner(&v.letter(Name::Evaluator), &evaluator, root)
                    .then(v.horner(&format!("{psi}′"), &derivative, root))
                    .then(v.operations(&term))
            })
        }
        ValueStep::System { indices } => {
            let points = v.cells_at(
                indices.iter().map(|&index| (index, v.point_at(index).finite().unwrap_or_default())),
            );
            Scene::new("A second linear system")
                .show(v.received().row("$X$", points))
                .formula(format!("Σ Y_i·X_i^j = {s}_j,   Y = e·{weight}"))
                .say(format!(
                    "Now that the points $X_i$ are known, the syndromes are linear in the weighted errors \
                     $Y_i$. The $X_i$ are distinct, so {} will do.",
                    count(indices.len(), "equation")
                ))
        }
        ValueStep::Unweigh { weighted, values } => {
            let weights = v.cells_at(values.iter().map(|error| (error.index, v.check_weight(error.index))));
            let strip = v
                .received()
                .row("$Y$", v.cells_at(entries(weighted)))
                .row(format!("${weight}$"), weights)
                .row("$e$", v.cells_at(entries(values)));
            let scene = Scene::new("The error values").show(strip).say(format!(
                "The system gave $Y = e·{weight}$, so divide each by its ${weight}$ to get the error itself."
            ));
            with_working!(scene, [v, weighted], {
                let (own, weighted) = (v.clone(), weighted.clone());
                v.lines(
                    "The error values".into(),
                    format!("Each is $Y/{weight}$."),
                    weighted.len(),
                    move |i| {
                        Line::new(
                            own.place(weighted[i].index),
                            Term::over(weighted[i].value, own.check_weight(weighted[i].index)),
                        )
                    },
                )
            })
        }
        &ValueStep::Leftover { index, syndrome, explained, value } => {
            let (point, which) = (
                v.point(v.point_at(index)),
                if v.point_at(index) == Point::Infinity { "last" } else { "first" },
            );
            let term = Term::over(Term::minus(syndrome, explained), v.check_weight(index));
            let scene = Scene::new(format!("The value at the point ${point}$"))
                .show(v.received().row("$e$", v.cells_at([(index, value)])))
                .say(format!(
                    "The point ${point}$ enters only the {which} syndrome, which is ${}$. The other errors \
                     account for ${}$ of it; the rest, divided by the weight $u$, is $e = {}$.",
                    v.element(syndrome),
                    v.element(explained),
                    v.worked(&term)
                ));
            with_working!(scene, [v], v.operations(&term))
        }
    }
}
