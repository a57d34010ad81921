//! Small fields and codes straight from their definitions, sharing nothing with the library.

use itertools::Itertools;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub type Word = Vec<u64>;
/// `None` is an erasure, or among points ∞.
pub type Partial = Vec<Option<u64>>;

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0.next_u64() % bound
    }

    pub fn pick<'a>(&mut self, items: &'a [Word]) -> &'a Word {
        &items[self.below(items.len() as u64) as usize]
    }

    pub fn word(&mut self, length: usize, q: u64) -> Word {
        (0..length).map(|_| self.below(q)).collect()
    }

    pub fn order(&mut self, length: usize) -> Vec<usize> {
        (0..length).sorted_by_cached_key(|_| self.0.next_u64()).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Gf {
    pub p: u64,
    pub q: u64,
    /// As an integer; 0 for a prime field.
    pub modulus: u64,
}

pub const GF4: Gf = Gf { p: 2, q: 4, modulus: 7 };
pub const GF8: Gf = Gf { p: 2, q: 8, modulus: 11 };
pub const GF16: Gf = Gf { p: 2, q: 16, modulus: 19 };
/// x² + 1, which is not primitive; 4 = α + 1 is a primitive element.
pub const GF9: Gf = Gf { p: 3, q: 9, modulus: 10 };
/// Not primitive either; 3 is a primitive element.
pub const AES: Gf = Gf { p: 2, q: 256, modulus: 0x11b };

pub const fn prime(p: u64) -> Gf {
    Gf { p, q: p, modulus: 0 }
}

impl Gf {
    /// a + factor·b, digit by digit.
    fn add_multiple(self, a: u64, factor: u64, b: u64) -> u64 {
        if a == 0 && b == 0 {
            0
        } else {
            (a % self.p + factor * (b % self.p)) % self.p
                + self.p * self.add_multiple(a / self.p, factor, b / self.p)
        }
    }

    pub fn add(self, a: u64, b: u64) -> u64 {
        self.add_multiple(a, 1, b)
    }

    pub fn neg(self, a: u64) -> u64 {
        self.add_multiple(0, self.p - 1, a)
    }

    pub fn mul(self, a: u64, b: u64) -> u64 {
        if self.modulus == 0 {
            return (u128::from(a) * u128::from(b) % u128::from(self.p)) as u64;
        }
        if b == 0 {
            return 0;
        }
        let shifted = self.mul(a, b / self.p) * self.p;
        self.add_multiple(self.add_multiple(shifted, self.p - shifted / self.q, self.modulus), b % self.p, a)
    }

    pub fn pow(self, a: u64, exponent: u64) -> u64 {
        (0..exponent).fold(1, |power, _| self.mul(power, a))
    }

    pub fn at(self, poly: &[u64], x: u64) -> u64 {
        poly.iter().rev().fold(0, |value, &coefficient| self.add(self.mul(value, x), coefficient))
    }

    pub fn product(self, a: &[u64], b: &[u64]) -> Word {
        let mut product = vec![0; (a.len() + b.len()).saturating_sub(1)];
        for ((i, &x), (j, &y)) in a.iter().enumerate().cartesian_product(b.iter().enumerate()) {
            product[i + j] = self.add(product[i + j], self.mul(x, y));
        }
        product
    }

    pub fn sum(self, a: &[u64], b: &[u64]) -> Word {
        (0..a.len().max(b.len()))
            .map(|i| self.add(*a.get(i).unwrap_or(&0), *b.get(i).unwrap_or(&0)))
            .collect()
    }

    pub fn lines(self) -> String {
        if self.modulus == 0 {
            format!("field = {}\n", self.q)
        } else {
            format!("field = {}\nmodulus = {}\n", self.q, self.modulus)
        }
    }
}

pub fn all_words(length: usize, q: u64) -> impl Iterator<Item = Word> {
    (0..q.pow(length as u32))
        .map(move |index| (0..length as u32).map(|place| index / q.pow(place) % q).collect())
}

pub fn listed(symbols: &Partial, missing: &str) -> String {
    format!(
        "[{}]",
        symbols.iter().map(|symbol| symbol.map_or(missing.into(), |symbol| symbol.to_string())).join(", ")
    )
}

/// A code as the lines of a file, and as the list of all its words.
pub struct Code {
    pub field: Gf,
    pub lines: String,
    pub words: Vec<Word>,
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub alphabet: u64,
}

impl Code {
    pub fn evaluation(field: Gf, k: usize, points: Partial, multipliers: Option<Word>) -> Self {
        let (n, multipliers) = (points.len(), multipliers.unwrap_or(vec![1; points.len()]));
        let encode = |f: Word| {
            points
                .iter()
                .zip(&multipliers)
                .map(|(x, &v)| field.mul(v, x.map_or(f[k - 1], |x| field.at(&f, x))))
                .collect()
        };
        let lines = format!(
            "{}k = {k}\npoints = {}\nmultipliers = {multipliers:?}\n",
            field.lines(),
            listed(&points, "inf")
        );
        Self {
            field,
            lines,
            words: all_words(k, field.q).map(encode).collect(),
            n,
            k,
            d: n - k + 1,
            alphabet: field.q,
        }
    }

    /// The code on every element and ∞.
    pub fn doubly_extended(field: Gf, k: usize) -> Self {
        Self::evaluation(field, k, (0..field.q).map(Some).chain([None]).collect(), None)
    }

    pub fn cyclic(field: Gf, n: usize, k: usize, root: u64, first_root: u64) -> Self {
        let zeros = (0..(n - k) as u64).map(|j| field.pow(root, first_root + j));
        let generator = zeros.fold(vec![1], |product, zero| field.product(&product, &[field.neg(zero), 1]));
        let lines = format!("{}n = {n}\nk = {k}\nroot = {root}\nfirst_root = {first_root}\n", field.lines());
        Self {
            field,
            lines,
            words: all_words(k, field.q).map(|message| field.product(&message, &generator)).collect(),
            n,
            k,
            d: n - k + 1,
            alphabet: field.q,
        }
    }

    pub fn bch(field: Gf, n: usize, d: usize, root: u64, first_root: u64) -> Self {
        let zeros: Word = (0..d as u64 - 1).map(|j| field.pow(root, first_root + j)).collect();
        let words: Vec<Word> = all_words(n, field.p)
            .filter(|word| zeros.iter().all(|&zero| field.at(word, zero) == 0))
            .collect();
        let lines = format!(
            "{}code = bch\nn = {n}\ndistance = {d}\nroot = {root}\nfirst_root = {first_root}\n",
            field.lines()
        );
        Self { field, lines, k: words.len().ilog(field.p as usize) as usize, words, n, d, alphabet: field.p }
    }

    pub fn high_first(mut self) -> Self {
        self.lines += "order = high-first\n";
        self.words.iter_mut().for_each(|word| word.reverse());
        self
    }

    pub fn file(&self, word: &Partial) -> String {
        format!("{}received = {}\n", self.lines, listed(word, "?"))
    }

    /// Every codeword within `radius` of `word`, sorted.
    pub fn near(&self, word: &Partial, radius: usize) -> Vec<Word> {
        let distance = |codeword: &Word| {
            word.iter()
                .zip(codeword)
                .filter(|(symbol, own)| symbol.is_some_and(|symbol| symbol != **own))
                .count()
        };
        self.words.iter().filter(|codeword| distance(codeword) <= radius).cloned().sorted().collect()
    }

    /// A random codeword with exactly these numbers of errors and erasures.
    pub fn damaged(&self, errors: usize, erasures: usize, dice: &mut Dice) -> Partial {
        let mut word: Partial = dice.pick(&self.words).iter().copied().map(Some).collect();
        for (count, index) in dice.order(self.n).into_iter().take(errors + erasures).enumerate() {
            word[index] = word[index]
                .filter(|_| count < errors)
                .map(|symbol| self.field.add(symbol, 1 + dice.below(self.alphabet - 1)));
        }
        word
    }
}

/// Prime, binary and odd extension fields; 0 and ∞; multipliers; odd n − k; shortened; BCH.
pub fn small_codes() -> Vec<Code> {
    vec![
        Code::doubly_extended(prime(5), 2),
        Code::doubly_extended(GF4, 1),
        Code::doubly_extended(GF4, 2),
        Code::evaluation(
            prime(7),
            2,
            vec![Some(3), None, Some(0), Some(6), Some(1), Some(4)],
            Some(vec![2, 5, 1, 3, 3, 6]),
        ),
        Code::evaluation(GF9, 2, vec![Some(0), Some(5), Some(7), Some(1), Some(3)], None),
        Code::cyclic(prime(7), 6, 2, 3, 0).high_first(),
        Code::cyclic(GF8, 7, 3, 2, 1),
        Code::cyclic(GF9, 6, 2, 4, 5),
        Code::cyclic(GF16, 5, 2, 8, 2),
        Code::bch(GF16, 15, 5, 2, 1),
        Code::bch(GF9, 8, 5, 4, 0).high_first(),
    ]
}
