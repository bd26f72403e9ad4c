//! The entries of a matrix, however it is laid out. Costs and scores are both made from them.

use super::cells::{Cell, Row, Sheet};
use super::entry::Entry;
use super::grid::Grid;
use super::label::Label;
use super::{greek, list, rounding, triangle};
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{Reason, say};
use std::collections::{HashMap, HashSet};

/// The entries in `text`. What is assumed on the way is added to `remarks`.
pub fn entries<'t>(text: &'t str, remarks: &mut Vec<Reason>) -> Result<Vec<Entry<'t>>> {
    let sheet = Sheet::new(text)?;
    if sheet.has_rivals {
        remarks.push(say!("assumed.first-block"));
    }
    let columns = list::columns(&sheet);
    let mut entries = match &columns {
        Some(columns) => list::entries(&sheet, columns, remarks)?,
        None => grid_entries(Grid::find(&sheet, remarks)?, remarks)?,
    };
    let guess = remarks.iter_mut().find(|remark| remark.id == "assumed.encoding");
    if let Some(guess) = guess.filter(|_| greek::restore_epsilon(&mut entries, text)) {
        *guess = say!("assumed.greek");
    }
    if columns.is_some() && list::is_one_way(&entries) {
        remarks.push(say!("assumed.one-way"));
    }
    rounding::round(&mut entries, remarks);
    Ok(entries)
}

fn grid_entries<'t>(
    Grid { header, rows }: Grid<'t>,
    remarks: &mut Vec<Reason>,
) -> Result<Vec<Entry<'t>>> {
    let most = limits::MATRIX_SYMBOLS + 4;
    limits::at_most("file", header.cells.len(), most, say!("file-things.columns"))?;
    limits::at_most("file", rows.len(), most, say!("file-things.rows"))?;
    let mut columns = labels(header.cells.iter().map(|cell| (header.line, cell)), Axis::Column)?;
    let froms = labels(rows.iter().map(|row| (row.line, &row.cells[0])), Axis::Row)?;
    if columns.is_empty() {
        return Err(Error::new("file", say!("error-no-matrix")));
    }
    spell_as_rows(&mut columns, &froms, remarks)?;
    let mut entries = Vec::with_capacity(rows.len() * columns.len());
    // A short row is a fault, unless the rows turn out to be a triangle.
    let mut short = None;
    for (row, from) in rows.into_iter().zip(&froms) {
        match check_row(&row, from, &columns) {
            Err(error) if error.reason.id == "error-uneven-row.short" => {
                short = short.or(Some(error))
            }
            checked => checked?,
        }
        let cells = row.cells.into_iter().skip(1).chain(std::iter::repeat("".into()));
        let entry = |(to, text): (&Label, _)| Entry::new(row.line, from.clone(), to.clone(), text);
        entries.extend(columns.iter().zip(cells).map(entry));
    }
    if triangle::mirror(&mut entries, short.is_some()) {
        remarks.push(say!("assumed.triangle"));
    } else if let Some(error) = short {
        return Err(error);
    } else if triangle::is_padded_with_zeros(&entries, &froms, &columns) {
        remarks.push(say!("assumed.zeros"));
    } else if let Some(label) = missing_row(&froms, &columns) {
        remarks.push(say!("assumed.no-row", label = label.shown()));
    }
    Ok(entries)
}

enum Axis {
    Row,
    Column,
}

fn labels<'a>(
    cells: impl Iterator<Item = (usize, &'a Cell<'a>)>,
    axis: Axis,
) -> Result<Vec<Label>> {
    let mut labels: Vec<Label> = Vec::new();
    for (place, (line, cell)) in (1_usize..).zip(cells) {
        let label = Label::read(cell);
        let first = labels.iter().position(|other| *other == label).map(|index| index + 1);
        let reason = match (&axis, first) {
            (Axis::Row, _) if cell.is_empty() => say!("error-bad-label.no-row", line, place),
            (Axis::Column, _) if cell.is_empty() => say!("error-bad-label.no-column", line, place),
            (Axis::Row, Some(first)) => {
                say!("error-bad-label.repeated-row", line, label = label.shown(), first, place)
            }
            (Axis::Column, Some(first)) => {
                say!("error-bad-label.repeated-column", line, label = label.shown(), first, place)
            }
            (_, None) => {
                labels.push(label);
                continue;
            }
        };
        return Err(Error::new("file", reason));
    }
    Ok(labels)
}

/// Rows `A C` under columns `a c` are the same two symbols.
fn spell_as_rows(columns: &mut [Label], rows: &[Label], remarks: &mut Vec<Reason>) -> Result<()> {
    // A header that is put in capitals has Ε for ε.
    let capital = Label::read("Ε");
    if rows.contains(&Label::Empty) && !rows.contains(&capital) && !columns.contains(&Label::Empty)
    {
        columns
            .iter_mut()
            .filter(|label| **label == capital)
            .for_each(|label| *label = Label::Empty);
    }
    let symbols = |labels: &[Label]| -> HashSet<Label> {
        labels.iter().filter(|label| matches!(label, Label::Symbol(_))).cloned().collect()
    };
    let spellings = |symbols: &HashSet<Label>| -> HashMap<Label, Label> {
        symbols.iter().map(|label| (label.caseless(), label.clone())).collect()
    };
    let (down, across) = (symbols(rows), symbols(columns));
    let (of_rows, of_columns) = (spellings(&down), spellings(&across));
    let agree =
        of_rows.len() == of_columns.len() && of_rows.keys().all(|key| of_columns.contains_key(key));
    if down == across || !agree {
        return Ok(());
    }
    if of_rows.len() < down.len().max(across.len()) {
        return Err(Error::new("file", say!("error-bad-label.case")));
    }
    for label in columns {
        *label = of_rows.get(&label.caseless()).unwrap_or(label).clone();
    }
    remarks.push(say!("assumed.case"));
    Ok(())
}

fn check_row(row: &Row, from: &Label, columns: &[Label]) -> Result<()> {
    let (found, line) = (row.cells.len() - 1, row.line);
    let (missing, columns) = (columns.get(found), columns.len());
    let reason = match missing {
        _ if matches!(from, Label::Duplicate | Label::Contract) => {
            say!("error-bad-label.not-a-row", from = from.shown(), line)
        }
        Some(to) => say!(
            "error-uneven-row.short",
            from = from.shown(),
            line,
            found,
            columns,
            to = to.shown()
        ),
        None if found > columns => say!(
            "error-uneven-row.long",
            from = from.shown(),
            line,
            found,
            columns,
            place = columns + 1
        ),
        None => return Ok(()),
    };
    Err(Error::new("file", reason))
}

/// A symbol that has a column but no row, as in a file that is cut off.
fn missing_row<'a>(rows: &[Label], columns: &'a [Label]) -> Option<&'a Label> {
    columns.iter().find(|label| matches!(label, Label::Symbol(_)) && !rows.contains(label))
}
