//! The bit operations of a step: portable, and with AVX2 or AVX-512 where the processor has them.
//!
//! All give the same results. `SGE_PORTABLE=1` forces the portable ones, which is how
//! docs/performance.md measures the gain.

use std::sync::LazyLock;

use super::growth::CAPACITY;

pub(super) trait Cpu: Copy {
    /// The first index below `size` that holds `node`, or else `size`.
    fn find(self, nodes: &[u32; CAPACITY], size: usize, node: u32) -> usize;
    /// `table[index]` for each of the first [`CAPACITY`] indices.
    fn permute(self, table: &[u8; 16], indices: &[u8; 16]) -> [u8; 16];
    fn prefetch<T>(self, address: *const T);
}

/// Work that is compiled once for each [`Cpu`]. Implementations must inline `run` always.
pub(super) trait Job {
    type Output;
    /// Whether it has loops that gain from AVX-512, and so is worth compiling a third time.
    const HAS_LANES: bool = false;
    fn run(self, cpu: impl Cpu) -> Self::Output;
}

pub(super) fn run<J: Job>(job: J) -> J::Output {
    static PORTABLE: LazyLock<bool> = LazyLock::new(|| std::env::var_os("SGE_PORTABLE").is_some());
    #[cfg(target_arch = "x86_64")]
    if let Some(cpu) = x86::Avx2::detect().filter(|_| !*PORTABLE) {
        return cpu.run(job);
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = &PORTABLE;
    job.run(Portable)
}

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Cpu for Portable {
    #[inline(always)]
    fn find(self, nodes: &[u32; CAPACITY], size: usize, node: u32) -> usize {
        let equal = nodes.iter().enumerate().map(|(at, &other)| u32::from(other == node) << at);
        equal.fold(1 << size, |all, bit| all | bit).trailing_zeros() as usize
    }

    #[inline(always)]
    fn permute(self, table: &[u8; 16], indices: &[u8; 16]) -> [u8; 16] {
        std::array::from_fn(
            |at| if at < CAPACITY { table[usize::from(indices[at] & 15)] } else { 0 },
        )
    }

    #[inline(always)]
    fn prefetch<T>(self, _: *const T) {}
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86 {
    use std::arch::x86_64::*;

    use super::{CAPACITY, Cpu, Job};

    /// Proof that the processor has the instructions: only `detect` makes one.
    #[derive(Clone, Copy)]
    pub(super) struct Avx2(());

    impl Avx2 {
        pub fn detect() -> Option<Self> {
            let present = is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2")
                && is_x86_feature_detected!("popcnt");
            present.then_some(Self(()))
        }

        pub fn run<J: Job>(self, job: J) -> J::Output {
            #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
            fn with_features<J: Job>(cpu: Avx2, job: J) -> J::Output {
                job.run(cpu)
            }
            #[target_feature(enable = "avx512f,avx512vl,avx512vpopcntdq,bmi1,bmi2,popcnt")]
            fn with_wide_lanes<J: Job>(cpu: Avx2, job: J) -> J::Output {
                job.run(cpu)
            }
            if J::HAS_LANES
                && is_x86_feature_detected!("avx512f")
                && is_x86_feature_detected!("avx512vl")
                && is_x86_feature_detected!("avx512vpopcntdq")
            {
                // SAFETY: AVX-512 was just found, and `self` proves the other features.
                return unsafe { with_wide_lanes(self, job) };
            }
            // SAFETY: `self` exists only if `detect` found these features.
            unsafe { with_features(self, job) }
        }
    }

    impl Cpu for Avx2 {
        #[inline(always)]
        fn find(self, nodes: &[u32; CAPACITY], size: usize, node: u32) -> usize {
            // SAFETY: `self` proves AVX2, and the unaligned loads cover the 8 + 4 array elements.
            let equal = unsafe {
                let wanted = _mm256_set1_epi32(node as i32);
                let low = _mm256_cmpeq_epi32(_mm256_loadu_si256(nodes.as_ptr().cast()), wanted);
                let mut equal = _mm256_movemask_ps(_mm256_castsi256_ps(low));
                if size > 8 {
                    let high = _mm_loadu_si128(nodes[8..12].as_ptr().cast());
                    let high = _mm_cmpeq_epi32(high, _mm256_castsi256_si128(wanted));
                    equal |= _mm_movemask_ps(_mm_castsi128_ps(high)) << 8;
                }
                equal
            };
            (equal | 1 << size).trailing_zeros() as usize
        }

        #[inline(always)]
        fn permute(self, table: &[u8; 16], indices: &[u8; 16]) -> [u8; 16] {
            let mut permuted = [0; 16];
            // SAFETY: `self` proves AVX2, and each unaligned access covers one 16-byte array.
            unsafe {
                let table = _mm_loadu_si128(table.as_ptr().cast());
                let shuffled = _mm_shuffle_epi8(table, _mm_loadu_si128(indices.as_ptr().cast()));
                _mm_storeu_si128(permuted.as_mut_ptr().cast(), shuffled);
            }
            permuted
        }

        #[inline(always)]
        fn prefetch<T>(self, address: *const T) {
            // SAFETY: a prefetch is a hint, valid for any address.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
        }
    }
}
