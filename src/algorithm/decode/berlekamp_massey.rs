//! Berlekamp–Massey: the shortest shift register that produces the syndromes.

use super::Run;
use super::syndromes::{Locator, Modified, discrepancy};
use crate::algebra::{Elem, Field, Poly};
use crate::trace::step::{LocatorStep, MasseyRound, Register};
use crate::trace::{Failure, Name, Recorder};

impl Register {
    pub fn empty() -> Self {
        Self {
            connection: Poly::one(),
            length: 0,
            backup: Poly::one(),
            backup_discrepancy: Elem::ONE,
            gap: 1,
        }
    }

    /// Takes in the term at `round`, which the register missed by `discrepancy`.
    fn absorb(&mut self, round: usize, discrepancy: Elem, field: &Field) {
        if discrepancy.is_zero() {
            self.gap += 1;
            return;
        }
        let before = (2 * self.length <= round).then(|| self.connection.clone());
        let factor = field.neg(field.div(discrepancy, self.backup_discrepancy));
        self.connection.add_multiple(factor, self.gap, &self.backup, field);
        self.gap += 1;
        if let Some(before) = before {
            (self.length, self.backup, self.backup_discrepancy, self.gap) =
                (round + 1 - self.length, before, discrepancy, 1);
        }
    }
}

impl<R: Recorder> Run<'_, R> {
    pub(super) fn berlekamp_massey(&mut self, modified: &Modified) -> Result<Locator, Failure> {
        let (field, sequence) = (self.field, &modified.sequence[..]);
        // Rounds on a sequence of zeros would all say the same.
        let shown = R::KEEPS_STEPS && sequence.iter().any(|term| !term.is_zero());
        if shown {
            self.rec.step(|| LocatorStep::MasseyStart { sequence: sequence.to_vec() });
        }
        let mut register = Register::empty();
        let mut discrepancies = Vec::with_capacity(sequence.len());
        for round in 0..sequence.len() {
            let missed = discrepancy(&register.connection, sequence, round, field);
            register.absorb(round, missed, field);
            discrepancies.push(missed);
            if shown {
                self.rec.step(|| MasseyRound { round, discrepancy: missed, after: register.clone() });
            }
        }
        let named = self.rec.named(Name::Discrepancies, discrepancies.clone());
        if named != discrepancies {
            register = Register::empty();
            named.iter().enumerate().for_each(|(round, &missed)| register.absorb(round, missed, field));
        }
        // An error at ∞ spoils the last term only, which makes the length jump in the last round.
        let earlier_length = sequence.len() - register.length;
        if modified.watch_infinity
            && register.length > self.radius
            && register.gap == 1
            && earlier_length < self.radius
        {
            self.rec.step(|| LocatorStep::AtInfinity);
            return Ok(self.found_locator(register.backup, earlier_length, true));
        }
        Ok(self.found_locator(register.connection, register.length, false))
    }
}
