//! Radii and weight distributions that follow from a code's parameters.

use num_bigint::{BigInt, BigUint};
use num_integer::Roots;
use num_traits::{One, Zero};

/// The most errors that leave the nearest codeword unique, beside `erasures`.
pub fn unique_radius(distance: usize, erasures: usize) -> usize {
    distance.saturating_sub(1 + erasures) / 2
}

/// The greatest e < n with (n − e)² > n(n − d).
pub fn johnson_radius(n: usize, distance: usize) -> usize {
    n.saturating_sub((n * n.saturating_sub(distance)).sqrt() + 1)
}

/// The longest burst of bits that always touches at most `radius` symbols of `bits` bits each.
pub fn burst_bits(radius: usize, bits: usize) -> usize {
    (radius - 1) * bits + 1
}

/// q^k, if it fits in 64 bits.
pub fn word_count(q: u64, k: usize) -> Option<u64> {
    q.checked_pow(u32::try_from(k).ok()?)
}

/// A_0 … A_n of an MDS code: A_w = C(n, w)(q − 1)·B_w with B_w = Σ_j (−1)^j C(w − 1, j) q^(w − d − j).
pub fn mds_weights(n: usize, k: usize, q: u64) -> Vec<BigUint> {
    let d = n - k + 1;
    let mut weights = vec![BigUint::one()];
    let (mut supports, mut sum, mut last_term) = (BigUint::one(), BigInt::one(), BigInt::one());
    for w in 1..=n {
        supports = supports * (n - w + 1) / w;
        // Pascal's rule gives B_w = (q − 1)·B_(w−1) + (−1)^(w−d)·C(w − 2, w − d).
        if w > d {
            last_term = -last_term * (w - 2) / (w - d);
            sum = sum * (q - 1) + &last_term;
        }
        weights.push(if w < d { BigUint::zero() } else { &supports * (q - 1) * sum.magnitude() });
    }
    weights
}

/// The dual code's weight distribution, by the MacWilliams identity.
pub fn dual_weights(weights: &[BigUint], q: u64) -> Vec<BigUint> {
    let n = weights.len() - 1;
    let mut sums = vec![BigInt::zero(); n + 1];
    let (wide_n, wide_q) = (n as i128, i128::from(q));
    for (w, count) in (0..).zip(weights).filter(|(_, count)| !count.is_zero()) {
        // The Krawtchouk numbers K_j(w), times A_w, by their three-term recurrence.
        let (mut before, mut current) = (BigInt::zero(), BigInt::from(count.clone()));
        for (j, sum) in (0i128..).zip(&mut sums) {
            *sum += &current;
            let next = &current * ((wide_q - 1) * (wide_n - j) + j - wide_q * w)
                - &before * ((wide_q - 1) * (wide_n - j + 1));
            before = std::mem::replace(&mut current, next / (j + 1));
        }
    }
    let size: BigUint = weights.iter().sum();
    sums.iter().map(|sum| sum.magnitude() / &size).collect()
}

/// The least positive weight that occurs.
pub fn least_weight(weights: &[BigUint]) -> Option<usize> {
    (1..weights.len()).find(|&w| !weights[w].is_zero())
}

/// C(n, k), or `None` past `limit`.
pub fn binomial_up_to(n: usize, k: usize, limit: u64) -> Option<u64> {
    let Some(rest) = n.checked_sub(k) else { return Some(0) };
    (1..=k.min(rest) as u64)
        .try_fold(1, |count, i| Some(count * (n as u64 + 1 - i) / i).filter(|&c| c <= limit))
}

/// How many words lie within `radius` of a given word of length n.
pub fn ball_size(n: usize, radius: usize, q: u64) -> BigUint {
    let spheres = (1..=radius.min(n)).scan(BigUint::one(), |sphere, e| {
        *sphere = &*sphere * (n - e + 1) * (q - 1) / e;
        Some(sphere.clone())
    });
    spheres.sum::<BigUint>() + 1u8
}
