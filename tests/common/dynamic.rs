//! Which cells Algorithm 1 must recompute, worked out from two whole tables.

use crate::common;
use editscope::{Edit, Scenario, Trace};

pub type Cells = Vec<(usize, usize)>;

/// The cells that line 10 writes, in order.
pub fn written(trace: &mut Trace) -> Cells {
    let mut cells = Vec::new();
    for step in 0..trace.length() {
        trace.seek(step).unwrap();
        let frame = trace.frame();
        if frame.line == 10 {
            cells.push((frame.variables["i"] as usize, frame.variables["j"] as usize));
        }
    }
    cells
}

/// D before and after the edit, both in the columns of the longer B.
pub fn aligned(scenario: &Scenario, edit: &Edit) -> [Vec<Vec<f64>>; 2] {
    let mut tables = [&scenario.b, &common::edited(&scenario.b, edit)]
        .map(|b| common::table(&scenario.a, b, &scenario.costs));
    let (shorter, at) = match edit {
        Edit::Insert { at, .. } => (0, *at),
        Edit::Delete { at } => (1, *at),
        _ => return tables,
    };
    tables[shorter].iter_mut().for_each(|row| row.insert(at, row[at]));
    tables
}

/// Lemma 4's cells, in column order, and those that the edit itself forces.
pub fn affected(scenario: &Scenario, edit: &Edit) -> Cells {
    let [old, new] = aligned(scenario, edit);
    let u_changed = |i: usize, j: usize| old[i][j] - old[i - 1][j] != new[i][j] - new[i - 1][j];
    let l_changed = |i: usize, j: usize| old[i][j] - old[i][j - 1] != new[i][j] - new[i][j - 1];
    let is_affected = |&(i, j): &(usize, usize)| match edit {
        Edit::Delete { at } if j == at + 1 => false,
        Edit::Delete { at: 0 } if j == 2 => true,
        Edit::Insert { at, .. } if j == at + 1 => true,
        Edit::Substitute { at, symbol } if j == at + 1 => {
            let costs = |y| {
                [None, scenario.a.chars().nth(i - 1)].map(|x| common::delta(&scenario.costs, x, y))
            };
            costs(symbol.chars().next()) != costs(scenario.b.chars().nth(*at))
                || l_changed(i - 1, j)
        }
        _ => l_changed(i - 1, j) || u_changed(i, j - 1),
    };
    (1..old[0].len())
        .flat_map(|j| (1..old.len()).map(move |i| (i, j)))
        .filter(is_affected)
        .collect()
}
