//! The part of a table that is on screen, thinned to the screen's resolution.

use super::{Axis, Recording};
use crate::words::LONGEST_SHOWN;
use serde::{Deserialize, Serialize};

/// The most samples along one side of a window.
const MOST_SAMPLES: usize = 2048;
/// Samples are read in bands of so many rows, a column at a time. Some tables lie in memory by rows
/// and DR by columns, and reading a large one against its grain misses the cache at every sample.
const BAND: usize = 16;

/// A request for `rows` × `columns` samples, each a square of `stride` × `stride` cells.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Viewport {
    /// The first row.
    pub top: usize,
    /// The first column.
    pub left: usize,
    /// The number of samples down.
    pub rows: usize,
    /// The number of samples across.
    pub columns: usize,
    /// The side of a sample, in cells.
    pub stride: usize,
    /// The headings are wanted in full, however long, as a file of data holds them.
    #[serde(default, skip_serializing, rename = "fullLabels")]
    pub full_labels: bool,
}

impl Viewport {
    /// All of a table, in at most `side` samples each way.
    pub fn whole(rows: usize, columns: usize, side: usize) -> Self {
        let stride = rows.max(columns).div_ceil(side.max(1));
        Self { top: 0, left: 0, rows, columns, stride, full_labels: false }
    }

    fn within(self, rows: usize, columns: usize) -> Self {
        let stride = self.stride.max(1);
        let fit = |wanted: usize, start, size: usize| {
            wanted.min(size.saturating_sub(start).div_ceil(stride)).min(MOST_SAMPLES)
        };
        Self {
            rows: fit(self.rows, self.top, rows),
            columns: fit(self.columns, self.left, columns),
            stride,
            ..self
        }
    }
}

/// Samples of a table, row by row.
#[derive(Debug, Clone)]
pub struct Window {
    /// What was sampled: the request, cut to the table.
    pub viewport: Viewport,
    /// The value of each sample's last cell, or NaN where there is none.
    pub values: Vec<f64>,
    /// The strongest [`Mark`](super::Mark) in each sample, or 0.
    pub marks: Vec<u8>,
    /// The rows' headings, if every row is sampled.
    pub row_labels: Vec<String>,
    /// The columns' headings, if every column is sampled.
    pub column_labels: Vec<String>,
}

impl Window {
    pub(super) fn new(
        recording: &dyn Recording,
        table: usize,
        (height, width): (usize, usize),
        viewport: Viewport,
    ) -> Self {
        let viewport = viewport.within(height, width);
        let Viewport { top, left, rows, columns, stride, full_labels } = viewport;
        let mut values = vec![f64::NAN; rows * columns];
        let mut marks = vec![0; rows * columns];
        let last = |start: usize, sample: usize, size: usize| {
            (start + sample * stride).saturating_add(stride).min(size) - 1
        };
        for first in (0..rows).step_by(BAND) {
            for column in 0..columns {
                for row in first..rows.min(first + BAND) {
                    let (i, j) = (last(top, row, height), last(left, column, width));
                    let at = row * columns + column;
                    values[at] = recording.drawn(table, i, j).unwrap_or(f64::NAN);
                    marks[at] = recording.background(table, i, j).map_or(0, |mark| mark as u8);
                }
            }
        }
        // A trail can have a million marks, so each row's and column's sample is worked out once.
        let samples_along = |start: usize, count: usize, size: usize| -> Vec<usize> {
            let cells = count.saturating_mul(stride).min(size.saturating_sub(start));
            (0..cells).map(|k| k / stride).collect()
        };
        let (down, across) =
            (samples_along(top, rows, height), samples_along(left, columns, width));
        recording.marks(table, &mut |i, j, mark| {
            let place = (down.get(i.wrapping_sub(top)), across.get(j.wrapping_sub(left)));
            if let (Some(row), Some(column)) = place {
                let sample = &mut marks[row * columns + column];
                *sample = (*sample).max(mark as u8);
            }
        });
        let labels = |axis, start: usize, count: usize| {
            let count = if stride == 1 { count } else { 0 };
            let most = if full_labels { usize::MAX } else { LONGEST_SHOWN };
            (0..count).map(|k| recording.label(table, axis, start + k).up_to(most)).collect()
        };
        let (row_labels, column_labels) =
            (labels(Axis::Row, top, rows), labels(Axis::Column, left, columns));
        Self { viewport, values, marks, row_labels, column_labels }
    }
}
