//! The common misunderstandings, each as the recurrence that comes of it.
//!
//! One explains a student's table if running it gives that table. A run stops at its first
//! difference, so most take a few cells.

use super::Kind;
use super::algorithm::Table;
use super::marking::Given;
use super::recurrences::Occurrences;
use super::setup::Setup;
use super::ways::{Ending, Link, Node, Recurrence};
use crate::costs::Cost;
use crate::input::Symbol;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Slip {
    MatchesCharged,
    Exchanged,
    UnitCosts,
    ZeroBorders,
    Transposed,
    /// The table from B to A. It is the transposed one, unless the costs depend on the direction.
    Mirrored,
    /// Each position reads the next symbol, or else the one before.
    OffByOne(bool, Beyond),
    OtherGoal,
    /// With or without borders of zeros.
    NoFloor(bool),
    NoSwaps,
    NoExtension,
}

/// What a program finds beyond the end of a string.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Beyond {
    /// As Python does before the start.
    OtherEnd,
    /// As C and JavaScript do: the same for both strings.
    Terminator,
    Junk,
}

/// The cells whose moves a slip changes. A program fills the borders in loops of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    All,
    Inner,
    Borders,
}

const SLIPS: [(Slip, Reach); 20] = [
    (Slip::MatchesCharged, Reach::All),
    (Slip::Exchanged, Reach::All),
    (Slip::Exchanged, Reach::Inner),
    (Slip::Exchanged, Reach::Borders),
    (Slip::UnitCosts, Reach::All),
    (Slip::UnitCosts, Reach::Borders),
    (Slip::ZeroBorders, Reach::All),
    (Slip::Transposed, Reach::All),
    (Slip::Mirrored, Reach::All),
    (Slip::OffByOne(true, Beyond::OtherEnd), Reach::All),
    (Slip::OffByOne(true, Beyond::Terminator), Reach::All),
    (Slip::OffByOne(true, Beyond::Junk), Reach::All),
    (Slip::OffByOne(false, Beyond::OtherEnd), Reach::All),
    (Slip::OffByOne(false, Beyond::Terminator), Reach::All),
    (Slip::OffByOne(false, Beyond::Junk), Reach::All),
    (Slip::OtherGoal, Reach::All),
    (Slip::NoFloor(true), Reach::All),
    (Slip::NoFloor(false), Reach::All),
    (Slip::NoSwaps, Reach::All),
    (Slip::NoExtension, Reach::All),
];

impl Slip {
    /// Its public name, if it can be made in this lab.
    fn id(self, setup: &Setup) -> Option<&'static str> {
        let (kind, is_scored) = (setup.kind, setup.kind.has_score());
        let has_matrix = setup.scoring.has_matrix();
        Some(match self {
            Self::MatchesCharged if kind != Kind::Lcs && !has_matrix => "matches-charged",
            Self::Exchanged if !is_scored => "insert-delete-exchanged",
            Self::UnitCosts if kind != Kind::Lcs => "unit-costs",
            Self::ZeroBorders => "zero-borders",
            Self::Transposed | Self::Mirrored => "transposed",
            // A matrix has no score for what is no symbol.
            Self::OffByOne(_, beyond) if beyond == Beyond::OtherEnd || !has_matrix => "off-by-one",
            Self::OtherGoal if is_scored => "min-for-max",
            Self::OtherGoal => "max-for-min",
            Self::NoFloor(_) if kind == Kind::Local => "no-floor",
            Self::NoSwaps if kind == Kind::Damerau => "no-swaps",
            Self::NoExtension if setup.is_layered() => "no-gap-extension",
            _ => return None,
        })
    }

    /// What a move adds under this slip. Nothing, if it is not tried.
    fn gain(self, setup: &Setup, Link { ending, from, to, gain }: Link) -> Option<Cost> {
        let ((i, j), (k, l), delta) = (to.cell, from.cell, &setup.problem.delta);
        let [x, y] = [(0, i), (1, j)].map(|(s, at)| setup.strings[s].get(at.wrapping_sub(1)));
        let (x, y) = (x.copied().unwrap_or(0), y.copied().unwrap_or(0));
        let (is_match, is_scored) = (ending == Ending::Diagonal && x == y, setup.kind.has_score());
        // A swap deletes and inserts what stands between its two symbols.
        let (deleted, inserted) = ((i - k) as Cost - 2, (j - l) as Cost - 2);
        let one = setup.scale().one();
        Some(match (self, ending) {
            (Self::MatchesCharged, _) if is_match && is_scored => setup.scoring.pair(0, 1),
            (Self::MatchesCharged, _) if is_match => delta.substitute(Symbol::MAX, 0),
            (Self::Mirrored, Ending::Diagonal) if is_scored => setup.scoring.pair(y, x),
            (Self::Mirrored, _) if is_scored => gain,
            (Self::Mirrored, Ending::Diagonal) => delta.substitute(y, x),
            (Self::Exchanged | Self::Mirrored, Ending::Delete) => delta.insert(x),
            (Self::Exchanged | Self::Mirrored, Ending::Insert) => delta.delete(y),
            (Self::Exchanged | Self::Mirrored, Ending::Swap) => {
                delta.transpose + deleted * delta.insert(x) + inserted * delta.delete(y)
            }
            (Self::UnitCosts, _) if is_scored => one * if is_match { 1 } else { -1 },
            (Self::UnitCosts, Ending::Swap) => one * (1 + deleted + inserted),
            (Self::UnitCosts, _) => one * Cost::from(!is_match),
            // The greatest of some sums is minus the least of their negatives.
            (Self::OtherGoal, _) => -gain,
            (Self::NoSwaps, Ending::Swap) => return None,
            (Self::NoExtension, Ending::Delete | Ending::Insert) => setup.scoring.open,
            _ => gain,
        })
    }

    /// Whether running it gives every inner cell of `given`, and each border cell that is there.
    fn explains(self, reach: Reach, setup: &mut Setup, given: &Given) -> bool {
        let (mut table, strings) = (setup.empty_table(), setup.strings.clone());
        let (m, n) = table.end;
        let is_turned = matches!(self, Self::Transposed | Self::Mirrored);
        if !given.fits(if is_turned { (n, m) } else { (m, n) }) {
            return false;
        }
        match self {
            Self::ZeroBorders => table.ends.free_start = [true; 2],
            Self::Mirrored => table.ends.free_start.reverse(),
            Self::NoFloor(zeros) => {
                (table.ends.is_local, table.ends.free_start) = (false, [zeros; 2])
            }
            Self::OffByOne(is_next, beyond) => read_as(setup, shifted(setup, is_next, beyond)),
            _ => {}
        }
        let gain = |link: Link| {
            let is_inner = link.to.cell.0.min(link.to.cell.1) > 0;
            let is_made = reach == Reach::All || is_inner == (reach == Reach::Inner);
            if is_made { self.gain(setup, link) } else { Some(link.gain) }
        };
        let sign = if self == Self::OtherGoal { -1 } else { 1 };
        let agrees = refill(setup, &mut table, &gain, &mut |table| {
            let (cell, (i, j)) = (table.node.cell, setup.shown(table.node.cell));
            match given.at(if is_turned { (j, i) } else { (i, j) }) {
                Some(value) => value == Some(sign * table.at(table.node)),
                None => cell.0.min(cell.1) == 0,
            }
        });
        read_as(setup, strings);
        agrees
    }
}

/// The strings as a program reads them whose positions are off by one.
fn shifted(setup: &Setup, is_next: bool, beyond: Beyond) -> [Vec<Symbol>; 2] {
    let mut strings = setup.strings.clone();
    for (k, string) in strings.iter_mut().enumerate() {
        let (own, length) = (&setup.strings[k], string.len());
        let junk =
            (setup.problem.alphabet.size() + k * usize::from(beyond == Beyond::Junk)) as Symbol;
        for (at, symbol) in string.iter_mut().enumerate() {
            let read = length + at + 2 * usize::from(is_next) - 1;
            let is_there = read / length == 1 || beyond == Beyond::OtherEnd;
            *symbol = if is_there { own[read % length] } else { junk };
        }
    }
    strings
}

fn read_as(setup: &mut Setup, strings: [Vec<Symbol>; 2]) {
    if let Some(occurrences) = &mut setup.occurrences {
        for (own, string) in occurrences.iter_mut().zip(&strings) {
            *own = Occurrences::new(string, setup.problem.alphabet.size() + 2);
        }
    }
    setup.strings = strings;
}

/// The id of the only slip that explains a wrong table, and where it was made.
pub fn find(setup: &mut Setup, given: &Given) -> Option<(&'static str, &'static str)> {
    let mut found = None;
    for &(slip, reach) in &SLIPS {
        let Some(id) = slip.id(setup) else { continue };
        if slip.explains(reach, setup, given) {
            let reach = ["all", "inner", "borders"][reach as usize];
            if found.get_or_insert((id, reach)).0 != id {
                return None;
            }
        }
    }
    found
}

/// Fills `table` by rows, with each move adding what `gain` says. `written` sees each cell, and may
/// change it, or stop the run by giving false. Both are `dyn`, so that the loop is compiled once.
pub fn refill(
    setup: &Setup,
    table: &mut Table,
    gain: &dyn Fn(Link) -> Option<Cost>,
    written: &mut dyn FnMut(&mut Table) -> bool,
) -> bool {
    let (m, n) = table.end;
    for k in 0..(m + 1) * (n + 1) {
        let to = Node::of((k / (n + 1), k % (n + 1)));
        table.node = to;
        for &ending in setup.endings() {
            let mut ways = table.ways(setup, ending, to.cell);
            for way in &mut ways {
                let Some((from, usual)) = *way else { continue };
                *way = gain(Link { ending, from, to, gain: usual }).map(|gain| (from, gain));
            }
            table.add_up(setup, ending, ways);
        }
        table.write(setup);
        if !written(table) {
            return false;
        }
    }
    true
}
