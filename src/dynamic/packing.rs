//! A cell of DR in as few bytes as the costs allow, since a large table waits on memory.
//!
//! U is at most the dearest deletion, and at least minus the dearest insertion; L is the other way
//! round. So each is kept as its *slack*, how far it is below its greatest value. A slack runs
//! from 0 to the sum of those two costs, whatever substitutions cost.

/// The two slacks of one cell.
pub trait Packed: Copy + Default + Send + Sync + 'static {
    /// A whole number that holds one slack.
    type Slack: Copy + Into<u64> + Send + Sync;
    /// The greatest slack that fits.
    const MOST: u64;

    fn slack(value: u64) -> Self::Slack;
    fn pack(u: u64, l: u64) -> Self;
    fn u(self) -> u64;
    fn l(self) -> u64;
}

/// Both slacks in one byte: enough for unit costs, and for the paper's costs for DNA.
#[derive(Debug, Clone, Copy, Default)]
pub struct Nibbles(u8);

impl Packed for Nibbles {
    type Slack = u8;
    const MOST: u64 = 15;

    fn slack(value: u64) -> u8 {
        debug_assert!(value <= Self::MOST);
        value as u8
    }

    fn pack(u: u64, l: u64) -> Self {
        Self(Self::slack(u) | Self::slack(l) << 4)
    }

    fn u(self) -> u64 {
        u64::from(self.0) & 15
    }

    fn l(self) -> u64 {
        u64::from(self.0) >> 4
    }
}

macro_rules! pairs {
    ($($slack:ty),*) => {$(
        impl Packed for [$slack; 2] {
            type Slack = $slack;
            const MOST: u64 = <$slack>::MAX as u64;

            fn slack(value: u64) -> $slack {
                debug_assert!(<$slack>::try_from(value).is_ok());
                value as $slack
            }

            fn pack(u: u64, l: u64) -> Self {
                [Self::slack(u), Self::slack(l)]
            }

            fn u(self) -> u64 {
                self[0].into()
            }

            fn l(self) -> u64 {
                self[1].into()
            }
        }
    )*};
}
pairs!(u8, u16, u32, u64);

/// The cell that holds any costs.
pub type Widest = [u64; 2];
