//! The integers that a matrix can hold. The narrower they are, the more fit a SIMD vector.

use crate::costs::Cost;
use std::ops::Add;
use wide::{i16x8, i32x4};

/// [`Lane::NONE`] as a [`Cost`]. Three of it can be added.
pub const NONE: Cost = Cost::MAX / 4;

/// An integer type whose values stop at [`Self::NONE`], so that the sum of two never wraps.
///
/// Over costs that are not negative, stopping there commutes with `min` and `+`. So a result below
/// `NONE` is exact, whatever became of the larger values on the way.
pub trait Lane: Copy + Ord + Add<Output = Self> + 'static {
    /// No value, or one too large to hold.
    const NONE: Self;
    /// How many make a vector.
    const WIDTH: usize;
    type Vector: Copy;

    fn narrow(cost: Cost) -> Self;
    fn cost(self) -> Cost;
    fn splat(self) -> Self::Vector;
    /// The vector of exactly `WIDTH` values.
    fn load(values: &[Self]) -> Self::Vector;
    fn store(vector: Self::Vector, values: &mut [Self]);
    /// min(least, x + y) in each place.
    fn relax(least: Self::Vector, x: Self::Vector, y: Self::Vector) -> Self::Vector;

    /// As `min`, which a build for size may leave as a call.
    fn least(self, other: Self) -> Self {
        if other < self { other } else { self }
    }
}

macro_rules! lane {
    ($lane:ty, $vector:ty, $width:literal, $none:expr, $splat:expr) => {
        impl Lane for $lane {
            const NONE: Self = $none;
            const WIDTH: usize = $width;
            type Vector = $vector;

            fn narrow(cost: Cost) -> Self {
                cost.least(Self::NONE.into()) as Self
            }

            fn cost(self) -> Cost {
                if self == Self::NONE { NONE } else { self.into() }
            }

            fn splat(self) -> $vector {
                $splat(self)
            }

            fn load(values: &[Self]) -> $vector {
                bytemuck::cast(*values.first_chunk::<$width>().expect("a whole vector"))
            }

            fn store(vector: $vector, values: &mut [Self]) {
                *values.first_chunk_mut::<$width>().expect("a whole vector") =
                    bytemuck::cast(vector);
            }

            fn relax(least: $vector, x: $vector, y: $vector) -> $vector {
                least.min(x + y)
            }
        }
    };
}

/// A build for size makes a loop of eight equal values, in `wide`'s own `splat` too, but not of four.
fn four(x: i32) -> i32x4 {
    i32x4::new([x, x, x, x])
}

lane!(i16, i16x8, 8, i16::MAX / 2, |x| bytemuck::cast(four(
    (u32::from(x as u16) * 0x1_0001) as i32
)));
lane!(i32, i32x4, 4, i32::MAX / 2, four);
// WebAssembly has no minimum of 64-bit vectors.
lane!(i64, i64, 1, NONE, i64::from);
