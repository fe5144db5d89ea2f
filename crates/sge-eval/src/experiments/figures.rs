//! The paper's illustrations.

use nalgebra::DMatrix;
use rand::Rng;
use rand::seq::SliceRandom;
use sge_core::internal::{Graphlet, PlainWalk, stream};
use sge_core::{Columns, Graph, HashCode, Samples, Sge};

use super::counting::by_code;
use super::{Outcome, Task};
use crate::Error;
use crate::figure::{Content, Figure, Picture};

const GROUPS: usize = 12;
const COPIES: usize = 6;

fn gallery(name: &str, title: &str, columns: usize, pictures: Vec<Picture>) -> Figure {
    Figure {
        name: name.to_owned(),
        title: title.to_owned(),
        content: Content::Gallery { columns, pictures },
    }
}

pub(super) fn run(task: &Task<'_>) -> Result<Outcome, Error> {
    let seed = task.context.seed;
    let (share, projection) = isomorphic_groups(seed)?;
    let figures =
        [sampled_graphlets(seed)?, colliding_pairs()].into_iter().chain(projection).collect();
    Ok(Outcome { figures, ..Outcome::new(&[("nearest_in_group", 100.0 * share)], &[]) })
}

/// Runs on a mesh of triangles, each shown at one order.
fn sampled_graphlets(seed: u64) -> Result<Figure, Error> {
    const SIDE: usize = 8;
    let steps = |(x, y): (usize, usize)| {
        [(x + 1, y), (x, y + 1), (if y % 2 == 0 { x.wrapping_sub(1) } else { x + 1 }, y + 1)]
    };
    let inside = |node: usize| {
        steps((node % SIDE, node / SIDE))
            .into_iter()
            .filter(|&(x, y)| x < SIDE && y < SIDE)
            .map(move |(x, y)| (node, y * SIDE + x))
    };
    let mesh = Graph::builder(SIDE * SIDE).edges((0..SIDE * SIDE).flat_map(inside)).build()?;
    let places: Vec<(f32, f32)> = (0..SIDE * SIDE)
        .map(|node| {
            ((node % SIDE) as f32 + (node / SIDE % 2) as f32 / 2.0, (node / SIDE) as f32 * 0.87)
        })
        .collect();
    let picture = |order: usize| {
        let sge = Sge::params().orders(order..=order).samples(Samples::Runs(1)).check()?;
        let marked_edges = PlainWalk::new(&sge, &mesh)
            .run(&mut stream(seed, "figure", order as u64))
            .into_iter()
            .map(|edge| edge as usize)
            .collect();
        Ok(Picture {
            places: places.clone(),
            marked_edges,
            ..Picture::of_graph(format!("order {order}"), &mesh)
        })
    };
    let pictures = [1, 2, 3, 5, 7, 10, 13, 16, 20, 25, 30, 40]
        .into_iter()
        .map(picture)
        .collect::<Result<_, Error>>()?;
    Ok(gallery("graphlets", "Graphlets sampled from a mesh, up to order 40", 4, pictures))
}

fn colliding_pairs() -> Figure {
    let cases = [
        ("degree", HashCode::Degree, 5),
        ("betweenness", HashCode::Betweenness, 7),
        ("betweenness", HashCode::Betweenness, 8),
    ];
    let pictures = cases.into_iter().flat_map(|(name, hash, order)| {
        let colliding = by_code(order, hash).into_iter().filter(|group| group.len() > 1).zip(1..);
        colliding.flat_map(move |(group, pair): (Vec<&Graphlet>, usize)| {
            group.into_iter().map(move |graphlet| {
                Picture::of_graphlet(format!("{name}, order {order}, pair {pair}"), graphlet)
            })
        })
    });
    gallery("collisions", "Graphlets that differ and share a code", 4, pictures.collect())
}

/// The share of graphs whose nearest histogram is in their own group, and two figures.
fn isomorphic_groups(seed: u64) -> Result<(f64, [Figure; 2]), Error> {
    let (mut pictures, mut histograms) = (Vec::new(), Vec::new());
    for group in 0..GROUPS {
        let mut random = stream(seed, "groups", group as u64);
        let nodes = 8 + group % 4;
        let mut pick = |below: usize| random.gen_range(0..below as u32) as usize;
        let mut edges: Vec<(usize, usize)> = (1..nodes).map(|node| (node, pick(node))).collect();
        edges.extend((0..group).map(|_| (pick(nodes), pick(nodes))));
        for copy in 0..COPIES {
            let mut renamed: Vec<usize> = (0..nodes).collect();
            renamed.shuffle(&mut random);
            let graph = Graph::builder(nodes)
                .edges(edges.iter().map(|&(from, to)| (renamed[from], renamed[to])))
                .build()?;
            pictures.extend(
                (copy == 0).then(|| Picture::of_graph(format!("group {}", group + 1), &graph)),
            );
            histograms
                .push(Sge::params().orders(1..=5).seed(random.r#gen()).check()?.embed(&graph)?);
        }
    }
    let rows = Columns::of(&histograms).to_array(&histograms);
    let distance =
        |first: usize, second: usize| (&rows.row(first) - &rows.row(second)).mapv(f64::abs).sum();
    let nearest = |graph: usize| {
        (0..rows.nrows())
            .filter(|&other| other != graph)
            .min_by(|&first, &second| distance(graph, first).total_cmp(&distance(graph, second)))
    };
    let at_home = (0..rows.nrows())
        .filter(|&graph| nearest(graph).is_some_and(|other| other / COPIES == graph / COPIES))
        .count();

    let centred = DMatrix::from_fn(rows.nrows(), rows.ncols(), |row, column| {
        rows[(row, column)] - rows.column(column).sum() / rows.nrows() as f64
    });
    let components = centred.svd(true, false);
    let along = |graph: usize, axis: usize| {
        components.u.as_ref().map_or(0.0, |u| u[(graph, axis)] * components.singular_values[axis])
    };
    let content = Content::Scatter(
        (0..rows.nrows()).map(|graph| (along(graph, 0), along(graph, 1), graph / COPIES)).collect(),
    );
    let projection = Figure {
        name: "projection".to_owned(),
        title: "Six isomorphic graphs of each group, each with its own seed".to_owned(),
        content,
    };
    Ok((
        at_home as f64 / rows.nrows() as f64,
        [gallery("groups", "One graph of each group", 4, pictures), projection],
    ))
}
