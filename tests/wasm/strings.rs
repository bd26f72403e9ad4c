//! Strings of exact lengths, for meeting a kernel at its edges.

/// `length` symbols from the first `letters` of an alphabet that starts at `a`. The first of them
/// are in order, so that every letter occurs if there is room.
pub fn random(length: usize, letters: u32, mut seed: u64) -> String {
    let symbol = |place| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        letter(if place < letters { place } else { (seed >> 33) as u32 % letters })
    };
    (0..length as u32).map(symbol).collect()
}

/// `a` to `z`, and then Chinese characters.
pub fn letter(number: u32) -> char {
    char::from_u32(if number < 26 { u32::from('a') + number } else { 0x4e00 + number }).unwrap()
}

/// Each of the `edges`, and the lengths on either side of it.
pub fn around(edges: &[usize]) -> Vec<usize> {
    edges.iter().flat_map(|&edge| [edge - 1, edge, edge + 1]).collect()
}

/// Every one of the lengths `of_a` with every one `of_b`.
pub fn lengths(of_a: &[usize], of_b: &[usize]) -> Vec<(usize, usize)> {
    of_a.iter().flat_map(|&m| of_b.iter().map(move |&n| (m, n))).collect()
}
