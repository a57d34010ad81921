//! Seeded sampling that gives the same draws on every platform and in every release.
//!
//! ChaCha's stream is specified, but general-purpose sampling libraries may change how they use it.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::Elem;

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    /// A uniform draw from 0 … bound − 1.
    pub fn below(&mut self, bound: u64) -> u64 {
        let fair_end = u64::MAX - u64::MAX % bound;
        loop {
            let draw = self.0.next_u64();
            if draw < fair_end {
                return draw % bound;
            }
        }
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.below(length as u64) as usize
    }

    /// `length` symbols of an alphabet of `size`.
    pub fn word(&mut self, length: usize, size: u64) -> Vec<Elem> {
        (0..length).map(|_| Elem(self.below(size))).collect()
    }

    /// A symbol of an alphabet of `size`, other than `avoided`.
    pub fn other_than(&mut self, avoided: Elem, size: u64) -> Elem {
        let draw = self.below(size - 1);
        Elem(draw + u64::from(draw >= avoided.0))
    }

    /// 0 … length − 1 in random order.
    pub fn permutation(&mut self, length: usize) -> Vec<usize> {
        let mut items: Vec<usize> = (0..length).collect();
        for last in (1..length).rev() {
            items.swap(last, self.index(last + 1));
        }
        items
    }
}
