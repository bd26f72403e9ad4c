//! The recording of any lab that shares the table.
//!
//! A cell is written once and never changes, so the finished table is a checkpoint for every front:
//! a seek runs one front again, and the cells that come later are hidden.

use super::algorithm::{CALL, CANDIDATE_LINES, HIT, SWAP, Table, line};
use super::memoised::{Memo, Stack};
use super::optimal::{Optimal, Path};
use super::options::View;
use super::order::Order;
use super::particulars::Particulars;
use super::setup::{Setup, with_recurrence};
use super::ways::{Ending, Link, Node, Recurrence, is_finite};
use crate::classic::moves::{Cell, walk};
use crate::costs::Cost;
use crate::error::Result;
use crate::trace::{
    Axis, Checkpoints, Explanation, Flow, Focus, Frame, Grain, Heading, ListItem, Mark, Observer,
    Recording, TableInfo, Timeline, Until,
};
use crate::words::say;
use num_bigint::BigUint;
use std::collections::HashMap;

/// The recursion's stack is kept once in so many steps.
const BETWEEN_STACKS: usize = 1 << 17;

/// Where a seek can start: at the borders, a front, a call of the recursion, or the traceback.
#[derive(Clone)]
struct Checkpoint {
    filled: usize,
    stack: Stack,
}

pub struct TableRun {
    /// Its `path` is one that exists, and its `drawn` stays inside the table.
    pub setup: Setup,
    pub table: Table,
    pub stack: Stack,
    /// The algorithm's own number for the line, whichever listing is on show.
    pub line: u8,
    pub optimal: Optimal,
    pub chosen: Path,
    /// How many best paths lead to each node, where the table `paths` is on show.
    pub counts: Option<HashMap<Node, BigUint>>,
    pub particulars: Particulars,
    memo: Option<Memo>,
    timeline: Timeline,
    checkpoints: Checkpoints<Checkpoint>,
    range: (Cost, Cost),
}

/// Notes each step of the one whole run.
struct Index<'s> {
    setup: &'s Setup,
    listing: super::listings::Listing,
    timeline: Timeline,
    checkpoints: Checkpoints<Checkpoint>,
}

impl Index<'_> {
    fn checkpoint(&mut self, table: &Table, stack: Stack) {
        self.checkpoints.keep(self.timeline.length(), Checkpoint { filled: table.filled, stack });
    }

    fn push(&mut self, line: u8, ends_front: bool) -> Flow {
        let grain = match line {
            _ if ends_front => Grain::Column,
            line::NEXT_CELL..=line::LEFT | line::LOOK_BACK | SWAP | CALL => Grain::Line,
            _ => Grain::Cell,
        };
        self.timeline.push(self.listing.number(line), grain)
    }

    fn filling(&mut self, order: Order, line: u8, table: &Table) -> Flow {
        let (cell, end) = (table.node.cell, table.end);
        if line == line::NEXT_CELL && order.place(cell).0 == self.checkpoints.len() {
            self.open_front(order, table);
        }
        let ends_front = match line {
            line::FIRST_COLUMN => cell.0 == end.0,
            line::FIRST_ROW => cell.1 == end.1,
            line::WRITE => order.place(cell).1 == order.span(order.place(cell).0, end).1,
            _ => false,
        };
        self.push(line, ends_front)
    }

    #[cold]
    fn open_front(&mut self, order: Order, table: &Table) {
        self.checkpoint(table, Stack::default());
        let (i, j) = self.setup.shown(table.node.cell);
        self.timeline.chapter(match order {
            Order::Rows => say!("table-chapter.row", front = i),
            Order::Columns => say!("table-chapter.column", front = j),
            Order::Diagonals => {
                say!("table-chapter.anti-diagonal", front = order.place(table.node.cell).0)
            }
        });
    }

    fn recalling(&mut self, line: u8, table: &Table, stack: &Stack) -> Flow {
        if line == CALL && self.timeline.length() >= self.checkpoints.len() * BETWEEN_STACKS {
            self.checkpoint(table, stack.clone());
        }
        // The largest move ends when a call of the first call has returned.
        self.push(line, line == line::WRITE && stack.calls.len() <= 2)
    }

    fn tracing(&mut self, (_, links): &Path, line: u8, table: &Table) -> Flow {
        if line == line::LAST_CELL {
            self.timeline.chapter(say!("table-chapter.traceback"));
        } else if line == line::APPLY && table.applied == 1 {
            self.timeline.chapter(say!("table-chapter.script"));
        }
        let is_back = line == line::STEP_BACK && table.links.len() == links.len();
        self.push(line, is_back || line == line::RETURN)
    }
}

/// Lines 9–13.
fn finish(
    setup: &Setup,
    table: &mut Table,
    path: &Path,
    observer: &mut impl Observer<Table>,
) -> Flow {
    table.trace_back(setup, (path.0, &path.1), observer)?;
    table.apply(setup.options.are_suffixes, observer)
}

pub fn record(mut setup: Setup) -> Result<Box<dyn Recording>> {
    let (mut table, mut stack, mut memo) = (setup.empty_table(), Stack::default(), None);
    let (listing, timeline, (m, n)) = (setup.listing(), Timeline::default(), table.end);
    let mut index = Index { setup: &setup, listing, timeline, checkpoints: Checkpoints::new() };
    index.checkpoint(&table, Stack::default());
    let _ = match setup.options.order {
        Some(order) => with_recurrence!(setup, own => {
            table.fill(own, order, &mut |line, table: &Table| index.filling(order, line, table))
        }),
        None => memo.insert(Memo::new(table.end)).recall(
            (&mut table, &mut stack),
            &setup,
            &mut |line, table, stack| index.recalling(line, table, stack),
        ),
    };
    let optimal = Optimal::new(&setup, &table)?;
    // Like the step, these are cut to fit, so that a link still opens after its strings change.
    let path = setup.options.path.clone().min(optimal.count.clone());
    let drawn = walk((0, 0), &setup.options.drawn);
    let inside = drawn.take_while(|&(_, (i, j))| i <= m && j <= n).count();
    let chosen = optimal.path(&setup, &table, &path - 1u32)?;
    index.checkpoint(&table, stack.clone());
    let _ = finish(&setup, &mut table, &chosen, &mut |line, table: &Table| {
        index.tracing(&chosen, line, table)
    });
    let Index { timeline, checkpoints, .. } = index;
    setup.options.path = path;
    setup.options.drawn.truncate(inside);

    let values = table.layers.iter().flat_map(|layer| layer.cells()).filter(|&&x| is_finite(x));
    let shows_counts = setup.options.view == View::Paths && is_roomy(table.end);
    Ok(Box::new(TableRun {
        range: values.fold((0, 0), |(least, most), &x| (x.min(least), x.max(most))),
        counts: shows_counts.then(|| optimal.counts(&setup, &table, &optimal.count)),
        particulars: Particulars::new(&setup, &table, &optimal, &chosen),
        timeline: timeline.finish()?,
        line: line::RETURN,
        setup,
        table,
        stack,
        optimal,
        chosen,
        memo,
        checkpoints,
    }))
}

/// Whether cells have room for arrows and for counts of paths, which then fit 2⁵³.
pub fn is_roomy((m, n): Cell) -> bool {
    m.max(n) <= 16
}

impl TableRun {
    /// Runs on from a checkpoint until `stop` holds of the step's number and line and the state.
    fn replay(&mut self, checkpoint: usize, stop: &dyn Fn(usize, u8, &Table) -> bool) -> usize {
        let Self { setup, table, stack, checkpoints, .. } = self;
        let (first, kept) = checkpoints[checkpoint].clone();
        let mut until = Until::new(first, stop);
        (table.filled, *stack) = (kept.filled, kept.stack);
        table.links.clear();
        let order = setup.options.order.unwrap_or(Order::Rows);
        let _ = match (checkpoint, &mut self.memo) {
            _ if checkpoint + 1 == checkpoints.len() => {
                finish(setup, table, &self.chosen, &mut until)
            }
            (_, Some(memo)) => {
                memo.recall((table, stack), setup, &mut super::memoised::blind_to_stack(&mut until))
            }
            (0, None) => table.fill(setup, order, &mut until),
            (front, None) => table.fill_from(front, setup, order, &mut until),
        };
        self.line = until.line;
        until.last_step()
    }

    /// Whether the table is done, and the traceback has begun.
    pub fn is_tracing(&self) -> bool {
        (line::LAST_CELL..=line::RETURN).contains(&self.line)
    }

    /// The ending whose candidate the step works out.
    pub fn ending(&self) -> Option<Ending> {
        Some(Ending::ALL[CANDIDATE_LINES.iter().position(|&own| own == self.line)?])
    }

    /// Whether the current cell's candidate for `ending` has been worked out.
    pub fn has_tried(&self, ending: Ending) -> bool {
        self.ending().map_or(!matches!(self.line, line::NEXT_CELL | CALL), |own| ending <= own)
    }

    pub fn is_filled(&self, node @ Node { cell: (i, j), .. }: Node) -> bool {
        let (at, order) = (self.table.node.cell, self.setup.options.order.unwrap_or(Order::Rows));
        if let Some(memo) = &self.memo {
            return memo.knows((i, j), self.table.filled);
        }
        match self.line {
            line::CORNER | line::FIRST_COLUMN => j == 0 && i <= at.0,
            line::FIRST_ROW => j == 0 || (i == 0 && j <= at.1),
            _ if self.is_tracing() || i == 0 || j == 0 => true,
            _ if (i, j) != at => order.place((i, j)) < order.place(at),
            _ => node.ending().map_or(self.line == line::WRITE, |own| self.has_tried(own)),
        }
    }

    /// The part of the chosen path that is on show, last move first.
    pub fn traced(&self) -> Option<&[Link]> {
        if self.setup.options.view == View::Paths {
            return Some(&self.chosen.1);
        }
        self.is_tracing().then_some(&self.table.links)
    }

    /// The nodes of a part of the chosen path, from its last one back.
    fn nodes_of(&self, links: &[Link]) -> Vec<Node> {
        [self.chosen.0].into_iter().chain(links.iter().map(|link| link.from)).collect()
    }

    /// A cell of the table `paths`: the best paths into it, in all layers.
    pub fn paths_into(&self, cell: Cell) -> Option<u64> {
        let counts = self.counts.as_ref().filter(|_| self.optimal.uses(Node::of(cell)))?;
        let sum: BigUint = (0..4).filter_map(|layer| counts.get(&Node { cell, layer })).sum();
        u64::try_from(&sum).ok()
    }

    /// Whether all optimal paths are on show.
    pub fn shows_all(&self) -> bool {
        let view = self.setup.options.view;
        view == View::Paths || (self.line == line::RETURN && view != View::Draw)
    }

    /// The moves into the current cell that the step reads.
    fn reads(&self) -> Vec<Link> {
        let mut links = self.table.links_into(&self.setup, self.table.node);
        links.retain(|link| match self.line {
            line::WRITE => !self.setup.is_layered(),
            line::FIRST_COLUMN | line::FIRST_ROW | line::LOOK_BACK => true,
            _ => self.ending() == Some(link.ending),
        });
        links
    }

    /// The node that the reader calls `(i, j)` of a table, unless that table is `paths`.
    fn node(&self, table: usize, i: usize, j: usize) -> Option<Node> {
        let cell = self.setup.shown((i, j));
        (table < self.table.layers.len()).then_some(Node { cell, layer: table })
    }
}

impl Recording for TableRun {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn seek(&mut self, step: usize) {
        self.replay(self.checkpoints.nearest(step), &|at, _, _| at == step);
    }

    fn frame(&self) -> Frame {
        let (setup, Table { layers, node, sums, filled, links, .. }) = (&self.setup, &self.table);
        let (names, cell @ (i, j)) = (setup.names(), setup.shown(node.cell));
        let mut frame = Frame::new(setup.listing().number(self.line), self.caption());
        frame.set(&[("i", i as f64), ("j", j as f64)]);
        frame.count(&[("computed", *filled), ("cells", layers[0].cells().len())]);
        let layer = self.current().layer;
        frame.focus(names[layer], cell, Focus::Current);
        if layer > 0 {
            frame.focus(names[0], cell, Focus::Current);
        } else if self.line == line::WRITE {
            names[1..].iter().for_each(|name| frame.focus(name, cell, Focus::Read));
        }
        for Link { from, .. } in self.reads() {
            frame.focus(names[from.layer], setup.shown(from.cell), Focus::Read);
        }
        for &ending in setup.endings() {
            let sum = sums[ending as usize];
            let is_open = self.line == line::WRITE || self.ending().is_some();
            if is_open && self.has_tried(ending) && is_finite(sum) {
                frame.set(&[(["x", "y", "z", "swap"][ending as usize], setup.number(sum))]);
            }
        }
        let item = |node: Node| {
            let (i, j) = setup.shown(node.cell);
            ListItem::Cell { i, j, score: setup.number(self.table.at(node)) }
        };
        let mut path = Vec::new();
        if self.is_tracing() {
            let name = if setup.kind.has_score() { "score" } else { "distance" };
            frame.set(&[(name, setup.number(self.optimal.value))]);
            path.extend(self.nodes_of(links).into_iter().map(item));
            if !setup.options.are_suffixes {
                path.reverse();
            }
        }
        frame.lists.insert("path", path);
        if self.memo.is_some() {
            frame.count(&[("hits", self.stack.hits), ("depth", self.stack.calls.len())]);
        }
        frame
    }

    fn detail(&self) -> Box<dyn erased_serde::Serialize + '_> {
        Box::new(self.table_detail())
    }

    fn tables(&self) -> Vec<TableInfo> {
        let size = (self.table.end.0 + 1, self.table.end.1 + 1);
        let info = |name: &&str| TableInfo::new(name, size, self.range, self.setup.scale());
        let mut tables: Vec<_> = self.setup.names().iter().map(info).collect();
        if self.counts.is_some() {
            let greatest = u64::try_from(&self.optimal.count).unwrap_or(0) as f64;
            tables.push(TableInfo { least: 0.0, greatest, ..info(&"paths") });
        }
        tables
    }

    fn value(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        self.drawn(table, i, j).filter(|value| value.is_finite())
    }

    fn drawn(&self, table: usize, i: usize, j: usize) -> Option<f64> {
        let Some(node) = self.node(table, i, j) else {
            return self.paths_into(self.setup.shown((i, j))).map(|count| count as f64);
        };
        let value = self.is_filled(node).then(|| self.table.at(node))?;
        Some(if is_finite(value) { self.setup.number(value) } else { f64::NEG_INFINITY })
    }

    fn label(&self, _: usize, axis: Axis, index: usize) -> Heading<'_> {
        self.setup.heading(axis, index)
    }

    /// In a local table the zeros are the floor, on which the alignments stand out.
    fn background(&self, table: usize, i: usize, j: usize) -> Option<Mark> {
        let node =
            self.node(table, i, j).filter(|node| self.table.ends.is_local && node.layer < 2)?;
        (self.is_filled(node) && self.table.at(node) == 0).then_some(Mark::Untouched)
    }

    fn marks(&self, table: usize, mark: &mut dyn FnMut(usize, usize, Mark)) {
        let layer = self.node(table, 0, 0).map_or(0, |node| node.layer);
        let mut put = |cell, kind| {
            let (i, j) = self.setup.shown(cell);
            mark(i, j, kind);
        };
        let waiting = self.stack.calls.iter().rev().skip(1);
        waiting.for_each(|call| put(call.cell, Mark::Waiting));
        if self.line == HIT {
            put(self.table.node.cell, Mark::Unchanged);
        }
        if self.traced().is_some() && layer == 0 {
            self.particulars.answers.iter().for_each(|&cell| put(cell, Mark::Changed));
        }
        if self.shows_all() {
            self.optimal.cells(layer).for_each(|cell| put(cell, Mark::Path));
        } else if self.setup.options.view == View::Draw {
            put((0, 0), Mark::Path);
            walk((0, 0), &self.setup.options.drawn).for_each(|(_, cell)| put(cell, Mark::Path));
        } else if let Some(links) = self.traced() {
            let nodes = self.nodes_of(links).into_iter();
            let own = nodes.filter(|node| layer == 0 || node.layer == layer);
            own.for_each(|node| put(node.cell, Mark::Path));
        }
    }

    fn explain(&self, table: usize, i: usize, j: usize) -> Explanation {
        match self.node(table, i, j) {
            Some(node) => self.explain_node(node),
            None => self.explain_count(self.setup.shown((i, j))),
        }
    }

    /// Where paths are browsed, a cell of the chosen path leads to its operation instead.
    fn step_of(&mut self, _: usize, i: usize, j: usize) -> Option<usize> {
        let cell = self.setup.shown((i, j));
        let is_at = |table: &Table| table.node.cell == cell;
        if self.setup.options.view == View::Paths {
            let traceback = self.checkpoints.len() - 1;
            let step =
                self.replay(traceback, &|_, line, table| line == line::APPLY && is_at(table));
            if self.line == line::APPLY {
                return Some(step);
            }
        }
        let checkpoint = match &self.memo {
            Some(memo) => {
                let before = memo.place(cell)?;
                self.checkpoints.last_where(|kept| kept.filled <= before)
            }
            None if cell.0 == 0 || cell.1 == 0 => 0,
            None => self.setup.options.order?.place(cell).0,
        };
        Some(self.replay(checkpoint, &|_, line, table| {
            matches!(line, line::CORNER..=line::FIRST_ROW | line::WRITE) && is_at(table)
        }))
    }
}
