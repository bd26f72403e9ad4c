//! What the labs draw beyond the frame. Each view gets only its own part.

use super::algorithm::{CALL, line};
use super::call_tree::CallTree;
use super::optimal::nodes_at;
use super::options::View;
use super::particulars::Particulars;
use super::report::{TableRun, is_roomy};
use super::ways::{Ending, Link, Node, Recurrence};
use crate::classic::align::AlignmentOperation;
use crate::classic::details::{
    Arrow, CONTEXT, Column, RecurrenceDetail, RecurrenceWay, ScriptDetail, labels,
};
use crate::classic::moves::{Cell, walk};
use crate::input::Symbol;
use crate::trace::Axis;
use serde::Serialize;

/// The longest string whose table can have a pointer in every cell.
const POINTED: usize = 31;
/// The most rows and columns of a matrix that are drawn.
const MATRIX: usize = 9;
/// The most calls of the stack that are listed.
const CALLS: usize = 24;
/// The most rows and columns of the graph that are drawn.
const GRAPH: Cell = (7, 9);

/// A cell as a node of the dependency graph.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct GraphNode {
    i: usize,
    j: usize,
    /// The headings of its row and column.
    a: String,
    b: String,
    value: Option<f64>,
    /// The edges into it.
    edges: Vec<AlignmentOperation>,
    /// Those known to give it its value.
    winners: Vec<AlignmentOperation>,
}

/// How the reader's own path is doing.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DrawnDetail {
    /// The least cost of reaching the cell where it ends.
    least: f64,
    /// The cell that its first move off all optimal paths leads to.
    astray: Option<(usize, usize)>,
}

/// The entries of the matrix for the symbols of the two strings, around the one being read.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct MatrixDetail {
    a: Vec<String>,
    b: Vec<String>,
    rows: Vec<Vec<f64>>,
    read: Option<(usize, usize)>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TableDetail {
    /// The line's number in `TableLine`, whichever listing is on show. One that it lacks is 0.
    line: u8,
    /// The distance or the score.
    result: f64,
    /// The number of optimal paths and the number of the chosen one, for `BigInt` to read.
    count: String,
    path: String,
    recurrence: RecurrenceDetail,
    /// The path on show: the reader's, or as much of the chosen one as is known.
    script: Option<ScriptDetail>,
    /// The moves of all optimal paths, once they are on show in a small table.
    optimal: Vec<Arrow>,
    /// For each cell of a small table, by rows, the endings that win there, in the order of ties:
    /// `s`, `d` and `i` as in a drawn path, and `t` for the next of `swaps`. Commas part the cells.
    pointers: String,
    swaps: Vec<Arrow>,
    matrix: Option<MatrixDetail>,
    /// The latest calls of the memoised recursion that have not returned, the current one first.
    stack: Vec<(usize, usize)>,
    tree: Option<CallTree>,
    /// The nodes around the current one, by rows.
    graph: Vec<GraphNode>,
    drawn: Option<DrawnDetail>,
    particulars: Particulars,
}

impl TableRun {
    pub fn table_detail(&self) -> TableDetail {
        let (setup, table, view) = (&self.setup, &self.table, self.setup.options.view);
        let is_inner = (line::NEXT_CELL..=line::WRITE).contains(&self.line);
        let mut optimal = Vec::new();
        if self.shows_all() && is_roomy(table.end) {
            let links = self.optimal.nodes().flat_map(|node| self.winners(node));
            optimal.extend(links.map(|link| setup.arrow(link)));
        }
        let ((pointers, swaps), calls) = (self.pointers(), self.stack.calls.iter().rev());
        TableDetail {
            line: if self.line <= line::RETURN { self.line } else { 0 },
            result: setup.number(self.optimal.value),
            count: self.optimal.count.to_string(),
            path: setup.options.path.to_string(),
            recurrence: self.close_up(),
            script: self.script(),
            optimal,
            pointers,
            swaps,
            matrix: setup.scoring.has_matrix().then(|| self.matrix()),
            stack: calls.take(CALLS).map(|call| setup.shown(call.cell)).collect(),
            tree: (view == View::Tree)
                .then(|| CallTree::new(if is_inner { table.node.cell } else { table.end })),
            graph: if view == View::Graph { self.graph() } else { Vec::new() },
            drawn: (view == View::Draw).then(|| self.drawn_path()),
            particulars: self.particulars.clone(),
        }
    }

    fn close_up(&self) -> RecurrenceDetail {
        let (setup, table, node) = (&self.setup, &self.table, self.current());
        let is_written = self.is_filled(node) && self.line != CALL;
        let total = |link: &Link| table.at(link.from) + link.gain;
        let mut links = table.links_into(setup, node);
        if setup.is_layered() && node.layer == 0 {
            // Of the nine ways into the three layers, the best into each.
            links.sort_by_key(|link| (link.ending as u8, -total(link)));
            links.dedup_by_key(|link| link.ending);
        }
        let way = |link: Link| {
            let Column { operation, arrow, .. } = setup.column(link);
            RecurrenceWay {
                operation,
                arrow,
                before: self.is_filled(link.from).then(|| setup.number(table.at(link.from))),
                total: self.has_tried(link.ending).then(|| setup.number(total(&link))),
                best: is_written && total(&link) == table.at(node),
            }
        };
        let near = (node.cell.0.saturating_sub(CONTEXT), node.cell.1.saturating_sub(CONTEXT));
        let ([a, b], (i, j)) = (setup.between(near, node.cell), setup.shown(node.cell));
        RecurrenceDetail {
            i,
            j,
            layer: node.layer,
            a: labels(&setup.problem, &setup.problem.a[a]),
            b: labels(&setup.problem, &setup.problem.b[b]),
            value: is_written.then(|| setup.number(table.at(node))),
            ways: links.into_iter().map(way).collect(),
            floor: table.starts_at(node),
        }
    }

    fn script(&self) -> Option<ScriptDetail> {
        let (setup, view) = (&self.setup, self.setup.options.view);
        if view == View::Draw {
            let moves = &setup.options.drawn;
            return Some(ScriptDetail::new(
                &setup.problem,
                (0, 0),
                moves,
                moves.len().saturating_sub(1),
            ));
        }
        let links = setup.in_order(self.traced()?);
        let path: Vec<Column> = links.into_iter().map(|link| setup.column(link)).collect();
        let focus = match self.line {
            // A path that is browsed is read from its start.
            line::RETURN if view == View::Paths => 0,
            line::APPLY | line::RETURN => self.table.applied.saturating_sub(1),
            _ if setup.options.are_suffixes && view != View::Paths => path.len().saturating_sub(1),
            _ => 0,
        };
        let first = path.first().map(|column| (column.operation.i, column.operation.j));
        let bounds = (first.unwrap_or(setup.shown(self.chosen.0.cell)), self.covered()[0].end);
        Some(ScriptDetail::of(&setup.problem, setup.scale(), bounds, &path, focus))
    }

    fn pointers(&self) -> (String, Vec<Arrow>) {
        let (setup, (m, n)) = (&self.setup, self.table.end);
        let (mut letters, mut swaps) = (String::new(), Vec::new());
        let rows = if m.max(n) <= POINTED { m + 1 } else { 0 };
        for cell in (0..rows).flat_map(|i| (0..=n).map(move |j| setup.shown((i, j)))) {
            let is_floor = self.table.ends.starts_at(cell) && self.table.layers[0][cell] == 0;
            if self.is_filled(Node::of(cell)) && !is_floor {
                let nodes = nodes_at(setup, &self.table, cell).into_iter();
                let mut links: Vec<Link> = nodes.flat_map(|node| self.winners(node)).collect();
                links.dedup_by_key(|link| link.ending);
                letters.extend(links.iter().map(|link| ['s', 'd', 'i', 't'][link.ending as usize]));
                links.retain(|link| link.ending == Ending::Swap);
                swaps.extend(links.into_iter().map(|link| setup.arrow(link)));
            }
            letters.push(',');
        }
        (letters, swaps)
    }

    fn matrix(&self) -> MatrixDetail {
        let (setup, (i, j)) = (&self.setup, self.table.node.cell);
        let pair = |k: usize, at: usize| setup.strings[k].get(at.wrapping_sub(1)).copied();
        let applied = (self.line == line::APPLY && setup.options.are_suffixes)
            .then(|| self.table.links[self.table.applied - 1].to.cell);
        let (i, j) = applied.unwrap_or((i, j));
        let read = pair(0, i).zip(pair(1, j)).filter(|_| self.line != line::RETURN);
        let around = |string: &[Symbol], wanted: Option<Symbol>| {
            let mut symbols = string.to_vec();
            symbols.sort_unstable();
            symbols.dedup();
            let at = symbols.iter().position(|&symbol| Some(symbol) == wanted).unwrap_or(0);
            let first = at.saturating_sub(MATRIX / 2).min(symbols.len().saturating_sub(MATRIX));
            (symbols.into_iter().skip(first).take(MATRIX).collect::<Vec<_>>(), at - first)
        };
        let (a, row) = around(&setup.problem.a, read.map(|(x, _)| x));
        let (b, column) = around(&setup.problem.b, read.map(|(_, y)| y));
        let entries = |&x| b.iter().map(|&y| setup.number(setup.scoring.pair(x, y))).collect();
        MatrixDetail {
            rows: a.iter().map(entries).collect(),
            a: labels(&setup.problem, &a),
            b: labels(&setup.problem, &b),
            read: read.map(|_| (row, column)),
        }
    }

    fn graph(&self) -> Vec<GraphNode> {
        let (pair, at) = (self.setup.pair(), self.table.node.cell);
        let around = |at: usize, most: usize, last: usize| {
            let first = at.saturating_sub(most / 2).min((last + 1).saturating_sub(most));
            first..(first + most).min(last + 1)
        };
        let edges = |links: Vec<Link>| -> Vec<_> {
            links.into_iter().map(|link| self.setup.column(link).operation).collect()
        };
        let mut nodes = Vec::new();
        for i in around(at.0, GRAPH.0, pair.a.len()) {
            for j in around(at.1, GRAPH.1, pair.b.len()) {
                let is_filled = self.is_filled(Node::of((i, j)));
                nodes.push(GraphNode {
                    i,
                    j,
                    a: self.setup.heading(Axis::Row, i).shown(),
                    b: self.setup.heading(Axis::Column, j).shown(),
                    value: is_filled.then(|| pair.delta.scale.number(self.table.layers[0][(i, j)])),
                    edges: edges(self.table.links_into(&self.setup, Node::of((i, j)))),
                    winners: if is_filled {
                        edges(self.winners(Node::of((i, j))))
                    } else {
                        Vec::new()
                    },
                });
            }
        }
        nodes
    }

    fn drawn_path(&self) -> DrawnDetail {
        let (mut end, mut astray) = ((0, 0), None);
        for (way, cell) in walk((0, 0), &self.setup.options.drawn) {
            let is_optimal = self.optimal.uses(Node::of(cell))
                && self.winners(Node::of(cell)).iter().any(|link| link.ending == way.into());
            (end, astray) = (cell, astray.or((!is_optimal).then_some(cell)));
        }
        DrawnDetail { least: self.setup.number(self.table.layers[0][end]), astray }
    }
}
