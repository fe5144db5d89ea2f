//! From rules to the graph of their junctions.

use sge_core::{Error, Graph};

use crate::lines::{Drawing, Rule, TOLERANCE};

/// The arms of a junction along each axis: towards a rule's start, and towards its end.
const ARMS: [[&str; 2]; 2] = [["W", "E"], ["N", "S"]];

/// The graph, and the (x, y) of each node.
///
/// A node's label lists its arms, which gives 4 ends, 4 corners, 4 tees and the cross. An edge's
/// label is `h` or `v`.
pub fn junction_graph(drawing: &Drawing) -> Result<(Graph, Vec<(i32, i32)>), Error> {
    let Drawing(rules) = drawing.merged();
    let (mut kinds, mut places) = (Vec::new(), Vec::new());
    let mut stops = [0, 1].map(|axis| vec![Vec::new(); rules[axis].len()]);
    let reaches =
        |rule: &Rule, at: i32| (rule.start - TOLERANCE..=rule.end + TOLERANCE).contains(&at);
    let arms = |axis: usize, rule: &Rule, at: i32| {
        let present = [rule.start < at - TOLERANCE, rule.end > at + TOLERANCE];
        ARMS[axis].iter().zip(present).filter(|arm| arm.1).map(|arm| *arm.0).collect::<String>()
    };
    for (row, across) in rules[0].iter().enumerate() {
        for (column, down) in rules[1]
            .iter()
            .enumerate()
            .filter(|(_, down)| reaches(across, down.level) && reaches(down, across.level))
        {
            stops[0][row].push((down.level, kinds.len()));
            stops[1][column].push((across.level, kinds.len()));
            kinds.push(arms(1, down, across.level) + &arms(0, across, down.level));
            places.push((down.level, across.level));
        }
    }
    let (mut edges, mut directions) = (Vec::new(), Vec::new());
    for (axis, stops) in stops.iter_mut().enumerate() {
        for (rule, stops) in rules[axis].iter().zip(stops) {
            for (end, arm) in [(rule.start, ARMS[axis][1]), (rule.end, ARMS[axis][0])] {
                if stops.iter().all(|stop| (stop.0 - end).abs() > TOLERANCE) {
                    stops.push((end, kinds.len()));
                    kinds.push(arm.to_owned());
                    places.push(if axis == 0 { (end, rule.level) } else { (rule.level, end) });
                }
            }
            stops.sort_unstable();
            edges.extend(stops.windows(2).map(|pair| (pair[0].1, pair[1].1)));
            directions.resize(edges.len(), ["h", "v"][axis]);
        }
    }
    Ok((
        Graph::builder(kinds.len())
            .edges(edges)
            .node_labels(kinds)
            .edge_labels(directions)
            .build()?,
        places,
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds(across: &[[i32; 3]], down: &[[i32; 3]]) -> (String, usize) {
        let drawing = Drawing([across, down].map(|rules| {
            rules.iter().map(|&[level, start, end]| Rule { level, start, end }).collect()
        }));
        let (graph, places) = junction_graph(&drawing).unwrap();
        let mut nodes: Vec<usize> = (0..places.len()).collect();
        nodes.sort_by_key(|&node| (places[node].1, places[node].0));
        (
            nodes
                .iter()
                .map(|&node| graph.node_label(node).to_string())
                .collect::<Vec<_>>()
                .join(" "),
            graph.edge_count(),
        )
    }

    #[test]
    fn a_window_has_every_corner_every_tee_and_the_cross() {
        let rules = [[0, 0, 100], [50, -2, 103], [100, 3, 98]];
        assert_eq!(kinds(&rules, &rules), ("SE SWE SW NSE NSWE NSW NE NWE NW".to_owned(), 12));
    }

    #[test]
    fn a_plus_has_every_end() {
        assert_eq!(kinds(&[[50, 0, 100]], &[[50, 0, 100]]), ("S E NSWE W N".to_owned(), 4));
    }

    #[test]
    fn a_wide_gap_breaks_a_rule_and_a_narrow_one_does_not() {
        assert_eq!(kinds(&[[0, 0, 40], [0, 60, 100]], &[]), ("E W E W".to_owned(), 2));
        assert_eq!(kinds(&[[0, 0, 40], [1, 43, 100]], &[]), ("E W".to_owned(), 1));
    }
}
