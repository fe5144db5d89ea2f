//! k-means codebooks, which turn attribute vectors into labels.

use linfa::DatasetBase;
use linfa::traits::Fit;
use linfa_clustering::{KMeans, KMeansInit};
use multiversion::multiversion;
use ndarray::Array2;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use sge_core::internal::{combine, stream};
use sge_core::{Attributes, Graph, Label};

use crate::Error;
use crate::job::Job;

const MAX_ITERATIONS: usize = 10;
/// k-means may take this many distances for each training vector. A codebook with few vectors to
/// the word gains little from more iterations.
const DISTANCES_PER_ROW: usize = 1000;
/// k-means sees this many vectors for each word, within [`SAMPLE`].
const ROWS_PER_WORD: usize = 30;
const SAMPLE: (usize, usize) = (4_000, 30_000);
const LANES: usize = 32;

/// A codebook for nodes, for edges, or for both.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Codebooks {
    pub words: usize,
    nodes: Option<Codebook>,
    edges: Option<Codebook>,
}

pub(crate) fn has_attributes(graph: &Graph) -> bool {
    graph.node_attributes().is_some() || graph.edge_attributes().is_some()
}

impl Codebooks {
    /// `None` if no training graph has attributes.
    pub fn fit(job: &Job<'_>, training: &[usize], words: usize) -> Result<Option<Self>, Error> {
        if !training.iter().any(|&graph| has_attributes(&job.graphs()[graph])) {
            return Ok(None);
        }
        let fit = |of: fn(&Graph) -> Option<&Attributes>| {
            let tables: Vec<&Attributes> =
                training.iter().filter_map(|&graph| of(&job.graphs()[graph])).collect();
            Codebook::fit(&tables, words, job.context.seed)
        };
        let key = format!("codebook {:x} {words}", job.corpus.digest_of(training));
        let both = || {
            Ok(Self {
                words,
                nodes: fit(Graph::node_attributes)?,
                edges: fit(Graph::edge_attributes)?,
            })
        };
        let fitted = job.context.remember(key, |_| words * 1000, both)?;
        Ok((fitted.nodes.is_some() || fitted.edges.is_some()).then(|| (*fitted).clone()))
    }

    pub fn digest(&self) -> u64 {
        let centres = self
            .nodes
            .iter()
            .chain(&self.edges)
            .flat_map(|codebook| codebook.centres.iter().chain(&codebook.means));
        centres.fold(self.words as u64, |digest, value| combine(digest, value.to_bits().into()))
    }

    /// Labels nodes and edges by their words, wherever there is a codebook for them.
    pub fn labeller(&self) -> impl Fn(&Graph) -> Result<Graph, Error> + Sync + '_ {
        let [nodes, edges] =
            [&self.nodes, &self.edges].map(|codebook| codebook.as_ref().map(Quantiser::new));
        move |graph| {
            let node_words = nodes
                .as_ref()
                .map(|quantiser| {
                    quantiser.words("node", graph.node_attributes(), graph.node_count())
                })
                .transpose()?;
            let edge_words = edges
                .as_ref()
                .map(|quantiser| {
                    quantiser.words("edge", graph.edge_attributes(), graph.edge_count())
                })
                .transpose()?;
            Ok(graph.with_labels(
                node_words.as_deref().or(graph.node_labels()),
                edge_words.as_deref().or(graph.edge_labels()),
            )?)
        }
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Codebook {
    /// Histograms are compared by their square roots; other vectors are standardised.
    roots: bool,
    means: Vec<f32>,
    scales: Vec<f32>,
    centres: Vec<f32>,
}

impl Codebook {
    fn fit(tables: &[&Attributes], words: usize, seed: u64) -> Result<Option<Self>, Error> {
        let sample = sample(
            tables,
            (ROWS_PER_WORD * words).clamp(SAMPLE.0, SAMPLE.1),
            combine(seed, words as u64),
        );
        let Some(width) = sample.first().map(Vec::len) else { return Ok(None) };
        if tables.iter().any(|table| table.width() != width) {
            return Err(Error::Unsuitable(
                "the graphs' attribute vectors differ in length".to_owned(),
            ));
        }
        let mut codebook = Self {
            roots: is_histogram(&sample),
            means: vec![0.0; width],
            scales: vec![1.0; width],
            centres: Vec::new(),
        };
        for column in (0..width).filter(|_| !codebook.roots) {
            let mean = sample.iter().map(|row| row[column]).sum::<f64>() / sample.len() as f64;
            let variance = sample.iter().map(|row| (row[column] - mean).powi(2)).sum::<f64>()
                / sample.len() as f64;
            (codebook.means[column], codebook.scales[column]) =
                (finite(mean), finite(crate::algorithm::inverse_root(variance)));
        }
        let points = Array2::from_shape_fn((sample.len(), width), |(row, column)| {
            codebook.scaled(column, sample[row][column])
        });
        // The sample is in random order, so its first distinct rows are a random start.
        let mut seen = FxHashSet::default();
        let is_new = |row: &usize| {
            seen.insert(
                points
                    .row(*row)
                    .iter()
                    .fold(0, |hash, value| combine(hash, value.to_bits().into())),
            )
        };
        let starts: Vec<usize> = (0..sample.len()).filter(is_new).take(words).collect();
        let affordable = DISTANCES_PER_ROW * tables.iter().map(|table| table.rows()).sum::<usize>();
        let params = KMeans::params_with_rng(starts.len(), stream(seed, "k-means", 0))
            .init_method(KMeansInit::Precomputed(points.select(ndarray::Axis(0), &starts)))
            .n_runs(1)
            .max_n_iterations(
                (affordable / (sample.len() * starts.len())).clamp(1, MAX_ITERATIONS) as u64,
            );
        let model = params
            .fit(&DatasetBase::from(points))
            .map_err(|cause| Error::Unsuitable(format!("k-means failed: {cause}")))?;
        codebook.centres = model.centroids().iter().copied().collect();
        Ok(Some(codebook))
    }

    fn scaled(&self, column: usize, value: f64) -> f32 {
        let scaled = if self.roots {
            value.max(0.0).sqrt()
        } else {
            (value - f64::from(self.means[column])) * f64::from(self.scales[column])
        };
        finite(scaled).clamp(-1e9, 1e9)
    }
}

fn finite(value: f64) -> f32 {
    if value.is_nan() { 0.0 } else { (value as f32).clamp(f32::MIN, f32::MAX) }
}

/// Up to `count` rows, in random order.
fn sample(tables: &[&Attributes], count: usize, seed: u64) -> Vec<Vec<f64>> {
    let ends: Vec<usize> = tables
        .iter()
        .scan(0, |end, table| {
            *end += table.rows();
            Some(*end)
        })
        .collect();
    let total = ends.last().copied().unwrap_or(0);
    let row = |at: usize| {
        let table = ends.partition_point(|&end| end <= at);
        tables[table].row(at + tables[table].rows() - ends[table]).collect()
    };
    rand::seq::index::sample(&mut stream(seed, "codebook", 0), total, count.min(total))
        .into_iter()
        .map(row)
        .collect()
}

/// Whether no value is negative and nearly every row sums to 1.
fn is_histogram(sample: &[Vec<f64>]) -> bool {
    let sums_to_one =
        sample.iter().filter(|row| (row.iter().sum::<f64>() - 1.0).abs() < 1e-3).count();
    sample[0].len() > 2
        && sums_to_one * 10 >= sample.len() * 9
        && sample.iter().flatten().all(|&value| value >= 0.0)
}

/// A codebook laid out to find nearest words with vector instructions.
struct Quantiser<'a> {
    codebook: &'a Codebook,
    /// For each group of words: half their squared norms, and then each coordinate.
    panels: Vec<[f32; LANES]>,
    names: Vec<Label>,
}

impl<'a> Quantiser<'a> {
    fn new(codebook: &'a Codebook) -> Self {
        let width = codebook.means.len().max(1);
        let words = codebook.centres.len() / width;
        let mut panels = vec![[0.0; LANES]; words.div_ceil(LANES) * (width + 1)];
        panels.iter_mut().step_by(width + 1).for_each(|norms| *norms = [f32::INFINITY; LANES]);
        for (word, centre) in codebook.centres.chunks_exact(width).enumerate() {
            let panel = &mut panels[word / LANES * (width + 1)..];
            panel[0][word % LANES] = centre.iter().map(|value| value * value).sum::<f32>() / 2.0;
            panel[1..]
                .iter_mut()
                .zip(centre)
                .for_each(|(lanes, &value)| lanes[word % LANES] = value);
        }
        Self {
            codebook,
            panels,
            names: (0..words.max(1)).map(|word| Label::new(&format!("w{word}"))).collect(),
        }
    }

    fn words(
        &self,
        of: &str,
        attributes: Option<&Attributes>,
        rows: usize,
    ) -> Result<Vec<Label>, Error> {
        let (width, found) = (self.codebook.means.len(), attributes.map_or(0, Attributes::width));
        let Some(attributes) =
            attributes.filter(|_| found == width && width == self.codebook.scales.len())
        else {
            let cause = || {
                format!(
                    "the codebook was fitted on {width} attributes for each {of}, but a graph has {found}"
                )
            };
            return if rows == 0 { Ok(Vec::new()) } else { Err(Error::Unsuitable(cause())) };
        };
        let scaled = |row: usize| {
            attributes
                .row(row)
                .enumerate()
                .map(|(column, value)| self.codebook.scaled(column, value))
        };
        let mut points: Vec<f32> = (0..rows).flat_map(scaled).collect();
        points.resize(rows.next_multiple_of(POINTS) * width, 0.0);
        let words = points
            .chunks_exact(POINTS * width)
            .flat_map(|points| nearest_words(&self.panels, points));
        Ok(words.take(rows).map(|word| self.names[word]).collect())
    }
}

/// Points that share each load of a panel.
const POINTS: usize = 4;

#[multiversion(targets("x86_64+avx512f+avx512vl", "x86_64+avx2"))]
fn nearest_words(panels: &[[f32; LANES]], points: &[f32]) -> [usize; POINTS] {
    let width = points.len() / POINTS;
    let (mut lowest, mut groups) = ([[f32::INFINITY; LANES]; POINTS], [[0u32; LANES]; POINTS]);
    for (group, panel) in panels.chunks_exact(width + 1).enumerate() {
        let mut scores = [panel[0]; POINTS];
        for (column, centres) in panel[1..].iter().enumerate() {
            for (point, scores) in scores.iter_mut().enumerate() {
                let value = points[point * width + column];
                for lane in 0..LANES {
                    scores[lane] -= value * centres[lane];
                }
            }
        }
        for point in 0..POINTS {
            for lane in 0..LANES {
                let better = scores[point][lane] < lowest[point][lane];
                lowest[point][lane] =
                    if better { scores[point][lane] } else { lowest[point][lane] };
                groups[point][lane] = if better { group as u32 } else { groups[point][lane] };
            }
        }
    }
    std::array::from_fn(|point| {
        let lane =
            (0..LANES).fold(
                0,
                |best, lane| if lowest[point][lane] < lowest[point][best] { lane } else { best },
            );
        groups[point][lane] as usize * LANES + lane
    })
}

#[test]
fn each_vector_gets_its_nearest_word() {
    use rand::Rng;
    let mut random = stream(1, "test", 0);
    let attributes =
        Attributes::new(3, (0..903).map(|_| random.gen_range(-5.0..5.0)).collect()).unwrap();
    let codebook = Codebook::fit(&[&attributes], 40, 0).unwrap().unwrap();
    let words = Quantiser::new(&codebook).words("node", Some(&attributes), 301).unwrap();
    for (row, word) in words.iter().enumerate() {
        let distance = |word: &usize| {
            let gaps = attributes.row(row).enumerate().map(|(column, value)| {
                codebook.scaled(column, value) - codebook.centres[3 * word + column]
            });
            (gaps.map(|gap| gap * gap).sum::<f32>() * 1e6) as u64
        };
        assert_eq!(word.to_string(), format!("w{}", (0..40).min_by_key(distance).unwrap()));
    }
}
