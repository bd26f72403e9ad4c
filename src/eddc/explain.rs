//! Why a cell has its value: its best splits, spelt out on the strings.

use super::instance::{S, T, forwards};
use super::prices::{Letter, Operation};
use super::run::Run;
use super::tables::Table;
use super::ways::{Bridge, Fork};
use crate::costs::Cost;
use crate::minplus::NONE;
use crate::trace::{Candidate, Explanation, Focus, FocusMark};
use crate::words::{Reason, say};
use std::ops::Range;

/// A way to a cell, as a sum of terms in the order of the script.
#[derive(Default)]
pub struct Way {
    /// What each term is.
    pub parts: Vec<Reason>,
    pub cost: Cost,
    /// The cells read. A part that a letter grows into is also listed under a name such as `T:2`,
    /// with the letter's number, for the lab to draw whichever α is on show.
    pub cells: Vec<FocusMark>,
    pub terms: Vec<Cost>,
}

impl Way {
    pub fn add(&mut self, part: Reason, cost: Cost) {
        self.parts.push(part);
        self.cost += cost;
        self.terms.push(cost);
    }

    pub fn read(&mut self, table: &str, i: usize, j: usize) {
        self.cells.push(FocusMark { table: table.into(), i, j, kind: Focus::Read });
    }

    pub fn operation(&mut self, run: &Run, side: usize, operation: Operation) {
        let instance = run.instance();
        if !matches!(operation, Operation::Change(x, y) if x == y) {
            let made = forwards(side, operation);
            self.add(
                instance.with_lowering(instance.words(made), made),
                instance.closure.closed.of(made),
            );
        }
    }

    fn part(&mut self, run: &Run, side: usize, x: Letter, i: usize, j: usize) {
        let (letter, part) = (run.instance().text(x), run.instance().excerpt(side, i..j));
        let (from, to) = if side == T { (letter, part) } else { (part, letter) };
        let first = run.instance().strings[side][i];
        let words = match say!("eddc-turn", from, to) {
            turn if j > i + 1 => turn,
            _ if x == first => say!("eddc-do.keep", x = run.instance().text(x)),
            turn => run.instance().with_lowering(turn, forwards(side, Operation::Change(x, first))),
        };
        self.add(words, run.ways().grown(side, x, i, j));
        self.read(&format!("{}:{x}", Table::Grown(side).name()), i, j);
        if x == run.instance().empty() {
            self.read(Table::Empty(side).name(), i, j);
        } else if x == run.job.letter {
            self.read(Table::Grown(side).name(), i, j);
        }
    }

    fn prefixes(&mut self, run: &Run, i: usize, j: usize) {
        self.add(run.prefixes(i, j), run.ways().ed(i, j));
        self.read("ED", i, j);
    }
}

/// The two indices in `range` that cost least, the better first. Fewer if there are not two.
fn best_two(range: Range<usize>, cost: impl Fn(usize) -> Cost) -> Vec<usize> {
    let mut all = Vec::from_iter(range);
    all.sort_by_cached_key(|&k| cost(k));
    all.truncate(2);
    all
}

impl Run {
    fn prefixes(&self, i: usize, j: usize) -> Reason {
        let (from, to) = (self.instance().excerpt(S, 0..i), self.instance().excerpt(T, 0..j));
        say!("eddc-turn", from, to)
    }

    /// `x` turns into the fork's letter, which grows into part i…j − 1.
    fn forked(&self, side: usize, x: Letter, fork: Fork, i: usize, j: usize) -> Way {
        let (Fork { left, h, right, .. }, mut way) = (fork, Way::default());
        let beta = left.min(right);
        let copy = if left == right { Operation::Duplicate(beta) } else { Operation::Change(x, x) };
        if side == T {
            way.operation(self, T, Operation::Change(x, beta));
            way.operation(self, T, copy);
        }
        way.part(self, side, left, i, h);
        way.part(self, side, right, h, j);
        if side == S {
            way.operation(self, S, copy);
            way.operation(self, S, Operation::Change(x, beta));
        }
        way
    }

    /// `x` grows into part i…j − 1 in one term.
    fn whole(&self, side: usize, x: Letter, i: usize, j: usize) -> Way {
        let mut way = Way::default();
        way.part(self, side, x, i, j);
        way
    }

    fn bridged(&self, Bridge { letter, h, l, .. }: Bridge, i: usize, j: usize) -> Way {
        let mut way = Way::default();
        if h > 0 {
            way.prefixes(self, h, l);
        }
        if h > 0 && letter == self.job.letter {
            way.read("EDT", h, j);
        }
        way.part(self, S, letter, h, i);
        way.part(self, T, letter, l, j);
        way
    }

    /// The best few ways to a cell that has a value.
    fn ways_to(&self, table: Table, i: usize, j: usize) -> Vec<Way> {
        let (ways, alpha, empty) = (self.ways(), self.job.letter, self.instance().empty());
        match table {
            Table::Primed(side) => {
                let forks = ways.forks(side, alpha, i, j);
                forks.map(|fork| self.forked(side, alpha, fork, i, j)).into()
            }
            Table::Grown(side) | Table::Empty(side) => {
                let x = if table == Table::Empty(side) { empty } else { alpha };
                if j == i + 1 {
                    return vec![self.whole(side, x, i, j)];
                }
                let change = &self.instance().prices[side].change[x];
                let fork = |beta| ways.fork(side, beta, i, j);
                let firsts = best_two(0..empty, |beta| change[beta] + fork(beta).cost);
                firsts.into_iter().map(|beta| self.forked(side, x, fork(beta), i, j)).collect()
            }
            Table::Tail(side) => {
                let end = if side == T { j } else { i };
                let split = |h| {
                    let (mut way, (row, column)) =
                        (Way::default(), if side == T { (i, h) } else { (h, j) });
                    way.prefixes(self, row, column);
                    way.part(self, side, alpha, h, end);
                    way
                };
                best_two(1..end, |h| ways.tail(side, alpha, (i, j), h))
                    .into_iter()
                    .map(split)
                    .collect()
            }
            Table::Ed if i + j == 0 => Vec::new(),
            Table::Ed if i == 0 || j == 0 => {
                vec![self.whole(if i == 0 { T } else { S }, empty, 0, i + j)]
            }
            Table::Ed => {
                let bridges = ways.bridges(i, j).into_iter().filter(|bridge| bridge.cost < NONE);
                bridges.map(|bridge| self.bridged(bridge, i, j)).collect()
            }
        }
    }

    pub fn best_way(&self, table: Table, i: usize, j: usize) -> Way {
        self.ways_to(table, i, j).into_iter().min_by_key(|way| way.cost).unwrap_or_default()
    }

    /// A cell's name, with its letter: `T(c)[0, 2]`.
    pub fn cell_name(&self, table: Table, i: usize, j: usize) -> String {
        let name = table.title();
        match table {
            Table::Ed | Table::Empty(_) => format!("{name}[{i}, {j}]"),
            _ => format!("{name}({})[{i}, {j}]", self.instance().label(self.job.letter)),
        }
    }

    /// What a cell is the cost of.
    pub fn meaning(&self, table: Table, i: usize, j: usize) -> Reason {
        let instance = self.instance();
        let is_empty = matches!(table, Table::Empty(_));
        let letter = instance.text(if is_empty { instance.empty() } else { self.job.letter });
        let part = |side| instance.excerpt(side, i..j);
        match table {
            Table::Ed => self.prefixes(i, j),
            Table::Tail(T) => say!("eddc-meaning.edt", prefixes = self.prefixes(i, j), letter),
            Table::Tail(_) => say!("eddc-meaning.eds", prefixes = self.prefixes(i, j), letter),
            Table::Primed(T) => say!("eddc-meaning.t-primed", from = letter, to = part(T)),
            Table::Primed(_) => say!("eddc-meaning.s-primed", from = part(S), to = letter),
            Table::Grown(T) | Table::Empty(T) => say!("eddc-turn", from = letter, to = part(T)),
            Table::Grown(_) | Table::Empty(_) => say!("eddc-turn", from = part(S), to = letter),
        }
    }

    pub fn explanation(&self, table: Table, i: usize, j: usize) -> Explanation {
        let (cell, cost) = (self.cell_name(table, i, j), self.get(table, i, j));
        let Some(step) = self.settled(table, i, j) else {
            return Explanation::plain(match table {
                Table::Primed(_) if j == i + 1 => say!("eddc-unused.single", cell),
                Table::Tail(side) if [i, j][side] < 2 || [j, i][side] == 0 => {
                    say!("eddc-unused.border", cell)
                }
                Table::Tail(_) => say!("eddc-unused.other-string", cell),
                _ => say!("eddc-unused.backwards", cell),
            });
        };
        let (meaning, scale) = (self.meaning(table, i, j), self.instance().problem.delta.scale);
        if cost == NONE {
            return Explanation::plain(say!("eddc-cell.later", cell, meaning));
        }
        let value = scale.number(cost);
        if step > self.step {
            return Explanation::plain(say!("eddc-cell.so-far", cell, meaning, value));
        }
        let candidate = |Way { parts, terms, cells, .. }| Candidate {
            cells,
            ..Candidate::new(say!("eddc-way", parts), &terms, cost, scale)
        };
        let candidates = self.ways_to(table, i, j).into_iter().map(candidate).collect();
        Explanation::new(say!("eddc-cell.done", cell, meaning, value), candidates)
    }
}
