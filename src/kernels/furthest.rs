//! Furthest-reaching points under unit costs, taken in the order of Berghel and Roach: by cost so
//! far plus the insertions or deletions that must still come. Matches are passed eight at a time.

/// The distance from `a` to `b`, which is no shorter. `None` if it would take longer than a few
/// passes over the strings, when the bit-parallel kernel is the better choice.
pub fn distance(a: &[u8], b: &[u8]) -> Option<usize> {
    const UNREACHED: i32 = i32::MIN / 2;
    let (m, n) = (a.len() as i32, b.len() as i32);
    let last = n - m;
    // Round p visits about `last` + p diagonals.
    let rounds = ((m + n) / (2 * (last + 1))).min((m + n).isqrt()).min(m);
    if rounds < 2 {
        return None;
    }
    let margin = rounds / 2 + 2;
    let width = (last + 2 * margin + 1) as usize;
    let mut rows = vec![UNREACHED; 3 * width];
    let (mut here, rest) = rows.split_at_mut(width);
    let (mut before, mut earlier) = rest.split_at_mut(width);
    before[margin as usize] = -1;

    let slide = |i: i32, k: i32| {
        let i = i.min(m).min(n - k);
        if i < 0 || i + k < 0 {
            UNREACHED
        } else {
            i + common_prefix(&a[i as usize..], &b[(i + k) as usize..]) as i32
        }
    };
    for p in 0..=rounds {
        // A move towards the last diagonal stays in the round, and one away from it takes two.
        let mut left = UNREACHED;
        for k in -(p / 2)..last {
            let at = (k + margin) as usize;
            left = slide(left.max(before[at] + 1).max(earlier[at + 1] + 1), k);
            here[at] = left;
        }
        let mut right = UNREACHED;
        for k in (last + 1..last + 1 + p / 2).rev() {
            let at = (k + margin) as usize;
            right = slide((right + 1).max(before[at] + 1).max(earlier[at - 1]), k);
            here[at] = right;
        }
        let at = (last + margin) as usize;
        here[at] = slide(left.max(right + 1).max(before[at] + 1), last);
        if here[at] == m {
            return Some((last + p) as usize);
        }
        if p == 0 {
            before[margin as usize] = UNREACHED;
        }
        (here, before, earlier) = (earlier, here, before);
    }
    None
}

fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let mut length = 0;
    while let (Some(x), Some(y)) = (a[length..].first_chunk(), b[length..].first_chunk()) {
        let difference = u64::from_le_bytes(*x) ^ u64::from_le_bytes(*y);
        if difference != 0 {
            return length + difference.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length + a[length..].iter().zip(&b[length..]).take_while(|(x, y)| x == y).count()
}
