//! Row operations as a student types them: `R3 <- R3 - 2 R2`, `swap R1 R2`, `R2 <- R2 / 3`.

use crate::algebra::{Elem, Monomial, RowOp};
use crate::notation::{Fault, Phrase, Reader};

const FORMS: &str = "write `R3 <- R3 - 2 R2`, `R2 <- R2 / 3` or `swap R1 R2`";

pub fn looks_like_one(line: &str) -> bool {
    let line = line.trim().to_lowercase();
    line.starts_with("swap")
        || line.starts_with("scale")
        || line
            .split('r')
            .skip(1)
            .any(|after| after.trim_start_matches('_').starts_with(|c: char| c.is_ascii_digit()))
}

/// The elementary operations that `line` amounts to, for a matrix of `height` rows.
pub fn parse(line: &str, height: usize, reader: &Reader) -> Result<Vec<RowOp>, Fault> {
    let line = line
        .trim()
        .replace('←', "<-")
        .replace('↔', "<->")
        .replace('→', "->")
        .replace(":=", "=")
        .replace('−', "-");
    let row = |text: &str| {
        let number = text
            .trim()
            .trim_start_matches(['R', 'r', '_'])
            .parse::<usize>()
            .map_err(|_| Fault::new("this is not a row operation", FORMS))?;
        (1..=height).contains(&number).then(|| number - 1).ok_or_else(|| {
            Fault::new(format!("there is no row {number}"), format!("the rows are R1 to R{height}"))
        })
    };
    let words: Vec<&str> =
        line.split([' ', ',']).filter(|word| !word.is_empty() && !["and", "by"].contains(word)).collect();
    let swapped = match words[..] {
        [command, first, second] if command.eq_ignore_ascii_case("swap") => Some((first, second)),
        _ => line.split_once("<->"),
    };
    if let Some((first, second)) = swapped {
        return Ok(vec![RowOp::Swap { first: row(first)?, second: row(second)? }]);
    }
    let scaled = match &words[..] {
        [command, target, factor @ ..] if command.eq_ignore_ascii_case("scale") => {
            Some((*target, format!("({})*R{}", factor.join(" "), row(target)? + 1)))
        }
        _ => None,
    };
    let compound = || {
        ["+", "-", "*", "/"].into_iter().find_map(|sign| {
            line.split_once(&format!("{sign}="))
                .map(|(target, rest)| (target, format!("{target} {sign} ({rest})")))
        })
    };
    let assigned = || {
        line.split_once("<-")
            .or(line.split_once('='))
            .or(line.rsplit_once("->").map(|(sum, target)| (target, sum)))
            .map(|(target, sum)| (target, sum.to_owned()))
    };
    let (target, sum) = scaled
        .or_else(compound)
        .or_else(assigned)
        .ok_or_else(|| Fault::new("this does not say which row changes", FORMS))?;
    let (target, weights) = (row(target)?, weights(&sum, height, reader)?);
    if weights[target].is_zero() {
        return Err(Fault::new(
            format!("this throws row {} away, and its equation with it", target + 1),
            "the new row must contain a non-zero multiple of the old one",
        ));
    }
    let scale =
        (weights[target] != Elem::ONE).then_some(RowOp::Scale { row: target, factor: weights[target] });
    let others = (0..height).filter(|&source| source != target && !weights[source].is_zero());
    Ok(scale
        .into_iter()
        .chain(others.map(|source| RowOp::Subtract {
            target,
            source,
            factor: reader.field.neg(weights[source]),
        }))
        .collect())
}

/// The weight of each row in a sum of rows. Row i is read as the monomial x^i·y, so that the ordinary
/// expression reader does the work, and anything that is not linear in the rows shows in the power of y.
fn weights(sum: &str, height: usize, reader: &Reader) -> Result<Vec<Elem>, Fault> {
    let not_a_sum =
        || Fault::new("the right side must be a sum of multiples of rows, with α written as `a`", FORMS);
    if sum.replace("0x", "").contains(['x', 'y', 'z', 'X', 'Y', 'Z']) {
        return Err(not_a_sum());
    }
    let mut parts = sum.split(['R', 'r']);
    let mut rewritten = parts.next().unwrap_or_default().to_owned();
    for part in parts.map(|part| part.trim_start_matches('_')) {
        let (number, rest) = part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()));
        rewritten += &format!("(x^{number} y){rest}");
    }
    let polynomial = reader.bivariate(&Phrase::typed(&rewritten))?;
    if polynomial.terms().any(|(monomial, _)| monomial.y != 1 || !(1..=height).contains(&monomial.x)) {
        return Err(Fault { remedy: format!("the rows are R1 to R{height}; {FORMS}"), ..not_a_sum() });
    }
    Ok((1..=height).map(|x| polynomial.coefficient(Monomial { x, y: 1 })).collect())
}
