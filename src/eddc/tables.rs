//! The tables that all four algorithms fill, and the equations that they all use as they stand.

use super::instance::{S, T};
use super::prices::{Letter, Prices};
use super::products::Products;
use crate::costs::Cost;
use crate::minplus::{Blocks, Lane, Lookups, Matrix, NONE};
use crate::trace::{Flow, Observer};
use std::ops::Range;

/// A kind of table. Those of Stage 1 name their side.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Table {
    /// Sα or Tα.
    Grown(usize),
    /// S′α or T′α.
    Primed(usize),
    /// Sε or Tε.
    Empty(usize),
    /// EDSα or EDTα.
    Tail(usize),
    Ed,
}

pub const TABLES: [(Table, &str); 9] = [
    (Table::Ed, "ED"),
    (Table::Tail(T), "EDT"),
    (Table::Grown(S), "S"),
    (Table::Grown(T), "T"),
    (Table::Empty(S), "Sε"),
    (Table::Empty(T), "Tε"),
    (Table::Primed(S), "S'"),
    (Table::Primed(T), "T'"),
    (Table::Tail(S), "EDS"),
];

impl Table {
    pub fn index(self) -> usize {
        TABLES.iter().position(|&(table, _)| table == self).expect("every table is listed")
    }

    pub fn name(self) -> &'static str {
        TABLES[self.index()].1
    }

    /// Its name in a sentence.
    pub fn title(self) -> &'static str {
        match self {
            Self::Primed(side) => ["S′", "T′"][side],
            _ => self.name(),
        }
    }

    /// The sides whose strings its rows and its columns follow.
    pub fn axes(self) -> (usize, usize) {
        match self {
            Self::Grown(side) | Self::Primed(side) | Self::Empty(side) => (side, side),
            Self::Tail(_) | Self::Ed => (S, T),
        }
    }
}

/// What a step did with the cursor's blocks. Lines that do the same in two algorithms share one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Act {
    /// Property 1.
    Close,
    /// The parts of one letter, on this side.
    Singles(usize),
    /// A loop moved to the next column.
    Column(Table),
    /// One cell got its value.
    Cell(Table),
    /// One cell of each of this side's Stage 1 tables got its value.
    Settle(usize),
    /// The first two rows and columns of Stage 2.
    Borders,
    /// The splits after the first letter.
    Seed,
    /// A region was cut in two. `inner` is the half that comes first.
    Halve {
        table: Table,
        by_columns: bool,
    },
    /// Blocks were multiplied into this table.
    Product(Table),
    /// The recursion reached one cell of ED.
    Leaf,
    /// Algorithm 3: the compressed string's tables, its vector DC, and a column by Equation 19.
    Compress(usize),
    RunCosts(usize),
    Expand(usize),
    /// The recursion reached one run of each string.
    Runs,
    /// One cell got its value from its neighbours in a run.
    InRun(Table),
    /// A letter joined this side's string.
    Arrive(usize),
    /// A segment of this table was multiplied by lookups, for a letter of this side.
    Segment(Table, usize),
    Return,
}

/// The Stage 1 tables of one string.
pub struct Side<L> {
    pub string: Vec<Letter>,
    pub change: Matrix<L>,
    pub duplicate: Vec<L>,
    /// Tα for each letter, and then Tε.
    pub grown: Vec<Matrix<L>>,
    /// T′α for each letter, in the algorithms that have it.
    pub primed: Vec<Matrix<L>>,
}

impl<L: Lane> Side<L> {
    pub fn new(string: &[Letter], prices: &Prices, with_primed: bool) -> Self {
        let (letters, size) = (prices.empty(), string.len() + 1);
        let mut change = Matrix::new(letters + 1, letters + 1);
        for (x, row) in prices.change.iter().enumerate() {
            for (y, &cost) in row.iter().enumerate() {
                change.set(x, y, L::narrow(cost));
            }
        }
        Self {
            string: string.to_vec(),
            change,
            duplicate: prices.duplicate.iter().map(|&cost| L::narrow(cost)).collect(),
            grown: Matrix::several(letters + 1, size, size),
            primed: Matrix::several(if with_primed { letters } else { 0 }, size, size),
        }
    }

    /// ε, which is also the number of letters.
    pub fn empty(&self) -> Letter {
        self.duplicate.len()
    }

    /// The base case: a part of one letter is one mutation or insertion away.
    pub fn single(&mut self, i: usize, mirrored: bool) {
        for (x, table) in self.grown.iter_mut().enumerate() {
            let cost = self.change.at(x, self.string[i]);
            table.set(i, i + 1, cost);
            if mirrored {
                table.set(i + 1, i, cost);
            }
        }
    }

    /// Equation 3 over the splits in `splits`, on mirrored tables.
    pub fn equation_3(&self, alpha: Letter, i: usize, splits: Range<usize>, j: usize) -> L {
        let (own, empty) = (&self.grown[alpha], &self.grown[self.empty()]);
        let (h, count) = (splits.start, splits.len());
        let (lefts, empty_lefts) = (&own[i][h..][..count], &empty[i][h..][..count]);
        let (rights, empty_rights) = (&own[j][h..][..count], &empty[j][h..][..count]);
        let (mut first, mut second, mut both) = (L::NONE, L::NONE, L::NONE);
        for k in 0..count {
            first = first.least(lefts[k] + empty_rights[k]);
            second = second.least(empty_lefts[k] + rights[k]);
            both = both.least(lefts[k] + rights[k]);
        }
        first.least(second).least(self.duplicate[alpha] + both)
    }

    /// Equation 2 for every letter, on mirrored tables.
    pub fn equation_2(&mut self, i: usize, j: usize) {
        for alpha in 0..self.empty() {
            let least = through(&self.change[alpha], &self.primed, i, j);
            self.grown[alpha].set_mirrored(i, j, least);
        }
    }

    /// Equation 1, on mirrored tables.
    pub fn equation_1(&mut self, i: usize, j: usize) {
        let empty = self.empty();
        let least = through(&self.change[empty], &self.grown[..empty], i, j);
        self.grown[empty].set_mirrored(i, j, least);
    }

    /// How many sums Equations 2 and 1 take for one cell.
    pub fn letter_terms(&self) -> u64 {
        (self.empty() * (self.empty() + 1)) as u64
    }
}

/// The least, over letters β, of `costs[β]` and then `tables[β][i, j]`.
fn through<L: Lane>(costs: &[L], tables: &[Matrix<L>], i: usize, j: usize) -> L {
    costs
        .iter()
        .zip(tables)
        .fold(L::NONE, |least, (&cost, table)| least.least(cost + table.at(i, j)))
}

/// The whole state of a run.
pub struct Tables<L> {
    pub sides: [Side<L>; 2],
    /// EDSα and EDTα for each letter, in the algorithms that have them.
    pub tails: [Vec<Matrix<L>>; 2],
    pub ed: Matrix<L>,
    /// What the last step did, and where.
    pub act: Act,
    pub cursor: Blocks,
    /// The regions of the recursive calls that are open, outermost first.
    pub regions: Vec<Blocks>,
    /// How many letters of each string have arrived.
    pub arrived: [usize; 2],
    /// How many sums have been compared, outside the lookup tables.
    pub terms: u64,
    pub lookups: Lookups,
    /// What the online algorithm has prepared for lookups, for each side.
    pub products: Vec<Products>,
    /// The table of the block in the lookups' sample, and the side whose letter had arrived.
    pub sampled: (Table, usize),
}

impl<L: Lane> Tables<L> {
    pub fn new(sides: [Side<L>; 2], lookups: Option<Lookups>) -> Self {
        let (m, n, letters) = (sides[S].string.len(), sides[T].string.len(), sides[S].empty());
        let is_online = lookups.is_some();
        let tail = |count| Matrix::several(count, m + 1, n + 1);
        Self {
            sides,
            tails: [tail(if is_online { letters } else { 0 }), tail(letters)],
            ed: Matrix::new(m + 1, n + 1),
            act: Act::Close,
            cursor: Blocks::default(),
            regions: Vec::new(),
            arrived: if is_online { [0, 0] } else { [m, n] },
            terms: 0,
            lookups: lookups.unwrap_or_default(),
            products: Vec::new(),
            sampled: (Table::Ed, T),
        }
    }

    /// Puts `letter` at the end of one side's string, and makes room for its cells. No table is
    /// given a side of over `most` to spare.
    pub fn lengthen(&mut self, side: usize, letter: Letter, most: usize) {
        let own = &mut self.sides[side];
        own.string.push(letter);
        let size = own.string.len() + 1;
        for table in own.grown.iter_mut().chain(&mut own.primed) {
            table.make_room(size, size, most);
        }
        let (m, n, _) = self.sizes();
        for table in self.tails.iter_mut().flatten().chain([&mut self.ed]) {
            table.make_room(m + 1, n + 1, most);
        }
    }

    /// m, n and the number of letters.
    pub fn sizes(&self) -> (usize, usize, usize) {
        (self.sides[S].string.len(), self.sides[T].string.len(), self.sides[S].empty())
    }

    /// Ends `line`, which did `act` to `blocks`.
    pub fn step(
        &mut self,
        observer: &mut (impl Observer<Self> + ?Sized),
        line: u8,
        act: Act,
        blocks: Blocks,
    ) -> Flow {
        (self.act, self.cursor) = (act, blocks);
        observer.step(line, self)
    }

    /// How Algorithms 1 and 2 start: every part of one letter.
    pub fn singles(
        &mut self,
        observer: &mut (impl Observer<Self> + ?Sized),
        line: u8,
        side: usize,
        mirrored: bool,
    ) -> Flow {
        let n = self.sides[side].string.len();
        (0..n).for_each(|i| self.sides[side].single(i, mirrored));
        self.step(
            observer,
            line,
            Act::Singles(side),
            Blocks { rows: 0..n, inner: 0..0, columns: 1..n + 1 },
        )
    }

    /// Line 9 of Algorithm 1: rows and columns 0 and 1 of ED. Row 1 of EDT, which the paper leaves
    /// out, is filled by Equation 9.
    pub fn borders(&mut self) {
        let ((m, n, empty), [s, t]) = (self.sizes(), &self.sides);
        self.ed.set(0, 0, L::narrow(0));
        let first = |side: &Side<L>, length| if length == 0 { empty } else { side.string[0] };
        for i in 0..m + 1 {
            for j in usize::from(i == 0)..if i < 2 { n + 1 } else { 2.min(n + 1) } {
                let (table, end) = if i < 2 && j > 0 {
                    (&t.grown[first(s, i)], j)
                } else {
                    (&s.grown[first(t, j)], i)
                };
                self.ed.set(i, j, table.at(0, end));
            }
        }
        for (edt, grown) in self.tails[T].iter_mut().zip(&t.grown).filter(|_| m > 0) {
            for h in 1..n {
                let head = self.ed.at(1, h);
                for (least, &tail) in edt[1][h + 1..].iter_mut().zip(&grown[h][h + 1..]) {
                    *least = least.least(head + tail);
                }
                self.terms += (n - h) as u64;
            }
        }
    }

    /// The least Sα\[0, i\] + Tα\[0, j\]: all of one prefix becomes all of the other through one letter.
    pub fn through_one_letter(&self, i: usize, j: usize) -> L {
        let [s, t] = &self.sides;
        let tables = s.grown[..s.empty()].iter().zip(&t.grown);
        tables.fold(L::NONE, |least, (s, t)| least.least(s.at(0, i) + t.at(0, j)))
    }
}

/// The blocks of the one cell \[i, j\].
pub fn cell(i: usize, j: usize) -> Blocks {
    Blocks { rows: i..i + 1, inner: 0..0, columns: j..j + 1 }
}

/// Tables of any width, to be read.
pub trait Values {
    /// An entry of `table` for `letter`, or [`NONE`].
    fn get(&self, table: Table, letter: Letter, i: usize, j: usize) -> Cost;
    /// Sums compared, lookups made, and entries of lookup tables built.
    fn work(&self) -> u64;
}

impl<L: Lane> Values for Tables<L> {
    fn get(&self, table: Table, letter: Letter, i: usize, j: usize) -> Cost {
        let matrix = match table {
            Table::Ed => Some(&self.ed),
            Table::Tail(side) => self.tails[side].get(letter),
            _ if i >= j => None,
            Table::Grown(side) => self.sides[side].grown.get(letter),
            Table::Primed(side) => self.sides[side].primed.get(letter),
            Table::Empty(side) => self.sides[side].grown.last(),
        };
        matrix.map_or(NONE, |matrix| matrix.at(i, j).cost())
    }

    fn work(&self) -> u64 {
        self.terms + self.lookups.work()
    }
}
