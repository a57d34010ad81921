//! Reading a cyclic or BCH code.

use super::dimension::no_dimension;
use super::{CodeReader, Length};
use crate::code::{Cyclic, Order, bch_distance};
use crate::exercise::Key;
use crate::exercise::keys::Preset;
use crate::exercise::sheet::Reported;
use crate::notation::{Fault, MAX_DEGREE, excerpt, integer};

impl CodeReader<'_> {
    pub(super) fn cyclic(&self, bch: bool, preset: Option<Preset>, order: Order) -> Result<Cyclic, Reported> {
        let (sheet, field, standard) = (self.sheet, self.field, preset.map(Preset::standard));
        let root = sheet.read(Key::Root, |phrase| {
            Some(self.reader.element(phrase)?)
                .filter(|root| !root.is_zero())
                .ok_or_else(|| Fault::new("0 has no distinct powers", "use a non-zero element"))
        });
        let root = sheet.agreed(Key::Root, root, standard.as_ref().map(|standard| standard.root));
        let first_root = sheet.read(Key::FirstRoot, |phrase| {
            i64::try_from(integer(phrase)?).map_err(|_| {
                Fault::new("the exponent is past the limit of 2^63", "reduce it modulo the order of the root")
            })
        });
        let first_root =
            sheet.agreed(Key::FirstRoot, first_root, standard.map(|standard| standard.first_root));
        let root = root?.unwrap_or_else(|| field.primitive());
        let n = self.cyclic_length(field.order(root), bch)?;
        let first_root = first_root?.unwrap_or(1);
        if !bch {
            return Ok(Cyclic::new(
                n,
                n + 1 - self.dimension.of_mds(sheet, n)?,
                root,
                first_root,
                false,
                order,
                field,
            ));
        }
        let k = self.dimension.stated(sheet)?;
        let distance = match (self.dimension.distance?, k) {
            (Some(distance), _) => distance,
            (None, Some(k)) => bch_distance(n, k, root, first_root, field).map_err(|dimensions| {
                let choices =
                    excerpt(&dimensions.iter().map(usize::to_string).collect::<Vec<_>>().join(", "));
                sheet.refuse(
                    Key::K,
                    format!("no BCH code of length {n} has dimension {k}"),
                    format!("the dimensions are {choices}"),
                )
            })?,
            (None, None) => return Err(no_dimension(sheet)),
        };
        let code = Cyclic::new(n, distance.min(n + 1), root, first_root, true, order, field);
        match (code.dimension(), k) {
            (0, _) => Err(sheet.refuse(
                Key::Distance,
                format!("a designed distance of {distance} leaves no message symbols at length {n}"),
                "use a smaller one",
            )),
            (found, Some(k)) if found != k => Err(sheet.refuse(
                Key::Distance,
                format!("`distance` = {distance} gives dimension {found}, which contradicts k = {k}"),
                "keep one of the two",
            )),
            _ => Ok(code),
        }
    }

    fn cyclic_length(&self, period: u64, bch: bool) -> Result<usize, Reported> {
        let stated = self.n?.map(|symbols| Length { key: Key::N, symbols });
        let Some(Length { key, symbols: n }) = stated.or(self.words.first().copied()) else {
            let cause = format!(
                "with no `n`, the length is the root's order, {period}, which is past the limit of \
                 {MAX_DEGREE}"
            );
            return usize::try_from(period)
                .ok()
                .filter(|&n| n <= MAX_DEGREE)
                .ok_or_else(|| self.sheet.missing(cause, "add `n` for a shortened code"));
        };
        if !(1..=MAX_DEGREE).contains(&n) {
            return Err(self.sheet.refuse(
                key,
                format!("the limit is 1 to {MAX_DEGREE} symbols"),
                "list that many",
            ));
        }
        if n as u64 > period {
            let cause = format!(
                "the length {n} is more than {period}, the order of the root in GF({})",
                self.field.size()
            );
            let remedy = match bch {
                true => "`field` is the one that holds the roots, such as GF(16) for a binary code of \
                         length 15"
                    .into(),
                false => format!(
                    "a cyclic code needs a new power of the root for each position: use n ≤ {period}, a \
                     larger field, or `points`"
                ),
            };
            return Err(self.sheet.refuse(key, cause, remedy));
        }
        self.settle_length(n, &format!("the length n = {n}"), None).map(|()| n)
    }
}
