//! Reading the code and its conventions.

use std::collections::HashMap;

use super::keys::{CodeKind, EncodingKind, Preset};
use super::sheet::{Given, Reported, Sheet};
use super::{Key, Keyword};
use crate::algebra::{Elem, Field, Matrix};
use crate::algorithm::elimination::{MAX_COLUMNS, same_row_space};
use crate::algorithm::linear;
use crate::code::{Code, Counting, Cyclic, Encoding, Evaluation, Family, Linear, Order, Point, bch_distance};
use crate::notation::{Fault, MAX_DEGREE, Notation, Phrase, Reader, Writer, count, excerpt, integer};

pub const MATRIX_KEYS: [Key; 3] = [Key::GeneratorMatrix, Key::ParityCheckMatrix, Key::Codewords];
pub const DIMENSION_KEYS: [Key; 3] = [Key::K, Key::Distance, Key::Degree];

/// A key whose list says how long the words are.
#[derive(Clone, Copy)]
pub struct Length {
    pub key: Key,
    pub symbols: usize,
}

pub fn kind(sheet: &Sheet) -> Result<CodeKind, Reported> {
    let fixed = sheet.has(Key::Preset).then_some(CodeKind::Cyclic);
    Ok(sheet.agreed(Key::Code, sheet.keyword(Key::Code), fixed)?.unwrap_or(match () {
        () if sheet.has(Key::Points) => CodeKind::Evaluation,
        () if sheet.first_of(&MATRIX_KEYS).is_some() => CodeKind::Linear,
        () => CodeKind::Cyclic,
    }))
}

pub fn distinct_points(reader: &Reader, phrase: &Phrase) -> Result<Vec<Point>, Fault> {
    let points = reader.points(phrase)?;
    let mut seen = HashMap::new();
    for (index, point) in points.iter().enumerate() {
        if let Some(first) = seen.insert(point.value, index) {
            let (written, q) = (excerpt(&phrase.part(point.span).text()), reader.field.size());
            let cause = format!(
                "`{written}` makes point {} the same element of GF({q}) as point {}",
                index + 1,
                first + 1
            );
            return Err(point
                .span
                .fault(cause, format!("the points must be distinct; GF({q}) has {q} of them, and `inf`")));
        }
    }
    if !(1..=MAX_DEGREE).contains(&points.len()) {
        return Err(Fault::new(format!("the limit is 1 to {MAX_DEGREE} points"), "list that many"));
    }
    Ok(points.into_iter().map(|point| point.value).collect())
}

pub fn matrix(reader: &Reader, phrase: &Phrase) -> Result<Matrix, Fault> {
    let matrix = reader.matrix(phrase)?;
    match matrix.width() {
        0 => Err(Fault::new("the matrix is empty", "list its rows, as in `[[1, 0, 1], [0, 1, 1]]`")),
        1..=MAX_COLUMNS => Ok(matrix),
        wide => Err(Fault::new(
            format!("{wide} columns are past the limit of {MAX_COLUMNS} for an elimination"),
            "use a narrower matrix",
        )),
    }
}

/// The three ways to give the dimension.
pub struct Dimension {
    k: Given<usize>,
    degree: Given<usize>,
    distance: Given<usize>,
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
    fn of_mds(&self, sheet: &Sheet, n: usize) -> Result<usize, Reported> {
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

struct CodeReader<'a> {
    sheet: &'a Sheet<'a>,
    reader: &'a Reader,
    field: &'a Field,
    n: Given<usize>,
    dimension: Dimension,
    /// The lengths of the words that the file lists.
    words: &'a [Length],
}

pub fn read(sheet: &Sheet, reader: &Reader, kind: CodeKind, words: &[Length]) -> Result<Code, Reported> {
    let preset = sheet.keyword::<Preset>(Key::Preset)?;
    let order = sheet.agreed(Key::Order, sheet.keyword(Key::Order), preset.map(|_| Order::HighFirst));
    let encoding =
        sheet.agreed(Key::Encoding, sheet.keyword(Key::Encoding), preset.map(|_| EncodingKind::Systematic));
    let counting = sheet.keyword(Key::Positions);
    let is_cyclic = matches!(kind, CodeKind::Cyclic | CodeKind::Bch);
    refuse_foreign_keys(sheet, kind);
    let encoding = match (encoding, kind) {
        (Err(reported), _) => Err(reported),
        (Ok(Some(EncodingKind::Systematic)), _) => Ok(Encoding::Systematic),
        (Ok(None), _) if is_cyclic => Ok(Encoding::Systematic),
        (Ok(Some(EncodingKind::Coefficients)), _) if is_cyclic => Err(sheet.refuse(
            Key::Encoding,
            "`coefficients` is the encoding of evaluation codes",
            "use `systematic` or `generator`, or give `points`",
        )),
        (Ok(Some(EncodingKind::Generator)), CodeKind::Evaluation) => Err(sheet.refuse(
            Key::Encoding,
            "`generator` is the encoding of cyclic and BCH codes",
            "use `coefficients` or `systematic`",
        )),
        _ => Ok(Encoding::Plain),
    };
    let order_or_default = order.ok().flatten().unwrap_or(Order::LowFirst);
    let n = sheet.number(Key::N, 1..=MAX_DEGREE);
    let code =
        CodeReader { sheet, reader, field: &reader.field, n, dimension: Dimension::read(sheet), words };
    let family = match kind {
        CodeKind::Evaluation => Family::Evaluation(code.evaluation()?),
        CodeKind::Linear => Family::Linear(code.linear(encoding)?),
        _ => Family::Cyclic(code.cyclic(kind == CodeKind::Bch, preset, order_or_default)?),
    };
    let (order, encoding) = (order.map(|_| order_or_default)?, encoding?);
    let counting = counting?.unwrap_or(if is_cyclic { Counting::Exponent } else { Counting::FromOne });
    let labels = family.position_labels(counting, order, &reader.field).ok_or_else(|| {
        sheet.refuse(
            Key::Positions,
            "counting by `exponent` needs positions that are all powers of α",
            "use `from-1` or `from-0`",
        )
    })?;
    let code = Code { family, order, encoding, counting, labels };
    check_linear_distance(sheet, &code, &reader.field)?;
    Ok(code)
}

fn refuse_foreign_keys(sheet: &Sheet, kind: CodeKind) {
    let owners: [(&[Key], &[CodeKind]); 3] = [
        (&[Key::Points, Key::Multipliers], &[CodeKind::Evaluation]),
        (&[Key::Root, Key::FirstRoot], &[CodeKind::Cyclic, CodeKind::Bch]),
        (&MATRIX_KEYS, &[CodeKind::Linear]),
    ];
    for (keys, kinds) in owners.into_iter().filter(|(_, kinds)| !kinds.contains(&kind)) {
        for &key in keys.iter().filter(|&&key| sheet.has(key)) {
            let cause = format!(
                "`{}` belongs to {} codes, and this code is {}",
                key.keyword(),
                kinds[0].keyword(),
                kind.keyword()
            );
            sheet.refuse(key, cause, "remove it, or describe the code in one way only");
        }
    }
}

fn check_linear_distance(sheet: &Sheet, code: &Code, field: &Field) -> Result<(), Reported> {
    let stated = sheet.number(Key::Distance, 1..=MAX_DEGREE)?.filter(|_| code.linear().is_some());
    match stated.map(|stated| (stated, linear::distance(code, field))) {
        Some((stated, Ok(found))) if stated != found => Err(sheet.refuse(
            Key::Distance,
            format!("`distance` = {stated} contradicts the code, whose distance is {found}"),
            "remove this line",
        )),
        _ => Ok(()),
    }
}

impl CodeReader<'_> {
    /// Requires `n` and every listed word to have the length that `source` gives.
    fn settle_length(&self, n: usize, source: &str, more: Option<Length>) -> Result<(), Reported> {
        let mut settled = self.n.map(|_| ());
        if let Some(stated) = self.n.ok().flatten().filter(|&stated| stated != n) {
            settled = Err(self.sheet.refuse(
                Key::N,
                format!("`n` = {stated} contradicts {source}"),
                "correct one of the two, or leave `n` out",
            ));
        }
        for Length { key, symbols } in self.words.iter().copied().chain(more).filter(|word| word.symbols != n)
        {
            let cause = format!("`{}` has {}, against {source}", key.keyword(), count(symbols, "symbol"));
            let advice = match key {
                Key::Received => "; write `?` for an erased one",
                Key::Errors if symbols == 1 => "; the number of errors to look for is `radius`",
                _ => "",
            };
            settled =
                Err(self.sheet.refuse(key, cause, format!("list exactly {}{advice}", count(n, "symbol"))));
        }
        settled
    }

    fn evaluation(&self) -> Result<Evaluation, Reported> {
        let points = self.sheet.read(Key::Points, |phrase| distinct_points(self.reader, phrase));
        let multipliers = self.sheet.read(Key::Multipliers, |phrase| {
            let multipliers = self.reader.elements(phrase)?;
            match multipliers.iter().position(|v| v.is_zero()) {
                Some(index) => Err(Fault::new(
                    format!("entry {} is 0, which would wipe out its symbol", index + 1),
                    "use non-zero multipliers",
                )),
                None => Ok(multipliers),
            }
        });
        let points = self.sheet.required(Key::Points, points, "1..5")?;
        let listed = multipliers
            .as_ref()
            .ok()
            .and_then(Option::as_ref)
            .map(|list| Length { key: Key::Multipliers, symbols: list.len() });
        let settled = self.settle_length(points.len(), &format!("the {} `points`", points.len()), listed);
        let k = self.dimension.of_mds(self.sheet, points.len())?;
        settled.and(Ok(Evaluation::new(points, multipliers?, k)))
    }

    fn cyclic(&self, bch: bool, preset: Option<Preset>, order: Order) -> Result<Cyclic, Reported> {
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

    fn linear(&self, encoding: Result<Encoding, Reported>) -> Result<Linear, Reported> {
        let (sheet, field) = (self.sheet, self.field);
        let [generator, parity_check, codewords] =
            MATRIX_KEYS.map(|key| sheet.read(key, |phrase| matrix(self.reader, phrase)));
        let from_words = codewords?.map(|words| self.listed_code(&words)).transpose()?;
        let from_generator = generator?.map(|rows| linear::from_generator(&rows, field));
        let from_checks = parity_check?.map(|rows| linear::from_parity_check(rows, field));
        let mut described = MATRIX_KEYS
            .into_iter()
            .zip([from_generator, from_checks, from_words])
            .filter_map(|(key, code)| Some((key, code?)));
        let (key, mut code) = described.next().ok_or_else(|| {
            sheet.missing(
                "a linear code needs a matrix",
                "add `generator_matrix`, `parity_check_matrix` or `codewords`",
            )
        })?;
        for (other_key, other) in described {
            if !same_row_space(&code.generator, &other.generator, field) {
                let cause =
                    format!("`{}` describes another code than `{}`", other_key.keyword(), key.keyword());
                return Err(sheet.refuse(other_key, cause, "keep one of the two"));
            }
            if other.checks_given {
                (code.parity_check, code.checks_given) = (other.parity_check, true);
            }
        }
        let (n, k) = (code.generator.width(), code.generator.height());
        self.settle_length(n, &format!("the {n} columns of `{}`", key.keyword()), None)?;
        if k == 0 {
            return Err(sheet.refuse(key, "this code has only the zero word", "check the matrix"));
        }
        if let Some(stated) = self.dimension.stated(sheet)?.filter(|&stated| stated != k) {
            return Err(sheet.refuse(
                Key::K,
                format!("k = {stated} contradicts `{}`, which gives dimension {k}", key.keyword()),
                "leave `k` out",
            ));
        }
        if encoding? == Encoding::Systematic {
            code.generator = linear::reduced_basis(&code.generator, field);
        }
        Ok(code)
    }

    fn listed_code(&self, words: &Matrix) -> Result<Linear, Reported> {
        let Some(missing) = linear::missing_sum(words, self.field) else {
            return Ok(linear::from_generator(&linear::reduced_basis(words, self.field), self.field));
        };
        let writer =
            Writer { field: self.field.clone(), notation: Notation::Int, file_notation: Notation::Int };
        let [first, second, sum] =
            [&missing.first, &missing.second, &missing.sum].map(|word| excerpt(&writer.word(word)));
        let factor =
            if missing.factor == Elem::ONE { String::new() } else { format!("{}·", missing.factor.0) };
        Err(self.sheet.refuse(
            Key::Codewords,
            format!(
                "these words are not a linear code: {first} + {factor}{second} = {sum} is not among them"
            ),
            "a linear code holds every sum and multiple of its words; add what is missing, or give the \
             words as `generator_matrix`",
        ))
    }
}
