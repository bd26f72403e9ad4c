//! Vectors of 16-bit and of 32-bit numbers, behind one face.

use crate::costs::Cost;
use wide::{i16x8, i32x4};

pub trait Lanes: bytemuck::Pod {
    const COUNT: usize;
    /// The range in which sums are exact. `LEAST` also stands for −∞.
    const LEAST: Cost;
    const MOST: Cost;
    /// Whether a sum that leaves the range stays at its edge. If not, none may leave it far.
    const SATURATES: bool;

    fn all(value: Cost) -> Self;
    fn plus(self, other: Self) -> Self;
    fn most(self, other: Self) -> Self;
    fn get(&self, lane: usize) -> Cost;
    fn set(&mut self, lane: usize, value: Cost);
}

macro_rules! lanes {
    ($vector:ty, $number:ty, $least:expr, $most:expr, $saturates:expr, $plus:expr) => {
        impl Lanes for $vector {
            const COUNT: usize = size_of::<Self>() / size_of::<$number>();
            const LEAST: Cost = $least;
            const MOST: Cost = $most;
            const SATURATES: bool = $saturates;

            fn all(value: Cost) -> Self {
                Self::splat(value.clamp(Self::LEAST, Self::MOST) as $number)
            }

            fn plus(self, other: Self) -> Self {
                $plus(self, other)
            }

            fn most(self, other: Self) -> Self {
                self.max(other)
            }

            fn get(&self, lane: usize) -> Cost {
                self.as_array_ref()[lane].into()
            }

            fn set(&mut self, lane: usize, value: Cost) {
                let numbers: &mut [$number; Self::COUNT] = bytemuck::cast_mut(self);
                numbers[lane] = value.clamp(Self::LEAST, Self::MOST) as $number;
            }
        }
    };
}

lanes!(i16x8, i16, -(1 << 15), (1 << 15) - 1, true, i16x8::saturating_add);
lanes!(i32x4, i32, -(1 << 29), 1 << 29, false, std::ops::Add::add);
