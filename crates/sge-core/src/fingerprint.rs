//! Fixed 64-bit hashing. Random streams and stored keys depend on it, so it must not change.

use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

/// Scrambles a word, so that sums of results can stand for multisets.
#[inline(always)]
pub fn mix(word: u64) -> u64 {
    let word = word.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}

/// Hashes an ordered pair.
#[inline(always)]
pub fn combine(first: u64, second: u64) -> u64 {
    mix(mix(first) ^ second)
}

/// Hashes a byte string.
pub fn hash_bytes(bytes: &[u8]) -> u64 {
    xxhash_rust::xxh3::xxh3_64(bytes)
}

/// An independent random stream for each seed, purpose and index.
pub fn stream(seed: u64, purpose: &str, index: u64) -> Pcg64Mcg {
    Pcg64Mcg::seed_from_u64(combine(combine(seed, hash_bytes(purpose.as_bytes())), index))
}
