//! What a reader has found so far.

use super::Sequence;
use super::rows::{Row, Spelling, rows, rows_from};
use crate::error::{Error, Result};
use crate::limits;
use crate::words::{Reason, say, visible};

#[derive(Default)]
pub struct Records {
    pub all: Vec<Sequence>,
    pub remarks: Vec<Reason>,
}

impl Records {
    pub fn check_count(count: usize) -> Result<()> {
        limits::within_file(count, limits::RECORDS, || say!("file-things.records"))
    }

    pub fn add(&mut self, name: &str, text: String) -> Result<()> {
        Self::check_count(self.all.len() + 1)?;
        self.all.push(Sequence { name: name.into(), text });
        Ok(())
    }

    /// Keeps the first remark of each kind. `reason` is only made if it may be that.
    pub fn remark(&mut self, id: &str, reason: impl FnOnce() -> Reason) {
        if self.remarks.iter().all(|remark| remark.id != id) {
            self.remarks.push(reason());
        }
    }

    /// Leaves out a row that is in no record, unless that would lose a record whose header is damaged.
    pub fn pass_over(&mut self, row: Row) -> Result<()> {
        if row.is_comment() {
            return Ok(());
        }
        let is_bases = row.spelling() == Some(Spelling::Bases);
        if is_bases || row.is_surely_sequence() || matches!(row.text, "+" | "//") {
            return Err(Error::new("file", say!("error-stray-line", line = row.line)));
        }
        self.remark("assumed.passed-over", || {
            say!("assumed.passed-over", line = row.line, text = visible(row.text))
        });
        Ok(())
    }

    /// Leaves out what stands above the header on the line `start`. A line there that is spelt like
    /// the one below the header is no title, but the end of a record.
    pub fn pass_over_title(&mut self, text: &str, start: usize) -> Result<()> {
        let below = rows_from(text, start + 1).find(|row| !row.is_comment());
        let spelling = below.and_then(Row::spelling);
        for row in rows(text).take_while(|row| row.line < start) {
            if spelling.is_some() && row.spelling() == spelling {
                let reason = say!("error-stray-line.title", line = row.line);
                return Err(Error::new("file", reason));
            }
            self.pass_over(row)?;
        }
        Ok(())
    }
}

/// The refusal of a record, begun on `line`, that lacks its `end` mark.
pub fn unfinished(line: usize, name: &str, end: &str) -> Error {
    Error::new("file", say!("error-cut-off.record", line, name = visible(name), end))
}
