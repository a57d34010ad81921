//! Welch–Berlekamp's system, Gao's start, and the ending that they share.

use std::sync::Arc;

use super::elimination::still_matrix;
use super::term::Term;
use super::voice::{abridged, degree, pointers};
use super::working::{Line, with_working};
use super::{Grid, Scene, Voice};
use crate::algebra::{Division, Elem, Poly};
use crate::algorithm::Form;
use crate::code::Point;
use crate::notation::{count, power_of};
use crate::trace::Name;
use crate::trace::step::{Columns, KeyEquationStep as Step, Samples};

pub fn scene(step: &Step, v: &Voice) -> Scene {
    let (e, big_n) = (v.letter(Name::E), v.letter(Name::N));
    match step {
        &Step::Unknowns { n, k, monic } => unknowns(n, k, monic, v),
        &Step::Row { row, ref system, ref samples, ref columns } => {
            let grid = Grid::windowed(row + 1, system.width(), {
                let whole = still_matrix(system.clone(), columns, v);
                move |rows, columns| whole.rows(rows, columns)
            });
            let scene = Scene::new(format!("Row {} of the system", row + 1));
            let scene = if system.height() <= 7 { scene.show(v.received()) } else { scene };
            system_row(
                scene.show(v.as_system(grid, columns).current_row(row)).interim(row + 1 < system.height()),
                samples,
                row,
                columns,
                v,
            )
        }
        Step::ReadLocator(locator) => {
            Scene::new("The error locator").formula(v.equation(Name::E, locator)).say(match locator.len() {
                0 | 1 => format!(
                    "${e}$ is a constant, so it has no roots: no symbol at a finite point is suspect."
                ),
                terms => format!(
                    "The values ${e}_0, {e}_1, …$ are the coefficients of ${e}$, constant first. It has \
                     degree {0}, so it can point at up to {1}.",
                    terms - 1,
                    count(terms - 1, "error")
                ),
            })
        }
        Step::ReadNumerator { numerator, locator } => Scene::new(format!("${big_n}$ and ${e}$"))
            .formula(v.equation(Name::N, numerator))
            .formula(v.equation(Name::E, locator))
            .say(format!(
                "The other values are the coefficients of ${big_n}$. If the word is within the radius, \
                 ${big_n}$ and $f·{e}$ agree at more points than their degree, so they are equal."
            )),
        Step::Vanishing { points, product } => {
            let factors = abridged(points.iter().map(|&x| format!("(x − {})", v.factor(x))), "");
            let scene = Scene::new(format!("${}$ vanishes at every point", v.letter(Name::G(0))))
                .show(v.received())
                .formula(format!(
                    "{} = {}",
                    v.letter(Name::G(0)),
                    if points.is_empty() { "1" } else { &factors }
                ))
                .formula(format!("= {}", v.poly(product)))
                .say(format!(
                    "Two polynomials agree at all the points exactly when they differ by a multiple of \
                     ${}$. So Euclid can work with remainders instead of values.",
                    v.letter(Name::G(0))
                ));
            with_working!(scene, [v, points], v.root_product(&points))
        }
        Step::Locate { name, locator, samples, values, false_alarms } => {
            locate(*name, locator, samples, values, false_alarms, v)
        }
        Step::Divide { names, numerator, locator, division } => {
            divide(*names, [numerator, locator], division, v)
        }
        Step::Unshift { top, f } => {
            Scene::new("Add back the top term").formula(v.equation(Name::F, f)).say(format!(
                "We subtracted ${}$ from the word for the sake of the point $∞$. Adding it back gives the \
                 polynomial of the word as received.",
                v.term(*top, &power_of("x", v.view_dimension() - 1))
            ))
        }
    }
}

fn unknowns(n: usize, k: usize, monic: bool, v: &Voice) -> Scene {
    let (e, big_n, t) = (v.letter(Name::E), v.letter(Name::N), v.radius());
    let terms = |letter: &str, count: usize, monic: bool| {
        let term = |i: usize| match (monic && i + 1 == count, i) {
            (true, 0) => "1".into(),
            (true, _) => power_of("x", i),
            _ => format!("{letter}_{i}{}", power_of("x", i)),
        };
        abridged((0..count).map(term), " + ")
    };
    let fallback = if v.decoding().plan.form == Form::Monic && !monic {
        " An error at $∞$ would lower the locator's degree, so the monic form cannot be used."
    } else {
        ""
    };
    Scene::new("The unknowns")
        .show(v.received())
        .formula(format!("{e} = {}", terms(&e, t + 1, monic)))
        .formula(format!("{big_n} = {}", terms(&big_n, t + k, false)))
        .formula(format!("{big_n}(x_i) = y_i·{e}(x_i)"))
        .note(format!(
            "$deg {e} {} t = {t}$ and $deg {big_n} < t + k = {}$: {} for {}.",
            if monic { "=" } else { "≤" },
            t + k,
            count(n, "equation"),
            count(2 * t + k + usize::from(!monic), "unknown")
        ))
        .say(format!(
            "Let ${e}$ vanish at the errors, and let ${big_n} = f·{e}$. Then the last line holds at every \
             point: at an error both sides are 0, and elsewhere $y_i = f(x_i)$.{fallback}"
        ))
}

fn system_row(scene: Scene, samples: &Samples, row: usize, columns: &Arc<Columns>, v: &Voice) -> Scene {
    let (e, big_n, t, y) = (v.letter(Name::E), v.letter(Name::N), v.radius(), samples.values[row]);
    let (terms, monic) = (t + v.view_dimension(), columns.has_right_hand_side());
    let Point::Finite(x) = samples.points[row] else {
        return scene.say(format!(
            "At $∞$ a polynomial's value is its top coefficient, so this row says ${big_n}_{} − {}·{e}_{t} \
             = 0$.",
            terms - 1,
            v.factor(y)
        ));
    };
    let right = if monic {
        format!(" The known term ${}·{}^{t}$ goes to the right.", v.factor(y), v.base(x))
    } else {
        String::new()
    };
    let text = format!(
        "The point ${0}$ has the value ${1}$, so ${big_n}({0}) − {2}·{e}({0}) = 0$. Write the powers of \
         ${0}$ under ${big_n}$, and ${3}$ times them under ${e}$.{right}",
        v.element(x),
        v.element(y),
        v.factor(y),
        v.worked(&Term::negative(y))
    );
    with_working!(scene.say(text), [v, columns], {
        let (own, columns, width) = (v.clone(), columns.clone(), terms + t + 1);
        v.lines(
            format!("Row {}, entry by entry", row + 1),
            "Each entry is what multiplies that unknown in the equation.".into(),
            width,
            move |column| {
                let term = match column.checked_sub(terms) {
                    None => Term::Power(x, column as i128),
                    Some(degree) if monic && degree == t => Term::times(y, Term::Power(x, degree as i128)),
                    Some(degree) => Term::negative(Term::times(y, Term::Power(x, degree as i128))),
                };
                Line::new(
                    own.unknown(&columns, column, width)
                        .map_or("rhs".into(), |unknown| format!("${unknown}$")),
                    term,
                )
            },
        )
    })
}

fn locate(
    name: Name,
    locator: &Poly,
    samples: &Samples,
    values: &[Elem],
    false_alarms: &[usize],
    v: &Voice,
) -> Scene {
    let letter = v.letter(name);
    let finite = |sample: &usize| samples.points[*sample] != Point::Infinity;
    let roots: Vec<usize> =
        (0..values.len()).filter(finite).filter(|&sample| values[sample].is_zero()).collect();
    let indices = |samples_of: &mut dyn Iterator<Item = usize>| {
        samples_of.map(|sample| samples.indices[sample]).collect::<Vec<_>>()
    };
    let errors = indices(
        &mut (0..values.len()).filter(|sample| values[*sample].is_zero() && !false_alarms.contains(sample)),
    );
    let spare = indices(&mut false_alarms.iter().copied().filter(finite));
    let row =
        v.cells_at((0..values.len()).filter(finite).map(|sample| (samples.indices[sample], values[sample])));
    let mut text = match roots.len() {
        0 => format!("${letter}$ is not 0 at any point."),
        _ => format!(
            "${letter}$ is 0 at {}. Only there can the received value differ from $f$.",
            v.places_named(&indices(&mut roots.iter().copied()))
        ),
    };
    if !spare.is_empty() {
        text +=
            &format!(" At {} it does not: that is a root to spare, not an error.", v.places_named(&spare));
    } else if roots.len() + 1 < locator.len() {
        text += &format!(" Its degree is {}, so not all its roots are points of the word.", degree(locator));
    }
    if errors.iter().any(|&index| v.point_at(index) == Point::Infinity) {
        text += " The symbol at $∞$ is wrong too, which shows as a degree one lower instead of a root.";
    }
    let strip = v
        .received()
        .row(format!("${letter}$(point)"), row)
        .row("", pointers(errors.clone()))
        .keep_column(errors.first().copied());
    let scene = Scene::new("Locate the errors").formula(v.equation(name, locator)).show(strip).say(text);
    let points = samples.finite_points();
    with_working!(scene, [v, locator], v.evaluations(letter.clone(), &locator, points.clone()))
}

fn divide(names: [Name; 2], [numerator, locator]: [&Poly; 2], division: &Division, v: &Voice) -> Scene {
    let [above, below] = names.map(|name| v.letter(name));
    let scene = Scene::new(format!("Divide ${above}$ by ${below}$"))
        .formula(v.equation(names[0], numerator))
        .formula(v.equation(names[1], locator))
        .formula(format!("{above}/{below} = {}", v.poly(&division.quotient)));
    let scene = match division.remainder.is_zero() {
        true => scene.say(format!(
            "The division leaves no remainder, as ${above} = f·{below}$ promised. The quotient is the \
             polynomial that the right symbols lie on."
        )),
        false => scene.formula(format!("remainder = {}", v.poly(&division.remainder))).say(format!(
            "If the word were within the radius, ${above}$ would be $f·{below}$. But the division leaves a \
             remainder."
        )),
    };
    with_working!(scene, [v, numerator, locator], v.long_division(&numerator, &locator))
}
