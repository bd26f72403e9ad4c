//! Cuts the text of a matrix into rows of cells, whatever sets them apart.

use super::decimal::decimal;
use super::label::is_dash;
use crate::error::Result;
use crate::limits;
use crate::symbols::lines;
use crate::words::{Reason, say, visible};
use csv_core::ReadFieldResult;
use std::borrow::Cow;

/// How many lines are searched for the header, and sampled for the delimiter.
pub const OPENING: usize = 40;
/// The most cells in a line: the widest matrix, and room for margins and remarks.
pub const WIDEST: usize = limits::MATRIX_SYMBOLS + 100;

pub type Cell<'t> = Cow<'t, str>;

/// The cells of one line.
pub struct Row<'t> {
    /// The line's number in the file, from 1.
    pub line: usize,
    pub cells: Vec<Cell<'t>>,
}

impl Row<'_> {
    /// The number of cells up to the last that is not empty.
    pub fn filled(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }

    /// Whether it reads as a label followed by numbers.
    pub fn is_data(&self) -> bool {
        let values = self.cells.iter().filter(|cell| is_value(cell)).count();
        values > 0 && 2 * values + 1 >= self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// The remark that it was left out.
    pub fn passed_over(&self) -> Reason {
        say!("assumed.passed-over", line = self.line, text = visible(self.cells.join(" ").trim()))
    }

    /// `#` starts a comment, unless it is a symbol with its costs.
    fn is_comment(&self, is_delimited: bool) -> bool {
        let rest = &self.cells[1..self.filled().max(1)];
        let is_priced = match rest {
            [] => false,
            [_, cost] if is_delimited => is_value(cost),
            _ => rest.iter().all(|cell| cell.is_empty() || is_value(cell)),
        };
        self.cells[0].starts_with('#') && !(self.cells[0] == "#" && is_priced)
    }

    /// Whether it is blank, or a rule such as Markdown sets under a header.
    fn is_rule(&self) -> bool {
        let is_line = |cell: &str| {
            cell.len() > 1
                && cell.contains(['-', '='])
                && cell.bytes().all(|byte| b"-=:+|".contains(&byte))
        };
        self.cells.iter().all(|cell| cell.is_empty() || is_line(cell))
    }
}

pub fn is_value(cell: &str) -> bool {
    is_dash(cell) || decimal(cell).is_some() && !cell.ends_with(',')
}

/// The lines of a file that may hold its matrix.
pub struct Sheet<'t> {
    lines: Vec<(usize, &'t str)>,
    /// `None` is white space.
    pub delimiter: Option<u8>,
    /// It is the first of several blocks of code that hold numbers.
    pub has_rivals: bool,
}

impl<'t> Sheet<'t> {
    pub fn new(text: &'t str) -> Result<Self> {
        let all: Vec<(usize, &str)> = (1..)
            .zip(lines(text))
            .filter(|(_, line)| {
                !line.is_empty() && !line.trim().is_empty() && !line.starts_with("sep=")
            })
            .take(limits::PAIRS + 1)
            .collect();
        limits::within_file(all.len(), limits::PAIRS, || say!("file-things.lines"))?;
        let is_fence = |(_, line): &(usize, &str)| {
            ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence))
        };
        let has_numbers = |block: &&[(usize, &str)]| {
            block.len() > 1 && block.iter().any(|(_, line)| line.contains(char::is_numeric))
        };
        let mut fenced = all.split(is_fence).skip(1).step_by(2).filter(has_numbers);
        let (lines, has_rivals) = (fenced.next().unwrap_or(&all).to_vec(), fenced.next().is_some());
        // The right delimiter lays bare the most numbers. Those that start a row, as the costs of a
        // list may, only break ties: a decimal comma would lay one bare too.
        let numbers = |&delimiter: &Option<u8>| {
            let mut cutter = Cutter::new(delimiter);
            let (mut later, mut first) = (0, 0);
            for (_, line) in lines.iter().take(OPENING) {
                let (cells, _) = cutter.cut(line, WIDEST);
                later += cells.iter().skip(1).filter(|cell| is_value(cell)).count();
                first += usize::from(cells.len() > 2 && is_value(&cells[0]));
            }
            (later, first)
        };
        let delimiters = [None, Some(b'|'), Some(b','), Some(b';'), Some(b'\t')];
        let delimiter = delimiters.into_iter().max_by_key(numbers).flatten();
        Ok(Self { lines, delimiter, has_rivals })
    }

    pub fn length(&self) -> usize {
        self.lines.len()
    }

    /// The rows, without comments and rules. One with more than `most` cells is refused.
    pub fn rows(&self, most: usize) -> impl Iterator<Item = Result<Row<'t>>> {
        let mut cutter = Cutter::new(self.delimiter);
        self.lines.iter().filter_map(move |&(line, text)| {
            let (cells, has_more) = cutter.cut(text, most);
            let row = Row { line, cells };
            if row.is_rule() && !has_more || row.is_comment(self.delimiter.is_some()) {
                return None;
            }
            let count = most + usize::from(has_more);
            Some(limits::within_file(count, most, || say!("file-things.columns")).map(|()| row))
        })
    }
}

struct Cutter {
    delimiter: Option<u8>,
    reader: csv_core::Reader,
    field: Vec<u8>,
}

impl Cutter {
    fn new(delimiter: Option<u8>) -> Self {
        let reader = csv_core::ReaderBuilder::new().delimiter(delimiter.unwrap_or(b' ')).build();
        Self { delimiter, reader, field: Vec::new() }
    }

    /// The first `most` cells, and whether any that is not empty follows them.
    fn cut<'t>(&mut self, line: &'t str, most: usize) -> (Vec<Cell<'t>>, bool) {
        let Some(delimiter) = self.delimiter else {
            let mut words = line.split_whitespace();
            return (words.by_ref().take(most).map(Cow::from).collect(), words.next().is_some());
        };
        let mut cells = Vec::new();
        let mut rest = Some(line);
        while let Some(text) = rest.filter(|_| cells.len() < most) {
            let (cell, after) = self.first_cell(text, delimiter);
            cells.push(cell);
            rest = after;
        }
        let is_blank = |byte: u8| byte == delimiter || byte == b' ';
        (cells, rest.is_some_and(|rest| !rest.bytes().all(is_blank)))
    }

    /// The first cell of `text`, and what follows its delimiter if it has one.
    fn first_cell<'t>(&mut self, text: &'t str, delimiter: u8) -> (Cell<'t>, Option<&'t str>) {
        let unpadded = text.trim_start_matches(' ');
        let is_quoted = text.starts_with('"')
            || unpadded.strip_prefix('"').is_some_and(|rest| rest.contains('"'));
        if !is_quoted {
            let end = text.bytes().position(|byte| byte == delimiter).unwrap_or(text.len());
            return (text[..end].trim().into(), text.get(end + 1..));
        }
        self.reader.reset();
        self.field.resize(self.field.len().max(unpadded.len()), 0);
        let (result, read, written) = self.reader.read_field(unpadded.as_bytes(), &mut self.field);
        let cell = String::from_utf8_lossy(&self.field[..written]).trim().to_owned();
        (cell.into(), matches!(result, ReadFieldResult::Field { .. }).then(|| &unpadded[read..]))
    }
}
