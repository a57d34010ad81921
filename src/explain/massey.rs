//! Berlekamp–Massey: a table row a round, and the shift register.

use super::term::Term;
use super::working::{Line, with_working};
use super::{Block, Cell, Grid, Scene, ShiftRegister, Voice};
use crate::algebra::{Elem, Poly};
use crate::notation::power_of;
use crate::trace::step::{LocatorStep, MasseyRound, Register};
use crate::trace::{Cursor, Step};

/// A longer register does not fit across a screen.
const MOST_CELLS: usize = 8;

/// Round `round` of the run that `at`, which is round `current`, belongs to.
fn round_at(at: &Cursor, current: usize, round: usize) -> &MasseyRound {
    match &at.trace.steps[at.index - (current - round)] {
        Step::Massey(round) => round,
        _ => unreachable!("the rounds are consecutive steps"),
    }
}

pub fn scene(step: &MasseyRound, at: &Cursor, v: &Voice) -> Scene {
    let (j, s, field) = (step.round, v.sequence_letter(), v.field());
    let Step::Locator(start) = &at.trace.steps[at.index - j - 1] else { return Scene::default() };
    let LocatorStep::MasseyStart { sequence } = &**start else { return Scene::default() };
    let before =
        j.checked_sub(1).map_or_else(Register::empty, |earlier| round_at(at, j, earlier).after.clone());
    let (cursor, own, terms) = (at.clone(), v.clone(), sequence.clone());
    let table = Grid::table(
        ["$j$".into(), format!("${s}_j$"), "$Δ$".into(), "$L$".into(), "$C$".into(), "$B$".to_owned()],
        j + 1,
        move |round| {
            let MasseyRound { discrepancy, after, .. } = round_at(&cursor, j, round);
            let [c, b] = [&after.connection, &after.backup].map(|poly| Cell::math(own.poly(poly)));
            vec![
                Cell::number(round),
                own.cell(terms[round]),
                own.cell(*discrepancy),
                Cell::number(after.length),
                c,
                b,
            ]
        },
    );
    let predicted = field.sub(sequence[j], step.discrepancy);
    let register = (1..=MOST_CELLS).contains(&before.length).then(|| ShiftRegister {
        cells: (1..=before.length).map(|i| v.element(sequence[j - i])).collect(),
        taps: (1..=before.length).map(|i| v.element(field.neg(before.connection.coefficient(i)))).collect(),
        output: format!("predicts ${}$", v.element(predicted)).into(),
    });
    let factor = field.div(step.discrepancy, before.backup_discrepancy);
    let mend = format!(
        "$C ← C − ({}/{})·{}·B$",
        v.factor(step.discrepancy),
        v.factor(before.backup_discrepancy),
        power_of("x", before.gap)
    );
    let missed = format!(
        "${s}_{j}$ is ${}$, not the predicted ${}$: the discrepancy is $Δ = {}$.",
        v.element(sequence[j]),
        v.element(predicted),
        v.element(step.discrepancy)
    );
    let (length, text) = (
        before.length,
        match step.discrepancy {
            Elem::ZERO => format!(
                "The register predicts ${s}_{j} = {}$ rightly, so the discrepancy $Δ$ is 0 and nothing \
                 changes.",
                v.element(predicted)
            ),
            _ => format!("{missed} Cancel it with the backup and its own discrepancy: {mend}."),
        },
    );
    let growth = match step.after.length {
        _ if step.discrepancy.is_zero() => String::new(),
        grown if grown > length => format!(
            " As $2L = {} ≤ j$, no register this short fits: $L$ becomes $j + 1 − L = {grown}$, and $B$ \
             keeps the old $C$.",
            2 * length
        ),
        _ => format!(" As $2L = {} > j$, there is room for that, and $L$ stays.", 2 * length),
    };
    let scene = Scene::new(format!("Berlekamp–Massey, round {j}"))
        .show(table.current_row(j))
        .with(register, |scene, register| scene.show(Block::Register(register)))
        .say(format!("{text}{growth}"))
        .interim(j + 1 < sequence.len());
    let sum = Term::in_product(&before.connection, &Poly::new(sequence.clone()), j);
    let (quotient, rule) = (
        Term::over(step.discrepancy, before.backup_discrepancy),
        format!("$Δ = {s}_j + C_1·{s}_(j−1) + …$ is the term minus the register's prediction."),
    );
    with_working!(scene, [v], {
        let sum = sum.clone();
        let discrepancy =
            v.lines("The discrepancy".into(), rule.clone(), 1, move |_| Line::new("$Δ$", sum.clone()));
        if factor.is_zero() {
            return discrepancy;
        }
        let update = v.multiply_add(
            "Mend $C$".into(),
            &before.connection,
            true,
            [&Poly::term(factor, before.gap), &before.backup],
        );
        discrepancy.then(v.operations(&quotient)).then(update)
    })
}
