//! The graphlets that speak most for each class.
//!
//! A decision value is a sum of one share for each graphlet. A graphlet's weight for a class is its
//! mean share in the support graphs of that class, less its mean share in the other support graphs.
//! The parts of a motif all carry some of its weight, so they are gathered into the whole.

use rustc_hash::FxHashMap;
use sge_core::Graph;
use sge_core::internal::{Detail, Sketch};
use sge_kernels::internal::{Comparison, Corpus, Job, Precision, View};

use crate::figure::Picture;
use crate::{Error, Model, Session};

/// Shares are averaged over about this many support graphs of each class.
const GRAPHS_PER_CLASS: usize = 150;
/// The heaviest graphlets of a class, among which parts are gathered into wholes.
const CANDIDATES: usize = 40;
const MAX_DRAWN_NODES: usize = 1000;

pub struct Finding {
    pub weight: f64,
    pub order: usize,
    pub code: String,
    /// How its labels were refined or quantised, if they were.
    pub view: String,
    /// The shares of this class's support graphs that have it, and of the others.
    pub presence: (f64, f64),
    pub graphlet: Picture,
    /// Where it lies in the chosen graph, or else in a small support graph.
    pub whereabouts: Picture,
}

#[derive(Clone, Copy)]
struct Candidate {
    weight: f64,
    view: usize,
    order: usize,
    key: u64,
    presence: (f64, f64),
    holder: usize,
}

#[doc(hidden)]
impl Model {
    /// For each class, up to `top` graphlets. `chosen` is a graph to find them in, with its name.
    pub fn explain(
        &self,
        top: usize,
        chosen: Option<(&str, &Graph)>,
        session: &Session,
    ) -> Result<Vec<Vec<Finding>>, Error> {
        let mut graphs: Vec<Graph> = self.support.iter().map(|entry| entry.0.clone()).collect();
        if let Some((name, graph)) = chosen {
            if graph.node_count() > MAX_DRAWN_NODES {
                return Err(Error::Unsuitable(format!(
                    "{name} is past the limit of {MAX_DRAWN_NODES} nodes for a drawing"
                )));
            }
            graphs.extend(self.like_training(std::slice::from_ref(graph), session)?);
        }
        let job = Job {
            method: &self.method,
            corpus: &Corpus::new(graphs),
            context: &session.context(self.seed, Precision::Double),
        };
        let (views, graphs) = (job.views(&self.fitted)?, job.graphs());
        if views.is_empty() || self.method.get("normalize") == "true" {
            return Err(Error::Unsuitable(format!(
                "only models of `sge` and `sge-plus` without `normalize` can be explained, and this one is `{}`",
                self.method.name()
            )));
        }
        let mut candidates: Vec<Vec<Candidate>> = vec![Vec::new(); self.classes.len()];
        for (at, view) in views.iter().enumerate() {
            let label = view.labeller();
            let sketches =
                job.context.map("embedding", &graphs[..self.support.len()], |graph| {
                    Ok::<_, Error>(view.sge.sketch(&label(graph)?, Detail::Keys, false)?)
                })?;
            for order in view.sge.orders() {
                let weighed = job.context.map(
                    "weighing",
                    &(0..self.classes.len()).collect::<Vec<_>>(),
                    |&class| Ok::<_, Error>(self.weigh(class, (at, view), order, &sketches)),
                )?;
                for (candidates, weighed) in candidates.iter_mut().zip(weighed) {
                    candidates.extend(weighed);
                    candidates.sort_by(|first, second| {
                        second.weight.total_cmp(&first.weight).then(first.key.cmp(&second.key))
                    });
                    candidates.truncate(CANDIDATES + 2 * top);
                }
            }
        }
        let describe = |candidates: &Vec<Candidate>| {
            let describe = |candidate: &Candidate| {
                let shown = chosen.map_or((candidate.holder, "a training graph"), |(name, _)| {
                    (self.support.len(), name)
                });
                finding(
                    candidate,
                    &views[candidate.view],
                    &graphs[candidate.holder],
                    &graphs[shown.0],
                    shown.1,
                )
            };
            let mut findings = gathered(candidates.iter().map(describe).collect::<Result<_, _>>()?);
            findings.truncate(top);
            Ok(findings)
        };
        job.context.map("drawing", &candidates, describe)
    }

    fn weigh(
        &self,
        class: usize,
        (view_index, view): (usize, &View),
        order: usize,
        sketches: &[Sketch],
    ) -> Vec<Candidate> {
        let mut coefficients = vec![0.0; sketches.len()];
        for machine in &self.machines {
            let side =
                f64::from(machine.positive == class) - f64::from(machine.negative == Some(class));
            machine
                .support
                .iter()
                .for_each(|&(graph, coefficient)| coefficients[graph] += side * coefficient);
        }
        let (own, others): (Vec<usize>, Vec<usize>) = (0..sketches.len())
            .filter(|&graph| coefficients[graph] != 0.0)
            .partition(|&graph| self.support[graph].1 == class);
        let mut holders: FxHashMap<u64, Vec<(usize, f64)>> = FxHashMap::default();
        for &graph in own.iter().chain(&others) {
            sketches[graph]
                .bins(order)
                .iter()
                .for_each(|&(key, value)| holders.entry(key).or_default().push((graph, value)));
        }
        let multiplies = matches!(view.comparison, Comparison::Cosine | Comparison::Linear);
        let term =
            |first: f64, second: f64| if multiplies { first * second } else { first.min(second) };
        let norms: Vec<f64> = sketches
            .iter()
            .map(|sketch| sketch.bins(order).iter().map(|bin| term(bin.1, bin.1)).sum())
            .collect();
        let mut weights: FxHashMap<u64, f64> = FxHashMap::default();
        for (side, graphs) in [(1.0, &own), (-1.0, &others)] {
            let sample: Vec<usize> = graphs
                .iter()
                .copied()
                .step_by(graphs.len().div_ceil(GRAPHS_PER_CLASS).max(1))
                .collect();
            let scale = side * view.weight / (view.sge.orders().count() * sample.len()) as f64;
            for graph in sample {
                // A graph's share with itself would credit graphlets that nothing else has.
                let terms = || {
                    sketches[graph].bins(order).iter().flat_map(|(key, value)| {
                        holders[key]
                            .iter()
                            .filter(|other| other.0 != graph)
                            .map(move |other| (*key, other.0, term(*value, other.1)))
                    })
                };
                let mut overlaps = vec![0.0; sketches.len()];
                terms().for_each(|(_, other, term)| overlaps[other] += term);
                for (key, other, term) in terms() {
                    let divisor = match view.comparison {
                        Comparison::MinMax => norms[graph] + norms[other] - overlaps[other],
                        Comparison::Cosine => (norms[graph] * norms[other]).sqrt(),
                        Comparison::Intersection | Comparison::Linear => 1.0,
                    };
                    *weights.entry(key).or_default() +=
                        scale * coefficients[other] * term / divisor;
                }
            }
        }
        let candidate = |(key, weight): (u64, f64)| {
            let (inside, outside): (Vec<_>, Vec<_>) =
                holders[&key].iter().partition(|holder| self.support[holder.0].1 == class);
            let amount = |holders: &[(usize, f64)], of: &[usize]| {
                holders.iter().map(|holder| holder.1).sum::<f64>() / of.len() as f64
            };
            // A graphlet also weighs for a class by being absent from it: that one belongs to the other.
            let holder = inside
                .iter()
                .map(|holder: &(usize, f64)| holder.0)
                .min_by_key(|&graph| self.support[graph].0.edge_count())?;
            let presence = (
                inside.len() as f64 / own.len() as f64,
                outside.len() as f64 / others.len() as f64,
            );
            (weight > 0.0 && amount(&inside, &own) > amount(&outside, &others))
                .then_some(Candidate { weight, view: view_index, order, key, presence, holder })
        };
        weights.into_iter().filter_map(candidate).collect()
    }
}

fn finding(
    candidate: &Candidate,
    view: &View,
    holder: &Graph,
    shown: &Graph,
    name: &str,
) -> Result<Finding, Error> {
    let sketch = |graph: &Graph| {
        Ok::<_, Error>(view.sge.sketch(&view.labeller()(graph)?, Detail::Places, false)?)
    };
    // Refined labels are hashes, so the graphlet is shown with the labels that they were made from.
    let mut unrefined = view.clone();
    unrefined.refinements = 0;
    let (readable, examples) = (unrefined.labeller()(holder)?, sketch(holder)?);
    let graphlet = examples
        .example(&readable, candidate.key)
        .map(|graphlet| Picture::of_graphlet(String::new(), &graphlet))
        .unwrap_or_default();
    let places: Vec<usize> = sketch(shown)?.places(candidate.key).collect();
    let caption = if places.is_empty() { format!("not in {name}") } else { format!("in {name}") };
    let mut whereabouts = if shown.node_count() > MAX_DRAWN_NODES {
        Picture { caption: "too large to draw".to_owned(), ..Picture::default() }
    } else {
        Picture::of_graph(caption, &unrefined.labeller()(shown)?)
    };
    *(if candidate.order == 0 {
        &mut whereabouts.marked_nodes
    } else {
        &mut whereabouts.marked_edges
    }) = places;
    let code = examples.code(&view.sge, &readable, candidate.key).unwrap_or_default();
    Ok(Finding {
        weight: candidate.weight,
        order: candidate.order,
        code,
        view: view.name(),
        presence: candidate.presence,
        graphlet,
        whereabouts,
    })
}

/// Credits each graphlet to the largest one that contains it and comes with it nearly always.
fn gathered(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings
        .sort_by(|first, second| second.order.cmp(&first.order).then(first.view.cmp(&second.view)));
    let mut wholes: Vec<Finding> = Vec::new();
    for part in findings {
        let explains = |whole: &&mut Finding| {
            whole.presence.0 >= 0.9 * part.presence.0
                && embeds(&part.graphlet, &whole.graphlet, &mut Vec::new())
        };
        match wholes.iter_mut().find(explains) {
            Some(whole) => whole.weight += part.weight,
            None => wholes.push(part),
        }
    }
    wholes.sort_by(|first, second| second.weight.total_cmp(&first.weight));
    wholes
}

/// Whether `images`, the places in `whole` of the first nodes of `part`, extend to all of them.
fn embeds(part: &Picture, whole: &Picture, images: &mut Vec<usize>) -> bool {
    let has =
        |(from, to, label): &(usize, usize, String)| match (images.get(*from), images.get(*to)) {
            (Some(&from), Some(&to)) => whole.edges.iter().any(|edge| {
                edge.2 == *label && [(from, to), (to, from)].contains(&(edge.0, edge.1))
            }),
            _ => true,
        };
    if !part.edges.iter().all(has) {
        return false;
    }
    let Some(label) = part.nodes.get(images.len()) else { return true };
    (0..whole.nodes.len()).filter(|&node| whole.nodes[node] == *label).any(|node| {
        let is_free = !images.contains(&node);
        images.push(node);
        let fits = is_free && embeds(part, whole, images);
        images.pop();
        fits
    })
}
