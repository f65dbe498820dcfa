//! Finds the loops and blocks that carry the jumps between the segments of one block.
//!
//! A loop must start at its label but may end late, and a block must end at its label but may
//! start early. Each is stretched that way until any two are apart, or one is within the other.

/// Deeper nesting is harder to read than a `match`.
const MOST_SEGMENTS: usize = 48;

/// A jump from within one segment to the top of another.
#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
}

/// The segments `start..end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub start: usize,
    pub end: usize,
    pub is_loop: bool,
}

/// Each region comes before those within it. `None` if a jump enters the middle of a loop.
pub fn regions(edges: &[Edge], segments: usize) -> Option<Vec<Region>> {
    if segments > MOST_SEGMENTS {
        return None;
    }
    let mut regions = Vec::new();
    for label in 0..segments {
        let sources = || edges.iter().filter(|edge| edge.to == label).map(|edge| edge.from);
        let (first, last) = (sources().min(), sources().max());
        regions.extend(first.filter(|&from| from < label).map(|start| Region {
            start,
            end: label,
            is_loop: false,
        }));
        regions.extend(last.filter(|&from| from >= label).map(|from| Region {
            start: label,
            end: from + 1,
            is_loop: true,
        }));
    }
    while let Some((early, late)) = crossing(&regions) {
        match (regions[early].is_loop, regions[late].is_loop) {
            (_, false) => regions[late].start = regions[early].start,
            (true, true) => regions[early].end = regions[late].end,
            (false, true) => return None,
        }
    }
    regions.sort_by_key(|region| (region.start, std::cmp::Reverse(region.end), region.is_loop));
    Some(regions)
}

/// Two regions of which the second starts within the first and ends after it.
fn crossing(regions: &[Region]) -> Option<(usize, usize)> {
    regions.iter().enumerate().find_map(|(early, a)| {
        let late =
            regions.iter().position(|b| a.start < b.start && b.start < a.end && a.end < b.end);
        Some((early, late?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn nest(jumps: &[(usize, usize)]) -> Option<Vec<(usize, usize, bool)>> {
        let edges: Vec<_> = jumps.iter().map(|&(from, to)| Edge { from, to }).collect();
        Some(
            regions(&edges, 5)?
                .iter()
                .map(|region| (region.start, region.end, region.is_loop))
                .collect(),
        )
    }

    #[test]
    fn crossing_forward_jumps_start_together() {
        assert_eq!(nest(&[(0, 2), (1, 3)]), Some(vec![(0, 3, false), (0, 2, false)]));
    }

    #[test]
    fn crossing_backward_jumps_end_together() {
        assert_eq!(nest(&[(1, 0), (3, 1)]), Some(vec![(0, 4, true), (1, 4, true)]));
    }

    #[test]
    fn a_jump_into_a_loop_cannot_nest() {
        assert_eq!(nest(&[(0, 2), (2, 1)]), None);
    }
}
