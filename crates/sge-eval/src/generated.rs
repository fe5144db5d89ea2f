//! Data sets that need no download.

use rand::Rng;
use sge_core::internal::stream;
use sge_core::{Dataset, Graph, Part};
use sge_vision::internal::{Forms, junction_graph};

use crate::Error;
use crate::data::{Data, Truth};
use crate::figure::{Content, Figure, Picture};

/// Each name with what it is.
pub const GENERATED: [(&str, &str); 2] = [
    ("demo", "Generated: 200 random molecule-like graphs, half with a planted ring"),
    ("forms", "Generated: 208 line-art templates and 6,247 damaged documents"),
];

pub(crate) fn generate(name: &str) -> Option<Result<Data, Error>> {
    match name.to_lowercase().as_str() {
        "demo" => Some(demo().map(Data::new)),
        "forms" => Some(forms(208, 6247)),
        _ => None,
    }
}

/// Random labelled trees with a few more edges. One class gets a ring of N, O and S; the other gets
/// the same atoms and as many bonds, scattered, so that no count of nodes or edges tells them apart.
pub(crate) fn demo() -> Result<Dataset, Error> {
    let graph = |index: u64| {
        let mut random = stream(0, "demo", index);
        let size = random.gen_range(12..24);
        let mut pick = |below: usize| random.gen_range(0..below as u32) as usize;
        let mut labels: Vec<&str> =
            (0..size).map(|_| ["C", "C", "C", "C", "N", "O", "S"][pick(7)]).collect();
        labels.extend(["N", "O", "S"]);
        let mut edges: Vec<(usize, usize)> =
            (1..size).map(|node| (node, node - 1 - pick(node.min(3)))).collect();
        edges.extend([(pick(size), pick(size)), (size, pick(size))]);
        if index % 2 == 1 {
            edges.extend([(size, size + 1), (size + 1, size + 2), (size + 2, size)]);
        } else {
            edges.extend([
                (size + 1, pick(size)),
                (size + 2, pick(size)),
                (pick(size), pick(size)),
            ]);
        }
        Graph::builder(size + 3).edges(edges).node_labels(labels).build()
    };
    let classes: Vec<&str> = (0..200).map(|index| ["plain", "ring"][index % 2]).collect();
    Ok(Dataset::new("demo", (0..200).map(graph).collect::<Result<_, _>>()?)
        .with_classes(&classes)?)
}

fn forms(templates: usize, documents: usize) -> Result<Data, Error> {
    let forms = Forms::generate(templates, documents, 0);
    let (graphs, places): (Vec<Graph>, Vec<_>) = forms
        .templates
        .iter()
        .chain(&forms.documents)
        .map(junction_graph)
        .collect::<Result<_, _>>()?;
    let picture = |graph: usize, caption: String| {
        let places = places[graph].iter().map(|&(x, y)| (x as f32, y as f32)).collect();
        Picture { places, is_crowded: true, ..Picture::of_graph(caption, &graphs[graph]) }
    };
    let pair = |document: usize| {
        [
            picture(forms.sources[document], format!("template {}", forms.sources[document])),
            picture(templates + document, "a document made from it".to_owned()),
        ]
    };
    let content = Content::Gallery { columns: 4, pictures: (0..4).flat_map(pair).collect() };
    let classes: Vec<String> =
        (0..templates).chain(forms.sources).map(|template| template.to_string()).collect();
    let split = [vec![Part::Train; templates], vec![Part::Test; documents]].concat();
    Ok(Data {
        truth: Truth::Scores(forms.likeness),
        figure: Some(Figure {
            name: "forms".to_owned(),
            title: "Generated forms as junction graphs; a colour is a kind of junction".to_owned(),
            content,
        }),
        ..Data::new(
            Dataset::new("generated forms", graphs).with_classes(&classes)?.with_split(split)?,
        )
    })
}
