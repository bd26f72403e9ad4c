//! The column that one letter adds. As in `online/algorithm.rs`, the code speaks of a letter of t.
//!
//! That code finishes one segment of a product at a time, along a row of blocks. Here each piece of
//! the vector is passed on to all segments, down a column of blocks. Pieces go from the last to the
//! first, as the last splits are mostly the best, and the others then change little.

use super::blocks::Grids;
use super::cells::Cells;
use crate::costs::Cost;
use crate::eddc::prices::Letter;
use crate::minplus::{Lane, Minima, NONE, Packed, dot, lower};

pub struct Column<'a> {
    pub own: &'a mut Cells,
    pub other: &'a mut Cells,
    pub lookups: &'a mut Packed,
    pub grids: &'a mut Grids,
    /// Sums compared, outside the lookup tables.
    pub terms: &'a mut u64,
}

impl Column<'_> {
    /// Column j of the T tables, from the bottom up.
    ///
    /// As in `matrix/valiant.rs`, Equation 10's three products are taken as two, with
    /// Uα = min(Tε, dup(α) + Tα): T′α = min(Tα ⊗ Uα, Tε ⊗ Tα).
    pub fn stage_1(&mut self, letter: Letter) {
        let Self { own, lookups, grids, terms, .. } = self;
        let (j, empty, q) = (own.length() + 1, own.duplicate.len(), lookups.q());
        let (whole, encoding) = (lookups.blocks(j), lookups.encoding(own.least));
        // A column for each letter, one after another. `new` ends with that of ε.
        let (mut new, mut primed) = (vec![NONE; (empty + 1) * j], vec![NONE; empty * j]);
        let mut u = vec![NONE; empty * j];
        // The base case: the last letter alone is that letter, for nothing.
        primed[letter * j + j - 1] = 0;
        let mut minima: Vec<_> = (0..empty).map(|_| Minima::new(whole)).collect();
        // Lookups pass the splits of block p on to the rows above `top`. The last rows are in no block.
        let (mut p, mut top) = (whole, whole * q);
        let inserts = &own.change[empty][..empty];
        for h in (0..j).rev() {
            if h < top {
                (p, top) = (p - 1, top - q);
                for (alpha, minima) in minima.iter().enumerate().filter(|_| p + 1 < whole) {
                    lookups.unpack(&mut primed[alpha * j + top..][..q], minima, p, own.least);
                }
            }
            // Equations 2 and 1.
            let mut from_nothing = NONE;
            for (alpha, (change, insert)) in own.change.iter().zip(inserts).enumerate() {
                let sums =
                    change[..empty].iter().enumerate().map(|(beta, x)| x + primed[beta * j + h]);
                let least = sums.fold(NONE, Cost::least);
                new[alpha * j + h] = least;
                from_nothing = from_nothing.least(insert + least);
            }
            new[empty * j + h] = from_nothing;
            // Equation 3's split h, for the rows that no lookup brings it to.
            let (rows, empties) = (if p < whole { top..h } else { 0..h }, &own.grown[empty][h]);
            for (alpha, (table, copy)) in own.grown.iter().zip(&own.duplicate).enumerate() {
                let (right, primed) = (new[alpha * j + h], &mut primed[alpha * j..]);
                let (either, lefts) = (from_nothing.least(copy + right), &table[h]);
                u[alpha * j + h] = either;
                if p == whole {
                    lower(primed, lefts, either);
                    lower(primed, empties, right);
                    continue;
                }
                for i in rows.clone().rev() {
                    primed[i] = primed[i].least(lefts[i] + either).least(empties[i] + right);
                }
            }
            **terms += (empty * (empty + 2 + 2 * rows.len())) as u64;
            if h == top && p < whole {
                for (alpha, minima) in minima.iter_mut().enumerate() {
                    for (left, right) in [(alpha, &u), (empty, &new)] {
                        let x = encoding.encode(&right[alpha * j + h..][..q]);
                        lookups.lower(minima, 0, &mut grids.grown[left].columns[p], x);
                    }
                }
            }
        }
        for (table, column) in own.grown.iter_mut().zip(new.chunks(j)) {
            table.push(column.to_vec());
        }
    }

    /// Column j of each EDTα, one after another, by Equation 15. Row 0 is left without a value.
    pub fn tails(&mut self) -> Vec<Cost> {
        let Self { own, other, lookups, grids, terms } = self;
        let (j, m, q) = (own.length(), other.length(), lookups.q());
        let (whole, across) = (lookups.blocks(m), lookups.blocks(j - 1));
        let (encoding, letters) = (lookups.encoding(own.least), own.duplicate.len());
        let mut tails = vec![NONE; letters * (m + 1)];
        for (edt, grown) in tails.chunks_mut(m + 1).zip(&own.grown) {
            let (x, (covered, rest)) = (&grown[j], edt[1..].split_at_mut(whole * q));
            let mut minima = Minima::new(whole);
            for p in (0..across).rev() {
                let piece = encoding.encode(&x[1 + p * q..][..q]);
                lookups.lower(&mut minima, 0, &mut grids.ed.columns[p], piece);
            }
            if across > 0 {
                lookups.unpack(covered, &minima, 0, own.least);
            }
            for (column, &x) in own.ed.iter().zip(x).skip(1 + across * q) {
                lower(covered, &column[1..], x);
                **terms += covered.len() as u64;
            }
            for (edt, row) in rest.iter_mut().zip(&other.ed[1 + whole * q..]) {
                *edt = dot(&row[1..j], &x[1..]);
                **terms += j as u64 - 1;
            }
        }
        tails
    }

    /// Column j of ED, by Equation 16.
    pub fn ed(&mut self, tails: &[Cost]) {
        let Self { own, other, lookups, grids, terms } = self;
        let (j, m, q) = (own.length(), other.length(), lookups.q());
        // Column 1 of EDT has no values.
        let whole = if j >= 2 { lookups.blocks(m) } else { 0 };
        let encoding = lookups.encoding(own.least);
        let (mut new, mut minima) = (vec![NONE; m + 1], Minima::new(whole));
        new[0] = own.grown[own.duplicate.len()][j][0];
        for (alpha, edt) in tails.chunks(m + 1).enumerate() {
            for p in (0..whole).rev() {
                let piece = encoding.encode(&edt[1 + p * q..][..q]);
                lookups.lower(&mut minima, p + 1, &mut grids.reduced[alpha].columns[p], piece);
            }
            let (edges, covered) = (&grids.edges[alpha], 1 + whole * q);
            lower(&mut new[1..], &edges[0], own.grown[alpha][j][0]);
            for (d, edge) in edges.iter().enumerate().take(covered).skip(1) {
                for ((new, left), right) in new[d..covered].iter_mut().zip(edge).zip(edt) {
                    *new = (*new).least(left + right);
                }
                **terms += (covered - d) as u64;
            }
            for (new, row) in new.iter_mut().zip(&other.grown[alpha]).skip(covered) {
                *new = (*new).least(dot(&row[1..], &edt[1..row.len()]));
                **terms += row.len() as u64 - 1;
            }
            **terms += m as u64;
        }
        if whole > 1 {
            lookups.unpack(&mut new[1 + q..1 + whole * q], &minima, 1, own.least);
        }
        other.ed.iter_mut().zip(&new).for_each(|(row, &value)| row.push(value));
        own.ed.push(new);
    }
}
