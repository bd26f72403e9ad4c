//! The tables of [`Lookups`](super::Lookups), laid out for speed. Read that first.
//!
//! A code is packed into 32 bits, in such a way that a subtraction gives its place in the MIN
//! table. With c the number of canonical vectors, rounded up to a power of two:
//!
//! | The code (x₀, Δx) as | Is packed as |
//! |---|---|
//! | A product, from a MUL table | x₀c² + Δx·c |
//! | A minimum so far | x₀c² − Δx |
//!
//! So product y less minimum x is (y₀ − x₀)c² + Δy·c + Δx, and the entry there is what must be
//! added to x to make it min(x, y).

use super::{Block, Code, Encoding, Lane, Plan, lower};
use crate::costs::Cost;
use bytemuck::cast;
use wide::{CmpEq, CmpLt, i32x4, u32x4};

/// A minimum of no products yet. Packed codes stay under half of it, so no difference wraps.
const UNSET: i32 = i32::MAX;

/// For each segment of a result, the minimum of its products so far, and then three to spare.
pub struct Minima(Vec<i32>);

impl Minima {
    pub fn new(segments: usize) -> Self {
        Self(vec![UNSET; segments + 3])
    }
}

/// A column of blocks, from the top down.
#[derive(Clone, Default)]
pub struct Strip {
    pub blocks: Vec<Block>,
    /// For each Δx that has been met, the blocks' MUL entries side by side, with their corners
    /// added, and how many there are. Every block of a column is multiplied by the same x.
    entries: Vec<(Vec<i32>, usize)>,
}

#[derive(Default)]
pub struct Packed {
    /// For the D that starts at 0. Moving D along adds a ramp to each vector.
    encoding: Encoding,
    canonical: usize,
    /// The log of c.
    bits: u32,
    /// Entry 0 of each canonical vector, then entry 1 of each, and so on.
    vectors: Vec<i32>,
    /// The greatest gap at which two vectors can cross. It is under Lemma 4's q|D|, as the gap
    /// moves by at most |D| − 1 from one entry to the next.
    reach: usize,
    /// It ends with a 0, for every greater gap.
    min: Vec<i32>,
    /// In each lane: the place in MIN of the gap 0, the place of that last entry, and c − 1.
    /// They are stored, as V8 would otherwise work them out again for every four blocks.
    lanes: [i32x4; 3],
    /// The MUL tables one after another, and the shape of each: its block's lines, less its
    /// corner, and then a number for the least of D and the way that the lines run.
    mul: Vec<i32>,
    shapes: Vec<i16>,
    /// By hash, the number of the latest table of such a shape. Two shapes that meet in a slot
    /// cost only a table built again.
    slots: Vec<u32>,
    /// The memory of the blocks, and of the entries that strips hold.
    block_bytes: u64,
    strip_bytes: u64,
    /// Lookups made, and table entries as the paper counts them: a whole MUL table for each block.
    pub work: u64,
}

impl Packed {
    /// Tables that cannot be used until [`Self::build_min`] has built the whole of MIN.
    pub fn unbuilt(Plan { q, base, .. }: Plan) -> Self {
        let encoding = Encoding { q, least: 0, base: base as u32 };
        if q == 1 {
            return Self { encoding, ..Self::default() };
        }
        let (canonical, by_vector) = (encoding.canonical(), encoding.canonical_vectors());
        let entry = |at: usize| by_vector[at % canonical * q + at / canonical] as i32;
        let bits = canonical.next_power_of_two().ilog2();
        let reach = ((q - 1) * (base as usize - 1)).saturating_sub(1);
        let lanes = [reach << (2 * bits), (2 * reach + 1) << (2 * bits), (1 << bits) - 1];
        Self {
            encoding,
            canonical,
            bits,
            vectors: (0..q * canonical).map(entry).collect(),
            reach,
            lanes: lanes.map(|value| i32x4::splat(value as i32)),
            slots: vec![0; 1 << (2 * bits + 7).min(19)],
            ..Self::default()
        }
    }

    pub fn q(&self) -> usize {
        self.encoding.q
    }

    /// The encoding for the D that starts at `least`.
    pub fn encoding(&self, least: Cost) -> Encoding {
        Encoding { least, ..self.encoding }
    }

    /// How many whole blocks `length` entries make. Blocks of one entry are not worth a lookup.
    pub fn blocks(&self, length: usize) -> usize {
        if self.q() == 1 { 0 } else { length / self.q() }
    }

    /// Whether sums of up to `steps` times |D| − 1 can be packed.
    pub fn holds(&self, steps: usize) -> bool {
        let most = steps as u64 * u64::from(self.encoding.base).saturating_sub(1);
        self.q() == 1 || (most + 1) << (2 * self.bits) < UNSET as u64 / 2
    }

    /// About how much memory the tables take, once MIN is whole.
    pub fn bytes(&self) -> u64 {
        let min = (2 * self.reach as u64 + 1) << (2 * self.bits);
        (min + self.mul.capacity() as u64) * size_of::<i32>() as u64
            + (self.shapes.capacity() * size_of::<i16>()) as u64
            + self.block_bytes
            + self.strip_bytes
    }

    /// The index of each of the vectors in `z`, which is laid out as `self.vectors` is.
    fn indices(&self, z: &[i32], least: i32) -> Vec<i32> {
        let (mut indices, base) = (vec![0; self.canonical], self.encoding.base as i32);
        for k in (1..self.q()).rev() {
            let pairs = z[(k - 1) * self.canonical..].iter().zip(&z[k * self.canonical..]);
            for (index, (entry, next)) in indices.iter_mut().zip(pairs) {
                *index = *index * base + entry - next - least;
            }
        }
        indices
    }

    /// Builds the MIN table up to this `share` of its size.
    pub fn build_min(&mut self, share: f64) {
        let (canonical, bits) = (self.canonical, self.bits);
        let rows = (2 * self.reach + 1) << bits;
        if self.q() == 1 || self.min.len() > rows << bits {
            return;
        }
        self.min.reserve_exact((rows << bits) + 1 - self.min.len());
        for row in self.min.len() >> bits..(rows as f64 * share) as usize {
            let (gap, y) = ((row >> bits) as i32 - self.reach as i32, row % (1 << bits));
            self.min.resize((row + 1) << bits, 0);
            if y < canonical {
                let mut z = self.vectors.clone();
                for entries in z.chunks_mut(canonical) {
                    let other = entries[y] + gap;
                    entries.iter_mut().for_each(|entry| *entry = other.least(*entry));
                }
                for (x, index) in self.indices(&z, 0).into_iter().enumerate() {
                    self.min[(row << bits) + x] = (gap.min(0) << (2 * bits)) + x as i32 - index;
                }
                self.work += canonical as u64;
            }
        }
        if share == 1.0 {
            self.min.push(0);
        }
    }

    /// Gives a MUL table to the block that is q entries of each of `lines` from `start` on, for the
    /// D that starts at `least`. The lines are its columns, or else its `rows`.
    pub fn prepare(&mut self, least: Cost, lines: &[Vec<Cost>], start: usize, rows: bool) -> Block {
        let (q, end, corner) = (self.q(), self.shapes.len(), lines[0][start]);
        let (size, kind) = (q * q + 1, 2 * least + Cost::from(rows));
        self.shapes.resize(end + size, kind as i16);
        let ((known, shape), mut hash) = (self.shapes.split_at_mut(end), kind as u64);
        for (k, line) in lines[..q].iter().enumerate() {
            for (place, entry) in shape[k * q..].iter_mut().zip(&line[start..][..q]) {
                // The cap on the tables keeps D, and so these differences, small.
                *place = (entry - corner) as i16;
                hash = hash.rotate_left(5).wrapping_add((entry - corner) as u64);
            }
        }
        let hash = hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - self.slots.len().ilog2());
        let slot = &mut self.slots[hash as usize];
        // Slices are compared a byte at a time in WebAssembly.
        let pairs = known[*slot as usize * size..].iter().zip(&*shape);
        let is_known = end > 0 && pairs.fold(0, |differences, (x, y)| differences | (x ^ y)) == 0;
        if !is_known {
            *slot = (end / size) as u32;
        }
        let table = *slot * self.canonical as u32;
        if is_known {
            self.shapes.truncate(end);
        } else {
            self.build_mul(least as i32, end, rows);
        }
        self.work += self.canonical as u64;
        self.block_bytes += size_of::<Block>() as u64;
        Block { table, corner: corner as i32 }
    }

    /// Adds the table of the shape that starts at `shape`.
    fn build_mul(&mut self, least: i32, shape: usize, rows: bool) {
        let (q, canonical, bits) = (self.q(), self.canonical, self.bits);
        let mut y = vec![i32::NONE; q * canonical];
        for (h, x) in self.vectors.chunks(canonical).enumerate() {
            for (i, y) in y.chunks_mut(canonical).enumerate() {
                let entry = self.shapes[shape + if rows { i * q + h } else { h * q + i }];
                lower(y, x, i32::from(entry) - h as i32 * least);
            }
        }
        // Doubling would take up to twice the memory that the plan allows for.
        if self.mul.len() + canonical > self.mul.capacity() {
            self.mul.reserve_exact(canonical + self.mul.len() / 4);
        }
        let codes = self.indices(&y, least).into_iter().zip(&y);
        self.mul.extend(codes.map(|(index, offset)| ((offset << bits) + index) << bits));
    }

    /// Brings the strip's entries for this Δx up to date with its blocks.
    fn gather(&mut self, strip: &mut Strip, index: usize) {
        if strip.entries.is_empty() {
            strip.entries = vec![(Vec::new(), 0); self.canonical];
            self.strip_bytes += size_of_val(&strip.entries[..]) as u64;
        }
        let (entries, count) = &mut strip.entries[index];
        let (held, length) = (entries.capacity(), strip.blocks.len().next_multiple_of(4));
        if length > held {
            entries.reserve_exact(length + held / 4 - entries.len());
        }
        entries.resize(length, 0);
        for (entry, block) in entries.iter_mut().zip(&strip.blocks).skip(*count) {
            *entry = self.mul[block.table as usize + index] + (block.corner << (2 * self.bits));
        }
        *count = strip.blocks.len();
        self.strip_bytes += ((entries.capacity() - held) * size_of::<i32>()) as u64;
    }

    /// Frees the entries of `strips`, which must be all that there are. They return when needed.
    pub fn forget<'a>(&mut self, strips: impl Iterator<Item = &'a mut Strip>) {
        strips.for_each(|strip| strip.entries = Vec::new());
        self.strip_bytes = 0;
    }

    /// Lowers the minima from `first` on to each block of `strip` times `x`, by a MUL and a MIN
    /// lookup, four blocks at a time. Up to three minima after those are spoilt.
    pub fn lower(&mut self, minima: &mut Minima, first: usize, strip: &mut Strip, x: Code) {
        let (index, count, bits) = (x.index as usize, strip.blocks.len(), self.bits);
        if strip.entries.get(index).is_none_or(|entries| entries.1 < count) {
            self.gather(strip, index);
        }
        let (min, [level, end, mask], mut looked_up) = (&self.min[..], self.lanes, 0);
        let added = i32x4::splat(x.offset << (2 * bits)) + level;
        let entries = strip.entries[index].0.as_chunks::<4>().0;
        for (minima, &entries) in minima.0[first..].as_chunks_mut::<4>().0.iter_mut().zip(entries) {
            let places = i32x4::new(entries) + added - i32x4::new(*minima);
            // A product changes nothing if it starts out of reach, which is Lemma 4, or if it has
            // the minimum's own Δ and starts no lower.
            let is_parallel = (((places >> bits) ^ places) & mask).cmp_eq(i32x4::ZERO);
            if places.cmp_lt(is_parallel.blend(level, end)).none() {
                continue;
            }
            looked_up += 4;
            let [a, b, c, d] = cast::<_, u32x4>(places).min(cast(end)).to_array();
            let changes = [min[a as usize], min[b as usize], min[c as usize], min[d as usize]];
            let mut lowered = i32x4::new(*minima) + i32x4::new(changes);
            if places.move_mask() != 0 {
                // Lemma 4 the other way round: the product takes the minimum's place.
                let products = places + i32x4::new(*minima) - level;
                let indices = (products >> bits) & mask;
                lowered = (places >> 31_u32).blend(products - (indices << bits) - indices, lowered);
            }
            *minima = lowered.to_array();
        }
        self.work += (count + looked_up) as u64;
    }

    /// Lowers `y` to the vectors of the minima from `first` on, for the D that starts at `least`.
    /// Each of them must have had a product.
    pub fn unpack(&self, y: &mut [Cost], minima: &Minima, first: usize, least: Cost) {
        let (mut y, shift) = (y.iter_mut(), 2 * self.bits);
        for &minimum in &minima.0[first..][..y.len() / self.q()] {
            let (mut offset, mut at) =
                (Cost::from(-(-minimum >> shift)), -minimum & ((1 << shift) - 1));
            for y in y.by_ref().take(self.q()) {
                *y = (*y).least(Cost::from(self.vectors[at as usize]) + offset);
                (offset, at) = (offset - least, at + self.canonical as i32);
            }
        }
    }
}
