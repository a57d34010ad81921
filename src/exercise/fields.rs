//! Reading the field: `field`, `modulus`, `preset` and `notation`.

use super::keys::Preset;
use super::sheet::{Given, Reported, Sheet};
use super::{Key, Keyword, Overrides};
use crate::algebra::{Elem, Field, FieldError, MAX_EXTENSION_SIZE, Poly};
use crate::notation::{CLOSE_QUOTE, Fault, Glyph, Notation, Phrase, Reader, Writer, excerpt, integer, plain};

/// What a preset fixes.
pub struct Standard {
    pub size: u64,
    pub modulus: Option<u64>,
    pub root: Elem,
    pub first_root: i64,
}

impl Preset {
    pub fn standard(self) -> Standard {
        match self {
            Self::Qr => Standard { size: 256, modulus: Some(0x11d), root: Elem(2), first_root: 0 },
            Self::DataMatrix => Standard { size: 256, modulus: Some(0x12d), root: Elem(2), first_root: 1 },
            Self::Pdf417 => Standard { size: 929, modulus: None, root: Elem(3), first_root: 1 },
        }
    }
}

impl Sheet<'_> {
    /// The value that a preset fixes, which the file may repeat but not contradict.
    pub fn agreed<T: PartialEq>(&self, key: Key, given: Given<T>, fixed: Option<T>) -> Given<T> {
        match (given?, fixed) {
            (Some(given), Some(fixed)) if given != fixed => Err(self.refuse(
                key,
                format!("`{}` contradicts what the `preset` fixes", key.keyword()),
                "remove this line, or remove `preset` and give the conventions one by one",
            )),
            (given, fixed) => Ok(given.or(fixed)),
        }
    }
}

/// The size in `7`, `GF(2^4)`, `F_7`, `\mathbb{F}_{16}` or `Z/7Z`.
pub fn size(phrase: &Phrase) -> Result<u64, Fault> {
    let unknown =
        || Fault::new("this is not a field's size", "write it as `7`, `GF(16)`, `GF(2^4)` or `F_7`");
    let start = phrase
        .glyphs
        .iter()
        .position(|glyph| matches!(plain(glyph.character), '0'..='9' | '-'))
        .ok_or_else(unknown)?;
    let (before, rest) = phrase.glyphs.split_at(start);
    let letters: String =
        before.iter().map(|glyph| plain(glyph.character)).filter(|c| c.is_alphabetic()).collect();
    let prefix = letters.to_lowercase().replace("mathbb", "").replace("mathrm", "");
    if !["", "gf", "f", "z", "finitefield"].contains(&prefix.as_str()) {
        return Err(unknown());
    }
    // What is left is a number, once the brackets that the prefix opened and the Z of Z/7Z are gone.
    let mut depth = 0;
    let in_number = |glyph: &&Glyph| match plain(glyph.character) {
        '(' | '{' => {
            depth += 1;
            true
        }
        ')' | '}' => {
            depth -= 1;
            depth >= 0
        }
        other => other != CLOSE_QUOTE && !(other == 'Z' && prefix == "z"),
    };
    let digits = Phrase { glyphs: rest.iter().filter(in_number).copied().collect(), span: phrase.span };
    let value = integer(&digits).map_err(|fault| {
        if fault.cause.contains("limit") {
            size_fault(u64::MAX, FieldError::PrimeTooLarge)
        } else {
            unknown()
        }
    })?;
    let size = u64::try_from(value).or(if value < 0 { Err(unknown()) } else { Ok(u64::MAX) })?;
    match Field::shape(size).map_err(|error| size_fault(size, error))? {
        (_, 2..) if prefix == "z" => Err(Fault::new(
            format!("the integers modulo {size} are not a field, since {size} is not prime"),
            format!("write `GF({size})` for the field with {size} elements"),
        )),
        _ => Ok(size),
    }
}

fn size_fault(size: u64, error: FieldError) -> Fault {
    match error {
        FieldError::PrimeTooLarge => Fault::new(
            "the field is past the limit: primes must be below 2^63, and extensions have 65536 elements at \
             most",
            "use a smaller field",
        ),
        FieldError::ExtensionTooLarge => Fault::new(
            format!("GF({size}) is past the limit of {MAX_EXTENSION_SIZE} elements for an extension field"),
            "use a smaller extension, or a prime field",
        ),
        _ => {
            let next = (size..size.saturating_add(2000)).find(|&larger| Field::shape(larger).is_ok());
            let remedy = next.map_or("use a prime or a power of one".into(), |next| {
                format!("the next size that works is {next}")
            });
            Fault::new(
                format!("no field has {size} elements: the size must be a prime or a power of a prime"),
                remedy,
            )
        }
    }
}

/// A reader for the field of this size, with the modulus that `phrase` gives.
pub fn with_modulus(size: u64, phrase: &Phrase) -> Result<Reader, Fault> {
    let (p, degree) = Field::shape(size).map_err(|error| size_fault(size, error))?;
    let base = Reader::new(Field::residues(p));
    let mut letter = 'x';
    let modulus = match integer(phrase) {
        Ok(value) => Poly::from_integer(u64::try_from(value).unwrap_or(0), p),
        Err(_) => {
            let text = phrase.text().replace("alpha", "α").replace("cdot", "");
            letter = text.chars().map(plain).find(|c| c.is_alphabetic()).ok_or_else(|| {
                Fault::new(
                    "a list of coefficients has two readings, low-first and high-first",
                    "write the polynomial, such as `x^4 + x + 1`",
                )
            })?;
            base.poly_in_any_case(phrase, letter)?
        }
    };
    let writer = Writer { field: base.field.clone(), notation: Notation::Int, file_notation: Notation::Int };
    let show = |poly: &Poly| excerpt(&writer.poly_in(poly, &letter.to_string()));
    // `modulus = 7` beside `field = 7` says nothing new.
    if degree == 1 && modulus != Poly::x() && modulus != base.field.modulus() {
        return Err(Fault::new(
            format!("GF({size}) is a prime field, which has no modulus polynomial"),
            "remove `modulus`",
        ));
    }
    let usual = || Field::new(size, None).map(|field| show(&field.modulus())).unwrap_or_default();
    let field = Field::new(size, Some(&modulus)).map_err(|error| match error {
        FieldError::Reducible { factor, cofactor } => Fault::new(
            format!(
                "{} is reducible over GF({p}): it is ({})({})",
                show(&modulus),
                show(&factor),
                show(&cofactor)
            ),
            format!("only an irreducible modulus gives a field; `{}` is one", usual()),
        ),
        _ => Fault::new(
            format!("GF({size}) needs a modulus of degree {degree}, and this one is {}", show(&modulus)),
            format!("include the leading term, as in `{}`", usual()),
        ),
    })?;
    Ok(Reader { letter, ..Reader::new(field) })
}

pub fn plain_reader(size: u64, modulus: Option<&Poly>) -> Result<Reader, Fault> {
    Field::new(size, modulus).map(Reader::new).map_err(|error| size_fault(size, error))
}

pub fn read(sheet: &Sheet, overrides: &Overrides) -> Result<Reader, Reported> {
    let notation = sheet.keyword(Key::Notation);
    let standard = sheet.keyword(Key::Preset)?.map(Preset::standard);
    let size = sheet.agreed(
        Key::Field,
        sheet.read(Key::Field, size),
        standard.as_ref().map(|standard| standard.size),
    );
    let size = sheet.required(Key::Field, size, "7")?;
    let given = sheet.read(Key::Modulus, |phrase| with_modulus(size, phrase))?;
    let fixed = standard.and_then(|standard| standard.modulus).map(|value| Poly::from_integer(value, 2));
    let modulus =
        sheet.agreed(Key::Modulus, Ok(given.as_ref().map(|reader| reader.field.modulus())), fixed)?;
    let letter = given.as_ref().map_or('x', |reader| reader.letter);
    let reader = match given.filter(|_| overrides.modulus.is_none()) {
        Some(reader) => reader,
        None => plain_reader(size, overrides.modulus.as_ref().or(modulus.as_ref()))
            .map_err(|fault| sheet.refuse(Key::Field, fault.cause, fault.remedy))?,
    };
    Ok(Reader { letter, notation: notation?.unwrap_or(Notation::default_for(&reader.field)), ..reader })
}
