//! What the labs say and list in the same way. Positions count from 1, in A or B as given.

use super::moves::{Cell, Move, Pair, walk};
use super::{explain_cell, prefix_label};
use crate::costs::Cost;
use crate::grid::Grid;
use crate::input::Problem;
use crate::trace::{Axis, Explanation, Heading, ListItem, TableInfo};
use crate::words::{Reason, say};

/// The edit that the move `way` into `(i, j)` makes.
pub fn edit(Problem { a, b, alphabet, .. }: &Problem, way: Move, (i, j): Cell) -> Reason {
    let (from, to) = (prefix_label(alphabet, a, i).shown(), prefix_label(alphabet, b, j).shown());
    let (is_kept, a, b) = (a[..i].last() == b[..j].last(), symbol("A", i), symbol("B", j));
    match way {
        Move::Diagonal if is_kept => say!("classic-edit.keep", a, b, from),
        Move::Diagonal => say!("classic-edit.substitute", a, b, from, to),
        Move::Down => say!("classic-edit.delete", a, from),
        Move::Right => say!("classic-edit.insert", b, to),
    }
}

/// A place in a string. Like [`entry`], it is a message of its own so that a notation can restate it.
pub fn symbol(name: &str, at: usize) -> Reason {
    say!("classic-symbol", name, at)
}

/// A cell of a table, by name.
pub fn entry(table: &str, (i, j): Cell) -> Reason {
    say!("classic-entry", table, i, j)
}

/// The task between two cells: to turn that part of A into that part of B.
pub fn task(Problem { a, b, alphabet, .. }: &Problem, from: Cell, to: Cell) -> Reason {
    let [from, to] = alphabet.excerpts(&a[from.0..to.0], &b[from.1..to.1]);
    say!("classic-task", from, to)
}

/// The candidate `way` of `cell`: its neighbour plus its cost.
pub fn sum(problem: &Problem, d: &Grid<Cost>, way: Move, cell: Cell) -> Reason {
    let (before, cost) = (d[way.before(cell)], Pair::of(problem).cost(way, cell));
    let [before, cost, total] =
        [before, cost, before + cost].map(|x| problem.delta.scale.number(x));
    say!("classic-sum", before, cost, total)
}

/// Why a cell of row 0 or column 0 has its value.
pub fn border(problem: &Problem, d: &Grid<Cost>, cell: Cell) -> Reason {
    let Some(way) = Move::all_into(cell).next() else { return say!("classic-corner") };
    let (edit, sum) = (edit(problem, way, cell), sum(problem, d, way, cell));
    say!("classic-border", task = task(problem, (0, 0), cell), edit, sum)
}

/// A cell of D with its candidates.
pub fn explained(problem: &Problem, d: &Grid<Cost>, (i, j): Cell) -> Explanation {
    let Problem { a, b, alphabet, delta, .. } = problem;
    explain_cell("D", (&a[..i], &b[..j]), (alphabet, delta), |i, j| d[(i, j)], |j| j)
}

/// A cell of D that has no value yet.
pub fn unfilled(problem: &Problem, (i, j): Cell) -> Explanation {
    Explanation::plain(say!("classic-unfilled", i, j, task = task(problem, (0, 0), (i, j))))
}

pub fn heading(problem: &Problem, axis: Axis, index: usize) -> Heading<'_> {
    prefix_label(&problem.alphabet, if axis == Axis::Row { &problem.a } else { &problem.b }, index)
}

pub fn greatest(d: &Grid<Cost>) -> Cost {
    d.cells().iter().fold(0, |most, &cost| most.max(cost))
}

/// A table of D's shape whose values go up to `greatest`.
pub fn shape(problem: &Problem, name: &str, greatest: Cost) -> TableInfo {
    let size = (problem.a.len() + 1, problem.b.len() + 1);
    TableInfo::new(name, size, (0, greatest), problem.delta.scale)
}

/// The cells of a path, each with its cost from (0, 0). Its first cell, `start`, costs `total`.
pub fn listed(pair: Pair, start: Cell, mut total: Cost, moves: &[Move]) -> Vec<ListItem> {
    let item = |(i, j), total| ListItem::Cell { i, j, score: pair.delta.scale.number(total) };
    let mut items = vec![item(start, total)];
    for (way, cell) in walk(start, moves) {
        total += pair.cost(way, cell);
        items.push(item(cell, total));
    }
    items
}
