//! Formula text, cut into what is on the line, raised, lowered or literal.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Level(&'a str),
    Raised(&'a str),
    Lowered(&'a str),
    /// Digits in another base, which are not mathematics.
    Literal(&'a str),
}

/// What `^` or `_` applies to, and the length that it takes up.
fn script(text: &str) -> (&str, usize) {
    if text.starts_with('(') {
        let mut depth = 0;
        let closes = |c: char| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0
        };
        if let Some(end) = text.find(closes) {
            return (&text[1..end], end + 1);
        }
    }
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let digits = text.len() - unsigned.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let length = if digits > 0 { digits } else { text.chars().next().map_or(0, char::len_utf8) };
    (&text[..length], length)
}

pub fn pieces(mut formula: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (piece, length) = match formula.chars().next()? {
            sign @ ('^' | '_') => {
                let (inner, length) = script(&formula[1..]);
                (if sign == '^' { Piece::Raised(inner) } else { Piece::Lowered(inner) }, length + 1)
            }
            '`' => {
                let digits = formula[1..].split('`').next().unwrap_or_default();
                (Piece::Literal(digits), formula.len().min(digits.len() + 2))
            }
            _ => {
                let length = formula.find(['^', '_', '`']).unwrap_or(formula.len());
                (Piece::Level(&formula[..length]), length)
            }
        };
        formula = &formula[length..];
        Some(piece)
    })
}
