//! A matrix as a list, with one `from, to, cost` in each row.

use super::cells::{OPENING, Row, Sheet, is_value};
use super::decimal::decimal;
use super::entry::Entry;
use super::label::{Label, is_dash};
use super::totals;
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{Reason, say};
use std::collections::{HashMap, HashSet};

/// The three cells, and room for margins and for a remark set with spaces.
const WIDEST: usize = 64;
const FROM: [&str; 5] = ["from", "source", "src", "old", "original"];
const TO: [&str; 5] = ["to", "target", "dst", "new", "replacement"];
const COST: [&str; 7] = ["cost", "weight", "score", "value", "penalty", "distance", "price"];

/// Where a list starts, and which cell of a row is which.
pub struct Columns {
    line: usize,
    from: usize,
    to: usize,
    cost: usize,
    has_header: bool,
}

/// `None` if the sheet is not a list.
pub fn columns(sheet: &Sheet) -> Option<Columns> {
    let opening: Vec<Row> = sheet.rows(WIDEST).take(OPENING).collect::<Result<_>>().ok()?;
    let columns =
        opening.iter().take_while(|row| !row.is_data()).find_map(by_header).or_else(|| {
            by_shape(&opening).filter(|_| opening.len() > 1 || sheet.delimiter.is_some())
        })?;
    let first = opening.iter().position(|row| row.line >= columns.line).unwrap_or(opening.len());
    let (header, rows) = opening[first - usize::from(columns.has_header)..].split_first()?;
    (!is_grid(header, rows, &columns)).then_some(columns)
}

/// Whether the first row of what could be a list is really the header of a grid, as in
/// `from,to,two` above `to,0,0.5`. The rows of a grid hold only numbers after their labels. So do
/// those of a list that turns letters into digits, so something more must speak for the grid.
fn is_grid(header: &Row, rows: &[Row], columns: &Columns) -> bool {
    let margin = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let start = rows.iter().map(margin).min().unwrap_or(0);
    let label = |row: &Row| Label::read(row.cell(start));
    let is_priced =
        |row: &Row| row.cells.iter().skip(start + 1).all(|cell| cell.is_empty() || is_value(cell));
    if !rows.iter().all(is_priced)
        || rows.iter().map(label).collect::<HashSet<_>>().len() < rows.len()
    {
        return false;
    }
    let is_symbol = |cell: &str| is_dash(cell) || is_digits(cell) || !is_value(cell);
    let has_cost_heading = COST.contains(&&*header.cell(columns.cost).to_lowercase());
    rows.iter().any(|row| {
        let (own, is_text) = (label(row), !is_value(row.cell(start)));
        let meets_itself = (start + 1..header.filled()).any(|column| {
            let is_free = decimal(row.cell(column)).is_none_or(|cost| cost == 0.0);
            Label::read(header.cell(column)) == own && is_free
        });
        let is_spare = |column| ![columns.from, columns.to, columns.cost].contains(&column);
        let is_too_wide = (start..row.filled()).any(is_spare) && row.filled() == rows[0].filled();
        meets_itself
            || !is_symbol(row.cell(columns.from))
            || !is_symbol(row.cell(columns.to))
            || is_text && is_too_wide && own.is_word()
            || is_text && is_spare(start)
            || columns.has_header && !has_cost_heading && is_text && own.is_word()
    })
}

fn is_digits(cell: &str) -> bool {
    cell.bytes().all(|byte| byte.is_ascii_digit())
}

fn by_header(row: &Row) -> Option<Columns> {
    let find =
        |names: &[&str]| row.cells.iter().position(|cell| names.contains(&&*cell.to_lowercase()));
    let (from, to) = (find(&FROM)?, find(&TO)?);
    // Set with spaces, a title such as “the cost from A to B” has these words too.
    let is_title = row.cells.iter().filter(|cell| !cell.is_empty()).count() > 4
        || row.cells.len() > 3
            && from.abs_diff(to) > 1
            && !row.cells.iter().any(|cell| cell.is_empty());
    let third = (from + to == 1 && row.filled() <= 3).then_some(2);
    let cost = find(&COST).or(third).filter(|_| !is_title)?;
    Some(Columns { line: row.line + 1, from, to, cost, has_header: true })
}

/// Rows of two labels and a number, unless they are a matrix of two columns under its header.
fn by_shape(opening: &[Row]) -> Option<Columns> {
    let start =
        opening.iter().position(|row| row.filled() == 3 && decimal(row.cell(2)).is_some())?;
    let (above, rows) = opening.split_at(start);
    let fits =
        |row: &Row| !row.cell(0).is_empty() && !row.cells.iter().skip(3).any(|cell| is_value(cell));
    let labels: HashSet<Label> = rows
        .iter()
        .flat_map(|row| [row.cell(0), row.cell(1)])
        .filter(|cell| !is_value(cell))
        .map(|cell| Label::read(cell).caseless())
        .collect();
    let is_header = |row: &Row| {
        row.cells
            .iter()
            .any(|cell| !cell.is_empty() && labels.contains(&Label::read(cell).caseless()))
    };
    let has_letter =
        |column| rows.iter().any(|row| !row.cell(column).is_empty() && !is_value(row.cell(column)));
    // Where every `to` is a digit, the first row could be a header, unless its cost is no symbol.
    let is_list =
        has_letter(1) || above.is_empty() && has_letter(0) && rows[0].cell(2).contains(['.', ',']);
    (is_list && rows.iter().all(fits) && !above.iter().any(|row| row.is_data() || is_header(row)))
        .then_some(Columns { line: rows[0].line, from: 0, to: 1, cost: 2, has_header: false })
}

pub fn entries<'t>(
    sheet: &Sheet<'t>,
    columns: &Columns,
    remarks: &mut Vec<Reason>,
) -> Result<Vec<Entry<'t>>> {
    let mut entries: Vec<Entry> = Vec::new();
    let mut places: HashMap<(Label, Label), usize> = HashMap::new();
    let mut symbols = HashSet::new();
    let mut title = None;
    for row in sheet.rows(WIDEST) {
        let mut row = row?;
        let line = row.line;
        if line < columns.line {
            title = Some(row);
            continue;
        }
        if is_total(&row, columns, &entries) {
            remarks.push(row.passed_over());
            continue;
        }
        let (from, to) = (row.cell(columns.from), row.cell(columns.to));
        // A decimal comma, where commas also set cells apart, leaves a number over.
        let has_stray = is_value(row.cell(columns.cost + 1))
            && columns.cost == columns.from.max(columns.to) + 1;
        if from.is_empty() || to.is_empty() || row.cells.len() <= columns.cost || has_stray {
            return Err(Error::new("file", say!("error-uneven-row.list", line)));
        }
        let (from, to) = (Label::read(from), Label::read(to));
        if matches!(from, Label::Duplicate | Label::Contract) {
            return Err(Error::new(
                "file",
                say!("error-bad-label.not-a-row", from = from.shown(), line),
            ));
        }
        symbols.extend([from.clone(), to.clone()]);
        limits::within_file(symbols.len(), limits::MATRIX_SYMBOLS + 4, || {
            say!("things.different-symbols")
        })?;
        let entry = Entry::new(line, from.clone(), to.clone(), row.cells.swap_remove(columns.cost));
        match entries.get(*places.entry((from, to)).or_insert(entries.len())) {
            None => entries.push(entry),
            Some(first) if first.number == entry.number => {}
            Some(first) => {
                let reason = say!("error-bad-cell.twice", cell = entry.place(), first = first.line);
                return Err(Error::new("file", reason));
            }
        }
    }
    if entries.is_empty() {
        return Err(Error::new("file", say!("error-no-matrix")));
    }
    if let Some(row) = title.filter(|_| !columns.has_header) {
        remarks.push(row.passed_over());
    }
    Ok(entries)
}

/// Whether some pair is priced in one direction only.
pub fn is_one_way(entries: &[Entry]) -> bool {
    let pairs: HashSet<_> = entries
        .iter()
        .filter(|entry| entry.is_pair())
        .map(|entry| (&entry.from, &entry.to))
        .collect();
    pairs.iter().any(|&(from, to)| !pairs.contains(&(to, from)))
}

/// Whether a row sums up the `entries` above it. In a list of words, one that prices a pair does not.
fn is_total(row: &Row, columns: &Columns, entries: &[Entry]) -> bool {
    if entries.is_empty() || !totals::may_label(&Label::read(row.cell(0))) {
        return false;
    }
    let is_whole =
        [columns.from, columns.to, columns.cost].iter().all(|&k| !row.cell(k).is_empty());
    let costs = entries.iter().filter_map(|entry| entry.number);
    (!is_whole || is_value(row.cell(1)))
        && !entries.iter().any(|entry| is_whole && (entry.from.is_word() || entry.to.is_word()))
        && totals::sums_up(row.cell(if is_whole { columns.cost } else { row.filled() - 1 }), costs)
}
