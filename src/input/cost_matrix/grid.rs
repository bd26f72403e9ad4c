//! Finds a matrix among rows of cells: its header, its row labels, and what is neither.

use super::cells::{Cell, OPENING, Row, Sheet, WIDEST, is_value};
use super::decimal::decimal;
use super::label::{Label, is_dash};
use super::totals;
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{Reason, say, visible};
use std::collections::HashSet;

/// Headings under which even a number may be a remark, if the other cells are not costs.
const REMARKS: [&str; 6] = ["note", "notes", "remark", "remarks", "comment", "comments"];

/// A matrix whose header holds only column labels, and whose rows each begin with their label.
pub struct Grid<'t> {
    pub header: Row<'t>,
    pub rows: Vec<Row<'t>>,
}

impl<'t> Grid<'t> {
    pub fn find(sheet: &Sheet<'t>, remarks: &mut Vec<Reason>) -> Result<Self> {
        limits::at_most(
            "file",
            sheet.length(),
            2 * limits::MATRIX_SYMBOLS,
            say!("file-things.lines"),
        )?;
        let is_spaced = sheet.delimiter.is_none();
        let mut rows: Vec<Row> = sheet.rows(WIDEST).collect::<Result<_>>()?;
        if is_spaced {
            rows.iter_mut().for_each(drop_comment);
        }
        bring_labels_forward(&mut rows, is_spaced);
        let start =
            header_index(&rows).ok_or_else(|| Error::new("file", say!("error-no-matrix")))?;
        let mut rows = rows.split_off(start);
        drop_footer(&mut rows, remarks);
        let margin = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let margin = rows.iter().map(margin).min().unwrap_or(0);
        rows.iter_mut().for_each(|row| drop(row.cells.drain(..margin)));
        drop_remarks(&mut rows, is_spaced, remarks);
        let mut header = rows.remove(0);
        header.cells.truncate(header.filled());
        let has_blank_corner = header.cell(0).is_empty();
        if has_only_column_labels(&header, &rows) {
            remarks.push(say!("assumed.row-labels"));
            for (row, label) in rows.iter_mut().zip(&header.cells) {
                row.cells.insert(0, label.clone());
            }
        } else if has_corner(&header, &rows, is_spaced) {
            if lacks_labels(&header, &rows) {
                return Err(Error::new("file", say!("error-no-matrix.labels")));
            }
            header.cells.remove(0);
        }
        // Without its header, a matrix would have its first costs taken for labels.
        let is_cost = |cell: &str| cell.contains(['.', ',']) && decimal(cell).is_some();
        if !has_blank_corner
            && header
                .cells
                .iter()
                .any(|cell| is_cost(cell) && rows.iter().all(|row| row.cell(0) != cell))
        {
            return Err(Error::new("file", say!("error-no-matrix")));
        }
        let width = header.cells.len() + 1;
        // An upper triangle set with spaces shows no blanks, but each row ends in the last column.
        let is_upper = is_spaced && rows.len() > 2 && steps_by(&rows, -1);
        for row in &mut rows {
            row.cells.truncate(row.filled().max(width));
            if is_upper {
                let blanks = width.saturating_sub(row.cells.len());
                row.cells.splice(1..1, std::iter::repeat_n("".into(), blanks));
            }
        }
        Ok(Self { header, rows })
    }
}

/// Takes a comment from the end of a row of numbers.
fn drop_comment(row: &mut Row) {
    let last = row.cells.iter().skip(1).take_while(|cell| is_value(cell)).count();
    if last > 0
        && decimal(row.cell(last)).is_some()
        && row.cell(last + 1).starts_with('#')
        && row.cells.len() > last + 2
        && !is_value(row.cell(0))
    {
        row.cells.truncate(last + 1);
    }
}

/// Where the row labels are not the first column, moves them there. They are known by being
/// the words that the header has too.
fn bring_labels_forward(rows: &mut [Row], is_spaced: bool) {
    let has_numbers =
        |row: &Row| row.is_data() && row.cells.iter().any(|cell| decimal(cell).is_some());
    let Some(first) = rows.iter().take(OPENING).position(has_numbers) else { return };
    let (above, data) = rows.split_at(first);
    let named: HashSet<Label> = above
        .iter()
        .flat_map(|row| &row.cells)
        .filter(|cell| !cell.is_empty() && !is_value(cell))
        .map(|cell| Label::read(cell).caseless())
        .collect();
    let matches = |&column: &usize| {
        let cells = data.iter().take(OPENING).map(|row| row.cell(column));
        cells
            .filter(|cell| !is_value(cell) && named.contains(&Label::read(cell).caseless()))
            .count()
    };
    let width = data[0].cells.len();
    let Some(column) = (0..width).rev().max_by_key(matches) else { return };
    let has_numbers_before =
        data.iter().any(|row| row.cells.iter().take(column).any(|cell| decimal(cell).is_some()));
    if 2 * matches(&column) < data.len().min(OPENING) || !has_numbers_before {
        return;
    }
    let margin = (0..column).take_while(|&k| data.iter().all(|row| row.cell(k).is_empty())).count();
    // A header set with spaces may have no cell above the labels.
    for row in rows.iter_mut().filter(|row| !is_spaced || row.cells.len() == width) {
        row.cells.resize(row.cells.len().max(column + 1), "".into());
        row.cells[margin..=column].rotate_right(1);
    }
}

fn first_label(row: &Row) -> Option<Label> {
    row.cells.iter().find(|cell| !cell.is_empty()).map(|cell| Label::read(cell))
}

fn row_labels(rows: &[Row]) -> HashSet<Label> {
    rows.iter().filter_map(first_label).map(|label| label.caseless()).collect()
}

fn labels_in(row: &Row) -> HashSet<Label> {
    row.cells.iter().map(|cell| Label::read(cell).caseless()).collect()
}

/// The header names the rows below it. Titles above it do not, or not as many.
fn header_index(rows: &[Row]) -> Option<usize> {
    if !rows.iter().skip(1).any(Row::is_data) {
        return None;
    }
    (0..(rows.len() - 1).min(OPENING)).rev().max_by_key(|&index| {
        let (row, below) = (&rows[index], &rows[index + 1..]);
        let fits = below[0].is_data() && below[0].filled().abs_diff(row.filled()) <= 1;
        let mut named = labels_in(row);
        // The row of `b` does not name the row of `B`.
        if row.is_data() && !is_value(row.cell(0)) {
            named.remove(&Label::read(row.cell(0)).caseless());
        }
        let named = named.intersection(&row_labels(below)).count();
        (named, fits, !row.is_data())
    })
}

/// Whether a cell is a cost, or one that is mistyped, and not prose.
fn is_meant_as_cost(cell: &str) -> bool {
    decimal(cell).is_some() || cell.starts_with(|c: char| c.is_ascii_digit()) && !cell.contains(' ')
}

/// Whether the matrix prices words: one labels a row of numbers in `rows`.
fn has_words(rows: &[Row]) -> bool {
    rows.iter().filter(|row| row.is_data()).filter_map(first_label).any(|label| label.is_word())
}

/// Takes away the prose and the totals under a matrix. Any other row stays, to be read or refused.
fn drop_footer(rows: &mut Vec<Row>, remarks: &mut Vec<Reason>) {
    let columns = labels_in(&rows[0]);
    let mut end = rows.len();
    // The first row of totals. Others, such as means, may follow it.
    let is_total = |row: &Row| first_label(row).is_some_and(|label| totals::may_label(&label));
    let priced = &rows[1..rows.iter().skip(1).position(is_total).map_or(end, |at| at + 1)];
    let is_of_words =
        has_words(priced) || rows[0].cells.iter().skip(1).all(|cell| Label::read(cell).is_word());
    while end > 2 {
        let row = &rows[end - 1];
        let is_stray = first_label(row)
            .is_some_and(|label| label.is_word() && !columns.contains(&label.caseless()));
        let cells = || row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()).skip(1);
        let sums_up = |(column, cell): (usize, &Cell)| {
            let above = priced.iter().filter_map(|row| decimal(row.cell(column)));
            is_dash(cell) || totals::sums_up(cell, above)
        };
        let is_footer = if row.is_data() {
            !is_of_words && is_total(row) && priced.len() > 1 && cells().all(sums_up)
        } else {
            cells().next().is_none() || !cells().all(|(_, cell)| is_meant_as_cost(cell))
        };
        if !(is_stray && is_footer) {
            break;
        }
        end -= 1;
    }
    remarks.extend(rows.get(end).map(Row::passed_over));
    rows.truncate(end);
    let has_column = |row| first_label(row).is_some_and(|own| columns.contains(&own.caseless()));
    let doubtful = rows[1..].iter().find(|row| is_total(row) && !has_column(row));
    remarks.extend(doubtful.map(|row| say!("assumed.not-totals", label = visible(row.cell(0)))));
}

/// Takes away the columns that are headed by no symbol, and hold words where numbers should be.
fn drop_remarks(rows: &mut [Row], is_spaced: bool, remarks: &mut Vec<Reason>) {
    let labels = row_labels(&rows[1..]);
    let is_named = |heading: &str| {
        REMARKS.contains(&&*heading.to_lowercase())
            && !labels.contains(&Label::read(heading).caseless())
    };
    if is_spaced {
        // Here a remark is several cells, so it must come last.
        let values = |row: &Row| row.cells[1..].iter().take_while(|cell| is_value(cell)).count();
        let columns = rows[0].cells.len() - usize::from(has_corner(&rows[0], &rows[1..], true));
        let is_full = rows[1..].iter().all(|row| values(row) == columns)
            && rows[1..].iter().all(|row| row.cells.len() == columns + 1);
        if let Some(heading) = rows[0].cells.pop_if(|heading| is_named(heading) && !is_full) {
            remarks.push(say!("assumed.remarks", heading = visible(&heading)));
            rows[1..].iter_mut().for_each(|row| row.cells.truncate(1 + values(row)));
        }
        return;
    }
    // Without a cell above the labels, no heading stands over its own column.
    if labels.contains(&Label::read(rows[0].cell(0)).caseless())
        && !has_corner(&rows[0], &rows[1..], false)
    {
        return;
    }
    let is_priced_word = |column: usize| {
        Label::read(rows[0].cell(column)).is_word()
            && rows[1..].iter().all(|row| is_value(row.cell(column)))
    };
    let is_of_words = has_words(&rows[1..]) || (1..rows[0].filled()).any(is_priced_word);
    for column in (1..rows.iter().map(Row::filled).max().unwrap_or(0)).rev() {
        let heading = rows[0].cell(column);
        let label = Label::read(heading);
        // The row `other` has no cost under a symbol.
        let priced = || rows[1..].iter().filter(|row| first_label(row) != Some(Label::Other));
        let cells = || priced().map(|row| row.cell(column));
        let is_remarks = if is_of_words && !heading.is_empty() && cells().any(is_meant_as_cost) {
            false
        } else if is_named(heading) {
            cells().any(|cell| decimal(cell).is_none())
        } else {
            let is_no_symbol = heading.is_empty() && column >= rows[0].filled()
                || label.is_word() && !labels.contains(&label.caseless());
            let filled = || rows[1..].iter().map(|row| row.cell(column)).filter(|c| !c.is_empty());
            is_no_symbol && filled().next().is_some() && !filled().any(is_value)
        };
        if is_remarks {
            remarks.push(match heading {
                "" => say!("assumed.unheaded-remarks"),
                _ => say!("assumed.remarks", heading = visible(heading)),
            });
            for row in rows.iter_mut().filter(|row| row.cells.len() > column) {
                row.cells.remove(column);
            }
        }
    }
}

/// Whether each row is `step` cells longer than the one above it, as in a triangle.
fn steps_by(rows: &[Row], step: isize) -> bool {
    rows.windows(2).all(|pair| pair[0].filled().wrapping_add_signed(step) == pair[1].filled())
}

/// Whether the header has a cell above the row labels. In a matrix set with spaces it often has not.
fn has_corner(header: &Row, rows: &[Row], is_spaced: bool) -> bool {
    let Some(first) = header.cells.first() else { return false };
    let width = header.filled();
    let as_wide = |extra| rows.iter().filter(|row| row.filled() == width + extra).count();
    let labels_a_row = || row_labels(rows).contains(&Label::read(first).caseless());
    if first.is_empty() {
        true
    } else if rows.len() > 2 - usize::from(is_spaced) && (steps_by(rows, 1) || steps_by(rows, -1)) {
        as_wide(1) == 0 && (!labels_a_row() || header.cells[1..].contains(first))
    } else {
        as_wide(0) > as_wide(1) || (as_wide(0) == as_wide(1) && !labels_a_row())
    }
}

/// Whether the rows are a square of costs with no labels, as pandas writes them without its index.
/// The free diagonal tells them from rows whose labels are digits.
fn has_only_column_labels(header: &Row, rows: &[Row]) -> bool {
    let is_label = |cell: &Cell| !cell.is_empty() && decimal(cell).is_none() && cell != "δ";
    let is_free = |cell: &str| is_dash(cell) || decimal(cell) == Some(0.0);
    let fits = |(k, row): (usize, &Row)| {
        row.filled() == rows.len() && is_value(row.cell(0)) && is_free(row.cell(k))
    };
    rows.len() > 1
        && header.cells.len() == rows.len()
        && header.cells.iter().all(is_label)
        && rows.iter().enumerate().all(fits)
}

/// Whether what stands in the labels' place is just more costs. Digits can be symbols, but then
/// the corner is no number, and a dash there comes with the same labels both ways.
fn lacks_labels(header: &Row, rows: &[Row]) -> bool {
    let Some((corner, columns)) = header.cells.split_first() else { return false };
    let mut labels = header.cells.iter().chain(rows.iter().filter_map(|row| row.cells.first()));
    let columns: HashSet<Label> = columns.iter().map(|cell| Label::read(cell)).collect();
    labels.all(|cell| is_value(cell)) && (!is_dash(corner) || columns != row_labels(rows))
}
