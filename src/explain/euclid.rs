//! Euclid's table, a row a round, and the half-gcd recursion.

use super::term::Term;
use super::voice::degree;
use super::working::with_working;
use super::{Block, Branch, Cell, Grid, Lesson, Scene, Text, Tone, Voice};
use crate::algebra::{Elem, Poly};
use crate::algorithm::euclid::unseen_terms;
use crate::trace::step::{EuclidGoal, EuclidRow, EuclidStep, GcdStep};
use crate::trace::{Cursor, Name, Step};

/// Row `index` of the table that the step at `at` belongs to, whose last row is `last`.
fn row(at: &Cursor, last: usize, index: usize) -> &EuclidRow {
    match &at.trace.steps[at.index - (last - index.max(1))] {
        Step::Euclid(step) => &step.rows[usize::from(index == 1)],
        _ => unreachable!("the rounds of one table are consecutive steps"),
    }
}

fn half(sum: usize) -> String {
    if sum.is_multiple_of(2) { (sum / 2).to_string() } else { format!("{}.5", sum / 2) }
}

fn stopping_rule(goal: EuclidGoal, last: &EuclidRow, v: &Voice) -> String {
    let (name, met) = (v.letter(goal.remainder_name(last.index)), goal.is_met_by(&last.remainder));
    let (bound, sum) = match goal {
        EuclidGoal::Gcd if met => return format!("${name} = 0$, so stop."),
        EuclidGoal::Gcd => return format!("${name} ≠ 0$, so go on."),
        EuclidGoal::Gao { sum } => {
            let shifted = v.decoding().unerased().any(|index| v.point_at(index).finite().is_none());
            (if shifted { "(n + k − 2)/2" } else { "(n + k)/2" }, sum)
        }
        EuclidGoal::Sugiyama { sum } if v.decoding().erasures().is_empty() => ("(d − 1)/2", sum),
        EuclidGoal::Sugiyama { sum } => ("(d − 1 + erasures)/2", sum),
    };
    let (relation, verdict) = if met { ("<", "stop") } else { ("≥", "go on") };
    format!("$deg {name} = {} {relation} {bound} = {}$, so {verdict}.", degree(&last.remainder), half(sum))
}

pub fn scene(step: &EuclidStep, at: &Cursor, v: &Voice) -> Scene {
    let (goal, last) = (step.goal, &step.rows[step.rows.len() - 1]);
    let (i, with_s) = (last.index, goal == EuclidGoal::Gcd);
    let r = |index| v.letter(goal.remainder_name(index));
    let letter = if matches!(goal, EuclidGoal::Gao { .. }) { "g" } else { "r" };
    let headings = ["$i$".into(), "$q_(i−1)$".into(), format!("remainder ${letter}_i$")]
        .into_iter()
        .chain(with_s.then(|| "$s_i$".into()))
        .chain(["$t_i$".to_owned()]);
    let (cursor, own) = (at.clone(), v.clone());
    let table = Grid::table(headings, i + 1, move |index| {
        let row = row(&cursor, i, index);
        let quotient = if index < 2 { Cell::default() } else { Cell::math(own.poly(&row.quotient)) };
        let polys = [Some(&row.remainder), with_s.then_some(&row.s), Some(&row.t)].into_iter().flatten();
        [Cell::number(index), quotient]
            .into_iter()
            .chain(polys.map(|poly| Cell::math(own.poly(poly))))
            .collect()
    });
    let met = goal.is_met_by(&last.remainder);
    let board = |title: String| {
        Scene::new(title).show(table.current_row(i)).note(stopping_rule(goal, last, v)).interim(!met)
    };
    let ending = match goal {
        _ if !met => String::new(),
        EuclidGoal::Gcd => format!(" The last non-zero remainder, ${}$, divides all before it.", r(i - 1)),
        EuclidGoal::Gao { .. } => {
            format!(" Now $t_{i}$ plays the error locator and ${}$ plays $f·t_{i}$.", r(i))
        }
        EuclidGoal::Sugiyama { .. } => {
            format!(" Now $t_{i}$ and ${}$ are the locator and evaluator, up to a constant.", r(i))
        }
    };
    if i == 1 {
        return board("Start Euclid's table".into()).say(match goal {
            EuclidGoal::Gcd => format!(
                "Each row keeps $r_i = s_i·r_0 + t_i·r_1$, which the first two plainly do. Dividing lowers \
                 the degree and keeps the common divisors.{ending}"
            ),
            _ => format!(
                "Each row keeps ${letter}_i ≡ t_i·{} mod {}$. The remainders fall in degree as the $t_i$ \
                 rise; stop when both are small enough.{ending}",
                r(1),
                r(0)
            ),
        });
    }
    let q = v.letter(Name::Quotient(i - 1));
    let text = format!(
        "Divide ${}$ by ${}$: the quotient is ${q} = {}$ and the remainder is ${}$. Likewise $t_{i} = t_{} \
         − {q}·t_{}$.{ending}",
        r(i - 2),
        r(i - 1),
        v.brief(&last.quotient),
        r(i),
        i - 2,
        i - 1
    );
    with_working!(board(format!("Euclid, round {}", i - 1)).say(text), [at, v], {
        let [before, previous, last] = [i - 2, i - 1, i].map(|index| row(&at, i, index));
        let update = |letter: &str, a, b| {
            v.multiply_add(
                format!("${letter}_{i} = {letter}_{} − {q}·{letter}_{}$", i - 2, i - 1),
                a,
                true,
                [&last.quotient, b],
            )
        };
        let division = v.long_division(&before.remainder, &previous.remainder);
        let start = match with_s {
            true => Lesson::single(truncation(&before.remainder, &previous.remainder, &last.quotient, &v))
                .then(division)
                .then(update("s", &before.s, &previous.s)),
            false => division,
        };
        start.then(update("t", &before.t, &previous.t))
    })
}

fn truncation(a: &Poly, b: &Poly, quotient: &Poly, v: &Voice) -> Scene {
    let scene = Scene::new("The quotient depends only on the top coefficients");
    let Some(gap) = a.len().checked_sub(b.len()) else {
        return scene
            .formula("quotient = 0")
            .say("The dividend has the lower degree, so this round only swaps the two.");
    };
    let dropped = unseen_terms(a, b);
    let [a, b] = [a, b].map(|poly| poly.unshifted(dropped));
    let scene = scene
        .formula(format!("dividend↾{} = {}", a.len() - 1, v.poly(&a)))
        .formula(format!("divisor↾{} = {}", b.len() - 1, v.poly(&b)))
        .formula(format!("quotient = {}", v.poly(quotient)))
        .say(format!(
            "$f↾k$ keeps the top $k + 1$ coefficients of $f$. The degrees differ by {gap}, so the quotient \
             is settled before the lowest {dropped} coefficients of either play a part: dividing the \
             truncations gives the same one."
        ));
    with_working!(scene, [v], v.long_division(&a, &b))
}

fn recursion_tree(at: &Cursor, v: &Voice) -> Block {
    let steps = at.series(|step| if let Step::Gcd(step) = step { Some(&**step) } else { None });
    let branch = |(index, step): (usize, &&GcdStep)| {
        let (depth, label, note, tone) = match step {
            GcdStep::Call { depth, budget, pair, .. } => (
                depth,
                format!("budget {budget}"),
                format!("cut to degrees {} and {}", degree(&pair[0]), degree(&pair[1])),
                Tone::Plain,
            ),
            GcdStep::Quotient { depth, index, quotient, .. } => {
                (depth, format!("$q_{index} = {}$", v.brief(quotient)), String::new(), Tone::Good)
            }
            GcdStep::Normalise { .. } => return None,
        };
        Some(Branch {
            depth: depth + 1,
            label: label.into(),
            note: note.into(),
            tone,
            current: index + 1 == steps.len(),
        })
    };
    let root = Branch {
        depth: 0,
        label: "all quotients".into(),
        note: Text::default(),
        tone: Tone::Plain,
        current: false,
    };
    Block::Tree(std::iter::once(root).chain(steps.iter().enumerate().filter_map(branch)).collect())
}

pub fn gcd_scene(step: &GcdStep, at: &Cursor, v: &Voice) -> Scene {
    let in_tree = |title: String, [a, b]: &[Poly; 2]| {
        let scene = Scene::new(title)
            .show(recursion_tree(at, v))
            .formula(format!("a = {}", v.brief(a)))
            .formula(format!("b = {}", v.brief(b)));
        scene.interim(matches!(at.next(), Some(Step::Gcd(_))))
    };
    match step {
        GcdStep::Call { budget, dropped, pair, .. } => {
            let kept = match dropped {
                0 => "Nothing can be dropped yet.".into(),
                _ => format!(
                    "They depend only on $a↾{}$ and the same powers of $b$, so drop the lowest {dropped} \
                     coefficients.",
                    2 * budget
                ),
            };
            in_tree(format!("Recurse with a budget of {budget}"), pair).say(format!(
                "Find the next quotients whose degrees add up to at most {budget}. {kept} Spend half the \
                 budget, divide once, then spend the rest."
            ))
        }
        GcdStep::Quotient { index, pair, quotient, .. } => with_working!(
            in_tree(format!("The quotient $q_{index}$"), pair).say(format!(
                "Divide $a$ by $b$ to get $q_{index} = {}$. Their top coefficients are those of $r_{}$ and \
                 $r_{index}$, so Euclid's table has the same quotient.",
                v.brief(quotient),
                index - 1
            )),
            [v, pair],
            v.long_division(&pair[0], &pair[1])
        ),
        GcdStep::Normalise { index, leading, gcd, s, t } => {
            let scene = Scene::new("Make the gcd monic")
                .formula(v.equation(Name::Gcd, gcd))
                .formula(v.equation(Name::BezoutS, s))
                .formula(v.equation(Name::BezoutT, t));
            let text = match *leading {
                Elem::ZERO => "Both polynomials are zero, so their gcd is zero too.".into(),
                Elem::ONE => format!("Row {index} is monic already, and gives $s·r_0 + t·r_1 = gcd$."),
                _ => format!(
                    "A gcd is fixed only up to a constant, so divide all of row {index} by its leading \
                     coefficient ${}$. Then $s·r_0 + t·r_1 = gcd$.",
                    v.element(*leading)
                ),
            };
            with_working!(scene.say(text), [v, leading], v.operations(&Term::over(Elem::ONE, leading)))
        }
    }
}
