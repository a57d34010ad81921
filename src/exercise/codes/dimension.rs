//! Reading the dimension, from `k`, `degree` or `distance`.

use crate::exercise::Key;
use crate::exercise::sheet::{Given, Reported, Sheet};
use crate::notation::MAX_DEGREE;

/// The three ways to give the dimension.
pub struct Dimension {
    k: Given<usize>,
    degree: Given<usize>,
    pub distance: Given<usize>,
}

impl Dimension {
    pub fn read(sheet: &Sheet) -> Self {
        Self {
            k: sheet.number(Key::K, 1..=MAX_DEGREE),
            degree: sheet.number(Key::Degree, 0..=MAX_DEGREE - 1),
            distance: sheet.number(Key::Distance, 1..=MAX_DEGREE),
        }
    }

    /// k, from `k` or `degree`.
    pub fn stated(&self, sheet: &Sheet) -> Given<usize> {
        match (self.k?, self.degree?) {
            (Some(k), Some(degree)) if k != degree + 1 => Err(sheet.refuse(
                Key::Degree,
                format!("`degree` = {degree} contradicts `k` = {k}: the greatest degree is k − 1"),
                "keep one of the two",
            )),
            (k, degree) => Ok(k.or(degree.map(|degree| degree + 1))),
        }
    }

    /// The k of an MDS code of length n.
    pub fn of_mds(&self, sheet: &Sheet, n: usize) -> Result<usize, Reported> {
        let key = sheet.first_of(&[Key::K, Key::Degree]).unwrap_or(Key::K);
        match (self.stated(sheet)?, self.distance?) {
            (Some(k), _) if k > n => Err(sheet.refuse(
                key,
                format!("k = {k} is more than the length n = {n}"),
                format!("use k from 1 to {n}"),
            )),
            (_, Some(d)) if d > n => Err(sheet.refuse(
                Key::Distance,
                format!("`distance` = {d} is more than the length n = {n}"),
                format!("use 1 to {n}"),
            )),
            (Some(k), Some(d)) if k + d != n + 1 => Err(sheet.refuse(
                Key::Distance,
                format!("`distance` = {d} contradicts k = {k}, which gives n − k + 1 = {}", n + 1 - k),
                "keep one of the two",
            )),
            (k, d) => k.or(d.map(|d| n + 1 - d)).ok_or_else(|| no_dimension(sheet)),
        }
    }
}

pub fn no_dimension(sheet: &Sheet) -> Reported {
    sheet.missing(
        "the dimension `k` is missing",
        "add `k`, the number of message symbols; or `distance`, which is 2t + 1 for t errors; or `degree`",
    )
}
