//! Sixteen whole numbers that are worked on at once.

use bytemuck::cast;
#[cfg(target_feature = "simd128")]
use std::arch::wasm32;
use std::array::from_fn;
use wide::{CmpGt, i64x2, u8x16, u16x8, u32x4};

pub const LANES: usize = 16;

pub trait Lanes: Copy + Default + Send + Sync + 'static {
    fn of(values: [u64; LANES]) -> Self;
    fn total(self) -> u64;
    fn differs(self, other: Self) -> bool;
    fn max(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    /// Each lane moved to the next, and the last lane of `before` into lane 0.
    fn after(self, before: Self) -> Self;
    /// Its own lanes, but those of `other` where the lane's number has this `bit`.
    fn mixed(self, other: Self, bit: usize) -> Self;
}

/// Lanes of N bytes fill N vectors.
macro_rules! lanes {
    ($lane:ty, $vector:ty, $max:expr) => {
        // Out of line, these would pass their vectors through memory.
        impl Lanes for [u8x16; size_of::<$lane>()] {
            fn of(values: [u64; LANES]) -> Self {
                cast(values.map(|value| value as $lane))
            }

            fn total(self) -> u64 {
                cast::<_, [$lane; LANES]>(self).into_iter().map(u64::from).sum()
            }

            #[inline(always)]
            fn differs(self, other: Self) -> bool {
                let any = (0..self.len()).fold(u8x16::ZERO, |any, k| any | (self[k] ^ other[k]));
                cast::<_, u128>(any) != 0
            }

            #[inline(always)]
            fn max(self, other: Self) -> Self {
                each(|k| cast::<$vector, _>($max(cast(self[k]), cast(other[k]))))
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                each(|k| cast(cast::<_, $vector>(self[k]) - cast::<_, $vector>(other[k])))
            }

            #[inline(always)]
            fn after(self, before: Self) -> Self {
                let previous = |k| if k == 0 { before[self.len() - 1] } else { self[k - 1] };
                each(|k| shifted(self[k], previous(k), self.len()))
            }

            #[inline(always)]
            fn mixed(self, other: Self, bit: usize) -> Self {
                each(|k| match bit * self.len() {
                    bit @ ..LANES => blended(self[k], other[k], bit),
                    bit if (k * LANES) & bit == 0 => self[k],
                    _ => other[k],
                })
            }
        }
    };
}
lanes!(u8, u8x16, u8x16::max);
lanes!(u16, u16x8, u16x8::max);
lanes!(u32, u32x4, u32x4::max);
lanes!(u64, i64x2, |x: i64x2, y: i64x2| x.cmp_gt(y).blend(x, y));

/// `array::from_fn`, but sure to be inlined.
#[inline(always)]
fn each<const N: usize>(vector: impl Fn(usize) -> u8x16) -> [u8x16; N] {
    let mut vectors = [u8x16::ZERO; N];
    for (k, place) in vectors.iter_mut().enumerate() {
        *place = vector(k);
    }
    vectors
}

/// The last `bytes` of `before`, and then as much of `own` as fits.
#[inline(always)]
fn shifted(own: u8x16, before: u8x16, bytes: usize) -> u8x16 {
    #[cfg(target_feature = "simd128")]
    {
        let (x, y) = (cast(before), cast(own));
        cast(match bytes {
            8 => wasm32::u64x2_shuffle::<1, 2>(x, y),
            4 => wasm32::u32x4_shuffle::<3, 4, 5, 6>(x, y),
            2 => wasm32::u16x8_shuffle::<7, 8, 9, 10, 11, 12, 13, 14>(x, y),
            _ => wasm32::u8x16_shuffle::<
                15,
                16,
                17,
                18,
                19,
                20,
                21,
                22,
                23,
                24,
                25,
                26,
                27,
                28,
                29,
                30,
            >(x, y),
        })
    }
    #[cfg(not(target_feature = "simd128"))]
    {
        let [before, own] = [before, own].map(|vector| u128::from_le_bytes(cast(vector)));
        cast((own << (8 * bytes) | before >> (128 - 8 * bytes)).to_le_bytes())
    }
}

/// The bytes of `own`, but those of `other` where the byte's number has this `bit`.
#[inline(always)]
fn blended(own: u8x16, other: u8x16, bit: usize) -> u8x16 {
    // These shuffles are one instruction each, where a blend is three.
    #[cfg(target_feature = "simd128")]
    match (bit, cast(own), cast(other)) {
        (8, x, y) => return cast(wasm32::u64x2_shuffle::<0, 3>(x, y)),
        (4, x, y) => return cast(wasm32::u32x4_shuffle::<0, 5, 2, 7>(x, y)),
        (2, x, y) => return cast(wasm32::u16x8_shuffle::<0, 9, 2, 11, 4, 13, 6, 15>(x, y)),
        _ => {}
    }
    u8x16::new(from_fn(|byte| if byte & bit == 0 { 0 } else { u8::MAX })).blend(other, own)
}
