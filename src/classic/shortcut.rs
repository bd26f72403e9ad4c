//! The recurrence edits each symbol at most once. Under some costs, twice would be cheaper.

use crate::costs::{Cost, Delta};
use crate::input::{Problem, Symbol};

/// The search is cubic. Symbols with costs of their own are numbered first, so these are enough
/// for all but the largest cost matrices.
const MOST_SYMBOLS: usize = 100;

/// δ(x, y), where the number `empty` stands for ε.
#[inline(never)]
fn cost(delta: &Delta, empty: Symbol, x: Symbol, y: Symbol) -> Cost {
    match (x == empty, y == empty) {
        (true, false) => delta.insert(y),
        (false, true) => delta.delete(x),
        _ => delta.substitute(x, y),
    }
}

/// A remark for the reader, if two edits in a row undercut one that these strings could use.
pub fn shortcut(Problem { a, b, alphabet, delta, .. }: &Problem) -> Option<String> {
    let empty = alphabet.size().min(MOST_SYMBOLS) as Symbol;
    let cost = |x, y| cost(delta, empty, x, y);
    let name = |x| if x == empty { "ε".into() } else { alphabet.quote(x) };
    let (mut in_a, mut in_b) = ([false; MOST_SYMBOLS + 1], [false; MOST_SYMBOLS + 1]);
    for (string, seen) in [(a, &mut in_a), (b, &mut in_b)] {
        string.iter().for_each(|&symbol| seen[symbol.min(empty) as usize] = true);
        seen[empty as usize] = true;
    }
    for x in (0..empty + 1).filter(|&x| in_a[x as usize]) {
        for y in (0..empty + 1).filter(|&y| in_b[y as usize]) {
            if let Some(z) = (0..empty).find(|&z| cost(x, z) + cost(z, y) < cost(x, y)) {
                return Some(format!(
                    "The table edits a symbol only once, so it misses that {} → {} → {} costs {}, not {}.",
                    name(x),
                    name(z),
                    name(y),
                    delta.scale.show(cost(x, z) + cost(z, y)),
                    delta.scale.show(cost(x, y))
                ));
            }
        }
    }
    None
}
