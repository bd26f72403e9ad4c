//! The row of sums or means that a spreadsheet may have under its costs.

use super::decimal::decimal;
use super::label::Label;

const LABELS: [&str; 5] = ["total", "totals", "sum", "mean", "average"];

/// Whether a row of totals could have this label. So could a row of costs, in a matrix of words.
pub fn may_label(label: &Label) -> bool {
    label.symbol().is_some_and(|text| LABELS.iter().any(|word| text.eq_ignore_ascii_case(word)))
}

/// Whether `cell` holds the sum or the mean of the numbers `above` it, as far as it shows places.
pub fn sums_up(cell: &str, above: impl Iterator<Item = f64>) -> bool {
    let (sum, count) = above.fold((0.0, 0.0), |(sum, count), number| (sum + number, count + 1.0));
    let places = cell.split_once(['.', ',']).map_or(0, |(_, part)| part.len());
    let rounding = if places < 2 { 1e-9 } else { 0.501 / 10_f64.powi(places.min(9) as i32) };
    let is_near = |total: f64| decimal(cell).is_some_and(|found| (found - total).abs() <= rounding);
    is_near(sum) || is_near(sum / count)
}
