//! The whole table of any recurrence, and the traceback through it (Wagner and Fischer, 1974).
//!
//! It takes O(mn) time and space.

use super::order::Order;
use super::ways::{Ending, Ends, Link, NO_WAY, Node, Recurrence, Ways, is_finite};
use crate::classic::moves::Cell;
use crate::costs::Cost;
use crate::grid::Grid;
use crate::trace::{Flow, Observer, lines};

lines!(TableLine {
    1 CORNER,
    2 FIRST_COLUMN,
    3 FIRST_ROW,
    4 NEXT_CELL,
    5 DIAGONAL,
    6 UP,
    7 LEFT,
    8 WRITE,
    9 LAST_CELL,
    10 LOOK_BACK,
    11 STEP_BACK,
    12 APPLY,
    13 RETURN,
});

/// The lines that only some listings have. `listings.rs` puts them in their places.
pub const SWAP: u8 = 14;
pub const CALL: u8 = 15;
pub const HIT: u8 = 16;

/// The line that works out each ending's candidate.
pub const CANDIDATE_LINES: [u8; 4] = [line::DIAGONAL, line::UP, line::LEFT, SWAP];

/// The algorithm's variables.
pub struct Table {
    /// The table, and then any layers.
    pub layers: Vec<Grid<Cost>>,
    /// The last cell, (m, n).
    pub end: Cell,
    pub ends: Ends,
    /// The cell (i, j). In a traceback it has a layer, if the table has them.
    pub node: Node,
    /// The candidates, in the order of [`Ending::ALL`].
    pub sums: [Cost; 4],
    /// How many cells have been written.
    pub filled: usize,
    /// The moves that the traceback has found, last first.
    pub links: Vec<Link>,
    /// How many of them line 12 has applied.
    pub applied: usize,
}

impl Table {
    pub fn new(end @ (m, n): Cell, ends: Ends, is_layered: bool) -> Self {
        let count = if is_layered { 4 } else { 1 };
        let layers = (0..count).map(|_| Grid::filled(m + 1, n + 1, 0)).collect();
        let (node, links) = (Node::default(), Vec::new());
        Self { layers, end, ends, node, sums: [0; 4], filled: 0, links, applied: 0 }
    }

    pub fn at(&self, node: Node) -> Cost {
        self.layers[node.layer][node.cell]
    }

    /// Lines 1–8.
    pub fn fill(
        &mut self,
        recurrence: &impl Recurrence,
        order: Order,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        self.filled = 0;
        let first_column = (1..=self.end.0).map(|i| (line::FIRST_COLUMN, (i, 0)));
        let first_row = (1..=self.end.1).map(|j| (line::FIRST_ROW, (0, j)));
        for (line, cell) in
            [(line::CORNER, (0, 0))].into_iter().chain(first_column).chain(first_row)
        {
            self.node = Node::of(cell);
            for &ending in recurrence.endings() {
                self.add_up(recurrence, ending, self.ways(recurrence, ending, cell));
            }
            self.write(recurrence);
            observer.step(line, self)?;
        }
        self.fill_from(1, recurrence, order, observer)
    }

    /// Lines 4–8, from the front `first` on.
    pub fn fill_from(
        &mut self,
        first: usize,
        recurrence: &impl Recurrence,
        order: Order,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        for front in first..order.fronts(self.end) + 1 {
            let (start, end) = order.span(front, self.end);
            for place in start..end + 1 {
                self.node = Node::of(order.cell(front, place));
                observer.step(line::NEXT_CELL, self)?;
                self.consider(recurrence, Ending::Diagonal, observer)?;
                self.consider(recurrence, Ending::Delete, observer)?;
                self.consider(recurrence, Ending::Insert, observer)?;
                if recurrence.endings().contains(&Ending::Swap) {
                    self.consider(recurrence, Ending::Swap, observer)?;
                }
                self.write(recurrence);
                observer.step(line::WRITE, self)?;
            }
        }
        Flow::Continue(())
    }

    /// One of lines 5–7. A gap's line is passed over where the recurrence has no use for it.
    fn consider(
        &mut self,
        recurrence: &impl Recurrence,
        ending: Ending,
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        let ways = recurrence.ways(ending, self.node.cell);
        self.add_up(recurrence, ending, ways);
        if ways[0].is_none() && matches!(ending, Ending::Delete | Ending::Insert) {
            return Flow::Continue(());
        }
        observer.step(CANDIDATE_LINES[ending as usize], self)
    }

    /// The recurrence's terms at any cell, be it on a border.
    pub fn ways(&self, recurrence: &impl Recurrence, ending: Ending, cell: Cell) -> Ways {
        let is_open = ending.fits(cell) && !self.ends.is_zeroed(cell);
        if is_open { recurrence.ways(ending, cell) } else { NO_WAY }
    }

    /// Makes the best of `ways` the current cell's candidate for `ending`.
    pub fn add_up(&mut self, recurrence: &impl Recurrence, ending: Ending, ways: Ways) {
        let goal = recurrence.goal();
        let mut best = goal.never();
        for way in &ways {
            best = way.map_or(best, |(from, gain)| goal.best(best, self.at(from) + gain));
        }
        if recurrence.is_layered() {
            let node = Node::within(ending, self.node.cell);
            best = if self.starts_at(node) { goal.best(best, 0) } else { best };
            self.layers[node.layer][node.cell] = best;
        }
        self.sums[ending as usize] = best;
    }

    /// Gives the current cell the best of its candidates.
    pub fn write(&mut self, recurrence: &impl Recurrence) {
        let (goal, cell) = (recurrence.goal(), self.node.cell);
        let empty = if self.ends.starts_at(cell) { 0 } else { goal.never() };
        let sums = &self.sums[..recurrence.endings().len()];
        self.layers[0][cell] = sums.iter().fold(empty, |best, &sum| goal.best(best, sum));
        self.filled += 1;
    }

    /// Whether 0 is a candidate. Of the layers only M has it, so that a first gap is opened.
    pub fn starts_at(&self, node: Node) -> bool {
        node.layer <= 1 && self.ends.starts_at(node.cell)
    }

    /// Every move into `node` from a value that there is, the losers too.
    pub fn links_into(&self, recurrence: &impl Recurrence, to: Node) -> Vec<Link> {
        let mut links = Vec::new();
        for &ending in recurrence.endings() {
            if to.ending().is_none_or(|own| own == ending) {
                let ways = self.ways(recurrence, ending, to.cell).into_iter().flatten();
                links.extend(ways.map(|(from, gain)| Link { ending, from, to, gain }));
            }
        }
        links.retain(|link| is_finite(self.at(link.from)));
        links
    }

    /// The moves that give `node` its value, in the order `ties`. Where a path starts there are none.
    pub fn winners(
        &self,
        recurrence: &impl Recurrence,
        ties: [Ending; 4],
        node: Node,
    ) -> Vec<Link> {
        if self.starts_at(node) && self.at(node) == 0 {
            return Vec::new();
        }
        let mut links = self.links_into(recurrence, node);
        // The best neighbour need not be a winner: what the move adds counts too.
        links.retain(|link| self.at(link.from) + link.gain == self.at(node));
        if self.ends.is_local && node.ending() == Some(Ending::Diagonal) {
            // A local alignment stops at a 0 in any layer, and M then has that 0 too.
            links.retain(|link| link.from.layer == node.layer || self.at(link.from) != 0);
        }
        // Moves into a layer all have its ending, so there the tie is about the move before.
        let rank = |link: &Link| link.from.ending().unwrap_or(link.ending);
        links.sort_by_key(|link| ties.iter().take_while(|&&tie| tie != rank(link)).count());
        links
    }

    /// Lines 9–11, from the cell `last` that holds the answer. A tie at the kth move back goes to
    /// `wanted[k]`, or else to the first winner.
    pub fn trace_back(
        &mut self,
        recurrence: &impl Recurrence,
        (last, wanted): (Node, &[Link]),
        observer: &mut impl Observer<Self>,
    ) -> Flow {
        (self.node, self.applied) = (last, 0);
        self.links.clear();
        observer.step(line::LAST_CELL, self)?;
        loop {
            observer.step(line::LOOK_BACK, self)?;
            let tie = wanted.get(self.links.len());
            let mut winners = self.winners(recurrence, Ending::ALL, self.node).into_iter();
            let Some(link) = winners.find(|link| tie.is_none_or(|tie| tie == link)) else {
                return Flow::Continue(());
            };
            self.links.push(link);
            self.node = link.from;
            observer.step(line::STEP_BACK, self)?;
        }
    }

    /// Lines 12–13: the moves from the start of the strings on. For suffixes, they were found so.
    pub fn apply(&mut self, are_suffixes: bool, observer: &mut impl Observer<Self>) -> Flow {
        for k in 0..self.links.len() {
            let (found, reversed) = (self.links[k], self.links[self.links.len() - 1 - k]);
            (self.node, self.applied) =
                (if are_suffixes { found.from } else { reversed.to }, k + 1);
            observer.step(line::APPLY, self)?;
        }
        observer.step(line::RETURN, self)
    }
}
