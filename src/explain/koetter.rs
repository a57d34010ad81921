//! Kötter's interpolation, a constraint a round.

use super::term::Term;
use super::voice::listed;
use super::working::{Line, with_working};
use super::{Cell, Grid, Lesson, Scene, Voice};
use crate::algebra::{Bivariate, Monomial};
use crate::trace::step::{KoetterEntry, KoetterRound};

pub fn scene(round: &KoetterRound, v: &Voice) -> Scene {
    let (order, x, y) = (round.derivative, round.x, round.y);
    let point = format!("({}, {})", v.element(x), v.element(y));
    let chosen = round.entries.iter().position(|entry| Some(entry.index) == round.chosen);
    let row = |entry: &KoetterEntry| {
        let (j, is_chosen) = (entry.index, Some(entry.index) == round.chosen);
        let update = match chosen.map(|slot| &round.entries[slot]) {
            Some(_) if is_chosen => Cell::math(format!("(x − {})·G_{j}", v.factor(x))),
            Some(mender) if !entry.discrepancy.is_zero() => Cell::math(format!(
                "G_{j} − {}·G_{}",
                v.factor(v.field().div(entry.discrepancy, mender.discrepancy)),
                mender.index
            )),
            _ => Cell::words("stays"),
        };
        let weight = if is_chosen {
            format!("{} → {}", entry.weight, entry.weight + 1)
        } else {
            entry.weight.to_string()
        };
        vec![
            Cell::math(format!("G_{j}")),
            Cell::math(weight),
            v.cell(entry.discrepancy).circled_if(is_chosen),
            update,
        ]
    };
    let table =
        Grid::listed(["", "weighted degree", "discrepancy", "becomes"], round.entries.iter().map(row));
    let constraint = match order == Monomial::default() {
        true => format!("Each candidate must be 0 at ${point}$."),
        false => format!("The Hasse derivative $({}, {})$ must be 0 at ${point}$.", order.x, order.y),
    };
    let scene = Scene::new(format!("Kötter, constraint {} of {}", round.round + 1, round.rounds));
    let Some(slot) = chosen else {
        return scene
            .show(table)
            .say(format!("{constraint} All of them meet this already, so nothing changes."));
    };
    let mender = &round.entries[slot];
    let others = listed(
        round
            .entries
            .iter()
            .filter(|entry| entry.index != mender.index && !entry.discrepancy.is_zero())
            .map(|entry| format!("$G_{}$", entry.index)),
    );
    let mends = if others.is_empty() {
        "is the only one that misses".into()
    } else {
        format!("is the lightest that misses, so it mends {others} at no cost in weight")
    };
    let bound = v.decoding().plan.list.map_or(0, |list| list.degree_bound());
    let retired = if mender.weight as u128 + 1 == bound {
        " That makes it too heavy to be $Q$, so it drops out."
    } else {
        ""
    };
    let short =
        mender.change.as_ref().map(|change| &change.after).filter(|after| after.terms().nth(20).is_none());
    let scene = scene
        .show(table.current_row(slot))
        .with(short, |scene, after| scene.formula(format!("G_{} = {}", mender.index, v.bivariate(after))))
        .say(format!(
            "{constraint} $G_{}$ {mends}; the factor $x − {}$ then mends it.{retired}",
            mender.index,
            v.factor(x)
        ));
    let changes: Vec<(usize, [Bivariate; 2])> = round
        .entries
        .iter()
        .filter_map(|entry| {
            entry.change.as_ref().map(|change| (entry.index, [change.before.clone(), change.after.clone()]))
        })
        .collect();
    with_working!(scene, [v], {
        let (own, befores) = (v.clone(), changes.clone());
        let discrepancies = v.lines(
            "The discrepancies".into(),
            "Each is what the constraint gives for that candidate, summed over its terms.".into(),
            changes.len(),
            move |slot| {
                let (index, [before, _]) = &befores[slot];
                let terms =
                    before.terms().filter(|(monomial, _)| monomial.x >= order.x && monomial.y >= order.y);
                Line::new(
                    format!("$G_{index}$"),
                    Term::Sum(
                        terms.map(|(monomial, c)| own.hasse_term(c, monomial, order, [x, y])).collect(),
                    ),
                )
            },
        );
        let (own, changes) = (v.clone(), changes.clone());
        discrepancies.then(Lesson::new(changes.len(), move |slot| {
            let (index, [before, after]) = &changes[slot];
            let scene = Scene::new(format!("$G_{index}$ before and after"))
                .show(own.coefficient_grid(before))
                .show(own.coefficient_grid(after));
            scene.say("The lower one meets the new constraint, and still meets all the earlier ones.")
        }))
    })
}
