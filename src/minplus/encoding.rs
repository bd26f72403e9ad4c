//! The Δ-encoding of D-discrete vectors: those whose entries x\[k\] − x\[k + 1\] all lie in D.

use crate::costs::Cost;

/// The paper's (x₀, Δx). The cap on the lookup tables keeps D, and so every offset, small.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Code {
    /// The first entry.
    pub offset: i32,
    /// The differences, less the least of D, as digits in base |D|. The first is the lowest.
    pub index: u32,
}

/// The encoding for one interval D and one length q.
#[derive(Debug, Clone, Copy, Default)]
pub struct Encoding {
    pub q: usize,
    /// The least member of D.
    pub least: Cost,
    /// |D|.
    pub base: u32,
}

impl Encoding {
    /// How many vectors start with 0: |D| to the power q − 1.
    pub fn canonical(self) -> usize {
        self.base.pow(self.q as u32 - 1) as usize
    }

    /// The code of `x`, which has q entries.
    pub fn encode(self, x: &[Cost]) -> Code {
        let index = x.windows(2).rev().fold(0, |index, pair| {
            let digit = pair[0] - pair[1] - self.least;
            debug_assert!((0..Cost::from(self.base)).contains(&digit), "{x:?} under {self:?}");
            index * self.base + digit as u32
        });
        Code { offset: x[0] as i32, index }
    }

    /// The q entries of the vector with this code.
    pub fn decode(self, Code { offset, mut index }: Code) -> impl Iterator<Item = Cost> {
        let mut next = Cost::from(offset);
        (0..self.q).map(move |_| {
            let entry = next;
            next -= Cost::from(index % self.base) + self.least;
            index /= self.base;
            entry
        })
    }

    /// All the vectors that start with 0, one after another in the order of their indices.
    pub fn canonical_vectors(self) -> Vec<Cost> {
        (0..self.canonical() as u32)
            .flat_map(|index| self.decode(Code { offset: 0, index }))
            .collect()
    }
}
