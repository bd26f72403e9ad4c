//! The phrases that captions are made of. They take the recurrence's cells, and give the reader's.

use super::Kind;
use super::algorithm::Table;
use super::setup::Setup;
use super::ways::{Ending, Link, Node};
use crate::classic::moves::Cell;
use crate::classic::report::{entry, symbol};
use crate::input::Symbol;
use crate::trace::{Axis, Heading};
use crate::words::{Reason, say};

/// The most symbols of a suffix that are quoted.
const QUOTED: usize = 20;

impl Setup {
    pub fn heading(&self, axis: Axis, index: usize) -> Heading<'_> {
        let string = if axis == Axis::Row { &self.problem.a } else { &self.problem.b };
        let at = if self.options.are_suffixes { Some(index) } else { index.checked_sub(1) };
        at.and_then(|at| string.get(at))
            .map_or(Heading::EMPTY_PREFIX, |&x| Heading::Symbol(self.problem.alphabet.name(x)))
    }

    pub fn entry(&self, node: Node) -> Reason {
        entry(self.names()[node.layer], self.shown(node.cell))
    }

    /// What a cell is about in A and in B. Of a long part, the end that its last move takes.
    fn parts(&self, cell: Cell) -> [String; 2] {
        let (problem, [a, b]) = (&self.problem, self.between((0, 0), cell));
        [&problem.a[a], &problem.b[b]].map(|part: &[Symbol]| {
            if self.options.are_suffixes && part.len() > QUOTED {
                return problem.alphabet.excerpt(&part[..QUOTED]) + "…";
            }
            problem.alphabet.excerpt(part)
        })
    }

    pub fn task(&self, cell: Cell) -> Reason {
        let [from, to] = self.parts(cell);
        say!("classic-task", from, to)
    }

    /// What the value at `node` is.
    pub fn meaning(&self, node: Node) -> Reason {
        let ([from, to], suffixes) = (self.parts(node.cell), self.options.are_suffixes);
        let meaning = match self.kind {
            Kind::Edit => say!("table-meaning.edit", from, to),
            Kind::Global => say!("table-meaning.global", from, to),
            Kind::Local => say!("table-meaning.local", from, to, suffixes),
            Kind::Lcs => say!("table-meaning.lcs", from, to),
            Kind::Damerau => say!("table-meaning.damerau", from, to),
        };
        let meaning = match self.ends.free_start {
            _ if self.ends.is_local => meaning,
            [false, false] => meaning,
            [true, true] => say!("table-meaning.either-free", meaning, suffixes),
            [in_a, _] => {
                say!("table-meaning.free", meaning, suffixes, name = if in_a { "A" } else { "B" })
            }
        };
        match node.ending() {
            Some(ending) => say!("gotoh-meaning", meaning, suffixes, layer = ending as usize),
            None => meaning,
        }
    }

    /// The side of a cell on which an ending's neighbour is, in the usual drawing.
    fn side(&self, ending: Ending) -> &'static str {
        let sides = match ending {
            Ending::Diagonal => ["diagonal"; 2],
            Ending::Delete => ["up", "down"],
            Ending::Insert => ["left", "right"],
            Ending::Swap => ["swap"; 2],
        };
        sides[usize::from(self.options.are_suffixes)]
    }

    /// The name of an ending's candidate.
    pub fn candidate(&self, ending: Ending) -> Reason {
        say!("classic-candidate", side = self.side(ending))
    }

    /// Where a move comes from, as a sentence's first words.
    pub fn opening(&self, ending: Ending) -> Reason {
        say!("table-opening", side = self.side(ending))
    }

    /// Where a move comes from.
    pub fn source(&self, link: Link) -> Reason {
        match link.from.layer {
            0 => say!("table-source", side = self.side(link.ending)),
            _ => say!("gotoh-source", entry = self.entry(link.from)),
        }
    }

    /// The move's neighbour plus what it adds.
    pub fn sum(&self, table: &Table, Link { from, gain, .. }: Link) -> Reason {
        let before = table.at(from);
        let [before, cost, total] = [before, gain, before + gain].map(|x| self.number(x));
        say!("classic-sum", before, cost, total)
    }

    /// The symbols of A and of B that a move takes.
    fn taken(&self, link: Link) -> [String; 2] {
        let (problem, [a, b]) = (&self.problem, self.between(link.from.cell, link.to.cell));
        [&problem.a[a], &problem.b[b]].map(|part| problem.alphabet.excerpt(part))
    }

    /// What a move does, with its positions.
    pub fn edit(&self, link: Link) -> Reason {
        let (problem, [in_a, in_b]) = (&self.problem, self.between(link.from.cell, link.to.cell));
        let ([from, to], a, b) = (self.taken(link), symbol("A", in_a.end), symbol("B", in_b.end));
        let is_kept = problem.a[in_a.clone()] == problem.b[in_b.clone()];
        let gap = self.gap(link);
        match (self.kind, link.ending) {
            (_, Ending::Swap) => {
                let (first, deleted, inserted) =
                    (symbol("A", in_a.start + 1), in_a.len() - 2, in_b.len() - 2);
                if deleted + inserted == 0 {
                    return say!("damerau-edit.swap", first, a, from, to);
                }
                say!("damerau-edit.far-swap", first, a, from, to, deleted, inserted)
            }
            (Kind::Lcs, Ending::Diagonal) => say!("lcs-edit.keep", a, b, from),
            (Kind::Lcs, Ending::Delete) => say!("lcs-edit.skip", place = a, symbol = from),
            (Kind::Lcs, _) => say!("lcs-edit.skip", place = b, symbol = to),
            (Kind::Global | Kind::Local, Ending::Diagonal) => {
                say!("scores-edit.pair", a, b, from, to)
            }
            (Kind::Global | Kind::Local, Ending::Delete) => {
                say!("scores-edit.gap", place = a, symbol = from, gap)
            }
            (Kind::Global | Kind::Local, _) => say!("scores-edit.gap", place = b, symbol = to, gap),
            (_, Ending::Diagonal) if is_kept => say!("classic-edit.keep", a, b, from),
            (_, Ending::Diagonal) => say!("classic-edit.substitute", a, b, from, to),
            (_, Ending::Delete) => say!("classic-edit.delete", a, from),
            (_, Ending::Insert) => say!("classic-edit.insert", b, to),
        }
    }

    fn gap(&self, link: Link) -> Reason {
        match link.from.ending() {
            None => say!("scores-gap.any"),
            Some(before) if before == link.ending => say!("scores-gap.extended"),
            Some(_) => say!("scores-gap.opened"),
        }
    }

    /// A move in a few words, after its arrow or the entry that it reads.
    pub fn label(&self, link: Link) -> Reason {
        let ([from, to], gap) = (self.taken(link), self.gap(link));
        let alone = if link.ending == Ending::Delete { from.clone() } else { to.clone() };
        let [a, b] = self.between(link.from.cell, link.to.cell);
        let is_kept = self.problem.a[a] == self.problem.b[b];
        let what = match (self.kind, link.ending) {
            (_, Ending::Swap) => say!("table-way.swap", from, to),
            (Kind::Global | Kind::Local, Ending::Diagonal) => say!("table-way.pair", from, to),
            (Kind::Global | Kind::Local, _) => say!("table-way.gap", alone, gap),
            (_, Ending::Diagonal) if is_kept => say!("table-way.keep", from),
            (_, Ending::Diagonal) => say!("table-way.substitute", from, to),
            (Kind::Lcs, _) => say!("table-way.skip", alone),
            (_, Ending::Delete) => say!("table-way.delete", from),
            (_, Ending::Insert) => say!("table-way.insert", to),
        };
        if link.from.layer > 0 {
            return say!("gotoh-way", entry = self.entry(link.from), what);
        }
        let sign = if self.options.are_suffixes { -1 } else { 1 };
        let down = sign * i32::from(link.ending != Ending::Insert);
        let across = sign * i32::from(link.ending != Ending::Delete);
        let glyphs = ["↖", "↑", "↗", "←", "", "→", "↙", "↓", "↘"];
        let arrow = say!("classic-arrow", glyph = glyphs[(3 * down + across + 4) as usize]);
        say!("table-way", arrow, what)
    }
}
