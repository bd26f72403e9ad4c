//! The recurrence edits each symbol at most once. Under some costs, twice would be cheaper.

use crate::input::{Problem, Symbol};

/// The search is cubic. Symbols with costs of their own are numbered first, so these are enough
/// for all but the largest cost matrices.
const MOST_SYMBOLS: usize = 100;

/// A remark for the reader, if two edits in a row undercut one that these strings could use.
pub fn shortcut(Problem { a, b, alphabet, delta, .. }: &Problem) -> Option<String> {
    let known = 0..alphabet.size().min(MOST_SYMBOLS) as Symbol;
    // `None` is ε, so that one loop covers insertions and deletions too.
    let among = |string: &[Symbol]| -> Vec<Option<Symbol>> {
        known.clone().filter(|symbol| string.contains(symbol)).map(Some).chain([None]).collect()
    };
    let cost = |x, y| match (x, y) {
        (Some(x), Some(y)) => delta.substitute(x, y),
        (Some(x), None) => delta.delete(x),
        (None, Some(y)) => delta.insert(y),
        (None, None) => 0,
    };
    let name = |x: Option<Symbol>| x.map_or("ε".into(), |x| alphabet.quote(x));
    let targets = among(b);
    for x in among(a) {
        for &y in &targets {
            let chain = |z| cost(x, Some(z)) + cost(Some(z), y);
            if let Some(z) = known.clone().find(|&z| chain(z) < cost(x, y)) {
                return Some(format!(
                    "The table edits a symbol only once, so it misses that {} → {} → {} costs {}, not {}.",
                    name(x),
                    name(Some(z)),
                    name(y),
                    delta.scale.show(chain(z)),
                    delta.scale.show(cost(x, y))
                ));
            }
        }
    }
    None
}
