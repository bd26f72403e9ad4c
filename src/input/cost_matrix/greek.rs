//! The ε of a file that was saved in a Greek encoding. Windows-1253 and ISO-8859-7 write it as the
//! byte that is å in Windows-1252, so only the matrix itself can tell which is meant.

use super::entry::Entry;
use super::label::{Label, is_dash};

/// Makes the label å the empty symbol, unless it is priced as a letter. Tells whether it did.
/// `text` is the whole file, read as Windows-1252.
pub fn restore_epsilon(entries: &mut [Entry], text: &str) -> bool {
    let ring = Label::read("å");
    let labels = || entries.iter().flat_map(|entry| [&entry.from, &entry.to]);
    // A file that has another name for the empty symbol, or other such letters, is not Greek.
    let is_western = |label: &Label| {
        *label == Label::Empty || *label != ring && label.symbol().is_some_and(|s| !s.is_ascii())
    };
    if !labels().any(|label| *label == ring) || labels().any(is_western) {
        return false;
    }
    // The δ in the corner of our own files is read as ä.
    let has_delta = text.lines().any(|line| line.starts_with(['ä', 'Ä']) && line.contains('å'));
    if !has_delta && is_priced_as_letter(entries, &ring) {
        return false;
    }
    for label in entries.iter_mut().flat_map(|entry| [&mut entry.from, &mut entry.to]) {
        if *label == ring {
            *label = Label::Empty;
        }
    }
    true
}

/// Whether å is nearer to a or o, which stand in for it, than to any other symbol.
fn is_priced_as_letter(entries: &[Entry], ring: &Label) -> bool {
    let least = |is_kin: bool| {
        let costs = entries.iter().filter(|entry| !entry.is_void()).filter_map(|entry| {
            let other = if entry.from == *ring { &entry.to } else { &entry.from };
            let is_wanted = matches!(other.symbol(), Some("a" | "aa" | "o")) == is_kin;
            entry.number.filter(|_| is_wanted && (entry.from == *ring || entry.to == *ring))
        });
        costs.reduce(f64::min)
    };
    match (least(true), least(false)) {
        (Some(kin), Some(others)) => kin < others,
        // With nothing to compare, a dash where å meets itself is the sign of ε.
        (Some(_), None) => !entries.iter().any(|entry| entry.from == *ring && is_dash(&entry.text)),
        (None, _) => false,
    }
}
