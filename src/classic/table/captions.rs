//! What a step did, and why a cell has its value.

use super::Kind;
use super::algorithm::{CALL, HIT, line};
use super::options::View;
use super::report::TableRun;
use super::ways::{Ending, Link, Node, Recurrence, is_finite};
use crate::classic::moves::Cell;
use crate::classic::report::symbol;
use crate::input::Problem;
use crate::trace::{Candidate, Explanation, Way};
use crate::words::{Arg, Reason, say};

impl TableRun {
    /// The node that the step works on. With layers, a candidate's line writes to its layer.
    pub fn current(&self) -> Node {
        match self.ending() {
            Some(ending) if self.setup.is_layered() => Node::within(ending, self.table.node.cell),
            _ => self.table.node,
        }
    }

    pub fn winners(&self, node: Node) -> Vec<Link> {
        self.table.winners(&self.setup, self.setup.options.ties, node)
    }

    fn sources(&self, node: Node) -> Vec<Reason> {
        self.winners(node).into_iter().map(|link| self.setup.source(link)).collect()
    }

    pub fn caption(&self) -> Reason {
        let (setup, node) = (&self.setup, self.current());
        let (entry, value) = (setup.entry(node), setup.number(self.table.at(node)));
        let (i, j) = setup.shown(node.cell);
        match self.line {
            // The traceback's words would be taken for words about the reader's path.
            _ if self.is_tracing() && setup.options.view == View::Draw => {
                say!("table-step.own-path", distance = setup.number(self.optimal.value))
            }
            line::CORNER => self.corner(),
            line::FIRST_COLUMN | line::FIRST_ROW => self.border(),
            line::NEXT_CELL if setup.kind == Kind::Edit => {
                say!("table-step.next-cell", entry, meaning = setup.meaning(node))
            }
            line::NEXT_CELL => say!("table-step.next", entry, meaning = setup.meaning(node)),
            CALL => {
                let (meaning, waiting) = (setup.meaning(node), self.stack.calls.len() - 1);
                say!("memoised-step.call", entry, meaning, waiting)
            }
            HIT => say!("memoised-step.hit", entry, value),
            line::WRITE => self.written(),
            line::LAST_CELL => self.last_cell(),
            line::LOOK_BACK => match self.sources(node) {
                sources if sources.is_empty() => self.arrived(),
                sources => {
                    let (tie, scored) = (sources.len() > 1, setup.kind.has_score());
                    say!("table-step.look-back", entry, value, sources, tie, scored)
                }
            },
            line::STEP_BACK => {
                let link = self.table.links[self.table.links.len() - 1];
                let (edit, sum) = (setup.edit(link), setup.sum(&self.table, link));
                if setup.is_layered() {
                    return say!("gotoh-step.step-back", entry, edit, sum);
                }
                say!("table-step.step-back", i, j, edit, sum, suffixes = setup.options.are_suffixes)
            }
            line::APPLY => self.applied(),
            line::RETURN => self.returned(),
            _ => self.candidate(self.ending().unwrap_or(Ending::Diagonal)),
        }
    }

    fn corner(&self) -> Reason {
        let suffixes = self.setup.options.are_suffixes;
        let part = if suffixes { say!("table-part.suffix") } else { say!("table-part.prefix") };
        match self.setup.kind {
            _ if self.setup.is_layered() => say!("gotoh-step.corner", suffixes),
            Kind::Edit => say!("table-step.corner", part),
            Kind::Global => say!("needleman-wunsch-step.corner", part),
            Kind::Local => say!("smith-waterman-step.corner", suffixes),
            Kind::Lcs => say!("lcs-step.corner", part),
            Kind::Damerau => say!("damerau-step.corner", part),
        }
    }

    fn border(&self) -> Reason {
        let (setup, table, node) = (&self.setup, &self.table, self.table.node);
        let (entry, links) = (setup.entry(node), table.links_into(setup, node));
        let best = links.iter().find(|link| table.at(link.from) + link.gain == table.at(node));
        match (setup.kind, best) {
            _ if node.cell == (0, 0) => say!("table-step.nothing", entry),
            (Kind::Lcs, _) => say!("lcs-step.border", entry),
            (Kind::Local, None) => say!("smith-waterman-step.border", entry),
            (_, None) => {
                let name = if node.cell.1 == 0 { "A" } else { "B" };
                say!("table-step.free-border", entry, name, suffixes = setup.options.are_suffixes)
            }
            (_, Some(&link)) => {
                let (edit, sum) = (setup.edit(link), setup.sum(table, link));
                if setup.kind.has_score() || setup.options.are_suffixes {
                    return say!("table-step.border", entry, edit, sum);
                }
                say!("classic-border", task = setup.task(node.cell), edit, sum)
            }
        }
    }

    fn candidate(&self, ending: Ending) -> Reason {
        let (setup, table, node) = (&self.setup, &self.table, self.current());
        let links = table.links_into(setup, node).into_iter().filter(|link| link.ending == ending);
        let links: Vec<Link> = links.collect();
        if setup.is_layered() {
            let (entry, value) = (setup.entry(node), setup.number(table.at(node)));
            let sums: Vec<_> = links.iter().map(|&link| setup.sum(table, link)).collect();
            let Some(&link) = self.winners(node).first() else {
                return say!("gotoh-step.floor", entry, sums);
            };
            let (source, edit, sum) =
                (setup.source(link), setup.edit(link), setup.sum(table, link));
            return say!("gotoh-step.layer", entry, value, source, edit, sum);
        }
        let Some(&link) = links.first() else {
            let [a, b] = setup.between((node.cell.0 - 1, node.cell.1 - 1), node.cell);
            let (a, b) = (symbol("A", a.end), symbol("B", b.end));
            return match ending {
                Ending::Swap => say!("damerau-step.no-swap", a, b),
                _ => say!("lcs-step.differ", a, b),
            };
        };
        let (opening, name) = (setup.opening(ending), setup.candidate(ending));
        let (edit, sum) = (setup.edit(link), setup.sum(table, link));
        if setup.kind.has_score() || !setup.options.is_corner_to_corner() {
            let entry = setup.entry(link.from);
            return say!("table-step.read", opening, entry, edit, name, sum);
        }
        say!("table-step.candidate", opening, task = setup.task(link.from.cell), edit, name, sum)
    }

    fn written(&self) -> Reason {
        let (setup, table, node) = (&self.setup, &self.table, self.table.node);
        if node.cell.0 == 0 || node.cell.1 == 0 {
            return self.border();
        }
        let (entry, value) = (setup.entry(node), setup.number(table.at(node)));
        let sums = table.sums[..setup.endings().len()].iter().filter(|&&sum| is_finite(sum));
        let mut sums: Vec<f64> = sums.map(|&sum| setup.number(sum)).collect();
        if setup.is_layered() {
            return say!("gotoh-step.write", entry, value, sums);
        }
        let (sources, scored) = (self.sources(node), setup.kind.has_score());
        if sources.is_empty() {
            return say!("smith-waterman-step.floor", entry, sums);
        }
        if table.ends.is_local {
            sums.insert(0, 0.0);
        }
        if sums.len() == 1 {
            return say!("lcs-step.match", entry, value);
        }
        let tie = sources.len() > 1;
        say!("table-step.write", entry, value, sums, sources, tie, scored)
    }

    fn last_cell(&self) -> Reason {
        let (setup, node) = (&self.setup, self.table.node);
        let (entry, value) = (setup.entry(node), setup.number(self.optimal.value));
        let (count, scored) = (self.particulars.best_cells, setup.kind.has_score());
        match setup.kind {
            Kind::Local if self.optimal.value == 0 => say!("smith-waterman-empty"),
            Kind::Local => say!("smith-waterman-step.best", entry, value, count),
            _ if setup.ends.free_end != [false; 2] => {
                let suffixes = setup.options.are_suffixes;
                say!("table-step.free-end", entry, value, count, scored, suffixes)
            }
            Kind::Lcs => say!("lcs-step.last-cell", entry, value),
            Kind::Global => say!("needleman-wunsch-step.last-cell", entry, value),
            _ if setup.options.are_suffixes => say!("table-step.first-cell", entry, value),
            _ => say!("table-step.last-cell", value),
        }
    }

    fn arrived(&self) -> Reason {
        let (setup, node) = (&self.setup, self.table.node);
        let ((i, j), suffixes) = (setup.shown(node.cell), setup.options.are_suffixes);
        if setup.ends.is_local {
            say!("smith-waterman-step.arrived", entry = setup.entry(node), suffixes)
        } else if node.cell == (0, 0) && self.chosen.0.cell == self.table.end {
            say!("table-step.arrived", i, j)
        } else {
            say!("table-step.arrived-free", i, j)
        }
    }

    fn applied(&self) -> Reason {
        let (setup, Problem { a, b, alphabet, .. }) = (&self.setup, &self.setup.problem);
        let done = &setup.in_order(&self.table.links)[..self.table.applied];
        let (link, value) = (done[done.len() - 1], done.iter().map(|link| link.gain).sum());
        let (edit, cost, value) = (setup.edit(link), setup.number(link.gain), setup.number(value));
        if setup.kind == Kind::Lcs {
            return say!("lcs-step.apply", edit, value);
        } else if setup.kind.has_score() {
            return say!("scores-apply", edit, cost, value);
        }
        let (i, j) = setup.shown(self.table.node.cell);
        let [in_a, in_b] = self.covered();
        // Of a long string, the part around the edit.
        let whole = (j - in_b.start) + (in_a.end - i) <= 16;
        let reach = if whole { 16 } else { 8 };
        let (start, end) = (j.saturating_sub(reach).max(in_b.start), in_a.end.min(i + reach));
        let text = alphabet.excerpt(&[&b[start..j], &a[i..end]].concat());
        say!("table-step.apply", edit, cost, whole, text, value)
    }

    /// The parts of A and B that the chosen path aligns.
    pub fn covered(&self) -> [std::ops::Range<usize>; 2] {
        let (last, links) = &self.chosen;
        self.setup.between(links.last().map_or(*last, |link| link.from).cell, last.cell)
    }

    fn returned(&self) -> Reason {
        let (setup, Problem { a, b, alphabet, .. }) = (&self.setup, &self.setup.problem);
        let (value, [in_a, in_b]) = (setup.number(self.optimal.value), self.covered());
        let [from, to] = alphabet.excerpts(&a[in_a], &b[in_b]);
        let scored = setup.kind.has_score();
        let result = match setup.kind {
            Kind::Local if self.optimal.value == 0 => return say!("smith-waterman-empty"),
            Kind::Lcs => say!("lcs-step.return", value),
            _ if scored => say!("scores-return", from, to, value),
            _ if setup.options.free != [[false; 2]; 2] => {
                say!("table-return.part", from, to, value)
            }
            _ => say!("table-return.whole", value),
        };
        let others = match u64::try_from(&self.optimal.count) {
            Ok(count) if count < 1 << 53 && scored => say!("scores-ties", count),
            Ok(count) if count < 1 << 53 => say!("table-return.ties", count),
            _ => say!("table-return.countless", scored),
        };
        say!("sentences", parts = vec![result, others])
    }

    pub fn explain_node(&self, node: Node) -> Explanation {
        let (setup, table, scale) = (&self.setup, &self.table, self.setup.scale());
        let (entry, meaning, value) = (setup.entry(node), setup.meaning(node), table.at(node));
        if !self.is_filled(node) {
            return Explanation::plain(match self.is_tracing() {
                true => say!("memoised-unneeded", entry),
                false => say!("table-cell.unfilled", entry, meaning),
            });
        } else if !is_finite(value) {
            return Explanation::plain(say!("gotoh-never", entry));
        }
        let read = |candidate: Candidate, from: Node| {
            candidate.reading(setup.names()[from.layer], &[setup.shown(from.cell)])
        };
        let mut candidates = Vec::new();
        if setup.is_layered() && node.layer == 0 {
            let layers = Ending::USUAL.map(|ending| Node::within(ending, node.cell));
            for own in layers.into_iter().filter(|&own| is_finite(table.at(own))) {
                let candidate = Candidate::new(setup.entry(own), &[table.at(own)], value, scale);
                candidates.push(read(candidate, own));
            }
        } else {
            for link in table.links_into(setup, node) {
                let terms = [table.at(link.from), link.gain];
                let mut candidate = Candidate::new(setup.label(link), &terms, value, scale);
                candidate.way =
                    [Way::Diagonal, Way::Delete, Way::Insert].get(link.ending as usize).copied();
                candidates.push(read(candidate, link.from));
            }
            if table.ends.is_local && table.starts_at(node) {
                candidates.push(Candidate::new(say!("smith-waterman-afresh"), &[0], value, scale));
            }
        }
        let reason = say!("table-cell.filled", entry, value = setup.number(value), meaning);
        Explanation::new(reason, candidates)
    }

    pub fn explain_count(&self, cell: Cell) -> Explanation {
        let (i, j) = self.setup.shown(cell);
        let (Some(count), Some(counts)) = (self.paths_into(cell), &self.counts) else {
            return Explanation::plain(say!("table-count.unused", i, j));
        };
        let nodes =
            (0..4).map(|layer| Node { cell, layer }).filter(|node| counts.contains_key(node));
        let term = |link: Link| -> Arg {
            let count = u64::try_from(&counts[&link.from]).unwrap_or(0);
            say!("table-count.term", count, source = self.setup.source(link)).into()
        };
        let terms: Vec<Arg> = nodes.flat_map(|node| self.winners(node)).map(term).collect();
        Explanation::plain(match terms.is_empty() {
            true => say!("table-count.start"),
            false => say!("table-count.sum", i, j, count, terms),
        })
    }
}
