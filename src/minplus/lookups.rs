//! The D-discrete matrix–vector product: a q × q block times q entries is one lookup in that
//! block's MUL table, and the minimum of two such results is one lookup in the MIN table.
//!
//! So an n × n matrix is multiplied by a vector in O(n² / q²) time.
//!
//! The paper gives each block a table of its own. Here blocks that differ only by a constant share
//! one, so that the tables are quick to build and mostly stay in the processor's cache.

use super::{Code, Encoding, Lane, NONE, Plan, Sample, lower};
use crate::costs::Cost;
use crate::trace::Frame;
use std::collections::HashMap;
use std::sync::Arc;

/// A block that has a MUL table.
#[derive(Debug, Clone, Copy)]
pub struct Block {
    /// Where its table starts.
    pub(super) table: u32,
    /// Its first entry, which the table leaves out.
    pub(super) corner: i32,
}

/// What all products of one run share: the tables, and the counts of their work.
#[derive(Debug, Clone, Default)]
pub struct Lookups {
    pub q: usize,
    base: u32,
    canonical: usize,
    /// The vectors that start with 0, for the D that starts at 0. Moving D along adds a ramp.
    vectors: Vec<Cost>,
    /// The index of MIN\[Δx, y₀, Δy\], by y₀, then Δy, then Δx. Its offset is min(0, y₀), and is
    /// not stored. It serves every D of one size, as the same ramp is added to both vectors.
    min: Arc<Vec<u16>>,
    /// The MUL tables, one after another.
    mul: Vec<Code>,
    /// Where the table of each shape starts. A shape is a block less its corner, and then the least of D.
    shapes: HashMap<Box<[i16]>, u32>,
    shape: Vec<i16>,
    pub mul_lookups: u64,
    pub min_lookups: u64,
    /// How many blocks have a table, shared or not.
    mul_tables: u64,
    /// Whether products leave their last lookup in `sample`.
    pub sampling: bool,
    pub sample: Option<Sample>,
}

impl Lookups {
    /// Builds the MIN table.
    pub fn new(Plan { q, base, .. }: Plan) -> Self {
        if q == 1 {
            return Self { q, ..Self::default() };
        }
        let encoding = Encoding { q, least: 0, base: base as u32 };
        let (canonical, vectors) = (encoding.canonical(), encoding.canonical_vectors());
        let this = Self { q, base: encoding.base, canonical, vectors, ..Self::default() };
        let (reach, mut z) = (this.reach(), vec![0; q]);
        let mut min = Vec::with_capacity(2 * reach as usize * canonical * canonical);
        for offset in -reach..reach {
            for y in this.vectors.chunks(q) {
                for x in this.vectors.chunks(q) {
                    z.copy_from_slice(x);
                    lower(&mut z, y, offset.into());
                    min.push(encoding.encode(&z).index as u16);
                }
            }
        }
        Self { min: Arc::new(min), ..this }
    }

    /// Lemma 4: a vector that starts this far above another never comes down to it.
    fn reach(&self) -> i32 {
        self.q as i32 * self.base as i32
    }

    /// Whether vectors that start `gap` apart need no MIN lookup.
    pub fn are_apart(&self, gap: i32) -> bool {
        gap.abs() >= self.reach()
    }

    /// The encoding for the D that starts at `least`.
    pub fn encoding(&self, least: Cost) -> Encoding {
        Encoding { q: self.q, least, base: self.base }
    }

    /// How many whole blocks `length` entries make. Blocks of one entry are not worth a lookup.
    pub fn blocks(&self, length: usize) -> usize {
        if self.q == 1 { 0 } else { length / self.q }
    }

    /// Gives a MUL table to the block whose entries `entry` reads, for the D that starts at `least`.
    pub fn prepare(&mut self, least: Cost, entry: impl Fn(usize, usize) -> Cost) -> Block {
        let (q, corner) = (self.q, entry(0, 0));
        self.shape.clear();
        for i in 0..q {
            // The cap on the tables keeps D, and so these differences, small.
            self.shape.extend((0..q).map(|h| (entry(i, h) - corner) as i16));
        }
        Block { table: self.table_of_shape(least), corner: corner as i32 }
    }

    fn table_of_shape(&mut self, least: Cost) -> u32 {
        self.shape.push(least as i16);
        self.mul_tables += 1;
        let known = self.shapes.get(&self.shape[..]).copied();
        known.unwrap_or_else(|| self.build_mul(least))
    }

    fn build_mul(&mut self, least: Cost) -> u32 {
        let (q, start, encoding) = (self.q, self.mul.len(), self.encoding(least));
        // Doubling would take up to twice the memory that the plan allows for.
        if start + self.canonical > self.mul.capacity() {
            self.mul.reserve_exact(self.canonical + start / 4);
        }
        let ramped = |k: usize| Cost::from(self.shape[k]) - (k % q) as Cost * least;
        let (block, mut y): (Vec<_>, _) = ((0..q * q).map(ramped).collect(), vec![0; q]);
        for x in self.vectors.chunks_exact(q) {
            for (y, row) in y.iter_mut().zip(block.chunks_exact(q)) {
                *y = row.iter().zip(x).fold(NONE, |least, (a, x)| least.min(a + x));
            }
            self.mul.push(encoding.encode(&y));
        }
        self.shapes.insert(self.shape[..].into(), start as u32);
        start as u32
    }

    /// One MUL lookup: `block` times `x`.
    pub fn multiply(&self, block: Block, x: Code) -> Code {
        let entry = self.mul[(block.table + x.index) as usize];
        // Observation 3: adding a constant to x, or to the block, adds it to the product.
        Code { offset: entry.offset + block.corner + x.offset, ..entry }
    }

    /// The minimum of two vectors. It adds 1 to `count` if that takes a MIN lookup.
    pub fn lesser(&self, x: Code, y: Code, count: &mut u32) -> Code {
        let (gap, reach) = (y.offset - x.offset, self.reach());
        if self.are_apart(gap) {
            return if gap < 0 { y } else { x };
        }
        *count += 1;
        let row = (gap + reach) as usize * self.canonical + y.index as usize;
        let index = self.min[row * self.canonical + x.index as usize].into();
        Code { offset: x.offset.least(y.offset), index }
    }

    /// The minimum of each of one or more blocks times its part of x, and the MIN lookups made.
    pub(super) fn least_product(&self, blocks: &[Block], x: &[Code]) -> (Code, u32) {
        let (mut least, mut count) = (self.multiply(blocks[0], x[0]), 0);
        for (&block, &x) in blocks[1..].iter().zip(&x[1..]) {
            least = self.lesser(least, self.multiply(block, x), &mut count);
        }
        (least, count)
    }

    /// Lowers `y` to `extra` plus the vector with this code, for the D that starts at `least`.
    pub(super) fn lower_to(&self, y: &mut [Cost], least: Cost, code: Code, extra: Cost) {
        let mut offset = Cost::from(code.offset) + extra;
        for (y, value) in y.iter_mut().zip(&self.vectors[code.index as usize * self.q..][..self.q])
        {
            *y = (*y).least(value + offset);
            offset -= least;
        }
    }

    pub fn min_entries(&self) -> usize {
        self.min.len()
    }

    /// Lookups made, and table entries as the paper counts them: a whole MUL table for each block.
    pub fn work(&self) -> u64 {
        let entries = self.mul_tables * self.canonical as u64 + self.min.len() as u64;
        self.mul_lookups + self.min_lookups + entries
    }

    /// Puts the counts so far into a frame.
    pub fn report(&self, frame: &mut Frame) {
        frame.set(&[("q", self.q as f64)]);
        frame.count(&[
            ("mulLookups", self.mul_lookups as usize),
            ("minLookups", self.min_lookups as usize),
            ("mulTables", self.mul_tables as usize),
        ]);
    }
}
