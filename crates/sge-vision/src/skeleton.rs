//! From a grey image to the graph of its skeleton.

use sge_core::{Error, Graph};

use crate::shape_context::shape_contexts;

const INK: u8 = 128;
/// Clockwise from north, as (x, y).
const AROUND: [(isize, isize); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// The skeleton of the bright pixels of an image, given row by row.
///
/// Each pixel of it is a node, joined to its 8 neighbours. A node's 60 attributes are its shape
/// context. Time is quadratic in the number of nodes.
pub fn skeleton_graph(pixels: &[u8], width: usize) -> Result<Graph, Error> {
    if width == 0 || !pixels.len().is_multiple_of(width) {
        return Err(Error::WrongLength {
            what: "pixels",
            expected: pixels.len().next_multiple_of(width.max(1)),
            found: pixels.len(),
        });
    }
    let points = skeleton(pixels, width);
    let index_of =
        |(x, y): (isize, isize)| points.binary_search_by_key(&(y, x), |&(x, y)| (y, x)).ok();
    let index_of = &index_of;
    let edges = points.iter().enumerate().flat_map(|(node, &(x, y))| {
        AROUND[2..6]
            .iter()
            .filter_map(move |step| Some((node, index_of((x + step.0, y + step.1))?)))
    });
    Graph::builder(points.len()).edges(edges).node_attributes(shape_contexts(&points)?).build()
}

/// The (x, y) of each node, row by row, by Guo and Hall's thinning. It keeps every stroke connected.
pub fn skeleton(pixels: &[u8], width: usize) -> Vec<(isize, isize)> {
    let stride = width as isize + 2;
    let place = |(x, y): (isize, isize)| ((y + 1) * stride + x + 1) as usize;
    let mut points: Vec<(isize, isize)> = (0..pixels.len())
        .filter(|&at| pixels[at] >= INK)
        .map(|at| ((at % width) as isize, (at / width) as isize))
        .collect();
    let mut ink = vec![false; (width + 2) * (pixels.len() / width + 2)];
    points.iter().for_each(|&point| ink[place(point)] = true);
    loop {
        let before = points.len();
        for turn in [0, 4] {
            let is_spare = |&(x, y): &(isize, isize)| {
                is_removable(std::array::from_fn(|at| {
                    ink[place((x + AROUND[(at + turn) % 8].0, y + AROUND[(at + turn) % 8].1))]
                }))
            };
            let spare: Vec<_> = points.iter().copied().filter(is_spare).collect();
            spare.into_iter().for_each(|point| ink[place(point)] = false);
            points.retain(|&point| ink[place(point)]);
        }
        if points.len() == before {
            return points;
        }
    }
}

/// Whether a pixel lies on the side being peeled, and neither ends nor joins strokes.
fn is_removable(around: [bool; 8]) -> bool {
    let at = |index: usize| around[index % 8];
    let count =
        |test: &dyn Fn(usize) -> bool| [0, 2, 4, 6].into_iter().filter(|&side| test(side)).count();
    let strokes = count(&|side| !at(side) && (at(side + 1) || at(side + 2)));
    let neighbours =
        count(&|side| at(side) || at(side + 1)).min(count(&|side| at(side + 1) || at(side + 2)));
    strokes == 1 && (2..=3).contains(&neighbours) && !((at(0) || at(1) || !at(3)) && at(2))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn graph_of(rows: &[&str]) -> Graph {
        let pixels: Vec<u8> =
            rows.concat().bytes().map(|pixel| if pixel == b'#' { 200 } else { 100 }).collect();
        skeleton_graph(&pixels, rows[0].len()).unwrap()
    }

    fn degrees(graph: &Graph) -> Vec<usize> {
        let mut degrees: Vec<usize> =
            (0..graph.node_count()).map(|node| graph.degree(node)).collect();
        degrees.sort_unstable();
        degrees
    }

    #[test]
    fn a_thick_bar_thins_to_its_middle_line() {
        assert_eq!(skeleton(&[255; 27], 9), (1..8).map(|x| (x, 1)).collect::<Vec<_>>());
    }

    #[test]
    fn a_thick_ring_thins_to_one_cycle() {
        let ring = graph_of(&[
            "########", "########", "##....##", "##....##", "##....##", "########", "########",
        ]);
        assert!(ring.node_count() >= 12);
        assert_eq!(degrees(&ring), vec![2; ring.node_count()]);
    }

    #[test]
    fn thin_strokes_and_dots_stay() {
        assert_eq!(
            degrees(&graph_of(&["#...#", ".#.#.", "..#..", "..#..", "..#.."])),
            [1, 1, 1, 2, 2, 2, 3]
        );
        assert_eq!(graph_of(&["##", "##"]).node_count(), 1);
        assert_eq!(graph_of(&["..", ".."]).node_count(), 0);
    }

    #[test]
    fn a_ragged_image_is_refused() {
        assert!(skeleton_graph(&[0; 7], 2).is_err());
        assert!(skeleton_graph(&[], 0).is_err());
    }
}
