//! The most base pairs, by the cubic recurrence.

pub fn are_complements(x: u8, y: u8) -> bool {
    ["AU", "UA", "GC", "CG"].iter().any(|pair| pair.as_bytes() == [x, y])
}

/// The last base of a part is alone, or pairs with some base h.
pub fn cubic(bases: &[u8], min_loop: usize) -> Vec<Vec<usize>> {
    let mut most = vec![vec![0; bases.len() + 1]; bases.len() + 1];
    for j in 1..=bases.len() {
        for i in 0..j {
            let partners = (i..j - 1)
                .filter(|&h| j - 1 - h > min_loop && are_complements(bases[h], bases[j - 1]));
            most[i][j] = partners
                .map(|h| most[i][h] + 1 + most[h + 1][j - 1])
                .fold(most[i][j - 1], usize::max);
        }
    }
    most
}
