//! Arithmetic modulo an integer below 2^63, without a hardware division in the common cases.

use num_integer::Integer;

#[derive(Clone, Copy, Debug)]
pub struct Residues {
    modulus: u64,
    /// ⌊2^64 / modulus⌋, for Barrett reduction of products that fit in 64 bits.
    reciprocal: u64,
}

fn high_half(a: u64, b: u64) -> u64 {
    ((u128::from(a) * u128::from(b)) >> 64) as u64
}

impl Residues {
    pub fn new(modulus: u64) -> Self {
        Self { modulus, reciprocal: ((1u128 << 64) / u128::from(modulus)) as u64 }
    }

    /// Brings a value below twice the modulus into range.
    #[inline]
    fn settle(self, value: u64) -> u64 {
        value.min(value.wrapping_sub(self.modulus))
    }

    #[inline]
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.settle(a + b)
    }

    #[inline]
    pub fn neg(self, a: u64) -> u64 {
        self.settle(self.modulus - a)
    }

    #[inline]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        if self.modulus >> 32 == 0 {
            let product = a * b;
            self.settle(product - high_half(product, self.reciprocal) * self.modulus)
        } else {
            (u128::from(a) * u128::from(b) % u128::from(self.modulus)) as u64
        }
    }

    /// Whether a product plus a residue fits in 32 bits, so that [`Self::reduce_small`] applies.
    pub fn is_small(self) -> bool {
        self.modulus >> 15 == 0
    }

    /// Barrett reduction in 32 bits, which the compiler turns into vector instructions.
    #[inline]
    pub fn reduce_small(self, value: u32) -> u64 {
        let (modulus, reciprocal) = (self.modulus as u32, (self.reciprocal >> 32) as u32);
        let quotient = ((u64::from(value) * u64::from(reciprocal)) >> 32) as u32;
        let less_one = value.wrapping_sub(quotient.wrapping_mul(modulus)).wrapping_sub(modulus) as i32;
        u64::from((less_one + ((less_one >> 31) & modulus as i32)) as u32)
    }

    /// The inverse of `a`, or 0 where there is none.
    pub fn inv(self, a: u64) -> u64 {
        let modulus = i128::from(self.modulus);
        let bezout = i128::from(a).extended_gcd(&modulus);
        if bezout.gcd == 1 { bezout.x.rem_euclid(modulus) as u64 } else { 0 }
    }
}
