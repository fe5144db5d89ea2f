//! The tuned path: a step is a look-up in a table of isomorphism classes, and no shape is hashed
//! twice.

mod batch;
mod counts;
mod cpu;
mod exact;
mod general_sampler;
mod growth;
mod labelled_key;
mod levels;
mod mask_sampler;
mod shapes;
mod tally;

use rand_pcg::Pcg64Mcg;

pub(crate) use counts::counts;
pub(crate) use exact::exact;
pub use shapes::{TABLE_ORDER, connected_graphs};

use crate::similarity::Penalties;
use crate::sketch::{Detail, Sketch};
use crate::{Graph, Sge};

/// Makes each chunk's number of runs on its own stream. The graph has an edge.
pub(crate) fn sample(
    sge: &Sge,
    graph: &Graph,
    chunks: impl Iterator<Item = (u64, Pcg64Mcg)>,
    detail: Detail,
) -> Sketch {
    let mut tally = tally::Tally::new(sge, graph, detail);
    let penalties = Penalties::of(graph, sge.params.neighbours);
    if penalties.is_none() && graph.topology.max_degree <= batch::MAX_DEGREE {
        for (runs, random) in chunks {
            cpu::run(mask_sampler::MaskSampler { sge, graph, runs, random, tally: &mut tally });
        }
    } else {
        let mut sampler = general_sampler::GeneralSampler::new(sge, graph, penalties);
        chunks.for_each(|(runs, mut random)| sampler.sample(runs, &mut random, &mut tally));
    }
    tally.into_sketch()
}
